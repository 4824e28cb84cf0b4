"use strict";
exports.id = 738;
exports.ids = [738, 987];
exports.modules = {
	7987: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			findRoot: () => findRoot,
			isRepository: () => isRepository,
			repositoryAround: () => repositoryAround
		});
		var r = n(3024);
		var i = n(6760);
		var a = n(2100);
		//! src/git/root.ts
		function findRoot(e, t, n) {
			if (!(0, a.UO)(e, t)) return repositoryAround(t) ?? t;
			const r = [t, ...n.map((e) => (0, i.resolve)(t, e))];
			const o = r.flatMap((e) => foldersUpFrom(e).reverse()).find((t) => (0, a.UO)(e, t) && isRepository(t));
			return o ?? (n.length === 0 && t === e ? onlyRepositoryIn(e) : undefined) ?? e;
		}
		function repositoryAround(e) {
			const t = foldersUpFrom((0, i.resolve)(e)).find(isRepository);
			const n = [
				0,
				process.getuid?.(),
				(0, a.LZ)(e)?.uid
			];
			return t && n.includes((0, a.LZ)((0, i.join)(t, ".git"))?.uid) ? t : undefined;
		}
		function isRepository(e) {
			return (0, r.existsSync)((0, i.join)(e, ".git"));
		}
		function onlyRepositoryIn(e) {
			const t = (0, r.readdirSync)(e).map((t) => (0, i.join)(e, t)).filter(isRepository);
			return t.length === 1 ? t[0] : undefined;
		}
		function foldersUpFrom(e) {
			return (0, i.dirname)(e) === e ? [e] : [e, ...foldersUpFrom((0, i.dirname)(e))];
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
	6738: (function(e, t, n) {
		n.r(t);
		n.d(t, { forGitHub: () => forGitHub });
		var r = n(6760);
		var i = n(2100);
		var a = n(1497);
		var o = n(7987);
		var s = n(9972);
		var c = n(5778);
		var l = n(9644);
		var u = n(8591);
		var d = n(4146);
		;
		//! src/report/findings/annotations.ts
		const f = 255;
		const p = 64e3;
		const m = {
			lines: 12,
			bytes: 2e3
		};
		const h = 50;
		function annotationsOf(e, t) {
			const n = (0, d.WX)(e);
			const draftsOf = (e, n) => (0, c.Mc)(e).map((e) => {
				const [{ finding: r, testFile: i }] = e;
				return {
					entry: e,
					level: n,
					path: r.file ?? i.runs[0].file ?? t.fallbackPath
				};
			});
			const r = (0, c.wi)(n, "failing").filter((t) => !e.cancelled || !mayBeOfCancelling(t));
			const i = [...draftsOf(r, "failure"), ...draftsOf((0, c.wi)(n, "flaky"), "warning")];
			i.sort((e, n) => urgencyOf(e, t) - urgencyOf(n, t));
			const a = (0, s.E)(e).flatMap(annotateCulprit);
			const o = choose(i, {
				...t,
				max: Math.max(0, t.max - a.length)
			});
			const l = [...a.slice(0, t.max), ...o.map((t) => annotate(t, e))];
			return {
				annotations: l,
				leftOut: a.length + i.length - l.length
			};
		}
		function annotateCulprit(e) {
			const { changes: t, headline: n, places: r, patch: i } = e;
			const o = t.length > 1 ? `The change is at ${(0, u.Uo)(r, m)}.` : "";
			const c = t.toSorted((e, t) => t.endLine - t.startLine - (e.endLine - e.startLine));
			return c.slice(0, 1).map(({ file: t, startLine: r, endLine: c }) => ({
				path: t,
				line: r,
				...c > r && { furtherLines: c - r },
				lineIsKnown: true,
				level: "failure",
				title: cutTitle((0, u.P8)(n)),
				message: (0, a.IN)((0, u.RK)(paragraphs([o, (0, s.h)(e)]) || n), p),
				details: (0, a.IN)((0, u.RK)(i), p)
			}));
		}
		function mayBeOfCancelling({ finding: e, testFile: t }) {
			return e.sightings.every(({ source: e }) => t.runs.some((t) => t.leg === e.leg && (0, d.r1)(t)));
		}
		function urgencyOf({ level: e, path: t }, { changedFiles: n }) {
			return (e === "failure" ? 0 : 2) + (n?.has(t) ? 0 : 1);
		}
		function choose(e, t) {
			if (e.length <= t.max) return e;
			const n = (0, d.$z)(e, ({ level: e, path: t, entry: [{ finding: n, testFile: r }] }) => [e, n.line === null ? r.name : t].join("\0"));
			const r = n.flatMap((e) => e.map((e, n) => ({
				draft: e,
				turn: n,
				urgency: urgencyOf(e, t)
			}))).sort((e, t) => e.urgency - t.urgency || e.turn - t.turn);
			const i = new Set(r.slice(0, t.max).map(({ draft: e }) => e));
			return e.filter((e) => i.has(e));
		}
		function annotate(e, t) {
			const { entry: n, path: r, level: i } = e;
			const [{ finding: o }] = n;
			const s = (0, u.RK)(remarksOn(e, t));
			const c = (0, a.IN)((0, l.O)(n, h), p - Buffer.byteLength(`\n\n${s}`));
			const d = n.slice(0, o.title === null ? 1 : h).map((e) => e.finding.sightings[0].details);
			return {
				path: r,
				line: o.line ?? 1,
				lineIsKnown: o.line !== null,
				level: i,
				title: cutTitle((0, u.P8)(`${(0, l.W)(n)}${i === "warning" ? " (flaky)" : ""}`)),
				message: paragraphs([c.trim() ? c : "This test failed, and printed nothing more.", s]),
				details: (0, a.IN)((0, u.RK)(paragraphs([...new Set(d)])), p)
			};
		}
		function remarksOn({ entry: e, path: t, level: n }, { files: r }) {
			const [{ finding: i, testFile: a }] = e;
			const o = (0, d.zz)((0, c.YW)(e), a);
			const { file: s } = a.runs[0];
			const l = s === null ? r.length === 1 && i.file !== null : s === t;
			const f = i.title !== null && !l && e.every((e) => e.testFile === a);
			return [
				n === "warning" && "Flaky: this failed at first, and passed when the file ran again.",
				o && `Failed on ${(0, u.Uo)(o, m)}.`,
				f && `Reported by ${(0, u.Uo)(a.name, m)}.`,
				i.line === null && "The line is unknown: the output does not say where this failed."
			].filter(Boolean).join("\n");
		}
		function cutTitle(e) {
			if (e.length <= f) return e;
			const t = (f - 1) / 2;
			return `${e.slice(0, t)}\u2026${e.slice(-t)}`.replace(/\p{Surrogate}/gu, "");
		}
		function paragraphs(e) {
			return e.filter(Boolean).join("\n\n");
		}
		var g = n(5426);
		var _ = n(7598);
		;
		//! src/report/workflow-log/problem-matchers.ts
		const v = /^(?!\s*#).* line \d+\.$/;
		const y = new RegExp([
			String.raw`^\s*[^\s#:]+\.\w+(?::\d+){0,2}:(?<=(?:\d|\.go):)(?= )`,
			String.raw`\d\)?:{0,2}(?=\s{1,20}(?:-\s|fatal\s)?(?:error|warning|info|notice)\b)(?<=[:,(]\d+\)?:{0,2})`,
			String.raw`\bline \d+,(?= (?:in|col) )`
		].join("|"), "gi");
		const b = "\u200B";
		function hideFromMatchers(e) {
			const t = v.test(e.replace(/\x1b\[[\d;]*m/g, "")) ? " " : "";
			return e.replace(y, `$&${b}`) + t;
		}
		;
		//! src/report/workflow-log/log.ts
		const x = 10;
		const S = 4096;
		const C = /^[^\p{L}\p{N}]*::|##\[/u;
		class Log {
			#e;
			#t;
			#n = (0, _.randomUUID)();
			#r = {
				error: 0,
				warning: 0,
				notice: 0
			};
			constructor(e, t) {
				this.#e = e;
				this.#t = t;
			}
			print(e) {
				const t = this.#t(e).split(/\r\n?|\n/);
				const n = `${t.map(hideFromMatchers).join("\n")}\n`;
				const r = t.some(looksLikeCommand);
				this.#e(r ? `::stop-commands::${this.#n}\n${n}::${this.#n}::\n` : n);
			}
			group(e, t) {
				this.#a("group", (0, u.P8)(this.#t(e)));
				this.print(t);
				this.#a("endgroup", "");
			}
			debug(e) {
				this.#a("debug", this.#t(e));
			}
			mask(e) {
				if (e.trim() !== "") this.#a("add-mask", e);
			}
			say(e, t) {
				if (this.roomFor(e) > 0) this.#i(e, t, {});
				else this.print(`${e}: ${t}`);
			}
			caution(e) {
				if (this.roomFor("warning") > x / 2) this.say("warning", e);
				else this.print(`warning: ${e}`);
			}
			annotate({ level: e, path: t, line: n, furtherLines: r, title: i, message: a }) {
				const o = {
					line: String(n),
					...r && { endLine: String(n + r) }
				};
				this.#i(e === "failure" ? "error" : e, a, {
					title: i,
					file: t,
					...o
				});
			}
			roomFor(e) {
				return Math.max(0, x - this.#r[e]);
			}
			#i(e, t, n) {
				this.#r[e]++;
				const r = Object.entries(n).map(([e, t]) => `${e}=${encode(t, /[%\r\n:,]/g)}`);
				this.#a(`${e} ${r.join(",")}`.trimEnd(), cutKeepingEnd(this.#t(t)));
			}
			#a(e, t) {
				this.#e(`::${e}::${encode(t, /[%\r\n]/g)}\n`);
			}
		}
		function looksLikeCommand(e) {
			return C.test(e);
		}
		function encode(e, t) {
			return e.replace(t, (e) => encodeURIComponent(e));
		}
		function cutKeepingEnd(e) {
			if (Buffer.byteLength(e) <= S) return e;
			const t = e.slice(Math.max(0, e.lastIndexOf("\n\n")));
			const n = Buffer.byteLength(t) <= S / 4 ? t : "";
			return (0, a.IN)(e, S - Buffer.byteLength(n)) + n;
		}
		var w = n(4773);
		;
		//! src/reporters/github-formatter.ts
		const T = 1;
		function forGitHub(e, t, n) {
			const r = new Log((e) => t.stdout.write(e), n.redact);
			const guard = (e) => (0, w.m)((t) => {
				const i = t.join("\n");
				if (!t.some(looksLikeCommand)) return void e.write(`${n.redact(i)}\n`);
				for (const e of t.flatMap(g.masksIn)) {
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
				github_formatter_annotate(n, e, r);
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
		function github_formatter_annotate(e, { root: t, env: n }, s) {
			const c = (0, o.repositoryAround)(t) ?? n.GITHUB_WORKSPACE;
			const l = c && (0, i.UO)(c, t) ? (0, r.relative)(c, t).split(r.sep).join("/") : "";
			const u = s.roomFor("error") - T;
			const { annotations: d, leftOut: f } = annotationsOf(e, {
				max: u,
				fallbackPath: "."
			});
			for (const e of d) s.annotate({
				...e,
				path: r.posix.join(l, e.path)
			});
			if (f > 0) s.say("notice", `${(0, a.LS)(f, "more annotation")} had to be left out, as GitHub shows ten.`);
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
