export const documentToDrawIn = (): unknown => document;
