import { describe, expect, it } from 'vitest';
import { exampleGuesses, exampleStats } from '../../../scripts/pictures/player-examples.js';
import { ENGLISH_SOUNDS } from '../../../src/engine/language/sounds.js';
import { catalogue } from '../../../src/views/language/catalogue.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { PAINTS } from '../../../src/views/pictures/drawing/colors.js';
import { layOutLabel } from '../../../src/views/pictures/drawing/label.js';
import { WEEKS_UNDER_A_NAME } from '../../../src/views/pictures/players/calendar.js';
import { calendarLabels } from '../../../src/views/players/calendar.js';
import { guessesMessage } from '../../../src/views/players/everyones-guesses.js';
import { statsMessage } from '../../../src/views/players/stats.js';
import { decode } from '../../support/pixels.js';

const t = createTranslator();
const NAMES = Object.fromEntries(Object.entries(PAINTS).map(([name, { face }]) => [face, name]));
const facesOf = (row) => row.map(({ face }) => NAMES[face]).join(' ');
const statsFile = (...example) => statsMessage(t, exampleStats(...example)).withPicture().files[0];
const guessesPage = (...example) => guessesMessage(t, exampleGuesses(...example)).withPicture();

describe('the picture of stats', () => {
  it.each(catalogue.languages())('names every day and month in %s, in full', (language) => {
    const own = createTranslator(language);
    const room = WEEKS_UNDER_A_NAME * 40;
    for (let month = 1; month <= 12; month++) {
      const monday = `2027-${String(month).padStart(2, '0')}-15`;
      const weeks = Array(WEEKS_UNDER_A_NAME).fill({ monday, days: Array(7).fill('open') });
      const { months, weekdays } = calendarLabels(own, weeks);
      expect([months[0], weekdays[0]]).toEqual(
        ['month', 'weekday'].map((part) => own.shortDate(monday, part)),
      );
      expect(layOutLabel(months[0]).width).toBeLessThan(room);
    }
  });

  it('has a bar for each number of guesses, as long as its wins', async () => {
    const { shapes } = await decode(statsFile([0, 2, 4], '').data);
    const [none, half, most] = shapes.map((row) => row[1]);
    expect(facesOf([none, half, most])).toBe('gray green green');
    expect(most.width - none.width).toBeCloseTo(2 * (half.width - none.width), -1);
  });

  it("has a tile for each day up to today, in the viewer's colors, with its score on it", async () => {
    const { shapes } = await decode(statsFile([], '3Xa.', { colors: 'high-contrast' }).data);
    const days = shapes.slice(-7).map((row) => row.filter(({ width }) => width === 40));
    expect(days.map((row) => row.length)).toEqual([12, 12, 12, 12, 11, 11, 11]);
    const [three, lost, ten, missed] = days.map((row) => row.at(-1));
    expect(facesOf([three, lost, ten, missed])).toBe('orange gray orange text');
    expect(lost.colors).toContain(PAINTS.gray.ink);
    expect(three.colors).not.toEqual(ten.colors);
  });

  it('is described day by day, in full even when every day was played', () => {
    expect(statsFile([0, 0, 1], '3X.?').altText).toMatch(/with 2 games.* 22 Mar: 3 X - -\.$/);
    const full = statsFile(new Array(10).fill(1000), 'a'.repeat(84), { today: '2027-03-28' });
    expect(full.altText).toMatch(/22 Mar: (10 ){6}10\.$/);
  });

  it("names months and days in the reader's language, if the font has its script", () => {
    const labels = (locale, today = '2027-03-25') =>
      calendarLabels(createTranslator(locale), exampleStats([], '', { today }).weeks);
    expect(labels('en').months.join()).toBe('Jan,,,,Feb,,,,Mar,,,');
    expect(labels('en', '2027-04-14').months.join()).toBe(',Feb,,,,Mar,,,,,Apr,');
    expect(labels('ru').weekdays.join(' ')).toBe('пн вт ср чт пт сб вс');
    expect(labels('ja')).toEqual(labels('en-GB'));
  });
});

describe("the picture of everyone's guesses", () => {
  it('has the rows that were played, with their letters', async () => {
    const { shapes } = await decode(guessesPage('those', [['Ann', 'short those']]).files[0].data);
    expect(shapes.slice(1).map(facesOf)).toEqual([
      'yellow green green gray yellow',
      'green green green green green',
    ]);
    expect(shapes[1][3].colors).toContain(PAINTS.gray.ink);
  });

  it('holds nothing of a masked guess but its marks', () => {
    const drawn = (guess, masked) => guessesPage('those', [['Ann', guess]], { masked }).files;
    expect(drawn('bulky', 'bulky')).toEqual(drawn('crank', 'crank'));
    expect(drawn('bulky')[0].data).not.toEqual(drawn('crank')[0].data);
  });

  it('has text that says whom a number stands for, and the words behind sounds', () => {
    const players = [
      ['Ann', 'kite night'],
      ['山田', 'tine night'],
    ];
    const { content } = guessesPage('knight', players, { language: ENGLISH_SOUNDS });
    expect(content).toContain(
      '\nAnn · **2/6**\n-# KITE, NIGHT\n`2` 山田 · **2/6**\n-# TINE, NIGHT',
    );
  });
});
