/** Checks a scenario as it is written. This is quick, so it needs no worker and waits for none. */
import { messageOf, validateScenario, type Scenario } from '@gmxb/model';
import { chooseMethod, methodsFor, type Skipped } from '@gmxb/workbench';
import { draftOf, type Draft } from './draft.ts';
import { filesNamedIn } from './files.ts';
import { problemsIn, type Problem } from './problems.ts';

export interface Checked {
  readonly scenario: Scenario;
  readonly methods: readonly string[];
  readonly usualMethod: string;
  readonly skipped: readonly Skipped[];
}

export function check(text: string): Draft & { problems: Problem[]; checked?: Checked } {
  const draft = draftOf(text);
  if (draft.problem) return { ...draft, problems: [{ path: [], message: draft.problem }] };
  const unread = filesNamedIn(draft.data).map(({ path, name }) => ({
    path: [...path, 'file'],
    message: `the page needs ${name}. Open that file, or drop it on the page.`,
  }));
  if (unread.length > 0) return { ...draft, problems: unread };
  try {
    const scenario = validateScenario(draft.data);
    const { able, skipped } = methodsFor(scenario);
    const [methods, usualMethod] = [able.map(({ name }) => name), chooseMethod(scenario, {}).name];
    return { ...draft, problems: [], checked: { scenario, methods, usualMethod, skipped } };
  } catch (error) {
    return { ...draft, problems: problemsIn(messageOf(error)) };
  }
}
