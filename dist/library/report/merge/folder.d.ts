import type { Replayable } from '../../tap/lines.js';
import { type FileReport, type Report } from '../report.js';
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
/** A report folder that has been opened and checked. */
export interface OpenFolder extends ReportFolder {
    report: Report;
    digest: string;
    outputs: Map<FileReport, Replayable>;
}
/** Opens a folder, which may be a stranger's: no link is followed, and its two files must agree. */
export declare function openFolder(folder: ReportFolder): OpenFolder;
