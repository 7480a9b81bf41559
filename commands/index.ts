import { type Command, defineGroup } from '../src/discord/command.js';
import guess from './guess.js';
import soundslike from './soundslike.js';
import { add, remove } from './wordlist/add-remove.js';
import deleteList from './wordlist/delete.js';
import exportList from './wordlist/export.js';
import importList from './wordlist/import.js';
import settings from './wordlist/settings.js';
import show from './wordlist/show.js';
import undo from './wordlist/undo.js';
import block from './wordz-admin/block.js';
import disable from './wordz-admin/disable.js';
import managers from './wordz-admin/managers.js';
import reroll from './wordz-admin/reroll.js';
import setup from './wordz-admin/setup.js';
import status from './wordz-admin/status.js';
import unblock from './wordz-admin/unblock.js';
import giveup from './wordz/giveup.js';
import help from './wordz/help.js';
import hint from './wordz/hint.js';
import leaderboard from './wordz/leaderboard.js';
import play from './wordz/play.js';
import practice from './wordz/practice.js';
import preferences from './wordz/preferences.js';
import privacy from './wordz/privacy.js';
import review from './wordz/review.js';
import stats from './wordz/stats.js';

export const COMMANDS: readonly Command[] = [
  guess,
  ...defineGroup({ name: 'wordz', description: 'The daily word game' }, [
    play,
    practice,
    hint,
    giveup,
    review,
    stats,
    leaderboard,
    preferences,
    privacy,
    help,
  ]),
  soundslike,
  ...defineGroup({ name: 'wordz-admin', description: 'Set up Wordz in this channel' }, [
    setup,
    status,
    reroll,
    disable,
    block,
    unblock,
    managers,
  ]),
  ...defineGroup({ name: 'wordlist', description: "This server's own word lists" }, [
    importList,
    add,
    remove,
    settings,
    show,
    exportList,
    undo,
    deleteList,
  ]),
];
