import { expect, it } from 'vitest';
import { transaction } from '../../../src/app/core/app.js';
import { countRefusal, takeTurn } from '../../../src/app/posts/pace.js';
import { MINUTE, SECOND } from '../../../src/engine/time/calendar.js';
import { World } from '../../support/world.js';

it('a turn lasts 25 ms for each of its posts, and only its holder may cut it short', async () => {
  const world = await World.create();
  const first = await takeTurn(world.app, 4);
  world.wait(99);
  expect(await takeTurn(world.app, 1)).toEqual({ wait: 1 });
  expect(await takeTurn(world.app, 2, first)).toEqual({ spacing: 25, endsAt: world.now + 50 });
  expect(await takeTurn(world.app, 1, first)).toEqual({ wait: 50 });
  world.wait(50);
  expect(await takeTurn(world.app, 1)).toHaveProperty('spacing');
});

it('posts go on if the clock jumps back', async () => {
  const world = await World.create();
  await takeTurn(world.app, 1);
  world.wait(-MINUTE);
  expect(await takeTurn(world.app, 1)).toHaveProperty('spacing');
});

it('posts slow to one a second once a thousand have been refused, for ten minutes', async () => {
  const world = await World.create();
  await transaction(world.app, async (tx) => {
    for (let n = 0; n < 1000; n++) await countRefusal(tx);
  });
  const spacings = [];
  for (const wait of [0, SECOND - 1, 1, 10 * MINUTE, 25]) {
    world.wait(wait);
    spacings.push((await takeTurn(world.app, 1)).spacing);
  }
  expect(spacings).toEqual([SECOND, undefined, SECOND, 25, 25]);
});
