// What an admin may do next.
import { DAY } from '../../../src/engine/time/calendar.js';
import { confirm } from './clicks.js';
import { type Action, autocomplete, choose, chooseWord, command } from './player-actions.js';
import { playOn, some } from './player-actions.js';
import type { Run } from './run.js';
import { CHANNELS, PEOPLE, type Person } from './server.js';
import { BUILT_IN, meaningOf, OWN_LISTS, SCHEDULED_CLUES } from './words.js';

const LISTS = Object.keys(OWN_LISTS);
const SETTINGS = {
  list: [...LISTS, 'english', 'english-sounds', 'spanish'],
  length: [0, 5, 6],
  max_guesses: [3, 6, 10],
  mode: ['solo', 'coop'],
  timezone: ['UTC', 'Kiritimati', 'Honolulu', 'Berlin'],
  reset_time: ['0:00', '9:30', '23:00'],
  hard_mode: [true, false],
  marking: ['counted', 'lenient'],
  hints: [true, true, false],
  challenges: [true, true, false],
  announce: [true, true, false],
  language: ['en', 'de', 'pl', 'ru', 'tr'],
};

function importList(run: Run, admin: Person, name: string, words: string[], options = {}) {
  const address = `upload${run.steps.length}`;
  const rows = words.map((word) => `${word},${meaningOf(word)}`);
  run.world.uploads.set(address, Buffer.from(['Word,Meaning', ...rows].join('\n')));
  const file = run.world.platform.reopen(address);
  return run.command(admin, 'general', 'wordlist import', {
    name,
    file,
    meanings: 'B',
    ...options,
  });
}

export async function setUpServer(run: Run) {
  const [admin] = run.admins;
  await importList(run, admin, 'small', OWN_LISTS.small);
  // A review is much quicker if it need not try the dictionary's words.
  await importList(run, admin, 'large', OWN_LISTS.large, { accept: 'anything' });
  for (const [place, options] of Object.entries(CHANNELS))
    await run.command(admin, place, 'wordz-admin setup', options);
}

const changeList: Action = async (run, admin, place) => {
  const name = run.pick(LISTS);
  const words = [run.pick(OWN_LISTS[name]), run.pick(OWN_LISTS[name])].join(' ');
  const change = (action: string, options = {}) =>
    confirm(run, admin, place, `wordlist ${action}`, { name, ...options });
  const kept = OWN_LISTS[name].filter(() => !run.oneIn(20));
  await run.pick([
    () => change('add', { words }),
    () => change('remove', { words }),
    () => change('settings', some(run, { language: ['en', 'es'], accept: ['anything', 'list'] })),
    () => importList(run, admin, name, kept, some(run, { mode: ['replace'] })),
    () => change(run.pick(['show', 'export', 'delete'])),
  ])();
  if (run.oneIn(3)) await change('undo');
};

const schedule: Action = async (run, admin, place) => {
  const date = run.pick(['tomorrow', 'tomorrow', 'in 2 days', 'in 3 days']);
  const [word, clue] = [chooseWord(run, admin, place), choose(run, admin, SCHEDULED_CLUES)];
  await run.command(admin, place, 'wordz-admin schedule', { date, word, clue });
  await run.command(run.pick(run.admins), place, 'wordz-admin schedule');
  if (run.oneIn(2)) return;
  await run.wait(DAY);
  for (const player of [admin, run.pick(run.present)]) {
    await run.command(player, place, 'wordz play');
    await playOn(run, player, place);
  }
};

const leaderboard =
  (...actions: string[]): Action =>
  (run, admin, place) => {
    const action = run.pick(actions);
    const player = ['hide', 'show'].includes(action) ? run.pick(PEOPLE).userId : undefined;
    return confirm(run, admin, place, 'wordz-admin leaderboard', { action, player });
  };

const reroll: Action = async (run, admin, place) => {
  if (run.oneIn(2)) await playOn(run, run.pick(run.present), place);
  await confirm(run, admin, place, 'wordz-admin reroll');
};

/** Half of the time it blocks a word that has been drawn, which may be today's. */
const block: Action = (run, admin, place) => {
  const drawn = run.tables.draws.map(({ word }) => word.split('/')[0]);
  const word = run.pick(run.oneIn(2) ? drawn : BUILT_IN.answers) ?? 'crane';
  return run.command(admin, place, 'wordz-admin block', { word });
};

const unblock: Action = (run, admin, place) =>
  run.command(admin, place, 'wordz-admin unblock', run.pick(run.tables.blocks) ?? { word: 'emu' });

/** Each action, after how often it comes up. */
export const ADMIN_ACTIONS: [number, Action][] = [
  [
    2,
    (run, admin, place) => run.command(admin, place, 'wordz-admin setup', some(run, SETTINGS, 6)),
  ],
  [2, (run, admin, place) => run.command(admin, place, 'wordz-admin setup', CHANNELS[place])],
  [
    1,
    async (run, admin, place) => {
      await run.command(admin, place, 'wordz-admin disable');
      if (run.oneIn(2)) await run.wait(DAY);
      if (!run.oneIn(4)) await run.command(admin, place, 'wordz-admin setup');
    },
  ],
  [1, command('wordz-admin status')],
  [2, schedule],
  [1, command('wordz-admin schedule', { date: ['tomorrow', 'today'] })],
  [2, reroll],
  [1, block],
  [1, unblock],
  [3, changeList],
  [1, leaderboard('hide')],
  [1, leaderboard('reset')],
  [2, leaderboard('show', 'show', 'undo', 'export')],
  [1, autocomplete(['wordz-admin schedule', 'date'], ['wordz-admin setup', 'list'])],
];
