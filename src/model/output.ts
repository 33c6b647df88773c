export type FileContent = string | Uint8Array;

/** Files by their path under the output folder, with `/` between names. Each is made only when asked for. */
export type Output = ReadonlyMap<string, () => FileContent>;

/** Tells how far a long step has come. */
export type Progress = (step: string, done: number, total: number) => void;

/** The list, kept in an output folder, of the files that builds wrote there. */
export const MANIFEST = '.pinakes-files';

/** The names in such a list. Git may have given it Windows line ends. */
export const listedIn = (manifest: string): string[] => manifest.split(/[\r\n\ufeff]+/).filter(Boolean);
