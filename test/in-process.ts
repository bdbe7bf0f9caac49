import { main } from '@gmxb/cli';
import { inThisThread } from '@gmxb/pricer';
import { vi } from 'vitest';

/** As `gmxb` in command.ts, but with no process to start and no code to compile again. It has no input and no threads. */
export async function inProcess(line, { cwd = '.' } = {}) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).flatMap((name) => [
    vi.spyOn(process[name], 'write').mockImplementation((text) => ((printed[name] += text), true)),
    vi.spyOn(process[name], 'on').mockReturnThis(),
  ]);
  const [before, listeners] = [process.cwd(), process.listeners('SIGINT')];
  process.chdir(cwd);
  try {
    await main(Array.isArray(line) ? line : line.split(' '), () => inThisThread);
    return { status: process.exitCode ?? 0, ...printed, json: () => JSON.parse(printed.stdout) };
  } finally {
    process.chdir(before);
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
    for (const listener of process.listeners('SIGINT'))
      if (!listeners.includes(listener)) process.off('SIGINT', listener);
  }
}
