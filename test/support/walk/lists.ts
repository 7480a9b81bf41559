// The scenes in which admins keep word lists.
import { MAX_LISTS } from '../../../src/app/lists/publish.js';
import { MAX_FILE_BYTES } from '../../../src/words/limits.js';
import type { Scenes } from './stage.js';

export const LISTS: Scenes = {
  async 'word lists'({ player, admin, press }) {
    const onList = (action: string, options = {}) =>
      admin().run(`wordlist ${action}`, { name: 'клуб', ...options });
    const table = await admin().importList(
      'клуб',
      'кот,пёс\nлис,волк\nбык,конь\nкот,ёж\nя,мышь\nк0т,сом',
    );
    await onList('undo');
    await admin().choose(table, 'B');
    await admin().choose(table, 'A');
    await admin().importList('клуб', 'кот,пёс\nлис,волк', { column: 'all', kind: 'guesses' });
    await admin().importList('клуб', 'кот,пёс\nлис,волк', { column: 'нет' });
    await admin().importList('клуб', 'їжак\nґанок\nдостопримечательность', { mode: 'replace' });
    await admin().setUp({ list: 'клуб' });
    await player('аня').guess('книга', 'їжак', 'ґанок');
    await onList('add', { words: 'парус парус їжак я' });
    await onList('remove', { words: 'парус туман я' });
    await onList('remove', { words: 'їжак ґанок' });
    for (const accept of ['dictionary', 'list', 'list']) await onList('settings', { accept });
    for (const action of ['undo', 'show', 'export', 'delete']) await onList(action);
    await onList('show', { name: undefined });
    await onList('show', { name: 'нет' });
    await admin().importList('english', 'слово');
    for (const file of ['', 'я', '%PDF-1.4', '{"а": [', 'PK\x03\x04'])
      await admin().importList('другой', file);
    for (const kind of ['upload-too-big', 'upload-untrusted', 'upload-failed'])
      await onList('import', { file: { read: async () => ({ kind }) } });
    await admin().importList('другой', 'слово');
    await onList('show', { name: 'другой' });
    await onList('remove', { name: 'другой', words: 'слово' });
    await onList('export', { name: 'другой' });
    const question = await onList('delete', { name: 'другой' });
    await press(admin(), question, 'confirm');
    await press(admin(), question, 'confirm');
  },

  async 'the lists of other languages'({ player, admin, allow }) {
    const ann = player('аня');
    allow('SS');
    await admin().setUp({ list: 'german', length: 8 });
    await admin().setUp({ list: 'german' });
    await admin().run('wordlist show', { name: 'german' });
    await ann.run('wordz help');
    await ann.run('wordz practice', { length: 3 });
    await admin().importList('клуб', 'слово', { language: 'ru' });
    await admin().setUp({ list: 'клуб' });
    await ann.run('wordz practice');
  },

  async meanings({ world, admin, press }) {
    const file = `слово,значение\nкот,${'зверь '.repeat(40)}\nпёс,друг`;
    const offer = await admin().importList('клуб', file);
    await press(admin(), offer, 'add-meanings');
    await press(admin(), offer, 'add-meanings');
    await admin().run('wordlist export', { name: 'клуб' });
    for (const meanings of ['нет', 'слово']) await admin().importList('клуб', file, { meanings });
    await admin().importList('клуб', 'слово,значение\nкот,\nпёс,сторож', {
      meanings: 'B',
      mode: 'replace',
    });
    const lapsed = await admin().importList('клуб', file);
    world.uploads.clear();
    await press(admin(), lapsed, 'add-meanings');
    world.app.workers.editList = async () => ({ kind: 'too-many-meanings' });
    await admin().importList('клуб', file);
  },

  async 'imports that need advice, or are refused'({ world, admin, allow }) {
    allow('Word', 'shit', 'title');
    await admin().importList('клуб', 'title\nслово');
    await admin().importList('клуб', `Word\nshit\n${'я\n'.repeat(9)}`);
    await admin().importList('клуб', '- кот\n- пёс');
    const arrays = await admin().importList(
      'клуб',
      '{"раз": ["кот", "пёс"], "два": ["лис", "бык"]}',
    );
    world.uploads.clear();
    await admin().choose(arrays, 'два');
    await admin().importList('клуб', '['.repeat(999));
    await admin().importList('клуб', 'я'.repeat(MAX_FILE_BYTES));
    await Promise.all(['кот', 'пёс'].map((word) => admin().importList('клуб', word)));
    for (let list = 0; list < MAX_LISTS; list++) await admin().importList(`список${list}`, 'кот');
    world.app.workers.editList = async () => ({ kind: 'list-too-long' });
    await admin().importList('клуб', 'кот');
  },
};
