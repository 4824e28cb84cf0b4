export const id = 27;
export const ids = [27];
export const modules = {
	54834: (function(e, t, n) {
		e.exports = n.p + "dom.mjs";
	}),
	48: (function(e, t, n) {
		e.exports = n.p + "filter.mjs";
	}),
	40729: (function(e, t, n) {
		e.exports = n.p + "main.mjs";
	}),
	86753: (function(e, t, n) {
		e.exports = n.p + "tests.mjs";
	}),
	34119: (function(e, t, n) {
		e.exports = n.p + "page.css";
	}),
	71486: (function(e, t, n) {
		n.d(t, {
			W: () => compareChange,
			p: () => compareMessage
		});
		var r = n(75367);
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
	78283: (function(e, t, n) {
		n.d(t, { C: () => redactResults });
		var r = n(87177);
		//! src/report/redaction/redact-report.ts
		const i = new Set([
			"status",
			"kind",
			"finding",
			"startedAt",
			"commit",
			"split",
			"digest"
		]);
		function redactReport(e, t) {
			const n = e.files.flatMap(({ name: e, leg: t }) => t === undefined ? [e] : [e, t]);
			const r = distinctNames(new Set(n), t);
			const redactValue = (e) => {
				if (typeof e === "string") return r.get(e) ?? t(e);
				if (typeof e !== "object" || e === null) return e;
				if (!Array.isArray(e)) return redactFields(e);
				if (e.length === 0) return e;
				const n = e.filter((e) => !isSecretRange(e)).map(redactValue);
				return n.length === e.length && n.every((t, n) => t === e[n]) ? e : n;
			};
			const redactFields = (t) => {
				let n = t;
				for (const r of Object.keys(t)) {
					const a = Reflect.get(t, r);
					const o = i.has(r) && t !== e.origin.leg ? a : redactValue(a);
					if (o !== a) n = {
						...n,
						[r]: o,
						...r === "patch" && { isPatchAltered: true }
					};
				}
				if (n === t || t === e.origin.leg || !hasSecretPath(t)) return n;
				const { source: r, ...a } = n;
				return {
					...a,
					file: null,
					..."line" in t && { line: null }
				};
			};
			const hasSecretPath = (e) => "file" in e && typeof e.file === "string" && t(e.file) !== e.file;
			const isSecretRange = (e) => typeof e === "object" && e !== null && "startLine" in e && hasSecretPath(e);
			return redactFields(e);
		}
		function redactResults(e) {
			return (0, r.BN)(e, redactReport(e.report, e.redact));
		}
		function distinctNames(e, t) {
			const n = new Map();
			const r = new Set(e);
			const i = new Map();
			for (const a of e) {
				const e = t(a);
				if (e === a) continue;
				let [o, s] = [e, i.get(e) ?? 1];
				while (r.has(o)) o = `${e} (${++s})`;
				i.set(e, s);
				r.add(o);
				n.set(a, o);
			}
			return n;
		}
	}),
	5123: (function(e, t, n) {
		n.d(t, {
			hB: () => saveReports,
			mt: () => targetsInFolder,
			Z$: () => withWriteErrors
		});
		var r = n(76760);
		var i = n(45145);
		var a = n(32100);
		var o = n(48771);
		var s = n(75173);
		var c = n(87177);
		var l = n(72396);
		var u = n(91497);
		var d = n(99604);
		var f = n(91376);
		var p = n(91675);
		var m = n(44146);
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
		const y = 1e5;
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
				const n = this.#t.has(t) || this.#t.size < y;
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
		const b = {
			"&": "&amp;",
			"<": "&lt;",
			">": "&gt;",
			"\"": "&quot;",
			"	": "&#9;",
			"\n": "&#10;"
		};
		const x = /^[ !#-%'-;=?-~]*$/;
		function xmlText(e) {
			return (0, u.ux)(e).replace(/[&<>]/g, (e) => b[e] ?? "");
		}
		function xmlValue(e) {
			return x.test(e) ? e : xmlText(e).replace(/["\t\n]/g, (e) => b[e] ?? "");
		}
		function attributes(e) {
			return Object.entries(e).map(([e, t]) => t === undefined || t === null ? "" : ` ${e}="${xmlValue(String(t))}"`).join("");
		}
		function xml_element(e, t, n = "") {
			return `<${e}${attributes(t)}${n === "" ? "/>" : `>${xmlText(n)}</${e}>`}`;
		}
		;
		//! src/report/formats/junit.ts
		const S = "tap-harness";
		const C = 1024;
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
					name: S,
					tests: i.length,
					failures: 0,
					errors: i.length
				})}>\n`);
				const e = new UniqueNames(i.length);
				for (const n of i) t(testCase(S, e.claim(xmlValue(n)), undefined, [xml_element("error", { message: n })]));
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
					message: (0, u.IN)(e, C)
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
					message: (0, u.IN)((0, l.vz)(s), C)
				};
				o.push(xml_element("flakyFailure", e, c && (0, l.WE)(c)));
			}
			return o;
		}
		function failureElement(e, t) {
			const n = [(0, l.WE)(t), t.details].filter(Boolean).join("\n\n");
			return xml_element(e, {
				type: "assertion",
				message: (0, u.IN)(t.message, C)
			}, n);
		}
		function testCase(e, t, n, r) {
			const i = n === undefined ? "" : ` time="${seconds(n)}"`;
			const a = `    <testcase classname="${e}" name="${t}"${i}`;
			return r.length === 0 ? `${a}/>\n` : `${a}>\n      ${r.join("\n      ")}\n    </testcase>\n`;
		}
		var w = n(82005);
		var T = n(26127);
		;
		//! src/report/formats/tap.ts
		function writeTap(e, t) {
			const { files: n, problems: r } = e.report;
			const i = (0, c.UN)(e.report);
			const a = new T.b(t);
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
			const t = (0, u.Zm)((0, w.Yi)(e.raw));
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
			const r = new T.b(t);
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
		var E = n(77598);
		var ee = n(73024);
		var D = n(67101);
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
		var O = n(9972);
		var k = n(28591);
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
		var A = n(71486);
		;
		//! src/report/html/sections/diff.ts
		function showMessage(e) {
			return showLines((0, A.p)(e));
		}
		function showChange(e) {
			return showLines((0, A.W)(e));
		}
		function showLines(e) {
			const t = e.map(({ role: e, lead: t, pieces: n }) => {
				const r = n.map((e) => e.isMarked ? html`<mark>${e.text}</mark>` : e.text);
				return e === "plain" ? html`${r}${"\n"}` : html`<span class="${e}"><span class="lead">${t}</span>${r}${"\n"}</span>`;
			});
			return html`<pre class="diff">${t}</pre>`;
		}
		var j = n(57914);
		;
		//! src/report/html/sections/place.ts
		function showPlace(e, t, n = null, r = n) {
			const i = n === null ? t : `${t}:${n}${r === n ? "" : `-${r}`}`;
			const a = n === null ? "" : `#L${n}${r === n ? "" : `-L${r}`}`;
			const o = t.split("/").every((e) => e !== "" && e !== "..");
			return e && o ? html`<a class="place" href="${e}/${(0, j.O0)(t)}${a}">${i}</a>` : html`<span class="place">${i}</span>`;
		}
		;
		//! src/report/html/sections/culprits.ts
		const M = {
			lines: 200,
			bytes: 1e4
		};
		const N = 20;
		function showCulprits({ report: e, sourceUrl: t }, n) {
			const r = (0, O.E)(e);
			const i = fitting(r.entries(), n, ([n, { headline: r, changes: i, diff: a, caveat: o, patch: s }]) => {
				const c = i.slice(0, N).map((e) => showPlace(t, e.file, e.startLine, e.endLine));
				const l = !e.culprits?.[n]?.isPatchAltered && (0, k.Uo)(s, M) === s && !s.includes("\r");
				return html`<article class="culprit" id="${culpritId(n)}">
      <h3>${r}</h3>
      <p class="where">${c}${i.length > N && "and more"}</p>
      ${a.length > 0 && showChange((0, k.Uo)(a.join("\n"), M).split("\n"))}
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
		var te = n(52341);
		;
		//! src/report/html/sections/failures.ts
		const P = {
			lines: 400,
			bytes: 16e3
		};
		const F = 5;
		const I = 100;
		const L = 4;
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
				const n = t.rank < F && i < I;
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
    ${h && showSource((0, te.sv)(h))}
    <div class="columns">${p.slice(0, L).map((e) => showVariant(e, p.length > 1))}</div>
    ${g && html`<a class="blame" href="#${g}">See the change that broke it</a>`}
    ${leftOut(p.length - L, "other message")}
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
    ${a.length > 0 && html`<p class="problem">${(0, k.Uo)((0, l.vz)(a), P)}</p>`}
    ${r && showMessage((0, k.Uo)(r, P))}
    ${s && html`<details class="fold"${!r && html` open`}>
        <summary>${o ? "As printed" : "The end of standard error"}</summary><pre>${(0, k.Uo)(i, P)}</pre>
      </details>`}
  </div>`;
		}
		;
		//! src/report/html/sections/file-tree.ts
		const R = [
			"failed",
			"flaky",
			"not-run",
			"passed",
			"skipped"
		];
		const z = 60;
		const B = 20;
		const V = 260;
		function worstOf(e) {
			return R.find((t) => e.some((e) => e.status === t)) ?? "passed";
		}
		function statusesIn({ runs: e }) {
			const t = ["skipped", "todo"].filter((t) => e.some(({ counts: e }) => e[t] > 0));
			return [...new Set([...e.map(({ status: e }) => e), ...t])];
		}
		function worstFirst(e) {
			return R.flatMap((t) => e.filter(({ runs: e }) => worstOf(e) === t));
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
				return i.length * V + 6 * Buffer.byteLength(t.slice(t.length - i.length).join(""));
			});
			const i = e.files.filter((e) => r.has(e));
			const showLevel = (e, t) => (0, m.$z)(e, (e) => stepsOf(e).length > t + 1 ? stepsOf(e)[t] : e).map((e) => {
				const n = stepsOf(e[0]);
				if (n.length <= t + 1) return r.get(e[0]);
				let a = t + 1;
				while (e.every((e) => stepsOf(e).length > a + 1 && stepsOf(e)[a] === n[a])) a++;
				const o = e.flatMap((e) => e.runs);
				const s = worstOf(o);
				const c = i.length <= z || e.length === i.length || s === "failed" || s === "flaky";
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
			return n.length > B ? [e] : n;
		}
		function showFile(e, { fileIds: t }) {
			const n = e.runs.map(({ status: e, leg: t }) => statusMark(e, t === undefined ? e : `${t}: ${e}`));
			return html`<details class="file" id="${t.get(e.name)}" data-has="${statusesIn(e).join(" ")}">
    ${showSummary(n, stepsOf(e).at(-1) ?? "", e.runs)}
  </details>`;
		}
		function showSummary(e, t, n) {
			const r = n.some(({ attempts: e }) => e > 0) && (0, D.a3)(n.reduce((e, t) => e + t.durationMs, 0));
			return html`<summary>${e}<b>${t}</b><small>${describeRuns(n)}</small><time>${r}</time></summary>`;
		}
		;
		//! src/report/html/sections/legs.ts
		const H = 30;
		const U = 50;
		function showLegs({ report: e, files: t, fileIds: n }, r) {
			const i = (0, m.$z)(e.files, ({ leg: e }) => e);
			if (i.length < 2) return undefined;
			const a = i.slice(0, U);
			const isTelling = (e) => e.length < i.length || !["passed", "skipped"].includes(worstOf(e)) || new Set(e.map((e) => describeRuns([e]))).size > 1;
			const o = worstFirst(t.length <= H ? t : t.filter(({ runs: e }) => isTelling(e)));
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
			const t = (0, D.a3)(e.reduce((e, t) => e + t.durationMs, 0));
			return html`<td>${statusMark(worstOf(e))}${describeRuns(e)} <time>${t}</time></td>`;
		}
		;
		//! src/report/html/sections/overview.ts
		const W = {
			failed: "Failed",
			flaky: "Flaky",
			"not-run": "Not run",
			passed: "Passed",
			skipped: "Skipped",
			todo: "Todo"
		};
		function showVerdict({ report: e }) {
			const [, t, n] = /^(\w+): (.*)/s.exec((0, D.Pl)(e)) ?? [];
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
			const r = Object.entries(W).map(([e, t]) => {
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
		const [G, K] = [.003, .04];
		const q = 5;
		const J = [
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
			const a = r.toSorted((e, t) => t.durationMs - e.durationMs).slice(0, q);
			const showBar = (e) => {
				const { file: n, status: r, count: o, startMs: s, durationMs: c } = e;
				const l = o > 1 ? (0, u.LS)(o, "short file") : `${n.name}, ${r}`;
				const [d, f] = [percent(s / i, 2), percent(Math.max(c / i, G / 2), 2)];
				const p = o === 1 && c / i > K && html`<text x="5" y="50%">${n.name.split("/").at(-1)}</text>`;
				const m = html`<svg class="${r}${e === a[0] && " longest"}" x="${d}" width="${f}">
      <title>${l}: ${(0, D.a3)(c)}, from ${(0, D.a3)(s)}</title><rect width="100%" height="100%"/>${p}
    </svg>`;
				return o > 1 ? m : html`<a href="#${t.get(n.name)}" tabindex="-1">${m}</a>`;
			};
			const o = (0, m.$z)(r, ({ file: e }) => e.part);
			const s = o.flatMap((t) => {
				const n = (0, m.$z)(t, ({ slot: e }) => e).sort(([e], [t]) => e.slot - t.slot);
				const r = percent(Math.min(1, busyTimeOf(t) / (n.length * lastEndOf(t))));
				const i = e.origin.parts?.[t[0].file.part ?? -1]?.name;
				const a = html`<p class="part">
      ${i && html`<b>${i}</b>: `}${(0, u.LS)(n.length, "job")}, busy for ${r} of ${(0, D.a3)(lastEndOf(t))}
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
      <svg role="img" aria-label="${n}: ${(0, u.LS)(e.length, "attempt")} in ${(0, D.a3)(busyTimeOf(e))}">
        ${joinNarrow(e, G * i).map(showBar)}
      </svg>
    </div>`;
			});
			const d = a.map(({ file: e, durationMs: n }) => html`<li>
      <a href="#${t.get(e.name)}">${(0, c.Wy)(e)}</a> <time>${(0, D.a3)(n)}, ${percent(n / i)} of the run</time>
    </li>`);
			return html`<section id="timeline">
    <h2>Timeline</h2>
    <div class="chart">
      ${[...l.values()]}
      <div class="lane" aria-hidden="true"><span></span><div class="axis">${J.map((e) => html`<span>${(0, D.a3)(e * i)}</span>`)}</div></div>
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
		var Y = n(38522);
		;
		//! src/report/html/test-lists.ts
		const X = 6e6;
		const Z = {
			bytes: 3e6,
			points: 1e4
		};
		const ne = 1e5;
		const re = 1e5;
		const ie = 10;
		const Q = Buffer.from("ok ");
		function listTests(e, t, n) {
			const r = new Lister(t);
			const i = [];
			const a = worstFirst(e).reverse();
			let [o, s] = [n, 0];
			while (a.length > 0 && r.readBytesLeft > 0) {
				const e = [];
				let [n, c] = [0, 0];
				while (n < re && r.readBytesLeft > 0) {
					const i = a.pop();
					if (!i) break;
					const o = [t.fileIds.get(i.name) ?? "", i.runs.map((e) => r.list(e))];
					n += e[e.push(JSON.stringify(o)) - 1]?.length ?? 0;
					c += o[1].reduce((e, t) => e + t.listed, 0);
				}
				const l = (0, Y.deflateSync)(`[${e.join(",")}]`, { level: 4 }).toString("base64");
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
			readBytesLeft = X;
			#e;
			constructor(e) {
				this.context = e;
				this.#e = (0, c.UN)(e.results.report);
			}
			list(e) {
				const { results: t } = this.context;
				const n = t.outputOf(e);
				const { start: r, length: i } = startOf(n, Math.min(this.readBytesLeft, Z.bytes));
				this.readBytesLeft -= i;
				const a = e.status === "failed" ? startOf(n, ne) : undefined;
				const o = a && [...(0, w.Dx)(a.start()), ...a.isCut ? [u.Hj] : []];
				return {
					...this.#t(r, this.#e(e)),
					total: (0, d.e6)(e.counts),
					...e.leg !== undefined && { leg: (0, k.RK)(e.leg) },
					...o && { output: (0, k.RK)(t.redact(o.join("\n"))) }
				};
			}
			#t(e, t) {
				const { results: n, cardIds: r } = this.context;
				const text = (e) => (0, k.RK)(publishable(n, e));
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
							c !== undefined && c >= 1 && (0, D.a3)(c)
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
				const e = Buffer.from(o.subarray(0, i > Z.points ? 0 : t - r));
				for (let t = e.indexOf(Q); t >= 0; t = e.indexOf(Q, t + 1)) i++;
				n.push(e);
				r += e.length;
				a = e.length < o.length;
				if (a) break;
			}
			const o = Buffer.concat(n);
			const s = a ? o.subarray(0, o.lastIndexOf(ie) + 1) : o;
			return {
				start: Object.assign(() => [s], { version: e.version }),
				length: r,
				isCut: a
			};
		}
		;
		//! src/report/html/html.ts
		const $ = {
			page: 49e5,
			sentences: 4e4,
			culprits: 15e4,
			failures: 13e5,
			legs: 2e5,
			files: 18e5,
			timeline: 5e5
		};
		const ae = new URL(n(34119), n.b);
		const oe = [
			new URL(n(54834), n.b),
			new URL(n(86753), n.b),
			new URL(n(48), n.b),
			new URL(n(40729), n.b)
		];
		function writeHtml(e, t, n) {
			const { report: r } = e;
			const i = subjectOf(r, n.sourceUrl);
			const { section: a, cardIds: o } = showFailures(i, $.failures);
			const s = showFileTree(i, $.files);
			const c = {
				Culprits: showCulprits(i, $.culprits),
				Failures: a,
				Legs: showLegs(i, $.legs),
				Files: s.section,
				Timeline: showTimeline(i, $.timeline)
			};
			const l = readAsset(ae);
			const d = oe.map((e) => readAsset(e).replace(/^import .*;$|^export /gm, "")).join("");
			const f = `default-src 'none'; script-src '${hashOf(d)}'; style-src '${hashOf(l)}'; img-src data:; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'`;
			const { source: p } = html`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${f}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="referrer" content="no-referrer">
    <link rel="icon" href="data:,">
    <title>${(0, D.Pl)(r)}</title>
    <style>${new Markup(l)}</style>
    </head><body>
    ${showVerdict(i)}${showToolbar(i, c)}
    <main>
      ${showSentences("problem", r.problems, $.sentences)}
      ${showSentences("remark", [...n.notes ?? [], ...r.warnings], $.sentences)}
      <p id="matches" role="status"></p>
      ${Object.values(c)}
    </main>`;
			t(p);
			const m = $.page - Buffer.byteLength(p + d);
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
			return (0, ee.readFileSync)(e, "utf8").replaceAll("\r\n", "\n");
		}
		function hashOf(e) {
			return `sha256-${(0, E.createHash)("sha256").update(e).digest("base64")}`;
		}
		var se = n(91886);
		;
		//! src/report/save.ts
		const ce = 32 * 1024;
		const le = {
			json: writeJson,
			junit: writeJunit,
			tap: writeTap,
			"tap-flat": writeFlatTap,
			markdown: ({ report: e }, t, n) => t((0, se.Br)(e, n)),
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
				if (i.length < ce) return;
				n(i);
				i = "";
			};
			le[t](e, gather, r);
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
	94027: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			keepReports: () => keepReports,
			targetsOf: () => targetsOf
		});
		var r = n(76760);
		var i = n(48771);
		var a = n(88112);
		var o = n(78283);
		var s = n(87177);
		var c = n(5123);
		//! src/run/keep-reports.ts
		async function keepReports(e, t, n, r, l = "final") {
			const { status: u, conclusion: d } = (0, a.S4)(e.report, t);
			const f = u === "NOTESTS" && d === "failure";
			const p = {
				...e.report,
				origin: {
					...e.report.origin,
					...f && { failedAsEmpty: f }
				}
			};
			const m = await r.amend?.(p) ?? p;
			const h = (0, o.C)((0, s.BN)(e, m));
			const g = await r.summarise?.(h.report);
			const _ = targetsOf(n).filter(({ file: e }) => l === "final" || e !== "-" && !(0, i.rL)(e));
			const v = (0, c.hB)(h, _, {
				summary: g,
				stdout: r.stdout
			});
			return {
				results: (0, c.Z$)(h, v),
				summary: g,
				errors: v
			};
		}
		function targetsOf({ reports: e, reportDirectory: t, cwd: n }) {
			const i = [...t ? (0, c.mt)(t) : [], ...e];
			return i.map(({ format: e, file: t }) => ({
				format: e,
				file: t === "-" ? t : (0, r.resolve)(n, t)
			}));
		}
	}),
	91675: (function(e, t, n) {
		n.d(t, { $: () => walkTap });
		var r = n(91497);
		var i = n(73322);
		var a = n(55835);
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
	}),
	26127: (function(e, t, n) {
		n.d(t, {
			X: () => escapeText,
			b: () => TapWriter
		});
		var r = n(91497);
		//! src/tap/writer.ts
		const i = /[\\#\0-\x1f\x7f\u2028\u2029]/;
		const a = /\r\n|[\n\r\u2028\u2029]/g;
		function escapeText(e) {
			if (!i.test(e)) return e;
			return (0, r.ux)(e.replace(/[\\#]/g, "\\$&").replace(a, "\\n"));
		}
		class TapWriter {
			#e;
			#t = [];
			#n = 0;
			#r = "";
			constructor(e) {
				this.#e = e;
			}
			get count() {
				return this.#n;
			}
			version(e) {
				this.#e(`TAP version ${e}\n`);
			}
			point({ ok: e, name: t, directive: n, reason: r, timeMs: i }) {
				const a = t && ` - ${escapeText(t)}`;
				const o = i === undefined ? "" : ` # time=${Number(i.toFixed(3))}ms`;
				const s = n ? ` # ${n}${r ? ` ${escapeText(r)}` : ""}` : o;
				this.#e(`${this.#r}${e ? "ok" : "not ok"} ${++this.#n}${a}${s}\n`);
			}
			comment(e) {
				for (const t of e.split(a)) this.#e(`${this.#r}#${t && ` ${(0, r.ux)(t)}`}\n`);
			}
			line(e) {
				this.#e(`${this.#r}${e}\n`);
			}
			yaml(e) {
				const t = `${this.#r}  `;
				const n = e.split(a).map((e) => e.trimEnd() === "..." ? ` ${e}` : e);
				this.#e(`${t}---\n${t}${(0, r.ux)(n.join(`\n${t}`))}\n${t}...\n`);
			}
			plan(e = "") {
				const t = this.#n === 0 ? ` # SKIP${e && ` ${escapeText(e)}`}` : "";
				this.#e(`${this.#r}1..${this.#n}${t}\n`);
			}
			openSubtest(e) {
				this.#e(`${this.#r}# Subtest${e && `: ${escapeText(e)}`}\n`);
				this.#t.push(this.#n);
				this.#n = 0;
				this.#r += "    ";
			}
			closeSubtest(e) {
				this.plan(e);
				this.#n = this.#t.pop() ?? 0;
				this.#r = this.#r.slice(4);
			}
			bailOut(e) {
				this.#e(`Bail out!${e && ` ${escapeText(e)}`}\n`);
			}
		}
	})
};
