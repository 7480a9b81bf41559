// Reads a query as sounds: from the dictionary where it can, and otherwise by guessing.
import { slurred } from './accents.js';
import { toIpa } from './ipa.js';
import { latinLetters } from './latin.js';
import { type Entry, is, type Lexicon, usual } from '../model/lexicon.js';
import type { Ngrams } from '../model/model.js';
import { hasStress } from '../model/phonemes.js';
import { pronounce } from './pronounce.js';
import type { Heard, NotHeard, Reading } from '../sounds.js';

/** Some characters fold to several letters, so a short text can still be too long. */
const MAX_LETTERS = 64;
/** What a word's less usual pronunciations cost. */
const VARIANT_COST = 0.5;
/** And the weak forms that "an" and "in" share only in running speech. */
const WEAK_FORM_COST = 2.5;

/** Letters that cannot be read at all have no sounds. */
export function firstReading(readings: readonly Reading[]): string {
  return readings[0]?.phonemes ?? '';
}

function heardAs(
  letters: string,
  readings: readonly Reading[],
  how: Pick<Heard, 'guessed' | 'isReal' | 'oddness'>,
): Heard {
  const ipa = toIpa(firstReading(readings));
  const all = [...readings, ...readings.slice(0, 2).flatMap(slurred)];
  return { kind: 'heard', letters, ipa, readings: all.sort((a, b) => a.cost - b.cost), ...how };
}

function readingsOf({ pronunciations }: Entry): Reading[] {
  const strong = pronunciations.find(hasStress) ?? pronunciations[0];
  return pronunciations.map((phonemes) => ({
    phonemes,
    cost: phonemes === strong ? 0 : hasStress(phonemes) ? VARIANT_COST : WEAK_FORM_COST,
  }));
}

export function hearEntry(entry: Entry): Heard {
  const how = { guessed: is(entry, 'guessed'), isReal: is(entry, 'real'), oddness: 0 };
  return heardAs(entry.word, readingsOf(entry), how);
}

/** A phrase of known words is said as they are, which its letters run together may not be. */
function hearPhrase(lexicon: Lexicon, text: string): Heard | undefined {
  const words = text
    .split(/[^\p{L}\p{M}'’]+/u)
    .map(latinLetters)
    .filter((word) => word !== '');
  const entries = words.flatMap((word) => lexicon.find(word) ?? []);
  if (entries.length < words.length) return undefined;
  const phonemes = entries.map(usual).join('');
  const guessed = entries.some((entry) => is(entry, 'guessed'));
  return heardAs(words.join(''), [{ phonemes, cost: 0 }], { guessed, isReal: true, oddness: 0 });
}

function refusal(text: string, letters: string): NotHeard['reason'] | undefined {
  if (/\p{Nd}/u.test(text)) return 'digits';
  if (/(?![\p{Script=Latin}\p{Script=Common}])\p{L}/u.test(text)) return 'other-script';
  if (letters === '') return /\p{L}/u.test(text) ? 'other-script' : 'no-letters';
  return letters.length > MAX_LETTERS ? 'gibberish' : undefined;
}

export function hear(lexicon: Lexicon, ngrams: Ngrams, text: string): Heard | NotHeard {
  const letters = latinLetters(text);
  const reason = refusal(text, letters);
  if (reason) return { kind: 'not-heard', reason };

  const entry = lexicon.find(letters);
  const known = entry ? hearEntry(entry) : hearPhrase(lexicon, text);
  if (known?.isReal && !(entry && known.guessed)) return known;

  // A surname or a very rare word may well be a misspelling, so it is read both ways.
  const { readings, oddness } = pronounce(ngrams, letters);
  return heardAs(letters, [...(entry ? readingsOf(entry) : []), ...readings], {
    guessed: known?.guessed ?? true,
    isReal: known?.isReal ?? false,
    oddness: known?.isReal ? 0 : oddness,
  });
}
