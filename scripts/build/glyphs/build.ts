// Draws every character that a tile or a label can show, so that the bot needs no font and no graphics library.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { deflateRawSync } from 'node:zlib';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { type Font, openSync } from 'fontkit';
import {
  FONT_SIZES,
  type FontSize,
  GLYPH_FILE,
  glyphKey,
  SHADES,
} from '../../../src/views/pictures/drawing/glyph-format.js';

const { resolve } = createRequire(import.meta.url);
const FONT_FILE = resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf');
const SCRIPTS =
  /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Armenian}\p{sc=Georgian}]/u;
/** The width and height of the canvas, in pixels. */
const BOX = 96;
/**
 * A letter's greatest width, as a multiple of the font size. Wider ones, such as Щ, are squeezed.
 */
const WIDEST = 1.12;
const CAPITAL_HEIGHT = 0.73;

function isDrawnLetter(character: string): boolean {
  return /\p{L}/u.test(character) && SCRIPTS.test(character) && character < '\uFB00';
}

/** Tiles show digits and capitals, and letters that have no capital. */
function isOnTiles(character: string): boolean {
  if (/[\dʻ]/.test(character)) return true;
  const hasCapital = character.toUpperCase().length === 1 && character.toUpperCase() !== character;
  return isDrawnLetter(character) && (!hasCapital || /\p{sc=Georgian}/u.test(character));
}

/** Labels show small letters and signs too. Arabic is left out, since its letters must be joined. */
function isOnLabels(character: string): boolean {
  if (/[ -~¡-¬®-¿ʻʼ–—‘’“”…€]/.test(character)) return true;
  return isDrawnLetter(character) && !/\p{sc=Arabic}/u.test(character);
}

GlobalFonts.registerFromPath(FONT_FILE, 'Tiles');
const context = createCanvas(BOX, BOX).getContext('2d');
context.textAlign = 'center';

/** Draws a character, crops it, and returns its line for the file: key, size, offset and shades. */
function glyphLine(character: string, size: FontSize): string {
  const pixels = FONT_SIZES[size];
  // Hebrew and Arabic have no capitals, and look small at the same size.
  const scale = /[\p{sc=Hebrew}\p{sc=Arabic}]/u.test(character) ? 1.1 : 1;
  // Hebrew and Arabic are centered on a tile, but in a label every letter stands on one line.
  const drop =
    size !== 'label' && /\p{sc=Hebrew}/u.test(character)
      ? 0.3
      : /\p{sc=Arabic}/u.test(character)
        ? 0.2
        : CAPITAL_HEIGHT / 2;
  context.clearRect(0, 0, BOX, BOX);
  context.font = `${pixels * scale}px Tiles`;
  context.fillText(character, BOX / 2, Math.round(BOX / 2 + pixels * drop), pixels * WIDEST);

  const { data } = context.getImageData(0, 0, BOX, BOX);
  const shadeAt = (x: number, y: number): number =>
    Math.round(((data[(y * BOX + x) * 4 + 3] ?? 0) * (SHADES - 1)) / 255);
  let [left, right, top, bottom] = [BOX, 0, BOX, 0];
  for (let y = 0; y < BOX; y++) {
    for (let x = 0; x < BOX; x++) {
      if (shadeAt(x, y) === 0) continue;
      [left, right, top, bottom] = [Math.min(left, x), Math.max(right, x), Math.min(top, y), y];
    }
  }
  const [width, height] = [Math.max(0, right - left + 1), Math.max(0, bottom - top + 1)];
  const shades = Uint8Array.from({ length: width * height }, (_, at) =>
    shadeAt(left + (at % width), top + Math.floor(at / width)),
  );
  const advance = Math.min(context.measureText(character).width, pixels * WIDEST);
  const measures = [
    width,
    height,
    top - BOX / 2,
    Math.round(left - (BOX - advance) / 2),
    Math.round(advance),
  ];
  return `${glyphKey(character, size)}\t${measures.join()},${deflateRawSync(shades).toString('base64')}`;
}

// Asking the font what it has keeps the canvas from falling back on a font of this machine.
const characters = (openSync(FONT_FILE) as Font).characterSet
  .filter((code) => code <= 0xffff)
  .map((code) => String.fromCharCode(code))
  .filter((character) => isOnTiles(character) || isOnLabels(character));
const sizes = Object.keys(FONT_SIZES) as FontSize[];
const lines: string[] = [];
for (const character of characters) {
  const needed = sizes.filter((size) => (size === 'label' ? isOnLabels : isOnTiles)(character));
  lines.push(...needed.map((size) => glyphLine(character, size)));
  // The canvas frees the pixels that were read from it only between turns of the event loop.
  await setImmediate();
}

mkdirSync('dist/data', { recursive: true });
writeFileSync(`dist/data/${GLYPH_FILE}`, `${lines.sort().join('\n')}\n`);
copyFileSync(resolve('dejavu-fonts-ttf/LICENSE'), 'dist/data/LICENSE-dejavu.txt');
