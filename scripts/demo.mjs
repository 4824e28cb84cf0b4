// Shows what the bundled action makes of examples/project. Needs Node, Perl and Git, and no node_modules or network.

import { runExample, sourceOf } from './run-example.mjs';

const hasColour = process.stdout.isTTY && process.stdout.hasColors();
const styled = (code) => (text) => (hasColour ? `\x1b[${code}m${text}\x1b[0m` : text);
const [bold, faint, red] = [1, 2, 31].map(styled);

function printSection(title, text) {
  console.log(`${bold(`── ${title} `.padEnd(80, '─'))}\n\n${text.trimEnd()}\n`);
}

function describeAnnotation(annotation) {
  const { path, start_line: line, title, message } = annotation;
  const source = sourceOf(annotation, 2).map(
    ({ number, text }) => `${faint(`${String(number).padStart(4)} │`)} ${text}`,
  );
  const remark = [bold(title), ...message.split('\n')].map((text) => `     ${red('┃')} ${text}`.trimEnd());
  return [`${path}:${line}`, ...source, ...remark].join('\n');
}

const { check, summary, artifacts } = await runExample();

console.log('The action ran `prove -l` and a node:test file on examples/project, as a pull request with two bugs,');
console.log('against a local stand-in for GitHub.\n');
printSection('Check run', `${check.name}: ${check.conclusion}\n${check.output.title}`);
printSection('Annotations', check.annotations.map(describeAnnotation).join('\n\n') || 'None.');
printSection('Job summary, as Markdown', summary);
printSection('Artifact', artifacts.map(({ name, files }) => `${name}: ${Object.keys(files).join(', ')}`).join('\n'));
