import { BUILT_IN_LISTS, type BuiltInList } from '../../words/builtin/lists.js';
import { type Admin, type App, transaction, type Transaction } from '../core/app.js';
import type { WordList } from '../core/records.js';

export const MAX_NAME_LENGTH = 50;

export interface NoSuchList {
  readonly kind: 'no-such-list';
  readonly name: string;
  /** The lists that the server does have. */
  readonly names: readonly string[];
}

/** Folds a list's name for comparison. Going through upper case also folds ß, ς and Turkish ı. */
export function toNameKey(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replaceAll('İ', 'i')
    .toUpperCase()
    .toLowerCase();
}

export function builtInListNamed(name: string): BuiltInList | undefined {
  return BUILT_IN_LISTS.find((list) => list.name === toNameKey(name));
}

export async function findList(
  tx: Transaction,
  guildId: string,
  name: string,
): Promise<{ readonly kind: 'found'; readonly list: WordList } | NoSuchList> {
  const lists = await tx.lists.inGuild(guildId);
  const list = lists.find(({ nameKey }) => nameKey === toNameKey(name));
  if (list) return { kind: 'found', list };
  return { kind: 'no-such-list', name, names: lists.map((each) => each.name) };
}

export async function listNames(app: App, { guildId }: Admin): Promise<string[]> {
  return (await transaction(app, (tx) => tx.lists.inGuild(guildId))).map(({ name }) => name);
}
