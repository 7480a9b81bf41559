// Lays lists out as the model stores them.

/** Where each item starts, given their sizes, and where the last ends. */
export function firsts(sizes: readonly number[], start = 0): Uint32Array {
  const first = new Uint32Array(sizes.length + 1).fill(start);
  sizes.forEach((size, item) => (first[item + 1] = (first[item] ?? 0) + size));
  return first;
}

export function endToEnd(strings: readonly string[]): [characters: Uint8Array, first: Uint32Array] {
  const characters = new Uint8Array(Buffer.from(strings.join(''), 'latin1'));
  return [characters, firsts(strings.map((text) => text.length))];
}

export function byCodeUnits(one: string, other: string): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

/** The places of the keys, in the order of the keys. Places without one are left out. */
export function sortedPlaces(keys: readonly (string | undefined)[]): Uint32Array {
  const places = [...keys.keys()].filter((place) => keys[place] !== undefined);
  return Uint32Array.from(places.sort((a, b) => byCodeUnits(keys[a] ?? '', keys[b] ?? '')));
}
