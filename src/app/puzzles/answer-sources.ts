// The answers that a channel can be given, whether they are built in or a server's own.
import { alphabetOf } from '../../engine/language/alphabets.js';
import { samplePositions } from '../../engine/rules/draw.js';
import { jamoSpellings } from '../../engine/language/jamo.js';
import { LETTER_RULES, storedWord, type Word } from '../../engine/language/letters.js';
import type { Tx } from '../core/app.js';
import { type BuiltInList, findBuiltInList } from '../../words/builtin/lists.js';
import { lengthOf } from './channels.js';
import type { Channel, ListVersion, Puzzle } from '../core/records.js';

/** Practice or a review on fewer answers would soon show a player the coming daily words. */
export const MIN_ANSWERS_TO_SHOW = 100;

type Answer = Pick<Word, 'text' | 'key'>;

export interface Pool {
  /** What a puzzle drawn from here must remember. */
  readonly source: Pick<
    Puzzle,
    'listVersionId' | 'language' | 'letterRules' | 'accept' | 'alphabet'
  >;
  readonly size: number;
  /** At least that many answers at random, or all of them. */
  sample(count: number): Promise<Answer[]>;
  /** How many of these keys are answers. */
  countAmong(keys: ReadonlySet<string>): Promise<number>;
}

export function total(counts: readonly number[]): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

export function builtInPool({ english }: Tx, { language }: BuiltInList, length: number): Pool {
  const answers = english.answers(length);
  const alphabet = alphabetOf(language).join(' ');
  return {
    source: {
      listVersionId: null,
      language,
      letterRules: LETTER_RULES,
      accept: 'dictionary',
      alphabet,
    },
    size: answers.length,
    sample: () => Promise.resolve(answers.map((text) => ({ text, key: text }))),
    countAmong: (keys) => Promise.resolve(answers.filter((key) => keys.has(key)).length),
  };
}

export function versionPool({ versions, random }: Tx, version: ListVersion, length: number): Pool {
  const { id, language, accept, alphabet, lengths } = version;
  const start = total(lengths.slice(0, length));
  const size = length === 0 ? total(lengths) : (lengths[length] ?? 0);
  return {
    source: { listVersionId: id, language, letterRules: LETTER_RULES, accept, alphabet },
    size,
    sample: (count) =>
      versions.entriesAt(
        id,
        samplePositions(size, count, random).map((offset) => start + offset),
      ),
    async countAmong(keys) {
      const found = await versions.entriesWith(id, [...keys]);
      return found.filter(({ position }) => position >= start && position < start + size).length;
    },
  };
}

/** For a version that a list holds, which is therefore never discarded. */
export async function heldVersion(tx: Tx, id: string | undefined): Promise<ListVersion> {
  const version = await tx.versions.find(id ?? '');
  if (!version) throw new Error('A list has lost its words');
  return version;
}

export async function poolOf(tx: Tx, channel: Channel): Promise<Pool> {
  const builtIn = findBuiltInList(channel.listId);
  if (builtIn) return builtInPool(tx, builtIn, lengthOf(channel));
  const list = await tx.lists.find(channel.listId);
  return versionPool(tx, await heldVersion(tx, list?.versionId), lengthOf(channel));
}

/** The keys that a word may have in a list of this language. A Korean list may be in jamo. */
export function possibleKeys(word: string, language: string): string[] {
  const { key } = storedWord(word, language);
  return /\p{sc=Hangul}/u.test(key) ? [key, ...jamoSpellings(key)] : [key];
}

/** Words are stored as written, and matched by whichever language is being played. */
export function keysIn(pool: Pool, words: readonly string[]): Set<string> {
  return new Set(words.flatMap((word) => possibleKeys(word, pool.source.language)));
}

export async function blockedIn(tx: Tx, guildId: string | null): Promise<string[]> {
  return guildId === null ? [] : tx.guilds.blocked(guildId);
}

/** How many answers there are besides these words. */
export async function answersBesides(pool: Pool, words: readonly string[]): Promise<number> {
  return pool.size - (await pool.countAmong(keysIn(pool, words)));
}
