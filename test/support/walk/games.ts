// The scenes in which people play.
import { SOUNDS } from '../../../src/engine/language/sounds.js';
import { DAY, MINUTE } from '../../../src/engine/time/calendar.js';
import type { Scenes } from './stage.js';

const MISSES = ['книга', 'волна', 'туман', 'пирог', 'забор', 'филин'];

export const GAMES: Scenes = {
  async 'a solo game, its refusals and its posts'({
    world,
    player,
    admin,
    press,
    confirm,
    setUpChannel,
  }) {
    await setUpChannel({ hard_mode: true, ping_role: '77' });
    const [ann, bob, cy] = ['аня', 'боб', 'оля'].map((name) => player(name));
    await ann.run('wordz review');
    await ann.run('wordz stats');
    await ann.run('wordz leaderboard');
    const board = await ann.play();
    await press(bob, board, 'guess');
    await ann.run('wordz hint');
    await ann.pressForged(board, 'share');
    await ann.submit(await press(ann, board, 'guess'), 'сосна');
    const hintable = await ann.guess('123', 'кот', 'сосна', 'книга', 'связь', 'сокол', 'слого');
    await bob.guess('книга');
    await world.posts();
    await press(ann, hintable, 'hint');
    const won = await ann.guess('слово');
    await press(ann, won, 'share');
    await press(ann, won, 'share');
    await press(ann, won, 'review');
    await ann.guess('слово');
    await press(cy, await cy.run('wordz giveup'), 'cancel');
    await press(cy, await confirm(cy, 'wordz giveup'), 'share');
    await cy.run('wordz review');
    await ann.run('wordz help');
    await ann.run('wordz stats');
    await press(ann, won, 'guesses');
    await bob.pressForged(await bob.play(), 'guesses');
    await press(bob, (await world.posts())[0], 'play');
    await world.posts(DAY);
    await bob.guess('книга');
    await press(ann, board, 'guess');
    for (let day = 0; day < 4; day++) await world.posts(DAY);
    await admin().setUp({ hard_mode: false, hints: false, marking: 'lenient' });
    await ann.run('wordz help');
    await ann.run('wordz hint');
    await ann.guess(...MISSES);
    await ann.run('wordz review');
    await press(bob, await bob.guess('слово'), 'guesses');
    await world.posts(DAY);
  },

  async 'reviews of a game with many answers, and their refusals'({ world, player, admin }) {
    await admin().importList('клуб', [...MISSES, 'сосна', 'сокол', 'связь'].join('\n'));
    await admin().setUp({ list: 'клуб', max_guesses: 3 });
    const ann = player('аня');
    await ann.guess('ааааа', 'ббббб', 'ввввв');
    await ann.run('wordz review');
    for (const kind of ['review-on-its-way', 'reviews-busy', 'list-gone']) {
      world.app.reviewQueue.run = async () => ({ kind });
      await ann.run('wordz review');
    }
  },

  async 'a co-op game'({ world, player, press, confirm, setUpChannel, allow }) {
    allow('bitch');
    await setUpChannel({ mode: 'coop' });
    const [ann, bob, cy] = ['аня', 'боб', 'оля'].map((name) => player(name));
    await ann.guess('bitch', 'книга', 'волна');
    await bob.guess('волна');
    await ann.guess('туман');
    await cy.run('wordz hint');
    await ann.run('wordz giveup');
    await ann.run('wordz help');
    await confirm(bob, 'wordz privacy', { action: 'delete' });
    await bob.play();
    await world.posts();
    await cy.guess('слово');
    await press(ann, (await world.posts())[0], 'result');
    await world.posts(DAY);
    await ann.guess('книга');
    await world.posts();
    await world.posts(DAY);
  },

  async 'practice in English'({ world, player, admin, press, confirm, setUpChannel, allow }) {
    const ann = player('аня');
    allow(
      'cat',
      'CRANE',
      'MOIST',
      'BULKY',
      'QQQQQ',
      ...world.app.english.define('those').split(/\W+/),
    );
    await ann.run('wordz practice');
    await ann.guess('QQQQQ', 'crane', 'moist', 'bulky');
    const { text } = await ann.run('wordz hint');
    // The hint names an English word, at the end of its line.
    allow(/💡.* (\w+)\.$/mu.exec(text)?.[1]);
    await press(ann, await confirm(ann, 'wordz giveup'), 'play-another');
    await admin().run('wordz-admin block', { word: 'cat' });
    await ann.run('wordz practice', { length: 3 });
    await setUpChannel();
    await ann.run('wordz practice');
  },

  async challenges({ world, player, admin, press, confirm, setUpChannel, allow }) {
    allow('bitch');
    await setUpChannel();
    const [ann, bob, cy] = ['аня', 'боб', 'оля'].map((name) => player(name));
    await admin().run('wordz-admin block', { word: 'забор' });
    for (const word of ['я', '12', 'bitch', 'забор']) await ann.run('wordz challenge', { word });
    await ann.run('wordz challenge', { word: 'сокол', clue: 'сокол' });
    await ann.run('wordz challenge', { clue: 'птица' });
    await ann.in({ guildId: null, channelId: 'dm', inBotDm: true }).run('wordz challenge');
    await player('55').run('wordz challenge', { player: '55' });
    const card = await ann.challenge({ word: 'сокол', clue: 'птица' });
    for (const who of [ann, bob, cy]) await press(who, card, 'play');
    await press(bob, await bob.guess('книга', 'сокол'), 'results');
    await bob.run('wordz review');
    await press(cy, card, 'results');
    await press(cy, await ann.challenge({ word: 'филин', player: '77' }), 'play');
    for (const options of [{}, { player: '77' }, {}, {}]) await ann.run('wordz challenge', options);
    await admin().setUp({ challenges: false });
    await bob.run('wordz challenge');
    await confirm(ann, 'wordz privacy', { action: 'delete' });
    await cy.guess('книга');
    await press(cy, card, 'play');
    await admin().setUp({ challenges: true });
    const late = await bob.challenge({ word: 'сокол' });
    world.wait(DAY);
    await press(cy, late, 'play');
  },

  async 'the archive'({ world, player, admin, setUpChannel, inDays, january }) {
    const [ann, bob] = ['аня', 'боб'].map((name) => player(name));
    const archive = (who, date?: string) => who.run('wordz archive', { date });
    await setUpChannel();
    await archive(ann);
    for (const [mode, word] of [
      ['solo', 'слово'],
      ['solo', 'книга'],
      ['coop', 'слово'],
      ['solo'],
    ]) {
      await admin().setUp({ mode });
      if (word) await bob.guess(word);
      world.wait(DAY);
    }
    for (const date of [inDays(0), inDays(1), january(20), 'скоро', january(4)])
      await archive(bob, date);
    await ann.suggestions('wordz archive', 'date', '');
    const question = await archive(ann, '4/1');
    await ann.press(question, question.buttons[1]);
    for (let day = 0; day < 4; day++) {
      const won = await ann.guess('слово');
      await ann.press(won, won.buttons[0]);
    }
    for (const word of ['парус', 'туман'])
      await admin().importList('клуб', word, { mode: 'replace' });
    await archive(bob);
    world.wait(-DAY);
    await archive(admin(), inDays(-1));
  },

  async 'a game by sound, and practice on a list'({ world, player, admin, press, allow }) {
    const words = 'knight night kite tine tap dog cat though write rite zzq'.split(' ');
    allow(
      ...words,
      ...words.map((word) => word.toUpperCase()),
      ...SOUNDS.map((sound) => sound.toUpperCase()),
      'builtin',
      ...world.app.english.define('knight').split(/[^\w-]+/),
    );
    world.app.english.sounds.answers = (length) => (length === 3 ? ['knight/n·eye·t'] : []);
    const ann = player('аня');
    await admin().setUp({ list: 'english-sounds', length: 12 });
    await admin().setUp({ list: 'english-sounds', length: 3, hard_mode: true });
    await press(ann, await ann.play(), 'guess');
    await ann.guess('though', 'zzq', 'tap', 'dog', 'kite', 'cat', 'write', 'rite');
    await ann.run('wordz hint');
    await ann.guess('night');
    for (const word of ['though', 'zzq', 'kite']) await ann.run('wordz challenge', { word });
    for (const action of ['show', 'export'])
      await admin().run(`wordlist ${action}`, { name: 'english-sounds' });
    await admin().run('wordlist show', { name: 'english' });
    await admin().importList('клуб', 'слово');
    for (const list of ['нет', 'клуб', 'english-sounds'])
      await ann.run('wordz practice', { list, length: 12 });
    await ann.run('wordz practice', { list: 'клуб' });
    await ann.send({ kind: 'button', customId: '1:practice:: gone', onPrivateMessage: true });
  },

  async 'the end of a week and a month, with a game that the reset interrupts'({
    world,
    player,
    setUpChannel,
  }) {
    world.setClock('2027-01-31T23:58Z');
    await setUpChannel();
    await player('аня').guess('слово');
    await player('боб').guess('книга');
    await world.posts(3 * MINUTE);
    await player('боб').guess('волна');
  },
};
