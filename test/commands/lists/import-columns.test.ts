import { describe, expect, it } from 'vitest';
import { IMPORT_KEPT } from '../../../src/app/lists/change.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { game } from '../../support/world.js';

const FILE = 'Word,Spanish\nheron,garza\nrobin,petirrojo\nswift,vencejo\n';
const SPANISH = ['garza', 'petirrojo', 'vencejo'];
const onClub = (admin, action, options = {}) =>
  admin.run(`wordlist ${action}`, { name: 'club', ...options });
const words = async (admin, kind = 'answers') =>
  (await onClub(admin, 'export')).files[`club-${kind}.txt`]?.trimEnd().split('\n');

describe("an import's menu of columns", () => {
  it('shows the first words of each, and is left out where there is no choice', async () => {
    const { admin } = await game();
    expect((await admin.importList('club', FILE)).menu.options).toMatchObject([
      { label: 'A (Word) ✓', description: 'heron, robin, swift' },
      { label: 'B (Spanish)', description: SPANISH.join(', ') },
    ]);
    expect((await admin.importList('club', 'emu\nowl')).menu).toBeUndefined();
  });

  it('is what the reply offers for a correction. With no menu, it says how to import again', async () => {
    const { admin } = await game();
    const { text } = await admin.importList('club', FILE);
    expect(text).toContain('choose the right column from the menu');
    expect(text).not.toContain('`column`');
    expect(text).not.toContain('/wordlist undo');
    expect((await admin.importList('club', 'title\ncrane')).text).toMatch(
      /`mode`.*replace.*\/wordlist undo/,
    );
    expect((await admin.importList('club', 'emu\nowl')).text).not.toContain('second import');
  });

  it('corrects a new list in place, again and again, and redraws an unplayed puzzle', async () => {
    const { admin } = await game();
    const first = await admin.importList('club', FILE);
    await admin.setUp({ list: 'club' });
    const second = await admin.choose(first, 'B');
    expect(second).toMatchObject({
      kind: 'update',
      text: expect.stringContaining('3 words added'),
    });
    expect(await words(admin)).toEqual(SPANISH);
    expect(SPANISH).toContain(await admin.learnAnswer());
    await admin.choose(second, 'A');
    expect(await words(admin)).toEqual(['heron', 'robin', 'swift']);
  });

  it.each([
    [{}, ['emu', 'heron', ...SPANISH]],
    [{ mode: 'replace' }, SPANISH],
    [{ kind: 'guesses' }, ['emu', 'heron']],
  ])(
    'takes back only what the import with %j added, and keeps its undo',
    async (options, after) => {
      const { admin } = await game();
      await admin.importList('club', 'emu\nheron');
      await admin.choose(await admin.importList('club', FILE, options), 'B');
      expect(await words(admin)).toEqual(after);
      expect(await words(admin, 'guesses')).toEqual(options.kind && SPANISH);
      await onClub(admin, 'undo');
      expect(await words(admin)).toEqual(['emu', 'heron']);
    },
  );

  it('corrects an import that added nothing, and one whose right column adds nothing', async () => {
    const { admin } = await game();
    await admin.importList('club', 'heron\nrobin\nswift');
    const corrected = await admin.choose(await admin.importList('club', FILE), 'B');
    expect(await words(admin)).toHaveLength(6);
    await admin.choose(corrected, 'A');
    expect(await words(admin)).toHaveLength(3);
  });

  it.each([
    ['has changed since', (_, admin) => onClub(admin, 'add', { words: 'emu' })],
    ['has changed since', (_, admin) => admin.confirm('wordlist delete', { name: 'club' })],
    ['a day has passed', (world) => (world.wait(IMPORT_KEPT), runHousekeeping(world.app))],
    ['no longer be downloaded', (world) => world.uploads.clear()],
  ])('says "%s" when it no longer can, and changes nothing', async (reason, meanwhile) => {
    const { world, admin } = await game();
    const report = await admin.importList('club', FILE);
    await meanwhile(world, admin);
    const before = await words(admin);
    expect((await admin.choose(report, 'B')).text).toContain(reason);
    expect(await words(admin)).toEqual(before);
  });

  it('is for the admin who imported, in that server', async () => {
    const { admin, ann } = await game();
    const report = await admin.importList('club', FILE);
    expect((await ann.choose(report, 'B')).text).toContain("someone else's");
    expect((await admin.in({ managesServer: false }).choose(report, 'B')).text).toContain('needs');
    expect((await admin.in({ guildId: 'other' }).choose(report, 'B')).text).toContain('no longer');
  });
});
