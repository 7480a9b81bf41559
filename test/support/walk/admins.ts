// The scenes in which admins run a channel.
import { ownName } from '../../../src/views/language/language-choices.js';
import { MAX_LISTS } from '../../../src/app/lists/publish.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import type { Scenes } from './stage.js';

export const ADMINS: Scenes = {
  async 'scheduled words'({ t, world, player, admin, press, setUpChannel, inDays, january }) {
    const other = player('ева', { managesServer: true });
    const schedule = (who, date?, word?, clue?) =>
      who.run('wordz-admin schedule', { date, word, clue });
    await setUpChannel();
    await schedule(admin());
    for (let day = 5; day <= 16; day++) await schedule(other, january(day), 'парус', 'Белый');
    for (const date of [
      inDays(1),
      january(5),
      january(6),
      inDays(0),
      inDays(-1),
      '3/4',
      'скоро',
      undefined,
    ])
      await schedule(admin(), date, 'филин', 'Птица');
    await schedule(admin(), inDays(1), 'я');
    await schedule(admin(), inDays(1), undefined, 'Птица');
    await admin().suggestions('wordz-admin schedule', 'date', '');
    await admin().choose(
      await press(admin(), await schedule(admin()), 'next'),
      t.date('2027-01-16'),
    );
    const question = await schedule(other, '3/4');
    await other.press(question, question.buttons[0]);
    await schedule(other, january(15));
    for (const day of [7, 7, 6]) await schedule(admin(), january(day));
    await admin().run('wordz-admin status');
    world.wait(DAY);
    await admin().setUp({ timezone: 'UTC+14' });
    await admin().run('wordz-admin reroll');
    await press(admin(), await admin().guess('филин'), 'share');
    await player('аня').guess('книга');
    await world.posts();
    await admin().run('wordz-admin disable');
    await schedule(admin());
  },

  async 'control of the leaderboards'({ world, locale, admin, press, setUpChannel }) {
    const control = (action: string, userId?: string) =>
      admin().run('wordz-admin leaderboard', { action, player: userId });
    await setUpChannel();
    await world.player('1', { locale, displayName: 'аня' }).guess('слово');
    for (const action of ['hide', 'show', 'undo']) await control(action);
    for (const action of ['hide', 'hide', 'show', 'show', 'reset']) await control(action, '1');
    await press(admin(), await control('reset'), 'confirm');
    for (let day = 0; day < 2; day++) {
      world.wait(DAY);
      await press(admin(), await control('reset'), 'confirm');
      await admin().guess('слово');
    }
    for (let resets = 2; resets > 0; resets--) {
      const question = await control('undo');
      for (let clicks = 0; clicks < 2; clicks++) await press(admin(), question, 'confirm');
    }
    await press(admin(), await control('reset'), 'confirm');
    for (let id = 1; id <= 16; id++) await control('hide', String(id));
    await admin().choose(await press(admin(), await control('show'), 'next'), '9');
    await admin().run('wordz leaderboard', { period: 'all' });
    await world.player('1', { locale }).run('wordz leaderboard');
    await control('export');
    for (const last of ['2027-01-05:1:general', '2020-01-01:1:general'])
      await admin().send({ kind: 'button', customId: `1:earlier-results::${last}` });
  },

  async "a channel's settings"({ world, player, admin, confirm, setUpChannel }) {
    await admin().run('wordz-admin status');
    await admin().setUp({ list: 'нет' });
    await setUpChannel();
    await admin().setUp({ length: 7 });
    await admin().setUp({ ping_role: 'club' });
    await admin().setUp({ ping_role: '77', announce: false });
    await confirm(admin(), 'wordz-admin reroll');
    for (const word of ['слово', 'книга', '1']) await admin().run('wordz-admin block', { word });
    for (const word of ['книга', 'книга']) await admin().run('wordz-admin unblock', { word });
    await admin().run('wordlist add', { name: 'клуб', words: 'парус' });
    await player('аня').guess('книга');
    await admin().setUp({ max_guesses: 8, length: 0 });
    await world.posts();
    await admin({ channelId: 'thread', parentId: 'general' }).run('wordz-admin status');
    await confirm(admin({ channelId: 'thread', parentId: 'general' }), 'wordz-admin reroll');
    await world.posts();
    const botLacks = [
      'ViewChannel',
      'SendMessages',
      'SendMessagesInThreads',
      'AttachFiles',
      'ReadMessageHistory',
      'Connect',
    ];
    await admin({ botLacks }).run('wordz-admin status');
    for (const state of ['deleted', 'unmentionable']) {
      world.platform.roleState = async () => state;
      await admin().setUp({ ping_role: '77' });
    }
    world.channels.fault = 'refuses';
    await player('боб').guess('книга');
    await world.posts();
    await admin().run('wordz-admin status');
    for (const role of ['club', '77', undefined])
      await admin().run('wordz-admin managers', { role });
    await admin().run('wordz-admin disable');
    await admin().run('wordz-admin status');
    await player('аня').play();
  },

  async 'the settings panel'({ t, player, admin, press, allow }) {
    allow('Paris');
    const inThread = admin({ channelId: 'thread', parentId: 'general' });
    for (let list = 0; list < MAX_LISTS; list++) await admin().importList(`список${list}`, 'кот');
    const panel = await admin().run('wordz-admin status');
    await admin().choose(panel, t('panel.more-lists'));
    await admin().choose(panel, panel.menu.options[2].label);
    await admin().choose(panel, t('panel.any-length'));
    await admin().choose(panel, t('panel.language', { language: ownName(t.language) }));
    await player('аня').guess('кот');
    await admin().toggle(panel, ...panel.menus[2].options.map(({ label }) => label));
    const form = await press(admin(), panel, 'set-fields');
    await admin().submit(form, { reset_time: 'скоро', timezone: 'pariss', max_guesses: 'я' });
    await admin().submit(form, { reset_time: '7:00', timezone: 'paris' });
    await press(inThread, await inThread.run('wordz-admin status'), 'own-puzzle');
    await admin().run('wordz-admin disable');
    await press(admin(), await press(admin(), panel, 'set-fields'), 'turn-on');
  },

  async "the winner's role"({ world, admin, press, setUpChannel }) {
    const role = (id: string, position: number, fields = {}) => ({
      id,
      position,
      managed: false,
      permissions: 0n,
      managesRoles: false,
      ...fields,
    });
    const roles = [
      ...[role('1', 1), role('2', 1, { managed: true }), role('3', 1, { permissions: 2n })],
      ...[role('4', 1), role('8', 8, { managesRoles: true }), role('9', 9)],
    ];
    const server = { kind: 'roles', guildId: 'club', ownerId: 'х', roles, botRoleIds: [] };
    const answer = (changes = {}) =>
      (world.platform.roles = {
        ofServer: async () => ({ ...server, ...changes }),
        inviteLink: async () => '/ссылка',
      });
    const mod = admin({ roleIds: ['8'] });
    await setUpChannel();
    await mod.setUp({ winner_role: '1' });
    answer();
    await mod.run('wordz-admin managers', { role: '4' });
    await admin().setUp({ winner_role: '1' });
    for (const winner_role of ['club', '2', '3', '4', '5', '9', '1'])
      await mod.setUp({ winner_role });
    await mod.in({ channelId: 'other' }).setUp({ winner_role: '1' });
    await mod.run('wordz-admin managers', { role: '1' });
    for (const changes of [
      { kind: 'refused', reason: 'no-bot' },
      { kind: 'unreachable' },
      { roles: [] },
      { roles: [role('1', 1, { permissions: 2n })] },
      { roles: [role('1', 9), roles[4]], botRoleIds: ['8'] },
    ]) {
      answer(changes);
      await mod.setUp({ winner_role: '1' });
      await mod.run('wordz-admin status');
    }
    const panel = await mod.run('wordz-admin status');
    for (let times = 0; times < 2; times++) await press(mod, panel, 'clear-role');
  },
};
