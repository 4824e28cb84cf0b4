"use strict";
exports.id = 335;
exports.ids = [335];
exports.modules = {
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
	2335: (function(e, t, n) {
		n.r(t);
		n.d(t, { mergeReporter: () => mergeReporter });
		var r = n(1497);
		var i = n(7177);
		//! src/reporters/merge-reporter.ts
		const a = 20;
		const o = {
			passed: "ok",
			failed: "failed",
			skipped: "skipped",
			flaky: "flaky",
			"not-run": "not run"
		};
		function mergeReporter(e) {
			return { onEvent(t) {
				const n = t.type === "finished" && t.result.results?.report;
				if (n && !e.silent) e.write(describe(n, e));
			} };
		}
		function inOneLine(e) {
			return (0, r.ux)(e).replaceAll("\n", " ");
		}
		function describe(e, t) {
			const { files: n, totals: r, status: a } = e;
			const { failure: s, success: c } = t.palette;
			const nameOf = (e) => inOneLine((0, i.Wy)(e));
			t.prepare(n.map(nameOf));
			const l = t.reallyQuiet ? [] : n.map((e) => `${t.formatName(nameOf(e))}${o[e.status]}\n`);
			const u = [...troublesOf(e), ...e.problems].map((e) => s(`${inOneLine(e)}\n`));
			return [
				...l,
				...e.warnings.map((e) => `Note: ${inOneLine(e)}\n`),
				a === "PASS" ? c("All tests successful.\n") : "",
				u.length > 0 ? `\nTest Summary Report\n-------------------\n${u.join("")}` : "",
				`Files=${r.files}, Tests=${r.tests}, Passed=${r.passed}, Failed=${r.failed}, `,
				`Skipped=${r.skipped}, Todo=${r.todo}\nResult: ${a}\n`
			].join("");
		}
		function troublesOf(e) {
			const t = (0, i.UN)(e);
			return e.files.flatMap((e) => {
				const n = t(e);
				const r = n.slice(0, a).map(({ path: e, name: t, file: n, line: r }) => {
					return `  Failed: ${(0, i.Gg)(e, t)}${n && r ? ` (${n}:${r})` : ""}`;
				});
				if (n.length > r.length) r.push(`  and ${n.length - r.length} more`);
				r.push(...e.problems.map(({ message: e }) => `  Problem: ${e}`));
				if (e.status === "flaky") r.push(`  Flaky: passed on attempt ${e.attempts}`);
				return r.length > 0 ? [(0, i.Wy)(e), ...r] : [];
			});
		}
	})
};
;
