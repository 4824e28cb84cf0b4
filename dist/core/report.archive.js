"use strict";
exports.id = 165;
exports.ids = [165];
exports.modules = { 4165: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.d(__webpack_exports__, { Archive: () => Archive });
	var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
	var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
	var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
	var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5145);
	var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2100);
	var _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2447);
	var _tap_yamlish_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3775);
	//! src/report/archive.ts
	const META_FILE = "meta.yml";
	const LF = 10;
	class Archive {
		place;
		isBare;
		#path;
		#isFolder;
		#members;
		constructor(name, tests, cwd, isBare = false) {
			this.isBare = isBare;
			this.#path = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, name);
			this.#isFolder = isBare || (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.lQ)(this.#path);
			this.#members = memberNames(tests);
			this.place = this.#isFolder ? name : this.#path;
			if (!this.#isFolder && !/\.(?:tar|tar\.gz|tgz)$/.test(name)) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`The archive ${name} must end in .tar, .tar.gz or .tgz, or be a folder that exists.`);
			}
			for (const [test, member] of this.#isFolder ? this.#members : []) {
				if (!isSameFile((0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, test.name), (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#path, member))) continue;
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`The archive ${name} would put TAP in the place of ${test.name}. Choose another folder.`);
			}
		}
		async write(suite) {
			try {
				if (this.#isFolder) this.#fill(this.#path, suite);
				else await this.#pack(suite);
			} catch (error) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.eb(`Cannot write the archive ${this.place}: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.A3)(error)}. Choose a place that is writable and has room.`);
			}
		}
		async #pack(suite) {
			const { create } = await __webpack_require__.e(831).then(__webpack_require__.bind(__webpack_require__, 1831));
			const folder = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0, node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), "tap-harness-archive-"));
			try {
				const members = this.#fill(folder, suite).map((name) => name.startsWith("@") ? `./${name}` : name);
				(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.fc)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(this.#path));
				await create({
					file: this.#path,
					cwd: folder,
					gzip: !this.#path.endsWith(".tar"),
					strict: true
				}, members);
			} catch (error) {
				if ((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.fo)(this.#path)) (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#path);
				throw error;
			} finally {
				(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, {
					recursive: true,
					force: true
				});
			}
		}
		#fill(folder, suite) {
			const attempts = new Map(suite.files.map(({ test, standing }) => [test, standing]));
			const attributes = [...this.#members].flatMap(([test, member]) => {
				const attempt = attempts.get(test);
				if (!attempt) return [];
				writeLines((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, member), (0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_5__.LZ)(attempt).stdout());
				return [{
					description: member,
					end_time: attempt.ended.wall,
					start_time: attempt.started.wall
				}];
			});
			const names = attributes.map(({ description }) => description);
			if (this.isBare) return names;
			const { startTime } = suite;
			const times = {
				start_time: Math.floor(startTime),
				stop_time: Math.floor(startTime + suite.times.wall)
			};
			(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, META_FILE), (0, _tap_yamlish_js__WEBPACK_IMPORTED_MODULE_6__.V)({
				file_attributes: attributes,
				file_order: names,
				...times
			}));
			return [...names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_2__.posix.normalize(name)), META_FILE];
		}
	}
	function memberNames(tests) {
		const taken = new Set([META_FILE]);
		const nameFor = ({ name, isCommand }) => {
			const parts = name.split(process.platform === "win32" ? /[\\/:]/ : "/");
			const wanted = isCommand ? "command.tap" : parts.filter((part) => part !== "" && part !== "..").join("/");
			let member = wanted;
			for (let repeat = 2; taken.has(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.normalize(member)); repeat++) member = `${wanted}.${repeat}`;
			taken.add(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.normalize(member));
			return member;
		};
		return new Map(tests.map((test) => [test, nameFor(test)]));
	}
	function isSameFile(one, other) {
		const [first, second] = [(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.LZ)(one), (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.LZ)(other)];
		return first !== undefined && first.ino === second?.ino && first.dev === second.dev;
	}
	function writeLines(path, chunks) {
		(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.fc)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
		const descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "w");
		try {
			let last = LF;
			for (const chunk of chunks) {
				(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, chunk);
				last = chunk.at(-1);
			}
			if (last !== LF) (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, "\n");
		} finally {
			(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
		}
	}
}) };
;
