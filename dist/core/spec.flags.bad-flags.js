"use strict";
exports.id = 344;
exports.ids = [344];
exports.modules = {
	4344: (function(e, t, n) {
		n.d(t, { explainBadFlag: () => explainBadFlag });
		var r = n(3102);
		;
		class CharacterDiff extends r.A {}
		const i = new CharacterDiff();
		function diffChars(e, t, n) {
			return i.diff(e, t, n);
		}
		var a = n(6899);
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
	}),
	3102: (function(e, t, n) {
		n.d(t, { A: () => Diff });
		class Diff {
			diff(e, t, n = {}) {
				let r;
				if (typeof n === "function") {
					r = n;
					n = {};
				} else if ("callback" in n) {
					r = n.callback;
				}
				const i = this.castInput(e, n);
				const a = this.castInput(t, n);
				const o = this.removeEmpty(this.tokenize(i, n));
				const s = this.removeEmpty(this.tokenize(a, n));
				return this.diffWithOptionsObj(o, s, n, r);
			}
			diffWithOptionsObj(e, t, n, r) {
				var i;
				const done = (e) => {
					e = this.postProcess(e, n);
					if (r) {
						setTimeout(function() {
							r(e);
						}, 0);
						return undefined;
					} else {
						return e;
					}
				};
				const a = t.length, o = e.length;
				let s = 1;
				let c = a + o;
				if (n.maxEditLength != null) {
					c = Math.min(c, n.maxEditLength);
				}
				const l = (i = n.timeout) !== null && i !== void 0 ? i : Infinity;
				const u = Date.now() + l;
				const d = [{
					oldPos: -1,
					lastComponent: undefined
				}];
				let f = this.extractCommon(d[0], t, e, 0, n);
				if (d[0].oldPos + 1 >= o && f + 1 >= a) {
					return done(this.buildValues(d[0].lastComponent, t, e));
				}
				let p = -Infinity, m = Infinity;
				const execEditLength = () => {
					for (let r = Math.max(p, -s); r <= Math.min(m, s); r += 2) {
						let i;
						const s = d[r - 1], c = d[r + 1];
						if (s) {
							d[r - 1] = undefined;
						}
						let l = false;
						if (c) {
							const e = c.oldPos - r;
							l = c && 0 <= e && e < a;
						}
						const u = s && s.oldPos + 1 < o;
						if (!l && !u) {
							d[r] = undefined;
							continue;
						}
						if (!u || l && s.oldPos < c.oldPos) {
							i = this.addToPath(c, true, false, 0, n);
						} else {
							i = this.addToPath(s, false, true, 1, n);
						}
						f = this.extractCommon(i, t, e, r, n);
						if (i.oldPos + 1 >= o && f + 1 >= a) {
							return done(this.buildValues(i.lastComponent, t, e)) || true;
						} else {
							d[r] = i;
							if (i.oldPos + 1 >= o) {
								m = Math.min(m, r - 1);
							}
							if (f + 1 >= a) {
								p = Math.max(p, r + 1);
							}
						}
					}
					s++;
				};
				if (r) {
					(function exec() {
						setTimeout(function() {
							if (s > c || Date.now() > u) {
								return r(undefined);
							}
							if (!execEditLength()) {
								exec();
							}
						}, 0);
					})();
				} else {
					while (s <= c && Date.now() <= u) {
						const e = execEditLength();
						if (e) {
							return e;
						}
					}
				}
			}
			addToPath(e, t, n, r, i) {
				const a = e.lastComponent;
				if (a && !i.oneChangePerToken && a.added === t && a.removed === n) {
					return {
						oldPos: e.oldPos + r,
						lastComponent: {
							count: a.count + 1,
							added: t,
							removed: n,
							previousComponent: a.previousComponent
						}
					};
				} else {
					return {
						oldPos: e.oldPos + r,
						lastComponent: {
							count: 1,
							added: t,
							removed: n,
							previousComponent: a
						}
					};
				}
			}
			extractCommon(e, t, n, r, i) {
				const a = t.length, o = n.length;
				let s = e.oldPos, c = s - r, l = 0;
				while (c + 1 < a && s + 1 < o && this.equals(n[s + 1], t[c + 1], i)) {
					c++;
					s++;
					l++;
					if (i.oneChangePerToken) {
						e.lastComponent = {
							count: 1,
							previousComponent: e.lastComponent,
							added: false,
							removed: false
						};
					}
				}
				if (l && !i.oneChangePerToken) {
					e.lastComponent = {
						count: l,
						previousComponent: e.lastComponent,
						added: false,
						removed: false
					};
				}
				e.oldPos = s;
				return c;
			}
			equals(e, t, n) {
				if (n.comparator) {
					return n.comparator(e, t);
				} else {
					return e === t || !!n.ignoreCase && e.toLowerCase() === t.toLowerCase();
				}
			}
			removeEmpty(e) {
				const t = [];
				for (let n = 0; n < e.length; n++) {
					if (e[n]) {
						t.push(e[n]);
					}
				}
				return t;
			}
			castInput(e, t) {
				return e;
			}
			tokenize(e, t) {
				return Array.from(e);
			}
			join(e) {
				return e.join("");
			}
			postProcess(e, t) {
				return e;
			}
			get useLongestToken() {
				return false;
			}
			buildValues(e, t, n) {
				const r = [];
				let i;
				while (e) {
					r.push(e);
					i = e.previousComponent;
					delete e.previousComponent;
					e = i;
				}
				r.reverse();
				const a = r.length;
				let o = 0, s = 0, c = 0;
				for (; o < a; o++) {
					const e = r[o];
					if (!e.removed) {
						if (!e.added && this.useLongestToken) {
							let r = t.slice(s, s + e.count);
							r = r.map(function(e, t) {
								const r = n[c + t];
								return r.length > e.length ? r : e;
							});
							e.value = this.join(r);
						} else {
							e.value = this.join(t.slice(s, s + e.count));
						}
						s += e.count;
						if (!e.added) {
							c += e.count;
						}
					} else {
						e.value = this.join(n.slice(c, c + e.count));
						c += e.count;
					}
				}
				return r;
			}
		}
	})
};
;
