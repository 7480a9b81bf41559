import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';

const inFolder = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) =>
    `${folder}/${file}`.replaceAll('\\', '/'),
  );
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...inFolder('docs').filter((f) => f.endsWith('.md')),
];
/** The recipes in CONTRIBUTING.md have the reader make these. */
const MADE_BY_THE_READER = ['commands/wordz/count.ts', 'src/app/play/sprint.ts'];

const prose = (page: string) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
const findAll = (page: string, pattern: RegExp) =>
  Array.from(prose(page).matchAll(pattern), ([, found]) => found);
const links = (page: string) => findAll(page, /(?:\]\(|src=")(?!https?:)([^)"]+)/g);

/** As GitHub makes them. */
function anchors(page: string): string[] {
  return findAll(page, /^#+ (.+)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

it.each(PAGES)('every link in %s leads to a file, and to a heading that it has', (page) => {
  const broken = links(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchors(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

it('every source file that a page names exists', () => {
  const files = ['bin', 'commands', 'scripts', 'src', 'test'].flatMap(inFolder);
  const known = [...files, ...MADE_BY_THE_READER];
  const named = PAGES.flatMap((page) => findAll(page, /`([\w./-]+\.ts)`/g));
  expect(named).toContain('commands/index.ts');
  expect(named.filter((name) => !known.some((file) => `/${file}`.endsWith(`/${name}`)))).toEqual(
    [],
  );
});

it('the README leads to every page, and some page shows every picture', () => {
  const linked = (page: string) => links(page).map((link) => join(dirname(page), link));
  const shown = new Set([
    ...linked('README.md'),
    ...PAGES.flatMap(linked).filter((f) => f.endsWith('.png')),
  ]);
  expect(inFolder('docs').filter((file) => file.includes('.') && !shown.has(join(file)))).toEqual(
    [],
  );
});
