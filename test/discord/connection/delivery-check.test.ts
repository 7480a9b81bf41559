import { REST } from 'discord.js';
import { pino } from 'pino';
import { expect, it, onTestFinished } from 'vitest';
import { DeliveryCheck, NO_ENDPOINT_URL } from '../../../src/discord/connection/delivery-check.js';
import { HOUR } from '../../../src/engine/time/calendar.js';
import { LoopbackDiscord } from '../../support/discord/index.js';

it('follows the endpoint URL as it is tested, saved and removed', async () => {
  const discord = await LoopbackDiscord.start();
  onTestFinished(() => discord.close());
  const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
  let now = 0;
  const log = pino({ level: 'silent' });
  const check = new DeliveryCheck(rest, discord.endpoint.publicKey, () => now, log);
  const problemWith = async (...urls: string[]) => {
    discord.endpoint.urls = urls;
    await check.checkIfDue();
    return check.problem;
  };

  expect(await problemWith()).toBe(NO_ENDPOINT_URL);
  check.recordSignedRequest();
  expect(await problemWith()).toBe(NO_ENDPOINT_URL);
  expect(await problemWith('http://127.0.0.1:1/interactions')).toBeUndefined();
  expect(await problemWith()).toBeUndefined();
  now += HOUR;
  expect(await problemWith()).toBe(NO_ENDPOINT_URL);
});
