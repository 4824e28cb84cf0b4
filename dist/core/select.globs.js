"use strict";
exports.id = 30;
exports.ids = [30];
exports.modules = { 6030: (function(e, t, n) {
	n.r(t);
	n.d(t, {
		expandGlob: () => expandGlob,
		matcherFor: () => matcherFor
	});
	var r = n(3024);
	var i = n(6760);
	var a = n(4006);
	var o = n(3382);
	var s = n(2100);
	//! src/select/globs.ts
	const c = {
		realpathSync: (e) => (0, r.existsSync)(e) ? (0, r.realpathSync)(e) : e,
		statSync: (e) => (0, r.existsSync)(e) ? (0, r.statSync)(e) : (0, r.lstatSync)(e)
	};
	function expandGlob(e, t) {
		const { start: n, rest: a } = splitAtStart(e);
		const s = (0, o.AZ)(a, {
			cwd: (0, i.resolve)(t, n),
			ignore: e.includes("node_modules") ? [] : ["**/node_modules/**"],
			onlyFiles: false,
			expandDirectories: false,
			fs: c
		}).map((e) => n + e.replace(/(?<=.)\/$/, ""));
		const l = s.sort((e, t) => t.length - e.length || (e < t ? 1 : -1));
		const placeOf = (e) => (0, i.join)(r.realpathSync.native((0, i.dirname)((0, i.resolve)(t, e))), (0, i.basename)(e));
		return [...new Map(l.map((e) => [placeOf(e), e])).values()];
	}
	function splitAtStart(e) {
		const t = (0, i.isAbsolute)(e) ? [...e.matchAll(/\/(?=.)/g)].map(({ index: t }) => e.slice(0, t + 1)) : [];
		const n = t.findLast((e) => (0, r.existsSync)(e)) ?? "";
		return {
			start: n && (0, s.sq)((0, i.normalize)(n)),
			rest: e.slice(n.length)
		};
	}
	function matcherFor(e, t) {
		const tidy = (e) => i.posix.normalize((0, s.sq)(e)).replace(/\/$/, "");
		const spellingsOf = (e) => (0, i.isAbsolute)(e) ? [tidy(e), (0, s.sq)((0, i.relative)(t, e)) || "**"] : [tidy(e)];
		const n = e.flatMap(spellingsOf);
		const o = n.filter((e) => !(0, r.existsSync)((0, i.resolve)(t, e)));
		const c = a([...o, ...o.map((e) => `${e}/**`)], { dot: true });
		const isAmong = (e) => c(e) || n.some((t) => e === t || e.startsWith(`${t}/`));
		return (e) => spellingsOf(e).some(isAmong);
	}
}) };
;
