import { MAX_LETTERS, MIN_LETTERS } from '../../../engine/language/letters.js';
import { pick } from '../../../engine/rules/draw.js';
import { sum } from '../../../engine/sum.js';
import {
  type BuiltInList,
  builtInListFor,
  DEFAULT_LIST,
  findBuiltInList,
  offersLength,
} from '../../../words/builtin/lists.js';
import { type Actor, type App, gameTransaction, type Transaction } from '../../core/app.js';
import type { Channel } from '../../core/records/channels.js';
import {
  type Answer,
  type AnswerSource,
  builtInAnswers,
  channelAnswers,
  countAnswersExcept,
  loadBlockedWords,
  matchingKeys,
  MIN_ANSWERS_TO_SHOW,
} from '../../puzzles/answers/answer-sources.js';
import { answerLength } from '../../puzzles/channels.js';
import { drawnWord } from '../../puzzles/answers/draw-word.js';
import { type ExtraGameResult, type NewPuzzle, startExtraGame } from './extra-game.js';
import { findToday } from '../find-game.js';
import {
  type AskedList,
  findAskedList,
  MIN_ANSWERS_OF_A_LENGTH,
  type NoPracticeList,
} from './practice-lists.js';

/** The answers of one length in the channel's own list, if it has enough. Length 0 picks one. */
async function findOwnAnswers(
  tx: Transaction,
  channel: Channel,
  asked: number,
  blocked: readonly string[],
): Promise<AnswerSource | undefined> {
  const usable = [];
  for (let length = asked || MIN_LETTERS; length <= (asked || MAX_LETTERS); length++) {
    const source = await channelAnswers(tx, { ...channel, length });
    const answers = source.size > 0 ? await countAnswersExcept(source, blocked) : 0;
    if (answers >= MIN_ANSWERS_OF_A_LENGTH) usable.push({ source, answers });
  }
  const all = sum(usable.map(({ answers }) => answers));
  if (all < MIN_ANSWERS_TO_SHOW) return undefined;
  let position = tx.random(all);
  return usable.find(({ answers }) => (position -= answers) < 0)?.source;
}

/** The list that stands in for a server's own: that of its language, if it has the length. */
async function findListToBorrow(
  tx: Transaction,
  channel: Channel,
  length: number | null,
): Promise<BuiltInList> {
  const list = builtInListFor((await channelAnswers(tx, channel)).origin.language);
  return list && offersLength(list, length ?? list.length) ? list : DEFAULT_LIST;
}

/** The channel's answers, or else the built-in ones. Undefined if blocks leave too few of those. */
async function chooseAnswers(
  tx: Transaction,
  channel: Channel,
  asked: number | null,
  blocked: readonly string[],
): Promise<AnswerSource | undefined> {
  const list = findBuiltInList(channel.listId);
  const own = !list && (await findOwnAnswers(tx, channel, asked ?? answerLength(channel), blocked));
  if (own) return own;
  const length = asked ?? channel.length;
  const played = list ?? (await findListToBorrow(tx, channel, length));
  const builtIn = builtInAnswers(tx, played, length ?? played.length);
  const enough = Math.min(builtIn.size, MIN_ANSWERS_TO_SHOW);
  return (await countAnswersExcept(builtIn, blocked)) >= enough ? builtIn : undefined;
}

/** Draws any unblocked answer. Today's word is not avoided, as that would give it away. */
async function drawFrom(
  tx: Transaction,
  source: AnswerSource,
  blockedWords: readonly string[],
): Promise<Answer | undefined> {
  const blocked = matchingKeys(source, blockedWords);
  const sample = await source.sample(blocked.size + 1);
  return pick(
    sample.filter(({ key }) => !blocked.has(key)),
    tx.random,
  );
}

/** Draws a word that gives no daily word away. Undefined if the server has blocked too many. */
export async function drawPracticeWord(
  tx: Transaction,
  channel: Channel,
  askedLength: number | null,
): Promise<NewPuzzle | undefined> {
  const blocked = await loadBlockedWords(tx, channel.guildId);
  const source = await chooseAnswers(tx, channel, askedLength, blocked);
  const answer = source && (await drawFrom(tx, source, blocked));
  return answer ? { ...drawnWord(source, answer), askedLength } : undefined;
}

export type PracticeResult =
  | ExtraGameResult
  | NoPracticeList
  | { readonly kind: 'list-too-small'; readonly name: string; readonly length: number }
  | { readonly kind: 'no-such-length'; readonly list: BuiltInList; readonly length: number };

/** Says why no word could be drawn from a built-in list. */
function explainNoWord(tx: Transaction, list: BuiltInList, length: number | null): PracticeResult {
  if (!length || list.answers(tx, length).length > 0) return { kind: 'all-blocked' };
  return { kind: 'no-such-length', list, length };
}

/** A list that the player asks for is played at its own usual length, and never swapped for another. */
export function startPractice(
  app: App,
  actor: Actor,
  askedLength: number | null,
  askedList: AskedList | null,
): Promise<PracticeResult> {
  return gameTransaction(app, actor, async (tx) => {
    const today = await findToday(tx, actor);
    if (today.kind !== 'today') return today;
    const list = askedList && (await findAskedList(tx, actor.guildId, askedList));
    if (list && 'kind' in list) return list;

    const channel = list ? { ...today.channel, listId: list.id, length: null } : today.channel;
    const word = await drawPracticeWord(tx, channel, askedLength);
    const builtIn = findBuiltInList(channel.listId);
    const borrowed = !builtIn && !word?.listVersionId;
    if (list && borrowed)
      return { kind: 'list-too-small', name: list.name, length: askedLength ?? 0 };
    if (!word) return explainNoWord(tx, builtIn ?? DEFAULT_LIST, askedLength);
    const puzzle = { ...word, askedListId: list?.id ?? null };
    return { ...(await startExtraGame(tx, actor, today, 'practice', puzzle)), borrowed };
  });
}
