import { type Paint, paletteIndexes } from './colors.js';
import { type Glyph, SHADES } from './glyph-format.js';

const FULL_SHADE = SHADES - 1;
const SAMPLE_OFFSETS = [0.125, 0.375, 0.625, 0.875];

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A picture whose pixels are indexes into the palette. A new one is all background. */
export class Bitmap {
  /** Each row has a zero byte before it, as PNG wants. */
  readonly rows: Buffer;
  private readonly view: DataView;

  /** The picture uses the start of `memory` for its pixels, if that is given and is large enough. */
  constructor(
    readonly width: number,
    readonly height: number,
    memory?: Buffer,
  ) {
    const size = (width + 1) * height;
    this.rows =
      memory && size <= memory.length ? memory.subarray(0, size).fill(0) : Buffer.alloc(size);
    this.view = new DataView(this.rows.buffer, this.rows.byteOffset, this.rows.length);
  }

  /** Copies a sprite, whose width must be a multiple of four, into this picture. */
  paste(sprite: Bitmap, x: number, y: number): void {
    const { view: from, width, height } = sprite;
    if (width % 4 !== 0) throw new Error(`A sprite cannot be ${width} pixels wide`);
    const to = this.view;
    for (let row = 0; row < height; row++) {
      const source = sprite.offset(0, row);
      const target = this.offset(x, y + row);
      // The rows are so short that moving four pixels at a time is faster than calling `copy`.
      for (let column = 0; column < width; column += 4)
        to.setInt32(target + column, from.getInt32(source + column, true), true);
    }
  }

  /** Draws a rounded rectangle on the background. It is filled, unless `outline` gives a thickness. */
  drawRoundedBox(box: Box, radius: number, paint: Paint, outline = Infinity): void {
    const { edge } = paletteIndexes(paint);
    const pastCorner = (at: number, size: number): number =>
      Math.abs(at + 0.5 - size / 2) - (size / 2 - radius);
    // Pixels on the edge are partly covered, which smooths it.
    const coverage = (depth: number): number => Math.min(1, Math.max(0, depth + 0.5));
    for (let y = 0; y < box.height; y++) {
      for (let x = 0; x < box.width; x++) {
        const [dx, dy] = [pastCorner(x, box.width), pastCorner(y, box.height)];
        const depth = radius - (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy));
        const shade = Math.round(FULL_SHADE * (coverage(depth) - coverage(depth - outline)));
        if (shade > 0) this.rows[this.offset(box.x + x, box.y + y)] = edge + shade;
      }
    }
  }

  /** Fills the points that are inside a shape, on the background. Each pixel is sampled 16 times. */
  fillShape(isInside: (x: number, y: number) => boolean, paint: Paint): void {
    const { edge } = paletteIndexes(paint);
    const samples = SAMPLE_OFFSETS.flatMap((dx) => SAMPLE_OFFSETS.map((dy) => [dx, dy] as const));
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        const inside = samples.filter(([dx, dy]) => isInside(x + dx, y + dy)).length;
        const shade = Math.round((FULL_SHADE * inside) / samples.length);
        if (shade > 0) this.rows[this.offset(x, y)] = edge + shade;
      }
    }
  }

  /** Draws a solid rectangle in a paint's ink color. */
  drawLine({ x, y, width, height }: Box, paint: Paint): void {
    for (let row = y; row < y + height; row++) {
      this.rows.fill(
        paletteIndexes(paint).ink + FULL_SHADE,
        this.offset(x, row),
        this.offset(x + width, row),
      );
    }
  }

  /** Draws a character centered on a point, over an area that has the paint's fill color. */
  drawGlyph(
    { width, height, top, shades }: Glyph,
    centerX: number,
    centerY: number,
    paint: Paint,
  ): void {
    const { ink } = paletteIndexes(paint);
    const left = Math.round(centerX - width / 2);
    for (let row = 0; row < height; row++) {
      const y = Math.round(centerY) + top + row;
      for (let column = 0; column < width; column++) {
        const [x, shade] = [left + column, shades[row * width + column] ?? 0];
        if (shade > 0 && x >= 0 && x < this.width) this.rows[this.offset(x, y)] = ink + shade;
      }
    }
  }

  private offset(x: number, y: number): number {
    return y * (this.width + 1) + 1 + x;
  }
}
