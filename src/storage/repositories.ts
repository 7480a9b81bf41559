import type { Repositories } from '../app/repositories.js';
import { channelRepository } from './channels.js';
import { chatRepository } from './chats.js';
import { claimRepository } from './claims.js';
import { gameRepository } from './games.js';
import { guildRepository } from './guilds.js';
import { listRepository } from './lists.js';
import { deletionLockRepository } from './locks.js';
import { memoRepository } from './memos.js';
import { playerRepository } from './players.js';
import { postRepository } from './posts.js';
import { privacyRepository } from './privacy.js';
import { drawRepository, puzzleRepository } from './puzzles.js';
import { resultRepository } from './results.js';
import type { Db } from './schema.js';
import { versionRepository } from './versions.js';

export function repositoriesOn(db: Db): Repositories {
  return {
    channels: channelRepository(db),
    guilds: guildRepository(db),
    lists: listRepository(db),
    versions: versionRepository(db),
    puzzles: puzzleRepository(db),
    draws: drawRepository(db),
    games: gameRepository(db),
    players: playerRepository(db),
    results: resultRepository(db),
    posts: postRepository(db),
    privacy: privacyRepository(db),
    chats: chatRepository(db),
    deletionLocks: deletionLockRepository(db),
    claims: claimRepository(db),
    memos: memoRepository(db),
  };
}
