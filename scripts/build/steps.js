// Lists the build's steps, in order.
import fs from 'node:fs';
import { WORD_LANGUAGES } from '../../src/words/builtin/word-languages.js';
import { runNode } from './programs.js';
import { readCurated } from './curated.js';
import { scriptInputs, listSources } from './inputs.js';
import { buildPackageFile } from './packages.js';

/** @typedef {import('./cache.js').CachedStep & { label: string, run: () => void }} Step */

/** These are the folders that tsconfig.build.json includes. */
const SOURCE_FOLDERS = ['bin', 'commands', 'src', 'scripts/build'];
const WEIGHT_FILES = [
  'sound-weights.json',
  'phrase-weights.json',
  'near-rhyme-weights.json',
  'name-weights.json',
];
const LANGUAGES = WORD_LANGUAGES.map(({ name }) => name);
/** These are named, not listed from data/, because a host's volume may hide that folder. */
const LANGUAGE_FILES = LANGUAGES.flatMap((name) =>
  ['answers', 'guesses', 'offensive'].map((kind) => `languages/${name}-${kind}.txt`),
);
const EXECUTABLE = 'dist/bin/wordz.js';

/** @returns {Step} */
function compileStep() {
  return {
    name: 'code',
    label: 'Compiling',
    // The lockfile stands for the packages that are copied into the executable.
    files: [
      'package-lock.json',
      'tsconfig.json',
      'tsconfig.build.json',
      ...SOURCE_FOLDERS.flatMap(listSources),
    ],
    curated: [],
    packages: ['typescript', 'esbuild'],
    output: EXECUTABLE,
    run: () => {
      for (const folder of SOURCE_FOLDERS) {
        fs.rmSync(`dist/${folder}`, { recursive: true, force: true });
      }
      runNode(buildPackageFile('typescript/bin/tsc'), '--project', 'tsconfig.build.json');
      runNode('dist/scripts/build/bundle/build.js');
      fs.chmodSync(EXECUTABLE, 0o755);
    },
  };
}

/**
 * Makes a step that runs a compiled script. `reads` names the word lists that the script takes from
 * an earlier step, and `models` the other files. `output` is one of the files that it writes in dist/data.
 * @param {{ name: string, label: string, script: string, reads?: string[], models?: string[], output: string }} step
 * @returns {Step}
 */
function scriptStep({ name, label, script, reads = [], models = [], output }) {
  const { files, curated, packages } = scriptInputs(script);
  return {
    name,
    label,
    files: [
      ...files,
      ...reads.map((list) => `dist/data/english-${list}.txt`),
      ...models.map((file) => `dist/data/${file}`),
    ],
    curated,
    packages,
    output: `dist/data/${output}`,
    run: () => {
      runNode(`dist/${script.replace(/\.ts$/, '.js')}`);
    },
  };
}

/** @returns {Step[]} */
export function buildSteps() {
  return [
    compileStep(),
    {
      name: 'messages',
      label: "Writing the messages' types",
      files: ['locales/en.json', ...scriptInputs('scripts/build/messages/build.ts').files],
      curated: [],
      packages: [],
      output: 'locales/messages.d.ts',
      run: () => {
        runNode('dist/scripts/build/messages/build.js');
      },
    },
    scriptStep({
      name: 'words',
      label: 'Building the word data',
      script: 'scripts/build/words/build.ts',
      output: 'english-answers.txt',
    }),
    {
      ...scriptStep({
        name: 'languages',
        label: 'Building the other languages',
        script: 'scripts/build/languages/build.ts',
        output: 'russian-answers.txt',
      }),
      curated: LANGUAGE_FILES,
    },
    scriptStep({
      name: 'glyphs',
      label: 'Drawing the letters',
      script: 'scripts/build/glyphs/build.ts',
      output: 'glyphs.txt',
    }),
    scriptStep({
      name: 'sounds',
      label: 'Training the sound model',
      script: 'scripts/build/sounds/build.ts',
      reads: ['answers', 'offensive'],
      output: 'sound-model.bin.gz',
    }),
    scriptStep({
      name: 'phrases',
      label: 'Learning phrases',
      script: 'scripts/build/phrases/build.ts',
      reads: ['offensive'],
      output: 'phrase-model.bin.gz',
    }),
    scriptStep({
      name: 'near-rhymes',
      label: 'Gathering near rhymes',
      script: 'scripts/build/near-rhymes/build.ts',
      models: ['sound-model.bin.gz', 'phrase-model.bin.gz'],
      output: 'near-rhyme-model.bin.gz',
    }),
    scriptStep({
      name: 'names',
      label: 'Listing names',
      script: 'scripts/build/names/build.ts',
      reads: ['offensive'],
      models: ['sound-model.bin.gz'],
      output: 'name-model.bin.gz',
    }),
    {
      name: 'weights',
      label: 'Copying the ranking weights',
      files: [],
      curated: WEIGHT_FILES,
      packages: [],
      output: 'dist/data/sound-weights.json',
      run: () => {
        for (const file of WEIGHT_FILES)
          fs.writeFileSync(`dist/data/${file}`, readCurated(file) ?? '');
      },
    },
    scriptStep({
      name: 'english-sounds',
      label: 'Sounding out the words',
      script: 'scripts/build/english-sounds/build.ts',
      reads: ['answers', 'guesses', 'offensive'],
      output: 'english-sounds-answers.txt',
    }),
    scriptStep({
      name: 'openings',
      label: 'Finding the best first guesses',
      script: 'scripts/build/openings/build.ts',
      reads: ['answers', 'guesses', 'offensive', 'sounds-answers', 'sounds-guesses'],
      models: LANGUAGES.map((name) => `${name}-answers.txt`),
      output: 'review-openings.json',
    }),
  ];
}
