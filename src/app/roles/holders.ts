// Works out who should hold a winner's role, and what is next to be done about that.
import { createHash } from 'node:crypto';
import { bestOfDay } from '../../engine/rules/best-of-day.js';
import { addDays, DAY, type Day, HOUR } from '../../engine/time/calendar.js';
import type { Transaction } from '../core/app.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import type { RoleGrant, WinnerRole } from '../core/records/roles.js';
import { findLastClosedPuzzle, findTodayWithoutOpening } from '../puzzles/latest-days.js';
import { findChannelWithRole } from '../puzzles/timed/schedule-role.js';

/** A change to summer time makes a day this short. */
const SHORTEST_WHOLE_DAY = DAY - HOUR;

interface Winners {
  /** The date of their win. */
  readonly date: string;
  /** Their ids, sorted. */
  readonly userIds: readonly string[];
  /** When they are next to change. It is Infinity if no channel gives the role any longer. */
  readonly until: number;
}

export interface Holders {
  readonly role: WinnerRole;
  readonly winners: Winners;
  readonly grants: readonly RoleGrant[];
  readonly managerRoleId: string | null;
}

export interface Give {
  readonly kind: 'give';
  readonly userId: string;
  readonly date: string;
  /** How far the role has got once this winner has been dealt with. */
  readonly progress: Pick<WinnerRole, 'winnersHash' | 'winnersDone'>;
}

type Step = Give | { readonly kind: 'take'; readonly userId: string };

const NOBODY: Winners = { date: '', userIds: [], until: Infinity };

/** A word that was scheduled for a skipped date is stored as a puzzle that nobody could play. */
function wasSkipped({ isChosen, excused, progress }: Puzzle): boolean {
  return isChosen && excused && progress === 'unplayed';
}

/** A change of time zone can skip a date, though no day has passed. */
function comesJustBefore({ date, closesAt }: Puzzle, today: Day): boolean {
  return addDays(date, 1) === today.date || today.opensAt - closesAt < SHORTEST_WHOLE_DAY;
}

/** The best players of the day that closed last. A day that nobody opened has no puzzle, and none. */
async function findWinners(tx: Transaction, channel: Channel): Promise<Winners> {
  const today = await findTodayWithoutOpening(tx, channel);
  let closed = await findLastClosedPuzzle(tx, channel.id);
  while (closed && wasSkipped(closed)) closed = await tx.puzzles.latest(channel.id, closed.date);
  if (!closed || !comesJustBefore(closed, today)) return { ...NOBODY, until: today.closesAt };
  const best = bestOfDay(await tx.leaderboards.dayResults(closed));
  const userIds = best.map(({ userId }) => userId).sort();
  return { date: closed.date, userIds, until: today.closesAt };
}

export async function loadRoleProgress(
  tx: Transaction,
  guildId: string,
  roleId: string,
): Promise<WinnerRole> {
  const blank = { roleId, guildId, winnersHash: null, winnersDone: 0, refusal: null };
  return (await tx.winnerRoles.find(roleId)) ?? blank;
}

export async function loadHolders(
  tx: Transaction,
  guildId: string,
  roleId: string,
): Promise<Holders> {
  const [role, channel, grants, guild] = await Promise.all([
    loadRoleProgress(tx, guildId, roleId),
    findChannelWithRole(tx, guildId, roleId),
    tx.roleGrants.ofRole(roleId),
    tx.guilds.find(guildId),
  ]);
  const winners = channel?.enabled ? await findWinners(tx, channel) : NOBODY;
  return { role, winners, grants, managerRoleId: guild?.managerRoleId ?? null };
}

/**
 * The role is taken back first, and then given. Nothing is recorded of a winner who has left the
 * server, or who has the role from an admin, so a count of those done marks the place in the list.
 */
export function nextStep({ role, winners, grants }: Holders, mayGive: boolean): Step | undefined {
  const { date } = winners;
  const userIds = mayGive ? winners.userIds : [];
  const wanted = new Set(userIds);
  const former = grants.find(({ userId }) => !wanted.has(userId));
  if (former) return { kind: 'take', userId: former.userId };

  const winnersHash = createHash('sha256')
    .update([date, ...userIds].join())
    .digest('base64');
  const done = role.winnersHash === winnersHash ? role.winnersDone : 0;
  const given = new Set(grants.filter(({ wonOn }) => wonOn === date).map(({ userId }) => userId));
  const place = userIds.findIndex((userId, at) => at >= done && !given.has(userId));
  const userId = userIds[place];
  if (userId === undefined) return undefined;
  return { kind: 'give', userId, date, progress: { winnersHash, winnersDone: place + 1 } };
}
