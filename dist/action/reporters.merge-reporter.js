export const id = 335;
export const ids = [335];
export const modules = { 52335: (function(e, t, n) {
	n.r(t);
	n.d(t, { mergeReporter: () => mergeReporter });
	var r = n(91497);
	var i = n(87177);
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
}) };
