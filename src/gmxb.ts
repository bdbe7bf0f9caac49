#!/usr/bin/env node
import { runWithinAddressLimit } from './restart.ts';

runWithinAddressLimit(__filename, () => void import('./command.js'));
