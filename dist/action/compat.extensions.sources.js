export const id = 433;
export const ids = [433];
export const modules = {
	84433: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { loadSources: () => loadSources });
		var errors = __webpack_require__(45145);
		var read_settings = __webpack_require__(26059);
		;
		//! src/spec/source-config.ts
		function configOf(source) {
			const config = new Map();
			for (const option of source.options) {
				const [key = "", value = ""] = option.split(/=(.*)/s);
				const [name = "", inner] = value.split(/(?<!\\)=(.*)/s);
				const earlier = config.get(key);
				const isMapping = typeof earlier === "object" && !Array.isArray(earlier);
				if (earlier !== undefined && isMapping !== (inner !== undefined)) {
					throw new errors.eb(`${(0, read_settings.$)(source)} gives ${key} both plain values and NAME=VALUE. Write a plain = as \\=.`);
				}
				const plain = value.replaceAll("\\=", "=");
				if (inner !== undefined) config.set(key, {
					...isMapping && earlier,
					[name]: inner
				});
				else config.set(key, earlier === undefined ? plain : [...listIn(earlier), plain]);
			}
			return Object.fromEntries(config);
		}
		function listIn(value) {
			if (typeof value !== "object") return value === undefined ? [] : [value];
			return Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join("="));
		}
		var start = __webpack_require__(14966);
		var source = __webpack_require__(79799);
		;
		//! src/execute/source/pgtap.ts
		const VOTES = {
			".pg": .9,
			".sql": .8,
			".s": .75
		};
		const CONNECTION_OPTIONS = [
			"username",
			"host",
			"port",
			"dbname"
		];
		const PSQL_FLAGS = [...[
			"--no-psqlrc",
			"--no-align",
			"--quiet"
		], ...[
			"--pset",
			"pager=off",
			"--pset",
			"tuples_only=true",
			"--set",
			"ON_ERROR_STOP=1"
		]];
		class PgTapHandler extends source.q {
			config;
			constructor(config = {}) {
				super();
				this.config = config;
			}
			canHandle({ file }) {
				const suffixes = listIn(this.config.suffix).map((suffix) => suffix.toLowerCase());
				if (!file) return 0;
				return suffixes.length > 0 ? Number(suffixes.includes(file.extension)) : VOTES[file.extension] ?? 0;
			}
			open(source) {
				const psql = listIn(this.config.psql).at(-1) ?? "psql";
				const flags = [
					...CONNECTION_OPTIONS,
					"pset",
					"set"
				].flatMap((name) => listIn(this.config[name]).flatMap((value) => [`--${name}`, value]));
				const command = [
					psql,
					...PSQL_FLAGS,
					...flags,
					"--file",
					source.file?.argument ?? ""
				];
				return (0, start.k)({ command }, source.options);
			}
		}
		var recorded = __webpack_require__(36622);
		var user_modules = __webpack_require__(69355);
		;
		//! src/compat/extensions/sources.ts
		const ALWAYS_ON = [
			"Perl",
			"Executable",
			"RawTAP",
			"Handle"
		];
		async function loadSources(sources, cwd) {
			const handlers = [];
			for (const source of sources) {
				const config = configOf(source);
				const name = source.name.replace(/^TAP::Parser::SourceHandler::/, "");
				if (name === "pgTAP") handlers.push(new PgTapHandler(config));
				else if (name === "File") handlers.push(new recorded.nB({ extensions: listIn(config.extensions) }));
				else if (!ALWAYS_ON.includes(name)) handlers.push(await importHandler(source.name, config, cwd));
			}
			return handlers;
		}
		async function importHandler(name, config, cwd) {
			const instead = "Use Perl, File, Executable, pgTAP, --exec, or a JavaScript module that exports a SourceHandler.";
			const found = await (0, user_modules.q)({
				setting: "--source",
				name,
				cwd,
				instead
			}, "canHandle");
			const handler = found;
			return typeof handler === "function" ? new handler(config) : handler;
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
