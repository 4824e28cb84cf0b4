"use strict";
exports.id = 741;
exports.ids = [741];
exports.modules = {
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
	}),
	9741: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { mergeParts: () => mergeParts });
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
		var _report_merge_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50);
		var _report_redaction_redactor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3057);
		var _report_redaction_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1104);
		var _report_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7177);
		var _keep_reports_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4027);
		//! src/run/merge-parts.ts
		function mergeParts(spec, { redactor, problems = [], signal, origin }) {
			const folders = spec.mergeReports.map((folder) => typeof folder === "string" ? {
				path: (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(spec.cwd, folder),
				name: folder
			} : folder);
			const { redact } = redactor ?? new _report_redaction_redactor_js__WEBPACK_IMPORTED_MODULE_2__.Redactor((0, _report_redaction_secrets_js__WEBPACK_IMPORTED_MODULE_3__.secretsIn)(spec.env));
			const outputs = (0, _keep_reports_js__WEBPACK_IMPORTED_MODULE_5__.targetsOf)(spec).flatMap(({ file }) => file === "-" ? [] : file);
			const merged = (0, _report_merge_merge_js__WEBPACK_IMPORTED_MODULE_1__.mergeReports)(folders, {
				redact,
				failOnFlaky: spec.failOnFlaky,
				problems,
				outputs,
				origin
			});
			const draft = signal?.aborted ? {
				...merged,
				report: (0, _report_report_js__WEBPACK_IMPORTED_MODULE_4__.UF)({
					...merged.report,
					cancelled: true
				})
			} : merged;
			return {
				draft,
				problems,
				errors: []
			};
		}
	})
};
;
