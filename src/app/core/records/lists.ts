import type { Accept, Entry, ImportMode, WordCounts, WordKind } from '../../../words/entries.js';

/** How guesses are judged. A puzzle keeps its own copy, so its boards outlive the list. */
export interface Matching {
  readonly language: string;
  readonly accept: Accept;
  /** The letters to offer, in order, separated by spaces. Empty when there are too many to show. */
  readonly alphabet: string;
}

export interface WordList {
  readonly id: string;
  readonly guildId: string;
  readonly name: string;
  /** The name with its case folded. It is unique in a server. */
  readonly nameKey: string;
  readonly versionId: string;
  /** The version that `/wordlist undo` goes back to. */
  readonly previousVersionId: string | null;
}

/** Stored words that versions of a list share. Each entry has the revisions that added and removed it. */
export interface WordSet {
  readonly id: string;
  readonly guildId: string;
  /** The latest revision. The words that the set was made with are revision 0. */
  readonly revision: number;
}

/** A word set as it was at one revision. */
export interface SetRevision {
  readonly setId: string;
  readonly revision: number;
}

/** A list's words and settings at one time. It never changes, so a puzzle can rely on it. */
export interface ListVersion extends Matching, SetRevision, WordCounts {
  readonly id: string;
  readonly guildId: string;
  /** Whether an admin chose `accept`. If not, it follows the language and the guesses. */
  readonly acceptChosen: boolean;
}

/** A list's latest import, kept so that an admin can choose another column of the same file. */
export interface ListImport {
  readonly listId: string;
  readonly id: string;
  /** Where the file can be fetched again. */
  readonly address: string;
  readonly action: ImportMode;
  readonly kind: WordKind;
  /** The `column` option, if it was given. */
  readonly wordColumn: string | null;
  /** The `meanings` option that selects the column which the meanings came from, if any did. */
  readonly meaningColumn: string | null;
  /** The version before the import. Null if the import created the list. */
  readonly baseVersionId: string | null;
  /** The version after the import. */
  readonly versionId: string;
  readonly keepUntil: number;
}

export interface ListRepository {
  find(id: string): Promise<WordList | undefined>;
  /** A server's lists, in order of name. */
  inGuild(guildId: string): Promise<WordList[]>;
  save(list: WordList): Promise<void>;
  remove(id: string): Promise<void>;
  lastImport(listId: string): Promise<ListImport | undefined>;
  saveImport(listImport: ListImport): Promise<void>;
  removeOldImports(now: number): Promise<void>;
}

export interface VersionRepository {
  find(id: string): Promise<ListVersion | undefined>;
  add(version: ListVersion): Promise<void>;
  remove(id: string): Promise<void>;
  hasKey(id: string, key: string): Promise<boolean>;
  /** Whether a list's current or previous version is this one (`id`), or has its word set (`setId`). */
  isUsedByList(id: string, by: 'id' | 'setId'): Promise<boolean>;
  /** The best first guess that a review has found for this version, under these game rules. */
  opening(id: string, rules: string): Promise<string | undefined>;
  /** Does nothing if the version has gone. */
  saveOpening(id: string, rules: string, opening: string): Promise<void>;
  /**
   * The versions, in one server or in all, that no list, undo or open puzzle needs. A puzzle that
   * closed after `closedAfter` keeps its version too, if a list still uses that version's word set.
   */
  unused(
    now: number,
    closedAfter: number,
    guildId?: string,
  ): Promise<Pick<ListVersion, 'id' | 'guildId' | 'setId'>[]>;
  /** The size of the server's word sets that open puzzles use, and no list or undo does. */
  countHeldWords(guildId: string, now: number): Promise<number>;
}

/** Word sets and their entries. A read gives only the entries that the set had at that revision. */
export interface EntryRepository {
  /** The entries from position `from` up to, but not including, `to`. */
  between(words: SetRevision, from: number, to: number): Promise<Entry[]>;
  at(words: SetRevision, positions: readonly number[]): Promise<Entry[]>;
  withKeys(words: SetRevision, keys: readonly string[]): Promise<Entry[]>;
  addSet(set: WordSet): Promise<void>;
  /** Adds a revision to the set. It has the words of `base`, which need not be the latest. */
  startRevision(base: SetRevision): Promise<SetRevision>;
  add(latest: SetRevision, entries: readonly Entry[]): Promise<void>;
  /** Marks entries as removed. Earlier revisions still have them. */
  remove(latest: SetRevision, positions: readonly number[]): Promise<void>;
  /** How many entries the server's word sets keep although they are marked as removed. */
  countRemoved(guildId: string): Promise<number>;
  /** Deletes a page of the removed entries that no version has. Returns true if more may be left. */
  deleteSomeRemoved(setId: string): Promise<boolean>;
  /** The ids of the word sets, in one server or in all, that no version uses. */
  unusedSets(guildId?: string): Promise<string[]>;
  /** Deletes a page of a word set, or else the rest of it. Returns true if more is left. */
  deleteSomeOfSet(setId: string): Promise<boolean>;
}
