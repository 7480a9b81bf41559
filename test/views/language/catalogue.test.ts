import { resolve } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { fullName } from '../../../src/discord/commands/command.js';
import { once } from '../../../src/engine/once.js';
import { catalogue, commandPlaceholders } from '../../../src/views/language/catalogue.js';
import { addLanguages } from '../../support/languages.js';

const english = catalogue.read('en');

it("the messages under `choices` are the commands' own values", () => {
  const values = COMMANDS.flatMap(({ options }) => Object.values(options)).flatMap(
    ({ shape }) => shape.choices ?? [],
  );
  const labels = [...english].filter(([key]) => key.startsWith('choices.'));
  expect(
    labels.filter(([key, label]) => key !== `choices.${label}` || !values.includes(label)),
  ).toEqual([]);
});

it.each(["l'an", "l''an", "l'<b>", "l'#", "a '{b}'", '<@1> #'])(
  '%s is written as ICU writes it',
  (text) => {
    addLanguages({ fr: { text } });
    const icu = new IntlMessageFormat(text, 'fr', undefined, { ignoreTag: true });
    expect(catalogue.message('fr', 'text').format({})).toBe(icu.format({}));
  },
);

it('a message can mention every command, and nothing that is not one', () => {
  const names = COMMANDS.flatMap((command) => [
    fullName(command),
    command.group?.name ?? [],
  ]).flat();
  expect(new Set(commandPlaceholders().map(({ name }) => name))).toEqual(new Set(names));
});

const RIGHT_USES = [
  "t('buttons.play')",
  "t('notices.apology')",
  "t('board.points', { points: 1 })",
  "t('status.title', { isOn: true, channel: 'general' })",
  "t(either, { points: 1, when: 'now' })",
];
const WRONG_USES = [
  "t('buttons.dance')",
  "t('buttons')",
  "t('board.points')",
  "t('board.points', {})",
  "t('board.points', { points: '1' })",
  "t('board.points', { points: 1, pints: 1 })",
  "t('board.next-puzzle', { when: 1 })",
  "t('status.title', { isOn: 'yes', channel: 'general' })",
  "t('buttons.play', { points: 1 })",
  't(either, { points: 1 })',
];
const USES = [...RIGHT_USES, ...WRONG_USES];
const TRIAL_FILE = resolve('src/views/trial.ts').replaceAll('\\', '/');
const TRIAL = `${USES.join(';\n')};
import type { Translator } from './language/translator.js';
declare const t: Translator;
declare const either: 'board.points' | 'board.next-puzzle';`;

/** The project as the type checker sees it, with one more file that tries each use on a line. */
const project = once(() => {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const include = ['bin/console', 'commands', 'src/views', 'src/discord'];
  const { options, fileNames } = ts.parseJsonConfigFileContent(
    { compilerOptions: { ...config.compilerOptions, types: [] }, include },
    ts.sys,
    resolve(),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === TRIAL_FILE ? TRIAL : ts.sys.readFile(file));
  // No key depends on a package's types, and reading those would take most of the time.
  host.fileExists = (file) => !file.includes('/node_modules/') && ts.sys.fileExists(file);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  return { fileNames, program: ts.createProgram([...fileNames, TRIAL_FILE], options, host) };
});

it('a wrong key or argument fails the type check', () => {
  const { program } = project();
  const file = program.getSourceFile(TRIAL_FILE);
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => USES[file.getLineAndCharacterOfPosition(start).line]);
  expect(refused).toEqual(WRONG_USES);
});

it('every message is used', () => {
  const { program, fileNames } = project();
  const checker = program.getTypeChecker();
  const unused = new Set(english.keys());
  // The type of a key such as `game.${result.kind}` lists every key that it can be.
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteral(node)) unused.delete(node.text);
    if (ts.isTemplateExpression(node)) {
      const type = checker.getTypeAtLocation(node);
      for (const each of type.isUnion() ? type.types : [type])
        if (each.isStringLiteral()) unused.delete(each.value);
    }
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
  expect([...unused]).toEqual([]);
});

it('no view or command holds a phrase of its own, even in a branch that no test reaches', () => {
  const { program, fileNames } = project();
  const phrases: string[] = [];
  const visit = (node: ts.Node) => {
    // An error's message is for the log.
    if (ts.isThrowStatement(node)) return;
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    if (isText && /[a-z]{2} | [a-z]{2}|^[A-Z][a-z]+$/.test(node.text)) phrases.push(node.text);
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames)
    if (!/\/(src\/discord|bin\/console)\//.test(name)) visit(program.getSourceFile(name));
  expect(phrases).toEqual([]);
});
