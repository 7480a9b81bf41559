// Adds or removes the words that an admin has typed. It reads only the entries that those words
// affect, so it needs no worker, and costs the same in a list of any size.
import { compareWords, NOTHING_EDITED, toKey } from '../../words/edit/compare.js';
import type { EditCounts } from '../../words/edit/compare.js';
import type { WriteReport } from '../../words/edit/edit.js';
import { addWords, lastPositions, removeWords, type Revision } from '../../words/edit/revise.js';
import { type Entry, groupTextsByKind } from '../../words/entries.js';
import type * as TypedReader from '../../words/import/read-typed.js';
import type { Reading } from '../../words/import/reading.js';
import { MAX_LIST_WORDS } from '../../words/limits.js';
import { type Admin, type App, transaction } from '../core/app.js';
import type { ListVersion } from '../core/records/lists.js';
import { removeUnusedVersions } from './clean-up.js';
import { withListLock } from './lock.js';
import { type ChangeResult, findListToEdit, saveEdit } from './save.js';

interface TypedEdit {
  readonly name: string;
  readonly action: 'add' | 'remove';
  readonly typed: string;
}

interface Plan {
  readonly reading: Reading;
  readonly words: Revision;
  readonly tally: EditCounts;
}

/** The reader is loaded on first use, because its table of HTML entities would slow every start. */
function loadReader(): Promise<typeof TypedReader> {
  return import('../../words/import/read-typed.js');
}

/** Finds the entries, of either kind and in any spelling, that match these texts. */
function findEntries(app: App, version: ListVersion, texts: readonly string[]): Promise<Entry[]> {
  const keys = texts.map((text) => toKey(text, version.language));
  return transaction(app, (tx) => tx.entries.withKeys(version, keys));
}

async function planAddition(app: App, version: ListVersion, typed: string): Promise<Plan> {
  const { language } = version;
  const reading = (await loadReader()).readTyped(typed, language);
  const listed = await findEntries(app, version, reading.words);
  const { fresh, tally } = compareWords(groupTextsByKind(listed).answers, reading, language);
  return { reading, tally, words: addWords(version, listed, { answers: fresh }, language) };
}

async function planRemoval(app: App, version: ListVersion, typed: string): Promise<Plan> {
  const { language } = version;
  const { lastPhrase, readTyped } = await loadReader();
  // `ice cream` is two words, unless the list has it as one.
  const asPhrase = await findEntries(app, version, [lastPhrase(typed)]);
  const reading = readTyped(typed, language, () => asPhrase.length > 0);
  const unwanted = await findEntries(app, version, reading.words);
  const last = await transaction(app, (tx) =>
    tx.entries.at(version, lastPositions(version, unwanted)),
  );

  const removed = new Set(unwanted.map(({ key }) => key)).size;
  const needless = reading.words.length - removed;
  const tally = { ...NOTHING_EDITED, removed, needless, skipped: reading.report.skippedCount };
  return { reading, tally, words: removeWords(version, unwanted, last, language) };
}

export function editByTyping(
  app: App,
  admin: Admin,
  { name, action, typed }: TypedEdit,
  writeReport: WriteReport,
): Promise<ChangeResult> {
  const edit = async (): Promise<ChangeResult> => {
    const old = await transaction(app, (tx) => findListToEdit(tx, admin.guildId, name));
    if ('kind' in old) return old;
    const base = old.version;
    const plan = action === 'add' ? planAddition : planRemoval;
    const { reading, words, tally } = await plan(app, base, typed);
    if (words.counts.size > MAX_LIST_WORDS) return { kind: 'list-too-long' };

    const unchanged = words.counts.size === base.size;
    const report = writeReport(reading);
    const edited = { kind: 'edited', words, tally, unchanged, report, candidates: [] } as const;
    return saveEdit(app, admin, { name, action, old, base, language: base.language, edited });
  };
  // The edit may leave a whole word set unused. That is slow to remove, so housekeeping does it.
  return withListLock(app, admin, edit, removeUnusedVersions);
}
