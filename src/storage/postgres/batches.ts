// Sends together the statements of short transactions that are ready at about the same time. Reads then
// share a round trip, and saves also share one commit, and so one wait for the disk.
import { setImmediate } from 'node:timers/promises';
import { StoreUnavailable } from '../../app/core/store.js';
import { CommitInDoubt, isLockTimeout, throwInDoubt } from './faults.js';
import type { SessionPool } from './pool.js';
import { begin, type Lock } from './session.js';
import type { Found, Statement } from './short-statements.js';

const MAX_BATCH = 64;
/** The most milliseconds that a batch waits for the one before, so that a distant server costs little. */
const MAX_WAIT = 5;

type Send = (statements: readonly Statement[], giveUpAt: number) => Promise<Found[]>;
type SendOne = (statement: Statement, giveUpAt: number) => Promise<Found>;

/** A batch grows while the one before it is at the server. Few large ones cost less CPU on both sides. */
async function waitForTurn(previous: Promise<unknown>): Promise<void> {
  await new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, MAX_WAIT);
    const stopWaiting = (): void => {
      clearTimeout(timer);
      resolve();
    };
    previous.then(stopWaiting, stopWaiting);
  });
  await setImmediate();
}

/** If a batch fails and changes nothing, each of its statements is tried by itself with `sendAlone`. */
function batched(send: Send, sendAlone: Send): SendOne {
  let open: { statements: Statement[]; results: Promise<Found[]> } | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  return async (statement, giveUpAt) => {
    if (!open || open.statements.length >= MAX_BATCH) {
      const statements: Statement[] = [];
      const results = waitForTurn(previous).then(() => {
        if (open?.statements === statements) open = undefined;
        return send(statements, giveUpAt);
      });
      open = { statements, results };
      previous = results;
    }
    const index = open.statements.push(statement) - 1;
    try {
      return (await open.results)[index] as Found;
    } catch (error) {
      // A batch that timed out on its lock had written nothing, so its outcome is known.
      const isInDoubt = error instanceof CommitInDoubt && !isLockTimeout(error.outage);
      if (isInDoubt || error instanceof StoreUnavailable) throw error;
      return (await sendAlone([statement], giveUpAt))[0] as Found;
    }
  };
}

export interface Batches {
  readonly read: SendOne;
  /** Runs the statement in a serializable transaction. It may reject with `CommitInDoubt`. */
  readonly save: SendOne;
}

export function createBatches(pool: SessionPool): Batches {
  const read: Send = async (statements, giveUpAt) => {
    const results = await pool.run(giveUpAt, (session) => session.queryAll<Found>(statements));
    return results.map(({ rows }) => rows[0] as Found);
  };
  const saveUnder =
    (lock: Lock): Send =>
    async (statements, giveUpAt) => {
      // After a statement has failed, `commit` rolls back.
      const all = [
        { sql: begin(lock), parameters: [] },
        ...statements,
        { sql: 'commit', parameters: [] },
      ];
      const results = await pool.run(giveUpAt, (session) =>
        session.queryAll<Found>(all).catch(throwInDoubt),
      );
      return results.slice(1, -1).map(({ rows }) => rows[0] as Found);
    };
  return { read: batched(read, read), save: batched(saveUnder('batch'), saveUnder('shared')) };
}
