// Writes the tables of inputs and outputs in docs/action.md from action.yml. With --check it only says whether they are
// current.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';

const page = new URL('../docs/action.md', import.meta.url);
const { inputs, outputs } = parse(readFileSync(new URL('../action.yml', import.meta.url), 'utf8'));

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
const table = (heads, rows) => [heads, heads.map(() => '---'), ...rows].map(row).join('');

/** A default that action.yml cannot declare ends the description. */
function inputRow([name, { description, default: declared }]) {
  const [meaning, described = ''] = description.split(' Default: ');
  return [`\`${name}\``, declared === undefined ? described.replace(/\.$/, '') : `\`${declared}\``, meaning];
}

const outputRow = ([name, { description }]) => [`\`${name}\``, description];

const tables = {
  inputs: table(['Input', 'Default', 'Meaning'], Object.entries(inputs).map(inputRow)),
  outputs: table(['Output', 'Meaning'], Object.entries(outputs).map(outputRow)),
};

const before = readFileSync(page, 'utf8');
let after = before;
for (const [name, text] of Object.entries(tables)) {
  const [start, end] = [
    `<!-- ${name}: generated from action.yml by scripts/document-action.mjs -->\n`,
    `<!-- end of ${name} -->`,
  ];
  if (!after.includes(start) || !after.includes(end))
    throw new Error(`docs/action.md lacks the markers of its ${name}.`);
  after = `${after.slice(0, after.indexOf(start))}${start}\n${text}\n${after.slice(after.indexOf(end))}`;
}

if (!process.argv.includes('--check')) writeFileSync(page, after);
else if (after !== before) {
  console.error('docs/action.md does not match action.yml. Run "node scripts/document-action.mjs".');
  process.exitCode = 1;
}
