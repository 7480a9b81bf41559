import { pino } from 'pino';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { SkippingClock } from '../../../bin/console/clock.js';
import { GameConsole } from '../../../bin/console/game-console.js';
import { askedLocale, systemLocale } from '../../../bin/console/language.js';
import { languageChoices } from '../../../src/views/language/language-choices.js';
import { createTranslator } from '../../../src/views/language/translator.js';
import { wordz } from '../../support/executable.js';
import { World } from '../../support/world.js';

afterEach(() => vi.restoreAllMocks());

describe("the system's language", () => {
  it.each([
    [{ LANG: 'es_MX.UTF-8' }, 'es-MX'],
    [{ LANG: 'de_DE@euro' }, 'de-DE'],
    [{ LANG: 'fr_FR', LC_MESSAGES: 'pt_BR' }, 'pt-BR'],
    [{ LANG: 'fr_FR', LC_MESSAGES: 'pt_BR', LC_ALL: 'ru_RU.KOI8-R' }, 'ru-RU'],
    [{ LANG: 'fr_FR', LC_ALL: '' }, 'fr-FR'],
    [{ LANG: 'fr_FR', LC_ALL: 'C' }, 'en-GB'],
    [{ LANG: 'C.UTF-8' }, 'en-GB'],
    [{ LANG: 'POSIX' }, 'en-GB'],
    [{ LANG: 'ja_JP.UTF-8' }, 'en-GB'],
    [{ LANG: 'no such thing' }, 'en-GB'],
  ])('with %o is %s', (environment, locale) => {
    expect(systemLocale(environment)).toBe(locale);
  });

  it("is Intl's where no variable is set", () => {
    vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ locale: 'nl-BE' });
    expect(systemLocale({})).toBe('nl-BE');
  });
});

describe('--language', () => {
  it.each([
    ['es', 'es'],
    ['pt_BR', 'pt-BR'],
    ['Deutsch', 'de'],
    ['turkish', 'tr'],
    ['русский', 'ru'],
    ['en', 'en-GB'],
  ])('takes %s', (text, locale) => {
    expect(askedLocale(text)).toBe(locale);
  });

  it.each(['ja', 'klingon', ''])('refuses "%s", and lists the languages', (text) => {
    expect(() => askedLocale(text)).toThrow(/Give --language one of: en, de, es, /);
  });

  it("wins over the system's, which the executable otherwise follows", async () => {
    const env = { LC_ALL: 'es_ES.UTF-8' };
    const runs = [wordz(['play'], { env }), wordz(['play', '--language', 'de'], { env })];
    const [spanish, german] = await Promise.all(runs);
    expect(spanish.stdout).toContain(`[:press ${createTranslator('es')('buttons.guess')}]`);
    expect(german.stdout).toContain(`[:press ${createTranslator('de')('buttons.guess')}]`);
  });
});

it.each(languageChoices())('a game in %s shows no markdown, and its buttons work', async (tag) => {
  const t = createTranslator(tag);
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { app } = await World.create();
  const clock = new SkippingClock();
  const game = new GameConsole({ ...app, clock: clock.now }, clock, pino({ enabled: false }), {
    color: false,
    locale: tag,
  });
  /** As typed in capitals, on a keyboard that has no accents and one apostrophe. */
  const press = (button: string) => {
    const label = t(`buttons.${button}`).toLocaleUpperCase(tag).normalize('NFD');
    return `:press ${label.replace(/\p{M}/gu, '').replaceAll('’', "'")}`;
  };
  await game.welcome();
  const lines = [press('guess'), 'those', press('guesses'), press('share'), '/wordz help'];
  for (const line of [...lines, ':admin', '/wordz-admin setup']) await game.enter(line);

  const text = printed.mock.calls.join('\n');
  expect(text).toContain(t('console.welcome', { help: ':help' }));
  expect(text).toContain('🟩🟩🟩🟩🟩 THOSE');
  expect(text).toContain('(everyone sees this)');
  expect(text).not.toMatch(/No such button|\*|`|<t:|^-?#+ /m);
  if (tag !== 'en') expect(text).not.toMatch(/\bin \d+ (hour|minute)s/);
});
