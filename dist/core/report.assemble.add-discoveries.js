"use strict";
exports.id = 348;
exports.ids = [348];
exports.modules = {
	8348: (function(e, t, n) {
		n.d(t, { addDiscoveries: () => addDiscoveries });
		var r = n(1497);
		var i = n(1376);
		var a = n(7177);
		//! src/report/assemble/add-discoveries.ts
		function addDiscoveries(e, { culprits: t, investigations: n }, o) {
			const { report: s, redact: c } = e;
			const l = new Map(s.failures.map((e, t) => [e, t]));
			const toCulprit = ({ changes: e, patch: t, mends: n }) => {
				const namesOf = (e) => e.flatMap(({ run: e }) => o.get(e)?.file.name ?? []);
				const a = n.flatMap(({ run: e, leaves: t }) => t.flatMap((t) => o.get(e)?.failures[t] ?? []));
				const s = namesOf(n.filter(({ isRevived: e, passesWhole: t }) => e && !t));
				const u = n.reduce((e, t) => e + t.broken, 0);
				const d = (0, r.IN)(c(t), i.b.diagnosticBytes);
				return {
					changes: e,
					patch: d,
					...d !== t && { isPatchAltered: true },
					failures: a.flatMap((e) => l.get(e) ?? []).sort((e, t) => e - t),
					files: namesOf(n.filter(({ passesWhole: e }) => e)).sort(),
					...s.length > 0 && { revived: s },
					...u > 0 && { broken: u }
				};
			};
			const u = new Map([...n].map(([e, t]) => [o.get(e)?.file, t]));
			const reach = ({ failures: e, files: t }) => e.length + t.length;
			return (0, a.BN)(e, {
				...s,
				files: s.files.map((e) => {
					const t = u.get(e);
					return t ? {
						...e,
						investigation: {
							...t,
							reason: (0, r.IN)(c(t.reason), i.b.nameBytes)
						}
					} : e;
				}),
				culprits: t.map(toCulprit).sort((e, t) => reach(t) - reach(e))
			});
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
	})
};
;
