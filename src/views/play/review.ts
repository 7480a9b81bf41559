// Shows the review of a finished game: the skill and luck of each guess, and how the solver does.
import type { Puzzle } from '../../app/core/records/puzzles.js';
import type { Reviewed, ReviewResult } from '../../app/play/review.js';
import { parseWord, type Word, wordTiles } from '../../engine/language/letters.js';
import { spellingLanguage } from '../../engine/language/sounds.js';
import { gameClues } from '../../engine/rules/game.js';
import { LANGUAGE_LENGTHS } from '../../words/builtin/lists.js';
import { card, DIVIDER, heading, text } from '../common/card.js';
import { HINT_MARK, textRow } from '../common/marks.js';
import { type Message, privately, type Reply } from '../common/message.js';
import {
  escapeUserText,
  joinFacts,
  joinLines,
  MAX_MESSAGE_LENGTH,
  type Part,
  subtext,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { boardAccent } from './board.js';
import { puzzleTitle } from './puzzle.js';
import { gameReply } from './game.js';

function parseSpelling({ language, letterRules }: Puzzle, spelling: string): Word | undefined {
  return parseWord(spelling, spellingLanguage(language), letterRules);
}

/** The review of a short list hides every answer but the game's own, by leaving it undefined. */
function wordText(t: Translator, puzzle: Puzzle, spelling: string | undefined): string {
  if (spelling === undefined) return t('review.hidden-answer');
  const word = parseSpelling(puzzle, spelling);
  return word ? escapeUserText(wordTiles(word, spellingLanguage(puzzle.language)).join('')) : '?';
}

function turnLines(
  t: Translator,
  { board, review }: Reviewed,
  index: number,
  showsWordsLeft: boolean,
): Part {
  const { puzzle, game } = board;
  const [turn, guess] = [review.turns[index], game.guesses[index]];
  if (!turn || !guess) return undefined;
  const { before, after, skill, luck, best } = turn;
  // With one word left there is no luck, and the solver has just named the word.
  const hadChoice = before > 1;
  const figures = joinFacts(
    t('review.skill', { skill }),
    hadChoice && t('review.luck', { luck }),
    t(guess.key === game.answer.key ? 'review.solved' : 'review.narrowed', { before, after }),
  );

  const word = wordText(t, puzzle, best);
  const anyWordWillDo = index + 1 === game.maxGuesses && hadChoice && best !== undefined;
  const left = turn.left.map((each) => wordText(t, puzzle, each));
  const advice = joinFacts(
    best !== undefined &&
      parseSpelling(puzzle, best)?.key === parseSpelling(puzzle, guess.text)?.key
      ? t('review.none-better')
      : t(anyWordWillDo ? 'review.solver-prefers-any' : 'review.solver-prefers', { word }),
    showsWordsLeft &&
      hadChoice &&
      left.length > 0 &&
      t('review.words-left', { words: t.list(left) }),
  );
  return joinLines(figures, subtext(advice));
}

function reviewMessage(t: Translator, reviewed: Reviewed, showsWordsLeft: boolean): Message {
  const { puzzle, game, preferences } = reviewed.board;
  const { skill, luck = 0, solution, estimated } = reviewed.review;
  const words = t.list(solution.slice(0, game.maxGuesses).map((word) => wordText(t, puzzle, word)));
  return card(boardAccent(reviewed.board), [
    heading(t('review.title'), puzzleTitle(t, puzzle)),
    ...gameClues(game).map((clue, index) =>
      text([
        textRow(clue, puzzle.language, preferences.colors),
        turnLines(t, reviewed, index, showsWordsLeft),
      ]),
    ),
    text(game.guesses.length === 0 && t('review.no-guess')),
    DIVIDER,
    text([
      skill !== undefined && t('review.overall', { skill, luck }),
      solution.length <= game.maxGuesses
        ? t('review.solver-wins', { guesses: solution.length, words })
        : t('review.solver-loses', { words }),
      game.hinted && subtext(`${HINT_MARK} ${t('review.hinted')}`),
      estimated && subtext(t('review.estimated')),
    ]),
  ]);
}

export function reviewReply(t: Translator, result: ReviewResult): Reply {
  switch (result.kind) {
    case 'review': {
      const full = reviewMessage(t, result, true);
      const fits = full.content.length <= MAX_MESSAGE_LENGTH;
      return privately(fits ? full : reviewMessage(t, result, false));
    }
    case 'no-list':
      return privately(t('review.no-list', LANGUAGE_LENGTHS));
    case 'nothing-to-review':
    case 'list-gone':
    case 'review-on-its-way':
    case 'reviews-busy':
      return privately(t(`review.${result.kind}`));
    default:
      return gameReply(t, result);
  }
}
