// Suggests dates, and replies to one that could not be read.
import type { DateSuggestions, UnclearDate } from '../../app/puzzles/asked-date.js';
import { splitDateText } from '../../engine/time/date-words.js';
import { type Action, privately, type Reply } from '../common/message.js';
import { boldUserText } from '../common/text.js';
import type { Translator } from '../language/translator.js';

/** The readings of what was typed. With none, the dates whose words start with the typed words. */
export function dateChoices(
  t: Translator,
  typed: string,
  { readings, others }: DateSuggestions,
): { name: string; value: string }[] {
  const toChoice = (value: string): { name: string; value: string } => ({
    name: t.dateWithWeekday(value),
    value,
  });
  if (readings.length > 0) return readings.map(toChoice);
  const starts = splitDateText(typed);
  return others.map(toChoice).filter(({ name, value }) => {
    const words = splitDateText(name);
    const hasWords = starts.every((start) => words.some((word) => word.startsWith(start)));
    return hasWords || value.startsWith(typed);
  });
}

/** With `actionFor`, each reading of an ambiguous date is a button. Without, it must be typed. */
export function unclearDateReply(
  t: Translator,
  unclear: UnclearDate,
  actionFor?: (date: string) => Action,
): Reply {
  const text = boldUserText(unclear.text);
  if (unclear.kind === 'not-a-date') {
    const { example } = unclear;
    return privately(t('dates.not-a-date', { text, written: t.date(example), numeric: example }));
  }
  if (!actionFor) {
    const dates = unclear.dates.map((date) => `${t.date(date)} (\`${date}\`)`);
    return privately(t('dates.type-again', { text, dates: t.alternatives(dates) }));
  }
  return privately({
    content: t('dates.which', { text }),
    buttons: unclear.dates.map((date) => ({
      label: t.date(date),
      style: 'secondary',
      action: actionFor(date),
    })),
  });
}
