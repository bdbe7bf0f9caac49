/** A browser has no disk, so a path is refused when it comes to be read. */
import { InputError } from '@gmxb/model';
import type * as Disk from './disk.ts';

export const folderOf: typeof Disk.folderOf = () => '.';
export const pathIn: typeof Disk.pathIn = (...parts) => parts[parts.length - 1];
export const isFile: typeof Disk.isFile = () => false;
export const watchReads: typeof Disk.watchReads = () => Promise.resolve({ stop: () => [] });

export const readBytes: typeof Disk.readBytes = (path) =>
  Promise.reject(
    new InputError(
      `Cannot read ${path}: a browser has no files. Put the numbers in the scenario itself; readMortality({ name, bytes }) gives those of a table.`,
    ),
  );
