import { describe, expect, it } from 'vitest';
import { StoreUnavailable } from '../../../src/app/core/store.js';
import { REVIEW_WINDOW } from '../../../src/app/lists/clean-up.js';
import { MAX_LISTS, MAX_SERVER_WORDS } from '../../../src/app/lists/publish.js';
import { runHousekeeping } from '../../../src/app/upkeep/housekeeping.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { PAGE_SIZE } from '../../../src/words/entries.js';
import { BUILT_IN_NAMES } from '../../support/words.js';
import { game, madeUp } from '../../support/world.js';

const BIRDS = ['robin', 'heron', 'wren', 'Blue Tit'];
const edit = (admin, action, words) => admin.run(`wordlist ${action}`, { name: 'club', words });
const onClub = (admin, action, options = {}) =>
  admin.run(`wordlist ${action}`, { name: 'club', ...options });
const exported = async (admin, kind = 'answers') =>
  (await onClub(admin, 'export')).files[`club-${kind}.txt`]?.trimEnd().split('\n');

describe('an import', () => {
  it('leads from a spreadsheet to a game in two steps', async () => {
    const { admin, ann } = await game();
    const report = await admin.importList(
      'Our Club',
      'Word,Notes\nMr. Mime,a favourite one\nR2D2,a droid\n',
    );
    expect(report.text).toMatch(/created.*1 word added[^]*English[^]*UTF-8[^]*R2D2/);
    expect(report.files['report.txt']).toMatch(/3: R2D2/);
    await admin.press(report, 'Use in this channel');
    const board = await ann.guess('mrmime');
    expect(board.rows).toEqual(['🟩🟩🟩🟩🟩🟩 MRMIME']);
    expect(board.text).toContain('Mr. Mime');
  });

  it('merges by default, and replaces only the kind imported', async () => {
    const { admin } = await game();
    await admin.importList('club', 'robin\nheron');
    await admin.importList('CLUB', 'finch\nstork', { kind: 'guesses' });
    expect((await admin.importList('Club', 'Heron\nswift')).text).toMatch(
      /^1 word added.* 1 already/,
    );
    expect(await exported(admin)).toEqual(['robin', 'heron', 'swift']);
    expect((await admin.importList('club', 'raven', { mode: 'replace' })).text).toContain(
      '3 words removed',
    );
    expect([await exported(admin), await exported(admin, 'guesses')]).toEqual([
      ['raven'],
      ['finch', 'stork'],
    ]);
  });

  it("takes the admin's language for a new list, and keeps an old list's", async () => {
    const { admin } = await game();
    expect((await admin.in({ locale: 'es-ES' }).importList('club', 'señal')).text).toContain(
      'español',
    );
    expect((await admin.importList('club', 'árbol')).text).toContain('in Spanish');
    expect((await admin.in({ locale: '' }).importList('other', 'robin')).text).toContain(
      'in English',
    );
  });

  it('keeps every word of a long list, in order', async () => {
    const { admin } = await game();
    const words = madeUp(PAGE_SIZE + 1);
    await admin.importList('club', words.join('\n'));
    expect(await exported(admin)).toEqual(words);
  });

  it.each([
    ['Straße', 'STRASSE'],
    ['İzmir', 'izmir'],
    ['Our  Club', 'our club'],
    ['ｃｌｕｂ', 'club'],
  ])('takes %j and %j for one name', async (name, other) => {
    const { admin } = await game();
    await admin.importList(name, 'robin');
    expect((await admin.importList(other, 'heron')).text).toContain('2 answers');
  });

  it.each([
    ['an empty file', '', 'empty'],
    ['a PDF', '%PDF-1.7\n1 0 obj', 'PDF'],
    ['a file with no word', '123\n456', 'Nothing was imported'],
  ])('refuses %s, and leaves the list unchanged', async (_, content, cause) => {
    const { admin } = await game();
    await admin.importList('club', BIRDS.join('\n'));
    expect((await admin.importList('club', content, { mode: 'replace' })).text).toContain(cause);
    expect(await exported(admin)).toEqual(BIRDS);
  });

  it('refuses the name of the built-in list', async () => {
    const { admin } = await game();
    expect((await admin.importList('English', 'robin')).text).toContain('built-in');
  });

  it('refuses a 26th list, and all 25 can be shown', async () => {
    const { admin } = await game();
    for (let n = 10; n < 10 + MAX_LISTS; n++)
      await admin.importList(`${n}${'*@'.repeat(24)}`, 'robin');
    expect((await admin.importList('club', 'robin')).text).toContain('25 lists');
    expect((await admin.run('wordlist show')).text.split('\n').length).toBeGreaterThan(MAX_LISTS);
  });

  it('refuses to take a server past 1,000,000 words', async () => {
    const { world, admin } = await game();
    await admin.importList('big', 'robin');
    await world.app.store.transaction(async ({ lists, versions }) => {
      const [list] = await lists.inGuild('club');
      const version = await versions.find(list.versionId);
      await versions.add({ ...version!, id: 'big', size: MAX_SERVER_WORDS - 2 });
      await lists.save({ ...list, versionId: 'big' });
    });
    await admin.importList('club', 'heron');
    expect((await admin.importList('club', 'finch')).text).toContain('2 answers');
    expect((await admin.importList('club', 'stork')).text).toContain('1,000,000');
  });

  it('runs one at a time in a server', async () => {
    const { world, admin } = await game();
    const { editList } = world.app.workers;
    const meanwhile = [];
    world.app.workers.editList = async (job) => {
      world.app.workers.editList = editList;
      for (const guildId of ['club', 'rival'])
        meanwhile.push(await admin.in({ guildId }).importList('other', 'heron'));
      return editList(job);
    };
    await admin.importList('club', 'robin');
    expect(meanwhile.map(({ text }) => text.includes('still running'))).toEqual([true, false]);
  });

  it('is reported as made even if the database then fails', async () => {
    const { world, admin } = await game();
    const { store } = world.app;
    const transaction = store.transaction.bind(store);
    store.transaction = async (work) => {
      const made = await transaction(({ lists }) => lists.inGuild('club'));
      return made.length > 0 ? Promise.reject(new StoreUnavailable('full')) : transaction(work);
    };
    expect((await admin.importList('club', 'robin')).text).toContain('1 word added');
  });

  it("never shows one server another's lists", async () => {
    const { admin } = await game();
    await admin.importList('club', 'robin');
    const question = await onClub(admin, 'delete');
    const rival = admin.in({ guildId: 'rival', channelId: 'lobby' });
    for (const action of ['show', 'export', 'undo', 'delete', 'settings']) {
      expect((await onClub(rival, action)).text).toContain('no list called');
    }
    expect((await rival.setUp({ list: 'club' })).text).toContain('no list called');
    expect(await rival.type('wordlist show', 'name', '')).toEqual(BUILT_IN_NAMES);
    await rival.press(question, 'Confirm');
    expect(await exported(admin)).toEqual(['robin']);
  });

  it("keeps a list's name as text in every reply", async () => {
    const { admin } = await game();
    const name = '@everyone **[x](http://a.b)**';
    const replies = [await admin.importList(name, 'robin'), await admin.setUp({ list: name })];
    for (const command of ['show', 'export', 'delete', 'settings']) {
      replies.push(await admin.run(`wordlist ${command}`, { name }));
    }
    replies.push(await admin.run('wordlist show'), await admin.run('wordz-admin status'));
    for (const { raw } of replies) expect(raw).toMatch(/^(?![^]*(@everyone|[^\\]\[x))[^]*everyone/);
  });
});

describe('what may be guessed', () => {
  const takes = async (ann, word) => (await ann.guess(word)).rows.length > 0;

  it.each([
    ['the dictionary too, by default in English', {}, [true, false]],
    ['only the list, on request', { accept: 'list' }, [false, false]],
    ['anything, on request', { accept: 'anything' }, [true, true]],
    ['anything, by default in a language with no dictionary', { language: 'sv' }, [true, true]],
  ])('is %s', async (_, options, expected) => {
    const { admin, ann } = await game();
    await admin.playWith(['robin'], options);
    expect([await takes(ann, 'crane'), await takes(ann, 'zzzzz')]).toEqual(expected);
  });

  it('is anything in a list of another script, though its language was left as English', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['кошка']);
    expect(await takes(ann, 'школа')).toBe(true);
  });

  it('stays as an admin chose it, through later changes', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['árbol'], { language: 'es' });
    expect((await onClub(admin, 'settings', { accept: 'anything' })).text).toContain(
      'Settings changed',
    );
    await admin.importList('club', 'señal', { kind: 'guesses' });
    expect(await takes(ann, 'zzzzz')).toBe(true);
    await onClub(admin, 'settings', { accept: 'list' });
    expect((await onClub(admin, 'settings', { accept: 'list' })).text).toContain('Nothing');
    expect((await onClub(admin, 'show')).text).toContain('only its own');
  });

  it('in another language narrows to the list once guesses are imported', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['árbol'], { language: 'es' });
    await admin.importList('club', 'señal', { kind: 'guesses' });
    expect([await takes(ann, 'zzzzz'), await takes(ann, 'SEÑAL')]).toEqual([false, true]);
  });
});

describe('editing a list', () => {
  it('adds, removes, and undoes the last real change', async () => {
    const { admin } = await game();
    await admin.importList('club', 'robin');
    expect((await onClub(admin, 'undo')).text).toContain('has not changed');
    await edit(admin, 'add', 'heron, Blue Tit');
    expect((await edit(admin, 'remove', 'ROBIN emu')).text).toMatch(/1 word removed.* 1 not in/);
    await edit(admin, 'add', 'heron');
    expect(await exported(admin)).toEqual(['heron', 'Blue Tit']);
    await onClub(admin, 'undo');
    expect(await exported(admin)).toEqual(['robin', 'heron', 'Blue Tit']);
  });

  it('says when what was to be removed is not a word', async () => {
    const { admin } = await game();
    await admin.importList('club', 'robin\nheron');
    expect((await edit(admin, 'remove', 'robin R2D2 ox')).text).toMatch(
      /1 word removed.* 2 skipped/,
    );
  });

  it('does not create one, and names those that there are', async () => {
    const { admin } = await game();
    await admin.importList('Our Birds', 'robin');
    expect((await edit(admin, 'add', 'heron')).text).toMatch(/no list.*Our Birds/);
    expect((await onClub(admin, 'show', { name: 'OurBirds' })).text).toContain('no list');
  });

  it('can undo an undo', async () => {
    const { admin } = await game();
    await admin.importList('club', 'robin');
    await edit(admin, 'add', 'heron');
    expect((await onClub(admin, 'undo')).text).toContain('1 answer');
    expect((await onClub(admin, 'undo')).text).toContain('2 answers');
  });

  it('removes a phrase that the list has as one entry', async () => {
    const { admin } = await game();
    await admin.importList('club', BIRDS.join('\n'));
    expect((await edit(admin, 'remove', 'blue tit')).text).toContain('1 word removed');
  });

  it('loses no word to a change of language', async () => {
    const { admin } = await game();
    expect((await admin.importList('club', 'peña\npena')).text).toContain('has 1 answer');
    expect((await onClub(admin, 'settings', { language: 'Spanish' })).text).toContain(
      'has 2 answers',
    );
  });

  it('applies at once where nobody has played', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['robin']);
    const { text } = await admin.importList('club', 'wren', { mode: 'replace' });
    expect(text).toMatch(/now.*<#general>/);
    expect(await ann.learnAnswer()).toBe('wren');
  });

  it('touches no channel that plays another list', async () => {
    const { admin } = await game();
    await admin.setUp({ length: 9 });
    expect((await admin.importList('club', 'robin')).text).not.toContain('<#general>');
  });

  it('never changes the word or the accepted guesses under a player', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(['robin'], { accept: 'list' });
    await admin.importList('club', 'aaaaa\nbbbbb', { kind: 'guesses' });
    await ann.guess('aaaaa');

    expect((await edit(admin, 'add', 'ccccc')).text).toContain('next puzzle');
    await edit(admin, 'remove', 'robin bbbbb');
    await onClub(admin, 'undo');
    await admin.setUp({ list: 'english' });
    await admin.press(await onClub(admin, 'delete'), 'Confirm');
    await runHousekeeping(world.app);
    expect((await ann.guess('ccccc')).text).toContain('not in the word list');
    expect((await ann.guess('bbbbb', 'robin')).text).toContain('Solved in 3');
  });

  it('does not bring a word back before the list is used up', async () => {
    const { world, admin, ann } = await game();
    await admin.playWith(BIRDS);
    const words = [];
    for (const added of ['finch', 'stork', 'swift', 'swift', 'swift', 'swift', 'swift']) {
      await edit(admin, 'add', added);
      await admin.setUp();
      words.push(await ann.learnAnswer());
      world.wait(DAY);
    }
    expect(words.toSorted()).toEqual([...BIRDS, 'finch', 'stork', 'swift'].toSorted());
  });

  it('is refused where it would leave a channel no answers', async () => {
    const { admin } = await game();
    await admin.playWith(['robin']);
    await edit(admin, 'add', 'wren');
    expect((await admin.setUp({ length: 9 })).text).toMatch(/no answers.* 9 /);
    await admin.setUp({ length: 4 });
    for (const act of [
      () => edit(admin, 'remove', 'wren'),
      () => onClub(admin, 'undo'),
      () => admin.importList('club', 'heron', { mode: 'replace' }),
    ]) {
      expect((await act()).text).toMatch(/<#general>.*no answers/);
    }
    expect(await exported(admin)).toEqual(['robin', 'wren']);
  });

  it('keeps only the versions that a list, an undo or a recent puzzle needs', async () => {
    const { world, admin, ann } = await game();
    const transaction = (work) => world.app.store.transaction(work);
    const versions = [];
    const remember = async () =>
      versions.push((await transaction((tx) => tx.lists.inGuild('club')))[0].versionId);
    const stored = () =>
      Promise.all(
        versions.map(async (id) => (await transaction((tx) => tx.versions.find(id)))?.size ?? 0),
      );

    await admin.playWith(['robin']);
    await ann.guess('crane');
    await remember();
    for (const word of ['finch', 'stork', 'swift']) await edit(admin, 'add', word).then(remember);
    expect(await stored()).toEqual([1, 0, 3, 4]);
    world.wait(DAY + REVIEW_WINDOW);
    await runHousekeeping(world.app);
    expect(await stored()).toEqual([0, 0, 3, 4]);
  });
});

describe('deleting a list', () => {
  it('is refused while a channel plays the list, even after the question', async () => {
    const { admin } = await game();
    await admin.importList('club', 'robin');
    const question = await onClub(admin, 'delete');
    await admin.setUp({ list: 'club' });
    expect((await admin.press(question, 'Confirm')).text).toMatch(/in use.*<#general>/);
    expect((await onClub(admin, 'delete')).buttons).toEqual([]);
  });

  it('sends a disabled channel that had it back to the built-in list', async () => {
    const { admin, ann } = await game();
    await admin.playWith(['robin']);
    await admin.run('wordz-admin disable');
    await admin.in({ channelId: 'other' }).importList('kept', 'heron');
    await admin.in({ channelId: 'other' }).setUp({ list: 'kept' });
    expect((await admin.press(await onClub(admin, 'delete'), 'Confirm')).text).toContain('deleted');
    await admin.setUp();
    expect(await ann.learnAnswer()).toBe('THOSE');
    expect((await admin.run('wordlist show', { name: 'kept' })).text).toContain('<#other>');
  });

  it('happens once', async () => {
    const { admin } = await game();
    await admin.importList('club', 'robin');
    const question = await onClub(admin, 'delete');
    expect((await admin.press(question, 'Confirm')).text).toMatch(/club.*deleted/);
    expect((await admin.press(question, 'Confirm')).text).toContain('already');
    expect((await onClub(admin, 'show')).text).toContain('no list');
  });
});
