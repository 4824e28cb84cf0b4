// A source that reads compressed TAP: --source ./gzipped.mjs --gzipped-option suffix=.tapz
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { SourceHandler } from 'tap-harness-action';

export default class GzippedHandler extends SourceHandler {
  constructor({ suffix = '.tap.gz' }) {
    super();
    this.suffix = suffix;
  }

  canHandle({ file }) {
    return file?.name.endsWith(this.suffix) ? 1 : 0;
  }

  open({ file }) {
    // An error reaches the harness through the stream, and fails this test.
    return { output: pipeline(createReadStream(file.path), createGunzip(), () => {}) };
  }
}
