/** Writes the JSON Schemas and the types of inputs, from the fields that validate them. With --check, only compares. */
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { keyOf, scenarioField, suiteField, type Field, type fields, type Key } from '@gmxb/model';

function keysOf(shape: Record<string, Field<unknown>>): [string, Key][] {
  const keys = Object.entries(shape).map(([name, field]): [string, Key] => [name, keyOf(field)]);
  const bare = keys.find(([, key]) => !key.description);
  if (bare) throw new Error(`The key ${bare[0]} has no description.`);
  return keys;
}

const IN_UNITS = '^\\s*[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?\\s*(%|bps?)?\\s*$';

function schemaOf(field: Field<unknown>): object {
  const { form, description, default: usual } = keyOf(field);
  return { description, default: usual, ...formSchema(form) };
}

function formSchema(form: fields.Form): object {
  switch (form.kind) {
    case 'number': {
      const { min: minimum, above: exclusiveMinimum, max: maximum, whole } = form.range;
      return {
        type: [whole ? 'integer' : 'number', 'string'],
        minimum,
        exclusiveMinimum,
        maximum,
        pattern: IN_UNITS,
      };
    }
    case 'word':
      return { enum: form.choices };
    case 'plain':
      return { type: form.types };
    case 'list':
      return { type: 'array', items: form.item && schemaOf(form.item) };
    case 'record':
      return { type: 'object', additionalProperties: form.item && schemaOf(form.item) };
    case 'either':
      return { anyOf: form.forms.map(schemaOf) };
    case 'section':
      return {
        type: 'object',
        properties: Object.fromEntries(
          Object.entries(form.shape).map(([name, each]) => [name, schemaOf(each)]),
        ),
        required: keysOf(form.shape).flatMap(([name, { optional }]) => (optional ? [] : [name])),
        additionalProperties: false,
      };
  }
}

function typeOf(field?: Field<unknown>): string {
  if (!field) return 'unknown';
  if (field === scenarioField) return 'ScenarioInput';
  return formType(keyOf(field).form);
}

function formType(form: fields.Form): string {
  switch (form.kind) {
    case 'number':
      return 'Amount';
    case 'word':
      return form.choices.map((choice) => `'${choice}'`).join(' | ');
    case 'plain':
      return form.types.join(' | ');
    case 'list':
      return `readonly (${typeOf(form.item)})[]`;
    case 'record':
      return `Readonly<Record<string, ${typeOf(form.item)}>>`;
    case 'either':
      return form.forms.map(typeOf).join(' | ');
    case 'section': {
      const lines = keysOf(form.shape).map(
        ([name, { form: own, optional, description, default: usual }]) => {
          const byDefault = usual === undefined ? '' : ` Default: ${JSON.stringify(usual)}.`;
          return `/** ${description}${byDefault} */\nreadonly ${name}${optional ? '?' : ''}: ${formType(own)}${optional ? ' | null' : ''};`;
        },
      );
      return `{\n${lines.join('\n')}\n}`;
    }
  }
}

function document(title: string, field: Field<unknown>): string {
  const { properties, ...schema } = schemaOf(field) as { properties: object };
  return JSON.stringify({
    $schema: 'http://json-schema.org/draft-07/schema#',
    title,
    ...schema,
    properties: { $schema: { type: 'string' }, ...properties },
  });
}

const FILES = {
  'schemas/scenario.json': document('A gmxb scenario', scenarioField),
  'schemas/suite.json': document('A gmxb suite', suiteField),
  'src/inputs.generated.ts': `// Made by "npm run schemas" from the fields in packages/model. Do not edit.

/** A number, which may also be written as "5%" or "149bp". */
export type Amount = number | \`\${number}\${'' | ' '}\${'' | '%' | 'bp' | 'bps'}\`;

/** A scenario as it is written: a contract, its holder and a market. */
export interface ScenarioInput ${formType(keyOf(scenarioField).form)}

/** A paper as data, for \`reproduce\`. */
export interface SuiteInput ${typeOf(suiteField)}`,
};

for (const [filepath, source] of Object.entries(FILES)) {
  const text = await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (readFileSync(filepath, 'utf8').replaceAll('\r', '') !== text)
    throw new Error(`${filepath} is out of date. Run "npm run schemas".`);
}
