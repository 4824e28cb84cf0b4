"use strict";
exports.id = 713;
exports.ids = [713];
exports.modules = {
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
	1486: (function(e, t, n) {
		n.d(t, {
			W: () => compareChange,
			p: () => compareMessage
		});
		var r = n(5367);
		//! src/report/findings/differences.ts
		const i = "--- expected";
		const [a, o] = ["expected: ", "  actual: "];
		const s = 2e3;
		const c = 60;
		function compareMessage(e) {
			const t = e.split("\n");
			const [n = "", r = ""] = t;
			const s = t.map((e) => lineOf("plain", "", e));
			if (n === i) {
				const e = t.includes("") ? t.indexOf("") : t.length;
				const i = t.slice(2, e).map((e) => signedLine(e, "expected", "actual"));
				s.splice(0, e, lineOf("expected", n, ""), lineOf("actual", r, ""), ...i);
			} else if (n.startsWith(a) && r.startsWith(o)) {
				s[0] = lineOf("expected", a, n.slice(a.length));
				s[1] = lineOf("actual", o, r.slice(o.length));
			}
			return withMarks(s);
		}
		function compareChange(e) {
			return withMarks(e.map((e) => signedLine(e, "removed", "added")));
		}
		function lineOf(e, t, n) {
			return {
				role: e,
				lead: t,
				pieces: [{
					text: n,
					isMarked: false
				}]
			};
		}
		function signedLine(e, t, n) {
			const [r = ""] = e;
			if (r === "-" || r === "+") return lineOf(r === "-" ? t : n, r, e.slice(1));
			return lineOf(r === " " ? "plain" : "hunk", "", e);
		}
		function withMarks(e) {
			const t = {
				expected: "-",
				removed: "-",
				actual: "+",
				added: "+",
				hunk: " ",
				plain: " "
			};
			const n = e.map(({ role: e }) => t[e]).join("").matchAll(/(-+)(\+*)/g);
			for (const { 1: t = "", 2: r = "", index: i } of n) {
				for (let n = i; t.length === r.length && n < i + t.length; n++) {
					const [r, i] = [e[n], e[n + t.length]];
					if (r && i) markWords(r, i);
				}
			}
			return e;
		}
		function markWords(e, t) {
			const [n = "", i = ""] = [e.pieces[0]?.text, t.pieces[0]?.text];
			const a = n.length + i.length <= s;
			const o = a ? (0, r.pR)(n, i, { maxEditLength: c }) : undefined;
			if (!o?.some(({ added: e, removed: t, value: n }) => !e && !t && n.trim())) return;
			const without = (e) => o.filter((t) => !t[e]).map(({ added: e, removed: t, value: n }) => ({
				text: n,
				isMarked: e || t
			}));
			[e.pieces, t.pieces] = [without("added"), without("removed")];
		}
	}),
	9644: (function(e, t, n) {
		n.d(t, {
			O: () => describeEntry,
			W: () => headingOf
		});
		var r = n(1497);
		var i = n(5778);
		var a = n(8591);
		var o = n(4146);
		var s = n(9065);
		var c = n(2341);
		//! src/report/findings/entry-text.ts
		const l = {
			lines: 2e3,
			bytes: 4e4
		};
		const u = {
			lines: 12,
			bytes: 2e3
		};
		const d = {
			lines: 20,
			bytes: 2e3
		};
		const f = 12e3;
		function headingOf(e) {
			const [{ finding: t, testFile: n }] = e;
			const r = t.title ?? `${n.name}: ${(0, o.Yl)(t.sightings[0].problems) ?? "failed"}`;
			return e.length > 1 ? `${r} (${(0, i.$d)(e)})` : r;
		}
		function describeEntry(e, t, n = l) {
			const [{ finding: i }] = e;
			const p = e.length > 1 ? [] : i.sightings.flatMap((e) => e.problems);
			const m = (0, o.P8)(i);
			const h = [
				(0, a.Uo)((0, a.RK)((0, s.bD)(i)), n),
				(0, c.Fk)(i),
				(0, r.IN)((0, s.qs)(e, t), f),
				(0, a.Uo)([...new Set(p.map((e) => e.message))].join("\n"), u),
				m && `${i.line === null ? "The end of standard error" : "Standard error"}:\n${(0, a.Cj)(m, d)}`
			];
			return (0, a.RK)(h.filter((e) => e.trim()).join("\n\n"));
		}
	}),
	7101: (function(e, t, n) {
		n.d(t, {
			Pl: () => headline,
			R_: () => heading,
			a3: () => formatDuration
		});
		var r = n(1497);
		var i = n(4146);
		//! src/report/markdown/headline.ts
		function headline(e) {
			const t = [testFacts(e), fileFacts(e)];
			if (e.status === "FAIL" && e.totals.failed === 0) t.reverse();
			const n = t.map((e) => e.filter(Boolean).join(", ")).filter(Boolean);
			return `${e.cancelled ? "CANCELLED" : e.status}: ${n.join("; ")} (${sizeOf(e)})`;
		}
		function sizeOf({ totals: e, files: t, durationMs: n }) {
			const i = new Set(t.map((e) => e.name)).size;
			const a = new Set(t.map((e) => e.leg)).size;
			const o = a > 1 ? `${(0, r.LS)(i, "file")} on ${a} legs` : (0, r.LS)(e.files, "file");
			return `${(0, r.LS)(e.tests, "test")} in ${o}, ${formatDuration(n)}`;
		}
		function testFacts({ totals: { tests: e, passed: t, failed: n, skipped: r, todo: i } }) {
			if (e === 0) return ["no tests ran"];
			return [
				n > 0 && `${n} failed`,
				`${t} passed`,
				r > 0 && `${r} skipped`,
				i > 0 && `${i} todo`
			];
		}
		function fileFacts({ files: e, totals: t, problems: n, cancelled: a, status: o }) {
			const count = (t, n) => {
				const { length: i } = e.filter(t);
				return i > 0 && `${(0, r.LS)(i, "file")} ${n}`;
			};
			return [
				n.length > 0 && !a && `${(0, r.LS)(n.length, "problem")} with the run`,
				count((e) => e.problems.length > 0 && !(0, i.r1)(e), "with errors"),
				t.flaky > 0 && (0, r.LS)(t.flaky, "flaky file"),
				count(i.r1, "stopped"),
				count((e) => e.status === "not-run" && !(0, i.r1)(e), "not run"),
				o === "NOTESTS" && count((e) => e.status === "skipped", "skipped")
			];
		}
		function heading(e) {
			const t = e.cancelled ? "\u{1F6D1}" : {
				PASS: "\u2705",
				FAIL: "\u274C",
				NOTESTS: "\u26A0\uFE0F"
			}[e.status];
			return `## ${t} ${headline(e)}\n\n`;
		}
		function formatDuration(e) {
			if (e < 999.5) return `${Math.round(e)} ms`;
			if (e < 59950) return `${(e / 1e3).toFixed(1)} s`;
			const t = Math.round(e / 1e3);
			const n = Math.floor(t / 60);
			return n < 60 ? `${n} min ${t % 60} s` : `${Math.floor(n / 60)} h ${n % 60} min`;
		}
	}),
	5713: (function(e, t, n) {
		n.r(t);
		n.d(t, { pretty: () => pretty });
		var r = n(2447);
		var i = n(6003);
		var a = n(8591);
		var o = n(7177);
		var s = n(2005);
		var c = n(4773);
		var l = n(1497);
		var u = n(9972);
		var d = n(1486);
		var f = n(4146);
		var p = n(2396);
		var m = n(7101);
		;
		//! src/reporters/pretty/comparison.ts
		function paintComparison(e, t) {
			const { green: n, red: r, dim: i, inverse: a } = t;
			const o = {
				expected: n,
				actual: r,
				removed: r,
				added: n,
				hunk: i,
				plain: String
			};
			const s = e.map(({ role: e, lead: t, pieces: n }) => o[e](t + n.map(({ text: e, isMarked: t }) => t ? a(e) : e).join("")));
			return s.join("\n");
		}
		var h = n(4527);
		var g = n(7336);
		var _ = n(6121);
		;
		//! src/reporters/pretty/screen.ts
		const v = "\r\x1B[J";
		const y = "\x1B[A";
		const b = /[\x80-\x9f\u202a-\u202e\u2066-\u2069]/g;
		function harmless(e) {
			return (0, a.RK)(e).replace(b, "\uFFFD").replaceAll("	", "    ");
		}
		function harmlessLine(e) {
			return harmless((0, a.P8)(e));
		}
		class Screen {
			style;
			paint;
			isLive;
			#e = [];
			#t = 0;
			constructor(e) {
				this.style = e;
				this.isLive = e.isTerminal && e.env.TERM !== "dumb";
				this.paint = g.createColors(e.color && e.env.TERM !== "dumb");
			}
			get width() {
				const { isTerminal: e, env: t, columns: n } = this.style;
				return e || t.HARNESS_COLUMNS ? Math.max(n - 1, 10) : Number.POSITIVE_INFINITY;
			}
			wrap(e, t = 0, n = 0) {
				const r = Math.max(this.width - t - n, 5);
				return e.split("\n").flatMap((e) => {
					const i = e.length <= r / 2 ? [e] : (0, _.A)(e, r, {
						hard: true,
						trim: false
					}).split("\n");
					return i.map((e, r) => e && " ".repeat(t + (r > 0 ? n : 0)) + e);
				});
			}
			cut(e) {
				return Number.isFinite(this.width) ? (0, h.A)(e, this.width) : e;
			}
			print(e) {
				if (e.length > 0 && !this.style.silent) this.#n(`${e.join("\n")}\n`);
			}
			showFooter(e) {
				if (!this.isLive || this.style.silent || e.join("\n") === this.#e.join("\n")) return;
				this.#e = e;
				this.#n("");
			}
			#n(e) {
				const t = this.#t > 0 ? y.repeat(this.#t - 1) + v : "";
				this.style.write(t + e + this.#e.map((e) => this.cut(e)).join("\n"));
				this.#t = this.#e.length;
			}
		}
		;
		//! src/reporters/pretty/ending.ts
		const x = 10;
		const S = 30;
		function endingOf(e, t) {
			const { paint: n } = t;
			const list = (e, r) => {
				const i = r.length > x ? [n.dim(`and ${r.length - x} more`)] : [];
				const a = [...r.slice(0, x), ...i].flatMap((e) => t.wrap(e, 2, 2));
				return r.length > 0 ? [e, ...a] : [];
			};
			const nameOf = (e) => harmlessLine((0, o.Wy)(e));
			const r = e.files.filter((e) => e.status === "failed" && !(0, f.r1)(e));
			const withFinding = (e) => {
				const t = e.investigation?.finding === "culprit" ? undefined : e.investigation?.reason;
				return nameOf(e) + (t ? n.dim(`  ${harmlessLine(t)}`) : "");
			};
			const i = (0, f.WX)(e).flatMap(({ runs: e, flaky: [t] }) => {
				const r = t?.file ? ` (${t.file}:${t.line})` : "";
				const i = t && (t.title ?? (0, p.vz)(t.sightings[0].problems));
				return i ? [`${nameOf(e[0])}  ${n.dim(harmlessLine(`at first: ${i}${r}`))}`] : [];
			});
			const a = e.files.length > 1 || r.some(({ investigation: e }) => e);
			const [, s = "", c = ""] = /^(\w+): (.*)$/s.exec((0, m.Pl)(e)) ?? [];
			const l = {
				PASS: n.green,
				FAIL: n.red,
				NOTESTS: n.yellow
			}[e.status];
			const d = [
				list(n.bold(n.red("Failed")), a ? r.map(withFinding) : []),
				...(0, u.E)(e).map((e) => showCulprit(e, t)),
				list(n.bold(n.yellow("Flaky")), i),
				list(n.bold(n.yellow("Notes")), e.warnings.map(harmless)),
				list(n.bold(n.red("Problems")), e.problems.map(harmless)),
				t.wrap(`${n.bold(l(`${s}:`))} ${c}`, 0, 2)
			];
			return d.flatMap((e) => e.length > 0 ? ["", ...e] : []);
		}
		function showCulprit({ headline: e, places: t, diff: n, caveat: r }, i) {
			const { paint: a } = i;
			return [
				...i.wrap(a.bold(`${a.magenta("Culprit")}  ${harmlessLine(e)}`), 0, 2),
				`  ${a.cyan(harmlessLine(t))}`,
				...i.wrap(paintComparison((0, d.W)(n.slice(0, S).map(harmlessLine)), a), 4, 1),
				...n.length > S ? [a.dim(`    and ${(0, l.LS)(n.length - S, "more line")}`)] : [],
				...r ? i.wrap(r, 2) : []
			];
		}
		var C = n(5778);
		var w = n(9644);
		var T = n(9065);
		var E = n(2341);
		var D = n(9604);
		;
		//! src/reporters/pretty/file-view.ts
		const O = 10;
		const k = 10;
		const A = {
			lines: 40,
			bytes: 4e3
		};
		const j = {
			lines: 12,
			bytes: 1500
		};
		class FileView {
			screen;
			#e = new Map();
			constructor(e) {
				this.screen = e;
			}
			heading(e) {
				const { paint: t } = this.screen;
				const { status: n, counts: r, skipReason: i, problems: a } = e;
				const s = (0, l.LS)((0, D.e6)(r), "test");
				const [c, ...u] = (0, f.r1)(e) ? [t.yellow("\u25A0"), "stopped"] : {
					passed: [t.green("\u2713"), s],
					failed: [
						t.red("\u2717"),
						r.failed > 0 && `${r.failed} of ${s} failed`,
						(0, f.Yl)(a)
					],
					flaky: [t.yellow("!"), `flaky: passed on attempt ${e.attempts}`],
					skipped: [t.dim("-"), `skipped${i ? `: ${harmlessLine(i)}` : ""}`],
					"not-run": [t.dim("\u00B7"), "not run"]
				}[n];
				const d = harmlessLine((0, o.Wy)(e));
				const p = [r.skipped > 0 && `${r.skipped} skipped`, r.todo > 0 && `${r.todo} todo`];
				const h = [
					...u,
					...p,
					(0, m.a3)(e.durationMs)
				].filter(Boolean).join(" \u00B7 ");
				return this.screen.wrap(`${c} ${n === "failed" ? t.bold(d) : d}  ${t.dim(h)}`, 0, 2);
			}
			failures({ file: e, failures: t }) {
				const { paint: n } = this.screen;
				const r = (0, C.Mc)((0, C.wi)((0, f.WX)({
					files: [e],
					failures: t
				}), "failing"));
				if (r.length === 0) return [];
				const i = r.slice(O).flat().length;
				return [
					...r.slice(0, O).flatMap((t) => ["", ...this.#t(t, e)]),
					...i > 0 ? ["", ...this.screen.wrap(n.red(`and ${(0, l.LS)(i, "more failure")}`), 2)] : [],
					...e.rerun ? ["", `  ${n.dim("Run it again:")} ${harmlessLine(e.rerun)}`] : [],
					""
				];
			}
			#t(e, { name: t }) {
				const [{ finding: n }] = e;
				const { screen: r } = this;
				const { paint: i } = r;
				const { title: o, file: s, line: c } = n;
				const { details: l, problems: u } = n.sightings[0];
				const m = (0, T.bD)(n);
				const h = (0, T.qs)(e, k);
				const g = harmlessLine(o === null ? (0, p.vz)(u.slice(0, 5)) : (0, w.W)(e));
				const _ = s === null ? [] : [`    ${i.cyan(harmlessLine(`${s}:${c}`))}`];
				const v = [...r.wrap(`${i.red("\u25CF")} ${i.bold(g)}`, 2, 2), ..._];
				const y = e.length === 1 ? (0, f.w$)(n) : undefined;
				const b = y && this.#e.get(y);
				if (b) return [...v, ...r.wrap(i.dim(`The same error as in ${harmlessLine(b)}.`), 4)];
				if (y) this.#e.set(y, t);
				const x = o === null && c === null && (0, f.JJ)(m, l);
				const S = [
					this.#n(n),
					m ? r.wrap(paintComparison((0, d.p)(harmless((0, a.Uo)(m, A))), i), 4, 2) : [],
					h ? r.wrap(harmless(h), 4, 2) : [],
					x ? r.wrap(`${i.dim("The end of standard error:")}\n${harmless((0, a.Cj)(l, j))}`, 4) : []
				];
				return [...v, ...S.flatMap((e) => e.length > 0 ? ["", ...e] : [])];
			}
			#n(e) {
				const { paint: t } = this.screen;
				const n = (0, E.sv)(e);
				const r = Math.max(...n.map(({ number: e = "" }) => String(e).length));
				return n.map(({ number: e = "", text: n, isMarked: i }) => {
					const [a, o] = [`${String(e).padStart(r)} \u2502`, harmlessLine(n)];
					const s = i ? `${t.red(">")} ${a} ${t.bold(o)}` : t.dim(`  ${a} ${o}`);
					return this.screen.cut(`    ${s}`);
				});
			}
		}
		var M = n(2030);
		var N = n(512);
		;
		//! src/reporters/pretty/progress-bar.ts
		const P = 24;
		const F = 6;
		class ProgressBar {
			#e = new Map();
			#t = new Map();
			#n = (0, M.rj)();
			#r = {
				planned: 0,
				ended: 0,
				failed: 0
			};
			#i = 0;
			#a = 1;
			hear(e) {
				if (e.type === "planned") {
					const { tests: t, options: n } = e;
					const r = t.some((e) => n.durationOf?.(e) !== undefined);
					const i = r ? (0, N.W)(t, n.durationOf) : undefined;
					for (const e of t) this.#e.set(e, i?.(e));
					this.#r.planned += t.length;
					this.#a = n.jobs ?? 1;
				} else if (e.type === "started") {
					const { test: t, progress: n } = e;
					const r = this.#e.get(t) ?? this.#t.get(t)?.usualMs;
					this.#t.set(t, {
						progress: n,
						since: (0, M.rj)(),
						usualMs: r
					});
					this.#e.delete(t);
				} else if (e.type === "attempt-ended" && !e.willRetry) this.#t.delete(e.test);
				else if (e.type === "file-ended") {
					this.#r.ended++;
					this.#r.failed += Number(e.file.standing.hasFailed);
					this.#i += e.file.standing.points.size;
				}
			}
			lines({ paint: e, width: t }) {
				const n = [...this.#t];
				if (n.length === 0) return [];
				const { planned: r, ended: i, failed: a } = this.#r;
				const o = Math.min(P, Math.floor(t / 4));
				const s = Math.floor(o * i / r);
				const c = (a > 0 ? e.red : e.green)("\u2501".repeat(s)) + e.dim("\u2500".repeat(o - s));
				const u = this.#o();
				const d = [
					`${i}/${r} files`,
					a > 0 && e.red(`${a} failed`),
					(0, l.LS)(n.reduce((e, [, { progress: t }]) => e + t.testsRun, this.#i), "test"),
					e.dim(secondsOf((0, M.rj)() - this.#n)),
					u !== undefined && u > 0 && `about ${secondsOf(u + 999)} left`
				];
				const f = n.slice(0, F).map(([{ description: t }, { progress: n, since: r }]) => {
					const i = `${n.testsRun}${n.testsPlanned ? `/${n.testsPlanned}` : ""}`;
					return `  ${e.yellow("\u25B8")} ${harmlessLine(t)} ${e.dim(`${i} \u00B7 ${secondsOf((0, M.rj)() - r)}`)}`;
				});
				const p = n.length > F ? [e.dim(`    and ${n.length - F} more`)] : [];
				return [
					"",
					`${c} ${d.filter(Boolean).join(e.dim(" \u00B7 "))}`,
					...f,
					...p
				];
			}
			#o() {
				const e = Array.from(this.#t.values(), ({ since: e, usualMs: t }) => t === undefined ? undefined : Math.max(0, t - ((0, M.rj)() - e)));
				let [t, n] = [0, 0];
				for (const r of [...e, ...this.#e.values()]) {
					if (r === undefined) return undefined;
					[t, n] = [t + r, Math.max(n, r)];
				}
				return Math.max(n, t / this.#a);
			}
		}
		function secondsOf(e) {
			return e < 6e4 ? `${Math.floor(e / 1e3)} s` : (0, m.a3)(e);
		}
		;
		//! src/reporters/pretty/pretty-reporter.ts
		const I = 100;
		const L = {
			lines: 10,
			bytes: 1500
		};
		function pretty(e, t, n) {
			const r = new Screen(e);
			const shown = (e) => harmless(n.redact(e));
			const passOn = () => (0, c.m)((e) => r.print(e.map(shown)));
			const [i, a] = [passOn(), passOn()];
			const notice = (e) => {
				r.showFooter([]);
				t.notice(shown(e));
			};
			const o = { onEvent: ({ type: e }) => e === "finished" && [i.end(), a.end()] };
			const s = [o, new PrettyReporter(e, r, n)];
			return {
				reporters: s,
				outputs: {
					stdout: i,
					stderr: a,
					notice
				},
				showStderr() {}
			};
		}
		class PrettyReporter {
			style;
			screen;
			redactor;
			needsReport = true;
			#e;
			#t = new ProgressBar();
			#n;
			constructor(e, t, n) {
				this.style = e;
				this.screen = t;
				this.redactor = n;
				this.#e = new FileView(t);
			}
			onEvent(e) {
				const { screen: t } = this;
				this.#t.hear(e);
				if (e.type === "started" && !this.#n && t.isLive && this.style.showCount) {
					const redraw = () => t.showFooter(this.#t.lines(t));
					this.#n = setInterval(redraw, I).unref();
					redraw();
				} else if (e.type === "file-settled") this.#i(e, e.run);
				else if (e.type === "searching") t.print(t.wrap(t.paint.dim(harmless(e.message))));
				else if (e.type === "finished") {
					clearInterval(this.#n);
					t.showFooter([]);
					const { suite: n, results: r } = e.result;
					if (r && !n) this.#r(r.report);
					if (r) t.print(endingOf(r.report, t));
				}
			}
			#r(e) {
				const t = (0, o.UN)(e);
				for (const n of e.files) this.#i({
					file: n,
					failures: t(n)
				}, undefined);
			}
			#i(e, t) {
				const { verbose: n, quiet: o, reallyQuiet: c } = this.style;
				const { screen: l } = this;
				const { redact: u } = this.redactor;
				const d = e.file.status === "failed";
				if (c || (o || t?.test.isWrapped) && !d) return;
				const { stdout: f, stderr: p } = (0, r.LZ)(t?.standing);
				const show = (e) => l.wrap(l.paint.dim(harmless(u(e))), 4, 2);
				l.print(this.#e.heading(e.file));
				if (n) for (const e of batchesOf((0, s.Dx)(f()))) l.print(e.flatMap(show));
				const m = d && !n ? "" : (0, i.pJ)(p);
				if (m) l.print(show(n ? m : (0, a.Cj)(u(m), L)));
				l.print(this.#e.failures(e));
			}
		}
		function* batchesOf(e) {
			const t = [];
			for (const n of e) if (t.push(n) === 1e3) yield t.splice(0);
			yield t;
		}
	}),
	4773: (function(e, t, n) {
		n.d(t, { m: () => lineByLine });
		var r = n(2005);
		//! src/reporters/terminal/line-by-line.ts
		function lineByLine(e) {
			const t = [];
			const n = new r.h_((e) => t.push(e));
			const pass = () => {
				if (t.length > 0) e(t.splice(0));
			};
			return {
				write(e) {
					n.write(typeof e === "string" ? Buffer.from(e) : e);
					pass();
				},
				end() {
					n.end();
					pass();
				}
			};
		}
	})
};
;
