import { type LetterRules, parseWord } from './letters.js';
import { isBySound, SOUND_SEPARATOR } from './sounds.js';

/** Characters that join a neighbour into one letter: marks, Thai and Lao AM, and old Hangul. */
const JOINERS = /[\p{M}\u0E33\u0EB3\u0D4E\u1100-\u11FF\uA960-\uA97F\uD7B0-\uD7FF]/u;
/**
 * Cuts a key into short runs, never inside a letter. A run goes on over marks, old Hangul, and
 * whatever follows a virama (the Indic sign that joins two consonants).
 */
const RUNS =
  /.(?:[\p{M}\u0E33\u0EB3\u1100-\u11FF\uA960-\uA97F\uD7B0-\uD7FF]|(?<=(?:[\u0D4E\u1100-\u115F\uA960-\uA97F]|\u094D|\u09CD|\u0ACD|\u0B4D|\u0C4D|\u0D4D|\u1039|\u17D2|\u1A60|\u1B44|\u1BAB|\uA9C0|\uAAF6)\p{M}*).)*/gu;
const MAX_REMEMBERED = 50_000;

/**
 * Returns a function that splits a word's key into the letters that `parseWord` gave it. Parsing is
 * too slow for a whole list, so this parses each distinct run once and remembers the result.
 */
export function createKeySplitter(
  language: string,
  rules?: LetterRules,
): (key: string) => readonly string[] {
  if (isBySound({ language })) return (key) => key.split(SOUND_SEPARATOR);
  const remembered = new Map<string, readonly string[]>();
  return (key) => {
    if (!JOINERS.test(key)) return Array.from(key);
    const letters: string[] = [];
    for (const run of key.match(RUNS) ?? []) {
      let own = remembered.get(run);
      if (!own) {
        own = parseWord(run, language, rules)?.letters ?? [run];
        if (remembered.size < MAX_REMEMBERED) remembered.set(run, own);
      }
      letters.push(...own);
    }
    return letters;
  };
}
