// Parses YAML. Every scalar stays a string, so `no` and `null` are words, and no alias is expanded.
// The library's own `parse` keeps a whole syntax tree, which for 5 MB overflows a 512 MB heap.
import { CST, Lexer, Parser } from 'yaml';
import { MAX_DEPTH } from '../../limits.js';
import { Unreadable } from '../reading.js';
import { distinctShare } from '../table/statistics.js';
import { isFields, LIST_KEY, splitWords } from './values.js';

/** Plain bullets and `word: meaning` lines are left to the text reader, which forgives more. */
const YAML_SIGNS = [
  /^(?:---|%YAML .*)\n(?:#.*\n|\n)*[\w-]+:\s/, // a document that starts with a key
  /^[\p{Ll}\d][\p{L}\d_-]*: *(?:[|>].*\n|(?:[#&].*)?\n(?: *#.*\n|\n)* *- )/mu, // a key above its list
  /^ *(?:-|[^\s:]+:|- +[^\s:]+: .*)\n(?: *#.*\n|\n)* +[^\s:]+:\s/m, // a nested key
  /^(?: *-|[\w-]+:) +(?:\[(?:[^\]\n]*|(?=.*,).*\] *(?:#.*)?)$|\{ *[^\s:]+: )/m, // a list or record in brackets
];

type Finished = WeakMap<CST.Token, [key: string | undefined, value: unknown][]>;

/** Turns all but the last `kept` items into values, and drops their tokens to save memory. */
function finishItems(collection: CST.Token, kept: number, finished: Finished): void {
  if (!CST.isCollection(collection) || collection.items.length <= kept) return;
  const values = finished.get(collection) ?? [];
  finished.set(collection, values);
  for (const { key, sep, value } of collection.items.splice(0, collection.items.length - kept)) {
    const isPair = sep?.some(({ type }) => type === 'map-value-ind');
    if (isPair) values.push([CST.resolveAsScalar(key, false)?.value, toValue(value, finished)]);
    else if (key && collection.type === 'block-map') throw new SyntaxError('A key lacks its colon');
    else if (value ?? key) values.push([undefined, toValue(value ?? key, finished)]);
  }
}

/** `- crane: a bird` is a word and its meaning, unless other items have the same key. */
function withoutMeanings(items: readonly unknown[]): readonly unknown[] {
  const pairs = items.filter(isFields).map((item) => Object.entries(item));
  const keys = pairs.map(([pair, other]) => !other && typeof pair?.[1] === 'string' && pair[0]);
  if (items.length < 2 || keys.includes(false) || distinctShare(keys) < 0.9) return items;
  return items.map((item) => (isFields(item) ? Object.keys(item)[0] : item));
}

function toValue(token: CST.Token | null | undefined, finished: Finished): unknown {
  if (token?.type === 'error') throw new SyntaxError(token.message);
  if (token?.type === 'alias') return token.source;
  if (!CST.isCollection(token)) return CST.resolveAsScalar(token, false)?.value;
  finishItems(token, 0, finished);
  const values = finished.get(token) ?? [];
  const isMap = token.type === 'block-map' || ('start' in token && token.start.source === '{');
  if (!isMap) return withoutMeanings(values.map(([key, value]) => key ?? value));
  const fields = values.map(([key, value]): [string, unknown] => {
    const isWordList = typeof value === 'string' && LIST_KEY.test(key ?? '');
    return [key ?? String(value), isWordList ? splitWords(value) : value];
  });
  return Object.fromEntries(fields);
}

function* parseTokens(text: string, finished: Finished): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_DEPTH + 2) throw new Unreadable({ cause: 'too-deep' });
    // The parser looks back at the last two items of a collection, and at no earlier one.
    for (const collection of parser.stack) finishItems(collection, 2, finished);
  }
  yield* parser.end();
}

/** Returns undefined unless the text is valid YAML with a list. Several documents give one array. */
export function parseYaml(text: string): unknown {
  if (!YAML_SIGNS.some((sign) => sign.test(text.slice(0, 10_000)))) return undefined;
  const finished: Finished = new WeakMap();
  const documents: unknown[] = [];
  try {
    for (const token of parseTokens(text, finished)) {
      const value = toValue(token.type === 'document' ? token.value : token, finished);
      if (typeof value === 'object') documents.push(value);
      else if (value) return undefined;
    }
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    return undefined;
  }
  return documents.length > 1 ? documents.flat() : documents[0];
}
