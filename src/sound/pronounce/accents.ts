// Ordinary American speech merges some sounds that the dictionary keeps apart.
import { fromArpabet, phonemeName, stressLevel, toCodes } from '../model/phonemes.js';
import type { Reading } from '../sounds.js';

/** Rewrites phonemes written as `K AE1 T`, where only a stressed vowel has a digit. */
type Rule = readonly [from: RegExp, to: string, cost: number];

const RULES: readonly Rule[] = [
  // "Prince" is "prints", and "tens" is "tends".
  [/N S$/, 'N T S', 0.6],
  [/N T S$/, 'N S', 0.6],
  [/N Z$/, 'N D Z', 1.2],
  [/N D Z$/, 'N Z', 1.2],
  // An ending takes the voicing of the sound before it, however it is spelt.
  [/\b(P|T|K|F|TH) Z$/, '$1 S', 0],
  [/\b(P|K|F|S|SH|CH) D$/, '$1 T', 0],
  // "Latter" is "ladder".
  [/(?<=\d( R)? )T(?= (AX|IX|IY|OW)\b)/, 'D', 1.5],
  [/(?<=\d( R)? )D(?= (AX|IX|IY|OW)\b)/, 'T', 1.5],
  // For many, "caught" is "cot".
  [/AA(?!\d? R)/, 'AO', 2],
  [/AO(?!\d? R)/, 'AA', 2],
];

/** Returns the other ways in which a speaker may say a reading, each at an extra cost. */
export function listAccentVariants({ phonemes, cost }: Reading): Reading[] {
  const text = toCodes(phonemes)
    .map((code) => `${phonemeName(code)}${stressLevel(code) || ''}`)
    .join(' ');
  return RULES.filter(([from]) => from.test(text)).map(([from, to, extra]) => ({
    phonemes: fromArpabet(text.replace(from, to)),
    cost: cost + extra,
  }));
}
