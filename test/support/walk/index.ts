// A walk through every command, button, form and menu, which can be taken in any language.
import { ADMINS } from './admins.js';
import { GAMES } from './games.js';
import { LISTS } from './lists.js';
import { PLAYERS } from './players.js';
import type { Scenes } from './stage.js';

export const SCENES: Scenes = { ...GAMES, ...PLAYERS, ...ADMINS, ...LISTS };
