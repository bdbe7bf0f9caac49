/** What a build offers to programs: its exports, its flags and the fields of its JSON. */

/** Every path to a value, with its type. The entries of a list share their paths. */
export function fieldsOf(data, path = '') {
  if (!(data instanceof Object)) return [`${path}: ${typeof data}`];
  const inner = Object.entries(data).flatMap(([key, value]) =>
    fieldsOf(value, Array.isArray(data) ? `${path}[]` : `${path}.${key}`),
  );
  return [...new Set(inner)];
}

export const flagsIn = (help) => [...new Set(help.match(/(?<=^ +(?:-\w, )?)--[\w-]+/gm))];
