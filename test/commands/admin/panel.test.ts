import { describe, expect, it } from 'vitest';
import { MAX_LISTS } from '../../../src/app/lists/publish.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { BUILT_IN_NAMES } from '../../support/words.js';
import { game } from '../../support/world.js';

const EDIT = 'Change time or guesses';
const THREAD = { channelId: 'thread', parentId: 'general' };
const status = (who) => who.run('wordz-admin status');
const selected = ({ menus }) =>
  menus.flatMap(({ options }) => options.filter((each) => each.selected).map(({ label }) => label));

/** A channel that is set up, with its panel open, and a second admin. */
async function openPanel(settings = {}) {
  const players = await game();
  await players.admin.setUp(settings);
  const other = players.world.player('other', { managesServer: true });
  return { ...players, other, panel: await status(players.admin) };
}

describe('the wording', () => {
  it('says every setting in a sentence, and the menus show the same', async () => {
    const { panel } = await openPanel({
      list: 'english-sounds',
      length: 4,
      max_guesses: 8,
      mode: 'coop',
      timezone: 'paris',
      reset_time: '7am',
      hard_mode: true,
      marking: 'lenient',
      hints: false,
      challenges: false,
      ping_role: '77',
    });
    for (const sentence of [
      'A new word at 7:00, Paris time.',
      'Words come from the list english-sounds. Each has 4 sounds.',
      'A game allows 8 guesses. The whole channel shares one board. Hard mode is on',
      'A repeated sound lights up every time. There are no hints. Members cannot set words',
      'a recap of each day. The recap pings <@&77>.',
    ])
      expect(panel.text).toContain(sentence);
    expect(panel.text).not.toMatch(/[`_]/);
    expect(selected(panel)).toEqual([
      'Word list: english-sounds',
      'Words of 4 sounds',
      'Co-op',
      'Hard mode',
      'Lenient marking',
      'Scoreboard and recap',
      'Language of posts: English',
    ]);
  });

  it.each([
    ['en-US', 'new york', /at 7:30\sPM, New York time\./],
    ['en-GB', 'UTC-3', /at 19:30, UTC-03:00\./],
    ['en-GB', 'Etc/GMT+5', /at 19:30, Etc\/GMT\+5\./],
  ])('writes the time as %s does, in %s', async (locale, timezone, expected) => {
    const { admin } = await openPanel({ timezone, reset_time: '19:30' });
    expect((await status(admin.in({ locale }))).text).toMatch(expected);
  });

  it('tells a first setup from a change, and from none, each above the panel', async () => {
    const { admin } = await game();
    expect((await admin.setUp()).text).toMatch(/first time.\nScoreboard and recap: off → on/);
    const changed = await admin.setUp({ mode: 'coop', hints: false });
    expect(changed.text).toMatch(
      /^2 settings have changed.\nBoard: one each → shared\nHints: on → off\nThis applies now/,
    );
    const same = await admin.setUp({ mode: 'coop' });
    expect(same.text).toMatch(/^No setting has changed[^]*Wordz is on in <#general>/);
    expect(same.menus).toHaveLength(4);
  });

  it('says so when only some of the changes must wait', async () => {
    const { admin, ann } = await openPanel();
    await ann.guess('crane');
    const { text } = await admin.setUp({ length: 6, challenges: false });
    expect(text).toMatch(/from the next puzzle. The rest apply now/);
  });

  it('fits in a plain message with every change and warning, and the longest names', async () => {
    const { world, admin, ann } = await game();
    const [first, second] = ['*', '_'].map((mark) => mark.repeat(50));
    for (const name of [first, second]) await admin.importList(name, 'heron\nkestrel');
    await admin.setUp({ list: first, announce: false, timezone: 'America/Port-au-Prince' });
    for (const date of ['2027-01-05', '2027-01-09'])
      await admin.run('wordz-admin schedule', { date, word: 'robin' });
    await ann.guess('heron');
    world.platform.roleState = async () => 'unmentionable';
    const botLacks = ['ViewChannel', 'SendMessagesInThreads', 'AttachFiles', 'ReadMessageHistory'];
    const { text } = await admin.in({ botLacks }).setUp({
      ...{ list: second, length: 7, max_guesses: 10, mode: 'coop', timezone: 'Kiritimati' },
      ...{ reset_time: '1:00', hard_mode: true, marking: 'lenient', hints: false },
      ...{ challenges: false, announce: true, ping_role: '1'.repeat(19) },
    });
    expect(text).toMatch(/^12 settings[^]*cannot be mentioned[^]*Read Message History/);
  });
});

describe('the menus', () => {
  it('change the list and the length in place, and say what changed', async () => {
    const { admin, ann } = await openPanel();
    await admin.importList('Birds: *all*', 'wren\nheron');
    const listed = await admin.choose(await status(admin), 'Word list: Birds');
    expect(listed.kind).toBe('update');
    expect(listed.text).toContain('Word list: english → Birds: \\*all\\*');
    const shortened = await admin.choose(listed, 'Words of 4');
    expect(shortened.text).toContain('Word length: any → 4');
    expect(selected(shortened)).toContain('Words of 4 letters');
    expect(await ann.learnAnswer()).toBe('wren');
  });

  it('turn several things on and off at once, or everything off', async () => {
    const { admin, ann, panel } = await openPanel();
    const changed = await admin.toggle(panel, 'Hard mode', 'Hints');
    expect(changed.text).toMatch(/^2 settings.*\nHard mode: off → on\nHints: on → off/);
    expect((await ann.play()).text).toContain('hard mode');
    const bare = await admin.toggle(changed, 'Hard mode', 'Challenges', 'Scoreboard');
    expect(selected(bare)).toEqual([
      'Word list: english',
      'Words of 5 letters',
      'Language of posts: English',
    ]);
  });

  it('switch to co-op and back', async () => {
    const { admin, panel } = await openPanel();
    const shared = await admin.toggle(panel, 'Co-op');
    expect(shared.text).toContain('shares one board');
    expect((await admin.toggle(shared, 'Co-op')).text).toContain('their own board');
  });

  it('keep the panel as it was when a length has no words', async () => {
    const { admin } = await game();
    const panel = await admin.playWith(['wren']);
    const refused = await admin.choose(panel, 'Words of 9');
    expect(refused.text).toMatch(/^club has no answers of 9 letters[^]*Wordz is on/);
    expect(refused).toMatchObject({ kind: 'update', menus: panel.menus });
  });

  it('say that a list has been deleted, and stop offering it', async () => {
    const { admin, panel: before } = await openPanel();
    await admin.importList('club', 'heron');
    const panel = await status(admin);
    await admin.confirm('wordlist delete', { name: 'club' });
    const refused = await admin.choose(panel, 'Word list: club');
    expect(refused.text).toContain('no list called club');
    expect(refused.menus).toEqual(before.menus);
  });

  it('offer every list of a full server in pages, starting at the current one', async () => {
    const { admin } = await openPanel();
    for (let n = 0; n < MAX_LISTS; n++) await admin.importList(`page:${10 + n}`, 'heron');
    const first = await status(admin);
    const second = await admin.choose(first, 'More lists');
    const labels = [first, second].flatMap(({ menus }) => menus[0].options.slice(0, -1));
    expect(new Set(labels.map(({ label }) => label)).size).toBe(MAX_LISTS + BUILT_IN_NAMES.length);
    expect((await admin.choose(second, 'More lists')).menus).toEqual(first.menus);
    await admin.choose(second, 'Word list: page:10');
    expect(selected(await status(admin))).toContain('Word list: page:10');
  });

  it('refuse a value that they never offered', async () => {
    const { admin } = await openPanel();
    const click = { kind: 'menu', customId: '1:set-length::', onPrivateMessage: true } as const;
    for (const values of [['2'], ['many'], []])
      expect((await admin.send({ ...click, values })).text).toMatch(/3 to 12[^]*Each has 5/);
  });
});

describe('the form', () => {
  it('opens with the values as they are now, and changes those that are edited', async () => {
    const { admin, other, panel } = await openPanel();
    await other.setUp({ max_guesses: 7, timezone: 'UTC+2' });
    const form = await admin.press(panel, EDIT);
    expect(form.fields).toEqual({ reset_time: '00:00', timezone: 'UTC+02:00', max_guesses: '7' });
    const saved = await admin.submit(form, { reset_time: '7', timezone: ' paris ' });
    expect(saved.kind).toBe('update');
    expect(saved.text).toMatch(/^2 settings[^]*at 7:00, Paris time[^]*allows 7 guesses/);
  });

  it.each([
    [{ timezone: 'Pairs' }, /`Time zone` must be.*Try `Europe\/Paris`/],
    [{ timezone: 'IST' }, /Asia\/Kolkata/],
    [{ timezone: '@everyone' }, /must be a city/],
    [{ reset_time: 'soon', max_guesses: 'six' }, /3 to 10.*\n.*`7pm`/],
    [{ max_guesses: '6.5' }, /whole number/],
  ])('refuses %j, changes nothing, and keeps the panel', async (typed, fix) => {
    const { admin, panel } = await openPanel();
    const form = await admin.press(panel, EDIT);
    const refused = await admin.submit(form, { max_guesses: '9', ...typed });
    expect(refused.text).toMatch(fix);
    expect(refused.text).toMatch(/^No setting has changed[^]*allows 6 guesses/);
    expect(refused).toMatchObject({ kind: 'update', menus: panel.menus, buttons: [EDIT] });
  });
});

describe("an old panel leaves another admin's change", () => {
  it('of a switch that it did not touch', async () => {
    const { admin, other, panel } = await openPanel();
    await other.setUp({ hints: false, mode: 'coop' });
    const { text } = await admin.toggle(panel, 'Hard mode');
    expect(text).toMatch(/^1 setting[^]*shares one board. Hard mode is on.*no hints/);
  });

  it('of a field that was not edited', async () => {
    const { admin, other, panel } = await openPanel();
    const form = await admin.press(panel, EDIT);
    await other.setUp({ timezone: 'Tokyo', reset_time: '9:00' });
    const { text } = await admin.submit(form, { max_guesses: '4' });
    expect(text).toMatch(/^1 setting[^]*9:00, Tokyo time[^]*allows 4 guesses/);
  });

  it('that turned the channel off', async () => {
    const { admin, other, panel } = await openPanel();
    const form = await admin.press(panel, EDIT);
    await other.run('wordz-admin disable');
    for (const reply of [
      await admin.choose(panel, 'Words of 6'),
      await admin.press(panel, EDIT),
      await admin.submit(form, { max_guesses: '4' }),
    ]) {
      expect(reply.text).toMatch(/^No setting has changed[^]*Wordz is off[^]*5 letters[^]*6 guess/);
    }
  });
});

describe('where the panel is opened', () => {
  it('a channel that is off has one button, which turns it on', async () => {
    const { admin, ann } = await openPanel();
    await admin.run('wordz-admin disable');
    const panel = await status(admin);
    expect(panel).toMatchObject({ menus: [], buttons: ['Turn on'] });
    expect((await admin.press(panel, 'Turn on')).text).toMatch(/on again[^]*Wordz is on in/);
    expect((await ann.play()).buttons).toEqual(['Guess']);
  });

  it('a channel that was never set up gets posts only when they are chosen', async () => {
    const { world, admin, ann } = await game();
    const changed = await admin.toggle(await status(admin), 'Hard mode');
    expect(changed.text).toMatch(/^1 setting[^]*no scoreboard[^]*not been run here yet/);
    await ann.guess('crane');
    expect(await world.posts(DAY)).toEqual([]);
    expect((await admin.toggle(changed, 'Scoreboard')).text).not.toContain('not been run');
    await ann.guess('crane');
    expect(await world.posts()).not.toEqual([]);
  });

  it('a thread leaves its parent only by the button, and then changes only itself', async () => {
    const { admin } = await openPanel({ max_guesses: 8 });
    const inThread = admin.in(THREAD);
    const panel = await status(inThread);
    expect(panel.menus).toEqual([]);
    const own = await inThread.press(panel, 'Give this thread its own puzzle');
    expect(own.text).toMatch(/now has its own puzzle[^]*on in <#thread>[^]*8 guesses/);
    await inThread.choose(own, 'Words of 7');
    expect((await status(admin)).text).toContain('Each has 5 letters');
  });
});

describe('every control checks the rights again', () => {
  const CONTROLS = {
    'the list menu': (who, { panel }) => who.choose(panel, 'Word list: english-sounds'),
    'the length menu': (who, { panel }) => who.choose(panel, 'Words of 6'),
    'the language menu': (who, { panel }) => who.choose(panel, 'Language of posts: Deutsch'),
    'the switches': (who, { panel }) => who.toggle(panel, 'Co-op'),
    "the form's button": (who, { panel }) => who.press(panel, EDIT),
    'the form': (who, { form }) => who.submit(form, { max_guesses: '4' }),
    'the button that turns it on': (who, { off }) => who.press(off, 'Turn on'),
  };

  it.each(Object.entries(CONTROLS))('%s', async (name, use) => {
    const { world, admin } = await openPanel();
    await admin.run('wordz-admin managers', { role: 'mods' });
    const mod = world.player('mod', { roleIds: ['mods'] });
    await admin.run('wordz-admin disable');
    const off = await status(mod);
    const panel = await mod.press(off, 'Turn on');
    const shown = { off, panel, form: await mod.press(panel, EDIT) };
    if (name.endsWith('turns it on')) await admin.run('wordz-admin disable');
    const before = await status(admin);

    const refusal = { kind: 'private', text: expect.stringContaining('needs Manage Server') };
    expect(await use(mod.in({ roleIds: [] }), shown)).toMatchObject(refusal);
    expect(await use(admin.in({ managesServer: false }), shown)).toMatchObject(refusal);
    await admin.run('wordz-admin managers');
    expect(await use(mod, shown)).toMatchObject(refusal);
    expect((await use(admin.in({ guildId: null }), shown)).text).toContain('only in a server');
    expect(await status(admin)).toEqual(before);
  });
});
