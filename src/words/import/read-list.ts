// A file's bytes to its words and a report. docs/list-files.md has the rules.
import { MAX_FILE_BYTES } from '../limits.js';
import { cleanCell } from './table/cells.js';
import { collectWords } from './report/collect.js';
import { decode } from './encoding/decode.js';
import type { FoundEntries, Reading, ReadOptions, ReadRefusal, FileFormat } from './reading.js';
import { Unreadable } from './reading.js';
import { detectBinaryFormat, detectOtherFormat } from './encoding/signatures.js';
import { findTables } from './structured/find-tables.js';
import { parseSource } from './structured/source.js';
import { parseYaml } from './structured/yaml.js';
import { chooseTable } from './table/choose-table.js';
import { splitPhrases } from './text/phrases.js';
import { readText } from './text/read-text.js';
import { splitItems } from './text/sentence.js';
import { readXlsx } from './xlsx/read-xlsx.js';

async function findEntries(
  bytes: Buffer,
  options: ReadOptions,
): Promise<FoundEntries & FileFormat> {
  if (bytes.length > MAX_FILE_BYTES) throw new Unreadable({ cause: 'too-big' });
  const column = options.column?.trim() || undefined;
  const signed = detectBinaryFormat(bytes);
  if (signed === 'zip') return readXlsx(bytes, column);
  if (signed) throw new Unreadable({ cause: 'other-format', format: signed });

  const { text, encoding } = decode(bytes, options.language);
  if (!text.trim()) throw new Unreadable({ cause: 'empty' });
  const format = detectOtherFormat(text);
  if (format) throw new Unreadable({ cause: 'other-format', format });
  const source = parseSource(text);
  const value = source ?? parseYaml(text);
  if (!value) return { encoding, ...readText(text, column) };
  // People write YAML as they do a list under headings, so lists that no key labels are one list.
  const tables = findTables(value, column, !source);
  return { format: source ? 'json' : 'yaml', encoding, ...chooseTable(tables, column) };
}

/** The format is told from the bytes. Time and memory are linear in them, whatever they hold. */
export async function readList(
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<Reading | ReadRefusal> {
  try {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const reading = collectWords(await findEntries(buffer, options), options.language);
    if (reading.words.length > 0) return reading;
    return { kind: 'unreadable', cause: 'no-words', report: reading.report };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { kind: 'unreadable', ...error.refusal };
  }
}

function typedParts(text: string, isKnown: (part: string) => boolean): string[] {
  const separators = /[,;，、؛،]/;
  const parts = text.split(separators);
  if (isKnown(parts.at(-1)?.trim() ?? '')) return parts;
  return parts.length > 1 ? splitItems(text, separators) : splitPhrases(text);
}

/**
 * One typed line, split on commas or semicolons if it has any, else on spaces between phrases.
 * What `isKnown` is never split further.
 */
export function readTyped(
  text: string,
  language: string,
  isKnown: (part: string) => boolean = () => false,
): Reading {
  const entries = typedParts(text, isKnown).map((part) => ({ line: 1, text: cleanCell(part) }));
  return collectWords({ format: 'typed', entries, otherColumns: [] }, language);
}
