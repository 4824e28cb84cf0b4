import { LIMITS } from '../limits.js';
import loadYaml from './library.cjs';

/** What a YAML block holds, or why that is not known. */
export type YamlReading = { data: unknown } | { error: string; pastLimit: boolean };

/** Parses untrusted YAML within the limits. With `failsafe`, every scalar stays the text that was printed. */
export function readYaml(text: string, schema: 'core' | 'failsafe' = 'core'): YamlReading {
  if (text.length > LIMITS.yamlCharacters) return pastLimit(`longer than ${LIMITS.yamlCharacters} characters`);
  if (nestsTooDeep(text)) return pastLimit(`nested deeper than ${LIMITS.yamlDepth} levels`);
  try {
    // Checking that keys are unique takes quadratic time.
    const document = loadYaml().parseDocument(text, {
      schema,
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'error',
    });
    const [error] = document.errors;
    if (error) return { error: error.message, pastLimit: false };
    return { data: document.toJS({ maxAliasCount: LIMITS.yamlAliases }) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (message.includes('alias count')) return pastLimit(`more than ${LIMITS.yamlAliases} aliases`);
    return { error: message, pastLimit: false };
  }
}

function pastLimit(error: string): YamlReading {
  return { error, pastLimit: true };
}

// The YAML library recurses for each level, and spends much memory before it gives up.
function nestsTooDeep(text: string): boolean {
  let depth = 0;
  for (const character of text) {
    if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    if (depth > LIMITS.yamlDepth) return true;
  }
  return text.includes('- '.repeat(LIMITS.yamlDepth)) || text.includes('? '.repeat(LIMITS.yamlDepth));
}
