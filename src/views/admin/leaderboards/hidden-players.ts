import type { HiddenPlayers, Visibility } from '../../../app/admin/leaderboards/hidden-players.js';
import { buttons, card, heading, menu, text } from '../../common/card.js';
import { inPlace, type Reply } from '../../common/message.js';
import { pageButtons, pageNumber } from '../../common/pages.js';
import { isBlank, joinFacts, joinLines, playerName, subtext } from '../../common/text.js';
import type { Translator } from '../../language/translator.js';

export function visibilityText(t: Translator, visibility: Visibility): string {
  const { userId, names, isHidden, changed } = visibility;
  const state = isHidden ? 'hidden' : 'shown';
  const player = playerName(t, userId, names);
  return t(`hidden-players.${changed ? 'now' : 'already'}-${state}`, { player });
}

/**
 * Discord's own picker has nobody who has left, so the list has their ids and a menu. `notice` is a
 * line to show above the list.
 */
export function hiddenPlayersReply(t: Translator, hidden: HiddenPlayers, notice?: string): Reply {
  const { userIds, names, page } = hidden;
  if (userIds.length === 0) return inPlace(joinLines(notice, t('hidden-players.none')));
  const message = card('neutral', [
    heading(t('hidden-players.title')),
    text(notice),
    text(userIds.map((id) => joinFacts(playerName(t, id, names), `\`${id}\``))),
    text(subtext(pageNumber(t, hidden))),
    menu({
      placeholder: t('hidden-players.choose'),
      action: { name: 'show-player', argument: String(page) },
      options: userIds.map((id) => {
        const name = names.get(id) ?? '';
        return { label: isBlank(name) ? id : name, value: id, description: id };
      }),
    }),
    buttons(pageButtons(t, hidden, (to) => ({ name: 'hidden-players', argument: String(to) }))),
  ]);
  return { kind: 'update', message };
}
