// The built-in list in the language that a player or an admin reads.
import { type BuiltInList, builtInListFor, DEFAULT_LIST } from '../../words/builtin/lists.js';
import { type Actor, type App, transaction, type Transaction } from '../core/app.js';
import { loadOwnLists, nameAmong } from './names.js';

export interface OwnLanguageList {
  readonly list: BuiltInList;
  /** The name that means this list in the actor's server. */
  readonly name: string;
}

/** Gives undefined for English, which every channel starts with, and for a language with no list. */
export async function findOwnLanguageList(
  tx: Transaction,
  { locale, guildId }: Actor,
): Promise<OwnLanguageList | undefined> {
  const list = builtInListFor(locale);
  if (!list || list === DEFAULT_LIST) return undefined;
  return { list, name: nameAmong(list, await loadOwnLists(tx, guildId)) };
}

export async function ownLanguageListName(app: App, actor: Actor): Promise<string | undefined> {
  return (await transaction(app, (tx) => findOwnLanguageList(tx, actor)))?.name;
}
