// A text that is mostly lists written as sentences, which may run over several lines.
import { unmarked } from '../cells.js';
import { clip, type Row, type Table } from '../rows.js';
import { share } from '../statistics.js';
import { contentLines, firstLines } from './lines.js';
import { AND_OR, hasLastStop, isListSentence, itemsOf, splitLabel } from './sentence.js';
import { headerSeparator } from './separators.js';
import { entriesOfLine } from './word-a-line.js';

const LAST_AND = new RegExp(String.raw`\s${AND_OR}$`, 'i');
const FIRST_AND = new RegExp(String.raw`^${AND_OR}\s`, 'i');

function runsOn(previous: string, line: string): boolean {
  return /[,;]$/.test(previous) || LAST_AND.test(previous) || FIRST_AND.test(line);
}

function unwrapped(lines: readonly string[]): string[] {
  const joined: string[][] = [];
  for (const [place, line] of lines.entries()) {
    if (place === 0 || !runsOn(lines[place - 1] ?? '', line)) joined.push([]);
    joined.at(-1)?.push(line);
  }
  return joined.map((parts) => parts.join(' '));
}

/** Such lines have commas as a table's do, and would lose all but their first words as one. */
export function isProse(text: string): boolean {
  const lines = unwrapped(firstLines(text, Infinity).map((line) => line.trim()));
  const withCommas = lines.filter((line) => /[,;]/.test(line));
  return (
    withCommas.length >= (lines.length - 1) / 2 &&
    share(withCommas, isListSentence) > 0.5 &&
    headerSeparator(clip(lines[0] ?? '')) === undefined
  );
}

export function proseTable(text: string): Table {
  function* rows(): Generator<Row> {
    let previous = '';
    for (const { line, text: content } of contentLines(text)) {
      const whole = content.trim();
      const { label, rest } = splitLabel(unmarked(whole));
      const isInSentence = /[,;]/.test(whole) || hasLastStop(whole) || runsOn(previous, whole);
      const entries = isInSentence
        ? [label, ...itemsOf(rest.replace(LAST_AND, ','))]
        : entriesOfLine(content);
      for (const entry of entries) yield { line, cells: [entry] };
      previous = whole;
    }
  }
  return { rows };
}
