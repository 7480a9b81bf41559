import { type APIRole, Routes } from 'discord.js';
import { type DownloadRules, createUpload } from '../payloads/download.js';
import type { Gateway } from './gateway.js';
import type { Platform } from '../routing/platform.js';
import { channelExists } from '../posts/rest-channels.js';

export function restPlatform(gateway: Gateway, downloads: DownloadRules): Platform {
  const fetchRoles = (guildId: string): Promise<APIRole[] | undefined> =>
    gateway.rest.get(Routes.guildRoles(guildId)).then(
      (roles) => roles as APIRole[],
      () => undefined,
    );
  return {
    channelExists: (id) => channelExists(gateway.rest, id),

    async roleState(guildId, roleId) {
      const roles = gateway.cachedRoles(guildId) ?? (await fetchRoles(guildId));
      const role = roles?.find(({ id }) => id === roleId);
      if (roles && !role) return 'deleted';
      return role?.mentionable === false ? 'unmentionable' : 'mentionable';
    },

    reopen: (url) => createUpload({ url, size: 0 }, downloads),
  };
}
