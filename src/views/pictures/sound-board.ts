// Draws a game by sound: wide tiles, the typed word beside each row, and a keyboard of sounds.
import type { Board } from '../../app/play/boards.js';
import { evenRows } from '../../engine/language/keyboards.js';
import { shownWord } from '../../engine/language/letters.js';
import { VOWEL_SOUNDS } from '../../engine/language/sounds.js';
import { Bitmap } from './drawing/bitmap.js';
import { gameRows, gridHeight, gridWidth, MARGIN, pasteGrid } from './grid.js';
import { keyboardGrid } from './keyboard.js';
import { drawPng } from './drawing/png.js';
import { layOutText, type Text, writeCentered } from './drawing/tile-text.js';
import type { TileSize } from './tiles.js';

const LARGE: TileSize = { width: 76, height: 60, font: 'medium' };
const MEDIUM: TileSize = { width: 64, height: 48, font: 'small' };
const KEY: TileSize = { width: 60, height: 44, font: 'small' };
const MAX_LARGE = { sounds: 6, guesses: 8 };
/** Keys in a row. Under a wide board, all the vowels fit in one. */
const KEYS = { narrow: 8, wide: VOWEL_SOUNDS.length };
const MIN_WIDE_SOUNDS = 9;
const GAP = 6;
const GAP_BEFORE_WORD = 14;
const WORD_PADDING = 14;
/** Most words fit in this much for each sound, so the picture seldom changes size during a game. */
const WORD_WIDTH_PER_SOUND = 24;

function keyRows(keys: readonly string[], keysInARow: number): string[][] {
  const vowels = keys.filter((key) => VOWEL_SOUNDS.includes(key));
  const consonants = keys.filter((key) => !VOWEL_SOUNDS.includes(key));
  return [...evenRows(vowels, keysInARow), ...evenRows(consonants, keysInARow)];
}

function wordBox(width: number, height: number, word?: Text): Bitmap {
  const box = new Bitmap(width, height);
  box.drawRoundedBox({ x: 0, y: 0, width, height }, height / 9, 'typedWord');
  if (word) writeCentered(box, word, 'typedWord');
  return box;
}

export function drawSoundBoard(board: Board): Buffer {
  const { game, puzzle, preferences } = board;
  const sounds = game.answer.letters.length;
  const size = sounds <= MAX_LARGE.sounds && game.maxGuesses <= MAX_LARGE.guesses ? LARGE : MEDIUM;
  const rows = gameRows(game, size, preferences.colors, puzzle.language);
  const tiles = { rows, size, gap: GAP };
  const keysInARow = sounds < MIN_WIDE_SOUNDS ? KEYS.narrow : KEYS.wide;
  const keys = keyboardGrid(board, KEY, (all) => keyRows(all, keysInARow));

  const words = game.guesses.map((word) => layOutText(shownWord(word, puzzle.language), 'small'));
  const wordsLeft = gridWidth(tiles) + GAP_BEFORE_WORD;
  const needed = Math.max(
    gridWidth(keys) - wordsLeft,
    sounds * WORD_WIDTH_PER_SOUND + 2 * WORD_PADDING,
    ...words.map(({ width }) => width + 2 * WORD_PADDING),
  );
  // Only a width that is a multiple of four can be pasted.
  const wordWidth = Math.ceil(needed / 4) * 4;
  const empty = wordBox(wordWidth, size.height);

  const width = wordsLeft + wordWidth + 2 * MARGIN;
  const keysTop = gridHeight(tiles) + 2 * MARGIN;
  return drawPng(width, keysTop + gridHeight(keys) + MARGIN, (picture) => {
    pasteGrid(picture, tiles, MARGIN + gridWidth(tiles) / 2, MARGIN);
    for (const turn of rows.keys()) {
      const box = words[turn] ? wordBox(wordWidth, size.height, words[turn]) : empty;
      picture.paste(box, MARGIN + wordsLeft, MARGIN + turn * (size.height + GAP));
    }
    pasteGrid(picture, keys, width / 2, keysTop);
  });
}
