import { storedWord } from '../../engine/language/letters.js';
import { findBuiltInList } from '../../words/builtin/lists.js';
import { type Admin, type App, transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { loadAnyListNames } from '../lists/names.js';
import { channelAnswers, countAnswersExcept } from '../puzzles/answers/answer-sources.js';
import { answerLength, findPlayingChannel } from '../puzzles/channels.js';
import { todaysPuzzle } from '../puzzles/daily-puzzle.js';
import { findCurrentDay } from '../schedule/closing-times.js';
import { comingWords } from '../schedule/queue.js';
import { type NamedSettings, withListName } from './setup.js';

export interface Status {
  readonly settings: NamedSettings;
  /** True in a thread that plays its parent's puzzle. */
  readonly inherited: boolean;
  /** True until an admin has run `setup`, or has turned the posts on. */
  readonly awaitsSetup: boolean;
  /** The lists that the channel could play, with the server's own first. */
  readonly listNames: readonly string[];
  readonly botLacks: Admin['botLacks'];
  /** How many coming dates have a scheduled word. */
  readonly scheduled: number;
  /** Today's figures, where `left` counts the answers not yet used. Absent if the channel is off. */
  readonly today?: { readonly nextReset: number; readonly answers: number; readonly left: number };
}

function couldStillBeDrawn(puzzle: Puzzle, channel: Channel): boolean {
  const { answer, language, letterRules, listVersionId } = puzzle;
  const { length } = storedWord(answer, language, letterRules).letters;
  const builtIn = findBuiltInList(channel.listId);
  const isOfList = listVersionId === null ? builtIn?.language === language : !builtIn;
  return isOfList && [0, length].includes(answerLength(channel));
}

export function channelStatus(app: App, admin: Admin): Promise<Status> {
  return transaction(app, async (tx) => {
    const channel = await findPlayingChannel(tx, admin);
    const status = {
      settings: await withListName(tx, channel),
      inherited: channel.id !== admin.channelId,
      awaitsSetup: channel.announce === null,
      listNames: await loadAnyListNames(tx, admin.guildId),
      botLacks: admin.botLacks,
      scheduled: (await comingWords(tx, channel, await findCurrentDay(tx, channel))).length,
    };
    if (!channel.enabled) return status;

    const today = await todaysPuzzle(tx, channel);
    const source = await channelAnswers(tx, channel);
    const blocked = await tx.guilds.blocked(admin.guildId);
    const answers = await countAnswersExcept(source, blocked);
    // Today's word always counts as one used answer, even if it is blocked. Otherwise an admin
    // could find it by blocking words and watching the count. A scheduled word was not drawn.
    const drawn = today.isChosen ? undefined : today;
    const past = (await tx.draws.used(channel.id)).filter((word) => word !== drawn?.answer);
    const unused = await countAnswersExcept(source, [...blocked, ...past]);
    const left = Math.max(0, unused - (drawn && couldStillBeDrawn(drawn, channel) ? 1 : 0));
    return { ...status, today: { nextReset: today.closesAt, answers, left } };
  });
}
