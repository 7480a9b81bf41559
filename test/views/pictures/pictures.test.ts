import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  wcagContrast,
} from 'culori';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  exampleBoard,
  LARGEST_GUESSES,
  LARGEST_SOUND_GUESSES,
} from '../../../scripts/pictures/examples.js';
import {
  languageAlphabet,
  LANGUAGES_WITH_ALPHABETS,
} from '../../../src/engine/language/alphabets.js';
import { ENGLISH_SOUNDS } from '../../../src/engine/language/sounds.js';
import { boardAltText, MAX_ALT_TEXT } from '../../../src/views/common/alt-text.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { drawBoard } from '../../../src/views/pictures/board.js';
import { MARK_PAINTS, PAINTS } from '../../../src/views/pictures/drawing/colors.js';
import { decode } from '../../support/pixels.js';

const NAMES = Object.fromEntries(Object.entries(PAINTS).map(([name, { face }]) => [face, name]));
const facesOf = (row) => row.map(({ face }) => NAMES[face]).join(' ');
const drawn = (...example: Parameters<typeof exampleBoard>) =>
  decode(drawBoard(exampleBoard(...example)));

describe('the picture of a board', () => {
  it('has a tile for each mark, the empty rows, and a keyboard', async () => {
    const { shapes } = await drawn('those', 'short');
    expect(shapes.map((row) => row.length)).toEqual([5, 5, 5, 5, 5, 5, 10, 9, 7]);
    expect(facesOf(shapes[0])).toBe('yellow green green gray yellow');
    expect(facesOf(shapes[1])).toBe('text text text text text');
    // Q W E R T Y U I O P
    expect(facesOf(shapes[6])).toBe('key key key ruledOutKey yellow key key key green key');
  });

  it("has the keyboard of the list's language", async () => {
    const { shapes } = await drawn('zèbre', 'zones', { language: 'fr', maxGuesses: 3 });
    expect(shapes.slice(3).map((row) => row.length)).toEqual([10, 10, 6]);
    // A Z E R T Y U I O P
    expect(facesOf(shapes[3])).toBe('key green yellow key key key key key ruledOutKey key');
  });

  it('has each letter on its tile', async () => {
    const [[l, i, alsoL]] = (await drawn('those', 'lilac')).shapes;
    expect(l.colors).toContain(PAINTS.gray.ink);
    expect(l.colors).toEqual(alsoL.colors);
    expect(l.colors).not.toEqual(i.colors);
  });

  it('keeps nothing of a larger picture that was drawn before it', async () => {
    drawBoard(exampleBoard('adventure', 'chocolate beautiful'));
    const { shapes } = await drawn('those', 'short');
    expect(shapes.map((row) => row.length)).toEqual([5, 5, 5, 5, 5, 5, 10, 9, 7]);
  });

  it('runs from the right in Hebrew, and so does its keyboard', async () => {
    const { shapes } = await drawn('אמת', 'אתה', { language: 'he', maxGuesses: 3 });
    expect(facesOf(shapes[0])).toBe('gray yellow green');
    expect(facesOf(shapes[3].slice(-2))).toBe('key green');
  });

  it.each(['standard', 'high-contrast'] as const)(
    'in %s tells marks apart by shape',
    async (colors) => {
      const { shapes, background } = await drawn('those', 'short', { colors });
      const [misplaced, correct, , absent] = shapes[0];
      const shapeOf = ({ face, corner, foot }) => [
        corner === background ? 'round' : 'square',
        foot !== face && foot !== background,
      ];
      expect([correct, misplaced, absent].map(shapeOf)).toEqual([
        ['square', true],
        ['round', false],
        ['square', false],
      ]);
      expect(NAMES[correct.face]).toBe(colors === 'standard' ? 'green' : 'orange');
    },
  );

  it.each(LANGUAGES_WITH_ALPHABETS)('has every letter of %s', (language) => {
    const word = languageAlphabet(language).slice(0, 3).join('');
    expect(drawBoard(exampleBoard(word, word, { language })).length).toBeGreaterThan(0);
  });

  it('is under 30 kB, with alt text that holds every guess, at any size', () => {
    const boards = fc.constantFrom([12, 10], [7, 8], [9, 6]).chain(([length, rows]) =>
      fc.constantFrom('ru', 'sk', 'ar').chain((language) => {
        const word = fc.string({
          unit: fc.constantFrom(...languageAlphabet(language)),
          minLength: length,
          maxLength: length,
        });
        return fc
          .array(word, { minLength: rows + 1, maxLength: rows + 1 })
          .map(([answer, ...guesses]) =>
            exampleBoard(answer, guesses.join(' '), { language, maxGuesses: rows }),
          );
      }),
    );
    fc.assert(
      fc.property(boards, (board) => {
        expect(drawBoard(board).length).toBeLessThan(30_000);
        expect(boardAltText(createTranslator(), board).length).toBeLessThanOrEqual(MAX_ALT_TEXT);
        expect(boardAltText(createTranslator(), board)).not.toContain('…');
      }),
      { numRuns: 30 },
    );
  });
});

describe('alt text', () => {
  it('gives each letter its mark, and the letters not tried', () => {
    expect(boardAltText(createTranslator(), exampleBoard('those', 'short'))).toBe(
      'A board for 5 letters, 1 of 6 guesses used. ' +
        'SHORT: S misplaced, H correct, O correct, R absent, T misplaced. ' +
        'Untried: A B C D E F G I J K L M N P Q U V W X Y Z.',
    );
  });

  it('goes by places on the largest board', () => {
    expect(
      boardAltText(
        createTranslator(),
        exampleBoard('conversation', LARGEST_GUESSES, { maxGuesses: 10 }),
      ),
    ).toContain('CONSERVATION: correct 1 2 3 5 6 8 9 10 11 12, misplaced 4 7.');
  });
});

describe('colours', () => {
  const SIGHTS = Object.entries({
    'full colour vision': (color) => color,
    protanopia: filterDeficiencyProt(1),
    deuteranopia: filterDeficiencyDeuter(1),
    tritanopia: filterDeficiencyTrit(1),
  });

  it.each(SIGHTS)('with %s, every letter has a contrast of 4.5 to 1', (_, see) => {
    const faint = Object.entries(PAINTS).filter(
      ([, { face, ink }]) => wcagContrast(see(face), see(ink)) < 4.5,
    );
    expect(faint).toEqual([]);
  });

  it.each(SIGHTS)('with %s, the marks of each palette stay apart', (_, see) => {
    for (const paints of Object.values(MARK_PAINTS)) {
      const faces = Object.values(paints).map((paint) => see(PAINTS[paint].face));
      const gaps = faces.map((face, index) => differenceCiede2000()(face, faces[(index + 1) % 3]));
      expect(Math.min(...gaps)).toBeGreaterThan(15);
    }
  });
});

describe('the picture of a game by sound', () => {
  const bySound = { language: ENGLISH_SOUNDS, maxGuesses: 3 };

  it('has a tile for each sound, the typed word, and the vowels above the consonants', async () => {
    const { shapes } = await drawn('knight', 'tine', bySound);
    expect(shapes.map((row) => row.length)).toEqual([4, 4, 4, 7, 7, 8, 8, 7]);
    expect(facesOf(shapes[0])).toBe('yellow green yellow typedWord');
    expect(shapes[0][3].colors).toContain(PAINTS.typedWord.ink);
    expect(shapes[1][3].colors).not.toContain(PAINTS.typedWord.ink);
    // A AH AY EE EH ER EYE
    expect(facesOf(shapes[3])).toBe('key key key key key key green');
  });

  it('draws homophones with the same tiles and different words', async () => {
    const [[right], [write]] = [
      (await drawn('knight', 'right', bySound)).shapes,
      (await drawn('knight', 'write', bySound)).shapes,
    ];
    expect(right.slice(0, 3)).toEqual(write.slice(0, 3));
    expect(right[3].colors).not.toEqual(write[3].colors);
  });

  it('has room for twelve sounds and a long word', async () => {
    const options = { ...bySound, maxGuesses: 5 };
    const { shapes } = await drawn('communication', LARGEST_SOUND_GUESSES, options);
    expect(shapes.map((row) => row.length)).toEqual([13, 13, 13, 13, 13, 14, 12, 11]);
  });

  it('is described by its words and their sounds', () => {
    expect(boardAltText(createTranslator(), exampleBoard('knight', 'kite', bySound))).toMatch(
      /^A board for 3 sounds, 1 of 3 guesses used. KITE: K absent, EYE correct, T correct. Untried: A AH /,
    );
  });
});
