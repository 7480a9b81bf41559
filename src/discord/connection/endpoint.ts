// Receives interactions by HTTP, for a bot that opens no gateway.
import { createPublicKey, type KeyObject, verify } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import {
  type APIInteraction,
  type APIInteractionResponse,
  InteractionResponseType,
  InteractionType,
  type REST,
} from 'discord.js';
import type { Logger } from 'pino';
import { MINUTE, SECOND } from '../../engine/time/calendar.js';
import type { Reply } from '../../views/common/message.js';
import { readBody } from '../payloads/body.js';
import { hasCardFlag } from '../payloads/encode.js';
import type { EncodedFile } from '../payloads/multipart.js';
import type { Deadlines } from '../replies/deadlines.js';
import { isPublicMessage, RestResponder, type SentMessage } from '../replies/responder.js';
import type { Responder } from '../routing/request.js';
import type { DeliveryCheck } from './delivery-check.js';
import type { HttpHandler, HttpResponse } from './http-server.js';

export const MAX_BODY_BYTES = 256 * 1024;
/** A signature may be this old, as clocks differ. A replay before then is caught by its id. */
export const MAX_AGE = 5 * MINUTE;

/** How long an inline response is given to reach Discord, before a follow-up that was not foreseen. */
const INLINE_HEAD_START = SECOND;

const UNAUTHORIZED: HttpResponse = { status: 401, body: 'Invalid request signature' };
const ACCEPTED: HttpResponse = { status: 202 };
const DEFERRALS = [
  InteractionResponseType.DeferredChannelMessageWithSource,
  InteractionResponseType.DeferredMessageUpdate,
];

interface EndpointOptions {
  /** The key is in hexadecimal, as the developer portal shows it. */
  readonly publicKey: string;
  readonly rest: REST;
  readonly log: Logger;
  readonly clock: () => number;
  readonly deadlines: Deadlines;
  readonly deliveryCheck: DeliveryCheck;
  readonly receive: (payload: APIInteraction, responder: Responder) => Promise<void>;
}

function jsonResponse(body: APIInteractionResponse): HttpResponse {
  return { status: 200, type: 'application/json', body: JSON.stringify(body) };
}

/** Saves a request to Discord by sending the first response inline, in the HTTP response. */
class InlineResponder extends RestResponder {
  private hasRespondedInline = false;

  constructor(
    { rest, log, deadlines }: EndpointOptions,
    payload: APIInteraction,
    private readonly endRequest: (response: HttpResponse) => void,
  ) {
    super(rest, payload, log, deadlines.start(payload.id));
  }

  override async send(reply: Reply): Promise<void> {
    if (this.hasRespondedInline) await setTimeout(INLINE_HEAD_START);
    return super.send(reply);
  }

  /**
   * Some responses still go by REST. Files cannot be sent inline. An inline deferral, or a reply with
   * a follow-up, could arrive after what follows it. Only REST tells whether a public one was shown,
   * or a card was refused.
   */
  protected override async respond(
    body: APIInteractionResponse,
    files: EncodedFile[] = [],
  ): Promise<SentMessage> {
    const isFollowed = this.expectsFollowUp || DEFERRALS.includes(body.type);
    const isCard =
      'data' in body && body.data && 'flags' in body.data && hasCardFlag(body.data.flags);
    const inline = files.length === 0 && !isFollowed && !isCard && !isPublicMessage(body);
    const sent = inline ? undefined : await super.respond(body, files);
    this.hasRespondedInline = inline;
    this.endRequest(inline ? jsonResponse(body) : ACCEPTED);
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

function parseInteraction(body: Buffer): APIInteraction | null {
  try {
    return JSON.parse(body.toString()) as APIInteraction | null;
  } catch {
    return null;
  }
}

export function createInteractionsHandler(options: EndpointOptions): HttpHandler {
  const x = Buffer.from(options.publicKey, 'hex').toString('base64url');
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
  return async (request) => {
    const body = await readBody(request, MAX_BODY_BYTES);
    if (!body) return { status: 413 };
    if (!isAuthentic(request, body, key, options.clock())) return UNAUTHORIZED;
    options.deliveryCheck.recordSignedRequest();
    const payload = parseInteraction(body);
    if (!payload?.type) return { status: 400 };
    if (payload.type === InteractionType.Ping)
      return jsonResponse({ type: InteractionResponseType.Pong });

    // The responder ends the HTTP request. If the handler sends no response, it ends with 202.
    return new Promise((resolve, reject) => {
      options
        .receive(payload, new InlineResponder(options, payload, resolve))
        .then(resolve.bind(null, ACCEPTED), reject);
    });
  };
}
