import { describe, expect, it } from 'vitest';
import { DAYS_TO_TAKE_ROLE_BACK } from '../../../src/app/roles/steps.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAYS_KEPT_AFTER_REMOVAL, recordGuildLeft } from '../../../src/app/upkeep/membership.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { busyServer } from '../../support/busy-server.js';
import { contentsOf, emptyDatabase } from '../../support/database.js';
import { game } from '../../support/world.js';

const DM = { channelId: 'own-dm', guildId: null };

/** A busy server, and a way to see which tables mention something. */
async function inspected() {
  const database = await emptyDatabase();
  const tablesWith = async (pattern: RegExp) =>
    Object.entries(await contentsOf(database)).flatMap(([table, rows]) =>
      pattern.test(rows.join()) ? [table] : [],
    );
  return { ...(await busyServer(database)), tablesWith };
}

describe('an export', () => {
  it("has a player's preferences, games, results and standings", async () => {
    const { world, ann } = await game();
    expect((await ann.exportData()).preferences).toBeNull();
    await ann.run('wordz preferences', { colors: 'high-contrast' });
    await ann.guess('those');
    world.wait(HOUR);
    expect(await ann.exportData()).toMatchObject({
      userId: 'ann',
      exportedAt: '2027-01-04T13:00:00.000Z',
      preferences: { colors: 'high-contrast' },
      games: [
        {
          channelId: 'general',
          date: '2027-01-04',
          guesses: [{ turn: 1, word: 'those', at: '2027-01-04T12:00:00.000Z' }],
        },
      ],
      results: [{ status: 'won', points: 6 }],
      standings: [{ points: 6 }, { points: 6 }],
    });
  });

  it('has their names, the game that /guess goes to, and the markers of a deletion', async () => {
    const { ann } = await game();
    await ann.guess('crane');
    await ann.run('soundslike', { word: 'cat', public: true });
    expect(await ann.exportData()).toMatchObject({
      names: [{ placeId: 'club', name: 'Ann' }],
      focus: [{ channelId: 'general', onPractice: false }],
      bars: [],
      recentPublicLookup: true,
    });
    await ann.deleteData();
    expect(await ann.exportData()).toMatchObject({
      names: [],
      focus: [],
      bars: [{ userId: 'ann' }],
      recentPublicLookup: false,
    });
  });

  it('gives no answer that a clock going back could bring into play again', async () => {
    const { world, ann } = await game();
    const monday = await ann.guess('crane');
    world.wait(DAY);
    expect((await ann.exportData()).games).toMatchObject([{ answer: 'those' }]);
    world.wait(-DAY);
    expect((await ann.press(monday, 'Guess')).text).toContain('closed');
  });

  it("omits the answers of open puzzles, and others' co-op guesses", async () => {
    const { world, admin, ann, bob } = await game();
    const games = async () =>
      (await ann.exportData()).games
        .map(({ mode, answer, guesses }) => `${mode} ${answer} ${guesses.map(({ word }) => word)}`)
        .sort();
    await admin.setUp({ mode: 'coop' });
    await ann.guess('crane');
    await bob.guess('those');
    await ann.in({ channelId: 'other' }).guess('moist');
    await ann.run('wordz practice');
    await ann.guess('bulky');
    expect(await games()).toEqual(['coop null crane', 'practice null bulky', 'solo null moist']);
    world.wait(12 * HOUR);
    expect(await games()).toEqual(['coop those crane', 'practice null bulky', 'solo those moist']);
    expect(JSON.stringify(await ann.exportData())).not.toContain('bob');
  });
});

describe('a deletion', () => {
  it('first says where the id is kept, with no time limit for a hidden player', async () => {
    const { ann } = await game();
    const { text } = await ann.run('wordz privacy', { action: 'delete' });
    expect(text.match(/^- .*/gm)).toEqual([
      expect.stringContaining('stays closed to you'),
      expect.stringContaining('until its day has closed'),
      expect.stringContaining(`${DAYS_TO_TAKE_ROLE_BACK} days at most`),
      expect.stringContaining('for as long as you stay hidden'),
    ]);
  });

  it("erases the player everywhere, with their DM's past, and the last marker at reset", async () => {
    const { world, admin, ann, tablesWith } = await inspected();
    world.wait(-DAY);
    await ann.in(DM).guess('those');
    world.wait(DAY);
    await ann.deleteData();
    expect(await tablesWith(/ann1234|own-dm/i)).toEqual([
      'scheduledWords',
      'roleGrants',
      'bars',
      'hiddenPlayers',
    ]);
    await admin.run('wordz-admin leaderboard', { action: 'show', player: ann.name });
    world.wait(DAY);
    await runHousekeeping(world.app);
    expect(await tablesWith(/ann1234/)).toEqual(['scheduledWords', 'roleGrants']);
    world.wait(DAY);
    await runHousekeeping(world.app);
    // With no Discord to ask, her winner's role cannot be taken back.
    expect(await tablesWith(/ann1234/)).toEqual(['roleGrants']);
    world.wait((DAYS_TO_TAKE_ROLE_BACK - 2) * DAY);
    await runHousekeeping(world.app);
    expect(await tablesWith(/ann1234/)).toEqual([]);
  });

  it('leaves a co-op game whole for the others, and takes the name off its board', async () => {
    const { world, admin, ann, bob } = await game();
    await admin.setUp({ mode: 'coop' });
    await ann.guess('crane');
    await world.posts();
    await ann.deleteData();
    expect(await world.posts()).toMatchObject([{ rows: ['⬛⬛⬛⬛🟩 CRANE · someone'] }]);
    await bob.guess('moist');
    expect((await ann.guess('bulky')).text).toContain('closed to you');
    await admin.guess('those');
    await admin.deleteData();
    expect((await bob.run('wordz stats')).text).toContain('Points 4');
    expect((await bob.run('wordz leaderboard')).text.match(/(?<=^1st )\w+/gm)).toEqual(['Bob']);
  });

  it('takes the name off the scoreboard, even once posts are turned off', async () => {
    const { world, admin, ann } = await game();
    await admin.setUp();
    await ann.guess('crane');
    await world.posts();
    await admin.setUp({ announce: false });
    await ann.deleteData();
    expect(await world.posts()).toMatchObject([{ text: expect.not.stringContaining('Ann') }]);
  });

  it('does not let a change of settings redraw a word that was played', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    await ann.deleteData();
    expect((await admin.setUp({ length: 7 })).text).toContain('next puzzle');
    expect(await world.posts()).toEqual([]);
  });

  it('keeps a started puzzle closed to the player, and no other', async () => {
    const { world, ann } = await game();
    await ann.giveUp();
    await ann.deleteData();
    await ann.deleteData();
    expect((await ann.guess('those')).text).toContain('closed to you');
    await ann.run('wordz practice');
    expect((await ann.guess('those')).text).toContain('Practice');
    expect((await ann.in({ channelId: 'other' }).guess('those')).text).toContain('Solved');
    world.wait(DAY);
    expect((await ann.guess('those')).text).toContain('Solved');
  });
});

describe("after a deletion, the day's first game in the server", () => {
  const serverPoints = async (player) =>
    (await player.run('wordz leaderboard', { scope: 'server', period: 'all' })).text;

  it('is not played again in another channel', async () => {
    const { world, ann } = await game();
    await ann.giveUp();
    await ann.deleteData();
    await ann.in({ channelId: 'other' }).guess('those');
    expect(await serverPoints(ann)).toContain('no rank');
    world.wait(DAY);
    await ann.guess('those');
    expect(await serverPoints(ann)).toContain('Ann 6');
  });

  it.each(['before', 'after'])('nor in a later time zone, if deleted %s reset', async (when) => {
    const { world, admin, ann } = await game();
    await admin.in({ channelId: 'west' }).setUp({ timezone: 'UTC-8' });
    await ann.giveUp();
    if (when === 'before') await ann.deleteData();
    world.wait(13 * HOUR);
    if (when === 'after') await ann.deleteData();
    await runHousekeeping(world.app);
    await ann.in({ channelId: 'west' }).guess('those');
    expect(await serverPoints(ann)).toContain('no rank');
    world.wait(7 * HOUR);
    await runHousekeeping(world.app);
    expect((await ann.exportData()).bars).toEqual([]);
  });

  it('is still to come if the deleted game was in co-op, or has been made void', async () => {
    const { admin, ann, bob } = await game({ answers: ['those', 'these'] });
    await admin.in({ channelId: 'together' }).setUp({ mode: 'coop' });
    await ann.in({ channelId: 'together' }).guess('crane');
    await bob.giveUp();
    for (const player of [ann, bob]) await player.deleteData();
    await admin.reroll();
    for (const player of [ann, bob]) await player.guess('those', 'these');
    expect(await serverPoints(ann)).toMatch(/Ann [56][^]*Bob [56]/);
  });
});

describe("a DM's puzzles and words", () => {
  async function inDm() {
    const database = await emptyDatabase();
    const story = await game({ database, answers: ['those', 'these', 'theme'] });
    const stored = async () => {
      const { puzzles, draws } = await contentsOf(database);
      return { puzzles: puzzles.map((row) => JSON.parse(row)), draws };
    };
    return { ...story, stored, dm: story.ann.in(DM) };
  }
  const NOTHING = { puzzles: [], draws: [] };

  it("go with a deletion, and today's once it has closed", async () => {
    const { world, ann, dm, stored } = await inDm();
    await dm.guess('those', 'these', 'theme');
    world.wait(DAY);
    await dm.guess('crane');
    await ann.deleteData();
    expect(await stored()).toMatchObject({
      puzzles: [{ date: '2027-01-05', channelStreak: 0, streakFrom: '' }],
      draws: [expect.any(String)],
    });
    expect((await dm.guess('moist')).text).toContain('closed to you');
    world.wait(DAY);
    await runHousekeeping(world.app);
    expect(await stored()).toEqual(NOTHING);
  });

  it.each(['wordz practice', 'wordz play'])(
    'go at once if the player only ran /%s',
    async (name) => {
      const { ann, dm, stored } = await inDm();
      await dm.run(name);
      await ann.deleteData();
      expect(await stored()).toEqual(NOTHING);
    },
  );

  it('go at once if a reset has interrupted the only practice game', async () => {
    const { world, ann, dm, stored } = await inDm();
    await dm.run('wordz practice');
    world.wait(12 * HOUR + MINUTE);
    expect((await dm.guess('crane')).rows).toEqual([]);
    await ann.deleteData();
    expect(await stored()).toEqual(NOTHING);
  });

  it('go by themselves if nobody has played there', async () => {
    const { world, dm, stored } = await inDm();
    await dm.run('wordz help');
    world.wait(12 * HOUR + MINUTE);
    await runHousekeeping(world.app);
    expect((await stored()).puzzles).toHaveLength(1);
    world.wait(HOUR);
    await runHousekeeping(world.app);
    expect(await stored()).toEqual(NOTHING);
  });

  it('stay for the others in a group DM', async () => {
    const { world, ann, bob, dm, stored } = await inDm();
    await dm.guess('crane');
    await bob.in(DM).guess('those', 'these', 'theme');
    world.wait(DAY);
    await dm.play();
    await ann.deleteData();
    await runHousekeeping(world.app);
    expect(await stored()).toMatchObject({
      puzzles: [{ date: '2027-01-04' }, { channelStreak: 1 }],
      draws: { length: 2 },
    });
  });

  it('stay open for someone in a group DM who has only opened their board', async () => {
    const { ann, bob, dm } = await inDm();
    const board = await bob.in(DM).play();
    await dm.play();
    await ann.deleteData();
    expect((await bob.in(DM).press(board, 'Guess')).kind).toBe('form');
  });

  it("are not a server channel's, which stay", async () => {
    const { world, ann, stored } = await inDm();
    await ann.guess('crane');
    world.wait(DAY);
    await ann.deleteData();
    await runHousekeeping(world.app);
    expect(await stored()).toMatchObject({ puzzles: { length: 1 }, draws: { length: 1 } });
  });
});

describe("a server's data", () => {
  it('goes 30 days after the bot is removed', async () => {
    const { world, bob, tablesWith } = await inspected();
    await recordGuildLeft(world.app, 'club');
    world.wait(DAYS_KEPT_AFTER_REMOVAL * DAY - 1);
    await runHousekeeping(world.app);
    expect((await bob.in(DM).exportData()).results).toHaveLength(3);
    world.wait(1);
    await runHousekeeping(world.app);
    expect(await tablesWith(/\{/)).toEqual(['players', 'notices']);
  });
});
