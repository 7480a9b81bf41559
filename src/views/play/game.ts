// Replies to a player's move: the board, or the reason that the move was refused.
import { gameKind } from '../../app/core/game-kinds.js';
import { type Board, isSetter } from '../../app/play/boards.js';
import type { ExtraGameResult } from '../../app/play/extra/extra-game.js';
import type { CannotGiveUp } from '../../app/play/give-up.js';
import type { GuessResult, RefusedGuess } from '../../app/play/guess.js';
import type { HintResult } from '../../app/play/hint.js';
import type { ShareResult } from '../../app/play/share.js';
import { MIN_ANSWERS_TO_SHOW } from '../../app/puzzles/answers/answer-sources.js';
import { toTileCase } from '../../engine/language/letters.js';
import { isBySound } from '../../engine/language/sounds.js';
import { builtInListFor, DEFAULT_LIST } from '../../words/builtin/lists.js';
import { soundsText } from '../common/marks.js';
import { confirmation, privately, type Reply } from '../common/message.js';
import { boldUserText, joinLines, joinSentences, subtext, timestamp } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { boardMessage } from './board.js';
import { boardAction } from './buttons.js';
import { puzzleTitle } from './puzzle.js';

function refusedGuessText(t: Translator, refused: RefusedGuess): string {
  const { reason, text, board } = refused;
  const bySound = isBySound(board.puzzle);
  const sounds = refused.word ? soundsText(refused.word) : '';
  const word = boldUserText(text);
  const letter = 'letter' in reason ? toTileCase(reason.letter, board.puzzle.language) : '';
  switch (reason.kind) {
    case 'wrong-length':
      return bySound
        ? t('refused-guess.wrong-sound-count', { ...reason, word, sounds })
        : t('refused-guess.wrong-length', { ...reason, word });
    case 'letter-moved':
      return t('refused-guess.letter-moved', {
        bySound,
        word,
        sounds,
        place: reason.place + 1,
        letter,
      });
    case 'letter-missing':
      return t('refused-guess.letter-missing', {
        bySound,
        word,
        sounds,
        times: reason.times,
        letter,
      });
    default:
      return t(`refused-guess.${reason.kind}`, { bySound, word, sounds });
  }
}

function borrowedWordText(t: Translator, { puzzle }: Board): string {
  const [list, answers] = [builtInListFor(puzzle.language) ?? DEFAULT_LIST, MIN_ANSWERS_TO_SHOW];
  return list === DEFAULT_LIST
    ? t('game.english-practice-word', { answers })
    : t('game.built-in-practice-word', { list: list.name, answers });
}

export function gameReply(
  t: Translator,
  result:
    | GuessResult
    | Exclude<ShareResult, { kind: 'shared' }>
    | CannotGiveUp
    | ExtraGameResult
    | HintResult,
): Reply {
  switch (result.kind) {
    case 'board':
      return { kind: 'update', message: boardMessage(t, result.board) };
    case 'game-over': {
      const notice = t('game.already-over');
      return { kind: 'update', message: boardMessage(t, result.board, { notice }) };
    }
    case 'started': {
      const notice = result.borrowed && subtext(borrowedWordText(t, result.board));
      return privately(boardMessage(t, result.board, { notice }));
    }
    case 'refused-guess':
      return privately(joinSentences(refusedGuessText(t, result), t('refused-guess.try-another')));
    case 'not-your-turn':
      return privately(t('game.not-your-turn', { when: timestamp(result.until) }));
    case 'hint-not-yet':
      return privately(t('game.hint-not-yet', { guesses: result.guessesFirst }));
    default:
      return privately(t(`game.${result.kind}`));
  }
}

export function giveUpQuestion(t: Translator, board: Board): Reply {
  const question = joinLines(
    `**${puzzleTitle(t, board.puzzle)}**`,
    t(
      gameKind(board.puzzle).isDaily && !isSetter(board) ? 'game.give-up-and-lose' : 'game.give-up',
    ),
  );
  return confirmation(t, question, boardAction(board, 'giveup'));
}
