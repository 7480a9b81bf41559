// One declaration of an option gives its registration, its check and its handler's type.
import { z } from 'zod';

export type OptionShape =
  | { readonly type: 'text'; readonly maxLength: number }
  | { readonly type: 'choice'; readonly choices: readonly string[] }
  | { readonly type: 'flag' };

export interface Option<Value = unknown> {
  readonly description: string;
  readonly required: boolean;
  readonly shape: OptionShape;
  readonly schema: z.ZodType<Value>;
  /** Completes "The option must be …". */
  readonly expected: string;
}

export function text(description: string, maxLength: number): Option<string> {
  return {
    description,
    required: true,
    shape: { type: 'text', maxLength },
    schema: z.string().trim().min(1).max(maxLength),
    expected: `text of 1 to ${maxLength} characters`,
  };
}

export function choice<const Choice extends string>(
  description: string,
  choices: readonly Choice[],
): Option<Choice> {
  return {
    description,
    required: true,
    shape: { type: 'choice', choices },
    schema: z.enum(choices),
    expected: `one of: ${choices.join(', ')}`,
  };
}

export function flag(description: string): Option<boolean> {
  return {
    description,
    required: true,
    shape: { type: 'flag' },
    schema: z.boolean(),
    expected: 'true or false',
  };
}

export function optional<Value>(option: Option<Value>): Option<Value | undefined> {
  return { ...option, required: false, schema: option.schema.optional() };
}
