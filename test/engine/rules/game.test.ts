import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Game, gameStatus, knownLetters, playGuess } from '../../../src/engine/rules/game.js';
import { guessesBeforeHint, letterHint } from '../../../src/engine/rules/hints.js';
import { pointsFor } from '../../../src/engine/rules/points.js';
import { similarWords, word } from '../../support/words.js';

const game = (answer: string, guesses: string[] = [], rules: Partial<Game> = {}): Game => ({
  answer: word(answer),
  guesses: guesses.map((guess) => word(guess)),
  maxGuesses: 6,
  marking: 'counted',
  hardMode: false,
  gaveUp: false,
  hinted: false,
  ...rules,
});

describe('a game', () => {
  it.each([
    ['open', game('cat', ['dog', 'cow'], { maxGuesses: 3 })],
    ['won', game('cat', ['dog', 'cow', 'cat'], { maxGuesses: 3 })],
    ['lost', game('cat', ['dog', 'cow', 'hen'], { maxGuesses: 3 })],
    ['gave-up', game('cat', ['dog'], { gaveUp: true })],
  ])('can be %s', (status, state) => expect(gameStatus(state)).toBe(status));

  it('takes a guess without changing the game it was given', () => {
    const before = game('cat');
    expect(playGuess(before, word('dog'), true)).toEqual({
      kind: 'played',
      game: game('cat', ['dog']),
    });
    expect(before.guesses).toEqual([]);
  });

  it.each([
    [game('cat', ['cat']), 'dog', true, { kind: 'game-over' }],
    [game('cat'), 'goat', false, { kind: 'wrong-length', expected: 3, actual: 4 }],
    [game('cat', ['dog', 'cow']), 'DOG', true, { kind: 'already-tried' }],
    [game('cat'), 'zzz', false, { kind: 'unknown-word' }],
  ])('refuses with a reason (%#)', (state, guess, accepted, refusal) => {
    expect(playGuess(state, word(guess), accepted)).toEqual(refusal);
  });

  it('always takes the answer, listed or not', () => {
    expect(playGuess(game('zzz'), word('zzz'), false).kind).toBe('played');
  });

  it('remembers the best mark of each letter', () => {
    expect(Object.fromEntries(knownLetters(game('those', ['geese', 'shirt'])))).toEqual({
      e: 'correct',
      s: 'correct',
      h: 'correct',
      t: 'misplaced',
      g: 'absent',
      i: 'absent',
      r: 'absent',
    });
  });
});

describe('hard mode', () => {
  const next = (answer, history, guess, marking = 'counted') =>
    playGuess(game(answer, history, { hardMode: true, marking }), word(guess), true);

  it.each([
    ['bring', ['crane'], 'spend', { kind: 'letter-moved', letter: 'r', place: 1 }],
    ['stamp', ['moist'], 'stand', { kind: 'letter-missing', letter: 'm', times: 1 }],
    ['sheep', ['elder'], 'spies', { kind: 'letter-missing', letter: 'e', times: 2 }],
    ['sheep', ['crane', 'eerie'], 'spilt', { kind: 'letter-missing', letter: 'e', times: 2 }],
    ['sheep', ['elder', 'sweet'], 'cheep', { kind: 'letter-moved', letter: 's', place: 0 }],
  ])('for %s after %j refuses %s', (answer, history, guess, refusal) => {
    expect(next(answer, history, guess)).toEqual(refusal);
  });

  it('is not enforced unless it is on', () => {
    expect(playGuess(game('bring', ['crane']), word('spend'), true).kind).toBe('played');
  });

  it('allows absent letters, and a misplaced letter in the same place', () => {
    expect(next('stamp', ['march'], 'match').kind).toBe('played');
  });

  it('asks for a letter only once under lenient', () => {
    expect(next('those', ['geese'], 'chose', 'lenient').kind).toBe('played');
  });

  it('never rules out the answer', () => {
    fc.assert(
      fc.property(similarWords(4), fc.constantFrom('counted', 'lenient'), (words, marking) => {
        const [answer, ...others] = words.map(({ key }) => key);
        const history = others.filter((other) => other !== answer);
        expect(next(answer, history, answer, marking).kind).toBe('played');
      }),
    );
  });
});

it.each([
  [3, 2],
  [6, 3],
])('the hint of a game of %i guesses opens after %i', (maxGuesses, used) => {
  expect(guessesBeforeHint({ maxGuesses })).toBe(used);
});

describe('a letter hint', () => {
  it.each([
    [['shirt'], 2],
    [['shirt', 'ozone'], 0],
    [['shirt', 'trove'], 3],
    // Every letter is found, and only some are placed.
    [['ethos', 'think'], 2],
    // Every letter is placed, though never all at once.
    [['thorn', 'chase'], 0],
  ])('for THOSE after %j is at place %i', (guesses, place) => {
    expect(letterHint(game('those', guesses))).toEqual({ kind: 'letter', place });
  });
});

describe('points', () => {
  const misses = 'ant bee cow dog eel fox gnu hen jay'.split(' ');
  it.each([
    [1, false, 6],
    [4, false, 3],
    [4, true, 2],
    [6, true, 1],
    [10, false, 1],
  ])('a win in %i (hint: %s) scores %i', (guesses, hinted, points) => {
    const won = game('cat', [...misses.slice(0, guesses - 1), 'cat'], { maxGuesses: 10, hinted });
    expect(pointsFor(won)).toBe(points);
  });

  it('anything but a win scores 0', () => {
    expect(pointsFor(game('cat', misses.slice(0, 6)))).toBe(0);
    expect(pointsFor(game('cat', ['dog'], { gaveUp: true }))).toBe(0);
  });
});
