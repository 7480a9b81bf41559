import { generateKeyPairSync, sign } from 'node:crypto';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Interaction } from './interaction.js';

/** Delivers interactions by HTTP, in place of the gateway, once it has somewhere to send them. */
export class Endpoint {
  /** The URLs are used in turn, as by a load balancer. */
  urls: readonly string[] = [];
  readonly #keys = generateKeyPairSync('ed25519');
  #sent = 0;

  constructor(private readonly now: () => number) {}

  get publicKey(): string {
    return this.#keys.publicKey
      .export({ type: 'spki', format: 'der' })
      .subarray(-32)
      .toString('hex');
  }

  sign(body: string, at = this.now()): Record<string, string> {
    const timestamp = String(Math.floor(at / 1000));
    const signature = sign(null, Buffer.from(timestamp + body), this.#keys.privateKey);
    return { 'x-signature-ed25519': signature.toString('hex'), 'x-signature-timestamp': timestamp };
  }

  deliver(interaction: Interaction, event: object): void {
    const body = JSON.stringify(event);
    const url = this.urls[this.#sent++ % this.urls.length] ?? '';
    const failed = (error: unknown) => (interaction.lastRefusal = String(error));
    const sending = request(url, { method: 'POST', headers: this.sign(body) }, (response) => {
      if (response.statusCode !== 200) return void response.resume();
      json(response)
        .then((answer) => interaction.respond({ json: answer, uploads: [] }))
        .catch(failed);
    });
    sending.on('error', failed).end(body);
  }
}
