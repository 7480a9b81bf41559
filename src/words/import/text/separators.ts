// What parts the cells of a text's lines, judged from its first lines.
import { cleanCell, isNumeric, stripBullet } from '../table/cells.js';
import { isLabel } from '../header/labels.js';
import { median, share } from '../table/statistics.js';

const MEANING_MARKS = [
  /\s(?:[-–—=/]|--|[-=]>|→)\s|[–—=]/u, // crane - a bird
  /(?<=\p{L})-\s|\s-(?=\p{L})/u, // crane- a bird
  /(?<!\d):|:(?!\d)/u, // crane: a bird
  /\s(?=[([/]|\p{Emoji_Presentation})(?<=^\S+(?:\s+\S+){0,2}\s+)/u, // crane (bird)
  /\s(?=(?:n|v|adj|adv|prep|pron|conj|det)\.)/u, // crane n., v.
  /\s(?=\p{Ll})(?<=^\p{Lu}{2,}\s)/u, // CRANE a bird
];

/** Between a word and its meaning. */
export const BEFORE_MEANING = new RegExp(MEANING_MARKS.map(({ source }) => source).join('|'), 'u');

const SEPARATORS = [',', ';', '|', BEFORE_MEANING];

/** Without what may hold a separator that parts nothing: quotes, a last comma, a comment. */
function simplifyLine(line: string): string {
  return stripBullet(line.trim())
    .replace(/"[^"]*"/g, 'x')
    .replace(/\s#\s.*/, '')
    .replace(/[,;:]$/, '');
}

function findPosition(line: string, separator: string | RegExp): number {
  const place = typeof separator === 'string' ? line.indexOf(separator) : line.search(separator);
  // A comma between digits may group them, and gives way to any other separator.
  const isInNumber = separator === ',' && /^\d,\d/.test(line.slice(place - 1, place + 2));
  return isInNumber ? line.length : place;
}

/** What parts the line into labels, if it is a header. */
export function headerSeparator(line: string): string | undefined {
  return ['\t', ',', ';', '|'].find((separator) => {
    const cells = line.split(separator).map(cleanCell).filter(Boolean);
    return cells.length > 1 && cells.every(isLabel);
  });
}

/** `the 1,234` has none: its comma is in a number, and a space parts the cells. */
function endsInGroupedNumber(line: string): boolean {
  const place = line.search(/\s\d/);
  return place > 0 && !line.slice(0, place).includes(',') && isNumeric(line.slice(place));
}

/** Few rows of a table may have a second cell, but no space follows its separator as in prose. */
function isSparse(lines: readonly string[], separator: string): boolean {
  const rows = lines.filter((line) => /^\p{L}/u.test(line.split(separator, 2)[1] ?? ''));
  return rows.length >= Math.max(2, lines.length / 5);
}

/** Of those that most lines have, the one that comes first in them: later ones are in prose. */
export function findSeparator(lines: readonly string[]): string | RegExp | undefined {
  const byHeader = headerSeparator(lines[0] ?? '');
  if (byHeader) return byHeader;
  if (share(lines, (line) => line.trim().includes('\t')) >= 0.5) return '\t';

  const skeletons = lines.map(simplifyLine).filter((line) => !endsInGroupedNumber(line));
  const common = SEPARATORS.map((separator) => {
    const places = skeletons
      .map((line) => findPosition(line, separator))
      .filter((place) => place >= 0);
    // A title may stand above, and a few rows may lack their other cells.
    const needed = separator === BEFORE_MEANING ? lines.length * 0.6 : (lines.length - 1) / 2;
    return { separator, place: median(places), isCommon: places.length >= Math.max(1, needed) };
  }).filter(({ isCommon }) => isCommon);
  const [earliest] = common.toSorted((one, other) => one.place - other.place);
  return earliest?.separator ?? [',', ';'].find((separator) => isSparse(skeletons, separator));
}

/** People wrap a list with a space after each comma, and often a comma at the end of a line. */
export function looksTyped(lines: readonly string[]): boolean {
  return share(lines.slice(0, -1), (line) => /[,;] [^,;]+[,;]/.test(line)) >= 0.8;
}
