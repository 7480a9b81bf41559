// Interactions by HTTP, in place of the gateway.
import { createPublicKey, type KeyObject, verify } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import {
  type APIInteraction,
  type APIInteractionResponse,
  InteractionResponseType,
  InteractionType,
  type RawFile,
  type REST,
} from 'discord.js';
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import { readBody } from '../payloads/body.js';
import type { Deadlines } from '../routing/deadlines.js';
import type { CommandIds } from '../payloads/encode.js';
import type { Answer, Page } from './http-server.js';
import type { Responder } from '../routing/request.js';
import { isPublicMessage, RestResponder, type Sent } from '../routing/responder.js';

export const MAX_BODY_BYTES = 256 * 1024;
/** Allows for clocks that differ. A replay within it is caught by the interaction's id. */
export const MAX_AGE = 5 * MINUTE;

const UNAUTHORIZED: Answer = { status: 401, body: 'Invalid request signature' };
const ACCEPTED: Answer = { status: 202 };
const DEFERRALS = [
  InteractionResponseType.DeferredChannelMessageWithSource,
  InteractionResponseType.DeferredMessageUpdate,
];

export interface EndpointParts {
  /** In hexadecimal, as the developer portal shows it. */
  readonly publicKey: string;
  readonly rest: REST;
  readonly commandIds: CommandIds;
  readonly clock: () => number;
  readonly deadlines: Deadlines;
  /** Told of every request that Discord has signed. */
  readonly onSigned: () => void;
  readonly receive: (payload: APIInteraction, responder: Responder) => Promise<void>;
}

function json(body: APIInteractionResponse): Answer {
  return { status: 200, type: 'application/json', body: JSON.stringify(body) };
}

/** Gives a first response as the answer to Discord's own request, where that is safe. */
class InlineResponder extends RestResponder {
  constructor(
    { rest, commandIds, deadlines }: EndpointParts,
    payload: APIInteraction,
    private readonly answer: (answer: Answer) => void,
  ) {
    super(rest, payload, commandIds, deadlines.start(payload.id));
  }

  /**
   * Files cannot go inline, the edit after a deferral could overtake it, and Discord would not say
   * whether it showed a public message to the channel.
   */
  protected override async respond(
    body: APIInteractionResponse,
    files: RawFile[] = [],
  ): Promise<Sent> {
    const inline = files.length === 0 && !DEFERRALS.includes(body.type) && !isPublicMessage(body);
    const sent = inline ? undefined : await super.respond(body, files);
    this.answer(inline ? json(body) : ACCEPTED);
    return sent;
  }
}

function isAuthentic(
  { headers }: IncomingMessage,
  body: Buffer,
  key: KeyObject,
  now: number,
): boolean {
  const [signature, timestamp] = [
    String(headers['x-signature-ed25519']),
    String(headers['x-signature-timestamp']),
  ];
  return (
    /^[\da-f]{128}$/i.test(signature) &&
    Math.abs(now - Number(timestamp) * SECOND) <= MAX_AGE &&
    verify(null, Buffer.concat([Buffer.from(timestamp), body]), key, Buffer.from(signature, 'hex'))
  );
}

function parse(body: Buffer): APIInteraction | null {
  try {
    return JSON.parse(body.toString()) as APIInteraction | null;
  } catch {
    return null;
  }
}

export function interactionsPage(parts: EndpointParts): Page {
  const x = Buffer.from(parts.publicKey, 'hex').toString('base64url');
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
  return async (request) => {
    const body = await readBody(request, MAX_BODY_BYTES);
    if (!body) return { status: 413 };
    if (!isAuthentic(request, body, key, parts.clock())) return UNAUTHORIZED;
    parts.onSigned();
    const payload = parse(body);
    if (!payload?.type) return { status: 400 };
    if (payload.type === InteractionType.Ping) return json({ type: InteractionResponseType.Pong });

    // Whichever comes first answers: the first response, or the end of a request that gets none.
    return new Promise((answer, fail) => {
      parts
        .receive(payload, new InlineResponder(parts, payload, answer))
        .then(answer.bind(null, ACCEPTED), fail);
    });
  };
}
