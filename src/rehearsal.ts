/** The build runs one command through this, to save the bytecode of all that it used. */
import { compileCommand } from './compiled-command.ts';

const command = compileCommand(process.cwd());
process.once('exit', () => command.save());
command.run();
