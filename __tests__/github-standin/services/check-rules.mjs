// What GitHub demands of a request that creates or updates a check run.

import { characters, invalidRequest, validationFailed } from './http.mjs';

const MAX_TEXT = 65_535;
const MAX_MESSAGE_BYTES = 64 * 1024;
const MAX_TITLE = 255;

// Each rule takes a value and its place in the request, and throws if the value does not fit.
const rule = (fits, what) => (value, place) => {
  if (fits(value)) return;
  const shown = value === null ? 'nil' : JSON.stringify(value).slice(0, 80);
  throw invalidRequest(`For '${place}', ${shown} is not ${what}.`);
};
const isObject = rule((value) => value?.constructor === Object, 'an object');
const isArray = rule(Array.isArray, 'an array');
const string = rule((value) => typeof value === 'string', 'a string');
const integer = rule(Number.isInteger, 'an integer');
const oneOf = (...members) => rule((value) => members.includes(value), `a member of ${JSON.stringify(members)}`);
const DATE_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;
const dateTime = rule((value) => DATE_TIME.test(value) && !Number.isNaN(Date.parse(value)), 'a valid date-time');

const stringUpTo = (limit) => (value, place) => {
  string(value, place);
  const length = characters(value);
  if (length > limit) throw invalidRequest(`Only ${limit} characters are allowed; ${length} were supplied.`);
};

const arrayUpTo = (limit, item) => (value, place) => {
  isArray(value, place);
  if (value.length > limit) {
    throw invalidRequest(`No more than ${limit} items are allowed; ${value.length} were supplied.`);
  }
  for (const [index, each] of value.entries()) item(each, `${place}/${index}`);
};

function object(required, optional = {}) {
  return (value, place) => {
    isObject(value, place);
    const missing = Object.keys(required).filter((key) => value[key] === undefined);
    if (missing.length) {
      const names = missing.map((key) => `"${key}"`).join(', ');
      throw invalidRequest(`${names} ${missing.length > 1 ? "weren't" : "wasn't"} supplied.`);
    }
    for (const [key, check] of Object.entries({ ...optional, ...required })) {
      if (value[key] !== undefined) check(value[key], `${place}/${key}`);
    }
  };
}

const annotation = object(
  {
    path: string,
    start_line: integer,
    end_line: integer,
    annotation_level: oneOf('notice', 'warning', 'failure'),
    message: string,
  },
  { start_column: integer, end_column: integer, title: string, raw_details: string },
);

const FIELDS = {
  name: string,
  details_url: string,
  external_id: string,
  status: oneOf('queued', 'in_progress', 'completed'),
  conclusion: oneOf('action_required', 'cancelled', 'failure', 'neutral', 'success', 'skipped', 'timed_out'),
  started_at: dateTime,
  completed_at: dateTime,
  output: object(
    { title: string, summary: stringUpTo(MAX_TEXT) },
    {
      text: stringUpTo(MAX_TEXT),
      annotations: arrayUpTo(50, annotation),
      images: arrayUpTo(Infinity, object({ alt: string, image_url: string }, { caption: string })),
    },
  ),
  actions: arrayUpTo(3, object({ label: stringUpTo(20), description: stringUpTo(40), identifier: stringUpTo(20) })),
};
const SHAPES = { create: object({ name: string, head_sha: string }, FIELDS), update: object({}, FIELDS) };

function annotationProblem(item) {
  const columns = [item.start_column, item.end_column].filter((column) => column !== undefined);
  if (!item.path.trim()) return 'path is blank';
  if (!item.message.trim()) return 'message is blank';
  if ([item.start_line, ...columns].some((number) => number < 1)) return 'lines and columns start at 1';
  if ([item.end_line, ...columns].some((number) => number >= 2 ** 31)) return 'a line or column is out of range';
  if (item.end_line < item.start_line) return 'end_line is before start_line';
  if (columns.length && item.start_line !== item.end_line) return 'columns need start_line and end_line to be equal';
  if (item.end_column < item.start_column) return 'end_column is before start_column';
  if (characters(item.title ?? '') > MAX_TITLE) return `title is over ${MAX_TITLE} characters`;
  const large = ['message', 'raw_details'].find((key) => Buffer.byteLength(item[key] ?? '') > MAX_MESSAGE_BYTES);
  return large && `${large} is over ${MAX_MESSAGE_BYTES} bytes`;
}

/**
 * Throws the refusal that GitHub would answer with, if any.
 * @param {'create' | 'update'} operation
 * @param {import('./http.mjs').Call} call
 */
export function validateCheckRun(operation, { body, suspect }) {
  SHAPES[operation](body, 'properties');
  const refuse = (code, field, detail, message) =>
    validationFailed({ resource: 'CheckRun', code, field, message }, detail);

  if ((body.status === 'completed' || body.completed_at) && !body.conclusion) {
    throw invalidRequest(`"conclusion" wasn't supplied.`);
  }
  if (body.name?.trim() === '') throw refuse('missing_field', 'name', 'name is blank');
  for (const field of ['summary', 'text']) {
    const message = `${field} exceeds a maximum bytesize of ${MAX_TEXT}`;
    if (Buffer.byteLength(body.output?.[field] ?? '') > MAX_TEXT) throw refuse('custom', field, message, message);
  }
  for (const [index, item] of (body.output?.annotations ?? []).entries()) {
    const problem = annotationProblem(item);
    if (problem) throw refuse('invalid', 'annotations', `annotation ${index}: ${problem}`);
    if (/^(\/|\.\.?\/|[a-z]:[\\/]|file:)/i.test(item.path)) {
      suspect(`annotation ${index}: '${item.path}' is not a path from the repository's root`);
    }
  }
}
