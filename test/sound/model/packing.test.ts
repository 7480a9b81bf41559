import { expect, it } from 'vitest';
import { packModel, unpackModel } from '../../../src/sound/model/packing.js';

it('a model comes back as it was packed, whatever the sizes of its arrays', () => {
  const model = {
    odd: Uint8Array.of(1, 2, 3),
    nested: {
      wide: Uint32Array.of(2 ** 32 - 1),
      part: Uint16Array.of(7, 8, 9).subarray(1),
      none: new Int8Array(),
    },
    signed: Int32Array.of(-5),
    words: ['café', "don't"],
  };
  expect(unpackModel(packModel(model))).toEqual(model);
});

it('an array that the format lacks is refused', () => {
  expect(() => packModel({ wide: new Float64Array(1) })).toThrow('Float64Array');
});

it('a null comes back as it was packed', () => {
  expect(unpackModel(packModel({ none: null }))).toEqual({ none: null });
});

it('a model is padded only up to the next four bytes', () => {
  expect(packModel({ a: 1 })).toHaveLength(12);
});
