// Load, decide, save. The work reads with no transaction open, and its writes stay in memory. One
// serializable statement then repeats the reads, and makes the writes if nothing has changed. So the
// outcome is that of an ordinary transaction at the moment of saving, in two or three round trips.
import type { QueryResult } from 'kysely';
import type { ShortWork } from '../../app/core/store.js';
import type { Query } from '../queries.js';
import type { AnyRow } from '../schema.js';
import type { Execute } from './connection.js';
import { type Preloaded, preloadQuery, readPreload } from './preload.js';
import { newReceiptId } from './receipts.js';
import { NotShort, RowBuffer } from './row-buffer.js';
import {
  type Found,
  type Read,
  readStatement,
  saveStatement,
  SEPARATOR,
  type Statement,
} from './short-statements.js';

/** Each round of saves has a winner, so this many players can collide and all be saved. */
const MAX_SAVES = 20;

/** What a short transaction needs from its store. */
export interface ShortLink {
  readonly read: (statement: Statement) => Promise<Found>;
  /** Gives undefined if the save was lost to a conflict or an outage, and may be tried again. */
  readonly save: (statement: Statement, receiptId: string) => Promise<Found | undefined>;
}

function withResults(statements: readonly Statement[], found: string): Read[] {
  const results = found.split(SEPARATOR);
  return statements.map(({ sql, parameters }, n) => ({ sql, parameters, json: results[n] ?? '' }));
}

function isSameQuery(one: Statement, other: Statement): boolean {
  return one.sql === other.sql && one.parameters.every((value, n) => value === other.parameters[n]);
}

/** One run of the work. `fresh` has reads whose present results a failed save has brought back. */
class Attempt {
  readonly buffer = new RowBuffer();
  readonly reads: Read[] = [];
  roundTrips = 0;
  private latest: Preloaded['latest'] | undefined;
  private batch: { statements: Statement[]; reads: Promise<Read[]> } | undefined;

  constructor(
    private readonly link: ShortLink,
    private readonly fresh: readonly Read[],
  ) {}

  async preload(player: NonNullable<ShortWork['player']>): Promise<void> {
    const [row] = await this.read(preloadQuery(player));
    const { latest, known } = readPreload(player, row);
    this.latest = latest;
    for (const each of known) this.buffer.learn(each);
  }

  async execute(query: Query): Promise<QueryResult<unknown>> {
    const { intent } = query;
    if (intent && 'row' in intent) {
      this.buffer.write(intent);
      return { rows: [], numAffectedRows: 1n };
    }
    if (intent?.action === 'select') return { rows: await this.select(query, intent) };

    // The database knows nothing of the writes so far, so it cannot answer for their tables.
    const isOutdated = this.buffer.writes.some(({ table }) => query.sql.includes(`"${table}"`));
    if (query.query.kind !== 'SelectQueryNode' || isOutdated) throw new NotShort();
    const { latest } = this;
    const isPreloaded = latest !== undefined && latest.channelId === intent?.channelId;
    return { rows: isPreloaded ? latest.rows : await this.read(query) };
  }

  private async select(
    query: Query,
    { table, where }: Extract<Query['intent'], { action: 'select' }>,
  ): Promise<AnyRow[]> {
    const known = this.buffer.select(table, where);
    if (known) return known;
    const filter = Object.fromEntries(
      Object.entries(where).map(([name, value]) => [name, [value]]),
    );
    this.buffer.learn({ table, filter, rows: await this.read(query) });
    return this.buffer.select(table, where) ?? [];
  }

  private async read(statement: Statement): Promise<AnyRow[]> {
    const read =
      this.fresh.find((each) => isSameQuery(each, statement)) ?? (await this.addToBatch(statement));
    this.reads.push(read);
    return JSON.parse(read.json) as AnyRow[];
  }

  private async addToBatch(statement: Statement): Promise<Read> {
    const batch = (this.batch ??= this.startBatch());
    const index = batch.statements.push(statement) - 1;
    return (await batch.reads)[index] as Read;
  }

  /** The batch is sent once the work has asked for all that it can without an answer. */
  private startBatch(): { statements: Statement[]; reads: Promise<Read[]> } {
    const statements: Statement[] = [];
    const send = async (): Promise<Read[]> => {
      this.batch = undefined;
      this.roundTrips++;
      const { found } = await this.link.read(readStatement(statements));
      return withResults(statements, found ?? '');
    };
    const allAsked = new Promise<void>((resolve) => {
      process.nextTick(resolve);
    });
    return { statements, reads: allAsked.then(send) };
  }
}

/** Throws `NotShort`, or the database's error, for work that needs an ordinary transaction. */
export async function runShortTransaction<T>(
  link: ShortLink,
  work: (execute: Execute) => Promise<T>,
  { player, alwaysChecked = false }: ShortWork,
): Promise<T> {
  let fresh: readonly Read[] = [];
  let isFreshChecked = false;
  for (let saves = 0; saves < MAX_SAVES; saves++) {
    const attempt = new Attempt(link, fresh);
    if (player) await attempt.preload(player);
    const result = await work((query) => attempt.execute(query));

    const { reads, buffer, roundTrips } = attempt;
    // The reads of one statement are of one moment, so without writes they need no check.
    const needsNoCheck =
      saves === 0 ? roundTrips <= 1 && !alwaysChecked : roundTrips === 0 && isFreshChecked;
    if (buffer.writes.length === 0 && needsNoCheck) return result;
    const receiptId = newReceiptId();
    if (buffer.writes.length > 0)
      buffer.write({ action: 'add', table: 'receipts', row: { id: receiptId, committed: true } });
    const saved = await link.save(saveStatement(reads, buffer.writes), receiptId);
    if (saved?.found === null) return result;
    // Most conflicts are between rows that only share a page of an index, so the reads still hold.
    fresh = saved ? withResults(reads, saved.found) : reads;
    isFreshChecked = saved !== undefined;
  }
  throw new NotShort();
}
