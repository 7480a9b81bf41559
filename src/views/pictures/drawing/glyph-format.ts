// The format of the letter shapes (glyphs), which the build writes and the pictures read.

/** The sizes are in pixels. Pictures are about twice the size at which Discord shows them. */
export const FONT_SIZES = { large: 36, medium: 27, small: 22, label: 18 } as const;
export type FontSize = keyof typeof FONT_SIZES;

/** The number of steps between two colors. Few compress well, and eight look smooth scaled down. */
export const SHADES = 8;

export interface Glyph {
  readonly width: number;
  readonly height: number;
  /** How far its first row is below the middle of a capital letter. It is negative if above. */
  readonly top: number;
  /** In a line of text: how far its first column is from the pen, and how far the pen then moves. */
  readonly left: number;
  readonly advance: number;
  /** A shade for each pixel, row by row, from 0 (background) to `SHADES - 1` (full ink). */
  readonly shades: Uint8Array;
}

export const GLYPH_FILE = 'glyphs.txt';

export function glyphKey(character: string, size: FontSize): string {
  return `${size}-${Buffer.from(character).toString('hex')}`;
}
