import type { SimulateOptions } from '@gmxb/workbench';
import type { Command } from 'commander';
import { numbersFrom } from './flags.ts';

export interface PathFlags {
  readonly seed?: string;
}

export function withPathFlags(command: Command): Command {
  return command
    .option(
      '--drift <return>',
      "the fund's expected return, such as 7% (default: the interest rate)",
    )
    .option('--paths <count>', 'paths to simulate (default: 10000)')
    .option('--seed <seed>', 'a number or a word (default: 1)')
    .option(
      '--tolerance <error>',
      'of the solve that gives the policy (default: 0.001 of the premium)',
    );
}

export const pathOptionsFrom = (flags: PathFlags): SimulateOptions => ({
  ...numbersFrom(flags, ['drift', 'paths']),
  ...(flags.seed && { seed: flags.seed }),
});
