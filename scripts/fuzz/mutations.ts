// Damages ordinary list files at random, and stretches parts of them to provoke a slow reader.
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { MAX_FILE_BYTES, MAX_UNZIPPED_BYTES } from '../../src/words/limits.js';
import { TEXT_FILES, WORKBOOK_PARTS } from './ordinary-files.js';

/** Gives a whole number below the bound. */
export type Random = (bound: number) => number;

// prettier-ignore
const PIECES = [
  ...Array.from('  \n\n\r\t,;:|-.=#*_~"\'`\\/()[]{}<>&!?$%@+01aAßİñя한あ😀'),
  '\0', '\u00a0', '\u0301', '\u200b', '\u200d', '\u202e', '\u2028', '\ufeff', '\ud800', '\u1100',
  'crane', 'Word', 'the ', '- ', ': ', ' - ', '1. ', '""', '"""', '//', '/*', '*/', '${', '\\u', '\\u{',
  '&#', '&#x110000;', '&amp;', '<b>', '</b>', '<!--', '<![CDATA[', '{{c1::', '[sound:', 'http://', 'www.',
  '&a ', '*a', '---', 'sep=', 'null', '1e999', '-1', '99999999999', '__proto__', 'constructor', '_x000D_',
  '<row>', '<c>', '<c r="XFD1048576">', '<si>', '<t>', ' a="b"',
];
const ENCODINGS = ['utf16le', 'utf16be', 'win1252', 'win1251', 'koi8r', 'macroman', 'shiftjis'];

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[random(items.length)] as T;
}

function pieces(random: Random): string {
  return Array.from({ length: 1 + random(3) }, () => pick(random, PIECES)).join('');
}

/** Inserts, replaces, removes or copies a few characters. */
function damage(random: Random, text: string): string {
  const start = random(text.length + 1);
  const from = random(text.length + 1);
  const added = pick(random, ['', pieces(random), text.slice(from, from + random(40))]);
  const removed = pick(random, [0, 0, 1, random(20), random(8) ? 0 : text.length]);
  return text.slice(0, start) + added + text.slice(start + removed);
}

/** A long run of one short text makes deep nesting and long lines, and makes a pattern backtrack. */
function stretch(random: Random, text: string, bytes: number): string {
  const start = pick(random, [0, text.length, random(text.length), random(text.length)]);
  const own = text.slice(start, start + 1 + random(30));
  const unit = pick(random, [own, pieces(random), pick(random, PIECES)]) || ' ';
  const count = Math.floor((bytes - Buffer.byteLength(text)) / Buffer.byteLength(unit));
  return text.slice(0, start) + unit.repeat(Math.max(count, 0)) + text.slice(start);
}

function mutate(random: Random, ordinary: string, limit: number): string {
  let text = ordinary;
  for (let count = random(6); count > 0; count--) text = damage(random, text);
  // A reader that is quadratic shows it at 100 KB, so few files need be as large as the limit.
  const bytes = random(1500) === 0 ? limit : pick(random, [0, 0, 2000, 100_000]);
  // Some work is the product of two sizes, such as a header's width and the number of rows.
  if (random(3) === 0) text = stretch(random, text, bytes / 2);
  return stretch(random, text, bytes);
}

function textFile(random: Random): Uint8Array {
  const text = mutate(random, pick(random, TEXT_FILES), MAX_FILE_BYTES);
  if (random(4) > 0) return Buffer.from(text);
  return iconv.encode(text, pick(random, ENCODINGS), { addBOM: random(2) === 0 });
}

function workbook(random: Random): Uint8Array {
  const changed = pick(random, Object.keys(WORKBOOK_PARTS));
  const limit = MAX_UNZIPPED_BYTES - Object.values(WORKBOOK_PARTS).join('').length;
  const parts = Object.entries(WORKBOOK_PARTS).map(
    ([path, xml]) => [path, strToU8(path === changed ? mutate(random, xml, limit) : xml)] as const,
  );
  return zipSync(Object.fromEntries(parts), { level: 1, mtime: '2026-01-01' });
}

export function mutatedFile(random: Random): Uint8Array {
  const bytes = random(4) === 0 ? workbook(random) : textFile(random);
  if (random(6) > 0) return bytes;
  for (let count = 1 + random(4); count > 0; count--) bytes[random(bytes.length)] = random(256);
  return random(4) === 0 ? bytes.slice(0, random(bytes.length)) : bytes;
}
