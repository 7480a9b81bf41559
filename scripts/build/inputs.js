// Finds what a build script depends on, by reading its source.
import fs from 'node:fs';
import path from 'node:path';
import { directPackages } from './lockfile.js';

/**
 * @typedef {object} Inputs
 * @property {string[]} files Paths from the root of the clone.
 * @property {string[]} curated Names of files in data/.
 * @property {string[]} packages Names of packages.
 */

const TYPE_IMPORT = /^(?:import|export) type [\w\s{},*]+ from '.*/gm;
const RELATIVE_IMPORT = /\b(?:from |import |import\()'(\.\.?\/[^']+)'/g;
/** This matches a call such as `readCuratedWords('answers-added.txt')`. */
const CURATED_FILE = /\breadCurated[A-Z]\w*\('([^']+)'/g;
/** This matches the start of any string, since a package's data may be read by its path. */
const PACKAGE_NAME = /['`]((?:@[\w.-]+\/)?[\w.-]+)(?=['`/])/g;

/**
 * @param {string} source
 * @param {RegExp} pattern
 */
function captures(source, pattern) {
  return Array.from(source.matchAll(pattern), ([, capture = '']) => capture);
}

/**
 * An import names the compiled file, whose source is usually TypeScript.
 * @param {string} importer
 * @param {string} specifier
 */
function resolveImport(importer, specifier) {
  const file = path.posix.join(path.posix.dirname(importer), specifier);
  return fs.existsSync(file) ? file : file.replace(/\.js$/, '.ts');
}

/**
 * Lists the script, every file that it imports directly or indirectly, and the curated files and
 * packages that any of them names. Type imports are left out, as they cannot change the output.
 * @param {string} script
 * @returns {Inputs}
 */
export function scriptInputs(script) {
  const files = new Set([script]);
  let sources = '';
  for (const file of files) {
    const source = fs.readFileSync(file, 'utf8').replace(TYPE_IMPORT, '');
    const imported = captures(source, RELATIVE_IMPORT).map((name) => resolveImport(file, name));
    // A comment may quote an import of a file that does not exist.
    for (const other of imported) if (fs.existsSync(other)) files.add(other);
    sources += source;
  }
  const named = new Set(captures(sources, PACKAGE_NAME));
  return {
    files: [...files],
    curated: [...new Set(captures(sources, CURATED_FILE))],
    packages: Object.keys(directPackages()).filter((name) => named.has(name)),
  };
}

/**
 * Lists the source files in a folder and its subfolders.
 * @param {string} folder
 * @returns {string[]}
 */
export function listSources(folder) {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ts|js|json)$/.test(file) && !path.basename(file).startsWith('.'))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`);
}
