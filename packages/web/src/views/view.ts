import type { Settings } from '../scenario/address.ts';
import type { Checked } from '../scenario/check.ts';
import type { Wanted } from '../work/jobs.ts';

/** What each view of a valid scenario is given. */
export interface ViewProps {
  readonly checked: Checked;
  /** What every job of the view starts from. */
  readonly work: Pick<Wanted, 'scenario' | 'view' | 'asked'>;
  /** What names the scenario on the command line. */
  readonly words: readonly string[];
  readonly settings: Settings;
  readonly onSettings: (changes: Settings) => void;
}
