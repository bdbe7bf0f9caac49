/** Writes the JSON Schemas and the types of inputs, from the fields that validate them. With --check, only compares. */
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { keyOf, scenarioField, suiteField, type Field, type fields } from '@gmxb/model';
import { SCENARIO_SCHEMA, SUITE_SCHEMA } from './json-schemas.ts';

function propertyOf([name, field]: [string, Field<unknown>]): string {
  const { form, optional, description, default: usual } = keyOf(field);
  if (!description) throw new Error(`The key ${name} has no description.`);
  const byDefault = usual === undefined ? '' : ` Default: ${JSON.stringify(usual)}.`;
  return `/** ${description}${byDefault} */\nreadonly ${name}${optional ? '?' : ''}: ${formType(form)}${optional ? ' | null' : ''};`;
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
    case 'section':
      return `{\n${Object.entries(form.shape).map(propertyOf).join('\n')}\n}`;
  }
}

const FILES = {
  'schemas/scenario.json': SCENARIO_SCHEMA,
  'schemas/suite.json': SUITE_SCHEMA,
  'src/inputs.generated.ts': `// Made by "npm run schemas" from the fields in packages/model. Do not edit.

/** A number, which may also be written as "5%" or "149bp". */
export type Amount = number | \`\${number}\${'' | ' '}\${'' | '%' | 'bp' | 'bps'}\`;

/** A scenario as it is written: a contract, its holder and a market. */
export interface ScenarioInput ${formType(keyOf(scenarioField).form)}

/** A paper as data, for \`reproduce\`. */
export interface SuiteInput ${typeOf(suiteField)}`,
};

for (const [filepath, source] of Object.entries(FILES)) {
  const text = filepath.endsWith('.json')
    ? source
    : await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (readFileSync(filepath, 'utf8').replaceAll('\r', '') !== text)
    throw new Error(`${filepath} is out of date. Run "npm run schemas".`);
}
