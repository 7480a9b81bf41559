import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { fullName } from '../../src/discord/commands/command.js';
import { declareCommands } from '../../src/discord/commands/declarations.js';
import { createTranslator } from '../../src/views/language/translator.js';
import { commandProblems } from '../support/discord/validation/limits.js';
import { game } from '../support/world.js';

const t = createTranslator();

describe('the commands', () => {
  it.each([
    ['servers-and-users', 'global'],
    ['servers', 'global'],
    ['one-server', 'guild'],
  ] as const)("keep within Discord's limits when declared for %s", (reach, scope) => {
    expect(commandProblems(declareCommands(COMMANDS, reach), scope)).toEqual([]);
  });

  it('are hidden from players only where a whole group is for admins', () => {
    const [wordz, admins] = ['wordz', 'wordz-admin'].map((name) =>
      COMMANDS.find(({ group }) => group?.name === name),
    );
    const hidden = declareCommands([...COMMANDS, { ...admins, group: wordz.group }], 'servers')
      .filter((each) => each.default_member_permissions)
      .map(({ name }) => name);
    expect(hidden).toEqual(['wordz-admin', 'wordlist']);
  });

  it('give each name, button and form one handler', () => {
    for (const names of [
      COMMANDS.map(fullName),
      COMMANDS.flatMap(({ buttons = {} }) => Object.keys(buttons)),
      COMMANDS.flatMap(({ forms = {} }) => Object.keys(forms)),
    ]) {
      expect(names).toEqual([...new Set(names)]);
    }
  });
});

describe('the bot', () => {
  it("refuses someone else's button", async () => {
    const { ann, bob } = await game();
    const question = await ann.run('wordz giveup');
    expect((await bob.press(question, 'Confirm')).text).toBe(t('notices.not-your-button'));
  });

  it.each(['', 'guess', '2:guess::x', '1:nothing::x', '1:constructor::x'])(
    'refuses a button that it does not know: %j',
    async (customId) => {
      const { ann } = await game();
      const reply = await ann.send({ kind: 'button', customId, onPrivateMessage: true });
      expect(reply.text).toBe(t('notices.unknown-button'));
    },
  );

  it('refuses a command that is no longer declared', async () => {
    const { ann } = await game();
    expect((await ann.run('wordz dance')).text).toBe(t('notices.unknown-command'));
  });

  it.each([
    ['missing', {}],
    ['of the wrong type', { word: 5 }],
    ['too long', { word: 'x'.repeat(101) }],
  ])('refuses an option that is %s', async (_, given) => {
    const { ann } = await game();
    expect((await ann.run('guess', given)).text).toContain('`word`');
  });

  it('logs a fault, and apologises without its details', async () => {
    const { world, ann } = await game();
    await ann.play();
    world.app.store.transaction = () => Promise.reject(new Error('disk on fire'));
    expect(await ann.deliver(ann.last!)).toEqual([
      { kind: 'private', message: { content: world.t('notices.apology') } },
    ]);
    expect(world.faults.join()).toContain('disk on fire');
  });
});
