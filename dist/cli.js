#!/usr/bin/env node
(function() {
	"use strict";
	var e = {};
	;
	const t = require("./core/index.js");
	;
	//! src/cli/main.ts
	const n = 1e3;
	process.exitCode = 1;
	(0, t.runCommand)(process.argv.slice(2)).then((e) => {
		process.exitCode = e;
		setTimeout(() => process.stdout.write("", () => process.stderr.write("", () => process.exit())), n).unref();
	});
	module.exports = e;
})();
