import { bundle } from './bundle.js';
import { writeDeclarations } from './declarations.js';
import { install } from './install.js';

install();
await bundle();
await writeDeclarations();
