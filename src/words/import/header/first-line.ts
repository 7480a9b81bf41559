// Whether the line above a single column of words is one of them.
import {
  cleanCell,
  detectCase,
  isLonePlural,
  hasBullet,
  isPlayable,
  isUnderline,
} from '../table/cells.js';
import { countLetters, splitAtSpaces } from '../table/cells.js';
import { isNameLabel, isLabel, isSingularLabel, isTopic, RANK } from './labels.js';
import { isListTitle, rankLabel } from './labels.js';
import type { Entry, PassedOver } from '../reading.js';
import { share, usualValue } from '../table/statistics.js';

/** Fewer lines than this say little about what a list's words are like. */
const MIN_LINES_TO_COMPARE = 5;
/** Sorted lines that it takes to show a label to be a word, and to show a word to be out of place. */
const SORTED_LINES = { keeping: 3, breaking: 20, compared: 40 };

function isSorted(words: readonly string[]): boolean {
  const run = words.slice(0, SORTED_LINES.compared);
  return run.every((word, place) => (run[place - 1] ?? '').localeCompare(word, 'en') <= 0);
}

/** For a label that has the case of the words below, and their length if they have one. */
function isHeaderByOrder(label: string, words: readonly string[], areMixed: boolean): boolean {
  // `Name` is no name, wherever it sorts.
  if (areMixed && isNameLabel(label) && detectCase(label) === 'capitalised') return true;
  if (isSorted([label, ...words])) {
    if (words.length >= SORTED_LINES.keeping) return false;
  } else if (words.length >= SORTED_LINES.breaking && isSorted(words)) return true;
  return areMixed || isSingularLabel(label);
}

/** Whether the line could as well be the other of a word and a heading. */
export function isUnclearFirstLine(top: string, below: readonly string[]): boolean {
  if (below.length === 0 || hasBullet(top) || !isPlayable(cleanCell(top))) return false;
  const usualCase = usualValue(below.map((text) => detectCase(cleanCell(text))));
  const differsInCase = usualCase !== undefined && usualCase !== detectCase(top);
  if (rankLabel(top) >= RANK.answer) return !differsInCase;
  return differsInCase || isLabel(top) || isTopic(top);
}

/** Whatever it says, a phrase or a line set apart is a title if the header `Word` follows it. */
function isAboveHeader(top: Entry, [next, ...rest]: readonly Entry[]): boolean {
  if (!next || rankLabel(next.text) !== RANK.word) return false;
  const standsApart = next.line > top.line + 1 && rest[0]?.line === next.line + 1;
  const isPhrase = splitAtSpaces(top.text).length > 1 && detectCase(next.text) !== 'small';
  return (standsApart || isPhrase) && headingKind(next, rest) === 'header';
}

export function headingKind(top: Entry, below: readonly Entry[]): PassedOver['reason'] | undefined {
  const [next] = below;
  if (!next) return undefined;
  if (isUnderline(top.text) || isUnderline(next.text) || top.text.endsWith(':')) return 'title';
  if (hasBullet(top.text)) return undefined;
  if (isAboveHeader(top, below)) return 'title';

  const first = cleanCell(top.text);
  const says = splitAtSpaces(first).length === 1 ? rankLabel(first) : RANK.unknown;
  const kind = says > RANK.unknown ? 'header' : 'title';
  if (below.length > 1 && share(below, ({ text }) => hasBullet(text)) >= 0.9) return kind;

  const words = below.map(({ text }) => cleanCell(text));
  const usualCase = usualValue(words.map(detectCase));
  const usualLength = words.length > 1 ? usualValue(words.map(countLetters)) : undefined;
  const differsInCase = usualCase !== undefined && usualCase !== detectCase(first);
  const differsInLength = usualLength !== undefined && usualLength !== countLetters(first);
  const gaps = share(below.slice(1), ({ line }, place) => line > (below[place]?.line ?? 0) + 1);
  const standsApart = next.line > top.line + 1 && gaps < 0.2;

  if (kind === 'header') {
    if (differsInCase || differsInLength || standsApart) return kind;
    const areMixed = usualValue(words.map(countLetters)) !== countLetters(first);
    return isHeaderByOrder(first, words, areMixed) ? kind : undefined;
  }
  if (splitAtSpaces(first).length > 1) {
    const isAmongPhrases = share(words, (word) => splitAtSpaces(word).length > 1) > 0.3;
    const isOdd = standsApart || !isPlayable(first) || (differsInCase && differsInLength);
    return isListTitle(first) || (isOdd && !isAmongPhrases) ? kind : undefined;
  }
  // A capital alone is no sign: phones and word processors add one to the first word.
  const isOdd = standsApart || (differsInLength && words.length >= MIN_LINES_TO_COMPARE);
  const namesList =
    detectCase(first) === 'capitals' ||
    isLabel(first) ||
    isTopic(first) ||
    isLonePlural(first, words);
  return differsInCase && (isOdd || (namesList && detectCase(first) !== 'small'))
    ? kind
    : undefined;
}
