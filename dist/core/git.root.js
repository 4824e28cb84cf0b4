"use strict";
exports.id = 987;
exports.ids = [987];
exports.modules = { 7987: (function(e, t, n) {
	n.r(t);
	n.d(t, {
		findRoot: () => findRoot,
		isRepository: () => isRepository,
		repositoryAround: () => repositoryAround
	});
	var r = n(3024);
	var i = n(6760);
	var a = n(2100);
	//! src/git/root.ts
	function findRoot(e, t, n) {
		if (!(0, a.UO)(e, t)) return repositoryAround(t) ?? t;
		const r = [t, ...n.map((e) => (0, i.resolve)(t, e))];
		const o = r.flatMap((e) => foldersUpFrom(e).reverse()).find((t) => (0, a.UO)(e, t) && isRepository(t));
		return o ?? (n.length === 0 && t === e ? onlyRepositoryIn(e) : undefined) ?? e;
	}
	function repositoryAround(e) {
		const t = foldersUpFrom((0, i.resolve)(e)).find(isRepository);
		const n = [
			0,
			process.getuid?.(),
			(0, a.LZ)(e)?.uid
		];
		return t && n.includes((0, a.LZ)((0, i.join)(t, ".git"))?.uid) ? t : undefined;
	}
	function isRepository(e) {
		return (0, r.existsSync)((0, i.join)(e, ".git"));
	}
	function onlyRepositoryIn(e) {
		const t = (0, r.readdirSync)(e).map((t) => (0, i.join)(e, t)).filter(isRepository);
		return t.length === 1 ? t[0] : undefined;
	}
	function foldersUpFrom(e) {
		return (0, i.dirname)(e) === e ? [e] : [e, ...foldersUpFrom((0, i.dirname)(e))];
	}
}) };
;
