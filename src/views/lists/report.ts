// What reading a list file found, for Discord and the terminal alike.
import { languageName } from '../../engine/language/languages.js';
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import { columnLetters } from '../../words/import/table/column-letters.js';
import type { Column, ReadReport, Skipped } from '../../words/import/reading.js';
import { command, count, shorten, someOf } from '../common/text.js';

export interface ReportStyle {
  /** Makes text from the file safe to show. */
  readonly quote: (text: string) => string;
  /** Names an option as its user would type it. */
  readonly option: (name: string) => string;
  /** Nothing was stored, so nothing has to be undone before another try. */
  readonly isDryRun?: boolean;
}

export const MAX_REPORT_LENGTH = 1200;
const QUOTE_LENGTH = 24;
const FEW = 5;

const FORMATS = { text: 'text', csv: 'a table', json: 'JSON or code', yaml: 'YAML', xlsx: 'xlsx' };

export const SKIP_REASONS: Record<Skipped['reason'], string> = {
  'too-short': `under ${MIN_LETTERS} letters`,
  'too-long': `over ${MAX_LETTERS} letters`,
  'not-letters': 'has digits or symbols',
};

export function quoted(text: string, style: ReportStyle): string {
  return style.quote(shorten(text, QUOTE_LENGTH));
}

export function columnName({ number, name }: Column, style: ReportStyle): string {
  return columnLetters(number) + (name ? ` (${quoted(name, style)})` : '');
}

export function placeOf({ format }: ReadReport, line: number): string {
  return `${format === 'xlsx' ? 'row' : format === 'json' ? 'entry' : 'line'} ${line}`;
}

export function layoutLines(
  report: ReadReport,
  style: ReportStyle,
  most: number,
): (string | false)[] {
  const { format, encoding, sheet, column, otherColumns, passedOver } = report;
  if (format === 'typed') return [];
  const source = [FORMATS[format], encoding, sheet && `sheet ${quoted(sheet, style)}`];
  const others = someOf(
    otherColumns.map((other) => columnName(other, style)),
    most,
  );
  const choose = `set ${style.option('column')} to its name, letter or number.`;
  const passed = someOf(
    passedOver.map(
      ({ line, text, reason }) => `the ${reason} ${quoted(text, style)} (${placeOf(report, line)})`,
    ),
    Math.min(most, 3),
  );
  const orAll =
    otherColumns.length > 0 && format !== 'json' ? ' For every column, set it to all.' : '';
  return [
    `Read as ${source.filter(Boolean).join(', ')}.`,
    column === 'all' && `Took the words of every column. For one only, ${choose}`,
    typeof column === 'object' &&
      `Took column ${columnName(column, style)}. For another${others && `, such as ${others}`}, ${choose}${orAll}`,
    passed !== '' && `Passed over ${passed}.`,
  ];
}

function unsureLine(report: ReadReport, style: ReportStyle): string | false {
  const { unsure, passedOver } = report;
  if (!unsure) return false;
  const text = quoted(unsure.text, style);
  const placed = `${text} (${placeOf(report, unsure.line)})`;
  return passedOver.some(({ line }) => line === unsure.line)
    ? `If ${placed} is one of the words, put the header Word above it.`
    : `Took ${placed} as a word. If it is a header, set ${style.option('column')} to ${text}.`;
}

/** What shows a misreading, and how to mend it. A second import would only add to the first. */
function checkLines(report: ReadReport, style: ReportStyle, most: number): (string | false)[] {
  if (report.format === 'typed') return [];
  const first = report.firstWords.slice(0, most).map((word) => quoted(word, style));
  const hasChoice = report.column !== undefined || report.unsure !== undefined;
  return [
    `First words: ${first.join(', ')}.`,
    unsureLine(report, style),
    hasChoice &&
      !style.isDryRun &&
      `A second import adds to this one. To correct it, set ${style.option('mode')} to replace, or use ${command('wordlist undo')} first if the list had words before.`,
  ];
}

function languageLine(report: ReadReport, style: ReportStyle): string {
  const { language, foreignLetters, fittingLanguage } = report;
  const named = `Language: ${languageName(language)} (${language}).`;
  if (foreignLetters.length === 0) return named;
  const letters = style.quote(foreignLetters.slice(0, 8).join(' '));
  const fix = fittingLanguage
    ? `If they are ${languageName(fittingLanguage)}, set ${style.option('language')} to ${fittingLanguage}.`
    : `If they are in another language, set ${style.option('language')}.`;
  return `${named} Warning: the words hold letters foreign to it (${letters}). ${fix}`;
}

export function skippedLines(report: ReadReport, style: ReportStyle, most: number): string[] {
  if (report.skippedCount === 0) return [];
  const shown = report.skipped.slice(0, most).map(({ line, text, reason }) => {
    const place = report.format === 'typed' ? '' : `${placeOf(report, line)}: `;
    return `- ${place}${quoted(text, style)} (${SKIP_REASONS[reason]})`;
  });
  const among = shown.length < report.skippedCount ? ', among them' : '';
  return [`Skipped ${count(report.skippedCount, 'entry', 'entries')}${among}:`, ...shown];
}

function linesWith(report: ReadReport, style: ReportStyle, most: number): string[] {
  const { duplicates, offensive } = report;
  const lengths = Object.entries(report.lengths).map(
    ([length, words], place) =>
      `${length}${place === 0 ? ' letters' : ''} (${words.toLocaleString('en')})`,
  );
  return [
    ...layoutLines(report, style, most),
    ...checkLines(report, style, most),
    languageLine(report, style),
    lengths.length > 0 && `Lengths: ${lengths.join(', ')}.`,
    duplicates > 0 && `${count(duplicates, 'duplicate')} left out.`,
    offensive.length > 0 &&
      `Kept, but may be offensive: ${someOf(
        offensive.map((word) => quoted(word, style)),
        most,
      )}.`,
    ...skippedLines(report, style, most),
  ].filter((line) => line !== false);
}

/** Gives fewer examples where that is needed to stay within `MAX_REPORT_LENGTH`. */
export function reportLines(report: ReadReport, style: ReportStyle): string[] {
  for (let most = FEW; ; most--) {
    const lines = linesWith(report, style, most);
    if (most === 1 || lines.join('\n').length <= MAX_REPORT_LENGTH) return lines;
  }
}

/** Safe for a terminal or a text file: no control characters, and no change of direction. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Cs}]/gu, '');
}
