export const id = 344;
export const ids = [344];
export const modules = { 74344: (function(e, t, n) {
	n.d(t, { explainBadFlag: () => explainBadFlag });
	var r = n(63102);
	;
	class CharacterDiff extends r.A {}
	const i = new CharacterDiff();
	function diffChars(e, t, n) {
		return i.diff(e, t, n);
	}
	var a = n(56899);
	;
	//! src/spec/flags/bad-flags.ts
	const o = .6;
	function explainBadFlag(e, t, n) {
		if (t !== "") return t;
		const [r = ""] = e.split("=");
		const i = /^--(.+)-option$/.exec(r)?.[1];
		if (i) return `${r} configures a source, but no --source is named ${i}. Add that flag too.`;
		if (/^--(?:no)?rc$/.test(r)) return `${r} works only on the command line, not in an rc file.`;
		const a = e.startsWith("--") ? undefined : n.find((t) => /^-[^-]/.test(t) && t.endsWith(e.slice(1)));
		const o = a?.split("=")[0] ?? r;
		const s = e.startsWith("--") ? r : e.slice(0, 2);
		const c = nearestFlag(o);
		const l = c ? `Did you mean ${c}?` : "See tap-harness --help for the list.";
		return `There is no flag ${s}${o === s ? "" : ` (in ${o})`}. ${l}`;
	}
	function nearestFlag(e) {
		const bare = (e) => e.replace(/^-+/, "").toLowerCase();
		let t = { likeness: o };
		for (const n of [
			...a.a.keys(),
			"--rc",
			"--norc"
		].filter((e) => e.startsWith("--"))) {
			const [r, i] = [bare(e).slice(0, 100), bare(n)];
			const a = diffChars(r, i).reduce((e, t) => e + (t.added || t.removed ? 0 : t.count), 0);
			const o = 2 * a / (r.length + i.length);
			if (o > t.likeness) t = {
				name: n,
				likeness: o
			};
		}
		return t.name;
	}
}) };
