import { describe, expect, it } from 'vitest';
import { RESET_GRACE } from '../../../src/app/play/find-game.js';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import { game, MISSES } from '../../support/world.js';

describe('a guess', () => {
  it('starts the game, and shows the whole board privately', async () => {
    const { ann } = await game();
    const board = await ann.guess('Geese', 'short');
    expect(board).toMatchObject({ kind: 'private', buttons: ['Guess'] });
    expect(board.rows).toEqual(['⬛⬛⬛🟩🟩 GEESE', '🟨🟩🟩⬛🟨 SHORT']);
    expect(board.text).toContain('4 guesses left');
  });

  it('shows the letters used so far, and those still untried', async () => {
    const { ann } = await game();
    const { text } = await ann.guess('short');
    expect(text).toMatch(/Placed: H O.*Misplaced: S T.*Ruled out: R/);
    expect(text).toContain('Untried: A B C D E F G I J K L M N P Q U V W X Y Z');
  });

  it('leaves the letters off a board that is finished', async () => {
    const { ann } = await game();
    expect((await ann.guess('short', 'those')).text).not.toMatch(/Placed|Ruled out|Untried/);
  });

  it.each([
    ['cat', /3 letters.*5/],
    ['zzzzz', /not in the word list/],
    ['CRANE', /already tried/],
    ['cr4ne', /letters only/],
  ])('of %s is refused with the reason, and costs nothing', async (word, reason) => {
    const { ann } = await game();
    expect((await ann.guess('crane', word)).text).toMatch(reason);
    expect((await ann.play()).rows).toHaveLength(1);
  });

  it('of the answer is accepted even if no dictionary has it', async () => {
    const { ann } = await game({ answers: ['qwxyz'] });
    expect((await ann.guess('qwxyz')).text).toContain('Solved in 1');
  });

  it('can be typed into the modal of the Guess button, which updates the board', async () => {
    const { ann } = await game();
    const form = await ann.press(await ann.play(), 'Guess');
    expect(form.text).toContain('5 letters');
    expect(await ann.submit(form, 'crane')).toMatchObject({
      kind: 'update',
      rows: ['⬛⬛⬛⬛🟩 CRANE'],
    });
  });

  it('never exceeds the limit, however many are sent at once', async () => {
    const { ann } = await game();
    await Promise.all([...MISSES, 'jumpy', 'waltz', 'glyph'].map((word) => ann.guess(word)));
    expect((await ann.play()).rows).toHaveLength(6);
  });

  it('acts once when it is delivered twice, even across a reset', async () => {
    const { world, ann } = await game();
    world.setClock('2027-01-04T23:40Z');
    await ann.guess('crane');
    const request = ann.last!;
    world.setClock('2027-01-05T00:20Z');
    expect(await ann.deliver(request)).toEqual([]);
    expect((await ann.play()).rows).toEqual([]);
  });
});

describe('a finished game', () => {
  it('shows the word, its meaning, the points and the next puzzle', async () => {
    const { ann } = await game({ answers: ['canoe'] });
    const { text, buttons } = await ann.guess('crane', 'canoe');
    expect(text).toMatch(/Solved in 2.*CANOE.*boat/);
    expect(text).toContain('5 points');
    expect(text).toContain(`<t:${Date.parse('2027-01-05') / 1000}:`);
    expect(buttons).toContain('Share');
  });

  it('gives no meaning for an offensive word', async () => {
    const { world, ann } = await game({ answers: ['canoe'] });
    world.app.english.isOffensive = (word) => word === 'canoe';
    expect((await ann.guess('canoe')).text).not.toContain('boat');
  });

  it('is lost after six misses, and scores nothing', async () => {
    const { ann } = await game();
    expect((await ann.guess(...MISSES)).text).toMatch(/Out of guesses.*THOSE.*\n0 points/);
  });

  it('takes no guess, hint or giving up, from a command or an old button', async () => {
    const { ann } = await game();
    const old = await ann.guess('crane');
    await ann.guess('those');
    for (const reply of [
      await ann.guess('moist'),
      await ann.press(old, 'Guess'),
      await ann.run('wordz hint'),
      await ann.run('wordz giveup'),
    ]) {
      expect(reply.text).toContain('already over');
      expect(reply.rows).toHaveLength(2);
    }
  });
});

describe('a reset', () => {
  it('closes old buttons and modals, which spend nothing', async () => {
    const { world, ann } = await game();
    const board = await ann.guess('crane');
    const form = await ann.press(board, 'Guess');
    world.wait(DAY);
    expect((await ann.press(board, 'Guess')).text).toContain('closed');
    expect((await ann.submit(form, 'moist')).text).toContain('closed');
    expect((await ann.play()).rows).toEqual([]);
  });

  it('does not spend the first guess of a player whom it has just cut off', async () => {
    const { world, ann } = await game();
    await ann.guess('crane');
    world.wait(12 * HOUR + RESET_GRACE - 1);
    expect((await ann.guess('moist')).text).toContain('not counted');
    expect((await ann.guess('moist')).rows).toHaveLength(1);
  });

  it.each([
    ['ten minutes have passed', (ann) => ann.guess('crane'), RESET_GRACE],
    ['the game was over', (ann) => ann.guess('crane', 'those'), 0],
    ['the player had only looked', (ann) => ann.play(), 0],
    ['a practice game was over', (ann) => ann.run('wordz practice').then(() => ann.giveUp()), 0],
    ['a practice game was set aside', (ann) => ann.run('wordz practice').then(() => ann.play()), 0],
  ])('spends that guess if %s', async (_, act, delay) => {
    const { world, ann } = await game();
    await act(ann);
    world.wait(12 * HOUR + delay);
    expect((await ann.guess('moist')).text).toMatch(/5 January[^]*MOIST/);
  });
});

it.each([
  '||crane||',
  '**crane**',
  '_crane_',
  '~~crane~~',
  '`crane`',
  '```crane```',
  '|| __*crane*__ ||',
  '> crane',
  '-# ||crane||',
  '## crane',
])('a guess wrapped in markup, as in %s, is that guess', async (typed) => {
  const { ann } = await game();
  expect((await ann.guess(typed)).rows).toEqual(['⬛⬛⬛⬛🟩 CRANE']);
});

it.each(['cra_ne', '||crane', '||||'])('%s is not a wrapped guess', async (typed) => {
  const { ann } = await game();
  expect((await ann.guess(typed)).text).toContain('letters only');
});
