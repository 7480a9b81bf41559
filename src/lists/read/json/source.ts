// Parses JSON, and its looser kin: JSON Lines, and arrays in JavaScript or Python source.
import JSON5 from 'json5';
import { MAX_DEPTH } from '../../limits.js';
import { limitEntries, Unreadable } from '../reading.js';
import { endOfLine } from '../text/lines.js';

const NOT_CODE = /^[ \t]*(?:#|\/\/|```|import\b|['"]use strict).*$|\/\*[^]*?(?:\*\/|$(?![^]))/gm;
const DECLARATION = String.raw`(?:[\w$ .:<>[\]]{1,100}=|export default)\s*`;
const OPENING = String.raw`(?:\[\s*(?:["'[{\]]|(?:\d+|null)\s*[,\]]\s*[\d"'[{])|\{\s*(?:["'}]|[\w$]+\s*:))`;
const START = new RegExp(`^(?:${DECLARATION})?${OPENING}`);
const DECLARED_NAME = /([\w$]+)\s*(?::[\w\s<>[\]]*)?=\s*$/;

export function looksLikeJson(text: string): boolean {
  return START.test(text.trimStart().slice(0, 4000).replace(NOT_CODE, '').trimStart());
}

function endOfString(text: string, open: number): number {
  let place = open + 1;
  while (place < text.length && text[place] !== text[open] && text[place] !== '\n') {
    place += text[place] === '\\' ? 2 : 1;
  }
  return place;
}

/** The last place of a string or comment that starts here; else the same place. */
function pastText(text: string, place: number): number {
  const character = text[place];
  if (character === '"' || character === "'") return endOfString(text, place);
  if (character === '#' || text.startsWith('//', place)) return endOfLine(text, place);
  if (!text.startsWith('/*', place)) return place;
  const close = text.indexOf('*/', place + 2);
  return close < 0 ? text.length : close + 1;
}

/** The outermost bracketed values. Limits are checked here, before a parser builds anything. */
function outerSpans(text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  let [depth, start, containers] = [0, 0, 0];
  for (let place = 0; place < text.length; place = pastText(text, place) + 1) {
    const character = text[place];
    if (character === '[' || character === '{') {
      if (depth === 0) start = place;
      if (++depth > MAX_DEPTH) throw new Unreadable({ cause: 'too-deep' });
      limitEntries(++containers);
    } else if (character === ']' || character === '}') {
      if (--depth < 0) break;
      // An empty pair holds nothing, and may be part of a type such as `string[]`.
      if (depth === 0 && place > start + 1) spans.push([start, place + 1]);
    }
  }
  if (depth !== 0) throw new Unreadable({ cause: 'broken-json' });
  return spans;
}

function parse(source: string): unknown {
  // Java's arrays and Python's sets are in braces.
  const isBracedList = /^\{\s*("[^"]*"|'[^']*')\s*,/.test(source);
  const json = isBracedList ? `[${source.slice(1, -1)}]` : source;
  for (const parser of [JSON, JSON5]) {
    try {
      return parser.parse(json);
    } catch {
      // The stricter parser is tried first only because it is many times faster.
    }
  }
  throw new Unreadable({ cause: 'broken-json' });
}

/** Several declarations become one object, and several bare values one array. */
export function parseLoosely(text: string): unknown {
  const spans = outerSpans(text);
  const sources = spans.map(([start, end]) => text.slice(start, end));
  if (sources.length === 1) return parse(sources[0] ?? '');
  const nameBefore = ([start]: readonly number[] = []): string | undefined =>
    DECLARED_NAME.exec(text.slice(Math.max(0, (start ?? 0) - 100), start))?.[1];
  if (spans.length > 100 || !nameBefore(spans[0])) return parse(`[${sources.join(',')}]`);
  const declared = sources.flatMap((source, place) => {
    const name = nameBefore(spans[place]);
    return name ? [[name, parse(source)] as const] : [];
  });
  return Object.fromEntries(declared);
}
