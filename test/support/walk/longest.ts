// The scenes that make each reply as long as it can be.
import { LARGEST_SOUND_GUESSES } from '../../../scripts/pictures/examples.js';
import { MAX_LISTS } from '../../../src/app/lists/publish.js';
import { MIN_ANSWERS_TO_SHOW } from '../../../src/app/puzzles/answers/answer-sources.js';
import { MAX_CLUE_LENGTH } from '../../../src/app/puzzles/answers/chosen-word.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { MAX_MEANING_LENGTH } from '../../../src/words/limits.js';
import { madeUp } from '../world.js';
import type { Scenes, Stage } from './stage.js';

/** Markdown is escaped, which doubles its length. */
const marks = (length: number, mark = '*') => mark.repeat(length);
const id = (number: number) => `1${String(number).padStart(18, '0')}`;
const CLUE = marks(MAX_CLUE_LENGTH);
const MEANING = `я${'~'.repeat(MAX_MEANING_LENGTH - 1)}`;
const LIST = marks(50);
const LETTERS = 'абвгдежзиклм';
const ANSWER = `${LETTERS.slice(0, 8)}цклм`;
/** Each rules out only itself, and has letters both in and out of place. That takes the most words. */
const MISSES = Array.from(
  'нопрстуфх',
  (letter) => `${LETTERS.slice(0, 8)}${letter}${[...LETTERS.slice(9)].reverse().join('')}`,
);
/** With this many answers, a review names the words that are left. */
const OTHER_ANSWERS = madeUp(MIN_ANSWERS_TO_SHOW, 'я'.repeat(9));
const BOT_LACKS = ['ViewChannel', 'SendMessagesInThreads', 'AttachFiles', 'ReadMessageHistory'];

/** People whose ids and names are as long as Discord allows, in one channel. */
function crowd({ player }: Stage, size: number) {
  const place = { channelId: id(0), displayName: marks(32) };
  const people = Array.from({ length: size }, (_, number) => player(id(number + 1), place));
  return { admin: player(id(999), { ...place, managesServer: true }), people };
}

/** Sets up twelve letters and ten guesses, and opens a day that has a clue and a meaning. */
async function setUpLongest({ world, inDays }: Stage, admin, settings = {}) {
  const file = `word\tmeaning\n${[ANSWER, ...MISSES, ...OTHER_ANSWERS].map((word) => `${word}\t${MEANING}`).join('\n')}`;
  await admin.importList(LIST, file, { meanings: 'B', language: 'ru' });
  await admin.setUp({ list: LIST, max_guesses: 10, ping_role: id(77), ...settings });
  await admin.run('wordz-admin schedule', { date: inDays(1), word: ANSWER, clue: CLUE });
  world.wait(DAY);
}

async function readHelp(who) {
  const first = await who.run('wordz help');
  for (const { label } of first.menu.options) await who.choose(first, label);
}

export const LONGEST: Scenes = {
  async 'the longest solo day, at the end of a week and a month'(stage) {
    const { world, press } = stage;
    const { admin, people } = crowd(stage, 26);
    world.setClock('2027-01-30T12:00Z');
    await setUpLongest(stage, admin);
    const [first, ...others] = people;
    const finished = [];
    for (const who of [admin, ...people.slice(0, 5)]) {
      await who.guess(...MISSES);
      await press(who, await who.play(), 'guess');
      await who.run('wordz hint');
      finished.push(await who.guess(ANSWER));
    }
    await world.posts();
    for (const [turns, who] of others.slice(4).entries())
      await who.guess(...MISSES.slice(0, turns < 9 ? turns : 0), ANSWER);
    await world.posts();
    for (const button of ['guesses', 'review', 'share']) await press(first, finished[1], button);
    await first.guess(ANSWER);
    await admin.guess(ANSWER);
    await first.run('wordz stats');
    await first.run('wordz stats', { versus: id(2) });
    for (const scope of ['channel', 'server']) await first.run('wordz leaderboard', { scope });
    await readHelp(first);
    await world.posts(DAY);
    const late = stage.player(id(50), { channelId: id(0) });
    await late.run('wordz archive');
    await late.guess(...MISSES, ANSWER);
  },

  async 'the fullest page of short boards'(stage) {
    const { admin, people } = crowd(stage, 13);
    await admin.setUp();
    const boards = [];
    for (const who of people) {
      await who.guess('crane', 'moist', 'bulky', 'fudge', 'whelp');
      await who.run('wordz hint');
      boards.push(await stage.confirm(who, 'wordz giveup'));
    }
    await stage.press(people[0], boards[0], 'guesses');
    await stage.world.posts();
  },

  async 'the longest co-op day'(stage) {
    const { admin, people } = crowd(stage, 10);
    await setUpLongest(stage, admin, { mode: 'coop' });
    for (const [turn, word] of MISSES.entries()) await people[turn].guess(word);
    await people[0].run('wordz hint');
    await stage.world.posts();
    await people[9].guess(ANSWER);
    await people[9].guess(ANSWER);
    await people[9].run('wordz review');
    await readHelp(admin);
    await stage.world.posts();
    await stage.world.posts(DAY);
  },

  async 'the longest challenge'(stage) {
    const { admin, people } = crowd(stage, 11);
    await setUpLongest(stage, admin);
    const card = await admin.challenge({ word: ANSWER, clue: CLUE });
    for (const [index, who] of people.entries()) {
      await stage.press(who, card, 'play');
      await who.guess(...MISSES.slice(index < 6 ? 0 : 8), ...(index < 6 ? [ANSWER] : []));
    }
    for (const wait of [0, DAY]) {
      stage.world.wait(wait);
      for (const who of [admin, people[10]]) await stage.press(who, card, 'results');
    }
  },

  async 'the longest games by sound'(stage) {
    const { admin, people } = crowd(stage, 10);
    const words =
      `${LARGEST_SOUND_GUESSES} contribution accomplishment demonstration specification communication`.split(
        ' ',
      );
    const openDay = async (mode: string) => {
      await admin.setUp({ list: 'english-sounds', max_guesses: 10, mode });
      const options = { date: stage.inDays(1), word: words.at(-1), clue: CLUE };
      await admin.run('wordz-admin schedule', options);
      stage.world.wait(DAY);
    };
    await openDay('solo');
    await readHelp(admin);
    for (const who of people.slice(0, 2))
      await stage.press(who, await who.guess(...words), 'guesses');
    await stage.world.posts();
    await openDay('coop');
    for (const [turn, word] of words.entries()) {
      await people[turn].guess(word);
      if (turn === 8) await people[turn].run('wordz hint');
    }
    await admin.guess(words[0]);
  },

  async 'the longest queue, panel and page of hidden players'(stage) {
    const { admin, people } = crowd(stage, 26);
    await setUpLongest(stage, admin, { announce: false, ping_role: undefined });
    for (let day = 20; day <= 31; day++)
      await admin.run('wordz-admin schedule', {
        date: stage.january(day),
        word: ANSWER,
        clue: CLUE,
      });
    await admin.run('wordz-admin schedule');
    await people[0].guess(ANSWER);
    await admin.importList(marks(50, '_'), 'пустыня');
    stage.world.platform.roleState = async () => 'unmentionable';
    await admin.in({ botLacks: BOT_LACKS }).setUp({
      ...{ list: marks(50, '_'), length: 7, max_guesses: 9, mode: 'coop', reset_time: '1:00' },
      ...{ timezone: 'Kiritimati', hard_mode: true, marking: 'lenient', hints: false },
      ...{ challenges: false, announce: true, ping_role: id(77) },
    });
    for (const { name } of people)
      await admin.run('wordz-admin leaderboard', { action: 'hide', player: name });
    await admin.run('wordz-admin leaderboard', { action: 'show' });
  },

  async 'the longest import report and list of lists'(stage) {
    const { admin } = crowd(stage, 0);
    const rows = [
      ...Array.from({ length: 10 }, (_, extra) => `їґў${LETTERS.slice(0, extra)}`),
      ...['shit', 'bitch', 'shit', 'я', 'я'.repeat(40)],
      ...Array.from('123456', (digit) => digit + marks(40)),
    ].map((word) => [word, `${MEANING} ${MEANING}`, 'кот', 'пёс', 'лис'].join('\t'));
    const header = ['word', ...Array.from('абвг', (letter) => letter + marks(40))].join('\t');
    const file = [`я ${marks(40)}`, header, ...rows].join('\n');
    await admin.importList(LIST, file, { language: 'en' });
    for (let number = 1; number <= 12; number++) {
      const there = admin.in({ channelId: id(number) });
      await there.setUp({ list: LIST });
      if (number % 2) await stage.confirm(there, 'wordz giveup');
    }
    await admin.importList(LIST, `${file}\nслово\tя`, { meanings: 'B' });
    await admin.importList(LIST, file, { column: marks(100) });
    for (const action of ['show', 'undo', 'delete'])
      await admin.run(`wordlist ${action}`, { name: LIST });
    for (let list = 1; list < MAX_LISTS; list++) {
      await admin.importList(`${marks(48)}${list}`, 'кот\nпёс', { language: 'sr-Cyrl-BA' });
      if (list === 9 || list === MAX_LISTS - 1) await admin.run('wordlist show');
    }
    await admin.run('wordlist show', { name: marks(50, '_') });
    await admin.run('wordz-admin status');
  },
};
