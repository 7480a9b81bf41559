import { z } from 'zod';
import { countCodePoints, list, repeats, rule, text } from './rules.js';

export const MAX_INPUT_LENGTH = 4000;

const textInput = z
  .looseObject({
    type: z.literal(4),
    custom_id: text(1, 100),
    style: z.literal([1, 2]),
    label: z.null('belongs on the Label, not on its input').optional(),
    disabled: z.literal(false, 'nothing in a modal can be disabled').nullish(),
    required: z.boolean().nullish(),
    min_length: z.int().min(0).max(MAX_INPUT_LENGTH).nullish(),
    max_length: z.int().min(1).max(MAX_INPUT_LENGTH).nullish(),
    placeholder: text(0, 100).nullish(),
    value: z.string().nullish(),
  })
  .superRefine(
    rule(function* ({ min_length, max_length, value }) {
      const [min, max] = [min_length ?? 0, max_length ?? MAX_INPUT_LENGTH];
      if (min > max) yield 'min_length exceeds max_length';
      if (value && (countCodePoints(value) < min || countCodePoints(value) > max)) {
        yield `value must be ${min} to ${max} characters`;
      }
    }),
  );

const label = z.looseObject({
  type: z.literal(18),
  label: text(1, 45),
  description: text(1, 100).nullish(),
  component: textInput,
});

const textDisplay = z.looseObject({ type: z.literal(10), content: text(1, 4000) });

export const modal = z
  .looseObject({
    custom_id: text(1, 100),
    title: text(1, 45),
    components: list(
      z.discriminatedUnion('type', [label, textDisplay], 'must be a Label or a Text Display'),
      1,
      5,
    ),
  })
  .superRefine(
    rule(({ components }) =>
      repeats(
        'custom_id',
        components.map((part) => (part.type === 18 ? part.component.custom_id : undefined)),
      ),
    ),
  );

export type Modal = z.infer<typeof modal>;
