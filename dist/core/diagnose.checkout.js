"use strict";
exports.id = 143;
exports.ids = [143];
exports.modules = {
	2567: (function(e, t, n) {
		n.d(t, { R: () => Checkout });
		var r = n(3024);
		var i = n(6760);
		var a = n(2100);
		var o = n(1497);
		var s = n(5343);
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
		var u = n(1046);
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
	1046: (function(e, t, n) {
		n.d(t, {
			Cn: () => isComment,
			EB: () => trimLines,
			OB: () => marginOf,
			TW: () => dedent,
			WM: () => linesUntil,
			XG: () => sharedMarginOf,
			jY: () => uncomment,
			z3: () => isBlank
		});
		var r = n(1497);
		//! src/diagnose/lines.ts
		function isBlank(e) {
			return e.trim() === "";
		}
		function isComment(e) {
			return e[(0, r._j)(e)] === "#";
		}
		function uncomment(e) {
			const t = (0, r._j)(e);
			if (e[t] !== "#") return e;
			return e.slice(e[t + 1] === " " ? t + 2 : t + 1);
		}
		function dedent(e) {
			const t = sharedMarginOf(e);
			return e.map((e) => e.slice(t));
		}
		function sharedMarginOf(e) {
			return e.reduce((e, t) => isBlank(t) ? e : Math.min(e, marginOf(t)), Infinity);
		}
		function marginOf(e) {
			let t = 0;
			while (e[t] === " " || e[t] === "	") t++;
			return t;
		}
		function trimLines(e) {
			const hasText = (e) => !isBlank(e);
			return e.slice(Math.max(e.findIndex(hasText), 0), e.findLastIndex(hasText) + 1);
		}
		function linesUntil(e, t, n = 0) {
			const r = e.findIndex((e, r) => r >= n && t(e));
			return r < 0 ? e : e.slice(0, r);
		}
	}),
	2038: (function(e, t, n) {
		n.d(t, {
			SV: () => g,
			SB: () => composeMessage,
			m9: () => showFrames,
			DZ: () => tidy
		});
		var r = n(1046);
		var i = n(5725);
		var a = n(1497);
		var o = n(1376);
		;
		//! src/diagnose/message/unseen-differences.ts
		const s = /(?![ \n])[\p{Cc}\p{Cf}\p{Z}]/gu;
		const c = {
			"\r": "\u240D",
			"	": "\u21E5"
		};
		const l = /^[\n -~]*$/;
		const u = [
			/[\0-\x7f]/,
			/\p{Script=Cyrillic}/u,
			/\p{Script=Greek}/u
		];
		const d = "The two print alike. They may differ in line ends, in type or in identity.";
		function revealerOf(e, t) {
			if (l.test(e) && l.test(t)) return (e) => e;
			const invisibleIn = (e) => e.match(s)?.join("") ?? "";
			const n = e.replace(/\s/g, "") === t.replace(/\s/g, "");
			const [r, i] = [e, t].map((e) => invisibleIn(e).replaceAll("	", ""));
			const isShown = (e) => n || e !== "	" && r !== i;
			return (e) => e.replace(s, (e) => isShown(e) ? c[e] ?? `<${codeOf(e)}>` : e);
		}
		function noteOnUnseen({ expected: e, actual: t }) {
			if (e.text === t.text) return e.printed === t.printed ? d : undefined;
			if (l.test(e.text) && l.test(t.text)) return undefined;
			const [n, r] = [[...e.text], [...t.text]];
			const i = n.findIndex((e, t) => e !== r[t]);
			const [a, o] = [n[i], r[i]];
			if (a === undefined || o === undefined || `${a}${o}`.search(s) >= 0) return undefined;
			const scriptOf = (e) => u.findIndex((t) => t.test(e));
			const c = n.length === r.length && scriptOf(a) !== scriptOf(o);
			if (!c && e.text.normalize("NFKC") !== t.text.normalize("NFKC")) return undefined;
			return `Character ${i + 1} is ${o} (${codeOf(o)}), not ${a} (${codeOf(a)}).`;
		}
		function codeOf(e) {
			return `U+${(e.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
		}
		;
		//! src/diagnose/message/show-values.ts
		const f = Math.floor(o.b.diagnosticBytes / 3);
		const p = 2e6;
		const m = 400;
		function showValues(e) {
			const { expected: t, actual: n } = e;
			const r = revealerOf(t.text, n.text);
			const i = t.text.includes("\n") || n.text.includes("\n");
			const o = i ? diffOf(r(t.text), r(n.text)) : undefined;
			const s = t.text === n.text || hasUnseenEnds(t.text) || hasUnseenEnds(n.text);
			const show = (e) => (0, a.IN)(r(s ? withQuotes(e) : e.text), f);
			const c = o ?? `expected: ${show(t)}\n  actual: ${show(n)}`;
			const l = noteOnUnseen(e);
			return l ? `${c}\n${l}` : c;
		}
		function hasUnseenEnds(e) {
			return e === "" || e !== e.trim();
		}
		function withQuotes({ printed: e }) {
			return hasUnseenEnds(e) ? `'${e}'` : e;
		}
		function diffOf(e, t) {
			const n = e.split("\n").length + t.split("\n").length;
			const r = Math.min(m, Math.ceil(p / n));
			const a = e.endsWith("\n") || t.endsWith("\n") ? "" : "\n";
			const o = (0, i.YB)("", "", e + a, t + a, "", "", {
				context: 3,
				maxEditLength: r
			})?.hunks;
			if (!o?.length) return undefined;
			const s = o.flatMap((e) => [`@@ -${e.oldStart},${e.oldLines} +${e.newStart},${e.newLines} @@`, ...e.lines.map(withTrailingBlanksShown)]);
			return [
				"--- expected",
				"+++ actual",
				...s
			].join("\n");
		}
		function withTrailingBlanksShown(e) {
			if (e.startsWith(" ")) return e;
			const t = e.trimEnd();
			return t + e.slice(t.length).replaceAll(" ", "\u2423").replaceAll("	", "\u21E5");
		}
		;
		//! src/diagnose/message/compose.ts
		const h = 5;
		const g = "The test failed, and printed no diagnostics.";
		function composeMessage(e, t, n) {
			const r = [...tidy(t), ...showFrames(n)].join("\n");
			return [e && showValues(e), r].filter(Boolean).join("\n\n") || g;
		}
		function showFrames(e) {
			return [...new Set(e.map(({ file: e, line: t }) => `  at ${e}:${t}`))].slice(0, h);
		}
		function tidy(e) {
			const t = e.filter((t, n) => !(0, r.z3)(t) || !(0, r.z3)(e[n - 1] ?? ""));
			return (0, r.TW)((0, r.EB)(t)).map((e) => e.trimEnd());
		}
	}),
	8454: (function(e, t, n) {
		n.r(t);
		n.d(t, { Assembler: () => Assembler });
		var r = n(6760);
		var i = n(2567);
		var a = n(2447);
		var o = n(6709);
		var s = n(9604);
		var c = n(8112);
		var l = n(7081);
		var u = n(7177);
		var d = n(6003);
		//! src/report/assemble/assembler.ts
		class Assembler {
			options;
			#e;
			#t = new Map();
			#n = new Map();
			#r = [];
			#i = new Set();
			#a = new Map();
			constructor(e) {
				this.options = e;
				this.#e = new l.V(e.redactor.redact);
			}
			plan(e, t) {
				for (const n of e) this.#o(n, t);
			}
			drop(e) {
				for (const t of e) {
					if (this.#n.delete(t)) this.#r.push(`The harness left ${t.description} out.`);
				}
			}
			settle(e) {
				const { test: t, standing: n } = e;
				const r = this.#o(t, n.cwd);
				const i = describeRun(e, r, this.options.startTime);
				const a = i.status === "failed" || i.status === "flaky";
				const o = a && this.options.rerun?.(e);
				const s = this.#c(t, r, {
					...i,
					...o && { rerun: o }
				});
				this.#a.set(t, {
					...s,
					run: e
				});
				return s;
			}
			assemble({ halt: e, times: t }, n) {
				const r = new Map();
				const i = [];
				const o = [...n.warnings, ...this.#r];
				for (const [t, n] of this.#n) {
					const s = this.#a.get(t);
					const { file: c, failures: l } = s ?? this.#c(t, n, describeAbsence(t, e));
					r.set(c, (0, a.LZ)(s?.run.standing).stdout);
					i.push(l);
					if (s) o.push(...remarksOnRetries(s.run, c.name));
				}
				if (e?.kind === "fail-fast") o.push(`The run stopped when ${e.description} failed, as fail-fast is set.`);
				const s = (0, u.UF)({
					...n,
					cancelled: e?.kind === "cancelled",
					startedAt: new Date(this.options.startTime * 1e3).toISOString(),
					durationMs: Math.round(t.wall * 1e3),
					problems: n.problems.map((e) => this.#e.line(e)),
					warnings: o.map((e) => this.#e.line(e)),
					files: [...r.keys()],
					failures: i.flat()
				});
				return {
					report: s,
					redact: this.options.redactor.redact,
					outputOf: (e) => r.get(e) ?? (() => [])
				};
			}
			#o(e, t) {
				const n = e.folder ?? t;
				const a = this.#n.get(e);
				if (a) return a;
				const { root: s } = this.options;
				const { copy: c } = e;
				const l = this.#t.get(c ?? n) ?? new i.R({
					root: s,
					workingDirectory: n,
					copy: c
				});
				this.#t.set(c ?? n, l);
				const u = {
					name: this.#s((0, o.X)(e, {
						root: s,
						cwd: n
					})),
					path: e.isCommand ? undefined : (0, r.resolve)(n, e.name),
					command: e.isCommand ? e.name : undefined,
					isWrapped: e.isWrapped ?? false,
					cwd: n,
					checkout: l,
					keep: (e) => this.#e.failure(e)
				};
				this.#n.set(e, u);
				return u;
			}
			#s(e) {
				let t = e;
				for (let n = 2; this.#i.has(t); n++) t = `${e} (${n})`;
				this.#i.add(t);
				return t;
			}
			#c(e, { name: t, path: n, checkout: r }, { ownFailures: i, ...a }) {
				const o = this.options.positions?.get(e);
				const s = {
					name: t,
					file: (n && r.pathOf(n)) ?? null,
					...o !== undefined && { position: o }
				};
				return {
					file: this.#e.file({
						...s,
						...a
					}),
					failures: i
				};
			}
		}
		function describeRun(e, t, n) {
			const { attempts: r, standing: i } = e;
			const { failures: o, problems: l, cause: u } = (0, d.Nm)(i, t);
			const { counts: f, skipReason: p, ending: m } = i;
			const h = (0, c.c2)(e);
			const g = l.length > 0 ? t.checkout.withShortPaths((0, d.pJ)((0, a.LZ)(i).stderr)) : "";
			const _ = (0, d.pg)(i);
			return {
				status: h,
				exitCode: m.exitCode,
				signal: m.signal,
				durationMs: Math.round((0, a.aw)(i)),
				attempts: r.length,
				timeline: (e.test.isRecorded ? [] : r).map((e) => ({
					startMs: Math.max(0, Math.round((e.started.wall - n) * 1e3)),
					durationMs: Math.round((0, a.aw)(e)),
					slot: e.slot
				})),
				counts: f,
				problems: [...l, ...problemsOfLaterAttempts(e)],
				...u && { cause: u },
				...g && { stderr: g },
				...(0, s.e6)(f) === 0 && p !== undefined && { skipReason: p },
				..._.length > 0 && { todoPassed: _ },
				...h === "flaky" && r[0] && { firstAttempt: (0, d.Nm)(r[0], t) },
				ownFailures: o
			};
		}
		function problemsOfLaterAttempts({ attempts: e, standing: t }) {
			return e.flatMap((n, r) => {
				const [i] = r > e.indexOf(t) && !(0, a.r1)(n) ? n.problems : [];
				return i ? [{
					kind: i.kind,
					message: `on attempt ${r + 1}: ${i.message}`
				}] : [];
			});
		}
		function remarksOnRetries({ attempts: e, standing: t }, n) {
			const r = e.at(-1);
			if (!r || r === t) return [];
			const i = r.skipReason === undefined ? "" : ` (it skipped itself${r.skipReason && `: ${r.skipReason}`})`;
			const o = (0, a.r1)(r) ? "was stopped" : `did not run the same tests to their end${i}`;
			return [`The last retry of ${n} ${o}, so the failure of attempt ${e.indexOf(t) + 1} stands.`];
		}
		function describeAbsence({ description: e }, t) {
			const n = t?.kind === "missing-file" && t.description === e;
			return {
				status: n ? "failed" : "not-run",
				exitCode: null,
				signal: null,
				durationMs: 0,
				attempts: 0,
				counts: (0, s.Yi)(),
				problems: n ? [{
					kind: "spawn",
					message: "there is no such file"
				}] : [],
				ownFailures: []
			};
		}
	}),
	6003: (function(e, t, n) {
		n.d(t, {
			Nm: () => explainAttempt,
			pJ: () => endOf,
			pg: () => passingTodos
		});
		var r = n(1497);
		var i = n(2752);
		var a = n(2447);
		var o = n(1376);
		var s = n(2005);
		var c = n(1675);
		var l = n(2341);
		var u = n(7177);
		var d = n(334);
		//! src/report/assemble/explain-attempt.ts
		const f = 100;
		const p = 254;
		function explainAttempt(e, t) {
			const { path: n, command: r } = t;
			const o = {
				file: n,
				command: r,
				exitCode: e.ending.exitCode,
				...(0, a.LZ)(e)
			};
			const s = [];
			if (e.counts.failed > 0) {
				(0, i.S)(o, t.checkout, (n) => s.push(t.keep({
					test: t.name,
					...(0, d.Gm)(n, e),
					source: sourceAt(n, t)
				})));
			}
			const c = (0, d.tN)(e, r).filter(({ kind: t }) => t !== "exit" || !echoesFailures(e));
			const l = c.some(({ kind: e }) => e !== "cancelled" && e !== "spawn");
			const u = l ? (0, i.b)(o, t.checkout) : undefined;
			if (!u && s.length === 0 && c[0]) c[0] = (0, d.Gm)(c[0], e, ". ");
			if (!u) return {
				failures: s,
				problems: c
			};
			const f = (0, d.Gm)((0, d.at)(u, t), e);
			return {
				failures: s,
				problems: c,
				cause: {
					...f,
					source: sourceAt(u, t)
				}
			};
		}
		function sourceAt({ file: e, line: t }, { checkout: n }) {
			return e === null || t === null ? undefined : (0, l.zU)(n.sourceOf(e).lines, t);
		}
		function echoesFailures(e) {
			const t = [e.points.count("failed"), e.counts.failed];
			const n = [1, ...t.flatMap((e) => [Math.min(e, p), e % 256])];
			return e.counts.failed > 0 && n.includes((0, a.CB)(e.ending).exit);
		}
		function endOf(e) {
			let t = [];
			let n = 0;
			for (const i of (0, s.Dx)(e())) {
				t.push(i);
				n += i.length + 1;
				if (n < 8 * o.b.stderrBytes) continue;
				const e = t.findIndex((e) => {
					if (n - e.length - 1 < 2 * o.b.stderrBytes) return true;
					n -= e.length + 1;
					return false;
				});
				t = [r.Hj, ...t.slice(e)];
				n += r.Hj.length + 1;
			}
			return (0, r.Zm)(t.join("\n")).trimEnd();
		}
		function passingTodos(e) {
			const t = [];
			if (e.counts.todo === 0 && e.points.count("todoPassed") === 0) return t;
			(0, c.$)((0, a.LZ)(e).stdout, { point({ result: e, name: n }, i) {
				if (e.todoPassed && t.length < f) t.push((0, r.Yo)((0, u.Gg)(i, n || `test ${e.number}`)));
			} });
			return t;
		}
	}),
	8591: (function(e, t, n) {
		n.d(t, {
			Cj: () => tailOf,
			P8: () => visibleLine,
			RK: () => visible,
			Uo: () => headOf
		});
		var r = n(1497);
		//! src/report/findings/excerpt.ts
		function visible(e) {
			return (0, r.ux)((0, r.Zm)(e).replaceAll("\r\n", "\n"));
		}
		function visibleLine(e) {
			return visible(e).replaceAll("\n", "\u240A");
		}
		function headOf(e, t) {
			const n = e.split("\n", t.lines + 2);
			const i = n.length > t.lines + 1 ? [...n.slice(0, t.lines), r.Hj].join("\n") : e;
			return (0, r.IN)(i, t.bytes);
		}
		function tailOf(e, t) {
			const n = Buffer.from(e);
			const i = (0, r.Er)(n, Math.max(0, n.length - t.bytes));
			const a = n.toString("utf8", i).split("\n");
			if (i === 0 && a.length <= t.lines + 1) return e;
			return [r.Hj, ...a.slice(-t.lines)].join("\n");
		}
	}),
	2341: (function(e, t, n) {
		n.d(t, {
			Fk: () => showSource,
			sv: () => sourceRowsOf,
			zU: () => excerptOf
		});
		var r = n(1497);
		//! src/report/findings/source-excerpt.ts
		const i = 2;
		const a = 8;
		function excerptOf(e, t) {
			const hasText = (t) => /\S/.test(e[t - 1] ?? "");
			if (!hasText(t)) return undefined;
			let [n, r] = [t - i, t + i];
			while (!hasText(n)) n++;
			while (!hasText(r)) r--;
			return {
				startLine: n,
				lines: e.slice(n - 1, r),
				marked: t - n
			};
		}
		function sourceRowsOf({ line: e, source: t }) {
			if (!t || e === null) return [];
			const { startLine: n, marked: i } = t;
			const a = t.lines.map(withoutTabs);
			const o = n + i !== e;
			const s = Math.min(...a.filter(Boolean).map(r._j));
			return a.map((t, r) => ({
				number: r === i ? e : o ? undefined : n + r,
				text: t.slice(s),
				isMarked: r === i
			}));
		}
		function showSource(e) {
			const t = sourceRowsOf(e);
			const n = Math.max(...t.map(({ number: e }) => String(e ?? "").length));
			return t.map(({ number: e = "", text: t, isMarked: r }) => `${r ? ">" : " "} ${String(e).padStart(n)} | ${t}`.trimEnd()).join("\n");
		}
		function withoutTabs(e) {
			return e.split("	").reduce((e, t) => e + " ".repeat(a - e.length % a) + t);
		}
	}),
	7081: (function(e, t, n) {
		n.d(t, { V: () => Intake });
		var r = n(1497);
		var i = n(1376);
		var a = n(8591);
		//! src/report/redaction/intake.ts
		const o = 60;
		class Intake {
			#e;
			#t = new Map();
			#n = new Set();
			#r = i.b.runDiagnosticBytes;
			#i = i.b.runSourceBytes;
			constructor(e) {
				this.#e = e;
			}
			line(e) {
				return (0, r.Yo)((0, r.IN)(this.#e(e), i.b.nameBytes));
			}
			failure({ test: e, leg: t, path: n, name: r, message: i, file: a, line: o, expected: s, actual: c, details: l, source: u }) {
				return {
					test: this.#a(e),
					...t !== undefined && { leg: this.#a(t) },
					path: n.map((e) => this.line(e)),
					name: this.line(r),
					message: this.#u(i),
					...this.#c(a, o, u),
					expected: s === null ? null : this.#u(s),
					actual: c === null ? null : this.#u(c),
					details: this.#u(l)
				};
			}
			file(e) {
				const { leg: t, signal: n, cause: r, stderr: i, skipReason: a, todoPassed: o, rerun: s, firstAttempt: c } = e;
				return {
					...e,
					name: this.#a(e.name),
					file: this.#c(e.file, null).file,
					signal: n && this.line(n),
					problems: this.#o(e.problems),
					...t !== undefined && { leg: this.#a(t) },
					...r && { cause: this.#s(r) },
					...i && { stderr: this.#d(i) },
					...a && { skipReason: this.line(a) },
					...o && { todoPassed: o.map((e) => this.line(e)) },
					...s && { rerun: this.line(s) },
					...c && { firstAttempt: {
						failures: c.failures,
						problems: this.#o(c.problems),
						...c.cause && { cause: this.#s(c.cause) }
					} }
				};
			}
			#a(e) {
				let t = this.#t.get(e);
				if (t !== undefined) return t;
				t = this.line(e);
				for (let n = 2; this.#n.has(t); n++) t = `${this.line(e)} (${n})`;
				this.#t.set(e, t);
				this.#n.add(t);
				return t;
			}
			#o(e) {
				return e.map(({ kind: e, message: t }) => ({
					kind: e,
					message: this.line(t)
				}));
			}
			#s({ message: e, file: t, line: n, source: r }) {
				return {
					message: this.#u(e),
					...this.#c(t, n, r)
				};
			}
			#c(e, t, n) {
				if (e === null || this.#e(e) !== e) return {
					file: null,
					line: null
				};
				return n ? {
					file: e,
					line: t,
					source: this.#l(n)
				} : {
					file: e,
					line: t
				};
			}
			#l({ startLine: e, lines: t, marked: n }) {
				const [a, o] = this.#i > 0 ? [0, t.length] : [n, n + 1];
				const s = t.slice(a, o).map((e) => (0, r.IN)(this.#e(e).trimEnd(), i.b.sourceLineBytes));
				for (const e of s) this.#i -= Buffer.byteLength(e);
				return {
					startLine: e + a,
					lines: s,
					marked: n - a
				};
			}
			#u(e) {
				return this.#p((0, r.IN)(this.#e(e), this.#f(i.b.diagnosticBytes)));
			}
			#d(e) {
				return this.#p((0, a.Cj)(this.#e(e), {
					lines: o,
					bytes: this.#f(i.b.stderrBytes)
				}));
			}
			#f(e) {
				return this.#r > 0 ? e : i.b.briefDiagnosticBytes;
			}
			#p(e) {
				this.#r -= Buffer.byteLength(e);
				return (0, r.Yo)(e);
			}
		}
	}),
	7177: (function(e, t, n) {
		n.d(t, {
			BN: () => withReport,
			Gg: () => titleOf,
			UF: () => completeReport,
			UN: () => indexFailures,
			Wy: () => labelOf,
			f$: () => i
		});
		var r = n(8112);
		//! src/report/report.ts
		const i = 1;
		function completeReport({ failOnFlaky: e, ...t }) {
			const { status: n, totals: a, problems: o } = (0, r.S4)(t, { failOnFlaky: e });
			return {
				schemaVersion: i,
				...t,
				status: n,
				totals: a,
				problems: o
			};
		}
		function withReport(e, t) {
			const n = new Map(t.files.map((t, n) => [t, e.report.files[n] ?? t]));
			return {
				...e,
				report: t,
				outputOf: (t) => e.outputOf(n.get(t) ?? t)
			};
		}
		function indexFailures(e) {
			const t = new Map();
			const keyOf = (e, t = "") => `${t}\0${e}`;
			for (const n of e.failures) {
				const e = keyOf(n.test, n.leg);
				const r = t.get(e);
				if (r) r.push(n);
				else t.set(e, [n]);
			}
			return (e) => t.get(keyOf(e.name, e.leg)) ?? [];
		}
		function titleOf(e, t) {
			const n = t || "unnamed test";
			return e.length === 0 ? n : [...e.filter(Boolean), n].join(" \u203A ");
		}
		function labelOf(e) {
			return e.leg === undefined ? e.name : `${e.name} (${e.leg})`;
		}
	})
};
;
