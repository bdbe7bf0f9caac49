/** A reproduction as a list of tests, for the exit status and for JUnit. */
import { distinct, escapeHtml, joined } from '../text.ts';
import type { Baseline, Cell, Coverage, Reproduction } from './model.ts';

interface Outcome {
  readonly group: string;
  readonly name: string;
  readonly failure?: string;
  readonly skipped?: string;
  readonly remark?: string;
}

type Judged = Omit<Reproduction, 'ok'>;

export const NOTHING_IN_COMMON = 'The baseline has no cell in common with this run.';

export const movedText = ({ computed, was, allowed }: Baseline['moved'][number]): string =>
  `It moved from ${was} to ${computed}, where ${allowed.toPrecision(2)} is allowed.`;

export const missesText = ({ method, cases, inside, misses = [] }: Coverage): string =>
  `The errors of ${method} do not hold: it missed ${cases - inside} of ${cases} cases. The worst: ${misses.at(0)?.note}`;

export function outcomesOf({ cells, comparisons, coverage, skipped, baseline }: Judged): Outcome[] {
  const nameOf = ({ paper, table, label }: Baseline['moved'][number] | Cell) =>
    JSON.stringify([paper, table, label]);
  const moved = new Map(baseline?.moved.map((each) => [nameOf(each), movedText(each)]));
  return [
    ...cells.map((cell) => {
      const remark =
        `${cell.verdict}: published ${cell.published}, computed ${cell.computed}, tolerance ${cell.tolerance}. ${cell.note}`.trim();
      const failure = joined(' ', cell.verdict === 'fail' && remark, moved.get(nameOf(cell)));
      return { group: `${cell.paper}/${cell.table}`, name: cell.label, failure, remark };
    }),
    ...comparisons.map(({ scenario, agree, disagreements = [] }) => ({
      group: 'methods',
      name: scenario,
      failure: agree ? '' : `The methods disagree: ${disagreements.join('; ')}.`,
    })),
    ...coverage
      .filter(({ holds }) => holds !== undefined)
      .map((row) => ({
        group: 'coverage',
        name: row.method,
        failure: row.holds ? '' : missesText(row),
      })),
    ...skipped.map(({ name, reason }) => ({
      group: name.split(': ')[0],
      name: name.replace(/^.*?: /, ''),
      skipped: reason,
    })),
    ...(baseline?.compared === 0
      ? [{ group: 'baseline', name: 'cells in common', failure: NOTHING_IN_COMMON }]
      : []),
  ];
}

/** XML cannot hold most control characters, even escaped. */
const xml = (text: string): string => escapeHtml(text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '));

function testCase({ group, name, failure, skipped, remark }: Outcome): string {
  const body = failure
    ? `<failure message="${xml(failure)}"/>`
    : skipped
      ? `<skipped message="${xml(skipped)}"/>`
      : `<system-out>${xml(remark ?? '')}</system-out>`;
  return `    <testcase classname="${xml(group)}" name="${xml(name)}">${body}</testcase>`;
}

export function reproductionJunit(reproduction: Reproduction): string {
  const all = outcomesOf(reproduction);
  const counts = (some: readonly Outcome[]): string =>
    `tests="${some.length}" failures="${some.filter(({ failure }) => failure).length}" errors="0" skipped="${some.filter(({ skipped }) => skipped).length}"`;
  const suites = distinct(all.map(({ group }) => group)).flatMap((name) => {
    const own = all.filter(({ group }) => group === name);
    return [
      `  <testsuite name="${xml(name)}" ${counts(own)}>`,
      ...own.map(testCase),
      '  </testsuite>',
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="gmxb" ${counts(all)}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}
