// What views produce: messages and replies, free of Discord's API types.
import type { GameKindName } from '../../app/core/game-kinds.js';
import type { Translator } from '../language/translator.js';

/** Old messages keep their buttons, so a released action keeps its name and its argument. */
export type ActionName =
  | 'guess'
  | 'giveup'
  | 'share'
  | 'cancel'
  | 'reroll'
  | 'use-list'
  | 'set-up'
  | 'set-list'
  | 'set-length'
  | 'set-language'
  | 'set-switches'
  | 'set-fields'
  | 'clear-role'
  | 'import-column'
  | 'import-meanings'
  | 'delete-list'
  | 'play'
  | GameKindName
  | 'archive-day'
  | 'queue'
  | 'unschedule'
  | 'leaderboard'
  | 'hidden-players'
  | 'show-player'
  | 'earlier-results'
  | 'start-season'
  | 'undo-season'
  | 'delete-data'
  | 'help'
  | 'hint'
  | 'stop-reminder'
  | 'review'
  | 'results'
  | 'guesses'
  | 'sounds'
  | 'sounds-page';

/** What a button, menu or form does. It is sent to Discord as the component's custom id. */
export interface Action {
  readonly name: ActionName;
  /** The user's client can read this, so it must never hold a secret. */
  readonly argument?: string;
  /** If this is set, only that user may use the component. */
  readonly ownerId?: string;
}

export interface Button {
  readonly label: string;
  readonly style: 'primary' | 'secondary' | 'success' | 'danger';
  readonly action: Action;
  readonly startsRow?: boolean;
}

export interface MenuOption extends Suggestion {
  readonly description?: string;
  readonly selected?: boolean;
}

/** A select menu. Its texts are not markdown. */
export interface Menu {
  readonly placeholder: string;
  readonly action: Action;
  readonly options: readonly MenuOption[];
  /** Lets any number of options be chosen, even none. Otherwise exactly one is. */
  readonly multiple?: boolean;
}

export interface File {
  readonly name: string;
  readonly data: string | Buffer;
  readonly altText?: string;
}

/** The state that the colored edge of a card shows. */
export type Accent = 'neutral' | 'playing' | 'won' | 'lost' | 'warning';

/** A small picture beside a text, which Discord fetches by its address. */
interface Thumbnail {
  readonly url: string;
  readonly altText: string;
}

export type CardPart =
  | {
      readonly kind: 'text';
      readonly text: string;
      /** Discord shows one thing beside a text, so the button wins over the thumbnail. */
      readonly button?: Button | undefined;
      readonly thumbnail?: Thumbnail | undefined;
    }
  | { readonly kind: 'image'; readonly file: File }
  | { readonly kind: 'buttons'; readonly buttons: readonly Button[] }
  | { readonly kind: 'menu'; readonly menu: Menu }
  | { readonly kind: 'divider' };

/** A message as a Components V2 container. `card` in `card.ts` makes one from a view's blocks. */
export interface Card {
  readonly accent: Accent;
  readonly parts: readonly CardPart[];
  /** True if it is only the plain form in a container, so that no card could be simpler. */
  readonly isBare?: boolean;
}

/** The content, buttons, menus and files are the plain form, which every message has. */
export interface Message {
  /** Discord markdown. Text from users must have passed through `escapeUserText`. */
  readonly content: string;
  /** The role and the user to notify. No other mention notifies anyone. */
  readonly pingRoleId?: string | null;
  readonly pingUserId?: string | null;
  readonly buttons?: readonly Button[];
  readonly menus?: readonly Menu[];
  readonly files?: readonly File[];
  /** What Discord is sent in place of the plain form. */
  readonly card?: Card | undefined;
  /** Draws the message's picture. It is called only where the bot may attach files. */
  readonly withPicture?: () => Message;
  /** A message with a picture keeps its text form here, in case Discord refuses the file. */
  readonly inText?: Message;
  /** A post's buttons carry this, so that it can be found again in the channel's history. */
  readonly tag?: string;
}

export interface Suggestion {
  readonly label: string;
  readonly value: string;
}

/** A line of text that a form asks for. */
export interface Field {
  /** A form may be open during an upgrade, so a released field keeps its name. */
  readonly name: string;
  readonly label: string;
  readonly description?: string;
  /** What the field holds when the form opens. */
  readonly value?: string;
  readonly maxLength: number;
}

/** A modal with up to five fields. */
export interface Form {
  readonly title: string;
  readonly fields: readonly Field[];
  /** What the user is told instead, if the form is ready too late for Discord to open it. */
  readonly ifTooLate: string;
  readonly action: Action;
}

/** What was typed in a form, by the names of its fields. */
export type FormValues = Readonly<Partial<Record<string, string>>>;

export interface MessageReply {
  /** `update` replaces the private message that was clicked, or else sends a private one. */
  readonly kind: 'private' | 'public' | 'update';
  readonly message: Message;
  /** Undoes what the handler recorded, if the message never arrives. */
  readonly ifUndelivered?: () => Promise<void>;
  /** Tells the user privately what that has undone. */
  readonly undeliveredNotice?: string;
  /** A second reply, which is sent once this one has arrived. */
  readonly followUp?: MessageReply;
  /** A new form for the public message that was clicked. Discord may not allow the edit. */
  readonly clickedMessage?: Message | undefined;
}

export type Reply =
  | MessageReply
  | { readonly kind: 'form'; readonly form: Form }
  | { readonly kind: 'suggestions'; readonly suggestions: readonly Suggestion[] };

export function privately(message: Message | string): Reply {
  return { kind: 'private', message: typeof message === 'string' ? { content: message } : message };
}

/** Replaces the private message that was clicked, buttons and all. */
export function inPlace(content: string): Reply {
  return { kind: 'update', message: { content } };
}

/** Asks a question, with a button that takes the action and one that cancels. */
export function confirmation(t: Translator, question: string, action: Action): Reply {
  return privately({
    content: question,
    buttons: [
      { label: t('buttons.confirm'), style: 'danger', action },
      {
        label: t('buttons.cancel'),
        style: 'secondary',
        action: { name: 'cancel', ownerId: action.ownerId },
      },
    ],
  });
}
