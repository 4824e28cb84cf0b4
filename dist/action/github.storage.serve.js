export const id = 599;
export const ids = [599];
export const modules = {
	45145: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$N: () => codeOf,
			A3: () => reasonOf,
			bD: () => messageOf,
			eb: () => UsageError
		});
		var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
		//! src/base/errors.ts
		class UsageError extends Error {
			name = "UsageError";
		}
		function messageOf(error) {
			return error instanceof Error ? error.message : String(error);
		}
		function codeOf(error) {
			return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
		}
		function reasonOf(error) {
			const number = error instanceof Error && "errno" in error && typeof error.errno === "number" ? error.errno : 0;
			return number < 0 && (0, node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(number)?.[1] || messageOf(error);
		}
	}),
	35739: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			ap: () => shortenRetryWaits,
			f: () => clientOutput,
			ry: () => divertClientOutput
		});
		var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
		//! src/github/storage/client-output.ts
		const clientOutput = new node_events__WEBPACK_IMPORTED_MODULE_0__.EventEmitter();
		function shortenRetryWaits() {
			clientOutput.on("line", (line) => {
				if (!/Retrying request in \d+ ms/.test(line) || line.includes("(429)")) return;
				const original = globalThis.setTimeout;
				const sooner = (wake, milliseconds) => {
					globalThis.setTimeout = original;
					return original(wake, milliseconds / 8);
				};
				Object.assign(globalThis, { setTimeout: sooner });
			});
		}
		function divertClientOutput() {
			process.stdout.write = (text) => {
				for (const line of text.toString().split(/\r?\n/)) if (line !== "") clientOutput.emit("line", line);
				return true;
			};
		}
	}),
	6599: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { serveStorage: () => serveStorage });
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _client_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35739);
		//! src/github/storage/serve.ts
		const LOADERS = {
			artifacts: () => Promise.all([
				__webpack_require__.e(838),
				__webpack_require__.e(271),
				__webpack_require__.e(913),
				__webpack_require__.e(729),
				__webpack_require__.e(208)
			]).then(__webpack_require__.bind(__webpack_require__, 88208)),
			cache: () => Promise.all([
				__webpack_require__.e(838),
				__webpack_require__.e(271),
				__webpack_require__.e(142),
				__webpack_require__.e(770)
			]).then(__webpack_require__.bind(__webpack_require__, 60389))
		};
		function serveStorage() {
			const reply = (message) => void process.send?.(message);
			(0, _client_output_js__WEBPACK_IMPORTED_MODULE_1__.ry)();
			(0, _client_output_js__WEBPACK_IMPORTED_MODULE_1__.ap)();
			_client_output_js__WEBPACK_IMPORTED_MODULE_1__.f.on("line", (line) => reply({ line }));
			process.on("disconnect", () => process.exit());
			process.on("message", async ({ id, service, operation, args = [] }) => {
				try {
					const operations = await LOADERS[service]();
					reply({
						id,
						value: operation && await Reflect.get(operations, operation)(...args)
					});
				} catch (error) {
					reply({
						id,
						error: (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)
					});
				}
			});
		}
	})
};
