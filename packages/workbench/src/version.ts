import manifest from '../../../package.json' with { type: 'json' };

/** Of gmxb. */
export const version: string = manifest.version;
