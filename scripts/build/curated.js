import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/**
 * Reads one of our own files in data/. That is also the default database's folder, so a host's
 * volume may hide the file. It is then read from git. Returns undefined if that fails too.
 * @param {string} name
 * @returns {string | undefined}
 */
export function readCurated(name, root = '.') {
  const file = path.join(root, 'data', name);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const git = spawnSync('git', ['show', `HEAD:./data/${name}`], { cwd: root, encoding: 'utf8' });
  return git.status === 0 ? git.stdout : undefined;
}
