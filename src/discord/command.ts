import type { Actor, App } from '../app/app.js';
import { type ActionName, privately, type Reply } from '../views/message.js';
import { badOption } from '../views/notices.js';
import type { Option } from './options.js';

export interface Context {
  readonly app: App;
  readonly actor: Actor;
  readonly commands: readonly Command[];
}

type Handler<Inputs extends unknown[]> = (
  context: Context,
  ...inputs: Inputs
) => Reply | Promise<Reply>;

type ByAction<Inputs extends unknown[]> = Readonly<Partial<Record<ActionName, Handler<Inputs>>>>;

interface Declaration<Values> {
  readonly name: string;
  readonly description: string;
  readonly options?: { readonly [Name in keyof Values]: Option<Values[Name]> };
  readonly run: Handler<[options: Values]>;
  readonly buttons?: ByAction<[argument: string]>;
  readonly forms?: ByAction<[argument: string, text: string]>;
}

/** A slash command that only holds subcommands. */
export interface Group {
  readonly name: string;
  readonly description: string;
}

export interface Command extends Declaration<Readonly<Record<string, unknown>>> {
  readonly options: Readonly<Record<string, Option>>;
  readonly group?: Group;
}

/** The handler runs only with options that have passed their checks. */
export function defineCommand<Values>(declaration: Declaration<Values>): Command {
  const options: Record<string, Option> = declaration.options ?? {};
  return {
    ...declaration,
    options,
    run(context, given) {
      const values: Record<string, unknown> = {};
      for (const [name, { schema, expected }] of Object.entries(options)) {
        const parsed = schema.safeParse(given[name]);
        if (!parsed.success) return privately(badOption(name, expected));
        values[name] = parsed.data;
      }
      return declaration.run(context, values as Values);
    },
  };
}

export function defineGroup(group: Group, subcommands: readonly Command[]): Command[] {
  return subcommands.map((subcommand) => ({ ...subcommand, group }));
}

/** As it is typed, without the slash. */
export function fullName({ group, name }: Command): string {
  return group ? `${group.name} ${name}` : name;
}
