// Puzzles keep the first letter rules. Lists move on to the current ones, for the puzzles to come.
import type { Kysely } from 'kysely';
import { parseWord } from '../../engine/language/letters.js';
import { arrangeWords } from '../../words/edit/arrange.js';
import { type Entry, packEntries, groupTextsByKind, unpackEntries } from '../../words/entries.js';

interface Tables {
  lists: { id: string; versionId: string; previousVersionId: string | null };
  versions: {
    id: string;
    language: string;
    alphabet: string;
    lengths: string;
    guesses: number;
    size: number;
  };
  entries: Entry & { versionId: string };
}

/**
 * Gives the id of the version under the current rules. Where they change it, that is a copy: an open
 * puzzle still looks its guesses up in the old one, which is removed once nothing needs it.
 */
async function upgradeVersion(db: Kysely<Tables>, oldId: string): Promise<string> {
  const old = await db
    .selectFrom('versions')
    .selectAll()
    .where('id', '=', oldId)
    .executeTakeFirstOrThrow();
  const { language } = old;
  const entries = await db
    .selectFrom('entries')
    .selectAll()
    .where('versionId', '=', oldId)
    .execute();
  const keysHold = entries.every(
    ({ text, key }) => (parseWord(text, language)?.key ?? text) === key,
  );
  // The Russian keyboard loses its ё, whatever the words are.
  if (entries.length === 0 || (keysHold && language !== 'ru')) return oldId;

  const id = `${oldId}2`;
  const { pages, lengths, guesses, size, keyboard } = arrangeWords(
    groupTextsByKind([packEntries(entries)]),
    language,
  );
  const counts = { lengths: JSON.stringify(lengths), guesses, size };
  await db
    .insertInto('versions')
    .values({ ...old, ...counts, id, alphabet: keyboard.join(' ') })
    .execute();
  for (const page of pages) {
    const rows = unpackEntries(page).map((entry) => ({ ...entry, versionId: id }));
    await db.insertInto('entries').values(rows).execute();
  }
  return id;
}

export async function up(db: Kysely<Tables>): Promise<void> {
  await db.schema
    .alterTable('puzzles')
    .addColumn('letterRules', 'integer', (column) => column.notNull().defaultTo(1))
    .execute();
  for (const list of await db.selectFrom('lists').selectAll().execute()) {
    const versionId = await upgradeVersion(db, list.versionId);
    const previousVersionId =
      list.previousVersionId && (await upgradeVersion(db, list.previousVersionId));
    await db
      .updateTable('lists')
      .set({ versionId, previousVersionId })
      .where('id', '=', list.id)
      .execute();
  }
}
