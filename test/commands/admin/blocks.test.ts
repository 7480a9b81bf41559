import { expect, it } from 'vitest';
import { game } from '../../support/world.js';

const block = (admin, word) => admin.run('wordz-admin block', { word });

it("refuses a word that has letters only in the channel's own language", async () => {
  const { admin } = await game();
  // Hawaiian reads each apostrophe as an ʻokina.
  await admin.playWith(['aloha'], { language: 'haw' });
  expect((await block(admin, "'''")).text).toContain('cannot be an answer');
});

it("does not give today's answer away by an edit of the scoreboard", async () => {
  const { world, admin, ann } = await game({ answers: ['those', 'these'] });
  await admin.setUp();
  const answer = await ann.learnAnswer();
  await world.posts();
  for (const word of ['crane', answer]) {
    expect((await block(admin, word)).text).toContain('will not be drawn');
    expect(
      (await world.posts()).map(({ edits }) => edits),
      word,
    ).toEqual([0]);
  }
});
