/** Scenarios and suites with a few random changes, each of which may or may not leave them valid. */
import { fields, formsOf, keyOf, scenarioField, suiteField } from '@gmxb/model';

const JUNK = [null, true, '', 'x', 'x'.repeat(201), -1, 0, 0.5, 3, 1e20, '5 BP', [], [[]], [1], {}];

/** `draw(n)` is a whole number below n. */
export function changes(draw, files) {
  const pick = (choices) => choices[draw(choices.length)];
  const respelt = (word) => pick([word.toUpperCase(), word.toLowerCase(), ` ${word}`]);

  function numberIn({ min, above, max, whole }) {
    const least = min ?? above;
    const inside = least + ((Math.min(max, least + 100) - least) * draw(100)) / 100;
    const usual = whole ? Math.round(inside) : inside;
    return draw(3)
      ? usual
      : pick([least, max, least - 1, max + 1, inside, `${usual}`, `${100 * usual}%`]);
  }

  function valueOf(field) {
    const form = pick(formsOf(field));
    switch (form?.kind) {
      case 'number':
        return numberIn(form.range);
      case 'word':
        return draw(4) ? pick(form.choices) : respelt(pick(form.choices));
      case 'plain':
        return form.types[0] === 'boolean' ? draw(2) > 0 : pick(['1', ...files]);
      case 'list':
        return Array.from({ length: draw(3) }, () => valueOf(form.item));
      case 'section':
        return Object.fromEntries(
          Object.entries(form.shape)
            .filter(([, each]) => !keyOf(each).optional || draw(4) === 0)
            .map(([key, each]) => [key, valueOf(each)]),
        );
      default:
        return {};
    }
  }

  /** Changes one value somewhere in `value`, or all of it. */
  function changed(value, field) {
    const forms = formsOf(field);
    if (field === suiteField || field === scenarioField || draw(6) > 0) {
      const lists = forms.filter(({ item }) => item);
      const places = Object.keys(Object(value));
      if (
        typeof value === 'object' &&
        places.length > 0 &&
        lists.length > 0 &&
        (Array.isArray(value) || lists[0].kind === 'record')
      ) {
        const [copy, place] = [structuredClone(value), pick(places)];
        return Object.assign(copy, { [place]: changed(value[place], pick(lists).item) });
      }
      const shapes = forms.flatMap(({ shape }) => shape ?? []);
      if (fields.isRecord(value) && shapes.length > 0) return withKeyChanged(value, shapes);
    }
    return draw(5) ? valueOf(field) : pick(JUNK);
  }

  function withKeyChanged(section, shapes) {
    const fit = (shape) => Object.keys(section).filter((key) => key in shape).length;
    const shape = draw(8) ? shapes.toSorted((a, b) => fit(b) - fit(a))[0] : pick(shapes);
    const key = pick(Object.keys(shape));
    const { [key]: old, ...others } = section;
    const change = draw(20);
    if (change < 2) return others;
    if (change === 2) return { ...others, [key]: null };
    if (change === 3) return { ...section, [pick(['$schema', `${key}s`])]: 'x' };
    if (change < 6) return { ...others, [respelt(key)]: old ?? valueOf(shape[key]) };
    return { ...section, [key]: changed(old, shape[key]) };
  }

  const repeated = (value, field) =>
    Array.from({ length: 1 + draw(3) }).reduce((each) => changed(each, field), value);

  /** A suite in which a cell's `set` supplies one key of the scenario, which the scenario lacks or has wrong. */
  function suiteOf(scenario) {
    const part = pick(Object.keys(scenario));
    const key = pick(Object.keys(scenario[part]));
    const { [key]: value, ...others } = scenario[part];
    const partial = { ...scenario, [part]: draw(2) ? others : { ...others, [key]: pick(JUNK) } };
    const cell = { scenario: 'a', quantity: 'value', published: 100 };
    const suite = draw(2)
      ? { scenarios: { a: scenario, b: scenario }, cells: [cell] }
      : { scenarios: { a: partial }, cells: [{ ...cell, set: { [`${part}.${key}`]: value } }] };
    return { tolerance: 0.1, ...suite };
  }

  return {
    scenario: (start) => repeated(start, scenarioField),
    suite: (start) => repeated(suiteOf(start), suiteField),
  };
}
