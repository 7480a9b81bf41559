// Works out a list's next version from its current words and an edit. This runs in a worker.
import { parseWord } from '../../engine/language/letters.js';
import { arrangeWords, type ArrangedWords } from './arrange.js';
import type { ImportMode, Page, WordKind } from '../entries.js';
import { groupTextsByKind, unpackEntries, WORD_KINDS } from '../entries.js';
import { MAX_LIST_WORDS } from '../limits.js';
import { readList, readTyped } from '../import/read-list.js';
import type { Candidate, Reading, ReadResult } from '../import/reading.js';
import { writeList } from './write-list.js';

export type Edit =
  | {
      readonly action: ImportMode;
      readonly kind: WordKind;
      readonly bytes: Uint8Array;
      readonly column: string | undefined;
    }
  | { readonly action: 'add' | 'remove'; readonly typed: string }
  // The list's language has changed, so the same words need new keys.
  | { readonly action: 'respell' };

export interface EditJob {
  readonly pages: readonly Page[];
  readonly language: string;
  readonly edit: Edit;
  /** The locale of the admin who will read the report. */
  readonly locale: string;
}

/** How many words an edit affected. Spellings that the language takes for one word count once. */
interface EditCounts {
  readonly added: number;
  readonly removed: number;
  /** Words to add that the list already had, or words to remove that it did not have. */
  readonly needless: number;
  /** Entries that cannot be played, such as those with digits. */
  readonly skipped: number;
}

export interface Edited {
  readonly kind: 'edited';
  readonly words: ArrangedWords;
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

/** A report can be as long as the list, so the worker writes it too. */
type WriteReport = (result: ReadResult) => Report;

export type EditOutcome =
  | Edited
  | { readonly kind: 'unreadable'; readonly report: Report }
  | { readonly kind: 'list-too-long' };

type Texts = Record<WordKind, readonly string[]>;

async function readInput({ edit, language, pages }: EditJob): Promise<ReadResult | undefined> {
  if ('bytes' in edit) return readList(edit.bytes, { language, column: edit.column });
  if (!('typed' in edit)) return undefined;
  // `ice cream` is two words, unless it is to be removed from a list that has it as one.
  const isListed = (text: string): boolean => {
    const wanted = parseWord(text, language)?.key;
    return pages.some((page) => unpackEntries(page).some(({ key }) => key === wanted));
  };
  return readTyped(edit.typed, language, edit.action === 'remove' ? isListed : undefined);
}

/** A capital I is left as it is, because in Turkish it is not the capital of i. */
function foldCase(text: string): string {
  return text.replace(/[^I]+/g, (run) => run.toLowerCase());
}

function applyEdit(
  before: Texts,
  reading: Reading,
  { edit, language }: EditJob,
): [Texts, EditCounts] {
  const toKey = (text: string): string => parseWord(text, language)?.key ?? text;
  const given = new Set(reading.words.map(toKey));
  const kind = 'kind' in edit ? edit.kind : 'answers';
  const searched = edit.action === 'remove' ? WORD_KINDS : [kind];
  const had = new Set(searched.flatMap((each) => before[each].map(toKey)));
  const skipped = reading.report.skippedCount;
  const shared = [...given].filter((key) => had.has(key)).length;

  if (edit.action === 'remove') {
    const rest = (texts: readonly string[]): string[] =>
      texts.filter((text) => !given.has(toKey(text)));
    const after = { answers: rest(before.answers), guesses: rest(before.guesses) };
    return [after, { added: 0, removed: shared, needless: given.size - shared, skipped }];
  }

  const kept = edit.action === 'replace' ? [] : before[kind];
  const spellings = new Set(kept.map(foldCase));
  const fresh = [...reading.words, ...reading.twins].filter(
    (text) => !spellings.has(foldCase(text)),
  );
  const removed = edit.action === 'replace' ? had.size - shared : 0;
  const after = { ...before, [kind]: [...kept, ...fresh] };
  return [after, { added: given.size - shared, removed, needless: shared, skipped }];
}

export async function editList(job: EditJob, writeReport: WriteReport): Promise<EditOutcome> {
  const reading = await readInput(job);
  if (reading?.kind === 'unreadable') return { kind: 'unreadable', report: writeReport(reading) };

  const before = groupTextsByKind(job.pages);
  const [after, tally] = reading
    ? applyEdit(before, reading, job)
    : [before, { added: 0, removed: 0, needless: 0, skipped: 0 }];
  if (after.answers.length + after.guesses.length > MAX_LIST_WORDS)
    return { kind: 'list-too-long' };
  return {
    kind: 'edited',
    words: arrangeWords(after, job.language),
    tally,
    unchanged: WORD_KINDS.every((kind) => after[kind].join('\n') === before[kind].join('\n')),
    report: reading && writeReport(reading),
    candidates: reading?.report.candidates ?? [],
  };
}

/** Returns the text of one file for the answers, and of one for the guesses if there are any. */
export function exportList(pages: readonly Page[]): Promise<Partial<Record<WordKind, string>>> {
  const files = Object.entries(groupTextsByKind(pages)).filter(([, texts]) => texts.length > 0);
  return Promise.resolve(
    Object.fromEntries(files.map(([kind, texts]) => [kind, writeList(texts)])),
  );
}
