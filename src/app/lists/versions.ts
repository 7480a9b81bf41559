// Reads and writes the words of a version. A whole list moves one page to a transaction, so that
// games go on meanwhile.
import type { Revision } from '../../words/edit/revise.js';
import {
  listBlocks,
  packEntries,
  type Page,
  PAGE_SIZE,
  unpackEntries,
} from '../../words/entries.js';
import { type App, transaction, type Transaction } from '../core/app.js';
import type { ListVersion, SetRevision } from '../core/records/lists.js';

/** A version whose words have not been stored yet. */
export type NewVersion = Omit<ListVersion, keyof SetRevision>;

/** Reads the entries of the blocks with these numbers, or by default of all blocks. */
export async function readPages(
  app: App,
  version: ListVersion,
  blockNumbers?: readonly number[],
): Promise<Page[]> {
  const blocks = listBlocks(version).filter((_, block) => blockNumbers?.includes(block) ?? true);
  const pages: Page[] = [];
  for (const { start, size } of blocks) {
    for (let from = start; from < start + size; from += PAGE_SIZE) {
      const page = await transaction(app, (tx) =>
        tx.entries.between(version, from, from + PAGE_SIZE),
      );
      pages.push(packEntries(page));
    }
  }
  return pages;
}

/** Stores a version in a word set of its own. No list points to it yet, so a crash changes nothing. */
export async function writeWordSet(
  app: App,
  version: NewVersion,
  pages: readonly Page[],
): Promise<void> {
  const { id, guildId } = version;
  const words = { setId: id, revision: 0 };
  await transaction(app, async (tx) => {
    await tx.entries.addSet({ id, guildId, revision: 0 });
    await tx.versions.add({ ...version, ...words });
  });
  for (const page of pages)
    await transaction(app, (tx) => tx.entries.add(words, unpackEntries(page)));
}

/** Stores a version as a new revision of the word set of `base`. */
export async function writeRevision(
  { entries, versions }: Transaction,
  version: NewVersion,
  base: SetRevision,
  { removed, added }: Revision,
): Promise<void> {
  const words = await entries.startRevision(base);
  await entries.remove(words, removed);
  await entries.add(words, added);
  await versions.add({ ...version, ...words });
}
