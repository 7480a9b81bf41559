const NEWLINE = 0x0a;
const TAB = 0x09;

/**
 * Looks a key up in UTF-8 lines of `key` or `key<tab>value`, sorted by their keys' bytes.
 * Gives the value, '' for a key that has none, and undefined for a key that is absent.
 */
export function searchSortedLines(lines: Buffer, key: string): string | undefined {
  const wanted = Buffer.from(key);
  let low = 0;
  let high = lines.length;
  while (low < high) {
    let start = (low + high) >>> 1;
    while (start > low && lines[start - 1] !== NEWLINE) start--;
    const newline = lines.indexOf(NEWLINE, start);
    const end = newline < 0 ? lines.length : newline;
    let keyEnd = start;
    while (keyEnd < end && lines[keyEnd] !== TAB) keyEnd++;

    const order = wanted.compare(lines, start, keyEnd);
    if (order === 0) return lines.toString('utf8', keyEnd + 1, end);
    if (order < 0) high = start;
    else low = end + 1;
  }
  return undefined;
}
