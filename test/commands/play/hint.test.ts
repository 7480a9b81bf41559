import { describe, expect, it } from 'vitest';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game, MISSES, type World } from '../../support/world.js';

const HALF = MISSES.slice(0, 3);
const hintIn = ({ text }) => /Hint: (.*)\./.exec(text)?.[1];

function duringSoundHint({ app: { workers } }: World, act: () => Promise<unknown>) {
  const { findSoundHint } = workers;
  workers.findSoundHint = async (answer) => {
    await act();
    return findSoundHint(answer);
  };
}

describe('the hint', () => {
  it('opens, with its button, once half the guesses are used', async () => {
    const { admin, ann } = await game({ answers: ['light'] });
    await admin.setUp({ max_guesses: 5 });
    expect((await ann.guess('crane', 'moist')).buttons).toEqual(['Guess']);
    expect((await ann.run('wordz hint')).text).toContain('after 3 guesses');
    const hinted = await ann.press(await ann.guess('bulky'), 'Hint');
    expect(hintIn(hinted)).toMatch(/rhymes.*(ight|ite)$/);
    expect(hinted.buttons).toEqual(['Guess']);
  });

  it('is the same each time it is shown, and costs one point', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['señal'], { language: 'es', accept: 'anything' });
    await ann.guess('aaaaa', 'bbbbb', 'sssss');
    expect(hintIn(await ann.run('wordz hint'))).toMatch(/2nd.* E$/);
    await ann.guess('eeeee');
    expect(hintIn(await ann.run('wordz hint'))).toMatch(/2nd.* E$/);
    expect((await ann.guess('señal')).text).toMatch(/^1 point/m);
  });

  it('is a letter for an English word that nothing sounds like', async () => {
    const { ann } = await game({ answers: ['qwxyz'] });
    await ann.guess(...HALF);
    expect(hintIn(await ann.run('wordz hint'))).toMatch(/1st.* Q$/);
  });

  it('is a letter in a list that is not English, even if the word looks it', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['light'], { language: 'de', accept: 'anything' });
    await ann.guess('aaaaa', 'bbbbb', 'ccccc');
    expect(hintIn(await ann.run('wordz hint'))).toMatch(/1st.* L$/);
  });

  it('is private in solo, but marked in what is shared', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await ann.guess(...HALF);
    const hint = await ann.run('wordz hint');
    const shared = await ann.press(await ann.guess('those'), 'Share');
    await world.posts();
    const publicly = [shared, ...(await world.posts(DAY))];
    expect([hint.kind, publicly.length]).toEqual(['private', 3]);
    for (const { text } of publicly) expect(text).toMatch(/^(?![^]*Hint:)[^]*💡/);
  });

  it('holds up no guess while the worker looks for it', async () => {
    const { world, ann } = await game({ answers: ['light'] });
    await ann.guess(...HALF);
    duringSoundHint(world, () => world.player('bob').guess('crane'));
    expect(hintIn(await ann.run('wordz hint'))).toMatch(/rhymes/);
  });

  it('is never the rhyme for a game that the player has just left', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['light']);
    await ann.guess(...HALF);
    duringSoundHint(world, async () => {
      await ann.run('wordz practice');
      await ann.guess(...HALF);
    });
    const reply = await ann.run('wordz hint');
    expect(reply.text).toContain('Practice');
    expect(hintIn(reply)).toMatch(/letter/);
  });

  it('can be turned off', async () => {
    const { admin, ann } = await game();
    await admin.setUp({ hints: false });
    expect((await ann.guess(...HALF)).buttons).toEqual(['Guess']);
    expect((await ann.run('wordz hint')).text).toContain('Hints are off');
  });

  it('in co-op is taken by someone who has guessed, and seen by all', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp({ mode: 'coop' });
    for (const word of HALF) await world.player(word).guess(word);
    const [board] = await world.posts();
    expect((await ann.press(board, 'Hint')).text).toContain('guess of your own');
    const hint = hintIn(await world.player('crane').press(board, 'Hint'));
    expect((await world.posts()).map(hintIn)).toEqual([expect.stringMatching(hint!)]);
  });

  it('goes to a practice game that is being played', async () => {
    const { ann } = await game();
    await ann.run('wordz practice');
    await ann.guess(...HALF);
    expect((await ann.run('wordz hint')).text).toMatch(/Practice[^]*Hint:/);
  });
});
