#!/usr/bin/env node
import { main } from '@gmxb/cli';

await main(process.argv.slice(2));
