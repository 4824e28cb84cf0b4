export const id = 335;
export const ids = [335];
export const modules = { 52335: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__);
	__webpack_require__.d(__webpack_exports__, { mergeReporter: () => mergeReporter });
	var _report_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87177);
	var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54023);
	//! src/reporters/merge-reporter.ts
	const FAILURES_SHOWN = 20;
	const VERDICTS = {
		passed: "ok",
		failed: "failed",
		skipped: "skipped",
		flaky: "flaky",
		"not-run": "not run"
	};
	function mergeReporter(style) {
		return { onEvent(event) {
			const report = event.type === "finished" && event.result.results?.report;
			if (report && !style.silent) style.write(describe(report, style));
		} };
	}
	function inOneLine(text) {
		return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.ux)(text).replaceAll("\n", " ");
	}
	function describe(report, style) {
		const { files, totals, status } = report;
		const { failure, success } = style.palette;
		const nameOf = (file) => inOneLine((0, _report_report_js__WEBPACK_IMPORTED_MODULE_0__.Wy)(file));
		style.prepare(files.map(nameOf));
		const lines = style.reallyQuiet ? [] : files.map((file) => `${style.formatName(nameOf(file))}${VERDICTS[file.status]}\n`);
		const troubles = [...troublesOf(report), ...report.problems].map((line) => failure(`${inOneLine(line)}\n`));
		return [
			...lines,
			...report.warnings.map((warning) => `Note: ${inOneLine(warning)}\n`),
			status === "PASS" ? success("All tests successful.\n") : "",
			troubles.length > 0 ? `\nTest Summary Report\n-------------------\n${troubles.join("")}` : "",
			`Files=${totals.files}, Tests=${totals.tests}, Passed=${totals.passed}, Failed=${totals.failed}, `,
			`Skipped=${totals.skipped}, Todo=${totals.todo}\nResult: ${status}\n`
		].join("");
	}
	function troublesOf(report) {
		const failuresOf = (0, _report_report_js__WEBPACK_IMPORTED_MODULE_0__.UN)(report);
		return report.files.flatMap((file) => {
			const failures = failuresOf(file);
			const lines = failures.slice(0, FAILURES_SHOWN).map(({ path, name, file: place, line }) => {
				return `  Failed: ${(0, _report_report_js__WEBPACK_IMPORTED_MODULE_0__.Gg)(path, name)}${place && line ? ` (${place}:${line})` : ""}`;
			});
			if (failures.length > lines.length) lines.push(`  and ${failures.length - lines.length} more`);
			lines.push(...file.problems.map(({ message }) => `  Problem: ${message}`));
			if (file.status === "flaky") lines.push(`  Flaky: passed on attempt ${file.attempts}`);
			return lines.length > 0 ? [(0, _report_report_js__WEBPACK_IMPORTED_MODULE_0__.Wy)(file), ...lines] : [];
		});
	}
}) };
