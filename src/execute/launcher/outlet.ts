import type { Socket } from 'node:net';
import { closeWriters, openPipe } from '../process/pipes.js';

/** A way for a child of the launcher, which cannot be handed a descriptor, to reach us by a path. */
export interface Outlet {
  path: string;
  /** Our end, once the child has opened the path. */
  take(): Socket | Promise<Socket>;
  /** To be called in any case, once the child has its end or never will. */
  close(): void;
}

/** A pipe where there are such, and else a socket, as the tests that we start ourselves get. */
export async function openOutlet(): Promise<Outlet> {
  const pipe = openPipe();
  if (!pipe) return openSocketOutlet();
  let isTaken = false;
  return {
    path: pipe.path,
    take() {
      isTaken = true;
      return pipe.reader;
    },
    close() {
      closeWriters(pipe);
      if (!isTaken) pipe.reader.resume();
    },
  };
}

async function openSocketOutlet(): Promise<Outlet> {
  const { path, connection, close } = await (await import('../process/shared-socket.js')).listenForChild();
  const greeted = connection.then((socket) => {
    socket.on('error', () => {}).write('\n');
    return socket;
  });
  // The child then finds no greeting, and does not start.
  greeted.catch(close);
  return { path, take: () => greeted, close };
}
