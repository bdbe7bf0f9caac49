/** The flags that say how to read a file of policies, and the account of how it was read. */
import { readPolicies } from '@gmxb/files';
import type { Command } from 'commander';
import type { Terminal } from './terminal.ts';

export interface PolicyFlags {
  readonly sheet?: string;
}

export const withPolicyFlags = (command: Command): Command => command;

/** `reading` goes into the JSON document, and `description` above the text. */
export async function policiesFrom(
  path: string,
  _flags: PolicyFlags,
  terminal: Terminal,
): Promise<{ policies: Record<string, unknown>[]; reading: object; description: string | false }> {
  const { policies, ignored } = await readPolicies(path);
  if (ignored.length > 0)
    terminal.note(
      `Warning: these columns are not used: ${ignored.join(', ').replace(/\p{Cc}/gu, ' ')}.`,
    );
  return { policies, reading: {}, description: false };
}
