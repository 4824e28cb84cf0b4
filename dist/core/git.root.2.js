"use strict";
exports.id = 821;
exports.ids = [
	821,
	987,
	631
];
exports.modules = {
	2821: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { watchTests: () => watchTests });
		var external_node_fs_ = __webpack_require__(3024);
		var external_node_path_ = __webpack_require__(6760);
		var errors = __webpack_require__(5145);
		var prepare_run = __webpack_require__(842);
		var attempt = __webpack_require__(2447);
		var execute_build = __webpack_require__(2824);
		var excerpt = __webpack_require__(8591);
		var judge = __webpack_require__(8112);
		var save = __webpack_require__(2218);
		var run = __webpack_require__(4447);
		var read_settings = __webpack_require__(6059);
		var external_node_crypto_ = __webpack_require__(7598);
		var paths = __webpack_require__(2100);
		;
		//! src/cli/watch/authorship.ts
		const SOURCE_FILE = /\.(?:p[lm]|t|xs|[ch](?:pp)?|cc|[cm]?[jt]sx?|py|rb|lua|sh|bash|bats|sql|pg|raku(?:mod|test)?|rs|go|php)$/i;
		const RUNS_IN_A_ROW = {
			source: 4,
			other: 2
		};
		const LARGEST_HASHED = 4 * 1024 * 1024;
		class Authorship {
			onGenerated;
			#generated = new Set();
			#streaks = new Map();
			#digests = new Map();
			#run = {
				number: 0,
				until: 0
			};
			constructor(onGenerated) {
				this.onGenerated = onGenerated;
			}
			runStarts() {
				this.#run = {
					number: this.#run.number + 1,
					until: Number.POSITIVE_INFINITY
				};
			}
			runEnded(until) {
				this.#run.until = until;
			}
			judge({ path, isNew }) {
				const stats = (0, paths.LZ)(path);
				const [before, digest] = [this.#digests.get(path), digestOf(path, stats)];
				this.#digests.set(path, digest);
				if (!stats && (isNew || this.#generated.has(path))) return "never";
				const changedAt = Math.floor((stats ?? (0, paths.LZ)((0, external_node_path_.dirname)(path)))?.ctimeMs ?? Date.now());
				if (changedAt > this.#run.until) {
					this.#generated.delete(path);
					this.#streaks.delete(path);
					return "now";
				}
				if (this.#generated.has(path) || digest !== undefined && digest === before) return "never";
				if (isNew) {
					this.#generated.add(path);
					return "never";
				}
				return this.#judgeRewrite(path);
			}
			#judgeRewrite(path) {
				const { number } = this.#run;
				const { lastRun = 0, length = 0 } = this.#streaks.get(path) ?? {};
				const streak = {
					lastRun: number,
					length: lastRun === number ? length : lastRun === number - 1 ? length + 1 : 1
				};
				this.#streaks.set(path, streak);
				const isSource = SOURCE_FILE.test(path);
				if (streak.length < RUNS_IN_A_ROW[isSource ? "source" : "other"]) return isSource ? "now" : "next";
				this.#generated.add(path);
				this.onGenerated(path);
				return "never";
			}
		}
		function digestOf(path, stats) {
			try {
				if (!stats?.isFile() || stats.size > LARGEST_HASHED) return undefined;
				return (0, external_node_crypto_.createHash)("sha1").update((0, external_node_fs_.readFileSync)(path)).digest("hex");
			} catch {
				return undefined;
			}
		}
		var esm = __webpack_require__(9518);
		var changed_files = __webpack_require__(7631);
		var run_git = __webpack_require__(9875);
		;
		//! src/git/ignored.ts
		async function ignoredAmong(root, paths) {
			const input = paths.map((path) => `./${(0, external_node_path_.relative)(root, path)}\0`).join("");
			const names = await (0, run_git.E)(root, [
				"check-ignore",
				"-z",
				"--stdin"
			], { input }).catch((error) => {
				if (error instanceof run_git.X && (error.status === 1 || /is in submodule/.test(error.message))) return "";
				throw error;
			});
			return names.split("\0").flatMap((name) => name ? (0, external_node_path_.resolve)(root, name) : []);
		}
		var git_root = __webpack_require__(7987);
		;
		//! src/cli/watch/file-watcher.ts
		const SETTLE_MS = 60;
		const NEVER_WATCHED = /(?:^|[\\/])(?:\.git|\.hg|\.svn|node_modules)(?:[\\/]|$)|(?:\.sw[a-p]|~|[\\/]4913|[\\/]\.?#[^\\/]*)$/;
		async function watchFolder(folder, ownFiles, { onChanges, onTrouble }) {
			const root = (0, git_root.repositoryAround)(folder);
			const orNone = (error) => {
				onTrouble(`What Git ignores is unknown. ${(0, errors.bD)(error)}`);
				return [];
			};
			const listed = root ? await (0, changed_files.listFiles)(root, [
				"--others",
				"--ignored",
				"--exclude-standard",
				"--directory"
			]).catch(orNone) : [];
			const ignored = new Set(listed.map((path) => (0, external_node_path_.resolve)(root ?? folder, path)));
			const pending = new Map();
			let timer;
			const report = async () => {
				const changes = [...pending.values()];
				pending.clear();
				const paths = changes.map(({ path }) => path);
				for (const path of root ? await ignoredAmong(root, paths).catch(orNone) : []) ignored.add(path);
				const seen = changes.filter(({ path }) => !ignored.has(path));
				if (seen.length > 0) onChanges(seen);
			};
			const watcher = (0, esm.wB)(folder, {
				ignoreInitial: true,
				ignorePermissionErrors: true,
				followSymlinks: false,
				ignored: (path, stats) => NEVER_WATCHED.test((0, external_node_path_.relative)(folder, path)) || Boolean(stats?.isFIFO() || stats?.isSocket()) || (0, external_node_path_.resolve)(path) !== folder && (ignored.has((0, external_node_path_.resolve)(path)) || ownFiles.some((own) => (0, paths.UO)(own, path)))
			});
			watcher.on("error", (error) => onTrouble(`Some files cannot be watched: ${(0, errors.A3)(error)}.`));
			watcher.on("all", (event, given) => {
				const path = (0, external_node_path_.resolve)(given);
				if (event === "addDir" || event === "unlinkDir") return;
				if (!pending.has(path)) pending.set(path, {
					path,
					isNew: event === "add"
				});
				timer ??= setTimeout(() => {
					timer = undefined;
					report();
				}, SETTLE_MS);
			});
			await new Promise((ready) => watcher.once("ready", ready));
			return () => {
				clearTimeout(timer);
				return watcher.close();
			};
		}
		;
		//! src/cli/watch/keys.ts
		const KEYS = {
			a: "all",
			"\r": "all",
			f: "failed",
			c: "culprit",
			q: "quit",
			"": "quit",
			"": "interrupt"
		};
		const KEY_HELP = "a: all tests \u00B7 f: failed only \u00B7 c: find the culprit \u00B7 q: quit";
		function readKeys(onRequest) {
			const { stdin } = process;
			const onData = (chunk) => {
				for (const key of chunk.toString().replace(/\x1b(?:[[O][\d;]*)?./g, "")) {
					const request = KEYS[key.toLowerCase()];
					if (request) onRequest(request);
				}
			};
			if (stdin.isTTY) stdin.setRawMode(true);
			stdin.on("data", onData).on("error", () => {});
			return () => {
				if (stdin.isTTY) stdin.setRawMode(false);
				stdin.off("data", onData).destroy();
			};
		}
		;
		//! src/cli/watch/watch.ts
		const BUILD_OUTPUT = {
			lines: 40,
			bytes: 6e3
		};
		const INTERRUPTED = 130;
		function watchTests(argv, settings, context) {
			return new Watch(argv, context).keep(settings);
		}
		class Watch {
			argv;
			context;
			#authorship = new Authorship((path) => this.#say(`${this.#nameOf(path)} changes in every run, so it starts none unless it is saved between runs.`));
			#changed = new Set();
			#known = new Map();
			#wanted = "all";
			#staysOnFailed = false;
			#running;
			#wake = () => {};
			#status = judge.dc.failed;
			constructor(argv, context) {
				this.argv = argv;
				this.context = context;
			}
			async keep(settings) {
				const { cwd, signal } = this.context;
				const { statefile, reportDirectory, archive, dumpFolder, reports } = settings;
				const outputs = [
					statefile,
					archive,
					dumpFolder,
					...reports.map(({ file }) => file)
				];
				if (reportDirectory) outputs.push(...(0, save.targetsInFolder)(reportDirectory).map(({ file }) => file));
				const stopWatching = await watchFolder(cwd, outputs.flatMap((path) => path ? (0, external_node_path_.resolve)(cwd, path) : []), {
					onChanges: (changes) => this.#noteChanges(changes),
					onTrouble: (message) => this.#say(message)
				});
				const stopReading = readKeys((request) => this.#want(request, true));
				signal?.addEventListener("abort", () => this.#want("interrupt", true));
				try {
					for (;;) {
						const request = signal?.aborted ? "interrupt" : this.#wanted;
						this.#wanted = undefined;
						if (request === "quit") return this.#status;
						if (request === "interrupt") return INTERRUPTED;
						if (request) await this.#runOnce(request);
						else {
							this.#say(`\nWatching for changes. ${KEY_HELP}`);
							await new Promise((wake) => {
								this.#wake = wake;
							});
						}
					}
				} finally {
					stopReading();
					await stopWatching();
				}
			}
			#noteChanges(changes) {
				for (const change of changes) {
					const urgency = this.#authorship.judge(change);
					if (urgency === "never") continue;
					this.#changed.add(change.path);
					this.#want(this.#wanted ?? (this.#staysOnFailed ? "failed" : "all"), urgency === "now");
				}
			}
			#want(request, dropsRun) {
				if (this.#wanted !== "quit" && this.#wanted !== "interrupt") this.#wanted = request;
				if (dropsRun) this.#running?.abort();
				this.#wake();
			}
			async #runOnce(request) {
				const running = new AbortController();
				const changed = [...this.#changed];
				this.#changed.clear();
				const names = changed.slice(0, 3).map((path) => this.#nameOf(path));
				if (changed.length > 0) this.#say(`\nChanged: ${names.join(", ")}${changed.length > 3 ? " and more" : ""}\n`);
				this.#running = running;
				this.#authorship.runStarts();
				let busyUntil = Date.now();
				try {
					await this.#buildAndTest(request, changed, running.signal, () => {
						busyUntil = Date.now();
					});
				} catch (error) {
					this.#status = judge.dc.misused;
					this.context.stderr.write(`tap-harness: ${(0, excerpt.RK)((0, errors.bD)(error))}\n`);
				} finally {
					this.#running = undefined;
					this.#authorship.runEnded(busyUntil);
					if (running.signal.aborted) for (const path of changed) this.#changed.add(path);
				}
			}
			async #buildAndTest(request, changedFiles, signal, onBusy) {
				const failed = [...this.#known.values()].filter(({ test, hasFailed }) => hasFailed && this.#stillExists(test));
				const isNarrow = request !== "all" && failed.length > 0;
				if (request !== "culprit") this.#staysOnFailed = isNarrow;
				if (request !== "all" && !isNarrow) this.#say("No test has failed, so all of them run.");
				const settings = (0, read_settings.s)(this.argv, this.context);
				settings.findCulprit ||= request === "culprit";
				if (isNarrow) settings.shard = undefined;
				const { spec, host } = await (0, prepare_run.Z)(settings, {
					...this.context,
					signal
				}, this.argv);
				const build = spec.build === undefined ? undefined : await (0, execute_build.c)(spec.build, {
					...spec,
					signal
				});
				onBusy();
				if (signal.aborted) return;
				if (build?.failure) {
					this.#status = judge.dc.failed;
					this.#say(`${(0, excerpt.Cj)(build.output.trimEnd(), BUILD_OUTPUT)}\nThe build ${build.failure}, so no test was run.`);
					return;
				}
				const onEvent = (event) => {
					if (event.type === "attempt-ended" || event.type === "output") onBusy();
					if (event.type !== "file-ended" || (0, attempt.r1)(event.file.standing)) return;
					const { test, standing } = event.file;
					this.#known.set(test.description, {
						test,
						hasFailed: standing.hasFailed,
						durationMs: (0, attempt.aw)(standing)
					});
				};
				const { verdict, suite, errors } = await (0, run.e)(spec, {
					...host,
					reporters: [{ onEvent }, ...host.reporters],
					...isNarrow && !spec.wrap && { findTests: async () => ({
						tests: failed.map(({ test }) => test),
						fruitless: []
					}) },
					recall: async () => ({
						changedFiles,
						durationOf: ({ description }) => this.#known.get(description)?.durationMs,
						failedLastTime: ({ description }) => this.#known.get(description)?.hasFailed
					})
				});
				for (const error of errors) this.context.stderr.write(`tap-harness: ${error}\n`);
				this.#status = signal.aborted ? this.#status || judge.dc.failed : (0, judge.et)(verdict, suite);
				if (isNarrow && verdict.conclusion === "success" && !spec.wrap) this.#wanted ??= "all";
			}
			#stillExists({ name, isCommand }) {
				return Boolean(isCommand) || (0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(this.context.cwd, name));
			}
			#nameOf(path) {
				return (0, external_node_path_.relative)(this.context.cwd, path);
			}
			#say(text) {
				this.context.stdout.write(`${(0, excerpt.RK)(text)}\n`);
			}
		}
	}),
	2824: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { c: () => runBuild });
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1376);
		var _process_shell_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3377);
		var _process_start_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4966);
		//! src/execute/build.ts
		async function runBuild(script, { cwd, env, shell, signal }) {
			const source = (0, _process_start_js__WEBPACK_IMPORTED_MODULE_2__.k)((0, _process_shell_shell_js__WEBPACK_IMPORTED_MODULE_1__.q)(script, "script", shell, {
				cwd,
				env
			}), {
				cwd,
				env,
				stdin: "ignore",
				merge: true
			});
			const stop = () => source.stop?.();
			if (signal?.aborted) stop();
			signal?.addEventListener("abort", stop);
			let output = Buffer.alloc(0);
			for await (const chunk of source.output) {
				output = Buffer.concat([output, Buffer.from(chunk)]).subarray(-_tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.diagnosticBytes);
			}
			const ending = await source.ended;
			signal?.removeEventListener("abort", stop);
			const failure = signal?.aborted ? "was stopped" : ending?.failure ?? (ending?.signal ? `was killed by ${ending.signal}` : `exited with status ${ending?.exitCode}`);
			return {
				failure: ending?.exitCode === 0 && !signal?.aborted ? undefined : failure,
				output: output.toString()
			};
		}
	}),
	7631: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			changedSince: () => changedSince,
			listFiles: () => listFiles
		});
		var run_git = __webpack_require__(9875);
		;
		//! src/git/base-revision.ts
		const FETCH_MORE = "Fetch more history: give actions/checkout fetch-depth: 2 or, if the change has several commits, fetch-depth: 0.";
		async function resolveBase(root, base, options) {
			const ask = async (...args) => {
				try {
					return (await (0, run_git.E)(root, args, options)).trim();
				} catch (error) {
					if (error instanceof run_git.X && error.status === 1) return undefined;
					throw error;
				}
			};
			const commitOf = (name) => name.startsWith("-") ? Promise.resolve(undefined) : ask("rev-parse", "--verify", "--quiet", `${name}^{commit}`);
			const head = await commitOf("HEAD");
			if (!head) throw new run_git.X("The repository has no commit yet. Commit once, to have a base.", "no-commit");
			const given = [base ?? []].flat();
			const names = given.length > 0 ? given.flatMap((name) => [name, `origin/${name}`]) : await defaultBranchesOf(root, options);
			let unrelated;
			for (const name of names) {
				const commit = await commitOf(name);
				const mergeBase = commit && await ask("merge-base", commit, head);
				if (mergeBase) return mergeBase;
				if (commit) unrelated ??= name;
			}
			if (unrelated) throw new run_git.X(`The clone has no commit that HEAD and ${unrelated} share. ${FETCH_MORE}`, "no-commit");
			if (given.length === 0) return head;
			const isShallow = await ask("rev-parse", "--is-shallow-repository") === "true";
			const cure = isShallow ? FETCH_MORE : "Check its name, or fetch it.";
			throw new run_git.X(`The clone lacks the base, ${given[0]}. ${cure}`, "no-commit");
		}
		async function defaultBranchesOf(root, options) {
			const remotes = (await (0, run_git.E)(root, ["remote"], options)).split("\n").filter(Boolean);
			const remote = remotes.includes("origin") ? "origin" : remotes[0];
			return remote ? [
				"HEAD",
				"main",
				"master"
			].map((branch) => `refs/remotes/${remote}/${branch}`) : [];
		}
		var quote_path = __webpack_require__(7695);
		;
		//! src/git/changed-files.ts
		const STATUSES = {
			A: "added",
			D: "deleted",
			R: "renamed"
		};
		async function changedSince(root, base, options) {
			const commit = await resolveBase(root, base, options);
			const [tracked, others] = await Promise.all([trackedChanges(root, commit, options), listFiles(root, ["--others", "--exclude-standard"], options)]);
			const untracked = others.filter((path) => !path.endsWith("/"));
			return {
				commit,
				files: [...tracked, ...untracked.map((path) => ({
					path,
					status: "untracked"
				}))]
			};
		}
		async function listFiles(root, flags, options) {
			return [...new Set((await (0, run_git.E)(root, [
				"ls-files",
				"-z",
				...flags
			], options)).split("\0").filter(Boolean))];
		}
		async function trackedChanges(root, commit, options) {
			const flags = [
				"--raw",
				"-z",
				"--no-abbrev",
				"--find-renames",
				"--ignore-submodules=dirty"
			];
			const fields = (await (0, run_git.E)(root, [
				"diff-index",
				...flags,
				commit,
				"--"
			], options)).split("\0");
			const files = [];
			const doubtful = [];
			for (let at = 0; at + 1 < fields.length;) {
				const [oldMode = "", mode = "", blob = "", newBlob = "", letters = ""] = (fields[at++] ?? "").slice(1).split(" ");
				const status = STATUSES[letters.charAt(0)] ?? "modified";
				const oldPath = fields[at++] ?? "";
				const file = {
					path: status === "renamed" ? fields[at++] ?? "" : oldPath,
					status,
					...status !== "added" && { old: {
						path: oldPath,
						mode: oldMode,
						blob
					} },
					...status !== "deleted" && { mode }
				};
				files.push(file);
				if (status === "modified" && mode === oldMode && mode.startsWith("100") && /^0+$/.test(newBlob)) doubtful.push(file);
			}
			if (doubtful.length === 0) return files;
			const input = doubtful.map(({ path }) => `${(0, quote_path.W)(path)}\n`).join("");
			const blobs = (await (0, run_git.E)(root, ["hash-object", "--stdin-paths"], {
				...options,
				input
			})).split("\n");
			const touched = new Set(doubtful.filter(({ old }, index) => old?.blob === blobs[index]));
			return files.filter((file) => !touched.has(file));
		}
	}),
	7695: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { W: () => quotePath });
		//! src/git/quote-path.ts
		function quotePath(path) {
			const escaped = path.replace(/["\\\0-\x1f\x7f]/g, (character) => "\"\\".includes(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`);
			return escaped === path ? path : `"${escaped}"`;
		}
	}),
	7987: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			findRoot: () => findRoot,
			isRepository: () => isRepository,
			repositoryAround: () => repositoryAround
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);
		//! src/git/root.ts
		function findRoot(workspace, cwd, patterns) {
			if (!(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, cwd)) return repositoryAround(cwd) ?? cwd;
			const places = [cwd, ...patterns.map((pattern) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern))];
			const root = places.flatMap((place) => foldersUpFrom(place).reverse()).find((folder) => (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, folder) && isRepository(folder));
			return root ?? (patterns.length === 0 && cwd === workspace ? onlyRepositoryIn(workspace) : undefined) ?? workspace;
		}
		function repositoryAround(folder) {
			const root = foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder)).find(isRepository);
			const trusted = [
				0,
				process.getuid?.(),
				(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)(folder)?.uid
			];
			return root && trusted.includes((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git"))?.uid) ? root : undefined;
		}
		function isRepository(folder) {
			return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"));
		}
		function onlyRepositoryIn(workspace) {
			const repositories = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(workspace).map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, name)).filter(isRepository);
			return repositories.length === 1 ? repositories[0] : undefined;
		}
		function foldersUpFrom(path) {
			return (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path ? [path] : [path, ...foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))];
		}
	}),
	9875: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			E: () => runGit,
			X: () => GitError
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2100);
		var _root_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7987);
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
;
