// Decides whether the line above a single column of words is a word, a header or a title.
import type { Entry, PassedOver } from '../reading.js';
import { cleanCell, countLetters, countWords, detectCase, differsInCase } from '../table/cells.js';
import { hasBullet, isLonePlural, isPlayable, isUnderline } from '../table/cells.js';
import { share, usualValue } from '../table/statistics.js';
import { isLabel, isListTitle, isNameLabel, isSingularLabel, isTopic } from './labels.js';
import { RANK, rankLabel } from './labels.js';

/** Fewer lines than this say little about the length of a list's words. */
const MIN_LINES_TO_COMPARE = 5;
/** How many sorted lines show that a label is one of them, or that it is out of order. */
const SORTED_LINES = { toKeep: 3, toPassOver: 20, compared: 40 };

function isSorted(words: readonly string[]): boolean {
  const start = words.slice(0, SORTED_LINES.compared);
  return start.every((word, index) => (start[index - 1] ?? '').localeCompare(word, 'en') <= 0);
}

/** Judges a label such as `word` that looks just like the words below it. */
function isLookalikeHeader(label: string, words: readonly string[]): boolean {
  const lengthsVary = usualValue(words.map(countLetters)) !== countLetters(label);
  // `Name` is nobody's name, wherever it sorts.
  if (lengthsVary && isNameLabel(label) && detectCase(label) === 'capitalised') return true;
  if (isSorted([label, ...words])) {
    if (words.length >= SORTED_LINES.toKeep) return false;
  } else if (words.length >= SORTED_LINES.toPassOver && isSorted(words)) return true;
  return lengthsVary || isSingularLabel(label);
}

/** True if the line could as well be a word as a heading. */
export function isUnclearFirstLine(top: string, below: readonly string[]): boolean {
  if (below.length === 0 || hasBullet(top) || !isPlayable(cleanCell(top))) return false;
  const hasOtherCase = differsInCase(top, below.map(cleanCell));
  if (rankLabel(top) >= RANK.answer) return !hasOtherCase;
  return hasOtherCase || isLabel(top) || isTopic(top);
}

/** A phrase, or a line set apart, is a title if the header `Word` follows it. */
function isAboveHeader(top: Entry, [next, ...rest]: readonly Entry[]): boolean {
  if (!next || rankLabel(next.text) !== RANK.word) return false;
  const standsApart = next.line > top.line + 1 && rest[0]?.line === next.line + 1;
  const isPhrase = countWords(top.text) > 1 && detectCase(next.text) !== 'small';
  return (standsApart || isPhrase) && headingKind(next, rest) === 'header';
}

/** Returns undefined if the line is one of the words. */
export function headingKind(top: Entry, below: readonly Entry[]): PassedOver['reason'] | undefined {
  const [next] = below;
  if (!next) return undefined;
  if (isUnderline(top.text) || isUnderline(next.text) || top.text.endsWith(':')) return 'title';
  if (hasBullet(top.text)) return undefined;
  if (isAboveHeader(top, below)) return 'title';

  const first = cleanCell(top.text);
  const kind = countWords(first) === 1 && rankLabel(first) > RANK.unknown ? 'header' : 'title';
  if (below.length > 1 && share(below, ({ text }) => hasBullet(text)) >= 0.9) return kind;

  const words = below.map(({ text }) => cleanCell(text));
  const usualLength = words.length > 1 ? usualValue(words.map(countLetters)) : undefined;
  const hasOtherCase = differsInCase(first, words);
  const hasOtherLength = usualLength !== undefined && usualLength !== countLetters(first);
  const gaps = share(below.slice(1), ({ line }, index) => line > (below[index]?.line ?? 0) + 1);
  const standsApart = next.line > top.line + 1 && gaps < 0.2;

  if (kind === 'header') {
    const isOdd = hasOtherCase || hasOtherLength || standsApart;
    return isOdd || isLookalikeHeader(first, words) ? kind : undefined;
  }
  if (countWords(first) > 1) {
    const isAmongPhrases = share(words, (word) => countWords(word) > 1) > 0.3;
    const isOdd = standsApart || !isPlayable(first) || (hasOtherCase && hasOtherLength);
    return isListTitle(first) || (isOdd && !isAmongPhrases) ? kind : undefined;
  }
  // A capital alone is no sign: phones and word processors add one to the first word.
  const isOdd = standsApart || (hasOtherLength && words.length >= MIN_LINES_TO_COMPARE);
  const isCategory = isLabel(first) || isTopic(first) || isLonePlural(first, words);
  const isHeading = isCategory ? detectCase(first) !== 'small' : detectCase(first) === 'capitals';
  return hasOtherCase && (isOdd || isHeading) ? kind : undefined;
}
