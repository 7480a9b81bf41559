// Each function takes JSON as it is sent, and lists what Discord would refuse in it.
import { choices, commandList } from './command-schema.js';
import { wholeMessage } from './message-schema.js';
import { modal } from './modal-schema.js';
import { listProblems } from './rules.js';

/** Checks a whole message, whose files are listed in `attachments`. */
export function messageProblems(body: unknown): string[] {
  return listProblems(wholeMessage.safeParse(body));
}

export function modalProblems(data: unknown): string[] {
  return listProblems(modal.safeParse(data));
}

export function choicesProblems(offered: unknown): string[] {
  return listProblems(choices.safeParse(offered));
}

export function commandProblems(commands: unknown, scope: 'global' | 'guild'): string[] {
  return listProblems(commandList(scope).safeParse(commands));
}
