// Lists the edits that turn a name's letters into the query's. Each has a weight of its own.
import { type EditCosts, SYMBOLS } from '../costs/edits.js';

const VOWELS = 'aeiouy';

interface LetterEdit {
  readonly kind: 'change' | 'extra' | 'missing' | 'doubling' | 'swap';
  /** The one or two letters involved, in alphabetical order. */
  readonly letters: string;
  readonly place: 'start' | 'middle' | 'end';
}

interface Alignment {
  readonly cost: number;
  readonly kind?: LetterEdit['kind'];
  /** How many of the query's letters, and of the name's, are accounted for. */
  readonly asked: number;
  readonly meant: number;
  readonly before?: Alignment;
}

/** Writes V for each vowel and C for each consonant. */
export function toShape(letters: string): string {
  return Array.from(letters, (letter) => (VOWELS.includes(letter) ? 'V' : 'C'))
    .sort()
    .join('');
}

/** Fills the table that `EditDistance` does, but keeps the way to each cell. */
function align(costs: EditCosts, query: string, name: string): Alignment | undefined {
  const width = query.length + 1;
  const table: Alignment[] = [{ cost: 0, asked: 0, meant: 0 }];
  for (let cell = 1; cell < width * (name.length + 1); cell++) {
    const [asked, meant] = [cell % width, Math.floor(cell / width)];
    const [typed, real] = [query.charCodeAt(asked - 1), name.charCodeAt(meant - 1)];
    const [typedBefore, realBefore] = [query.charCodeAt(asked - 2), name.charCodeAt(meant - 2)];
    let best: Alignment = { cost: Infinity, asked, meant };
    const consider = (back: number, kind: LetterEdit['kind'] | undefined, step = 0): void => {
      const before = table[cell - back];
      const cost = (before?.cost ?? Infinity) + step;
      if (cost < best.cost) best = { cost, kind, asked, meant, before };
    };
    if (asked > 0 && typed === typedBefore) consider(1, 'doubling', costs.doubling);
    else if (asked > 0) consider(1, 'extra', costs.extra[typed]);
    if (meant > 0 && real === realBefore) consider(width, 'doubling', costs.doubling);
    else if (meant > 0) consider(width, 'missing', costs.missing[real]);
    if (asked > 0 && meant > 0)
      consider(
        width + 1,
        typed === real ? undefined : 'change',
        costs.change[real * SYMBOLS + typed],
      );
    if (typed === realBefore && real === typedBefore) consider(2 * width + 2, 'swap', costs.swap);
    table.push(best);
  }
  return table.at(-1);
}

/** Returns the cheapest edits, from the last to the first. */
export function listLetterEdits(costs: EditCosts, query: string, name: string): LetterEdit[] {
  const edits: LetterEdit[] = [];
  for (let at = align(costs, query, name); at?.before; at = at.before) {
    const { kind, asked, meant, before } = at;
    if (!kind) continue;
    const typed = query.slice(before.asked, asked);
    const both = kind === 'swap' ? typed : typed + name.slice(before.meant, meant);
    const isFirst = before.asked === 0 || before.meant === 0;
    const isLast = asked === query.length && meant === name.length;
    edits.push({
      kind,
      letters: both.split('').sort().join(''),
      place: isFirst ? 'start' : isLast ? 'end' : 'middle',
    });
  }
  return edits;
}
