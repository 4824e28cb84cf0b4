"use strict";
exports.id = 42;
exports.ids = [42, 267];
exports.modules = {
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
	}),
	3042: (function(e, t, n) {
		n.r(t);
		n.d(t, { withCulprits: () => withCulprits });
		var r = n(1497);
		var i = n(9972);
		var a = n(8591);
		var o = n(4146);
		var s = n(7177);
		//! src/reporters/culprit-reporter.ts
		const c = 5;
		function withCulprits(e, t) {
			return { onEvent(n) {
				if (n.type === "searching" && !t.reallyQuiet) t.write(`${(0, a.P8)(n.message)}\n`);
				const r = n.type === "finished" && n.result.results?.report;
				if (r && !t.silent) t.write(showCulprits(r, t) + showOtherFindings(r));
				e.onEvent(n);
			} };
		}
		function showCulprits(e, { palette: t }) {
			const n = (0, i.E)(e).map((e) => {
				const n = t.failure(`Culprit: ${(0, a.P8)(e.places)}`);
				const r = (0, a.RK)(`${e.headline}.\n\n${(0, i.h)(e)}`);
				return `\n${n}\n${r.replace(/^(?=.)/gm, "  ")}\n`;
			});
			return n.join("");
		}
		function showOtherFindings({ files: e }) {
			const t = e.filter(({ investigation: e }) => e && e.finding !== "culprit");
			const n = (0, o.$z)(t, ({ investigation: e }) => e?.reason).map((e) => `\nNo culprit for ${namesOf(e)}\n${(0, a.RK)(e[0].investigation?.reason ?? "").replace(/^/gm, "  ")}\n`);
			return n.join("");
		}
		function namesOf(e) {
			const t = e.slice(0, c).map((e) => (0, a.P8)((0, s.Wy)(e)));
			const n = e.length > t.length ? ` and ${(0, r.LS)(e.length - t.length, "more file")}` : "";
			return t.join(", ") + n;
		}
	})
};
;
