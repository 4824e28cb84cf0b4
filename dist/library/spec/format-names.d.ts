/** The formats of `--report`. Apart from their writers, so that checking a flag loads none. */
export declare const FORMAT_NAMES: readonly ["json", "junit", "tap", "tap-flat", "markdown", "ctrf", "html"];
/** One of them. */
export type FormatName = (typeof FORMAT_NAMES)[number];
/** The files of a report folder. */
export declare const FOLDER_FILES: {
    readonly tap: "results.tap";
    readonly junit: "junit.xml";
    readonly json: "report.json";
    readonly markdown: "summary.md";
    readonly html: "report.html";
};
