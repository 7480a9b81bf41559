import { inflateRawSync } from 'node:zlib';
import { once } from '../../engine/once.js';
import { readDataFile } from '../../words/builtin/data-file.js';
import { searchSortedLines } from '../../words/builtin/sorted-lines.js';
import { type FontSize, type Glyph, GLYPH_FILE, glyphKey } from './lettering.js';

/** Thrown for a letter that the font lacks. That is expected of some scripts, so it is not logged. */
export class MissingGlyph extends Error {}

const glyphs = once(() => readDataFile(GLYPH_FILE));

export function readGlyph(character: string, size: FontSize): Glyph {
  const [width, height, top, shades] =
    searchSortedLines(glyphs(), glyphKey(character, size))?.split(',') ?? [];
  if (!shades) throw new MissingGlyph();
  return {
    width: Number(width),
    height: Number(height),
    top: Number(top),
    shades: inflateRawSync(Buffer.from(shades, 'base64')),
  };
}
