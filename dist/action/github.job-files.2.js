export const id = 899;
export const ids = [899];
export const modules = { 20899: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__);
	__webpack_require__.d(__webpack_exports__, {
		addJobSummary: () => addJobSummary,
		setOutputs: () => setOutputs
	});
	var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
	var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
	var _report_markdown_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91886);
	//! src/github/job-files.ts
	async function addJobSummary(render) {
		const used = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(process.env.GITHUB_STEP_SUMMARY ?? "", { throwIfNoEntry: false })?.size ?? 0;
		const gap = used > 0 ? "\n\n" : "";
		await _actions_core__WEBPACK_IMPORTED_MODULE_1__.z.addRaw(gap + render(Math.max(0, _report_markdown_summary_js__WEBPACK_IMPORTED_MODULE_2__.HC - used))).write();
	}
	function setOutputs(outputs) {
		for (const [name, value] of Object.entries(outputs)) (0, _actions_core__WEBPACK_IMPORTED_MODULE_1__.uH)(name, String(value));
	}
}) };
