// Turns a list file into words and a report. docs/list-files.md has examples of what it reads.
import { MAX_FILE_BYTES } from '../limits.js';
import { decode } from './encoding/decode.js';
import { detectBinaryFormat, detectOtherFormat } from './encoding/signatures.js';
import { glossaryTable } from './meanings/glossary.js';
import type { FoundEntries, ReadOptions, ReadResult } from './reading.js';
import { Unreadable } from './reading.js';
import { collectWords } from './report/collect.js';
import { findTables } from './structured/find-tables.js';
import { parseSource } from './structured/source.js';
import { parseYaml } from './structured/yaml.js';
import { chooseTable } from './table/choose-table.js';
import { readText } from './text/read-text.js';
import { readXlsx } from './xlsx/read-xlsx.js';

async function findEntries(bytes: Buffer, options: ReadOptions): Promise<FoundEntries> {
  if (bytes.length > MAX_FILE_BYTES) throw new Unreadable({ cause: 'too-big' });
  const column = options.column?.trim() || undefined;
  const asked = { column, meanings: options.meanings?.trim() || undefined };
  const binaryFormat = detectBinaryFormat(bytes);
  if (binaryFormat === 'zip') return readXlsx(bytes, asked);
  if (binaryFormat) throw new Unreadable({ cause: 'other-format', format: binaryFormat });

  const { text, encoding } = decode(bytes, options.language);
  if (!text.trim()) throw new Unreadable({ cause: 'empty' });
  const otherFormat = detectOtherFormat(text);
  if (otherFormat) throw new Unreadable({ cause: 'other-format', format: otherFormat });
  const exported = glossaryTable(text);
  if (exported) return { encoding, ...chooseTable([exported], asked) };
  const source = parseSource(text);
  const value = source ?? parseYaml(text);
  if (!value) return { encoding, ...readText(text, asked) };
  const format = source ? 'json' : 'yaml';
  return { ...chooseTable(findTables(value, format, column), asked), format, encoding };
}

/** The bytes alone tell the format. Time and memory are linear in them, whatever they hold. */
export async function readList(bytes: Uint8Array, options: ReadOptions): Promise<ReadResult> {
  try {
    const reading = collectWords(await findEntries(Buffer.from(bytes), options), options.language);
    if (reading.words.length > 0) return reading;
    return { kind: 'unreadable', cause: 'no-words', report: reading.report };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { kind: 'unreadable', ...error.refusal };
  }
}
