import { plural } from '../../tap/text.js';
import { type Extent, headOf, tailOf } from '../excerpt.js';
import { describeLegs, type FileFindings, type Finding, textAcrossLegs } from '../findings.js';
import type { Insights } from '../history.js';
import { codeBlock, command, encodePath, link, sentence, text } from './escape.js';
import { foldAfter, type Part, PRIORITY } from './outline.js';
import { describeFlakiness, describeStanding } from './trends.js';

/** What a failure is shown with, besides the report. */
export interface FailureContext {
  /** Where the checkout's files are shown, as `https://github.com/o/r/blob/SHA`. Without it, links are relative. */
  sourceUrl?: string;
  /** What the history says about this report. */
  insights?: Insights;
}

const OPEN_FILES = 10;
const OPEN_FAILURES = 5;
const SHOWN_PROBLEMS = 5;
const MESSAGE: Extent = { lines: 25, bytes: 2000 };
const STDERR: Extent = { lines: 12, bytes: 1500 };

/** A section for each file that failed, with each thing that went wrong in it. */
export function failedFiles(files: readonly FileFindings[], context: FailureContext): readonly Part[] {
  const sections = files
    .filter((file) => file.failing.length > 0)
    .map((file, index) => {
      const parts = file.failing.map((finding, turn): Part => {
        const priority = turn === 0 && index < OPEN_FILES ? PRIORITY.lead : PRIORITY.failure;
        return { ...findingPart(finding, file, context), priority, turn, is: 'failure' };
      });
      return section(`❌ ${text(file.name)}`, [describeFlakiness(file, context.insights)], file, parts);
    });
  return foldAfter(OPEN_FILES, sections, (count) => `❌ The failures of ${plural(count, 'more file')}`);
}

/** A section for each file that passed only when it ran again, with how it failed at first. */
export function flakyFiles(files: readonly FileFindings[], context: FailureContext): readonly Part[] {
  const sections = files
    .filter((file) => file.flaky.length > 0)
    .map((file) => {
      const parts = file.flaky.map((finding, turn): Part => {
        return { ...findingPart(finding, file, context), priority: PRIORITY.flaky, turn, is: 'flaky failure' };
      });
      const attempts = Math.max(...file.runs.map((run) => (run.status === 'flaky' ? run.attempts : 0)));
      const facts = [`Passed on attempt ${attempts}`, describeFlakiness(file, context.insights)];
      return section(`⚠️ Flaky: ${text(file.name)}`, facts, file, parts);
    });
  return foldAfter(OPEN_FILES, sections, (count) => `⚠️ ${plural(count, 'more flaky file')}`);
}

function section(title: string, facts: string[], file: FileFindings, parts: readonly Part[]): Part {
  const rerun = file.runs.find((run) => run.rerun)?.rerun;
  const lead = joinFacts([...facts, rerun ? `Run it again: ${command(rerun)}` : '']);
  return {
    open: `#### ${title}\n\n${lead && `${lead}\n\n`}`,
    children: foldAfter(OPEN_FAILURES, parts, (count) => `${plural(count, 'more failure')} in this file`),
  };
}

function findingPart(finding: Finding, file: FileFindings, context: FailureContext): Part {
  const legs = describeLegs(finding.sightings, file);
  const caption = joinFacts([
    finding.title === null ? describeProblems(finding) : `**${text(finding.title)}**`,
    placeOf(finding, context.sourceUrl),
    legs && sentence(`on ${legs}`),
    describeStanding(finding, context.insights),
  ]);
  const message = textAcrossLegs(finding, (sighting) => sighting.message).trimEnd();
  const stderr = finding.title === null ? finding.sightings[0].details.trimEnd() : '';
  const excerpts = [messageExcerpt(message), stderrExcerpt(stderr, message)];
  return {
    open: `${caption}\n\n${excerpts.map(({ open }) => open).join('')}`,
    children: excerpts.flatMap(({ children = [] }) => children),
  };
}

function describeProblems({ sightings }: Finding): string {
  const messages = [...new Set(sightings.flatMap(({ problems }) => problems.map(({ message }) => message)))];
  const shown = messages.slice(0, SHOWN_PROBLEMS).map(sentence);
  if (messages.length > shown.length) shown.push(`and ${plural(messages.length - shown.length, 'more problem')}`);
  return `**The file failed:** ${shown.join('; ')}`;
}

function placeOf({ title, file, line }: Finding, sourceUrl: string | undefined): string {
  if (file === null || line === null) return title === null ? '' : 'line unknown';
  const label = `${text(file)}:${line}`;
  // A merged report may be a stranger's, and must not link out of the repository.
  if (file.split('/').some((segment) => segment === '' || segment === '..')) return label;
  return link(label, `${sourceUrl ? `${sourceUrl}/` : ''}${encodePath(file)}#L${line}`);
}

function messageExcerpt(message: string): Part {
  if (message === '') return { open: '' };
  const head = headOf(message, MESSAGE);
  const language = /^(?:@@ |--- |- ?expected|\+ ?actual)/im.test(head) ? 'diff' : '';
  return {
    open: codeBlock(head, language),
    children: head === message ? [] : [fullText('The whole message', codeBlock(message, language))],
  };
}

function stderrExcerpt(stderr: string, cause: string): Part {
  if (cause.includes(stderr.trim())) return { open: '' };
  const tail = tailOf(stderr, STDERR);
  return {
    open: `The end of standard error:\n\n${codeBlock(tail)}`,
    children: tail === stderr ? [] : [fullText('More of standard error', codeBlock(stderr))],
  };
}

function fullText(fold: string, block: string): Part {
  return { open: block, fold, priority: PRIORITY.fullText, is: 'long message' };
}

function joinFacts(facts: readonly string[]): string {
  return facts.filter(Boolean).join(' · ');
}
