// Whether the line above a single column of words is one of them.
import { bare, caseOf, isMarked, isPlayable, isRule, letterCount, tokensOf } from './cells.js';
import { headsProperNames, SAYS, speaksOfWords, whatItSays } from './labels.js';
import type { Entry, PassedOver } from './reading.js';
import { share, usual } from './statistics.js';

/** Fewer lines than this may be in order by chance. */
const TELLING_RUN = 20;
/** Fewer lines than this say little about what a list's words are like. */
const TELLING_LINES = 5;

function breaksOrder(first: string, words: readonly string[]): boolean {
  const run = words.slice(0, 2 * TELLING_RUN);
  const isBefore = (one: string, other: string): boolean => one.localeCompare(other, 'en') <= 0;
  const isSorted = run.every((word, place) => isBefore(run[place - 1] ?? '', word));
  return run.length >= TELLING_RUN && isSorted && !isBefore(first, run[0] ?? '');
}

export function headingKind(top: Entry, below: readonly Entry[]): PassedOver['reason'] | undefined {
  const [next] = below;
  if (!next) return undefined;
  if (isRule(top.text) || isRule(next.text) || top.text.endsWith(':')) return 'title';
  if (isMarked(top.text)) return undefined;

  const first = bare(top.text);
  const says = tokensOf(first).length === 1 ? whatItSays(first) : SAYS.nothing;
  const kind = says > SAYS.nothing ? 'header' : 'title';
  if (below.length > 1 && share(below, ({ text }) => isMarked(text)) >= 0.9) return kind;

  const words = below.map(({ text }) => bare(text));
  const usualCase = usual(words.map(caseOf));
  const usualLength = words.length > 1 ? usual(words.map(letterCount)) : undefined;
  const differsInCase = usualCase !== undefined && usualCase !== caseOf(first);
  const differsInLength = usualLength !== undefined && usualLength !== letterCount(first);
  const gaps = share(below.slice(1), ({ line }, place) => line > (below[place]?.line ?? 0) + 1);
  const standsApart = next.line > top.line + 1 && gaps < 0.2;

  if (kind === 'header') {
    if (differsInCase || differsInLength || standsApart || breaksOrder(first, words)) return kind;
    if (usualLength !== undefined) return undefined;
    // `Name` is no name, but `name` is as good a word as any.
    const isAboveNames = headsProperNames(first) && caseOf(first) === 'capitalised';
    return says >= SAYS.someWord || isAboveNames ? kind : undefined;
  }
  if (tokensOf(first).length > 1) {
    const isAmongPhrases = share(words, (word) => tokensOf(word).length > 1) > 0.3;
    const isOdd = standsApart || !isPlayable(first) || (differsInCase && differsInLength);
    return speaksOfWords(first) || (isOdd && !isAmongPhrases) ? kind : undefined;
  }
  // A capital alone is no sign: phones and word processors add one to the first word.
  const isOdd = standsApart || (differsInLength && words.length >= TELLING_LINES);
  return differsInCase && isOdd ? kind : undefined;
}
