import { AS_WRITTEN, readText } from '../import/text/read-text.js';

function readsBack(text: string, entries: readonly string[]): boolean {
  let place = 0;
  for (const entry of readText(text).entries) {
    if ('reason' in entry || entry.text !== entries[place++]) return false;
  }
  return place === entries.length;
}

/**
 * A word a line, which `readList` gives back unchanged. Where it would take something for a
 * header, a bullet or several words, a comment at the top tells it not to.
 */
export function writeList(entries: readonly string[]): string {
  const text = `${entries.join('\n')}\n`;
  return readsBack(text, entries) ? text : `${AS_WRITTEN}\n${text}`;
}
