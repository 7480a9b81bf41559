// What one cell looks like. Nothing here depends on the language, so neither does a file's layout.
import { MAX_LETTERS, MIN_LETTERS } from '../../../engine/language/letters.js';
import { stripNotes } from './markup.js';
import { clip } from './rows.js';
import { share } from './statistics.js';

const NUMBER = String.raw`[#([]?\d+(?:[.):\]]+|\s+[-–—](?=\s))\s*(?=[^\d\s])|#\d+\s+`;
const BULLET = String.raw`[-–—+>]\s+(?:\[[ xX]?\]\s+)?|[•◦▪▫■□●○‣⁃·►▶➤→✓✔☐\uF0B7]\s*|\*(?!.*\*$)\s*|-(?=\p{L})`;
const EMOJI = String.raw`(?:\p{Extended_Pictographic}|\p{Emoji_Presentation}|\u200D|\uFE0F){1,12}\s+`;
const BULLET_OR_NUMBER = new RegExp(
  String.raw`^(?:(?:${NUMBER}|${BULLET}|\(?[a-z]\)\s+)(?:${EMOJI})?|${EMOJI})`,
  'u',
);
const QUOTED = /^(?:"(.*)"|'(.*)'|“(.*)”|‘(.*)’|«(.*)»|`(.*)`|\*\*(.*)\*\*)$/;

/** Whether a line starts with a bullet or an item's number. */
export function hasBullet(text: string): boolean {
  return BULLET_OR_NUMBER.test(text);
}

export function stripBullet(text: string): string {
  return text.replace(BULLET_OR_NUMBER, '');
}

/** An entry without its bullet, number and quotes. */
export function cleanCell(cell: string): string {
  if (/^[a-zA-Z]*$/.test(cell)) return cell;
  return stripBullet(clip(cell)).replace(QUOTED, '$1$2$3$4$5$6$7').trim();
}

/** The text that a cell gives as an entry: bare, and without HTML or notes. */
export function extractEntry(cell: string): string {
  return cleanCell(
    /[<&\v([{（［【〔]/.test(cell) ? stripNotes(stripBullet(cell.trim().slice(0, 5000))) : cell,
  );
}

export function splitAtSpaces(text: string): string[] {
  return text.split(/\s+/).filter(Boolean);
}

/** Also a date, a share or an amount, however it is grouped. */
export function isNumeric(cell: string): boolean {
  return /^[\p{N}\p{P}\p{S}\s]+(?:e[-+]?\d+)?$/iu.test(cell) && /\p{N}/u.test(cell);
}

/** A line drawn under a heading. */
export function isUnderline(cell: string): boolean {
  return /^:?[-=_─]{3,}:?$/.test(cell);
}

/** 0 if it holds digits or symbols. Rougher than `spell`, and many times faster. */
export function countLetters(text: string): number {
  if (/[^\p{L}\p{M}\p{Cf}\p{Dash}\s'’‘`´׳״.·]/u.test(text)) return 0;
  return text.match(/\p{L}/gu)?.length ?? 0;
}

export function isPlayable(text: string): boolean {
  const letters = countLetters(text);
  return letters >= MIN_LETTERS && letters <= MAX_LETTERS;
}

/** From 0 to 1. Short phrases can be played, but are more often meanings than words. */
export function wordLikeness(cell: string): number {
  const text = extractEntry(cell);
  if (countLetters(text) < MIN_LETTERS) return 0;
  const tokens = splitAtSpaces(text).length;
  if (!isPlayable(text)) return tokens === 1 ? 0.5 : tokens === 2 ? 0.2 : 0;
  return tokens === 1 ? 1 : tokens === 2 ? 0.6 : 0.3;
}

/** As a category's name is among its members: `Raptors`, above kite and owl. */
export function isLonePlural(text: string, words: readonly string[]): boolean {
  const isPlural = (word: string): boolean => /[^isu]s$/i.test(word);
  return isPlural(text) && share(words, isPlural) < 0.3;
}

export function detectCase(text: string): 'small' | 'capitals' | 'capitalised' {
  if (!/^\P{L}*\p{Lu}/u.test(text)) return 'small';
  return /\p{Ll}/u.test(text.replaceAll('ß', '')) ? 'capitalised' : 'capitals';
}
