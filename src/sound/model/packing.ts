// The model as one run of bytes: a table of contents in JSON, a line break, then the arrays.
import type { Model } from './model.js';

const ARRAY_TYPES = { Uint8Array, Uint16Array, Uint32Array, Int32Array };
type ArrayType = keyof typeof ARRAY_TYPES;
type Parts = Record<string, Record<string, InstanceType<(typeof ARRAY_TYPES)[ArrayType]>>>;
type Entry = [part: string, name: string, type: ArrayType, offset: number, length: number];

const LINE_BREAK = 10;

/** A view of 32-bit numbers must start at a multiple of four. */
function aligned(offset: number): number {
  return Math.ceil(offset / 4) * 4;
}

export function pack(model: Model): Uint8Array {
  const contents: Entry[] = [];
  const chunks = new Map<number, Uint8Array>();
  let size = 0;
  for (const [part, arrays] of Object.entries(model as unknown as Parts)) {
    for (const [name, array] of Object.entries(arrays)) {
      contents.push([part, name, array.constructor.name as ArrayType, size, array.length]);
      chunks.set(size, new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
      size = aligned(size + array.byteLength);
    }
  }
  const header = new TextEncoder().encode(`${JSON.stringify(contents)}\n`);
  const bytes = new Uint8Array(aligned(header.length) + size);
  bytes.set(header);
  for (const [offset, chunk] of chunks) bytes.set(chunk, aligned(header.length) + offset);
  return bytes;
}

/** Copies nothing: the arrays are views of the bytes. */
export function unpack(bytes: Uint8Array<ArrayBuffer>): Model {
  const headerLength = bytes.indexOf(LINE_BREAK) + 1;
  const contents = JSON.parse(new TextDecoder().decode(bytes.subarray(0, headerLength))) as Entry[];
  const start = bytes.byteOffset + aligned(headerLength);
  const parts: Parts = {};
  for (const [part, name, type, offset, length] of contents) {
    (parts[part] ??= {})[name] = new ARRAY_TYPES[type](bytes.buffer, start + offset, length);
  }
  return parts as unknown as Model;
}
