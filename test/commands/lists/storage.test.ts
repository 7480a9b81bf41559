// What a list costs in rows: to store, to edit and to draw from.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { REVIEW_WINDOW } from '../../../src/app/lists/clean-up.js';
import { MAX_HELD_WORDS } from '../../../src/app/lists/publish.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { MAX_REVISION_WORDS } from '../../../src/words/edit/edit.js';
import { MAX_LIST_WORDS } from '../../../src/words/limits.js';
import { contentsOf, emptyDatabase } from '../../support/database.js';
import { game, madeUp } from '../../support/world.js';

/** Different words of six letters. */
const manyWords = (count: number, first = 'z') =>
  [...'abcdefghij'].flatMap((letter) => madeUp(count / 10, `${first}z${letter}`));

async function club(words: string[]) {
  const database = await emptyDatabase();
  const { world, admin, ann } = await game({ database });
  await admin.playWith(words, { accept: 'list' });
  const { store } = world.app;
  const [{ versionId }] = await store.transaction(({ lists }) => lists.inGuild('club'));
  let players = 0;
  return {
    world,
    admin,
    ann,
    edit: (action: string, words?: string) =>
      admin.run(`wordlist ${action}`, { name: 'club', words }),
    replace: (words: string[]) => admin.importList('club', words.join('\n'), { mode: 'replace' }),
    openPractice: () => world.player(`player${++players}`).run('wordz practice'),
    /** Makes the list's first version claim this size, as a real one would be slow to store. */
    pretendSize: (size: number) =>
      store.transaction(async ({ versions }) => {
        const version = await versions.find(versionId);
        await versions.remove(versionId);
        await versions.add({ ...version, size });
      }),
    storedRows: async () => (await contentsOf(database)).entries,
  };
}

/** Counts the transactions from now on, and the entries that they read. */
function watchReads({ store }) {
  const counts = { transactions: 0, entries: 0 };
  const transaction = store.transaction.bind(store);
  const counting =
    (read) =>
    async (...args) => {
      const found = await read(...args);
      counts.entries += found.length;
      return found;
    };
  const spy = vi.spyOn(store, 'transaction').mockImplementation((work, short) => {
    counts.transactions++;
    return transaction(({ entries, ...others }) => {
      const reads = ['between', 'at', 'withKeys'].map((name) => [name, counting(entries[name])]);
      return work({ ...others, entries: { ...entries, ...Object.fromEntries(reads) } });
    }, short);
  });
  onTestFinished(() => spy.mockRestore());
  return counts;
}

describe('a typed edit', () => {
  it('reads and writes as much in a long list as in a short one, and needs no worker', async () => {
    const costs = [];
    for (const size of [200, 2000]) {
      const { world, edit, replace, storedRows } = await club(manyWords(size, 'y'));
      // The first edit then frees a whole copy, which must not be its job to remove.
      await replace(manyWords(size));
      const before = new Set(await storedRows());
      world.app.workers.editList = () => Promise.reject(new Error('A worker was asked'));
      const reads = watchReads(world.app);
      expect((await edit('remove', 'zzaaaa')).text).toContain('1 word removed');
      await edit('undo');
      expect((await edit('add', 'zebras')).text).toContain('1 word added');
      const written = (await storedRows()).filter((row) => !before.has(row)).length;
      costs.push({ ...reads, written });
    }
    expect(costs[1]).toEqual(costs[0]);
    expect(costs[0].entries).toBeLessThan(20);
    expect(costs[0].written).toBeLessThan(10);
  });

  it('cannot take a list past its limit', async () => {
    const { edit, pretendSize } = await club(['robin']);
    await pretendSize(MAX_LIST_WORDS - 1);
    expect((await edit('add', 'heron')).text).toContain('1 word added');
    expect((await edit('add', 'stork')).text).toContain('at most 300,000');
  });

  it('keeps the keyboard right in a list with more letters than are counted', async () => {
    const hanzi = (n: number) => String.fromCodePoint(0x4e00 + n);
    const words = Array.from({ length: 600 }, (_, n) => hanzi(n).repeat(3));
    const { world, edit } = await club(words);
    const keyboard = async () =>
      (await world.app.store.transaction(({ puzzles }) => puzzles.latest('general'))).alphabet;
    await edit('add', 'owl');
    expect(await keyboard()).toMatch(/^a b .* z$/);
    await edit('remove', `owl ${words[599]}`);
    expect(await keyboard()).toBe('');
  });

  it('leaves no row behind once nothing needs it', async () => {
    const { edit, storedRows } = await club(manyWords(200));
    for (const word of manyWords(10)) await edit('remove', word);
    for (const word of ['zebras', 'herons']) await edit('add', word);
    expect(await storedRows()).toHaveLength(192);
  });
});

it.each([
  [MAX_REVISION_WORDS, 0],
  [MAX_REVISION_WORDS + 1, 200],
])('an import that adds %i words stores %i old ones again', async (count, copied) => {
  const { admin, storedRows } = await club(manyWords(200));
  await admin.importList('club', manyWords(3000, 'y').slice(0, count).join('\n'));
  expect(await storedRows()).toHaveLength(200 + count + copied);
});

describe('open games', () => {
  it('that keep too many removed words stop typed edits too', async () => {
    const { world, edit, openPractice } = await club(manyWords(200));
    const { store } = world.app;
    const transaction = store.transaction.bind(store);
    store.transaction = (work, short) =>
      transaction(({ entries, ...others }) => {
        const countRemoved = async (id) => MAX_HELD_WORDS - 3 + (await entries.countRemoved(id));
        return work({ ...others, entries: { ...entries, countRemoved } });
      }, short);
    // Each removal marks two entries: the word, and the one that fills its gap.
    for (const word of ['zzaaaa', 'zzbaaa']) {
      await openPractice();
      expect((await edit('remove', word)).text).toContain('1 word removed');
    }
    expect((await edit('remove', 'zzcaaa')).text).toContain('Games in progress');
  });

  it('keep only the words that eight edits have changed', async () => {
    const { admin, edit, openPractice, storedRows } = await club(manyWords(5000));
    const changes = [
      ...['aaaaaa', 'bbbbbb', 'cccccc'].map((word) => () => edit('add', word)),
      ...['zzaaaa', 'zzbaaa', 'zzcaaa'].map((word) => () => edit('remove', word)),
      () => admin.importList('club', 'dddddd'),
      () => admin.run('wordlist settings', { name: 'club', accept: 'anything' }),
    ];
    for (const change of changes) await openPractice().then(change);
    // Four words were added, and each removal moved one word into the gap.
    expect(await storedRows()).toHaveLength(5000 + 4 + 3);
  });

  it('keep a replaced list until they close', async () => {
    const { world, replace, openPractice, storedRows } = await club(manyWords(200));
    for (const first of 'abc') await openPractice().then(() => replace(manyWords(200, first)));
    expect(await storedRows()).toHaveLength(4 * 200);
    world.wait(DAY);
    await runHousekeeping(world.app);
    expect(await storedRows()).toHaveLength(2 * 200);
  });

  it.each([
    [MAX_HELD_WORDS, false],
    [MAX_HELD_WORDS + 1, true],
  ])('that keep %i old words stop further copies: %s', async (size, isRefused) => {
    const { world, admin, edit, replace, openPractice, pretendSize } = await club(manyWords(200));
    await openPractice();
    for (const first of 'ab') await replace(manyWords(200, first));
    await pretendSize(size);

    const respell = () => admin.run('wordlist settings', { name: 'club', language: 'es' });
    for (const { text } of [await replace(manyWords(200, 'c')), await respell()])
      expect(text.includes('Games in progress')).toBe(isRefused);
    expect((await edit('add', 'zebras')).text).toContain('1 word added');
    world.wait(DAY);
    expect((await replace(['herons'])).text).toContain('1 word added');
  });
});

it('a closed puzzle is reviewed by its own words for 30 days, however many are typed', async () => {
  const { world, ann, edit } = await club(['batch', 'catch', 'hatch', 'latch']);
  await ann.guess('batch', 'catch', 'hatch', 'latch');
  const { text } = await ann.run('wordz review');
  expect(text).toContain('BATCH');

  world.wait(REVIEW_WINDOW);
  await edit('add', 'match patch watch');
  for (const word of ['batch', 'catch', 'hatch']) await edit('remove', word);
  await runHousekeeping(world.app);
  expect((await ann.run('wordz review')).text).toBe(text);

  world.wait(DAY);
  await runHousekeeping(world.app);
  expect((await ann.run('wordz review')).text).toContain('cannot be reviewed');
});

describe('a draw from an edited list', () => {
  it('reads a few rows', async () => {
    const { world, ann, edit } = await club(manyWords(2000));
    await edit('remove', manyWords(500).join(' '));
    world.wait(DAY);
    const reads = watchReads(world.app);
    await ann.play();
    await ann.run('wordz practice');
    expect(reads.entries).toBeGreaterThan(0);
    expect(reads.entries).toBeLessThan(10);
  });

  it('gives each answer once, and then starts again', async () => {
    const { world, ann, edit } = await club(['emu', 'wren', 'kite', 'rook', 'robin', 'heron']);
    await edit('remove', 'kite heron');
    await edit('add', 'stork owl ROOK');
    const words = [];
    for (let day = 0; day < 12; day++) {
      words.push(await ann.learnAnswer());
      world.wait(DAY);
    }
    const all = ['emu', 'owl', 'robin', 'rook', 'stork', 'wren'];
    expect([words.slice(0, 6).sort(), words.slice(6).sort()]).toEqual([all, all]);
  });
});
