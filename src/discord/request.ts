import type { Actor } from '../app/app.js';
import type { Reply } from '../views/message.js';

/** A click or a submitted form. */
interface Interaction {
  readonly customId: string;
  /** It came from a message that only this user sees, and which may therefore be replaced. */
  readonly onPrivateMessage: boolean;
}

export type Input =
  | {
      readonly kind: 'command';
      /** With its subcommand: `wordz play`. */
      readonly name: string;
      readonly options: Readonly<Record<string, unknown>>;
    }
  | (Interaction & { readonly kind: 'button' })
  | (Interaction & { readonly kind: 'form'; readonly text: string });

/** What the gateway, the console and the tests all hand to the router. */
export type Request = Input & { readonly actor: Actor };

/** The way back to whoever made a request. */
export interface Responder {
  send(reply: Reply): Promise<void>;
}
