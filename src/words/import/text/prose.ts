// A text that is mostly lists written as sentences, which may run over several lines.
import { stripBullet } from '../table/cells.js';
import { clip } from '../table/rows.js';
import { share } from '../table/statistics.js';
import { firstLines } from './lines.js';
import { AND_OR, endsSentence, isListSentence, splitItems, splitLabel } from './sentence.js';
import { headerSeparator } from './separators.js';
import { splitLine } from './word-a-line.js';

const LAST_AND = new RegExp(String.raw`\s${AND_OR}$`, 'i');
const FIRST_AND = new RegExp(String.raw`^${AND_OR}\s`, 'i');

function continuesSentence(previous: string, line: string): boolean {
  return /[,;]$/.test(previous) || LAST_AND.test(previous) || FIRST_AND.test(line);
}

/** Such lines have commas as a table's do, and would lose all but their first words as one. */
export function isProse(text: string): boolean {
  const lines = firstLines(text, Infinity)
    .map((line) => line.trim())
    .map(
      (line, at, all) =>
        (at === 0 ? '' : continuesSentence(all[at - 1] ?? '', line) ? ' ' : '\n') + line,
    )
    .join('')
    .split('\n');
  const withCommas = lines.filter((line) => /[,;]/.test(line));
  return (
    withCommas.length >= (lines.length - 1) / 2 &&
    share(withCommas, isListSentence) > 0.5 &&
    headerSeparator(clip(lines[0] ?? '')) === undefined
  );
}

export function splitProseLine(line: string, previous: string): string[] {
  const whole = line.trim();
  const { label, rest } = splitLabel(stripBullet(whole));
  const isInSentence =
    /[,;]/.test(whole) || endsSentence(whole) || continuesSentence(previous.trim(), whole);
  return isInSentence ? [label, ...splitItems(rest.replace(LAST_AND, ','))] : splitLine(line);
}
