/** A browser has neither Node's threads nor a queue. */
export const machine = (): string => `${navigator.hardwareConcurrency} cores, in a browser`;
