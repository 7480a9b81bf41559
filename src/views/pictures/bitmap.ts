import { type Paint, shadesOf } from './colors.js';
import { type Glyph, SHADES } from './lettering.js';

const FULL = SHADES - 1;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Pixels as indexes into the palette. It starts as background. */
export class Bitmap {
  /** Each row has a zero byte before it, as PNG wants. */
  readonly rows: Buffer;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.rows = Buffer.alloc((width + 1) * height);
  }

  paste(sprite: Bitmap, x: number, y: number): void {
    const [from, to] = [sprite.rows, this.rows];
    for (let row = 0; row < sprite.height; row++) {
      const [source, target] = [sprite.at(0, row), this.at(x, y + row)];
      // For rows this short a loop beats `copy`, whose cost is in the call.
      for (let column = 0; column < sprite.width; column++)
        to[target + column] = from[source + column] ?? 0;
    }
  }

  /** A rounded rectangle on the background: filled, or only an outline of some thickness. */
  round(box: Box, radius: number, paint: Paint, outline = Infinity): void {
    const { edge } = shadesOf(paint);
    const beyond = (at: number, size: number): number =>
      Math.abs(at + 0.5 - size / 2) - (size / 2 - radius);
    const cover = (depth: number): number => Math.min(1, Math.max(0, depth + 0.5));
    for (let y = 0; y < box.height; y++) {
      for (let x = 0; x < box.width; x++) {
        const [dx, dy] = [beyond(x, box.width), beyond(y, box.height)];
        const depth = radius - (dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy));
        const shade = Math.round(FULL * (cover(depth) - cover(depth - outline)));
        if (shade > 0) this.rows[this.at(box.x + x, box.y + y)] = edge + shade;
      }
    }
  }

  /** A solid rectangle of a paint's ink. */
  rule({ x, y, width, height }: Box, paint: Paint): void {
    for (let row = y; row < y + height; row++) {
      this.rows.fill(shadesOf(paint).ink + FULL, this.at(x, row), this.at(x + width, row));
    }
  }

  /** Writes on a paint's face, centred on a point. */
  write(
    { width, height, top, shades }: Glyph,
    centerX: number,
    centerY: number,
    paint: Paint,
  ): void {
    const { ink } = shadesOf(paint);
    const left = Math.round(centerX - width / 2);
    for (let row = 0; row < height; row++) {
      const y = Math.round(centerY) + top + row;
      for (let column = 0; column < width; column++) {
        const [x, shade] = [left + column, shades[row * width + column] ?? 0];
        if (shade > 0 && x >= 0 && x < this.width) this.rows[this.at(x, y)] = ink + shade;
      }
    }
  }

  private at(x: number, y: number): number {
    return y * (this.width + 1) + 1 + x;
  }
}
