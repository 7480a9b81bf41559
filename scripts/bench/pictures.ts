// Compares the CPU time for a 5 by 6 board with that of drawing the same board afresh on a canvas.
import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import type { Board } from '../../src/app/play/boards.js';
import { gameClues, knownLetters } from '../../src/engine/rules/game.js';
import { drawBoard } from '../../src/views/pictures/board.js';
import {
  BACKGROUND,
  MARK_PAINTS,
  type Paint,
  PAINTS,
} from '../../src/views/pictures/drawing/colors.js';
import { english } from '../../src/words/builtin/english.js';
import { exampleBoard } from '../pictures/examples.js';
import { rounded } from './support/figures.js';

const ROUNDS = 5;
const BOARDS = 200;

GlobalFonts.registerFromPath(
  createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
  'Tiles',
);

/** Draws a picture with the same size, tiles and keys as Wordz's own. */
function drawAfresh({ game }: Board): Buffer {
  const canvas = createCanvas(445, 616);
  const context = canvas.getContext('2d');
  context.fillStyle = BACKGROUND;
  context.fillRect(0, 0, canvas.width, canvas.height);
  [context.textAlign, context.textBaseline] = ['center', 'middle'];
  const tile = (
    x: number,
    y: number,
    width: number,
    height: number,
    paint: Paint,
    letter = '',
  ): void => {
    context.fillStyle = PAINTS[paint].face;
    context.beginPath();
    context.roundRect(x, y, width, height, paint === 'yellow' ? width / 2 : width / 9);
    context.fill();
    context.fillStyle = PAINTS[paint].ink;
    context.fillText(letter.toUpperCase(), x + width / 2, y + height / 2);
  };

  context.font = '36px Tiles';
  for (const [row, { letters, marks }] of gameClues(game).entries()) {
    for (const [place, mark] of marks.entries()) {
      tile(50 + place * 70, 20 + row * 70, 64, 64, MARK_PAINTS.standard[mark], letters[place]);
    }
  }
  context.font = '22px Tiles';
  const known = knownLetters(game);
  for (const [row, keys] of ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'].entries()) {
    for (const [place, key] of keys.split('').entries()) {
      const mark = known.get(key);
      tile(
        225 + (place - keys.length / 2) * 41,
        454 + row * 49,
        36,
        44,
        mark ? MARK_PAINTS.standard[mark] : 'key',
        key,
      );
    }
  }
  return canvas.toBuffer('image/png');
}

const words = english.answers(5);
const wordAt = (index: number): string => words[(index * 7919) % words.length] ?? '';
const boards = Array.from({ length: BOARDS }, (_, n) =>
  exampleBoard(wordAt(n * 7), [1, 2, 3, 4, 5, 6].map((turn) => wordAt(n * 7 + turn)).join(' ')),
);

const ways = [drawBoard, drawAfresh].map((draw) => ({ draw, microseconds: 0, largest: 0 }));
for (let round = 0; round < ROUNDS; round++) {
  for (const way of ways) {
    const before = process.cpuUsage();
    way.largest = Math.max(...boards.map((board) => way.draw(board).length));
    const { user, system } = process.cpuUsage(before);
    way.microseconds += user + system;
  }
}
console.table(
  ways.map(({ draw, microseconds, largest }) => ({
    way: draw.name,
    'CPU ms a board': rounded(microseconds / 1000 / ROUNDS / BOARDS, 2),
    'of the canvas': rounded(microseconds / (ways[1]?.microseconds ?? NaN), 2),
    'largest kB': rounded(largest / 1000),
  })),
);
