// A harness that gives each test a number of its own, for a port or a database: --harness ./numbered.mjs
import { Harness } from 'tap-harness-action';

export default class NumberingHarness extends Harness {
  constructor(options) {
    super(options);
    let started = 0;
    this.callback('parserArgs', (parserOptions) => {
      parserOptions.env.TEST_NUMBER = String(++started);
    });
  }
}
