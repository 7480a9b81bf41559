// Random commands, clicks, clock moves and restarts across every kind of game. `Run` checks each step.
import { expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../../src/engine/time/calendar.js';
import { ADMIN_ACTIONS, setUpServer } from './admin-actions.js';
import { type Action, PLAYER_ACTIONS } from './player-actions.js';
import { TO_REACH } from './reached.js';
import { Run } from './run.js';
import { PLACES, SERVER_PLACES } from './server.js';

const SEED = Number(process.env.SEED ?? 1);
/** Asks for this many long runs as well, from `SEED` on. */
const LONG_RUNS = Number(process.env.LONG_RUNS ?? 0);
const STEPS = { least: 300, long: 1500 };
const STEPS_SHOWN = 12;

const waitAndTidy =
  (...times: number[]): Action =>
  async (run) => {
    await run.wait(run.pick(times));
    if (!run.oneIn(3)) await run.tidy();
  };

/** Stops just before a puzzle closes, or just after. */
const waitForReset: Action = (run) => {
  const ahead = run.tables.puzzles.map(({ closesAt }) => closesAt - run.world.now);
  const next = Math.min(DAY, ...ahead.filter((time) => time > MINUTE));
  return run.wait(next + run.pick([-MINUTE, 0, MINUTE]));
};

const waitWithDmsClosed: Action = async (run) => {
  run.world.directMessages.failure = { kind: 'closed' };
  await run.wait(2 * HOUR);
  run.world.directMessages.failure = undefined;
};

const OTHER_ACTIONS: [number, Action][] = [
  [8, (run) => run.wait(run.pick([1, 6, 11]) * MINUTE)],
  [3, waitForReset],
  [3, waitAndTidy(3 * HOUR, 11 * HOUR, DAY)],
  [1, waitAndTidy(DAY, 2 * DAY, 8 * DAY, 35 * DAY)],
  [2, (run) => run.start()],
  [1, waitWithDmsClosed],
];

const asAdmin =
  (action: Action): Action =>
  async (run) => {
    const admin = run.pick(run.admins);
    if (admin) await action(run, admin, run.pick(SERVER_PLACES));
  };

const ACTIONS = [
  ...PLAYER_ACTIONS,
  ...ADMIN_ACTIONS.map(([count, action]) => [count, asAdmin(action)] as const),
  ...OTHER_ACTIONS,
].flatMap(([count, action]) => Array<Action>(count).fill(action));

/** Actions are dealt like cards, so that each comes up once before any round starts again. */
async function play(seed: number, isDone: (run: Run) => boolean) {
  const run = new Run(seed);
  const left: Action[] = [];
  try {
    await run.start();
    await setUpServer(run);
    while (!isDone(run)) {
      if (left.length === 0) left.push(...ACTIONS);
      const [action] = left.splice(run.random(left.length), 1);
      if (run.absent.size > 2 || run.oneIn(40)) run.absent.delete([...run.absent][0]);
      await action(run, run.pick(run.present), run.pick(PLACES));
    }
  } catch (error) {
    const last = run.steps.slice(-STEPS_SHOWN).join('\n');
    error.message = `SEED=${seed} fails at step ${run.steps.length}. The last steps:\n${last}\n\n${error.message}`;
    throw error;
  }
  return run;
}

const notReached = ({ reached }: Run) => TO_REACH.filter((name) => !reached.has(name));

it('keeps its secrets, its sums and its promises of privacy, whatever is done', async () => {
  // Any change to the bot can change a seed's course, so the run goes on until it has done everything.
  const run = await play(SEED, (run) => {
    const { length } = run.steps;
    return length >= STEPS.long * 2 || (length >= STEPS.least && notReached(run).length === 0);
  });
  expect(notReached(run)).toEqual([]);
});

for (let seed = SEED; seed < SEED + LONG_RUNS; seed++)
  it(`does so for ${STEPS.long} steps from seed ${seed}`, () =>
    play(seed, ({ steps }) => steps.length >= STEPS.long));
