// Options that several commands share, or that take more than a line to declare.
import * as z from 'zod';
import type { Actor, Admin, App } from '../src/app/core/app.js';
import { anyListNames, listNames, matchNames, MAX_NAME_LENGTH } from '../src/app/lists/names.js';
import type { DateSuggestions, TypedDate } from '../src/app/puzzles/asked-date.js';
import {
  choice,
  integer,
  labelledText,
  type Option,
  optional,
  parsed,
  text,
} from '../src/discord/commands/options.js';
import { parseLanguage, suggestLanguages } from '../src/engine/language/languages.js';
import { MAX_LETTERS, MIN_LETTERS } from '../src/engine/language/letters.js';
import { parseTimeOfDay } from '../src/engine/time/time-of-day.js';
import { parseTimezone, suggestTimezones, timezoneName } from '../src/engine/time/timezones.js';
import { dateChoices } from '../src/views/days/dates.js';
import type { Phrase, Translator } from '../src/views/language/translator.js';
import { ACCEPTS } from '../src/words/entries.js';

export const LETTER_RANGE = { min: MIN_LETTERS, max: MAX_LETTERS };
/** The page that a button or a menu asks for. Anything unreadable is the first. */
export const PAGE = z.coerce.number().int().min(0).catch(0);
const MAX_ZONES_OFFERED = 4;
const MAX_TIME_LENGTH = 20;

/** Takes a list's name, and suggests those of `loadNames` that hold what has been typed. */
export function suggestedListName(
  description: Phrase,
  loadNames: (app: App, actor: Actor) => Promise<string[]>,
): Option<string> {
  return text(description, MAX_NAME_LENGTH, async (typed, { app, actor }) =>
    matchNames(await loadNames(app, actor), typed).map((name) => ({ label: name, value: name })),
  );
}

/** Suggests the server's own lists. It is for admin commands only. */
export function listName(description: Phrase = 'shared-options.list'): Option<string> {
  return suggestedListName(description, (app, actor) => listNames(app, actor as Admin));
}

/** Suggests the built-in lists too. It is for admin commands only. */
export function anyListName(description: Phrase = 'shared-options.list'): Option<string> {
  return suggestedListName(description, (app, actor) => anyListNames(app, actor as Admin));
}

/** Takes a number of tiles, or 0 for any length. */
export function wordLength(description: Phrase): Option<number> {
  return parsed(
    integer(description, 0, MAX_LETTERS),
    (letters) => (letters === 0 || letters >= MIN_LETTERS ? letters : undefined),
    (t, name) => t('invalid-option.length', { name, ...LETTER_RANGE }),
  );
}

export const language = optional(
  parsed(
    labelledText('shared-options.language', (typed, { t }) =>
      suggestLanguages(typed).map(({ tag }) => ({ name: t.languageName(tag), value: tag })),
    ),
    parseLanguage,
    (t, name) => t('invalid-option.language', { name }),
  ),
);

/** Sets what a list accepts as a guess, besides its own words. */
export const accept = optional(choice('shared-options.accept', ACCEPTS));

function explainTimezone(t: Translator, name: string, given: unknown): string {
  const zones = suggestTimezones(String(given), t.language)
    .slice(0, MAX_ZONES_OFFERED)
    .map((place) => `\`${place.timezone}\``);
  if (zones.length === 0) return t('invalid-option.timezone', { name });
  return t('invalid-option.ambiguous-timezone', { name, zones: t.alternatives(zones) });
}

export function timezone(description: Phrase): Option<string> {
  const base = labelledText(description, (typed, { t }) =>
    suggestTimezones(typed, t.language).map((place) => ({
      name: place.name,
      value: timezoneName(place.timezone),
    })),
  );
  return parsed(base, parseTimezone, explainTimezone);
}

/** The option's value is in minutes after midnight. */
export function timeOfDay(description: Phrase): Option<number> {
  return parsed(text(description, MAX_TIME_LENGTH), parseTimeOfDay, (t, name) =>
    t('invalid-option.time', { name }),
  );
}

/** The option's value is the text as typed, since reading it takes the channel's own date. */
export function calendarDate(
  description: Phrase,
  suggest: (app: App, actor: Actor, typed: TypedDate) => Promise<DateSuggestions>,
): Option<string | undefined> {
  return optional(
    labelledText(description, async (typed, { app, actor, t }) =>
      dateChoices(t, typed, await suggest(app, actor, { text: typed, locale: t.locale })),
    ),
  );
}
