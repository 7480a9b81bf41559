import { expect, it } from 'vitest';
import { menuLines } from '../../../bin/console/menus.js';

function menu(placeholder: string, options: object[]) {
  return { placeholder, action: { name: 'menu' }, options };
}

it('puts options side by side without the title that they share, and numbers them in one run', () => {
  const lists = [{ label: 'List: birds' }, { label: 'List: english', selected: true }];
  const days = [{ label: 'Monday: heron' }, { label: 'Friday: robin' }];
  expect(menuLines([menu('Choose a list', lists), menu('Choose a day', days)])).toEqual([
    'Choose a list [:choose N]',
    '  [1] birds  [2] ✓ english',
    'Choose a day [:choose N]',
    '  [3] Monday: heron  [4] Friday: robin',
  ]);
});

it('gives each option a line where they have descriptions', () => {
  const options = [{ label: 'Co-op', description: 'One board' }, { label: 'Hints' }];
  expect(menuLines([menu('Turn on', options)]).slice(1)).toEqual([
    '  [1] Co-op: One board',
    '  [2] Hints',
  ]);
});

it('wraps at 80 columns, and never inside an option', () => {
  const [a, b, c, long] = ['a'.repeat(34), 'b'.repeat(34), 'c', 'word '.repeat(19) + 'end'];
  const options = [a, b, c, long].map((label) => ({ label }));
  expect(menuLines([menu('Choose', options)]).slice(1)).toEqual([
    `  [1] ${a}  [2] ${b}`,
    `  [3] ${c}`,
    `  [4] ${long}`,
  ]);
});
