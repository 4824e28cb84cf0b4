import { createRequire as e } from "module";
var t = {
	42613: (function(t) {
		t.exports = e(import.meta.url)("assert");
	}),
	20181: (function(t) {
		t.exports = e(import.meta.url)("buffer");
	}),
	35317: (function(t) {
		t.exports = e(import.meta.url)("child_process");
	}),
	49140: (function(t) {
		t.exports = e(import.meta.url)("constants");
	}),
	76982: (function(t) {
		t.exports = e(import.meta.url)("crypto");
	}),
	24434: (function(t) {
		t.exports = e(import.meta.url)("events");
	}),
	79896: (function(t) {
		t.exports = e(import.meta.url)("fs");
	}),
	91943: (function(t) {
		t.exports = e(import.meta.url)("fs/promises");
	}),
	58611: (function(t) {
		t.exports = e(import.meta.url)("http");
	}),
	65692: (function(t) {
		t.exports = e(import.meta.url)("https");
	}),
	73339: (function(t) {
		t.exports = e(import.meta.url)("module");
	}),
	69278: (function(t) {
		t.exports = e(import.meta.url)("net");
	}),
	34589: (function(t) {
		t.exports = e(import.meta.url)("node:assert");
	}),
	16698: (function(t) {
		t.exports = e(import.meta.url)("node:async_hooks");
	}),
	4573: (function(t) {
		t.exports = e(import.meta.url)("node:buffer");
	}),
	31421: (function(t) {
		t.exports = e(import.meta.url)("node:child_process");
	}),
	37540: (function(t) {
		t.exports = e(import.meta.url)("node:console");
	}),
	77598: (function(t) {
		t.exports = e(import.meta.url)("node:crypto");
	}),
	53053: (function(t) {
		t.exports = e(import.meta.url)("node:diagnostics_channel");
	}),
	40610: (function(t) {
		t.exports = e(import.meta.url)("node:dns");
	}),
	78474: (function(t) {
		t.exports = e(import.meta.url)("node:events");
	}),
	73024: (function(t) {
		t.exports = e(import.meta.url)("node:fs");
	}),
	51455: (function(t) {
		t.exports = e(import.meta.url)("node:fs/promises");
	}),
	37067: (function(t) {
		t.exports = e(import.meta.url)("node:http");
	}),
	32467: (function(t) {
		t.exports = e(import.meta.url)("node:http2");
	}),
	44708: (function(t) {
		t.exports = e(import.meta.url)("node:https");
	}),
	98995: (function(t) {
		t.exports = e(import.meta.url)("node:module");
	}),
	77030: (function(t) {
		t.exports = e(import.meta.url)("node:net");
	}),
	48161: (function(t) {
		t.exports = e(import.meta.url)("node:os");
	}),
	76760: (function(t) {
		t.exports = e(import.meta.url)("node:path");
	}),
	643: (function(t) {
		t.exports = e(import.meta.url)("node:perf_hooks");
	}),
	1708: (function(t) {
		t.exports = e(import.meta.url)("node:process");
	}),
	41792: (function(t) {
		t.exports = e(import.meta.url)("node:querystring");
	}),
	80481: (function(t) {
		t.exports = e(import.meta.url)("node:readline");
	}),
	57075: (function(t) {
		t.exports = e(import.meta.url)("node:stream");
	}),
	38321: (function(t) {
		t.exports = e(import.meta.url)("node:stream/consumers");
	}),
	46466: (function(t) {
		t.exports = e(import.meta.url)("node:stream/promises");
	}),
	46193: (function(t) {
		t.exports = e(import.meta.url)("node:string_decoder");
	}),
	58500: (function(t) {
		t.exports = e(import.meta.url)("node:timers/promises");
	}),
	41692: (function(t) {
		t.exports = e(import.meta.url)("node:tls");
	}),
	73136: (function(t) {
		t.exports = e(import.meta.url)("node:url");
	}),
	57975: (function(t) {
		t.exports = e(import.meta.url)("node:util");
	}),
	73429: (function(t) {
		t.exports = e(import.meta.url)("node:util/types");
	}),
	78877: (function(t) {
		t.exports = e(import.meta.url)("node:v8");
	}),
	75919: (function(t) {
		t.exports = e(import.meta.url)("node:worker_threads");
	}),
	38522: (function(t) {
		t.exports = e(import.meta.url)("node:zlib");
	}),
	70857: (function(t) {
		t.exports = e(import.meta.url)("os");
	}),
	16928: (function(t) {
		t.exports = e(import.meta.url)("path");
	}),
	932: (function(t) {
		t.exports = e(import.meta.url)("process");
	}),
	2203: (function(t) {
		t.exports = e(import.meta.url)("stream");
	}),
	13193: (function(t) {
		t.exports = e(import.meta.url)("string_decoder");
	}),
	53557: (function(t) {
		t.exports = e(import.meta.url)("timers");
	}),
	64756: (function(t) {
		t.exports = e(import.meta.url)("tls");
	}),
	52018: (function(t) {
		t.exports = e(import.meta.url)("tty");
	}),
	87016: (function(t) {
		t.exports = e(import.meta.url)("url");
	}),
	39023: (function(t) {
		t.exports = e(import.meta.url)("util");
	}),
	43106: (function(t) {
		t.exports = e(import.meta.url)("zlib");
	}),
	71542: (function(e, t, n) {
		n.a(e, async (e, t) => {
			try {
				var r = n(34);
				//! src/action/main.ts
				if (process.argv[2] === r.F) (await n.e(599).then(n.bind(n, 6599))).serveStorage();
				else await (await Promise.all([n.e(967), n.e(226)]).then(n.bind(n, 9226))).runAction();
				t();
			} catch (e) {
				t(e);
			}
		}, 1);
	}),
	34: (function(e, t, n) {
		n.d(t, { F: () => r });
		//! src/github/storage/protocol.ts
		const r = "--storage";
	})
};
var n = {};
function __nccwpck_require__(e) {
	var r = n[e];
	if (r !== undefined) {
		return r.exports;
	}
	var i = n[e] = {
		id: e,
		loaded: false,
		exports: {}
	};
	var a = true;
	try {
		t[e].call(i.exports, i, i.exports, __nccwpck_require__);
		a = false;
	} finally {
		if (a) delete n[e];
	}
	i.loaded = true;
	return i.exports;
}
__nccwpck_require__.m = t;
if (typeof __nccwpck_require__ !== "undefined") __nccwpck_require__.ab = decodeURIComponent(new URL(".", import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
(function() {
	var e = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
	var t = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
	var n = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
	var resolveQueue = (e) => {
		if (e && e.d < 1) {
			e.d = 1;
			e.forEach((e) => e.r--);
			e.forEach((e) => e.r-- ? e.r++ : e());
		}
	};
	var wrapDeps = (r) => r.map((r) => {
		if (r !== null && typeof r === "object") {
			if (r[e]) return r;
			if (r.then) {
				var i = [];
				i.d = 0;
				r.then((e) => {
					a[t] = e;
					resolveQueue(i);
				}, (e) => {
					a[n] = e;
					resolveQueue(i);
				});
				var a = {};
				a[e] = (e) => e(i);
				return a;
			}
		}
		var o = {};
		o[e] = (e) => {};
		o[t] = r;
		return o;
	});
	__nccwpck_require__.a = (r, i, a) => {
		var o;
		a && ((o = []).d = -1);
		var s = new Set();
		var c = r.exports;
		var l;
		var u;
		var d;
		var f = new Promise((e, t) => {
			d = t;
			u = e;
		});
		f[t] = c;
		f[e] = (e) => (o && e(o), s.forEach(e), f["catch"]((e) => {}));
		r.exports = f;
		i((r) => {
			l = wrapDeps(r);
			var fn;
			var getResult = () => l.map((e) => {
				if (e[n]) throw e[n];
				return e[t];
			});
			var i = new Promise((t) => {
				fn = () => t(getResult);
				fn.r = 0;
				var fnQueue = (e) => e !== o && !s.has(e) && (s.add(e), e && !e.d && (fn.r++, e.push(fn)));
				l.map((t) => t[e](fnQueue));
			});
			return fn.r ? i : getResult();
		}, (e) => (e ? d(f[n] = e) : u(c), resolveQueue(o)));
		o && o.d < 0 && (o.d = 0);
	};
})();
(function() {
	var e = Object.getPrototypeOf ? (e) => Object.getPrototypeOf(e) : (e) => e.__proto__;
	var t;
	__nccwpck_require__.t = function(n, r) {
		if (r & 1) n = this(n);
		if (r & 8) return n;
		if (typeof n === "object" && n) {
			if (r & 4 && n.__esModule) return n;
			if (r & 16 && typeof n.then === "function") return n;
		}
		var i = Object.create(null);
		__nccwpck_require__.r(i);
		var a = {};
		t = t || [
			null,
			e({}),
			e([]),
			e(e)
		];
		for (var o = r & 2 && n; typeof o == "object" && !~t.indexOf(o); o = e(o)) {
			Object.getOwnPropertyNames(o).forEach((e) => a[e] = () => n[e]);
		}
		a["default"] = () => n;
		__nccwpck_require__.d(i, a);
		return i;
	};
})();
(function() {
	__nccwpck_require__.d = (e, t) => {
		for (var n in t) {
			if (__nccwpck_require__.o(t, n) && !__nccwpck_require__.o(e, n)) {
				Object.defineProperty(e, n, {
					enumerable: true,
					get: t[n]
				});
			}
		}
	};
})();
(function() {
	__nccwpck_require__.f = {};
	__nccwpck_require__.e = (e) => {
		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((t, n) => {
			__nccwpck_require__.f[n](e, t);
			return t;
		}, []));
	};
})();
(function() {
	__nccwpck_require__.u = (e) => {
		return {
			"4": "investigate.investigate.js",
			"6": "vendor.packages.js",
			"27": "report.save.js",
			"42": "report.findings.culprits.js",
			"80": "select.shards.js",
			"82": "vendor.packages.3.js",
			"115": "select.likelihood.js",
			"142": "vendor.actions.cache.js",
			"154": "select.globs.js",
			"165": "report.archive.js",
			"177": "report.read.js",
			"207": "execute.process.shared-socket.js",
			"208": "github.storage.artifacts.js",
			"226": "action.action.js",
			"271": "vendor.azure.storage-blob.js",
			"281": "git.run-git.js",
			"318": "compat.extensions.user-modules.js",
			"335": "reporters.merge-reporter.js",
			"344": "spec.flags.bad-flags.js",
			"348": "report.assemble.add-discoveries.js",
			"352": "execute.launcher.launcher.js",
			"367": "vendor.diff.js",
			"383": "execute.wrap.wrap.js",
			"394": "execute.wrap.logs.automake.js",
			"431": "execute.preload.start-preloading.js",
			"433": "compat.extensions.sources.js",
			"454": "diagnose.checkout.js",
			"478": "compat.extensions.user-modules.2.js",
			"561": "action.fetch-artifacts.js",
			"571": "spec.flags.help.js",
			"599": "github.storage.serve.js",
			"641": "action.conclude.js",
			"713": "reporters.pretty.pretty-reporter.js",
			"729": "vendor.packages.2.js",
			"733": "report.findings.annotations.js",
			"752": "diagnose.diagnose.js",
			"770": "github.storage.cache.js",
			"823": "action.publish.publish.js",
			"831": "vendor.tar.js",
			"838": "vendor.packages.4.js",
			"864": "diagnose.checkout.2.js",
			"886": "report.markdown.summary.js",
			"899": "github.job-files.js",
			"911": "git.run-git.2.js",
			"913": "vendor.actions.github.js",
			"952": "run.merge-parts.js",
			"967": "vendor.packages.5.js"
		}[e];
	};
})();
(function() {
	__nccwpck_require__.o = (e, t) => Object.prototype.hasOwnProperty.call(e, t);
})();
(function() {
	__nccwpck_require__.r = (e) => {
		if (typeof Symbol !== "undefined" && Symbol.toStringTag) {
			Object.defineProperty(e, Symbol.toStringTag, { value: "Module" });
		}
		Object.defineProperty(e, "__esModule", { value: true });
	};
})();
(function() {
	__nccwpck_require__.nmd = (e) => {
		e.paths = [];
		if (!e.children) e.children = [];
		return e;
	};
})();
(function() {
	var e;
	if (typeof import.meta.url === "string") e = import.meta.url;
	if (!e) throw new Error("Automatic publicPath is not supported in this browser");
	e = e.replace(/#.*$/, "").replace(/\?.*$/, "").replace(/\/[^\/]+$/, "/");
	__nccwpck_require__.p = e;
})();
(function() {
	__nccwpck_require__.b = new URL("./", import.meta.url);
	var e = { 792: 0 };
	var installChunk = (t) => {
		var { ids: n, modules: r, runtime: i } = t;
		var a, o, s = 0;
		for (a in r) {
			if (__nccwpck_require__.o(r, a)) {
				__nccwpck_require__.m[a] = r[a];
			}
		}
		if (i) i(__nccwpck_require__);
		for (; s < n.length; s++) {
			o = n[s];
			if (__nccwpck_require__.o(e, o) && e[o]) {
				e[o][0]();
			}
			e[n[s]] = 0;
		}
	};
	__nccwpck_require__.f.j = (t, n) => {
		var r = __nccwpck_require__.o(e, t) ? e[t] : undefined;
		if (r !== 0) {
			if (r) {
				n.push(r[1]);
			} else {
				if (true) {
					var i = import("./" + __nccwpck_require__.u(t)).then(installChunk, (n) => {
						if (e[t] !== 0) e[t] = undefined;
						throw n;
					});
					var i = Promise.race([i, new Promise((n) => r = e[t] = [n])]);
					n.push(r[1] = i);
				}
			}
		}
	};
})();
var r = __nccwpck_require__(71542);
r = await r;
