import type { Replayable } from '../../tap/lines.js';
import { type FileReport, type Report } from '../report.js';
/** A report folder to merge. */
export interface ReportFolder {
    path: string;
    /** What messages call it, such as its artifact's name. */
    name: string;
    /** What stays the same in each attempt of its job, if `name` does not. */
    source?: string;
}
/** A report folder that has been opened and checked. */
export interface Part {
    name: string;
    source: string;
    report: Report;
    outputs: Map<FileReport, Replayable>;
}
/** The folder itself or, if it has no report but its subfolders do, as after a download of artifacts, those. */
export declare function reportFoldersIn(folder: ReportFolder): ReportFolder[];
/** Opens a folder, which may be a stranger's: no link is followed, and its two files must agree. */
export declare function openPart({ path, name, source }: ReportFolder): Part;
