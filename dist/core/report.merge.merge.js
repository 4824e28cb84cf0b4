"use strict";
exports.id = 50;
exports.ids = [50];
exports.modules = {
	50: (function(e, t, n) {
		n.r(t);
		n.d(t, { mergeReports: () => mergeReports });
		var r = n(5145);
		var i = n(7081);
		var a = n(8283);
		var o = n(7177);
		var s = n(4146);
		;
		//! src/report/merge/culprits.ts
		function mergeCulprits(e, t, n) {
			const r = e.flatMap(({ name: e, report: { culprits: r = [], failures: i } }) => {
				const a = t.filter((t) => (t.container ?? t.name) === e).flatMap((e) => e.files);
				const o = new Set(a.filter(({ file: e }) => e.status === "failed").map(({ file: e }) => e.name));
				return r.map((e) => ({
					...e,
					failures: e.failures.flatMap((e) => n.get(i[e]) ?? []),
					files: e.files.filter((e) => o.has(e)),
					revived: (e.revived ?? []).filter((e) => o.has(e))
				})).filter((e) => e.failures.length + e.files.length + e.revived.length > 0);
			});
			return (0, s.$z)(r, ({ changes: e, patch: t }) => JSON.stringify([e, t])).map((e) => {
				const { revived: t, broken: n, ...r } = e[0];
				const i = [...new Set(e.flatMap((e) => e.revived))];
				const a = e.reduce((e, t) => e + (t.broken ?? 0), 0);
				return {
					...r,
					failures: e.flatMap(({ failures: e }) => e).sort((e, t) => e - t),
					files: [...new Set(e.flatMap(({ files: e }) => e))],
					...i.length > 0 && { revived: i },
					...a > 0 && { broken: a }
				};
			});
		}
		var c = n(3024);
		var l = n(6760);
		var u = n(2100);
		var d = n(5173);
		;
		//! src/report/html/page-name.ts
		const f = 200;
		function pageNameFor(e) {
			const t = e.replace(/^tap-(?:results-)?/, "").replace(/[^\w.-]+/g, "-");
			return `tap-html-${t.slice(0, f)}.html`;
		}
		function isPageName(e) {
			return /^tap-html-[\w.-]*\.html$/.test(e);
		}
		var p = n(2775);
		;
		//! src/report/merge/find-folders.ts
		function findFolders(e, t) {
			const n = {
				folders: [],
				problems: [],
				warnings: []
			};
			const i = new Set(t.map(realPathOf));
			const isOutput = (e) => [d.F.json, d.F.tap].some((t) => i.has(realPathOf((0, l.join)(e, t))));
			const a = new Map();
			for (const t of e) {
				try {
					const e = reportFoldersIn(t);
					for (const t of e) a.set(t.path, {
						...t,
						isAlone: e.length === 1
					});
				} catch (e) {
					n.problems.push(`Cannot read the report folder ${t.name}: ${(0, r.A3)(e)}.`);
				}
			}
			const o = new Set(Array.from(a.values(), ({ name: e }) => e));
			const isMadeOfOthers = (e) => mergeIn(e)?.parts?.every(({ source: e, merge: t }) => o.has(t ?? e)) ?? false;
			for (const { isAlone: e, ...t } of a.values()) {
				const { path: i, name: a, hasOwnName: o } = t;
				const s = isOutput(i);
				if (s && !holdsReport(i)) continue;
				if (s && !(e ? isMadeOfOthers(i) : mergeIn(i))) {
					throw new r.eb(`The report in ${a} is to be merged, and the result would be written over it. Write the result to another folder.`);
				}
				if (s || o && mergeIn(i)) {
					n.warnings.push(`${a} was passed over: it is an earlier result of this very merge.`);
				} else n.folders.push(t);
			}
			return n;
		}
		function reportFoldersIn(e) {
			const t = (0, c.realpathSync)(e.path);
			const n = (0, c.readdirSync)(t).filter((e) => !isPageName(e) && (0, u.lQ)((0, l.join)(t, e))).map((n) => ({
				path: (0, c.realpathSync)((0, l.join)(t, n)),
				name: `${e.name.replace(/\/$/, "")}/${n}`
			}));
			const r = n.filter((e) => holdsReport(e.path));
			const i = {
				...e,
				path: t
			};
			if (r.length === 0) return [i];
			if (!holdsReport(t)) return n;
			return [i, ...mergeIn(t) ? n : r];
		}
		function holdsReport(e) {
			return Object.values(d.F).some((t) => (0, c.existsSync)((0, l.join)(e, t)));
		}
		function mergeIn(e) {
			const t = (0, l.join)(e, d.F.json);
			try {
				const e = (0, u.fo)(t) ? (0, p.t)(t).origin : undefined;
				return e?.isMerged ? e : undefined;
			} catch {
				return undefined;
			}
		}
		function realPathOf(e) {
			try {
				return (0, c.realpathSync)(e);
			} catch {
				const t = (0, l.join)(e, "..");
				return t === e ? e : (0, l.join)(realPathOf(t), e.slice(t.length));
			}
		}
		var m = n(7598);
		var h = n(7975);
		var g = n(1033);
		var _ = n(9604);
		var v = n(7735);
		var y = n(5835);
		;
		//! src/report/merge/folder.ts
		const b = Buffer.from("\n# Subtest");
		const x = " ".repeat(v.Su);
		const S = 10;
		const C = 24;
		function openFolder(e) {
			const { path: t, name: n } = e;
			const [r, i] = [plainFile(t, d.F.json, n), plainFile(t, d.F.tap, n)];
			const a = (0, p.t)(r.path, `${n}/${d.F.json}`);
			const o = a.files.filter(({ status: e }) => e !== "not-run");
			const s = fileStarts(i.path, i.size);
			if (s.length !== o.length) throw (0, p.q)(n, `${d.F.tap} has ${s.length} of ${o.length} files`);
			const c = new Map(o.map((e, t) => [e, () => subtestIn(i.path, s[t] ?? 0, s[t + 1] ?? i.size)]));
			const l = (0, m.createHash)("sha256");
			for (const e of chunksOf(r.path, 0, r.size)) l.update(e);
			const u = {
				...e,
				report: a,
				digest: l.digest("hex").slice(0, C),
				outputs: c
			};
			checkAgreement(u);
			return u;
		}
		function plainFile(e, t, n) {
			const r = (0, l.join)(e, t);
			const i = (0, c.lstatSync)(r, { throwIfNoEntry: false });
			if (!i?.isFile()) throw (0, p.q)(n, i ? `its ${t} is not a plain file` : `it has no ${t}`);
			return {
				path: r,
				size: i.size
			};
		}
		function checkAgreement({ name: e, report: t, outputs: n }) {
			const r = (0, o.UN)(t);
			if (new Set(t.files.map(o.Wy)).size < t.files.length) throw (0, p.q)(e, "it lists a file twice");
			const { parts: i } = t.origin;
			if (i && t.files.some(({ part: e = -1 }) => !i[e])) throw (0, p.q)(e, "a file is from none of its parts");
			let a = 0;
			for (const i of t.files) {
				const t = new y.L();
				for (const e of n.get(i)?.() ?? []) t.write(e);
				const { counts: o, planned: s } = t.end();
				const c = s !== undefined || i.status === "not-run";
				const l = i.status === "not-run" && i.problems.every(({ kind: e }) => e === "cancelled");
				const u = o.failed > 0 || i.problems.length > 0 && !l;
				const f = (0, h.isDeepStrictEqual)(o, i.counts) && r(i).length === o.failed;
				if (!c || !f || u !== (i.status === "failed")) {
					throw (0, p.q)(e, `${d.F.json} and ${d.F.tap} disagree on ${i.name}, with ${(0, _.e6)(o)} tests`);
				}
				a += o.failed;
			}
			if (a !== t.failures.length) throw (0, p.q)(e, "it has failures of files that it does not list");
		}
		function* chunksOf(e, t, n) {
			const r = (0, c.openSync)(e, "r");
			try {
				yield* (0, g.q)(r, t, n);
			} finally {
				(0, c.closeSync)(r);
			}
		}
		function fileStarts(e, t) {
			const n = [];
			let r = Buffer.alloc(0);
			let i = 0;
			for (const a of chunksOf(e, 0, t)) {
				const e = Buffer.concat([r, a]);
				for (let t = e.indexOf(b); t >= 0; t = e.indexOf(b, t + 1)) {
					n.push(i - r.length + t + 1);
				}
				i += a.length;
				r = e.subarray(1 - b.length);
			}
			return n;
		}
		function* subtestIn(e, t, n) {
			yield Buffer.from("TAP version 14");
			let r;
			for (const i of chunksOf(e, t, n)) {
				if (!r && !i.includes(S)) continue;
				const e = r ? Buffer.concat([r, i]) : i.subarray(i.indexOf(S));
				const t = e.lastIndexOf(S);
				const n = t >= 0 && e.length - t <= v.Su ? t : e.length;
				r = e.subarray(n);
				const a = e.toString("latin1", 0, n);
				const o = a.search(/\n(?! {4})/);
				yield Buffer.from((o < 0 ? a : a.slice(0, o)).replaceAll(`\n${x}`, "\n"), "latin1");
				if (o >= 0) return;
			}
		}
		;
		//! src/report/merge/parts.ts
		function wholeOf({ name: e, source: t, digest: n, report: r, outputs: i }) {
			const { cancelled: a, startedAt: s, durationMs: c } = r;
			const { parts: l, ...u } = r.origin;
			const d = (0, o.UN)(r);
			const f = r.files.map((e) => ({
				file: e,
				output: i.get(e),
				failures: d(e)
			}));
			const p = r.problems.length > 0 || r.files.some(({ status: e }) => e === "failed");
			const m = r.status === "FAIL" && !p ? ["It failed, and does not say why."] : r.problems;
			const h = {
				name: e,
				source: t ?? e,
				isArtifact: t !== undefined,
				digest: n,
				origin: u
			};
			return {
				...h,
				cancelled: a,
				startedAt: s,
				durationMs: c,
				problems: m,
				files: f
			};
		}
		function recordedIn(e, t) {
			const n = t.map((e) => ({
				...e,
				files: []
			}));
			for (const t of e.files) {
				const e = n[t.file.part ?? 0];
				const { leg: r, ...i } = t.file;
				e?.files.push(e.origin.isMerged ? t : {
					...t,
					file: i
				});
			}
			return n;
		}
		function takenOutOf({ name: e, origin: { commit: t } }, n) {
			const within = (t) => `${t} in ${e}`;
			return {
				...n,
				name: within(n.name),
				merge: n.merge === undefined ? e : within(n.merge),
				container: e,
				origin: {
					...n.origin,
					...t && { commit: t }
				}
			};
		}
		function isRemainder({ origin: e, files: t }) {
			return e.isMerged === true && t.length === 0;
		}
		function hasFailed({ problems: e, cancelled: t, origin: n, files: r }) {
			const isTroubled = ({ file: e }) => e.status === "failed" || e.status === "not-run";
			return e.length > 0 || t || n.failedAsEmpty === true || r.some(isTroubled);
		}
		;
		//! src/report/merge/traits.ts
		const w = /\d+/g;
		const T = "\0";
		const E = /(?<![a-z])(?:attempt|re-?try|re-?run|again)(?:[-_ .]?\d+)?(?![a-z])/gi;
		const D = /^[\da-f]{6,}$|\d[a-z]|[a-z\d][A-Z].*\d/;
		function traitsOf(e) {
			const t = new Map(e.map((e) => [e, {
				values: { ...e.origin.leg },
				stem: ""
			}]));
			const n = e.filter(({ origin: e }) => e.shard);
			for (const e of (0, s.$z)(n, ({ origin: e }) => e.leg?.job?.replace(w, ""))) {
				for (const [n, r] of numberingTraits(e)) {
					for (const [i, a] of e.entries()) Object.assign(t.get(a)?.values ?? {}, { [n]: r[i] });
				}
			}
			const runOf = (e) => JSON.stringify([t.get(e)?.values, e.origin.shard?.split]);
			for (const e of (0, s.$z)(n, runOf)) {
				const n = withoutShardNumbers(e, e.map(tellingWords), (e) => e.origin.attempt);
				for (const [r, i] of e.entries()) Object.assign(t.get(i) ?? {}, { stem: n?.[r] ?? "" });
			}
			return t;
		}
		function showTrait(e) {
			return e.replaceAll(T, "").replace(/^\W+|[\s/_.-]+$/g, "");
		}
		function numbersShards(e) {
			return e.includes(T);
		}
		function withoutAttempt(e) {
			return wordsOf(e.replace(E, "")).join(" ");
		}
		function numberingTraits(e) {
			const t = new Set(e.flatMap(({ origin: e }) => Object.keys(e.leg ?? {})));
			const n = [...t].flatMap((t) => {
				const n = e.map(({ origin: e }) => e.leg?.[t] ?? "");
				const r = [t, ...n].some((e) => /shard/i.test(e));
				const i = new Set(e.map((e, t) => `${e.origin.shard?.index} ${n[t]}`));
				const a = /shard/i.test(t) && i.size === (0, s.$z)(e, (e) => e.origin.shard?.index).length;
				const o = withoutShardNumbers(e, n) ?? (a ? n.map(() => T) : undefined);
				return o ? [{
					key: t,
					rest: o,
					isNamed: r
				}] : [];
			});
			const r = n.filter(({ isNamed: e }) => e);
			return (r.length > 0 ? r : n.slice(-1)).map(({ key: e, rest: t }) => [e, t]);
		}
		function withoutShardNumbers(e, t, n) {
			const r = t.map((e) => (e.match(w) ?? []).map(Number).reverse());
			const placesOf = (t) => [...r[0]?.keys() ?? []].filter((n) => e.every((e, i) => r[i]?.[n] === (t(e) ?? -1)));
			const i = [0, 1].flatMap((e) => placesOf(({ origin: t }) => (t.shard?.index ?? 0) - e));
			if (i.length === 0) return undefined;
			const a = new Set([...i, ...n ? placesOf(n) : []]);
			return t.map((e, t) => {
				let n = r[t]?.length ?? 0;
				return e.replace(w, (e) => a.has(--n) ? T : e);
			});
		}
		function tellingWords({ source: e, origin: t }) {
			const n = new Set(Object.values(t.leg ?? {}).flatMap(wordsOf));
			const r = withoutAttempt(e).split(" ");
			return r.filter((e) => !D.test(e) && (/\d/.test(e) || !n.has(e))).join(" ");
		}
		function wordsOf(e) {
			return e.split(/[\s/\\_.:-]+/).filter(Boolean);
		}
		;
		//! src/report/merge/suite-runs.ts
		function runsOf(e) {
			const t = traitsOf(e);
			const legOf = (e) => JSON.stringify([t.get(e), e.merge]);
			const valuesOf = (e) => t.get(e)?.values ?? {};
			const n = (0, s.$z)(e, (e) => {
				const { shard: t } = e.origin;
				return t ? `${legOf(e)} ${t.count} ${t.split}` : e;
			});
			const differs = ([e, t]) => n.some(([n]) => valuesOf(n)[e] !== t && (e in valuesOf(n) || !numbersShards(t)));
			const show = ([e, t]) => {
				const n = numbersShards(t) ? showTrait(t) : t;
				return n === "" ? [] : [e === "job" ? n : `${e} ${n}`];
			};
			const nameOf = (e) => e.origin.shard ? e.merge ?? (showTrait(t.get(e)?.stem ?? "") || e.name) : e.name;
			const r = n.map((e) => ({
				parts: e,
				leg: legOf(e[0]),
				difference: Object.entries(valuesOf(e[0])).filter(differs).flatMap(show).join(", ")
			}));
			return r.map((e) => {
				const t = e.difference !== "" && r.every((t) => t === e || t.difference !== e.difference);
				return {
					...e,
					label: t ? e.difference : [e.difference, nameOf(e.parts[0])].filter(Boolean).join(", ")
				};
			});
		}
		;
		//! src/report/merge/legs.ts
		const O = " A wrapped script that fails in one shard, and so skips its later tests there, also does this.";
		const k = " The jobs and folders of one leg may differ only in the shard's number.";
		const A = "Merge each shard once. Give each leg names of its own, and keep them in every attempt.";
		function arrangeLegs(e) {
			const t = runsOf(e.filter((e) => !isRemainder(e)));
			const n = [
				...shardProblems(t),
				...ownProblems(e),
				...emptyAmongOthers(e)
			];
			const r = overlap(e);
			const i = t.flatMap((e) => overlap(e.parts) ? e.parts.map((e) => ({
				label: e.name,
				parts: [e]
			})) : [{
				label: r ? e.label : e.difference,
				parts: e.parts
			}]).sort((e, t) => e.label.localeCompare(t.label, "en", { numeric: true }));
			const a = distinct(i.map(({ label: e }) => e));
			return {
				legs: i.map((e, t) => ({
					...e,
					label: r && a[t] || ""
				})),
				problems: n
			};
		}
		function shardProblems(e) {
			const shardOf = ({ origin: { shard: e } }) => `${e?.index}/${e?.count}`;
			const list = (e) => e.map((e) => `${shardOf(e)} (${e.name})`).join(", ");
			const missingFrom = ({ parts: e }) => {
				const t = e[0].origin.shard?.count ?? 0;
				const n = new Set(e.map(shardOf));
				return Array.from({ length: t }, (e, n) => `${n + 1}/${t}`).filter((e) => !n.has(e));
			};
			const ofLeg = (t) => t && e.length > 1 ? ` of the leg "${t}"` : "";
			const t = e.filter((e) => missingFrom(e).length > 0);
			const n = t.length > 1 ? k : "";
			const r = (0, s.$z)(t, ({ leg: e }) => e).map(([e, ...t]) => {
				if (t.length > 0) {
					const n = [e, ...t].map(({ parts: e }) => list(e)).join(" against ");
					const r = e.parts[0]?.origin.shard?.split.startsWith("wrap-") ? O : "";
					return `The shards${ofLeg(e.difference)} come from different splits: ${n}. Give all shards the same files, rules, timings and count.${r}`;
				}
				const r = missingFrom(e);
				const [i, a] = r.length === 1 ? ["Shard", "is"] : ["Shards", "are"];
				return `${i} ${r.join(", ")}${ofLeg(e.label)} ${a} missing. Check that every shard's job ran and left its report.${n}`;
			});
			const i = e.flatMap(({ parts: e, label: t }) => (0, s.$z)(e, shardOf).filter(({ length: e }) => e > 1).map((e) => `One shard${ofLeg(t)} is there more than once: ${list(e)}. ${A}`));
			return [...r, ...i];
		}
		function ownProblems(e) {
			return e.flatMap(({ name: e, problems: t }) => t.map((t) => `${e}: ${t}`));
		}
		function emptyAmongOthers(e) {
			if (e.every(({ files: e }) => e.every(({ file: e }) => (0, _.e6)(e.counts) === 0))) return [];
			return e.filter(({ origin: e }) => e.failedAsEmpty).map(({ name: e }) => `${e} ran no tests. If that is meant, set fail-on-empty to false in its job.`);
		}
		function overlap(e) {
			const t = e.flatMap(({ files: e }) => e.map(({ file: e }) => (0, o.Wy)(e)));
			return new Set(t).size < t.length;
		}
		function distinct(e) {
			const t = new Set();
			return e.map((e) => {
				let n = e;
				for (let r = 2; t.has(n); r++) n = `${e} (${r})`;
				t.add(n);
				return n;
			});
		}
		;
		//! src/report/merge/pass-over.ts
		function passOver(e) {
			const t = e.map((e) => ({ ...e }));
			const n = traitsOf(t);
			const r = new Set(t);
			const i = [];
			const replace = (e, i) => {
				r.delete(e);
				joinRuns(t, e, i, n);
			};
			const a = (0, s.$z)(t, ({ digest: e }) => e).flatMap((e) => {
				const t = e.find(({ container: e }) => e === undefined) ?? e[0];
				return e.filter((e) => e !== t && e.container !== undefined).map((e) => ({
					part: e,
					original: t
				}));
			});
			for (const { part: e, original: t } of a) replace(e, t);
			for (const e of (0, s.$z)(a, ({ part: e }) => e.container)) {
				const t = e.map(({ original: e }) => e.name).join(", ");
				i.push(`What ${e[0].part.container} had merged from ${t} was passed over there, to count it once.`);
			}
			for (const e of t.filter((e) => r.has(e) && isUnrecordedCopy(e, t))) {
				r.delete(e);
				i.push(`${e.name} was passed over: it is a merge of results that are here themselves.`);
			}
			const o = [];
			for (const { part: e, successor: t, neverRerun: a } of laterAttempts([...r], n)) {
				replace(e, t);
				for (const t of a) {
					o.push(`${t} failed in attempt ${attemptOf(e)} (${e.name}), and no later attempt ran it.`);
				}
				if (isRemainder(e) && !hasFailed(e)) continue;
				const n = `attempt ${attemptOf(e)}${hasFailed(e) ? ", which failed" : ""}`;
				i.push(`${e.name} (${n}) was passed over for attempt ${attemptOf(t)} of the same job, ${t.name}.`);
			}
			return {
				parts: [...r].filter((e) => !isRemainder(e) || hasFailed(e)),
				warnings: i,
				problems: o
			};
		}
		function attemptOf({ origin: e }) {
			return e.attempt ?? 1;
		}
		function joinRuns(e, t, n, r) {
			const { merge: i } = n;
			if (t.merge === i || t.origin.shard?.split !== n.origin.shard?.split) return;
			const runOf = (e) => JSON.stringify([
				r.get(e),
				e.merge,
				e.origin.shard?.split
			]);
			const a = runOf(t);
			for (const n of t.origin.shard ? e.filter((e) => runOf(e) === a) : []) {
				if (i === undefined) delete n.merge;
				else n.merge = i;
			}
		}
		function isUnrecordedCopy(e, t) {
			if (!e.origin.isMerged || isRemainder(e) || e.problems.length > 0 || e.cancelled) return false;
			const n = t.filter(({ origin: e }) => !e.isMerged);
			const resultOf = ({ file: e, failures: t }) => JSON.stringify([
				e.name,
				e.status,
				e.durationMs,
				e.counts,
				t.map(({ name: e }) => e)
			]);
			const r = new Set(n.flatMap(({ files: e }) => e.map(resultOf)));
			const i = n.some(({ startedAt: t }) => t === e.startedAt);
			return i && !e.origin.failedAsEmpty && e.files.every((e) => r.has(resultOf(e)));
		}
		function laterAttempts(e, t) {
			const runOf = (e) => JSON.stringify([
				t.get(e),
				e.origin.shard?.split,
				attemptOf(e),
				e.merge
			]);
			const n = new Map();
			for (const t of (0, s.$z)(e, (e) => e.origin.shard ? runOf(e) : e)) {
				const e = new Map(t.flatMap(({ files: e }) => e.map(({ file: e }) => [e.name, e])));
				for (const r of t) n.set(r, e);
			}
			return (0, s.$z)(e, (e) => jobOf(e, t)).flatMap((e) => e.flatMap((t) => {
				const r = e.filter((e) => t.files.every(({ file: t }) => n.get(e)?.has(t.name)));
				const i = (0, s.$z)(r, attemptOf).sort(([e], [t]) => attemptOf(t) - attemptOf(e));
				const a = Math.max(...i.map(({ length: e }) => e));
				const [o] = i.find(({ length: e }) => e === a) ?? [];
				if (!o || attemptOf(o) <= attemptOf(t)) return [];
				const c = r.filter((e) => attemptOf(e) > attemptOf(t));
				const l = t.files.filter(({ file: e }) => e.status === "failed").filter(({ file: e }) => !c.some((t) => hasRun(n.get(t)?.get(e.name), e))).map(({ file: e }) => e.name);
				return [{
					part: t,
					successor: o,
					neverRerun: l
				}];
			}));
		}
		function hasRun(e, { counts: t }) {
			if (!e || e.status === "skipped" || e.status === "not-run") return false;
			return e.status === "failed" || e.counts.passed > t.passed || e.counts.skipped <= t.skipped;
		}
		function jobOf(e, t) {
			const { leg: n, shard: r, isMerged: i } = e.origin;
			const a = r && !e.isArtifact ? t.get(e)?.stem : withoutAttempt(e.source);
			return JSON.stringify([
				a,
				e.isArtifact || e.merge,
				n,
				r?.index,
				r?.count,
				i
			]);
		}
		;
		//! src/report/merge/merge.ts
		function mergeReports(e, t = {}) {
			const { redact = (e) => e, failOnFlaky: n } = t;
			const s = e.map((e) => typeof e === "string" ? {
				path: e,
				name: e
			} : e);
			const c = findFolders(s, t.outputs ?? []);
			const l = [...t.problems ?? [], ...c.problems];
			const u = c.folders.flatMap((e) => {
				try {
					return [openFolder(e)];
				} catch (e) {
					l.push((0, r.bD)(e));
					return [];
				}
			});
			if (u.length === 0 && l.length === 0) l.push("There are no reports to merge.");
			const { parts: d, warnings: f, problems: p } = passOver(u.flatMap(partsIn));
			const m = arrangeLegs(d);
			const h = new Set(d.map(({ digest: e }) => e));
			const g = u.flatMap(({ digest: e, report: t }) => h.has(e) || t.origin.parts ? t.warnings : []);
			const _ = [
				...c.warnings,
				...f,
				...g
			];
			const v = new i.V(redact);
			const { outputs: y, failures: b, indices: x } = gatherFiles(m.legs, d, v);
			const S = mergeCulprits(u, d, x);
			const C = d.filter((e) => !isRemainder(e));
			const [w, ...T] = new Set(C.flatMap(({ origin: e }) => e.commit ?? []));
			const E = (0, o.UF)({
				cancelled: d.some(({ cancelled: e }) => e),
				startedAt: new Date(Math.min(Date.now(), ...C.map(({ startedAt: e }) => Date.parse(e)))).toISOString(),
				durationMs: Math.max(0, ...C.map(({ durationMs: e }) => e)),
				problems: [...new Set([
					...l,
					...p,
					...m.problems
				])].map((e) => v.line(e)),
				warnings: [...new Set(_)].map((e) => v.line(e)),
				origin: {
					...t.origin,
					...w && T.length === 0 && { commit: w },
					isMerged: true,
					parts: d.map(({ files: e, container: t, ...n }) => n)
				},
				files: [...y.keys()],
				failures: b,
				...u.some(({ report: e }) => e.culprits) && { culprits: S },
				failOnFlaky: n
			});
			return (0, a.C)({
				report: E,
				redact,
				outputOf: (e) => y.get(e) ?? (() => [])
			});
		}
		function partsIn(e) {
			const t = wholeOf(e);
			const n = e.report.origin.parts;
			if (!n) return [t];
			const r = recordedIn(t, n);
			const i = new Set(arrangeLegs(r).problems);
			const a = {
				...t,
				cancelled: t.cancelled && !r.some(({ cancelled: e }) => e),
				problems: t.problems.filter((e) => !i.has(e)),
				files: []
			};
			return [...r.map((e) => takenOutOf(t, e)), a];
		}
		function gatherFiles(e, t, n) {
			const r = new Map();
			const i = [];
			const a = new Map();
			for (const o of e) {
				const e = o.parts.flatMap((e) => e.files.map((n) => [n, t.indexOf(e)])).sort(([e], [t]) => (e.file.position ?? 0) - (t.file.position ?? 0));
				for (const [{ file: t, output: s, failures: c }, l] of e) {
					const e = [o.label, t.leg].filter(Boolean).join(", ");
					const u = e === "" ? {} : { leg: e };
					const take = ({ leg: e, ...t }) => n.failure({
						...t,
						...u
					});
					const { firstAttempt: d } = t;
					const f = d && { firstAttempt: {
						...d,
						failures: d.failures.map(take)
					} };
					r.set(n.file({
						...t,
						part: l,
						...u,
						...f
					}), s);
					for (const e of c) a.set(e, i.push(take(e)) - 1);
				}
			}
			return {
				outputs: r,
				failures: i,
				indices: a
			};
		}
	}),
	2775: (function(e, t, n) {
		n.d(t, {
			q: () => damaged,
			t: () => readReport
		});
		var r = n(3024);
		var i = n(7934);
		var a = n(5145);
		var o = n(1497);
		var s = n(4456);
		var c = n(4048);
		var l = n(1376);
		var u = n(2005);
		var d = n(7177);
		//! src/report/read.ts
		const f = i.FsL(i.aig(), i.Y2b(), i.Wwf(0));
		const p = i.FsL(f, i.Wwf(1));
		const m = i.FsL(i.aig(), i.Wwf(0), i.cGV(1e12));
		const h = i.YOg(i.YjP());
		const isInside = (e) => !/^(?:[\\/]|[a-z]:|$)|(?:^|[\\/])\.\.(?:[\\/]|$)|\0/i.test(e);
		const g = i.FsL(i.YjP(), i.Ru6(l.b.nameBytes), i.z6Y(isInside, "leads out of the checkout"));
		const _ = i.mee(g);
		const v = i.FsL(p, i.cGV(2 ** 31 - 1));
		const y = i.FsL(i.Ikc({
			startLine: v,
			lines: i.FsL(h, i.Ru6(l.b.sourceLines)),
			marked: f
		}), i.z6Y(({ lines: e, marked: t }) => t < e.length, "marks no line of its own"));
		const b = {
			file: _,
			line: i.mee(v),
			source: i.yqP(y)
		};
		const x = {
			passed: f,
			failed: f,
			skipped: f,
			todo: f
		};
		const S = i.YOg(i.Ikc({
			kind: i.KIO(s.m),
			message: i.YjP()
		}));
		const C = i.yqP(i.Ikc({
			message: i.YjP(),
			...b
		}));
		const w = i.YOg(i.Ikc({
			test: i.YjP(),
			leg: i.yqP(i.YjP()),
			path: i.FsL(h, i.Ru6(l.b.subtestDepth)),
			name: i.YjP(),
			message: i.YjP(),
			...b,
			expected: i.mee(i.YjP()),
			actual: i.mee(i.YjP()),
			details: i.YjP()
		}));
		const T = i.Ikc({
			name: i.YjP(),
			file: _,
			leg: i.yqP(i.YjP()),
			position: i.yqP(f),
			part: i.yqP(f),
			status: i.KIO([
				"passed",
				"failed",
				"skipped",
				"flaky",
				"not-run"
			]),
			exitCode: i.mee(i.FsL(i.aig(), i.ndf())),
			signal: i.mee(i.YjP()),
			durationMs: m,
			attempts: f,
			timeline: i.yqP(i.YOg(i.Ikc({
				startMs: m,
				durationMs: m,
				slot: f
			}))),
			counts: i.Ikc(x),
			problems: S,
			cause: C,
			stderr: i.yqP(i.YjP()),
			skipReason: i.yqP(i.YjP()),
			todoPassed: i.yqP(h),
			rerun: i.yqP(i.YjP()),
			firstAttempt: i.yqP(i.Ikc({
				failures: w,
				problems: S,
				cause: C
			})),
			investigation: i.yqP(i.Ikc({
				finding: i.KIO(c.T),
				reason: i.YjP(),
				runs: i.yqP(f)
			}))
		});
		const E = i.Ikc({
			changes: i.YOg(i.Ikc({
				file: g,
				startLine: v,
				endLine: v
			})),
			patch: i.YjP(),
			isPatchAltered: i.yqP(i.zMY()),
			failures: i.YOg(f),
			files: h,
			revived: i.yqP(h),
			broken: i.yqP(f)
		});
		const D = i.FsL(i.Ikc({
			index: p,
			count: i.FsL(p, i.cGV(9999)),
			split: i.YjP()
		}), i.z6Y(({ index: e, count: t }) => e <= t, "is no shard of its split"));
		const O = {
			leg: i.yqP(i.g1P(i.YjP(), i.YjP())),
			attempt: i.yqP(p),
			shard: i.yqP(D),
			commit: i.yqP(i.FsL(i.YjP(), i.yGV(/^(?:[\da-f]{40}|[\da-f]{64})$/))),
			failedAsEmpty: i.yqP(i.zMY()),
			isMerged: i.yqP(i.zMY())
		};
		const k = {
			cancelled: i.zMY(),
			startedAt: i.FsL(i.YjP(), i.yhX(), i.z6Y((e) => Date.parse(e) >= 0, "is no time")),
			durationMs: m,
			problems: h
		};
		const A = i.Ikc({
			name: i.YjP(),
			source: i.YjP(),
			isArtifact: i.zMY(),
			merge: i.yqP(i.YjP()),
			digest: i.YjP(),
			...k,
			origin: i.Ikc(O)
		});
		const j = i.Ikc({
			schemaVersion: i.euz(d.f$),
			status: i.KIO([
				"PASS",
				"FAIL",
				"NOTESTS"
			]),
			...k,
			totals: i.Ikc({
				files: f,
				tests: f,
				...x,
				flaky: f
			}),
			warnings: h,
			origin: i.Ikc({
				...O,
				parts: i.yqP(i.YOg(A))
			}),
			files: i.YOg(T),
			failures: w,
			culprits: i.yqP(i.YOg(E))
		});
		function readReport(e, t = e) {
			const n = readJson(e, t);
			const r = i.is(i.Ikc({ schemaVersion: i.aig() }), n) ? n.schemaVersion : 0;
			if (r > d.f$) {
				throw new a.eb(`${t} has format version ${r}, which is newer than this release reads (${d.f$}). Upgrade tap-harness-action.`);
			}
			const o = i.xLC(j, n, { abortEarly: true });
			if (o.success) return o.output;
			const [s] = o.issues;
			throw damaged(t, `${i.BuJ(s) ?? "its top level"}: ${s.message}`);
		}
		function damaged(e, t) {
			return new a.eb(`${e} is damaged, or is no report of tap-harness (${(0, o.IN)(t, l.b.briefDiagnosticBytes)}).`);
		}
		function readJson(e, t) {
			let n;
			try {
				if ((0, r.statSync)(e).size > l.b.reportBytes) throw new Error(`it is larger than ${l.b.reportBytes} bytes`);
				n = (0, r.readFileSync)(e);
			} catch (e) {
				throw new a.eb(`Cannot read ${t}: ${(0, a.A3)(e)}.`);
			}
			try {
				return JSON.parse(n[0] === 123 ? n.toString() : (0, u.g7)(n));
			} catch (e) {
				throw damaged(t, (0, a.bD)(e));
			}
		}
	}),
	7081: (function(e, t, n) {
		n.d(t, { V: () => Intake });
		var r = n(1497);
		var i = n(1376);
		var a = n(8591);
		//! src/report/redaction/intake.ts
		const o = 60;
		class Intake {
			#e;
			#t = new Map();
			#n = new Set();
			#r = i.b.runDiagnosticBytes;
			#i = i.b.runSourceBytes;
			constructor(e) {
				this.#e = e;
			}
			line(e) {
				return (0, r.Yo)((0, r.IN)(this.#e(e), i.b.nameBytes));
			}
			failure({ test: e, leg: t, path: n, name: r, message: i, file: a, line: o, expected: s, actual: c, details: l, source: u }) {
				return {
					test: this.#a(e),
					...t !== undefined && { leg: this.#a(t) },
					path: n.map((e) => this.line(e)),
					name: this.line(r),
					message: this.#u(i),
					...this.#c(a, o, u),
					expected: s === null ? null : this.#u(s),
					actual: c === null ? null : this.#u(c),
					details: this.#u(l)
				};
			}
			file(e) {
				const { leg: t, signal: n, cause: r, stderr: i, skipReason: a, todoPassed: o, rerun: s, firstAttempt: c } = e;
				return {
					...e,
					name: this.#a(e.name),
					file: this.#c(e.file, null).file,
					signal: n && this.line(n),
					problems: this.#o(e.problems),
					...t !== undefined && { leg: this.#a(t) },
					...r && { cause: this.#s(r) },
					...i && { stderr: this.#d(i) },
					...a && { skipReason: this.line(a) },
					...o && { todoPassed: o.map((e) => this.line(e)) },
					...s && { rerun: this.line(s) },
					...c && { firstAttempt: {
						failures: c.failures,
						problems: this.#o(c.problems),
						...c.cause && { cause: this.#s(c.cause) }
					} }
				};
			}
			#a(e) {
				let t = this.#t.get(e);
				if (t !== undefined) return t;
				t = this.line(e);
				for (let n = 2; this.#n.has(t); n++) t = `${this.line(e)} (${n})`;
				this.#t.set(e, t);
				this.#n.add(t);
				return t;
			}
			#o(e) {
				return e.map(({ kind: e, message: t }) => ({
					kind: e,
					message: this.line(t)
				}));
			}
			#s({ message: e, file: t, line: n, source: r }) {
				return {
					message: this.#u(e),
					...this.#c(t, n, r)
				};
			}
			#c(e, t, n) {
				if (e === null || this.#e(e) !== e) return {
					file: null,
					line: null
				};
				return n ? {
					file: e,
					line: t,
					source: this.#l(n)
				} : {
					file: e,
					line: t
				};
			}
			#l({ startLine: e, lines: t, marked: n }) {
				const [a, o] = this.#i > 0 ? [0, t.length] : [n, n + 1];
				const s = t.slice(a, o).map((e) => (0, r.IN)(this.#e(e).trimEnd(), i.b.sourceLineBytes));
				for (const e of s) this.#i -= Buffer.byteLength(e);
				return {
					startLine: e + a,
					lines: s,
					marked: n - a
				};
			}
			#u(e) {
				return this.#p((0, r.IN)(this.#e(e), this.#f(i.b.diagnosticBytes)));
			}
			#d(e) {
				return this.#p((0, a.Cj)(this.#e(e), {
					lines: o,
					bytes: this.#f(i.b.stderrBytes)
				}));
			}
			#f(e) {
				return this.#r > 0 ? e : i.b.briefDiagnosticBytes;
			}
			#p(e) {
				this.#r -= Buffer.byteLength(e);
				return (0, r.Yo)(e);
			}
		}
	}),
	8283: (function(e, t, n) {
		n.d(t, { C: () => redactResults });
		var r = n(7177);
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
	})
};
;
