import { draw } from '../../../engine/rules/draw.js';
import { DEFAULT_LIST } from '../../../words/builtin/lists.js';
import type { Transaction } from '../../core/app.js';
import type { Channel } from '../../core/records/channels.js';
import type { Puzzle } from '../../core/records/puzzles.js';
import { copyRules, type Rules } from '../../core/settings.js';
import {
  type Answer,
  type AnswerSource,
  channelAnswers,
  loadBlockedWords,
  matchingKeys,
  spellingKey,
} from './answer-sources.js';

async function drawAnswer(
  tx: Transaction,
  channel: Channel,
  source: AnswerSource,
  last?: string,
): Promise<Answer | undefined> {
  const keyOf = (word: string): string => spellingKey(word, source.origin);
  const [usedWords, blockedWords] = await Promise.all([
    tx.draws.used(channel.id),
    loadBlockedWords(tx, channel.guildId),
  ]);
  const used = matchingKeys(source, usedWords);
  const blocked = matchingKeys(source, blockedWords);
  // A sample larger than all that is ruled out holds a fresh word, if the list has one.
  const sample = await source.sample(used.size + blocked.size + 2);
  const answers = new Map(
    sample.flatMap((each) => (blocked.has(each.key) ? [] : [[each.key, each]])),
  );

  const drawn = draw([...answers.keys()], used, last && keyOf(last), tx.random);
  const answer = drawn && answers.get(drawn.key);
  if (!answer) return undefined;
  if (drawn.newRound) {
    await tx.draws.remove(
      channel.id,
      usedWords.filter((word) => answers.has(keyOf(word))),
    );
  }
  await tx.draws.add(channel.id, answer.text);
  return answer;
}

/** Whether the puzzle's word is one that the channel could draw now, from the same version. */
export async function isStillDrawable(
  tx: Transaction,
  channel: Channel,
  puzzle: Puzzle,
): Promise<boolean> {
  const source = await channelAnswers(tx, channel);
  const { listVersionId, language } = source.origin;
  if (listVersionId !== puzzle.listVersionId || language !== puzzle.language) return false;
  const key = spellingKey(puzzle.answer, puzzle);
  const blocked = matchingKeys(source, await loadBlockedWords(tx, channel.guildId));
  return !blocked.has(key) && (await source.countAmong(new Set([key]))) > 0;
}

/** A puzzle's word, where it came from, and how guesses at it are judged. */
export type PuzzleWord = AnswerSource['origin'] &
  Pick<Puzzle, 'answer' | 'meaning' | 'isChosen' | 'clue'>;

export function drawnWord({ origin }: AnswerSource, { text, meaning = null }: Answer): PuzzleWord {
  return { ...origin, answer: text, meaning, isChosen: false, clue: null };
}

/** The parts of a puzzle that come from the channel's list and rules. */
export async function drawWord(
  tx: Transaction,
  channel: Channel,
  last: Puzzle | undefined,
): Promise<PuzzleWord & Rules> {
  // An upgrade's new letter rules can leave a channel no answers. It then plays what there is.
  const fallbacks = [{ length: 0 }, { length: 0, listId: DEFAULT_LIST.id }];
  for (const instead of [{}, ...fallbacks]) {
    const source = await channelAnswers(tx, { ...channel, ...instead });
    const answer = await drawAnswer(tx, channel, source, last?.answer);
    if (answer) return { ...drawnWord(source, answer), ...copyRules(channel) };
  }
  throw new Error(`Channel ${channel.id} has no answers`);
}
