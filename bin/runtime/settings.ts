// Validates the host's settings. Each of them is documented in .env.example.
import { homedir } from 'node:os';
import * as z from 'zod';
import { FixableError } from '../../src/app/core/fixable-error.js';
import { isPostgres } from '../../src/storage/url.js';

export const TOKEN_SOURCE =
  'https://discord.com/developers/applications (your app > Bot > Reset Token)';

export const NO_TOKEN = `DISCORD_TOKEN is not set. Get one at ${TOKEN_SOURCE}, and put it in .env.`;

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

function webAddress(fallback: string): z.ZodType<string> {
  return z
    .url({ protocol: /^https?$/, error: `must be a web address such as ${fallback}, or unset.` })
    .transform((url) => url.replace(/\/+$/, ''))
    .default(fallback);
}

export const databaseAddress = z
  .string()
  .transform((path) =>
    path.replace(/^(file|sqlite):(?!\/\/)/i, '').replace(/^~(?=[/\\])/, homedir()),
  )
  .refine(
    (address) =>
      isPostgres(address) ||
      !/^([a-z][\w+]+:\/\/|postgres(ql)?:|jdbc:)|\b(host|password)=/i.test(address),
    'must be the path of a SQLite file, such as data/wordz.db, or a postgres:// URL.',
  )
  .refine(
    (address) =>
      !isPostgres(address) ||
      (URL.canParse(address.replace('@/', '@host/')) && !/#|\/\/[^@]*\/[^?]*@/.test(address)),
    'is not a valid URL. In a password, write / as %2F, # as %23 and ? as %3F.',
  )
  // Guessing the encoding of a path could open a new, empty database beside the real one.
  .refine((path) => !path.includes('\uFFFD'), 'has an unreadable letter. Save .env as UTF-8.');

// No message repeats a value: a secret may have been pasted into the wrong line.
const fields = z.object({
  DISCORD_TOKEN: z
    .string()
    .transform((token) => token.replace(/^Bot\s+/i, ''))
    .refine(
      (token) => /^[\w.=+/-]+$/.test(token),
      `holds a space or a symbol that no token has. Copy it again from ${TOKEN_SOURCE}.`,
    )
    .optional(),
  DATABASE_URL: databaseAddress.default('data/wordz.db'),
  DISCORD_GUILD_ID: z
    .string()
    .regex(/^\d{1,20}$/, "must be a server's id (Developer Mode > Copy Server ID), or unset.")
    .optional(),
  DISCORD_API_URL: webAddress('https://discord.com/api').refine(
    (url) => !/\/v\d+$/.test(url),
    'must not end in a version. Remove the last part, such as /v10.',
  ),
  DISCORD_CDN_URL: webAddress('https://cdn.discordapp.com'),
  SHARD_COUNT: z
    .string()
    .regex(/^[1-9]\d{0,4}$/, 'must be a number from 1, or unset.')
    .transform(Number)
    .optional(),
  SHARD_IDS: z
    .string()
    .regex(/^\d+(\s*,\s*\d+)*$/, 'must be numbers separated by commas, such as 0,1, or unset.')
    .transform((ids) => [...new Set(ids.split(',').map(Number))])
    .optional(),
  PORT: z
    .string()
    .refine(
      (port) => /^\d+$/.test(port) && Number(port) > 0 && Number(port) < 2 ** 16,
      'must be a number from 1 to 65535, or unset.',
    )
    .transform(Number)
    .optional(),
  HOST: z
    .string()
    .regex(/^[\w.:%-]+$/, 'must be an address such as 127.0.0.1 or 0.0.0.0.')
    .default('127.0.0.1'),
  DISCORD_PUBLIC_KEY: z
    .string()
    .regex(
      /^[\da-f]{64}$/i,
      'must be the 64-character Public Key under General Information, or unset.',
    )
    .optional(),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `must be one of: ${LOG_LEVELS.join(', ')}.`))
    .default('info'),
  NODE_ENV: z.string().optional(),
});

const schema = fields
  .refine(
    ({ SHARD_IDS: ids, SHARD_COUNT: count = 0 }) =>
      !Array.isArray(ids) || ids.every((id) => id < count),
    {
      path: ['SHARD_IDS'],
      error: 'needs SHARD_COUNT, and must lie between 0 and one less than that.',
    },
  )
  .refine(({ DISCORD_PUBLIC_KEY: key, PORT: port }) => !key || port !== undefined, {
    path: ['DISCORD_PUBLIC_KEY'],
    error:
      'needs PORT, on which to take interactions. Set that, or unset the key to use the gateway.',
  });

export type Settings = z.infer<typeof schema>;
export const SETTING_NAMES = Object.keys(fields.shape);

/** Docker and some editors leave a value's quotes in it. */
function stripQuotes(value: string): string {
  return value.replace(/^["'“”‘’\s]+|["'“”‘’\s]+$/g, '');
}

type Values = Readonly<Record<string, string | undefined>>;

/** An empty or faulty value counts as unset. `faults` has a message for each faulty setting. */
export function checkSettings(values: Values): {
  settings: Settings;
  faults: Map<string, string>;
} {
  const faults = new Map<string, string>();
  // Leaving out one faulty setting can make another invalid, as SHARD_IDS needs SHARD_COUNT.
  for (;;) {
    const given = SETTING_NAMES.filter((name) => !faults.has(name)).map((name) => [
      name,
      stripQuotes(values[name] ?? '') || undefined,
    ]);
    const parsed = schema.safeParse(Object.fromEntries(given));
    if (parsed.success) return { settings: parsed.data, faults };
    for (const { path, message } of parsed.error.issues.toReversed())
      faults.set(String(path[0]), `${String(path[0])} ${message}`);
  }
}

export function parseSettings(values: Values): Settings {
  const { settings, faults } = checkSettings(values);
  if (faults.size > 0) throw new FixableError([...faults.values()].join('\n'));
  return settings;
}
