// Keeps a claim on a post or a timed job for as long as its work takes.
import { type App, type Transaction, whileRenewing } from '../core/app.js';

/** A stored row that one process at a time works on. While it is `claimed`, that lapses at `dueAt`. */
interface Claimable {
  readonly claimed: boolean;
  readonly dueAt: number;
}

export interface Lease<Row> {
  /** How many milliseconds each renewal lasts. */
  readonly length: number;
  /** When the claim lapses, unless it is renewed. */
  readonly endsAt: number;
  readonly find: (tx: Transaction) => Promise<Row | undefined>;
  readonly save: (tx: Transaction, row: Row) => Promise<void>;
}

/** Runs `work`. Afterwards, `isHeld` is false of a row that another process has taken over. */
export async function withLease<Row extends Claimable, Outcome>(
  app: App,
  { length, endsAt, find, save }: Lease<Row>,
  work: () => Promise<Outcome>,
): Promise<{ outcome: Outcome; isHeld: (row: Row) => boolean }> {
  // Our claim is recognised by its `dueAt`. Another's begins after ours lapses, so it ends later.
  const ends = new Set([endsAt]);
  const isHeld = ({ claimed, dueAt }: Row): boolean => claimed && ends.has(dueAt);
  const renew = async (tx: Transaction): Promise<void> => {
    const row = await find(tx);
    if (!row || !isHeld(row) || tx.now >= row.dueAt) return;
    const dueAt = tx.now + length;
    ends.add(dueAt);
    await save(tx, { ...row, dueAt });
  };
  return { outcome: await whileRenewing(app, length, renew, work), isHeld };
}
