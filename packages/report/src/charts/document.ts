import { parseHTML } from 'linkedom';

/** For the plotting library to make its elements in. */
export const documentToDrawIn = (): unknown =>
  (parseHTML('<html></html>') as { document: unknown }).document;
