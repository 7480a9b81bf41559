const NAMED = new Map(Object.entries({ midnight: '0', noon: '12', midday: '12' }));
const TIME =
  /^(?<hours>\d{1,2})(?:[:.hu]?(?<minutes>[0-5]\d)(?::00)?)?(?:(?<half>[ap])\.?m?\.?|h|uhr|u|uur|horas|ч)?$/;

/** Reads `9:30`, `7pm`, `19h30`, `19 Uhr`, `noon` and the like as minutes after midnight. */
export function parseTimeOfDay(text: string): number | undefined {
  const typed = text.normalize('NFKC').toLowerCase().replace(/\s/g, '');
  const parts = TIME.exec(NAMED.get(typed) ?? typed)?.groups;
  if (!parts) return undefined;

  const [hours, minutes] = [Number(parts.hours), Number(parts.minutes ?? 0)];
  if (parts.half) {
    if (hours < 1 || hours > 12) return undefined;
    return ((hours % 12) + (parts.half === 'p' ? 12 : 0)) * 60 + minutes;
  }
  if (hours === 24 && minutes === 0) return 0;
  return hours < 24 ? hours * 60 + minutes : undefined;
}

/** Writes minutes after midnight in the form `09:30`. */
export function formatTimeOfDay(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}
