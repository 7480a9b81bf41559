// Finds the arrays and objects in JSON or source code, and passes over all else. Nothing is run.
import { MAX_DEPTH } from '../../limits.js';
import { limitEntries, Unreadable } from '../reading.js';
import { MAX_FIELDS } from './shapes.js';
import { asJavaScript, detectSyntax, type Token, tokenize } from './tokens.js';
import { isList, makeField, splitWords } from './values.js';

interface Member {
  readonly name?: string | undefined;
  value: unknown;
  /** How many keys and strings with letters it holds. A type such as `string[]` has none. */
  size: number;
}

/** What stands between a pair of brackets, or in the whole file. */
interface Scope {
  readonly closer: string;
  /** The name just before the opening bracket. */
  readonly callee?: string | undefined;
  readonly members: Member[];
  /** It holds statements, so its members are declarations and not parts of one value. */
  isCode: boolean;
  /** The last identifier, the name that the next value gets, and the value since the last comma. */
  identifier?: string;
  name?: string | undefined;
  last?: Member | undefined;
  /** A colon came first on this line, as in `words: string[] =`. */
  isTyped?: boolean;
}

const CLOSERS = new Map(Object.entries({ '[': ']', '{': '}', '(': ')' }));
const CONSTANT = /^(true|false|null|nil|none|nan|infinity|undefined)$/i;
const MAKES_LIST = /list|set|array|of$|return/i;
const SPLIT = /^(split\w*|lines|fields|explode)$/i;

function broken(): never {
  throw new Unreadable({ cause: 'broken-json' });
}

function splitMember(member: Member | undefined): void {
  if (typeof member?.value !== 'string' || member.size === 0) return;
  const words = splitWords(member.value);
  [member.value, member.size] = [words, words.length];
}

function combine(members: readonly Member[]): Member {
  const fields = members.flatMap(({ name, value }) => (name ? [makeField(name, value)] : []));
  const size = members.reduce((sum, member) => sum + member.size, fields.length);
  const isObject = fields.length > 0 && fields.length >= members.length / 2;
  return { size, value: isObject ? Object.fromEntries(fields) : members.map(({ value }) => value) };
}

class Parser {
  readonly declared: Member[] = [];
  private readonly outer: Scope[] = [];
  private scope: Scope = { closer: '', members: [], isCode: true };
  private previous: Token = { kind: 'sign', text: '' };
  /** The variables that the code splits into words. */
  readonly splitNames = new Set<string | undefined>();
  private scopeCount = 0;

  /** JSON must be well formed, as a slip in it could lose words unseen. */
  constructor(private readonly isJson: boolean) {}

  read(text: string): void {
    for (const token of tokenize(text)) {
      if (token.kind === 'sign') this.readSign(token.text);
      else if (token.kind === 'name') this.readName(token.text);
      else if (token.kind !== 'invalid') this.readLiteral(token.text);
      else if (this.scope.closer === ']') broken();
      if (token.kind !== 'sign' || token.text !== '\n') this.previous = token;
    }
    for (; this.outer.length > 0; this.close()) {
      if (this.isJson || (this.scope.closer !== ')' && this.isInList())) broken();
      this.scope.isCode = true;
    }
    this.close();
  }

  isInList(): boolean {
    return !this.scope.isCode && this.scope.members.filter(({ name }) => !name).length > 1;
  }

  private readLiteral(text: string): void {
    const { last } = this.scope;
    const runsOn = /^\+$| $/.test(this.previous.text);
    if (runsOn && typeof last?.value === 'string') last.value += text;
    else this.add({ value: text, size: /\p{L}/u.test(text) ? 1 : 0 });
  }

  private readName(text: string): void {
    const { scope } = this;
    if (CONSTANT.test(text)) this.add({ value: null, size: 0 });
    else if (this.isJson && scope.closer === ']') broken();
    else if (text === 'return' || text === 'default') scope.name = text;
    else if (SPLIT.test(text)) {
      splitMember(scope.last);
      this.splitNames.add(scope.identifier);
    }
    if (!/^(trim|strip)$/.test(text)) scope.identifier = text;
  }

  private readSign(sign: string): void {
    const { scope } = this;
    const closer = CLOSERS.get(sign);
    const { kind, text: previous } = this.previous;
    const isAfterLiteral = kind === 'string' || kind === 'number' || CONSTANT.test(previous);
    if (closer) {
      limitEntries(++this.scopeCount);
      if (this.outer.push(scope) > MAX_DEPTH) throw new Unreadable({ cause: 'too-deep' });
      const isCode = sign === '{' && scope.isCode && !scope.name && !this.isJson;
      const callee = sign === '(' && kind === 'name' ? previous : undefined;
      this.scope = { closer, callee, members: [], isCode };
    } else if (/^[\]})]$/.test(sign)) {
      if (this.isJson && sign !== scope.closer) broken();
      if (this.outer.length > 0) this.close();
    } else if (sign === ':' || sign === '=' || (sign === '=>' && isAfterLiteral)) {
      if (scope.last && (isAfterLiteral || scope.last.size === 0)) scope.members.pop();
      if (isAfterLiteral) scope.name = previous;
      else if (sign === ':' || !scope.isTyped) scope.name = scope.identifier;
      [scope.last, scope.isTyped] = [undefined, sign === ':'];
    } else if (sign === ',' || sign === ';' || sign === '\n') {
      const runsOn = !scope.isCode || previous === '+' || !(scope.last ?? scope.isTyped);
      if (sign === '\n' && runsOn) return;
      scope.isCode ||= sign === ';' && scope.closer === '}';
      [scope.name, scope.last, scope.isTyped] = [undefined, undefined, false];
    }
  }

  /** Of two values with no comma between, one of no size is a type or a call's empty brackets. */
  private add({ value, size }: Member): void {
    const { scope } = this;
    if (scope.last && this.isJson && !scope.isCode) broken();
    if (scope.last?.size === 0) scope.members.pop();
    else if (scope.last && size === 0) return;
    scope.last = { name: scope.last?.size ? undefined : scope.name, value, size };
    limitEntries(scope.members.push(scope.last));
  }

  private close(): void {
    const { closer, callee, members, isCode } = this.scope;
    this.scope = this.outer.pop() ?? this.scope;
    if (isCode) {
      for (const member of members) limitEntries(this.declared.push(member));
      return;
    }
    if (SPLIT.test(callee ?? '')) members.forEach(splitMember);
    // `new Set([...])` stands for its array.
    const [only, other] = closer === ')' ? members.filter(({ size }) => size > 0) : [];
    if (only && !other && (members.length === 1 || isList(only.value))) this.add(only);
    else if (!callee || !this.scope.isCode || MAKES_LIST.test(callee)) this.add(combine(members));
  }
}

/** The lists that code declares, as an object. Those with no name count only if none has one. */
function declarations({ declared, splitNames }: Parser): unknown {
  for (const member of declared) {
    const { name, value } = member;
    const isWordALine = typeof value === 'string' && /^\s*(\S+\n\s*){2}/.test(value.slice(0, 200));
    if (name && (splitNames.has(name) || isWordALine)) splitMember(member);
  }
  const lists = declared.filter(({ size }) => size > 1);
  const named = lists.filter(({ name }) => name);
  const bySize = (named.length > 0 ? named : lists).toSorted((one, other) => other.size - one.size);
  const largest = new Set(bySize.slice(0, MAX_FIELDS));
  const fields = new Map<string, unknown>();
  for (const { name = 'list', value } of lists.filter((list) => largest.has(list))) {
    fields.set(fields.has(name) ? `${name} ${fields.size + 1}` : name, value);
  }
  return fields.size > 1 ? Object.fromEntries(fields) : [...fields.values()][0];
}

/** Undefined if the text is not JSON, nor code that holds a list. JSON Lines give one array. */
export function parseSource(text: string): unknown {
  const syntax = detectSyntax(text);
  if (!syntax) return undefined;
  const isJson = syntax === 'json';
  const parser = new Parser(isJson);
  try {
    parser.read(isJson ? text : asJavaScript(text));
  } catch (error) {
    // A fault outside any list shows that the text was no code, as in `crane = ['krein]`.
    if (isJson || parser.isInList()) throw error;
    return undefined;
  }
  if (!isJson) return declarations(parser);
  const values = parser.declared.map(({ value }) => value);
  return values.length === 1 ? values[0] : values;
}
