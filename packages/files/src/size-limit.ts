import { InputError } from '@gmxb/model';

export const tooLarge = (path: string, megabytes: number): InputError =>
  new InputError(`Cannot read ${path}: it is over the limit of ${megabytes} MB.`);
