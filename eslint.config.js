import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** What each layer may import besides itself. docs/architecture.md has the picture. */
const MAY_IMPORT = {
  engine: [],
  sound: [],
  lists: ['engine', 'sound'],
  app: ['engine', 'sound', 'lists'],
  storage: ['app', 'engine', 'lists'],
  views: ['app', 'engine', 'sound', 'lists'],
  discord: ['views', 'app', 'engine'],
  commands: ['discord', 'views', 'app', 'engine', 'sound', 'lists'],
};
const PURE = ['engine', 'sound'];
const FOLDERS = [...Object.keys(MAY_IMPORT), 'bin', 'scripts', 'test'];

function importRules(layer, allowed) {
  const barred = FOLDERS.filter((folder) => folder !== layer && !allowed.includes(folder));
  const patterns = [
    {
      regex: `\\.\\./(src/)?(${barred.join('|')})/`,
      message: `${layer} may import only: ${[layer, ...allowed].join(', ')}.`,
    },
  ];
  if (layer !== 'storage') {
    patterns.push({ regex: '^(kysely|better-sqlite3)', message: 'SQL belongs in storage.' });
  }
  if (!['views', 'discord'].includes(layer)) {
    patterns.push({ regex: '^discord\\.js', message: 'Only views and discord know Discord.' });
  }
  if (PURE.includes(layer)) {
    const regex = `^node:|^(${builtinModules.join('|')})$`;
    patterns.push({ regex, message: `${layer} does no I/O.` });
  }
  return {
    files: [layer === 'commands' ? 'commands/**' : `src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression[source.value=/^\\.\\./]',
          message: 'Import other layers statically.',
        },
        {
          selector: 'NewExpression[callee.name=Date][arguments.length=0]',
          message: 'Pass the clock in.',
        },
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'test/lists/read/fixtures'] },
  js.configs.recommended,
  { files: ['test/**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['{bin,commands,src,scripts}/**/*.{ts,js}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-undef': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['{bin,commands,src,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...Object.entries(MAY_IMPORT).map(([layer, allowed]) => importRules(layer, allowed)),
  {
    files: [...PURE, 'app'].map((layer) => `src/${layer}/**`),
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Pass the clock in.' },
        { object: 'Math', property: 'random', message: 'Pass the randomness in.' },
      ],
    },
  },
);
