export { chainsOf } from './chain.ts';
export { seriesOf } from './series.ts';
export {
  fourierIsSlowOn,
  fourierSetting,
  fourierSupport,
  type Expectation,
  type FourierGrids,
  type FourierSetting,
} from './setting.ts';
export type { Transition } from './transition.ts';
