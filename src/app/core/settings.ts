// A channel's settings. One entry here gives a setting's type, default, storage and `setup` option.
import * as z from 'zod';
import { MAX_LETTERS } from '../../engine/language/letters.js';
import { MARKINGS } from '../../engine/rules/marks.js';
import { DEFAULT_LIST } from '../../words/builtin/lists.js';

const MODES = ['solo', 'coop'] as const;
export type Mode = (typeof MODES)[number];

/** The language of posts where none has been chosen. */
export const DEFAULT_LANGUAGE = 'en';

const MIN_GUESSES = 3;
const MAX_GUESSES = 10;

/** What an admin gives for a setting. It decides the slash option's type, and how the value is shown. */
type SettingInput =
  | { readonly type: 'choice'; readonly choices: readonly string[] }
  | { readonly type: 'integer'; readonly min: number; readonly max: number }
  | { readonly type: 'flag' | 'role' | 'list' | 'length' | 'timezone' | 'time' | 'language' };

export interface Setting<Value = unknown> {
  /** The name of its option in `/wordz-admin setup`. */
  readonly option: string;
  readonly input: SettingInput;
  readonly schema: z.ZodType<Value>;
  readonly default: Value;
  /**
   * What the setting changes. A puzzle keeps a copy of its `rules` and `schedule`, and `words`
   * decide how its answer is drawn. Once someone has played, a change to any of those waits for the
   * next puzzle. A change to `posts` or `commands` applies at once.
   */
  readonly affects: 'rules' | 'schedule' | 'words' | 'posts' | 'commands';
}

type ValueRules<Value> = Pick<Setting<Value>, 'input' | 'schema' | 'default'>;

function flag(byDefault: boolean): ValueRules<boolean> {
  return { input: { type: 'flag' }, schema: z.boolean(), default: byDefault };
}

/** The first choice is the default. */
function choice<Choice extends string>(
  choices: readonly [Choice, ...Choice[]],
): ValueRules<Choice> {
  return { input: { type: 'choice', choices }, schema: z.enum(choices), default: choices[0] };
}

function integer(min: number, max: number, byDefault: number): ValueRules<number> {
  const schema = z.int().min(min).max(max);
  return { input: { type: 'integer', min, max }, schema, default: byDefault };
}

function withInput<Value>(
  type: Exclude<SettingInput['type'], 'choice' | 'integer'>,
  schema: z.ZodType<Value>,
  byDefault: NoInfer<Value>,
): ValueRules<Value> {
  return { input: { type }, schema, default: byDefault };
}

/** Every channel setting, in the order in which `setup` and `status` show them. */
export const SETTINGS = {
  listId: { option: 'list', affects: 'words', ...withInput('list', z.string(), DEFAULT_LIST.id) },
  /** The answers' length. 0 allows any, and null takes the list's usual length. */
  length: {
    option: 'length',
    affects: 'words',
    ...withInput('length', z.int().min(0).max(MAX_LETTERS).nullable(), null),
  },
  maxGuesses: { option: 'max_guesses', affects: 'rules', ...integer(MIN_GUESSES, MAX_GUESSES, 6) },
  mode: { option: 'mode', affects: 'rules', ...choice(MODES) },
  timezone: {
    option: 'timezone',
    affects: 'schedule',
    ...withInput('timezone', z.string(), 'UTC'),
  },
  resetMinute: { option: 'reset_time', affects: 'schedule', ...withInput('time', z.int(), 0) },
  hardMode: { option: 'hard_mode', affects: 'rules', ...flag(false) },
  marking: { option: 'marking', affects: 'rules', ...choice(MARKINGS) },
  hints: { option: 'hints', affects: 'rules', ...flag(true) },
  challenges: { option: 'challenges', affects: 'commands', ...flag(true) },
  /** Whether to post scoreboards and recaps. It is null until `setup` has been run. */
  announce: {
    option: 'announce',
    affects: 'posts',
    ...withInput('flag', z.boolean().nullable(), null),
  },
  pingRoleId: {
    option: 'ping_role',
    affects: 'posts',
    ...withInput('role', z.string().nullable(), null),
  },
  /** The role that each day's best players hold for the next day. No two channels share one. */
  winnerRoleId: {
    option: 'winner_role',
    affects: 'posts',
    ...withInput('role', z.string().nullable(), null),
  },
  /** The language of what the whole channel sees. Read it with `publicLanguage`, as it may be null. */
  language: {
    option: 'language',
    affects: 'posts',
    ...withInput('language', z.string().nullable(), null),
  },
} as const satisfies Record<string, Setting>;

export type SettingName = keyof typeof SETTINGS;
export type Settings = { readonly [Name in SettingName]: (typeof SETTINGS)[Name]['default'] };

type RuleName = {
  [Name in SettingName]: (typeof SETTINGS)[Name]['affects'] extends 'rules' ? Name : never;
}[SettingName];

/** The settings by which a game is played. */
export type Rules = Pick<Settings, RuleName>;

/** Every value of the settings that offer a choice. */
export type SettingChoice = {
  [Name in SettingName]: string extends Settings[Name] ? never : Extract<Settings[Name], string>;
}[SettingName];

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];
export const RULE_NAMES = SETTING_NAMES.filter((name) => SETTINGS[name].affects === 'rules');

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_NAMES.map((name) => [name, SETTINGS[name].default]),
) as Settings;

export function copyRules(settings: Settings): Rules {
  return Object.fromEntries(RULE_NAMES.map((name) => [name, settings[name]])) as Rules;
}
