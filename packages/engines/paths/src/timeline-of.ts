import { rulesOf, type Scenario, type AddedDates } from '@gmxb/model';
import { actionTimeline } from './action-timeline.ts';
import { stateTimeline } from './state-timeline.ts';
import type { Timeline } from './timeline.ts';
import { withdrawalTimeline } from './withdrawal-timeline.ts';

export function timelineOf(scenario: Scenario, added?: AddedDates): Timeline {
  const rules = rulesOf(scenario);
  if (rules.form === 'states') return stateTimeline(rules);
  return rules.form === 'actions'
    ? actionTimeline(rules, scenario.market, added)
    : withdrawalTimeline(rules, added);
}
