"use strict";
exports.id = 433;
exports.ids = [433];
exports.modules = {
	4433: (function(e, t, n) {
		n.r(t);
		n.d(t, { loadSources: () => loadSources });
		var r = n(5145);
		var i = n(6059);
		;
		//! src/spec/source-config.ts
		function configOf(e) {
			const t = new Map();
			for (const n of e.options) {
				const [a = "", o = ""] = n.split(/=(.*)/s);
				const [s = "", c] = o.split(/(?<!\\)=(.*)/s);
				const l = t.get(a);
				const u = typeof l === "object" && !Array.isArray(l);
				if (l !== undefined && u !== (c !== undefined)) {
					throw new r.eb(`${(0, i.$)(e)} gives ${a} both plain values and NAME=VALUE. Write a plain = as \\=.`);
				}
				const d = o.replaceAll("\\=", "=");
				if (c !== undefined) t.set(a, {
					...u && l,
					[s]: c
				});
				else t.set(a, l === undefined ? d : [...listIn(l), d]);
			}
			return Object.fromEntries(t);
		}
		function listIn(e) {
			if (typeof e !== "object") return e === undefined ? [] : [e];
			return Array.isArray(e) ? e : Object.entries(e).map((e) => e.join("="));
		}
		var a = n(4966);
		var o = n(9799);
		;
		//! src/execute/source/pgtap.ts
		const s = {
			".pg": .9,
			".sql": .8,
			".s": .75
		};
		const c = [
			"username",
			"host",
			"port",
			"dbname"
		];
		const l = [...[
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
		class PgTapHandler extends o.q {
			config;
			constructor(e = {}) {
				super();
				this.config = e;
			}
			canHandle({ file: e }) {
				const t = listIn(this.config.suffix).map((e) => e.toLowerCase());
				if (!e) return 0;
				return t.length > 0 ? Number(t.includes(e.extension)) : s[e.extension] ?? 0;
			}
			open(e) {
				const t = listIn(this.config.psql).at(-1) ?? "psql";
				const n = [
					...c,
					"pset",
					"set"
				].flatMap((e) => listIn(this.config[e]).flatMap((t) => [`--${e}`, t]));
				const r = [
					t,
					...l,
					...n,
					"--file",
					e.file?.argument ?? ""
				];
				return (0, a.k)({ command: r }, e.options);
			}
		}
		var u = n(6622);
		var d = n(9355);
		;
		//! src/compat/extensions/sources.ts
		const f = [
			"Perl",
			"Executable",
			"RawTAP",
			"Handle"
		];
		async function loadSources(e, t) {
			const n = [];
			for (const r of e) {
				const e = configOf(r);
				const i = r.name.replace(/^TAP::Parser::SourceHandler::/, "");
				if (i === "pgTAP") n.push(new PgTapHandler(e));
				else if (i === "File") n.push(new u.nB({ extensions: listIn(e.extensions) }));
				else if (!f.includes(i)) n.push(await importHandler(r.name, e, t));
			}
			return n;
		}
		async function importHandler(e, t, n) {
			const r = "Use Perl, File, Executable, pgTAP, --exec, or a JavaScript module that exports a SourceHandler.";
			const i = await (0, d.q)({
				setting: "--source",
				name: e,
				cwd: n,
				instead: r
			}, "canHandle");
			const a = i;
			return typeof a === "function" ? new a(t) : a;
		}
	}),
	9355: (function(e, t, n) {
		n.d(t, {
			F: () => importUserModule,
			q: () => importImplementation
		});
		var r = n(8995);
		var i = n(6760);
		var a = n(3136);
		var o = n(5145);
		var s = n(2100);
		//! src/compat/extensions/user-modules.ts
		const c = [
			"",
			".mjs",
			".js",
			".cjs"
		];
		const l = "[tap-harness]";
		const u = /^\w+(?:::\w+)+$/;
		async function importUserModule({ setting: e, name: t, cwd: n, instead: r }) {
			if (u.test(t) || /\.p[lm]$/.test(t)) {
				throw new o.eb(`${e} names ${t}, but tap-harness cannot load Perl code. ${r}`);
			}
			const d = c.map((e) => (0, i.resolve)(n, t + e)).find(s.fo);
			try {
				return await importerIn(n)(d ? (0, a.pathToFileURL)(d).href : t);
			} catch (n) {
				const i = (0, o.$N)(n) === "ERR_MODULE_NOT_FOUND" && !d && (0, o.bD)(n).includes(l);
				if (!i) throw new o.eb(`${e} names ${t}, which failed to load: ${(0, o.bD)(n)}`);
				throw new o.eb(`${e} names ${t}, but there is no such file or JavaScript package. ${r}`);
			}
		}
		async function importImplementation(e, t) {
			const n = await importUserModule(e);
			const r = [
				n.default,
				...Object.values(n),
				...Object.values(Object(n.default))
			];
			const i = r.find((e) => typeof Object(Object(e).prototype ?? e)[t] === "function");
			if (i) return i;
			throw new o.eb(`${e.setting} names ${e.name}, which must export a class with the method ${t}, but does not.`);
		}
		function importerIn(e) {
			const t = (0, i.resolve)(e, l);
			const n = new r(t);
			n._compile("module.exports = (specifier) => import(specifier);", t);
			return n.exports;
		}
	})
};
;
