// Lines with no separator but spaces, which may part words, or columns, or be within one entry.
import {
  detectCase,
  isNumeric,
  isPlayable,
  countLetters,
  splitAtSpaces,
  stripBullet,
} from '../table/cells.js';
import { isLabel, isListTitle } from '../header/labels.js';
import { clip } from '../table/rows.js';
import { distinctShare, median, share, usualValue } from '../table/statistics.js';
import { splitPhrases } from './phrases.js';

interface Splitting {
  /** Absent if each line is one entry. `isTop` for the first line, which may be a title or header. */
  readonly cells?: (line: string, isTop: boolean) => string[];
  readonly isGrid?: boolean;
}

const PART_OF_SPEECH = /^([nvmf]|adj|adv|prep|pron|conj|det|noun|verb|adjective|adverb)[.,]*$/;

function splitIntoEntries(line: string): string[] {
  return splitPhrases(stripBullet(line.trim()));
}

function isTitle(line: string): boolean {
  const isShort = splitAtSpaces(line).length < 10;
  return line.endsWith(':') || (isShort && detectCase(line) === 'capitalised' && isListTitle(line));
}

/** Numbers are cells of their own, and the text between them stays whole: `122 Mr. Mime 40`. */
function splitAtNumbers(line: string, isTop: boolean): string[] {
  const tokens = splitAtSpaces(clip(line));
  if (isTop && !isTitle(clip(line)) && tokens.some(isLabel)) return tokens;
  const parted = tokens.map((token) => (isNumeric(token) ? `\t${token}\t` : token)).join(' ');
  return parted.trim().split(/\s*\t\s*/);
}

function splitAfterFirst(line: string): string[] {
  const [word = '', ...rest] = splitAtSpaces(stripBullet(clip(line)));
  return [word, rest.join(' ')];
}

/** As in `run verb`: a second word on every line, from a small set. */
function hasTags(lines: readonly string[][]): boolean {
  const texts = lines.map((tokens) => tokens.filter((token) => !isNumeric(token)));
  const tags = texts.map((tokens) => tokens[1] ?? '');
  if (share(tags, (tag) => PART_OF_SPEECH.test(tag)) >= 0.7) return true;
  return share(tags, Boolean) >= 0.9 && lines.length >= 10 && distinctShare(tags) < 0.3;
}

export function chooseSplitting(sample: readonly string[]): Splitting {
  const texts = sample.map((line) => stripBullet(clip(line)));
  const lines = texts.map(splitAtSpaces);
  const width = median(lines.map((tokens) => tokens.length));
  if (width < 2) return {};
  if (lines.length === 1) return { cells: splitIntoEntries, isGrid: true };
  if (hasTags(lines)) return { cells: (line) => splitAtSpaces(stripBullet(clip(line))) };
  if (share(lines, (tokens) => tokens.some(isNumeric)) >= 0.6) return { cells: splitAtNumbers };

  const body = isTitle(texts[0] ?? '') ? lines.slice(1) : lines;
  const tokens = body.flat();
  const areWords = share(tokens, isPlayable) >= 0.9 && distinctShare(tokens) > 0.6;
  const areAlike = usualValue(tokens.map(countLetters)) !== undefined && tokens.length > 4;
  const areTooLong = share(texts, isPlayable) < 0.3;
  const isHeaded = (lines[0] ?? []).every(isLabel);
  const areWide = body.every((line) => line.length > 2) || (width > 2 && areTooLong);
  if (areWords && !isHeaded && (areAlike || areWide || body.length === 1)) {
    const cells = (line: string, isTop: boolean): string[] =>
      isTop && isTitle(clip(line)) ? [line] : splitIntoEntries(line);
    return { cells, isGrid: true };
  }

  if (share(texts, (text) => /\S\s{2}/.test(text)) >= 0.8) {
    return { cells: (line) => stripBullet(clip(line)).split(/\s{2,}/) };
  }
  const startsDiffer = distinctShare(lines.map(([first = '']) => first)) > 0.8;
  const areMeanings = width > 3 && areTooLong && startsDiffer;
  return areMeanings || isHeaded ? { cells: splitAfterFirst } : {};
}
