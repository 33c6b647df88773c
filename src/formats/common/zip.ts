import { crc32 } from 'node:zlib';
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { ContentError, error, startOf } from '../../model/diagnostic.js';
import { LIMITS } from '../../model/limits.js';
import type { SourceFile } from './decode.js';

const MOST_MEMBERS = 20_000;

/** How a pre-2007 Office file begins, and also a newer one that has a password. */
const COMPOUND_FILE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

/** A ZIP archive, such as a DOCX or XLSX file. Nothing is unpacked until it is asked for by name. */
export interface Zip {
  /** A member's bytes, whatever the case of its name; nothing if there is no such member. */
  read(name: string): Uint8Array | undefined;
}

const normalName = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/** fflate neither checks nor reveals a member's checksum, so we look for ours among the archive's bytes. */
function hasChecksumOf(member: Uint8Array, archive: Buffer): boolean {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32LE(crc32(member));
  return archive.lastIndexOf(checksum) >= 0;
}

/**
 * Opens an archive. `kind` names what the file should be, as in `a Word document (.docx)`.
 * This and `read` throw a `ContentError` when the file is damaged, or when more than `limit` bytes in all are unpacked.
 */
export function openZip({ file, bytes }: SourceFile, kind: string, limit: number = LIMITS.fileBytes): Zip {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const saveAgain = `Open it in the program that made it, and save it as ${kind}`;
  const refusal = (code: string, message: string, remedy: string): ContentError =>
    new ContentError([error(startOf(file), { code, message, remedy })]);
  const damaged = (): ContentError => refusal('archive', `this file is damaged, or is not ${kind}`, `${saveAgain}.`);
  const tooLarge = (message: string): ContentError => refusal('limit', message, 'Divide it into smaller files.');
  const unzip = (filter: (member: UnzipFileInfo) => boolean): Uint8Array[] => {
    try {
      return Object.values(unzipSync(bytes, { filter }));
    } catch (thrown) {
      throw thrown instanceof ContentError ? thrown : damaged();
    }
  };

  if (archive.subarray(0, COMPOUND_FILE.length).equals(COMPOUND_FILE)) {
    throw refusal('archive', 'this file has a password, or is in an older format', `${saveAgain}, with no password.`);
  }
  const members: UnzipFileInfo[] = [];
  unzip((member) => {
    if (members.push(member) > MOST_MEMBERS) throw tooLarge(`this file has more than ${MOST_MEMBERS} parts`);
    return false;
  });
  const names = members.map(({ name }) => normalName(name));

  let unpacked = 0;
  return {
    read(name) {
      const index = names.indexOf(normalName(name));
      const member = members[index];
      if (!member) return undefined;
      unpacked += Math.max(member.originalSize, member.size);
      if (unpacked > limit) throw tooLarge(`this file unpacks to more than ${Math.ceil(limit / 2 ** 20)} MB`);
      let position = 0;
      const [content] = unzip(() => position++ === index);
      if (content?.length !== member.originalSize || !hasChecksumOf(content, archive)) throw damaged();
      return content;
    },
  };
}
