import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { unescape as percentDecoded } from 'node:querystring';

const SECRET_NAME = /TOKEN|PASSW(?:OR)?D|PASSPHRASE|SECRET|CREDENTIAL|APIKEY|_(?:KEY|PASS|PWD|PAT|AUTH)$/i;
/** `TOKEN_FILE` and the like say where a secret is, not what. */
const NAME_OF_A_POINTER = /_(?:FILE|PATH|DIR|URL|URI|NAME|TYPE|SOURCE)$|TOKENIZER/i;
/** Up to the last `@` of the host's part, as URL parsers read it; a `/` passes only where it cannot follow a port. */
const PASSWORD_IN_URL = /:\/\/[^\s/:?#[]{0,256}:(?:([^\s/]+)|(?!\d+\/)([^\s@]{1,256}))@/g;
/** A user without a password, and too long for a name. */
const TOKEN_IN_URL = /:\/\/([\w%.~-]{20,})(?::(?:x-oauth-basic)?)?@/g;
/** In a query or a connection string: `?password=…`, `;Pwd=…`, ` password='…'`. */
const SETTING = /(?<=^|[?&;: ])(\w{1,64})=(?:'([^']*)'|"([^"]*)"|([^\s&;]*))/g;
const NAME_OF_A_SECRET_SETTING =
  /^(?:pwd|pass|auth)$|(?:passw(?:or)?d|secret|token|(?:api|private|access|account)_?key)$/i;
const JSON_MEMBER = /"(\w{1,64})"\s*:\s*("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")/g;
const BASE64 = /^(?:Basic )?([\w+/-]{12,}={0,2})$/;
const SHORTEST_SECRET = 6;
// Placeholders of test databases. Redacting them would take ordinary words out of the report.
const COMMON_VALUES = new Set(
  'password passwd secret postgres mariadb example default changeme testing enabled disabled undefined required 123456'.split(
    ' ',
  ),
);

/** The values that variables' names mark as secret, and passwords in URLs and connection strings. */
export function secretsIn(env: NodeJS.ProcessEnv): string[] {
  return Object.entries(env).flatMap(([name, text = '']) => {
    const isMarked = SECRET_NAME.test(name) && !NAME_OF_A_POINTER.test(name);
    return (isMarked ? [text.trim()] : passwordsIn(text)).filter(isWorthHiding);
  });
}

/** What a program may take out of a secret, and print alone: its decoded text, and the passwords in it. */
export function secretsWithin(secret: string): string[] {
  const members = Array.from(secret.matchAll(JSON_MEMBER), ([, name = '', quoted = '']): string[] =>
    NAME_OF_A_SECRET_SETTING.test(name) ? [JSON.parse(quoted)] : [],
  );
  const found = [percentDecoded(secret), ...base64Decoded(secret), ...passwordsIn(secret), ...members.flat()];
  return found.filter((each) => each !== secret && isWorthHiding(each));
}

function passwordsIn(text: string): string[] {
  const inUrls = [...text.matchAll(PASSWORD_IN_URL), ...text.matchAll(TOKEN_IN_URL)];
  const settings = [...text.matchAll(SETTING)].filter(([, name = '']) => NAME_OF_A_SECRET_SETTING.test(name));
  const values = settings.map((match) => match.slice(2).join(''));
  // In a query, a plus stands for a blank.
  const spaced = values.filter((value) => value.includes('+')).map((value) => value.replaceAll('+', ' '));
  return [...inUrls.map((match) => match.slice(1).join('')), ...values, ...spaced];
}

/** A random token decodes to bytes that are no text. `user:password` is how HTTP and registries have it. */
function base64Decoded(secret: string): string[] {
  const text = Buffer.from(BASE64.exec(secret)?.[1] ?? '', 'base64').toString();
  return /[\0-\x08\x0e-\x1f\ufffd]/.test(text) ? [] : [text, text.replace(/^[^\s:"]+:/, '')];
}

function isWorthHiding(value: string): boolean {
  const isHarmless = value.trim().length < SHORTEST_SECRET || COMMON_VALUES.has(value.toLowerCase());
  return !isHarmless && !(isAbsolute(value) && existsSync(value));
}
