export const id = 318;
export const ids = [318];
export const modules = {
	19318: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { loadPlugin: () => loadPlugin });
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _user_modules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69355);
		//! src/compat/extensions/plugins.ts
		const INSTEAD = {
			"-M": "To load a Perl module into the tests, use --preload or HARNESS_PERL_SWITCHES=-MModule.",
			"-P": "Use a JavaScript module that exports load({ command, args }), as docs/command.md shows."
		};
		const KEEP_PROVE = "To keep that file as it is, have prove itself run: wrap: prove -r t, or --wrap 'prove -r t'.";
		async function loadPlugin(setting, given, cwd, command) {
			const rcFile = command.settings.rcFileOf.get(given);
			const [name = "", list = ""] = given.split(/=(.*)/s);
			const exports = await (0, _user_modules_js__WEBPACK_IMPORTED_MODULE_1__.F)(rcFile ? {
				setting: `${setting} in ${rcFile}`,
				name,
				cwd,
				instead: KEEP_PROVE
			} : {
				setting,
				name,
				cwd,
				instead: INSTEAD[setting]
			});
			const owner = [exports, Object(exports.default)].find((each) => typeof each.load === "function");
			const load = owner?.load ?? exports.default;
			if (typeof load !== "function" || /^class\b/.test(String(load))) return;
			try {
				await load.call(owner, {
					command,
					args: list === "" ? [] : list.split(",")
				});
			} catch (error) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`${setting} names ${name}, whose load failed: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)}`);
			}
		}
	}),
	69355: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			F: () => importUserModule,
			q: () => importImplementation
		});
		var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98995);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32100);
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
