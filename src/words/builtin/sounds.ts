import { readFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { createSounds } from '../../sound/create-sounds.js';
import type { Model } from '../../sound/model/model.js';
import { unpack } from '../../sound/model/packing.js';
import type { Sounds } from '../../sound/sounds.js';
import { tablesFor } from '../../sound/model/tables.js';
import { warmUp } from '../../sound/warm-up.js';
import type { Weights } from '../../sound/model/weights.js';
import { dataFile } from './data-file.js';

/** A gzip file ends with the size of its contents. */
const SIZE_BYTES = 4;

export async function readModel(): Promise<Model> {
  const packed = await readFile(dataFile('sound-model.bin.gz'));
  // One chunk with room to spare is filled off the main thread, and needs no joining on it.
  const chunkSize = packed.readUInt32LE(packed.length - SIZE_BYTES) + 1;
  return unpack(await promisify(gunzip)(packed, { chunkSize }));
}

/** Lets whatever is waiting, such as a guess, go first. */
export async function inTurn<Result>(work: () => Result): Promise<Result> {
  await setImmediate();
  return work();
}

async function read(): Promise<Sounds> {
  const weights = JSON.parse(await readFile(dataFile('sound-weights.json'), 'utf8')) as Weights;
  const model = await readModel();
  const tables = await tablesFor(model.ngrams, weights, inTurn);
  await warmUp(model, tables, inTurn);
  return createSounds(model, tables);
}

let loading: Promise<Sounds> | undefined;

/** Loads the model on first use. A failed load is tried again on the next. */
export function loadSounds(): Promise<Sounds> {
  return (loading ??= read().catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}
