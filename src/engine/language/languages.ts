import { once } from '../once.js';
import { languageAlphabet, LANGUAGES_WITH_ALPHABETS } from './alphabets.js';
import { withoutTone } from './letters.js';
import { searchKey } from './search-key.js';

interface Language {
  readonly tag: string;
  readonly name: string;
}

/** Autocomplete offers these languages too, though alphabets.ts has no entry for them. */
const WITHOUT_ALPHABETS = 'am bn gu haw hi hy ja ka kn ko ml mr ne pa si sw ta te th ur zh';
const SCRIPTS = [
  /\p{sc=Latin}/u,
  /\p{sc=Greek}/u,
  /\p{sc=Cyrillic}/u,
  /\p{sc=Hebrew}/u,
  /\p{sc=Arabic}/u,
];
const MAX_KEYS = 60;
/** A keyboard made of a shorter list's own letters would give its answers away. */
const MIN_ANSWERS_FOR_OWN_KEYS = 20;

function nameIn(reader: string, tag: string): string | undefined {
  return new Intl.DisplayNames(reader, { type: 'language', fallback: 'none' }).of(tag);
}

export function languageName(tag: string): string {
  return nameIn('en', tag) ?? tag;
}

const languages = once(() =>
  [...LANGUAGES_WITH_ALPHABETS, ...WITHOUT_ALPHABETS.split(' ')]
    .map((tag) => {
      const name = languageName(tag);
      return { tag, name, keys: [tag, name, nameIn(tag, tag) ?? name].map(searchKey) };
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en')),
);

/** Turns a tag, or a language's English or native name, into a tag with no region, such as `es`. */
export function parseLanguage(text: string): string | undefined {
  const named = languages().find(({ keys }) => keys.includes(searchKey(text)));
  if (named) return named.tag;
  try {
    const { language } = new Intl.Locale(text.trim().replaceAll('_', '-'));
    return nameIn('en', language) && language;
  } catch {
    return undefined;
  }
}

export function suggestLanguages(text: string): Language[] {
  const exact = parseLanguage(text);
  const others = languages().filter(
    ({ tag, keys }) => tag !== exact && keys.some((key) => key.startsWith(searchKey(text))),
  );
  return exact ? [{ tag: exact, name: languageName(exact) }, ...others] : others;
}

/**
 * Chooses the keyboard under a board: the language's alphabet, in the scripts that the list uses,
 * and then the list's other letters. `answers` is how many answers the list has.
 */
export function chooseKeyboardLetters(
  language: string,
  letters: ReadonlySet<string>,
  answers: number,
): string[] {
  const sample = [...letters].join('');
  const scripts = SCRIPTS.filter((script) => script.test(sample));
  const own = languageAlphabet(language).filter((key) =>
    scripts.some((script) => script.test(key)),
  );
  if (own.length === 0 && answers < MIN_ANSWERS_FOR_OWN_KEYS) return [];
  const others = [...letters].filter(
    (letter) => !own.includes(language === 'vi' ? withoutTone(letter) : letter),
  );
  if (own.length + others.length > MAX_KEYS) return own;
  return [...own, ...others.sort(new Intl.Collator(language).compare)];
}
