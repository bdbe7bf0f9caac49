#!/usr/bin/env node
import { compileCommand } from './compiled-command.ts';
import { runWithinAddressLimit } from './restart.ts';

runWithinAddressLimit(__filename, () => compileCommand(__dirname).run());
