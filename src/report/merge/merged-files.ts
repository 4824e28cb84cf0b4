import { FOLDER_FILES } from '../../spec/reports.js';

/** The files of a report folder that a merge reads. */
export const MERGED_FILES: readonly string[] = [FOLDER_FILES.json, FOLDER_FILES.tap];
