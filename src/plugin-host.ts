/** Runs one method of a plugin as a program: a request on each line of input, and an answer on each line of output. */
import { createInterface } from 'node:readline';
import { messageOf, type Scenario } from '@gmxb/model';
import {
  answerOf,
  checkedAnswer,
  checkedPlugin,
  type OwnMethod,
  type OwnRequest,
} from '@gmxb/workbench';

const [url, name] = process.argv.slice(2);
const answer = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

const { methods } = checkedPlugin(await import(url), name);
const method = methods.find((each) => each.name === name) as OwnMethod;
const { signal } = new AbortController();

for await (const line of createInterface({ input: process.stdin })) {
  const { scenario, ...request } = JSON.parse(line) as OwnRequest & { scenario: Scenario };
  let reply: object;
  try {
    reply = checkedAnswer(await answerOf(method, scenario, { ...request, signal }));
  } catch (error) {
    reply = { failure: `failed: ${messageOf(error)}` };
  }
  answer(`${JSON.stringify(reply)}\n`);
}
process.exit();
