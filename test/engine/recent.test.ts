import { expect, it } from 'vitest';
import { recentEntries } from '../../src/engine/recent.js';

it('forgets the entry that has gone unused for longest', () => {
  const recent = recentEntries<string>(2).set('ann', 'fr').set('bob', 'de');
  recent.get('ann');
  recent.set('cy', 'es');
  expect(Object.fromEntries(recent)).toEqual({ ann: 'fr', cy: 'es' });
});
