// A day's results, for any number of players, within one message.
import type { Names } from '../../app/core/display-names.js';
import type { Puzzle, Result } from '../../app/core/records.js';
import { HINT_MARK } from '../common/marks.js';
import { someOf, user } from '../common/text.js';

function labelOf({ status, guesses }: Result, puzzle: Puzzle, closed: boolean): string {
  if (status === 'open') return closed ? 'Unfinished' : 'Playing';
  return `${status === 'won' ? guesses : 'X'}/${puzzle.maxGuesses}`;
}

/** A line for each score. The results come best first, and so do the players that there is `room` to name. */
export function resultLines(
  results: readonly Result[],
  puzzle: Puzzle,
  closed: boolean,
  names: Names,
  room: number,
): string[] {
  const groups = new Map<string, string[]>();
  for (const result of results) {
    const label = labelOf(result, puzzle, closed);
    const group = groups.get(label) ?? [];
    groups.set(label, group);
    group.push(user(result.userId, names) + (result.hinted ? ` ${HINT_MARK}` : ''));
  }

  return [...groups].map(([label, players], index) => {
    // Every later group keeps a name at least.
    const most = Math.max(1, Math.min(players.length, room - (groups.size - index - 1)));
    room -= most;
    return `**${label}** ${someOf(players, most)}`;
  });
}
