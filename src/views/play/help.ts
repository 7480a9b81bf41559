// `/wordz help`: one screen with the ways to play, and a menu of pages with the details.
import { MAX_OPEN_CHALLENGES } from '../../app/challenges/set-challenge.js';
import { gameKind } from '../../app/core/game-kinds.js';
import type { Board } from '../../app/play/boards.js';
import { SHARP_S_AS_SS } from '../../engine/language/letters.js';
import { ENGLISH_SOUNDS, isBySound } from '../../engine/language/sounds.js';
import { guessesBeforeHint } from '../../engine/rules/hints.js';
import { markGuess } from '../../engine/rules/marks.js';
import { HINT_COST, POINTS_BASE } from '../../engine/rules/points.js';
import { MINUTE } from '../../engine/time/calendar.js';
import { SQUARES, squares } from '../common/marks.js';
import type { Message } from '../common/message.js';
import { joinLines, joinSentences, subtext, timestamp } from '../common/text.js';
import type { PlainKey, Translator } from '../language/translator.js';
import { soundKey } from './sound-key.js';

/** A menu on an old message may still send one of these, so none is ever renamed. */
export const HELP_TOPICS = [
  'overview',
  'rules',
  'extra-games',
  'challenges',
  'sounds',
  'commands',
  'admins',
] as const;
export type HelpTopic = (typeof HELP_TOPICS)[number];

interface CommandSummary {
  readonly name: string;
  readonly description: PlainKey;
  readonly isForAdmins: boolean;
}

interface HelpFacts {
  /** Today's board, whose rules the pages explain. */
  readonly board: Board;
  readonly commands: readonly CommandSummary[];
  /** The name of the built-in list in the reader's language, unless that is English. */
  readonly ownList: string | undefined;
}

type WritePage = (t: Translator, facts: HelpFacts) => string;

interface Example {
  readonly answer: string;
  readonly guess: string;
}

const ENGLISH_EXAMPLE: Example = { answer: 'THOSE', guess: 'GEESE' };

/** By the language of the words. Each guess repeats a tile that its answer has once. */
const EXAMPLES: Readonly<Partial<Record<string, Example>>> = {
  [ENGLISH_SOUNDS]: { answer: 'K·A·T', guess: 'T·EYE·T' },
  es: { answer: 'NOCHE', guess: 'LECHE' },
  pt: { answer: 'NOITE', guess: 'LEITE' },
  fr: { answer: 'TABLE', guess: 'SALLE' },
  de: { answer: 'KARTE', guess: 'ERNTE' },
  it: { answer: 'PORTA', guess: 'CARTA' },
  nl: { answer: 'WATER', guess: 'BETER' },
  pl: { answer: 'RZEKA', guess: 'MATKA' },
  tr: { answer: 'DÜNYA', guess: 'PARÇA' },
  ru: { answer: 'КНИГА', guess: 'ТРАВА' },
};

function markingText(t: Translator, { puzzle, preferences }: Board): string {
  const bySound = isBySound(puzzle);
  const { answer, guess } = EXAMPLES[puzzle.language] ?? ENGLISH_EXAMPLE;
  const separator = bySound ? '·' : '';
  const marks = markGuess(guess.split(separator), answer.split(separator), puzzle.marking);
  return joinSentences(
    t(`help.marking.${puzzle.marking}`, { bySound }),
    t('help.example', { answer, guess, squares: squares(marks, preferences.colors) }),
  );
}

function goalLines(t: Translator, board: Board): string {
  const { puzzle, game, preferences } = board;
  const { isShared, turnWait } = gameKind(puzzle);
  const bySound = isBySound(puzzle);
  return joinLines(
    joinSentences(
      t('help.goal', { bySound, letters: game.answer.letters.length, guesses: game.maxGuesses }),
      isShared ? t('help.shared-board', { minutes: turnWait / MINUTE }) : t('help.own-board'),
      puzzle.letterRules === SHARP_S_AS_SS && t('help.sharp-s'),
    ),
    ...(['correct', 'misplaced', 'absent'] as const).map((mark) =>
      t(`help.marks.${mark}`, { bySound, square: SQUARES[preferences.colors][mark] }),
    ),
    markingText(t, board),
  );
}

function commandList(forAdmins: boolean): WritePage {
  return (t, { commands }) =>
    joinLines(
      ...commands
        .filter(({ isForAdmins }) => isForAdmins === forAdmins)
        .map(({ name, description }) => `${t.command(name)} ${t(description)}`),
    );
}

const PAGES: Record<HelpTopic, WritePage> = {
  overview: (t, { board, ownList }) =>
    joinLines(
      goalLines(t, board),
      isBySound(board.puzzle) && soundKey(t),
      `### ${t('help.more-ways')}`,
      t('help.ways'),
      ownList && t('help.own-language', { list: ownList }),
      subtext(t('help.change-language')),
      subtext(t('help.for-admins')),
    ),
  rules: (t, { board }) =>
    joinLines(
      goalLines(t, board),
      t(board.game.hardMode ? 'help.hard-mode-on' : 'help.hard-mode-off', {
        bySound: isBySound(board.puzzle),
      }),
      t('help.scoring', { points: POINTS_BASE, when: timestamp(board.puzzle.closesAt) }),
      board.puzzle.hints
        ? t('help.hints-on', { guesses: guessesBeforeHint(board.game), cost: HINT_COST })
        : t('help.hints-off'),
      t('help.streaks'),
      !gameKind(board.puzzle).isShared && t('help.versus'),
      gameKind(board.puzzle).showsGuesses === true && t('help.guesses'),
    ),
  'extra-games': (t) => t('help.extra-games'),
  challenges: (t) => t('help.challenges', { max: MAX_OPEN_CHALLENGES }),
  sounds: (t) => joinLines(t('help.sounds'), soundKey(t)),
  commands: commandList(false),
  admins: commandList(true),
};

export function helpMessage(t: Translator, topic: HelpTopic, facts: HelpFacts): Message {
  const options = HELP_TOPICS.map((value) => ({
    value,
    label: t(`help.topics.${value}.title`),
    description: t(`help.topics.${value}.about`),
  }));
  return {
    content: joinLines(`### ${t(`help.topics.${topic}.title`)}`, PAGES[topic](t, facts)),
    menus: [{ placeholder: t('help.menu'), action: { name: 'help' }, options }],
  };
}
