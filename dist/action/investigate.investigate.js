export const id = 4;
export const ids = [4, 281];
export const modules = {
	72567: (function(e, t, n) {
		n.d(t, { R: () => Checkout });
		var r = n(73024);
		var i = n(76760);
		var a = n(32100);
		var o = n(91497);
		var s = n(55343);
		;
		//! src/diagnose/locate/file-index.ts
		const c = 2e5;
		class FileIndex {
			#e;
			#t;
			constructor(e) {
				this.#e = e;
			}
			endingWith(e) {
				const t = i.posix.basename(e);
				if (!/.\.[a-z]\w*$/i.test(t)) return [];
				this.#t ??= this.#n();
				return this.#t.get(t)?.filter((t) => endsWithSegments(t, e)) ?? [];
			}
			matching(e) {
				this.#t ??= this.#n();
				return [...this.#t].flatMap(([t, n]) => e.test(t) ? n : []);
			}
			#n() {
				const e = new Map();
				const t = [""];
				let n = 0;
				for (const r of t) {
					for (const a of entriesOf((0, i.join)(this.#e, r))) {
						if (++n > c) return new Map();
						const i = r + a.name;
						if (a.isDirectory() && a.name !== ".build" && !(0, s.yg)(`${i}/`)) t.push(`${i}/`);
						if (a.isFile() && !e.get(a.name)?.push(i)) e.set(a.name, [i]);
					}
				}
				return e;
			}
		}
		function endsWithSegments(e, t) {
			return e === t || e.endsWith(`/${t}`);
		}
		function entriesOf(e) {
			try {
				return (0, r.readdirSync)(e, { withFileTypes: true });
			} catch {
				return [];
			}
		}
		var l = n(4573);
		var u = n(61046);
		;
		//! src/diagnose/locate/source-file.ts
		const d = 32 * 1024 * 1024;
		const f = 500;
		const p = [
			".cpp\0",
			".cc\0",
			".cxx\0",
			".c\0"
		];
		const m = 1024;
		const h = 1e3;
		class SourceFile {
			lines = [];
			compiledFrom = [];
			size = 0;
			constructor(e) {
				const t = readWithinLimit(e);
				if (t.subarray(0, 1024).includes(0)) {
					this.compiledFrom = sourceNamesIn(t);
					return;
				}
				const n = t.toString((0, l.isUtf8)(t) ? "utf8" : "latin1").split("\n");
				if (n.at(-1) === "") n.pop();
				this.lines = n;
				this.size = t.length + 32 * n.length;
			}
			line(e) {
				return this.lines[e - 1];
			}
			hasTextOf({ lines: e }) {
				return e.length === this.lines.length && e.every((e, t) => e === this.lines[t]);
			}
			lineFromCopy(e, t) {
				if (e.lines.length === this.lines.length) return t;
				const n = e.line(t) ?? "";
				const r = this.lines.indexOf(n);
				return (0, u.z3)(n) || r < 0 || r !== this.lines.lastIndexOf(n) ? undefined : r + 1;
			}
			statementHolds(e, t) {
				if (t < e || t - e > f) return false;
				const n = (0, u.OB)(this.line(e) ?? "");
				return this.lines.slice(e, t).every((e) => (0, u.OB)(e) > n || (0, u.z3)(e));
			}
		}
		function readWithinLimit(e) {
			try {
				return (0, r.statSync)(e).size <= d ? (0, r.readFileSync)(e) : Buffer.alloc(0);
			} catch {
				return Buffer.alloc(0);
			}
		}
		function sourceNamesIn(e) {
			const t = new Set();
			for (const n of p) {
				let r = e.indexOf(n);
				for (; r >= 0 && t.size < h; r = e.indexOf(n, r + 1)) {
					let i = r;
					while (r - i < m && (e[i - 1] ?? 0) >= 32) i--;
					t.add(e.toString("utf8", i, r + n.length - 1));
				}
			}
			return [...t];
		}
		;
		//! src/diagnose/checkout.ts
		const g = /[^/]\/(?:dist|out|_?build|target|gen|generated)$/;
		const _ = /\.(?:[cm]?[jt]sx?|c|cc|cpp|cxx|t|sh|bats|sql|pg|py|rb|lua|php|go|rs|java|rakutest)$/;
		const v = 4096;
		const y = 2e4;
		const b = 32 * 1024 * 1024;
		class Checkout {
			#e;
			#t;
			#n;
			#r;
			#i;
			#a = new Map();
			#o = new Map();
			#s;
			#c = 0;
			constructor({ root: e, workingDirectory: t, copy: n }) {
				this.#n = n && (realPathOf(n) ?? n);
				this.#e = realPathOf(e) ?? e;
				this.#t = realPathOf(t) ?? t;
				this.#r = (0, s.Yj)([e, this.#e]);
				this.#i = new FileIndex(this.#e);
			}
			pathOf(e) {
				const t = isFile(e) ? realPathOf(e) : undefined;
				return t === undefined ? undefined : this.#_(t);
			}
			fileOf(e, t) {
				return this.#l(e, t)?.file;
			}
			placeOf(e, t, n) {
				const { file: r, copy: i } = this.#l(e, n) ?? {};
				if (r === undefined) return undefined;
				const a = this.sourceOf(r);
				const o = i === undefined ? t : a.lineFromCopy(this.sourceOf(i), t);
				return o !== undefined && a.line(o) !== undefined ? {
					file: r,
					line: o
				} : undefined;
			}
			testFiles() {
				const e = i.posix.join(this.#_(this.#t) || ".", "/").replace(/^\.\//, "");
				this.#s ??= this.#i.matching(_).filter((t) => t.startsWith(e) && (0, s.MQ)(t));
				return this.#s;
			}
			withShortPaths(e) {
				return e.replace(this.#r, "");
			}
			sourceOf(e) {
				let t = this.#o.get(e);
				if (t) return t;
				t = new SourceFile((0, i.join)(this.#e, e));
				for (const [e, { size: t }] of this.#o) {
					if (this.#c <= b) break;
					this.#o.delete(e);
					this.#c -= t;
				}
				this.#o.set(e, t);
				this.#c += t.size;
				return t;
			}
			#l(e, t) {
				if (e.length > v) return undefined;
				const n = `${t}\0${e}`;
				if (this.#a.has(n)) return this.#a.get(n);
				const r = this.#d(e, t);
				const i = this.#u(e) ?? (r === undefined ? undefined : this.#h(r));
				const a = i && (i.file === t || !this.#g(i.file)) ? i : undefined;
				if (this.#a.size >= y) this.#a.clear();
				this.#a.set((0, o.Yo)(n), a);
				return a;
			}
			#u(e) {
				const t = this.#n && (0, i.resolve)(this.#n, e);
				if (!this.#n || !t || !isFile(t) || !(0, a.UO)(this.#n, t)) return undefined;
				const n = this.#m((0, s.u1)(withSlashes((0, i.relative)(this.#n, t))))[0];
				return n === undefined ? undefined : {
					file: n,
					copy: (0, i.relative)(this.#e, t)
				};
			}
			#d(e, t) {
				const n = /^\.\.\.(.{40,})/.exec(e)?.[1];
				if (n && t && withSlashes((0, i.join)(this.#e, t)).endsWith(n)) return t;
				const r = (0, s.Hz)(e);
				const a = r.map((e) => (0, i.resolve)(this.#t, e)).find(isFile);
				if (a) return this.pathOf(a);
				for (const e of r.map((e) => i.posix.normalize(e))) {
					const n = (0, s.Qh)(e) ? this.#f(e, t) : this.#p(e, t);
					if (n) return n;
				}
				return undefined;
			}
			#f(e, t) {
				const n = (0, s.u1)(e);
				if ((0, s.j$)(n)) return undefined;
				const a = n.split("/");
				for (let e = 2; e < a.length; e++) {
					const [n, o] = [a.slice(0, e).join("/"), a.slice(e).join("/")];
					const s = this.#m(o, [this.#t, this.#e])[0];
					if (!s) continue;
					const c = e > 2 && !o.includes("/") && (0, r.existsSync)((0, i.join)(this.#e, i.posix.basename(n)));
					return s === t || !(c || g.test(n)) ? s : undefined;
				}
				const o = a.slice(-2).join("/");
				return t && o.includes("/") && endsWithSegments(t, o) ? t : undefined;
			}
			#p(e, t) {
				const n = (0, s.u1)(e);
				const r = n.replace(/^(?:\.\.\/)+/, "");
				if (n !== e && isFile((0, i.resolve)(this.#t, n))) return this.#m(n)[0];
				if (t && r.includes(".") && endsWithSegments(t, r)) return t;
				if (!r.includes("/")) return onlyOne(this.#i.endingWith(r).filter(s.MQ));
				const a = [this.#e];
				for (let e = (0, i.dirname)(t ?? "."); e !== "."; e = (0, i.dirname)(e)) a.push((0, i.join)(this.#e, e));
				const o = this.#m(n, a);
				return onlyOne(o.length > 0 ? o : this.#i.endingWith(r));
			}
			#m(e, t = [this.#t]) {
				return [...new Set(t.flatMap((t) => this.pathOf((0, i.resolve)(t, e)) ?? []))];
			}
			#h(e) {
				const t = (0, s.u1)(e);
				if (t === e) return { file: e };
				const isSame = (t) => this.sourceOf(t).hasTextOf(this.sourceOf(e));
				const n = this.pathOf((0, i.join)(this.#e, t)) ?? onlyOne(this.#i.endingWith(i.posix.basename(e)).filter(isSame));
				return n === undefined ? undefined : {
					file: n,
					copy: e
				};
			}
			#g(e) {
				return (0, s.yg)(withSlashes((0, i.relative)(this.#t, (0, i.join)(this.#e, e))));
			}
			#_(e) {
				const t = withSlashes((0, i.relative)(this.#e, e));
				return (0, i.isAbsolute)(t) || t === ".." || t.startsWith("../") ? undefined : t;
			}
		}
		function onlyOne(e) {
			return e.length === 1 ? e[0] : undefined;
		}
		function withSlashes(e) {
			return e.replaceAll(i.sep, "/");
		}
		function isFile(e) {
			try {
				return (0, r.statSync)(e, { throwIfNoEntry: false })?.isFile() ?? false;
			} catch {
				return false;
			}
		}
		function realPathOf(e) {
			try {
				return r.realpathSync.native(e);
			} catch {
				return undefined;
			}
		}
	}),
	89690: (function(e, t, n) {
		n.d(t, { g: () => resolveBase });
		var r = n(89875);
		//! src/git/base-revision.ts
		const i = "Fetch more history: give actions/checkout fetch-depth: 2 or, if the change has several commits, fetch-depth: 0.";
		async function resolveBase(e, t, n) {
			const ask = async (...t) => {
				try {
					return (await (0, r.E)(e, t, n)).trim();
				} catch (e) {
					if (e instanceof r.X && e.status === 1) return undefined;
					throw e;
				}
			};
			const commitOf = (e) => e.startsWith("-") ? Promise.resolve(undefined) : ask("rev-parse", "--verify", "--quiet", `${e}^{commit}`);
			const a = await commitOf("HEAD");
			if (!a) throw new r.X("The repository has no commit yet. Commit once, to have a base.", "no-commit");
			const o = [t ?? []].flat();
			const s = o.length > 0 ? o.flatMap((e) => [e, `origin/${e}`]) : await defaultBranchesOf(e, n);
			let c;
			for (const e of s) {
				const t = await commitOf(e);
				const n = t && await ask("merge-base", t, a);
				if (n) return n;
				if (t) c ??= e;
			}
			if (c) throw new r.X(`The clone has no commit that HEAD and ${c} share. ${i}`, "no-commit");
			if (o.length === 0) return a;
			const l = await ask("rev-parse", "--is-shallow-repository") === "true";
			const u = l ? i : "Check its name, or fetch it.";
			throw new r.X(`The clone lacks the base, ${o[0]}. ${u}`, "no-commit");
		}
		async function defaultBranchesOf(e, t) {
			const n = (await (0, r.E)(e, ["remote"], t)).split("\n").filter(Boolean);
			const i = n.includes("origin") ? "origin" : n[0];
			return i ? [
				"HEAD",
				"main",
				"master"
			].map((e) => `refs/remotes/${i}/${e}`) : [];
		}
	}),
	49281: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			changedSince: () => changedSince,
			listFiles: () => listFiles
		});
		var r = n(89690);
		var i = n(77695);
		var a = n(89875);
		//! src/git/changed-files.ts
		const o = {
			A: "added",
			D: "deleted",
			R: "renamed"
		};
		async function changedSince(e, t, n) {
			const i = await (0, r.g)(e, t, n);
			const [a, o] = await Promise.all([trackedChanges(e, i, n), listFiles(e, ["--others", "--exclude-standard"], n)]);
			const s = o.filter((e) => !e.endsWith("/"));
			return {
				commit: i,
				files: [...a, ...s.map((e) => ({
					path: e,
					status: "untracked"
				}))]
			};
		}
		async function listFiles(e, t, n) {
			return [...new Set((await (0, a.E)(e, [
				"ls-files",
				"-z",
				...t
			], n)).split("\0").filter(Boolean))];
		}
		async function trackedChanges(e, t, n) {
			const r = [
				"--raw",
				"-z",
				"--no-abbrev",
				"--find-renames",
				"--ignore-submodules=dirty"
			];
			const s = (await (0, a.E)(e, [
				"diff-index",
				...r,
				t,
				"--"
			], n)).split("\0");
			const c = [];
			const l = [];
			for (let e = 0; e + 1 < s.length;) {
				const [t = "", n = "", r = "", i = "", a = ""] = (s[e++] ?? "").slice(1).split(" ");
				const u = o[a.charAt(0)] ?? "modified";
				const d = s[e++] ?? "";
				const f = {
					path: u === "renamed" ? s[e++] ?? "" : d,
					status: u,
					...u !== "added" && { old: {
						path: d,
						mode: t,
						blob: r
					} },
					...u !== "deleted" && { mode: n }
				};
				c.push(f);
				if (u === "modified" && n === t && n.startsWith("100") && /^0+$/.test(i)) l.push(f);
			}
			if (l.length === 0) return c;
			const u = l.map(({ path: e }) => `${(0, i.W)(e)}\n`).join("");
			const d = (await (0, a.E)(e, ["hash-object", "--stdin-paths"], {
				...n,
				input: u
			})).split("\n");
			const f = new Set(l.filter(({ old: e }, t) => e?.blob === d[t]));
			return c.filter((e) => !f.has(e));
		}
	}),
	94684: (function(e, t, n) {
		n.d(t, {
			XL: () => c,
			Xg: () => checkedOutCommit,
			Z9: () => followLines,
			jV: () => hunksIn
		});
		var r = n(42030);
		var i = n(89875);
		//! src/git/follow-lines.ts
		const a = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm;
		const o = [
			"diff",
			"--no-color",
			"--no-ext-diff",
			"--no-textconv"
		];
		const s = [
			"--text",
			"--unified=0",
			"--inter-hunk-context=0"
		];
		const c = [...o, ...s];
		async function checkedOutCommit(e, t) {
			return (await (0, i.E)(e, [
				"rev-parse",
				"--verify",
				"HEAD"
			], t)).trim();
		}
		async function followLines(e, t, n, a, c) {
			const l = (0, r.rj)() + c.timeoutMs;
			const diff = (...t) => (0, i.E)(e, [
				...o,
				...t,
				"--"
			], {
				...c,
				timeoutMs: Math.ceil((l - (0, r.rj)()) / 1e3) * 1e3
			});
			const u = new Map();
			const d = (await diff("--name-status", "--find-renames", "-z", t, n)).split("\0");
			for (let e = 0; e + 1 < d.length;) {
				const [r = "", i = ""] = [d[e++], d[e++]];
				const o = r.startsWith("R") ? d[e++] ?? "" : i;
				if (!a.has(i)) continue;
				const c = r === "D" ? undefined : hunksIn(await diff(...s, `${t}:${i}`, `${n}:${o}`));
				u.set(i, c && {
					file: o,
					hunks: c
				});
			}
			return (e) => {
				if (!u.has(e.file)) return e;
				const t = u.get(e.file);
				const n = t && follow(e.line, t.hunks);
				return t && n ? {
					file: t.file,
					line: n
				} : undefined;
			};
		}
		function hunksIn(e) {
			return Array.from(e.matchAll(a), ([, e, t = 1, n = 1]) => ({
				start: Number(e),
				removed: Number(t),
				added: Number(n)
			}));
		}
		function follow(e, t) {
			let n = 0;
			for (const { start: r, removed: i, added: a } of t) {
				if (e < r || e === r && i === 0) break;
				if (e < r + i) return a === i ? e + n : undefined;
				n += a - i;
			}
			return e + n;
		}
	}),
	77695: (function(e, t, n) {
		n.d(t, { W: () => quotePath });
		//! src/git/quote-path.ts
		function quotePath(e) {
			const t = e.replace(/["\\\0-\x1f\x7f]/g, (e) => "\"\\".includes(e) ? `\\${e}` : `\\${e.charCodeAt(0).toString(8).padStart(3, "0")}`);
			return t === e ? e : `"${t}"`;
		}
	}),
	89875: (function(e, t, n) {
		n.d(t, {
			E: () => runGit,
			X: () => GitError
		});
		var r = n(31421);
		var i = n(76760);
		var a = n(45145);
		var o = n(32100);
		var s = n(27987);
		//! src/git/run-git.ts
		const c = 3e4;
		const l = 256 * 1024 * 1024;
		const u = {
			GIT_WORK_TREE: undefined,
			GIT_INDEX_FILE: undefined,
			GIT_COMMON_DIR: undefined
		};
		const d = {
			GIT_DIFF_OPTS: undefined,
			LC_ALL: "C",
			GIT_TERMINAL_PROMPT: "0",
			GCM_INTERACTIVE: "never",
			GIT_OPTIONAL_LOCKS: "0"
		};
		const f = [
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
			constructor(e, t, n) {
				super(e);
				this.trouble = t;
				this.status = n;
			}
		}
		function runGit(e, t, n = {}) {
			const { input: a, signal: o, timeoutMs: f = c } = n;
			const p = {
				GIT_DIR: (0, s.isRepository)(e) ? ".git" : undefined,
				GIT_CEILING_DIRECTORIES: (0, i.dirname)((0, i.resolve)(e))
			};
			const m = {
				...process.env,
				...u,
				...p,
				...d,
				...n.env
			};
			const h = {
				timeout: Math.max(1, Math.ceil(f)),
				maxBuffer: l,
				signal: o
			};
			const g = {
				cwd: e,
				env: m,
				encoding: "buffer",
				windowsHide: true,
				...h
			};
			return new Promise((i, o) => {
				const s = (0, r.execFile)("git", t, g, (r, a, s) => {
					if (r) o(explain(r, s.toString(), {
						root: e,
						args: t,
						timeoutMs: f
					}));
					else i(n.as === "buffer" ? a : a.toString());
				});
				s.stdin?.on("error", () => {}).end(a);
			});
		}
		function explain(e, t, { root: n, args: r, timeoutMs: i }) {
			const s = `git ${r.find((e, t) => !e.startsWith("-") && !/^-[cC]$/.test(r[t - 1] ?? "")) ?? ""}`;
			const c = (0, a.$N)(e);
			if (c === "ABORT_ERR") return new GitError(`${s} was stopped.`, "aborted");
			if (c === "ENOENT" && !(0, o.lQ)(n)) return new GitError(`There is no folder ${n}.`, "no-repository");
			if (c === "ENOENT") return new GitError("Git is not installed, or not on the PATH. Install it.", "no-git");
			if (c) return new GitError(`${s} failed in ${n}: ${(0, a.A3)(e)}.`, "other");
			if (e.killed) return new GitError(`${s} did not end within ${i / 1e3} s.`, "timeout");
			const l = typeof e.code === "number" ? e.code : undefined;
			const [, u = "other", d = ""] = f.find(([e]) => e.test(t)) ?? [];
			const p = complaintIn(t) || (l ? `exit status ${l}` : `signal ${e.signal}`);
			return new GitError(`${s} failed in ${n}: ${p}. ${d}`.trimEnd(), u, l);
		}
		function complaintIn(e) {
			const t = e.split(/[\r\n]+/).filter(Boolean);
			const n = t.filter((e) => /^(?:fatal|error): /.test(e));
			const r = (n.length > 0 ? n : t).map((e) => e.replace(/^(?:fatal|error): |[.\s]+$/g, ""));
			return [...new Set(r)].slice(0, 3).join("; ");
		}
	}),
	54048: (function(e, t, n) {
		n.d(t, {
			T: () => r,
			e: () => placesOf
		});
		//! src/investigate/findings.ts
		const r = [
			"culprit",
			"fails-on-base",
			"unstable",
			"undecided"
		];
		function placesOf(e) {
			return e.map(({ file: e, startLine: t, endLine: n }) => `${e}:${t}${n > t ? `-${n}` : ""}`).join(", ");
		}
	}),
	39004: (function(e, t, n) {
		n.d(t, { investigate: () => investigate });
		var r = n(73024);
		var i = n(48161);
		var a = n(76760);
		var o = n(42030);
		var s = n(45145);
		var c = n(32100);
		var l = n(91497);
		var u = n(12447);
		var d = n(27987);
		var f = n(89875);
		;
		//! src/git/change/edits.ts
		const p = "120000";
		const m = "100755";
		function linesIn(e) {
			return e.match(/[^\n]*\n|[^\n]+/g) ?? [];
		}
		function undo(e) {
			const t = new Map();
			for (const n of e.toSorted((e, t) => e.id - t.id)) {
				if (!t.get(n.file)?.push(n)) t.set(n.file, [n]);
			}
			return new Map([...t].map(([e, t]) => [e, undoInFile(e, t)]));
		}
		function undoInFile({ before: e, after: t, hunks: n }, r) {
			if (!t || r.length === n.flat().length) return e;
			const sideOf = (n) => e && r.some((e) => e.kind === n) ? e : t;
			const i = linesIn(t.bytes);
			const a = [];
			let o = 0;
			for (const { start: e, removed: t, added: n } of r.filter(({ kind: e }) => e === "lines")) {
				a.push(i.slice(o, e), t);
				o = e + n.length;
			}
			const s = [...a, i.slice(o)].flat().map((e, t, n) => t < n.length - 1 && !e.endsWith("\n") ? `${e}\n` : e);
			return {
				path: sideOf("name").path,
				mode: sideOf("mode").mode,
				bytes: s.join("")
			};
		}
		var h = n(49281);
		;
		//! src/git/scratch/borrow-history.ts
		async function borrowHistory(e, t, n) {
			const i = [
				"objects",
				"index",
				"shallow"
			].flatMap((e) => ["--git-path", e]);
			const [o, s] = await Promise.all([(0, f.E)(e, [
				"rev-parse",
				...i,
				"HEAD",
				"--symbolic-full-name",
				"HEAD"
			], n), (0, f.E)(e, [
				"for-each-ref",
				"--format=%(objectname) %(refname)",
				"refs/heads",
				"refs/tags"
			], n)]);
			const [l = "", u = "", d = "", p = "", m = ""] = o.split("\n");
			const h = {
				GIT_DEFAULT_HASH: p.length === 64 ? "sha256" : "sha1",
				GIT_DEFAULT_REF_FORMAT: "files"
			};
			await (0, f.E)(t, [
				"init",
				"--quiet",
				"--template="
			], {
				...n,
				env: h
			});
			const own = (e) => (0, a.join)(t, ".git", e);
			(0, c.fc)(own("objects/info"));
			(0, r.writeFileSync)(own("objects/info/alternates"), `${(0, a.resolve)(e, l)}\n`);
			(0, r.writeFileSync)(own("packed-refs"), s);
			(0, r.writeFileSync)(own("HEAD"), m.startsWith("refs/") ? `ref: ${m}\n` : `${p}\n`);
			for (const [t, n] of Object.entries({
				index: u,
				shallow: d
			})) {
				if ((0, r.existsSync)((0, a.resolve)(e, n))) (0, r.copyFileSync)((0, a.resolve)(e, n), own(t));
			}
		}
		var g = n(4573);
		var _ = n(58500);
		;
		//! src/git/scratch/copy-tree.ts
		const v = /(?:^|[\\/])(?:node_modules|local|extlib|vendor|\.?venv|lua_modules)(?:$|[\\/])/;
		const y = 1024 * 1024;
		const b = {
			entries: 2e4,
			bytes: 512 * y,
			bytesOfFile: 64 * y,
			entriesOfDependencies: 3e3
		};
		const x = 200;
		async function copyTree({ from: e, to: t, tracked: n, others: i, willBuild: o, move: s, signal: l }) {
			const u = {
				entries: b.entries,
				bytes: b.bytes
			};
			const d = [...n, ...i];
			const enter = (n) => {
				(0, c.fc)((0, a.join)(t, n));
				for (const t of namesIn((0, a.join)(e, n))) if (t !== ".git") d.push((0, a.join)(n, t));
			};
			const f = new Set();
			for (const [i, p] of d.entries()) {
				if (i % x === 0) await (0, _.setImmediate)(undefined, { signal: l });
				const [d, m, h] = [
					(0, a.resolve)(e, p),
					(0, a.resolve)(t, p),
					(0, a.basename)(p)
				];
				const g = (0, c.LZ)(d, r.lstatSync);
				if (!g || (0, c.UO)(d, t) || (0, c.LZ)(m, r.lstatSync)) continue;
				(0, c.fc)((0, a.dirname)(m));
				const S = i < n.length || u.entries-- > 0;
				const C = !o || v.test(p);
				if (g.isSymbolicLink()) copy_tree_link(targetOf(d, e, t), m, d);
				else if (g.isDirectory()) {
					const e = f.has((0, a.dirname)(d));
					const t = o ? h === "node_modules" : v.test(h);
					if (e ? h.startsWith("@") : t && isVast(d)) f.add(d);
					if (e && !/^[.@]/.test(h)) copy_tree_link(d, m);
					else if (S) enter(p);
					else if (C) copy_tree_link(d, m);
				} else if (g.isFile()) {
					const e = g.size > (i < n.length && g.size < y ? y : Math.min(b.bytesOfFile, u.bytes));
					const t = o && i >= n.length && g.size < y;
					if (S && !e) {
						u.bytes -= copy(d, m, g, r.constants.COPYFILE_FICLONE, t ? s : undefined);
					} else if (!copy(d, m, g, r.constants.COPYFILE_FICLONE_FORCE)) {
						if (C || i < n.length || g.size > b.bytesOfFile) copy_tree_link(d, m);
					}
				}
			}
		}
		function namesIn(e) {
			try {
				return (0, r.readdirSync)(e);
			} catch {
				return [];
			}
		}
		function copy_tree_link(e, t, n = e) {
			try {
				(0, r.symlinkSync)(e, t, (0, c.lQ)(n) ? "junction" : "file");
			} catch {}
		}
		function copy(e, t, n, i, a) {
			const { size: o, atimeMs: s, mtimeMs: c } = n;
			try {
				const l = a && (0, r.readFileSync)(e);
				const u = l && !l.includes(0) && (0, g.isUtf8)(l);
				if (u) (0, r.writeFileSync)(t, a(l.toString()), { mode: n.mode });
				else (0, r.copyFileSync)(e, t, i);
				(0, r.utimesSync)(t, s / 1e3, c / 1e3);
				return o;
			} catch {
				return 0;
			}
		}
		function targetOf(e, t, n) {
			const i = (0, r.readlinkSync)(e);
			const o = (0, a.resolve)((0, a.dirname)(e), i);
			if (!(0, c.UO)(t, o)) return o;
			return (0, a.isAbsolute)(i) ? (0, a.join)(n, (0, a.relative)(t, o)) : i;
		}
		function isVast(e) {
			const t = [e];
			for (const e of t) {
				if ((0, c.LZ)(e, r.lstatSync)?.isDirectory()) for (const n of namesIn(e)) t.push((0, a.join)(e, n));
				if (t.length > b.entriesOfDependencies) return true;
			}
			return false;
		}
		;
		//! src/git/scratch/scratch-copy.ts
		const S = "tap-harness-scratch-";
		const C = 24 * 60 * 60 * 1e3;
		const ee = 100;
		const w = ["node_modules", "package.json"];
		class ScratchCopy {
			folder;
			root;
			original;
			#e;
			#t;
			#n = new Map();
			constructor(e, t) {
				removeAbandoned(t);
				this.original = (0, r.realpathSync)(e);
				this.folder = (0, r.realpathSync)((0, r.mkdtempSync)((0, a.join)(t, S)));
				const n = foldersAbove(this.original);
				this.#e = n.findLast((e) => w.some((t) => (0, r.existsSync)((0, a.join)(e, t)))) ?? (0, a.dirname)(this.original);
				this.root = this.#r(this.original);
				const i = [e, this.original].flatMap((e) => [e, e.replaceAll("\\", "/")]);
				const o = i.map(l.Nt).join("|");
				this.#t = new RegExp(`(?<=^|[\\s:;,='"({[]|-[A-Z]|file://)(?:${o})(?=$|[\\\\/\\s:;,'")}\\]])`, "g");
			}
			move = (e) => e.replace(this.#t, () => this.root);
			async fill({ willBuild: e, signal: t }) {
				const { original: n, root: i } = this;
				const [o, s] = await Promise.all([(0, h.listFiles)(n, [], { signal: t }), (0, h.listFiles)(n, ["--others", "--directory"], { signal: t })]);
				(0, r.rmSync)(i, {
					recursive: true,
					force: true,
					maxRetries: 2
				});
				this.#n = new Map();
				(0, c.fc)(i);
				await copyTree({
					from: n,
					to: i,
					tracked: o,
					others: s,
					willBuild: e,
					move: this.move,
					signal: t
				});
				await borrowHistory(n, i, { signal: t });
				for (const t of foldersAbove(n).filter((e) => (0, c.UO)(this.#e, e))) {
					const i = t === (0, a.dirname)(n) && !e ? namesIn(t) : [];
					const o = [...w, ...i.length <= ee ? i : []];
					for (const e of o.filter((e) => e !== ".git").map((e) => (0, a.join)(t, e))) {
						if ((0, r.existsSync)(e) && !(0, c.UO)(e, n)) copy_tree_link(e, this.#r(e));
					}
				}
			}
			undo(e) {
				const t = undo(e);
				const versionIn = (e, t) => e.has(t) ? e.get(t) : t.after;
				const n = [...new Set([...this.#n.keys(), ...t.keys()])].map((e) => ({
					from: versionIn(this.#n, e),
					to: versionIn(t, e)
				})).filter(({ from: e, to: t }) => e?.path !== t?.path || e?.mode !== t?.mode || e?.bytes !== t?.bytes);
				for (const { from: e } of n) if (e) (0, r.rmSync)(this.#a(e.path), { force: true });
				for (const { to: e } of n) if (e) this.#i(e);
				this.#n = t;
			}
			async whileReplaced(e, t, n) {
				const i = (0, r.mkdtempSync)((0, a.join)(this.folder, "aside-"));
				const o = e.filter((e) => (0, c.LZ)((0, a.join)(this.root, e), r.lstatSync)?.isFile());
				for (const [e, n] of o.entries()) {
					(0, r.renameSync)(this.#a(n), (0, a.join)(i, `${e}`));
					this.#i({
						path: n,
						mode: m,
						bytes: t
					});
				}
				try {
					return await n();
				} finally {
					for (const [e, t] of o.entries()) {
						(0, r.renameSync)((0, a.join)(i, `${e}`), this.#a(t));
						(0, r.utimesSync)(this.#a(t), new Date(), new Date());
					}
				}
			}
			remove() {
				removeFolder(this.folder);
			}
			#r(e) {
				return (0, a.join)(this.folder, "copy", (0, a.relative)(this.#e, e));
			}
			#i({ path: e, mode: t, bytes: n }) {
				const i = this.#a(e);
				(0, c.fc)((0, a.dirname)(i));
				(0, r.rmSync)(i, {
					force: true,
					recursive: true
				});
				const o = Buffer.from(n, "latin1");
				if (t === p) (0, r.symlinkSync)(o, i);
				else (0, r.writeFileSync)(i, o, { mode: t === m ? 511 : 438 });
			}
			#a(e) {
				const t = (0, a.join)(this.root, e);
				const n = foldersAbove(t).find((e) => (0, r.existsSync)(e)) ?? t;
				if (!(0, c.UO)(this.root, (0, r.realpathSync)(n))) throw new Error(`${e} lies behind a link out of the copy`);
				return t;
			}
		}
		function foldersAbove(e) {
			return (0, a.dirname)(e) === e ? [] : [(0, a.dirname)(e), ...foldersAbove((0, a.dirname)(e))];
		}
		function removeAbandoned(e) {
			for (const t of namesIn(e).filter((e) => e.startsWith(S))) {
				const n = (0, c.LZ)((0, a.join)(e, t), r.lstatSync);
				if (!n?.isDirectory() || n.uid !== (process.getuid?.() ?? n.uid)) continue;
				if (n.mtimeMs < Date.now() - C) removeFolder((0, a.join)(e, t));
			}
		}
		function removeFolder(e) {
			try {
				(0, r.rmSync)(e, {
					recursive: true,
					force: true,
					maxRetries: 2
				});
			} catch {}
		}
		var te = n(99604);
		var ne = n(77695);
		;
		//! src/git/change/patch.ts
		const T = [
			"diff-tree",
			"-p",
			"--binary",
			"--find-renames",
			"--no-ext-diff",
			"--no-textconv"
		];
		const re = {
			GIT_CONFIG_NOSYSTEM: "1",
			GIT_CONFIG_GLOBAL: "none",
			GIT_CONFIG_COUNT: "0"
		};
		async function patchUndoing(e, t) {
			const n = (0, r.mkdtempSync)((0, a.join)(t, "patch-"));
			const i = undo(e);
			const git = (e, t) => (0, f.E)(n, [
				"-c",
				"core.quotePath=false",
				...e
			], {
				as: "buffer",
				env: re,
				input: t
			});
			const o = commitOf("from", [...i.keys()].map(({ after: e }) => e)) + commitOf("to", [...i.values()]);
			await git(["init", "--quiet"]);
			await git(["fast-import", "--quiet"], Buffer.from(o, "latin1"));
			const s = await git([
				...T,
				"from",
				"to"
			]);
			if ((0, g.isUtf8)(s)) return s.toString();
			(0, c.fc)((0, a.join)(n, ".git/info"));
			(0, r.writeFileSync)((0, a.join)(n, ".git/info/attributes"), "* binary\n");
			return (await git([
				...T,
				"from",
				"to"
			])).toString();
		}
		function commitOf(e, t) {
			const n = t.filter((e) => e !== undefined).map(({ path: e, mode: t, bytes: n }) => {
				const r = Buffer.from((0, ne.W)(e)).toString("latin1");
				return `M ${t} inline ${r}\ndata ${n.length}\n${n}\n`;
			});
			return `commit refs/heads/${e}\ncommitter tap-harness <> 0 +0000\ndata 0\n${n.join("")}\n`;
		}
		;
		//! src/investigate/changed-lines.ts
		function changedLinesOf(e) {
			const t = [];
			for (const n of e.toSorted((e, t) => e.id - t.id)) {
				const e = t.at(-1)?.at(-1);
				const r = e?.file === n.file && e.start + e.added.length === n.start;
				if (r) t.at(-1)?.push(n);
				else t.push([n]);
			}
			return t.flatMap(([e, ...t]) => {
				if (!e) return [];
				const { file: n, start: r } = e;
				const i = [e, ...t].reduce((e, { added: t }) => e + t.length, 0);
				const a = linesIn(n.after?.bytes ?? "").length;
				const o = Math.max(1, Math.min(r + 1, a));
				return [{
					file: n.path,
					startLine: o,
					endLine: o + Math.max(0, i - 1)
				}];
			});
		}
		var ie = n(57975);
		;
		//! src/investigate/file-roles.ts
		const E = /(?:^|\/)(?:t|xt|tests?|(?<!(?:src|lib)\/)specs?|__tests__)\//;
		const D = /\.(?:t|bats|tap|pg)$|[._-](?:test|spec)s?\.\w+$|(?:^|\/)(?:test[_-][^/]*|tests?\.\w+)$/;
		const ae = /expect|golden|snapshot|\.(?:snap|out|exp|ok|stdout|stderr|result)$/i;
		const O = /\.pm$|(?:^|\/)(?:lib|helpers?|support|utils?|common|setup|fixtures?|data|corpus)[/._-]|helper|test-lib/i;
		const oe = /\.(?:[cm]?[jt]sx?|py|rb|lua|sh|php|c|cc|cpp|sql)$/;
		const se = /(?:^|[{;])[ \t]*(?:is|isnt|\w+_ok|ok|like|is_deeply|cmp_deeply|assert\w*|expect|test_expect_\w+|(?:t|assert)\.\w+)(?:\((?!\))| +[^\s=(])|\b(?:expect(?:ed)?|want)["']? *(?::|=>)/m;
		const ce = /\.(?:md|markdown|pod|rst|adoc)$|(?:^|\/)(?:(?:readme|changes|changelog|history|news|licen[cs]e|authors|todo)(?:\.txt)?|\.git\w+|\.editorconfig)$|^\.github\//i;
		const le = /\.(?:[ch](?:pp|xx)?|cc|hh|xsh?|inc|[ly]|rs|go|[cm]?tsx?|java|kt|cs|swift|zig|coffee|pyx|in|PL)$|(?:^|\/)typemap$/;
		const ue = /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|[^/]*\.lock|cpanfile[^/]*|(?:Makefile|Build)\.PL|dist\.ini|requirements[^/]*\.txt|pyproject\.toml|Gemfile|go\.(?:mod|sum)|Cargo\.toml|Dockerfile[^/]*|\.(?:nvmrc|tool-versions|\w+-version))$/;
		const de = /(?:^|\/)(?:node_modules|local|extlib|vendor|\.?venv|blib|[_.]?build|dist|target|__pycache__)\//;
		function looksLikeTest(e) {
			if (!E.test(e)) return e.endsWith(".snap") || D.test(e) && !O.test(e);
			const t = e.slice(e.search(E));
			if (ae.test(t) || /\.(?:t|bats)$|\.(?:test|spec)\.\w+$/.test(e)) return true;
			return !O.test(t) && (D.test(e) || oe.test(e));
		}
		function isInTestFolder(e) {
			return E.test(e);
		}
		function holdsAssertions(e) {
			return se.test(e);
		}
		function isProse(e) {
			return ce.test(e);
		}
		function isCompiled(e) {
			return le.test(e);
		}
		function decidesInstallation(e) {
			return ue.test(e);
		}
		function isInOutputFolder(e) {
			return de.test(e);
		}
		;
		//! src/investigate/mentions.ts
		const et = 2e3;
		const tt = 1024 * 1024;
		const nt = /^(?:index|main|__init__|init|mod)$/;
		const rt = /['"]\.\.?(?:\/\.\.)*\/?['"]/;
		const it = /^\s*(?:use|source|load|\.|\\ir?) |\b(?:require|import|use_ok|require_ok)\b/;
		function stemOf(e) {
			return (0, a.basename)(e).replace(/(?<=.)\..*/s, "");
		}
		function loads(e, t) {
			const n = t.replace(/^.*\b(?:lib|src)\/|^[^/]*\//, "").replace(/\.\w+$/, "");
			const r = new RegExp(`(?<![\\w:-])${(0, l.Nt)(n).replaceAll("/", "(?:/|::|\\.)")}(?![\\w:-])`);
			return e.split("\n").some((e) => it.test(e) && r.test(e));
		}
		function textOf(e, t) {
			const n = (0, c.LZ)((0, a.join)(e, t));
			return n?.isFile() && n.size <= tt ? (0, r.readFileSync)((0, a.join)(e, t), "latin1") : "";
		}
		class Mentions {
			root;
			#e = new Map();
			#t = new Map();
			constructor(e, t) {
				this.root = e;
				const n = /"name"\s*:\s*"(?:@[^/"]*\/)?([^"]+)"/.exec(textOf(e, "package.json"))?.[1] ?? "..";
				for (const e of t) {
					const t = stemOf(e);
					for (const r of nt.test(t) ? [
						t,
						(0, a.basename)((0, a.dirname)(e)),
						n,
						".."
					] : [t]) {
						if (!this.#e.get(r)?.push(e)) this.#e.set(r, [e]);
					}
				}
			}
			reachedFrom(e, t = "") {
				const n = [...this.namedIn(t), ...e.flatMap((e) => this.#n(e))];
				const r = new Map(n.map((e) => [e, 1]));
				for (const [e, t] of r) {
					for (const n of this.#n(e)) if (!r.has(n)) r.set(n, t + 1);
				}
				return r;
			}
			namedIn(e) {
				const t = new Set([...e.match(/[\w-]+/g) ?? [], ...e.match(/\w+/g) ?? []]);
				if (rt.test(e)) t.add("..");
				return [...t].flatMap((e) => this.#e.get(e) ?? []);
			}
			#n(e) {
				const t = this.#t.get(e) ?? (this.#t.size < et ? this.namedIn(textOf(this.root, e)) : []);
				this.#t.set(e, t);
				return t;
			}
		}
		;
		//! src/investigate/clear-author.ts
		const at = /^(?:[^/]+\/)*?(?:lib|src|bin|inc|t|tests?)\/|^(?:(?:packages|apps|libs|crates|modules|dists?)\/[^/]+\/)?(?:[^/]+\/)?/;
		const k = /\b(?:localhost|127\.0\.0\.1|curl|wget|psql|mysql|docker|dbi:(?!sqlite)\w+|select\s.*plan)\b/i;
		async function clearAuthor(e, t, n, r) {
			const i = t.commit.slice(0, 7);
			const doubt = (e, t) => {
				for (const n of e) n.close("undecided", `It fails the same way with the change undone, but ${t}`);
			};
			if (t.change.files.length + t.change.fixed.length === 0) {
				for (const t of e) t.close("undecided", `Nothing has changed since ${i}. Set base to an earlier revision.`);
				return;
			}
			const a = await t.whyNotBase();
			if (a !== undefined) return doubt(e, `only as far back as ${i}. ${a}`);
			const [o] = [...t.change.fixed, ...t.change.files.filter((e) => setsUp(e, r)).map(({ path: e }) => e)];
			if (o !== undefined) {
				return doubt(e, `experiments cannot take back what changing ${o} did. Run it on ${i}, set up afresh.`);
			}
			const unseen = (e, t) => doubt(e, `it may not be seeing the experiments: it may have ${t} from a stale build, an installed copy, an absolute path or a server. ` + "Set build to the command that rebuilds it, or have the tests load it from the checkout, as -l does for Perl.");
			const s = t.change.files.filter(({ path: e }) => !isProse(e) && (!t.isTest(e) || isCompiled(e) && !n.builds));
			if (n.builds) {
				await n.observe(e, t.everything, { isRepeat: true });
				const r = await keptByBuild(s, n);
				if (r) return unseen(e, r.path);
			}
			for (const { path: i, spoilt: a, tests: o } of canariesFor(e, s, t, n.copy.original, r)) {
				const e = await blindTo(a, o, n, false);
				unseen(n.builds && e.length > 0 ? await blindTo(await builtIn(n), e, n, false) : e, i);
				unseen(await blindTo(a, e, n, true), i);
			}
			for (const t of e) t.close("fails-on-base", `It fails the same way on ${i}, without the change.`);
		}
		function canariesFor(e, t, n, r, i) {
			const a = new Map(e.map((e) => [e, textOf(r, e.path ?? "")]));
			const textIn = (e) => a.get(e) ?? "";
			const o = programsInstalledSince(t, r, i);
			const s = e.filter((e) => e.path === undefined || !n.paths.has(e.path) || textIn(e).match(/[\w.-]+/g)?.some((e) => o.has(e)));
			const c = e.filter((e) => k.test(textIn(e)));
			const l = t.filter(({ after: e }) => e).map(({ path: t }) => {
				const n = e.filter((e) => c.includes(e) || loads(textIn(e), t));
				return {
					path: t,
					spoilt: [t],
					tests: n
				};
			});
			const u = [...new Map(t.map(({ path: e }) => [kindOf(e), e]))].map(([t, r]) => {
				const i = [...new Set([r, ...n.sources.filter((e) => kindOf(e) === t)])];
				const mayNeed = (e) => i.some(isCompiled) || s.includes(e) || n.leadsTo(e.path ?? "", i);
				const a = new Set(l.flatMap((e) => i.includes(e.path) ? e.tests : []));
				return {
					path: r,
					spoilt: i,
					tests: e.filter((e) => !a.has(e) && mayNeed(e))
				};
			});
			return [...l, ...u];
		}
		function programsInstalledSince(e, t, n) {
			const r = e.reduce((e, { path: n }) => Math.min(e, (0, c.LZ)((0, a.join)(t, n))?.mtimeMs ?? e), Date.now());
			const i = (n.PATH ?? "").split(a.delimiter);
			return new Set(i.flatMap((e) => namesIn(e).filter((t) => ((0, c.LZ)((0, a.join)(e, t))?.ctimeMs ?? 0) >= r)));
		}
		async function blindTo(e, t, n, r) {
			const i = t.filter(({ open: e }) => e.length > 0);
			if (i.length === 0 || e.length === 0) return i;
			const a = await n.observeSpoilt(i, e, r);
			return i.filter((e) => e.failsAlikeIn(a.get(e)));
		}
		function kindOf(e) {
			return `${at.exec(e)?.[0]}*${(0, a.extname)(e)}`;
		}
		function setsUp({ path: e, before: t, after: n }, r) {
			if ((0, a.basename)(e) === "package.json") return !(0, ie.isDeepStrictEqual)(dependenciesIn(t), dependenciesIn(n));
			return decidesInstallation(e) || (r.GITHUB_WORKFLOW_REF?.includes(`/${e}@`) ?? false);
		}
		function dependenciesIn(e) {
			try {
				return Object.entries(JSON.parse(e?.bytes ?? "{}")).filter(([e]) => /dependencies|overrides|resolutions/i.test(e));
			} catch {
				return e?.bytes;
			}
		}
		async function keptByBuild(e, t) {
			const n = await othersIn(t);
			return e.find(({ path: e, before: i, after: o }) => n.some((n) => {
				const s = (0, a.join)(t.copy.root, n);
				const l = n !== e && (0, a.basename)(n) === (0, a.basename)(e) && (0, c.LZ)(s)?.size === o?.bytes.length;
				return l && i?.bytes !== o?.bytes && (0, r.readFileSync)(s, "latin1") === o?.bytes;
			}));
		}
		async function builtIn(e) {
			const isNew = (t) => ((0, c.LZ)((0, a.join)(e.copy.root, t), r.lstatSync)?.ctimeMs ?? 0) > e.filledAt;
			return (await othersIn(e)).filter(isNew);
		}
		function othersIn({ copy: e, deadline: t }) {
			return (0, h.listFiles)(e.root, ["--others"], { signal: t.signal });
		}
		;
		//! src/investigate/search/trials.ts
		class OutOfTime extends Error {}
		class Trials {
			probe;
			goal;
			weightOf;
			#e = [];
			constructor(e, t, n) {
				this.probe = e;
				this.goal = t;
				this.weightOf = n;
			}
			get successes() {
				return this.#e.filter(({ mended: e }) => e.size > 0);
			}
			contradict({ edits: e, mended: t }) {
				const n = new Set(e);
				return this.#e.some((e) => {
					const r = e.edits.filter((e) => n.has(e)).length;
					const i = r === n.size ? e.unmoved : r === 0 ? e.mended : undefined;
					return [...t].every((e) => i?.has(e));
				});
			}
			async run(e) {
				const t = e.flat();
				const n = await this.probe(t);
				const r = {
					...n,
					edits: t,
					mended: new Set(this.goal.filter((e) => n.mended.has(e)))
				};
				this.#e.push(r);
				return r;
			}
			async findOne(e, t) {
				const { accept = () => true } = t;
				let n = t.mostRuns;
				const search = async (e, t) => {
					if (e.length <= 1) {
						const t = e.length === 1 ? await this.run(e) : undefined;
						return t && t.mended.size > 0 && accept(t) ? t : undefined;
					}
					const r = [];
					const i = this.#t(e);
					for (const e of i) {
						if (n-- <= 0) return undefined;
						const a = await this.run(e);
						const o = t.every((e) => a.unmoved.has(e));
						if (o && e === i[0]) return search(i[1], t);
						if (t.every((e) => a.mended.has(e))) {
							const n = await search(e, t);
							if (n) return n;
						} else if (!o) r.push({
							half: e,
							mended: [...a.mended]
						});
					}
					for (const { half: e, mended: n } of r.sort((e, t) => t.mended.length - e.mended.length)) {
						const r = await search(e, n.length > 0 ? n : t);
						if (r) return r;
					}
					return undefined;
				};
				return search(e, t.wanted);
			}
			async reduce(e, t) {
				const suffice = async (e) => e.length > 0 && t(await this.run(e));
				let n = [];
				for (let t = e; t.length > 0 && !await suffice(n);) {
					let [e, r] = [0, t.length];
					while (r - e > 1) {
						const i = e + r >> 1;
						if (await suffice([...n, ...t.slice(0, i)])) r = i;
						else e = i;
					}
					n.push(...t.slice(r - 1, r));
					t = t.slice(0, r - 1);
				}
				for (let e = 0; e < n.length; e++) {
					const t = n.toSpliced(e, 1);
					if (await suffice(t)) [n, e] = [t, -1];
				}
				return this.run(n);
			}
			async sweep(e, t) {
				for (const n of e) {
					const e = await this.run([n]);
					if (e.mended.size > 0 && t(e)) return e;
				}
				return undefined;
			}
			weigh(e) {
				return Math.sqrt(e.reduce((e, t) => e + this.weightOf(t) ** 2, 0));
			}
			#t(e) {
				const t = e.map((e) => this.weigh(e));
				const n = t.reduce((e, t) => e + t, 0);
				let [r, i, a] = [
					1,
					Number.POSITIVE_INFINITY,
					0
				];
				for (let o = 1; o < e.length; o++) {
					a += t[o - 1] ?? 0;
					const s = Math.abs(a / n - .5) + (e[o]?.[0]?.file === e[o - 1]?.[0]?.file ? .15 : 0);
					if (s < i) [r, i] = [o, s];
				}
				return [e.slice(0, r), e.slice(r)];
			}
		}
		;
		//! src/investigate/confirm.ts
		const A = [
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
		async function confirm_confirm(e, t, n, r) {
			const i = new Map(t.map((e) => [e, {
				patched: [],
				plain: []
			}]));
			const judge = (e) => {
				const { patched: t = [], plain: n = [] } = i.get(e) ?? {};
				const wavers = (e) => n.some(({ mended: t }) => t.has(e)) || t.some(({ mended: t }) => t.has(e)) && t.some(({ failing: t }) => t.has(e));
				return {
					mended: e.open.filter((e) => t.every(({ mended: t }) => t.has(e)) && n.every(({ failing: t }) => t.has(e))),
					replaced: t[0]?.replaced ?? new Set(),
					unmoved: t[0] ? e.unmovedIn(t[0]) : new Set(),
					passesWhole: t.every(({ passesWhole: e }) => e),
					broken: t[0]?.broken ?? 0,
					hasWavered: e.open.some(wavers)
				};
			};
			await e.refill();
			for (const [a, o] of A.slice(0, r).entries()) {
				const r = t.filter((e) => judge(e).mended.length > 0);
				try {
					const t = await e.observe(r, o ? n : [], { isRepeat: true });
					for (const [e, n] of t) i.get(e)?.[o ? "patched" : "plain"].push(n);
				} catch (e) {
					if (a < 2 || !(e instanceof OutOfTime)) throw e;
					break;
				}
			}
			return new Map(t.map((e) => [e, judge(e)]));
		}
		;
		//! src/investigate/search/blocks.ts
		const j = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?:^|\s)(?:#|\/\/).*/g;
		const M = /^\s*(?:$|#(?![!\w])|\/\/|\/\*|\*(?:\s|\/|$)|-- )/;
		const N = /^\s*(?:[)\]}.?:|&]|(?:end|fi|done|esac|else|elsif|elif|except|finally|catch|or|and)\b)/;
		function sizeOf(e) {
			const t = e.reduce((e, t) => e + t.added.length, 0);
			return Math.max(t, 1);
		}
		function isCosmetic(e) {
			const codeIn = (e) => e.flatMap((e) => M.test(e) ? [] : e.trim()).join("\n");
			return e.every(({ kind: e, removed: t, added: n }) => e === "lines" && codeIn(t) === codeIn(n));
		}
		function isRewrite(e) {
			return e.removed.length === 1 && e.added.length === 1 && !isCosmetic([e]) && openedBy([e]) === 0;
		}
		function joinBrackets(e) {
			const t = [];
			let n = [];
			for (const r of e) {
				(openedBy(r) === 0 ? t : n).push(r);
				if (n.length === 0 || openedBy(n.flat()) !== 0) continue;
				t.push(n.flat());
				n = [];
			}
			return [...t, ...n];
		}
		function blocksOf(e) {
			const t = [];
			let [n, r] = [0, 0];
			for (const i of e.toSorted((e, t) => e.id - t.id)) {
				const e = i.added[0] ?? i.removed[0] ?? "";
				const a = t.at(-1);
				const o = a?.at(-1);
				const s = o?.file === i.file && o.kind === "lines" && o.start + o.added.length === i.start;
				const c = e.trim() === "" || e.search(/\S/) > r || N.test(e);
				const l = a !== undefined && s && isCosmetic(a);
				if (a && o?.file === i.file && (n !== 0 || l || s && c)) a.push(i);
				else {
					t.push([i]);
					n = 0;
				}
				if (l || t.at(-1) !== a) r = e.search(/\S/);
				n += openedBy([i]);
			}
			return t;
		}
		function insideOf(e) {
			const t = e.findIndex((e) => !isCosmetic([e]));
			const n = t < 0 ? [] : e.slice(t + 1);
			const r = openedBy(n) === 0 ? n.length : n.findLastIndex((e) => openedBy([e]) !== 0);
			return blocksOf(n.slice(0, r));
		}
		function statementsOf(e) {
			const t = blocksOf(e);
			for (const e of t) if (e.length > 1) t.push(...insideOf(e));
			return t.filter((e) => !isCosmetic(e));
		}
		function openedBy(e) {
			const openIn = (e) => e.reduce((e, t) => {
				const n = t.slice(0, 1e3).replace(j, "");
				return e + (n.match(/[([{]/g)?.length ?? 0) - (n.match(/[)\]}]/g)?.length ?? 0);
			}, 0);
			return e.reduce((e, { added: t, removed: n }) => e + openIn(t) - openIn(n), 0);
		}
		var P = n(63102);
		;
		class ArrayDiff extends P.A {
			tokenize(e) {
				return e.slice();
			}
			join(e) {
				return e;
			}
			removeEmpty(e) {
				return e;
			}
		}
		const F = new ArrayDiff();
		function diffArrays(e, t, n) {
			return F.diff(e, t, n);
		}
		;
		//! src/git/change/pair-lines.ts
		const I = 600;
		const ot = 5e3;
		const st = .6;
		const L = [
			(e, t) => e.trim() === t.trim(),
			areAlike,
			startAlike
		];
		function pairLines(e, t = L) {
			const { removed: n, added: r } = e;
			if (n.length + r.length > ot) return [e];
			const [i, ...a] = t;
			if (!i || Math.min(n.length, r.length) === 0 || n.length + r.length > I) {
				return pairInOrder(e);
			}
			const o = [];
			const s = {
				removed: 0,
				added: 0
			};
			const c = {
				removed: 0,
				added: 0
			};
			const takeSeen = () => {
				const e = {
					removed: n.slice(s.removed, c.removed),
					added: r.slice(s.added, c.added)
				};
				Object.assign(s, c);
				return e;
			};
			for (const e of diffArrays([...n], [...r], { comparator: i })) {
				const t = !e.added && !e.removed;
				if (t) o.push(...pairLines(takeSeen(), a));
				if (!e.added) c.removed += e.count;
				if (!e.removed) c.added += e.count;
				if (t) o.push(...pairInOrder(takeSeen()));
			}
			return [...o, ...pairLines(takeSeen(), a)];
		}
		function areAkin(e, t) {
			return L.some((n) => n(e, t));
		}
		function pairInOrder({ removed: e, added: t }) {
			if (e.length === t.length) {
				return t.map((t, n) => ({
					removed: e.slice(n, n + 1),
					added: [t]
				}));
			}
			return [...e.map((e) => ({
				removed: [e],
				added: []
			})), ...t.map((e) => ({
				removed: [],
				added: [e]
			}))];
		}
		function startAlike(e, t) {
			const [n] = /^\W*\w+\W/.exec(e.trim()) ?? [];
			return n !== undefined && t.trim().startsWith(n);
		}
		function areAlike(e, t) {
			const wordsOf = (e) => new Set(e.slice(0, 300).match(/\w+/g));
			const [n, r] = [wordsOf(e), wordsOf(t)];
			const i = [...n].filter((e) => r.has(e)).length;
			return i > 0 && 2 * i >= st * (n.size + r.size);
		}
		;
		//! src/investigate/search/moved-lines.ts
		const ct = 16;
		function rewritesInMoved(e) {
			const t = e.flat().sort((e, t) => e.id - t.id);
			const [n, r] = [linesOf(t, "removed"), linesOf(t, "added")];
			const i = new Map([...originsOf(r.toReversed(), n.toReversed()), ...originsOf(r, n)]);
			return r.flatMap((e) => {
				const { edit: t, text: n } = e;
				const r = i.get(e);
				if (!r) return [];
				const [[a, , o], [, s]] = [cutAtBrackets(n), cutAtBrackets(r.text)];
				const c = n.slice(0, n.search(/\S/));
				const l = [c + r.text.trimStart(), a + s + o];
				const u = l.find((e) => unmatchedIn(e) === unmatchedIn(n));
				if (u === undefined || u.trim() === t.removed[0]?.trim()) return [];
				const d = {
					...t,
					id: t.id + .5,
					removed: [u]
				};
				return isRewrite(d) ? d : [];
			});
		}
		function unmatchedIn(e) {
			const t = [];
			for (const n of e.match(/[()[\]{}]/g) ?? []) {
				if ([
					"()",
					"[]",
					"{}"
				].includes(t.at(-1) + n)) t.pop();
				else t.push(n);
			}
			return t.join("");
		}
		function slightestFirst(e) {
			const t = new Map(e.map((e) => [e, differenceIn(e)]));
			const n = new Map();
			for (const e of t.values()) n.set(`${e}`, (n.get(`${e}`) ?? 0) + 1);
			const countOf = (e) => n.get(`${t.get(e)}`) ?? 0;
			const lengthOf = (e) => t.get(e)?.length ?? 0;
			return e.toSorted((e, t) => countOf(e) - countOf(t) || lengthOf(e) - lengthOf(t));
		}
		function differenceIn({ removed: e, added: t }) {
			const [n = [], r = []] = [e, t].map((e) => [...e.join("").match(/\w+|[^\w\s]+/g) ?? []]);
			for (let e = 0; e < 2; e++) {
				while (n.length > 0 && n.at(-1) === r.at(-1)) for (const e of [n, r]) e.pop();
				for (const e of [n, r]) e.reverse();
			}
			return [...n, ...r];
		}
		function cutAtBrackets(e) {
			const t = e.search(/[^\s)\]}]/);
			const n = e.split("").findLastIndex((e) => !/[\s()[\]{};,]/.test(e)) + 1;
			return [
				e.slice(0, t),
				e.slice(t, n),
				e.slice(n)
			];
		}
		function successorsOf(e, t) {
			const n = e.filter(({ added: e }) => e.length === 0);
			const r = new Set(linesOf(n, "removed").flatMap(({ key: e }) => e.length < ct ? [] : e));
			const i = new Set(e);
			const isSuccessor = (e) => linesOf(e, "added").some(({ key: e }) => r.has(e));
			const isNew = (e) => e.every((e) => e.removed.length === 0 && !i.has(e));
			const a = t.filter(isSuccessor).flatMap(statementsOf);
			return [...new Set(a.filter((e) => isNew(e) && isSuccessor(e)).flat())];
		}
		function linesOf(e, t) {
			return e.flatMap((e) => e[t].flatMap((t) => /\w/.test(t) ? {
				edit: e,
				text: t,
				key: t.replace(/\s/g, "")
			} : []));
		}
		function originsOf(e, t) {
			const n = new Map();
			for (const [e, { key: r }] of t.entries()) n.set(r, n.has(r) ? undefined : e);
			const r = new Map();
			let i;
			for (const a of e) {
				i = n.get(a.key) ?? (i === undefined ? undefined : i + 1);
				const e = i === undefined ? undefined : t[i];
				if (e?.key === a.key) continue;
				if (e && areAkin(e.text, a.text)) r.set(a, e);
				else i = undefined;
			}
			return r;
		}
		;
		//! src/investigate/search/new-names.ts
		const R = /[A-Za-z_]\w*/g;
		const lt = /\b(?:sub|function|def|fn|func|class|var|let|const|my|our|local|constant|has|define)\s+['"$@%]?(\w+)|^\s*(?:\w+\.)*(\w+)\s*(?:=[^=~]|\(\)\s*\{)|^\w[\w\s*]*?(\w+)\s*\([^;]*$/;
		function definitionsUsedBy(e, t) {
			const n = new Set(e);
			const r = new_names_namesIn(e);
			const i = t.map((e) => e.filter((e) => !n.has(e)));
			const a = i.flatMap(blocksOf).flatMap((e) => {
				const t = e.find((e) => !isCosmetic([e]));
				const n = lt.exec(t?.added[0]?.slice(0, 300) ?? "")?.slice(1).find(Boolean);
				if (!t || !n || !r.has(n) || e.some((e) => e.removed.length > 0)) return [];
				return t.file.before?.bytes.match(R)?.includes(n) ? [] : [{
					name: n,
					block: e,
					file: t.file
				}];
			});
			return a.flatMap(({ name: t, block: n, file: r }) => {
				const o = new Set(a.flatMap((e) => e.name === t && e.file !== r ? e.file : []));
				if (e.every((e) => o.has(e.file))) return [];
				const s = i.flat().filter((e) => !n.includes(e) && !o.has(e.file));
				return [{
					block: n,
					otherUsers: s.filter((e) => new_names_namesIn([e]).has(t))
				}];
			});
		}
		function statementsUsing(e, t) {
			const n = new Set(e.file.before?.bytes.match(R));
			const [r = ""] = [...new_names_namesIn([e])].filter((e) => !n.has(e));
			const uses = (e) => new_names_namesIn(e).has(r);
			const isUser = (e) => uses(e.filter((e) => !isCosmetic([e])).slice(0, 1));
			const i = t.filter((t) => t[0]?.file === e.file && uses(t)).flatMap(statementsOf).filter(isUser);
			return i.flat().filter((t) => t !== e);
		}
		function new_names_namesIn(e) {
			const t = e.filter((e) => !isCosmetic([e]));
			return new Set(t.flatMap(({ added: e }) => e.join("").match(R) ?? []));
		}
		;
		//! src/investigate/search/search.ts
		const z = {
			halving: 40,
			secondOpinion: 12,
			narrowing: 16,
			sweeping: 100,
			statements: 30
		};
		const ut = .005;
		const B = 25;
		const V = 12;
		async function search(e) {
			const t = new Trials(e.probe, e.goal, e.weightOf);
			let n;
			try {
				n = await findHunks(t, e);
				const r = e.parts.filter((e) => isLikely(e, t));
				const i = await followMoves(n, t, r);
				if (i) n = i;
				else for (const e of [
					askAgain,
					narrow,
					followDeletions,
					followName,
					followCalls
				]) n &&= await e(n, t, r);
				const a = n !== undefined && (isCosmetic(n.edits) || !i && t.contradict(n));
				return {
					best: n,
					isDoubtful: a,
					ranOutOfTime: false
				};
			} catch (e) {
				if (!(e instanceof OutOfTime)) throw e;
				const r = smallestOf(t.successes);
				n ??= r && r.edits.length <= B ? r : undefined;
				return {
					best: n,
					isDoubtful: false,
					ranOutOfTime: true
				};
			}
		}
		async function findHunks(e, { parts: t, goal: n, diedAt: r, isThorough: i }) {
			const hasDeath = (e) => r !== undefined && e.includes(r);
			const a = statementsOf(t.find(hasDeath) ?? []).find((e) => hasDeath(e) && sizeOf(e) <= V);
			const o = a && await e.run([a]);
			if (o && o.broken === 0 && o.mended.size === n.length) return o;
			const s = await e.run(t);
			const c = s.mended.size > 0 ? [...s.mended] : n;
			const l = n.every((e) => s.unmoved.has(e));
			const u = i ? z.halving : z.secondOpinion;
			const d = l ? undefined : await e.findOne(t, {
				wanted: c,
				mostRuns: u
			});
			if (d) return d;
			const f = t.toSorted((t, n) => e.weigh(n) - e.weigh(t));
			const p = smallestOf(e.successes);
			if (p) {
				const [t = 0] = p.mended;
				const n = new Set(p.edits);
				const r = f.filter((e) => e.every((e) => n.has(e)));
				return e.reduce(r, ({ mended: e }) => e.has(t));
			}
			if (!i) return undefined;
			const m = f.filter((t) => isLikely(t, e));
			const h = await e.sweep(m.slice(0, z.sweeping), () => true);
			const statements = () => m.slice(0, z.statements).flatMap(statementsOf);
			return h ?? e.sweep(statements().slice(0, z.statements), ({ broken: e }) => e === 0);
		}
		async function followMoves(e, t, n) {
			if (e?.edits.length === 1 && e.edits.every(isRewrite)) return undefined;
			const r = slightestFirst(rewritesInMoved(n)).map((e) => [e]);
			if (r.length === 0) return undefined;
			const i = e ? [...e.mended] : t.goal;
			const a = await t.run(r);
			if (i.every((e) => a.unmoved.has(e))) return undefined;
			const accept = (t) => e ? isAsGood(t, e) : t.broken === 0;
			if (a.mended.size === 0) return t.sweep(r.slice(0, z.narrowing), accept);
			return t.findOne(r, {
				wanted: i,
				mostRuns: z.narrowing,
				accept
			});
		}
		async function askAgain(e, t, n) {
			if (e.broken === 0 && t.goal.every((t) => e.mended.has(t) || e.unmoved.has(t))) {
				return e;
			}
			const r = new Set(e.edits);
			const i = n.filter((e) => !e.some((e) => r.has(e)));
			const a = [...e.mended];
			const o = i.length > 0 ? await t.run(i) : undefined;
			if (!o || a.every((e) => o.unmoved.has(e))) return e;
			const accept = (t) => isBetter(t, e);
			return await t.findOne(i, {
				wanted: a,
				mostRuns: z.secondOpinion,
				accept
			}) ?? e;
		}
		async function narrow(e, t) {
			if (e.edits.length === 1) return e;
			const accept = (t) => isAsGood(t, e);
			const n = {
				wanted: [...e.mended],
				mostRuns: z.narrowing,
				accept
			};
			const r = e.edits.filter(isRewrite).map((e) => [e]);
			const i = await t.findOne(r, n);
			if (i) return i;
			const a = blocksOf(e.edits);
			if (a.length === 1 && sizeOf(e.edits) <= V) return e;
			const o = a.length > 1 ? a : insideOf(a[0] ?? []);
			let s = await t.findOne(o, n);
			if (!s && a.length > 1 && sizeOf(e.edits) > V) s = await t.reduce(o, accept);
			return s && accept(s) && s.edits.length < e.edits.length ? narrow(s, t) : e;
		}
		async function followDeletions(e, t, n) {
			return await widen(e, successorsOf(e.edits, n), t) ?? e;
		}
		async function followName(e, t, n) {
			const [r, ...i] = e.edits;
			if (!r || i.length > 0 || r.removed.length > 0 || e.mended.size === t.goal.length) return e;
			return await widen(e, statementsUsing(r, n), t) ?? e;
		}
		async function widen(e, t, n) {
			const r = [...new Set([...e.edits, ...t])];
			if (t.length === 0 || sizeOf(r) > B) return undefined;
			const i = await n.run([r]);
			return isAsGood(i, e) ? i : undefined;
		}
		async function followCalls(e, t, n) {
			const r = definitionsUsedBy(e.edits, n);
			const i = r.flatMap(({ block: e, otherUsers: t }) => t.length === 0 ? e : []);
			const a = await widen(e, i, t);
			if (a) return followCalls(a, t, n);
			const o = r.flatMap(({ block: e }) => statementsOf(e).slice(1));
			const accept = (t) => isBetter(t, e);
			const s = await t.sweep(o.slice(0, z.statements), accept);
			if (s) return s;
			for (const { block: n, otherUsers: i } of r.filter(({ otherUsers: e }) => e.length > 0)) {
				const r = await widen(e, [...n, ...i], t);
				if (r && (n.filter((e) => !isCosmetic([e])).length > 1 || accept(r))) return r;
			}
			return e;
		}
		function isLikely(e, t) {
			return !isCosmetic(e) && e.some((e) => t.weigh([e]) >= ut);
		}
		function isAsGood(e, t) {
			return e.broken <= t.broken && [...t.mended].every((t) => e.mended.has(t));
		}
		function isBetter(e, t) {
			const n = e.mended.size - t.mended.size + t.broken - e.broken;
			return n > 0 && [...t.mended].every((t) => e.mended.has(t));
		}
		function smallestOf(e) {
			return e.toSorted((e, t) => e.edits.length - t.edits.length)[0];
		}
		;
		//! src/investigate/detective.ts
		const dt = 14;
		const en = 2e3;
		const H = {
			least: 3,
			ofQuickOthers: 6,
			inDoubt: 10
		};
		const U = "It both passed and failed when it ran again on the same code.";
		class Detective {
			work;
			constructor(e) {
				this.work = e;
			}
			async solve(e) {
				await this.work.lab.refill();
				for (const t of this.work.files.toSorted((e, t) => e.durationMs - t.durationMs)) {
					while (t.open.length > 0) {
						e(t);
						await this.#e([t]);
						if (t.open.length > 0) await this.#t(t);
					}
				}
			}
			async #e(e) {
				const t = e.filter(({ control: e }) => !e);
				for (const [e, n] of await this.work.lab.observe(t, [])) {
					e.control = n;
					const t = n.passesWhole || e.open.some((e) => n.mended.has(e));
					e.open = e.open.filter((e) => n.failing.has(e));
					if (e.open.length > 0) continue;
					const { failure: r, output: i = "" } = this.work.lab.build ?? {};
					const a = e.run.options.preload?.length ? ", without preload" : "";
					if (t) e.close("unstable", `It did not fail when it ran again${a}, in a copy of the same code.`);
					else if (r) {
						const t = i.trimEnd().split("\n").slice(-3).join("\n");
						e.close("undecided", `In a copy of the checkout, build ${r}. Make it work from any folder. ${t}`.trim());
					} else {
						const t = "It may need its own folder, a file outside the checkout, or another test before it.";
						e.close("undecided", `Its failing tests did not run in a copy of the checkout. ${t}`);
					}
				}
			}
			async #t(e) {
				const { lab: t, suspects: n } = this.work;
				const probe = async (n) => {
					const r = await t.observeOne(e, n, { reserveMs: t.costOf([e], 2.5) });
					return {
						...r,
						unmoved: e.unmovedIn(r)
					};
				};
				const r = n.lineUp(e);
				const i = await probe(r.parts.flat());
				if (!e.hasCulprit && !e.open.some((e) => i.mended.has(e)) && await this.#n(e)) return;
				const { best: a, isDoubtful: o, ranOutOfTime: s } = await search({
					...r,
					probe,
					goal: e.open,
					isThorough: !e.hasCulprit
				});
				if (a) return this.#a(e, a.edits, o);
				if (s) throw new OutOfTime();
				e.close("undecided", this.#l(e, i));
			}
			async #n(e) {
				const { lab: t, suspects: n } = this.work;
				const r = await this.#r([e]);
				if (r.length === 0) return e.open.length === 0;
				const i = this.#s(e, 8).filter((e) => !e.hasCulprit);
				await this.#e(i);
				await clearAuthor([e, ...await this.#r(i)], n, t, this.work.env);
				return true;
			}
			async #r(e) {
				const { lab: t, suspects: n } = this.work;
				let r = e.filter((e) => e.open.length > 0 && !this.#c(e, "added"));
				const i = this.#i(r) ? H.inDoubt : H.least;
				for (let e = 0; e < i && (e === 0 || t.costOf(r, 6) < t.leftMs); e++) {
					const i = await t.observe(r, n.everything, { isRepeat: e > 0 });
					for (const [t, { mended: n, passesWhole: r }] of i) {
						if (e === 0) t.passesOnBase = r;
						else if (t.open.some((e) => n.has(e))) t.close("unstable", U);
					}
					r = r.filter((e) => e.open.length > 0 && e.failsAlikeIn(i.get(e)));
				}
				return r;
			}
			#i(e) {
				return this.work.lab.costOf(e, 1) - this.work.lab.costOf(e, 0) < en;
			}
			async #a(e, t, n) {
				const { lab: r } = this.work;
				const i = await patchUndoing(t, r.copy.folder);
				const a = n ? H.inDoubt : H.least;
				const o = Math.max(a, this.#i([e]) ? dt - e.runs : 0);
				const s = await confirm_confirm(r, [e], t, o);
				if (!s.get(e)?.mended.length) {
					if (s.get(e)?.hasWavered || !r.builds) return e.close("unstable", U);
					const t = "It may be unstable, or the build may not remake all that it should.";
					return e.close("undecided", `What seemed to mend it did not when it was tried afresh. ${t}`);
				}
				const c = this.work.culprits.find((e) => e.patch === i);
				const l = c ?? {
					changes: changedLinesOf(t),
					patch: i,
					mends: new Map()
				};
				if (!c) this.work.culprits.push(l);
				this.#o(l, s);
				const u = this.#s(e, H.least);
				if (u.length === 0) return;
				this.#o(l, await confirm_confirm(r, u, t, this.#i(u) ? H.ofQuickOthers : H.least));
			}
			#o(e, t) {
				for (const [n, r] of t) {
					const { mended: t, unmoved: i, passesWhole: a, hasWavered: o } = r;
					if (t.length === 0) {
						if (o) n.close("unstable", U);
						continue;
					}
					e.mends.set(n, {
						...r,
						mended: [...e.mends.get(n)?.mended ?? [], ...t]
					});
					n.open = a ? [] : n.open.filter((e) => i.has(e) && !t.includes(e));
					n.hasCulprit = true;
				}
			}
			#s(e, t) {
				const n = this.work.files.filter((t) => t !== e && t.open.length > 0).sort((e, t) => e.durationMs - t.durationMs);
				while (n.length > 0 && this.work.lab.costOf(n, t) > this.work.lab.leftMs) n.pop();
				return n;
			}
			#c({ path: e }, t) {
				return this.work.suspects.change.files.some((n) => n.path === e && (t === "changed" || !n.before));
			}
			#l(e, t) {
				const { code: n, change: r } = this.work.suspects;
				const i = (0, l.LS)(n.flatMap((e) => e.hunks).length, "hunk");
				const a = n.length > 0 ? `No part of the tested code's ${i} was found whose undoing mends it.` : "Only tests have changed.";
				if (t.passesWhole) {
					return `${a} With all of them undone it passes, but only as its failing tests no longer run: see what makes them run now.`;
				}
				const o = e.path === undefined ? r.files.length > n.length : this.#c(e, "changed");
				if (o || e.passesOnBase) {
					return `${a} The test or its data is new or changed, so it may be a new test of new code: read it beside the code that it tests.`;
				}
				return `${a} Without the change it does not pass, but fails in another way or does not run: look at that first.`;
			}
		}
		var W = n(72567);
		var G = n(2752);
		var tn = n(91675);
		;
		//! src/investigate/observation.ts
		const K = -1;
		const nn = /0x[\da-f]{4,}|(?<=\bline |\w:)\d+(?::\d+)?|\(eval \d+\)|\b\d+(?:\.\d+)? ?m?s\b/gi;
		const rn = /(?<=\()0x[\da-f]{6,}(?=\))|(?<=\/(?:tmp|_temp|T)\/)[\w.-]+/g;
		const an = /^(?:undef|'.*'|An? (?:object of class|reference of type) '.*'|The class \(or class-like\) '.*')(?= isa ')/;
		const on = /^(?:plan != count|test (?:exited without ending|timed out|unfinished|count\()|No tests run for subtest|setup_\w+ failed)|"before (?:all|each)" hook|^\S+\.[cm]?[jt]s$/;
		class Baseline {
			failures;
			#e;
			constructor(e, t) {
				this.#e = read(e, t);
				this.failures = [...this.#e.failures.keys(), ...hasDied(e) ? [K] : []];
			}
			get words() {
				return [...this.#e.words.values()].join("\n");
			}
			get death() {
				return this.#e.death;
			}
			get expected() {
				return this.#e.values.flatMap(({ expected: e }) => e ?? []);
			}
			compare(e, t) {
				const [n, r] = [this.#e, read(e, t)];
				const [i, a, o] = [
					new Set(),
					new Set(),
					new Set()
				];
				const noteFailing = (e, t) => {
					a.add(e);
					if (t !== undefined && r.words.get(t) === n.words.get(e)) o.add(e);
				};
				const s = counterpartsOf(n, r);
				for (const [e, t] of n.failures.entries()) {
					const a = s.get(t) ?? namedAfterValue(e, n, r);
					if (a?.outcome === "passed") i.add(e);
					else if (a?.outcome === "failed") noteFailing(e, a.failure);
				}
				if (hasDied(n.attempt)) {
					if (hasDied(e)) noteFailing(K, K);
					else if (getsFurther(e, n.attempt)) i.add(K);
				}
				const c = new Set([...n.points.values()].flat().filter(({ outcome: e }) => e === "passed"));
				const l = [...c].filter((e) => s.get(e)?.outcome !== "passed").length;
				const u = !e.hasFailed && e.counts.passed > 0;
				const d = e.counts.passed - n.attempt.counts.passed - [...i].filter((e) => e !== K).length;
				const f = n.failures.flatMap((e, t) => e.isStandIn && !s.has(e) ? t : []);
				const p = new Set(u && l === 0 && d > 0 ? f : []);
				return {
					mended: new Set([...i, ...p]),
					replaced: p,
					failing: a,
					same: o,
					broken: l,
					passesWhole: u
				};
			}
		}
		function hasDied({ problems: e, counts: t }) {
			return e.some(({ kind: e }) => e !== "exit" || t.failed === 0);
		}
		function getsFurther({ counts: e, hasFailed: t }, { counts: n }) {
			if (e.passed > n.passed) return true;
			return !t && e.passed === n.passed && e.passed > 0 && e.skipped <= n.skipped;
		}
		function counterpartsOf(e, t) {
			const n = new Map();
			for (const r of [0, 1]) {
				for (const [i, a] of e.points) {
					const o = t.points.get(i) ?? [];
					if (a[0]?.names[r] !== i || o.length < a.length) continue;
					const s = hasDied(e.attempt) && r === 0;
					const c = o.length === a.length || o.every(({ outcome: e }) => e === o[0]?.outcome);
					if (!c && !s) continue;
					for (const [e, t] of a.entries()) {
						const r = o[e];
						if (r && !n.has(t)) n.set(t, r);
					}
				}
			}
			return n;
		}
		function namedAfterValue(e, t, n) {
			const { expected: r, actual: i } = t.values[e] ?? {};
			const a = t.failures[e]?.names[1];
			if (!a || !r || !i || n.points.has(a)) return undefined;
			const o = a.replaceAll(i, () => r);
			const s = t.points.has(o) ? undefined : n.points.get(o);
			return s?.length === 1 ? s[0] : undefined;
		}
		function read(e, { root: t, cwd: n, ...r }) {
			const i = {
				...r,
				exitCode: e.ending.exitCode,
				...(0, u.LZ)(e)
			};
			const a = new W.R({
				root: t,
				workingDirectory: n
			});
			const o = new Map();
			const s = [];
			const plain = (e) => steady(e, t).replace(nn, "");
			if (e.counts.failed > 0) {
				(0, G.S)(i, a, ({ message: e, expected: n, actual: r }) => {
					s.push({
						expected: n,
						actual: r
					});
					o.set(o.size, `${steady(`${n}\n${r}`, t)}\n${plain(e)}`);
				});
			}
			const c = hasDied(e) ? (0, G.b)(i, a) : undefined;
			if (hasDied(e)) {
				const t = e.problems.map(({ kind: e }) => e).join();
				o.set(K, `${t} ${e.ending.signal}\n${plain(c?.message ?? "")}`);
			}
			return {
				attempt: e,
				words: o,
				values: s,
				death: c,
				...pointsIn(i.stdout, t)
			};
		}
		function steady(e, t) {
			return e.replaceAll(t, "").replace(rn, "");
		}
		function pointsIn(e, t) {
			const n = new Map();
			const r = [];
			let i = "";
			let a = false;
			(0, tn.$)(e, {
				text(e) {
					if (e.type === "comment" && !a) i = e.raw;
				},
				point(e, o) {
					const s = JSON.stringify([...o, e.name.replace(an, "")].map((e) => steady(e, t)));
					const c = [(0, l.Yo)(`${s}\n${i}`), s];
					const u = e.outcome === "failed" ? r.length : undefined;
					a = !e.result.ok && e.blocks.length === 0;
					const d = {
						names: c,
						outcome: e.outcome ?? e.ownOutcome,
						isStandIn: on.test(e.name),
						failure: u
					};
					if (u !== undefined) r.push(d);
					for (const e of c) if (!n.get(e)?.push(d)) n.set(e, [d]);
				}
			});
			return {
				points: n,
				failures: r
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
			passesOnBase = false;
			hasCulprit = false;
			conclusion;
			runs = 0;
			baseline;
			constructor(e, t) {
				this.run = e;
				const { standing: n } = e;
				this.path = pathOfTest(e, t);
				this.baseline = new Baseline(n, sceneOf(e, t));
				this.open = this.baseline.failures;
				this.durationMs = (0, u.aw)(n);
				this.fullDurationMs = hasDied(n) ? undefined : this.durationMs;
			}
			note(e, t) {
				if (!e) return undefined;
				const { standing: n } = e;
				this.runs++;
				if (!hasDied(n)) this.fullDurationMs = Math.max(this.fullDurationMs ?? 0, (0, u.aw)(n));
				return this.baseline.compare(n, sceneOf(e, t));
			}
			close(e, t) {
				this.conclusion ??= {
					finding: e,
					reason: t
				};
				this.open = [];
			}
			failsAlikeIn(e) {
				return this.open.every((t) => e?.same.has(t));
			}
			unmovedIn({ failing: e, same: t }) {
				return new Set([...e].filter((e) => t.has(e) || !this.control?.same.has(e)));
			}
		}
		function sceneOf({ test: e, standing: t }, n) {
			const { name: r, isCommand: i, folder: o = t.cwd } = e;
			return i ? {
				root: n,
				cwd: o,
				file: undefined,
				command: r
			} : {
				root: n,
				cwd: o,
				file: (0, a.resolve)(o, r)
			};
		}
		function pathOfTest({ test: e, standing: t }, n) {
			const i = (0, a.resolve)(e.folder ?? t.cwd, e.name);
			if (e.isCommand || !(0, c.fo)(i) || !(0, c.UO)(n, (0, r.realpathSync)(i))) return undefined;
			return (0, a.relative)(n, (0, r.realpathSync)(i)).split(a.sep).join("/");
		}
		var sn = n(54048);
		var cn = n(61033);
		var ln = n(91376);
		var un = n(93377);
		var dn = n(14966);
		;
		//! src/execute/build.ts
		async function runBuild(e, { cwd: t, env: n, shell: r, signal: i }) {
			const a = (0, dn.k)((0, un.q)(e, "script", r, {
				cwd: t,
				env: n
			}), {
				cwd: t,
				env: n,
				stdin: "ignore",
				merge: true
			});
			const stop = () => a.stop?.();
			if (i?.aborted) stop();
			i?.addEventListener("abort", stop);
			let o = Buffer.alloc(0);
			for await (const e of a.output) {
				o = Buffer.concat([o, Buffer.from(e)]).subarray(-ln.b.diagnosticBytes);
			}
			const s = await a.ended;
			i?.removeEventListener("abort", stop);
			const c = i?.aborted ? "was stopped" : s?.failure ?? (s?.signal ? `was killed by ${s.signal}` : `exited with status ${s?.exitCode}`);
			return {
				failure: s?.exitCode === 0 && !i?.aborted ? undefined : c,
				output: o.toString()
			};
		}
		var er = n(92746);
		;
		//! src/investigate/rerun.ts
		const tr = [
			"GIT_DIR",
			"GIT_WORK_TREE",
			"GIT_INDEX_FILE",
			"GIT_COMMON_DIR",
			"GIT_OBJECT_DIRECTORY"
		];
		const nr = [
			"GITHUB_OUTPUT",
			"GITHUB_ENV",
			"GITHUB_PATH",
			"GITHUB_STATE",
			"GITHUB_STEP_SUMMARY"
		];
		const q = /Please rerun the \w+ command/;
		class Rerunner {
			copy;
			spec;
			constructor(e, t) {
				this.copy = e;
				this.spec = t;
			}
			moveEnvironment(e) {
				const t = Object.entries(e).flatMap(([e, t]) => {
					if (t === undefined || tr.includes(e)) return [];
					return [[e, nr.includes(e) ? (0, a.join)(this.copy.folder, e) : this.copy.move(t)]];
				});
				return {
					...Object.fromEntries(t),
					PYTHONDONTWRITEBYTECODE: "1"
				};
			}
			async run(e, t) {
				const n = new Map();
				const r = e.filter(({ test: e }) => e.isWrapped || e.isRecorded);
				if (r.length > 0) await this.#e(r, t, n);
				for (let i = e.filter((e) => !r.includes(e)); i[0] && !t.signal.aborted;) {
					const { options: e } = i[0];
					const r = i.filter((t) => t.options === e);
					const a = new Map(r.map((e) => [{
						...e.test,
						name: this.copy.move(e.test.name)
					}, e]));
					const o = n.size;
					await (0, er.Q)([...a.keys()], this.#t(e, t), (e) => {
						const t = e.type === "file-ended" && !(0, u.r1)(e.file.standing) && a.get(e.file.test);
						if (t) n.set(t, e.file);
					});
					i = i.filter((e) => !n.has(e) && (n.size > o || !r.includes(e)));
				}
				return n;
			}
			async #e(e, t, r) {
				const { wrap: i = "", shell: a, env: o, hasJobs: s, jobs: c, rules: l, exclusive: d } = this.spec;
				const { executeWrapped: f } = await n.e(383).then(n.bind(n, 11383));
				const keyOf = ({ description: e, folder: t = "" }) => this.copy.move(`${t} ${e}`);
				const p = new Map(e.map((e) => [keyOf(e.test), e]));
				const m = {
					root: this.copy.move(this.spec.root),
					cwd: this.copy.move(this.spec.cwd)
				};
				const h = new W.R({
					root: m.root,
					workingDirectory: m.cwd
				});
				const g = {
					...m,
					place: (e) => h.fileOf(e),
					script: this.copy.move(i),
					shell: a,
					env: this.moveEnvironment(o),
					suite: {
						...t,
						jobs: s ? c : undefined,
						rules: l,
						exclusive: d,
						isExperiment: true,
						stdin: "ignore"
					},
					orderFor: async () => ({}),
					choose: (e) => e.filter((e) => p.has(keyOf(e)))
				};
				let _ = false;
				const listen = (e) => {
					if (e.type === "output") _ ||= q.test(Buffer.from(e.chunk).toString());
					const t = e.type === "file-ended" && !(0, u.r1)(e.file.standing) && p.get(keyOf(e.file.test));
					if (t && !r.get(t)?.standing.hasFailed) r.set(t, e.file);
				};
				await f(g, listen);
				if (_ && r.size === 0) await f(g, listen);
			}
			#t(e, t) {
				const { cwd: n = process.cwd(), env: r = process.env, exec: i, lib: a = [], switches: o = [], testArgs: s } = e;
				const moveAll = (e) => typeof e === "string" ? this.copy.move(e) : e.map(this.copy.move);
				return {
					...e,
					...t,
					...{
						isExperiment: true,
						retries: 0,
						failFast: false,
						haltAtMissingFile: false,
						stdin: "ignore",
						stderr: "ignore"
					},
					cwd: this.copy.move(n),
					env: this.moveEnvironment(r),
					exec: i === undefined || typeof i === "function" ? i : moveAll(i),
					lib: moveAll(a),
					switches: moveAll(o),
					testArgs: Array.isArray(s) ? s.map(this.copy.move) : s,
					preload: []
				};
			}
		}
		;
		//! src/investigate/lab.ts
		const J = {
			mended: new Set(),
			replaced: new Set(),
			failing: new Set(),
			same: new Set(),
			broken: Number.POSITIVE_INFINITY,
			passesWhole: false
		};
		const Y = {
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
			#e;
			#t = new Map();
			#n = 0;
			#r;
			#i = 0;
			#a = 0;
			#o = "";
			constructor(e, t, n, r) {
				this.copy = e;
				this.spec = t;
				this.deadline = n;
				this.onExperiment = r;
				this.#e = new Rerunner(e, t);
			}
			get builds() {
				return this.spec.build !== undefined || this.spec.wrap !== undefined;
			}
			get leftMs() {
				return this.deadline.signal.aborted ? 0 : this.deadline.endMs - (0, o.rj)();
			}
			costOf(e, t) {
				const n = e.map((e) => Math.max(e.durationMs, e.fullDurationMs ?? 0));
				const r = n.reduce((e, t) => e + t, 0);
				return this.#n + t * (this.#i + (this.builds ? 1e3 : 0) + Math.max(r / this.spec.jobs, ...n));
			}
			async refill() {
				const e = (0, o.rj)();
				await this.copy.fill({
					willBuild: this.builds,
					signal: this.deadline.signal
				});
				this.filledAt = this.#a = Date.now();
				this.#o = "";
				this.#n = (0, o.rj)() - e;
			}
			async observe(e, t, n = {}) {
				const r = t.map(({ id: e }) => e).sort((e, t) => e - t).join();
				const i = this.#t.get(r) ?? new Map();
				this.#t.set(r, i);
				const a = e.filter((e) => n.isRepeat || !i.has(e));
				if (a.length > 0) {
					if (r !== this.#o) await this.#l();
					this.#o = r;
					this.copy.undo(t);
					for (const [e, t] of await this.#s(a, n)) i.set(e, t);
				}
				return new Map(e.map((e) => [e, i.get(e) ?? J]));
			}
			async observeOne(e, t, n) {
				return (await this.observe([e], t, n)).get(e) ?? J;
			}
			async observeSpoilt(e, t, n) {
				await this.#l();
				this.#o = "";
				this.copy.undo([]);
				return this.copy.whileReplaced(t, ") ] } spoilt for an experiment\nexit 97 \"\n", async () => {
					const t = await this.#s(e, {}, n);
					await this.#l();
					return t;
				});
			}
			async #s(e, { reserveMs: t = 0 }, n = true) {
				const r = Math.floor(this.leftMs - t);
				if (r <= 0) throw new OutOfTime();
				this.onExperiment();
				const i = (0, o.rj)();
				const a = Math.ceil(Math.max(...e.map((e) => this.#u(e))));
				const s = Y.factor * (this.#r ?? r) + Y.graceOfBuildMs + a * e.length;
				const { signal: c, release: l } = limited(this.deadline.signal, Math.min(r, s));
				const d = new cn.Q(this.copy.folder);
				try {
					const t = !n || await this.#c(c);
					const l = await this.#e.run(t ? e.map(({ run: e }) => e) : [], {
						timeoutMs: a,
						signal: c,
						recordTo: d
					});
					if (this.deadline.signal.aborted || c.aborted && r <= s) throw new OutOfTime();
					if (d.failure) throw new Error(d.failure);
					const f = new Map(e.map((e) => [e, e.note(l.get(e.run), this.copy.root) ?? J]));
					const p = [...l.values()].map(({ standing: e }) => (0, u.aw)(e));
					if (e.length === 1 && p[0] !== undefined) {
						this.#i = (0, o.rj)() - i - p[0];
						this.#r = Math.max(this.#r ?? 0, this.#i);
					}
					return f;
				} finally {
					this.#a = Date.now();
					l();
					d.close();
				}
			}
			async #c(e) {
				const { build: t, cwd: n, env: r, shell: i } = this.spec;
				if (t === undefined) return true;
				const { move: a } = this.copy;
				const o = {
					cwd: a(n),
					env: this.#e.moveEnvironment(r),
					shell: i,
					signal: e
				};
				this.build = await runBuild(a(t), o);
				if (this.build.failure && q.test(this.build.output)) this.build = await runBuild(a(t), o);
				return !this.build.failure;
			}
			async #l() {
				const e = Math.floor(this.#a / 1e3 + 1) * 1e3 + 20 - Date.now();
				if (this.builds && e > 0) await (0, _.setTimeout)(Math.min(e, 1020));
			}
			#u({ run: e, durationMs: t, fullDurationMs: n }) {
				const r = e.options.timeoutMs ?? Number.POSITIVE_INFINITY;
				if (e.standing.problems.some(({ kind: e }) => e === "timeout") && e.options.timeoutMs) return r;
				const i = Y.factor * Math.max(t, n ?? 0) + Y.graceMs;
				return Math.min(r, n === undefined ? Math.max(i, this.spec.culpritTimeoutMs / 6) : i);
			}
		}
		function limited(e, t) {
			const n = new AbortController();
			const abort = () => n.abort();
			const r = setTimeout(abort, t);
			if (e?.aborted) abort();
			e?.addEventListener("abort", abort);
			const release = () => {
				clearTimeout(r);
				e?.removeEventListener("abort", abort);
			};
			return {
				signal: n.signal,
				release
			};
		}
		var X = n(89690);
		var Z = n(94684);
		;
		//! src/git/change/read-change.ts
		const rr = "160000";
		const ir = 16 * 1024 * 1024;
		const Q = 8;
		async function readChange(e, t, n) {
			const i = {
				files: [],
				fixed: []
			};
			const o = t.filter(({ path: t, old: n, mode: o }) => {
				const s = ((0, c.LZ)((0, a.join)(e, t), r.lstatSync)?.size ?? 0) > ir;
				const l = s || [o, n?.mode].includes(rr);
				if (l) i.fixed.push(t);
				return !l;
			});
			let s = 0;
			for (let t = 0; t < o.length; t += Q) {
				const r = o.slice(t, t + Q).map((t) => readFile(e, t, n));
				for (const { hunks: e, ...t } of await Promise.all(r)) {
					const n = {
						...t,
						hunks: []
					};
					n.hunks = e.map((e) => e.map((e) => ({
						...e,
						file: n,
						id: s++
					})));
					if (e.length > 0) i.files.push(n);
				}
			}
			return i;
		}
		async function readFile(e, t, n) {
			const { path: r, old: i } = t;
			const a = t.status === "deleted" ? undefined : versionOnDisk(e, t);
			let o;
			if (i) {
				const t = i.mode === p ? ["blob"] : ["--filters", `--path=${i.path}`];
				const r = await (0, f.E)(e, [
					"cat-file",
					...t,
					i.blob
				], {
					...n,
					as: "buffer"
				});
				o = {
					path: i.path,
					mode: i.mode,
					bytes: r.toString("latin1")
				};
			}
			const single = (e) => [{
				kind: e,
				start: 0,
				removed: [],
				added: []
			}];
			const withHunks = (e) => ({
				path: r,
				before: o,
				after: a,
				hunks: e
			});
			if (!a || !isText(a)) return withHunks(isSame(o, a) ? [] : [single("whole")]);
			const s = linesIn(a.bytes);
			if (!i || !o) return withHunks([s.length > 0 ? editsOf(0, [], s) : single("whole")]);
			if (!isText(o)) return withHunks([single("whole")]);
			const c = linesIn(o.bytes);
			const l = [
				"--literal-pathspecs",
				"-c",
				"diff.autoRefreshIndex=false",
				...Z.XL,
				i.blob,
				"--",
				r
			];
			let u = 0;
			const d = (0, Z.jV)(await (0, f.E)(e, l, n)).map(({ start: e, removed: t, added: n }) => {
				const r = t === 0 ? e : e - 1;
				const i = r + u;
				u += n - t;
				return editsOf(i, c.slice(r, r + t), s.slice(i, i + n));
			});
			if (c.length + u !== s.length) return withHunks([single("whole")]);
			if (o.path !== r) d.push(single("name"));
			if (o.mode !== a.mode) d.push(single("mode"));
			return withHunks(d.filter((e) => e.length > 0));
		}
		function versionOnDisk(e, { path: t, mode: n }) {
			const i = (0, a.join)(e, t);
			const o = (0, c.LZ)(i, r.lstatSync);
			if (o?.isSymbolicLink()) return {
				path: t,
				mode: p,
				bytes: (0, r.readlinkSync)(i, "latin1")
			};
			if (!o?.isFile()) return undefined;
			return {
				path: t,
				mode: n ?? (o.mode & 64 ? m : "100644"),
				bytes: (0, r.readFileSync)(i, "latin1")
			};
		}
		function editsOf(e, t, n) {
			let r = e;
			return pairLines({
				removed: t,
				added: n
			}).map((e) => {
				r += e.added.length;
				return {
					kind: "lines",
					start: r - e.added.length,
					...e
				};
			});
		}
		function isText({ mode: e, bytes: t }) {
			return e !== p && !t.includes("\0");
		}
		function isSame(e, t) {
			return e?.path === t?.path && e?.mode === t?.mode && e?.bytes === t?.bytes;
		}
		;
		//! src/investigate/suspects.ts
		const $ = {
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
			#e;
			#t;
			#n;
			constructor(e, t, n, r) {
				this.commit = e;
				this.change = t;
				this.paths = n;
				this.query = r;
				const isOfTests = ({ path: e, bytes: t }) => this.isTest(e) || isInTestFolder(e) && holdsAssertions(t);
				this.code = t.files.filter(({ before: e, after: t }) => ![e, t].some((e) => e && isOfTests(e)));
				this.sources = [...n].filter((e) => !this.isTest(e) && !isProse(e));
				this.#e = [...n].filter((e) => this.isTest(e));
				const i = this.#e.filter((e) => !r.tests.has(e) && !/\.(?:t|bats)$/.test(e));
				this.#t = new Mentions(r.root, this.sources);
				this.#n = new Mentions(r.root, [...this.sources, ...i]);
			}
			static async read(e) {
				const { root: t, base: n, signal: i, untrackedBefore: o } = e;
				const { commit: s, files: l } = await (0, h.changedSince)(t, n, { signal: i });
				const isAuthored = ({ path: e, status: n }) => n !== "untracked" || !isInOutputFolder(e) && ((0, c.LZ)((0, a.join)(t, e), r.lstatSync)?.mtimeMs ?? 0) < o;
				const u = l.filter(isAuthored);
				const d = new Set([...await (0, h.listFiles)(t, [], { signal: i }), ...u.map(({ path: e }) => e)]);
				return new Suspects(s, await readChange(t, u, { signal: i }), d, e);
			}
			get everything() {
				return this.change.files.flatMap(({ hunks: e }) => e.flat());
			}
			isTest(e) {
				return this.query.tests.has(e) || looksLikeTest(e);
			}
			async whyNotBase() {
				const { root: e, base: t, signal: n } = this.query;
				try {
					if (typeof t === "object") await (0, X.g)(e, t.slice(0, 1), { signal: n });
					return undefined;
				} catch (e) {
					if (e instanceof f.X && e.trouble === "no-commit") return e.message;
					throw e;
				}
			}
			leadsTo(e, t) {
				const n = this.#n.reachedFrom([e]);
				return t.some((e) => n.has(e));
			}
			#r({ path: e, run: t }) {
				if (e !== undefined) return this.#t.reachedFrom([e]);
				const n = this.#e.filter((e) => t.test.name.includes(e));
				return this.#t.reachedFrom(n.length > 0 ? n : this.#e, t.test.name);
			}
			lineUp(e) {
				const t = this.#r(e);
				const n = e.baseline.words;
				const oddsOf = ({ path: r }) => (isProse(r) ? $.prose : t.has(r) ? 1 / Math.sqrt(t.get(r) ?? 1) : $.unreached) * (n.includes(r) ? $.namedInFailure : 1) * (stemOf(r).toLowerCase() === stemOf(e.path ?? "").toLowerCase() ? $.namesake : 1) * (isInTestFolder(r) ? $.amongTests : 1);
				const r = new Map(this.code.map((e) => [e, oddsOf(e)]));
				const i = this.code.filter((t) => !holdsAnyOf(e.baseline.expected, t));
				const a = i.sort((e, t) => (r.get(t) ?? 0) - (r.get(e) ?? 0));
				const { death: o } = e.baseline;
				const s = a.find(({ path: e }) => e === o?.file)?.hunks.flat();
				return {
					diedAt: s?.find(({ start: e, added: t }) => t.length === 1 && e + 1 === o?.line),
					parts: a.flatMap(({ hunks: e }) => joinBrackets(e)),
					weightOf: (e) => (r.get(e.file) ?? 0) * (isCosmetic([e]) ? $.cosmetic : 1)
				};
			}
		}
		function holdsAnyOf(e, { path: t, hunks: n }) {
			if (!isInTestFolder(t)) return false;
			const spaced = (e) => ` ${e.match(/\w+/g)?.join(" ") ?? ""} `;
			const r = n.flat().flatMap(({ added: e }) => e.map(spaced).filter((e) => e.trim()));
			const i = e.map(spaced).filter((e) => e.trim());
			return i.some((e) => r.some((t) => t.includes(e) || e.includes(t)));
		}
		;
		//! src/investigate/investigate.ts
		const ar = 5e3;
		const or = "The tests are not in a Git repository, so there is no change to search. In a container job, install Git before actions/checkout.";
		async function investigate(e, t, n, r) {
			const { signal: i, release: a } = limited(r.signal, n.culpritTimeoutMs);
			const s = {
				signal: i,
				endMs: (0, o.rj)() + n.culpritTimeoutMs
			};
			const c = (0, d.repositoryAround)(n.root) ?? (0, d.repositoryAround)(n.cwd);
			const l = [];
			const u = [];
			let f = or;
			try {
				if (c !== undefined) await searchIn(c, {
					failed: e,
					suite: t,
					spec: n,
					watcher: r,
					deadline: s
				}, l, u);
			} catch (e) {
				f = whyStopped(e, s, n, r);
			} finally {
				a();
			}
			const p = new Map(l.map((e) => [e.run, investigationOf(e, u, f)]));
			return {
				culprits: u.map(({ changes: e, patch: t, mends: r }) => ({
					changes: e.flatMap((e) => fromRootOf(n, c ?? n.root, e)),
					patch: t,
					mends: [...r].map(([{ run: e }, { mended: t, replaced: n, passesWhole: r, broken: i }]) => {
						const a = t.filter((e) => e !== K && !n.has(e));
						return {
							run: e,
							leaves: a,
							isRevived: t.includes(K),
							passesWhole: r,
							broken: i
						};
					})
				})),
				investigations: new Map(e.map((e) => [e, p.get(e) ?? {
					finding: "undecided",
					reason: f
				}]))
			};
		}
		async function searchIn(e, t, n, a) {
			const { failed: s, suite: u, spec: d, watcher: f, deadline: p } = t;
			const m = (0, r.realpathSync)(e);
			const h = await Suspects.read({
				root: e,
				base: d.base,
				tests: new Set(u.files.flatMap((e) => pathOfTest(e, m) ?? [])),
				untrackedBefore: d.isWorkflow ? 0 : u.startTime * 1e3,
				signal: p.signal
			});
			for (const e of s) {
				if ((0, o.rj)() > p.endMs) throw new OutOfTime();
				const t = new FailedFile(e, m);
				const r = obstacleTo(e, m);
				if (r) t.close("undecided", r);
				n.push(t);
			}
			if (n.every(({ open: e }) => e.length === 0)) return;
			const g = (0, l.LS)(h.code.flatMap((e) => e.hunks).length, "hunk");
			f.onProgress(`Searching for the culprit in ${g}, changed since ${h.commit.slice(0, 7)}.`);
			let _ = 0;
			let v = "";
			const y = setInterval(() => {
				const e = `${Math.max(0, Math.round((p.endMs - (0, o.rj)()) / 1e3))} s`;
				f.onProgress(`Experiment ${_}${v && `, for ${v}`}; at most ${e} to go.`);
			}, ar).unref();
			const { RUNNER_TEMP: b = "" } = d.env;
			let x;
			try {
				x = new ScratchCopy(e, (0, c.lQ)(b) ? b : (0, i.tmpdir)());
				const t = new Lab(x, d, p, () => _++);
				await new Detective({
					files: n,
					suspects: h,
					lab: t,
					env: d.env,
					culprits: a
				}).solve(({ run: e }) => {
					v = e.test.description;
				});
			} finally {
				clearInterval(y);
				x?.remove();
			}
		}
		function obstacleTo({ test: e, standing: t }, n) {
			if ((0, u.r1)(t)) return "It was stopped before its end, for the sake of another file. Mend that one first.";
			if (t.ending.failure !== undefined) return "It could not be started, so there is nothing to compare.";
			if (/\.tap$/i.test(e.name)) return "It is recorded TAP, which no experiment can change. Run the tests themselves.";
			if (e.isRecorded && e.isCommand && (0, te.e6)(t.counts) === 0) {
				return "The command failed by itself, with no test to try a change on. Mend the error that it shows.";
			}
			const i = e.folder ?? t.cwd;
			if ((0, c.lQ)(i) && !(0, c.UO)(n, (0, r.realpathSync)(i))) {
				return "It ran outside the repository, where no experiment reaches. Run it from within.";
			}
			return undefined;
		}
		function whyStopped(e, t, { culpritTimeoutMs: n }, { signal: r }) {
			if (r?.aborted) return "The search was cancelled.";
			if (e instanceof OutOfTime || t.signal.aborted) {
				return `The time for the search (${n / 1e3} s) ran out. Raise culprit-timeout.`;
			}
			return e instanceof f.X ? e.message : `The search could not go on: ${(0, s.bD)(e)}.`;
		}
		function investigationOf(e, t, n) {
			const r = t.flatMap(({ changes: t, mends: n }) => {
				const { mended: r = [], passesWhole: i } = n.get(e) ?? {};
				if (r.length === 0) return [];
				const countOf = (e) => e.filter((e) => e !== K).length;
				const [a, o] = [countOf(r), countOf(e.baseline.failures)];
				const s = `makes ${a < o ? `${a} of ` : ""}its ${o > 1 ? (0, l.LS)(o, "failing test") : "failing test"} pass`;
				const c = i ? "makes it pass" : a > 0 ? s : "lets it run to the end, though not pass";
				return [`Undoing the change at ${(0, sn.e)(t)} ${c}.`];
			});
			const { runs: i, conclusion: a = {
				finding: "undecided",
				reason: n
			} } = e;
			return {
				...r.length > 0 ? {
					finding: "culprit",
					reason: r.join(" ")
				} : a,
				runs: i
			};
		}
		function fromRootOf(e, t, n) {
			const r = (0, a.join)(t, n.file);
			return (0, c.UO)(e.root, r) ? [{
				...n,
				file: (0, a.relative)(e.root, r).split(a.sep).join("/")
			}] : [];
		}
	})
};
