import { type Admin, type App, transact, type Tx } from '../core/app.js';
import { BUILT_IN_LISTS, type BuiltInList } from '../../words/builtin/lists.js';
import type { WordList } from '../core/records.js';

export const MAX_NAME_LENGTH = 50;

export interface NoSuchList {
  readonly kind: 'no-such-list';
  readonly name: string;
  /** The lists that the server does have. */
  readonly names: readonly string[];
}

/** Going through upper case first folds ß, ς and Turkish ı too. */
export function nameKeyOf(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replaceAll('İ', 'i')
    .toUpperCase()
    .toLowerCase();
}

export function builtInListNamed(name: string): BuiltInList | undefined {
  return BUILT_IN_LISTS.find((list) => list.name === nameKeyOf(name));
}

export async function findList(
  tx: Tx,
  guildId: string,
  name: string,
): Promise<{ readonly kind: 'found'; readonly list: WordList } | NoSuchList> {
  const lists = await tx.lists.inGuild(guildId);
  const list = lists.find(({ nameKey }) => nameKey === nameKeyOf(name));
  if (list) return { kind: 'found', list };
  return { kind: 'no-such-list', name, names: lists.map((each) => each.name) };
}

export async function listNames(app: App, { guildId }: Admin): Promise<string[]> {
  return (await transact(app, (tx) => tx.lists.inGuild(guildId))).map(({ name }) => name);
}
