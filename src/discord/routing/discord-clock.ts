import { SnowflakeUtil } from 'discord.js';

/**
 * Estimates how old an interaction is. The host's clock may be wrong by any amount, so it only
 * measures the time since Discord last showed its own. Network delays make an age too low.
 */
export class DiscordClock {
  /** Discord's time minus the host's. Until something is known, nothing is old. */
  private offset = -Infinity;
  private confirmed = false;

  /** A proxy may have written the Date header, so it counts only until an answer is accepted. */
  noteDateHeader(header: string | null, receivedAt: number): void {
    const offset = Date.parse(header ?? '') - receivedAt;
    if (!this.confirmed && offset > this.offset) this.offset = offset;
  }

  /** Returns the interaction's age in milliseconds. */
  noteArrival(interactionId: string, receivedAt: number): number {
    const offset = SnowflakeUtil.timestampFrom(interactionId) - receivedAt;
    this.offset = Math.max(this.offset, offset);
    return this.offset - offset;
  }

  /** Discord accepted an answer, so the interaction was new on arrival, whatever was estimated. */
  noteAccepted(interactionId: string, receivedAt: number): void {
    this.offset = SnowflakeUtil.timestampFrom(interactionId) - receivedAt;
    this.confirmed = true;
  }
}
