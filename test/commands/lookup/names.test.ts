import { describe, expect, it } from 'vitest';
import { game } from '../../support/world.js';

describe('names in /soundslike', () => {
  it('are a choice of the command, and a button', async () => {
    const { ann } = await game();
    const chosen = await ann.run('soundslike', { word: 'jonsen', match: 'names' });
    const pressed = await ann.press(await ann.run('soundslike', { word: 'jonsen' }), 'Names');

    expect(chosen.text).toMatch(/Names: .*Johnson/);
    expect(pressed.text).toBe(chosen.text);
  });

  it('are not given the meaning of a word or a place', async () => {
    const { ann } = await game();
    const { text } = await ann.run('soundslike', { word: 'smyth', match: 'names' });

    expect(text).toMatch(/Names: .*Smith/);
    expect(text).not.toContain('-#');
  });

  it('have only their own meaning among other matches', async () => {
    const { ann, world } = await game();
    const { text } = await ann.run('soundslike', { word: 'munday' });

    expect(text).toMatch(/^-# Monday: the second day/m);
    expect(world.app.english.define('Turkey')).toContain('republic');
  });

  it.each([
    ['jhon', 'closest', /taken as \*?John\b[^]*Closest: John,/],
    ['jon', 'homophones', /Homophones: John$/m],
    ['myth', 'rhymes', /, Smith,/],
    ['emoji', 'rhymes', /Near rhymes: .*Tony/],
    ['jon smyth', 'phrases', /Phrases: John Smith,/],
    ['smyth', 'soundex', /Soundex: Smith,/],
    ['bil', 'closest', /Closest: bill,/],
  ])('have a capital if better known than the word: %s under %s', async (word, match, shown) => {
    const { ann } = await game();
    expect((await ann.run('soundslike', { word, match })).text).toMatch(shown);
  });

  it('are not said in the two ways of a word', async () => {
    const { ann } = await game();
    const { text } = await ann.run('soundslike', { word: 'tear', match: 'names' });

    expect(text).not.toContain('/tɛr/, /tɪr/');
    expect(text).toMatch(/^tear · \/tɪr\//);
  });

  it('are said to be missing when none is close', async () => {
    const { ann } = await game();
    const { text } = await ann.run('soundslike', { word: 'xqzjkvw', match: 'names' });

    expect(text).toContain('No match: no name sounds close');
  });
});

it('a name that is also a place is not given the meaning of the place', async () => {
  const { ann } = await game();
  const { text } = await ann.run('soundslike', { word: 'jordon', match: 'names' });

  expect(text).toMatch(/Names: (\w+, ){0,2}Jordan,/);
  expect(text).not.toContain('river');
});
