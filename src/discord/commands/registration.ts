// Registers the slash commands with Discord.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import {
  type APIApplication,
  type APIApplicationCommand,
  ApplicationCommandType,
  ApplicationIntegrationType,
  DiscordAPIError,
  type REST,
  Routes,
} from 'discord.js';
import { type App, transaction } from '../../app/core/app.js';
import { catalogue } from '../../views/language/catalogue.js';
import type { CommandIds } from '../../views/language/translator.js';
import { isUserInstallOnly } from '../connection/application.js';
import { isLostAccess } from '../payloads/refusals.js';
import { type Command, fullName } from './command.js';
import { type CommandScope, declareCommands } from './declarations.js';

const { version } = createRequire(import.meta.url)('#package') as { version: string };

/** The fields to compare, besides translations. Discord adds others of its own. */
const DECLARED_FIELDS = [
  'name',
  'description',
  'options',
  'required',
  'choices',
  'value',
  'autocomplete',
  'min_value',
  'max_value',
  'max_length',
  'default_member_permissions',
];
const TRANSLATED_FIELDS = ['name_localizations', 'description_localizations'];
const GLOBAL_FIELDS = ['contexts', 'integration_types'];

/** Reduces commands to the given fields. Discord leaves out what is false or empty, so this does too. */
function pickFields(value: unknown, fields: readonly string[]): unknown {
  if (value === false || value === null) return undefined;
  if (typeof value !== 'object') return value;
  if (!Array.isArray(value)) {
    const record = value as Record<string, unknown>;
    // Translations are keyed by locale, in any order.
    const translations = TRANSLATED_FIELDS.map((field) =>
      Object.entries(record[field] ?? {}).sort(),
    );
    const nested = [...DECLARED_FIELDS, 'type'];
    return [translations, ...fields.map((field) => pickFields(record[field], nested))];
  }
  return value.length > 0 ? value.map((item) => pickFields(item, fields)) : undefined;
}

function findScope(application: APIApplication, guildId?: string): CommandScope {
  if (guildId) return 'one-server';
  // Discord refuses commands for a kind of install that the app has switched off.
  if (isUserInstallOnly(application)) return 'users';
  const installs = application.integration_types_config;
  const forUsers = !installs || ApplicationIntegrationType.UserInstall in installs;
  return forUsers ? 'servers-and-users' : 'servers';
}

function commandsRoute({ id }: APIApplication, guildId: string | undefined): `/${string}` {
  return guildId ? Routes.applicationGuildCommands(id, guildId) : Routes.applicationCommands(id);
}

/** Discord adds this command for an Activity, and refuses a list of commands that leaves it out. */
function isEntryPoint({ type }: APIApplicationCommand): boolean {
  return type === ApplicationCommandType.PrimaryEntryPoint;
}

/** Asks for the translations too, so that ours can be compared and an entry point keeps its own. */
async function fetchCommands(rest: REST, route: `/${string}`): Promise<APIApplicationCommand[]> {
  const query = new URLSearchParams({ with_localizations: 'true' });
  return (await rest.get(route, { query })) as APIApplicationCommand[];
}

/**
 * Registers the commands unless Discord has them already. To write out every translation is slow, so
 * that is skipped while the commands, the files of messages and Discord's copy are as they last were.
 */
export async function registerCommands(
  rest: REST,
  application: APIApplication,
  app: App,
  commands: readonly Command[],
  guildId?: string,
): Promise<{ readonly changed: boolean; readonly commandIds: CommandIds }> {
  const route = commandsRoute(application, guildId);
  const fields = guildId ? DECLARED_FIELDS : [...DECLARED_FIELDS, ...GLOBAL_FIELDS];
  const comparable = (list: readonly { name: string }[]): unknown =>
    pickFields(
      list.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
      fields,
    );

  const scope = findScope(application, guildId);
  const inEnglish = declareCommands(commands, scope, []);
  const ours = (list: readonly APIApplicationCommand[]): unknown =>
    comparable(list.filter((command) => !isEntryPoint(command)));
  const fingerprint = (list: readonly APIApplicationCommand[]): string =>
    createHash('sha256')
      .update(JSON.stringify([version, catalogue.fingerprint(), inEnglish, ours(list)]))
      .digest('hex');

  const key = `commands-fingerprint:${application.id}`;
  let registered = await fetchCommands(rest, route);
  let changed = false;
  if (fingerprint(registered) !== (await transaction(app, (tx) => tx.memos.read(key)))) {
    const wanted = declareCommands(commands, scope);
    catalogue.forget();
    changed = !isDeepStrictEqual(comparable(wanted), ours(registered));
    const body = [...wanted, ...registered.filter(isEntryPoint)];
    if (changed) registered = (await rest.put(route, { body })) as APIApplicationCommand[];
    await transaction(app, (tx) => tx.memos.write(key, fingerprint(registered)));
  }
  const ids = commands.flatMap((command) => {
    const { name } = command.group ?? command;
    const id = registered.find((each) => each.name === name && !isEntryPoint(each))?.id;
    return id ? [[fullName(command), id] as const] : [];
  });
  return { changed, commandIds: new Map(ids) };
}

/** Removes the commands from where they were last registered, or they would show up twice. */
export async function withdrawMovedCommands(
  rest: REST,
  application: APIApplication,
  app: App,
  guildId = '',
): Promise<void> {
  const key = `commands-in:${application.id}`;
  const before = await transaction(app, (tx) => tx.memos.read(key));
  if (before === guildId) return;
  if (before !== undefined) {
    const route = commandsRoute(application, before);
    try {
      await rest.put(route, { body: (await fetchCommands(rest, route)).filter(isEntryPoint) });
    } catch (error) {
      if (!(error instanceof DiscordAPIError)) throw error;
      // A server that the bot has left has dropped them already. Otherwise the next start tries again.
      if (!isLostAccess(error)) return;
    }
  }
  await transaction(app, (tx) => tx.memos.write(key, guildId));
}
