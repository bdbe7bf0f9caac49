import { expect, test } from 'vitest';
import { stretchedAxis } from '@gmxb/grid';
import { fundProcess } from '@gmxb/model';
import { withTeam } from '@gmxb/numerics';
import { KOU } from '../../../../test/scenarios.ts';
import { jumpTermOn } from '../src/jump-term.ts';

test('a timer can stop the jump term while it builds its matrix on a fine axis', async () => {
  const axis = stretchedAxis(0.3, 0.002, 3000, true);
  const stopped = withTeam(async (team) => {
    const mesh = { axis, accounts: axis.accounts, variances: [0.04], rates: [0.04], team };
    const jumpOver = jumpTermOn(mesh, fundProcess(KOU).jumps, AbortSignal.timeout(1));
    await jumpOver(team.take(axis.accounts.length), 1);
  });
  await expect(stopped).rejects.toThrow(/timeout/);
});
