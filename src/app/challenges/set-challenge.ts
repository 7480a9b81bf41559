import {
  type Actor,
  type App,
  idempotentTransaction,
  transaction,
  type Transaction,
} from '../core/app.js';
import { saveName } from '../core/display-names.js';
import type { Channel } from '../core/records/channels.js';
import type { Puzzle } from '../core/records/puzzles.js';
import { addExtraPuzzle } from '../play/extra/extra-game.js';
import { findToday, type NoGame } from '../play/find-game.js';
import { drawPracticeWord } from '../play/extra/practice.js';
import type { RefusedWord } from '../puzzles/answers/chosen-word.js';
import { type ChallengeCard, loadCard } from './card.js';
import { type ChallengeWord, readChallengeWord } from './challenge-word.js';

export const MAX_OPEN_CHALLENGES = 5;

interface NewChallenge {
  /** With no word, the challenge is a race on a random one. */
  readonly word: string | null;
  readonly clue: string | null;
  readonly invitedId: string | null;
}

export interface ChallengeRefused {
  readonly kind: 'refused-challenge';
  readonly reason:
    'turned-off' | 'offensive' | 'blocked' | 'all-blocked' | 'lone-clue' | 'self' | 'bot-dm';
}

export type SetChallengeResult =
  | { readonly kind: 'challenge-set'; readonly card: ChallengeCard }
  | { readonly kind: 'too-many-challenges'; readonly until: number }
  | ChallengeRefused
  | RefusedWord
  | NoGame;

function refuse(reason: ChallengeRefused['reason']): ChallengeRefused {
  return { kind: 'refused-challenge', reason };
}

async function findWord(
  tx: Transaction,
  channel: Channel,
  { word, clue }: NewChallenge,
): Promise<ChallengeWord | { readonly kind: 'all-blocked' }> {
  if (word !== null) return readChallengeWord(tx, channel, word, clue);
  const drawn = await drawPracticeWord(tx, channel, null);
  return drawn ? { kind: 'word', word: drawn } : { kind: 'all-blocked' };
}

export async function setChallenge(
  app: App,
  actor: Actor,
  challenge: NewChallenge,
): Promise<SetChallengeResult> {
  const { word, clue, invitedId } = challenge;
  if (actor.inBotDm) return refuse('bot-dm');
  if (word === null && clue !== null) return refuse('lone-clue');
  if (invitedId === actor.userId) return refuse('self');

  return idempotentTransaction(app, actor, async (tx) => {
    const today = await findToday(tx, actor);
    if (today.kind !== 'today') return today;
    if (!today.channel.challenges) return refuse('turned-off');
    const closings = (await tx.puzzles.ownedBy(actor.userId, 'challenge'))
      .map(({ closesAt }) => closesAt)
      .filter((closesAt) => tx.now < closesAt);
    if (closings.length >= MAX_OPEN_CHALLENGES)
      return { kind: 'too-many-challenges', until: Math.min(...closings) };

    const found = await findWord(tx, today.channel, challenge);
    if (found.kind === 'refused-word') return found;
    if (found.kind !== 'word') return refuse(found.kind);
    const puzzle = await addExtraPuzzle(tx, actor, today, 'challenge', {
      ...found.word,
      invitedId,
    });
    await saveName(tx, actor);
    return { kind: 'challenge-set', card: await loadCard(tx, today.channel, puzzle) };
  });
}

/** Removes a challenge whose card never reached the channel, so that it does not count as open. */
export function withdrawChallenge(app: App, { id }: Puzzle): Promise<void> {
  return transaction(app, (tx) => tx.puzzles.remove(id));
}
