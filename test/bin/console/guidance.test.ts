import { pino } from 'pino';
import { afterEach, expect, it, vi } from 'vitest';
import { SkippingClock } from '../../../bin/console/clock.js';
import { GameConsole } from '../../../bin/console/game-console.js';
import { World } from '../../support/world.js';

afterEach(() => vi.restoreAllMocks());

/** Gives a function that enters a line, and returns what the console printed for it. */
async function openConsole() {
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { app } = await World.create();
  const display = { color: false, locale: 'en' };
  const game = new GameConsole(app, new SkippingClock(), pino({ enabled: false }), display);
  return async (line: string) => {
    printed.mockClear();
    await game.enter(line);
    return printed.mock.calls.join('\n');
  };
}

it("lists the admins' commands only for an admin", async () => {
  const enter = await openConsole();
  const forPlayer = await enter(':help');
  expect(forPlayer).toMatch(/:admin[^]*\/wordz play/);
  expect(forPlayer).not.toMatch(/\/wordz-admin|\/wordlist/);
  await enter(':admin');
  expect(await enter(':help')).toMatch(/\/wordz play[^]*\/wordz-admin setup[^]*\/wordlist/);
});

it('tells a player who is refused an admin command how to become an admin', async () => {
  const enter = await openConsole();
  expect(await enter('/wordz-admin status')).toMatch(/Manage Server[^]*type :admin/);
  expect(await enter('/wordz stats')).not.toContain(':admin');
  await enter(':admin');
  expect(await enter('/wordz-admin status')).not.toContain(':admin');
});

it.each([
  ['/play', '/wordz play'],
  ['/Help', '/wordz help'],
  ['/wordz stat player:bob', '/wordz stats'],
  ['/wordz setup mode:coop', '/wordz-admin setup'],
  ['/wordlist imprt club', '/wordlist import'],
  ['/gues crane', '/guess'],
  ['/leaderboard', '/wordz leaderboard'],
  ['/wordz-admin leaderbord', '/wordz-admin leaderboard'],
  ['/wordz', undefined],
  ['/nothing', undefined],
  ['/', undefined],
])('takes %s for %s', async (line, meant) => {
  const enter = await openConsole();
  const advice = meant ? `Did you mean ${meant}?` : 'Type :help for the list.';
  expect(await enter(line)).toBe(`There is no such command. ${advice}`);
});
