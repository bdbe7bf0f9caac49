/** The YAML of each bundled example, by name. The build writes it in. */
declare const BUNDLED_EXAMPLES: Record<string, string>;

export const EXAMPLES = new Map(Object.entries(BUNDLED_EXAMPLES));
export const FIRST_EXAMPLE = 'glwb-gbm';
