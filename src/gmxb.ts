#!/usr/bin/env node
import { main } from '@gmxb/cli';
import { runnerWith } from './threads.ts';

await main(process.argv.slice(2), runnerWith);
