// Reads lists in sections, whose headings stand among the words and not only above them.
import type { Entry, PassedOver } from '../reading.js';
import { cleanCell, countWords, detectCase, extractEntry, hasBullet } from '../table/cells.js';
import { isLonePlural, isPlayable, wordLikeness } from '../table/cells.js';
import { clip, splitWithinLimit } from '../table/rows.js';
import { median, share, usualValue } from '../table/statistics.js';
import { contentLines } from './lines.js';
import { splitItems, splitLabel } from './sentence.js';

const FIRST_ITEM = /^\s*\(?[1a][.)]/;

function parseLabelledLine(line: string): { label: string; items: string[] } {
  const { label, rest } = splitLabel(line);
  return { label: cleanCell(label.replace(/:$/, '')), items: splitItems(rest) };
}

/** True of lines like `Birds: heron, falcon`. In `heron: bird, wader` the label is the word. */
export function hasLabelledLines(sample: readonly string[]): boolean {
  const lines = sample.map(parseLabelledLine).filter(({ label }) => label);
  if (lines.length < Math.max(2, sample.length * 0.6)) return false;
  const words = lines.flatMap(({ items }) => items.map(cleanCell)).filter(Boolean);
  const usualCase = usualValue(words.map(detectCase));
  const firstWords = words.slice(0, 50);
  const isCategory = (label: string): boolean =>
    countWords(label) > 1 ||
    !isPlayable(label) ||
    (detectCase(label) !== 'small' && detectCase(label) !== usualCase) ||
    isLonePlural(label, firstWords);
  const areLists = median(lines.map(({ items }) => items.length)) > 1;
  const areWords = share(words, (word) => wordLikeness(word) === 1) >= 0.7;
  return areLists && areWords && share(lines, ({ label }) => isCategory(label)) >= 0.5;
}

export function* labelledEntries(text: string): Generator<Entry | PassedOver> {
  for (const { line, text: content } of contentLines(text)) {
    const { label, items } = parseLabelledLine(content);
    if (label) yield { line, text: label, reason: 'title' };
    for (const item of items) yield { line, text: extractEntry(item) };
  }
}

/** A heading has no bullet, and comes after a blank line or before the numbers start again. */
function* findHeadings(text: string): Generator<PassedOver> {
  let previous: Entry | undefined;
  let last: Entry | undefined;
  for (const next of contentLines(text)) {
    if (last && hasBullet(clip(next.text)) && !hasBullet(clip(last.text))) {
      const isAfterGap = !previous || last.line > previous.line + 1;
      if (isAfterGap || FIRST_ITEM.test(next.text)) yield { ...last, reason: 'title' };
    }
    [previous, last] = [last, next];
  }
}

/** Blanks a bulleted list's headings. If only the first line is one, it stays as a likely header. */
export function removeHeadings(text: string, sample: readonly string[]): [string, PassedOver[]] {
  const isBulleted = share(sample, (line) => hasBullet(line.trim())) >= 0.5;
  const headings = isBulleted ? [...findHeadings(text)] : [];
  if (headings.every((heading) => heading.text === sample[0])) return [text, []];
  const lines = splitWithinLimit(text, '\n');
  for (const { line } of headings) lines[line - 1] = '';
  return [lines.join('\n'), headings];
}
