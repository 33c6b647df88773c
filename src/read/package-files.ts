import { fileURLToPath } from 'node:url';

/** The path of a file that ships with Pinakes, whatever the working folder. */
export const packagePath = (relative: string): string => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
