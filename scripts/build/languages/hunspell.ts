// Lists the words of a Hunspell dictionary, by applying its affix rules to its stems.
// It makes no compounds, and leaves out names and forms with a hyphen or an apostrophe.

interface Rule {
  readonly strip: string;
  readonly add: string;
  readonly condition: RegExp;
  /** The flags that the new form has. */
  readonly flags: readonly string[];
}

type Rules = Map<string, Rule[]>;

interface Affixes {
  readonly prefixes: Rules;
  readonly suffixes: Rules;
  readonly splitFlags: (flags: string | undefined) => string[];
  /** False if the flags mark a misspelling, or a part of compounds. */
  readonly isAllowed: (flags: readonly string[]) => boolean;
}

const RULE = /^([PS]FX)[ \t]+(\S+)[ \t]+(\S+)[ \t]+([^\s/]+)(?:\/(\S+))?(?:[ \t]+(\S+))?/gm;
const STEM = /^(\p{Ll}+)(?:\/(\S+))?(?=\s|$)/gmu;
/** An affix file writes this where a rule strips or adds nothing. */
const NOTHING = /^0$/;

function readAffixes(text: string): Affixes {
  const setting = (name: string): string | undefined =>
    new RegExp(`^${name}\\s+(\\S+)`, 'm').exec(text)?.[1];
  const format = setting('FLAG');
  const oneFlag = format === 'num' ? /\d+/g : format === 'long' ? /../g : /./g;
  const splitFlags: Affixes['splitFlags'] = (flags) => flags?.match(oneFlag) ?? [];
  const forbidden = [setting('FORBIDDENWORD'), setting('ONLYINCOMPOUND')];
  const isAllowed: Affixes['isAllowed'] = (flags) => !flags.some((f) => forbidden.includes(f));

  const prefixes: Rules = new Map();
  const suffixes: Rules = new Map();
  for (const [, kind, flag = '', strip = '', add = '', next, when = '.'] of text.matchAll(RULE)) {
    const byFlag = kind === 'PFX' ? prefixes : suffixes;
    const rules = byFlag.get(flag);
    // A flag's first line is a heading.
    if (!rules) byFlag.set(flag, []);
    else if (/^(0|\p{Ll}+)$/u.test(add) && isAllowed(splitFlags(next)))
      rules.push({
        strip: strip.replace(NOTHING, ''),
        add: add.replace(NOTHING, ''),
        condition: new RegExp(kind === 'PFX' ? `^${when}` : `${when}$`),
        flags: splitFlags(next),
      });
  }
  return { prefixes, suffixes, splitFlags, isAllowed };
}

/** A word may be given more than once, and with a prefix it may be longer than `longest`. */
export function* expandDictionary(aff: string, dic: string, longest: number): Generator<string> {
  const { prefixes, suffixes, splitFlags, isAllowed } = readAffixes(aff);

  const addSuffixes = (word: string, flags: readonly string[], depth: number): string[] => {
    const forms: string[] = [];
    for (const flag of depth > 0 ? flags : []) {
      for (const { strip, add, condition, flags: next } of suffixes.get(flag) ?? []) {
        const kept = word.length - strip.length;
        if (kept + add.length > longest || !word.endsWith(strip) || !condition.test(word)) continue;
        const form = word.slice(0, kept) + add;
        forms.push(form);
        if (next.length > 0) forms.push(...addSuffixes(form, next, depth - 1));
      }
    }
    return forms;
  };

  for (const [, stem = '', flagText] of dic.matchAll(STEM)) {
    const flags = splitFlags(flagText);
    if (!isAllowed(flags)) continue;
    // Hunspell allows a word two suffixes.
    const forms = [stem, ...addSuffixes(stem, flags, 2)];
    yield* forms;
    for (const flag of flags) {
      for (const { strip, add, condition } of prefixes.get(flag) ?? []) {
        if (condition.test(stem)) for (const form of forms) yield add + form.slice(strip.length);
      }
    }
  }
}
