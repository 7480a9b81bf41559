// Importing into a list, editing it, and changing how it is matched. Each makes a new version.
import { DAY } from '../../engine/time/calendar.js';
import { parseLanguage } from '../../engine/language/languages.js';
import type { ArrangedWords } from '../../words/edit/arrange.js';
import type { Edit, Edited, EditOutcome } from '../../words/edit/edit.js';
import type { Accept } from '../../words/entries.js';
import { type Admin, type App, newId, transaction, type Transaction } from '../core/app.js';
import { requireVersion } from '../puzzles/answer-sources.js';
import type { ListImport, ListVersion, WordList } from '../core/records.js';
import type { Upload } from './upload.js';
import { findList, builtInListNamed, toNameKey, type NoSuchList } from './names.js';
import {
  type ListState,
  MAX_LISTS,
  type NotPublished,
  publish,
  type Published,
} from './publish.js';
import { type Busy, readPages, withListLock, writeVersion } from './versions.js';

/** How long an import can be corrected. Discord's link to its file seldom lasts longer. */
export const IMPORT_KEPT = DAY;

export interface Change {
  readonly name: string;
  readonly edit: Edit;
  readonly language?: string | undefined;
  readonly accept?: Accept | undefined;
  /** For an import: where its file can be fetched again. */
  readonly address?: string;
}

export interface Changed extends Pick<Edited, 'tally' | 'report' | 'candidates'> {
  readonly kind: 'changed';
  readonly action: Edit['action'];
  readonly created: boolean;
  /** Set for an import that can be corrected, by choosing another of the candidates. */
  readonly importId: string | undefined;
  /** The list after the change. An `unchanged` list keeps its undo as it was. */
  readonly outcome: Published | (ListState & { readonly kind: 'unchanged' });
}

export type ChangeResult =
  | Changed
  | Exclude<EditOutcome, Edited>
  | NotPublished
  | NoSuchList
  | Busy
  | { readonly kind: 'reserved-name' | 'too-many-lists' };

export type CorrectionResult =
  | ChangeResult
  | { readonly kind: 'import-outdated'; readonly column: string }
  | { readonly kind: 'import-file-gone'; readonly column: string };

/**
 * Chooses what a list accepts as guesses. The language may be English only because the admin's
 * locale is, so the dictionary is used only for a list in Latin letters.
 */
function defaultAccept(language: string, keyboard: readonly string[], guesses: number): Accept {
  if (language === 'en' && keyboard.includes('a')) return 'dictionary';
  return guesses > 0 ? 'list' : 'anything';
}

/** The list as it is, or undefined if this change will create it. */
async function findListToChange(
  tx: Transaction,
  { guildId }: Admin,
  { name, edit }: Change,
): Promise<ListState | ChangeResult | undefined> {
  if (builtInListNamed(name)) return { kind: 'reserved-name' };
  const found = await findList(tx, guildId, name);
  if (found.kind === 'found') {
    return { list: found.list, version: await requireVersion(tx, found.list.versionId) };
  }
  if (!('bytes' in edit)) return found;
  return found.names.length < MAX_LISTS ? undefined : { kind: 'too-many-lists' };
}

function nextVersion(
  base: Pick<ListVersion, 'id' | 'guildId' | 'language'>,
  { keyboard, lengths, guesses, size }: ArrangedWords,
  chosen: Accept | undefined,
): ListVersion {
  const accept = chosen ?? defaultAccept(base.language, keyboard, guesses);
  const alphabet = keyboard.join(' ');
  return { ...base, accept, acceptChosen: chosen !== undefined, alphabet, lengths, guesses, size };
}

/** Edits `base`: the list's present version, or in a correction the one from before the import. */
async function applyEdit(
  app: App,
  admin: Admin,
  asked: Change,
  old: ListState | undefined,
  base: ListVersion | undefined,
): Promise<ChangeResult> {
  const { guildId } = admin;
  const { name, edit, address } = asked;
  const language = asked.language ?? old?.version.language ?? parseLanguage(admin.locale) ?? 'en';
  const pages = base ? await readPages(app, base) : [];
  const edited = await app.jobs.editList({ pages, language, edit, locale: admin.locale });
  if (edited.kind !== 'edited') return edited;

  const id = newId({ now: app.clock(), random: app.random });
  const chosen = asked.accept ?? (old?.version.acceptChosen ? old.version.accept : undefined);
  const version = nextVersion({ id, guildId, language }, edited.words, chosen);
  const { tally, report, candidates } = edited;
  const finish = async (tx: Transaction, outcome: Changed['outcome']): Promise<Changed> => {
    const changed = { action: edit.action, created: !base, tally, report, candidates, outcome };
    if (!address || !('bytes' in edit) || candidates.length === 0)
      return { kind: 'changed', ...changed, importId: undefined };
    await tx.lists.saveImport({
      listId: outcome.list.id,
      id,
      address,
      action: edit.action,
      kind: edit.kind,
      baseVersionId: base?.id ?? null,
      versionId: outcome.version.id,
      keepUntil: tx.now + IMPORT_KEPT,
    });
    return { kind: 'changed', ...changed, importId: id };
  };

  const settings = ['id', 'language', 'accept', 'acceptChosen'] as const;
  const kept = { ...version, id: base?.id };
  if (old && edited.unchanged && settings.every((key) => kept[key] === old.version[key])) {
    return transaction(app, (tx) => finish(tx, { kind: 'unchanged', ...old }));
  }

  await writeVersion(app, version, edited.words.pages);
  const list: WordList = {
    ...(old?.list ?? { id, guildId, name, nameKey: toNameKey(name) }),
    versionId: id,
    previousVersionId: base?.id ?? null,
  };
  return transaction(app, async (tx) => {
    // The lock can lapse, and a process that stalled must not overwrite a later change.
    const current = await findList(tx, guildId, name);
    const versionId = current.kind === 'found' ? current.list.versionId : undefined;
    if (versionId !== old?.version.id) return { kind: 'busy' };
    const outcome = await publish(tx, list);
    return outcome.kind === 'published' ? finish(tx, outcome) : outcome;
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
  { importId, column }: { readonly importId: string; readonly column: string },
  reopen: (address: string) => Upload,
): Promise<CorrectionResult> {
  return withListLock(app, admin, async (): Promise<CorrectionResult> => {
    const found = await transaction(app, (tx) => findCorrectable(tx, admin, importId));
    if (!found) return { kind: 'import-outdated', column };
    const { last, base, ...old } = found;
    const { address, action, kind } = last;
    const bytes = await reopen(address).read();
    if ('kind' in bytes) return { kind: 'import-file-gone', column };
    const asked = { name: old.list.name, address, edit: { action, kind, bytes, column } };
    return applyEdit(app, admin, asked, old, base);
  });
}
