/** The flags with which `gmxb mortality` shows a table as one life meets it. */
import { withFilesRead, type Reading } from '@gmxb/files';
import {
  BUILT_IN_TABLES,
  fields,
  InputError,
  lifeKeys,
  lifeProblems,
  lifetimeFor,
  mortalityWarnings,
  type Life,
  type Sex,
} from '@gmxb/model';
import { describeLife } from '@gmxb/report';
import type { Given } from './command.ts';

export const PROJECTION_FLAGS = {
  '--improvement <scale>': 'project the rates: a file, a yearly rate, or dav2004r',
  '--base-year <year>': 'the calendar year of the table, for a file or a rate',
  '--compounding <annual or continuous>':
    "of a file's rates: a year multiplies q by 1 - rate, or by exp(-rate)",
  '--scale-years <calendar or birth>': "what a file's years are",
  '--issue-year <year>': 'the calendar year in which the life is of --age',
  '--multiple <number>': 'multiply each rate but the last',
};

type ProjectionFlags = Given<typeof PROJECTION_FLAGS>;

const FLAGS = Object.entries({
  'holder.improvement.baseYear': '--base-year',
  'holder.improvement.compounding': '--compounding',
  'holder.improvement.years': '--scale-years',
  'holder.improvement.rate': '--improvement',
  'holder.improvement': '--improvement',
  'holder.issueYear': '--issue-year',
  'holder.mortalityMultiple': '--multiple',
  'holder.sex': '--sex',
  'holder.age': '--age',
  ', or { male, female } with one each': '',
});
const inFlags = (message: string): string =>
  FLAGS.reduce((text, [key, flag]) => text.replaceAll(key, flag), message);

function improvementFrom(flags: ProjectionFlags): unknown {
  const { improvement = '', baseYear, compounding, scaleYears: years } = flags;
  const isNamed = /^(dav2004r|none|)$/i.test(improvement);
  if (!isNamed && Number.isNaN(fields.readNumber(improvement)))
    return { file: improvement, baseYear, compounding, years };
  if (compounding ?? years)
    throw new InputError(
      `${compounding ? '--compounding' : '--scale-years'}: it needs --improvement with a file.`,
    );
  if (!isNamed) return { rate: improvement, baseYear };
  if (baseYear === undefined) return flags.improvement;
  throw new InputError('--base-year: it needs --improvement with a file or a rate.');
}

async function checkedLife(holder: unknown): Promise<Life> {
  const given = fields.entryOf(await withFilesRead({ holder }, '.'), 'holder');
  const life = fields.readAt('holder', fields.section(lifeKeys), given);
  fields.refuseAny(lifeProblems(life));
  return life;
}

/** The rates from the age at issue on, if the flags ask for a projection. */
export async function projected(
  { table, sex: stated }: Reading,
  { age, sex }: { age?: number; sex?: Sex },
  flags: ProjectionFlags,
): Promise<{ q: number[]; summary: string; warnings: string[] } | undefined> {
  const { issueYear, multiple: mortalityMultiple } = flags;
  const improvement = improvementFrom(flags);
  if ((improvement ?? issueYear ?? mortalityMultiple) === undefined) return undefined;
  const builtIn = Object.entries(BUILT_IN_TABLES).find(([, each]) => each === table)?.[0];
  const plain = { age: age && Math.floor(age), sex: sex ?? stated, mortality: builtIn ?? table };
  try {
    const life = await checkedLife({ ...plain, mortalityMultiple, issueYear, improvement });
    const [lifetime, start] = [lifetimeFor(life), life.age ?? 0];
    const ofTable = mortalityWarnings(await checkedLife(plain));
    return {
      q: Array.from({ length: lifetime.endAge - start }, (_, k) =>
        Number((1 - lifetime.survival(start + k, start + k + 1)).toFixed(14)),
      ),
      summary: describeLife(life),
      warnings: mortalityWarnings(life)
        .filter((warning) => !ofTable.includes(warning))
        .map(inFlags),
    };
  } catch (error) {
    throw error instanceof InputError ? new InputError(inFlags(error.message)) : error;
  }
}
