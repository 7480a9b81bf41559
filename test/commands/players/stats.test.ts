import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../../src/engine/time/calendar.js';
import type { Player } from '../../support/player.js';
import { game, MISSES } from '../../support/world.js';

async function figures(player: Player, options = {}) {
  const { text } = await player.run('wordz stats', options);
  const figure = (label: string) => Number(new RegExp(`${label} (\\d+)`).exec(text)![1]);
  return {
    played: figure('Played'),
    winRate: figure('Win rate'),
    points: figure('Points'),
    streak: figure('Current streak'),
    best: figure('Best streak'),
    wins: [...text.matchAll(/^` ?\d+` [█▏]+ (\d+)$/gm)].map(([, wins]) => Number(wins)),
  };
}

const winIn = (player: Player, guesses: number) =>
  player.guess(...MISSES.slice(0, guesses - 1), 'those');

describe('stats', () => {
  it('start at nothing', async () => {
    const { ann } = await game();
    expect(await figures(ann)).toEqual({
      played: 0,
      winRate: 0,
      points: 0,
      streak: 0,
      best: 0,
      wins: [],
    });
  });

  it("are of this channel, and can be another player's", async () => {
    const { ann, bob } = await game();
    await winIn(ann, 3);
    await winIn(ann.in({ channelId: 'other' }), 1);
    expect(await figures(bob, { player: 'ann' })).toMatchObject({
      played: 1,
      points: 4,
      wins: [0, 0, 1, 0, 0, 0],
    });
  });

  it('count an open game as played only once its day has ended', async () => {
    const { world, ann } = await game();
    await winIn(ann, 2);
    world.wait(DAY);
    await ann.guess('crane');
    expect(await figures(ann)).toMatchObject({ played: 1, winRate: 100, streak: 1 });
    world.wait(DAY);
    expect(await figures(ann)).toMatchObject({ played: 2, winRate: 50, streak: 0 });
  });

  it('count an open game as played once its day has ended, in a disabled channel too', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('crane');
    await admin.run('wordz-admin disable');
    world.wait(12 * HOUR);
    expect(await figures(ann)).toMatchObject({ played: 1 });
  });

  it('count a lost game as played, in no bar of the distribution', async () => {
    const { world, ann } = await game();
    await winIn(ann, 2);
    world.wait(DAY);
    await ann.guess(...MISSES);
    expect(await figures(ann)).toMatchObject({ played: 2, streak: 0, wins: [0, 1, 0, 0, 0, 0] });
  });

  it('give the average guesses of the games won', async () => {
    const { world, ann } = await game();
    expect((await ann.run('wordz stats')).text).not.toContain('Average');
    for (const guesses of [2, 3, 3]) {
      await winIn(ann, guesses);
      world.wait(DAY);
    }
    await ann.guess(...MISSES);
    expect((await ann.run('wordz stats')).text).toContain('Average guesses 2.67');
  });

  it("give the rank on the channel's all-time leaderboard, and none without points", async () => {
    const { world, ann, bob } = await game();
    const cy = world.player('cy');
    await cy.giveUp();
    expect((await cy.run('wordz stats')).text).not.toContain('Rank');
    await winIn(bob, 1);
    world.wait(40 * DAY);
    await winIn(ann, 2);
    expect((await cy.run('wordz stats', { player: 'ann' })).text).toContain('Rank 2nd');
    expect((await ann.run('wordz leaderboard', { period: 'all' })).text).toContain('are 2nd');
    expect((await cy.run('wordz stats')).text).not.toContain('Rank');
  });

  it('give a rank that follows the leaderboard through a hidden player and a new season', async () => {
    const { world, admin, ann, bob } = await game();
    const rankOf = async (player) => /Rank (\d)/.exec((await player.run('wordz stats')).text)?.[1];
    await winIn(bob, 1);
    await winIn(ann, 2);
    await admin.run('wordz-admin leaderboard', { action: 'hide', player: 'bob' });
    expect([await rankOf(ann), await rankOf(bob)]).toEqual(['1', undefined]);
    world.wait(DAY);
    await admin.confirm('wordz-admin leaderboard', { action: 'reset' });
    expect([await rankOf(ann), (await figures(ann)).points]).toEqual([undefined, 5]);
  });

  it("say that a rank is the season's, with the points that earned it", async () => {
    const { world, admin, ann, bob } = await game();
    for (const player of [ann, bob]) await player.guess('those');
    world.wait(DAY);
    await admin.confirm('wordz-admin leaderboard', { action: 'reset' });
    await ann.guess('crane', 'those');
    const text = async (player) => (await player.run('wordz stats')).text;
    expect(await text(ann)).toMatch(/Points 11[^]*Rank 1st this season, with 5 points/);
    expect(await text(bob)).toMatch(/Points 6[^]*No rank this season/);
    expect(await text(world.player('cy'))).not.toMatch(/rank/i);
    await admin.confirm('wordz-admin leaderboard', { action: 'undo' });
    expect(await text(bob)).toMatch(/Rank 2nd$/m);
  });

  it('have a calendar of twelve weeks, which ends today', async () => {
    const { world, ann } = await game();
    const calendar = async () => (await ann.run('wordz stats')).text.match(/^`.{20}` .*/gm);
    expect(await calendar()).toBeNull();
    for (const act of [
      () => winIn(ann, 3),
      () => ann.giveUp(),
      () => {},
      () => ann.guess('crane'),
    ]) {
      await act();
      world.wait(DAY);
    }
    await ann.guess('crane');
    expect(await calendar()).toEqual(['` 3  X  ·  X  ?      ` 4 Jan']);
    world.setClock('2027-03-28T12:00Z');
    const weeks = await calendar();
    expect(weeks).toHaveLength(12);
    expect([weeks[0], weeks[11]]).toEqual([
      '` 3  X  ·  X  X  ·  ·` 4 Jan',
      '` ·  ·  ·  ·  ·  ·  ?` 22 Mar',
    ]);
    world.wait(DAY);
    expect(await calendar()).toBeNull();
  });

  it('agree with a plain recount of any history', async () => {
    const everyKind = [1, 2, 'lost', 3, 'gave-up', 'unfinished', 6, 'missed', 2, 'looked'];
    const day = fc.constantFrom(...everyKind);
    await fc.assert(
      fc.asyncProperty(fc.array(day, { minLength: 5, maxLength: 10 }), async (history) => {
        const { world, ann } = await game();
        for (const outcome of history) {
          world.wait(DAY);
          if (typeof outcome === 'number') await winIn(ann, outcome);
          if (outcome === 'lost') await ann.guess(...MISSES);
          if (outcome === 'gave-up') await ann.giveUp();
          if (outcome === 'unfinished') await ann.guess('crane');
          if (outcome === 'looked') await ann.play();
        }

        const undecided = ['unfinished', 'missed', 'looked'].includes(history.at(-1));
        const days = undecided ? history.slice(0, -1) : history;
        const won = days.filter((each) => typeof each === 'number');
        const runs = days
          .map((each) => (typeof each === 'number' ? 'W' : ' '))
          .join('')
          .split(' ');
        const played = days.filter((each) => each !== 'missed' && each !== 'looked').length;
        const points = won.reduce((sum, guesses) => sum + 7 - guesses, 0);
        expect(await figures(ann)).toEqual({
          played,
          winRate: Math.round((100 * won.length) / (played || 1)),
          points,
          streak: runs.at(-1)!.length,
          best: Math.max(...runs.map((run) => run.length)),
          wins: (won.length > 0 ? [1, 2, 3, 4, 5, 6] : []).map(
            (guesses) => won.filter((each) => each === guesses).length,
          ),
        });
        const { text } = await ann.run('wordz leaderboard', { period: 'all', scope: 'server' });
        expect(Number(/with (\d+) point/.exec(text)?.[1] ?? 0)).toBe(points);
      }),
      { numRuns: 4, examples: [[everyKind]] },
    );
  });
});

describe('a streak', () => {
  it.each([
    ['clocks going forward', '2027-03-12T04:30Z'],
    ['clocks going back', '2027-11-05T05:30Z'],
    ["a year's end", '2027-12-29T12:00Z'],
    ['a leap day', '2028-02-27T12:00Z'],
  ])('stays whole across %s', async (_, start) => {
    const { world, admin, ann } = await game();
    world.setClock(start);
    await admin.setUp({ timezone: 'America/New_York' });
    for (let wins = 0; wins < 5;) {
      const { text } = await ann.guess('those');
      expect(await figures(ann)).toMatchObject({ streak: ++wins });
      // One second before the next puzzle closes, or one after it opens.
      const opens = Number(/<t:(\d+)/.exec(text)![1]) * 1000;
      world.now = opens + (wins % 2 ? 1000 : 23 * HOUR - 1000);
    }
  });

  it.each([
    ['lost', (ann) => ann.guess(...MISSES)],
    ['given up', (ann) => ann.giveUp()],
    ['unfinished', (ann) => ann.guess('crane')],
    ['missed', () => {}],
  ])('ends with a day that is %s', async (_, act) => {
    const { world, ann } = await game();
    await ann.guess('those');
    world.wait(DAY);
    await act(ann);
    world.wait(DAY);
    expect(await figures(ann)).toMatchObject({ streak: 0, best: 1 });
    await ann.guess('those');
    expect(await figures(ann)).toMatchObject({ streak: 1, best: 1 });
  });

  it.each([
    ['after the day was played', 0],
    ['that cuts an unplayed day short', DAY - 3 * HOUR],
  ])('survives a change of zone %s', async (_, wait) => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    world.wait(wait);
    const { text } = await admin.setUp({ timezone: 'Pacific/Kiritimati' });
    world.now = Number(/<t:(\d+)/.exec(text)![1]) * 1000;
    expect((await ann.guess('those')).text).toContain('6 January');
    expect(await figures(ann)).toMatchObject({ streak: 2 });
  });

  it.each([
    ['changes nothing else late in the day', 'T22:00Z', { hints: false }],
    ['shortens the day, but leaves twelve hours', 'T01:00Z', { timezone: 'UTC+1' }],
  ])('ends with a missed day on which setup %s', async (_, time, options) => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    world.setClock(`2027-01-05${time}`);
    await admin.setUp(options);
    world.setClock('2027-01-06T12:00Z');
    expect(await figures(ann)).toMatchObject({ streak: 0 });
  });

  it('ends with a day that was missed before the channel was disabled', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    world.wait(2 * DAY);
    await admin.run('wordz-admin disable');
    expect(await figures(ann)).toMatchObject({ streak: 0 });
  });

  it('survives a reroll and then a change of date', async () => {
    const { world, admin, ann } = await game({ answers: ['those', 'these'] });
    await ann.guess('those', 'these');
    world.wait(DAY);
    await ann.guess('crane');
    await admin.reroll();
    await admin.setUp({ timezone: 'UTC+13' });
    world.wait(DAY);
    expect(await figures(ann)).toMatchObject({ streak: 1, played: 1 });
  });

  it('survives the days that a channel is disabled, and no others', async () => {
    const { world, admin, ann, bob } = await game();
    await bob.guess('those');
    world.wait(DAY);
    await ann.guess('those');
    world.wait(DAY);
    await admin.run('wordz-admin disable');
    world.wait(9 * DAY);
    expect(await figures(ann)).toMatchObject({ streak: 1 });
    await admin.setUp();
    for (const player of [ann, bob]) await player.guess('those');
    expect([(await figures(ann)).streak, (await figures(bob)).streak]).toEqual([2, 1]);
  });

  it.each([
    ['survives a missed day that was enabled for under twelve hours', '12:01', 1],
    ['ends with a missed day that was enabled for twelve hours', '12:00', 0],
  ])('%s', async (_, time, streak) => {
    const { world, admin, ann } = await game();
    await ann.guess('those');
    await admin.run('wordz-admin disable');
    world.setClock(`2027-01-07T${time}Z`);
    await admin.setUp();
    world.setClock('2027-01-08T00:05Z');
    expect(await figures(ann)).toMatchObject({ streak });
  });

  it('survives a reroll, whose void game counts for nothing', async () => {
    const { world, admin, ann, bob } = await game({ answers: ['those', 'these'] });
    const win = async (player) => player.guess('those', 'these');
    for (const player of [ann, bob]) await win(player);
    const before = await figures(ann);
    world.wait(DAY);
    await win(ann);
    await bob.giveUp();
    await admin.reroll();
    expect([await figures(ann), await figures(bob)]).toEqual([before, before]);

    await win(ann);
    world.wait(DAY);
    for (const player of [ann, bob]) await win(player);
    expect([await figures(ann), await figures(bob)]).toMatchObject([
      { streak: 3, played: 3 },
      { streak: 2, played: 2 },
    ]);
  });
});

describe('the leaderboard', () => {
  const rowsOf = ({ text }) =>
    [...text.matchAll(/^(\d+)\w\w (\w+) (\d+)/gm)].map((row) =>
      row.slice(1).join(' ').toLowerCase(),
    );

  it('ranks by points in each period, with ties sharing a rank, and pings nobody', async () => {
    const { world, ann, bob } = await game();
    for (const [date, player, guesses] of [
      ['2026-12-31', ann, 1],
      ['2027-01-03', bob, 2],
      ['2027-01-04', ann, 4],
      ['2027-01-05', bob, 4],
    ] as const) {
      world.setClock(`${date}T12:00Z`);
      await winIn(player, guesses);
    }
    const board = (period?: string) => ann.run('wordz leaderboard', { period });
    expect(rowsOf(await board())).toEqual(['1 ann 3', '1 bob 3']);
    expect(rowsOf(await board('today'))).toEqual(['1 bob 3']);
    expect(rowsOf(await board('month'))).toEqual(['1 bob 8', '2 ann 3']);
    expect(rowsOf(await board('all'))).toEqual(['1 ann 9', '2 bob 8']);
    expect((await board()).mentions).toEqual({ parse: [] });
  });

  it.each(['today', 'all'])(
    'of the server counts only the first solo game started on a date (period: %s)',
    async (period) => {
      const { admin, ann } = await game();
      await admin.in({ channelId: 'together' }).setUp({ mode: 'coop' });
      await ann.in({ channelId: 'together' }).guess('those');
      await ann.guess('crane');
      await ann.in({ channelId: 'other' }).guess('those');
      await ann.guess('moist', 'those');
      expect(rowsOf(await ann.run('wordz leaderboard', { period, scope: 'server' }))).toEqual([
        '1 ann 4',
      ]);
    },
  );

  it("comes in pages, each with the caller's own rank", async () => {
    const { world, ann } = await game();
    for (let n = 10; n < 32; n++) await world.player(`p${n}`).guess('those');
    await winIn(ann, 2);
    const first = await ann.run('wordz leaderboard');
    const last = await ann.press(await ann.press(first, 'Next'), 'Next');
    expect([first.buttons, last.buttons]).toEqual([['Next'], ['Previous']]);
    expect(rowsOf(last)).toEqual(['1 p30 6', '1 p31 6', '23 ann 5']);
    expect(first.text).toMatch(/23rd.* 5 points/);
    expect(rowsOf(first)).toHaveLength(10);

    world.wait(7 * DAY);
    expect(first.text).toContain('Page 1 of 3');
    expect((await ann.press(first, 'Next')).text).not.toContain('Page');
  });

  it('has no server scope in a DM', async () => {
    const { ann } = await game();
    const { text } = await ann
      .in({ channelId: 'dm', guildId: null })
      .run('wordz leaderboard', { scope: 'server' });
    expect(text).toContain('not a server');
  });
});
