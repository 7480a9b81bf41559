import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

const WORKERS = new URL('../../../dist/bin/runtime/workers.js', import.meta.url);

it('looks up sounds in a thread that does not keep the process alive', async () => {
  const script = `import('${WORKERS.href}').then(async ({ createWorkers }) => {
    const workers = createWorkers();
    const { matches } = await workers.lookUpSounds({ word: 'nolij', match: 'closest' });
    console.log(matches[0].word, (await workers.findSoundHint('light')).kind);
  });`;

  const { stdout } = await promisify(execFile)(process.execPath, ['--eval', script]);

  expect(stdout.trim()).toBe('knowledge rhymes');
});
