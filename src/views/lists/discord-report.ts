// Writes an import's report for Discord: a summary for the reply, and a file with the details.
import type { Report } from '../../words/edit/edit.js';
import type { Reading, ReadRefusal, ReadReport } from '../../words/import/reading.js';
import { MEGABYTE } from '../../words/limits.js';
import { escapeUserText, joinLines } from '../common/text.js';
import { createTranslator, type Translator } from '../language/translator.js';
import { positionText, printable, type ReportStyle, reportText, skippedEntry } from './report.js';
import { unreadableText } from './unreadable.js';

export const MAX_FULL_REPORT_BYTES = 7 * MEGABYTE;
const BYTES_FOR_HEADINGS = 500;
/** The rest of the reply needs the other half of Discord's 2,000 characters. */
const MAX_SUMMARY_LENGTH = 1000;

/** Lists every offensive word and skipped entry, as plain text within `MAX_FULL_REPORT_BYTES`. */
function fullReport(t: Translator, report: ReadReport): string | undefined {
  const skipped = report.skipped.map(
    ({ line, text, reason }) =>
      `${positionText(t, report, line)}: ${skippedEntry(t, printable(text), reason)}`,
  );
  const sections = [
    { name: 'offensive', items: report.offensive, count: report.offensive.length },
    { name: 'skipped', items: skipped, count: report.skippedCount },
  ] as const;

  let bytesLeft = MAX_FULL_REPORT_BYTES - BYTES_FOR_HEADINGS;
  const texts = sections.flatMap(({ name, items, count }) => {
    if (count === 0) return [];
    const listed = items.filter((item) => (bytesLeft -= Buffer.byteLength(item) + 1) >= 0);
    return joinLines(
      t(`import-report.file.${name}`, { count }),
      listed.join('\n'),
      listed.length < count && t('import-report.file.more', { count: count - listed.length }),
      '',
    );
  });
  return texts.join('\n') || undefined;
}

export function discordReport(found: Reading | ReadRefusal, locale?: string): Report {
  const t = createTranslator(locale);
  const style: ReportStyle = {
    t,
    quote: escapeUserText,
    option: (name) => `\`${name}\``,
    hasControls: true,
  };
  const full = 'report' in found ? fullReport(t, found.report) : undefined;
  if (found.kind !== 'read')
    return { summary: unreadableText(found, style), full, mayBeMisread: false };
  const { column, unsure } = found.report;
  return {
    summary: reportText(found.report, style, MAX_SUMMARY_LENGTH),
    full,
    mayBeMisread: column !== undefined || unsure !== undefined,
  };
}
