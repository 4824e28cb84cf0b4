"use strict";
exports.id = 720;
exports.ids = [720, 267];
exports.modules = {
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
	4048: (function(e, t, n) {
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
	6392: (function(e, t, n) {
		n.d(t, { U: () => captionOf });
		var r = n(7177);
		//! src/report/findings/caption.ts
		const i = /^(?:|\(unnamed assert\)|<anonymous>)$/;
		const a = /^(?:[A-Z]:)?[/\\]/;
		const o = /(?:[,([]|[,(] *\{|=>|&&|\|\|)$/;
		const s = /^(?:[)\].,]|\} *[)\],]|&&|\|\||=>)/;
		const c = 100;
		function captionOf({ path: e, name: t, file: n, source: o }) {
			if (n && a.test(t) && t.replaceAll("\\", "/").endsWith(`/${n}`)) return (0, r.Gg)(e, n);
			return (0, r.Gg)(e, o && i.test(t) && assertionIn(o) || t);
		}
		function assertionIn({ lines: e, marked: t }) {
			const n = e.map((e) => e.trim());
			const isJoined = (e) => {
				const [t, r] = [n[e], n[e + 1]];
				return Boolean(t && r && !/^(?:#|\/\/)/.test(t) && (o.test(t) || s.test(r)));
			};
			let [r, i] = [t, t];
			while (!n[r - 1]?.endsWith(";") && isJoined(r - 1)) r--;
			while (!n[i]?.endsWith(";") && isJoined(i)) i++;
			const a = n.slice(r, i + 1).join(" ");
			const l = [...a.replace(/;(?: *(?:#|\/\/) .*)?$/, "").replace(/\s+/g, " ")];
			if (!l.some((e) => /\p{L}/u.test(e))) return "";
			return l.slice(0, c).join("") + (l.length > c ? "\u2026" : "");
		}
	}),
	9972: (function(e, t, n) {
		n.d(t, {
			E: () => culpritsOf,
			h: () => describeCulprit
		});
		var r = n(1497);
		var i = n(4048);
		var a = n(6392);
		var o = n(8591);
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
	5778: (function(e, t, n) {
		n.d(t, {
			$D: () => testFilesOf,
			$d: () => sizeOf,
			Mc: () => entriesOf,
			YW: () => sightingsOf,
			wi: () => occurrencesIn
		});
		var r = n(1497);
		var i = n(2396);
		var a = n(4146);
		var o = n(95);
		//! src/report/findings/entries.ts
		const s = 3;
		function occurrencesIn(e, t) {
			return e.flatMap((e) => e[t].map((t) => ({
				finding: t,
				testFile: e
			})));
		}
		function entriesOf(e) {
			const t = e.filter((e) => !isEcho(e));
			const n = t.filter(({ finding: e }) => e.title === null && e.sightings[0].message !== "");
			const r = new Map();
			for (const e of (0, a.$z)(n, ({ finding: e }) => (0, o.v)(e.sightings[0].message))) {
				const t = e.length >= s || e.every(({ finding: e }) => e.line === null);
				if (t) for (const t of e) r.set(keyOf(t), keyOf(e[0]));
			}
			return (0, a.$z)(t, (e) => {
				const t = keyOf(e);
				return r.get(t) ?? t;
			});
		}
		function sizeOf(e) {
			const t = e.filter(({ finding: e }) => e.title === null).length;
			const n = e.length - t;
			return [n > 0 && (0, r.LS)(n, "failure"), t > 0 && (0, r.LS)(t, "file")].filter(Boolean).join(" and ");
		}
		function testFilesOf(e) {
			return [...new Set(e.map(({ testFile: e }) => e))];
		}
		function sightingsOf(e) {
			return e.flatMap(({ finding: e }) => e.sightings);
		}
		function isEcho({ finding: e, testFile: t }) {
			if (e.title !== null || !t.failing.includes(e)) return false;
			const n = t.failing.filter(({ title: e }) => e !== null);
			return e.sightings.every(({ source: { leg: t }, message: r, details: o, problems: s }) => {
				const tells = (e) => e.sightings.some((e) => e.source.leg === t && e.message.includes(r));
				if (r !== "") return n.some((t) => t.line !== null && (0, i.$t)(t) === (0, i.$t)(e) && tells(t));
				return s.every(({ kind: e }) => e === "exit") && !(0, a.JJ)("", o) && n.some(tells);
			});
		}
		function keyOf(e) {
			const { title: t, file: n, line: r, sightings: i } = e.finding;
			if (r !== null) return `${r}\0${n}`;
			const [{ source: a, message: o }] = i;
			return "test" in a && a.name !== "" ? `\0${e.testFile.name}\0${t}\0${o}` : e;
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
	4146: (function(e, t, n) {
		n.d(t, {
			$z: () => groupBy,
			JJ: () => saysMoreThan,
			P8: () => stderrBeside,
			WX: () => findingsOf,
			Yl: () => labelOfProblems,
			i5: () => textAcrossLegs,
			r1: () => wasCancelled,
			w$: () => fatalErrorOf,
			zz: () => describeLegs
		});
		var r = n(7177);
		var i = n(6392);
		var a = n(95);
		//! src/report/findings/findings.ts
		const o = /^\s*# (?:Looks like your? |Tests were run but no plan|No tests run)/;
		const s = 60;
		const c = [
			[["timeout"], "timed out"],
			[["spawn"], "did not start"],
			[["bail-out"], "bailed out"],
			[["limit"], "over a limit"],
			[["signal"], "killed"],
			[["exit", "plan"], "died"],
			[["exit"], "bad exit status"],
			[["plan"], "bad plan"],
			[["parse"], "bad TAP"]
		];
		function findingsOf(e) {
			const t = (0, r.UN)(e);
			return groupBy(e.files, (e) => e.name).map((e) => ({
				name: e[0].name,
				runs: e,
				failing: findingsIn(e.map((e) => lastAttemptOf(e, t(e)))),
				flaky: findingsIn(e.flatMap((e) => e.firstAttempt ? [{
					run: e,
					...e.firstAttempt
				}] : []))
			}));
		}
		function wasCancelled(e) {
			return e.problems.some((e) => e.kind === "cancelled");
		}
		function labelOfProblems(e) {
			const isVerdict = ({ kind: e, message: t }) => e === "exit" && !/^(?:exited|crashed) /.test(t);
			if (e.length > 0 && e.every(isVerdict)) return "failed";
			const t = new Set(e.map((e) => e.kind));
			return c.find(([e]) => e.every((e) => t.has(e)))?.[1];
		}
		function fatalErrorOf({ title: e, file: t, line: n, sightings: r }) {
			if (e !== null || n === null) return undefined;
			return [
				t,
				n,
				(0, a.v)(r[0].message)
			].join("\0");
		}
		function stderrBeside({ title: e, line: t, sightings: [{ message: n, details: r }] }) {
			if (e !== null) return "";
			const i = n.split(/\n| at /, 1)[0]?.slice(0, 40).replace(/^\S+:\d+:/, "");
			const a = t !== null && i ? r.indexOf(i) : -1;
			const o = a < 0 ? r : r.slice(0, r.lastIndexOf("\n", a) + 1);
			return saysMoreThan(n, o) ? o.trimEnd() : "";
		}
		function saysMoreThan(e, t) {
			const n = new Set(["", ...e.split("\n").map((e) => e.trim())]);
			return t.split("\n").some((e) => !n.has(e.trim()) && !o.test(e));
		}
		function describeLegs(e, t) {
			const n = legsOf(e);
			const r = n.length > 1 && n.length === t.runs.length;
			return `${r ? `all ${n.length} legs: ` : ""}${n.join("; ")}`;
		}
		function textAcrossLegs({ sightings: e }, t) {
			if (e.length === 1) return t(e[0]);
			return groupBy(e, t).map((e, n) => `${n === 0 ? "" : `But on ${legsOf(e).join("; ")}:\n`}${t(e[0])}`).join("\n\n");
		}
		function groupBy(e, t) {
			const n = new Map();
			for (const r of e) {
				const e = t(r);
				const i = n.get(e);
				if (i) i.push(r);
				else n.set(e, [r]);
			}
			return [...n.values()];
		}
		function legsOf(e) {
			return [...new Set(e.flatMap(({ source: e }) => e.leg ?? []))];
		}
		function lastAttemptOf(e, t) {
			return {
				run: e,
				failures: t,
				problems: wasCancelled(e) ? [] : e.problems,
				cause: e.cause,
				stderr: e.stderr
			};
		}
		function findingsIn(e) {
			const t = joinLegs(e.map((e) => [...problemsIn(e), ...e.failures.map(failingTest)]));
			return t.sort((e, t) => Number(e.title !== null) - Number(t.title !== null));
		}
		function problemsIn({ run: e, failures: t, problems: n, cause: r, stderr: i = "" }) {
			if (n.length === 0) return [];
			const a = {
				source: e,
				message: r?.message ?? "",
				details: withoutDiagnostics(i, t),
				problems: n
			};
			return [{
				title: null,
				file: r?.file ?? null,
				line: r?.line ?? null,
				source: r?.source,
				sightings: [a]
			}];
		}
		function withoutDiagnostics(e, t) {
			const n = t.slice(-s).flatMap(({ details: e }) => e.split("\n"));
			const r = new Set(n.map((e) => e.trim()).filter(Boolean));
			const i = e.split("\n").filter((e) => !r.has(e.trim()));
			return i.join("\n").replace(/^\n+/, "");
		}
		function failingTest(e) {
			const { file: t, line: n, source: r, message: a, details: o } = e;
			return {
				title: (0, i.U)(e),
				file: t,
				line: n,
				source: r,
				sightings: [{
					source: e,
					message: a,
					details: o,
					problems: []
				}]
			};
		}
		function joinLegs(e) {
			if (e.length < 2) return e.flat();
			const t = new Map();
			for (const n of e) {
				const e = new Map();
				for (const r of n) {
					const n = JSON.stringify([
						r.title,
						r.file,
						r.line
					]);
					const i = (e.get(n) ?? 0) + 1;
					e.set(n, i);
					const a = t.get(n + i);
					if (a) a.sightings.push(...r.sightings);
					else t.set(n + i, r);
				}
			}
			return [...t.values()];
		}
	}),
	95: (function(e, t, n) {
		n.d(t, {
			X: () => withoutIncidentals,
			v: () => gistOf
		});
		//! src/report/findings/gist.ts
		const r = 1e3;
		const i = / at \S+ line \d+|, <[^>]*> (?:line|chunk) \d+|^\S+?:(?: line )?\d+(?::\d+)?: |0x[\da-f]{6,}/g;
		function withoutIncidentals(e) {
			return e.slice(0, r).replace(i, "");
		}
		function gistOf(e) {
			const t = e.slice(0, r).split("\n").filter(Boolean);
			return withoutIncidentals(t.slice(0, t[0]?.endsWith(":") ? 3 : 1).join("\n"));
		}
	}),
	9065: (function(e, t, n) {
		n.d(t, {
			RO: () => rowsOf,
			bD: () => messageOf,
			qs: () => listRows,
			sm: () => valuesOf,
			tQ: () => isShort
		});
		var r = n(1497);
		var i = n(2038);
		var a = n(2396);
		var o = n(5778);
		var s = n(8591);
		var c = n(4146);
		var l = n(95);
		//! src/report/findings/rows.ts
		const u = "as above";
		const d = 80;
		const f = {
			lines: 6,
			bytes: 500
		};
		function messageOf(e) {
			const t = (0, c.i5)(e, (e) => e.message).trimEnd();
			return e.source && t === i.SV ? "" : t;
		}
		function rowsOf(e) {
			if (e.length === 1) return [];
			const [t] = e;
			const n = (0, o.$D)(e).length === 1;
			const i = (0, c.zz)((0, o.YW)(e), t.testFile);
			const s = e.every((e) => saidBy(e) === saidBy(t));
			const l = (0, c.$z)(e, (e) => [
				e.testFile.name,
				e.finding.title,
				saidBy(e)
			].join("\0"));
			if (l.length === 1) return [];
			const d = new Set();
			return l.map((e) => {
				const [{ finding: l, testFile: f }] = e;
				const p = (0, c.zz)((0, o.YW)(e), f);
				const m = [
					!n && l.title !== null && f.name,
					(0, a.$t)(l) !== (0, a.$t)(t.finding) && (0, a.$t)(l),
					p !== i && p && `on ${p}`,
					e.length > 1 && (0, r.LS)(e.length, "time")
				];
				const h = {
					title: l.title ?? f.name,
					note: m.filter(Boolean).join(", "),
					message: ""
				};
				if (s) return h;
				const g = messageOf(l);
				const _ = valuesOf(l);
				const v = d.size === 0 || d.has(saidBy(e[0]));
				d.add(saidBy(e[0]));
				return {
					...h,
					message: v && !isShort(g) ? u : g,
					values: _
				};
			});
		}
		function isShort(e) {
			return e.length <= d && !e.includes("\n");
		}
		function listRows(e, t) {
			const n = rowsOf(e);
			if (n.length === 0) return "";
			const r = n.slice(0, t).map(({ title: e, note: t, message: n, values: r }) => {
				const i = `- ${e}${t && ` (${t})`}`;
				if (r) return `${i}: expected ${r.expected}, actual ${r.actual}`;
				if (isShort(n)) return n ? `${i}: ${n}` : i;
				return `${i}:\n${(0, s.Uo)(n, f).replace(/^/gm, "    ")}`;
			});
			if (n.length > t) r.push(`and ${n.length - t} more`);
			const i = e.every(({ finding: t }) => t.line && (0, a.$t)(t) === (0, a.$t)(e[0].finding));
			return [`${(0, o.$d)(e)} ${i ? "at this line" : "with this error"}:`, ...r].join("\n");
		}
		function saidBy({ finding: e }) {
			const [{ source: t, message: n }] = e.sightings;
			if (!("test" in t)) return (0, l.v)(n);
			return t.expected === null && t.file !== t.test ? (0, l.X)(messageOf(e)) : messageOf(e);
		}
		function valuesOf(e) {
			const [, t = "", n = ""] = /^expected: (.+)\n +actual: (.+)$/.exec(messageOf(e)) ?? [];
			return t && isShort(t) && isShort(n) ? {
				expected: t,
				actual: n
			} : undefined;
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
	2396: (function(e, t, n) {
		n.d(t, {
			$t: () => placeOf,
			WE: () => explain,
			r6: () => whyIdle,
			vz: () => listProblems
		});
		//! src/report/formats/failure-text.ts
		function placeOf({ file: e, line: t }) {
			return e !== null && t !== null ? `${e}:${t}` : undefined;
		}
		function explain(e) {
			const t = placeOf(e);
			return t ? `${e.message}\nat ${t}` : e.message;
		}
		function listProblems(e) {
			return e.map(({ message: e }) => e).join("; ");
		}
		function whyIdle({ status: e, skipReason: t }) {
			if (e === "not-run") return "not run";
			return e === "skipped" ? `skipped${t ? `: ${t}` : ""}` : undefined;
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
