import { InputError, validateScenario, type Scenario } from '@gmxb/core';
import { parseDocument } from 'yaml';
import { decodeText } from './decode.ts';

/** The data in a YAML or JSON text. `name` says where the text came from. */
export function parseYaml(text: string, name: string): unknown {
  const document = parseDocument(text, { logLevel: 'silent' });
  const problem = document.errors.at(0);
  if (problem)
    throw new InputError(
      `${name} is not valid YAML or JSON: ${problem.message.split('\n')[0].replace(/:$/, '.')}`,
    );
  try {
    return document.toJS();
  } catch (error) {
    throw new InputError(`${name} is not valid YAML: ${(error as Error).message}.`);
  }
}

/** Validates a scenario, given as YAML or JSON (text or bytes) or as an object, and fills in its defaults. */
export function parseScenario(input: unknown): Scenario {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  return validateScenario(
    bytes instanceof Uint8Array ? parseYaml(decodeText(bytes), 'The scenario') : input,
  );
}
