import type { Preferences } from '../../app/core/records.js';
import { squares } from '../common/marks.js';
import { lines, onOff, small } from '../common/text.js';

export function preferencesText({ board, colors, hardMode }: Preferences): string {
  return lines(
    '**Your preferences**, in every channel',
    `Board: ${board}`,
    `Colors: ${colors} ${squares(['correct', 'misplaced', 'absent'], colors)}`,
    `Hard mode: ${onOff(hardMode)}`,
    small("Hard mode is fixed at a game's first guess, and a channel can require it."),
  );
}
