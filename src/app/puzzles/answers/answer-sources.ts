// The answers that a channel can be given, whether they are built in or a server's own.
import { jamoSpellings } from '../../../engine/language/jamo.js';
import { LETTER_RULES, SHARP_S_AS_SS, storedSpelling } from '../../../engine/language/letters.js';
import { samplePositions } from '../../../engine/rules/draw.js';
import { sum } from '../../../engine/sum.js';
import { type BuiltInList, findBuiltInList } from '../../../words/builtin/lists.js';
import { BLOCK_SPAN, blockNumber, NEVER_DRAWN } from '../../../words/entries.js';
import type { Transaction } from '../../core/app.js';
import type { Channel } from '../../core/records/channels.js';
import type { ListVersion } from '../../core/records/lists.js';
import type { Puzzle } from '../../core/records/puzzles.js';
import { answerLength } from '../channels.js';

/** Practice or a review on fewer answers would soon show a player the coming daily words. */
export const MIN_ANSWERS_TO_SHOW = 100;

export interface Answer {
  /** The answer as a puzzle stores it. */
  readonly text: string;
  /** The key of its spelling. Draws and blocks go by this, even where the tiles are sounds. */
  readonly key: string;
  /** Only an answer from a server's own list can bring a meaning with it. */
  readonly meaning?: string | null;
}

export interface AnswerSource {
  /** What a puzzle drawn from these answers must store about them. */
  readonly origin: Pick<
    Puzzle,
    'listVersionId' | 'language' | 'letterRules' | 'accept' | 'alphabet'
  >;
  readonly size: number;
  /** At least `count` answers at random, or all of them if there are fewer. */
  sample(count: number): Promise<Answer[]>;
  /** How many of these keys are answers. */
  countAmong(keys: ReadonlySet<string>): Promise<number>;
}

export function builtInAnswers(tx: Transaction, list: BuiltInList, length: number): AnswerSource {
  const { language, letterRules } = list;
  const answers = list.answers(tx, length);
  const alphabet = list.alphabet.join(' ');
  return {
    origin: {
      listVersionId: null,
      language,
      letterRules,
      accept: 'dictionary',
      alphabet,
    },
    size: answers.length,
    sample: () => Promise.resolve(answers.map((text) => ({ text, key: list.keyOf(text) }))),
    countAmong: (keys) =>
      Promise.resolve(answers.filter((text) => keys.has(list.keyOf(text))).length),
  };
}

/** Finds an answer's position from its index among the answers of all lengths, shortest first. */
function toPosition(lengths: readonly number[], index: number): number {
  let length = 0;
  for (const count of lengths) {
    if (index < count) break;
    index -= count;
    length++;
  }
  return length * BLOCK_SPAN + index;
}

/** A version's answers of one length, or of every length for 0. */
export function versionAnswers(
  { entries, random }: Transaction,
  version: ListVersion,
  length: number,
): AnswerSource {
  const { id, language, accept, alphabet } = version;
  const isWanted = (block: number): boolean => (length ? block === length : block < NEVER_DRAWN);
  const lengths = version.lengths.map((count, block) => (isWanted(block) ? count : 0));
  const size = sum(lengths);
  return {
    origin: { listVersionId: id, language, letterRules: LETTER_RULES, accept, alphabet },
    size,
    sample: (count) =>
      entries.at(
        version,
        samplePositions(size, count, random).map((index) => toPosition(lengths, index)),
      ),
    countAmong: async (keys) =>
      (await entries.withKeys(version, [...keys])).map(blockNumber).filter(isWanted).length,
  };
}

/** Loads a list's current or previous version. Those are never removed, so a miss is a bug. */
export async function requireVersion(
  tx: Transaction,
  id: string | undefined,
): Promise<ListVersion> {
  const version = await tx.versions.find(id ?? '');
  if (!version) throw new Error('A list has lost its words');
  return version;
}

export async function channelAnswers(tx: Transaction, channel: Channel): Promise<AnswerSource> {
  const builtIn = findBuiltInList(channel.listId);
  if (builtIn) return builtInAnswers(tx, builtIn, answerLength(channel));
  const list = await tx.lists.find(channel.listId);
  return versionAnswers(tx, await requireVersion(tx, list?.versionId), answerLength(channel));
}

/** What decides the letters of a puzzle's words, or a list's. */
export type Spelling = Pick<Puzzle, 'language' | 'letterRules'>;

/** The key by which a word is drawn and blocked. An old puzzle's word gets the key that it has now. */
export function spellingKey(word: string, { language, letterRules }: Spelling): string {
  return storedSpelling(word, language, letterRules === SHARP_S_AS_SS ? letterRules : LETTER_RULES)
    .key;
}

/** The keys that a word may have in a list that is spelled so. A Korean list may be in jamo. */
export function possibleKeys(word: string, spelling: Spelling): string[] {
  const key = spellingKey(word, spelling);
  return /\p{sc=Hangul}/u.test(key) ? [key, ...jamoSpellings(key)] : [key];
}

/** Turns stored words into the keys by which they match in the language of these answers. */
export function matchingKeys(source: AnswerSource, words: readonly string[]): Set<string> {
  return new Set(words.flatMap((word) => possibleKeys(word, source.origin)));
}

export async function loadBlockedWords(tx: Transaction, guildId: string | null): Promise<string[]> {
  return guildId === null ? [] : tx.guilds.blocked(guildId);
}

type SpelledAnswer = Spelling & Pick<Puzzle, 'answer'>;

/** True if any of these words, read in the puzzle's language, is its answer. */
export function isAnswerAmong(puzzle: SpelledAnswer, words: readonly string[]): boolean {
  const key = spellingKey(puzzle.answer, puzzle);
  return words.some((word) => possibleKeys(word, puzzle).includes(key));
}

export async function isBlocked(
  tx: Transaction,
  guildId: string | null,
  puzzle: SpelledAnswer,
): Promise<boolean> {
  return isAnswerAmong(puzzle, await loadBlockedWords(tx, guildId));
}

/** How many answers there are besides these words. */
export async function countAnswersExcept(
  source: AnswerSource,
  words: readonly string[],
): Promise<number> {
  return source.size - (await source.countAmong(matchingKeys(source, words)));
}
