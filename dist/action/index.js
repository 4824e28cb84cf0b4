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
	18229: (function(t) {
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
	61404: (function(t) {
		t.exports = e(import.meta.url)("util");
	}),
	43106: (function(t) {
		t.exports = e(import.meta.url)("zlib");
	}),
	68650: (function(e, t, n) {
		n.a(e, async (e, t) => {
			try {
				var r = n(90422);
				//! src/action/main.ts
				if (process.argv[2] === r.F) (await n.e(139).then(n.bind(n, 79139))).serveStorage();
				else await (await Promise.all([n.e(419), n.e(590)]).then(n.bind(n, 58590))).runAction();
				t();
			} catch (e) {
				t(e);
			}
		}, 1);
	}),
	90422: (function(e, t, n) {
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
			"4": "vendor.packages.2.js",
			"5": "vendor.tar.js",
			"119": "report.markdown.summary.js",
			"125": "action.conclude.js",
			"133": "vendor.packages.js",
			"134": "report.findings.culprits.js",
			"139": "github.storage.serve.js",
			"189": "report.read.js",
			"231": "select.likelihood.js",
			"239": "execute.wrap.wrap.js",
			"258": "compat.extensions.user-modules.js",
			"282": "execute.preload.start-preloading.js",
			"295": "report.save.js",
			"308": "select.shards.js",
			"339": "reporters.merge-reporter.js",
			"379": "execute.process.shared-socket.js",
			"388": "action.publish.publish.js",
			"415": "diagnose.diagnose.js",
			"419": "vendor.packages.3.js",
			"466": "diagnose.checkout.js",
			"487": "github.storage.artifacts.js",
			"512": "report.assemble.add-discoveries.js",
			"521": "report.findings.annotations.js",
			"531": "git.run-git.js",
			"549": "action.fetch-artifacts.js",
			"568": "vendor.actions.cache.js",
			"573": "select.globs.js",
			"590": "action.action.js",
			"598": "github.storage.cache.js",
			"629": "investigate.investigate.js",
			"633": "report.archive.js",
			"640": "vendor.packages.4.js",
			"669": "git.run-git.2.js",
			"708": "execute.launcher.launcher.js",
			"728": "vendor.packages.5.js",
			"729": "vendor.actions.github.js",
			"766": "diagnose.checkout.2.js",
			"786": "compat.extensions.sources.js",
			"818": "compat.extensions.user-modules.2.js",
			"883": "vendor.azure.storage-blob.js",
			"888": "run.merge-parts.js",
			"902": "vendor.diff.js",
			"943": "reporters.pretty.pretty-reporter.js",
			"959": "spec.flags.help.js",
			"974": "execute.wrap.logs.automake.js",
			"976": "spec.flags.bad-flags.js",
			"991": "github.job-files.js"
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
var r = __nccwpck_require__(68650);
r = await r;
