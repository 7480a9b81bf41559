// Limits work by counting it, so that results are the same on any machine under any load.

/** Thrown from deep in a search, to abandon it. */
export class BudgetExceeded extends Error {}

/** A unit is about the time of one look-up in the table of marks. */
export class Budget {
  spent = 0;

  constructor(readonly limit: number) {}

  /** Call before doing the work. */
  spend(units: number): void {
    if (this.spent + units > this.limit) throw new BudgetExceeded();
    this.spent += units;
  }
}
