// What can be done with a list as a whole: show, export, undo, delete.
import { DEFAULT_LIST } from '../../words/builtin/lists.js';
import type { ExportedFile } from '../../words/edit/export-list.js';
import { type Admin, type App, transaction, type Transaction } from '../core/app.js';
import type { WordList } from '../core/records/lists.js';
import { requireVersion } from '../puzzles/answers/answer-sources.js';
import { channelDeleted } from '../puzzles/channels.js';
import { removeUnusedVersions } from './clean-up.js';
import { type Busy, withListLock } from './lock.js';
import { findList, type NoSuchList } from './names.js';
import {
  channelsPlaying,
  type ListState,
  loadLists,
  type NotPublished,
  publish,
  type Published,
} from './publish.js';
import { readPages } from './versions.js';

export interface ListDetails extends ListState {
  readonly kind: 'list';
  /** The channels that play the list. */
  readonly channelIds: readonly string[];
}

export interface Exported {
  readonly kind: 'exported';
  readonly list: WordList;
  readonly files: readonly ExportedFile[];
}

export type UndoResult = Published | NotPublished | NoSuchList | Busy | { kind: 'nothing-to-undo' };
export type DeleteResult =
  | { readonly kind: 'deleted'; readonly list: WordList }
  | { readonly kind: 'already-deleted' }
  | ListDetails
  | Busy;

async function loadDetails(tx: Transaction, list: WordList): Promise<ListDetails> {
  const channelIds = (await channelsPlaying(tx, list)).map(({ id }) => id);
  return { kind: 'list', list, version: await requireVersion(tx, list.versionId), channelIds };
}

export function allLists(app: App, admin: Admin): Promise<ListState[]> {
  return transaction(app, (tx) => loadLists(tx, admin.guildId));
}

export function describeList(
  app: App,
  admin: Admin,
  name: string,
): Promise<ListDetails | NoSuchList> {
  return transaction(app, async (tx) => {
    const found = await findList(tx, admin.guildId, name);
    return found.kind === 'found' ? loadDetails(tx, found.list) : found;
  });
}

/** Describes a list before its deletion. Channels that no longer exist are turned off to free it. */
export async function askToDeleteList(
  app: App,
  admin: Admin,
  name: string,
  channelExists: (id: string) => Promise<boolean>,
): Promise<ListDetails | NoSuchList> {
  const found = await describeList(app, admin, name);
  for (const id of found.kind === 'list' ? found.channelIds : []) {
    if (await channelExists(id)) break;
    await channelDeleted(app, id);
  }
  return describeList(app, admin, name);
}

export function exportList(
  app: App,
  admin: Admin,
  name: string,
): Promise<Exported | NoSuchList | Busy> {
  return withListLock(app, admin, async () => {
    const found = await describeList(app, admin, name);
    if (found.kind !== 'list') return found;
    const files = await app.workers.exportList(await readPages(app, found.version));
    return { kind: 'exported', list: found.list, files };
  });
}

/** Swaps a list's current and previous versions, so an undo can itself be undone. */
export function undoChange(app: App, admin: Admin, name: string): Promise<UndoResult> {
  const undo = async (tx: Transaction): Promise<UndoResult> => {
    const found = await findList(tx, admin.guildId, name);
    if (found.kind !== 'found') return found;
    const { versionId, previousVersionId } = found.list;
    if (previousVersionId === null) return { kind: 'nothing-to-undo' };
    return publish(tx, {
      ...found.list,
      versionId: previousVersionId,
      previousVersionId: versionId,
    });
  };
  return withListLock(app, admin, () => transaction(app, undo), removeUnusedVersions);
}

/** A list that a channel plays is not deleted: its details are returned instead. */
export function deleteList(app: App, admin: Admin, listId: string): Promise<DeleteResult> {
  return withListLock(app, admin, () =>
    transaction(app, async (tx): Promise<DeleteResult> => {
      const list = await tx.lists.find(listId);
      if (list?.guildId !== admin.guildId) return { kind: 'already-deleted' };
      const details = await loadDetails(tx, list);
      if (details.channelIds.length > 0) return details;

      // A disabled channel does not hold a list back: it returns to the built-in one.
      for (const channel of await tx.channels.inGuild(admin.guildId)) {
        if (channel.listId === list.id)
          await tx.channels.save({ ...channel, listId: DEFAULT_LIST.id });
      }
      await tx.lists.remove(list.id);
      return { kind: 'deleted', list };
    }),
  );
}
