"use strict";
exports.id = 741;
exports.ids = [741];
exports.modules = {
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
	}),
	9741: (function(e, t, n) {
		n.r(t);
		n.d(t, { mergeParts: () => mergeParts });
		var r = n(6760);
		var i = n(50);
		var a = n(5426);
		var o = n(1104);
		var s = n(7177);
		var c = n(4027);
		//! src/run/merge-parts.ts
		function mergeParts(e, { redactor: t, problems: n = [], signal: l, origin: u }) {
			const d = e.mergeReports.map((t) => typeof t === "string" ? {
				path: (0, r.resolve)(e.cwd, t),
				name: t
			} : t);
			const { redact: f } = t ?? new a.Redactor((0, o.secretsIn)(e.env));
			const p = (0, c.targetsOf)(e).flatMap(({ file: e }) => e === "-" ? [] : e);
			const m = (0, i.mergeReports)(d, {
				redact: f,
				failOnFlaky: e.failOnFlaky,
				problems: n,
				outputs: p,
				origin: u
			});
			const h = l?.aborted ? {
				...m,
				report: (0, s.UF)({
					...m.report,
					cancelled: true
				})
			} : m;
			return {
				draft: h,
				problems: n,
				errors: []
			};
		}
	})
};
;
