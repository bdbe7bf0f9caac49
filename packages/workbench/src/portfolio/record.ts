/** What a valuation of a book rested on, so that someone else can get the same figures. */
import { fields, validateScenario, withImplied, withOverrides, type Scenario } from '@gmxb/model';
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
  /** With its defaults filled in. Its files are read in, but for those from which the policies choose. */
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

/** Rows may choose the holder's table or the curve. Those then stay as they were given, and the first cohort lends its own for the check. */
function filledIn({ base, checked }: Variants, input: unknown, first?: Scenario): unknown {
  if (checked) return withImplied({ ...checked, state: undefined });
  const [holder, market] = ['holder', 'market'].map((key) => fields.entryOf(input, key));
  const [ownLives, ownRate] = [
    !fields.entryOf(base, 'holder'),
    (fields.entryOf(fields.entryOf(base, 'market'), 'rate') ?? null) === null,
  ];
  try {
    const lent = {
      ...(ownLives && { holder: first?.holder }),
      ...(ownLives && { 'holder.behaviour': fields.entryOf(holder, 'behaviour') ?? null }),
      ...(ownRate && { 'market.rate': first?.market.rate }),
    };
    const whole = withImplied(validateScenario(withOverrides(base, { state: null, ...lent })));
    return withOverrides(whole, {
      ...(ownLives && { holder: { ...(holder as object), behaviour: whole.holder.behaviour } }),
      ...(ownRate && { 'market.rate': fields.entryOf(market, 'rate') ?? null }),
    });
  } catch (error) {
    problemOf(error);
    return input;
  }
}

/** A file is known by its name and its hash, wherever it is kept. */
const withoutFolders = (key: string, value: unknown): unknown =>
  key === 'file' && typeof value === 'string' ? value.replace(/^.*[/\\]/, '') : value;

export function recordOf(
  input: unknown,
  variants: Variants,
  groups: readonly Group[],
  methods: ReadonlySet<string>,
  { tolerance, ...given }: PriceOptions,
): PortfolioRun {
  const premiums = [...new Set(groups.map(({ scenario }) => scenario.contract.premium))];
  const options = Object.entries(portable(given)).filter(
    ([key, value]) => value !== undefined && key !== 'method' && key !== 'plugins',
  );
  return {
    version,
    date: new Date().toISOString().slice(0, 10),
    scenario: JSON.parse(
      JSON.stringify(filledIn(variants, input, groups.at(0)?.scenario), withoutFolders),
    ),
    method: methods.size === 1 ? [...methods][0] : 'auto',
    tolerance: tolerance ?? (premiums.length === 1 ? GRID_TOLERANCES.value * premiums[0] : null),
    options: Object.fromEntries(options),
    files: [],
  };
}
