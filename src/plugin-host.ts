/**
 * Runs one method of a plugin as a program: a request on each line of input, and an answer on each
 * line of output. Without a method's name, it answers with what the plugin holds.
 */
import { createInterface } from 'node:readline';
import { Worker } from 'node:worker_threads';
import { InputError, messageOf, type Scenario } from '@gmxb/model';
import {
  addsToScenarios,
  answerOf,
  checkedAnswer,
  checkedPlugin,
  type OwnMethod,
  type OwnRequest,
} from '@gmxb/workbench';

const [url, where, name] = process.argv.slice(2);
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);
const answer = (reply: object): Promise<unknown> =>
  new Promise((written) => write(`${JSON.stringify(reply)}\n`, written));

async function refuse(failure: string): Promise<never> {
  await answer({ failure });
  process.exit();
}

/** What scenarios may name is loaded on threads too. Only a wait matters here, since a thread reports its own errors. */
function loadedOnThread(): Promise<unknown> {
  const code = `process.exitCode = 1; import(${JSON.stringify(url)}).finally(() => process.exit(0));`;
  return new Promise((loaded) =>
    new Worker(code, { eval: true })
      .on('error', loaded)
      .on('exit', (status) => status || loaded(0)),
  );
}

process.once('beforeExit', () => void refuse(`${where}: it waits for ever as it loads.`));
const plugin = await import(url)
  .then((module) => checkedPlugin(module, where))
  .catch((error: unknown) =>
    refuse(
      error instanceof InputError
        ? error.message
        : `${where}: it cannot be loaded: ${messageOf(error)}${/'export'|import statement/.test(messageOf(error)) ? '. Node takes it for CommonJS here, so name it .mjs.' : ''}`,
    ),
  );
const { methods } = plugin;
if (name === undefined) {
  if (addsToScenarios(plugin)) await loadedOnThread();
  await answer({
    methods: methods.map((each) => each.name),
    addsToScenarios: addsToScenarios(plugin),
  });
  process.exit();
}

const method = methods.find((each) => each.name === name) as OwnMethod;
const { signal } = new AbortController();
for await (const line of createInterface({ input: process.stdin })) {
  const { id, scenario, ...request } = JSON.parse(line) as Omit<OwnRequest, 'options'> & {
    id: string;
    scenario: Scenario;
  };
  let reply: object;
  try {
    reply = checkedAnswer(await answerOf(method, scenario, { options: {}, ...request, signal }));
  } catch (error) {
    reply = { failure: `failed: ${messageOf(error)}` };
  }
  await answer({ ...reply, id });
}
process.exit();
