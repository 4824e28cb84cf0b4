import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, closeSync, existsSync, lstatSync, openSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { replaceFile } from '../../src/base/replace-file.js';
import { completeReport } from '../../src/report/report.js';
import { saveReports, targetsInFolder } from '../../src/report/save.js';
import { project, readJson, readText } from '../support/project.js';

const IS_POSIX = process.platform !== 'win32';
const saying = (content) => (write) => write(content);

describe('a file that is replaced', () => {
  test('has its old content until the new is whole, and keeps it if that never is', () => {
    const folder = project({ file: 'old' });
    const breaking = (write) => {
      write('half');
      throw new Error(`saw ${readText(folder, 'file')}`);
    };
    expect(() => replaceFile(join(folder, 'file'), breaking)).toThrow('saw old');
    expect([readdirSync(folder), readText(folder, 'file')]).toEqual([['file'], 'old']);
  });

  test.runIf(IS_POSIX)('keeps its mode and the links to it, also those that led nowhere', () => {
    const folder = project({ 'real/file': 'old' });
    chmodSync(join(folder, 'real/file'), 0o660);
    for (const name of ['file', 'new']) {
      symlinkSync(`real/${name}`, join(folder, name));
      replaceFile(join(folder, name), saying(name));
      expect([lstatSync(join(folder, name)).isSymbolicLink(), readText(folder, 'real', name)]).toEqual([true, name]);
    }
    expect(statSync(join(folder, 'file')).mode & 0o777).toBe(0o660);
  });

  test.runIf(IS_POSIX)('may be a named pipe, or a descriptor that is open on a file', async () => {
    const folder = project();
    execFileSync('mkfifo', [join(folder, 'pipe')]);
    const reader = spawn('cat', [join(folder, 'pipe')]);
    replaceFile(join(folder, 'pipe'), saying('piped'));
    expect([await text(reader.stdout), statSync(join(folder, 'pipe')).isFIFO()]).toEqual(['piped', true]);

    const descriptor = openSync(join(folder, 'open'), 'w');
    const { ino } = statSync(join(folder, 'open'));
    replaceFile(`/dev/fd/${descriptor}`, saying('through'));
    closeSync(descriptor);
    expect([readText(folder, 'open'), statSync(join(folder, 'open')).ino]).toEqual(['through', ino]);
  });
});

describe('a report that cannot be written', () => {
  function passingRun() {
    const counts = { passed: 1, failed: 0, skipped: 0, todo: 0 };
    const ending = { status: 'passed', exitCode: 0, signal: null, durationMs: 1, attempts: 1 };
    const files = [{ name: 'a.t', file: null, ...ending, counts, problems: [] }];
    const times = { startedAt: new Date(0).toISOString(), durationMs: 1 };
    const empty = { problems: [], warnings: [], origin: {}, failures: [] };
    const report = Object.freeze(completeReport({ cancelled: false, ...times, ...empty, files }));
    Object.freeze(report.problems);
    return { report, redact: (text) => text, outputOf: () => () => [Buffer.from('1..1\nok 1\n')] };
  }

  test.each(['file/x', ...(existsSync('/dev/full') ? ['/dev/full'] : [])])(
    'to %s shows in all the others, also those before it',
    (place) => {
      const folder = project({ file: '' });
      const out = join(folder, 'out');
      const targets = [
        ...targetsInFolder(out),
        { format: 'json', file: place[0] === '/' ? place : join(folder, place) },
      ];
      expect(saveReports(passingRun(), targets)).toEqual([expect.stringContaining('Cannot write the json report')]);
      expect(readJson(out, 'report.json').status).toBe('FAIL');
      expect(readdirSync(out)).toHaveLength(targets.length - 1);
      expect(readdirSync(out).filter((name) => !readText(out, name).includes('Cannot write the json'))).toEqual([]);
    },
  );

  test('lets no other say for a moment that the run has passed', () => {
    const folder = project({ file: '' });
    const seen = [];
    const run = passingRun();
    const outputOf = () => {
      seen.push(existsSync(join(folder, 'report.json')));
      return run.outputOf();
    };
    const targets = Object.entries({ json: 'report.json', tap: 'results.tap', junit: 'file/x' });
    saveReports(
      { ...run, outputOf },
      targets.map(([format, name]) => ({ format, file: join(folder, name) })),
    );
    expect([seen, readJson(folder, 'report.json').status]).toEqual([[false, false], 'FAIL']);
  });

  test("leaves no earlier run's pass in its place", () => {
    const folder = project();
    saveReports(passingRun(), targetsInFolder(folder));
    const outputOf = () => {
      throw new Error('the output is gone');
    };
    expect(saveReports({ ...passingRun(), outputOf }, targetsInFolder(folder))).not.toEqual([]);
    expect(readdirSync(folder).sort()).toEqual(['report.json', 'summary.md']);
    expect(readJson(folder, 'report.json').status).toBe('FAIL');
  });
});
