// Tells PostgreSQL's faults apart, and explains each with its fix.
import pg from 'pg';
import { errorCode } from '../error-code.js';
import { describeDatabase } from './url.js';

/** PostgreSQL's codes for a failure to serialise, and for a deadlock. */
const CONFLICT = /^(40001|40P01)$/;
const KEY_TAKEN = '23505';
const LOCK_TIMEOUT = '55P03';
/** The codes for a prepared statement that already exists, and for one that does not. */
const STATEMENT_MISPLACED = /^(42P05|26000)$/;
/**
 * The codes for: no connection, no resources, shutting down, a disk fault, a read-only standby, a
 * lock held too long, and a prepared statement that a migration has outdated.
 */
const OUTAGE = /^(08|28|3D|53|57|58|XX|25006|25P03|55P03|0A000)/;
/** The codes for a read-only database, for a full disk, and for what a standby cannot do. */
const WRITE_REFUSED = /^(25006|53100|0A000)$/;

/** The connection has failed, or the server cannot work just now. `cause` is the driver's error. */
export class Outage extends Error {}

/** The connection failed during a commit, which therefore may or may not have happened. */
export class CommitInDoubt extends Error {
  constructor(readonly outage: Outage) {
    super('PostgreSQL went away during a commit, which may or may not have happened');
  }
}

/** Catches a commit's error. An outage must not be retried blindly, as other outages are. */
export function throwInDoubt(error: unknown): never {
  throw error instanceof Outage && !isWriteRefused(error.cause) ? new CommitInDoubt(error) : error;
}

/** True if the server has rolled back. A full disk can also crash it, which leaves the doubt. */
function isWriteRefused(error: unknown): boolean {
  return (
    error instanceof pg.DatabaseError &&
    error.severity === 'ERROR' &&
    WRITE_REFUSED.test(sqlState(error))
  );
}

function sqlState(error: unknown): string {
  return error instanceof pg.DatabaseError ? (error.code ?? '') : '';
}

/** True if the transaction lost to another, and has changed nothing. */
export function isConflict(error: unknown): boolean {
  return CONFLICT.test(sqlState(error));
}

export function isLockTimeout(error: unknown): boolean {
  return error instanceof Outage && sqlState(error.cause) === LOCK_TIMEOUT;
}

export function isKeyTaken(error: unknown): boolean {
  return sqlState(error) === KEY_TAKEN;
}

/** True if a pooler, such as PgBouncer, has given the connection another of the server's sessions. */
export function isStatementMisplaced(error: unknown): boolean {
  return STATEMENT_MISPLACED.test(sqlState(error));
}

/** Takes an error from a query. One that is not the server's own is a fault of the connection. */
export function isOutage(error: unknown): boolean {
  return !(error instanceof pg.DatabaseError) || OUTAGE.test(sqlState(error));
}

/** The fix for each kind of fault, by its code and message. The first that matches is given. */
const FIXES: readonly [RegExp, string][] = [
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    'Its certificate is for another name. In SETTING use the name that it has, or sslmode=verify-ca with your own sslrootcert.',
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    "Its certificate is out of date. Renew it, or correct this machine's clock.",
  ],
  [
    /^\w*(CERT|UNABLE_TO_VERIFY|INVALID_CA)/,
    "Its certificate is not trusted. Add sslrootcert=FILE to SETTING, with the certificate of your host's authority.",
  ],
  [/does not support SSL/, 'It offers no TLS. Turn that on, or use sslmode=prefer in SETTING.'],
  [/^ERR_(SSL|OSSL)/, 'TLS could not be set up. Check the sslmode, sslcert and sslkey in SETTING.'],
  [/^28|password/i, 'It refuses the login. Check the user, password and sslmode in SETTING.'],
  [/^(3D|3F|42501)/, 'SETTING must name a database that exists, with a user who owns it.'],
  [/^53100/, 'Its disk is full. Free some space.'],
  [/^25006/, 'It is read-only. Point SETTING at the primary server.'],
  [/^/, 'Check that it is running, and that SETTING has its address.'],
];

export function explainFault(url: string, setting: string, fault: unknown): string {
  const error = fault instanceof Outage ? fault.cause : fault;
  const code = errorCode(error);
  const reason = (error instanceof Error ? error.message : String(error)) || code;
  const fix = FIXES.find(([pattern]) => pattern.test(`${code} ${reason}`))?.[1] ?? '';
  return `Cannot use PostgreSQL at ${describeDatabase(url)} (${reason}). ${fix.replaceAll('SETTING', setting)}`;
}
