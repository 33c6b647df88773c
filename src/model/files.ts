/** `skipped` is a file that nothing uses and no rule covers, which earns a warning. */
export type FileStatus = 'read' | 'published' | 'ignored' | 'skipped';

/** What became of a file in the content folder, or of a folder that was passed over whole. */
export interface FileUse {
  readonly file: string;
  readonly status: FileStatus;
  /** What it was read as, or the rule by which it is ignored. */
  readonly reason: string;
}

/** What a reader needs of the account of a folder's files. */
export interface FileMarks {
  readonly folder: string;
  mark(path: string, status: FileStatus, reason: string): void;
}
