import type { Paging } from '../../app/core/paging.js';
import type { Translator } from '../language/translator.js';
import type { Action, Button } from './message.js';
import type { Part } from './text.js';

/** A lone page has no number. */
export function pageNumber(t: Translator, { page, pages }: Paging): Part {
  return pages > 1 && t('common.page', { page: page + 1, pages });
}

/** A row with Previous and Next buttons. Each is there only if its page exists. */
export function pageButtons(
  t: Translator,
  { page, pages }: Paging,
  actionFor: (page: number) => Action,
): Button[] {
  const targets = [
    { label: t('buttons.previous'), to: page - 1 },
    { label: t('buttons.next'), to: page + 1 },
  ].filter(({ to }) => to >= 0 && to < pages);
  return targets.map(({ label, to }, index) => ({
    label,
    style: 'secondary',
    action: actionFor(to),
    startsRow: index === 0,
  }));
}
