const LONGEST_STEM = 200;

/** The name under which `report.html` is uploaded beside an artifact. An unzipped upload is named after its file. */
export function pageNameFor(artifactName: string): string {
  const stem = artifactName.replace(/^tap-(?:results-)?/, '').replace(/[^\w.-]+/g, '-');
  return `tap-html-${stem.slice(0, LONGEST_STEM)}.html`;
}

/** Whether an artifact, or the folder that it was downloaded to, is such a page, and so nothing to merge. */
export function isPageName(name: string): boolean {
  return /^tap-html-[\w.-]*\.html$/.test(name);
}
