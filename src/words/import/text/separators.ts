// Finds what separates the cells of a text's lines, judging by its first lines.
import { isLabel } from '../header/labels.js';
import { cleanCell, isNumeric, stripBullet } from '../table/cells.js';
import { clip } from '../table/rows.js';
import { median, share } from '../table/statistics.js';

const MEANING_MARKS = [
  /\s(?:[-–—=/]|--|[-=]>|→)\s|[–—=]/u, // crane - a bird
  /(?<=\p{L})-\s|\s-(?=\p{L})/u, // crane- a bird
  /(?<!\d):|:(?!\d)/u, // crane: a bird
  /\s(?=[([/]|\p{Emoji_Presentation})(?<=^\S+(?:\s+\S+){0,2}\s+)/u, // crane (bird)
  /\s(?=(?:n|v|adj|adv|prep|pron|conj|det)\.)/u, // crane n., v.
  /\s(?=\p{Ll})(?<=^\p{Lu}{2,}\s)/u, // CRANE a bird
];

export const BEFORE_MEANING = new RegExp(MEANING_MARKS.map(({ source }) => source).join('|'), 'u');

const SEPARATORS = [',', ';', '|', BEFORE_MEANING];

export function splitMeaning(line: string): string[] {
  const text = stripBullet(clip(line));
  const found = BEFORE_MEANING.exec(text);
  const meaning = found ? text.slice(found.index + found[0].length) : '';
  return found && meaning ? [text.slice(0, found.index), meaning] : [text];
}

/** Removes the parts where a separator means nothing: quotes, a comment and the line's end. */
function simplifyLine(line: string): string {
  const unquoted = stripBullet(line).replace(/"[^"]*"/g, 'x');
  return unquoted.replace(/\s#\s.*/, '').replace(/[,;:]$/, '');
}

function findPosition(line: string, separator: string | RegExp): number {
  const index = typeof separator === 'string' ? line.indexOf(separator) : line.search(separator);
  // A comma between digits may group them, and gives way to any other separator.
  const isInNumber = separator === ',' && /^\d,\d/.test(line.slice(index - 1, index + 2));
  return isInNumber ? line.length : index;
}

/** Returns the separator that splits the line into labels, if the line is a header. */
export function headerSeparator(line: string): string | undefined {
  return ['\t', ',', ';', '|'].find((separator) => {
    const cells = line.split(separator).map(cleanCell).filter(Boolean);
    return cells.length > 1 && cells.every(isLabel);
  });
}

/** In `the 1,234` the comma is part of a number, and a space separates the cells. */
function endsInGroupedNumber(line: string): boolean {
  const index = line.search(/\s\d/);
  return index > 0 && !line.slice(0, index).includes(',') && isNumeric(line.slice(index));
}

/** True if a few rows have a second cell. Unlike in prose, no space follows their separator. */
function isSparse(lines: readonly string[], separator: string): boolean {
  const rows = lines.filter((line) => /^\p{L}/u.test(line.split(separator, 2)[1] ?? ''));
  return rows.length >= Math.max(2, lines.length / 5);
}

/** Of the separators that most lines have, the leftmost wins: later ones are within a meaning. */
export function findSeparator(lines: readonly string[]): string | RegExp | undefined {
  const byHeader = headerSeparator(lines[0] ?? '');
  if (byHeader) return byHeader;
  if (share(lines, (line) => line.trim().includes('\t')) >= 0.5) return '\t';

  const simple = lines.map(simplifyLine).filter((line) => !endsInGroupedNumber(line));
  const common = SEPARATORS.flatMap((separator) => {
    const found = simple.map((line) => findPosition(line, separator)).filter((at) => at >= 0);
    // A title may stand above, and a few rows may lack their other cells.
    const needed = separator === BEFORE_MEANING ? lines.length * 0.6 : (lines.length - 1) / 2;
    return found.length >= Math.max(1, needed) ? { separator, position: median(found) } : [];
  });
  const [leftmost] = common.toSorted((one, other) => one.position - other.position);
  return leftmost?.separator ?? [',', ';'].find((separator) => isSparse(simple, separator));
}

/** People wrap a list with a space after each comma, and often a comma at the end of a line. */
export function looksTyped(lines: readonly string[]): boolean {
  return share(lines.slice(0, -1), (line) => /[,;] [^,;]+[,;]/.test(line)) >= 0.8;
}
