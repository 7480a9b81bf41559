import { changeList, correctImport } from '../../src/app/lists/change.js';
import { defineAdminCommand } from '../../src/discord/commands/command.js';
import { choice, file, optional, text } from '../../src/discord/commands/options.js';
import { IMPORT_MODES, WORD_KINDS } from '../../src/words/entries.js';
import { changeReply, correctionReply } from '../../src/views/lists/changes.js';
import { refusedList } from '../../src/views/lists/refusals.js';
import { accept, language, listName } from '../options.js';

export default defineAdminCommand({
  name: 'import',
  description: 'Create or update a list from a file',
  defers: 'update',
  options: {
    name: listName('A new name, or a list to update'),
    file: file('Text, CSV, TSV, JSON or xlsx'),
    mode: optional(choice('Add to the words there are, or replace them', IMPORT_MODES)),
    kind: optional(choice('Words to draw, or words that may only be guessed', WORD_KINDS)),
    language,
    accept,
    column: optional(text('The column with the words: its name, letter or number', 100)),
  },
  async run({ app, actor }, { file: upload, mode = 'merge', kind = 'answers', column, ...list }) {
    const bytes = await upload.read();
    if ('kind' in bytes) return refusedList(bytes);
    const edit = { action: mode, kind, bytes, column };
    return changeReply(
      await changeList(app, actor, { ...list, edit, address: upload.address }),
      actor.userId,
    );
  },
  menus: {
    async 'import-column'({ app, actor, platform }, importId, column) {
      const result = await correctImport(app, actor, { importId, column }, platform.reopen);
      return correctionReply(result, actor.userId);
    },
  },
});
