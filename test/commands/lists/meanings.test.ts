import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_REVISION_WORDS } from '../../../src/words/edit/edit.js';
import { MAX_FILE_BYTES, MAX_MEANING_LENGTH } from '../../../src/words/limits.js';
import '../../support/seed.js';
import { game } from '../../support/world.js';
import { manyWords, read } from '../../words/import/files.js';

const BIRDS = { heron: 'a tall wader', robin: 'a small songbird', swift: 'a fast flier' };
const WITH_B = { meanings: 'B' };
const table = (meanings: object) =>
  ['Word\tMeaning', ...Object.entries(meanings).map((pair) => pair.join('\t'))].join('\n');
const onClub = (admin, action, options = {}) =>
  admin.run(`wordlist ${action}`, { name: 'club', ...options });

/** Each exported word, and its meaning or else ''. */
async function stored(admin, name = 'club', kind = 'answers') {
  const { files } = await admin.run('wordlist export', { name });
  const { words, twins, meanings } = await read(files[`${name}-${kind}.txt`]);
  return Object.fromEntries([...words, ...twins].map((word) => [word, meanings.get(word) ?? '']));
}

async function birdClub() {
  const { admin } = await game();
  await admin.importList('club', table(BIRDS), WITH_B);
  return admin;
}

describe('an import with meanings', () => {
  it('says where they came from, how many there are, and how many were shortened', async () => {
    const { admin } = await game();
    const file = table({ ...BIRDS, stork: 'tall '.repeat(50), emu: '' });
    const { text, buttons } = await admin.importList('club', file, { meanings: 'meaning' });
    expect(text).toContain('5 words added · 4 meanings added');
    expect(text).toContain('Took 4 meanings from column B (Meaning).');
    expect(text).toContain('The first is for heron: a tall wader');
    expect(text).toContain(`1 meaning was shortened to ${MAX_MEANING_LENGTH} characters.`);
    expect(buttons).toEqual(['Use in this channel']);
  });

  it.each([
    [{ meanings: 'Gloss' }, 'no column Gloss'],
    [{ column: 'A', meanings: 'Word' }, 'cannot hold both'],
  ])('with %j is refused with the columns, and changes nothing', async (options, reason) => {
    const admin = await birdClub();
    const { text } = await admin.importList('club', table({ emu: 'a runner' }), options);
    expect(text).toContain(reason);
    expect(text).toMatch(/`meanings`.*A \(Word\), B \(Meaning\)/);
    expect(await stored(admin)).toEqual(BIRDS);
  });

  it('adds and updates the meanings of listed words, and an undo takes that back', async () => {
    const admin = await birdClub();
    await onClub(admin, 'add', { words: 'emu' });
    const file = table({ HERON: 'a fisher', robin: '', swift: BIRDS.swift, emu: 'a runner' });
    expect((await admin.importList('club', file, WITH_B)).text).toContain(
      '0 words added · 4 already there · 1 meaning added · 1 meaning updated',
    );
    expect(await stored(admin)).toEqual({ ...BIRDS, heron: 'a fisher', emu: 'a runner' });

    // The same file again changes nothing, so it leaves the undo alone.
    await admin.importList('club', file, WITH_B);
    await onClub(admin, 'undo');
    await onClub(admin, 'add', { words: 'owl' });
    expect(await stored(admin)).toEqual({ ...BIRDS, emu: '', owl: '' });
  });

  it('updates more meanings than one revision holds', async () => {
    const { admin } = await game();
    const words = manyWords(MAX_REVISION_WORDS + 1);
    const meanings = Object.fromEntries(words.map((word) => [word, `not ${word}`]));
    await admin.importList('club', words.join('\n'));
    expect((await admin.importList('club', table(meanings), WITH_B)).text).toContain('2,001 mean');
    expect(await stored(admin)).toEqual(meanings);
  });

  it('lends a meaning to another spelling of the word, but overwrites none', async () => {
    const { admin } = await game();
    await admin.importList('club', table({ café: '', peña: 'a rock', 'Mr. Toad': 'old' }), WITH_B);
    const file = table({ cafe: 'a bar', pena: 'a sorrow', 'mr toad': 'new' });
    await admin.importList('club', file, WITH_B);
    expect(await stored(admin)).toMatchObject({
      café: 'a bar',
      peña: 'a rock',
      pena: 'a sorrow',
      'Mr. Toad': 'new',
    });
  });

  it('removes a meaning if it replaces the words, and the cell is blank', async () => {
    const admin = await birdClub();
    const file = table({ heron: '', robin: BIRDS.robin });
    const { text } = await admin.importList('club', file, { ...WITH_B, mode: 'replace' });
    expect(text).toContain('1 meaning removed');
    expect(await stored(admin)).toEqual({ heron: '', robin: BIRDS.robin });
  });
});

describe('meanings', () => {
  it.each([
    ['add', { words: 'Heron, emu' }, { ...BIRDS, emu: '' }],
    ['remove', { words: 'heron' }, { robin: BIRDS.robin, swift: BIRDS.swift }],
    ['settings', { language: 'es' }, BIRDS],
    ['settings', { accept: 'list' }, BIRDS],
  ])('outlast %s %j, and its undo', async (action, options, after) => {
    const admin = await birdClub();
    await onClub(admin, action, options);
    expect(await stored(admin)).toEqual(after);
    await onClub(admin, 'undo');
    await onClub(admin, 'add', { words: 'owl' });
    expect(await stored(admin)).toEqual({ ...BIRDS, owl: '' });
  });

  it.each([
    [{}, { ...BIRDS, emu: '' }],
    [{ mode: 'replace' }, { Heron: BIRDS.heron, emu: '' }],
    [{ kind: 'guesses', mode: 'replace' }, BIRDS],
  ])('outlast an import with %j that names none', async (options, after) => {
    const admin = await birdClub();
    await admin.importList('club', table({ Heron: 'ignored', emu: 'ignored' }), options);
    expect(await stored(admin)).toEqual(after);
  });
});

describe("an import's offer of meanings", () => {
  const FILE = 'Word,Spanish,Meaning\nheron,garza,a tall wader\nrobin,petirrojo,a small songbird';

  it('is made once, and is taken up in one click, with one undo for both', async () => {
    const { admin } = await game();
    await admin.importList('club', 'emu');
    const offer = await admin.importList('club', FILE, { column: 'Spanish' });
    expect(offer.text.split('\n').filter((line) => /meanings/.test(line))).toEqual([
      expect.stringMatching(/^Column C \(Meaning\) may hold meanings[^`]*press Add meanings\.$/),
    ]);
    const reply = await admin.press(offer, 'Add meanings');
    expect(reply).toMatchObject({ kind: 'update', buttons: ['Use in this channel'] });
    expect(await stored(admin)).toEqual({ emu: '', garza: BIRDS.heron, petirrojo: BIRDS.robin });
    await onClub(admin, 'undo');
    expect(await stored(admin)).toEqual({ emu: '' });
  });

  it('is made where there is no menu of columns', async () => {
    const { admin } = await game();
    const offer = await admin.importList(
      'club',
      'heron - it wades all day\nrobin - it sings at dawn',
    );
    expect(offer.menu).toBeUndefined();
    await admin.press(offer, 'Add meanings');
    expect(await stored(admin)).toEqual({ heron: 'it wades all day', robin: 'it sings at dawn' });
  });

  it('outlasts a correction of the words, unless that takes the same column', async () => {
    const { admin } = await game();
    const first = await admin.press(await admin.importList('club', FILE), 'Add meanings');
    await admin.choose(first, 'B');
    expect(await stored(admin)).toEqual({ garza: BIRDS.heron, petirrojo: BIRDS.robin });

    const second = await admin.importList('pairs', FILE, WITH_B);
    expect((await admin.choose(second, 'B')).buttons).toContain('Add meanings');
    expect(await stored(admin, 'pairs')).toEqual({ garza: '', petirrojo: '' });
  });

  it.each([
    ['has changed since', (_, admin) => onClub(admin, 'add', { words: 'emu' })],
    ['no longer be downloaded', (world) => world.uploads.clear()],
  ])('says "%s" when it has lapsed, and how else to add them', async (reason, meanwhile) => {
    const { world, admin } = await game();
    const offer = await admin.importList('club', FILE);
    await meanwhile(world, admin);
    expect((await admin.press(offer, 'Add meanings')).text).toMatch(
      new RegExp(`${reason}.*\`meanings\` set to 1!3`),
    );
    expect((await stored(admin)).heron).toBe('');
  });
});

describe('an export with meanings', () => {
  const AWKWARD = {
    word: '=HYPERLINK("https://example.com", "x")',
    answer: "'=1+1",
    total: '12',
    "'tis": '+1, -1; @everyone',
    heron: '"quoted" <b>bold</b> &amp; ||bars|| \\',
    robin: '# const words = ["a", "b"];',
    swift: '',
    peña: '- a rock',
    pena: "'a sorrow'",
  };
  const importPairs = (admin, pairs: [string, string][], options = {}) =>
    admin.importList('club', JSON.stringify(pairs.map(([word, note]) => ({ word, note }))), {
      meanings: 'note',
      ...options,
    });

  it.each([{}, { meanings: 'Meaning' }, { column: 'A', meanings: '2' }])(
    'imports back unchanged with %j',
    async (options) => {
      const { admin } = await game();
      await importPairs(admin, Object.entries(AWKWARD));
      const { files, text } = await onClub(admin, 'export');
      expect(text).toContain('meaning');
      await admin.importList('copy', files['club-answers.txt'], options);
      expect(await stored(admin, 'copy')).toEqual(AWKWARD);
    },
  );

  it('starts no cell as a formula starts', async () => {
    const { admin } = await game();
    await importPairs(admin, Object.entries(AWKWARD));
    expect((await onClub(admin, 'export')).files['club-answers.txt']).not.toMatch(
      /^"?[=+@-]|\t"?[=+@-]/m,
    );
  });

  it('imports back unchanged, whatever the text', async () => {
    const { world, admin } = await game();
    const unit = fc.constantFrom(...`\t\n\0"',;=-#<>&\\|[{: aé鳥`, '\u0301', '🐦', '\uFEFF');
    const texts = fc.array(fc.string({ unit }), { minLength: 20, maxLength: 20 });
    const roundTrip = async (meanings: string[]) => {
      world.wait(60_000);
      const pairs = manyWords(20).map((word, at) => [word, meanings[at]]);
      await importPairs(admin, [['heron', 'a wader'], ...pairs], { mode: 'replace' });
      const file = (await onClub(admin, 'export')).files['club-answers.txt'];
      const { text } = await admin.importList('club', file, { mode: 'replace' });
      expect(text).toMatch(/^0 words added · 21 already there$/m);
    };
    await fc.assert(fc.asyncProperty(texts, roundTrip), { numRuns: 20 });
  });

  it('has them for guesses too, and a plain file for a kind that has none', async () => {
    const { admin } = await game();
    await admin.importList('club', 'emu\nowl');
    await admin.importList('club', table(BIRDS), { ...WITH_B, kind: 'guesses' });
    expect((await onClub(admin, 'export')).files['club-answers.txt']).toBe('emu\nowl\n');
    expect(await stored(admin, 'club', 'guesses')).toEqual(BIRDS);
  });

  it('comes in parts that are small enough to import, as a list holds only so many', async () => {
    const { admin } = await game();
    const words = manyWords(8900);
    const add = (from: number, to: number) => {
      const pairs = words.slice(from, to).map((word) => [word, '鳥'.repeat(MAX_MEANING_LENGTH)]);
      return admin.importList('club', table(Object.fromEntries(pairs)), WITH_B);
    };
    await add(0, 8000);
    await add(8000, 8700);
    expect((await add(8700, 8900)).text).toContain('5 MB of meanings');

    const { files } = await onClub(admin, 'export');
    expect(Object.keys(files)).toEqual(['club-answers.txt', 'club-answers-2.txt']);
    const defined = [];
    for (const file of Object.values(files)) {
      expect(Buffer.byteLength(file)).toBeLessThanOrEqual(MAX_FILE_BYTES);
      defined.push(...(await read(file)).meanings.keys());
    }
    expect(defined).toEqual(words.slice(0, 8700));
  }, 60_000);
});
