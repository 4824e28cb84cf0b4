"use strict";
exports.id = 821;
exports.ids = [
	821,
	987,
	281
];
exports.modules = {
	2821: (function(e, t, n) {
		n.r(t);
		n.d(t, { watchTests: () => watchTests });
		var r = n(3024);
		var i = n(6760);
		var a = n(5145);
		var o = n(842);
		var s = n(2447);
		var c = n(2824);
		var l = n(8591);
		var u = n(8112);
		var d = n(2218);
		var f = n(4447);
		var p = n(6059);
		var m = n(7598);
		var h = n(2100);
		;
		//! src/cli/watch/authorship.ts
		const g = /\.(?:p[lm]|t|xs|[ch](?:pp)?|cc|[cm]?[jt]sx?|py|rb|lua|sh|bash|bats|sql|pg|raku(?:mod|test)?|rs|go|php)$/i;
		const _ = {
			source: 4,
			other: 2
		};
		const v = 4 * 1024 * 1024;
		class Authorship {
			onGenerated;
			#e = new Set();
			#t = new Map();
			#n = new Map();
			#r = {
				number: 0,
				until: 0
			};
			constructor(e) {
				this.onGenerated = e;
			}
			runStarts() {
				this.#r = {
					number: this.#r.number + 1,
					until: Number.POSITIVE_INFINITY
				};
			}
			runEnded(e) {
				this.#r.until = e;
			}
			judge({ path: e, isNew: t }) {
				const n = (0, h.LZ)(e);
				const [r, a] = [this.#n.get(e), digestOf(e, n)];
				this.#n.set(e, a);
				if (!n && (t || this.#e.has(e))) return "never";
				const o = Math.floor((n ?? (0, h.LZ)((0, i.dirname)(e)))?.ctimeMs ?? Date.now());
				if (o > this.#r.until) {
					this.#e.delete(e);
					this.#t.delete(e);
					return "now";
				}
				if (this.#e.has(e) || a !== undefined && a === r) return "never";
				if (t) {
					this.#e.add(e);
					return "never";
				}
				return this.#i(e);
			}
			#i(e) {
				const { number: t } = this.#r;
				const { lastRun: n = 0, length: r = 0 } = this.#t.get(e) ?? {};
				const i = {
					lastRun: t,
					length: n === t ? r : n === t - 1 ? r + 1 : 1
				};
				this.#t.set(e, i);
				const a = g.test(e);
				if (i.length < _[a ? "source" : "other"]) return a ? "now" : "next";
				this.#e.add(e);
				this.onGenerated(e);
				return "never";
			}
		}
		function digestOf(e, t) {
			try {
				if (!t?.isFile() || t.size > v) return undefined;
				return (0, m.createHash)("sha1").update((0, r.readFileSync)(e)).digest("hex");
			} catch {
				return undefined;
			}
		}
		var y = n(9518);
		var b = n(9281);
		var x = n(9875);
		;
		//! src/git/ignored.ts
		async function ignoredAmong(e, t) {
			const n = t.map((t) => `./${(0, i.relative)(e, t)}\0`).join("");
			const r = await (0, x.E)(e, [
				"check-ignore",
				"-z",
				"--stdin"
			], { input: n }).catch((e) => {
				if (e instanceof x.X && (e.status === 1 || /is in submodule/.test(e.message))) return "";
				throw e;
			});
			return r.split("\0").flatMap((t) => t ? (0, i.resolve)(e, t) : []);
		}
		var S = n(7987);
		;
		//! src/cli/watch/file-watcher.ts
		const C = 60;
		const w = /(?:^|[\\/])(?:\.git|\.hg|\.svn|node_modules)(?:[\\/]|$)|(?:\.sw[a-p]|~|[\\/]4913|[\\/]\.?#[^\\/]*)$/;
		async function watchFolder(e, t, { onChanges: n, onTrouble: r }) {
			const o = (0, S.repositoryAround)(e);
			const orNone = (e) => {
				r(`What Git ignores is unknown. ${(0, a.bD)(e)}`);
				return [];
			};
			const s = o ? await (0, b.listFiles)(o, [
				"--others",
				"--ignored",
				"--exclude-standard",
				"--directory"
			]).catch(orNone) : [];
			const c = new Set(s.map((t) => (0, i.resolve)(o ?? e, t)));
			const l = new Map();
			let u;
			const report = async () => {
				const e = [...l.values()];
				l.clear();
				const t = e.map(({ path: e }) => e);
				for (const e of o ? await ignoredAmong(o, t).catch(orNone) : []) c.add(e);
				const r = e.filter(({ path: e }) => !c.has(e));
				if (r.length > 0) n(r);
			};
			const d = (0, y.wB)(e, {
				ignoreInitial: true,
				ignorePermissionErrors: true,
				followSymlinks: false,
				ignored: (n, r) => w.test((0, i.relative)(e, n)) || Boolean(r?.isFIFO() || r?.isSocket()) || (0, i.resolve)(n) !== e && (c.has((0, i.resolve)(n)) || t.some((e) => (0, h.UO)(e, n)))
			});
			d.on("error", (e) => r(`Some files cannot be watched: ${(0, a.A3)(e)}.`));
			d.on("all", (e, t) => {
				const n = (0, i.resolve)(t);
				if (e === "addDir" || e === "unlinkDir") return;
				if (!l.has(n)) l.set(n, {
					path: n,
					isNew: e === "add"
				});
				u ??= setTimeout(() => {
					u = undefined;
					report();
				}, C);
			});
			await new Promise((e) => d.once("ready", e));
			return () => {
				clearTimeout(u);
				return d.close();
			};
		}
		;
		//! src/cli/watch/keys.ts
		const T = {
			a: "all",
			"\r": "all",
			f: "failed",
			c: "culprit",
			q: "quit",
			"": "quit",
			"": "interrupt"
		};
		const E = "a: all tests \u00B7 f: failed only \u00B7 c: find the culprit \u00B7 q: quit";
		function readKeys(e) {
			const { stdin: t } = process;
			const onData = (t) => {
				for (const n of t.toString().replace(/\x1b(?:[[O][\d;]*)?./g, "")) {
					const t = T[n.toLowerCase()];
					if (t) e(t);
				}
			};
			if (t.isTTY) t.setRawMode(true);
			t.on("data", onData).on("error", () => {});
			return () => {
				if (t.isTTY) t.setRawMode(false);
				t.off("data", onData).destroy();
			};
		}
		;
		//! src/cli/watch/watch.ts
		const D = {
			lines: 40,
			bytes: 6e3
		};
		const O = 130;
		function watchTests(e, t, n) {
			return new Watch(e, n).keep(t);
		}
		class Watch {
			argv;
			context;
			#e = new Authorship((e) => this.#m(`${this.#p(e)} changes in every run, so it starts none unless it is saved between runs.`));
			#t = new Set();
			#n = new Map();
			#r = "all";
			#i = false;
			#a;
			#o = () => {};
			#s = u.dc.failed;
			constructor(e, t) {
				this.argv = e;
				this.context = t;
			}
			async keep(e) {
				const { cwd: t, signal: n } = this.context;
				const { statefile: r, reportDirectory: a, archive: o, dumpFolder: s, reports: c } = e;
				const l = [
					r,
					o,
					s,
					...c.map(({ file: e }) => e)
				];
				if (a) l.push(...(0, d.targetsInFolder)(a).map(({ file: e }) => e));
				const u = await watchFolder(t, l.flatMap((e) => e ? (0, i.resolve)(t, e) : []), {
					onChanges: (e) => this.#c(e),
					onTrouble: (e) => this.#m(e)
				});
				const f = readKeys((e) => this.#l(e, true));
				n?.addEventListener("abort", () => this.#l("interrupt", true));
				try {
					for (;;) {
						const e = n?.aborted ? "interrupt" : this.#r;
						this.#r = undefined;
						if (e === "quit") return this.#s;
						if (e === "interrupt") return O;
						if (e) await this.#u(e);
						else {
							this.#m(`\nWatching for changes. ${E}`);
							await new Promise((e) => {
								this.#o = e;
							});
						}
					}
				} finally {
					f();
					await u();
				}
			}
			#c(e) {
				for (const t of e) {
					const e = this.#e.judge(t);
					if (e === "never") continue;
					this.#t.add(t.path);
					this.#l(this.#r ?? (this.#i ? "failed" : "all"), e === "now");
				}
			}
			#l(e, t) {
				if (this.#r !== "quit" && this.#r !== "interrupt") this.#r = e;
				if (t) this.#a?.abort();
				this.#o();
			}
			async #u(e) {
				const t = new AbortController();
				const n = [...this.#t];
				this.#t.clear();
				const r = n.slice(0, 3).map((e) => this.#p(e));
				if (n.length > 0) this.#m(`\nChanged: ${r.join(", ")}${n.length > 3 ? " and more" : ""}\n`);
				this.#a = t;
				this.#e.runStarts();
				let i = Date.now();
				try {
					await this.#d(e, n, t.signal, () => {
						i = Date.now();
					});
				} catch (e) {
					this.#s = u.dc.misused;
					this.context.stderr.write(`tap-harness: ${(0, l.RK)((0, a.bD)(e))}\n`);
				} finally {
					this.#a = undefined;
					this.#e.runEnded(i);
					if (t.signal.aborted) for (const e of n) this.#t.add(e);
				}
			}
			async #d(e, t, n, r) {
				const i = [...this.#n.values()].filter(({ test: e, hasFailed: t }) => t && this.#f(e));
				const a = e !== "all" && i.length > 0;
				if (e !== "culprit") this.#i = a;
				if (e !== "all" && !a) this.#m("No test has failed, so all of them run.");
				const d = (0, p.s)(this.argv, this.context);
				d.findCulprit ||= e === "culprit";
				if (a) d.shard = undefined;
				const { spec: m, host: h } = await (0, o.Z)(d, {
					...this.context,
					signal: n
				}, this.argv);
				const g = m.build === undefined ? undefined : await (0, c.c)(m.build, {
					...m,
					signal: n
				});
				r();
				if (n.aborted) return;
				if (g?.failure) {
					this.#s = u.dc.failed;
					this.#m(`${(0, l.Cj)(g.output.trimEnd(), D)}\nThe build ${g.failure}, so no test was run.`);
					return;
				}
				const onEvent = (e) => {
					if (e.type === "attempt-ended" || e.type === "output") r();
					if (e.type !== "file-ended" || (0, s.r1)(e.file.standing)) return;
					const { test: t, standing: n } = e.file;
					this.#n.set(t.description, {
						test: t,
						hasFailed: n.hasFailed,
						durationMs: (0, s.aw)(n)
					});
				};
				const { verdict: _, suite: v, errors: y } = await (0, f.e)(m, {
					...h,
					reporters: [{ onEvent }, ...h.reporters],
					...a && !m.wrap && { findTests: async () => ({
						tests: i.map(({ test: e }) => e),
						fruitless: []
					}) },
					recall: async () => ({
						changedFiles: t,
						durationOf: ({ description: e }) => this.#n.get(e)?.durationMs,
						failedLastTime: ({ description: e }) => this.#n.get(e)?.hasFailed
					})
				});
				for (const e of y) this.context.stderr.write(`tap-harness: ${e}\n`);
				this.#s = n.aborted ? this.#s || u.dc.failed : (0, u.et)(_, v);
				if (a && _.conclusion === "success" && !m.wrap) this.#r ??= "all";
			}
			#f({ name: e, isCommand: t }) {
				return Boolean(t) || (0, r.existsSync)((0, i.resolve)(this.context.cwd, e));
			}
			#p(e) {
				return (0, i.relative)(this.context.cwd, e);
			}
			#m(e) {
				this.context.stdout.write(`${(0, l.RK)(e)}\n`);
			}
		}
	}),
	2824: (function(e, t, n) {
		n.d(t, { c: () => runBuild });
		var r = n(1376);
		var i = n(3377);
		var a = n(4966);
		//! src/execute/build.ts
		async function runBuild(e, { cwd: t, env: n, shell: o, signal: s }) {
			const c = (0, a.k)((0, i.q)(e, "script", o, {
				cwd: t,
				env: n
			}), {
				cwd: t,
				env: n,
				stdin: "ignore",
				merge: true
			});
			const stop = () => c.stop?.();
			if (s?.aborted) stop();
			s?.addEventListener("abort", stop);
			let l = Buffer.alloc(0);
			for await (const e of c.output) {
				l = Buffer.concat([l, Buffer.from(e)]).subarray(-r.b.diagnosticBytes);
			}
			const u = await c.ended;
			s?.removeEventListener("abort", stop);
			const d = s?.aborted ? "was stopped" : u?.failure ?? (u?.signal ? `was killed by ${u.signal}` : `exited with status ${u?.exitCode}`);
			return {
				failure: u?.exitCode === 0 && !s?.aborted ? undefined : d,
				output: l.toString()
			};
		}
	}),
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
