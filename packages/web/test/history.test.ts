import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changed, historyOf, moved } from '../src/scenario/history.ts';

const after = (edits) =>
  edits.reduce(
    (history, [control, time], k) => changed(history, { text: `${k + 1}` }, control, time),
    historyOf({ text: '0' }),
  );

test('typing in one box is one step, until a pause or another box', () => {
  const { sources, at } = after([
    ['fee', 0],
    ['fee', 300],
    ['fee', 5000],
    ['age', 5100],
    [undefined, 5200],
    [undefined, 5200],
  ]);
  expect(sources.slice(0, at).map(({ text }) => text)).toEqual(['0', '2', '3', '4', '5']);
});

test('Undo leads back to the start, and Redo to the end', () => {
  const edit = fc.tuple(fc.constantFrom('fee', 'YAML', undefined), fc.nat(3000));
  const holds = (edits) => {
    const start = edits.reduce((history) => moved(history, -1), after(edits));
    expect(start.sources[start.at].text).toBe('0');
    const end = edits.reduce((history) => moved(history, 1), start);
    expect(end.sources[end.at].text).toBe(`${edits.length}`);
  };
  fc.assert(fc.property(fc.array(edit), holds), { seed: 1 });
});
