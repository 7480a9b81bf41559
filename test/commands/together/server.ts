// The people and the channels.
import type { Actor } from '../../../src/app/core/app.js';
import type { DiscordRoles } from '../../../src/app/roles/discord-roles.js';

/** No id or name is part of another, or of anything else that is stored. */
export const PEOPLE = [
  { userId: '900000000000000001', displayName: 'Annika', locale: 'en-GB' },
  { userId: '900000000000000002', displayName: 'Bjørn', locale: 'de' },
  { userId: '900000000000000003', displayName: 'Светлана', locale: 'ru' },
  { userId: '900000000000000004', displayName: 'Hortense', locale: 'en-US', managesServer: true },
  { userId: '900000000000000005', displayName: 'Ignacio', locale: 'es-ES', managesServer: true },
];
export type Person = (typeof PEOPLE)[number];

export const WINNER_ROLE = '800000000000000001';
const TOP_ROLE = '800000000000000002';

/** How the channels start. Admins then change them at random. */
export const CHANNELS = {
  general: { winner_role: WINNER_ROLE },
  shared: { mode: 'coop', timezone: 'Tokyo' },
  sounds: { list: 'english-sounds', max_guesses: 4 },
  spanish: { list: 'spanish', reset_time: '19:00' },
  large: { list: 'large', timezone: 'Honolulu' },
  small: { list: 'small', max_guesses: 3 },
};
export const SERVER_PLACES = [...Object.keys(CHANNELS), 'thread'];
export const PLACES = [...SERVER_PLACES, 'dm'];

export function actorIn(place: string, person: Person): Omit<Actor, 'interactionId'> {
  const isAdmin = place !== 'dm' && !!person.managesServer;
  return {
    ...person,
    channelId: place === 'dm' ? `dm${PEOPLE.indexOf(person)}` : place,
    parentId: place === 'thread' ? 'general' : null,
    guildId: place === 'dm' ? null : 'club',
    managesServer: isAdmin,
    roleIds: isAdmin ? [TOP_ROLE] : [],
    botLacks: [],
    botMayPost: place !== 'dm',
    botMayAttach: ['general', 'shared', 'sounds'].includes(place),
    botMayPingAnyRole: false,
    lastMessageId: null,
  };
}

/** A server in which the bot may give the winner's role to anyone. */
export function serverRoles(): DiscordRoles {
  const holders = new Set<string>();
  const roles = [WINNER_ROLE, TOP_ROLE].map((id, position) => ({
    id,
    position,
    managed: false,
    permissions: 0n,
    managesRoles: id === TOP_ROLE,
  }));
  const check = async ({ userId }) => ({ kind: holders.has(userId) ? 'has-role' : 'lacks-role' });
  return {
    ofServer: async (guildId) => ({ kind: 'roles', guildId, roles, botRoleIds: [TOP_ROLE] }),
    check,
    give: (member) => (holders.add(member.userId), check(member)),
    take: (member) => (holders.delete(member.userId), check(member)),
    inviteLink: async () => undefined,
  };
}
