// The router's input and output, which hold no discord.js object.
import type { Actor } from '../../app/core/app.js';
import type { FindProfile } from '../../app/core/display-names.js';
import type { FormValues, Reply } from '../../views/common/message.js';
import type { Translator } from '../../views/language/translator.js';

export interface CommandInput {
  readonly kind: 'command';
  /** The name includes the subcommand, as in `wordz play`. */
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly findProfile?: FindProfile | undefined;
}

/** An option that is still being typed, and wants suggestions. */
export interface AutocompleteInput {
  readonly kind: 'autocomplete';
  readonly name: string;
  readonly option: string;
  readonly typed: string;
}

/** A press of a button, a submitted form or a choice from a menu. */
export type ComponentInput = (
  | { readonly kind: 'button' }
  | { readonly kind: 'form'; readonly fields: FormValues }
  | { readonly kind: 'menu'; readonly values: readonly string[] }
) & {
  readonly customId: string;
  /** True if only this user sees the component's message. Only such a message may be replaced. */
  readonly onPrivateMessage: boolean;
};

export type Input = CommandInput | AutocompleteInput | ComponentInput;

/** Discord, the console and the tests all give the router their input in this form. */
export type Request = Input & { readonly actor: Actor };

/** A deferral promises either a new private message or an update of the component's message. */
export type Deferral = 'private' | 'update';

/** The interaction has expired, or has been answered already. Neither is a bug in Wordz. */
export class Unanswerable extends Error {
  constructor(readonly alreadyAnswered: boolean) {
    super(alreadyAnswered ? 'The interaction was already answered' : 'The interaction has expired');
  }
}

/** discord.js sends again when a response is lost, and is then told that the first arrived. */
export function ignoreIfAnswered(error: unknown): void {
  if (!(error instanceof Unanswerable && error.alreadyAnswered)) throw error;
}

/** A reply was meant for the whole channel, but Discord made it private or blocked it. */
export class ReplyNotPublic extends Error {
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

/** Sends replies to whoever made a request. Its methods may reject with `Unanswerable`. */
export interface Responder {
  readonly deadline?: Deadline | undefined;
  /** Gives the user's translator, for any notice that the responder writes itself. */
  useTranslator?(t: Translator): void;
  /** Tells Discord that a reply is coming. Any kind of message may follow, but a form may not. */
  defer(expected: Deferral): Promise<void>;
  /**
   * Sends the reply, but not its `followUp`, which takes a second call. If a public reply rejects
   * with `ReplyNotPublic`, a private one can still be sent.
   */
  send(reply: Reply): Promise<void>;
}

/** Removes what a database cannot hold as text: NUL, and unpaired surrogates. */
export function toStorableText(text: string): string {
  return text.replace(/\p{Cs}/gu, '').replaceAll('\0', '');
}
