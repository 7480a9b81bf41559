import { z } from 'zod';
import { list, repeats, rule, text } from './rules.js';

const LINK_STYLE = 5;

const button = z
  .looseObject({
    type: z.literal(2),
    style: z.literal([1, 2, 3, 4, LINK_STYLE]),
    label: text(0, 80).nullish(),
    emoji: z.looseObject({}).nullish(),
    custom_id: text(1, 100).nullish(),
    url: z.url().max(512).nullish(),
    disabled: z.boolean().nullish(),
  })
  .superRefine(
    rule(function* ({ style, label, emoji, custom_id, url }) {
      if (!label && !emoji) yield 'a button needs a label or an emoji';
      if (style === LINK_STYLE) {
        if (!url || custom_id) yield 'a link button needs a url and no custom_id';
      } else if (url || !custom_id) yield 'a button needs a custom_id and no url';
    }),
  );

const stringSelect = z
  .looseObject({
    type: z.literal(3),
    custom_id: text(1, 100),
    placeholder: text(0, 150).nullish(),
    options: list(
      z.looseObject({
        label: text(1, 100),
        value: text(1, 100),
        description: text(0, 100).nullish(),
        default: z.boolean().nullish(),
      }),
      1,
      25,
    ),
    min_values: z.int().min(0).max(25).nullish(),
    max_values: z.int().min(1).max(25).nullish(),
    required: z.boolean().nullish(),
    disabled: z.boolean().nullish(),
  })
  .superRefine(
    rule(function* ({ options, min_values, max_values, required }) {
      const [least, most] = [min_values ?? 1, max_values ?? 1];
      if (least === 0 && required !== false) yield 'min_values of 0 needs required to be false';
      if (least > most) yield 'min_values exceeds max_values';
      if (most > options.length) yield 'max_values exceeds the number of options';
      if (options.filter((option) => option.default).length > most) {
        yield 'more options are default than max_values allows';
      }
      yield* repeats(
        'value',
        options.map(({ value }) => value),
      );
    }),
  );

const actionRow = z
  .looseObject({
    type: z.literal(1),
    components: list(z.discriminatedUnion('type', [button, stringSelect]), 1, 5),
  })
  .refine(
    ({ components }) => components.length === 1 || components.every(({ type }) => type === 2),
    'a select needs a row to itself',
  );

const textDisplay = z.looseObject({ type: z.literal(10), content: text(1, 4000) });
const media = { media: z.looseObject({ url: z.url() }), description: text(0, 1024).nullish() };
const thumbnail = z.looseObject({ type: z.literal(11), ...media });

const section = z.looseObject({
  type: z.literal(9),
  components: list(textDisplay, 1, 3),
  accessory: z.discriminatedUnion('type', [button, thumbnail]),
});

const inContainer = [
  actionRow,
  section,
  textDisplay,
  z.looseObject({ type: z.literal(12), items: list(z.looseObject(media), 1, 10) }),
  z.looseObject({ type: z.literal(14) }),
] as const;

const container = z.looseObject({
  type: z.literal(17),
  accent_color: z.int().min(0).max(0xffffff).nullish(),
  components: list(z.discriminatedUnion('type', inContainer), 1, 40),
});

export const component = z.discriminatedUnion('type', [...inContainer, container]);
export type Component = z.infer<typeof component>;

type Accessory = z.infer<typeof section>['accessory'];
export type Control = z.infer<typeof button> | z.infer<typeof stringSelect>;
type Components = readonly (Component | Accessory | Control)[];

/** Lists these components and every one within them, in reading order. */
export function flatten(components?: Components | null): Components {
  return (components ?? []).flatMap((one) => {
    if (one.type === 9) return [one, ...one.components, one.accessory];
    return one.type === 1 || one.type === 17 ? [one, ...flatten(one.components)] : [one];
  });
}

export function findControls(components?: Components | null): Control[] {
  return flatten(components).filter((one) => one.type === 2 || one.type === 3);
}

/** The texts of a card, in reading order. */
export function cardTexts(components?: Components | null): string[] {
  return flatten(components).flatMap((one) => (one.type === 10 ? one.content : []));
}

/** The names of the uploaded files that a card shows. */
export function shownFiles(components?: Components | null): string[] {
  return flatten(components)
    .flatMap((one) => (one.type === 12 ? one.items : one.type === 11 ? [one] : []))
    .flatMap(({ media }) => /^attachment:\/\/(.+)/.exec(media.url)?.[1] ?? []);
}
