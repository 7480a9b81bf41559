import { expect, it } from 'vitest';
import { withoutMarkup } from '../../../src/engine/language/markup.js';

it.each([
  ...['crane', '  crane\n', '||crane||', '~~crane~~', '*crane*', '**crane**', '__crane__'],
  ...['`crane`', '```\ncrane\n```', '|| **_crane_** ||', '> crane', '>>> crane', '#   crane'],
  ...['### crane', '-# crane', ' > ||crane||'],
])('%j is the word that Discord would show', (text) => {
  expect(withoutMarkup(text)).toBe('crane');
});

it.each(['||crane', '*crane_', 'c*ran*', '*ran*e', '#crane', '#### crane', 'a > b', 'level', '**'])(
  '%j has no markup around it, and is left as typed',
  (text) => expect(withoutMarkup(text)).toBe(text),
);
