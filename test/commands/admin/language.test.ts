import { beforeEach, describe, expect, it } from 'vitest';
import { changeChannel } from '../../../src/app/puzzles/channels.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { addMarkedLanguages, languageOf } from '../../support/languages.js';
import { game } from '../../support/world.js';

const OFFER = '«es»Use words in my language';
const THREAD = { channelId: 'thread', parentId: 'general' };

beforeEach(() => addMarkedLanguages('es', 'de'));

/** The admin reads Spanish, Ann German, and Bob English. */
async function mixedGame() {
  const story = await game();
  const [admin, ann] = [story.admin.in({ locale: 'es-419' }), story.ann.in({ locale: 'de' })];
  return { ...story, admin, ann };
}

/** The languages of a player's shared result, challenge card and public lookup. */
async function sharedBy(player) {
  const won = await player.guess('those');
  const shared = await player.pressForged(won, 'share');
  const lookup = await player.run('soundslike', { word: 'night', public: true });
  expect([shared.kind, lookup.kind]).toEqual(['public', 'public']);
  return [shared, await player.challenge(), lookup].map(languageOf);
}

describe("a channel's language", () => {
  it("is its first admin's, for the scoreboard and the recap", async () => {
    const { world, admin, ann } = await mixedGame();
    expect((await admin.setUp()).text).toContain('Language of posts: inglés → español');
    await admin.in({ locale: 'de' }).setUp({ hints: false });
    expect(languageOf(await ann.guess('crane'))).toBe('de');
    await world.posts();
    expect((await world.posts(DAY)).map(languageOf)).toEqual(['es', 'es']);
  });

  it('is the one that the admin has chosen to read, or gives', async () => {
    const { admin, ann } = await mixedGame();
    await admin.run('wordz preferences', { language: 'de' });
    expect((await admin.setUp()).text).toContain('Language of posts: Deutsch.');
    await admin.in({ channelId: 'other' }).setUp({ language: 'en' });
    expect(await sharedBy(ann.in({ channelId: 'other' }))).toEqual(['en', 'en', 'en']);
  });

  it('is English if the admin reads a language that has no file', async () => {
    const { admin } = await game();
    expect((await admin.in({ locale: 'ja' }).setUp()).text).toContain('posts: English.');
  });

  it('stays English in a channel that was set up before it could be chosen', async () => {
    const { world, admin, ann } = await mixedGame();
    await admin.setUp();
    await world.app.store.transaction((tx) => changeChannel(tx, 'general', { language: null }));
    const panel = await admin.setUp({ hints: false });
    expect(panel.text).toContain('Language of posts: inglés.');
    expect(panel.buttons).not.toContain(OFFER);
    expect(await sharedBy(ann)).toEqual(['en', 'en', 'en']);
    expect((await world.posts()).map(languageOf)).toEqual(['en']);
    expect((await admin.in(THREAD).setUp()).text).toContain('Language of posts: inglés.');
  });

  it('is that of what players share', async () => {
    const { admin, ann } = await mixedGame();
    await admin.setUp();
    expect(await sharedBy(ann.in(THREAD))).toEqual(['es', 'es', 'es']);
  });

  it.each([{}, { guildId: null }])("is the sender's where there is no setup: %o", async (place) => {
    const { ann } = await mixedGame();
    expect(await sharedBy(ann.in(place))).toEqual(['de', 'de', 'de']);
  });

  it("is that of a challenge's card after a click, or else its setter's is", async () => {
    const { world, admin, ann, bob } = await mixedGame();
    const card = await ann.challenge();
    expect(languageOf((await bob.press(card, '«de»Play')).clickedMessage)).toBe('de');
    await admin.setUp();
    const { clickedMessage } = await world.player('cy').press(card, '«de»Play');
    expect(languageOf(clickedMessage)).toBe('es');
  });

  it.each(['solo', 'coop'])('changes at once on the live post of a %s game', async (mode) => {
    const { world, admin, ann } = await mixedGame();
    const panel = await admin.setUp({ mode });
    await ann.guess('crane');
    expect((await world.posts()).map(languageOf)).toEqual(['es']);
    const changed = await admin.choose(panel, '«es»Language of posts: Deutsch');
    expect(changed.text).toContain('español → alemán\n«es»This applies now.');
    expect((await world.posts()).map(languageOf)).toEqual(['de']);
  });

  it("goes to a thread that gets its own settings, which otherwise takes its admin's", async () => {
    const { admin } = await mixedGame();
    await admin.setUp({ language: 'de' });
    expect((await admin.in(THREAD).setUp()).text).toContain('Language of posts: alemán.');
    const elsewhere = admin.in({ channelId: 'other-thread', parentId: 'other' });
    expect((await elsewhere.setUp()).text).toContain('Language of posts: español.');
  });
});

describe("the list in the admin's language", () => {
  it('is offered by a first setup, and one button switches to it', async () => {
    const { admin } = await mixedGame();
    const after = await admin.press(await admin.setUp(), OFFER);
    expect(after.text).toMatch(/english → spanish\n«es»This applies now/);
    expect(after.buttons).not.toContain(OFFER);
  });

  it("is offered by the panel's button that sets up a thread", async () => {
    const admin = (await mixedGame()).admin.in(THREAD);
    const panel = await admin.run('wordz-admin status');
    expect((await admin.press(panel, panel.buttons[0])).buttons).toContain(OFFER);
  });

  it.each([
    ['to an admin who reads English', 'en-US', {}],
    ['if the language has none', 'ja', {}],
    ['if a list was given', 'es-ES', { list: 'english' }],
    ['if it has no words of the length given', 'es-ES', { length: 9 }],
  ])('is not offered %s', async (_, locale, options) => {
    const { admin } = await game();
    expect((await admin.in({ locale }).setUp(options)).buttons).toHaveLength(1);
  });

  it("is ours, even beside the server's own list of that name", async () => {
    const { admin } = await mixedGame();
    await admin.importList('spanish', 'perro\ngatos');
    const panel = await admin.setUp();
    expect(panel.text).toContain('in the list builtin\\:spanish.');
    expect((await admin.press(panel, OFFER)).text).toContain('english → builtin\\:spanish');
  });

  it("leaves today's word to those who have begun it", async () => {
    const { admin, bob } = await mixedGame();
    await bob.guess('crane');
    const panel = await admin.setUp();
    expect(panel.text).toContain('they would start with the next puzzle');
    await admin.press(panel, OFFER);
    expect((await bob.guess('those')).text).toContain('Solved');
  });
});

describe('the words of a reply', () => {
  it("help names the list in the player's language, as the server calls it", async () => {
    const { admin, ann, bob } = await mixedGame();
    expect((await ann.run('wordz help')).text).toContain('`german`: words in your own language');
    expect((await bob.run('wordz help')).text).not.toContain('your own language');
    await admin.importList('german', 'katze');
    expect((await ann.run('wordz help')).text).toContain('`builtin:german`');
  });

  it('a lookup says that it is English, unless its reader is', async () => {
    const { ann, bob } = await mixedGame();
    const lookUp = async (player) => (await player.run('soundslike', { word: 'gato' })).text;
    expect(await lookUp(ann)).toContain('«de»This looks up English words only');
    expect(await lookUp(bob)).not.toContain('English words only');
  });
});
