import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';

const PURE = ['src/engine/**', 'src/sound/**', 'src/solver/**'];

const NO_SQL = { regex: '^(kysely|better-sqlite3|pg)', message: 'SQL belongs in storage.' };
const NO_DISCORD = { regex: '^discord\\.js', message: 'Only views and discord use discord.js.' };
const NO_IO = {
  regex: `^node:|^(${builtinModules.join('|')})$`,
  message: 'The engine, sound and solver do no I/O.',
};

function withoutPackages(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', 'test/words/import/fixtures'] },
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
  {
    files: ['{bin,commands,src}/**'],
    plugins: { wordz: { rules: { 'import-direction': importDirection } } },
    rules: { 'wordz/import-direction': 'error' },
  },
  withoutPackages(['commands/**', 'src/{app,words}/**'], NO_SQL, NO_DISCORD),
  withoutPackages(['src/{discord,views}/**'], NO_SQL),
  withoutPackages(['src/storage/**'], NO_DISCORD),
  withoutPackages(PURE, NO_SQL, NO_DISCORD, NO_IO),
  {
    files: ['{commands,src}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name=Date][arguments.length=0]',
          message: 'Pass the clock in.',
        },
      ],
    },
  },
  {
    files: [...PURE, 'src/app/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now', message: 'Pass the clock in.' },
        { object: 'Math', property: 'random', message: 'Pass the randomness in.' },
      ],
    },
  },
);
