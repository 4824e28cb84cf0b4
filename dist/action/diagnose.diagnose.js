export const id = 752;
export const ids = [752];
export const modules = {
	2752: (function(e, t, n) {
		n.d(t, {
			b: () => diagnoseDeath,
			S: () => diagnoseFailures
		});
		var r = n(91497);
		;
		//! src/diagnose/conventions/glib.ts
		const i = /(?:^|[\s:])ERROR:(\S.{0,500}?):(\d+):[^\s:]*: /;
		const a = 1e3;
		function isGlibAssertion(e) {
			return assertionIn(e) !== null;
		}
		const readGlibAssertion = (e, t) => {
			const n = e.map(assertionIn);
			const r = n.find(Boolean);
			if (!r) return undefined;
			const i = t.frameAt(r[1], r[2]);
			const a = e.map((e, t) => n[t] === r && i.length > 0 ? e.slice(r.index + r[0].length) : e);
			return {
				frames: i,
				remarks: a
			};
		};
		function assertionIn(e) {
			return i.exec(e.slice(0, a));
		}
		;
		//! src/diagnose/conventions/trace.ts
		const o = 2e3;
		function matchShort(e, t) {
			return t.length > o ? null : e.exec(t);
		}
		;
		//! src/diagnose/conventions/mention.ts
		const s = /(?<=[\w'"])(?::(\d+)(?::\d+)?|\((\d+)(?:,\d+)?\)|[:,]? (?:at |on )?line:? (\d+)|: (\d+)(?=:)| \((\d+)\)(?=:))(?!\w)/g;
		const c = /[\s:(['"`=@]/;
		const l = /(?:^|\b(?:at|in|file|from|location|source|after)|[([@]|---)[\s:'"]{0,4}$/i;
		const u = /error|fail|assert|expect|exception|panic|fatal|abort|died|mismatch|signal|timed out/i;
		const d = /^\s*(?:got|have|want|wanted|expected|actual|found|received|output|stdout|stderr)\s*:/i;
		const f = /\bwarning:|: eval: /i;
		const p = /^\s*(?:source[ _-])?file(?:name)? *[:=] *['"]?([^'"]+)['"]?$/i;
		const m = /^\s*(?:source[ _-])?line *[:=] *(\d+)$/i;
		const h = 1e3;
		const g = 8;
		const _ = 4;
		const v = 100;
		function speaksOfFailure(e) {
			return u.test(e.slice(0, 2 * h));
		}
		function mentionIn(e, t) {
			const n = e.slice(0, h);
			let r = 0;
			for (const i of n.matchAll(s)) {
				if (r++ === _ || d.test(n) || f.test(n)) break;
				const a = n.slice(0, i.index).replace(/['"]$/, "");
				for (const n of pathStartsIn(a)) {
					const [r] = t.frameAt(a.slice(n), i.slice(1).find(Boolean));
					if (!r) continue;
					const o = a.slice(0, n);
					const s = e.slice(i.index + i[0].length);
					const c = speaksOfFailure(o + s);
					return {
						frame: r,
						rest: joinAround(o, s),
						isFailure: c,
						isProminent: l.test(o.trim())
					};
				}
			}
			return undefined;
		}
		function pathStartsIn(e) {
			if (!/[./\\]/.test(e)) return [];
			const t = [0];
			for (let n = 0; n < e.length - 1; n++) {
				const r = e.charAt(n);
				const i = r === ":" && /(?:^|\W)[a-z]$/i.test(e.slice(Math.max(n - 2, 0), n));
				if (c.test(r) && !i && e[n + 1] !== " ") t.push(n + 1);
			}
			let n = 0;
			const r = t.filter((t) => {
				if (/(?::|: |\(| at | in )$/.test(e.slice(Math.max(t - 4, 0), t))) n = t;
				return !/[/\\]/.test(e.slice(n, t));
			});
			return r.slice(-g);
		}
		function joinAround(e, t) {
			const n = e.trim().replace(/(?:^|\s)(?:at|in|file)$|[:(['"]$/i, "").trimEnd();
			const r = t.replace(/^[:.,)\]]+/, "").trim();
			return n && r ? `${n}: ${r}` : n + r;
		}
		function readLabelledPlace(e, t) {
			const n = e.findIndex((e) => m.test(e));
			const [r, i] = [matchShort(p, e[n - 1] ?? ""), m.exec(e[n] ?? "")];
			const a = t.frameAt(r?.[1], i?.[1]);
			return a.some(({ file: e }) => t.isTestCode(e)) ? {
				frames: a,
				remarks: e.toSpliced(n - 1, 2)
			} : undefined;
		}
		function readMentions(e, t, n = false) {
			const r = readLabelledPlace(e, t);
			if (r) return r;
			const i = e.flatMap((r, i) => {
				const a = i < v || i >= e.length - v;
				const o = a && !r.startsWith("	") ? mentionIn(r, t) : undefined;
				if (!o) return [];
				const s = !n && o.isProminent && t.isTestCode(o.frame.file);
				return o.isFailure || s ? [{
					...o,
					index: i
				}] : [];
			});
			const rank = ({ frame: e, isFailure: n, isProminent: r }) => (e.file === t.testFile ? 4 : 0) + (n ? 2 : 0) + (r ? 1 : 0);
			const [a] = i.sort((e, t) => rank(t) - rank(e));
			return a && {
				frames: [a.frame],
				remarks: e.with(a.index, a.rest)
			};
		}
		;
		//! src/diagnose/conventions/point-name.ts
		const y = /^(\/\S+) - /;
		const b = / for: | with \d+ messages?: |^(?=(?:un)?expected exception|fatal error condition)/;
		const ee = /^(?:(\S*?[:./])?(\w+)(?:::?|[.#]))?(\w+)(?:$|[[(]| +[(#]|:? (?=(.)))/;
		const x = /^([^\s:]+\.\w+:)(?!\d+:)[^:]+(?=:\w+:)/;
		const S = /[^\s'"`:()]+\.[a-z]\w*|[^\s'"`:()]+\/[\w-]+/gi;
		const C = 500;
		const w = 3;
		function identifierOf(e) {
			const t = e.replace(x, "$1_");
			const [n, , r, i, a] = ee.exec(t.slice(0, C)) ?? [];
			if (n === undefined || i === undefined) return undefined;
			const o = a === undefined ? undefined : t.slice(n.length);
			if (o === undefined) return {
				test: i,
				suite: r,
				reason: undefined
			};
			const s = (r !== undefined || i.includes("_")) && (n.endsWith(": ") || speaksOfFailure(o));
			return s || o.startsWith("Could not run") ? {
				test: i,
				suite: r,
				reason: o
			} : undefined;
		}
		function fileNamedIn(e, t) {
			if (e.length > C || !/[./]/.test(e)) return undefined;
			const n = e.match(S)?.slice(0, w) ?? [];
			const r = new Set(n.flatMap((e) => t.fileOf(e) ?? []));
			return t.fileOf(e) ?? (r.size === 1 ? [...r][0] : undefined);
		}
		function readName(e, t) {
			const n = readGlibAssertion([e], t);
			if (n) return n;
			const r = mentionIn(e, t);
			const i = r?.isProminent && t.isTestCode(r.frame.file) ? [r.frame] : [];
			const a = y.exec(e) ?? b.exec(e);
			const o = a ? e.slice(a.index + a[0].length) : identifierOf(e)?.reason;
			const s = o ?? (i.length > 0 ? r?.rest : undefined);
			return {
				frames: i,
				remarks: s ? [s] : []
			};
		}
		var T = n(82005);
		;
		//! src/diagnose/conventions/call-lines.ts
		const E = [
			/^\s*(?:from |- )?(?<file>[^\s#].*?):(?<line>\d+):in [`'](?<name>[^']*)'(?:: (?<message>.*))?$/,
			/^\s*(?<file>[^\s:]+):(?<line>\d+):(?<name>[\w:.-]+)\(\)$/,
			/^\s+in \w+ (?<name>\S*) at (?<file>.+?)(?: \(\S+\))? line (?<line>\d+)$/,
			/^\s*at (?<name>[\w$./<>]+)\((?<file>[\w$]+\.\w+):(?<line>\d+)\)$/,
			/^\s*#\d+ +0x\w+ in (?<name>[^\s(]+)(?:.*\))?(?: at)? (?<file>\S+?):(?<line>\d+)(?::\d+)?$/
		];
		function callIn(e) {
			for (const t of E) {
				const n = matchShort(t, e);
				if (n) return n.groups;
			}
			return undefined;
		}
		const readCallLines = (e, t) => {
			const n = e.map(callIn);
			if (!n.some(Boolean)) return undefined;
			return {
				frames: n.flatMap((e) => t.frameAt(e?.file, e?.line, e?.name)),
				remarks: e.flatMap((e, t) => n[t] ? n[t].message ?? [] : e)
			};
		};
		var D = n(91675);
		var O = n(91376);
		var k = n(61046);
		;
		//! src/diagnose/evidence/bounded-lines.ts
		const te = O.b.yamlCharacters;
		const ne = 3e4;
		const re = 2 * O.b.diagnosticBytes;
		const ie = 300;
		const ae = 4096;
		const oe = 50;
		const se = 10;
		class BoundedLines {
			#e = [];
			#t = [];
			#n = 0;
			#r = false;
			add(e) {
				if (this.#n < te && this.#e.length < ne) {
					const t = (0, r.IN)((0, r.Zm)(e), re);
					this.#e.push(this.#e.length < oe ? t : (0, r.Yo)(t));
					this.#n += t.length + 1;
					return;
				}
				this.#t.push((0, r.IN)((0, r.Zm)(e), ae));
				if (this.#t.length < 2 * ie) return;
				this.#t = this.#t.slice(-ie);
				this.#r = true;
			}
			get lines() {
				if (this.#t.length === 0) return this.#e;
				return this.#e.concat(this.#r ? [r.Hj] : [], this.#t);
			}
		}
		function keepLast(e, t) {
			if (!(0, k.z3)(t) && e.push((0, r.IN)(t, ae)) > se) e.shift();
		}
		;
		//! src/diagnose/evidence/between-points.ts
		const ce = [];
		function walkGaps(e, t) {
			let n;
			let r;
			const close = (e, i) => {
				t({
					previous: n,
					lines: r?.lines ?? ce,
					next: e,
					path: i
				});
				n = e;
				r = undefined;
			};
			(0, D.$)(e, {
				point: close,
				text(e) {
					r ??= new BoundedLines();
					if (e.type !== "yaml") r.add(e.raw);
					else for (const t of e.raw.split("\n")) r.add(t);
				}
			});
			close(undefined, ce);
		}
		function isFailingLeaf(e) {
			return e?.result.ok === false && e.outcome !== undefined;
		}
		var le = n(97735);
		;
		//! src/diagnose/evidence/lines-of-point.ts
		const ue = /^ *(?:1\.\.\d+(?: #|$)|# Subtest(?::|$)|Bail out!|K?TAP version \d)/;
		const de = /^ *# (?:(?:tests|pass|fail|skip|todo) +\d+$|(?:not )?ok(?: - \S+)?$|Looks like you|(?:test|group): .* \{$|failed \d+ among|still have \d|TAP results for |(?:Start|End) of \S+ tests$|module: \w+$|random seed: |rng-seed: |Seeded srand|(?:\S+ )?[Pp]ass:? ?\d+,? fail:? ?\d)|^Looks like you |^(?:X?PASS|X?FAIL|SKIP): \S+ \d+\b/;
		const et = /\b(\d+) (?:tests?|specs?|examples?|checks?)\b|\b(?:total|tests|checks)[:= ]+(\d+)\b/i;
		const tt = /\bfailures[:=] ?\d|\d failures?\b/i;
		const nt = /^\s*[^\s:]+:\d+:/;
		const rt = /\bfail(?:ed|ure)\b|\berror:/i;
		const it = /^[A-Z][a-z]+\| /;
		const at = 8;
		function isStructure(e) {
			return ue.test(e);
		}
		function isSummary(e) {
			return de.test(e);
		}
		function withoutTotals(e, t) {
			const n = e.findIndex((n, r) => {
				const i = r >= e.length - at || tt.test(n) ? et.exec(n) : null;
				return i !== null && Number(i[1] ?? i[2]) === t;
			});
			return n < 0 ? e : e.slice(0, n);
		}
		function diagnosticsAfter(e) {
			const isSaid = (e) => !(0, k.z3)(e) && !isSummary(e);
			const t = e.slice(Math.max(e.findIndex(isSaid), 0), e.findLastIndex(isSaid) + 1);
			const [n = ""] = t;
			if (startsWithComment(t)) return t.filter((e) => (0, k.Cn)(e));
			if (!n.startsWith(" ")) return t;
			const r = (0, k.Cn)(n) ? t.findLastIndex((e) => isCommentLike(e, n)) : 0;
			return (0, k.WM)(t, (e) => !e.startsWith(" ") && !(0, k.z3)(e), r);
		}
		function diagnosticsBefore(e, t = false) {
			let n = t;
			const r = e.filter((e) => {
				if (isStructure(e) || isSummary(e)) return false;
				const t = (0, k.Cn)(e) || nt.test(e);
				n ||= t && rt.test(e);
				return t || n;
			});
			return (0, k.EB)(r);
		}
		function startsWithComment([e = ""]) {
			return (0, k.Cn)(e) && (0, r._j)(e) % le.Su === 0;
		}
		function isCommentLike(e, t) {
			return (0, k.Cn)(e) && (0, r._j)(e) === (0, r._j)(t);
		}
		function textOf(e) {
			const t = startsWithComment(e) || (0, k.Cn)(e[0] ?? "") && (0, k.Cn)(e.at(-1) ?? "");
			if (!t) return (0, k.TW)(e);
			const n = withoutGutter((0, k.TW)(e).map(k.jY));
			return n.some((e) => e.startsWith("	")) ? n : (0, k.TW)(n);
		}
		function withoutGutter(e) {
			const t = it.exec(e.find((e) => it.test(e)) ?? "")?.[0];
			if (!t || e.filter((e) => e.startsWith(t)).length < 2) return e;
			return e.map((e) => e.startsWith(t) ? e.slice(t.length) : e);
		}
		;
		//! src/diagnose/death/compile-error.ts
		const ot = [
			/^(\S.*?):(\d+)(?::\d+)?(?::| -) (?:fatal )?error\b/,
			/^(\S.*?)\((\d+)(?:,\d+)?\) ?: (?:fatal )?error\b/,
			/^(\S+\.go):(\d+):\d+: /,
			/^(\S.*?):(\d+): undefined reference to /,
			/^(\S+):(\d+):(?:\d+: ERROR:| \*\*\*) /,
			/^CMake Error at (.+):(\d+) \(/
		];
		const st = /^error(?:\[E\d+\])?: /;
		const ct = /^ +--> (.+):(\d+):\d+$/;
		const lt = /^\s|^\d+ +\|/;
		const ut = 2e3;
		const dt = 12;
		function findCompileError(e, t) {
			let n;
			let i = "";
			for (const a of e) {
				const e = (0, r.IN)((0, r.Zm)(a), ut);
				if (n) {
					if (!lt.test(e) || n.remarks.push(e) === dt) break;
					continue;
				}
				const o = st.test(i) && ct.test(e);
				const s = (o ? [ct] : ot).map((t) => t.exec(e)).find(Boolean);
				if (s) n = {
					frames: t.frameAt(s[1], s[2]),
					remarks: o ? [i, e] : [e]
				};
				i = e;
			}
			return n;
		}
		;
		//! src/diagnose/conventions/lua.ts
		const en = /^(.+) @ (\d+)$/;
		const tn = /^(?:Failure message: |\S*lua[\w.]*: )/;
		const nn = /^(.{1,1000}?):(\d+): /;
		const rn = /^\s+(.+?):(\d+): in (?:\w+ '([^']+)')?/;
		const readLuaError = (e, t) => {
			const n = (0, k.WM)(e, (e) => e === "stack traceback:");
			const r = n.findLastIndex((e) => tn.test(e));
			if (n.length === e.length && !n[r]?.startsWith("Failure")) return undefined;
			const [i = "", ...a] = n.slice(Math.max(r, 0));
			const o = i.replace(tn, "");
			const [s = "", c, l] = nn.exec(o) ?? [];
			const [u] = t.frameAt(c, l);
			const d = e.slice(n.length).flatMap((e) => {
				const [, n, r, i = ""] = matchShort(rn, e) ?? [];
				return t.frameAt(n, r, i);
			});
			const f = d.findIndex((e) => e.file === u?.file && e.line === u.line);
			const p = matchShort(en, n[r - 1] ?? "");
			return {
				frames: u && f < 0 ? [u, ...d] : d.slice(Math.max(f, 0)),
				declaration: t.frameAt(p?.[1], p?.[2])[0],
				remarks: [u ? o.slice(s.length) : o, ...a]
			};
		};
		;
		//! src/diagnose/conventions/python.ts
		const an = /^[\s|]*File "([^"]+)", line (\d+)(?:,? in (.+))?$/;
		const on = /\(most recent call (?:last|first)\):$/;
		const sn = /^(?:During handling of the above exception|The above exception was the direct cause)/;
		const cn = /^(\S.*\.py):(\d+)(?::(?: in \S+| [\w.]*)?)?$/;
		const ln = /^E(?: {3}|$)/;
		const un = /^-+ Captured .* -+$/;
		function isPythonFrame(e) {
			return matchShort(an, e) !== null;
		}
		const readTraceback = (e, t) => {
			const { error: n, captured: r } = splitReport(e);
			if (!n.some(isPythonFrame)) return undefined;
			const i = n.flatMap((e) => {
				const [, n, r, i = ""] = matchShort(an, e) ?? [];
				return t.frameAt(n, r, i);
			});
			if (!n.some((e) => e.includes("most recent call first"))) i.reverse();
			return {
				frames: i,
				remarks: [...withoutFrames(n), ...r]
			};
		};
		const readPytest = (e, t) => {
			const { error: n, captured: r } = splitReport(e);
			const i = n.filter((e) => ln.test(e));
			if (i.length === 0) return undefined;
			const a = n.map((e) => ln.test(e) ? null : matchShort(cn, e));
			if (!a.some(Boolean)) return undefined;
			const o = a.flatMap((e) => t.frameAt(e?.[1], e?.[2])).reverse();
			const s = (0, k.OB)(i[0]?.slice(1) ?? "") + 1;
			return {
				frames: o,
				remarks: [...i.map((e) => e.slice(s)), ...r]
			};
		};
		function splitReport(e) {
			const isHeading = (e) => matchShort(un, e) !== null;
			const t = (0, k.WM)(e, isHeading);
			const n = e.slice(t.length).filter((e) => !(0, k.z3)(e));
			return {
				error: t.slice(t.findLastIndex((e) => sn.test(e)) + 1),
				captured: n.filter((e, t) => !isHeading(e) || !isHeading(n[t + 1] ?? e))
			};
		}
		function withoutFrames(e) {
			let t = Infinity;
			return e.filter((e) => {
				if (isPythonFrame(e)) t = (0, k.OB)(e);
				else if ((0, k.OB)(e) <= t) t = Infinity;
				return t === Infinity && !on.test(e);
			});
		}
		var dn = n(76760);
		;
		//! src/diagnose/values/values.ts
		const er = /\.\.\. \d+ more (?:character|item)s?$/m;
		const tr = /^(?:[<>]=?|!=) \S/;
		const nr = /\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/gi;
		const rr = {
			n: "\n",
			r: "\r",
			t: "	",
			b: "\b",
			f: "\f",
			v: "\v"
		};
		function areWhole({ expected: e, actual: t, isPartial: n }) {
			if (n || er.test(e.text) || er.test(t.text)) return false;
			if (tr.test(e.printed)) return false;
			return e.printed !== t.printed || !e.text.includes("\n");
		}
		function bare(e) {
			return {
				text: e,
				printed: e
			};
		}
		function quoted(e) {
			const t = e.charAt(0);
			if (e.length < 2 || !"'\"`".includes(t)) return bare(e);
			if (e.endsWith(r.Hj)) return {
				text: e.slice(1),
				printed: e
			};
			return e.endsWith(t) ? {
				text: e.slice(1, -1),
				printed: e
			} : bare(e);
		}
		function inspected(e) {
			const { text: t } = quoted(e.replace(/\\n['"`] \+\n *['"`]/g, "\\n").replaceAll("\u240A\n", "\n"));
			if (t === e) return bare(e);
			const n = t.replace(nr, (e, t, n, r = "") => {
				const i = t ?? n;
				return i ? String.fromCharCode(Number.parseInt(i, 16)) : rr[r] ?? r;
			});
			return {
				text: n,
				printed: e
			};
		}
		;
		//! src/diagnose/values/diffs.ts
		const ir = /^\s*(?:Difference \()?([+-]) (actual|expected|received),? ([+-]) (?:actual|expected|received)(?:\):?)?(?: \.\.\. Lines skipped)?$/i;
		const ar = /^\s*\[Diff\] Actual \/ Expected$/;
		const or = /^\s*\^\s*$|^\.\.\. Skipped lines$|^[+-]? +at (?:[^()]{1,200} \()?node:/;
		const sr = /^--- (?:\S*(?:expect|want).*\n\+\+\+ |(?:actual|found|got).*\n\+\+\+ (?:expect|want)).*\n@@ /i;
		const cr = /^@@ -[01]\b/;
		const lr = 3;
		const ur = "...";
		function readUnifiedDiff(e) {
			const t = e.replace(/\n$/, "").split("\n");
			const n = t[0]?.startsWith("--- ") && t[1]?.startsWith("+++ ");
			const r = n && /^--- (?:actual|found|got)/i.test(t[0] ?? "");
			const i = t.slice(n ? 2 : 0).filter((e, t) => !e.startsWith("\\") && (t > 0 || !e.startsWith("@@"))).map((e) => e.startsWith("@@") ? ` ${ur}` : e);
			if (!i.some(isChange)) return undefined;
			const side = (e) => sideOf(i, e, 1).join("\n");
			const a = t.some((e) => e.startsWith("@@") && !cr.test(e));
			return {
				expected: bare(side(r ? "+" : "-")),
				actual: bare(side(r ? "-" : "+")),
				isPartial: a
			};
		}
		function readNamedDiff(e) {
			const t = e.findLastIndex((t, n) => t.startsWith("--- ") && sr.test(`${t}\n${e[n + 1]}\n${e[n + 2]}`));
			if (t < 0) return undefined;
			const n = (0, k.WM)(e.slice(t), (e) => !/^(?:[-+ \\]|@@)/.test(e));
			const r = readUnifiedDiff(n.join("\n"));
			const i = n.length - 1 - n.findLastIndex(isChange) >= lr;
			const a = e.toSpliced(t, n.length);
			return r && {
				values: {
					...r,
					isPartial: r.isPartial || i
				},
				remarks: a
			};
		}
		function isLegend(e) {
			return ir.test(e);
		}
		function readLegendDiff(e) {
			const t = e.map((e) => e.replace(ar, "- actual + expected"));
			const n = t.findIndex(isLegend);
			const [r = "", i, a, o] = ir.exec(t[n] ?? "") ?? [];
			if (!i || !o) return undefined;
			const s = t.slice(n + 1).map((e) => e.slice(Math.min((0, k.OB)(r), (0, k.OB)(e))));
			const c = (0, k.WM)(s, (e) => !/^(?:[+-] |[+-]$| |\.\.\.|$)/.test(e));
			const l = (0, k.EB)(c.filter((e) => !or.test(e))).map((e) => e.replace(/^\.\.\./, "  ..."));
			if (!l.some(isChange)) return undefined;
			const u = t[n] === e[n] ? inspected : unquotedString;
			const side = (e) => u((0, k.TW)(sideOf(l, e, 2)).join("\n"));
			const d = t.slice(0, n).map((e, t) => t === n - 1 ? e.replace(/:$/, ".") : e);
			const f = a?.toLowerCase() === "expected";
			return {
				values: {
					expected: side(f ? i : o),
					actual: side(f ? o : i),
					isPartial: c.some((e) => e.startsWith(ur))
				},
				remarks: [...d, ...s.slice(c.length)].filter((e) => !(0, k.z3)(e))
			};
		}
		function unquotedString(e) {
			const t = e.replaceAll("\\n\n", "\\n");
			return t.includes("\n") ? bare(e) : bare(inspected(`"${t}"`).text);
		}
		function isChange(e) {
			return e.startsWith("+") || e.startsWith("-");
		}
		function sideOf(e, t, n) {
			return e.filter((e) => !isChange(e) || e.startsWith(t)).map((e) => e.slice(n));
		}
		;
		//! src/diagnose/conventions/v8.ts
		const dr = /^\s*at .*(?:[^\s\d]\d*:\d+(?::\d+)?\)?|\((?:<anonymous>|native|index \d+)\))(?: \{)?$/;
		const ei = /:(\d+)(?::\d+)?$/;
		const ti = /Cannot find (?:package|module) '([^']+)' imported from (.+)$/;
		const ni = /^[\s=-]*(?:(?:stack|stack ?trace)[\s:=-]*|at <\w+>)?$/i;
		const ri = 200;
		function isV8Frame(e) {
			return matchShort(dr, e) !== null;
		}
		function readV8Frame(e, t) {
			const n = e.trim().replace(/^(?:- )?(?:at )?(?:async )?| \{$/g, "");
			const r = n.endsWith(")") ? n.indexOf(" (") : -1;
			const i = r < 0 ? n : n.slice(r + 2, -1);
			const a = i.startsWith("node:") ? null : matchShort(ei, i);
			if (!a) return [];
			return t.frameAt(i.slice(0, a.index), a[1], n.slice(0, Math.max(r, 0)));
		}
		function readV8Frames(e, t) {
			return e.slice(-ri).flatMap((e) => readV8Frame(e, t));
		}
		const readV8Stack = (e, t) => {
			const n = e.filter(isV8Frame);
			const r = e.some(isLegend) ? (0, k.XG)(n) : Infinity;
			const i = n.filter((e) => (0, k.OB)(e) <= r);
			const [a] = i;
			if (a === undefined) return undefined;
			const o = readV8Frames(i, t);
			const s = o[0] && t.sourceOf(o[0].file).line(o[0].line);
			return {
				frames: o,
				remarks: withoutEcho(withoutLeadIn(e.slice(0, e.indexOf(a)), s))
			};
		};
		function withoutLeadIn(e, t) {
			const n = e.findLastIndex((e) => !matchShort(ni, e)) + 1;
			const r = n > 2 && e[n - 1]?.trim() === "^" ? e[n - 2]?.trim() : undefined;
			return e.slice(0, r && (r.endsWith(";") || r === t?.trim()) ? n - 2 : n);
		}
		function withoutEcho(e) {
			const t = e[0]?.trim();
			const n = t ? e.findIndex((e, n) => n > 0 && e.endsWith(`: ${t}`)) : -1;
			return n < 0 ? e : e.slice(n);
		}
		function findMissingImport(e, t) {
			const [, n, r] = e.map((e) => matchShort(ti, e)).find(Boolean) ?? [];
			const i = r && t.fileOf(r);
			if (!n || !i) return [];
			const a = t.sourceOf(i).lines.flatMap((e, t) => {
				const r = matchShort(/\b(?:from|import) ?\(?['"]([^'"]+)['"]/, e)?.[1];
				return r && (0, dn.basename)(r) === (0, dn.basename)(n) ? [{
					file: i,
					line: t + 1
				}] : [];
			});
			return a.length === 1 ? a : [];
		}
		;
		//! src/diagnose/death/crash.ts
		const A = /^Node\.js v\d|^\(Use `node --trace-/;
		const ii = /^\s*(?:Exception during run: )?(\S.*):(\d+)$/;
		const ai = /^\s?(?:\S[^:]{0,40}: )?[\w.]*(?:Error|Exception)\b/;
		const oi = /\bwarn(?:ing)?\b|Warning:|\b(?:NOTICE|INFO|DEBUG|note):|deprecated/i;
		const si = /^==\d+==ERROR: \w+Sanitizer/;
		const ci = /^thread .{1,200} panicked at |^panic: |^(?:PHP )?Fatal error: +Uncaught /;
		const li = /^(?:stack backtrace:|note: run with|goroutine \d|Stack trace:)/;
		const ui = /^[^:]+: (?:line )?\d+: /;
		const di = /Assertion .{1,500} failed\.$|panicked at |^psql:|Fatal error/;
		const ea = /terminate called|Segmentation fault|\bpanic|\bfatal\b|out of memory|Sanitizer/i;
		const ta = /^[\w.]*(?:Error|Exception): |not found$|No such file or directory|Permission denied|\berror: /;
		const j = 6;
		const na = 2e3;
		function readCrash(e, t, n) {
			return readFatalStack(e, t, n.hasFailingExit) ?? readLastError(e, t, n);
		}
		function readFatalStack(e, t, n) {
			const r = e.findIndex((e) => si.test(e));
			if (r >= 0) return readSanitizer(e.slice(r), t);
			const i = e.slice(-j).some((e) => A.test(e) || e.startsWith("Fatal Python"));
			if (!i && !n) return undefined;
			return readPanic(e, t) ?? readLastCalls(e, t) ?? readNodeCrash(e, t) ?? readPythonCrash(e, t) ?? readLuaError(e, t);
		}
		function isWarning(e) {
			return oi.test(e);
		}
		const readNodeCrash = (e, t) => {
			const n = (0, k.EB)(e.filter((e) => !A.test(e)));
			const r = e.some((e) => A.test(e));
			if (!r && !n.slice(-j).some(isV8Frame)) return undefined;
			const i = n.findLastIndex((e, t) => /^\^+$/.test(e.trim()) && matchShort(ii, n[t - 2] ?? ""));
			const a = n.findLastIndex((e) => ai.test(e));
			if (i < 0 && a < 0 && !r) return undefined;
			const [, o, s] = matchShort(ii, n[i - 2] ?? "") ?? [];
			const c = n.slice(i < 0 ? Math.max(a, 0) : i + 1);
			const l = readV8Stack(c, t) ?? {
				frames: [],
				remarks: c
			};
			return {
				...l,
				frames: [
					...t.frameAt(o, s),
					...l.frames,
					...findMissingImport(c, t)
				]
			};
		};
		const readPythonCrash = (e, t) => {
			const n = e.findLastIndex(isPythonFrame);
			if (n < 0 || e.slice(n + 1).filter((e) => /^\S/.test(e)).length > j) return undefined;
			const r = e.findLastIndex((e, t) => t <= n && /^\S/.test(e));
			return readTraceback(e.slice(Math.max(r, 0)), t);
		};
		const readLastCalls = (e, t) => {
			const n = (0, k.EB)(e);
			const r = n.findLastIndex((e) => callIn(e));
			if (r < 0 || r < n.length - j) return undefined;
			const i = n.findLastIndex((e, t) => t <= r && /^\S/.test(e));
			const a = n.findLastIndex((e, t) => t <= i && callIn(e)?.message !== undefined);
			const o = a >= 0 && i - a < j;
			return readCallLines(n.slice(o ? a : Math.max(i, 0), r + 1), t);
		};
		const readPanic = (e, t) => {
			const n = e.findLastIndex((e) => ci.test(e));
			const r = n < 0 ? [] : e.slice(n);
			const i = (0, k.WM)(r, (e) => li.test(e));
			const a = n >= 0 && (i.length < r.length || r.length <= j);
			return a ? {
				frames: r.flatMap((e) => mentionIn(e, t)?.frame ?? []),
				remarks: i
			} : undefined;
		};
		const readSanitizer = (e, t) => {
			const n = e.findIndex((e) => callIn(e));
			const r = (0, k.WM)(e, k.z3, Math.max(n, 0)).filter((e) => callIn(e) || !/^\s*#\d/.test(e));
			return readCallLines(r, t) ?? {
				frames: [],
				remarks: r.slice(0, j)
			};
		};
		function readLastError(e, t, { hasFailingExit: n, hasFailures: r, hasFinished: i }) {
			const a = e.filter((e) => !(0, k.z3)(e) && !e.includes("transaction is aborted") && !isGlibAssertion(e)).slice(-j);
			const o = a.map((e) => isWarning(e) ? "" : e.slice(0, na));
			const s = n && !r;
			for (const [e, c] of [...o.entries()].reverse()) {
				const l = mentionIn(c, t);
				const u = n && !(i && r) && e === o.length - 1 && ui.test(c);
				if (!l || !(u || l.isFailure && (s || di.test(c)))) continue;
				const d = c.endsWith("'") && o[e - 1]?.includes("syntax error") ? e - 1 : e;
				return {
					frames: [l.frame],
					remarks: a.slice(d)
				};
			}
			const c = o.findLastIndex((e) => ea.test(e) || s && ta.test(e));
			return c < 0 ? undefined : {
				frames: [],
				remarks: a.slice(c)
			};
		}
		;
		//! src/diagnose/death/perl-death.ts
		const ra = / line (\d+)(?=[.,]|$)/g;
		const ia = / line \d+(?:, <[^>]{0,100}> (?:line|chunk) \d+)?\.$/;
		const M = /^(?:BEGIN (?:failed|not safe)|Compilation failed in require|Execution of .* aborted|\S+ has too many errors)/;
		const aa = /^(?:syntax error|Global symbol|Bareword ".*" not allowed|Missing right|Unmatched|Not enough|Too many|Can't modify|Type of arg|No such class|Experimental .* forbidden|Can't find string terminator)/;
		const oa = /^(?:Use of uninitialized|Wide character|Subroutine \S+ redefined|Useless use|Odd number of|Argument .* isn't numeric|"(?:my|our)" variable|Name ".*" used only once|\t\(in cleanup\))|is (?:deprecated|experimental)|during global destruction\.$/;
		const sa = /^\s*# Looks like your test exited with/;
		const N = /^\s*# +(?:Failed test|Looks like your? |Tests were run|Did not follow plan|No tests run)/;
		const P = 1e3;
		function endsAsPerl(e) {
			const t = e.findLast((e) => !(0, k.z3)(e) && !(0, k.Cn)(e)) ?? "";
			if (/^[\w.]*(?:Error|Exception): /.test(t) && e.some(isPythonFrame)) return false;
			return ia.test(t) || /^Execution of |too many errors\.$|^\t.* called at /.test(t);
		}
		function hasBuilderVerdict(e) {
			return e.some((e) => N.test(e));
		}
		function readPerlDeath(e, t, n) {
			const r = e.filter((e) => !(0, k.z3)(e) && !oa.test(e.slice(0, P)));
			const i = r.findLastIndex((e) => !(0, k.Cn)(e)) + 1;
			const a = r.slice(i);
			if (a.some((e) => e.includes("Failed test"))) return undefined;
			const isEnd = (e) => N.test(e) || (0, k.Cn)(e) && !r[i - 1]?.startsWith("Execution of");
			const o = r.slice(r.slice(0, i).findLastIndex(isEnd) + 1, i);
			const s = o.findLastIndex((e) => !e.startsWith("	") && !M.test(e));
			const c = o.slice(s + 1).some((e) => !e.startsWith("	"));
			const l = n && !a.some((e) => N.test(e));
			if (s < 0 || !(c || l || a.some((e) => sa.test(e)))) return undefined;
			const u = o.findIndex((e) => aa.test(e.slice(0, P)));
			const d = o.slice(0, s).findLastIndex((e) => ia.test(e) || e.startsWith("	")) + 1;
			const f = u >= 0 && (c || u === s);
			const p = readPerlError(o.slice(f ? u : d), t);
			const { frames: m } = p;
			const h = m[0] ? t.sourceOf(m[0].file).line(m[0].line) ?? "" : "";
			if (!c && /\b(?:warn|carp|cluck)\b/.test(h) && !/\b(?:die|croak|confess)\b/.test(h)) return undefined;
			return p;
		}
		function readPerlError(e, t) {
			const isPlaced = (e) => framesIn(e, t).length > 0;
			const n = e.flatMap((e) => framesIn(e, t));
			const [r = ""] = e;
			if (!aa.test(r.slice(0, P)) && !(isPlaced(r) && e.some((e) => M.test(e)))) {
				return {
					frames: n,
					remarks: e.filter((e) => !e.startsWith("	") || isPlaced(e))
				};
			}
			const startsMessage = (e) => e.search(ra) >= 0 || M.test(e);
			const i = [r, ...(0, k.WM)(e.slice(1), startsMessage)];
			return {
				frames: n,
				remarks: isPlaced(r) ? i : [...i, ...e.filter(isPlaced).slice(0, 1)]
			};
		}
		function framesIn(e, t) {
			return [...e.matchAll(ra)].slice(0, 10).flatMap((n) => {
				const r = ` ${e.slice(Math.max(n.index - P, 0), n.index)}`;
				const i = r.lastIndexOf(" at ");
				return i < 0 ? [] : t.frameAt(r.slice(i + " at ".length), n[1]);
			});
		}
		;
		//! src/diagnose/death/find-death.ts
		const ca = /^\s*Bail out!/;
		const la = /^(?:g?make(?:\[\d+\])?: \*\*\* \[.*\.l?o\]|ninja: build stopped)/;
		const ua = /^(?:g?make(?:\[\d+\])?: (?:\*\*\* (?:\[|Waiting)|(?:Entering|Leaving) directory|Target .* not remade)|ninja: build stopped)/;
		const da = 300;
		const F = 256 * 1024;
		const I = 4e3;
		const eo = 10;
		function findDeath(e, t) {
			const { bailOut: n, lastLines: r, hasPoints: i, ...a } = endOfStdout(e.stdout);
			const o = endOfStderr(e.stderr);
			const s = o.filter((e) => !ua.test(e));
			if (n !== undefined) {
				return readBailOut(n, t) ?? readCertainError(s, t) ?? readCertainError(r, t);
			}
			const c = {
				...a,
				hasFailingExit: e.exitCode !== 0 && e.exitCode !== null
			};
			const l = !i || !a.hasFailures && o.some((e) => la.test(e));
			const u = s.filter((e) => !(0, k.z3)(e) && !isWarning(e)).slice(-eo);
			const d = !i && Boolean(e.exitCode) && u.length > 0;
			return (l && c.hasFailingExit ? readBuild(e, t) : undefined) ?? readError(s, t, c) ?? readError(r, t, c) ?? (d ? readLastWords(u, t) : undefined);
		}
		function readError(e, t, n) {
			const { hasFailingExit: r } = n;
			if (endsAsPerl(e)) return readPerlDeath(e, t, r);
			if (!hasBuilderVerdict(e)) return readCrash(withoutComments(e), t, n);
			const i = e.slice(e.findLastIndex((e) => e.includes("Failed test")) + 1);
			return readFatalStack(withoutComments(i), t, r) ?? readPerlDeath(e, t, r);
		}
		function readCertainError(e, t) {
			return endsAsPerl(e) ? readPerlDeath(e, t, false) : readFatalStack(withoutComments(e), t, false);
		}
		function readLastWords(e, t) {
			const n = mentionIn(e.at(-1) ?? "", t);
			return {
				frames: n?.isProminent ? [n.frame] : [],
				remarks: e
			};
		}
		function withoutComments(e) {
			return e.filter((e) => !(0, k.Cn)(e) || callIn(e));
		}
		function readBuild({ stdout: e, stderr: t }, n) {
			return findCompileError((0, T.Dx)(t()), n) ?? findCompileError((0, T.Dx)(e()), n);
		}
		function readBailOut(e, t) {
			const n = readGlibAssertion([e], t);
			if (n) return n;
			const r = mentionIn(e, t);
			return r?.isFailure || r?.isProminent ? {
				frames: [r.frame],
				remarks: [e]
			} : undefined;
		}
		function endOfStdout(e) {
			const t = {
				lastLines: [],
				hasPoints: false,
				hasFailures: false
			};
			walkGaps(e, ({ previous: e, lines: n, next: r }) => {
				const i = n.find((e) => ca.test(e));
				t.bailOut ??= i?.replace(ca, "").trim();
				if (r) {
					t.hasPoints = true;
					t.hasFailures ||= !r.result.ok;
					return;
				}
				t.hasFinished = t.hasPoints && n.some((e) => e.startsWith("1.."));
				const a = e?.result.ok === false ? withoutDiagnostics(n) : n;
				t.lastLines = a.filter((e) => !isStructure(e)).slice(-da);
			});
			return t;
		}
		function withoutDiagnostics(e) {
			const t = e.slice(e.findLastIndex((e) => /^ +\.\.\.$/.test(e)) + 1);
			const n = t.findIndex((e) => /^\S/.test(e));
			return n < 0 ? [] : t.slice(n);
		}
		function endOfStderr(e) {
			const t = [];
			let n = 0;
			for (const r of e()) {
				t.push(Buffer.from(r.subarray(-F)));
				n += Math.min(r.length, F);
				while (n - (t[0]?.length ?? 0) >= F) n -= t.shift()?.length ?? 0;
			}
			const [i = "", ...a] = (0, T.Dx)(t);
			const o = n < F ? i : r.Hj + fromWholeWord(i);
			const s = [o, ...a].slice(-da).map(r.Zm).map(withBothEnds);
			const c = s.findIndex((e) => e.startsWith("not ok 1 "));
			return c < 0 ? s : s.slice(c + 1).map(k.jY);
		}
		function withBothEnds(e) {
			if (e.length <= 2 * I) return e;
			return (0, r.IN)(e, I) + fromWholeWord(e.slice(-I));
		}
		function fromWholeWord(e) {
			return e.includes(" ") ? e.slice(e.indexOf(" ")) : "";
		}
		;
		//! src/diagnose/evidence/failed-test.ts
		const to = /# {1,5}Failed test(?=$|:? ['"]| \d+(?:$|: ")| at | in | \()/;
		const no = /^# (?:Test \d+ got: (.*) \(|Failed test \d+ in )(\S.{0,1000}?) at line (\d+)(?: fail #\d+)?\)?(?: \(.*\))?$/;
		const ro = /^ +Expected: ("(?:[^"\\]|\\.)*"|\S+)(?: \((.*)\))?$/;
		const io = /^ (?:\d+: ")|^:? ['"]/;
		const ao = /' by dying:$/;
		const oo = /^\s*(?:at (.+) line (\d+)(?:, <.*)?\.?|in (.+) at line (\d+)\.?|\((.+?)(?::\w+\(\))? at line (\d+)\))$/;
		const so = /^# (?:Looks like |You (?:planned|failed) \d|Tests were run but|No tests run|Did not follow plan|Seeded srand|Subtest:)/;
		const co = /^ +# (?:Looks like you planned|No tests run)/;
		const lo = 500;
		function keyOf(e) {
			return e.replace(/[\s\\#'"{]+/g, "").slice(0, lo);
		}
		function isSubtestFault(e) {
			return co.test(e);
		}
		function* failedTestsIn(e) {
			let t;
			let n;
			let i = [];
			let a = false;
			for (const o of e) {
				let e = (0, r.Zm)(o);
				const s = e.includes("Failed test") || e.startsWith("# Test ");
				if (s) a = e.endsWith("\r");
				if ((a || !t) && e.endsWith("\r")) e = e.slice(0, -1);
				const c = s ? no.exec(e) ?? headingIn(e) : null;
				const l = !c && (!(0, k.Cn)(e) || !t && !so.test(e.trimStart()));
				if (l) keepLast(i, (0, k.jY)(e));
				if (!c && t?.take(e)) continue;
				if (t) yield t.report;
				t = c ? new OpenReport(e, c, n, i) : undefined;
				if (c) i = [];
				if (c || (0, k.Cn)(e)) n = isSubtestFault(e) ? e : undefined;
			}
			if (t) yield t.report;
		}
		function headingIn(e) {
			const t = e.includes(" *TODO*") ? null : to.exec(e);
			return t && (!(0, k.Cn)(e) || t.index === (0, r._j)(e)) ? t : null;
		}
		class OpenReport {
			report;
			#e;
			#t;
			#n = true;
			#r;
			constructor(e, t, n, r) {
				const i = e.slice(t.index + t[0].length).replace(ao, "'");
				const a = io.exec(i)?.[0];
				const o = a ? keyOf(i.slice(a.length)) : "";
				this.report = {
					key: o,
					omitsName: i.startsWith(" ("),
					printed: new BoundedLines(),
					remarks: new BoundedLines(),
					preceding: r,
					isOfSubtest: n !== undefined
				};
				this.#e = t.index - e.slice(0, t.index).trimEnd().length;
				this.#t = a !== undefined && !closesName(i.slice(a.length));
				this.report.printed.add(e.slice(t.index - this.#e));
				if (n) this.report.remarks.add((0, k.jY)(n));
				const [, s, c, l] = t;
				this.#r = c !== undefined;
				if (this.#r) Object.assign(this.report, {
					file: c,
					line: l
				});
				else if (!a) this.#i(i);
				if (s !== undefined) this.report.remarks.add(`got: ${s}`);
			}
			take(e) {
				const t = (0, k.jY)(e);
				if (this.#t) {
					this.#t = !closesName(t);
				} else if (!(0, k.Cn)(e)) {
					return true;
				} else if ((0, r._j)(e) > this.#e || so.test(e.trimStart()) || t.includes("Failed (TODO)")) {
					return false;
				} else if (this.#r) {
					if (e.includes(" *TODO*")) return false;
					const n = t.includes(` line ${this.report.line} is: `) ? "" : t.replace(ro, "expected: $1\n$2");
					for (const e of n.split("\n").filter(Boolean)) this.report.remarks.add(e);
				} else if (this.#n && this.#i(t)) {
					if (closesName(this.report.remarks.lines.at(-1) ?? "")) this.report.remarks = new BoundedLines();
				} else {
					if (/^\s*(?:got|have|died)\b/.test(t)) this.#n = false;
					this.report.remarks.add(t);
				}
				this.report.printed.add(e);
				return true;
			}
			#i(e) {
				const t = matchShort(oo, e);
				if (!t) return false;
				[this.report.file, this.report.line] = t.slice(1).filter(Boolean);
				this.#n = false;
				return true;
			}
		}
		function closesName(e) {
			return e.endsWith("'") || e.endsWith("\"") || e.endsWith(r.Hj);
		}
		;
		//! src/diagnose/evidence/lines-with-cr.ts
		const uo = 13;
		const es = "\0CR\0";
		const ts = [254, 255];
		function linesWithCrOf(e) {
			if (!hasCr(e)) return () => (0, T.Dx)(e());
			return function* () {
				for (const t of (0, T.Dx)(masked(e))) yield t.replaceAll(es, "\r");
			};
		}
		function hasCr(e) {
			let t = true;
			for (const n of e()) {
				if (t && ts.includes(n[0] ?? 0)) return false;
				if (n.includes(uo)) return true;
				t = false;
			}
			return false;
		}
		function* masked(e) {
			for (const t of e()) yield Buffer.from(Buffer.from(t).toString("latin1").replaceAll("\r", es), "latin1");
		}
		;
		//! src/diagnose/evidence/pair-reports.ts
		const ns = 1e5;
		const rs = 100;
		class Pairing {
			#e;
			#t = [];
			#n;
			constructor(e, t) {
				const n = chooseScheme(e, t);
				this.#n = n && {
					ofPoint: n.newKeyer(),
					ofReport: n.newKeyer(),
					uneven: n.uneven
				};
				this.#e = n?.reports();
			}
			reportOf(e) {
				if (!this.#n || !this.#e) return undefined;
				const { ofPoint: t, ofReport: n, uneven: r } = this.#n;
				const i = t(keyOf(e.name));
				if (r.has(i)) return undefined;
				const a = this.#t.findIndex(({ key: e }) => e === i);
				if (a >= 0) return this.#t.splice(a, 1)[0]?.report;
				for (let e = this.#e.next().value; e; e = this.#e.next().value) {
					const t = n(e.key);
					if (t === i) return e;
					if (!r.has(t) && this.#t.push({
						key: t,
						report: e
					}) > rs) break;
				}
				this.#n = undefined;
				return undefined;
			}
			close() {
				this.#e?.return?.();
			}
		}
		function isReported(e) {
			return e.outcome === "failed" || e.outcome === undefined && e.ownOutcome === "failed";
		}
		function chooseScheme({ stdout: e, stderr: t }, n) {
			const r = linesWithCrOf(t);
			const all = () => failedTestsIn(r());
			const [i] = all();
			if (!i) return undefined;
			const a = i.omitsName ? () => "" : (e) => e;
			const o = findUnevenKeys(e, all, () => a);
			if (!o?.size) return o && {
				reports: all,
				newKeyer: () => a,
				uneven: o
			};
			const reports = function* () {
				for (const e of all()) {
					const t = (o.get(a(e.key)) ?? 0) < 0 && n.testFile !== undefined;
					if (!t || n.fileOf(e.file ?? "") === n.testFile) yield e;
				}
			};
			const s = findUnevenKeys(e, reports, () => a);
			if (!s) return undefined;
			const newKeyer = () => {
				let e = 0;
				return (t) => {
					if (s.has(a(t))) return `${e} ${a(t)}`;
					e++;
					return t;
				};
			};
			const c = findUnevenKeys(e, reports, newKeyer);
			return c && {
				reports,
				newKeyer,
				uneven: c
			};
		}
		function findUnevenKeys(e, t, n) {
			const [i, a] = [n(), n()];
			const o = new Map();
			let s = false;
			const count = (e, t) => {
				const n = (o.get(e) ?? 0) + t;
				if (n === 0) o.delete(e);
				else if (o.size < ns) o.set((0, r.Yo)(e), n);
				else s = true;
			};
			const c = t();
			const countReport = () => {
				const e = c.next().value;
				if (e) count(a(e.key), -1);
				return e !== undefined;
			};
			(0, D.$)(e, { point(e) {
				if (!isReported(e)) return;
				count(i(keyOf(e.name)), 1);
				countReport();
			} });
			while (!s && countReport());
			c.return(undefined);
			return s ? undefined : o;
		}
		;
		//! src/diagnose/evidence/gather.ts
		function gatherEvidence(e, t, n) {
			let r = 0;
			let i;
			let a;
			try {
				walkGaps(e.stdout, ({ previous: o, lines: s, next: c, path: l }) => {
					if (a && o) {
						a.after = linesAfter(o, s);
						a.precedesFailure = isFailingLeaf(c);
						a.isLast = c === undefined;
						n(a);
					}
					a = undefined;
					if (!c || !isReported(c)) return;
					i ??= new Pairing(e, t);
					const u = i.reportOf(c);
					if (c.outcome !== "failed") return;
					a = {
						ordinal: r++,
						name: c.name,
						path: [...l],
						before: s,
						after: [],
						followsFailure: isFailingLeaf(o),
						precedesFailure: false,
						isLast: false,
						report: u
					};
				});
			} finally {
				i?.close();
			}
		}
		function linesAfter(e, t) {
			const n = (0, k.WM)(t, isStructure);
			if (e.blocks.length === 0) return n;
			const r = new BoundedLines();
			for (const t of e.blocks.flatMap(({ raw: e }) => e.split("\n")).concat(n)) r.add(t);
			return r.lines;
		}
		var L = n(99385);
		;
		//! src/diagnose/evidence/yaml-fields.ts
		const is = "";
		const as = /^(\S{1,500}:\d+):(?: |$)/;
		const os = /^(?:([\w@][\w ./-]{0,80})|'([^']{1,200})'|"([^"]{1,200})"):(?: |$)/;
		const ss = /^(['"])[^'"\n]*[^'"\s\\]\1 [^'"\n]* \1[^'"\n]*\1$/;
		const cs = /^([|>])(\d?)([+-]?)\d?$/;
		const ls = ["operator", "stack"];
		const us = 20;
		const ds = 2;
		const R = 50;
		const ec = 2e3;
		function splitBlocks(e) {
			const t = e[0] === "---" && os.test(e[1] ?? "");
			const n = t ? [] : (0, k.WM)(e, (e) => e.startsWith(" ") && e.trim() === "---");
			const i = e[n.length] ?? "";
			const a = i.replace("---", "...").trimEnd();
			const o = [];
			let s = e.slice(n.length);
			while (s[0] === i && o.length < us) {
				let c = (0, k.WM)(s.slice(1), (e) => e === i || e.trimEnd() === a);
				if (c.length === s.length - 1) {
					if (n.length > 0) return {
						leading: e,
						blocks: o,
						trailing: []
					};
					c = (0, k.WM)(c, (e) => (0, r._j)(e) < (0, r._j)(i) && !(0, k.z3)(e));
				}
				o.push(jsonFields(c) ?? readFields(c, 0, c[0]?.trim() === "error:"));
				s = s.slice(c.length + 1);
				if (s[0]?.trimEnd() === a || t && s[0] === i) s = s.slice(1);
			}
			return {
				leading: n,
				blocks: o,
				trailing: s
			};
		}
		function fieldOf(e, t) {
			const n = t.find((t) => e.has(t));
			return n === undefined ? undefined : e.get(n);
		}
		function readFields(e, t, n) {
			const i = (0, r._j)(e.find((e) => !(0, k.z3)(e)) ?? "");
			const a = [];
			const o = [];
			for (const t of e) {
				const e = (0, r._j)(t) === i ? t.slice(i) : "";
				const s = os.exec(e);
				const c = s?.[1]?.trimEnd() ?? s?.[2] ?? s?.[3];
				const l = a.at(-1);
				if (s && c) a.push({
					key: c,
					head: e.slice(s[0].length).trimStart(),
					body: []
				});
				else if (l && (n || !e.startsWith("# "))) l.body.push(t);
				else o.push((0, k.jY)(t.slice(Math.min(i, (0, r._j)(t)))));
			}
			const s = new Map();
			for (const { key: e, head: r, body: o } of a) {
				const a = readField(r, o, {
					margin: i,
					depth: t,
					isVerbatim: n
				});
				const c = s.get(e);
				if (!c || s.has("failureType") && ls.includes(e)) s.set(e, a);
				else if (!s.has("failureType") && c.printed !== a.printed) addRepeat(c, a);
			}
			if (t === 0 && !o.every(k.z3)) s.set(is, bare(o.join("\n")));
			return s;
		}
		function addRepeat(e, t) {
			e.repeats ??= [];
			e.repeats.push(t);
		}
		function readItems(e, t) {
			const n = [];
			for (const t of e) {
				if (t.startsWith("- ") && n.push([]) > R) break;
				n.at(-1)?.push(t.slice(2));
			}
			return n.slice(0, R).map(([e = "", ...n]) => {
				const [r, i] = as.exec(e) ?? [];
				const a = r ? [`at: ${i}`, `message: ${e.slice(r.length)}`] : [e];
				return readFields([...a, ...n], t, false);
			});
		}
		function jsonFields(e) {
			if (!e[0]?.trimStart().startsWith("{")) return undefined;
			const t = (0, k.TW)(e).join("\n");
			try {
				return fieldOfData(JSON.parse(t), 0).children;
			} catch {
				const e = (0, L.g)(t);
				return "data" in e ? fieldOfData(e.data, 0).children : undefined;
			}
		}
		function fieldOfData(e, t) {
			if (typeof e === "string") return {
				text: (0, r.Zm)(e),
				printed: JSON.stringify(e)
			};
			const n = bare(JSON.stringify(e) ?? "");
			if (typeof e !== "object" || e === null || t > ds) return n;
			const i = Object.entries(e).map(([e, n]) => [e, fieldOfData(n, t + 1)]);
			if (!Array.isArray(e)) return {
				...n,
				children: new Map(i)
			};
			const a = i.slice(0, R).flatMap(([, { children: e }]) => e ?? []);
			return a.length > 0 ? {
				...n,
				items: a
			} : n;
		}
		function readField(e, t, n) {
			const i = cs.exec(e.trimEnd());
			if (i) {
				const [, e, a, o] = i;
				const s = a ? n.margin + Number(a) : (0, r._j)(t.find((e) => !(0, k.z3)(e)) ?? "");
				const c = t.map((e) => e.slice(Math.min(s, (0, r._j)(e))));
				const l = e === ">" ? unfold(c) : c.join("\n");
				const u = o === "-" ? l : `${l}\n`;
				return {
					text: u,
					printed: u
				};
			}
			if (e === "") {
				const e = (0, k.TW)(t).join("\n").trimEnd();
				if (e.startsWith("- ") && n.depth === 0) return {
					text: e,
					printed: e,
					items: readItems(e.split("\n"), 1)
				};
				const r = n.depth < ds ? readFields(t, n.depth + 1, n.isVerbatim) : undefined;
				return {
					text: e,
					printed: e,
					children: r?.size ? r : undefined
				};
			}
			if (n.isVerbatim && e.startsWith("\"")) {
				const n = [e, ...t].join("\n").trimEnd();
				return {
					text: n.replace(/^"|"$/g, "").replaceAll("\\\"", "\""),
					printed: n
				};
			}
			const a = [e, ...t.map((e) => e.slice(Math.min(n.margin, (0, r._j)(e))))].join("\n").trimEnd();
			return {
				text: unquoted(a),
				printed: a,
				children: flowMapping(a)
			};
		}
		function unfold(e) {
			if (e.every((e) => /^\S/.test(e))) return e.join(" ");
			return scalarOf(["text: >2-", ...e.map((e) => `  ${e}`)].join("\n")) ?? e.join("\n");
		}
		function scalarOf(e) {
			const t = (0, L.g)(e, "failsafe");
			const [n] = "data" in t ? Object.values(t.data ?? {}) : [];
			return typeof n === "string" ? n : undefined;
		}
		function unquoted(e) {
			const t = e.charAt(0);
			if (t !== "\"" && t !== "'" || e.length < 2 || !e.endsWith(t)) return e;
			const n = e.slice(1, -1);
			if (ss.test(e)) return e;
			if (!(t === "\"" ? /[\\\n]/ : /''|\n/).test(n)) return n;
			return scalarOf(`text: ${e}`) ?? n;
		}
		function flowMapping(e) {
			if (!e.startsWith("{") || e.length > ec || !e.includes("line")) return undefined;
			const t = (0, L.g)(e, "failsafe");
			if (!("data" in t)) return undefined;
			const n = Object.entries(t.data ?? {});
			return new Map(n.flatMap(([e, t]) => typeof t === "string" ? [[e, {
				text: t,
				printed: t
			}]] : []));
		}
		var tc = n(9996);
		;
		//! src/diagnose/conventions/bats.ts
		const z = /^\s*\(?(?:from function `[^']*' )?in (?:\w+ ?)?file (.+), line (\d+)(?:-\d+)?(?:,|\)|, \w+\))$/;
		const readCallChain = (e, t) => {
			const n = e.findIndex((e) => matchShort(z, e));
			if (n < 0) return undefined;
			const r = (0, k.WM)(e.slice(n), (e) => !matchShort(z, e));
			const i = r.flatMap((e) => {
				const [, n, r] = z.exec(e) ?? [];
				return t.frameAt(n, r);
			});
			const [a = "", ...o] = e.slice(n + r.length);
			return {
				frames: i,
				remarks: [
					...e.slice(0, n),
					a.trim(),
					...o
				]
			};
		};
		;
		//! src/diagnose/conventions/stack.ts
		const nc = [
			readCallChain,
			readPytest,
			readLuaError,
			readTraceback,
			readCallLines,
			readV8Stack
		];
		function readStack(e, t) {
			for (const n of nc) {
				const r = n(e, t);
				if (r) return r;
			}
			return undefined;
		}
		;
		//! src/diagnose/locate/code-lines.ts
		const rc = /^\s*(?:#|\/\/|--|\/?\*)/;
		const ic = 2e3;
		const ac = [{
			opening: /^\s*\/\*+(?: |$)/,
			closing: /\*\//
		}, {
			opening: /^(?:INSERT INTO|UPDATE \S+ SET|DELETE FROM) /i,
			closing: /;|\$\w*\$/
		}];
		function* codeLinesOf(e) {
			let t;
			for (const [n, r] of e.entries()) {
				const e = r.slice(0, ic).trimEnd();
				t ??= ac.find(({ opening: t }) => t.test(e))?.closing;
				if (t?.test(e)) t = undefined;
				else if (!t && !rc.test(e)) yield {
					text: e,
					line: n + 1
				};
			}
		}
		;
		//! src/diagnose/locate/name-index.ts
		const oc = /'\\''|'"'"'|\\['"`\\]|(?<=\w)''|''(?=\w)/g;
		const sc = /(?:^\s*|[;{)] |await |=> )(?:(?:t|st|tap|QUnit|Deno)\.)?(?:test|it|specify|describe|context|suite|module|subtest|step|(?:TEMPLATE_)?TEST_CASE\w*|SCENARIO|test_that|g_test_add\w*)(?:\.\w+){0,3} ?\(/;
		const cc = new RegExp(String.raw`${sc.source}\s?(?:\w+, )?$|^@(?:Test\w*|DisplayName)\($|(?:^\s*(?:@test|subtest|(?:RSpec\.)?[Dd]escribe|[Cc]ontext|[Ii]t)|\btest_expect_\w+(?: ['"]?[A-Z!][A-Z\d_,!]*['"]?)?) +$`);
		const lc = /^(\s*(?:test_expect_\w+|(?:RSpec\.)?describe(?= [A-Z])) )([a-zA-Z][\w.:-]*)(?=[ ,])/;
		const uc = /^\s*(?:@Test\b|#\[(?:\w+::)?test\]|\[(?:Test|TestMethod|Fact|Theory)\])/;
		const dc = /^\s*(?:await )?(?!expect|assert|echo|printf|grep)\w+ ?[( ]\s?(?:[A-Z]+ )?$/;
		const el = /^\s*(?:(?:static |public )?void |(?:async |public |local )?(?:def|function|fn|func) |sub )(?:\w+(?:::?|\.))?(\w+)(?:[ (]|$)(?!.*\);$)|^(\w+) ?\([^;]*$/;
		const tl = /.test|test./i;
		const nl = /\( ?(?:void ?\*\*|struct kunit ?\*)/;
		const rl = /^\s*(?:(?:[A-Z_]*TEST[A-Z_]*|Test) ?\( ?(?:(\w+), ?)?(\w+) ?(?:\)(?!;)|,.*\{$)|TEST (\w+) ?\()/;
		const il = /^\s*(?:(?:TEMPLATE_)?TEST_CASE|SCENARIO)/;
		const al = /\b(?:CHECK|CHECKED|REQUIRE|FAIL)(_[A-Z_]+)? ?\(/g;
		const ol = /%[-+ ]?[\d.*]*(?:ll?|hh?|z)?[diuxXcsfgp]|\$\{[^{}]*\}|\$\w+/;
		const sl = /(?:printf|format|print_msg|diag|note|echo|log)\w*[ (]|^\s*[\w$ *]+ ?:?=(?![=>])/i;
		const cl = /(?:\b|_)(?:pass|skip) ?\($/;
		const B = 2e3;
		const V = 80;
		const ll = 20;
		const ul = 500;
		const dl = 16 * 1024 * 1024;
		const eu = 200;
		class NameIndex {
			hasTitles = false;
			#e = new Map();
			#t = [];
			#n = new Map();
			#r = new Map();
			constructor({ lines: e, size: t }) {
				if (t > dl) return;
				let n;
				for (const { text: t, line: r } of codeLinesOf(e)) {
					if (il.test(t)) n = {
						line: r,
						margin: (0, k.OB)(t)
					};
					else if (t[n?.margin ?? 0] === "}" && (0, k.OB)(t) === n?.margin) n = undefined;
					this.hasTitles ||= declaresTest(t);
					this.#i(t, r, e[r - 2] ?? "");
					for (const n of testsDefinedIn(t, e[r - 2] ?? "")) append(this.#n, n, r);
					for (const i of t.matchAll(al)) {
						const a = [t.slice(i.index + i[0].length), ...e.slice(r, r + ll)];
						const o = i[1] === "_FALSE" ? `!(${argumentsOf(a)})` : argumentsOf(a);
						append(this.#r, withoutBlanks(o), {
							line: r,
							testCase: n?.line
						});
					}
				}
			}
			literals(e) {
				return this.#e.get(withoutQuoting(e)) ?? [];
			}
			templates(e) {
				const t = withoutQuoting(e);
				if (this.#t.length >= ul) return [];
				return this.#t.flatMap(({ parts: e, literal: n }) => fits(t, e) ? [n] : []);
			}
			definitions(e) {
				return this.#n.get(e) ?? [];
			}
			assertions(e) {
				return this.#r.get(withoutBlanks(e)) ?? [];
			}
			#i(e, t, n) {
				const r = e.replace(oc, "").replaceAll("$$", "`").replace(lc, "$1'$2'");
				for (const e of [
					"'",
					"\"",
					"`"
				]) {
					let i = r.indexOf(e);
					for (let a = r.indexOf(e, i + 1); a > 0; a = r.indexOf(e, a + 1)) {
						const e = r.slice(i + 1, a).replace(/\\n$/, "").replaceAll("%%", "%");
						if (/[\p{L}\p{N}]/u.test(e)) {
							const o = r.slice(0, i);
							const s = (0, k.z3)(o) ? continued(n) : o;
							const c = roleOf(s, r.slice(a + 1));
							this.hasTitles ||= c === "title";
							this.#a(withoutQuoting(e), {
								line: t,
								role: c
							}, s);
						}
						i = a;
					}
				}
			}
			#a(e, t, n) {
				if (cl.test(n.slice(-V))) return;
				append(this.#e, e, t);
				const r = e.split(ol);
				const i = r.length > 1 && r.some((e) => /\p{L}{3}/u.test(e));
				if (!i || sl.test(n.slice(-V)) || this.#t.length >= ul) return;
				this.#t.push({
					parts: r,
					literal: t
				});
			}
		}
		function fits(e, [t = "", ...n]) {
			const r = n.pop() ?? "";
			if (!e.startsWith(t) || !e.endsWith(r)) return false;
			let i = t.length;
			for (const t of n) {
				const n = e.indexOf(t, i);
				if (n < 0) return false;
				i = n + t.length;
			}
			return i <= e.length - r.length;
		}
		function declaresTest(e) {
			return sc.test(e.trimStart().slice(0, B));
		}
		function testsDefinedIn(e, t) {
			if (uc.test(t)) return /^[\w\s]*?(\w+) ?\(/.exec(e)?.slice(1) ?? [];
			const [, n, r, i = r] = rl.exec(e) ?? [];
			if (i) return n ? [`${n}.${i}`, i] : [i];
			const a = el.exec(e)?.slice(1).find(Boolean);
			return a && (tl.test(a) || nl.test(e)) ? [a] : [];
		}
		function continued(e) {
			return `${e.trim().replace(/ ?\\$| \/\/.*/, "")} `;
		}
		function roleOf(e, t) {
			const n = e.trimStart().slice(-V);
			if (cc.test(n)) return "title";
			if (n.length < V && dc.test(n)) return "first";
			return /^(?:::text)?\s*(?:[);]|$)/.test(t) ? "last" : "data";
		}
		function argumentsOf(e) {
			let t = "";
			let n = 1;
			for (const r of e) {
				for (const [e] of r.slice(0, B).matchAll(/"(?:\\.|[^"\\])*"?|'\\?.'|\/\/.*|[^"'/()]+|./g)) {
					if (e === "(") n++;
					if (e === ")" && --n === 0 || t.length > B) return t;
					if (!e.startsWith("//")) t += e;
				}
			}
			return t;
		}
		function withoutQuoting(e) {
			return e.replace(/['"`\\#]|\$\$/g, "").trim();
		}
		function withoutBlanks(e) {
			return e.replace(/[\s\\]/g, "");
		}
		function append(e, t, n) {
			const r = e.get(t);
			if (!r) e.set(t, [n]);
			else if (r.length < eu) r.push(n);
		}
		;
		//! src/diagnose/values/block.ts
		const tu = [
			"expected",
			"wanted",
			"expect",
			"want"
		];
		const nu = [
			"actual",
			"found",
			"got",
			"have",
			"received"
		];
		const ru = ["details", "values"];
		const iu = /^(?:not(?!ok)|doesNot|isNot|unlike|!)/i;
		const au = 1e3;
		function readBlockValues(e) {
			const t = e.get("operator")?.text;
			const n = fieldOf(e, tu);
			const r = fieldOf(e, nu);
			const i = e.get("diff");
			const a = [...tu, ...nu].flatMap((t) => e.get(t) ?? []);
			const isShown = ({ printed: e }) => e === n?.printed || e === r?.printed;
			const o = [...a.filter(isShown), ...i ? [i] : []];
			if (iu.test(t ?? "")) {
				return {
					shown: o,
					remarks: r?.printed ? [`did not expect: ${r.printed}`] : []
				};
			}
			if (t === "throws" && n?.text === r?.text) return { shown: o };
			const s = !n?.printed || !r?.printed || n.children || r.children || e.get("error")?.text.includes("\\r");
			const c = s ? readLegendDiff(e.get("error")?.text.split("\n") ?? []) : undefined;
			if (c) return {
				values: c.values,
				shown: o
			};
			if (n?.printed && r?.printed) {
				const e = t === undefined ? plainValue : inspectedValue;
				return {
					values: {
						expected: e(n),
						actual: e(r)
					},
					shown: o
				};
			}
			const l = i && readUnifiedDiff(i.text);
			if (l) {
				const read = (t) => e.has("compare") || t.text.includes("\n") ? t : inspected(t.text);
				return {
					values: {
						...l,
						expected: read(l.expected),
						actual: read(l.actual)
					},
					shown: o
				};
			}
			for (const [t, n] of fieldOf(e, ru)?.children ?? []) {
				const e = readLegendDiff([t, ...n.text.split("\n")]);
				if (e) return {
					values: e.values,
					shown: [n]
				};
			}
			return { shown: [] };
		}
		function withoutExpressions(e, t) {
			const [n, r] = [e.expected, e.actual].map(({ printed: e }) => {
				const n = e.endsWith(")") && e.length < au ? e.matchAll(/ \(/g) : [];
				const isCode = (e) => t().replace(/\s/g, "").includes(e.replace(/\s/g, ""));
				const r = [...n].find(({ index: t }) => t < e.length - 3 && isCode(e.slice(t + 2, -1)))?.index;
				return r === undefined || isCode(e) ? undefined : inspected(e.slice(0, r).replace(/^== /, ""));
			});
			return n && r ? {
				expected: n,
				actual: r
			} : e;
		}
		function plainValue({ text: e, printed: t }) {
			return {
				text: t === "~" ? "null" : e,
				printed: t
			};
		}
		function inspectedValue(e) {
			const t = e.printed !== e.text && /^'.*''/.test(e.printed);
			return e.printed.includes("\n") || t || e.printed === "~" ? plainValue(e) : inspected(e.printed);
		}
		;
		//! src/diagnose/conventions/yaml.ts
		const H = [
			"file",
			"fileName",
			"filename",
			"path"
		];
		const U = [
			"line",
			"lineNumber",
			"lineno"
		];
		const W = [
			"stack",
			"stacktrace",
			"backtrace",
			"traceback",
			"trace"
		];
		const ou = [
			"message",
			"error",
			is
		];
		const su = [
			"error",
			"data",
			"diagnostics",
			"failure"
		];
		const G = [
			"at",
			"location",
			...H,
			...W
		];
		const cu = new Set([
			...G,
			...U,
			...ou,
			...[
				"column",
				"source",
				"severity",
				"name",
				"type",
				"code",
				"failureType",
				"tapCaught",
				"assertion",
				"compare"
			],
			...[
				"duration_ms",
				"duration",
				"operator",
				"assertions",
				"endLine",
				"endColumn"
			]
		]);
		const lu = /expect|want|actual|found|got|have|received/i;
		const uu = new RegExp(`stack|trace|${lu.source}`, "i");
		const du = /^(?:duration|column|severity|source|assertions)/;
		function flatten(e) {
			const t = su.filter((t) => e.get(t)?.children);
			if (t.length === 0) return e;
			const n = t.flatMap((t) => [...e.get(t)?.children ?? []]);
			const r = n.filter(([e]) => W.includes(e));
			return new Map([
				...n,
				...[...e].filter(([e]) => !t.includes(e)),
				...r
			]);
		}
		function findingsIn(e) {
			const t = flatten(e);
			const isFinding = (e) => fieldOf(flatten(e), [...U, "at"]) !== undefined;
			const n = [...t].filter(([e, { items: t }]) => t?.every(isFinding) && !uu.test(e));
			if (n.length === 0) return [t];
			const r = new Map([...t].filter(([e]) => !n.some(([t]) => t === e)));
			const [i = [], ...a] = n.flatMap(([, { items: e = [] }]) => e.map(flatten));
			const o = isFinding(r) || hasPlace(r) ? [
				r,
				new Map(i),
				...a
			] : [new Map([...r, ...i]), ...a];
			const isWarning = (e) => Number(e.get("severity")?.text === "warning");
			return o.sort((e, t) => isWarning(e) - isWarning(t));
		}
		function lastResortOf(e, { frames: t, declaration: n }) {
			const r = fieldOf(e, W)?.text.trimEnd().split("\n") ?? [];
			const i = r.filter((e) => !isV8Frame(e) && !callIn(e) && !/:\d+\)?$/.test(e));
			if (i.length > 0) return i;
			const a = t.length > 0 || n !== undefined;
			const isNews = (e) => !du.test(e) && !(a && [...G, ...U].includes(e));
			return [...e].flatMap(([e, t]) => isNews(e) ? describe(e, t, []) : []);
		}
		function hasPlace(e) {
			return fieldOf(e, G) !== undefined;
		}
		function pointsElsewhere(e, t) {
			const n = t.fileOf(fieldOf(e, H)?.text ?? "");
			return hasPlace(e) && !(n !== undefined && t.isTestCode(n));
		}
		function readBlock(e, t, { shown: n = [], subject: r } = {}) {
			const i = messageOf(e) ?? (n.length > 0 ? [] : errorInStack(e));
			const a = t.frameIn(r, fieldOf(e, U)?.text);
			const o = hasPlace(e) || a.length > 0;
			const s = o ? undefined : readStack(i, t) ?? readMentions(i, t);
			const c = o && !fieldOf(e, W) ? readStack(i, t) : undefined;
			const [l] = frameIn(e.get("location") ?? oneLine(e.get("source")), t);
			const u = e.has("at") ? frameIn(e.get("at"), t) : [...a, ...frameOfMapping(e, t)];
			const d = u.length > 1 && e.has("at") ? u : c?.frames ?? stackOf(e, i, t);
			const f = s?.frames ?? startingAt(u[0], d, t);
			const p = [...e].filter(([e, t]) => !isBookkeeping(e, t) && !n.includes(t));
			const m = p.flatMap(([e, t]) => describe(e, t, n));
			const h = o || f.length > 0 ? [] : testStackAmong(p, t);
			return {
				frames: f.length > 0 ? f : [...h, ...findMissingImport(i, t)],
				declaration: l ?? s?.declaration,
				remarks: [
					...(s ?? (c?.frames.length ? c : undefined))?.remarks ?? i.filter((e) => !isV8Frame(e)),
					...m.filter((e) => !(h.length > 0 && isV8Frame(e))),
					...[...e].flatMap(([e, { repeats: t = [] }]) => t.flatMap((t) => describe(e, t, [])))
				]
			};
		}
		function isBookkeeping(e, { text: t }) {
			return cu.has(e) && !(e === "operator" && t.includes("\n"));
		}
		function testStackAmong(e, t) {
			for (const [n, { text: r }] of e) {
				const e = lu.test(n) ? [] : readStack(r.split("\n"), t)?.frames ?? [];
				if (e.some(({ file: e }) => t.isTestCode(e))) return e;
			}
			return [];
		}
		function oneLine(e) {
			return e?.text.includes("\n") ? undefined : e;
		}
		function frameIn(e, t) {
			if (!e) return [];
			if (e.children) return frameOfMapping(e.children, t);
			const n = readV8Frames(e.text.split("\n"), t);
			const r = n.length > 0 || /:\d+:\d+\)?$/.test(e.text) ? undefined : mentionIn(e.text, t);
			return r ? [r.frame] : n;
		}
		function frameOfMapping(e, t) {
			const n = fieldOf(e, U)?.text;
			return t.frameAt(fieldOf(e, H)?.text, n && e.has("character") ? `${Number(n) + 1}` : n, "");
		}
		function stackOf(e, t, n) {
			const r = fieldOf(e, W)?.text.split("\n") ?? [];
			const i = new Set(e.has("error") ? t.map((e) => e.trim().replace(/^at /, "")) : []);
			const a = r.filter((e) => !i.has(e));
			const o = readCallLines(a, n);
			if (o) return o.frames;
			const s = a.some(isV8Frame);
			const c = readV8Frames(s ? a.filter(isV8Frame) : a, n);
			if (c.length > 0 || s) return c;
			return (readStack(a, n) ?? readMentions(a, n))?.frames ?? [];
		}
		function startingAt(e, t, n) {
			if (!e) return t;
			const r = t.findIndex(({ file: t, line: n }) => t === e.file && n === e.line);
			const i = n.sourceOf(e.file);
			if (r >= 0) return r > 0 && declaresTest(i.line(e.line) ?? "") ? t.slice(0, r) : t.slice(r);
			const a = t.some(({ file: t, line: n }) => t === e.file && i.statementHolds(e.line, n));
			const o = !n.isTestCode(e.file) && t.some(({ file: e }) => n.isTestCode(e));
			return a || o ? t : [e];
		}
		function errorInStack(e) {
			const t = (0, k.WM)(fieldOf(e, W)?.text.split("\n") ?? [], isV8Frame);
			const n = e.get("operator")?.text !== "error" && e.has("operator");
			return !n && /^\w*Error\b/.test(t[0] ?? "") ? t : [];
		}
		function messageOf(e) {
			const t = ou.flatMap((t) => e.get(t)?.text.trimEnd() || []).join("\n");
			const n = (e.get("name") ?? e.get("type"))?.text ?? "";
			if (t === "" || t === "failed") return undefined;
			const r = /\wError$/.test(n) && n !== "AssertionError" && !t.startsWith(n);
			return (r ? `${n}: ${t}` : t).split("\n");
		}
		function describe(e, t, n) {
			if (n.includes(t) || t.text === "" || t.printed === "~") return [];
			if (ru.includes(e) && t.children) {
				return [...t.children].flatMap(([e, t]) => describe(e.replace(/:$/, ""), t, n));
			}
			const r = (t.children?.get("message") ?? t).text.trimEnd().split("\n");
			return r.length === 1 ? [`${e}: ${r[0]}`] : [`${e}:`, ...r.map((e) => `  ${e}`)];
		}
		;
		//! src/diagnose/locate/choose-frame.ts
		const K = /^(?:Test|TestContext|SuiteContext|Context)\./;
		const ed = /^(?:f|fn|func|cb|callback|body|main|run|runTests?)$/;
		const td = /\.(?:toThrow\w*|throws)\(/;
		const nd = 1e3;
		function chooseFrame({ frames: e, declaration: t }, n) {
			const r = e.some(({ file: e }) => n.isTestCode(e));
			const i = e.findIndex(({ file: e, name: t = "" }) => K.test(t) && t.endsWith("<anonymous>") && (!r || n.isTestCode(e)));
			const a = i < 0 ? e : e.slice(0, i + 1);
			const o = a.at(-1);
			const s = i >= 0 || o?.name === undefined;
			const c = [
				a.filter(({ file: e }) => e === n.testFile),
				a.filter(({ file: e }) => e === t?.file),
				a.filter(({ file: e }) => n.isTestCode(e)),
				a.filter(({ file: e }) => s && e === o?.file)
			].find((e) => e.length > 0);
			return c ? outOfCheckers(c, n) : a[0] ?? t;
		}
		function outOfCheckers(e, t) {
			const n = e.some(({ name: e = "" }) => K.test(e));
			let [r] = e;
			let i = r;
			for (const a of e.slice(1)) {
				if (!i || K.test(i.name ?? "")) break;
				const e = t.sourceOf(a.file);
				const o = e.line(a.line) ?? "";
				if (callsByName(o, i.name, n) || td.test(o)) {
					r = a;
					i = a;
				} else if (a.file === i.file && e.statementHolds(a.line, i.line)) {
					i = a;
				}
			}
			return r;
		}
		function callsByName(e, t, n) {
			if (t === undefined) return true;
			const r = t.replace(/\]$/, "").split(/[ .:#]/).at(-1) ?? "";
			const i = e.slice(0, nd);
			const a = ed.test(r) || r.startsWith("test") && i.includes(`${r}()`);
			return r !== "" && (n || !a) && i.split(/[^\p{L}\p{N}_$]+/u).includes(r);
		}
		;
		//! src/diagnose/values/labels.ts
		const rd = /^ *(?:[`[]?(?:(got|have|actual|found|received|seen|passed in|but (?:got|was))|expected|expect|want|wanted)[`\]]?(?:[ _-]value| \(\d+ lines?\)|(\.[\w.]+))? *:|\$(?:(got)|expected)(->.*?)? =)(?: |$)/i;
		const ad = /^ +[a-z ]+: /;
		const od = /^\((?:number|string|boolean|nil|table: \w+)\) ?/;
		const sd = "anything else";
		const cd = "--";
		const ld = /(?<!\w)'|'(?!\w)/g;
		const ud = 1e4;
		const dd = /^ {4}/;
		function readLabelled(e) {
			const t = e.flatMap((e, t) => {
				const n = rd.exec(e);
				if (!n) return [];
				const r = n[0].length;
				return [{
					index: t,
					isActual: Boolean(n[1] ?? n[3]),
					path: n[2] ?? n[4],
					width: r,
					inline: e.slice(r)
				}];
			});
			const [n] = t;
			const r = t.filter(({ isActual: e }) => e !== n?.isActual);
			const i = r.find(({ width: e }) => e === n?.width) ?? r[0];
			if (!n || !i || i.inline === sd) return undefined;
			const a = e.slice(n.index + 1, i.index);
			const o = a.every((e) => isAside(e, n)) ? a : [];
			const s = a.slice(o.length);
			const c = continuationOf(i.inline, e.slice(i.index + 1), !s.every(k.z3));
			const l = s.length > 0 && s.every(k.z3) && n.inline !== "" && !n.inline.startsWith("'");
			if (l && i.inline.trim() === "" && c.length === 0) return undefined;
			const [u, d] = [readValue(n, l ? [] : s), readValue(i, c)];
			const f = e.slice(0, n.index);
			if (n.path) f.push(`${f.pop() ?? ""} ${n.path.replace("->", "")}`);
			return {
				values: n.isActual ? {
					actual: u,
					expected: d
				} : {
					expected: u,
					actual: d
				},
				remarks: [
					...f,
					...o,
					...e.slice(i.index + 1 + c.length).filter((e) => e !== cd)
				]
			};
		}
		function isAside(e, { inline: t, width: n }) {
			const r = t === "" || /^['"]/.test(t) && quoted(t).text === t;
			return !r && ad.exec(e)?.[0].length === n;
		}
		function continuationOf(e, t, n) {
			if (e.startsWith("'")) {
				const closes = (e) => e.endsWith("'");
				const isUnopened = (e) => closes(e) && (e.match(ld)?.length ?? 0) % 2 === 1;
				const n = closes(e.slice(1)) ? 0 : t.findIndex(closes) + 1;
				return t.slice(0, Math.max(n, t.findLastIndex(isUnopened) + 1));
			}
			const r = e === "" || n && !/^(?:undef|Does not exist|".*")$/.test(e);
			return r ? (0, k.WM)(t, (e) => e === cd || (0, k.z3)(e)) : [];
		}
		function readValue({ inline: e, path: t }, n) {
			const r = t === undefined ? n : n.map((e) => e.replace(dd, ""));
			const i = (e === "" ? (0, k.TW)(n) : [e.trimStart(), ...r]).join("\n");
			const a = i === "(nil)" ? "nil" : i.replace(e === "" ? od : "", "");
			const o = /^"(?:[^"\\\n]|\\[nrt"\\$@#])*"$/.test(a.slice(0, ud));
			return {
				text: (o ? inspected : quoted)(a).text,
				printed: i
			};
		}
		;
		//! src/diagnose/values/sentences.ts
		const q = String.raw`-?\d[\w.+-]*?|true|false|null|undefined|nil|NaN|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
		const J = `${q}|\`[^\`]*\`|\\S+?`;
		const Y = String.raw`(?:(?: status| exit)?(?: code| length| size| value)?:? | ?= ?| #<\w+:\d+> => )`;
		const ef = "(?:be|equal|eql|(?:deeply|strictly) equal|equal specified value:)";
		const X = String.raw`(?:\.| //.*)?$`;
		const tf = [
			[/\bexpected:? ?\[(?<expected>.*)\],? but was:? ?\[(?<actual>.*)\]$/i, quoted],
			[/\bexpected:? ?<(?<expected>.*)>,? but was:? ?<(?<actual>.*)>\.?$/i, quoted],
			[new RegExp(String.raw`\bexpected${Y}(?<expected>${J})[,;]? (?:but )?(?:got|was|actual|received|found)${Y}(?<actual>${J})${X}`, "i"), quoted],
			[new RegExp(String.raw`\b(?:got|actual)${Y}(?<actual>${J})[,;]? (?:but )?(?:expected|want|wanted)${Y}(?<expected>${J})${X}`, "i"), quoted],
			[new RegExp(String.raw`\bexpected (?<actual>${q}) to ${ef} (?<expected>${q})${X}`, "i"), inspected],
			[new RegExp(String.raw`\bexpected (?<actual>'.*') to ${ef} (?<expected>'.*')${X}`, "i"), quoted]
		];
		const nf = /Expected values to be strictly (?:deep-)?equal:$/;
		const rf = new RegExp(`^(?<actual>${q}) !== (?<expected>${q})$`);
		const af = /(?:\u2026|\.\.\.)['"]$/;
		const of = /^ +got /;
		const sf = 500;
		const cf = 100;
		function readSentence(e) {
			for (const [t, n] of e.slice(0, cf).entries()) {
				if (n.length > sf || n.startsWith("	")) continue;
				const r = nf.test(e[t - 2] ?? "");
				const i = e[t + 1] ?? "";
				const a = i.length <= sf && of.test(i) ? [n, i] : [n];
				const o = a.map((e) => e.trim()).join(" ");
				for (const [n, i] of r ? [[rf, inspected]] : tf) {
					const s = n.exec(o);
					const { expected: c, actual: l } = s?.groups ?? {};
					if (c === undefined || l === undefined) continue;
					const u = af.test(c) || af.test(l);
					const d = s?.index === 0 && !r;
					const f = {
						expected: i(c),
						actual: i(l),
						isPartial: u
					};
					return {
						values: f,
						remarks: d ? e.toSpliced(t, a.length) : e
					};
				}
			}
			return readBrackets(e);
		}
		function readBrackets(e) {
			const t = e.slice(0, cf);
			const n = t.findIndex((e) => /^\s*expected \[/i.test(e));
			const r = t.findLastIndex((e) => e.endsWith("]")) + 1;
			const [i, a, ...o] = n < 0 ? [] : t.slice(n, r).join("\n").split("] but was [");
			if (i === undefined || a === undefined || o.length > 0) return undefined;
			const s = {
				expected: bare(i.slice(i.indexOf("[") + 1)),
				actual: bare(a.slice(0, -1))
			};
			return {
				values: s,
				remarks: e.toSpliced(n, r - n)
			};
		}
		;
		//! src/diagnose/values/table.ts
		const lf = /^\| *(?:Ln|Elt)\|Got *\|Expected *\|$/;
		const uf = /^<(?:HASH|ARRAY|OBJECT|BAG|META CHECKS)>$/;
		const df = /^(?:eq|==|IS|)$/;
		const ep = /^(?:[<>]=?|![=~]|ne|[lg][te]|ISNT)$/;
		const tp = /\\(?:N\{U\+([\dA-F]{1,5})\}|([rt]))/g;
		const np = {
			r: "\r",
			t: "	"
		};
		function readTable(e) {
			return readTest2Table(e) ?? readSideBySide(e);
		}
		function readSideBySide(e) {
			const t = e.findIndex((e) => lf.test(e));
			if (t < 0) return undefined;
			const [n = "", r, i = "", a] = e.slice(t, t + 4);
			if (r !== a || i.length !== n.length) return undefined;
			const [o, s] = [n.indexOf("|Got"), n.indexOf("|Expected")];
			const cell = (e, t) => inspected(i.slice(e + 1, t).trimEnd());
			return {
				values: {
					actual: cell(o, s),
					expected: cell(s, -1)
				},
				remarks: e.toSpliced(t - 1, 5)
			};
		}
		function readTest2Table(e) {
			const t = e.findIndex((e) => e.startsWith("| ") && e.includes("| GOT ") && e.includes("| CHECK "));
			const n = e[t - 1];
			if (!n?.startsWith("+-")) return undefined;
			const r = (0, k.WM)(e.slice(t + 2), (e) => !e.startsWith("|"));
			const i = rowsOf(e[t] ?? "", r, n).filter(({ check: e }) => !uf.test(e));
			const [a] = i;
			if (!a || ep.test(a.operator)) return undefined;
			const o = a.path ? [`Structures differ at: ${a.path}`] : [];
			const s = i.length > 1 || !df.test(a.operator);
			return {
				values: {
					expected: bare(a.check),
					actual: bare(a.got)
				},
				remarks: s ? e : [
					...e.slice(0, t - 1),
					...o,
					...e.slice(t + 3 + r.length)
				]
			};
		}
		function rowsOf(e, t, n) {
			const r = cellsOf(e, n).map((e) => e.trim());
			const cell = (e, t) => e[r.indexOf(t)] ?? "";
			const i = [];
			for (const e of t.map((e) => cellsOf(e, n))) {
				if (i.length === 0 || !(0, k.z3)(cell(e, "PATH") + cell(e, "OP"))) i.push([]);
				i.at(-1)?.push(e);
			}
			return i.map((e) => {
				const column = (t) => unwrap(e.map((e) => cell(e, t)));
				return {
					path: column("PATH"),
					got: column("GOT"),
					operator: column("OP"),
					check: column("CHECK")
				};
			});
		}
		function cellsOf(e, t) {
			if (e.length !== t.length) return e.slice(2, -2).split(" | ");
			let n = 0;
			return t.slice(1, -1).split("+").map(({ length: t }) => {
				n += t + 1;
				return e.slice(n - t + 1, n - 1);
			});
		}
		function unwrap(e) {
			const t = e.map((e) => {
				const t = e.trimEnd();
				if (t.endsWith("\\n")) return `${t.slice(0, -2)}\n`;
				return t === e || t === "" ? t : `${t} `;
			});
			return t.join("").replace(/ $/, "").replace(tp, (e, t, n = "") => t ? String.fromCodePoint(Number.parseInt(t, 16)) : np[n] ?? "");
		}
		;
		//! src/diagnose/explain/explanation.ts
		const rp = /^\s*[-+|]/;
		const ip = 20;
		function withValues(e) {
			const { remarks: t } = e;
			const n = t.some((e) => rp.test(e));
			const r = n ? readTable(t) ?? readLegendDiff(t) ?? readNamedDiff(t) : undefined;
			const i = r ?? readLabelled(t) ?? readSentence(t);
			return i ? {
				...e,
				...i
			} : e;
		}
		function uncertainText(e, t) {
			if (t.every(k.z3)) return [];
			return [`Printed ${e}, and perhaps not about this test:`, ...t.slice(-ip).map((e) => `  ${e}`)];
		}
		var Z = n(62038);
		;
		//! src/diagnose/explain/parent-errors.ts
		const Q = "cancelledByParent";
		const ap = /failureType: '(?:hookFailed|testCodeFailure|testTimeoutFailure)'/;
		function isCancelled(e) {
			return e.get("failureType")?.text === Q;
		}
		function findParentErrors(e, t) {
			const n = new Map();
			const i = [];
			let a = 0;
			(0, D.$)(e, { point(e) {
				const { depth: o } = e.result;
				const s = e.blocks[0]?.raw ?? "";
				if (e.outcome === "failed") {
					if (s.includes(Q)) i.push({
						ordinal: a,
						depth: o
					});
					a++;
				}
				if (e.outcome !== undefined || s.includes(Q)) return;
				const c = i.splice(i.findLastIndex((e) => e.depth <= o) + 1);
				const [l] = ap.test(s) ? splitBlocks(linesAfter(e, [])).blocks : [];
				if (!l) return;
				const { frames: u, remarks: d } = readBlock(l, t);
				const f = (0, r.Yo)([
					`"${e.name}" failed:`,
					...d,
					...(0, Z.m9)(u)
				].join("\n"));
				for (const e of c) n.set(e.ordinal, f);
			} });
			return n;
		}
		;
		//! src/diagnose/explain/from-blocks.ts
		function explainBlocks(e, t, n) {
			const { leading: r, blocks: i, trailing: a } = e;
			const { ordinal: o, name: s, after: c, before: l, precedesFailure: u } = t;
			const { scope: d } = n;
			const f = c.slice(0, c.length - a.length);
			const [p = new Map(), ...m] = i.flatMap(findingsIn);
			const h = p.has("tapCaught") ? new Map([["message", bare(s)], ...p]) : p;
			if (h.has("location") && h.has("exitCode")) return explainDeadFile(h, l, f, d);
			const g = hasPlace(h) ? undefined : fileNamedIn(s, d);
			const { values: _, shown: v, remarks: y = [] } = readBlockValues(h);
			const b = readBlock(h, d, {
				shown: v,
				subject: g
			});
			const ee = !hasPlace(h) && b.frames.length === 0;
			const x = diagnosticsAfter(a).map(k.jY);
			const S = ee && !(u && x.length > 0 && n.habits().side === "before");
			const C = S ? [...r.map(k.jY), ...x] : [];
			const w = readStack(C, d) ?? readMentions(C, d, true);
			const T = b.declaration?.line === 1 && d.fileOf(s) === b.declaration.file;
			const E = isCancelled(h) ? n.parentErrors().get(o) : undefined;
			const D = {
				declaration: T ? undefined : b.declaration,
				namesPlace: pointsElsewhere(h, d),
				frames: w?.frames ?? b.frames,
				remarks: [
					...y,
					...(_ && readLegendDiff(b.remarks)?.remarks) ?? b.remarks,
					...w?.remarks ?? r.map(k.jY),
					...m.flatMap((e) => furtherFailure(e, g, d)),
					...E ? ["", E] : []
				],
				printed: w ? c : f,
				uncertain: uncertainText("after it failed", S ? x : [])
			};
			if (_) return {
				...D,
				values: withoutExpressions(_, () => d.codeAround(b.frames[0]))
			};
			const O = D.remarks.length === 0;
			return withValues(O ? {
				...D,
				remarks: lastResortOf(h, b)
			} : D);
		}
		function furtherFailure(e, t, n) {
			const r = readBlock(e, n, { subject: t });
			const i = chooseFrame(r, n);
			const a = e.get("severity")?.text === "warning" ? "Warning" : "Also failed";
			return [
				"",
				i ? `${a} at ${i.file}:${i.line}:` : `${a}:`,
				...r.remarks
			];
		}
		function explainDeadFile(e, t, n, r) {
			const i = t.filter((e) => (0, k.Cn)(e) && !isStructure(e));
			const a = i.map(k.jY).map(tc.Uw);
			const o = readCrash(a, r, {
				hasFailingExit: true,
				hasFailures: false
			});
			const s = e.get("signal")?.text ?? "";
			const c = s.startsWith("SIG") ? s : `exit status ${e.get("exitCode")?.text}`;
			const l = o?.remarks ?? [...a, `The file ended with ${c}.`];
			return {
				frames: o?.frames.slice(0, 1) ?? [],
				remarks: l,
				printed: [...i, ...n]
			};
		}
		;
		//! src/diagnose/explain/from-report.ts
		const op = "Caught exception in subtest: ";
		const sp = /^ {4}Error: {2}/;
		const cp = /\b(?:at|on) line (\d+)\b/;
		const lp = 20;
		function reportAfter({ name: e, before: t, after: n }) {
			if (n.length === 0) return undefined;
			const isPlain = (e) => !(0, k.Cn)(e) && !isStructure(e);
			const r = t.filter((e) => isSubtestFault(e) || isPlain(e));
			const [i] = failedTestsIn([...r, ...n].filter((e) => (0, k.Cn)(e) || !isSummary(e)));
			return i && (i.omitsName || i.key === keyOf(e)) ? i : undefined;
		}
		function explainReport(e, t, n) {
			const r = withValues({
				frames: n.scope.frameAt(e.file, e.line),
				remarks: e.remarks.lines,
				printed: e.printed.lines,
				namesPlace: e.file !== undefined
			});
			if (r.values) return r;
			const { name: i } = t;
			const a = (e.isOfSubtest ? readDeadSubtest(r, t, n) : undefined) ?? readLoadError(r, n.scope) ?? readErrorPlace(r, i, n.scope);
			return {
				...r,
				...a,
				uncertain: r.remarks.length === 0 ? textNear(e, t, n) : []
			};
		}
		function textNear(e, t, n) {
			const r = /\bwarnings\b/.test(t.name) ? n.plainLines() : e.preceding;
			const [i, a] = t.report ? [t.followsFailure ? [] : t.before, t.after] : [[], []];
			return [...uncertainText("before it failed", [...r, ...textOf(diagnosticsBefore(i, true))]), ...uncertainText("after it failed", textOf(diagnosticsAfter(a)))];
		}
		function readDeadSubtest({ frames: e, remarks: t }, { ordinal: n }, r) {
			const i = r.habits().finalFailure === n ? r.death() : undefined;
			if (!i) return undefined;
			const [[a], [o]] = [i.frames, e];
			const s = a && a.file === o?.file && a.line <= o.line;
			return {
				frames: s ? [a] : e,
				remarks: [
					...i.remarks,
					"",
					...t
				]
			};
		}
		function readLoadError({ frames: e, remarks: t }, n) {
			const r = t.findIndex((e) => sp.test(e));
			if (r < 0 || !t[r - 1]?.includes("Tried to ")) return undefined;
			const i = readPerlError(t.slice(r).with(0, t[r]?.replace(sp, "") ?? ""), n);
			return {
				frames: i.frames.length > 0 ? i.frames.slice(0, 1) : e,
				remarks: i.remarks
			};
		}
		function readErrorPlace({ frames: e, remarks: t }, n, r) {
			const i = t.slice(0, lp).filter((e) => !/^\s*(?:'|doesn't match|matches)/.test(e));
			const placesIn = (e) => e.flatMap((e) => mentionIn(e, r)?.frame ?? []);
			const [a] = [
				...placesIn(n.includes(" died (") ? [n] : i.filter((e) => e.startsWith(op))),
				...checkedPlaces(n, i, r),
				...e.length === 0 ? placesIn(i) : []
			];
			return a && {
				frames: [a],
				remarks: t
			};
		}
		function checkedPlaces(e, t, n) {
			const r = fileNamedIn(e, n);
			if (r === undefined) return [];
			return [...e.includes(" on line ") ? [e] : [], ...t].flatMap((e) => {
				const t = mentionIn(e, n)?.frame;
				if (t) return t.file === r ? [t] : [];
				const i = /^\s*(?:died|found|got)\b/.test(e) ? undefined : cp.exec(e)?.[1];
				return n.frameIn(r, i);
			});
		}
		;
		//! src/diagnose/evidence/printing-habits.ts
		const up = 5e3;
		const $ = 20;
		const dp = "# random seed: R02S";
		const em = /^\s*#\s+got: /i;
		const tm = /^\s*#\s+([A-Z][A-Za-z]{1,20}) /;
		const nm = /^\s*(?:left|right|wanted|seen|expected|got|actual|have|want|error|reason) ?:|\bexpected\b.*\b(?:got|but)\b| [!=]= |\bfailed(?::|$)/i;
		function surveyHabits(e, t) {
			const n = {
				before: new Votes(),
				after: new Votes()
			};
			const i = {
				besideFailures: 0,
				elsewhere: 0
			};
			const a = new Set();
			const o = {
				leaves: 0,
				failures: 0
			};
			let s;
			let c = false;
			let l = true;
			let u = false;
			walkGaps(e, ({ previous: e, lines: d, next: f }) => {
				if (f?.outcome) {
					o.leaves++;
					s = f.outcome === "failed" ? o.failures++ : undefined;
				}
				const p = d.filter(k.Cn).length;
				l &&= f ? p === 1 || p > 1 && !e : p === 0;
				if (d.length === 0) return;
				if (isFailingLeaf(e) && isFailingLeaf(f)) {
					if (d.slice(0, $).some((e) => em.test(e))) n.after.texts++;
					return;
				}
				if (i[isFailingLeaf(e) || isFailingLeaf(f) ? "besideFailures" : "elsewhere"]++ >= up) return;
				if (e && isFailingLeaf(e)) {
					const r = (0, k.WM)(f ? d : withoutTotals(d, o.leaves), isStructure);
					n.after.add(diagnosticsAfter(r).map(k.jY), e, t);
					return;
				}
				const m = diagnosticsBefore(d).map(k.jY);
				c ||= e === undefined && d.some((e) => e.startsWith(dp));
				if (f && isFailingLeaf(f)) {
					c ||= m.some(isGlibAssertion);
					n.before.add(m, f, t);
					return;
				}
				u ||= readMentions(m, t) !== undefined;
				for (const e of d.slice(0, $)) a.add((0, r.Yo)(tm.exec(e)?.[1] ?? ""));
			});
			const d = c ? "before" : printing_habits_sideOf(n);
			u ||= c || n.before.places > 0 && n.after.places > 0;
			l &&= d !== "before";
			return {
				side: d,
				hasHeadings: l,
				logsPlaces: u,
				routineWords: a,
				leaves: o.leaves,
				finalFailure: s
			};
		}
		function isRoutine(e, { routineWords: t }) {
			const n = tm.exec(e)?.[1];
			return n !== undefined && t.has(n) && !speaksOfFailure(e.replace(/\S*[._/:]\w\S*/g, ""));
		}
		class Votes {
			places = 0;
			verdicts = 0;
			reasons = 0;
			texts = 0;
			add(e, { name: t }, n) {
				const r = e.slice(-$);
				if (readMentions(e, n)) this.places += readMentions(e, n, true) ? 3 : 1;
				if (t && r.some((e) => e.includes(t) && /\bFAIL/.test(e.replace(t, "")))) this.verdicts++;
				if (r.some((e) => nm.test(e.slice(0, 1e3)))) this.reasons++;
				if (r.length > 0) this.texts++;
			}
		}
		function printing_habits_sideOf({ before: e, after: t }) {
			for (const n of ["verdicts", "places"]) {
				if (e[n] !== t[n]) return e[n] > t[n] ? "before" : "after";
			}
			if (e.reasons > 0 && t.reasons === 0 && t.places === 0) return "before";
			return t.texts > 0 ? "after" : undefined;
		}
		;
		//! src/diagnose/explain/from-text.ts
		const rm = /^\W*(?:run|running|starting)(?: test)?\W*$/i;
		const im = /^\W*(?:FAIL(?:ED|URE)?|ERROR|error: Failure)\W*$/;
		function explainText(e, t) {
			const { name: n } = e;
			const { scope: r } = t;
			const i = t.habits();
			const { own: a, uncertain: o } = divideLines(e, i, r);
			const s = textOf(a);
			const c = readStack(s, r);
			const l = c ?? readPlace(s, r, i.logsPlaces || !a.some(k.Cn));
			const u = l.frames.length > 0 ? [] : t.byTest().linesAbout(e);
			const d = new Set(s.map((e) => e.trim()));
			const f = textOf(u).map(k.jY).filter((e) => (0, k.z3)(e) || !d.has(e.trim()));
			const p = readStack(f, r) ?? readPlace(f, r, true);
			const m = p.frames.some(({ file: e }) => r.isTestCode(e));
			const h = [...l.remarks, ...m ? p.remarks : f];
			const g = withValues({
				...m ? p : l,
				remarks: h.filter((e) => !im.test(e.replace(n, ""))),
				printed: [...a, ...u],
				namesPlace: c !== undefined,
				uncertain: o
			});
			const _ = g.values || !a.every(k.Cn) ? undefined : closingDiffOf(e.before);
			return _ && (a.length > 0 || !e.followsFailure) ? {
				...g,
				values: _
			} : g;
		}
		function closingDiffOf(e) {
			const t = e.findLastIndex((e) => e.startsWith("--- "));
			const n = t < 0 ? undefined : readNamedDiff(e.slice(t));
			return n?.remarks.length === 0 ? n.values : undefined;
		}
		function readPlace(e, t, n) {
			const r = readGlibAssertion(e, t) ?? readMentions(e, t, n);
			return r ?? {
				frames: [],
				remarks: withoutEcho(e)
			};
		}
		function divideLines(e, t, n) {
			const { name: r, followsFailure: i, precedesFailure: a, isLast: o } = e;
			const { side: s, hasHeadings: c, leaves: l } = t;
			const isNews = (e) => !isRoutine(e, t) && !(c && (0, k.Cn)(e));
			const u = o ? withoutTotals(e.after, l) : e.after;
			const d = diagnosticsAfter(u.slice(0, u.findLastIndex(isNews) + 1));
			const f = e.before.findLastIndex((e) => e.includes(r) && rm.test(e.replace(r, "")));
			const p = e.before.slice(f + 1).filter(isNews);
			if (s === "before") {
				const e = diagnosticsBefore(p);
				return {
					own: e.length > 0 || a ? e : d,
					uncertain: []
				};
			}
			if (s === undefined && a && d.some(k.Cn)) {
				return {
					own: [],
					uncertain: uncertainText("between it and the next failure", textOf(d))
				};
			}
			const m = i && (s === "after" || !p.some(k.Cn));
			const h = m ? [] : uncertainText("before it failed", textOf(diagnosticsBefore(p, true)));
			if (o || !mayBeOfNextTest(d, n)) return {
				own: d,
				uncertain: h
			};
			return {
				own: [],
				uncertain: [...h, ...uncertainText("after it failed", d)]
			};
		}
		function mayBeOfNextTest(e, t) {
			if (e.some((e) => (0, k.Cn)(e) || /^\s/.test(e) || speaksOfFailure(e))) return false;
			return !readMentions(e, t) && !withValues({
				frames: [],
				remarks: e,
				printed: e
			}).values;
		}
		;
		//! src/diagnose/explain/explain.ts
		function explain(e, t) {
			if (e.report) return explainReport(e.report, e, t);
			const n = splitBlocks(e.after);
			if (n.blocks.length > 0) return explainBlocks(n, e, t);
			const r = reportAfter(e);
			return r ? explainReport(r, e, t) : explainText(e, t);
		}
		;
		//! src/diagnose/evidence/plain-lines.ts
		function lastPlainLines({ stdout: e, stderr: t }) {
			const n = [];
			const add = (e) => {
				if (!(0, k.Cn)(e)) keepLast(n, e);
			};
			for (const e of (0, T.Dx)(t())) add((0, r.Zm)(e));
			if (n.length === 0) (0, D.$)(e, { text: ({ type: e, raw: t }) => e === "unknown" && add((0, r.Zm)(t)) });
			return n;
		}
		;
		//! src/diagnose/evidence/text-by-test.ts
		const am = /^[^'"]*['"](.+)['"]:?\s*$|\b(?:run|running|starting)(?: test)?[\s:\]]+(\S.*?)[\s.:]*$/i;
		const om = /^\s*\d+\) (\S.*?):?$/;
		const sm = /(?:^|[:[]\s?)([\w.]+)(?=(?:\(\))?[:\]])/g;
		const cm = /^[#\s]*([^\s:#]+:\d+):/;
		const lm = 1e3;
		const um = 1e5;
		const dm = 200;
		const eh = 8 * 1024 * 1024;
		class TextByTest {
			otherLines = [];
			#e = new Map();
			#t = 0;
			constructor({ stdout: e, stderr: t }) {
				let n = [];
				walkGaps(e, ({ lines: e, next: t }) => {
					if (!t) n = e;
				});
				const [r] = (0, T.Dx)(t());
				if (r === undefined && !n.some((e) => om.test(e) || cm.test(e))) return;
				let i = 0;
				walkGaps(e, ({ next: e, path: t }) => {
					if (e?.outcome) this.#n(keysOf(t, e.name), e.outcome === "failed" ? i++ : undefined);
				});
				this.#r((0, T.Dx)(t()), this.otherLines);
				this.#r(n, []);
			}
			linesAbout({ path: e, name: t, ordinal: n }) {
				return keysOf(e, t).flatMap((e) => {
					const { failures: t = [], lines: r = [] } = this.#e.get(e) ?? {};
					return t.length === 1 ? r : shareOf(r, t, n);
				});
			}
			#n(e, t) {
				if (this.#e.size >= um && t === undefined) return;
				for (const n of e) {
					const e = this.#e.get(n) ?? {
						failures: [],
						passes: 0,
						lines: []
					};
					if (t === undefined) e.passes++;
					else if (e.failures.length <= dm) e.failures.push(t);
					if (this.#e.size < 2 * um) this.#e.set((0, r.Yo)(n), e);
				}
			}
			#r(e, t) {
				let n;
				let i;
				let a = -1;
				for (const o of e) {
					const e = (0, r.IN)((0, r.Zm)(o), lm);
					const s = (0, k.jY)(e);
					if ((0, k.OB)(e) <= a && !(0, k.z3)(e)) [n, a] = [undefined, -1];
					const c = this.#e.get(om.exec(e)?.[1] ?? "");
					if (c) a = (0, k.OB)(e);
					const l = a < 0 && !s.includes("Failed test") ? am.exec(s.replace(/\s+/g, " ")) : null;
					const u = c ?? this.#e.get(l?.[1] ?? l?.[2] ?? "");
					if (u || l?.[1] && s.trimEnd().endsWith(":")) n = u;
					i = a < 0 ? this.#i(s) ?? ((0, k.OB)(e) > 0 ? i : undefined) : undefined;
					if (!u && !this.#a(e, i ?? n, i !== undefined) && !isSummary(e)) keepLast(t, e);
				}
			}
			#i(e) {
				for (const [, t = ""] of e.matchAll(sm)) if (this.#e.has(t)) return this.#e.get(t);
				return undefined;
			}
			#a(e, t, n) {
				if (t?.failures.length === 0) return true;
				if (!t || !(n || t.passes === 0 && t.failures.length === 1)) return false;
				this.#t += e.length;
				if (this.#t <= eh && t.lines.push((0, r.Yo)(e)) > dm) t.lines.shift();
				return t.failures.length === 1;
			}
		}
		function shareOf(e, t, n) {
			const r = e.map((e) => cm.exec(e)?.[1]);
			const i = r.flatMap((e, t) => e ? t : []);
			if (i.length !== t.length || new Set(r.filter(Boolean)).size !== 1) return [];
			const a = t.indexOf(n);
			return e.slice(i[a], i[a + 1]);
		}
		function keysOf(e, t) {
			const n = new Set([
				t,
				[...e, t].join(" "),
				identifierOf(t)?.test ?? ""
			]);
			return [...n].filter((e) => /\p{L}/u.test(e));
		}
		;
		//! src/diagnose/locate/name-search.ts
		const th = /^explicitly with .*(?:: | and )'(.*)'$/;
		const nh = /^(?:Fail(?:ed|ure)?|FAIL(?:ED|URE)?|Error|ERROR): /;
		const rh = 2e3;
		const ih = 200;
		const ah = 50;
		const oh = 200;
		const sh = new WeakMap();
		class NameSearch {
			#e;
			#t;
			#n = new Map();
			#r = oh;
			constructor(e, t) {
				this.#e = t;
				this.#t = sourceFilesOf(e, t);
			}
			find(e, t, n) {
				if (e.length > rh || t.length > rh) return undefined;
				const r = e.includes(":") ? fileNamedIn(e.slice(0, e.indexOf(":")), this.#e) : undefined;
				const i = r !== undefined && this.#e.isTestCode(r) ? [r] : this.#t;
				const a = i.length > 0 ? i : this.#i(e);
				const o = this.#o(a, t);
				const s = [
					(t) => assertionLines(t, e, o),
					(t) => titleLines(t, e),
					(t) => n && !t.hasTitles ? [] : argumentLines(t, e),
					(t) => identifierLines(t, e),
					(t) => lastTitleLines(t, e),
					(t) => titleLines(t, e.replace(nh, "")),
					(t) => n || i.length === 0 ? [] : templateLines(t, e)
				];
				for (const e of s) {
					const t = this.#s(a, e);
					if (t.length === 1) return t[0];
					if (t.length > 1) break;
				}
				const c = this.#s(a, (e) => titleLines(e, o));
				return c.length === 1 ? c[0] : undefined;
			}
			#i(e) {
				const t = /\w[\W_]+\w/.test(e) && this.#r-- > 0 ? this.#e.testFiles() : [];
				return t.length > ih ? [] : t;
			}
			#a(e) {
				let t = this.#n.get(e);
				if (t) return t;
				const n = this.#e.sourceOf(e);
				t = sh.get(n) ?? new NameIndex(n);
				sh.set(n, t);
				this.#n.set(e, t);
				return t;
			}
			#o(e, t) {
				if (/^\s/.test(t)) return "";
				const n = [
					t,
					t.replace(/^Scenario: /, ""),
					t.split(" - ", 1)[0] ?? ""
				];
				return n.find((t) => this.#s(e, (e) => titleLines(e, t)).length > 0) ?? t;
			}
			#s(e, t) {
				return e.flatMap((e) => [...new Set(t(this.#a(e)))].slice(0, 2).map((t) => ({
					file: e,
					line: t
				})));
			}
		}
		function sourceFilesOf({ command: e = "" }, t) {
			const n = e.match(/'[^']*'|"[^"]*"|[^\s;&|<>=]+/g) ?? [];
			const r = n.flatMap((e) => t.fileOf(e.replace(/^['"]|['"]$/g, "")) ?? []);
			const i = (t.testFile === undefined ? r : [t.testFile]).flatMap((e) => {
				const { lines: n, compiledFrom: r } = t.sourceOf(e);
				return n.length > 0 ? [e] : r.flatMap((e) => t.fileOf(e) ?? []);
			});
			const a = [...new Set(i)].filter((e) => !e.endsWith(".tap"));
			return a.length > ih ? [] : a;
		}
		function titleLines(e, t) {
			return e.literals(t).flatMap(({ line: e, role: t }) => t === "title" ? [e] : []);
		}
		function argumentLines(e, t) {
			const n = e.literals(t);
			const r = e.hasTitles ? n.filter(({ role: e }) => e === "first") : n;
			return r.some(({ role: e }) => e !== "data") ? r.map(({ line: e }) => e) : [];
		}
		function templateLines(e, t) {
			return e.templates(t).flatMap(({ line: t, role: n }) => n === "title" || !e.hasTitles ? [t] : []);
		}
		function identifierLines(e, t) {
			const n = y.exec(t)?.[1];
			if (n) return titleLines(e, n);
			const { test: r, suite: i } = identifierOf(t) ?? {};
			const a = r && i ? e.definitions(`${i}.${r}`) : [];
			return a.length === 0 && r ? e.definitions(r) : a;
		}
		function assertionLines(e, t, n) {
			const [r = ""] = t.split("; expression was: ").slice(-1);
			const [i = ""] = r.split(/ for: | with \d+ messages?: /, 1);
			const a = th.exec(t)?.[1];
			const o = e.assertions(a === undefined ? i : `"${a}"`);
			const s = o.length > 0 ? titleLines(e, n) : [];
			const canHaveRun = (e) => e === undefined || n === "" || s.includes(e);
			return o.flatMap(({ line: e, testCase: t }) => canHaveRun(t) ? [e] : []);
		}
		function lastTitleLines(e, t) {
			if (!e.hasTitles) return [];
			const n = t.split(/ [>\u203A:] /);
			if (n.length > 1) {
				const [r = "", i = ""] = n.slice(-2);
				const a = n.length === 2 && (t.includes("\u203A") || r.includes("."));
				if (!a && titleLines(e, r).length === 0) return [];
				const o = titleLines(e, i);
				return o.length > 0 ? o : [...e.definitions(i)];
			}
			const r = t.split(" ");
			if (r.length > ah) return [];
			const linesOf = (t, n) => titleLines(e, r.slice(t, n).join(" "));
			const followsTitle = (e) => r.slice(0, e).some((t, n) => linesOf(n, e).length > 0);
			return r.flatMap((e, t) => {
				const n = linesOf(t);
				return n.length > 0 && followsTitle(r[t - 1] === "it" ? t - 1 : t) ? n : [];
			});
		}
		;
		//! src/diagnose/explain/whole-output.ts
		class WholeOutput {
			scope;
			habits;
			byTest;
			plainLines;
			parentErrors;
			death;
			names;
			constructor(e, t) {
				this.scope = t;
				this.habits = once(() => surveyHabits(e.stdout, t));
				this.byTest = once(() => new TextByTest(e));
				this.plainLines = once(() => lastPlainLines(e));
				this.parentErrors = once(() => findParentErrors(e.stdout, t));
				this.death = once(() => findDeath(e, t));
				this.names = once(() => new NameSearch(e, t));
			}
		}
		function once(e) {
			let t;
			return () => {
				t ??= [e()];
				return t[0];
			};
		}
		var ch = n(55343);
		;
		//! src/diagnose/scope.ts
		const lh = 3;
		class Scope {
			testFile;
			#e;
			constructor(e, t) {
				this.#e = t;
				this.testFile = e.file === undefined ? undefined : t.pathOf(e.file);
			}
			fileOf(e) {
				return this.#e.fileOf(e, this.testFile);
			}
			frameAt(e, t, n) {
				const r = e && t ? this.#e.placeOf(e, Number(t), this.testFile) : undefined;
				return r ? [{
					...r,
					name: n
				}] : [];
			}
			frameIn(e, t) {
				const n = e !== undefined && this.sourceOf(e).line(Number(t)) !== undefined;
				return n ? [{
					file: e,
					line: Number(t),
					name: ""
				}] : [];
			}
			codeAround(e) {
				if (!e) return "";
				return this.sourceOf(e.file).lines.slice(Math.max(e.line - 1 - lh, 0), e.line + lh).join("");
			}
			isTestCode(e) {
				return e === this.testFile || (0, ch.MQ)(e);
			}
			testFiles() {
				return this.#e.testFiles();
			}
			sourceOf(e) {
				return this.#e.sourceOf(e);
			}
		}
		;
		//! src/diagnose/diagnose.ts
		function diagnoseFailures(e, t, n) {
			const r = new Scope(e, t);
			const i = new WholeOutput(e, r);
			gatherEvidence(e, r, (e) => {
				const a = explain(e, i);
				const { values: o, frames: s, printed: c } = a;
				const l = chooseFrame(a, r);
				const u = l ?? placeByName(e, a, i);
				const d = !o && a.remarks.every(k.z3);
				const f = d ? remarksFromElsewhere(e, a, i) : a.remarks;
				const p = s.slice(0, l ? Math.max(s.indexOf(l), 0) : 0);
				const m = o && areWhole(o) ? o : undefined;
				n({
					path: e.path,
					name: e.name,
					message: (0, Z.SB)(o, f.map((e) => t.withShortPaths(e)), p),
					file: u?.file ?? null,
					line: u?.line ?? null,
					expected: m?.expected.text ?? null,
					actual: m?.actual.text ?? null,
					details: t.withShortPaths((0, k.TW)((0, k.EB)(c)).join("\n"))
				});
			});
		}
		function diagnoseDeath(e, t) {
			const n = findDeath(e, new Scope(e, t));
			const i = t.withShortPaths((0, Z.DZ)(n?.remarks ?? []).join("\n"));
			const a = n?.frames[0];
			return i ? {
				message: (0, r.Yo)(i),
				file: a?.file ?? null,
				line: a?.line ?? null
			} : undefined;
		}
		function placeByName({ name: e, before: t }, { namesPlace: n = false }, r) {
			const i = (0, k.jY)(t.findLast(k.Cn) ?? "");
			return readName(e, r.scope).frames[0] ?? r.names().find(e, i, n);
		}
		function remarksFromElsewhere({ name: e, report: t }, { uncertain: n = [] }, r) {
			const i = readName(e, r.scope).remarks;
			if (i.length > 0) return i;
			return t ? n : [...n, ...uncertainText("on standard error", r.byTest().otherLines)];
		}
	}),
	55343: (function(e, t, n) {
		n.d(t, {
			Hz: () => spellingsOf,
			MQ: () => isTestPath,
			Qh: () => isRooted,
			Yj: () => prefixPatternOf,
			j$: () => isInstalled,
			u1: () => beforeBuild,
			yg: () => isDependency
		});
		var r = n(76760);
		var i = n(41792);
		var a = n(73136);
		var o = n(91497);
		//! src/diagnose/locate/printed-paths.ts
		const s = /(?:^|\/)(?:node_modules|bower_components|\.yarn|(?:site|dist)-packages|vendor|third[_-]party|_deps|lua_modules|\.luarocks|extlib|lib\/perl5|blib|bats-(?:core|assert|support|file)|\.git)\//;
		const c = /^\/(?:usr\/(?:local\/)?(?:lib\w*|share|include|s?bin|go|bundle)|lib\w*|s?bin|rustc|nix)\/|\/(?:gems|site_perl|vendor_perl|hostedtoolcache|\.cargo|\.rustup|\.cache|pkg\/mod|lib\/(?:python|ruby)[\d.]*)\//;
		const l = /(^|\/)(?:\.build\/[^/]+\/(?!blib\/)|(?:\.build\/[^/]+\/)?blib\/(lib|script)\/)/;
		const u = /(?:^|\/)(?:x?t|tests?|specs?|__tests__)\/|(?:[._-](?:test|spec|kunit)|[a-z]Tests?)\.\w+$|(?:^|\/)(?:test|tst_)[^/]*$|\.(?:t|bats)$/;
		function isDependency(e) {
			return s.test(e);
		}
		function isInstalled(e) {
			return c.test(e) || isDependency(e);
		}
		function beforeBuild(e) {
			return e.replace(l, (e, t, n) => n ? `${t}${n}/` : t);
		}
		function isRooted(e) {
			return /^(?:[a-z]:)?\//i.test(e);
		}
		function spellingsOf(e) {
			const t = e.replace(/^file:\/\/(?:localhost)?(?:\/(?=[a-z]:))?/i, "");
			const n = t.replaceAll("\\", "/");
			const a = new Set([n, t]);
			if (/[%?#]/.test(t)) a.add((0, i.unescape)(n.split(/[?#]/, 1)[0] ?? ""));
			if (/[\xc2-\xf4][\x80-\xbf]/.test(t)) a.add(Buffer.from(n, "latin1").toString());
			if (r.sep === "\\") a.add(n.replace(/^\/([a-z])\//i, "$1:/"));
			return [...a];
		}
		function isTestPath(e) {
			return u.test(e);
		}
		function prefixPatternOf(e) {
			const t = e.flatMap((e) => [
				e,
				e.replaceAll(r.sep, "/"),
				(0, a.pathToFileURL)(e).href
			]);
			const n = [...new Set(t)].map(o.Nt);
			return new RegExp(String.raw`(?<![\w./\\~-])(?:file://)?(?:${n.join("|")})[/\\](?=[^\s'"])`, "g");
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
	})
};
