// Streams XML, holding no more of it than one tag or one text at a time.
import { SaxesParser } from 'saxes';
import { MAX_DEPTH, MEGABYTE } from '../../limits.js';
import { refuse } from './zip.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

interface Element {
  /** The tag's name, without its namespace prefix. */
  readonly tag: string;
  readonly attributes: Attributes;
  /** A cell's or shared string's text, from all its runs of formatting but no phonetic guide. */
  readonly text: string;
}

/** This is far more than Excel's longest cell needs. */
const MAX_BYTES_BETWEEN_TAGS = MEGABYTE;
const PIECE_BYTES = 16 * 1024;
const MAX_TEXT_LENGTH = 1000;

/** Yields each wanted element as it closes. Entities are never expanded beyond XML's own five. */
export function* readElements(chunks: readonly Buffer[], ...wanted: string[]): Generator<Element> {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  const decoder = new TextDecoder();
  const found: Element[] = [];
  const openTags: string[] = [];
  let text = '';
  let bytesSinceTag = 0;

  function addText(part: string): void {
    const isValue = ['t', 'v'].includes(openTags.at(-1) ?? '') && !openTags.includes('rPh');
    if (isValue && text.length < MAX_TEXT_LENGTH) text += part;
  }
  parser.on('error', refuse);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name }) => {
    if (openTags.push(name.slice(name.indexOf(':') + 1)) > MAX_DEPTH) refuse();
    bytesSinceTag = 0;
  });
  parser.on('closetag', ({ attributes }) => {
    const tag = openTags.pop() ?? '';
    if (!wanted.includes(tag)) return;
    // Excel writes control characters as `_x000D_`.
    found.push({ tag, attributes, text: text.replace(/_x00[01][\dA-F]_/g, ' ') });
    text = '';
  });

  for (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      const piece = chunk.subarray(start, start + PIECE_BYTES);
      if ((bytesSinceTag += piece.length) > MAX_BYTES_BETWEEN_TAGS) refuse();
      parser.write(decoder.decode(piece, { stream: true }));
      yield* found.splice(0);
    }
  }
  if (openTags.length > 0) refuse();
}
