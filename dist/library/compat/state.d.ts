import { SavedState } from '../select/state/state.js';
import type { TestSpec } from '../spec/test.js';
import type { Parser } from './parser/parser.js';
declare module '../select/state/state-result.js' {
    interface TestState {
        /** Its parser, if it ran in this run. */
        parser?: Parser | undefined;
    }
}
/** Remembers how tests went, in prove's `.prove`, and picks tests by that; after App::Prove::State. */
export declare class State extends SavedState {
    /** Notes how a test went. It fits a harness's `afterTest`. */
    observeTest(spec: TestSpec, parser: Parser): void;
}
