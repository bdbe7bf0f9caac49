/** What a result must say about mortality, the warnings from reading its files included. */
import { goesBySex, mortalityOf, sexOfTable } from './by-sex.ts';
import { livesOf, type Life } from './life.ts';
import { improvementOf, improvesBySex, isImproved } from './projection.ts';
import { closureWarnings } from './table.ts';

function tableWarnings(life: Life): string[] {
  const mortality = mortalityOf(life);
  return typeof mortality === 'object' && 'q' in mortality
    ? [...(mortality.warnings ?? []), ...closureWarnings(mortality, life.age)]
    : [];
}

function sexWarnings(key: string, life: Life): string[] {
  const { sex, mortality } = life;
  const stated = sexOfTable(mortalityOf(life));
  if (!sex || stated === sex) return [];
  const who = key.split('.').at(-1);
  if (stated) return [`A ${sex} ${who} is valued on a table of ${stated} lives.`];
  return goesBySex(mortality) || improvesBySex(life)
    ? []
    : [
        `The sex changes nothing, since ${key}.mortality is the same for both sexes. For a table each, give ${key}.mortality: { male, female }.`,
      ];
}

function improvementWarnings(key: string, life: Life): string[] {
  const [mortality, improvement] = [mortalityOf(life), improvementOf(life)];
  if (!improvement) return [];
  const warnings = 'rates' in improvement ? [...(improvement.warnings ?? [])] : [];
  if (typeof mortality === 'string') return warnings;
  if ('gamma' in mortality && mortality.gamma !== 0)
    warnings.push(`${key}.improvement comes on top of the law's own improvement, gamma.`);
  if (life.improvement === 'dav2004r')
    warnings.push(
      `The trend of DAV 2004R is applied to other mortality, which is taken to be that of ${improvement.baseYear}.`,
    );
  return warnings;
}

function unusedKeyWarnings(holder: Life & { readonly spouse?: Life }): string[] {
  const { spouse } = holder;
  const spouseUsesYear = spouse && isImproved(spouse) && spouse.issueYear === undefined;
  const unusedYear = (key: string, life?: Life): string | false =>
    life?.issueYear !== undefined &&
    life.improvement === undefined &&
    `${key}.issueYear changes nothing without ${key}.improvement.`;
  return [
    !spouseUsesYear && unusedYear('holder', holder),
    unusedYear('holder.spouse', spouse),
    isImproved(holder) &&
      spouse &&
      spouse.improvement === undefined &&
      "Only the holder's mortality improves. Give holder.spouse.improvement too, or set it to none.",
  ].filter((warning) => typeof warning === 'string');
}

export function mortalityWarnings(holder: Life & { readonly spouse?: Life }): string[] {
  const ofLives = livesOf(holder).flatMap(([key, life]) => {
    const named = (warning: string): string =>
      life === holder || warning.includes(key) ? warning : `${key}: ${warning}`;
    return [
      ...tableWarnings(life).map(named),
      ...sexWarnings(key, life),
      ...improvementWarnings(key, life).map(named),
    ];
  });
  return [...new Set([...ofLives, ...unusedKeyWarnings(holder)])];
}
