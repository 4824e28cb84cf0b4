import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';

const SECRET_NAME = /TOKEN|PASSW(?:OR)?D|PASSPHRASE|SECRET|CREDENTIAL|APIKEY|_(?:KEY|PASS|PWD|PAT|AUTH)$/i;
/** `TOKEN_FILE` and the like say where a secret is, not what. */
const NAME_OF_A_POINTER = /_(?:FILE|PATH|DIR|URL|URI|NAME|TYPE|SOURCE)$|TOKENIZER/i;
const PASSWORD_IN_URL = /^\w[\w+.-]*:\/\/[^\s/:@]*:([^\s/@]+)@/;
const SHORTEST_SECRET = 6;
// Placeholders of test databases. Redacting them would take ordinary words out of the report.
const COMMON_VALUES = new Set(
  'password passwd secret postgres mariadb example default changeme testing enabled disabled undefined required 123456'.split(
    ' ',
  ),
);

/** The values that variables' names mark as secret, and passwords in URLs. */
export function secretsIn(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env).flatMap(([name, text = '']) => {
    const isMarked = SECRET_NAME.test(name) && !NAME_OF_A_POINTER.test(name);
    const value = (isMarked ? text : (PASSWORD_IN_URL.exec(text)?.[1] ?? '')).trim();
    const isHarmless = value.length < SHORTEST_SECRET || COMMON_VALUES.has(value.toLowerCase());
    return isHarmless || (isAbsolute(value) && existsSync(value)) ? [] : [value];
  });
}
