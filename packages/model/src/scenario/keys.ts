/** What a field says of itself. */
import { FORMS, type Field, type Form } from './fields.ts';

interface Definition {
  readonly type: string;
  readonly innerType?: Field<unknown>;
  readonly defaultValue?: unknown;
  readonly in?: Field<unknown>;
  readonly out?: object;
}

export interface Key {
  readonly form: Form;
  readonly optional?: boolean;
  readonly default?: unknown;
  readonly description?: string;
}

export function keyOf(field: Field<unknown>): Key {
  const { innerType, type, defaultValue, in: first, out = {} } = field.def as Definition;
  const form = FORMS.get(out);
  const inner = form ? { form } : keyOf((innerType ?? first) as Field<unknown>);
  return {
    ...inner,
    ...(innerType && { optional: true }),
    ...(type === 'default' && { default: defaultValue }),
    ...(field.description && { description: field.description }),
  };
}

/** Every form that a field may take, with none that is only a choice among others. */
export function formsOf(field: Field<unknown> | undefined): Exclude<Form, { kind: 'either' }>[] {
  const form = field && keyOf(field).form;
  if (!form) return [];
  return form.kind === 'either' ? form.forms.flatMap(formsOf) : [form];
}
