import { bundle } from './bundle.js';
import { install } from './install.js';

install();
await bundle();
