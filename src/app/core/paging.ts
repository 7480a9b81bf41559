/** Discord stops drawing emoji at about 200 in a message. */
export const MAX_SQUARES = 190;

/** Pages are numbered from 0. */
export interface Paging {
  readonly page: number;
  readonly pages: number;
}

/** Gives the page that was asked for, or the last if there are fewer. No items make one empty page. */
export function pageOf<Item>(
  all: readonly Item[],
  size: number,
  asked: number,
): Paging & { readonly items: Item[] } {
  const pages = Math.max(1, Math.ceil(all.length / size));
  const page = Math.min(asked, pages - 1);
  return { page, pages, items: all.slice(page * size, (page + 1) * size) };
}
