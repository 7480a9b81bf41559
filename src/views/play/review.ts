import type { Reviewed, ReviewResult } from '../../app/play/review.js';
import { gameClues } from '../../engine/rules/game.js';
import { parseWord, wordTiles, type Word } from '../../engine/language/letters.js';
import type { TurnReview } from '../../solver/review/review.js';
import { puzzleName } from './board.js';
import { gameReply } from './game.js';
import { HINT_MARK, row } from '../common/marks.js';
import { privately, type Reply } from '../common/message.js';
import { command, count, facts, lines, escapeUserText, small } from '../common/text.js';

const ROOM = 1900;

function reviewText({ board, review }: Reviewed, withWordsLeft: boolean): string {
  const { puzzle, game, preferences } = board;
  const shown = (text: string | undefined): string => {
    if (text === undefined) return 'another answer';
    const word = parseWord(text, puzzle.language, puzzle.letterRules);
    return word ? escapeUserText(wordTiles(word, puzzle.language).join('')) : '?';
  };
  const turnLines = (turn: TurnReview, guess: Word, isLastChance: boolean): string => {
    const { before, after, left, skill, luck, best } = turn;
    const advice = `Solver: ${isLastChance && before > 1 && best ? 'any word left, such as ' : ''}${shown(best)}`;
    // With one word left there is no luck, and the solver has just named the word.
    const open = before > 1;
    const outcome = guess.key === game.answer.key ? 'solved' : count(after, 'word');
    return lines(
      facts(
        `Skill ${skill}`,
        open && `Luck ${luck}`,
        `${before.toLocaleString('en')} → ${outcome}`,
      ),
      small(
        facts(
          shown(best) === shown(guess.text) ? 'The solver agrees' : advice,
          withWordsLeft && open && left.length > 0 && `Left: ${left.map(shown).join(', ')}`,
        ),
      ),
    );
  };

  return lines(
    `**Review** · ${puzzleName(puzzle)}`,
    ...gameClues(game).map((clue, index) => {
      const turn = review.turns[index];
      return lines(
        row(clue, puzzle.language, preferences.colors),
        turn && turnLines(turn, clue, index + 1 === game.maxGuesses),
      );
    }),
    game.guesses.length === 0 && 'You made no guess.',
    review.skill !== undefined &&
      `**Overall: skill ${review.skill}, luck ${review.luck ?? 0}**, out of 99`,
    review.solution.length <= game.maxGuesses
      ? `The solver takes ${review.solution.length}: ${review.solution.map(shown).join(', ')}`
      : `The solver runs out of guesses: ${review.solution.slice(0, game.maxGuesses).map(shown).join(', ')}`,
    game.hinted && small(`${HINT_MARK} This game had a hint, which the figures leave out.`),
    review.estimated && small('The search had to be narrowed, so these figures are estimates.'),
  );
}

export function reviewReply(result: ReviewResult): Reply {
  switch (result.kind) {
    case 'review': {
      const full = reviewText(result, true);
      return privately(full.length <= ROOM ? full : reviewText(result, false));
    }
    case 'nothing-to-review':
      return privately(
        `There is no finished game of yours here yet. Finish one with ${command('wordz play')}, then ask again.`,
      );
    case 'list-gone':
      return privately(
        "That game's word list has changed since, so it cannot be reviewed. Your next one can.",
      );
    case 'review-on-its-way':
      return privately('Your last review is still being worked out. Ask again once it has come.');
    case 'reviews-busy':
      return privately('Many reviews are waiting just now. Try again in a minute.');
    default:
      return gameReply(result);
  }
}
