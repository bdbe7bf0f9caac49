/** The published schemas, checked by a validator that is not ours. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parseYaml } from '../packages/files/src/index.ts';
import { ROOT } from './command.ts';
import { GLWB } from './scenarios.ts';

const read = (path) => parseYaml(readFileSync(join(ROOT, path), 'utf8'), path);
const [scenario, suite] = ['scenario', 'suite'].map((name) =>
  new Ajv({ allowUnionTypes: true }).compile(read(`schemas/${name}.json`)),
);

test.each(readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.yaml')))(
  'the example %s fits',
  (name) => expect(scenario(read(`examples/${name}`))).toBe(true),
);

test.each(['examples/own/luo-shevchenko.yaml', 'experiments/gudkov/suite.json'])(
  'the suite %s fits',
  (path) => expect(suite(read(path))).toBe(true),
);

test.each([
  { contrct: 42 },
  { ...GLWB, holder: { behaviour: 'lazy' } },
  { ...GLWB, holder: { age: -1 } },
])('%j does not fit', (data) => expect(scenario(data)).toBe(false));
