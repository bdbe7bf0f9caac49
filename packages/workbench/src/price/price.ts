import { positionOf, scenarioWarnings, withImplied, type Scenario } from '@gmxb/model';
import type { Valuation } from '@gmxb/pricer';
import { requestOf, type PriceOptions } from '../methods/request.ts';

export interface PriceResult extends Omit<
  Valuation<Readonly<Record<string, unknown>>>,
  'solution'
> {
  /** The value less the account: what the guarantee is worth, net of its fees. */
  readonly guaranteeValue: number;
  /** The scenario with its defaults filled in. */
  readonly scenario: Scenario;
}

/** Values a contract. `scenario` is laid out like a scenario file. */
export async function price(scenario: unknown, options: PriceOptions = {}): Promise<PriceResult> {
  const request = requestOf(scenario, options);
  const { value, error, details, ...rest } = await request.pricer.price(
    request.scenario,
    request.options,
  );
  const guaranteeValue = value - positionOf(request.scenario).account;
  return {
    value,
    error,
    guaranteeValue,
    ...rest,
    warnings: [...scenarioWarnings(request.scenario), ...rest.warnings],
    details: { ...details },
    scenario: withImplied(request.scenario),
  };
}
