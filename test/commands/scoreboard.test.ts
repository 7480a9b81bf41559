import { describe, expect, it } from 'vitest';
import { claimPost, POST_LEASE } from '../../src/app/posts/outbox.js';
import { EDIT_INTERVAL } from '../../src/app/posts/schedule.js';
import { DAY, HOUR, MINUTE } from '../../src/engine/calendar.js';
import { game, MISSES } from '../support/world.js';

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
    expect(post.text).toContain(
      '<@bob> 2/6 · ⬛⬛⬛🟩🟩 🟩🟩🟩🟩🟩\n<@ann> playing, 1 used · 🟨🟩🟩⬛🟨',
    );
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

  it("and the recap keep within Discord's limits with 500 players", async () => {
    const { world } = await announced({ max_guesses: 10, ping_role: '9'.repeat(20) });
    for (let n = 0; n < 500; n++) {
      const misses = n < 40 ? [...MISSES, 'jumpy', 'waltz', 'glyph'].slice(0, n % 10) : [];
      await world.player(`${10n ** 19n + BigInt(n)}`).guess(...misses, n < 30 ? 'those' : 'short');
    }
    expect((await world.posts())[0].text).toMatch(/Playing .* more\n[^]*500 players · 30 solved/);
    expect((await world.posts(31 * DAY)).at(-1)!.text).toMatch(/10\/10[^]*Unfinished[^]*month/);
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
    const { world, ann } = await announced();
    await ann.guess('crane');
    await world.posts();
    expect((await world.posts(12 * HOUR))[0].text).toMatch(/<@ann> unfinished[^]*Closed/);
  });

  it('forgets the games that a reroll voids', async () => {
    const { world, admin, ann } = await game({ answers: MISSES });
    await admin.setUp();
    await ann.guess('those');
    await world.posts();
    await admin.press(await admin.run('wordz-admin reroll'), 'Confirm');
    expect(await world.posts()).toMatchObject([{ text: expect.stringContaining('0 players') }]);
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
    world.app.english.answers = (length) => (length === 9 ? [] : answers(length));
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
    await claimPost(world.app, 'live');
    expect(await world.posts(POST_LEASE - 1)).toEqual([]);
    expect(await world.posts(1)).toHaveLength(1);
  });
});

describe('where the bot may not post', () => {
  async function refused() {
    const story = await announced();
    story.world.channels.fault = 'refuses';
    await story.ann.guess('crane');
    await story.world.posts();
    return story;
  }

  it('it tries once, the game works, and status says so', async () => {
    const { world, admin, ann } = await refused();
    expect((await ann.guess('those')).text).toContain('Solved');
    await world.posts();
    await world.posts(DAY);
    expect(world.channels.requests).toBe(1);
    expect((await admin.run('wordz-admin status')).text).toContain('Posts have stopped');
  });

  it('it resumes when an interaction newly shows the right', async () => {
    const { world, ann } = await refused();
    world.channels.fault = undefined;
    await ann.in({ botMayPost: false }).play();
    expect(await world.posts()).toEqual([]);
    await ann.play();
    expect(await world.posts()).toHaveLength(1);
  });

  it('it resumes on setup', async () => {
    const { world, admin } = await refused();
    world.channels.fault = undefined;
    await admin.setUp();
    expect(await world.posts()).toHaveLength(1);
  });
});
