// Checks that Discord delivers interactions where this process listens: on the gateway or by HTTP.
import type { APIApplication, REST } from 'discord.js';
import type { Logger } from 'pino';
import { HOUR } from '../../engine/time/calendar.js';
import { fetchApplication } from './application.js';

export const NO_ENDPOINT_URL =
  'DISCORD_PUBLIC_KEY is set, but the application has no Interactions Endpoint URL, so no command reaches Wordz. While Wordz runs, save https://your-host/interactions under General Information in the developer portal, or unset DISCORD_PUBLIC_KEY.';
const NO_PUBLIC_KEY =
  'Discord sends commands to the Interactions Endpoint URL, and so not to the gateway. Clear that URL in the developer portal, or set DISCORD_PUBLIC_KEY and PORT.';
const WRONG_PUBLIC_KEY =
  "DISCORD_PUBLIC_KEY is another application's. Copy it again from General Information.";

/** Returns the reason that no interaction can arrive, with its fix, or undefined if all is well. */
export function findDeliveryProblem(
  { interactions_endpoint_url: url, verify_key }: APIApplication,
  publicKey: string | undefined,
): string | undefined {
  if (!publicKey) return url ? NO_PUBLIC_KEY : undefined;
  if (publicKey.toLowerCase() !== verify_key) return WRONG_PUBLIC_KEY;
  return url ? undefined : NO_ENDPOINT_URL;
}

/** Repeats `findDeliveryProblem` while the bot runs, and logs each change in the result. */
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

  check(application: APIApplication): void {
    this.setProblem(findDeliveryProblem(application, this.publicKey));
    this.nextCheckAt = this.current ? 0 : this.clock() + HOUR;
  }

  /** Discord sends a signed request to test an endpoint URL. The next check shows if it was saved. */
  recordSignedRequest(): void {
    this.setProblem(undefined);
  }

  /** While there is a problem, every call asks Discord again. Otherwise one call an hour does. */
  async checkIfDue(): Promise<void> {
    if (this.clock() >= this.nextCheckAt) this.check(await fetchApplication(this.rest));
  }

  private setProblem(problem: string | undefined): void {
    if (problem === this.current) return;
    this.current = problem;
    if (problem) this.log.warn(problem);
    else this.log.info('Commands can now reach Wordz');
  }
}
