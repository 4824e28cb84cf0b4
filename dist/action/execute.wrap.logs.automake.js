export const id = 394;
export const ids = [394];
export const modules = {
	21512: (function(e, t, n) {
		n.d(t, { E: () => endingOfWait });
		var r = n(48161);
		//! src/execute/process/wait-status.ts
		function endingOfWait(e) {
			const t = e & 127;
			if (t === 0) return {
				exitCode: e >> 8,
				signal: null
			};
			const n = Object.entries(r.constants.signals).find(([, e]) => e === t)?.[0];
			return {
				exitCode: null,
				signal: n ?? `signal ${t}`
			};
		}
	}),
	22712: (function(e, t, n) {
		n.d(t, {
			CQ: () => automakeTest,
			sN: () => isCopy,
			vQ: () => readAutomakeFiles
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(95637);
		var o = n(32100);
		var s = n(82005);
		var c = n(21512);
		var l = n(44410);
		var u = n(72349);
		var d = n(49934);
		//! src/execute/wrap/logs/automake.ts
		const f = /^\s*:(global-)?test-result:\s*(\w+)/gm;
		const p = [
			"PASS",
			"SKIP",
			"XFAIL"
		];
		const m = /^(X?PASS|X?FAIL|SKIP|ERROR): (\S+)(?: (.*))?$/;
		const h = /(?:X?PASS|X?FAIL|SKIP|ERROR) (\S+) \(exit status: (\d+)\)\n$/;
		const g = /^- exited with status (\d+)/;
		const _ = /^(?:not )?ok\b/;
		const v = /^(.*-v?\d[^/]*)\/_build(?:\/sub)?(\/.*)?$/;
		const y = {
			kind: "exit",
			message: "passed where it is expected to fail, which automake takes for a failure"
		};
		function readAutomakeFiles(e, t = true) {
			const n = (0, r.readFileSync)(e, "latin1");
			const i = [...n.matchAll(f)];
			if (i.length === 0) throw new Error("it has no :test-result:");
			const valuesOf = (e) => i.filter(([, t]) => Boolean(t) === e).map(([, , e = ""]) => e);
			const a = e.slice(0, -".trs".length);
			const c = t || (0, o.fo)(`${a}.log`) ? (0, s.g7)((0, r.readFileSync)(`${a}.log`)) : "";
			return {
				stem: a,
				results: valuesOf(false),
				overall: valuesOf(true),
				isWhole: n.includes(":copy-in-global-log:"),
				log: c
			};
		}
		function isCopy({ stem: e, log: t }) {
			const n = h.exec(t.slice(-5e3))?.[1] ?? tapIn(t, (0, i.basename)(e))?.name ?? "";
			const r = i.posix.dirname(i.posix.normalize(n));
			return !/^[./]/.test(r) && !(0, i.dirname)(e).replaceAll(i.sep, "/").endsWith(`/${r}`);
		}
		function automakeTest(e, t) {
			const { stem: n, log: r } = e;
			const a = [...e.overall, ...e.results];
			const o = a.find((e) => !p.includes(e));
			const s = h.exec(r.slice(-5e3));
			const c = r.slice(0, r.length - (s?.[0].length ?? 0));
			const u = s ? undefined : tapIn(r, (0, i.basename)(n));
			const f = testFor(n, s?.[1] ?? u?.name, t);
			const m = `automake's result for it is ${o}${u?.error ? `: ${u.error}` : ""}`;
			const g = o === "XPASS" || a.includes("XPASS") && !u?.error ? y : {
				kind: "exit",
				message: m
			};
			const _ = {
				...exitOf(Number(s?.[2] ?? u?.status ?? 0)),
				durationMs: 0,
				...o && { verdict: g }
			};
			const streamOf = (e) => (0, d.hY)(() => (0, l.I)(u?.lines ?? c.split("\n"), e));
			const v = u !== undefined || o === "FAIL" && (0, d.vr)((0, d.YG)(c));
			if (v) return {
				test: f,
				stdout: streamOf("stdout"),
				stderr: streamOf("stderr"),
				ending: _
			};
			const b = !o && a.includes("XFAIL");
			const x = a.every((e) => e === "SKIP");
			const S = {
				ok: !o && !b,
				name: (0, i.basename)(f.name),
				...x && { directive: "SKIP" },
				...b && {
					directive: "TODO",
					reason: "expected to fail"
				}
			};
			const C = (o === "XPASS" ? `${y.message}\n` : "") + c;
			return {
				test: f,
				stdout: (0, d.Ph)(S, C),
				ending: _,
				ignoreExit: !o
			};
		}
		function tapIn(e, t) {
			const n = [];
			let r;
			for (const a of e.split("\n")) {
				const [, e, o = "", s = ""] = m.exec(a) ?? [];
				if (!e || !(0, i.basename)(o).startsWith(t)) {
					n.push(a);
					continue;
				}
				r ??= { name: o };
				r.status ??= g.exec(s)?.[1];
				if (e === "ERROR") r.error ??= s.replace(/^- /, "");
				const c = e === "XFAIL" ? n.findLastIndex((e) => _.test(e)) : -1;
				if (c >= 0 && !/#\s*TODO\b/i.test(n[c] ?? "")) n[c] += " # TODO expected to fail";
			}
			const a = n.some((e) => _.test(e) || /^1\.\.\d/.test(e));
			return r && (a || r.error === "missing test plan") ? {
				...r,
				lines: n
			} : undefined;
		}
		function exitOf(e) {
			return e > 128 && e < 160 ? (0, c.E)(e - 128) : {
				exitCode: e,
				signal: null
			};
		}
		function testFor(e, t, { root: n, cwd: r }) {
			if (t === undefined) return {
				name: e,
				description: (0, i.basename)(e),
				folder: (0, i.dirname)(e)
			};
			const s = (0, i.dirname)(t) === "." ? 0 : (0, i.dirname)(t).split("/").length;
			const c = (0, i.resolve)((0, i.dirname)(e), "../".repeat(s));
			const rerun = () => (0, a.fj)([
				"make",
				"-C",
				(0, u.I)(n, c),
				"check",
				`TESTS=${t}`,
				"SUBDIRS=",
				"VERBOSE=1"
			]);
			const l = (0, i.resolve)(c, sourceFolderOf(c), t);
			const d = (0, o.fo)(l) ? l : (0, i.resolve)(c, t);
			const [, f, p = ""] = v.exec(c) ?? [];
			if (f === undefined) return {
				name: d,
				description: t,
				folder: c,
				rerun
			};
			const m = [
				(0, i.dirname)(f),
				r,
				n
			].find((e) => (0, o.fo)((0, i.join)(e, "configure.ac"))) ?? r;
			return {
				name: (0, i.join)(m, p, t),
				description: t,
				folder: (0, i.join)(m, p)
			};
		}
		function sourceFolderOf(e) {
			const t = (0, i.join)(e, "Makefile");
			return (0, o.fo)(t) && /^srcdir = (.+)/m.exec((0, r.readFileSync)(t, "utf8"))?.[1] || ".";
		}
	}),
	59399: (function(e, t, n) {
		n.d(t, {
			H: () => readMesonLog,
			d: () => mesonTest
		});
		var r = n(73024);
		var i = n(48161);
		var a = n(76760);
		var o = n(95637);
		var s = n(32100);
		var c = n(21512);
		var l = n(72349);
		var u = n(49934);
		//! src/execute/wrap/logs/meson.ts
		const d = {
			SKIP: {
				directive: "SKIP",
				reason: ""
			},
			IGNORED: {
				directive: "SKIP",
				reason: "ignored"
			},
			EXPECTEDFAIL: {
				directive: "TODO",
				reason: "expected to fail"
			}
		};
		const f = {
			TIMEOUT: {
				kind: "timeout",
				message: "ran into meson's timeout"
			},
			INTERRUPT: {
				kind: "cancelled",
				message: "interrupted by meson"
			},
			UNEXPECTEDPASS: {
				kind: "exit",
				message: "passed, but meson expects it to fail (should_fail)"
			}
		};
		const p = /\n\(test program exited with status code -?\d+\)\s*$/;
		function readMesonLog(e) {
			const t = (0, a.dirname)((0, a.dirname)(e));
			const n = declaredTestsIn(t);
			const i = (0, r.readFileSync)(e, "utf8").split("\n");
			return i.flatMap((e, r) => {
				if (e.trim() === "") return [];
				const { name: i, result: a, starttime: o, duration: s, returncode: c, command: l, stdout: u, stderr: d } = parse(e);
				if (typeof i !== "string" || typeof a !== "string") throw new Error(`line ${r + 1} is no test's result`);
				const f = Array.isArray(l) ? l.map(String) : [];
				const m = {
					stdout: String(u ?? ""),
					stderr: String(d ?? "").replace(p, "")
				};
				const h = {
					startTime: Number(o) || 0,
					durationMs: (Number(s) || 0) * 1e3
				};
				const g = {
					command: f,
					declared: declarationOf(i, f, n)
				};
				return {
					folder: t,
					name: i,
					result: a,
					returnCode: Number(c) || 0,
					...h,
					...m,
					...g
				};
			});
		}
		function mesonTest(e, t) {
			const { folder: n, name: r, result: i, stdout: s, stderr: c, declared: p } = e;
			const m = e.command.slice(0, 2).find((r) => isScript((0, a.resolve)(n, r), e, t));
			const rerun = () => (0, o.fj)([
				"meson",
				"test",
				"-C",
				(0, l.I)(t.root, n),
				"-v",
				p?.name ?? bare(r)
			]);
			const h = {
				name: m ?? r,
				description: r,
				label: r,
				folder: n,
				rerun
			};
			const g = d[i];
			const _ = i !== "OK" && !g;
			const v = f[i];
			const y = {
				...exitOf(e.returnCode),
				durationMs: e.durationMs,
				..._ && { verdict: v ?? {
					kind: "exit",
					message: `meson's result for it is ${i}`
				} }
			};
			const b = !_ || v !== undefined;
			if (isTap(e)) return {
				test: h,
				stdout: (0, u.Ap)(s),
				stderr: (0, u.Ap)(c),
				ending: y,
				ignoreExit: b
			};
			const x = [
				v?.message ?? "",
				s.trimEnd(),
				c.trimEnd()
			].filter(Boolean).join("\n");
			const S = {
				ok: !_ && g?.directive !== "TODO",
				name: p?.name ?? bare(r),
				...g
			};
			return {
				test: h,
				stdout: (0, u.Ph)(S, x),
				ending: y,
				ignoreExit: b
			};
		}
		function isTap({ result: e, returnCode: t, stdout: n, declared: r }) {
			if (e === "EXPECTEDFAIL") return false;
			if (r && r.protocol !== "tap") return e === "FAIL" && (0, u.vr)((0, u.YG)(n));
			const { planned: i, pointsRun: a, counts: o, bailOutReason: s } = (0, u.YG)(n);
			const c = r && t === 0 && (i !== undefined || s !== undefined);
			if (e === "SKIP") return c || i === a && o.failed === 0;
			return r !== undefined || i !== undefined && (e !== "OK" || o.failed === 0);
		}
		function isScript(e, { folder: t }, { place: n }) {
			return !(0, s.UO)(t, e) && (0, s.fo)(e) && n(e) !== undefined;
		}
		function exitOf(e) {
			const t = Object.values(i.constants.signals).includes(-e);
			return t ? (0, c.E)(-e) : {
				exitCode: e,
				signal: null
			};
		}
		function bare(e) {
			return e.includes(" / ") ? e.slice(e.indexOf(" / ") + " / ".length) : e.replace(/^.* - (?=\S+:)/, "");
		}
		function declarationOf(e, t, n) {
			const r = n.filter((t) => [` ${t.name}`, `:${t.name}`].some((t) => ` ${e}`.endsWith(t)));
			const i = r.filter(({ cmd: e }) => e.every((e) => t.includes(e)));
			return (i.length > 0 ? i : r).toSorted((e, t) => t.name.length - e.name.length)[0];
		}
		function declaredTestsIn(e) {
			try {
				const t = JSON.parse((0, r.readFileSync)((0, a.join)(e, "meson-info/intro-tests.json"), "utf8"));
				return t.filter(({ name: e, cmd: t }) => typeof e === "string" && Array.isArray(t));
			} catch {
				return [];
			}
		}
		function parse(e) {
			try {
				return JSON.parse(e) ?? {};
			} catch {
				return {};
			}
		}
	}),
	10394: (function(e, t, n) {
		n.d(t, { readNamedLog: () => readNamedLog });
		var r = n(76760);
		var i = n(45145);
		var a = n(14966);
		var o = n(49934);
		var s = n(22712);
		var c = n(59399);
		//! src/execute/wrap/logs/named-logs.ts
		function readNamedLog(e, t) {
			return testsIn(e, t).map((t) => {
				const n = t.test.label ?? e.description;
				return [{
					...t.test,
					description: n,
					isRecorded: true
				}, (0, o.nk)(t)];
			});
		}
		function testsIn(e, t) {
			const n = (0, r.resolve)(t.cwd, e.name);
			try {
				if (n.endsWith(".trs")) return [(0, s.CQ)((0, s.vQ)(n, false), t)];
				return (0, c.H)(n).map((e) => (0, c.d)(e, t));
			} catch (t) {
				return [{
					test: e,
					stdout: (0, o.Ap)(""),
					ending: (0, a.B)(`cannot read it: ${(0, i.bD)(t)}`)
				}];
			}
		}
	}),
	44410: (function(e, t, n) {
		n.d(t, { I: () => unmerge });
		//! src/execute/wrap/output/unmerge.ts
		const r = /^\s*#\s+Failed test\b/;
		const i = /^\s*#(?! Subtest\b)/;
		const a = /^\s*# (?:Looks like your? |Tests were run but)|^[^#\s].* at \S+ line \d+\.$/;
		const o = /^(?:not )?ok\b/;
		function* unmerge(e, t) {
			let n = false;
			for (const s of e) {
				n = r.test(s) || n && i.test(s);
				const e = n || s.length < 4e3 && a.test(s) && !o.test(s);
				if (e === (t === "stderr")) yield s;
			}
		}
	}),
	72349: (function(e, t, n) {
		n.d(t, {
			I: () => pathFrom,
			M: () => changeTo
		});
		var r = n(76760);
		var i = n(95637);
		var a = n(32100);
		//! src/execute/wrap/placing.ts
		function pathFrom(e, t) {
			return (0, a.qx)((0, r.relative)(e, t).split(r.sep).join("/") || ".");
		}
		function changeTo({ root: e }, t) {
			return (0, r.relative)(e, t) === "" ? "" : `${(0, i.fj)(["cd", pathFrom(e, t)])} && `;
		}
	}),
	49934: (function(e, t, n) {
		n.d(t, {
			Ap: () => asOutput,
			Ph: () => singleTest,
			So: () => keptLines,
			YG: () => summaryOf,
			f3: () => writtenTap,
			hY: () => linesAsOutput,
			nk: () => recordedInput,
			vr: () => explainsFailure
		});
		var r = n(55835);
		var i = n(26127);
		//! src/execute/wrap/recorded-test.ts
		const a = 64 * 1024;
		function recordedInput({ test: e, stdout: t, stderr: n, ending: r, ignoreExit: i = false }) {
			const open = ({ options: e }) => {
				for (const t of n?.() ?? []) e.onStderr?.(t);
				return {
					output: t(),
					ended: Promise.resolve(r)
				};
			};
			const a = [e.description];
			return {
				source: a,
				sources: [{
					canHandle: () => 1,
					open
				}],
				ignoreExit: i,
				stderr: "ignore",
				timeoutMs: undefined
			};
		}
		function keptLines(e) {
			const { write: t, ...n } = e.newTrack();
			return {
				add: (e) => t(Buffer.from(`${e}\n`)),
				...n
			};
		}
		function asOutput(e) {
			return () => [Buffer.from(e)];
		}
		function linesAsOutput(e) {
			return function* () {
				let t = "";
				for (const n of e()) {
					t += `${n}\n`;
					if (t.length < a) continue;
					yield Buffer.from(t);
					t = "";
				}
				yield Buffer.from(t);
			};
		}
		function writtenTap(e) {
			const t = [];
			e(new i.b((e) => t.push(e)));
			return asOutput(t.join(""));
		}
		function summaryOf(e) {
			const t = new r.L();
			t.write(e);
			return t.end();
		}
		function explainsFailure({ planned: e, counts: t, bailOutReason: n }) {
			return e !== undefined && (t.failed > 0 || n !== undefined);
		}
		function singleTest(e, t = "") {
			return writtenTap((n) => {
				n.point(e);
				if (!e.ok && !e.directive && t.trim() !== "") n.comment(t.trimEnd());
				n.plan();
			});
		}
	}),
	26127: (function(e, t, n) {
		n.d(t, {
			X: () => escapeText,
			b: () => TapWriter
		});
		var r = n(91497);
		//! src/tap/writer.ts
		const i = /[\\#\0-\x1f\x7f\u2028\u2029]/;
		const a = /\r\n|[\n\r\u2028\u2029]/g;
		function escapeText(e) {
			if (!i.test(e)) return e;
			return (0, r.ux)(e.replace(/[\\#]/g, "\\$&").replace(a, "\\n"));
		}
		class TapWriter {
			#e;
			#t = [];
			#n = 0;
			#r = "";
			constructor(e) {
				this.#e = e;
			}
			get count() {
				return this.#n;
			}
			version(e) {
				this.#e(`TAP version ${e}\n`);
			}
			point({ ok: e, name: t, directive: n, reason: r, timeMs: i }) {
				const a = t && ` - ${escapeText(t)}`;
				const o = i === undefined ? "" : ` # time=${Number(i.toFixed(3))}ms`;
				const s = n ? ` # ${n}${r ? ` ${escapeText(r)}` : ""}` : o;
				this.#e(`${this.#r}${e ? "ok" : "not ok"} ${++this.#n}${a}${s}\n`);
			}
			comment(e) {
				for (const t of e.split(a)) this.#e(`${this.#r}#${t && ` ${(0, r.ux)(t)}`}\n`);
			}
			line(e) {
				this.#e(`${this.#r}${e}\n`);
			}
			yaml(e) {
				const t = `${this.#r}  `;
				const n = e.split(a).map((e) => e.trimEnd() === "..." ? ` ${e}` : e);
				this.#e(`${t}---\n${t}${(0, r.ux)(n.join(`\n${t}`))}\n${t}...\n`);
			}
			plan(e = "") {
				const t = this.#n === 0 ? ` # SKIP${e && ` ${escapeText(e)}`}` : "";
				this.#e(`${this.#r}1..${this.#n}${t}\n`);
			}
			openSubtest(e) {
				this.#e(`${this.#r}# Subtest${e && `: ${escapeText(e)}`}\n`);
				this.#t.push(this.#n);
				this.#n = 0;
				this.#r += "    ";
			}
			closeSubtest(e) {
				this.plan(e);
				this.#n = this.#t.pop() ?? 0;
				this.#r = this.#r.slice(4);
			}
			bailOut(e) {
				this.#e(`Bail out!${e && ` ${escapeText(e)}`}\n`);
			}
		}
	})
};
