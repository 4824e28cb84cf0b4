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
/** A report to write. The file `-` is standard output. */
export interface ReportTarget {
    format: FormatName;
    file: string;
}
/** A report folder to merge. */
export interface ReportFolder {
    path: string;
    /** What messages call it, such as its artifact's name. */
    name: string;
    /** Where it is an artifact: the name that this has in each attempt of its job. */
    source?: string;
    /** Whether it is an artifact of the name that the result will have. */
    hasOwnName?: boolean;
}
