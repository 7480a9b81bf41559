import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findImportFault } from '../../scripts/import-direction.js';

const ROOT = resolve(import.meta.dirname, '../..');

function importsIn(file) {
  const specifiers = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g);
  return [...specifiers].map(([, specifier]) => resolve(dirname(file), `${specifier}.ts`));
}

function findCircles(imports) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)));
    if (done.has(file)) return;
    done.add(file);
    for (const next of imports.get(file) ?? []) visit(next, [...path, file]);
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

describe('imports', () => {
  it('form no circle, not even of types', () => {
    const files = ['bin', 'commands', 'src']
      .flatMap((top) =>
        readdirSync(join(ROOT, top), { recursive: true }).map((name) => join(ROOT, top, name)),
      )
      .filter((file) => file.endsWith('.ts'));
    const circles = findCircles(new Map(files.map((file) => [file, importsIn(file)])));
    expect(circles.map((circle) => circle.map((file) => relative(ROOT, file)))).toEqual([]);
  });

  it('would be found if they did', () => {
    const imports = new Map(Object.entries({ a: ['b'], b: ['c'], c: ['b'] }));
    expect(findCircles(imports)).toEqual([['b', 'c']]);
  });

  it.each([
    ['src/app/play/guess.ts', '../puzzles/channels.js', undefined],
    ['bin/runtime/wire.ts', '../../src/storage/database.js', undefined],
    ['src/storage/rows.ts', '../app/core/store.js', undefined],
    ['src/app/core/app.ts', '../play/guess.js', 'src/app/core may not import src/app/play.'],
    ['src/sound/sounds.ts', '../solver/search.js', 'src/sound may not import src/solver.'],
    ['src/storage/rows.ts', '../app/play/guess.js', 'src/storage may not import src/app/play.'],
    ['commands/guess.ts', '../src/storage/database.js', 'Only bin imports storage.'],
    ['commands/guess.ts', '../test/support/world.js', expect.stringContaining('may not import')],
  ])('from %s of %s are judged by their direction', (importer, specifier, fault) => {
    expect(findImportFault(join(ROOT, importer), specifier)).toEqual(fault);
  });
});
