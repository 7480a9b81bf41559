import type { Action, Button } from './message.js';

/** Previous and Next, where there is such a page. Pages count from 0. */
export function pageButtons(
  page: number,
  pages: number,
  actionFor: (page: number) => Action,
): Button[] {
  const to = (label: string, target: number, startsRow: boolean): Button[] =>
    target >= 0 && target < pages
      ? [{ label, style: 'secondary', action: actionFor(target), startsRow }]
      : [];
  return [...to('Previous', page - 1, true), ...to('Next', page + 1, page === 0)];
}
