// Compares a translation with the English messages, and says what a translator must put right.
import { COMMANDS } from '../../commands/index.js';
import { findArguments } from '../../scripts/build/messages/arguments.js';
import {
  catalogue,
  commandPlaceholders,
  type ParsedMessage,
} from '../../src/views/language/catalogue.js';

/** These stand in backticks as examples of what to type, so a language may give its own. */
const EXAMPLES = ['yesterday', '9 Jan', '7pm', '9:30', 'Europe/Berlin', 'es'];
const OPTION_NAMES_AND_VALUES = COMMANDS.flatMap(({ options }) =>
  Object.entries(options).flatMap(([name, { shape }]) => [name, ...(shape.choices ?? [])]),
);
/** Between them, these take every plural and ordinal form that is checked. */
const COUNTS = [0, 1, 2, 5, 8];
/** In these languages the plural form `many` is only for millions. */
const MANY_IS_MILLIONS = ['es', 'fr', 'it', 'pt'];
/** In these a noun stays the same after any number. */
const NO_PLURAL_AFTER_NUMBER = ['tr'];
/** The walk checks labels where they are shown, but one button needs a file of 10 MB to appear. */
const MAX_BUTTON_LABEL = 80;
const UP_TO_200 = Array.from({ length: 199 }, (_, index) => index + 2);

function without<Item>(items: Iterable<Item>, others: Iterable<Item>) {
  const excluded = new Set(others);
  return [...new Set(items)].filter((item) => !excluded.has(item));
}

function* differences(what: string, given: string[], needed: string[], allowed = needed) {
  for (const item of without(needed, given)) yield `lacks the ${what} ${item}`;
  for (const item of without(given, allowed)) yield `has the surplus ${what} ${item}`;
}

/** Every `select`, `plural` and `selectordinal` of a message, with the names of its cases. */
function branchings(elements): { name: string; type?: Intl.PluralRuleType; cases: string[] }[] {
  return elements.flatMap(({ value, pluralType, options }) =>
    options
      ? [
          { name: value, type: pluralType, cases: Object.keys(options) },
          ...Object.values(options).flatMap((option) => branchings(option.value)),
        ]
      : [],
  );
}

const isExact = (form: string) => form.startsWith('=');

/** If so, `one` and `=1` can stand for each other. In Russian, `one` is for 21 too. */
function isOneOnly1(rules: Intl.PluralRules) {
  return !UP_TO_200.some((count) => rules.select(count) === 'one');
}

function* formProblems(language: string, { type, cases }, englishCases: string[]) {
  const rules = new Intl.PluralRules(language, { type });
  const all: string[] = rules.resolvedOptions().pluralCategories;
  const forms = cases.filter((form) => !isExact(form));
  // Where English reads the same for any count, a translation may too.
  const isUninflected = forms.length === 1 && !englishCases.includes('one');
  const optional = [
    isOneOnly1(rules) && cases.includes('=1') && 'one',
    type === 'cardinal' && MANY_IS_MILLIONS.includes(language) && 'many',
    ...(isUninflected || NO_PLURAL_AFTER_NUMBER.includes(language) ? without(all, ['other']) : []),
  ];
  const needed = without(all, optional);
  const what = type === 'ordinal' ? 'ordinal form' : 'plural form';
  yield* differences(what, cases, needed, [...all, ...cases.filter(isExact)]);
}

function* caseProblems(language: string, english: ParsedMessage, own: ParsedMessage) {
  const casesOf = (message: ParsedMessage, name: string) =>
    branchings(message.getAst()).flatMap((each) => (each.name === name ? each.cases : []));
  for (const branching of branchings(own.getAst())) {
    const { name, type, cases } = branching;
    if (type) yield* formProblems(language, branching, casesOf(english, name));
    else yield* differences('case', cases, casesOf(english, name));
  }
  // An exact count has a wording of its own, such as "Nobody has played".
  for (const { name, cases } of branchings(english.getAst())) {
    const given = casesOf(own, name);
    if (given.includes('one') && isOneOnly1(new Intl.PluralRules(language))) given.push('=1');
    for (const form of without(cases.filter(isExact), given)) yield `lacks the plural form ${form}`;
  }
}

function* argumentProblems(english: Map<string, string>, own: Map<string, string>) {
  yield* differences('argument', [...own.keys()], [...english.keys()]);
  for (const [name, type] of own)
    if (english.has(name) && type !== english.get(name) && !type.includes("'"))
      yield `must take ${name} as a ${english.get(name)}`;
}

/** Values that take a message through each of its branches. A text is its own name in ⟦ and ⟧. */
function sampleValues(types: Map<string, string>) {
  const commands = commandPlaceholders().map(({ placeholder }) => [
    placeholder,
    `⟦${placeholder}⟧`,
  ]);
  let samples = [Object.fromEntries(commands)];
  for (const [name, type] of types) {
    const values = { number: COUNTS, boolean: [true, false], string: [`⟦${name}⟧`] }[type];
    const each = values ?? type.match(/[\w-]+/g);
    samples = samples.flatMap((sample) => each.map((value) => ({ ...sample, [name]: value })));
  }
  return samples;
}

/** One branch may lose what the message as a whole still has, so each is written out. */
function* textProblems(english: ParsedMessage, own: ParsedMessage) {
  const texts = (message: string) => message.match(/(?<=⟦)\w+/g) ?? [];
  const names = (message: string) => message.match(/`[^`]*`/g) ?? [];
  const quoted = (list: string[]) => list.map((name) => `\`${name}\``);
  for (const values of sampleValues(findArguments(english))) {
    const [original, text] = [english.format(values) as string, own.format(values) as string];
    yield* differences('argument', texts(text), texts(original));
    const needed = without(names(original), quoted(EXAMPLES));
    const hasExample = without(names(original), needed).length > 0;
    const allowed = hasExample ? names(text) : [...needed, ...quoted(OPTION_NAMES_AND_VALUES)];
    yield* differences('name', names(text), needed, allowed);
    if (/[{}]/.test(text)) yield "shows a brace: before one, write ’ in place of '";
  }
}

function messageProblems(language: string, key: string): string[] {
  const english = catalogue.message('en', key);
  try {
    const own = catalogue.message(language, key);
    const problems = [
      ...argumentProblems(findArguments(english), findArguments(own)),
      ...caseProblems(language, english, own),
    ];
    // With the wrong arguments it cannot be written out.
    return problems.length > 0 ? problems : [...textProblems(english, own)];
  } catch (error) {
    return [`is not a valid ICU message: ${error.message}`];
  }
}

export function translationProblems(language: string): string[] {
  const [english, own] = [catalogue.read('en'), catalogue.read(language)];
  const keys = [...own.keys()].filter((key) => own.get(key).trim());
  return [
    ...differences('message', keys, [...english.keys()]),
    ...keys
      .filter((key) => key.startsWith('buttons.') && own.get(key).length > MAX_BUTTON_LABEL)
      .map((key) => `${key} is over ${MAX_BUTTON_LABEL} characters`),
    ...keys
      .filter((key) => english.has(key))
      .flatMap((key) =>
        [...new Set(messageProblems(language, key))].map((each) => `${key} ${each}`),
      ),
  ];
}
