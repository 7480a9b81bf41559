import type { Repositories } from '../app/core/store.js';
import { archiveRepository } from './repositories/puzzles/archive.js';
import { scheduledWordRepository } from './repositories/puzzles/scheduled-words.js';
import { leaderboardRepository } from './repositories/leaderboards/leaderboards.js';
import { seasonRepository } from './repositories/leaderboards/seasons.js';
import { roleGrantRepository, winnerRoleRepository } from './repositories/channels/winner-roles.js';
import { channelRepository } from './repositories/channels/channels.js';
import { chatRepository } from './repositories/channels/chats.js';
import { claimRepository } from './repositories/upkeep/claims.js';
import { deletionLockRepository } from './repositories/players/deletion-locks.js';
import { entryRepository } from './repositories/lists/entries.js';
import { gameRepository } from './repositories/puzzles/games.js';
import { guildRepository } from './repositories/channels/guilds.js';
import { housekeepingRepository } from './repositories/upkeep/housekeeping.js';
import { listRepository } from './repositories/lists/lists.js';
import { memoRepository } from './repositories/upkeep/memos.js';
import { playerRepository } from './repositories/players/players.js';
import { postRepository } from './repositories/posts/posts.js';
import { privacyRepository } from './repositories/players/privacy.js';
import { drawRepository, puzzleRepository } from './repositories/puzzles/puzzles.js';
import { resultRepository } from './repositories/leaderboards/results.js';
import { timedJobRepository } from './repositories/posts/jobs.js';
import { noticeRepository } from './repositories/players/notices.js';
import { reminderRepository } from './repositories/players/reminders.js';
import { versionRepository } from './repositories/lists/versions.js';
import type { Db } from './schema.js';

export function createRepositories(db: Db): Repositories {
  return {
    channels: channelRepository(db),
    guilds: guildRepository(db),
    lists: listRepository(db),
    versions: versionRepository(db),
    entries: entryRepository(db),
    puzzles: puzzleRepository(db),
    draws: drawRepository(db),
    archive: archiveRepository(db),
    scheduledWords: scheduledWordRepository(db),
    winnerRoles: winnerRoleRepository(db),
    roleGrants: roleGrantRepository(db),
    games: gameRepository(db),
    players: playerRepository(db),
    reminders: reminderRepository(db),
    notices: noticeRepository(db),
    results: resultRepository(db),
    leaderboards: leaderboardRepository(db),
    seasons: seasonRepository(db),
    posts: postRepository(db),
    timedJobs: timedJobRepository(db),
    privacy: privacyRepository(db),
    chats: chatRepository(db),
    deletionLocks: deletionLockRepository(db),
    claims: claimRepository(db),
    memos: memoRepository(db),
    housekeeping: housekeepingRepository(db),
  };
}
