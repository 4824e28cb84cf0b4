// A formatter that prints a character for each point, and then the usual summary: --formatter ./dots.mjs
import { Formatter } from 'tap-harness-action';

export default class DotsFormatter extends Formatter {
  openTest() {
    return {
      result: (result) => {
        if (result.type === 'test') this.write(result.isOk ? '.' : 'F');
      },
    };
  }

  summary(aggregator) {
    this.write('\n');
    return super.summary(aggregator);
  }
}
