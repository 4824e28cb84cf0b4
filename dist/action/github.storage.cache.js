export const id = 770;
export const ids = [770];
export const modules = {
	76335: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { s: () => CACHED_FILE });
		//! src/github/storage/cache-entry.ts
		const CACHED_FILE = "history.json";
	}),
	60389: ((__webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => {
			try {
				__webpack_require__.r(__webpack_exports__);
				__webpack_require__.d(__webpack_exports__, {
					restore: () => restore,
					save: () => save
				});
				var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
				var _actions_cache__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60142);
				var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
				var _cache_entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76335);
				var _client_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35739);
				var _plain_tar_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59130);
				//! src/github/storage/cache.ts
				const COMPLAINT = /^(?:::(?:warning|error)::)?Failed to (?:restore|save): (.*)/;
				const tar = await (0, _plain_tar_js__WEBPACK_IMPORTED_MODULE_4__.H)();
				if (tar === "plain") (0, _plain_tar_js__WEBPACK_IMPORTED_MODULE_4__.L)();
				async function restore(prefix) {
					if (!(0, _actions_cache__WEBPACK_IMPORTED_MODULE_1__.w3)()) return { kind: "no-cache" };
					if (tar === "missing") return { kind: "no-tar" };
					const { value: key, complaint } = await listening(() => (0, _actions_cache__WEBPACK_IMPORTED_MODULE_1__.P3)([_cache_entry_js__WEBPACK_IMPORTED_MODULE_5__.s], prefix, [prefix]));
					if (complaint && /tar\b.* failed with error/.test(complaint)) return {
						kind: "damaged",
						why: "it cannot be unpacked"
					};
					if (complaint) throw new Error(complaint);
					try {
						return key ? {
							kind: "found",
							text: (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(_cache_entry_js__WEBPACK_IMPORTED_MODULE_5__.s, "utf8")
						} : { kind: "missing" };
					} catch (error) {
						return {
							kind: "damaged",
							why: (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.A3)(error)
						};
					}
				}
				async function save(key, text) {
					(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(_cache_entry_js__WEBPACK_IMPORTED_MODULE_5__.s, {
						force: true,
						recursive: true
					});
					(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(_cache_entry_js__WEBPACK_IMPORTED_MODULE_5__.s, text);
					const { complaint } = await listening(() => (0, _actions_cache__WEBPACK_IMPORTED_MODULE_1__.Io)([_cache_entry_js__WEBPACK_IMPORTED_MODULE_5__.s], key));
					if (!complaint || complaint.includes("cache write denied")) return;
					throw new Error(complaint.startsWith("Unable to reserve") ? "the cache service took no new entry" : complaint);
				}
				async function listening(call) {
					let complaint;
					const listen = (line) => {
						complaint ??= COMPLAINT.exec(line)?.[1]?.split("%0A")[0];
					};
					_client_output_js__WEBPACK_IMPORTED_MODULE_3__.f.on("line", listen);
					try {
						return {
							value: await call(),
							complaint
						};
					} finally {
						_client_output_js__WEBPACK_IMPORTED_MODULE_3__.f.off("line", listen);
					}
				}
				__webpack_async_result__();
			} catch (e) {
				__webpack_async_result__(e);
			}
		}, 1);
	}),
	59130: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			H: () => kindOfTar,
			L: () => translateForPlainTar
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
		var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45145);
		var _cache_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76335);
		//! src/github/storage/plain-tar.ts
		const TRANSLATOR = `#!/bin/sh
PATH=$TAP_HARNESS_PATH
case $1 in
  --posix) exec tar -czf "$3" -C "$GITHUB_WORKSPACE" ${_cache_entry_js__WEBPACK_IMPORTED_MODULE_4__.s} ;;
  -xf) exec tar -xzf "$2" -C "$GITHUB_WORKSPACE" ;;
  *) exec tar -tzf "$2" ;;
esac
`;
		function kindOfTar() {
			if (process.platform !== "linux") return Promise.resolve("full");
			return new Promise((settle) => {
				(0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("tar", ["--posix", "--version"], (error) => {
					settle(error ? (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error) === "ENOENT" ? "missing" : "plain" : "full");
				});
			});
		}
		function translateForPlainTar() {
			const folder = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)("bin");
			(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder, { recursive: true });
			(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "tar"), TRANSLATOR, { mode: 493 });
			Object.assign(process.env, {
				TAP_HARNESS_PATH: process.env.PATH,
				PATH: folder
			});
		}
	})
};
