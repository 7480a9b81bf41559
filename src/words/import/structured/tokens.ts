// The tokens of JSON or source code. JavaScript's tokenizer serves for every language with quotes and brackets.
import jsTokens from 'js-tokens';

export interface Token {
  readonly kind: 'string' | 'number' | 'name' | 'sign' | 'invalid';
  readonly text: string;
}

const JSON_COMMENT = /^[ \t]*(?:#|\/\/|```).*$|\/\*[^]*?(?:\*\/|$(?![^]))/gm;
const JSON_START =
  /^\s*(?:\[\s*(?:["'[{\]]|(?:\d+|null)\s*[,\]]\s*[\d"'[{])|\{\s*(?:["'}]|[\w$]+\s*:))/;
/** A line that assigns or returns a string or something in brackets, or passes an array to a call. */
const STATEMENT =
  /(?:^|[;{,])[\w$@.:<>[\]*&? \t]{0,120}(?:=|\b(?:return|default) )\s{0,80}(?:new )?[\w$.:<>!&@*%]{0,60}\s{0,80}[[({`"']|^[\w. ]{1,60}\(\[/m;
const ESCAPE = /\\(?:u\{?([\da-f]{4})\}?|x([\da-f]{2})|([^]))/gi;

export function detectSyntax(text: string): 'json' | 'code' | undefined {
  if (JSON_START.test(text.trimStart().slice(0, 20_000).replace(JSON_COMMENT, ''))) return 'json';
  return STATEMENT.test(text.slice(0, 200_000)) ? 'code' : undefined;
}

/** Rewrites triple quotes, Ruby's and Perl's lists of words, Rust's lifetimes, `::` and C#'s braces. */
export function asJavaScript(text: string): string {
  return text
    .replace(/"""|'''/g, '`')
    .replace(/(?:%w|\bqw)[[({]([^[\](){}]*)[\])}]/gi, '`$1`.split')
    .replace(/&'\w+ |::/g, '.')
    .replace(/\)\n[ \t]*\{/g, ') {');
}

function unescaped(_: string, unit?: string, byte?: string, character = ''): string {
  const code = unit ?? byte;
  if (code) return String.fromCharCode(parseInt(code, 16));
  return character.replace('n', '\n').replace(/[rt]/, ' ');
}

/** Leaves out spaces and comments, those after `#` and `--` too. A line's end is the sign `\n`. */
export function* tokenize(text: string): Generator<Token> {
  const code = text.replace(/^[ \t]*(?:#|```\w*$).*/gm, '');
  let isInComment = false;
  let isAfterSpace = true;
  for (const token of jsTokens(code)) {
    const { type, value } = token;
    isInComment ||= value.startsWith('#') || (value === '--' && isAfterSpace);
    isInComment &&= value !== '\n';
    isAfterSpace = value === '\n' || type === 'WhiteSpace';
    if (isInComment || type === 'WhiteSpace' || type.endsWith('Comment')) continue;
    if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate') {
      const kind = token.closed ? 'string' : 'invalid';
      yield { kind, text: value.slice(1, -1).replace(ESCAPE, unescaped) };
    } else if (type === 'NumericLiteral') yield { kind: 'number', text: value };
    else if (type === 'IdentifierName') yield { kind: 'name', text: value };
    else yield { kind: /^[“”‘’]$/.test(value) ? 'invalid' : 'sign', text: value };
  }
}
