import { describe, expect, it } from 'vitest';
import { PUBLIC_LOOKUP_INTERVAL } from '../../src/app/lookup.js';
import { game } from '../support/world.js';

describe('/soundslike', () => {
  it('privately gives the Soundex code, and words that share it', async () => {
    const { ann } = await game();
    const reply = await ann.run('soundslike', { word: 'Principal', match: 'soundex' });
    expect(reply.kind).toBe('private');
    expect(reply.text).toMatch(/P652[^]*principle/);
  });

  it('compares two words', async () => {
    const { ann } = await game();
    const { text } = await ann.run('soundslike', { word: 'Smith', compare: 'Hello' });
    expect(text).toMatch(/S530[^]*H400[^]*DIFFERENCE 1/);
  });

  it('gives a message, not a code, for a word with no Latin letter', async () => {
    const { ann } = await game();
    expect((await ann.run('soundslike', { word: 'привет' })).text).not.toMatch(/\d{3}/);
  });

  it('never offers an offensive word', async () => {
    const { ann } = await game();
    const { text } = await ann.run('soundslike', { word: 'shet', match: 'soundex' });
    expect(text).toContain('sheet');
    expect(text).not.toContain('shit');
  });

  it('is public on request, once in 30 seconds for each user', async () => {
    const { world, ann, bob } = await game();
    const ask = async (player) =>
      (await player.run('soundslike', { word: 'cat', public: true })).kind;
    expect([await ask(ann), await ask(ann), await ask(bob)]).toEqual([
      'public',
      'private',
      'public',
    ]);
    world.wait(PUBLIC_LOOKUP_INTERVAL);
    expect(await ask(ann)).toBe('public');
  });

  it.each([{ word: 'S.h.i.t' }, { word: 'oh shit' }, { word: 'cat', compare: 'shit' }])(
    'keeps the offensive query %j private',
    async (options) => {
      const { ann } = await game();
      expect((await ann.run('soundslike', { ...options, public: true })).kind).toBe('private');
    },
  );
});
