import { inflateRawSync } from 'node:zlib';
import { once } from '../../../engine/once.js';
import { readDataFile } from '../../../words/builtin/data-file.js';
import { searchSortedLines } from '../../../words/builtin/sorted-lines.js';
import { type FontSize, type Glyph, GLYPH_FILE, glyphKey } from './glyph-format.js';

/** Thrown for a letter that the font lacks. That is expected of some scripts, so it is not logged. */
export class MissingGlyph extends Error {}

const glyphs = once(() => readDataFile(GLYPH_FILE));

export function findGlyph(character: string, size: FontSize): Glyph | undefined {
  const [width, height, top, left, advance, shades] =
    searchSortedLines(glyphs(), glyphKey(character, size))?.split(',') ?? [];
  if (!shades) return undefined;
  return {
    width: Number(width),
    height: Number(height),
    top: Number(top),
    left: Number(left),
    advance: Number(advance),
    shades: inflateRawSync(Buffer.from(shades, 'base64')),
  };
}

export function readGlyph(character: string, size: FontSize): Glyph {
  const glyph = findGlyph(character, size);
  if (!glyph) throw new MissingGlyph();
  return glyph;
}
