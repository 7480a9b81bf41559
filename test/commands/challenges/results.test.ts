import { expect, it } from 'vitest';
import { DAY, MINUTE, SECOND } from '../../../src/engine/time/calendar.js';
import { game, madeUp, MISSES } from '../../support/world.js';

async function heronChallenge() {
  const { world, ann, admin } = await game();
  const card = await ann.challenge({ word: 'heron' });
  /** Presses Play, waits, and then guesses. */
  const play = async (name: string, wait: number, ...guesses: string[]) => {
    const player = world.player(name);
    await player.press(card, 'Play');
    world.wait(wait);
    if (guesses.length > 0) await player.guess(...guesses);
    return player;
  };
  const results = (name: string) => world.player(name).press(card, 'Results');
  return { world, admin, card, play, results };
}

it('ranks by guesses, then by the time from Play to the last guess', async () => {
  const { play, results } = await heronChallenge();
  await play('lost', SECOND, ...MISSES);
  await play('idle', SECOND, 'crane');
  await play('slow', 65 * MINUTE, 'crane', 'heron');
  await play('three', SECOND, 'crane', 'moist', 'heron');
  await play('quick', 75 * SECOND, 'moist', 'heron');
  const { kind, text } = await results('cy');
  expect(kind).toBe('private');
  expect(text.split('\n').filter((line) => /\/6|playing/.test(line))).toEqual([
    '1st Quick 2/6 · 1:15 · 🟩🟩🟩🟩🟩',
    '2nd Slow 2/6 · 1:05:00 · 🟩🟩🟩🟩🟩',
    '3rd Three 3/6 · 0:01 · 🟩🟩🟩🟩🟩',
    'Idle playing, 1 used · ⬛🟨⬛🟨🟨',
    'Lost X/6 · ⬛⬛⬛🟨🟩',
  ]);
});

it('shows letters only to the setter and to those who have finished', async () => {
  const { play, results } = await heronChallenge();
  await play('bob', SECOND, 'crane', 'heron');
  await play('cy', SECOND, 'moist');
  await (await play('di', SECOND)).giveUp();
  for (const name of ['ann', 'bob', 'di'])
    expect((await results(name)).text).toMatch(/word is heron[^]*CRANE HERON[^]*MOIST/);
  for (const name of ['cy', 'eve', 'admin'])
    expect(JSON.stringify(await results(name))).not.toMatch(/heron|crane|moist/i);
});

it('shows the word to anyone once the challenge has closed', async () => {
  const { world, play, results } = await heronChallenge();
  await play('bob', 0, 'crane');
  world.wait(DAY - 1);
  expect((await results('eve')).text).not.toContain('heron');
  world.wait(1);
  const { text } = await results('eve');
  expect(text).toMatch(/The word was heron[^]*Bob unfinished/);
  expect(text).not.toContain('CRANE');
});

it('does not repeat an offensive guess to others', async () => {
  const { play, results } = await heronChallenge();
  await play('bob', SECOND, 'bitch', 'heron');
  expect((await results('ann')).text).toContain('••••• HERON');
});

it('says when nobody has played', async () => {
  const { results } = await heronChallenge();
  expect((await results('eve')).text).toContain('Nobody has played');
});

it("pages a crowd with the longest games, within Discord's limits", async () => {
  const { world, ann, admin } = await game();
  await admin.setUp({ max_guesses: 10 });
  const card = await ann.challenge({ word: 'q'.repeat(12), clue: '*'.repeat(100) });
  for (let number = 0; number < 11; number++) {
    const player = world.player(`p${number}`, { displayName: `${'*'.repeat(30)}${number}` });
    await player.press(card, 'Play');
    await player.guess(...Array.from('abcdefghiq', (letter) => letter.repeat(12)));
  }
  for (const [viewer, pages] of [
    [ann, 3],
    [world.player('eve'), 2],
  ] as const) {
    const seen = [await viewer.press(card, 'Results')];
    while (seen.at(-1).buttons.includes('Next')) seen.push(await viewer.press(seen.at(-1), 'Next'));
    expect(seen).toHaveLength(pages);
    expect(seen.flatMap(({ text }) => text.match(/10\/10/g))).toHaveLength(11);
  }
});

const ranked = ({ text }) => text.match(/^\d+\w\w \w+/gm);

it('ranks by guesses, time and who finished first, whatever the names or the order of play', async () => {
  const { play, results } = await heronChallenge();
  await play('bob', SECOND, 'crane', 'heron');
  await play('cy', 9 * SECOND, 'heron');
  await play('eve', 5 * SECOND, 'heron');
  await play('di', 5 * SECOND, 'heron');
  await play('flo', 2 * SECOND, 'heron');
  expect(ranked(await results('ann'))).toEqual([
    '1st Flo',
    '2nd Eve',
    '3rd Di',
    '4th Cy',
    '5th Bob',
  ]);
});

it('settles a dead heat by id, and goes on counting on the next page', async () => {
  const { world, play, results } = await heronChallenge();
  for (const name of ['di', 'gus', 'bob', 'flo', 'cy', 'eve']) await play(name, 0, 'heron');
  const first = await results('ann');
  expect(ranked(first)).toEqual(['1st Bob', '2nd Cy', '3rd Di', '4th Eve', '5th Flo']);
  expect(ranked(await world.player('ann').press(first, 'Next'))).toEqual(['6th Gus']);
});

it('names the setter, who has no row', async () => {
  const { results } = await heronChallenge();
  expect((await results('eve')).text).toContain('the challenge from Ann\n');
});

it('does not mask the word of a race, even if it would be masked as a wrong guess', async () => {
  const { ann } = await game({ answers: ['bitch'] });
  const card = await ann.challenge();
  await ann.press(card, 'Play');
  await ann.guess('bitch');
  expect((await ann.press(card, 'Results')).text).toContain('-# BITCH');
});

it("does not mask a guess that is in the server's own list, as Everyone's guesses does not", async () => {
  const { admin, ann } = await game();
  await admin.playWith(['bitch', ...madeUp(500)]);
  await admin.run('wordz-admin block', { word: 'bitch' });
  const card = await ann.challenge();
  await ann.press(card, 'Play');
  await ann.guess('bitch');
  await ann.giveUp();
  expect((await ann.press(card, 'Results')).text).toContain('-# BITCH');
});
