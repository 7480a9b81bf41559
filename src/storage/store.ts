import type { Repositories, Store } from '../app/repositories.js';
import { channelRepository } from './channels.js';
import { claimRepository } from './claims.js';
import { gameRepository } from './games.js';
import { playerRepository } from './players.js';
import { drawRepository, puzzleRepository } from './puzzles.js';
import type { Db } from './schema.js';

function repositoriesOn(db: Db): Repositories {
  return {
    channels: channelRepository(db),
    puzzles: puzzleRepository(db),
    draws: drawRepository(db),
    games: gameRepository(db),
    players: playerRepository(db),
    claims: claimRepository(db),
  };
}

export function storeOn(db: Db): Store {
  return {
    transaction: (work) => db.transaction().execute((handle) => work(repositoriesOn(handle))),
    close: () => db.destroy(),
  };
}
