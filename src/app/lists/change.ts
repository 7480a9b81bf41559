// Importing into a list, editing it, and changing how it is matched. Each makes a new version.
import { parseLanguage } from '../../engine/languages.js';
import type { Arranged } from '../../lists/arrange.js';
import type { Edit, Edited, EditOutcome } from '../../lists/edit.js';
import type { Accept } from '../../lists/entries.js';
import { type Admin, type App, newId, transact, type Tx } from '../app.js';
import { heldVersion } from '../pools.js';
import type { ListVersion, WordList } from '../records.js';
import { findList, isBuiltIn, nameKeyOf, type NoSuchList } from './names.js';
import {
  type ListState,
  MAX_LISTS,
  type NotPublished,
  publish,
  type Published,
} from './publish.js';
import { type Busy, readPages, withListLock, writeVersion } from './versions.js';

export interface Change {
  readonly name: string;
  readonly edit: Edit;
  readonly language?: string | undefined;
  readonly accept?: Accept | undefined;
}

export interface Changed extends Pick<Edited, 'tally' | 'report'> {
  readonly kind: 'changed';
  readonly action: Edit['action'];
  readonly created: boolean;
  /** `unchanged` leaves the list's undo as it was. */
  readonly outcome: Published | (ListState & { readonly kind: 'unchanged' });
}

export type ChangeResult =
  | Changed
  | Exclude<EditOutcome, Edited>
  | NotPublished
  | NoSuchList
  | Busy
  | { readonly kind: 'reserved-name' | 'too-many-lists' };

/** English is often only the admin's locale: its dictionary is no use to a list in another script. */
function defaultAccept(language: string, keyboard: readonly string[], guesses: number): Accept {
  if (language === 'en' && keyboard.includes('a')) return 'dictionary';
  return guesses > 0 ? 'list' : 'anything';
}

/** The list as it is, or undefined if this change will create it. */
async function startingPoint(
  tx: Tx,
  { guildId }: Admin,
  { name, edit }: Change,
): Promise<ListState | ChangeResult | undefined> {
  if (isBuiltIn(name)) return { kind: 'reserved-name' };
  const found = await findList(tx, guildId, name);
  if (found.kind === 'found') {
    return { list: found.list, version: await heldVersion(tx, found.list.versionId) };
  }
  if (!('bytes' in edit)) return found;
  return found.names.length < MAX_LISTS ? undefined : { kind: 'too-many-lists' };
}

function nextVersion(
  base: Pick<ListVersion, 'id' | 'guildId' | 'language'>,
  { keyboard, lengths, guesses, size }: Arranged,
  chosen: Accept | undefined,
): ListVersion {
  const accept = chosen ?? defaultAccept(base.language, keyboard, guesses);
  const alphabet = keyboard.join(' ');
  return { ...base, accept, acceptChosen: chosen !== undefined, alphabet, lengths, guesses, size };
}

async function change(app: App, admin: Admin, asked: Change): Promise<ChangeResult> {
  const old = await transact(app, (tx) => startingPoint(tx, admin, asked));
  if (old && 'kind' in old) return old;

  const { guildId } = admin;
  const { name, edit } = asked;
  const language = asked.language ?? old?.version.language ?? parseLanguage(admin.locale) ?? 'en';
  const pages = old ? await readPages(app, old.version) : [];
  const edited = await app.jobs.editList({ pages, language, edit });
  if (edited.kind !== 'edited') return edited;

  const id = newId({ now: app.clock(), random: app.random });
  const chosen = asked.accept ?? (old?.version.acceptChosen ? old.version.accept : undefined);
  const version = nextVersion({ id, guildId, language }, edited.words, chosen);
  const { tally, report } = edited;
  const changed = { kind: 'changed', action: edit.action, created: !old, tally, report } as const;
  const settings = ['language', 'accept', 'acceptChosen'] as const;
  if (old && edited.unchanged && settings.every((key) => version[key] === old.version[key])) {
    return { ...changed, outcome: { kind: 'unchanged', ...old } };
  }

  await writeVersion(app, version, edited.words.pages);
  const list: WordList = {
    ...(old?.list ?? { id, guildId, name, nameKey: nameKeyOf(name) }),
    versionId: id,
    previousVersionId: old?.version.id ?? null,
  };
  return transact(app, async (tx) => {
    // The lock is only a lease: a process that stalled must not overwrite a later change.
    const current = await findList(tx, guildId, name);
    const versionId = current.kind === 'found' ? current.list.versionId : null;
    if (versionId !== list.previousVersionId) return { kind: 'busy' };
    const outcome = await publish(tx, list);
    return outcome.kind === 'published' ? { ...changed, outcome } : outcome;
  });
}

export function changeList(app: App, admin: Admin, asked: Change): Promise<ChangeResult> {
  return withListLock(app, admin, () => change(app, admin, asked));
}
