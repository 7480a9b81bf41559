/**
 * Folds text so that it matches however it was typed: it drops case and accents, gives ß, ł and ı as
 * an English keyboard would, and turns underscores into spaces.
 */
export function searchKey(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('ł', 'l')
    .replaceAll('ı', 'i');
}
