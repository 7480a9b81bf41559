// One declaration of an option gives its registration, its check and its handler's type.
import { z } from 'zod';
import type { Actor, App } from '../../app/core/app.js';
import type { Upload } from '../../app/lists/upload.js';
import { EXPECTED } from '../../views/common/expected.js';
import type { Suggestion } from '../../views/common/message.js';
import { storable } from '../routing/request.js';

export type Suggest = (
  typed: string,
  context: { readonly app: App; readonly actor: Actor },
) => Suggestion[] | Promise<Suggestion[]>;

export type OptionShape =
  | { readonly type: 'text'; readonly maxLength: number; readonly suggest?: Suggest }
  | { readonly type: 'choice'; readonly choices: readonly string[] }
  | { readonly type: 'integer'; readonly min: number; readonly max: number }
  | { readonly type: 'flag' | 'user' | 'role' | 'file' };

export interface Option<Value = unknown> {
  readonly description: string;
  readonly required: boolean;
  readonly shape: OptionShape;
  readonly schema: z.ZodType<Value>;
  /** Completes "The option must be …". */
  expected(given: unknown): string;
}

function option<Value>(
  description: string,
  shape: OptionShape,
  schema: z.ZodType<Value>,
  expected: string,
): Option<Value> {
  return { description, required: true, shape, schema, expected: () => expected };
}

export function text(description: string, maxLength: number, suggest?: Suggest): Option<string> {
  const schema = z.string().overwrite(storable).trim().min(1).max(maxLength);
  const shape = { type: 'text', maxLength, suggest } as const;
  return option(description, shape, schema, EXPECTED.text(maxLength));
}

/** The longest label that Discord shows. */
const MAX_LABEL = 100;

/**
 * Text whose suggestions are labelled `name (value)`. After a paste or a change of channel, a client
 * sends the label in place of the value, so both are taken.
 */
export function labelledText(
  description: string,
  suggest: (typed: string) => { name: string; value: string }[],
): Option<string> {
  const unlabelled = (given: string): string => /^.+ \(([^()]+)\)$/.exec(given)?.[1] ?? given;
  const base = text(description, MAX_LABEL, (typed) =>
    suggest(unlabelled(typed)).map(({ name, value }) => ({ label: `${name} (${value})`, value })),
  );
  return { ...base, schema: base.schema.transform(unlabelled) };
}

export function choice<const Choice extends string>(
  description: string,
  choices: readonly Choice[],
): Option<Choice> {
  return option(
    description,
    { type: 'choice', choices },
    z.enum(choices),
    EXPECTED.choice(choices),
  );
}

export function integer(description: string, min: number, max: number): Option<number> {
  const schema = z.int().min(min).max(max);
  return option(description, { type: 'integer', min, max }, schema, EXPECTED.integer(min, max));
}

export function flag(description: string): Option<boolean> {
  return option(description, { type: 'flag' }, z.boolean(), EXPECTED.flag);
}

/** The value is the user's or the role's id. */
export function mention(type: 'user' | 'role', description: string): Option<string> {
  return option(description, { type }, z.string().regex(/^\w{1,20}$/), EXPECTED[type]);
}

export function file(description: string): Option<Upload> {
  const schema = z.custom<Upload>((value) => value instanceof Object && 'read' in value);
  return option(description, { type: 'file' }, schema, EXPECTED.file);
}

/** Reads another option's value further. `read` gives undefined for what it does not take. */
export function parsed<Given, Value>(
  base: Option<Given>,
  read: (given: Given) => Value | undefined,
  expected: (given: unknown) => string,
): Option<Value> {
  const schema = base.schema.transform(read).refine((value) => value !== undefined);
  return { ...base, schema: schema, expected };
}

export function optional<Value>(base: Option<Value>): Option<Value | undefined> {
  return { ...base, required: false, schema: base.schema.optional() };
}
