import { fields, InputError, validateScenario, type Scenario } from '@gmxb/model';
import type { PriceOptions } from '../methods/request.ts';
import { problemOf } from '../sweep/batch.ts';
import { variantsOf, type FileReader, type Variants } from '../sweep/variants.ts';
import { idOf, valueBook, type PortfolioRow, type PortfolioTotals } from './book.ts';
import { yearsOf, type PortfolioYear } from './cash-flows.ts';
import { gridRequest } from './cohort-plan.ts';
import type { Additions, Asked } from './figures.ts';
import { bookOf, type Book } from './grouping.ts';
import { keysOf, unusedStateWarnings, type Policy, type PolicyInput } from './policy-terms.ts';
import { recordOf, type PortfolioRun } from './record.ts';
import { shockedPolicies, shockedScenario, shocksFrom, type Shock } from './shocks.ts';

export interface PortfolioOptions extends PriceOptions, Additions {
  readonly policies: readonly (PolicyInput | Policy)[];
  /** Changes from the base to value the book under, such as `account=-20%`, `market.rate=+1%`, or both with a comma between. */
  readonly shocks?: readonly string[];
}

const UNITS = {
  amounts:
    'the currency of the policies; rows are for one policy, and totals are weighted by count',
  rowDeltas: 'per unit of account',
  totalDeltas: 'for a rise of 100% in every account; divide by 100 for 1%',
  vegaAndRho: 'for a rise of 1 in the parameter; divide by 100 for 0.01',
};

export interface PortfolioResult {
  readonly rows: readonly PortfolioRow[];
  readonly totals: Readonly<PortfolioTotals>;
  /** With `split`. */
  readonly years?: readonly PortfolioYear[];
  readonly shocks?: readonly {
    readonly shock: string;
    readonly totals: Readonly<PortfolioTotals>;
  }[];
  readonly units: Readonly<typeof UNITS>;
  readonly run: PortfolioRun;
  readonly warnings: readonly string[];
}

const MOST_POLICIES = 1_000_000;

const NO_PREMIUM =
  "A simple bonus is a share of the premium, and every policy has the scenario's. Give each its own in a column contract.premium.";

/** With no policy to value, a fault in the scenario is bad input. The policies may have tried to mend it, so the first one's problem is given too. */
async function baseOrRefusal(variants: Variants, firstProblem?: string): Promise<Scenario> {
  try {
    return validateScenario(await variants.alone());
  } catch (error) {
    if (problemOf(error) === firstProblem) throw error;
    throw new InputError(`The scenario: ${problemOf(error)}\nThe first policy: ${firstProblem}`);
  }
}

/** Totals over other policies than the base's could not be compared with those, so a shock that any policy cannot take is refused. */
async function shockedBook(base: Book, shock: Shock, variants: Variants, asked: Asked) {
  const policies = shockedPolicies(base.policies, shock);
  const book = await bookOf(policies, variants, asked, (each) => shockedScenario(each, shock));
  for (const [index, problem] of book.problems)
    if (!base.problems.has(index))
      throw new InputError(`shock ${shock.name}, on policy ${idOf(policies[index])}: ${problem}`);
  return book;
}

/** Values policies in force over a base scenario. A bad policy gets a `problem`, and the others are still valued. */
export async function portfolio(
  input: unknown,
  { policies: given, greeks, split, shocks: named, ...options }: PortfolioOptions,
  readFiles?: FileReader,
): Promise<PortfolioResult> {
  const policies = given as readonly Policy[];
  if (!(policies?.length > 0 && policies.length <= MOST_POLICIES))
    throw new InputError(
      `policies: found ${policies?.length ?? 'none'}; expected from 1 to ${MOST_POLICIES}.`,
    );
  const additions = {
    greeks: fields.read(fields.flag.optional(), greeks, 'greeks'),
    split: fields.read(fields.flag.optional(), split, 'split'),
  };
  const [asked, shocks, keys] = [{ ...additions, options }, shocksFrom(named), keysOf(policies)];
  const variants = await variantsOf(input, keys, readFiles);
  const base = await bookOf(policies, variants, asked);
  if (base.refusal) throw base.refusal as Error;
  if (base.groups.length === 0)
    gridRequest(variants.checked ?? (await baseOrRefusal(variants, base.problems.get(0))), options);
  const books = new Map<Shock, Book>();
  for (const shock of shocks.filter(({ changes }) => changes.size > 0))
    books.set(shock, await shockedBook(base, shock, variants, asked));

  // A shock to the account alone is read off the base's solves.
  const ofAccount = shocks.filter((shock) => !books.has(shock));
  const accountFactors = [1, ...ofAccount.map(({ accountFactor }) => accountFactor)];
  const rows = new Array<PortfolioRow>(policies.length);
  const valued = await valueBook(base, asked, accountFactors, rows);
  const [totals] = valued.totals;
  const guessesPremium =
    !keys.some((key) => key.toLowerCase() === 'contract.premium') &&
    base.groups.some(
      ({ scenario }) => fields.entryOf(scenario.contract, 'bonusCompounding') === 'simple',
    );
  const warnings = [
    ...valued.warnings,
    ...unusedStateWarnings(input, policies),
    ...(guessesPremium ? [NO_PREMIUM] : []),
  ];

  const [shocked, all] = [[] as { shock: string; totals: PortfolioTotals }[], [valued]];
  for (const shock of shocks) {
    const [{ name, accountFactor }, book] = [shock, books.get(shock)];
    const own = book ? await valueBook(book, asked, [accountFactor]) : valued;
    const sums = own.totals[ofAccount.indexOf(shock) + 1];
    const failure = own.results.find(({ problem }) => problem)?.problem ?? '';
    const further = own.warnings.filter((each) => !warnings.includes(each));
    if (sums.failed !== totals.failed)
      further.push(
        `${sums.failed} policies failed, and in the base ${totals.failed}, so the totals cannot be compared. ${failure}`,
      );
    warnings.push(...further.map((warning) => `Under the shock ${name}: ${warning}`));
    shocked.push({ shock: name, totals: sums });
    all.push(own);
  }

  const methods = new Set(all.flatMap(({ results }) => results.flatMap((r) => r.methods ?? [])));
  const flows = valued.results.flatMap((result) => result.flows ?? []);
  const requested = { ...options, ...additions, shocks: named };
  return {
    rows,
    totals,
    ...(asked.split && { years: yearsOf(flows) }),
    ...(shocks.length > 0 && { shocks: shocked }),
    units: UNITS,
    run: recordOf(input, variants, base.groups, methods, requested),
    warnings,
  };
}
