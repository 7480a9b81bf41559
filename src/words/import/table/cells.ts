// Describes and cleans one cell. Nothing here depends on the list's language.
import { MAX_LETTERS, MIN_LETTERS } from '../../../engine/language/letters.js';
import { stripNotes } from './markup.js';
import { clip } from './rows.js';
import { share, usualValue } from './statistics.js';

const NUMBER = String.raw`[#([]?\d+(?:[.):\]]+|\s+[-–—](?=\s))\s*(?=[^\d\s])|#\d+\s+`;
const BULLET = String.raw`[-–—+>]\s+(?:\[[ xX]?\]\s+)?|[•◦▪▫■□●○‣⁃·►▶➤→✓✔☐\uF0B7]\s*|\*(?!.*\*$)\s*|-(?=\p{L})`;
const EMOJI = String.raw`(?:\p{Extended_Pictographic}|\p{Emoji_Presentation}|\u200D|\uFE0F){1,12}\s+`;
const BULLET_OR_NUMBER = new RegExp(
  String.raw`^(?:(?:${NUMBER}|${BULLET}|\(?[a-z]\)\s+)(?:${EMOJI})?|${EMOJI})`,
  'u',
);
const QUOTED = /^(?:"(.*)"|'(.*)'|“(.*)”|‘(.*)’|«(.*)»|`(.*)`|\*\*(.*)\*\*)$/;

/** An item's number or a leading emoji counts as a bullet too. */
export function hasBullet(text: string): boolean {
  return BULLET_OR_NUMBER.test(text);
}

export function stripBullet(text: string): string {
  return text.trim().replace(BULLET_OR_NUMBER, '');
}

/** Removes a cell's bullet and the quotes around it. */
export function cleanCell(cell: string): string {
  if (/^[a-zA-Z]*$/.test(cell)) return cell;
  return stripBullet(clip(cell)).replace(QUOTED, '$1$2$3$4$5$6$7').trim();
}

/** Like `cleanCell`, but also removes HTML and notes. */
export function extractEntry(cell: string): string {
  const hasMarkup = /[<&\v/([{（［【〔]/.test(cell);
  return cleanCell(hasMarkup ? stripNotes(stripBullet(cell).slice(0, 5000)) : cell);
}

export function splitAtSpaces(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

export function countWords(text: string): number {
  return splitAtSpaces(text).length;
}

/** Dates, percentages and amounts of money count as numeric too. */
export function isNumeric(cell: string): boolean {
  return /^[\p{N}\p{P}\p{S}\s]+(?:e[-+]?\d+)?$/iu.test(cell) && /\p{N}/u.test(cell);
}

export function isUnderline(cell: string): boolean {
  return /^:?[-=_─]{3,}:?$/.test(cell);
}

/** Returns 0 if the text has digits or symbols. It is rougher than `parseWord`, but much faster. */
export function countLetters(text: string): number {
  if (/[^\p{L}\p{M}\p{Cf}\p{Dash}\s'’‘`´׳״.·]/u.test(text)) return 0;
  return text.match(/\p{L}/gu)?.length ?? 0;
}

export function isPlayable(text: string): boolean {
  const letters = countLetters(text);
  return letters >= MIN_LETTERS && letters <= MAX_LETTERS;
}

/** Scores a cell from 0 to 1. A short phrase can be played, but is more often a meaning. */
export function wordLikeness(cell: string): number {
  const text = extractEntry(cell);
  if (countLetters(text) < MIN_LETTERS) return 0;
  const words = countWords(text);
  if (!isPlayable(text)) return words === 1 ? 0.5 : words === 2 ? 0.2 : 0;
  return words === 1 ? 1 : words === 2 ? 0.6 : 0.3;
}

/** True of a plural among singulars, such as the category `Raptors` above kite and owl. */
export function isLonePlural(text: string, words: readonly string[]): boolean {
  const isPlural = (word: string): boolean => /[^isu]s$/i.test(word);
  return isPlural(text) && share(words, isPlural) < 0.3;
}

export function detectCase(text: string): 'small' | 'capitals' | 'capitalised' {
  if (!/^\P{L}*\p{Lu}/u.test(text)) return 'small';
  return /\p{Ll}/u.test(text.replaceAll('ß', '')) ? 'capitalised' : 'capitals';
}

/** True if nearly all the others share a case, and the text has another. */
export function differsInCase(text: string, others: readonly string[]): boolean {
  const usual = usualValue(others.map(detectCase));
  return usual !== undefined && usual !== detectCase(text);
}
