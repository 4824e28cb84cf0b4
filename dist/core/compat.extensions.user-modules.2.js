"use strict";
exports.id = 478;
exports.ids = [478];
exports.modules = {
	1478: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			loadFormatter: () => loadFormatter,
			loadHarness: () => loadHarness
		});
		var r = n(5427);
		var i = n(2257);
		var a = n(6799);
		var o = n(9355);
		//! src/compat/extensions/named-classes.ts
		class SilentFormatter extends i.ZA {
			summary() {}
		}
		function consoleFormatter(e) {
			return class extends i.iA {
				constructor(t) {
					super({
						...t,
						...e
					});
				}
			};
		}
		async function loadFormatter(e, t) {
			if (e === "classic") return i.Pw;
			if (r.$P.includes(e)) return SilentFormatter;
			const n = r.Tg.get(e);
			if (n) return consoleFormatter(n);
			const a = "Use classic, pretty, github, TAP::Formatter::Console, TAP::Formatter::File, TAP::Formatter::JUnit, --report FORMAT=FILE, or a JavaScript module that exports a Formatter.";
			const s = await (0, o.q)({
				setting: "--formatter",
				name: e,
				cwd: t,
				instead: a
			}, "openTest");
			return s;
		}
		async function loadHarness(e, t) {
			if (e === "TAP::Harness") return a.T;
			const n = "Use TAP::Harness::JUnit, TAP::Harness::Archive, or a JavaScript module that exports a class which extends Harness.";
			const r = "--harness (or HARNESS_SUBCLASS)";
			return await (0, o.q)({
				setting: r,
				name: e,
				cwd: t,
				instead: n
			}, "runTests");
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
