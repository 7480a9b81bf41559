import { describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import { BUILT_IN_NAMES } from '../../support/words.js';
import { game, MISSES } from '../../support/world.js';

const stamp = (instant: string) => `<t:${Date.parse(instant) / 1000}:`;
const THREAD = { channelId: 'thread', parentId: 'general' };

describe('setup', () => {
  it('changes only what is given, at once if nobody has played', async () => {
    const { admin, ann } = await game();
    const opened = await ann.play();
    await admin.setUp({ length: 7 });
    const { text, kind } = await admin.setUp({ max_guesses: 3 });
    expect(kind).toBe('private');
    expect(text).toMatch(/^1 setting has changed.\nGuesses: 6 → 3\n.*now/);
    expect(text).toContain(stamp('2027-01-05'));
    expect((await ann.play()).text).toMatch(/7-letter.* 3 guesses/);
    expect((await ann.press(opened, 'Guess')).text).toContain('7 letters');
  });

  it.each([
    ['guessed', (ann) => ann.guess('crane')],
    ['given up', (ann) => ann.giveUp()],
  ])('waits for the next puzzle if someone has %s', async (_, act) => {
    const { world, admin, ann, bob } = await game();
    await act(ann);
    expect((await admin.setUp({ length: 4 })).text).toContain('next puzzle');
    expect((await bob.guess('those')).text).toContain('Solved');
    world.wait(DAY);
    expect((await bob.play()).text).toContain('4-letter');
  });

  it('keeps an unplayed word that still fits', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['emu', 'wren', 'robin', 'falcon', 'kestrel']);
    const { text } = await ann.play();
    for (let round = 0; round < 3; round++) {
      await admin.setUp();
      expect((await ann.play()).text).toBe(text);
    }
  });

  it('puts an unplayed word back when it draws another', async () => {
    const { admin } = await game({ answers: MISSES });
    for (const length of [5, 3, 5, 4, 5]) await admin.setUp({ length });
    expect((await admin.run('wordz-admin status')).text).toContain('5 answers left');
  });

  it('takes the built-in list back by its name, in any case', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['wren']);
    expect((await admin.setUp({ list: 'English' })).text).toMatch(/club → english\n.*any → 5/);
    expect(await ann.learnAnswer()).toBe('THOSE');
  });

  it('names the permissions that its posts will lack', async () => {
    const { admin } = await game();
    expect((await admin.in({ botLacks: ['AttachFiles'] }).setUp()).text).toContain('Attach Files');
  });

  it('sets the marking and hard mode for everyone, and help says so', async () => {
    const { admin, ann } = await game();
    await admin.setUp({ marking: 'lenient', hard_mode: true });
    expect((await ann.guess('geese')).rows).toEqual(['⬛🟨🟨🟩🟩 GEESE']);
    expect((await ann.guess('crane')).text).toMatch(/4th.* S/);
    expect((await ann.run('wordz help')).text).toContain('⬛🟨🟨🟩🟩');
  });

  it('governs threads until it is run in one, which starts from its parent', async () => {
    const { admin, ann } = await game();
    await admin.setUp({ length: 6 });
    expect((await ann.in(THREAD).play()).text).toContain('6-letter word in 6');
    await admin.in(THREAD).setUp({ max_guesses: 9 });
    expect((await ann.in(THREAD).play()).text).toContain('6-letter word in 9');
    expect((await ann.play()).text).toContain('6-letter word in 6');
  });

  it.each([
    [{ length: 2 }, '3 to 12'],
    [{ max_guesses: 11 }, '3 to 10'],
    [{ reset_time: 'soon' }, '7pm'],
    [{ timezone: 'IST' }, 'Asia/Kolkata'],
    [{ timezone: 'Mordor' }, 'Europe/Berlin'],
    [{ list: 'nothing' }, 'no list'],
  ])('refuses %j, names the fix, and changes nothing', async (options, fix) => {
    const { admin, ann } = await game();
    expect((await admin.setUp({ hard_mode: true, ...options })).text).toContain(fix);
    expect((await ann.play()).text).not.toContain('hard mode');
  });

  it('completes zones, languages and list names with values that it takes', async () => {
    const { admin } = await game();
    await admin.importList('Birds', 'robin');
    expect(await admin.type('wordz-admin setup', 'timezone', 'mumb')).toEqual(['Asia/Kolkata']);
    expect(await admin.type('wordz-admin setup', 'timezone', '')).toHaveLength(25);
    expect(await admin.type('wordz-admin setup', 'list', '')).toEqual(['Birds', ...BUILT_IN_NAMES]);
    expect(await admin.type('wordlist import', 'language', 'span')).toEqual(['es']);
  });
});

describe('a change of zone or time', () => {
  it('moves an unplayed day to the local date and reset', async () => {
    const { admin, ann } = await game();
    const { text } = await admin.setUp({ timezone: 'america/los_angeles', reset_time: '7pm' });
    expect(text).toContain(stamp('2027-01-05T03:00Z'));
    expect((await ann.play()).text).toContain('3 January');
  });

  it('never replays a date', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    world.setClock('2027-01-05T01:00Z');
    await admin.setUp({ timezone: 'UTC-10' });
    for (let hour = 0; hour < 33; hour += 8, world.wait(8 * HOUR)) {
      expect((await ann.play()).text).toContain('5 January');
    }
  });

  it('never cuts a game short, and can be taken back', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('crane');
    expect((await admin.setUp({ reset_time: '12:01' })).text).toContain(stamp('2027-01-05T12:01Z'));
    world.wait(HOUR);
    expect((await admin.setUp({ reset_time: '0:00' })).text).toContain(stamp('2027-01-05'));
    expect((await ann.guess('moist')).rows).toHaveLength(2);
  });
});

describe('status', () => {
  it('gives the settings, the next reset, the answers left and what the bot lacks', async () => {
    const { world, admin } = await game({ answers: MISSES });
    await admin.setUp({ timezone: 'UTC+2' });
    world.wait(DAY);
    const { text } = await admin.in({ botLacks: ['SendMessages'] }).run('wordz-admin status');
    expect(text).toContain('at 0:00, UTC+02:00.');
    expect(text).toContain(stamp('2027-01-05T22:00Z'));
    expect(text).toMatch(/4 answers left.* 6/);
    expect(text).toContain('Send Messages');
  });

  it('gives the defaults where nothing is set up', async () => {
    const { admin } = await game();
    const { text } = await admin.run('wordz-admin status');
    for (const sentence of [
      'A new word at 0:00, UTC.',
      'Words come from the list english. Each has 5 letters.',
      'A game allows 6 guesses. Each player has their own board. Hard mode is up to each player.',
      'A repeated letter lights up only as often as the word has it.',
      'Players can take a hint. Members can set words for each other.',
      'The bot posts no scoreboard or recap. No role is pinged.',
    ])
      expect(text).toContain(sentence);
    expect(text).not.toMatch(/stopped|thread/);
  });

  it('in a thread says whose puzzle is played', async () => {
    const { admin } = await game();
    expect((await admin.in(THREAD).run('wordz-admin status')).text).toMatch(/<#general>[^]*thread/);
  });

  it.each([
    ['the same list', { max_guesses: 4 }, 2],
    ['any length', { length: 0 }, 3],
    ['another length', { length: 3 }, 1],
    ['another list', { list: 'club' }, 2],
  ])(
    "counts today's word as used only if it could be drawn again: %s",
    async (_, options, left) => {
      const { admin, ann } = await game({ answers: ['those', 'these', 'geese', 'emu'] });
      await admin.importList('club', 'robin\nheron');
      await ann.guess('crane');
      await admin.setUp(options);
      expect((await admin.run('wordz-admin status')).text).toMatch(
        new RegExp(`^${left} answers? left`, 'm'),
      );
    },
  );

  it("counts a server's answers of the channel's length, less the blocked ones", async () => {
    const { admin } = await game();
    await admin.playWith(['emu', 'wren', 'kite', 'rook', 'dove', 'robin']);
    await admin.setUp({ length: 4 });
    for (const word of ['emu', 'wren', 'robin']) await admin.run('wordz-admin block', { word });
    expect((await admin.run('wordz-admin status')).text).toMatch(/2 answers left.* 3/);
  });
});

describe('disable', () => {
  it('stops games here and in threads, until setup brings them back whole', async () => {
    const { admin, ann } = await game();
    const board = await ann.guess('crane');
    await admin.run('wordz-admin disable');
    for (const reply of [ann.guess('moist'), ann.in(THREAD).play(), ann.press(board, 'Guess')]) {
      expect((await reply).text).toContain('turned Wordz off');
    }
    expect((await admin.setUp()).text).toContain('on again');
    expect((await ann.play()).rows).toHaveLength(1);
  });

  it.each(['practice', 'hint', 'giveup', 'help'])('stops /wordz %s', async (name) => {
    const { admin, ann } = await game();
    await admin.run('wordz-admin disable');
    expect((await ann.run(`wordz ${name}`)).text).toContain('Wordz off');
  });

  it('leaves the stats and the leaderboard, and shows in status', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    await admin.run('wordz-admin disable');
    world.wait(DAY);
    expect((await ann.run('wordz stats')).text).toContain('Points 6');
    expect((await ann.run('wordz leaderboard')).text).toContain('Ann 6');
    expect((await admin.run('wordz-admin status')).text).toMatch(/^(?![^]*next one).* off /);
  });

  it('in a thread leaves its parent playing', async () => {
    const { admin, ann } = await game();
    await admin.in(THREAD).run('wordz-admin disable');
    expect((await ann.in(THREAD).play()).text).toContain('Wordz off');
    expect((await ann.in(THREAD).run('wordz stats')).text).toMatch(/Played 0[^]*streak 0/);
    expect((await ann.play()).buttons).toEqual(['Guess']);
  });
});

describe('a thread that is given its own puzzle', () => {
  it('lets a practice game there go on, by command and by button', async () => {
    const { admin, ann } = await game();
    const board = await ann.in(THREAD).run('wordz practice');
    await admin.in(THREAD).setUp();
    expect((await ann.in(THREAD).guess('crane')).text).toContain('Practice');
    expect((await ann.in(THREAD).press(board, 'Guess')).kind).toBe('form');
    expect((await ann.in(THREAD).play()).rows).toEqual([]);
  });

  it("does not spend a guess that was meant for its parent's word", async () => {
    const { admin, ann } = await game();
    await ann.play();
    await ann.in(THREAD).guess('crane');
    await admin.in(THREAD).setUp();
    expect((await ann.in(THREAD).guess('moist')).text).toContain('not counted');
    expect((await ann.in(THREAD).guess('moist')).rows).toHaveLength(1);
  });

  it('takes the guesses of someone who was practising only in its parent', async () => {
    const { admin, ann } = await game();
    await ann.run('wordz practice');
    await admin.in(THREAD).setUp();
    expect((await ann.in(THREAD).guess('crane')).text).toContain('Daily');
    expect((await ann.guess('crane')).text).toContain('Practice');
  });
});

describe("a suggestion's label, which a client may send in place of its value,", () => {
  it.each(['Berlin', 'UTC+5:30', 'south georgia', 'cst', ''])('is taken for %j', async (typed) => {
    const { admin } = await game();
    const suggestions = await admin.suggestions('wordz-admin setup', 'timezone', typed);
    for (const { name, value } of suggestions.slice(0, 3)) {
      const form = await admin.press(
        await admin.setUp({ timezone: name }),
        'Change time or guesses',
      );
      expect(form.fields.timezone).toBe(value);
      expect(await admin.type('wordz-admin setup', 'timezone', name)).toContain(value);
    }
    expect(suggestions).not.toEqual([]);
  });

  it('is taken for a language', async () => {
    const { admin } = await game();
    const [{ name }] = await admin.suggestions('wordlist import', 'language', 'span');
    expect(name).toBe('Spanish (es)');
    expect((await admin.importList('club', 'señal', { language: name })).text).toContain('Spanish');
  });
});
