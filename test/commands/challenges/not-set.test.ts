// Challenges that are refused for where they are asked, or withdrawn.
import { expect, it } from 'vitest';
import { game } from '../../support/world.js';

async function refusal(player, options = {}) {
  const { text, followUp } = await player.run('wordz challenge', options);
  expect(followUp).toBeUndefined();
  return text;
}

it("refuses a challenge in the bot's DM, where nobody else could play", async () => {
  const { ann } = await game();
  const alone = ann.in({ guildId: null, channelId: 'dm', inBotDm: true });
  expect(await refusal(alone, { word: 'heron' })).toContain('Nobody else can play in this DM');
});

it('refuses a challenge where Wordz is off', async () => {
  const { admin, ann } = await game();
  await admin.run('wordz-admin disable');
  expect(await refusal(ann, { word: 'heron' })).toContain('turned Wordz off');
});

it('refuses a race if the server has blocked every word that it could draw', async () => {
  const { admin, ann } = await game();
  // A list this small gives no word for a race, which then draws from the built-in answers.
  await admin.playWith(['crane']);
  await admin.run('wordz-admin block', { word: 'those' });
  expect(await refusal(ann)).toContain('blocked too many words to draw one for a race');
});

it('withdraws a challenge whose card was not posted, so that it does not count as open', async () => {
  const { world, ann } = await game();
  for (let open = 0; open < 4; open++) await ann.challenge({ word: 'heron' });
  const request = { ...ann.last, actor: { ...ann.last.actor, interactionId: 'lost' } };
  const told = [];
  await world.router.handle(request, {
    defer: async () => {},
    async send({ kind, message }) {
      if (kind === 'public') throw new Error('The connection dropped');
      told.push(message.content);
    },
  });
  expect(told.at(-1)).toContain('has been withdrawn');
  await ann.challenge({ word: 'heron' });
  expect(await refusal(ann, { word: 'heron' })).toContain('You have 5 challenges open');
});
