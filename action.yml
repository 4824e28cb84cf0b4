name: TAP Harness
description: Run TAP tests as prove does, and see each failure on its line of the diff, in the job summary and as JUnit.
branding:
  icon: check-circle
  color: green

# An input that args or .proverc can also set has no default here, as it would override them.
inputs:
  files:
    description: >-
      Test files, folders and globs, one a line; `!glob` excludes. A folder gives its `.t` files (or those of `--ext`),
      recursively. A `.tap` file, meson's `testlog.json` and automake's `.trs` files are read, not run.
      Default: `t`, unless `run`, `wrap` or `args` names tests.
  working-directory:
    description: Where the tests run. Paths in annotations and reports stay relative to the repository's root.
    default: .
  exec:
    description: >-
      The interpreter for each file, as prove's `--exec`: `node`, `bats --tap`, `cat`. It is split as a shell would, and
      never run by one.
  run:
    description: Whole shell commands that print TAP, one a line, such as `node --test --test-reporter=tap`.
  wrap:
    description: >-
      The project's own way to test, as one shell script, such as `make test`, `dzil test`, `prove -lr t`,
      `meson test -C build` or `make check`. Each test that it runs is reported.
  shell:
    description: >-
      The shell for `run`, `wrap` and `build`: `bash`, `sh`, `cmd`, `pwsh`, `powershell`, or a command with `{0}`, as in
      a step. Default: bash, else `sh`. On Windows, `cmd.exe` takes what is written for it.
  jobs:
    description: >-
      How many files run at once; `auto` is the number of usable cores. Default: 1, unless `args`, `.proverc` or the
      script in `wrap` has `-j`.
  rules:
    description: >-
      prove's `--rules`, one a line (`seq=t/db/*.t`), or the nested YAML of `testrules.yml`. A `seq` group runs in order,
      but beside other files.
  exclusive:
    description: Globs of files that run with nothing else beside them, one a line.
  args:
    description: >-
      Further flags of the `tap-harness` command, such as `-l --merge`. They are split as a shell would, and never run
      by one.
  timeout:
    description: >-
      How long each file may run: `90`, `90s` or `5m`.
  retries:
    description: >-
      Further attempts for a file that fails. One that then passes is flaky. Default: 0.
  shard:
    description: Which part of the suite this job runs, such as `2/4`.
  timings:
    description: An earlier `report.json`, to balance shards by duration. The path starts at `working-directory`.
  history:
    description: >-
      Keep durations and outcomes in the Actions cache, to start slow files first and to name new failures and repeat
      flakes.
    default: true
  preload:
    description: Perl modules to load once and fork each test from, one a line. `auto` chooses them for each file.
  fail-fast:
    description: Start the likeliest failures first, and stop at the first file that fails for good.
    default: false
  find-culprit:
    description: After a failure, run the failing tests again with parts of the change undone, and annotate the lines that caused it.
    default: false
  culprit-timeout:
    description: >-
      The time for that whole search. Default: `2m`.
  base:
    description: >-
      The revision that the change is measured from. Default: the base of the pull request or merge group; on a push,
      the commit before. The clone must have it (`fetch-depth: 2`).
  build:
    description: A shell script that rebuilds after sources change, such as `make`. It runs before each experiment of `find-culprit`.
  merge-artifacts:
    description: >-
      A pattern of artifact names, or several, one a line: run nothing, and report their results as one. On
      `workflow_run` they are the artifacts of the run that has ended.
  token:
    description: The token for the check run and the comment, and for the artifacts of another workflow run.
    default: ${{ github.token }}
  mask:
    description: Further values to redact from everything published, one a line.
  share-oidc:
    description: >-
      Let the tests ask for the job's OIDC token, as those of a `run` step can where the job has `id-token: write`.
    default: false
  check-name:
    description: >-
      The name of the check run, which also identifies the comment. Default: made from the workflow, job, matrix leg,
      shard and step.
  commit:
    description: >-
      The full SHA of the commit that gets the check run. Default: the head of the pull request, else of the event.
  annotations:
    description: >-
      Where annotations go: `auto` (a check run, falling back to the log), `check`, `log` or `none`. The last two make
      no check run.
    default: auto
  max-annotations:
    description: The most annotations to post.
    default: 500
  job-summary:
    description: Write the job summary.
    default: true
  comment:
    description: >-
      When to comment on the pull request: `never`, `failure` or `always`. There is one comment for each check name,
      kept up to date.
    default: never
  report-directory:
    description: >-
      The folder that gets `results.tap`, `junit.xml`, `report.json`, `summary.md` and `report.html`. The path
      starts at `working-directory`. Default: a new folder under `RUNNER_TEMP`.
  upload-artifact:
    description: Upload those reports as an artifact.
    default: true
  upload-html:
    description: >-
      Also upload `report.html` unzipped, so that it opens in the browser, and link to it from the summary, the check
      and the comment. `merge-artifacts` never takes it for a report.
    default: false
  artifact-name:
    description: >-
      The artifact's name. Default: `tap-results-`, then the job, matrix leg, shard and step.
  retention-days:
    description: >-
      How long the artifact is kept. Default: the repository's setting.
  fail-on-error:
    description: A failing run fails the step.
    default: true
  fail-on-empty:
    description: A run with no tests is a failing run.
    default: true
  fail-on-flaky:
    description: A run with a flaky file is a failing run.
    default: false
  matrix:
    description: The matrix leg, as JSON, for the default names. It is how the runner tells the action, and needs no setting.
    default: ${{ toJSON(matrix) }}
  job-token:
    description: What an empty `token` stands for. It is how the runner tells the action, and needs no setting.
    default: ${{ github.token }}

outputs:
  conclusion:
    description: "`success`, `failure` or `cancelled`, whatever `fail-on-error` says."
  total:
    description: The number of tests. Here and below, a subtest counts as the tests inside it.
  passed:
    description: The number of tests that passed.
  failed:
    description: The number of tests that failed.
  skipped:
    description: The number of tests that were skipped.
  todo:
    description: The number of TODO tests.
  flaky:
    description: The number of files that passed only on a retry.
  failed-files:
    description: The names of the files that failed, as a JSON array.
  time:
    description: How long the tests took, in seconds.
  tap-file:
    description: The path of `results.tap`.
  junit-file:
    description: The path of `junit.xml`.
  json-file:
    description: The path of `report.json`.
  summary-file:
    description: The path of `summary.md`.
  html-file:
    description: The path of `report.html`.
  check-url:
    description: The check run's page; empty if there is none.
  artifact-id:
    description: The artifact's ID; empty if there is none.
  artifact-url:
    description: The artifact's download page; empty if there is none.
  html-url:
    description: Where the page of `upload-html` opens; empty if there is none.

runs:
  using: node24
  main: dist/action/index.js
