/**
 * The best sequence of actions along one path, exactly in the mean.
 *
 * The sequences are too many to try, and to leave any out would void the high bound. So a beam
 * search looks for the best, and is widened a random number of times. What each widening adds is
 * divided by the chance of getting that far (Rhee and Glynn 2015). A wide enough beam holds every
 * sequence, so the mean is the maximum over all of them. The constants here decide the noise and the
 * cost, and never the mean.
 */
import { pauseIfDue } from '@gmxb/pricer';

/** The chance of each further doubling. Below a half, the mean cost is finite. */
export const WIDEN = 1 / 4;

/** A sequence of actions up to some date. */
export interface Sequence {
  /** What it has earned, and an estimate of what it still will. */
  readonly rating: number;
  /** The size of the policy that the estimate is for. Above zero until it is over. */
  readonly stake: number;
  /** Once it is over, its rating is exact. */
  readonly over: boolean;
  /** Its continuations by one date. The first is the fitted policy's. */
  next(): readonly Sequence[];
  /** Whether the two have the same future. */
  meets(other: Sequence): boolean;
}

/** Which sequences go on from a date: the best `width`, of those that trail by no more than `doubt` times their stake. */
interface Beam {
  readonly width: number;
  readonly doubt?: number;
}

/** What the policy earns, and a `gap` that is never negative. Over a uniform `draw`, its mean is what the best sequence adds, whatever the first beam. */
export async function searchFrom(
  root: Sequence,
  draw: number,
  { width, doubt = Infinity }: Beam,
  signal?: AbortSignal,
): Promise<{ policy: number; gap: number }> {
  const known = new Map<Sequence, readonly Sequence[]>();
  let followed = root;
  while (!followed.over) {
    const next = followed.next();
    known.set(followed, next);
    [followed] = next;
  }

  let [most, gap] = [followed.rating, 0];
  for (let chance = 1; draw < chance; width *= 2, chance *= WIDEN) {
    let ended = -Infinity;
    for (let reached = [root]; reached.length > 0; await pauseIfDue(signal)) {
      reached.sort((a, b) => b.rating - a.rating);
      const lead = Math.max(reached[0].rating, ended);
      const beam: Sequence[] = [];
      for (const each of reached) {
        if (each.over) ended = Math.max(ended, each.rating);
        else if (lead - each.rating > (doubt * each.stake) / chance) continue;
        else if (beam.length < width && !beam.at(-1)?.meets(each)) beam.push(each);
      }
      reached = beam.flatMap((each) => known.get(each) ?? each.next());
    }
    gap += Math.max(ended - most, 0) / chance;
    most = Math.max(most, ended);
  }
  return { policy: followed.rating, gap };
}
