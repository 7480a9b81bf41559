// The scenes of a player's other commands, and of requests that are refused.
import { pino } from 'pino';
import { expect } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { StoreUnavailable } from '../../../src/app/core/store.js';
import { fullName } from '../../../src/discord/commands/command.js';
import { ReplyNotPublic } from '../../../src/discord/routing/request.js';
import { Router } from '../../../src/discord/routing/router.js';
import { REQUESTS_ALLOWED, Throttle } from '../../../src/discord/routing/throttle.js';
import { DAY, MINUTE } from '../../../src/engine/time/calendar.js';
import type { Scenes } from './stage.js';

export const PLAYERS: Scenes = {
  async 'every page of the help'({ admin, allow }) {
    allow('EYE');
    for (const list of ['english', 'english-sounds']) {
      await admin().setUp({ list });
      const first = await admin().run('wordz help');
      for (const { label } of first.menu.options) await admin().choose(first, label);
    }
  },

  async reminders({ world, player, admin, press, setUpChannel }) {
    const ann = player('аня');
    await setUpChannel({ announce: false });
    await ann.guess('слово');
    for (const channelId of ['general', 'два', 'три', 'четыре'])
      await ann.in({ channelId }).run('wordz remind');
    for (const channelId of ['два', 'три', 'четыре'])
      await ann.in({ channelId }).run('wordz remind', { hours: 0 });
    await world.posts(9 * 60 * MINUTE);
    for (let day = 0; day < 7; day++) await world.posts(DAY);
    const { sent } = world.directMessages;
    await press(ann, sent[6], 'stop-reminders');

    world.directMessages.failure = { kind: 'closed' };
    for (const name of ['wordz remind', 'wordz privacy']) {
      await ann.run('wordz remind');
      await world.posts(DAY);
      await ann.allReplies({ kind: 'command', name, options: {} });
    }
    await admin().run('wordz-admin disable');
    await ann.run('wordz remind');
  },

  async "a player's own commands"({ world, player, press, setUpChannel }) {
    const ann = player('аня');
    await setUpChannel();
    for (const letter of 'абвгдежзиклм') await player(`игрок${letter}`).guess('слово');
    for (const scope of ['channel', 'server']) {
      for (const period of ['today', 'week', 'month', 'all'])
        await press(
          player('игрока'),
          await ann.run('wordz leaderboard', { scope, period }),
          'next',
        );
    }
    await ann.guess('книга');
    await world.posts();
    await ann.in({ guildId: null, channelId: 'dm' }).run('wordz leaderboard', { scope: 'server' });
    await ann.run('wordz preferences', { hard_mode: true });
    await ann.run('wordz privacy');
    await ann.run('wordz privacy', { action: 'export' });
  },

  async 'a week of two rivals, and a new season'({ world, player, admin, confirm, setUpChannel }) {
    const [ann, bob] = ['аня', 'боб'].map((displayName, id) => player(`${id}`, { displayName }));
    await setUpChannel({ hard_mode: true, hints: false });
    await admin().importList('клуб', 'слово\tречь', { meanings: 'B', column: 'A' });
    for (const versus of [ann.name, bob.name]) await ann.run('wordz stats', { versus });
    for (let day = 0; day < 7; day++) {
      await ann.guess('слово');
      await bob.guess('книга', 'слово');
      await world.posts(DAY);
    }
    await ann.run('wordz stats', { versus: bob.name });
    await confirm(admin(), 'wordz-admin leaderboard', { action: 'reset' });
    await ann.guess('слово');
    for (const who of [ann, bob]) await who.run('wordz stats');
    await ann.run('wordz leaderboard', { period: 'all', scope: 'server' });
  },

  async lookups({ world, t, player, press, allow }) {
    const { lookUpSounds } = world.app.workers;
    world.app.workers.lookUpSounds = async (request) => {
      const found = await lookUpSounds(request);
      allow(
        ...found.word.split(' '),
        found.takenAs,
        found.compared?.word,
        ...found.matches.flatMap(({ word }) => word.split(/[ ']/)),
      );
      return found;
    };
    const ann = player('аня');
    const lookUp = (word: string, options = {}) => ann.run('soundslike', { word, ...options });
    await press(ann, await lookUp('nite', { match: 'soundex' }), 'next');
    for (const match of ['homophones', 'rhymes', 'near-rhymes', 'names', 'soundex']) {
      await ann.press(await lookUp('pear', { compare: 'pair' }), t(`lookup.buttons.${match}`));
      await lookUp('zyzzyvaq', { match });
    }
    await lookUp('xkcdqzv', { match: 'names' });
    await lookUp('ice cream', { match: 'phrases' });
    await lookUp('read');
    for (const compare of ['bear', 'beer', 'zebra', '12']) await lookUp('pear', { compare });
    for (const word of ['!!', '12', 'слово', 'xkcdqzv']) await lookUp(word);
    for (const word of ['shit', 'pear', 'pear']) await lookUp(word, { public: true });
  },

  async 'every option that is given a wrong value, and its suggestions'({ admin, handlersRun }) {
    const valid = { word: 'слово', name: 'клуб', words: 'слово', file: { read() {} } };
    for (const command of COMMANDS) {
      const action = command.options.action?.shape.choices[0];
      for (const option of Object.keys(command.options)) {
        const { text } = await admin().run(fullName(command), { ...valid, action, [option]: {} });
        expect(text).toContain(`\`${option}\``);
      }
    }
    // A command that only refused its options has not shown its own replies.
    handlersRun.clear();
    await admin().setUp({ timezone: 'ist' });
    expect(await admin().type('wordlist import', 'language', 'spa')).toEqual(['es']);
  },

  async "the router's own refusals"({ world, player, replies }) {
    const ann = player('аня');
    await ann.run('wordz dance');
    await ann.send({ kind: 'button', customId: 'old', onPrivateMessage: true });
    await ann.setUp();
    await ann.run('wordz-admin managers');
    await ann.in({ guildId: null }).setUp();
    for (const how of ['private', 'blocked'] as const) {
      await ann.run('wordz privacy');
      const send = () => Promise.reject(new ReplyNotPublic(how));
      await world.router.handle(ann.last, { send, defer: async () => {} });
    }
    const late = { seemsPassed: true, throwIfPassed() {} };
    const [customId] = (await ann.play()).ids;
    const click = { kind: 'button', customId, onPrivateMessage: true, actor: ann.last.actor };
    await world.router.handle(click, {
      deadline: late,
      defer: async () => {},
      send: async () => {},
    });
    const strict = new Router(COMMANDS, world.app, pino({ enabled: false }), {
      throttle: new Throttle(),
    });
    for (let request = 0; request <= REQUESTS_ALLOWED; request++)
      await strict.handle(click, {
        defer: async () => {},
        send: async (reply) => void replies.push(reply),
      });
    for (const fault of [new Error('disk on fire'), new StoreUnavailable()]) {
      world.app.store.transaction = () => Promise.reject(fault);
      await ann.deliver({ ...ann.last, name: 'wordz play' });
    }
  },
};
