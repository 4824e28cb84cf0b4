import { join } from 'node:path';
import { parse } from 'yaml';
import { codeBlocksIn } from '../library/code-blocks.js';
import { tapHarness } from '../support/processes.js';
import { project, readJson } from '../support/project.js';

/** A Perl test with these statements, the first on line 2. */
export const perlTest = (...lines) => `use Test::More;\n${lines.map((line) => `${line};\n`).join('')}done_testing;\n`;

export const CART = {
  'lib/Cart.pm': "package Cart;\n# ABSTRACT: a cart\nour $VERSION = '1.0';\nsub total { 100 }\n1;\n",
  't/a.t': perlTest('use Cart', 'is Cart::total(), 100, "adds up"', 'ok 1, "is true"'),
  't/b.t': 'use Test::More skip_all => "no database";\n',
};
export const BUG = { 't/cart.t': perlTest('use Cart', 'ok 1, "starts"', 'is Cart::total(), 107, "adds tax"') };
export const AT_THE_BUG = {
  test: 't/cart.t',
  name: 'adds tax',
  file: 't/cart.t',
  line: 4,
  expected: '107',
  actual: '100',
};
export const MAKEFILE_PL = {
  'Makefile.PL': "use ExtUtils::MakeMaker;\nWriteMakefile(NAME => 'Cart', VERSION_FROM => 'lib/Cart.pm');\n",
};

/** Runs the bundled command on a script, in a folder or in a new project with these files. */
export async function wrap(where, script, flags = [], options = {}) {
  const cwd = typeof where === 'string' ? where : project(where);
  const json = join(project(), 'report.json');
  const env = { HOME: project(), PERL_CPANM_OPT: '--mirror file:///nowhere --mirror-only', ...options.env };
  const run = await tapHarness(cwd, ['--wrap', script, '--report', `json=${json}`, ...flags], { ...options, env });
  const report = readJson(json);
  const statuses = Object.fromEntries(report.files.map(({ name, status }) => [name, status]));
  return { ...run, cwd, report, statuses };
}

/** The script of the documented step for a tool. */
export function recipeFor(tool) {
  const { code } = codeBlocksIn('docs/recipes.md', /yaml/).find(({ heading }) => heading === 'Your own test command');
  return parse(code).find(({ name }) => name === tool).with.wrap;
}

/** Runs a script where nothing of ours reaches it, as in a container. */
export const outOfReach = (script) => `env -i PATH="$PATH" sh -c '${script}'`;
