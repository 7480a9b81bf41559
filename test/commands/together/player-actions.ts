// What a player may do next. An action takes one step or several.
import { DAY } from '../../../src/engine/time/calendar.js';
import { click, confirm, guess, press } from './clicks.js';
import type { Run } from './run.js';
import { PEOPLE, type Person } from './server.js';
import { CHOSEN } from './words.js';

export type Action = (run: Run, person: Person, place: string) => Promise<unknown>;

/** Gives each option one time in `oneIn`, with any of its values. */
export const some = (run: Run, options: Record<string, unknown[]>, oneIn = 2) =>
  Object.fromEntries(
    Object.entries(options).flatMap(([name, values]) =>
      run.oneIn(oneIn) ? [[name, run.pick(values)]] : [],
    ),
  );

/** A word that nobody else has chosen. */
export function choose(run: Run, person: Person, words: readonly string[]) {
  const word = run.pick(words.filter((each) => (run.chosenBy.get(each) ?? person) === person));
  if (word) run.chosenBy.set(word, person);
  return word ?? 'crane';
}

export const chooseWord = (run: Run, person: Person, place: string) =>
  choose(run, person, place === 'sounds' ? CHOSEN.bySound : CHOSEN.spelled);

/** Makes a few wrong guesses. It then usually wins, and may click on the last board. */
export async function playOn(run: Run, person: Person, place: string) {
  for (let misses = run.pick([0, 0, 1, 1, 3, 6]); misses > 0; misses--)
    await guess(run, person, place, false);
  const seen = await guess(run, person, place, !run.oneIn(4));
  if (run.oneIn(2)) await click(run, person, { seen, place, viewer: person });
}

const thenPlay =
  (name: string, options: Record<string, unknown[]> = {}): Action =>
  async (run, person, place) => {
    await run.command(person, place, name, some(run, options, 3));
    await playOn(run, person, place);
  };

export const command =
  (name: string, options: Record<string, unknown[]> = {}): Action =>
  (run, person, place) =>
    run.command(person, place, name, some(run, options));

export const autocomplete =
  (...options: [name: string, option: string][]): Action =>
  (run, person, place) => {
    const [[name, option], typed] = [run.pick(options), run.pick(['', '', 'l', '2027'])];
    return run.send(person, place, { kind: 'autocomplete', name, option, typed });
  };

const challenge =
  (isRace: boolean): Action =>
  async (run, person, place) => {
    const friend = place === 'dm' ? person : run.pick(run.present);
    const before = run.shown.length;
    await run.command(person, place, 'wordz challenge', {
      ...(!isRace && { word: chooseWord(run, person, place) }),
      ...some(run, { player: [friend.userId], clue: ['A **bird** <@1>'] }, 4),
    });
    const card = run.shown.slice(before).find(({ viewer }) => !viewer);
    if (!card) return;
    const [play, results] = card.seen.ids;
    await press(run, friend, place, play, true);
    await playOn(run, friend, place);
    await press(run, place === 'dm' ? person : run.pick(run.present), place, results, true);
  };

/** Most clicks are on recent messages, and by whoever was sent them. */
const clickAnything: Action = async (run, person) => {
  const shown = run.pick(run.oneIn(3) ? run.shown : run.shown.slice(-15));
  const isOwn = run.present.includes(shown.viewer) && !run.oneIn(5);
  await click(run, isOwn ? shown.viewer : person, shown);
};

const exportData: Action = (run, person, place) =>
  run.command(person, place, 'wordz privacy', { action: 'export' });

/** Leaves games unfinished until they have closed, and then comes back to them. */
const abandonGames: Action = async (run, person, place) => {
  const boards = [];
  for (const kind of ['play', 'practice', 'archive']) {
    await run.command(person, place, `wordz ${kind}`);
    boards.push(await guess(run, person, place, false));
  }
  await run.wait(DAY);
  await exportData(run, person, place);
  for (const seen of boards) await click(run, person, { seen, place, viewer: person });
};

const IDS = PEOPLE.map(({ userId }) => userId);
const DATES = ['yesterday', '2 days ago', 'last friday', 'today', 'tomorrow'];

/** Each action, after how often it comes up. */
export const PLAYER_ACTIONS: [number, Action][] = [
  [12, thenPlay('wordz play')],
  [3, (run, person, place) => guess(run, person, place, run.oneIn(3))],
  [3, thenPlay('wordz practice', { length: [0, 5, 6], list: ['large', 'small', 'spanish'] })],
  [4, thenPlay('wordz archive', { date: DATES })],
  [2, challenge(false)],
  [2, challenge(true)],
  [20, clickAnything],
  [
    2,
    async (run, person, place) => {
      for (let count = 0; count < 3; count++) await guess(run, person, place, false);
      await run.command(person, place, 'wordz hint');
    },
  ],
  [2, (run, person, place) => confirm(run, person, place, 'wordz giveup')],
  [1, command('wordz review')],
  [1, command('wordz help')],
  [1, command('wordz stats', { player: IDS, versus: IDS })],
  [1, command('wordz leaderboard', { period: ['today', 'month', 'all'], scope: ['server'] })],
  [2, command('wordz remind', { hours: [0, 1, 12, 23] })],
  [
    2,
    command('wordz preferences', {
      board: ['picture', 'text'],
      colors: ['standard', 'high-contrast'],
      hard_mode: [true, false, false],
      share_guesses: [true, false],
      language: ['automatic', 'en', 'fr', 'it', 'nl', 'pl', 'pt', 'tr'],
    }),
  ],
  [1, autocomplete(['wordz archive', 'date'], ['wordz practice', 'list'])],
  [2, exportData],
  [1, abandonGames],
  [
    1,
    async (run, person, place) => {
      if (run.oneIn(2)) await playOn(run, person, place);
      await confirm(run, person, place, 'wordz privacy', { action: 'delete' });
    },
  ],
];
