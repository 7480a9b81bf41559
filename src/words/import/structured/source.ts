// Tells JSON and source code from other text, and picks out the lists that code declares.
import { hasBullet } from '../table/cells.js';
import { clip } from '../table/rows.js';
import { firstLines } from '../text/lines.js';
import { type Member, parseStatements, splitMember } from './parser.js';
import { MAX_FIELDS } from './shapes.js';
import { rewriteAsJavaScript } from './tokens.js';

const JSON_COMMENT = /^[ \t]*(?:#|\/\/|```).*$|\/\*[^]*?(?:\*\/|$(?![^]))/gm;
const JSON_START =
  /^\s*(?:\[\s*(?:["'[{\]]|(?:\d+|null)\s*[,\]]\s*[\d"'[{])|\{\s*(?:["'}]|[\w$]+\s*:))/;
/** Code assigns or returns a string or brackets, or starts a line with a call such as `vec![`. */
const STATEMENT =
  /(?:=>?|\b(?:return|default) )[\s\\]{0,80}(?:new )?[\w$.:<>!&@*]{0,60}\s{0,80}[[({`"']|^[ \t]*[\w.!]{1,60}[[(]\s*[["`]/m;
const KEYWORD = /^(import|from|package|use|class|\w*module|export|const|let|va[lr]|local) +[\w{]/;
const HEADWORD = String.raw`^[\p{L}\d][\p{L}\d'’-]*(?: \p{L}[\p{L}'’-]*){0,2}`;
const VALUE_OR_TYPE = String.raw`new |[Tt]rue|[Ff]alse|None|(?:list|tuple|set|\p{Lu}\w*) =`;
const MEANING = String.raw`(?!${VALUE_OR_TYPE})(?:\d+ |[("])?\p{L}[\p{L}'.,)"]*(?:$| [\p{L}[=])`;
/** A row such as `crane - a bird` may quote code, but is not code. */
const TABLE_ROWS = [
  /^(?:\| |\S[^\t=]*(?<!,)\t(?!\t*=))/, // cells between bars or tabs
  /^\p{Ll}[\p{L}\d '.,-]*$/u, // crane a bird
  new RegExp(`${HEADWORD}(?:$| ?[,;|–—→]| ?-+>? | [/( ](?! *=))`, 'u'), // crane - a bird
  new RegExp(`${HEADWORD} ?(?::|=>?) ?${MEANING}`, 'u'), // crane = a bird
];
const WORD_A_LINE = /^(\S+\n\s*){2}/;
const SPLIT_VARIABLE = /\b(\w{1,40})(?:\.\w{1,9}\(\))?\.split/gi;
/** A word is added to a list by `words.add("crane")` or `$words[] = "crane"`. */
const ADDED_WORD = /^[ \t]*\$?([\w.]+)(?:\.(?:add|push|append)\(|\[\d*\] = )(["'])(.*?)\2/gim;

/** Besides arrays and objects, a string is a list if the code splits it or it has a word a line. */
function findLists(code: string): Member[] {
  const splitNames = new Set(Array.from(code.matchAll(SPLIT_VARIABLE), ([, name]) => name));
  const members = parseStatements(code, false).map((member) => {
    const { name, value } = member;
    if (!name || typeof value !== 'string') return member;
    return splitNames.has(name) || WORD_A_LINE.test(clip(value)) ? splitMember(member) : member;
  });
  const added = new Map<string, string[]>();
  for (const [, name = '', , word = ''] of code.matchAll(ADDED_WORD)) {
    if (!added.get(name)?.push(word)) added.set(name, [word]);
  }
  for (const [name, value] of added) members.push({ name, value, size: value.length });
  return members.filter(({ size }) => size > 1);
}

/** Gives the largest lists as an object's fields. Lists with no name count only if none has one. */
function chooseLists(lists: readonly Member[]): unknown {
  const named = lists.filter(({ name }) => name);
  const bySize = (named.length > 0 ? named : lists).toSorted((one, other) => other.size - one.size);
  const largest = new Set(bySize.slice(0, MAX_FIELDS));
  const fields = new Map<string, unknown>();
  for (const list of lists.filter((each) => largest.has(each))) {
    const name = list.name || 'list';
    fields.set(fields.has(name) ? `${name} ${fields.size + 1}` : name, list.value);
  }
  return fields.size > 1 ? Object.fromEntries(fields) : [...fields.values()][0];
}

function isTableRow(line: string): boolean {
  return hasBullet(line) || (!KEYWORD.test(line) && TABLE_ROWS.some((row) => row.test(line)));
}

/** Returns undefined unless the text is JSON or code with a list. JSON Lines give one array. */
export function parseSource(text: string): unknown {
  if (JSON_START.test(text.trimStart().slice(0, 20_000).replace(JSON_COMMENT, ''))) {
    const values = parseStatements(text, true).map(({ value }) => value);
    return values.length === 1 ? values[0] : values;
  }
  const code = rewriteAsJavaScript(text);
  // Comments and templates hold prose and bare words, which would pass for rows.
  const head = code.slice(0, 200_000).replace(JSON_COMMENT, '');
  const lines = firstLines(head.replace(/`[^`]*`/g, '``'), Infinity);
  const codeLines = lines.filter((line) => !isTableRow(line));
  if (codeLines.length < lines.length / 2 || !STATEMENT.test(codeLines.join('\n'))) return;
  try {
    return chooseLists(findLists(code));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
