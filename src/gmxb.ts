#!/usr/bin/env node
import { stopIfNodeIsTooOld } from './node-version.js';
import { runWithinAddressLimit } from './restart.ts';

stopIfNodeIsTooOld();
runWithinAddressLimit(__filename, () => void import('./command.js'));
