// The kinds of slash option. One declaration gives an option's registration, check and type.
import * as z from 'zod';
import type { Actor, App } from '../../app/core/app.js';
import type { Upload } from '../../app/lists/upload.js';
import type { Suggestion } from '../../views/common/message.js';
import type { Phrase, PlainKey, Translator } from '../../views/language/translator.js';
import { toStorableText } from '../routing/request.js';

/** The longest label that Discord shows for a suggestion. */
const MAX_LABEL = 100;

interface SuggestContext {
  readonly app: App;
  readonly actor: Actor;
  readonly t: Translator;
}

/** Gives the autocomplete suggestions for what has been typed so far. */
type Suggest = (typed: string, context: SuggestContext) => Suggestion[] | Promise<Suggestion[]>;

/** Gives the label under which Discord offers a choice. */
type Label<Choice = string> = (t: Translator, value: Choice) => string;

type ValueOf<Key> = Key extends `choices.${infer Value}` ? Value : never;

/** The values that have a label among the messages. */
type NamedChoice = ValueOf<PlainKey>;

/** What Discord is told about the values that an option takes. */
type OptionShape =
  | { readonly type: 'text'; readonly maxLength: number; readonly suggest?: Suggest }
  | { readonly type: 'choice'; readonly choices: readonly string[]; readonly label: Label }
  | { readonly type: 'integer'; readonly min: number; readonly max: number }
  | { readonly type: 'flag' | 'user' | 'role' | 'file' };

export interface Option<Value = unknown> {
  readonly description: Phrase;
  readonly required: boolean;
  readonly shape: OptionShape;
  readonly schema: z.ZodType<Value>;
  /** Tells the user what the option must be, after the schema has refused the given value. */
  readonly explainRefusal: (t: Translator, name: string, given: unknown) => string;
}

function describeShape(t: Translator, name: string, shape: OptionShape): string {
  switch (shape.type) {
    case 'text':
      return t('invalid-option.text', { name, max: shape.maxLength });
    case 'choice':
      return t('invalid-option.choice', { name, choices: t.list(shape.choices) });
    case 'integer':
      return t('invalid-option.integer', { name, min: shape.min, max: shape.max });
    default:
      return t(`invalid-option.${shape.type}`, { name });
  }
}

function option<Value>(
  description: Phrase,
  shape: OptionShape,
  schema: z.ZodType<Value>,
): Option<Value> {
  return {
    description,
    required: true,
    shape,
    schema,
    explainRefusal: (t, name) => describeShape(t, name, shape),
  };
}

export function text(description: Phrase, maxLength: number, suggest?: Suggest): Option<string> {
  const schema = z.string().overwrite(toStorableText).trim().min(1).max(maxLength);
  return option(description, { type: 'text', maxLength, suggest }, schema);
}

interface NamedValue {
  readonly name: string;
  readonly value: string;
}

/**
 * A text option whose suggestions are labelled `name (value)`. After a paste or a change of channel,
 * Discord's client sends the label in place of the value, so the option takes both.
 */
export function labelledText(
  description: Phrase,
  suggest: (typed: string, context: SuggestContext) => NamedValue[] | Promise<NamedValue[]>,
): Option<string> {
  const stripLabel = (given: string): string => /^.+ \(([^()]+)\)$/.exec(given)?.[1] ?? given;
  const base = text(description, MAX_LABEL, async (typed, context) =>
    (await suggest(stripLabel(typed), context)).map(({ name, value }) => ({
      label: `${name} (${value})`,
      value,
    })),
  );
  return { ...base, schema: base.schema.transform(stripLabel) };
}

/** A label that is the same for every reader, such as a language's own name, is shown as it is. */
export function labelledChoice<const Choice extends string>(
  description: Phrase,
  choices: readonly Choice[],
  label: Label<Choice>,
): Option<Choice> {
  return option(description, { type: 'choice', choices, label: label as Label }, z.enum(choices));
}

/** Each value's label is the message `choices.VALUE`. */
export function choice<const Choice extends NamedChoice>(
  description: Phrase,
  choices: readonly Choice[],
): Option<Choice> {
  return labelledChoice<Choice>(description, choices, (t, value: NamedChoice) =>
    t(`choices.${value}`),
  );
}

export function integer(description: Phrase, min: number, max: number): Option<number> {
  return option(description, { type: 'integer', min, max }, z.int().min(min).max(max));
}

export function flag(description: Phrase): Option<boolean> {
  return option(description, { type: 'flag' }, z.boolean());
}

/** The option's value is the id of the user or the role. */
export function mention(type: 'user' | 'role', description: Phrase): Option<string> {
  return option(description, { type }, z.string().regex(/^\w{1,20}$/));
}

export function file(description: Phrase): Option<Upload> {
  const schema = z.custom<Upload>((value) => value instanceof Object && 'read' in value);
  return option(description, { type: 'file' }, schema);
}

/** Passes another option's value through `parse`, which returns undefined to refuse it. */
export function parsed<Given, Value>(
  base: Option<Given>,
  parse: (given: Given) => Value | undefined,
  explainRefusal: Option['explainRefusal'],
): Option<Value> {
  const schema = base.schema.transform(parse).refine((value) => value !== undefined);
  return { ...base, schema, explainRefusal };
}

export function optional<Value>(base: Option<Value>): Option<Value | undefined> {
  return { ...base, required: false, schema: base.schema.optional() };
}
