import { validateScenario, withOverrides, type Scenario } from '@gmxb/model';

export type Changes = Readonly<Record<string, unknown>>;

export const vary = (base: unknown, ...changes: Changes[]): Scenario =>
  validateScenario(changes.reduce(withOverrides, base));
