/** A command as data. Its table of flags gives the help, the parsing and the types of what was typed. */
import { Option, type Command as Program } from 'commander';
import { fields, InputError } from '@gmxb/model';
import type { Terminal } from './terminal.ts';

export interface Flag {
  readonly help: string;
  readonly required?: true;
  readonly default?: string;
  readonly choices?: readonly string[];
  /** The environment's variable that stands in for the flag. */
  readonly variable?: string;
  parse?(this: void, flag: string, text: string, earlier: never): unknown;
  /** Refuses the flag, if the others leave it no use. */
  check?(flags: object): void;
}

/** By usage, such as `--max-level <level>`. A plain flag needs only its help. */
export type FlagTable = Readonly<Record<string, string | Flag>>;

type CamelCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

type KeyOf<Usage> = Usage extends `${infer Bare} <${string}`
  ? KeyOf<Bare>
  : Usage extends `--no-${infer Name}`
    ? CamelCase<Name>
    : CamelCase<Usage extends `--${infer Name}` ? Name : never>;

type ValueOf<Usage, Own> = Own extends
  { parse(...given: never): infer Value } | { choices: readonly (infer Value)[] }
  ? Value
  : Usage extends `${string}<${string}`
    ? string
    : boolean;

type Values<Table> = {
  readonly [Usage in keyof Table as KeyOf<Usage>]: ValueOf<Usage, NonNullable<Table[Usage]>>;
};

type AlwaysSet = { required: true } | { default: string };

type Needed<Table> = {
  [Usage in keyof Table as Table[Usage] extends AlwaysSet ? Usage : never]: Table[Usage];
};

/** What was typed for the flags of a table. */
export type Given<Table> = Partial<Values<Table>> & Values<Needed<Table>>;

export interface Command<Table = FlagTable, Argument = never> {
  readonly name: string;
  readonly description: string;
  readonly argument?: readonly [usage: string, help: string];
  readonly flags: Table;
  readonly example?: string;
  run(flags: Given<Table>, terminal: Terminal, argument: Argument): Promise<void>;
}

export const defineCommand = <const Table extends FlagTable, Argument>(
  command: Command<Table, Argument>,
) => command as unknown as Command;

export const repeated = (help: string) => ({
  help: `${help}; may be repeated`,
  parse: (_: string, text: string, earlier: readonly string[] = []) => [...earlier, text],
});

/** A flag's number, if the flag was given. Its range is for the library to check. */
export function numberFrom(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = fields.readNumber(text);
  if (Number.isNaN(value)) throw new InputError(`${flag}: found "${text}"; expected a number.`);
  return value;
}

export const numeric = (help: string) => ({ help, parse: numberFrom });

/** Adds all but the command's action. */
export function addCommand(program: Program, command: Command): Program {
  const added = program.command(command.name).description(command.description);
  if (command.argument) added.argument(...command.argument);
  if (command.example) added.addHelpText('after', `\nExample:\n  gmxb ${command.example}`);
  for (const [usage, given] of Object.entries(command.flags)) {
    const { parse, ...flag }: Flag = typeof given === 'string' ? { help: given } : given;
    const option = new Option(usage, flag.help).makeOptionMandatory(flag.required ?? false);
    if (flag.default) option.default(flag.default);
    if (flag.choices) option.choices(flag.choices);
    if (flag.variable && process.env[flag.variable]) option.env(flag.variable);
    if (parse) option.argParser((text, earlier) => parse(`${option.long}`, text, earlier as never));
    added.addOption(option).hook('preAction', () => {
      if (added.getOptionValue(option.attributeName())) flag.check?.(added.opts());
    });
  }
  return added;
}
