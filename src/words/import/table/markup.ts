// What flash cards put around a word: HTML, Anki's own marks, and notes in brackets.
import { decodeHTMLStrict } from 'entities/decode';

/** Stands for a line break within a cell. Other code sees it as a space. */
const BREAK = '\v';
const BLOCK_TAG = /<\/?(?:br|div|p|li|[uo]l|hr|h\d)\b[^<>\n]*>/gi;
const HIDDEN = /<(r[tp])>[^<]*<\/\1>|<\/?[a-z][a-z\d]*(?:\s[^<>\n]*)?\/?>|\[sound:[^[\]\n]*\]/gi;
const CLOZE = /\{\{c\d+::([^{}:]*)(?:::[^{}]*)?\}\}/g;
const NOTE = /[([（［【〔][^()[\]（）［］【】〔〕]*[)\]）］】〕]/g;

/** Keeps every line and cell in its place, so it may be given a whole file. */
export function stripHtml(text: string): string {
  return text
    .replace(BLOCK_TAG, BREAK)
    .replace(HIDDEN, '')
    .replace(CLOZE, '$1')
    .replace(/&#?\w{1,30};/g, (entity) => decodeHTMLStrict(entity).replace(/^[\s",;|]$/, ' '));
}

/** A cell's first line, without its notes. A cell that is only a note is left as it is. */
export function stripNotes(cell: string): string {
  const [line = ''] = stripHtml(cell).trim().split(BREAK, 1);
  const rest = line.replace(NOTE, '').replace(NOTE, '');
  return /\p{L}/u.test(rest) ? rest : line;
}
