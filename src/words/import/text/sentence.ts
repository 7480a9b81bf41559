// Splits a list that is written as a sentence: `Birds: owl, wren, heron and falcon.`
import { cleanCell, countWords, isNumeric, stripBullet } from '../table/cells.js';
import { clip, splitWithinLimit } from '../table/rows.js';
import { share } from '../table/statistics.js';
import { ABBREVIATION } from './phrases.js';
import { BEFORE_MEANING } from './separators.js';

/** Only these may follow a comma. Other conjunctions also start phrases, such as `en route`. */
export const AND_OR = '(?:and|or|&)';
const CONJUNCTION = `(?:${AND_OR}|y|e|o|et|ou|und|oder|en|och|og|ve|и|или|και)`;
const ITEM = `"[^"]*"|“[^”]*”|'[^']*'|‘[^’]*’|«[^»]*»|[^"“'‘«].*?`;
const JOINED_PAIR = new RegExp(String.raw`^(${ITEM})\s+${CONJUNCTION}\s+(.+)$`, 'iu');
const SERIAL_AND = new RegExp(String.raw`^${AND_OR}\s+`, 'i');

const STOP = String.raw`(?<=[\p{L}\p{M}"”'’»])(?:\.{1,3}|[!…。])(?<!(?<![\p{L}\p{M}'’])${ABBREVIATION})`;
const LAST_STOP = new RegExp(`${STOP}$`, 'iu');
const INNER_STOP = new RegExp(String.raw`${STOP}\s+`, 'iu');
/** A list may end within its line: `… and falcon. See you`. */
const INNER_END = new RegExp(String.raw`\s${CONJUNCTION}\s[^,;.]{1,40}${STOP}(?=\s)`, 'iu');

const COMMAS = /[,;]/;
const LABEL = /^[^,;:\t]{1,40}:(?!\d)/;
const LEAD_IN = /^(?:[^\s,;]{1,20} ){1,8}(?:are|include) (?=[^,]+,)/;

/** False for a list of abbreviations, where the first item ends in a full stop too. */
export function endsSentence(text: string): boolean {
  return LAST_STOP.test(text.slice(-20)) && !/^[^,;]*\.[,;]/.test(text);
}

function findLeadIn(line: string): string {
  return (endsSentence(line.trimEnd()) && LEAD_IN.exec(line)?.[0]) || '';
}

/** Splits off a label such as `Birds:` or `Our words are`. The label is empty if there is none. */
export function splitLabel(line: string): { label: string; rest: string } {
  const label = LABEL.exec(line)?.[0] ?? findLeadIn(line);
  return { label, rest: line.slice(label.length) };
}

/** Splits `owl and wren`, unless other items have a conjunction too: `cut and run, rock and roll`. */
function splitLastPair(items: readonly string[]): string[] {
  const earlier = items.slice(0, -1);
  const last = clip(items.at(-1) ?? '');
  if (SERIAL_AND.test(last)) return [...earlier, last.replace(SERIAL_AND, '')];
  const pair = JOINED_PAIR.exec(last)?.slice(1);
  const isPhrase = !pair || earlier.some((item) => JOINED_PAIR.test(clip(item)));
  return earlier.concat(isPhrase ? last : pair);
}

/** Splits at separators, and drops a sentence's last `and` and its full stop. */
export function splitItems(line: string, separators = COMMAS): string[] {
  const text = line.trim();
  if (endsSentence(text) || INNER_END.test(text)) {
    const sentences = splitWithinLimit(`${text.replace(/\betc\.$/i, '')} `, INNER_STOP);
    const items = sentences.flatMap((each) => splitLastPair(splitWithinLimit(each, separators)));
    return items.filter(Boolean);
  }
  const items = splitWithinLimit(text, separators);
  // A program puts no space after a comma, and no `and` before the last item.
  return items.length === 1 || /[,;]\s/.test(text) ? splitLastPair(items) : items;
}

/** True of `owl, wren and falcon`, but not of a word and its meaning: `owl, a wise, old bird`. */
export function isListSentence(line: string): boolean {
  const whole = stripBullet(line);
  const end = INNER_END.exec(whole);
  const text = whole.slice(findLeadIn(whole).length, end ? end.index + end[0].length : undefined);
  const sample = text.length > 800 ? text.slice(0, 400) + text.slice(-400) : text;
  const isTableRow = /[,;]\p{L}|[\t|]/u.test(text) || BEFORE_MEANING.test(sample);
  if (!COMMAS.test(sample) || isTableRow) return false;
  const items = splitItems(sample).map(cleanCell);
  if (items.some((item) => isNumeric(item) || /^(an?|the|to) /.test(item))) return false;
  const hasAndOrStop = items.join() !== sample.split(COMMAS).map(cleanCell).join();
  return items.length > 2 && hasAndOrStop && share(items, (item) => countWords(item) <= 2) >= 0.9;
}
