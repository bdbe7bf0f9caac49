#!/usr/bin/env node
import { compileCommand } from './compiled-command.ts';

compileCommand(__dirname).run();
