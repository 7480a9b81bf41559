import { type Command, defineGroup } from '../src/discord/commands/command.js';
import * as guess from './guess.js';
import * as soundslike from './soundslike.js';
import * as listAddRemove from './wordlist/add-remove.js';
import * as listDelete from './wordlist/delete.js';
import * as listExport from './wordlist/export.js';
import * as listImport from './wordlist/import.js';
import * as listSettings from './wordlist/settings.js';
import * as listShow from './wordlist/show.js';
import * as listUndo from './wordlist/undo.js';
import * as adminBlockUnblock from './wordz-admin/block-unblock.js';
import * as adminDisable from './wordz-admin/disable.js';
import * as adminLeaderboard from './wordz-admin/leaderboard.js';
import * as adminManagers from './wordz-admin/managers.js';
import * as adminReroll from './wordz-admin/reroll.js';
import * as adminSchedule from './wordz-admin/schedule.js';
import * as adminSetup from './wordz-admin/setup.js';
import * as adminStatus from './wordz-admin/status.js';
import * as archive from './wordz/archive.js';
import * as challenge from './wordz/challenge.js';
import * as giveup from './wordz/giveup.js';
import * as help from './wordz/help.js';
import * as hint from './wordz/hint.js';
import * as leaderboard from './wordz/leaderboard.js';
import * as play from './wordz/play.js';
import * as practice from './wordz/practice.js';
import * as preferences from './wordz/preferences.js';
import * as privacy from './wordz/privacy.js';
import * as remind from './wordz/remind.js';
import * as review from './wordz/review.js';
import * as stats from './wordz/stats.js';

/** Collects the commands that the files export. `/wordz help` lists them in this order. */
function commandsIn(...files: Readonly<Record<string, Command>>[]): Command[] {
  return files.flatMap((exports) => Object.values(exports));
}

export const COMMANDS: readonly Command[] = [
  ...commandsIn(guess),
  ...defineGroup(
    { name: 'wordz', description: 'commands.wordz.description' },
    commandsIn(
      play,
      practice,
      challenge,
      archive,
      hint,
      giveup,
      review,
      stats,
      leaderboard,
      remind,
      preferences,
      privacy,
      help,
    ),
  ),
  ...commandsIn(soundslike),
  ...defineGroup(
    { name: 'wordz-admin', description: 'commands.wordz-admin.description' },
    commandsIn(
      adminSetup,
      adminStatus,
      adminSchedule,
      adminReroll,
      adminLeaderboard,
      adminDisable,
      adminBlockUnblock,
      adminManagers,
    ),
  ),
  ...defineGroup(
    { name: 'wordlist', description: 'commands.wordlist.description' },
    commandsIn(listImport, listAddRemove, listSettings, listShow, listExport, listUndo, listDelete),
  ),
];
