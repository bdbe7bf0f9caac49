/** What a valuation of a book rested on, so that someone else can get the same figures. */
import { validateScenario, withImplied, withOverrides, type Scenario } from '@gmxb/model';
import { GRID_TOLERANCES } from '@gmxb/pricer';
import type { PriceOptions } from '../methods/request.ts';
import { portable, problemOf } from '../sweep/batch.ts';
import type { Variants } from '../sweep/variants.ts';
import { version } from '../version.ts';
import type { Group } from './grouping.ts';

export interface PortfolioRun {
  readonly version: string;
  /** The day of the run, in UTC. */
  readonly date: string;
  /** With its defaults filled in and its files read. What only the policies give is missing. */
  readonly scenario: unknown;
  /** `auto` if that chose several. */
  readonly method: string;
  /** Null if it was left at 0.0001 of each cohort's premium, and those differ. */
  readonly tolerance: number | null;
  /** All else that was asked for. */
  readonly options: Readonly<Record<string, unknown>>;
  /** Each file that was read, with the SHA-256 of its bytes. */
  readonly files: readonly { readonly name: string; readonly hash: string }[];
}

/** A base that only its policies complete borrows the keys that it lacks for the check, and gives them back. */
async function filledIn(variants: Variants, input: unknown, first?: Scenario): Promise<unknown> {
  const base = await variants.alone().catch((error: unknown) => (problemOf(error), input));
  const { age, sex, issueYear } = first?.holder ?? {};
  const lent = Object.entries({
    'holder.age': age,
    'holder.sex': sex,
    'holder.issueYear': issueYear,
  });
  for (let count = 0; count <= lent.length; count++) {
    const some = lent.slice(0, count);
    const keys = [['state', undefined], ...some].map(
      ([key]) => [key as string, undefined] as const,
    );
    try {
      const whole = validateScenario(
        withOverrides(base, { state: null, ...Object.fromEntries(some) }),
      );
      return JSON.parse(
        JSON.stringify(withOverrides(withImplied(whole), Object.fromEntries(keys))),
      );
    } catch (error) {
      problemOf(error);
    }
  }
  return base;
}

export async function recordOf(
  input: unknown,
  variants: Variants,
  groups: readonly Group[],
  methods: ReadonlySet<string>,
  { tolerance, ...given }: PriceOptions,
): Promise<PortfolioRun> {
  const premiums = [...new Set(groups.map(({ scenario }) => scenario.contract.premium))];
  const options = Object.entries(portable(given)).filter(
    ([key, value]) => value !== undefined && key !== 'method' && key !== 'plugins',
  );
  return {
    version,
    date: new Date().toISOString().slice(0, 10),
    scenario: await filledIn(variants, input, groups.at(0)?.scenario),
    method: methods.size === 1 ? [...methods][0] : 'auto',
    tolerance: tolerance ?? (premiums.length === 1 ? GRID_TOLERANCES.value * premiums[0] : null),
    options: Object.fromEntries(options),
    files: [],
  };
}
