// Notes what a run has done, from what it has stored, so that a run which does little cannot pass.
import type { Row } from '../../../src/storage/schema.js';
import type { Tables } from './database.js';
import { type Delivery, findGame, isCoop } from './secrets.js';

const KINDS: Record<string, (puzzle: Row<'puzzles'>) => unknown> = {
  solo: (puzzle) => puzzle.kind === 'daily' && !isCoop(puzzle),
  'co-op': isCoop,
  practice: ({ kind }) => kind === 'practice',
  archive: ({ kind }) => kind === 'archive',
  challenge: ({ kind, isChosen }) => kind === 'challenge' && isChosen,
  race: ({ kind, isChosen }) => kind === 'challenge' && !isChosen,
  scheduled: ({ kind, isChosen }) => kind === 'daily' && isChosen,
  'by sound': ({ language }) => language === 'en-x-sounds',
  'own list': ({ listVersionId }) => listVersionId,
  'foreign list': ({ language, listVersionId }) => language === 'es' && !listVersionId,
  DM: ({ guildId }) => guildId === null,
};

const STATES: Record<string, (tables: Tables, deliveries: Delivery[]) => boolean> = {
  loss: ({ results }) => results.some(({ status }) => status === 'lost'),
  'giving up': ({ games }) => games.some(({ gaveUp }) => gaveUp),
  hint: ({ games }) => games.some(({ hint }) => hint),
  share: ({ games }) => games.some(({ shared }) => shared),
  'reroll of a played day': ({ results }) => results.some(({ status }) => status === 'void'),
  block: ({ blocks }) => blocks.length > 0,
  'list edit': ({ lists }) => lists.some(({ previousVersionId }) => previousVersionId),
  'hidden player': ({ hiddenPlayers }) => hiddenPlayers.length > 0,
  season: ({ pointsBeforeSeason }) => pointsBeforeSeason.length > 0,
  language: ({ players }) => players.some(({ language }) => language),
  'winner’s role': ({ roleGrants }) => roleGrants.length > 0,
  'deletion in mid-day': ({ bars }) => bars.length > 0,
  recap: ({ channels }) => channels.some(({ recappedOn }) => recappedOn),
  export: (_, deliveries) => deliveries.some(({ seen }) => seen.files?.['wordz-data.json']),
  picture: (_, deliveries) => deliveries.some(({ seen }) => seen.altText),
};

export const TO_REACH = [
  ...Object.keys(KINDS).map((kind) => `win: ${kind}`),
  ...Object.keys(STATES),
  'reminder',
  'restart',
];

export function noteReached(reached: Set<string>, tables: Tables, deliveries: Delivery[]) {
  const isWon = (puzzle) =>
    tables.games.some(
      ({ puzzleId, ownerId }) =>
        puzzleId === puzzle.id && findGame(tables, puzzle, ownerId).status === 'won',
    );
  for (const [kind, isKind] of Object.entries(KINDS))
    if (!reached.has(`win: ${kind}`) && tables.puzzles.filter(isKind).some(isWon))
      reached.add(`win: ${kind}`);
  for (const [name, holds] of Object.entries(STATES))
    if (holds(tables, deliveries)) reached.add(name);
}
