import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { createSounds } from '../sound/create-sounds.js';
import type { Model } from '../sound/model.js';
import { unpack } from '../sound/packing.js';
import type { Sounds } from '../sound/sounds.js';
import type { Weights } from '../sound/weights.js';

/** A gzip file ends with the size of its contents. */
const SIZE_BYTES = 4;

export function dataFile(name: string): string {
  return createRequire(import.meta.url).resolve(`#data/${name}`);
}

export async function readModel(): Promise<Model> {
  const packed = await readFile(dataFile('sound-model.bin.gz'));
  // One chunk with room to spare is filled off the main thread, and needs no joining on it.
  const chunkSize = packed.readUInt32LE(packed.length - SIZE_BYTES) + 1;
  return unpack(await promisify(gunzip)(packed, { chunkSize }));
}

async function read(): Promise<Sounds> {
  const weights = JSON.parse(await readFile(dataFile('sound-weights.json'), 'utf8')) as Weights;
  return createSounds(await readModel(), weights);
}

let loading: Promise<Sounds> | undefined;

/** Loads the model on first use. A failed load is tried again on the next. */
export function loadSounds(): Promise<Sounds> {
  return (loading ??= read().catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}
