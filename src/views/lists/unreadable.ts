// Why a list file could not be read, for Discord and the terminal alike.
import { MAX_LETTERS, MIN_LETTERS } from '../../engine/language/letters.js';
import * as limits from '../../words/limits.js';
import type { OtherFormat, ReadRefusal } from '../../words/import/reading.js';
import { columnName, layoutLines, quoted, type ReportStyle, skippedLines } from './report.js';
import { count, someOf } from '../common/text.js';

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

export function unreadableText(refusal: ReadRefusal, style: ReportStyle): string {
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
      const columns = someOf(
        refusal.columns.map((column) => columnName(column, style)),
        10,
      );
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
