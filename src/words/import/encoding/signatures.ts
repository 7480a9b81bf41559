// Recognises files that are not text lists, such as pictures and PDFs, by their first bytes.
import type { OtherFormat } from '../reading.js';

const HEAD_LENGTH = 4096;
const MAX_CONTROL_SHARE = 0.03;

/** Each pattern matches the first bytes in hexadecimal, and has a byte or digit that no word has. */
const SIGNATURES: readonly (readonly [RegExp, OtherFormat | 'zip'])[] = [
  [/^504b0[35]0[46]/, 'zip'],
  [/^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a)/, 'picture'], // PNG, JPEG, GIF, TIFF
  [/^(424d.{8}00000000|52494646.{6}0057454250)/, 'picture'], // BMP, WebP
  [/^000000..66747970(68656963|61766966|6d696631)/, 'picture'], // HEIC, AVIF
  [/^255044462d/, 'pdf'],
  [/^7b5c727466/, 'document'], // RTF
  [/^d0cf11e0/, 'old-office'],
  [/^(1f8b08|526172211a|377abcaf|fd377a585a)/, 'archive'], // gzip, RAR, 7z, xz
];

export function detectBinaryFormat(bytes: Buffer): OtherFormat | 'zip' | undefined {
  const head = bytes.toString('hex', 0, 16);
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}

export function detectOtherFormat(text: string): OtherFormat | undefined {
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  if (/^<svg\b/i.test(head)) return 'picture';
  if (/^<(\?xml|!doctype|html|table(?!.*<\/table>(.*\t|[,;|])))\b/i.test(head)) return 'markup';
  const controls = head.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > 2 && controls > head.length * MAX_CONTROL_SHARE ? 'binary' : undefined;
}
