/** The one history of the scenario. The form, the editor, files, examples and links all change it here. */

export interface Source {
  readonly text: string;
  /** The example that the text began as. */
  readonly example?: string;
  /** The paper's cell whose scenario this is, until it is edited. */
  readonly cell?: string;
}

export interface History {
  readonly past: readonly Source[];
  readonly now: Source;
  readonly future: readonly Source[];
  /** If the last change was typed or slid: in which control, and until when more of it joins that step. */
  readonly typing?: { readonly control: string; readonly until: number };
}

const PAUSE_MILLISECONDS = 1000;
const MOST_STEPS = 500;

export const historyOf = (now: Source): History => ({ past: [], now, future: [] });

/** Changes that come from one `control` without a pause are one step. */
export function changed(history: History, next: Source, control?: string, time = 0): History {
  const { past, now, typing } = history;
  const goesOn = !!typing && typing.control === control && time <= typing.until;
  const lasting = (until: number) => (control === undefined ? undefined : { control, until });
  if (next.text === now.text && next.example === now.example && next.cell === now.cell)
    return goesOn ? history : { ...history, typing: lasting(-Infinity) };
  return {
    past: goesOn ? past : [...past, now].slice(-MOST_STEPS),
    now: next,
    future: [],
    typing: lasting(time + PAUSE_MILLISECONDS),
  };
}

export function undone(history: History): History {
  const { past, now, future } = history;
  const last = past.at(-1);
  return last ? { past: past.slice(0, -1), now: last, future: [now, ...future] } : history;
}

export function redone(history: History): History {
  const { past, now, future } = history;
  const next = future.at(0);
  return next ? { past: [...past, now], now: next, future: future.slice(1) } : history;
}
