#!/usr/bin/env node
void import('./command.js');
