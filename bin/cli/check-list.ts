import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { parseLanguage } from '../../src/engine/language/languages.js';
import { createTranslator } from '../../src/views/language/translator.js';
import { printable, type ReportStyle, reportText } from '../../src/views/lists/report.js';
import { unreadableText } from '../../src/views/lists/unreadable.js';
import { readList } from '../../src/words/import/read-list.js';
import type { Reading } from '../../src/words/import/reading.js';
import { MAX_FILE_BYTES } from '../../src/words/limits.js';

export interface CheckListOptions {
  readonly language: string;
  readonly column?: string;
  readonly meanings?: string;
  readonly json?: boolean;
}

const STYLE: ReportStyle = {
  t: createTranslator(),
  quote: (text) => `"${printable(text)}"`,
  option: (name) => `--${name}`,
};

const FILE_FAULTS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads at most one byte past the size limit, which is enough to have the file refused. */
async function readStart(file: string): Promise<Buffer> {
  try {
    return await buffer(createReadStream(file, { end: MAX_FILE_BYTES }));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FixableError(`Cannot read ${file}: ${FILE_FAULTS[code] ?? message}.`);
  }
}

function toJson({ words, meanings, report }: Reading): string {
  // Only Discord's menu needs `wholeTable`.
  const candidates = report.candidates.map((each) => ({ ...each, wholeTable: undefined }));
  const defined = words.flatMap((word) =>
    meanings.has(word) ? [[word, meanings.get(word)] as const] : [],
  );
  return JSON.stringify({
    words,
    ...report,
    candidates,
    meanings: report.meaningColumn && Object.fromEntries(defined),
    meaningColumn: report.meaningColumn && { ...report.meaningColumn, first: undefined },
  });
}

function toLines({ words, meanings }: Reading, withMeanings: boolean): string {
  const withMeaning = (word: string): string => `${word}\t${printable(meanings.get(word) ?? '')}`;
  return (withMeanings ? words.map(withMeaning) : words).join('\n');
}

export async function checkList(file: string, options: CheckListOptions): Promise<void> {
  const language = parseLanguage(options.language);
  if (!language) throw new FixableError('--language takes a tag or a name, such as es or Spanish.');
  const { column, meanings } = options;
  const result = await readList(await readStart(file), { language, column, meanings });

  if (result.kind === 'unreadable') {
    const error = unreadableText(result, STYLE);
    const skipped = result.cause === 'no-words' ? result.report.skipped : [];
    if (options.json)
      console.log(JSON.stringify({ words: [], skipped, cause: result.cause, error }));
    console.error(error);
    process.exitCode = 1;
    return;
  }

  const { words, report } = result;
  console.log(options.json ? toJson(result) : toLines(result, Boolean(meanings)));
  console.error(`${STYLE.t.number(words.length)} ${words.length === 1 ? 'word' : 'words'}.`);
  console.error(reportText(report, STYLE));
}
