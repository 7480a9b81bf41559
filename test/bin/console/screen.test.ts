import { stripVTControlCharacters } from 'node:util';
import { expect, it } from 'vitest';
import { render } from '../../../bin/console/screen.js';

it("names a spoiler, and shows the bars in a user's text as they are", () => {
  const screen = { color: false, locale: 'en', now: 0, getName: String };
  expect(render('It was ||**heron**: a \\|\\| b|| \\|\\|c\\|\\|', screen)).toBe(
    'It was [spoiler: heron: a || b] ||c||',
  );
});

it("drops the marks of emphasis, but not a user's own stars and underscores", () => {
  const screen = { color: false, locale: 'en', now: 0, getName: String };
  expect(render('__Said__ as *kite*, **by** \\*a\\* \\_\\_b\\_\\_ `hard_mode`', screen)).toBe(
    'Said as kite, by *a* __b__ hard_mode',
  );
});

it('gives each sound a tile of one width, and keeps the word that was typed', () => {
  const row = render('⬛🟩🟩 **SH·EYE·N** shine', {
    color: true,
    locale: 'en',
    now: 0,
    getName: String,
  });
  expect(stripVTControlCharacters(row)).toBe(' SH    EYE    N   shine');
});
