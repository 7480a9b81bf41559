// Lists in sections, whose headings stand among the words and not only above them.
import { bare, caseOf, entryText, isLonePlural, isMarked, isPlayable } from '../table/cells.js';
import { tokensOf, wordLikeness } from '../table/cells.js';
import type { Entry, PassedOver } from '../reading.js';
import { clip, splitWithinLimit } from '../table/rows.js';
import { median, share, usual } from '../table/statistics.js';
import { contentLines } from './lines.js';
import { itemsOf, splitLabel } from './sentence.js';

const FIRST_ITEM = /^\s*\(?[1a][.)]/;

function labelled(line: string): { label: string; items: string[] } {
  const { label, rest } = splitLabel(line);
  return { label: bare(label.replace(/:$/, '')), items: itemsOf(rest) };
}

/** `Birds: heron, falcon`, but not `heron: bird, wader`, whose label is a word like the others. */
export function hasLabelledLines(sample: readonly string[]): boolean {
  const lines = sample.map(labelled).filter(({ label }) => label);
  if (lines.length < Math.max(2, sample.length * 0.6)) return false;
  const words = lines.flatMap(({ items }) => items.map(bare)).filter(Boolean);
  const usualCase = usual(words.map(caseOf));
  const firstWords = words.slice(0, 50);
  const isCategory = (label: string): boolean =>
    tokensOf(label).length > 1 ||
    !isPlayable(label) ||
    (caseOf(label) !== 'small' && caseOf(label) !== usualCase) ||
    isLonePlural(label, firstWords);
  return (
    median(lines.map(({ items }) => items.length)) > 1 &&
    share(words, (word) => wordLikeness(word) === 1) >= 0.7 &&
    share(lines, ({ label }) => isCategory(label)) >= 0.5
  );
}

export function* labelledEntries(text: string): Generator<Entry | PassedOver> {
  for (const { line, text: content } of contentLines(text)) {
    const { label, items } = labelled(content);
    if (label) yield { line, text: label, reason: 'title' };
    for (const item of items) yield { line, text: entryText(item) };
  }
}

/** Unmarked lines that start a run of marked ones: after a gap, or where the numbers restart. */
function* runHeadings(text: string): Generator<PassedOver> {
  let previous: Entry | undefined;
  let last: Entry | undefined;
  for (const next of contentLines(text)) {
    if (last && isMarked(clip(next.text)) && !isMarked(clip(last.text))) {
      const isAfterGap = !previous || last.line > previous.line + 1;
      if (isAfterGap || FIRST_ITEM.test(next.text)) yield { ...last, reason: 'title' };
    }
    [previous, last] = [last, next];
  }
}

/** Blanks the headings of a numbered or bulleted list. One alone is left to be judged as a header. */
export function withoutHeadings(text: string, sample: readonly string[]): [string, PassedOver[]] {
  const isMarkedList = share(sample, (line) => isMarked(line.trim())) >= 0.5;
  const headings = isMarkedList ? [...runHeadings(text)] : [];
  const isTop = ({ text: heading }: Entry): boolean => heading === sample[0];
  if (headings.every(isTop)) return [text, []];
  const lines = splitWithinLimit(text, '\n');
  for (const { line } of headings) lines[line - 1] = '';
  return [lines.join('\n'), headings];
}
