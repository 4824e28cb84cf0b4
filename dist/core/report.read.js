"use strict";
exports.id = 177;
exports.ids = [177];
exports.modules = {
	4048: (function(e, t, n) {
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
	2775: (function(e, t, n) {
		n.d(t, {
			q: () => damaged,
			t: () => readReport
		});
		var r = n(3024);
		var i = n(7934);
		var a = n(5145);
		var o = n(1497);
		var s = n(4456);
		var c = n(4048);
		var l = n(1376);
		var u = n(2005);
		var d = n(7177);
		//! src/report/read.ts
		const f = i.FsL(i.aig(), i.Y2b(), i.Wwf(0));
		const p = i.FsL(f, i.Wwf(1));
		const m = i.FsL(i.aig(), i.Wwf(0), i.cGV(1e12));
		const h = i.YOg(i.YjP());
		const isInside = (e) => !/^(?:[\\/]|[a-z]:|$)|(?:^|[\\/])\.\.(?:[\\/]|$)|\0/i.test(e);
		const g = i.FsL(i.YjP(), i.Ru6(l.b.nameBytes), i.z6Y(isInside, "leads out of the checkout"));
		const _ = i.mee(g);
		const v = i.FsL(p, i.cGV(2 ** 31 - 1));
		const y = i.FsL(i.Ikc({
			startLine: v,
			lines: i.FsL(h, i.Ru6(l.b.sourceLines)),
			marked: f
		}), i.z6Y(({ lines: e, marked: t }) => t < e.length, "marks no line of its own"));
		const b = {
			file: _,
			line: i.mee(v),
			source: i.yqP(y)
		};
		const x = {
			passed: f,
			failed: f,
			skipped: f,
			todo: f
		};
		const S = i.YOg(i.Ikc({
			kind: i.KIO(s.m),
			message: i.YjP()
		}));
		const C = i.yqP(i.Ikc({
			message: i.YjP(),
			...b
		}));
		const w = i.YOg(i.Ikc({
			test: i.YjP(),
			leg: i.yqP(i.YjP()),
			path: i.FsL(h, i.Ru6(l.b.subtestDepth)),
			name: i.YjP(),
			message: i.YjP(),
			...b,
			expected: i.mee(i.YjP()),
			actual: i.mee(i.YjP()),
			details: i.YjP()
		}));
		const T = i.Ikc({
			name: i.YjP(),
			file: _,
			leg: i.yqP(i.YjP()),
			position: i.yqP(f),
			part: i.yqP(f),
			status: i.KIO([
				"passed",
				"failed",
				"skipped",
				"flaky",
				"not-run"
			]),
			exitCode: i.mee(i.FsL(i.aig(), i.ndf())),
			signal: i.mee(i.YjP()),
			durationMs: m,
			attempts: f,
			timeline: i.yqP(i.YOg(i.Ikc({
				startMs: m,
				durationMs: m,
				slot: f
			}))),
			counts: i.Ikc(x),
			problems: S,
			cause: C,
			stderr: i.yqP(i.YjP()),
			skipReason: i.yqP(i.YjP()),
			todoPassed: i.yqP(h),
			rerun: i.yqP(i.YjP()),
			firstAttempt: i.yqP(i.Ikc({
				failures: w,
				problems: S,
				cause: C
			})),
			investigation: i.yqP(i.Ikc({
				finding: i.KIO(c.T),
				reason: i.YjP(),
				runs: i.yqP(f)
			}))
		});
		const E = i.Ikc({
			changes: i.YOg(i.Ikc({
				file: g,
				startLine: v,
				endLine: v
			})),
			patch: i.YjP(),
			isPatchAltered: i.yqP(i.zMY()),
			failures: i.YOg(f),
			files: h,
			revived: i.yqP(h),
			broken: i.yqP(f)
		});
		const D = i.FsL(i.Ikc({
			index: p,
			count: i.FsL(p, i.cGV(9999)),
			split: i.YjP()
		}), i.z6Y(({ index: e, count: t }) => e <= t, "is no shard of its split"));
		const O = {
			leg: i.yqP(i.g1P(i.YjP(), i.YjP())),
			attempt: i.yqP(p),
			shard: i.yqP(D),
			commit: i.yqP(i.FsL(i.YjP(), i.yGV(/^(?:[\da-f]{40}|[\da-f]{64})$/))),
			failedAsEmpty: i.yqP(i.zMY()),
			isMerged: i.yqP(i.zMY())
		};
		const k = {
			cancelled: i.zMY(),
			startedAt: i.FsL(i.YjP(), i.yhX(), i.z6Y((e) => Date.parse(e) >= 0, "is no time")),
			durationMs: m,
			problems: h
		};
		const A = i.Ikc({
			name: i.YjP(),
			source: i.YjP(),
			isArtifact: i.zMY(),
			merge: i.yqP(i.YjP()),
			digest: i.YjP(),
			...k,
			origin: i.Ikc(O)
		});
		const j = i.Ikc({
			schemaVersion: i.euz(d.f$),
			status: i.KIO([
				"PASS",
				"FAIL",
				"NOTESTS"
			]),
			...k,
			totals: i.Ikc({
				files: f,
				tests: f,
				...x,
				flaky: f
			}),
			warnings: h,
			origin: i.Ikc({
				...O,
				parts: i.yqP(i.YOg(A))
			}),
			files: i.YOg(T),
			failures: w,
			culprits: i.yqP(i.YOg(E))
		});
		function readReport(e, t = e) {
			const n = readJson(e, t);
			const r = i.is(i.Ikc({ schemaVersion: i.aig() }), n) ? n.schemaVersion : 0;
			if (r > d.f$) {
				throw new a.eb(`${t} has format version ${r}, which is newer than this release reads (${d.f$}). Upgrade tap-harness-action.`);
			}
			const o = i.xLC(j, n, { abortEarly: true });
			if (o.success) return o.output;
			const [s] = o.issues;
			throw damaged(t, `${i.BuJ(s) ?? "its top level"}: ${s.message}`);
		}
		function damaged(e, t) {
			return new a.eb(`${e} is damaged, or is no report of tap-harness (${(0, o.IN)(t, l.b.briefDiagnosticBytes)}).`);
		}
		function readJson(e, t) {
			let n;
			try {
				if ((0, r.statSync)(e).size > l.b.reportBytes) throw new Error(`it is larger than ${l.b.reportBytes} bytes`);
				n = (0, r.readFileSync)(e);
			} catch (e) {
				throw new a.eb(`Cannot read ${t}: ${(0, a.A3)(e)}.`);
			}
			try {
				return JSON.parse(n[0] === 123 ? n.toString() : (0, u.g7)(n));
			} catch (e) {
				throw damaged(t, (0, a.bD)(e));
			}
		}
	}),
	7177: (function(e, t, n) {
		n.d(t, {
			BN: () => withReport,
			Gg: () => titleOf,
			UF: () => completeReport,
			UN: () => indexFailures,
			Wy: () => labelOf,
			f$: () => i
		});
		var r = n(8112);
		//! src/report/report.ts
		const i = 1;
		function completeReport({ failOnFlaky: e, ...t }) {
			const { status: n, totals: a, problems: o } = (0, r.S4)(t, { failOnFlaky: e });
			return {
				schemaVersion: i,
				...t,
				status: n,
				totals: a,
				problems: o
			};
		}
		function withReport(e, t) {
			const n = new Map(t.files.map((t, n) => [t, e.report.files[n] ?? t]));
			return {
				...e,
				report: t,
				outputOf: (t) => e.outputOf(n.get(t) ?? t)
			};
		}
		function indexFailures(e) {
			const t = new Map();
			const keyOf = (e, t = "") => `${t}\0${e}`;
			for (const n of e.failures) {
				const e = keyOf(n.test, n.leg);
				const r = t.get(e);
				if (r) r.push(n);
				else t.set(e, [n]);
			}
			return (e) => t.get(keyOf(e.name, e.leg)) ?? [];
		}
		function titleOf(e, t) {
			const n = t || "unnamed test";
			return e.length === 0 ? n : [...e.filter(Boolean), n].join(" \u203A ");
		}
		function labelOf(e) {
			return e.leg === undefined ? e.name : `${e.name} (${e.leg})`;
		}
	}),
	5558: (function(e, t, n) {
		n.r(t);
		n.d(t, { readTimings: () => readTimings });
		var r = n(2775);
		//! src/run/timings.ts
		function readTimings(e) {
			const t = new Map();
			for (const { name: n, status: i, durationMs: a } of (0, r.t)(e, `${e} (timings)`).files) {
				if (i !== "not-run") t.set(n, Math.max(a, t.get(n) ?? 0));
			}
			return t;
		}
	})
};
;
