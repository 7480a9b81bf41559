// Finds the values in JSON or source code by its brackets and commas alone. Nothing is run.
import { MAX_DEPTH } from '../../limits.js';
import { limitEntries, Unreadable } from '../reading.js';
import { type Literal, type Token, tokenize } from './tokens.js';
import { isList, LIST_KEY, splitWords } from './values.js';

/** A value, with the name of the key or variable that holds it. The name may be empty. */
export interface Member extends Literal {
  readonly name: string;
}

/** What stands between a pair of brackets, or in the whole file. */
interface Group {
  readonly closer: string;
  readonly members: Member[];
  /** The tokens of the current statement or item. An inner group counts as one token. */
  readonly item: Token[];
  /** A block holds statements, where any other group is an array, an object or a call. */
  isBlock: boolean;
}

const CLOSERS = new Map(Object.entries({ '[': ']', '{': '}', '(': ')' }));
const ASSIGNMENT = /^(:|=|=>|return|default)$/;
const NAME = /^[\p{L}_$]/u;
const KEY = /^["']?[\p{L}\d_$]/u;
const LIST_FUNCTION = /list|set|array|seq|vec|of$|^c$|return|split|fields|explode|dedent/i;
const SPLIT_FUNCTION = /^(split\w*|lines|fields|explode)$/i;

/** Turns a member that is one string of words into a list of them. */
export function splitMember(member: Member): Member {
  if (typeof member.value !== 'string' || member.size === 0) return member;
  const words = splitWords(member.value);
  return { ...member, value: words, size: words.length };
}

/** A key may be a name, a number, a string, or in Lua a string in brackets. */
function keyName({ text, literal }: Token): string {
  const value = isList(literal?.value) ? literal.value[0] : literal?.value;
  return typeof value === 'string' ? value : text;
}

/** Adds the current item to the members: the name before `=` or `:`, and the largest value after. */
function endItem({ item, members }: Group): void {
  const before = item.splice(0, item.findIndex(({ text }) => ASSIGNMENT.test(text)) + 1);
  const after = item.splice(0);
  const literals = after.map(({ literal }) => literal).filter((literal) => literal !== undefined);
  const [largest] = literals.sort((one, other) => other.size - one.size);
  if (!largest) return;
  const key = before.findLast(({ text, literal }) => literal?.size || KEY.test(text));
  const member = { name: key ? keyName(key) : '', value: largest.value, size: largest.size };
  const isSplit = LIST_KEY.test(member.name) || after.some(({ text }) => SPLIT_FUNCTION.test(text));
  limitEntries(members.push(isSplit ? splitMember(member) : member));
}

function continuesOnNextLine({ closer, item, isBlock }: Group): boolean {
  const last = item.at(-1)?.text ?? '';
  return ['=', '=>', '+', '\\'].includes(last) || (!isBlock && (last === ':' || closer !== '}'));
}

function startsWithWords({ members: [first, second] }: Group): boolean {
  return second !== undefined && !first?.name && first?.size !== 0;
}

/** Makes an object if most members have names, and otherwise an array. */
function combine(members: readonly Member[]): Literal {
  const fields = members.flatMap(({ name, value }) => (name ? [[name, value] as const] : []));
  const size = members.reduce((sum, member) => sum + member.size, fields.length);
  const isObject = fields.length > 0 && fields.length >= members.length / 2;
  return { size, value: isObject ? Object.fromEntries(fields) : members.map(({ value }) => value) };
}

/** `new Set([...])` stands for its array, and a statement such as `print("a", "b")` for nothing. */
function groupValue({ closer, members }: Group, outer: Group): Literal | undefined {
  if (closer !== ')') return combine(members);
  const callee = outer.item.at(-1)?.text ?? '';
  const [only, other] = members.filter(({ size }) => size > 0);
  const value = only && !other ? only : combine(members);
  const isStatement = outer.isBlock && NAME.test(callee);
  const holdsList = !other && value.size > 1;
  return !isStatement || holdsList || LIST_FUNCTION.test(callee) ? value : undefined;
}

/** A brace opens a block unless it follows an assignment. In Go, `var (` opens one too. */
function opensBlock(opener: string, { item, isBlock }: Group): boolean {
  if (opener === '(') return item.at(-1)?.text === 'var';
  if (opener !== '{' || !isBlock) return false;
  return !item.slice(-50).some(({ text }) => text !== ':' && ASSIGNMENT.test(text));
}

/** Returns the values of the statements. Throws `SyntaxError` if the text is not code after all. */
export function parseStatements(code: string, isJson: boolean): Member[] {
  const tokens = tokenize(code);
  const statements: Member[] = [];
  let groupCount = 0;

  /** A fault in JSON or in a list refuses the file, as words could be lost unseen. */
  function fail(group: Group, cause: 'broken-json' | 'too-deep' = 'broken-json'): never {
    endItem(group);
    throw isJson || startsWithWords(group) ? new Unreadable({ cause }) : new SyntaxError();
  }

  function readToken(token: Token, group: Group, depth: number): void {
    const { text, literal, isBroken } = token;
    const closer = CLOSERS.get(text);
    const isBareName = !literal && NAME.test(text);
    if (group.closer === ']' && (isBroken || (isJson && isBareName))) fail(group);
    const lacksComma = group.item.at(-1)?.literal && (literal || (isJson && closer));
    if (lacksComma && isJson && depth > 0) fail(group);
    if (lacksComma) endItem(group);

    if (closer) {
      if (depth === MAX_DEPTH) fail(group, 'too-deep');
      const inner = readGroup(closer, depth + 1, !isJson && opensBlock(text, group));
      group.item.push({ text, literal: inner.isBlock ? undefined : groupValue(inner, group) });
    } else if (text === '\n') {
      if (!isJson && !continuesOnNextLine(group)) endItem(group);
    } else if (text === ',' || text === ';') {
      if (text === ';' && group.closer === '}') group.isBlock = true;
      endItem(group);
    } else limitEntries(group.item.push(token));
  }

  function readGroup(closer: string, depth: number, isBlock: boolean): Group {
    limitEntries(++groupCount);
    const group: Group = { closer, members: [], item: [], isBlock };
    let token: Token | undefined;
    while ((token = tokens.next().value)) {
      if (/^[\]})]$/.test(token.text) && (isJson || depth > 0)) break;
      readToken(token, group, depth);
    }
    endItem(group);
    const isCutShort = !token && !group.isBlock && closer !== ')' && startsWithWords(group);
    if (isCutShort || (isJson && (token?.text ?? '') !== closer)) fail(group);
    if (!token) group.isBlock = true; // An unclosed bracket must not hide what follows it.
    if (group.isBlock) for (const member of group.members) limitEntries(statements.push(member));
    return group;
  }

  readGroup('', 0, true);
  return statements;
}
