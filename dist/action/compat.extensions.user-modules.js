export const id = 318;
export const ids = [318];
export const modules = {
	19318: (function(e, t, n) {
		n.r(t);
		n.d(t, { loadPlugin: () => loadPlugin });
		var r = n(45145);
		var i = n(69355);
		//! src/compat/extensions/plugins.ts
		const a = {
			"-M": "To load a Perl module into the tests, use --preload or HARNESS_PERL_SWITCHES=-MModule.",
			"-P": "Use a JavaScript module that exports load({ command, args }), as docs/command.md shows."
		};
		const o = "To keep that file as it is, have prove itself run: wrap: prove -r t, or --wrap 'prove -r t'.";
		async function loadPlugin(e, t, n, s) {
			const c = s.settings.rcFileOf.get(t);
			const [l = "", u = ""] = t.split(/=(.*)/s);
			const d = await (0, i.F)(c ? {
				setting: `${e} in ${c}`,
				name: l,
				cwd: n,
				instead: o
			} : {
				setting: e,
				name: l,
				cwd: n,
				instead: a[e]
			});
			const f = [d, Object(d.default)].find((e) => typeof e.load === "function");
			const p = f?.load ?? d.default;
			if (typeof p !== "function" || /^class\b/.test(String(p))) return;
			try {
				await p.call(f, {
					command: s,
					args: u === "" ? [] : u.split(",")
				});
			} catch (t) {
				throw new r.eb(`${e} names ${l}, whose load failed: ${(0, r.bD)(t)}`);
			}
		}
	}),
	69355: (function(e, t, n) {
		n.d(t, {
			F: () => importUserModule,
			q: () => importImplementation
		});
		var r = n(98995);
		var i = n(76760);
		var a = n(73136);
		var o = n(45145);
		var s = n(32100);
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
