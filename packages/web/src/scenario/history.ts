/** The one history of the scenario. The form, the editor, files, examples and links all change it here. */

export interface Source {
  readonly text: string;
  /** The example that the text began as. */
  readonly example?: string;
  /** The paper's cell whose scenario this is, until it is edited. */
  readonly cell?: string;
}

export interface History {
  readonly sources: readonly Source[];
  /** The one that is shown. Those after it have been undone. */
  readonly at: number;
  /** If the last change was typed or slid: in which control, and until when more of it joins that step. */
  readonly typing?: { readonly control: string; readonly until: number };
}

const PAUSE_MILLISECONDS = 1000;
const MOST_STEPS = 500;

export const historyOf = (now: Source): History => ({ sources: [now], at: 0 });

/** Changes that come from one `control` without a pause are one step. */
export function changed(history: History, next: Source, control?: string, time = 0): History {
  const [{ at, typing }, now] = [history, history.sources[history.at]];
  const goesOn = !!typing && typing.control === control && time <= typing.until;
  const lasting = (until: number) => (control === undefined ? undefined : { control, until });
  if (next.text === now.text && next.example === now.example && next.cell === now.cell)
    return goesOn ? history : { ...history, typing: lasting(-Infinity) };
  const past = history.sources.slice(0, goesOn ? at : at + 1).slice(-MOST_STEPS);
  return { sources: [...past, next], at: past.length, typing: lasting(time + PAUSE_MILLISECONDS) };
}

/** Undo is a move by -1, and Redo one by 1. */
export const mayMove = ({ sources, at }: History, by: number): boolean => at + by in sources;

export const moved = (history: History, by: number): History =>
  mayMove(history, by) ? { sources: history.sources, at: history.at + by } : history;
