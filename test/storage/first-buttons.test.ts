// Every kind of button on the first release's messages, as that release wrote its id.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { restoredUnderTest } from '../support/database.js';
import { game } from '../support/world.js';

const [TODAY, YESTERDAY] = ['0myk34w00j4rr898e6', '0myinp1c0u4nz5xnml'];
const [COOP, PRACTICE] = ['0myk34w002jfcofvn5', '0myk34w00kzf6hq5sm'];

it('the buttons of the first release work on its database', async () => {
  const database = await restoredUnderTest(
    join(import.meta.dirname, 'formats/004-server-results.sql'),
  );
  const { world, admin } = await game({ database, answers: ['those', 'whelp'] });
  world.setClock('2027-01-06T13:00Z');
  const ann = world.player('ann1234', { managesServer: true });
  await admin.importList('spare', 'rowan');
  const spare = await world.app.store.transaction(async ({ lists }) =>
    (await lists.inGuild('club')).find(({ name }) => name === 'spare'),
  );
  await ann.play();
  await ann.guess('crane', 'bulky');

  for (const [customId, expected, channelId = 'general'] of [
    ['1:play#0myk34w003rh5cz7gf-0::', /Daily[^]*MOIST/],
    [`1:play#0myk34w004o8nidyw0-0::${COOP}`, /Co-op[^]*THOSE/, 'together'],
    [`1:review::${COOP}`, /Review[^]*THOSE/, 'together'],
    [`1:guess:ann1234:${PRACTICE}`, /guess/i],
    [`1:hint:ann1234:${TODAY}`, /Hint: /],
    [`1:giveup:ann1234:${TODAY}`, /You gave up/],
    [`1:share:ann1234:${TODAY}`, /X\/6/],
    [`1:review:ann1234:${YESTERDAY}`, /Review[^]*CRANE/],
    ['1:practice:ann1234:', /Practice/],
    ['1:practice:ann1234:4', /4-letter/],
    ['1:leaderboard::week:channel:0', /this week[^]*5 points/],
    ['1:sounds::rhymes:0:4:nite', /Rhymes[^]*light/],
    ['1:sounds-page::rhymes:1:6:nation', /Page 2/],
    ['1:cancel:ann1234:', /Nothing has changed/],
    [`1:reroll:ann1234:${TODAY}`, /new word/],
    ['1:use-list:ann1234:club', /english → club/],
    [`1:delete-list:ann1234:${spare.id}`, /spare has been deleted/],
    ['1:delete-data:ann1234:', /has been deleted/],
  ] as const) {
    const click = { kind: 'button', customId, onPrivateMessage: true } as const;
    expect.soft((await ann.in({ channelId }).send(click)).text, customId).toMatch(expected);
  }
});
