// Importing into a list, and changing how it is matched. A worker works out the new words.
import { parseLanguage } from '../../engine/language/languages.js';
import { DAY } from '../../engine/time/calendar.js';
import type { Edit } from '../../words/edit/edit.js';
import type { Accept } from '../../words/entries.js';
import type { AskedColumns } from '../../words/import/reading.js';
import { type Admin, type App, newId, transaction, type Transaction } from '../core/app.js';
import type { ListImport, ListVersion } from '../core/records/lists.js';
import { requireVersion } from '../puzzles/answers/answer-sources.js';
import { withListLock } from './lock.js';
import { type ListState, MAX_LISTS } from './publish.js';
import { type ChangeResult, findListToEdit, saveEdit } from './save.js';
import type { Upload } from './upload.js';
import { readPages } from './versions.js';

/** How long an import can be corrected. Discord's link to its file seldom lasts longer. */
export const IMPORT_KEPT = DAY;

interface Change {
  readonly name: string;
  readonly edit: Edit;
  readonly language?: string | undefined;
  readonly accept?: Accept | undefined;
  /** For an import: where its file can be fetched again. */
  readonly address?: string;
}

/** Another value for one of the options of an import. */
export interface Correction {
  readonly importId: string;
  readonly option: keyof AskedColumns;
  readonly column: string;
}

export type CorrectionResult =
  | ChangeResult
  | ({ readonly kind: 'import-outdated' } & Correction)
  | ({ readonly kind: 'import-file-gone' } & Correction);

/** The list as it is, or undefined if this change will create it. */
async function findListToChange(
  tx: Transaction,
  { guildId }: Admin,
  { name, edit }: Change,
): Promise<ListState | ChangeResult | undefined> {
  const found = await findListToEdit(tx, guildId, name);
  if (!('names' in found && 'bytes' in edit)) return found;
  return found.names.length < MAX_LISTS ? undefined : { kind: 'too-many-lists' };
}

/** Edits `base`: the list's present version, or in a correction the one from before the import. */
async function applyEdit(
  app: App,
  admin: Admin,
  asked: Change,
  old: ListState | undefined,
  base: ListVersion | undefined,
): Promise<ChangeResult> {
  const { name, edit, accept, address } = asked;
  const language = asked.language ?? old?.version.language ?? parseLanguage(admin.locale) ?? 'en';
  const counts = base?.language === language ? base : undefined;
  const keepsWords = counts && edit.action === 'respell';
  const pages = base && !keepsWords ? await readPages(app, base) : [];
  const edited = await app.workers.editList({
    pages,
    counts,
    language,
    edit,
    locale: admin.locale,
  });
  if (edited.kind !== 'edited') return edited;

  const change = { name, action: edit.action, old, base, language, accept, edited };
  return saveEdit(app, admin, change, async (tx, changed) => {
    const hasChoice = edited.candidates.length > 0 || edited.likelyMeanings !== undefined;
    if (!address || !('bytes' in edit) || !hasChoice) return changed;
    const importId = newId(tx);
    await tx.lists.saveImport({
      listId: changed.outcome.list.id,
      id: importId,
      address,
      action: edit.action,
      kind: edit.kind,
      wordColumn: edit.columns.column ?? null,
      meaningColumn: edited.meaningColumn ?? null,
      baseVersionId: base?.id ?? null,
      versionId: changed.outcome.version.id,
      keepUntil: tx.now + IMPORT_KEPT,
    });
    return { ...changed, importId };
  });
}

export function changeList(app: App, admin: Admin, asked: Change): Promise<ChangeResult> {
  return withListLock(app, admin, async () => {
    const old = await transaction(app, (tx) => findListToChange(tx, admin, asked));
    return old && 'kind' in old ? old : applyEdit(app, admin, asked, old, old?.version);
  });
}

interface Correctable extends ListState {
  readonly last: ListImport;
  readonly base: ListVersion | undefined;
}

/**
 * Finds an import to correct. It fails once the list has changed again, as that change would be
 * lost.
 */
async function findCorrectable(
  tx: Transaction,
  { guildId }: Admin,
  importId: string,
): Promise<Correctable | undefined> {
  for (const list of await tx.lists.inGuild(guildId)) {
    const last = await tx.lists.lastImport(list.id);
    if (last?.id !== importId || last.versionId !== list.versionId) continue;
    const base =
      last.baseVersionId === null ? undefined : await requireVersion(tx, last.baseVersionId);
    return { list, version: await requireVersion(tx, list.versionId), last, base };
  }
  return undefined;
}

/** Makes the list what it would be if the import had taken this column in the first place. */
export function correctImport(
  app: App,
  admin: Admin,
  correction: Correction,
  reopen: (address: string) => Upload,
): Promise<CorrectionResult> {
  return withListLock(app, admin, async (): Promise<CorrectionResult> => {
    const found = await transaction(app, (tx) => findCorrectable(tx, admin, correction.importId));
    if (!found) return { kind: 'import-outdated', ...correction };
    const { last, base, ...old } = found;
    const { address, action, kind } = last;
    const bytes = await reopen(address).read();
    if ('kind' in bytes) return { kind: 'import-file-gone', ...correction };

    const importWith = (columns: AskedColumns): Promise<ChangeResult> => {
      const edit = { action, kind, bytes, columns };
      return applyEdit(app, admin, { name: old.list.name, address, edit }, old, base);
    };
    const { option, column } = correction;
    if (option === 'meanings')
      return importWith({ column: last.wordColumn ?? undefined, meanings: column });
    const kept = last.meaningColumn && (await importWith({ column, meanings: last.meaningColumn }));
    // The meanings do not fit words that come from the same column, or from another table.
    return kept && kept.kind !== 'unreadable' ? kept : importWith({ column });
  });
}
