// What `/guess` and a board's buttons do once a game has ended or closed.
import { describe, expect, it } from 'vitest';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

describe('/guess, when a practice game from yesterday closes', () => {
  /** Ann has made this guess on it today, and it is now the moment when it closes. */
  async function closedAfter(word: string) {
    const { world, ann } = await game();
    const board = await ann.run('wordz practice');
    world.wait(DAY - HOUR);
    const form = await ann.press(board, 'Guess');
    await ann.submit(form, 'crane');
    await ann.guess(word);
    world.wait(HOUR);
    return { world, ann };
  }

  it.each(['stored', 'erased'])(
    'spends no daily turn if it is unfinished and %s',
    async (state) => {
      const { world, ann } = await closedAfter('moist');
      if (state === 'erased') await runHousekeeping(world.app);
      expect((await ann.guess('bulky')).text).toContain(
        'has closed, so that guess was not counted',
      );
      expect((await ann.guess('bulky')).rows).toHaveLength(1);
    },
  );

  it.each(['stored', 'erased'])('goes to the daily game if it was won and is %s', async (state) => {
    const { world, ann } = await closedAfter('those');
    if (state === 'erased') await runHousekeeping(world.app);
    expect((await ann.guess('bulky')).text).toMatch(/^Daily/);
  });
});

describe('a finished board', () => {
  it('of practice cannot be reviewed from the moment that it closes', async () => {
    const { world, ann } = await game();
    await ann.run('wordz practice');
    const won = await ann.guess('those');
    world.wait(DAY);
    expect((await ann.press(won, 'Review')).text).toContain('That puzzle has closed');
  });

  it('cannot be shared in a channel that has been turned off', async () => {
    const { admin, ann } = await game();
    const won = await ann.guess('those');
    await admin.run('wordz-admin disable');
    const { text } = await ann.play();
    expect(await ann.press(won, 'Share')).toMatchObject({ kind: 'private', text });
  });

  it("of practice says nothing of how the channel did on the day's word", async () => {
    const { ann, bob } = await game();
    const practise = async () => (await ann.run('wordz practice'), (await ann.guess('those')).text);
    const before = await practise();
    await bob.guess('crane', 'those');
    expect(await practise()).toBe(before);
  });
});

describe("everyone's guesses", () => {
  const BUTTON = "Everyone's guesses";

  it('says to try again for more boards only until the day closes', async () => {
    const { world, ann } = await game();
    const won = await ann.guess('those');
    expect((await ann.press(won, BUTTON)).text).toContain('no other boards to show yet');
    world.setClock('2027-01-05T00:00Z');
    expect((await ann.press(won, BUTTON)).text).toContain('no other boards to show for this day');
  });

  it('has three boards to a page in a game of five sounds', async () => {
    const { world, admin, ann } = await game({ soundAnswers: ['plant'] });
    await admin.setUp({ list: 'english-sounds' });
    for (const name of ['bob', 'cy', 'di', 'ed']) await world.player(name).guess('plant');
    const page = await ann.press(await ann.guess('plant'), BUTTON);
    expect(page).toMatchObject({ rows: { length: 3 }, buttons: ['Next'] });
  });

  it('shows the answer, even if it would be hidden as a wrong guess', async () => {
    const { world, admin, ann, bob } = await game();
    await admin.run('wordz-admin schedule', { date: '5 Jan', word: 'Bitchfield' });
    world.wait(DAY);
    await bob.guess('bitchfield');
    const { text } = await ann.press(await ann.guess('bitchfield'), BUTTON);
    expect(text).toContain('🟩 BITCHFIELD');
  });
});
