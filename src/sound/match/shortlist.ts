/** Costs within a step of each other count as equal, which saves sorting. */
const STEP = 0.125;

/** Keeps the `size` cheapest of the items added, in buckets by cost. */
export class Shortlist<Item> {
  /** An item that costs this much or more would not be kept. */
  limit: number;
  readonly #size: number;
  readonly #byStep: (Item[] | undefined)[] = [];
  #count = 0;

  constructor(size: number, limit: number) {
    this.#size = size;
    this.limit = limit;
  }

  /** The cost must be under the limit, and not negative. */
  add(item: Item, cost: number): void {
    const step = Math.floor(cost / STEP);
    while (this.#byStep.length <= step) this.#byStep.push(undefined);
    (this.#byStep[step] ??= []).push(item);
    this.#count++;
    while (this.#count - (this.#byStep.at(-1)?.length ?? 0) >= this.#size) {
      this.#count -= this.#byStep.pop()?.length ?? 0;
      this.limit = this.#byStep.length * STEP;
    }
  }

  /** Returns the items, cheapest first. */
  items(): Item[] {
    const items: Item[] = [];
    for (const group of this.#byStep) if (group) items.push(...group);
    return items.slice(0, this.#size);
  }
}
