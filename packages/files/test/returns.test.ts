import { expect, test } from 'vitest';
import { readReturns } from '../src/returns-file.ts';

const read = (text) => readReturns({ name: 'path.csv', bytes: new TextEncoder().encode(text) });

test('a path is read below a title, in its own style, and nothing is left out in silence', async () => {
  expect(
    await read('My path\nFund;Note;Time (years)\n1.000,5;a;0\n980,25;b;0,5\nThe end\n'),
  ).toEqual({
    returns: [
      { time: 0, fund: 1000.5 },
      { time: 0.5, fund: 980.25 },
    ],
    warnings: [expect.stringContaining('not used: Note'), expect.stringContaining('line 5')],
  });
});

test.for([
  ['date,close\n0,1\n', 'expected the headings "time"'],
  ['time,fund,fund\n0,1,2\n', 'two columns named fund'],
  ['time (months),fund\n0,1\n', 'expected times in years'],
  ['time,fund\n0,1\n1,5%\n', 'line 3: found "5%"; expected an index level'],
  ['time,fund\n0,1\n1,\n', 'line 3: found ""'],
  ['time,fund\n0,1\n1,-0.2\n', 'above 0'],
  ['time,fund\n2031-03-14,1\n', 'line 2: found "2031-03-14"; expected years'],
])('%j is refused', ([text, reason]) => expect(read(text)).rejects.toThrow(reason));
