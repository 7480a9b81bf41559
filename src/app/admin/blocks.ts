// Blocking words from being answers in a server. No reply or post depends on today's word, as an
// admin could otherwise use that to find the answer.
import {
  LETTER_RULES,
  MAX_LETTERS,
  MIN_LETTERS,
  parseWord,
  storedWord,
} from '../../engine/language/letters.js';
import { spellingLanguage } from '../../engine/language/sounds.js';
import { type Admin, type App, idempotentTransaction, type Transaction } from '../core/app.js';
import {
  channelAnswers,
  countAnswersExcept,
  isAnswerAmong,
  possibleKeys,
  type Spelling,
} from '../puzzles/answers/answer-sources.js';
import { findPlayingChannel, loadChannel } from '../puzzles/channels.js';
import { applyChange, isUnplayed } from '../puzzles/daily-puzzle.js';

/** This is fewer than the built-in five-letter answers, so a channel on the defaults always has one. */
export const MAX_BLOCKED_WORDS = 1500;

export type BlockResult =
  | { readonly kind: 'blocked' | 'unblocked' | 'not-blocked' | 'not-a-word' | 'too-many-blocks' }
  | { readonly kind: 'would-empty'; readonly channelId: string };

async function redrawWhereUnplayed(tx: Transaction, admin: Admin, word: string): Promise<void> {
  for (const puzzle of await tx.puzzles.openIn(admin.guildId, tx.now)) {
    // Changing a played puzzle would edit its scoreboard, and so show that this word is the answer.
    if (!isAnswerAmong(puzzle, [word]) || !(await isUnplayed(tx, puzzle))) continue;
    const channel = await loadChannel(tx, puzzle);
    if (channel.enabled) await applyChange(tx, channel);
  }
}

/** A block is a spelling, which is read in the language of the admin's channel. */
async function findSpelling(tx: Transaction, admin: Admin): Promise<Spelling> {
  const { origin } = await channelAnswers(tx, await findPlayingChannel(tx, admin));
  return { language: spellingLanguage(origin.language), letterRules: origin.letterRules };
}

function couldBeAnswer(word: string, spelling: Spelling): boolean {
  // A block holds in every channel, so the word must also be readable under English letter rules.
  if (!parseWord(word, 'en') || !parseWord(word, spelling.language)) return false;
  return [spelling, { language: 'en', letterRules: LETTER_RULES }]
    .flatMap((each) =>
      possibleKeys(word, each).map((key) => storedWord(key, each.language).letters.length),
    )
    .some((length) => length >= MIN_LETTERS && length <= MAX_LETTERS);
}

export function block(app: App, admin: Admin, word: string): Promise<BlockResult> {
  return idempotentTransaction(app, admin, async (tx) => {
    if (!couldBeAnswer(word, await findSpelling(tx, admin))) return { kind: 'not-a-word' };
    const blocked = [...(await tx.guilds.blocked(admin.guildId)), word];
    if (blocked.length > MAX_BLOCKED_WORDS) return { kind: 'too-many-blocks' };

    for (const channel of await tx.channels.inGuild(admin.guildId)) {
      if (
        channel.enabled &&
        (await countAnswersExcept(await channelAnswers(tx, channel), blocked)) === 0
      ) {
        return { kind: 'would-empty', channelId: channel.id };
      }
    }
    await tx.guilds.block(admin.guildId, word);
    await redrawWhereUnplayed(tx, admin, word);
    return { kind: 'blocked' };
  });
}

/** Lifts every block that is this word in this channel's language. */
export function unblock(app: App, admin: Admin, word: string): Promise<BlockResult> {
  return idempotentTransaction(app, admin, async (tx) => {
    const spelling = await findSpelling(tx, admin);
    const key = parseWord(word, spelling.language, spelling.letterRules)?.key;
    const blocked = await tx.guilds.blocked(admin.guildId);
    const lifted = blocked.filter((each) => key && possibleKeys(each, spelling).includes(key));
    if (lifted.length === 0) return { kind: 'not-blocked' };
    await tx.guilds.unblock(admin.guildId, lifted);
    return { kind: 'unblocked' };
  });
}
