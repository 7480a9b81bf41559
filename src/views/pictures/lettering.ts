// What the build and the drawing code agree on about letters.

/** In pixels. Pictures are about twice the size at which Discord shows them. */
export const FONT_SIZES = { large: 36, medium: 27, small: 22 } as const;
export type FontSize = keyof typeof FONT_SIZES;

/** Steps from background to ink. Few steps compress well, and these look smooth once scaled down. */
export const SHADES = 8;

export interface Glyph {
  readonly width: number;
  readonly height: number;
  /** Its first row, from the middle of a capital letter. */
  readonly top: number;
  /** A shade for each pixel, row by row. */
  readonly shades: Uint8Array;
}

export const GLYPH_FILE = 'glyphs.txt';

export function glyphKey(character: string, size: FontSize): string {
  return `${size}-${Buffer.from(character).toString('hex')}`;
}
