// Renders Discord's markdown for a terminal.
import { SOUND_SEPARATOR } from '../../src/engine/language/sounds.js';
import { DAY, HOUR, MINUTE } from '../../src/engine/time/calendar.js';

export interface Screen {
  readonly color: boolean;
  readonly locale: string;
  readonly now: number;
  readonly getName: (id: string) => string;
}

const [BOLD, DIM, ITALIC, UNDERLINE] = ['\x1b[1m', '\x1b[2m', '\x1b[3m', '\x1b[4m'];
const RESET = '\x1b[0m';

/** Each code sets the background and then the text, from the 256-colour palette. */
const TILES: Readonly<Record<string, string>> = {
  '🟩': '\x1b[48;5;28;38;5;231m',
  '🟨': '\x1b[48;5;220;38;5;16m',
  '🟧': '\x1b[48;5;208;38;5;16m',
  '🟦': '\x1b[48;5;75;38;5;16m',
  '⬛': '\x1b[48;5;239;38;5;231m',
};

const ROW = /([🟩🟨🟧🟦⬛]{3,}) \*\*([\p{L}\p{M}·]+)\*\*/gu;
const graphemes = new Intl.Segmenter();

function colorTiles(squares: string, word: string): string {
  // Sounds are padded to one width, so that the tiles of all rows line up.
  const letters = word.includes(SOUND_SEPARATOR)
    ? word.split(SOUND_SEPARATOR).map((sound) => sound.padStart(2).padEnd(3))
    : Array.from(graphemes.segment(word), ({ segment }) => segment);
  return Array.from(
    squares,
    (square, place) => `${TILES[square] ?? ''}${BOLD} ${letters[place] ?? ''} ${RESET}`,
  ).join(' ');
}

function formatTime(instant: number, style: string, { now, locale }: Screen): string {
  if (style !== 'R') return `${new Date(instant).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  const relative = new Intl.RelativeTimeFormat(locale);
  const gap = instant - now;
  if (Math.abs(gap) < HOUR) return relative.format(Math.round(gap / MINUTE), 'minute');
  if (Math.abs(gap) < 2 * DAY) return relative.format(Math.round(gap / HOUR), 'hour');
  return relative.format(Math.round(gap / DAY), 'day');
}

export function render(markdown: string, screen: Screen): string {
  const { color, getName } = screen;
  const styled = (style: string): string => (color ? `${style}$1${RESET}` : '$1');
  return markdown
    .replace(ROW, (row, squares: string, word: string) => (color ? colorTiles(squares, word) : row))
    .replace(/(?<!\\)<@&?(\d+)>/g, (_, id: string) => `@${getName(id)}`)
    .replace(/(?<!\\)<#(\d+)>/g, (_, id: string) => `#${getName(id)}`)
    .replace(/https:\/\/discord\.com\/channels\/\d+\/(\d+)/g, (_, id: string) => `#${getName(id)}`)
    .replace(/(?<!\\)<t:(\d+):(\w)>/g, (_, seconds: string, style: string) =>
      formatTime(Number(seconds) * 1000, style, screen),
    )
    .replace(/(?<!\\)\|\|((?:\\.|[^\\])+?)\|\|/g, '[spoiler: $1]')
    .replace(/^#+ (.*)$/gm, styled(BOLD))
    .replace(/^-# (.*)$/gm, styled(DIM))
    .replace(/(?<!\\)\*\*((?:\\.|[^\\])+?)\*\*/g, styled(BOLD))
    .replace(/(?<!\\)\*((?:\\.|[^\\\n])+?)\*/g, styled(ITALIC))
    .replace(/(?<!\\)__((?:\\.|[^\\\n])+?)__/g, styled(UNDERLINE))
    .replace(/\\([^\w\s]|_)|[`\u200B]/g, '$1');
}
