export { glwbTimeline } from './action-timeline.ts';
export { advanceOver, advancesOver, isExact, usualSteps } from './advance.ts';
export { requirePaths } from './path-work.ts';
export {
  marketPath,
  type FactorStep,
  type FactorWalk,
  type MarketPath,
  type Stepping,
} from './scheme.ts';
export { timelineOf, type Decision, type Timeline } from './timeline.ts';
