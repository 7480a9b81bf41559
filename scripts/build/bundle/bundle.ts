// Joins a program's modules into one file, because Node takes far longer to load many small ones.
import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'esbuild';

const LICENCES = 'LICENSE-bundled.txt';
/** This matches the start of an import that names a package. */
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*/;
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
/** esbuild's output uses `require` where one is in scope, and an ES module has none of its own. */
const DEFINE_REQUIRE = `import { createRequire as makeRequire } from 'node:module';
const require = makeRequire(import.meta.url);`;

function readManifest(folder: string): { name: string; version: string; type?: string } {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as ReturnType<
    typeof readManifest
  >;
}

/**
 * Leaves CommonJS packages in node_modules, since some read their own files. They are loaded with
 * `require`: an `import` would move to the top of the bundle, and so load for every subcommand.
 */
const requireCommonJs: Plugin = {
  name: 'require-commonjs',
  setup(bundler) {
    bundler.onResolve({ filter: PACKAGE_NAME }, ({ path, kind, importer, namespace }) => {
      if (namespace === 'required' || kind === 'dynamic-import') return { external: true };
      if (
        kind === 'entry-point' ||
        isBuiltin(path) ||
        importer.startsWith(realpathSync('node_modules'))
      )
        return;
      const [name = path] = PACKAGE_NAME.exec(path) ?? [];
      if (readManifest(join('node_modules', name)).type === 'module') return;
      return { path, namespace: 'required' };
    });
    bundler.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = require('${path}');`,
    }));
  },
};

function readLicence(folder: string): string {
  const { name, version } = readManifest(folder);
  const file = readdirSync(folder).find((other) => /^licen[cs]e/i.test(other));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be copied into a bundle.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

/** Writes `output`, and beside it a source map and the licences of the packages copied into it. */
export async function bundle(entry: string, output: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: process.cwd(),
    entryPoints: [entry],
    outfile: output,
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    plugins: [requireCommonJs],
    banner: {
      js: `// The packages in this file are under the licences in ${LICENCES}.\n${DEFINE_REQUIRE}`,
    },
    sourcemap: true,
    sourcesContent: false,
    metafile: true,
  });
  const folders = Object.keys(metafile.inputs).flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []);
  const licences = [...new Set(folders)].sort().map(readLicence);
  writeFileSync(join(dirname(output), LICENCES), licences.join('\n---\n\n'));
}
