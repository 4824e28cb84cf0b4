export const id = 42;
export const ids = [42];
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
	43042: (function(e, t, n) {
		n.r(t);
		n.d(t, { withCulprits: () => withCulprits });
		var r = n(91497);
		var i = n(9972);
		var a = n(28591);
		var o = n(44146);
		var s = n(87177);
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
