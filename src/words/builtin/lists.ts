// The lists that come with Wordz. A channel names one by its id, as it does a server's own.

export interface BuiltInList {
  /** It holds a colon, so it cannot clash with the id of a server's list. */
  readonly id: string;
  readonly name: string;
  readonly language: string;
  /** The length of its answers in a channel whose admin has given none. */
  readonly length: number;
}

export const DEFAULT_LIST: BuiltInList = {
  id: 'builtin:english',
  name: 'english',
  language: 'en',
  length: 5,
};

export const BUILT_IN_LISTS: readonly BuiltInList[] = [DEFAULT_LIST];

/** Returns undefined for the id of a server's own list. */
export function findBuiltInList(listId: string): BuiltInList | undefined {
  return BUILT_IN_LISTS.find(({ id }) => id === listId);
}
