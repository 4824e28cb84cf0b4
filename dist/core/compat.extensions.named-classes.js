"use strict";
exports.id = 478;
exports.ids = [478];
exports.modules = {
	1478: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			loadFormatter: () => loadFormatter,
			loadHarness: () => loadHarness
		});
		var _reporters_choose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5427);
		var _harness_formatters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2257);
		var _harness_harness_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6799);
		var _user_modules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9355);
		//! src/compat/extensions/named-classes.ts
		class SilentFormatter extends _harness_formatters_js__WEBPACK_IMPORTED_MODULE_1__.ZA {
			summary() {}
		}
		function consoleFormatter(fixed) {
			return class extends _harness_formatters_js__WEBPACK_IMPORTED_MODULE_1__.iA {
				constructor(options) {
					super({
						...options,
						...fixed
					});
				}
			};
		}
		async function loadFormatter(name, cwd) {
			if (name === "classic") return _harness_formatters_js__WEBPACK_IMPORTED_MODULE_1__.Pw;
			if (_reporters_choose_js__WEBPACK_IMPORTED_MODULE_0__.$P.includes(name)) return SilentFormatter;
			const fixed = _reporters_choose_js__WEBPACK_IMPORTED_MODULE_0__.Tg.get(name);
			if (fixed) return consoleFormatter(fixed);
			const instead = "Use classic, pretty, github, TAP::Formatter::Console, TAP::Formatter::File, TAP::Formatter::JUnit, --report FORMAT=FILE, or a JavaScript module that exports a Formatter.";
			const found = await (0, _user_modules_js__WEBPACK_IMPORTED_MODULE_3__.q)({
				setting: "--formatter",
				name,
				cwd,
				instead
			}, "openTest");
			return found;
		}
		async function loadHarness(name, cwd) {
			if (name === "TAP::Harness") return _harness_harness_js__WEBPACK_IMPORTED_MODULE_2__.T;
			const instead = "Use TAP::Harness::JUnit, TAP::Harness::Archive, or a JavaScript module that exports a class which extends Harness.";
			const setting = "--harness (or HARNESS_SUBCLASS)";
			return await (0, _user_modules_js__WEBPACK_IMPORTED_MODULE_3__.q)({
				setting,
				name,
				cwd,
				instead
			}, "runTests");
		}
	}),
	9355: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			F: () => importUserModule,
			q: () => importImplementation
		});
		var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8995);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
		var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2100);
		//! src/compat/extensions/user-modules.ts
		const ENDINGS = [
			"",
			".mjs",
			".js",
			".cjs"
		];
		const IMPORTER_NAME = "[tap-harness]";
		const PERL_PACKAGE = /^\w+(?:::\w+)+$/;
		async function importUserModule({ setting, name, cwd, instead }) {
			if (PERL_PACKAGE.test(name) || /\.p[lm]$/.test(name)) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`${setting} names ${name}, but tap-harness cannot load Perl code. ${instead}`);
			}
			const path = ENDINGS.map((ending) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name + ending)).find(_base_paths_js__WEBPACK_IMPORTED_MODULE_4__.fo);
			try {
				return await importerIn(cwd)(path ? (0, node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(path).href : name);
			} catch (error) {
				const isAbsent = (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error) === "ERR_MODULE_NOT_FOUND" && !path && (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(error).includes(IMPORTER_NAME);
				if (!isAbsent) throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`${setting} names ${name}, which failed to load: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.bD)(error)}`);
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`${setting} names ${name}, but there is no such file or JavaScript package. ${instead}`);
			}
		}
		async function importImplementation(request, method) {
			const exports = await importUserModule(request);
			const candidates = [
				exports.default,
				...Object.values(exports),
				...Object.values(Object(exports.default))
			];
			const found = candidates.find((each) => typeof Object(Object(each).prototype ?? each)[method] === "function");
			if (found) return found;
			throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`${request.setting} names ${request.name}, which must export a class with the method ${method}, but does not.`);
		}
		function importerIn(folder) {
			const filename = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, IMPORTER_NAME);
			const importer = new node_module__WEBPACK_IMPORTED_MODULE_0__(filename);
			importer._compile("module.exports = (specifier) => import(specifier);", filename);
			return importer.exports;
		}
	})
};
;
