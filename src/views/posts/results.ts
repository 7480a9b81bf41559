// Lists a day's results by score, so that any number of players fit in one message.
import type { Result } from '../../app/core/records/results.js';
import type { Scoreboard } from '../../app/posts/live.js';
import { HINT_MARK } from '../common/marks.js';
import { playerName } from '../common/text.js';
import type { Translator } from '../language/translator.js';

export const MAX_PLAYERS_NAMED = 24;

type DayResults = Pick<Scoreboard, 'results' | 'puzzle' | 'closed' | 'names'>;

function scoreLabel(t: Translator, { status, guesses }: Result, day: DayResults): string {
  if (status === 'open') return t(day.closed ? 'scoreboard.unfinished' : 'scoreboard.playing');
  return `${status === 'won' ? guesses : 'X'}/${day.puzzle.maxGuesses}`;
}

/** Gives a line for each score. The results come best first, so the best players get named. */
export function resultLines(t: Translator, day: DayResults, maxNames: number): string[] {
  const groups = new Map<string, string[]>();
  for (const result of day.results) {
    const label = scoreLabel(t, result, day);
    const group = groups.get(label) ?? [];
    groups.set(label, group);
    group.push(playerName(t, result.userId, day.names) + (result.hinted ? ` ${HINT_MARK}` : ''));
  }

  let namesLeft = maxNames;
  return [...groups].map(([label, players], index) => {
    // One name is kept back for each later score.
    const named = Math.max(1, Math.min(players.length, namesLeft - (groups.size - index - 1)));
    namesLeft -= named;
    return `**${label}** ${t.list(players, named)}`;
  });
}
