import { expect, it } from 'vitest';
import { searchKey } from '../../../src/engine/language/search-key.js';

it.each([
  ['Gießen', 'giessen'],
  ['Łódź', 'lodz'],
  ['Diyarbakır', 'diyarbakir'],
  [' São _ Paulo ', 'sao paulo'],
])('%j is found by typing %j', (text, typed) => expect(searchKey(text)).toBe(typed));
