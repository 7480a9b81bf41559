// `/wordz help`: one screen with the ways to play, and a menu of pages with the details.
import { MAX_OPEN_CHALLENGES } from '../../app/challenges/set-challenge.js';
import { gameKind } from '../../app/core/game-kinds.js';
import type { Preferences } from '../../app/core/records/players.js';
import type { Board } from '../../app/play/boards.js';
import type { TodaysRules } from '../../app/play/play.js';
import { SHARP_S_AS_SS } from '../../engine/language/letters.js';
import { ENGLISH_SOUNDS, isBySound } from '../../engine/language/sounds.js';
import { guessesBeforeHint } from '../../engine/rules/hints.js';
import { markGuess } from '../../engine/rules/marks.js';
import { HINT_COST, POINTS_BASE } from '../../engine/rules/points.js';
import { MINUTE } from '../../engine/time/calendar.js';
import { SQUARES, squares } from '../common/marks.js';
import type { Message } from '../common/message.js';
import { joinLines, joinSentences, type Part, subtext, timestamp } from '../common/text.js';
import type { PlainKey, Translator } from '../language/translator.js';
import { offersGuesses } from './buttons.js';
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

interface HelpFacts extends TodaysRules {
  readonly commands: readonly CommandSummary[];
  /** The name of the built-in list in the reader's language, unless that is English. */
  readonly ownList: string | undefined;
}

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

function markLines(t: Translator, { colors }: Preferences, bySound: boolean): string[] {
  return (['correct', 'misplaced', 'absent'] as const).map((mark) =>
    t(`help.marks.${mark}`, { bySound, square: SQUARES[colors][mark] }),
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
    ...markLines(t, preferences, bySound),
    markingText(t, board),
  );
}

function waysToPlay(t: Translator, { allowsChallenges, ownList }: HelpFacts): string {
  return joinLines(
    `### ${t('help.more-ways')}`,
    t('help.ways.practice'),
    t('help.ways.archive'),
    allowsChallenges && t('help.ways.challenge'),
    t('help.ways.by-sound'),
    t('help.ways.soundslike'),
    ownList && t('help.own-language', { list: ownList }),
  );
}

function overviewPage(t: Translator, facts: HelpFacts): string {
  const { board, preferences } = facts;
  return joinLines(
    ...(board
      ? [goalLines(t, board), isBySound(board.puzzle) && soundKey(t), waysToPlay(t, facts)]
      : [t('game.disabled'), ...markLines(t, preferences, false)]),
    subtext(t('help.change-language')),
    subtext(t('help.for-admins')),
  );
}

function rulesPage(t: Translator, board: Board): string {
  const { puzzle, game } = board;
  return joinLines(
    goalLines(t, board),
    t(game.hardMode ? 'help.hard-mode-on' : 'help.hard-mode-off', { bySound: isBySound(puzzle) }),
    t('help.scoring', { points: POINTS_BASE, when: timestamp(puzzle.closesAt) }),
    puzzle.hints
      ? t('help.hints-on', { guesses: guessesBeforeHint(game), cost: HINT_COST })
      : t('help.hints-off'),
    t('help.streaks'),
    !gameKind(puzzle).isShared && t('help.versus'),
    offersGuesses(board) && t('help.guesses'),
  );
}

function commandsPage(t: Translator, { commands }: HelpFacts, forAdmins: boolean): string {
  return joinLines(
    ...commands
      .filter(({ isForAdmins }) => isForAdmins === forAdmins)
      .map(({ name, description }) => `${t.command(name)} ${t(description)}`),
  );
}

/** A topic has no page where its subject cannot be played. */
function writePages(t: Translator, facts: HelpFacts): Record<HelpTopic, Part> {
  const { board, allowsChallenges } = facts;
  return {
    overview: overviewPage(t, facts),
    rules: board && rulesPage(t, board),
    'extra-games': board && t('help.extra-games'),
    challenges: allowsChallenges && t('help.challenges', { max: MAX_OPEN_CHALLENGES }),
    sounds: board && joinLines(t('help.sounds'), soundKey(t)),
    commands: commandsPage(t, facts, false),
    admins: commandsPage(t, facts, true),
  };
}

export function helpMessage(t: Translator, asked: HelpTopic, facts: HelpFacts): Message {
  const pages = writePages(t, facts);
  const topic = pages[asked] ? asked : 'overview';
  const options = HELP_TOPICS.filter((value) => pages[value]).map((value) => ({
    value,
    label: t(`help.topics.${value}.title`),
    description: t(`help.topics.${value}.about`),
  }));
  return {
    content: joinLines(`### ${t(`help.topics.${topic}.title`)}`, pages[topic]),
    menus: [{ placeholder: t('help.menu'), action: { name: 'help' }, options }],
  };
}
