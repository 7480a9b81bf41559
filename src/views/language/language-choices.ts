// The languages that a player or an admin can choose: one for each file in locales/.
import { BASE_LANGUAGE, catalogue } from './catalogue.js';
import { displayNames } from './formatters.js';

/** English comes first, and the others follow by their tags. */
export function languageChoices(): string[] {
  const others = catalogue.languages().filter((tag) => tag !== BASE_LANGUAGE);
  return [BASE_LANGUAGE, ...others.sort()];
}

/** What its speakers call a language, so that they find it whichever one they are shown. */
export function ownName(tag: string): string {
  const name = displayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
}
