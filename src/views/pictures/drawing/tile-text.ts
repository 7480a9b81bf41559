// Writes a letter, a sound or a whole word on a tile.
import type { Bitmap } from './bitmap.js';
import type { Paint } from './colors.js';
import { readGlyph } from './glyphs.js';
import type { FontSize, Glyph } from './glyph-format.js';

/** The pixels between two letters. Those that lean into each other, as in AY, are set closer. */
const SPACING = { usual: 2, leaning: -2 };
const LEANING_PAIR = /^(?:[AL][TVWY]|[FPTVWY]A)$/;

export interface Text {
  /** `left` is how far a letter is from the start of the text. */
  readonly letters: readonly { readonly glyph: Glyph; readonly left: number }[];
  readonly width: number;
}

/** Only A to Z and digits are set side by side. Other text is one letter, whose parts must not come apart. */
export function layOutText(text: string, font: FontSize): Text {
  let width = 0;
  const letters = (/^[A-Z\d]+$/.test(text) ? Array.from(text) : [text]).map((letter, place) => {
    const isLeaning = LEANING_PAIR.test(text.charAt(place - 1) + letter);
    const left = place === 0 ? 0 : width + SPACING[isLeaning ? 'leaning' : 'usual'];
    const glyph = readGlyph(letter, font);
    width = left + glyph.width;
    return { glyph, left };
  });
  return { letters, width };
}

/** Writes the text in the middle of a tile that has the paint's fill color. */
export function writeCentered(tile: Bitmap, { letters, width }: Text, paint: Paint): void {
  const start = (tile.width - width) / 2;
  for (const { glyph, left } of letters)
    tile.drawGlyph(glyph, start + left + glyph.width / 2, tile.height / 2, paint);
}
