export const id = 864;
export const ids = [864, 80];
export const modules = {
	72567: (function(e, t, n) {
		n.d(t, { R: () => Checkout });
		var r = n(73024);
		var i = n(76760);
		var a = n(32100);
		var o = n(91497);
		var s = n(55343);
		;
		//! src/diagnose/locate/file-index.ts
		const c = 2e5;
		class FileIndex {
			#e;
			#t;
			constructor(e) {
				this.#e = e;
			}
			endingWith(e) {
				const t = i.posix.basename(e);
				if (!/.\.[a-z]\w*$/i.test(t)) return [];
				this.#t ??= this.#n();
				return this.#t.get(t)?.filter((t) => endsWithSegments(t, e)) ?? [];
			}
			matching(e) {
				this.#t ??= this.#n();
				return [...this.#t].flatMap(([t, n]) => e.test(t) ? n : []);
			}
			#n() {
				const e = new Map();
				const t = [""];
				let n = 0;
				for (const r of t) {
					for (const a of entriesOf((0, i.join)(this.#e, r))) {
						if (++n > c) return new Map();
						const i = r + a.name;
						if (a.isDirectory() && a.name !== ".build" && !(0, s.yg)(`${i}/`)) t.push(`${i}/`);
						if (a.isFile() && !e.get(a.name)?.push(i)) e.set(a.name, [i]);
					}
				}
				return e;
			}
		}
		function endsWithSegments(e, t) {
			return e === t || e.endsWith(`/${t}`);
		}
		function entriesOf(e) {
			try {
				return (0, r.readdirSync)(e, { withFileTypes: true });
			} catch {
				return [];
			}
		}
		var l = n(4573);
		var u = n(61046);
		;
		//! src/diagnose/locate/source-file.ts
		const d = 32 * 1024 * 1024;
		const f = 500;
		const p = [
			".cpp\0",
			".cc\0",
			".cxx\0",
			".c\0"
		];
		const m = 1024;
		const h = 1e3;
		class SourceFile {
			lines = [];
			compiledFrom = [];
			size = 0;
			constructor(e) {
				const t = readWithinLimit(e);
				if (t.subarray(0, 1024).includes(0)) {
					this.compiledFrom = sourceNamesIn(t);
					return;
				}
				const n = t.toString((0, l.isUtf8)(t) ? "utf8" : "latin1").split("\n");
				if (n.at(-1) === "") n.pop();
				this.lines = n;
				this.size = t.length + 32 * n.length;
			}
			line(e) {
				return this.lines[e - 1];
			}
			hasTextOf({ lines: e }) {
				return e.length === this.lines.length && e.every((e, t) => e === this.lines[t]);
			}
			lineFromCopy(e, t) {
				if (e.lines.length === this.lines.length) return t;
				const n = e.line(t) ?? "";
				const r = this.lines.indexOf(n);
				return (0, u.z3)(n) || r < 0 || r !== this.lines.lastIndexOf(n) ? undefined : r + 1;
			}
			statementHolds(e, t) {
				if (t < e || t - e > f) return false;
				const n = (0, u.OB)(this.line(e) ?? "");
				return this.lines.slice(e, t).every((e) => (0, u.OB)(e) > n || (0, u.z3)(e));
			}
		}
		function readWithinLimit(e) {
			try {
				return (0, r.statSync)(e).size <= d ? (0, r.readFileSync)(e) : Buffer.alloc(0);
			} catch {
				return Buffer.alloc(0);
			}
		}
		function sourceNamesIn(e) {
			const t = new Set();
			for (const n of p) {
				let r = e.indexOf(n);
				for (; r >= 0 && t.size < h; r = e.indexOf(n, r + 1)) {
					let i = r;
					while (r - i < m && (e[i - 1] ?? 0) >= 32) i--;
					t.add(e.toString("utf8", i, r + n.length - 1));
				}
			}
			return [...t];
		}
		;
		//! src/diagnose/checkout.ts
		const g = /[^/]\/(?:dist|out|_?build|target|gen|generated)$/;
		const _ = /\.(?:[cm]?[jt]sx?|c|cc|cpp|cxx|t|sh|bats|sql|pg|py|rb|lua|php|go|rs|java|rakutest)$/;
		const v = 4096;
		const y = 2e4;
		const b = 32 * 1024 * 1024;
		class Checkout {
			#e;
			#t;
			#n;
			#r;
			#i;
			#a = new Map();
			#o = new Map();
			#s;
			#c = 0;
			constructor({ root: e, workingDirectory: t, copy: n }) {
				this.#n = n && (realPathOf(n) ?? n);
				this.#e = realPathOf(e) ?? e;
				this.#t = realPathOf(t) ?? t;
				this.#r = (0, s.Yj)([e, this.#e]);
				this.#i = new FileIndex(this.#e);
			}
			pathOf(e) {
				const t = isFile(e) ? realPathOf(e) : undefined;
				return t === undefined ? undefined : this.#_(t);
			}
			fileOf(e, t) {
				return this.#l(e, t)?.file;
			}
			placeOf(e, t, n) {
				const { file: r, copy: i } = this.#l(e, n) ?? {};
				if (r === undefined) return undefined;
				const a = this.sourceOf(r);
				const o = i === undefined ? t : a.lineFromCopy(this.sourceOf(i), t);
				return o !== undefined && a.line(o) !== undefined ? {
					file: r,
					line: o
				} : undefined;
			}
			testFiles() {
				const e = i.posix.join(this.#_(this.#t) || ".", "/").replace(/^\.\//, "");
				this.#s ??= this.#i.matching(_).filter((t) => t.startsWith(e) && (0, s.MQ)(t));
				return this.#s;
			}
			withShortPaths(e) {
				return e.replace(this.#r, "");
			}
			sourceOf(e) {
				let t = this.#o.get(e);
				if (t) return t;
				t = new SourceFile((0, i.join)(this.#e, e));
				for (const [e, { size: t }] of this.#o) {
					if (this.#c <= b) break;
					this.#o.delete(e);
					this.#c -= t;
				}
				this.#o.set(e, t);
				this.#c += t.size;
				return t;
			}
			#l(e, t) {
				if (e.length > v) return undefined;
				const n = `${t}\0${e}`;
				if (this.#a.has(n)) return this.#a.get(n);
				const r = this.#d(e, t);
				const i = this.#u(e) ?? (r === undefined ? undefined : this.#h(r));
				const a = i && (i.file === t || !this.#g(i.file)) ? i : undefined;
				if (this.#a.size >= y) this.#a.clear();
				this.#a.set((0, o.Yo)(n), a);
				return a;
			}
			#u(e) {
				const t = this.#n && (0, i.resolve)(this.#n, e);
				if (!this.#n || !t || !isFile(t) || !(0, a.UO)(this.#n, t)) return undefined;
				const n = this.#m((0, s.u1)(withSlashes((0, i.relative)(this.#n, t))))[0];
				return n === undefined ? undefined : {
					file: n,
					copy: (0, i.relative)(this.#e, t)
				};
			}
			#d(e, t) {
				const n = /^\.\.\.(.{40,})/.exec(e)?.[1];
				if (n && t && withSlashes((0, i.join)(this.#e, t)).endsWith(n)) return t;
				const r = (0, s.Hz)(e);
				const a = r.map((e) => (0, i.resolve)(this.#t, e)).find(isFile);
				if (a) return this.pathOf(a);
				for (const e of r.map((e) => i.posix.normalize(e))) {
					const n = (0, s.Qh)(e) ? this.#f(e, t) : this.#p(e, t);
					if (n) return n;
				}
				return undefined;
			}
			#f(e, t) {
				const n = (0, s.u1)(e);
				if ((0, s.j$)(n)) return undefined;
				const a = n.split("/");
				for (let e = 2; e < a.length; e++) {
					const [n, o] = [a.slice(0, e).join("/"), a.slice(e).join("/")];
					const s = this.#m(o, [this.#t, this.#e])[0];
					if (!s) continue;
					const c = e > 2 && !o.includes("/") && (0, r.existsSync)((0, i.join)(this.#e, i.posix.basename(n)));
					return s === t || !(c || g.test(n)) ? s : undefined;
				}
				const o = a.slice(-2).join("/");
				return t && o.includes("/") && endsWithSegments(t, o) ? t : undefined;
			}
			#p(e, t) {
				const n = (0, s.u1)(e);
				const r = n.replace(/^(?:\.\.\/)+/, "");
				if (n !== e && isFile((0, i.resolve)(this.#t, n))) return this.#m(n)[0];
				if (t && r.includes(".") && endsWithSegments(t, r)) return t;
				if (!r.includes("/")) return onlyOne(this.#i.endingWith(r).filter(s.MQ));
				const a = [this.#e];
				for (let e = (0, i.dirname)(t ?? "."); e !== "."; e = (0, i.dirname)(e)) a.push((0, i.join)(this.#e, e));
				const o = this.#m(n, a);
				return onlyOne(o.length > 0 ? o : this.#i.endingWith(r));
			}
			#m(e, t = [this.#t]) {
				return [...new Set(t.flatMap((t) => this.pathOf((0, i.resolve)(t, e)) ?? []))];
			}
			#h(e) {
				const t = (0, s.u1)(e);
				if (t === e) return { file: e };
				const isSame = (t) => this.sourceOf(t).hasTextOf(this.sourceOf(e));
				const n = this.pathOf((0, i.join)(this.#e, t)) ?? onlyOne(this.#i.endingWith(i.posix.basename(e)).filter(isSame));
				return n === undefined ? undefined : {
					file: n,
					copy: e
				};
			}
			#g(e) {
				return (0, s.yg)(withSlashes((0, i.relative)(this.#t, (0, i.join)(this.#e, e))));
			}
			#_(e) {
				const t = withSlashes((0, i.relative)(this.#e, e));
				return (0, i.isAbsolute)(t) || t === ".." || t.startsWith("../") ? undefined : t;
			}
		}
		function onlyOne(e) {
			return e.length === 1 ? e[0] : undefined;
		}
		function withSlashes(e) {
			return e.replaceAll(i.sep, "/");
		}
		function isFile(e) {
			try {
				return (0, r.statSync)(e, { throwIfNoEntry: false })?.isFile() ?? false;
			} catch {
				return false;
			}
		}
		function realPathOf(e) {
			try {
				return r.realpathSync.native(e);
			} catch {
				return undefined;
			}
		}
	}),
	55343: (function(e, t, n) {
		n.d(t, {
			Hz: () => spellingsOf,
			MQ: () => isTestPath,
			Qh: () => isRooted,
			Yj: () => prefixPatternOf,
			j$: () => isInstalled,
			u1: () => beforeBuild,
			yg: () => isDependency
		});
		var r = n(76760);
		var i = n(41792);
		var a = n(73136);
		var o = n(91497);
		//! src/diagnose/locate/printed-paths.ts
		const s = /(?:^|\/)(?:node_modules|bower_components|\.yarn|(?:site|dist)-packages|vendor|third[_-]party|_deps|lua_modules|\.luarocks|extlib|lib\/perl5|blib|bats-(?:core|assert|support|file)|\.git)\//;
		const c = /^\/(?:usr\/(?:local\/)?(?:lib\w*|share|include|s?bin|go|bundle)|lib\w*|s?bin|rustc|nix)\/|\/(?:gems|site_perl|vendor_perl|hostedtoolcache|\.cargo|\.rustup|\.cache|pkg\/mod|lib\/(?:python|ruby)[\d.]*)\//;
		const l = /(^|\/)(?:\.build\/[^/]+\/(?!blib\/)|(?:\.build\/[^/]+\/)?blib\/(lib|script)\/)/;
		const u = /(?:^|\/)(?:x?t|tests?|specs?|__tests__)\/|(?:[._-](?:test|spec|kunit)|[a-z]Tests?)\.\w+$|(?:^|\/)(?:test|tst_)[^/]*$|\.(?:t|bats)$/;
		function isDependency(e) {
			return s.test(e);
		}
		function isInstalled(e) {
			return c.test(e) || isDependency(e);
		}
		function beforeBuild(e) {
			return e.replace(l, (e, t, n) => n ? `${t}${n}/` : t);
		}
		function isRooted(e) {
			return /^(?:[a-z]:)?\//i.test(e);
		}
		function spellingsOf(e) {
			const t = e.replace(/^file:\/\/(?:localhost)?(?:\/(?=[a-z]:))?/i, "");
			const n = t.replaceAll("\\", "/");
			const a = new Set([n, t]);
			if (/[%?#]/.test(t)) a.add((0, i.unescape)(n.split(/[?#]/, 1)[0] ?? ""));
			if (/[\xc2-\xf4][\x80-\xbf]/.test(t)) a.add(Buffer.from(n, "latin1").toString());
			if (r.sep === "\\") a.add(n.replace(/^\/([a-z])\//i, "$1:/"));
			return [...a];
		}
		function isTestPath(e) {
			return u.test(e);
		}
		function prefixPatternOf(e) {
			const t = e.flatMap((e) => [
				e,
				e.replaceAll(r.sep, "/"),
				(0, a.pathToFileURL)(e).href
			]);
			const n = [...new Set(t)].map(o.Nt);
			return new RegExp(String.raw`(?<![\w./\\~-])(?:file://)?(?:${n.join("|")})[/\\](?=[^\s'"])`, "g");
		}
	}),
	19864: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			placingOf: () => placingOf,
			runWrapped: () => runWrapped
		});
		var r = n(77598);
		var i = n(72567);
		var a = n(11383);
		var o = n(81080);
		;
		//! src/spec/wrap-settings.ts
		const s = {
			exec: ({ exec: e }) => e,
			"-l": ({ usesLib: e }) => e,
			"-b": ({ usesBlib: e }) => e,
			"-I": ({ includes: e }) => e.length,
			"-T or -t": ({ taint: e }) => e,
			"-W or -w": ({ warnings: e }) => e,
			"--merge": ({ merge: e }) => e,
			"--ignore-exit": ({ ignoreExit: e }) => e,
			"--ext": ({ extensions: e }) => e.length,
			"--state": ({ state: e }) => e.length,
			"--shuffle": ({ shuffle: e }) => e,
			"--reverse": ({ reverse: e }) => e,
			"--source": ({ sources: e }) => e.length,
			"--tapversion": ({ version: e }) => e,
			"--archive": ({ archive: e }) => e,
			"--harness": ({ harness: e }) => e,
			"-M or -P": ({ modules: e, plugins: t }) => e.length + t.length,
			"::": ({ testArgs: e }) => e.length
		};
		const c = {
			jobs: ({ hasJobs: e }) => e,
			rules: ({ rules: e }) => e,
			exclusive: ({ exclusive: e }) => e.length,
			timeout: ({ timeoutMs: e }) => e,
			retries: ({ retries: e }) => e,
			preload: ({ preload: e }) => e.length,
			"fail-fast": ({ failFast: e }) => e
		};
		function idleBesideWrap(e) {
			return usedOf(s, e).map((e) => `${e} has no effect on a wrapped command. Give it to the harness in the script instead.`);
		}
		function idleWithoutHarness(e, t) {
			const n = usedOf(c, e).join(", ");
			const r = t ? "some of the wrapped command's tests" : "the wrapped command";
			const i = "Only Perl's harness, run on this machine, hands its files over: use the tool's own flags.";
			return n ? [`${n} had no effect on ${r}. ${i}`] : [];
		}
		function usedOf(e, t) {
			return Object.keys(e).filter((n) => e[n]?.(t));
		}
		;
		//! src/run/wrapping.ts
		const l = "The wrapped command's tests cannot be split into shards: only Perl's harness, run on this machine, hands its files over. Remove shard, or split the tests with the tool's own flags.";
		async function runWrapped(e, t, n, r) {
			const { wrap: i = "", shell: o, env: s, shard: c, rules: u, exclusive: d, retries: f, preload: p, timeoutMs: m } = e;
			const h = t.suiteSize === 0 ? idleBesideWrap(e) : [];
			for (const e of h) r({
				type: "notice",
				message: e
			});
			const { stdin: g, signal: _, recordTo: v, failFast: y } = n.suite;
			const b = e.hasJobs ? e.jobs : undefined;
			const x = {
				jobs: b,
				rules: u,
				exclusive: d,
				retries: f,
				preload: p,
				timeoutMs: m,
				failFast: y,
				stdin: g,
				signal: _,
				recordTo: v
			};
			const S = new Split(e, t);
			const choose = (e, t) => S.choose(e, t);
			const C = await (0, a.executeWrapped)({
				...n,
				...placingOf(e),
				script: i,
				shell: o,
				env: s,
				suite: x,
				choose
			}, r);
			const { halt: w, output: T, hasHandedOver: E, hasOthers: D, hasFailed: O } = C;
			const k = D || !E && !O && !w;
			const A = k ? idleWithoutHarness(e, E) : [];
			for (const e of A) r({
				type: "notice",
				message: e
			});
			const j = [
				...h,
				...C.warnings,
				...A
			];
			return {
				halt: w,
				output: T,
				warnings: j,
				errors: c && k ? [l] : [],
				selection: S.selection
			};
		}
		function placingOf({ root: e, cwd: t }) {
			const n = new i.R({
				root: e,
				workingDirectory: t
			});
			return {
				root: e,
				cwd: t,
				place: (e) => n.fileOf(e)
			};
		}
		class Split {
			spec;
			selection;
			#e = [];
			constructor(e, t) {
				this.spec = e;
				this.selection = t;
			}
			choose(e, t) {
				const { tests: n, suiteSize: r, positions: i, shard: a } = this.selection;
				for (const [t, n] of e.entries()) i?.set(n, r + t);
				const o = this.#t(e, t);
				const s = `wrap-${digestOf(this.#e)}`;
				const c = {
					tests: [...n, ...o],
					suiteSize: r + e.length,
					shard: a && {
						...a,
						split: s
					}
				};
				this.selection = {
					...this.selection,
					...c
				};
				return o;
			}
			#t(e, t) {
				const { shard: n } = this.spec;
				if (!n) return e;
				if (this.#e.length === 0) this.#e.push(this.selection.shard?.split ?? "");
				const r = Number.parseInt(digestOf(e.map(({ description: e }) => e)).slice(0, 6), 16);
				const i = (n.index + r) % n.count + 1;
				const { tests: a, split: s } = (0, o.selectShard)(e, {
					...n,
					index: i
				}, t, this.selection.durationOf);
				this.#e.push(s);
				return a;
			}
		}
		function digestOf(e) {
			return (0, r.createHash)("sha256").update(e.toSorted().join("\0")).digest("hex").slice(0, 16);
		}
	}),
	81080: (function(e, t, n) {
		n.r(t);
		n.d(t, { selectShard: () => selectShard });
		var r = n(77598);
		var i = n(63177);
		var a = n(80512);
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
	})
};
