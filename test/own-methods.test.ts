/** Users' own solvers and models, through the command and the library. */
import { execSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { benchmark, fairFee, price, sweep } from '../dist/index.js';
import * as nig from '../examples/own/nig.mjs';
import * as quadrature from '../examples/own/quadrature.mjs';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { GLWB, glwb, gmwb } from './scenarios.ts';
import { SLOW } from './slow.ts';

const folder = scratchFolder();
function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
const PLUGIN = ['--plugin', join(ROOT, 'examples/own/quadrature.mjs')];
const STATIC = gmwb({ 'holder.behaviour': 'static' });

test('the JavaScript example agrees with our method, and auto never picks it', async () => {
  const [mine] = quadrature.methods;
  for (const solve of [price, fairFee]) {
    const [own, ours] = [
      await solve(STATIC, { method: mine }),
      await solve(STATIC, { plugins: [quadrature] }),
    ];
    expect([own.method, ours.method]).toEqual(['quadrature', 'monotone-fourier']);
    expect(Math.abs((own.value ?? own.fee) - (ours.value ?? ours.fee))).toBeLessThan(
      own.error + ours.error,
    );
  }
  await expect(price(GLWB, { method: mine })).rejects.toThrow(
    'quadrature cannot price this: it needs',
  );
});

test.runIf(spawnSync('python3', ['-V']).status === 0)(
  'the Python example agrees with our method',
  async () => {
    const scenario = glwb({
      'holder.behaviour': 'static',
      'contract.ratchetEvery': 0,
      'holder.age': 80,
    });
    const solver = `py=python3 "${join(ROOT, 'examples/own/lifelong.py')}"`;
    const own = gmxb(['price', '-', '--solver', solver, '--method', 'py', '--json'], {
      input: JSON.stringify(scenario),
    }).json();
    expect(Math.abs(own.value - (await price(scenario)).value)).toBeLessThan(own.error);
  },
);

describe('a solver that goes wrong', () => {
  const onRequest = (body) => `process.stdin.on('data', () => { ${body} });`;
  test.each([
    ['crashes', onRequest('process.exit(3)'), 'ended with status 3'],
    [
      'hangs',
      onRequest(
        `require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => 0, 99)', __filename]); for (;;);`,
      ),
      'no answer in 2 s',
    ],
    ['babbles', onRequest(`console.log('hello')`), 'printed "hello"'],
    ['gives no number', onRequest(`console.log('{"value": null, "error": 0}')`), 'the value null'],
  ])('%s: the error names it, and no process is left', (name, code, message) => {
    const path = saved(`${name.split(' ')[0]}.cjs`, code);
    const { status, stderr } = gmxb([
      'price',
      'glwb-gbm',
      '--solver',
      `bad="${process.execPath}" "${path}"`,
      '--method',
      'bad',
      '--time-limit',
      '2',
    ]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(new RegExp(`The solver bad .*${message}`)),
    ]);
    if (process.platform === 'linux')
      expect(
        execSync('cat /proc/[0-9]*/cmdline 2>&1 || true', { encoding: 'latin1' }),
      ).not.toContain(path);
  });

  test('spoils no other method, and no other row', SLOW, async () => {
    const path = saved(
      'nan.mjs',
      `export const methods = [{ name: 'bad', price: () => ({ value: NaN, error: 0 }) }];`,
    );
    const { status, json } = gmxb([
      'compare',
      'gmwb-static',
      '--tolerance',
      '0.1',
      '--plugin',
      path,
      ...PLUGIN,
      '--json',
    ]);
    expect([status, json().results.length]).toEqual([1, 4]);
    expect(json().skipped).toContainEqual({
      method: 'bad',
      failed: true,
      reason: expect.stringContaining('NaN'),
    });

    const method = {
      name: 'shy',
      price: ({ contract }) => ({ value: contract.fee === 0.01 ? NaN : 7, error: 0 }),
    };
    const { rows } = await sweep(GLWB, { method, vary: { 'contract.fee': [0, 0.01, 0.02] } });
    expect(rows.map(({ value, problem }) => value ?? problem)).toEqual([
      7,
      expect.stringContaining('shy'),
      7,
    ]);
  });
});

describe("a user's own model", () => {
  const GAMMA = `export const models = [{
    name: 'variance-gamma',
    keys: ['volatility', 'skew', 'kurtosis'],
    exponent({ re, im }, { volatility, skew, kurtosis: k }) {
      const half = (k * volatility ** 2) / 2;
      const [x, y] = [1 - k * skew * re - half * (re * re - im * im), -k * skew * im - 2 * half * re * im];
      return { re: -Math.log(Math.hypot(x, y)) / k, im: -Math.atan2(y, x) / k };
    },
  }];`;
  const scenario = {
    ...GLWB,
    contract: {
      type: 'glwb',
      withdrawalRate: 0.05,
      fee: 0.012,
      bonus: 0.05,
      ratchetEvery: 1,
      surrenderCharge: [0.06, 0.05, 0.04, 0.03, 0.02, 0.01],
    },
    market: {
      rate: 0.04,
      fund: { model: 'variance-gamma', volatility: 0.16, skew: -0.14, kurtosis: 0.17 },
    },
  };

  test.each(['monotone-fourier', 'fourier-transform'])(
    'has its reference value by %s, on threads',
    SLOW,
    (method) => {
      const flags = [
        '--plugin',
        saved('gamma.mjs', GAMMA),
        '--method',
        method,
        '--threads',
        '2',
        '--json',
      ];
      const { rows } = gmxb(['sweep', '-', '--vary', 'contract.fee=0.01:0.016:0.001', ...flags], {
        input: JSON.stringify(scenario),
      }).json();
      expect(Math.abs(rows[2].value - 99.25695)).toBeLessThan(rows[2].error + 0.0003);
    },
  );

  test('tends to GBM as its tails thin, and is unknown without its plugin', async () => {
    const thin = {
      ...GLWB,
      market: { rate: 0.04, fund: { model: 'nig', alpha: 1000, beta: 0, delta: 40 } },
    };
    expect((await price(thin, { plugins: [nig] })).value).toBeCloseTo((await price(GLWB)).value, 2);
    await expect(price(thin)).rejects.toThrow('"nig" is not known');
  });
});

test('a benchmark measures the true error, and exposes one that is understated', SLOW, async () => {
  const truth = (await price(STATIC, { tolerance: 1e-5 })).value;
  const method = {
    name: 'biased',
    price: (_, { tolerance }) => ({ value: truth + 0.05, error: tolerance }),
  };
  const { rows, warnings, reference } = await benchmark(STATIC, {
    plugins: [{ methods: [method] }],
    method: 'biased',
    budget: 8,
  });
  expect(rows.length).toBeGreaterThan(2);
  for (const { trueError } of rows)
    expect(Math.abs(trueError - 0.05)).toBeLessThan(reference.error + 1e-5);
  expect(warnings).toEqual([expect.stringContaining('biased is further')]);

  const plot = join(folder, 'work.svg');
  expect(
    gmxb(['benchmark', 'gmwb-static', '--budget', '4', '--plot', plot, ...PLUGIN]).status,
  ).toBe(0);
  expect(readFileSync(plot, 'utf8')).toContain('True error');
});
