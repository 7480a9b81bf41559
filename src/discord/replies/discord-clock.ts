import { SnowflakeUtil } from 'discord.js';

/**
 * Estimates how old an interaction is, though the host's clock may be wrong by any amount. It learns
 * Discord's time from Date headers and interaction ids. Network delays make an estimate too low.
 */
export class DiscordClock {
  /** This is Discord's time minus the host's. Its first value makes the first interaction seem new. */
  private offset = -Infinity;
  private confirmed = false;

  /** A proxy may have written the Date header, so it is used only until Discord accepts a response. */
  recordDateHeader(header: string | null, receivedAt: number): void {
    const offset = Date.parse(header ?? '') - receivedAt;
    if (!this.confirmed && offset > this.offset) this.offset = offset;
  }

  /** Returns the interaction's age in milliseconds. */
  recordArrival(interactionId: string, receivedAt: number): number {
    const offset = SnowflakeUtil.timestampFrom(interactionId) - receivedAt;
    this.offset = Math.max(this.offset, offset);
    return this.offset - offset;
  }

  /** Discord accepted a response, so the interaction was new on arrival, whatever was estimated. */
  recordAccepted(interactionId: string, receivedAt: number): void {
    this.offset = SnowflakeUtil.timestampFrom(interactionId) - receivedAt;
    this.confirmed = true;
  }
}
