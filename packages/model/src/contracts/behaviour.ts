import {
  either,
  flag,
  isRecord,
  number,
  schedule,
  section,
  word,
  type ValueOf,
} from '../scenario/fields.ts';

export const NAMED = ['optimal', 'static', 'no-surrender', 'no-deferral'] as const;
export type Behaviour = (typeof NAMED)[number] | Assumed;

const share = number({ min: 0, max: 1, percent: true });
const sensitivity = number({ min: 0, max: 100 });
/** The American Academy of Actuaries' multiplier: 1 − sensitivity × (benefit base / account − trigger), kept between floor and cap. */
const dynamicLapse = section({
  sensitivity: sensitivity
    .default(1.25)
    .describe('How fast lapses fall as the benefit base rises above the account.'),
  trigger: number({ min: 0, max: 10 })
    .default(1.1)
    .describe('The benefit base over the account at which the multiplier is 1.'),
  floor: share.default(0.5).describe('The least multiplier.'),
  cap: number({ min: 1, max: 10 }).default(1).describe('The greatest multiplier.'),
});
export type DynamicLapse = ValueOf<typeof dynamicLapse>;

const shorthand = sensitivity.transform((value) => dynamicLapse.parse({ sensitivity: value }));
const switched = flag.transform((on) => (on ? dynamicLapse.parse({}) : undefined));

/** Behaviour as insurers assume it. */
const assumed = section({
  startYear: number({ min: 1, max: 200, whole: true })
    .default(1)
    .describe('The first anniversary with a withdrawal.'),
  lapse: schedule(share, 1)
    .default(0)
    .describe(
      'The share that surrenders each year. A list goes by policy year, and its last entry repeats.',
    ),
  dynamicLapse: either([dynamicLapse, flag, sensitivity], (value) =>
    isRecord(value) ? dynamicLapse : typeof value === 'boolean' ? switched : shorthand,
  )
    .optional()
    .describe(
      "Scales lapses by the American Academy of Actuaries' multiplier. A number is its sensitivity.",
    ),
});
export type Assumed = ValueOf<typeof assumed>;

const named = word(NAMED);

export const builtInBehaviour = either<Behaviour>([named, assumed], (value) =>
  isRecord(value) ? assumed : named,
);

export const mayWait = (behaviour: Behaviour): boolean =>
  behaviour === 'optimal' || behaviour === 'no-surrender';

/** `ratio` is the account over the benefit base, as they stand when the holder acts. */
export function lapseMultiplier(dynamic: DynamicLapse | undefined, ratio: number): number {
  if (!dynamic || dynamic.sensitivity === 0) return 1;
  return Math.min(
    Math.max(1 - dynamic.sensitivity * (1 / ratio - dynamic.trigger), dynamic.floor),
    dynamic.cap,
  );
}

/** The ratios at which the multiplier meets its floor and its cap. */
export const multiplierCorners = (dynamic: DynamicLapse | undefined): number[] =>
  dynamic?.sensitivity
    ? [dynamic.floor, dynamic.cap]
        .map((bound) => 1 / (dynamic.trigger + (1 - bound) / dynamic.sensitivity))
        .filter((ratio) => ratio > 0)
    : [];
