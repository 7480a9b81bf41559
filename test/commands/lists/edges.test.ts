// Lists at the limits of their counts, and of how long things are kept.
import { expect, it } from 'vitest';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { game } from '../../support/world.js';

it("an import's column can be corrected until a whole day has passed", async () => {
  const { world, admin } = await game();
  const report = await admin.importList('club', 'Word,Spanish\nheron,garza\nswift,vencejo\n');
  world.wait(DAY - 1);
  await runHousekeeping(world.app);
  expect((await admin.choose(report, 'B')).text).toContain('2 words added');
});

it('a removal counts each word that it took out', async () => {
  const { admin } = await game();
  await admin.importList('club', 'heron\nrobin\nswift');
  const { text } = await admin.run('wordlist remove', { name: 'club', words: 'heron, robin' });
  expect(text).toContain('2 words removed');
});

it('a built-in list is suggested after a space that follows builtin:', async () => {
  const { ann } = await game();
  expect(await ann.type('wordz practice', 'list', 'builtin: span')).toEqual(['builtin:spanish']);
});

it.each([
  ['2027-02-02T23:59Z', 'not in the word list'],
  ['2027-02-03T00:00Z', 'word list has gone'],
])('an archive game keeps an edited list for 30 days: at %s', async (instant, reply) => {
  const { world, admin, ann } = await game();
  await admin.playWith(['heron'], { accept: 'list' });
  world.wait(DAY);
  for (const words of ['robin', 'stork']) await admin.run('wordlist add', { name: 'club', words });
  world.setClock(instant);
  await ann.run('wordz archive', { date: '2027-01-04' });
  expect((await ann.guess('qqqqq')).text).toContain(reply);
});

it('an archive game that is opened again keeps its list for another day', async () => {
  const { world, admin, ann } = await game();
  await admin.playWith(['heron'], { accept: 'list' });
  world.wait(DAY);
  const board = await ann.run('wordz archive');
  world.wait(DAY);
  await ann.press(board, 'Guess');
  for (const word of ['robin', 'stork']) await admin.importList('club', word, { mode: 'replace' });
  const form = await ann.press(board, 'Guess');
  expect((await ann.submit(form, 'qqqqq')).text).toContain('not in the word list');
});

it("a built-in list's counts run from 3 letters to 12", async () => {
  const { admin } = await game({ answers: ['emu', 'neighborhood'] });
  const { text } = await admin.run('wordlist show', { name: 'english' });
  expect(text).toMatch(/^3 letters: 1 · .* · 12 letters: 1$/m);
});
