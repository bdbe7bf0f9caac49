/** What sweeps and portfolios share: plain options that can travel, and tasks run in parallel. */
import { fields, InputError, matchWord } from '@gmxb/model';
import { inParallel, inThisThread, pauseIfDue, type RunOptions, type Task } from '@gmxb/pricer';
import { nameOf, ownMethods } from '../methods/methods.ts';
import { LOCAL_OPTIONS, optionsBut, type PriceOptions } from '../methods/request.ts';

/** The options that a part of the work needs. A worker applies this too, since a job may come from anywhere. */
export const portable = (options: unknown): PriceOptions =>
  optionsBut(LOCAL_OPTIONS, fields.isRecord(options) ? options : {});

/** For the parts of a batch. A user's own method keeps them in this thread; any other needs no plugin. */
export function forParts(given: PriceOptions) {
  const own = ownMethods(given).map(({ name }) => name);
  return matchWord(nameOf(given), own)
    ? { options: portable(given), runner: inThisThread }
    : { options: portable({ ...given, plugins: undefined }), runner: given.runner };
}

export async function runAll<Input, Output>(
  task: Task<Input, Output>,
  inputs: readonly Input[],
  { runner = inThisThread, signal, onProgress }: RunOptions,
): Promise<Output[]> {
  const outputs: Output[] = [];
  let done = 0;
  await inParallel(inputs.length, runner.width, async (index) => {
    await pauseIfDue(signal);
    onProgress?.({
      stage: `${task.name}: part ${done + 1} of ${inputs.length}`,
      fraction: done / inputs.length,
    });
    outputs[index] = await runner.run(task, inputs[index], signal);
    done++;
  });
  return outputs;
}

/** The message of a refusal, on one line. Any other error goes on up. */
export function problemOf(error: unknown): string {
  if (error instanceof InputError) return error.message.replaceAll('\n', ' ');
  throw error;
}
