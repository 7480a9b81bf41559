// The panel that `status` and `setup` show: a channel's settings, what is wrong, and the controls.
import type { RoleState } from '../../app/admin/ping-role.js';
import type { Status } from '../../app/admin/status.js';
import type { RoleProblem } from '../../app/admin/winner-role.js';
import { buttons, card, DIVIDER, heading, menu, text } from '../common/card.js';
import type { Button, Message } from '../common/message.js';
import {
  channelMention,
  joinLines,
  MAX_MESSAGE_LENGTH,
  type Part,
  roleMention,
  subtext,
  timestamp,
  writeToFit,
} from '../common/text.js';
import type { Translator } from '../language/translator.js';
import { languageMenu, lengthMenu, listMenu, switchesMenu } from './controls.js';
import { describeSettings } from './settings.js';
import { clearRoleButton, roleWarnings } from './winner-role.js';

interface Panel extends Status {
  readonly pingRole: RoleState;
  readonly roleProblems: readonly RoleProblem[];
}

export interface PanelExtras {
  /** What has just changed, or why nothing has. It goes above the panel. */
  readonly notice?: string;
  /** A button that goes with the notice. */
  readonly offer?: Button | undefined;
  readonly listPage?: number;
}

/** A channel that is off, and a thread that follows its parent, need `setup` before any other change. */
export function isEditable({ settings, inherited }: Status): boolean {
  return settings.enabled && !inherited;
}

function warnings(t: Translator, { settings, botLacks, pingRole, roleProblems }: Panel): string[] {
  const { pingRoleId, postsRefused } = settings;
  const permissions = t.list(botLacks.map((name) => t(`permissions.${name}`)));
  const all: Part[] = [
    postsRefused && t('status.posts-stopped'),
    pingRole === 'deleted' && t('settings.ping-role-deleted'),
    pingRole === 'unmentionable' &&
      pingRoleId &&
      t('settings.ping-role-unmentionable', { role: roleMention(pingRoleId) }),
    botLacks.length > 0 && t('settings.missing-permissions', { permissions }),
    ...roleWarnings(t, roleProblems),
  ];
  return all.flatMap((warning) => (warning ? [`⚠️ ${warning}`] : []));
}

function scheduleLines(t: Translator, panel: Panel): Part[] {
  const { settings, inherited, today, scheduled } = panel;
  return [
    inherited && t('status.inherited'),
    !settings.enabled && !inherited && t('status.how-to-turn-on'),
    describeSettings(t, settings, 'schedule'),
    today &&
      t('status.next-word', {
        when: timestamp(today.nextReset),
        date: timestamp(today.nextReset, 'f'),
      }),
    scheduled > 0 && t('status.scheduled', { words: scheduled }),
  ];
}

function panelButtons(t: Translator, panel: Panel): Button[] {
  if (isEditable(panel))
    return [{ label: t('buttons.set-fields'), style: 'secondary', action: { name: 'set-fields' } }];
  const label = t(panel.inherited ? 'buttons.own-puzzle' : 'buttons.turn-on');
  return [{ label, style: panel.inherited ? 'secondary' : 'success', action: { name: 'set-up' } }];
}

/**
 * The plain form holds less than a card, so this leaves out the settings, which `status` can show.
 * If more must go, it is the lines after the notice's first, as a notice's warnings come last.
 */
function shortPlainText({ notice }: PanelExtras, title: string, problems: string[]): string {
  const [headline, ...lines] = notice?.split('\n') ?? [];
  return writeToFit(lines.length, (kept) =>
    joinLines(headline, ...lines.slice(-kept), title, ...problems),
  );
}

export function panelMessage(t: Translator, panel: Panel, extras: PanelExtras = {}): Message {
  const { settings, today } = panel;
  const problems = warnings(t, panel);
  const hasMenus = isEditable(panel);
  const accent = !settings.enabled ? 'neutral' : problems.length > 0 ? 'warning' : 'won';
  const title = t('status.title', { isOn: settings.enabled, channel: channelMention(settings.id) });
  const panelCard = card(accent, [
    ...(extras.notice
      ? [text(extras.notice), extras.offer && buttons([extras.offer]), DIVIDER]
      : []),
    heading(title),
    text(scheduleLines(t, panel)),
    text([
      t('panel.words'),
      describeSettings(t, settings, 'words'),
      today && t('status.answers-left', { left: today.left, total: today.answers }),
    ]),
    hasMenus && menu(listMenu(t, panel, extras.listPage)),
    hasMenus && menu(lengthMenu(t, settings)),
    text([t('panel.rules'), describeSettings(t, settings, 'rules', 'commands')]),
    text([
      t('panel.posts'),
      describeSettings(t, settings, 'posts'),
      panel.awaitsSetup && hasMenus && t('status.awaits-setup'),
      ...problems,
      problems.length === 0 && subtext(t('status.all-permissions')),
    ]),
    hasMenus && menu(switchesMenu(t, settings)),
    hasMenus && menu(languageMenu(t, settings)),
    buttons([...panelButtons(t, panel), clearRoleButton(t, panel)]),
  ]);
  if (panelCard.content.length <= MAX_MESSAGE_LENGTH) return panelCard;
  return { ...panelCard, content: shortPlainText(extras, title, problems) };
}
