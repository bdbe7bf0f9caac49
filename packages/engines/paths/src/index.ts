export { type ActionTimeline, hasEmptyValues } from './action-timeline.ts';
export { advanceOver, advancesOver, isExact, usualSteps } from './advance.ts';
export { requirePaths, ON_PATHS } from './path-work.ts';
export { marketPath, moveMarket, type MarketPath, type Stepping } from './scheme.ts';
export { timelineOf } from './timeline-of.ts';
export * from './timeline.ts';
