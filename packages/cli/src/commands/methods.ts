import { textTable } from '@gmxb/report';
import { METHODS } from '@gmxb/workbench';
import type { Command } from 'commander';
import { JSON_HELP } from '../flags.ts';
import type { Terminal } from '../terminal.ts';

export function addMethods(program: Command, terminal: Terminal): void {
  program
    .command('methods')
    .description('list the methods, what each prices, and their options')
    .option('--json', JSON_HELP)
    .action((flags: { json?: boolean }) => {
      const methods = METHODS.map(({ name, paper, scope, options }) => ({
        name,
        paper,
        scope,
        options: Object.fromEntries(Object.entries(options).map(([key, { help }]) => [key, help])),
      }));
      terminal.result(flags.json, { methods }, () =>
        methods.map(({ name, paper, scope, options }) => {
          const rows = Object.entries(options).map(([key, help]) => [`    ${key}`, help]);
          return `${name}, after ${paper}\n  ${scope}\n${textTable(undefined, rows)}`;
        }),
      );
    });
}
