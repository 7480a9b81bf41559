// Says why a list file could not be read. Discord and `wordz check-list` both show this text.
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import type { ReadRefusal } from '../../words/import/reading.js';
import {
  MAX_DEPTH,
  MAX_ENTRIES,
  MAX_FILE_BYTES,
  MAX_LIST_WORDS,
  MAX_MEANINGS_BYTES,
  MAX_UNZIPPED_BYTES,
  MEGABYTE,
} from '../../words/limits.js';
import { joinLines } from '../common/text.js';
import { columnName, layoutLines, quote, type ReportStyle, skippedLines } from './report.js';

const MAX_COLUMNS_NAMED = 10;
const MAX_EXAMPLES = 3;

export function unreadableText(refusal: ReadRefusal, style: ReportStyle): string {
  const { t } = style;
  switch (refusal.cause) {
    case 'too-big':
      return t('unreadable-file.too-big', { megabytes: MAX_FILE_BYTES / MEGABYTE });
    case 'too-big-unzipped':
      return t('unreadable-file.too-big-unzipped', { megabytes: MAX_UNZIPPED_BYTES / MEGABYTE });
    case 'too-deep':
      return t('unreadable-file.too-deep', { levels: MAX_DEPTH });
    case 'too-many-words':
    case 'too-many-entries':
      return t(`unreadable-file.${refusal.cause}`, { words: MAX_LIST_WORDS, entries: MAX_ENTRIES });
    case 'too-many-meanings':
      return t('unreadable-file.too-many-meanings', { megabytes: MAX_MEANINGS_BYTES / MEGABYTE });
    case 'other-format':
      return t(`unreadable-file.other-format.${refusal.format}`);
    case 'no-column':
    case 'no-meanings-column':
    case 'same-column': {
      const columns = refusal.columns.map((column) => columnName(column, style));
      return t(`unreadable-file.${refusal.cause}`, {
        asked: quote(refusal.asked, style),
        option: style.option('column'),
        meanings: style.option('meanings'),
        columns: t.list(columns, MAX_COLUMNS_NAMED),
      });
    }
    case 'no-words':
      return joinLines(
        t('unreadable-file.no-words', { min: MIN_LETTERS, max: MAX_LETTERS }),
        ...layoutLines(refusal.report, style, MAX_EXAMPLES),
        ...skippedLines(refusal.report, style, MAX_EXAMPLES),
      );
    default:
      return t(`unreadable-file.${refusal.cause}`);
  }
}
