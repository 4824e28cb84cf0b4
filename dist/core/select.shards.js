"use strict";
exports.id = 80;
exports.ids = [80];
exports.modules = { 1080: (function(e, t, n) {
	n.r(t);
	n.d(t, { selectShard: () => selectShard });
	var r = n(7598);
	var i = n(3177);
	var a = n(512);
	//! src/select/shards.ts
	const o = 2e7;
	function selectShard(e, t, n, o) {
		const { matched: s, unmatched: c } = (0, i.IU)(n ?? { par: "**" }, e);
		const l = (0, a.W)(e, o);
		const u = [...unsplittable(s), ...c.map((e) => [e])].map((e) => ({
			tests: e,
			key: e.map(({ description: e }) => e).sort().join("\0"),
			weight: e.reduce((e, t) => e + l(t), 0)
		})).sort((e, t) => t.weight - e.weight || (e.key < t.key ? -1 : 1));
		const d = balance(u, t.count);
		const f = d.map((e) => e.units.map(({ key: e }) => e).sort());
		const p = new Set(d[t.index - 1]?.units.flatMap((e) => e.tests));
		const m = (0, r.createHash)("sha256").update(JSON.stringify(f)).digest("hex").slice(0, 16);
		return {
			tests: e.filter((e) => p.has(e)),
			split: m
		};
	}
	function unsplittable(e) {
		if ("members" in e && e.kind === "par") return e.members.flatMap(unsplittable);
		return [(0, i.pu)(e)].filter((e) => e.length > 0);
	}
	function balance(e, t) {
		const n = Array.from({ length: t }, () => ({
			units: [],
			load: 0
		}));
		for (const t of e) {
			const e = n.reduce((e, t) => t.load < e.load ? t : e);
			move(t, undefined, e);
		}
		let r = 0;
		for (let e = true; e;) {
			e = false;
			for (const t of n) {
				for (const i of n) {
					r += 1 + (t.load > i.load + 1 ? t.units.length * (i.units.length + 1) : 0);
					if (r > o) return n;
					if (t.load > i.load + 1 && trade(t, i)) e = true;
				}
			}
		}
		return n;
	}
	function trade(e, t) {
		const n = e.load - t.load;
		let r = { gap: n };
		for (const i of e.units) {
			for (let e = 0; e <= t.units.length; e++) {
				const a = t.units[e];
				const o = Math.abs(n - 2 * (i.weight - (a?.weight ?? 0)));
				if (o < r.gap) r = {
					given: i,
					taken: a,
					gap: o
				};
			}
		}
		if (r.given) move(r.given, e, t);
		if (r.taken) move(r.taken, t, e);
		return r.given !== undefined;
	}
	function move(e, t, n) {
		if (t) {
			t.units.splice(t.units.indexOf(e), 1);
			t.load -= e.weight;
		}
		n.units.push(e);
		n.load += e.weight;
	}
}) };
;
