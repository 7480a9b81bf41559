import { searchKey } from '../../engine/language/search-key.js';
import {
  BUILT_IN_LISTS,
  BUILT_IN_PREFIX,
  type BuiltInList,
  builtInListNamed,
  DEFAULT_LIST,
} from '../../words/builtin/lists.js';
import { type Admin, type App, transaction, type Transaction } from '../core/app.js';
import type { WordList } from '../core/records/lists.js';

export const MAX_NAME_LENGTH = 50;

export interface NoSuchList {
  readonly kind: 'no-such-list';
  readonly name: string;
  /** The lists that the server does have. */
  readonly names: readonly string[];
}

interface FoundList {
  readonly kind: 'found';
  readonly list: WordList;
}

type AnyList = FoundList | { readonly kind: 'built-in'; readonly list: BuiltInList };

/** Folds a list's name for comparison. Going through upper case also folds ß, ς and Turkish ı. */
export function toNameKey(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replaceAll('İ', 'i')
    .toUpperCase()
    .toLowerCase();
}

/**
 * The names to offer for what has been typed so far. A built-in list is found by any of its names,
 * and after `builtin:` it is offered by its id.
 */
export function matchNames(names: readonly string[], typed: string): string[] {
  const key = searchKey(typed);
  const wantsBuiltIn = key.startsWith(BUILT_IN_PREFIX);
  const wanted = wantsBuiltIn ? key.slice(BUILT_IN_PREFIX.length).trim() : key;
  const matches = names.flatMap((name) => {
    const list = builtInListNamed(name);
    const others = list ? [list.name, ...list.nativeNames].map(searchKey) : [];
    if (list && others.some((each) => each.includes(wanted))) return wantsBuiltIn ? list.id : name;
    return toNameKey(name).includes(toNameKey(typed)) ? name : [];
  });
  return [...new Set(matches)];
}

/** True for the names that always mean a built-in list, which no list of a server may take. */
export function isReservedName(name: string): boolean {
  const key = toNameKey(name);
  return key === DEFAULT_LIST.name || (key.startsWith(BUILT_IN_PREFIX) && !!builtInListNamed(key));
}

/** The name that means a built-in list in a server: its id, if one of these lists has its name. */
export function nameAmong({ id, name }: BuiltInList, own: readonly WordList[]): string {
  return own.some(({ nameKey }) => nameKey === name) ? id : name;
}

export function builtInNames(own: readonly WordList[]): string[] {
  return BUILT_IN_LISTS.map((list) => nameAmong(list, own));
}

export async function loadOwnLists(tx: Transaction, guildId: string | null): Promise<WordList[]> {
  return guildId === null ? [] : tx.lists.inGuild(guildId);
}

/** Finds one of the server's own lists. */
export async function findList(
  tx: Transaction,
  guildId: string | null,
  name: string,
): Promise<FoundList | NoSuchList> {
  const lists = await loadOwnLists(tx, guildId);
  const list = lists.find(({ nameKey }) => nameKey === toNameKey(name));
  if (list) return { kind: 'found', list };
  return { kind: 'no-such-list', name, names: lists.map((each) => each.name) };
}

/**
 * Finds the list that a typed name means. A server's own list wins over a built-in one of the same
 * name, so that a new built-in list changes nothing there. The id, `builtin:NAME`, is always ours.
 */
export async function findAnyList(
  tx: Transaction,
  guildId: string | null,
  name: string,
): Promise<AnyList | NoSuchList> {
  const builtIn = builtInListNamed(name);
  const own = await findList(tx, guildId, name);
  const isBuiltIn = builtIn && (own.kind !== 'found' || isReservedName(name));
  return isBuiltIn ? { kind: 'built-in', list: builtIn } : own;
}

/** The names that `findAnyList` takes. The server's own come first, as Discord shows only 25. */
export async function loadAnyListNames(tx: Transaction, guildId: string): Promise<string[]> {
  const own = await tx.lists.inGuild(guildId);
  return [...own.map(({ name }) => name), ...builtInNames(own)];
}

export function anyListNames(app: App, { guildId }: Admin): Promise<string[]> {
  return transaction(app, (tx) => loadAnyListNames(tx, guildId));
}

export async function listNames(app: App, { guildId }: Admin): Promise<string[]> {
  return (await transaction(app, (tx) => tx.lists.inGuild(guildId))).map(({ name }) => name);
}
