import { type Command, defineGroup } from '../src/discord/command.js';
import guess from './guess.js';
import soundslike from './soundslike.js';
import giveup from './wordz/giveup.js';
import help from './wordz/help.js';
import play from './wordz/play.js';
import preferences from './wordz/preferences.js';

export const COMMANDS: readonly Command[] = [
  guess,
  ...defineGroup({ name: 'wordz', description: 'The daily word game' }, [
    play,
    giveup,
    preferences,
    help,
  ]),
  soundslike,
];
