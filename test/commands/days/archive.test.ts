import { describe, expect, it } from 'vitest';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import { game, MISSES } from '../../support/world.js';

const archive = (player, date?: string) => player.run('wordz archive', { date });

/** Bob has solved the puzzles of 4 to 6 January, and today is Thursday the 7th. */
async function afterThreeDays() {
  const story = await game();
  for (let day = 0; day < 3; day++) {
    await story.bob.guess('crane', 'those');
    story.world.wait(DAY);
  }
  return story;
}

describe('/wordz archive', () => {
  it('opens the latest day that the player missed, and takes their guesses', async () => {
    const { ann } = await afterThreeDays();
    const board = await archive(ann);
    expect([board.kind, board.text.split('\n')[0]]).toEqual(['private', 'Archive, 6 January 2027']);
    expect((await ann.guess('moist', 'those')).text).toMatch(/^Archive[^]*Solved in 2/);
    expect((await ann.play()).rows).toEqual([]);
  });

  it('moves on to older days for good, until none is left', async () => {
    const { world, ann } = await afterThreeDays();
    await archive(ann);
    const won = await ann.guess('those');
    expect((await ann.press(won, 'Play another')).text).toContain('5 January');
    await ann.giveUp();
    await ann.guess('crane');
    world.wait(400 * DAY);
    await runHousekeeping(world.app);
    expect((await archive(ann)).text).toContain('4 January 2027');
    await ann.guess(...MISSES);
    expect((await archive(ann)).text).toContain('no past puzzle here that you have not played');
  });

  it('passes over a day whose word the server has since blocked', async () => {
    const { world, admin, ann, bob } = await game();
    await admin.run('wordz-admin schedule', { date: 'tomorrow', word: 'Heron' });
    world.wait(DAY);
    await bob.guess('heron');
    world.wait(DAY);
    await admin.run('wordz-admin block', { word: 'heron' });
    expect((await archive(ann, '5 Jan')).text).toContain('has blocked the word of 5 January');
    expect((await archive(ann)).text).toContain('Archive, 4 January');
    await ann.guess('those');
    expect((await archive(ann)).text).toContain('no past puzzle');
    await admin.run('wordz-admin unblock', { word: 'heron' });
    expect((await archive(ann)).text).toContain('Archive, 5 January');
  });

  it('touches no result, total or streak, and cannot be shared', async () => {
    const { ann, bob } = await afterThreeDays();
    await ann.guess('those');
    const figures = async () => [
      (await ann.run('wordz stats')).text,
      (await bob.run('wordz leaderboard', { period: 'all' })).text,
      (await ann.exportData()).results,
    ];
    const before = await figures();
    await archive(ann);
    expect((await ann.guess('those')).buttons).not.toContain('Share');
    expect(await figures()).toEqual(before);
  });

  it("plays by that day's rules", async () => {
    const { world, admin, ann } = await game();
    await admin.setUp({ max_guesses: 3, hard_mode: true, hints: false, marking: 'lenient' });
    world.wait(DAY);
    await admin.setUp({ max_guesses: 8, hard_mode: false, hints: true, marking: 'counted' });
    expect((await archive(ann)).text).toMatch(/hard mode\nFind the 5-letter word in 3 guesses/);
    expect((await ann.guess('geese')).rows).toEqual(['⬛🟨🟨🟩🟩 GEESE']);
    expect((await ann.run('wordz hint')).text).toContain('Hints are off');
  });

  it('has a hint and a review', async () => {
    const { ann } = await afterThreeDays();
    await archive(ann);
    expect((await ann.press(await ann.guess(...MISSES.slice(0, 3)), 'Hint')).text).toContain('💡');
    await ann.guess('those');
    expect((await ann.run('wordz review')).text).toContain('Review · Archive, 6 January 2027');
  });

  it('shows how the channel did, but only at the end', async () => {
    const { world, ann, bob } = await game();
    await bob.guess('crane', 'those');
    await world.player('cy').guess('crane', 'moist', 'those');
    await world.player('di').guess('crane');
    world.wait(DAY);
    await ann.play();
    world.wait(DAY);
    await archive(ann, '4 Jan');
    expect((await ann.guess('crane')).text).not.toContain('That day');
    expect((await ann.guess('those')).text).toContain(
      'That day, 2 of 3 players solved it, in 2.5 guesses on average.',
    );
    await archive(ann);
    expect((await ann.giveUp()).text).toContain('Nobody played it that day.');
  });

  it('plays a co-op day alone, unless the player guessed in it', async () => {
    const { world, admin, ann, bob } = await game();
    await admin.setUp({ mode: 'coop' });
    await bob.guess('crane');
    await admin.guess('those');
    world.wait(DAY);
    expect((await archive(bob, 'yesterday')).text).toContain('You have already played');
    expect((await archive(ann)).rows).toEqual([]);
    const { rows, text } = await ann.guess('moist', 'bulky', 'those');
    expect(rows).toHaveLength(3);
    expect(text).toContain('That day, the channel solved it together in 2 guesses.');
  });

  it('counts a daily game that was left unfinished as played, but not a void one', async () => {
    const { world, admin, ann, bob } = await game({ answers: ['those', 'heron'] });
    await ann.guess('crane');
    await admin.reroll();
    await bob.guess('crane');
    world.wait(DAY);
    expect((await archive(ann)).text).toContain('Archive, 4 January');
    expect((await archive(bob)).text).toContain('no past puzzle');
  });
});

describe('an unfinished archive game', () => {
  it.each(['command', 'button'])('resumes days later, by its %s', async (way) => {
    const { world, ann } = await afterThreeDays();
    await archive(ann, '5 Jan');
    const board = await ann.guess('crane');
    world.wait(9 * DAY);
    await runHousekeeping(world.app);
    if (way === 'command') await archive(ann, '5 Jan');
    const next =
      way === 'command' ? ann.guess('moist') : ann.submit(await ann.press(board, 'Guess'), 'moist');
    expect((await next).rows).toHaveLength(2);
    expect((await ann.guess('those')).text).toMatch(/5 January[^]*Solved in 3/);
  });

  it('keeps taking /guess as it passes a day in age', async () => {
    const { world, ann } = await afterThreeDays();
    await archive(ann, '5 Jan');
    world.wait(DAY - HOUR);
    await archive(ann, '5 Jan');
    world.wait(2 * HOUR);
    expect((await ann.guess('crane')).text).toContain('Archive, 5 January');
  });

  it('has no answer in the export until it is finished, and goes with a deletion', async () => {
    const { world, ann } = await afterThreeDays();
    await archive(ann);
    await ann.guess('crane');
    world.wait(3 * DAY);
    expect(JSON.stringify(await ann.exportData())).not.toContain('those');
    await archive(ann, '6 Jan');
    await ann.giveUp();
    world.wait(DAY);
    expect((await ann.exportData()).games).toMatchObject([{ mode: 'archive', answer: 'those' }]);
    await ann.deleteData();
    expect(await ann.exportData()).toMatchObject({ games: [], puzzles: [] });
  });

  it("outlives its day's puzzle in a chat that is erased", async () => {
    const { world } = await game();
    const [ann, bob] = ['ann', 'bob'].map((name) =>
      world.player(name, { guildId: null, channelId: 'chat' }),
    );
    await bob.guess('those');
    world.wait(DAY);
    await archive(ann);
    await ann.guess('crane');
    await bob.deleteData();
    expect((await archive(ann)).rows).toHaveLength(1);
    expect((await archive(ann, 'yesterday')).rows).toHaveLength(1);
    expect((await archive(bob, 'yesterday')).text).toContain('had no puzzle');
  });
});

describe('a date for the archive', () => {
  it.each([
    ['today', "That is today's puzzle"],
    ['tomorrow', '8 January 2027 has not come yet'],
    ['25/12', 'This channel had no puzzle on 25 December 2026'],
    ['30 Feb', '30 Feb is not a date'],
    ['monday', 'Archive, 4 January 2027'],
    ['2 days ago', 'Archive, 5 January 2027'],
  ])('%s is answered with "%s"', async (date, reply) => {
    const { ann } = await afterThreeDays();
    expect((await archive(ann, date)).text).toContain(reply);
  });

  it('that the player has finished in the archive is refused', async () => {
    const { ann } = await afterThreeDays();
    await archive(ann, '5 Jan');
    await ann.guess('those');
    expect((await archive(ann, '5 Jan')).text).toContain('You have already played');
  });

  it('that is ambiguous is asked about', async () => {
    const { ann } = await afterThreeDays();
    const question = await archive(ann, '5/1');
    expect(question.buttons).toEqual(['1 May 2026', '5 January 2027']);
    expect((await ann.press(question, '5 January 2027')).text).toContain('Archive, 5 January');
  });

  it("is read in the player's language, and from the channel's own date", async () => {
    const { world, admin, ann } = await game();
    await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    world.wait(DAY);
    const { text } = await archive(ann.in({ locale: 'de' }), 'gestern');
    expect(text).toContain('5. Januar 2027');
  });

  it('is suggested from the days left to play, and taken by its label', async () => {
    const { ann, bob } = await afterThreeDays();
    const type = (player, typed) => player.type('wordz archive', 'date', typed);
    expect(await type(ann, '')).toEqual(['2027-01-06', '2027-01-05', '2027-01-04']);
    expect(await type(ann, 'tue')).toEqual(['2027-01-05']);
    for (const typed of ['yes', 'yesterday'])
      expect(await type(ann, typed)).toEqual(['2027-01-06']);
    expect(await type(ann, '2027-01-0')).toHaveLength(3);
    expect([await type(ann, 'today'), await type(bob, '')]).toEqual([[], []]);
    const [{ name }] = await ann.suggestions('wordz archive', 'date', '4 jan');
    expect((await archive(ann, name)).text).toContain('Archive, 4 January');
  });
});

describe('a puzzle that is still open is never in the archive', () => {
  it('from a thread', async () => {
    const { ann, bob } = await game();
    await bob.guess('crane');
    const inThread = ann.in({ channelId: 'thread', parentId: 'general' });
    expect((await archive(inThread, '2027-01-04')).text).toContain("today's puzzle");
    expect((await archive(inThread)).text).toContain('no past puzzle');
  });

  it('when a change of zone keeps it open past its date', async () => {
    const { world, admin, ann, bob } = await game();
    await bob.guess('crane');
    await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    world.wait(11 * HOUR);
    expect((await archive(ann, '2027-01-04')).text).toContain("today's puzzle");
    expect((await archive(ann)).text).toContain('no past puzzle');
  });

  it('when the clock goes back', async () => {
    const { world, ann, bob } = await game();
    await bob.guess('crane');
    world.wait(DAY);
    await archive(ann);
    await ann.giveUp();
    world.wait(-DAY);
    expect((await ann.play()).text).toContain('Daily puzzle, 5 January');
    expect((await archive(world.player('cy'))).text).toContain('no past puzzle');
    expect((await archive(world.player('cy'), '4 Jan')).text).toContain('has not closed yet');
  });
});

describe("the archive of a server's own list", () => {
  async function dayOfBirds() {
    const story = await game();
    const { world, admin } = story;
    await admin.playWith(['Heron'], { accept: 'list' });
    world.wait(DAY);
    const replaceList = async () => {
      for (const word of ['robin', 'stork'])
        await admin.importList('club', word, { mode: 'replace' });
      await runHousekeeping(world.app);
    };
    const heldWords = () =>
      world.app.store.transaction((tx) => tx.versions.countHeldWords('club', world.now));
    return { ...story, replaceList, heldWords };
  }

  it('takes any letters if the list has gone, and says so', async () => {
    const { ann, replaceList } = await dayOfBirds();
    await replaceList();
    expect((await archive(ann)).text).toContain('word list has gone, so any letters');
    const won = await ann.guess('qqqqq', 'heron');
    expect(won.text).toContain('Solved in 2! The word was Heron');
    expect(won.buttons).toEqual(['Play another']);
    expect((await ann.run('wordz review')).text).toContain('cannot be reviewed');
  });

  it('keeps its list while the game is open, and no longer', async () => {
    const { world, ann, replaceList, heldWords } = await dayOfBirds();
    await archive(ann);
    await replaceList();
    expect((await ann.guess('qqqqq')).text).toContain('not in the word list');
    expect(await heldWords()).toBe(1);
    world.wait(DAY);
    expect((await archive(ann, '4 Jan')).text).toContain('word list has gone');
    expect((await ann.guess('qqqqq')).rows).toHaveLength(1);
    expect(await heldWords()).toBe(0);
  });

  it("does not hold on to a list that only another player's game has kept", async () => {
    const { world, ann, bob, replaceList, heldWords } = await dayOfBirds();
    await archive(ann);
    await replaceList();
    world.wait(DAY - HOUR);
    expect((await archive(bob, '4 Jan')).text).toContain('word list has gone');
    world.wait(HOUR);
    expect(await heldWords()).toBe(0);
  });

  it('keeps its list through a few edits', async () => {
    const { world, admin, ann } = await dayOfBirds();
    for (const words of ['robin', 'stork'])
      await admin.run('wordlist add', { name: 'club', words });
    await runHousekeeping(world.app);
    await archive(ann);
    expect((await ann.guess('robin')).text).toContain('not in the word list');
  });
});
