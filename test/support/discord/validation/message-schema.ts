import { z } from 'zod';
import { list, repeats, rule, snowflake, text, totalLength } from './rules.js';

export const Flag = {
  SuppressEmbeds: 1 << 2,
  Ephemeral: 1 << 6,
  Loading: 1 << 7,
  SuppressNotifications: 1 << 12,
  ComponentsV2: 1 << 15,
} as const;
const SETTABLE_FLAGS = Flag.SuppressEmbeds | Flag.Ephemeral | Flag.SuppressNotifications;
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
    disabled: z.boolean().nullish(),
  })
  .superRefine(
    rule(function* ({ options, min_values, max_values }) {
      const [least, most] = [min_values ?? 1, max_values ?? 1];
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

const embed = z.looseObject({
  title: text(0, 256).nullish(),
  description: text(0, 4096).nullish(),
  color: z.int().min(0).max(0xffffff).nullish(),
  fields: list(z.looseObject({ name: text(0, 256), value: text(0, 1024) }), 0, 25).nullish(),
  footer: z.looseObject({ text: text(0, 2048) }).nullish(),
  author: z.looseObject({ name: text(0, 256) }).nullish(),
  image: z.looseObject({ url: z.url() }).nullish(),
  thumbnail: z.looseObject({ url: z.url() }).nullish(),
});

function embedTexts({ title, description, fields, footer, author }: Embed) {
  const inFields = (fields ?? []).flatMap(({ name, value }) => [name, value]);
  return [title, description, footer?.text, author?.name, ...inFields];
}

const allowedMentions = z
  .looseObject({
    parse: z.array(z.enum(['users', 'roles', 'everyone'])).nullish(),
    users: list(snowflake, 0, 100).nullish(),
    roles: list(snowflake, 0, 100).nullish(),
    replied_user: z.boolean().nullish(),
  })
  .superRefine(
    rule(function* (mentions) {
      for (const kind of ['users', 'roles'] as const) {
        if (mentions.parse?.includes(kind) && mentions[kind]?.length) {
          yield `${kind} cannot be both parsed and listed`;
        }
      }
    }),
  );

const attachment = z.looseObject({
  id: z.union([snowflake, z.int().min(0)]),
  filename: text(1, 1024).nullish(),
  description: text(0, 1024).nullish(),
});

/** The fields of a new message or of an edit, which may leave any of them out. */
export const messageFields = z
  .looseObject({
    content: text(0, 2000).nullish(),
    embeds: list(embed, 0, 10).nullish(),
    components: list(actionRow, 0, 5).nullish(),
    attachments: list(attachment, 0, 10).nullish(),
    allowed_mentions: allowedMentions.nullish(),
    nonce: z.union([text(0, 25), z.int()]).nullish(),
    enforce_nonce: z.boolean().nullish(),
    flags: z.int().min(0).nullish(),
  })
  .superRefine(
    rule(function* ({ embeds, components, attachments, flags }) {
      const texts = (embeds ?? []).map(embedTexts);
      if (totalLength(texts.flat()) > 6000) yield 'embeds: must be at most 6000 characters in all';
      if (embeds?.some((one) => !totalLength(embedTexts(one)) && !one.image && !one.thumbnail)) {
        yield 'embeds: an embed cannot be empty';
      }
      const controls = (components ?? []).flatMap((row) => row.components);
      yield* repeats(
        'custom_id',
        controls.map(({ custom_id }) => custom_id),
      );
      yield* repeats(
        'attachment id',
        (attachments ?? []).map(({ id }) => String(id)),
      );
      if ((flags ?? 0) & Flag.ComponentsV2) yield 'flags: the stand-in has no Components V2';
      else if ((flags ?? 0) & ~SETTABLE_FLAGS) yield `flags: ${flags} cannot be set`;
    }),
  );

export const wholeMessage = messageFields.refine(
  ({ content, embeds, components, attachments }) =>
    Boolean(content?.trim() || embeds?.length || components?.length || attachments?.length),
  'a message cannot be empty',
);

export type MessageFields = z.infer<typeof messageFields>;
export type ActionRow = z.infer<typeof actionRow>;
export type Embed = z.infer<typeof embed>;
export type AllowedMentions = z.infer<typeof allowedMentions>;
