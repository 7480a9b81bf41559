import type { Action } from '../views/message.js';

const VERSION = '1';

export interface ParsedAction {
  readonly name: string;
  /** Empty if anyone may use it. */
  readonly ownerId: string;
  readonly argument: string;
}

/** `version:action:owner:argument` */
export function customIdOf({ name, ownerId = '', argument = '' }: Action): string {
  return [VERSION, name, ownerId, argument].join(':');
}

export function parseCustomId(customId: string): ParsedAction | undefined {
  const [version, name, ownerId, ...rest] = customId.split(':');
  if (version !== VERSION || name === undefined || ownerId === undefined) return undefined;
  return { name, ownerId, argument: rest.join(':') };
}
