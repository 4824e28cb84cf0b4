export const id = 115;
export const ids = [115];
export const modules = { 21115: (function(e, t, n) {
	n.r(t);
	n.d(t, { likelihoodOfFailure: () => likelihoodOfFailure });
	var r = n(73024);
	var i = n(76760);
	var a = n(32100);
	var o = n(91497);
	//! src/select/likelihood.ts
	const s = {
		failedLastTime: 4,
		changed: 3,
		namesChange: 2,
		hintsAtChange: 1,
		none: 0
	};
	const c = 64 * 1024;
	const l = 500;
	const u = /^(?:index|main|mod|lib|init|__init__|tests?|.{0,2})$/i;
	function likelihoodOfFailure({ cwd: e, changedFiles: t, failedLastTime: n }) {
		const r = new Set(t);
		const a = t.slice(0, l).map((t) => (0, i.relative)(e, t).split(i.sep).join("/"));
		const [o, c] = [anyOf(a.flatMap(namesOf), ""), anyOf(a.flatMap(stemOf), "i")];
		const u = new Map();
		const judge = (t) => {
			if (n(t)) return s.failedLastTime;
			if (r.has((0, i.resolve)(e, t.name))) return s.changed;
			const a = r.size === 0 ? "" : `${t.name}\n${t.isCommand ? "" : startOf((0, i.resolve)(e, t.name))}`;
			if (o?.test(a)) return s.namesChange;
			return c?.test(a) ? s.hintsAtChange : s.none;
		};
		return (e) => u.get(e) ?? u.set(e, judge(e)).get(e);
	}
	function namesOf(e) {
		const t = e.replace(/^(?:.*\/)?(?:lib|src)\//, "").replace(/(?:\/index|\/__init__)?\.\w+$/, "");
		const n = u.test(t) ? [] : [
			"::",
			".",
			"/"
		].map((e) => t.replaceAll("/", e));
		return [...n, stemOf(e).length > 0 ? i.posix.basename(e) : e];
	}
	function stemOf(e) {
		return [i.posix.parse(e).name].filter((e) => !u.test(e));
	}
	function anyOf(e, t) {
		const n = [...new Set(e)].map(o.Nt);
		return n.length > 0 ? new RegExp(`(?<![^\\W_])(?:${n.join("|")})(?![^\\W_]|::[A-Z])`, t) : undefined;
	}
	function startOf(e) {
		if (!(0, a.fo)(e)) return "";
		let t;
		try {
			t = (0, r.openSync)(e, "r");
			const n = Buffer.allocUnsafe(c);
			return n.toString("utf8", 0, (0, r.readSync)(t, n));
		} catch {
			return "";
		} finally {
			if (t !== undefined) (0, r.closeSync)(t);
		}
	}
}) };
