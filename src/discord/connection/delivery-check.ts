// Whether the developer portal sends interactions to where this process listens for them.
import type { APIApplication, REST } from 'discord.js';
import type { Logger } from 'pino';
import { HOUR } from '../../engine/time/calendar.js';
import { fetchApplication } from '../commands/registration.js';

export const NO_ENDPOINT_URL =
  'DISCORD_PUBLIC_KEY is set, but the application has no Interactions Endpoint URL, so no command reaches Wordz. While Wordz runs, save https://your-host/interactions under General Information in the developer portal, or unset DISCORD_PUBLIC_KEY.';
const NO_PUBLIC_KEY =
  'Discord sends commands to the Interactions Endpoint URL, and so not to the gateway. Clear that URL in the developer portal, or set DISCORD_PUBLIC_KEY and PORT.';
const WRONG_PUBLIC_KEY =
  "DISCORD_PUBLIC_KEY is another application's. Copy it again from General Information.";

/** Why no interaction can arrive, with the fix. Undefined if they can. */
export function findDeliveryProblem(
  { interactions_endpoint_url: url, verify_key }: APIApplication,
  publicKey: string | undefined,
): string | undefined {
  if (!publicKey) return url ? NO_PUBLIC_KEY : undefined;
  if (publicKey.toLowerCase() !== verify_key) return WRONG_PUBLIC_KEY;
  return url ? undefined : NO_ENDPOINT_URL;
}

/** Keeps that answer up to date in a running bot, and logs each change. */
export class DeliveryCheck {
  private current: string | undefined;
  private nextCheckAt = 0;

  constructor(
    private readonly rest: REST,
    private readonly publicKey: string | undefined,
    private readonly clock: () => number,
    private readonly log: Logger,
  ) {}

  get problem(): string | undefined {
    return this.current;
  }

  examine(application: APIApplication): void {
    this.report(findDeliveryProblem(application, this.publicKey));
    this.nextCheckAt = this.current ? 0 : this.clock() + HOUR;
  }

  /** Discord signs a request to test a URL as it is saved. The next check confirms that it was. */
  noteSignedRequest(): void {
    this.report(undefined);
  }

  /** Asks Discord on every call until it shows no problem, and from then on once an hour. */
  async checkIfDue(): Promise<void> {
    if (this.clock() >= this.nextCheckAt) this.examine(await fetchApplication(this.rest));
  }

  private report(problem: string | undefined): void {
    if (problem === this.current) return;
    this.current = problem;
    if (problem) this.log.warn(problem);
    else this.log.info('Commands can now reach Wordz');
  }
}
