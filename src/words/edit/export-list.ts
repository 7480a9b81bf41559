// Writes a list's words as files that import back unchanged. This runs in a worker.
import type { Meanings, Page, WordKind } from '../entries.js';
import { groupMeaningsByKind, groupTextsByKind, unpackEntries, WORD_KINDS } from '../entries.js';
import { GLOSSARY_HEAD, writeGlossaryRow } from '../import/meanings/glossary.js';
import { MAX_FILE_BYTES } from '../limits.js';
import { writeList } from './write-list.js';

export interface ExportedFile {
  readonly kind: WordKind;
  /** Words of one kind may need several files, which are numbered from 1. */
  readonly part: number;
  readonly hasMeanings: boolean;
  readonly text: string;
}

/** Starts another file whenever one would be too big to import. */
function writeGlossaries(texts: readonly string[], meanings: Meanings): string[] {
  const files: string[][] = [];
  let bytesLeft = 0;
  for (const text of texts) {
    const row = writeGlossaryRow(text, meanings.get(text));
    const bytes = Buffer.byteLength(row);
    if (bytes > bytesLeft) {
      files.push([GLOSSARY_HEAD]);
      bytesLeft = MAX_FILE_BYTES - GLOSSARY_HEAD.length;
    }
    files.at(-1)?.push(row);
    bytesLeft -= bytes;
  }
  return files.map((rows) => rows.join(''));
}

/** Returns the files of the answers, and then those of any guesses. */
export function exportList(pages: readonly Page[]): Promise<ExportedFile[]> {
  const entries = pages.flatMap(unpackEntries);
  const [texts, meanings] = [groupTextsByKind(entries), groupMeaningsByKind(entries)];
  const files = WORD_KINDS.filter((kind) => texts[kind].length > 0).flatMap((kind) => {
    const hasMeanings = meanings[kind].size > 0;
    const parts = hasMeanings
      ? writeGlossaries(texts[kind], meanings[kind])
      : [writeList(texts[kind])];
    return parts.map((text, index) => ({ kind, part: index + 1, hasMeanings, text }));
  });
  return Promise.resolve(files);
}
