// A text that is mostly lists written as sentences, which may run over several lines.
import { unmarked } from '../table/cells.js';
import { clip } from '../table/rows.js';
import { share } from '../table/statistics.js';
import { firstLines } from './lines.js';
import { AND_OR, hasLastStop, isListSentence, itemsOf, splitLabel } from './sentence.js';
import { headerSeparator } from './separators.js';
import { entriesOfLine } from './word-a-line.js';

const LAST_AND = new RegExp(String.raw`\s${AND_OR}$`, 'i');
const FIRST_AND = new RegExp(String.raw`^${AND_OR}\s`, 'i');

function runsOn(previous: string, line: string): boolean {
  return /[,;]$/.test(previous) || LAST_AND.test(previous) || FIRST_AND.test(line);
}

/** Such lines have commas as a table's do, and would lose all but their first words as one. */
export function isProse(text: string): boolean {
  const lines = firstLines(text, Infinity)
    .map((line) => line.trim())
    .map((line, at, all) => (at === 0 ? '' : runsOn(all[at - 1] ?? '', line) ? ' ' : '\n') + line)
    .join('')
    .split('\n');
  const withCommas = lines.filter((line) => /[,;]/.test(line));
  return (
    withCommas.length >= (lines.length - 1) / 2 &&
    share(withCommas, isListSentence) > 0.5 &&
    headerSeparator(clip(lines[0] ?? '')) === undefined
  );
}

export function entriesOfProse(line: string, previous: string): string[] {
  const whole = line.trim();
  const { label, rest } = splitLabel(unmarked(whole));
  const isInSentence = /[,;]/.test(whole) || hasLastStop(whole) || runsOn(previous.trim(), whole);
  return isInSentence ? [label, ...itemsOf(rest.replace(LAST_AND, ','))] : entriesOfLine(line);
}
