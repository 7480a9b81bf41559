// Removes what flash cards put around a word: HTML, Anki's own marks, and notes in brackets.
import { decodeHTMLStrict } from 'entities/decode';

/** A vertical tab stands for a line break within a cell. Other code sees it as a space. */
const BREAK = '\v';
const BLOCK_TAG = /<\/?(?:br|div|p|li|[uo]l|hr|h\d|t[dh])\b[^<>\n]*>/gi;
const TAG =
  /<(r[tp]|style|script)\b[^<>\n]*>[^<\n]*<\/\1>|<!--[^<>\n]*>|<\/?[a-z][a-z\d:]*(?:\s[^<>\n]*)?\/?>/gi;
const FORMATTING_TAG =
  /^<(?:!--|\/?(?:[abisu]|em|strong|span|font|su[bp]|small|mark|code|img|ruby|r[btp]|style|script|table|tbody|tr)(?![\w:]))/i;
const SOUND = /\[sound:[^[\]\n]*\]/g;
const CLOZE = /\{\{c\d+::([^{}:]*)(?:::[^{}]*)?\}\}/g;
/** A note is in brackets of any kind, or is a pronunciation between slashes. */
const NOTE = /[([{（［【〔][^()[\]{}（）［］【】〕〔]*[)\]}）］】〕]|\s\/[^\s/][^/]*\//g;

/** Adds and removes no line break or separator, so it is safe to use on a whole file. */
function stripMarkup(text: string, replaceTag: (tag: string) => string): string {
  return text
    .replace(BLOCK_TAG, BREAK)
    .replace(TAG, replaceTag)
    .replace(SOUND, '')
    .replace(CLOZE, '$1')
    .replace(/&#?\w{1,30};/g, (entity) => decodeHTMLStrict(entity).replace(/^[\s",;|]$/, ' '));
}

export function stripHtml(text: string): string {
  return stripMarkup(text, () => '');
}

/** Removes only the tags that flash cards use, as a meaning may have text such as `List<Bird>`. */
export function stripCardHtml(text: string): string {
  return stripMarkup(text, (tag) => (FORMATTING_TAG.test(tag) ? '' : tag));
}

/** Returns a cell's first line without its notes. A cell that is only a note is left as it is. */
export function stripNotes(cell: string): string {
  const [line = ''] = stripHtml(cell).trim().split(BREAK, 1);
  const rest = line.replace(NOTE, '').replace(NOTE, ''); // A note may hold another.
  return /\p{L}/u.test(rest) ? rest : line;
}
