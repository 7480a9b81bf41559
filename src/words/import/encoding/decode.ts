// Decodes a text file, in whatever encoding it was saved.
import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { share } from '../table/statistics.js';
import { guessCodePage } from './code-pages.js';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

/** In bytes read as Latin-1, this matches a well-formed UTF-8 sequence or else one stray byte. */
const SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const SEPARATOR_UNITS = new Set(Array.from('\t\n ,;、', (separator) => separator.charCodeAt(0)));

/** In UTF-16, every other byte of a European or Middle Eastern word is below 9. */
function utf16ByLetters(head: Buffer): string | undefined {
  const isLowAt = (side: number): boolean =>
    head.filter((byte, index) => index % 2 === side && byte < 9).length > head.length * 0.35;
  if (isLowAt(0) === isLowAt(1)) return undefined;
  return isLowAt(1) ? 'UTF-16LE' : 'UTF-16BE';
}

/** True of UTF-8 with NULs after some words, where only some separators look like UTF-16. */
function isPadded(head: Buffer, separatorUnits: number): boolean {
  const separatorBytes = head.filter((byte) => SEPARATOR_UNITS.has(byte)).length;
  const isMostlyUnpaired = separatorUnits < separatorBytes * 0.75;
  // Indic letters in UTF-16 hold the same bytes as separators, but in far greater numbers.
  const areFew = separatorBytes < head.length * 0.35;
  return isMostlyUnpaired && areFew && isUtf8(head.subarray(0, head.lastIndexOf(0)));
}

/** Separators reveal UTF-16 in any script. Two NULs in a row are padding, and rule it out. */
function utf16BySeparators(head: Buffer): string | undefined {
  const offsets = Array.from({ length: (head.length - 1) >> 1 }, (_, unit) => 2 * unit);
  if (offsets.some((offset) => head.readUInt16LE(offset) === 0)) return undefined;
  const little = share(offsets, (offset) => SEPARATOR_UNITS.has(head.readUInt16LE(offset)));
  const big = share(offsets, (offset) => SEPARATOR_UNITS.has(head.readUInt16BE(offset)));
  const most = Math.max(little, big);
  if (most < 0.02 || isPadded(head, most * offsets.length)) return undefined;
  return little > big ? 'UTF-16LE' : 'UTF-16BE';
}

/** Decodes a file that two editors have saved: mostly UTF-8, with a few windows-1252 letters. */
function repairUtf8(bytes: Buffer): string | undefined {
  const raw = bytes.toString('latin1');
  let balance = 0;
  for (const [found] of raw.matchAll(SEQUENCE_OR_STRAY)) balance += found.length > 1 ? 1 : -1;
  if (balance < 0) return undefined;
  return raw.replace(SEQUENCE_OR_STRAY, (found) =>
    iconv.decode(Buffer.from(found, 'latin1'), found.length > 1 ? 'utf8' : 'windows-1252'),
  );
}

function decodeExactly(bytes: Buffer, language: string): Decoded {
  const head = bytes.subarray(0, 2000);
  // From four bytes, chardet can be certain only of a byte-order mark.
  const marked = analyse(head.subarray(0, 4)).find(({ confidence }) => confidence === 100)?.name;
  const wide =
    marked?.match(/^UTF-(16|32).*/)?.[0] ?? utf16ByLetters(head) ?? utf16BySeparators(head);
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
