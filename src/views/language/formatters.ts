// Intl's formatters are slow to create, so each one is created once and shared.

function shared<Options, Formatter>(
  Class: new (locale: string, options: Options) => Formatter,
): (locale: string, options: Options) => Formatter {
  const created = new Map<string, Formatter>();
  return (locale, options) => {
    const key = JSON.stringify([locale, options]);
    const formatter = created.get(key) ?? new Class(locale, options);
    created.set(key, formatter);
    return formatter;
  };
}

export const numberFormat = shared(Intl.NumberFormat);
export const dateFormat = shared(Intl.DateTimeFormat);
export const listFormat = shared(Intl.ListFormat);
export const pluralRules = shared(Intl.PluralRules);
export const displayNames = shared(Intl.DisplayNames);
