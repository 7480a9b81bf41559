// Streams XML, holding no more of it than one tag or one text at a time.
import { SaxesParser } from 'saxes';
import { MAX_DEPTH, MEGABYTE } from '../../limits.js';
import { Unreadable } from '../reading.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Tags are named without their namespace prefix. */
interface Visitor<T> {
  open?(tag: string, attributes: Attributes): T | undefined;
  text?(text: string): void;
  close?(tag: string): T | undefined;
}

/** Far above Excel's longest cell. */
const MAX_BYTES_BETWEEN_TAGS = MEGABYTE;
const PIECE_BYTES = 16 * 1024;

function broken(): never {
  throw new Unreadable({ cause: 'broken-xlsx' });
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Yields whatever the visitor returns. Entities are never expanded beyond XML's own five. */
export function* visitXml<T>(chunks: readonly Buffer[], visitor: Visitor<T>): Generator<T> {
  const parser = new SaxesParser<{ xmlns: false; position: false }>({
    xmlns: false,
    position: false,
  });
  const decoder = new TextDecoder();
  const found: T[] = [];
  const keep = (value: T | undefined): void => {
    if (value !== undefined) found.push(value);
  };
  let depth = 0;
  let sinceTag = 0;

  parser.on('error', broken);
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) broken();
    sinceTag = 0;
    keep(visitor.open?.(localName(name), attributes));
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    keep(visitor.close?.(localName(name)));
  });

  for (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      const piece = chunk.subarray(start, start + PIECE_BYTES);
      if ((sinceTag += piece.length) > MAX_BYTES_BETWEEN_TAGS) broken();
      parser.write(decoder.decode(piece, { stream: true }));
      yield* found.splice(0);
    }
  }
  if (depth > 0) broken();
}
