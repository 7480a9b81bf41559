import { MAX_FILE_BYTES } from '../limits.js';
import { collect } from './collect.js';
import { type Reading, type ReadOptions, type ReadRefusal, Unreadable } from './reading.js';

export type { Reading, ReadOptions, ReadRefusal, ReadReport } from './reading.js';

export async function readList(
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<Reading | ReadRefusal> {
  try {
    if (bytes.length > MAX_FILE_BYTES) throw new Unreadable({ cause: 'too-big' });
    const lines = (await new Blob([Buffer.from(bytes)]).text()).split(/\r\n?|\n/);
    const entries = lines.map((text, index) => ({ line: index + 1, text }));
    const layout = { format: 'text', encoding: 'UTF-8', otherColumns: [], passedOver: [] } as const;
    const reading = collect(entries, layout, options);
    if (reading.words.length > 0) return reading;
    throw new Unreadable({ cause: 'no-words', report: reading.report });
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { kind: 'unreadable', ...error.why };
  }
}

/** One typed line, split on commas or semicolons if it has any, else on spaces. */
export function readTyped(text: string, options: ReadOptions): Reading {
  const entries = text.split(/[,;]/.test(text) ? /[,;]/ : /\s+/).map((text) => ({ line: 1, text }));
  return collect(entries, { format: 'typed', otherColumns: [], passedOver: [] }, options);
}
