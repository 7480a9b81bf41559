// Splits JSON or source code into tokens. Other languages are first rewritten to look like
// JavaScript, so that its tokenizer serves for all of them.
import jsTokens from 'js-tokens';

export interface Literal {
  readonly value: unknown;
  /** How many keys and strings with letters the value holds. A type such as `string[]` has none. */
  readonly size: number;
}

export interface Token {
  /** The token as written. A string keeps its quotes, and a line's end is `\n`. */
  readonly text: string;
  readonly literal?: Literal | undefined;
  /** True for a string that is never closed, and for a word processor's quote mark. */
  readonly isBroken?: boolean;
}

const BARE_TUPLE =
  /^( *(?:\w[\w.: ]{0,60}=|return) ?)((?:(["']).{0,40}?\3,[ \\\n]+){2}["'](?:.*\\\n)*.*)/gm;
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/"""|'''/g, '`'], // triple quotes
  [/= ?@?"([^"\n]*\n[^"]*)"/g, '= `$1`'], // a string of several lines in Rust or C#
  [/<<[<~-]?'?([A-Z]{1,20})\b[^<\n]*\n([^<]*?)\n *\1\b/g, '`$2`'], // a heredoc
  [/(?:[%~]w|\bqw)[[({]([^[\](){}]*)[\])}]/gi, '= split(`$1`)'], // words in Ruby, Elixir or Perl
  [/(["'])\s*\+\s*\1|(?<= )(["'])\s+\2/g, ''], // one string in several pieces
  [/(?<=[)\]>`"'])\n[ \t]*(?=[{.])/g, ' '], // a brace or a method on the next line
  [BARE_TUPLE, '$1[$2\n]'], // a Python tuple with no brackets
  [/&'\w+ |::/g, '.'], // Rust's lifetimes and paths
  [/(?<=\p{L}") to (?=")/gu, ':'], // Kotlin's pairs
  [/ <- /g, ' = '], // R's assignment
];
const CONSTANT = /^(true|false|null|nil|none|nan|infinity|undefined)$/i;
const ESCAPE = /\\(?:u\{?([\da-f]{4})\}?|x([\da-f]{2})|([^]))/gi;

export function rewriteAsJavaScript(code: string): string {
  return REWRITES.reduce((text, [pattern, rewritten]) => text.replace(pattern, rewritten), code);
}

function decodeEscape(_: string, unit?: string, byte?: string, character = ''): string {
  const code = unit ?? byte;
  if (code) return String.fromCharCode(parseInt(code, 16));
  return character.replace('n', '\n').replace(/[rt]/, ' ');
}

/** Leaves out spaces and comments, including comments that start with `#` or `--`. */
export function* tokenize(code: string): Generator<Token, undefined> {
  let isInComment = false;
  let isAfterSpace = true;
  for (const token of jsTokens(code.replace(/^[ \t]*(?:#|```\w*$).*/gm, ''))) {
    const { type, value: text } = token;
    if (text.startsWith('#') || (text === '--' && isAfterSpace)) isInComment = true;
    if (text === '\n') isInComment = false;
    isAfterSpace = text === '\n' || type === 'WhiteSpace';
    if (isInComment || type === 'WhiteSpace' || type.endsWith('Comment')) continue;
    if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate') {
      const value = text.slice(1, -1).replace(ESCAPE, decodeEscape);
      const size = /\p{L}/u.test(value) ? 1 : 0;
      yield token.closed ? { text, literal: { value, size } } : { text, isBroken: true };
    } else if (type === 'NumericLiteral' || CONSTANT.test(text)) {
      yield { text, literal: { value: null, size: 0 } };
    } else yield { text, isBroken: /^[“”‘’]$/.test(text) };
  }
}
