export const id = 348;
export const ids = [348];
export const modules = { 98348: (function(e, t, n) {
	n.d(t, { addDiscoveries: () => addDiscoveries });
	var r = n(91497);
	var i = n(91376);
	var a = n(87177);
	//! src/report/assemble/add-discoveries.ts
	function addDiscoveries(e, { culprits: t, investigations: n }, o) {
		const { report: s, redact: c } = e;
		const l = new Map(s.failures.map((e, t) => [e, t]));
		const toCulprit = ({ changes: e, patch: t, mends: n }) => {
			const namesOf = (e) => e.flatMap(({ run: e }) => o.get(e)?.file.name ?? []);
			const a = n.flatMap(({ run: e, leaves: t }) => t.flatMap((t) => o.get(e)?.failures[t] ?? []));
			const s = namesOf(n.filter(({ isRevived: e, passesWhole: t }) => e && !t));
			const u = n.reduce((e, t) => e + t.broken, 0);
			const d = (0, r.IN)(c(t), i.b.diagnosticBytes);
			return {
				changes: e,
				patch: d,
				...d !== t && { isPatchAltered: true },
				failures: a.flatMap((e) => l.get(e) ?? []).sort((e, t) => e - t),
				files: namesOf(n.filter(({ passesWhole: e }) => e)).sort(),
				...s.length > 0 && { revived: s },
				...u > 0 && { broken: u }
			};
		};
		const u = new Map([...n].map(([e, t]) => [o.get(e)?.file, t]));
		const reach = ({ failures: e, files: t }) => e.length + t.length;
		return (0, a.BN)(e, {
			...s,
			files: s.files.map((e) => {
				const t = u.get(e);
				return t ? {
					...e,
					investigation: {
						...t,
						reason: (0, r.IN)(c(t.reason), i.b.nameBytes)
					}
				} : e;
			}),
			culprits: t.map(toCulprit).sort((e, t) => reach(t) - reach(e))
		});
	}
}) };
