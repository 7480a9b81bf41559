// A text file's bytes to its text, in whatever encoding it was saved.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { share } from '../table/statistics.js';
import { guessCodePage } from './code-pages.js';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
] as const;

/** A well-formed UTF-8 sequence or else one stray byte, in bytes read as Latin-1. */
const SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Tab, line feed, space, comma, semicolon and ideographic comma. */
const SEPARATOR_UNITS = new Set([0x09, 0x0a, 0x20, 0x2c, 0x3b, 0x3001]);

/** Europe's and the Middle East's alphabets have a number below a tab in every other byte. */
function utf16ByLetters(head: Buffer): string | undefined {
  const isLowAt = (side: number): boolean =>
    head.filter((byte, place) => place % 2 === side && byte < 9).length > head.length * 0.35;
  if (isLowAt(0) === isLowAt(1)) return undefined;
  return isLowAt(1) ? 'UTF-16LE' : 'UTF-16BE';
}

/**
 * A NUL after a word of UTF-8 makes the separator look like UTF-16's, but not the other separators.
 * The letters of Indic scripts hold those bytes too, in far greater numbers.
 */
function isPadded(head: Buffer, separatorUnits: number): boolean {
  const separatorBytes = head.filter((byte) => SEPARATOR_UNITS.has(byte)).length;
  const isMostlyUnpaired = separatorUnits < separatorBytes * 0.75;
  const areFew = separatorBytes < head.length * 0.35;
  return isMostlyUnpaired && areFew && isUtf8(head.subarray(0, head.lastIndexOf(0)));
}

/** Any script shows in what parts its words. The NULs of a padded export are last, or in runs. */
function utf16BySeparators(head: Buffer): string | undefined {
  const places = Array.from({ length: (head.length - 1) >> 1 }, (_, unit) => 2 * unit);
  if (places.some((place) => head.readUInt16LE(place) === 0)) return undefined;
  const little = share(places, (place) => SEPARATOR_UNITS.has(head.readUInt16LE(place)));
  const big = share(places, (place) => SEPARATOR_UNITS.has(head.readUInt16BE(place)));
  const most = Math.max(little, big);
  if (most < 0.02 || isPadded(head, most * places.length)) return undefined;
  return little > big ? 'UTF-16LE' : 'UTF-16BE';
}

/** What two editors leave of a file: UTF-8, but for a few Western letters. */
function repairUtf8(bytes: Buffer): string | undefined {
  const raw = bytes.toString('latin1');
  let balance = 0;
  for (const [found] of raw.matchAll(SEQUENCE_OR_STRAY)) balance += found.length > 1 ? 1 : -1;
  if (balance < 0) return undefined;

  const western = iconv.decode(Buffer.from([...Array(256).keys()]), 'windows-1252');
  const asUtf8 = Array.from(western, (letter) => Buffer.from(letter).toString('latin1'));
  const repaired = raw.replace(SEQUENCE_OR_STRAY, (found) =>
    found.length > 1 ? found : (asUtf8[found.charCodeAt(0)] ?? ''),
  );
  return Buffer.from(repaired, 'latin1').toString();
}

function decodeExactly(bytes: Buffer, language: string): Decoded {
  const head = bytes.subarray(0, 2000);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark));
  const wide = marked?.[1] ?? utf16ByLetters(head) ?? utf16BySeparators(head);
  if (wide) return { text: iconv.decode(bytes, wide), encoding: wide };
  if (isUtf8(bytes)) return { text: bytes.toString(), encoding: 'UTF-8' };
  const repaired = repairUtf8(bytes);
  if (repaired) return { text: repaired, encoding: 'UTF-8 mixed with windows-1252' };
  const encoding = guessCodePage(bytes, language);
  return { text: iconv.decode(bytes, encoding), encoding };
}

/** Every line end becomes `\n`. Byte-order marks and the NULs of padded exports are dropped. */
export function decode(bytes: Buffer, language: string): Decoded {
  const { text, encoding } = decodeExactly(bytes, language);
  const lines = text.replace(/[\0\uFEFF]+/g, '').replace(/\r\n?|[\x85\u2028\u2029]/g, '\n');
  return { text: lines, encoding };
}
