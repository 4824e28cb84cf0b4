import Module from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOf, messageOf, UsageError } from '../../base/errors.js';
import { isFile } from '../../base/paths.js';

const ENDINGS = ['', '.mjs', '.js', '.cjs'];
const IMPORTER_NAME = '[tap-harness]';
const PERL_PACKAGE = /^\w+(?:::\w+)+$/;

/** A module's exports. */
export type Exports = Record<string, unknown>;

/** A module that the user has named. */
export interface ModuleRequest {
  /** The flag or variable that names it. */
  setting: string;
  /** A path, or a package that `cwd` can import. */
  name: string;
  cwd: string;
  /** What to use in its place, if it turns out to be Perl's or not to exist. */
  instead: string;
}

/** Imports a user's module, as a module in their folder would. */
export async function importUserModule({ setting, name, cwd, instead }: ModuleRequest): Promise<Exports> {
  if (PERL_PACKAGE.test(name) || /\.p[lm]$/.test(name)) {
    throw new UsageError(`${setting} names ${name}, but tap-harness cannot load Perl code. ${instead}`);
  }
  const path = ENDINGS.map((ending) => resolve(cwd, name + ending)).find(isFile);
  try {
    return await importerIn(cwd)(path ? pathToFileURL(path).href : name);
  } catch (error) {
    const isAbsent = codeOf(error) === 'ERR_MODULE_NOT_FOUND' && !path && messageOf(error).includes(IMPORTER_NAME);
    if (!isAbsent) throw new UsageError(`${setting} names ${name}, which failed to load: ${messageOf(error)}`);
    throw new UsageError(`${setting} names ${name}, but there is no such file or JavaScript package. ${instead}`);
  }
}

/** The export, by preference the default one, that has this method or is a class whose instances have it. */
export async function importImplementation(request: ModuleRequest, method: string): Promise<object> {
  const exports = await importUserModule(request);
  const candidates = [exports.default, ...Object.values(exports), ...Object.values(Object(exports.default))];
  const found = candidates.find((each) => typeof Object(Object(each).prototype ?? each)[method] === 'function');
  if (found) return found;
  throw new UsageError(
    `${request.setting} names ${request.name}, which must export a class with the method ${method}, but does not.`,
  );
}

/**
 * An `import()` that finds packages from `folder`. Node has no stable way to name the importer, and `require.resolve`
 * misses packages that are ES modules only. Being text, it is also out of the bundler's reach.
 */
function importerIn(folder: string): (specifier: string) => Promise<Exports> {
  const filename = resolve(folder, IMPORTER_NAME);
  const importer = new Module(filename) as Module & { _compile(code: string, filename: string): void };
  importer._compile('module.exports = (specifier) => import(specifier);', filename);
  return importer.exports;
}
