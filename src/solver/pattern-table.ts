// Caches the pattern of every guess against the candidates, and ranks guesses by those patterns.
import type { PatternFinder } from './patterns.js';

type Cells = Uint8Array | Uint16Array | Uint32Array;

/** How many answers to mark at once, so that their columns stay in the processor's cache. */
const BLOCK = 64;
const LAST_STAMP = 2 ** 31 - 1;

export interface Ranked {
  readonly guess: number;
  /** How many groups the guess splits the candidates into, plus one if it may be the answer. */
  readonly score: number;
}

function cellType(patternCount: number): { new (size: number): Cells; BYTES_PER_ELEMENT: number } {
  if (patternCount <= 2 ** 8) return Uint8Array;
  return patternCount <= 2 ** 16 ? Uint16Array : Uint32Array;
}

export class PatternTable {
  /** How many answers fit. */
  readonly capacity: number;
  /** Each answer has a column of patterns, so that ranking reads memory in order. */
  private readonly cells: Cells;
  private readonly columnStarts = new Map<number, number>();
  /**
   * Each guess that is ranked takes the next `stamp`, and writes it here for each pattern that it
   * gets. An older stamp means that a pattern is new to this guess, so the array needs no clearing.
   */
  private readonly seen: Int32Array;
  private stamp = 0;

  constructor(
    private readonly finder: PatternFinder,
    limits = { cells: Infinity, bytes: Infinity },
  ) {
    const { answerCount, guessCount } = finder.lexicon;
    const Type = cellType(finder.patternCount);
    const cells = Math.min(limits.cells, limits.bytes / Type.BYTES_PER_ELEMENT);
    this.capacity = Math.min(answerCount, Math.floor(cells / guessCount));
    this.cells = new Type(this.capacity * guessCount);
    this.seen = new Int32Array(finder.patternCount);
  }

  /** Computes the columns for up to `capacity` answers, dropping others if it needs the room. */
  load(answers: Int32Array): void {
    const { columnStarts } = this;
    let missing: Int32Array = answers.filter((answer) => !columnStarts.has(answer));
    if (columnStarts.size + missing.length > this.capacity) {
      columnStarts.clear();
      missing = answers;
    }
    for (let n = 0; n < missing.length; n += BLOCK) this.append(missing.subarray(n, n + BLOCK));
  }

  /** The best `count` guesses, best first. It stops early once a guess scores `enough`. */
  rank(candidates: Int32Array, guesses: Int32Array, count: number, enough: number): Ranked[] {
    const { cells, seen } = this;
    const { win } = this.finder;
    const starts = candidates.map((answer) => this.columnStarts.get(answer) ?? 0);
    if (this.stamp > LAST_STAMP - guesses.length) seen.fill((this.stamp = 0));
    let stamp = this.stamp;
    this.stamp += guesses.length;

    const best: Ranked[] = [];
    let toBeat = 1;
    for (let g = 0; g < guesses.length; g++) {
      const guess = guesses[g] ?? 0;
      let score = 0;
      stamp++;
      for (let n = 0; n < starts.length; n++) {
        const pattern = cells[(starts[n] ?? 0) + guess] ?? 0;
        // This adds 1 for a new pattern. The sign bit avoids a branch that is hard to predict.
        score += ((seen[pattern] ?? 0) - stamp) >>> 31;
        seen[pattern] = stamp;
      }
      if (seen[win] === stamp) score++;
      if (score <= toBeat) continue;
      insert(best, { guess, score }, count);
      if (score >= enough) break;
      if (best.length === count) toBeat = best.at(-1)?.score ?? toBeat;
    }
    return best;
  }

  private append(answers: Int32Array): void {
    const { cells, columnStarts, finder } = this;
    const { guessCount } = finder.lexicon;
    const first = columnStarts.size * guessCount;
    const patterns = new Int32Array(answers.length);
    for (let guess = 0; guess < guessCount; guess++) {
      finder.findAll(guess, answers, patterns);
      for (let n = 0, cell = first + guess; n < patterns.length; n++, cell += guessCount) {
        cells[cell] = patterns[n] ?? 0;
      }
    }
    for (const answer of answers) columnStarts.set(answer, columnStarts.size * guessCount);
  }
}

function insert(best: Ranked[], entry: Ranked, count: number): void {
  best.splice(best.findLastIndex(({ score }) => score >= entry.score) + 1, 0, entry);
  if (best.length > count) best.pop();
}
