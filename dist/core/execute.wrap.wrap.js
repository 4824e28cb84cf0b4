"use strict";
exports.id = 152;
exports.ids = [152];
exports.modules = {
	1512: (function(e, t, n) {
		n.d(t, { E: () => endingOfWait });
		var r = n(8161);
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
	2712: (function(e, t, n) {
		n.d(t, {
			CQ: () => automakeTest,
			sN: () => isCopy,
			vQ: () => readAutomakeFiles
		});
		var r = n(3024);
		var i = n(6760);
		var a = n(5637);
		var o = n(2100);
		var s = n(2005);
		var c = n(1512);
		var l = n(4410);
		var u = n(2349);
		var d = n(9934);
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
	9399: (function(e, t, n) {
		n.d(t, {
			H: () => readMesonLog,
			d: () => mesonTest
		});
		var r = n(3024);
		var i = n(8161);
		var a = n(6760);
		var o = n(5637);
		var s = n(2100);
		var c = n(1512);
		var l = n(2349);
		var u = n(9934);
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
	4410: (function(e, t, n) {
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
	2349: (function(e, t, n) {
		n.d(t, {
			I: () => pathFrom,
			M: () => changeTo
		});
		var r = n(6760);
		var i = n(5637);
		var a = n(2100);
		//! src/execute/wrap/placing.ts
		function pathFrom(e, t) {
			return (0, a.qx)((0, r.relative)(e, t).split(r.sep).join("/") || ".");
		}
		function changeTo({ root: e }, t) {
			return (0, r.relative)(e, t) === "" ? "" : `${(0, i.fj)(["cd", pathFrom(e, t)])} && `;
		}
	}),
	9934: (function(e, t, n) {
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
		var r = n(5835);
		var i = n(6127);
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
	7152: (function(e, t, n) {
		n.d(t, { executeWrapped: () => executeWrapped });
		var r = n(2030);
		var i = n(2746);
		;
		//! src/execute/wrap/advice.ts
		const a = "The wrapped command ran no tests that could be read.";
		const o = "a build folder that is still there, on this machine, when the script ends";
		const s = [
			{
				called: /\b(?:meson|ninja)\b/,
				prints: /^Full log written to /,
				cure: `meson left no meson-logs/testlog.json. Have the script call meson test, with ${o}`
			},
			{
				called: /\bmake\b.* (?:dist)?check\b/,
				prints: /^Testsuite summary for |^(?:All )?\d+ tests? (?:passed|behaved as expected)/,
				cure: `automake left no .trs files. It needs TESTS, no option serial-tests unless they print TAP, and ${o}`
			},
			{
				prints: /^[\w.-]+ +\| (?:1\.\.\d|(?:not )?ok \d)/,
				cure: "TAP must start its lines: use docker compose run, or add --no-log-prefix"
			},
			{
				called: /\bcpanm\b/,
				cure: "cpanm tested nothing of this checkout. Use cpanm --test-only . without --notest, and with -v if it runs elsewhere"
			},
			{
				called: /\bnode\b.* --test\b/,
				prints: /^\u2139 tests \d/,
				cure: "Add --test-reporter=tap to node --test"
			},
			{
				called: /\b(?:mocha|vitest)\b/,
				prints: /^ +\d+ passing \(|^ +Test Files +\d/,
				cure: "Add --reporter=tap"
			},
			{
				called: /\bpytest\b/,
				prints: /^=+ test session starts/,
				cure: "Install pytest-tap, and add --tap"
			},
			{
				called: /\b(?:ava|bats)\b/,
				cure: "Add --tap"
			},
			{
				called: /\bctest\b/,
				prints: /^Test project /,
				cure: "ctest shows no TAP. Give the tests' programs to the input files"
			},
			{
				called: /\b(?:docker|podman|sudo|ssh)\b/,
				cure: "Tests that run elsewhere are read from what they print: use prove -v, make test TEST_VERBOSE=1, or a runner that prints TAP"
			},
			{
				called: /\bprove\b/,
				cure: "Name the test files or their folders to prove, with -r for subfolders"
			},
			{
				called: /\b(?:npm|pnpm|yarn)\b/,
				cure: "Have the package's test runner print TAP, with a flag such as --reporter=tap or --test-reporter=tap"
			},
			{
				called: /\b(?:[gnd]?make|Build|dzil|minil|cover)\b/,
				cure: "The build started no harness that had tests. See that its target runs them, and that they are where it looks (Perl's in t/)"
			}
		];
		function adviceForNoTests(e, t) {
			let n;
			for (const e of t) n ??= s.find(({ prints: t }) => t?.test(e));
			n ??= s.find(({ called: t }) => t?.test(e));
			const r = "It must call Perl's harness, meson test or automake's make check, or print TAP on standard output";
			return `${a} ${n?.cure ?? r}.`;
		}
		function isAdviceForNoTests(e) {
			return e.startsWith(a);
		}
		var c = n(1497);
		var l = n(9934);
		var u = n(6760);
		var d = n(2005);
		;
		//! src/execute/wrap/output/prefixes.ts
		const f = /^(.{0,120}?)Files=\d+, Tests=\d+, +\d+ wallclock secs/;
		const p = /^(.{0,120}?)Result: (?:PASS|FAIL|NOTESTS)$/;
		const m = /^(.{0,120}?)Bailout called\. {2}Further testing stopped:/;
		const h = /^\s*(?:$|#(?!\d)|(?:not )?ok\b)/;
		const g = /\d+(?:(?:[-:T]|\\\.)\d+)+/g;
		function prefixesOfProve(e) {
			const [t, n] = [new Set(), new Set()];
			for (const r of e) {
				if (r.includes("Files=")) t.add(patternOf(f, r));
				else if (r.includes("Bailout")) n.add(patternOf(m, r));
				else if (r.includes("Result: ") && t.has(patternOf(p, r))) n.add(patternOf(p, r));
			}
			n.delete("");
			return Array.from(n, (e) => new RegExp(e));
		}
		function hasBareProve(e) {
			for (const t of e) if (/^(?:Files=\d+, Tests=\d+, |Bailout called\. )/.test(t)) return true;
			return false;
		}
		function patternOf(e, t) {
			const n = e.exec(t)?.[1] ?? "";
			if (!/\s$/.test(n) || h.test(n)) return "";
			const r = (0, c.Nt)(n.trimEnd());
			const i = n.length - n.trimEnd().length;
			return `^${r.replace(g, "[\\d:.T-]+").replace(/ +/g, " +")}(?:\\s{${i}}|\\s*$)`;
		}
		var _ = n(6127);
		var v = n(1512);
		var y = n(4410);
		;
		//! src/execute/wrap/output/prove-file.ts
		const b = /^((?: {4})*)#\s+Failed test(?: '(.*)'$)?/;
		const x = /^Bad plan\. +You planned (\d+) tests/;
		const S = 5e6;
		function isVerbose({ printed: e, summed: t }) {
			if (!e || e.planned !== undefined) return e !== undefined;
			return e.points > 0 && (t ? t.tests === e.points : e.verdict?.kind !== "passed");
		}
		function failureOf({ printed: e, summed: t, bailOut: n }) {
			if (t?.parseErrors[0]) return `prove failed it: ${t.parseErrors[0]}`;
			if (e && !e.verdict && n === undefined) return "prove's output ends before its verdict";
			const r = e ? e.verdict?.kind === "failed" : Boolean(t?.wait);
			return r || t?.failures || n !== undefined ? "prove failed it" : undefined;
		}
		function endingOf(e) {
			const { printed: t, summed: n } = e;
			const r = failureOf(e);
			return {
				...(0, v.E)(r ? n?.wait ?? t?.verdict?.wait ?? 0 : 0),
				durationMs: t?.verdict?.durationMs ?? 0,
				...r && { verdict: {
					kind: "exit",
					message: r
				} }
			};
		}
		function tapOf(e, t) {
			const body = () => (0, y.I)((0, d.Dx)(e.printed?.body.replay() ?? []), "stdout");
			const n = isVerbose(e) ? (0, l.hY)(body) : rebuild(e, t);
			if (e.bailOut === undefined) return n;
			const r = (0, l.Ap)(`Bail out! ${e.bailOut}\n`);
			return function* () {
				yield* n();
				yield* r();
			};
		}
		function rebuild(e, t) {
			const { name: n, printed: r, summed: i } = e;
			if (r?.verdict?.kind === "skipped") return (0, l.f3)((e) => e.plan(r.verdict?.reason));
			if (!i) return failureOf(e) ? (0, l.Ap)("1..0\n") : (0, l.Ph)({
				ok: true,
				name: n
			});
			const a = failuresIn(t);
			const o = a.length === i.failures;
			const has = (e, t) => e.some(([e, n]) => e <= t && t <= n);
			return (0, l.f3)((e) => {
				for (let t = 1; t <= Math.min(i.tests, S); t++) {
					const n = !has(i.failed, t);
					const r = !n && o ? a.shift() : undefined;
					for (const t of r?.subtests ?? []) e.line(t);
					e.point({
						ok: n,
						name: r?.name ?? "",
						directive: has(i.todoPassed, t) ? "TODO" : ""
					});
				}
				const t = i.parseErrors.map((e) => x.exec(e)?.[1]).find(Boolean) ?? i.tests;
				if (!i.parseErrors.some((e) => e.startsWith("No plan"))) e.line(`1..${t}`);
			});
		}
		function failuresIn(e) {
			const t = [];
			return e.flatMap((e) => {
				const [, n, r = ""] = b.exec(e) ?? [];
				if (n) t.push(`${n}not ok - ${(0, _.X)(r)}`);
				return n === "" ? {
					name: r,
					subtests: t.splice(0)
				} : [];
			});
		}
		var C = n(7735);
		;
		//! src/execute/wrap/output/dependencies.ts
		const w = /^--> Working on (.*)/;
		const ee = /^(Configuring|Building and testing) (\S+) \.\.\./;
		const te = /^[\w:]+(?:[~@].*)?$/;
		const ne = /^(?:OK|FAIL|Result: \w+)$/;
		class Dependencies {
			#e = new Set();
			#t = false;
			#n = false;
			claims(e) {
				const [, t] = w.exec(e) ?? [];
				if (t !== undefined) this.#t = te.test(t);
				const [, n, r = ""] = ee.exec(e) ?? [];
				if (n === "Configuring" && this.#t) this.#e.add(r);
				else if (n) this.#n = this.#e.has(r);
				const i = this.#n;
				if (ne.test(e)) this.#n = false;
				return i;
			}
		}
		;
		//! src/execute/wrap/output/prove-summary.ts
		const re = /^(\S.{0,400}?) *\(Wstat: (\d+|\(none\))(?: \(.{0,80}\))? Tests: (\d+) Failed: (\d+)\)$/;
		const ie = /^ {2}(Failed tests?|TODO passed|Parse errors|Non-zero \w+ status): +(.*)/;
		const ae = /^ {16}(\S.*)/;
		const T = /^Files=(\d+), Tests=(\d+), /;
		const oe = /^Result: (PASS|FAIL|NOTESTS)$/;
		class ProveSummary {
			files = new Map();
			totals;
			result;
			#e;
			#t = "";
			static startsAt(e) {
				return e === "Test Summary Report" || e === "All tests successful." || T.test(e);
			}
			static sum(e) {
				const t = new ProveSummary();
				t.totals = {
					files: 0,
					tests: 0,
					line: ""
				};
				for (const { files: n, totals: r, result: i } of e) {
					for (const [e, r] of n) t.files.set(e, r);
					t.totals.files += r?.files ?? 0;
					t.totals.tests += r?.tests ?? 0;
					if (t.result !== "FAIL") t.result = i;
				}
				return t;
			}
			take(e) {
				if (this.result) return false;
				if (this.totals) {
					this.result = oe.exec(e)?.[1];
					return this.result !== undefined;
				}
				const t = T.exec(e);
				if (t) this.totals = {
					files: Number(t[1]),
					tests: Number(t[2]),
					line: (0, c.Yo)(e)
				};
				return t !== null || ProveSummary.startsAt(e) || this.#n(e) || this.#r(e);
			}
			#n(e) {
				const [, t, n, r, i] = e.includes("(Wstat: ") && re.exec(e) || [];
				if (t === undefined) return false;
				const a = {
					wait: Number(n) || 0,
					tests: Number(r),
					failures: Number(i)
				};
				this.#e = {
					...a,
					failed: [],
					todoPassed: [],
					parseErrors: []
				};
				this.files.set((0, c.Yo)(t), this.#e);
				return true;
			}
			#r(e) {
				const [, t = this.#t, n = ae.exec(e)?.[1]] = ie.exec(e) ?? [];
				if (!this.#e || n === undefined) return false;
				this.#t = t;
				if (t === "Parse errors") this.#e.parseErrors.push((0, c.Yo)(n));
				else if (t === "TODO passed") this.#e.todoPassed.push(...rangesIn(n));
				else if (t.startsWith("Failed")) this.#e.failed.push(...rangesIn(n));
				return true;
			}
		}
		function rangesIn(e) {
			return Array.from(e.matchAll(/(\d+)(?:-(\d+))?/g), ([, e, t = e]) => [Number(e), Number(t)]);
		}
		;
		//! src/execute/wrap/output/prove-lines.ts
		const se = /^(?:\[\d\d:\d\d:\d\d\] )?((\S.{0,400}?) \.{2,})(?: +(.*))?$/;
		const ce = /^ok(?: +(\d+) ms.*| +<?\d+ s.*)?$/;
		const le = /^skipped: (.*)/;
		const E = /^(?:Dubious, test returned \d+ \(wstat (\d+)|(?:Failed -?\d+\/\d+ subtests|All \d+ subtests passed|No subtests run) ?$)/;
		const D = /^(?:\d+\/[\d?]+|===\(.*\)=*) *$/;
		const ue = /^Bailout called\. {2}Further testing stopped: *(.*)/;
		const O = 2e4;
		class ProveLines {
			spool;
			onOther;
			#e = [];
			#t = new Dependencies();
			#n = [];
			#r;
			#i = [];
			#a;
			#o;
			#s = false;
			constructor(e, t) {
				this.spool = e;
				this.onOther = t;
			}
			take(e) {
				if (this.#t.claims(e) || this.#a?.take(e)) return;
				if (this.#a?.totals) this.#m();
				const t = this.#r?.file;
				const n = t !== undefined && isAmidTap(t);
				const r = ue.exec(e)?.[1];
				if (r !== undefined) this.#c(r);
				else if (ProveSummary.startsAt(e) && !(n && this.#o === undefined)) this.#p(e);
				else if (!this.#l(e, n || t !== undefined && isOkTooEarly(t))) this.#u(e);
			}
			end() {
				this.#m();
				return this.#e;
			}
			#c(e) {
				if (this.#s && this.#r?.file.verdict) this.#m();
				this.#o ??= (0, c.Yo)(e);
				this.#s = this.#r !== undefined && !this.#r.file.verdict;
			}
			#l(e, t) {
				const [, n = "", r, i = ""] = e.includes(" ..") && se.exec(e.trimEnd()) || [];
				if (r === undefined || resultOf(r).type !== "unknown") return false;
				const a = i === "" || D.test(i) || verdictOf(i) !== undefined;
				if (!(a || looksLikeTest(r)) || t && n.length !== this.#r?.width) return false;
				if (r !== this.#r?.file.name || this.#r.file.verdict) {
					if (this.#s) this.#m();
					this.#s = this.#o !== undefined;
					const e = this.#d();
					const t = (0, l.So)(this.spool);
					const i = {
						name: (0, c.Yo)(r),
						body: t,
						planned: undefined,
						points: 0,
						failingNames: new Set(),
						before: e
					};
					this.#n.push(i);
					this.#r = {
						file: i,
						width: n.length
					};
				}
				if (i !== "") this.#u(i);
				if (this.#r?.file.verdict) this.#d();
				return true;
			}
			#u(e) {
				const t = this.#r?.file;
				if (D.test(e)) return;
				const n = t && verdictOf(e);
				const r = resultOf(e);
				const i = r.type === "test" || r.type === "plan";
				const a = n?.kind === "failed" && t?.verdict?.kind === "failed";
				if (!t || a || t.verdict && !n && !i) {
					if (this.#i.push(e) > 2 * O) this.#f(this.#i.splice(1, O));
					return;
				}
				for (const e of this.#i.splice(0)) addToBody(t, e, resultOf(e));
				t.verdict = n;
				if (n) this.#i.push(e);
				else addToBody(t, e, r);
			}
			#d() {
				const e = this.#i.splice(0).slice(this.#r?.file.verdict ? 1 : 0);
				this.#r?.file.body.flush();
				this.#r = undefined;
				this.#f(e);
				return e.filter((e) => !E.test(e) && !e.startsWith("	(")).map(c.Yo);
			}
			#f(e) {
				for (const t of e) this.onOther(t);
			}
			#p(e) {
				this.#d();
				this.#a = new ProveSummary();
				this.#a.take(e);
			}
			#m() {
				this.#d();
				const e = this.#a?.totals && this.#a;
				const t = this.#n.splice(Math.max(this.#n.length - (e?.totals?.files ?? 0), 0));
				const [n, r] = [this.#n.filter(isTest), this.#n.filter((e) => !isTest(e))];
				for (const e of r) this.#f([...(0, d.Dx)(e.body.replay()), ...isOkTooEarly(e) ? ["ok"] : []]);
				if (n.length > 0) this.#e.push({
					files: n,
					bailOut: e ? undefined : this.#o
				});
				if (e) this.#e.push({
					files: t,
					summary: e,
					bailOut: this.#o
				});
				[this.#n, this.#a, this.#o, this.#s] = [
					[],
					undefined,
					undefined,
					false
				];
			}
		}
		function resultOf(e) {
			const t = (0, c._j)(e);
			return (0, C.Xw)(e, e.slice(t), t, 13);
		}
		function addToBody(e, t, n) {
			e.body.add(t);
			if (n.type === "plan" && n.depth === 0) e.planned ??= n.testsPlanned;
			if (n.type !== "test") return;
			if (n.depth === 0) e.points++;
			if (!n.isOk) e.failingNames.add((0, c.Yo)(n.name));
		}
		function verdictOf(e) {
			const t = ce.exec(e);
			if (t) return {
				kind: "passed",
				durationMs: Number(t[1] ?? 0)
			};
			const n = le.exec(e)?.[1];
			if (n !== undefined) return {
				kind: "skipped",
				reason: (0, c.Yo)(n)
			};
			const r = E.exec(e);
			return r ? {
				kind: "failed",
				wait: Number(r[1] ?? 0)
			} : undefined;
		}
		function isAmidTap({ name: e, verdict: t, planned: n, points: r }) {
			return !t && (n !== undefined || r > 0) && (looksLikeTest(e) || n !== r);
		}
		function isOkTooEarly({ name: e, verdict: t, planned: n, points: r }) {
			return t?.kind === "passed" && n !== r && (n !== undefined || looksLikeTest(e));
		}
		function looksLikeTest(e) {
			return /^\S+\.t$/.test(e);
		}
		function isTest({ name: e, planned: t, points: n, verdict: r }) {
			return looksLikeTest(e) || r?.kind === "failed" || t === n && r !== undefined;
		}
		;
		//! src/execute/wrap/output/share-stderr.ts
		const k = /^\s*#\s+Failed test(?: '(.*)')?/;
		const A = /^# (?:Looks like your? |Tests were run but|No tests run|Did not follow plan)/;
		const de = /(?:\bat (\S+) line \d|(?:^|[\s(])([^\s:()]+):\d+[:)])/g;
		const et = /^\s*#|^\t| line \d+|^(?!\S*make\b).*:\d+[:)]|aborted due to/;
		const j = 5e4;
		function shareStderr(e, t) {
			const n = t.filter(({ hasFailed: e }) => e);
			const r = new Map(n.map((e) => [e, []]));
			if (n.length === 0) return r;
			const give = (e, { lines: t }) => {
				const n = e && r.get(e);
				for (const e of t) if (n && n.length < j) n.push((0, c.Yo)(e));
			};
			const i = ownerFinder(t);
			const a = [];
			for (const { lines: t, near: n } of e) {
				for (const e of passagesOf(t)) {
					for (const t of e) t.owner = i(t);
					const t = e.filter(({ owner: e }) => e?.hasFailed ?? true);
					t.length = t.findLastIndex((e) => e.lines.some((e) => et.test(e))) + 1;
					let r = t.findLast(({ owner: e }) => e)?.owner ?? n;
					if (!r && t.length > 0) a.push(t);
					for (const e of t.toReversed()) r = e.owner ??= r;
					for (const e of t) give(e.owner, e);
				}
			}
			const o = n.length === 1 ? a.map(() => n[0]) : n.filter((e) => !r.get(e)?.length);
			if (o.length === a.length) {
				for (const [e, t] of a.entries()) for (const n of t) give(o[e], n);
			}
			return r;
		}
		function* passagesOf(e) {
			let t = [];
			let n = "";
			for (const r of e) {
				if (r.trim() === "") continue;
				if (A.test(n) && !A.test(r)) yield t.splice(0);
				const e = isComment(r) && isComment(n) && !k.test(r);
				const i = e ? t.at(-1) : undefined;
				if (i) i.lines.push(r);
				else if (t.push({ lines: [r] }) > 2 * j) t = t.slice(j);
				n = r;
			}
			yield t;
		}
		function isComment(e) {
			return e.trimStart().startsWith("#");
		}
		function ownerFinder(e) {
			const t = new Map();
			for (const n of e) {
				const e = u.posix.normalize(n.name);
				if (!t.get(e)?.hasFailed) t.set(e, n);
			}
			const withEnding = (e) => t.get(e) ?? (e.includes("/") ? withEnding(e.slice(e.indexOf("/") + 1)) : undefined);
			return ({ lines: t }) => {
				for (const [, e, n = e ?? ""] of t.slice(0, 2).join("\n").slice(0, 4e3).matchAll(de)) {
					const e = withEnding(u.posix.normalize(n));
					if (e) return e;
				}
				const n = k.exec(t[0] ?? "")?.[1];
				const r = n === undefined ? [] : e.filter(({ failingNames: e }) => e.has(n));
				return r.length === 1 ? r[0] : undefined;
			};
		}
		;
		//! src/execute/wrap/output/prove-output.ts
		const tt = "FAILED--Further testing stopped";
		const nt = "The output of Test::Harness 2 cannot be read. Install Test::Harness 3.17 or later.";
		const rt = "Add -v to prove, or TEST_VERBOSE=1 to make test, to have every test by its name";
		function findProveCalls(e, t, n, r) {
			return [e.stdout, e.stderr].flatMap((i) => {
				const a = i === e.stdout || hasBareProve(plainLines(i));
				const o = a ? new ProveLines(t, i === e.stdout ? n : () => {}) : undefined;
				const s = prefixesOfProve(plainLines(i)).map((e) => ({
					prefix: e,
					reader: new ProveLines(t, () => {})
				}));
				for (const e of o || s.length > 0 ? plainLines(i) : []) {
					const { prefix: t = /^/, reader: n = o } = s.find(({ prefix: t }) => t.test(e)) ?? {};
					if (!r.has(e)) n?.take(e.replace(t, ""));
				}
				return [o, ...s.map(({ reader: e }) => e)].flatMap((e) => e?.end() ?? []);
			});
		}
		function pooled(e) {
			const t = e.findIndex(({ summary: e }) => !e);
			const n = e.findLastIndex(({ files: e, summary: t }) => e.length < (t?.totals?.files ?? 0)) + 1;
			const r = t < 0 ? [] : e.slice(t, n);
			const i = ProveSummary.sum(r.flatMap(({ summary: e }) => e ?? []));
			const a = r.flatMap(({ files: e }) => e);
			const o = a.length > 0 && a.length === i.totals?.files;
			if (!o || r.some(({ bailOut: e }) => e !== undefined)) return e;
			return e.toSpliced(t, r.length, {
				files: a,
				summary: i
			});
		}
		function filesOf({ files: e, summary: t, bailOut: n }) {
			const r = new Set(e.map(({ name: e }) => e));
			const i = [...t?.files.keys() ?? []].filter((e) => !r.has(e));
			const a = new Set(e.filter(({ verdict: e }) => e?.kind === "failed").map(({ name: e }) => e));
			const isNamesake = ({ name: e, printed: t }) => a.has(e) && t?.verdict?.kind !== "failed";
			return [...e.map((e) => ({
				name: e.name,
				printed: e
			})), ...i.map((e) => ({ name: e }))].map((e, r, i) => ({
				printed: undefined,
				...e,
				summed: isNamesake(e) ? undefined : t?.files.get(e.name),
				bailOut: r === i.length - 1 ? n : undefined
			}));
		}
		function readProveCalls(e, t, n) {
			const r = pooled(e);
			const i = r.flatMap(filesOf).map((e) => ({
				...e,
				...asClaimant(e)
			}));
			const a = i.flatMap((e) => [{
				lines: e.printed?.before ?? [],
				near: e
			}, {
				lines: stderrInBody(e),
				near: e
			}]);
			const o = shareStderr([...a, { lines: plainLines(t) }], i);
			const s = i.map((e) => {
				const t = o.get(e) ?? [];
				const r = (0, l.hY)(() => t);
				return {
					test: testFor(e.name, n),
					stdout: tapOf(e, t),
					stderr: r,
					ending: endingOf(e)
				};
			});
			const c = r.flatMap(crossCheck);
			const u = r.length > 0 && !i.some(({ hasFailed: e }) => e);
			for (const e of u ? plainLines(t) : []) if (e.startsWith(tt)) c.push(`prove says: ${e}`);
			return {
				tests: s,
				problems: c,
				notices: briefnessOf(r)
			};
		}
		function stderrInBody(e) {
			const t = (0, d.Dx)(e.printed?.body.replay() ?? []);
			return isVerbose(e) ? (0, y.I)(t, "stderr") : t;
		}
		function asClaimant(e) {
			const t = e.printed?.failingNames ?? new Set();
			return {
				name: e.name,
				hasFailed: failureOf(e) !== undefined,
				failingNames: t
			};
		}
		function testFor(e, t) {
			const { root: n, cwd: r, place: i } = t;
			const a = i(e);
			const o = e.replace(/^.* /, "");
			if (a === undefined && o !== e && i(o)) return testFor(o, t);
			if (a === undefined) return {
				name: e,
				description: e,
				folder: r
			};
			const s = (0, u.resolve)(n, a);
			const c = `/${e.replace(/^\.\//, "")}`;
			const l = `/${a}`.endsWith(c) ? s.slice(0, -c.length) : r;
			return {
				name: s,
				description: e,
				folder: l
			};
		}
		function crossCheck(e) {
			const t = filesOf(e);
			const { totals: n, result: r } = e.summary ?? {};
			const i = t.some(failureOf);
			if (n && isOfOldHarness(n.line)) return [nt];
			if (!n) return i ? [] : ["prove's output ends before its summary, so tests may be missing."];
			if (r === "FAIL" && !i) return ["prove's result is FAIL, but its output shows no file that failed."];
			if (e.files.length > 0 && t.length < n.files) {
				return [`prove ran ${(0, c.LS)(n.files, "file")}, but its output shows ${t.length}.`];
			}
			const a = t.reduce((e, { printed: t }) => e + (t?.points ?? 0), 0);
			const o = !i && e.files.length > 0 && !t.some(isBrief);
			return o && a !== n.tests ? [`prove counted ${(0, c.LS)(n.tests, "test")}, but its output shows ${a}.`] : [];
		}
		function isOfOldHarness(e) {
			return /wallclock secs \( *[\d.]+ cusr/.test(e);
		}
		function isBrief(e) {
			return !isVerbose(e) && e.printed?.verdict?.kind !== "skipped" && e.summed?.tests !== 0;
		}
		function briefnessOf(e) {
			const t = e.filter((e) => e.files.length === 0 || filesOf(e).some(isBrief));
			const n = t.reduce((e, { summary: t }) => e + (t?.totals?.tests ?? 0), 0);
			if (n === 0 || t.some(({ summary: e }) => isOfOldHarness(e?.totals?.line ?? ""))) return [];
			const r = t.some(({ files: e }) => e.length > 0) ? "counts as one test" : "is missing";
			return [`Perl's harness ran out of reach, and printed no TAP. It counted ${(0, c.LS)(n, "test")}; here, a file that passed ${r}. ${rt}.`];
		}
		function* plainLines(e) {
			for (const t of (0, d.Dx)(e())) yield (0, c.Zm)(t);
		}
		;
		//! src/execute/wrap/output/echoes.ts
		const M = / \.\.|\(Wstat: |Files=\d|Test Summary Report|All tests successful|Bailout called/;
		function findUnknownCalls(e, t, n) {
			const find = (r) => {
				const i = (0, l.So)(n);
				return {
					calls: withoutEchoes(findProveCalls(e, n, i.add, r), t),
					rest: i
				};
			};
			const r = find(new Set());
			const i = r.calls.length > 0 ? proveLinesOfTests(t) : undefined;
			return i?.size ? find(i) : r;
		}
		function outputsOf(e) {
			return e.flatMap(({ recordings: e }) => e.flatMap(({ stdout: e, stderr: t }) => [e, t]));
		}
		function printedOf(e, t) {
			const [n, r] = [new Set(t), new Set()];
			for (const t of n.size > 0 ? e : []) {
				for (const e of plainLines(t)) if (n.has(e)) r.add(e);
			}
			return r;
		}
		function withoutEchoes(e, t) {
			const n = new Map();
			for (const e of t) for (const t of e.names) n.set(t, [...n.get(t) ?? [], e]);
			const hear = (e) => {
				const t = n.has(e.name) ? e.name : e.name.replace(/^.* /, "");
				const r = n.get(t)?.findIndex((n) => !isSummedAsFailed(e) || (n.summary?.failed.includes(t) ?? true));
				return r !== undefined && r >= 0 && n.get(t)?.splice(r, 1) !== undefined;
			};
			return e.filter((e) => {
				if (!t.some((t) => mayHaveSummed(t, e))) return true;
				const n = filesOf(e);
				if (n.length === 0) return false;
				const r = n.filter((e) => !hear(e));
				return r.length * 2 >= n.length || r.some(isSummedAsFailed);
			});
		}
		function mayHaveSummed({ summary: e }, { summary: t, bailOut: n }) {
			if (!e || !t?.totals || n !== undefined) return true;
			return Number(e.files) === t.totals.files && Number(e.tests) === t.totals.tests;
		}
		function isSummedAsFailed({ printed: e, summed: t, bailOut: n }) {
			const r = e?.verdict?.kind !== "passed" && Boolean(t?.failures || t?.wait || t?.parseErrors[0]);
			return r || n !== undefined;
		}
		function proveLinesOfTests(e) {
			const t = new Set();
			for (const n of outputsOf(e)) {
				for (const e of plainLines(n)) if (M.test(e)) t.add(e);
			}
			return t;
		}
		var N = n(5835);
		;
		//! src/execute/wrap/output/plain-streams.ts
		const P = /^\s*# Subtest\b/;
		const F = /^(?:X?PASS|X?FAIL|SKIP): (\S+)$/;
		const I = /^\S*make(?:\[\d+\])?: /;
		const L = 1e3;
		function findStreams(e, t) {
			const n = [];
			const r = [];
			const i = [];
			const take = (e) => {
				let a = n.at(-1);
				const o = F.exec(e.raw)?.[1];
				if (o || I.test(e.raw)) {
					for (const e of i.splice(0)) if (o) e.program = (0, c.Yo)(o);
				}
				if (a?.isNumbered && a.points < (a.planned ?? 0) && isBareOk(e)) return;
				if (!isTap(e)) {
					const t = e.type === "comment" && (!a || P.test(e.raw));
					if (r.length === 0 && !t) a?.lines.add(e.raw);
					else if (r.push(e.raw) > L) r.shift();
					return;
				}
				if (!a || startsAnother(e, a)) {
					a?.lines.flush();
					a = newStream(t);
					n.push(a);
					i.push(a);
				}
				for (const t of [...r.splice(0), e.raw]) a.lines.add(t);
				note(e, a);
			};
			const a = new N.L({ onResult: take }, 13);
			for (const t of e()) a.write(t);
			a.end();
			for (const e of r) n.at(-1)?.lines.add(e);
			return n.filter(({ mayBeChatter: e }) => !e);
		}
		function isTap({ type: e }) {
			return e === "test" || e === "plan" || e === "version" || e === "bailout";
		}
		function isBareOk(e) {
			return e.type === "test" && e.depth === 0 && /^ok(?:\s*$|\s+[^\d\s#-])/.test(e.raw);
		}
		function newStream(e) {
			const t = {
				lines: (0, l.So)(e),
				planned: undefined,
				points: 0,
				failingNames: new Set()
			};
			return {
				...t,
				isPlanLast: false,
				isNumbered: false,
				mayBeChatter: true
			};
		}
		function startsAnother(e, t) {
			const { planned: n, points: r, isPlanLast: i, isNumbered: a, mayBeChatter: o, lastPoint: s } = t;
			const c = n !== undefined && (i || r >= n);
			if (t.program !== undefined) return true;
			if (e.type === "bailout") return false;
			if (e.depth > 0) return c && !/\{\s*$/.test(s?.raw ?? "");
			if (e.type === "version") return true;
			if (e.type === "plan") return n !== undefined || o && e.testsPlanned !== r;
			const l = e.type === "test" ? printedNumberOf(e) : undefined;
			if (l !== undefined) return i || l === 1 && (r > 0 || n === 0) || o;
			return i || c && (a || n === 0);
		}
		function note(e, t) {
			const n = e.type === "test" && printedNumberOf(e) !== undefined;
			if (e.type !== "test" || n || !e.ok || /^\s*ok - /.test(e.raw)) t.mayBeChatter = false;
			const r = e.type === "test" && !e.ok && !e.hasDirective;
			if (r) t.failingNames.add((0, c.Yo)(e.name));
			if (e.type === "bailout" || r && e.depth === 0) t.firstFailure ??= (0, c.Yo)(e.raw);
			if (e.depth > 0) return;
			if (e.type === "plan") [t.planned, t.isPlanLast] = [e.testsPlanned, t.points > 0];
			if (e.type !== "test") return;
			t.points++;
			t.isNumbered ||= n;
			t.lastPoint = e;
		}
		function printedNumberOf({ raw: e }) {
			const t = /^\s*(?:not )?ok\s+(\d+)/.exec((0, c.Zm)(e))?.[1];
			return t === undefined ? undefined : Number(t);
		}
		var R = n(2349);
		;
		//! src/execute/wrap/after-script.ts
		function readAfterScript(e, t, n, r) {
			const i = r.suite.recordTo;
			const { calls: a, rest: o } = findUnknownCalls(e, t, i);
			const s = t.filter(({ isForeign: e }) => !e);
			const c = findStreams(o.replay, i);
			const l = n.read(c.some(({ program: e, firstFailure: t }) => e && t));
			const u = printedOf(n.outputs, a.flatMap(({ summary: e }) => e?.totals?.line ?? []));
			const d = a.filter(({ summary: e }) => !(e?.totals && u.has(e.totals.line)));
			const f = readProveCalls(d, e.stderr, r);
			const p = [...f.tests, ...l.tests];
			const m = s.length + a.length + p.length === 0;
			const h = m ? undefined : besideHarness(c, [...outputsOf(t), ...n.outputs]);
			const g = [...p, ...asTests(h?.failing ?? c, e, r, m)];
			return {
				tests: g,
				problems: [...f.problems, ...l.problems],
				notices: [
					...f.notices,
					...s.length + g.length > 0 ? l.notices : [],
					...h?.notices ?? []
				]
			};
		}
		function besideHarness(e, t) {
			const markOf = ({ firstFailure: e, lastPoint: t }) => e ?? t?.raw ?? "";
			const n = e.filter((e) => markOf(e) && (e.planned !== undefined || e.isNumbered));
			const r = printedOf(t, n.map(markOf));
			const i = n.filter((e) => !r.has(markOf(e)));
			const a = i.filter(({ firstFailure: e, points: t, planned: n = 0, isPlanLast: r }) => e || !r && t < n);
			const o = i.filter((e) => e.points === e.planned && !a.includes(e));
			const s = o.reduce((e, { points: t }) => e + t, 0);
			const l = `Beside its harness, the wrapped command printed TAP with ${(0, c.LS)(s, "passing test")}, which the totals leave out. To count such TAP, give its command to the input run.`;
			return {
				failing: a,
				notices: s > 0 ? [l] : []
			};
		}
		function scriptAsTest(e, t = "") {
			const { script: n, cwd: r } = e;
			const [i = "", ...a] = n.split("\n").filter((e) => !/^\s*(?:#|$)/.test(e));
			const o = `${i.trim()}${a.length > 0 ? " \u2026" : ""}${t}`;
			return {
				name: n,
				description: o,
				label: o,
				isCommand: true,
				rerun: () => (0, R.M)(e, r) + n
			};
		}
		function asTests(e, t, n, r) {
			const i = e.map((e) => {
				return {
					...e,
					name: "",
					hasFailed: e.firstFailure !== undefined || e.points !== e.planned
				};
			});
			const a = r && e.length === 1;
			const o = shareStderr(a ? [] : [{ lines: plainLines(t.stderr) }], i);
			return i.map((r, i) => ({
				test: {
					...scriptAsTest(n, e.length === 1 ? "" : ` (${i + 1} of ${e.length})`),
					...r.program && {
						description: r.program,
						label: r.program
					}
				},
				stdout: r.lines.replay,
				stderr: a ? t.stderr : (0, l.hY)(() => o.get(r) ?? []),
				ending: {
					exitCode: 0,
					signal: null,
					durationMs: 0
				}
			}));
		}
		var z = n(3024);
		var B = n(5145);
		var V = n(2100);
		var H = n(2712);
		;
		//! src/execute/wrap/logs/claims.ts
		const U = "Testsuite summary for ";
		const it = /^# (TOTAL|FAIL|XPASS|ERROR): +(\d+)$/;
		const at = /^[1-9]\d* of \d+ tests? (?:failed|did not behave as expected)\b/;
		const ot = /^(?:Fail|Unexpected Pass|Timeout): +[1-9]\d* *$/;
		const W = "Logs must be on this machine, and be neither removed nor overwritten right after the tests.";
		class Claims {
			#e;
			#t = false;
			#n = 0;
			#r = false;
			#i = false;
			take(e) {
				if (e.startsWith(U)) this.#e = "automake";
				else if (/^Ok: +\d+ *$/.test(e)) this.#e = "meson";
				const [, t, n] = this.#e === "automake" && it.exec(e) || [];
				if (t === "TOTAL") this.#n += Number(n);
				else if (Number(n) > 0 || this.#i && at.test(e)) this.#r = true;
				else if (this.#e === "meson" && ot.test(e)) this.#r = true;
				const r = this.#e === "meson" && e.startsWith("Full log written to ");
				this.#t ||= r;
				if (r || t === "ERROR") this.#e = undefined;
				this.#i = e.startsWith("=====");
			}
			against({ hasFailures: e, hasMeson: t, automakeResults: n }) {
				const r = "The command's own summary counts failures, but the logs that it has left show none.";
				const i = [];
				if (this.#t && !t) i.push(`meson's tests are missing, as its log was not found. ${W}`);
				if (n < this.#n) {
					const e = (0, c.LS)(this.#n, "result");
					i.push(`automake counted ${e}, but the logs that were found hold ${n}. ${W}`);
				}
				return {
					problems: this.#r && !e ? [r] : [],
					notices: i
				};
			}
		}
		var G = n(9399);
		;
		//! src/execute/wrap/logs/fresh-logs.ts
		const st = /^\S*make(?:\[\d+\])?: Entering directory [`'\u2018](.+)['\u2019]$/;
		const ct = /^Full log written to (.+)\.txt$/;
		const lt = new Set([".git", "node_modules"]);
		const ut = 16;
		const dt = 5e3;
		class FreshLogs {
			placing;
			#e = new Map();
			#t = new Map();
			#n = new Set();
			#r = new Map();
			#i = new Claims();
			#a = Date.now() - ut;
			#o;
			constructor(e) {
				this.placing = e;
			}
			get outputs() {
				const e = [...this.#e.values()].flatMap(({ stdout: e, stderr: t }) => [(0, l.Ap)(e), (0, l.Ap)(t)]);
				return [...e, ...Array.from(this.#t.values(), ({ log: e }) => e)];
			}
			watch(e) {
				this.#i.take(e);
				this.#o = st.exec(e)?.[1] ?? this.#o;
				const t = ct.exec(e)?.[1];
				if (t) this.#c((0, u.resolve)(this.placing.cwd, `${t}.json`));
				if (!e.startsWith(U) || !this.#o) return;
				this.#n.add(this.#o);
				for (const e of logsUnder(this.#o)) if (e.endsWith(".trs")) this.#s(e, false);
			}
			read(e) {
				for (const e of new Set([this.placing.root, ...this.#n].flatMap((e) => [...logsUnder(e)]))) {
					if (e.endsWith(".json")) this.#c(e);
					else this.#s(e);
				}
				const t = [...this.#t].sort(([e], [t]) => e < t ? -1 : 1).map(([, e]) => e);
				const n = [...Array.from(this.#e.values(), (e) => (0, G.d)(e, this.placing)), ...t.map(({ test: e }) => e)];
				const { problems: r, notices: i } = this.#i.against({
					hasFailures: e || n.some(({ ending: e }) => e.verdict),
					hasMeson: this.#e.size > 0,
					automakeResults: t.reduce((e, { results: t }) => e + t, 0)
				});
				return {
					tests: n,
					problems: [...this.#r.values(), ...r],
					notices: i
				};
			}
			#s(e, t = true) {
				if (!this.#u(e)) return;
				const n = `${e}\0${(0, V.LZ)(e)?.mtimeMs}`;
				const r = (0, V.LZ)(e.replace(/trs$/, "log"))?.size;
				if (this.#t.has(n) && this.#t.get(n)?.logSize === r) return;
				for (const i of this.#l(e, () => [(0, H.vQ)(e)])) {
					if ((0, H.sN)(i) || !(t || i.isWhole)) continue;
					const e = (0, H.CQ)(i, this.placing);
					this.#t.set(n, {
						logSize: r,
						test: e,
						results: i.results.length,
						log: (0, l.Ap)(i.log)
					});
				}
				if (!t) this.#r.delete(e);
			}
			#c(e) {
				if (!this.#u(e)) return;
				for (const t of this.#l(e, () => (0, G.H)(e))) {
					const e = t.startTime > 0 && t.startTime * 1e3 < this.#a;
					if (!e) this.#e.set(`${t.name}\0${t.startTime}`, t);
				}
			}
			#l(e, t) {
				this.#r.delete(e);
				try {
					return t();
				} catch (t) {
					this.#r.set(e, `Cannot read ${e}: ${(0, B.bD)(t)}.`);
					return [];
				}
			}
			#u(e) {
				const { mtimeMs: t = 0, ctimeMs: n = 0 } = (0, V.LZ)(e) ?? {};
				return Math.min(t, n) >= this.#a && t <= Date.now() + dt;
			}
		}
		function* logsUnder(e) {
			for (const t of entriesOf(e)) {
				if (t.isDirectory() && !lt.has(t.name)) yield* logsUnder((0, u.join)(e, t.name));
				else if (isLog(e, t.name)) yield (0, u.join)(e, t.name);
			}
		}
		function isLog(e, t) {
			const hasTwin = (n) => (0, V.fo)((0, u.join)(e, t.replace(/\.\w+$/, n)));
			if (t.endsWith(".trs")) return hasTwin(".log");
			const n = t.endsWith(".json") && (0, u.basename)(e) === "meson-logs";
			return n && (t.startsWith("testlog") || hasTwin(".junit.xml"));
		}
		function entriesOf(e) {
			try {
				return (0, z.readdirSync)(e, { withFileTypes: true });
			} catch {
				return [];
			}
		}
		;
		//! src/execute/wrap/own-failure.ts
		const en = /^\S+:\d+:\d+: (?:fatal )?error: /;
		const tn = /^[^#\s].* at \S+ line \d+[.,]/;
		const K = /^(?:\s*$|\S*make(?:\[\d+\])?: |Failed \d+\/\d+ test programs|Errors in testing|FAILED--Further)/;
		const nn = 50;
		function ownFailureOf(e, { failedIn: t, printedOf: n }) {
			if (!t) return e.latest.both;
			const own = (e) => {
				const t = n(e);
				return e.filter((e) => !t.has(e));
			};
			for (const t of [e.output.stderr, e.output.stdout]) {
				const [e] = own(someOf(t, (e) => en.test(e)));
				if (e !== undefined) return (0, l.hY)(() => passageAt(e, t));
			}
			if (t === "recording") return undefined;
			const r = own(someOf(e.latest.stderr, (e) => !K.test(e)));
			const i = t === "last call" ? r.some((e) => tn.test(e)) : r.length > 0;
			return i ? (0, l.hY)(() => r) : undefined;
		}
		function someOf(e, t) {
			const n = [];
			for (const r of plainLines(e)) if (r.length < 4e3 && t(r) && n.push(r) > 1e3) n.shift();
			return n;
		}
		function* passageAt(e, t) {
			let n = 0;
			for (const r of plainLines(t)) {
				if (n === 0 && r !== e) continue;
				yield r;
				if (++n === nn || K.test(r)) return;
			}
		}
		var rn = n(8500);
		var an = n(3177);
		var q = n(2447);
		;
		//! src/execute/wrap/perl/caller.ts
		const on = [
			"BATS_TEST_FILENAME",
			"SHARNESS_TEST_FILE",
			"NODE_TEST_CONTEXT",
			"MESON_TEST_ITERATION"
		];
		const J = /[\\/]\.build[\\/][^\\/]+/;
		const sn = /-v?\d[\d._]*(?:-TRIAL)?$/;
		const cn = /[\\/](?:work[\\/]\d+\.\d+|\.cpan(?:plus)?[\\/].*build)[\\/]/;
		function isForeign(e, t, n) {
			const { cwd: r, env: i } = e;
			const isNew = (e) => i[e] !== undefined && i[e] !== t[e];
			const a = isNew("srcdir") && /\bTEST_LOGS=/.test(i.MAKEFLAGS ?? "");
			const o = isNew("MALLOC_PERTURB_") && (0, V.fo)((0, u.resolve)(r, "meson-info/intro-tests.json"));
			const s = isNew("TEST2_ACTIVE") && !e.hasTest2 && !J.test(r);
			const c = s || e.program.endsWith(".t");
			if (on.some(isNew) || c || a || o) return true;
			const l = isNew("NONINTERACTIVE_TESTING") && !(0, V.UO)(n.root, r);
			const d = l || cn.test(`/${(0, u.relative)(n.root, r)}`);
			return d && !isCopyOf(n.cwd, e) && !isCopyOf(n.root, e);
		}
		function homeOf(e, { root: t, cwd: n }) {
			const r = e.cwd.replace(J, "");
			if ((0, V.UO)(t, r) && J.test(`/${(0, u.relative)(t, e.cwd)}`)) return r;
			const i = !(0, V.UO)(t, e.cwd) || sn.test((0, u.relative)(t, e.cwd));
			return i && [n, t].find((t) => isCopyOf(t, e)) || e.cwd;
		}
		function whyOutOfReach({ surroundings: { system: e, user: t, umask: n, limits: r, mounts: i } }) {
			if (process.platform === "win32") return e === "MSWin32" ? undefined : `in a Perl for ${e}`;
			if (Number(t) !== process.geteuid?.()) return "as another user";
			if (process.platform !== "linux") return undefined;
			try {
				const e = /^Umask:\s*(\d+)/m.exec((0, z.readFileSync)("/proc/self/status", "utf8"))?.[1];
				if (e && Number(n) !== Number.parseInt(e, 8)) return "under a umask of its own";
				if (i !== (0, z.readlinkSync)("/proc/self/ns/mnt")) return "in a container of its own";
				return r === (0, z.readFileSync)("/proc/self/limits", "utf8") ? undefined : "under limits of its own (ulimit)";
			} catch {
				return undefined;
			}
		}
		function isCopyOf(e, { cwd: t, names: n }) {
			const r = n.filter((n) => haveSameText((0, u.resolve)(t, n), (0, u.resolve)(e, n)));
			return r.length * 2 >= n.length && r.length > 0;
		}
		function haveSameText(e, t) {
			try {
				return e !== t && (0, z.readFileSync)(e).equals((0, z.readFileSync)(t));
			} catch {
				return false;
			}
		}
		var ln = n(4573);
		var un = n(7598);
		var Y = n(8474);
		var dn = n(7030);
		var er = n(481);
		;
		//! src/execute/wrap/perl/channel.ts
		class Connection {
			gone;
			#e;
			#t;
			#n = Promise.resolve();
			constructor(e) {
				const t = new AbortController();
				const n = (0, er.createInterface)({ input: e.setEncoding("latin1").setNoDelay() }).on("error", () => {});
				e.on("error", () => {});
				e.on("close", () => {
					n.close();
					t.abort();
				});
				this.gone = t.signal;
				this.#e = e;
				this.#t = n[Symbol.asyncIterator]();
			}
			async receive() {
				try {
					return JSON.parse((await this.#t.next()).value, (e, t) => fromBytes(t)) ?? undefined;
				} catch {
					return undefined;
				}
			}
			send(e, t = "") {
				this.sendEach(e, [Buffer.from(t)]);
			}
			sendEach(e, t) {
				this.#n = this.#n.then(async () => {
					for (const n of t) {
						if (this.gone.aborted) return;
						const t = this.#e.write(Buffer.concat([Buffer.from(`${e} ${n.length}\n`), n]));
						if (!t) await (0, Y.once)(this.#e, "drain", { signal: this.gone });
					}
				}).catch(() => this.close());
			}
			close() {
				this.#e.destroy();
			}
		}
		class Channel {
			token = (0, un.randomBytes)(16).toString("hex");
			#e;
			#t = new Set();
			constructor(e) {
				this.#e = (0, dn.createServer)((t) => {
					this.#t.add(t.on("close", () => this.#t.delete(t)));
					e(new Connection(t));
				});
			}
			async open() {
				await (0, Y.once)(this.#e.listen(0, "127.0.0.1"), "listening");
				return `${this.#e.address().port}:${this.token}`;
			}
			close() {
				this.#e.close();
				for (const e of this.#t) e.destroy();
			}
		}
		function fromBytes(e) {
			if (typeof e !== "string" || !/[\x80-\xff]/.test(e)) return e;
			const t = Buffer.from(e, "latin1");
			return (0, ln.isUtf8)(t) ? t.toString() : e;
		}
		var tr = n(7975);
		var nr = n(8161);
		;
		//! src/execute/wrap/perl/shim.ts
		const X = "tap-harness-wrap-";
		const rr = new RegExp(`${X}\\w{6}$`);
		class Shim {
			#e = (0, z.mkdtempSync)((0, u.join)((0, nr.tmpdir)(), X)).replaceAll(u.sep, "/");
			constructor() {
				const e = (0, u.join)(this.#e, "TAP/Harness.pm");
				(0, z.mkdirSync)((0, u.join)(this.#e, "TAP"));
				(0, z.writeFileSync)(e, (0, z.readFileSync)(n.ab + "hand-over.pl"));
				for (const t of [
					this.#e,
					(0, u.join)(this.#e, "TAP"),
					e
				]) (0, z.chmodSync)(t, 493);
				process.on("exit", this.remove);
			}
			addTo(e, t) {
				const n = withoutShim(e);
				const r = [this.#e, n.PERL5LIB].filter(Boolean).join(u.delimiter);
				const i = [n.PERL5OPT, !/\s/.test(this.#e) && `-I${this.#e}`].filter(Boolean).join(" ");
				return {
					...n,
					PERL5LIB: r,
					...i && { PERL5OPT: i },
					TAP_HARNESS_WRAP: t
				};
			}
			remove = () => {
				process.off("exit", this.remove);
				(0, z.rmSync)(this.#e, {
					recursive: true,
					force: true
				});
			};
		}
		function isShim(e) {
			return rr.test(e);
		}
		function withoutShim({ TAP_HARNESS_WRAP: e, ...t }) {
			for (const [e, n] of Object.entries({
				PERL5LIB: u.delimiter,
				PERL5OPT: " "
			})) {
				const r = t[e]?.split(n) ?? [];
				if (!r.some(isShim)) continue;
				t[e] = r.filter((e) => !isShim(e)).join(n);
				if (t[e] === "") delete t[e];
			}
			return t;
		}
		;
		//! src/execute/wrap/perl/handed-tests.ts
		function startOf(e, t) {
			if (!e.command) return undefined;
			const n = Object.entries({
				...t.env,
				...e.env
			}).filter(([, e]) => e !== null);
			const r = withoutShim(Object.fromEntries(n));
			const [i = "", ...a] = e.command.filter((e) => !isShim(e));
			const o = i.replace(/^"(.*)"$/, "$1");
			const s = a.indexOf(e.name);
			const c = o === t.perl && s >= 0 && a.slice(0, s).every((e) => e.startsWith("-"));
			const l = {
				program: o,
				switches: a.slice(0, s),
				args: a.slice(s + 1)
			};
			return {
				command: [o, ...a],
				env: r,
				...c && { perl: l }
			};
		}
		function startingOptions(e, t, n) {
			const r = n?.length ? t.tests.map((e) => startOf(e, t)).find(isForkable) : undefined;
			const inputOf = (n) => {
				const i = e.get(n);
				const a = {
					ignoreExit: Boolean(i.ignoreExit),
					version: Number(i.version)
				};
				const o = startOf(i, t);
				if (!o) {
					const e = {
						test: n,
						stdout: (0, l.Ap)(i.tap ?? ""),
						ending: (0, v.E)(Number(i.wait))
					};
					return {
						...(0, l.nk)(e),
						...a
					};
				}
				const s = Boolean(i.merge);
				const c = r && (0, tr.isDeepStrictEqual)([o.env, o.perl?.switches], [r.env, r.perl?.switches]);
				if (c) return {
					source: n.name,
					testArgs: o.perl?.args,
					merge: s,
					...a
				};
				return {
					exec: o.command,
					testArgs: [],
					env: o.env,
					merge: s,
					...a
				};
			};
			if (!r) return {
				env: withoutShim(t.env),
				inputOf,
				preload: []
			};
			return {
				env: {
					...r.env,
					HARNESS_PERL: r.perl?.program
				},
				switches: r.perl?.switches,
				inputOf,
				preload: n
			};
		}
		function sharesStdin({ stdin: e }) {
			try {
				const { dev: t, ino: n } = (0, z.fstatSync)(0, { bigint: true });
				return e === `${t}:${n}`;
			} catch {
				return false;
			}
		}
		function isForkable(e) {
			return e?.perl?.switches.every((e) => e !== "-T" && e !== "-t") ?? false;
		}
		var Z = n(5637);
		;
		//! src/execute/wrap/perl/rerun.ts
		const Q = /^-(?:[wWtT]$|I|MDevel::Cover\b)/;
		const $ = ["blib/lib", "blib/arch"];
		function rerunOf(e, t, n) {
			const { cwd: r, home: i, script: a } = n;
			const o = r !== i;
			if (o && !(0, V.fo)((0, u.join)(i, "dist.ini"))) return undefined;
			const s = Object.entries(t.env).filter(([e, t]) => /^\w+$/.test(e) && isAssigned(a, e, t ?? "")).map(([e, t = ""]) => `${e}=${(0, Z.hD)(t)} `);
			const c = t.perl?.switches.every((e) => Q.test(e));
			const l = c ? proveFor(e, t, n) : t.command;
			const d = o || !librariesOf(t, n).includes("blib/lib") ? "" : buildIn(r);
			const f = (0, Z.fj)(o ? [
				"dzil",
				"run",
				(0, Z.fj)(l)
			] : l);
			return (0, R.M)(n.folders, i) + d + s.join("") + f;
		}
		function isAssigned(e, t, n) {
			return [
				"",
				"\"",
				"'"
			].some((r) => n !== "" && e.includes(`${t}=${r}${n}${r}`));
		}
		function proveFor(e, t, n) {
			const { switches: r = [], args: i = [] } = t.perl ?? {};
			const a = librariesOf(t, n);
			const o = $.every((e) => a.includes(e));
			return [
				"prove",
				...(0, V.fo)((0, u.join)(n.cwd, ".proverc")) ? [] : ["-v"],
				...o ? ["-b"] : [],
				...a.filter((e) => !(o && $.includes(e))).map((e) => `-I${e}`),
				...r.filter((e) => /^-[wW]$/.test(e)).slice(-1),
				(0, V.qx)(e),
				...i.length > 0 ? ["::", ...i] : []
			];
		}
		function librariesOf({ env: e, perl: t }, { cwd: n, folders: r }) {
			const i = t?.switches.filter((e) => e.startsWith("-I")).map((e) => e.slice(2)) ?? [];
			const a = [
				...i,
				...e.PERL5LIB?.split(u.delimiter) ?? [],
				e.PERL_USE_UNSAFE_INC ? "." : ""
			];
			const o = a.filter(Boolean).map((e) => (0, u.resolve)(n, e));
			return [...new Set(o.filter((e) => (0, V.UO)(r.root, e)).map((e) => (0, R.I)(n, e)))];
		}
		function buildIn(e) {
			if ((0, V.fo)((0, u.join)(e, "Build"))) return "./Build && ";
			return (0, V.fo)((0, u.join)(e, "Makefile")) ? "make && " : "";
		}
		;
		//! src/execute/wrap/perl/harness-calls.ts
		const ir = 2e3;
		const ar = "Nothing is preloaded, as the harness starts its tests with --exec or with taint checks.";
		class HarnessCalls {
			options;
			listen;
			onEnd;
			known = [];
			problems = [];
			warnings = new Set();
			halt;
			#e = new Channel((e) => void this.#a(e));
			#t = new Set();
			#n = [];
			#r;
			#i = false;
			constructor(e, t, n) {
				this.options = e;
				this.listen = t;
				this.onEnd = n;
			}
			async open() {
				try {
					this.#r = new Shim();
					return this.#r.addTo(this.options.env, await this.#e.open());
				} catch (e) {
					this.warnings.add(`Perl's harness cannot hand its tests over: ${(0, B.bD)(e)}.`);
					return this.options.env;
				}
			}
			async close() {
				this.#i = true;
				await Promise.all(this.#t);
				const e = new AbortController();
				await Promise.race([Promise.all(this.#n), (0, rn.setTimeout)(ir, undefined, e)]);
				e.abort();
				this.#e.close();
				this.#r?.remove();
			}
			async #a(e) {
				const t = await e.receive();
				if (t?.token !== this.#e.token || this.#i) return e.close();
				const n = {
					...t,
					cwd: asWeNameIt(t.cwd, this.options.root)
				};
				const r = isForeign(n, this.options.env, this.options);
				const i = {
					names: new Set(n.names),
					isForeign: r,
					hasFailed: false,
					recordings: []
				};
				const a = r ? undefined : whyOutOfReach(n);
				if (a) this.warnings.add(`Perl's harness ran ${a}, so only its output was read.`);
				if (r) this.#o(i, e);
				if (r || a) return e.send("leave");
				const { jobs: o, exclusive: s = [] } = this.options.suite;
				const c = o !== undefined || s.length > 0 ? [...this.#t] : [];
				const l = Promise.all(c).then(() => this.#s(e, n, i));
				this.#t.add(l);
				await l;
				this.#t.delete(l);
			}
			#o(e, t) {
				this.known.push(e);
				this.#n.push(t.receive().then((t) => void Object.assign(e, { summary: t })));
			}
			async #s(e, t, n) {
				const { signal: r } = this.options.suite;
				const hangUp = () => e.close();
				if (r?.aborted) hangUp();
				r?.addEventListener("abort", hangUp);
				try {
					e.send("take");
					const r = await e.receive();
					if (!r) throw new Error("the harness ended before it had handed them over");
					const i = await this.#c(e, t, r, (e) => {
						n.hasFailed ||= e.standing.hasFailed;
						n.recordings.push(...e.attempts.map(q.LZ));
					});
					if (r.trouble && !i) {
						n.hasFailed = true;
						const e = t.names[r.tests.length];
						this.problems.push(`The harness could not start ${e}: ${r.trouble.split("\n")[0]}`);
					}
					e.send("done", i && i.kind !== "bail-out" ? `Stopped early: ${i.kind}.` : "");
				} catch (t) {
					n.hasFailed = true;
					if (!r?.aborted) this.problems.push(`Tests could not be run: ${(0, B.bD)(t)}`);
					e.send("done", (0, B.bD)(t));
				}
				this.#o(n, e);
				this.onEnd();
				r?.removeEventListener("abort", hangUp);
			}
			async #c(e, t, n, r) {
				const { suite: a, choose: o, orderFor: s } = this.options;
				const c = this.#l(t, n);
				const l = a.rules ?? (n.rules ? (0, an.MM)("The harness's option rules", n.rules) : undefined);
				const u = a.jobs ?? Math.max(Math.trunc(Number(n.jobs)) || 1, 1);
				const d = {
					...a,
					...await s(u),
					...startingOptions(c, n, a.preload),
					...!sharesStdin(n) && { stdin: "ignore" },
					cwd: t.cwd,
					jobs: u,
					rules: l,
					exclusive: withinFolder(a.exclusive ?? [], (0, R.I)(this.options.cwd, homeOf(t, this.options))),
					stderr: (t) => e.send("stderr", t),
					signal: e.gone
				};
				const f = a.preload?.some((e) => e !== "auto");
				if (f && c.size > 0 && d.preload?.length === 0) this.warnings.add(ar);
				const p = new Map(Array.from(c.keys(), (e, t) => [e, t]));
				const listen = (t) => {
					this.listen(t);
					if (t.type !== "file-ended") return;
					r(t.file);
					sendResult(e, p.get(t.file.test) ?? 0, t.file);
				};
				const m = await (0, i.Q)(o([...c.keys()], l), d, listen, { halt: this.halt });
				if (m?.kind === "fail-fast") this.halt = m;
				return m;
			}
			#l(e, t) {
				const { script: n, cwd: r } = this.options;
				const i = homeOf(e, this.options);
				const a = {
					folders: this.options,
					script: n,
					cwd: e.cwd,
					home: i
				};
				return new Map(t.tests.map((o) => {
					const { name: s, description: c } = o;
					const rerun = () => {
						const e = startOf(o, t);
						return (e && rerunOf(s, e, a)) ?? (0, R.M)(this.options, r) + n;
					};
					const l = {
						folder: i,
						...i !== e.cwd && { copy: e.cwd }
					};
					return [{
						name: s,
						description: c,
						...l,
						rerun,
						isWrapped: true,
						isRecorded: !o.command
					}, o];
				}));
			}
		}
		function withinFolder(e, t) {
			return e.flatMap((e) => e.startsWith(`${t}/`) ? [e, e.slice(t.length + 1)] : e);
		}
		function sendResult(e, t, { standing: n }) {
			const { wait: r } = (0, q.CB)(n.ending);
			const i = n.hasFailed ? n.problems[0]?.message ?? "it has failing tests" : "";
			e.sendEach("tap", (0, q.LZ)(n).stdout());
			e.send(`end ${t} ${r} ${((0, q.aw)(n) / 1e3).toFixed(3)}`, i);
		}
		function asWeNameIt(e, t) {
			const n = z.realpathSync.native(t);
			return (0, V.UO)(n, e) ? (0, u.join)(t, (0, u.relative)(n, e)) : (0, u.resolve)(e);
		}
		var or = n(3377);
		var sr = n(4966);
		;
		//! src/execute/wrap/script-run.ts
		class ScriptRun {
			options;
			listen;
			onLine;
			output;
			#e;
			#t;
			constructor(e, t, n) {
				this.options = e;
				this.listen = t;
				this.onLine = n;
				this.#e = {
					stdout: this.#n("stdout"),
					stderr: this.#n("stderr")
				};
				this.output = {
					stdout: this.#e.stdout.replay,
					stderr: this.#e.stderr.replay
				};
				this.forget();
			}
			get latest() {
				return {
					both: this.#t.both.replay,
					stderr: this.#t.stderr.replay
				};
			}
			forget() {
				const { recordTo: e } = this.options.suite;
				this.#t = {
					both: (0, l.So)(e),
					stderr: (0, l.So)(e)
				};
			}
			async run(e) {
				const { script: t, shell: n, cwd: r, suite: i } = this.options;
				const { stdout: a, stderr: o } = this.#e;
				const s = {
					cwd: r,
					env: e,
					stdin: i.stdin ?? "inherit",
					merge: false,
					onStderr: o.write
				};
				const c = (0, sr.k)((0, or.q)(t, "script", n, {
					cwd: r,
					env: e
				}), s);
				const stop = () => c.stop?.();
				if (i.signal?.aborted) stop();
				i.signal?.addEventListener("abort", stop);
				try {
					for await (const e of c.output) a.write(Buffer.from(e));
					return await c.ended ?? {
						exitCode: 0,
						signal: null
					};
				} catch (e) {
					stop();
					throw e;
				} finally {
					i.signal?.removeEventListener("abort", stop);
					a.end();
					o.end();
				}
			}
			#n(e) {
				const t = this.options.suite.recordTo.newTrack();
				const n = new d.h_((t) => {
					this.#t.both.add(t);
					if (e === "stderr") this.#t.stderr.add(t);
					this.onLine((0, c.Zm)(t));
				});
				const write = (r) => {
					t.write(r);
					n.write(r);
					this.listen({
						type: "output",
						stream: e,
						chunk: r
					});
				};
				return {
					write,
					end: () => n.end(),
					replay: t.replay
				};
			}
		}
		;
		//! src/execute/wrap/wrap.ts
		async function executeWrapped(e, t) {
			const { signal: n } = e.suite;
			const i = new FreshLogs(e);
			const a = new ScriptRun(e, t, (e) => i.watch(e));
			const o = new HarnessCalls(e, t, () => a.forget());
			const s = (0, r.rj)();
			const c = await o.open().then((e) => a.run(e)).finally(() => o.close());
			const { tests: u, problems: d, notices: f } = readAfterScript(a.output, o.known, i, e);
			const p = o.known.filter(({ isForeign: e }) => !e);
			const m = await feed(u, e, t);
			const h = c.exitCode !== 0 && !n?.aborted;
			const g = [...outputsOf(o.known), ...i.outputs];
			const _ = m > 0 ? "recording" : callThatFailed(p, o.halt);
			const v = h && ownFailureOf(a, {
				failedIn: _,
				printedOf: (e) => printedOf(g, e)
			});
			if (v) {
				const n = scriptAsTest(e, u.length + p.length > 0 ? " (the command itself)" : "");
				const i = {
					...c,
					leftPipeOpen: false,
					durationMs: (0, r.rj)() - s
				};
				await feed([{
					test: n,
					stdout: (0, l.Ap)("1..0\n"),
					stderr: v,
					ending: i
				}], e, t);
			}
			const y = u.length === 0 && p.every(({ names: e }) => e.size === 0);
			if (y && c.exitCode === 0 && f.length + d.length === 0) f.push(adviceForNoTests(e.script, plainLines(a.latest.both)));
			const b = [...o.warnings, ...f];
			for (const e of b) t({
				type: "notice",
				message: e
			});
			for (const e of [...o.problems, ...n?.aborted ? [] : d]) t({
				type: "problem",
				message: e
			});
			return {
				halt: n?.aborted ? { kind: "cancelled" } : o.halt,
				output: a.output,
				warnings: b,
				hasHandedOver: p.length > 0,
				hasOthers: u.length > 0,
				hasFailed: h
			};
		}
		function callThatFailed(e, t) {
			if (e.at(-1)?.hasFailed || t?.kind === "fail-fast") return "last call";
			return e.some(({ hasFailed: e }) => e) ? "earlier call" : undefined;
		}
		async function feed(e, t, n) {
			if (e.length === 0) return 0;
			const { rerun: r } = scriptAsTest(t);
			const a = new Map(e.map((e) => [{
				rerun: r,
				...e.test,
				isWrapped: true,
				isRecorded: true
			}, (0, l.nk)(e)]));
			const { recordTo: o } = t.suite;
			let s = 0;
			await (0, i.Q)([...a.keys()], {
				cwd: t.cwd,
				recordTo: o,
				inputOf: (e) => a.get(e)
			}, (e) => {
				if (e.type === "file-ended" && e.file.standing.hasFailed) s++;
				n(e);
			});
			return s;
		}
	})
};
;
