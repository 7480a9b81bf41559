/** Cuts text to a length in UTF-16 units, which is safe for any of Discord's limits. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}
