import { Refusal } from './refusal.js';

export const MAX_FILE_BYTES = 10 * 1024 * 1024;
const MAX_REQUEST_BYTES = 25 * 1024 * 1024;

export interface Upload {
  /** This is the n of `files[n]`, by which `attachments` refers to the file. */
  readonly index: string;
  readonly filename: string;
  readonly bytes: Buffer;
}

export interface Body {
  readonly json: unknown;
  readonly uploads: readonly Upload[];
}

export async function decodeBody(bytes: Buffer, contentType = ''): Promise<Body> {
  if (bytes.length > MAX_REQUEST_BYTES) throw new Refusal('tooLarge');
  if (bytes.length === 0) return { json: undefined, uploads: [] };
  if (contentType.startsWith('multipart/form-data')) return decodeForm(bytes, contentType);
  if (contentType.startsWith('application/json')) {
    return { json: decodeJson(bytes.toString()), uploads: [] };
  }
  throw new Refusal('invalidBody', 'the content type must be JSON or multipart');
}

async function decodeForm(bytes: Buffer, contentType: string): Promise<Body> {
  const form = await new Response(new Uint8Array(bytes), {
    headers: { 'content-type': contentType },
  })
    .formData()
    .catch(() => {
      throw new Refusal('invalidBody', 'malformed multipart');
    });
  let json: unknown = {};
  const uploads: Upload[] = [];
  for (const [field, value] of form) {
    const index = /^files\[(\d+)]$/.exec(field)?.[1];
    if (field === 'payload_json' && typeof value === 'string') {
      json = decodeJson(value);
    } else if (index !== undefined && typeof value !== 'string') {
      if (value.size > MAX_FILE_BYTES) throw new Refusal('tooLarge', value.name);
      uploads.push({ index, filename: value.name, bytes: Buffer.from(await value.arrayBuffer()) });
    } else {
      throw new Refusal('invalidBody', `unexpected form field ${field}`);
    }
  }
  return { json, uploads };
}

function decodeJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch {
    throw new Refusal('invalidBody', 'malformed JSON');
  }
}
