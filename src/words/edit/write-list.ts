import { AS_WRITTEN, readText } from '../import/text/read-text.js';

function readsBack(text: string, entries: readonly string[]): boolean {
  let count = 0;
  for (const entry of readText(text).entries) {
    if ('reason' in entry || entry.text !== entries[count++]) return false;
  }
  return count === entries.length;
}

/**
 * Writes one word a line, so that `readList` returns the words unchanged. If it would mistake a
 * word for a header, a bullet or several words, a comment at the top turns its guessing off.
 */
export function writeList(entries: readonly string[]): string {
  const text = `${entries.join('\n')}\n`;
  return readsBack(text, entries) ? text : `${AS_WRITTEN}\n${text}`;
}
