// Works out the language of each request's private replies. The player's choice is read for every
// request, so a change made through one process holds at once in all the others.
import { type Actor, type App, readPlayer, shortTransaction } from '../../app/core/app.js';
import { StoreUnavailable } from '../../app/core/store.js';
import { recentEntries } from '../../engine/recent.js';
import type { Translator } from '../../views/language/translator.js';
import type { Translators } from '../../views/language/translators.js';

const PLAYERS_REMEMBERED = 10_000;
/** A form or a deferral must still go out in time after a wait of this many milliseconds. */
const LONGEST_WAIT = 500;

/** The reader of one request's replies. */
interface Reader {
  /** Writes in the player's language, as far as it is known when a message is written. */
  readonly t: Translator;
  /** Takes the player's stored choice, which is null if they follow their Discord. */
  readonly setLanguage: (language: string | null) => void;
}

export class Readers {
  /** The choices last seen. They serve only where the database is not asked, or does not answer. */
  private readonly remembered = recentEntries<string>(PLAYERS_REMEMBERED);

  constructor(private readonly translators: Translators) {}

  of({ userId, locale }: Actor): Reader {
    const { remembered, translators } = this;
    let current = translators.forLanguage(remembered.get(userId) ?? null, locale);
    return {
      t: new Proxy(current, {
        apply: (_, __, inputs): unknown => Reflect.apply(current, undefined, inputs),
        get: (_, name): unknown => Reflect.get(current, name),
      }),
      setLanguage(language) {
        if (language === null) remembered.delete(userId);
        else remembered.set(userId, language);
        current = translators.forLanguage(language, locale);
      },
    };
  }
}

/** Runs `readPlayer`, but does not wait long, as many replies can do without a database. */
export async function tryToReadPlayer(app: App, actor: Actor): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise((resolve) => (timer = setTimeout(resolve, LONGEST_WAIT)));
  try {
    await Promise.race([shortTransaction(app, (tx) => readPlayer(tx, actor)), timeUp]);
  } catch (error) {
    if (!(error instanceof StoreUnavailable)) throw error;
  } finally {
    clearTimeout(timer);
  }
}
