/**
 * Threads that share one solve. Every member runs the same program on the same memory. Where the
 * program loops over `share`, each part goes to whichever member claims it first, and nobody goes on
 * until all are done. So a member that starts late skips what is finished, and one that never starts
 * is not missed.
 *
 * The program must write to common arrays only inside such loops, and must not let anything that
 * is later overwritten steer its course. Its result then does not depend on the number of members.
 */
import { joinWorkspace, openWorkspace, type Workspace } from './kernels.ts';
import type { Memory } from './workspace.ts';

/** From the first index, up to but not including the second. */
export type Range = readonly [number, number];

export interface Team {
  readonly size: number;
  /** What is taken from this is the member's own. */
  readonly space: Workspace;
  /** An array of zeros that is common to all members. */
  readonly take: (count: number) => Float64Array;
  /** This member's parts of a loop. `uneven` work is cut finer. */
  share(count: number, uneven?: boolean): Iterable<Range>;
  /** Work for the member that began the solve, which the others wait for. */
  lead(work: () => void): void;
  /** Ends the program for all but that member. */
  dismissHelpers(): void;
}

/** A team of one. A member of a larger team uses it for work inside a part. */
export const alone = (space: Workspace): Team => ({
  size: 1,
  space,
  take: space.take,
  share: (count) => [[0, count]],
  lead: (work) => work(),
  dismissHelpers() {},
});

/** What a thread needs to join. Member 0 leads. */
export interface Membership {
  readonly memory: Memory;
  readonly counters: Int32Array;
  /** The head of a linked list. Each link holds the addresses of a common array and of the next link. */
  readonly arrayList: number;
  readonly size: number;
  readonly member: number;
}

/** `counters` has the count of parts done, the signal to stop, the last loop in which each part was claimed, and who has joined. */
const [DONE, STOPPED, CLAIMS] = [0, 16, 32];
const joinedSlot = (counters: Int32Array, member: number): number => counters.length - 1 - member;
const UNEVEN_PARTS = 8;
/** Most waits are far shorter than a thread takes to wake, so it looks this many times before it sleeps. */
const SPINS = 20_000;
const SLEEP_MILLISECONDS = 20;
/** No part takes ten minutes, unless its thread has died. */
const MOST_SLEEPS = 600_000 / SLEEP_MILLISECONDS;

class Stopped extends Error {}

function teamOf({ counters, arrayList, size, member }: Membership, space: Workspace): Team {
  let [loop, due] = [0, 0];
  let link = space.view(arrayList, 2);

  function stopIfTold(): void {
    if (Atomics.load(counters, STOPPED)) throw new Stopped();
  }
  function claim(part: number): boolean {
    const last = Atomics.load(counters, CLAIMS + part);
    return last < loop && Atomics.compareExchange(counters, CLAIMS + part, last, loop) === last;
  }
  function finishPart(): void {
    Atomics.add(counters, DONE, 1);
    Atomics.notify(counters, DONE);
  }
  function waitForAll(): void {
    for (let looks = 0; looks < SPINS + MOST_SLEEPS; looks++) {
      const done = Atomics.load(counters, DONE);
      if (done >= due) return;
      stopIfTold();
      if (looks >= SPINS) Atomics.wait(counters, DONE, done, SLEEP_MILLISECONDS);
    }
    throw new Error('A thread stopped answering.');
  }

  function* share(length: number, uneven = false): Generator<Range> {
    const parts = Math.min(length, size * (uneven ? UNEVEN_PARTS : 1));
    // Each member starts with the same part every time, whose data is in its core's cache.
    const first = Math.floor((member * parts) / size);
    loop++;
    due += parts;
    for (let k = 0; k < parts; k++) {
      const part = (first + k) % parts;
      stopIfTold();
      if (!claim(part)) continue;
      yield [Math.floor((part * length) / parts), Math.floor(((part + 1) * length) / parts)];
      finishPart();
    }
    waitForAll();
  }

  function lead(work: () => void): void {
    due++;
    if (member > 0) return waitForAll();
    work();
    finishPart();
  }

  return {
    size,
    space,
    share,
    lead,
    take(length) {
      lead(() => link.set([space.take(length).byteOffset, space.take(2).byteOffset]));
      const array = space.view(link[0], length);
      link = space.view(link[1], 2);
      return array;
    },
    dismissHelpers() {
      if (member > 0) throw new Stopped();
    },
  };
}

/** Runs `program` in a workspace that lasts as long as it does. `startHelper` has another thread call `joinTeam`. */
export async function withTeam<Result>(
  program: (team: Team) => Promise<Result>,
  size = 1,
  startHelper?: (membership: Membership) => Promise<void>,
): Promise<Result> {
  const space = openWorkspace();
  if (size === 1 || !startHelper) return program(alone(space)).finally(space.close);

  const counters = new Int32Array(new SharedArrayBuffer(4 * (CLAIMS + size * (UNEVEN_PARTS + 1))));
  const own = {
    memory: space.memory,
    counters,
    arrayList: space.take(2).byteOffset,
    size,
    member: 0,
  };
  // A helper that fails before it joins is not missed. One that fails later stops the solve.
  let failure: unknown;
  const helpers = Array.from({ length: size - 1 }, (_, k) =>
    startHelper({ ...own, member: k + 1 }).catch((error: unknown) => void (failure = error)),
  );
  try {
    return await program(teamOf(own, space));
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  } finally {
    Atomics.store(counters, STOPPED, 1);
    Atomics.notify(counters, DONE);
    await Promise.all(
      helpers.filter((_, k) => Atomics.load(counters, joinedSlot(counters, k + 1))),
    );
    space.close();
  }
  throw failure;
}

/** Helps with what is left of a solve. `program` is the one that its leader runs. */
export async function joinTeam(
  membership: Membership,
  program: (team: Team) => Promise<unknown>,
): Promise<void> {
  const { counters, memory, member } = membership;
  Atomics.store(counters, joinedSlot(counters, member), 1);
  try {
    if (!Atomics.load(counters, STOPPED)) await program(teamOf(membership, joinWorkspace(memory)));
  } catch (error) {
    if (error instanceof Stopped) return;
    Atomics.store(counters, STOPPED, 1);
    throw error;
  }
}
