// Each tile is drawn once, and from then on copied.
import { LRUCache } from 'lru-cache';
import type { Palette } from '../../app/core/records.js';
import type { Mark } from '../../engine/rules/marks.js';
import { Bitmap } from './bitmap.js';
import { MARK_PAINTS, type Paint } from './colors.js';
import { glyphOf } from './glyphs.js';
import type { FontSize } from './lettering.js';

export interface TileSize {
  readonly width: number;
  readonly height: number;
  readonly font: FontSize;
}

/** `next` is the row to be played. `untried` and `spent` are keys. */
export type Look = Mark | 'empty' | 'next' | 'untried' | 'spent';

const CACHE_BYTES = 4 * 1024 * 1024;
const OUTLINE = 2;
const PLAIN_PAINTS = { empty: 'gray', next: 'key', untried: 'key', spent: 'spentKey' } as const;

const cache = new LRUCache<string, Bitmap>({
  maxSize: CACHE_BYTES,
  sizeCalculation: ({ rows }) => rows.length,
});

/** Marks differ without colour too: correct is underlined, misplaced is round, absent is plain. */
function draw({ width, height, font }: TileSize, look: Look, paint: Paint, letter: string): Bitmap {
  const tile = new Bitmap(width, height);
  const radius = look === 'misplaced' ? width / 2 : width / 9;
  const outline = look === 'empty' || look === 'next' ? OUTLINE : Infinity;
  tile.round({ x: 0, y: 0, width, height }, radius, paint, outline);
  if (look === 'correct') {
    const [inset, thickness] = [Math.round(width / 5), Math.max(2, Math.round(height / 18))];
    tile.rule(
      { x: inset, y: height - 2 * thickness, width: width - 2 * inset, height: thickness },
      paint,
    );
  }
  if (letter) tile.write(glyphOf(letter, font), width / 2, height / 2, paint);
  return tile;
}

export function tile(size: TileSize, look: Look, palette: Palette, letter = ''): Bitmap {
  const paint = { ...PLAIN_PAINTS, ...MARK_PAINTS[palette] }[look];
  const key = `${size.width} ${size.height} ${look} ${paint} ${letter}`;
  const drawn = cache.get(key) ?? draw(size, look, paint, letter);
  cache.set(key, drawn);
  return drawn;
}
