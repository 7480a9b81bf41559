import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { updateStep } from '../../scripts/build/cache.js';
import { DRIVER } from '../../scripts/build/driver.js';
import { scriptInputs } from '../../scripts/build/inputs.js';
import { lockedPackages } from '../../scripts/build/lockfile.js';
import { packagesToInstall } from '../../scripts/build/packages.js';
import { buildSteps } from '../../scripts/build/steps.js';
import { enterScratchFolder, write } from '../support/folder.js';

function lock({ dictionary = '1.0.0', client = '1.0.0' } = {}) {
  write('package-lock.json', {
    packages: {
      '': { dependencies: { client: '*' }, devDependencies: { dictionary: '*' } },
      'node_modules/client': { version: client },
      'node_modules/dictionary': { version: dictionary, dev: true },
      'node_modules/for-another-system': { version: '1.0.0', optional: true },
      [`node_modules/${DRIVER.name}`]: { version: '1.0.0', optional: true },
    },
  });
}

function install(...names: string[]) {
  for (const name of names) write(`node_modules/${name}/package.json`, { version: '1.0.0' });
}

function remove(path: string) {
  rmSync(path, { recursive: true });
}

/** Moves, for the length of the test, into a small project with one build script. */
function enterProject() {
  enterScratchFolder();
  lock();
  write('data/struck.txt', 'crane');
  write('src/shapes.ts', 'export type Shape = string;');
  write('src/letters.ts', "export const LETTERS = 'abc';");
  write('src/words.ts', "export {\n  LETTERS,\n} from './letters.js';");
  write(
    'scripts/words.ts',
    `import type { Shape } from '../src/shapes.js';
import { LETTERS } from '../src/words.js';
write(readPackageFile('dictionary/words.json'), readCuratedWords('struck.txt'));`,
  );
}

function commitEverything() {
  const git = (command: string) => execFileSync('git', command.split(' '), { stdio: 'ignore' });
  git('init');
  git('add .');
  git('-c user.name=Ann -c user.email=ann@example.com -c commit.gpgsign=false commit -m First');
}

/** Brings the project up to date, and says whether its script had to run. */
function build(script = () => write('dist/words.txt', '')) {
  let ran = false;
  const step = { name: 'words', output: 'dist/words.txt', ...scriptInputs('scripts/words.ts') };
  updateStep(step, () => {
    ran = true;
    script();
  });
  return ran;
}

describe('a step of the build', () => {
  it.each([
    ['a file that it imports through another changes', () => write('src/letters.ts', '')],
    ['a curated file that it names changes', () => write('data/struck.txt', 'slate')],
    ['a package that it names is updated', () => lock({ dictionary: '2.0.0' })],
    ['its output is deleted', () => remove('dist/words.txt')],
  ])('runs again, once, when %s', (_, change) => {
    enterProject();
    build();
    change();
    expect([build(), build()]).toEqual([true, false]);
  });

  it.each([
    ['a file of which it imports only types changes', () => write('src/shapes.ts', '')],
    ['another package is updated', () => lock({ client: '2.0.0' })],
    ['its packages are pruned', () => remove('node_modules')],
    ['a host keeps files of their own in data/', () => write('data/notes.txt', 'mine')],
    ['a volume hides data/', () => remove('data')],
  ])('does not run again when %s', (_, change) => {
    enterProject();
    install('dictionary');
    build();
    change();
    expect(build()).toBe(false);
  });

  it('runs again after a run that failed, though the change is taken back', () => {
    enterProject();
    build();
    write('data/struck.txt', 'slate');
    expect(() => build(() => expect.fail())).toThrow();
    write('data/struck.txt', 'crane');
    expect(build()).toBe(true);
  });

  it('takes the files that a volume hides from git', () => {
    enterProject();
    commitEverything();
    remove('data');
    expect(build()).toBe(true);
    write('data/struck.txt', 'crane');
    expect(build()).toBe(false);
  });

  it('names a hidden file that git cannot supply, and the fix', () => {
    enterProject();
    remove('data');
    expect(build).toThrow(/data\/struck\.txt.*DATABASE_URL/);
  });
});

describe('the packages to install', () => {
  const production = ['client', DRIVER.name];

  it.each([
    ['a fresh clone', [], 'production', 'all'],
    ['a pruned clone', production, undefined, 'all'],
    ['a full install', [...production, 'dictionary'], undefined, undefined],
    ["another Node's install for production", ['client'], 'production', 'all'],
    ["another Node's full install", ['client', 'dictionary'], 'all', 'all'],
  ])('in %s, to start and to test', (_, installed, toStart, toTest) => {
    enterProject();
    install(...installed);
    expect([packagesToInstall(false), packagesToInstall(true)]).toEqual([toStart, toTest]);
  });

  it('follow an update of the lockfile', () => {
    enterProject();
    install(...production);
    lock({ client: '2.0.0' });
    expect(packagesToInstall(false)).toBe('production');
  });
});

describe("Wordz's own build", () => {
  it('has every curated file as an input', () => {
    const curated = readdirSync('data', { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(txt|json)$/.test(name))
      .map((name) => name.replace(sep, '/'));
    expect(buildSteps().flatMap((step) => step.curated)).toEqual(expect.arrayContaining(curated));
  });

  it('finds the first guesses again when the rules for letters change', () => {
    const { files } = buildSteps().find(({ name }) => name === 'openings')!;
    expect(files).toContainEqual(expect.stringMatching(/\/letters\.ts$/));
    expect(files).toContainEqual(expect.stringMatching(/\/split-key\.ts$/));
  });

  // npm skips an optional package whose `engines` in the lockfile exclude this Node. Version 12 claims
  // to suit every Node, so put this range back by hand whenever npm rewrites that entry.
  it('locks better-sqlite3 12 for only those Nodes that cannot run 13', () => {
    expect(lockedPackages()['node_modules/better-sqlite3']).toMatchObject({
      version: expect.stringMatching(/^12\./),
      optional: true,
      engines: { node: '>=20.19 <22.14 || >=23 <23.6' },
    });
  });
});
