import { isBySound } from '../../engine/language/sounds.js';
import { DEFAULT_LIST, findBuiltInList } from '../../words/builtin/lists.js';
import { type Admin, type App, idempotentTransaction, type Transaction } from '../core/app.js';
import { type Changes, withChanges } from '../core/changes.js';
import type { Channel } from '../core/records/channels.js';
import {
  DEFAULT_LANGUAGE,
  SETTING_NAMES,
  type SettingName,
  SETTINGS,
  type Settings,
} from '../core/settings.js';
import { findAnyList, loadOwnLists, nameAmong, type NoSuchList } from '../lists/names.js';
import { findOwnLanguageList, type OwnLanguageList } from '../lists/own-language.js';
import { channelAnswers, countAnswersExcept } from '../puzzles/answers/answer-sources.js';
import { answerLength, findPlayingChannel, publicLanguage } from '../puzzles/channels.js';
import {
  type AppliedChange,
  applyChange,
  isNearlyOver,
  todaysPuzzle,
} from '../puzzles/daily-puzzle.js';
import { rescheduleReminders } from '../puzzles/timed/reminder-times.js';
import { refreshLivePost } from '../puzzles/timed/schedule-posts.js';
import { refreshWinnerRole } from '../puzzles/timed/schedule-role.js';
import { type DisplacedWords, rescheduleWords } from '../schedule/closing-times.js';
import { checkChosenRole, freeRole, type RoleFacts, type RoleRefused } from './winner-role.js';

/** A channel's settings as an admin reads them: with the list's name, and defaults filled in. */
export interface NamedSettings extends Channel {
  readonly listName: string;
  readonly length: number;
  readonly announce: boolean;
  readonly bySound: boolean;
  readonly language: string;
  /** False where each player shares in their own language. */
  readonly hasLanguage: boolean;
}

/** What an admin asks `setup` to change. They give the list by its name, not its id. */
export type SetupChanges = Changes<Omit<Settings, 'listId'> & { readonly listName: string }>;

/**
 * `setup` also turns on the channel, and at first its posts. An `edit`, as from the panel's menus,
 * changes only what it is given, so that it never undoes another admin's `disable`.
 */
export type SetupScope = 'setup' | 'edit';

interface SetupOptions {
  readonly scope: SetupScope;
  /** The language of the admin's replies, which a channel takes if it has none yet. */
  readonly adminLanguage: string;
  /** A winner's role is refused unless these, from `askAboutRole`, show that it is safe. */
  readonly roleFacts?: RoleFacts | undefined;
}

export interface SetUp {
  readonly kind: 'set-up';
  /** What was turned on, if anything. A `thread` had followed its parent until now. */
  readonly started: 'first' | 'again' | 'thread' | undefined;
  readonly before: NamedSettings;
  readonly after: NamedSettings;
  readonly changed: readonly SettingName[];
  readonly applied: AppliedChange;
  readonly displaced: DisplacedWords;
  /** The list in the admin's language, if this first `setup` has left the channel on English. */
  readonly offer: OwnLanguageList | undefined;
}

export type SetupResult =
  | SetUp
  | NoSuchList
  | { readonly kind: 'not-on' }
  | RoleRefused
  | { readonly kind: 'ping-everyone' }
  | { readonly kind: 'ping-without-posts' }
  | { readonly kind: 'no-answers'; readonly settings: NamedSettings };

export async function withListName(tx: Transaction, channel: Channel): Promise<NamedSettings> {
  const builtIn = findBuiltInList(channel.listId);
  const listName = builtIn
    ? nameAmong(builtIn, await loadOwnLists(tx, channel.guildId))
    : ((await tx.lists.find(channel.listId))?.name ?? '');
  const announce = channel.announce ?? false;
  const bySound = builtIn !== undefined && isBySound(builtIn);
  const language = channel.language ?? DEFAULT_LANGUAGE;
  const hasLanguage = publicLanguage(channel) !== null;
  return {
    ...channel,
    listName,
    length: answerLength(channel),
    announce,
    bySound,
    language,
    hasLanguage,
  };
}

/** The settings that `setup` starts from. A thread that has none starts from its parent's. */
async function ownSettings(tx: Transaction, admin: Admin): Promise<Channel> {
  const channel = await findPlayingChannel(tx, admin);
  if (channel.id !== admin.channelId) {
    const notInherited = { announce: null, pingRoleId: null, winnerRoleId: null, recappedOn: null };
    return { ...channel, id: admin.channelId, language: publicLanguage(channel), ...notInherited };
  }
  // Today's puzzle is opened under the old settings, so that they decide which days were missed.
  if (channel.enabled) await todaysPuzzle(tx, channel);
  return channel;
}

async function whatSetupStarts(tx: Transaction, admin: Admin): Promise<SetUp['started']> {
  const channel = await findPlayingChannel(tx, admin);
  if (channel.id !== admin.channelId) return 'thread';
  if (!channel.enabled) return 'again';
  return channel.announce === null ? 'first' : undefined;
}

/** `setup` turns posts on unless told otherwise. Any change gives them another try after a refusal. */
function withPostsEnabled(channel: Channel, admin: Admin, scope: SetupScope): Channel {
  const announce = scope === 'setup' ? (channel.announce ?? true) : channel.announce;
  const pingRoleId = announce ? channel.pingRoleId : null;
  return {
    ...channel,
    announce,
    pingRoleId,
    postsRefused: false,
    mayPost: admin.botMayPost,
    mayAttach: admin.botMayAttach,
  };
}

async function findListToOffer(
  tx: Transaction,
  admin: Admin,
  channel: Channel,
): Promise<SetUp['offer']> {
  const offer = channel.listId === DEFAULT_LIST.id && (await findOwnLanguageList(tx, admin));
  if (!offer) return undefined;
  const source = await channelAnswers(tx, { ...channel, listId: offer.list.id });
  return (await countAnswersExcept(source, [])) > 0 ? offer : undefined;
}

export function setUp(
  app: App,
  admin: Admin,
  { listName, ...changes }: SetupChanges,
  { scope, adminLanguage, roleFacts }: SetupOptions,
): Promise<SetupResult> {
  const { winnerRoleId } = changes;
  return idempotentTransaction(app, admin, async (tx) => {
    const starts = await whatSetupStarts(tx, admin);
    if (scope === 'edit' && (starts === 'again' || starts === 'thread')) return { kind: 'not-on' };
    const refused = winnerRoleId && (await checkChosenRole(tx, admin, winnerRoleId, roleFacts));
    if (refused) return refused;
    const before = await ownSettings(tx, admin);
    let { listId } = before;
    if (listName !== undefined) {
      const found = await findAnyList(tx, admin.guildId, listName);
      if (found.kind === 'no-such-list') return found;
      listId = found.list.id;
    }

    const language = changes.language ?? publicLanguage(before) ?? adminLanguage;
    const channel = withPostsEnabled(
      withChanges(before, { ...changes, listId, language, enabled: true }),
      admin,
      scope,
    );
    // A server's @everyone role has the server's own id.
    if (changes.pingRoleId === admin.guildId) return { kind: 'ping-everyone' };
    if (changes.pingRoleId && !channel.announce) return { kind: 'ping-without-posts' };
    const after = await withListName(tx, channel);
    const blocked = await tx.guilds.blocked(admin.guildId);
    const source = await channelAnswers(tx, channel);
    if ((await countAnswersExcept(source, blocked)) === 0) {
      return { kind: 'no-answers', settings: after };
    }
    if (winnerRoleId) await freeRole(tx, admin, winnerRoleId);
    await tx.channels.save(channel);
    for (const each of [before, channel]) await refreshWinnerRole(tx, each);
    const scheduled = await tx.scheduledWords.inChannel(channel.id);
    const today = await todaysPuzzle(tx, channel, { resumed: !before.enabled });
    const excused = before.enabled ? today.excused : isNearlyOver(tx, today);
    await tx.puzzles.replace(today.id, { ...today, excused, idleDays: 0 });
    const applied = await applyChange(tx, channel);
    if (await tx.games.anyForPuzzle(today.id)) await refreshLivePost(tx, channel, today);
    const old = await withListName(tx, before);
    const changed = SETTING_NAMES.filter((name) => old[name] !== after[name]);
    const hasNewSchedule = changed.some((name) => SETTINGS[name].affects === 'schedule');
    // `applyChange` moves reminders only if today's reset moves. A new schedule also moves later ones.
    if (hasNewSchedule || !before.enabled) await rescheduleReminders(tx, channel);
    const displaced = hasNewSchedule
      ? await rescheduleWords(tx, channel, scheduled)
      : { skipped: [] };
    const started = scope === 'setup' ? starts : undefined;
    const isFirst = scope === 'setup' && before.announce === null;
    const mayOffer = isFirst && listName === undefined;
    const offer = mayOffer ? await findListToOffer(tx, admin, channel) : undefined;
    return { kind: 'set-up', started, before: old, after, changed, applied, displaced, offer };
  });
}

export function disable(app: App, admin: Admin): Promise<void> {
  return idempotentTransaction(app, admin, async (tx) => {
    const channel = await ownSettings(tx, admin);
    await tx.channels.save({ ...channel, enabled: false });
    await refreshWinnerRole(tx, channel);
    const today = await tx.puzzles.latest(channel.id);
    if (today) await tx.puzzles.replace(today.id, { ...today, excused: true });
  });
}
