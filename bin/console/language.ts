// Chooses the console's locale, which stands in for that of a player's Discord.
import { FixableError } from '../../src/app/core/fixable-error.js';
import { parseLanguage } from '../../src/engine/language/languages.js';
import { BASE_LANGUAGE } from '../../src/views/language/catalogue.js';
import { languageChoices } from '../../src/views/language/language-choices.js';
import { createTranslator, DEFAULT_LOCALE } from '../../src/views/language/translator.js';

/** Turns a system's name for a locale, such as `pt_BR.UTF-8`, into a tag. */
function toTag(name: string): string {
  return name.replace(/[.@].*/, '').replaceAll('_', '-');
}

/** Gives undefined if the locale's replies would be in English. */
function ifTranslated(tag: string): string | undefined {
  const { locale, language } = createTranslator(tag);
  return language === BASE_LANGUAGE ? undefined : locale;
}

/** Reads the variables in the order that POSIX gives. Intl serves where none is set, as on Windows. */
export function systemLocale(environment: NodeJS.ProcessEnv): string {
  const { LC_ALL, LC_MESSAGES, LANG } = environment;
  const name = [LC_ALL, LC_MESSAGES, LANG].find(Boolean);
  const tag = name ? toTag(name) : new Intl.DateTimeFormat().resolvedOptions().locale;
  return ifTranslated(tag) ?? DEFAULT_LOCALE;
}

/** Takes a tag, or a language's name in English or in the language itself. */
export function askedLocale(text: string): string {
  const language = parseLanguage(toTag(text));
  if (language === BASE_LANGUAGE) return DEFAULT_LOCALE;
  const locale = language && (ifTranslated(toTag(text)) ?? ifTranslated(language));
  if (locale) return locale;
  throw new FixableError(
    `Wordz has no replies in "${text}". Give --language one of: ${languageChoices().join(', ')}.`,
  );
}
