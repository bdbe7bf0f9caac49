import { main } from '@gmxb/cli';
import { runnerWith } from './threads.ts';

void main(process.argv.slice(2), runnerWith);
