// Checks the Dockerfile, as far as that can be done with no Docker.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const dockerfile = readFileSync('Dockerfile', 'utf8');

it('the image declares no volume, which Railway refuses', () => {
  expect(dockerfile).not.toMatch(/^VOLUME/m);
});

it.each([
  ['', '8080'],
  ['3000', '3000'],
])('with PORT=%s the health check asks port %s', async (PORT, port) => {
  const [, , script] = JSON.parse(/^HEALTHCHECK .* CMD (.*)/m.exec(dockerfile)![1]);
  const asked: string[] = [];
  const fetch = async (url: string) => ({ ok: asked.push(url) });
  const exit = (status: number) => status;
  const check = new Function('fetch', 'process', `return ${script}`);
  expect(await check(fetch, { env: { PORT }, exit })).toBe(0);
  expect(asked).toEqual([`http://127.0.0.1:${port}/healthz`]);
});
