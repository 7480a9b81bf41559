import { pino } from 'pino';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { COMMANDS } from '../../../commands/index.js';
import { StoreUnavailable } from '../../../src/app/core/store.js';
import { Router } from '../../../src/discord/routing/router.js';
import { REQUESTS_ALLOWED, Throttle } from '../../../src/discord/routing/throttle.js';
import { DAY } from '../../../src/engine/time/calendar.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { addMarkedLanguages, languageOf } from '../../support/languages.js';
import { game, type World } from '../../support/world.js';

beforeEach(() => addMarkedLanguages('es', 'de'));

/** Another process, or this one after a restart: it remembers nobody. */
function newRouter(world: World, options = {}) {
  return new Router(COMMANDS, world.app, pino({ enabled: false }), options);
}

async function spanishReader() {
  const story = await game();
  await story.ann.run('wordz preferences', { language: 'es' });
  return story;
}

it.each([
  ['es-ES', 'es'],
  ['es-419', 'es'],
  ['de', 'de'],
  ['en-US', 'en'],
  ['ja', 'en'],
])('a player whose Discord is in %s reads %s', async (locale, language) => {
  const { ann } = await game();
  expect(languageOf(await ann.in({ locale }).guess('crane'))).toBe(language);
});

describe('a chosen language', () => {
  it('is offered for each file, under its own name', () => {
    const { shape } = COMMANDS.find(({ name }) => name === 'preferences').options.language;
    const t = () => 'automatic';
    expect(shape.choices.map((value) => [value, shape.label(t, value)])).toEqual(
      expect.arrayContaining([
        ['automatic', 'automatic'],
        ['en', 'English'],
        ['es', 'Español'],
        ['ru', 'Русский'],
      ]),
    );
  });

  it('holds from the reply that changes it, until `automatic` ends it', async () => {
    const ann = (await game()).ann.in({ locale: 'de' });
    const choose = (language?: string) => ann.run('wordz preferences', { language });
    expect((await choose('es')).text).toContain('«es»Language: Español');
    expect(languageOf(await choose())).toBe('es');
    expect(languageOf(await choose('en'))).toBe('en');
    expect((await choose('automatic')).text).toContain('«de»Language: the same as your Discord');
  });

  it("is one player's alone", async () => {
    const { bob } = await spanishReader();
    expect(languageOf(await bob.play())).toBe('en');
  });

  it("keeps the dates of the player's region, if their Discord is in that language", async () => {
    const { ann } = await game();
    await ann.run('wordz preferences', { language: 'en' });
    expect((await ann.in({ locale: 'en-US' }).play()).text).toContain('January 4, 2027');
    expect((await ann.in({ locale: 'de' }).play()).text).toContain('4 January 2027');
  });

  it('holds for the first request of any kind that a process sees', async () => {
    const { world, ann } = await spanishReader();
    const requests = COMMANDS.flatMap((command) => [
      { kind: 'command', name: [command.group?.name, command.name].join(' ').trim(), options: {} },
      ...['button', 'form', 'menu'].flatMap((kind) =>
        Object.keys(command[`${kind}s`] ?? {}).map((action) => ({
          kind,
          customId: `1:${action}::`,
          fields: {},
          values: [],
          onPrivateMessage: true,
        })),
      ),
    ]).filter(({ customId }) => customId !== '1:delete-data::');
    const guess = { kind: 'command', name: 'guess', options: { word: 'crane' } };
    for (const request of [guess, { kind: 'button', customId: 'old' }, ...requests]) {
      world.router = newRouter(world);
      expect(languageOf(await ann.send(request)), JSON.stringify(request)).toBe('es');
    }
  });

  it('follows at once a change that another process has made', async () => {
    const { world, ann } = await spanishReader();
    const { router } = world;
    for (const [language, ask] of [
      ['de', () => ann.guess('crane')],
      ['en', () => ann.run('wordz help')],
    ] as const) {
      world.router = newRouter(world);
      await ann.run('wordz preferences', { language });
      world.router = router;
      expect(languageOf(await ask())).toBe(language);
    }
  });

  it('costs a guess no transaction', async () => {
    const { world, ann } = await spanishReader();
    await ann.guess('crane');
    const transaction = vi.spyOn(world.app.store, 'transaction');
    await ann.guess('moist');
    expect(transaction).toHaveBeenCalledOnce();
  });

  it('is that of suggestions, typed dates and reminders', async () => {
    const { world, admin, ann } = await spanishReader();
    await admin.setUp({ announce: false });
    await ann.run('wordz remind');
    await world.posts(DAY / 2 - 60_000);
    expect(world.directMessages.sent.map(languageOf)).toEqual(['es']);
    world.wait(DAY / 2);
    expect(await ann.suggestions('wordz archive', 'date', 'ayer')).toMatchObject([
      { name: 'lunes, 4 de enero de 2027 (2027-01-04)' },
    ]);
  });

  it('is that of the request to slow down', async () => {
    const { world, ann } = await spanishReader();
    world.router = newRouter(world, { throttle: new Throttle() });
    for (let request = 0; request < REQUESTS_ALLOWED; request++) await ann.play();
    expect((await ann.play()).text).toMatch(/^«es»That was a lot/);
  });

  it('is exported, and is erased after a last reply in it', async () => {
    const { ann } = await spanishReader();
    expect((await ann.exportData()).preferences.language).toBe('es');
    const question = await ann.run('wordz privacy', { action: 'delete' });
    expect(languageOf(await ann.press(question, '«es»Confirm'))).toBe('es');
    expect(languageOf(await ann.play())).toBe('en');
  });

  it("gives way to Discord's once its file is gone", async () => {
    const { ann } = await game();
    await ann.run('wordz preferences', { language: 'fr' });
    expect(languageOf(await ann.in({ locale: 'de' }).play())).toBe('de');
  });
});

describe('while the database is down', () => {
  it('a reply is in the language last seen, or else in that of Discord', async () => {
    const { world, ann, bob } = await spanishReader();
    world.router = newRouter(world);
    await ann.play();
    world.app.store.transaction = () => Promise.reject(new StoreUnavailable());
    expect((await ann.guess('crane')).text).toMatch(/^«es»Sorry/);
    expect((await ann.run('wordz privacy')).text).toMatch(/^«es»What Wordz stores/);
    expect(languageOf(await bob.in({ locale: 'de' }).run('wordz stats'))).toBe('de');
  });

  it('a reply that needs no database does not wait for one that is silent', async () => {
    const { world, ann } = await spanishReader();
    world.app.store.transaction = () => new Promise(() => {});
    const reply = await new Promise((send) => {
      const request = { ...ann.last, name: 'wordz privacy', options: {} };
      void world.router.handle(request, { defer: async () => {}, send });
    });
    expect(languageOf(reply)).toBe('es');
  });
});

it.each(['es', 'de'])('a list in %s that is cut short has no "and" before its last item', (tag) => {
  expect(createTranslator(tag).list(['a', 'b', 'c', 'd'], 3)).toContain('a, b, c');
});
