// Reads lines whose only separator is a space, which may part words or columns, or be in a phrase.
import { isLabel, isListTitle } from '../header/labels.js';
import { countLetters, countWords, detectCase, isNumeric, isPlayable } from '../table/cells.js';
import { splitAtSpaces, stripBullet } from '../table/cells.js';
import { clip, type Table } from '../table/rows.js';
import { distinctShare, median, share, usualValue } from '../table/statistics.js';
import { lineTable } from './lines.js';
import { splitPhrases } from './phrases.js';

const PART_OF_SPEECH = /^([nvmf]|adj|adv|prep|pron|conj|det|noun|verb|adjective|adverb)[.,]*$/;

function isTitle(line: string): boolean {
  const isShort = countWords(line) < 10;
  return line.endsWith(':') || (isShort && detectCase(line) === 'capitalised' && isListTitle(line));
}

/** Numbers are cells of their own, and the text between them stays whole: `122 Mr. Mime 40`. */
function splitAtNumbers(line: string, previous: string): string[] {
  const tokens = splitAtSpaces(clip(line));
  if (!previous && !isTitle(clip(line)) && tokens.some(isLabel)) return tokens;
  const parted = tokens.map((token) => (isNumeric(token) ? `\t${token}\t` : token)).join(' ');
  return parted.trim().split(/\s*\t\s*/);
}

/** True if each word is followed by a tag from a small set, as in `run verb`. */
function hasTags(lines: readonly string[][]): boolean {
  const tags = lines.map((tokens) => tokens.filter((token) => !isNumeric(token))[1] ?? '');
  if (share(tags, (tag) => PART_OF_SPEECH.test(tag)) >= 0.7) return true;
  return share(tags, Boolean) >= 0.9 && lines.length >= 10 && distinctShare(tags) < 0.3;
}

/** Returns undefined if each line is one entry. */
export function spacedTable(text: string, sample: readonly string[]): Table | undefined {
  const splitAt = (separator: RegExp): Table =>
    lineTable(text, 'cells', (line) => stripBullet(clip(line)).split(separator));
  const splitEntries = (line: string, previous: string): string[] =>
    !previous && sample.length > 1 && isTitle(clip(line))
      ? [line]
      : splitPhrases(stripBullet(line));
  const grid = { ...lineTable(text, 'cells', splitEntries), isGrid: true };

  const texts = sample.map(stripBullet);
  const lines = texts.map(splitAtSpaces);
  const width = median(lines.map((tokens) => tokens.length));
  if (width < 2) return undefined;
  if (lines.length === 1) return grid;
  if (hasTags(lines)) return splitAt(/\s+/);
  const haveNumbers = share(lines, (tokens) => tokens.some(isNumeric)) >= 0.6;
  if (haveNumbers) return lineTable(text, 'cells', splitAtNumbers);

  const body = isTitle(texts[0] ?? '') ? lines.slice(1) : lines;
  const tokens = body.flat();
  const areWords = share(tokens, isPlayable) >= 0.9 && distinctShare(tokens) > 0.6;
  const haveOneLength = usualValue(tokens.map(countLetters)) !== undefined && tokens.length > 4;
  const areTooLong = share(texts, isPlayable) < 0.3;
  const hasHeader = (lines[0] ?? []).every(isLabel);
  const areWide = body.every((line) => line.length > 2) || (width > 2 && areTooLong);
  if (areWords && !hasHeader && (haveOneLength || areWide || body.length === 1)) return grid;
  if (share(texts, (line) => /\S\s{2}/.test(line)) >= 0.8) return splitAt(/\s{2,}/);
  const startsDiffer = distinctShare(lines.map(([first]) => first)) > 0.8;
  const haveMeanings = width > 3 && areTooLong && startsDiffer;
  return haveMeanings || hasHeader ? splitAt(/\s(?<=^\S+\s)/) : undefined; // after the first word
}
