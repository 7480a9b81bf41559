// Each tile is drawn once, and from then on copied.
import { LRUCache } from 'lru-cache';
import type { Palette } from '../../app/core/records/players.js';
import type { Mark } from '../../engine/rules/marks.js';
import { Bitmap } from './drawing/bitmap.js';
import { MARK_PAINTS, type Paint } from './drawing/colors.js';
import type { FontSize } from './drawing/glyph-format.js';
import { layOutText, writeCentered } from './drawing/tile-text.js';

export interface TileSize {
  readonly width: number;
  readonly height: number;
  readonly font: FontSize;
}

/** `next` is for the row to be played. `untried` and `ruled-out` are for the keyboard. */
type TileStyle = Mark | 'empty' | 'next' | 'untried' | 'ruled-out';

const CACHE_BYTES = 4 * 1024 * 1024;
const OUTLINE = 2;
const UNMARKED_PAINTS = {
  empty: 'gray',
  next: 'key',
  untried: 'key',
  'ruled-out': 'ruledOutKey',
} as const;

const cache = new LRUCache<string, Bitmap>({
  maxSize: CACHE_BYTES,
  sizeCalculation: ({ rows }) => rows.length,
});

/** Marks differ without color too: correct is underlined, misplaced is round, absent is plain. */
function draw(
  { width, height, font }: TileSize,
  style: TileStyle,
  paint: Paint,
  letter: string,
): Bitmap {
  const tile = new Bitmap(width, height);
  const side = Math.min(width, height);
  const radius = style === 'misplaced' ? side / 2 : side / 9;
  const outline = style === 'empty' || style === 'next' ? OUTLINE : Infinity;
  tile.drawRoundedBox({ x: 0, y: 0, width, height }, radius, paint, outline);
  if (style === 'correct') {
    const [inset, thickness] = [Math.round(width / 5), Math.max(2, Math.round(height / 18))];
    tile.drawLine(
      { x: inset, y: height - 2 * thickness, width: width - 2 * inset, height: thickness },
      paint,
    );
  }
  if (letter) writeCentered(tile, layOutText(letter, font), paint);
  return tile;
}

export function getTile(size: TileSize, style: TileStyle, palette: Palette, letter = ''): Bitmap {
  const key = `${size.width} ${size.height} ${style} ${palette} ${letter}`;
  const cached = cache.get(key);
  if (cached) return cached;
  const drawn = draw(size, style, { ...UNMARKED_PAINTS, ...MARK_PAINTS[palette] }[style], letter);
  cache.set(key, drawn);
  return drawn;
}
