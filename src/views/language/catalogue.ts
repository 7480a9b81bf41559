// Reads the messages in locales/, which has one file of ICU messages for each language.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { once } from '../../engine/once.js';
import { dateFormat, numberFormat, pluralRules } from './formatters.js';

/** The language whose file has every message. */
export const BASE_LANGUAGE = 'en';

/** Text without these is the same once it has been formatted. */
const ICU_SYNTAX = /[{}]|'['<>]/;

export interface ParsedMessage {
  readonly format: (values: Readonly<Record<string, string>>) => unknown;
  readonly getAst: IntlMessageFormat['getAst'];
}

interface MessageGroup {
  readonly [name: string]: string | MessageGroup;
}

/** Gives each message a key of the form `group.name`. */
function flatten(group: MessageGroup, prefix = ''): [string, string][] {
  return Object.entries(group).flatMap(([name, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + name, value]] : flatten(value, `${prefix}${name}.`),
  );
}

function getOrAdd<Value>(cache: Map<string, Value>, key: string, create: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = create()));
  return value;
}

/** A file is read, and a message is parsed, only when it is first needed. */
export class Catalogue {
  private readonly files = new Map<string, ReadonlyMap<string, string>>();
  private readonly parsed = new Map<string, Map<string, ParsedMessage>>();

  constructor(private readonly folder: string) {}

  /** The tags of the languages that have a file. */
  readonly languages = once(() =>
    readdirSync(this.folder)
      .filter((file) => file.endsWith('.json'))
      .map((file) => basename(file, '.json')),
  );

  /** The languages to try for a locale, best first. For `pt-BR` they are `pt-BR`, `pt` and `en`. */
  languagesFor(locale: string): string[] {
    const [withoutRegion = locale] = locale.split('-');
    return [locale, withoutRegion, BASE_LANGUAGE].filter((tag) => this.languages().includes(tag));
  }

  /** One language's messages, by key. */
  read(language: string): ReadonlyMap<string, string> {
    return getOrAdd(this.files, language, () => {
      const json = readFileSync(this.fileOf(language), 'utf8');
      return new Map(flatten(JSON.parse(json) as MessageGroup));
    });
  }

  /** Changes whenever any file does. It parses nothing. */
  fingerprint(): string {
    const hash = createHash('sha256');
    for (const language of this.languages())
      hash.update(language).update(readFileSync(this.fileOf(language)));
    return hash.digest('hex');
  }

  /** Frees what has been read and parsed. It is read again when it is needed. */
  forget(): void {
    this.files.clear();
    this.parsed.clear();
  }

  /** The message in the best language that has it, with numbers formatted for the locale. */
  message(locale: string, key: string): ParsedMessage {
    const parsed = getOrAdd(this.parsed, locale, () => new Map<string, ParsedMessage>());
    return getOrAdd(parsed, key, () => {
      for (const language of this.languagesFor(locale)) {
        const text = this.read(language).get(key);
        if (!text) continue;
        // Most messages need no parser, which is slow to create.
        if (!ICU_SYNTAX.test(text)) return { format: () => text, getAst: () => [] };
        return new IntlMessageFormat(text, locale, undefined, {
          // Discord's mentions and timestamps look like tags.
          ignoreTag: true,
          formatters: {
            getNumberFormat: (_, options) =>
              numberFormat(locale, options as Intl.NumberFormatOptions),
            getDateTimeFormat: (_, options) => dateFormat(locale, options),
            // English text needs English plurals, whoever reads it.
            getPluralRules: (_, options) => pluralRules(language, options),
          },
        });
      }
      throw new Error(`There is no message called ${key}`);
    });
  }

  private fileOf(language: string): string {
    return join(this.folder, `${language}.json`);
  }
}

export const catalogue = new Catalogue(
  dirname(createRequire(import.meta.url).resolve(`#locales/${BASE_LANGUAGE}.json`)),
);

/**
 * Every command in the catalogue, by the placeholder that any message may use to mention it. For
 * example, `{slash_wordz_admin_setup}` stands for `wordz-admin setup`.
 */
export const commandPlaceholders = once(() =>
  [...catalogue.read(BASE_LANGUAGE).keys()].flatMap((key) => {
    const name = /^commands\.(.+)\.description$/.exec(key)?.[1]?.replace('.', ' ');
    return name ? { name, placeholder: `slash_${name.replace(/\W/g, '_')}` } : [];
  }),
);
