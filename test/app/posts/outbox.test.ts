import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { StoreUnavailable } from '../../../src/app/core/store.js';
import { claimPost, deliver, POST_LEASE } from '../../../src/app/posts/outbox.js';
import { EDIT_INTERVAL } from '../../../src/app/puzzles/timed/schedule-posts.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/engine/time/calendar.js';
import { claimFirstDue, firstDue } from '../../support/posts.js';
import { game } from '../../support/world.js';

const SENT = { kind: 'sent', messageId: 'first' } as const;

/** A channel whose live post is due. */
async function due(options = {}, answers?: string[]) {
  const story = await game({ answers });
  const { world, admin, ann } = story;
  await admin.setUp(options);
  await ann.guess('crane');
  const claim = () => claimFirstDue(world.app, 'live');
  /** Claims the post, does something meanwhile, and ends with this outcome. */
  const attempt = async (outcome, meanwhile = async () => {}) => {
    const delivery = await claim();
    await deliver(world.app, delivery, async () => (await meanwhile(), outcome));
    return delivery;
  };
  const expectDueIn = async (wait: number) => {
    world.wait(wait - 1);
    expect(await claim()).toBeUndefined();
    world.wait(1);
    expect(await firstDue(world.app, 'live')).toBeDefined();
  };
  const countDue = () => world.app.store.transaction(({ posts }) => posts.countDue(world.now));
  return { ...story, claim, attempt, expectDueIn, countDue };
}

describe('a post that fails', () => {
  it('waits twice as long each time, up to ten minutes', async () => {
    const { attempt, expectDueIn } = await due();
    for (const seconds of [5, 10, 20, 40, 80, 160, 320, 600, 600]) {
      await attempt({ kind: 'failed' });
      await expectDueIn(seconds * SECOND);
    }
  });

  it('waits as long as Discord asks, whatever is played meanwhile', async () => {
    const { ann, attempt, expectDueIn } = await due();
    await attempt({ kind: 'failed', retryAfter: MINUTE - 0.5 });
    await ann.guess('moist');
    await expectDueIn(MINUTE);
  });

  it('is tried again if it was an edit', async () => {
    const { world, ann, attempt, claim } = await due();
    await attempt(SENT);
    await ann.guess('moist');
    world.wait(EDIT_INTERVAL);
    await attempt({ kind: 'failed' });
    world.wait(EDIT_INTERVAL);
    expect(await claim()).toMatchObject({ post: { messageId: 'first', triedAt: null } });
  });

  it('remembers its first attempt, which may have arrived, even past the reset', async () => {
    const { world, attempt, claim } = await due();
    const triedAt = world.now;
    for (const wait of [MINUTE, DAY]) {
      await attempt({ kind: 'failed' });
      world.wait(wait);
    }
    expect(await claim()).toMatchObject({ post: { triedAt } });
  });
});

describe('a post that meets a passing refusal', () => {
  it('waits four times as long each time, up to half an hour', async () => {
    const { attempt, expectDueIn } = await due();
    for (const seconds of [5, 20, 80, 320, 1280, 1800, 1800]) {
      await attempt({ kind: 'declined' });
      await expectDueIn(seconds * SECOND);
    }
  });

  it.each([
    ['declined', 12 * HOUR],
    ['failed', 7 * DAY],
  ])('is given up in the end, even a recap that has always %s', async (kind, patience) => {
    const { world } = await due();
    const attempt = async () =>
      deliver(world.app, await claimFirstDue(world.app, 'recap'), async () => ({ kind }));
    world.wait(12 * HOUR);
    const { id } = await firstDue(world.app, 'recap');
    const isKept = async () =>
      Boolean(await world.app.store.transaction(({ posts }) => posts.find(id)));
    await attempt();
    world.wait(MINUTE);
    await attempt();
    expect(await isKept()).toBe(true);
    world.wait(patience);
    await attempt();
    expect(await isKept()).toBe(false);
  });
});

describe('a channel that the bot has lost access to', () => {
  it('is tried once a day, with the recap, and a success resumes its posts', async () => {
    const { world, admin, ann } = await due();
    world.channels.fault = 'refuses';
    for (const requests of [1, 2, 3]) {
      for (const word of ['moist', 'bulky']) {
        await world.posts();
        await ann.guess(word);
      }
      await world.posts();
      expect(world.channels.requests).toBe(requests);
      world.wait(DAY);
      if (requests < 3) await world.posts();
    }
    world.channels.fault = undefined;
    expect(await world.posts()).toMatchObject([{ text: expect.stringContaining('THOSE') }]);
    expect((await admin.run('wordz-admin status')).text).not.toContain('stopped');
  });

  it("is tried with the next day's co-op board where nothing is announced", async () => {
    const { world, admin, ann, bob } = await due({ mode: 'coop', announce: false });
    world.channels.fault = 'refuses';
    await world.posts();
    world.channels.fault = undefined;
    await bob.guess('moist');
    expect([await world.posts(), await world.posts(DAY)]).toEqual([[], []]);
    await ann.play();
    await ann.guess('bulky');
    expect(await world.posts()).toMatchObject([{ text: expect.stringContaining('BULKY') }]);
    expect((await admin.run('wordz-admin status')).text).not.toContain('stopped');
  });
});

describe('a post in hand', () => {
  it('is neither renewed nor settled by a process whose lease another has taken', async () => {
    const { world, attempt, claim } = await due();
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const find = (id: string) => world.app.store.transaction(({ posts }) => posts.find(id));
    let taken;
    await attempt({ kind: 'gone' }, async () => {
      world.wait(POST_LEASE);
      taken = await find((await claim()).post.id);
      world.wait(SECOND);
      vi.advanceTimersByTime(POST_LEASE / 2);
    });
    expect(await find(taken.id)).toEqual(taken);
  });

  it('is settled after its lease has lapsed, if nobody else has taken it', async () => {
    const { world, attempt, claim } = await due();
    await attempt(SENT, async () => world.wait(2 * POST_LEASE));
    expect(await claim()).toBeUndefined();
  });

  it('is not claimed again for a move, which gets an edit of its own', async () => {
    const { ann, attempt, claim, expectDueIn } = await due();
    await attempt(SENT, async () => {
      await ann.guess('moist');
      expect(await claim()).toBeUndefined();
    });
    await expectDueIn(EDIT_INTERVAL);
    expect(await claim()).toMatchObject({ post: { messageId: 'first' } });
  });

  it('is not moved down the channel until it has been sent', async () => {
    const { world, ann, bob, attempt, claim } = await due({ mode: 'coop' });
    await attempt(SENT);
    await bob.guess('moist');
    world.wait(EDIT_INTERVAL);
    await attempt(SENT, () => ann.in({ lastMessageId: 'chatter' }).play());
    world.wait(EDIT_INTERVAL);
    expect(await claim()).toMatchObject({ post: { messageId: 'first', edition: 0 } });
  });

  it('gets a last edit if the reset overtakes it, and is then forgotten', async () => {
    const { world, attempt, expectDueIn, countDue } = await due({ mode: 'coop', announce: false });
    await attempt(SENT, async () => world.wait(12 * HOUR));
    await expectDueIn(EDIT_INTERVAL);
    expect(await attempt(SENT)).toMatchObject({ content: { closed: true } });
    world.wait(DAY);
    expect(await countDue()).toBe(0);
  });

  it('keeps its lease for as long as sending takes', async () => {
    const { world, attempt, claim } = await due();
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    await attempt(SENT, async () => {
      for (let half = 0; half < 4; half++) {
        world.wait(POST_LEASE / 2);
        vi.advanceTimersByTime(POST_LEASE / 2);
        expect(await claim()).toBeUndefined();
      }
    });
    expect(vi.getTimerCount()).toBe(0);
  });

  it('is not brought back if it is removed meanwhile', async () => {
    const { world, claim, countDue } = await due({ mode: 'coop', announce: false });
    const delivery = await claim();
    await world.app.store.transaction(({ posts }) => posts.remove(delivery.post.id));
    await deliver(world.app, delivery, async () => SENT);
    world.wait(DAY);
    expect(await countDue()).toBe(0);
  });
});

describe('a post', () => {
  it('that was deleted is sent again at once, as a new edition', async () => {
    const { attempt, claim } = await due();
    await attempt({ kind: 'gone' });
    expect(await claim()).toMatchObject({ post: { edition: 1, messageId: null, triedAt: null } });
  });

  it.each([true, false])(
    'that is refused once disables no channel (missing: %s)',
    async (channelDeleted) => {
      const { admin, attempt } = await due();
      await attempt({ kind: 'refused', channelDeleted });
      expect((await admin.run('wordz-admin status')).text).toContain('Wordz is on');
    },
  );

  it('whose edit was dropped is tried once more at reset', async () => {
    const { world, ann, attempt, claim } = await due();
    await attempt(SENT);
    await ann.guess('those');
    world.wait(EDIT_INTERVAL);
    await attempt({ kind: 'dropped' });
    world.wait(HOUR);
    expect(await claim()).toBeUndefined();
    world.wait(DAY);
    expect(await claim()).toMatchObject({ content: { closed: true } });
  });

  it.each([
    ['open', 0],
    ['closed', DAY],
  ])('whose content cannot be built is put off (the puzzle is %s)', async (_, wait) => {
    const { world, ann, attempt, claim, expectDueIn } = await due();
    await attempt(SENT);
    await ann.guess('those');
    world.wait(EDIT_INTERVAL + wait);
    vi.spyOn(world.app.english, 'define').mockImplementationOnce(() => {
      throw new Error('broken');
    });
    await expect(claim()).rejects.toThrow('broken');
    await expectDueIn(EDIT_INTERVAL);
  });

  it('is sent for the new puzzle if a reroll comes between choosing and claiming it', async () => {
    const { world, admin } = await due({}, ['those', 'robin']);
    const queued = await firstDue(world.app, 'live');
    await admin.reroll();
    const { post } = await claimPost(world.app, queued);
    expect(post.puzzleId).not.toBe(queued.puzzleId);
  });

  it('is not put off because the database was unavailable', async () => {
    const { world, claim } = await due();
    const queued = await firstDue(world.app, 'live');
    vi.spyOn(world.app.store, 'transaction').mockRejectedValueOnce(new StoreUnavailable('full'));
    await expect(claimPost(world.app, queued)).rejects.toThrow('full');
    expect(await claim()).toHaveProperty('post');
  });
});
