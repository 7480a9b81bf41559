// Pictures use one fixed palette, a byte a pixel, which is what makes them quick to encode.
import type { Palette } from '../../../app/core/records/players.js';
import type { Mark } from '../../../engine/rules/marks.js';
import { SHADES } from './glyph-format.js';

/** Pictures bring their own background, so they look the same on Discord's dark and light themes. */
export const BACKGROUND = '#1c1d22';
const [LIGHT, DARK] = ['#ffffff', '#17181c'];

/** A paint is the color that fills a tile (`face`) and the color of the letter on it (`ink`). */
export const PAINTS = {
  text: { face: BACKGROUND, ink: '#e6e7ea' },
  green: { face: '#27803f', ink: LIGHT },
  yellow: { face: '#f0c43c', ink: DARK },
  orange: { face: '#f5793a', ink: DARK },
  blue: { face: '#8fcbff', ink: DARK },
  gray: { face: '#3e4149', ink: LIGHT },
  key: { face: '#6c717d', ink: LIGHT },
  ruledOutKey: { face: '#26282e', ink: '#9499a3' },
  typedWord: { face: '#24262c', ink: '#e6e7ea' },
} as const;

export type Paint = keyof typeof PAINTS;

export const MARK_PAINTS: Readonly<Record<Palette, Readonly<Record<Mark, Paint>>>> = {
  standard: { correct: 'green', misplaced: 'yellow', absent: 'gray' },
  'high-contrast': { correct: 'orange', misplaced: 'blue', absent: 'gray' },
};

const NAMES = Object.keys(PAINTS) as Paint[];

/** Blends one color into another in `SHADES` steps, as red, green and blue bytes. */
function blend(from: string, to: string): number[] {
  const [start, end] = [Buffer.from(from.slice(1), 'hex'), Buffer.from(to.slice(1), 'hex')];
  return Array.from({ length: SHADES * 3 }, (_, at) => {
    const [low = 0, high = 0] = [start[at % 3], end[at % 3]];
    return Math.round(low + ((high - low) * Math.floor(at / 3)) / (SHADES - 1));
  });
}

/** Each paint has two runs of shades: from the background to its face, and from its face to its ink. */
export const PALETTE = Uint8Array.from(
  Object.values(PAINTS).flatMap(({ face, ink }) => [
    ...blend(BACKGROUND, face),
    ...blend(face, ink),
  ]),
);

/** Gives the palette index at which each of a paint's two runs starts. Index 0 is the background. */
export function paletteIndexes(paint: Paint): { readonly edge: number; readonly ink: number } {
  const edge = NAMES.indexOf(paint) * 2 * SHADES;
  return { edge, ink: edge + SHADES };
}
