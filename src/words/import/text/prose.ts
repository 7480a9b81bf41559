// Reads a text that is mostly lists written as sentences, which may run over several lines.
import { stripBullet } from '../table/cells.js';
import { clip } from '../table/rows.js';
import { share } from '../table/statistics.js';
import { firstLines } from './lines.js';
import { AND_OR, endsSentence, isListSentence, splitItems, splitLabel } from './sentence.js';
import { headerSeparator } from './separators.js';
import { splitLine } from './word-a-line.js';

const LAST_AND = new RegExp(String.raw`\s${AND_OR}$`, 'i');
const FIRST_AND = new RegExp(String.raw`^${AND_OR}\s`, 'i');

function isWrapped(line: string, previous = ''): boolean {
  return /[,;]$/.test(previous) || LAST_AND.test(previous) || FIRST_AND.test(line);
}

/** Prose has commas as a table does. Read as a table, it would give only each line's first word. */
export function isProse(text: string): boolean {
  const lines = firstLines(text, Infinity).map((line) => line.trim());
  const joined = lines.map((line, at) => (isWrapped(line, lines[at - 1]) ? ' ' : '\n') + line);
  const sentences = joined.join('').trim().split('\n');
  const withCommas = sentences.filter((sentence) => /[,;]/.test(sentence));
  if (headerSeparator(clip(sentences[0] ?? ''))) return false;
  return withCommas.length >= (sentences.length - 1) / 2 && share(withCommas, isListSentence) > 0.5;
}

export function splitProseLine(line: string, previous: string): string[] {
  const text = line.trim();
  const { label, rest } = splitLabel(stripBullet(text));
  const isInSentence = /[,;]/.test(text) || endsSentence(text) || isWrapped(text, previous.trim());
  return isInSentence ? [label, ...splitItems(rest.replace(LAST_AND, ','))] : splitLine(line);
}
