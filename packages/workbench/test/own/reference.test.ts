import { validateScenario } from '@gmxb/model';
import { describe, expect, test } from 'vitest';
import { METHODS, price } from '../../src/index.ts';
import * as literature from './literature.ts';
import { loaded, SLOW } from './loaded.ts';
import cases from './reference.json';

const QUICK = ['capped-gmab, optimal', 'buffered, optimal'];

describe.for(cases)('$name', ({ name, scenario, reference, referenceError }) => {
  const methods = METHODS.filter((method) => method.name !== 'penalty-fd').filter(
    (method) => name !== 'three-bases' || method.family === 'Monte Carlo',
  );
  for (const method of methods)
    test(`by ${method.name}`, QUICK.includes(name) && method === METHODS[0] ? {} : SLOW, () =>
      loaded(literature, async () => {
        const { value, error } = await price(validateScenario(scenario), { method: method.name });
        // A 95% interval misses now and then, and twice its width hardly ever does.
        const bound = (method.family === 'Monte Carlo' ? 2 : 1) * error + referenceError;
        expect(Math.abs(value - reference)).toBeLessThanOrEqual(bound);
      }),
    );
});
