#!/usr/bin/env node
(() => {
	"use strict";
	var __webpack_exports__ = {};
	;
	const index_js_namespaceObject = require("./core/index.js");
	;
	//! src/cli/main.ts
	const LINGER_MS = 1e3;
	process.exitCode = 1;
	(0, index_js_namespaceObject.runCommand)(process.argv.slice(2)).then((status) => {
		process.exitCode = status;
		setTimeout(() => process.stdout.write("", () => process.stderr.write("", () => process.exit())), LINGER_MS).unref();
	});
	module.exports = __webpack_exports__;
})();
