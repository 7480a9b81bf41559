import { describe, expect, it } from 'vitest';
import { BOARDS_SHOWN } from '../../../src/app/posts/live.js';
import { POST_LEASE } from '../../../src/app/posts/outbox.js';
import { EDIT_INTERVAL } from '../../../src/app/puzzles/timed/schedule-posts.js';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { claimFirstDue } from '../../support/posts.js';
import { game, MISSES } from '../../support/world.js';

async function announced(options = {}) {
  const story = await game();
  await story.admin.setUp(options);
  return story;
}

describe('the scoreboard', () => {
  it('is not posted without setup, or with announce off', async () => {
    const { world, admin, ann } = await game();
    await admin.in({ channelId: 'quiet' }).setUp({ announce: false });
    await admin.in({ channelId: 'quiet' }).setUp({ max_guesses: 5 });
    for (const channelId of ['general', 'quiet']) await ann.in({ channelId }).guess('those');
    expect([...(await world.posts()), ...(await world.posts(DAY))]).toEqual([]);
  });

  it('is one message, edited, with marks and no letters, and pings nobody', async () => {
    const { world, ann, bob } = await announced();
    await ann.guess('short');
    await world.posts();
    await bob.guess('geese', 'those');
    const [post, ...others] = await world.posts();
    expect(others).toEqual([]);
    expect(post.text).toMatch(/Bob 2\/6.*⬛⬛⬛🟩🟩 🟩🟩🟩🟩🟩\nAnn playing.*🟨🟩🟩⬛🟨/);
    expect(post.text).not.toMatch(/short|geese|those/i);
    expect(post.mentions).toEqual({ parse: [] });
    expect(await ann.press(post, 'Play')).toMatchObject({
      kind: 'private',
      rows: ['🟨🟩🟩⬛🟨 SHORT'],
    });
  });

  it('merges edits to one in five seconds, and the last state arrives', async () => {
    const { world, ann } = await announced();
    for (const word of MISSES) {
      await ann.guess(word);
      await world.posts(1);
    }
    expect(await world.posts(EDIT_INTERVAL - 10)).toMatchObject([{ edits: 0 }]);
    expect(await world.posts(10)).toMatchObject([
      { edits: 1, text: expect.stringContaining('X/6') },
    ]);
    expect(await world.posts(HOUR)).toMatchObject([{ edits: 1 }]);
  });

  it('is not posted for a player who only looks', async () => {
    const { world, ann } = await announced();
    await ann.play();
    expect(await world.posts()).toEqual([]);
  });

  it('lists winners by guesses and then points, then those playing, lost and given up', async () => {
    const { world } = await announced({ max_guesses: 3 });
    await world.player('a-quit').giveUp();
    await world.player('b-lost').guess(...MISSES.slice(0, 3));
    await world.player('c-open').guess('crane');
    const hinted = world.player('d-hint');
    await hinted.guess('crane', 'moist');
    await hinted.run('wordz hint');
    await hinted.guess('those');
    await world.player('e-three').guess('crane', 'moist', 'those');
    await world.player('f-one').guess('those');
    const [{ text }] = await world.posts();
    expect(text.match(/^\w(?=-)/gm).join('')).toBe('FEDCBA');
  });

  it('shows eight boards, and names the other players', async () => {
    const { world } = await announced();
    for (let n = 0; n <= BOARDS_SHOWN; n++) await world.player(`p${n}`).guess('those');
    const [{ text }] = await world.posts();
    expect(text.match(/🟩🟩🟩🟩🟩/g)).toHaveLength(BOARDS_SHOWN);
    expect(text.match(/P\d/g)).toHaveLength(BOARDS_SHOWN + 1);
  });

  it('appears at once when setup is run on a day already played', async () => {
    const { world, admin, ann } = await game();
    await ann.guess('crane');
    await admin.setUp();
    expect(await world.posts(0)).toHaveLength(1);
  });

  it('shows a change of the reset time', async () => {
    const { world, admin, ann } = await announced();
    await ann.guess('crane');
    await world.posts();
    await admin.setUp({ reset_time: '3am' });
    expect((await world.posts())[0].text).toContain(`${Date.parse('2027-01-05T03:00Z') / 1000}`);
  });

  it('is posted again once if someone deletes it', async () => {
    const { world, ann } = await announced();
    const counts = [];
    for (const word of MISSES.slice(0, 4)) {
      await ann.guess(word);
      counts.push((await world.posts()).length);
      world.channels.messages = [];
    }
    expect(counts).toEqual([1, 1, 0, 0]);
  });

  it('shows an open game as unfinished after the reset', async () => {
    const { world, ann, bob } = await announced();
    await ann.guess('crane');
    await bob.guess('those');
    await world.posts(0);
    expect((await world.posts(12 * HOUR))[0].text).toMatch(/Ann unfinished[^]*Closed/);
  });

  it('is left alone at reset if every game has ended', async () => {
    const { world, ann } = await announced();
    await ann.guess('those');
    await world.posts();
    expect((await world.posts(DAY))[0].edits).toBe(0);
  });

  it('forgets the games that a reroll voids', async () => {
    const { world, admin, ann } = await game({ answers: MISSES });
    await admin.setUp();
    await ann.guess('those');
    await world.posts();
    await admin.reroll();
    expect(await world.posts()).toMatchObject([
      { text: expect.stringMatching(/replaced[^]*0 players/) },
    ]);
  });
});

describe('a post', () => {
  it.each(['fails', 'fails-after-acting'] as const)(
    'arrives once, up to date, when Discord %s',
    async (fault) => {
      const { world, ann } = await announced();
      await ann.guess('crane');
      world.channels.fault = fault;
      await world.posts();
      await ann.guess('those');
      world.channels.fault = undefined;
      await world.posts(MINUTE);
      expect(await world.posts()).toMatchObject([{ text: expect.stringContaining('2/6') }]);

      world.channels.fault = fault;
      await world.posts(12 * HOUR);
      world.channels.fault = undefined;
      expect(await world.posts(HOUR)).toHaveLength(2);
    },
  );

  it('that cannot be made holds up no other', async () => {
    const { world, admin } = await announced({ length: 9 });
    await admin.in({ channelId: 'other' }).setUp();
    const { answers } = world.app.english;
    world.app.english.answers = (length) => (length === 5 ? answers(length) : []);
    await expect(world.posts(DAY)).rejects.toThrow('no answers');
    expect(await world.posts(0)).toMatchObject([{ channelId: 'other' }]);
  });

  it('that Discord drops, as in an archived thread, does not stop the next', async () => {
    const { world, ann } = await announced();
    await ann.guess('crane');
    await world.posts();
    world.channels.edit = async () => ({ kind: 'dropped' });
    await world.posts(DAY);
    await ann.guess('crane');
    expect(await world.posts()).toHaveLength(3);
  });

  it('is taken over from a process that died holding it', async () => {
    const { world, ann } = await announced();
    await ann.guess('crane');
    await claimFirstDue(world.app, 'live');
    expect(await world.posts(POST_LEASE - 1)).toEqual([]);
    expect(await world.posts(1)).toHaveLength(1);
  });
});

describe('where Discord refuses a post, the bot', () => {
  async function refused() {
    const story = await announced();
    story.world.channels.fault = 'refuses';
    await story.ann.guess('crane');
    await story.world.posts();
    return story;
  }

  it('stops posting, keeps the game going, and says so in status', async () => {
    const { world, admin, ann } = await refused();
    expect((await ann.guess('those')).text).toContain('Solved');
    await world.posts();
    expect(world.channels.requests).toBe(1);
    expect((await admin.run('wordz-admin status')).text).toContain('stopped');
  });

  it('resumes when an interaction newly shows the right', async () => {
    const { world, ann } = await refused();
    world.channels.fault = undefined;
    await ann.in({ botMayPost: false }).play();
    expect(await world.posts()).toEqual([]);
    await ann.play();
    expect(await world.posts()).toHaveLength(1);
  });

  it('does not resume because some other right has changed', async () => {
    const { world, ann } = await refused();
    world.channels.fault = undefined;
    await ann.in({ botMayAttach: true }).guess('moist');
    await ann.in({ botMayPost: false }).guess('bulky');
    await ann.in({ botMayPost: false, botMayAttach: true }).guess('fudge');
    expect(await world.posts()).toEqual([]);
  });

  it('posts no empty scoreboard on resuming', async () => {
    const { world, ann } = await refused();
    await world.posts(DAY);
    world.channels.fault = undefined;
    await ann.in({ botMayPost: false }).play();
    await ann.play();
    expect(await world.posts()).toEqual([]);
  });

  it('resumes on setup', async () => {
    const { world, admin } = await refused();
    world.channels.fault = undefined;
    await admin.setUp();
    expect(await world.posts()).toHaveLength(1);
  });
});
