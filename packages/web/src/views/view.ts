import type { Settings } from '../scenario/address.ts';
import type { Checked } from '../work/calls.ts';

/** What each view of a valid scenario is given. */
export interface ViewProps {
  readonly checked: Checked;
  /** What names the scenario on the command line. */
  readonly words: readonly string[];
  readonly settings: Settings;
  readonly onSettings: (changes: Settings) => void;
}
