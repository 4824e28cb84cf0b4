export const id = 911;
export const ids = [911];
export const modules = {
	98911: (function(e, t, n) {
		n.d(t, { moveToHead: () => moveToHead });
		var r = n(45145);
		var i = n(94684);
		var a = n(89875);
		//! src/action/publish/head-lines.ts
		const o = 2e4;
		const s = "The clone lacks one of the two commits. With fetch-depth: 2, actions/checkout fetches both.";
		const c = new WeakSet();
		const stay = (e) => e;
		async function moveToHead(e, t) {
			const { root: n, commit: r, context: a, cancellation: s } = t;
			const c = placesIn(e);
			if (c.length === 0 || r === a.sha) return {
				report: e,
				relocate: stay
			};
			const l = {
				signal: s.signal,
				timeoutMs: o
			};
			const explain = (e) => void explainOnce(e, t);
			const { isMerged: u, commit: d } = e.origin;
			const f = d ?? (u ? undefined : await (0, i.Xg)(n, l).catch(explain));
			const p = f ? {
				...e,
				origin: {
					...e.origin,
					commit: f
				}
			} : e;
			if (f === r) return {
				report: p,
				relocate: stay
			};
			const m = !(u && a.triggeringRun);
			const h = new Set(c.map(({ file: e }) => e));
			const g = f && m ? await (0, i.Z9)(n, f, r, h, l).catch(explain) : undefined;
			if (g && c.every(g)) {
				return {
					report: {
						...withPlaces(e, g),
						origin: {
							...e.origin,
							commit: r
						}
					},
					relocate: stay
				};
			}
			return {
				report: p,
				relocate: relocator(g, describeTested(f, t), r)
			};
		}
		function placesIn(e) {
			const t = [];
			withPlaces(e, (e) => void t.push(e));
			return t;
		}
		function withPlaces(e, t) {
			const move = (e) => e.file && e.line ? {
				...e,
				...t({
					file: e.file,
					line: e.line
				})
			} : e;
			const moveCause = (e) => e.cause ? {
				...e,
				cause: move(e.cause)
			} : e;
			const n = e.files.map(moveCause).map((e) => {
				const t = e.firstAttempt;
				return t ? {
					...e,
					firstAttempt: {
						...moveCause(t),
						failures: t.failures.map(move)
					}
				} : e;
			});
			const moveRange = (e) => {
				const [n, r] = [e.startLine, e.endLine].map((n) => t({
					file: e.file,
					line: n
				}));
				return n && r ? {
					file: n.file,
					startLine: n.line,
					endLine: r.line
				} : e;
			};
			const r = e.culprits?.map((e) => ({
				...e,
				changes: e.changes.map(moveRange)
			}));
			return {
				...e,
				files: n,
				failures: e.failures.map(move),
				...r && { culprits: r }
			};
		}
		function explainOnce(e, t) {
			const n = e instanceof a.X ? e.trouble : "other";
			if (n === "aborted" || c.has(t)) return;
			c.add(t);
			const i = n === "no-commit" ? s : (0, r.bD)(e);
			const o = `Line numbers are those of the commit that was tested, and may differ in ${t.commit.slice(0, 7)}. ${i}`;
			if (n === "no-commit" || n === "no-repository") t.log.print(o);
			else t.log.say("warning", o);
		}
		function describeTested(e, { context: t }) {
			const n = e ?? (t.triggeringRun ? undefined : t.sha);
			if (!n) return "the commit that the tests ran on, which for a pull request is its merge commit";
			const r = n === t.sha && t.event === "pull_request";
			return `${r ? "the merge commit" : "commit"} ${n.slice(0, 7)}, which the tests ran on`;
		}
		function relocator(e, t, n) {
			return (r) => {
				const { path: i, line: a, lineIsKnown: o, message: s } = r;
				const c = e?.({
					file: i,
					line: a
				});
				if (!o || c?.file === i && c.line === a) return r;
				const l = e ? `${n.slice(0, 7)} does not have it` : `in ${n.slice(0, 7)} its number may differ`;
				const u = `This is line ${a} of ${t}${c ? "" : `; ${l}`}.`;
				return {
					...r,
					...c && {
						path: c.file,
						line: c.line
					},
					message: `${s}\n\n${u}`
				};
			};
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
	})
};
