export const id = 886;
export const ids = [886];
export const modules = {
	54048: (function(e, t, n) {
		n.d(t, {
			T: () => r,
			e: () => placesOf
		});
		//! src/investigate/findings.ts
		const r = [
			"culprit",
			"fails-on-base",
			"unstable",
			"undecided"
		];
		function placesOf(e) {
			return e.map(({ file: e, startLine: t, endLine: n }) => `${e}:${t}${n > t ? `-${n}` : ""}`).join(", ");
		}
	}),
	9972: (function(e, t, n) {
		n.d(t, {
			E: () => culpritsOf,
			h: () => describeCulprit
		});
		var r = n(91497);
		var i = n(54048);
		var a = n(86392);
		var o = n(28591);
		//! src/report/findings/culprits.ts
		const s = {
			lines: 40,
			bytes: 3e3
		};
		const c = {
			lines: 8,
			bytes: 1e3
		};
		function culpritsOf(e) {
			return (e.culprits ?? []).map((t) => {
				const n = t.failures.flatMap((t) => e.failures[t] ?? []);
				const { changes: a, patch: l, broken: u, isPatchAltered: d = false } = t;
				const f = diffOf(l);
				return {
					headline: `Undoing this change ${effectOf(t, n)}`,
					changes: a,
					places: (0, i.e)(a) || pathsIn(l).join(", "),
					diff: f,
					excerpt: (0, o.Uo)(f.join("\n"), s),
					firstFailure: n[0],
					firstLabel: n.length > 1 ? "The first of them" : "That test",
					firstMessage: (0, o.Uo)(n[0]?.message.trimEnd() ?? "", c),
					caveat: u ? `It also costs ${(0, r.LS)(u, "passing test")} there, so it may need mending and not undoing.` : "",
					patch: l,
					isPatchAltered: d
				};
			});
		}
		function describeCulprit({ excerpt: e, caveat: t, firstFailure: n, firstLabel: r, firstMessage: i }) {
			const o = n && `${(0, a.U)(n)} (${n.test})`;
			return [
				e,
				t,
				o && `${r}: ${o}\n${i}`.trimEnd()
			].filter(Boolean).join("\n\n");
		}
		function pathsIn(e) {
			return Array.from(e.matchAll(/^diff --git "?a\/(.*?)"? "?b\//gm), ([, e = ""]) => e);
		}
		function effectOf({ files: e, revived: t = [] }, n) {
			const i = new Set(n.map(({ test: e }) => e));
			const a = e.filter((e) => !i.has(e));
			const name = (e, t) => e.length === 1 ? `${e[0]}` : (0, r.LS)(e.length, t);
			const o = [n.length > 0 && `${(0, r.LS)(n.length, "failing test")} in ${name([...i], "file")}`, a.length > 0 && (n.length > 0 ? (0, r.LS)(a.length, "more file") : name(a, "failing file"))].filter(Boolean);
			return o.length > 0 ? `makes ${o.join(" and ")} pass` : `lets ${name(t, "file")} run to the end`;
		}
		function diffOf(e) {
			const t = e.split(/^diff --git /m).slice(1);
			return t.flatMap((e) => {
				const [n = "", ...r] = e.split(/^@@ .*\n/m);
				const i = r.flatMap((e) => e.split(/^ .*\n/m)).map((e) => e.split(/\r?\n/));
				const signed = (e, t, n) => e.filter((e) => e.startsWith(t)).map((e) => n + e.slice(1));
				const a = i.flatMap((e) => [...signed(e, "+", "-"), ...signed(e, "-", "+")]);
				const [o = ""] = pathsIn(`diff --git ${n}`);
				const s = eventsIn(n);
				const c = s.length > 0 ? `${o}: ${s.join(", ")}` : o;
				return s.length > 0 || t.length > 1 ? [`@@ ${c}`, ...a] : a;
			});
		}
		function eventsIn(e) {
			const [, t] = /^rename to (.*)/m.exec(e) ?? [];
			const [, n, r] = /^old mode (\d+)\nnew mode (\d+)/m.exec(e) ?? [];
			return [
				/^deleted file/m.test(e) && "added",
				/^new file/m.test(e) && "deleted",
				t && `renamed from ${t}`,
				n && `mode ${r} became ${n}`,
				/^GIT binary patch/m.test(e) && "not shown as text"
			].flatMap((e) => e || []);
		}
	}),
	57914: (function(e, t, n) {
		n.d(t, {
			DD: () => title,
			DV: () => codeBlock,
			G5: () => command,
			Hn: () => cell,
			O0: () => encodePath,
			Qq: () => text,
			aY: () => code,
			em: () => sentence,
			nf: () => link
		});
		var r = n(91497);
		var i = n(28591);
		//! src/report/markdown/escape.ts
		const a = 2e3;
		const o = 255;
		const s = /[^\p{L}\p{M}\p{N} ,.;:'"()%+=?!/_\u203A\u2018\u2019\u201C\u201D\u2026\u2013\u2014-]/u;
		const c = [
			/^$|^ | $| {2}/,
			/(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
			/:[^ ]/,
			/www\.|gh-\d|\b[\da-f]{7,40}\b/i
		];
		const l = /^(?:[-+=]|\d+[.)](?: |$))/;
		function text(e) {
			const t = inline(e);
			return isOrdinary(t) && !l.test(t) ? t : codeSpan(t);
		}
		function title(e) {
			return inline(e).split(" \u203A ").map(text).join(" \u203A ");
		}
		function code(e) {
			return codeSpan(inline(e));
		}
		function cell(e) {
			const t = inline(e).split(/(?<=\\)(?=\|)/);
			return t.map((e) => text(e).replaceAll("|", "\\|")).join("<!-- -->");
		}
		function sentence(e) {
			const t = inline(e);
			const n = t.split(" ");
			if (n.includes("") || l.test(t)) return codeSpan(t);
			return n.map((e) => isOrdinary(e) ? e : codeSpan(e)).join(" ");
		}
		function command(e) {
			return inline(e) === e ? codeSpan(e) : `\n\n${codeBlock(e).trimEnd()}`;
		}
		function codeBlock(e, t = "") {
			const n = (0, i.RK)(e);
			let r = 3;
			for (const e of backtickRunsIn(n)) r = Math.max(r, e + 1);
			if (r > o) {
				return `<pre><code>${n.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}\n</code></pre>\n\n`;
			}
			const a = "`".repeat(r);
			return `${a}${t}\n${n}\n${a}\n\n`;
		}
		function link(e, t) {
			return `[${e}](${t.replace(/[\0- ()<>\\`|]/g, percentEncode)})`;
		}
		function encodePath(e) {
			return e.replace(/[^\w./-]+/g, percentEncode);
		}
		function percentEncode(e) {
			return Buffer.from(e).toString("hex").toUpperCase().replace(/../g, "%$&");
		}
		function inline(e) {
			return (0, r.IN)((0, i.P8)(e), a);
		}
		function isOrdinary(e) {
			return !s.test(e) && !c.some((t) => t.test(e));
		}
		function codeSpan(e) {
			const t = backtickRunsIn(e);
			let n = 1;
			while (t.has(n)) n++;
			const r = "`".repeat(n);
			const i = /^[` ]|[` ]$/.test(e) && /[^ ]/.test(e) ? " " : "";
			return `${r}${i}${e || " "}${i}${r}`;
		}
		function backtickRunsIn(e) {
			return new Set(e.match(/`+/g)?.map((e) => e.length));
		}
	}),
	67101: (function(e, t, n) {
		n.d(t, {
			Pl: () => headline,
			R_: () => heading,
			a3: () => formatDuration
		});
		var r = n(91497);
		var i = n(44146);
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
	91886: (function(e, t, n) {
		n.d(t, {
			HC: () => B,
			Br: () => renderSummary
		});
		var r = n(91497);
		var i = n(44146);
		var a = n(86392);
		var o = n(9972);
		var s = n(5778);
		var c = n(28591);
		var l = n(9065);
		var u = n(52341);
		var d = n(57914);
		;
		//! src/report/markdown/outline.ts
		const f = {
			lead: 0,
			overview: 1,
			failure: 2,
			flaky: 3,
			remark: 4,
			fullText: 5,
			background: 6
		};
		function isWorthFolding(e) {
			return e > 2;
		}
		function foldAfter(e, t, n) {
			if (!isWorthFolding(t.length - e)) return t;
			const r = t.slice(e);
			const i = r.reduce((e, t) => e + (t.count ?? 1), 0);
			return [...t.slice(0, e), {
				fold: n(i),
				children: r
			}];
		}
		function fitParts(e, t) {
			const n = Object.values(f).map(() => []);
			const r = e.map((e) => plant(e, undefined, n));
			showWhileRoom(n, t);
			const i = new Map();
			for (const { part: e, isShown: t } of n.flat()) {
				if (e.is && !t) i.set(e.is, (i.get(e.is) ?? 0) + (e.count ?? 1));
			}
			return {
				markdown: r.map(write).join(""),
				leftOut: i
			};
		}
		function plant(e, t, n) {
			const r = {
				part: e,
				parent: t,
				children: [],
				isShown: false
			};
			if (e.priority !== undefined) n[e.priority]?.push(r);
			if (e.children) r.children = e.children.map((e) => plant(e, r, n));
			return r;
		}
		function showWhileRoom(e, t) {
			let n = t;
			for (const t of e) {
				for (const r of t.sort((e, t) => (e.part.turn ?? 0) - (t.part.turn ?? 0))) {
					const t = bodyOf(r.part);
					if (t) r.part = {
						...r.part,
						open: t.open
					};
					const i = hiddenAncestry(r);
					const a = i.reduce((e, { part: t }) => e + bytesOf(t), 0);
					if (a > n && r.part.priority === f.fullText) continue;
					if (a > n) return;
					n -= a;
					for (const e of i) e.isShown = true;
					if (t?.children) r.children = t.children.map((t) => plant(t, r, e));
				}
			}
		}
		const p = new WeakMap();
		function bodyOf(e) {
			if (e.make && !p.has(e)) p.set(e, e.make());
			return p.get(e);
		}
		function hiddenAncestry(e) {
			return e && !e.isShown ? [e, ...hiddenAncestry(e.parent)] : [];
		}
		function bytesOf(e) {
			return Buffer.byteLength(wrap(e, "", e.children?.length || undefined));
		}
		function write({ part: e, children: t, isShown: n }) {
			if (!n) return "";
			const r = t.filter((e) => e.isShown);
			return wrap(e, r.map(write).join(""), r.length < t.length ? r.length : undefined);
		}
		function wrap({ open: e = "", close: t = "", fold: n }, r, i) {
			const a = e + r + t;
			if (n === undefined) return a;
			if (i === 0) return `${n} (not shown)\n\n`;
			const o = i === undefined ? n : `${n} (${i} shown)`;
			return `<details><summary>${o}</summary>\n\n${a}</details>\n\n`;
		}
		var m = n(99604);
		var h = n(87177);
		var g = n(67101);
		;
		//! src/report/markdown/table.ts
		const _ = [
			"failed",
			"cancelled",
			"flaky",
			"not run",
			"skipped",
			"passed"
		];
		const v = {
			failed: "\u274C",
			cancelled: "\u{1F6D1}",
			flaky: "\u26A0\uFE0F",
			"not run": "\u26AA",
			skipped: "\u23ED\uFE0F",
			passed: "\u2705"
		};
		const y = 8;
		const b = 12;
		const x = 200;
		function fileTable(e) {
			const t = e.flatMap((e) => e.runs);
			const n = (0, i.$z)(t, (e) => e.leg);
			const { head: a, rows: o } = n.length > 1 && n.length <= b ? byLeg(e, n) : byFile(t);
			o.sort((e, t) => _.indexOf(e.result) - _.indexOf(t.result));
			const s = o.slice(0, countOpen(o));
			const table = (e, t) => ({
				open: a,
				children: e.map((e) => ({
					open: tableRow(e.cells),
					priority: t,
					is: "table row"
				})),
				close: "\n"
			});
			const c = (0, i.$z)(o.slice(s.length), (e) => e.result).map((e) => {
				const [t] = e;
				const n = s.at(-1)?.result === t.result ? "more file" : "file";
				const i = `${v[t.result]} ${(0, r.LS)(e.length, n)} ${t.result}`;
				const a = table(e, needsAttention(t) ? f.remark : f.background);
				return {
					...a,
					fold: i,
					priority: f.overview
				};
			});
			return [table(s, f.overview), ...c];
		}
		function countOpen(e) {
			if (e.length <= y) return e.length;
			let t = Math.min(e.filter(needsAttention).length, y);
			for (const n of (0, i.$z)(e.slice(t), (e) => e.result)) {
				if (isWorthFolding(n.length)) break;
				t += n.length;
			}
			return t;
		}
		function byFile(e) {
			const t = tableRow([
				"File",
				"Result",
				"Passed",
				"Failed",
				"Skipped",
				"Todo",
				"Time"
			]);
			const n = e.map((e) => {
				const t = resultOf(e);
				const { passed: n, failed: r, skipped: i, todo: a } = e.counts;
				const o = t === "not run" ? "" : timeCell(e.durationMs);
				return {
					result: t,
					cells: [
						(0, d.Hn)((0, h.Wy)(e)),
						verdictOf(e),
						...[
							n,
							r,
							i,
							a
						].map(String),
						o
					]
				};
			});
			return {
				head: `${t}| :-- | :-- | --: | --: | --: | --: | --: |\n`,
				rows: n
			};
		}
		function byLeg(e, t) {
			const n = t.map((e) => `${v[worstOf(e)]} ${(0, d.Hn)(e[0].leg ?? "no leg")}`);
			const r = e.map(({ name: e, runs: n }) => {
				const r = t.map(([{ leg: e }]) => legCell(n.find((t) => t.leg === e)));
				return {
					result: worstOf(n),
					cells: [(0, d.Hn)(e), ...r]
				};
			});
			return {
				head: tableRow(["File", ...n]) + tableRow([":--", ...n.map(() => ":--")]),
				rows: r
			};
		}
		function legCell(e) {
			if (!e) return "";
			const t = resultOf(e);
			const { passed: n, failed: r } = e.counts;
			if (t === "passed") return `${v.passed} ${n} passed`;
			if (t === "failed" && r > 0) return `${v.failed} ${r} of ${(0, m.e6)(e.counts)} failed`;
			return verdictOf(e);
		}
		function resultOf(e) {
			if ((0, i.r1)(e)) return "cancelled";
			return e.status === "not-run" ? "not run" : e.status;
		}
		function worstOf(e) {
			const t = new Set(e.map(resultOf));
			if (t.has("passed")) t.delete("skipped");
			return _.find((e) => t.has(e)) ?? "passed";
		}
		function verdictOf(e) {
			const t = resultOf(e);
			const n = reasonOf(e);
			return `${v[t]} ${t}${n ? ` (${(0, d.Hn)((0, r.IN)(n, x))})` : ""}`;
		}
		function reasonOf({ problems: e, skipReason: t }) {
			const n = e.find((e) => e.kind === "cancelled");
			if (n) return n.message.replace(/^cancelled[,;]? ?/, "");
			return (0, i.Yl)(e) ?? t;
		}
		function needsAttention({ result: e }) {
			return e === "failed" || e === "cancelled" || e === "flaky";
		}
		function timeCell(e) {
			return (0, g.a3)(e).replaceAll(" ", "\u00A0");
		}
		function tableRow(e) {
			return `| ${e.join(" | ")} |\n`;
		}
		;
		//! src/report/markdown/rows.ts
		const S = 5;
		const C = 200;
		const w = {
			lines: 12,
			bytes: 1e3
		};
		function showRows(e) {
			if (e.length === 0) return {
				open: "",
				children: []
			};
			const t = layoutFor(e);
			if (!isWorthFolding(e.length - S)) return {
				open: t(e),
				children: []
			};
			const n = e.length > C ? `The other ${e.length - C} are in report.json.\n\n` : "";
			const r = {
				fold: `${e.length - S} more like these`,
				open: t(e.slice(S, C)) + n,
				priority: f.fullText,
				is: "long list"
			};
			return {
				open: t(e.slice(0, S)),
				children: [r]
			};
		}
		function layoutFor(e) {
			if (e.every(({ values: e }) => e)) {
				return (e) => table(["Expected", "Actual"], e, ({ values: e }) => [e?.expected, e?.actual]);
			}
			if (e.every(({ message: e }) => e === "")) return (e) => `${e.map(nameOf).join(" \u00B7 ")}\n\n`;
			if (e.every(({ message: e }) => (0, l.tQ)(e))) return (e) => table(["Message"], e, ({ message: e }) => [e]);
			const paragraph = (e) => (0, l.tQ)(e.message) ? `${nameOf(e)}${e.message && `: ${(0, d.em)(e.message)}`}\n\n` : `${nameOf(e)}:\n\n${(0, d.DV)((0, c.Uo)(e.message, w))}`;
			return (e) => e.map(paragraph).join("");
		}
		function nameOf(e) {
			return `${(0, d.DD)(e.title)}${e.note && ` (${(0, d.em)(e.note)})`}`;
		}
		function table(e, t, n) {
			const r = t.map((e) => {
				const t = `${(0, d.Hn)(e.title)}${e.note && ` (${(0, d.Hn)(e.note)})`}`;
				return tableRow([t, ...n(e).map((e) => e ? (0, d.Hn)(e) : "")]);
			});
			return `${tableRow(["Test", ...e])}${tableRow([":--", ...e.map(() => ":--")])}${r.join("")}\n`;
		}
		;
		//! src/report/markdown/trends.ts
		const T = 5;
		const E = 20;
		const D = 3;
		function describeStanding(e, t) {
			const n = (0, s.YW)(e).map(({ source: e }) => t?.standings.get(e));
			const [r] = n;
			if (r && n.every((e) => e?.isNew === r.isNew)) {
				return r.isNew ? "\u{1F195} **new failure**" : `already failing on ${(0, d.Qq)(r.branch)}`;
			}
			const { length: i } = e.filter(({ finding: e }) => e.sightings.every(({ source: e }) => t?.standings.get(e)?.isNew));
			return i > 0 ? `\u{1F195} **${i} of them new**` : "";
		}
		function describeBaseline(e) {
			const t = [...e?.standings.values() ?? []];
			const [n] = t;
			if (!n) return "";
			const r = [...new Set(t.flatMap(({ commit: e }) => e ?? []))];
			const i = r.length > 0 && r.length <= D;
			return `Failures are compared with ${(0, d.Qq)(n.branch)} ${i ? `at ${r.map(d.Qq).join(", ")}` : "as last recorded"}.`;
		}
		function describeFlakiness({ runs: e }, t, n = 1) {
			const [r] = e.flatMap((e) => t?.records.get(e) ?? []).sort((e, t) => t.flakyRuns - e.flakyRuns);
			return r && r.flakyRuns >= n ? `flaky in ${r.flakyRuns} of its last ${r.runs} runs` : "";
		}
		function slowestFiles(e, t) {
			const n = e.files.filter((e) => e.durationMs > 0).sort((e, t) => t.durationMs - e.durationMs).slice(0, T);
			const [r, i] = n;
			if (!t || !r || !i) return [];
			const a = n.some((e) => t.records.has(e)) ? 4 : 3;
			const row = (e) => tableRow(e.slice(0, a));
			const fileRow = (e) => {
				const n = "\u2588".repeat(Math.max(1, Math.round(E * e.durationMs / r.durationMs)));
				const i = t.records.get(e);
				const a = [timeCell(e.durationMs), i ? timeCell(i.usualMs) : ""];
				return {
					open: row([
						(0, d.Hn)((0, h.Wy)(e)),
						(0, d.Hn)(n),
						...a
					]),
					priority: f.background
				};
			};
			const o = row([
				"File",
				"",
				"Time",
				"Usually"
			]) + row([
				":--",
				":--",
				"--:",
				"--:"
			]);
			const s = {
				open: o,
				children: n.map(fileRow),
				close: "\n"
			};
			const c = "\u23F1\uFE0F Slowest files";
			return [e.status === "PASS" ? {
				open: `### ${c}\n\n`,
				children: [s]
			} : {
				...s,
				fold: c
			}];
		}
		;
		//! src/report/markdown/entry.ts
		const O = 5;
		const k = {
			lines: 25,
			bytes: 2e3
		};
		const A = {
			lines: 12,
			bytes: 1500
		};
		const j = /^(?:@@ |--- expected)/m;
		function showEntry(e, t) {
			const [{ finding: n, testFile: r }] = e;
			const a = (0, i.zz)((0, s.YW)(e), r);
			const o = (0, l.RO)(e);
			const c = [
				describe(e, o),
				placeOf(n, t.sourceUrl),
				a && (0, d.em)(`on ${a}`),
				describeStanding(e, t.insights)
			];
			const f = (0, l.bD)(n);
			const p = (0, i.P8)(n);
			const m = [
				messageExcerpt((0, u.Fk)(n), f),
				showRows(o),
				f && p ? { children: [fullText("Standard error", (0, d.DV)(p))] } : stderrExcerpt(p)
			];
			return {
				open: `${c.filter(Boolean).join(" \u00B7 ")}\n\n${m.map(({ open: e = "" }) => e).join("")}`,
				children: m.flatMap(({ children: e = [] }) => e)
			};
		}
		function describe(e, t) {
			const [{ finding: n }] = e;
			if (n.title !== null) return `**${(0, d.DD)(n.title)}**${e.length > 1 ? ` \u00B7 ${(0, s.$d)(e)}` : ""}`;
			if (e.length === 1) return describeProblems(n);
			return t.every(({ message: e }) => e === "") ? `**The same error in ${(0, s.$d)(e)}**` : `**${(0, s.$d)(e)} failed here**`;
		}
		function describeProblems({ sightings: e }) {
			const t = [...new Set(e.flatMap(({ problems: e }) => e.map(({ message: e }) => e)))];
			const n = t.slice(0, O).map(d.em);
			if (t.length > n.length) n.push(`and ${(0, r.LS)(t.length - n.length, "more problem")}`);
			return `**The file failed:** ${n.join("; ")}`;
		}
		function placeOf({ title: e, file: t, line: n }, r) {
			if (t === null || n === null) return e === null ? "" : "line unknown";
			return linkToLines(r, t, n);
		}
		function linkToLines(e, t, n, r = n) {
			const i = `${t}:${n}${r > n ? `-${r}` : ""}`;
			const a = (0, d.Qq)(t) === t ? i : (0, d.aY)(i);
			if (t.split("/").some((e) => e === "" || e === "..")) return a;
			return (0, d.nf)(a, `${e ? `${e}/` : ""}${(0, d.O0)(t)}#L${n}${r > n ? `-L${r}` : ""}`);
		}
		function messageExcerpt(e, t) {
			const n = (0, c.Uo)(t, k);
			const r = j.test(n) ? "diff" : "";
			const i = r ? [e, n] : [[e, n].filter(Boolean).join("\n\n")];
			return {
				open: i.map((e, t) => e && (0, d.DV)(e, t > 0 ? r : "")).join(""),
				children: n === t ? [] : [fullText("The whole message", (0, d.DV)(t, r))]
			};
		}
		function stderrExcerpt(e) {
			if (e === "") return {};
			const t = (0, c.Cj)(e, A);
			return {
				open: `The end of standard error:\n\n${(0, d.DV)(t)}`,
				children: t === e ? [] : [fullText("More of standard error", (0, d.DV)(e))]
			};
		}
		function fullText(e, t) {
			return {
				open: t,
				fold: e,
				priority: f.fullText,
				is: "long text"
			};
		}
		;
		//! src/report/markdown/culprits.ts
		function culpritSections(e, t) {
			return (0, o.E)(e).map((e) => ({
				open: culprits_describe(e, t),
				priority: f.lead,
				is: "culprit",
				children: [{
					fold: e.isPatchAltered ? "The patch that undoes it, cut or redacted" : "The patch that undoes it, for git apply",
					open: (0, d.DV)(e.patch.replace(/\n$/, ""), "diff"),
					priority: f.fullText,
					is: "long text"
				}]
			}));
		}
		function describeInvestigation({ runs: e }) {
			const t = e.flatMap(({ investigation: e, leg: t }) => {
				if (!e || e.finding === "culprit") return [];
				return [`**No culprit${t ? ` on ${(0, d.Qq)(t)}` : ""}:** ${(0, d.em)(e.reason.replace(/\s+/g, " "))}`];
			});
			return t.slice(0, 3).join(" ");
		}
		function culprits_describe(e, { sourceUrl: t }) {
			const { headline: n, changes: r, places: i, excerpt: o, firstFailure: s, caveat: c } = e;
			const l = r.slice(0, 10).map(({ file: e, startLine: n, endLine: r }) => linkToLines(t, e, n, r));
			const u = s && `**${(0, d.DD)((0, a.U)(s))}** in ${(0, d.Qq)(s.test)}`;
			return [
				`### \u{1F3AF} ${(0, d.em)(n)}\n\n`,
				`${l.join(", ") || (0, d.Qq)(i)}\n\n`,
				(0, d.DV)(o, "diff"),
				c && `${c}\n\n`,
				u && `${e.firstLabel} is ${u}.\n\n${e.firstMessage && (0, d.DV)(e.firstMessage)}`
			].join("");
		}
		;
		//! src/report/markdown/overview.ts
		const M = 3;
		const N = 10;
		const P = /^(?:-?[01]|true|false|undef(?:ined)?|null|nil|None|''|"")$/;
		function commonValues(e) {
			const t = e.flatMap((e) => e.flatMap(({ finding: t }) => {
				const n = (0, l.sm)(t);
				return n && !P.test(n.expected) ? [{
					entry: e,
					values: n
				}] : [];
			}));
			const n = (0, i.$z)(t, ({ values: e }) => `${e.expected}\0${e.actual}`);
			const [r] = n.sort((e, t) => t.length - e.length);
			const a = new Set(r?.map(({ entry: e }) => e)).size;
			if (!r || a < M) return [];
			const { expected: o, actual: s } = r[0].values;
			const c = `**${r.length} failures have the same values:** expected ${(0, d.aY)(o)}, actual ${(0, d.aY)(s)}.\n\n`;
			return [{
				open: c,
				priority: f.overview
			}];
		}
		function failedFileNames(e) {
			const t = e.filter(({ failing: e }) => e.length > 0);
			const n = t.slice(0, N).map(({ name: e, failing: t }) => {
				const { length: n } = t.filter(({ title: e }) => e !== null);
				return `${(0, d.Qq)(e)}${n > 0 ? ` (${n})` : ""}`;
			});
			const i = t.length > n.length ? ` and ${t.length - n.length} more` : "";
			return {
				open: `**${(0, r.LS)(t.length, "file")} failed:** ${n.join(", ")}${i}.\n\n`,
				priority: f.overview
			};
		}
		;
		//! src/report/markdown/failures.ts
		const F = 10;
		const I = {
			few: 5,
			many: 2
		};
		const L = 3;
		function failedFiles(e, t) {
			const n = (0, s.Mc)((0, s.wi)(e, "failing"));
			const i = groupByFile(n);
			const a = i.length > L ? I.many : I.few;
			const o = i.map((e, n) => {
				const r = e.map((e, r) => {
					const i = r === 0 && n < F ? f.lead : f.failure;
					return {
						make: () => showEntry(e, t),
						priority: i,
						turn: r,
						is: "failure",
						count: e.length
					};
				});
				const [{ testFile: i }] = e[0];
				const { length: o } = (0, s.$D)(e[0]);
				const c = leadOf(i, o > 1 ? "" : countFailures(i), t);
				return {
					...section(`\u274C ${nameFiles(e[0])}`, c, r, a),
					count: o
				};
			});
			const c = foldAfter(F, o, (e) => `\u274C The failures of ${(0, r.LS)(e, "more file")}`);
			return [
				...i.length > L ? [failedFileNames(e)] : [],
				...commonValues(n),
				...c
			];
		}
		function flakyFiles(e, t) {
			const n = e.filter((e) => e.flaky.length > 0).map((e) => {
				const n = (0, s.Mc)((0, s.wi)([e], "flaky")).map((e, n) => {
					const make = () => showEntry(e, t);
					return {
						make,
						priority: f.flaky,
						turn: n,
						is: "flaky failure",
						count: e.length
					};
				});
				const r = Math.max(...e.runs.map((e) => e.firstAttempt ? e.attempts : 0));
				const i = leadOf(e, `Passed on attempt ${r}.`, t);
				return section(`\u26A0\uFE0F Flaky: ${(0, d.Qq)(e.name)}`, i, n, I.few);
			});
			return foldAfter(F, n, (e) => `\u26A0\uFE0F ${(0, r.LS)(e, "more flaky file")}`);
		}
		function groupByFile(e) {
			const t = (0, i.$z)(e, (e) => (0, s.$D)(e).length > 1 ? e : e[0].testFile);
			return t.map((e) => ({
				group: e,
				width: (0, s.$D)(e[0]).length
			})).sort((e, t) => t.width - e.width).map(({ group: e }) => e);
		}
		function nameFiles(e) {
			const t = (0, s.$D)(e).length - 1;
			return `${(0, d.Qq)(e[0].testFile.name)}${t > 0 ? ` and ${(0, r.LS)(t, "more file")}` : ""}`;
		}
		function countFailures({ failing: e }) {
			const { length: t } = e.filter(({ title: e }) => e !== null);
			return t > 1 ? `${t} tests failed.` : "";
		}
		function leadOf(e, t, { insights: n }) {
			const r = describeFlakiness(e, n);
			const i = e.runs.find((e) => e.rerun)?.rerun;
			const a = [
				t,
				describeInvestigation(e),
				r && `This file was ${r}.`,
				i && `Run it again: ${(0, d.G5)(i)}`
			];
			return a.filter(Boolean).join(" ");
		}
		function section(e, t, n, i) {
			return {
				open: `### ${e}\n\n${t && `${t}\n\n`}`,
				children: foldAfter(i, n, (e) => `${(0, r.LS)(e, "more failure")} in this file`)
			};
		}
		;
		//! src/report/markdown/remarks.ts
		const R = 5;
		const z = {
			lines: 20,
			bytes: 2e3
		};
		function runProblems({ cancelled: e, problems: t }) {
			const n = t.map((e) => paragraph("\u274C", e));
			if (e) n.unshift(paragraph("\u{1F6D1}", "The run was cancelled, so these results are incomplete."));
			return partsOf(n, "problem", f.lead);
		}
		function notes({ warnings: e }, t) {
			const n = [...e.map((e) => paragraph("\u26A0\uFE0F", e)), ...t.map((e) => paragraph("\u2139\uFE0F", e))];
			return remarks_section("Notes", partsOf(n, "note", f.overview));
		}
		function passingTodos(e) {
			const t = e.flatMap(({ name: e, runs: t }) => [...new Set(t.flatMap((e) => e.todoPassed ?? []))].map((n) => {
				const r = t.filter((e) => e.todoPassed?.includes(n)).map((e) => e.leg);
				const i = r.length < t.length ? ` \u00B7 ${(0, d.em)(`only on ${r.join("; ")}`)}` : "";
				return `**${(0, d.Qq)(n || "unnamed test")}** \u00B7 ${(0, d.Qq)(e)}${i}\n\n`;
			}));
			return remarks_section("\u{1F389} TODO tests that now pass", partsOf(t, "passing TODO test", f.remark));
		}
		function repeatFlakes(e, t) {
			const n = e.flatMap((e) => {
				const n = describeFlakiness(e, t, 2);
				const r = e.failing.length + e.flaky.length > 0;
				return n && !r ? `**${(0, d.Qq)(e.name)}** was ${n}.\n\n` : [];
			});
			return remarks_section("\u26A0\uFE0F Flaky in earlier runs", partsOf(n, "flaky file", f.remark));
		}
		function paragraph(e, t) {
			const [n = "", ...r] = t.trim().split("\n");
			const i = r.length > 0 ? (0, d.DV)((0, c.Uo)(r.join("\n"), z)) : "";
			return `${e} ${(0, d.em)(n)}\n\n${i}`;
		}
		function partsOf(e, t, n) {
			const i = e.map((e, r) => ({
				open: e,
				priority: r < R ? n : f.remark,
				is: t
			}));
			return foldAfter(R, i, (e) => (0, r.LS)(e, `more ${t}`));
		}
		function remarks_section(e, t) {
			return [{
				open: `### ${e}\n\n`,
				children: t
			}];
		}
		;
		//! src/report/markdown/summary.ts
		const B = 1e6;
		function renderSummary(e, t = {}) {
			const { maxBytes: n = B, pageUrl: i } = t;
			const a = (0, g.R_)(e) + (i ? `${(0, d.nf)("Open the HTML report", i)}\n\n` : "");
			const o = outlineOf(e, t);
			let s = footer(new Map(), t);
			for (;;) {
				const e = Buffer.byteLength(a + s);
				const { markdown: i, leftOut: c } = fitParts(o, n - e);
				s = footer(c, t);
				if (Buffer.byteLength(a + i + s) <= n) return a + i + s;
				if (i === "") return (0, r.IN)(a, n);
			}
		}
		function outlineOf(e, t) {
			const n = (0, i.WX)(e);
			const r = [...failedFiles(n, t), ...flakyFiles(n, t)];
			return [
				...culpritSections(e, t),
				...runProblems(e),
				...r,
				{
					open: r.length > 0 ? "### All files\n\n" : "",
					children: fileTable(n)
				},
				...repeatFlakes(n, t.insights),
				...passingTodos(n),
				...notes(e, t.notes ?? []),
				...slowestFiles(e, t.insights)
			];
		}
		function footer(e, t) {
			const { artifactName: n, artifactUrl: i, annotationsLeftOut: a = 0 } = t;
			const o = [...e].map(([e, t]) => (0, r.LS)(t, e));
			const s = n ? `the artifact ${(0, d.Qq)(n)}` : "the artifact";
			const c = i ? (0, d.nf)(s, i) : n && s;
			const l = [
				o.length > 0 && `\u2702\uFE0F **Left out for lack of room:** ${o.join(", ")}.`,
				a > 0 && `${(0, r.LS)(a, "annotation")} had to be left out.`,
				(c || o.length > 0) && `The full results are in ${c || "report.json and results.tap"}.`,
				describeBaseline(t.insights)
			].filter(Boolean);
			return l.length === 0 ? "" : `${l.join(" ")}\n`;
		}
	})
};
