import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** macOS allows 104 bytes for a socket's whole path. */
const LONGEST_FOLDER_BYTES = 70;

/** A connection from a child to us that, unlike those that Node makes, can be given to both of its streams. */
export interface SharedSocket {
  reader: Socket;
  writer: Socket | number;
  /** To be called once the child has its copy. */
  closeWriter(): void;
}

/** A place that one child can connect to. */
export interface Listening {
  path: string;
  connection: Promise<Socket>;
  /** A connection that has been made stays open. */
  close(): void;
}

/** Connects to a place of our own. */
export async function openSharedSocket(): Promise<SharedSocket> {
  const { path, connection, close } = await listenForChild();
  try {
    const [reader, writing] = await Promise.all([connection, openWriter(path)]);
    return { reader, ...writing };
  } finally {
    close();
  }
}

/** A named pipe on Windows, and elsewhere a socket in a folder that only we can enter. */
export async function listenForChild(): Promise<Listening> {
  const parent = Buffer.byteLength(tmpdir()) > LONGEST_FOLDER_BYTES ? '/tmp' : tmpdir();
  const folder = process.platform === 'win32' ? undefined : mkdtempSync(join(resolve(parent), 'tap-harness-'));
  const path = folder ? join(folder, 'output') : `\\\\.\\pipe\\tap-harness-${randomUUID()}`;
  const server = createServer().listen({ path, exclusive: true });
  const close = (): void => {
    server.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  };
  try {
    await once(server, 'listening');
  } catch (error) {
    close();
    throw error;
  }
  return { path, connection: once(server, 'connection').then(([socket]) => socket), close };
}

async function openWriter(path: string): Promise<Omit<SharedSocket, 'reader'>> {
  if (process.platform === 'win32') {
    // Opened as a file it blocks, as programs expect of their output.
    const writer = openSync(path, 'r+');
    return { writer, closeWriter: () => closeSync(writer) };
  }
  const writer = connect(path);
  await once(writer, 'connect');
  return { writer, closeWriter: () => writer.destroy() };
}
