import type { Actor } from '../../app/core/app.js';
import type { Reply } from '../../views/common/message.js';

export interface Invocation {
  readonly kind: 'command';
  /** With its subcommand: `wordz play`. */
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
}

/** An option that is still being typed, and wants suggestions. */
export interface Typing {
  readonly kind: 'typing';
  readonly name: string;
  readonly option: string;
  readonly typed: string;
}

export type Click = (
  | { readonly kind: 'button' }
  /** The text is what was typed in the form, or the value that was chosen from the menu. */
  | { readonly kind: 'form' | 'menu'; readonly text: string }
) & {
  readonly customId: string;
  /** It came from a message that only this user sees, and which may therefore be replaced. */
  readonly onPrivateMessage: boolean;
};

export type Input = Invocation | Typing | Click;

/** What the gateway, the console and the tests all hand to the router. */
export type Request = Input & { readonly actor: Actor };

/** What a deferred reply is expected to be. */
export type Deferral = 'private' | 'update';

/** Discord has forgotten the interaction, or has had its reply. Neither is a fault of ours. */
export class Unanswerable extends Error {
  constructor(readonly alreadyAnswered: boolean) {
    super(alreadyAnswered ? 'The interaction was already answered' : 'The interaction has expired');
  }
}

/** A reply that was meant for the channel, and that Discord showed only to its user or refused. */
export class Withheld extends Error {
  constructor(
    readonly how: 'private' | 'blocked',
    options?: ErrorOptions,
  ) {
    super(`Discord kept a reply from the channel (${how})`, options);
  }
}

/** The time that Discord allows for a first response. */
export interface Deadline {
  /** The request looked too old on arrival. Only Discord can say for certain. */
  readonly seemsPassed: boolean;
  /** Throws `Unanswerable` if it is certain that no reply can arrive. */
  readonly throwIfPassed: () => void;
}

/** The way back to whoever made a request. Its methods may reject with `Unanswerable`. */
export interface Responder {
  readonly deadline?: Deadline | undefined;
  /** Buys time. Any message may follow, whatever was expected, but no form. */
  defer(expected: Deferral): Promise<void>;
  /** After rejecting a public reply with `Withheld`, it still takes a private one. */
  send(reply: Reply): Promise<void>;
}

/** Without what a database cannot hold as text: NUL, and halves of characters. */
export function storable(text: string): string {
  return text.replace(/\p{Cs}/gu, '').replaceAll('\0', '');
}
