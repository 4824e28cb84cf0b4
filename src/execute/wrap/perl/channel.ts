import { isUtf8 } from 'node:buffer';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { createInterface } from 'node:readline';

/** One connection from a harness. hand-over.pl has the protocol. */
export class Connection {
  /** Aborts when the harness has gone. */
  readonly gone: AbortSignal;
  readonly #socket: Socket;
  readonly #lines: AsyncIterator<string>;
  #sending = Promise.resolve();

  constructor(socket: Socket) {
    const gone = new AbortController();
    const lines = createInterface({ input: socket.setEncoding('latin1').setNoDelay() }).on('error', () => {});
    socket.on('error', () => {});
    socket.on('close', () => {
      lines.close();
      gone.abort();
    });
    this.gone = gone.signal;
    this.#socket = socket;
    this.#lines = lines[Symbol.asyncIterator]();
  }

  /** The next message, or nothing if the harness has gone or something else has connected. */
  async receive<Message>(): Promise<Message | undefined> {
    try {
      return JSON.parse((await this.#lines.next()).value, (_key, value: unknown) => fromBytes(value)) ?? undefined;
    } catch {
      return undefined;
    }
  }

  send(words: string, text: Uint8Array | string = ''): void {
    this.sendEach(words, [Buffer.from(text)]);
  }

  /** One answer for each piece, which is read only when the harness has taken the one before. */
  sendEach(words: string, pieces: Iterable<Uint8Array>): void {
    this.#sending = this.#sending
      .then(async () => {
        for (const piece of pieces) {
          if (this.gone.aborted) return;
          const hasRoom = this.#socket.write(Buffer.concat([Buffer.from(`${words} ${piece.length}\n`), piece]));
          if (!hasRoom) await once(this.#socket, 'drain', { signal: this.gone });
        }
      })
      .catch(() => this.close());
  }

  close(): void {
    this.#socket.destroy();
  }
}

/** Where harnesses call: a port on loopback, as Perl for Windows can reach nothing else, and a secret. */
export class Channel {
  readonly token = randomBytes(16).toString('hex');
  readonly #server: Server;
  readonly #sockets = new Set<Socket>();

  constructor(onConnection: (connection: Connection) => void) {
    this.#server = createServer((socket) => {
      this.#sockets.add(socket.on('close', () => this.#sockets.delete(socket)));
      onConnection(new Connection(socket));
    });
  }

  /** Gives the address as hand-over.pl reads it. */
  async open(): Promise<string> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `${(this.#server.address() as AddressInfo).port}:${this.token}`;
  }

  close(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }
}

/** Perl sends bytes, which are UTF-8 or else taken for Latin-1. */
function fromBytes(value: unknown): unknown {
  if (typeof value !== 'string' || !/[\x80-\xff]/.test(value)) return value;
  const bytes = Buffer.from(value, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : value;
}
