import { expect, test } from 'vitest';
import { openWorkspace } from '../src/kernels.ts';
import { sharedList } from '../src/shared-list.ts';
import { joinTeam, withTeam } from '../src/team.ts';

/** Each round adds its number to every entry, so a part done twice or never shows in the sums. */
async function program(team) {
  const sums = team.take(101);
  const list = sharedList(team, sums.length);
  for (let round = 1; round <= 10; round++)
    for (const [from, to] of team.share(sums.length, round % 2 === 0))
      for (let k = from; k < to; k++) sums[k] += round;
  for (const [from, to] of team.share(sums.length))
    for (let k = from; k < to; k++) list.put(k, new Float64Array(k).fill(sums[k]));
  team.dismissHelpers();
  return list.kept();
}
const EXPECTED = Array.from({ length: 101 }, (_, k) => new Float64Array(k).fill(55));

test('helpers that never start, or fail to, are not missed', async () => {
  expect(await withTeam(program, 4, () => new Promise(() => {}))).toEqual(EXPECTED);
  expect(await withTeam(program, 4, () => Promise.reject(new Error('No thread.')))).toEqual(
    EXPECTED,
  );
});

test('a helper that comes after the end touches nothing', async () => {
  let membership;
  await withTeam(program, 2, async (sent) => void (membership = sent));
  let ran = false;
  await joinTeam(membership, async () => void (ran = true));
  expect(ran).toBe(false);
});

test("a helper's failure becomes the solve's", async () => {
  const fail = (membership) => joinTeam(membership, () => Promise.reject(new Error('No memory.')));
  const patient = async (team) => (await Promise.resolve(), program(team));
  await expect(withTeam(patient, 2, fail)).rejects.toThrow('No memory.');
});

test('a workspace grows without moving, and is clean when it is used again', () => {
  const space = openWorkspace();
  const small = space.take(3).fill(7);
  const large = space.take(5e6);
  space.fill(large.byteOffset, 1, large.length);
  space.copy(large.byteOffset, small.byteOffset, 3);
  expect([...large.subarray(2, 4), large.at(-1)]).toEqual([7, 1, 1]);
  space.close();
  expect(openWorkspace()).toBe(space);
  expect(space.take(6e6).some((value) => value !== 0)).toBe(false);
});
