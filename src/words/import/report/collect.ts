// Turns a file's entries into its words, and counts what became of the rest.
import { MAX_LETTERS, MIN_LETTERS, parseWord } from '../../../engine/language/letters.js';
import type { Word } from '../../../engine/language/letters.js';
import { BUILT_IN_WORDS, isOffensiveKey } from '../../builtin/dictionaries.js';
import { FIRST_WORDS, MAX_FILE_BYTES, MAX_LIST_WORDS, MAX_LISTED_SKIPS } from '../../limits.js';
import { MeaningCollector } from '../meanings/collect-meanings.js';
import type { FoundEntries, PassedOver, Reading, Skipped } from '../reading.js';
import { limitEntries, Unreadable } from '../reading.js';
import { findForeignLetters } from './foreign-letters.js';

/** No word of `MAX_LETTERS` is this long, whatever its accents. Longer text is never parsed. */
const MAX_ENTRY_LENGTH = 120;

function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text.replace(/\s+/g, ' ').trim().normalize('NFC');
}

function parseEntry(text: string, language: string): Word | Skipped['reason'] {
  if (text.length > MAX_ENTRY_LENGTH) return 'too-long';
  // `parseWord` is slow on digits and symbols, and a wrong column may hold nothing else.
  const word = /\d|^\P{L}*$/u.test(text) ? undefined : parseWord(text, language);
  if (!word) return 'not-letters';
  if (word.letters.length < MIN_LETTERS) return 'too-short';
  return word.letters.length > MAX_LETTERS ? 'too-long' : word;
}

/** Two spellings share this key only if every language takes them for one word. */
function strictKey(text: string): string {
  const small = text.replaceAll('I', 'ı').replaceAll('İ', 'i').toLowerCase();
  return small.replace(/[^\p{L}\p{M}]/gu, '');
}

export function collectWords(found: FoundEntries, language: string): Reading {
  const { entries, meaningColumn, ...layout } = found;
  const meanings = new MeaningCollector();
  const wordsByKey = new Map<string, string>();
  const twinsByKey = new Map<string, string>();
  const lengths: Record<number, number> = {};
  const passedOver: PassedOver[] = [];
  const skipped: Skipped[] = [];
  const offensive: string[] = [];
  let entryCount = 0;
  let skippedCount = 0;
  // A spreadsheet can repeat one string at no cost, and so hold far more text than its size.
  let charactersLeft = MAX_FILE_BYTES;

  for (const entry of entries) {
    const { line } = entry;
    const text = tidy(entry.text.trim().slice(0, 4 * MAX_ENTRY_LENGTH));
    if (!text) continue;
    if ('reason' in entry) {
      if (passedOver.length === MAX_LISTED_SKIPS) continue;
      passedOver.push({ line, text: text.slice(0, MAX_ENTRY_LENGTH), reason: entry.reason });
      continue;
    }
    charactersLeft -= text.length;
    if (charactersLeft < 0) throw new Unreadable({ cause: 'too-many-entries' });
    limitEntries(++entryCount);
    const word = parseEntry(text, language);
    if (typeof word === 'string') {
      if (++skippedCount > MAX_LISTED_SKIPS) continue;
      skipped.push({ line, text: text.slice(0, MAX_ENTRY_LENGTH), reason: word });
      continue;
    }

    const kept = wordsByKey.get(word.key);
    if (kept === undefined) {
      wordsByKey.set(word.key, text);
      if (wordsByKey.size > MAX_LIST_WORDS) throw new Unreadable({ cause: 'too-many-words' });
      lengths[word.letters.length] = (lengths[word.letters.length] ?? 0) + 1;
      if (isOffensiveKey(BUILT_IN_WORDS, language, word.key)) offensive.push(text);
    }
    let spelling = kept ?? text;
    if (spelling !== text && strictKey(spelling) !== strictKey(text)) {
      spelling = twinsByKey.get(strictKey(text)) ?? text;
      twinsByKey.set(strictKey(text), spelling);
    }
    meanings.add(spelling, entry.meaning);
  }

  const words = [...wordsByKey.values()];
  const twins = [...twinsByKey.values()];
  const duplicates = entryCount - skippedCount - words.length;
  const letters = findForeignLetters(words.concat(twins), language);
  passedOver.sort((one, other) => one.line - other.line);
  const firstWords = words.slice(0, FIRST_WORDS);
  const leftOut = { passedOver, duplicates, skipped, skippedCount };
  const report = { ...layout, ...leftOut, ...letters, language, firstWords, lengths, offensive };
  return {
    kind: 'read',
    words,
    twins,
    meanings: meanings.byWord,
    report: meaningColumn ? { ...report, meaningColumn: meanings.report(meaningColumn) } : report,
  };
}
