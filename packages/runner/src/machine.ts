import { arch, availableParallelism, cpus } from 'node:os';

export const machine = (): string =>
  `${cpus().at(0)?.model.trim() ?? arch()}, ${availableParallelism()} cores, Node ${process.versions.node}`;
