#!/usr/bin/env node
import { stopIfNodeIsTooOld } from './node-version.js';
import { runPrecompiled } from './precompiled.ts';
import { runWithinAddressLimit } from './restart.ts';

stopIfNodeIsTooOld();
runWithinAddressLimit(__filename, () => {
  if (!runPrecompiled(__dirname, require)) void import('./command.js');
});
