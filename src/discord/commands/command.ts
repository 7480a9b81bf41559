// How a slash command is declared, with its options and the handlers of its buttons, forms and menus.
import type { Access } from '../../app/admin/access.js';
import type { Actor, Admin, App } from '../../app/core/app.js';
import type { FindProfile } from '../../app/core/display-names.js';
import {
  type ActionName,
  type FormValues,
  privately,
  type Reply,
} from '../../views/common/message.js';
import type { PlainKey, Translator } from '../../views/language/translator.js';
import type { Platform } from '../routing/platform.js';
import type { Deferral } from '../routing/request.js';
import type { Option } from './options.js';

/** What every handler is given. */
export interface Context<Who extends Actor = Actor> {
  readonly app: App;
  readonly actor: Who;
  /** Writes text in the actor's language. */
  readonly t: Translator;
  /**
   * Gives the translator for a message that a whole channel sees. If the channel has no language,
   * it writes in the sender's locale, which by default is the actor's.
   */
  readonly publicTranslator: (language: string | null, sendersLocale?: string) => Translator;
  readonly commands: readonly Command[];
  readonly platform: Platform;
  /** For a command from Discord: finds the actor, or a user whom an option names. */
  readonly findProfile?: FindProfile | undefined;
}

type Handler<Who extends Actor, Inputs extends unknown[]> = (
  context: Context<Who>,
  ...inputs: Inputs
) => Reply | Promise<Reply>;

/** Each handler takes its action's argument first. */
type Handlers<Who extends Actor, Inputs extends unknown[]> = Partial<
  Record<ActionName, Handler<Who, [argument: string, ...Inputs]>>
>;

interface Declaration<Who extends Actor, Values> {
  readonly name: string;
  readonly description: PlainKey;
  /** Who may use it. The router checks this for its buttons and its autocomplete too. */
  readonly access?: Access;
  /** The channel setting that can turn it off, so that `/wordz help` leaves it out. */
  readonly setting?: 'challenges' | 'hints';
  /**
   * Set this for a slow command, whose replies are then deferred at once: as a new private message,
   * or as an update of the one that was clicked. Other commands are deferred only if they run late.
   */
  readonly defers?: Deferral;
  /**
   * Set this if each handler's first step is a use case that calls `readPlayer`, as every
   * `gameTransaction` does. It saves the router from reading the player's language beforehand.
   */
  readonly readsPlayer?: boolean;
  readonly options?: { readonly [Name in keyof Values]: Option<Values[Name]> };
  readonly run: Handler<Who, [options: Values]>;
  readonly buttons?: Handlers<Who, []>;
  readonly forms?: Handlers<Who, [fields: FormValues]>;
  readonly menus?: Handlers<Who, [chosen: readonly string[]]>;
}

/** A slash command that only holds subcommands. */
interface Group {
  readonly name: string;
  readonly description: PlainKey;
}

export interface Command extends Declaration<Actor, Readonly<Record<string, unknown>>> {
  readonly options: Readonly<Record<string, Option>>;
  readonly group?: Group;
}

/** The handler runs only with options that have passed their checks. */
export function defineCommand<Values>(declaration: Declaration<Actor, Values>): Command {
  const options: Record<string, Option> = declaration.options ?? {};
  return {
    ...declaration,
    options,
    run(context, given) {
      const values: Record<string, unknown> = {};
      for (const [name, option] of Object.entries(options)) {
        const parsed = option.schema.safeParse(given[name]);
        if (!parsed.success) return privately(option.explainRefusal(context.t, name, given[name]));
        values[name] = parsed.data;
      }
      return declaration.run(context, values as Values);
    },
  };
}

/** The router lets only admins through, and only in a server, so the actor is an `Admin`. */
export function defineAdminCommand<Values>(declaration: Declaration<Admin, Values>): Command {
  return defineCommand({ access: 'admins', ...(declaration as Declaration<Actor, Values>) });
}

export function defineGroup(group: Group, subcommands: readonly Command[]): Command[] {
  return subcommands.map((subcommand) => ({ ...subcommand, group }));
}

/** The name as a user types it, without the slash, such as `wordz play`. */
export function fullName({ group, name }: Command): string {
  return group ? `${group.name} ${name}` : name;
}
