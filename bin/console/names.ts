import { createHash } from 'node:crypto';

/** Gives names the ids that Discord would. A name has the same id in every run. */
export class Names {
  readonly #byId = new Map<string, string>();

  idOf(name: string): string {
    const id = String(createHash('sha256').update(name.toLowerCase()).digest().readBigUInt64BE());
    this.#byId.set(id, name);
    return id;
  }

  readonly nameOf = (id: string): string => this.#byId.get(id) ?? 'someone';
}
