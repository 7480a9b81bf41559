// Reads a line that holds one word, dropping what people and Hunspell dictionaries put after it.
import { cleanCell, countWords, stripBullet } from '../table/cells.js';
import { clip, splitWithinLimit } from '../table/rows.js';
import { isListSentence, splitItems } from './sentence.js';

const HUNSPELL_STEM = /^(?=[^/]*\p{L})[^\s,;|/]+\/[^\s/]/u;
/** Only numbered flags have commas, and only fields such as `po:noun` follow them. */
const HUNSPELL_LINE = /^[^/]+\/(?:[\d,]*\d|[^\s,;|/]+)(?:\s+(?:\w\w:|#|\d+$).*)?$/;
const REMARK = /\s(?:#|\/\/|[-–—]\s).*|\t.*/;
/** A word may have its meaning after it: `otter, a river mammal`. */
const WORD_AND_PHRASE = /^([^\s,;]+)(?:-\s|[,;]\s*\p{Ll}+\s+\p{L}).*/u;

/** A dictionary starts with its count. Without one, a slash is more often in a table's date. */
export function isHunspell(lines: readonly string[]): boolean {
  const flagged = lines.map((line) => line.trim()).filter((line) => HUNSPELL_STEM.test(line));
  if (/^\d+\s*$/.test(lines[0] ?? '')) return flagged.length > 0;
  return flagged.filter((line) => HUNSPELL_LINE.test(line)).length >= lines.length / 2;
}

/** Usually returns one entry, but a stray line may hold several. `hasFlags` is for Hunspell. */
export function splitLine(line: string, hasFlags = false): string[] {
  if (!/\P{L}/u.test(line)) return [line];
  // A spreadsheet of one column writes an empty row as a pair of quotes.
  if (line === '""') return [];
  if (hasFlags && HUNSPELL_STEM.test(clip(line))) return [line.slice(0, line.indexOf('/'))];
  if (isListSentence(line)) return splitItems(line);
  const parts = splitWithinLimit(line, /[,;]/).filter((part) => part.trim());
  const isQuoted = /^\s*"[^"]*"\s*$/.test(line);
  const areWords = parts.length > 1 && parts.every((part) => countWords(cleanCell(part)) === 1);
  if (areWords && !isQuoted) return parts;
  const text = clip(line);
  const rest = stripBullet(text);
  const entry = rest.replace(REMARK, '').replace(WORD_AND_PHRASE, '$1').trim();
  return [text.slice(0, text.length - rest.length) + entry.replace(/[,;]+$/, '')];
}
