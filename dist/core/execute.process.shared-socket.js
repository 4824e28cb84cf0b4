"use strict";
exports.id = 207;
exports.ids = [207];
exports.modules = { 6207: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__);
	__webpack_require__.d(__webpack_exports__, {
		listenForChild: () => listenForChild,
		openSharedSocket: () => openSharedSocket
	});
	var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
	var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8474);
	var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3024);
	var node_net__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7030);
	var node_os__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8161);
	var node_path__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6760);
	//! src/execute/process/shared-socket.ts
	const LONGEST_FOLDER_BYTES = 70;
	async function openSharedSocket() {
		const { path, connection, close } = await listenForChild();
		try {
			const [reader, writing] = await Promise.all([connection, openWriter(path)]);
			return {
				reader,
				...writing
			};
		} finally {
			close();
		}
	}
	async function listenForChild() {
		const parent = Buffer.byteLength((0, node_os__WEBPACK_IMPORTED_MODULE_4__.tmpdir)()) > LONGEST_FOLDER_BYTES ? "/tmp" : (0, node_os__WEBPACK_IMPORTED_MODULE_4__.tmpdir)();
		const folder = process.platform === "win32" ? undefined : (0, node_fs__WEBPACK_IMPORTED_MODULE_2__.mkdtempSync)((0, node_path__WEBPACK_IMPORTED_MODULE_5__.join)((0, node_path__WEBPACK_IMPORTED_MODULE_5__.resolve)(parent), "tap-harness-"));
		const path = folder ? (0, node_path__WEBPACK_IMPORTED_MODULE_5__.join)(folder, "output") : `\\\\.\\pipe\\tap-harness-${(0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
		const server = (0, node_net__WEBPACK_IMPORTED_MODULE_3__.createServer)().listen({
			path,
			exclusive: true
		});
		const close = () => {
			server.close();
			if (folder) (0, node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(folder, {
				recursive: true,
				force: true
			});
		};
		try {
			await (0, node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server, "listening");
		} catch (error) {
			close();
			throw error;
		}
		return {
			path,
			connection: (0, node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server, "connection").then(([socket]) => socket),
			close
		};
	}
	async function openWriter(path) {
		if (process.platform === "win32") {
			const writer = (0, node_fs__WEBPACK_IMPORTED_MODULE_2__.openSync)(path, "r+");
			return {
				writer,
				closeWriter: () => (0, node_fs__WEBPACK_IMPORTED_MODULE_2__.closeSync)(writer)
			};
		}
		const writer = (0, node_net__WEBPACK_IMPORTED_MODULE_3__.connect)(path);
		await (0, node_events__WEBPACK_IMPORTED_MODULE_1__.once)(writer, "connect");
		return {
			writer,
			closeWriter: () => writer.destroy()
		};
	}
}) };
;
