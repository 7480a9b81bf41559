import { isDeepStrictEqual } from 'node:util';
import {
  type APIApplication,
  type APIApplicationCommand,
  ApplicationIntegrationType,
  DiscordAPIError,
  OAuth2Scopes,
  type REST,
  Routes,
} from 'discord.js';
import { type App, transact } from '../app/app.js';
import { type Command, fullName } from './command.js';
import { declare, type Reach } from './declarations.js';
import type { CommandIds } from './encode.js';
import { BOT_PERMISSIONS } from './permissions.js';

/** The fields that we declare, at any depth. Discord adds others of its own. */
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
const GLOBAL_FIELDS = ['contexts', 'integration_types'];

export function inviteLink(applicationId: string): string {
  const query = new URLSearchParams({
    client_id: applicationId,
    scope: `${OAuth2Scopes.Bot} ${OAuth2Scopes.ApplicationsCommands}`,
    permissions: String(BOT_PERMISSIONS),
  });
  return `https://discord.com/oauth2/authorize?${query.toString()}`;
}

export async function fetchApplication(rest: REST): Promise<APIApplication> {
  return (await rest.get(Routes.currentApplication())) as APIApplication;
}

/** Discord leaves out what is false or empty, so the comparison does too. */
function essentials(value: unknown, fields: readonly string[]): unknown {
  if (value === false || value === null) return undefined;
  if (typeof value !== 'object') return value;
  if (!Array.isArray(value)) {
    const record = value as Record<string, unknown>;
    return fields.map((field) => essentials(record[field], [...DECLARED_FIELDS, 'type']));
  }
  return value.length > 0 ? value.map((item) => essentials(item, fields)) : undefined;
}

function reachOf({ integration_types_config: installs }: APIApplication, guildId?: string): Reach {
  if (guildId) return 'one-server';
  // Discord refuses commands for a kind of install that the app has switched off.
  const forUsers = !installs || ApplicationIntegrationType.UserInstall in installs;
  return forUsers ? 'servers-and-users' : 'servers';
}

function routeOf({ id }: APIApplication, guildId: string | undefined): `/${string}` {
  return guildId ? Routes.applicationGuildCommands(id, guildId) : Routes.applicationCommands(id);
}

/** Registers the commands unless Discord has them already. */
export async function registerCommands(
  rest: REST,
  application: APIApplication,
  commands: readonly Command[],
  guildId?: string,
): Promise<{ readonly changed: boolean; readonly commandIds: CommandIds }> {
  const route = routeOf(application, guildId);
  const fields = guildId ? DECLARED_FIELDS : [...DECLARED_FIELDS, ...GLOBAL_FIELDS];
  const comparable = (list: readonly { name: string }[]): unknown =>
    essentials(
      list.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
      fields,
    );

  const wanted = declare(commands, reachOf(application, guildId));
  const before = (await rest.get(route)) as APIApplicationCommand[];
  const changed = !isDeepStrictEqual(comparable(wanted), comparable(before));
  const registered = changed
    ? ((await rest.put(route, { body: wanted })) as APIApplicationCommand[])
    : before;
  const ids = commands.flatMap((command) => {
    const id = registered.find(({ name }) => name === (command.group ?? command).name)?.id;
    return id ? [[fullName(command), id] as const] : [];
  });
  return { changed, commandIds: new Map(ids) };
}

/** Commands left where they were last registered would show up twice. */
export async function withdrawMovedCommands(
  rest: REST,
  application: APIApplication,
  app: App,
  guildId = '',
): Promise<void> {
  const key = `commands-in:${application.id}`;
  const before = await transact(app, (tx) => tx.memos.read(key));
  if (before === guildId) return;
  if (before !== undefined) {
    await rest.put(routeOf(application, before), { body: [] }).catch((error: unknown) => {
      // A server that the bot has left has dropped them already.
      if (!(error instanceof DiscordAPIError)) throw error;
    });
  }
  await transact(app, (tx) => tx.memos.write(key, guildId));
}
