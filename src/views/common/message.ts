import type { GameKindName } from '../../app/core/game-kinds.js';

/** Old messages keep their buttons, so a released action keeps its name and its argument. */
export type ActionName =
  | 'guess'
  | 'giveup'
  | 'share'
  | 'cancel'
  | 'reroll'
  | 'use-list'
  | 'import-column'
  | 'delete-list'
  | 'play'
  | GameKindName
  | 'leaderboard'
  | 'delete-data'
  | 'hint'
  | 'review'
  | 'sounds'
  | 'sounds-page';

export interface Action {
  readonly name: ActionName;
  /** Never a secret: it is sent to the client. */
  readonly argument?: string;
  /** Nobody else may use it. */
  readonly ownerId?: string;
  /** Lets the message be recognised later. Handlers never see it. */
  readonly tag?: string;
}

export interface Button {
  readonly label: string;
  readonly style: 'primary' | 'secondary' | 'success' | 'danger';
  readonly action: Action;
  readonly startsRow?: boolean;
}

/** A select menu, from which one option is chosen. Its texts are not markdown. */
export interface Menu {
  readonly placeholder: string;
  readonly action: Action;
  readonly options: readonly (Suggestion & { readonly description: string })[];
}

export interface File {
  readonly name: string;
  readonly data: string | Buffer;
  readonly altText?: string;
}

export interface Picture {
  readonly file: File;
  /** The message's text, less what the picture shows. */
  readonly content: string;
}

export interface Message {
  /** Discord markdown. Text from users must have passed through `plain`. */
  readonly content: string;
  /** The only mention that ever notifies anyone. */
  readonly pingRoleId?: string | null;
  readonly buttons?: readonly Button[];
  readonly menu?: Menu | undefined;
  readonly files?: readonly File[];
  /** Draws a better form of the message, for where the bot may attach files. */
  readonly picture?: () => Picture;
  /** Once the picture has been drawn: the message without it, in case Discord refuses the file. */
  readonly inText?: Message;
}

export interface Suggestion {
  readonly label: string;
  readonly value: string;
}

/** A modal with one text field. */
export interface Form {
  readonly title: string;
  readonly label: string;
  readonly maxLength: number;
  readonly action: Action;
}

export type Reply =
  | {
      /** `update` replaces the private message that was clicked. Elsewhere it is `private`. */
      readonly kind: 'private' | 'public' | 'update';
      readonly message: Message;
      /** Takes back what was recorded, if the message never arrives. */
      readonly ifUndelivered?: () => Promise<void>;
    }
  | { readonly kind: 'form'; readonly form: Form }
  | { readonly kind: 'suggestions'; readonly suggestions: readonly Suggestion[] };

export function privately(message: Message | string): Reply {
  return { kind: 'private', message: typeof message === 'string' ? { content: message } : message };
}

/** Replaces the private message that was clicked, buttons and all. */
export function inPlace(content: string): Reply {
  return { kind: 'update', message: { content } };
}

export function confirmation(question: string, action: Action): Reply {
  return privately({
    content: question,
    buttons: [
      { label: 'Confirm', style: 'danger', action },
      { label: 'Cancel', style: 'secondary', action: { name: 'cancel', ownerId: action.ownerId } },
    ],
  });
}
