"use strict";
exports.id = 987;
exports.ids = [987];
exports.modules = { 7987: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__);
	__webpack_require__.d(__webpack_exports__, {
		findRoot: () => findRoot,
		isRepository: () => isRepository,
		repositoryAround: () => repositoryAround
	});
	var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
	var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
	var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);
	//! src/git/root.ts
	function findRoot(workspace, cwd, patterns) {
		if (!(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, cwd)) return repositoryAround(cwd) ?? cwd;
		const places = [cwd, ...patterns.map((pattern) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern))];
		const root = places.flatMap((place) => foldersUpFrom(place).reverse()).find((folder) => (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, folder) && isRepository(folder));
		return root ?? (patterns.length === 0 && cwd === workspace ? onlyRepositoryIn(workspace) : undefined) ?? workspace;
	}
	function repositoryAround(folder) {
		const root = foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder)).find(isRepository);
		const trusted = [
			0,
			process.getuid?.(),
			(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)(folder)?.uid
		];
		return root && trusted.includes((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git"))?.uid) ? root : undefined;
	}
	function isRepository(folder) {
		return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"));
	}
	function onlyRepositoryIn(workspace) {
		const repositories = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(workspace).map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, name)).filter(isRepository);
		return repositories.length === 1 ? repositories[0] : undefined;
	}
	function foldersUpFrom(path) {
		return (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path ? [path] : [path, ...foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))];
	}
}) };
;
