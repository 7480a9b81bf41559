// Guesses, and clicks on whatever a message offers.
import { transaction } from '../../../src/app/core/app.js';
import { findGame, type GameTarget } from '../../../src/app/play/find-game.js';
import { makeCustomId, parseCustomId } from '../../../src/discord/payloads/custom-id.js';
import { plainWord } from '../../../src/engine/language/sounds.js';
import type { Run, Shown } from './run.js';
import { actorIn, type Person } from './server.js';
import { missesFor } from './words.js';

/** Finds the puzzle that a guess would go to, because an answer typed into another is no secret. */
async function peek(run: Run, person: Person, place: string, target: GameTarget) {
  const rollBack = new Error('A look must not open the day');
  let puzzle;
  await transaction(run.world.app, async (tx) => {
    const found = await findGame(tx, actorIn(place, person), target);
    puzzle = found.board?.puzzle;
    throw rollBack;
  }).catch((error) => {
    if (error !== rollBack) throw error;
  });
  // A puzzle that this look drew has gone again.
  return run.tables.puzzles.find(({ id }) => id === puzzle?.id);
}

async function chooseGuess(run: Run, person: Person, place: string, target: GameTarget, wins) {
  const puzzle = await peek(run, person, place, target);
  if (!puzzle) return 'crane';
  return wins ? plainWord(puzzle.answer) : run.pick(missesFor(puzzle));
}

export async function guess(run: Run, person: Person, place: string, wins: boolean) {
  const word = await chooseGuess(run, person, place, 'current', wins);
  return run.command(person, place, 'guess', { word });
}

/** Presses a button, and fills in any form that it opens. */
export async function press(run: Run, person: Person, place: string, id: string, isPublic = false) {
  const onPrivateMessage = !isPublic;
  const seen = await run.send(person, place, { kind: 'button', customId: id, onPrivateMessage });
  if (seen.kind !== 'form') return seen;
  const [customId] = seen.ids;
  const { name, argument: puzzleId } = parseCustomId(customId);
  const fields =
    name === 'guess'
      ? { text: await chooseGuess(run, person, place, { puzzleId }, run.oneIn(3)) }
      : { reset_time: `${run.random(24)}:30`, max_guesses: String(3 + run.random(8)) };
  return run.send(person, place, { kind: 'form', customId, fields, onPrivateMessage });
}

/** Runs a command, and confirms it if it asks. */
export async function confirm(run: Run, person: Person, place: string, name: string, options?) {
  const { ids } = await run.command(person, place, name, options);
  if (ids[1]?.includes(':cancel:')) await press(run, person, place, ids[0]);
}

/** Uses any one of a message's buttons or menus. */
export function click(run: Run, person: Person, { seen, place, viewer }: Shown) {
  const control = run.pick([...seen.ids, ...seen.menus]);
  if (!control) return undefined;
  if (typeof control === 'string') return press(run, person, place, control, !viewer);
  const { action, options, multiple } = control;
  const one = run.pick(options);
  const chosen = multiple ? options.filter((each) => (each === one) !== !!each.selected) : [one];
  const [customId, values] = [makeCustomId(action), chosen.map(({ value }) => value)];
  return run.send(person, place, { kind: 'menu', customId, values, onPrivateMessage: !!viewer });
}
