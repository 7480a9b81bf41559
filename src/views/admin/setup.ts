// Says what `setup`, or a control of the panel, has changed, or why it has not.
import type { SetUp, SetupResult } from '../../app/admin/setup.js';
import { type SettingName, SETTINGS } from '../../app/core/settings.js';
import { findBuiltInList } from '../../words/builtin/lists.js';
import type { Button } from '../common/message.js';
import { boldUserText, joinLines, joinSentences, type Part } from '../common/text.js';
import { displacedWordsLines } from '../days/schedule.js';
import type { Translator } from '../language/translator.js';
import { lengthRangeText } from '../lists/lists.js';
import { listRefusalText } from '../lists/refusals.js';
import { settingLabel, valueText } from './settings.js';
import { roleRefusedText } from './winner-role.js';

function headline(t: Translator, { started, changed }: SetUp): string {
  if (started) return t(`setup.started.${started}`);
  return changed.length > 0 ? t('setup.changed', { count: changed.length }) : t('setup.unchanged');
}

function changeLine(t: Translator, { before, after }: SetUp, name: SettingName): string {
  return t('setup.change', {
    setting: settingLabel(t, name),
    before: valueText(t, before, name),
    after: valueText(t, after, name),
  });
}

/** Posts and commands are not part of a puzzle, so their settings never wait for the next one. */
function whenChangesApply(t: Translator, { changed, applied }: SetUp): Part {
  if (changed.length === 0) return undefined;
  const waiting = changed.filter((name) => !['posts', 'commands'].includes(SETTINGS[name].affects));
  if (applied.atOnce || waiting.length === 0) return t('setup.applies-now');
  return t(waiting.length === changed.length ? 'setup.applies-later' : 'setup.applies-partly');
}

function offerText(t: Translator, { offer, applied }: SetUp): Part {
  if (!offer) return undefined;
  return joinSentences(
    t('setup.list-offer', { list: boldUserText(offer.name) }),
    !applied.atOnce && t('setup.list-offer-later'),
  );
}

export function setupText(t: Translator, result: SetupResult): string {
  if (result.kind === 'no-such-list') return listRefusalText(t, result);
  if (result.kind === 'role-refused') return roleRefusedText(t, result);
  if (result.kind === 'no-answers') {
    const { listId, listName, length, bySound } = result.settings;
    return joinSentences(
      t('setup.no-answers', { list: boldUserText(listName), letters: length, bySound }),
      lengthRangeText(t, findBuiltInList(listId)),
    );
  }
  if (result.kind !== 'set-up') return t(`setup.${result.kind}`);
  return joinLines(
    headline(t, result),
    ...result.changed.map((name) => changeLine(t, result, name)),
    whenChangesApply(t, result),
    ...displacedWordsLines(t, result.displaced),
    offerText(t, result),
  );
}

/** It names the list by its id, which no list of a server can take. */
export function offerButton(t: Translator, result: SetupResult): Button | undefined {
  if (result.kind !== 'set-up' || !result.offer) return undefined;
  const action = { name: 'use-list', argument: result.offer.list.id } as const;
  return { label: t('buttons.use-own-language'), style: 'primary', action };
}
