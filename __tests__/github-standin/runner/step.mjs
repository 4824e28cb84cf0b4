// One step's view of its output: the log, annotations, and the effects of workflow commands.

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { annotationPlace, parseCommand } from './commands.mjs';

const SHOWN_PER_LEVEL = 10;
const MAX_MESSAGE = 4096;

/**
 * @typedef {import('./commands.mjs').Place & {
 *   level: 'error' | 'warning' | 'notice', message: string, source: 'action' | 'runner' | 'matcher', step: 'main' | 'post'
 * }} Annotation
 */

const annotate = (step, { name, data, properties }) =>
  step.annotate(name, data, { ...annotationPlace(properties, step.record.workspace), source: 'action' });

const deprecated =
  (target) =>
  (step, { name, data, properties }) => {
    step.annotate('warning', `The \`${name}\` command is deprecated.`);
    if (!properties.name) throw new Error(`The \`${name}\` command needs a name.`);
    step.record[target][properties.name] = data;
  };

function disabled(_step, { name }) {
  throw new Error(`The \`${name}\` command is disabled.`);
}

/** What each command does. One that throws fails the step, whatever its exit code. */
const EFFECTS = {
  error: annotate,
  warning: annotate,
  notice: annotate,
  group: (step, { data }) => step.write(`##[group]${data}`),
  endgroup: (step) => step.write('##[endgroup]'),
  'set-output': deprecated('outputs'),
  'save-state': deprecated('state'),
  'set-env': disabled,
  'add-path': disabled,
  'remove-matcher': (step, { properties }) => step.record.matchers.remove(properties.owner ?? ''),

  debug(step, { data }) {
    if (step.record.debug) for (const line of data.split(/\r?\n/)) step.write(`##[debug]${line}`);
  },

  echo(step, { data }) {
    if (!/^(on|off)$/i.test(data.trim())) throw new Error(`The \`echo\` command takes on or off, not '${data}'.`);
    step.echo = data.trim().toLowerCase() === 'on';
  },

  'add-mask'(step, { data }) {
    if (!data.trim()) return step.annotate('warning', 'An empty string cannot be masked.');
    step.record.secrets.add(data);
    step.record.masks.push(data);
  },

  'add-matcher'(step, { data }) {
    const file = resolve(step.record.workspace, data);
    if (!existsSync(file)) throw new Error(`No problem matcher at '${data}'.`);
    step.record.matchers.add(JSON.parse(readFileSync(file, 'utf8')).problemMatcher);
  },

  'stop-commands'(step, { data }, line) {
    const token = data.toLowerCase();
    if (!token || token === 'pause-logging' || Object.hasOwn(EFFECTS, token)) {
      throw new Error(`'${data}' cannot be the token of stop-commands.`);
    }
    step.stopToken = token;
    if (token.length > 6) step.record.secrets.add(data);
    step.write(line);
  },
};
const NEVER_ECHOED = ['error', 'warning', 'notice', 'debug', 'add-mask', 'stop-commands'];

/** Both streams of a step pass through one of these, so stop-commands on either holds for both. */
export class Step {
  failed = false;
  echo = false;
  stopToken = null;
  #counts = { error: 0, warning: 0, notice: 0 };

  /**
   * @param {'main' | 'post'} name
   * @param {import('./run.mjs').JobRecord} record what the job's steps share
   */
  constructor(name, record) {
    this.name = name;
    this.record = record;
  }

  /** @param {string} text for the log, masked by the secrets known so far */
  write(text) {
    this.record.log.push(`${this.record.secrets.hide(text)}\n`);
  }

  /**
   * The message is masked; the title and the file are not.
   * @param {Annotation['level']} level
   * @param {string} text
   * @param {Partial<Annotation>} [details]
   */
  annotate(level, text, details = {}) {
    const message = this.record.secrets.hide(text).slice(0, MAX_MESSAGE);
    const list = ++this.#counts[level] <= SHOWN_PER_LEVEL ? 'annotations' : 'droppedAnnotations';
    this.record[list].push({ level, message, source: 'runner', ...details, step: this.name });
    if (message) this.write(`##[${level}]${message}`);
  }

  /** @param {...string} messages errors of the runner's own */
  fail(...messages) {
    for (const message of messages) this.annotate('error', message);
    this.failed = true;
  }

  /**
   * @param {string} line
   * @param {'stdout' | 'stderr'} stream
   */
  read(line, stream) {
    const command = parseCommand(line, (name) => name === this.stopToken || Object.hasOwn(EFFECTS, name));
    if (!command || this.stopToken !== null) {
      if (command?.name === this.stopToken) this.stopToken = null;
      const { level, message, ...place } = this.record.matchers.match(line) ?? {};
      if (level) this.annotate(level, message, { ...place, source: 'matcher' });
      else this.write(line);
      return;
    }
    this.record.commands.push({ ...command, stream, step: this.name });
    if (this.echo && !NEVER_ECHOED.includes(command.name)) this.write(line);
    try {
      EFFECTS[command.name](this, command, line);
    } catch (error) {
      this.fail(`Unable to process command '${line}' successfully.`, error.message);
    }
  }
}
