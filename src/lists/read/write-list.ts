/** A word a line, which `readList` gives back unchanged. */
export function writeList(entries: readonly string[]): string {
  return `${entries.join('\n')}\n`;
}
