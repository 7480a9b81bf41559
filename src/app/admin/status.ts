import { storedWord } from '../../engine/language/letters.js';
import { type Admin, type App, transact } from '../core/app.js';
import { findBuiltInList } from '../../words/builtin/lists.js';
import { channelOf, lengthOf } from '../puzzles/channels.js';
import { answersBesides, poolOf } from '../puzzles/answer-sources.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import type { Channel, Puzzle } from '../core/records.js';
import { named, type NamedSettings } from './setup.js';

export interface Status {
  readonly settings: NamedSettings;
  /** This is a thread that plays its parent's puzzle. */
  readonly inherited: boolean;
  readonly botLacks: readonly string[];
  /** Absent while the channel is disabled. */
  readonly today?: { readonly nextReset: number; readonly answers: number; readonly left: number };
}

function couldBeFrom({ answer, language, listVersionId }: Puzzle, channel: Channel): boolean {
  const { length } = storedWord(answer, language).letters;
  return (
    (listVersionId === null) === (findBuiltInList(channel.listId) !== undefined) &&
    [0, length].includes(lengthOf(channel))
  );
}

export function statusHere(app: App, admin: Admin): Promise<Status> {
  return transact(app, async (tx) => {
    const channel = await channelOf(tx, admin);
    const status = {
      settings: await named(tx, channel),
      inherited: channel.id !== admin.channelId,
      botLacks: admin.botLacks,
    };
    if (!channel.enabled) return status;

    const today = await todaysPuzzle(tx, channel);
    const pool = await poolOf(tx, channel);
    const blocked = await tx.guilds.blocked(admin.guildId);
    const answers = await answersBesides(pool, blocked);
    // Today's word is taken off blindly: a count that moved when it was blocked would give it away.
    const past = (await tx.draws.used(channel.id)).filter((word) => word !== today.answer);
    const unused = await answersBesides(pool, [...blocked, ...past]);
    const left = Math.max(0, unused - (couldBeFrom(today, channel) ? 1 : 0));
    return { ...status, today: { nextReset: today.closesAt, answers, left } };
  });
}
