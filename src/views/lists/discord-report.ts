// A reading as Discord gets it: a summary for the reply, and a file with all the rest.
import type { Report } from '../../words/edit/edit.js';
import { MEGABYTE } from '../../words/limits.js';
import type { Reading, ReadRefusal, ReadReport } from '../../words/import/reading.js';
import { placeOf, printable, reportLines, type ReportStyle, SKIP_REASONS } from './report.js';
import { unreadableText } from './unreadable.js';
import { escapeUserText } from '../common/text.js';

export const MAX_FULL_REPORT_BYTES = 7 * MEGABYTE;

const STYLE: ReportStyle = { quote: escapeUserText, option: (name) => `\`${name}\`` };

/** Every offensive word and skipped entry, as plain text within `MAX_FULL_REPORT_BYTES`. */
function fullReport(report: ReadReport): string | undefined {
  const skipped = report.skipped.map(
    ({ line, text, reason }) =>
      `${placeOf(report, line)}: ${printable(text)} (${SKIP_REASONS[reason]})`,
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

export function discordReport(found: Reading | ReadRefusal): Report {
  return {
    summary:
      found.kind === 'read'
        ? reportLines(found.report, STYLE).join('\n')
        : unreadableText(found, STYLE),
    full: 'report' in found ? fullReport(found.report) : undefined,
  };
}
