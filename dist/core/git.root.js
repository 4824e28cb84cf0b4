"use strict";
exports.id = 631;
exports.ids = [631, 987];
exports.modules = {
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
