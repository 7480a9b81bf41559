import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

function runAsNode(version: string, ...args: string[]) {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const options = { encoding: 'utf8' } as const;
  return spawnSync(
    process.execPath,
    [`--import=data:text/javascript,${pretend}`, ...args],
    options,
  );
}

it.each([
  ['18.20.5', 'scripts/build.js'],
  ['18.20.5', 'dist/bin/wordz.js'],
  ['20.18.1', 'dist/bin/wordz.js'],
])('Node %s is told by %s which Node to install', (version, file) => {
  const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { status, stderr } = runAsNode(version, file, '--version');
  expect(status).toBe(1);
  expect(stderr).toContain(`Node ${engines.node.slice(2)} or later, and this is Node ${version}.`);
});

it.each(['20.19.0', '22.0.0'])('Node %s is new enough', (version) => {
  expect(runAsNode(version, 'dist/bin/wordz.js', '--version').status).toBe(0);
});
