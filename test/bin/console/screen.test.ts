import { expect, it } from 'vitest';
import { render } from '../../../bin/console/screen.js';

it("names a spoiler, and shows the bars in a user's text as they are", () => {
  const screen = { color: false, now: 0, getName: String };
  expect(render('It was ||**heron**: a \\|\\| b|| \\|\\|c\\|\\|', screen)).toBe(
    'It was [spoiler: heron: a || b] ||c||',
  );
});
