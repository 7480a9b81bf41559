import { catalogue } from './catalogue.js';
import {
  type CommandIds,
  createTranslator,
  DEFAULT_LOCALE,
  type Translator,
} from './translator.js';

/** A translator is slow to create, so each locale's is kept until the commands' ids change. */
export class Translators {
  private readonly kept = new Map<string, Translator>();
  private commandIds: CommandIds | undefined;

  constructor(private readonly getCommandIds?: () => CommandIds) {}

  forLocale(locale: string): Translator {
    const commandIds = this.getCommandIds?.();
    if (commandIds !== this.commandIds) this.kept.clear();
    this.commandIds = commandIds;
    const t = this.kept.get(locale) ?? createTranslator(locale, commandIds);
    this.kept.set(locale, t);
    return t;
  }

  /**
   * Writes in a language that a player or an admin has chosen. It keeps `locale`, and with it a
   * region's dates, if that is of the same language, or if the chosen one has no file any more.
   */
  forLanguage(language: string | null, locale = DEFAULT_LOCALE): Translator {
    const usual = this.forLocale(locale);
    if (language === null || language === usual.language) return usual;
    if (catalogue.languagesFor(language)[0] !== language) return usual;
    const byDefault = this.forLocale(DEFAULT_LOCALE);
    return language === byDefault.language ? byDefault : this.forLocale(language);
  }
}
