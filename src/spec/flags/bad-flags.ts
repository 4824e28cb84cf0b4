import { diffChars } from 'diff';
import { SPELLINGS } from './parse-flags.js';

/** The share of two spellings' characters that they must have in common, for one to be offered for the other. */
const LEAST_LIKENESS = 0.6;

/** What is wrong with a word that looks like a flag, and what to write. `fault` is empty if the flag is unknown. */
export function explainBadFlag(word: string, fault: string, argv: readonly string[]): string {
  if (fault !== '') return fault;
  const [typed = ''] = word.split('=');
  const source = /^--(.+)-option$/.exec(typed)?.[1];
  if (source) return `${typed} configures a source, but no --source is named ${source}. Add that flag too.`;
  if (/^--(?:no)?rc$/.test(typed)) return `${typed} works only on the command line, not in an rc file.`;

  // Of a bundle, only the part from the unknown letter on is left.
  const bundle = word.startsWith('--')
    ? undefined
    : argv.find((each) => /^-[^-]/.test(each) && each.endsWith(word.slice(1)));
  const whole = bundle?.split('=')[0] ?? typed;
  const unknown = word.startsWith('--') ? typed : word.slice(0, 2);
  const nearest = nearestFlag(whole);
  const advice = nearest ? `Did you mean ${nearest}?` : 'See tap-harness --help for the list.';
  return `There is no flag ${unknown}${whole === unknown ? '' : ` (in ${whole})`}. ${advice}`;
}

function nearestFlag(typed: string): string | undefined {
  const bare = (name: string): string => name.replace(/^-+/, '').toLowerCase();
  let best: { name?: string; likeness: number } = { likeness: LEAST_LIKENESS };
  for (const name of [...SPELLINGS.keys(), '--rc', '--norc'].filter((each) => each.startsWith('--'))) {
    const [one, other] = [bare(typed).slice(0, 100), bare(name)];
    const common = diffChars(one, other).reduce((sum, part) => sum + (part.added || part.removed ? 0 : part.count), 0);
    const likeness = (2 * common) / (one.length + other.length);
    if (likeness > best.likeness) best = { name, likeness };
  }
  return best.name;
}
