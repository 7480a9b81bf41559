import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bundle } from '../../scripts/build/bundle/bundle.js';
import { enterScratchFolder, write } from '../support/folder.js';

/** Makes a program that uses one package of each kind, and loads the CommonJS one only if asked. */
function enterProject() {
  enterScratchFolder();
  write('node_modules/@es/tiles/package.json', {
    name: '@es/tiles',
    version: '1.0.0',
    type: 'module',
  });
  write('node_modules/@es/tiles/index.js', "export const tile = 'green';");
  write('node_modules/@es/tiles/LICENSE.md', 'Copyright Ann');
  write('node_modules/client/package.json', { name: 'client', version: '2.0.0' });
  write('node_modules/client/index.js', "console.log('loading'); exports.file = __filename;");
  write('connect.mjs', "export { file } from 'client';");
  write(
    'main.mjs',
    `import { tile } from '@es/tiles';
console.log(tile);
if (process.argv[2]) console.log((await import('./connect.mjs')).file);`,
  );
}

function run(...args: string[]) {
  return execFileSync(process.execPath, ['out/main.mjs', ...args], { encoding: 'utf8' });
}

it('copies in a package of ES modules, with its licence', async () => {
  enterProject();
  await bundle('main.mjs', 'out/main.mjs');
  rmSync('node_modules', { recursive: true });

  expect(run()).toBe('green\n');
  expect(readFileSync('out/LICENSE-bundled.txt', 'utf8')).toBe(
    '@es/tiles 1.0.0\n\nCopyright Ann\n',
  );
});

it('loads a CommonJS package from its own folder, and not before it is needed', async () => {
  enterProject();
  await bundle('main.mjs', 'out/main.mjs');

  expect(run('connect')).toMatch(/^green\nloading\n.*node_modules.client.index\.js\n$/);
});

it('refuses a package that has no licence to ship', async () => {
  enterProject();
  rmSync('node_modules/@es/tiles/LICENSE.md');

  await expect(bundle('main.mjs', 'out/main.mjs')).rejects.toThrow('@es/tiles has no licence');
});
