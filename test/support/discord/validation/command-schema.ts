import { z } from 'zod';
import { countCodePoints, list, repeats, rule, text } from './rules.js';

export const OptionType = {
  Subcommand: 1,
  Group: 2,
  String: 3,
  Integer: 4,
  Boolean: 5,
  User: 6,
  Channel: 7,
  Role: 8,
  Mentionable: 9,
  Number: 10,
  Attachment: 11,
} as const;
export const MAX_STRING_LENGTH = 6000;
/** The type of the command that launches an Activity. */
export const ENTRY_POINT = 4;

const name = z
  .string()
  .regex(/^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u, "must be 1 to 32 letters, digits or -_'")
  .refine((value) => value === value.toLowerCase(), 'must be lowercase');

/** The locales of Discord's reference. A bare `es` or `pt` is not one. */
const LOCALES =
  `bg cs da de el en-GB en-US es-419 es-ES fi fr hi hr hu id it ja ko lt nl no pl pt-BR
  ro ru sv-SE th tr uk vi zh-CN zh-TW`.split(/\s+/);

function localizations(value: z.ZodType<string>) {
  const locale = z.string().refine((key) => LOCALES.includes(key));
  return z.record(locale, value).nullish();
}

const naming = {
  name,
  name_localizations: localizations(name),
  description: text(1, 100),
  description_localizations: localizations(text(1, 100)),
};

export const choices = list(
  z.looseObject({
    name: text(1, 100),
    name_localizations: localizations(text(1, 100)),
    value: z.union([text(0, 100), z.number()]),
  }),
  0,
  25,
);
export type Choice = z.infer<typeof choices>[number];

const optionFields = z.object({
  ...naming,
  type: z.literal(Object.values(OptionType)),
  required: z.boolean().nullish(),
  autocomplete: z.boolean().nullish(),
  choices: choices.nullish(),
  channel_types: z.array(z.int()).nullish(),
  file_types: list(z.string(), 0, 10).nullish(),
  min_value: z.number().nullish(),
  max_value: z.number().nullish(),
  min_length: z.int().min(0).max(MAX_STRING_LENGTH).nullish(),
  max_length: z.int().min(1).max(MAX_STRING_LENGTH).nullish(),
});
export type Option = z.infer<typeof optionFields> & { options?: Option[] | null };

export function isBranch({ type }: Option): boolean {
  return type === OptionType.Subcommand || type === OptionType.Group;
}

/** True if a value is of the kind that a string, integer or number option takes. */
export function fitsType(type: Option['type'], value: unknown): boolean {
  if (type === OptionType.String) return typeof value === 'string';
  return type === OptionType.Integer ? Number.isSafeInteger(value) : Number.isFinite(value);
}

function* optionProblems(option: Option) {
  const { type, min_value, max_value, min_length, max_length } = option;
  const children = option.options ?? [];
  const offered = option.choices ?? [];
  const numeric = type === OptionType.Integer || type === OptionType.Number;
  if (type === OptionType.Group) {
    if (children.some((child) => child.type !== OptionType.Subcommand)) {
      yield 'a group holds only subcommands';
    }
  } else if (type === OptionType.Subcommand) {
    if (children.some(isBranch)) yield 'a subcommand holds no subcommands or groups';
  } else if (children.length > 0) yield 'only subcommands and groups hold options';
  if (isBranch(option) && option.required) yield 'a subcommand or group cannot be required';
  if (option.autocomplete && offered.length > 0) yield 'choices exclude autocomplete';
  if (!numeric && type !== OptionType.String) {
    if (option.autocomplete || offered.length > 0) yield 'this type takes no choices';
  } else if (offered.some(({ value }) => !fitsType(type, value))) {
    yield 'a choice is not of the type of its option';
  }
  if (!numeric && (min_value ?? max_value) != null) yield 'only numbers have value limits';
  if (type !== OptionType.String && (min_length ?? max_length) != null) {
    yield 'only strings have length limits';
  }
  if ((min_value ?? -Infinity) > (max_value ?? Infinity)) yield 'min_value exceeds max_value';
  if ((min_length ?? 0) > (max_length ?? Infinity)) yield 'min_length exceeds max_length';
}

function* siblingProblems(siblings: Option[]) {
  yield* repeats(
    'name',
    siblings.map((sibling) => sibling.name),
  );
  if (siblings.some(isBranch) && !siblings.every(isBranch)) {
    yield 'subcommands cannot stand beside plain options';
  }
  if (siblings.some(({ required }, at) => required && at > 0 && !siblings[at - 1]?.required)) {
    yield 'required options must come first';
  }
}

const options: z.ZodType<Option[]> = z.lazy(() =>
  list(
    optionFields.extend({ options: options.nullish() }).superRefine(rule(optionProblems)),
    0,
    25,
  ).superRefine(rule(siblingProblems)),
);

/** A localised field counts at its longest. */
function longest(plain: string, localised?: Record<string, string> | null): number {
  return Math.max(...[plain, ...Object.values(localised ?? {})].map(countCodePoints));
}

function countCharacters(part: Omit<Option, 'type'>): number {
  return (
    longest(part.name, part.name_localizations) +
    longest(part.description, part.description_localizations) +
    (part.choices ?? []).reduce(
      (sum, choice) =>
        sum +
        longest(choice.name, choice.name_localizations) +
        countCodePoints(String(choice.value)),
      0,
    ) +
    (part.options ?? []).reduce((sum, child) => sum + countCharacters(child), 0)
  );
}

const command = z
  .object({
    ...naming,
    type: z.literal([1, ENTRY_POINT], 'the stand-in has no context menu commands').nullish(),
    handler: z.literal([1, 2]).nullish(),
    options: options.nullish(),
    default_member_permissions: z.union([z.string().regex(/^\d+$/), z.int().min(0)]).nullish(),
    dm_permission: z.boolean().nullish(),
    nsfw: z.boolean().nullish(),
    contexts: list(z.literal([0, 1, 2]), 1, 3).nullish(),
    integration_types: list(z.literal([0, 1]), 1, 2).nullish(),
  })
  .superRefine(
    rule(function* (value) {
      if (countCharacters(value) > 8000) yield 'a command must be at most 8000 characters in all';
      yield* repeats('context', (value.contexts ?? []).map(String));
      yield* repeats('integration type', (value.integration_types ?? []).map(String));
    }),
  );
export type Command = z.infer<typeof command>;

const guildCommand = command.refine(
  ({ contexts, integration_types }) => !contexts && !integration_types,
  'contexts and integration_types are for global commands only',
);

export function commandList(scope: 'global' | 'guild') {
  return list(scope === 'global' ? command : guildCommand, 0, 100).superRefine(
    rule((commands) =>
      repeats(
        'name',
        commands.filter(({ type }) => type !== ENTRY_POINT).map((one) => one.name),
      ),
    ),
  );
}
