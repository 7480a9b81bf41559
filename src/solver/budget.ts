// Limits work by counting it, so that results are the same on any machine under any load.

/** Thrown from deep in a search, to abandon it. */
export class BudgetExceeded extends Error {}

/** An allowance of work. One unit takes about as long as reading one cell of `PatternTable`. */
export class Budget {
  spent = 0;

  constructor(readonly limit: number) {}

  /** Call this before doing the work. It throws if the work would pass the limit. */
  spend(units: number): void {
    if (this.spent + units > this.limit) throw new BudgetExceeded();
    this.spent += units;
  }
}
