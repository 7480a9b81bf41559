// The lists that a player may ask to practice on.
import { sum } from '../../../engine/sum.js';
import { findBuiltInList } from '../../../words/builtin/lists.js';
import { type Actor, type App, transaction, type Transaction } from '../../core/app.js';
import type { ListVersion, WordList } from '../../core/records/lists.js';
import { findAnyList, builtInNames } from '../../lists/names.js';
import { loadLists } from '../../lists/publish.js';
import { MIN_ANSWERS_TO_SHOW } from '../../puzzles/answers/answer-sources.js';

/** A board shows its word's length, so a length that few answers have would give the word away. */
export const MIN_ANSWERS_OF_A_LENGTH = 10;

/** A player types a list's name, and a button holds its id. */
export type AskedList = { readonly name: string } | { readonly id: string };

export type NoPracticeList =
  { readonly kind: 'unknown-list'; readonly name: string } | { readonly kind: 'list-deleted' };

export async function findAskedList(
  tx: Transaction,
  guildId: string | null,
  asked: AskedList,
): Promise<Pick<WordList, 'id' | 'name'> | NoPracticeList> {
  if ('name' in asked) {
    const found = await findAnyList(tx, guildId, asked.name);
    return found.kind === 'no-such-list' ? { kind: 'unknown-list', name: asked.name } : found.list;
  }
  const builtIn = findBuiltInList(asked.id);
  if (builtIn) return builtIn;
  const own = await tx.lists.find(asked.id);
  return own?.guildId === guildId ? own : { kind: 'list-deleted' };
}

/** Blocked words are not taken off, as this runs for every key that a player types. */
function seemsLargeEnough({ lengths }: ListVersion): boolean {
  return sum(lengths.filter((count) => count >= MIN_ANSWERS_OF_A_LENGTH)) >= MIN_ANSWERS_TO_SHOW;
}

/** The names of the server's own lists that have enough answers, and then of the built-in ones. */
export async function practiceListNames(app: App, { guildId }: Actor): Promise<string[]> {
  const states = guildId === null ? [] : await transaction(app, (tx) => loadLists(tx, guildId));
  const own = states.map(({ list }) => list);
  return [
    ...states.filter(({ version }) => seemsLargeEnough(version)).map(({ list }) => list.name),
    ...builtInNames(own),
  ];
}
