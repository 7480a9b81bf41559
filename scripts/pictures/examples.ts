// These made-up games are for the README's pictures, the drawing benchmark and the tests of both.
import { DEFAULT_PREFERENCES } from '../../src/app/core/preferences.js';
import type { Palette } from '../../src/app/core/records/players.js';
import type { Result } from '../../src/app/core/records/results.js';
import { DEFAULT_SETTINGS } from '../../src/app/core/settings.js';
import type { Board } from '../../src/app/play/boards.js';
import { languageAlphabet } from '../../src/engine/language/alphabets.js';
import { LETTER_RULES, storedWord } from '../../src/engine/language/letters.js';
import { isBySound, SOUNDS, toStoredText } from '../../src/engine/language/sounds.js';
import { gameStatus } from '../../src/engine/rules/game.js';
import { pointsFor } from '../../src/engine/rules/points.js';
import { english } from '../../src/words/builtin/english.js';

export interface ExampleOptions {
  readonly language?: string;
  readonly maxGuesses?: number;
  readonly colors?: Palette;
}

/** A word by sound gets its usual pronunciation. */
function toStored(text: string, language: string): string {
  const [sounded] = isBySound({ language }) ? english.sounds.pronounce(text) : [];
  return sounded ? toStoredText(sounded, language) : text;
}

/** The guesses are separated by spaces. */
export function exampleBoard(
  spelling: string,
  guesses: string,
  { language = 'en', maxGuesses = 6, colors = 'standard' }: ExampleOptions = {},
): Board {
  const rules = { ...DEFAULT_SETTINGS, maxGuesses };
  const key = { puzzleId: 'example', ownerId: '1' };
  const answer = toStored(spelling, language);
  const words = guesses
    .split(' ')
    .filter(Boolean)
    .map((guess) => toStored(guess, language));
  return {
    puzzle: {
      ...rules,
      id: key.puzzleId,
      channelId: '2',
      guildId: null,
      kind: 'daily',
      ownerId: null,
      askedLength: null,
      askedListId: null,
      invitedId: null,
      meaning: null,
      isChosen: false,
      clue: null,
      date: '2027-01-04',
      closesAt: 0,
      streakFrom: '',
      excused: false,
      channelStreak: 0,
      idleDays: 0,
      answer,
      language,
      letterRules: LETTER_RULES,
      alphabet: (isBySound({ language }) ? SOUNDS : languageAlphabet(language)).join(' '),
      listVersionId: null,
      accept: 'anything',
      progress: 'played',
    },
    viewerId: key.ownerId,
    inBotDm: false,
    preferences: { ...DEFAULT_PREFERENCES, colors },
    record: {
      ...key,
      hardMode: false,
      gaveUp: false,
      shared: false,
      hint: null,
      startedAt: null,
      endedAt: null,
      showable: true,
    },
    moves: words.map((word, turn) => ({ ...key, turn: turn + 1, userId: '1', word, playedAt: 0 })),
    names: new Map(),
    game: {
      ...rules,
      answer: storedWord(answer, language),
      guesses: words.map((word) => storedWord(word, language)),
      gaveUp: false,
      hinted: false,
    },
    meaning: undefined,
  };
}

export function exampleResult({ puzzle, game, viewerId }: Board): Result {
  const status = gameStatus(game);
  return {
    userId: viewerId,
    channelId: puzzle.channelId,
    date: puzzle.date,
    guildId: null,
    status,
    guesses: status === 'open' ? 0 : game.guesses.length,
    points: pointsFor(game),
    hinted: false,
    countsInServer: false,
    streak: 0,
    bestStreak: 0,
  };
}

export const LARGEST_GUESSES =
  'championship breakthrough hippopotamus kindergarten neighborhood refrigerator ' +
  'thunderstorm encyclopedia questionable conservation';

/** Words of twelve sounds each. */
export const LARGEST_SOUND_GUESSES =
  'sophistication consideration infrastructure counterclockwise congresswomen';
