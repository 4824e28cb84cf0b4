import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** macOS allows 104 bytes for a socket's whole path. */
const LONGEST_FOLDER_BYTES = 70;

/** A connection from a child to us that, unlike those that Node makes, can be given to both of its streams. */
export interface SharedSocket {
  reader: Socket;
  writer: Socket | number;
  /** To be called once the child has its copy. */
  closeWriter(): void;
}

/** A named pipe on Windows, and elsewhere a socket in a folder that only we can enter. */
export async function openSharedSocket(): Promise<SharedSocket> {
  if (process.platform === 'win32') {
    return listenAt(`\\\\.\\pipe\\tap-harness-${randomUUID()}`, async (path) => {
      // Opened as a file it blocks, as programs expect of their output.
      const writer = openSync(path, 'r+');
      return { writer, closeWriter: () => closeSync(writer) };
    });
  }
  const folder = mkdtempSync(
    join(Buffer.byteLength(tmpdir()) > LONGEST_FOLDER_BYTES ? '/tmp' : tmpdir(), 'tap-harness-'),
  );
  try {
    return await listenAt(join(folder, 'output'), async (path) => {
      const writer = connect(path);
      await once(writer, 'connect');
      return { writer, closeWriter: () => writer.destroy() };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function listenAt(
  path: string,
  openWriter: (path: string) => Promise<Omit<SharedSocket, 'reader'>>,
): Promise<SharedSocket> {
  const server = createServer().listen({ path, exclusive: true });
  try {
    await once(server, 'listening');
    const [[reader], writing] = await Promise.all([once(server, 'connection'), openWriter(path)]);
    return { reader, ...writing };
  } finally {
    server.close();
  }
}
