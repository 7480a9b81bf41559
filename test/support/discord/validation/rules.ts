import { z } from 'zod';

const SURROGATE_PAIR = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;

/** Discord counts code points, so an emoji is one character and not two. */
export function countCodePoints(value: string | null | undefined): number {
  return value ? value.length - (value.match(SURROGATE_PAIR)?.length ?? 0) : 0;
}

export function totalLength(values: readonly (string | null | undefined)[]): number {
  return values.reduce((sum, value) => sum + countCodePoints(value), 0);
}

export function text(min: number, max: number) {
  return z.string().refine((value) => {
    const length = countCodePoints(value);
    return length >= min && length <= max;
  }, `must be ${min} to ${max} characters`);
}

export function list<T extends z.ZodType>(item: T, min: number, max: number) {
  const message = `must have ${min} to ${max} items`;
  return z.array(item).min(min, message).max(max, message);
}

export const snowflake = z.string().regex(/^\d{1,20}$/, 'must be a snowflake');

/** Turns a generator of problems into an argument for `superRefine`. */
export function rule<T>(problems: (value: T) => Iterable<string>) {
  return (value: T, context: z.RefinementCtx): void => {
    for (const message of problems(value)) context.addIssue({ code: 'custom', message });
  };
}

export function* repeats(what: string, values: readonly (string | null | undefined)[]) {
  const seen = new Set<string>();
  for (const value of values) {
    if (value == null) continue;
    if (seen.has(value)) yield `${what} "${value}" is used twice`;
    seen.add(value);
  }
}

export function listProblems(result: z.ZodSafeParseResult<unknown>): string[] {
  return (result.error?.issues ?? []).map(({ path, message }) =>
    path.length > 0 ? `${path.join('.')}: ${message}` : message,
  );
}
