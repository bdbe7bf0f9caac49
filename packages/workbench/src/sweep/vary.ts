import { validateScenario, withOverrides, type Scenario } from '@gmxb/model';

export const varied = (scenario: unknown, changes: Readonly<Record<string, unknown>>): Scenario =>
  validateScenario(withOverrides(scenario, changes));

/** `count` evenly spaced numbers, both ends included. */
export const spaced = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) =>
    Number((from + ((to - from) * k) / (count - 1)).toPrecision(12)),
  );
