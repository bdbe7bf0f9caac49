import { rulesOf, type Scenario, type DatesBetween } from '@gmxb/model';
import { actionTimeline } from './action-timeline.ts';
import { stateTimeline } from './state-timeline.ts';
import type { Timeline } from './timeline.ts';
import { withdrawalTimeline } from './withdrawal-timeline.ts';

export function timelineOf(
  scenario: Scenario,
  datesPerYear?: number,
  between?: DatesBetween,
): Timeline {
  const rules = rulesOf(scenario);
  if (rules.form === 'states') return stateTimeline(rules);
  return rules.form === 'actions'
    ? actionTimeline(rules, scenario.market, datesPerYear, between)
    : withdrawalTimeline(rules, datesPerYear, between);
}
