/** The part of `unzip-stream` that is used here; it has no types of its own. */
declare module 'unzip-stream' {
  import type { Readable, Transform } from 'node:stream';

  /** A file in the archive, which must be read before the next one comes. */
  export interface Entry extends Readable {
    path: string;
  }

  const unzip: { Parse(): Transform };
  export default unzip;
}
