import type { ChallengeResults, ResultRow } from '../../app/challenges/results.js';
import { gameClues } from '../../engine/rules/game.js';
import { HINT_MARK, matchDirection, shownGuesses, squares } from '../common/marks.js';
import type { Message } from '../common/message.js';
import { pageButtons, pageNumber } from '../common/pages.js';
import {
  escapeUserText,
  joinFacts,
  joinLines,
  type Part,
  playerName,
  subtext,
  timestamp,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { answerText, boldAnswer, clueLine } from '../play/puzzle.js';
import { progressText, scoreText } from '../play/score.js';

/** Ten guesses of twelve letters fit in this. */
const MAX_GUESSES_TEXT = 130;

/** Writes a time as a stopwatch does: `1:15`, or `1:05:00`. */
function stopwatch(milliseconds: number): string {
  return new Date(milliseconds)
    .toISOString()
    .slice(11, 19)
    .replace(/^0(0:0?)?/, '');
}

function playerLine(t: Translator, row: ResultRow, results: ChallengeResults): string {
  const { game, rank, time } = row;
  const player = playerName(t, row.userId, results.names);

  const last = gameClues(game).at(-1);
  return joinFacts(
    rank
      ? t('challenge.results.winner', { rank, player, score: scoreText(game) })
      : progressText(t, player, game, results.closed),
    rank !== undefined && stopwatch(time),
    game.hinted && HINT_MARK,
    last && matchDirection(last, squares(last.marks, results.colors)),
  );
}

function guessesLine(row: ResultRow, language: string): Part {
  const words = shownGuesses(row, language);
  return words.length > 0 && subtext(escapeUserText(words.join(' '), MAX_GUESSES_TEXT));
}

function wordLine(
  t: Translator,
  { puzzle, closed, showsLetters, meaning }: ChallengeResults,
): Part {
  if (closed) return answerText(t, puzzle, meaning);
  return showsLetters && t('challenge.results.word', { word: boldAnswer(puzzle) });
}

export function resultsMessage(t: Translator, results: ChallengeResults): Message {
  const { puzzle, closed, showsLetters, players, rows, names } = results;
  const content = joinLines(
    t(`challenge.results.${closed ? 'closed' : 'open'}`, {
      setter: playerName(t, puzzle.ownerId, names),
    }),
    clueLine(t, puzzle),
    wordLine(t, results),
    ...rows.flatMap((row) => [
      playerLine(t, row, results),
      showsLetters && guessesLine(row, puzzle.language),
    ]),
    subtext(
      joinFacts(
        t('challenge.players', { players }),
        !closed && t('challenge.open-until', { time: timestamp(puzzle.closesAt, 'f') }),
        pageNumber(t, results),
      ),
    ),
  );
  const buttons = pageButtons(t, results, (page) => ({
    name: 'results',
    argument: `${puzzle.id}:${page}`,
  }));
  return { content, buttons };
}
