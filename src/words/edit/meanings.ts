// Works out the meanings of a list's words after an import.
import type { Meanings } from '../entries.js';
import type { Reading } from '../import/reading.js';
import { type MeaningCounts, toKey } from './compare.js';

/** Some words as they are written, and the meanings of those that have one. */
interface Glossary {
  readonly texts: readonly string[];
  readonly meanings: Meanings;
}

/** Spellings that differ only in case or punctuation give the same letters. */
function bareLetters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}]/gu, '');
}

/** Finds a word in a glossary. `own` is the same word in any language, and `twin` in this one. */
function indexGlossary(
  { texts, meanings }: Glossary,
  language: string,
): (text: string) => Record<'own' | 'twin', string | undefined> {
  const byKey = new Map<string, string[]>();
  for (const text of meanings.size > 0 ? texts : []) {
    const key = toKey(text, language);
    if (!byKey.get(key)?.push(text)) byKey.set(key, [text]);
  }
  return (text) => {
    const spellings = (byKey.size > 0 && byKey.get(toKey(text, language))) || [];
    const own = spellings.includes(text)
      ? text
      : spellings.find((each) => bareLetters(each) === bareLetters(text));
    const twin = own ?? spellings[0];
    return { own: own && meanings.get(own), twin: twin && meanings.get(twin) };
  };
}

/**
 * Gives each of `texts` its meaning from the file, or else the one that it had. A meaning under
 * other accents, such as cafe's for café, only fills a gap, as it may be another word's. A file
 * that replaces the words, and has a column of meanings, replaces their meanings too.
 */
export function mergeMeanings(
  texts: readonly string[],
  listed: Glossary,
  { words, twins, meanings: read, report }: Reading,
  { language, replaces }: { readonly language: string; readonly replaces: boolean },
): { meanings: Meanings; counts: MeaningCounts | undefined } {
  const inFile = indexGlossary({ texts: [...words, ...twins], meanings: read }, language);
  const inList = indexGlossary(listed, language);
  const keepsOld = !replaces || !report.meaningColumn;
  const meanings = new Map<string, string>();
  const counts = { added: 0, updated: 0, removed: 0 };
  for (const text of texts) {
    const [given, old] = [inFile(text), inList(text).own];
    const meaning = given.own ?? (keepsOld ? old : undefined) ?? given.twin;
    if (meaning) meanings.set(text, meaning);
    if (meaning !== old) counts[!old ? 'added' : meaning ? 'updated' : 'removed']++;
  }
  return { meanings, counts: report.meaningColumn && counts };
}

export function countBytes(meanings: Meanings): number {
  let bytes = 0;
  for (const meaning of meanings.values()) bytes += Buffer.byteLength(meaning);
  return bytes;
}
