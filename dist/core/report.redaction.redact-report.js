"use strict";
exports.id = 27;
exports.ids = [27];
exports.modules = {
	8283: (function(e, t, n) {
		n.d(t, { C: () => redactResults });
		var r = n(7177);
		//! src/report/redaction/redact-report.ts
		const i = new Set([
			"status",
			"kind",
			"finding",
			"startedAt",
			"commit",
			"split",
			"digest"
		]);
		function redactReport(e, t) {
			const n = e.files.flatMap(({ name: e, leg: t }) => t === undefined ? [e] : [e, t]);
			const r = distinctNames(new Set(n), t);
			const redactValue = (e) => {
				if (typeof e === "string") return r.get(e) ?? t(e);
				if (typeof e !== "object" || e === null) return e;
				if (!Array.isArray(e)) return redactFields(e);
				if (e.length === 0) return e;
				const n = e.filter((e) => !isSecretRange(e)).map(redactValue);
				return n.length === e.length && n.every((t, n) => t === e[n]) ? e : n;
			};
			const redactFields = (t) => {
				let n = t;
				for (const r of Object.keys(t)) {
					const a = Reflect.get(t, r);
					const o = i.has(r) && t !== e.origin.leg ? a : redactValue(a);
					if (o !== a) n = {
						...n,
						[r]: o,
						...r === "patch" && { isPatchAltered: true }
					};
				}
				if (n === t || t === e.origin.leg || !hasSecretPath(t)) return n;
				const { source: r, ...a } = n;
				return {
					...a,
					file: null,
					..."line" in t && { line: null }
				};
			};
			const hasSecretPath = (e) => "file" in e && typeof e.file === "string" && t(e.file) !== e.file;
			const isSecretRange = (e) => typeof e === "object" && e !== null && "startLine" in e && hasSecretPath(e);
			return redactFields(e);
		}
		function redactResults(e) {
			return (0, r.BN)(e, redactReport(e.report, e.redact));
		}
		function distinctNames(e, t) {
			const n = new Map();
			const r = new Set(e);
			const i = new Map();
			for (const a of e) {
				const e = t(a);
				if (e === a) continue;
				let [o, s] = [e, i.get(e) ?? 1];
				while (r.has(o)) o = `${e} (${++s})`;
				i.set(e, s);
				r.add(o);
				n.set(a, o);
			}
			return n;
		}
	}),
	4027: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			keepReports: () => keepReports,
			targetsOf: () => targetsOf
		});
		var r = n(6760);
		var i = n(8771);
		var a = n(8112);
		var o = n(8283);
		var s = n(7177);
		var c = n(2218);
		//! src/run/keep-reports.ts
		async function keepReports(e, t, n, r, l = "final") {
			const { status: u, conclusion: d } = (0, a.S4)(e.report, t);
			const f = u === "NOTESTS" && d === "failure";
			const p = {
				...e.report,
				origin: {
					...e.report.origin,
					...f && { failedAsEmpty: f }
				}
			};
			const m = await r.amend?.(p) ?? p;
			const h = (0, o.C)((0, s.BN)(e, m));
			const g = await r.summarise?.(h.report);
			const _ = targetsOf(n).filter(({ file: e }) => l === "final" || e !== "-" && !(0, i.rL)(e));
			const v = (0, c.saveReports)(h, _, {
				summary: g,
				stdout: r.stdout
			});
			return {
				results: (0, c.withWriteErrors)(h, v),
				summary: g,
				errors: v
			};
		}
		function targetsOf({ reports: e, reportDirectory: t, cwd: n }) {
			const i = [...t ? (0, c.targetsInFolder)(t) : [], ...e];
			return i.map(({ format: e, file: t }) => ({
				format: e,
				file: t === "-" ? t : (0, r.resolve)(n, t)
			}));
		}
	})
};
;
