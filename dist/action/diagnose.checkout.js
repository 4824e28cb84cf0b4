export const id = 454;
export const ids = [454];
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
	58454: (function(e, t, n) {
		n.r(t);
		n.d(t, { Assembler: () => Assembler });
		var r = n(76760);
		var i = n(72567);
		var a = n(12447);
		var o = n(16709);
		var s = n(99604);
		var c = n(88112);
		var l = n(29462);
		var u = n(87177);
		var d = n(66003);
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
	66003: (function(e, t, n) {
		n.d(t, {
			Nm: () => explainAttempt,
			pJ: () => endOf,
			pg: () => passingTodos
		});
		var r = n(91497);
		var i = n(2752);
		var a = n(12447);
		var o = n(91376);
		var s = n(82005);
		var c = n(91675);
		var l = n(52341);
		var u = n(87177);
		var d = n(67953);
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
	29462: (function(e, t, n) {
		n.d(t, { V: () => Intake });
		var r = n(91497);
		var i = n(91376);
		var a = n(28591);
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
	})
};
