// Reads the word that a player sets. A server's own list lends its language, and nothing else.
import { languageAlphabet } from '../../engine/language/alphabets.js';
import { LETTER_RULES, parseWord, storedSpelling } from '../../engine/language/letters.js';
import { BUILT_IN_LISTS, findBuiltInList } from '../../words/builtin/lists.js';
import { type Actor, type App, transaction, type Transaction } from '../core/app.js';
import { isOffensive, isOffensiveWord } from '../core/offensive.js';
import type { Channel } from '../core/records.js';
import {
  type AnswerSource,
  builtInAnswers,
  channelAnswers,
  loadBlockedWords,
  possibleKeys,
} from '../puzzles/answer-sources.js';
import { findPlayingChannel } from '../puzzles/channels.js';
import { readChosenWord, type RefusedWord } from '../puzzles/chosen-word.js';
import type { PuzzleWord } from '../puzzles/draw-word.js';

/** Names such as Hitchcock hold an offensive word by chance. The pronouncing dictionary has those. */
async function isKnownName({ jobs }: App, word: string): Promise<boolean> {
  const { pronunciation } = await jobs.lookUpSounds({ word, match: 'homophones' });
  return pronunciation.kind === 'pronounced' && !pronunciation.guessed;
}

/** Call it outside a transaction, as it may wait for a worker. */
export async function mayOffend(
  app: App,
  actor: Actor,
  typed: string,
  clue: string | null,
): Promise<boolean> {
  const { english } = app;
  if (isOffensive(english, typed) || isOffensive(english, clue ?? '')) return true;
  const word = parseWord(typed, 'en');
  if (!word || !isOffensiveWord(english, word, 'en')) return false;
  // An English word inside the letters is no fault in another language.
  const { language } = await transaction(app, async (tx) =>
    findDictionary(tx, await findPlayingChannel(tx, actor)),
  );
  return language === 'en' && !(await isKnownName(app, word.key));
}

async function findDictionary(tx: Transaction, channel: Channel): Promise<AnswerSource['origin']> {
  const { origin } = await channelAnswers(tx, channel);
  if (findBuiltInList(channel.listId)) return origin;
  const { language } = origin;
  const builtIn = BUILT_IN_LISTS.find((list) => list.language === language);
  if (builtIn) return builtInAnswers(tx, builtIn, builtIn.length).origin;
  const alphabet = languageAlphabet(language).join(' ');
  return { listVersionId: null, language, letterRules: LETTER_RULES, accept: 'anything', alphabet };
}

export async function readChallengeWord(
  tx: Transaction,
  channel: Channel,
  typed: string,
  clue: string | null,
): Promise<
  { readonly kind: 'word'; readonly word: PuzzleWord } | RefusedWord | { readonly kind: 'blocked' }
> {
  const read = await readChosenWord(tx, await findDictionary(tx, channel), typed, clue);
  if (read.kind !== 'word') return read;
  const { answer, language } = read.word;
  const { key } = storedSpelling(answer, language);
  const blocked = await loadBlockedWords(tx, channel.guildId);
  const isBlocked = blocked.some((each) => possibleKeys(each, language).includes(key));
  return isBlocked ? { kind: 'blocked' } : read;
}
