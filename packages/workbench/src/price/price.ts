import { positionOf, scenarioWarnings, withImplied, type Scenario } from '@gmxb/model';
import type { Valuation } from '@gmxb/pricer';
import { requestOf, type PriceOptions } from '../methods/request.ts';

export interface PriceResult extends Omit<Valuation, 'solution'> {
  readonly details: Readonly<Record<string, unknown>>;
  /** The value less the account: what the guarantee is worth, net of its fees. */
  readonly guaranteeValue: number;
  /** The scenario with its defaults filled in. */
  readonly scenario: Scenario;
}

/** Values a contract. `input` is laid out like a scenario file. */
export async function price(input: unknown, given: PriceOptions = {}): Promise<PriceResult> {
  const { scenario, pricer, options } = requestOf(input, given);
  const { value, error, details, ...rest } = await pricer.price(scenario, options);
  return {
    value,
    error,
    guaranteeValue: value - positionOf(scenario).account,
    ...rest,
    warnings: [...scenarioWarnings(scenario), ...rest.warnings],
    details: { ...details },
    scenario: withImplied(scenario),
  };
}
