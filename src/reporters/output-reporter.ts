import { StringDecoder } from 'node:string_decoder';
import type { Reporter } from '../run/events.js';
import type { Streams } from './choose.js';

/** Passes on what a wrapped command prints, as it comes. */
export function outputReporter(streams: Streams): Reporter {
  const decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };
  return {
    onEvent(event) {
      if (event.type === 'output') streams[event.stream].write(decoders[event.stream].write(Buffer.from(event.chunk)));
    },
  };
}
