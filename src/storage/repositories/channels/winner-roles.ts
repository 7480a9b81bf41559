import type { RoleGrantRepository, WinnerRoleRepository } from '../../../app/core/records/roles.js';
import { keyedTable, recordsBy } from '../../queries.js';
import type { Db } from '../../schema.js';

export function winnerRoleRepository(db: Db): WinnerRoleRepository {
  const roles = keyedTable(db, 'winnerRoles', ['roleId']);
  return {
    find: (roleId) => roles.find({ roleId }),
    save: roles.save,
    remove: (roleId) => roles.remove({ roleId }),
  };
}

export function roleGrantRepository(db: Db): RoleGrantRepository {
  const grants = keyedTable(db, 'roleGrants', ['roleId', 'userId']);
  const byRole = recordsBy(db, 'roleGrants', ['roleId']);
  const byUser = recordsBy(db, 'roleGrants', ['userId']);
  const byGuild = recordsBy(db, 'roleGrants', ['guildId']);
  return {
    find: (roleId, userId) => grants.find({ roleId, userId }),

    ofRole: (roleId) => byRole({ roleId }),

    ofPlayer: (userId) => byUser({ userId }),

    inGuild: (guildId) => byGuild({ guildId }),

    save: grants.save,

    remove: (roleId, userId) => grants.remove({ roleId, userId }),

    async removeExpired(now) {
      await db.deleteFrom('roleGrants').where('keepUntil', '<=', now).execute();
    },
  };
}
