import { createReadStream } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createInflateRaw } from 'node:zlib';

// The artifact client's own unzip library never returns from an archive that is cut short, and inflates all that it
// passes.

/** Each record's signature and fixed length, from the format's APPNOTE. */
const END = { signature: 0x06054b50, bytes: 22 };
const LISTING = { signature: 0x02014b50, bytes: 46 };
const HEADER = { signature: 0x04034b50, bytes: 30 };
const LONGEST_COMMENT = 0xffff;
const DIRECTORY_BYTES = 16 * 1024 * 1024;
const STORED = 0;

/** A file in a zip archive. */
export interface ZipEntry {
  name: string;
  open(): Promise<Readable>;
}

/** The files that a zip archive lists. It does not know Zip64, which starts at 4 GiB or 65,535 files. */
export async function listZip(path: string): Promise<ZipEntry[]> {
  const directory = await withFile(path, readDirectory);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < directory.length; ) {
    const listing = expectRecord(directory.subarray(at), LISTING);
    const nameEnd = LISTING.bytes + listing.readUInt16LE(28);
    entries.push({ name: listing.toString('utf8', LISTING.bytes, nameEnd), open: () => openEntry(path, listing) });
    at += nameEnd + listing.readUInt16LE(30) + listing.readUInt16LE(32);
  }
  return entries;
}

async function readDirectory(file: FileHandle): Promise<Buffer> {
  const { size } = await file.stat();
  const tail = await readAt(file, Math.max(0, size - END.bytes - LONGEST_COMMENT), END.bytes + LONGEST_COMMENT);
  const end = expectRecord(tail.subarray(tail.lastIndexOf('PK\x05\x06', undefined, 'latin1')), END);
  const [bytes, start] = [end.readUInt32LE(12), end.readUInt32LE(16)];
  if (bytes > DIRECTORY_BYTES || start + bytes > size) throw damaged();
  return readAt(file, start, bytes);
}

async function openEntry(path: string, listing: Buffer): Promise<Readable> {
  const [method, bytes, offset] = [listing.readUInt16LE(10), listing.readUInt32LE(20), listing.readUInt32LE(42)];
  const header = expectRecord(await withFile(path, (file) => readAt(file, offset, HEADER.bytes)), HEADER);
  if (bytes === 0) return Readable.from([]);
  const start = offset + HEADER.bytes + header.readUInt16LE(26) + header.readUInt16LE(28);
  const data = createReadStream(path, { start, end: start + bytes - 1 });
  // An error of either stream comes out of the last.
  return method === STORED ? data : pipeline(data, createInflateRaw(), () => {});
}

function expectRecord(record: Buffer, { signature, bytes }: typeof END): Buffer {
  if (record.length < bytes || record.readUInt32LE(0) !== signature) throw damaged();
  return record;
}

function damaged(): Error {
  return new Error('it is no zip archive, or a damaged one');
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

async function withFile<Value>(path: string, read: (file: FileHandle) => Promise<Value>): Promise<Value> {
  const file = await open(path);
  return read(file).finally(() => file.close());
}
