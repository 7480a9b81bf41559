// Splits a line at spaces, but keeps together what is plainly one: `"ice cream"`, `Mr. Toad`.
import { limitEntries } from '../reading.js';

const QUOTED = `"[^"]{1,60}"|'[^']{1,60}'|“[^“”]{1,60}”|‘[^‘’]{1,60}’|«[^«»]{1,60}»`;
/** An abbreviation is very short, has no vowel, or is a common title. `Cat.` is not one. */
export const ABBREVIATION = String.raw`(?:\p{L}{1,2}|[b-df-hj-np-tv-xz]{3,4}|prof|capt|rev|sra|mme)\.`;
const ENTRY = new RegExp(
  String.raw`(?:${QUOTED})(?!\S)|(?:${ABBREVIATION}\s+){0,4}\S+(?:\s+jr\.?(?!\S))?`,
  'giu',
);

export function splitPhrases(line: string): string[] {
  const phrases: string[] = [];
  for (const [phrase] of line.matchAll(ENTRY)) limitEntries(phrases.push(phrase));
  return phrases;
}
