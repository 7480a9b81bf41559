import { addDays } from '../../engine/time/calendar.js';
import { readDateSoFar } from '../../engine/time/typed-dates.js';
import { type Actor, type App, shortTransaction } from '../core/app.js';
import { findToday } from '../play/find-game.js';
import type { DateSuggestions, TypedDate } from '../puzzles/asked-date.js';

/** Part of a date is matched against this many days. An older one is found once it is typed whole. */
const DAYS_SEARCHED = 100;

/** Suggests only days that the player has left to play. */
export function suggestArchiveDates(
  app: App,
  actor: Actor,
  { text, locale }: TypedDate,
): Promise<DateSuggestions> {
  return shortTransaction(app, async (tx) => {
    const found = await findToday(tx, actor);
    if (found.kind !== 'today') return { readings: [], others: [] };
    const today = found.today.date;
    const key = { userId: actor.userId, channelId: found.channel.id };
    const dates = readDateSoFar(text, { today, looks: 'back', locale });
    const [others, ...nearest] = await Promise.all([
      tx.archive.datesLeft(key, today, tx.now, DAYS_SEARCHED),
      ...dates.map((date) => tx.archive.datesLeft(key, addDays(date, 1), tx.now, 1)),
    ]);
    return { readings: dates.filter((date) => nearest.flat().includes(date)), others };
  });
}
