// Turns a file's entries into its words, and counts what became of the rest.
import {
  MAX_LETTERS,
  MIN_LETTERS,
  parseWord,
  type Word,
} from '../../../engine/language/letters.js';
import { english } from '../../builtin/english.js';
import * as limits from '../../limits.js';
import { findForeignLetters } from './foreign-letters.js';
import type { FoundEntries, PassedOver, Reading, Skipped, FileFormat } from '../reading.js';
import { limitEntries, Unreadable } from '../reading.js';

/** Above any word of `MAX_LETTERS`, whatever its marks. Longer text is never spelled or kept. */
const MAX_ENTRY_LENGTH = 120;

function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text.replace(/\s+/g, ' ').trim().normalize('NFC');
}

function parseEntry(text: string, language: string): Word | Skipped['reason'] {
  if (text.length > MAX_ENTRY_LENGTH) return 'too-long';
  // Spelling is slow on digits and symbols, and a wrong column may hold nothing else.
  const word = /\d|^\P{L}*$/u.test(text) ? undefined : parseWord(text, language);
  if (!word) return 'not-letters';
  if (word.letters.length < MIN_LETTERS) return 'too-short';
  return word.letters.length > MAX_LETTERS ? 'too-long' : word;
}

/** Equal only for spellings that every language takes for one word. */
function strictKey(text: string): string {
  const small = text.replaceAll('I', 'ı').replaceAll('İ', 'i').toLowerCase();
  return small.replace(/[^\p{L}\p{M}]/gu, '');
}

export function collectWords(found: FoundEntries & FileFormat, language: string): Reading {
  const wordsByKey = new Map<string, string>();
  const twinsByKey = new Map<string, string>();
  const lengths: Record<number, number> = {};
  const passedOver: PassedOver[] = [];
  const skipped: Skipped[] = [];
  const offensive: string[] = [];
  let entryCount = 0;
  let skippedCount = 0;
  // A spreadsheet can repeat one string at no cost, and so hold far more text than its size.
  let room = limits.MAX_FILE_BYTES;

  for (const entry of found.entries) {
    const { line } = entry;
    const text = tidy(entry.text.trim().slice(0, 4 * MAX_ENTRY_LENGTH));
    if (!text) continue;
    if ('reason' in entry) {
      if (passedOver.length === limits.MAX_LISTED_SKIPS) continue;
      passedOver.push({ line, text: text.slice(0, MAX_ENTRY_LENGTH), reason: entry.reason });
      continue;
    }
    room -= text.length;
    if (room < 0) throw new Unreadable({ cause: 'too-many-entries' });
    limitEntries(++entryCount);
    const word = parseEntry(text, language);
    if (typeof word === 'string') {
      if (++skippedCount > limits.MAX_LISTED_SKIPS) continue;
      skipped.push({ line, text: text.slice(0, MAX_ENTRY_LENGTH), reason: word });
      continue;
    }

    const kept = wordsByKey.get(word.key);
    if (kept === undefined) {
      wordsByKey.set(word.key, text);
      if (wordsByKey.size > limits.MAX_LIST_WORDS)
        throw new Unreadable({ cause: 'too-many-words' });
      lengths[word.letters.length] = (lengths[word.letters.length] ?? 0) + 1;
      if (/^[a-z]+$/.test(word.key) && english.isOffensive(word.key)) offensive.push(text);
    } else if (kept !== text) {
      const key = strictKey(text);
      if (key !== strictKey(kept) && !twinsByKey.has(key)) twinsByKey.set(key, text);
    }
  }

  const words = [...wordsByKey.values()];
  const twins = [...twinsByKey.values()];
  const duplicates = entryCount - skippedCount - words.length;
  const letters = findForeignLetters(words.concat(twins), language);
  const { format, encoding, sheet, column, otherColumns, unsure } = found;
  passedOver.sort((one, other) => one.line - other.line);
  const layout = { format, encoding, sheet, column, otherColumns, unsure, passedOver };
  const firstWords = words.slice(0, limits.FIRST_WORDS);
  const offered = found.candidates?.slice(0, limits.MAX_CANDIDATES) ?? [];
  const candidates = offered.length > 1 ? offered : [];
  const counts = { duplicates, lengths, skipped, skippedCount, offensive };
  const report = { ...layout, firstWords, candidates, language, ...counts, ...letters };
  return { kind: 'read', words, twins, report };
}
