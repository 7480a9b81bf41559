import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { parseLanguage } from '../../src/engine/language/languages.js';
import { createTranslator } from '../../src/views/language/translator.js';
import { printable, type ReportStyle, reportText } from '../../src/views/lists/report.js';
import { unreadableText } from '../../src/views/lists/unreadable.js';
import { readList } from '../../src/words/import/read-list.js';
import { MAX_FILE_BYTES } from '../../src/words/limits.js';

export interface CheckListOptions {
  readonly language: string;
  readonly column?: string;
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

export async function checkList(file: string, options: CheckListOptions): Promise<void> {
  const language = parseLanguage(options.language);
  if (!language) throw new FixableError('--language takes a tag or a name, such as es or Spanish.');
  const result = await readList(await readStart(file), { language, column: options.column });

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
  // Only Discord's menu needs `wholeTable`.
  const candidates = report.candidates.map((each) => ({ ...each, wholeTable: undefined }));
  console.log(options.json ? JSON.stringify({ words, ...report, candidates }) : words.join('\n'));
  console.error(`${STYLE.t.number(words.length)} ${words.length === 1 ? 'word' : 'words'}.`);
  console.error(reportText(report, STYLE));
}
