import { chooseKeyboardLetters } from '../../engine/language/languages.js';
import { MAX_LETTERS, MIN_LETTERS, parseWord } from '../../engine/language/letters.js';
import type { Entry, Page, WordKind } from '../entries.js';
import { packEntries, PAGE_SIZE, WORD_KINDS } from '../entries.js';

export interface ArrangedWords {
  readonly pages: readonly Page[];
  /** How many answers there are of each length. The index is the length. */
  readonly lengths: readonly number[];
  readonly guesses: number;
  /** The number of entries of both kinds, including second spellings. */
  readonly size: number;
  readonly keyboard: readonly string[];
}

/** Answers are grouped by length. This group, which sorts last, holds every other entry. */
const NEVER_DRAWN = MAX_LETTERS + 1;

/**
 * Lays out a version's words for storage. A second spelling of a word is kept, as another language
 * may tell the two apart, but it is neither counted nor drawn.
 */
export function arrangeWords(
  texts: Record<WordKind, readonly string[]>,
  language: string,
): ArrangedWords {
  const lengths = new Array<number>(MAX_LETTERS + 1).fill(0);
  const letters = new Set<string>();
  const seen = { answers: new Set<string>(), guesses: new Set<string>() };
  const rows: (Omit<Entry, 'position'> & { group: number })[] = [];

  for (const kind of WORD_KINDS) {
    for (const text of texts[kind]) {
      const { key = text, letters: own = [] } = parseWord(text, language) ?? {};
      const playable = own.length >= MIN_LETTERS && own.length <= MAX_LETTERS;
      const drawn = kind === 'answers' && playable && !seen.answers.has(key);
      if (drawn) {
        lengths[own.length] = (lengths[own.length] ?? 0) + 1;
        for (const letter of own) letters.add(letter);
      }
      seen[kind].add(key);
      const group = drawn ? own.length : NEVER_DRAWN;
      rows.push({ kind, text, key, sequence: rows.length, group });
    }
  }

  // Sorting each group by key makes a page quick to insert, as it fills one part of the index.
  rows.sort((a, b) => a.group - b.group || (a.key < b.key ? -1 : 1));
  const pages: Page[] = [];
  for (let start = 0; start < rows.length; start += PAGE_SIZE) {
    const page = rows.slice(start, start + PAGE_SIZE);
    pages.push(packEntries(page.map((row, index) => ({ ...row, position: start + index }))));
  }
  const keyboard = chooseKeyboardLetters(language, letters, seen.answers.size);
  return { pages, lengths, guesses: seen.guesses.size, size: rows.length, keyboard };
}
