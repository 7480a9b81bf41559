// Whether the line above a single column of words is one of them.
import { bare, caseOf, isLonePlural, isMarked, isPlayable, isRule } from '../table/cells.js';
import { letterCount, tokensOf } from '../table/cells.js';
import { headsProperNames, isLabel, isSingularLabel, isTopic, SAYS } from './labels.js';
import { speaksOfWords, whatItSays } from './labels.js';
import type { Entry, PassedOver } from '../reading.js';
import { share, usual } from '../table/statistics.js';

/** Fewer lines than this say little about what a list's words are like. */
const TELLING_LINES = 5;
/** Sorted lines that it takes to show a label to be a word, and to show a word to be out of place. */
const RUN = { keeping: 3, breaking: 20, compared: 40 };

function isSorted(words: readonly string[]): boolean {
  const run = words.slice(0, RUN.compared);
  return run.every((word, place) => (run[place - 1] ?? '').localeCompare(word, 'en') <= 0);
}

/** For a label that has the case of the words below, and their length if they have one. */
function isHeaderAmongPeers(label: string, words: readonly string[], areMixed: boolean): boolean {
  // `Name` is no name, wherever it sorts.
  if (areMixed && headsProperNames(label) && caseOf(label) === 'capitalised') return true;
  if (isSorted([label, ...words])) {
    if (words.length >= RUN.keeping) return false;
  } else if (words.length >= RUN.breaking && isSorted(words)) return true;
  return areMixed || isSingularLabel(label);
}

/** Whether the line could as well be the other of a word and a heading. */
export function couldBeEither(top: string, below: readonly string[]): boolean {
  if (below.length === 0 || isMarked(top) || !isPlayable(bare(top))) return false;
  const usualCase = usual(below.map((text) => caseOf(bare(text))));
  const differsInCase = usualCase !== undefined && usualCase !== caseOf(top);
  if (whatItSays(top) >= SAYS.answer) return !differsInCase;
  return differsInCase || isLabel(top) || isTopic(top);
}

/** Whatever it says, a phrase or a line set apart is a title if the header `Word` follows it. */
function isAboveHeader(top: Entry, [next, ...rest]: readonly Entry[]): boolean {
  if (!next || whatItSays(next.text) !== SAYS.word) return false;
  const standsApart = next.line > top.line + 1 && rest[0]?.line === next.line + 1;
  const isPhrase = tokensOf(top.text).length > 1 && caseOf(next.text) !== 'small';
  return (standsApart || isPhrase) && headingKind(next, rest) === 'header';
}

export function headingKind(top: Entry, below: readonly Entry[]): PassedOver['reason'] | undefined {
  const [next] = below;
  if (!next) return undefined;
  if (isRule(top.text) || isRule(next.text) || top.text.endsWith(':')) return 'title';
  if (isMarked(top.text)) return undefined;
  if (isAboveHeader(top, below)) return 'title';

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
    if (differsInCase || differsInLength || standsApart) return kind;
    const areMixed = usual(words.map(letterCount)) !== letterCount(first);
    return isHeaderAmongPeers(first, words, areMixed) ? kind : undefined;
  }
  if (tokensOf(first).length > 1) {
    const isAmongPhrases = share(words, (word) => tokensOf(word).length > 1) > 0.3;
    const isOdd = standsApart || !isPlayable(first) || (differsInCase && differsInLength);
    return speaksOfWords(first) || (isOdd && !isAmongPhrases) ? kind : undefined;
  }
  // A capital alone is no sign: phones and word processors add one to the first word.
  const isOdd = standsApart || (differsInLength && words.length >= TELLING_LINES);
  const namesList =
    caseOf(first) === 'capitals' || isLabel(first) || isTopic(first) || isLonePlural(first, words);
  return differsInCase && (isOdd || (namesList && caseOf(first) !== 'small')) ? kind : undefined;
}
