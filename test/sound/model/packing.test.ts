import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pack, unpack } from '../../../src/sound/model/packing.js';

const array = fc.oneof(fc.uint8Array(), fc.uint16Array(), fc.uint32Array(), fc.int32Array());
const named = (value) =>
  fc.dictionary(fc.constantFrom('a', 'bb', 'ccc'), value, { minKeys: 1, noNullPrototype: true });

const contents = (model) =>
  JSON.stringify(model, (_, value) =>
    ArrayBuffer.isView(value) ? `${value.constructor.name} ${value}` : value,
  );

describe('a packed model', () => {
  it('unpacks as it was', () => {
    fc.assert(
      fc.property(named(named(array)), (model) => {
        expect(contents(unpack(pack(model)))).toBe(contents(model));
      }),
      { numRuns: 15, endOnFailure: true },
    );
  });

  it('is read in place, wherever in a buffer it lies', () => {
    const model = { words: { uses: Uint32Array.of(1, 2, 3).subarray(1) } };
    const buffer = Uint8Array.of(0, 0, 0, 0, ...pack(model));

    const { uses } = unpack(buffer.subarray(4)).words;

    expect([...uses]).toEqual([2, 3]);
    expect(uses.buffer).toBe(buffer.buffer);
  });
});
