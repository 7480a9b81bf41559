// What reading a list file found, or why it could not be read, for Discord and the terminal alike.
import { languageName } from '../engine/languages.js';
import { MAX_LETTERS, MIN_LETTERS } from '../engine/letters.js';
import * as limits from '../lists/limits.js';
import { columnLetters } from '../lists/read/column-letters.js';
import type {
  Column,
  OtherFormat,
  ReadRefusal,
  ReadReport,
  Skipped,
} from '../lists/read/reading.js';
import { command, count, shorten } from './text.js';

export interface ReportStyle {
  /** Makes text from the file safe to show. */
  readonly quote: (text: string) => string;
  /** Names an option as its user would type it. */
  readonly option: (name: string) => string;
  /** Nothing was stored, so nothing has to be undone before another try. */
  readonly isDryRun?: boolean;
}

export const MAX_REPORT_LENGTH = 1200;
export const MAX_FULL_REPORT_BYTES = 7 * limits.MEGABYTE;
const QUOTE_LENGTH = 24;
const FEW = 5;

const FORMATS = { text: 'text', csv: 'a table', json: 'JSON', xlsx: 'xlsx' };

const REASONS: Record<Skipped['reason'], string> = {
  'too-short': `under ${MIN_LETTERS} letters`,
  'too-long': `over ${MAX_LETTERS} letters`,
  'not-letters': 'has digits or symbols',
};

const COPY_OUT = 'Copy the words into a text file, one a line.';
const SAVE_AS = 'Save it as .xlsx or CSV.';
const OTHER_FORMATS: Record<OtherFormat, string> = {
  picture: 'is a picture. Type the words into a text file, one a line.',
  pdf: `is a PDF. ${COPY_OUT}`,
  document: `is a document, such as Word's .docx. ${COPY_OUT}`,
  'old-office': `is an old Office file (.xls or .doc), or has a password. ${SAVE_AS}`,
  'other-spreadsheet': `is a kind of spreadsheet that Wordz cannot read. ${SAVE_AS}`,
  archive: 'is an archive, such as a .zip. Unpack it, and use the list inside.',
  markup: `is a web page or XML. Download the raw list instead. ${COPY_OUT}`,
  binary: 'is not text, CSV, TSV, JSON or xlsx. Save it as one of those.',
};

function quoted(text: string, style: ReportStyle): string {
  return style.quote(shorten(text, QUOTE_LENGTH));
}

function some<T>(items: readonly T[], most: number, show: (item: T) => string): string {
  const shown = items.slice(0, most).map(show).join(', ');
  return items.length > most
    ? `${shown} and ${(items.length - most).toLocaleString('en')} more`
    : shown;
}

function columnName({ number, name }: Column, style: ReportStyle): string {
  return columnLetters(number) + (name ? ` (${quoted(name, style)})` : '');
}

function placeOf({ format }: ReadReport, line: number): string {
  return `${format === 'xlsx' ? 'row' : format === 'json' ? 'entry' : 'line'} ${line}`;
}

function layoutLines(report: ReadReport, style: ReportStyle, most: number): (string | false)[] {
  const { format, encoding, sheet, column, otherColumns, passedOver } = report;
  if (format === 'typed') return [];
  const source = [FORMATS[format], encoding, sheet && `sheet ${quoted(sheet, style)}`];
  const others = some(otherColumns, most, (other) => columnName(other, style));
  const choose = `set ${style.option('column')} to its name, letter or number.`;
  const passed = some(passedOver, Math.min(most, 3), ({ line, text, reason }) => {
    return `the ${reason} ${quoted(text, style)} (${placeOf(report, line)})`;
  });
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

function skippedLines(report: ReadReport, style: ReportStyle, most: number): string[] {
  if (report.skippedCount === 0) return [];
  const shown = report.skipped.slice(0, most).map(({ line, text, reason }) => {
    const place = report.format === 'typed' ? '' : `${placeOf(report, line)}: `;
    return `- ${place}${quoted(text, style)} (${REASONS[reason]})`;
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
      `Kept, but may be offensive: ${some(offensive, most, (word) => quoted(word, style))}.`,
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

/** Every offensive word and skipped entry, as plain text within `MAX_FULL_REPORT_BYTES`. */
export function fullReport(report: ReadReport): string | undefined {
  const skipped = report.skipped.map(
    ({ line, text, reason }) => `${placeOf(report, line)}: ${printable(text)} (${REASONS[reason]})`,
  );
  const sections = [
    {
      title: 'Kept, but may be offensive',
      items: report.offensive,
      total: report.offensive.length,
    },
    { title: 'Skipped', items: skipped, total: report.skippedCount },
  ].filter(({ total }) => total > 0);

  let room = MAX_FULL_REPORT_BYTES - 200;
  const texts = sections.map(({ title, items, total }) => {
    const listed = items.filter((item) => (room -= Buffer.byteLength(item) + 1) >= 0);
    const rest = listed.length < total ? `\nand ${total - listed.length} more` : '';
    return `${title} (${total}):\n${listed.join('\n')}${rest}\n`;
  });
  return texts.join('\n') || undefined;
}

export function refusalText(refusal: ReadRefusal, style: ReportStyle): string {
  switch (refusal.cause) {
    case 'empty':
      return 'The file is empty. Put the words in it, one a line.';
    case 'too-big':
      return `The file is over the limit of ${limits.MAX_FILE_BYTES / limits.MEGABYTE} MB. Keep only the words, or split it.`;
    case 'too-big-unzipped':
      return `The spreadsheet is too big: the limit is ${limits.MAX_UNZIPPED_BYTES / limits.MEGABYTE} MB unzipped. Save only the words, as CSV.`;
    case 'too-deep':
      return `The JSON is nested too deeply: the limit is ${limits.MAX_DEPTH} levels. Use an array of words.`;
    case 'too-many-words':
      return `The file has too many words: the limit is ${count(limits.MAX_LIST_WORDS, 'word')} a list. Shorten it.`;
    case 'too-many-entries':
      return `The file has too many entries: the limit is ${count(limits.MAX_LIST_WORDS, 'word')} a list, among ${count(limits.MAX_ENTRIES, 'entry', 'entries')}. Keep only the words.`;
    case 'broken-json':
      return 'The file starts as JSON, but is not valid JSON. Check its quotes and brackets, or put a word on each line.';
    case 'broken-xlsx':
      return `The spreadsheet is damaged or cut short. Open it and save it again, as .xlsx or CSV.`;
    case 'other-format':
      return `The file ${OTHER_FORMATS[refusal.format]}`;
    case 'no-column': {
      const columns = some(refusal.columns, 10, (column) => columnName(column, style));
      return `The file has no column ${quoted(refusal.asked, style)}. Leave out ${style.option('column')}, or set it to a name, letter or number from: ${columns}.`;
    }
    case 'no-words':
      return [
        `The file has no usable word. A word has ${MIN_LETTERS} to ${MAX_LETTERS} letters, and no digits or symbols.`,
        ...layoutLines(refusal.report, style, 3),
        ...skippedLines(refusal.report, style, 3),
      ]
        .filter(Boolean)
        .join('\n');
  }
}
