"use strict";
exports.id = 281;
exports.ids = [281, 987];
exports.modules = {
	9690: (function(e, t, n) {
		n.d(t, { g: () => resolveBase });
		var r = n(9875);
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
	9281: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			changedSince: () => changedSince,
			listFiles: () => listFiles
		});
		var r = n(9690);
		var i = n(7695);
		var a = n(9875);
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
	7695: (function(e, t, n) {
		n.d(t, { W: () => quotePath });
		//! src/git/quote-path.ts
		function quotePath(e) {
			const t = e.replace(/["\\\0-\x1f\x7f]/g, (e) => "\"\\".includes(e) ? `\\${e}` : `\\${e.charCodeAt(0).toString(8).padStart(3, "0")}`);
			return t === e ? e : `"${t}"`;
		}
	}),
	7987: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			findRoot: () => findRoot,
			isRepository: () => isRepository,
			repositoryAround: () => repositoryAround
		});
		var r = n(3024);
		var i = n(6760);
		var a = n(2100);
		//! src/git/root.ts
		function findRoot(e, t, n) {
			if (!(0, a.UO)(e, t)) return repositoryAround(t) ?? t;
			const r = [t, ...n.map((e) => (0, i.resolve)(t, e))];
			const o = r.flatMap((e) => foldersUpFrom(e).reverse()).find((t) => (0, a.UO)(e, t) && isRepository(t));
			return o ?? (n.length === 0 && t === e ? onlyRepositoryIn(e) : undefined) ?? e;
		}
		function repositoryAround(e) {
			const t = foldersUpFrom((0, i.resolve)(e)).find(isRepository);
			const n = [
				0,
				process.getuid?.(),
				(0, a.LZ)(e)?.uid
			];
			return t && n.includes((0, a.LZ)((0, i.join)(t, ".git"))?.uid) ? t : undefined;
		}
		function isRepository(e) {
			return (0, r.existsSync)((0, i.join)(e, ".git"));
		}
		function onlyRepositoryIn(e) {
			const t = (0, r.readdirSync)(e).map((t) => (0, i.join)(e, t)).filter(isRepository);
			return t.length === 1 ? t[0] : undefined;
		}
		function foldersUpFrom(e) {
			return (0, i.dirname)(e) === e ? [e] : [e, ...foldersUpFrom((0, i.dirname)(e))];
		}
	}),
	9875: (function(e, t, n) {
		n.d(t, {
			E: () => runGit,
			X: () => GitError
		});
		var r = n(1421);
		var i = n(6760);
		var a = n(5145);
		var o = n(2100);
		var s = n(7987);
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
	})
};
;
