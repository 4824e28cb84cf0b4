"use strict";
exports.id = 115;
exports.ids = [115];
exports.modules = { 1115: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__);
	__webpack_require__.d(__webpack_exports__, { likelihoodOfFailure: () => likelihoodOfFailure });
	var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
	var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
	var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);
	//! src/select/likelihood.ts
	const SIGNS = {
		failedLastTime: 4,
		changed: 3,
		namesChange: 2,
		hintsAtChange: 1,
		none: 0
	};
	const BYTES_SEARCHED = 64 * 1024;
	const MOST_CHANGES_SOUGHT = 500;
	const GENERIC_STEM = /^(?:index|main|mod|lib|init|__init__|tests?|.{0,2})$/i;
	function likelihoodOfFailure({ cwd, changedFiles, failedLastTime }) {
		const changed = new Set(changedFiles);
		const paths = changedFiles.slice(0, MOST_CHANGES_SOUGHT).map((path) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join("/"));
		const [names, hints] = [anyOf(paths.flatMap(namesOf), ""), anyOf(paths.flatMap(stemOf), "i")];
		const known = new Map();
		const judge = (test) => {
			if (failedLastTime(test)) return SIGNS.failedLastTime;
			if (changed.has((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, test.name))) return SIGNS.changed;
			const text = changed.size === 0 ? "" : `${test.name}\n${test.isCommand ? "" : startOf((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, test.name))}`;
			if (names?.test(text)) return SIGNS.namesChange;
			return hints?.test(text) ? SIGNS.hintsAtChange : SIGNS.none;
		};
		return (test) => known.get(test) ?? known.set(test, judge(test)).get(test);
	}
	function namesOf(path) {
		const module = path.replace(/^(?:.*\/)?(?:lib|src)\//, "").replace(/(?:\/index|\/__init__)?\.\w+$/, "");
		const spellings = GENERIC_STEM.test(module) ? [] : [
			"::",
			".",
			"/"
		].map((joint) => module.replaceAll("/", joint));
		return [...spellings, stemOf(path).length > 0 ? node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path) : path];
	}
	function stemOf(path) {
		return [node_path__WEBPACK_IMPORTED_MODULE_1__.posix.parse(path).name].filter((stem) => !GENERIC_STEM.test(stem));
	}
	function anyOf(words, flags) {
		const escaped = [...new Set(words)].map((word) => word.replace(/\W/g, "\\$&"));
		return escaped.length > 0 ? new RegExp(`(?<![^\\W_])(?:${escaped.join("|")})(?![^\\W_]|::[A-Z])`, flags) : undefined;
	}
	function startOf(path) {
		if (!(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.fo)(path)) return "";
		let descriptor;
		try {
			descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "r");
			const start = Buffer.allocUnsafe(BYTES_SEARCHED);
			return start.toString("utf8", 0, (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, start));
		} catch {
			return "";
		} finally {
			if (descriptor !== undefined) (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
		}
	}
}) };
;
