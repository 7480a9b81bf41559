import type {
  EveryonesGuesses,
  GuessesResult,
  ShownGame,
} from '../../app/players/everyones-guesses.js';
import { isBySound } from '../../engine/language/sounds.js';
import { gameClues } from '../../engine/rules/game.js';
import { shorten } from '../../engine/shorten.js';
import { MAX_ALT_TEXT } from '../common/alt-text.js';
import {
  type Block,
  buttons,
  card,
  heading,
  inPreferredStyle,
  picture,
  text,
} from '../common/card.js';
import { MASK, matchDirection, shownGuesses, squares, textRow } from '../common/marks.js';
import { type Message, privately, type Reply } from '../common/message.js';
import { pageButtons, pageNumber } from '../common/pages.js';
import { joinFacts, joinLines, joinSentences, playerName, subtext } from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { canDrawName } from '../pictures/named-grids.js';
import { drawGuesses } from '../pictures/players/guesses.js';
import { gameReply } from '../play/game.js';
import { puzzleTitle } from '../play/puzzle.js';
import { scoreNotes, scoreText } from '../play/score.js';

function playerLine(t: Translator, { userId, game }: ShownGame, page: EveryonesGuesses): string {
  return joinFacts(
    playerName(t, userId, page.names),
    `**${scoreText(game)}**`,
    ...scoreNotes(t, game),
  );
}

function textRows(
  { game, masked }: ShownGame,
  { puzzle, preferences }: EveryonesGuesses,
): string[] {
  return gameClues(game).map((clue, turn) =>
    masked[turn]
      ? matchDirection(
          clue,
          `${squares(clue.marks, preferences.colors)} ${MASK.repeat(clue.marks.length)}`,
        )
      : textRow(clue, puzzle.language, preferences.colors),
  );
}

function altText(t: Translator, { games, names, puzzle }: EveryonesGuesses): string {
  const boards = games.map((shown, index) =>
    t('alt-text.guesses-game', {
      player: names.get(shown.userId) ?? t.number(index + 1),
      score: scoreText(shown.game),
      words: t.list(shownGuesses(shown, puzzle.language)),
    }),
  );
  return shorten(joinSentences(t('alt-text.guesses'), ...boards), MAX_ALT_TEXT);
}

/** Gives what the picture lacks: scores, whom a number stands for, and the words behind any sounds. */
function caption(t: Translator, page: EveryonesGuesses): string {
  const { games, names, puzzle } = page;
  return joinLines(
    ...games.flatMap((shown, index) => [
      joinSentences(
        !canDrawName(names.get(shown.userId)) && `\`${index + 1}\``,
        playerLine(t, shown, page),
      ),
      isBySound(puzzle) && subtext(t.list(shownGuesses(shown, puzzle.language))),
    ]),
  );
}

function boardsBlock(t: Translator, page: EveryonesGuesses): Block {
  const { games } = page;
  if (games.length === 0) return text(t(`everyones-guesses.${page.closed ? 'none' : 'none-yet'}`));
  return picture({
    draw: () => ({
      file: { name: 'guesses.png', altText: altText(t, page), data: drawGuesses(page) },
      caption: caption(t, page),
    }),
    inText: joinLines(
      ...games.flatMap((game) => [playerLine(t, game, page), ...textRows(game, page)]),
    ),
  });
}

export function guessesMessage(t: Translator, page: EveryonesGuesses): Message {
  const { puzzle, boards, games, preferences } = page;
  const message = card('neutral', [
    heading(t('everyones-guesses.title'), puzzleTitle(t, puzzle)),
    boardsBlock(t, page),
    text([
      games.some(({ masked }) => masked.includes(true)) && subtext(t('everyones-guesses.masked')),
      boards > 0 &&
        subtext(joinFacts(t('everyones-guesses.boards', { boards }), pageNumber(t, page))),
      preferences.shareGuesses && subtext(t('everyones-guesses.you-share')),
    ]),
    buttons(
      pageButtons(t, page, (to) => ({
        name: 'guesses',
        argument: `${puzzle.id}:${to}`,
        ownerId: page.viewerId,
      })),
    ),
  ]);
  return inPreferredStyle(message, preferences);
}

/** Turning a page replaces the last one, but a board's button must leave the board as it is. */
export function guessesReply(t: Translator, result: GuessesResult, turnsPage: boolean): Reply {
  if (result.kind === 'finish-first') return privately(t('everyones-guesses.finish-first'));
  if (result.kind !== 'everyones-guesses') return gameReply(t, result);
  return { kind: turnsPage ? 'update' : 'private', message: guessesMessage(t, result) };
}
