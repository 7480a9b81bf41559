import { describe, expect, it } from 'vitest';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game, MISSES } from '../../support/world.js';

describe('the daily puzzle', () => {
  it('needs no set-up, and says which game it is', async () => {
    const { ann } = await game();
    const board = await ann.play();
    expect(board).toMatchObject({ kind: 'private', rows: [], buttons: ['Guess'] });
    expect(board.text).toMatch(/Daily.*4 January 2027[^]*5-letter.* 6 guesses/);
  });

  it('has one word for the channel, and a board for each player', async () => {
    const { ann, bob } = await game({ answers: MISSES });
    const answer = await ann.learnAnswer();
    expect((await bob.guess(answer)).text).toContain('Solved in 1');
  });

  it('is shared with threads, but not with other channels or DMs', async () => {
    const { ann } = await game();
    await ann.guess('crane');
    expect((await ann.in({ channelId: 'thread', parentId: 'general' }).play()).rows).toHaveLength(
      1,
    );
    expect((await ann.in({ channelId: 'other' }).play()).rows).toEqual([]);
    expect((await ann.in({ channelId: 'dm', guildId: null }).guess('moist')).rows).toHaveLength(1);
  });

  it('does not repeat a word until the list is used up', async () => {
    const answers = MISSES.slice(0, 4);
    const { world, ann } = await game({ answers });
    for (let round = 0; round < 3; round++) {
      const words = [];
      while (words.length < answers.length) {
        words.push((await ann.learnAnswer()).toLowerCase());
        world.wait(DAY);
      }
      expect(words.toSorted()).toEqual(answers.toSorted());
    }
  });

  it('never has the same word two days running', async () => {
    const { world, ann } = await game({ answers: ['those', 'these'] });
    const words = [];
    for (let day = 0; day < 8; day++, world.wait(DAY)) words.push(await ann.learnAnswer());
    expect(words.filter((word, day) => word === words[day - 1])).toEqual([]);
  });

  it("remembers one length's used words while another's run out", async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['emu', 'robin', 'heron', 'finch']);
    const words = [];
    for (const length of [5, 5, 3, 3, 5]) {
      await admin.setUp({ length });
      words.push(await ann.learnAnswer());
      world.wait(DAY);
    }
    expect(words.toSorted()).toEqual(['emu', 'emu', 'finch', 'heron', 'robin']);
  });

  it('does not go back to a closed day when the clock does', async () => {
    const { world, ann } = await game();
    const monday = await ann.play();
    world.wait(DAY);
    await ann.play();
    world.wait(-DAY);
    expect((await ann.play()).text).toContain('5 January');
    expect((await ann.press(monday, 'Guess')).text).toContain('closed');
  });
});

describe('sharing', () => {
  it('posts the marks without a letter, once', async () => {
    const { ann } = await game();
    const board = await ann.guess('short', 'those');
    const shared = await ann.press(board, 'Share');
    expect(shared).toMatchObject({ kind: 'public', rows: ['🟨🟩🟩⬛🟨', '🟩🟩🟩🟩🟩'] });
    expect(shared.text).toMatch(/Ann.*2\/6/);
    expect(shared.text).not.toMatch(/short|those/i);
    expect(await ann.press(board, 'Share')).toMatchObject({ kind: 'private', rows: [] });
  });

  it('is not for an open game, a practice game or a closed puzzle', async () => {
    const { ann } = await game();
    expect((await ann.pressForged(await ann.guess('crane'), 'share')).text).toContain('finished');
    await ann.guess('those');
    const practice = await ann.run('wordz practice');
    await ann.giveUp();
    expect((await ann.pressForged(practice, 'share')).text).toContain('daily');
  });

  it('still works after the reset, once, for a game that was finished here', async () => {
    const { world, ann, bob } = await game();
    const [won, open] = [await ann.guess('those'), await bob.guess('crane')];
    world.wait(2 * DAY);
    expect((await ann.in({ channelId: 'other' }).press(won, 'Share')).text).toContain('closed');
    expect(await ann.press(won, 'Share')).toMatchObject({
      kind: 'public',
      text: expect.stringMatching(/4 January.*1\/6/),
    });
    expect((await ann.press(won, 'Share')).text).toContain('already');
    expect((await bob.pressForged(open, 'share')).text).toContain('closed');
  });

  it('can be tried again if the message never arrived', async () => {
    const { world, ann } = await game();
    const board = await ann.guess('those');
    const request = { ...ann.last!, kind: 'button', customId: board.ids[0] };
    await world.router.handle(
      { ...request, actor: { ...request.actor, interactionId: 'lost' } },
      { defer: async () => {}, send: () => Promise.reject(new Error('The connection dropped')) },
    );
    world.faults.length = 0;
    expect((await ann.press(board, 'Share')).kind).toBe('public');
  });
});

describe('giving up', () => {
  it('asks first, then ends the game as a loss', async () => {
    const { ann } = await game();
    const question = await ann.run('wordz giveup');
    expect(question.text).not.toContain('THOSE');
    expect((await ann.press(question, 'Confirm')).text).toMatch(/gave up.*THOSE.*\n0 points/);
    expect((await ann.guess('those')).text).toContain('already over');
  });

  it('can be cancelled', async () => {
    const { ann } = await game();
    await ann.press(await ann.run('wordz giveup'), 'Cancel');
    expect((await ann.play()).buttons).toEqual(['Guess']);
  });

  it('does not undo a win that came after the question', async () => {
    const { ann } = await game();
    const question = await ann.run('wordz giveup');
    await ann.guess('those');
    expect((await ann.press(question, 'Confirm')).text).toContain('6 points');
  });

  it("does not end the next day's game", async () => {
    const { world, ann } = await game();
    const question = await ann.run('wordz giveup');
    world.wait(DAY);
    expect((await ann.press(question, 'Confirm')).text).toContain('closed');
  });
});

describe('preferences:', () => {
  it('the defaults are pictures, standard colors and no hard mode', async () => {
    const { ann } = await game();
    expect((await ann.run('wordz preferences')).text).toMatch(/picture[^]*standard[^]*off/);
  });

  it("high contrast colors every board of that player, and nobody else's", async () => {
    const { ann, bob } = await game();
    await ann.run('wordz preferences', { colors: 'high-contrast' });
    await ann.run('wordz preferences', { hard_mode: false });
    expect((await ann.in({ channelId: 'other' }).guess('short')).rows).toEqual([
      '🟦🟧🟧⬛🟦 SHORT',
    ]);
    expect((await bob.guess('short')).rows).toEqual(['🟨🟩🟩⬛🟨 SHORT']);
  });

  it('hard mode refuses a guess that ignores a clue, and says which', async () => {
    const { ann } = await game();
    await ann.run('wordz preferences', { hard_mode: true });
    expect((await ann.guess('short', 'crane')).text).toMatch(/2nd.* H/);
    expect((await ann.guess('chose')).text).toContain('must contain T');
  });

  it('hard mode is fixed at the first guess', async () => {
    const { ann, bob } = await game();
    await ann.run('wordz preferences', { hard_mode: true });
    for (const player of [ann, bob]) await player.guess('short');
    await ann.run('wordz preferences', { hard_mode: false });
    await bob.run('wordz preferences', { hard_mode: true });
    expect((await ann.guess('crane')).text).toContain('must be H');
    expect((await bob.guess('crane')).rows).toHaveLength(2);
  });
});

describe('help', () => {
  it('gives the rules, a repeated-letter example and the commands', async () => {
    const { ann } = await game();
    const { text } = await ann.run('wordz help');
    expect(text).toMatch(/5-letter.* 6 guesses/);
    expect(text).toMatch(/GEESE.*⬛⬛⬛🟩🟩/);
    expect(text).toContain('/soundslike');
  });
});
