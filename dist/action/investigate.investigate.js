export const id = 849;
export const ids = [849, 631];
export const modules = {
	72567: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { R: () => Checkout });
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_path_ = __webpack_require__(76760);
		var tap_text = __webpack_require__(54023);
		var printed_paths = __webpack_require__(55343);
		;
		//! src/diagnose/locate/file-index.ts
		const MOST_ENTRIES = 2e5;
		class FileIndex {
			#root;
			#byName;
			constructor(root) {
				this.#root = root;
			}
			endingWith(ending) {
				const name = external_node_path_.posix.basename(ending);
				if (!/.\.[a-z]\w*$/i.test(name)) return [];
				this.#byName ??= this.#read();
				return this.#byName.get(name)?.filter((file) => endsWithSegments(file, ending)) ?? [];
			}
			#read() {
				const byName = new Map();
				const folders = [""];
				let entries = 0;
				for (const folder of folders) {
					for (const entry of entriesOf((0, external_node_path_.join)(this.#root, folder))) {
						if (++entries > MOST_ENTRIES) return new Map();
						const path = folder + entry.name;
						if (entry.isDirectory() && entry.name !== ".build" && !(0, printed_paths.yg)(`${path}/`)) folders.push(`${path}/`);
						if (entry.isFile() && !byName.get(entry.name)?.push(path)) byName.set(entry.name, [path]);
					}
				}
				return byName;
			}
		}
		function endsWithSegments(path, ending) {
			return path === ending || path.endsWith(`/${ending}`);
		}
		function entriesOf(folder) {
			try {
				return (0, external_node_fs_.readdirSync)(folder, { withFileTypes: true });
			} catch {
				return [];
			}
		}
		var external_node_buffer_ = __webpack_require__(4573);
		var lines = __webpack_require__(61046);
		;
		//! src/diagnose/locate/source-file.ts
		const MOST_BYTES = 32 * 1024 * 1024;
		const LONGEST_STATEMENT = 500;
		const COMPILED_FROM = [
			".cpp\0",
			".cc\0",
			".cxx\0",
			".c\0"
		];
		const LONGEST_PATH = 1024;
		const MOST_COMPILED_FILES = 1e3;
		class SourceFile {
			lines = [];
			compiledFrom = [];
			size = 0;
			constructor(absolutePath) {
				const bytes = readWithinLimit(absolutePath);
				if (bytes.subarray(0, 1024).includes(0)) {
					this.compiledFrom = sourceNamesIn(bytes);
					return;
				}
				const lines = bytes.toString((0, external_node_buffer_.isUtf8)(bytes) ? "utf8" : "latin1").split("\n");
				if (lines.at(-1) === "") lines.pop();
				this.lines = lines;
				this.size = bytes.length + 32 * lines.length;
			}
			line(number) {
				return this.lines[number - 1];
			}
			hasTextOf({ lines }) {
				return lines.length === this.lines.length && lines.every((text, index) => text === this.lines[index]);
			}
			lineFromCopy(copy, line) {
				if (copy.lines.length === this.lines.length) return line;
				const text = copy.line(line) ?? "";
				const index = this.lines.indexOf(text);
				return (0, lines.z3)(text) || index < 0 || index !== this.lines.lastIndexOf(text) ? undefined : index + 1;
			}
			statementHolds(start, line) {
				if (line < start || line - start > LONGEST_STATEMENT) return false;
				const margin = (0, lines.OB)(this.line(start) ?? "");
				return this.lines.slice(start, line).every((text) => (0, lines.OB)(text) > margin || (0, lines.z3)(text));
			}
		}
		function readWithinLimit(path) {
			try {
				return (0, external_node_fs_.statSync)(path).size <= MOST_BYTES ? (0, external_node_fs_.readFileSync)(path) : Buffer.alloc(0);
			} catch {
				return Buffer.alloc(0);
			}
		}
		function sourceNamesIn(binary) {
			const names = new Set();
			for (const ending of COMPILED_FROM) {
				let at = binary.indexOf(ending);
				for (; at >= 0 && names.size < MOST_COMPILED_FILES; at = binary.indexOf(ending, at + 1)) {
					let start = at;
					while (at - start < LONGEST_PATH && (binary[start - 1] ?? 0) >= 32) start--;
					names.add(binary.toString("utf8", start, at + ending.length - 1));
				}
			}
			return [...names];
		}
		;
		//! src/diagnose/checkout.ts
		const OUTPUT_FOLDER = /[^/]\/(?:dist|out|_?build|target|gen|generated)$/;
		const checkout_LONGEST_PATH = 4096;
		const MOST_CACHED_PATHS = 2e4;
		const MOST_CACHED_BYTES = 32 * 1024 * 1024;
		class Checkout {
			#root;
			#workingDirectory;
			#rootInText;
			#index;
			#matches = new Map();
			#sources = new Map();
			#cachedBytes = 0;
			constructor({ root, workingDirectory }) {
				this.#root = realPathOf(root) ?? root;
				this.#workingDirectory = realPathOf(workingDirectory) ?? workingDirectory;
				this.#rootInText = (0, printed_paths.Yj)([root, this.#root]);
				this.#index = new FileIndex(this.#root);
			}
			pathOf(absolutePath) {
				const real = isFile(absolutePath) ? realPathOf(absolutePath) : undefined;
				return real === undefined ? undefined : this.#fromRoot(real);
			}
			fileOf(printed, testFile) {
				return this.#match(printed, testFile)?.file;
			}
			placeOf(printed, printedLine, testFile) {
				const { file, copy } = this.#match(printed, testFile) ?? {};
				if (file === undefined) return undefined;
				const source = this.sourceOf(file);
				const line = copy === undefined ? printedLine : source.lineFromCopy(this.sourceOf(copy), printedLine);
				return line !== undefined && source.line(line) !== undefined ? {
					file,
					line
				} : undefined;
			}
			withShortPaths(text) {
				return text.replace(this.#rootInText, "");
			}
			sourceOf(file) {
				let source = this.#sources.get(file);
				if (source) return source;
				source = new SourceFile((0, external_node_path_.join)(this.#root, file));
				for (const [oldest, { size }] of this.#sources) {
					if (this.#cachedBytes <= MOST_CACHED_BYTES) break;
					this.#sources.delete(oldest);
					this.#cachedBytes -= size;
				}
				this.#sources.set(file, source);
				this.#cachedBytes += source.size;
				return source;
			}
			#match(printed, testFile) {
				if (printed.length > checkout_LONGEST_PATH) return undefined;
				const key = `${testFile}\0${printed}`;
				if (this.#matches.has(key)) return this.#matches.get(key);
				const found = this.#find(printed, testFile);
				const match = found === undefined ? undefined : this.#originalOf(found);
				const own = match && (match.file === testFile || !this.#isDependency(match.file)) ? match : undefined;
				if (this.#matches.size >= MOST_CACHED_PATHS) this.#matches.clear();
				this.#matches.set((0, tap_text.Yo)(key), own);
				return own;
			}
			#find(printed, testFile) {
				const ending = /^\.\.\.(.{40,})/.exec(printed)?.[1];
				if (ending && testFile && withSlashes((0, external_node_path_.join)(this.#root, testFile)).endsWith(ending)) return testFile;
				const spellings = (0, printed_paths.Hz)(printed);
				const here = spellings.map((path) => (0, external_node_path_.resolve)(this.#workingDirectory, path)).find(isFile);
				if (here) return this.pathOf(here);
				for (const path of spellings.map((spelling) => external_node_path_.posix.normalize(spelling))) {
					const file = (0, printed_paths.Qh)(path) ? this.#fromOtherMachine(path, testFile) : this.#fromOtherFolder(path, testFile);
					if (file) return file;
				}
				return undefined;
			}
			#fromOtherMachine(printed, testFile) {
				const path = (0, printed_paths.u1)(printed);
				if ((0, printed_paths.j$)(path)) return undefined;
				const segments = path.split("/");
				for (let start = 2; start < segments.length; start++) {
					const [mount, ending] = [segments.slice(0, start).join("/"), segments.slice(start).join("/")];
					const file = this.#existing(ending, [this.#workingDirectory, this.#root])[0];
					if (!file) continue;
					const isOther = start > 2 && !ending.includes("/") && (0, external_node_fs_.existsSync)((0, external_node_path_.join)(this.#root, external_node_path_.posix.basename(mount)));
					return file === testFile || !(isOther || OUTPUT_FOLDER.test(mount)) ? file : undefined;
				}
				const ending = segments.slice(-2).join("/");
				return testFile && ending.includes("/") && endsWithSegments(testFile, ending) ? testFile : undefined;
			}
			#fromOtherFolder(printed, testFile) {
				const path = (0, printed_paths.u1)(printed);
				const ending = path.replace(/^(?:\.\.\/)+/, "");
				if (path !== printed && isFile((0, external_node_path_.resolve)(this.#workingDirectory, path))) return this.#existing(path)[0];
				if (testFile && ending.includes(".") && endsWithSegments(testFile, ending)) return testFile;
				if (!ending.includes("/")) return onlyOne(this.#index.endingWith(ending).filter(printed_paths.MQ));
				const folders = [this.#root];
				for (let folder = (0, external_node_path_.dirname)(testFile ?? "."); folder !== "."; folder = (0, external_node_path_.dirname)(folder)) folders.push((0, external_node_path_.join)(this.#root, folder));
				const near = this.#existing(path, folders);
				return onlyOne(near.length > 0 ? near : this.#index.endingWith(ending));
			}
			#existing(path, folders = [this.#workingDirectory]) {
				return [...new Set(folders.flatMap((folder) => this.pathOf((0, external_node_path_.resolve)(folder, path)) ?? []))];
			}
			#originalOf(found) {
				const likeliest = (0, printed_paths.u1)(found);
				if (likeliest === found) return { file: found };
				const isSame = (file) => this.sourceOf(file).hasTextOf(this.sourceOf(found));
				const file = this.pathOf((0, external_node_path_.join)(this.#root, likeliest)) ?? onlyOne(this.#index.endingWith(external_node_path_.posix.basename(found)).filter(isSame));
				return file === undefined ? undefined : {
					file,
					copy: found
				};
			}
			#isDependency(file) {
				return (0, printed_paths.yg)(withSlashes((0, external_node_path_.relative)(this.#workingDirectory, (0, external_node_path_.join)(this.#root, file))));
			}
			#fromRoot(absolutePath) {
				const path = withSlashes((0, external_node_path_.relative)(this.#root, absolutePath));
				return (0, external_node_path_.isAbsolute)(path) || path === ".." || path.startsWith("../") ? undefined : path;
			}
		}
		function onlyOne(files) {
			return files.length === 1 ? files[0] : undefined;
		}
		function withSlashes(path) {
			return path.replaceAll(external_node_path_.sep, "/");
		}
		function isFile(path) {
			try {
				return (0, external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile() ?? false;
			} catch {
				return false;
			}
		}
		function realPathOf(path) {
			try {
				return external_node_fs_.realpathSync.native(path);
			} catch {
				return undefined;
			}
		}
	}),
	37631: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			changedSince: () => changedSince,
			listFiles: () => listFiles
		});
		var run_git = __webpack_require__(89875);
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
		var quote_path = __webpack_require__(77695);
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
	77695: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { W: () => quotePath });
		//! src/git/quote-path.ts
		function quotePath(path) {
			const escaped = path.replace(/["\\\0-\x1f\x7f]/g, (character) => "\"\\".includes(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`);
			return escaped === path ? path : `"${escaped}"`;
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
	}),
	54048: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			T: () => FINDINGS,
			e: () => placesOf
		});
		//! src/investigate/findings.ts
		const FINDINGS = [
			"culprit",
			"fails-on-base",
			"unstable",
			"undecided"
		];
		function placesOf(changes) {
			return changes.map(({ file, startLine, endLine }) => `${file}:${startLine}${endLine > startLine ? `-${endLine}` : ""}`).join(", ");
		}
	}),
	98849: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { investigate: () => investigate });
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_os_ = __webpack_require__(48161);
		var external_node_path_ = __webpack_require__(76760);
		var clock = __webpack_require__(42030);
		var errors = __webpack_require__(45145);
		var base_paths = __webpack_require__(32100);
		var attempt_attempt = __webpack_require__(12447);
		var git_root = __webpack_require__(27987);
		var run_git = __webpack_require__(89875);
		;
		//! src/git/change/edits.ts
		const LINK_MODE = "120000";
		const EXECUTABLE_MODE = "100755";
		function linesIn(bytes) {
			return bytes.match(/[^\n]*\n|[^\n]+/g) ?? [];
		}
		function undo(edits) {
			const byFile = new Map();
			for (const edit of edits.toSorted((a, b) => a.id - b.id)) {
				if (!byFile.get(edit.file)?.push(edit)) byFile.set(edit.file, [edit]);
			}
			return new Map([...byFile].map(([file, own]) => [file, undoInFile(file, own)]));
		}
		function undoInFile({ before, after, hunks }, edits) {
			if (!after || edits.length === hunks.flat().length) return before;
			const sideOf = (kind) => before && edits.some((edit) => edit.kind === kind) ? before : after;
			const lines = linesIn(after.bytes);
			const parts = [];
			let next = 0;
			for (const { start, removed, added } of edits.filter(({ kind }) => kind === "lines")) {
				parts.push(lines.slice(next, start), removed);
				next = start + added.length;
			}
			const ended = [...parts, lines.slice(next)].flat().map((line, index, all) => index < all.length - 1 && !line.endsWith("\n") ? `${line}\n` : line);
			return {
				path: sideOf("name").path,
				mode: sideOf("mode").mode,
				bytes: ended.join("")
			};
		}
		var changed_files = __webpack_require__(37631);
		;
		//! src/git/scratch/borrow-history.ts
		async function borrowHistory(root, copy, options) {
			const places = [
				"objects",
				"index",
				"shallow"
			].flatMap((name) => ["--git-path", name]);
			const [facts, refs] = await Promise.all([(0, run_git.E)(root, [
				"rev-parse",
				...places,
				"HEAD",
				"--symbolic-full-name",
				"HEAD"
			], options), (0, run_git.E)(root, [
				"for-each-ref",
				"--format=%(objectname) %(refname)",
				"refs/heads",
				"refs/tags"
			], options)]);
			const [objects = "", index = "", shallow = "", head = "", branch = ""] = facts.split("\n");
			const env = {
				GIT_DEFAULT_HASH: head.length === 64 ? "sha256" : "sha1",
				GIT_DEFAULT_REF_FORMAT: "files"
			};
			await (0, run_git.E)(copy, [
				"init",
				"--quiet",
				"--template="
			], {
				...options,
				env
			});
			const own = (name) => (0, external_node_path_.join)(copy, ".git", name);
			(0, base_paths.fc)(own("objects/info"));
			(0, external_node_fs_.writeFileSync)(own("objects/info/alternates"), `${(0, external_node_path_.resolve)(root, objects)}\n`);
			(0, external_node_fs_.writeFileSync)(own("packed-refs"), refs);
			(0, external_node_fs_.writeFileSync)(own("HEAD"), branch.startsWith("refs/") ? `ref: ${branch}\n` : `${head}\n`);
			for (const [name, path] of Object.entries({
				index,
				shallow
			})) {
				if ((0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(root, path))) (0, external_node_fs_.copyFileSync)((0, external_node_path_.resolve)(root, path), own(name));
			}
		}
		var promises_ = __webpack_require__(58500);
		;
		//! src/git/scratch/copy-tree.ts
		const DEPENDENCY_FOLDER = /^(?:node_modules|local|extlib|vendor|\.?venv|lua_modules)$/;
		const MiB = 1024 * 1024;
		const MOST = {
			entries: 2e4,
			bytes: 512 * MiB,
			bytesOfFile: 64 * MiB,
			entriesOfDependencies: 3e3
		};
		const ENTRIES_A_TURN = 200;
		async function copyTree({ from, to, tracked, others, willBuild, signal }) {
			const left = {
				entries: MOST.entries,
				bytes: MOST.bytes
			};
			const queue = [...tracked, ...others];
			const enter = (path) => {
				(0, base_paths.fc)((0, external_node_path_.join)(to, path));
				for (const name of namesIn((0, external_node_path_.join)(from, path))) if (name !== ".git") queue.push((0, external_node_path_.join)(path, name));
			};
			const shared = new Set();
			for (const [index, path] of queue.entries()) {
				if (index % ENTRIES_A_TURN === 0) await (0, promises_.setImmediate)(undefined, { signal });
				const [source, target, name] = [
					(0, external_node_path_.resolve)(from, path),
					(0, external_node_path_.resolve)(to, path),
					(0, external_node_path_.basename)(path)
				];
				const stats = (0, base_paths.LZ)(source, external_node_fs_.lstatSync);
				if (!stats || (0, base_paths.UO)(source, to) || (0, base_paths.LZ)(target, external_node_fs_.lstatSync)) continue;
				(0, base_paths.fc)((0, external_node_path_.dirname)(target));
				const isAffordable = index < tracked.length || left.entries-- > 0;
				if (stats.isSymbolicLink()) copy_tree_link(targetOf(source, from, to), target, source);
				else if (stats.isDirectory()) {
					const isPackage = shared.has((0, external_node_path_.dirname)(source));
					if (isPackage ? name.startsWith("@") : DEPENDENCY_FOLDER.test(name) && isVast(source)) shared.add(source);
					if (isPackage && !/^[.@]/.test(name)) copy_tree_link(source, target);
					else if (isAffordable) enter(path);
					else if (!willBuild) copy_tree_link(source, target);
				} else if (stats.isFile()) {
					const isLarge = stats.size > (index < tracked.length && stats.size < MiB ? MiB : Math.min(MOST.bytesOfFile, left.bytes));
					if (isAffordable && !isLarge) left.bytes -= copy(source, target, stats, external_node_fs_.constants.COPYFILE_FICLONE);
					else if (!copy(source, target, stats, external_node_fs_.constants.COPYFILE_FICLONE_FORCE)) {
						if (!willBuild || index < tracked.length || stats.size > MOST.bytesOfFile) copy_tree_link(source, target);
					}
				}
			}
		}
		function namesIn(folder) {
			try {
				return (0, external_node_fs_.readdirSync)(folder);
			} catch {
				return [];
			}
		}
		function copy_tree_link(existing, path, model = existing) {
			try {
				(0, external_node_fs_.symlinkSync)(existing, path, (0, base_paths.lQ)(model) ? "junction" : "file");
			} catch {}
		}
		function copy(source, target, { size, atimeMs, mtimeMs }, mode) {
			try {
				(0, external_node_fs_.copyFileSync)(source, target, mode);
				(0, external_node_fs_.utimesSync)(target, atimeMs / 1e3, mtimeMs / 1e3);
				return size;
			} catch {
				return 0;
			}
		}
		function targetOf(source, from, to) {
			const written = (0, external_node_fs_.readlinkSync)(source);
			const place = (0, external_node_path_.resolve)((0, external_node_path_.dirname)(source), written);
			if (!(0, base_paths.UO)(from, place)) return place;
			return (0, external_node_path_.isAbsolute)(written) ? (0, external_node_path_.join)(to, (0, external_node_path_.relative)(from, place)) : written;
		}
		function isVast(folder) {
			const paths = [folder];
			for (const path of paths) {
				if ((0, base_paths.LZ)(path, external_node_fs_.lstatSync)?.isDirectory()) for (const name of namesIn(path)) paths.push((0, external_node_path_.join)(path, name));
				if (paths.length > MOST.entriesOfDependencies) return true;
			}
			return false;
		}
		;
		//! src/git/scratch/scratch-copy.ts
		const PREFIX = "tap-harness-scratch-";
		const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1e3;
		const MOST_SIBLINGS = 100;
		const INHERITED = ["node_modules", "package.json"];
		class ScratchCopy {
			folder;
			root;
			original;
			#top;
			#versions = new Map();
			constructor(original, temporaryFolder) {
				removeAbandoned(temporaryFolder);
				this.original = (0, external_node_fs_.realpathSync)(original);
				this.folder = (0, external_node_fs_.realpathSync)((0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)(temporaryFolder, PREFIX)));
				const above = foldersAbove(this.original);
				this.#top = above.findLast((folder) => (0, external_node_fs_.existsSync)((0, external_node_path_.join)(folder, "node_modules"))) ?? (0, external_node_path_.dirname)(this.original);
				this.root = this.#mirrorOf(this.original);
			}
			async fill({ willBuild, signal }) {
				const { original: from, root: to } = this;
				const [tracked, others] = await Promise.all([(0, changed_files.listFiles)(from, [], { signal }), (0, changed_files.listFiles)(from, ["--others", "--directory"], { signal })]);
				(0, external_node_fs_.rmSync)(to, {
					recursive: true,
					force: true,
					maxRetries: 2
				});
				this.#versions = new Map();
				(0, base_paths.fc)(to);
				await copyTree({
					from,
					to,
					tracked,
					others,
					willBuild,
					signal
				});
				await borrowHistory(from, to, { signal });
				for (const folder of foldersAbove(from).filter((each) => (0, base_paths.UO)(this.#top, each))) {
					const siblings = folder === (0, external_node_path_.dirname)(from) && !willBuild ? namesIn(folder) : [];
					const names = [...INHERITED, ...siblings.length <= MOST_SIBLINGS ? siblings : []];
					for (const path of names.filter((name) => name !== ".git").map((name) => (0, external_node_path_.join)(folder, name))) {
						if ((0, external_node_fs_.existsSync)(path) && !(0, base_paths.UO)(path, from)) copy_tree_link(path, this.#mirrorOf(path));
					}
				}
			}
			undo(edits) {
				const wanted = undo(edits);
				const versionIn = (versions, file) => versions.has(file) ? versions.get(file) : file.after;
				const moves = [...new Set([...this.#versions.keys(), ...wanted.keys()])].map((file) => ({
					from: versionIn(this.#versions, file),
					to: versionIn(wanted, file)
				})).filter(({ from, to }) => from?.path !== to?.path || from?.mode !== to?.mode || from?.bytes !== to?.bytes);
				for (const { from } of moves) if (from) (0, external_node_fs_.rmSync)(this.#placeOf(from.path), { force: true });
				for (const { to } of moves) if (to) this.#write(to);
				this.#versions = wanted;
			}
			async whileReplaced(paths, bytes, work) {
				const aside = (0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)(this.folder, "aside-"));
				const present = paths.filter((path) => (0, base_paths.LZ)((0, external_node_path_.join)(this.root, path), external_node_fs_.lstatSync)?.isFile());
				for (const [index, path] of present.entries()) {
					(0, external_node_fs_.renameSync)(this.#placeOf(path), (0, external_node_path_.join)(aside, `${index}`));
					this.#write({
						path,
						mode: EXECUTABLE_MODE,
						bytes
					});
				}
				try {
					return await work();
				} finally {
					for (const [index, path] of present.entries()) {
						(0, external_node_fs_.renameSync)((0, external_node_path_.join)(aside, `${index}`), this.#placeOf(path));
						(0, external_node_fs_.utimesSync)(this.#placeOf(path), new Date(), new Date());
					}
				}
			}
			remove() {
				removeFolder(this.folder);
			}
			#mirrorOf(path) {
				return (0, external_node_path_.join)(this.folder, "copy", (0, external_node_path_.relative)(this.#top, path));
			}
			#write({ path, mode, bytes }) {
				const place = this.#placeOf(path);
				(0, base_paths.fc)((0, external_node_path_.dirname)(place));
				(0, external_node_fs_.rmSync)(place, {
					force: true,
					recursive: true
				});
				const content = Buffer.from(bytes, "latin1");
				if (mode === LINK_MODE) (0, external_node_fs_.symlinkSync)(content, place);
				else (0, external_node_fs_.writeFileSync)(place, content, { mode: mode === EXECUTABLE_MODE ? 511 : 438 });
			}
			#placeOf(path) {
				const place = (0, external_node_path_.join)(this.root, path);
				const folder = foldersAbove(place).find((each) => (0, external_node_fs_.existsSync)(each)) ?? place;
				if (!(0, base_paths.UO)(this.root, (0, external_node_fs_.realpathSync)(folder))) throw new Error(`${path} lies behind a link out of the copy`);
				return place;
			}
		}
		function foldersAbove(path) {
			return (0, external_node_path_.dirname)(path) === path ? [] : [(0, external_node_path_.dirname)(path), ...foldersAbove((0, external_node_path_.dirname)(path))];
		}
		function removeAbandoned(temporaryFolder) {
			for (const name of namesIn(temporaryFolder).filter((each) => each.startsWith(PREFIX))) {
				const stats = (0, base_paths.LZ)((0, external_node_path_.join)(temporaryFolder, name), external_node_fs_.lstatSync);
				if (!stats?.isDirectory() || stats.uid !== (process.getuid?.() ?? stats.uid)) continue;
				if (stats.mtimeMs < Date.now() - ABANDONED_AFTER_MS) removeFolder((0, external_node_path_.join)(temporaryFolder, name));
			}
		}
		function removeFolder(folder) {
			try {
				(0, external_node_fs_.rmSync)(folder, {
					recursive: true,
					force: true,
					maxRetries: 2
				});
			} catch {}
		}
		var counts = __webpack_require__(99604);
		var tap_text = __webpack_require__(54023);
		var external_node_buffer_ = __webpack_require__(4573);
		var quote_path = __webpack_require__(77695);
		;
		//! src/git/change/patch.ts
		const DIFF = [
			"diff-tree",
			"-p",
			"--binary",
			"--find-renames",
			"--no-ext-diff",
			"--no-textconv"
		];
		const NO_SETTINGS = {
			GIT_CONFIG_NOSYSTEM: "1",
			GIT_CONFIG_GLOBAL: "none",
			GIT_CONFIG_COUNT: "0"
		};
		async function patchUndoing(edits, workFolder) {
			const folder = (0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)(workFolder, "patch-"));
			const undone = undo(edits);
			const git = (args, input) => (0, run_git.E)(folder, [
				"-c",
				"core.quotePath=false",
				...args
			], {
				as: "buffer",
				env: NO_SETTINGS,
				input
			});
			const commits = commitOf("from", [...undone.keys()].map(({ after }) => after)) + commitOf("to", [...undone.values()]);
			await git(["init", "--quiet"]);
			await git(["fast-import", "--quiet"], Buffer.from(commits, "latin1"));
			const patch = await git([
				...DIFF,
				"from",
				"to"
			]);
			if ((0, external_node_buffer_.isUtf8)(patch)) return patch.toString();
			(0, base_paths.fc)((0, external_node_path_.join)(folder, ".git/info"));
			(0, external_node_fs_.writeFileSync)((0, external_node_path_.join)(folder, ".git/info/attributes"), "* binary\n");
			return (await git([
				...DIFF,
				"from",
				"to"
			])).toString();
		}
		function commitOf(branch, versions) {
			const files = versions.filter((version) => version !== undefined).map(({ path, mode, bytes }) => {
				const name = Buffer.from((0, quote_path.W)(path)).toString("latin1");
				return `M ${mode} inline ${name}\ndata ${bytes.length}\n${bytes}\n`;
			});
			return `commit refs/heads/${branch}\ncommitter tap-harness <> 0 +0000\ndata 0\n${files.join("")}\n`;
		}
		;
		//! src/investigate/changed-lines.ts
		function changedLinesOf(edits) {
			const runs = [];
			for (const edit of edits.toSorted((a, b) => a.id - b.id)) {
				const last = runs.at(-1)?.at(-1);
				const adjoins = last?.file === edit.file && last.start + last.added.length === edit.start;
				if (adjoins) runs.at(-1)?.push(edit);
				else runs.push([edit]);
			}
			return runs.flatMap(([first, ...rest]) => {
				if (!first) return [];
				const { file, start } = first;
				const count = [first, ...rest].reduce((sum, { added }) => sum + added.length, 0);
				const lineCount = linesIn(file.after?.bytes ?? "").length;
				const startLine = Math.max(1, Math.min(start + 1, lineCount));
				return [{
					file: file.path,
					startLine,
					endLine: startLine + Math.max(0, count - 1)
				}];
			});
		}
		var external_node_util_ = __webpack_require__(57975);
		;
		//! src/investigate/file-roles.ts
		const TEST_FOLDER = /(?:^|\/)(?:t|xt|tests?|specs?|__tests__)\//;
		const TEST_NAME = /\.(?:t|bats|tap|pg)$|[._-](?:test|spec)s?\.\w+$|(?:^|\/)(?:test[_-][^/]*|tests?\.\w+)$/;
		const EXPECTATION = /expect|golden|snapshot|\.(?:snap|out|exp|ok|stdout|stderr|result)$/i;
		const SUPPORT = /\.pm$|(?:^|\/)(?:lib|helpers?|support|utils?|common|setup|fixtures?|data|corpus)[/._-]|helper|test-lib/i;
		const SCRIPT = /\.(?:[cm]?[jt]sx?|py|rb|lua|sh|php|c|cc|cpp|sql)$/;
		const PROSE = /\.(?:md|markdown|pod|rst|adoc)$|(?:^|\/)(?:(?:readme|changes|changelog|history|news|licen[cs]e|authors|todo)(?:\.txt)?|\.git\w+|\.editorconfig)$|^\.github\//i;
		const COMPILED = /\.(?:[ch](?:pp|xx)?|cc|hh|xsh?|inc|[ly]|rs|go|[cm]?tsx?|java|kt|cs|swift|zig|coffee|pyx|in|PL)$|(?:^|\/)typemap$/;
		const INSTALLS = /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|[^/]*\.lock|cpanfile[^/]*|(?:Makefile|Build)\.PL|dist\.ini|requirements[^/]*\.txt|pyproject\.toml|Gemfile|go\.(?:mod|sum)|Cargo\.toml|Dockerfile[^/]*|\.(?:nvmrc|tool-versions|\w+-version))$/;
		const OUTPUT_FOLDER = /(?:^|\/)(?:node_modules|local|extlib|vendor|\.?venv|blib|[_.]?build|dist|target|__pycache__)\//;
		function looksLikeTest(path) {
			if (!TEST_FOLDER.test(path)) return path.endsWith(".snap") || TEST_NAME.test(path) && !SUPPORT.test(path);
			const within = path.slice(path.search(TEST_FOLDER));
			if (EXPECTATION.test(within) || /\.(?:t|bats)$|\.(?:test|spec)\.\w+$/.test(path)) return true;
			return !SUPPORT.test(within) && (TEST_NAME.test(path) || SCRIPT.test(path));
		}
		function isInTestFolder(path) {
			return TEST_FOLDER.test(path);
		}
		function isProse(path) {
			return PROSE.test(path);
		}
		function isCompiled(path) {
			return COMPILED.test(path);
		}
		function decidesInstallation(path) {
			return INSTALLS.test(path);
		}
		function isInOutputFolder(path) {
			return OUTPUT_FOLDER.test(path);
		}
		;
		//! src/investigate/clear-author.ts
		const TREE = /^(?:(?:packages|apps|libs|crates|modules|dists?)\/[^/]+\/)?(?:[^/]+\/)?/;
		async function clearAuthor(files, suspects, lab, env) {
			const base = suspects.commit.slice(0, 7);
			const doubt = (some, why) => {
				for (const file of some) file.close("undecided", `It fails the same way with the change undone, but ${why}`);
			};
			if (suspects.change.files.length + suspects.change.fixed.length === 0) {
				for (const file of files) file.close("undecided", `Nothing has changed since ${base}. Set base to an earlier revision.`);
				return;
			}
			const [lasting] = [...suspects.change.fixed, ...suspects.change.files.filter((file) => setsUp(file, env)).map(({ path }) => path)];
			if (lasting !== undefined) {
				return doubt(files, `experiments cannot take back what changing ${lasting} did. Run it on ${base}, set up afresh.`);
			}
			const unseen = (some, path) => doubt(some, `it may not be seeing the experiments: it may have ${path} from a stale build, an installed copy or an absolute path. ` + "Set build to the command that rebuilds it, or have the tests load it from the checkout, as -l does for Perl.");
			const changed = suspects.change.files.filter(({ path }) => !isProse(path) && (!suspects.isTest(path) || isCompiled(path) && !lab.builds));
			if (lab.builds) {
				await lab.observe(files, suspects.everything, { isRepeat: true });
				const kept = await keptByBuild(changed, lab);
				if (kept) return unseen(files, kept.path);
			}
			const kinds = [...new Map(changed.map(({ path }) => [kindOf(path), path]))].map(([kind, path]) => {
				return {
					path,
					kin: [...new Set([path, ...suspects.sources.filter((source) => kindOf(source) === kind)])]
				};
			});
			const doubts = [];
			for (const { path, kin } of kinds) {
				const needing = files.filter((file) => mayNeed(file, kin, suspects));
				doubts.push({
					path,
					kin,
					blind: await blindTo(kin, needing, lab, false)
				});
			}
			const inDoubt = [...new Set(doubts.flatMap(({ blind }) => blind))];
			const aloof = lab.builds ? await blindTo(await builtIn(lab), inDoubt, lab, false) : inDoubt;
			for (const { path, kin, blind } of doubts) {
				unseen(blind.filter((file) => aloof.includes(file)), path);
				unseen(await blindTo(kin, blind.filter((file) => file.open.length > 0), lab, true), path);
			}
			for (const file of files) file.close("fails-on-base", `It fails the same way on ${base}, without the change.`);
		}
		function mayNeed(file, kin, suspects) {
			if (kin.some(isCompiled) || file.path === undefined || !suspects.paths.has(file.path)) return true;
			const reached = suspects.reachedBy(file);
			return kin.some((source) => reached.has(source));
		}
		async function blindTo(spoilt, files, lab, build) {
			if (files.length === 0 || spoilt.length === 0) return files;
			const observations = await lab.observeSpoilt(files, spoilt, build);
			return files.filter((file) => file.open.every((failure) => observations.get(file)?.same.has(failure)));
		}
		function kindOf(path) {
			return `${TREE.exec(path)?.[0]}*${(0, external_node_path_.extname)(path)}`;
		}
		function setsUp({ path, before, after }, env) {
			if ((0, external_node_path_.basename)(path) === "package.json") return !(0, external_node_util_.isDeepStrictEqual)(dependenciesIn(before), dependenciesIn(after));
			return decidesInstallation(path) || (env.GITHUB_WORKFLOW_REF?.includes(`/${path}@`) ?? false);
		}
		function dependenciesIn(version) {
			try {
				return Object.entries(JSON.parse(version?.bytes ?? "{}")).filter(([key]) => /dependencies|overrides|resolutions/i.test(key));
			} catch {
				return version?.bytes;
			}
		}
		async function keptByBuild(changed, lab) {
			const others = await othersIn(lab);
			return changed.find(({ path, before, after }) => others.some((other) => {
				const place = (0, external_node_path_.join)(lab.copy.root, other);
				const isLike = other !== path && (0, external_node_path_.basename)(other) === (0, external_node_path_.basename)(path) && (0, base_paths.LZ)(place)?.size === after?.bytes.length;
				return isLike && before?.bytes !== after?.bytes && (0, external_node_fs_.readFileSync)(place, "latin1") === after?.bytes;
			}));
		}
		async function builtIn(lab) {
			const isNew = (path) => ((0, base_paths.LZ)((0, external_node_path_.join)(lab.copy.root, path), external_node_fs_.lstatSync)?.ctimeMs ?? 0) > lab.filledAt;
			return (await othersIn(lab)).filter(isNew);
		}
		function othersIn({ copy, deadline }) {
			return (0, changed_files.listFiles)(copy.root, ["--others"], { signal: deadline.signal });
		}
		;
		//! src/investigate/search/trials.ts
		class OutOfTime extends Error {}
		class Trials {
			probe;
			goal;
			weightOf;
			successes = [];
			constructor(probe, goal, weightOf) {
				this.probe = probe;
				this.goal = goal;
				this.weightOf = weightOf;
			}
			async run(parts) {
				const edits = parts.flat();
				const effect = await this.probe(edits);
				const trial = {
					...effect,
					edits,
					mended: new Set(this.goal.filter((failure) => effect.mended.has(failure)))
				};
				if (trial.mended.size > 0) this.successes.push(trial);
				return trial;
			}
			async findOne(all, options) {
				const { accept = () => true } = options;
				let runsLeft = options.mostRuns;
				const search = async (parts, wanted) => {
					if (parts.length <= 1) {
						const trial = parts.length === 1 ? await this.run(parts) : undefined;
						return trial && trial.mended.size > 0 && accept(trial) ? trial : undefined;
					}
					const leads = [];
					const halves = this.#halve(parts);
					for (const half of halves) {
						if (runsLeft-- <= 0) return undefined;
						const trial = await this.run(half);
						const isCleared = wanted.every((failure) => trial.unmoved.has(failure));
						if (isCleared && half === halves[0]) return search(halves[1], wanted);
						if (wanted.every((failure) => trial.mended.has(failure))) {
							const found = await search(half, wanted);
							if (found) return found;
						} else if (!isCleared) leads.push({
							half,
							mended: [...trial.mended]
						});
					}
					for (const { half, mended } of leads.sort((a, b) => b.mended.length - a.mended.length)) {
						const found = await search(half, mended.length > 0 ? mended : wanted);
						if (found) return found;
					}
					return undefined;
				};
				return search(all, options.wanted);
			}
			async reduce(parts, isEnough) {
				const suffice = async (some) => some.length > 0 && isEnough(await this.run(some));
				let needed = [];
				for (let rest = parts; rest.length > 0 && !await suffice(needed);) {
					let [tooFew, enough] = [0, rest.length];
					while (enough - tooFew > 1) {
						const middle = tooFew + enough >> 1;
						if (await suffice([...needed, ...rest.slice(0, middle)])) enough = middle;
						else tooFew = middle;
					}
					needed.push(...rest.slice(enough - 1, enough));
					rest = rest.slice(0, enough - 1);
				}
				for (let index = 0; index < needed.length; index++) {
					const fewer = needed.toSpliced(index, 1);
					if (await suffice(fewer)) [needed, index] = [fewer, -1];
				}
				return this.run(needed);
			}
			async sweep(parts, accept) {
				for (const part of parts) {
					const trial = await this.run([part]);
					if (trial.mended.size > 0 && accept(trial)) return trial;
				}
				return undefined;
			}
			weigh(part) {
				return Math.sqrt(part.reduce((sum, edit) => sum + this.weightOf(edit) ** 2, 0));
			}
			#halve(parts) {
				const weights = parts.map((part) => this.weigh(part));
				const total = weights.reduce((sum, weight) => sum + weight, 0);
				let [cut, least, before] = [
					1,
					Number.POSITIVE_INFINITY,
					0
				];
				for (let at = 1; at < parts.length; at++) {
					before += weights[at - 1] ?? 0;
					const cost = Math.abs(before / total - .5) + (parts[at]?.[0]?.file === parts[at - 1]?.[0]?.file ? .15 : 0);
					if (cost < least) [cut, least] = [at, cost];
				}
				return [parts.slice(0, cut), parts.slice(cut)];
			}
		}
		;
		//! src/investigate/confirm.ts
		const ROUNDS = [
			true,
			false,
			false,
			true,
			false,
			true,
			true,
			false,
			false,
			true
		];
		async function confirm_confirm(lab, files, undone, rounds) {
			const seen = new Map(files.map((file) => [file, {
				patched: [],
				plain: []
			}]));
			const judge = (file) => {
				const { patched = [], plain = [] } = seen.get(file) ?? {};
				const wavers = (failure) => plain.some(({ mended }) => mended.has(failure)) || patched.some(({ mended }) => mended.has(failure)) && patched.some(({ failing }) => failing.has(failure));
				return {
					mended: file.open.filter((failure) => patched.every(({ mended }) => mended.has(failure)) && plain.every(({ failing }) => failing.has(failure))),
					unmoved: patched[0] ? file.unmovedIn(patched[0]) : new Set(),
					passesWhole: patched.every(({ passesWhole }) => passesWhole),
					broken: patched[0]?.broken ?? 0,
					hasWavered: file.open.some(wavers)
				};
			};
			await lab.refill();
			for (const [round, isPatched] of ROUNDS.slice(0, rounds).entries()) {
				const standing = files.filter((file) => judge(file).mended.length > 0);
				try {
					const observations = await lab.observe(standing, isPatched ? undone : [], { isRepeat: true });
					for (const [file, observation] of observations) seen.get(file)?.[isPatched ? "patched" : "plain"].push(observation);
				} catch (error) {
					if (round < 2 || !(error instanceof OutOfTime)) throw error;
					break;
				}
			}
			return new Map(files.map((file) => [file, judge(file)]));
		}
		;
		//! src/investigate/search/blocks.ts
		const QUOTED_OR_REMARK = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:^|\s)(?:#|\/\/).*/g;
		const REMARK = /^\s*(?:$|#(?![!\w])|\/\/|\/\*|\*(?:\s|\/|$)|-- )/;
		const GOES_ON = /^\s*(?:[)\]}.?:|&]|(?:end|fi|done|esac|else|elsif|elif|except|finally|catch|or|and)\b)/;
		function sizeOf(edits) {
			const added = edits.reduce((sum, edit) => sum + edit.added.length, 0);
			return Math.max(added, 1);
		}
		function isCosmetic(edits) {
			const codeIn = (lines) => lines.flatMap((line) => REMARK.test(line) ? [] : line.trim()).join("\n");
			return edits.every(({ kind, removed, added }) => kind === "lines" && codeIn(removed) === codeIn(added));
		}
		function isRewrite(edit) {
			return edit.removed.length === 1 && edit.added.length === 1 && !isCosmetic([edit]) && openedBy([edit]) === 0;
		}
		function joinBrackets(hunks) {
			const parts = [];
			let open = [];
			for (const hunk of hunks) {
				(openedBy(hunk) === 0 ? parts : open).push(hunk);
				if (open.length === 0 || openedBy(open.flat()) !== 0) continue;
				parts.push(open.flat());
				open = [];
			}
			return [...parts, ...open];
		}
		function blocksOf(edits) {
			const blocks = [];
			let [opened, indent] = [0, 0];
			for (const edit of edits.toSorted((a, b) => a.id - b.id)) {
				const line = edit.added[0] ?? edit.removed[0] ?? "";
				const block = blocks.at(-1);
				const last = block?.at(-1);
				const adjoins = last?.file === edit.file && last.kind === "lines" && last.start + last.added.length === edit.start;
				const isInside = line.trim() === "" || line.search(/\S/) > indent || GOES_ON.test(line);
				const isAwaited = block !== undefined && adjoins && isCosmetic(block);
				if (block && last?.file === edit.file && (opened !== 0 || isAwaited || adjoins && isInside)) block.push(edit);
				else {
					blocks.push([edit]);
					opened = 0;
				}
				if (isAwaited || blocks.at(-1) !== block) indent = line.search(/\S/);
				opened += openedBy([edit]);
			}
			return blocks;
		}
		function insideOf(block) {
			const body = block.slice(block.findIndex((edit) => !isCosmetic([edit])) + 1);
			const closing = openedBy(body) === 0 ? body.length : body.findLastIndex((edit) => openedBy([edit]) !== 0);
			return blocksOf(body.slice(0, closing));
		}
		function statementsOf(edits) {
			const found = blocksOf(edits);
			for (const block of found) if (block.length > 1) found.push(...insideOf(block));
			return found.filter((block) => !isCosmetic(block));
		}
		function openedBy(edits) {
			const openIn = (lines) => lines.reduce((sum, line) => {
				const code = line.slice(0, 1e3).replace(QUOTED_OR_REMARK, "");
				return sum + (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0);
			}, 0);
			return edits.reduce((sum, { added, removed }) => sum + openIn(added) - openIn(removed), 0);
		}
		;
		//! src/investigate/search/new-names.ts
		const NAME = /[A-Za-z_]\w*/g;
		const DEFINED = /\b(?:sub|function|def|fn|func|class|var|let|const|my|our|local|constant|has|define)\s+['"$@%]?(\w+)|^\s*(?:\w+\.)*(\w+)\s*(?:=[^=~]|\(\)\s*\{)|^\w[\w\s*]*?(\w+)\s*\([^;]*$/;
		function definitionsUsedBy(users, hunks) {
			const own = new Set(users);
			const used = new_names_namesIn(users);
			const others = hunks.map((hunk) => hunk.filter((edit) => !own.has(edit)));
			return others.flatMap(blocksOf).flatMap((block) => {
				const head = block.find((edit) => !isCosmetic([edit]));
				const name = DEFINED.exec(head?.added[0]?.slice(0, 300) ?? "")?.slice(1).find(Boolean);
				if (!head || !name || !used.has(name) || block.some((edit) => edit.removed.length > 0)) return [];
				const rest = others.flat().filter((edit) => !block.includes(edit));
				const isOld = head.file.before?.bytes.match(NAME)?.includes(name);
				return isOld ? [] : [{
					block,
					isTheirs: !new_names_namesIn(rest).has(name)
				}];
			});
		}
		function new_names_namesIn(edits) {
			const code = edits.filter((edit) => !isCosmetic([edit]));
			return new Set(code.flatMap(({ added }) => added.join("").match(NAME) ?? []));
		}
		;
		//! src/investigate/search/search.ts
		const MOST_RUNS = {
			halving: 40,
			secondOpinion: 12,
			narrowing: 16,
			sweeping: 100,
			statements: 30
		};
		const READABLE_LINES = 25;
		const SMALL_BLOCK_LINES = 12;
		async function search(inquiry) {
			const trials = new Trials(inquiry.probe, inquiry.goal, inquiry.weightOf);
			let best;
			try {
				best = await findHunks(trials, inquiry);
				for (const step of [
					askAgain,
					narrow,
					followCalls
				]) best &&= await step(best, trials, inquiry.parts);
				return {
					best,
					ranOutOfTime: false
				};
			} catch (error) {
				if (!(error instanceof OutOfTime)) throw error;
				const least = smallestOf(trials.successes);
				return {
					best: best ?? (least && least.edits.length <= READABLE_LINES ? least : undefined),
					ranOutOfTime: true
				};
			}
		}
		async function findHunks(trials, { parts, goal, isThorough }) {
			const all = await trials.run(parts);
			const wanted = all.mended.size > 0 ? [...all.mended] : goal;
			const isHopeless = goal.every((failure) => all.unmoved.has(failure));
			const mostRuns = isThorough ? MOST_RUNS.halving : MOST_RUNS.secondOpinion;
			const one = isHopeless ? undefined : await trials.findOne(parts, {
				wanted,
				mostRuns
			});
			if (one) return one;
			const likeliest = parts.toSorted((a, b) => trials.weigh(b) - trials.weigh(a));
			const enough = smallestOf(trials.successes);
			if (enough) {
				const [failure = 0] = enough.mended;
				const undone = new Set(enough.edits);
				const among = likeliest.filter((part) => part.every((edit) => undone.has(edit)));
				return trials.reduce(among, ({ mended }) => mended.has(failure));
			}
			if (!isThorough) return undefined;
			const alone = await trials.sweep(likeliest.slice(0, MOST_RUNS.sweeping), () => true);
			const statements = () => likeliest.slice(0, MOST_RUNS.statements).flatMap(statementsOf);
			return alone ?? trials.sweep(statements().slice(0, MOST_RUNS.statements), ({ broken }) => broken === 0);
		}
		async function askAgain(found, trials, parts) {
			if (found.broken === 0 && trials.goal.every((failure) => found.mended.has(failure) || found.unmoved.has(failure))) {
				return found;
			}
			const undone = new Set(found.edits);
			const rest = parts.filter((part) => !part.some((edit) => undone.has(edit)));
			const wanted = [...found.mended];
			const without = rest.length > 0 ? await trials.run(rest) : undefined;
			if (!without || wanted.every((failure) => without.unmoved.has(failure))) return found;
			const accept = (trial) => isBetter(trial, found);
			return await trials.findOne(rest, {
				wanted,
				mostRuns: MOST_RUNS.secondOpinion,
				accept
			}) ?? found;
		}
		async function narrow(found, trials) {
			if (found.edits.length === 1) return found;
			const accept = (trial) => isAsGood(trial, found);
			const options = {
				wanted: [...found.mended],
				mostRuns: MOST_RUNS.narrowing,
				accept
			};
			const rewrites = found.edits.filter(isRewrite).map((edit) => [edit]);
			const line = await trials.findOne(rewrites, options);
			if (line) return line;
			const outer = blocksOf(found.edits);
			if (outer.length === 1 && sizeOf(found.edits) <= SMALL_BLOCK_LINES) return found;
			const blocks = outer.length > 1 ? outer : insideOf(outer[0] ?? []);
			let fewer = await trials.findOne(blocks, options);
			if (!fewer && outer.length > 1 && sizeOf(found.edits) > SMALL_BLOCK_LINES) fewer = await trials.reduce(blocks, accept);
			return fewer && accept(fewer) && fewer.edits.length < found.edits.length ? narrow(fewer, trials) : found;
		}
		async function followCalls(found, trials, parts) {
			const definitions = definitionsUsedBy(found.edits, parts);
			const theirs = definitions.filter(({ isTheirs }) => isTheirs).flatMap(({ block }) => block);
			if (theirs.length > 0 && sizeOf([...found.edits, ...theirs]) <= READABLE_LINES) {
				const together = await trials.run([found.edits, theirs]);
				if (isAsGood(together, found)) return followCalls(together, trials, parts);
			}
			const statements = definitions.flatMap(({ block }) => statementsOf(block).slice(1));
			const accept = (trial) => isBetter(trial, found);
			return await trials.sweep(statements.slice(0, MOST_RUNS.statements), accept) ?? found;
		}
		function isAsGood(trial, other) {
			return trial.broken <= other.broken && [...other.mended].every((failure) => trial.mended.has(failure));
		}
		function isBetter(trial, other) {
			const gain = trial.mended.size - other.mended.size + other.broken - trial.broken;
			return gain > 0 && [...other.mended].every((failure) => trial.mended.has(failure));
		}
		function smallestOf(trials) {
			return trials.toSorted((a, b) => a.edits.length - b.edits.length)[0];
		}
		;
		//! src/investigate/detective.ts
		const RUNS_OF_QUICK_FILE = 13;
		const QUICK_MS = 2e3;
		const detective_ROUNDS = {
			least: 3,
			ofQuickOthers: 6
		};
		const WAVERS = "It both passed and failed when it ran again on the same code.";
		class Detective {
			work;
			constructor(work) {
				this.work = work;
			}
			async solve(onFile) {
				await this.work.lab.refill();
				for (const file of this.work.files.toSorted((a, b) => a.durationMs - b.durationMs)) {
					while (file.open.length > 0) {
						onFile(file);
						await this.#repeat([file]);
						if (file.open.length > 0) await this.#explain(file);
					}
				}
			}
			async #repeat(files) {
				const fresh = files.filter(({ control }) => !control);
				for (const [file, control] of await this.work.lab.observe(fresh, [])) {
					file.control = control;
					const hasPassed = control.passesWhole || file.open.some((failure) => control.mended.has(failure));
					file.open = file.open.filter((failure) => control.failing.has(failure));
					if (file.open.length > 0) continue;
					const { failure, output = "" } = this.work.lab.build ?? {};
					if (hasPassed) file.close("unstable", "It did not fail when it ran again, in a copy of the same code.");
					else if (failure) {
						const said = output.trimEnd().split("\n").slice(-3).join("\n");
						file.close("undecided", `In a copy of the checkout, build ${failure}. Make it work from any folder. ${said}`.trim());
					} else {
						const cure = "It may need its own folder, a file outside the checkout, or another test before it.";
						file.close("undecided", `Its failing tests did not run in a copy of the checkout. ${cure}`);
					}
				}
			}
			async #explain(file) {
				const { lab, suspects } = this.work;
				const probe = async (undone) => {
					const observation = await lab.observeOne(file, undone, { reserveMs: lab.costOf([file], 2.5) });
					return {
						...observation,
						unmoved: file.unmovedIn(observation)
					};
				};
				const { parts, weightOf } = suspects.lineUp(file);
				const without = await probe(parts.flat());
				if (!file.hasCulprit && !file.open.some((failure) => without.mended.has(failure)) && await this.#tryBase(file)) return;
				const { best, ranOutOfTime } = await search({
					parts,
					weightOf,
					probe,
					goal: file.open,
					isThorough: !file.hasCulprit
				});
				if (best) return this.#accuse(file, best.edits);
				if (ranOutOfTime) throw new OutOfTime();
				file.close("undecided", this.#whyNone(file));
			}
			async #tryBase(first) {
				const { lab, suspects } = this.work;
				const failAlike = async (files) => {
					const old = files.filter((file) => file.open.length > 0 && !this.#diffOf(file, "added"));
					const observations = [...await lab.observe(old, suspects.everything)];
					return observations.flatMap(([file, { same }]) => file.open.every((failure) => same.has(failure)) ? file : []);
				};
				if ((await failAlike([first])).length === 0) return false;
				const others = this.#affordable(first, 6).filter((file) => !file.hasCulprit);
				await this.#repeat(others);
				await clearAuthor([first, ...await failAlike(others)], suspects, lab, this.work.env);
				return true;
			}
			async #accuse(file, edits) {
				const { lab } = this.work;
				const isQuick = (files) => lab.costOf(files, 1) - lab.costOf(files, 0) < QUICK_MS;
				const patch = await patchUndoing(edits, lab.copy.folder);
				const rounds = Math.max(detective_ROUNDS.least, isQuick([file]) ? RUNS_OF_QUICK_FILE - file.runs : 0);
				const own = await confirm_confirm(lab, [file], edits, rounds);
				if (!own.get(file)?.mended.length) {
					if (own.get(file)?.hasWavered || !lab.builds) return file.close("unstable", WAVERS);
					const cause = "It may be unstable, or the build may not remake all that it should.";
					return file.close("undecided", `What seemed to mend it did not when it was tried afresh. ${cause}`);
				}
				const known = this.work.culprits.find((culprit) => culprit.patch === patch);
				const culprit = known ?? {
					changes: changedLinesOf(edits),
					patch,
					mends: new Map()
				};
				if (!known) this.work.culprits.push(culprit);
				this.#credit(culprit, own);
				const others = this.#affordable(file, detective_ROUNDS.least);
				if (others.length === 0) return;
				this.#credit(culprit, await confirm_confirm(lab, others, edits, isQuick(others) ? detective_ROUNDS.ofQuickOthers : detective_ROUNDS.least));
			}
			#credit(culprit, confirmations) {
				for (const [file, confirmation] of confirmations) {
					const { mended, unmoved, passesWhole, hasWavered } = confirmation;
					if (mended.length === 0) {
						if (hasWavered) file.close("unstable", WAVERS);
						continue;
					}
					culprit.mends.set(file, {
						...confirmation,
						mended: [...culprit.mends.get(file)?.mended ?? [], ...mended]
					});
					file.open = passesWhole ? [] : file.open.filter((failure) => unmoved.has(failure) && !mended.includes(failure));
					file.hasCulprit = true;
				}
			}
			#affordable(but, runs) {
				const open = this.work.files.filter((file) => file !== but && file.open.length > 0).sort((a, b) => a.durationMs - b.durationMs);
				while (open.length > 0 && this.work.lab.costOf(open, runs) > this.work.lab.leftMs) open.pop();
				return open;
			}
			#diffOf({ path }, how) {
				return this.work.suspects.change.files.some((diff) => diff.path === path && (how === "changed" || !diff.before));
			}
			#whyNone(file) {
				const { code, change } = this.work.suspects;
				const hunks = (0, tap_text.LS)(code.flatMap((diff) => diff.hunks).length, "hunk");
				const tried = code.length > 0 ? `No part of the tested code's ${hunks} was found whose undoing mends it.` : "Only tests have changed.";
				const isTestChanged = file.path === undefined ? change.files.length > code.length : this.#diffOf(file, "changed");
				if (isTestChanged) return `${tried} The test is new or changed, so it may be a new test of new code: read it beside the code that it tests.`;
				return `${tried} Without the change it does not pass, but fails in another way or does not run: look at that first.`;
			}
		}
		var diagnose_checkout = __webpack_require__(72567);
		var diagnose = __webpack_require__(41465);
		var walk = __webpack_require__(91675);
		;
		//! src/investigate/observation.ts
		const DEATH = -1;
		const INCIDENTAL = /0x[\da-f]{4,}|(?<=\bline |\w:)\d+(?::\d+)?|\(eval \d+\)|\b\d+(?:\.\d+)? ?m?s\b/gi;
		const ADDRESS = /(?<=\()0x[\da-f]{6,}(?=\))/g;
		class Baseline {
			failures;
			#reading;
			constructor(attempt, scene) {
				this.#reading = read(attempt, scene);
				this.failures = [...this.#reading.failures.keys(), ...hasDied(attempt) ? [DEATH] : []];
			}
			get words() {
				return [...this.#reading.words.values()].join("\n");
			}
			compare(attempt, scene) {
				const [before, now] = [this.#reading, read(attempt, scene)];
				const [mended, failing, same] = [
					new Set(),
					new Set(),
					new Set()
				];
				const noteFailing = (failure, asNow) => {
					failing.add(failure);
					if (asNow !== undefined && now.words.get(asNow) === before.words.get(failure)) same.add(failure);
				};
				const counterparts = counterpartsOf(before, now);
				for (const [failure, point] of before.failures.entries()) {
					const counterpart = counterparts.get(point);
					if (counterpart?.outcome === "passed") mended.add(failure);
					else if (counterpart?.outcome === "failed") noteFailing(failure, counterpart.failure);
				}
				if (hasDied(before.attempt)) {
					if (hasDied(attempt)) noteFailing(DEATH, DEATH);
					else if (getsFurther(attempt, before.attempt)) mended.add(DEATH);
				}
				const passed = new Set([...before.points.values()].flat().filter(({ outcome }) => outcome === "passed"));
				const broken = [...passed].filter((point) => counterparts.get(point)?.outcome !== "passed").length;
				return {
					mended,
					failing,
					same,
					broken,
					passesWhole: !attempt.hasFailed && attempt.counts.passed > 0
				};
			}
		}
		function hasDied({ problems, counts }) {
			return problems.some(({ kind }) => kind !== "exit" || counts.failed === 0);
		}
		function getsFurther({ counts, hasFailed }, { counts: before }) {
			if (counts.passed > before.passed) return true;
			return !hasFailed && counts.passed === before.passed && counts.passed > 0 && counts.skipped <= before.skipped;
		}
		function counterpartsOf(before, now) {
			const counterparts = new Map();
			for (const exactness of [0, 1]) {
				for (const [name, points] of before.points) {
					const others = now.points.get(name) ?? [];
					if (points[0]?.names[exactness] !== name || others.length < points.length) continue;
					const isPrefix = hasDied(before.attempt) && exactness === 0;
					const isSure = others.length === points.length || others.every(({ outcome }) => outcome === others[0]?.outcome);
					if (!isSure && !isPrefix) continue;
					for (const [turn, point] of points.entries()) {
						const other = others[turn];
						if (other && !counterparts.has(point)) counterparts.set(point, other);
					}
				}
			}
			return counterparts;
		}
		function read(attempt, { root, cwd, ...subject }) {
			const output = {
				...subject,
				exitCode: attempt.ending.exitCode,
				...(0, attempt_attempt.LZ)(attempt)
			};
			const checkout = new diagnose_checkout.R({
				root,
				workingDirectory: cwd
			});
			const words = new Map();
			const plain = (text) => text.replaceAll(root, "").replace(INCIDENTAL, "");
			if (attempt.counts.failed > 0) {
				(0, diagnose.S)(output, checkout, ({ message, expected, actual }) => {
					const values = `${expected}\n${actual}`.replaceAll(root, "").replace(ADDRESS, "");
					words.set(words.size, `${values}\n${plain(message)}`);
				});
			}
			if (hasDied(attempt)) {
				const kinds = attempt.problems.map(({ kind }) => kind).join();
				words.set(DEATH, `${kinds} ${attempt.ending.signal}\n${plain((0, diagnose.b)(output, checkout)?.message ?? "")}`);
			}
			return {
				attempt,
				words,
				...pointsIn(output.stdout, root)
			};
		}
		function pointsIn(output, root) {
			const points = new Map();
			const failures = [];
			let heading = "";
			let awaitsDiagnostics = false;
			(0, walk.$)(output, {
				text(result) {
					if (result.type === "comment" && !awaitsDiagnostics) heading = result.raw;
				},
				point(point, path) {
					const name = JSON.stringify([...path, point.name].map((each) => each.replaceAll(root, "").replace(ADDRESS, "")));
					const names = [(0, tap_text.Yo)(`${name}\n${heading}`), name];
					const failure = point.outcome === "failed" ? failures.length : undefined;
					awaitsDiagnostics = !point.result.ok && point.blocks.length === 0;
					const sighted = {
						names,
						outcome: point.outcome ?? point.ownOutcome,
						failure
					};
					if (failure !== undefined) failures.push(sighted);
					for (const each of names) if (!points.get(each)?.push(sighted)) points.set(each, [sighted]);
				}
			});
			return {
				points,
				failures
			};
		}
		;
		//! src/investigate/failed-file.ts
		class FailedFile {
			run;
			path;
			durationMs;
			open;
			fullDurationMs;
			control;
			hasCulprit = false;
			conclusion;
			runs = 0;
			baseline;
			constructor(run, root) {
				this.run = run;
				const { standing } = run;
				this.path = pathOfTest(run, root);
				this.baseline = new Baseline(standing, sceneOf(run, root));
				this.open = this.baseline.failures;
				this.durationMs = (0, attempt_attempt.aw)(standing);
				this.fullDurationMs = hasDied(standing) ? undefined : this.durationMs;
			}
			note(rerun, root) {
				if (!rerun) return undefined;
				const { standing } = rerun;
				this.runs++;
				if (!hasDied(standing)) this.fullDurationMs = Math.max(this.fullDurationMs ?? 0, (0, attempt_attempt.aw)(standing));
				return this.baseline.compare(standing, sceneOf(rerun, root));
			}
			close(finding, reason) {
				this.conclusion ??= {
					finding,
					reason
				};
				this.open = [];
			}
			unmovedIn({ failing, same }) {
				return new Set([...failing].filter((failure) => same.has(failure) || !this.control?.same.has(failure)));
			}
		}
		function sceneOf({ test, standing }, root) {
			const { name, isCommand, folder: cwd = standing.cwd } = test;
			return isCommand ? {
				root,
				cwd,
				file: undefined,
				command: name
			} : {
				root,
				cwd,
				file: (0, external_node_path_.resolve)(cwd, name)
			};
		}
		function pathOfTest({ test, standing }, root) {
			const place = (0, external_node_path_.resolve)(test.folder ?? standing.cwd, test.name);
			if (test.isCommand || !(0, base_paths.fo)(place) || !(0, base_paths.UO)(root, (0, external_node_fs_.realpathSync)(place))) return undefined;
			return (0, external_node_path_.relative)(root, (0, external_node_fs_.realpathSync)(place)).split(external_node_path_.sep).join("/");
		}
		var findings = __webpack_require__(54048);
		var spool = __webpack_require__(61033);
		var limits = __webpack_require__(91376);
		var shell_shell = __webpack_require__(93377);
		var start = __webpack_require__(14966);
		;
		//! src/execute/build.ts
		async function runBuild(script, { cwd, env, shell, signal }) {
			const source = (0, start.k)((0, shell_shell.q)(script, "script", shell, {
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
				output = Buffer.concat([output, Buffer.from(chunk)]).subarray(-limits.b.diagnosticBytes);
			}
			const ending = await source.ended;
			signal?.removeEventListener("abort", stop);
			const failure = signal?.aborted ? "was stopped" : ending?.failure ?? (ending?.signal ? `was killed by ${ending.signal}` : `exited with status ${ending?.exitCode}`);
			return {
				failure: ending?.exitCode === 0 && !signal?.aborted ? undefined : failure,
				output: output.toString()
			};
		}
		var execute_suite = __webpack_require__(92746);
		;
		//! src/investigate/rerun.ts
		const GIT_PLACES = [
			"GIT_DIR",
			"GIT_WORK_TREE",
			"GIT_INDEX_FILE",
			"GIT_COMMON_DIR",
			"GIT_OBJECT_DIRECTORY"
		];
		const JOB_FILES = [
			"GITHUB_OUTPUT",
			"GITHUB_ENV",
			"GITHUB_PATH",
			"GITHUB_STATE",
			"GITHUB_STEP_SUMMARY"
		];
		const MAKE_AGAIN = /Please rerun the \w+ command/;
		class Rerunner {
			copy;
			spec;
			#checkout;
			constructor(copy, spec, root) {
				this.copy = copy;
				this.spec = spec;
				const spellings = [root, copy.original].flatMap((path) => [path, path.replaceAll("\\", "/")]);
				const any = spellings.map((path) => path.replace(/[^\w/]/g, "\\$&")).join("|");
				this.#checkout = new RegExp(`(?<=^|[\\s:;,='"]|-I|file://)(?:${any})(?=$|[\\\\/\\s:;,'"])`, "g");
			}
			move = (text) => text.replace(this.#checkout, () => this.copy.root);
			moveEnvironment(env) {
				const moved = Object.entries(env).flatMap(([name, value]) => {
					if (value === undefined || GIT_PLACES.includes(name)) return [];
					return [[name, JOB_FILES.includes(name) ? (0, external_node_path_.join)(this.copy.folder, name) : this.move(value)]];
				});
				return {
					...Object.fromEntries(moved),
					PYTHONDONTWRITEBYTECODE: "1"
				};
			}
			async run(files, conditions) {
				const reruns = new Map();
				const wrapped = files.filter(({ test }) => test.isWrapped || test.isRecorded);
				if (wrapped.length > 0) await this.#runWrapped(wrapped, conditions, reruns);
				for (let left = files.filter((file) => !wrapped.includes(file)); left[0] && !conditions.signal.aborted;) {
					const { options } = left[0];
					const group = left.filter((file) => file.options === options);
					const byTest = new Map(group.map((file) => [{
						...file.test,
						name: this.move(file.test.name)
					}, file]));
					const before = reruns.size;
					await (0, execute_suite.Q)([...byTest.keys()], this.#moveOptions(options, conditions), (event) => {
						const file = event.type === "file-ended" && !(0, attempt_attempt.r1)(event.file.standing) && byTest.get(event.file.test);
						if (file) reruns.set(file, event.file);
					});
					left = left.filter((file) => !reruns.has(file) && (reruns.size > before || !group.includes(file)));
				}
				return reruns;
			}
			async #runWrapped(files, conditions, reruns) {
				const { wrap = "", shell, env, hasJobs, jobs, rules, exclusive } = this.spec;
				const { executeWrapped } = await __webpack_require__.e(764).then(__webpack_require__.bind(__webpack_require__, 12764));
				const keyOf = ({ description, folder = "" }) => this.move(`${folder} ${description}`);
				const wanted = new Map(files.map((file) => [keyOf(file.test), file]));
				const folders = {
					root: this.move(this.spec.root),
					cwd: this.move(this.spec.cwd)
				};
				const checkout = new diagnose_checkout.R({
					root: folders.root,
					workingDirectory: folders.cwd
				});
				const options = {
					...folders,
					place: (printed) => checkout.fileOf(printed),
					script: this.move(wrap),
					shell,
					env: this.moveEnvironment(env),
					suite: {
						...conditions,
						jobs: hasJobs ? jobs : undefined,
						rules,
						exclusive,
						isExperiment: true,
						stdin: "ignore"
					},
					orderFor: async () => ({}),
					choose: (tests) => tests.filter((test) => wanted.has(keyOf(test)))
				};
				let asksForMore = false;
				const listen = (event) => {
					if (event.type === "output") asksForMore ||= MAKE_AGAIN.test(Buffer.from(event.chunk).toString());
					const file = event.type === "file-ended" && !(0, attempt_attempt.r1)(event.file.standing) && wanted.get(keyOf(event.file.test));
					if (file && !reruns.get(file)?.standing.hasFailed) reruns.set(file, event.file);
				};
				await executeWrapped(options, listen);
				if (asksForMore && reruns.size === 0) await executeWrapped(options, listen);
			}
			#moveOptions(options, conditions) {
				const { cwd = process.cwd(), env = process.env, exec, lib = [], switches = [], testArgs } = options;
				const moveAll = (texts) => typeof texts === "string" ? this.move(texts) : texts.map(this.move);
				return {
					...options,
					...conditions,
					...{
						isExperiment: true,
						retries: 0,
						failFast: false,
						haltAtMissingFile: false,
						stdin: "ignore",
						stderr: "ignore"
					},
					cwd: this.move(cwd),
					env: this.moveEnvironment(env),
					exec: exec === undefined || typeof exec === "function" ? exec : moveAll(exec),
					lib: moveAll(lib),
					switches: moveAll(switches),
					testArgs: Array.isArray(testArgs) ? testArgs.map(this.move) : testArgs,
					preload: []
				};
			}
		}
		;
		//! src/investigate/lab.ts
		const NOT_RUN = {
			mended: new Set(),
			failing: new Set(),
			same: new Set(),
			broken: Number.POSITIVE_INFINITY,
			passesWhole: false
		};
		const HANG = {
			factor: 5,
			graceMs: 3e3,
			graceOfBuildMs: 3e4
		};
		class Lab {
			copy;
			spec;
			deadline;
			onExperiment;
			build;
			filledAt = 0;
			#rerunner;
			#known = new Map();
			#fillMs = 0;
			#longestOverheadMs;
			#overheadMs = 0;
			#builtAt = 0;
			constructor(copy, spec, root, deadline, onExperiment) {
				this.copy = copy;
				this.spec = spec;
				this.deadline = deadline;
				this.onExperiment = onExperiment;
				this.#rerunner = new Rerunner(copy, spec, root);
			}
			get builds() {
				return this.spec.build !== undefined || this.spec.wrap !== undefined;
			}
			get leftMs() {
				return this.deadline.signal.aborted ? 0 : this.deadline.endMs - (0, clock.rj)();
			}
			costOf(files, runs) {
				const durations = files.map((file) => Math.max(file.durationMs, file.fullDurationMs ?? 0));
				const sum = durations.reduce((total, each) => total + each, 0);
				return this.#fillMs + runs * (this.#overheadMs + (this.builds ? 1e3 : 0) + Math.max(sum / this.spec.jobs, ...durations));
			}
			async refill() {
				const started = (0, clock.rj)();
				await this.copy.fill({
					willBuild: this.builds,
					signal: this.deadline.signal
				});
				this.filledAt = this.#builtAt = Date.now();
				this.#fillMs = (0, clock.rj)() - started;
			}
			async observe(files, undone, manner = {}) {
				const key = undone.map(({ id }) => id).sort((a, b) => a - b).join();
				const known = this.#known.get(key) ?? new Map();
				this.#known.set(key, known);
				const missing = files.filter((file) => manner.isRepeat || !known.has(file));
				if (missing.length > 0) {
					await this.#outlastBuild();
					this.copy.undo(undone);
					for (const [file, observation] of await this.#experiment(missing, manner)) known.set(file, observation);
				}
				return new Map(files.map((file) => [file, known.get(file) ?? NOT_RUN]));
			}
			async observeOne(file, undone, manner) {
				return (await this.observe([file], undone, manner)).get(file) ?? NOT_RUN;
			}
			async observeSpoilt(files, spoilt, build) {
				await this.#outlastBuild();
				this.copy.undo([]);
				return this.copy.whileReplaced(spoilt, ") ] } spoilt for an experiment\nexit 97 \"\n", async () => {
					const observations = await this.#experiment(files, {}, build);
					await this.#outlastBuild();
					return observations;
				});
			}
			async #experiment(files, { reserveMs = 0 }, build = true) {
				const allowedMs = Math.floor(this.leftMs - reserveMs);
				if (allowedMs <= 0) throw new OutOfTime();
				this.onExperiment();
				const started = (0, clock.rj)();
				const timeoutMs = Math.ceil(Math.max(...files.map((file) => this.#limitFor(file))));
				const patienceMs = HANG.factor * (this.#longestOverheadMs ?? allowedMs) + HANG.graceOfBuildMs + timeoutMs * files.length;
				const { signal, release } = limited(this.deadline.signal, Math.min(allowedMs, patienceMs));
				const recordTo = new spool.Q(this.copy.folder);
				try {
					const isBuilt = !build || await this.#build(signal);
					const reruns = await this.#rerunner.run(isBuilt ? files.map(({ run }) => run) : [], {
						timeoutMs,
						signal,
						recordTo
					});
					if (this.deadline.signal.aborted || signal.aborted && allowedMs <= patienceMs) throw new OutOfTime();
					if (recordTo.failure) throw new Error(recordTo.failure);
					const observations = new Map(files.map((file) => [file, file.note(reruns.get(file.run), this.copy.root) ?? NOT_RUN]));
					const durations = [...reruns.values()].map(({ standing }) => (0, attempt_attempt.aw)(standing));
					if (files.length === 1 && durations[0] !== undefined) {
						this.#overheadMs = (0, clock.rj)() - started - durations[0];
						this.#longestOverheadMs = Math.max(this.#longestOverheadMs ?? 0, this.#overheadMs);
					}
					return observations;
				} finally {
					this.#builtAt = Date.now();
					release();
					recordTo.close();
				}
			}
			async #build(signal) {
				const { build, cwd, env, shell } = this.spec;
				if (build === undefined) return true;
				const { move } = this.#rerunner;
				const options = {
					cwd: move(cwd),
					env: this.#rerunner.moveEnvironment(env),
					shell,
					signal
				};
				this.build = await runBuild(move(build), options);
				if (this.build.failure && MAKE_AGAIN.test(this.build.output)) this.build = await runBuild(move(build), options);
				return !this.build.failure;
			}
			async #outlastBuild() {
				const waitMs = Math.floor(this.#builtAt / 1e3 + 1) * 1e3 + 20 - Date.now();
				if (this.builds && waitMs > 0) await (0, promises_.setTimeout)(Math.min(waitMs, 1020));
			}
			#limitFor({ run, durationMs, fullDurationMs }) {
				const own = run.options.timeoutMs ?? Number.POSITIVE_INFINITY;
				if (run.standing.problems.some(({ kind }) => kind === "timeout") && run.options.timeoutMs) return own;
				const usual = HANG.factor * Math.max(durationMs, fullDurationMs ?? 0) + HANG.graceMs;
				return Math.min(own, fullDurationMs === undefined ? Math.max(usual, this.spec.culpritTimeoutMs / 6) : usual);
			}
		}
		function limited(outer, ms) {
			const controller = new AbortController();
			const abort = () => controller.abort();
			const timer = setTimeout(abort, ms);
			if (outer?.aborted) abort();
			outer?.addEventListener("abort", abort);
			const release = () => {
				clearTimeout(timer);
				outer?.removeEventListener("abort", abort);
			};
			return {
				signal: controller.signal,
				release
			};
		}
		var follow_lines = __webpack_require__(94684);
		var base = __webpack_require__(63102);
		;
		class ArrayDiff extends base.A {
			tokenize(value) {
				return value.slice();
			}
			join(value) {
				return value;
			}
			removeEmpty(value) {
				return value;
			}
		}
		const arrayDiff = new ArrayDiff();
		function diffArrays(oldArr, newArr, options) {
			return arrayDiff.diff(oldArr, newArr, options);
		}
		;
		//! src/git/change/pair-lines.ts
		const MOST_LINES_COMPARED = 600;
		const MOST_LINES_SPLIT = 5e3;
		const LEAST_LIKENESS = .6;
		const TESTS_OF_KINSHIP = [
			(a, b) => a.trim() === b.trim(),
			areAlike,
			startAlike
		];
		function pairLines(hunk, tests = TESTS_OF_KINSHIP) {
			const { removed, added } = hunk;
			if (removed.length + added.length > MOST_LINES_SPLIT) return [hunk];
			const [comparator, ...further] = tests;
			if (!comparator || Math.min(removed.length, added.length) === 0 || removed.length + added.length > MOST_LINES_COMPARED) {
				return pairInOrder(hunk);
			}
			const pairs = [];
			const done = {
				removed: 0,
				added: 0
			};
			const seen = {
				removed: 0,
				added: 0
			};
			const takeSeen = () => {
				const taken = {
					removed: removed.slice(done.removed, seen.removed),
					added: added.slice(done.added, seen.added)
				};
				Object.assign(done, seen);
				return taken;
			};
			for (const run of diffArrays([...removed], [...added], { comparator })) {
				const isCommon = !run.added && !run.removed;
				if (isCommon) pairs.push(...pairLines(takeSeen(), further));
				if (!run.added) seen.removed += run.count;
				if (!run.removed) seen.added += run.count;
				if (isCommon) pairs.push(...pairInOrder(takeSeen()));
			}
			return [...pairs, ...pairLines(takeSeen(), further)];
		}
		function pairInOrder({ removed, added }) {
			if (removed.length === added.length) {
				return added.map((line, index) => ({
					removed: removed.slice(index, index + 1),
					added: [line]
				}));
			}
			return [...removed.map((line) => ({
				removed: [line],
				added: []
			})), ...added.map((line) => ({
				removed: [],
				added: [line]
			}))];
		}
		function startAlike(a, b) {
			const [start] = /^\W*\w+\W/.exec(a.trim()) ?? [];
			return start !== undefined && b.trim().startsWith(start);
		}
		function areAlike(a, b) {
			const wordsOf = (line) => new Set(line.slice(0, 300).match(/\w+/g));
			const [ours, theirs] = [wordsOf(a), wordsOf(b)];
			const shared = [...ours].filter((word) => theirs.has(word)).length;
			return shared > 0 && 2 * shared >= LEAST_LIKENESS * (ours.size + theirs.size);
		}
		;
		//! src/git/change/read-change.ts
		const SUBMODULE_MODE = "160000";
		const MOST_BYTES = 16 * 1024 * 1024;
		const READS_AT_ONCE = 8;
		async function readChange(root, changed, options) {
			const change = {
				files: [],
				fixed: []
			};
			const readable = changed.filter(({ path, old, mode }) => {
				const isLarge = ((0, base_paths.LZ)((0, external_node_path_.join)(root, path), external_node_fs_.lstatSync)?.size ?? 0) > MOST_BYTES;
				const isFixed = isLarge || [mode, old?.mode].includes(SUBMODULE_MODE);
				if (isFixed) change.fixed.push(path);
				return !isFixed;
			});
			let id = 0;
			for (let at = 0; at < readable.length; at += READS_AT_ONCE) {
				const batch = readable.slice(at, at + READS_AT_ONCE).map((file) => readFile(root, file, options));
				for (const { hunks, ...versions } of await Promise.all(batch)) {
					const file = {
						...versions,
						hunks: []
					};
					file.hunks = hunks.map((hunk) => hunk.map((edit) => ({
						...edit,
						file,
						id: id++
					})));
					if (hunks.length > 0) change.files.push(file);
				}
			}
			return change;
		}
		async function readFile(root, file, options) {
			const { path, old } = file;
			const after = file.status === "deleted" ? undefined : versionOnDisk(root, file);
			let before;
			if (old) {
				const form = old.mode === LINK_MODE ? ["blob"] : ["--filters", `--path=${old.path}`];
				const bytes = await (0, run_git.E)(root, [
					"cat-file",
					...form,
					old.blob
				], {
					...options,
					as: "buffer"
				});
				before = {
					path: old.path,
					mode: old.mode,
					bytes: bytes.toString("latin1")
				};
			}
			const single = (kind) => [{
				kind,
				start: 0,
				removed: [],
				added: []
			}];
			const withHunks = (hunks) => ({
				path,
				before,
				after,
				hunks
			});
			if (!after || !isText(after)) return withHunks(isSame(before, after) ? [] : [single("whole")]);
			const lines = linesIn(after.bytes);
			if (!old || !before) return withHunks([lines.length > 0 ? editsOf(0, [], lines) : single("whole")]);
			if (!isText(before)) return withHunks([single("whole")]);
			const oldLines = linesIn(before.bytes);
			const compare = [
				"--literal-pathspecs",
				"-c",
				"diff.autoRefreshIndex=false",
				...follow_lines.XL,
				old.blob,
				"--",
				path
			];
			let shift = 0;
			const hunks = (0, follow_lines.jV)(await (0, run_git.E)(root, compare, options)).map(({ start, removed, added }) => {
				const from = removed === 0 ? start : start - 1;
				const to = from + shift;
				shift += added - removed;
				return editsOf(to, oldLines.slice(from, from + removed), lines.slice(to, to + added));
			});
			if (oldLines.length + shift !== lines.length) return withHunks([single("whole")]);
			if (before.path !== path) hunks.push(single("name"));
			if (before.mode !== after.mode) hunks.push(single("mode"));
			return withHunks(hunks.filter((hunk) => hunk.length > 0));
		}
		function versionOnDisk(root, { path, mode }) {
			const place = (0, external_node_path_.join)(root, path);
			const stats = (0, base_paths.LZ)(place, external_node_fs_.lstatSync);
			if (stats?.isSymbolicLink()) return {
				path,
				mode: LINK_MODE,
				bytes: (0, external_node_fs_.readlinkSync)(place, "latin1")
			};
			if (!stats?.isFile()) return undefined;
			return {
				path,
				mode: mode ?? (stats.mode & 64 ? EXECUTABLE_MODE : "100644"),
				bytes: (0, external_node_fs_.readFileSync)(place, "latin1")
			};
		}
		function editsOf(start, removed, added) {
			let next = start;
			return pairLines({
				removed,
				added
			}).map((pair) => {
				next += pair.added.length;
				return {
					kind: "lines",
					start: next - pair.added.length,
					...pair
				};
			});
		}
		function isText({ mode, bytes }) {
			return mode !== LINK_MODE && !bytes.includes("\0");
		}
		function isSame(a, b) {
			return a?.path === b?.path && a?.mode === b?.mode && a?.bytes === b?.bytes;
		}
		;
		//! src/investigate/mentions.ts
		const MOST_FILES_READ = 2e3;
		const MOST_BYTES_OF_FILE = 1024 * 1024;
		const ENTRY = /^(?:index|main|__init__|init|mod)$/;
		const OWN_PACKAGE = /['"]\.\.?(?:\/\.\.)*\/?['"]/;
		function stemOf(path) {
			return (0, external_node_path_.basename)(path).replace(/(?<=.)\..*/s, "");
		}
		class Mentions {
			root;
			#filesByName = new Map();
			#named = new Map();
			constructor(root, code) {
				this.root = root;
				const packageName = /"name"\s*:\s*"(?:@[^/"]*\/)?([^"]+)"/.exec(this.#read("package.json"))?.[1] ?? "..";
				for (const path of code) {
					const stem = stemOf(path);
					for (const name of ENTRY.test(stem) ? [
						stem,
						(0, external_node_path_.basename)((0, external_node_path_.dirname)(path)),
						packageName,
						".."
					] : [stem]) {
						if (!this.#filesByName.get(name)?.push(path)) this.#filesByName.set(name, [path]);
					}
				}
			}
			reachedFrom(tests, command = "") {
				const first = [...this.namedIn(command), ...tests.flatMap((test) => this.#namedBy(test))];
				const steps = new Map(first.map((path) => [path, 1]));
				for (const [path, step] of steps) {
					for (const next of this.#namedBy(path)) if (!steps.has(next)) steps.set(next, step + 1);
				}
				return steps;
			}
			namedIn(text) {
				const words = new Set([...text.match(/[\w-]+/g) ?? [], ...text.match(/\w+/g) ?? []]);
				if (OWN_PACKAGE.test(text)) words.add("..");
				return [...words].flatMap((word) => this.#filesByName.get(word) ?? []);
			}
			#namedBy(path) {
				const named = this.#named.get(path) ?? (this.#named.size < MOST_FILES_READ ? this.namedIn(this.#read(path)) : []);
				this.#named.set(path, named);
				return named;
			}
			#read(path) {
				const stats = (0, base_paths.LZ)((0, external_node_path_.join)(this.root, path));
				return stats?.isFile() && stats.size <= MOST_BYTES_OF_FILE ? (0, external_node_fs_.readFileSync)((0, external_node_path_.join)(this.root, path), "latin1") : "";
			}
		}
		;
		//! src/investigate/suspects.ts
		const ODDS = {
			namedInFailure: 4,
			namesake: 3,
			unreached: .03,
			amongTests: .3,
			prose: .001,
			cosmetic: .02
		};
		class Suspects {
			commit;
			change;
			paths;
			query;
			code;
			sources;
			#testFiles;
			#mentions;
			constructor(commit, change, paths, query) {
				this.commit = commit;
				this.change = change;
				this.paths = paths;
				this.query = query;
				this.code = change.files.filter(({ path, before }) => !this.isTest(path) && !this.isTest(before?.path ?? path));
				this.sources = [...paths].filter((path) => !this.isTest(path) && !isProse(path));
				this.#testFiles = [...paths].filter((path) => this.isTest(path));
				this.#mentions = new Mentions(query.root, this.sources);
			}
			static async read(query) {
				const { root, base, signal, untrackedBefore } = query;
				const { commit, files } = await (0, changed_files.changedSince)(root, base, { signal });
				const isAuthored = ({ path, status }) => status !== "untracked" || !isInOutputFolder(path) && ((0, base_paths.LZ)((0, external_node_path_.join)(root, path), external_node_fs_.lstatSync)?.mtimeMs ?? 0) < untrackedBefore;
				const authored = files.filter(isAuthored);
				const paths = new Set([...await (0, changed_files.listFiles)(root, [], { signal }), ...authored.map(({ path }) => path)]);
				return new Suspects(commit, await readChange(root, authored, { signal }), paths, query);
			}
			get everything() {
				return this.change.files.flatMap(({ hunks }) => hunks.flat());
			}
			isTest(path) {
				return this.query.tests.has(path) || looksLikeTest(path);
			}
			reachedBy({ path, run }) {
				if (path !== undefined) return this.#mentions.reachedFrom([path]);
				const named = this.#testFiles.filter((test) => run.test.name.includes(test));
				return this.#mentions.reachedFrom(named.length > 0 ? named : this.#testFiles, run.test.name);
			}
			lineUp(failed) {
				const steps = this.reachedBy(failed);
				const words = failed.baseline.words;
				const oddsOf = ({ path }) => (isProse(path) ? ODDS.prose : steps.has(path) ? 1 / Math.sqrt(steps.get(path) ?? 1) : ODDS.unreached) * (words.includes(path) ? ODDS.namedInFailure : 1) * (stemOf(path).toLowerCase() === stemOf(failed.path ?? "").toLowerCase() ? ODDS.namesake : 1) * (isInTestFolder(path) ? ODDS.amongTests : 1);
				const odds = new Map(this.code.map((file) => [file, oddsOf(file)]));
				const files = this.code.toSorted((a, b) => (odds.get(b) ?? 0) - (odds.get(a) ?? 0));
				return {
					parts: files.flatMap(({ hunks }) => joinBrackets(hunks)),
					weightOf: (edit) => (odds.get(edit.file) ?? 0) * (isCosmetic([edit]) ? ODDS.cosmetic : 1)
				};
			}
		}
		;
		//! src/investigate/investigate.ts
		const PROGRESS_EVERY_MS = 5e3;
		const NO_REPOSITORY = "The tests are not in a Git repository, so there is no change to search. In a container job, install Git before actions/checkout.";
		async function investigate(failed, suite, spec, watcher) {
			const { signal, release } = limited(watcher.signal, spec.culpritTimeoutMs);
			const deadline = {
				signal,
				endMs: (0, clock.rj)() + spec.culpritTimeoutMs
			};
			const root = (0, git_root.repositoryAround)(spec.root) ?? (0, git_root.repositoryAround)(spec.cwd);
			const files = [];
			const culprits = [];
			let rest = NO_REPOSITORY;
			try {
				if (root !== undefined) await searchIn(root, {
					failed,
					suite,
					spec,
					watcher,
					deadline
				}, files, culprits);
			} catch (error) {
				rest = whyStopped(error, deadline, spec, watcher);
			} finally {
				release();
			}
			const found = new Map(files.map((file) => [file.run, investigationOf(file, culprits, rest)]));
			return {
				culprits: culprits.map(({ changes, patch, mends }) => ({
					changes: changes.flatMap((lines) => fromRootOf(spec, root ?? spec.root, lines)),
					patch,
					mends: [...mends].map(([{ run }, { mended, passesWhole, broken }]) => {
						const leaves = mended.filter((failure) => failure !== DEATH);
						return {
							run,
							leaves,
							isRevived: mended.includes(DEATH),
							passesWhole,
							broken
						};
					})
				})),
				investigations: new Map(failed.map((run) => [run, found.get(run) ?? {
					finding: "undecided",
					reason: rest
				}]))
			};
		}
		async function searchIn(root, given, files, culprits) {
			const { failed, suite, spec, watcher, deadline } = given;
			const realRoot = (0, external_node_fs_.realpathSync)(root);
			const suspects = await Suspects.read({
				root,
				base: spec.base,
				tests: new Set(suite.files.flatMap((run) => pathOfTest(run, realRoot) ?? [])),
				untrackedBefore: spec.isWorkflow ? 0 : suite.startTime * 1e3,
				signal: deadline.signal
			});
			for (const run of failed) {
				if ((0, clock.rj)() > deadline.endMs) throw new OutOfTime();
				const file = new FailedFile(run, realRoot);
				const obstacle = obstacleTo(run, realRoot);
				if (obstacle) file.close("undecided", obstacle);
				files.push(file);
			}
			if (files.every(({ open }) => open.length === 0)) return;
			const hunks = (0, tap_text.LS)(suspects.code.flatMap((file) => file.hunks).length, "hunk");
			watcher.onProgress(`Searching for the culprit in ${hunks}, changed since ${suspects.commit.slice(0, 7)}.`);
			let experiments = 0;
			let current = "";
			const ticker = setInterval(() => {
				const left = `${Math.max(0, Math.round((deadline.endMs - (0, clock.rj)()) / 1e3))} s`;
				watcher.onProgress(`Experiment ${experiments}${current && `, for ${current}`}; at most ${left} to go.`);
			}, PROGRESS_EVERY_MS).unref();
			const { RUNNER_TEMP = "" } = spec.env;
			let copy;
			try {
				copy = new ScratchCopy(root, (0, base_paths.lQ)(RUNNER_TEMP) ? RUNNER_TEMP : (0, external_node_os_.tmpdir)());
				const lab = new Lab(copy, spec, root, deadline, () => experiments++);
				await new Detective({
					files,
					suspects,
					lab,
					env: spec.env,
					culprits
				}).solve(({ run }) => {
					current = run.test.description;
				});
			} finally {
				clearInterval(ticker);
				copy?.remove();
			}
		}
		function obstacleTo({ test, standing }, root) {
			if ((0, attempt_attempt.r1)(standing)) return "It was stopped before its end, for the sake of another file. Mend that one first.";
			if (standing.ending.failure !== undefined) return "It could not be started, so there is nothing to compare.";
			if (/\.tap$/i.test(test.name)) return "It is recorded TAP, which no experiment can change. Run the tests themselves.";
			if (test.isRecorded && test.isCommand && (0, counts.e6)(standing.counts) === 0) {
				return "The command failed by itself, with no test to try a change on. Mend the error that it shows.";
			}
			const folder = test.folder ?? standing.cwd;
			if ((0, base_paths.lQ)(folder) && !(0, base_paths.UO)(root, (0, external_node_fs_.realpathSync)(folder))) {
				return "It ran outside the repository, where no experiment reaches. Run it from within.";
			}
			return undefined;
		}
		function whyStopped(error, deadline, { culpritTimeoutMs }, { signal }) {
			if (signal?.aborted) return "The search was cancelled.";
			if (error instanceof OutOfTime || deadline.signal.aborted) {
				return `The time for the search (${culpritTimeoutMs / 1e3} s) ran out. Raise culprit-timeout.`;
			}
			return error instanceof run_git.X ? error.message : `The search could not go on: ${(0, errors.bD)(error)}.`;
		}
		function investigationOf(file, culprits, otherwise) {
			const sentences = culprits.flatMap(({ changes, mends }) => {
				const { mended = [], passesWhole } = mends.get(file) ?? {};
				if (mended.length === 0) return [];
				const countOf = (failures) => failures.filter((failure) => failure !== DEATH).length;
				const [some, all] = [countOf(mended), countOf(file.baseline.failures)];
				const share = `makes ${some < all ? `${some} of ` : ""}its ${all > 1 ? (0, tap_text.LS)(all, "failing test") : "failing test"} pass`;
				const effect = passesWhole ? "makes it pass" : some > 0 ? share : "lets it run to the end, though not pass";
				return [`Undoing the change at ${(0, findings.e)(changes)} ${effect}.`];
			});
			const { runs, conclusion = {
				finding: "undecided",
				reason: otherwise
			} } = file;
			return {
				...sentences.length > 0 ? {
					finding: "culprit",
					reason: sentences.join(" ")
				} : conclusion,
				runs
			};
		}
		function fromRootOf(spec, repository, lines) {
			const place = (0, external_node_path_.join)(repository, lines.file);
			return (0, base_paths.UO)(spec.root, place) ? [{
				...lines,
				file: (0, external_node_path_.relative)(spec.root, place).split(external_node_path_.sep).join("/")
			}] : [];
		}
	})
};
