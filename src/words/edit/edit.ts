// Works out a list's next version from all its words, for an import or a new language. This runs in
// a worker.
import type { Entry, ImportMode, MeaningsByKind, Page } from '../entries.js';
import type { TextsByKind, WordCounts, WordKind } from '../entries.js';
import { groupMeaningsByKind, groupTextsByKind, unpackEntries, WORD_KINDS } from '../entries.js';
import { readList } from '../import/read-list.js';
import type { AskedColumns, Candidate, Reading, ReadResult } from '../import/reading.js';
import { MAX_LIST_WORDS, MAX_MEANINGS_BYTES } from '../limits.js';
import { arrangeWords, type Rewrite } from './arrange.js';
import { compareWords, type EditCounts, NOTHING_EDITED } from './compare.js';
import { countBytes, mergeMeanings } from './meanings.js';
import { addWords, replaceEntries, type Revision } from './revise.js';

/** A revision is saved in one transaction, so an import that changes more words makes a new set. */
export const MAX_REVISION_WORDS = 2000;

interface ImportEdit {
  readonly action: ImportMode;
  readonly kind: WordKind;
  readonly bytes: Uint8Array;
  readonly columns: AskedColumns;
}

export type Edit =
  | ImportEdit
  // The list's settings have changed. In a new language, the same words need new keys.
  | { readonly action: 'respell' };

export interface EditJob {
  /** The list's words. They may be left out if neither they nor the language is changing. */
  readonly pages: readonly Page[];
  /** The list's counts. They are absent for a new list, or if the language is changing. */
  readonly counts: WordCounts | undefined;
  readonly language: string;
  readonly edit: Edit;
  /** The locale of the admin who will read the report. */
  readonly locale: string;
}

export interface Edited {
  readonly kind: 'edited';
  readonly words: Revision | Rewrite;
  readonly tally: EditCounts;
  readonly unchanged: boolean;
  /** The report on the file or the typed words, if the edit had any. */
  readonly report: Report | undefined;
  /** The file's columns that could be the words, if there are several. */
  readonly candidates: readonly Candidate[];
  /** The `meanings` option for the column that gave the meanings, or else for one that could. */
  readonly meaningColumn?: string | undefined;
  readonly likelyMeanings?: string | undefined;
}

export interface Report {
  readonly summary: string;
  readonly full: string | undefined;
  /** True if the reader had to choose a column, or to guess whether a line is a header. */
  readonly mayBeMisread: boolean;
}

/** A file's report can be as long as the list, so the worker writes it too. */
export type WriteReport = (result: ReadResult) => Report;

export type EditOutcome =
  | Edited
  | { readonly kind: 'unreadable'; readonly report: Report }
  | { readonly kind: 'list-too-long' | 'too-many-meanings' };

interface Contents {
  readonly texts: TextsByKind;
  readonly meanings: MeaningsByKind;
}

interface Plan extends Contents {
  /** The spellings that the list must store anew. */
  readonly fresh: Partial<TextsByKind>;
  readonly tally: EditCounts;
}

function planImport(before: Contents, edit: ImportEdit, reading: Reading, language: string): Plan {
  const { kind } = edit;
  const replaces = edit.action === 'replace';
  const listed = { texts: before.texts[kind], meanings: before.meanings[kind] };
  const { fresh, tally } = compareWords(listed.texts, reading, language, { replaces });
  const texts = replaces ? fresh : [...listed.texts, ...fresh];
  const { meanings, counts } = mergeMeanings(texts, listed, reading, { language, replaces });
  return {
    texts: { ...before.texts, [kind]: texts },
    meanings: { ...before.meanings, [kind]: meanings },
    fresh: { [kind]: fresh },
    tally: { ...tally, meanings: counts },
  };
}

/** The entries whose meanings change, with their new ones. */
function redefineEntries(entries: readonly Entry[], meanings: MeaningsByKind): Entry[] {
  return entries.flatMap((entry) => {
    const meaning = meanings[entry.kind].get(entry.text) ?? null;
    return meaning === entry.meaning ? [] : { ...entry, meaning };
  });
}

export async function editList(job: EditJob, writeReport: WriteReport): Promise<EditOutcome> {
  const { pages, counts, language, edit } = job;
  const reading =
    'bytes' in edit ? await readList(edit.bytes, { language, ...edit.columns }) : undefined;
  if (reading?.kind === 'unreadable') return { kind: 'unreadable', report: writeReport(reading) };

  const entries = pages.flatMap(unpackEntries);
  const before = { texts: groupTextsByKind(entries), meanings: groupMeaningsByKind(entries) };
  const { texts, meanings, fresh, tally } =
    reading && 'bytes' in edit
      ? planImport(before, edit, reading, language)
      : { ...before, fresh: {}, tally: NOTHING_EDITED };
  const size = texts.answers.length + texts.guesses.length;
  if (size > MAX_LIST_WORDS) return { kind: 'list-too-long' };
  if (countBytes(meanings.answers) + countBytes(meanings.guesses) > MAX_MEANINGS_BYTES)
    return { kind: 'too-many-meanings' };

  const keepsWords = WORD_KINDS.every(
    (kind) => texts[kind].join('\n') === before.texts[kind].join('\n'),
  );
  const redefined = redefineEntries(entries, meanings);
  const isSmall = size - entries.length + redefined.length <= MAX_REVISION_WORDS;
  const canRevise = counts && (keepsWords || edit.action !== 'replace') && isSmall;
  return {
    kind: 'edited',
    words: canRevise
      ? replaceEntries(
          addWords(counts, entries, keepsWords ? {} : fresh, language, meanings),
          redefined,
        )
      : arrangeWords(texts, language, meanings),
    tally,
    unchanged: keepsWords && redefined.length === 0,
    report: reading && writeReport(reading),
    candidates: reading?.report.candidates ?? [],
    meaningColumn: reading?.report.meaningColumn?.column,
    likelyMeanings: reading?.report.likelyMeanings?.column,
  };
}
