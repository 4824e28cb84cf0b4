export const id = 226;
export const ids = [226];
export const modules = {
	90900: (function(e, t, n) {
		function loadCrossSpawn() {
			return n(80546);
		}
		e.exports = loadCrossSpawn;
	}),
	2269: (function(e, t, n) {
		function loadYaml() {
			return n(38815);
		}
		e.exports = loadYaml;
	}),
	9226: (function(e, t, n) {
		n.r(t);
		n.d(t, { runAction: () => runAction });
		var r = n(57975);
		var i = n(78877);
		var a = n(27987);
		var o = n(73024);
		var s = n(48161);
		var c = n(76760);
		;
		//! src/github/context.ts
		const l = [
			"push",
			"schedule",
			"workflow_dispatch"
		];
		function readContext(e) {
			const { GITHUB_EVENT_NAME: t = "", GITHUB_REPOSITORY: n = "", GITHUB_SHA: r = "" } = e;
			const i = readPayload(e.GITHUB_EVENT_PATH);
			const { pull_request: a, workflow_run: o, merge_group: u, repository: d } = i;
			const [f = "", p = ""] = n.split("/");
			return {
				event: t,
				apiUrl: e.GITHUB_API_URL || "https://api.github.com",
				repository: {
					owner: f,
					repo: p
				},
				webUrl: `${e.GITHUB_SERVER_URL || "https://github.com"}/${n}`,
				runId: Number(e.GITHUB_RUN_ID) || 0,
				attempt: Number(e.GITHUB_RUN_ATTEMPT) || 1,
				workflow: e.GITHUB_WORKFLOW ?? "",
				workflowFile: /\.github\/workflows\/[^@]+/.exec(e.GITHUB_WORKFLOW_REF ?? "")?.[0],
				job: e.GITHUB_JOB ?? "",
				step: e.GITHUB_ACTION ?? "",
				workspace: (0, c.resolve)(e.GITHUB_WORKSPACE ?? ""),
				temp: (0, c.resolve)(e.RUNNER_TEMP || (0, s.tmpdir)()),
				ref: e.GITHUB_REF ?? "",
				sha: r,
				headSha: a?.head.sha ?? o?.head_sha ?? r,
				branch: l.includes(t) ? branchOf(e.GITHUB_REF) : undefined,
				baseBranch: a?.base.ref ?? branchOf(u?.base_ref) ?? d?.default_branch,
				pullNumber: a?.number,
				baseSha: a?.base.sha,
				changeBases: changeBasesOf(t, r, i),
				isFork: t !== "pull_request_target" && a?.head.repo?.full_name !== a?.base.repo?.full_name,
				triggeringRun: o && {
					id: o.id,
					kind: `${o.workflow_id} ${o.event}`,
					state: o.conclusion ?? o.status,
					headOwner: o.head_repository?.owner?.login,
					headBranch: o.head_branch ?? undefined
				}
			};
		}
		function changeBasesOf(e, t, { pull_request: n, merge_group: r, before: i }) {
			if (n) {
				const r = e !== "pull_request_target" && t !== n.head.sha;
				return [
					...r ? [`${t}^`] : [],
					n.base.sha,
					`origin/${n.base.ref}`
				];
			}
			if (r?.base_sha) return [r.base_sha];
			return e === "push" ? [...i && /[^0]/.test(i) ? [i] : [], "HEAD^"] : [];
		}
		function branchOf(e) {
			return /^refs\/heads\/(.+)/.exec(e ?? "")?.[1];
		}
		function readPayload(e) {
			try {
				return JSON.parse((0, o.readFileSync)(e ?? "", "utf8")) ?? {};
			} catch {
				return {};
			}
		}
		var u = n(31421);
		var d = n(78474);
		var f = n(2466);
		;
		//! src/github/storage/environment.ts
		const p = /(?<!\S)--(?:(?:dns-result-order|tls-cipher-list|openssl-config)[= ]+(?:"[^"]*"|\S+)|(?:use-\w+-ca|tls-m\w+-v[\d.]+|(?:no-)?network-family-autoselection|(?:enable|force)-fips|openssl-(?:legacy-provider|shared-config))(?!\S))/g;
		function storageEnvironment(e, t) {
			return {
				...e,
				...(0, f.e)(e),
				NODE_OPTIONS: e.NODE_OPTIONS?.match(p)?.join(" "),
				TAR_OPTIONS: undefined,
				GZIP: undefined,
				GITHUB_WORKSPACE: t
			};
		}
		var m = n(34);
		;
		//! src/github/storage/storage.ts
		class Storage {
			folder;
			env;
			#e;
			#t = new Map();
			#n;
			#r = 0;
			constructor(e, t, n) {
				this.env = t;
				this.folder = e;
				this.#e = n;
			}
			prepare(e) {
				this.#i({ service: e }).catch(() => {});
			}
			call(e, t, ...n) {
				return this.#i({
					service: e,
					operation: t,
					args: n
				});
			}
			async stop() {
				const e = this.#n;
				e?.stderr?.destroy();
				if (e?.kill("SIGKILL")) await (0, d.once)(e, "close");
			}
			#i(e) {
				return new Promise((t, n) => {
					const r = ++this.#r;
					this.#t.set(r, {
						resolve: t,
						reject: n
					});
					this.#n ??= this.#a();
					this.#n.send({
						id: r,
						...e
					});
				});
			}
			#a() {
				const e = (0, u.fork)(process.argv[1] ?? "", [m.F], {
					cwd: this.folder,
					env: storageEnvironment(this.env, this.folder),
					stdio: [
						"ignore",
						"ignore",
						"pipe",
						"ipc"
					]
				});
				let t = "";
				e.stderr?.on("data", (e) => {
					t = /^(?:\w*Error\b|FATAL ERROR).*/m.exec(e.toString())?.[0] ?? t;
				});
				const end = (n) => {
					if (this.#n !== e) return;
					this.#n = undefined;
					for (const { reject: e } of this.#t.values()) e(new Error(`the client's process ${n}${t && ` (${t})`}`));
					this.#t.clear();
				};
				return e.on("message", (e) => this.#o(e)).on("error", (e) => end(`failed: ${e.message}`)).on("close", (e, t) => end(`ended with ${t ?? `status ${e}`}`));
			}
			#o(e) {
				if ("line" in e) {
					const [, t] = /^::add-mask::(.*)/.exec(e.line) ?? [];
					if (t) this.#e.mask(decodeURIComponent(t));
					else this.#e.debug(e.line.replace(/^::debug::/, ""));
					return;
				}
				const t = this.#t.get(e.id);
				this.#t.delete(e.id);
				if ("error" in e) t?.reject(new Error(e.error));
				else t?.resolve(e.value);
			}
		}
		var h = n(11104);
		var g = n(36616);
		;
		//! src/action/cancellation.ts
		const _ = 5500;
		class Cancellation {
			start = new g.B(Number.POSITIVE_INFINITY);
			end = new g.B(Number.POSITIVE_INFINITY);
			#e = new AbortController();
			constructor() {
				for (const e of [
					"SIGINT",
					"SIGTERM",
					"SIGHUP"
				]) process.on(e, () => this.#t());
			}
			get signal() {
				return this.#e.signal;
			}
			#t() {
				this.start.bringForward(0);
				this.end.bringForward(_);
				this.#e.abort();
			}
		}
		var v = n(77598);
		var y = n(45145);
		var b = n(5817);
		var x = n(76335);
		var S = n(59130);
		;
		//! src/github/storage/peek.ts
		const C = "/twirp/github.actions.results.api.v1.CacheService/GetCacheEntryDownloadURL";
		const w = 3e3;
		const T = 16 * 1024 * 1024;
		const E = (0, r.promisify)(u.execFile);
		async function peekAtCache(e, { folder: t, env: n }) {
			const r = Boolean(n.https_proxy || n.HTTPS_PROXY || n.http_proxy || n.HTTP_PROXY);
			const i = [
				"",
				"read",
				"write"
			].includes(n.ACTIONS_CACHE_MODE ?? "");
			if (!n.ACTIONS_CACHE_SERVICE_V2 || r || !i || process.platform === "win32") {
				throw new Error("This runner needs the client.");
			}
			const { version: a, extract: s } = await entryFormat();
			const l = await request(new URL(C, n.ACTIONS_RESULTS_URL), {
				method: "POST",
				headers: {
					authorization: `Bearer ${n.ACTIONS_RUNTIME_TOKEN}`,
					"content-type": "application/json"
				},
				body: JSON.stringify({
					key: e,
					restore_keys: [e],
					version: a
				})
			});
			const u = await l.json();
			if (!u.ok) return { kind: "missing" };
			const d = (0, c.join)(t, "history.archive");
			(0, o.writeFileSync)(d, Buffer.from(await (await request(new URL(u.signed_download_url ?? ""))).arrayBuffer()));
			const f = {
				env: storageEnvironment(n, t),
				maxBuffer: T,
				timeout: w
			};
			const { stdout: p } = await E("tar", [
				s,
				d,
				x.s
			], f);
			return {
				kind: "found",
				text: p
			};
		}
		async function request(e, t = {}) {
			const n = await fetch(e, {
				...t,
				signal: AbortSignal.timeout(w)
			});
			if (!n.ok) throw new Error(`The cache answered ${n.status}.`);
			return n;
		}
		async function entryFormat() {
			const e = E("zstd", ["--quiet", "--version"]).then(Boolean, () => false);
			const t = await (0, S.H)();
			if (t === "missing") throw new Error("There is no tar.");
			const n = t === "full" && await e ? "zstd-without-long" : "gzip";
			const r = (0, v.createHash)("sha256").update(`${x.s}|${n}|1.0`).digest("hex");
			return {
				version: r,
				extract: t === "plain" ? "-xzOf" : "-xOf"
			};
		}
		var D = n(77934);
		var O = n(44146);
		var k = n(87177);
		;
		//! src/report/findings/recognition.ts
		function fingerprintOf({ path: e, name: t, message: n, line: r }) {
			return {
				title: digest((0, k.Gg)(e, t)),
				message: digest(n),
				line: r
			};
		}
		function recognise(e, t) {
			const n = namesakesIn(e, t);
			return {
				known: n.flatMap(({ namesakes: e, before: t }) => mostAlike(e, t)),
				unknown: n.flatMap(({ namesakes: e, before: t }) => t.length === 0 ? e : [])
			};
		}
		function recogniseReworded(e, t) {
			const n = namesakesIn(e, t);
			const r = n.flatMap(({ namesakes: e, before: t }) => e.length === 1 && t.length === 1 && e[0].name ? e : mostAlike(e, t));
			const i = new Set(n.flatMap(({ before: e }) => e));
			const a = t.filter((e) => !i.has(e));
			const o = n.flatMap(({ namesakes: e, before: t }) => t.length === 0 ? e : []);
			if (a.length === 0) return {
				known: r,
				unknown: o
			};
			const s = o.map((e) => ({
				failure: e,
				titles: formerTitlesOf(e),
				message: digest(e.message)
			}));
			const c = new Set();
			for (const e of a) {
				const t = s.filter(({ failure: e }) => !r.includes(e));
				const n = t.filter(({ titles: t }) => t.includes(e.title));
				const i = (n.length > 0 ? n : t).filter(({ failure: t }) => e.line && t.line === e.line);
				const [a, o] = i.length > 0 ? i : n;
				if (a && !o) r.push(a.failure);
				else {
					const r = a ? [...i, ...n] : t.filter(({ message: t }) => !e.line || t === e.message);
					for (const { failure: e } of r) c.add(e);
				}
			}
			return {
				known: r,
				unknown: o.filter((e) => !r.includes(e) && !c.has(e))
			};
		}
		function formerTitlesOf({ path: e, name: t }) {
			return [
				(0, k.Gg)([], t),
				(0, k.Gg)(e, `\u25CF ${t}`),
				(0, k.Gg)(e, `${t} # FAILED`)
			].map(digest);
		}
		function namesakesIn(e, t) {
			return (0, O.$z)(e, ({ path: e, name: t }) => (0, k.Gg)(e, t)).map((e) => {
				const n = digest((0, k.Gg)(e[0].path, e[0].name));
				return {
					namesakes: e,
					before: t.filter((e) => e.title === n)
				};
			});
		}
		function mostAlike(e, t) {
			const n = [...t];
			const r = new Set();
			for (const t of [2, 1]) {
				for (const i of e) {
					if (n.length === 0 || r.has(i)) continue;
					const e = fingerprintOf(i);
					const a = n.findIndex((n) => likenessOf(n, e, i.name !== "") === t);
					if (a === -1) continue;
					n.splice(a, 1);
					r.add(i);
				}
			}
			return [...r];
		}
		function likenessOf(e, t, n) {
			if (!n && (e.line === null || e.line !== t.line)) return 0;
			return Number(e.line === t.line) + Number(e.message === t.message);
		}
		function digest(e) {
			return (0, v.createHash)("sha256").update(e).digest("base64url").slice(0, 10);
		}
		;
		//! src/report/history.ts
		const A = 1;
		const j = {
			bytes: 4 * 1024 * 1024,
			outcomesPerFile: 20,
			durationsPerFile: 5,
			branchesPerFile: 3,
			failuresPerFile: 100
		};
		const M = {
			passed: "p",
			failed: "f",
			flaky: "k"
		};
		const N = D.Ikc({
			branch: D.YjP(),
			commit: D.lqM(D.YjP()),
			failures: D.YOg(D.Ikc({
				title: D.YjP(),
				message: D.YjP(),
				line: D.mee(D.aig())
			})),
			hadProblems: D.zMY(),
			isComplete: D.zMY(),
			hasWholeNames: D.lqM(D.zMY())
		});
		const P = D.Ikc({
			version: D.euz(A),
			files: D.YOg(D.Ikc({
				name: D.YjP(),
				outcomes: D.FsL(D.YjP(), D.yGV(/^[pfk]+$/)),
				durationsMs: D.FsL(D.YOg(D.FsL(D.aig(), D.E2x(), D.Wwf(0))), D.hq()),
				baselines: D.YOg(N)
			}))
		});
		function emptyHistory() {
			return {
				version: A,
				files: []
			};
		}
		function parseHistory(e) {
			const t = D.xLC(D.FsL(D.YjP(), D.qFJ()), e);
			if (!t.success) throw new Error("The stored history is damaged: it is not JSON.");
			const n = t.output;
			if (D.is(D.Ikc({ version: D.aig() }), n) && n.version > A) {
				throw new Error(`The stored history has version ${n.version}, which is newer than this release reads (${A}). ` + "Update the action to use it.");
			}
			const r = D.xLC(P, n, { abortEarly: true });
			if (r.success) return r.output;
			throw new Error(`The stored history is damaged: ${D.BuJ(r.issues[0]) ?? "its top level"} is not valid.`);
		}
		function recordRun(e, t, n = {}) {
			const r = indexFiles(e);
			const i = (0, k.UN)(t);
			const a = new Map();
			for (const e of t.files) {
				const t = outcomeOf(e);
				if (!t) continue;
				const o = (0, k.Wy)(e);
				const s = r.get(o);
				const c = [Math.round(e.durationMs), ...s?.durationsMs ?? []];
				a.set(o, {
					name: o,
					outcomes: withOutcome(s, t),
					durationsMs: c.slice(0, j.durationsPerFile),
					baselines: withBaseline(s?.baselines ?? [], e, i(e), n)
				});
			}
			const o = e.files.filter(({ name: e }) => !a.has(e));
			return {
				version: A,
				files: withinSize([...a.values(), ...o])
			};
		}
		function durationsOf(e) {
			return new Map(e.files.map((e) => [e.name, usualDurationOf(e)]));
		}
		function insightsOf(e, t, { baseBranch: n } = {}) {
			const r = indexFiles(e);
			const i = (0, k.UN)(t);
			const a = new Map();
			const o = new Map();
			for (const e of t.files) {
				const t = r.get((0, k.Wy)(e));
				if (!t) continue;
				const s = withOutcome(t, outcomeOf(e) ?? "");
				const c = [...s].filter((e) => e === M.flaky).length;
				o.set(e, {
					runs: s.length,
					flakyRuns: c,
					usualMs: usualDurationOf(t)
				});
				const l = t.baselines.find(({ branch: e }) => e === n);
				if (!l) continue;
				for (const [t, n] of compare(e, i(e), l)) {
					a.set(t, {
						isNew: n,
						branch: l.branch,
						commit: l.commit
					});
				}
			}
			return {
				standings: a,
				records: o
			};
		}
		function compare(e, t, n) {
			const { hadProblems: r, isComplete: i } = n;
			const a = e.problems.length > 0 && (r || i) ? [[e, !r]] : [];
			const { known: o, unknown: s } = (n.hasWholeNames ? recognise : recogniseReworded)(t, n.failures);
			const standing = (e) => (t) => [t, e];
			return [
				...a,
				...o.map(standing(false)),
				...i ? s.map(standing(true)) : []
			];
		}
		function indexFiles(e) {
			return new Map(e.files.map((e) => [e.name, e]));
		}
		function outcomeOf(e) {
			return (0, O.r1)(e) ? undefined : M[e.status];
		}
		function withOutcome(e, t) {
			return (t + (e?.outcomes ?? "")).slice(0, j.outcomesPerFile);
		}
		function withBaseline(e, t, n, r) {
			const { branch: i, commit: a } = r;
			if (!i) return e;
			const o = t.problems.length > 0;
			const s = {
				branch: i,
				commit: a?.slice(0, 7),
				failures: n.slice(0, j.failuresPerFile).map(fingerprintOf),
				hadProblems: o,
				isComplete: !o && t.status !== "flaky" && n.length <= j.failuresPerFile,
				hasWholeNames: true
			};
			return [s, ...e.filter((e) => e.branch !== i)].slice(0, j.branchesPerFile);
		}
		function usualDurationOf({ durationsMs: e }) {
			return e.toSorted((e, t) => e - t)[Math.floor(e.length / 2)] ?? 0;
		}
		function withinSize(e) {
			let t = JSON.stringify(emptyHistory()).length;
			return e.filter((e) => {
				t += Buffer.byteLength(JSON.stringify(e)) + ",".length;
				return t <= j.bytes;
			});
		}
		;
		//! src/action/history.ts
		const F = {
			tests: 3e3,
			reports: 5e3,
			saving: 8e3
		};
		const ee = ["pull_request_target", "workflow_run"];
		const te = "The results are not affected. Set the input history to false if this lasts.";
		class StoredHistory {
			step;
			#e;
			#t;
			constructor(e) {
				this.step = e;
			}
			prefetch() {
				this.#n();
			}
			async recall(e) {
				const { restored: t } = this.#n();
				try {
					const n = await new g.B(F.tests, this.step.cancellation.start).race(t);
					if (n.kind !== "found") return undefined;
					const r = parseHistory(n.text);
					const i = durationsOf(r);
					const a = new Set(r.files.filter(({ outcomes: e }) => e.startsWith("f")).map(({ name: e }) => e));
					return {
						durationOf: (t) => i.get(e(t)),
						failedLastTime: (t) => a.has(e(t))
					};
				} catch {
					return undefined;
				}
			}
			async insights(e) {
				const { restored: t, patience: n } = this.#n();
				try {
					this.#t = this.#r(await n.race(t));
				} catch (t) {
					if (!e.cancelled) this.#i("read from", t);
				}
				return insightsOf(this.#t ?? emptyHistory(), e, { baseBranch: this.step.context.baseBranch });
			}
			async save(e) {
				const { context: t, identity: n, storage: r, commit: i, cancellation: a } = this.step;
				if (!this.#t || e.cancelled || ee.includes(t.event)) return;
				const o = i === t.sha ? {
					branch: t.branch,
					commit: i
				} : {};
				const s = JSON.stringify(recordRun(this.#t, e, o));
				const c = `${n.historyKey}${t.runId}-${(0, v.randomUUID)().slice(0, 8)}`;
				try {
					await new g.B(F.saving, a.end).race(r.call("cache", "save", c, s));
				} catch (e) {
					this.#i("saved in", e);
				}
			}
			#n() {
				if (this.#e) return this.#e;
				const { identity: e, storage: t, cancellation: n } = this.step;
				const { historyKey: r } = e;
				const i = peekAtCache(r, t).catch(() => t.call("cache", "restore", r));
				i.catch(() => {});
				this.#e = {
					restored: i,
					patience: new g.B(F.reports, n.start)
				};
				return this.#e;
			}
			#r(e) {
				const { log: t } = this.step;
				if (e.kind === "no-cache") return void t.print("This runner has no Actions cache, so no history is kept.");
				if (e.kind === "no-tar") return void t.print("No history is kept, as the Actions cache needs tar. Install it.");
				try {
					if (e.kind === "damaged") throw new Error(`The stored history is damaged: ${e.why}.`);
					if (e.kind === "found") return parseHistory(e.text);
				} catch (e) {
					t.say("warning", `${(0, y.bD)(e)} A new history starts with this run.`);
				}
				return emptyHistory();
			}
			#i(e, t) {
				this.step.log.say("warning", `The history could not be ${e} the Actions cache: ${(0, b.rl)(t)}. ${te}`);
			}
		}
		;
		//! src/action/identity.ts
		const I = 200;
		function claimIdentity(e, t, n) {
			const { workflow: r, workflowFile: i, job: a, event: o, ref: s, triggeringRun: c } = e;
			const { matrix: l, shard: u, isMerge: d } = t;
			const { step: f, folder: p } = claimStep(e, t);
			const m = Object.entries(l).map(([e, t]) => n(`${e} ${t}`));
			const h = JSON.stringify([
				r,
				a,
				l,
				u,
				f
			]);
			const g = `${[r, a].filter(Boolean).join(" / ")}${m.length > 0 ? ` (${m.join(", ")})` : ""}`;
			const _ = [
				`TAP: ${g}`,
				u && `shard ${u.index}/${u.count}`,
				f && `step ${f}`
			];
			const v = [
				d ? "tap-merged" : "tap-results",
				a,
				...m,
				u && `shard-${u.index}-of-${u.count}`,
				f
			];
			const y = v.filter(Boolean).join("-").replace(/[^\w.-]+/g, "-");
			return {
				checkName: shorten(_.filter(Boolean).join(", ").replace(/\s+/g, " "), h),
				artifactName: shorten(m.length > 0 ? `${y}-${digestOf(JSON.stringify(l), 6)}` : y, h),
				historyKey: `tap-harness-history-${digestOf(h, 16)}-`,
				source: digestOf(JSON.stringify([
					h,
					i,
					o,
					s,
					c?.kind,
					c?.headBranch
				]), 16),
				leg: {
					job: a,
					step: f || "1",
					...l
				},
				folder: p
			};
		}
		function claimStep({ step: e, temp: t, runId: n, attempt: r, job: i }, a) {
			const s = e.startsWith("__") ? /_(\d+)$/.exec(e)?.[1] ?? "" : e;
			for (let e = 1;; e++) {
				const l = e === 1 ? s : `${s || 1}.${e}`;
				const u = (0, c.join)(t, `tap-harness-${digestOf(JSON.stringify([
					n,
					r,
					i,
					a,
					l
				]), 12)}`);
				try {
					(0, o.mkdirSync)(u);
					return {
						step: l,
						folder: u
					};
				} catch (e) {
					if ((0, y.$N)(e) === "EEXIST") continue;
					throw new y.eb(`Cannot make a folder in RUNNER_TEMP, ${t}: ${(0, y.A3)(e)}. It must be writable and have room.`);
				}
			}
		}
		function shorten(e, t) {
			const n = [...e];
			return n.length <= I ? e : `${n.slice(0, I).join("")}-${digestOf(t, 8)}`;
		}
		function digestOf(e, t) {
			return (0, v.createHash)("sha256").update(e).digest("hex").slice(0, t);
		}
		;
		//! src/action/inputs/environment.ts
		const ne = /^ACTIONS_(?:RUNTIME_(?:TOKEN|URL)|RESULTS_URL|CACHE_(?:URL|MODE|SERVICE_V2))$/;
		const L = ["ACTIONS_ID_TOKEN_REQUEST_URL", "ACTIONS_ID_TOKEN_REQUEST_TOKEN"];
		function takeRunnerEnvironment() {
			const e = { ...process.env };
			const t = declaredInputs()?.map((e) => `INPUT_${e.toUpperCase()}`);
			const isInput = (e) => t?.includes(e) ?? e.startsWith("INPUT_");
			for (const t of Object.keys(e)) {
				if (isInput(t) || ne.test(t) || L.includes(t)) delete process.env[t];
			}
			return e;
		}
		function shareOidc(e) {
			for (const t of L) if (e[t]) process.env[t] = e[t];
		}
		function declaredInputs() {
			try {
				const e = (0, o.readFileSync)((0, c.join)(process.argv[1] ?? "", "..", "..", "..", "action.yml"), "utf8");
				const t = e.split(/^(?=\w+:)/m).find((e) => e.startsWith("inputs:"));
				return t?.match(/(?<=^ {2})[\w-]+(?=:)/gm) ?? undefined;
			} catch {
				return undefined;
			}
		}
		var R = n(97555);
		var re = n(59909);
		;
		//! src/action/inputs/input-reader.ts
		const ie = new Map([...[
			"true",
			"True",
			"TRUE"
		].map((e) => [e, true]), ...[
			"false",
			"False",
			"FALSE"
		].map((e) => [e, false])]);
		const ae = /'[^']*'|"(?:\\.|[^"\\])*"|(\\\n|(?<!\S)#[^\n]*)|\\./gs;
		class InputReader {
			env;
			constructor(e) {
				this.env = e;
			}
			raw(e) {
				return (this.env[`INPUT_${e.toUpperCase()}`] ?? "").replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
			}
			text(e) {
				return this.raw(e).trim() || undefined;
			}
			parsed(e, t) {
				const n = this.text(e);
				return n === undefined ? undefined : t(settingOf(e), n);
			}
			boolean(e) {
				return this.parsed(e, (e, t) => ie.get(t) ?? refuse(e, t, "true or false"));
			}
			choice(e, t) {
				const n = `one of ${t.join(", ")}`;
				return this.parsed(e, (e, r) => t.find((e) => e === r) ?? refuse(e, r, n));
			}
			matching(e, t, n) {
				return this.parsed(e, (e, r) => t.test(r) ? r : refuse(e, r, n));
			}
			lines(e) {
				const t = this.raw(e).split("\n");
				return t.map((e) => e.trim()).filter((e) => e !== "" && !e.startsWith("#"));
			}
			commands(e) {
				const t = [];
				for (const n of this.lines(e)) {
					const e = t.at(-1) ?? "";
					const r = /(?<!\\)\\$/.test(e) && !/\s#/.test(e);
					t.push(r ? `${t.pop()?.slice(0, -1).trimEnd()} ${n}` : n);
				}
				return t;
			}
			list(e, exists = () => false) {
				const itemIn = (e) => [e, e.trim()].find((e) => e.trim() !== "" && exists(e)) ?? e.trim().replace(/^#.*|\s#(?:\s.*)?$/s, "").trim();
				return this.raw(e).split("\n").map(itemIn).filter(Boolean);
			}
			words(e) {
				return this.parsed(e, (e, t) => {
					try {
						return (0, re.y)(t.replace(ae, (e, t) => t ? "" : e));
					} catch {
						return refuse(e, t, "words as a shell takes them, with every quote closed");
					}
				});
			}
		}
		function settingOf(e) {
			return `The input ${e}`;
		}
		function refuse(e, t, n) {
			throw (0, R.tm)(e, t, n);
		}
		var oe = n(63177);
		var se = n(79628);
		;
		//! src/action/inputs/folder-contents.ts
		const ce = 12;
		function visibleNames(e) {
			return (0, o.readdirSync)(e).filter((e) => !e.startsWith("."));
		}
		function describeFolder(e) {
			const t = visibleNames(e);
			if (t.length === 0) return `${e} is empty: add a step that uses actions/checkout before this one.`;
			return `${e} has ${t.slice(0, ce).join(", ")}${t.length > ce ? " and more" : ""}.`;
		}
		;
		//! src/action/inputs/inputs.ts
		const le = /^[^":<>|*?\\/\n]{1,255}$/;
		const ue = /^(?:[\da-f]{40}|[\da-f]{64})$/i;
		function readInputs(e, t) {
			const n = readWorkingDirectory(e, t);
			const r = readSuiteInputs(e, n);
			const i = e.list("merge-artifacts");
			const a = [
				"files",
				"run",
				"wrap",
				"shard"
			].find((t) => e.lines(t).length > 0);
			if (i.length > 0 && a) {
				throw new y.eb(`The input ${a} is ${JSON.stringify(e.text(a))}, but must be empty beside merge-artifacts, which runs nothing. Merge in a step of its own.`);
			}
			const o = e.text("token") ?? e.text("job-token");
			return {
				workingDirectory: n,
				suite: r,
				mergeArtifacts: i,
				history: e.boolean("history") ?? true,
				token: o,
				jobToken: e.text("job-token"),
				hasJobToken: o === e.text("job-token"),
				shareOidc: e.boolean("share-oidc") ?? false,
				checkName: e.matching("check-name", /^.{1,255}$/, "one line of at most 255 characters"),
				commit: e.matching("commit", ue, "a commit's full SHA, of 40 hexadecimal digits")?.toLowerCase(),
				annotations: e.choice("annotations", [
					"auto",
					"check",
					"log",
					"none"
				]) ?? "auto",
				maxAnnotations: e.parsed("max-annotations", R.zq) ?? 500,
				jobSummary: e.boolean("job-summary") ?? true,
				comment: e.choice("comment", [
					"never",
					"failure",
					"always"
				]) ?? "never",
				uploadArtifact: e.boolean("upload-artifact") ?? true,
				uploadHtml: e.boolean("upload-html") ?? false,
				artifactName: e.matching("artifact-name", le, "one line of at most 255 characters, without any of \" : < > | * ? \\ /"),
				retentionDays: e.parsed("retention-days", R.zq),
				failOnError: e.boolean("fail-on-error") ?? true,
				failOnEmpty: e.boolean("fail-on-empty") ?? true,
				failOnFlaky: e.boolean("fail-on-flaky") ?? false,
				matrix: e.parsed("matrix", parseMatrix) ?? {}
			};
		}
		function readSuiteInputs(e, t) {
			const exists = (e) => isThere(() => (0, o.lstatSync)((0, c.resolve)(t, e)));
			return {
				args: {
					text: e.text("args"),
					words: e.words("args") ?? []
				},
				files: e.list("files", exists),
				run: e.commands("run"),
				wrap: e.text("wrap"),
				shell: e.parsed("shell", se.a),
				exec: e.words("exec"),
				jobs: e.parsed("jobs", R.YF),
				rules: readRules(e),
				exclusive: e.list("exclusive", exists),
				timeoutMs: e.parsed("timeout", R.E9),
				retries: e.parsed("retries", R.zq),
				shard: e.parsed("shard", R.uK),
				timings: e.text("timings"),
				preload: e.list("preload").flatMap((e) => e.split(/\s+/)),
				failFast: e.boolean("fail-fast") ?? false,
				findCulprit: e.boolean("find-culprit") ?? false,
				culpritTimeoutMs: e.parsed("culprit-timeout", R.E9),
				base: e.text("base"),
				build: e.text("build"),
				reportDirectory: e.text("report-directory")
			};
		}
		function readWorkingDirectory(e, t) {
			const n = e.text("working-directory") ?? ".";
			const r = (0, c.resolve)(t, n);
			if (isThere(() => (0, o.statSync)(r).isDirectory())) return r;
			const i = `a folder that exists, as a path from the workspace. ${describeFolder(t)}`;
			return refuse(settingOf("working-directory"), n, i.replace(/\.$/, ""));
		}
		function readRules(e) {
			const t = e.list("rules").map((e) => e.replace(/^(par|seq)=\.\//, "$1="));
			if (t[0] === undefined) return undefined;
			const n = /^(?:---|[-{[]|\w+ *:)/.test(t[0]);
			return n ? (0, oe.gr)(settingOf("rules"), e.raw("rules")) : (0, oe.Q4)(settingOf("rules"), t);
		}
		function parseMatrix(e, t) {
			const textOf = (e) => typeof e === "object" && e !== null ? Object.values(e).map(textOf).join(" ") : String(e);
			try {
				return Object.fromEntries(Object.entries(JSON.parse(t) ?? {}).map(([e, t]) => [e, textOf(t)]));
			} catch {
				return refuse(e, t, "a JSON object, or be left out");
			}
		}
		function isThere(e) {
			try {
				return Boolean(e());
			} catch {
				return false;
			}
		}
		var z = n(25427);
		var de = n(16709);
		var B = n(42030);
		var V = n(32100);
		;
		//! src/select/find.ts
		const et = /[*?[{]|[!+@]\(/;
		async function findTests(e, t = {}) {
			const { cwd: r = process.cwd() } = t;
			const i = new Map();
			const a = [];
			const s = [];
			const expand = (e) => (0, V.LZ)((0, c.resolve)(r, e))?.isDirectory() ? listFolder(e, {
				...t,
				cwd: r
			}) : [e];
			for (const t of e) {
				const e = (0, V.sq)(t);
				if (e === "") throw new y.eb("The name of a test is empty. Name a file, a folder or a glob.");
				const l = (0, V.LZ)((0, c.resolve)(r, e), o.lstatSync) !== undefined;
				if (!l && e.startsWith("!")) {
					s.push(e.slice(1));
					continue;
				}
				const u = !l && et.test(e);
				const d = u ? (await Promise.all([n.e(6), n.e(154)]).then(n.bind(n, 60154))).expandGlob(e, r) : [e];
				const f = sortByBytes(d.flatMap(expand));
				if (f.length === 0) a.push(t);
				for (const e of f) {
					const t = process.platform === "win32" ? (0, c.resolve)(r, e).toLowerCase() : e;
					if (!i.has(t)) i.set(t, {
						name: e,
						description: e,
						...!l && !u && { isMissing: true }
					});
				}
			}
			const l = s.length > 0 ? (await Promise.all([n.e(6), n.e(154)]).then(n.bind(n, 60154))).matcherFor(s, r) : () => false;
			return {
				tests: [...i.values()].filter(({ name: e }) => !l(e)),
				fruitless: a
			};
		}
		function listFolder(e, { cwd: t, recurse: n, extensions: r = [".t"] }) {
			const i = [];
			const a = new Set();
			const s = [];
			const enter = (e) => {
				const l = o.realpathSync.native((0, c.resolve)(t, e));
				if (a.has(l)) return;
				a.add(l);
				for (const a of readFolder(l, e)) {
					const o = `${e}/${a.name}`;
					const l = a.isSymbolicLink() ? (0, V.LZ)((0, c.resolve)(t, o)) : a;
					const u = a.name.startsWith(".") && (!n || !l);
					if (!l?.isDirectory()) {
						if (!u && r.some((e) => o.endsWith(e))) i.push(o);
					} else if (n && a.name !== "node_modules") {
						if (a.isSymbolicLink()) s.push(o);
						else enter(o);
					}
				}
			};
			enter(e.replace(/(?<=.)\/+$/, ""));
			for (const e of s) enter(e);
			return n ? i : i.map((e) => e.replace(/^(?:\.\/)+/, ""));
		}
		function readFolder(e, t) {
			try {
				return (0, o.readdirSync)(e, { withFileTypes: true });
			} catch (e) {
				throw new y.eb(`Cannot look for tests in ${t}: ${(0, y.A3)(e)}.`);
			}
		}
		function sortByBytes(e) {
			const t = e.map((e) => ({
				name: e,
				bytes: Buffer.from(e)
			}));
			return t.sort((e, t) => Buffer.compare(e.bytes, t.bytes)).map(({ name: e }) => e);
		}
		;
		//! src/select/state/selectors.ts
		function sortBy(e, t) {
			return e.toSorted((e, n) => t(e) - t(n));
		}
		const failed = ({ result: e }) => e !== 0;
		const hasTodo = ({ numTodo: e }) => e !== 0;
		const everFailed = ({ lastFailTime: e }) => e !== undefined;
		const secondChanged = ({ mtime: e = 0 }) => Math.floor(e);
		const tt = new Map([
			["last", (e, { generation: t }) => e.filter((e) => e.generation >= t - 1)],
			["failed", (e) => sortBy(e.filter(failed), ({ result: e }) => -e)],
			["passed", (e) => e.filter((e) => !failed(e))],
			["all", (e) => e],
			["hot", (e) => sortBy(e.filter(everFailed), ({ lastFailTime: e = 0 }) => -e)],
			["todo", (e) => sortBy(e.filter(hasTodo), ({ numTodo: e }) => -e)],
			["slow", (e) => sortBy(e, ({ elapsed: e }) => -e)],
			["fast", (e) => sortBy(e, ({ elapsed: e }) => e)],
			["new", (e) => sortBy(e, (e) => -secondChanged(e))],
			["old", (e) => sortBy(e, secondChanged)],
			["fresh", (e, { lastRunTime: t = 0 }) => e.filter(({ mtime: e = 0 }) => e >= t)]
		]);
		var nt = n(48771);
		var rt = n(92734);
		var it = n(2269);
		var at = n(82353);
		;
		//! src/select/state/state-result.ts
		const H = 1;
		class TestState {
			name;
			elapsed = 0;
			generation = 1;
			sequence = 1;
			result = 0;
			numTodo = 0;
			runTime;
			lastPassTime;
			lastFailTime;
			totalPasses = 0;
			totalFailures = 0;
			mtime;
			constructor(e) {
				this.name = e;
			}
			get raw() {
				const e = {};
				for (const [t, n] of Object.entries(U)) {
					const r = this[n];
					if (r !== undefined && (r !== 0 || !t.startsWith("total_"))) e[t] = r;
				}
				return e;
			}
		}
		const U = {
			elapsed: "elapsed",
			gen: "generation",
			last_fail_time: "lastFailTime",
			last_pass_time: "lastPassTime",
			last_result: "result",
			last_run_time: "runTime",
			last_todo: "numTodo",
			mtime: "mtime",
			seq: "sequence",
			total_failures: "totalFailures",
			total_passes: "totalPasses"
		};
		class StateResult {
			stateVersion = H;
			testClass = TestState;
			generation = 1;
			lastRunTime;
			#e = new Map();
			get tests() {
				return [...this.#e.values()].sort((e, t) => e.sequence - t.sequence);
			}
			get testNames() {
				return this.tests.map(({ name: e }) => e);
			}
			get numTests() {
				return this.#e.size;
			}
			test(e) {
				const t = (0, V.sq)(e);
				const n = this.#e.get(t) ?? new this.testClass(t);
				this.#e.set(t, n);
				return n;
			}
			remove(e) {
				this.#e.delete((0, V.sq)(e));
				return this;
			}
			get raw() {
				const e = Object.fromEntries(this.tests.map(({ name: e, raw: t }) => [e, t]));
				return {
					generation: this.generation,
					last_run_time: this.lastRunTime,
					tests: e,
					version: this.stateVersion
				};
			}
		}
		;
		//! src/select/state/state-file.ts
		const ot = /^ {2}'(.*)':$/gm;
		function readStateFile(e, t, n) {
			const r = (0, rt.G)(e, t);
			if (r.trim() === "") return;
			try {
				fill(n, parse(r));
			} catch (t) {
				throw new y.eb(`The state file ${e} cannot be used: ${(0, y.bD)(t)}. It was left as it is; delete it to start afresh.`);
			}
		}
		function writeStateFile(e, t, n) {
			try {
				(0, nt.fR)((0, c.resolve)(t, e), (e) => e(`${(0, at.V)(n.raw)}...\n`));
			} catch (t) {
				throw new y.eb(`Cannot save the state to ${e}: ${(0, y.A3)(t)}. Choose another place with --statefile.`);
			}
		}
		function parse(e) {
			if (!e.trimEnd().endsWith("\n...")) throw new Error("it is cut short or damaged, as its last line is not \"...\"");
			const t = e.replace(ot, (e, t) => `  ${JSON.stringify(t.replace("''", "'"))}:`);
			const n = it().parseDocument(t, {
				schema: "failsafe",
				uniqueKeys: false,
				prettyErrors: false
			});
			const [r] = n.errors;
			if (r) throw new Error(`it is not valid YAML (${r.message})`);
			return n.toJS();
		}
		function fill(e, t) {
			const n = mappingOf(t, "its content");
			const r = numberIn(n, "version") ?? H;
			if (r > H) throw new Error(`it has version ${r}, and the latest known is ${H}`);
			e.generation = numberIn(n, "generation") ?? 0;
			e.lastRunTime = numberIn(n, "last_run_time");
			const i = Object.entries(mappingOf(n.tests, "\"tests\"")).map(([e, t]) => {
				const n = mappingOf(t, `the entry for ${e}`);
				return {
					name: e,
					fields: n,
					generation: numberIn(n, "gen") ?? 0
				};
			});
			for (const { name: t, fields: n } of i.sort((e, t) => e.generation - t.generation)) {
				const r = e.test(t);
				for (const [e, t] of Object.entries(U)) {
					const i = numberIn(n, e);
					if (i !== undefined) r[t] = i;
				}
			}
		}
		function mappingOf(e, t) {
			if (typeof e !== "object" || e === null || Array.isArray(e)) throw new Error(`${t} is not a mapping`);
			return e;
		}
		function numberIn(e, t) {
			const n = e[t];
			if (n === undefined || n === "~") return undefined;
			if (typeof n !== "string" || !Number.isFinite(Number(n))) throw new Error(`"${t}" is not a number`);
			return Number(n);
		}
		;
		//! src/select/state/state.ts
		class SavedState {
			store;
			resultClass;
			extensions;
			results;
			#e;
			#t = [];
			#n = false;
			#r = 1;
			constructor({ store: e, extensions: t = [".t"], cwd: n = ".", resultClass: r = StateResult } = {}) {
				this.store = e;
				this.extensions = t;
				this.resultClass = r;
				this.results = new r();
				this.#e = (0, c.resolve)(n);
				if (e !== undefined && this.#a(e)) this.load(e);
			}
			get hasSelection() {
				return this.#t.length > 0;
			}
			get selection() {
				const e = this.results.tests.filter(({ name: e }) => this.#a(e));
				return [...new Set(this.#t.flatMap((t) => t(e, this.results)))].map(({ name: e }) => e);
			}
			applySwitch(...e) {
				for (const t of e.flatMap((e) => e.split(",")).filter(Boolean)) {
					const [e = "", n] = t.split(/:(.*)/s);
					if (e === "adrian") this.applySwitch("hot", "all", "save");
					else if (e === "save") this.#n = true;
					else this.#i(e, n ? (0, R.zq)(`The limit in --state=${t}`, n) : 0);
				}
			}
			async getTests(e = false, ...t) {
				const n = t.length > 0 || this.hasSelection ? t : [(0, V.qp)(e, this.#e)];
				const r = {
					cwd: this.#e,
					recurse: e,
					extensions: this.extensions
				};
				return (await findTests([...this.selection, ...n], r)).tests.map(({ name: e }) => e);
			}
			note(e, { startTime: t, endTime: n, failed: r, todo: i, hasFailed: a }) {
				const o = this.results.test(e);
				o.sequence = this.#r++;
				o.generation = this.results.generation;
				o.runTime = n;
				o.elapsed = n - t;
				o.result = r + Number(a);
				o.numTodo = i;
				if (a) {
					o.totalFailures++;
					o.lastFailTime = n;
				} else {
					o.totalPasses++;
					o.lastPassTime = n;
				}
				return o;
			}
			commit() {
				if (this.#n) this.save();
			}
			save() {
				if (this.store === undefined) return;
				this.results.lastRunTime = (0, B.D0)().wall;
				writeStateFile(this.store, this.#e, this.results);
			}
			load(e) {
				const t = new this.resultClass();
				t.generation = 0;
				readStateFile(e, this.#e, t);
				t.generation++;
				for (const e of t.tests) {
					const n = (0, V.LZ)((0, c.resolve)(this.#e, e.name));
					this.#r = Math.max(this.#r, e.sequence + 1);
					if (n) e.mtime = n.mtimeMs / 1e3;
					else t.remove(e.name);
				}
				this.results = t;
			}
			#i(e, t) {
				const n = tt.get(e);
				if (!n) {
					const t = [
						...tt.keys(),
						"adrian",
						"save"
					].join(", ");
					throw new y.eb(`--state has no option "${e}". Choose from ${t}.`);
				}
				this.#t.push((e, r) => n(e, r).slice(0, t || undefined));
			}
			#a(e) {
				return (0, V.fo)((0, c.resolve)(this.#e, e));
			}
		}
		var W = n(82005);
		;
		//! src/select/suite.ts
		async function findSuite(e, t) {
			const { cwd: n, isUnattended: r, isWorkflow: i, files: a, commands: s, recurse: l, extensions: u } = e;
			if (a.includes("")) throw new y.eb("One of the tests' names is empty. Name a file or folder, or leave it out.");
			const isExclusion = (e) => e.startsWith("!") && !(0, o.existsSync)((0, c.resolve)(n, e));
			const d = a.every(isExclusion) && s.length === 0 && !e.wrap && !t?.hasSelection;
			const f = [
				...t?.selection ?? [],
				...d ? defaultPatterns(e) : [],
				...a.filter((e) => e !== "-"),
				...a.includes("-") ? await namesOnStandardInput(e) : []
			];
			const p = {
				cwd: n,
				recurse: l,
				extensions: u.length > 0 ? u : undefined
			};
			const m = await findTests(f, p);
			const h = r ? m.tests : await withFruitlessGlobs(m, f, p);
			const g = i ? withTidyNames(h, n) : h;
			const _ = new Set(g.map(({ description: e }) => e));
			const v = s.find((e) => _.has(e));
			if (v) throw new y.eb(`${v} is given both as a file and as a command. Give it once.`);
			const b = [...new Set(s)].map((e) => ({
				name: e,
				description: e,
				isCommand: true
			}));
			return {
				tests: [...g, ...b],
				fruitless: m.fruitless
			};
		}
		function inRunningOrder(e, { shuffle: t, reverse: n }) {
			if (!t) return n ? e.toReversed() : [...e];
			const r = e.map((e) => ({
				test: e,
				lot: Math.random()
			}));
			return r.sort((e, t) => e.lot - t.lot).map(({ test: e }) => e);
		}
		function defaultPatterns({ isWorkflow: e, recurse: t, cwd: n }) {
			return e ? ["t"].filter((e) => (0, o.existsSync)((0, c.resolve)(n, e))) : [(0, V.qp)(t, n)];
		}
		function withTidyNames(e, t) {
			const n = e.map((e) => {
				const n = (0, c.resolve)(t, e.name);
				if (e.name.split(/[\\/]/).includes("..") || !(0, V.UO)(t, n)) return e;
				const r = (0, c.relative)(t, n).split(c.sep).join("/");
				return {
					...e,
					name: r,
					description: r
				};
			});
			return [...new Map(n.map((e) => [e.name, e])).values()];
		}
		async function namesOnStandardInput({ cwd: e, isUnattended: t }) {
			if (t) throw new y.eb("The name - asks for names on standard input, and there is none here.");
			const { buffer: r } = await Promise.resolve().then(n.t.bind(n, 38321, 19));
			const i = (0, W.g7)(await r(process.stdin)).split("\n");
			return i.flatMap((t) => {
				if (t !== "" && (0, o.existsSync)((0, c.resolve)(e, t))) return [t];
				return /^(?:#|$)/.test(t.trim()) ? [] : [t.trim()];
			});
		}
		async function withFruitlessGlobs({ tests: e, fruitless: t }, n, r) {
			const i = [...e];
			for (const a of [...new Set(t)].reverse()) {
				if ((0, o.existsSync)((0, c.resolve)(r.cwd, a))) continue;
				const t = await findTests(n.slice(0, n.indexOf(a)), r);
				const s = new Set(t.tests.map(({ name: e }) => e));
				i.splice(e.filter(({ name: e }) => s.has(e)).length, 0, {
					name: a,
					description: a,
					isMissing: true
				});
			}
			return i;
		}
		;
		//! src/spec/ignored-flags.ts
		const st = /\.(?:t|pl)$/;
		function noticesOfIgnoredFlags(e, t) {
			const { exec: n, usesLib: r, usesBlib: i, includes: a, taint: o, warnings: s } = e;
			const c = n?.some((e) => /perl/i.test(e)) || t.some(({ name: e }) => st.test(e));
			if (!n || !c) return [];
			const l = n.some((e) => /^-(?:I|Mb?lib)/.test(e));
			const u = l ? [] : [
				r && "-l",
				i && "-b",
				a.length > 0 && "-I"
			];
			const d = [
				...u,
				o,
				s
			].filter((e) => e && !n.includes(e));
			if (d.length === 0) return [];
			const f = d.length > 1 ? "are" : "is";
			return [`${d.join(", ")} ${f} ignored with exec, as in prove. Give Perl its switches there (perl -Ilib), or leave exec out and choose the Perl with HARNESS_PERL.`];
		}
		var ct = n(55316);
		;
		//! src/run/select-tests.ts
		const lt = /(?:\btestlog[^\\/]*\.json|\.trs)$/;
		async function selectTests(e, t) {
			const { cwd: r, shard: i, timings: a } = e;
			const o = t.state ?? openState(e);
			const { tests: s, fruitless: l } = await (t.findTests?.() ?? findSuite(e, o));
			const { tests: u, recorded: d } = t.executor || e.exec ? { tests: s } : await withLogsOpened(s, e);
			const f = o?.hasSelection && o.results.numTests === 0;
			const p = f ? [`No state is saved in ${o.store}, so nothing is selected. Run with --state=save first.`] : noticesOfIgnoredFlags(e, u);
			const m = a && (await n.e(177).then(n.bind(n, 3177))).readTimings((0, c.resolve)(r, a));
			const h = m ? (t) => m.get((0, de.X)(t, e)) : undefined;
			const g = (i || !(t.executor || e.dry)) && !(e.wrap && u.length === 0);
			const _ = e.rules ?? (g ? (0, ct.e)(e) : undefined);
			const v = {
				tests: u,
				fruitless: l,
				suiteSize: u.length,
				notices: p,
				rules: _,
				durationOf: h,
				state: o,
				recorded: d
			};
			if (!i) return v;
			const y = (await n.e(80).then(n.bind(n, 81080))).selectShard(u, i, _, h);
			const b = new Map(u.map((e, t) => [e, t]));
			return {
				...v,
				tests: y.tests,
				shard: {
					...i,
					split: y.split
				},
				positions: b
			};
		}
		async function withLogsOpened(e, t) {
			const isLog = ({ name: e, isCommand: t, isMissing: n }) => !t && !n && lt.test(e);
			if (!e.some(isLog)) return { tests: e };
			const { readNamedLog: r } = await n.e(394).then(n.bind(n, 10394));
			const i = (await Promise.all([n.e(383), n.e(864)]).then(n.bind(n, 19864))).placingOf(t);
			const a = new Map(e.filter(isLog).map((e) => [e, r(e, i)]));
			const o = e.flatMap((e) => a.get(e)?.map(([e]) => e) ?? e);
			return {
				tests: o,
				recorded: new Map([...a.values()].flat())
			};
		}
		function openState({ state: e, statefile: t, cwd: n }) {
			const r = e.length > 0 ? new SavedState({
				store: t,
				cwd: n
			}) : undefined;
			r?.applySwitch(...e);
			return r;
		}
		;
		//! src/spec/perl-names.ts
		function translatePerlWriters(e, t) {
			if (e.formatter === "TAP::Formatter::JUnit") {
				e.reports.push({
					format: "junit",
					file: "-"
				});
				e.formatter = undefined;
				e.verbosity = -3;
			}
			if (e.harness === "TAP::Harness::JUnit") {
				e.reports.push({
					format: "junit",
					file: t.JUNIT_OUTPUT_FILE || "junit_output.xml"
				});
				e.harness = undefined;
			}
			if (e.harness === "TAP::Harness::Archive") {
				if (!e.archive) throw new y.eb("TAP::Harness::Archive needs the name of an archive. Add -a FILE.");
				e.harness = undefined;
			}
		}
		;
		//! src/spec/run-spec.ts
		function freezeSpec(e, t) {
			const { cwd: n, root: r = n, isUnattended: i = false, isWorkflow: a = false, failOnEmpty: o = false } = t;
			const s = Object.entries(e).filter(([, e]) => Array.isArray(e));
			return Object.freeze({
				...e,
				...Object.fromEntries(s.map(([e, t]) => [e, Object.freeze([...t])])),
				...{
					cwd: n,
					root: r,
					isUnattended: i,
					isWorkflow: a,
					failOnEmpty: o
				},
				env: Object.freeze({
					...t.env,
					...e.variables
				}),
				isMerge: t.isMerge || e.mergeReports.length > 0
			});
		}
		;
		//! src/compat/command/freeze.ts
		async function freezeRun(e, t, n, r = false) {
			if (!e.show) translatePerlWriters(e, t.env);
			const i = freezeSpec(e, t);
			if (i.show) return {
				spec: i,
				host: { reporters: [] },
				outputs: t
			};
			if (i.wrap && (i.dry || i.isMerge)) {
				throw new y.eb("--wrap has tests only when its script runs, and so cannot go with --dry or a merge.");
			}
			if (i.reports.filter(({ file: e }) => e === "-").length > 1) {
				throw new y.eb("Only one report can go to standard output. Give the others a file: --report FORMAT=FILE.");
			}
			const [a] = i.isUnattended || i.isMerge ? await explainBadFlags(i, t.cwd, n) : [];
			if (a) throw new y.eb(a);
			const { signal: o, stdout: s, spool: c, origin: l, problems: u, durationOf: d } = t;
			const { outputs: f, showStderr: p, redactor: m, ...h } = await (0, z.uW)(i, t, r);
			const g = [...h.reporters, ...t.reporters ?? []];
			const _ = r || i.dry || i.isMerge ? undefined : await sourcesOf(i);
			const v = d && (async () => ({ durationOf: d }));
			return {
				spec: i,
				outputs: f,
				host: {
					reporters: g,
					signal: o,
					stdout: s,
					showStderr: p,
					spool: c,
					redactor: m,
					origin: l,
					problems: u,
					sources: _,
					recall: v
				}
			};
		}
		async function sourcesOf({ sources: e, cwd: t }) {
			return e.length > 0 ? (await n.e(433).then(n.bind(n, 84433))).loadSources(e, t) : undefined;
		}
		async function explainBadFlags(e, t, r) {
			const i = [...e.badFlags].filter(([e]) => !(0, o.existsSync)((0, c.resolve)(t, e)));
			if (i.length === 0) return [];
			const { explainBadFlag: a } = await n.e(344).then(n.bind(n, 74344));
			return i.map(([e, t]) => a(e, t, r));
		}
		async function printInstead({ spec: e, host: t }, { stdout: r, notice: i }) {
			if (e.show) {
				r.write((await n.e(571).then(n.bind(n, 74571))).textFor(e.show));
				return {
					fruitless: [],
					suiteSize: 0
				};
			}
			if (!e.dry || e.isMerge) return undefined;
			const { tests: a, notices: o, fruitless: s, suiteSize: c } = await selectTests(e, t);
			for (const e of o) i(e);
			const l = inRunningOrder(a, e).map(({ description: e }) => `${e}\n`);
			r.write(l.join(""));
			return {
				fruitless: s,
				suiteSize: c
			};
		}
		var G = n(26059);
		;
		//! src/action/inputs/settings.ts
		async function settingsOf({ suite: e, failOnFlaky: t, workingDirectory: n }) {
			const r = {
				cwd: n,
				env: process.env,
				firstWords: e.wrap ? ["--wrap", e.wrap] : []
			};
			let i = (0, G.s)(["--norc"], r);
			try {
				i = (0, G.s)(e.args.words, r);
				const [t] = await explainBadFlags(i, n, e.args.words);
				if (t) throw new y.eb(t);
				if (e.args.words.includes("--watch")) throw new y.eb("--watch would never end. Leave it out.");
			} catch (t) {
				const { text: n } = e.args;
				throw n ? new y.eb(`The input args is ${JSON.stringify(n)}, and cannot be used: ${(0, y.bD)(t)}`) : t;
			}
			refuseIdleRcFile(i, r, e.args.words);
			i.recurse = true;
			i.watch = false;
			i.files.push(...e.files.map((e) => e === "-" ? (0, c.resolve)(n, e) : e));
			i.commands.push(...e.run);
			i.exclusive.push(...e.exclusive);
			i.preload.push(...e.preload);
			i.shell = e.shell ?? i.shell;
			i.exec = e.exec ?? i.exec;
			i.jobs = e.jobs ?? i.jobs;
			i.hasJobs ||= e.jobs !== undefined;
			i.rules = e.rules ?? i.rules;
			i.timeoutMs = e.timeoutMs ?? i.timeoutMs;
			i.retries = e.retries ?? i.retries;
			i.shard = e.shard ?? i.shard;
			i.timings = e.timings ?? i.timings;
			i.failFast ||= e.failFast;
			i.findCulprit ||= e.findCulprit;
			i.culpritTimeoutMs = e.culpritTimeoutMs ?? i.culpritTimeoutMs;
			i.base = e.base ?? i.base;
			i.build = e.build ?? i.build;
			i.reportDirectory = e.reportDirectory ?? i.reportDirectory;
			i.failOnFlaky ||= t;
			return i;
		}
		function refuseIdleRcFile(e, t, n) {
			const runsNothing = ({ dry: e, show: t }) => e || t !== undefined;
			if (!runsNothing(e)) return;
			const r = n.includes("::") ? n.indexOf("::") : n.length;
			if (runsNothing((0, G.s)([...n.slice(0, r), "--norc"], t))) return;
			throw new y.eb("An rc file, such as .proverc, has --dry, --help, --man or --version, so no test would run. Remove that flag, or add --norc to the input args.");
		}
		var ut = n(5426);
		var dt = n(33279);
		;
		//! src/action/log/transcript.ts
		class SharingRedactor extends ut.p {
			share;
			#e = new Set();
			#t = true;
			constructor(e) {
				super();
				this.share = e;
			}
			add(e) {
				super.add(e);
				if (!this.#t || this.#e.has(e)) return;
				this.#e.add(e);
				this.share(e.trim());
			}
			privately(e) {
				this.#t = false;
				e();
				this.#t = true;
			}
		}
		class Transcript {
			log;
			redactor;
			#e = process.stdout.write.bind(process.stdout);
			#t = [];
			#n = [];
			#r;
			#i = [];
			constructor() {
				this.redactor = new SharingRedactor((e) => this.log.mask(e));
				this.log = new dt.t(this.#e, this.redactor.redact);
				for (const e of [process.stdout, process.stderr]) this.#a(e);
			}
			withEndKeptForLast(e) {
				const onEvent = (t) => {
					if (t.type === "finished") this.#r = this.#i;
					try {
						e.onEvent(t);
					} finally {
						this.#r = undefined;
					}
				};
				return {
					...e,
					onEvent
				};
			}
			async close() {
				for (const e of this.#i.splice(0)) this.log.print(e);
				for (const e of this.#t) e.end();
				this.#o();
				await new Promise((e) => this.#e("", e));
			}
			#a(e) {
				const t = new W.h_((e) => this.#n.push(e));
				this.#t.push(t);
				e.on("error", () => {});
				e.write = (e, ...n) => {
					t.write(typeof e === "string" ? Buffer.from(e) : e);
					this.#o();
					const r = n.at(-1);
					if (typeof r === "function") process.nextTick(r);
					return true;
				};
			}
			#o() {
				if (this.#n.length === 0) return;
				const e = this.#n.splice(0).join("\n");
				if (e.includes("add-mask")) this.redactor.privately(() => this.redactor.learnFrom(() => [Buffer.from(e)]));
				if (this.#r) this.#r.push(e);
				else this.log.print(e);
			}
		}
		;
		//! src/action/outputs.ts
		const en = 4e5;
		function outputsOf({ conclusion: e, report: t, files: n, checkUrl: r, artifact: i, pageUrl: a }) {
			const { tests: o = 0, passed: s = 0, failed: c = 0, skipped: l = 0, todo: u = 0, flaky: d = 0 } = t?.totals ?? {};
			return {
				conclusion: e,
				total: o,
				passed: s,
				failed: c,
				skipped: l,
				todo: u,
				flaky: d,
				"failed-files": JSON.stringify(t ? failedFiles(t) : []),
				time: (t?.durationMs ?? 0) / 1e3,
				"tap-file": n?.tap ?? "",
				"junit-file": n?.junit ?? "",
				"json-file": n?.json ?? "",
				"summary-file": n?.markdown ?? "",
				"html-file": n?.html ?? "",
				"check-url": r ?? "",
				"artifact-id": i?.id ?? "",
				"artifact-url": i?.url ?? "",
				"html-url": a ?? ""
			};
		}
		function failedFiles({ files: e }) {
			const t = new Set(e.filter(({ status: e }) => e === "failed").map(({ name: e }) => e));
			let n = 0;
			return [...t].filter((e) => {
				n += JSON.stringify(e).length + 1;
				return n <= en;
			});
		}
		;
		//! src/compat/command/context.ts
		function completeContext(e) {
			const t = e.stderr ?? process.stderr;
			return {
				...e,
				cwd: (0, c.resolve)(e.cwd ?? "."),
				env: e.env ?? process.env,
				stdout: e.stdout ?? process.stdout,
				stderr: t,
				notice: e.notice ?? ((e) => t.write(`${e}\n`)),
				isUnattended: e.isUnattended ?? false
			};
		}
		var K = n(12447);
		;
		//! src/execute/options-of-spec.ts
		function suiteOptionsOf(e) {
			const { jobs: t, rules: n, exclusive: r, retries: i, exec: a, preload: o, testArgs: s, merge: c, ignoreExit: l, timeoutMs: u, version: d } = e;
			return {
				...{
					jobs: t,
					rules: n,
					exclusive: r,
					retries: i,
					exec: a,
					preload: o,
					testArgs: s,
					merge: c,
					ignoreExit: l,
					timeoutMs: u,
					version: d
				},
				...e.isUnattended ? {
					stdin: "ignore",
					stderr: "ignore"
				} : { haltAtMissingFile: true },
				...e.watch && { stdin: "ignore" },
				...e.failFast && { failFast: true },
				cwd: e.cwd,
				env: e.env,
				shell: e.shell,
				isVerbose: e.verbosity > 0,
				lib: librariesOf(e),
				switches: [
					e.taint,
					e.warnings,
					...e.switches
				].filter((e) => e !== undefined)
			};
		}
		function librariesOf({ usesLib: e, usesBlib: t, includes: n, lib: r, cwd: i }) {
			const a = [
				...e ? ["lib"] : [],
				...t ? ["blib/lib", "blib/arch"] : [],
				...n
			];
			return a.length > 0 ? a.map((e) => absolute(e, i)) : r;
		}
		function absolute(e, t) {
			const n = e.split("/");
			const r = n.indexOf("..");
			if (r < 0) return (0, c.resolve)(t, e);
			return [(0, c.resolve)(t, n.slice(0, r).join("/")), ...n.slice(r).filter((e) => !/^\.?$/.test(e))].join("/");
		}
		var q = n(88112);
		var tn = n(70079);
		var nn = n(61033);
		;
		//! src/run/audience.ts
		class Audience {
			errors = [];
			needsReport;
			#e;
			constructor(e) {
				this.#e = new Set(e);
				this.needsReport = e.some(({ needsReport: e }) => e);
			}
			emit(e) {
				for (const t of this.#e) {
					try {
						t.onEvent(e);
					} catch (e) {
						this.#e.delete(t);
						this.errors.push(`The run could not be shown: ${(0, r.inspect)(e)}`);
					}
				}
			}
		}
		;
		//! src/run/culprit-search.ts
		const rn = {
			finding: "undecided",
			reason: "The search for the culprit was stopped before its end."
		};
		class CulpritSearch {
			spec;
			signal;
			needsReport = true;
			#e = new Map();
			constructor(e, t) {
				this.spec = e;
				this.signal = t;
			}
			onEvent(e) {
				if (e.type === "file-settled" && e.file.status === "failed") this.#e.set(e.run, e);
			}
			async addTo(e, t, r, i) {
				const a = [...this.#e.keys()];
				if (a.length === 0 || e.report.cancelled) return e;
				const { addDiscoveries: o } = await n.e(348).then(n.bind(n, 98348));
				const s = new Map(a.map((e) => [e, rn]));
				await i(o(e, {
					culprits: [],
					investigations: s
				}, this.#e));
				const { investigate: c } = await Promise.all([n.e(752), n.e(4)]).then(n.bind(n, 39004));
				const onProgress = (t) => r.emit({
					type: "searching",
					message: e.redact(t)
				});
				const l = await c(a, t, this.spec, {
					signal: this.signal,
					onProgress
				});
				return o(e, l, this.#e);
			}
		}
		var an = n(92746);
		;
		//! src/run/order-tests.ts
		const on = 3e3;
		async function orderOf(e, t, r, i) {
			const { durationOf: a, state: o } = r;
			if (e.shuffle || e.reverse || o?.hasSelection) return { durationOf: a };
			const s = e.failFast || e.watch;
			const [c, l] = await Promise.all([e.jobs > 1 || s ? t.recall?.() : undefined, s ? changedFiles(e, t, i) : []]);
			const u = s || e.formatter === "pretty" ? savedTests(e, o) : undefined;
			const durationOf = (e) => {
				const t = u?.get(e.name)?.elapsed;
				return a?.(e) ?? c?.durationOf?.(e) ?? (t === undefined ? undefined : t * 1e3);
			};
			const d = a || c?.durationOf || u?.size;
			if (!s) return { durationOf: d ? durationOf : undefined };
			const f = (await n.e(115).then(n.bind(n, 21115))).likelihoodOfFailure({
				cwd: e.cwd,
				changedFiles: [...c?.changedFiles ?? [], ...l],
				failedLastTime: (e) => c?.failedLastTime?.(e) ?? Boolean(u?.get(e.name)?.result)
			});
			return {
				durationOf: d ? durationOf : undefined,
				priorityOf: f
			};
		}
		async function changedFiles({ cwd: e, base: t }, { signal: r }, i) {
			const [{ repositoryAround: a }, { changedSince: o }] = await Promise.all([Promise.resolve().then(n.bind(n, 27987)), n.e(281).then(n.bind(n, 49281))]);
			const s = a(e);
			try {
				if (!s) throw new Error(`${e} is in no Git repository.`);
				const { files: n } = await o(s, t, {
					signal: r,
					timeoutMs: on
				});
				return n.map(({ path: e }) => (0, c.resolve)(s, e));
			} catch (e) {
				const n = !s && t === undefined;
				if (!n && !r?.aborted) i(`The changed files are unknown, so they do not decide the order. ${(0, y.bD)(e)}`);
				return [];
			}
		}
		function savedTests({ statefile: e, cwd: t }, n) {
			try {
				return new Map((n ?? new SavedState({
					store: e,
					cwd: t
				})).results.tests.map((e) => [e.name, e]));
			} catch {
				return new Map();
			}
		}
		var J = n(95637);
		;
		//! src/spec/flags/rerun.ts
		function rerunCommand(e, t) {
			const { root: n, cwd: r } = t;
			const i = (0, c.relative)(n, r).split(c.sep).join("/");
			const a = i === "" ? "" : `cd ${(0, J.hD)((0, V.qx)(i))} && `;
			const { shell: o } = t;
			if (e.isCommand) return a + (o ? (0, J.fj)([
				"tap-harness",
				"--shell",
				o,
				"-v",
				"--run",
				e.name
			]) : e.name);
			const { exec: s = [], testArgs: l } = t;
			const u = (0, V.qx)(e.name);
			if (s.some((e) => /\s|^$/.test(e))) return a + (0, J.fj)([
				...s,
				u,
				...l
			]);
			const d = l.length > 0 ? ["::", ...l] : [];
			return a + (0, J.fj)([
				"tap-harness",
				...flagsOf(t),
				...t.formatter === "pretty" ? ["--formatter", "pretty"] : ["-v"],
				u,
				...d
			]);
		}
		function flagsOf(e) {
			const when = (e, t) => e ? [t] : [];
			const each = (e, t) => t.flatMap((t) => t === undefined ? [] : [e, t]);
			return [
				...when(e.hasProverc, "--norc"),
				...when(e.usesLib, "-l"),
				...when(e.usesBlib, "-b"),
				...each("-I", e.includes),
				...[e.taint, e.warnings].filter((e) => e !== undefined),
				...when(e.merge, "-m"),
				...when(e.ignoreExit, "--ignore-exit"),
				...each("-e", [e.exec?.join(" ")]),
				...e.sources.flatMap((e) => [
					"--source",
					e.name,
					...each((0, G.$)(e), e.options)
				]),
				...each("--harness", [e.harness]),
				...each("-M", e.modules),
				...each("-P", e.plugins),
				...each("--preload", e.preload),
				...each("--tapversion", [e.version?.toString()]),
				...each("--timeout", [e.timeoutMs === undefined ? undefined : `${e.timeoutMs / 1e3}s`])
			];
		}
		;
		//! src/run/reporting.ts
		class Reporting {
			spec;
			selection;
			audience;
			#e;
			#t;
			#n = (0, B.D0)().wall;
			#r = [];
			#i;
			#a;
			constructor(e, t, n, r) {
				this.spec = e;
				this.selection = n;
				this.audience = r;
				this.#t = t.origin ?? originIn(e.env);
				this.#e = t.redactor ?? new ut.p((0, h.V)(e.env));
				this.#r.push((t) => t.plan(n.tests, e.cwd));
			}
			hear(e) {
				if (e.type === "planned") {
					this.#r.push((t) => t.plan(e.tests, e.options.cwd ?? this.spec.cwd));
				} else if (e.type === "dropped") this.#r.push((t) => t.drop(e.tests));
				else if (e.type === "started" && !this.#i) this.#s();
				else if (e.type === "results" && e.test.isWrapped) this.#o(e.results);
				else if (e.type === "attempt-ended") this.learnSecrets((0, K.LZ)(e.attempt));
				else if (e.type === "file-ended") {
					const { file: t } = e;
					for (const e of t.attempts) this.learnSecrets((0, K.LZ)(e));
					this.#r.push((e) => this.audience.emit({
						type: "file-settled",
						run: t,
						...e.settle(t)
					}));
					this.#s();
				}
			}
			async finish(e, t, n) {
				const r = await this.#c();
				if (this.#a) throw this.#a.error;
				const { failOnFlaky: i } = this.spec;
				const a = [...t, ...this.audience.errors];
				const { shard: o } = n?.selection ?? this.selection;
				const s = {
					...this.#t,
					...o && { shard: o }
				};
				return r.assemble(e, {
					problems: a,
					warnings: n?.warnings ?? [],
					origin: s,
					failOnFlaky: i
				});
			}
			learnSecrets({ stdout: e, stderr: t }) {
				for (const n of [e, t]) this.#e.learnFrom(n);
			}
			#o(e) {
				for (const { type: t, raw: n } of e) {
					if (t === "unknown" && n.includes("add-mask")) this.#e.learnFrom(() => [Buffer.from(n)]);
				}
			}
			#s() {
				setImmediate(() => this.#c().catch((e) => {
					this.#a ??= { error: e };
				}));
			}
			async #c() {
				const { spec: e, selection: t } = this;
				const rerun = ({ test: t }) => t.rerun?.() ?? rerunCommand(t, e);
				const r = {
					root: e.root,
					startTime: this.#n,
					redactor: this.#e,
					positions: t.positions,
					rerun
				};
				this.#i ??= Promise.all([Promise.all([n.e(752), n.e(454)]).then(n.bind(n, 58454)), Promise.all([
					n.e(367),
					n.e(886),
					n.e(27)
				]).then(n.bind(n, 94027))]).then(([{ Assembler: e }]) => new e(r));
				const i = await this.#i;
				for (const e of this.#r.splice(0)) e(i);
				return i;
			}
		}
		function originIn({ GITHUB_RUN_ATTEMPT: e = "", RUNNER_OS: t }) {
			return {
				...t && { leg: { os: t } },
				.../^[1-9]\d{0,8}$/.test(e) && { attempt: Number(e) }
			};
		}
		;
		//! src/run/run-tests.ts
		async function runTests(e, t, r, i, a) {
			const o = inRunningOrder(r.tests, e);
			const s = await openArchives(o, e);
			const c = Boolean(t.spool || a.needsReport || e.reportDirectory || e.reports.length > 0);
			const notice = (e) => a.emit({
				type: "notice",
				message: e
			});
			const l = e.wrap && o.length === 0 ? {} : await orderOf(e, t, r, notice);
			const u = c ? new Reporting(e, t, r, a) : undefined;
			const d = new Map();
			const f = [...t.problems ?? []];
			const listen = (e) => {
				if (e.type === "file-ended") d.set(e.file.test, e.file);
				else if (e.type === "problem") f.push(e.message);
				u?.hear(e);
				a.emit(e);
			};
			for (const e of r.notices) notice(e);
			a.emit({
				type: "selected",
				selection: r
			});
			const p = c || s.length > 0 || e.wrap ? i : undefined;
			const m = {
				...suiteOptionsOf(e),
				...l,
				...p && !e.isUnattended && { stderr: t.showStderr },
				...{
					rules: r.rules,
					sources: t.sources,
					signal: t.signal,
					recordTo: p
				},
				...r.recorded && { inputOf: (e) => r.recorded?.get(e) }
			};
			const h = (0, B.D0)();
			const orderFor = (n) => orderOf({
				...e,
				jobs: n
			}, t, r, notice);
			const g = {
				suite: {
					...m,
					recordTo: i
				},
				orderFor
			};
			const _ = e.wrap ? await (await Promise.all([n.e(383), n.e(864)]).then(n.bind(n, 19864))).runWrapped(e, r, g, listen) : undefined;
			if (_) u?.learnSecrets(_.output);
			const v = !_ || o.length > 0 && !_.halt;
			const b = v ? await (t.executor ?? an.Q)(o, m, listen) : _.halt;
			const x = {
				files: [...d.values()],
				halt: b,
				startTime: h.wall,
				times: (0, B.z2)(h, (0, B.D0)())
			};
			const saveState = async () => {
				if (!t.state) for (const e of x.files) noteInState(e, r.state);
				r.state?.commit();
			};
			const S = await Promise.allSettled([saveState(), ...s.map((e) => e.write(x))]);
			const C = S.flatMap((e) => e.status === "rejected" ? [(0, y.bD)(e.reason)] : []);
			if (i.failure) C.push(i.failure);
			C.push(..._?.errors ?? []);
			const w = e.archive && S[1]?.status === "fulfilled" ? s[0]?.place : undefined;
			const T = await u?.finish(x, [...f, ...C], _);
			return {
				selection: _?.selection ?? r,
				suite: x,
				problems: f,
				errors: C,
				archive: w,
				draft: T
			};
		}
		async function openArchives(e, { archive: t, dumpFolder: r, cwd: i }) {
			if (!t && !r) return [];
			const { Archive: a } = await n.e(165).then(n.bind(n, 64165));
			return [...t ? [new a(t, e, i)] : [], ...r ? [new a(r, e, i, true)] : []];
		}
		function noteInState({ test: e, standing: t }, n) {
			if (!n || e.isCommand || e.isWrapped || e.isRecorded || (0, K.Ae)(t)) return;
			const { started: r, ended: i, points: a, hasFailed: o } = t;
			const s = {
				failed: a.count("failed"),
				todo: a.count("todo")
			};
			n.note(e.name, {
				startTime: r.wall,
				endTime: i.wall,
				...s,
				hasFailed: o
			});
		}
		;
		//! src/run/run.ts
		async function run_run(e, t) {
			const r = e.findCulprit ? new CulpritSearch(e, t.signal) : undefined;
			const i = new Audience([...t.reporters, ...r ? [r] : []]);
			const a = t.spool ?? new nn.Q();
			try {
				const o = e.isMerge ? await (await Promise.all([
					n.e(367),
					n.e(886),
					n.e(27),
					n.e(952)
				]).then(n.bind(n, 33952))).mergeParts(e, t) : await runTests(e, t, await selectTests(e, t), a, i);
				const keep = (n) => conclude({
					...o,
					draft: n
				}, e, t, [], "interim");
				const { draft: s, suite: c } = o;
				const l = r && s && c ? await r.addTo(s, c, i, keep) : s;
				const u = await conclude({
					...o,
					draft: l
				}, e, t, i.errors);
				i.emit({
					type: "finished",
					result: u
				});
				return i.errors.length === 0 ? u : withErrors(u, i.errors);
			} finally {
				if (a !== t.spool) a.close();
			}
		}
		async function conclude({ draft: e, ...t }, r, i, a, o = "final") {
			const { selection: s, suite: c = {
				files: [],
				halt: undefined
			} } = t;
			const l = s !== undefined && s.tests.length < s.suiteSize;
			const u = {
				failOnFlaky: r.failOnFlaky,
				failOnEmpty: r.failOnEmpty && !l
			};
			const d = e && await (await Promise.all([
				n.e(367),
				n.e(886),
				n.e(27)
			]).then(n.bind(n, 94027))).keepReports(e, u, r, i, o);
			const f = [...t.errors, ...d?.errors ?? []];
			const p = d?.results.report ?? (0, q.xS)(c, [
				...t.problems,
				...f,
				...a
			]);
			return {
				...t,
				...d,
				errors: f,
				verdict: (0, q.S4)(p, u)
			};
		}
		function withErrors(e, t) {
			const { results: n, suite: r = {
				files: [],
				halt: undefined
			}, verdict: i } = e;
			const a = {
				...n?.report ?? (0, q.xS)(r),
				problems: [...i.problems, ...t]
			};
			return {
				...e,
				errors: [...e.errors, ...t],
				verdict: (0, q.S4)(a)
			};
		}
		var sn = n(82049);
		var cn = n(20508);
		var ln = n(90329);
		var un = n(43498);
		var Y = n(63241);
		;
		//! src/compat/harness/harness-executor.ts
		async function executeWithHarness(e, t, n, r, i) {
			const a = new Map(t.map((e) => [e.description, e]));
			const o = new Map();
			const s = new Map();
			const endAttempt = (e, t) => {
				const { parsers: n = [], turn: i } = o.get(e) ?? {};
				const a = n.at(-1);
				if (a) r({
					type: "attempt-ended",
					test: e,
					attempt: (0, Y.t)(a, i),
					willRetry: t
				});
			};
			const announce = (e) => {
				const t = s.get(e.test.description);
				if (t?.attempts.includes(e.standing)) return;
				const n = t?.standing.hasFailed ? asRetryOf(t, e) : e;
				s.set(n.test.description, n);
				r({
					type: "file-ended",
					file: n
				});
			};
			e.callback("madeParser", (e, t) => {
				const i = a.get(t.description) ?? t;
				a.set(i.description, i);
				endAttempt(i, true);
				const s = o.get(i);
				let c = s?.turn.slot ?? 0;
				while (!s && [...o.values()].some(({ turn: e }) => e.slot === c)) c++;
				const l = {
					reason: s ? "retry" : "first",
					slot: c,
					cwd: n.cwd ?? process.cwd()
				};
				o.set(i, {
					parsers: [...s?.parsers ?? [], e],
					turn: l
				});
				e.callback("ALL", (e) => r({
					type: "results",
					test: i,
					results: [e]
				}));
				e.callback("EOF", () => (0, Y.t)(e, l));
				r({
					type: "started",
					test: i,
					turn: l,
					progress: e
				});
			});
			e.callback("afterTest", (e, t) => {
				const r = a.get(e.description) ?? e;
				endAttempt(r, false);
				const i = o.get(r)?.parsers.filter((e) => e !== t && !e.ending?.fork?.isTrial) ?? [];
				o.delete(r);
				announce((0, Y.$)(r, t, i, n));
			});
			r({
				type: "planned",
				tests: t,
				options: n
			});
			const c = await e.runTests(t);
			for (const e of o.keys()) endAttempt(e, false);
			const l = (0, un.Ee)(c, [...a.values()], n);
			for (const e of l.files) announce(e);
			const u = c.halt ? [] : t.filter(({ description: e }) => !s.has(e));
			if (u.length > 0) r({
				type: "dropped",
				tests: u
			});
			const d = new Set([...s.values()].map(({ test: e }) => e.name));
			for (const { name: e, description: t } of u) {
				if (!d.has(e)) r({
					type: "notice",
					message: `The harness left ${t} out.`
				});
			}
			if (c.hasErrors && (0, q.S4)((0, q.xS)(l), i).status !== "FAIL") {
				r({
					type: "problem",
					message: "The harness's aggregator counts the run as failing."
				});
			}
			for (const [e, { standing: t }] of c.hasErrors ? [] : s) {
				if (t.hasFailed) r({
					type: "notice",
					message: `${e} fails the run, whatever the aggregator says.`
				});
			}
			return c;
		}
		function asRetryOf(e, t) {
			const { standing: n } = (0, ln.Gm)(t.standing, e.standing) ? t : e;
			return {
				...t,
				standing: n,
				attempts: [...e.attempts, ...t.attempts]
			};
		}
		var dn = n(82257);
		;
		//! src/compat/harness/leaks.ts
		function watchForLeaks(e, t, n) {
			const r = (0, c.resolve)(e.options.cwd ?? ".", t);
			const i = e.formatter instanceof dn.ZA ? e.formatter : n;
			let a;
			try {
				a = new Set((0, o.readdirSync)(r));
			} catch (e) {
				throw new y.eb(`HARNESS_FILELEAK_IN_DIR is ${t}, which cannot be listed: ${(0, y.A3)(e)}.`);
			}
			e.callback("afterTest", () => {
				const e = namesIn(r);
				const t = e.filter((e) => !a.has(e)).sort();
				a = new Set(e);
				if (t.length > 0) i.write(`LEAKED FILES: ${t.join(" ")}\n`);
			});
		}
		function namesIn(e) {
			try {
				return (0, o.readdirSync)(e);
			} catch {
				return [];
			}
		}
		var er = n(46724);
		;
		//! src/compat/state.ts
		class State extends SavedState {
			observeTest(e, t) {
				const { startTime: n, endTime: r = (0, B.D0)().wall, hasProblems: i } = t;
				const a = {
					failed: t.count("failed"),
					todo: t.count("todo")
				};
				this.note((0, er.e)(e).name, {
					startTime: n,
					endTime: r,
					...a,
					hasFailed: i
				}).parser = t;
			}
		}
		;
		//! src/compat/command/command.ts
		class Command {
			context;
			settings;
			state;
			#e = [];
			#t = [];
			#n = [];
			#r;
			constructor(e = {}) {
				this.context = completeContext(e);
				this.settings = (0, G.s)(["--norc"], this.context);
			}
			addRcFile(e) {
				this.#e.push(...(0, sn.IN)(e, this.context.cwd));
				return this;
			}
			processArgs(e) {
				this.#n = e;
				this.settings = (0, G.s)(e, {
					...this.context,
					firstWords: this.#e
				});
				return this;
			}
			callback(e, t) {
				this.#t.push((n) => n.callback(e, t));
				return this;
			}
			async run() {
				const e = await this.prepare(this.#n);
				const t = await printInstead(e, this.context);
				if (t) return {
					exitStatus: q.dc.passed,
					errors: [],
					...t
				};
				const { verdict: n, suite: r, selection: i, results: a, errors: o } = await run_run(e.spec, e.host);
				const { fruitless: s = [], suiteSize: c = n.totals.files } = i ?? {};
				return {
					...{
						exitStatus: (0, q.et)(n, r),
						errors: [...o],
						fruitless: s,
						suiteSize: c
					},
					...r && this.#r && { aggregator: this.#r },
					...a && { results: a }
				};
			}
			async prepare(e) {
				this.#n = e;
				if (!this.settings.dry && !this.settings.show) await this.#i();
				const { spec: t, host: n, outputs: r } = await freezeRun(this.settings, this.context, e, true);
				if (t.state.length > 0 && !t.show && !t.isMerge) {
					this.state ??= new State({
						store: t.statefile,
						cwd: t.cwd
					});
					this.state.applySwitch(...t.state);
				}
				const executor = async (e, n, r) => {
					this.#r = await executeWithHarness(await this.#a(n), e, n, r, t);
					return this.#r.halt;
				};
				const correctResult = (e) => {
					const t = e.type === "finished" && e.result.verdict.status === "FAIL";
					if (t && this.#r?.hasErrors === false) r.stdout.write("Result: FAIL\n");
				};
				const i = t.verbosity > -3 && !z.$P.includes(t.formatter ?? "");
				const a = [...n.reporters, ...i ? [{ onEvent: correctResult }] : []];
				const findTests = () => this.findTests();
				return {
					spec: t,
					outputs: r,
					host: {
						...n,
						reporters: a,
						state: this.state,
						findTests,
						executor
					}
				};
			}
			findTests() {
				return findSuite(freezeSpec(this.settings, this.context), this.state);
			}
			async harnessOptions() {
				const { context: e } = this;
				const t = freezeSpec(this.settings, e);
				const { isVerbose: r, ...i } = suiteOptionsOf(t);
				const a = (0, z.SQ)(t, e);
				const o = t.formatter ? await (await n.e(478).then(n.bind(n, 11478))).loadFormatter(t.formatter, t.cwd) : e.formatter?.(a);
				const s = await sourcesOf(t);
				return {
					...{
						...i,
						...a,
						env: { ...t.env },
						signal: e.signal
					},
					...o && { formatter: o },
					...s && { sources: s },
					...t.failOnFlaky && { aggregatorClass: un._m },
					callbacks: { notice: (t) => (0, tn.N)(t, e) }
				};
			}
			async makeHarness(e) {
				const t = this.settings.harness;
				if (!t) return new cn.T(e);
				const r = await (await n.e(478).then(n.bind(n, 11478))).loadHarness(t, this.context.cwd);
				return new r(e);
			}
			explainBadFlags() {
				return explainBadFlags(this.settings, this.context.cwd, this.#n);
			}
			async #i() {
				for (const [e, t] of [["-M", "modules"], ["-P", "plugins"]]) {
					for (const r of this.settings[t]) {
						await (await n.e(318).then(n.bind(n, 19318))).loadPlugin(e, r, this.context.cwd, this);
					}
				}
			}
			async #a({ durationOf: e, priorityOf: t, recordTo: n, stderr: r }) {
				const { context: i, state: a } = this;
				const o = {
					durationOf: e,
					...t && { priorityOf: t }
				};
				const s = await this.makeHarness({
					...o,
					recordTo: n,
					...await this.harnessOptions()
				});
				for (const e of this.#t) e(s);
				const c = freezeSpec(this.settings, i);
				if (c.leakFolder) watchForLeaks(s, c.leakFolder, (0, z.SQ)(c, i).stdout);
				s.callback("parserArgs", (e) => {
					if (e.recordTo) e.stderr ??= r ?? i.showStderr;
				});
				s.callback("madeParser", (e) => {
					for (const t of Object.values(e.recording ?? {})) {
						e.callback("EOF", () => i.redactor?.learnFrom(t));
					}
				});
				s.callback("afterTest", (e, t) => {
					if (!e.isCommand && !(0, K.Ae)((0, Y.t)(t))) a?.observeTest(e, t);
				});
				return s;
			}
		}
		;
		//! src/compat/command/prepare-run.ts
		function prepareRun(e, t, n) {
			const { modules: r, plugins: i, harness: a, formatter: o, leakFolder: s } = e;
			const c = a !== undefined && !/^TAP::Harness(?:::JUnit|::Archive)?$/.test(a);
			const l = o && ![...z.$P, "TAP::Formatter::JUnit"].includes(o) && !z.Tg.has(o);
			const u = r.length + i.length > 0 || c || l || s;
			const d = e.wrap && e.files.length + e.commands.length === 0;
			if (d && l) t.notice(`--formatter ${o} has no effect on a wrapped command.`);
			return u && !d ? Object.assign(new Command(t), { settings: e }).prepare(n) : freezeRun(e, t, n);
		}
		var tr = n(2877);
		;
		//! src/action/inputs/search-advice.ts
		const nr = /[\s,]|^["']/;
		const rr = " The input files takes one name a line (after `files: |`), without commas, dashes or quotes.";
		class SearchRemarks {
			spec;
			warn;
			isPartial = false;
			#e = [];
			#t;
			constructor(e, t) {
				this.spec = e;
				this.warn = t;
			}
			onEvent(e) {
				if (e.type !== "selected") return;
				const { tests: t, fruitless: n, suiteSize: r } = e.selection;
				const { cwd: i } = this.spec;
				this.isPartial = t.length < r;
				if (this.spec.wrap) this.isPartial ||= this.spec.shard !== undefined;
				else if (r === 0) {
					this.#t = describeEmptySearch(this.spec);
					return;
				}
				const a = t.filter(({ isMissing: e }) => e).map(({ name: e }) => e);
				this.#e.push(...n.map((e) => `${e} matches no test in ${i}. Correct or remove it in the input files.`), ...a.length > 0 ? [describeMissing(a, i)] : []);
				for (const e of this.#e) this.warn(e);
			}
			whyEmpty({ files: e, totals: t, warnings: n }) {
				const r = n.find(tr.W);
				if (r) return describeEmptyFolder(this.spec.cwd) ?? r;
				const i = this.spec.commands.length > 0 && e.length > 0 && t.tests === 0;
				return this.#t ?? (i ? describeEmptyFolder(this.spec.cwd) : undefined);
			}
			warningsOn(e) {
				return [...this.#e, this.whyEmpty(e) ?? []].flat().filter((t) => !e.warnings.includes(t));
			}
		}
		function describeEmptySearch({ files: e, extensions: t, state: n, cwd: r }) {
			const i = n.some((e) => e.split(",").some((e) => e !== "save"));
			const a = i || e.some((e) => !e.startsWith("!")) ? e : [...e, "t"];
			if (a.length === 0) return `No tests were found: --state=${n.join(",")} selects none.`;
			const o = a.map((e) => (0, c.resolve)(r, e)).find((e) => (0, V.lQ)(e) && visibleNames(e).length > 0);
			const s = `A folder gives its ${t.join(" and ") || ".t"} files; choose others with the input files, or --ext in args.`;
			return `No tests were found: looked for ${a.join(", ")} in ${r}. ${describeFolder(o ?? r)} ${s}${adviceOnLists(a)}`;
		}
		function describeEmptyFolder(e) {
			return (0, V.lQ)(e) && visibleNames(e).length === 0 ? describeFolder(e) : undefined;
		}
		function describeMissing(e, t) {
			return `No file or folder is named ${e.join(", ")}. ${describeFolder(t)}${adviceOnLists(e)}`;
		}
		function adviceOnLists(e) {
			return e.some((e) => nr.test(e.replace(/\{[^{}]*\}/g, ""))) ? rr : "";
		}
		var ir = n(67953);
		var X = n(91497);
		var ar = n(97735);
		;
		//! src/action/log/excerpts.ts
		const or = 2e3;
		const sr = 20;
		const cr = 60;
		const lr = 14;
		function excerptOfTap(e, t) {
			let n = 0;
			return excerpt(e, t, (e) => {
				const t = (0, X.Zm)(e).trimStart();
				const r = (0, ar.Xw)(e, t, 0, lr);
				if (r.type === "test" || r.type === "bailout") n = r.type === "test" && r.isOk ? 0 : cr;
				return n-- > 0;
			});
		}
		function excerptOfText(e, t) {
			return excerpt(e, t, () => true);
		}
		function excerpt(e, t, n) {
			const r = new FittingLines(t);
			const i = new FittingLines(t);
			const a = [];
			let o = 0;
			for (const t of (0, W.Dx)(e())) {
				const e = {
					number: ++o,
					text: (0, X.IN)(t, or)
				};
				r.offer(e);
				if (!i.isFull && n(e.text)) i.offer(e);
				a[o % sr] = e;
			}
			if (!r.isFull) return join(r.lines);
			const s = new FittingLines(Math.max(or, t / 4));
			const c = i.lines.at(-1)?.number ?? 0;
			const l = a.filter((e) => e.number > c).sort((e, t) => t.number - e.number);
			for (const e of l) s.offer(e);
			return join([...i.lines, ...s.lines.reverse()]);
		}
		class FittingLines {
			room;
			lines = [];
			constructor(e) {
				this.room = e;
			}
			get isFull() {
				return this.room < 0;
			}
			offer(e) {
				if (this.isFull) return;
				this.room -= e.text.length + 1;
				if (this.room >= 0 || this.lines.length === 0) this.lines.push(e);
			}
		}
		function join(e) {
			const t = e.flatMap(({ number: t, text: n }, r) => {
				const i = t - (e[r - 1]?.number ?? 0) - 1;
				return i > 0 ? [`[\u2026 ${(0, X.LS)(i, "line")} left out]`, n] : [n];
			});
			return t.join("\n");
		}
		var ur = n(5778);
		var dr = n(69644);
		var Z = n(28591);
		var ei = n(72396);
		;
		//! src/action/log/failure-log.ts
		const Q = {
			file: 5,
			run: 200
		};
		const ti = 5;
		const ni = {
			lines: 25,
			bytes: 2e3
		};
		const ri = 500;
		class FailureLog {
			log;
			#e = new Map();
			#t = Q.run;
			constructor(e) {
				this.log = e;
			}
			show({ file: e, failures: t }) {
				if (this.#t <= 0 || t.length === 0 && !e.cause) return;
				const n = (0, ur.wi)((0, O.WX)({
					files: [e],
					failures: t
				}), "failing");
				const r = (0, ur.Mc)(n.filter(({ finding: t }) => t.title !== null || e.cause));
				const i = r.slice(0, Q.file).map((e) => this.#n(e));
				const a = r.slice(Q.file).flat().length;
				if (a > 0) i.push((0, Z.P8)(`\u2026 and ${(0, X.LS)(a, "more failure")} in ${e.name}`));
				if (i.length > 0) this.log.print(`${i.join("\n\n")}\n`);
			}
			#n(e) {
				const [{ finding: t, testFile: n }] = e;
				const r = (0, ei.$t)(t);
				const i = t.title !== null && t.file !== n.name && `in ${n.name}`;
				const a = [
					(0, X.IN)((0, dr.W)(e), ri),
					r,
					i
				].filter(Boolean).join(" \u00B7 ");
				const o = `\u2717 ${(0, Z.P8)(a)}`;
				const s = e.length === 1 ? (0, O.w$)(t) : undefined;
				const c = s && this.#e.get(s);
				if (c) return `${o} \u00B7 as in ${(0, Z.P8)(c)}`;
				if (s) this.#e.set(s, n.name);
				this.#t--;
				return `${o}\n${(0, dr.O)(e, ti, ni).replace(/^(?=.)/gm, "    ")}`;
			}
		}
		;
		//! src/action/log/file-log.ts
		const $ = {
			failed: 64e3,
			passed: 4e3,
			brief: 1e3,
			run: 4e6
		};
		const ii = 5;
		class FileLog {
			log;
			spec;
			#e = {
				failed: 0,
				passed: 0
			};
			#t;
			constructor(e, t) {
				this.log = e;
				this.spec = t;
				this.#t = new FailureLog(e);
			}
			onEvent(e) {
				if (e.type === "file-settled") this.#t.show(e);
				if (e.type !== "attempt-ended") return;
				const { test: t, attempt: n, willRetry: r } = e;
				const i = (0, K.r1)(n) ? "stopped" : r ? "failed, and runs again" : "failed";
				if (n.hasFailed) this.#n(`${t.description}: ${i}`, n, t.isCommand ? t.name : undefined);
				else if (this.spec.verbosity >= 0 && !t.isWrapped) this.#r(n);
			}
			#n(e, t, n) {
				const { stdout: r, stderr: i } = (0, K.LZ)(t);
				const a = this.#i("failed");
				const [o, s] = [excerptOfTap(r, a), excerptOfText(i, a)];
				const c = (0, ir.tN)(t, n).filter(({ kind: e }) => e !== "exit").slice(0, ii).map(({ message: e }) => `Problem: ${e}`);
				const l = [
					o,
					s && `Standard error:\n${s}`,
					c.join("\n")
				].filter(Boolean).join("\n\n");
				this.#e.failed += l.length;
				this.log.group(e, l);
			}
			#r(e) {
				const t = excerptOfText((0, K.LZ)(e).stderr, this.#i("passed"));
				this.#e.passed += t.length;
				if (t) this.log.print(t);
			}
			#i(e) {
				return this.#e[e] < $.run ? $[e] : $.brief;
			}
		}
		;
		//! src/action/triggering-run.ts
		const ai = [
			"requested",
			"queued",
			"waiting",
			"pending",
			"in_progress"
		];
		function whyNothingToReport({ id: e, state: t = "" }, n) {
			const r = [
				t === "skipped" && "was skipped",
				t === "action_required" && "waits for approval",
				t === "cancelled" && n && "was cancelled, and left no results",
				ai.includes(t) && "has not ended"
			].find(Boolean);
			return r ? `Workflow run ${e} ${r}, so there is nothing to report.` : undefined;
		}
		function withEndOf({ id: e, state: t = "success" }, n) {
			if (t === "success" || n.status === "FAIL") return n;
			const r = `Workflow run ${e} ended as ${t}, so the results of some jobs may be missing.`;
			return t === "cancelled" ? {
				...n,
				cancelled: true,
				status: "FAIL",
				problems: [...n.problems, r]
			} : {
				...n,
				warnings: [...n.warnings, r]
			};
		}
		;
		//! src/action/run.ts
		const oi = "This shard passes without tests, as the other shards have the rest of the suite.";
		async function runOrMerge(e, t, r, i) {
			const { inputs: a, context: o, identity: s, root: l, commit: u, log: d, redactor: f, cancellation: p } = e;
			const m = a.mergeArtifacts.length + t.mergeReports.length > 0;
			const h = a.mergeArtifacts.length > 0 ? o.triggeringRun : undefined;
			if (m) warmUp(e, i);
			const g = a.mergeArtifacts.length > 0 ? await (await Promise.all([n.e(6), n.e(561)]).then(n.bind(n, 51561))).fetchArtifacts(e) : undefined;
			const _ = h && whyNothingToReport(h, g?.folders.length === 0);
			if (_) return void d.print(_);
			t.mergeReports.push(...g?.folders ?? []);
			t.reportDirectory ??= (0, c.join)(s.folder, "reports");
			const v = completeContext({
				...{
					cwd: a.workingDirectory,
					root: l,
					redactor: f,
					isMerge: m,
					isUnattended: true,
					isWorkflow: true
				},
				failOnEmpty: a.failOnEmpty,
				notice: (e) => d.caution(e),
				signal: p.signal,
				spool: new nn.Q(o.temp),
				origin: {
					leg: s.leg,
					attempt: o.attempt
				},
				problems: g?.problems
			});
			const y = await prepareRun(t, v, a.suite.args.words);
			if (await printInstead(y, v)) return undefined;
			const { spec: b, host: x } = y;
			const S = new SearchRemarks(b, (e) => d.caution(e));
			let relocate = (e) => e;
			const C = await run_run(b, {
				...x,
				reporters: [
					...x.reporters.map((e) => r.withEndKeptForLast(e)),
					S,
					new FileLog(d, b),
					warmingUp(e, i)
				],
				recall: async () => i?.recall((e) => (0, de.X)(e, b)),
				async amend(t) {
					const { moveToHead: r } = await n.e(911).then(n.bind(n, 98911));
					const i = await r({
						...t,
						warnings: [...t.warnings, ...S.warningsOn(t)]
					}, e);
					relocate = i.relocate;
					return h ? withEndOf(h, i.report) : i.report;
				},
				summarise: async (e) => ({
					sourceUrl: `${o.webUrl}/blob/${e.origin.commit ?? u}`,
					insights: await i?.insights(e),
					notes: S.isPartial && e.status === "NOTESTS" ? [oi] : []
				})
			});
			const { results: w } = C;
			return w && {
				...C,
				spec: b,
				results: w,
				relocate,
				emptySearch: S.whyEmpty(w.report)
			};
		}
		function warmingUp(e, t) {
			let n = false;
			return { onEvent({ type: r }) {
				if (r !== "started" || n) return;
				n = true;
				setImmediate(warmUp, e, t);
			} };
		}
		function warmUp({ inputs: e, storage: t }, n) {
			if (e.uploadArtifact) t.prepare("artifacts");
			if (n) t.prepare("cache");
			n?.prefetch();
		}
		;
		//! src/action/action.ts
		async function runAction() {
			(0, i.setFlagsFromString)("--liftoff-only");
			const e = new Transcript();
			const t = new Action(e);
			const r = process.exit.bind(process);
			process.exit = (e) => {
				throw new Error(`process.exit(${e ?? ""}) was called before the run had ended.`);
			};
			const a = new Promise((e, t) => process.on("uncaughtException", t));
			let o = await Promise.race([t.perform(), a]).catch(describeError);
			try {
				(await Promise.all([
					n.e(838),
					n.e(886),
					n.e(899)
				]).then(n.bind(n, 20899))).setOutputs(outputsOf(t.outcome));
			} catch (e) {
				o ??= `The outputs could not be set: ${describeError(e)}`;
			}
			if (o) e.log.say("error", o);
			await t.storage?.stop();
			await e.close();
			r(o ? 1 : 0);
		}
		class Action {
			transcript;
			outcome = { conclusion: "failure" };
			storage;
			#e = takeRunnerEnvironment();
			#t = new Cancellation();
			constructor(e) {
				this.transcript = e;
			}
			async perform() {
				const { step: e, settings: t } = await this.#n();
				const r = e.inputs.history ? new StoredHistory(e) : undefined;
				const i = await runOrMerge(e, t, this.transcript, r);
				if (i) return (await Promise.all([
					n.e(367),
					n.e(886),
					n.e(27),
					n.e(641)
				]).then(n.bind(n, 6641))).conclude(e, i, r, this.outcome);
				this.outcome.conclusion = "success";
				return undefined;
			}
			async #n() {
				const { log: e, redactor: t } = this.transcript;
				const n = this.#t;
				const r = new InputReader(this.#e);
				t.privately(() => {
					for (const e of [...(0, h.V)(this.#e), r.raw("token")]) t.add(e);
				});
				for (const e of r.raw("mask").split("\n")) t.add(e);
				const i = readContext(this.#e);
				const o = readInputs(r, i.workspace);
				if (o.shareOidc) shareOidc(this.#e);
				const s = o.workingDirectory;
				process.chdir(s);
				const c = await settingsOf(o);
				c.base ??= i.changeBases;
				const { shard: l, files: u, mergeReports: d } = c;
				const f = o.mergeArtifacts.length + d.length > 0;
				const p = claimIdentity(i, {
					matrix: o.matrix,
					shard: l,
					isMerge: f
				}, t.redact);
				const m = (0, a.findRoot)(i.workspace, s, u);
				const g = new Storage(p.folder, this.#e, e);
				this.storage = g;
				const _ = o.commit ?? i.headSha;
				return {
					settings: c,
					step: {
						inputs: o,
						context: i,
						identity: p,
						root: m,
						commit: _,
						log: e,
						redactor: t,
						storage: g,
						cancellation: n
					}
				};
			}
		}
		function describeError(e) {
			return e instanceof Error && e.name === "UsageError" ? e.message : `tap-harness-action failed: ${(0, r.inspect)(e)}`;
		}
	}),
	42030: (function(e, t, n) {
		n.d(t, {
			D0: () => timesNow,
			rd: () => blockFor,
			rj: () => steadyNow,
			uv: () => procStatOf,
			w6: () => countChildrenOf,
			z2: () => timesBetween
		});
		var r = n(73024);
		//! src/base/clock.ts
		const i = 100;
		const a = Date.now() - steadyNow();
		const o = new Set(["self"]);
		function steadyNow() {
			return process.uptime() * 1e3;
		}
		function blockFor(e) {
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, e);
		}
		function timesNow() {
			const { user: e, system: t } = process.cpuUsage();
			const n = (a + steadyNow()) / 1e3;
			return {
				wall: n,
				user: e / 1e6,
				system: t / 1e6,
				...childTimes()
			};
		}
		function timesBetween(e, t) {
			return {
				wall: t.wall - e.wall,
				user: t.user - e.user,
				system: t.system - e.system,
				childUser: t.childUser - e.childUser,
				childSystem: t.childSystem - e.childSystem
			};
		}
		function countChildrenOf(e) {
			o.add(e);
			return () => o.delete(e);
		}
		function childTimes() {
			const e = [...o].map(procStatOf);
			const secondsIn = (t) => e.reduce((e, n) => e + Number(n?.[t] ?? 0), 0) / i;
			return {
				childUser: secondsIn(13),
				childSystem: secondsIn(14)
			};
		}
		function procStatOf(e) {
			if (process.platform !== "linux") return undefined;
			try {
				const t = (0, r.readFileSync)(`/proc/${e}/stat`, "utf8");
				return t.slice(t.lastIndexOf(")") + 2).split(" ");
			} catch {
				return undefined;
			}
		}
	}),
	45145: (function(e, t, n) {
		n.d(t, {
			$N: () => codeOf,
			A3: () => reasonOf,
			bD: () => messageOf,
			eb: () => UsageError
		});
		var r = n(57975);
		//! src/base/errors.ts
		class UsageError extends Error {
			name = "UsageError";
		}
		function messageOf(e) {
			return e instanceof Error ? e.message : String(e);
		}
		function codeOf(e) {
			return e instanceof Error && "code" in e && typeof e.code === "string" ? e.code : undefined;
		}
		function reasonOf(e) {
			const t = e instanceof Error && "errno" in e && typeof e.errno === "number" ? e.errno : 0;
			return t < 0 && (0, r.getSystemErrorMap)().get(t)?.[1] || messageOf(e);
		}
	}),
	32100: (function(e, t, n) {
		n.d(t, {
			LZ: () => statsOf,
			UO: () => isWithin,
			fc: () => makeFolder,
			fo: () => isFile,
			lQ: () => isFolder,
			qp: () => defaultFolder,
			qx: () => asArgument,
			sq: () => withSlashes
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(45145);
		//! src/base/paths.ts
		function statsOf(e, t = r.statSync) {
			try {
				return t(e);
			} catch {
				return undefined;
			}
		}
		function isFile(e) {
			return statsOf(e)?.isFile() ?? false;
		}
		function isFolder(e) {
			return statsOf(e)?.isDirectory() ?? false;
		}
		function isWithin(e, t) {
			const n = (0, i.relative)(e, t);
			return !(0, i.isAbsolute)(n) && n.split(i.sep)[0] !== "..";
		}
		function makeFolder(e) {
			if (isFolder(e)) return;
			if ((0, i.dirname)(e) !== e && !statsOf((0, i.dirname)(e))) makeFolder((0, i.dirname)(e));
			try {
				(0, r.mkdirSync)(e);
			} catch (t) {
				if (!isFolder(e)) throw t;
			}
		}
		function defaultFolder(e, t) {
			if (e) return ".";
			if (isFolder((0, i.resolve)(t, "t"))) return "t";
			throw new a.eb(`No tests were named, and there is no folder t in ${t}. Name the files or folders to run.`);
		}
		function withSlashes(e) {
			return process.platform === "win32" ? e.replaceAll("\\", "/") : e;
		}
		function asArgument(e) {
			return withSlashes(e.startsWith("-") ? `./${e}` : e);
		}
	}),
	97555: (function(e, t, n) {
		n.d(t, {
			E9: () => parseDuration,
			YF: () => parseJobs,
			tm: () => badValue,
			uK: () => parseShard,
			zq: () => parseCount
		});
		var r = n(48161);
		var i = n(45145);
		//! src/base/quantities.ts
		const a = {
			ms: 1,
			s: 1e3,
			m: 6e4,
			h: 36e5
		};
		const o = 2 ** 31 - 1;
		function badValue(e, t, n) {
			return new i.eb(`${e} is ${JSON.stringify(t)}, but must be ${n}.`);
		}
		function parseCount(e, t, n = 0) {
			if (/^\d{1,9}$/.test(t) && Number(t) >= n) return Number(t);
			throw badValue(e, t, `a whole number of ${n} or more`);
		}
		function parseJobs(e, t) {
			if (t.toLowerCase() === "auto") return (0, r.availableParallelism)();
			if (/^\d{1,9}$/.test(t) && Number(t) >= 1) return Number(t);
			throw badValue(e, t, "a whole number of 1 or more, or \"auto\"");
		}
		function parseDuration(e, t) {
			const [, n, r = "s"] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(t.toLowerCase()) ?? [];
			const i = Math.round(Number(n) * (a[r] ?? 0));
			if (i > 0) return Math.min(i, o);
			throw badValue(e, t, "a time above zero, such as 90, 90s or 5m");
		}
		function parseShard(e, t) {
			const [, n, r] = (/^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(t) ?? []).map(Number);
			if (n && r && n <= r) return {
				index: n,
				count: r
			};
			throw badValue(e, t, "a shard and the number of shards, such as 2/4, counting from 1");
		}
	}),
	48771: (function(e, t, n) {
		n.d(t, {
			I6: () => draftFile,
			Ri: () => withdrawFile,
			fR: () => replaceFile,
			rL: () => isStream
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(45145);
		var o = n(32100);
		//! src/base/replace-file.ts
		const s = 40;
		const c = /^\/(?:dev|proc\/\d+)\/fd\//;
		const l = new Set([
			"EACCES",
			"EPERM",
			"EROFS",
			"EBUSY",
			"EXDEV"
		]);
		function replaceFile(e, t) {
			draftFile(e, t).commit();
		}
		function draftFile(e, t) {
			const inPlace = () => {
				fill((0, r.openSync)(e, "w"), t);
				return {
					commit() {},
					discard() {}
				};
			};
			if (isStream(e)) return inPlace();
			const n = followLinks(e);
			const s = (0, o.LZ)(n)?.mode;
			const c = (0, i.join)((0, i.dirname)(n), `.tap-harness-${Math.random().toString(36).slice(2)}.tmp`);
			const discard = () => (0, r.rmSync)(c, { force: true });
			const needsInPlace = (e) => s !== undefined && l.has((0, a.$N)(e) ?? "");
			let u;
			try {
				u = (0, r.openSync)(c, "wx", s);
			} catch (e) {
				if (needsInPlace(e)) return inPlace();
				throw e;
			}
			try {
				fill(u, t);
				if ((0, o.LZ)(c)?.mode !== s && s !== undefined) (0, r.chmodSync)(c, s);
			} catch (e) {
				discard();
				throw e;
			}
			const commit = () => {
				try {
					(0, r.renameSync)(c, n);
				} catch (e) {
					if (!needsInPlace(e)) throw e;
					(0, r.copyFileSync)(c, n);
				} finally {
					discard();
				}
			};
			return {
				commit,
				discard
			};
		}
		function isStream(e) {
			const t = (0, o.LZ)(e);
			return t !== undefined && (!t.isFile() || c.test(followLinks(e)));
		}
		function withdrawFile(e) {
			if (!(0, o.fo)(e) || isStream(e)) return;
			for (const t of [r.rmSync, r.truncateSync]) {
				try {
					t(followLinks(e));
					return;
				} catch {}
			}
		}
		function followLinks(e) {
			let t = (0, i.resolve)(e);
			for (let e = 0; e < s; e++) {
				const e = (0, r.realpathSync)((0, i.dirname)(t));
				if (c.test(`${e}/`)) return `${e}/`;
				if (!(0, o.LZ)(t, r.lstatSync)?.isSymbolicLink()) return t;
				t = (0, i.resolve)(e, (0, r.readlinkSync)(t));
			}
			throw new Error("too many symbolic links");
		}
		function fill(e, t) {
			try {
				t((t) => (0, r.writeFileSync)(e, t));
			} finally {
				(0, r.closeSync)(e);
			}
		}
	}),
	91497: (function(e, t, n) {
		n.d(t, {
			Er: () => characterStart,
			Hj: () => r,
			IN: () => cutText,
			LS: () => plural,
			Nt: () => escapeRegExp,
			Yo: () => detach,
			Zm: () => stripColour,
			_j: () => indentOf,
			dE: () => trimmed,
			ux: () => showUnprintable
		});
		//! src/base/text.ts
		const r = "[\u2026 cut]";
		const i = Buffer.byteLength(r);
		const a = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-~])/g;
		const o = /[\0-\x08\x0b-\x1f\x7f\ufffe\uffff\p{Surrogate}]/gu;
		const s = 9216;
		function stripColour(e) {
			return e.includes("\x1B") ? e.replace(a, "") : e;
		}
		function showUnprintable(e) {
			return e.replace(o, (e) => {
				const t = e.charCodeAt(0);
				if (t < 32) return String.fromCharCode(s + t);
				return t === 127 ? "\u2421" : "\uFFFD";
			});
		}
		function characterStart(e, t) {
			let n = t;
			while (n > 0 && t - n < 3 && ((e[n] ?? 0) & 192) === 128) n--;
			return n;
		}
		function cutText(e, t) {
			if (e.length * 3 <= t) return e;
			const n = Buffer.from(e.slice(0, t + 1));
			if (n.length <= t) return e;
			if (t < i) return "";
			return n.toString("utf8", 0, characterStart(n, t - i)) + r;
		}
		function detach(e) {
			return Buffer.from(e, "utf16le").toString("utf16le");
		}
		function trimmed(e) {
			const t = e.charCodeAt(0);
			const n = e.charCodeAt(e.length - 1);
			return t > 32 && t < 127 && n > 32 && n < 127 ? e : e.trim();
		}
		function indentOf(e) {
			let t = 0;
			while (e.charCodeAt(t) === 32) t++;
			return t;
		}
		function plural(e, t) {
			return `${e} ${t}${e === 1 ? "" : "s"}`;
		}
		function escapeRegExp(e) {
			return e.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
		}
	}),
	59909: (function(e, t, n) {
		n.d(t, { y: () => splitWords });
		var r = n(95637);
		//! src/base/words.ts
		const i = String.raw`(?<!\\)\\[^\s'"\\]`;
		const a = String.raw`(?<![^\s'"])[^\s'"]*?${i}[^\s'"]*`;
		const o = String.raw`"(?:-I|[\w-]+=)?(?:[A-Za-z]:|\\\\[\w.?$-]+)${i}[^"]*"`;
		const s = new RegExp(String.raw`(${a}|${o})|'[^']*'|"(?:\\.|[^"\\])*"|\\.`, "gs");
		function splitWords(e, t = process.platform) {
			if (t !== "win32") return (0, r.lD)(e);
			return (0, r.lD)(e.replace(s, (e, t) => t ? e.replaceAll("\\", "\\\\") : e));
		}
	}),
	82257: (function(e, t, n) {
		n.d(t, {
			Pw: () => ClassicFormatter,
			ZA: () => Formatter,
			iA: () => ConsoleFormatter
		});
		var r = n(44169);
		var i = n(76323);
		var a = n(3858);
		var o = n(43498);
		var s = n(63241);
		//! src/compat/harness/formatters.ts
		class Formatter extends a.$ {
			openTest(e, t) {
				return {};
			}
			summary(e) {
				if (!this.silent) this.write(i.u.summary(this, (0, o.Ee)(e), e.status));
			}
		}
		class ConsoleFormatter extends Formatter {
			openTest(e, t) {
				return sessionOf(i.u.open(this, e, t), t);
			}
		}
		class ClassicFormatter extends Formatter {
			prepare(e) {
				this.nameWidth = (0, r.I$)(e);
			}
			formatName(e) {
				return (0, r.CA)(e, this.nameWidth);
			}
			openTest(e, t) {
				return sessionOf(r.we.open(this, e, t), t);
			}
			summary(e) {
				if (!this.silent) this.write(r.we.summary(this, (0, o.Ee)(e), e.status));
			}
		}
		function sessionOf(e, t) {
			return {
				...e.result && { result: (t) => e.result?.(t) },
				closeTest: ({ willRetry: n } = { willRetry: false }) => e.end((0, s.t)(t), n)
			};
		}
	}),
	20508: (function(e, t, n) {
		n.d(t, { T: () => Harness });
		var r = n(45145);
		var i = n(687);
		var a = n(92746);
		var o = n(99981);
		var s = n(20763);
		var c = n(55316);
		var l = n(46724);
		var u = n(43498);
		var d = n(42030);
		var f = n(12447);
		var p = n(273);
		;
		//! src/compat/parser/parser.ts
		const m = "version plan pragma test comment yaml bailout unknown ELSE ALL EOF".split(" ");
		class Parser {
			ignoreExit;
			merge;
			isProcess;
			recording;
			startTimes;
			#e;
			#t = {};
			#n;
			#r = [];
			#i = 0;
			#a;
			#o = false;
			#s;
			constructor(e) {
				checkInput(e);
				const { callbacks: t = {}, spool: n } = e;
				if (n && typeof n.write !== "function") {
					throw new r.eb("The option spool must have a write method, as fs.createWriteStream(path) has.");
				}
				for (const e of Object.keys(t)) this.#c(e, t[e]);
				this.#n = n;
				const i = new p.N(e);
				this.#e = i;
				this.ignoreExit = i.ignoreExit;
				this.merge = i.merge;
				this.isProcess = i.isProcess;
				this.recording = i.recording;
				this.startTimes = i.started;
			}
			async next() {
				while (this.#i === this.#r.length && !this.#s) await this.#u();
				const e = this.#r[this.#i];
				if (!e) return undefined;
				this.#i++;
				return this.#f(e);
			}
			async nextBatch() {
				while (this.#i === this.#r.length && !this.#s) await this.#u();
				const e = this.#r.slice(this.#i);
				this.#r = [];
				this.#i = 0;
				return e.length === 0 ? undefined : e.map((e) => this.#f(e));
			}
			async run() {
				try {
					while (await this.nextBatch());
					return this;
				} finally {
					this.#l();
				}
			}
			async *[Symbol.asyncIterator]() {
				try {
					for (let e = await this.next(); e; e = await this.next()) yield e;
				} finally {
					this.#l();
				}
			}
			callback(e, t) {
				this.#c(e, t);
			}
			deleteSpool() {
				const e = this.#n;
				this.#n = undefined;
				return e;
			}
			stop(e = {
				kind: "cancelled",
				message: "cancelled"
			}) {
				this.#e.stop(e);
			}
			get passed() {
				return this.#e.points.list("passed");
			}
			get failed() {
				return this.#e.points.list("failed");
			}
			get actualPassed() {
				return this.#e.points.list("actualPassed");
			}
			get actualFailed() {
				return this.#e.points.list("actualFailed");
			}
			get todo() {
				return this.#e.points.list("todo");
			}
			get todoPassed() {
				return this.#e.points.list("todoPassed");
			}
			get skipped() {
				return this.#e.points.list("skipped");
			}
			count(e) {
				return this.#e.points.count(e);
			}
			get leafCounts() {
				return this.#e.tap.counts;
			}
			get inTodo() {
				return this.#o;
			}
			get plan() {
				return this.testsPlanned === undefined ? "" : `1..${this.testsPlanned}`;
			}
			get testsPlanned() {
				return this.#e.testsPlanned;
			}
			get testsRun() {
				return this.#e.points.size;
			}
			get isGoodPlan() {
				return this.#e.tap.isGoodPlan;
			}
			get skipAll() {
				return this.skipReason === "" ? "(no reason given)" : this.skipReason;
			}
			get skipReason() {
				return this.#e.testsPlanned === undefined ? undefined : this.#e.tap.skipReason;
			}
			get bailOutReason() {
				return this.#e.tap.bailOutReason;
			}
			get version() {
				return this.#e.tap.version;
			}
			get pragmas() {
				return this.#e.tap.pragmas;
			}
			pragma(e, t) {
				if (t !== undefined) this.#e.setPragma(e, t);
				return this.pragmas.includes(e);
			}
			get parseErrors() {
				return this.#e.tap.faults.map((e) => e.proveMessage);
			}
			get problems() {
				return this.#e.problems;
			}
			get hasProblems() {
				return this.#e.hasFailed;
			}
			get ending() {
				return this.#e.ending;
			}
			get exit() {
				return (0, f.CB)(this.ending).exit;
			}
			get wait() {
				return (0, f.CB)(this.ending).wait;
			}
			get startTime() {
				return this.startTimes.wall;
			}
			get endTime() {
				return this.#s?.wall;
			}
			get endTimes() {
				return this.#s;
			}
			get silenceMs() {
				return this.#e.silenceMs;
			}
			#c(e, t) {
				if (!m.includes(e)) {
					throw new r.eb(`There is no callback "${e}". Choose from ${m.join(", ")}.`);
				}
				const n = this.#t[e];
				const both = (e) => {
					n?.(e);
					t?.(e);
				};
				Object.assign(this.#t, { [e]: n ? both : t });
			}
			#l() {
				if (this.isProcess) this.stop();
			}
			#u() {
				if (this.#e.ending && !this.#a) return Promise.resolve(this.#d());
				this.#a ??= this.#e.read().then((e) => {
					this.#r = e;
					this.#i = 0;
					this.#a = undefined;
				});
				return this.#a;
			}
			#d() {
				this.#s = (0, d.D0)();
				this.#r = [];
				this.#i = 0;
				this.#t.EOF?.(this);
			}
			#f(e) {
				const t = this.#e.take(e);
				if (t.type === "test") this.#o = t.directive === "TODO";
				this.#n?.write(`${t.raw}\n`);
				const n = this.#t[t.type] ?? this.#t.ELSE;
				n?.(t);
				this.#t.ALL?.(t);
				return t;
			}
		}
		function checkInput({ tap: e, source: t, exec: n, shell: i, sources: a = [] } = {}) {
			if (!Array.isArray(a) || a.some((e) => typeof e?.canHandle !== "function")) {
				throw new r.eb("The option sources must be a list of SourceHandler objects, such as [new MyHandler()].");
			}
			if ([
				e,
				t,
				n,
				i
			].filter((e) => e !== undefined).length !== 1) {
				throw new r.eb("A Parser needs exactly one of the options tap, source, exec and shell.");
			}
		}
		var h = n(82257);
		var g = n(63241);
		;
		//! src/compat/parser/multiplexer.ts
		class Multiplexer {
			#e = [];
			#t = new Set();
			#n;
			#r;
			#i = 0;
			#a = Promise.resolve(undefined);
			get parsers() {
				return this.#t.size;
			}
			add(e, ...[t]) {
				if (this.#t.has(e)) throw new r.eb("This parser is in the multiplexer already. Add each one once.");
				this.#t.add(e);
				this.#s(e, t);
			}
			next() {
				const take = () => this.#o();
				this.#a = this.#a.then(take, take);
				return this.#a;
			}
			async nextBatch() {
				if (this.#r?.results) this.#s(this.#r.parser, this.#r.stash);
				this.#r = undefined;
				while (this.#t.size > 0 && this.#e.length === 0) {
					await new Promise((e) => {
						this.#n = e;
					});
				}
				const e = this.#e.shift()?.();
				this.#r = e;
				this.#i = e?.results?.length ?? 0;
				return e;
			}
			async *[Symbol.asyncIterator]() {
				try {
					for (let e = await this.next(); e; e = await this.next()) yield e;
				} finally {
					for (const e of this.#t) e.stop();
				}
			}
			async #o() {
				const e = this.#i < (this.#r?.results?.length ?? 0);
				const t = e ? this.#r : await this.nextBatch();
				if (!t) return undefined;
				if (!e) this.#i = 0;
				return {
					parser: t.parser,
					stash: t.stash,
					result: t.results?.[this.#i++]
				};
			}
			#s(e, t) {
				const announce = (n) => {
					this.#e.push(() => {
						const r = n();
						if (!r) this.#t.delete(e);
						return {
							parser: e,
							stash: t,
							results: r
						};
					});
					this.#n?.();
				};
				const fail = (t) => {
					e.stop();
					this.#t.delete(e);
					throw t;
				};
				e.nextBatch().then((e) => announce(() => e), (e) => announce(() => fail(e)));
			}
		}
		;
		//! src/compat/harness/parser-launcher.ts
		class ParserLauncher {
			makeParser;
			#e;
			#t = new Map();
			#n = false;
			constructor(e, t = Multiplexer) {
				this.makeParser = e;
				this.#e = new t();
			}
			launch = (e, t, n) => {
				const r = this.makeParser(e);
				this.#e.add(r.parser, {
					...r,
					turn: t,
					watcher: n
				});
				if (!this.#n) this.#r().catch(n.onError);
				return r.parser;
			};
			sittingOf(e) {
				return this.#t.get(e);
			}
			async #r() {
				this.#n = true;
				for (let e = await this.#e.nextBatch(); e; e = await this.#e.nextBatch()) {
					const { parser: t, session: n, turn: r, watcher: i } = e.stash;
					if (e.results) {
						for (const t of e.results) n.result?.(t);
						i.onResults(e.results);
					} else {
						const e = (0, g.t)(t, r);
						this.#t.set(e, {
							parser: t,
							session: n
						});
						i.onEnd(e);
					}
				}
				this.#n = false;
			}
		}
		;
		//! src/compat/harness/harness.ts
		const _ = {
			verbosity: true,
			timer: true,
			failures: true,
			comments: true,
			directives: true,
			errors: true,
			normalize: true,
			color: true,
			showCount: true,
			live: true,
			jobs: true,
			stdout: true,
			env: true
		};
		const v = {
			..._,
			formatter: true,
			formatterClass: true,
			trap: true,
			version: true,
			rules: true,
			rulesfile: true,
			exclusive: true,
			durationOf: true,
			retries: true,
			failFast: true,
			priorityOf: true,
			exec: true,
			shell: true,
			lib: true,
			switches: true,
			preload: true,
			testArgs: true,
			sources: true,
			merge: true,
			ignoreExit: true,
			timeoutMs: true,
			cwd: true,
			stdin: true,
			stderr: true,
			recordTo: true,
			haltAtMissingFile: true,
			signal: true,
			silenceNoticeMs: true,
			callbacks: true,
			aggregatorClass: true,
			multiplexerClass: true,
			parserClass: true,
			schedulerClass: true
		};
		const y = {
			parserArgs: true,
			madeParser: true,
			beforeRunTests: true,
			afterRunTests: true,
			afterTest: true,
			notice: true
		};
		class Harness {
			options;
			formatter;
			#e;
			#t;
			#n;
			constructor(e = {}) {
				refuseUnknown("option", Object.keys(e), v);
				refuseUnknown("callback", Object.keys(e.callbacks ?? {}), y);
				const t = { ...e.callbacks };
				const n = e.trap ? new AbortController() : undefined;
				const i = [e.signal, n?.signal].filter((e) => e !== undefined);
				const a = i.length > 1 ? AbortSignal.any(i) : i[0];
				const o = e.rules ?? (0, c.e)(e);
				const { jobs: s = 1 } = e;
				if (!Number.isInteger(s) || s < 1) throw new r.eb(`The option jobs is ${s}, but must be 1 or more.`);
				this.options = {
					...e,
					rules: o,
					callbacks: t,
					signal: a
				};
				this.formatter = formatterFor(e);
				this.#e = t;
				this.#t = n;
			}
			get jobs() {
				return this.options.jobs ?? 1;
			}
			callback(e, t) {
				refuseUnknown("callback", [e], y);
				const n = this.#e[e];
				const r = t;
				this.#e[e] = (...e) => {
					const t = n?.(...e);
					return t instanceof Promise ? t.then(() => r(...e)) : r(...e);
				};
			}
			async runTests(e) {
				const { aggregatorClass: t = u.u, callbacks: n } = this.options;
				const cancel = () => this.#t?.abort();
				if (this.#t) process.on("SIGINT", cancel);
				try {
					const r = new t();
					await n?.beforeRunTests?.(r);
					r.start();
					await this.aggregateTests(r, e);
					r.stop();
					await this.summary(r);
					await n?.afterRunTests?.(r);
					return r;
				} finally {
					process.off("SIGINT", cancel);
				}
			}
			async aggregateTests(e, t) {
				const { options: n } = this;
				const r = (0, l.H)(t);
				const a = await this.makeScheduler(r);
				const o = new ParserLauncher((e) => this.makeParser(e), n.multiplexerClass);
				const listen = (t) => {
					if (t.type === "notice") this.notice(t.message);
					else if (t.type === "attempt-ended") {
						const { parser: e, session: n } = o.sittingOf(t.attempt);
						this.finishParser(e, n, t.willRetry);
					} else if (t.type === "file-ended") {
						const { test: r, attempts: i, standing: a } = t.file;
						const s = i.filter((e) => e !== a).map((e) => o.sittingOf(e).parser);
						const { parser: c } = o.sittingOf(a);
						n.callbacks?.afterTest?.(r, c);
						e.add(r.description, c, s);
					}
				};
				const s = this.#r();
				this.#n = s;
				try {
					await s.prepare(r, (e) => this.notice(e));
					this.formatter.prepare(a.getAll().map((e) => e.description));
					await new i.m({
						scheduler: a,
						options: n,
						listen,
						launch: o.launch,
						starter: s,
						run: e
					}).run();
				} finally {
					this.#n = undefined;
					await s.close();
				}
				return e;
			}
			async summary(e) {
				await this.formatter.summary(e);
			}
			async makeScheduler(e) {
				const { schedulerClass: t = o.H } = this.options;
				return new t(await (0, a.m)(e, this.options));
			}
			makeParser({ test: e }) {
				const { parserClass: t = Parser, callbacks: n } = this.options;
				const r = (this.#n ?? this.#r()).optionsFor(e);
				n?.parserArgs?.(r, e);
				const i = new t(r);
				try {
					n?.madeParser?.(i, e);
					return {
						parser: i,
						session: this.formatter.openTest(e.description, i) ?? {}
					};
				} catch (e) {
					i.stop();
					throw e;
				}
			}
			finishParser(e, t, n) {
				t.closeTest?.({ willRetry: n });
			}
			notice(e) {
				const { notice = (e) => process.stderr.write(`${e}\n`) } = this.options.callbacks ?? {};
				notice(e);
			}
			#r() {
				return new s.m({
					...this.options,
					isVerbose: (this.formatter.verbosity ?? 0) > 0
				});
			}
		}
		function formatterFor(e) {
			const t = e.formatter ?? e.formatterClass ?? h.iA;
			const n = Object.entries(e).filter(([e, t]) => e in _ && t !== undefined);
			const r = Object.fromEntries(n);
			if (t instanceof h.ZA) return Object.assign(t, r);
			return typeof t === "function" ? new t(r) : t;
		}
		function refuseUnknown(e, t, n) {
			const i = t.find((e) => !Object.hasOwn(n, e));
			if (i === undefined) return;
			throw new r.eb(`A Harness has no ${e} "${i}". Choose from ${Object.keys(n).sort().join(", ")}.`);
		}
	}),
	43498: (function(e, t, n) {
		n.d(t, {
			Ee: () => suiteOf,
			_m: () => FlakeRefusingAggregator,
			u: () => Aggregator
		});
		var r = n(42030);
		var i = n(45145);
		var a = n(88112);
		var o = n(58752);
		var s = n(63241);
		//! src/compat/parser/aggregator.ts
		const c = {
			total: (e) => e.testsRun,
			planned: (e) => e.testsPlanned ?? 0,
			passed: (e) => e.count("passed"),
			failed: (e) => e.count("failed"),
			skipped: (e) => e.count("skipped"),
			todo: (e) => e.count("todo"),
			todoPassed: (e) => e.count("todoPassed"),
			parseErrors: (e) => e.parseErrors.length,
			exit: (e) => e.ignoreExit ? 0 : e.exit,
			wait: (e) => e.ignoreExit ? 0 : e.wait,
			problems: (e) => Number(e.hasProblems || e.endTime === undefined)
		};
		class Aggregator {
			halt;
			#e = new Map();
			#t = new Map();
			#n = new Map();
			#r = [];
			#i;
			#a;
			add(e, t, n = []) {
				if (this.#e.has(e)) {
					throw new i.eb(`There is a result for "${e}" already. Give each run of a test its own description.`);
				}
				this.#e.set(e, t);
				if (n.length > 0) this.#t.set(e, n);
				if (t.endTime === undefined) this.#r.push(t);
				else this.#o(t);
				return this;
			}
			has(e) {
				return this.#e.has(e);
			}
			parsers(...e) {
				if (e.length === 0) return [...this.#e.values()];
				return e.map((e) => {
					const t = this.#e.get(e);
					if (!t) throw new i.eb(`There is no result for "${e}".`);
					return t;
				});
			}
			earlierAttempts(e) {
				return this.#t.get(e) ?? [];
			}
			descriptions(e) {
				const t = [...this.#e].filter(([, t]) => !e || c[e](t) !== 0);
				return t.map(([e]) => e);
			}
			start() {
				this.#i = (0, r.D0)();
				this.#a = undefined;
			}
			stop() {
				this.#a = (0, r.D0)();
			}
			get startTime() {
				return this.#i?.wall;
			}
			get times() {
				const e = this.#a ?? (0, r.D0)();
				return (0, r.z2)(this.#i ?? e, e);
			}
			get elapsed() {
				return this.times.wall;
			}
			get elapsedTimestr() {
				return (0, o.UM)(this.times);
			}
			get total() {
				return this.#s("total");
			}
			get planned() {
				return this.#s("planned");
			}
			get passed() {
				return this.#s("passed");
			}
			get failed() {
				return this.#s("failed");
			}
			get skipped() {
				return this.#s("skipped");
			}
			get todo() {
				return this.#s("todo");
			}
			get todoPassed() {
				return this.#s("todoPassed");
			}
			get parseErrors() {
				return this.#s("parseErrors");
			}
			get exit() {
				return this.#s("exit");
			}
			get wait() {
				return this.#s("wait");
			}
			get hasErrors() {
				return (0, a.S4)((0, a.xS)(suiteOf(this))).status === "FAIL";
			}
			get hasProblems() {
				return this.hasErrors || this.todoPassed > 0;
			}
			get allPassed() {
				return this.status === "PASS";
			}
			get status() {
				if (this.hasErrors) return "FAIL";
				return this.total > 0 ? "PASS" : "NOTESTS";
			}
			#o(e) {
				for (const t of Object.keys(c)) {
					this.#n.set(t, (this.#n.get(t) ?? 0) + c[t](e));
				}
			}
			#s(e) {
				return this.#r.reduce((t, n) => t + c[e](n), this.#n.get(e) ?? 0);
			}
		}
		class FlakeRefusingAggregator extends Aggregator {
			get hasErrors() {
				return (0, a.S4)((0, a.xS)(suiteOf(this)), { failOnFlaky: true }).status === "FAIL";
			}
		}
		function suiteOf(e, t = [], n) {
			const r = new Map(t.map((e) => [e.description, e]));
			const i = e.descriptions().flatMap((t) => {
				const i = r.get(t) ?? {
					name: t,
					description: t
				};
				const a = e.earlierAttempts(t);
				return e.parsers(t).map((e) => (0, s.$)(i, e, a, n));
			});
			const { halt: a, startTime: o = Date.now() / 1e3, times: c } = e;
			return {
				files: i,
				halt: a,
				startTime: o,
				times: c
			};
		}
	}),
	63241: (function(e, t, n) {
		n.d(t, {
			$: () => fileRunOf,
			t: () => attemptOf
		});
		//! src/compat/parser/attempts.ts
		const r = new WeakMap();
		function attemptOf(e, t = {
			reason: "first",
			slot: 0,
			cwd: process.cwd()
		}) {
			const { startTimes: n, endTimes: i, ending: a = {
				exitCode: null,
				signal: null
			} } = e;
			const o = r.get(e);
			if (o) return o;
			const { ignoreExit: s, isGoodPlan: c, version: l, skipReason: u, bailOutReason: d, parseErrors: f, problems: p, recording: m } = e;
			const h = {
				...{
					...t,
					started: n,
					ending: a,
					ignoreExit: s,
					isGoodPlan: c,
					version: l,
					skipReason: u,
					bailOutReason: d,
					parseErrors: f
				},
				ended: i ?? n,
				counts: e.leafCounts,
				points: {
					size: e.testsRun,
					count: (t) => e.count(t),
					list: (t) => e[t]
				},
				planned: e.testsPlanned,
				problems: p,
				hasFailed: e.hasProblems || !i,
				recording: m
			};
			if (i) r.set(e, h);
			return h;
		}
		function fileRunOf(e, t, n, r = {}) {
			const i = attemptOf(t);
			const a = [...n.map((e) => attemptOf(e)), i];
			return {
				test: e,
				options: r,
				standing: i,
				attempts: a.sort((e, t) => e.started.wall - t.started.wall)
			};
		}
	}),
	61046: (function(e, t, n) {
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
		var r = n(91497);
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
	62038: (function(e, t, n) {
		n.d(t, {
			SV: () => g,
			SB: () => composeMessage,
			m9: () => showFrames,
			DZ: () => tidy
		});
		var r = n(61046);
		var i = n(85725);
		var a = n(91497);
		var o = n(91376);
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
	12447: (function(e, t, n) {
		n.d(t, {
			Ae: () => isUndecided,
			CB: () => statusesOf,
			LZ: () => recordingOf,
			aw: () => durationMsOf,
			r1: () => wasCancelled
		});
		var r = n(48161);
		//! src/execute/attempt/attempt.ts
		const i = {
			stdout: () => [],
			stderr: () => []
		};
		function recordingOf(e) {
			return e?.recording ?? i;
		}
		function wasCancelled({ problems: e }) {
			return e.some(({ kind: e }) => e === "cancelled");
		}
		function isUndecided(e) {
			return wasCancelled(e) && e.counts.failed === 0;
		}
		function durationMsOf({ started: e, ended: t, ending: n }) {
			return n.durationMs ?? (t.wall - e.wall) * 1e3;
		}
		function statusesOf(e) {
			const t = r.constants.signals;
			const n = e?.exitCode ?? 0;
			return {
				exit: n,
				wait: n * 256 + (t[e?.signal ?? ""] ?? 0)
			};
		}
	}),
	54183: (function(e, t, n) {
		n.d(t, {
			l: () => openInput,
			Z: () => wordsOf
		});
		var r = n(45145);
		var i = n(59909);
		var a = n(93377);
		var o = n(14966);
		var s = n(73024);
		var c = n(76760);
		var l = n(60211);
		var u = n(28447);
		var d = n(79799);
		;
		//! src/execute/source/executable.ts
		class ExecutableHandler extends d.q {
			canHandle({ file: e }) {
				if (!e) return 0;
				if (process.platform === "win32" && l.MY.includes(e.extension)) return .85;
				if (e.isBinary && (e.isExecutable || e.extension === ".exe")) return .85;
				return e.shebang || e.isExecutable ? .3 : 0;
			}
			open(e) {
				const { argument: t = "", shebang: n } = e.file ?? {};
				if (!n) return e.run([/[\\/]/.test(t) ? t : `./${t}`]);
				return e.run([...interpreterOf(n), t], (0, u.w)(e.options).variables);
			}
		}
		function interpreterOf(e) {
			const [t = "", ...n] = e.slice("#!".length).trim().split(/\s+/);
			if ((0, c.basename)(t) === "env" && /^[\w./+][^=]*$/.test(n[0] ?? "")) return n;
			return [process.platform === "win32" && !(0, s.existsSync)(t) ? (0, c.basename)(t) : t, ...n];
		}
		var f = n(31421);
		;
		//! src/execute/source/javascript.ts
		const p = [
			".js",
			".mjs",
			".cjs"
		];
		const m = /^#!\s*\S*\/(?:env\s+)?node$/;
		const h = 23;
		class JavaScriptHandler extends d.q {
			#e = new Map();
			canHandle({ file: e }) {
				if (!e) return 0;
				if (e.shebang) return m.test(e.shebang) ? .85 : 0;
				return p.includes(e.extension) ? .85 : 0;
			}
			open(e) {
				const { env: t } = e.options;
				const { program: n, major: r } = this.#t(t);
				const i = r >= h && !t.NODE_OPTIONS?.includes("--test-reporter");
				return e.run([
					n,
					...i ? ["--test-reporter=tap"] : [],
					e.file?.argument ?? ""
				]);
			}
			#t(e) {
				let t = this.#e.get(e.PATH);
				if (!t) {
					const { stdout: n } = (0, f.spawnSync)("node", ["--version"], {
						env: e,
						encoding: "utf8",
						timeout: 1e4
					});
					const r = /^v(\d+)/.exec(n ?? "")?.[1];
					t = {
						program: r ? "node" : process.execPath,
						major: Number.parseInt(r ?? process.versions.node, 10)
					};
					this.#e.set(e.PATH, t);
				}
				return t;
			}
		}
		var g = n(36622);
		;
		//! src/execute/source/choose.ts
		const _ = [
			new g.nB(),
			new u.K(),
			new JavaScriptHandler(),
			new ExecutableHandler(),
			new g.O7(),
			new g.Jb()
		];
		function chooseHandler(e, t = []) {
			let n = { vote: 0 };
			for (const r of [...t, ..._]) {
				const t = r.canHandle(e);
				if (t > n.vote) n = {
					handler: r,
					vote: t
				};
			}
			return n.handler;
		}
		function unusableSource(e) {
			return {
				output: [],
				ended: Promise.resolve((0, o.B)(e))
			};
		}
		;
		//! src/execute/attempt/input.ts
		function wordsOf(e) {
			return typeof e === "string" ? (0, i.y)(e) : e;
		}
		function openInput(e, t) {
			const { tap: n, exec: i, shell: s, shellName: c, switches: l = [], testArgs: f = [], merge: p = false, stdin: m = "inherit" } = e;
			const { cwd: h = process.cwd(), env: g = process.env } = e;
			const _ = {
				cwd: h,
				env: g,
				stdin: m,
				merge: p,
				onStderr: t
			};
			if (i !== undefined) return (0, o.k)({ command: [...wordsOf(i), ...f] }, _);
			try {
				if (s !== undefined) {
					const { variables: e } = (0, u.w)({
						switches: wordsOf(l).filter((e) => e.startsWith("-I")),
						env: g
					});
					const t = (0, a.q)(s, "command", c, _);
					return (0, o.k)(t, {
						..._,
						env: {
							...g,
							...e
						}
					});
				}
				const t = e.source ?? (typeof n === "string" ? Buffer.from(n) : n ?? []);
				const r = new d.k(t, {
					..._,
					switches: wordsOf(l),
					testArgs: f
				});
				const i = chooseHandler(r, e.sources);
				return i ? asOpenSource(i.open(r)) : unusableSource(r.fileFailure ?? "no handler can open this source");
			} catch (e) {
				return unusableSource(`cannot open it: ${(0, r.bD)(e)}`);
			}
		}
		function asOpenSource(e) {
			if (typeof e === "string") return { output: [e] };
			if (Symbol.asyncIterator in e) return { output: e };
			if (e.output) return e;
			throw new Error("a handler's open must return text, a stream or source.run(\u2026); to wait, make it an async generator");
		}
	}),
	94456: (function(e, t, n) {
		n.d(t, {
			G: () => problemsOf,
			m: () => i
		});
		var r = n(92127);
		//! src/execute/attempt/problems.ts
		const i = [
			"plan",
			"parse",
			"exit",
			"signal",
			"bail-out",
			"timeout",
			"spawn",
			"cancelled",
			"limit"
		];
		function problemsOf({ tap: e, ending: t, stoppedFor: n, ignoreExit: i }) {
			const a = [];
			const o = e.lastPoint === undefined ? "" : `; its last test was "${e.lastPoint}"`;
			if (t.failure !== undefined) a.push({
				kind: "spawn",
				message: t.failure
			});
			if (e.bailOutReason !== undefined) {
				a.push({
					kind: "bail-out",
					message: `bailed out${e.bailOutReason && `: ${e.bailOutReason}`}`
				});
			}
			if (n && n.kind !== "bail-out") {
				a.push({
					kind: n.kind,
					message: n.message + (o || ", before its first test")
				});
			}
			const s = !n && t.failure === undefined;
			if (s && !i) {
				const e = (0, r.r)(t.exitCode);
				if (t.signal) a.push({
					kind: "signal",
					message: `killed by ${t.signal}`
				});
				else if (e) a.push({
					kind: "exit",
					message: `crashed (${e})`
				});
				else if (t.exitCode !== 0) a.push({
					kind: "exit",
					message: `exited with status ${t.exitCode}`
				});
			}
			const c = e.planned === undefined || e.pointsRun < e.planned;
			const l = e.faults.findLast(({ kind: e }) => e === "plan");
			for (const t of e.faults) {
				const { kind: e, message: n } = t;
				if (e === "subtest" || e === "plan" && !s) continue;
				a.push({
					kind: e,
					message: t === l && c ? n + o : n
				});
			}
			const { verdict: u } = t;
			if (u && u.kind !== "exit") return [u, ...a.filter(({ kind: e }) => e !== "plan")];
			return u && a.length === 0 && e.counts.failed === 0 ? [u] : a;
		}
	}),
	273: (function(e, t, n) {
		n.d(t, { N: () => RunningAttempt });
		var r = n(42030);
		var i = n(45145);
		var a = n(9996);
		var o = n(54183);
		;
		//! src/execute/attempt/number-lists.ts
		const s = 1;
		const c = 2;
		const l = 4;
		const u = 8;
		const d = 16;
		const f = 255;
		const passes = (e) => !(e & u) && (e & (s | c | l)) !== 0;
		const p = {
			passed: passes,
			failed: (e) => !passes(e),
			actualPassed: (e) => (e & s) !== 0,
			actualFailed: (e) => (e & s) === 0,
			todo: (e) => (e & c) !== 0,
			todoPassed: (e) => (e & (s | c)) === (s | c),
			skipped: (e) => (e & l) !== 0
		};
		class NumberLists {
			#e = new Uint8Array(16);
			#t = 0;
			#n = new Array(d).fill(0);
			#r;
			#i = 0;
			#a = 0;
			get size() {
				return this.#a;
			}
			add({ ok: e, directive: t, isUnplanned: n, number: r }) {
				const i = t === "" ? 0 : t === "TODO" ? c : l;
				const a = (e ? s : 0) | i | (n ? u : 0);
				if (r !== this.#i + 1) {
					this.#r ??= new Map();
					this.#r.set(this.#a, r);
				}
				this.#i = r;
				this.#a++;
				this.#n[a] = (this.#n[a] ?? 0) + 1;
				const o = this.#t > 0 && this.#e[this.#t - 2] === a ? this.#e[this.#t - 1] ?? 0 : 0;
				if (o > 0 && o < f) this.#e[this.#t - 1] = o + 1;
				else this.#o(a);
			}
			count(e) {
				return this.#n.reduce((t, n, r) => p[e](r) ? t + n : t, 0);
			}
			list(e) {
				const t = [];
				if (this.count(e) === 0) return t;
				let n = 0;
				let r = 0;
				for (let i = 0; i < this.#t; i += 2) {
					const a = p[e](this.#e[i] ?? 0);
					for (const e = n + (this.#e[i + 1] ?? 0); n < e; n++) {
						r = this.#r?.get(n) ?? r + 1;
						if (a) t.push(r);
					}
				}
				return t;
			}
			#o(e) {
				if (this.#t === this.#e.length) {
					const e = new Uint8Array(this.#t * 2);
					e.set(this.#e);
					this.#e = e;
				}
				this.#e[this.#t++] = e;
				this.#e[this.#t++] = 1;
			}
		}
		var m = n(94456);
		var h = n(78474);
		var g = n(55835);
		var _ = n(14966);
		;
		//! src/execute/attempt/reading.ts
		class Reading {
			ending;
			#e;
			#t;
			#n;
			#r;
			#i = [];
			#a = false;
			#o;
			constructor(e, t, n) {
				const { output: r } = e;
				if (r instanceof h.EventEmitter) r.on("error", () => {});
				this.#e = e;
				this.#t = Symbol.asyncIterator in r ? r[Symbol.asyncIterator]() : r[Symbol.iterator]();
				this.#n = t;
				this.#r = new g.L({ onResult: (e) => this.#i.push(e) }, n);
			}
			get tap() {
				return this.#r.summary();
			}
			get isProcess() {
				return this.#e.hasExited !== undefined;
			}
			setPragma(e, t) {
				this.#r.setPragma(e, t);
			}
			get hasExited() {
				return this.#e.hasExited?.() ?? false;
			}
			async read() {
				let e;
				const t = await this.#s().catch((t) => {
					e = `cannot read it: ${(0, i.A3)(t)}`;
					return undefined;
				});
				if (t !== undefined) {
					const e = typeof t === "string" ? Buffer.from(t) : t;
					this.#n?.write(e);
					this.#r.write(e);
				} else {
					this.#r.end();
					this.ending = e ? (0, _.B)(e) : await this.#e.ended ?? {
						exitCode: 0,
						signal: null
					};
				}
				const n = this.#i;
				this.#i = [];
				return n;
			}
			stop() {
				if (this.#e.stop) {
					this.#e.stop();
					return;
				}
				this.#a = true;
				this.#o?.();
				Promise.resolve(this.#t.return?.()).catch(() => {});
			}
			#s() {
				return new Promise((e, t) => {
					this.#o = () => e(undefined);
					if (this.#a) e(undefined);
					else Promise.resolve(this.#t.next()).then((t) => e(t.done ? undefined : t.value), t);
				});
			}
		}
		;
		//! src/execute/attempt/time-limit.ts
		const v = 100;
		function limitTime(e, t) {
			let n = e;
			let i;
			const wait = () => {
				const e = (0, r.rj)();
				const count = () => {
					n -= Math.min((0, r.rj)() - e, 2 * v);
					if (n > 0) wait();
					else setImmediate(() => i && t());
				};
				i = setTimeout(count, Math.min(n, v));
			};
			wait();
			return () => {
				clearTimeout(i);
				i = undefined;
			};
		}
		;
		//! src/execute/attempt/running-attempt.ts
		const y = [
			12,
			13,
			14
		];
		class RunningAttempt {
			ignoreExit;
			merge;
			isProcess;
			recording;
			started = (0, r.D0)();
			points = new NumberLists();
			testsPlanned;
			#e = [];
			#t;
			#n;
			#r;
			#i = (0, r.rj)();
			constructor(e) {
				const { recordTo: t, timeoutMs: n, version: r } = e;
				if (r !== undefined && !y.includes(r)) {
					throw new i.eb(`The TAP version to assume is ${r}, but must be one of ${y.join(", ")}.`);
				}
				this.ignoreExit = e.ignoreExit ?? false;
				this.merge = e.merge ?? false;
				if (t) this.#e.push(t.newTrack(), t.newTrack());
				const [a, s] = this.#e;
				this.recording = a && s && {
					stdout: Object.assign(a.replay, { version: r }),
					stderr: s.replay
				};
				this.#n = new Reading((0, o.l)(e, this.#o(e.stderr, s)), a, r);
				this.isProcess = this.#n.isProcess;
				if (n) {
					const e = {
						kind: "timeout",
						message: `timed out after ${n / 1e3} s`
					};
					this.#t = limitTime(n, () => this.stop(e));
				}
			}
			get testsRun() {
				return this.points.size;
			}
			get silenceMs() {
				return (0, r.rj)() - this.#i;
			}
			get tap() {
				return this.#n.tap;
			}
			get ending() {
				return this.#n.ending;
			}
			get problems() {
				const { tap: e, ending: t } = this.#n;
				return t ? (0, m.G)({
					tap: e,
					ending: t,
					stoppedFor: this.#r,
					ignoreExit: this.ignoreExit
				}) : [];
			}
			get hasFailed() {
				const { faults: e, counts: t } = this.tap;
				return this.points.count("failed") > 0 || t.failed > 0 || e.length > 0 || this.problems.length > 0;
			}
			async read() {
				const e = this.#n;
				if (!(e instanceof Reading)) return [];
				const t = await e.read();
				this.#i = (0, r.rj)();
				if (e.ending) {
					this.#t?.();
					this.#n = {
						tap: e.tap,
						ending: e.ending
					};
					for (const e of this.#e) e.flush();
				}
				return t;
			}
			take(e) {
				const t = asTopLevel(e);
				if (t.type === "test") this.points.add(t);
				else if (t.type === "plan") this.testsPlanned ??= this.tap.planned ?? t.testsPlanned;
				return t;
			}
			async finish(e, t) {
				for (;;) {
					const n = (await this.read()).map((e) => this.take(e));
					if (n.length > 0) t(n);
					if (this.ending) return this.#a(e, this.ending);
				}
			}
			stop(e) {
				if (!(this.#n instanceof Reading) || this.#n.ending || this.#r) return;
				if (!this.#n.hasExited) this.#r = e;
				this.#n.stop();
			}
			setPragma(e, t) {
				if (this.#n instanceof Reading) this.#n.setPragma(e, t);
			}
			#a(e, t) {
				const { started: n, ignoreExit: i, points: a, problems: o, hasFailed: s, recording: c } = this;
				const { counts: l, planned: u, isGoodPlan: d, version: f, skipReason: p, bailOutReason: m, faults: h } = this.tap;
				const g = h.map((e) => e.proveMessage);
				const _ = {
					counts: l,
					points: a,
					planned: u,
					isGoodPlan: d,
					version: f,
					skipReason: p,
					bailOutReason: m,
					parseErrors: g
				};
				return {
					...e,
					started: n,
					ended: (0, r.D0)(),
					ending: t,
					ignoreExit: i,
					..._,
					problems: o,
					hasFailed: s,
					recording: c
				};
			}
			#o(e, t) {
				const n = e === undefined || e === "inherit";
				if (n && !t) return undefined;
				return (i) => {
					this.#i = (0, r.rj)();
					t?.write(i);
					if (n) process.stderr.write(i);
					else if (e !== "ignore") e(i);
				};
			}
		}
		function asTopLevel(e) {
			if (e.type === "bailout" || e.type === "unknown") return e;
			const t = e.depth > 0 || e.type === "comment" && e.raw.startsWith(" ");
			return t ? new a.WC(e.raw, e.depth, e) : e;
		}
	}),
	61033: (function(e, t, n) {
		n.d(t, {
			Q: () => Spool,
			q: () => readRange
		});
		var r = n(73024);
		var i = n(48161);
		var a = n(76760);
		var o = n(45145);
		//! src/execute/attempt/spool.ts
		const s = 64 * 1024;
		class Spool {
			failure;
			#e;
			#t;
			#n = 0;
			constructor(e = (0, i.tmpdir)()) {
				this.#e = e;
			}
			newTrack() {
				const e = [];
				let t = [];
				let n = 0;
				const flush = () => {
					if (n === 0) return;
					const r = this.#n;
					this.#r(t.length === 1 && t[0] ? t[0] : Buffer.concat(t));
					t = [];
					n = 0;
					const i = e.at(-1);
					if (i?.end === r) i.end = this.#n;
					else e.push({
						start: r,
						end: this.#n
					});
				};
				const write = (e) => {
					t.push(e);
					n += e.length;
					if (n >= s) flush();
				};
				const replay = () => {
					flush();
					return this.#a(e);
				};
				return {
					write,
					flush,
					replay
				};
			}
			close() {
				if (this.#t !== undefined) (0, r.closeSync)(this.#t);
				this.#t = undefined;
			}
			#r(e) {
				if (this.failure) return;
				try {
					this.#t ??= this.#i();
					for (let t = 0; t < e.length;) {
						const n = (0, r.writeSync)(this.#t, e, t, e.length - t, this.#n);
						t += n;
						this.#n += n;
					}
				} catch (e) {
					this.failure = `The tests' output could not be kept in ${this.#e}: ${(0, o.A3)(e)}. Free some space there, or choose another temporary folder.`;
				}
			}
			#i() {
				const e = (0, a.join)(this.#e, `tap-harness-${process.pid}-${Math.random().toString(36).slice(2)}`);
				const t = (0, r.openSync)(e, "wx+", 384);
				(0, r.unlinkSync)(e);
				return t;
			}
			*#a(e) {
				for (const { start: t, end: n } of e) {
					if (n === t) continue;
					if (this.#t === undefined) throw new Error("The output cannot be read after its spool is closed.");
					yield* readRange(this.#t, t, n);
				}
			}
		}
		function* readRange(e, t, n) {
			for (let i = t; i < n;) {
				const t = Buffer.allocUnsafe(Math.min(s, n - i));
				const a = (0, r.readSync)(e, t, 0, t.length, i);
				if (a === 0) return;
				i += a;
				yield t.subarray(0, a);
			}
		}
	}),
	90329: (function(e, t, n) {
		n.d(t, {
			Gm: () => supersedes,
			N4: () => mayRunAgain,
			_0: () => FailedPlaces
		});
		var r = n(12447);
		//! src/execute/clearing.ts
		function mayRunAgain({ retries: e, preload: t }) {
			return Boolean(e || t?.length);
		}
		class FailedPlaces {
			own = new Set();
			#e;
			#t = [];
			constructor(e) {
				this.#e = new Set(e?.own);
			}
			get hasTriedEarlier() {
				return this.#e.size === 0;
			}
			hear(e) {
				for (const t of e) {
					const e = t.type === "unknown" ? t.nested : t;
					if (e?.type !== "test") continue;
					const { depth: n, number: r, ok: i, hasDirective: a, isUnplanned: o } = e;
					this.#t.length = n + 1;
					this.#t[n] = (this.#t[n] ?? 0) + 1;
					if (a || i && this.hasTriedEarlier) continue;
					const s = [...Array.from(this.#t.slice(0, n), (e = 0) => e + 1), r].join(".");
					this.#e.delete(s);
					if (!i && !o) this.own.add(s);
				}
			}
		}
		function supersedes(e, t, n = new FailedPlaces()) {
			if ((0, r.r1)(e) || hasTimedOut(e) && !hasTimedOut(t) || !n.hasTriedEarlier) return false;
			const i = testsTried(e) - testsTried(t);
			if (i < 0 || i === 0 && e.counts.skipped > t.counts.skipped) return false;
			return e.hasFailed || testsTried(e) > 0;
		}
		function hasTimedOut({ problems: e }) {
			return e.some(({ kind: e }) => e === "timeout");
		}
		function testsTried({ counts: e, points: t, planned: n = t.size }) {
			return e.passed + e.failed - Math.max(0, t.size - n);
		}
	}),
	687: (function(e, t, n) {
		n.d(t, { m: () => Dispatcher });
		var r = n(73024);
		var i = n(76760);
		var a = n(45145);
		var o = n(91497);
		var s = n(91376);
		var c = n(12447);
		var l = n(90329);
		var u = n(7677);
		//! src/execute/dispatcher.ts
		const d = {
			others: 2e3,
			itself: 5e3
		};
		const f = 6e4;
		const p = {
			kind: "cancelled",
			message: "cancelled"
		};
		class Dispatcher {
			dispatch;
			#e = new Map();
			#t = [];
			#n = false;
			#r = false;
			#i = () => {};
			#a = (e) => {};
			constructor(e) {
				this.dispatch = e;
			}
			async run() {
				const { options: e, run: t } = this.dispatch;
				const cancel = () => {
					t.halt = { kind: "cancelled" };
					this.#f(p);
				};
				if (e.signal?.aborted) cancel();
				e.signal?.addEventListener("abort", cancel);
				try {
					await new Promise((e, t) => {
						[this.#i, this.#a] = [e, t];
						this.#o();
					});
				} finally {
					this.#n = true;
					e.signal?.removeEventListener("abort", cancel);
					this.#f(p);
					for (const e of this.#t) clearTimeout(e);
					for (const { silenceTimer: e } of this.#e.values()) clearTimeout(e);
				}
			}
			#o() {
				const { scheduler: e, options: t, run: n } = this.dispatch;
				const { jobs: o = 1, haltAtMissingFile: s, exec: c, cwd: l = "." } = t;
				for (let t = 0; !n.halt && this.#e.size < o; t++) {
					if (this.#e.has(t)) continue;
					const o = e.getJob();
					if (o?.isSpinner && this.#e.size === 0) {
						throw new a.eb("The scheduler holds tests back, though none is running that it could wait for.");
					}
					if (!o || o.isSpinner) break;
					const u = !o.test.isCommand && !o.test.isRecorded;
					if (s && !c && u && !(0, r.existsSync)((0, i.resolve)(l, o.filename))) {
						n.halt = {
							kind: "missing-file",
							description: o.description
						};
					} else {
						this.#s(o, t);
					}
				}
				if (this.#e.size === 0) this.#i();
			}
			#s(e, t, n) {
				const { options: r, listen: a, launch: o } = this.dispatch;
				const { test: s } = e;
				const c = r.isExperiment ? "experiment" : n && !isTrial(n) ? "retry" : "first";
				const u = {
					reason: c,
					slot: t,
					cwd: (0, i.resolve)(r.cwd ?? ".")
				};
				const d = new l._0(n?.places);
				const f = o(e, u, {
					onResults: (e) => {
						if (this.#n) return;
						a({
							type: "results",
							test: s,
							results: e
						});
						if ((0, l.N4)(r)) d.hear(e);
						const t = e.find((e) => e.type === "bailout");
						if (t && !s.isRecorded) this.#d(p, t.explanation);
					},
					onEnd: (e) => {
						if (!this.#n) this.#c(p, e);
					},
					onError: (e) => this.#a(e)
				});
				const p = {
					job: e,
					slot: t,
					launched: f,
					earlier: n,
					places: d
				};
				this.#e.set(t, p);
				if (!r.timeoutMs) this.#p(p);
				a({
					type: "started",
					test: s,
					turn: u,
					progress: f
				});
			}
			#c({ job: e, slot: t, silenceTimer: n, earlier: r, places: i }, a) {
				const { options: o, listen: s, run: c } = this.dispatch;
				const { test: l } = e;
				clearTimeout(n);
				this.#e.delete(t);
				const d = withAttempt(r, a, i);
				if (isTrial(d) && !c.halt) {
					s({
						type: "attempt-ended",
						test: l,
						attempt: a,
						willRetry: true
					});
					this.#s(e, t, d);
					return;
				}
				const { attempts: f, standing: p } = d;
				const m = l.isRecorded ? 0 : o.retries ?? 0;
				const h = p.hasFailed && f.length <= m && !c.halt;
				s({
					type: "attempt-ended",
					test: l,
					attempt: a,
					willRetry: h
				});
				if (a.ending.leftPipeOpen) {
					const e = "Stop that process, or redirect its output.";
					this.#m(l, `has ended, but a process that it started still holds its output open. ${e}`);
				}
				if (r && isTrial(r) && !p.hasFailed) this.#m(l, u.v);
				if (a.hasFailed && !this.#r) this.#u(l, a);
				if (h) this.#s(e, t, d);
				else this.#l(e, {
					test: l,
					options: o,
					attempts: f,
					standing: p
				});
			}
			#l(e, t) {
				const { options: n, listen: r, run: i } = this.dispatch;
				const { standing: a, test: o } = t;
				const s = i.halt?.kind === "fail-fast" && (0, c.Ae)(a);
				if (!s) r({
					type: "file-ended",
					file: t
				});
				if (n.failFast && a.hasFailed && !i.halt) {
					i.halt = {
						kind: "fail-fast",
						description: o.description
					};
					this.#f({
						kind: "cancelled",
						message: `stopped because ${o.description} failed`
					});
				}
				e.finish();
				this.#o();
			}
			#u(e, t) {
				const n = (0, u.a)(t);
				if (n) this.#m(e, `failed. ${n}`);
				this.#r = n !== undefined;
			}
			#d({ job: { description: e, test: t }, launched: n }, r) {
				const stopIt = () => n.stop({
					kind: "bail-out",
					message: "bailed out"
				});
				if (this.dispatch.starter.isOnTrial(t)) setTimeout(stopIt, d.itself).unref();
				if (this.dispatch.starter.isOnTrial(t) || this.#t.length > 0) return;
				this.dispatch.run.halt ??= {
					kind: "bail-out",
					description: e,
					reason: (0, o.IN)(r, s.b.nameBytes)
				};
				const i = {
					kind: "cancelled",
					message: `stopped because ${e} bailed out`
				};
				this.#t.push(setTimeout(() => this.#f(i, n), d.others), setTimeout(stopIt, d.itself));
			}
			#f(e, t) {
				for (const { launched: n } of this.#e.values()) if (n !== t) n.stop(e);
			}
			#p(e) {
				const { silenceNoticeMs: t = f } = this.dispatch.options;
				const check = () => {
					const { silenceMs: n } = e.launched;
					const r = n >= t * .99;
					if (r) {
						const t = `has been silent for ${Math.round(n / 1e3)} s`;
						this.#m(e.job.test, `is still running, and ${t}. A timeout would stop a test that hangs.`);
					}
					e.silenceTimer = setTimeout(check, r ? t : t - n);
				};
				e.silenceTimer = setTimeout(check, t);
			}
			#m(e, t) {
				this.dispatch.listen({
					type: "notice",
					message: `${e.description} ${t}`
				});
			}
		}
		function isTrial({ attempts: e, standing: t }) {
			return e.length === 1 && t.hasFailed && t.ending.fork?.isTrial === true;
		}
		function withAttempt(e, t, n) {
			const r = {
				attempts: [t],
				standing: t,
				places: n
			};
			if (!e) return r;
			const i = (0, l.Gm)(t, e.standing, n);
			if (isTrial(e) && (i || t.hasFailed && !(0, c.r1)(t))) return r;
			return {
				...i ? r : e,
				attempts: [...e.attempts, t]
			};
		}
	}),
	92746: (function(e, t, n) {
		n.d(t, {
			Q: () => executeSuite,
			m: () => schedulingOf
		});
		var r = n(72217);
		var i = n(273);
		var a = n(687);
		var o = n(84029);
		var s = n(99981);
		var c = n(20763);
		//! src/execute/execute-suite.ts
		async function executeSuite(e, t, n, r = { halt: undefined }) {
			const o = new s.H(await schedulingOf(e, t));
			const l = new c.m(t);
			const launch = ({ test: e }, t, { onResults: n, onEnd: r, onError: a }) => {
				const o = new i.N(l.optionsFor(e));
				o.finish(t, n).then(r).catch(a);
				return o;
			};
			try {
				await l.prepare(e, (e) => n({
					type: "notice",
					message: e
				}));
				n({
					type: "planned",
					tests: e,
					options: t
				});
				await new a.m({
					scheduler: o,
					options: t,
					listen: n,
					launch,
					starter: l,
					run: r
				}).run();
			} finally {
				await l.close();
			}
			return r.halt;
		}
		async function schedulingOf(e, t) {
			const { jobs: n = 1, rules: r, exclusive: i = [], durationOf: a, priorityOf: s, cwd: c = "." } = t;
			if (n === 1) return {
				tests: e,
				rules: r,
				priorityOf: s
			};
			const l = i.length > 0 ? await exclusiveMatcher(i, c) : undefined;
			const isExclusive = (e) => l?.(e) || !e.isCommand && (0, o._m)((0, o.rR)(e.name, c));
			return {
				tests: e,
				rules: r,
				priorityOf: s,
				isExclusive,
				durationOf: a
			};
		}
		async function exclusiveMatcher(e, t) {
			const i = (await Promise.all([n.e(6), n.e(154)]).then(n.bind(n, 60154))).matcherFor(e, t);
			const a = e.map(r.v);
			return ({ name: e }) => i(e) || a.some((t) => t.test(e));
		}
	}),
	85292: (function(e, t, n) {
		n.d(t, {
			_2: () => holdLauncher,
			ah: () => guard,
			ql: () => launch
		});
		var r = n(1841);
		//! src/execute/launcher/shared.ts
		const i = 10;
		const a = 50;
		let o;
		function holdLauncher(e = 1) {
			o ??= {
				holders: 0,
				isUrgent: false,
				guarded: new Set()
			};
			const t = o;
			t.holders++;
			t.isUrgent ||= e >= i && process.platform === "linux";
			const n = (0, r.WZ)();
			return async () => {
				n();
				if (--t.holders > 0) return;
				o = undefined;
				clearTimeout(t.timer);
				await t.launcher?.close();
			};
		}
		function launch(e, t) {
			if (!o?.launcher?.isServing) return undefined;
			const n = holdLauncher();
			const r = o.launcher.run(e, t);
			r.then((e) => e?.ended).then(n);
			return r;
		}
		function guard(e, t) {
			const n = holdLauncher();
			const r = o;
			if (!r) return;
			r.guarded.add(e);
			r.launcher?.tell("watch", [String(e.pid), e.mark]);
			if (process.platform !== "win32") r.timer ??= setTimeout(begin, r.isUrgent ? 0 : a, r);
			t.then(() => {
				r.guarded.delete(e);
				r.launcher?.tell("forget", [String(e.pid)]);
				return n();
			});
		}
		async function begin(e) {
			try {
				const { ProgramLauncher: t } = await n.e(352).then(n.bind(n, 5352));
				if (e !== o) return;
				e.launcher = new t();
				for (const { pid: t, mark: n } of e.guarded) e.launcher.tell("watch", [String(t), n]);
			} catch {}
		}
	}),
	7677: (function(e, t, n) {
		n.d(t, {
			a: () => suspicionOfPreloading,
			v: () => a
		});
		var r = n(12447);
		//! src/execute/preload/failed-forks.ts
		const i = "the comment \"# HARNESS-NO-PRELOAD\"";
		const a = `failed when forked, and passed when started afresh. It is either flaky or needs ${i}.`;
		function suspicionOfPreloading(e) {
			const { fork: t } = e.ending;
			if (!t || (0, r.r1)(e)) return undefined;
			return `Preloading ${t.modules.join(", ")} may be the cause: try without preload, or give the file ${i}.`;
		}
	}),
	84029: (function(e, t, n) {
		n.d(t, {
			$9: () => allowsForking,
			_m: () => wantsIsolation,
			rR: () => headerOf
		});
		var r = n(76760);
		var i = n(32100);
		var a = n(70634);
		//! src/execute/preload/header.ts
		const o = 16 * 1024;
		function headerOf(e, t) {
			const n = (0, r.resolve)(t, e);
			try {
				return (0, i.fo)(n) ? (0, a.z)(n, o).toString() : "";
			} catch {
				return "";
			}
		}
		function allowsForking(e, t) {
			if (/["\r\n]/.test(e)) return false;
			const [n = ""] = /^\ufeff?#!.*/.exec(t) ?? [];
			if (n.split(/\s+/).some((e) => e.startsWith("-") && e !== "-w")) return false;
			return !/^[ \t]*#[ \t]*HARNESS-NO[- \t]+(?:PRELOAD|FORK)\b/im.test(t);
		}
		function wantsIsolation(e) {
			return /^[ \t]*#[ \t]*HARNESS-CAT(?:EGORY)?[- \t]+ISOLATION\b/im.test(e);
		}
	}),
	59495: (function(e, t, n) {
		n.d(t, {
			FC: () => closeWriters,
			f3: () => openPipe,
			kt: () => hasPipes
		});
		var r = n(31421);
		var i = n(73024);
		var a = n(77030);
		var o = n(48161);
		var s = n(76760);
		//! src/execute/process/pipes.ts
		const c = 4;
		const l = 2097152;
		const u = [];
		let d = process.platform === "linux";
		function hasPipes() {
			return d;
		}
		function openPipe() {
			if (!d) return undefined;
			try {
				const e = u.pop() ?? makeFifos();
				const t = (0, i.openSync)(e, i.constants.O_RDONLY | i.constants.O_NONBLOCK);
				const n = (0, i.openSync)(e, i.constants.O_WRONLY);
				const r = new a.Socket({
					fd: t,
					readable: true,
					writable: false
				});
				r.once("end", () => u.push(e));
				return {
					reader: r,
					writer: n,
					path: e
				};
			} catch {
				d = false;
				return undefined;
			}
		}
		function makeFifos() {
			const e = (0, i.mkdtempSync)((0, s.join)((0, o.tmpdir)(), "tap-harness-"));
			const t = Array.from({ length: c }, (t, n) => (0, s.join)(e, String(n)));
			try {
				(0, r.spawnSync)("mkfifo", t, { stdio: "ignore" });
				u.push(...t.map(pinInProc));
			} finally {
				(0, i.rmdirSync)(e);
			}
			return u.pop() ?? "";
		}
		function pinInProc(e) {
			const t = (0, i.openSync)(e, l);
			(0, i.unlinkSync)(e);
			return `/proc/${process.pid}/fd/${t}`;
		}
		function closeWriters(...e) {
			for (const t of e) if (t) (0, i.closeSync)(t.writer);
		}
	}),
	81329: (function(e, t, n) {
		n.d(t, {
			S: () => u,
			v: () => sendSignal
		});
		var r = n(31421);
		var i = n(73024);
		var a = n(58500);
		var o = n(42030);
		//! src/execute/process/posix.ts
		const s = 2e3;
		const c = 25;
		const l = 64 * 1024 * 1024;
		const u = {
			leadsGroup: true,
			async stop(e) {
				for (const t of endTrees([e], "SIGTERM")) await (0, a.setTimeout)(t);
			},
			interrupt(e, t) {
				for (const n of endTrees(e, t)) (0, o.rd)(n);
			}
		};
		function* endTrees(e, t) {
			const n = new Set(e.map(({ pid: e }) => e));
			const r = new Set(n);
			const signalAll = (t) => {
				const i = membersOf(e, r).filter(({ group: e }) => !n.has(e));
				for (const e of n) sendSignal(-e, t);
				for (const { pid: e } of i) sendSignal(e, t);
			};
			signalAll(t);
			if (t === "SIGKILL") return;
			const i = (0, o.rj)() + s;
			do
				yield c;
			while (membersOf(e, r).length > 0 && (0, o.rj)() < i);
			signalAll("SIGKILL");
		}
		function sendSignal(e, t) {
			try {
				process.kill(e, t);
			} catch {}
		}
		function membersOf(e, t) {
			const n = process.platform === "linux" && readProc() || readPs();
			for (const { pid: r, group: i, variables: a } of n) {
				if (e.some((e) => i === e.pid || a.includes(`${e.mark} `))) t.add(r);
			}
			for (let e = 0; e < t.size;) {
				e = t.size;
				for (const { pid: e, parent: r } of n) if (t.has(r)) t.add(e);
			}
			return n.filter(({ pid: e }) => t.has(e));
		}
		function readProc() {
			try {
				const e = (0, i.readdirSync)("/proc").filter((e) => /^\d+$/.test(e));
				return e.length > 0 ? e.flatMap((e) => entryOf(e, (0, o.uv)(Number(e)), environOf(e))) : undefined;
			} catch {
				return undefined;
			}
		}
		function environOf(e) {
			try {
				return (0, i.readFileSync)(`/proc/${e}/environ`, "latin1").replaceAll("\0", " ");
			} catch {
				return "";
			}
		}
		function readPs() {
			const e = new Map(ps("axeww", "-o", "pid=,command=").map(([e, ...t]) => [e, `${t.join(" ")} `]));
			return ps("-A", "-o", "pid=,stat=,ppid=,pgid=").flatMap(([t = "", ...n]) => entryOf(t, n, e.get(t)));
		}
		function ps(...e) {
			const { stdout: t } = (0, r.spawnSync)("ps", e, {
				encoding: "latin1",
				maxBuffer: l
			});
			return (t ?? "").split("\n").map((e) => e.trim().split(/\s+/));
		}
		function entryOf(e, [t, n, r] = [], i = "") {
			if (!t || t.startsWith("Z")) return [];
			return [{
				pid: Number(e),
				parent: Number(n),
				group: Number(r),
				variables: i
			}];
		}
	}),
	93377: (function(e, t, n) {
		n.d(t, { q: () => shellCommand });
		var r = n(76760);
		var i = n(32100);
		var a = n(59909);
		var o = n(79628);
		;
		//! src/execute/process/shell/batch-script.ts
		const s = /^\s*(?:[:()]|@?(?:if|for|goto)\s)|[(^]\s*$/im;
		const c = /(^\s*|(?<![>^])&\s*|\|\|\s*)(?!(?:call|rem|exit|echo|set|cd)\b)([\w.%]|"[^"]*")|"[^"]*"/gi;
		function stoppingAtFailure(e) {
			const t = e.replace(/ \\\r?\n/g, " ").split(/\r?\n/).filter((e) => !/^\s*(?:#|$)/.test(e));
			if (s.test(e)) return e;
			if (t.length < 2) return t.join("");
			const n = t.map((e) => e.replace(c, (e, t, n) => n ? `${t}call ${n}` : e));
			return n.join("\nif %errorlevel% neq 0 exit /b %errorlevel%\n");
		}
		var l = n(73024);
		var u = n(48161);
		;
		//! src/execute/process/shell/script-file.ts
		let d;
		let f = 0;
		function scriptFile(e, t) {
			d ??= makeFolder();
			const n = (0, r.join)(d, `${++f}${t}`);
			(0, l.writeFileSync)(n, e);
			return n;
		}
		function makeFolder() {
			const e = (0, l.mkdtempSync)((0, r.join)((0, u.tmpdir)(), "tap-harness-"));
			process.once("exit", () => {
				try {
					(0, l.rmSync)(e, { recursive: true });
				} catch {}
			});
			return e;
		}
		var p = n(60211);
		;
		//! src/execute/process/shell/windows-default.ts
		const m = /"[^"]*"|'[^']*'/g;
		const h = /(?<=(?:^|[&|(])\s*)[^\s&|()<>]+/gm;
		const g = /%(?:[A-Za-z_]\w+(?::[^%\s]*)?%|~\w*\d)/;
		const _ = /\\[\w.*]|\^|>\s*nul\b/i;
		const v = /(?:^|[&|(])\s*(?:@|echo[.:]|set\s+(?:\/|"|\w+=)|cd\s+\/d\b|exit\s+\/b\b|for\s+[/%]|if\s+(?:\/i|not|exist|defined|errorlevel)\s|(?:call|copy|del|dir|md|move|rd|rem|ren|setlocal|start|type)(?!\S))/im;
		const y = /(?<!\|)\|(?!\|)|[$'`;*]|\/dev\/|(?:^|&)\s*(?:\w+=|\.\.?\/|export\s)/;
		const b = /(?:^|[\s=])"\$(?:[({]|[A-Z_]+[/"])/;
		function defaultBash(e, t) {
			const n = (0, p.Kp)("bash.exe", t) ?? (0, p.IF)("bash", t);
			if (!n || isWrittenForCmd(e, (e) => needsCmd(e, t))) return undefined;
			return [(0, r.join)((0, r.dirname)(n), "..", "usr", "bin", "bash.exe")].find(i.fo) ?? n;
		}
		function isWrittenForCmd(e, t) {
			const n = e.replace(/^\s*#.*/gm, "");
			const r = n.replace(m, "\"\"");
			if (g.test(n.replace(m, (e) => e.startsWith("\"") ? e : ""))) return true;
			return _.test(r) || v.test(r) || (r.match(h) ?? []).some(t);
		}
		function hasShSyntax(e) {
			return y.test(e.replace(/"[^"]*"/g, "\"\"")) || b.test(e);
		}
		function needsCmd(e, t) {
			if (p.G9.test(e)) return true;
			const n = (0, p.Kp)(e, t) ?? "";
			return p.G9.test(n) && !(0, i.fo)(n.replace(p.G9, ""));
		}
		;
		//! src/execute/process/shell/shell.ts
		const x = "(set -o pipefail) 2>/dev/null && set -o pipefail; ";
		function shellCommand(e, t, n, r = {
			cwd: process.cwd(),
			env: process.env
		}) {
			if (n === undefined) {
				if (process.platform !== "win32") return inSh(defaultSh(r), e, t);
				const n = t === "script" || hasShSyntax(e) ? defaultBash(e, r) : undefined;
				if (n) return inSh(n, `PATH=$PATH:/usr/bin; ${e}`, t);
				return inCmd("cmd", t === "script" ? stoppingAtFailure(e) : e, t);
			}
			switch ((0, o.A)("The shell", n)) {
				case "sh": return inSh(n, e, t);
				case "cmd": return inCmd(n, e, t);
				case "powershell": return inPowerShell(n, e, t);
				case "template": {
					const t = scriptFile(`${e}\n`, "").replaceAll("\\", "/");
					return { command: (0, a.y)(n).map((e) => e.replaceAll("{0}", () => t)) };
				}
			}
		}
		function defaultSh({ cwd: e, env: t }) {
			const n = (t.PATH ?? "/usr/bin:/bin").split(r.delimiter);
			return ["bash", "sh"].find((t) => n.some((n) => (0, i.fo)((0, r.resolve)(e, n, t)))) ?? "/bin/sh";
		}
		function inSh(e, t, n) {
			const r = /bash(?:\.exe)?$/i.test(e);
			const i = [...n === "script" ? ["-e"] : [], ...r ? ["-o", "pipefail"] : []];
			const a = r ? t : x + t;
			const o = process.platform === "win32" ? [scriptFile(a, ".sh").replaceAll("\\", "/")] : ["-c", a];
			return { command: [
				e,
				...i,
				...o
			] };
		}
		function inCmd(e, t, n) {
			const r = /[\\/]/.test(e) ? e : process.env.ComSpec ?? e;
			if (n === "command") return {
				command: [
					r,
					"/d",
					"/s",
					"/c",
					`"${t}"`
				],
				isQuoted: true
			};
			const i = scriptFile(`@echo off\n${t}\n`.replace(/\r?\n/g, "\r\n"), ".cmd");
			return {
				command: [
					r,
					"/d",
					"/e:on",
					"/v:off",
					"/s",
					"/c",
					`"call "${i}""`
				],
				isQuoted: true
			};
		}
		function inPowerShell(e, t, n) {
			const r = n === "script" ? "$ErrorActionPreference = 'Stop'; " : "";
			const i = "if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }";
			const a = scriptFile(`\ufeff${r}${t}\n${i}\n`, ".ps1");
			return { command: [
				e,
				"-NoProfile",
				"-NonInteractive",
				"-ExecutionPolicy",
				"Bypass",
				"-File",
				a
			] };
		}
	}),
	63381: (function(e, t, n) {
		n.d(t, {
			B: () => failedEnding,
			Y: () => describeStartError
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(45145);
		//! src/execute/process/start-failure.ts
		const o = "it is no program for Windows, and its first line names no interpreter that is installed";
		function failedEnding(e) {
			return {
				exitCode: null,
				signal: null,
				failure: e
			};
		}
		function describeStartError(e, t, n) {
			const s = `cannot start "${t}"`;
			if ((0, a.$N)(e) === "EACCES") return `${s}: permission denied. Make it executable (chmod +x)`;
			if ((0, a.$N)(e) === "EFTYPE" && process.platform === "win32") return `${s}: ${o}`;
			if ((0, a.$N)(e) !== "ENOENT") return `${s}: ${(0, a.A3)(e)}`;
			if (!(0, r.existsSync)(n)) return `${s}: the folder ${n} does not exist`;
			if (!/[\\/]/.test(t)) return `${s}: it is not on the PATH. Install it before the tests run`;
			if (!(0, r.existsSync)((0, i.resolve)(n, t))) return `${s}: there is no such file. Install it, or correct its path`;
			if (process.platform !== "win32") return `${s}: the interpreter that its first line names is missing`;
			return `${s}: ${o}`;
		}
	}),
	14966: (function(e, t, n) {
		n.d(t, {
			B: () => o.B,
			k: () => startProcess
		});
		var r = n(31421);
		var i = n(85292);
		var a = n(59495);
		var o = n(63381);
		var s = n(44506);
		var c = n(1841);
		var l = n(60211);
		//! src/execute/process/start.ts
		function startProcess(e, t) {
			void process.stderr;
			const n = (0, a.kt)() ? (0, i.ql)(e.command, t) : undefined;
			if (!n) return startOurselves(e, t);
			return (0, s.I)(n.then((n) => n ?? startOurselves(e, t)));
		}
		function startOurselves(e, t) {
			const { merge: n, onStderr: r } = t;
			const i = (0, a.f3)();
			if (n && !i) return (0, s.I)(startOnSharedSocket(e, t));
			const o = r && !n ? (0, a.f3)() : undefined;
			const c = spawnInto(e, t, i, o);
			(0, a.FC)(i, o);
			return c;
		}
		async function startOnSharedSocket(e, t) {
			const r = await n.e(207).then(n.bind(n, 16207)).then(({ openSharedSocket: e }) => e()).catch(() => undefined);
			const i = spawnInto(e, t, r);
			r?.closeWriter();
			return i;
		}
		function spawnInto(e, t, n, a) {
			const { cwd: u, merge: d, onStderr: f } = t;
			const { variable: p, mark: m } = (0, c.e0)();
			const h = n?.writer ?? "pipe";
			const g = d ? h : f ? a?.writer ?? "pipe" : "inherit";
			let _;
			const v = new Promise((n) => {
				const fail = (t) => n((0, o.B)((0, o.Y)(t, e.command[0] ?? "", u)));
				try {
					const { command: i, isQuoted: a = false } = process.platform === "win32" ? (0, l.fk)(e, t) : e;
					const [o = "", ...s] = i;
					_ = (0, r.spawn)(o, s, {
						cwd: u,
						env: {
							...t.env,
							...p
						},
						stdio: [
							t.stdin,
							h,
							g
						],
						detached: c.A4.leadsGroup,
						windowsHide: true,
						windowsVerbatimArguments: a
					});
					_.on("error", fail).on("exit", (e, t) => n({
						exitCode: e,
						signal: t
					}));
				} catch (e) {
					fail(e);
				}
			});
			const y = n?.reader ?? _?.stdout;
			const b = a?.reader ?? _?.stderr;
			const x = _?.pid === undefined ? undefined : {
				pid: _.pid,
				mark: m
			};
			if (x) (0, i.ah)(x, v);
			return (0, s.z)({
				tree: x,
				exited: v,
				tap: [y, d ? b : undefined].filter((e) => !!e),
				stderr: b && f && !d ? {
					stream: b,
					onData: f
				} : undefined
			});
		}
	}),
	44506: (function(e, t, n) {
		n.d(t, {
			z: () => supervise,
			I: () => whenStarted
		});
		;
		//! src/execute/process/chunk-queue.ts
		const r = 64 * 1024;
		const i = 4 * 1024 * 1024;
		class ChunkQueue {
			#e;
			#t = [];
			#n = 0;
			#r = r;
			#i = false;
			#a;
			constructor(e) {
				this.#e = e;
				for (const t of e) t.on("data", (e) => this.#o(e, t));
			}
			drain() {
				this.#r = i;
				this.#s();
			}
			end() {
				this.#i = true;
				this.#s();
				this.#a?.();
			}
			async next() {
				while (this.#t.length === 0 && !this.#i) {
					await new Promise((e) => {
						this.#a = e;
					});
				}
				const e = this.#t.shift();
				if (!e) return {
					done: true,
					value: e
				};
				this.#n -= e.length;
				if (this.#n < this.#r) this.#s();
				return { value: e };
			}
			[Symbol.asyncIterator]() {
				return this;
			}
			#o(e, t) {
				if (this.#i) return;
				this.#t.push(e);
				this.#n += e.length;
				if (this.#n >= this.#r) t.pause();
				this.#a?.();
			}
			#s() {
				for (const e of this.#e) if (e.isPaused()) e.resume();
			}
		}
		var a = n(1841);
		;
		//! src/execute/process/supervise.ts
		const o = 2e3;
		const s = 200;
		function supervise({ tree: e, exited: t, tap: n, stderr: r }) {
			const i = r ? [...n, r.stream] : n;
			const c = Promise.all(i.map(closingOf));
			const l = new ChunkQueue(n);
			r?.stream.on("data", r.onData);
			const u = e && (0, a.w)(e);
			let d;
			let f;
			const p = new Promise((e) => {
				f = e;
			});
			const stop = () => {
				d ??= Promise.resolve(e && a.A4.stop(e)).then(async () => {
					if (!await settlesWithin(t, s)) f({
						exitCode: null,
						signal: null
					});
				});
			};
			let m = false;
			const h = Promise.race([t, p]).then(async (e) => {
				m = true;
				l.drain();
				await d;
				const t = await settlesWithin(c, d ? s : o);
				await d;
				l.end();
				if (r) r.stream.off("data", r.onData).resume();
				for (const e of i) if (!e.destroyed) e.unref();
				u?.();
				return {
					...e,
					leftPipeOpen: !t
				};
			});
			return {
				output: l,
				ended: h,
				stop,
				hasExited: () => m
			};
		}
		function whenStarted(e) {
			let t;
			async function* read() {
				yield* (await e).output;
			}
			return {
				output: read(),
				ended: e.then((e) => {
					t = e;
					return e.ended ?? {
						exitCode: 0,
						signal: null
					};
				}),
				stop: () => e.then((e) => e.stop?.()),
				hasExited: () => t?.hasExited?.() ?? false
			};
		}
		function closingOf(e) {
			return new Promise((t) => e.once("end", t).on("error", () => t()));
		}
		function settlesWithin(e, t) {
			return new Promise((n) => {
				const r = setTimeout(() => setImmediate(n, false), t);
				e.then(() => {
					clearTimeout(r);
					n(true);
				});
			});
		}
	}),
	1841: (function(e, t, n) {
		n.d(t, {
			A4: () => f,
			WZ: () => listenForOurEnd,
			e0: () => newMark,
			w: () => watchOver
		});
		var r = n(7081);
		var i = n(81329);
		var a = n(31421);
		var o = n(76760);
		var s = n(57975);
		var c = n(60211);
		;
		//! src/execute/process/windows/control.ts
		const l = {
			windowsHide: true,
			timeout: 5e3
		};
		const u = {
			leadsGroup: false,
			async stop(e) {
				try {
					await (0, s.promisify)(a.execFile)(findTaskkill(), flagsFor(e), l);
				} catch {
					endLeader(e);
				}
			},
			interrupt(e) {
				for (const t of e) {
					const { status: e } = (0, a.spawnSync)(findTaskkill(), flagsFor(t), {
						...l,
						stdio: "ignore"
					});
					if (e !== 0) endLeader(t);
				}
			}
		};
		function findTaskkill() {
			const e = (0, o.join)(process.env.SystemRoot ?? "C:\\Windows", "System32");
			const t = (0, c.Kp)("taskkill.exe", {
				cwd: (0, o.join)(e, ".."),
				env: process.env
			});
			return t ?? (0, o.join)(e, "taskkill.exe");
		}
		function flagsFor({ pid: e }) {
			return [
				"/pid",
				String(e),
				"/t",
				"/f"
			];
		}
		function endLeader({ pid: e }) {
			try {
				process.kill(e, "SIGKILL");
			} catch {}
		}
		;
		//! src/execute/process/trees.ts
		const d = "TAP_HARNESS_PROCESS";
		const f = process.platform === "win32" ? u : i.S;
		const p = new Set();
		const m = `${process.pid}-${Date.now().toString(36)}`;
		let h = 0;
		let g = 0;
		let _;
		function newMark() {
			const e = `${m}-${++h}`;
			return {
				variable: { [d]: e },
				mark: `${d}=${e}`
			};
		}
		function watchOver(e) {
			const t = listenForOurEnd();
			p.add(e);
			return () => {
				if (p.delete(e)) t();
			};
		}
		function listenForOurEnd() {
			if (process.platform !== "win32" && process.listenerCount("SIGXFSZ") === 0) process.on("SIGXFSZ", () => {});
			if (g++ === 0) {
				_ = (0, r.cf)((e, t) => {
					if (p.size > 0) f.interrupt([...p], t ?? "SIGKILL");
				});
			}
			return () => {
				if (--g === 0) _?.();
			};
		}
	}),
	92127: (function(e, t, n) {
		n.d(t, { r: () => crashOf });
		//! src/execute/process/windows/crashes.ts
		const r = new Map([
			[0x80000003, "breakpoint"],
			[0xc0000005, "access violation"],
			[0xc0000006, "in-page error"],
			[0xc0000017, "out of memory"],
			[0xc000001d, "illegal instruction"],
			[0xc000007b, "invalid image format"],
			[0xc000008e, "floating-point division by zero"],
			[0xc0000094, "integer division by zero"],
			[0xc0000095, "integer overflow"],
			[0xc0000096, "privileged instruction"],
			[0xc00000fd, "stack overflow"],
			[0xc0000135, "a DLL was not found"],
			[0xc0000139, "an entry point was not found in a DLL"],
			[0xc000013a, "ended by Ctrl-C"],
			[0xc0000142, "a DLL failed to initialise"],
			[0xc0000374, "heap corruption"],
			[0xc0000409, "abort or stack buffer overrun"],
			[0xe06d7363, "uncaught C++ exception"]
		]);
		function crashOf(e) {
			const t = (e ?? 0) >>> 0;
			const n = r.get(t);
			if (n === undefined && t >>> 16 !== 49152) return undefined;
			return `0x${t.toString(16).toUpperCase()}${n ? `, ${n}` : ""}`;
		}
	}),
	60211: (function(e, t, n) {
		n.d(t, {
			G9: () => s,
			IF: () => findGitTool,
			Kp: () => findProgram,
			MY: () => o,
			fk: () => startableOnWindows
		});
		var r = n(76760);
		var i = n(32100);
		var a = n(90900);
		//! src/execute/process/windows/programs.ts
		const o = [
			".com",
			".exe",
			".bat",
			".cmd"
		];
		const s = /\.(?:bat|cmd)$/i;
		const c = /\\(?:System32|WindowsApps)\\bash\.exe$/i;
		function startableOnWindows(e, t) {
			const [n = "", ...r] = e.command;
			const i = findProgram(n, t) ?? findGitTool(n, t);
			if (i && !s.test(i)) return {
				...e,
				command: [i, ...r]
			};
			const o = a()._parse(i ?? n, r, {
				cwd: t.cwd,
				env: t.env
			});
			const c = o.options.windowsVerbatimArguments ?? false;
			const l = o.file && (!c || s.test(o.file));
			return l ? {
				command: [o.command, ...o.args],
				isQuoted: c
			} : e;
		}
		function findProgram(e, { cwd: t, env: n }) {
			const a = listIn(n, "PATHEXT").map((e) => e.toLowerCase());
			const s = new Set([...a.filter((e) => o.includes(e)), ...o]);
			const l = s.has((0, r.extname)(e).toLowerCase()) ? [e] : [...s].map((t) => e + t);
			const u = /[\\/:]/.test(e) ? ["."] : [".", ...listIn(n, "PATH")];
			return u.flatMap((e) => l.map((n) => (0, r.resolve)(t, e, n))).find((t) => (0, i.fo)(t) && (e === t || !c.test(t)));
		}
		function findGitTool(e, t) {
			const n = e === "bash" || e === "sh" ? findProgram("git", t) : undefined;
			return n && [(0, r.join)((0, r.dirname)(n), "..", "bin", `${e}.exe`)].find(i.fo);
		}
		function listIn(e, t) {
			const n = Object.keys(e).filter((e) => e.toUpperCase() === t);
			const i = e[n.sort()[0] ?? t] ?? process.env[t] ?? "";
			return i.replaceAll("\"", "").split(r.delimiter).filter(Boolean);
		}
	}),
	99981: (function(e, t, n) {
		n.d(t, { H: () => Scheduler });
		var r = n(80512);
		var i = n(63177);
		var a = n(46724);
		//! src/execute/scheduler.ts
		class Job {
			test;
			isSpinner = false;
			context;
			#e = [];
			constructor(e) {
				this.test = e;
			}
			get filename() {
				return this.test.name;
			}
			get description() {
				return this.test.description;
			}
			onFinish(e) {
				this.#e.push(e);
			}
			finish() {
				for (const e of this.#e.splice(0)) e(this);
			}
		}
		class Scheduler {
			#e;
			#t = new Map();
			#n;
			#r = {
				shared: [],
				exclusive: []
			};
			#i;
			#a = 0;
			#o = false;
			constructor(e) {
				const { tests: t, rules: n = { par: "**" }, isExclusive = () => false, durationOf: o, priorityOf: s } = e;
				const c = new Set();
				const l = t.map(a.e).map((e) => c.has(e) ? { ...e } : c.add(e) && e);
				const { matched: u, unmatched: d } = (0, i.IU)((0, i.MM)("The option rules", n), l);
				if (s) d.sort((e, t) => s(t) - s(e));
				this.#e = d.length === 0 ? u : {
					kind: "seq",
					members: [u, ...d]
				};
				this.#n = isExclusive;
				this.#i = l.length;
				this.#c(this.#e);
				const f = o && (0, r.W)(l, o);
				if (f) this.#l("urgency", this.#e, 0, (e, t) => f(e) + t);
				if (s) this.#l("priority", this.#e, 0, (e, t) => Math.max(s(e), t));
				this.#u(this.#e, () => {});
			}
			getAll() {
				return (0, i.pu)(this.#e).map((e) => this.#s(e).job);
			}
			getJob() {
				if (this.#i === 0) return undefined;
				const { shared: e, exclusive: t } = this.#r;
				const [n, r] = [e.at(-1), this.#a === 0 ? t.at(-1) : undefined];
				const i = r !== undefined && (!n || comesBefore(r, n));
				const a = this.#o ? undefined : (i ? t : e).pop();
				if (!a) return { isSpinner: true };
				this.#o = i;
				this.#i--;
				this.#a++;
				return a.job;
			}
			asString() {
				const outline = (e, t) => {
					if (!("members" in e)) return `${t}'${e.name}'\n`;
					return `${t}${e.kind}:\n${e.members.map((e) => outline(e, `${t}  `)).join("")}`;
				};
				return outline(this.#e, "");
			}
			#s(e) {
				const t = this.#t.get(e) ?? {
					job: new Job(e),
					rank: this.#t.size,
					urgency: 0,
					priority: 0
				};
				this.#t.set(e, t);
				return t;
			}
			#c({ kind: e, members: t }) {
				if (e === "par") {
					for (const e of t) if (!("members" in e)) this.#s(e);
				}
				for (const e of t) {
					if ("members" in e) this.#c(e);
					else this.#s(e);
				}
			}
			#l(e, t, n, r) {
				if (!("members" in t)) {
					this.#s(t)[e] = r(t, n);
					return this.#s(t)[e];
				}
				const { kind: i, members: a } = t;
				if (i === "seq") return a.reduceRight((t, n) => this.#l(e, n, t, r), n);
				return a.reduce((t, i) => Math.max(t, this.#l(e, i, n, r)), n);
			}
			#u(e, t) {
				if (!("members" in e)) {
					this.#d(this.#s(e), t);
					return;
				}
				const n = e.members.filter((e) => (0, i.pu)(e).length > 0);
				let r = 0;
				const advance = () => {
					const i = n[++r];
					if (!i) t();
					else if (e.kind === "seq") this.#u(i, advance);
				};
				for (const t of e.kind === "seq" ? n.slice(0, 1) : n.toReversed()) this.#u(t, advance);
			}
			#d(e, t) {
				const n = this.#n(e.job.test) ? this.#r.exclusive : this.#r.shared;
				let [r, i] = [0, n.length];
				while (r < i) {
					const t = r + i >>> 1;
					if (comesBefore(e, n[t] ?? e)) r = t + 1;
					else i = t;
				}
				n.splice(r, 0, e);
				e.job.onFinish(() => {
					this.#a--;
					this.#o = false;
					t();
				});
			}
		}
		function comesBefore(e, t) {
			if (e.priority !== t.priority) return e.priority > t.priority;
			return e.urgency === t.urgency ? e.rank < t.rank : e.urgency > t.urgency;
		}
	}),
	70634: (function(e, t, n) {
		n.d(t, {
			M: () => examineFile,
			z: () => readHead
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(45145);
		var o = n(32100);
		var s = n(82005);
		//! src/execute/source/file-facts.ts
		const c = 512;
		function examineFile(e, t) {
			const n = (0, i.resolve)(t, e);
			let c;
			try {
				c = (0, r.statSync)(n);
				if (c.isDirectory()) return { failure: "it is a folder, not a test file" };
				const t = c.isFile() ? readHead(n) : Buffer.alloc(0);
				const [a = ""] = (0, s.Dx)([t]);
				const l = a.startsWith("#!") ? a.trimEnd() : undefined;
				const u = (c.mode & 73) !== 0;
				const d = (0, i.extname)(e).toLowerCase();
				const f = {
					isExecutable: u,
					isBinary: t.includes(0),
					isPipe: c.isFIFO()
				};
				return {
					name: e,
					argument: (0, o.qx)(e),
					path: n,
					extension: d,
					...f,
					shebang: l
				};
			} catch (e) {
				if (!c && isLink(n)) return { failure: `it is a broken link: ${(0, a.A3)(e)}` };
				return { failure: (0, a.$N)(e) === "ENOENT" ? "there is no such file" : `cannot read it: ${(0, a.A3)(e)}` };
			}
		}
		function readHead(e, t = c) {
			const n = (0, r.openSync)(e, "r");
			try {
				const e = Buffer.allocUnsafe(t);
				return e.subarray(0, (0, r.readSync)(n, e));
			} finally {
				(0, r.closeSync)(n);
			}
		}
		function isLink(e) {
			try {
				return (0, r.lstatSync)(e).isSymbolicLink();
			} catch {
				return false;
			}
		}
	}),
	28447: (function(e, t, n) {
		n.d(t, {
			K: () => PerlHandler,
			w: () => perlCall
		});
		var r = n(76760);
		var i = n(59909);
		var a = n(79799);
		//! src/execute/source/perl.ts
		class PerlHandler extends a.q {
			canHandle({ file: e }) {
				if (!e) return 0;
				if (e.shebang) return e.shebang.includes("perl") ? .9 : 0;
				if (e.extension === ".pl") return .9;
				if (e.extension === ".t") return .8;
				return /^t\b.*[\\/]/.test(e.name) ? .75 : .25;
			}
			open(e) {
				const { command: t, variables: n } = perlCall(e.options, e.file?.shebang);
				return e.run([...t, e.file?.argument ?? ""], n);
			}
		}
		function perlCall({ switches: e, env: t }, n = "") {
			const isLibrary = (e) => /^-I./.test(e) && !e.includes(r.delimiter);
			const a = e.filter(isLibrary).map((e) => e.slice(2));
			const o = t.PERL5LIB ? t.PERL5LIB.split(r.delimiter) : [];
			const s = [
				t.HARNESS_PERL || "perl",
				...e.filter((e) => !isLibrary(e)),
				...taintOf(n)
			];
			if (!s.includes("-T") && !s.includes("-t")) {
				return {
					command: s,
					variables: a.length > 0 ? { PERL5LIB: [...a, ...o].join(r.delimiter) } : {}
				};
			}
			const c = [...a, ...o].filter(Boolean).map((e) => `-I${e}`);
			return {
				command: [
					...s,
					...c,
					...(0, i.y)(t.PERL5OPT ?? "")
				],
				variables: {}
			};
		}
		function taintOf(e) {
			const t = e.includes("perl") ? e.split(/\s+/) : [];
			const n = t.map((e) => /^-[acfglnpsSuUwWX]*([Tt])/.exec(e)?.[1]).findLast(Boolean);
			return n ? [`-${n}`] : [];
		}
	}),
	36622: (function(e, t, n) {
		n.d(t, {
			Jb: () => StreamHandler,
			O7: () => TextHandler,
			nB: () => FileHandler
		});
		var r = n(73024);
		var i = n(77030);
		var a = n(79799);
		//! src/execute/source/recorded.ts
		class FileHandler extends a.q {
			#e;
			constructor({ extensions: e = [".tap"] } = {}) {
				super();
				this.#e = e.map((e) => e.toLowerCase());
			}
			canHandle({ file: e }) {
				return e && this.#e.includes(e.extension) ? .9 : 0;
			}
			open({ file: e }) {
				if (!e?.isPipe) return { output: (0, r.createReadStream)(e?.path ?? "") };
				const t = (0, r.openSync)(e.path, r.constants.O_RDONLY | r.constants.O_NONBLOCK);
				const n = new i.Socket({
					fd: t,
					writable: false
				});
				return {
					output: n,
					stop: () => n.push(null)
				};
			}
		}
		class TextHandler extends a.q {
			canHandle({ raw: e, file: t }) {
				if (typeof e === "string") return !t && e.includes("\n") ? .9 : 0;
				return Symbol.asyncIterator in e ? 0 : .9;
			}
			open({ raw: e }) {
				if (typeof e === "string" || e instanceof Uint8Array) return { output: [e] };
				const t = Symbol.asyncIterator in e ? [] : e;
				return { output: [Array.from(t, (e) => e.endsWith("\n") ? e : `${e}\n`).join("")] };
			}
		}
		class StreamHandler extends a.q {
			canHandle({ raw: e }) {
				return typeof e === "object" && Symbol.asyncIterator in e ? .9 : 0;
			}
			open({ raw: e }) {
				return { output: typeof e === "object" && Symbol.asyncIterator in e ? e : [] };
			}
		}
	}),
	79799: (function(e, t, n) {
		n.d(t, {
			k: () => Source,
			q: () => SourceHandler
		});
		var r = n(14966);
		var i = n(70634);
		//! src/execute/source/source.ts
		class Source {
			raw;
			options;
			file;
			fileFailure;
			constructor(e, t) {
				this.raw = e;
				this.options = t;
				const n = typeof e === "string" ? (0, i.M)(e, t.cwd) : undefined;
				if (n && "failure" in n) this.fileFailure = n.failure;
				else this.file = n;
			}
			run(e, t = {}) {
				const { testArgs: n, env: i } = this.options;
				const a = { command: [...e, ...n] };
				return (0, r.k)(a, {
					...this.options,
					env: {
						...i,
						...t
					}
				});
			}
		}
		class SourceHandler {}
	}),
	20763: (function(e, t, n) {
		n.d(t, { m: () => Starter });
		var r = n(45145);
		var i = n(32100);
		var a = n(50307);
		var o = n(54183);
		var s = n(85292);
		//! src/execute/starter.ts
		class Starter {
			options;
			#e;
			#t;
			#n;
			constructor(e) {
				this.options = e;
				this.#e = testEnvironment(e.env ?? process.env, e.isVerbose ?? false);
			}
			async prepare(e, t) {
				const { preload: r = [], cwd: i = process.cwd(), stdin: a = "inherit" } = this.options;
				this.#n = (0, s._2)(e.length);
				const o = e.filter(({ isCommand: e }) => !e).map(({ name: e }) => e);
				if (r.length === 0 || e.length === 0) return;
				const { startPreloading: c } = await n.e(431).then(n.bind(n, 76431));
				const l = {
					cwd: i,
					env: this.#e,
					stdin: a,
					switches: perlSwitches(this.options)
				};
				this.#t = await c({
					...this.options,
					files: o,
					surroundings: l,
					notice: t
				});
			}
			isOnTrial({ name: e }) {
				return this.#t?.isOnTrial(e) ?? false;
			}
			optionsFor(e) {
				const { sources: t = [], merge: n, ignoreExit: r, timeoutMs: i, cwd: a, stdin: o, stderr: s, recordTo: c, version: l, inputOf: u } = this.options;
				return {
					...{
						merge: n,
						ignoreExit: r,
						timeoutMs: i,
						cwd: a,
						stdin: o,
						stderr: s,
						recordTo: c,
						version: l
					},
					sources: this.#t ? [...t, this.#t] : t,
					env: { ...this.#e },
					switches: perlSwitches(this.options),
					testArgs: argumentsFor(e, this.options),
					...u?.(e) ?? inputFor(e, this.options)
				};
			}
			async close() {
				await Promise.all([this.#t?.close(), this.#n?.()]);
			}
		}
		function testEnvironment(e, t) {
			const { NODE_TEST_CONTEXT: n, ...r } = e;
			return {
				...r,
				HARNESS_ACTIVE: "1",
				HARNESS_VERSION: a.CM,
				...t && { HARNESS_IS_VERBOSE: "1" }
			};
		}
		function perlSwitches({ lib: e = [], switches: t = [] }) {
			const n = [e].flat().map((e) => `-I${e}`);
			return [...n, ...(0, o.Z)(t)];
		}
		function inputFor(e, { exec: t, shell: n, haltAtMissingFile: r }) {
			const { name: a } = e;
			if (e.isCommand) return {
				shell: a,
				shellName: n
			};
			if (!t || e.isMissing && !r) return { source: a };
			if (typeof t !== "function") {
				return { exec: t.length > 0 ? [...(0, o.Z)(t), (0, i.qx)(a)] : [/[\\/]/.test(a) ? a : `./${a}`] };
			}
			const s = t(a) ?? a;
			return Array.isArray(s) ? { exec: s } : { source: s };
		}
		function argumentsFor({ description: e }, { testArgs: t = [] }) {
			if (Array.isArray(t)) return t;
			const n = Object.entries(t).find(([t]) => t === e)?.[1];
			if (!Array.isArray(n)) throw new r.eb(`The option testArgs has no list for "${e}".`);
			return n;
		}
	}),
	2877: (function(e, t, n) {
		n.d(t, {
			W: () => isAdviceForNoTests,
			u: () => adviceForNoTests
		});
		//! src/execute/wrap/advice.ts
		const r = "The wrapped command ran no tests that could be read.";
		const i = "a build folder that is still there, on this machine, when the script ends";
		const a = [
			{
				called: /\b(?:meson|ninja)\b/,
				prints: /^Full log written to /,
				cure: `meson left no meson-logs/testlog.json. Have the script call meson test, with ${i}`
			},
			{
				called: /\bmake\b.* (?:dist)?check\b/,
				prints: /^Testsuite summary for |^(?:All )?\d+ tests? (?:passed|behaved as expected)/,
				cure: `automake left no .trs files. It needs TESTS, no option serial-tests unless they print TAP, and ${i}`
			},
			{
				prints: /^[\w.-]+ +\| (?:1\.\.\d|(?:not )?ok \d)/,
				cure: "TAP must start its lines: use docker compose run, or add --no-log-prefix"
			},
			{
				called: /\bcpanm\b/,
				cure: "cpanm tested nothing of this checkout. Use cpanm --test-only . without --notest, and with -v if it runs elsewhere"
			},
			{
				called: /\bnode\b.* --test\b/,
				prints: /^\u2139 tests \d/,
				cure: "Add --test-reporter=tap to node --test"
			},
			{
				called: /\b(?:mocha|vitest)\b/,
				prints: /^ +\d+ passing \(|^ +Test Files +\d/,
				cure: "Add --reporter=tap"
			},
			{
				called: /\bpytest\b/,
				prints: /^=+ test session starts/,
				cure: "Install pytest-tap, and add --tap"
			},
			{
				called: /\b(?:ava|bats)\b/,
				cure: "Add --tap"
			},
			{
				called: /\bctest\b/,
				prints: /^Test project /,
				cure: "ctest shows no TAP. Give the tests' programs to the input files"
			},
			{
				called: /\b(?:docker|podman|sudo|ssh)\b/,
				cure: "Tests that run elsewhere are read from what they print: use prove -v, make test TEST_VERBOSE=1, or a runner that prints TAP"
			},
			{
				called: /\bprove\b/,
				cure: "Name the test files or their folders to prove, with -r for subfolders"
			},
			{
				called: /\b(?:npm|pnpm|yarn)\b/,
				cure: "Have the package's test runner print TAP, with a flag such as --reporter=tap or --test-reporter=tap"
			},
			{
				called: /\b(?:[gnd]?make|Build|dzil|minil|cover)\b/,
				cure: "The build started no harness that had tests. See that its target runs them, and that they are where it looks (Perl's in t/)"
			}
		];
		function adviceForNoTests(e, t) {
			let n;
			for (const e of t) n ??= a.find(({ prints: t }) => t?.test(e));
			n ??= a.find(({ called: t }) => t?.test(e));
			const i = "It must call Perl's harness, meson test or automake's make check, or print TAP on standard output";
			return `${r} ${n?.cure ?? i}.`;
		}
		function isAdviceForNoTests(e) {
			return e.startsWith(r);
		}
	}),
	27987: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			findRoot: () => findRoot,
			isRepository: () => isRepository,
			repositoryAround: () => repositoryAround
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(32100);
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
	36616: (function(e, t, n) {
		n.d(t, {
			B: () => Deadline,
			J: () => OutOfTimeError
		});
		//! src/github/deadline.ts
		class OutOfTimeError extends Error {
			name = "OutOfTimeError";
			constructor() {
				super("there was no answer in time");
			}
		}
		class Deadline {
			outer;
			#e;
			#t = () => {};
			#n = Number.POSITIVE_INFINITY;
			#r;
			constructor(e, t) {
				this.outer = t;
				this.#e = new Promise((e, t) => {
					this.#t = () => t(new OutOfTimeError());
				});
				this.#e.catch(() => {});
				this.bringForward(e);
			}
			get remainingMs() {
				return Math.min(this.#n - performance.now(), this.outer?.remainingMs ?? Number.POSITIVE_INFINITY);
			}
			bringForward(e) {
				if (performance.now() + e < this.#n) this.#i(performance.now() + e);
			}
			postpone(e) {
				if (this.remainingMs > 0) this.#i(this.#n + e);
			}
			race(e) {
				const t = Promise.race([e, this.#e]);
				return this.outer ? this.outer.race(t) : t;
			}
			#i(e) {
				this.#n = e;
				clearTimeout(this.#r);
				this.#r = setTimeout(this.#t, Math.max(0, e - performance.now()));
			}
		}
	}),
	2466: (function(e, t, n) {
		n.d(t, {
			e: () => proxyVariables,
			i: () => proxyFor
		});
		//! src/github/proxy.ts
		function proxyFor(e, t) {
			const n = (e === "https:" ? t.https_proxy || t.HTTPS_PROXY : t.http_proxy || t.HTTP_PROXY)?.trim();
			if (!n) return undefined;
			return n.includes("://") ? n : `http://${n}`;
		}
		function proxyVariables(e) {
			const t = e.ACTIONS_RESULTS_URL?.startsWith("http:");
			const n = (e.no_proxy || e.NO_PROXY || "").split(",").map((e) => e.trim().toLowerCase());
			const r = n.includes("*") ? undefined : proxyFor(t ? "http:" : "https:", e);
			const i = n.filter(Boolean).flatMap((e) => e.startsWith(".") ? [e] : [e, `.${e}`]);
			const a = {
				http_proxy: t ? r : undefined,
				https_proxy: t ? undefined : r,
				all_proxy: undefined,
				no_proxy: [
					"localhost",
					"127.0.0.1",
					...i
				].join(",")
			};
			return Object.fromEntries(Object.entries(a).flatMap(([e, t]) => [e, e.toUpperCase()].map((e) => [e, t])));
		}
	}),
	5817: (function(e, t, n) {
		n.d(t, {
			GC: () => explainRefusal,
			US: () => isForbidden,
			a5: () => isRateLimit,
			c2: () => statusOf,
			kQ: () => lacksPermission,
			rl: () => causeOf
		});
		var r = n(45145);
		var i = n(91497);
		var a = n(36616);
		//! src/github/refusals.ts
		const o = 400;
		const s = "If this lasts, check GitHub's status page, and the runner's network and proxy.";
		function isRequestFailure(e) {
			return e instanceof Error && "status" in e && typeof e.status === "number";
		}
		function statusOf(e) {
			return isRequestFailure(e) ? e.status : undefined;
		}
		function isRateLimit(e) {
			if (!isRequestFailure(e) || e.status !== 403) return statusOf(e) === 429;
			const t = e.response?.headers ?? {};
			return "retry-after" in t || t["x-ratelimit-remaining"] === "0" || /rate limit/i.test(e.message);
		}
		function isForbidden(e) {
			return statusOf(e) === 403 && !isRateLimit(e);
		}
		function lacksPermission(e) {
			return isForbidden(e) && /not accessible by/i.test(causeOf(e));
		}
		function causeOf(e) {
			const [t = ""] = (0, r.A3)(e).replace("Invalid request.\n\n", "").split("\n");
			return (0, i.IN)(t, o).replace(/ - https:\S+$|\.$/, "");
		}
		function explainRefusal(e, t) {
			const n = causeOf(e);
			if (e instanceof a.J) return `${n}. ${s}`;
			if (!isRequestFailure(e)) return `${n}.`;
			if (!e.response) return `GitHub could not be reached (${n}). ${s}`;
			const { status: r } = e;
			if (isRateLimit(e)) {
				return `GitHub's rate limit (${r}) lasts longer than this step waits (${n}). Run the job again later, or give the input token one with a quota of its own.`;
			}
			if (r >= 500) return `GitHub kept answering ${r}. ${s}`;
			return `GitHub answered ${r} (${n}). ${cureFor(r, n, t)}`.trimEnd();
		}
		function cureFor(e, t, n) {
			if (e === 401) return "Give the input token a valid one, or leave it out.";
			if (/no commit found/i.test(t)) return "The input commit must be one that has been pushed to this repository.";
			if (/GitHub App/i.test(t)) return "Only an app's token can do this, such as the job's own.";
			if (e === 404 || /not accessible by/i.test(t)) return `The token needs the permission "${n}" on this repository.`;
			if (e !== 422) return "";
			return "Please report this to tap-harness-action.";
		}
	}),
	76335: (function(e, t, n) {
		n.d(t, { s: () => r });
		//! src/github/storage/cache-entry.ts
		const r = "history.json";
	}),
	59130: (function(e, t, n) {
		n.d(t, {
			H: () => kindOfTar,
			L: () => translateForPlainTar
		});
		var r = n(31421);
		var i = n(73024);
		var a = n(76760);
		var o = n(45145);
		var s = n(76335);
		//! src/github/storage/plain-tar.ts
		const c = `#!/bin/sh
PATH=$TAP_HARNESS_PATH
case $1 in
  --posix) exec tar -czf "$3" -C "$GITHUB_WORKSPACE" ${s.s} ;;
  -xf) exec tar -xzf "$2" -C "$GITHUB_WORKSPACE" ;;
  *) exec tar -tzf "$2" ;;
esac
`;
		function kindOfTar() {
			if (process.platform !== "linux") return Promise.resolve("full");
			return new Promise((e) => {
				(0, r.execFile)("tar", ["--posix", "--version"], (t) => {
					e(t ? (0, o.$N)(t) === "ENOENT" ? "missing" : "plain" : "full");
				});
			});
		}
		function translateForPlainTar() {
			const e = (0, a.resolve)("bin");
			(0, i.mkdirSync)(e, { recursive: true });
			(0, i.writeFileSync)((0, a.join)(e, "tar"), c, { mode: 493 });
			Object.assign(process.env, {
				TAP_HARNESS_PATH: process.env.PATH,
				PATH: e
			});
		}
	}),
	67953: (function(e, t, n) {
		n.d(t, {
			Gm: () => withSuspicion,
			at: () => advisedCause,
			tN: () => advisedProblems
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(91497);
		var o = n(12447);
		var s = n(7677);
		var c = n(91376);
		var l = n(82005);
		//! src/report/assemble/advice.ts
		const u = "Have the test runner print TAP, with a flag such as --tap, --reporter=tap or --test-reporter=tap";
		const d = "Each command runs in a shell of its own and must print TAP, so join any set-up to it with &&";
		const f = "Move the command to the input wrap (or the flag --wrap), which reports each test that it runs";
		const p = `prove prints a summary, not TAP. ${f}`;
		const m = /(?:^|[\s;&(/])(?:[gnd]?make|Build|dzil|minil|cpanm|cover|meson|ninja|docker|podman)(?:\s|$)/;
		const h = "If it is UTF-16, save it with a byte order mark, or as UTF-8";
		const g = /^(\s+|(?:\[[^\]]*\] *)+ |\d[\d:.TZ+-]{7,} +|[\w.-]+ +\| +)(?:K?TAP version \d|1\.\.\d+$|(?:not )?ok \d)/;
		const _ = 1e3;
		const v = /^Can't locate ([\w/]{1,200}\.pm) in @INC/m;
		const y = {
			lib: "-l",
			"blib/lib": "-b",
			"t/lib": "-It/lib",
			"local/lib/perl5": "-Ilocal/lib/perl5",
			".": "-I."
		};
		function printedNoTap(e) {
			const t = e.problems.some(({ kind: e }) => e === "bail-out");
			return e.planned === undefined && e.points.size === 0 && e.version <= 12 && !t;
		}
		function cureForNoTap(e, t = false) {
			if (e === undefined) return u;
			if (/(?:^|[\s;&])prove(?:\s|$)/.test(e)) return p;
			if (m.test(e)) return f;
			return t ? d : u;
		}
		function advisedProblems(e, t) {
			const n = e.problems.some(({ kind: e }) => e === "plan") ? adviceOnPlan(e, t) : undefined;
			if (!n) return e.problems;
			const r = e.problems.findLast(({ kind: e }) => e === "plan");
			return e.problems.map((e) => e === r ? {
				...e,
				message: e.message + n
			} : e);
		}
		function adviceOnPlan(e, t) {
			if (e.points.size > 0) return undefined;
			const n = misplacedTapIn(e);
			if (n || !printedNoTap(e)) return n;
			let r;
			for (const t of (0, l.Dx)(e.recording?.stdout() ?? [])) {
				r = (0, a.Zm)(t).trim();
				if (r !== "") break;
			}
			if (r?.startsWith("#") || !r && (0, o.CB)(e.ending).wait !== 0) return undefined;
			const i = r ? `is not TAP: it starts "${(0, a.IN)(r, c.b.briefDiagnosticBytes)}"` : "is empty";
			return `, which ${i}. ${r?.includes("\0") ? h : cureForNoTap(t, !r)}`;
		}
		function misplacedTapIn(e) {
			let t = _;
			let n = false;
			for (const r of (0, l.Dx)(e.recording?.stdout() ?? [])) {
				const e = (0, a.IN)((0, a.Zm)(r), c.b.briefDiagnosticBytes);
				if (t-- === 0 || /^ *# Subtest/.test(e)) break;
				n ||= /^(?:TAP version |1\.\.)\d/.test(e);
				const [, i] = g.exec(e) ?? [];
				if (i === undefined) continue;
				if (i.trim()) return `. TAP must start its lines, so remove the prefix from lines such as "${e}"`;
				if (n && /^(?: {4})+$/.test(i)) break;
				return `. Lines such as "${e}" are indented, and so are no tests of the file itself: remove the indentation`;
			}
			return undefined;
		}
		function advisedCause(e, { cwd: t, isWrapped: n }) {
			const a = v.exec(e.message)?.[1];
			const o = a && Object.entries(y).find(([e]) => (0, r.existsSync)((0, i.join)(t, e, a)));
			if (!o) return e;
			const [s, c] = o;
			const l = n ? `have the wrapped command put ${s} on Perl's path, as prove ${c} does` : `add the flag ${c} (in the action, to the input args)`;
			const u = `The project has ${s}/${a}: ${l}.`;
			return {
				...e,
				message: `${e.message}\n${u}`
			};
		}
		function withSuspicion(e, t, n = "\n") {
			const r = (0, s.a)(t);
			return r ? {
				...e,
				message: [e.message, r].filter(Boolean).join(n)
			} : e;
		}
	}),
	86392: (function(e, t, n) {
		n.d(t, { U: () => captionOf });
		var r = n(87177);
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
	5778: (function(e, t, n) {
		n.d(t, {
			$D: () => testFilesOf,
			$d: () => sizeOf,
			Mc: () => entriesOf,
			YW: () => sightingsOf,
			wi: () => occurrencesIn
		});
		var r = n(91497);
		var i = n(72396);
		var a = n(44146);
		var o = n(30095);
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
	69644: (function(e, t, n) {
		n.d(t, {
			O: () => describeEntry,
			W: () => headingOf
		});
		var r = n(91497);
		var i = n(5778);
		var a = n(28591);
		var o = n(44146);
		var s = n(9065);
		var c = n(52341);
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
	28591: (function(e, t, n) {
		n.d(t, {
			Cj: () => tailOf,
			P8: () => visibleLine,
			RK: () => visible,
			Uo: () => headOf
		});
		var r = n(91497);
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
	44146: (function(e, t, n) {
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
		var r = n(87177);
		var i = n(86392);
		var a = n(30095);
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
	30095: (function(e, t, n) {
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
		var r = n(91497);
		var i = n(62038);
		var a = n(72396);
		var o = n(5778);
		var s = n(28591);
		var c = n(44146);
		var l = n(30095);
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
	52341: (function(e, t, n) {
		n.d(t, {
			Fk: () => showSource,
			sv: () => sourceRowsOf,
			zU: () => excerptOf
		});
		var r = n(91497);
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
	72396: (function(e, t, n) {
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
	88112: (function(e, t, n) {
		n.d(t, {
			S4: () => judge,
			c2: () => statusOf,
			dc: () => a,
			et: () => exitStatusOf,
			xS: () => factsOf
		});
		var r = n(91497);
		var i = n(99604);
		//! src/report/judge.ts
		const a = {
			passed: 0,
			failed: 1,
			misused: 2,
			bailedOut: 255
		};
		function judge({ files: e, cancelled: t, halted: n, ...i }, a = {}) {
			const o = sumFiles(e);
			const s = new Set(i.problems);
			if (a.failOnFlaky && o.flaky > 0) {
				s.add(`${(0, r.LS)(o.flaky, "file")} passed only on a retry, and fail-on-flaky is set.`);
			}
			const c = o.failed > 0 || e.some(({ status: e }) => e === "failed");
			const l = t || n || e.some(({ status: e }) => e === "not-run");
			if (l && !c && s.size === 0) s.add("The run was stopped before its end.");
			const u = c || s.size > 0 ? "FAIL" : o.tests > 0 ? "PASS" : "NOTESTS";
			const d = u === "FAIL" || u === "NOTESTS" && a.failOnEmpty;
			return {
				status: u,
				conclusion: t ? "cancelled" : d ? "failure" : "success",
				totals: o,
				problems: [...s]
			};
		}
		function factsOf({ files: e, halt: t }, n = []) {
			const r = e.map((e) => ({
				status: statusOf(e),
				counts: e.standing.counts
			}));
			if (t?.kind === "missing-file") r.push({
				status: "failed",
				counts: (0, i.Yi)()
			});
			return {
				files: r,
				problems: n,
				cancelled: t?.kind === "cancelled",
				halted: t !== undefined
			};
		}
		function statusOf({ attempts: e, standing: t }) {
			if (t.hasFailed) return "failed";
			if (e.length > 1) return "flaky";
			return t.skipReason !== undefined && (0, i.e6)(t.counts) === 0 ? "skipped" : "passed";
		}
		function exitStatusOf({ conclusion: e }, t) {
			if (e === "success") return a.passed;
			const n = t?.halt;
			if (n?.kind === "missing-file") return a.misused;
			if (n?.kind !== "bail-out") return a.failed;
			const r = t?.files.find(({ test: e }) => e.description === n.description);
			return r?.attempts.at(-1)?.ending.exitCode || a.bailedOut;
		}
		function sumFiles(e) {
			const t = (0, i.Yi)();
			for (const n of e) (0, i.c5)(t, n.counts);
			const n = e.filter((e) => e.status === "flaky").length;
			return {
				files: e.length,
				tests: (0, i.e6)(t),
				...t,
				flaky: n
			};
		}
	}),
	5426: (function(e, t, n) {
		n.d(t, {
			p: () => Redactor,
			X: () => masksIn
		});
		var r = n(91497);
		var i = n(82005);
		var a = n(9996);
		;
		//! src/report/redaction/pieces.ts
		const o = 12;
		const s = /[\w+/-]{20,}/g;
		const c = /\d|[a-z][A-Z]|[A-Z]{2}/;
		const l = 5e5;
		const u = 2 ** 15;
		class SecretPieces {
			#e = new Set();
			#t = new Uint8Array(u);
			add(e) {
				for (const [t] of e.matchAll(s)) {
					for (let e = 3; e <= t.length && this.#e.size < l; e++) {
						this.#t[tripleBefore(e, t)] = 1;
						const n = e < o ? "" : t.slice(e - o, e);
						if (c.test(n)) this.#e.add(n);
					}
				}
			}
			spansIn(e) {
				const t = [];
				if (this.#e.size === 0) return t;
				for (let n = o; n <= e.length; n++) {
					const r = n - o;
					if (!this.#t[tripleBefore(n, e)]) n += o - 3;
					else if (this.#e.has(e.slice(r, n))) t.push([r, n]);
				}
				return t;
			}
		}
		function tripleBefore(e, t) {
			return (t.charCodeAt(e - 3) << 10 ^ t.charCodeAt(e - 2) << 5 ^ t.charCodeAt(e - 1)) % u;
		}
		var d = n(11104);
		;
		//! src/report/redaction/redactor.ts
		const f = "***";
		const p = /(?:::add-mask(?: [^:]{0,200})?::|##\[add-mask\])(.*)/s;
		const m = [Buffer.from("add-mask"), Buffer.from("add-mask", "utf16le").subarray(0, -1)];
		const h = new RegExp(`${(0, r.Nt)(r.Hj)}|\\*{${f.length},}`, "g");
		const g = 4;
		const _ = 40;
		const v = 500;
		const y = 32;
		class Redactor {
			#e = new Set();
			#t = new Set();
			#n = new SecretPieces();
			#r = new WeakSet();
			#i = [];
			constructor(e = []) {
				for (const t of e) this.add(t);
			}
			add(e) {
				const t = e.trim();
				if (t === "" || this.#e.has(t)) return;
				this.#e.add(t);
				const n = t.split(/[\r\n]+/).map((e) => e.trim());
				for (const e of new Set([t, ...n.filter((e) => e.length >= g)])) {
					for (const t of new Set(formsOf(e))) {
						this.#t.add(t);
						this.#n.add(t);
					}
				}
				this.#i = undefined;
				for (const e of (0, d.m)(t)) this.add(e);
			}
			learnFrom(e) {
				if (this.#r.has(e)) return;
				this.#r.add(e);
				if (!mentionsAddMask(e)) return;
				for (const t of (0, i.Dx)(e())) for (const e of masksIn(t)) this.add(e);
			}
			redact = (e) => {
				if (this.#t.size === 0) return e;
				const t = (0, r.Zm)(e);
				let n = t;
				for (let e = 0, t = ""; e < _ && n !== t && this.#a(n); e++) {
					t = n;
					n = mask(t, this.#o(t));
				}
				return n === t ? e : n;
			};
			#a(e) {
				if (!this.#i) {
					const e = Array.from(this.#t, (e) => (0, r.Nt)(e.slice(0, y)));
					this.#i = [];
					while (e.length > 0) this.#i.push(new RegExp(e.splice(-v).join("|")));
				}
				const t = e.includes(r.Hj) || e.includes(f);
				return t || this.#i.some((t) => t.test(e)) || this.#n.spansIn(e).length > 0;
			}
			#o(e) {
				const t = Array.from(e.matchAll(h), ({ 0: e, index: t }) => [t, t + e.length]);
				const n = this.#n.spansIn(e);
				for (const i of this.#t) {
					const a = r.Hj.includes(i) || /^\*+$/.test(i);
					for (const t of positionsOf(i, a ? withoutGaps(e) : e)) {
						n.push([t, t + i.length]);
					}
					if (i.length > g) for (const r of piecesBeside(t, i, e)) n.push(r);
				}
				return n.sort(([e], [t]) => e - t);
			}
		}
		function withoutGaps(e) {
			return e.replace(h, (e) => "\0".repeat(e.length));
		}
		function* piecesBeside(e, t, n) {
			for (const [r, [i, a]] of e.entries()) {
				const o = n[i] !== f[0];
				const s = o && n[i - 1] === "\n" ? i - 1 : i;
				const c = o && n[a] === "\n" ? a + 1 : a;
				const l = n.slice(Math.max(e[r - 1]?.[1] ?? 0, s - t.length), s);
				for (const e of positionsOf(t.slice(0, g), l)) {
					if (t.startsWith(l.slice(e))) yield [s - l.length + e, s];
				}
				const u = e[r + 1]?.[0];
				const d = n.slice(c, Math.min(u ?? n.length, c + t.length));
				for (const e of positionsOf(t.slice(-g), d)) {
					if (t.endsWith(d.slice(0, e + g))) yield [c, c + e + g];
				}
				if (c + d.length === u && d.length >= g && t.includes(d)) yield [c, u];
			}
		}
		function formsOf(e) {
			const t = Buffer.from(e);
			const n = [
				/[\\#]/g,
				/#/g,
				/[\\']/g,
				/[\\"$@]/g
			].map((t) => e.replace(t, "\\$&"));
			const r = [
				JSON.stringify(e).slice(1, -1),
				e.replaceAll("'", "''"),
				e.replaceAll("'", "'\\''")
			];
			const i = [
				0,
				1,
				2
			].map((e) => t.toString("base64", e, t.length - (t.length - e) % 3));
			const o = [t.toString("base64"), ...i].filter((e) => e.length >= 2 * g);
			const s = [(0, a.Uw)(e), t.toString("latin1")];
			return [
				e,
				...n,
				...r,
				...inUrls(t.toString()),
				...s,
				...o
			];
		}
		function inUrls(e) {
			const t = encodeURIComponent(e);
			const n = t.replace(/[!'()*]/g, (e) => `%${e.charCodeAt(0).toString(16).toUpperCase()}`);
			const r = [
				t,
				n,
				n.replaceAll("%20", "+"),
				encodeURI(e)
			];
			return r.flatMap((e) => [e, e.replace(/%\w\w/g, (e) => e.toLowerCase())]);
		}
		function* positionsOf(e, t) {
			for (let n = t.indexOf(e); n >= 0; n = t.indexOf(e, n + 1)) yield n;
		}
		function mask(e, t) {
			let n = "";
			let r = -1;
			for (const [i, a] of t) {
				if (i > r) n += e.slice(Math.max(r, 0), i) + f;
				r = Math.max(r, a);
			}
			return r < 0 ? e : n + e.slice(r);
		}
		function mentionsAddMask(e) {
			let t = Buffer.alloc(0);
			for (const n of e()) {
				const e = Buffer.from(n.buffer, n.byteOffset, n.byteLength);
				const r = Buffer.concat([t, e.subarray(0, 16)]);
				if (m.some((t) => e.includes(t) || r.includes(t))) return true;
				t = (e.length > 16 ? e : r).subarray(-16);
			}
			return false;
		}
		function masksIn(e) {
			const t = e.includes("add-mask") ? p.exec((0, r.Zm)(e))?.[1] : undefined;
			if (t === undefined) return [];
			return [...new Set([t, t.replaceAll("%0D", "\r").replaceAll("%0A", "\n").replaceAll("%25", "%")])];
		}
	}),
	11104: (function(e, t, n) {
		n.d(t, {
			V: () => secretsIn,
			m: () => secretsWithin
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(41792);
		//! src/report/redaction/secrets.ts
		const o = /TOKEN|PASSW(?:OR)?D|PASSPHRASE|SECRET|CREDENTIAL|APIKEY|_(?:KEY|PASS|PWD|PAT|AUTH)$/i;
		const s = /_(?:FILE|PATH|DIR|URL|URI|NAME|TYPE|SOURCE)$|TOKENIZER/i;
		const c = /:\/\/[^\s/:?#[]{0,256}:(?:([^\s/]+)|(?!\d+\/)([^\s@]{1,256}))@/g;
		const l = /:\/\/([\w%.~-]{20,})(?::(?:x-oauth-basic)?)?@/g;
		const u = /(?<=^|[?&;: ])(\w{1,64})=(?:'([^']*)'|"([^"]*)"|([^\s&;]*))/g;
		const d = /^(?:pwd|pass|auth)$|(?:passw(?:or)?d|secret|token|(?:api|private|access|account)_?key)$/i;
		const f = /"(\w{1,64})"\s*:\s*("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")/g;
		const p = /^(?:Basic )?([\w+/-]{12,}={0,2})$/;
		const m = 6;
		const h = new Set("password passwd secret postgres mariadb example default changeme testing enabled disabled undefined required 123456".split(" "));
		function secretsIn(e) {
			return Object.entries(e).flatMap(([e, t = ""]) => {
				const n = o.test(e) && !s.test(e);
				return (n ? [t.trim()] : passwordsIn(t)).filter(isWorthHiding);
			});
		}
		function secretsWithin(e) {
			const t = Array.from(e.matchAll(f), ([, e = "", t = ""]) => d.test(e) ? [JSON.parse(t)] : []);
			const n = [
				(0, a.unescape)(e),
				...base64Decoded(e),
				...passwordsIn(e),
				...t.flat()
			];
			return n.filter((t) => t !== e && isWorthHiding(t));
		}
		function passwordsIn(e) {
			const t = [...e.matchAll(c), ...e.matchAll(l)];
			const n = [...e.matchAll(u)].filter(([, e = ""]) => d.test(e));
			const r = n.map((e) => e.slice(2).join(""));
			const i = r.filter((e) => e.includes("+")).map((e) => e.replaceAll("+", " "));
			return [
				...t.map((e) => e.slice(1).join("")),
				...r,
				...i
			];
		}
		function base64Decoded(e) {
			const t = Buffer.from(p.exec(e)?.[1] ?? "", "base64").toString();
			return /[\0-\x08\x0e-\x1f\ufffd]/.test(t) ? [] : [t, t.replace(/^[^\s:"]+:/, "")];
		}
		function isWorthHiding(e) {
			const t = e.trim().length < m || h.has(e.toLowerCase());
			return !t && !((0, i.isAbsolute)(e) && (0, r.existsSync)(e));
		}
	}),
	87177: (function(e, t, n) {
		n.d(t, {
			BN: () => withReport,
			Gg: () => titleOf,
			UF: () => completeReport,
			UN: () => indexFailures,
			Wy: () => labelOf,
			f$: () => i
		});
		var r = n(88112);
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
	33279: (function(e, t, n) {
		n.d(t, {
			t: () => Log,
			J: () => looksLikeCommand
		});
		var r = n(77598);
		var i = n(91497);
		var a = n(28591);
		;
		//! src/report/workflow-log/problem-matchers.ts
		const o = /^(?!\s*#).* line \d+\.$/;
		const s = new RegExp([
			String.raw`^\s*[^\s#:]+\.\w+(?::\d+){0,2}:(?<=(?:\d|\.go):)(?= )`,
			String.raw`\d\)?:{0,2}(?=\s{1,20}(?:-\s|fatal\s)?(?:error|warning|info|notice)\b)(?<=[:,(]\d+\)?:{0,2})`,
			String.raw`\bline \d+,(?= (?:in|col) )`
		].join("|"), "gi");
		const c = "\u200B";
		function hideFromMatchers(e) {
			const t = o.test(e.replace(/\x1b\[[\d;]*m/g, "")) ? " " : "";
			return e.replace(s, `$&${c}`) + t;
		}
		;
		//! src/report/workflow-log/log.ts
		const l = 10;
		const u = 4096;
		const d = /^[^\p{L}\p{N}]*::|##\[/u;
		class Log {
			#e;
			#t;
			#n = (0, r.randomUUID)();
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
				this.#a("group", (0, a.P8)(this.#t(e)));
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
				if (this.roomFor("warning") > l / 2) this.say("warning", e);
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
				return Math.max(0, l - this.#r[e]);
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
			return d.test(e);
		}
		function encode(e, t) {
			return e.replace(t, (e) => encodeURIComponent(e));
		}
		function cutKeepingEnd(e) {
			if (Buffer.byteLength(e) <= u) return e;
			const t = e.slice(Math.max(0, e.lastIndexOf("\n\n")));
			const n = Buffer.byteLength(t) <= u / 4 ? t : "";
			return (0, i.IN)(e, u - Buffer.byteLength(n)) + n;
		}
	}),
	25427: (function(e, t, n) {
		n.d(t, {
			Tg: () => d,
			$P: () => f,
			SQ: () => formatterOptionsOf,
			uW: () => presentationOf
		});
		var r = n(5426);
		var i = n(11104);
		var a = n(44169);
		;
		//! src/reporters/layout-reporter.ts
		function layoutReporter(e, t) {
			const n = new Map();
			return { onEvent(r) {
				if (r.type === "planned") t.prepare(r.tests.map(({ description: e }) => e));
				else if (r.type === "started" && !r.test.isWrapped) {
					n.set(r.test, e.open(t, r.test.description, r.progress));
				} else if (r.type === "results") {
					const e = n.get(r.test);
					if (e?.result) for (const t of r.results) e.result(t);
				} else if (r.type === "attempt-ended") {
					n.get(r.test)?.end(r.attempt, r.willRetry);
					n.delete(r.test);
				} else if (r.type === "finished" && r.result.suite && !t.silent) {
					const n = r.result.suite.files.map(({ test: e }) => e);
					if (n.some(({ isWrapped: e }) => e)) {
						t.write("\nAll of the wrapped command:\n");
						t.prepare(n.map(({ description: e }) => e));
					}
					t.write(e.summary(t, r.result.suite, r.result.verdict.status));
				}
			} };
		}
		var o = n(70079);
		var s = n(46193);
		;
		//! src/reporters/output-reporter.ts
		function outputReporter(e) {
			const t = {
				stdout: new s.StringDecoder(),
				stderr: new s.StringDecoder()
			};
			return { onEvent(n) {
				if (n.type === "output") e[n.stream].write(t[n.stream].write(Buffer.from(n.chunk)));
			} };
		}
		var c = n(76323);
		var l = n(22117);
		var u = n(3858);
		;
		//! src/reporters/choose.ts
		const d = new Map([
			["classic", {}],
			["TAP::Formatter::Console", { live: true }],
			["TAP::Formatter::File", {
				live: false,
				color: false
			}]
		]);
		const f = [
			"pretty",
			"github",
			"TAP::Formatter::GitHubActions"
		];
		function formatterOptionsOf(e, t) {
			const { verbosity: n, timer: r, failures: i, comments: a, directives: o, errors: s, normalize: c, showCount: u, jobs: d, env: f } = e;
			const p = e.reports.some(({ file: e }) => e === "-") ? t.stderr : t.stdout;
			const m = e.formatter || (0, l.H)(p, f) ? e.color : false;
			return {
				verbosity: n,
				timer: r,
				failures: i,
				comments: a,
				directives: o,
				errors: s,
				normalize: c,
				showCount: u,
				jobs: d,
				color: m,
				stdout: p,
				env: f
			};
		}
		async function presentationOf(e, t, a) {
			const s = formatterOptionsOf(e, t);
			const c = {
				stdout: s.stdout,
				stderr: t.stderr,
				notice: t.notice
			};
			const l = f.includes(e.formatter ?? "");
			const p = t.redactor ?? (l ? new r.p((0, i.V)(e.env)) : undefined);
			let m = {
				reporters: [],
				outputs: c,
				showStderr: t.showStderr
			};
			if (p && e.formatter === "pretty") {
				m = (await Promise.all([
					n.e(367),
					n.e(82),
					n.e(752),
					n.e(713)
				]).then(n.bind(n, 15713))).pretty(new u.$(s), c, p);
			} else if (p && l && !e.isWorkflow) {
				m = (await n.e(733).then(n.bind(n, 68733))).forGitHub(e, c, p);
			}
			const h = {
				...s,
				...d.get(e.formatter ?? ""),
				stdout: m.outputs.stdout
			};
			const g = e.formatter !== "pretty" && (!a || l || e.isMerge);
			const _ = [
				...e.wrap ? [outputReporter(m.outputs)] : [],
				...g ? [await consoleFor(e, h)] : [],
				(0, o.y)(new u.$(h), m.outputs),
				...m.reporters
			];
			return {
				...m,
				reporters: _,
				redactor: p
			};
		}
		async function consoleFor(e, t) {
			const r = await layoutFor(e, t);
			if (!e.findCulprit && !e.isMerge) return r;
			return (await n.e(42).then(n.bind(n, 43042))).withCulprits(r, new u.$(t));
		}
		async function layoutFor(e, t) {
			if (e.isMerge) return (await n.e(335).then(n.bind(n, 52335))).mergeReporter(new u.$(t));
			if (e.formatter === "classic") return layoutReporter(a.we, new a.ak(t));
			return layoutReporter(c.u, new u.$(t));
		}
	}),
	44169: (function(e, t, n) {
		n.d(t, {
			we: () => y,
			ak: () => ClassicStyle,
			CA: () => classicName,
			I$: () => classicNameWidth
		});
		var r = n(12447);
		var i = n(50307);
		var a = n(72679);
		var o = n(53214);
		var s = n(3858);
		var c = n(91497);
		var l = n(92127);
		var u = n(83280);
		;
		//! src/reporters/classic/file-result.ts
		const d = 5;
		function pointsDue(e) {
			return Math.max(e.planned ?? 0, e.points.size);
		}
		function isDubious(e) {
			return (0, r.CB)(e.ending).wait !== 0 && !e.ignoreExit;
		}
		function failureOf(e) {
			const [t, n] = [e.points.list("failed"), e.points.size];
			const r = pointsDue(e);
			const i = r - n;
			const a = (0, u.w)(i > 0 ? [...t.filter((e) => e <= n), n + 1] : t);
			if (i > 1) a.push(`${Number.parseInt(a.pop() ?? "", 10)}-${r}`);
			return {
				max: r,
				count: t.length + i,
				ranges: a
			};
		}
		function percent(e, t) {
			return (100 * e / t).toFixed(2);
		}
		function describePass(e, t, n) {
			if (e.points.size === 0) return ["skipped", `        all skipped: ${e.skipReason || "no reason given"}`];
			const [r, i] = [e.points.count("skipped"), e.points.count("todoPassed")];
			const [a] = t;
			const o = t.size > 1 ? "various reasons" : a || "no reason given";
			const s = [...r > 0 ? [`${r}/${e.points.size} skipped: ${o}`] : [], ...i > 0 ? [`${i}/${e.points.size} unexpectedly succeeded`] : []];
			return [`ok${n}`, ...s.length > 0 ? [`        ${s.join(", ")}`] : []];
		}
		function describeFailure(e, t) {
			const n = failureOf(e);
			const r = isDubious(e) ? describeDeath(e, n) : describePoints(e, n);
			const i = otherCauses(e);
			const a = t ? i : i.slice(0, d);
			const o = a.length < i.length ? [`and ${i.length - a.length} more, which -p shows`] : [];
			return [...r, ...[...a, ...o].map((e) => `\t${e}`)];
		}
		function describeDeath(e, t) {
			const { exit: n, wait: i } = (0, r.CB)(e.ending);
			const a = ["dubious", `\tTest returned status ${n} (wstat ${i}, 0x${i.toString(16)})`];
			const o = (0, l.r)(n);
			if (o) a.push(`\tCrashed (${o})`);
			if (t.count === 0) {
				return e.isGoodPlan && t.max > 0 ? [...a, "	after all the subtests completed successfully"] : a;
			}
			const [s, ...c] = describePoints(e, t);
			return [
				...a,
				`DIED. ${s}`,
				...c
			];
		}
		function describePoints(e, { max: t, count: n, ranges: r }) {
			if (t === 0) return ["FAILED before any test output arrived"];
			if (n === 0) {
				return [`Don't know which tests failed: got ${e.points.count("passed")} ok, expected ${e.planned ?? 0}`];
			}
			const i = e.points.count("skipped");
			const a = Math.max(t - n - i, 0);
			const o = i > 0 ? ` (less ${(0, c.LS)(i, "skipped test")}: ${a} okay, ${percent(a, t)}%)` : "";
			return [`FAILED ${n === 1 ? "test" : "tests"} ${r.join(", ")}`, `\tFailed ${n}/${t} tests, ${percent(t - n, t)}% okay${o}`];
		}
		function otherCauses(e) {
			const { problems: t, planned: n } = e;
			const r = e.points.size;
			if (t.length === 0 && e.points.count("failed") === 0) return e.parseErrors;
			const i = n === undefined ? r === 0 : n !== r;
			const isShown = ({ kind: e }) => e === "exit" || e === "signal" || e === "bail-out" || e === "plan" && i;
			return t.filter((e) => !isShown(e)).map(({ message: e }) => e);
		}
		;
		//! src/reporters/classic/summary.ts
		const f = "Failed Test ";
		const p = " Stat Wstat Total Fail  Failed  ";
		const m = "List of Failed";
		const h = "??";
		function abortLine({ halt: e, files: t }) {
			if (!e) return t.length === 0 ? "FAILED--no tests were run for some reason." : undefined;
			const n = reasonFor(e);
			return `FAILED--Further testing stopped${n ? `: ${n}` : "."}`;
		}
		function reasonFor(e) {
			if (e.kind === "missing-file") return `${e.description} does not exist`;
			if (e.kind === "fail-fast") return `${e.description} failed`;
			return e.kind === "bail-out" ? e.reason : "cancelled";
		}
		function classicSummary(e, t, n) {
			const r = abortLine(e);
			if (r) return [r];
			const i = e.files.map(({ standing: e }) => e);
			const a = i.length;
			const o = i.reduce((e, t) => e + pointsDue(t), 0);
			const s = bonusAndSkips(i);
			if (t !== "FAIL") {
				return [`All tests successful${s}.`, `Files=${a}, Tests=${o}, ${timesOf(e)}`];
			}
			if (o === 0) return [`FAILED--${(0, c.LS)(a, "test script")} could be run, alas--no output ever seen`];
			const l = e.files.filter(({ standing: e }) => e.hasFailed);
			l.sort((e, t) => e.test.description < t.test.description ? -1 : 1);
			const u = countAll(i, "passed");
			const d = `${l.length}/${a} test scripts, ${percent(a - l.length, a)}% okay`;
			return [
				...failureTable(l, n),
				...s ? [`${s.replace(/^, /, "")}.`] : [],
				`Failed ${d}. ${o - u}/${o} subtests failed, ${percent(u, o)}% okay.`
			];
		}
		function countAll(e, t) {
			return e.reduce((e, { points: n }) => e + n.count(t), 0);
		}
		function bonusAndSkips(e) {
			const [t, n] = [countAll(e, "todoPassed"), countAll(e, "skipped")];
			const r = e.filter((e) => e.skipReason !== undefined && !e.hasFailed).length;
			const i = [r > 0 && (0, c.LS)(r, "test"), n > 0 && (0, c.LS)(n, "subtest")];
			const a = t > 0 ? ` (${(0, c.LS)(t, "subtest")} UNEXPECTEDLY SUCCEEDED)` : "";
			return i.some(Boolean) ? `${a}, ${i.filter(Boolean).join(" and ")} skipped` : a;
		}
		function timesOf({ times: { wall: e, childUser: t, childSystem: n } }) {
			const [r, i, a] = [
				t,
				n,
				t + n
			].map((e) => e.toFixed(2).padStart(5));
			return `${String(Math.round(e)).padStart(2)} wallclock secs (${r} cusr + ${i} csys = ${a} CPU)`;
		}
		function failureTable(e, { columns: t, fills: n }) {
			const r = widthOf([f, ...e.map(({ test: e }) => e.description)]);
			const i = r + p.length;
			const a = Math.max(t - 1 - i, m.length);
			const o = e.flatMap(({ test: e, standing: t }) => {
				const { figures: n, ranges: o } = cellsOf(t);
				const s = e.description.padEnd(r) + n;
				return wrap(o, a).map((e, t) => (t === 0 ? s : "").padEnd(i) + e);
			});
			const s = f.padEnd(r) + p + m;
			return [
				s,
				"-".repeat(n ? i + a : widthOf([s, ...o])),
				...o
			];
		}
		function cellsOf(e) {
			const { max: t, count: n, ranges: i } = failureOf(e);
			const a = isDubious(e);
			const o = n > 0 || a && Boolean(e.planned);
			const cell = (e, t) => ` ${String(e).padStart(t)}`;
			const s = [
				cell(a ? (0, r.CB)(e.ending).exit : "", 4),
				cell(a ? (0, r.CB)(e.ending).wait : "", 5),
				cell(o || e.planned ? t : h, 5),
				cell(o ? n : h, 4),
				cell(`${o ? percent(n, t) : ""}%`, 7)
			];
			return {
				figures: `${s.join("")}  `,
				ranges: n > 0 ? i : [h]
			};
		}
		function widthOf(e) {
			return e.reduce((e, t) => Math.max(e, t.length), 0);
		}
		function wrap(e, t) {
			const n = [];
			for (const r of e) {
				const e = n.at(-1);
				if (e !== undefined && e.length + 1 + r.length <= t) n[n.length - 1] = `${e} ${r}`;
				else n.push(r);
			}
			return n;
		}
		;
		//! src/reporters/classic/layout.ts
		const g = 3;
		const _ = "\r\x1B[K";
		const v = 14;
		const y = {
			open: (e, t, n) => e.reallyQuiet ? { end() {} } : new ClassicDisplay(e, e.formatName(t), n),
			summary({ columns: e, env: t, palette: n }, r, a) {
				const o = classicSummary(r, a, {
					columns: e,
					fills: (0, i.Mp)(t.HARNESS_COLUMNS)
				});
				const [s, c] = o[0]?.startsWith("All ") ? [0, n.success] : [o.length - 1, n.failure];
				return o.map((e, t) => `${t === s ? c(e) : e}\n`).join("");
			}
		};
		class ClassicStyle extends s.$ {
			prepare(e) {
				this.nameWidth = classicNameWidth(e);
			}
			formatName(e) {
				return classicName(e, this.nameWidth);
			}
		}
		function classicNameWidth(e) {
			return e.reduce((e, t) => Math.max(e, stemOf(t).length), 0);
		}
		function classicName(e, t) {
			const n = stemOf(e);
			return n.padEnd(Math.max(t, n.length) + g, ".");
		}
		function stemOf(e) {
			return e.replace(/\.\w+$/, ".");
		}
		class ClassicDisplay {
			style;
			name;
			progress;
			#e;
			#t;
			#n = new Set();
			#r;
			constructor(e, t, n) {
				this.style = e;
				this.name = t;
				this.progress = n;
				const { jobs: r, live: i, isTerminal: o, showCount: s, showsResults: c, columns: l } = e;
				this.#e = r > 1 ? new a.d() : undefined;
				const u = t.length + v < l;
				this.#t = r === 1 && i && o && s && !c && u;
				this.#o(t);
			}
			result(e) {
				if (this.style.showsResults) this.#o(this.style.formatResult(e));
				if (e.type !== "test") return;
				if (e.hasSkip && this.#n.size < 2) this.#n.add(e.explanation);
				if (this.#t) this.#a(e);
			}
			end(e, t) {
				if (this.#r !== undefined) this.#o(_ + this.name);
				const n = [...this.#i(e), ...t ? ["	(trying again)"] : []];
				this.#o(`${n.join("\n")}\n`);
				for (const e of this.#e?.pieces() ?? []) this.style.write(e);
				this.#e?.close();
			}
			#i(e) {
				const { style: t } = this;
				if (e.bailOutReason !== undefined) return [t.palette.failure("bailed out")];
				if (e.hasFailed) return describeFailure(e, t.errors).map(t.palette.failure);
				const n = (0, r.aw)(e) / 1e3;
				return describePass(e, this.#n, t.timer ? ` ${n.toFixed(3).padStart(8)}s` : "");
			}
			#a({ isOk: e, number: t }) {
				const n = performance.now();
				if (this.#r !== undefined && n - this.#r < o.L) return;
				this.#r = n;
				this.#o(`${_}${this.name}${e ? "ok" : "NOK"} ${t}/${this.progress.testsPlanned ?? "?"}`);
			}
			#o(e) {
				if (this.#e) this.#e.add(e);
				else this.style.write(e);
			}
		}
	}),
	70079: (function(e, t, n) {
		n.d(t, {
			N: () => noticeInRun,
			y: () => noticeReporter
		});
		//! src/reporters/notice-reporter.ts
		function noticeReporter(e, t) {
			let n = false;
			return { onEvent(r) {
				if (r.type === "planned") n = true;
				else if (r.type === "notice") {
					if (n) noticeInRun(r.message, t);
					else t.notice(r.message);
				} else if (r.type === "finished") {
					const { archive: t, suite: n } = r.result;
					if (t && !n?.halt && !e.reallyQuiet) e.write(`\nTAP Archive created at ${t}\n`);
				}
			} };
		}
		function noticeInRun(e, { stderr: t, notice: n }) {
			if (t.isTTY) t.write("\n");
			n(e);
		}
	}),
	58752: (function(e, t, n) {
		n.d(t, {
			FB: () => fileResultOf,
			Qh: () => clockStamp,
			UM: () => describeTimes,
			ml: () => isShownAsSkipped,
			nS: () => interruptionOf,
			ps: () => bailOutLine
		});
		var r = n(42030);
		var i = n(91497);
		var a = n(12447);
		var o = n(92127);
		//! src/reporters/prove/file-result.ts
		const s = [
			"timeout",
			"spawn",
			"cancelled"
		];
		function interruptionOf(e) {
			const t = e.problems.find(({ kind: e }) => s.includes(e))?.message;
			return t && t.charAt(0).toUpperCase() + t.slice(1);
		}
		function bailOutLine(e) {
			return `Bailout called.  Further testing stopped:  ${e}\n`;
		}
		function isShownAsSkipped(e) {
			return e.skipReason !== undefined && interruptionOf(e) === undefined;
		}
		function fileResultOf(e, { palette: t, timer: n }, r = false) {
			const i = r ? "	(trying again)\n" : "";
			if (isShownAsSkipped(e)) return `skipped: ${e.skipReason || "(no reason given)"}\n${i}`;
			if (!e.hasFailed) return `ok${n ? timesOf(e) : ""}\n`;
			const a = interruptionOf(e);
			return (a ? t.failure(`${a}\n`) : failureOf(e, t)) + i;
		}
		function failureOf(e, { failure: t }) {
			const { exit: n, wait: r } = (0, a.CB)(e.ending);
			const s = e.points.size;
			const c = e.planned ?? s;
			const l = e.points.count("failed") + c - s;
			const u = e.points.count("skipped");
			const d = e.points.count("todoPassed");
			let f = n ? t(`Dubious, test returned ${n} (wstat ${r}, 0x${r.toString(16)})\n`) : "";
			const p = (0, o.r)(n);
			if (p) f += t(`Crashed (${p})\n`);
			if (l === 0) f += t(c ? `All ${c} subtests passed ` : "No subtests run ");
			else f += t(`Failed ${l}/${c} subtests `);
			if (u) f += `\n\t(less ${(0, i.LS)(u, "skipped subtest")}: ${e.points.count("passed") - u} okay)`;
			if (d) f += `\n\t(${(0, i.LS)(d, "TODO test")} unexpectedly succeeded)`;
			return `${f}\n`;
		}
		function timesOf({ started: e, ended: t }) {
			const n = (0, r.z2)(e, t);
			return ` ${String(Math.floor(n.wall * 1e3)).padStart(8)} ms ${describeProcessorTimes(n)}`;
		}
		function describeTimes(e) {
			return `${String(Math.round(e.wall)).padStart(2)} wallclock secs ${describeProcessorTimes(e)}`;
		}
		function describeProcessorTimes({ user: e, system: t, childUser: n, childSystem: r }) {
			const pad = (e) => e.toFixed(2).padStart(5);
			const i = pad(e + t + n + r);
			return `(${pad(e)} usr ${pad(t)} sys + ${pad(n)} cusr ${pad(r)} csys = ${i} CPU)`;
		}
		function clockStamp() {
			return `[${new Date().toTimeString().slice(0, "hh:mm:ss".length)}]`;
		}
	}),
	76323: (function(e, t, n) {
		n.d(t, { u: () => p });
		var r = n(53214);
		var i = n(72679);
		var a = n(58752);
		;
		//! src/reporters/prove/line-formatter.ts
		const o = 4096;
		function lineFormatter(e, { isProcess: t, merge: n }) {
			let r = "";
			return (i) => {
				const a = r + e.formatResult(i);
				const s = i.raw === "" && t && !n && a.length < o;
				r = s ? a : "";
				return s ? "" : a;
			};
		}
		;
		//! src/reporters/prove/block-display.ts
		function blockDisplay(e, t, n) {
			const r = new i.d();
			const o = lineFormatter(e, n);
			let s = false;
			const result = (e) => {
				s ||= e.type === "bailout";
				if (!s) r.add(o(e));
			};
			const end = (n, i) => {
				const { bailOutReason: o } = n;
				if (o !== undefined && !e.silent) {
					e.write(e.palette.failure((0, a.ps)(o)));
				}
				if (e.reallyQuiet) return;
				const s = e.formatName(t);
				const c = (0, a.FB)(n, e, i);
				if ((0, a.ml)(n)) e.write(s + c);
				else if (r.isEmpty) e.write(`${s}${n.hasFailed && !e.live ? "\n" : ""}${c}`);
				else {
					e.write(`${s}\n`);
					for (const t of r.pieces()) e.write(t);
					e.write(c);
				}
				r.close();
			};
			return e.showsResults ? {
				result,
				end
			} : { end };
		}
		;
		//! src/reporters/prove/live-display.ts
		const s = 12;
		class LiveDisplay {
			style;
			progress;
			#e;
			#t;
			#n;
			#r = "";
			#i;
			#a = 0;
			#o = false;
			#s = false;
			#c = false;
			#l = "";
			#u;
			constructor(e, t, n) {
				this.style = e;
				this.progress = n;
				this.#e = e.formatName(t);
				this.#n = lineFormatter(e, n);
				const r = this.#e.length + s <= e.columns;
				this.#t = e.showCount && e.isTerminal && !e.verbose && r;
				e.write(this.#e);
			}
			result(e) {
				if (this.#s) return;
				this.#r ||= `/${e.type === "plan" && e.testsPlanned || "?"} `;
				if (e.type === "test") {
					this.#o ||= !e.isOk;
					this.#a = e.number;
					if (this.#t && !this.#u) this.#d();
				} else if (e.type === "bailout") {
					this.#s = true;
					this.#m(this.style.palette.failure((0, a.ps)(e.explanation)));
				}
				const t = this.#n(e);
				if (t === "") return;
				this.#m(this.#c ? t : `\n${t}`);
				this.#c = true;
			}
			end(e, t) {
				clearInterval(this.#u);
				if (this.#t) {
					this.#o ||= e.problems.some(({ kind: e }) => e === "parse");
					this.#p(" ".repeat(Buffer.byteLength(` ${this.#e}${this.#r}${this.progress.testsRun}`)));
					this.#p(this.#e);
				}
				this.#m((0, a.FB)(e, this.style, t));
				this.#h();
			}
			#d() {
				this.#f();
				this.#u = setInterval(() => {
					if (this.#i === this.#a || this.#s) return;
					this.#r = `/${this.progress.testsPlanned || "?"} `;
					this.#f();
				}, r.L).unref();
			}
			#f() {
				this.#i = this.#a;
				this.#p(`${this.#e}${this.#a}${this.#r}`);
			}
			#p(e) {
				this.#m(this.#o ? this.style.palette.failure(`\r${e}`) : `\r${e}`);
			}
			#m(e) {
				if (this.#l === "") queueMicrotask(() => this.#h());
				this.#l += e;
			}
			#h() {
				this.style.write(this.#l);
				this.#l = "";
			}
		}
		var c = n(12447);
		var l = n(83280);
		;
		//! src/reporters/prove/summary.ts
		const u = 5;
		const d = 40;
		const f = " ".repeat(16);
		function summaryOf(e, { files: t, halt: n, times: r }, i) {
			const { palette: o } = e;
			const s = t.some(needsEntry) ? t.map((t) => entryFor(t, e)).join("") : "";
			const c = t.reduce((e, { standing: t }) => e + t.points.size, 0);
			return [
				e.timer ? `${(0, a.Qh)()}\n` : "",
				n?.kind === "cancelled" ? o.failure("Test run interrupted!\n") : "",
				n?.kind === "fail-fast" ? o.failure(`Stopped early, as ${n.description} failed.\n`) : "",
				i === "PASS" ? o.success("All tests successful.\n") : "",
				s && `\nTest Summary Report\n-------------------\n${s}`,
				`Files=${t.length}, Tests=${c}, ${(0, a.UM)(r)}\n`,
				`Result: ${n?.kind === "missing-file" && c === 0 && !s ? "NOTESTS" : i}\n`
			].join("");
		}
		function needsEntry({ attempts: e, standing: t }) {
			return t.hasFailed || e.length > 1 || t.points.count("todoPassed") > 0;
		}
		function entryFor(e, t) {
			const { standing: n, test: r } = e;
			const { failure: i } = t.palette;
			const a = n.points.count("failed") === 1 ? "  Failed test:  " : "  Failed tests:  ";
			const o = numberLines(a, n.points.list("failed"), i);
			const s = troublesOf(n, t.errors);
			if (n.hasFailed && o === "" && s.length === 0) {
				const e = n.problems.find((e) => e === n.ending.verdict);
				s.push(`  ${e?.message ?? "Bailed out"}\n`);
			}
			const c = o + numberLines("  TODO passed:   ", n.points.list("todoPassed"), (e) => e) + s.map(i).join("") + attemptsLine(e);
			if (c === "") return "";
			const l = headerFor(r.description, n, t.nameWidth);
			return (n.hasFailed ? i(l) : l) + c;
		}
		function headerFor(e, t, n) {
			const r = " ".repeat(Math.max(1, n - Buffer.byteLength(e)));
			const i = t.ending.signal;
			const { exit: a, wait: o } = (0, c.CB)(t.ending);
			const s = i ? ` (Signal: ${i.replace(/^SIG/, "")})` : a ? ` (exited ${a})` : "";
			return `${e}${r}(Wstat: ${o}${s} Tests: ${t.points.size} Failed: ${t.points.count("failed")})\n`;
		}
		function numberLines(e, t, n) {
			const r = [];
			for (const e of (0, l.w)(t)) {
				const t = r.at(-1);
				if (t === undefined || t.length + ", ".length >= d) r.push(e);
				else r[r.length - 1] = `${t}, ${e}`;
			}
			return r.map((t, r) => r ? n(`${f}${t}\n`) : n(e) + n(`${t}\n`)).join("");
		}
		function troublesOf(e, t) {
			const { exit: n, wait: r } = (0, c.CB)(e.ending);
			const { parseErrors: i } = e;
			const o = (0, a.nS)(e);
			if (o) return [`  ${o}\n`];
			const s = t ? i : i.slice(0, u);
			const l = s.map((e, t) => `${t ? f : "  Parse errors: "}${e}\n`);
			if (r) l.unshift(n ? `  Non-zero exit status: ${n}\n` : `  Non-zero wait status: ${r}\n`);
			if (s.length < i.length) {
				l.push(`Displayed the first ${s.length} of ${i.length} TAP syntax errors.\n` + "Re-run tap-harness with the -p option to see them all.\n");
			}
			return l;
		}
		function attemptsLine({ attempts: e, standing: t }) {
			if (e.length === 1) return "";
			if (!t.hasFailed) return `  Flaky: passed on attempt ${e.length}\n`;
			if (t === e.at(-1)) return `  Failed all ${e.length} attempts\n`;
			return `  Failed on attempt ${e.indexOf(t) + 1}, and no retry ran the same tests to their end\n`;
		}
		;
		//! src/reporters/prove/layout.ts
		const p = {
			open: layout_open,
			summary: summaryOf
		};
		function layout_open(e, t, n) {
			const i = e.live && !e.reallyQuiet;
			if (i && (e.jobs === 1 || e.testCount === 1)) return new LiveDisplay(e, t, n);
			const a = blockDisplay(e, t, n);
			if (!i || !e.isTerminal || !e.showCount) return a;
			e.progressLine ??= new r.g(e.stdout, e.env);
			e.progressLine.add(n, t);
			return {
				...a,
				end(t, r) {
					a.end(t, r);
					e.progressLine?.remove(n);
				}
			};
		}
	}),
	83280: (function(e, t, n) {
		n.d(t, { w: () => rangesOf });
		//! src/reporters/prove/ranges.ts
		function rangesOf(e) {
			const t = Float64Array.from(e).sort();
			const n = [];
			let r;
			t.forEach((e, i) => {
				r ??= e;
				if (t[i + 1] === e + 1) return;
				n.push(r === e ? String(e) : `${r}-${e}`);
				r = undefined;
			});
			return n;
		}
	}),
	72679: (function(e, t, n) {
		n.d(t, { d: () => HeldText });
		var r = n(61033);
		//! src/reporters/terminal/held-text.ts
		const i = 64 * 1024;
		class HeldText {
			#e = "";
			#t;
			get isEmpty() {
				return this.#e === "" && !this.#t;
			}
			add(e) {
				this.#e += e;
				if (this.#e.length < i) return;
				if (!this.#t) {
					const e = new r.Q();
					this.#t = {
						spool: e,
						track: e.newTrack()
					};
				}
				this.#t.track.write(Buffer.from(this.#e));
				this.#e = "";
			}
			*pieces() {
				if (this.#t) {
					const e = new TextDecoder("utf-8", { ignoreBOM: true });
					for (const t of this.#t.track.replay()) yield e.decode(t, { stream: true });
					if (this.#t.spool.failure) yield `\n${this.#t.spool.failure}\n`;
				}
				yield this.#e;
			}
			close() {
				this.#t?.spool.close();
			}
		}
	}),
	22117: (function(e, t, n) {
		n.d(t, {
			H: () => isTerminal,
			P: () => columnsOf
		});
		var r = n(50307);
		//! src/reporters/terminal/output.ts
		const i = 80;
		function isTerminal(e, t) {
			return e.isTTY === true && !(0, r.Mp)(t.HARNESS_NOTTY);
		}
		function columnsOf(e, t) {
			const n = [
				t.HARNESS_COLUMNS,
				e.columns,
				t.COLUMNS
			].map(Number);
			return n.find((e) => Number.isInteger(e) && e > 0) ?? i;
		}
	}),
	53214: (function(e, t, n) {
		n.d(t, {
			L: () => i,
			g: () => ProgressLine
		});
		var r = n(22117);
		//! src/reporters/terminal/progress-line.ts
		const i = 500;
		const a = "\r\x1B[K";
		const o = 72;
		class ProgressLine {
			output;
			env;
			#e = new Map();
			#t = performance.now();
			#n = 0;
			#r = "";
			#i;
			constructor(e, t) {
				this.output = e;
				this.env = t;
			}
			add(e, t) {
				this.#e.set(e, t);
				this.#i ??= setInterval(() => this.#a(), i).unref();
				this.#a();
			}
			remove(e) {
				this.#e.delete(e);
				this.#n += e.testsRun;
				if (this.#e.size > 0) {
					this.#a();
					return;
				}
				this.clear();
				clearInterval(this.#i);
				this.#i = undefined;
			}
			clear() {
				if (this.#r !== "") this.output.write(a);
				this.#r = "";
			}
			#a() {
				const e = this.#o((0, r.P)(this.output, this.env) - 1);
				if (e !== this.#r) this.output.write(a + e);
				this.#r = e;
			}
			#o(e) {
				const t = [...this.#e];
				const n = t.reduce((e, [t]) => e + t.testsRun, this.#n);
				const r = `===( ${n};${Math.floor((performance.now() - this.#t) / 1e3)}  `;
				const countOf = ({ testsRun: e, testsPlanned: t }) => `${e}/${t ?? "?"}`;
				const i = `${r}${t.map(([e, t]) => `${t} ${countOf(e)}`).join("  ")} )===`;
				const a = `${r}${t.map(([e]) => countOf(e)).join("  ")} )===`;
				const s = [i, a].find((t) => Buffer.byteLength(t) <= e && !/[\0-\x1f]/.test(t));
				if (s) return s + "=".repeat(Math.max(0, Math.min(e, o) - Buffer.byteLength(s)));
				const c = "... )===";
				return (a.slice(0, Math.max(0, e - c.length)) + c).slice(0, e);
			}
		}
	}),
	3858: (function(e, t, n) {
		n.d(t, { $: () => ConsoleStyle });
		var r = n(58752);
		var i = n(22117);
		var a = n(57975);
		;
		//! src/reporters/terminal/palette.ts
		const o = "\x1B[0m";
		const s = {
			failed: "\x1B[31m",
			skipped: "\x1B[37m\x1B[44m",
			todo: "\x1B[33m"
		};
		const unchanged = (e) => e;
		const c = {
			failure: unchanged,
			success: unchanged,
			result: unchanged
		};
		function colourPalette(e) {
			const t = codeFor(e.HARNESS_SUMMARY_COLOR_FAIL) ?? codeFor("red");
			const n = codeFor(e.HARNESS_SUMMARY_COLOR_SUCCESS) ?? codeFor("green");
			return {
				failure: (e) => e.endsWith("\n") ? `${t}${e.slice(0, -1)}${o}\n` : t + e + o,
				success: (e) => n + e + o,
				result: (e, t) => colourOf(t) + e + o
			};
		}
		function colourOf(e) {
			if (e.type !== "test") return "";
			if (!e.isOk) return s.failed;
			if (e.hasSkip) return s.skipped;
			return e.hasTodo ? s.todo : "";
		}
		function codeFor(e = "") {
			const t = e.toLowerCase().split(/\s+/).map((e) => {
				const [, t, n, r = ""] = /^(on_)?(bright_)?([a-z]+)$/.exec(e) ?? [];
				const i = t ? `bg${r.charAt(0).toUpperCase()}${r.slice(1)}` : r;
				return a.inspect.colors[i + (n ? "Bright" : "")]?.[0];
			}).filter((e) => e !== undefined);
			return t.length > 0 ? `\x1b[${t.join(";")}m` : undefined;
		}
		;
		//! src/reporters/terminal/style.ts
		class ConsoleStyle {
			verbosity;
			timer;
			failures;
			comments;
			directives;
			errors;
			normalize;
			color;
			showCount;
			live;
			jobs;
			stdout;
			env;
			nameWidth = 0;
			testCount = 0;
			progressLine;
			#e;
			constructor(e = {}) {
				this.stdout = e.stdout ?? process.stdout;
				this.env = e.env ?? process.env;
				this.verbosity = e.verbosity ?? 0;
				this.timer = e.timer ?? false;
				this.failures = e.failures ?? false;
				this.comments = e.comments ?? false;
				this.directives = e.directives ?? false;
				this.errors = e.errors ?? false;
				this.normalize = e.normalize ?? false;
				this.live = e.live ?? this.isTerminal;
				this.color = e.color ?? (this.live && this.isTerminal && !this.env.NO_COLOR);
				this.showCount = e.showCount ?? true;
				this.jobs = e.jobs ?? 1;
			}
			get verbose() {
				return this.verbosity >= 1;
			}
			get quiet() {
				return this.verbosity <= -1;
			}
			get reallyQuiet() {
				return this.verbosity <= -2;
			}
			get silent() {
				return this.verbosity <= -3;
			}
			get isTerminal() {
				return (0, i.H)(this.stdout, this.env);
			}
			get columns() {
				return (0, i.P)(this.stdout, this.env);
			}
			get palette() {
				if (this.color) this.#e ??= colourPalette(this.env);
				return this.color && this.#e || c;
			}
			get showsResults() {
				return !this.quiet && (this.verbose || this.failures || this.comments || this.directives);
			}
			prepare(e) {
				this.nameWidth = e.reduce((e, t) => Math.max(e, Buffer.byteLength(t)), 0);
				this.testCount = e.length;
			}
			write(e) {
				this.progressLine?.clear();
				if (e !== "") this.stdout.write(e);
			}
			formatName(e) {
				const t = ".".repeat(Math.max(0, this.nameWidth - Buffer.byteLength(e)) + 2);
				return `${this.timer ? `${(0, r.Qh)()} ` : ""}${e} ${t} `;
			}
			formatResult(e) {
				const t = this.verbose || this.failures && !e.isOk || this.comments && e.type === "comment" || this.directives && (e.hasDirective || e.type === "plan" && e.todoList.length > 0);
				if (!t || this.quiet) return "";
				return `${this.palette.result(this.normalize ? e.asString() : e.raw, e)}\n`;
			}
		}
	}),
	80512: (function(e, t, n) {
		n.d(t, { W: () => estimateDurations });
		//! src/select/durations.ts
		function estimateDurations(e, t) {
			const n = new Map();
			let r = 0;
			for (const i of e) {
				const e = t?.(i);
				if (e === undefined) continue;
				n.set(i, Math.max(1, Math.round(e)));
				r += n.get(i) ?? 0;
			}
			const i = n.size === 0 ? 1 : Math.round(r / n.size);
			return (e) => n.get(e) ?? i;
		}
	}),
	16709: (function(e, t, n) {
		n.d(t, { X: () => reportNameOf });
		var r = n(76760);
		//! src/select/names.ts
		function reportNameOf({ name: e, isCommand: t, folder: n, label: i }, { root: a, cwd: o }) {
			if (t || i) return i ?? e;
			const s = (0, r.relative)(a, (0, r.resolve)(n ?? o, e)).split(r.sep).join("/");
			return s === "" || (0, r.isAbsolute)(e) && s.startsWith("../") ? e : s;
		}
	}),
	30905: (function(e, t, n) {
		n.d(t, {
			NQ: () => c,
			a$: () => u,
			l1: () => l
		});
		var r = n(97555);
		var i = n(75173);
		var a = n(63177);
		var o = n(79628);
		//! src/spec/flags/flags.ts
		const set = (e) => (t) => Object.assign(t, e);
		const store = (e, t) => (n, r, i) => Object.assign(n, { [e]: t(i, r) });
		const text = (e) => store(e, (e, t) => t || undefined);
		const add = (e) => (t, n) => t[e].push(n);
		const flag = (e, t, n) => ({
			names: e,
			apply: t,
			help: n
		});
		const option = (e, t, n, r) => ({
			names: e,
			value: t,
			apply: n,
			help: r
		});
		function beVerbose(e) {
			e.verbosity = 1;
			e.variables.TEST_VERBOSE = "1";
		}
		function setJobs(e, t, n) {
			e.hasJobs ||= Number(t) !== 0;
			if (Number(t) !== 0) e.jobs = Number(t) < 0 ? 1 : (0, r.YF)(n, t.replace("+", ""));
		}
		function addRule(e, t, n) {
			const r = [e.rules, (0, a.Q4)(n, [t])].flatMap((e) => e && "par" in e ? e.par : e ?? []);
			e.rules = { par: r };
		}
		function parseReport(e, t) {
			const [n, a] = t.split(/=(.*)/s);
			const o = i.B.find((e) => e === n);
			if (o && a) return {
				format: o,
				file: a
			};
			throw (0, r.tm)(e, t, `FORMAT=FILE, such as junit=junit.xml. The formats are ${i.B.join(", ")}`);
		}
		function parseVersion(e, t) {
			if (/^1[234]$/.test(t)) return Number(t);
			throw (0, r.tm)(e, t, "12, 13 or 14");
		}
		const s = store("exec", (e, t) => t.split(/\s+/).filter(Boolean));
		const addSource = ({ sources: e }, t) => e.push({
			name: t,
			options: []
		});
		const addReport = ({ reports: e }, t, n) => e.push(parseReport(n, t));
		const c = {
			"Choosing tests": [
				flag("-r --recurse", set({ recurse: true }), "Look in subfolders too"),
				option("--ext", "ENDING", add("extensions"), "Take these files from a folder, not .t"),
				option("--state", "LIST", add("state"), "Pick by earlier runs, or save: failed,save"),
				option("--statefile", "FILE", text("statefile"), "Keep the state here, not in .prove"),
				flag("-s --shuffle", set({ shuffle: true }), "Run in random order"),
				flag("--reverse", set({ reverse: true }), "Run the last test first"),
				flag("-D --dry", set({ dry: true }), "List the tests, and run none")
			],
			"Running tests": [
				{
					...option("-j --jobs", "N", setJobs, "Run N tests at once; auto is one for each core"),
					pattern: {
						start: /^(?:[-+]?\d+|auto)/,
						expected: "a whole number, or \"auto\""
					}
				},
				option("--rules", "RULE", addRule, "par=GLOB may overlap, seq=GLOB run in turn"),
				option("-e --exec", "PROGRAM", s, "Run every file with this; '' runs the file itself"),
				flag("-l --lib", set({ usesLib: true }), "Put lib on Perl's module path"),
				flag("-b --blib", set({ usesBlib: true }), "Put blib/lib and blib/arch there"),
				option("-I", "FOLDER", add("includes"), "Put this folder there"),
				flag("-T", set({ taint: "-T" }), "Run Perl with taint checks"),
				flag("-t", set({ taint: "-t" }), "Run Perl with taint warnings"),
				flag("-w", set({ warnings: "-w" }), "Run Perl with warnings"),
				flag("-W", set({ warnings: "-W" }), "Run Perl with warnings that no code can turn off"),
				flag("-m --merge", set({ merge: true }), "Read the tests' standard error as TAP too"),
				flag("--ignore-exit", set({ ignoreExit: true }), "Let no exit status fail a test"),
				option("--tapversion", "N", store("version", parseVersion), "Assume this version where a test declares none"),
				flag("--trap", set({}), "Print the summary after Ctrl-C (always on)")
			],
			Output: [
				flag("-v --verbose", beVerbose, "Show all TAP"),
				flag("-q --quiet", set({ verbosity: -1 }), "Show no TAP, whatever else asks for it"),
				flag("-Q --QUIET", set({ verbosity: -2 }), "Show only the summary"),
				flag("-f --failures", set({ failures: true }), "Show failing points"),
				flag("-o --comments", set({ comments: true }), "Show comments"),
				flag("--directives", set({ directives: true }), "Show SKIP and TODO points"),
				flag("-p --parse", set({ errors: true }), "List every parse error, not just five"),
				flag("--normalize", set({ normalize: true }), "Show TAP in its normal form"),
				flag("--timer", set({ timer: true }), "Show how long each test took"),
				flag("-c --color --colour", set({ color: true }), "Use colour on a terminal (the default)"),
				flag("--nocolor --no-color --nocolour --no-colour", set({ color: false }), "Use no colour"),
				flag("--count", set({ showCount: true }), "Count points on a terminal (the default)"),
				flag("--nocount --no-count", set({ showCount: false }), "Show no count and no progress line"),
				option("-a --archive", "FILE", text("archive"), "Keep the TAP in a .tar, .tar.gz, .tgz or folder")
			],
			Extending: [
				option("--formatter", "NAME", text("formatter"), "pretty, github, classic, or a JavaScript module"),
				option("--harness", "NAME", text("harness"), "A JavaScript module that runs the tests"),
				option("--source", "NAME", addSource, "pgTAP, File, or a JavaScript source handler"),
				option("-P", "NAME[=A,B]", add("plugins"), "Load a JavaScript plug-in"),
				option("-M", "NAME[=A,B]", add("modules"), "Load a JavaScript module, before the plug-ins")
			],
			Other: [
				flag("-h -? --help", set({ show: "help" }), "Show this list"),
				flag("-H --man", set({ show: "manual" }), "Show it with the variables and exit statuses"),
				flag("-V --version", set({ show: "version" }), "Show the version")
			]
		};
		const l = [
			option("--run", "COMMAND", add("commands"), "Run a shell command that prints TAP"),
			option("--exclusive", "GLOB", add("exclusive"), "Run these tests with nothing beside them"),
			option("--timeout", "TIME", store("timeoutMs", r.E9), "Stop a test after this long: 90, 90s, 5m"),
			option("--retries", "N", store("retries", r.zq), "Try a failed test up to N more times"),
			flag("--fail-on-flaky", set({ failOnFlaky: true }), "Fail if a test passes only on a retry"),
			option("--preload", "MODULE", add("preload"), "Load a Perl module once and fork; auto chooses"),
			option("--shard", "I/N", store("shard", r.uK), "Run one of N parts of the suite"),
			option("--timings", "FILE", text("timings"), "Balance shards and jobs by this report.json"),
			option("--report", "FORMAT=FILE", addReport, i.B.join(", ")),
			option("--report-directory", "DIR", text("reportDirectory"), "Write TAP, JUnit, JSON and Markdown reports there"),
			option("--merge-reports", "DIR", add("mergeReports"), "Run nothing, and report such folders as one")
		];
		const u = [
			option("--wrap", "SCRIPT", text("wrap"), "Run the project's own test command: 'make test'"),
			option("--shell", "NAME", store("shell", o.a), "The shell for --run, --wrap and --build"),
			flag("--fail-fast", set({ failFast: true }), "Likeliest failures first; stop at the first"),
			flag("--watch", set({ watch: true }), "Run again when files change"),
			flag("--find-culprit", set({ findCulprit: true }), "Find the changed lines that caused a failure"),
			option("--culprit-timeout", "TIME", store("culpritTimeoutMs", r.E9), "For that search; 2m by default"),
			option("--base", "REVISION", text("base"), "Measure the change from this revision"),
			option("--build", "COMMAND", text("build"), "Rebuild with this after sources change")
		];
	}),
	56899: (function(e, t, n) {
		n.d(t, {
			a: () => o,
			b: () => parseFlags
		});
		var r = n(97555);
		var i = n(30905);
		//! src/spec/flags/parse-flags.ts
		function spellingsOf(e) {
			return new Map(e.flatMap((e) => e.names.split(" ").map((t) => [t, e])));
		}
		const a = [
			Object.values(i.NQ).flat(),
			i.l1,
			i.a$
		].map(spellingsOf);
		const o = new Map(a.flatMap((e) => [...e]));
		function parseFlags(e) {
			const t = {
				uses: [],
				rest: [],
				bad: new Map()
			};
			const n = e.toReversed();
			for (let e = n.pop(); e !== undefined; e = n.pop()) {
				if (e === "--") t.rest = t.rest.concat(n.splice(0).reverse());
				else if (e === "-" || !e.startsWith("-")) t.rest.push(e);
				else {
					const r = e.startsWith("--") ? readLong(e, n) : readShort(e, n);
					if (typeof r !== "string") t.uses.push(r);
					else {
						t.rest.push(e);
						t.bad.set(e, r);
					}
				}
			}
			return t;
		}
		function readLong(e, t) {
			const [n = "", r] = e.split(/=(.*)/s);
			const i = completionsOf(n);
			const a = new Set(i.map((e) => o.get(e)));
			const [s = ""] = i;
			const [c] = a;
			if (!c) return "";
			if (a.size > 1) return `${n} is short for more than one flag: ${i.join(", ")}. Spell it out.`;
			if (!c.value) return r === undefined ? {
				flag: c,
				name: s,
				value: ""
			} : `${s} takes no value.`;
			if (r === "") return `${e} has no value. For an empty one, write ${s} ''.`;
			return r === undefined ? takeValue(c, s, t) : checked({
				flag: c,
				name: s,
				value: r
			});
		}
		function completionsOf(e) {
			const t = [e, e.slice(1)].find((e) => o.has(e));
			if (t) return [t];
			const among = (t) => [...t.keys()].filter((t) => t.startsWith(e));
			return a.map(among).find((e) => e.length > 0) ?? [];
		}
		function readShort(e, t) {
			const [n, r] = [e.slice(0, 2), e.slice(2)];
			const i = o.get(n);
			if (!i) return "";
			if (i.value && r === "") return takeValue(i, n, t);
			const a = i.value ? i.pattern?.start.exec(r)?.[0] ?? r : "";
			if (a.length < r.length) t.push(`-${r.slice(a.length)}`);
			return checked({
				flag: i,
				name: n,
				value: a
			});
		}
		function takeValue(e, t, n) {
			const r = n.at(-1);
			if (r === undefined) return `${t} needs a value: ${t} ${e.value}.`;
			const i = checked({
				flag: e,
				name: t,
				value: r
			});
			if (typeof i !== "string") n.pop();
			return i;
		}
		function checked(e) {
			const { flag: t, name: n, value: i } = e;
			if (!t.pattern || t.pattern.start.exec(i)?.[0] === i) return e;
			return (0, r.tm)(n, i, t.pattern.expected).message;
		}
	}),
	82049: (function(e, t, n) {
		n.d(t, {
			ID: () => defaultRcFiles,
			IN: () => readRcFile,
			_8: () => takeRcFlags
		});
		var r = n(73024);
		var i = n(76760);
		var a = n(45145);
		var o = n(32100);
		var s = n(92734);
		//! src/spec/rc-files.ts
		const c = process.platform === "win32" ? [".proverc", "_proverc"] : [".proverc"];
		const l = /'([^'\n]*)'|"([^"\n]*)"|#.*|\S+/g;
		function defaultRcFiles(e, t) {
			const n = t.HOME ?? t.USERPROFILE;
			const r = n ? [n, "."] : ["."];
			return r.flatMap((e) => c.map((t) => (0, i.join)(e, t))).filter((t) => isThere(t, e));
		}
		function takeRcFlags(e, t, n) {
			let r = [...t];
			const i = [];
			const a = e.toReversed();
			for (let e = a.pop(); e !== undefined; e = a.pop()) {
				if (e === "--norc") r = [];
				else if (/^--rc(?:=.|$)/s.test(e)) r.push(e.slice("--rc=".length) || (a.pop() ?? missingValue()));
				else i.push(e);
			}
			return {
				files: r.filter((e) => isThere(e, n)),
				words: i
			};
		}
		function readRcFile(e, t) {
			return Array.from((0, s.G)(e, t).matchAll(l)).map(([e, t, n]) => t ?? n ?? e).filter((e) => !e.startsWith("#"));
		}
		function isThere(e, t) {
			const n = (0, i.resolve)(t, e);
			return (0, r.existsSync)(n) && !(0, o.lQ)(n);
		}
		function missingValue() {
			throw new a.eb("--rc needs a value: --rc FILE.");
		}
	}),
	26059: (function(e, t, n) {
		n.d(t, {
			$: () => optionFlagOf,
			s: () => readSettings
		});
		var r = n(76760);
		var i = n(45145);
		var a = n(56899);
		var o = n(82049);
		;
		//! src/spec/settings.ts
		function defaultSettings(e) {
			return {
				...e,
				show: undefined,
				dry: false,
				files: [],
				commands: [],
				wrap: undefined,
				hasJobs: false,
				shell: undefined,
				recurse: false,
				extensions: [],
				state: [],
				statefile: process.platform === "win32" ? "_prove" : ".prove",
				shard: undefined,
				timings: undefined,
				shuffle: false,
				reverse: false,
				rules: undefined,
				exclusive: [],
				exec: undefined,
				sources: [],
				usesLib: false,
				usesBlib: false,
				includes: [],
				preload: [],
				taint: undefined,
				warnings: undefined,
				testArgs: [],
				variables: {},
				merge: false,
				version: undefined,
				timeoutMs: undefined,
				retries: 0,
				failOnFlaky: false,
				failFast: false,
				watch: false,
				findCulprit: false,
				culpritTimeoutMs: 12e4,
				base: undefined,
				build: undefined,
				failures: false,
				comments: false,
				directives: false,
				errors: false,
				normalize: false,
				showCount: true,
				reports: [],
				reportDirectory: undefined,
				mergeReports: [],
				modules: [],
				plugins: [],
				rcFileOf: new Map(),
				hasProverc: false,
				badFlags: new Map()
			};
		}
		var s = n(50307);
		;
		//! src/spec/read-settings.ts
		const c = [
			[
				"-v",
				"-q",
				"-Q"
			],
			["-T", "-t"],
			["-W", "-w"]
		];
		function readSettings(e, { cwd: t, env: n, firstWords: r = [] }) {
			const c = e.includes("::") ? e.indexOf("::") : e.length;
			const l = (0, a.b)([...r, ...e.slice(0, c)]).uses.some(isWrap);
			const u = l ? [] : (0, o.ID)(t, n);
			const { files: d, words: f } = (0, o._8)(e.slice(0, c), u, t);
			const p = d.map((e) => ({
				file: e,
				words: (0, o.IN)(e, t)
			}));
			const m = [...r, ...p.flatMap(({ words: e }) => e)];
			const h = [...m, ...f];
			const g = h.find((e) => e === "-help" || e === "-man");
			if (g) throw new i.eb(`${g} needs two dashes: -${g}.`);
			const _ = defaultSettings((0, s.IB)(l ? {} : n));
			const { uses: v, rest: y, bad: b } = (0, a.b)(h);
			for (const { flag: e, name: t, value: n } of v) e.apply(_, n, t);
			_.files = _.sources.reduce(takeSourceOptions, y);
			_.badFlags = new Map([...b].filter(([e]) => _.files.includes(e)));
			_.testArgs = e.slice(c + 1);
			_.hasProverc = u.length > 0;
			for (const { file: e, words: t } of p) {
				for (const { name: n, value: r } of (0, a.b)(t).uses) if (/^-[MP]$/.test(n)) _.rcFileOf.set(r, e);
			}
			if (!_.dry && !_.show) refuseConflicts(v, d);
			if (!_.show) refuseSenselessPairs(_, m);
			const [x] = _.mergeReports.length > 0 ? _.files.filter((e) => !m.includes(e)) : [];
			if (x !== undefined && !b.has(x)) {
				throw new i.eb(`--merge-reports runs no tests, but ${x} is named too. Repeat the flag for each folder.`);
			}
			return _;
		}
		function isWrap({ name: e, value: t }) {
			return e === "--wrap" && t !== "";
		}
		function optionFlagOf({ name: e }) {
			const t = /[\\/]|\.[cm]?js$/.test(e);
			return `--${(t ? (0, r.parse)(e).name : e.replaceAll("::", "-")).toLowerCase()}-option`;
		}
		function takeSourceOptions(e, t) {
			const n = optionFlagOf(t);
			const r = [];
			const a = e.toReversed();
			for (let e = a.pop(); e !== undefined; e = a.pop()) {
				const [o = "", s] = e.split(/=(.*)/s);
				const c = o.toLowerCase() === n ? s ?? a.pop() ?? "" : undefined;
				if (c === undefined) r.push(e);
				else if (/^[^=]+=/.test(c)) t.options.push(c);
				else throw new i.eb(`${n} is "${c}", but must be KEY=VALUE.`);
			}
			return r;
		}
		function refuseConflicts(e, t) {
			for (const n of c) {
				const r = n.filter((t) => e.some(({ flag: e }) => e === a.a.get(t)));
				if (r.length < 2) continue;
				const o = t.length > 0 ? ` Flags also came from ${t.join(" and ")}, which --norc skips.` : "";
				throw new i.eb(`${r.join(" and ")} exclude each other. Give only one.${o}`);
			}
		}
		function refuseSenselessPairs(e, t) {
			const { watch: n, failFast: r, dry: a, mergeReports: o, reports: s, files: c } = e;
			const l = o.length > 0;
			const u = {
				"--watch and --dry": n && a,
				"--watch and --merge-reports": n && l,
				"--watch and a report to standard output": n && s.some(({ file: e }) => e === "-"),
				"--watch and names on standard input": n && c.includes("-"),
				"--fail-fast and --merge-reports": r && l && !t.includes("--fail-fast")
			};
			const d = Object.entries(u).find(([, e]) => e)?.[0];
			if (d) throw new i.eb(`${d} cannot go together. Leave one of them out.`);
		}
	}),
	75173: (function(e, t, n) {
		n.d(t, {
			B: () => r,
			F: () => i
		});
		//! src/spec/reports.ts
		const r = [
			"json",
			"junit",
			"tap",
			"tap-flat",
			"markdown",
			"ctrf",
			"html"
		];
		const i = {
			tap: "results.tap",
			junit: "junit.xml",
			json: "report.json",
			markdown: "summary.md",
			html: "report.html"
		};
	}),
	72217: (function(e, t, n) {
		n.d(t, { v: () => ruleGlob });
		var r = n(45145);
		var i = n(32100);
		var a = n(91497);
		//! src/spec/rules/rule-glob.ts
		const o = {
			"**": ".*",
			"*": "[^/]*",
			"?": "[^/]"
		};
		function ruleGlob(e) {
			let t = 0;
			const n = (0, i.sq)(e).replace(/\*\*|\\?./gsu, (e) => {
				if (e === "{") {
					t++;
					return "(?:";
				}
				if (t > 0 && e === ",") return "|";
				if (t > 0 && e === "}") {
					t--;
					return ")";
				}
				return o[e] ?? (0, a.Nt)(e.replace(/^\\(?=.)/s, ""));
			});
			if (t > 0) throw new r.eb(`The glob "${e}" has a { with no }. Close it, or write \\{.`);
			return new RegExp(`^(?:${n})$`, "su");
		}
	}),
	55316: (function(e, t, n) {
		n.d(t, { e: () => readRulesFile });
		var r = n(73024);
		var i = n(76760);
		var a = n(92734);
		var o = n(63177);
		//! src/spec/rules/rules-file.ts
		const s = ["testrules.yml", "t/testrules.yml"];
		function readRulesFile({ rulesfile: e, cwd: t = ".", env: n = process.env }) {
			const c = e ?? n.HARNESS_RULESFILE;
			const l = (c === undefined ? s : [c]).find((e) => e && (0, r.existsSync)((0, i.resolve)(t, e)));
			if (l === undefined) return undefined;
			const u = (0, a.G)(l, t);
			const d = u.split("\n").every((e) => /^(?:#|(?:---)?$)/.test(e.trim()));
			return d ? undefined : (0, o.gr)(l, u);
		}
	}),
	63177: (function(e, t, n) {
		n.d(t, {
			IU: () => applyRules,
			MM: () => checkRules,
			Q4: () => parseRuleList,
			gr: () => parseRulesYaml,
			pu: () => testsIn
		});
		var r = n(45145);
		var i = n(32100);
		var a = n(99385);
		var o = n(72217);
		//! src/spec/rules/rules.ts
		const s = /[\u200b\u2060\ufeff]/g;
		const c = /\p{Zs}+/gu;
		function parseRuleList(e, t) {
			const n = t.map((t) => {
				const [, n, i = ""] = /^(par|seq)=(.+)$/s.exec(t) ?? [];
				if (!n) throw new r.eb(`${e} has "${t}", but a rule must be seq=GLOB or par=GLOB.`);
				return n === "seq" ? { seq: i } : i;
			});
			return checkRules(e, { par: n });
		}
		function parseRulesYaml(e, t) {
			const n = t.replace(s, "").replace(c, withPlainBlanks);
			const i = n.replace(/^([ -]*(?:- |(?:par|seq): +))([*{][^\s'"]*(?<!:)) *$/gm, "$1'$2'");
			const o = (0, a.g)(i, "failsafe");
			if ("error" in o) throw new r.eb(`${e} is not valid YAML: ${o.error}.`);
			return checkRules(e, o.data);
		}
		function withPlainBlanks(e, t, n) {
			const [r = "\n", i = "\n"] = [n[t - 1], n[t + e.length]];
			return /[\n:,[{'"-]/.test(r) || /[\n:,\]}#]/.test(i) ? " ".repeat(e.length) : e;
		}
		function checkRules(e, t) {
			const [n, ...i] = typeof t === "object" && t !== null ? Object.entries(t) : [];
			if (!n || i.length > 0 || n[0] !== "par" && n[0] !== "seq") {
				throw new r.eb(`${e} has ${JSON.stringify(t)}, but a rule must have one key, par or seq, that holds a glob, a rule or a list of them.`);
			}
			for (const t of [n[1]].flat()) {
				if (typeof t === "string") (0, o.v)(t);
				else checkRules(e, t);
			}
			return t;
		}
		function applyRules(e, t) {
			let n = [...t];
			const take = (e) => {
				const t = (0, o.v)(e);
				const r = n.filter(({ name: e }) => t.test((0, i.sq)(e)));
				if (r.length > 0) n = n.filter(({ name: e }) => !t.test((0, i.sq)(e)));
				return r;
			};
			const expand = (e) => {
				const [t, n] = "par" in e ? ["par", e.par] : ["seq", e.seq];
				const r = [n].flat().flatMap((e) => typeof e === "string" ? take(e) : expand(e));
				return {
					kind: t,
					members: r
				};
			};
			const r = expand(e);
			return {
				matched: r,
				unmatched: n
			};
		}
		function testsIn(e) {
			return "members" in e ? e.members.flatMap(testsIn) : [e];
		}
	}),
	79628: (function(e, t, n) {
		n.d(t, {
			A: () => shellKindOf,
			a: () => parseShell
		});
		var r = n(97555);
		var i = n(59909);
		//! src/spec/shell.ts
		function shellKindOf(e, t) {
			if (t.includes("{0}") && canBeSplit(t)) return "template";
			const n = t.replace(/^.*[\\/]|\.exe$/gi, "").toLowerCase();
			if (n === "cmd") return "cmd";
			if (n === "pwsh" || n === "powershell") return "powershell";
			if (/^(?:a|ba|da|m?k|z)?sh$/.test(n)) return "sh";
			throw (0, r.tm)(e, t, "bash, sh, cmd, pwsh or powershell, or a command with {0} for the script, as in a workflow");
		}
		function parseShell(e, t) {
			shellKindOf(e, t);
			return t;
		}
		function canBeSplit(e) {
			try {
				return (0, i.y)(e).length > 1;
			} catch {
				return false;
			}
		}
	}),
	46724: (function(e, t, n) {
		n.d(t, {
			H: () => toTests,
			e: () => toTest
		});
		var r = n(45145);
		//! src/spec/test.ts
		function toTests(e) {
			if (!Array.isArray(e)) throw new r.eb("The tests must be given as one list, such as ['t/a.t', 't/b.t'].");
			return e.map(toTest);
		}
		function toTest(e) {
			if (typeof e === "string") return {
				name: e,
				description: e
			};
			return "name" in e ? e : {
				name: e[0],
				description: e[1] ?? e[0]
			};
		}
	}),
	92734: (function(e, t, n) {
		n.d(t, { G: () => readTextFile });
		var r = n(73024);
		var i = n(76760);
		var a = n(45145);
		var o = n(82005);
		//! src/spec/text-file.ts
		function readTextFile(e, t) {
			try {
				return (0, o.g7)((0, r.readFileSync)((0, i.resolve)(t, e)));
			} catch (t) {
				throw new a.eb(`Cannot read ${e}: ${(0, a.A3)(t)}.`);
			}
		}
	}),
	50307: (function(e, t, n) {
		n.d(t, {
			CM: () => a,
			IB: () => readHarnessVariables,
			Mp: () => isOn
		});
		var r = n(45145);
		var i = n(59909);
		//! src/spec/variables.ts
		const a = "3.44";
		const o = 9;
		function readHarnessVariables(e) {
			const t = {
				verbosity: verbosityOf(e.HARNESS_VERBOSE),
				timer: isOn(e.HARNESS_TIMER),
				color: isOn(e.HARNESS_COLOR) || undefined,
				ignoreExit: isOn(e.HARNESS_IGNORE_EXIT) || isOn(e.HARNESS_IGNORE_EXITCODE),
				jobs: 1,
				...readPerlSwitches(e.HARNESS_PERL_SWITCHES ?? ""),
				formatter: undefined,
				harness: e.HARNESS_SUBCLASS || undefined,
				archive: undefined,
				dumpFolder: e.PERL_TEST_HARNESS_DUMP_TAP || undefined,
				leakFolder: e.HARNESS_FILELEAK_IN_DIR || undefined
			};
			const n = (e.HARNESS_OPTIONS ?? "").split(/(?<!:):(?!:)/).filter(Boolean);
			return Object.assign(t, ...n.map(readOption));
		}
		function isOn(e) {
			return e !== undefined && e !== "" && e !== "0";
		}
		function verbosityOf(e) {
			if (!isOn(e)) return 0;
			return /\d/.test(e) ? Number.parseInt(e, 10) || 0 : 1;
		}
		function readPerlSwitches(e) {
			let t;
			try {
				t = (0, i.y)(e);
			} catch (e) {
				throw new r.eb(`HARNESS_PERL_SWITCHES cannot be split into words: ${(0, r.bD)(e)}. Check its quotes.`);
			}
			const n = [];
			const a = [];
			for (let e = t.shift(); e !== undefined; e = t.shift()) {
				if (e.startsWith("-I")) n.push(e.slice("-I".length) || (t.shift() ?? ""));
				else a.push(e);
			}
			return {
				lib: n.filter(Boolean),
				switches: a
			};
		}
		function readOption(e) {
			const t = e.slice(1);
			if (e === "c") return { color: true };
			if (/^j\d*$/.test(e)) return { jobs: Number(t) || o };
			if (/^a./.test(e)) return { archive: t };
			if (/^f./.test(e)) return { formatter: /^[A-Z][\w-]*$/.test(t) ? t.replaceAll("-", "::") : t };
			throw new r.eb(`HARNESS_OPTIONS has the unknown item "${e}". It takes j4, c, aARCHIVE and fFORMATTER, with a colon between them.`);
		}
	}),
	99604: (function(e, t, n) {
		n.d(t, {
			Yi: () => noCounts,
			c5: () => addCounts,
			e6: () => totalOf
		});
		//! src/tap/counts.ts
		function noCounts() {
			return {
				passed: 0,
				failed: 0,
				skipped: 0,
				todo: 0
			};
		}
		function addCounts(e, t) {
			e.passed += t.passed;
			e.failed += t.failed;
			e.skipped += t.skipped;
			e.todo += t.todo;
		}
		function totalOf(e) {
			return e.passed + e.failed + e.skipped + e.todo;
		}
	}),
	97735: (function(e, t, n) {
		n.d(t, {
			Jv: () => isPointLine,
			Su: () => a,
			Xw: () => readLine,
			cT: () => isPlanLine
		});
		var r = n(91497);
		var i = n(9996);
		//! src/tap/grammar.ts
		const a = 4;
		const o = /^1\.\.(\d+)(.*)$/s;
		const s = /^TAP\s+version\s+(\d+)$/i;
		const c = /^pragma\s+([+-].*)$/s;
		const l = /\s*(SKIP|TODO)\b/iy;
		const u = /\s*(SKIP|TODO)\S*/iy;
		const d = /\s/;
		function isPointLine(e) {
			return /^(?:not )?ok(?: |$)/.test(e);
		}
		function isPlanLine(e) {
			return /^1\.\.\d+\s*(?:#|$)/.test(e);
		}
		function readLine(e, t, n, r, o = a) {
			const s = n === 0 ? 0 : Math.floor(n / o);
			const c = n === s * o;
			if (c) {
				const n = readPoint(e, t, s, r) ?? readStructure(e, t, s, r);
				if (n) return n;
			}
			if (t.startsWith("#")) return new i.X_(e, s, t.slice(1).trim());
			const l = t.trimStart();
			const u = r >= 14 && c;
			if (l.startsWith("Bail out!") || u && /^bail out!/i.test(l)) {
				return new i.eF(e, s, l.slice("Bail out!".length).trim());
			}
			return new i.WC(e, s);
		}
		function readPoint(e, t, n, a) {
			const o = t.charCodeAt(0) === 111 && t.charCodeAt(1) === 107;
			if (!o && !t.startsWith("not ok")) return undefined;
			let s = o ? 2 : 6;
			if (isWordCode(t.charCodeAt(s))) return undefined;
			while (t.charCodeAt(s) === 32 || t.charCodeAt(s) === 9) s++;
			let c = -1;
			for (let e = t.charCodeAt(s); e >= 48 && e <= 57; e = t.charCodeAt(++s)) {
				c = Math.max(c, 0) * 10 + e - 48;
			}
			while (t.charCodeAt(s) === 32) s++;
			return new i.iE(e, n, o, c, readPointText((0, r.dE)(t.slice(s)), a));
		}
		function isWordCode(e) {
			const t = e | 32;
			return t >= 97 && t <= 122 || e >= 48 && e <= 57 || e === 95;
		}
		function readPointText(e, t) {
			const n = firstActiveHash(e, t);
			if (n >= 0) {
				const r = t >= 14 ? u : l;
				r.lastIndex = n + 1;
				const i = r.exec(e)?.[1];
				if (i) {
					return {
						description: e.slice(0, n).trimEnd(),
						directive: i.toUpperCase() === "SKIP" ? "SKIP" : "TODO",
						explanation: e.slice(r.lastIndex).trim()
					};
				}
			}
			return {
				description: e,
				directive: "",
				explanation: ""
			};
		}
		function firstActiveHash(e, t) {
			for (let n = e.indexOf("#"); n >= 0; n = e.indexOf("#", n + 1)) {
				let r = 0;
				while (e[n - r - 1] === "\\") r++;
				if (r % 2 === 1) continue;
				if (n === 0 || r > 0 || d.test(e.charAt(n - 1))) return n;
				if (t < 14 && d.test(e.charAt(n + 1))) return n;
			}
			return -1;
		}
		function readStructure(e, t, n, r) {
			if (t.startsWith("#")) return undefined;
			const a = o.exec(t);
			if (a) return readPlan(e, n, Number(a[1]), (a[2] ?? "").trim(), r);
			const l = s.exec(t.trimEnd());
			if (l) return new i.er(e, n, Number(l[1]));
			const u = r >= 13 ? c.exec(t)?.[1]?.split(",") : undefined;
			const d = u?.map((e) => e.trim());
			return d?.every((e) => /^[+-][\w-]+$/.test(e)) ? new i.Uv(e, n, d) : undefined;
		}
		function readPlan(e, t, n, r, a) {
			const o = a < 13 ? /^todo\s([\d\s]+)/.exec(r)?.[1]?.match(/\d+/g) : undefined;
			if (o) return new i.V7(e, t, n, "", "", o.map(Number));
			const s = a >= 13 || t > 0;
			const c = r === "" || s && r.startsWith("#") || a < 13 && n === 0;
			if (!c) return undefined;
			const l = /^#\s*SKIP\S*/i.exec(r);
			if (l) return new i.V7(e, t, n, "SKIP", r.slice(l[0].length).trim(), []);
			if (n > 0) return new i.V7(e, t, n, "", "", []);
			return new i.V7(e, t, 0, "SKIP", a >= 14 ? r.slice(1).trim() : "", []);
		}
	}),
	91376: (function(e, t, n) {
		n.d(t, { b: () => a });
		//! src/tap/limits.ts
		const r = 1024;
		const i = 1024 * r;
		const a = {
			lineBytes: 4 * i,
			yamlCharacters: 512 * r,
			yamlAliases: 100,
			yamlDepth: 200,
			subtestDepth: 100,
			errorsPerFile: 1e3,
			nameBytes: 4 * r,
			diagnosticBytes: 64 * r,
			runDiagnosticBytes: 16 * i,
			briefDiagnosticBytes: 200,
			sourceLines: 20,
			sourceLineBytes: 200,
			runSourceBytes: 1 * i,
			stderrBytes: 8 * r,
			reportBytes: 256 * i
		};
	}),
	82005: (function(e, t, n) {
		n.d(t, {
			Dx: () => linesOf,
			Yi: () => withoutByteOrderMark,
			g7: () => decodeText,
			h_: () => LineDecoder
		});
		var r = n(4573);
		var i = n(57975);
		var a = n(91497);
		var o = n(91376);
		//! src/tap/lines.ts
		const s = 10;
		const c = 13;
		const l = Buffer.alloc(0);
		const u = 64 * 1024;
		class LineDecoder {
			#e;
			#t = l;
			#n;
			#r = [];
			#i = 0;
			#a = false;
			constructor(e) {
				this.#e = e;
			}
			write(e) {
				let t = Buffer.from(e.buffer, e.byteOffset, e.byteLength);
				if (this.#t) {
					if (this.#t.length > 0) t = Buffer.concat([this.#t, t]);
					this.#t = t.length < 2 ? Buffer.from(t) : undefined;
					if (this.#t) return;
					this.#n = utf16DecoderFor(t);
				}
				if (this.#n) t = Buffer.from(this.#n.decode(t, { stream: true }));
				for (let e = 0; e < t.length; e += u) {
					this.#o(t.subarray(e, e + u));
				}
			}
			end() {
				const e = this.#n ? Buffer.from(this.#n.decode()) : this.#t;
				if (e?.length) this.#o(e);
				this.#t = undefined;
				if (this.#i > 0) this.#u();
			}
			#o(e) {
				let t = this.#a && e[0] === s ? 1 : 0;
				this.#a = e[e.length - 1] === c;
				const n = Math.max(e.lastIndexOf(s), e.lastIndexOf(c)) + 1;
				if (n > t) {
					if (this.#i > 0) t = this.#s(e, t);
					this.#c(e.subarray(t, n));
				}
				this.#l(e.subarray(n));
			}
			#s(e, t) {
				let n = t;
				while (e[n] !== s && e[n] !== c) n++;
				this.#l(e.subarray(t, n));
				this.#u();
				return e[n] === c && e[n + 1] === s ? n + 2 : n + 1;
			}
			#c(e) {
				const t = (0, r.isUtf8)(e);
				let n = e.toString(t ? "utf8" : "latin1");
				if (n.includes("\r")) n = n.replace(/\r\n?/g, "\n");
				for (let e = 0; e < n.length;) {
					const r = n.indexOf("\n", e);
					const i = n.slice(e, r);
					this.#e(t ? i : decodeLine(Buffer.from(i, "latin1")), false);
					e = r + 1;
				}
			}
			#l(e) {
				if (e.length === 0 || this.#i > o.b.lineBytes) return;
				this.#r.push(Buffer.from(e));
				this.#i += e.length;
			}
			#u() {
				const e = Buffer.concat(this.#r);
				this.#r = [];
				this.#i = 0;
				if (e.length <= o.b.lineBytes) this.#e(decodeLine(e), false);
				else this.#e(decodeLine(e.subarray(0, (0, a.Er)(e, o.b.lineBytes))) + a.Hj, true);
			}
		}
		function utf16DecoderFor(e) {
			const t = e.readUInt16BE(0);
			if (t === 65534) return new i.TextDecoder("utf-16le");
			return t === 65279 ? new i.TextDecoder("utf-16be") : undefined;
		}
		function decodeLine(e) {
			return e.toString((0, r.isUtf8)(e) ? "utf8" : "latin1");
		}
		function withoutByteOrderMark(e) {
			return e.charCodeAt(0) === 65279 ? e.slice(1) : e;
		}
		function* linesOf(e) {
			const t = [];
			const n = new LineDecoder((e) => t.push(withoutByteOrderMark(e)));
			for (const r of e) {
				n.write(r);
				yield* t.splice(0);
			}
			n.end();
			yield* t;
		}
		function decodeText(e) {
			return Array.from(linesOf([e]), (e) => `${e}\n`).join("");
		}
	}),
	73322: (function(e, t, n) {
		n.d(t, {
			Pz: () => undecorate,
			RN: () => hasWordedTime,
			iE: () => mayBeDecorated
		});
		//! src/tap/names/decorations.ts
		const r = / {2}(?:\((\d+\.\d+)s\)|(\d+) ms)$/;
		const i = /^(?:- )?\w+::\w+ \S/;
		const a = / \((\d+\.\d+)s\)$/;
		const o = / in (?:(\d+)sec|(\d+)ms)(?= # timeout after \d+s$|$)/;
		const s = 50;
		const c = / # (?:FAILED|WARNED)$/;
		function hasWordedTime(e) {
			const t = e.charCodeAt(e.length - 1);
			return (t === 115 || t === 99) && o.test(e.slice(-s));
		}
		function undecorate(e, t, n) {
			let l = e;
			if (l.startsWith("\u2014 ") || l.startsWith("\u25CF ")) l = l.slice(2);
			else if (l.startsWith("(") && l.startsWith(`(${t}) `)) l = l.slice(l.indexOf(" ") + 1);
			if (l.endsWith("ED")) l = l.replace(c, "");
			const u = l.slice(-s);
			const d = (n ? o : i.test(l) ? a : r).exec(u);
			if (!d) return { name: l };
			const [f, p, m] = d;
			const h = l.length - u.length + d.index;
			return {
				name: (l.slice(0, h).trimEnd() + l.slice(h + f.length)).replace(/^\+ /, ""),
				durationMs: p === undefined ? Number(m) : Number(p) * 1e3
			};
		}
		function mayBeDecorated(e) {
			const t = e.charCodeAt(0);
			const n = e.charCodeAt(e.length - 1);
			return t === 40 || t > 8192 || n === 41 || n === 68 || n === 115 && e.endsWith(" ms");
		}
	}),
	55835: (function(e, t, n) {
		n.d(t, { L: () => TapReader });
		var r = n(91497);
		var i = n(97735);
		var a = n(9996);
		var o = n(91376);
		;
		//! src/tap/faults.ts
		function fault(e, t, n) {
			return {
				kind: e,
				message: t,
				proveMessage: n ?? t.charAt(0).toUpperCase() + t.slice(1)
			};
		}
		const quote = (e) => `"${(0, r.Yo)((0, r.IN)(e, o.b.briefDiagnosticBytes))}"`;
		const subtest = (e) => e ? `subtest ${quote(e)}` : "a subtest";
		const s = {
			noPlan: () => fault("plan", "no plan (such as 1..5) in the output", "No plan found in TAP output"),
			planNotMet: (e, t) => fault("plan", `planned ${(0, r.LS)(e, "test")} but ran ${t}`, `Bad plan.  You planned ${e} tests but ran ${t}.`),
			planInTheMiddle: (e) => fault("parse", `the plan 1..${e} stands between test points`, `Plan (1..${e}) must be at the beginning or end of the TAP output`),
			secondPlan: () => fault("parse", "more than one plan in the output", "More than one plan found in TAP output"),
			outsidePlan: (e, t) => fault("plan", `test ${e} is outside the plan 1..${t}`),
			neverReported: (e, t) => fault("plan", `test ${e} never reported, and test ${t} reported more than once`),
			falseTodo: (e, t, n) => fault("parse", `the output counts ${(0, r.LS)(e, "failure")} but shows ${t}, so a name has an unescaped "# TODO": ${n.map(quote).join(" or ")}`),
			outOfSequence: (e, t) => fault("parse", `test ${e} came where test ${t} was due`, `Tests out of sequence.  Found (${e}) but expected (${t})`),
			lateVersion: () => fault("parse", "a version line comes after other TAP", "If TAP version is present it must be the first line of output"),
			oldVersion: (e) => fault("parse", `TAP version ${e} is declared, but version lines start at 13`, `Explicit TAP version must be at least 13. Got version ${e}`),
			newVersion: (e) => fault("parse", `TAP version ${e} is unknown; the latest is 14`, `TAP specified version ${e} but we don't know about versions later than 14`),
			notTap: (e) => fault("parse", `not TAP, under pragma +strict: ${quote(e)}`, `Unknown TAP token: ${quote(e)}`),
			brokenYaml: (e) => fault("parse", `broken YAML, under pragma +strict: ${quote(e)}`),
			subtestFails: (e) => fault("subtest", `${subtest(e)} has failing tests, but no failing point closes it`),
			subtestCutShort: (e) => fault("plan", `the output ends inside ${subtest(e)}`),
			inSubtest: (e, t) => fault(t.kind, `${subtest(e)}: ${t.message}`),
			lineTooLong: () => fault("limit", `a line of TAP is longer than the limit of ${o.b.lineBytes} bytes`),
			tooDeep: () => fault("limit", `subtests nest deeper than the limit of ${o.b.subtestDepth} levels`),
			yamlPastLimit: (e) => fault("limit", `a YAML block under pragma +strict is past a limit: ${e}`)
		};
		;
		//! src/tap/dialects/false-directives.ts
		const c = /^# +(?:\((?:in test file|from function) |Failed test '.*#)/;
		const l = /^(?:# +)?(?:\(in \w|Failed test\b|Traceback \(|\w*Error(?: \[\w+\])?:|at \S.*(?::| line )\d)/;
		const u = /^(?:operator|expected|actual|wanted|found|got|diff|stack|backtrace|error|failures) *:/;
		const d = /^fail +(\d+)$/;
		const f = 5;
		function askAboutDirective({ directive: e, raw: t }, n) {
			const r = e === "SKIP";
			if (!r && n >= 14) return undefined;
			const i = r || !t.includes("TODO");
			let a;
			return (e, t) => {
				if (a !== undefined) {
					if (e.trimEnd() === "..." || t < a && e !== "") return false;
					return (r ? u.test(e) : e.startsWith("operator:")) || undefined;
				}
				if (i && t > 0 && e.trimEnd() === "---") {
					a = t;
					return undefined;
				}
				const n = e.slice(0, o.b.nameBytes);
				return c.test(n) || r && l.test(n);
			};
		}
		function withoutDirective({ raw: e, depth: t, number: n }, r) {
			const i = r.replace(/^not ok\s*\d*/, "").trim();
			return new a.iE(e, t, false, n, {
				description: i,
				directive: "",
				explanation: ""
			});
		}
		class DoubtfulTodos {
			#e = [];
			add(e) {
				if (this.#e.length < f) this.#e.push((0, r.Yo)((0, r.IN)(e, o.b.briefDiagnosticBytes)));
			}
			faultAt(e, t) {
				const n = this.#e.length > 0 ? Number(d.exec(e)?.[1]) : 0;
				return n > t ? s.falseTodo(n, t, this.#e) : undefined;
			}
		}
		;
		//! src/tap/dialects/narrow-subtests.ts
		const p = 2;
		const m = 100;
		function askAboutNarrowSubtests(e, t) {
			if (t % i.Su !== p) return undefined;
			let n = (0, i.cT)(e);
			let r = Number((0, i.Jv)(e));
			if (!n && r === 0) return undefined;
			return (e, a) => {
				if (e.startsWith("Bail out!")) return false;
				const [o, s] = [(0, i.cT)(e), (0, i.Jv)(e)];
				if (!o && !s) return undefined;
				if (a === 0) return false;
				if (o && a === t) n = true;
				if (s && a >= t) r++;
				return r >= (n ? 1 : m) || undefined;
			};
		}
		;
		//! src/tap/dialects/groups.ts
		const h = /^# \w+: (.*) \{$/;
		class Groups {
			names = [];
			get margin() {
				return this.names.length * p;
			}
			askAbout(e, t) {
				if (t !== this.margin || this.names.length >= o.b.subtestDepth || !h.test(e)) return undefined;
				return (e, n) => {
					const r = (0, i.Jv)(e) || (0, i.cT)(e) || h.test(e);
					if (r) return n === t + p;
					return e.startsWith("#") || e.startsWith("Bail out!") ? false : undefined;
				};
			}
			open(e) {
				this.names = [...this.names, h.exec(e)?.[1] ?? ""];
			}
			closeAt(e, t) {
				if (t === this.margin - p && e.trimEnd() === "}") this.names = this.names.slice(0, -1);
			}
		}
		;
		//! src/tap/dialects/log-prefix.ts
		const g = String.raw`\d\d:\d\d:\d\d`;
		const _ = [
			String.raw`\[ *\d+\.\d+\](?:\[ *[TC]\d+\])?`,
			String.raw`\[\w{3} \w{3} [ \d]\d ${g} \d{4}\]`,
			String.raw`\d{4}-\d\d-\d\dT${g},\d+[+-][\d:]+`
		];
		const v = String.raw`<\d+>|kern *:\w+ *: `;
		const y = String.raw`(?:\w{3} [ \d]\d ${g}|\d{4}-[\d-]+T[\d:.+-]+|\[ *\d+\.\d+\]) \S+ kernel:`;
		const b = new RegExp(`^(?:${y}(?: ${_[0]})?|(?:${v})?(?:${_.join("|")})|<\\d>(?! ))(?: |$|(?<=>))`);
		const x = /^ *(?:K?TAP version \d+|1\.\.\d+|# Subtest: .*)$/;
		function withoutLogPrefix(e) {
			return e.replace(b, "");
		}
		function opensLoggedTap(e) {
			const t = b.exec(e);
			return t !== null && x.test(e.slice(t[0].length));
		}
		;
		//! src/tap/dialects/dialect.ts
		const S = /^KTAP version \d+\s*$/;
		class Dialect {
			groups = new Groups();
			step = i.Su;
			isLogged = false;
			isKnownWide = false;
			#e;
			constructor(e) {
				this.#e = e;
			}
			interpret(e, t, n) {
				const { version: r } = this.#e;
				if (n === 0 || n !== this.groups.margin) return (0, i.Xw)(e, t, n, r, this.step);
				const o = (0, i.Xw)(e, t, 0, r);
				if (o.type === "test") o.number = -1;
				return o.type === "plan" ? new a.WC(e, 0) : o;
			}
			entersLog(e) {
				const { top: t, hasSubtests: n } = this.#e;
				if (this.isLogged || t.plan || t.pointsRun > 0 || n) return false;
				this.isLogged = opensLoggedTap(e);
				return this.isLogged;
			}
			questionAbout(e, t, n) {
				const { version: r } = this.#e;
				if (e.type === "test") return askAboutDirective(e, r);
				if (r >= 14) return undefined;
				if (e.type === "comment") return t.endsWith("{") ? this.groups.askAbout(t, n) : undefined;
				const a = n > 0 && this.step === i.Su && !this.isKnownWide && this.groups.margin === 0;
				return a ? askAboutNarrowSubtests(t, n) : undefined;
			}
			reinterpret(e, t, n) {
				if (e.type === "test") return withoutDirective(e, t);
				if (e.type === "comment") {
					this.groups.open(t);
					return e;
				}
				this.#e.closeAll();
				this.step = p;
				return this.interpret(e.raw, t, n);
			}
			hearUnknown(e, t) {
				this.groups.closeAt(e, t);
				if (t === 0 && S.test(e)) this.#e.top.startDocument();
			}
		}
		;
		//! src/tap/dialects/lookahead.ts
		const C = 1e4;
		const w = 1024 * 1024;
		class Lookahead {
			inDoubt;
			question;
			following = [];
			#e = 0;
			constructor(e, t) {
				this.inDoubt = e;
				this.question = t;
			}
			hold(e, t, n) {
				this.following.push(e);
				this.#e += e[0].length;
				const r = this.following.length >= C || this.#e >= w;
				return this.question(t, n) ?? (r ? false : undefined);
			}
		}
		var T = n(82005);
		var E = n(99604);
		;
		//! src/tap/numbers-seen.ts
		const D = 8192;
		const O = 4096;
		class NumbersSeen {
			repeated;
			#e = 0;
			#t;
			add(e) {
				if (e === this.#e + 1 && !this.#t) this.#e++;
				else if (this.#n(e)) this.repeated ??= e;
				else this.#r(e);
			}
			get firstMissing() {
				let e = this.#e + 1;
				while (this.#n(e)) e++;
				return e;
			}
			#n(e) {
				if (e >= 1 && e <= this.#e) return true;
				const t = e % D;
				return ((this.#t?.get(Math.floor(e / D))?.[t >> 3] ?? 0) & 1 << (t & 7)) !== 0;
			}
			#r(e) {
				const [t, n] = [Math.floor(e / D), e % D];
				this.#t ??= new Map();
				if (!this.#t.has(t) && this.#t.size < O) this.#t.set(t, new Uint8Array(D / 8));
				const r = this.#t.get(t);
				if (r) r[n >> 3] = (r[n >> 3] ?? 0) | 1 << (n & 7);
			}
		}
		;
		//! src/tap/level.ts
		class Level {
			counts = (0, E.Yi)();
			faults = [];
			plan;
			planned;
			pointsRun = 0;
			isStrict = false;
			planIsMisplaced = false;
			#e;
			#t = new NumbersSeen();
			#n = 0;
			#r = false;
			#i;
			#a = false;
			#o = Number.POSITIVE_INFINITY;
			#s = 0;
			constructor(e) {
				this.#e = e;
			}
			addFault(e) {
				if (this.faults.length < o.b.errorsPerFile) this.faults.push(e);
			}
			startDocument() {
				this.#r = this.planned !== undefined;
			}
			addPlan(e) {
				if (this.planned !== undefined) {
					if (this.#r) {
						this.#n = this.planned;
						this.planned += e.testsPlanned;
						if (this.#n === 0) this.plan = e;
					} else if (this.#e) this.addFault(s.secondPlan());
					this.#r = false;
					return;
				}
				this.plan = e;
				this.planned = e.testsPlanned;
				this.#a = this.pointsRun > 0;
				if (e.todoList.length > 0) this.#i = new Set(e.todoList);
			}
			addPoint(e, t) {
				const n = ++this.pointsRun;
				if (this.#i?.delete(e.number)) e.directive = "TODO";
				e.number = e.number < 0 ? n : e.number + this.#n;
				this.#t.add(e.number);
				if (this.#e && t < 14 && e.number !== n) this.addFault(s.outOfSequence(e.number, n));
				if (e.number < this.#o) this.#o = e.number;
				if (e.number > this.#s) this.#s = e.number;
				if (this.planned === undefined) return;
				e.isUnplanned = n > this.planned;
				if (this.#a && this.#e && !this.planIsMisplaced) {
					this.planIsMisplaced = true;
					this.addFault(s.planInTheMiddle(this.planned));
				}
			}
			planFault(e) {
				const { planned: t } = this;
				if (t === undefined) return this.#e ? s.noPlan() : undefined;
				if (t !== this.pointsRun) return s.planNotMet(t, this.pointsRun);
				if (e < 14 && this.#e) return undefined;
				const { repeated: n, firstMissing: r } = this.#t;
				if (n !== undefined) return s.neverReported(r, n);
				if (e < 14 && this.#s - this.#o < t) return undefined;
				if (this.#o < 1) return s.outsidePlan(this.#o, t);
				return this.#s > t ? s.outsidePlan(this.#s, t) : undefined;
			}
		}
		var k = n(73322);
		;
		//! src/tap/point.ts
		const A = [];
		const j = [];
		const M = /\n +duration_ms: (\d+(?:\.\d+)?)\n/;
		const endsWithBrace = (e) => e.charCodeAt(e.length - 1) === 123;
		class Point {
			result;
			blocks = A;
			outcome = undefined;
			openedBraces = false;
			groups = j;
			isTimedInWords = false;
			borrowedName = "";
			constructor(e) {
				this.result = e;
			}
			get mayOpenBraces() {
				const { description: e, explanation: t } = this.result;
				return endsWithBrace(e) || t !== "" && endsWithBrace(t);
			}
			get name() {
				const e = this.#t(this.result.description);
				return (0, a.Vb)(this.#e(e)?.name ?? e) || this.borrowedName;
			}
			get reason() {
				return (0, a.Uw)(this.#t(this.result.explanation).replace(/^: /, ""));
			}
			get durationMs() {
				const e = this.blocks[0] && M.exec(this.blocks[0].raw);
				if (e) return Number(e[1]);
				const t = this.#t(this.result.description);
				return (0, a.$n)(t) ?? this.#e(t)?.durationMs;
			}
			get ownOutcome() {
				const { directive: e, ok: t } = this.result;
				if (e === "") return t ? "passed" : "failed";
				return e === "SKIP" ? "skipped" : "todo";
			}
			#e(e) {
				const { isTimedInWords: t, result: n } = this;
				return t || (0, k.iE)(e) ? (0, k.Pz)(e, n.number, t) : undefined;
			}
			#t(e) {
				return this.openedBraces && e.endsWith("{") ? e.slice(0, -1).trimEnd() : e;
			}
		}
		;
		//! src/tap/tree.ts
		const N = 100;
		class Tree {
			top = new Level(true);
			version = 12;
			lastPoint;
			hasSubtests = false;
			#e;
			#t = [];
			#n = [];
			#r;
			#i;
			#a = [];
			constructor(e) {
				this.#e = e;
			}
			levelAt(e) {
				if (e === 0) return this.top;
				return (this.#t[e - 1] ?? this.#t.at(-1))?.level ?? this.top;
			}
			addPoint(e, t) {
				const { depth: n } = e;
				this.descendTo(n);
				const r = new Point(e);
				if (t) r.groups = t;
				this.lastPoint = r;
				this.levelAt(n).addPoint(e, this.version);
				while (this.#t.length > n + 1 || this.#t[n]?.opener) this.#c();
				this.#i = this.#t.length > n ? this.#l(r) : undefined;
				this.#r = r;
				if (this.#n.length > n) this.#n.length = n;
			}
			addPlan(e) {
				this.descendTo(e.depth);
				this.levelAt(e.depth).addPlan(e);
				this.#e?.text(e);
			}
			addYaml(e) {
				const t = this.#r;
				if (t?.result.depth === e.depth && t.blocks.length < N) {
					if (this.#e) t.blocks = [...t.blocks, e];
				} else {
					this.addText(e);
				}
			}
			addText(e) {
				const t = e.type === "comment" ? e.subtestName : undefined;
				const n = this.#o();
				if (n && e.type === "comment" && e.depth > n.result.depth) {
					this.descendTo(n.result.depth + 1);
				} else if (n && t === undefined && this.#a.length < N) {
					this.#a.push(e);
					return;
				}
				this.#u();
				if (t !== undefined) this.#n[e.depth] = t;
				this.#e?.text(e);
			}
			openBraces(e) {
				if (this.#r?.result.depth !== e || this.#i) return false;
				this.#s(this.#r);
				return true;
			}
			closeBraces(e) {
				if (this.#o()?.result.depth === e) this.descendTo(e + 1);
				const t = this.#t[e]?.opener;
				if (!t) return false;
				this.#u();
				while (this.#t.length > e + 1) this.#c();
				t.openedBraces = true;
				this.#i = this.#l(t);
				this.#r = t;
				return true;
			}
			descendTo(e) {
				const t = e > this.#t.length ? this.#o() : undefined;
				if (t) this.#s(t);
				this.#u();
				while (this.#t.length < e) this.#s(undefined);
			}
			closeAll() {
				this.#u();
				while (this.#t.length > 0) this.#c();
			}
			end() {
				this.#u();
				for (let e = this.#t.at(-1); e; e = this.#t.at(-1)) {
					const { level: t, opener: n } = e;
					if (n && (t.plan || t.pointsRun > 0)) this.top.addFault(s.subtestCutShort(n.name));
					this.#c();
				}
				const e = this.top.planFault(this.version);
				if (e) this.top.faults.push(e);
			}
			#o() {
				return this.#r?.mayOpenBraces && !this.#i ? this.#r : undefined;
			}
			#s(e) {
				if (e) {
					this.#r = undefined;
					e.openedBraces = true;
				}
				const t = this.#t.length;
				const n = this.#n[t] === undefined ? t + 1 : t;
				const r = e?.name ?? this.#n[n] ?? "";
				if (!e) this.#n[n] = undefined;
				const i = {
					name: r,
					isExcused: false,
					level: new Level(false),
					opener: e
				};
				this.#t.push(i);
				this.hasSubtests = true;
				this.#e?.open(i);
				this.#d();
			}
			#c() {
				const e = this.#t.at(-1);
				const t = e?.opener;
				if (t && !e.level.plan && e.level.pointsRun === 0) t.openedBraces = false;
				this.#i = this.#l(t);
				this.#r = t;
				this.#u();
			}
			#l(e) {
				const t = this.#t.pop();
				if (!t) return undefined;
				const { level: n } = t;
				const r = this.levelAt(this.#t.length);
				if (e?.result.hasSkip) e.borrowedName = t.name;
				t.name = e?.name || t.name;
				t.isExcused = e?.result.hasTodo ?? false;
				if (t.isExcused) {
					n.counts.todo += n.counts.failed;
					n.counts.failed = 0;
				} else {
					const i = e?.ownOutcome === "failed";
					const a = i ? undefined : n.planFault(this.version);
					if (a) n.addFault(a);
					for (const e of n.faults) r.addFault(s.inSubtest(t.name, e));
					if (r === this.top && n.counts.failed > 0 && !i) {
						r.addFault(s.subtestFails(t.name));
					}
				}
				(0, E.c5)(r.counts, n.counts);
				this.#e?.close(t, e);
				return n;
			}
			#u() {
				const e = this.#r;
				if (!e) return;
				const t = this.#i?.counts;
				const n = e.ownOutcome;
				if (!t || (0, E.e6)(t) === 0 || n === "failed" && t.failed === 0) {
					e.outcome = n;
					this.levelAt(e.result.depth).counts[n]++;
				}
				this.#r = undefined;
				this.#i = undefined;
				this.#e?.point(e);
				this.#d();
			}
			#d() {
				if (this.#a.length === 0) return;
				for (const e of this.#a) this.#e?.text(e);
				this.#a = [];
			}
		}
		;
		//! src/tap/yaml/block.ts
		const P = 100;
		const F = 1024;
		const ee = /^(?:(?:not )?ok(?: |$)|1\.\.\d|Bail out!)/;
		class YamlBlock {
			#e;
			#t;
			#n;
			#r;
			#i;
			#a = false;
			static openedBy(e, t, n, r, a) {
				if (n === 0 || !t.startsWith("---") || t.trimEnd() !== "---") return undefined;
				const o = n - r.indent;
				if (o > 0 && o <= i.Su) {
					return new YamlBlock(e, n, r.depth, o === 2 && a > 2 ? undefined : r.indent + a);
				}
				return (n - 2) % a === 0 ? new YamlBlock(e, n, (n - 2) / a, a > 2 ? undefined : n) : undefined;
			}
			constructor(e, t, n, r) {
				this.#n = r;
				this.#r = e;
				this.#e = t;
				this.#t = n;
			}
			get isTerminated() {
				return this.#a;
			}
			take(e, t, n) {
				if (n < this.#e && t.trim() !== "") return false;
				if (n === this.#n && ee.test(t)) return false;
				this.#a = n === this.#e && t.trimEnd() === "...";
				if (!this.#i && this.#r.length + e.length < o.b.yamlCharacters) this.#r += `\n${e}`;
				else this.#o(e);
				return true;
			}
			toResult() {
				if (!this.#i) return new a.xv(this.#r, this.#t, this.#a, false);
				const e = `${" ".repeat(this.#e)}# ${r.Hj}`;
				const t = [
					this.#r,
					e,
					...this.#i.slice(-P)
				].join("\n");
				return new a.xv(t, this.#t, this.#a, true);
			}
			#o(e) {
				this.#i ??= [];
				this.#i.push(e.length > F ? (0, r.Yo)((0, r.IN)(e, F)) : e);
				if (this.#i.length > 2 * P) this.#i = this.#i.slice(-P);
			}
		}
		var te = n(99385);
		;
		//! src/tap/reader.ts
		const I = 14;
		class TapReader {
			#e = new T.h_((e, t) => this.#p(this.#o.isLogged ? withoutLogPrefix(e) : e, t));
			#t;
			#n;
			#r = new Set();
			#i = new Set();
			#a;
			#o;
			#s = new DoubtfulTodos();
			#c = {
				depth: 0,
				indent: 0
			};
			#l;
			#u = false;
			#d = false;
			#f;
			constructor({ onResult: e, tree: t } = {}, n) {
				this.#n = e;
				this.#t = new Tree(t);
				this.#o = new Dialect(this.#t);
				if (n) this.#t.version = n;
			}
			get version() {
				return this.#t.version;
			}
			setPragma(e, t, n = 0) {
				if (e === "strict") this.#t.levelAt(n).isStrict = t;
				if (n > 0) return;
				if (!t) this.#r.delete(e);
				else if (this.#r.size < o.b.errorsPerFile) this.#r.add((0, r.Yo)((0, r.IN)(e, o.b.nameBytes)));
			}
			write(e) {
				this.#e.write(typeof e === "string" ? Buffer.from(e) : e);
			}
			end() {
				this.#e.end();
				while (this.#l) this.#h(this.#l, false);
				this.#C();
				this.#t.end();
				return this.summary();
			}
			summary() {
				const { top: e, version: t, hasSubtests: n, lastPoint: i } = this.#t;
				const keep = (e) => (0, r.Yo)((0, r.IN)(e, o.b.nameBytes));
				return {
					version: t,
					counts: { ...e.counts },
					pointsRun: e.pointsRun,
					planned: e.planned,
					isGoodPlan: !e.planIsMisplaced && !e.planFault(t),
					skipReason: e.plan?.hasSkip ? keep(e.plan.explanation) : undefined,
					bailOutReason: this.#f === undefined ? undefined : keep(this.#f),
					faults: [...Array.from(this.#i, (e) => e()), ...e.faults],
					pragmas: [...this.#r].sort(),
					hasSubtests: n,
					lastPoint: i && keep((0, r.Zm)(i.result.raw).trim())
				};
			}
			#p(e, t, n) {
				const i = (0, r.Zm)((0, T.Yi)(e));
				const c = (0, r._j)(i);
				const l = c === 0 ? i : i.slice(c);
				if (this.#l) {
					const n = this.#l.hold([e, t], l, c);
					if (n !== undefined) this.#h(this.#l, n);
					return;
				}
				if (this.#a) {
					const t = this.#a.take(e, l, c);
					if (!t || this.#a.isTerminated) this.#C();
					if (t) return;
				}
				if (c > 0) {
					this.#a = YamlBlock.openedBy((0, T.Yi)(e), l, c, this.#c, this.#o.step);
					if (this.#a) return;
				}
				let u = this.#d ? this.#g(e, l, c) : undefined;
				if (!u) {
					u = this.#o.interpret(e, l, c);
					const r = u.type === "test" && (u.ok || u.directive === "");
					if (!r && n === undefined && this.#m(u, l, c, t)) return;
					if (n) u = this.#o.reinterpret(u, l, c);
				}
				if (t && !isJudgedByItsStart(u, l)) this.#i.add(s.lineTooLong);
				if (u.depth > o.b.subtestDepth && u.type !== "bailout") {
					if (u.type === "test" || u.type === "plan") this.#i.add(s.tooDeep);
					u = new a.WC(e, u.depth);
				}
				this.#_(u, l, c);
				this.#n?.(u);
			}
			#m(e, t, n, r) {
				if (e.type === "unknown" && this.#o.entersLog(t)) {
					this.#p(withoutLogPrefix(t), r);
					return true;
				}
				const i = this.#o.questionAbout(e, t, n);
				if (i) this.#l = new Lookahead([e.raw, r], i);
				return i !== undefined;
			}
			#h({ inDoubt: e, following: t }, n) {
				this.#l = undefined;
				const r = this.#o.isKnownWide;
				this.#p(...e, n);
				this.#o.isKnownWide ||= t.length > 1;
				for (const [e, n] of t.entries()) {
					if (e === t.length - 1) this.#o.isKnownWide = r;
					this.#p(...n);
				}
			}
			#g(e, t, n) {
				this.#d = false;
				const r = (0, i.Xw)(e.replace("ok", "not ok"), `not ${t}`, n, this.#t.version, this.#o.step);
				return r.type === "test" ? r : undefined;
			}
			#_(e, t, n) {
				switch (e.type) {
					case "test":
						this.#c.depth = e.depth;
						this.#c.indent = n;
						this.#t.addPoint(e, n > 0 && e.depth === 0 ? this.#o.groups.names : undefined);
						return;
					case "plan":
						this.#t.addPlan(e);
						return;
					case "unknown":
						if (this.#v(t, n)) return;
						this.#o.hearUnknown(t, n);
						this.#b(e, t);
						this.#d = this.#t.version < 14 && t.trim() === "not";
						break;
					case "comment":
						this.#y(e.comment);
						break;
					case "version":
						if (e.depth === 0) this.#x(e);
						break;
					case "pragma":
						this.#S(e);
						break;
					case "bailout":
						this.#f ??= e.explanation;
						break;
				}
				this.#t.addText(e);
			}
			#v(e, t) {
				if (t % this.#o.step !== 0) return false;
				const n = t / this.#o.step;
				const r = e.trimEnd();
				if (r === "{") return this.#t.openBraces(n);
				if (r !== "}" || !this.#t.closeBraces(n)) return false;
				Object.assign(this.#c, {
					depth: n,
					indent: t
				});
				return true;
			}
			#y(e) {
				const { top: t, hasSubtests: n } = this.#t;
				const r = n ? undefined : this.#s.faultAt(e, t.counts.failed);
				if (r) t.addFault(r);
			}
			#b(e, t) {
				const n = this.#t.levelAt(e.depth);
				const r = t.trim() === "" && this.#t.version >= 14;
				if (n.isStrict && !r) n.addFault(s.notTap(e.raw));
			}
			#x({ version: e }) {
				const { top: t } = this.#t;
				if (this.#u || t.plan || t.pointsRun > 0) {
					t.addFault(s.lateVersion());
					return;
				}
				this.#u = true;
				if (e < 13) t.addFault(s.oldVersion(e));
				if (e > I) t.addFault(s.newVersion(e));
				this.#t.version = Math.min(Math.max(e, 12), I);
			}
			#S({ pragmas: e, depth: t }) {
				this.#t.descendTo(t);
				for (const n of e) this.setPragma(n.slice(1), n.startsWith("+"), t);
			}
			#C() {
				const e = this.#a?.toResult();
				if (!e) return;
				this.#a = undefined;
				const t = this.#t.levelAt(e.depth);
				const n = t.isStrict ? strictYamlFault(e) : undefined;
				if (n) t.addFault(n);
				const { lastPoint: r, version: i } = this.#t;
				if (i < 14 && r?.result.hasTodo && !r.result.ok) this.#s.add(r.result.raw);
				this.#t.addYaml(e);
				this.#n?.(e);
			}
		}
		function isJudgedByItsStart(e, t) {
			if (e.type === "test") return e.ok || e.hasDirective;
			return e.type !== "plan" && t.length > i.Su * o.b.subtestDepth;
		}
		function strictYamlFault(e) {
			if (e.wasCut) return s.yamlPastLimit(`longer than ${o.b.yamlCharacters} characters`);
			if (!e.isTerminated) return s.brokenYaml("the block has no closing ...");
			const t = (0, te.g)(e.lines.join("\n"));
			if ("data" in t) return undefined;
			return t.pastLimit ? s.yamlPastLimit(t.error) : s.brokenYaml(t.error);
		}
	}),
	9996: (function(e, t, n) {
		n.d(t, {
			$n: () => timeNoteOf,
			Uv: () => PragmaResult,
			Uw: () => unescapeText,
			V7: () => PlanResult,
			Vb: () => nameOf,
			WC: () => UnknownResult,
			X_: () => CommentResult,
			eF: () => BailoutResult,
			er: () => VersionResult,
			iE: () => TestResult,
			xv: () => YamlResult
		});
		var r = n(91497);
		var i = n(99385);
		//! src/tap/results.ts
		class BaseResult {
			constructor(e, t) {
				this.raw = e;
				this.depth = t;
			}
			get isOk() {
				return true;
			}
			get hasSkip() {
				return false;
			}
			get hasTodo() {
				return false;
			}
			get hasDirective() {
				return this.hasSkip || this.hasTodo;
			}
			get isVersion() {
				return this.type === "version";
			}
			get isPlan() {
				return this.type === "plan";
			}
			get isPragma() {
				return this.type === "pragma";
			}
			get isTest() {
				return this.type === "test";
			}
			get isComment() {
				return this.type === "comment";
			}
			get isYaml() {
				return this.type === "yaml";
			}
			get isBailout() {
				return this.type === "bailout";
			}
			get isUnknown() {
				return this.type === "unknown";
			}
			asString() {
				return this.raw;
			}
			toString() {
				return this.asString();
			}
		}
		class VersionResult extends BaseResult {
			version;
			type = "version";
			constructor(e, t, n) {
				super(e, t);
				this.version = n;
			}
		}
		class PlanResult extends BaseResult {
			testsPlanned;
			directive;
			explanation;
			todoList;
			type = "plan";
			constructor(e, t, n, r, i, a) {
				super(e, t);
				this.testsPlanned = n;
				this.directive = r;
				this.explanation = i;
				this.todoList = a;
			}
			get plan() {
				return `1..${this.testsPlanned}`;
			}
			get hasSkip() {
				return this.directive === "SKIP";
			}
		}
		class PragmaResult extends BaseResult {
			pragmas;
			type = "pragma";
			constructor(e, t, n) {
				super(e, t);
				this.pragmas = n;
			}
		}
		class TestResult extends BaseResult {
			type = "test";
			isUnplanned = false;
			constructor(e, t, n, r, i) {
				super(e, t);
				this.ok = n;
				this.number = r;
				this.description = i.description;
				this.directive = i.directive;
				this.explanation = i.explanation;
			}
			get name() {
				return nameOf(this.description);
			}
			get isOk() {
				return !this.isUnplanned && (this.ok || this.directive !== "");
			}
			get isActualOk() {
				return this.ok;
			}
			get hasSkip() {
				return this.directive === "SKIP";
			}
			get hasTodo() {
				return this.directive === "TODO";
			}
			get todoPassed() {
				return this.ok && this.hasTodo;
			}
			asString() {
				const e = this.description && ` ${this.description}`;
				const t = this.directive && ` # ${this.directive} ${this.explanation}`;
				return `${this.ok ? "ok" : "not ok"} ${this.number}${e}${t}`;
			}
		}
		class CommentResult extends BaseResult {
			comment;
			type = "comment";
			constructor(e, t, n) {
				super(e, t);
				this.comment = n;
			}
			get subtestName() {
				if (this.comment === "Subtest") return "";
				return this.comment.startsWith("Subtest:") ? unescapeText(this.comment.slice("Subtest:".length).trim()) : undefined;
			}
		}
		class YamlResult extends BaseResult {
			isTerminated;
			wasCut;
			type = "yaml";
			constructor(e, t, n, r) {
				super(e, t);
				this.isTerminated = n;
				this.wasCut = r;
			}
			get lines() {
				const [e = "", ...t] = (0, r.Zm)(this.raw).split("\n");
				if (this.isTerminated) t.pop();
				const n = (0, r._j)(e);
				return t.map((e) => e.slice(n));
			}
			get data() {
				const e = (0, i.g)(`${this.lines.join("\n")}\n`);
				return "data" in e ? e.data : undefined;
			}
		}
		class BailoutResult extends BaseResult {
			explanation;
			type = "bailout";
			constructor(e, t, n) {
				super(e, t);
				this.explanation = n;
			}
			asString() {
				return this.explanation;
			}
		}
		class UnknownResult extends BaseResult {
			nested;
			type = "unknown";
			constructor(e, t, n) {
				super(e, t);
				this.nested = n;
			}
		}
		function unescapeText(e) {
			return e.includes("\\") ? e.replace(/\\([\\#])/g, "$1") : e;
		}
		const a = /(?:^|\s)# time ?= ?(\d+(?:\.\d+)?)(ms|s)$/;
		function mayEndWithTime(e) {
			return e.charCodeAt(e.length - 1) === 115 && e.includes("# time");
		}
		function nameOf(e) {
			const t = e.charCodeAt(0) === 45 && (e.length === 1 || e.charCodeAt(1) === 32);
			const n = t ? e.slice(2) : e;
			return unescapeText((0, r.dE)(mayEndWithTime(n) ? n.replace(a, "") : n));
		}
		function timeNoteOf(e) {
			const t = mayEndWithTime(e) ? a.exec(e) : null;
			return t ? Number(t[1]) * (t[2] === "s" ? 1e3 : 1) : undefined;
		}
	}),
	99385: (function(e, t, n) {
		n.d(t, { g: () => readYaml });
		var r = n(91376);
		var i = n(2269);
		//! src/tap/yaml/yaml.ts
		function readYaml(e, t = "core") {
			if (e.length > r.b.yamlCharacters) return pastLimit(`longer than ${r.b.yamlCharacters} characters`);
			if (nestsTooDeep(e)) return pastLimit(`nested deeper than ${r.b.yamlDepth} levels`);
			try {
				const n = i().parseDocument(e, {
					schema: t,
					uniqueKeys: false,
					prettyErrors: false,
					logLevel: "error"
				});
				const [a] = n.errors;
				if (a) return {
					error: a.message,
					pastLimit: false
				};
				return { data: n.toJS({ maxAliasCount: r.b.yamlAliases }) };
			} catch (e) {
				const t = e instanceof Error ? e.message : String(e);
				if (t.includes("alias count")) return pastLimit(`more than ${r.b.yamlAliases} aliases`);
				return {
					error: t,
					pastLimit: false
				};
			}
		}
		function pastLimit(e) {
			return {
				error: e,
				pastLimit: true
			};
		}
		function nestsTooDeep(e) {
			let t = 0;
			for (const n of e) {
				if (n === "[" || n === "{") t++;
				else if (n === "]" || n === "}") t = Math.max(0, t - 1);
				if (t > r.b.yamlDepth) return true;
			}
			return e.includes("- ".repeat(r.b.yamlDepth)) || e.includes("? ".repeat(r.b.yamlDepth));
		}
	}),
	82353: (function(e, t, n) {
		n.d(t, { V: () => toYamlish });
		var r = n(2269);
		//! src/tap/yaml/yamlish.ts
		const i = /^\w[\w./-]*$/;
		function toYamlish(e) {
			const { Document: t, Scalar: n, visit: a } = r();
			const o = new t(e, { aliasDuplicateObjects: false });
			a(o, { Scalar(e, t) {
				if (typeof t.value === "string" && !i.test(t.value)) t.type = n.QUOTE_DOUBLE;
			} });
			return o.toString({
				directives: true,
				doubleQuotedAsJSON: true,
				lineWidth: 0
			});
		}
	})
};
