/** The JSON Schemas of a scenario and a suite, from the fields that validate them. */
import { formsOf, keyOf, scenarioField, suiteField, type fields } from '@gmxb/model';
import {
  any,
  has,
  ifGiven,
  inAnyCase,
  not,
  NULL,
  SCENARIO_RULES,
  someItem,
  SUITE_RULES,
  word,
  type Schema,
} from './schema-rules.ts';

type Field = fields.Field<unknown>;
type Shape = Record<string, Field>;
/** The name of each schema that others refer to, by its text. */
type Definitions = Map<string, string>;

const IN_UNITS = '^\\s*[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?\\s*(%|[bB][pP][sS]?)?\\s*$';

/** A reference to the field's schema, which is defined once however many keys have it. */
function schemaOf(name: string, field: Field, definitions: Definitions): Schema {
  const text = JSON.stringify(
    field === scenarioField
      ? rootSchema(field, SCENARIO_RULES, definitions)
      : formSchema(name, keyOf(field).form, definitions),
  );
  if (!definitions.has(text)) {
    const namesakes = [...definitions.values()].filter((each) => each.startsWith(`${name}-`));
    definitions.set(text, `${name}-${namesakes.length + 1}`);
  }
  return { $ref: `#/definitions/${definitions.get(text)}` };
}

function formSchema(name: string, form: fields.Form, definitions: Definitions): Schema {
  const inner = (field: Field): Schema => schemaOf(name, field, definitions);
  switch (form.kind) {
    case 'number': {
      const { min: minimum, above: exclusiveMinimum, max: maximum, whole, among } = form.range;
      return any(
        { type: whole ? 'integer' : 'number', minimum, exclusiveMinimum, maximum, enum: among },
        { type: 'string', pattern: IN_UNITS, maxLength: 60 },
      );
    }
    case 'word':
      return any({ enum: form.choices }, word(...form.choices));
    case 'plain': {
      const text = { type: 'string', minLength: form.shortest, maxLength: form.longest };
      return any(...form.types.map((type) => (type === 'string' ? text : { type })));
    }
    case 'list':
      return {
        type: 'array',
        items: form.item && inner(form.item),
        minItems: form.shortest,
        maxItems: form.longest,
      };
    case 'record':
      // The entries need not be valid as they stand, but an editor can still complete them.
      return { type: 'object', additionalProperties: form.item && any(inner(form.item), {}) };
    case 'either':
      return any(...form.forms.map(inner));
    case 'section':
      return sectionSchema(form.shape, definitions);
  }
}

/** Editors complete `properties`. The patterns take the other spellings, and validators want them to match no property. */
function sectionSchema(shape: Shape, definitions: Definitions) {
  const keys = Object.entries(shape).map(([name, field]) => ({
    ...keyOf(field),
    name,
    value: any(schemaOf(name, field, definitions), NULL),
  }));
  const required = keys
    .filter(({ optional }) => !optional)
    // The first choice is a case of the second, and gives the plainer message.
    .map(({ name }) => any({ required: [name], properties: { [name]: not(NULL) } }, has(name)));
  return {
    type: 'object',
    properties: Object.fromEntries(
      keys.map(({ name, description, default: usual, value }) => [
        name,
        { description, default: usual, ...value },
      ]),
    ),
    patternProperties: Object.fromEntries(
      keys.map(({ name, value }) => [`^(?!${name}$)${inAnyCase(name)}$`, value]),
    ),
    // A curve's file may stand beside the removed keys of any other form of rate.
    additionalProperties: 'file' in shape && 'compounding' in shape && NULL,
    allOf: required.length > 0 ? required : undefined,
  };
}

function rootSchema(field: Field, rules: Schema[], definitions: Definitions): Schema {
  const [shape] = shapesOf([field]);
  const { properties, allOf = [], ...schema } = sectionSchema(shape, definitions);
  return { ...schema, properties: { $schema: {}, ...properties }, allOf: [...allOf, ...rules] };
}

const shapesOf = (fields: Field[]): Shape[] =>
  fields.flatMap(formsOf).flatMap((form) => (form.kind === 'section' ? [form.shape] : []));

/** The sections in which a cell's `set` changes the key that it names, and leaves the others. */
const SET_KEY_BY_KEY = ['', 'contract', 'holder', 'market', 'state'];

/** A cell's `set` may complete or mend its scenario, so each part of a scenario must be valid unless some cell sets it. */
function partsOfScenarios(path: string[], fields: Field[], definitions: Definitions): Schema[] {
  const dotted = path.join('.');
  const spelt = (keys: string[]): string => keys.map(inAnyCase).join('\\.');
  const whole = path.map((_, k) => `^${spelt(path.slice(0, k + 1))}$`);
  const within = path.length > 0 ? `^${spelt(path)}\\.` : '';
  const unlessSet = (patterns: string[], fits: Schema): Schema => {
    const each = ifGiven('scenarios', {
      type: 'object',
      additionalProperties: dotted ? ifGiven(dotted, fits) : fits,
    });
    const sets = patterns.map((pattern) => ({
      type: 'object',
      not: { propertyNames: not({ pattern }) },
    }));
    return sets.length > 0
      ? { if: not(has('cells', someItem(has('set', any(...sets))))), then: each }
      : each;
  };
  const choices = new Set(
    fields.map((field) => schemaOf(path.at(-1) ?? 'scenario', field, definitions)),
  );
  const valid = unlessSet([[...whole, within].join('|')], any(...choices));
  if (!SET_KEY_BY_KEY.includes(dotted)) return [valid];

  const shapes = shapesOf(fields);
  const keys = [...new Set(shapes.flatMap(Object.keys))];
  const known = {
    type: 'object',
    propertyNames: any(word(...keys), ...(dotted ? [] : [{ const: '$schema' }])),
  };
  const fieldsAt = (key: string) => shapes.flatMap((shape) => shape[key] ?? []);
  const parts = keys.flatMap((key) => partsOfScenarios([...path, key], fieldsAt(key), definitions));
  return [valid, unlessSet(whole, dotted ? known : any(known, NULL)), ...parts];
}

/** JSON with a line for each definition and rule. Indented in full, it would be three times as large. */
function byLines(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value))
    return `[\n${value.map((each) => byLines(each, depth - 1)).join(',\n')}\n]`;
  const lines = Object.entries(value as object).map(
    ([key, each]) => `${JSON.stringify(key)}: ${byLines(each, depth - 1)}`,
  );
  return `{\n${lines.join(',\n')}\n}`;
}

function document(title: string, field: Field, rules: Schema[]): string {
  const definitions: Definitions = new Map();
  const parts = field === suiteField ? partsOfScenarios([], [scenarioField], definitions) : [];
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title,
    ...rootSchema(field, [...rules, ...parts], definitions),
    definitions: Object.fromEntries(
      [...definitions].map(([text, name]) => [name, JSON.parse(text)]),
    ),
  };
  return `${byLines(schema, 2)}\n`;
}

export const SCENARIO_SCHEMA = document('A gmxb scenario', scenarioField, SCENARIO_RULES);
export const SUITE_SCHEMA = document('A gmxb suite', suiteField, SUITE_RULES);
