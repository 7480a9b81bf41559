// Works out a list's next version from all its words, for an import or a new language. This runs in
// a worker.
import type { ImportMode, Page, WordCounts, WordKind } from '../entries.js';
import { groupTextsByKind, unpackEntries, WORD_KINDS } from '../entries.js';
import { readList } from '../import/read-list.js';
import type { Candidate, ReadResult } from '../import/reading.js';
import { MAX_LIST_WORDS } from '../limits.js';
import { arrangeWords, type Rewrite } from './arrange.js';
import { compareWords, type EditCounts, NOTHING_EDITED } from './compare.js';
import { addWords, type Revision } from './revise.js';
import { writeList } from './write-list.js';

/** A revision is saved in one transaction, so an import that adds more words makes a new set. */
export const MAX_REVISION_WORDS = 2000;

export type Edit =
  | {
      readonly action: ImportMode;
      readonly kind: WordKind;
      readonly bytes: Uint8Array;
      readonly column: string | undefined;
    }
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
  | { readonly kind: 'list-too-long' };

export async function editList(job: EditJob, writeReport: WriteReport): Promise<EditOutcome> {
  const { pages, counts, language, edit } = job;
  const reading =
    'bytes' in edit ? await readList(edit.bytes, { language, column: edit.column }) : undefined;
  if (reading?.kind === 'unreadable') return { kind: 'unreadable', report: writeReport(reading) };

  const entries = pages.flatMap(unpackEntries);
  const before = groupTextsByKind(entries);
  const kind = 'kind' in edit ? edit.kind : 'answers';
  const replaces = edit.action === 'replace';
  const { fresh, tally } = reading
    ? compareWords(before[kind], reading, language, { replaces })
    : { fresh: [], tally: NOTHING_EDITED };
  const after = { ...before, [kind]: replaces ? fresh : [...before[kind], ...fresh] };
  if (after.answers.length + after.guesses.length > MAX_LIST_WORDS)
    return { kind: 'list-too-long' };

  const unchanged = WORD_KINDS.every((each) => after[each].join('\n') === before[each].join('\n'));
  const added = unchanged ? [] : fresh;
  const canRevise = counts && (unchanged || !replaces) && added.length <= MAX_REVISION_WORDS;
  return {
    kind: 'edited',
    words: canRevise
      ? addWords(counts, entries, { [kind]: added }, language)
      : arrangeWords(after, language),
    tally,
    unchanged,
    report: reading && writeReport(reading),
    candidates: reading?.report.candidates ?? [],
  };
}

/** Returns the text of one file for the answers, and of one for the guesses if there are any. */
export function exportList(pages: readonly Page[]): Promise<Partial<Record<WordKind, string>>> {
  const byKind = groupTextsByKind(pages.flatMap(unpackEntries));
  const files = Object.entries(byKind).filter(([, texts]) => texts.length > 0);
  return Promise.resolve(
    Object.fromEntries(files.map(([kind, texts]) => [kind, writeList(texts)])),
  );
}
