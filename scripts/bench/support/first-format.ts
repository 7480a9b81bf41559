// Fills a database in the first release's format, with SQL that SQLite and PostgreSQL both run.
import { sql } from 'kysely';
import { DAY } from '../../../src/engine/time/calendar.js';
import { migrate, MIGRATIONS } from '../../../src/storage/migrate.js';
import type { Db } from '../../../src/storage/schema.js';

const DAYS = 100;
const PLAYERS = 10;
const GUESSES = ['crane', 'moist', 'bulky', 'those'];
const SERVERS_TO_A_LIST = 10;
const LIST_WORDS = 2000;
const ALPHABET = `'a b c d e f g h i j k l m n o p q r s t u v w x y z'`;
const RULES = `6, 'solo', 'UTC', 0, false, 'counted', true`;

/** Each server has one channel, where the same players play every day. */
export const GAMES_IN_A_SERVER = DAYS * PLAYERS;

/** Gives SQL for an id as long as Discord's. Consecutive numbers get ids that are far apart. */
function id(number: string): string {
  return `cast(1000000000000000000 + (cast(${number} as bigint) * 2654435761) % 4294967291 as text)`;
}

/** Gives SQL for a different word of five letters for each number. */
function word(number: string): string {
  return [1, 10, 100, 1000, 10_000]
    .map((unit) => `substr('abcdefghij', ${number} / ${unit} % 10 + 1, 1)`)
    .join(' || ');
}

function numbers(name: string, count: number): string {
  return `create temporary table ${name} as with recursive counted (n) as
    (select 0 union all select n + 1 from counted where n + 1 < ${count}) select n from counted`;
}

function statements(servers: number): string[] {
  const today = Date.now() - (Date.now() % DAY);
  const days = Array.from({ length: DAYS }, (_, n) => {
    const start = today - (DAYS - n) * DAY;
    return `(${n}, '${new Date(start).toISOString().slice(0, 10)}', ${start + DAY})`;
  });
  const [guild, channel] = [id('s.n'), id('s.n + 1000000')];
  const user = id(`s.n * ${PLAYERS} + p.n + 2000000`);
  const puzzle = `cast(100000000000000000 + d.n * 10000000 + s.n as text)`;
  const everyGame = 'from days d cross join servers s cross join seats p';
  const withList = `where s.n % ${SERVERS_TO_A_LIST} = 0`;
  const turns = GUESSES.map((guess, n) => `select ${n + 1} as n, '${guess}' as word`);
  return [
    numbers('servers', servers),
    numbers('seats', PLAYERS),
    numbers('words', LIST_WORDS),
    'create temporary table days (n integer, date text, "closesAt" bigint)',
    `insert into days values ${days.join()}`,
    `insert into guilds select ${guild}, null, null from servers s`,
    `insert into channels select ${channel}, ${guild}, true, null, null, true, null, false, true,
      true, null, ${RULES} from servers s`,
    `insert into puzzles select ${puzzle}, ${channel}, ${guild}, d.date, d."closesAt", null, null, '',
      false, 'solved', d.n, 0, 'those', null, 'en', 'dictionary', ${ALPHABET}, ${RULES}
      from days d cross join servers s`,
    `insert into games select ${puzzle}, ${user}, false, false, false, null, d."closesAt" - 1 - p.n
      ${everyGame}`,
    `insert into moves select "puzzleId", "ownerId", t.n, "ownerId", t.word, "endedAt"
      from games cross join (${turns.join(' union all ')}) t`,
    `insert into results select ${user}, ${channel}, d.date, ${guild}, 'won', 4, 3, false, d.n + 1,
      d.n + 1, true ${everyGame}`,
    ...Object.entries({ channel, server: guild }).map(
      ([scope, place]) => `insert into standings select '${scope}', ${place}, ${user}, ${DAYS},
        ${3 * DAYS}, '[0,0,0,${DAYS}]' from servers s cross join seats p`,
    ),
    `insert into versions select ${guild}, ${guild}, 'en', 'list', false, ${ALPHABET},
      '[0,0,0,0,0,${LIST_WORDS},0,0,0,0,0,0,0]', 0, ${LIST_WORDS}, false from servers s ${withList}`,
    `insert into lists select id, id, 'own', 'own', id, null from versions`,
    `insert into entries select id, n, 'answers', ${word('n')}, ${word('n')}, n
      from versions cross join words`,
  ];
}

/** The caller begins and ends the transaction. */
export async function fillFirstFormat(db: Db, servers: number): Promise<void> {
  const migrations = Object.fromEntries(Object.entries(MIGRATIONS).slice(0, 4));
  await migrate(db, { migrations });
  for (const statement of statements(servers)) await sql.raw(statement).execute(db);
}

/** A column to add up in each table that has rows. An upgrade changes none of the totals. */
const SUMMED = {
  channels: '"maxGuesses"',
  puzzles: '"channelStreak"',
  games: '"endedAt" % 1000',
  moves: 'turn * length(word)',
  results: 'points + streak',
  standings: 'points',
  lists: 'length(name)',
  entries: 'sequence',
};

export async function readTotals(db: Db): Promise<string> {
  const totals = Object.entries(SUMMED).map(
    ([table, value]) => `select '${table}' as name, count(*), sum(${value}) from ${table}`,
  );
  const { rows } = await sql.raw(`${totals.join(' union all ')} order by name`).execute(db);
  return JSON.stringify(rows);
}
