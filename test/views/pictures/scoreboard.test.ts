import { describe, expect, it } from 'vitest';
import { exampleBoard } from '../../../scripts/pictures/examples.js';
import { PAINTS } from '../../../src/views/pictures/drawing/colors.js';
import { layOutLabel } from '../../../src/views/pictures/drawing/label.js';
import { drawScoreboard } from '../../../src/views/pictures/scoreboard.js';
import { decode } from '../../support/pixels.js';

const player = (name?: string, answer = 'those', guess = 'short') => ({
  name,
  game: exampleBoard(answer, guess).game,
});

describe("the scoreboard's picture", () => {
  it('shows marks, and nothing of the letters', async () => {
    expect(drawScoreboard([player('Ann', 'those', 'chose')])).toEqual(
      drawScoreboard([player('Ann', 'light', 'might')]),
    );
    const { shapes } = await decode(drawScoreboard([player('Ann')]));
    const { yellow, green, gray } = PAINTS;
    expect(shapes[1].map(({ face }) => face)).toEqual(
      [yellow, green, green, gray, yellow].map(({ face }) => face),
    );
  });

  it("has the player's name over their grid", async () => {
    expect((await decode(drawScoreboard([player('L i l y')]))).shapes[0]).toHaveLength(4);
    expect(drawScoreboard([player('Ann')])).not.toEqual(drawScoreboard([player('ANN')]));
  });

  it.each(['山田太郎', 'Ann 山', 'محمد', '🔥', '\u200B', undefined])(
    'has a number in place of %j',
    (name) => {
      expect(drawScoreboard([player('Ann'), player(name)])).toEqual(
        drawScoreboard([player('Ann'), player('2')]),
      );
    },
  );

  it('has a crown over the best players alone', async () => {
    const crowned = { ...player('Ann'), isCrowned: true };
    const [top] = (await decode(drawScoreboard([crowned, crowned, player('Bob')]))).shapes;
    expect(top.map(({ colors }) => colors.includes(PAINTS.yellow.face))).toEqual([true, true]);
  });
});

describe('a label', () => {
  const glyphs = (text: string, width?: number) => layOutLabel(text, width).glyphs;

  it.each([
    ['🔥 𝓩𝓸𝓮 🔥', 'Zoe'],
    ['Jose\u0301', 'José'],
    ['two\n\nlines', 'two lines'],
  ])('writes %j as %j', (text, plain) => {
    expect(glyphs(text)).toEqual(glyphs(plain));
  });

  it('is cut short to its width, and shows that', () => {
    const label = layOutLabel('W'.repeat(32), 100);
    expect(label.width).toBeLessThanOrEqual(100);
    expect(label.glyphs.at(-1)).not.toBe(label.glyphs[0]);
  });

  it('runs from right to left in Hebrew, but for its numbers', () => {
    expect(glyphs('אב 12')).toEqual([
      ...glyphs('12'),
      glyphs('a b')[1],
      ...glyphs('ב'),
      ...glyphs('א'),
    ]);
  });
});
