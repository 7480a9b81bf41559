import { FixableError } from '../../src/app/core/fixable-error.js';
import { SECOND } from '../../src/engine/time/calendar.js';
import { copyDatabase } from '../../src/storage/database.js';
import { databaseAddress } from '../runtime/settings.js';

function parseAddress(argument: string, name: string): string {
  const { data, error } = databaseAddress.safeParse(argument);
  if (error) throw new FixableError(`${name} ${error.issues[0]?.message ?? ''}`);
  return data;
}

export async function copyDb(from: string, to: string): Promise<void> {
  let [total, reportedAt] = [0, Date.now()];
  await copyDatabase(parseAddress(from, 'FROM'), parseAddress(to, 'TO'), (table, rows, done) => {
    if (!done && Date.now() - reportedAt < SECOND) return;
    console.log(`${table}: ${rows} rows ${done ? 'copied and verified' : 'so far'}`);
    [total, reportedAt] = [total + (done ? rows : 0), Date.now()];
  });
  console.log(
    `Copied and verified ${total} rows. Point DATABASE_URL at the copy, and start the bot.`,
  );
}
