// Each version becomes revision 0 of a word set of its own, and lists move on to the second letter
// rules. Only one version's words are in memory at a time.
import { type Kysely, PostgresAdapter, sql } from 'kysely';
import { chooseKeyboardLetters } from '../../engine/language/languages.js';
import { parseWord } from '../../engine/language/letters.js';
import { table } from './columns.js';

// These repeat the values of this format, which later releases may change.
const LETTER_RULES = 2;
const MIN_LETTERS = 3;
const NEVER_DRAWN = 13;
const BLOCK_SPAN = 1_000_000;
const MAX_COUNTED_LETTERS = 500;
const PAGE_SIZE = 500;

interface Word {
  kind: 'answers' | 'guesses';
  text: string;
}

interface Version {
  id: string;
  guildId: string;
  setId: string;
  language: string;
  alphabet: string;
  lengths: string;
  guesses: number;
  size: number;
  letterCounts: string;
  nextSequence: number;
}

type Entry = Word & { position: number; key: string; sequence: number };

interface Tables {
  lists: { versionId: string; previousVersionId: string | null };
  versions: Version;
  wordSets: { id: string; guildId: string; revision: number };
  oldEntries: Entry & { versionId: string };
  entries: Entry & { setId: string; addedIn: number };
}

type Db = Kysely<Tables>;

async function changeTables(db: Kysely<unknown>): Promise<void> {
  await sql`delete from versions where discarded`.execute(db);
  const statements = [
    sql`alter table entries rename to "oldEntries"`,
    sql`drop index entries_by_key`,
    sql`alter table versions drop column discarded`,
    sql`alter table versions add column "setId" text not null default ''`,
    sql`alter table versions add column revision integer not null default 0`,
    sql`alter table versions add column "letterCounts" text not null default '{}'`,
    sql`alter table versions add column "nextSequence" integer not null default 0`,
    sql`update versions set "setId" = id, "nextSequence" = size`,
  ];
  for (const statement of statements) await statement.execute(db);

  await table(db, 'wordSets', { id: 'text', guildId: 'text', revision: 'integer' })
    .addPrimaryKeyConstraint('word_sets_key', ['id'])
    .execute();
  await table(db, 'entries', {
    setId: 'text',
    position: 'integer',
    addedIn: 'integer',
    removedIn: 'integer?',
    kind: 'text',
    text: 'text',
    key: 'text',
    sequence: 'integer',
  })
    .addPrimaryKeyConstraint('entries_by_position', ['setId', 'position', 'addedIn'])
    .addForeignKeyConstraint('entries_set', ['setId'], 'wordSets', ['id'], (key) =>
      key.onDelete('cascade'),
    )
    .execute();

  const indexes = [
    sql`create index entries_by_key on entries ("setId", key)`,
    sql`create index entries_added on entries ("setId", "addedIn") where "addedIn" > 0`,
    sql`create index entries_removed on entries ("setId", "removedIn") where "removedIn" > 0`,
    sql`create index word_sets_by_guild on "wordSets" ("guildId")`,
    sql`create index versions_by_guild on versions ("guildId")`,
    sql`create index versions_by_set on versions ("setId", revision)`,
  ];
  for (const index of indexes) await index.execute(db);

  // By its statistics, PostgreSQL would take a new word set for empty, and read it all to find a word.
  if (db.getExecutor().adapter instanceof PostgresAdapter)
    await sql`alter table entries alter column "setId" set statistics 0`.execute(db);
}

/** Copies a version's entries with the keys that they have, and gives each length its block. */
async function copyEntries(db: Db, { id, guildId, lengths, size }: Version): Promise<void> {
  await db.insertInto('wordSets').values({ id, guildId, revision: 0 }).execute();
  const counts = JSON.parse(lengths) as number[];
  let start = 0;
  for (let block = 0; block <= NEVER_DRAWN; block++) {
    const end = start + (counts[block] ?? size - start);
    if (end === start) continue;
    await sql`
      insert into entries ("setId", position, "addedIn", kind, text, key, sequence)
      select "versionId", position + ${sql.lit(block * BLOCK_SPAN - start)}, 0, kind, text, key, sequence
      from "oldEntries" where "versionId" = ${id} and position >= ${start} and position < ${end}`.execute(
      db,
    );
    start = end;
  }
}

/** Reads a version's words in the order in which they were given, and checks their keys. */
async function readWords(db: Db, version: Version): Promise<{ words: Word[]; keysHold: boolean }> {
  const words = new Array<Word>(version.size);
  let keysHold = true;
  for (let start = 0; start < version.size; start += PAGE_SIZE) {
    const page = await db
      .selectFrom('oldEntries')
      .selectAll()
      .where('versionId', '=', version.id)
      .where('position', '>=', start)
      .where('position', '<', start + PAGE_SIZE)
      .execute();
    for (const { kind, text, key, sequence } of page) {
      words[sequence] = { kind, text };
      keysHold &&= key === (parseWord(text, version.language, LETTER_RULES)?.key ?? text);
    }
  }
  return { words, keysHold };
}

/** Lays the words out by the second letter rules, passes each page to `write`, and counts them. */
async function arrangeWords(
  words: readonly Word[],
  language: string,
  write?: (page: Entry[]) => Promise<unknown>,
): Promise<Pick<Version, 'alphabet' | 'lengths' | 'guesses' | 'letterCounts'>> {
  const sizes = new Array<number>(NEVER_DRAWN + 1).fill(0);
  const seen = { answers: new Set<string>(), guesses: new Set<string>() };
  const letterCounts = new Map<string, number>();
  const toEntry = ({ kind, text }: Word, sequence: number): Entry => {
    const { key = text, letters = [] } = parseWord(text, language, LETTER_RULES) ?? {};
    const isPlayable = letters.length >= MIN_LETTERS && letters.length < NEVER_DRAWN;
    const isDrawn = kind === 'answers' && isPlayable && !seen.answers.has(key);
    seen[kind].add(key);
    for (const letter of isDrawn ? letters : [])
      letterCounts.set(letter, (letterCounts.get(letter) ?? 0) + 1);
    const block = isDrawn ? letters.length : NEVER_DRAWN;
    const index = sizes[block] ?? 0;
    sizes[block] = index + 1;
    return { kind, text, key, sequence, position: block * BLOCK_SPAN + index };
  };
  for (let start = 0; start < words.length; start += PAGE_SIZE) {
    const page = words.slice(start, start + PAGE_SIZE).map((word, n) => toEntry(word, start + n));
    await write?.(page);
  }

  const letters = [...letterCounts.keys()].sort().slice(0, MAX_COUNTED_LETTERS);
  return {
    alphabet: chooseKeyboardLetters(language, new Set(letters), seen.answers.size).join(' '),
    lengths: JSON.stringify(sizes.slice(0, NEVER_DRAWN)),
    guesses: seen.guesses.size,
    letterCounts: JSON.stringify(
      Object.fromEntries(letters.map((each) => [each, letterCounts.get(each)])),
    ),
  };
}

/**
 * Moves a list's current or previous version to the second letter rules. If they change a key, the
 * list gets a copy: an open puzzle still looks its guesses up in the old version.
 */
async function upgradeListed(db: Db, old: Version): Promise<void> {
  const { words, keysHold } = await readWords(db, old);
  if (keysHold) {
    const counts = await arrangeWords(words, old.language);
    await db.updateTable('versions').set(counts).where('id', '=', old.id).execute();
    return;
  }

  const id = `${old.id}2`;
  await db.insertInto('wordSets').values({ id, guildId: old.guildId, revision: 0 }).execute();
  const counts = await arrangeWords(words, old.language, (page) =>
    db
      .insertInto('entries')
      .values(page.map((entry) => ({ ...entry, setId: id, addedIn: 0 })))
      .execute(),
  );
  await db
    .insertInto('versions')
    .values({ ...old, ...counts, id, setId: id })
    .execute();
  for (const column of ['versionId', 'previousVersionId'] as const)
    await db.updateTable('lists').set(column, id).where(column, '=', old.id).execute();
}

export async function up(db: Db): Promise<void> {
  await changeTables(db as Kysely<unknown>);
  const lists = await db.selectFrom('lists').select(['versionId', 'previousVersionId']).execute();
  const listed = new Set(lists.flatMap((list) => [list.versionId, list.previousVersionId]));
  for (const version of await db.selectFrom('versions').selectAll().execute()) {
    await copyEntries(db, version);
    if (listed.has(version.id)) await upgradeListed(db, version);
    // SQLite keeps a statement's journal in memory, so the old rows do not all go in one statement.
    await db.deleteFrom('oldEntries').where('versionId', '=', version.id).execute();
  }
  await db.schema.dropTable('oldEntries').execute();
}
