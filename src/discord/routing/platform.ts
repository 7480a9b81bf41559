import type { RoleState } from '../../app/admin/ping-role.js';
import type { Upload } from '../../app/lists/upload.js';

/** What a handler may ask of Discord beyond its interaction. The console and the tests stand in. */
export interface Platform {
  /** In doubt, it exists. */
  readonly channelExists: (id: string) => Promise<boolean>;
  /** In doubt, it is mentionable. */
  readonly roleState: (guildId: string, roleId: string) => Promise<RoleState>;
  /** A file that was attached to an earlier command. */
  readonly reopen: (address: string) => Upload;
}

/** For where there is no Discord to ask. */
export const OFFLINE: Platform = {
  channelExists: () => Promise.resolve(true),
  roleState: () => Promise.resolve('mentionable'),
  reopen: (address) => ({ address, read: () => Promise.resolve({ kind: 'upload-failed' }) }),
};
