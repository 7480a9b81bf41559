import { describe, expect, it } from 'vitest';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { contentsOf, emptyDatabase } from '../../support/database.js';
import { game, madeUp, MISSES } from '../../support/world.js';

/** A player who is pinged needs an id that Discord would accept. */
const BOB = '202';
const invited = (world) => world.player(BOB, { displayName: 'Bob' });

describe('setting a challenge', () => {
  it('answers privately, and posts a card that has the clue but not the word', async () => {
    const { ann } = await game();
    const reply = await ann.run('wordz challenge', { word: 'heron', clue: 'A wading bird' });
    expect(reply).toMatchObject({ kind: 'private', text: expect.stringContaining('heron') });
    const card = reply.followUp;
    expect(card.buttons).toEqual(['Play', 'Results']);
    expect(card.text).toMatch(/Ann[^]*5 letters[^]*Clue: A wading bird[^]*Nobody has played/);
    expect(JSON.stringify(card).toLowerCase()).not.toContain('heron');
    expect(card.mentions).toEqual({ parse: [] });
  });

  it('keeps the clue as text', async () => {
    const { ann, bob } = await game();
    const card = await ann.challenge({ word: 'heron', clue: '@everyone [a](b)\n# **big** <@1>' });
    for (const { raw } of [card, await bob.press(card, 'Play')])
      expect(raw).toContain('Clue: @\u200Beveryone \\[a\\](b) \\# \\*\\*big\\*\\* \\<@\u200B1\\>');
  });

  it.each([
    [{ word: 'ox' }, '3 to 12'],
    [{ word: 'extraordinary' }, '13 letters'],
    [{ word: 'r2d2' }, 'letters only'],
    [{ word: 'bitch' }, 'may offend'],
    [{ word: 'B-I-T-C-H' }, 'may offend'],
    [{ word: 'fuckbob' }, 'may offend'],
    [{ word: 'heron', clue: 'a sh1t bird' }, 'may offend'],
    [{ word: 'heron', clue: 'It is a HERON!' }, 'gives the word away'],
    [{ word: 'ice cream', clue: 'I like ice-cream' }, 'gives the word away'],
    [{ word: 'heron', clue: 'x'.repeat(101) }, '100 characters'],
    [{ clue: 'A bird' }, 'needs a `word`'],
    [{ word: 'heron', player: 'ann' }, 'someone else'],
  ])('refuses %j', async (options, reason) => {
    const { ann } = await game();
    const reply = await ann.run('wordz challenge', options);
    expect(reply).toMatchObject({ kind: 'private', text: expect.stringContaining(reason) });
    expect(reply.followUp).toBeUndefined();
    expect((await ann.exportData()).puzzles).toEqual([]);
  });

  it.each(['Hitchcock', 'Dickinson', 'Cassandra'])('takes the name %s', async (word) => {
    const { ann } = await game();
    expect((await ann.challenge({ word })).text).toContain('9 letters');
  });

  it('refuses a word that the server has blocked', async () => {
    const { ann, admin } = await game();
    await admin.run('wordz-admin block', { word: 'heron' });
    expect((await ann.run('wordz challenge', { word: 'Heron' })).text).toContain('blocked');
  });

  it('allows five open at a time, over all channels', async () => {
    const { ann, bob, world } = await game();
    for (const channelId of 'abcde') {
      await ann.in({ channelId }).challenge();
      world.wait(HOUR);
    }
    const sixth = await ann.run('wordz challenge', { word: 'heron' });
    expect(sixth.text).toContain(`<t:${(world.now + 19 * HOUR) / 1000}:R>`);
    expect(sixth.followUp).toBeUndefined();
    await bob.challenge();
    world.wait(19 * HOUR);
    await ann.challenge();
  });

  it('is turned off at once by a setting, in threads too', async () => {
    const { ann, bob, admin } = await game();
    const card = await ann.challenge({ word: 'heron' });
    await bob.guess('crane');
    expect((await admin.setUp({ challenges: false })).text).not.toContain('next puzzle');
    for (const who of [ann, ann.in({ channelId: 'thread', parentId: 'general' })])
      expect((await who.run('wordz challenge')).text).toContain('turned challenges off');
    expect((await bob.press(card, 'Play')).text).toContain('turned challenges off');
    await ann.in({ channelId: 'other' }).challenge();
  });
});

describe('playing a challenge', () => {
  it('is private, takes /guess, and leaves the daily game and the stats alone', async () => {
    const { ann, bob } = await game();
    await bob.guess('crane');
    const board = await bob.press(await ann.challenge({ word: 'herons' }), 'Play');
    expect(board).toMatchObject({ kind: 'private', text: expect.stringContaining('6-letter') });
    expect((await bob.guess('zzzzzz')).text).toContain('not in the word list');
    const won = await bob.guess('hermit', 'herons');
    expect(won.rows).toEqual(['🟩🟩🟩⬛⬛⬛ HERMIT', '🟩🟩🟩🟩🟩🟩 HERONS']);
    expect(won.text).not.toContain('point');
    expect(won.buttons).toEqual(['Results', 'Play another', 'Review']);
    expect((await bob.press(won, 'Review')).text).toContain('Skill');
    expect((await bob.guess('moist')).rows).toHaveLength(2);
    expect((await bob.run('wordz stats')).text).toMatch(/Played 0 .*Points 0/);
  });

  it('takes any letters for a word that is in no dictionary, and says so', async () => {
    const { ann, bob } = await game();
    const board = await bob.press(await ann.challenge({ word: 'Zoë-Li' }), 'Play');
    expect(board.text).toContain('Any letters');
    const won = await bob.guess('qqqqq', 'zoeli');
    expect(won.text).toContain('The word was Zoë-Li');
    expect(won.buttons).not.toContain('Review');
    expect((await bob.run('wordz review')).text).toContain('from a built-in dictionary');
  });

  it("matches by the channel's language, and uses nothing else of its list", async () => {
    const { ann, bob, admin } = await game();
    await admin.playWith(['zañor', 'niñas', 'ǂkhoe'], { language: 'es', accept: 'list' });
    const boards = [];
    for (const word of ['zañor', 'zueño']) {
      await bob.press(await ann.challenge({ word }), 'Play');
      boards.push(await bob.guess('ñññññ'));
    }
    expect(boards.map(({ rows }) => rows[0])).toEqual(['⬛⬛🟩⬛⬛ ÑÑÑÑÑ', '⬛⬛⬛🟩⬛ ÑÑÑÑÑ']);
    for (const { text } of boards) expect(text).toMatch(/Any letters[^]*Untried: A B C[^ǂ]*$/);
  });

  it.each([
    ['ru', 'Priya', 'zzzzz', /Untried: A B C/],
    ['en', 'Ирина', 'жжжжж', /Ruled out: Ж$/],
  ])('in %s offers no keyboard that cannot spell %s', async (language, word, miss, keyboard) => {
    const { ann, bob, admin } = await game();
    if (language === 'ru') await admin.playWith(['кошка'], { language });
    await bob.press(await ann.challenge({ word }), 'Play');
    expect((await bob.guess(miss)).text).toMatch(keyboard);
  });

  it.each(['||Priya||', '`Priya`'])('reads the word %s without its markup', async (word) => {
    const { ann, bob } = await game();
    await bob.press(await ann.challenge({ word }), 'Play');
    expect((await bob.guess('priya')).text).toContain('The word was Priya.');
  });

  it("judges an English list's challenges by the dictionary alone", async () => {
    const { ann, bob, admin } = await game();
    await admin.playWith(['zorbl', 'quxxy'], { accept: 'list' });
    await bob.press(await ann.challenge({ word: 'heron' }), 'Play');
    expect((await bob.guess('zorbl')).text).toContain('not in the word list');
    expect((await bob.guess('crane')).rows).toHaveLength(1);
  });

  it('has a hint, a picture and giving up', async () => {
    const { ann, bob } = await game();
    await bob.press(await ann.challenge({ word: 'heron' }), 'Play');
    const board = await bob.in({ botMayAttach: true }).guess(...MISSES.slice(0, 3));
    expect(Object.keys(board.files)).toEqual(['board.png']);
    expect((await bob.press(board, 'Hint')).text).toContain('Hint: ');
    expect(await bob.learnAnswer()).toBe('heron');
  });

  it('is played alone in a co-op channel', async () => {
    const { ann, bob, admin } = await game();
    await admin.setUp({ mode: 'coop' });
    await bob.press(await ann.challenge({ word: 'heron' }), 'Play');
    expect((await bob.guess('crane', 'moist')).rows).toHaveLength(2);
  });

  it('fixes hard mode at the first guess, not at the press of Play', async () => {
    const { ann, bob } = await game();
    await bob.press(await ann.challenge({ word: 'heron' }), 'Play');
    await bob.run('wordz preferences', { hard_mode: true });
    expect((await bob.guess('crane', 'moist')).text).toContain('Hard mode');
  });

  it('is closed to the setter, even by a forged button', async () => {
    const { ann } = await game();
    const card = await ann.challenge({ word: 'heron' });
    expect((await ann.press(card, 'Play')).text).toContain('You set this word');
    const customId = `1:guess::${card.ids[0].split(':')[3]}`;
    const forged = await ann.send({ kind: 'form', customId, fields: { text: 'heron' } });
    expect(forged.text).toContain('closed');
  });

  it('with no word is a race that the setter plays too', async () => {
    const { ann, bob } = await game();
    const reply = await ann.run('wordz challenge');
    expect(reply.text + reply.followUp.text).not.toMatch(/those/i);
    await bob.press(reply.followUp, 'Play');
    await bob.guess('those');
    expect((await ann.press(reply.followUp, 'Results')).text).not.toMatch(/those/i);
    await ann.press(reply.followUp, 'Play');
    expect((await ann.guess('those')).text).toContain('Solved in 1');
  });

  it("draws a race's word as practice does, so a short list is not given away", async () => {
    const { ann, admin } = await game();
    await admin.playWith(madeUp(5));
    await ann.press(await ann.challenge(), 'Play');
    expect(await ann.learnAnswer()).toBe('THOSE');
    await admin.playWith(madeUp(100));
    await ann.press(await ann.challenge(), 'Play');
    expect(await ann.learnAnswer()).toMatch(/^zz/);
  });

  it('with a player is theirs alone, and pings them once', async () => {
    const { ann, world } = await game();
    const bob = invited(world);
    const card = await ann.challenge({ word: 'heron', player: BOB });
    expect(card.raw).toContain(`<@${BOB}>`);
    expect(card.mentions).toEqual({ parse: [], users: [BOB] });
    expect((await world.player('cy').press(card, 'Play')).text).toContain('for someone else');
    const { clickedMessage } = await bob.press(card, 'Play');
    expect(clickedMessage.text).toContain('Bob');
    expect(clickedMessage.mentions).toEqual({ parse: [] });
  });

  it('counts each player on the card once', async () => {
    const { ann, bob, world } = await game();
    const card = await ann.challenge({ word: 'heron' });
    expect((await bob.press(card, 'Play')).clickedMessage.text).toContain('1 player');
    expect((await bob.press(card, 'Play')).clickedMessage).toBeUndefined();
    const edited = (await world.player('cy').press(card, 'Play')).clickedMessage;
    expect(edited).toMatchObject({ text: expect.stringContaining('2 players'), ids: card.ids });
  });

  it('cannot be reached from another channel', async () => {
    const { ann, bob } = await game();
    const card = await ann.challenge({ word: 'heron', clue: 'A bird' });
    for (const button of card.buttons)
      expect((await bob.in({ channelId: 'other' }).press(card, button)).text).not.toContain('bird');
  });

  it('goes on over a reset and a restart', async () => {
    const database = await emptyDatabase({ shared: true });
    const first = await game({ database });
    const card = await first.ann.challenge({ word: 'heron' });
    await first.bob.press(card, 'Play');
    await first.bob.guess('crane');
    const { bob, world } = await game({ database });
    world.wait(20 * HOUR);
    await bob.press(card, 'Play');
    expect((await bob.guess('heron')).text).toContain('Solved in 2');
  });

  it('keeps /guess through a reset in mid-game, but not until the next morning', async () => {
    const { ann, bob, world } = await game();
    const cy = world.player('cy');
    const card = await ann.challenge({ word: 'heron' });
    world.setClock('2027-01-04T23:58Z');
    for (const player of [bob, cy]) await player.press(card, 'Play');
    world.wait(5 * MINUTE);
    expect((await bob.guess('crane')).text).toContain('Challenge');
    world.wait(8 * HOUR);
    expect((await bob.guess('heron')).text).toContain('Solved in 2');
    expect((await cy.guess('crane')).text).toContain('Daily');
  });

  it('does not spend a guess on the daily word when it closes in mid-game', async () => {
    const { ann, bob, world } = await game();
    const card = await ann.challenge({ word: 'heron' });
    world.wait(DAY - MINUTE);
    await bob.press(card, 'Play');
    world.wait(HOUR);
    expect((await bob.guess('heron')).text).toContain('not counted');
    expect((await bob.guess('crane')).rows).toHaveLength(1);
  });
});

describe('a challenge on english-sounds', () => {
  it("counts sounds, whatever the channel's length, and shows plain words", async () => {
    const { ann, bob, admin } = await game();
    await admin.setUp({ list: 'english-sounds' });
    const card = await ann.challenge({ word: 'Knight' });
    expect(card.text).toContain('3 sounds');
    await bob.press(card, 'Play');
    expect((await bob.guess('kite', 'night')).text).toContain('The word was Knight');
    expect((await ann.press(card, 'Results')).text).toMatch(/word is Knight\.[^]*KITE NIGHT/);
    expect((await ann.exportData()).challengeWords).toMatchObject([{ word: 'Knight' }]);
  });

  it.each([
    ['though', '2 sounds'],
    ['zorblq', 'sound'],
    ['Heron', 'blocked'],
  ])('refuses %s', async (word, reason) => {
    const { ann, admin } = await game();
    await admin.setUp({ list: 'english-sounds' });
    await admin.run('wordz-admin block', { word: 'heron' });
    const reply = await ann.run('wordz challenge', { word });
    expect(reply.text).toContain(reason);
    expect(reply.followUp).toBeUndefined();
  });
});

describe("a challenge and a player's data", () => {
  it('gives no second try after a deletion, and drops the player from the results', async () => {
    const { ann, bob } = await game();
    const card = await ann.challenge({ word: 'heron' });
    await bob.press(card, 'Play');
    await bob.giveUp();
    await bob.deleteData();
    expect((await bob.press(card, 'Play')).text).toContain('deleted your data');
    const customId = `1:guess::${card.ids[0].split(':')[3]}`;
    expect((await bob.send({ kind: 'form', customId, fields: { text: 'heron' } })).rows).toEqual(
      [],
    );
    expect((await bob.press(card, 'Results')).text).not.toMatch(/heron|Bob/i);
    expect((await bob.guess('those')).text).toContain('6 points');
  });

  it.each(['ann', BOB])('goes when %s, who is named on it, deletes their data', async (name) => {
    const database = await emptyDatabase();
    const { ann, world } = await game({ database });
    const bob = invited(world);
    const card = await ann.challenge({ word: 'heron', clue: 'A wader', player: BOB });
    await bob.press(card, 'Play');
    await bob.guess('crane');
    await world.player(name).deleteData();
    expect(JSON.stringify(await contentsOf(database))).not.toMatch(/heron|wader|crane/);
    expect((await bob.press(card, 'Play')).text).toContain('no longer');
  });

  it("exports the setter's own word, and nobody else's while it is open", async () => {
    const { ann, world } = await game();
    const bob = invited(world);
    await ann.challenge();
    await bob.press(await ann.challenge({ word: 'heron', clue: 'A wader', player: BOB }), 'Play');
    await bob.guess('crane');
    const [own, theirs] = [await ann.exportData(), await bob.exportData()];
    expect(own.challengeWords).toEqual([{ puzzleId: expect.any(String), word: 'heron' }]);
    expect(JSON.stringify(own)).not.toContain('those');
    expect(theirs.puzzles).toMatchObject([{ invitedId: BOB, clue: 'A wader' }]);
    expect(theirs.games).toMatchObject([
      { mode: 'challenge', startedAt: '2027-01-04T12:00:00.000Z', guesses: [{ word: 'crane' }] },
    ]);
    expect(JSON.stringify(theirs)).not.toContain('heron');
  });

  it('closes after a day, and is erased a week after that', async () => {
    const database = await emptyDatabase();
    const { ann, bob, world } = await game({ database });
    const card = await ann.challenge({ word: 'heron' });
    await bob.press(card, 'Play');
    const won = await bob.guess('crane', 'heron');
    const isStored = async (after: number) => {
      world.wait(after);
      await runHousekeeping(world.app);
      return /heron|crane/.test(JSON.stringify(await contentsOf(database)));
    };
    expect(await isStored(DAY)).toBe(true);
    expect((await world.player('cy').press(card, 'Play')).text).toMatch(/has closed[^]*heron/);
    expect((await bob.press(won, 'Review')).text).toContain('Skill');
    expect(await isStored(7 * DAY - 1)).toBe(true);
    expect(await isStored(1)).toBe(false);
    expect((await bob.press(card, 'Results')).text).toContain('no longer');
  });
});
