// Posts at the limits of their claims and retries, and in channels that refuse them.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { claimPost, deliver, POST_LEASE } from '../../../src/app/posts/outbox.js';
import { countRefusal, takeTurn } from '../../../src/app/posts/pace.js';
import { EDIT_INTERVAL } from '../../../src/app/puzzles/timed/schedule-posts.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../src/engine/time/calendar.js';
import { claimFirstDue, firstDue } from '../../support/posts.js';
import { game } from '../../support/world.js';

const SENT = { kind: 'sent', messageId: 'first' } as const;

/** A channel whose live post is due, twelve hours before the reset. */
async function due() {
  const story = await game();
  const { world, admin, ann } = story;
  await admin.setUp();
  await ann.guess('crane');
  const claim = (kind: 'live' | 'recap' = 'live') => claimFirstDue(world.app, kind);
  const attempt = async (outcome, kind: 'live' | 'recap' = 'live') =>
    deliver(world.app, await claim(kind), async () => outcome);
  return { ...story, claim, attempt };
}

describe('a claim', () => {
  it('goes to one of two processes that have chosen the same post', async () => {
    const { world } = await due();
    const queued = await firstDue(world.app, 'live');
    expect(await claimPost(world.app, queued)).toHaveProperty('post');
    expect(await claimPost(world.app, queued)).toBeUndefined();
  });

  it('is not renewed once it has lapsed', async () => {
    const { world, claim } = await due();
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    await deliver(world.app, await claim(), async () => {
      world.wait(POST_LEASE);
      vi.advanceTimersByTime(POST_LEASE / 4);
      expect(await claim()).toHaveProperty('post');
      return SENT;
    });
  });

  it('is not ended by another process that fails to claim the post', async () => {
    const { world, claim } = await due();
    const queued = await firstDue(world.app, 'live');
    await claim();
    vi.spyOn(world.app.store, 'transaction').mockRejectedValueOnce(new Error('broken'));
    await expect(claimPost(world.app, queued)).rejects.toThrow('broken');
    world.wait(POST_LEASE - 1);
    expect(await claim()).toBeUndefined();
  });

  it('that fails at the very moment when the post is due puts it off', async () => {
    const { world, claim } = await due();
    world.wait(12 * HOUR);
    const queued = await firstDue(world.app, 'recap');
    world.now = queued.dueAt;
    vi.spyOn(world.app.store, 'transaction').mockRejectedValueOnce(new Error('broken'));
    await expect(claimPost(world.app, queued)).rejects.toThrow('broken');
    expect(await claim('recap')).toBeUndefined();
  });
});

describe('a post', () => {
  it.each([
    [12 * HOUR - 1, true],
    [12 * HOUR, false],
  ])('that is late has twelve hours from its first try (after %i ms)', async (wait, isKept) => {
    const { world, attempt } = await due();
    world.wait(DAY);
    const { id } = await firstDue(world.app, 'recap');
    await attempt({ kind: 'declined' }, 'recap');
    world.wait(wait);
    await attempt({ kind: 'declined' }, 'recap');
    expect(Boolean(await transaction(world.app, ({ posts }) => posts.find(id)))).toBe(isKept);
  });

  it('whose card takes no edit is replaced at once by a plain message', async () => {
    const { world, ann, attempt, claim } = await due();
    await attempt({ ...SENT, isCard: true });
    await ann.guess('moist');
    world.wait(EDIT_INTERVAL);
    await attempt({ kind: 'uneditable' });
    expect(await claim()).toMatchObject({
      post: { messageId: null, oldMessageId: 'first', isPlain: true },
    });
  });

  it.each([true, false])('is edited in the form that it has (a card: %s)', async (isCard) => {
    const { world, ann, attempt, claim } = await due();
    await attempt({ ...SENT, isCard });
    await ann.guess('moist');
    world.wait(EDIT_INTERVAL);
    expect((await claim()).post.isPlain).toBe(!isCard);
  });

  it('that fails counts towards the slowing of posts only if it met a rate limit', async () => {
    const { world, attempt } = await due();
    await transaction(world.app, async (tx) => {
      for (let n = 0; n < 999; n++) await countRefusal(tx);
    });
    const spacings = [];
    for (const retryAfter of [undefined, 1]) {
      await attempt({ kind: 'failed', retryAfter });
      world.wait(MINUTE);
      spacings.push((await takeTurn(world.app, 1)).spacing);
    }
    expect(spacings).toEqual([25, SECOND]);
  });

  it("waits for the whole of another process's longest turn, by a clock that is behind", async () => {
    const { world } = await game();
    await takeTurn(world.app, 40);
    world.wait(-SECOND);
    expect(await takeTurn(world.app, 1)).toEqual({ wait: 2 * SECOND });
  });
});

describe('in a channel whose posts have stopped', () => {
  async function refusedEdit() {
    const story = await due();
    await story.attempt(SENT);
    await story.ann.guess('those');
    story.world.wait(EDIT_INTERVAL);
    await story.attempt({ kind: 'refused' });
    story.world.setClock('2027-01-05T00:00Z');
    return story;
  }

  it("the try at the reset is not spent on yesterday's board", async () => {
    const { claim } = await refusedEdit();
    expect(await claim()).toBeUndefined();
    expect(await claim('recap')).toHaveProperty('post');
  });

  it('the edit that was refused is made once a recap gets through', async () => {
    const { attempt, claim } = await refusedEdit();
    await attempt({ kind: 'sent', messageId: 'recap' }, 'recap');
    expect(await claim()).toMatchObject({ post: { messageId: 'first' } });
  });

  it("the day's try is not used up by another channel's", async () => {
    const { world, admin, ann, attempt, claim } = await due();
    await admin.in({ channelId: 'second' }).setUp();
    await ann.in({ channelId: 'second' }).guess('crane');
    await attempt({ kind: 'refused' });
    await attempt({ kind: 'refused' });
    world.wait(DAY);
    await attempt({ kind: 'refused' }, 'recap');
    expect(await claim('recap')).toHaveProperty('post');
  });

  it.each([
    ['is turned off if it is still missing at its last recap', true, true, false],
    ['stays on if it only refuses its recaps', false, true, true],
    ['stays on if it is missing at its last recap alone', true, false, true],
  ])('Wordz %s', async (_, channelDeleted, refusesAll, staysOn) => {
    const { world, claim } = await due();
    const isOn = async () =>
      (await transaction(world.app, ({ channels }) => channels.find('general'))).enabled;
    for (let isLast = false; !isLast;) {
      expect(await isOn()).toBe(true);
      world.wait(DAY);
      const recap = await claim('recap');
      isLast = recap.content.isLastUntilPlayed;
      const outcome = refusesAll || isLast ? { kind: 'refused', channelDeleted } : SENT;
      await deliver(world.app, recap, async () => outcome);
    }
    expect(await isOn()).toBe(staysOn);
  });
});
