// What can be done with whichever database DATABASE_URL names.
import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { SetupError } from '../app/setup-error.js';
import { MIGRATIONS } from './migrate.js';
import { checkIntegrity, copyFile, explained, migrationsIn } from './sqlite-file.js';
import { connect } from './sqlite.js';

const SETTING = 'DATABASE_URL';

function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

function formatVerdict(applied: readonly string[]): string {
  return applied.length < Object.keys(MIGRATIONS).length
    ? 'is sound, and will be migrated at the next start.'
    : 'is sound and up to date.';
}

/** Says how the database is, or fails with its fault. It creates and migrates nothing. */
export function examineDatabase(file: string): Promise<string> {
  return explained(file, SETTING, () => {
    if (!existsSync(file)) {
      const folder = nearestExisting(resolve(file));
      accessSync(`${folder}/.`, constants.W_OK);
      return `${file} will be created at the first start.`;
    }
    const applied = migrationsIn(file, SETTING);
    checkIntegrity(file);
    // Only a write shows that it can be written to. This one is taken back.
    if (applied.length > 0)
      connect(file).exec("begin immediate; delete from memos where key = ''; rollback").close();
    return `${file} ${formatVerdict(applied)}`;
  });
}

export async function backUp(file: string, copy: string): Promise<void> {
  if (!existsSync(file))
    throw new SetupError(
      `There is no database at ${file}. Run this in the bot's folder, or set ${SETTING}.`,
    );
  if (existsSync(copy))
    throw new SetupError(`${copy} already exists, and was left as it is. Give a new name.`);
  await explained(file, SETTING, () => {
    checkIntegrity(file);
  });
  await explained(copy, 'the argument to backup', () => {
    copyFile(file, copy);
  });
}
