import type { Action } from '../../views/common/message.js';
import { toStorableText } from '../routing/request.js';

const VERSION = '1';

export interface ParsedAction {
  readonly name: string;
  /** Empty if anyone may use it. */
  readonly ownerId: string;
  readonly argument: string;
  readonly tag: string | undefined;
}

/** `version:action:owner:argument`, with `#tag` after the action if there is one. */
export function makeCustomId({ name, ownerId = '', argument = '', tag }: Action): string {
  return [VERSION, tag ? `${name}#${tag}` : name, ownerId, argument].join(':');
}

export function parseCustomId(customId: string): ParsedAction | undefined {
  const [version, name, ownerId, ...rest] = toStorableText(customId).split(':');
  if (version !== VERSION || name === undefined || ownerId === undefined) return undefined;
  const [action = '', tag] = name.split('#');
  return { name: action, ownerId, argument: rest.join(':'), tag };
}
