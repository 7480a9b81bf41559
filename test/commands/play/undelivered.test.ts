// A public reply that Discord never showed uses nothing up.
import { expect, it } from 'vitest';
import type { Player } from '../../support/player.js';
import { game, type World } from '../../support/world.js';

/** Runs the player's action, and makes Discord refuse its reply after `meanwhile` has run. */
async function undelivered(world: World, act: () => Promise<unknown>, meanwhile = async () => {}) {
  const { router } = world;
  const handle = router.handle;
  router.handle = (request, responder) => {
    router.handle = handle;
    const send = async (reply) => {
      await responder.send(reply);
      await meanwhile();
      throw new Error('Discord refused the message');
    };
    return router.handle(request, { ...responder, send });
  };
  await act();
}

const lookUpInPublic = (player: Player) =>
  player.run('soundslike', { word: 'cat', match: 'soundex', public: true });

it('a result that was never posted can be shared again, once', async () => {
  const { world, ann } = await game();
  const won = await ann.guess('crane', 'those');
  await undelivered(world, () => ann.press(won, 'Share'));
  expect(await ann.press(won, 'Share')).toMatchObject({ kind: 'public', rows: { length: 2 } });
  expect((await ann.press(won, 'Share')).text).toContain('already been shared');
});

it('a share that fails does not bring back a game that was deleted meanwhile', async () => {
  const { world, ann } = await game();
  const won = await ann.guess('those');
  await undelivered(
    world,
    () => ann.press(won, 'Share'),
    async () => void (await ann.deleteData()),
  );
  expect((await ann.exportData()).games).toEqual([]);
});

it('a public lookup that was never posted starts no wait', async () => {
  const { world, ann } = await game();
  await undelivered(world, () => lookUpInPublic(ann));
  expect((await lookUpInPublic(ann)).kind).toBe('public');
  expect((await lookUpInPublic(ann)).kind).toBe('private');
});
