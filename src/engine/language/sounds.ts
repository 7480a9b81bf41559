// Words whose tiles are sounds. The rest of the engine treats each sound as it does a letter.
import type { Word } from './word.js';

/** The `language` of a puzzle that is played by sound. It is stored, so it never changes. */
export const ENGLISH_SOUNDS = 'en-x-sounds';

export const VOWEL_SOUNDS: readonly string[] = 'a ah ay ee eh er eye ih oh oo ow oy uh uu'.split(
  ' ',
);
const CONSONANT_SOUNDS = 'b ch d f g h j k l m n ng p r s sh t th v w y z zh'.split(' ');

/** Every sound, by its respelling, in the keyboard's order. */
export const SOUNDS: readonly string[] = [...VOWEL_SOUNDS, ...CONSONANT_SOUNDS];

/** Goes between the sounds of a word, in its key and wherever they are shown. */
export const SOUND_SEPARATOR = '·';
/** Goes between a stored word and its sounds, as in `knight/n·eye·t`. No word of letters has one. */
const SOUNDS_FOLLOW = '/';

/** True if the tiles of this puzzle, or of this list, are sounds. */
export function isBySound({ language }: { readonly language: string }): boolean {
  return language === ENGLISH_SOUNDS;
}

/** The language in which a puzzle's words are typed. */
export function spellingLanguage(language: string): string {
  return isBySound({ language }) ? 'en' : language;
}

/** Words that sound the same get the same key. */
export function soundedWord(text: string, sounds: readonly string[]): Word {
  return { text, letters: sounds, written: sounds, key: sounds.join(SOUND_SEPARATOR) };
}

/** The form in which an answer or a guess is stored. It keeps the sounds that its marks rest on. */
export function toStoredText({ text, key }: Word, language: string): string {
  return isBySound({ language }) ? text + SOUNDS_FOLLOW + key : text;
}

/** Reads what `toStoredText` wrote for a word by sound. */
export function parseSoundedWord(stored: string): Word | undefined {
  const [text, key] = stored.split(SOUNDS_FOLLOW);
  return text && key ? soundedWord(text, key.split(SOUND_SEPARATOR)) : undefined;
}

/** A stored answer or guess of any language, as people write it. Show this, never what is stored. */
export function plainWord(stored: string): string {
  const end = stored.indexOf(SOUNDS_FOLLOW);
  return end < 0 ? stored : stored.slice(0, end);
}

/** The key of a stored word by sound. */
export function storedKey(stored: string): string {
  return stored.slice(stored.indexOf(SOUNDS_FOLLOW) + 1);
}
