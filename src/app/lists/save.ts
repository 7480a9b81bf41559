// Makes a list's next version from its edited words, stores it, and switches the list to it.
import { chooseKeyboardLetters } from '../../engine/language/languages.js';
import { sum } from '../../engine/sum.js';
import { builtInListFor } from '../../words/builtin/lists.js';
import type { Edit, Edited, EditOutcome } from '../../words/edit/edit.js';
import type { Accept } from '../../words/entries.js';
import { type Admin, type App, newId, transaction, type Transaction } from '../core/app.js';
import type { ListVersion } from '../core/records/lists.js';
import { requireVersion } from '../puzzles/answers/answer-sources.js';
import type { Busy } from './lock.js';
import { findList, isReservedName, type NoSuchList, toNameKey } from './names.js';
import {
  type ListState,
  MAX_HELD_WORDS,
  type NotPublished,
  publish,
  type Published,
} from './publish.js';
import { type NewVersion, writeRevision, writeWordSet } from './versions.js';

export interface Changed extends Pick<
  Edited,
  'tally' | 'report' | 'candidates' | 'likelyMeanings'
> {
  readonly kind: 'changed';
  readonly action: Edit['action'] | 'add' | 'remove';
  readonly created: boolean;
  /** Set for an import that can be corrected, by another candidate or the likely meanings. */
  readonly importId?: string;
  /** The list after the change. An `unchanged` list keeps its undo as it was. */
  readonly outcome: Published | (ListState & { readonly kind: 'unchanged' });
}

interface ReservedName {
  readonly kind: 'reserved-name';
  readonly name: string;
}

export type ChangeResult =
  | Changed
  | Exclude<EditOutcome, Edited>
  | NotPublished
  | NoSuchList
  | Busy
  | ReservedName
  | { readonly kind: 'too-many-lists' | 'too-many-held-words' };

interface EditToSave {
  readonly name: string;
  readonly action: Changed['action'];
  /** The list as it is, or undefined if this edit creates it. */
  readonly old: ListState | undefined;
  /** The version that was edited. An undo will go back to it. */
  readonly base: ListVersion | undefined;
  readonly language: string;
  /** What the admin has chosen with this edit, if anything. */
  readonly accept?: Accept | undefined;
  readonly edited: Edited;
}

export async function findListToEdit(
  tx: Transaction,
  guildId: string,
  name: string,
): Promise<ListState | NoSuchList | ReservedName> {
  const found = await findList(tx, guildId, name);
  if (found.kind !== 'found') return isReservedName(name) ? { kind: 'reserved-name', name } : found;
  return { list: found.list, version: await requireVersion(tx, found.list.versionId) };
}

/**
 * Chooses what a list accepts as guesses. The language may come only from the admin's locale, so its
 * dictionary is used only for a list in its script.
 */
function defaultAccept({ old, language, edited }: EditToSave, keyboard: readonly string[]): Accept {
  const [firstLetter] = builtInListFor(language)?.alphabet ?? [];
  const fitsDictionary = firstLetter !== undefined && keyboard.includes(firstLetter);
  if (fitsDictionary && language === 'en') return 'dictionary';
  // An admin who brings the guesses of another language does not want English ones among them.
  if (edited.words.counts.guesses > 0) return 'list';
  // A list may be older than its language's dictionary, and an edit must not change what it accepts.
  const tookAnything = old?.version.language === language && old.version.accept === 'anything';
  return fitsDictionary && !tookAnything ? 'dictionary' : 'anything';
}

function nextVersion(id: string, guildId: string, edit: EditToSave): NewVersion {
  const { old, language } = edit;
  const { counts } = edit.edited.words;
  const letters = new Set(Object.keys(counts.letterCounts));
  const keyboard = chooseKeyboardLetters(language, letters, sum(counts.lengths));
  const chosen = edit.accept ?? (old?.version.acceptChosen ? old.version.accept : undefined);
  return {
    id,
    guildId,
    language,
    accept: chosen ?? defaultAccept(edit, keyboard),
    acceptChosen: chosen !== undefined,
    alphabet: keyboard.join(' '),
    ...counts,
  };
}

function changesNothing({ old, base, edited }: EditToSave, version: NewVersion): boolean {
  if (!old || base?.id !== old.version.id || !edited.unchanged) return false;
  const settings = ['language', 'accept', 'acceptChosen'] as const;
  return settings.every((key) => version[key] === old.version[key]);
}

/** Old word sets count towards the limit only when another is to be stored, so small edits still work. */
async function holdsTooMany(tx: Transaction, guildId: string, edited: Edited): Promise<boolean> {
  const inOldSets = 'pages' in edited.words ? await tx.versions.countHeldWords(guildId, tx.now) : 0;
  return inOldSets + (await tx.entries.countRemoved(guildId)) > MAX_HELD_WORDS;
}

/** Call this under the list lock. `finish` runs in the transaction in which the edit takes effect. */
export async function saveEdit(
  app: App,
  { guildId }: Admin,
  edit: EditToSave,
  finish = (_tx: Transaction, changed: Changed): Promise<Changed> => Promise.resolve(changed),
): Promise<ChangeResult> {
  const { name, action, old, base, edited } = edit;
  const { words, tally, report, candidates, likelyMeanings } = edited;
  const found = { tally, report, candidates, likelyMeanings };
  const changed = { kind: 'changed', action, created: !base, ...found } as const;
  const id = newId({ now: app.clock(), random: app.random });
  const version = nextVersion(id, guildId, edit);
  if (old && changesNothing(edit, version)) {
    const outcome = { kind: 'unchanged', ...old } as const;
    return transaction(app, (tx) => finish(tx, { ...changed, outcome }));
  }
  if (await transaction(app, (tx) => holdsTooMany(tx, guildId, edited)))
    return { kind: 'too-many-held-words' };

  if ('pages' in words) await writeWordSet(app, version, words.pages);
  return transaction(app, async (tx) => {
    // The lock can lapse, and a process that stalled must not overwrite a later change.
    const current = await findList(tx, guildId, name);
    const versionId = current.kind === 'found' ? current.list.versionId : undefined;
    if (versionId !== old?.version.id) return { kind: 'busy' };

    if (base && 'added' in words) await writeRevision(tx, version, base, words);
    const list = old?.list ?? { id, guildId, name, nameKey: toNameKey(name) };
    const outcome = await publish(tx, {
      ...list,
      versionId: id,
      previousVersionId: base?.id ?? null,
    });
    return outcome.kind === 'published' ? finish(tx, { ...changed, outcome }) : outcome;
  });
}
