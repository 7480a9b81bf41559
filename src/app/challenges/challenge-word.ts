// Reads the word that a player sets. A server's own list lends its language, and nothing else.
import { languageAlphabet } from '../../engine/language/alphabets.js';
import { LETTER_RULES, storedSpelling } from '../../engine/language/letters.js';
import { findBuiltInList } from '../../words/builtin/lists.js';
import type { Transaction } from '../core/app.js';
import { isOffensive, isOffensiveWord } from '../../words/offensive.js';
import type { Channel } from '../core/records/channels.js';
import { type AnswerSource, channelAnswers, isBlocked } from '../puzzles/answers/answer-sources.js';
import { readChosenWord, type RefusedWord } from '../puzzles/answers/chosen-word.js';
import type { PuzzleWord } from '../puzzles/answers/draw-word.js';

async function findDictionary(tx: Transaction, channel: Channel): Promise<AnswerSource['origin']> {
  const { origin } = await channelAnswers(tx, channel);
  if (findBuiltInList(channel.listId)) return origin;
  const { language } = origin;
  const alphabet = languageAlphabet(language).join(' ');
  return {
    listVersionId: null,
    language,
    letterRules: LETTER_RULES,
    accept: 'dictionary',
    alphabet,
  };
}

export type ChallengeWord =
  | { readonly kind: 'word'; readonly word: PuzzleWord }
  | { readonly kind: 'offensive' | 'blocked' }
  | RefusedWord;

export async function readChallengeWord(
  tx: Transaction,
  channel: Channel,
  typed: string,
  clue: string | null,
): Promise<ChallengeWord> {
  const read = await readChosenWord(tx, await findDictionary(tx, channel), typed, clue);
  if (read.kind !== 'word') return read;
  const { answer, language, letterRules } = read.word;
  const word = storedSpelling(answer, language, letterRules);
  if (isOffensiveWord(tx, word, language) || isOffensive(tx, clue ?? '', language))
    return { kind: 'offensive' };
  return (await isBlocked(tx, channel.guildId, read.word)) ? { kind: 'blocked' } : read;
}
