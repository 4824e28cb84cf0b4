"use strict";
exports.id = 218;
exports.ids = [218];
exports.modules = {
	4834: (function(e, t, n) {
		e.exports = n.p + "dom.mjs";
	}),
	48: (function(e, t, n) {
		e.exports = n.p + "filter.mjs";
	}),
	729: (function(e, t, n) {
		e.exports = n.p + "main.mjs";
	}),
	6753: (function(e, t, n) {
		e.exports = n.p + "tests.mjs";
	}),
	4119: (function(e, t, n) {
		e.exports = n.p + "page.css";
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
	2218: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			saveReports: () => saveReports,
			targetsInFolder: () => targetsInFolder,
			withWriteErrors: () => withWriteErrors,
			writeFormat: () => writeFormat
		});
		var r = n(6760);
		var i = n(5145);
		var a = n(2100);
		var o = n(8771);
		var s = n(5173);
		var c = n(7177);
		var l = n(2396);
		var u = n(1497);
		var d = n(9604);
		var f = n(1376);
		var p = n(1675);
		var m = n(4146);
		;
		//! src/report/formats/leaves.ts
		const h = [];
		function publishable({ redact: e }, t) {
			return t === "" ? t : (0, u.IN)(e(t), f.b.nameBytes);
		}
		function visitLeaves(e, t, n, r) {
			const title = (e) => (0, c.Gg)(e.path, e.name);
			const i = new Map((0, m.$z)(t.firstAttempt?.failures ?? [], title).map((e) => [title(e[0]), e]));
			const a = [];
			let o = (0, d.e6)(t.counts);
			let s = 0;
			const flakyFailuresOf = (e, t) => {
				if (t) return [...i.values()].flat();
				const n = i.get((0, c.Gg)(a, e))?.shift();
				return n ? [n] : h;
			};
			(0, p.$)(e.outputOf(t), {
				enter: (t) => a.push(publishable(e, t)),
				leave: () => a.pop(),
				point(t) {
					if (!t.outcome) return;
					const c = publishable(e, t.name);
					const l = --o === 0;
					r({
						point: t,
						path: a,
						name: c,
						reason: t.outcome === "passed" ? "" : publishable(e, t.reason),
						failure: t.outcome === "failed" ? n[s++] : undefined,
						flakyFailures: i.size > 0 ? flakyFailuresOf(c, l) : h,
						isLast: l
					});
				}
			});
		}
		function fullNameOf({ path: e, name: t, point: n }) {
			return (0, c.Gg)(e, t || `test ${n.result.number}`);
		}
		;
		//! src/report/formats/ctrf.ts
		const g = {
			passed: "passed",
			failed: "failed",
			skipped: "skipped",
			todo: "pending"
		};
		function writeCtrf(e, t) {
			const { totals: n, files: r, problems: i, startedAt: a, durationMs: o } = e.report;
			const s = (0, c.UN)(e.report);
			const l = {
				tests: 0,
				flaky: 0
			};
			const add = (e) => {
				t(`${l.tests++ === 0 ? "" : ","}\n${JSON.stringify(e)}`);
				if (e.flaky) l.flaky++;
			};
			t("{\"reportFormat\":\"CTRF\",\"specVersion\":\"0.0.0\",\"results\":{\"tool\":{\"name\":\"tap-harness\"},\"tests\":[");
			for (const t of r) {
				visitLeaves(e, t, s(t), (e) => add(describeLeaf(e, t)));
				if (t.problems.length > 0) add(describeProblems(t));
			}
			for (const e of i) add({
				name: e,
				status: "failed",
				duration: 0,
				message: e
			});
			const { passed: u, skipped: d, todo: f } = n;
			const p = l.tests - u - d - f;
			const m = Date.parse(a);
			const h = {
				...l,
				passed: u,
				failed: p,
				skipped: d,
				pending: f,
				other: 0,
				start: m,
				stop: m + Math.round(o)
			};
			t(`\n],"summary":${JSON.stringify(h)}}}\n`);
		}
		function describeLeaf(e, t) {
			const { point: n, path: r, reason: i, failure: a, flakyFailures: o, isLast: s } = e;
			const u = s && t.firstAttempt?.problems || [];
			const [d] = o;
			const f = d ? describeFailure(d) : u.length > 0 && { message: (0, l.vz)(u) };
			return {
				name: fullNameOf(e),
				status: g[n.outcome ?? "passed"],
				duration: Math.round(n.durationMs ?? 0),
				suite: [(0, c.Wy)(t), ...r],
				filePath: a?.file ?? t.file ?? undefined,
				...a ? describeFailure(a) : { message: i || undefined },
				...f && {
					flaky: true,
					retries: t.attempts - 1,
					retryAttempts: [{
						attempt: 1,
						status: "failed",
						...f
					}]
				}
			};
		}
		function describeFailure({ message: e, details: t, line: n }) {
			return {
				message: e,
				trace: t || undefined,
				line: n ?? undefined
			};
		}
		function describeProblems(e) {
			return {
				name: (0, c.Wy)(e),
				status: "failed",
				duration: Math.round(e.durationMs),
				suite: [(0, c.Wy)(e)],
				filePath: e.cause?.file ?? e.file ?? undefined,
				line: e.cause?.line ?? undefined,
				message: (0, l.vz)(e.problems),
				trace: e.cause?.message ?? e.stderr
			};
		}
		;
		//! src/report/formats/json.ts
		function writeJson({ report: e }, t) {
			const { files: n, failures: r, ...i } = e;
			t(JSON.stringify(i, undefined, 2).slice(0, -"\n}".length));
			for (const [e, i] of Object.entries({
				files: n,
				failures: r
			})) {
				t(`,\n  "${e}": [`);
				for (const [e, n] of i.entries()) t(`${e === 0 ? "" : ","}\n    ${JSON.stringify(n)}`);
				t(i.length === 0 ? "]" : "\n  ]");
			}
			t("\n}\n");
		}
		;
		//! src/report/formats/unique-names.ts
		const _ = 2 ** 21;
		const v = 1.5;
		const ee = 1e5;
		class UniqueNames {
			#e;
			#t = new Map();
			#n;
			#r = 0;
			constructor(e) {
				this.#e = new Int32Array(Math.min(2 ** Math.ceil(Math.log2((e + 2) * v)), _));
				this.#n = this.#e.length / v;
			}
			claim(e) {
				this.#r++;
				if (this.#n < 1) return `${e} [#${this.#r}]`;
				const t = this.#i(e);
				if (t < 0) return e;
				const n = this.#t.has(t) || this.#t.size < ee;
				let r = n ? (this.#t.get(t) ?? 1) + 1 : this.#r;
				while (this.#i(`${e} (${r})`) >= 0) r++;
				if (n) this.#t.set(t, r);
				return `${e} (${r})`;
			}
			#i(e) {
				let t = 0x811c9dc5 | 0;
				let n = e.length;
				let r = 0;
				for (let i = 0; i < e.length; i++) {
					t = Math.imul(t ^ r, 16777619);
					r = e.charCodeAt(i);
					n = Math.imul((n ^ n >>> 15) + r, 0x5bd1e995);
				}
				n ||= 1;
				const i = this.#e.length - 1;
				let a = (t ^ t >>> 16) + r & i;
				for (const e = t >>> 11 | 1; this.#e[a] !== 0; a = a + e & i) {
					if (this.#e[a] === n) return a;
				}
				this.#e[a] = n;
				this.#n--;
				return -1;
			}
		}
		;
		//! src/report/formats/xml.ts
		const y = {
			"&": "&amp;",
			"<": "&lt;",
			">": "&gt;",
			"\"": "&quot;",
			"	": "&#9;",
			"\n": "&#10;"
		};
		const te = /^[ !#-%'-;=?-~]*$/;
		function xmlText(e) {
			return (0, u.ux)(e).replace(/[&<>]/g, (e) => y[e] ?? "");
		}
		function xmlValue(e) {
			return te.test(e) ? e : xmlText(e).replace(/["\t\n]/g, (e) => y[e] ?? "");
		}
		function attributes(e) {
			return Object.entries(e).map(([e, t]) => t === undefined || t === null ? "" : ` ${e}="${xmlValue(String(t))}"`).join("");
		}
		function xml_element(e, t, n = "") {
			return `<${e}${attributes(t)}${n === "" ? "/>" : `>${xmlText(n)}</${e}>`}`;
		}
		;
		//! src/report/formats/junit.ts
		const b = "tap-harness";
		const x = 1024;
		const seconds = (e) => (e / 1e3).toFixed(3);
		const errorsIn = (e) => Number(e.problems.length > 0);
		function writeJunit(e, t) {
			const { totals: n, files: r, problems: i, durationMs: a } = e.report;
			const o = (0, c.UN)(e.report);
			const s = r.reduce((e, t) => e + errorsIn(t), i.length);
			const l = {
				tests: n.tests + s,
				failures: n.failed,
				errors: s,
				time: seconds(a)
			};
			t(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(l)}>\n`);
			for (const n of r) writeSuite(e, n, o(n), t);
			if (i.length > 0) {
				t(`  <testsuite${attributes({
					name: b,
					tests: i.length,
					failures: 0,
					errors: i.length
				})}>\n`);
				const e = new UniqueNames(i.length);
				for (const n of i) t(testCase(b, e.claim(xmlValue(n)), undefined, [xml_element("error", { message: n })]));
				t("  </testsuite>\n");
			}
			t("</testsuites>\n");
		}
		function writeSuite(e, t, n, r) {
			const { counts: i, problems: a, cause: o, stderr: s } = t;
			const f = (0, c.Wy)(t);
			const p = {
				tests: (0, d.e6)(i) + errorsIn(t),
				failures: i.failed,
				errors: errorsIn(t)
			};
			const m = {
				skipped: i.skipped + i.todo,
				time: seconds(t.durationMs),
				file: t.file
			};
			r(`  <testsuite${attributes({
				name: f,
				...p,
				...m
			})}>\n`);
			const h = xmlValue(f);
			const g = new UniqueNames(p.tests);
			const caseName = (e) => g.claim(xmlValue(e));
			visitLeaves(e, t, n, (e) => {
				r(testCase(h, caseName(fullNameOf(e)), e.point.durationMs, childrenOf(e, t)));
			});
			if (a[0]) {
				const e = (0, l.vz)(a);
				const t = [e, o && (0, l.WE)(o)].filter(Boolean).join("\n\n");
				const n = xml_element("error", {
					type: a[0].kind,
					message: (0, u.IN)(e, x)
				}, t);
				r(testCase(h, caseName(f), undefined, [n]));
			}
			const _ = (0, l.r6)(t);
			if (_) r(`    ${xml_element("system-out", {}, _)}\n`);
			if (s) r(`    ${xml_element("system-err", {}, s)}\n`);
			r("  </testsuite>\n");
		}
		function childrenOf({ point: e, reason: t, failure: n, flakyFailures: r, isLast: i }, a) {
			const o = r.map((e) => failureElement("flakyFailure", e));
			if (n) o.push(failureElement("failure", n));
			if (e.outcome === "skipped") o.push(xml_element("skipped", { message: t || undefined }));
			if (e.outcome === "todo") o.push(xml_element("skipped", {
				type: "todo",
				message: `TODO ${t}`.trim()
			}));
			const { problems: s = [], cause: c } = i && a.firstAttempt || {};
			if (s[0]) {
				const e = {
					type: s[0].kind,
					message: (0, u.IN)((0, l.vz)(s), x)
				};
				o.push(xml_element("flakyFailure", e, c && (0, l.WE)(c)));
			}
			return o;
		}
		function failureElement(e, t) {
			const n = [(0, l.WE)(t), t.details].filter(Boolean).join("\n\n");
			return xml_element(e, {
				type: "assertion",
				message: (0, u.IN)(t.message, x)
			}, n);
		}
		function testCase(e, t, n, r) {
			const i = n === undefined ? "" : ` time="${seconds(n)}"`;
			const a = `    <testcase classname="${e}" name="${t}"${i}`;
			return r.length === 0 ? `${a}/>\n` : `${a}>\n      ${r.join("\n      ")}\n    </testcase>\n`;
		}
		var S = n(2005);
		var C = n(6127);
		;
		//! src/report/formats/tap.ts
		function writeTap(e, t) {
			const { files: n, problems: r } = e.report;
			const i = (0, c.UN)(e.report);
			const a = new C.b(t);
			a.version(14);
			for (const t of n) {
				const n = (0, c.Wy)(t);
				if (t.status === "not-run") {
					a.comment(`not run: ${JSON.stringify(n)}`);
					continue;
				}
				a.openSubtest(n);
				(0, p.$)(e.outputOf(t), copyingVisitor(e, i(t), a));
				a.closeSubtest(t.skipReason);
				const r = t.status === "skipped" && {
					directive: "SKIP",
					reason: t.skipReason
				};
				a.point({
					ok: t.status !== "failed",
					name: n,
					...r
				});
				if (t.problems.length > 0) a.yaml(tap_describeProblems(t));
			}
			for (const e of r) a.point({
				ok: false,
				name: e
			});
			a.plan("no tests");
		}
		function copyingVisitor(e, t, n) {
			const r = [];
			let i = 0;
			let a = false;
			const diagnostic = (t) => (0, u.IN)(e.redact(t), f.b.diagnosticBytes);
			const copyPoint = (r) => {
				const { ok: o, directive: s } = r.result;
				const c = r.outcome === "failed" ? t[i++] : undefined;
				n.point({
					ok: !a && (o || s === "SKIP"),
					name: publishable(e, r.name),
					directive: a ? "" : s,
					reason: s && publishable(e, r.reason),
					timeMs: r.blocks.length === 0 ? r.durationMs : undefined
				});
				a = false;
				for (const [t, i] of r.blocks.entries()) {
					const r = e.redact(i.lines.join("\n"));
					if (t === 0) n.yaml(r);
					else n.comment(r);
				}
				if (c && r.blocks.length === 0) n.yaml(tap_describeFailure(c));
			};
			return {
				enter(t) {
					r.push({
						name: publishable(e, t),
						failuresBefore: i
					});
					n.openSubtest(publishable(e, t));
				},
				leave(e) {
					const { name: t = "", failuresBefore: o = 0 } = r.pop() ?? {};
					n.closeSubtest();
					a = e !== undefined && i > o;
					if (!e) n.point({
						ok: i === o,
						name: t
					});
				},
				point: copyPoint,
				text(e) {
					const t = commentFor(e);
					if (t !== undefined) n.comment(diagnostic(t));
				}
			};
		}
		function commentFor(e) {
			if (e.type === "yaml") return e.lines.join("\n");
			const t = (0, u.Zm)((0, S.Yi)(e.raw));
			if (e.type === "comment") return e.subtestName === undefined ? t.trimStart().replace(/^# ?/, "") : undefined;
			const n = e.type === "unknown" && t.trim() !== "";
			return n || e.type === "bailout" ? t : undefined;
		}
		function tap_describeFailure(e) {
			const { message: t, expected: n, actual: r } = e;
			return yamlMapping({
				message: t,
				expected: n,
				actual: r,
				at: placeIn(e)
			});
		}
		function tap_describeProblems({ problems: e, cause: t, stderr: n }) {
			return yamlMapping({
				message: (0, l.vz)(e),
				cause: t?.message,
				at: t && placeIn(t),
				stderr: n
			});
		}
		function placeIn({ file: e, line: t }) {
			return e === null ? undefined : {
				file: e,
				line: t
			};
		}
		function yamlMapping(e) {
			const t = Object.entries(e).filter(([, e]) => e !== undefined && e !== null);
			return t.map(([e, t]) => `${e}: ${JSON.stringify(t)}`).join("\n");
		}
		;
		//! src/report/formats/tap-flat.ts
		function writeFlatTap(e, t) {
			const n = (0, c.UN)(e.report);
			const r = new C.b(t);
			r.version(13);
			for (const t of e.report.files) {
				const i = (0, c.Wy)(t);
				visitLeaves(e, t, n(t), (e) => {
					const { point: t, reason: n, failure: a } = e;
					const o = t.outcome === "todo" ? "TODO" : t.result.directive;
					r.point({
						ok: t.result.ok || o === "SKIP",
						name: (0, c.Gg)([i], fullNameOf(e)),
						directive: o,
						reason: n
					});
					if (a) r.comment((0, l.WE)(a));
				});
				if (t.problems.length > 0) r.point({
					ok: false,
					name: `${i}: ${(0, l.vz)(t.problems)}`
				});
				if (t.cause) r.comment((0, l.WE)(t.cause));
				const a = (0, l.r6)(t);
				if (a) r.comment(`${i} ${a}`);
			}
			for (const t of e.report.problems) r.point({
				ok: false,
				name: t
			});
			r.plan("no tests");
		}
		var ne = n(7598);
		var re = n(3024);
		var w = n(7101);
		;
		//! src/report/html/markup.ts
		class Markup {
			source;
			constructor(e) {
				this.source = e;
			}
		}
		function html(e, ...t) {
			const own = (t) => e[t]?.replace(/\n\s*/g, "") ?? "";
			return new Markup(t.reduce((e, t, n) => e + sourceOf(t) + own(n + 1), own(0)));
		}
		function sourceOf(e) {
			if (e === false || e === undefined) return "";
			if (e instanceof Markup) return e.source;
			if (typeof e === "object") return e.map(sourceOf).join("");
			return xmlValue((0, u.Zm)(String(e)).replaceAll("\r\n", "\n"));
		}
		function fitting(e, t, n, r) {
			const i = new Map();
			let a = t;
			for (const t of e) {
				const e = n(t);
				a -= Buffer.byteLength(e.source) + (r?.(t) ?? 0);
				if (a < 0) break;
				i.set(t, e);
			}
			return i;
		}
		function leftOut(e, t) {
			return e > 0 && html`<p class="left-out">Left out for lack of room: ${(0, u.LS)(e, t)}. See report.json.</p>`;
		}
		function statusMark(e, t = e) {
			return html`<i class="mark ${e}" role="img" title="${t}"></i>`;
		}
		var T = n(9972);
		var E = n(8591);
		;
		//! src/report/html/subject.ts
		function subjectOf(e, t) {
			const n = (0, m.WX)(e);
			const r = new Map();
			for (const [t, { failures: n, files: i, revived: a = [] }] of (e.culprits ?? []).entries()) {
				const o = new Set([...i, ...a]);
				const s = e.files.filter(({ name: e, investigation: t }) => t && o.has(e));
				for (const i of [...n.flatMap((t) => e.failures[t] ?? []), ...s]) {
					r.set(i, culpritId(t));
				}
			}
			const i = new Map(n.map(({ name: e }, t) => [e, `file-${t + 1}`]));
			return {
				report: e,
				files: n,
				sourceUrl: t,
				fileIds: i,
				culpritIds: r
			};
		}
		function culpritId(e) {
			return `culprit-${e + 1}`;
		}
		var D = n(1486);
		;
		//! src/report/html/sections/diff.ts
		function showMessage(e) {
			return showLines((0, D.p)(e));
		}
		function showChange(e) {
			return showLines((0, D.W)(e));
		}
		function showLines(e) {
			const t = e.map(({ role: e, lead: t, pieces: n }) => {
				const r = n.map((e) => e.isMarked ? html`<mark>${e.text}</mark>` : e.text);
				return e === "plain" ? html`${r}${"\n"}` : html`<span class="${e}"><span class="lead">${t}</span>${r}${"\n"}</span>`;
			});
			return html`<pre class="diff">${t}</pre>`;
		}
		;
		//! src/report/markdown/escape.ts
		const ie = 2e3;
		const ae = 255;
		const oe = /[^\p{L}\p{M}\p{N} ,.;:'"()%+=?!/_\u203A\u2018\u2019\u201C\u201D\u2026\u2013\u2014-]/u;
		const se = [
			/^$|^ | $| {2}/,
			/(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
			/:[^ ]/,
			/www\.|gh-\d|\b[\da-f]{7,40}\b/i
		];
		const O = /^(?:[-+=]|\d+[.)](?: |$))/;
		function escape_text(e) {
			const t = inline(e);
			return isOrdinary(t) && !O.test(t) ? t : codeSpan(t);
		}
		function title(e) {
			return inline(e).split(" \u203A ").map(escape_text).join(" \u203A ");
		}
		function code(e) {
			return codeSpan(inline(e));
		}
		function cell(e) {
			const t = inline(e).split(/(?<=\\)(?=\|)/);
			return t.map((e) => escape_text(e).replaceAll("|", "\\|")).join("<!-- -->");
		}
		function sentence(e) {
			const t = inline(e);
			const n = t.split(" ");
			if (n.includes("") || O.test(t)) return codeSpan(t);
			return n.map((e) => isOrdinary(e) ? e : codeSpan(e)).join(" ");
		}
		function command(e) {
			return inline(e) === e ? codeSpan(e) : `\n\n${codeBlock(e).trimEnd()}`;
		}
		function codeBlock(e, t = "") {
			const n = (0, E.RK)(e);
			let r = 3;
			for (const e of backtickRunsIn(n)) r = Math.max(r, e + 1);
			if (r > ae) {
				return `<pre><code>${n.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}\n</code></pre>\n\n`;
			}
			const i = "`".repeat(r);
			return `${i}${t}\n${n}\n${i}\n\n`;
		}
		function escape_link(e, t) {
			return `[${e}](${t.replace(/[\0- ()<>\\`|]/g, percentEncode)})`;
		}
		function encodePath(e) {
			return e.replace(/[^\w./-]+/g, percentEncode);
		}
		function percentEncode(e) {
			return Buffer.from(e).toString("hex").toUpperCase().replace(/../g, "%$&");
		}
		function inline(e) {
			return (0, u.IN)((0, E.P8)(e), ie);
		}
		function isOrdinary(e) {
			return !oe.test(e) && !se.some((t) => t.test(e));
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
		;
		//! src/report/html/sections/place.ts
		function showPlace(e, t, n = null, r = n) {
			const i = n === null ? t : `${t}:${n}${r === n ? "" : `-${r}`}`;
			const a = n === null ? "" : `#L${n}${r === n ? "" : `-L${r}`}`;
			const o = t.split("/").every((e) => e !== "" && e !== "..");
			return e && o ? html`<a class="place" href="${e}/${encodePath(t)}${a}">${i}</a>` : html`<span class="place">${i}</span>`;
		}
		;
		//! src/report/html/sections/culprits.ts
		const k = {
			lines: 200,
			bytes: 1e4
		};
		const A = 20;
		function showCulprits({ report: e, sourceUrl: t }, n) {
			const r = (0, T.E)(e);
			const i = fitting(r.entries(), n, ([n, { headline: r, changes: i, diff: a, caveat: o, patch: s }]) => {
				const c = i.slice(0, A).map((e) => showPlace(t, e.file, e.startLine, e.endLine));
				const l = !e.culprits?.[n]?.isPatchAltered && (0, E.Uo)(s, k) === s && !s.includes("\r");
				return html`<article class="culprit" id="${culpritId(n)}">
      <h3>${r}</h3>
      <p class="where">${c}${i.length > A && "and more"}</p>
      ${a.length > 0 && showChange((0, E.Uo)(a.join("\n"), k).split("\n"))}
      ${o && html`<p>${o}</p>`}
      ${l && html`<details class="fold"><summary>The patch that undoes it, for git apply</summary>
          <div class="command"><pre>${s}</pre><button type="button" class="copy" aria-label="Copy the patch">Copy</button></div>
        </details>`}
    </article>`;
			});
			return r.length > 0 && html`<section id="culprits">
      <h2>${r.length === 1 ? "Culprit" : "Culprits"}</h2>${[...i.values()]}${leftOut(r.length - i.size, "culprit")}
    </section>`;
		}
		var j = n(2341);
		;
		//! src/report/html/sections/failures.ts
		const M = {
			lines: 400,
			bytes: 16e3
		};
		const ce = 5;
		const le = 100;
		const N = 4;
		function showFailures(e, t) {
			const cardsOf = (t) => e.files.flatMap((e) => (t === "failed" ? e.failing : e.flaky).map((n, r) => ({
				finding: n,
				file: e,
				status: t,
				rank: r
			})));
			const n = [...cardsOf("failed"), ...cardsOf("flaky")];
			const r = new Map();
			let i = 0;
			const a = fitting(n.toSorted((e, t) => e.rank - t.rank), t, (t) => {
				const n = t.rank < ce && i < le;
				const r = showCard(t, `failure-${++i}`, n, e);
				return t.rank === 0 ? html`${showHead(t, e)}${r}` : r;
			});
			for (const [e, { finding: t }] of [...a.keys()].entries()) {
				for (const { source: n } of t.sightings) r.set(n, `failure-${e + 1}`);
			}
			const o = (0, m.$z)(n, ({ file: e, status: t }) => `${t} ${e.name}`).map((e) => {
				const t = e.flatMap((e) => a.get(e) ?? []);
				const [{ file: n, status: r }] = e;
				const i = e.length > t.length && html`<p class="left-out">and ${e.length - t.length} more</p>`;
				return t.length > 0 && html`<article class="trouble" data-path="${n.name}" data-has="${r}">${t}${i}</article>`;
			});
			const s = n.some(({ status: e }) => e === "failed") ? "Failures" : "Flaky files";
			const c = n.length > 0 && html`<section id="failures"><h2>${s}</h2>${o}${leftOut(n.length - a.size, "failure")}</section>`;
			return {
				section: c,
				cardIds: r
			};
		}
		function showHead({ file: e, status: t }, { fileIds: n }) {
			const r = e.runs.filter((e) => e.status === t);
			const [{ rerun: i, attempts: a } = e.runs[0]] = r;
			const o = t === "failed" ? (0, u.LS)(e.failing.length, "failure") : `flaky: passed on attempt ${a}`;
			const s = new Set(r.flatMap(({ investigation: e }) => e?.reason ?? []));
			return html`<header>
    <h3><a href="#${n.get(e.name)}">${e.name}</a></h3><span class="note">${o}</span>
    ${i && html`<p class="command"><code>${i}</code><button type="button" class="copy" aria-label="Copy the command">Copy</button></p>`}
    ${Array.from(s, (e) => html`<p class="reason">${e}</p>`)}
  </header>`;
		}
		function showCard({ finding: e, file: t, status: n }, r, i, a) {
			const { title: o, line: s, sightings: c } = e;
			const [{ source: u, problems: d }] = c;
			const f = (0, m.zz)(c, t);
			const p = (0, m.$z)(c, ({ message: e, problems: t }) => `${e}\0${(0, l.vz)(t)}`);
			const h = "test" in u ? u : n === "flaky" ? u.firstAttempt?.cause : u.cause;
			const g = a.culpritIds.get(u);
			return html`<details class="failure" id="${r}"${i && html` open`}>
    <summary>
      ${statusMark(n)}<span class="title">${o ?? `The file failed: ${(0, m.Yl)(d) ?? "stopped"}`}</span>
      ${f && html`<span class="note">on ${f}</span>`}
      ${e.file !== null && s !== null ? showPlace(a.sourceUrl, e.file, s) : o !== null && html`<span class="place note">line unknown</span>`}
    </summary>
    ${h && showSource((0, j.sv)(h))}
    <div class="columns">${p.slice(0, N).map((e) => showVariant(e, p.length > 1))}</div>
    ${g && html`<a class="blame" href="#${g}">See the change that broke it</a>`}
    ${leftOut(p.length - N, "other message")}
  </details>`;
		}
		function showSource(e) {
			const t = e.map(({ number: e, text: t, isMarked: n }) => html`<span${n && html` class="marked"`} data-line="${e}">${t}${"\n"}</span>`);
			return e.length > 0 && html`<pre class="source">${t}</pre>`;
		}
		function showVariant(e, t) {
			const [{ source: n, message: r, details: i, problems: a }] = e;
			const o = "test" in n;
			const s = o ? i.trim() !== "" : (0, m.JJ)(r, i);
			return html`<div>
    ${t && html`<h4>${e.map((e) => e.source.leg).join("; ")}</h4>`}
    ${a.length > 0 && html`<p class="problem">${(0, E.Uo)((0, l.vz)(a), M)}</p>`}
    ${r && showMessage((0, E.Uo)(r, M))}
    ${s && html`<details class="fold"${!r && html` open`}>
        <summary>${o ? "As printed" : "The end of standard error"}</summary><pre>${(0, E.Uo)(i, M)}</pre>
      </details>`}
  </div>`;
		}
		;
		//! src/report/html/sections/file-tree.ts
		const P = [
			"failed",
			"flaky",
			"not-run",
			"passed",
			"skipped"
		];
		const ue = 60;
		const de = 20;
		const et = 260;
		function worstOf(e) {
			return P.find((t) => e.some((e) => e.status === t)) ?? "passed";
		}
		function statusesIn({ runs: e }) {
			const t = ["skipped", "todo"].filter((t) => e.some(({ counts: e }) => e[t] > 0));
			return [...new Set([...e.map(({ status: e }) => e), ...t])];
		}
		function worstFirst(e) {
			return P.flatMap((t) => e.filter(({ runs: e }) => worstOf(e) === t));
		}
		function describeRuns(e) {
			const t = (0, d.Yi)();
			for (const n of e) (0, d.c5)(t, n.counts);
			const n = [
				"failed",
				"passed",
				"skipped",
				"todo"
			].flatMap((e) => t[e] > 0 ? `${t[e]} ${e}` : []);
			const r = e.every(({ name: t }) => t === e[0]?.name);
			const i = r ? e.map((e) => (0, m.r1)(e) ? "stopped" : (0, m.Yl)(e.problems) ?? (0, l.r6)(e)) : [];
			return [...new Set(i), ...n].filter(Boolean).join(", ");
		}
		function showFileTree(e, t) {
			const n = new Set();
			const r = fitting(worstFirst(e.files), t, (t) => showFile(t, e), (e) => {
				const t = stepsOf(e).slice(0, -1);
				const r = t.map((e, n) => t.slice(0, n + 1).join(""));
				const i = r.filter((e) => !n.has(e));
				for (const e of i) n.add(e);
				return i.length * et + 6 * Buffer.byteLength(t.slice(t.length - i.length).join(""));
			});
			const i = e.files.filter((e) => r.has(e));
			const showLevel = (e, t) => (0, m.$z)(e, (e) => stepsOf(e).length > t + 1 ? stepsOf(e)[t] : e).map((e) => {
				const n = stepsOf(e[0]);
				if (n.length <= t + 1) return r.get(e[0]);
				let a = t + 1;
				while (e.every((e) => stepsOf(e).length > a + 1 && stepsOf(e)[a] === n[a])) a++;
				const o = e.flatMap((e) => e.runs);
				const s = worstOf(o);
				const c = i.length <= ue || e.length === i.length || s === "failed" || s === "flaky";
				return html`<details class="folder"${c && html` open`}>
        ${showSummary(statusMark(s), n.slice(t, a).join(""), o)}<div>${showLevel(e, a)}</div>
      </details>`;
			});
			const a = html`<section id="files">
    <h2>Files</h2>${i.length > 0 ? html`<div class="tree">${showLevel(i, 0)}</div>` : html`<p>There are no test files.</p>`}
    ${leftOut(e.files.length - i.length, "file")}
  </section>`;
			return {
				section: a,
				files: i
			};
		}
		function stepsOf({ name: e, runs: t }) {
			const n = t[0].file === null && /\s/.test(e) ? [e] : e.split(/(?<=\/)/);
			return n.length > de ? [e] : n;
		}
		function showFile(e, { fileIds: t }) {
			const n = e.runs.map(({ status: e, leg: t }) => statusMark(e, t === undefined ? e : `${t}: ${e}`));
			return html`<details class="file" id="${t.get(e.name)}" data-has="${statusesIn(e).join(" ")}">
    ${showSummary(n, stepsOf(e).at(-1) ?? "", e.runs)}
  </details>`;
		}
		function showSummary(e, t, n) {
			const r = n.some(({ attempts: e }) => e > 0) && (0, w.a3)(n.reduce((e, t) => e + t.durationMs, 0));
			return html`<summary>${e}<b>${t}</b><small>${describeRuns(n)}</small><time>${r}</time></summary>`;
		}
		;
		//! src/report/html/sections/legs.ts
		const tt = 30;
		const nt = 50;
		function showLegs({ report: e, files: t, fileIds: n }, r) {
			const i = (0, m.$z)(e.files, ({ leg: e }) => e);
			if (i.length < 2) return undefined;
			const a = i.slice(0, nt);
			const isTelling = (e) => e.length < i.length || !["passed", "skipped"].includes(worstOf(e)) || new Set(e.map((e) => describeRuns([e]))).size > 1;
			const o = worstFirst(t.length <= tt ? t : t.filter(({ runs: e }) => isTelling(e)));
			const s = fitting(o, r, (e) => {
				const t = a.map(([{ leg: t }]) => showCell(e.runs.filter((e) => e.leg === t)));
				return html`<tr data-path="${e.name}" data-has="${statusesIn(e).join(" ")}">
      <th scope="row"><a href="#${n.get(e.name)}">${e.name}</a></th>${t}
    </tr>`;
			});
			const c = t.length - o.length;
			return html`<section id="legs">
    <h2>Legs</h2>
    <div class="scroll" tabindex="0" role="region" aria-label="Files by leg"><table>
      <thead>
        <tr><td></td>${a.map(([{ leg: e }]) => html`<th scope="col">${e}</th>`)}</tr>
        <tr><th scope="row">All files</th>${a.map(showCell)}</tr>
      </thead>
      <tbody>${[...s.values()]}</tbody>
    </table></div>
    ${c > 0 && html`<p class="note">Files that did the same on every leg, and did not fail: ${c}.</p>`}
    ${leftOut(o.length - s.size, "row")}${leftOut(i.length - a.length, "leg")}
  </section>`;
		}
		function showCell(e) {
			if (e.length === 0) return html`<td class="note">not on this leg</td>`;
			const t = (0, w.a3)(e.reduce((e, t) => e + t.durationMs, 0));
			return html`<td>${statusMark(worstOf(e))}${describeRuns(e)} <time>${t}</time></td>`;
		}
		;
		//! src/report/html/sections/overview.ts
		const rt = {
			failed: "Failed",
			flaky: "Flaky",
			"not-run": "Not run",
			passed: "Passed",
			skipped: "Skipped",
			todo: "Todo"
		};
		function showVerdict({ report: e }) {
			const [, t, n] = /^(\w+): (.*)/s.exec((0, w.Pl)(e)) ?? [];
			const { tests: r, ...i } = e.totals;
			let a = 0;
			const o = [
				"failed",
				"todo",
				"skipped",
				"passed"
			].map((e) => {
				const t = a;
				a += i[e] > 0 ? Math.max(.5, 98.5 * i[e] / r) : 0;
				return i[e] > 0 && html`<rect class="${e}" x="${t.toFixed(2)}%" width="100%" height="100%"/>`;
			});
			const { commit: s } = e.origin;
			return html`<header class="verdict">
    <h1><span class="badge ${e.status}">${t}</span> <span>${n}</span></h1>
    <svg class="shares" aria-hidden="true">${o}</svg>
    <p class="note">Started ${e.startedAt.slice(0, 19).replace("T", " ")} UTC${s && `, on commit ${s.slice(0, 10)}`}</p>
  </header>`;
		}
		function showToolbar({ files: e }, t) {
			const n = e.flatMap(statusesIn);
			const filter = (e, t, n) => html`<label><input type="radio" name="status" value="${e}"${e === "" && html` checked`}>${t} <small>${n}</small></label>`;
			const r = Object.entries(rt).map(([e, t]) => {
				const { length: r } = n.filter((t) => t === e);
				return r > 0 && filter(e, t, r);
			});
			const i = Object.entries(t).map(([e, t]) => t && html`<a href="#${e.toLowerCase()}">${e}</a>`);
			return html`<div class="toolbar">
    <nav aria-label="Sections">${i}<button type="button" id="theme" aria-label="Switch between light and dark">◐</button></nav>
    <form role="search" autocomplete="off">
      <input type="search" id="search" placeholder="Search files, tests and failures" aria-label="Search files, tests and failures">
      <fieldset><legend>Files</legend>${filter("", "All", e.length)}${r}</fieldset>
    </form>
  </div>`;
		}
		function showSentences(e, t, n) {
			const r = fitting(new Set(t), n, (e) => html`<li>${e}</li>`);
			return t.length > 0 && html`<ul class="${e}s">${[...r.values()]}</ul>${leftOut(new Set(t).size - r.size, e)}`;
		}
		;
		//! src/report/html/sections/timeline.ts
		const [F, it] = [.003, .04];
		const at = 5;
		const I = [
			0,
			.25,
			.5,
			.75,
			1
		];
		const endOf = ({ startMs: e, durationMs: t }) => e + t;
		const lastEndOf = (e) => e.reduce((e, t) => Math.max(e, endOf(t)), 1);
		const busyTimeOf = (e) => e.reduce((e, t) => e + t.durationMs, 0);
		const percent = (e, t = 0) => `${Number((100 * e).toFixed(t))}%`;
		function showTimeline({ report: e, fileIds: t }, n) {
			const r = e.files.flatMap(barsOf);
			if (r.length === 0) return undefined;
			const i = lastEndOf(r);
			const a = r.toSorted((e, t) => t.durationMs - e.durationMs).slice(0, at);
			const showBar = (e) => {
				const { file: n, status: r, count: o, startMs: s, durationMs: c } = e;
				const l = o > 1 ? (0, u.LS)(o, "short file") : `${n.name}, ${r}`;
				const [d, f] = [percent(s / i, 2), percent(Math.max(c / i, F / 2), 2)];
				const p = o === 1 && c / i > it && html`<text x="5" y="50%">${n.name.split("/").at(-1)}</text>`;
				const m = html`<svg class="${r}${e === a[0] && " longest"}" x="${d}" width="${f}">
      <title>${l}: ${(0, w.a3)(c)}, from ${(0, w.a3)(s)}</title><rect width="100%" height="100%"/>${p}
    </svg>`;
				return o > 1 ? m : html`<a href="#${t.get(n.name)}" tabindex="-1">${m}</a>`;
			};
			const o = (0, m.$z)(r, ({ file: e }) => e.part);
			const s = o.flatMap((t) => {
				const n = (0, m.$z)(t, ({ slot: e }) => e).sort(([e], [t]) => e.slot - t.slot);
				const r = percent(Math.min(1, busyTimeOf(t) / (n.length * lastEndOf(t))));
				const i = e.origin.parts?.[t[0].file.part ?? -1]?.name;
				const a = html`<p class="part">
      ${i && html`<b>${i}</b>: `}${(0, u.LS)(n.length, "job")}, busy for ${r} of ${(0, w.a3)(lastEndOf(t))}
    </p>`;
				return n.map((e, t) => ({
					slot: e,
					heading: t === 0 && a
				}));
			});
			const l = fitting(s, n, ({ slot: e, heading: t }) => {
				const n = `Job ${e[0].slot + 1}`;
				return html`${t}<div class="lane">
      <span>${n}</span>
      <svg role="img" aria-label="${n}: ${(0, u.LS)(e.length, "attempt")} in ${(0, w.a3)(busyTimeOf(e))}">
        ${joinNarrow(e, F * i).map(showBar)}
      </svg>
    </div>`;
			});
			const d = a.map(({ file: e, durationMs: n }) => html`<li>
      <a href="#${t.get(e.name)}">${(0, c.Wy)(e)}</a> <time>${(0, w.a3)(n)}, ${percent(n / i)} of the run</time>
    </li>`);
			return html`<section id="timeline">
    <h2>Timeline</h2>
    <div class="chart">
      ${[...l.values()]}
      <div class="lane" aria-hidden="true"><span></span><div class="axis">${I.map((e) => html`<span>${(0, w.a3)(e * i)}</span>`)}</div></div>
    </div>
    ${leftOut(s.length - l.size, "job")}
    <p class="note">Hatched time is idle. The long pole is outlined: more jobs cannot make a run shorter than its longest file.</p>
    <h3>The longest</h3><ol>${d}</ol>
  </section>`;
		}
		function barsOf(e) {
			const { timeline: t = [] } = e;
			return t.map((n, r) => ({
				...n,
				file: e,
				status: r === t.length - 1 ? e.status : "failed",
				count: 1
			}));
		}
		function joinNarrow(e, t) {
			const n = [];
			const isMinor = (e) => e.status === "passed" && (e.count > 1 || e.durationMs < t);
			for (const r of e.toSorted((e, t) => e.startMs - t.startMs)) {
				const e = n.at(-1);
				if (e && isMinor(e) && isMinor(r) && r.startMs - endOf(e) < t) {
					n[n.length - 1] = {
						...e,
						durationMs: endOf(r) - e.startMs,
						count: e.count + 1
					};
				} else n.push(r);
			}
			return n;
		}
		var ot = n(8522);
		;
		//! src/report/html/test-lists.ts
		const st = 6e6;
		const L = {
			bytes: 3e6,
			points: 1e4
		};
		const ct = 1e5;
		const lt = 1e5;
		const ut = 10;
		const R = Buffer.from("ok ");
		function listTests(e, t, n) {
			const r = new Lister(t);
			const i = [];
			const a = worstFirst(e).reverse();
			let [o, s] = [n, 0];
			while (a.length > 0 && r.readBytesLeft > 0) {
				const e = [];
				let [n, c] = [0, 0];
				while (n < lt && r.readBytesLeft > 0) {
					const i = a.pop();
					if (!i) break;
					const o = [t.fileIds.get(i.name) ?? "", i.runs.map((e) => r.list(e))];
					n += e[e.push(JSON.stringify(o)) - 1]?.length ?? 0;
					c += o[1].reduce((e, t) => e + t.listed, 0);
				}
				const l = (0, ot.deflateSync)(`[${e.join(",")}]`, { level: 4 }).toString("base64");
				const u = html`<script type="application/octet-stream" class="lists">${new Markup(l)}<\/script>`;
				if (u.source.length > o) continue;
				i.push(u);
				o -= u.source.length;
				s += c;
			}
			return {
				blocks: i,
				listed: s
			};
		}
		class Lister {
			context;
			readBytesLeft = st;
			#e;
			constructor(e) {
				this.context = e;
				this.#e = (0, c.UN)(e.results.report);
			}
			list(e) {
				const { results: t } = this.context;
				const n = t.outputOf(e);
				const { start: r, length: i } = startOf(n, Math.min(this.readBytesLeft, L.bytes));
				this.readBytesLeft -= i;
				const a = e.status === "failed" ? startOf(n, ct) : undefined;
				const o = a && [...(0, S.Dx)(a.start()), ...a.isCut ? [u.Hj] : []];
				return {
					...this.#t(r, this.#e(e)),
					total: (0, d.e6)(e.counts),
					...e.leg !== undefined && { leg: (0, E.RK)(e.leg) },
					...o && { output: (0, E.RK)(t.redact(o.join("\n"))) }
				};
			}
			#t(e, t) {
				const { results: n, cardIds: r } = this.context;
				const text = (e) => (0, E.RK)(publishable(n, e));
				const i = [[]];
				let [a, o] = [0, 0];
				(0, p.$)(e, {
					enter(e) {
						const t = [];
						i.at(-1)?.push([text(e) || "unnamed subtest", t]);
						i.push(t);
					},
					leave: () => i.pop(),
					point(e) {
						if (!e.outcome) return;
						const n = e.outcome === "failed" ? t[o++] : undefined;
						const s = e.outcome === "failed" && !n ? "todo" : e.outcome;
						const { durationMs: c, result: l } = e;
						const u = [
							l.todoPassed && "passes, though TODO",
							l.directive && text(e.reason),
							c !== undefined && c >= 1 && (0, w.a3)(c)
						].filter(Boolean);
						const d = text(e.name) || `test ${l.number}`;
						const f = n && r.get(n);
						const p = s === "passed" && u.length === 0;
						i.at(-1)?.push(p ? d : [
							d,
							s,
							u.join("; "),
							f ?? ""
						]);
						a++;
					}
				});
				return {
					tests: i[0] ?? [],
					listed: a
				};
			}
		}
		function startOf(e, t) {
			const n = [];
			let [r, i, a] = [
				0,
				0,
				false
			];
			for (const o of e()) {
				const e = Buffer.from(o.subarray(0, i > L.points ? 0 : t - r));
				for (let t = e.indexOf(R); t >= 0; t = e.indexOf(R, t + 1)) i++;
				n.push(e);
				r += e.length;
				a = e.length < o.length;
				if (a) break;
			}
			const o = Buffer.concat(n);
			const s = a ? o.subarray(0, o.lastIndexOf(ut) + 1) : o;
			return {
				start: Object.assign(() => [s], { version: e.version }),
				length: r,
				isCut: a
			};
		}
		;
		//! src/report/html/html.ts
		const z = {
			page: 49e5,
			sentences: 4e4,
			culprits: 15e4,
			failures: 13e5,
			legs: 2e5,
			files: 18e5,
			timeline: 5e5
		};
		const B = new URL(n(4119), n.b);
		const dt = [
			new URL(n(4834), n.b),
			new URL(n(6753), n.b),
			new URL(n(48), n.b),
			new URL(n(729), n.b)
		];
		function writeHtml(e, t, n) {
			const { report: r } = e;
			const i = subjectOf(r, n.sourceUrl);
			const { section: a, cardIds: o } = showFailures(i, z.failures);
			const s = showFileTree(i, z.files);
			const c = {
				Culprits: showCulprits(i, z.culprits),
				Failures: a,
				Legs: showLegs(i, z.legs),
				Files: s.section,
				Timeline: showTimeline(i, z.timeline)
			};
			const l = readAsset(B);
			const d = dt.map((e) => readAsset(e).replace(/^import .*;$|^export /gm, "")).join("");
			const f = `default-src 'none'; script-src '${hashOf(d)}'; style-src '${hashOf(l)}'; img-src data:; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'`;
			const { source: p } = html`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${f}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="referrer" content="no-referrer">
    <link rel="icon" href="data:,">
    <title>${(0, w.Pl)(r)}</title>
    <style>${new Markup(l)}</style>
    </head><body>
    ${showVerdict(i)}${showToolbar(i, c)}
    <main>
      ${showSentences("problem", r.problems, z.sentences)}
      ${showSentences("remark", [...n.notes ?? [], ...r.warnings], z.sentences)}
      <p id="matches" role="status"></p>
      ${Object.values(c)}
    </main>`;
			t(p);
			const m = z.page - Buffer.byteLength(p + d);
			const { blocks: h, listed: g } = listTests(s.files, {
				results: e,
				cardIds: o,
				fileIds: i.fileIds
			}, m);
			const _ = r.totals.tests - g;
			const { source: v } = html`<footer>
    ${_ > 0 && html`<p class="left-out" id="unlisted">Left out of the files' lists for lack of room: ${(0, u.LS)(_, "test")}. All are counted here, and named in junit.xml and results.tap.</p>`}
    <p class="keys"><kbd>/</kbd> searches, <kbd>j</kbd> and <kbd>k</kbd> go to the next and the previous failure.</p>
    <noscript><p>Searching and the lists of tests need JavaScript.</p></noscript>
    </footer>${h}<script type="module">${new Markup(d)}<\/script></body></html>`;
			t(`${v}\n`);
		}
		function readAsset(e) {
			return (0, re.readFileSync)(e, "utf8").replaceAll("\r\n", "\n");
		}
		function hashOf(e) {
			return `sha256-${(0, ne.createHash)("sha256").update(e).digest("base64")}`;
		}
		var en = n(6392);
		var V = n(5778);
		var H = n(9065);
		;
		//! src/report/markdown/outline.ts
		const U = {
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
			const n = Object.values(U).map(() => []);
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
					if (a > n && r.part.priority === U.fullText) continue;
					if (a > n) return;
					n -= a;
					for (const e of i) e.isShown = true;
					if (t?.children) r.children = t.children.map((t) => plant(t, r, e));
				}
			}
		}
		const W = new WeakMap();
		function bodyOf(e) {
			if (e.make && !W.has(e)) W.set(e, e.make());
			return W.get(e);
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
		;
		//! src/report/markdown/table.ts
		const G = [
			"failed",
			"cancelled",
			"flaky",
			"not run",
			"skipped",
			"passed"
		];
		const K = {
			failed: "\u274C",
			cancelled: "\u{1F6D1}",
			flaky: "\u26A0\uFE0F",
			"not run": "\u26AA",
			skipped: "\u23ED\uFE0F",
			passed: "\u2705"
		};
		const q = 8;
		const tn = 12;
		const nn = 200;
		function fileTable(e) {
			const t = e.flatMap((e) => e.runs);
			const n = (0, m.$z)(t, (e) => e.leg);
			const { head: r, rows: i } = n.length > 1 && n.length <= tn ? byLeg(e, n) : byFile(t);
			i.sort((e, t) => G.indexOf(e.result) - G.indexOf(t.result));
			const a = i.slice(0, countOpen(i));
			const table = (e, t) => ({
				open: r,
				children: e.map((e) => ({
					open: tableRow(e.cells),
					priority: t,
					is: "table row"
				})),
				close: "\n"
			});
			const o = (0, m.$z)(i.slice(a.length), (e) => e.result).map((e) => {
				const [t] = e;
				const n = a.at(-1)?.result === t.result ? "more file" : "file";
				const r = `${K[t.result]} ${(0, u.LS)(e.length, n)} ${t.result}`;
				const i = table(e, needsAttention(t) ? U.remark : U.background);
				return {
					...i,
					fold: r,
					priority: U.overview
				};
			});
			return [table(a, U.overview), ...o];
		}
		function countOpen(e) {
			if (e.length <= q) return e.length;
			let t = Math.min(e.filter(needsAttention).length, q);
			for (const n of (0, m.$z)(e.slice(t), (e) => e.result)) {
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
						cell((0, c.Wy)(e)),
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
			const n = t.map((e) => `${K[table_worstOf(e)]} ${cell(e[0].leg ?? "no leg")}`);
			const r = e.map(({ name: e, runs: n }) => {
				const r = t.map(([{ leg: e }]) => legCell(n.find((t) => t.leg === e)));
				return {
					result: table_worstOf(n),
					cells: [cell(e), ...r]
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
			if (t === "passed") return `${K.passed} ${n} passed`;
			if (t === "failed" && r > 0) return `${K.failed} ${r} of ${(0, d.e6)(e.counts)} failed`;
			return verdictOf(e);
		}
		function resultOf(e) {
			if ((0, m.r1)(e)) return "cancelled";
			return e.status === "not-run" ? "not run" : e.status;
		}
		function table_worstOf(e) {
			const t = new Set(e.map(resultOf));
			if (t.has("passed")) t.delete("skipped");
			return G.find((e) => t.has(e)) ?? "passed";
		}
		function verdictOf(e) {
			const t = resultOf(e);
			const n = reasonOf(e);
			return `${K[t]} ${t}${n ? ` (${cell((0, u.IN)(n, nn))})` : ""}`;
		}
		function reasonOf({ problems: e, skipReason: t }) {
			const n = e.find((e) => e.kind === "cancelled");
			if (n) return n.message.replace(/^cancelled[,;]? ?/, "");
			return (0, m.Yl)(e) ?? t;
		}
		function needsAttention({ result: e }) {
			return e === "failed" || e === "cancelled" || e === "flaky";
		}
		function timeCell(e) {
			return (0, w.a3)(e).replaceAll(" ", "\u00A0");
		}
		function tableRow(e) {
			return `| ${e.join(" | ")} |\n`;
		}
		;
		//! src/report/markdown/rows.ts
		const J = 5;
		const Y = 200;
		const rn = {
			lines: 12,
			bytes: 1e3
		};
		function showRows(e) {
			if (e.length === 0) return {
				open: "",
				children: []
			};
			const t = layoutFor(e);
			if (!isWorthFolding(e.length - J)) return {
				open: t(e),
				children: []
			};
			const n = e.length > Y ? `The other ${e.length - Y} are in report.json.\n\n` : "";
			const r = {
				fold: `${e.length - J} more like these`,
				open: t(e.slice(J, Y)) + n,
				priority: U.fullText,
				is: "long list"
			};
			return {
				open: t(e.slice(0, J)),
				children: [r]
			};
		}
		function layoutFor(e) {
			if (e.every(({ values: e }) => e)) {
				return (e) => table(["Expected", "Actual"], e, ({ values: e }) => [e?.expected, e?.actual]);
			}
			if (e.every(({ message: e }) => e === "")) return (e) => `${e.map(nameOf).join(" \u00B7 ")}\n\n`;
			if (e.every(({ message: e }) => (0, H.tQ)(e))) return (e) => table(["Message"], e, ({ message: e }) => [e]);
			const paragraph = (e) => (0, H.tQ)(e.message) ? `${nameOf(e)}${e.message && `: ${sentence(e.message)}`}\n\n` : `${nameOf(e)}:\n\n${codeBlock((0, E.Uo)(e.message, rn))}`;
			return (e) => e.map(paragraph).join("");
		}
		function nameOf(e) {
			return `${title(e.title)}${e.note && ` (${sentence(e.note)})`}`;
		}
		function table(e, t, n) {
			const r = t.map((e) => {
				const t = `${cell(e.title)}${e.note && ` (${cell(e.note)})`}`;
				return tableRow([t, ...n(e).map((e) => e ? cell(e) : "")]);
			});
			return `${tableRow(["Test", ...e])}${tableRow([":--", ...e.map(() => ":--")])}${r.join("")}\n`;
		}
		;
		//! src/report/markdown/trends.ts
		const an = 5;
		const on = 20;
		const sn = 3;
		function describeStanding(e, t) {
			const n = (0, V.YW)(e).map(({ source: e }) => t?.standings.get(e));
			const [r] = n;
			if (r && n.every((e) => e?.isNew === r.isNew)) {
				return r.isNew ? "\u{1F195} **new failure**" : `already failing on ${escape_text(r.branch)}`;
			}
			const { length: i } = e.filter(({ finding: e }) => e.sightings.every(({ source: e }) => t?.standings.get(e)?.isNew));
			return i > 0 ? `\u{1F195} **${i} of them new**` : "";
		}
		function describeBaseline(e) {
			const t = [...e?.standings.values() ?? []];
			const [n] = t;
			if (!n) return "";
			const r = [...new Set(t.flatMap(({ commit: e }) => e ?? []))];
			const i = r.length > 0 && r.length <= sn;
			return `Failures are compared with ${escape_text(n.branch)} ${i ? `at ${r.map(escape_text).join(", ")}` : "as last recorded"}.`;
		}
		function describeFlakiness({ runs: e }, t, n = 1) {
			const [r] = e.flatMap((e) => t?.records.get(e) ?? []).sort((e, t) => t.flakyRuns - e.flakyRuns);
			return r && r.flakyRuns >= n ? `flaky in ${r.flakyRuns} of its last ${r.runs} runs` : "";
		}
		function slowestFiles(e, t) {
			const n = e.files.filter((e) => e.durationMs > 0).sort((e, t) => t.durationMs - e.durationMs).slice(0, an);
			const [r, i] = n;
			if (!t || !r || !i) return [];
			const a = n.some((e) => t.records.has(e)) ? 4 : 3;
			const row = (e) => tableRow(e.slice(0, a));
			const fileRow = (e) => {
				const n = "\u2588".repeat(Math.max(1, Math.round(on * e.durationMs / r.durationMs)));
				const i = t.records.get(e);
				const a = [timeCell(e.durationMs), i ? timeCell(i.usualMs) : ""];
				return {
					open: row([
						cell((0, c.Wy)(e)),
						cell(n),
						...a
					]),
					priority: U.background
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
			const l = "\u23F1\uFE0F Slowest files";
			return [e.status === "PASS" ? {
				open: `### ${l}\n\n`,
				children: [s]
			} : {
				...s,
				fold: l
			}];
		}
		;
		//! src/report/markdown/entry.ts
		const cn = 5;
		const ln = {
			lines: 25,
			bytes: 2e3
		};
		const un = {
			lines: 12,
			bytes: 1500
		};
		const dn = /^(?:@@ |--- expected)/m;
		function showEntry(e, t) {
			const [{ finding: n, testFile: r }] = e;
			const i = (0, m.zz)((0, V.YW)(e), r);
			const a = (0, H.RO)(e);
			const o = [
				describe(e, a),
				placeOf(n, t.sourceUrl),
				i && sentence(`on ${i}`),
				describeStanding(e, t.insights)
			];
			const s = (0, H.bD)(n);
			const c = (0, m.P8)(n);
			const l = [
				messageExcerpt((0, j.Fk)(n), s),
				showRows(a),
				s && c ? { children: [fullText("Standard error", codeBlock(c))] } : stderrExcerpt(c)
			];
			return {
				open: `${o.filter(Boolean).join(" \u00B7 ")}\n\n${l.map(({ open: e = "" }) => e).join("")}`,
				children: l.flatMap(({ children: e = [] }) => e)
			};
		}
		function describe(e, t) {
			const [{ finding: n }] = e;
			if (n.title !== null) return `**${title(n.title)}**${e.length > 1 ? ` \u00B7 ${(0, V.$d)(e)}` : ""}`;
			if (e.length === 1) return entry_describeProblems(n);
			return t.every(({ message: e }) => e === "") ? `**The same error in ${(0, V.$d)(e)}**` : `**${(0, V.$d)(e)} failed here**`;
		}
		function entry_describeProblems({ sightings: e }) {
			const t = [...new Set(e.flatMap(({ problems: e }) => e.map(({ message: e }) => e)))];
			const n = t.slice(0, cn).map(sentence);
			if (t.length > n.length) n.push(`and ${(0, u.LS)(t.length - n.length, "more problem")}`);
			return `**The file failed:** ${n.join("; ")}`;
		}
		function placeOf({ title: e, file: t, line: n }, r) {
			if (t === null || n === null) return e === null ? "" : "line unknown";
			return linkToLines(r, t, n);
		}
		function linkToLines(e, t, n, r = n) {
			const i = `${t}:${n}${r > n ? `-${r}` : ""}`;
			const a = escape_text(t) === t ? i : code(i);
			if (t.split("/").some((e) => e === "" || e === "..")) return a;
			return escape_link(a, `${e ? `${e}/` : ""}${encodePath(t)}#L${n}${r > n ? `-L${r}` : ""}`);
		}
		function messageExcerpt(e, t) {
			const n = (0, E.Uo)(t, ln);
			const r = dn.test(n) ? "diff" : "";
			const i = r ? [e, n] : [[e, n].filter(Boolean).join("\n\n")];
			return {
				open: i.map((e, t) => e && codeBlock(e, t > 0 ? r : "")).join(""),
				children: n === t ? [] : [fullText("The whole message", codeBlock(t, r))]
			};
		}
		function stderrExcerpt(e) {
			if (e === "") return {};
			const t = (0, E.Cj)(e, un);
			return {
				open: `The end of standard error:\n\n${codeBlock(t)}`,
				children: t === e ? [] : [fullText("More of standard error", codeBlock(e))]
			};
		}
		function fullText(e, t) {
			return {
				open: t,
				fold: e,
				priority: U.fullText,
				is: "long text"
			};
		}
		;
		//! src/report/markdown/culprits.ts
		function culpritSections(e, t) {
			return (0, T.E)(e).map((e) => ({
				open: culprits_describe(e, t),
				priority: U.lead,
				is: "culprit",
				children: [{
					fold: e.isPatchAltered ? "The patch that undoes it, cut or redacted" : "The patch that undoes it, for git apply",
					open: codeBlock(e.patch.replace(/\n$/, ""), "diff"),
					priority: U.fullText,
					is: "long text"
				}]
			}));
		}
		function describeInvestigation({ runs: e }) {
			const t = e.flatMap(({ investigation: e, leg: t }) => {
				if (!e || e.finding === "culprit") return [];
				return [`**No culprit${t ? ` on ${escape_text(t)}` : ""}:** ${sentence(e.reason.replace(/\s+/g, " "))}`];
			});
			return t.slice(0, 3).join(" ");
		}
		function culprits_describe(e, { sourceUrl: t }) {
			const { headline: n, changes: r, places: i, excerpt: a, firstFailure: o, caveat: s } = e;
			const c = r.slice(0, 10).map(({ file: e, startLine: n, endLine: r }) => linkToLines(t, e, n, r));
			const l = o && `**${title((0, en.U)(o))}** in ${escape_text(o.test)}`;
			return [
				`### \u{1F3AF} ${sentence(n)}\n\n`,
				`${c.join(", ") || escape_text(i)}\n\n`,
				codeBlock(a, "diff"),
				s && `${s}\n\n`,
				l && `${e.firstLabel} is ${l}.\n\n${e.firstMessage && codeBlock(e.firstMessage)}`
			].join("");
		}
		;
		//! src/report/markdown/overview.ts
		const er = 3;
		const tr = 10;
		const nr = /^(?:-?[01]|true|false|undef(?:ined)?|null|nil|None|''|"")$/;
		function commonValues(e) {
			const t = e.flatMap((e) => e.flatMap(({ finding: t }) => {
				const n = (0, H.sm)(t);
				return n && !nr.test(n.expected) ? [{
					entry: e,
					values: n
				}] : [];
			}));
			const n = (0, m.$z)(t, ({ values: e }) => `${e.expected}\0${e.actual}`);
			const [r] = n.sort((e, t) => t.length - e.length);
			const i = new Set(r?.map(({ entry: e }) => e)).size;
			if (!r || i < er) return [];
			const { expected: a, actual: o } = r[0].values;
			const s = `**${r.length} failures have the same values:** expected ${code(a)}, actual ${code(o)}.\n\n`;
			return [{
				open: s,
				priority: U.overview
			}];
		}
		function failedFileNames(e) {
			const t = e.filter(({ failing: e }) => e.length > 0);
			const n = t.slice(0, tr).map(({ name: e, failing: t }) => {
				const { length: n } = t.filter(({ title: e }) => e !== null);
				return `${escape_text(e)}${n > 0 ? ` (${n})` : ""}`;
			});
			const r = t.length > n.length ? ` and ${t.length - n.length} more` : "";
			return {
				open: `**${(0, u.LS)(t.length, "file")} failed:** ${n.join(", ")}${r}.\n\n`,
				priority: U.overview
			};
		}
		;
		//! src/report/markdown/failures.ts
		const X = 10;
		const Z = {
			few: 5,
			many: 2
		};
		const Q = 3;
		function failedFiles(e, t) {
			const n = (0, V.Mc)((0, V.wi)(e, "failing"));
			const r = groupByFile(n);
			const i = r.length > Q ? Z.many : Z.few;
			const a = r.map((e, n) => {
				const r = e.map((e, r) => {
					const i = r === 0 && n < X ? U.lead : U.failure;
					return {
						make: () => showEntry(e, t),
						priority: i,
						turn: r,
						is: "failure",
						count: e.length
					};
				});
				const [{ testFile: a }] = e[0];
				const { length: o } = (0, V.$D)(e[0]);
				const s = leadOf(a, o > 1 ? "" : countFailures(a), t);
				return {
					...section(`\u274C ${nameFiles(e[0])}`, s, r, i),
					count: o
				};
			});
			const o = foldAfter(X, a, (e) => `\u274C The failures of ${(0, u.LS)(e, "more file")}`);
			return [
				...r.length > Q ? [failedFileNames(e)] : [],
				...commonValues(n),
				...o
			];
		}
		function flakyFiles(e, t) {
			const n = e.filter((e) => e.flaky.length > 0).map((e) => {
				const n = (0, V.Mc)((0, V.wi)([e], "flaky")).map((e, n) => {
					const make = () => showEntry(e, t);
					return {
						make,
						priority: U.flaky,
						turn: n,
						is: "flaky failure",
						count: e.length
					};
				});
				const r = Math.max(...e.runs.map((e) => e.firstAttempt ? e.attempts : 0));
				const i = leadOf(e, `Passed on attempt ${r}.`, t);
				return section(`\u26A0\uFE0F Flaky: ${escape_text(e.name)}`, i, n, Z.few);
			});
			return foldAfter(X, n, (e) => `\u26A0\uFE0F ${(0, u.LS)(e, "more flaky file")}`);
		}
		function groupByFile(e) {
			const t = (0, m.$z)(e, (e) => (0, V.$D)(e).length > 1 ? e : e[0].testFile);
			return t.map((e) => ({
				group: e,
				width: (0, V.$D)(e[0]).length
			})).sort((e, t) => t.width - e.width).map(({ group: e }) => e);
		}
		function nameFiles(e) {
			const t = (0, V.$D)(e).length - 1;
			return `${escape_text(e[0].testFile.name)}${t > 0 ? ` and ${(0, u.LS)(t, "more file")}` : ""}`;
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
				i && `Run it again: ${command(i)}`
			];
			return a.filter(Boolean).join(" ");
		}
		function section(e, t, n, r) {
			return {
				open: `### ${e}\n\n${t && `${t}\n\n`}`,
				children: foldAfter(r, n, (e) => `${(0, u.LS)(e, "more failure")} in this file`)
			};
		}
		;
		//! src/report/markdown/remarks.ts
		const $ = 5;
		const rr = {
			lines: 20,
			bytes: 2e3
		};
		function runProblems({ cancelled: e, problems: t }) {
			const n = t.map((e) => paragraph("\u274C", e));
			if (e) n.unshift(paragraph("\u{1F6D1}", "The run was cancelled, so these results are incomplete."));
			return partsOf(n, "problem", U.lead);
		}
		function notes({ warnings: e }, t) {
			const n = [...e.map((e) => paragraph("\u26A0\uFE0F", e)), ...t.map((e) => paragraph("\u2139\uFE0F", e))];
			return remarks_section("Notes", partsOf(n, "note", U.overview));
		}
		function passingTodos(e) {
			const t = e.flatMap(({ name: e, runs: t }) => [...new Set(t.flatMap((e) => e.todoPassed ?? []))].map((n) => {
				const r = t.filter((e) => e.todoPassed?.includes(n)).map((e) => e.leg);
				const i = r.length < t.length ? ` \u00B7 ${sentence(`only on ${r.join("; ")}`)}` : "";
				return `**${escape_text(n || "unnamed test")}** \u00B7 ${escape_text(e)}${i}\n\n`;
			}));
			return remarks_section("\u{1F389} TODO tests that now pass", partsOf(t, "passing TODO test", U.remark));
		}
		function repeatFlakes(e, t) {
			const n = e.flatMap((e) => {
				const n = describeFlakiness(e, t, 2);
				const r = e.failing.length + e.flaky.length > 0;
				return n && !r ? `**${escape_text(e.name)}** was ${n}.\n\n` : [];
			});
			return remarks_section("\u26A0\uFE0F Flaky in earlier runs", partsOf(n, "flaky file", U.remark));
		}
		function paragraph(e, t) {
			const [n = "", ...r] = t.trim().split("\n");
			const i = r.length > 0 ? codeBlock((0, E.Uo)(r.join("\n"), rr)) : "";
			return `${e} ${sentence(n)}\n\n${i}`;
		}
		function partsOf(e, t, n) {
			const r = e.map((e, r) => ({
				open: e,
				priority: r < $ ? n : U.remark,
				is: t
			}));
			return foldAfter($, r, (e) => (0, u.LS)(e, `more ${t}`));
		}
		function remarks_section(e, t) {
			return [{
				open: `### ${e}\n\n`,
				children: t
			}];
		}
		;
		//! src/report/markdown/summary.ts
		const ir = 1e6;
		function renderSummary(e, t = {}) {
			const { maxBytes: n = ir, pageUrl: r } = t;
			const i = (0, w.R_)(e) + (r ? `${escape_link("Open the HTML report", r)}\n\n` : "");
			const a = outlineOf(e, t);
			let o = footer(new Map(), t);
			for (;;) {
				const e = Buffer.byteLength(i + o);
				const { markdown: r, leftOut: s } = fitParts(a, n - e);
				o = footer(s, t);
				if (Buffer.byteLength(i + r + o) <= n) return i + r + o;
				if (r === "") return (0, u.IN)(i, n);
			}
		}
		function outlineOf(e, t) {
			const n = (0, m.WX)(e);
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
			const { artifactName: n, artifactUrl: r, annotationsLeftOut: i = 0 } = t;
			const a = [...e].map(([e, t]) => (0, u.LS)(t, e));
			const o = n ? `the artifact ${escape_text(n)}` : "the artifact";
			const s = r ? escape_link(o, r) : n && o;
			const c = [
				a.length > 0 && `\u2702\uFE0F **Left out for lack of room:** ${a.join(", ")}.`,
				i > 0 && `${(0, u.LS)(i, "annotation")} had to be left out.`,
				(s || a.length > 0) && `The full results are in ${s || "report.json and results.tap"}.`,
				describeBaseline(t.insights)
			].filter(Boolean);
			return c.length === 0 ? "" : `${c.join(" ")}\n`;
		}
		;
		//! src/report/save.ts
		const ar = 32 * 1024;
		const or = {
			json: writeJson,
			junit: writeJunit,
			tap: writeTap,
			"tap-flat": writeFlatTap,
			markdown: ({ report: e }, t, n) => t(renderSummary(e, n)),
			ctrf: writeCtrf,
			html: writeHtml
		};
		function targetsInFolder(e) {
			return Object.entries(s.F).map(([t, n]) => ({
				format: t,
				file: (0, r.join)(e, n)
			}));
		}
		function writeFormat(e, t, n, r = {}) {
			let i = "";
			const gather = (e) => {
				i += e;
				if (i.length < ar) return;
				n(i);
				i = "";
			};
			or[t](e, gather, r);
			if (i !== "") n(i);
		}
		function withWriteErrors(e, t) {
			if (t.length === 0) return e;
			const n = [...e.report.problems, ...t.map((t) => e.redact(t))];
			return {
				...e,
				report: (0, c.UF)({
					...e.report,
					problems: n
				})
			};
		}
		function saveReports(e, t, n = {}) {
			const { summary: s, stdout: c = process.stdout } = n;
			const l = new Map();
			const attempt = (e, t) => {
				try {
					return [t()];
				} catch (t) {
					const { format: n, file: r } = e;
					const a = `Cannot write the ${n} report to ${r}: ${(0, i.A3)(t)}. Choose a place that is writable and has room.`;
					l.set(e, a);
					if (r !== "-") (0, o.Ri)(r);
					return [];
				}
			};
			const draft = ({ format: t, file: n }) => {
				const content = (n) => writeFormat(withWriteErrors(e, [...l.values()]), t, n, s);
				if (n === "-") return void content((e) => c.write(e));
				(0, a.fc)((0, r.dirname)(n));
				return (0, o.I6)(n, content);
			};
			const u = t.filter(({ file: e }) => e === "-" || (0, o.rL)(e));
			const d = t.filter((e) => !u.includes(e));
			for (let e = -1; e < l.size;) {
				e = l.size;
				const t = d.filter((e) => !l.has(e)).flatMap((e) => attempt(e, () => ({
					target: e,
					file: draft(e)
				})));
				for (const e of u.splice(0)) attempt(e, () => draft(e));
				for (const { target: n, file: r } of t) {
					attempt(n, () => l.size > e ? r?.discard() : r?.commit());
				}
			}
			return t.flatMap((e) => l.get(e) ?? []);
		}
	}),
	1675: (function(e, t, n) {
		n.d(t, { $: () => walkTap });
		var r = n(1497);
		var i = n(3322);
		var a = n(5835);
		;
		//! src/tap/names/habits.ts
		const o = /^should (?:not )?(?:be (?:\w+ )?(?:equal|equivalent|truthy|falsy)|throw)$/;
		const s = /^tests +\d+$/;
		const c = new WeakMap();
		function headingIn(e) {
			return e.type === "comment" && e.depth === 0 && /^# \S/.test(e.raw) ? e.comment : undefined;
		}
		function habitsOf(e) {
			let t = c.get(e);
			if (!t) {
				t = survey(e);
				c.set(e, t);
			}
			return t;
		}
		function survey(e) {
			let [t, n] = [true, true];
			let [r, c] = [0, 0];
			let [l, u, d] = [
				false,
				false,
				false
			];
			const onResult = (e) => {
				if (e.depth > 0 && e.type === "test") [t, n] = [false, false];
				else if (e.type === "test") {
					r++;
					if (d) c++;
					d = false;
					if (c === 0) t = false;
					if (o.test(e.name)) l = true;
					if (e.description.includes(" for: ")) u = true;
					const a = e.ok && !e.hasDirective;
					if (e.description.startsWith("- ") || a && !(0, i.RN)(e.description)) n = false;
				} else if (e.type === "comment") {
					if (e.subtestName !== undefined) t = false;
					if (s.test(e.comment)) l = true;
					d = headingIn(e) !== undefined;
				}
			};
			const f = new a.L({ onResult }, e.version);
			const isHeadedByVersion = () => f.version === 13 || f.version === 12 && c === r;
			for (const r of e()) {
				f.write(r);
				if (!n && !(t && isHeadedByVersion())) break;
			}
			f.end();
			const p = f.version === 13 && l || u && c === r;
			return {
				hasHeadings: t && p && isHeadedByVersion(),
				isTimedInWords: n
			};
		}
		;
		//! src/tap/names/namer.ts
		class Namer {
			#e;
			#t;
			#n;
			constructor(e) {
				this.#e = e;
			}
			hear(e) {
				const t = this.#n === false ? undefined : headingIn(e);
				if (t !== undefined && t !== this.#t?.[0]) this.#t = [t];
			}
			complete(e) {
				const t = this.#t;
				this.#n ??= t !== undefined && e.groups.length === 0 && habitsOf(this.#e).hasHeadings;
				if (this.#n && t && t[0] !== e.name) e.groups = t;
				if ((0, i.RN)(e.result.description)) e.isTimedInWords = habitsOf(this.#e).isTimedInWords;
			}
		}
		;
		//! src/tap/walk.ts
		function walkTap(e, t) {
			const n = [];
			const r = [];
			let i;
			let a = 0;
			let o = 0;
			const s = new Namer(e);
			let c = [];
			const regroup = (e) => {
				const r = c.findIndex((t, n) => t !== e[n]);
				const i = r < 0 ? c.length : r;
				for (let e = c.length; e > i; e--) {
					n.pop();
					t.leave?.(undefined);
				}
				for (const r of e.slice(i)) {
					n.push(r);
					t.enter?.(r);
				}
				c = e;
			};
			readTree(e, {
				open(t) {
					if (c.length > 0) regroup([]);
					i ??= findSurprises(e);
					const n = i.get(a++) ?? {
						name: t.name,
						isExcused: false
					};
					r.push(n);
					if (n.isExcused) o++;
				},
				close(e, i) {
					if (r.pop()?.isExcused) o--;
					if (n.length <= r.length) return;
					n.pop();
					t.leave?.(i);
				},
				point(e) {
					s.complete(e);
					if (e.groups !== c && r.length === 0) regroup(e.groups);
					while (n.length < r.length) {
						const e = r[n.length]?.name ?? "";
						n.push(e);
						t.enter?.(e);
					}
					if (o > 0 && e.outcome === "failed") e.outcome = "todo";
					t.point?.(e, n);
				},
				text(e) {
					s.hear(e);
					t.text?.(e);
				}
			});
			regroup([]);
		}
		function findSurprises(e) {
			const t = new Map();
			const n = [];
			let i = 0;
			readTree(e, {
				open: ({ name: e }) => n.push({
					ordinal: i++,
					name: e
				}),
				close({ name: e, isExcused: i }) {
					const a = n.pop();
					if (a && (i || e !== a.name)) t.set(a.ordinal, {
						name: (0, r.Yo)(e),
						isExcused: i
					});
				},
				point() {},
				text() {}
			});
			return t;
		}
		function readTree(e, t) {
			const n = new a.L({ tree: t }, e.version);
			for (const t of e()) n.write(t);
			n.end();
		}
	})
};
;
