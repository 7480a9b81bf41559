// Says what reading a list file found. Discord and `wordz check-list` both show this report.
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import { shorten } from '../../engine/shorten.js';
import type { Column, ReadReport, Skipped } from '../../words/import/reading.js';
import { columnLetters } from '../../words/import/table/column-letters.js';
import { MAX_MEANING_LENGTH } from '../../words/limits.js';
import { joinLines, joinSentences, type Part, writeToFit } from '../common/text.js';
import type { Translator } from '../language/translator.js';

/** What differs between a report for Discord and one for the terminal. */
export interface ReportStyle {
  readonly t: Translator;
  /** Makes text from the file safe to show. */
  readonly quote: (text: string) => string;
  /** Names an option as its user would type it. */
  readonly option: (name: string) => string;
  /** True if a menu offers the file's other columns, and a button its meanings. */
  readonly hasControls?: boolean;
}

export const MAX_REPORT_LENGTH = 1200;
const MAX_QUOTE_LENGTH = 24;
const MAX_MEANING_QUOTED = 60;
const MAX_EXAMPLES = 5;
const MAX_PASSED_OVER = 3;
const MAX_FOREIGN_LETTERS = 8;

export function quote(text: string, style: ReportStyle): string {
  return style.quote(shorten(text, MAX_QUOTE_LENGTH));
}

export function columnName({ number, name }: Column, style: ReportStyle): string {
  return columnLetters(number) + (name ? ` (${quote(name, style)})` : '');
}

/** Says where something is in the file, such as `line 3` or `row 3`. */
export function positionText(t: Translator, { format }: ReadReport, number: number): string {
  const unit = format === 'xlsx' ? 'row' : format === 'json' ? 'entry' : 'line';
  return t(`import-report.position.${unit}`, { number });
}

export function skippedEntry(t: Translator, text: string, reason: Skipped['reason']): string {
  return t(`import-report.skipped-entry.${reason}`, { text, min: MIN_LETTERS, max: MAX_LETTERS });
}

/** Says which column was taken, and how to take another unless a menu offers them. */
function columnLine(report: ReadReport, style: ReportStyle, examples: number): Part {
  const { t } = style;
  const { format, column, otherColumns, candidates } = report;
  if (column === undefined) return undefined;
  const took =
    column === 'all'
      ? t('import-report.took-every-column')
      : t('import-report.took-column', { column: columnName(column, style) });
  if (style.hasControls && candidates.length > 0) return took;

  const option = style.option('column');
  if (column === 'all') return joinSentences(took, t('import-report.how-to-take-one', { option }));
  const others = otherColumns.map((other) => columnName(other, style));
  return joinSentences(
    took,
    t('import-report.how-to-take-another', {
      others: t.list(others, examples),
      count: others.length,
      option,
    }),
    others.length > 0 && format !== 'json' && t('import-report.how-to-take-all'),
  );
}

/** Says how the file was read: its format, the column taken, and any header that was left out. */
export function layoutLines(report: ReadReport, style: ReportStyle, examples: number): Part[] {
  const { t } = style;
  const { format, encoding, sheet } = report;
  if (format === 'typed') return [];
  const details = [t(`import-report.format.${format}`)];
  if (encoding) details.push(encoding);
  if (sheet) details.push(t('import-report.sheet', { name: quote(sheet, style) }));
  const passedOver = report.passedOver.map(({ line, text, reason }) =>
    t(`import-report.passed-over-entry.${reason}`, {
      text: quote(text, style),
      position: positionText(t, report, line),
    }),
  );
  const entries = t.list(passedOver, Math.min(examples, MAX_PASSED_OVER));
  return [
    t('import-report.read-as', { details: t.list(details) }),
    columnLine(report, style, examples),
    passedOver.length > 0 && t('import-report.passed-over', { entries }),
  ];
}

/** Warns of a first line that could be either a word or a header. */
function unsureLine(report: ReadReport, style: ReportStyle): Part {
  const { t } = style;
  const { unsure, passedOver } = report;
  if (!unsure) return undefined;
  const entry = { text: quote(unsure.text, style), position: positionText(t, report, unsure.line) };
  return passedOver.some(({ line }) => line === unsure.line)
    ? t('import-report.may-be-word', entry)
    : t('import-report.may-be-header', { ...entry, option: style.option('column') });
}

/** Says which meanings were read, or else offers a column that seems to hold some. */
function meaningsLine({ meaningColumn, likelyMeanings }: ReadReport, style: ReportStyle): Part {
  const { t } = style;
  if (likelyMeanings) {
    const letter = columnLetters(likelyMeanings.number);
    return joinSentences(
      t('import-report.likely-meanings', { column: columnName(likelyMeanings, style) }),
      style.hasControls
        ? t('import-report.meanings-by-button')
        : t('import-report.meanings-by-option', { option: style.option('meanings'), letter }),
    );
  }
  if (!meaningColumn) return undefined;
  const { count, first, shortened } = meaningColumn;
  return joinSentences(
    t('import-report.took-meanings', { count, column: columnName(meaningColumn, style) }),
    shortened > 0 && t('import-report.shortened', { count: shortened, max: MAX_MEANING_LENGTH }),
    first &&
      t('import-report.first-meaning', {
        word: quote(first.word, style),
        meaning: style.quote(shorten(first.meaning, MAX_MEANING_QUOTED)),
      }),
  );
}

function languageLine(report: ReadReport, style: ReportStyle): string {
  const { t } = style;
  const { language: tag, foreignLetters, fittingLanguage: better } = report;
  const named = t('import-report.language', { language: t.languageName(tag), tag });
  if (foreignLetters.length === 0) return named;
  const letters = style.quote(foreignLetters.slice(0, MAX_FOREIGN_LETTERS).join(' '));
  const option = style.option('language');
  return joinSentences(
    named,
    t('import-report.foreign-letters', { letters }),
    better
      ? t('import-report.try-language', { language: t.languageName(better), option, tag: better })
      : t('import-report.try-another-language', { option }),
  );
}

function lengthsLine(t: Translator, { lengths }: ReadReport): Part {
  const counts = Object.entries(lengths).map(([letters, words], index) =>
    index === 0
      ? t('import-report.first-length', { letters: Number(letters), words })
      : `${letters} (${t.number(words)})`,
  );
  return counts.length > 0 && t('import-report.lengths', { lengths: t.list(counts) });
}

export function skippedLines(report: ReadReport, style: ReportStyle, examples: number): string[] {
  const { t } = style;
  const count = report.skippedCount;
  if (count === 0) return [];
  const shown = report.skipped.slice(0, examples).map(({ line, text, reason }) => {
    const position = report.format === 'typed' ? '' : `${positionText(t, report, line)}: `;
    return `- ${position}${skippedEntry(t, quote(text, style), reason)}`;
  });
  const heading = shown.length < count ? 'skipped-examples' : 'skipped';
  return [t(`import-report.${heading}`, { count }), ...shown];
}

/** Gives fewer examples where that is needed to stay within `maxLength`. */
export function reportText(
  report: ReadReport,
  style: ReportStyle,
  maxLength = MAX_REPORT_LENGTH,
): string {
  const { t } = style;
  const { duplicates } = report;
  const isFile = report.format !== 'typed';
  const firstWords = report.firstWords.map((word) => quote(word, style));
  const offensive = report.offensive.map((word) => quote(word, style));
  const write = (examples: number): string =>
    joinLines(
      ...layoutLines(report, style, examples),
      isFile && t('import-report.first-words', { words: t.list(firstWords.slice(0, examples)) }),
      isFile && unsureLine(report, style),
      meaningsLine(report, style),
      (isFile || report.foreignLetters.length > 0) && languageLine(report, style),
      lengthsLine(t, report),
      duplicates > 0 && t('import-report.duplicates', { count: duplicates }),
      offensive.length > 0 && t('import-report.offensive', { words: t.list(offensive, examples) }),
      ...skippedLines(report, style, examples),
    );
  return writeToFit(MAX_EXAMPLES, write, maxLength);
}

/** Makes text safe for a terminal or a text file, by removing control and direction characters. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Cs}]/gu, '');
}
