"use strict";
exports.id = 27;
exports.ids = [27];
exports.modules = {
	8283: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { C: () => redactResults });
		//! src/report/redaction/redact-report.ts
		const OWN_WORDS = new Set([
			"status",
			"kind",
			"finding",
			"startedAt",
			"commit",
			"split",
			"digest"
		]);
		function redactReport(report, redact) {
			const names = report.files.flatMap(({ name, leg }) => leg === undefined ? [name] : [name, leg]);
			const renamed = distinctNames(new Set(names), redact);
			const redactValue = (value) => {
				if (typeof value === "string") return renamed.get(value) ?? redact(value);
				if (typeof value !== "object" || value === null) return value;
				if (!Array.isArray(value)) return redactFields(value);
				const items = value.filter((item) => !isSecretRange(item)).map(redactValue);
				return items.length === value.length && items.every((item, index) => item === value[index]) ? value : items;
			};
			const redactFields = (fields) => {
				let result = fields;
				for (const [key, value] of Object.entries(fields)) {
					const redacted = OWN_WORDS.has(key) && fields !== report.origin.leg ? value : redactValue(value);
					if (redacted !== value) result = {
						...result,
						[key]: redacted,
						...key === "patch" && { isPatchAltered: true }
					};
				}
				if (result === fields || fields === report.origin.leg || !hasSecretPath(fields)) return result;
				const { source: _, ...unplaced } = result;
				return {
					...unplaced,
					file: null,
					..."line" in fields && { line: null }
				};
			};
			const hasSecretPath = (place) => "file" in place && typeof place.file === "string" && redact(place.file) !== place.file;
			const isSecretRange = (item) => typeof item === "object" && item !== null && "startLine" in item && hasSecretPath(item);
			return redactFields(report);
		}
		function redactResults(results) {
			const report = redactReport(results.report, results.redact);
			const originals = new Map(report.files.map((file, index) => [file, results.report.files[index]]));
			return {
				...results,
				report,
				outputOf: (file) => results.outputOf(originals.get(file) ?? file)
			};
		}
		function distinctNames(names, redact) {
			const renamed = new Map();
			const taken = new Set(names);
			const repeats = new Map();
			for (const name of names) {
				const redacted = redact(name);
				if (redacted === name) continue;
				let [distinct, repeat] = [redacted, repeats.get(redacted) ?? 1];
				while (taken.has(distinct)) distinct = `${redacted} (${++repeat})`;
				repeats.set(redacted, repeat);
				taken.add(distinct);
				renamed.set(name, distinct);
			}
			return renamed;
		}
	}),
	4027: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			keepReports: () => keepReports,
			targetsOf: () => targetsOf
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
		var _base_replace_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8771);
		var _report_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8112);
		var _report_redaction_redact_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8283);
		var _report_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7177);
		var _report_save_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2218);
		//! src/run/keep-reports.ts
		async function keepReports(draft, policy, spec, host, stage = "final") {
			const { status, conclusion } = (0, _report_judge_js__WEBPACK_IMPORTED_MODULE_2__.S4)(draft.report, policy);
			const failedAsEmpty = status === "NOTESTS" && conclusion === "failure";
			const judged = {
				...draft.report,
				origin: {
					...draft.report.origin,
					...failedAsEmpty && { failedAsEmpty }
				}
			};
			const amended = await host.amend?.(judged) ?? judged;
			const results = (0, _report_redaction_redact_report_js__WEBPACK_IMPORTED_MODULE_3__.C)((0, _report_report_js__WEBPACK_IMPORTED_MODULE_4__.BN)(draft, amended));
			const summary = await host.summarise?.(results.report);
			const targets = targetsOf(spec).filter(({ file }) => stage === "final" || file !== "-" && !(0, _base_replace_file_js__WEBPACK_IMPORTED_MODULE_1__.rL)(file));
			const errors = (0, _report_save_js__WEBPACK_IMPORTED_MODULE_5__.saveReports)(results, targets, {
				summary,
				stdout: host.stdout
			});
			return {
				results: (0, _report_save_js__WEBPACK_IMPORTED_MODULE_5__.withWriteErrors)(results, errors),
				summary,
				errors
			};
		}
		function targetsOf({ reports, reportDirectory, cwd }) {
			const targets = [...reportDirectory ? (0, _report_save_js__WEBPACK_IMPORTED_MODULE_5__.targetsInFolder)(reportDirectory) : [], ...reports];
			return targets.map(({ format, file }) => ({
				format,
				file: file === "-" ? file : (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, file)
			}));
		}
	})
};
;
