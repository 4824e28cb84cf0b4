"use strict";
exports.id = 30;
exports.ids = [30];
exports.modules = { 6030: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__);
	__webpack_require__.d(__webpack_exports__, {
		expandGlob: () => expandGlob,
		matcherFor: () => matcherFor
	});
	var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
	var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
	var picomatch__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4006);
	var tinyglobby__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3382);
	var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);
	//! src/select/globs.ts
	const KEEPING_BROKEN_LINKS = {
		realpathSync: (path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path) : path,
		statSync: (path) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path)
	};
	function expandGlob(glob, cwd) {
		const { start, rest } = splitAtStart(glob);
		const names = (0, tinyglobby__WEBPACK_IMPORTED_MODULE_3__.AZ)(rest, {
			cwd: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, start),
			ignore: glob.includes("node_modules") ? [] : ["**/node_modules/**"],
			onlyFiles: false,
			expandDirectories: false,
			fs: KEEPING_BROKEN_LINKS
		}).map((name) => start + name.replace(/(?<=.)\/$/, ""));
		const longestFirst = names.sort((one, other) => other.length - one.length || (one < other ? 1 : -1));
		const placeOf = (name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name))), (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name));
		return [...new Map(longestFirst.map((name) => [placeOf(name), name])).values()];
	}
	function splitAtStart(glob) {
		const folders = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(glob) ? [...glob.matchAll(/\/(?=.)/g)].map(({ index }) => glob.slice(0, index + 1)) : [];
		const start = folders.findLast((folder) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)) ?? "";
		return {
			start: start && (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.sq)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.normalize)(start)),
			rest: glob.slice(start.length)
		};
	}
	function matcherFor(patterns, cwd) {
		const tidy = (name) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.sq)(name)).replace(/\/$/, "");
		const spellingsOf = (name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(name) ? [tidy(name), (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.sq)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, name)) || "**"] : [tidy(name)];
		const names = patterns.flatMap(spellingsOf);
		const globs = names.filter((name) => !(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name)));
		const matches = picomatch__WEBPACK_IMPORTED_MODULE_4__([...globs, ...globs.map((glob) => `${glob}/**`)], { dot: true });
		const isAmong = (name) => matches(name) || names.some((each) => name === each || name.startsWith(`${each}/`));
		return (given) => spellingsOf(given).some(isAmong);
	}
}) };
;
