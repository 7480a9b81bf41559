// A PNG with a palette is four chunks around zlib's output: too little to need a library.
import { crc32, deflateSync } from 'node:zlib';
import { Bitmap } from './bitmap.js';
import { PALETTE } from './colors.js';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** These header bytes mean eight bits a pixel, a palette, standard compression and no interlacing. */
const FORMAT = Uint8Array.of(8, 3, 0, 0, 0);
/** Only the largest boards come out bigger than this, and they are compressed again, harder. */
const MAX_QUICK_BYTES = 24_000;

/** Every picture is drawn here. A new buffer for each would pile up between garbage collections. */
const sharedPixels = Buffer.alloc(1024 * 1024);

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, ...data: Uint8Array[]): Buffer[] {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return [uint32(body.length - type.length), body, uint32(crc32(body))];
}

function compress(rows: Buffer): Buffer {
  // Level 3 is the last to use zlib's fast search. On tiles it takes half the time of level 4.
  const quick = deflateSync(rows, { level: 3 });
  return quick.length <= MAX_QUICK_BYTES ? quick : deflateSync(rows, { level: 7, memLevel: 9 });
}

/** Encodes what `draw` puts on a blank picture. The bitmap must not be kept after `draw` returns. */
export function drawPng(width: number, height: number, draw: (picture: Bitmap) => void): Buffer {
  const picture = new Bitmap(width, height, sharedPixels);
  draw(picture);
  return Buffer.concat([
    SIGNATURE,
    ...chunk('IHDR', uint32(width), uint32(height), FORMAT),
    ...chunk('PLTE', PALETTE),
    ...chunk('IDAT', compress(picture.rows)),
    ...chunk('IEND'),
  ]);
}
