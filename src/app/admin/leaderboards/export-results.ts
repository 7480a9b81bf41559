// A server's results, for a spreadsheet. They hold no word, as the archive keeps every day playable.
import { type Admin, type App, shortTransaction } from '../../core/app.js';
import { END_OF_TIME } from '../../core/records/puzzles.js';
import type { DescribedResult, ResultKey } from '../../core/records/results.js';

const BEFORE_NEWEST: ResultKey = { date: END_OF_TIME, userId: '', channelId: '' };

export interface ExportedResult extends DescribedResult {
  readonly isHidden: boolean;
  readonly isDayClosed: boolean;
}

/** Gives the results newest first. Each page has its own transaction, so guesses run in between. */
export async function* exportResults(
  app: App,
  { guildId }: Pick<Admin, 'guildId'>,
  after = BEFORE_NEWEST,
): AsyncGenerator<ExportedResult[]> {
  const hidden = new Set(await shortTransaction(app, (tx) => tx.leaderboards.hiddenIds(guildId)));
  const now = app.clock();
  for (;;) {
    const page = await shortTransaction(app, (tx) => tx.results.pageInServer(guildId, after));
    const last = page.at(-1);
    if (!last) return;
    yield page.map((result) => ({
      isHidden: hidden.has(result.userId),
      isDayClosed: now >= result.closesAt,
      ...result,
    }));
    after = last;
  }
}
