// `wordz doctor` checks the settings, the database and the token. It changes nothing.
import { REST, Routes } from 'discord.js';
import { FixableError } from '../../src/app/core/fixable-error.js';
import {
  fetchApplication,
  isUserInstallOnly,
  NO_GUILD_INSTALL,
} from '../../src/discord/connection/application.js';
import {
  findDeliveryProblem,
  NO_ENDPOINT_URL,
} from '../../src/discord/connection/delivery-check.js';
import { SECOND } from '../../src/engine/time/calendar.js';
import { examineDatabase } from '../../src/storage/database.js';
import { readEnvironment } from '../runtime/env-file.js';
import { checkSettings, NO_TOKEN, type Settings } from '../runtime/settings.js';
import { explainStartFault } from '../runtime/start-faults.js';

/** Unlike a fault, a warning leaves the exit status at 0. */
function warn(text: string): void {
  console.log(`WARN  Application: ${text}`);
}

async function checkToken(settings: Settings): Promise<string> {
  const { DISCORD_TOKEN: token, DISCORD_GUILD_ID: guildId, DISCORD_API_URL: api } = settings;
  if (!token) throw new FixableError(NO_TOKEN);
  const rest = new REST({
    api,
    retries: 0,
    timeout: 10 * SECOND,
    rejectOnRateLimit: () => true,
  }).setToken(token);
  try {
    const application = await fetchApplication(rest);
    if (guildId) await rest.get(Routes.applicationGuildCommands(application.id, guildId));
    const problem = findDeliveryProblem(application, settings.DISCORD_PUBLIC_KEY);
    // Discord saves the URL only once the bot answers, so its absence must not prevent a start.
    if (problem === NO_ENDPOINT_URL) warn(problem);
    else if (problem) throw new FixableError(problem);
    if (isUserInstallOnly(application)) warn(NO_GUILD_INSTALL);
    return `Discord accepts it, for application ${application.id}.`;
  } catch (error) {
    throw explainStartFault(error);
  }
}

async function report(part: string, check: () => Promise<string>): Promise<void> {
  try {
    console.log(`ok    ${part}: ${await check()}`);
  } catch (error) {
    if (!(error instanceof FixableError)) throw error;
    console.log(`FAULT ${part}: ${error.message}`);
    process.exitCode = 1;
  }
}

export async function doctor(): Promise<void> {
  const { settings, faults } = checkSettings(readEnvironment());
  if (faults.size === 0) console.log('ok    Settings: all are valid.');
  for (const fault of faults.values())
    await report('Settings', () => Promise.reject(new FixableError(fault)));
  // A faulty setting has been replaced by its default, so any check that uses it is skipped.
  if (!faults.has('DATABASE_URL'))
    await report('Database', () => examineDatabase(settings.DATABASE_URL));
  if (![...faults.keys()].some((name) => name.startsWith('DISCORD_')))
    await report('Token', () => checkToken(settings));
}
