export const id = 911;
export const ids = [911];
export const modules = {
	98911: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { moveToHead: () => moveToHead });
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _git_follow_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94684);
		var _git_run_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89875);
		//! src/action/publish/head-lines.ts
		const GIT_MS = 2e4;
		const DEEPER_CLONE = "The clone lacks one of the two commits. With fetch-depth: 2, actions/checkout fetches both.";
		const stepsThatExplained = new WeakSet();
		const stay = (annotation) => annotation;
		async function moveToHead(report, step) {
			const { root, commit, context, cancellation } = step;
			const places = placesIn(report);
			if (places.length === 0 || commit === context.sha) return {
				report,
				relocate: stay
			};
			const options = {
				signal: cancellation.signal,
				timeoutMs: GIT_MS
			};
			const explain = (error) => void explainOnce(error, step);
			const { isMerged, commit: known } = report.origin;
			const tested = known ?? (isMerged ? undefined : await (0, _git_follow_lines_js__WEBPACK_IMPORTED_MODULE_1__.Xg)(root, options).catch(explain));
			const labelled = tested ? {
				...report,
				origin: {
					...report.origin,
					commit: tested
				}
			} : report;
			if (tested === commit) return {
				report: labelled,
				relocate: stay
			};
			const isTrusted = !(isMerged && context.triggeringRun);
			const files = new Set(places.map(({ file }) => file));
			const map = tested && isTrusted ? await (0, _git_follow_lines_js__WEBPACK_IMPORTED_MODULE_1__.Z9)(root, tested, commit, files, options).catch(explain) : undefined;
			if (map && places.every(map)) {
				return {
					report: {
						...withPlaces(report, map),
						origin: {
							...report.origin,
							commit
						}
					},
					relocate: stay
				};
			}
			return {
				report: labelled,
				relocate: relocator(map, describeTested(tested, step), commit)
			};
		}
		function placesIn(report) {
			const places = [];
			withPlaces(report, (place) => void places.push(place));
			return places;
		}
		function withPlaces(report, map) {
			const move = (each) => each.file && each.line ? {
				...each,
				...map({
					file: each.file,
					line: each.line
				})
			} : each;
			const moveCause = (each) => each.cause ? {
				...each,
				cause: move(each.cause)
			} : each;
			const files = report.files.map(moveCause).map((file) => {
				const first = file.firstAttempt;
				return first ? {
					...file,
					firstAttempt: {
						...moveCause(first),
						failures: first.failures.map(move)
					}
				} : file;
			});
			const moveRange = (range) => {
				const [start, end] = [range.startLine, range.endLine].map((line) => map({
					file: range.file,
					line
				}));
				return start && end ? {
					file: start.file,
					startLine: start.line,
					endLine: end.line
				} : range;
			};
			const culprits = report.culprits?.map((culprit) => ({
				...culprit,
				changes: culprit.changes.map(moveRange)
			}));
			return {
				...report,
				files,
				failures: report.failures.map(move),
				...culprits && { culprits }
			};
		}
		function explainOnce(error, step) {
			const trouble = error instanceof _git_run_git_js__WEBPACK_IMPORTED_MODULE_2__.X ? error.trouble : "other";
			if (trouble === "aborted" || stepsThatExplained.has(step)) return;
			stepsThatExplained.add(step);
			const why = trouble === "no-commit" ? DEEPER_CLONE : (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error);
			const text = `Line numbers are those of the commit that was tested, and may differ in ${step.commit.slice(0, 7)}. ${why}`;
			if (trouble === "no-commit" || trouble === "no-repository") step.log.print(text);
			else step.log.say("warning", text);
		}
		function describeTested(known, { context }) {
			const tested = known ?? (context.triggeringRun ? undefined : context.sha);
			if (!tested) return "the commit that the tests ran on, which for a pull request is its merge commit";
			const isMerge = tested === context.sha && context.event === "pull_request";
			return `${isMerge ? "the merge commit" : "commit"} ${tested.slice(0, 7)}, which the tests ran on`;
		}
		function relocator(map, tested, head) {
			return (annotation) => {
				const { path, line, lineIsKnown, message } = annotation;
				const moved = map?.({
					file: path,
					line
				});
				if (!lineIsKnown || moved?.file === path && moved.line === line) return annotation;
				const doubt = map ? `${head.slice(0, 7)} does not have it` : `in ${head.slice(0, 7)} its number may differ`;
				const remark = `This is line ${line} of ${tested}${moved ? "" : `; ${doubt}`}.`;
				return {
					...annotation,
					...moved && {
						path: moved.file,
						line: moved.line
					},
					message: `${message}\n\n${remark}`
				};
			};
		}
	}),
	94684: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			XL: () => BARE_DIFF,
			Xg: () => checkedOutCommit,
			Z9: () => followLines,
			jV: () => hunksIn
		});
		var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42030);
		var _run_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89875);
		//! src/git/follow-lines.ts
		const HUNK_HEAD = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm;
		const DIFF = [
			"diff",
			"--no-color",
			"--no-ext-diff",
			"--no-textconv"
		];
		const BARE_HUNKS = [
			"--text",
			"--unified=0",
			"--inter-hunk-context=0"
		];
		const BARE_DIFF = [...DIFF, ...BARE_HUNKS];
		async function checkedOutCommit(root, options) {
			return (await (0, _run_git_js__WEBPACK_IMPORTED_MODULE_1__.E)(root, [
				"rev-parse",
				"--verify",
				"HEAD"
			], options)).trim();
		}
		async function followLines(root, from, to, files, options) {
			const end = (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.rj)() + options.timeoutMs;
			const diff = (...args) => (0, _run_git_js__WEBPACK_IMPORTED_MODULE_1__.E)(root, [
				...DIFF,
				...args,
				"--"
			], {
				...options,
				timeoutMs: Math.ceil((end - (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.rj)()) / 1e3) * 1e3
			});
			const changes = new Map();
			const fields = (await diff("--name-status", "--find-renames", "-z", from, to)).split("\0");
			for (let at = 0; at + 1 < fields.length;) {
				const [status = "", before = ""] = [fields[at++], fields[at++]];
				const file = status.startsWith("R") ? fields[at++] ?? "" : before;
				if (!files.has(before)) continue;
				const hunks = status === "D" ? undefined : hunksIn(await diff(...BARE_HUNKS, `${from}:${before}`, `${to}:${file}`));
				changes.set(before, hunks && {
					file,
					hunks
				});
			}
			return (place) => {
				if (!changes.has(place.file)) return place;
				const change = changes.get(place.file);
				const line = change && follow(place.line, change.hunks);
				return change && line ? {
					file: change.file,
					line
				} : undefined;
			};
		}
		function hunksIn(diff) {
			return Array.from(diff.matchAll(HUNK_HEAD), ([, start, removed = 1, added = 1]) => ({
				start: Number(start),
				removed: Number(removed),
				added: Number(added)
			}));
		}
		function follow(line, hunks) {
			let shift = 0;
			for (const { start, removed, added } of hunks) {
				if (line < start || line === start && removed === 0) break;
				if (line < start + removed) return added === removed ? line + shift : undefined;
				shift += added - removed;
			}
			return line + shift;
		}
	}),
	89875: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			E: () => runGit,
			X: () => GitError
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32100);
		var _root_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27987);
		//! src/git/run-git.ts
		const DEFAULT_TIMEOUT_MS = 3e4;
		const MOST_OUTPUT_BYTES = 256 * 1024 * 1024;
		const OTHER_REPOSITORY = {
			GIT_WORK_TREE: undefined,
			GIT_INDEX_FILE: undefined,
			GIT_COMMON_DIR: undefined
		};
		const MANNERS = {
			GIT_DIFF_OPTS: undefined,
			LC_ALL: "C",
			GIT_TERMINAL_PROMPT: "0",
			GCM_INTERACTIVE: "never",
			GIT_OPTIONAL_LOCKS: "0"
		};
		const KNOWN_COMPLAINTS = [
			[
				/promisor remote|lazy fetching disabled/,
				"no-content",
				"This is a partial clone, and Git could not fetch the contents that it lacks. Let it reach its remote, or check out without filter and sparse-checkout."
			],
			[
				/not a git repository/i,
				"no-repository",
				"Without Git 2.18 or later, actions/checkout downloads only the files: install Git before that step."
			],
			[
				/bad object|bad revision|unknown revision|not a valid (?:object|commit) name|invalid object name|needed a single revision/i,
				"no-commit",
				"The clone lacks that commit: fetch it, as by a greater fetch-depth for actions/checkout."
			],
			[
				/dubious ownership|unsafe repository/,
				"other",
				"Trust it with git config --global --add safe.directory FOLDER."
			]
		];
		class GitError extends Error {
			trouble;
			status;
			name = "GitError";
			constructor(message, trouble, status) {
				super(message);
				this.trouble = trouble;
				this.status = status;
			}
		}
		function runGit(root, args, options = {}) {
			const { input, signal, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
			const place = {
				GIT_DIR: (0, _root_js__WEBPACK_IMPORTED_MODULE_4__.isRepository)(root) ? ".git" : undefined,
				GIT_CEILING_DIRECTORIES: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root))
			};
			const env = {
				...process.env,
				...OTHER_REPOSITORY,
				...place,
				...MANNERS,
				...options.env
			};
			const limits = {
				timeout: Math.max(1, Math.ceil(timeoutMs)),
				maxBuffer: MOST_OUTPUT_BYTES,
				signal
			};
			const settings = {
				cwd: root,
				env,
				encoding: "buffer",
				windowsHide: true,
				...limits
			};
			return new Promise((succeed, fail) => {
				const child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, settings, (error, stdout, stderr) => {
					if (error) fail(explain(error, stderr.toString(), {
						root,
						args,
						timeoutMs
					}));
					else succeed(options.as === "buffer" ? stdout : stdout.toString());
				});
				child.stdin?.on("error", () => {}).end(input);
			});
		}
		function explain(error, stderr, { root, args, timeoutMs }) {
			const command = `git ${args.find((arg, at) => !arg.startsWith("-") && !/^-[cC]$/.test(args[at - 1] ?? "")) ?? ""}`;
			const code = (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error);
			if (code === "ABORT_ERR") return new GitError(`${command} was stopped.`, "aborted");
			if (code === "ENOENT" && !(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__.lQ)(root)) return new GitError(`There is no folder ${root}.`, "no-repository");
			if (code === "ENOENT") return new GitError("Git is not installed, or not on the PATH. Install it.", "no-git");
			if (code) return new GitError(`${command} failed in ${root}: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.A3)(error)}.`, "other");
			if (error.killed) return new GitError(`${command} did not end within ${timeoutMs / 1e3} s.`, "timeout");
			const status = typeof error.code === "number" ? error.code : undefined;
			const [, trouble = "other", cure = ""] = KNOWN_COMPLAINTS.find(([pattern]) => pattern.test(stderr)) ?? [];
			const said = complaintIn(stderr) || (status ? `exit status ${status}` : `signal ${error.signal}`);
			return new GitError(`${command} failed in ${root}: ${said}. ${cure}`.trimEnd(), trouble, status);
		}
		function complaintIn(stderr) {
			const lines = stderr.split(/[\r\n]+/).filter(Boolean);
			const errors = lines.filter((line) => /^(?:fatal|error): /.test(line));
			const said = (errors.length > 0 ? errors : lines).map((line) => line.replace(/^(?:fatal|error): |[.\s]+$/g, ""));
			return [...new Set(said)].slice(0, 3).join("; ");
		}
	})
};
