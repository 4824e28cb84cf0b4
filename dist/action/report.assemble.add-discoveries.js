export const id = 348;
export const ids = [348];
export const modules = { 98348: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.d(__webpack_exports__, { addDiscoveries: () => addDiscoveries });
	var _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91376);
	var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54023);
	var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87177);
	//! src/report/assemble/add-discoveries.ts
	function addDiscoveries(results, { culprits, investigations }, diagnosed) {
		const { report, redact } = results;
		const indices = new Map(report.failures.map((failure, index) => [failure, index]));
		const toCulprit = ({ changes, patch, mends }) => {
			const namesOf = (some) => some.flatMap(({ run }) => diagnosed.get(run)?.file.name ?? []);
			const failures = mends.flatMap(({ run, leaves }) => leaves.flatMap((leaf) => diagnosed.get(run)?.failures[leaf] ?? []));
			const revived = namesOf(mends.filter(({ isRevived, passesWhole }) => isRevived && !passesWhole));
			const broken = mends.reduce((sum, mend) => sum + mend.broken, 0);
			const kept = (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.IN)(redact(patch), _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.diagnosticBytes);
			return {
				changes,
				patch: kept,
				...kept !== patch && { isPatchAltered: true },
				failures: failures.flatMap((failure) => indices.get(failure) ?? []).sort((a, b) => a - b),
				files: namesOf(mends.filter(({ passesWhole }) => passesWhole)).sort(),
				...revived.length > 0 && { revived },
				...broken > 0 && { broken }
			};
		};
		const byFile = new Map([...investigations].map(([run, investigation]) => [diagnosed.get(run)?.file, investigation]));
		const reach = ({ failures, files }) => failures.length + files.length;
		return (0, _report_js__WEBPACK_IMPORTED_MODULE_2__.BN)(results, {
			...report,
			files: report.files.map((file) => {
				const found = byFile.get(file);
				return found ? {
					...file,
					investigation: {
						...found,
						reason: (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.IN)(redact(found.reason), _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.nameBytes)
					}
				} : file;
			}),
			culprits: culprits.map(toCulprit).sort((a, b) => reach(b) - reach(a))
		});
	}
}) };
