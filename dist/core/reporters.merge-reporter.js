"use strict";
exports.id = 335;
exports.ids = [335];
exports.modules = {
	7177: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			BN: () => withReport,
			Gg: () => titleOf,
			UF: () => completeReport,
			UN: () => indexFailures,
			Wy: () => labelOf,
			f$: () => SCHEMA_VERSION
		});
		var _judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8112);
		//! src/report/report.ts
		const SCHEMA_VERSION = 1;
		function completeReport({ failOnFlaky, ...draft }) {
			const { status, totals, problems } = (0, _judge_js__WEBPACK_IMPORTED_MODULE_0__.S4)(draft, { failOnFlaky });
			return {
				schemaVersion: SCHEMA_VERSION,
				...draft,
				status,
				totals,
				problems
			};
		}
		function withReport(results, report) {
			const originals = new Map(report.files.map((file, index) => [file, results.report.files[index] ?? file]));
			return {
				...results,
				report,
				outputOf: (file) => results.outputOf(originals.get(file) ?? file)
			};
		}
		function indexFailures(report) {
			const byFile = new Map();
			const keyOf = (name, leg = "") => `${leg}\0${name}`;
			for (const failure of report.failures) {
				const key = keyOf(failure.test, failure.leg);
				const failures = byFile.get(key);
				if (failures) failures.push(failure);
				else byFile.set(key, [failure]);
			}
			return (file) => byFile.get(keyOf(file.name, file.leg)) ?? [];
		}
		function titleOf(path, name) {
			const ownName = name || "unnamed test";
			return path.length === 0 ? ownName : [...path.filter(Boolean), ownName].join(" \u203A ");
		}
		function labelOf(file) {
			return file.leg === undefined ? file.name : `${file.name} (${file.leg})`;
		}
	}),
	2335: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { mergeReporter: () => mergeReporter });
		var _report_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7177);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4023);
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
	})
};
;
