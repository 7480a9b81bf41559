import type { Admin } from '../../src/app/core/app.js';
import { changeList, correctImport, type Correction } from '../../src/app/lists/change.js';
import { type Context, defineAdminCommand } from '../../src/discord/commands/command.js';
import { choice, file, optional, text } from '../../src/discord/commands/options.js';
import type { Reply } from '../../src/views/common/message.js';
import { changeReply, correctionReply } from '../../src/views/lists/changes.js';
import { listRefusalReply } from '../../src/views/lists/refusals.js';
import { IMPORT_MODES, WORD_KINDS } from '../../src/words/entries.js';
import { accept, language, listName } from '../options.js';

async function correct(
  { app, actor, platform, t }: Context<Admin>,
  correction: Correction,
): Promise<Reply> {
  const result = await correctImport(app, actor, correction, platform.reopen);
  return correctionReply(t, result, actor.userId);
}

export default defineAdminCommand({
  name: 'import',
  description: 'commands.wordlist.import.description',
  defers: 'update',
  options: {
    name: listName('commands.wordlist.import.name'),
    file: file('commands.wordlist.import.file'),
    mode: optional(choice('commands.wordlist.import.mode', IMPORT_MODES)),
    kind: optional(choice('commands.wordlist.import.kind', WORD_KINDS)),
    language,
    accept,
    column: optional(text('commands.wordlist.import.column', 100)),
    meanings: optional(text('commands.wordlist.import.meanings', 100)),
  },
  async run(
    { app, actor, t },
    { file: upload, mode = 'merge', kind = 'answers', column, meanings, ...list },
  ) {
    const bytes = await upload.read();
    if ('kind' in bytes) return listRefusalReply(t, bytes);
    const edit = { action: mode, kind, bytes, columns: { column, meanings } };
    return changeReply(
      t,
      await changeList(app, actor, { ...list, edit, address: upload.address }),
      actor.userId,
    );
  },
  buttons: {
    'import-meanings'(context, argument) {
      const [importId = '', column = ''] = argument.split(':');
      return correct(context, { importId, option: 'meanings', column });
    },
  },
  menus: {
    'import-column': (context, importId, [column = '']) =>
      correct(context, { importId, option: 'column', column }),
  },
});
