import { createCanvas, loadImage } from '@napi-rs/canvas';

/** Decodes a PNG with a library that had no part in making it. */
export async function decode(png: Buffer) {
  const image = await loadImage(png);
  const { width, height } = image;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const pixel = (x: number, y: number) => {
    const start = (Math.round(y) * width + Math.round(x)) * 4;
    return (data[start] << 16) | (data[start + 1] << 8) | data[start + 2];
  };
  const at = (x: number, y: number) => `#${pixel(x, y).toString(16).padStart(6, '0')}`;

  /** The stretches that are not background, along a row or a column. */
  const stretches = (length: number, isInk: (along: number) => boolean) => {
    const line = Array.from({ length }, (_, along) => (isInk(along) ? '#' : ' ')).join('');
    return [...line.matchAll(/#+/g)].map((run) => ({ start: run.index, size: run[0].length }));
  };
  const anyInk = (xs: number[], ys: number[]) =>
    xs.some((x) => ys.some((y) => pixel(x, y) !== pixel(0, 0)));
  const range = (start: number, size: number) => Array.from({ length: size }, (_, n) => start + n);

  const everyX = range(0, width);

  /** Every shape in the picture, in rows from the top, each from the left. */
  const shapes = stretches(height, (y) => anyInk(everyX, [y])).map((row) =>
    stretches(width, (x) => anyInk([x], range(row.start, row.size))).map((column) => {
      const within = (x: number, y: number) =>
        at(column.start + x * column.size, row.start + y * row.size);
      return {
        width: column.size,
        face: within(0.5, 0.1),
        corner: within(0.08, 0.08),
        foot: within(0.5, 0.9),
        get colors() {
          return range(column.start, column.size).flatMap((x) =>
            range(row.start, row.size).map((y) => at(x, y)),
          );
        },
      };
    }),
  );
  return { width, height, shapes, background: at(0, 0) };
}
