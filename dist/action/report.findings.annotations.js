export const id = 733;
export const ids = [733];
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
	88760: (function(e, t, n) {
		n.d(t, { I: () => annotationsOf });
		var r = n(91497);
		var i = n(9972);
		var a = n(5778);
		var o = n(69644);
		var s = n(28591);
		var c = n(44146);
		//! src/report/findings/annotations.ts
		const l = 255;
		const u = 64e3;
		const d = {
			lines: 12,
			bytes: 2e3
		};
		const f = 50;
		function annotationsOf(e, t) {
			const n = (0, c.WX)(e);
			const draftsOf = (e, n) => (0, a.Mc)(e).map((e) => {
				const [{ finding: r, testFile: i }] = e;
				return {
					entry: e,
					level: n,
					path: r.file ?? i.runs[0].file ?? t.fallbackPath
				};
			});
			const r = (0, a.wi)(n, "failing").filter((t) => !e.cancelled || !mayBeOfCancelling(t));
			const o = [...draftsOf(r, "failure"), ...draftsOf((0, a.wi)(n, "flaky"), "warning")];
			o.sort((e, n) => urgencyOf(e, t) - urgencyOf(n, t));
			const s = (0, i.E)(e).flatMap(annotateCulprit);
			const l = choose(o, {
				...t,
				max: Math.max(0, t.max - s.length)
			});
			const u = [...s.slice(0, t.max), ...l.map((t) => annotate(t, e))];
			return {
				annotations: u,
				leftOut: s.length + o.length - u.length
			};
		}
		function annotateCulprit(e) {
			const { changes: t, headline: n, places: a, patch: o } = e;
			const c = t.length > 1 ? `The change is at ${(0, s.Uo)(a, d)}.` : "";
			const l = t.toSorted((e, t) => t.endLine - t.startLine - (e.endLine - e.startLine));
			return l.slice(0, 1).map(({ file: t, startLine: a, endLine: l }) => ({
				path: t,
				line: a,
				...l > a && { furtherLines: l - a },
				lineIsKnown: true,
				level: "failure",
				title: cutTitle((0, s.P8)(n)),
				message: (0, r.IN)((0, s.RK)(paragraphs([c, (0, i.h)(e)]) || n), u),
				details: (0, r.IN)((0, s.RK)(o), u)
			}));
		}
		function mayBeOfCancelling({ finding: e, testFile: t }) {
			return e.sightings.every(({ source: e }) => t.runs.some((t) => t.leg === e.leg && (0, c.r1)(t)));
		}
		function urgencyOf({ level: e, path: t }, { changedFiles: n }) {
			return (e === "failure" ? 0 : 2) + (n?.has(t) ? 0 : 1);
		}
		function choose(e, t) {
			if (e.length <= t.max) return e;
			const n = (0, c.$z)(e, ({ level: e, path: t, entry: [{ finding: n, testFile: r }] }) => [e, n.line === null ? r.name : t].join("\0"));
			const r = n.flatMap((e) => e.map((e, n) => ({
				draft: e,
				turn: n,
				urgency: urgencyOf(e, t)
			}))).sort((e, t) => e.urgency - t.urgency || e.turn - t.turn);
			const i = new Set(r.slice(0, t.max).map(({ draft: e }) => e));
			return e.filter((e) => i.has(e));
		}
		function annotate(e, t) {
			const { entry: n, path: i, level: a } = e;
			const [{ finding: c }] = n;
			const l = (0, s.RK)(remarksOn(e, t));
			const d = (0, r.IN)((0, o.O)(n, f), u - Buffer.byteLength(`\n\n${l}`));
			const p = n.slice(0, c.title === null ? 1 : f).map((e) => e.finding.sightings[0].details);
			return {
				path: i,
				line: c.line ?? 1,
				lineIsKnown: c.line !== null,
				level: a,
				title: cutTitle((0, s.P8)(`${(0, o.W)(n)}${a === "warning" ? " (flaky)" : ""}`)),
				message: paragraphs([d.trim() ? d : "This test failed, and printed nothing more.", l]),
				details: (0, r.IN)((0, s.RK)(paragraphs([...new Set(p)])), u)
			};
		}
		function remarksOn({ entry: e, path: t, level: n }, { files: r }) {
			const [{ finding: i, testFile: o }] = e;
			const l = (0, c.zz)((0, a.YW)(e), o);
			const { file: u } = o.runs[0];
			const f = u === null ? r.length === 1 && i.file !== null : u === t;
			const p = i.title !== null && !f && e.every((e) => e.testFile === o);
			return [
				n === "warning" && "Flaky: this failed at first, and passed when the file ran again.",
				l && `Failed on ${(0, s.Uo)(l, d)}.`,
				p && `Reported by ${(0, s.Uo)(o.name, d)}.`,
				i.line === null && "The line is unknown: the output does not say where this failed."
			].filter(Boolean).join("\n");
		}
		function cutTitle(e) {
			if (e.length <= l) return e;
			const t = (l - 1) / 2;
			return `${e.slice(0, t)}\u2026${e.slice(-t)}`.replace(/\p{Surrogate}/gu, "");
		}
		function paragraphs(e) {
			return e.filter(Boolean).join("\n\n");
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
	68733: (function(e, t, n) {
		n.r(t);
		n.d(t, { forGitHub: () => forGitHub });
		var r = n(76760);
		var i = n(32100);
		var a = n(91497);
		var o = n(27987);
		var s = n(88760);
		var c = n(5426);
		var l = n(33279);
		var u = n(74773);
		//! src/reporters/github-formatter.ts
		const d = 1;
		function forGitHub(e, t, n) {
			const r = new l.t((e) => t.stdout.write(e), n.redact);
			const guard = (e) => (0, u.m)((t) => {
				const i = t.join("\n");
				if (!t.some(l.J)) return void e.write(`${n.redact(i)}\n`);
				for (const e of t.flatMap(c.X)) {
					n.add(e);
					r.mask(e);
				}
				r.print(i);
			});
			const [i, a] = [guard(t.stdout), guard(t.stderr)];
			const onEvent = (t) => {
				const n = t.type === "finished" && t.result.results?.report;
				if (!n) return;
				for (const e of [i, a]) e.end();
				annotate(n, e, r);
			};
			return {
				outputs: {
					stdout: i,
					stderr: a,
					notice: (e) => a.write(`${e}\n`)
				},
				showStderr: (e) => a.write(e),
				reporters: [{
					onEvent,
					needsReport: true
				}]
			};
		}
		function annotate(e, { root: t, env: n }, c) {
			const l = (0, o.repositoryAround)(t) ?? n.GITHUB_WORKSPACE;
			const u = l && (0, i.UO)(l, t) ? (0, r.relative)(l, t).split(r.sep).join("/") : "";
			const f = c.roomFor("error") - d;
			const { annotations: p, leftOut: m } = (0, s.I)(e, {
				max: f,
				fallbackPath: "."
			});
			for (const e of p) c.annotate({
				...e,
				path: r.posix.join(u, e.path)
			});
			if (m > 0) c.say("notice", `${(0, a.LS)(m, "more annotation")} had to be left out, as GitHub shows ten.`);
		}
	}),
	74773: (function(e, t, n) {
		n.d(t, { m: () => lineByLine });
		var r = n(82005);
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
