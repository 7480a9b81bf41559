/** Waits this many milliseconds, or until `stop` is aborted. Gives false if it has been. */
export function sleep(milliseconds: number, stop: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      stop.removeEventListener('abort', wake);
      resolve(!stop.aborted);
    };
    const timer = setTimeout(wake, stop.aborted ? 0 : milliseconds);
    stop.addEventListener('abort', wake);
  });
}

/** Wakes one sleeper at the earliest time that anyone has asked for since it last woke. */
export class Alarm {
  private ringsAt = Infinity;
  private onChange: (() => void) | undefined;

  constructor(private readonly clock: () => number) {}

  ringBy(time: number): void {
    if (time >= this.ringsAt) return;
    this.ringsAt = time;
    this.onChange?.();
  }

  /** Waits for the alarm or for `stop`, but at most `longest` ms, whatever the clock does. */
  async wait(longest: number, stop: AbortSignal): Promise<void> {
    const rung = new AbortController();
    const ring = (): void => {
      rung.abort();
    };
    let timer: NodeJS.Timeout | undefined;
    this.onChange = () => {
      clearTimeout(timer);
      timer = setTimeout(ring, Math.max(0, Math.min(this.ringsAt - this.clock(), longest)));
    };
    this.onChange();
    stop.addEventListener('abort', ring);
    if (!stop.aborted) await sleep(longest, rung.signal);
    stop.removeEventListener('abort', ring);
    clearTimeout(timer);
    this.onChange = undefined;
    this.ringsAt = Infinity;
  }
}
