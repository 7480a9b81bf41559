import type { Bitmap } from './bitmap.js';
import { readGlyph } from './glyphs.js';

const DIGIT_WIDTH = 15;

export function numberWidth(value: number): number {
  return String(value).length * DIGIT_WIDTH;
}

/** Writes a whole number on the background. */
export function writeNumber(picture: Bitmap, value: number, left: number, centerY: number): void {
  for (const [place, digit] of Array.from(String(value)).entries()) {
    picture.drawGlyph(
      readGlyph(digit, 'small'),
      left + (place + 0.5) * DIGIT_WIDTH,
      centerY,
      'text',
    );
  }
}
