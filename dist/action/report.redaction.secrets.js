export const id = 226;
export const ids = [226];
export const modules = {
	90900: ((module, __unused_webpack_exports, __webpack_require__) => {
		function loadCrossSpawn() {
			return __webpack_require__(80546);
		}
		module.exports = loadCrossSpawn;
	}),
	69391: ((module, __unused_webpack_exports, __webpack_require__) => {
		function loadYaml() {
			return __webpack_require__(38815);
		}
		module.exports = loadYaml;
	}),
	9226: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { runAction: () => runAction });
		var external_node_util_ = __webpack_require__(57975);
		var external_node_v8_ = __webpack_require__(78877);
		var git_root = __webpack_require__(27987);
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_os_ = __webpack_require__(48161);
		var external_node_path_ = __webpack_require__(76760);
		;
		//! src/github/context.ts
		const BRANCH_EVENTS = [
			"push",
			"schedule",
			"workflow_dispatch"
		];
		function readContext(env) {
			const { GITHUB_EVENT_NAME: event = "", GITHUB_REPOSITORY: fullName = "", GITHUB_SHA: sha = "" } = env;
			const payload = readPayload(env.GITHUB_EVENT_PATH);
			const { pull_request: pull, workflow_run: run, merge_group: queue, repository } = payload;
			const [owner = "", repo = ""] = fullName.split("/");
			return {
				event,
				apiUrl: env.GITHUB_API_URL || "https://api.github.com",
				repository: {
					owner,
					repo
				},
				webUrl: `${env.GITHUB_SERVER_URL || "https://github.com"}/${fullName}`,
				runId: Number(env.GITHUB_RUN_ID) || 0,
				attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
				workflow: env.GITHUB_WORKFLOW ?? "",
				workflowFile: /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? "")?.[0],
				job: env.GITHUB_JOB ?? "",
				step: env.GITHUB_ACTION ?? "",
				workspace: (0, external_node_path_.resolve)(env.GITHUB_WORKSPACE ?? ""),
				temp: (0, external_node_path_.resolve)(env.RUNNER_TEMP || (0, external_node_os_.tmpdir)()),
				ref: env.GITHUB_REF ?? "",
				sha,
				headSha: pull?.head.sha ?? run?.head_sha ?? sha,
				branch: BRANCH_EVENTS.includes(event) ? branchOf(env.GITHUB_REF) : undefined,
				baseBranch: pull?.base.ref ?? branchOf(queue?.base_ref) ?? repository?.default_branch,
				pullNumber: pull?.number,
				baseSha: pull?.base.sha,
				changeBases: changeBasesOf(event, sha, payload),
				isFork: event !== "pull_request_target" && pull?.head.repo?.full_name !== pull?.base.repo?.full_name,
				triggeringRun: run && {
					id: run.id,
					kind: `${run.workflow_id} ${run.event}`,
					state: run.conclusion ?? run.status,
					headOwner: run.head_repository?.owner?.login,
					headBranch: run.head_branch ?? undefined
				}
			};
		}
		function changeBasesOf(event, sha, { pull_request: pull, merge_group: queue, before }) {
			if (pull) {
				const isMerge = event !== "pull_request_target" && sha !== pull.head.sha;
				return [
					...isMerge ? [`${sha}^`] : [],
					pull.base.sha,
					`origin/${pull.base.ref}`
				];
			}
			if (queue?.base_sha) return [queue.base_sha];
			return event === "push" ? [...before && /[^0]/.test(before) ? [before] : [], "HEAD^"] : [];
		}
		function branchOf(ref) {
			return /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1];
		}
		function readPayload(path) {
			try {
				return JSON.parse((0, external_node_fs_.readFileSync)(path ?? "", "utf8")) ?? {};
			} catch {
				return {};
			}
		}
		var external_node_child_process_ = __webpack_require__(31421);
		var external_node_events_ = __webpack_require__(78474);
		var proxy = __webpack_require__(2466);
		;
		//! src/github/storage/environment.ts
		const NETWORK_OPTION = /(?<!\S)--(?:(?:dns-result-order|tls-cipher-list|openssl-config)[= ]+(?:"[^"]*"|\S+)|(?:use-\w+-ca|tls-m\w+-v[\d.]+|(?:no-)?network-family-autoselection|(?:enable|force)-fips|openssl-(?:legacy-provider|shared-config))(?!\S))/g;
		function storageEnvironment(env, folder) {
			return {
				...env,
				...(0, proxy.e)(env),
				NODE_OPTIONS: env.NODE_OPTIONS?.match(NETWORK_OPTION)?.join(" "),
				TAR_OPTIONS: undefined,
				GZIP: undefined,
				GITHUB_WORKSPACE: folder
			};
		}
		var protocol = __webpack_require__(34);
		;
		//! src/github/storage/storage.ts
		class Storage {
			folder;
			env;
			#log;
			#waiting = new Map();
			#child;
			#lastId = 0;
			constructor(folder, env, log) {
				this.env = env;
				this.folder = folder;
				this.#log = log;
			}
			prepare(service) {
				this.#send({ service }).catch(() => {});
			}
			call(service, operation, ...args) {
				return this.#send({
					service,
					operation,
					args
				});
			}
			async stop() {
				const child = this.#child;
				child?.stderr?.destroy();
				if (child?.kill("SIGKILL")) await (0, external_node_events_.once)(child, "close");
			}
			#send(call) {
				return new Promise((resolve, reject) => {
					const id = ++this.#lastId;
					this.#waiting.set(id, {
						resolve,
						reject
					});
					this.#child ??= this.#start();
					this.#child.send({
						id,
						...call
					});
				});
			}
			#start() {
				const child = (0, external_node_child_process_.fork)(process.argv[1] ?? "", [protocol.F], {
					cwd: this.folder,
					env: storageEnvironment(this.env, this.folder),
					stdio: [
						"ignore",
						"ignore",
						"pipe",
						"ipc"
					]
				});
				let crash = "";
				child.stderr?.on("data", (text) => {
					crash = /^(?:\w*Error\b|FATAL ERROR).*/m.exec(text.toString())?.[0] ?? crash;
				});
				const end = (why) => {
					if (this.#child !== child) return;
					this.#child = undefined;
					for (const { reject } of this.#waiting.values()) reject(new Error(`the client's process ${why}${crash && ` (${crash})`}`));
					this.#waiting.clear();
				};
				return child.on("message", (reply) => this.#receive(reply)).on("error", (error) => end(`failed: ${error.message}`)).on("close", (status, signal) => end(`ended with ${signal ?? `status ${status}`}`));
			}
			#receive(reply) {
				if ("line" in reply) {
					const [, signature] = /^::add-mask::(.*)/.exec(reply.line) ?? [];
					if (signature) this.#log.mask(decodeURIComponent(signature));
					else this.#log.debug(reply.line.replace(/^::debug::/, ""));
					return;
				}
				const call = this.#waiting.get(reply.id);
				this.#waiting.delete(reply.id);
				if ("error" in reply) call?.reject(new Error(reply.error));
				else call?.resolve(reply.value);
			}
		}
		var secrets = __webpack_require__(11104);
		var deadline = __webpack_require__(36616);
		;
		//! src/action/cancellation.ts
		const WIND_DOWN_MS = 5500;
		class Cancellation {
			start = new deadline.B(Number.POSITIVE_INFINITY);
			end = new deadline.B(Number.POSITIVE_INFINITY);
			#controller = new AbortController();
			constructor() {
				for (const name of [
					"SIGINT",
					"SIGTERM",
					"SIGHUP"
				]) process.on(name, () => this.#cancel());
			}
			get signal() {
				return this.#controller.signal;
			}
			#cancel() {
				this.start.bringForward(0);
				this.end.bringForward(WIND_DOWN_MS);
				this.#controller.abort();
			}
		}
		var external_node_crypto_ = __webpack_require__(77598);
		var base_errors = __webpack_require__(45145);
		var refusals = __webpack_require__(5817);
		var cache_entry = __webpack_require__(76335);
		var plain_tar = __webpack_require__(59130);
		;
		//! src/github/storage/peek.ts
		const LOOK_UP = "/twirp/github.actions.results.api.v1.CacheService/GetCacheEntryDownloadURL";
		const TIMEOUT_MS = 3e3;
		const TEXT_BYTES = 16 * 1024 * 1024;
		const run = (0, external_node_util_.promisify)(external_node_child_process_.execFile);
		async function peekAtCache(prefix, { folder, env }) {
			const hasProxy = Boolean(env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY);
			const mayRead = [
				"",
				"read",
				"write"
			].includes(env.ACTIONS_CACHE_MODE ?? "");
			if (!env.ACTIONS_CACHE_SERVICE_V2 || hasProxy || !mayRead || process.platform === "win32") {
				throw new Error("This runner needs the client.");
			}
			const { version, extract } = await entryFormat();
			const answer = await request(new URL(LOOK_UP, env.ACTIONS_RESULTS_URL), {
				method: "POST",
				headers: {
					authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN}`,
					"content-type": "application/json"
				},
				body: JSON.stringify({
					key: prefix,
					restore_keys: [prefix],
					version
				})
			});
			const entry = await answer.json();
			if (!entry.ok) return { kind: "missing" };
			const archive = (0, external_node_path_.join)(folder, "history.archive");
			(0, external_node_fs_.writeFileSync)(archive, Buffer.from(await (await request(new URL(entry.signed_download_url ?? ""))).arrayBuffer()));
			const options = {
				env: storageEnvironment(env, folder),
				maxBuffer: TEXT_BYTES,
				timeout: TIMEOUT_MS
			};
			const { stdout } = await run("tar", [
				extract,
				archive,
				cache_entry.s
			], options);
			return {
				kind: "found",
				text: stdout
			};
		}
		async function request(url, init = {}) {
			const response = await fetch(url, {
				...init,
				signal: AbortSignal.timeout(TIMEOUT_MS)
			});
			if (!response.ok) throw new Error(`The cache answered ${response.status}.`);
			return response;
		}
		async function entryFormat() {
			const hasZstd = run("zstd", ["--quiet", "--version"]).then(Boolean, () => false);
			const tar = await (0, plain_tar.H)();
			if (tar === "missing") throw new Error("There is no tar.");
			const compression = tar === "full" && await hasZstd ? "zstd-without-long" : "gzip";
			const version = (0, external_node_crypto_.createHash)("sha256").update(`${cache_entry.s}|${compression}|1.0`).digest("hex");
			return {
				version,
				extract: tar === "plain" ? "-xzOf" : "-xOf"
			};
		}
		var dist = __webpack_require__(77934);
		var findings = __webpack_require__(44146);
		var report_report = __webpack_require__(87177);
		;
		//! src/report/findings/recognition.ts
		function fingerprintOf({ path, name, message, line }) {
			return {
				title: digest((0, report_report.Gg)(path, name)),
				message: digest(message),
				line
			};
		}
		function recognise(failures, earlier) {
			const groups = namesakesIn(failures, earlier);
			return {
				known: groups.flatMap(({ namesakes, before }) => mostAlike(namesakes, before)),
				unknown: groups.flatMap(({ namesakes, before }) => before.length === 0 ? namesakes : [])
			};
		}
		function recogniseReworded(failures, earlier) {
			const groups = namesakesIn(failures, earlier);
			const known = groups.flatMap(({ namesakes, before }) => namesakes.length === 1 && before.length === 1 && namesakes[0].name ? namesakes : mostAlike(namesakes, before));
			const claimed = new Set(groups.flatMap(({ before }) => before));
			const orphans = earlier.filter((old) => !claimed.has(old));
			const strangers = groups.flatMap(({ namesakes, before }) => before.length === 0 ? namesakes : []);
			if (orphans.length === 0) return {
				known,
				unknown: strangers
			};
			const suspects = strangers.map((failure) => ({
				failure,
				titles: formerTitlesOf(failure),
				message: digest(failure.message)
			}));
			const inDoubt = new Set();
			for (const old of orphans) {
				const free = suspects.filter(({ failure }) => !known.includes(failure));
				const named = free.filter(({ titles }) => titles.includes(old.title));
				const placed = (named.length > 0 ? named : free).filter(({ failure }) => old.line && failure.line === old.line);
				const [heir, rival] = placed.length > 0 ? placed : named;
				if (heir && !rival) known.push(heir.failure);
				else {
					const alike = heir ? [...placed, ...named] : free.filter(({ message }) => !old.line || message === old.message);
					for (const { failure } of alike) inDoubt.add(failure);
				}
			}
			return {
				known,
				unknown: strangers.filter((failure) => !known.includes(failure) && !inDoubt.has(failure))
			};
		}
		function formerTitlesOf({ path, name }) {
			return [
				(0, report_report.Gg)([], name),
				(0, report_report.Gg)(path, `\u25CF ${name}`),
				(0, report_report.Gg)(path, `${name} # FAILED`)
			].map(digest);
		}
		function namesakesIn(failures, earlier) {
			return (0, findings.$z)(failures, ({ path, name }) => (0, report_report.Gg)(path, name)).map((namesakes) => {
				const title = digest((0, report_report.Gg)(namesakes[0].path, namesakes[0].name));
				return {
					namesakes,
					before: earlier.filter((old) => old.title === title)
				};
			});
		}
		function mostAlike(namesakes, before) {
			const unused = [...before];
			const recognised = new Set();
			for (const likeness of [2, 1]) {
				for (const failure of namesakes) {
					if (unused.length === 0 || recognised.has(failure)) continue;
					const print = fingerprintOf(failure);
					const match = unused.findIndex((old) => likenessOf(old, print, failure.name !== "") === likeness);
					if (match === -1) continue;
					unused.splice(match, 1);
					recognised.add(failure);
				}
			}
			return [...recognised];
		}
		function likenessOf(a, b, hasName) {
			if (!hasName && (a.line === null || a.line !== b.line)) return 0;
			return Number(a.line === b.line) + Number(a.message === b.message);
		}
		function digest(text) {
			return (0, external_node_crypto_.createHash)("sha256").update(text).digest("base64url").slice(0, 10);
		}
		;
		//! src/report/history.ts
		const HISTORY_VERSION = 1;
		const HISTORY_LIMITS = {
			bytes: 4 * 1024 * 1024,
			outcomesPerFile: 20,
			durationsPerFile: 5,
			branchesPerFile: 3,
			failuresPerFile: 100
		};
		const OUTCOME_LETTERS = {
			passed: "p",
			failed: "f",
			flaky: "k"
		};
		const BaselineSchema = dist.Ikc({
			branch: dist.YjP(),
			commit: dist.lqM(dist.YjP()),
			failures: dist.YOg(dist.Ikc({
				title: dist.YjP(),
				message: dist.YjP(),
				line: dist.mee(dist.aig())
			})),
			hadProblems: dist.zMY(),
			isComplete: dist.zMY(),
			hasWholeNames: dist.lqM(dist.zMY())
		});
		const HistorySchema = dist.Ikc({
			version: dist.euz(HISTORY_VERSION),
			files: dist.YOg(dist.Ikc({
				name: dist.YjP(),
				outcomes: dist.FsL(dist.YjP(), dist.yGV(/^[pfk]+$/)),
				durationsMs: dist.FsL(dist.YOg(dist.FsL(dist.aig(), dist.E2x(), dist.Wwf(0))), dist.hq()),
				baselines: dist.YOg(BaselineSchema)
			}))
		});
		function emptyHistory() {
			return {
				version: HISTORY_VERSION,
				files: []
			};
		}
		function parseHistory(text) {
			const parsed = dist.xLC(dist.FsL(dist.YjP(), dist.qFJ()), text);
			if (!parsed.success) throw new Error("The stored history is damaged: it is not JSON.");
			const stored = parsed.output;
			if (dist.is(dist.Ikc({ version: dist.aig() }), stored) && stored.version > HISTORY_VERSION) {
				throw new Error(`The stored history has version ${stored.version}, which is newer than this release reads (${HISTORY_VERSION}). ` + "Update the action to use it.");
			}
			const checked = dist.xLC(HistorySchema, stored, { abortEarly: true });
			if (checked.success) return checked.output;
			throw new Error(`The stored history is damaged: ${dist.BuJ(checked.issues[0]) ?? "its top level"} is not valid.`);
		}
		function recordRun(history, report, place = {}) {
			const earlier = indexFiles(history);
			const failuresOf = (0, report_report.UN)(report);
			const files = new Map();
			for (const file of report.files) {
				const outcome = outcomeOf(file);
				if (!outcome) continue;
				const name = (0, report_report.Wy)(file);
				const before = earlier.get(name);
				const durationsMs = [Math.round(file.durationMs), ...before?.durationsMs ?? []];
				files.set(name, {
					name,
					outcomes: withOutcome(before, outcome),
					durationsMs: durationsMs.slice(0, HISTORY_LIMITS.durationsPerFile),
					baselines: withBaseline(before?.baselines ?? [], file, failuresOf(file), place)
				});
			}
			const untouched = history.files.filter(({ name }) => !files.has(name));
			return {
				version: HISTORY_VERSION,
				files: withinSize([...files.values(), ...untouched])
			};
		}
		function durationsOf(history) {
			return new Map(history.files.map((file) => [file.name, usualDurationOf(file)]));
		}
		function insightsOf(history, report, { baseBranch } = {}) {
			const earlier = indexFiles(history);
			const failuresOf = (0, report_report.UN)(report);
			const standings = new Map();
			const records = new Map();
			for (const file of report.files) {
				const before = earlier.get((0, report_report.Wy)(file));
				if (!before) continue;
				const outcomes = withOutcome(before, outcomeOf(file) ?? "");
				const flakyRuns = [...outcomes].filter((letter) => letter === OUTCOME_LETTERS.flaky).length;
				records.set(file, {
					runs: outcomes.length,
					flakyRuns,
					usualMs: usualDurationOf(before)
				});
				const baseline = before.baselines.find(({ branch }) => branch === baseBranch);
				if (!baseline) continue;
				for (const [subject, isNew] of compare(file, failuresOf(file), baseline)) {
					standings.set(subject, {
						isNew,
						branch: baseline.branch,
						commit: baseline.commit
					});
				}
			}
			return {
				standings,
				records
			};
		}
		function compare(file, failures, baseline) {
			const { hadProblems, isComplete } = baseline;
			const own = file.problems.length > 0 && (hadProblems || isComplete) ? [[file, !hadProblems]] : [];
			const { known, unknown } = (baseline.hasWholeNames ? recognise : recogniseReworded)(failures, baseline.failures);
			const standing = (isNew) => (failure) => [failure, isNew];
			return [
				...own,
				...known.map(standing(false)),
				...isComplete ? unknown.map(standing(true)) : []
			];
		}
		function indexFiles(history) {
			return new Map(history.files.map((file) => [file.name, file]));
		}
		function outcomeOf(file) {
			return (0, findings.r1)(file) ? undefined : OUTCOME_LETTERS[file.status];
		}
		function withOutcome(before, outcome) {
			return (outcome + (before?.outcomes ?? "")).slice(0, HISTORY_LIMITS.outcomesPerFile);
		}
		function withBaseline(baselines, file, failures, place) {
			const { branch, commit } = place;
			if (!branch) return baselines;
			const hadProblems = file.problems.length > 0;
			const baseline = {
				branch,
				commit: commit?.slice(0, 7),
				failures: failures.slice(0, HISTORY_LIMITS.failuresPerFile).map(fingerprintOf),
				hadProblems,
				isComplete: !hadProblems && file.status !== "flaky" && failures.length <= HISTORY_LIMITS.failuresPerFile,
				hasWholeNames: true
			};
			return [baseline, ...baselines.filter((other) => other.branch !== branch)].slice(0, HISTORY_LIMITS.branchesPerFile);
		}
		function usualDurationOf({ durationsMs }) {
			return durationsMs.toSorted((a, b) => a - b)[Math.floor(durationsMs.length / 2)] ?? 0;
		}
		function withinSize(files) {
			let bytes = JSON.stringify(emptyHistory()).length;
			return files.filter((file) => {
				bytes += Buffer.byteLength(JSON.stringify(file)) + ",".length;
				return bytes <= HISTORY_LIMITS.bytes;
			});
		}
		;
		//! src/action/history.ts
		const WAIT_MS = {
			tests: 3e3,
			reports: 5e3,
			saving: 8e3
		};
		const READ_ONLY_EVENTS = ["pull_request_target", "workflow_run"];
		const CURE = "The results are not affected. Set the input history to false if this lasts.";
		class StoredHistory {
			step;
			#fetching;
			#history;
			constructor(step) {
				this.step = step;
			}
			prefetch() {
				this.#fetch();
			}
			async recall(nameOf) {
				const { restored } = this.#fetch();
				try {
					const entry = await new deadline.B(WAIT_MS.tests, this.step.cancellation.start).race(restored);
					if (entry.kind !== "found") return undefined;
					const history = parseHistory(entry.text);
					const durations = durationsOf(history);
					const failed = new Set(history.files.filter(({ outcomes }) => outcomes.startsWith("f")).map(({ name }) => name));
					return {
						durationOf: (test) => durations.get(nameOf(test)),
						failedLastTime: (test) => failed.has(nameOf(test))
					};
				} catch {
					return undefined;
				}
			}
			async insights(report) {
				const { restored, patience } = this.#fetch();
				try {
					this.#history = this.#open(await patience.race(restored));
				} catch (error) {
					if (!report.cancelled) this.#warn("read from", error);
				}
				return insightsOf(this.#history ?? emptyHistory(), report, { baseBranch: this.step.context.baseBranch });
			}
			async save(report) {
				const { context, identity, storage, commit, cancellation } = this.step;
				if (!this.#history || report.cancelled || READ_ONLY_EVENTS.includes(context.event)) return;
				const place = commit === context.sha ? {
					branch: context.branch,
					commit
				} : {};
				const text = JSON.stringify(recordRun(this.#history, report, place));
				const key = `${identity.historyKey}${context.runId}-${(0, external_node_crypto_.randomUUID)().slice(0, 8)}`;
				try {
					await new deadline.B(WAIT_MS.saving, cancellation.end).race(storage.call("cache", "save", key, text));
				} catch (error) {
					this.#warn("saved in", error);
				}
			}
			#fetch() {
				if (this.#fetching) return this.#fetching;
				const { identity, storage, cancellation } = this.step;
				const { historyKey } = identity;
				const restored = peekAtCache(historyKey, storage).catch(() => storage.call("cache", "restore", historyKey));
				restored.catch(() => {});
				this.#fetching = {
					restored,
					patience: new deadline.B(WAIT_MS.reports, cancellation.start)
				};
				return this.#fetching;
			}
			#open(entry) {
				const { log } = this.step;
				if (entry.kind === "no-cache") return void log.print("This runner has no Actions cache, so no history is kept.");
				if (entry.kind === "no-tar") return void log.print("No history is kept, as the Actions cache needs tar. Install it.");
				try {
					if (entry.kind === "damaged") throw new Error(`The stored history is damaged: ${entry.why}.`);
					if (entry.kind === "found") return parseHistory(entry.text);
				} catch (error) {
					log.say("warning", `${(0, base_errors.bD)(error)} A new history starts with this run.`);
				}
				return emptyHistory();
			}
			#warn(action, error) {
				this.step.log.say("warning", `The history could not be ${action} the Actions cache: ${(0, refusals.rl)(error)}. ${CURE}`);
			}
		}
		;
		//! src/action/identity.ts
		const LONGEST_NAME = 200;
		function claimIdentity(context, traits, redact) {
			const { workflow, workflowFile, job, event, ref, triggeringRun: run } = context;
			const { matrix, shard, isMerge } = traits;
			const { step, folder } = claimStep(context, traits);
			const leg = Object.entries(matrix).map(([key, value]) => redact(`${key} ${value}`));
			const whole = JSON.stringify([
				workflow,
				job,
				matrix,
				shard,
				step
			]);
			const place = `${[workflow, job].filter(Boolean).join(" / ")}${leg.length > 0 ? ` (${leg.join(", ")})` : ""}`;
			const check = [
				`TAP: ${place}`,
				shard && `shard ${shard.index}/${shard.count}`,
				step && `step ${step}`
			];
			const artifact = [
				isMerge ? "tap-merged" : "tap-results",
				job,
				...leg,
				shard && `shard-${shard.index}-of-${shard.count}`,
				step
			];
			const artifactName = artifact.filter(Boolean).join("-").replace(/[^\w.-]+/g, "-");
			return {
				checkName: shorten(check.filter(Boolean).join(", ").replace(/\s+/g, " "), whole),
				artifactName: shorten(leg.length > 0 ? `${artifactName}-${digestOf(JSON.stringify(matrix), 6)}` : artifactName, whole),
				historyKey: `tap-harness-history-${digestOf(whole, 16)}-`,
				source: digestOf(JSON.stringify([
					whole,
					workflowFile,
					event,
					ref,
					run?.kind,
					run?.headBranch
				]), 16),
				leg: {
					job,
					step: step || "1",
					...matrix
				},
				folder
			};
		}
		function claimStep({ step: id, temp, runId, attempt, job }, traits) {
			const given = id.startsWith("__") ? /_(\d+)$/.exec(id)?.[1] ?? "" : id;
			for (let use = 1;; use++) {
				const step = use === 1 ? given : `${given || 1}.${use}`;
				const folder = (0, external_node_path_.join)(temp, `tap-harness-${digestOf(JSON.stringify([
					runId,
					attempt,
					job,
					traits,
					step
				]), 12)}`);
				try {
					(0, external_node_fs_.mkdirSync)(folder);
					return {
						step,
						folder
					};
				} catch (error) {
					if ((0, base_errors.$N)(error) === "EEXIST") continue;
					throw new base_errors.eb(`Cannot make a folder in RUNNER_TEMP, ${temp}: ${(0, base_errors.A3)(error)}. It must be writable and have room.`);
				}
			}
		}
		function shorten(name, whole) {
			const characters = [...name];
			return characters.length <= LONGEST_NAME ? name : `${characters.slice(0, LONGEST_NAME).join("")}-${digestOf(whole, 8)}`;
		}
		function digestOf(text, length) {
			return (0, external_node_crypto_.createHash)("sha256").update(text).digest("hex").slice(0, length);
		}
		;
		//! src/action/inputs/environment.ts
		const FOR_ACTIONS_ONLY = /^ACTIONS_(?:RUNTIME_(?:TOKEN|URL)|RESULTS_URL|CACHE_(?:URL|MODE|SERVICE_V2))$/;
		const OIDC = ["ACTIONS_ID_TOKEN_REQUEST_URL", "ACTIONS_ID_TOKEN_REQUEST_TOKEN"];
		function takeRunnerEnvironment() {
			const all = { ...process.env };
			const inputs = declaredInputs()?.map((name) => `INPUT_${name.toUpperCase()}`);
			const isInput = (name) => inputs?.includes(name) ?? name.startsWith("INPUT_");
			for (const name of Object.keys(all)) {
				if (isInput(name) || FOR_ACTIONS_ONLY.test(name) || OIDC.includes(name)) delete process.env[name];
			}
			return all;
		}
		function shareOidc(all) {
			for (const name of OIDC) if (all[name]) process.env[name] = all[name];
		}
		function declaredInputs() {
			try {
				const manifest = (0, external_node_fs_.readFileSync)((0, external_node_path_.join)(process.argv[1] ?? "", "..", "..", "..", "action.yml"), "utf8");
				const section = manifest.split(/^(?=\w+:)/m).find((each) => each.startsWith("inputs:"));
				return section?.match(/(?<=^ {2})[\w-]+(?=:)/gm) ?? undefined;
			} catch {
				return undefined;
			}
		}
		var quantities = __webpack_require__(97555);
		var words = __webpack_require__(59909);
		;
		//! src/action/inputs/input-reader.ts
		const BOOLEANS = new Map([...[
			"true",
			"True",
			"TRUE"
		].map((word) => [word, true]), ...[
			"false",
			"False",
			"FALSE"
		].map((word) => [word, false])]);
		const COMMENT_OR_CONTINUATION = /'[^']*'|"(?:\\.|[^"\\])*"|(\\\n|(?<!\S)#[^\n]*)|\\./gs;
		class InputReader {
			env;
			constructor(env) {
				this.env = env;
			}
			raw(name) {
				return (this.env[`INPUT_${name.toUpperCase()}`] ?? "").replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
			}
			text(name) {
				return this.raw(name).trim() || undefined;
			}
			parsed(name, parse) {
				const value = this.text(name);
				return value === undefined ? undefined : parse(settingOf(name), value);
			}
			boolean(name) {
				return this.parsed(name, (setting, value) => BOOLEANS.get(value) ?? refuse(setting, value, "true or false"));
			}
			choice(name, choices) {
				const expected = `one of ${choices.join(", ")}`;
				return this.parsed(name, (setting, value) => choices.find((each) => each === value) ?? refuse(setting, value, expected));
			}
			matching(name, pattern, expected) {
				return this.parsed(name, (setting, value) => pattern.test(value) ? value : refuse(setting, value, expected));
			}
			lines(name) {
				const lines = this.raw(name).split("\n");
				return lines.map((line) => line.trim()).filter((line) => line !== "" && !line.startsWith("#"));
			}
			commands(name) {
				const commands = [];
				for (const line of this.lines(name)) {
					const last = commands.at(-1) ?? "";
					const isContinued = /(?<!\\)\\$/.test(last) && !/\s#/.test(last);
					commands.push(isContinued ? `${commands.pop()?.slice(0, -1).trimEnd()} ${line}` : line);
				}
				return commands;
			}
			list(name, exists = () => false) {
				const itemIn = (line) => [line, line.trim()].find((item) => item.trim() !== "" && exists(item)) ?? line.trim().replace(/^#.*|\s#(?:\s.*)?$/s, "").trim();
				return this.raw(name).split("\n").map(itemIn).filter(Boolean);
			}
			words(name) {
				return this.parsed(name, (setting, value) => {
					try {
						return (0, words.y)(value.replace(COMMENT_OR_CONTINUATION, (whole, dropped) => dropped ? "" : whole));
					} catch {
						return refuse(setting, value, "words as a shell takes them, with every quote closed");
					}
				});
			}
		}
		function settingOf(name) {
			return `The input ${name}`;
		}
		function refuse(setting, value, expected) {
			throw (0, quantities.tm)(setting, value, expected);
		}
		var rules = __webpack_require__(63177);
		var shell = __webpack_require__(79628);
		;
		//! src/action/inputs/folder-contents.ts
		const ENTRIES_NAMED = 12;
		function visibleNames(folder) {
			return (0, external_node_fs_.readdirSync)(folder).filter((name) => !name.startsWith("."));
		}
		function describeFolder(folder) {
			const names = visibleNames(folder);
			if (names.length === 0) return `${folder} is empty: add a step that uses actions/checkout before this one.`;
			return `${folder} has ${names.slice(0, ENTRIES_NAMED).join(", ")}${names.length > ENTRIES_NAMED ? " and more" : ""}.`;
		}
		;
		//! src/action/inputs/inputs.ts
		const ARTIFACT_NAME = /^[^":<>|*?\\/\n]{1,255}$/;
		const COMMIT = /^(?:[\da-f]{40}|[\da-f]{64})$/i;
		function readInputs(read, workspace) {
			const workingDirectory = readWorkingDirectory(read, workspace);
			const suite = readSuiteInputs(read, workingDirectory);
			const mergeArtifacts = read.list("merge-artifacts");
			const rival = [
				"files",
				"run",
				"wrap",
				"shard"
			].find((name) => read.lines(name).length > 0);
			if (mergeArtifacts.length > 0 && rival) {
				throw new base_errors.eb(`The input ${rival} is ${JSON.stringify(read.text(rival))}, but must be empty beside merge-artifacts, which runs nothing. Merge in a step of its own.`);
			}
			const token = read.text("token") ?? read.text("job-token");
			return {
				workingDirectory,
				suite,
				mergeArtifacts,
				history: read.boolean("history") ?? true,
				token,
				jobToken: read.text("job-token"),
				hasJobToken: token === read.text("job-token"),
				shareOidc: read.boolean("share-oidc") ?? false,
				checkName: read.matching("check-name", /^.{1,255}$/, "one line of at most 255 characters"),
				commit: read.matching("commit", COMMIT, "a commit's full SHA, of 40 hexadecimal digits")?.toLowerCase(),
				annotations: read.choice("annotations", [
					"auto",
					"check",
					"log",
					"none"
				]) ?? "auto",
				maxAnnotations: read.parsed("max-annotations", quantities.zq) ?? 500,
				jobSummary: read.boolean("job-summary") ?? true,
				comment: read.choice("comment", [
					"never",
					"failure",
					"always"
				]) ?? "never",
				uploadArtifact: read.boolean("upload-artifact") ?? true,
				uploadHtml: read.boolean("upload-html") ?? false,
				artifactName: read.matching("artifact-name", ARTIFACT_NAME, "one line of at most 255 characters, without any of \" : < > | * ? \\ /"),
				retentionDays: read.parsed("retention-days", quantities.zq),
				failOnError: read.boolean("fail-on-error") ?? true,
				failOnEmpty: read.boolean("fail-on-empty") ?? true,
				failOnFlaky: read.boolean("fail-on-flaky") ?? false,
				matrix: read.parsed("matrix", parseMatrix) ?? {}
			};
		}
		function readSuiteInputs(read, cwd) {
			const exists = (name) => isThere(() => (0, external_node_fs_.lstatSync)((0, external_node_path_.resolve)(cwd, name)));
			return {
				args: {
					text: read.text("args"),
					words: read.words("args") ?? []
				},
				files: read.list("files", exists),
				run: read.commands("run"),
				wrap: read.text("wrap"),
				shell: read.parsed("shell", shell.a),
				exec: read.words("exec"),
				jobs: read.parsed("jobs", quantities.YF),
				rules: readRules(read),
				exclusive: read.list("exclusive", exists),
				timeoutMs: read.parsed("timeout", quantities.E9),
				retries: read.parsed("retries", quantities.zq),
				shard: read.parsed("shard", quantities.uK),
				timings: read.text("timings"),
				preload: read.list("preload").flatMap((line) => line.split(/\s+/)),
				failFast: read.boolean("fail-fast") ?? false,
				findCulprit: read.boolean("find-culprit") ?? false,
				culpritTimeoutMs: read.parsed("culprit-timeout", quantities.E9),
				base: read.text("base"),
				build: read.text("build"),
				reportDirectory: read.text("report-directory")
			};
		}
		function readWorkingDirectory(read, workspace) {
			const given = read.text("working-directory") ?? ".";
			const path = (0, external_node_path_.resolve)(workspace, given);
			if (isThere(() => (0, external_node_fs_.statSync)(path).isDirectory())) return path;
			const expected = `a folder that exists, as a path from the workspace. ${describeFolder(workspace)}`;
			return refuse(settingOf("working-directory"), given, expected.replace(/\.$/, ""));
		}
		function readRules(read) {
			const lines = read.list("rules").map((line) => line.replace(/^(par|seq)=\.\//, "$1="));
			if (lines[0] === undefined) return undefined;
			const isYaml = /^(?:---|[-{[]|\w+ *:)/.test(lines[0]);
			return isYaml ? (0, rules.gr)(settingOf("rules"), read.raw("rules")) : (0, rules.Q4)(settingOf("rules"), lines);
		}
		function parseMatrix(setting, value) {
			const textOf = (item) => typeof item === "object" && item !== null ? Object.values(item).map(textOf).join(" ") : String(item);
			try {
				return Object.fromEntries(Object.entries(JSON.parse(value) ?? {}).map(([key, item]) => [key, textOf(item)]));
			} catch {
				return refuse(setting, value, "a JSON object, or be left out");
			}
		}
		function isThere(look) {
			try {
				return Boolean(look());
			} catch {
				return false;
			}
		}
		var choose = __webpack_require__(25427);
		var names = __webpack_require__(16709);
		var clock = __webpack_require__(42030);
		var paths = __webpack_require__(32100);
		;
		//! src/select/find.ts
		const LOOKS_LIKE_GLOB = /[*?[{]|[!+@]\(/;
		async function findTests(patterns, options = {}) {
			const { cwd = process.cwd() } = options;
			const found = new Map();
			const fruitless = [];
			const exclusions = [];
			const expand = (name) => (0, paths.LZ)((0, external_node_path_.resolve)(cwd, name))?.isDirectory() ? listFolder(name, {
				...options,
				cwd
			}) : [name];
			for (const given of patterns) {
				const pattern = (0, paths.sq)(given);
				if (pattern === "") throw new base_errors.eb("The name of a test is empty. Name a file, a folder or a glob.");
				const exists = (0, paths.LZ)((0, external_node_path_.resolve)(cwd, pattern), external_node_fs_.lstatSync) !== undefined;
				if (!exists && pattern.startsWith("!")) {
					exclusions.push(pattern.slice(1));
					continue;
				}
				const isGlob = !exists && LOOKS_LIKE_GLOB.test(pattern);
				const matches = isGlob ? (await Promise.all([__webpack_require__.e(6), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 60154))).expandGlob(pattern, cwd) : [pattern];
				const names = sortByBytes(matches.flatMap(expand));
				if (names.length === 0) fruitless.push(given);
				for (const name of names) {
					const key = process.platform === "win32" ? (0, external_node_path_.resolve)(cwd, name).toLowerCase() : name;
					if (!found.has(key)) found.set(key, {
						name,
						description: name,
						...!exists && !isGlob && { isMissing: true }
					});
				}
			}
			const isExcluded = exclusions.length > 0 ? (await Promise.all([__webpack_require__.e(6), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 60154))).matcherFor(exclusions, cwd) : () => false;
			return {
				tests: [...found.values()].filter(({ name }) => !isExcluded(name)),
				fruitless
			};
		}
		function listFolder(folder, { cwd, recurse, extensions = [".t"] }) {
			const names = [];
			const entered = new Set();
			const linkedFolders = [];
			const enter = (name) => {
				const realPath = external_node_fs_.realpathSync.native((0, external_node_path_.resolve)(cwd, name));
				if (entered.has(realPath)) return;
				entered.add(realPath);
				for (const entry of readFolder(realPath, name)) {
					const child = `${name}/${entry.name}`;
					const target = entry.isSymbolicLink() ? (0, paths.LZ)((0, external_node_path_.resolve)(cwd, child)) : entry;
					const isHidden = entry.name.startsWith(".") && (!recurse || !target);
					if (!target?.isDirectory()) {
						if (!isHidden && extensions.some((extension) => child.endsWith(extension))) names.push(child);
					} else if (recurse && entry.name !== "node_modules") {
						if (entry.isSymbolicLink()) linkedFolders.push(child);
						else enter(child);
					}
				}
			};
			enter(folder.replace(/(?<=.)\/+$/, ""));
			for (const link of linkedFolders) enter(link);
			return recurse ? names : names.map((name) => name.replace(/^(?:\.\/)+/, ""));
		}
		function readFolder(path, name) {
			try {
				return (0, external_node_fs_.readdirSync)(path, { withFileTypes: true });
			} catch (error) {
				throw new base_errors.eb(`Cannot look for tests in ${name}: ${(0, base_errors.A3)(error)}.`);
			}
		}
		function sortByBytes(names) {
			const keyed = names.map((name) => ({
				name,
				bytes: Buffer.from(name)
			}));
			return keyed.sort((one, other) => Buffer.compare(one.bytes, other.bytes)).map(({ name }) => name);
		}
		;
		//! src/select/state/selectors.ts
		function sortBy(tests, keyOf) {
			return tests.toSorted((one, other) => keyOf(one) - keyOf(other));
		}
		const failed = ({ result }) => result !== 0;
		const hasTodo = ({ numTodo }) => numTodo !== 0;
		const everFailed = ({ lastFailTime }) => lastFailTime !== undefined;
		const secondChanged = ({ mtime = 0 }) => Math.floor(mtime);
		const SELECTORS = new Map([
			["last", (tests, { generation }) => tests.filter((test) => test.generation >= generation - 1)],
			["failed", (tests) => sortBy(tests.filter(failed), ({ result }) => -result)],
			["passed", (tests) => tests.filter((test) => !failed(test))],
			["all", (tests) => tests],
			["hot", (tests) => sortBy(tests.filter(everFailed), ({ lastFailTime = 0 }) => -lastFailTime)],
			["todo", (tests) => sortBy(tests.filter(hasTodo), ({ numTodo }) => -numTodo)],
			["slow", (tests) => sortBy(tests, ({ elapsed }) => -elapsed)],
			["fast", (tests) => sortBy(tests, ({ elapsed }) => elapsed)],
			["new", (tests) => sortBy(tests, (test) => -secondChanged(test))],
			["old", (tests) => sortBy(tests, secondChanged)],
			["fresh", (tests, { lastRunTime = 0 }) => tests.filter(({ mtime = 0 }) => mtime >= lastRunTime)]
		]);
		var replace_file = __webpack_require__(48771);
		var text_file = __webpack_require__(92734);
		var yaml_library = __webpack_require__(69391);
		var yamlish = __webpack_require__(43775);
		;
		//! src/select/state/state-result.ts
		const STATE_VERSION = 1;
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
			constructor(name) {
				this.name = name;
			}
			get raw() {
				const raw = {};
				for (const [key, member] of Object.entries(STORED_MEMBERS)) {
					const value = this[member];
					if (value !== undefined && (value !== 0 || !key.startsWith("total_"))) raw[key] = value;
				}
				return raw;
			}
		}
		const STORED_MEMBERS = {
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
			stateVersion = STATE_VERSION;
			testClass = TestState;
			generation = 1;
			lastRunTime;
			#tests = new Map();
			get tests() {
				return [...this.#tests.values()].sort((one, other) => one.sequence - other.sequence);
			}
			get testNames() {
				return this.tests.map(({ name }) => name);
			}
			get numTests() {
				return this.#tests.size;
			}
			test(given) {
				const name = (0, paths.sq)(given);
				const test = this.#tests.get(name) ?? new this.testClass(name);
				this.#tests.set(name, test);
				return test;
			}
			remove(name) {
				this.#tests.delete((0, paths.sq)(name));
				return this;
			}
			get raw() {
				const tests = Object.fromEntries(this.tests.map(({ name, raw }) => [name, raw]));
				return {
					generation: this.generation,
					last_run_time: this.lastRunTime,
					tests,
					version: this.stateVersion
				};
			}
		}
		;
		//! src/select/state/state-file.ts
		const SINGLE_QUOTED_KEY = /^ {2}'(.*)':$/gm;
		function readStateFile(name, cwd, result) {
			const text = (0, text_file.G)(name, cwd);
			if (text.trim() === "") return;
			try {
				fill(result, parse(text));
			} catch (error) {
				throw new base_errors.eb(`The state file ${name} cannot be used: ${(0, base_errors.bD)(error)}. It was left as it is; delete it to start afresh.`);
			}
		}
		function writeStateFile(name, cwd, result) {
			try {
				(0, replace_file.fR)((0, external_node_path_.resolve)(cwd, name), (write) => write(`${(0, yamlish.V)(result.raw)}...\n`));
			} catch (error) {
				throw new base_errors.eb(`Cannot save the state to ${name}: ${(0, base_errors.A3)(error)}. Choose another place with --statefile.`);
			}
		}
		function parse(text) {
			if (!text.trimEnd().endsWith("\n...")) throw new Error("it is cut short or damaged, as its last line is not \"...\"");
			const valid = text.replace(SINGLE_QUOTED_KEY, (_, key) => `  ${JSON.stringify(key.replace("''", "'"))}:`);
			const document = yaml_library().parseDocument(valid, {
				schema: "failsafe",
				uniqueKeys: false,
				prettyErrors: false
			});
			const [error] = document.errors;
			if (error) throw new Error(`it is not valid YAML (${error.message})`);
			return document.toJS();
		}
		function fill(result, data) {
			const top = mappingOf(data, "its content");
			const version = numberIn(top, "version") ?? STATE_VERSION;
			if (version > STATE_VERSION) throw new Error(`it has version ${version}, and the latest known is ${STATE_VERSION}`);
			result.generation = numberIn(top, "generation") ?? 0;
			result.lastRunTime = numberIn(top, "last_run_time");
			const entries = Object.entries(mappingOf(top.tests, "\"tests\"")).map(([name, stored]) => {
				const fields = mappingOf(stored, `the entry for ${name}`);
				return {
					name,
					fields,
					generation: numberIn(fields, "gen") ?? 0
				};
			});
			for (const { name, fields } of entries.sort((one, other) => one.generation - other.generation)) {
				const test = result.test(name);
				for (const [key, member] of Object.entries(STORED_MEMBERS)) {
					const value = numberIn(fields, key);
					if (value !== undefined) test[member] = value;
				}
			}
		}
		function mappingOf(value, what) {
			if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Error(`${what} is not a mapping`);
			return value;
		}
		function numberIn(mapping, key) {
			const value = mapping[key];
			if (value === undefined || value === "~") return undefined;
			if (typeof value !== "string" || !Number.isFinite(Number(value))) throw new Error(`"${key}" is not a number`);
			return Number(value);
		}
		;
		//! src/select/state/state.ts
		class SavedState {
			store;
			resultClass;
			extensions;
			results;
			#cwd;
			#selectors = [];
			#shouldSave = false;
			#nextInSequence = 1;
			constructor({ store, extensions = [".t"], cwd = ".", resultClass = StateResult } = {}) {
				this.store = store;
				this.extensions = extensions;
				this.resultClass = resultClass;
				this.results = new resultClass();
				this.#cwd = (0, external_node_path_.resolve)(cwd);
				if (store !== undefined && this.#isFile(store)) this.load(store);
			}
			get hasSelection() {
				return this.#selectors.length > 0;
			}
			get selection() {
				const tests = this.results.tests.filter(({ name }) => this.#isFile(name));
				return [...new Set(this.#selectors.flatMap((select) => select(tests, this.results)))].map(({ name }) => name);
			}
			applySwitch(...switches) {
				for (const item of switches.flatMap((each) => each.split(",")).filter(Boolean)) {
					const [name = "", limit] = item.split(/:(.*)/s);
					if (name === "adrian") this.applySwitch("hot", "all", "save");
					else if (name === "save") this.#shouldSave = true;
					else this.#select(name, limit ? (0, quantities.zq)(`The limit in --state=${item}`, limit) : 0);
				}
			}
			async getTests(recurse = false, ...names) {
				const wanted = names.length > 0 || this.hasSelection ? names : [(0, paths.qp)(recurse, this.#cwd)];
				const options = {
					cwd: this.#cwd,
					recurse,
					extensions: this.extensions
				};
				return (await findTests([...this.selection, ...wanted], options)).tests.map(({ name }) => name);
			}
			note(name, { startTime, endTime, failed, todo, hasFailed }) {
				const test = this.results.test(name);
				test.sequence = this.#nextInSequence++;
				test.generation = this.results.generation;
				test.runTime = endTime;
				test.elapsed = endTime - startTime;
				test.result = failed + Number(hasFailed);
				test.numTodo = todo;
				if (hasFailed) {
					test.totalFailures++;
					test.lastFailTime = endTime;
				} else {
					test.totalPasses++;
					test.lastPassTime = endTime;
				}
				return test;
			}
			commit() {
				if (this.#shouldSave) this.save();
			}
			save() {
				if (this.store === undefined) return;
				this.results.lastRunTime = (0, clock.D0)().wall;
				writeStateFile(this.store, this.#cwd, this.results);
			}
			load(name) {
				const results = new this.resultClass();
				results.generation = 0;
				readStateFile(name, this.#cwd, results);
				results.generation++;
				for (const test of results.tests) {
					const stats = (0, paths.LZ)((0, external_node_path_.resolve)(this.#cwd, test.name));
					this.#nextInSequence = Math.max(this.#nextInSequence, test.sequence + 1);
					if (stats) test.mtime = stats.mtimeMs / 1e3;
					else results.remove(test.name);
				}
				this.results = results;
			}
			#select(name, limit) {
				const selector = SELECTORS.get(name);
				if (!selector) {
					const known = [
						...SELECTORS.keys(),
						"adrian",
						"save"
					].join(", ");
					throw new base_errors.eb(`--state has no option "${name}". Choose from ${known}.`);
				}
				this.#selectors.push((tests, saved) => selector(tests, saved).slice(0, limit || undefined));
			}
			#isFile(name) {
				return (0, paths.fo)((0, external_node_path_.resolve)(this.#cwd, name));
			}
		}
		var tap_lines = __webpack_require__(82005);
		;
		//! src/select/suite.ts
		async function findSuite(spec, state) {
			const { cwd, isUnattended, isWorkflow, files, commands, recurse, extensions } = spec;
			if (files.includes("")) throw new base_errors.eb("One of the tests' names is empty. Name a file or folder, or leave it out.");
			const isExclusion = (name) => name.startsWith("!") && !(0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(cwd, name));
			const namesNothing = files.every(isExclusion) && commands.length === 0 && !spec.wrap && !state?.hasSelection;
			const patterns = [
				...state?.selection ?? [],
				...namesNothing ? defaultPatterns(spec) : [],
				...files.filter((name) => name !== "-"),
				...files.includes("-") ? await namesOnStandardInput(spec) : []
			];
			const options = {
				cwd,
				recurse,
				extensions: extensions.length > 0 ? extensions : undefined
			};
			const found = await findTests(patterns, options);
			const named = isUnattended ? found.tests : await withFruitlessGlobs(found, patterns, options);
			const tests = isWorkflow ? withTidyNames(named, cwd) : named;
			const described = new Set(tests.map(({ description }) => description));
			const clash = commands.find((command) => described.has(command));
			if (clash) throw new base_errors.eb(`${clash} is given both as a file and as a command. Give it once.`);
			const commandTests = [...new Set(commands)].map((name) => ({
				name,
				description: name,
				isCommand: true
			}));
			return {
				tests: [...tests, ...commandTests],
				fruitless: found.fruitless
			};
		}
		function inRunningOrder(tests, { shuffle, reverse }) {
			if (!shuffle) return reverse ? tests.toReversed() : [...tests];
			const drawn = tests.map((test) => ({
				test,
				lot: Math.random()
			}));
			return drawn.sort((one, other) => one.lot - other.lot).map(({ test }) => test);
		}
		function defaultPatterns({ isWorkflow, recurse, cwd }) {
			return isWorkflow ? ["t"].filter((folder) => (0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(cwd, folder))) : [(0, paths.qp)(recurse, cwd)];
		}
		function withTidyNames(tests, cwd) {
			const tidied = tests.map((test) => {
				const path = (0, external_node_path_.resolve)(cwd, test.name);
				if (test.name.split(/[\\/]/).includes("..") || !(0, paths.UO)(cwd, path)) return test;
				const name = (0, external_node_path_.relative)(cwd, path).split(external_node_path_.sep).join("/");
				return {
					...test,
					name,
					description: name
				};
			});
			return [...new Map(tidied.map((test) => [test.name, test])).values()];
		}
		async function namesOnStandardInput({ cwd, isUnattended }) {
			if (isUnattended) throw new base_errors.eb("The name - asks for names on standard input, and there is none here.");
			const { buffer } = await Promise.resolve().then(__webpack_require__.t.bind(__webpack_require__, 38321, 19));
			const lines = (0, tap_lines.g7)(await buffer(process.stdin)).split("\n");
			return lines.flatMap((line) => {
				if (line !== "" && (0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(cwd, line))) return [line];
				return /^(?:#|$)/.test(line.trim()) ? [] : [line.trim()];
			});
		}
		async function withFruitlessGlobs({ tests, fruitless }, patterns, options) {
			const all = [...tests];
			for (const glob of [...new Set(fruitless)].reverse()) {
				if ((0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(options.cwd, glob))) continue;
				const earlier = await findTests(patterns.slice(0, patterns.indexOf(glob)), options);
				const names = new Set(earlier.tests.map(({ name }) => name));
				all.splice(tests.filter(({ name }) => names.has(name)).length, 0, {
					name: glob,
					description: glob,
					isMissing: true
				});
			}
			return all;
		}
		;
		//! src/spec/ignored-flags.ts
		const PERL_TEST = /\.(?:t|pl)$/;
		function noticesOfIgnoredFlags(spec, tests) {
			const { exec, usesLib, usesBlib, includes, taint, warnings } = spec;
			const runsPerl = exec?.some((word) => /perl/i.test(word)) || tests.some(({ name }) => PERL_TEST.test(name));
			if (!exec || !runsPerl) return [];
			const hasOwnPath = exec.some((word) => /^-(?:I|Mb?lib)/.test(word));
			const paths = hasOwnPath ? [] : [
				usesLib && "-l",
				usesBlib && "-b",
				includes.length > 0 && "-I"
			];
			const flags = [
				...paths,
				taint,
				warnings
			].filter((flag) => flag && !exec.includes(flag));
			if (flags.length === 0) return [];
			const verb = flags.length > 1 ? "are" : "is";
			return [`${flags.join(", ")} ${verb} ignored with exec, as in prove. Give Perl its switches there (perl -Ilib), or leave exec out and choose the Perl with HARNESS_PERL.`];
		}
		var rules_file = __webpack_require__(55316);
		;
		//! src/run/select-tests.ts
		const LOG_NAME = /(?:\btestlog[^\\/]*\.json|\.trs)$/;
		async function selectTests(spec, host) {
			const { cwd, shard, timings } = spec;
			const state = host.state ?? openState(spec);
			const { tests: found, fruitless } = await (host.findTests?.() ?? findSuite(spec, state));
			const { tests, recorded } = host.executor || spec.exec ? { tests: found } : await withLogsOpened(found, spec);
			const hasNoState = state?.hasSelection && state.results.numTests === 0;
			const notices = hasNoState ? [`No state is saved in ${state.store}, so nothing is selected. Run with --state=save first.`] : noticesOfIgnoredFlags(spec, tests);
			const durations = timings && (await __webpack_require__.e(177).then(__webpack_require__.bind(__webpack_require__, 3177))).readTimings((0, external_node_path_.resolve)(cwd, timings));
			const durationOf = durations ? (test) => durations.get((0, names.X)(test, spec)) : undefined;
			const needsRules = (shard || !(host.executor || spec.dry)) && !(spec.wrap && tests.length === 0);
			const rules = spec.rules ?? (needsRules ? (0, rules_file.e)(spec) : undefined);
			const whole = {
				tests,
				fruitless,
				suiteSize: tests.length,
				notices,
				rules,
				durationOf,
				state,
				recorded
			};
			if (!shard) return whole;
			const part = (await __webpack_require__.e(80).then(__webpack_require__.bind(__webpack_require__, 81080))).selectShard(tests, shard, rules, durationOf);
			const positions = new Map(tests.map((test, index) => [test, index]));
			return {
				...whole,
				tests: part.tests,
				shard: {
					...shard,
					split: part.split
				},
				positions
			};
		}
		async function withLogsOpened(found, spec) {
			const isLog = ({ name, isCommand, isMissing }) => !isCommand && !isMissing && LOG_NAME.test(name);
			if (!found.some(isLog)) return { tests: found };
			const { readNamedLog } = await __webpack_require__.e(394).then(__webpack_require__.bind(__webpack_require__, 10394));
			const placing = (await Promise.all([__webpack_require__.e(764), __webpack_require__.e(864)]).then(__webpack_require__.bind(__webpack_require__, 19864))).placingOf(spec);
			const logs = new Map(found.filter(isLog).map((log) => [log, readNamedLog(log, placing)]));
			const tests = found.flatMap((test) => logs.get(test)?.map(([each]) => each) ?? test);
			return {
				tests,
				recorded: new Map([...logs.values()].flat())
			};
		}
		function openState({ state: switches, statefile: store, cwd }) {
			const state = switches.length > 0 ? new SavedState({
				store,
				cwd
			}) : undefined;
			state?.applySwitch(...switches);
			return state;
		}
		;
		//! src/spec/perl-names.ts
		function translatePerlWriters(settings, env) {
			if (settings.formatter === "TAP::Formatter::JUnit") {
				settings.reports.push({
					format: "junit",
					file: "-"
				});
				settings.formatter = undefined;
				settings.verbosity = -3;
			}
			if (settings.harness === "TAP::Harness::JUnit") {
				settings.reports.push({
					format: "junit",
					file: env.JUNIT_OUTPUT_FILE || "junit_output.xml"
				});
				settings.harness = undefined;
			}
			if (settings.harness === "TAP::Harness::Archive") {
				if (!settings.archive) throw new base_errors.eb("TAP::Harness::Archive needs the name of an archive. Add -a FILE.");
				settings.harness = undefined;
			}
		}
		;
		//! src/spec/run-spec.ts
		function freezeSpec(settings, given) {
			const { cwd, root = cwd, isUnattended = false, isWorkflow = false, failOnEmpty = false } = given;
			const lists = Object.entries(settings).filter(([, value]) => Array.isArray(value));
			return Object.freeze({
				...settings,
				...Object.fromEntries(lists.map(([key, list]) => [key, Object.freeze([...list])])),
				...{
					cwd,
					root,
					isUnattended,
					isWorkflow,
					failOnEmpty
				},
				env: Object.freeze({
					...given.env,
					...settings.variables
				}),
				isMerge: given.isMerge || settings.mergeReports.length > 0
			});
		}
		;
		//! src/compat/command/freeze.ts
		async function freezeRun(settings, context, argv, ownConsole = false) {
			if (!settings.show) translatePerlWriters(settings, context.env);
			const spec = freezeSpec(settings, context);
			if (spec.show) return {
				spec,
				host: { reporters: [] },
				outputs: context
			};
			if (spec.wrap && (spec.dry || spec.isMerge)) {
				throw new base_errors.eb("--wrap has tests only when its script runs, and so cannot go with --dry or a merge.");
			}
			if (spec.reports.filter(({ file }) => file === "-").length > 1) {
				throw new base_errors.eb("Only one report can go to standard output. Give the others a file: --report FORMAT=FILE.");
			}
			const [badFlag] = spec.isUnattended || spec.isMerge ? await explainBadFlags(spec, context.cwd, argv) : [];
			if (badFlag) throw new base_errors.eb(badFlag);
			const { signal, stdout, spool, origin, problems, durationOf } = context;
			const { outputs, showStderr, redactor, ...shown } = await (0, choose.uW)(spec, context, ownConsole);
			const reporters = [...shown.reporters, ...context.reporters ?? []];
			const sources = ownConsole || spec.dry || spec.isMerge ? undefined : await sourcesOf(spec);
			const recall = durationOf && (async () => ({ durationOf }));
			return {
				spec,
				outputs,
				host: {
					reporters,
					signal,
					stdout,
					showStderr,
					spool,
					redactor,
					origin,
					problems,
					sources,
					recall
				}
			};
		}
		async function sourcesOf({ sources, cwd }) {
			return sources.length > 0 ? (await __webpack_require__.e(433).then(__webpack_require__.bind(__webpack_require__, 84433))).loadSources(sources, cwd) : undefined;
		}
		async function explainBadFlags(settings, cwd, argv) {
			const bad = [...settings.badFlags].filter(([word]) => !(0, external_node_fs_.existsSync)((0, external_node_path_.resolve)(cwd, word)));
			if (bad.length === 0) return [];
			const { explainBadFlag } = await __webpack_require__.e(344).then(__webpack_require__.bind(__webpack_require__, 74344));
			return bad.map(([word, fault]) => explainBadFlag(word, fault, argv));
		}
		async function printInstead({ spec, host }, { stdout, notice }) {
			if (spec.show) {
				stdout.write((await __webpack_require__.e(571).then(__webpack_require__.bind(__webpack_require__, 74571))).textFor(spec.show));
				return {
					fruitless: [],
					suiteSize: 0
				};
			}
			if (!spec.dry || spec.isMerge) return undefined;
			const { tests, notices, fruitless, suiteSize } = await selectTests(spec, host);
			for (const message of notices) notice(message);
			const names = inRunningOrder(tests, spec).map(({ description }) => `${description}\n`);
			stdout.write(names.join(""));
			return {
				fruitless,
				suiteSize
			};
		}
		var read_settings = __webpack_require__(26059);
		;
		//! src/action/inputs/settings.ts
		async function settingsOf({ suite, failOnFlaky, workingDirectory }) {
			const place = {
				cwd: workingDirectory,
				env: process.env,
				firstWords: suite.wrap ? ["--wrap", suite.wrap] : []
			};
			let settings = (0, read_settings.s)(["--norc"], place);
			try {
				settings = (0, read_settings.s)(suite.args.words, place);
				const [badFlag] = await explainBadFlags(settings, workingDirectory, suite.args.words);
				if (badFlag) throw new base_errors.eb(badFlag);
				if (suite.args.words.includes("--watch")) throw new base_errors.eb("--watch would never end. Leave it out.");
			} catch (error) {
				const { text } = suite.args;
				throw text ? new base_errors.eb(`The input args is ${JSON.stringify(text)}, and cannot be used: ${(0, base_errors.bD)(error)}`) : error;
			}
			refuseIdleRcFile(settings, place, suite.args.words);
			settings.recurse = true;
			settings.watch = false;
			settings.files.push(...suite.files.map((file) => file === "-" ? (0, external_node_path_.resolve)(workingDirectory, file) : file));
			settings.commands.push(...suite.run);
			settings.exclusive.push(...suite.exclusive);
			settings.preload.push(...suite.preload);
			settings.shell = suite.shell ?? settings.shell;
			settings.exec = suite.exec ?? settings.exec;
			settings.jobs = suite.jobs ?? settings.jobs;
			settings.hasJobs ||= suite.jobs !== undefined;
			settings.rules = suite.rules ?? settings.rules;
			settings.timeoutMs = suite.timeoutMs ?? settings.timeoutMs;
			settings.retries = suite.retries ?? settings.retries;
			settings.shard = suite.shard ?? settings.shard;
			settings.timings = suite.timings ?? settings.timings;
			settings.failFast ||= suite.failFast;
			settings.findCulprit ||= suite.findCulprit;
			settings.culpritTimeoutMs = suite.culpritTimeoutMs ?? settings.culpritTimeoutMs;
			settings.base = suite.base ?? settings.base;
			settings.build = suite.build ?? settings.build;
			settings.reportDirectory = suite.reportDirectory ?? settings.reportDirectory;
			settings.failOnFlaky ||= failOnFlaky;
			return settings;
		}
		function refuseIdleRcFile(settings, place, args) {
			const runsNothing = ({ dry, show }) => dry || show !== undefined;
			if (!runsNothing(settings)) return;
			const end = args.includes("::") ? args.indexOf("::") : args.length;
			if (runsNothing((0, read_settings.s)([...args.slice(0, end), "--norc"], place))) return;
			throw new base_errors.eb("An rc file, such as .proverc, has --dry, --help, --man or --version, so no test would run. Remove that flag, or add --norc to the input args.");
		}
		var log = __webpack_require__(24228);
		var redactor = __webpack_require__(23057);
		;
		//! src/action/log/transcript.ts
		class SharingRedactor extends redactor.p {
			share;
			#shared = new Set();
			#isSharing = true;
			constructor(share) {
				super();
				this.share = share;
			}
			add(secret) {
				super.add(secret);
				if (!this.#isSharing || this.#shared.has(secret)) return;
				this.#shared.add(secret);
				this.share(secret.trim());
			}
			privately(learn) {
				this.#isSharing = false;
				learn();
				this.#isSharing = true;
			}
		}
		class Transcript {
			log;
			redactor;
			#write = process.stdout.write.bind(process.stdout);
			#decoders = [];
			#lines = [];
			#held;
			#last = [];
			constructor() {
				this.redactor = new SharingRedactor((secret) => this.log.mask(secret));
				this.log = new log.t(this.#write, this.redactor.redact);
				for (const stream of [process.stdout, process.stderr]) this.#divert(stream);
			}
			withEndKeptForLast(reporter) {
				const onEvent = (event) => {
					if (event.type === "finished") this.#held = this.#last;
					try {
						reporter.onEvent(event);
					} finally {
						this.#held = undefined;
					}
				};
				return {
					...reporter,
					onEvent
				};
			}
			async close() {
				for (const text of this.#last.splice(0)) this.log.print(text);
				for (const decoder of this.#decoders) decoder.end();
				this.#pass();
				await new Promise((resolve) => this.#write("", resolve));
			}
			#divert(stream) {
				const decoder = new tap_lines.h_((line) => this.#lines.push(line));
				this.#decoders.push(decoder);
				stream.on("error", () => {});
				stream.write = (chunk, ...rest) => {
					decoder.write(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
					this.#pass();
					const done = rest.at(-1);
					if (typeof done === "function") process.nextTick(done);
					return true;
				};
			}
			#pass() {
				if (this.#lines.length === 0) return;
				const text = this.#lines.splice(0).join("\n");
				if (text.includes("add-mask")) this.redactor.privately(() => this.redactor.learnFrom(() => [Buffer.from(text)]));
				if (this.#held) this.#held.push(text);
				else this.log.print(text);
			}
		}
		;
		//! src/action/outputs.ts
		const FAILED_FILES_CHARACTERS = 4e5;
		function outputsOf({ conclusion, report, files, checkUrl, artifact, pageUrl }) {
			const { tests = 0, passed = 0, failed = 0, skipped = 0, todo = 0, flaky = 0 } = report?.totals ?? {};
			return {
				conclusion,
				total: tests,
				passed,
				failed,
				skipped,
				todo,
				flaky,
				"failed-files": JSON.stringify(report ? failedFiles(report) : []),
				time: (report?.durationMs ?? 0) / 1e3,
				"tap-file": files?.tap ?? "",
				"junit-file": files?.junit ?? "",
				"json-file": files?.json ?? "",
				"summary-file": files?.markdown ?? "",
				"html-file": files?.html ?? "",
				"check-url": checkUrl ?? "",
				"artifact-id": artifact?.id ?? "",
				"artifact-url": artifact?.url ?? "",
				"html-url": pageUrl ?? ""
			};
		}
		function failedFiles({ files }) {
			const names = new Set(files.filter(({ status }) => status === "failed").map(({ name }) => name));
			let characters = 0;
			return [...names].filter((name) => {
				characters += JSON.stringify(name).length + 1;
				return characters <= FAILED_FILES_CHARACTERS;
			});
		}
		;
		//! src/compat/command/context.ts
		function completeContext(given) {
			const stderr = given.stderr ?? process.stderr;
			return {
				...given,
				cwd: (0, external_node_path_.resolve)(given.cwd ?? "."),
				env: given.env ?? process.env,
				stdout: given.stdout ?? process.stdout,
				stderr,
				notice: given.notice ?? ((message) => stderr.write(`${message}\n`)),
				isUnattended: given.isUnattended ?? false
			};
		}
		var attempt_attempt = __webpack_require__(12447);
		;
		//! src/execute/options-of-spec.ts
		function suiteOptionsOf(spec) {
			const { jobs, rules, exclusive, retries, exec, preload, testArgs, merge, ignoreExit, timeoutMs, version } = spec;
			return {
				...{
					jobs,
					rules,
					exclusive,
					retries,
					exec,
					preload,
					testArgs,
					merge,
					ignoreExit,
					timeoutMs,
					version
				},
				...spec.isUnattended ? {
					stdin: "ignore",
					stderr: "ignore"
				} : { haltAtMissingFile: true },
				...spec.watch && { stdin: "ignore" },
				...spec.failFast && { failFast: true },
				cwd: spec.cwd,
				env: spec.env,
				shell: spec.shell,
				isVerbose: spec.verbosity > 0,
				lib: librariesOf(spec),
				switches: [
					spec.taint,
					spec.warnings,
					...spec.switches
				].filter((each) => each !== undefined)
			};
		}
		function librariesOf({ usesLib, usesBlib, includes, lib, cwd }) {
			const named = [
				...usesLib ? ["lib"] : [],
				...usesBlib ? ["blib/lib", "blib/arch"] : [],
				...includes
			];
			return named.length > 0 ? named.map((folder) => absolute(folder, cwd)) : lib;
		}
		function absolute(folder, cwd) {
			const parts = folder.split("/");
			const up = parts.indexOf("..");
			if (up < 0) return (0, external_node_path_.resolve)(cwd, folder);
			return [(0, external_node_path_.resolve)(cwd, parts.slice(0, up).join("/")), ...parts.slice(up).filter((part) => !/^\.?$/.test(part))].join("/");
		}
		var judge = __webpack_require__(88112);
		var notice_reporter = __webpack_require__(70079);
		var attempt_spool = __webpack_require__(61033);
		;
		//! src/run/audience.ts
		class Audience {
			errors = [];
			needsReport;
			#reporters;
			constructor(reporters) {
				this.#reporters = new Set(reporters);
				this.needsReport = reporters.some(({ needsReport }) => needsReport);
			}
			emit(event) {
				for (const reporter of this.#reporters) {
					try {
						reporter.onEvent(event);
					} catch (error) {
						this.#reporters.delete(reporter);
						this.errors.push(`The run could not be shown: ${(0, external_node_util_.inspect)(error)}`);
					}
				}
			}
		}
		;
		//! src/run/culprit-search.ts
		const UNFINISHED = {
			finding: "undecided",
			reason: "The search for the culprit was stopped before its end."
		};
		class CulpritSearch {
			spec;
			signal;
			needsReport = true;
			#failed = new Map();
			constructor(spec, signal) {
				this.spec = spec;
				this.signal = signal;
			}
			onEvent(event) {
				if (event.type === "file-settled" && event.file.status === "failed") this.#failed.set(event.run, event);
			}
			async addTo(draft, suite, audience, keep) {
				const failed = [...this.#failed.keys()];
				if (failed.length === 0 || draft.report.cancelled) return draft;
				const { addDiscoveries } = await __webpack_require__.e(348).then(__webpack_require__.bind(__webpack_require__, 98348));
				const investigations = new Map(failed.map((run) => [run, UNFINISHED]));
				await keep(addDiscoveries(draft, {
					culprits: [],
					investigations
				}, this.#failed));
				const { investigate } = await Promise.all([__webpack_require__.e(465), __webpack_require__.e(849)]).then(__webpack_require__.bind(__webpack_require__, 98849));
				const onProgress = (message) => audience.emit({
					type: "searching",
					message: draft.redact(message)
				});
				const discoveries = await investigate(failed, suite, this.spec, {
					signal: this.signal,
					onProgress
				});
				return addDiscoveries(draft, discoveries, this.#failed);
			}
		}
		var execute_suite = __webpack_require__(92746);
		;
		//! src/run/order-tests.ts
		const GIT_MS = 3e3;
		async function orderOf(spec, host, selection, notice) {
			const { durationOf: timed, state } = selection;
			if (spec.shuffle || spec.reverse || state?.hasSelection) return { durationOf: timed };
			const seeksFailures = spec.failFast || spec.watch;
			const [recalled, changed] = await Promise.all([spec.jobs > 1 || seeksFailures ? host.recall?.() : undefined, seeksFailures ? changedFiles(spec, host, notice) : []]);
			const saved = seeksFailures || spec.formatter === "pretty" ? savedTests(spec, state) : undefined;
			const durationOf = (test) => {
				const seconds = saved?.get(test.name)?.elapsed;
				return timed?.(test) ?? recalled?.durationOf?.(test) ?? (seconds === undefined ? undefined : seconds * 1e3);
			};
			const isKnown = timed || recalled?.durationOf || saved?.size;
			if (!seeksFailures) return { durationOf: isKnown ? durationOf : undefined };
			const priorityOf = (await __webpack_require__.e(115).then(__webpack_require__.bind(__webpack_require__, 21115))).likelihoodOfFailure({
				cwd: spec.cwd,
				changedFiles: [...recalled?.changedFiles ?? [], ...changed],
				failedLastTime: (test) => recalled?.failedLastTime?.(test) ?? Boolean(saved?.get(test.name)?.result)
			});
			return {
				durationOf: isKnown ? durationOf : undefined,
				priorityOf
			};
		}
		async function changedFiles({ cwd, base }, { signal }, notice) {
			const [{ repositoryAround }, { changedSince }] = await Promise.all([Promise.resolve().then(__webpack_require__.bind(__webpack_require__, 27987)), __webpack_require__.e(631).then(__webpack_require__.bind(__webpack_require__, 37631))]);
			const root = repositoryAround(cwd);
			try {
				if (!root) throw new Error(`${cwd} is in no Git repository.`);
				const { files } = await changedSince(root, base, {
					signal,
					timeoutMs: GIT_MS
				});
				return files.map(({ path }) => (0, external_node_path_.resolve)(root, path));
			} catch (error) {
				const isExpected = !root && base === undefined;
				if (!isExpected && !signal?.aborted) notice(`The changed files are unknown, so they do not decide the order. ${(0, base_errors.bD)(error)}`);
				return [];
			}
		}
		function savedTests({ statefile: store, cwd }, state) {
			try {
				return new Map((state ?? new SavedState({
					store,
					cwd
				})).results.tests.map((test) => [test.name, test]));
			} catch {
				return new Map();
			}
		}
		var shlex = __webpack_require__(95637);
		var file_facts = __webpack_require__(70634);
		;
		//! src/spec/flags/rerun.ts
		function rerunCommand(test, spec) {
			const { root, cwd } = spec;
			const folder = (0, external_node_path_.relative)(root, cwd).split(external_node_path_.sep).join("/");
			const start = folder === "" ? "" : `cd ${(0, shlex.hD)((0, file_facts.qx)(folder))} && `;
			const { shell } = spec;
			if (test.isCommand) return start + (shell ? (0, shlex.fj)([
				"tap-harness",
				"--shell",
				shell,
				"-v",
				"--run",
				test.name
			]) : test.name);
			const { exec = [], testArgs } = spec;
			const file = (0, file_facts.qx)(test.name);
			if (exec.some((word) => /\s|^$/.test(word))) return start + (0, shlex.fj)([
				...exec,
				file,
				...testArgs
			]);
			const tail = testArgs.length > 0 ? ["::", ...testArgs] : [];
			return start + (0, shlex.fj)([
				"tap-harness",
				...flagsOf(spec),
				...spec.formatter === "pretty" ? ["--formatter", "pretty"] : ["-v"],
				file,
				...tail
			]);
		}
		function flagsOf(spec) {
			const when = (condition, flag) => condition ? [flag] : [];
			const each = (flag, values) => values.flatMap((value) => value === undefined ? [] : [flag, value]);
			return [
				...when(spec.hasProverc, "--norc"),
				...when(spec.usesLib, "-l"),
				...when(spec.usesBlib, "-b"),
				...each("-I", spec.includes),
				...[spec.taint, spec.warnings].filter((flag) => flag !== undefined),
				...when(spec.merge, "-m"),
				...when(spec.ignoreExit, "--ignore-exit"),
				...each("-e", [spec.exec?.join(" ")]),
				...spec.sources.flatMap((source) => [
					"--source",
					source.name,
					...each((0, read_settings.$)(source), source.options)
				]),
				...each("--harness", [spec.harness]),
				...each("-M", spec.modules),
				...each("-P", spec.plugins),
				...each("--preload", spec.preload),
				...each("--tapversion", [spec.version?.toString()]),
				...each("--timeout", [spec.timeoutMs === undefined ? undefined : `${spec.timeoutMs / 1e3}s`])
			];
		}
		;
		//! src/run/reporting.ts
		class Reporting {
			spec;
			selection;
			audience;
			#redactor;
			#origin;
			#startTime = (0, clock.D0)().wall;
			#backlog = [];
			#assembler;
			#failure;
			constructor(spec, host, selection, audience) {
				this.spec = spec;
				this.selection = selection;
				this.audience = audience;
				const attempt = spec.env.GITHUB_RUN_ATTEMPT ?? "";
				this.#origin = host.origin ?? (/^[1-9]\d{0,8}$/.test(attempt) ? { attempt: Number(attempt) } : {});
				this.#redactor = host.redactor ?? new redactor.p((0, secrets.V)(spec.env));
				this.#backlog.push((assembler) => assembler.plan(selection.tests, spec.cwd));
			}
			hear(event) {
				if (event.type === "planned") {
					this.#backlog.push((assembler) => assembler.plan(event.tests, event.options.cwd ?? this.spec.cwd));
				} else if (event.type === "dropped") this.#backlog.push((assembler) => assembler.drop(event.tests));
				else if (event.type === "started" && !this.#assembler) this.#catchUpSoon();
				else if (event.type === "attempt-ended") this.learnSecrets((0, attempt_attempt.LZ)(event.attempt));
				else if (event.type === "file-ended") {
					const { file: run } = event;
					for (const attempt of run.attempts) this.learnSecrets((0, attempt_attempt.LZ)(attempt));
					this.#backlog.push((assembler) => this.audience.emit({
						type: "file-settled",
						run,
						...assembler.settle(run)
					}));
					this.#catchUpSoon();
				}
			}
			async finish(suite, problems, wrapped) {
				const assembler = await this.#catchUp();
				if (this.#failure) throw this.#failure.error;
				const { failOnFlaky } = this.spec;
				const all = [...problems, ...this.audience.errors];
				const { shard } = wrapped?.selection ?? this.selection;
				const origin = {
					...this.#origin,
					...shard && { shard }
				};
				return assembler.assemble(suite, {
					problems: all,
					warnings: wrapped?.warnings ?? [],
					origin,
					failOnFlaky
				});
			}
			learnSecrets({ stdout, stderr }) {
				for (const output of [stdout, stderr]) this.#redactor.learnFrom(output);
			}
			#catchUpSoon() {
				setImmediate(() => this.#catchUp().catch((error) => {
					this.#failure ??= { error };
				}));
			}
			async #catchUp() {
				const { spec, selection } = this;
				const rerun = ({ test }) => test.rerun?.() ?? rerunCommand(test, spec);
				const options = {
					root: spec.root,
					startTime: this.#startTime,
					redactor: this.#redactor,
					positions: selection.positions,
					rerun
				};
				this.#assembler ??= Promise.all([__webpack_require__.e(465), __webpack_require__.e(454)]).then(__webpack_require__.bind(__webpack_require__, 58454)).then(({ Assembler }) => new Assembler(options));
				const assembler = await this.#assembler;
				for (const work of this.#backlog.splice(0)) work(assembler);
				return assembler;
			}
		}
		;
		//! src/run/run-tests.ts
		async function runTests(spec, host, selection, spool, audience) {
			const tests = inRunningOrder(selection.tests, spec);
			const archives = await openArchives(tests, spec);
			const needsReport = Boolean(host.spool || audience.needsReport || spec.reportDirectory || spec.reports.length > 0);
			const notice = (message) => audience.emit({
				type: "notice",
				message
			});
			const order = spec.wrap && tests.length === 0 ? {} : await orderOf(spec, host, selection, notice);
			const reporting = needsReport ? new Reporting(spec, host, selection, audience) : undefined;
			const files = new Map();
			const problems = [...host.problems ?? []];
			const listen = (event) => {
				if (event.type === "file-ended") files.set(event.file.test, event.file);
				else if (event.type === "problem") problems.push(event.message);
				reporting?.hear(event);
				audience.emit(event);
			};
			for (const message of selection.notices) notice(message);
			audience.emit({
				type: "selected",
				selection
			});
			const recordTo = needsReport || archives.length > 0 || spec.wrap ? spool : undefined;
			const options = {
				...suiteOptionsOf(spec),
				...order,
				...recordTo && !spec.isUnattended && { stderr: host.showStderr },
				...{
					rules: selection.rules,
					sources: host.sources,
					signal: host.signal,
					recordTo
				},
				...selection.recorded && { inputOf: (test) => selection.recorded?.get(test) }
			};
			const started = (0, clock.D0)();
			const orderFor = (jobs) => orderOf({
				...spec,
				jobs
			}, host, selection, notice);
			const given = {
				suite: {
					...options,
					recordTo: spool
				},
				orderFor
			};
			const wrapped = spec.wrap ? await (await Promise.all([__webpack_require__.e(764), __webpack_require__.e(864)]).then(__webpack_require__.bind(__webpack_require__, 19864))).runWrapped(spec, selection, given, listen) : undefined;
			if (wrapped) reporting?.learnSecrets(wrapped.output);
			const hasMore = !wrapped || tests.length > 0 && !wrapped.halt;
			const halt = hasMore ? await (host.executor ?? execute_suite.Q)(tests, options, listen) : wrapped.halt;
			const suite = {
				files: [...files.values()],
				halt,
				startTime: started.wall,
				times: (0, clock.z2)(started, (0, clock.D0)())
			};
			const saveState = async () => {
				if (!host.state) for (const file of suite.files) noteInState(file, selection.state);
				selection.state?.commit();
			};
			const saved = await Promise.allSettled([saveState(), ...archives.map((archive) => archive.write(suite))]);
			const errors = saved.flatMap((step) => step.status === "rejected" ? [(0, base_errors.bD)(step.reason)] : []);
			if (spool.failure) errors.push(spool.failure);
			errors.push(...wrapped?.errors ?? []);
			const archive = spec.archive && saved[1]?.status === "fulfilled" ? archives[0]?.place : undefined;
			const draft = await reporting?.finish(suite, [...problems, ...errors], wrapped);
			return {
				selection: wrapped?.selection ?? selection,
				suite,
				problems,
				errors,
				archive,
				draft
			};
		}
		async function openArchives(tests, { archive, dumpFolder, cwd }) {
			if (!archive && !dumpFolder) return [];
			const { Archive } = await __webpack_require__.e(165).then(__webpack_require__.bind(__webpack_require__, 64165));
			return [...archive ? [new Archive(archive, tests, cwd)] : [], ...dumpFolder ? [new Archive(dumpFolder, tests, cwd, true)] : []];
		}
		function noteInState({ test, standing }, state) {
			if (!state || test.isCommand || test.isWrapped || test.isRecorded || (0, attempt_attempt.r1)(standing)) return;
			const { started, ended, points, hasFailed } = standing;
			const counts = {
				failed: points.count("failed"),
				todo: points.count("todo")
			};
			state.note(test.name, {
				startTime: started.wall,
				endTime: ended.wall,
				...counts,
				hasFailed
			});
		}
		;
		//! src/run/run.ts
		async function run_run(spec, host) {
			const search = spec.findCulprit ? new CulpritSearch(spec, host.signal) : undefined;
			const audience = new Audience([...host.reporters, ...search ? [search] : []]);
			const spool = host.spool ?? new attempt_spool.Q();
			try {
				const gathered = spec.isMerge ? await (await Promise.all([
					__webpack_require__.e(367),
					__webpack_require__.e(886),
					__webpack_require__.e(27),
					__webpack_require__.e(952)
				]).then(__webpack_require__.bind(__webpack_require__, 33952))).mergeParts(spec, host) : await runTests(spec, host, await selectTests(spec, host), spool, audience);
				const keep = (draft) => conclude({
					...gathered,
					draft
				}, spec, host, [], "interim");
				const { draft, suite } = gathered;
				const investigated = search && draft && suite ? await search.addTo(draft, suite, audience, keep) : draft;
				const result = await conclude({
					...gathered,
					draft: investigated
				}, spec, host, audience.errors);
				audience.emit({
					type: "finished",
					result
				});
				return audience.errors.length === 0 ? result : withErrors(result, audience.errors);
			} finally {
				if (spool !== host.spool) spool.close();
			}
		}
		async function conclude({ draft, ...gathered }, spec, host, lateErrors, stage = "final") {
			const { selection, suite = {
				files: [],
				halt: undefined
			} } = gathered;
			const isPartial = selection !== undefined && selection.tests.length < selection.suiteSize;
			const policy = {
				failOnFlaky: spec.failOnFlaky,
				failOnEmpty: spec.failOnEmpty && !isPartial
			};
			const kept = draft && await (await Promise.all([
				__webpack_require__.e(367),
				__webpack_require__.e(886),
				__webpack_require__.e(27)
			]).then(__webpack_require__.bind(__webpack_require__, 94027))).keepReports(draft, policy, spec, host, stage);
			const errors = [...gathered.errors, ...kept?.errors ?? []];
			const facts = kept?.results.report ?? (0, judge.xS)(suite, [
				...gathered.problems,
				...errors,
				...lateErrors
			]);
			return {
				...gathered,
				...kept,
				errors,
				verdict: (0, judge.S4)(facts, policy)
			};
		}
		function withErrors(result, errors) {
			const { results, suite = {
				files: [],
				halt: undefined
			}, verdict } = result;
			const facts = {
				...results?.report ?? (0, judge.xS)(suite),
				problems: [...verdict.problems, ...errors]
			};
			return {
				...result,
				errors: [...result.errors, ...errors],
				verdict: (0, judge.S4)(facts)
			};
		}
		var rc_files = __webpack_require__(82049);
		var harness = __webpack_require__(20508);
		var parser_aggregator = __webpack_require__(43498);
		var attempts = __webpack_require__(63241);
		;
		//! src/compat/harness/harness-executor.ts
		async function executeWithHarness(harness, tests, options, listen) {
			const known = new Map(tests.map((test) => [test.description, test]));
			const running = new Map();
			const announced = new Map();
			const endAttempt = (test, willRetry) => {
				const { parsers = [], turn } = running.get(test) ?? {};
				const last = parsers.at(-1);
				if (last) listen({
					type: "attempt-ended",
					test,
					attempt: (0, attempts.t)(last, turn),
					willRetry
				});
			};
			const announce = (file) => {
				if (announced.get(file.test.description) !== file.standing) listen({
					type: "file-ended",
					file
				});
				announced.set(file.test.description, file.standing);
			};
			harness.callback("madeParser", (parser, made) => {
				const test = known.get(made.description) ?? made;
				known.set(test.description, test);
				endAttempt(test, true);
				const earlier = running.get(test);
				let slot = earlier?.turn.slot ?? 0;
				while (!earlier && [...running.values()].some(({ turn }) => turn.slot === slot)) slot++;
				const turn = {
					reason: earlier ? "retry" : "first",
					slot,
					cwd: options.cwd ?? process.cwd()
				};
				running.set(test, {
					parsers: [...earlier?.parsers ?? [], parser],
					turn
				});
				parser.callback("ALL", (result) => listen({
					type: "results",
					test,
					results: [result]
				}));
				parser.callback("EOF", () => (0, attempts.t)(parser, turn));
				listen({
					type: "started",
					test,
					turn,
					progress: parser
				});
			});
			harness.callback("afterTest", (ended, parser) => {
				const test = known.get(ended.description) ?? ended;
				endAttempt(test, false);
				const others = running.get(test)?.parsers.filter((other) => other !== parser && !other.ending?.fork?.isTrial) ?? [];
				running.delete(test);
				announce((0, attempts.$)(test, parser, others, options));
			});
			listen({
				type: "planned",
				tests,
				options
			});
			const aggregator = await harness.runTests(tests);
			for (const test of running.keys()) endAttempt(test, false);
			const suite = (0, parser_aggregator.Ee)(aggregator, [...known.values()], options);
			for (const file of suite.files) announce(file);
			const left = aggregator.halt ? [] : tests.filter(({ description }) => !announced.has(description));
			if (left.length > 0) listen({
				type: "dropped",
				tests: left
			});
			const isExplained = (0, judge.S4)((0, judge.xS)(suite), { failOnFlaky: aggregator instanceof parser_aggregator._m });
			if (aggregator.hasErrors && isExplained.status !== "FAIL") {
				listen({
					type: "problem",
					message: "The harness's aggregator counts the run as failing."
				});
			}
			return aggregator;
		}
		var formatters = __webpack_require__(82257);
		;
		//! src/compat/harness/leaks.ts
		function watchForLeaks(harness, folder, stdout) {
			const path = (0, external_node_path_.resolve)(harness.options.cwd ?? ".", folder);
			const output = harness.formatter instanceof formatters.ZA ? harness.formatter : stdout;
			let known;
			try {
				known = new Set((0, external_node_fs_.readdirSync)(path));
			} catch (error) {
				throw new base_errors.eb(`HARNESS_FILELEAK_IN_DIR is ${folder}, which cannot be listed: ${(0, base_errors.A3)(error)}.`);
			}
			harness.callback("afterTest", () => {
				const present = namesIn(path);
				const leaked = present.filter((name) => !known.has(name)).sort();
				known = new Set(present);
				if (leaked.length > 0) output.write(`LEAKED FILES: ${leaked.join(" ")}\n`);
			});
		}
		function namesIn(path) {
			try {
				return (0, external_node_fs_.readdirSync)(path);
			} catch {
				return [];
			}
		}
		var test = __webpack_require__(46724);
		;
		//! src/compat/state.ts
		class State extends SavedState {
			observeTest(spec, parser) {
				const { startTime, endTime = (0, clock.D0)().wall, hasProblems: hasFailed } = parser;
				const counts = {
					failed: parser.count("failed"),
					todo: parser.count("todo")
				};
				this.note((0, test.e)(spec).name, {
					startTime,
					endTime,
					...counts,
					hasFailed
				}).parser = parser;
			}
		}
		;
		//! src/compat/command/command.ts
		class Command {
			context;
			settings;
			state;
			#rcWords = [];
			#harnessSetUps = [];
			#argv = [];
			#aggregator;
			constructor(context = {}) {
				this.context = completeContext(context);
				this.settings = (0, read_settings.s)(["--norc"], this.context);
			}
			addRcFile(file) {
				this.#rcWords.push(...(0, rc_files.IN)(file, this.context.cwd));
				return this;
			}
			processArgs(argv) {
				this.#argv = argv;
				this.settings = (0, read_settings.s)(argv, {
					...this.context,
					firstWords: this.#rcWords
				});
				return this;
			}
			callback(name, callback) {
				this.#harnessSetUps.push((harness) => harness.callback(name, callback));
				return this;
			}
			async run() {
				const prepared = await this.prepare(this.#argv);
				const found = await printInstead(prepared, this.context);
				if (found) return {
					exitStatus: judge.dc.passed,
					errors: [],
					...found
				};
				const { verdict, suite, selection, results, errors } = await run_run(prepared.spec, prepared.host);
				const { fruitless = [], suiteSize = verdict.totals.files } = selection ?? {};
				return {
					...{
						exitStatus: (0, judge.et)(verdict, suite),
						errors: [...errors],
						fruitless,
						suiteSize
					},
					...suite && this.#aggregator && { aggregator: this.#aggregator },
					...results && { results }
				};
			}
			async prepare(argv) {
				this.#argv = argv;
				if (!this.settings.dry && !this.settings.show) await this.#loadPlugins();
				const { spec, host, outputs } = await freezeRun(this.settings, this.context, argv, true);
				if (spec.state.length > 0 && !spec.show && !spec.isMerge) {
					this.state ??= new State({
						store: spec.statefile,
						cwd: spec.cwd
					});
					this.state.applySwitch(...spec.state);
				}
				const executor = async (tests, options, listen) => {
					this.#aggregator = await executeWithHarness(await this.#readyHarness(options), tests, options, listen);
					return this.#aggregator.halt;
				};
				return {
					spec,
					outputs,
					host: {
						...host,
						state: this.state,
						findTests: () => this.findTests(),
						executor
					}
				};
			}
			findTests() {
				return findSuite(freezeSpec(this.settings, this.context), this.state);
			}
			async harnessOptions() {
				const { context } = this;
				const spec = freezeSpec(this.settings, context);
				const { isVerbose: _, ...running } = suiteOptionsOf(spec);
				const showing = (0, choose.SQ)(spec, context);
				const formatter = spec.formatter ? await (await __webpack_require__.e(478).then(__webpack_require__.bind(__webpack_require__, 11478))).loadFormatter(spec.formatter, spec.cwd) : context.formatter?.(showing);
				const sources = await sourcesOf(spec);
				return {
					...{
						...running,
						...showing,
						env: { ...spec.env },
						signal: context.signal
					},
					...formatter && { formatter },
					...sources && { sources },
					...spec.failOnFlaky && { aggregatorClass: parser_aggregator._m },
					callbacks: { notice: (message) => (0, notice_reporter.N)(message, context) }
				};
			}
			async makeHarness(options) {
				const name = this.settings.harness;
				if (!name) return new harness.T(options);
				const harnessClass = await (await __webpack_require__.e(478).then(__webpack_require__.bind(__webpack_require__, 11478))).loadHarness(name, this.context.cwd);
				return new harnessClass(options);
			}
			explainBadFlags() {
				return explainBadFlags(this.settings, this.context.cwd, this.#argv);
			}
			async #loadPlugins() {
				for (const [flag, key] of [["-M", "modules"], ["-P", "plugins"]]) {
					for (const name of this.settings[key]) {
						await (await __webpack_require__.e(318).then(__webpack_require__.bind(__webpack_require__, 19318))).loadPlugin(flag, name, this.context.cwd, this);
					}
				}
			}
			async #readyHarness({ durationOf, priorityOf, recordTo, stderr }) {
				const { context, state } = this;
				const order = {
					durationOf,
					...priorityOf && { priorityOf }
				};
				const harness = await this.makeHarness({
					...order,
					recordTo,
					...await this.harnessOptions()
				});
				for (const setUp of this.#harnessSetUps) setUp(harness);
				const spec = freezeSpec(this.settings, context);
				if (spec.leakFolder) watchForLeaks(harness, spec.leakFolder, (0, choose.SQ)(spec, context).stdout);
				harness.callback("parserArgs", (options) => {
					if (options.recordTo) options.stderr ??= stderr ?? context.showStderr;
				});
				harness.callback("madeParser", (parser) => {
					for (const output of Object.values(parser.recording ?? {})) {
						parser.callback("EOF", () => context.redactor?.learnFrom(output));
					}
				});
				harness.callback("afterTest", (test, parser) => {
					if (!test.isCommand && !(0, attempt_attempt.r1)((0, attempts.t)(parser))) state?.observeTest(test, parser);
				});
				return harness;
			}
		}
		;
		//! src/compat/command/prepare-run.ts
		function prepareRun(settings, context, argv) {
			const { modules, plugins, harness, formatter, leakFolder } = settings;
			const hasOwnHarness = harness !== undefined && !/^TAP::Harness(?:::JUnit|::Archive)?$/.test(harness);
			const hasOwnFormatter = formatter && ![...choose.$P, "TAP::Formatter::JUnit"].includes(formatter) && !choose.Tg.has(formatter);
			const isExtended = modules.length + plugins.length > 0 || hasOwnHarness || hasOwnFormatter || leakFolder;
			const isOnlyWrapped = settings.wrap && settings.files.length + settings.commands.length === 0;
			if (isOnlyWrapped && hasOwnFormatter) context.notice(`--formatter ${formatter} has no effect on a wrapped command.`);
			return isExtended && !isOnlyWrapped ? Object.assign(new Command(context), { settings }).prepare(argv) : freezeRun(settings, context, argv);
		}
		var wrap_advice = __webpack_require__(2877);
		;
		//! src/action/inputs/search-advice.ts
		const LIST_NOTATION = /[\s,]|^["']/;
		const ONE_A_LINE = " The input files takes one name a line (after `files: |`), without commas, dashes or quotes.";
		class SearchRemarks {
			spec;
			warn;
			isPartial = false;
			#warnings = [];
			#emptySearch;
			constructor(spec, warn) {
				this.spec = spec;
				this.warn = warn;
			}
			onEvent(event) {
				if (event.type !== "selected") return;
				const { tests, fruitless, suiteSize } = event.selection;
				const { cwd } = this.spec;
				this.isPartial = tests.length < suiteSize;
				if (this.spec.wrap) this.isPartial ||= this.spec.shard !== undefined;
				else if (suiteSize === 0) {
					this.#emptySearch = describeEmptySearch(this.spec);
					return;
				}
				const missing = tests.filter(({ isMissing }) => isMissing).map(({ name }) => name);
				this.#warnings.push(...fruitless.map((pattern) => `${pattern} matches no test in ${cwd}. Correct or remove it in the input files.`), ...missing.length > 0 ? [describeMissing(missing, cwd)] : []);
				for (const warning of this.#warnings) this.warn(warning);
			}
			whyEmpty({ files, totals, warnings }) {
				const advice = warnings.find(wrap_advice.W);
				if (advice) return describeEmptyFolder(this.spec.cwd) ?? advice;
				const commandsGaveNone = this.spec.commands.length > 0 && files.length > 0 && totals.tests === 0;
				return this.#emptySearch ?? (commandsGaveNone ? describeEmptyFolder(this.spec.cwd) : undefined);
			}
			warningsOn(report) {
				return [...this.#warnings, this.whyEmpty(report) ?? []].flat().filter((each) => !report.warnings.includes(each));
			}
		}
		function describeEmptySearch({ files: named, extensions, state, cwd }) {
			const selectsByState = state.some((list) => list.split(",").some((item) => item !== "save"));
			const files = selectsByState || named.some((name) => !name.startsWith("!")) ? named : [...named, "t"];
			if (files.length === 0) return `No tests were found: --state=${state.join(",")} selects none.`;
			const folder = files.map((name) => (0, external_node_path_.resolve)(cwd, name)).find((path) => (0, paths.lQ)(path) && visibleNames(path).length > 0);
			const advice = `A folder gives its ${extensions.join(" and ") || ".t"} files; choose others with the input files, or --ext in args.`;
			return `No tests were found: looked for ${files.join(", ")} in ${cwd}. ${describeFolder(folder ?? cwd)} ${advice}${adviceOnLists(files)}`;
		}
		function describeEmptyFolder(cwd) {
			return (0, paths.lQ)(cwd) && visibleNames(cwd).length === 0 ? describeFolder(cwd) : undefined;
		}
		function describeMissing(names, cwd) {
			return `No file or folder is named ${names.join(", ")}. ${describeFolder(cwd)}${adviceOnLists(names)}`;
		}
		function adviceOnLists(names) {
			return names.some((name) => LIST_NOTATION.test(name.replace(/\{[^{}]*\}/g, ""))) ? ONE_A_LINE : "";
		}
		var advice = __webpack_require__(67953);
		var grammar = __webpack_require__(97735);
		var tap_text = __webpack_require__(54023);
		;
		//! src/action/log/excerpts.ts
		const LINE_BYTES = 2e3;
		const LAST_LINES = 20;
		const LINES_PER_FAILURE = 60;
		const LATEST_TAP = 14;
		function excerptOfTap(output, characters) {
			let linesLeft = 0;
			return excerpt(output, characters, (line) => {
				const text = (0, tap_text.Zm)(line).trimStart();
				const result = (0, grammar.Xw)(line, text, 0, LATEST_TAP);
				if (result.type === "test" || result.type === "bailout") linesLeft = result.type === "test" && result.isOk ? 0 : LINES_PER_FAILURE;
				return linesLeft-- > 0;
			});
		}
		function excerptOfText(output, characters) {
			return excerpt(output, characters, () => true);
		}
		function excerpt(output, characters, matters) {
			const whole = new Selection(characters);
			const important = new Selection(characters);
			const last = [];
			let number = 0;
			for (const text of (0, tap_lines.Dx)(output())) {
				const line = {
					number: ++number,
					text: (0, tap_text.IN)(text, LINE_BYTES)
				};
				whole.offer(line);
				if (!important.isFull && matters(line.text)) important.offer(line);
				last[number % LAST_LINES] = line;
			}
			if (!whole.isFull) return join(whole.lines);
			const end = new Selection(Math.max(LINE_BYTES, characters / 4));
			const after = important.lines.at(-1)?.number ?? 0;
			const unshown = last.filter((line) => line.number > after).sort((one, other) => other.number - one.number);
			for (const line of unshown) end.offer(line);
			return join([...important.lines, ...end.lines.reverse()]);
		}
		class Selection {
			room;
			lines = [];
			constructor(room) {
				this.room = room;
			}
			get isFull() {
				return this.room < 0;
			}
			offer(line) {
				if (this.isFull) return;
				this.room -= line.text.length + 1;
				if (this.room >= 0 || this.lines.length === 0) this.lines.push(line);
			}
		}
		function join(lines) {
			const texts = lines.flatMap(({ number, text }, index) => {
				const skipped = number - (lines[index - 1]?.number ?? 0) - 1;
				return skipped > 0 ? [`[\u2026 ${(0, tap_text.LS)(skipped, "line")} left out]`, text] : [text];
			});
			return texts.join("\n");
		}
		var findings_entries = __webpack_require__(5778);
		var entry_text = __webpack_require__(69644);
		var findings_excerpt = __webpack_require__(28591);
		var failure_text = __webpack_require__(72396);
		;
		//! src/action/log/failure-log.ts
		const ENTRIES = {
			file: 5,
			run: 200
		};
		const MOST_ROWS = 5;
		const MESSAGE = {
			lines: 25,
			bytes: 2e3
		};
		const HEADING_BYTES = 500;
		class FailureLog {
			log;
			#victims = new Map();
			#room = ENTRIES.run;
			constructor(log) {
				this.log = log;
			}
			show({ file, failures }) {
				if (this.#room <= 0 || failures.length === 0 && !file.cause) return;
				const occurrences = (0, findings_entries.wi)((0, findings.WX)({
					files: [file],
					failures
				}), "failing");
				const entries = (0, findings_entries.Mc)(occurrences.filter(({ finding }) => finding.title !== null || file.cause));
				const blocks = entries.slice(0, ENTRIES.file).map((entry) => this.#describe(entry));
				const unshown = entries.slice(ENTRIES.file).flat().length;
				if (unshown > 0) blocks.push((0, findings_excerpt.P8)(`\u2026 and ${(0, tap_text.LS)(unshown, "more failure")} in ${file.name}`));
				if (blocks.length > 0) this.log.print(`${blocks.join("\n\n")}\n`);
			}
			#describe(entry) {
				const [{ finding, testFile }] = entry;
				const place = (0, failure_text.$t)(finding);
				const origin = finding.title !== null && finding.file !== testFile.name && `in ${testFile.name}`;
				const facts = [
					(0, tap_text.IN)((0, entry_text.W)(entry), HEADING_BYTES),
					place,
					origin
				].filter(Boolean).join(" \u00B7 ");
				const heading = `\u2717 ${(0, findings_excerpt.P8)(facts)}`;
				const error = entry.length === 1 ? (0, findings.w$)(finding) : undefined;
				const victim = error && this.#victims.get(error);
				if (victim) return `${heading} \u00B7 as in ${(0, findings_excerpt.P8)(victim)}`;
				if (error) this.#victims.set(error, testFile.name);
				this.#room--;
				return `${heading}\n${(0, entry_text.O)(entry, MOST_ROWS, MESSAGE).replace(/^(?=.)/gm, "    ")}`;
			}
		}
		;
		//! src/action/log/file-log.ts
		const ROOM = {
			failed: 64e3,
			passed: 4e3,
			brief: 1e3,
			run: 4e6
		};
		const PROBLEMS_SHOWN = 5;
		class FileLog {
			log;
			spec;
			#used = {
				failed: 0,
				passed: 0
			};
			#failures;
			constructor(log, spec) {
				this.log = log;
				this.spec = spec;
				this.#failures = new FailureLog(log);
			}
			onEvent(event) {
				if (event.type === "file-settled") this.#failures.show(event);
				if (event.type !== "attempt-ended") return;
				const { test, attempt, willRetry } = event;
				const fate = (0, attempt_attempt.r1)(attempt) ? "stopped" : willRetry ? "failed, and runs again" : "failed";
				if (attempt.hasFailed) this.#showFailed(`${test.description}: ${fate}`, attempt, test.isCommand ? test.name : undefined);
				else if (this.spec.verbosity >= 0 && !test.isWrapped) this.#showPassed(attempt);
			}
			#showFailed(title, attempt, command) {
				const { stdout, stderr } = (0, attempt_attempt.LZ)(attempt);
				const room = this.#roomFor("failed");
				const [tap, errors] = [excerptOfTap(stdout, room), excerptOfText(stderr, room)];
				const problems = (0, advice.tN)(attempt, command).filter(({ kind }) => kind !== "exit").slice(0, PROBLEMS_SHOWN).map(({ message }) => `Problem: ${message}`);
				const text = [
					tap,
					errors && `Standard error:\n${errors}`,
					problems.join("\n")
				].filter(Boolean).join("\n\n");
				this.#used.failed += text.length;
				this.log.group(title, text);
			}
			#showPassed(attempt) {
				const errors = excerptOfText((0, attempt_attempt.LZ)(attempt).stderr, this.#roomFor("passed"));
				this.#used.passed += errors.length;
				if (errors) this.log.print(errors);
			}
			#roomFor(kind) {
				return this.#used[kind] < ROOM.run ? ROOM[kind] : ROOM.brief;
			}
		}
		;
		//! src/action/triggering-run.ts
		const triggering_run_UNFINISHED = [
			"requested",
			"queued",
			"waiting",
			"pending",
			"in_progress"
		];
		function whyNothingToReport({ id, state = "" }, hasFoundNoReport) {
			const why = [
				state === "skipped" && "was skipped",
				state === "action_required" && "waits for approval",
				state === "cancelled" && hasFoundNoReport && "was cancelled, and left no results",
				triggering_run_UNFINISHED.includes(state) && "has not ended"
			].find(Boolean);
			return why ? `Workflow run ${id} ${why}, so there is nothing to report.` : undefined;
		}
		function withEndOf({ id, state = "success" }, report) {
			if (state === "success" || report.status === "FAIL") return report;
			const remark = `Workflow run ${id} ended as ${state}, so the results of some jobs may be missing.`;
			return state === "cancelled" ? {
				...report,
				cancelled: true,
				status: "FAIL",
				problems: [...report.problems, remark]
			} : {
				...report,
				warnings: [...report.warnings, remark]
			};
		}
		;
		//! src/action/run.ts
		const EMPTY_SHARD = "This shard passes without tests, as the other shards have the rest of the suite.";
		async function runOrMerge(step, settings, transcript, history) {
			const { inputs, context, identity, root, commit, log, redactor, cancellation } = step;
			const isMerge = inputs.mergeArtifacts.length + settings.mergeReports.length > 0;
			const trigger = inputs.mergeArtifacts.length > 0 ? context.triggeringRun : undefined;
			if (isMerge) warmUp(step, history);
			const fetched = inputs.mergeArtifacts.length > 0 ? await (await Promise.all([__webpack_require__.e(6), __webpack_require__.e(561)]).then(__webpack_require__.bind(__webpack_require__, 51561))).fetchArtifacts(step) : undefined;
			const excuse = trigger && whyNothingToReport(trigger, fetched?.folders.length === 0);
			if (excuse) return void log.print(excuse);
			settings.mergeReports.push(...fetched?.folders ?? []);
			settings.reportDirectory ??= (0, external_node_path_.join)(identity.folder, "reports");
			const surroundings = completeContext({
				...{
					cwd: inputs.workingDirectory,
					root,
					redactor,
					isMerge,
					isUnattended: true,
					isWorkflow: true
				},
				failOnEmpty: inputs.failOnEmpty,
				notice: (message) => log.caution(message),
				signal: cancellation.signal,
				spool: new attempt_spool.Q(context.temp),
				origin: {
					leg: identity.leg,
					attempt: context.attempt
				},
				problems: fetched?.problems
			});
			const prepared = await prepareRun(settings, surroundings, inputs.suite.args.words);
			if (await printInstead(prepared, surroundings)) return undefined;
			const { spec, host } = prepared;
			const search = new SearchRemarks(spec, (message) => log.caution(message));
			let relocate = (annotation) => annotation;
			const result = await run_run(spec, {
				...host,
				reporters: [
					...host.reporters.map((reporter) => transcript.withEndKeptForLast(reporter)),
					search,
					new FileLog(log, spec),
					warmingUp(step, history)
				],
				recall: async () => history?.recall((test) => (0, names.X)(test, spec)),
				async amend(report) {
					const { moveToHead } = await __webpack_require__.e(911).then(__webpack_require__.bind(__webpack_require__, 98911));
					const moved = await moveToHead({
						...report,
						warnings: [...report.warnings, ...search.warningsOn(report)]
					}, step);
					relocate = moved.relocate;
					return trigger ? withEndOf(trigger, moved.report) : moved.report;
				},
				summarise: async (report) => ({
					sourceUrl: `${context.webUrl}/blob/${report.origin.commit ?? commit}`,
					insights: await history?.insights(report),
					notes: search.isPartial && report.status === "NOTESTS" ? [EMPTY_SHARD] : []
				})
			});
			const { results } = result;
			return results && {
				...result,
				spec,
				results,
				relocate,
				emptySearch: search.whyEmpty(results.report)
			};
		}
		function warmingUp(step, history) {
			let hasStarted = false;
			return { onEvent({ type }) {
				if (type !== "started" || hasStarted) return;
				hasStarted = true;
				setImmediate(warmUp, step, history);
			} };
		}
		function warmUp({ inputs, storage }, history) {
			if (inputs.uploadArtifact) storage.prepare("artifacts");
			if (history) storage.prepare("cache");
			history?.prefetch();
		}
		;
		//! src/action/action.ts
		async function runAction() {
			(0, external_node_v8_.setFlagsFromString)("--liftoff-only");
			const transcript = new Transcript();
			const action = new Action(transcript);
			const exit = process.exit.bind(process);
			process.exit = (status) => {
				throw new Error(`process.exit(${status ?? ""}) was called before the run had ended.`);
			};
			const crash = new Promise((_, reject) => process.on("uncaughtException", reject));
			let failure = await Promise.race([action.perform(), crash]).catch(describeError);
			try {
				(await Promise.all([
					__webpack_require__.e(838),
					__webpack_require__.e(886),
					__webpack_require__.e(899)
				]).then(__webpack_require__.bind(__webpack_require__, 20899))).setOutputs(outputsOf(action.outcome));
			} catch (error) {
				failure ??= `The outputs could not be set: ${describeError(error)}`;
			}
			if (failure) transcript.log.say("error", failure);
			await action.storage?.stop();
			await transcript.close();
			exit(failure ? 1 : 0);
		}
		class Action {
			transcript;
			outcome = { conclusion: "failure" };
			storage;
			#env = takeRunnerEnvironment();
			#cancellation = new Cancellation();
			constructor(transcript) {
				this.transcript = transcript;
			}
			async perform() {
				const { step, settings } = await this.#prepare();
				const history = step.inputs.history ? new StoredHistory(step) : undefined;
				const run = await runOrMerge(step, settings, this.transcript, history);
				if (run) return (await Promise.all([
					__webpack_require__.e(367),
					__webpack_require__.e(886),
					__webpack_require__.e(27),
					__webpack_require__.e(641)
				]).then(__webpack_require__.bind(__webpack_require__, 6641))).conclude(step, run, history, this.outcome);
				this.outcome.conclusion = "success";
				return undefined;
			}
			async #prepare() {
				const { log, redactor } = this.transcript;
				const cancellation = this.#cancellation;
				const read = new InputReader(this.#env);
				redactor.privately(() => {
					for (const secret of [...(0, secrets.V)(this.#env), read.raw("token")]) redactor.add(secret);
				});
				for (const secret of read.raw("mask").split("\n")) redactor.add(secret);
				const context = readContext(this.#env);
				const inputs = readInputs(read, context.workspace);
				if (inputs.shareOidc) shareOidc(this.#env);
				const cwd = inputs.workingDirectory;
				process.chdir(cwd);
				const settings = await settingsOf(inputs);
				settings.base ??= context.changeBases;
				const { shard, files, mergeReports } = settings;
				const isMerge = inputs.mergeArtifacts.length + mergeReports.length > 0;
				const identity = claimIdentity(context, {
					matrix: inputs.matrix,
					shard,
					isMerge
				}, redactor.redact);
				const root = (0, git_root.findRoot)(context.workspace, cwd, files);
				const storage = new Storage(identity.folder, this.#env, log);
				this.storage = storage;
				const commit = inputs.commit ?? context.headSha;
				return {
					settings,
					step: {
						inputs,
						context,
						identity,
						root,
						commit,
						log,
						redactor,
						storage,
						cancellation
					}
				};
			}
		}
		function describeError(error) {
			return error instanceof Error && error.name === "UsageError" ? error.message : `tap-harness-action failed: ${(0, external_node_util_.inspect)(error)}`;
		}
	}),
	42030: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			D0: () => timesNow,
			rd: () => blockFor,
			rj: () => steadyNow,
			uv: () => procStatOf,
			w6: () => countChildrenOf,
			z2: () => timesBetween
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		//! src/base/clock.ts
		const TICKS_PER_SECOND = 100;
		const STARTED_AT = Date.now() - steadyNow();
		const parentsOfTests = new Set(["self"]);
		function steadyNow() {
			return process.uptime() * 1e3;
		}
		function blockFor(milliseconds) {
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
		}
		function timesNow() {
			const { user, system } = process.cpuUsage();
			const wall = (STARTED_AT + steadyNow()) / 1e3;
			return {
				wall,
				user: user / 1e6,
				system: system / 1e6,
				...childTimes()
			};
		}
		function timesBetween(start, end) {
			return {
				wall: end.wall - start.wall,
				user: end.user - start.user,
				system: end.system - start.system,
				childUser: end.childUser - start.childUser,
				childSystem: end.childSystem - start.childSystem
			};
		}
		function countChildrenOf(pid) {
			parentsOfTests.add(pid);
			return () => parentsOfTests.delete(pid);
		}
		function childTimes() {
			const stats = [...parentsOfTests].map(procStatOf);
			const secondsIn = (field) => stats.reduce((ticks, stat) => ticks + Number(stat?.[field] ?? 0), 0) / TICKS_PER_SECOND;
			return {
				childUser: secondsIn(13),
				childSystem: secondsIn(14)
			};
		}
		function procStatOf(pid) {
			if (process.platform !== "linux") return undefined;
			try {
				const stat = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`/proc/${pid}/stat`, "utf8");
				return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
			} catch {
				return undefined;
			}
		}
	}),
	45145: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$N: () => codeOf,
			A3: () => reasonOf,
			bD: () => messageOf,
			eb: () => UsageError
		});
		var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
		//! src/base/errors.ts
		class UsageError extends Error {
			name = "UsageError";
		}
		function messageOf(error) {
			return error instanceof Error ? error.message : String(error);
		}
		function codeOf(error) {
			return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
		}
		function reasonOf(error) {
			const number = error instanceof Error && "errno" in error && typeof error.errno === "number" ? error.errno : 0;
			return number < 0 && (0, node_util__WEBPACK_IMPORTED_MODULE_0__.getSystemErrorMap)().get(number)?.[1] || messageOf(error);
		}
	}),
	32100: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			LZ: () => statsOf,
			UO: () => isWithin,
			fc: () => makeFolder,
			fo: () => isFile,
			lQ: () => isFolder,
			qp: () => defaultFolder,
			sq: () => withSlashes
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		//! src/base/paths.ts
		function statsOf(path, stat = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync) {
			try {
				return stat(path);
			} catch {
				return undefined;
			}
		}
		function isFile(path) {
			return statsOf(path)?.isFile() ?? false;
		}
		function isFolder(path) {
			return statsOf(path)?.isDirectory() ?? false;
		}
		function isWithin(folder, path) {
			const way = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
			return !(0, node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way) && way.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] !== "..";
		}
		function makeFolder(path) {
			if (isFolder(path)) return;
			if ((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) !== path && !statsOf((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) makeFolder((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
			try {
				(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path);
			} catch (error) {
				if (!isFolder(path)) throw error;
			}
		}
		function defaultFolder(recurse, cwd) {
			if (recurse) return ".";
			if (isFolder((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, "t"))) return "t";
			throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__.eb(`No tests were named, and there is no folder t in ${cwd}. Name the files or folders to run.`);
		}
		function withSlashes(path) {
			return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
		}
	}),
	97555: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			E9: () => parseDuration,
			YF: () => parseJobs,
			tm: () => badValue,
			uK: () => parseShard,
			zq: () => parseCount
		});
		var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
		var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45145);
		//! src/base/quantities.ts
		const UNIT_MS = {
			ms: 1,
			s: 1e3,
			m: 6e4,
			h: 36e5
		};
		const LONGEST_TIMER_MS = 2 ** 31 - 1;
		function badValue(setting, value, expected) {
			return new _errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(`${setting} is ${JSON.stringify(value)}, but must be ${expected}.`);
		}
		function parseCount(setting, value, least = 0) {
			if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
			throw badValue(setting, value, `a whole number of ${least} or more`);
		}
		function parseJobs(setting, value) {
			if (value.toLowerCase() === "auto") return (0, node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)();
			if (/^\d{1,9}$/.test(value) && Number(value) >= 1) return Number(value);
			throw badValue(setting, value, "a whole number of 1 or more, or \"auto\"");
		}
		function parseDuration(setting, value) {
			const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(value.toLowerCase()) ?? [];
			const milliseconds = Math.round(Number(amount) * (UNIT_MS[unit] ?? 0));
			if (milliseconds > 0) return Math.min(milliseconds, LONGEST_TIMER_MS);
			throw badValue(setting, value, "a time above zero, such as 90, 90s or 5m");
		}
		function parseShard(setting, value) {
			const [, index, count] = (/^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(value) ?? []).map(Number);
			if (index && count && index <= count) return {
				index,
				count
			};
			throw badValue(setting, value, "a shard and the number of shards, such as 2/4, counting from 1");
		}
	}),
	48771: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			I6: () => draftFile,
			Ri: () => withdrawFile,
			fR: () => replaceFile,
			rL: () => isStream
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32100);
		//! src/base/replace-file.ts
		const MOST_LINKS = 40;
		const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/\d+)\/fd\//;
		const ONLY_IN_PLACE = new Set([
			"EACCES",
			"EPERM",
			"EROFS",
			"EBUSY",
			"EXDEV"
		]);
		function replaceFile(path, content) {
			draftFile(path, content).commit();
		}
		function draftFile(path, content) {
			const inPlace = () => {
				fill((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "w"), content);
				return {
					commit() {},
					discard() {}
				};
			};
			if (isStream(path)) return inPlace();
			const target = followLinks(path);
			const mode = (0, _paths_js__WEBPACK_IMPORTED_MODULE_3__.LZ)(target)?.mode;
			const draft = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), `.tap-harness-${Math.random().toString(36).slice(2)}.tmp`);
			const discard = () => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(draft, { force: true });
			const needsInPlace = (error) => mode !== undefined && ONLY_IN_PLACE.has((0, _errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error) ?? "");
			let descriptor;
			try {
				descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(draft, "wx", mode);
			} catch (error) {
				if (needsInPlace(error)) return inPlace();
				throw error;
			}
			try {
				fill(descriptor, content);
				if ((0, _paths_js__WEBPACK_IMPORTED_MODULE_3__.LZ)(draft)?.mode !== mode && mode !== undefined) (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(draft, mode);
			} catch (error) {
				discard();
				throw error;
			}
			const commit = () => {
				try {
					(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, target);
				} catch (error) {
					if (!needsInPlace(error)) throw error;
					(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(draft, target);
				} finally {
					discard();
				}
			};
			return {
				commit,
				discard
			};
		}
		function isStream(path) {
			const stats = (0, _paths_js__WEBPACK_IMPORTED_MODULE_3__.LZ)(path);
			return stats !== undefined && (!stats.isFile() || OPEN_DESCRIPTOR.test(followLinks(path)));
		}
		function withdrawFile(path) {
			if (!(0, _paths_js__WEBPACK_IMPORTED_MODULE_3__.fo)(path) || isStream(path)) return;
			for (const withdraw of [node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync, node_fs__WEBPACK_IMPORTED_MODULE_0__.truncateSync]) {
				try {
					withdraw(followLinks(path));
					return;
				} catch {}
			}
		}
		function followLinks(given) {
			let path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(given);
			for (let links = 0; links < MOST_LINKS; links++) {
				const folder = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
				if (OPEN_DESCRIPTOR.test(`${folder}/`)) return `${folder}/`;
				if (!(0, _paths_js__WEBPACK_IMPORTED_MODULE_3__.LZ)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)?.isSymbolicLink()) return path;
				path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path));
			}
			throw new Error("too many symbolic links");
		}
		function fill(descriptor, content) {
			try {
				content((data) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, data));
			} finally {
				(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
			}
		}
	}),
	59909: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { y: () => splitWords });
		var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
		//! src/base/words.ts
		const SEPARATOR = String.raw`(?<!\\)\\[^\s'"\\]`;
		const BARE_PATH = String.raw`(?<![^\s'"])[^\s'"]*?${SEPARATOR}[^\s'"]*`;
		const QUOTED_PATH = String.raw`"(?:-I|[\w-]+=)?(?:[A-Za-z]:|\\\\[\w.?$-]+)${SEPARATOR}[^"]*"`;
		const PATH_OR_OTHER = new RegExp(String.raw`(${BARE_PATH}|${QUOTED_PATH})|'[^']*'|"(?:\\.|[^"\\])*"|\\.`, "gs");
		function splitWords(text, platform = process.platform) {
			if (platform !== "win32") return (0, shlex__WEBPACK_IMPORTED_MODULE_0__.lD)(text);
			return (0, shlex__WEBPACK_IMPORTED_MODULE_0__.lD)(text.replace(PATH_OR_OTHER, (whole, path) => path ? whole.replaceAll("\\", "\\\\") : whole));
		}
	}),
	82257: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Pw: () => ClassicFormatter,
			ZA: () => Formatter,
			iA: () => ConsoleFormatter
		});
		var _reporters_classic_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44169);
		var _reporters_prove_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76323);
		var _reporters_terminal_style_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3858);
		var _parser_aggregator_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43498);
		var _parser_attempts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63241);
		//! src/compat/harness/formatters.ts
		class Formatter extends _reporters_terminal_style_js__WEBPACK_IMPORTED_MODULE_2__.$ {
			openTest(_description, _parser) {
				return {};
			}
			summary(aggregator) {
				if (!this.silent) this.write(_reporters_prove_layout_js__WEBPACK_IMPORTED_MODULE_1__.u.summary(this, (0, _parser_aggregator_js__WEBPACK_IMPORTED_MODULE_3__.Ee)(aggregator), aggregator.status));
			}
		}
		class ConsoleFormatter extends Formatter {
			openTest(description, parser) {
				return sessionOf(_reporters_prove_layout_js__WEBPACK_IMPORTED_MODULE_1__.u.open(this, description, parser), parser);
			}
		}
		class ClassicFormatter extends Formatter {
			prepare(descriptions) {
				this.nameWidth = (0, _reporters_classic_layout_js__WEBPACK_IMPORTED_MODULE_0__.I$)(descriptions);
			}
			formatName(description) {
				return (0, _reporters_classic_layout_js__WEBPACK_IMPORTED_MODULE_0__.CA)(description, this.nameWidth);
			}
			openTest(description, parser) {
				return sessionOf(_reporters_classic_layout_js__WEBPACK_IMPORTED_MODULE_0__.we.open(this, description, parser), parser);
			}
			summary(aggregator) {
				if (!this.silent) this.write(_reporters_classic_layout_js__WEBPACK_IMPORTED_MODULE_0__.we.summary(this, (0, _parser_aggregator_js__WEBPACK_IMPORTED_MODULE_3__.Ee)(aggregator), aggregator.status));
			}
		}
		function sessionOf(display, parser) {
			return {
				...display.result && { result: (result) => display.result?.(result) },
				closeTest: ({ willRetry } = { willRetry: false }) => display.end((0, _parser_attempts_js__WEBPACK_IMPORTED_MODULE_4__.t)(parser), willRetry)
			};
		}
	}),
	20508: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { T: () => Harness });
		var errors = __webpack_require__(45145);
		var dispatcher = __webpack_require__(687);
		var execute_suite = __webpack_require__(92746);
		var scheduler = __webpack_require__(99981);
		var starter = __webpack_require__(20763);
		var rules_file = __webpack_require__(55316);
		var test = __webpack_require__(46724);
		var aggregator = __webpack_require__(43498);
		var clock = __webpack_require__(42030);
		var attempt = __webpack_require__(12447);
		var running_attempt = __webpack_require__(273);
		;
		//! src/compat/parser/parser.ts
		const CALLBACK_NAMES = "version plan pragma test comment yaml bailout unknown ELSE ALL EOF".split(" ");
		class Parser {
			ignoreExit;
			merge;
			isProcess;
			recording;
			startTimes;
			#running;
			#callbacks = {};
			#spool;
			#unread = [];
			#nextUnread = 0;
			#pulling;
			#inTodo = false;
			#endTimes;
			constructor(options) {
				checkInput(options);
				const { callbacks = {}, spool } = options;
				if (spool && typeof spool.write !== "function") {
					throw new errors.eb("The option spool must have a write method, as fs.createWriteStream(path) has.");
				}
				for (const name of Object.keys(callbacks)) this.#addCallback(name, callbacks[name]);
				this.#spool = spool;
				const running = new running_attempt.N(options);
				this.#running = running;
				this.ignoreExit = running.ignoreExit;
				this.merge = running.merge;
				this.isProcess = running.isProcess;
				this.recording = running.recording;
				this.startTimes = running.started;
			}
			async next() {
				while (this.#nextUnread === this.#unread.length && !this.#endTimes) await this.#pull();
				const result = this.#unread[this.#nextUnread];
				if (!result) return undefined;
				this.#nextUnread++;
				return this.#handOut(result);
			}
			async nextBatch() {
				while (this.#nextUnread === this.#unread.length && !this.#endTimes) await this.#pull();
				const batch = this.#unread.slice(this.#nextUnread);
				this.#unread = [];
				this.#nextUnread = 0;
				return batch.length === 0 ? undefined : batch.map((result) => this.#handOut(result));
			}
			async run() {
				try {
					while (await this.nextBatch());
					return this;
				} finally {
					this.#stopProcess();
				}
			}
			async *[Symbol.asyncIterator]() {
				try {
					for (let result = await this.next(); result; result = await this.next()) yield result;
				} finally {
					this.#stopProcess();
				}
			}
			callback(name, callback) {
				this.#addCallback(name, callback);
			}
			deleteSpool() {
				const spool = this.#spool;
				this.#spool = undefined;
				return spool;
			}
			stop(reason = {
				kind: "cancelled",
				message: "cancelled"
			}) {
				this.#running.stop(reason);
			}
			get passed() {
				return this.#running.points.list("passed");
			}
			get failed() {
				return this.#running.points.list("failed");
			}
			get actualPassed() {
				return this.#running.points.list("actualPassed");
			}
			get actualFailed() {
				return this.#running.points.list("actualFailed");
			}
			get todo() {
				return this.#running.points.list("todo");
			}
			get todoPassed() {
				return this.#running.points.list("todoPassed");
			}
			get skipped() {
				return this.#running.points.list("skipped");
			}
			count(list) {
				return this.#running.points.count(list);
			}
			get leafCounts() {
				return this.#running.tap.counts;
			}
			get inTodo() {
				return this.#inTodo;
			}
			get plan() {
				return this.testsPlanned === undefined ? "" : `1..${this.testsPlanned}`;
			}
			get testsPlanned() {
				return this.#running.testsPlanned;
			}
			get testsRun() {
				return this.#running.points.size;
			}
			get isGoodPlan() {
				return this.#running.tap.isGoodPlan;
			}
			get skipAll() {
				return this.skipReason === "" ? "(no reason given)" : this.skipReason;
			}
			get skipReason() {
				return this.#running.testsPlanned === undefined ? undefined : this.#running.tap.skipReason;
			}
			get bailOutReason() {
				return this.#running.tap.bailOutReason;
			}
			get version() {
				return this.#running.tap.version;
			}
			get pragmas() {
				return this.#running.tap.pragmas;
			}
			pragma(name, isOn) {
				if (isOn !== undefined) this.#running.setPragma(name, isOn);
				return this.pragmas.includes(name);
			}
			get parseErrors() {
				return this.#running.tap.faults.map((fault) => fault.proveMessage);
			}
			get problems() {
				return this.#running.problems;
			}
			get hasProblems() {
				return this.#running.hasFailed;
			}
			get ending() {
				return this.#running.ending;
			}
			get exit() {
				return (0, attempt.CB)(this.ending).exit;
			}
			get wait() {
				return (0, attempt.CB)(this.ending).wait;
			}
			get startTime() {
				return this.startTimes.wall;
			}
			get endTime() {
				return this.#endTimes?.wall;
			}
			get endTimes() {
				return this.#endTimes;
			}
			get silenceMs() {
				return this.#running.silenceMs;
			}
			#addCallback(name, callback) {
				if (!CALLBACK_NAMES.includes(name)) {
					throw new errors.eb(`There is no callback "${name}". Choose from ${CALLBACK_NAMES.join(", ")}.`);
				}
				const earlier = this.#callbacks[name];
				const both = (argument) => {
					earlier?.(argument);
					callback?.(argument);
				};
				Object.assign(this.#callbacks, { [name]: earlier ? both : callback });
			}
			#stopProcess() {
				if (this.isProcess) this.stop();
			}
			#pull() {
				if (this.#running.ending && !this.#pulling) return Promise.resolve(this.#finish());
				this.#pulling ??= this.#running.read().then((results) => {
					this.#unread = results;
					this.#nextUnread = 0;
					this.#pulling = undefined;
				});
				return this.#pulling;
			}
			#finish() {
				this.#endTimes = (0, clock.D0)();
				this.#unread = [];
				this.#nextUnread = 0;
				this.#callbacks.EOF?.(this);
			}
			#handOut(read) {
				const result = this.#running.take(read);
				if (result.type === "test") this.#inTodo = result.directive === "TODO";
				this.#spool?.write(`${result.raw}\n`);
				const callback = this.#callbacks[result.type] ?? this.#callbacks.ELSE;
				callback?.(result);
				this.#callbacks.ALL?.(result);
				return result;
			}
		}
		function checkInput({ tap, source, exec, shell, sources = [] } = {}) {
			if (!Array.isArray(sources) || sources.some((handler) => typeof handler?.canHandle !== "function")) {
				throw new errors.eb("The option sources must be a list of SourceHandler objects, such as [new MyHandler()].");
			}
			if ([
				tap,
				source,
				exec,
				shell
			].filter((input) => input !== undefined).length !== 1) {
				throw new errors.eb("A Parser needs exactly one of the options tap, source, exec and shell.");
			}
		}
		var formatters = __webpack_require__(82257);
		var attempts = __webpack_require__(63241);
		;
		//! src/compat/parser/multiplexer.ts
		class Multiplexer {
			#arrived = [];
			#open = new Set();
			#wake;
			#last;
			#nextInLast = 0;
			#lastNext = Promise.resolve(undefined);
			get parsers() {
				return this.#open.size;
			}
			add(parser, ...[stash]) {
				if (this.#open.has(parser)) throw new errors.eb("This parser is in the multiplexer already. Add each one once.");
				this.#open.add(parser);
				this.#read(parser, stash);
			}
			next() {
				const take = () => this.#takeNext();
				this.#lastNext = this.#lastNext.then(take, take);
				return this.#lastNext;
			}
			async nextBatch() {
				if (this.#last?.results) this.#read(this.#last.parser, this.#last.stash);
				this.#last = undefined;
				while (this.#open.size > 0 && this.#arrived.length === 0) {
					await new Promise((resolve) => {
						this.#wake = resolve;
					});
				}
				const batch = this.#arrived.shift()?.();
				this.#last = batch;
				this.#nextInLast = batch?.results?.length ?? 0;
				return batch;
			}
			async *[Symbol.asyncIterator]() {
				try {
					for (let item = await this.next(); item; item = await this.next()) yield item;
				} finally {
					for (const parser of this.#open) parser.stop();
				}
			}
			async #takeNext() {
				const hasMore = this.#nextInLast < (this.#last?.results?.length ?? 0);
				const batch = hasMore ? this.#last : await this.nextBatch();
				if (!batch) return undefined;
				if (!hasMore) this.#nextInLast = 0;
				return {
					parser: batch.parser,
					stash: batch.stash,
					result: batch.results?.[this.#nextInLast++]
				};
			}
			#read(parser, stash) {
				const announce = (take) => {
					this.#arrived.push(() => {
						const results = take();
						if (!results) this.#open.delete(parser);
						return {
							parser,
							stash,
							results
						};
					});
					this.#wake?.();
				};
				const fail = (error) => {
					parser.stop();
					this.#open.delete(parser);
					throw error;
				};
				parser.nextBatch().then((results) => announce(() => results), (error) => announce(() => fail(error)));
			}
		}
		;
		//! src/compat/harness/parser-launcher.ts
		class ParserLauncher {
			makeParser;
			#multiplexer;
			#sittings = new Map();
			#isReading = false;
			constructor(makeParser, multiplexerClass = Multiplexer) {
				this.makeParser = makeParser;
				this.#multiplexer = new multiplexerClass();
			}
			launch = (job, turn, watcher) => {
				const sitting = this.makeParser(job);
				this.#multiplexer.add(sitting.parser, {
					...sitting,
					turn,
					watcher
				});
				if (!this.#isReading) this.#read().catch(watcher.onError);
				return sitting.parser;
			};
			sittingOf(attempt) {
				return this.#sittings.get(attempt);
			}
			async #read() {
				this.#isReading = true;
				for (let batch = await this.#multiplexer.nextBatch(); batch; batch = await this.#multiplexer.nextBatch()) {
					const { parser, session, turn, watcher } = batch.stash;
					if (batch.results) {
						for (const result of batch.results) session.result?.(result);
						watcher.onResults(batch.results);
					} else {
						const attempt = (0, attempts.t)(parser, turn);
						this.#sittings.set(attempt, {
							parser,
							session
						});
						watcher.onEnd(attempt);
					}
				}
				this.#isReading = false;
			}
		}
		;
		//! src/compat/harness/harness.ts
		const FORMATTER_OPTIONS = {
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
		const OPTIONS = {
			...FORMATTER_OPTIONS,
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
		const CALLBACKS = {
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
			#callbacks;
			#trap;
			#starter;
			constructor(options = {}) {
				refuseUnknown("option", Object.keys(options), OPTIONS);
				refuseUnknown("callback", Object.keys(options.callbacks ?? {}), CALLBACKS);
				const callbacks = { ...options.callbacks };
				const trap = options.trap ? new AbortController() : undefined;
				const signals = [options.signal, trap?.signal].filter((signal) => signal !== undefined);
				const signal = signals.length > 1 ? AbortSignal.any(signals) : signals[0];
				const rules = options.rules ?? (0, rules_file.e)(options);
				const { jobs = 1 } = options;
				if (!Number.isInteger(jobs) || jobs < 1) throw new errors.eb(`The option jobs is ${jobs}, but must be 1 or more.`);
				this.options = {
					...options,
					rules,
					callbacks,
					signal
				};
				this.formatter = formatterFor(options);
				this.#callbacks = callbacks;
				this.#trap = trap;
			}
			get jobs() {
				return this.options.jobs ?? 1;
			}
			callback(name, callback) {
				refuseUnknown("callback", [name], CALLBACKS);
				const earlier = this.#callbacks[name];
				const added = callback;
				this.#callbacks[name] = (...args) => {
					const pending = earlier?.(...args);
					return pending instanceof Promise ? pending.then(() => added(...args)) : added(...args);
				};
			}
			async runTests(tests) {
				const { aggregatorClass = aggregator.u, callbacks } = this.options;
				const cancel = () => this.#trap?.abort();
				if (this.#trap) process.on("SIGINT", cancel);
				try {
					const aggregator = new aggregatorClass();
					await callbacks?.beforeRunTests?.(aggregator);
					aggregator.start();
					await this.aggregateTests(aggregator, tests);
					aggregator.stop();
					await this.summary(aggregator);
					await callbacks?.afterRunTests?.(aggregator);
					return aggregator;
				} finally {
					process.off("SIGINT", cancel);
				}
			}
			async aggregateTests(aggregator, specs) {
				const { options } = this;
				const tests = (0, test.H)(specs);
				const scheduler = await this.makeScheduler(tests);
				const launcher = new ParserLauncher((job) => this.makeParser(job), options.multiplexerClass);
				const listen = (event) => {
					if (event.type === "notice") this.notice(event.message);
					else if (event.type === "attempt-ended") {
						const { parser, session } = launcher.sittingOf(event.attempt);
						this.finishParser(parser, session, event.willRetry);
					} else if (event.type === "file-ended") {
						const { test, attempts, standing } = event.file;
						const others = attempts.filter((each) => each !== standing).map((each) => launcher.sittingOf(each).parser);
						const { parser } = launcher.sittingOf(standing);
						options.callbacks?.afterTest?.(test, parser);
						aggregator.add(test.description, parser, others);
					}
				};
				const starter = this.#newStarter();
				this.#starter = starter;
				try {
					await starter.prepare(tests, (message) => this.notice(message));
					this.formatter.prepare(scheduler.getAll().map((job) => job.description));
					await new dispatcher.m({
						scheduler,
						options,
						listen,
						launch: launcher.launch,
						starter,
						run: aggregator
					}).run();
				} finally {
					this.#starter = undefined;
					await starter.close();
				}
				return aggregator;
			}
			async summary(aggregator) {
				await this.formatter.summary(aggregator);
			}
			async makeScheduler(tests) {
				const { schedulerClass = scheduler.H } = this.options;
				return new schedulerClass(await (0, execute_suite.m)(tests, this.options));
			}
			makeParser({ test }) {
				const { parserClass = Parser, callbacks } = this.options;
				const options = (this.#starter ?? this.#newStarter()).optionsFor(test);
				callbacks?.parserArgs?.(options, test);
				const parser = new parserClass(options);
				try {
					callbacks?.madeParser?.(parser, test);
					return {
						parser,
						session: this.formatter.openTest(test.description, parser) ?? {}
					};
				} catch (error) {
					parser.stop();
					throw error;
				}
			}
			finishParser(_parser, session, willRetry) {
				session.closeTest?.({ willRetry });
			}
			notice(message) {
				const { notice = (text) => process.stderr.write(`${text}\n`) } = this.options.callbacks ?? {};
				notice(message);
			}
			#newStarter() {
				return new starter.m({
					...this.options,
					isVerbose: (this.formatter.verbosity ?? 0) > 0
				});
			}
		}
		function formatterFor(options) {
			const formatter = options.formatter ?? options.formatterClass ?? formatters.iA;
			const given = Object.entries(options).filter(([name, value]) => name in FORMATTER_OPTIONS && value !== undefined);
			const formatterOptions = Object.fromEntries(given);
			if (formatter instanceof formatters.ZA) return Object.assign(formatter, formatterOptions);
			return typeof formatter === "function" ? new formatter(formatterOptions) : formatter;
		}
		function refuseUnknown(kind, names, known) {
			const unknown = names.find((name) => !Object.hasOwn(known, name));
			if (unknown === undefined) return;
			throw new errors.eb(`A Harness has no ${kind} "${unknown}". Choose from ${Object.keys(known).sort().join(", ")}.`);
		}
	}),
	43498: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Ee: () => suiteOf,
			_m: () => FlakeRefusingAggregator,
			u: () => Aggregator
		});
		var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42030);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45145);
		var _report_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88112);
		var _reporters_prove_file_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58752);
		var _attempts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63241);
		//! src/compat/parser/aggregator.ts
		const SHARES = {
			total: (parser) => parser.testsRun,
			planned: (parser) => parser.testsPlanned ?? 0,
			passed: (parser) => parser.count("passed"),
			failed: (parser) => parser.count("failed"),
			skipped: (parser) => parser.count("skipped"),
			todo: (parser) => parser.count("todo"),
			todoPassed: (parser) => parser.count("todoPassed"),
			parseErrors: (parser) => parser.parseErrors.length,
			exit: (parser) => parser.ignoreExit ? 0 : parser.exit,
			wait: (parser) => parser.ignoreExit ? 0 : parser.wait,
			problems: (parser) => Number(parser.hasProblems || parser.endTime === undefined)
		};
		class Aggregator {
			halt;
			#parsers = new Map();
			#earlierAttempts = new Map();
			#sums = new Map();
			#unfinished = [];
			#started;
			#stopped;
			add(description, parser, earlierAttempts = []) {
				if (this.#parsers.has(description)) {
					throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(`There is a result for "${description}" already. Give each run of a test its own description.`);
				}
				this.#parsers.set(description, parser);
				if (earlierAttempts.length > 0) this.#earlierAttempts.set(description, earlierAttempts);
				if (parser.endTime === undefined) this.#unfinished.push(parser);
				else this.#addToSums(parser);
				return this;
			}
			has(description) {
				return this.#parsers.has(description);
			}
			parsers(...descriptions) {
				if (descriptions.length === 0) return [...this.#parsers.values()];
				return descriptions.map((description) => {
					const parser = this.#parsers.get(description);
					if (!parser) throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(`There is no result for "${description}".`);
					return parser;
				});
			}
			earlierAttempts(description) {
				return this.#earlierAttempts.get(description) ?? [];
			}
			descriptions(sum) {
				const entries = [...this.#parsers].filter(([, parser]) => !sum || SHARES[sum](parser) !== 0);
				return entries.map(([description]) => description);
			}
			start() {
				this.#started = (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.D0)();
				this.#stopped = undefined;
			}
			stop() {
				this.#stopped = (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.D0)();
			}
			get startTime() {
				return this.#started?.wall;
			}
			get times() {
				const end = this.#stopped ?? (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.D0)();
				return (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.z2)(this.#started ?? end, end);
			}
			get elapsed() {
				return this.times.wall;
			}
			get elapsedTimestr() {
				return (0, _reporters_prove_file_result_js__WEBPACK_IMPORTED_MODULE_3__.UM)(this.times);
			}
			get total() {
				return this.#sum("total");
			}
			get planned() {
				return this.#sum("planned");
			}
			get passed() {
				return this.#sum("passed");
			}
			get failed() {
				return this.#sum("failed");
			}
			get skipped() {
				return this.#sum("skipped");
			}
			get todo() {
				return this.#sum("todo");
			}
			get todoPassed() {
				return this.#sum("todoPassed");
			}
			get parseErrors() {
				return this.#sum("parseErrors");
			}
			get exit() {
				return this.#sum("exit");
			}
			get wait() {
				return this.#sum("wait");
			}
			get hasErrors() {
				return (0, _report_judge_js__WEBPACK_IMPORTED_MODULE_2__.S4)((0, _report_judge_js__WEBPACK_IMPORTED_MODULE_2__.xS)(suiteOf(this))).status === "FAIL";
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
			#addToSums(parser) {
				for (const name of Object.keys(SHARES)) {
					this.#sums.set(name, (this.#sums.get(name) ?? 0) + SHARES[name](parser));
				}
			}
			#sum(name) {
				return this.#unfinished.reduce((sum, parser) => sum + SHARES[name](parser), this.#sums.get(name) ?? 0);
			}
		}
		class FlakeRefusingAggregator extends Aggregator {
			get hasErrors() {
				return (0, _report_judge_js__WEBPACK_IMPORTED_MODULE_2__.S4)((0, _report_judge_js__WEBPACK_IMPORTED_MODULE_2__.xS)(suiteOf(this)), { failOnFlaky: true }).status === "FAIL";
			}
		}
		function suiteOf(aggregator, tests = [], options) {
			const known = new Map(tests.map((test) => [test.description, test]));
			const files = aggregator.descriptions().flatMap((description) => {
				const test = known.get(description) ?? {
					name: description,
					description
				};
				const others = aggregator.earlierAttempts(description);
				return aggregator.parsers(description).map((parser) => (0, _attempts_js__WEBPACK_IMPORTED_MODULE_4__.$)(test, parser, others, options));
			});
			const { halt, startTime = Date.now() / 1e3, times } = aggregator;
			return {
				files,
				halt,
				startTime,
				times
			};
		}
	}),
	63241: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$: () => fileRunOf,
			t: () => attemptOf
		});
		//! src/compat/parser/attempts.ts
		const attempts = new WeakMap();
		function attemptOf(parser, turn = {
			reason: "first",
			slot: 0,
			cwd: process.cwd()
		}) {
			const { startTimes: started, endTimes, ending = {
				exitCode: null,
				signal: null
			} } = parser;
			const known = attempts.get(parser);
			if (known) return known;
			const { ignoreExit, isGoodPlan, version, skipReason, bailOutReason, parseErrors, problems, recording } = parser;
			const attempt = {
				...{
					...turn,
					started,
					ending,
					ignoreExit,
					isGoodPlan,
					version,
					skipReason,
					bailOutReason,
					parseErrors
				},
				ended: endTimes ?? started,
				counts: parser.leafCounts,
				points: {
					size: parser.testsRun,
					count: (name) => parser.count(name),
					list: (name) => parser[name]
				},
				planned: parser.testsPlanned,
				problems,
				hasFailed: parser.hasProblems || !endTimes,
				recording
			};
			if (endTimes) attempts.set(parser, attempt);
			return attempt;
		}
		function fileRunOf(test, parser, others, options = {}) {
			const standing = attemptOf(parser);
			const all = [...others.map((other) => attemptOf(other)), standing];
			return {
				test,
				options,
				standing,
				attempts: all.sort((one, other) => one.started.wall - other.started.wall)
			};
		}
	}),
	61046: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Cn: () => isComment,
			EB: () => trimLines,
			OB: () => marginOf,
			TW: () => dedent,
			WM: () => linesUntil,
			XG: () => sharedMarginOf,
			jY: () => uncomment,
			z3: () => isBlank
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		//! src/diagnose/lines.ts
		function isBlank(line) {
			return line.trim() === "";
		}
		function isComment(line) {
			return line[(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__._j)(line)] === "#";
		}
		function uncomment(line) {
			const hash = (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__._j)(line);
			if (line[hash] !== "#") return line;
			return line.slice(line[hash + 1] === " " ? hash + 2 : hash + 1);
		}
		function dedent(lines) {
			const margin = sharedMarginOf(lines);
			return lines.map((line) => line.slice(margin));
		}
		function sharedMarginOf(lines) {
			return lines.reduce((least, line) => isBlank(line) ? least : Math.min(least, marginOf(line)), Infinity);
		}
		function marginOf(line) {
			let margin = 0;
			while (line[margin] === " " || line[margin] === "	") margin++;
			return margin;
		}
		function trimLines(lines) {
			const hasText = (line) => !isBlank(line);
			return lines.slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1);
		}
		function linesUntil(lines, isEnd, from = 0) {
			const end = lines.findIndex((line, index) => index >= from && isEnd(line));
			return end < 0 ? lines : lines.slice(0, end);
		}
	}),
	62038: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			SV: () => NOTHING_SAID,
			SB: () => composeMessage,
			m9: () => showFrames,
			DZ: () => tidy
		});
		var diagnose_lines = __webpack_require__(61046);
		var create = __webpack_require__(85725);
		var limits = __webpack_require__(91376);
		var tap_text = __webpack_require__(54023);
		;
		//! src/diagnose/message/unseen-differences.ts
		const INVISIBLE = /(?![ \n])[\p{Cc}\p{Cf}\p{Z}]/gu;
		const SYMBOLS = {
			"\r": "\u240D",
			"	": "\u21E5"
		};
		const PLAIN = /^[\n -~]*$/;
		const SCRIPTS = [
			/[\0-\x7f]/,
			/\p{Script=Cyrillic}/u,
			/\p{Script=Greek}/u
		];
		const ALIKE = "The two print alike. They may differ in line ends, in type or in identity.";
		function revealerOf(expected, actual) {
			if (PLAIN.test(expected) && PLAIN.test(actual)) return (text) => text;
			const invisibleIn = (text) => text.match(INVISIBLE)?.join("") ?? "";
			const isOnlyLayout = expected.replace(/\s/g, "") === actual.replace(/\s/g, "");
			const [one, other] = [expected, actual].map((text) => invisibleIn(text).replaceAll("	", ""));
			const isShown = (character) => isOnlyLayout || character !== "	" && one !== other;
			return (text) => text.replace(INVISIBLE, (character) => isShown(character) ? SYMBOLS[character] ?? `<${codeOf(character)}>` : character);
		}
		function noteOnUnseen({ expected, actual }) {
			if (expected.text === actual.text) return expected.printed === actual.printed ? ALIKE : undefined;
			if (PLAIN.test(expected.text) && PLAIN.test(actual.text)) return undefined;
			const [one, other] = [[...expected.text], [...actual.text]];
			const at = one.findIndex((character, index) => character !== other[index]);
			const [wanted, found] = [one[at], other[at]];
			if (wanted === undefined || found === undefined || `${wanted}${found}`.search(INVISIBLE) >= 0) return undefined;
			const scriptOf = (character) => SCRIPTS.findIndex((script) => script.test(character));
			const isSwap = one.length === other.length && scriptOf(wanted) !== scriptOf(found);
			if (!isSwap && expected.text.normalize("NFKC") !== actual.text.normalize("NFKC")) return undefined;
			return `Character ${at + 1} is ${found} (${codeOf(found)}), not ${wanted} (${codeOf(wanted)}).`;
		}
		function codeOf(character) {
			return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
		}
		;
		//! src/diagnose/message/show-values.ts
		const VALUE_BYTES = Math.floor(limits.b.diagnosticBytes / 3);
		const DIFF_STEPS = 2e6;
		const MOST_EDITS = 400;
		function showValues(values) {
			const { expected, actual } = values;
			const reveal = revealerOf(expected.text, actual.text);
			const hasLines = expected.text.includes("\n") || actual.text.includes("\n");
			const diff = hasLines ? diffOf(reveal(expected.text), reveal(actual.text)) : undefined;
			const needsQuotes = expected.text === actual.text || hasUnseenEnds(expected.text) || hasUnseenEnds(actual.text);
			const show = (value) => (0, tap_text.IN)(reveal(needsQuotes ? withQuotes(value) : value.text), VALUE_BYTES);
			const shown = diff ?? `expected: ${show(expected)}\n  actual: ${show(actual)}`;
			const note = noteOnUnseen(values);
			return note ? `${shown}\n${note}` : shown;
		}
		function hasUnseenEnds(text) {
			return text === "" || text !== text.trim();
		}
		function withQuotes({ printed }) {
			return hasUnseenEnds(printed) ? `'${printed}'` : printed;
		}
		function diffOf(expected, actual) {
			const lines = expected.split("\n").length + actual.split("\n").length;
			const maxEditLength = Math.min(MOST_EDITS, Math.ceil(DIFF_STEPS / lines));
			const end = expected.endsWith("\n") || actual.endsWith("\n") ? "" : "\n";
			const hunks = (0, create.YB)("", "", expected + end, actual + end, "", "", {
				context: 3,
				maxEditLength
			})?.hunks;
			if (!hunks?.length) return undefined;
			const body = hunks.flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines.map(withTrailingBlanksShown)]);
			return [
				"--- expected",
				"+++ actual",
				...body
			].join("\n");
		}
		function withTrailingBlanksShown(line) {
			if (line.startsWith(" ")) return line;
			const text = line.trimEnd();
			return text + line.slice(text.length).replaceAll(" ", "\u2423").replaceAll("	", "\u21E5");
		}
		;
		//! src/diagnose/message/compose.ts
		const MOST_FRAMES = 5;
		const NOTHING_SAID = "The test failed, and printed no diagnostics.";
		function composeMessage(values, remarks, calls) {
			const rest = [...tidy(remarks), ...showFrames(calls)].join("\n");
			return [values && showValues(values), rest].filter(Boolean).join("\n\n") || NOTHING_SAID;
		}
		function showFrames(frames) {
			return [...new Set(frames.map(({ file, line }) => `  at ${file}:${line}`))].slice(0, MOST_FRAMES);
		}
		function tidy(lines) {
			const kept = lines.filter((line, index) => !(0, diagnose_lines.z3)(line) || !(0, diagnose_lines.z3)(lines[index - 1] ?? ""));
			return (0, diagnose_lines.TW)((0, diagnose_lines.EB)(kept)).map((line) => line.trimEnd());
		}
	}),
	12447: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			CB: () => statusesOf,
			LZ: () => recordingOf,
			aw: () => durationMsOf,
			r1: () => wasCancelled
		});
		var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
		//! src/execute/attempt/attempt.ts
		const NOTHING = {
			stdout: () => [],
			stderr: () => []
		};
		function recordingOf(attempt) {
			return attempt?.recording ?? NOTHING;
		}
		function wasCancelled({ problems }) {
			return problems.some(({ kind }) => kind === "cancelled");
		}
		function durationMsOf({ started, ended, ending }) {
			return ending.durationMs ?? (ended.wall - started.wall) * 1e3;
		}
		function statusesOf(ending) {
			const signalNumbers = node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals;
			const exit = ending?.exitCode ?? 0;
			return {
				exit,
				wait: exit * 256 + (signalNumbers[ending?.signal ?? ""] ?? 0)
			};
		}
	}),
	54183: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			l: () => openInput,
			Z: () => wordsOf
		});
		var errors = __webpack_require__(45145);
		var words = __webpack_require__(59909);
		var shell_shell = __webpack_require__(93377);
		var start = __webpack_require__(14966);
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_path_ = __webpack_require__(76760);
		var programs = __webpack_require__(60211);
		var perl = __webpack_require__(28447);
		var source_source = __webpack_require__(79799);
		;
		//! src/execute/source/executable.ts
		class ExecutableHandler extends source_source.q {
			canHandle({ file }) {
				if (!file) return 0;
				if (process.platform === "win32" && programs.MY.includes(file.extension)) return .85;
				if (file.isBinary && (file.isExecutable || file.extension === ".exe")) return .85;
				return file.shebang || file.isExecutable ? .3 : 0;
			}
			open(source) {
				const { argument = "", shebang } = source.file ?? {};
				if (!shebang) return source.run([/[\\/]/.test(argument) ? argument : `./${argument}`]);
				return source.run([...interpreterOf(shebang), argument], (0, perl.w)(source.options).variables);
			}
		}
		function interpreterOf(shebang) {
			const [program = "", ...args] = shebang.slice("#!".length).trim().split(/\s+/);
			if ((0, external_node_path_.basename)(program) === "env" && /^[\w./+][^=]*$/.test(args[0] ?? "")) return args;
			return [process.platform === "win32" && !(0, external_node_fs_.existsSync)(program) ? (0, external_node_path_.basename)(program) : program, ...args];
		}
		var external_node_child_process_ = __webpack_require__(31421);
		;
		//! src/execute/source/javascript.ts
		const EXTENSIONS = [
			".js",
			".mjs",
			".cjs"
		];
		const PLAIN_NODE_SHEBANG = /^#!\s*\S*\/(?:env\s+)?node$/;
		const FIRST_NODE_WITHOUT_TAP = 23;
		class JavaScriptHandler extends source_source.q {
			#nodeByPath = new Map();
			canHandle({ file }) {
				if (!file) return 0;
				if (file.shebang) return PLAIN_NODE_SHEBANG.test(file.shebang) ? .85 : 0;
				return EXTENSIONS.includes(file.extension) ? .85 : 0;
			}
			open(source) {
				const { env } = source.options;
				const { program, major } = this.#findNode(env);
				const needsReporter = major >= FIRST_NODE_WITHOUT_TAP && !env.NODE_OPTIONS?.includes("--test-reporter");
				return source.run([
					program,
					...needsReporter ? ["--test-reporter=tap"] : [],
					source.file?.argument ?? ""
				]);
			}
			#findNode(env) {
				let node = this.#nodeByPath.get(env.PATH);
				if (!node) {
					const { stdout } = (0, external_node_child_process_.spawnSync)("node", ["--version"], {
						env,
						encoding: "utf8",
						timeout: 1e4
					});
					const version = /^v(\d+)/.exec(stdout ?? "")?.[1];
					node = {
						program: version ? "node" : process.execPath,
						major: Number.parseInt(version ?? process.versions.node, 10)
					};
					this.#nodeByPath.set(env.PATH, node);
				}
				return node;
			}
		}
		var recorded = __webpack_require__(36622);
		;
		//! src/execute/source/choose.ts
		const BUILT_IN = [
			new recorded.nB(),
			new perl.K(),
			new JavaScriptHandler(),
			new ExecutableHandler(),
			new recorded.O7(),
			new recorded.Jb()
		];
		function chooseHandler(source, own = []) {
			let best = { vote: 0 };
			for (const handler of [...own, ...BUILT_IN]) {
				const vote = handler.canHandle(source);
				if (vote > best.vote) best = {
					handler,
					vote
				};
			}
			return best.handler;
		}
		function unusableSource(failure) {
			return {
				output: [],
				ended: Promise.resolve((0, start.B)(failure))
			};
		}
		;
		//! src/execute/attempt/input.ts
		function wordsOf(given) {
			return typeof given === "string" ? (0, words.y)(given) : given;
		}
		function openInput(input, onStderr) {
			const { tap, exec, shell, shellName, switches = [], testArgs = [], merge = false, stdin = "inherit" } = input;
			const { cwd = process.cwd(), env = process.env } = input;
			const surroundings = {
				cwd,
				env,
				stdin,
				merge,
				onStderr
			};
			if (exec !== undefined) return (0, start.k)({ command: [...wordsOf(exec), ...testArgs] }, surroundings);
			try {
				if (shell !== undefined) {
					const { variables } = (0, perl.w)({
						switches: wordsOf(switches).filter((each) => each.startsWith("-I")),
						env
					});
					const line = (0, shell_shell.q)(shell, "command", shellName, surroundings);
					return (0, start.k)(line, {
						...surroundings,
						env: {
							...env,
							...variables
						}
					});
				}
				const raw = input.source ?? (typeof tap === "string" ? Buffer.from(tap) : tap ?? []);
				const source = new source_source.k(raw, {
					...surroundings,
					switches: wordsOf(switches),
					testArgs
				});
				const handler = chooseHandler(source, input.sources);
				return handler ? asOpenSource(handler.open(source)) : unusableSource(source.fileFailure ?? "no handler can open this source");
			} catch (error) {
				return unusableSource(`cannot open it: ${(0, errors.bD)(error)}`);
			}
		}
		function asOpenSource(opened) {
			if (typeof opened === "string") return { output: [opened] };
			if (Symbol.asyncIterator in opened) return { output: opened };
			if (opened.output) return opened;
			throw new Error("a handler's open must return text, a stream or source.run(\u2026); to wait, make it an async generator");
		}
	}),
	94456: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			G: () => problemsOf,
			m: () => PROBLEM_KINDS
		});
		var _process_windows_crashes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92127);
		//! src/execute/attempt/problems.ts
		const PROBLEM_KINDS = [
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
		function problemsOf({ tap, ending, stoppedFor, ignoreExit }) {
			const problems = [];
			const cutShort = tap.lastPoint === undefined ? "" : `; its last test was "${tap.lastPoint}"`;
			if (ending.failure !== undefined) problems.push({
				kind: "spawn",
				message: ending.failure
			});
			if (tap.bailOutReason !== undefined) {
				problems.push({
					kind: "bail-out",
					message: `bailed out${tap.bailOutReason && `: ${tap.bailOutReason}`}`
				});
			}
			if (stoppedFor && stoppedFor.kind !== "bail-out") {
				problems.push({
					kind: stoppedFor.kind,
					message: stoppedFor.message + (cutShort || ", before its first test")
				});
			}
			const endedByItself = !stoppedFor && ending.failure === undefined;
			if (endedByItself && !ignoreExit) {
				const crash = (0, _process_windows_crashes_js__WEBPACK_IMPORTED_MODULE_0__.r)(ending.exitCode);
				if (ending.signal) problems.push({
					kind: "signal",
					message: `killed by ${ending.signal}`
				});
				else if (crash) problems.push({
					kind: "exit",
					message: `crashed (${crash})`
				});
				else if (ending.exitCode !== 0) problems.push({
					kind: "exit",
					message: `exited with status ${ending.exitCode}`
				});
			}
			const isUnfinished = tap.planned === undefined || tap.pointsRun < tap.planned;
			const lastPlanFault = tap.faults.findLast(({ kind }) => kind === "plan");
			for (const fault of tap.faults) {
				const { kind, message } = fault;
				if (kind === "subtest" || kind === "plan" && !endedByItself) continue;
				problems.push({
					kind,
					message: fault === lastPlanFault && isUnfinished ? message + cutShort : message
				});
			}
			const { verdict } = ending;
			if (verdict && verdict.kind !== "exit") return [verdict, ...problems.filter(({ kind }) => kind !== "plan")];
			return verdict && problems.length === 0 && tap.counts.failed === 0 ? [verdict] : problems;
		}
	}),
	273: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { N: () => RunningAttempt });
		var clock = __webpack_require__(42030);
		var errors = __webpack_require__(45145);
		var results = __webpack_require__(9996);
		var input = __webpack_require__(54183);
		;
		//! src/execute/attempt/number-lists.ts
		const OK = 1;
		const TODO = 2;
		const SKIP = 4;
		const UNPLANNED = 8;
		const KINDS = 16;
		const LONGEST_RUN = 255;
		const passes = (kind) => !(kind & UNPLANNED) && (kind & (OK | TODO | SKIP)) !== 0;
		const BELONGS = {
			passed: passes,
			failed: (kind) => !passes(kind),
			actualPassed: (kind) => (kind & OK) !== 0,
			actualFailed: (kind) => (kind & OK) === 0,
			todo: (kind) => (kind & TODO) !== 0,
			todoPassed: (kind) => (kind & (OK | TODO)) === (OK | TODO),
			skipped: (kind) => (kind & SKIP) !== 0
		};
		class NumberLists {
			#runs = new Uint8Array(16);
			#used = 0;
			#countByKind = new Array(KINDS).fill(0);
			#jumps;
			#lastNumber = 0;
			#size = 0;
			get size() {
				return this.#size;
			}
			add({ ok, directive, isUnplanned, number }) {
				const marked = directive === "" ? 0 : directive === "TODO" ? TODO : SKIP;
				const kind = (ok ? OK : 0) | marked | (isUnplanned ? UNPLANNED : 0);
				if (number !== this.#lastNumber + 1) {
					this.#jumps ??= new Map();
					this.#jumps.set(this.#size, number);
				}
				this.#lastNumber = number;
				this.#size++;
				this.#countByKind[kind] = (this.#countByKind[kind] ?? 0) + 1;
				const length = this.#used > 0 && this.#runs[this.#used - 2] === kind ? this.#runs[this.#used - 1] ?? 0 : 0;
				if (length > 0 && length < LONGEST_RUN) this.#runs[this.#used - 1] = length + 1;
				else this.#startRun(kind);
			}
			count(name) {
				return this.#countByKind.reduce((sum, count, kind) => BELONGS[name](kind) ? sum + count : sum, 0);
			}
			list(name) {
				const numbers = [];
				if (this.count(name) === 0) return numbers;
				let position = 0;
				let number = 0;
				for (let run = 0; run < this.#used; run += 2) {
					const belongs = BELONGS[name](this.#runs[run] ?? 0);
					for (const end = position + (this.#runs[run + 1] ?? 0); position < end; position++) {
						number = this.#jumps?.get(position) ?? number + 1;
						if (belongs) numbers.push(number);
					}
				}
				return numbers;
			}
			#startRun(kind) {
				if (this.#used === this.#runs.length) {
					const grown = new Uint8Array(this.#used * 2);
					grown.set(this.#runs);
					this.#runs = grown;
				}
				this.#runs[this.#used++] = kind;
				this.#runs[this.#used++] = 1;
			}
		}
		var problems = __webpack_require__(94456);
		var external_node_events_ = __webpack_require__(78474);
		var reader = __webpack_require__(66572);
		var start = __webpack_require__(14966);
		;
		//! src/execute/attempt/reading.ts
		class Reading {
			ending;
			#source;
			#chunks;
			#track;
			#reader;
			#batch = [];
			#isAbandoned = false;
			#abandon;
			constructor(source, track, version) {
				const { output } = source;
				if (output instanceof external_node_events_.EventEmitter) output.on("error", () => {});
				this.#source = source;
				this.#chunks = Symbol.asyncIterator in output ? output[Symbol.asyncIterator]() : output[Symbol.iterator]();
				this.#track = track;
				this.#reader = new reader.L({ onResult: (result) => this.#batch.push(result) }, version);
			}
			get tap() {
				return this.#reader.summary();
			}
			get isProcess() {
				return this.#source.hasExited !== undefined;
			}
			setPragma(name, isOn) {
				this.#reader.setPragma(name, isOn);
			}
			get hasExited() {
				return this.#source.hasExited?.() ?? false;
			}
			async read() {
				let failure;
				const chunk = await this.#nextChunk().catch((error) => {
					failure = `cannot read it: ${(0, errors.A3)(error)}`;
					return undefined;
				});
				if (chunk !== undefined) {
					const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
					this.#track?.write(bytes);
					this.#reader.write(bytes);
				} else {
					this.#reader.end();
					this.ending = failure ? (0, start.B)(failure) : await this.#source.ended ?? {
						exitCode: 0,
						signal: null
					};
				}
				const batch = this.#batch;
				this.#batch = [];
				return batch;
			}
			stop() {
				if (this.#source.stop) {
					this.#source.stop();
					return;
				}
				this.#isAbandoned = true;
				this.#abandon?.();
				Promise.resolve(this.#chunks.return?.()).catch(() => {});
			}
			#nextChunk() {
				return new Promise((resolve, reject) => {
					this.#abandon = () => resolve(undefined);
					if (this.#isAbandoned) resolve(undefined);
					else Promise.resolve(this.#chunks.next()).then((step) => resolve(step.done ? undefined : step.value), reject);
				});
			}
		}
		;
		//! src/execute/attempt/time-limit.ts
		const STEP_MS = 100;
		function limitTime(milliseconds, onDue) {
			let leftMs = milliseconds;
			let timer;
			const wait = () => {
				const since = (0, clock.rj)();
				const count = () => {
					leftMs -= Math.min((0, clock.rj)() - since, 2 * STEP_MS);
					if (leftMs > 0) wait();
					else setImmediate(() => timer && onDue());
				};
				timer = setTimeout(count, Math.min(leftMs, STEP_MS));
			};
			wait();
			return () => {
				clearTimeout(timer);
				timer = undefined;
			};
		}
		;
		//! src/execute/attempt/running-attempt.ts
		const VERSIONS = [
			12,
			13,
			14
		];
		class RunningAttempt {
			ignoreExit;
			merge;
			isProcess;
			recording;
			started = (0, clock.D0)();
			points = new NumberLists();
			testsPlanned;
			#tracks = [];
			#liftLimit;
			#input;
			#stoppedFor;
			#lastOutputAt = (0, clock.rj)();
			constructor(options) {
				const { recordTo, timeoutMs, version } = options;
				if (version !== undefined && !VERSIONS.includes(version)) {
					throw new errors.eb(`The TAP version to assume is ${version}, but must be one of ${VERSIONS.join(", ")}.`);
				}
				this.ignoreExit = options.ignoreExit ?? false;
				this.merge = options.merge ?? false;
				if (recordTo) this.#tracks.push(recordTo.newTrack(), recordTo.newTrack());
				const [stdout, stderr] = this.#tracks;
				this.recording = stdout && stderr && {
					stdout: Object.assign(stdout.replay, { version }),
					stderr: stderr.replay
				};
				this.#input = new Reading((0, input.l)(options, this.#stderrListener(options.stderr, stderr)), stdout, version);
				this.isProcess = this.#input.isProcess;
				if (timeoutMs) {
					const problem = {
						kind: "timeout",
						message: `timed out after ${timeoutMs / 1e3} s`
					};
					this.#liftLimit = limitTime(timeoutMs, () => this.stop(problem));
				}
			}
			get testsRun() {
				return this.points.size;
			}
			get silenceMs() {
				return (0, clock.rj)() - this.#lastOutputAt;
			}
			get tap() {
				return this.#input.tap;
			}
			get ending() {
				return this.#input.ending;
			}
			get problems() {
				const { tap, ending } = this.#input;
				return ending ? (0, problems.G)({
					tap,
					ending,
					stoppedFor: this.#stoppedFor,
					ignoreExit: this.ignoreExit
				}) : [];
			}
			get hasFailed() {
				const { faults, counts } = this.tap;
				return this.points.count("failed") > 0 || counts.failed > 0 || faults.length > 0 || this.problems.length > 0;
			}
			async read() {
				const reading = this.#input;
				if (!(reading instanceof Reading)) return [];
				const results = await reading.read();
				this.#lastOutputAt = (0, clock.rj)();
				if (reading.ending) {
					this.#liftLimit?.();
					this.#input = {
						tap: reading.tap,
						ending: reading.ending
					};
					for (const track of this.#tracks) track.flush();
				}
				return results;
			}
			take(read) {
				const result = asTopLevel(read);
				if (result.type === "test") this.points.add(result);
				else if (result.type === "plan") this.testsPlanned ??= this.tap.planned ?? result.testsPlanned;
				return result;
			}
			async finish(turn, onResults) {
				for (;;) {
					const results = (await this.read()).map((result) => this.take(result));
					if (results.length > 0) onResults(results);
					if (this.ending) return this.#asAttempt(turn, this.ending);
				}
			}
			stop(reason) {
				if (!(this.#input instanceof Reading) || this.#input.ending || this.#stoppedFor) return;
				if (!this.#input.hasExited) this.#stoppedFor = reason;
				this.#input.stop();
			}
			setPragma(name, isOn) {
				if (this.#input instanceof Reading) this.#input.setPragma(name, isOn);
			}
			#asAttempt(turn, ending) {
				const { started, ignoreExit, points, problems, hasFailed, recording } = this;
				const { counts, planned, isGoodPlan, version, skipReason, bailOutReason, faults } = this.tap;
				const parseErrors = faults.map((fault) => fault.proveMessage);
				const stream = {
					counts,
					points,
					planned,
					isGoodPlan,
					version,
					skipReason,
					bailOutReason,
					parseErrors
				};
				return {
					...turn,
					started,
					ended: (0, clock.D0)(),
					ending,
					ignoreExit,
					...stream,
					problems,
					hasFailed,
					recording
				};
			}
			#stderrListener(shown, track) {
				const isInherited = shown === undefined || shown === "inherit";
				if (isInherited && !track) return undefined;
				return (chunk) => {
					this.#lastOutputAt = (0, clock.rj)();
					track?.write(chunk);
					if (isInherited) process.stderr.write(chunk);
					else if (shown !== "ignore") shown(chunk);
				};
			}
		}
		function asTopLevel(result) {
			if (result.type === "bailout" || result.type === "unknown") return result;
			const isNested = result.depth > 0 || result.type === "comment" && result.raw.startsWith(" ");
			return isNested ? new results.WC(result.raw, result.depth, result) : result;
		}
	}),
	61033: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Q: () => Spool,
			q: () => readRange
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
		var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45145);
		//! src/execute/attempt/spool.ts
		const BLOCK_BYTES = 64 * 1024;
		class Spool {
			failure;
			#directory;
			#descriptor;
			#size = 0;
			constructor(directory = (0, node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()) {
				this.#directory = directory;
			}
			newTrack() {
				const extents = [];
				let waiting = [];
				let waitingBytes = 0;
				const flush = () => {
					if (waitingBytes === 0) return;
					const start = this.#size;
					this.#append(waiting.length === 1 && waiting[0] ? waiting[0] : Buffer.concat(waiting));
					waiting = [];
					waitingBytes = 0;
					const last = extents.at(-1);
					if (last?.end === start) last.end = this.#size;
					else extents.push({
						start,
						end: this.#size
					});
				};
				const write = (chunk) => {
					waiting.push(chunk);
					waitingBytes += chunk.length;
					if (waitingBytes >= BLOCK_BYTES) flush();
				};
				const replay = () => {
					flush();
					return this.#read(extents);
				};
				return {
					write,
					flush,
					replay
				};
			}
			close() {
				if (this.#descriptor !== undefined) (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(this.#descriptor);
				this.#descriptor = undefined;
			}
			#append(bytes) {
				if (this.failure) return;
				try {
					this.#descriptor ??= this.#open();
					for (let done = 0; done < bytes.length;) {
						const written = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(this.#descriptor, bytes, done, bytes.length - done, this.#size);
						done += written;
						this.#size += written;
					}
				} catch (error) {
					this.failure = `The tests' output could not be kept in ${this.#directory}: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.A3)(error)}. Free some space there, or choose another temporary folder.`;
				}
			}
			#open() {
				const path = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#directory, `tap-harness-${process.pid}-${Math.random().toString(36).slice(2)}`);
				const descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "wx+", 384);
				(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)(path);
				return descriptor;
			}
			*#read(extents) {
				for (const { start, end } of extents) {
					if (end === start) continue;
					if (this.#descriptor === undefined) throw new Error("The output cannot be read after its spool is closed.");
					yield* readRange(this.#descriptor, start, end);
				}
			}
		}
		function* readRange(descriptor, start, end) {
			for (let position = start; position < end;) {
				const block = Buffer.allocUnsafe(Math.min(BLOCK_BYTES, end - position));
				const length = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, block, 0, block.length, position);
				if (length === 0) return;
				position += length;
				yield block.subarray(0, length);
			}
		}
	}),
	687: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { m: () => Dispatcher });
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91376);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54023);
		var _attempt_attempt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12447);
		var _file_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57392);
		var _preload_failed_forks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7677);
		//! src/execute/dispatcher.ts
		const BAIL_OUT_GRACE_MS = {
			others: 2e3,
			itself: 5e3
		};
		const SILENCE_NOTICE_MS = 6e4;
		const CANCELLED = {
			kind: "cancelled",
			message: "cancelled"
		};
		class Dispatcher {
			dispatch;
			#seats = new Map();
			#timers = [];
			#isOver = false;
			#hasBlamedPreloading = false;
			#finish = () => {};
			#fail = (_error) => {};
			constructor(dispatch) {
				this.dispatch = dispatch;
			}
			async run() {
				const { options, run } = this.dispatch;
				const cancel = () => {
					run.halt = { kind: "cancelled" };
					this.#stopAll(CANCELLED);
				};
				if (options.signal?.aborted) cancel();
				options.signal?.addEventListener("abort", cancel);
				try {
					await new Promise((finish, fail) => {
						[this.#finish, this.#fail] = [finish, fail];
						this.#fill();
					});
				} finally {
					this.#isOver = true;
					options.signal?.removeEventListener("abort", cancel);
					this.#stopAll(CANCELLED);
					for (const timer of this.#timers) clearTimeout(timer);
					for (const { silenceTimer } of this.#seats.values()) clearTimeout(silenceTimer);
				}
			}
			#fill() {
				const { scheduler, options, run } = this.dispatch;
				const { jobs = 1, haltAtMissingFile, exec, cwd = "." } = options;
				for (let slot = 0; !run.halt && this.#seats.size < jobs; slot++) {
					if (this.#seats.has(slot)) continue;
					const job = scheduler.getJob();
					if (!job || job.isSpinner) break;
					const isFile = !job.test.isCommand && !job.test.isRecorded;
					if (haltAtMissingFile && !exec && isFile && !(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, job.filename))) {
						run.halt = {
							kind: "missing-file",
							description: job.description
						};
					} else {
						this.#start(job, slot);
					}
				}
				if (this.#seats.size === 0) this.#finish();
			}
			#start(job, slot, soFar, trial) {
				const { options, listen, launch } = this.dispatch;
				const { test } = job;
				const reason = options.isExperiment ? "experiment" : soFar ? "retry" : "first";
				const turn = {
					reason,
					slot,
					cwd: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.cwd ?? ".")
				};
				const launched = launch(job, turn, {
					onResults: (results) => {
						if (this.#isOver) return;
						listen({
							type: "results",
							test,
							results
						});
						const bailOut = results.find((result) => result.type === "bailout");
						if (bailOut && !test.isRecorded) this.#bailOut(seat, bailOut.explanation);
					},
					onEnd: (attempt) => {
						if (!this.#isOver) this.#end(seat, attempt, soFar);
					},
					onError: (error) => this.#fail(error)
				});
				const seat = {
					job,
					slot,
					launched,
					trial
				};
				this.#seats.set(slot, seat);
				if (!options.timeoutMs) this.#watchForSilence(seat);
				listen({
					type: "started",
					test,
					turn,
					progress: launched
				});
			}
			#end({ job, slot, silenceTimer, trial }, attempt, earlier) {
				const { options, listen, run } = this.dispatch;
				const { test } = job;
				clearTimeout(silenceTimer);
				this.#seats.delete(slot);
				if (attempt.hasFailed && attempt.ending.fork?.isTrial && !run.halt) {
					listen({
						type: "attempt-ended",
						test,
						attempt,
						willRetry: true
					});
					this.#start(job, slot, earlier, attempt);
					return;
				}
				const soFar = trial && !(0, _preload_failed_forks_js__WEBPACK_IMPORTED_MODULE_6__.ab)(attempt, trial) ? {
					attempts: [trial],
					standing: trial
				} : earlier;
				const standing = !soFar || (0, _file_run_js__WEBPACK_IMPORTED_MODULE_5__.G)(attempt, soFar.standing) ? attempt : soFar.standing;
				const file = {
					test,
					options,
					attempts: [...soFar?.attempts ?? [], attempt],
					standing
				};
				const retries = test.isRecorded ? 0 : options.retries ?? 0;
				const willRetry = standing.hasFailed && file.attempts.length <= retries && !run.halt;
				listen({
					type: "attempt-ended",
					test,
					attempt,
					willRetry
				});
				if (attempt.ending.leftPipeOpen) {
					const cure = "Stop that process, or redirect its output.";
					this.#notice(test, `has ended, but a process that it started still holds its output open. ${cure}`);
				}
				if (trial && !standing.hasFailed) this.#notice(test, _preload_failed_forks_js__WEBPACK_IMPORTED_MODULE_6__.vc);
				if (attempt.hasFailed && !this.#hasBlamedPreloading) this.#blamePreloading(test, attempt);
				if (willRetry) this.#start(job, slot, file);
				else this.#settle(job, file);
			}
			#settle(job, file) {
				const { options, listen, run } = this.dispatch;
				const { standing, test } = file;
				const countsAsNotRun = run.halt?.kind === "fail-fast" && (0, _attempt_attempt_js__WEBPACK_IMPORTED_MODULE_4__.r1)(standing) && standing.counts.failed === 0;
				if (!countsAsNotRun) listen({
					type: "file-ended",
					file
				});
				if (options.failFast && standing.hasFailed && !run.halt) {
					run.halt = {
						kind: "fail-fast",
						description: test.description
					};
					this.#stopAll({
						kind: "cancelled",
						message: `stopped because ${test.description} failed`
					});
				}
				job.finish();
				this.#fill();
			}
			#blamePreloading(test, attempt) {
				const suspicion = (0, _preload_failed_forks_js__WEBPACK_IMPORTED_MODULE_6__.af)(attempt);
				if (suspicion) this.#notice(test, `failed. ${suspicion}`);
				this.#hasBlamedPreloading = suspicion !== undefined;
			}
			#bailOut({ job: { description, test }, launched }, reason) {
				const stopIt = () => launched.stop({
					kind: "bail-out",
					message: "bailed out"
				});
				if (this.dispatch.starter.isOnTrial(test)) setTimeout(stopIt, BAIL_OUT_GRACE_MS.itself).unref();
				if (this.dispatch.starter.isOnTrial(test) || this.#timers.length > 0) return;
				this.dispatch.run.halt ??= {
					kind: "bail-out",
					description,
					reason: (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_3__.IN)(reason, _tap_limits_js__WEBPACK_IMPORTED_MODULE_2__.b.nameBytes)
				};
				const problem = {
					kind: "cancelled",
					message: `stopped because ${description} bailed out`
				};
				this.#timers.push(setTimeout(() => this.#stopAll(problem, launched), BAIL_OUT_GRACE_MS.others), setTimeout(stopIt, BAIL_OUT_GRACE_MS.itself));
			}
			#stopAll(problem, except) {
				for (const { launched } of this.#seats.values()) if (launched !== except) launched.stop(problem);
			}
			#watchForSilence(seat) {
				const { silenceNoticeMs: limit = SILENCE_NOTICE_MS } = this.dispatch.options;
				const check = () => {
					const { silenceMs } = seat.launched;
					const isSilent = silenceMs >= limit * .99;
					if (isSilent) {
						const silence = `has been silent for ${Math.round(silenceMs / 1e3)} s`;
						this.#notice(seat.job.test, `is still running, and ${silence}. A timeout would stop a test that hangs.`);
					}
					seat.silenceTimer = setTimeout(check, isSilent ? limit : limit - silenceMs);
				};
				seat.silenceTimer = setTimeout(check, limit);
			}
			#notice(test, words) {
				this.dispatch.listen({
					type: "notice",
					message: `${test.description} ${words}`
				});
			}
		}
	}),
	92746: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Q: () => executeSuite,
			m: () => schedulingOf
		});
		var _spec_rules_rule_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72217);
		var _attempt_running_attempt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(273);
		var _dispatcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(687);
		var _preload_header_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84029);
		var _scheduler_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99981);
		var _starter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20763);
		//! src/execute/execute-suite.ts
		async function executeSuite(tests, options, listen, run = { halt: undefined }) {
			const scheduler = new _scheduler_js__WEBPACK_IMPORTED_MODULE_4__.H(await schedulingOf(tests, options));
			const starter = new _starter_js__WEBPACK_IMPORTED_MODULE_5__.m(options);
			const launch = ({ test }, turn, { onResults, onEnd, onError }) => {
				const running = new _attempt_running_attempt_js__WEBPACK_IMPORTED_MODULE_1__.N(starter.optionsFor(test));
				running.finish(turn, onResults).then(onEnd).catch(onError);
				return running;
			};
			try {
				await starter.prepare(tests, (message) => listen({
					type: "notice",
					message
				}));
				listen({
					type: "planned",
					tests,
					options
				});
				await new _dispatcher_js__WEBPACK_IMPORTED_MODULE_2__.m({
					scheduler,
					options,
					listen,
					launch,
					starter,
					run
				}).run();
			} finally {
				await starter.close();
			}
			return run.halt;
		}
		async function schedulingOf(tests, options) {
			const { jobs = 1, rules, exclusive = [], durationOf, priorityOf, cwd = "." } = options;
			if (jobs === 1) return {
				tests,
				rules,
				priorityOf
			};
			const isNamed = exclusive.length > 0 ? await exclusiveMatcher(exclusive, cwd) : undefined;
			const isExclusive = (test) => isNamed?.(test) || !test.isCommand && (0, _preload_header_js__WEBPACK_IMPORTED_MODULE_3__._m)((0, _preload_header_js__WEBPACK_IMPORTED_MODULE_3__.rR)(test.name, cwd));
			return {
				tests,
				rules,
				priorityOf,
				isExclusive,
				durationOf
			};
		}
		async function exclusiveMatcher(patterns, cwd) {
			const matches = (await Promise.all([__webpack_require__.e(6), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 60154))).matcherFor(patterns, cwd);
			const asRules = patterns.map(_spec_rules_rule_glob_js__WEBPACK_IMPORTED_MODULE_0__.v);
			return ({ name }) => matches(name) || asRules.some((pattern) => pattern.test(name));
		}
	}),
	57392: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { G: () => supersedes });
		var _attempt_attempt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12447);
		//! src/execute/file-run.ts
		function supersedes(retry, failed) {
			if ((0, _attempt_attempt_js__WEBPACK_IMPORTED_MODULE_0__.r1)(retry) || hasTimedOut(retry) && !hasTimedOut(failed)) return false;
			if (testsTried(retry) < testsTried(failed) || testsTried(retry) === 0 && !retry.hasFailed) return false;
			const excused = new Set([...retry.points.list("skipped"), ...retry.points.list("todo")]);
			return !failed.points.list("failed").some((number) => excused.has(number));
		}
		function hasTimedOut({ problems }) {
			return problems.some(({ kind }) => kind === "timeout");
		}
		function testsTried({ counts }) {
			return counts.passed + counts.failed;
		}
	}),
	85292: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			_2: () => holdLauncher,
			ah: () => guard,
			ql: () => launch
		});
		var _process_trees_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1841);
		//! src/execute/launcher/shared.ts
		const MANY_TESTS = 10;
		const GUARD_AFTER_MS = 50;
		let share;
		function holdLauncher(tests = 1) {
			share ??= {
				holders: 0,
				isUrgent: false,
				guarded: new Set()
			};
			const held = share;
			held.holders++;
			held.isUrgent ||= tests >= MANY_TESTS && process.platform === "linux";
			const stopListening = (0, _process_trees_js__WEBPACK_IMPORTED_MODULE_0__.WZ)();
			return async () => {
				stopListening();
				if (--held.holders > 0) return;
				share = undefined;
				clearTimeout(held.timer);
				await held.launcher?.close();
			};
		}
		function launch(command, options) {
			if (!share?.launcher?.isServing) return undefined;
			const letGo = holdLauncher();
			const launching = share.launcher.run(command, options);
			launching.then((source) => source?.ended).then(letGo);
			return launching;
		}
		function guard(tree, ended) {
			const letGo = holdLauncher();
			const held = share;
			if (!held) return;
			held.guarded.add(tree);
			held.launcher?.tell("watch", [String(tree.pid), tree.mark]);
			if (process.platform !== "win32") held.timer ??= setTimeout(begin, held.isUrgent ? 0 : GUARD_AFTER_MS, held);
			ended.then(() => {
				held.guarded.delete(tree);
				held.launcher?.tell("forget", [String(tree.pid)]);
				return letGo();
			});
		}
		async function begin(held) {
			try {
				const { ProgramLauncher } = await __webpack_require__.e(352).then(__webpack_require__.bind(__webpack_require__, 5352));
				if (held !== share) return;
				held.launcher = new ProgramLauncher();
				for (const { pid, mark } of held.guarded) held.launcher.tell("watch", [String(pid), mark]);
			} catch {}
		}
	}),
	7677: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			ab: () => overrulesTrial,
			af: () => suspicionOfPreloading,
			vc: () => PASSED_AFRESH
		});
		var _attempt_attempt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12447);
		var _file_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57392);
		//! src/execute/preload/failed-forks.ts
		const CURE = "the comment \"# HARNESS-NO-PRELOAD\"";
		const PASSED_AFRESH = `failed when forked, and passed when started afresh. It is either flaky or needs ${CURE}.`;
		function overrulesTrial(fresh, trial) {
			return fresh.hasFailed ? !(0, _attempt_attempt_js__WEBPACK_IMPORTED_MODULE_0__.r1)(fresh) : (0, _file_run_js__WEBPACK_IMPORTED_MODULE_1__.G)(fresh, trial);
		}
		function suspicionOfPreloading(attempt) {
			const { fork } = attempt.ending;
			if (!fork || (0, _attempt_attempt_js__WEBPACK_IMPORTED_MODULE_0__.r1)(attempt)) return undefined;
			return `Preloading ${fork.modules.join(", ")} may be the cause: try without preload, or give the file ${CURE}.`;
		}
	}),
	84029: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$9: () => allowsForking,
			_m: () => wantsIsolation,
			rR: () => headerOf
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32100);
		var _source_file_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70634);
		//! src/execute/preload/header.ts
		const HEADER_BYTES = 16 * 1024;
		function headerOf(name, cwd) {
			const path = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, name);
			try {
				return (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_1__.fo)(path) ? (0, _source_file_facts_js__WEBPACK_IMPORTED_MODULE_2__.zy)(path, HEADER_BYTES).toString() : "";
			} catch {
				return "";
			}
		}
		function allowsForking(name, header) {
			if (/["\r\n]/.test(name)) return false;
			const [shebang = ""] = /^\ufeff?#!.*/.exec(header) ?? [];
			if (shebang.split(/\s+/).some((word) => word.startsWith("-") && word !== "-w")) return false;
			return !/^[ \t]*#[ \t]*HARNESS-NO[- \t]+(?:PRELOAD|FORK)\b/im.test(header);
		}
		function wantsIsolation(header) {
			return /^[ \t]*#[ \t]*HARNESS-CAT(?:EGORY)?[- \t]+ISOLATION\b/im.test(header);
		}
	}),
	59495: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			FC: () => closeWriters,
			f3: () => openPipe,
			kt: () => hasPipes
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
		var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
		var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
		var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
		var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
		//! src/execute/process/pipes.ts
		const PIPES_AT_A_TIME = 4;
		const LINUX_O_PATH = 2097152;
		const idle = [];
		let isSupported = process.platform === "linux";
		function hasPipes() {
			return isSupported;
		}
		function openPipe() {
			if (!isSupported) return undefined;
			try {
				const path = idle.pop() ?? makeFifos();
				const fd = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK);
				const writer = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_WRONLY);
				const reader = new node_net__WEBPACK_IMPORTED_MODULE_2__.Socket({
					fd,
					readable: true,
					writable: false
				});
				reader.once("end", () => idle.push(path));
				return {
					reader,
					writer,
					path
				};
			} catch {
				isSupported = false;
				return undefined;
			}
		}
		function makeFifos() {
			const directory = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0, node_path__WEBPACK_IMPORTED_MODULE_4__.join)((0, node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)(), "tap-harness-"));
			const paths = Array.from({ length: PIPES_AT_A_TIME }, (_, index) => (0, node_path__WEBPACK_IMPORTED_MODULE_4__.join)(directory, String(index)));
			try {
				(0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("mkfifo", paths, { stdio: "ignore" });
				idle.push(...paths.map(pinInProc));
			} finally {
				(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.rmdirSync)(directory);
			}
			return idle.pop() ?? "";
		}
		function pinInProc(path) {
			const descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, LINUX_O_PATH);
			(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.unlinkSync)(path);
			return `/proc/${process.pid}/fd/${descriptor}`;
		}
		function closeWriters(...pipes) {
			for (const pipe of pipes) if (pipe) (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(pipe.writer);
		}
	}),
	81329: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			S: () => posix,
			v: () => sendSignal
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
		var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
		var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
		var _base_clock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42030);
		//! src/execute/process/posix.ts
		const POLITE_WAIT_MS = 2e3;
		const POLL_MS = 25;
		const PS_BYTES = 64 * 1024 * 1024;
		const posix = {
			leadsGroup: true,
			async stop(tree) {
				for (const milliseconds of endTrees([tree], "SIGTERM")) await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(milliseconds);
			},
			interrupt(trees, signal) {
				for (const milliseconds of endTrees(trees, signal)) (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_3__.rd)(milliseconds);
			}
		};
		function* endTrees(trees, signal) {
			const groups = new Set(trees.map(({ pid }) => pid));
			const known = new Set(groups);
			const signalAll = (name) => {
				const strays = membersOf(trees, known).filter(({ group }) => !groups.has(group));
				for (const group of groups) sendSignal(-group, name);
				for (const { pid } of strays) sendSignal(pid, name);
			};
			signalAll(signal);
			if (signal === "SIGKILL") return;
			const deadline = (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_3__.rj)() + POLITE_WAIT_MS;
			do
				yield POLL_MS;
			while (membersOf(trees, known).length > 0 && (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_3__.rj)() < deadline);
			signalAll("SIGKILL");
		}
		function sendSignal(pid, signal) {
			try {
				process.kill(pid, signal);
			} catch {}
		}
		function membersOf(trees, known) {
			const living = process.platform === "linux" && readProc() || readPs();
			for (const { pid, group, variables } of living) {
				if (trees.some((tree) => group === tree.pid || variables.includes(`${tree.mark} `))) known.add(pid);
			}
			for (let before = 0; before < known.size;) {
				before = known.size;
				for (const { pid, parent } of living) if (known.has(parent)) known.add(pid);
			}
			return living.filter(({ pid }) => known.has(pid));
		}
		function readProc() {
			try {
				const pids = (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)("/proc").filter((name) => /^\d+$/.test(name));
				return pids.length > 0 ? pids.flatMap((pid) => entryOf(pid, (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_3__.uv)(Number(pid)), environOf(pid))) : undefined;
			} catch {
				return undefined;
			}
		}
		function environOf(pid) {
			try {
				return (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/environ`, "latin1").replaceAll("\0", " ");
			} catch {
				return "";
			}
		}
		function readPs() {
			const variables = new Map(ps("axeww", "-o", "pid=,command=").map(([pid, ...words]) => [pid, `${words.join(" ")} `]));
			return ps("-A", "-o", "pid=,stat=,ppid=,pgid=").flatMap(([pid = "", ...fields]) => entryOf(pid, fields, variables.get(pid)));
		}
		function ps(...flags) {
			const { stdout } = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("ps", flags, {
				encoding: "latin1",
				maxBuffer: PS_BYTES
			});
			return (stdout ?? "").split("\n").map((line) => line.trim().split(/\s+/));
		}
		function entryOf(pid, [state, parent, group] = [], variables = "") {
			if (!state || state.startsWith("Z")) return [];
			return [{
				pid: Number(pid),
				parent: Number(parent),
				group: Number(group),
				variables
			}];
		}
	}),
	93377: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { q: () => shellCommand });
		var external_node_path_ = __webpack_require__(76760);
		var paths = __webpack_require__(32100);
		var words = __webpack_require__(59909);
		var spec_shell = __webpack_require__(79628);
		;
		//! src/execute/process/shell/batch-script.ts
		const CONTROL_FLOW = /^\s*(?:[:()]|@?(?:if|for|goto)\s)|[(^]\s*$/im;
		const COMMAND_OR_QUOTED = /(^\s*|(?<![>^])&\s*|\|\|\s*)(?!(?:call|rem|exit|echo|set|cd)\b)([\w.%]|"[^"]*")|"[^"]*"/gi;
		function stoppingAtFailure(script) {
			const lines = script.replace(/ \\\r?\n/g, " ").split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
			if (CONTROL_FLOW.test(script)) return script;
			if (lines.length < 2) return lines.join("");
			const called = lines.map((line) => line.replace(COMMAND_OR_QUOTED, (whole, start, word) => word ? `${start}call ${word}` : whole));
			return called.join("\nif %errorlevel% neq 0 exit /b %errorlevel%\n");
		}
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_os_ = __webpack_require__(48161);
		;
		//! src/execute/process/shell/script-file.ts
		let folder;
		let filesMade = 0;
		function scriptFile(text, extension) {
			folder ??= makeFolder();
			const path = (0, external_node_path_.join)(folder, `${++filesMade}${extension}`);
			(0, external_node_fs_.writeFileSync)(path, text);
			return path;
		}
		function makeFolder() {
			const path = (0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)((0, external_node_os_.tmpdir)(), "tap-harness-"));
			process.once("exit", () => {
				try {
					(0, external_node_fs_.rmSync)(path, { recursive: true });
				} catch {}
			});
			return path;
		}
		var programs = __webpack_require__(60211);
		;
		//! src/execute/process/shell/windows-default.ts
		const QUOTED = /"[^"]*"|'[^']*'/g;
		const COMMAND_WORD = /(?<=(?:^|[&|(])\s*)[^\s&|()<>]+/gm;
		const CMD_VARIABLE = /%(?:[A-Za-z_]\w+(?::[^%\s]*)?%|~\w*\d)/;
		const CMD_SYNTAX = /\\[\w.*]|\^|>\s*nul\b/i;
		const CMD_COMMAND = /(?:^|[&|(])\s*(?:@|echo[.:]|set\s+(?:\/|"|\w+=)|cd\s+\/d\b|exit\s+\/b\b|for\s+[/%]|if\s+(?:\/i|not|exist|defined|errorlevel)\s|(?:call|copy|del|dir|md|move|rd|rem|ren|setlocal|start|type)(?!\S))/im;
		const SH_SYNTAX = /(?<!\|)\|(?!\|)|[$'`;*]|\/dev\/|(?:^|&)\s*(?:\w+=|\.\.?\/|export\s)/;
		const QUOTED_SH_VARIABLE = /(?:^|[\s=])"\$(?:[({]|[A-Z_]+[/"])/;
		function defaultBash(text, place) {
			const bash = (0, programs.Kp)("bash.exe", place) ?? (0, programs.IF)("bash", place);
			if (!bash || isWrittenForCmd(text, (word) => needsCmd(word, place))) return undefined;
			return [(0, external_node_path_.join)((0, external_node_path_.dirname)(bash), "..", "usr", "bin", "bash.exe")].find(paths.fo) ?? bash;
		}
		function isWrittenForCmd(text, isBatchProgram) {
			const code = text.replace(/^\s*#.*/gm, "");
			const bare = code.replace(QUOTED, "\"\"");
			if (CMD_VARIABLE.test(code.replace(QUOTED, (quoted) => quoted.startsWith("\"") ? quoted : ""))) return true;
			return CMD_SYNTAX.test(bare) || CMD_COMMAND.test(bare) || (bare.match(COMMAND_WORD) ?? []).some(isBatchProgram);
		}
		function hasShSyntax(command) {
			return SH_SYNTAX.test(command.replace(/"[^"]*"/g, "\"\"")) || QUOTED_SH_VARIABLE.test(command);
		}
		function needsCmd(word, place) {
			if (programs.G9.test(word)) return true;
			const program = (0, programs.Kp)(word, place) ?? "";
			return programs.G9.test(program) && !(0, paths.fo)(program.replace(programs.G9, ""));
		}
		;
		//! src/execute/process/shell/shell.ts
		const TRY_PIPEFAIL = "(set -o pipefail) 2>/dev/null && set -o pipefail; ";
		function shellCommand(text, manner, shell, place = {
			cwd: process.cwd(),
			env: process.env
		}) {
			if (shell === undefined) {
				if (process.platform !== "win32") return inSh(defaultSh(place), text, manner);
				const bash = manner === "script" || hasShSyntax(text) ? defaultBash(text, place) : undefined;
				if (bash) return inSh(bash, `PATH=$PATH:/usr/bin; ${text}`, manner);
				return inCmd("cmd", manner === "script" ? stoppingAtFailure(text) : text, manner);
			}
			switch ((0, spec_shell.A)("The shell", shell)) {
				case "sh": return inSh(shell, text, manner);
				case "cmd": return inCmd(shell, text, manner);
				case "powershell": return inPowerShell(shell, text, manner);
				case "template": {
					const file = scriptFile(`${text}\n`, "").replaceAll("\\", "/");
					return { command: (0, words.y)(shell).map((word) => word.replaceAll("{0}", () => file)) };
				}
			}
		}
		function defaultSh({ cwd, env }) {
			const folders = (env.PATH ?? "/usr/bin:/bin").split(external_node_path_.delimiter);
			return ["bash", "sh"].find((name) => folders.some((folder) => (0, paths.fo)((0, external_node_path_.resolve)(cwd, folder, name)))) ?? "/bin/sh";
		}
		function inSh(shell, text, manner) {
			const isBash = /bash(?:\.exe)?$/i.test(shell);
			const flags = [...manner === "script" ? ["-e"] : [], ...isBash ? ["-o", "pipefail"] : []];
			const script = isBash ? text : TRY_PIPEFAIL + text;
			const given = process.platform === "win32" ? [scriptFile(script, ".sh").replaceAll("\\", "/")] : ["-c", script];
			return { command: [
				shell,
				...flags,
				...given
			] };
		}
		function inCmd(shell, text, manner) {
			const program = /[\\/]/.test(shell) ? shell : process.env.ComSpec ?? shell;
			if (manner === "command") return {
				command: [
					program,
					"/d",
					"/s",
					"/c",
					`"${text}"`
				],
				isQuoted: true
			};
			const file = scriptFile(`@echo off\n${text}\n`.replace(/\r?\n/g, "\r\n"), ".cmd");
			return {
				command: [
					program,
					"/d",
					"/e:on",
					"/v:off",
					"/s",
					"/c",
					`"call "${file}""`
				],
				isQuoted: true
			};
		}
		function inPowerShell(shell, text, manner) {
			const start = manner === "script" ? "$ErrorActionPreference = 'Stop'; " : "";
			const end = "if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }";
			const file = scriptFile(`\ufeff${start}${text}\n${end}\n`, ".ps1");
			return { command: [
				shell,
				"-NoProfile",
				"-NonInteractive",
				"-ExecutionPolicy",
				"Bypass",
				"-File",
				file
			] };
		}
	}),
	63381: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => failedEnding,
			Y: () => describeStartError
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		//! src/execute/process/start-failure.ts
		const NO_WINDOWS_PROGRAM = "it is no program for Windows, and its first line names no interpreter that is installed";
		function failedEnding(failure) {
			return {
				exitCode: null,
				signal: null,
				failure
			};
		}
		function describeStartError(error, program, cwd) {
			const start = `cannot start "${program}"`;
			if ((0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error) === "EACCES") return `${start}: permission denied. Make it executable (chmod +x)`;
			if ((0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error) === "EFTYPE" && process.platform === "win32") return `${start}: ${NO_WINDOWS_PROGRAM}`;
			if ((0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error) !== "ENOENT") return `${start}: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.A3)(error)}`;
			if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(cwd)) return `${start}: the folder ${cwd} does not exist`;
			if (!/[\\/]/.test(program)) return `${start}: it is not on the PATH. Install it before the tests run`;
			if (!(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, program))) return `${start}: there is no such file. Install it, or correct its path`;
			if (process.platform !== "win32") return `${start}: the interpreter that its first line names is missing`;
			return `${start}: ${NO_WINDOWS_PROGRAM}`;
		}
	}),
	14966: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => _start_failure_js__WEBPACK_IMPORTED_MODULE_3__.B,
			k: () => startProcess
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
		var _launcher_shared_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85292);
		var _pipes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59495);
		var _start_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63381);
		var _supervise_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44506);
		var _trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1841);
		var _windows_programs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60211);
		//! src/execute/process/start.ts
		function startProcess(line, options) {
			void process.stderr;
			const launching = (0, _pipes_js__WEBPACK_IMPORTED_MODULE_2__.kt)() ? (0, _launcher_shared_js__WEBPACK_IMPORTED_MODULE_1__.ql)(line.command, options) : undefined;
			if (!launching) return startOurselves(line, options);
			return (0, _supervise_js__WEBPACK_IMPORTED_MODULE_4__.I)(launching.then((source) => source ?? startOurselves(line, options)));
		}
		function startOurselves(line, options) {
			const { merge, onStderr } = options;
			const stdout = (0, _pipes_js__WEBPACK_IMPORTED_MODULE_2__.f3)();
			if (merge && !stdout) return (0, _supervise_js__WEBPACK_IMPORTED_MODULE_4__.I)(startOnSharedSocket(line, options));
			const stderr = onStderr && !merge ? (0, _pipes_js__WEBPACK_IMPORTED_MODULE_2__.f3)() : undefined;
			const source = spawnInto(line, options, stdout, stderr);
			(0, _pipes_js__WEBPACK_IMPORTED_MODULE_2__.FC)(stdout, stderr);
			return source;
		}
		async function startOnSharedSocket(line, options) {
			const socket = await __webpack_require__.e(207).then(__webpack_require__.bind(__webpack_require__, 16207)).then(({ openSharedSocket }) => openSharedSocket()).catch(() => undefined);
			const source = spawnInto(line, options, socket);
			socket?.closeWriter();
			return source;
		}
		function spawnInto(line, options, out, error) {
			const { cwd, merge, onStderr } = options;
			const { variable, mark } = (0, _trees_js__WEBPACK_IMPORTED_MODULE_5__.e0)();
			const stdout = out?.writer ?? "pipe";
			const stderr = merge ? stdout : onStderr ? error?.writer ?? "pipe" : "inherit";
			let child;
			const exited = new Promise((settle) => {
				const fail = (cause) => settle((0, _start_failure_js__WEBPACK_IMPORTED_MODULE_3__.B)((0, _start_failure_js__WEBPACK_IMPORTED_MODULE_3__.Y)(cause, line.command[0] ?? "", cwd)));
				try {
					const { command, isQuoted = false } = process.platform === "win32" ? (0, _windows_programs_js__WEBPACK_IMPORTED_MODULE_6__.fk)(line, options) : line;
					const [program = "", ...args] = command;
					child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
						cwd,
						env: {
							...options.env,
							...variable
						},
						stdio: [
							options.stdin,
							stdout,
							stderr
						],
						detached: _trees_js__WEBPACK_IMPORTED_MODULE_5__.A4.leadsGroup,
						windowsHide: true,
						windowsVerbatimArguments: isQuoted
					});
					child.on("error", fail).on("exit", (exitCode, signal) => settle({
						exitCode,
						signal
					}));
				} catch (cause) {
					fail(cause);
				}
			});
			const outStream = out?.reader ?? child?.stdout;
			const errorStream = error?.reader ?? child?.stderr;
			const tree = child?.pid === undefined ? undefined : {
				pid: child.pid,
				mark
			};
			if (tree) (0, _launcher_shared_js__WEBPACK_IMPORTED_MODULE_1__.ah)(tree, exited);
			return (0, _supervise_js__WEBPACK_IMPORTED_MODULE_4__.z)({
				tree,
				exited,
				tap: [outStream, merge ? errorStream : undefined].filter((stream) => !!stream),
				stderr: errorStream && onStderr && !merge ? {
					stream: errorStream,
					onData: onStderr
				} : undefined
			});
		}
	}),
	44506: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			z: () => supervise,
			I: () => whenStarted
		});
		;
		//! src/execute/process/chunk-queue.ts
		const HIGH_WATER_BYTES = 64 * 1024;
		const AFTER_EXIT_BYTES = 4 * 1024 * 1024;
		class ChunkQueue {
			#streams;
			#chunks = [];
			#bytes = 0;
			#limit = HIGH_WATER_BYTES;
			#hasEnded = false;
			#wake;
			constructor(streams) {
				this.#streams = streams;
				for (const stream of streams) stream.on("data", (chunk) => this.#push(chunk, stream));
			}
			drain() {
				this.#limit = AFTER_EXIT_BYTES;
				this.#resume();
			}
			end() {
				this.#hasEnded = true;
				this.#resume();
				this.#wake?.();
			}
			async next() {
				while (this.#chunks.length === 0 && !this.#hasEnded) {
					await new Promise((resolve) => {
						this.#wake = resolve;
					});
				}
				const value = this.#chunks.shift();
				if (!value) return {
					done: true,
					value
				};
				this.#bytes -= value.length;
				if (this.#bytes < this.#limit) this.#resume();
				return { value };
			}
			[Symbol.asyncIterator]() {
				return this;
			}
			#push(chunk, stream) {
				if (this.#hasEnded) return;
				this.#chunks.push(chunk);
				this.#bytes += chunk.length;
				if (this.#bytes >= this.#limit) stream.pause();
				this.#wake?.();
			}
			#resume() {
				for (const stream of this.#streams) if (stream.isPaused()) stream.resume();
			}
		}
		var trees = __webpack_require__(1841);
		;
		//! src/execute/process/supervise.ts
		const PIPE_GRACE_MS = 2e3;
		const STOPPED_GRACE_MS = 200;
		function supervise({ tree, exited, tap, stderr }) {
			const streams = stderr ? [...tap, stderr.stream] : tap;
			const closed = Promise.all(streams.map(closingOf));
			const output = new ChunkQueue(tap);
			stderr?.stream.on("data", stderr.onData);
			const release = tree && (0, trees.w)(tree);
			let stopping;
			let giveUp;
			const abandoned = new Promise((resolve) => {
				giveUp = resolve;
			});
			const stop = () => {
				stopping ??= Promise.resolve(tree && trees.A4.stop(tree)).then(async () => {
					if (!await settlesWithin(exited, STOPPED_GRACE_MS)) giveUp({
						exitCode: null,
						signal: null
					});
				});
			};
			let hasExited = false;
			const ended = Promise.race([exited, abandoned]).then(async (ending) => {
				hasExited = true;
				output.drain();
				await stopping;
				const hasClosed = await settlesWithin(closed, stopping ? STOPPED_GRACE_MS : PIPE_GRACE_MS);
				await stopping;
				output.end();
				if (stderr) stderr.stream.off("data", stderr.onData).resume();
				for (const stream of streams) if (!stream.destroyed) stream.unref();
				release?.();
				return {
					...ending,
					leftPipeOpen: !hasClosed
				};
			});
			return {
				output,
				ended,
				stop,
				hasExited: () => hasExited
			};
		}
		function whenStarted(starting) {
			let started;
			async function* read() {
				yield* (await starting).output;
			}
			return {
				output: read(),
				ended: starting.then((source) => {
					started = source;
					return source.ended ?? {
						exitCode: 0,
						signal: null
					};
				}),
				stop: () => starting.then((source) => source.stop?.()),
				hasExited: () => started?.hasExited?.() ?? false
			};
		}
		function closingOf(stream) {
			return new Promise((resolve) => stream.once("end", resolve).on("error", () => resolve()));
		}
		function settlesWithin(promise, milliseconds) {
			return new Promise((resolve) => {
				const timer = setTimeout(() => setImmediate(resolve, false), milliseconds);
				promise.then(() => {
					clearTimeout(timer);
					resolve(true);
				});
			});
		}
	}),
	1841: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			A4: () => control,
			WZ: () => listenForOurEnd,
			e0: () => newMark,
			w: () => watchOver
		});
		var mjs = __webpack_require__(7081);
		var posix = __webpack_require__(81329);
		var external_node_child_process_ = __webpack_require__(31421);
		var external_node_path_ = __webpack_require__(76760);
		var external_node_util_ = __webpack_require__(57975);
		var programs = __webpack_require__(60211);
		;
		//! src/execute/process/windows/control.ts
		const TASKKILL_OPTIONS = {
			windowsHide: true,
			timeout: 5e3
		};
		const windows = {
			leadsGroup: false,
			async stop(tree) {
				try {
					await (0, external_node_util_.promisify)(external_node_child_process_.execFile)(findTaskkill(), flagsFor(tree), TASKKILL_OPTIONS);
				} catch {
					endLeader(tree);
				}
			},
			interrupt(trees) {
				for (const tree of trees) {
					const { status } = (0, external_node_child_process_.spawnSync)(findTaskkill(), flagsFor(tree), {
						...TASKKILL_OPTIONS,
						stdio: "ignore"
					});
					if (status !== 0) endLeader(tree);
				}
			}
		};
		function findTaskkill() {
			const system = (0, external_node_path_.join)(process.env.SystemRoot ?? "C:\\Windows", "System32");
			const found = (0, programs.Kp)("taskkill.exe", {
				cwd: (0, external_node_path_.join)(system, ".."),
				env: process.env
			});
			return found ?? (0, external_node_path_.join)(system, "taskkill.exe");
		}
		function flagsFor({ pid }) {
			return [
				"/pid",
				String(pid),
				"/t",
				"/f"
			];
		}
		function endLeader({ pid }) {
			try {
				process.kill(pid, "SIGKILL");
			} catch {}
		}
		;
		//! src/execute/process/trees.ts
		const MARK_VARIABLE = "TAP_HARNESS_PROCESS";
		const control = process.platform === "win32" ? windows : posix.S;
		const running = new Set();
		const markPrefix = `${process.pid}-${Date.now().toString(36)}`;
		let marksMade = 0;
		let listeners = 0;
		let stopListening;
		function newMark() {
			const value = `${markPrefix}-${++marksMade}`;
			return {
				variable: { [MARK_VARIABLE]: value },
				mark: `${MARK_VARIABLE}=${value}`
			};
		}
		function watchOver(tree) {
			const letGo = listenForOurEnd();
			running.add(tree);
			return () => {
				if (running.delete(tree)) letGo();
			};
		}
		function listenForOurEnd() {
			if (process.platform !== "win32" && process.listenerCount("SIGXFSZ") === 0) process.on("SIGXFSZ", () => {});
			if (listeners++ === 0) {
				stopListening = (0, mjs.cf)((_, signal) => {
					if (running.size > 0) control.interrupt([...running], signal ?? "SIGKILL");
				});
			}
			return () => {
				if (--listeners === 0) stopListening?.();
			};
		}
	}),
	92127: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { r: () => crashOf });
		//! src/execute/process/windows/crashes.ts
		const CRASHES = new Map([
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
		function crashOf(exitCode) {
			const code = (exitCode ?? 0) >>> 0;
			const name = CRASHES.get(code);
			if (name === undefined && code >>> 16 !== 49152) return undefined;
			return `0x${code.toString(16).toUpperCase()}${name ? `, ${name}` : ""}`;
		}
	}),
	60211: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			G9: () => BATCH_FILE,
			IF: () => findGitTool,
			Kp: () => findProgram,
			MY: () => PROGRAM_EXTENSIONS,
			fk: () => startableOnWindows
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32100);
		var _cross_spawn_cjs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90900);
		//! src/execute/process/windows/programs.ts
		const PROGRAM_EXTENSIONS = [
			".com",
			".exe",
			".bat",
			".cmd"
		];
		const BATCH_FILE = /\.(?:bat|cmd)$/i;
		const WSL_LAUNCHER = /\\(?:System32|WindowsApps)\\bash\.exe$/i;
		function startableOnWindows(line, place) {
			const [name = "", ...args] = line.command;
			const program = findProgram(name, place) ?? findGitTool(name, place);
			if (program && !BATCH_FILE.test(program)) return {
				...line,
				command: [program, ...args]
			};
			const parsed = _cross_spawn_cjs__WEBPACK_IMPORTED_MODULE_2__()._parse(program ?? name, args, {
				cwd: place.cwd,
				env: place.env
			});
			const isQuoted = parsed.options.windowsVerbatimArguments ?? false;
			const isStartable = parsed.file && (!isQuoted || BATCH_FILE.test(parsed.file));
			return isStartable ? {
				command: [parsed.command, ...parsed.args],
				isQuoted
			} : line;
		}
		function findProgram(name, { cwd, env }) {
			const preferred = listIn(env, "PATHEXT").map((extension) => extension.toLowerCase());
			const extensions = new Set([...preferred.filter((each) => PROGRAM_EXTENSIONS.includes(each)), ...PROGRAM_EXTENSIONS]);
			const names = extensions.has((0, node_path__WEBPACK_IMPORTED_MODULE_0__.extname)(name).toLowerCase()) ? [name] : [...extensions].map((each) => name + each);
			const folders = /[\\/:]/.test(name) ? ["."] : [".", ...listIn(env, "PATH")];
			return folders.flatMap((folder) => names.map((each) => (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, folder, each))).find((path) => (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_1__.fo)(path) && (name === path || !WSL_LAUNCHER.test(path)));
		}
		function findGitTool(name, place) {
			const git = name === "bash" || name === "sh" ? findProgram("git", place) : undefined;
			return git && [(0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(git), "..", "bin", `${name}.exe`)].find(_base_paths_js__WEBPACK_IMPORTED_MODULE_1__.fo);
		}
		function listIn(env, variable) {
			const keys = Object.keys(env).filter((key) => key.toUpperCase() === variable);
			const value = env[keys.sort()[0] ?? variable] ?? process.env[variable] ?? "";
			return value.replaceAll("\"", "").split(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter).filter(Boolean);
		}
	}),
	99981: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { H: () => Scheduler });
		var _select_durations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80512);
		var _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63177);
		var _spec_test_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46724);
		//! src/execute/scheduler.ts
		class Job {
			test;
			isSpinner = false;
			context;
			#onFinish = [];
			constructor(test) {
				this.test = test;
			}
			get filename() {
				return this.test.name;
			}
			get description() {
				return this.test.description;
			}
			onFinish(callback) {
				this.#onFinish.push(callback);
			}
			finish() {
				for (const callback of this.#onFinish.splice(0)) callback(this);
			}
		}
		class Scheduler {
			#schedule;
			#entries = new Map();
			#isExclusive;
			#ready = {
				shared: [],
				exclusive: []
			};
			#waiting;
			#running = 0;
			#exclusiveIsRunning = false;
			constructor(options) {
				const { tests: specs, rules = { par: "**" }, isExclusive = () => false, durationOf, priorityOf } = options;
				const seen = new Set();
				const tests = specs.map(_spec_test_js__WEBPACK_IMPORTED_MODULE_1__.e).map((test) => seen.has(test) ? { ...test } : seen.add(test) && test);
				const { matched, unmatched } = (0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_0__.IU)((0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_0__.MM)("The option rules", rules), tests);
				if (priorityOf) unmatched.sort((one, other) => priorityOf(other) - priorityOf(one));
				this.#schedule = unmatched.length === 0 ? matched : {
					kind: "seq",
					members: [matched, ...unmatched]
				};
				this.#isExclusive = isExclusive;
				this.#waiting = tests.length;
				this.#rank(this.#schedule);
				const estimate = durationOf && (0, _select_durations_js__WEBPACK_IMPORTED_MODULE_2__.W)(tests, durationOf);
				if (estimate) this.#weigh("urgency", this.#schedule, 0, (test, after) => estimate(test) + after);
				if (priorityOf) this.#weigh("priority", this.#schedule, 0, (test, after) => Math.max(priorityOf(test), after));
				this.#release(this.#schedule, () => {});
			}
			getAll() {
				return (0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_0__.pu)(this.#schedule).map((test) => this.#entryOf(test).job);
			}
			getJob() {
				if (this.#waiting === 0) return undefined;
				const { shared, exclusive } = this.#ready;
				const [nextShared, nextExclusive] = [shared.at(-1), this.#running === 0 ? exclusive.at(-1) : undefined];
				const takesExclusive = nextExclusive !== undefined && (!nextShared || comesBefore(nextExclusive, nextShared));
				const entry = this.#exclusiveIsRunning ? undefined : (takesExclusive ? exclusive : shared).pop();
				if (!entry) return { isSpinner: true };
				this.#exclusiveIsRunning = takesExclusive;
				this.#waiting--;
				this.#running++;
				return entry.job;
			}
			asString() {
				const outline = (member, indent) => {
					if (!("members" in member)) return `${indent}'${member.name}'\n`;
					return `${indent}${member.kind}:\n${member.members.map((each) => outline(each, `${indent}  `)).join("")}`;
				};
				return outline(this.#schedule, "");
			}
			#entryOf(test) {
				const entry = this.#entries.get(test) ?? {
					job: new Job(test),
					rank: this.#entries.size,
					urgency: 0,
					priority: 0
				};
				this.#entries.set(test, entry);
				return entry;
			}
			#rank({ kind, members }) {
				if (kind === "par") {
					for (const member of members) if (!("members" in member)) this.#entryOf(member);
				}
				for (const member of members) {
					if ("members" in member) this.#rank(member);
					else this.#entryOf(member);
				}
			}
			#weigh(key, member, after, weightOf) {
				if (!("members" in member)) {
					this.#entryOf(member)[key] = weightOf(member, after);
					return this.#entryOf(member)[key];
				}
				const { kind, members } = member;
				if (kind === "seq") return members.reduceRight((rest, each) => this.#weigh(key, each, rest, weightOf), after);
				return members.reduce((most, each) => Math.max(most, this.#weigh(key, each, after, weightOf)), after);
			}
			#release(member, onDone) {
				if (!("members" in member)) {
					this.#enqueue(this.#entryOf(member), onDone);
					return;
				}
				const members = member.members.filter((each) => (0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_0__.pu)(each).length > 0);
				let done = 0;
				const advance = () => {
					const next = members[++done];
					if (!next) onDone();
					else if (member.kind === "seq") this.#release(next, advance);
				};
				for (const each of member.kind === "seq" ? members.slice(0, 1) : members.toReversed()) this.#release(each, advance);
			}
			#enqueue(entry, onDone) {
				const queue = this.#isExclusive(entry.job.test) ? this.#ready.exclusive : this.#ready.shared;
				let [low, high] = [0, queue.length];
				while (low < high) {
					const middle = low + high >>> 1;
					if (comesBefore(entry, queue[middle] ?? entry)) low = middle + 1;
					else high = middle;
				}
				queue.splice(low, 0, entry);
				entry.job.onFinish(() => {
					this.#running--;
					this.#exclusiveIsRunning = false;
					onDone();
				});
			}
		}
		function comesBefore(one, other) {
			if (one.priority !== other.priority) return one.priority > other.priority;
			return one.urgency === other.urgency ? one.rank < other.rank : one.urgency > other.urgency;
		}
	}),
	70634: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			MM: () => examineFile,
			qx: () => asArgument,
			zy: () => readHead
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32100);
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
		//! src/execute/source/file-facts.ts
		const HEAD_BYTES = 512;
		function asArgument(name) {
			return (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__.sq)(name.startsWith("-") ? `./${name}` : name);
		}
		function examineFile(name, cwd) {
			const path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name);
			let stats;
			try {
				stats = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
				if (stats.isDirectory()) return { failure: "it is a folder, not a test file" };
				const head = stats.isFile() ? readHead(path) : Buffer.alloc(0);
				const [firstLine = ""] = (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_4__.Dx)([head]);
				const shebang = firstLine.startsWith("#!") ? firstLine.trimEnd() : undefined;
				const isExecutable = (stats.mode & 73) !== 0;
				const extension = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.extname)(name).toLowerCase();
				const kind = {
					isExecutable,
					isBinary: head.includes(0),
					isPipe: stats.isFIFO()
				};
				return {
					name,
					argument: asArgument(name),
					path,
					extension,
					...kind,
					shebang
				};
			} catch (error) {
				if (!stats && isLink(path)) return { failure: `it is a broken link: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.A3)(error)}` };
				return { failure: (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error) === "ENOENT" ? "there is no such file" : `cannot read it: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.A3)(error)}` };
			}
		}
		function readHead(path, bytes = HEAD_BYTES) {
			const descriptor = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "r");
			try {
				const head = Buffer.allocUnsafe(bytes);
				return head.subarray(0, (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, head));
			} finally {
				(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
			}
		}
		function isLink(path) {
			try {
				return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isSymbolicLink();
			} catch {
				return false;
			}
		}
	}),
	28447: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			K: () => PerlHandler,
			w: () => perlCall
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59909);
		var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79799);
		//! src/execute/source/perl.ts
		class PerlHandler extends _source_js__WEBPACK_IMPORTED_MODULE_2__.q {
			canHandle({ file }) {
				if (!file) return 0;
				if (file.shebang) return file.shebang.includes("perl") ? .9 : 0;
				if (file.extension === ".pl") return .9;
				if (file.extension === ".t") return .8;
				return /^t\b.*[\\/]/.test(file.name) ? .75 : .25;
			}
			open(source) {
				const { command, variables } = perlCall(source.options, source.file?.shebang);
				return source.run([...command, source.file?.argument ?? ""], variables);
			}
		}
		function perlCall({ switches, env }, shebang = "") {
			const isLibrary = (text) => /^-I./.test(text) && !text.includes(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter);
			const libraries = switches.filter(isLibrary).map((text) => text.slice(2));
			const inherited = env.PERL5LIB ? env.PERL5LIB.split(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) : [];
			const command = [
				env.HARNESS_PERL || "perl",
				...switches.filter((text) => !isLibrary(text)),
				...taintOf(shebang)
			];
			if (!command.includes("-T") && !command.includes("-t")) {
				return {
					command,
					variables: libraries.length > 0 ? { PERL5LIB: [...libraries, ...inherited].join(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter) } : {}
				};
			}
			const includes = [...libraries, ...inherited].filter(Boolean).map((library) => `-I${library}`);
			return {
				command: [
					...command,
					...includes,
					...(0, _base_words_js__WEBPACK_IMPORTED_MODULE_1__.y)(env.PERL5OPT ?? "")
				],
				variables: {}
			};
		}
		function taintOf(shebang) {
			const flags = shebang.includes("perl") ? shebang.split(/\s+/) : [];
			const letter = flags.map((flag) => /^-[acfglnpsSuUwWX]*([Tt])/.exec(flag)?.[1]).findLast(Boolean);
			return letter ? [`-${letter}`] : [];
		}
	}),
	36622: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Jb: () => StreamHandler,
			O7: () => TextHandler,
			nB: () => FileHandler
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
		var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79799);
		//! src/execute/source/recorded.ts
		class FileHandler extends _source_js__WEBPACK_IMPORTED_MODULE_2__.q {
			#extensions;
			constructor({ extensions = [".tap"] } = {}) {
				super();
				this.#extensions = extensions.map((extension) => extension.toLowerCase());
			}
			canHandle({ file }) {
				return file && this.#extensions.includes(file.extension) ? .9 : 0;
			}
			open({ file }) {
				if (!file?.isPipe) return { output: (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(file?.path ?? "") };
				const fd = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file.path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK);
				const output = new node_net__WEBPACK_IMPORTED_MODULE_1__.Socket({
					fd,
					writable: false
				});
				return {
					output,
					stop: () => output.push(null)
				};
			}
		}
		class TextHandler extends _source_js__WEBPACK_IMPORTED_MODULE_2__.q {
			canHandle({ raw, file }) {
				if (typeof raw === "string") return !file && raw.includes("\n") ? .9 : 0;
				return Symbol.asyncIterator in raw ? 0 : .9;
			}
			open({ raw }) {
				if (typeof raw === "string" || raw instanceof Uint8Array) return { output: [raw] };
				const lines = Symbol.asyncIterator in raw ? [] : raw;
				return { output: [Array.from(lines, (line) => line.endsWith("\n") ? line : `${line}\n`).join("")] };
			}
		}
		class StreamHandler extends _source_js__WEBPACK_IMPORTED_MODULE_2__.q {
			canHandle({ raw }) {
				return typeof raw === "object" && Symbol.asyncIterator in raw ? .9 : 0;
			}
			open({ raw }) {
				return { output: typeof raw === "object" && Symbol.asyncIterator in raw ? raw : [] };
			}
		}
	}),
	79799: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			k: () => Source,
			q: () => SourceHandler
		});
		var _process_start_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14966);
		var _file_facts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70634);
		//! src/execute/source/source.ts
		class Source {
			raw;
			options;
			file;
			fileFailure;
			constructor(raw, options) {
				this.raw = raw;
				this.options = options;
				const found = typeof raw === "string" ? (0, _file_facts_js__WEBPACK_IMPORTED_MODULE_1__.MM)(raw, options.cwd) : undefined;
				if (found && "failure" in found) this.fileFailure = found.failure;
				else this.file = found;
			}
			run(command, variables = {}) {
				const { testArgs, env } = this.options;
				const line = { command: [...command, ...testArgs] };
				return (0, _process_start_js__WEBPACK_IMPORTED_MODULE_0__.k)(line, {
					...this.options,
					env: {
						...env,
						...variables
					}
				});
			}
		}
		class SourceHandler {}
	}),
	20763: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { m: () => Starter });
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _spec_variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50307);
		var _attempt_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54183);
		var _launcher_shared_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85292);
		var _source_file_facts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70634);
		//! src/execute/starter.ts
		class Starter {
			options;
			#env;
			#preload;
			#letGo;
			constructor(options) {
				this.options = options;
				this.#env = testEnvironment(options.env ?? process.env, options.isVerbose ?? false);
			}
			async prepare(tests, notice) {
				const { preload = [], cwd = process.cwd(), stdin = "inherit" } = this.options;
				this.#letGo = (0, _launcher_shared_js__WEBPACK_IMPORTED_MODULE_3__._2)(tests.length);
				const files = tests.filter(({ isCommand }) => !isCommand).map(({ name }) => name);
				if (preload.length === 0 || tests.length === 0) return;
				const { startPreloading } = await __webpack_require__.e(431).then(__webpack_require__.bind(__webpack_require__, 76431));
				const surroundings = {
					cwd,
					env: this.#env,
					stdin,
					switches: perlSwitches(this.options)
				};
				this.#preload = await startPreloading({
					...this.options,
					files,
					surroundings,
					notice
				});
			}
			isOnTrial({ name }) {
				return this.#preload?.isOnTrial(name) ?? false;
			}
			optionsFor(test) {
				const { sources = [], merge, ignoreExit, timeoutMs, cwd, stdin, stderr, recordTo, version, inputOf } = this.options;
				return {
					...{
						merge,
						ignoreExit,
						timeoutMs,
						cwd,
						stdin,
						stderr,
						recordTo,
						version
					},
					sources: this.#preload ? [...sources, this.#preload] : sources,
					env: { ...this.#env },
					switches: perlSwitches(this.options),
					testArgs: argumentsFor(test, this.options),
					...inputOf?.(test) ?? inputFor(test, this.options)
				};
			}
			async close() {
				await Promise.all([this.#preload?.close(), this.#letGo?.()]);
			}
		}
		function testEnvironment(base, isVerbose) {
			const { NODE_TEST_CONTEXT: _, ...inherited } = base;
			return {
				...inherited,
				HARNESS_ACTIVE: "1",
				HARNESS_VERSION: _spec_variables_js__WEBPACK_IMPORTED_MODULE_1__.CM,
				...isVerbose && { HARNESS_IS_VERBOSE: "1" }
			};
		}
		function perlSwitches({ lib = [], switches = [] }) {
			const includes = [lib].flat().map((folder) => `-I${folder}`);
			return [...includes, ...(0, _attempt_input_js__WEBPACK_IMPORTED_MODULE_2__.Z)(switches)];
		}
		function inputFor(test, { exec, shell, haltAtMissingFile }) {
			const { name } = test;
			if (test.isCommand) return {
				shell: name,
				shellName: shell
			};
			if (!exec || test.isMissing && !haltAtMissingFile) return { source: name };
			if (typeof exec !== "function") {
				return { exec: exec.length > 0 ? [...(0, _attempt_input_js__WEBPACK_IMPORTED_MODULE_2__.Z)(exec), (0, _source_file_facts_js__WEBPACK_IMPORTED_MODULE_4__.qx)(name)] : [/[\\/]/.test(name) ? name : `./${name}`] };
			}
			const chosen = exec(name) ?? name;
			return Array.isArray(chosen) ? { exec: chosen } : { source: chosen };
		}
		function argumentsFor({ description }, { testArgs = [] }) {
			if (Array.isArray(testArgs)) return testArgs;
			const own = Object.entries(testArgs).find(([key]) => key === description)?.[1];
			if (!Array.isArray(own)) throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`The option testArgs has no list for "${description}".`);
			return own;
		}
	}),
	2877: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			W: () => isAdviceForNoTests,
			u: () => adviceForNoTests
		});
		//! src/execute/wrap/advice.ts
		const NO_TESTS = "The wrapped command ran no tests that could be read.";
		const STILL_THERE = "a build folder that is still there, on this machine, when the script ends";
		const TOOLS = [
			{
				called: /\b(?:meson|ninja)\b/,
				prints: /^Full log written to /,
				cure: `meson left no meson-logs/testlog.json. Have the script call meson test, with ${STILL_THERE}`
			},
			{
				called: /\bmake\b.* (?:dist)?check\b/,
				prints: /^Testsuite summary for |^(?:All )?\d+ tests? (?:passed|behaved as expected)/,
				cure: `automake left no .trs files. It needs TESTS, no option serial-tests, and ${STILL_THERE}`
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
		function adviceForNoTests(script, printed) {
			let tool;
			for (const line of printed) tool ??= TOOLS.find(({ prints }) => prints?.test(line));
			tool ??= TOOLS.find(({ called }) => called?.test(script));
			const general = "It must call Perl's harness, meson test or automake's make check, or print TAP on standard output";
			return `${NO_TESTS} ${tool?.cure ?? general}.`;
		}
		function isAdviceForNoTests(warning) {
			return warning.startsWith(NO_TESTS);
		}
	}),
	27987: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			findRoot: () => findRoot,
			isRepository: () => isRepository,
			repositoryAround: () => repositoryAround
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32100);
		//! src/git/root.ts
		function findRoot(workspace, cwd, patterns) {
			if (!(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, cwd)) return repositoryAround(cwd) ?? cwd;
			const places = [cwd, ...patterns.map((pattern) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern))];
			const root = places.flatMap((place) => foldersUpFrom(place).reverse()).find((folder) => (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, folder) && isRepository(folder));
			return root ?? (patterns.length === 0 && cwd === workspace ? onlyRepositoryIn(workspace) : undefined) ?? workspace;
		}
		function repositoryAround(folder) {
			const root = foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder)).find(isRepository);
			const trusted = [
				0,
				process.getuid?.(),
				(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)(folder)?.uid
			];
			return root && trusted.includes((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git"))?.uid) ? root : undefined;
		}
		function isRepository(folder) {
			return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"));
		}
		function onlyRepositoryIn(workspace) {
			const repositories = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(workspace).map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, name)).filter(isRepository);
			return repositories.length === 1 ? repositories[0] : undefined;
		}
		function foldersUpFrom(path) {
			return (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path ? [path] : [path, ...foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))];
		}
	}),
	36616: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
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
			#passed;
			#pass = () => {};
			#time = Number.POSITIVE_INFINITY;
			#timer;
			constructor(milliseconds, outer) {
				this.outer = outer;
				this.#passed = new Promise((_, reject) => {
					this.#pass = () => reject(new OutOfTimeError());
				});
				this.#passed.catch(() => {});
				this.bringForward(milliseconds);
			}
			get remainingMs() {
				return Math.min(this.#time - performance.now(), this.outer?.remainingMs ?? Number.POSITIVE_INFINITY);
			}
			bringForward(milliseconds) {
				if (performance.now() + milliseconds < this.#time) this.#set(performance.now() + milliseconds);
			}
			postpone(milliseconds) {
				if (this.remainingMs > 0) this.#set(this.#time + milliseconds);
			}
			race(work) {
				const own = Promise.race([work, this.#passed]);
				return this.outer ? this.outer.race(own) : own;
			}
			#set(time) {
				this.#time = time;
				clearTimeout(this.#timer);
				this.#timer = setTimeout(this.#pass, Math.max(0, time - performance.now()));
			}
		}
	}),
	24228: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			t: () => Log,
			J: () => looksLikeCommand
		});
		var external_node_crypto_ = __webpack_require__(77598);
		var excerpt = __webpack_require__(28591);
		var tap_text = __webpack_require__(54023);
		;
		//! src/github/problem-matchers.ts
		const PERL_MESSAGE = /^(?!\s*#).* line \d+\.$/;
		const PLACE = new RegExp([
			String.raw`^\s*[^\s#:]+\.\w+(?::\d+){0,2}:(?<=(?:\d|\.go):)(?= )`,
			String.raw`\d\)?:{0,2}(?=\s{1,20}(?:-\s|fatal\s)?(?:error|warning|info|notice)\b)(?<=[:,(]\d+\)?:{0,2})`,
			String.raw`\bline \d+,(?= (?:in|col) )`
		].join("|"), "gi");
		const ZERO_WIDTH_SPACE = "\u200B";
		function hideFromMatchers(line) {
			const end = PERL_MESSAGE.test(line.replace(/\x1b\[[\d;]*m/g, "")) ? " " : "";
			return line.replace(PLACE, `$&${ZERO_WIDTH_SPACE}`) + end;
		}
		;
		//! src/github/log.ts
		const SHOWN_PER_LEVEL = 10;
		const MESSAGE_BYTES = 4096;
		const LOOKS_LIKE_COMMAND = /^[^\p{L}\p{N}]*::|##\[/u;
		class Log {
			#write;
			#redact;
			#stopToken = (0, external_node_crypto_.randomUUID)();
			#shown = {
				error: 0,
				warning: 0,
				notice: 0
			};
			constructor(write, redact) {
				this.#write = write;
				this.#redact = redact;
			}
			print(text) {
				const lines = this.#redact(text).split(/\r\n?|\n/);
				const block = `${lines.map(hideFromMatchers).join("\n")}\n`;
				const needsStop = lines.some(looksLikeCommand);
				this.#write(needsStop ? `::stop-commands::${this.#stopToken}\n${block}::${this.#stopToken}::\n` : block);
			}
			group(title, text) {
				this.#command("group", (0, excerpt.P8)(this.#redact(title)));
				this.print(text);
				this.#command("endgroup", "");
			}
			debug(message) {
				this.#command("debug", this.#redact(message));
			}
			mask(secret) {
				if (secret.trim() !== "") this.#command("add-mask", secret);
			}
			say(level, message) {
				if (this.roomFor(level) > 0) this.#annotate(level, message, {});
				else this.print(`${level}: ${message}`);
			}
			caution(message) {
				if (this.roomFor("warning") > SHOWN_PER_LEVEL / 2) this.say("warning", message);
				else this.print(`warning: ${message}`);
			}
			annotate({ level, path, line, furtherLines, title, message }) {
				const lines = {
					line: String(line),
					...furtherLines && { endLine: String(line + furtherLines) }
				};
				this.#annotate(level === "failure" ? "error" : level, message, {
					title,
					file: path,
					...lines
				});
			}
			roomFor(level) {
				return Math.max(0, SHOWN_PER_LEVEL - this.#shown[level]);
			}
			#annotate(level, message, properties) {
				this.#shown[level]++;
				const pairs = Object.entries(properties).map(([key, value]) => `${key}=${encode(value, /[%\r\n:,]/g)}`);
				this.#command(`${level} ${pairs.join(",")}`.trimEnd(), cutKeepingEnd(this.#redact(message)));
			}
			#command(head, data) {
				this.#write(`::${head}::${encode(data, /[%\r\n]/g)}\n`);
			}
		}
		function looksLikeCommand(line) {
			return LOOKS_LIKE_COMMAND.test(line);
		}
		function encode(text, special) {
			return text.replace(special, (character) => encodeURIComponent(character));
		}
		function cutKeepingEnd(message) {
			if (Buffer.byteLength(message) <= MESSAGE_BYTES) return message;
			const last = message.slice(Math.max(0, message.lastIndexOf("\n\n")));
			const kept = Buffer.byteLength(last) <= MESSAGE_BYTES / 4 ? last : "";
			return (0, tap_text.IN)(message, MESSAGE_BYTES - Buffer.byteLength(kept)) + kept;
		}
	}),
	2466: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			e: () => proxyVariables,
			i: () => proxyFor
		});
		//! src/github/proxy.ts
		function proxyFor(protocol, env) {
			const proxy = (protocol === "https:" ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY)?.trim();
			if (!proxy) return undefined;
			return proxy.includes("://") ? proxy : `http://${proxy}`;
		}
		function proxyVariables(env) {
			const isPlain = env.ACTIONS_RESULTS_URL?.startsWith("http:");
			const exceptions = (env.no_proxy || env.NO_PROXY || "").split(",").map((host) => host.trim().toLowerCase());
			const proxy = exceptions.includes("*") ? undefined : proxyFor(isPlain ? "http:" : "https:", env);
			const hosts = exceptions.filter(Boolean).flatMap((host) => host.startsWith(".") ? [host] : [host, `.${host}`]);
			const values = {
				http_proxy: isPlain ? proxy : undefined,
				https_proxy: isPlain ? undefined : proxy,
				all_proxy: undefined,
				no_proxy: [
					"localhost",
					"127.0.0.1",
					...hosts
				].join(",")
			};
			return Object.fromEntries(Object.entries(values).flatMap(([name, value]) => [name, name.toUpperCase()].map((each) => [each, value])));
		}
	}),
	5817: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			GC: () => explainRefusal,
			US: () => isForbidden,
			a5: () => isRateLimit,
			c2: () => statusOf,
			kQ: () => lacksPermission,
			rl: () => causeOf
		});
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54023);
		var _deadline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36616);
		//! src/github/refusals.ts
		const CAUSE_BYTES = 400;
		const IF_IT_LASTS = "If this lasts, check GitHub's status page, and the runner's network and proxy.";
		function isRequestFailure(error) {
			return error instanceof Error && "status" in error && typeof error.status === "number";
		}
		function statusOf(error) {
			return isRequestFailure(error) ? error.status : undefined;
		}
		function isRateLimit(error) {
			if (!isRequestFailure(error) || error.status !== 403) return statusOf(error) === 429;
			const headers = error.response?.headers ?? {};
			return "retry-after" in headers || headers["x-ratelimit-remaining"] === "0" || /rate limit/i.test(error.message);
		}
		function isForbidden(error) {
			return statusOf(error) === 403 && !isRateLimit(error);
		}
		function lacksPermission(error) {
			return isForbidden(error) && /not accessible by/i.test(causeOf(error));
		}
		function causeOf(error) {
			const [firstLine = ""] = (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.A3)(error).replace("Invalid request.\n\n", "").split("\n");
			return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.IN)(firstLine, CAUSE_BYTES).replace(/ - https:\S+$|\.$/, "");
		}
		function explainRefusal(error, permission) {
			const cause = causeOf(error);
			if (error instanceof _deadline_js__WEBPACK_IMPORTED_MODULE_2__.J) return `${cause}. ${IF_IT_LASTS}`;
			if (!isRequestFailure(error)) return `${cause}.`;
			if (!error.response) return `GitHub could not be reached (${cause}). ${IF_IT_LASTS}`;
			const { status } = error;
			if (isRateLimit(error)) {
				return `GitHub's rate limit (${status}) lasts longer than this step waits (${cause}). Run the job again later, or give the input token one with a quota of its own.`;
			}
			if (status >= 500) return `GitHub kept answering ${status}. ${IF_IT_LASTS}`;
			return `GitHub answered ${status} (${cause}). ${cureFor(status, cause, permission)}`.trimEnd();
		}
		function cureFor(status, cause, permission) {
			if (status === 401) return "Give the input token a valid one, or leave it out.";
			if (/no commit found/i.test(cause)) return "The input commit must be one that has been pushed to this repository.";
			if (/GitHub App/i.test(cause)) return "Only an app's token can do this, such as the job's own.";
			if (status === 404 || /not accessible by/i.test(cause)) return `The token needs the permission "${permission}" on this repository.`;
			if (status !== 422) return "";
			return "Please report this to tap-harness-action.";
		}
	}),
	76335: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { s: () => CACHED_FILE });
		//! src/github/storage/cache-entry.ts
		const CACHED_FILE = "history.json";
	}),
	59130: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			H: () => kindOfTar,
			L: () => translateForPlainTar
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
		var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45145);
		var _cache_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76335);
		//! src/github/storage/plain-tar.ts
		const TRANSLATOR = `#!/bin/sh
PATH=$TAP_HARNESS_PATH
case $1 in
  --posix) exec tar -czf "$3" -C "$GITHUB_WORKSPACE" ${_cache_entry_js__WEBPACK_IMPORTED_MODULE_4__.s} ;;
  -xf) exec tar -xzf "$2" -C "$GITHUB_WORKSPACE" ;;
  *) exec tar -tzf "$2" ;;
esac
`;
		function kindOfTar() {
			if (process.platform !== "linux") return Promise.resolve("full");
			return new Promise((settle) => {
				(0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("tar", ["--posix", "--version"], (error) => {
					settle(error ? (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_3__.$N)(error) === "ENOENT" ? "missing" : "plain" : "full");
				});
			});
		}
		function translateForPlainTar() {
			const folder = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)("bin");
			(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder, { recursive: true });
			(0, node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "tar"), TRANSLATOR, { mode: 493 });
			Object.assign(process.env, {
				TAP_HARNESS_PATH: process.env.PATH,
				PATH: folder
			});
		}
	}),
	67953: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Gm: () => withSuspicion,
			at: () => advisedCause,
			tN: () => advisedProblems
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12447);
		var _execute_preload_failed_forks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7677);
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91376);
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82005);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54023);
		//! src/report/assemble/advice.ts
		const PRINT_TAP = "Have the test runner print TAP, with a flag such as --tap, --reporter=tap or --test-reporter=tap";
		const NOT_A_SCRIPT = "Each command runs in a shell of its own and must print TAP, so join any set-up to it with &&";
		const WRAP_IT = "Move the command to the input wrap (or the flag --wrap), which reports each test that it runs";
		const NOT_PROVE = `prove prints a summary, not TAP. ${WRAP_IT}`;
		const BUILD_TOOL = /(?:^|[\s;&(/])(?:[gnd]?make|Build|dzil|minil|cpanm|cover|meson|ninja|docker|podman)(?:\s|$)/;
		const NOT_UTF_8 = "If it is UTF-16, save it with a byte order mark, or as UTF-8";
		const MISPLACED = /^(\s+|(?:\[[^\]]*\] *)+ |\d[\d:.TZ+-]{7,} +|[\w.-]+ +\| +)(?:K?TAP version \d|1\.\.\d+$|(?:not )?ok \d)/;
		const MOST_LINES_SEARCHED = 1e3;
		const MISSING_MODULE = /^Can't locate ([\w/]{1,200}\.pm) in @INC/m;
		const MODULE_FOLDERS = {
			lib: "-l",
			"blib/lib": "-b",
			"t/lib": "-It/lib",
			"local/lib/perl5": "-Ilocal/lib/perl5",
			".": "-I."
		};
		function printedNoTap(attempt) {
			const bailedOut = attempt.problems.some(({ kind }) => kind === "bail-out");
			return attempt.planned === undefined && attempt.points.size === 0 && attempt.version <= 12 && !bailedOut;
		}
		function cureForNoTap(command, isSilent = false) {
			if (command === undefined) return PRINT_TAP;
			if (/(?:^|[\s;&])prove(?:\s|$)/.test(command)) return NOT_PROVE;
			if (BUILD_TOOL.test(command)) return WRAP_IT;
			return isSilent ? NOT_A_SCRIPT : PRINT_TAP;
		}
		function advisedProblems(attempt, command) {
			const advice = attempt.problems.some(({ kind }) => kind === "plan") ? adviceOnPlan(attempt, command) : undefined;
			if (!advice) return attempt.problems;
			const last = attempt.problems.findLast(({ kind }) => kind === "plan");
			return attempt.problems.map((each) => each === last ? {
				...each,
				message: each.message + advice
			} : each);
		}
		function adviceOnPlan(attempt, command) {
			if (attempt.points.size > 0) return undefined;
			const misplaced = misplacedTapIn(attempt);
			if (misplaced || !printedNoTap(attempt)) return misplaced;
			let first;
			for (const line of (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_5__.Dx)(attempt.recording?.stdout() ?? [])) {
				first = (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_6__.Zm)(line).trim();
				if (first !== "") break;
			}
			if (first?.startsWith("#") || !first && (0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__.CB)(attempt.ending).wait !== 0) return undefined;
			const output = first ? `is not TAP: it starts "${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_6__.IN)(first, _tap_limits_js__WEBPACK_IMPORTED_MODULE_4__.b.briefDiagnosticBytes)}"` : "is empty";
			return `, which ${output}. ${first?.includes("\0") ? NOT_UTF_8 : cureForNoTap(command, !first)}`;
		}
		function misplacedTapIn(attempt) {
			let linesLeft = MOST_LINES_SEARCHED;
			let startsAtMargin = false;
			for (const printed of (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_5__.Dx)(attempt.recording?.stdout() ?? [])) {
				const line = (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_6__.IN)((0, _tap_text_js__WEBPACK_IMPORTED_MODULE_6__.Zm)(printed), _tap_limits_js__WEBPACK_IMPORTED_MODULE_4__.b.briefDiagnosticBytes);
				if (linesLeft-- === 0 || /^ *# Subtest/.test(line)) break;
				startsAtMargin ||= /^(?:TAP version |1\.\.)\d/.test(line);
				const [, margin] = MISPLACED.exec(line) ?? [];
				if (margin === undefined) continue;
				if (margin.trim()) return `. TAP must start its lines, so remove the prefix from lines such as "${line}"`;
				if (startsAtMargin && /^(?: {4})+$/.test(margin)) break;
				return `. Lines such as "${line}" are indented, and so are no tests of the file itself: remove the indentation`;
			}
			return undefined;
		}
		function advisedCause(cause, cwd) {
			const module = MISSING_MODULE.exec(cause.message)?.[1];
			const found = module && Object.entries(MODULE_FOLDERS).find(([folder]) => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(cwd, folder, module)));
			if (!found) return cause;
			const [folder, flag] = found;
			const advice = `The project has ${folder}/${module}: add the flag ${flag} (in the action, to the input args).`;
			return {
				...cause,
				message: `${cause.message}\n${advice}`
			};
		}
		function withSuspicion(told, attempt, joint = "\n") {
			const suspicion = (0, _execute_preload_failed_forks_js__WEBPACK_IMPORTED_MODULE_3__.af)(attempt);
			return suspicion ? {
				...told,
				message: [told.message, suspicion].filter(Boolean).join(joint)
			} : told;
		}
	}),
	86392: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { U: () => captionOf });
		var _report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87177);
		//! src/report/findings/caption.ts
		const NO_NAME = /^(?:|\(unnamed assert\)|<anonymous>)$/;
		const GOES_ON = /(?:[,([]|[,(] *\{|=>|&&|\|\|)$/;
		const CARRIES_ON = /^(?:[)\].,]|\} *[)\],]|&&|\|\||=>)/;
		const LONGEST_ASSERTION = 100;
		function captionOf({ path, name, source }) {
			return (0, _report_js__WEBPACK_IMPORTED_MODULE_0__.Gg)(path, source && NO_NAME.test(name) && assertionIn(source) || name);
		}
		function assertionIn({ lines, marked }) {
			const texts = lines.map((line) => line.trim());
			const isJoined = (upper) => {
				const [above, below] = [texts[upper], texts[upper + 1]];
				return Boolean(above && below && !/^(?:#|\/\/)/.test(above) && (GOES_ON.test(above) || CARRIES_ON.test(below)));
			};
			let [first, last] = [marked, marked];
			while (!texts[first - 1]?.endsWith(";") && isJoined(first - 1)) first--;
			while (!texts[last]?.endsWith(";") && isJoined(last)) last++;
			const statement = texts.slice(first, last + 1).join(" ");
			const characters = [...statement.replace(/;(?: *(?:#|\/\/) .*)?$/, "").replace(/\s+/g, " ")];
			if (!characters.some((character) => /\p{L}/u.test(character))) return "";
			return characters.slice(0, LONGEST_ASSERTION).join("") + (characters.length > LONGEST_ASSERTION ? "\u2026" : "");
		}
	}),
	5778: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$D: () => testFilesOf,
			$d: () => sizeOf,
			Mc: () => entriesOf,
			YW: () => sightingsOf,
			wi: () => occurrencesIn
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44146);
		var _gist_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30095);
		//! src/report/findings/entries.ts
		const MANY_FILES = 3;
		function occurrencesIn(files, kind) {
			return files.flatMap((testFile) => testFile[kind].map((finding) => ({
				finding,
				testFile
			})));
		}
		function entriesOf(occurrences) {
			const deaths = occurrences.filter(({ finding }) => finding.title === null && finding.sightings[0].message !== "");
			const spread = new Map();
			for (const alike of (0, _findings_js__WEBPACK_IMPORTED_MODULE_1__.$z)(deaths, ({ finding }) => (0, _gist_js__WEBPACK_IMPORTED_MODULE_2__.v)(finding.sightings[0].message))) {
				const isOneError = alike.length >= MANY_FILES || alike.every(({ finding }) => finding.line === null);
				if (isOneError) for (const each of alike) spread.set(keyOf(each), keyOf(alike[0]));
			}
			return (0, _findings_js__WEBPACK_IMPORTED_MODULE_1__.$z)(occurrences, (each) => {
				const key = keyOf(each);
				return spread.get(key) ?? key;
			});
		}
		function sizeOf(entry) {
			const files = entry.filter(({ finding }) => finding.title === null).length;
			const tests = entry.length - files;
			return [tests > 0 && (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(tests, "failure"), files > 0 && (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(files, "file")].filter(Boolean).join(" and ");
		}
		function testFilesOf(entry) {
			return [...new Set(entry.map(({ testFile }) => testFile))];
		}
		function sightingsOf(entry) {
			return entry.flatMap(({ finding }) => finding.sightings);
		}
		function keyOf(occurrence) {
			const { title, file, line, sightings } = occurrence.finding;
			if (line !== null) return `${line}\0${file}`;
			const [{ source, message }] = sightings;
			return "test" in source && source.name !== "" ? `\0${occurrence.testFile.name}\0${title}\0${message}` : occurrence;
		}
	}),
	69644: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			O: () => describeEntry,
			W: () => headingOf
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		var _entries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5778);
		var _excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28591);
		var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44146);
		var _rows_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9065);
		var _source_excerpt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52341);
		//! src/report/findings/entry-text.ts
		const MESSAGE = {
			lines: 2e3,
			bytes: 4e4
		};
		const PROBLEMS = {
			lines: 12,
			bytes: 2e3
		};
		const STDERR = {
			lines: 20,
			bytes: 2e3
		};
		const ROWS_BYTES = 12e3;
		function headingOf(entry) {
			const [{ finding, testFile }] = entry;
			const name = finding.title ?? `${testFile.name}: ${(0, _findings_js__WEBPACK_IMPORTED_MODULE_3__.Yl)(finding.sightings[0].problems) ?? "failed"}`;
			return entry.length > 1 ? `${name} (${(0, _entries_js__WEBPACK_IMPORTED_MODULE_1__.$d)(entry)})` : name;
		}
		function describeEntry(entry, mostRows, message = MESSAGE) {
			const [{ finding }] = entry;
			const problems = entry.length > 1 ? [] : finding.sightings.flatMap((each) => each.problems);
			const stderr = (0, _findings_js__WEBPACK_IMPORTED_MODULE_3__.P8)(finding);
			const parts = [
				(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_2__.Uo)((0, _excerpt_js__WEBPACK_IMPORTED_MODULE_2__.RK)((0, _rows_js__WEBPACK_IMPORTED_MODULE_4__.bD)(finding)), message),
				(0, _source_excerpt_js__WEBPACK_IMPORTED_MODULE_5__.Fk)(finding),
				(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.IN)((0, _rows_js__WEBPACK_IMPORTED_MODULE_4__.qs)(entry, mostRows), ROWS_BYTES),
				(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_2__.Uo)([...new Set(problems.map((problem) => problem.message))].join("\n"), PROBLEMS),
				stderr && `${finding.line === null ? "The end of standard error" : "Standard error"}:\n${(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_2__.Cj)(stderr, STDERR)}`
			];
			return (0, _excerpt_js__WEBPACK_IMPORTED_MODULE_2__.RK)(parts.filter((part) => part.trim()).join("\n\n"));
		}
	}),
	28591: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Cj: () => tailOf,
			P8: () => visibleLine,
			RK: () => visible,
			Uo: () => headOf
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		//! src/report/findings/excerpt.ts
		function visible(text) {
			return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.ux)((0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.Zm)(text).replaceAll("\r\n", "\n"));
		}
		function visibleLine(text) {
			return visible(text).replaceAll("\n", "\u240A");
		}
		function headOf(text, extent) {
			const lines = text.split("\n", extent.lines + 2);
			const head = lines.length > extent.lines + 1 ? [...lines.slice(0, extent.lines), _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.Hj].join("\n") : text;
			return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.IN)(head, extent.bytes);
		}
		function tailOf(text, extent) {
			const bytes = Buffer.from(text);
			const start = (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.Er)(bytes, Math.max(0, bytes.length - extent.bytes));
			const lines = bytes.toString("utf8", start).split("\n");
			if (start === 0 && lines.length <= extent.lines + 1) return text;
			return [_tap_text_js__WEBPACK_IMPORTED_MODULE_0__.Hj, ...lines.slice(-extent.lines)].join("\n");
		}
	}),
	44146: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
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
		var _report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87177);
		var _caption_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86392);
		var _gist_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30095);
		//! src/report/findings/findings.ts
		const CLOSING_REMARK = /^# (?:Looks like your? |Tests were run but no plan)/;
		const PROBLEM_LABELS = [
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
		function findingsOf(report) {
			const failuresOf = (0, _report_js__WEBPACK_IMPORTED_MODULE_0__.UN)(report);
			return groupBy(report.files, (run) => run.name).map((runs) => ({
				name: runs[0].name,
				runs,
				failing: findingsIn(runs.map((run) => lastAttemptOf(run, failuresOf(run)))),
				flaky: findingsIn(runs.flatMap((run) => run.firstAttempt ? [{
					run,
					...run.firstAttempt
				}] : []))
			}));
		}
		function wasCancelled(file) {
			return file.problems.some((problem) => problem.kind === "cancelled");
		}
		function labelOfProblems(problems) {
			const present = new Set(problems.map((problem) => problem.kind));
			return PROBLEM_LABELS.find(([kinds]) => kinds.every((kind) => present.has(kind)))?.[1];
		}
		function fatalErrorOf({ title, file, line, sightings }) {
			if (title !== null || line === null) return undefined;
			return [
				file,
				line,
				(0, _gist_js__WEBPACK_IMPORTED_MODULE_2__.v)(sightings[0].message)
			].join("\0");
		}
		function stderrBeside({ title, line, sightings: [{ message, details }] }) {
			if (title !== null) return "";
			const start = message.split(/\n| at /, 1)[0]?.slice(0, 40).replace(/^\S+:\d+:/, "");
			const at = line !== null && start ? details.indexOf(start) : -1;
			const shown = at < 0 ? details : details.slice(0, details.lastIndexOf("\n", at) + 1);
			return saysMoreThan(message, shown) ? shown.trimEnd() : "";
		}
		function saysMoreThan(message, stderr) {
			const shown = new Set(["", ...message.split("\n").map((line) => line.trim())]);
			return stderr.split("\n").some((line) => !shown.has(line.trim()) && !CLOSING_REMARK.test(line));
		}
		function describeLegs(sightings, file) {
			const legs = legsOf(sightings);
			const isEverywhere = legs.length > 1 && legs.length === file.runs.length;
			return `${isEverywhere ? `all ${legs.length} legs: ` : ""}${legs.join("; ")}`;
		}
		function textAcrossLegs({ sightings }, textOf) {
			if (sightings.length === 1) return textOf(sightings[0]);
			return groupBy(sightings, textOf).map((alike, index) => `${index === 0 ? "" : `But on ${legsOf(alike).join("; ")}:\n`}${textOf(alike[0])}`).join("\n\n");
		}
		function groupBy(items, keyOf) {
			const groups = new Map();
			for (const item of items) {
				const key = keyOf(item);
				const group = groups.get(key);
				if (group) group.push(item);
				else groups.set(key, [item]);
			}
			return [...groups.values()];
		}
		function legsOf(sightings) {
			return [...new Set(sightings.flatMap(({ source }) => source.leg ?? []))];
		}
		function lastAttemptOf(run, failures) {
			return {
				run,
				failures,
				problems: wasCancelled(run) ? [] : run.problems,
				cause: run.cause,
				stderr: run.stderr
			};
		}
		function findingsIn(attempts) {
			const findings = joinLegs(attempts.map((attempt) => [...problemsIn(attempt), ...attempt.failures.map(failingTest)]));
			return findings.sort((a, b) => Number(a.title !== null) - Number(b.title !== null));
		}
		function problemsIn({ run, problems, cause, stderr = "" }) {
			if (problems.length === 0) return [];
			const sighting = {
				source: run,
				message: cause?.message ?? "",
				details: stderr,
				problems
			};
			return [{
				title: null,
				file: cause?.file ?? null,
				line: cause?.line ?? null,
				source: cause?.source,
				sightings: [sighting]
			}];
		}
		function failingTest(failure) {
			const { file, line, source, message, details } = failure;
			return {
				title: (0, _caption_js__WEBPACK_IMPORTED_MODULE_1__.U)(failure),
				file,
				line,
				source,
				sightings: [{
					source: failure,
					message,
					details,
					problems: []
				}]
			};
		}
		function joinLegs(legs) {
			if (legs.length < 2) return legs.flat();
			const joined = new Map();
			for (const findings of legs) {
				const repeats = new Map();
				for (const finding of findings) {
					const test = JSON.stringify([
						finding.title,
						finding.file,
						finding.line
					]);
					const repeat = (repeats.get(test) ?? 0) + 1;
					repeats.set(test, repeat);
					const same = joined.get(test + repeat);
					if (same) same.sightings.push(...finding.sightings);
					else joined.set(test + repeat, finding);
				}
			}
			return [...joined.values()];
		}
	}),
	30095: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			X: () => withoutIncidentals,
			v: () => gistOf
		});
		//! src/report/findings/gist.ts
		const LONGEST_ERROR = 1e3;
		const INCIDENTAL = / at \S+ line \d+|, <[^>]*> (?:line|chunk) \d+|^\S+?:(?: line )?\d+(?::\d+)?: |0x[\da-f]{6,}/g;
		function withoutIncidentals(message) {
			return message.slice(0, LONGEST_ERROR).replace(INCIDENTAL, "");
		}
		function gistOf(message) {
			const lines = message.slice(0, LONGEST_ERROR).split("\n").filter(Boolean);
			return withoutIncidentals(lines.slice(0, lines[0]?.endsWith(":") ? 3 : 1).join("\n"));
		}
	}),
	9065: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			RO: () => rowsOf,
			bD: () => messageOf,
			qs: () => listRows,
			sm: () => valuesOf,
			tQ: () => isShort
		});
		var _diagnose_message_compose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62038);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54023);
		var _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72396);
		var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5778);
		var _excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28591);
		var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44146);
		var _gist_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30095);
		//! src/report/findings/rows.ts
		const AS_ABOVE = "as above";
		const SHORT_CHARACTERS = 80;
		const ROW_MESSAGE = {
			lines: 6,
			bytes: 500
		};
		function messageOf(finding) {
			const message = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.i5)(finding, (sighting) => sighting.message).trimEnd();
			return finding.source && message === _diagnose_message_compose_js__WEBPACK_IMPORTED_MODULE_0__.SV ? "" : message;
		}
		function rowsOf(entry) {
			if (entry.length === 1) return [];
			const [first] = entry;
			const hasOneFile = (0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.$D)(entry).length === 1;
			const allLegs = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.zz)((0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.YW)(entry), first.testFile);
			const hasOneMessage = entry.every((each) => saidBy(each) === saidBy(first));
			const groups = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.$z)(entry, (each) => [
				each.testFile.name,
				each.finding.title,
				saidBy(each)
			].join("\0"));
			if (groups.length === 1) return [];
			const said = new Set();
			return groups.map((alike) => {
				const [{ finding, testFile }] = alike;
				const legs = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.zz)((0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.YW)(alike), testFile);
				const notes = [
					!hasOneFile && finding.title !== null && testFile.name,
					(0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(finding) !== (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(first.finding) && (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(finding),
					legs !== allLegs && legs && `on ${legs}`,
					alike.length > 1 && (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.LS)(alike.length, "time")
				];
				const row = {
					title: finding.title ?? testFile.name,
					note: notes.filter(Boolean).join(", "),
					message: ""
				};
				if (hasOneMessage) return row;
				const message = messageOf(finding);
				const values = valuesOf(finding);
				const isShown = said.size === 0 || said.has(saidBy(alike[0]));
				said.add(saidBy(alike[0]));
				return {
					...row,
					message: isShown && !isShort(message) ? AS_ABOVE : message,
					values
				};
			});
		}
		function isShort(text) {
			return text.length <= SHORT_CHARACTERS && !text.includes("\n");
		}
		function listRows(entry, most) {
			const rows = rowsOf(entry);
			if (rows.length === 0) return "";
			const lines = rows.slice(0, most).map(({ title, note, message, values }) => {
				const name = `- ${title}${note && ` (${note})`}`;
				if (values) return `${name}: expected ${values.expected}, actual ${values.actual}`;
				if (isShort(message)) return message ? `${name}: ${message}` : name;
				return `${name}:\n${(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_3__.Uo)(message, ROW_MESSAGE).replace(/^/gm, "    ")}`;
			});
			if (rows.length > most) lines.push(`and ${rows.length - most} more`);
			const isOneLine = entry.every(({ finding }) => finding.line && (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(finding) === (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(entry[0].finding));
			return [`${(0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.$d)(entry)} ${isOneLine ? "at this line" : "with this error"}:`, ...lines].join("\n");
		}
		function saidBy({ finding }) {
			const [{ source, message }] = finding.sightings;
			if (!("test" in source)) return (0, _gist_js__WEBPACK_IMPORTED_MODULE_6__.v)(message);
			return source.expected === null && source.file !== source.test ? (0, _gist_js__WEBPACK_IMPORTED_MODULE_6__.X)(messageOf(finding)) : messageOf(finding);
		}
		function valuesOf(finding) {
			const [, expected = "", actual = ""] = /^expected: (.+)\n +actual: (.+)$/.exec(messageOf(finding)) ?? [];
			return expected && isShort(expected) && isShort(actual) ? {
				expected,
				actual
			} : undefined;
		}
	}),
	52341: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Fk: () => showSource,
			sv: () => sourceRowsOf,
			zU: () => excerptOf
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		//! src/report/findings/source-excerpt.ts
		const LINES_AROUND = 2;
		const TAB_WIDTH = 8;
		function excerptOf(lines, line) {
			const hasText = (number) => /\S/.test(lines[number - 1] ?? "");
			if (!hasText(line)) return undefined;
			let [first, last] = [line - LINES_AROUND, line + LINES_AROUND];
			while (!hasText(first)) first++;
			while (!hasText(last)) last--;
			return {
				startLine: first,
				lines: lines.slice(first - 1, last),
				marked: line - first
			};
		}
		function sourceRowsOf({ line, source }) {
			if (!source || line === null) return [];
			const { startLine, marked } = source;
			const lines = source.lines.map(withoutTabs);
			const hasMoved = startLine + marked !== line;
			const margin = Math.min(...lines.filter(Boolean).map(_tap_text_js__WEBPACK_IMPORTED_MODULE_0__._j));
			return lines.map((text, index) => ({
				number: index === marked ? line : hasMoved ? undefined : startLine + index,
				text: text.slice(margin),
				isMarked: index === marked
			}));
		}
		function showSource(place) {
			const rows = sourceRowsOf(place);
			const width = Math.max(...rows.map(({ number }) => String(number ?? "").length));
			return rows.map(({ number = "", text, isMarked }) => `${isMarked ? ">" : " "} ${String(number).padStart(width)} | ${text}`.trimEnd()).join("\n");
		}
		function withoutTabs(line) {
			return line.split("	").reduce((done, next) => done + " ".repeat(TAB_WIDTH - done.length % TAB_WIDTH) + next);
		}
	}),
	72396: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$t: () => placeOf,
			WE: () => explain,
			r6: () => whyIdle,
			vz: () => listProblems
		});
		//! src/report/formats/failure-text.ts
		function placeOf({ file, line }) {
			return file !== null && line !== null ? `${file}:${line}` : undefined;
		}
		function explain(failure) {
			const place = placeOf(failure);
			return place ? `${failure.message}\nat ${place}` : failure.message;
		}
		function listProblems(problems) {
			return problems.map(({ message }) => message).join("; ");
		}
		function whyIdle({ status, skipReason }) {
			if (status === "not-run") return "not run";
			return status === "skipped" ? `skipped${skipReason ? `: ${skipReason}` : ""}` : undefined;
		}
	}),
	88112: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			S4: () => judge,
			c2: () => statusOf,
			dc: () => EXIT,
			et: () => exitStatusOf,
			xS: () => factsOf
		});
		var _tap_counts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99604);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		//! src/report/judge.ts
		const EXIT = {
			passed: 0,
			failed: 1,
			misused: 2,
			bailedOut: 255
		};
		function judge({ files, cancelled, halted, ...facts }, policy = {}) {
			const totals = sumFiles(files);
			const problems = new Set(facts.problems);
			if (policy.failOnFlaky && totals.flaky > 0) {
				problems.add(`${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(totals.flaky, "file")} passed only on a retry, and fail-on-flaky is set.`);
			}
			const hasFailedFile = totals.failed > 0 || files.some(({ status }) => status === "failed");
			const isUnfinished = cancelled || halted || files.some(({ status }) => status === "not-run");
			if (isUnfinished && !hasFailedFile && problems.size === 0) problems.add("The run was stopped before its end.");
			const status = hasFailedFile || problems.size > 0 ? "FAIL" : totals.tests > 0 ? "PASS" : "NOTESTS";
			const fails = status === "FAIL" || status === "NOTESTS" && policy.failOnEmpty;
			return {
				status,
				conclusion: cancelled ? "cancelled" : fails ? "failure" : "success",
				totals,
				problems: [...problems]
			};
		}
		function factsOf({ files, halt }, problems = []) {
			const judged = files.map((file) => ({
				status: statusOf(file),
				counts: file.standing.counts
			}));
			if (halt?.kind === "missing-file") judged.push({
				status: "failed",
				counts: (0, _tap_counts_js__WEBPACK_IMPORTED_MODULE_1__.Yi)()
			});
			return {
				files: judged,
				problems,
				cancelled: halt?.kind === "cancelled",
				halted: halt !== undefined
			};
		}
		function statusOf({ attempts, standing }) {
			if (standing.hasFailed) return "failed";
			if (attempts.length > 1) return "flaky";
			return standing.skipReason !== undefined && (0, _tap_counts_js__WEBPACK_IMPORTED_MODULE_1__.e6)(standing.counts) === 0 ? "skipped" : "passed";
		}
		function exitStatusOf({ conclusion }, suite) {
			if (conclusion === "success") return EXIT.passed;
			const halt = suite?.halt;
			if (halt?.kind === "missing-file") return EXIT.misused;
			if (halt?.kind !== "bail-out") return EXIT.failed;
			const file = suite?.files.find(({ test }) => test.description === halt.description);
			return file?.attempts.at(-1)?.ending.exitCode || EXIT.bailedOut;
		}
		function sumFiles(files) {
			const counts = (0, _tap_counts_js__WEBPACK_IMPORTED_MODULE_1__.Yi)();
			for (const file of files) (0, _tap_counts_js__WEBPACK_IMPORTED_MODULE_1__.c5)(counts, file.counts);
			const flaky = files.filter((file) => file.status === "flaky").length;
			return {
				files: files.length,
				tests: (0, _tap_counts_js__WEBPACK_IMPORTED_MODULE_1__.e6)(counts),
				...counts,
				flaky
			};
		}
	}),
	23057: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			X: () => masksIn,
			p: () => Redactor
		});
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82005);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54023);
		var _secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11104);
		//! src/report/redaction/redactor.ts
		const MASK = "***";
		const ADD_MASK = /(?:::add-mask(?: [^:]{0,200})?::|##\[add-mask\])(.*)/s;
		const ADD_MASK_NEEDLES = [Buffer.from("add-mask"), Buffer.from("add-mask", "utf16le").subarray(0, -1)];
		const GAP = new RegExp(`${_tap_text_js__WEBPACK_IMPORTED_MODULE_1__.Hj.replace(/\W/g, "\\$&")}|\\*{${MASK.length},}`, "g");
		const SHORTEST_PART = 4;
		const MOST_ROUNDS = 40;
		const FORMS_PER_PATTERN = 500;
		const PATTERN_CHARACTERS = 32;
		class Redactor {
			#secrets = new Set();
			#forms = new Set();
			#searched = new WeakSet();
			#patterns = [];
			constructor(secrets = []) {
				for (const secret of secrets) this.add(secret);
			}
			add(secret) {
				const whole = secret.trim();
				if (whole === "" || this.#secrets.has(whole)) return;
				this.#secrets.add(whole);
				const lines = whole.split(/[\r\n]+/).map((line) => line.trim());
				for (const part of new Set([whole, ...lines.filter((line) => line.length >= SHORTEST_PART)])) {
					for (const form of formsOf(part)) this.#forms.add(form);
				}
				this.#patterns = undefined;
				for (const inner of (0, _secrets_js__WEBPACK_IMPORTED_MODULE_2__.m)(whole)) this.add(inner);
			}
			learnFrom(output) {
				if (this.#searched.has(output)) return;
				this.#searched.add(output);
				if (!mentionsAddMask(output)) return;
				for (const line of (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_0__.Dx)(output())) for (const value of masksIn(line)) this.add(value);
			}
			redact = (text) => {
				if (this.#forms.size === 0) return text;
				const plain = (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.Zm)(text);
				let masked = plain;
				for (let round = 0, before = ""; round < MOST_ROUNDS && masked !== before && this.#mayHaveSecret(masked); round++) {
					before = masked;
					masked = mask(before, this.#spansIn(before));
				}
				return masked === plain ? text : masked;
			};
			#mayHaveSecret(text) {
				if (!this.#patterns) {
					const starts = Array.from(this.#forms, (form) => form.slice(0, PATTERN_CHARACTERS).replace(/\W/g, "\\$&"));
					this.#patterns = [];
					while (starts.length > 0) this.#patterns.push(new RegExp(starts.splice(-FORMS_PER_PATTERN).join("|")));
				}
				return this.#patterns.some((pattern) => pattern.test(text)) || text.includes(_tap_text_js__WEBPACK_IMPORTED_MODULE_1__.Hj) || text.includes(MASK);
			}
			#spansIn(text) {
				const gaps = Array.from(text.matchAll(GAP), ({ 0: gap, index }) => [index, index + gap.length]);
				const spans = [];
				for (const form of this.#forms) {
					const fitsInGap = _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.Hj.includes(form) || /^\*+$/.test(form);
					for (const start of positionsOf(form, fitsInGap ? withoutGaps(text) : text)) {
						spans.push([start, start + form.length]);
					}
					if (form.length > SHORTEST_PART) for (const span of piecesBeside(gaps, form, text)) spans.push(span);
				}
				return spans.sort(([one], [other]) => one - other);
			}
		}
		function withoutGaps(text) {
			return text.replace(GAP, (gap) => "\0".repeat(gap.length));
		}
		function* piecesBeside(gaps, form, text) {
			for (const [index, [gapStart, gapEnd]] of gaps.entries()) {
				const isCut = text[gapStart] !== MASK[0];
				const end = isCut && text[gapStart - 1] === "\n" ? gapStart - 1 : gapStart;
				const start = isCut && text[gapEnd] === "\n" ? gapEnd + 1 : gapEnd;
				const before = text.slice(Math.max(gaps[index - 1]?.[1] ?? 0, end - form.length), end);
				for (const at of positionsOf(form.slice(0, SHORTEST_PART), before)) {
					if (form.startsWith(before.slice(at))) yield [end - before.length + at, end];
				}
				const next = gaps[index + 1]?.[0];
				const after = text.slice(start, Math.min(next ?? text.length, start + form.length));
				for (const at of positionsOf(form.slice(-SHORTEST_PART), after)) {
					if (form.endsWith(after.slice(0, at + SHORTEST_PART))) yield [start, start + at + SHORTEST_PART];
				}
				if (start + after.length === next && after.length >= SHORTEST_PART && form.includes(after)) yield [start, next];
			}
		}
		function formsOf(secret) {
			const bytes = Buffer.from(secret);
			const escaped = [
				/[\\#]/g,
				/#/g,
				/[\\']/g,
				/[\\"$@]/g
			].map((special) => secret.replace(special, "\\$&"));
			const quoted = [
				JSON.stringify(secret).slice(1, -1),
				secret.replaceAll("'", "''"),
				secret.replaceAll("'", "'\\''")
			];
			const encoded = [
				0,
				1,
				2
			].map((skip) => bytes.toString("base64", skip, bytes.length - (bytes.length - skip) % 3));
			const inBase64 = [bytes.toString("base64"), ...encoded].filter((form) => form.length >= 2 * SHORTEST_PART);
			return [
				secret,
				...escaped,
				...quoted,
				...inUrls(bytes.toString()),
				bytes.toString("latin1"),
				...inBase64
			];
		}
		function inUrls(secret) {
			const usual = encodeURIComponent(secret);
			const strict = usual.replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
			const inUpperCase = [
				usual,
				strict,
				strict.replaceAll("%20", "+"),
				encodeURI(secret)
			];
			return inUpperCase.flatMap((form) => [form, form.replace(/%\w\w/g, (code) => code.toLowerCase())]);
		}
		function* positionsOf(part, text) {
			for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) yield at;
		}
		function mask(text, spans) {
			let masked = "";
			let done = -1;
			for (const [start, end] of spans) {
				if (start > done) masked += text.slice(Math.max(done, 0), start) + MASK;
				done = Math.max(done, end);
			}
			return done < 0 ? text : masked + text.slice(done);
		}
		function mentionsAddMask(output) {
			let seam = Buffer.alloc(0);
			for (const chunk of output()) {
				const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
				const across = Buffer.concat([seam, bytes.subarray(0, 16)]);
				if (ADD_MASK_NEEDLES.some((needle) => bytes.includes(needle) || across.includes(needle))) return true;
				seam = (bytes.length > 16 ? bytes : across).subarray(-16);
			}
			return false;
		}
		function masksIn(line) {
			const value = line.includes("add-mask") ? ADD_MASK.exec((0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.Zm)(line))?.[1] : undefined;
			if (value === undefined) return [];
			return [...new Set([value, value.replaceAll("%0D", "\r").replaceAll("%0A", "\n").replaceAll("%25", "%")])];
		}
	}),
	11104: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			V: () => secretsIn,
			m: () => secretsWithin
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var node_querystring__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41792);
		//! src/report/redaction/secrets.ts
		const SECRET_NAME = /TOKEN|PASSW(?:OR)?D|PASSPHRASE|SECRET|CREDENTIAL|APIKEY|_(?:KEY|PASS|PWD|PAT|AUTH)$/i;
		const NAME_OF_A_POINTER = /_(?:FILE|PATH|DIR|URL|URI|NAME|TYPE|SOURCE)$|TOKENIZER/i;
		const PASSWORD_IN_URL = /:\/\/[^\s/:?#[]{0,256}:(?:([^\s/]+)|(?!\d+\/)([^\s@]{1,256}))@/g;
		const TOKEN_IN_URL = /:\/\/([\w%.~-]{20,})(?::(?:x-oauth-basic)?)?@/g;
		const SETTING = /(?<=^|[?&;: ])(\w{1,64})=(?:'([^']*)'|"([^"]*)"|([^\s&;]*))/g;
		const NAME_OF_A_SECRET_SETTING = /^(?:pwd|pass|auth)$|(?:passw(?:or)?d|secret|token|(?:api|private|access|account)_?key)$/i;
		const JSON_MEMBER = /"(\w{1,64})"\s*:\s*("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")/g;
		const BASE64 = /^(?:Basic )?([\w+/-]{12,}={0,2})$/;
		const SHORTEST_SECRET = 6;
		const COMMON_VALUES = new Set("password passwd secret postgres mariadb example default changeme testing enabled disabled undefined required 123456".split(" "));
		function secretsIn(env) {
			return Object.entries(env).flatMap(([name, text = ""]) => {
				const isMarked = SECRET_NAME.test(name) && !NAME_OF_A_POINTER.test(name);
				return (isMarked ? [text.trim()] : passwordsIn(text)).filter(isWorthHiding);
			});
		}
		function secretsWithin(secret) {
			const members = Array.from(secret.matchAll(JSON_MEMBER), ([, name = "", quoted = ""]) => NAME_OF_A_SECRET_SETTING.test(name) ? [JSON.parse(quoted)] : []);
			const found = [
				(0, node_querystring__WEBPACK_IMPORTED_MODULE_2__.unescape)(secret),
				...base64Decoded(secret),
				...passwordsIn(secret),
				...members.flat()
			];
			return found.filter((each) => each !== secret && isWorthHiding(each));
		}
		function passwordsIn(text) {
			const inUrls = [...text.matchAll(PASSWORD_IN_URL), ...text.matchAll(TOKEN_IN_URL)];
			const settings = [...text.matchAll(SETTING)].filter(([, name = ""]) => NAME_OF_A_SECRET_SETTING.test(name));
			const values = settings.map((match) => match.slice(2).join(""));
			const spaced = values.filter((value) => value.includes("+")).map((value) => value.replaceAll("+", " "));
			return [
				...inUrls.map((match) => match.slice(1).join("")),
				...values,
				...spaced
			];
		}
		function base64Decoded(secret) {
			const text = Buffer.from(BASE64.exec(secret)?.[1] ?? "", "base64").toString();
			return /[\0-\x08\x0e-\x1f\ufffd]/.test(text) ? [] : [text, text.replace(/^[^\s:"]+:/, "")];
		}
		function isWorthHiding(value) {
			const isHarmless = value.trim().length < SHORTEST_SECRET || COMMON_VALUES.has(value.toLowerCase());
			return !isHarmless && !((0, node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(value) && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(value));
		}
	}),
	87177: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			BN: () => withReport,
			Gg: () => titleOf,
			UF: () => completeReport,
			UN: () => indexFailures,
			Wy: () => labelOf,
			f$: () => SCHEMA_VERSION
		});
		var _judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88112);
		//! src/report/report.ts
		const SCHEMA_VERSION = 1;
		function completeReport({ failOnFlaky, ...draft }) {
			const { status, totals, problems } = (0, _judge_js__WEBPACK_IMPORTED_MODULE_0__.S4)(draft, { failOnFlaky });
			return {
				schemaVersion: SCHEMA_VERSION,
				...draft,
				status,
				totals,
				problems
			};
		}
		function withReport(results, report) {
			const originals = new Map(report.files.map((file, index) => [file, results.report.files[index] ?? file]));
			return {
				...results,
				report,
				outputOf: (file) => results.outputOf(originals.get(file) ?? file)
			};
		}
		function indexFailures(report) {
			const byFile = new Map();
			const keyOf = (name, leg = "") => `${leg}\0${name}`;
			for (const failure of report.failures) {
				const key = keyOf(failure.test, failure.leg);
				const failures = byFile.get(key);
				if (failures) failures.push(failure);
				else byFile.set(key, [failure]);
			}
			return (file) => byFile.get(keyOf(file.name, file.leg)) ?? [];
		}
		function titleOf(path, name) {
			const ownName = name || "unnamed test";
			return path.length === 0 ? ownName : [...path.filter(Boolean), ownName].join(" \u203A ");
		}
		function labelOf(file) {
			return file.leg === undefined ? file.name : `${file.name} (${file.leg})`;
		}
	}),
	25427: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Tg: () => BUILT_IN_FORMATTERS,
			$P: () => REPORTING_FORMATTERS,
			SQ: () => formatterOptionsOf,
			uW: () => presentationOf
		});
		var redaction_redactor = __webpack_require__(23057);
		var secrets = __webpack_require__(11104);
		var layout = __webpack_require__(44169);
		;
		//! src/reporters/layout-reporter.ts
		function layoutReporter(layout, style) {
			const displays = new Map();
			return { onEvent(event) {
				if (event.type === "planned") style.prepare(event.tests.map(({ description }) => description));
				else if (event.type === "started" && !event.test.isWrapped) {
					displays.set(event.test, layout.open(style, event.test.description, event.progress));
				} else if (event.type === "results") {
					const display = displays.get(event.test);
					if (display?.result) for (const result of event.results) display.result(result);
				} else if (event.type === "attempt-ended") {
					displays.get(event.test)?.end(event.attempt, event.willRetry);
					displays.delete(event.test);
				} else if (event.type === "finished" && event.result.suite && !style.silent) {
					const tests = event.result.suite.files.map(({ test }) => test);
					if (tests.some(({ isWrapped }) => isWrapped)) {
						style.write("\nAll of the wrapped command:\n");
						style.prepare(tests.map(({ description }) => description));
					}
					style.write(layout.summary(style, event.result.suite, event.result.verdict.status));
				}
			} };
		}
		var notice_reporter = __webpack_require__(70079);
		var external_node_string_decoder_ = __webpack_require__(46193);
		;
		//! src/reporters/output-reporter.ts
		function outputReporter(streams) {
			const decoders = {
				stdout: new external_node_string_decoder_.StringDecoder(),
				stderr: new external_node_string_decoder_.StringDecoder()
			};
			return { onEvent(event) {
				if (event.type === "output") streams[event.stream].write(decoders[event.stream].write(Buffer.from(event.chunk)));
			} };
		}
		var prove_layout = __webpack_require__(76323);
		var output = __webpack_require__(22117);
		var terminal_style = __webpack_require__(3858);
		;
		//! src/reporters/choose.ts
		const BUILT_IN_FORMATTERS = new Map([
			["classic", {}],
			["TAP::Formatter::Console", { live: true }],
			["TAP::Formatter::File", {
				live: false,
				color: false
			}]
		]);
		const REPORTING_FORMATTERS = [
			"pretty",
			"github",
			"TAP::Formatter::GitHubActions"
		];
		function formatterOptionsOf(spec, streams) {
			const { verbosity, timer, failures, comments, directives, errors, normalize, showCount, jobs, env } = spec;
			const stdout = spec.reports.some(({ file }) => file === "-") ? streams.stderr : streams.stdout;
			const color = spec.formatter || (0, output.H)(stdout, env) ? spec.color : false;
			return {
				verbosity,
				timer,
				failures,
				comments,
				directives,
				errors,
				normalize,
				showCount,
				jobs,
				color,
				stdout,
				env
			};
		}
		async function presentationOf(spec, given, hasFormatter) {
			const options = formatterOptionsOf(spec, given);
			const outputs = {
				stdout: options.stdout,
				stderr: given.stderr,
				notice: given.notice
			};
			const isReporting = REPORTING_FORMATTERS.includes(spec.formatter ?? "");
			const redactor = given.redactor ?? (isReporting ? new redaction_redactor.p((0, secrets.V)(spec.env)) : undefined);
			let own = {
				reporters: [],
				outputs,
				showStderr: given.showStderr
			};
			if (redactor && spec.formatter === "pretty") {
				own = (await Promise.all([
					__webpack_require__.e(367),
					__webpack_require__.e(82),
					__webpack_require__.e(465),
					__webpack_require__.e(713)
				]).then(__webpack_require__.bind(__webpack_require__, 15713))).pretty(new terminal_style.$(options), outputs, redactor);
			} else if (redactor && isReporting && !spec.isWorkflow) {
				own = (await __webpack_require__.e(733).then(__webpack_require__.bind(__webpack_require__, 68733))).forGitHub(spec, outputs, redactor);
			}
			const style = {
				...options,
				...BUILT_IN_FORMATTERS.get(spec.formatter ?? ""),
				stdout: own.outputs.stdout
			};
			const needsLayout = spec.formatter !== "pretty" && (!hasFormatter || isReporting || spec.isMerge);
			const reporters = [
				...spec.wrap ? [outputReporter(own.outputs)] : [],
				...needsLayout ? [await consoleFor(spec, style)] : [],
				(0, notice_reporter.y)(new terminal_style.$(style), own.outputs),
				...own.reporters
			];
			return {
				...own,
				reporters,
				redactor
			};
		}
		async function consoleFor(spec, options) {
			const reporter = await layoutFor(spec, options);
			if (!spec.findCulprit && !spec.isMerge) return reporter;
			return (await __webpack_require__.e(42).then(__webpack_require__.bind(__webpack_require__, 43042))).withCulprits(reporter, new terminal_style.$(options));
		}
		async function layoutFor(spec, options) {
			if (spec.isMerge) return (await __webpack_require__.e(335).then(__webpack_require__.bind(__webpack_require__, 52335))).mergeReporter(new terminal_style.$(options));
			if (spec.formatter === "classic") return layoutReporter(layout.we, new layout.ak(options));
			return layoutReporter(prove_layout.u, new terminal_style.$(options));
		}
	}),
	44169: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			we: () => CLASSIC_LAYOUT,
			ak: () => ClassicStyle,
			CA: () => classicName,
			I$: () => classicNameWidth
		});
		var attempt_attempt = __webpack_require__(12447);
		var variables = __webpack_require__(50307);
		var held_text = __webpack_require__(72679);
		var progress_line = __webpack_require__(53214);
		var style = __webpack_require__(3858);
		var crashes = __webpack_require__(92127);
		var tap_text = __webpack_require__(54023);
		var prove_ranges = __webpack_require__(83280);
		;
		//! src/reporters/classic/file-result.ts
		const CAUSES_SHOWN = 5;
		function pointsDue(attempt) {
			return Math.max(attempt.planned ?? 0, attempt.points.size);
		}
		function isDubious(attempt) {
			return (0, attempt_attempt.CB)(attempt.ending).wait !== 0 && !attempt.ignoreExit;
		}
		function failureOf(attempt) {
			const [failed, testsRun] = [attempt.points.list("failed"), attempt.points.size];
			const max = pointsDue(attempt);
			const unrun = max - testsRun;
			const ranges = (0, prove_ranges.w)(unrun > 0 ? [...failed.filter((number) => number <= testsRun), testsRun + 1] : failed);
			if (unrun > 1) ranges.push(`${Number.parseInt(ranges.pop() ?? "", 10)}-${max}`);
			return {
				max,
				count: failed.length + unrun,
				ranges
			};
		}
		function percent(part, whole) {
			return (100 * part / whole).toFixed(2);
		}
		function describePass(attempt, skipReasons, time) {
			if (attempt.points.size === 0) return ["skipped", `        all skipped: ${attempt.skipReason || "no reason given"}`];
			const [skipped, bonus] = [attempt.points.count("skipped"), attempt.points.count("todoPassed")];
			const [onlyReason] = skipReasons;
			const reason = skipReasons.size > 1 ? "various reasons" : onlyReason || "no reason given";
			const remarks = [...skipped > 0 ? [`${skipped}/${attempt.points.size} skipped: ${reason}`] : [], ...bonus > 0 ? [`${bonus}/${attempt.points.size} unexpectedly succeeded`] : []];
			return [`ok${time}`, ...remarks.length > 0 ? [`        ${remarks.join(", ")}`] : []];
		}
		function describeFailure(attempt, showsAllCauses) {
			const failure = failureOf(attempt);
			const lines = isDubious(attempt) ? describeDeath(attempt, failure) : describePoints(attempt, failure);
			const causes = otherCauses(attempt);
			const shown = showsAllCauses ? causes : causes.slice(0, CAUSES_SHOWN);
			const rest = shown.length < causes.length ? [`and ${causes.length - shown.length} more, which -p shows`] : [];
			return [...lines, ...[...shown, ...rest].map((cause) => `\t${cause}`)];
		}
		function describeDeath(attempt, failure) {
			const { exit, wait } = (0, attempt_attempt.CB)(attempt.ending);
			const lines = ["dubious", `\tTest returned status ${exit} (wstat ${wait}, 0x${wait.toString(16)})`];
			const crash = (0, crashes.r)(exit);
			if (crash) lines.push(`\tCrashed (${crash})`);
			if (failure.count === 0) {
				return attempt.isGoodPlan && failure.max > 0 ? [...lines, "	after all the subtests completed successfully"] : lines;
			}
			const [first, ...rest] = describePoints(attempt, failure);
			return [
				...lines,
				`DIED. ${first}`,
				...rest
			];
		}
		function describePoints(attempt, { max, count, ranges }) {
			if (max === 0) return ["FAILED before any test output arrived"];
			if (count === 0) {
				return [`Don't know which tests failed: got ${attempt.points.count("passed")} ok, expected ${attempt.planned ?? 0}`];
			}
			const skipped = attempt.points.count("skipped");
			const okay = Math.max(max - count - skipped, 0);
			const less = skipped > 0 ? ` (less ${(0, tap_text.LS)(skipped, "skipped test")}: ${okay} okay, ${percent(okay, max)}%)` : "";
			return [`FAILED ${count === 1 ? "test" : "tests"} ${ranges.join(", ")}`, `\tFailed ${count}/${max} tests, ${percent(max - count, max)}% okay${less}`];
		}
		function otherCauses(attempt) {
			const { problems, planned: testsPlanned } = attempt;
			const testsRun = attempt.points.size;
			if (problems.length === 0 && attempt.points.count("failed") === 0) return attempt.parseErrors;
			const isPlanShown = testsPlanned === undefined ? testsRun === 0 : testsPlanned !== testsRun;
			const isShown = ({ kind }) => kind === "exit" || kind === "signal" || kind === "bail-out" || kind === "plan" && isPlanShown;
			return problems.filter((problem) => !isShown(problem)).map(({ message }) => message);
		}
		;
		//! src/reporters/classic/summary.ts
		const NAME_HEADING = "Failed Test ";
		const MIDDLE_HEADING = " Stat Wstat Total Fail  Failed  ";
		const LIST_HEADING = "List of Failed";
		const UNKNOWN = "??";
		function abortLine({ halt, files }) {
			if (!halt) return files.length === 0 ? "FAILED--no tests were run for some reason." : undefined;
			const reason = reasonFor(halt);
			return `FAILED--Further testing stopped${reason ? `: ${reason}` : "."}`;
		}
		function reasonFor(halt) {
			if (halt.kind === "missing-file") return `${halt.description} does not exist`;
			if (halt.kind === "fail-fast") return `${halt.description} failed`;
			return halt.kind === "bail-out" ? halt.reason : "cancelled";
		}
		function classicSummary(suite, status, room) {
			const aborted = abortLine(suite);
			if (aborted) return [aborted];
			const attempts = suite.files.map(({ standing }) => standing);
			const files = attempts.length;
			const max = attempts.reduce((sum, attempt) => sum + pointsDue(attempt), 0);
			const remarks = bonusAndSkips(attempts);
			if (status !== "FAIL") {
				return [`All tests successful${remarks}.`, `Files=${files}, Tests=${max}, ${timesOf(suite)}`];
			}
			if (max === 0) return [`FAILED--${(0, tap_text.LS)(files, "test script")} could be run, alas--no output ever seen`];
			const failing = suite.files.filter(({ standing }) => standing.hasFailed);
			failing.sort((one, other) => one.test.description < other.test.description ? -1 : 1);
			const passed = countAll(attempts, "passed");
			const scripts = `${failing.length}/${files} test scripts, ${percent(files - failing.length, files)}% okay`;
			return [
				...failureTable(failing, room),
				...remarks ? [`${remarks.replace(/^, /, "")}.`] : [],
				`Failed ${scripts}. ${max - passed}/${max} subtests failed, ${percent(passed, max)}% okay.`
			];
		}
		function countAll(attempts, list) {
			return attempts.reduce((sum, { points }) => sum + points.count(list), 0);
		}
		function bonusAndSkips(attempts) {
			const [todoPassed, skipped] = [countAll(attempts, "todoPassed"), countAll(attempts, "skipped")];
			const skippedFiles = attempts.filter((attempt) => attempt.skipReason !== undefined && !attempt.hasFailed).length;
			const skips = [skippedFiles > 0 && (0, tap_text.LS)(skippedFiles, "test"), skipped > 0 && (0, tap_text.LS)(skipped, "subtest")];
			const bonus = todoPassed > 0 ? ` (${(0, tap_text.LS)(todoPassed, "subtest")} UNEXPECTEDLY SUCCEEDED)` : "";
			return skips.some(Boolean) ? `${bonus}, ${skips.filter(Boolean).join(" and ")} skipped` : bonus;
		}
		function timesOf({ times: { wall, childUser, childSystem } }) {
			const [user, system, both] = [
				childUser,
				childSystem,
				childUser + childSystem
			].map((each) => each.toFixed(2).padStart(5));
			return `${String(Math.round(wall)).padStart(2)} wallclock secs (${user} cusr + ${system} csys = ${both} CPU)`;
		}
		function failureTable(files, { columns, fills }) {
			const nameWidth = widthOf([NAME_HEADING, ...files.map(({ test }) => test.description)]);
			const listStart = nameWidth + MIDDLE_HEADING.length;
			const listWidth = Math.max(columns - 1 - listStart, LIST_HEADING.length);
			const rows = files.flatMap(({ test, standing }) => {
				const { figures, ranges } = cellsOf(standing);
				const start = test.description.padEnd(nameWidth) + figures;
				return wrap(ranges, listWidth).map((list, index) => (index === 0 ? start : "").padEnd(listStart) + list);
			});
			const heading = NAME_HEADING.padEnd(nameWidth) + MIDDLE_HEADING + LIST_HEADING;
			return [
				heading,
				"-".repeat(fills ? listStart + listWidth : widthOf([heading, ...rows])),
				...rows
			];
		}
		function cellsOf(attempt) {
			const { max, count, ranges } = failureOf(attempt);
			const hasDied = isDubious(attempt);
			const isCountKnown = count > 0 || hasDied && Boolean(attempt.planned);
			const cell = (value, width) => ` ${String(value).padStart(width)}`;
			const figures = [
				cell(hasDied ? (0, attempt_attempt.CB)(attempt.ending).exit : "", 4),
				cell(hasDied ? (0, attempt_attempt.CB)(attempt.ending).wait : "", 5),
				cell(isCountKnown || attempt.planned ? max : UNKNOWN, 5),
				cell(isCountKnown ? count : UNKNOWN, 4),
				cell(`${isCountKnown ? percent(count, max) : ""}%`, 7)
			];
			return {
				figures: `${figures.join("")}  `,
				ranges: count > 0 ? ranges : [UNKNOWN]
			};
		}
		function widthOf(lines) {
			return lines.reduce((widest, line) => Math.max(widest, line.length), 0);
		}
		function wrap(words, width) {
			const lines = [];
			for (const word of words) {
				const last = lines.at(-1);
				if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] = `${last} ${word}`;
				else lines.push(word);
			}
			return lines;
		}
		;
		//! src/reporters/classic/layout.ts
		const FEWEST_DOTS = 3;
		const CLEAR_LINE = "\r\x1B[K";
		const COUNT_WIDTH = 14;
		const CLASSIC_LAYOUT = {
			open: (style, description, progress) => style.reallyQuiet ? { end() {} } : new ClassicDisplay(style, style.formatName(description), progress),
			summary({ columns, env, palette }, suite, status) {
				const lines = classicSummary(suite, status, {
					columns,
					fills: (0, variables.Mp)(env.HARNESS_COLUMNS)
				});
				const [verdict, paint] = lines[0]?.startsWith("All ") ? [0, palette.success] : [lines.length - 1, palette.failure];
				return lines.map((line, index) => `${index === verdict ? paint(line) : line}\n`).join("");
			}
		};
		class ClassicStyle extends style.$ {
			prepare(descriptions) {
				this.nameWidth = classicNameWidth(descriptions);
			}
			formatName(description) {
				return classicName(description, this.nameWidth);
			}
		}
		function classicNameWidth(descriptions) {
			return descriptions.reduce((widest, each) => Math.max(widest, stemOf(each).length), 0);
		}
		function classicName(description, width) {
			const name = stemOf(description);
			return name.padEnd(Math.max(width, name.length) + FEWEST_DOTS, ".");
		}
		function stemOf(description) {
			return description.replace(/\.\w+$/, ".");
		}
		class ClassicDisplay {
			style;
			name;
			progress;
			#held;
			#showsCount;
			#skipReasons = new Set();
			#drawnAt;
			constructor(style, name, progress) {
				this.style = style;
				this.name = name;
				this.progress = progress;
				const { jobs, live, isTerminal, showCount, showsResults, columns } = style;
				this.#held = jobs > 1 ? new held_text.d() : undefined;
				const hasRoom = name.length + COUNT_WIDTH < columns;
				this.#showsCount = jobs === 1 && live && isTerminal && showCount && !showsResults && hasRoom;
				this.#print(name);
			}
			result(result) {
				if (this.style.showsResults) this.#print(this.style.formatResult(result));
				if (result.type !== "test") return;
				if (result.hasSkip && this.#skipReasons.size < 2) this.#skipReasons.add(result.explanation);
				if (this.#showsCount) this.#drawCount(result);
			}
			end(attempt, willRetry) {
				if (this.#drawnAt !== undefined) this.#print(CLEAR_LINE + this.name);
				const lines = [...this.#describe(attempt), ...willRetry ? ["	(trying again)"] : []];
				this.#print(`${lines.join("\n")}\n`);
				for (const piece of this.#held?.pieces() ?? []) this.style.write(piece);
				this.#held?.close();
			}
			#describe(attempt) {
				const { style } = this;
				if (attempt.bailOutReason !== undefined) return [style.palette.failure("bailed out")];
				if (attempt.hasFailed) return describeFailure(attempt, style.errors).map(style.palette.failure);
				const seconds = (0, attempt_attempt.aw)(attempt) / 1e3;
				return describePass(attempt, this.#skipReasons, style.timer ? ` ${seconds.toFixed(3).padStart(8)}s` : "");
			}
			#drawCount({ isOk, number }) {
				const now = performance.now();
				if (this.#drawnAt !== undefined && now - this.#drawnAt < progress_line.L) return;
				this.#drawnAt = now;
				this.#print(`${CLEAR_LINE}${this.name}${isOk ? "ok" : "NOK"} ${number}/${this.progress.testsPlanned ?? "?"}`);
			}
			#print(text) {
				if (this.#held) this.#held.add(text);
				else this.style.write(text);
			}
		}
	}),
	70079: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			N: () => noticeInRun,
			y: () => noticeReporter
		});
		//! src/reporters/notice-reporter.ts
		function noticeReporter(style, outputs) {
			let isRunning = false;
			return { onEvent(event) {
				if (event.type === "planned") isRunning = true;
				else if (event.type === "notice") {
					if (isRunning) noticeInRun(event.message, outputs);
					else outputs.notice(event.message);
				} else if (event.type === "finished") {
					const { archive, suite } = event.result;
					if (archive && !suite?.halt && !style.reallyQuiet) style.write(`\nTAP Archive created at ${archive}\n`);
				}
			} };
		}
		function noticeInRun(message, { stderr, notice }) {
			if (stderr.isTTY) stderr.write("\n");
			notice(message);
		}
	}),
	58752: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			FB: () => fileResultOf,
			Qh: () => clockStamp,
			UM: () => describeTimes,
			ml: () => isShownAsSkipped,
			nS: () => interruptionOf,
			ps: () => bailOutLine
		});
		var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42030);
		var _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12447);
		var _execute_process_windows_crashes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92127);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54023);
		//! src/reporters/prove/file-result.ts
		const CUT_SHORT = [
			"timeout",
			"spawn",
			"cancelled"
		];
		function interruptionOf(attempt) {
			const message = attempt.problems.find(({ kind }) => CUT_SHORT.includes(kind))?.message;
			return message && message.charAt(0).toUpperCase() + message.slice(1);
		}
		function bailOutLine(reason) {
			return `Bailout called.  Further testing stopped:  ${reason}\n`;
		}
		function isShownAsSkipped(attempt) {
			return attempt.skipReason !== undefined && interruptionOf(attempt) === undefined;
		}
		function fileResultOf(attempt, { palette, timer }, willRetry = false) {
			const next = willRetry ? "	(trying again)\n" : "";
			if (isShownAsSkipped(attempt)) return `skipped: ${attempt.skipReason || "(no reason given)"}\n${next}`;
			if (!attempt.hasFailed) return `ok${timer ? timesOf(attempt) : ""}\n`;
			const interruption = interruptionOf(attempt);
			return (interruption ? palette.failure(`${interruption}\n`) : failureOf(attempt, palette)) + next;
		}
		function failureOf(attempt, { failure }) {
			const { exit, wait } = (0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_1__.CB)(attempt.ending);
			const testsRun = attempt.points.size;
			const total = attempt.planned ?? testsRun;
			const failed = attempt.points.count("failed") + total - testsRun;
			const skipped = attempt.points.count("skipped");
			const todoPassed = attempt.points.count("todoPassed");
			let text = exit ? failure(`Dubious, test returned ${exit} (wstat ${wait}, 0x${wait.toString(16)})\n`) : "";
			const crash = (0, _execute_process_windows_crashes_js__WEBPACK_IMPORTED_MODULE_2__.r)(exit);
			if (crash) text += failure(`Crashed (${crash})\n`);
			if (failed === 0) text += failure(total ? `All ${total} subtests passed ` : "No subtests run ");
			else text += failure(`Failed ${failed}/${total} subtests `);
			if (skipped) text += `\n\t(less ${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(skipped, "skipped subtest")}: ${attempt.points.count("passed") - skipped} okay)`;
			if (todoPassed) text += `\n\t(${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_3__.LS)(todoPassed, "TODO test")} unexpectedly succeeded)`;
			return `${text}\n`;
		}
		function timesOf({ started, ended }) {
			const times = (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.z2)(started, ended);
			return ` ${String(Math.floor(times.wall * 1e3)).padStart(8)} ms ${describeProcessorTimes(times)}`;
		}
		function describeTimes(times) {
			return `${String(Math.round(times.wall)).padStart(2)} wallclock secs ${describeProcessorTimes(times)}`;
		}
		function describeProcessorTimes({ user, system, childUser, childSystem }) {
			const pad = (seconds) => seconds.toFixed(2).padStart(5);
			const all = pad(user + system + childUser + childSystem);
			return `(${pad(user)} usr ${pad(system)} sys + ${pad(childUser)} cusr ${pad(childSystem)} csys = ${all} CPU)`;
		}
		function clockStamp() {
			return `[${new Date().toTimeString().slice(0, "hh:mm:ss".length)}]`;
		}
	}),
	76323: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { u: () => PROVE_LAYOUT });
		var progress_line = __webpack_require__(53214);
		var held_text = __webpack_require__(72679);
		var file_result = __webpack_require__(58752);
		;
		//! src/reporters/prove/line-formatter.ts
		const MOST_HELD_CHARACTERS = 4096;
		function lineFormatter(style, { isProcess, merge }) {
			let held = "";
			return (result) => {
				const text = held + style.formatResult(result);
				const isHeld = result.raw === "" && isProcess && !merge && text.length < MOST_HELD_CHARACTERS;
				held = isHeld ? text : "";
				return isHeld ? "" : text;
			};
		}
		;
		//! src/reporters/prove/block-display.ts
		function blockDisplay(style, description, progress) {
			const held = new held_text.d();
			const format = lineFormatter(style, progress);
			let hasBailedOut = false;
			const result = (each) => {
				hasBailedOut ||= each.type === "bailout";
				if (!hasBailedOut) held.add(format(each));
			};
			const end = (attempt, willRetry) => {
				const { bailOutReason } = attempt;
				if (bailOutReason !== undefined && !style.silent) {
					style.write(style.palette.failure((0, file_result.ps)(bailOutReason)));
				}
				if (style.reallyQuiet) return;
				const name = style.formatName(description);
				const verdict = (0, file_result.FB)(attempt, style, willRetry);
				if ((0, file_result.ml)(attempt)) style.write(name + verdict);
				else if (held.isEmpty) style.write(`${name}${attempt.hasFailed && !style.live ? "\n" : ""}${verdict}`);
				else {
					style.write(`${name}\n`);
					for (const piece of held.pieces()) style.write(piece);
					style.write(verdict);
				}
				held.close();
			};
			return style.showsResults ? {
				result,
				end
			} : { end };
		}
		;
		//! src/reporters/prove/live-display.ts
		const COUNT_WIDTH = 12;
		class LiveDisplay {
			style;
			progress;
			#name;
			#showsCount;
			#format;
			#plan = "";
			#shownNumber;
			#lastNumber = 0;
			#hasFailed = false;
			#hasBailedOut = false;
			#hasShownLines = false;
			#unwritten = "";
			#timer;
			constructor(style, description, progress) {
				this.style = style;
				this.progress = progress;
				this.#name = style.formatName(description);
				this.#format = lineFormatter(style, progress);
				const hasRoom = this.#name.length + COUNT_WIDTH <= style.columns;
				this.#showsCount = style.showCount && style.isTerminal && !style.verbose && hasRoom;
				style.write(this.#name);
			}
			result(result) {
				if (this.#hasBailedOut) return;
				this.#plan ||= `/${result.type === "plan" && result.testsPlanned || "?"} `;
				if (result.type === "test") {
					this.#hasFailed ||= !result.isOk;
					this.#lastNumber = result.number;
					if (this.#showsCount && !this.#timer) this.#startCount();
				} else if (result.type === "bailout") {
					this.#hasBailedOut = true;
					this.#print(this.style.palette.failure((0, file_result.ps)(result.explanation)));
				}
				const line = this.#format(result);
				if (line === "") return;
				this.#print(this.#hasShownLines ? line : `\n${line}`);
				this.#hasShownLines = true;
			}
			end(attempt, willRetry) {
				clearInterval(this.#timer);
				if (this.#showsCount) {
					this.#hasFailed ||= attempt.problems.some(({ kind }) => kind === "parse");
					this.#redraw(" ".repeat(Buffer.byteLength(` ${this.#name}${this.#plan}${this.progress.testsRun}`)));
					this.#redraw(this.#name);
				}
				this.#print((0, file_result.FB)(attempt, this.style, willRetry));
				this.#flush();
			}
			#startCount() {
				this.#drawCount();
				this.#timer = setInterval(() => {
					if (this.#shownNumber === this.#lastNumber || this.#hasBailedOut) return;
					this.#plan = `/${this.progress.testsPlanned || "?"} `;
					this.#drawCount();
				}, progress_line.L).unref();
			}
			#drawCount() {
				this.#shownNumber = this.#lastNumber;
				this.#redraw(`${this.#name}${this.#lastNumber}${this.#plan}`);
			}
			#redraw(line) {
				this.#print(this.#hasFailed ? this.style.palette.failure(`\r${line}`) : `\r${line}`);
			}
			#print(text) {
				if (this.#unwritten === "") queueMicrotask(() => this.#flush());
				this.#unwritten += text;
			}
			#flush() {
				this.style.write(this.#unwritten);
				this.#unwritten = "";
			}
		}
		var attempt_attempt = __webpack_require__(12447);
		var ranges = __webpack_require__(83280);
		;
		//! src/reporters/prove/summary.ts
		const ERRORS_SHOWN = 5;
		const RANGE_WIDTH = 40;
		const CONTINUATION = " ".repeat(16);
		function summaryOf(style, { files, halt, times }, status) {
			const { palette } = style;
			const entries = files.map((file) => entryFor(file, style)).join("");
			const total = files.reduce((sum, { standing }) => sum + standing.points.size, 0);
			return [
				style.timer ? `${(0, file_result.Qh)()}\n` : "",
				halt?.kind === "cancelled" ? palette.failure("Test run interrupted!\n") : "",
				halt?.kind === "fail-fast" ? palette.failure(`Stopped early, as ${halt.description} failed.\n`) : "",
				status === "PASS" ? palette.success("All tests successful.\n") : "",
				entries && `\nTest Summary Report\n-------------------\n${entries}`,
				`Files=${files.length}, Tests=${total}, ${(0, file_result.UM)(times)}\n`,
				`Result: ${halt?.kind === "missing-file" && total === 0 && !entries ? "NOTESTS" : status}\n`
			].join("");
		}
		function entryFor(file, style) {
			const { standing: attempt, test } = file;
			const { failure } = style.palette;
			const failedLabel = attempt.points.count("failed") === 1 ? "  Failed test:  " : "  Failed tests:  ";
			const failed = numberLines(failedLabel, attempt.points.list("failed"), failure);
			const troubles = troublesOf(attempt, style.errors);
			if (attempt.hasFailed && failed === "" && troubles.length === 0) troubles.push("  Bailed out\n");
			const details = failed + numberLines("  TODO passed:   ", attempt.points.list("todoPassed"), (text) => text) + troubles.map(failure).join("") + attemptsLine(file);
			if (details === "") return "";
			const header = headerFor(test.description, attempt, style.nameWidth);
			return (attempt.hasFailed ? failure(header) : header) + details;
		}
		function headerFor(description, attempt, nameWidth) {
			const gap = " ".repeat(Math.max(1, nameWidth - Buffer.byteLength(description)));
			const signal = attempt.ending.signal;
			const { exit, wait } = (0, attempt_attempt.CB)(attempt.ending);
			const cause = signal ? ` (Signal: ${signal.replace(/^SIG/, "")})` : exit ? ` (exited ${exit})` : "";
			return `${description}${gap}(Wstat: ${wait}${cause} Tests: ${attempt.points.size} Failed: ${attempt.points.count("failed")})\n`;
		}
		function numberLines(label, numbers, paint) {
			const lines = [];
			for (const range of (0, ranges.w)(numbers)) {
				const last = lines.at(-1);
				if (last === undefined || last.length + ", ".length >= RANGE_WIDTH) lines.push(range);
				else lines[lines.length - 1] = `${last}, ${range}`;
			}
			return lines.map((line, index) => index ? paint(`${CONTINUATION}${line}\n`) : paint(label) + paint(`${line}\n`)).join("");
		}
		function troublesOf(attempt, showsAllErrors) {
			const { exit, wait } = (0, attempt_attempt.CB)(attempt.ending);
			const { parseErrors } = attempt;
			const interruption = (0, file_result.nS)(attempt);
			if (interruption) return [`  ${interruption}\n`];
			const shown = showsAllErrors ? parseErrors : parseErrors.slice(0, ERRORS_SHOWN);
			const lines = shown.map((error, index) => `${index ? CONTINUATION : "  Parse errors: "}${error}\n`);
			if (wait) lines.unshift(exit ? `  Non-zero exit status: ${exit}\n` : `  Non-zero wait status: ${wait}\n`);
			if (shown.length < parseErrors.length) {
				lines.push(`Displayed the first ${shown.length} of ${parseErrors.length} TAP syntax errors.\n` + "Re-run tap-harness with the -p option to see them all.\n");
			}
			return lines;
		}
		function attemptsLine({ attempts, standing }) {
			if (attempts.length === 1) return "";
			if (!standing.hasFailed) return `  Flaky: passed on attempt ${attempts.length}\n`;
			if (standing === attempts.at(-1)) return `  Failed all ${attempts.length} attempts\n`;
			return `  Failed on attempt ${attempts.indexOf(standing) + 1}, and no retry ran the same tests to their end\n`;
		}
		;
		//! src/reporters/prove/layout.ts
		const PROVE_LAYOUT = {
			open: layout_open,
			summary: summaryOf
		};
		function layout_open(style, description, progress) {
			const isLive = style.live && !style.reallyQuiet;
			if (isLive && (style.jobs === 1 || style.testCount === 1)) return new LiveDisplay(style, description, progress);
			const display = blockDisplay(style, description, progress);
			if (!isLive || !style.isTerminal || !style.showCount) return display;
			style.progressLine ??= new progress_line.g(style.stdout, style.env);
			style.progressLine.add(progress, description);
			return {
				...display,
				end(attempt, willRetry) {
					display.end(attempt, willRetry);
					style.progressLine?.remove(progress);
				}
			};
		}
	}),
	83280: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { w: () => rangesOf });
		//! src/reporters/prove/ranges.ts
		function rangesOf(numbers) {
			const sorted = Float64Array.from(numbers).sort();
			const ranges = [];
			let first;
			sorted.forEach((number, index) => {
				first ??= number;
				if (sorted[index + 1] === number + 1) return;
				ranges.push(first === number ? String(number) : `${first}-${number}`);
				first = undefined;
			});
			return ranges;
		}
	}),
	72679: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { d: () => HeldText });
		var _execute_attempt_spool_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61033);
		//! src/reporters/terminal/held-text.ts
		const CHARACTERS_IN_MEMORY = 64 * 1024;
		class HeldText {
			#tail = "";
			#disk;
			get isEmpty() {
				return this.#tail === "" && !this.#disk;
			}
			add(text) {
				this.#tail += text;
				if (this.#tail.length < CHARACTERS_IN_MEMORY) return;
				if (!this.#disk) {
					const spool = new _execute_attempt_spool_js__WEBPACK_IMPORTED_MODULE_0__.Q();
					this.#disk = {
						spool,
						track: spool.newTrack()
					};
				}
				this.#disk.track.write(Buffer.from(this.#tail));
				this.#tail = "";
			}
			*pieces() {
				if (this.#disk) {
					const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
					for (const block of this.#disk.track.replay()) yield decoder.decode(block, { stream: true });
					if (this.#disk.spool.failure) yield `\n${this.#disk.spool.failure}\n`;
				}
				yield this.#tail;
			}
			close() {
				this.#disk?.spool.close();
			}
		}
	}),
	22117: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			H: () => isTerminal,
			P: () => columnsOf
		});
		var _spec_variables_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50307);
		//! src/reporters/terminal/output.ts
		const DEFAULT_COLUMNS = 80;
		function isTerminal(output, env) {
			return output.isTTY === true && !(0, _spec_variables_js__WEBPACK_IMPORTED_MODULE_0__.Mp)(env.HARNESS_NOTTY);
		}
		function columnsOf(output, env) {
			const widths = [
				env.HARNESS_COLUMNS,
				output.columns,
				env.COLUMNS
			].map(Number);
			return widths.find((width) => Number.isInteger(width) && width > 0) ?? DEFAULT_COLUMNS;
		}
	}),
	53214: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			L: () => REDRAW_MS,
			g: () => ProgressLine
		});
		var _output_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22117);
		//! src/reporters/terminal/progress-line.ts
		const REDRAW_MS = 500;
		const CLEAR_LINE = "\r\x1B[K";
		const USUAL_WIDTH = 72;
		class ProgressLine {
			output;
			env;
			#running = new Map();
			#startedAt = performance.now();
			#endedPoints = 0;
			#shown = "";
			#timer;
			constructor(output, env) {
				this.output = output;
				this.env = env;
			}
			add(progress, description) {
				this.#running.set(progress, description);
				this.#timer ??= setInterval(() => this.#draw(), REDRAW_MS).unref();
				this.#draw();
			}
			remove(progress) {
				this.#running.delete(progress);
				this.#endedPoints += progress.testsRun;
				if (this.#running.size > 0) {
					this.#draw();
					return;
				}
				this.clear();
				clearInterval(this.#timer);
				this.#timer = undefined;
			}
			clear() {
				if (this.#shown !== "") this.output.write(CLEAR_LINE);
				this.#shown = "";
			}
			#draw() {
				const line = this.#fit((0, _output_js__WEBPACK_IMPORTED_MODULE_0__.P)(this.output, this.env) - 1);
				if (line !== this.#shown) this.output.write(CLEAR_LINE + line);
				this.#shown = line;
			}
			#fit(width) {
				const running = [...this.#running];
				const points = running.reduce((sum, [progress]) => sum + progress.testsRun, this.#endedPoints);
				const start = `===( ${points};${Math.floor((performance.now() - this.#startedAt) / 1e3)}  `;
				const countOf = ({ testsRun, testsPlanned }) => `${testsRun}/${testsPlanned ?? "?"}`;
				const named = `${start}${running.map(([progress, name]) => `${name} ${countOf(progress)}`).join("  ")} )===`;
				const bare = `${start}${running.map(([progress]) => countOf(progress)).join("  ")} )===`;
				const fitting = [named, bare].find((line) => Buffer.byteLength(line) <= width && !/[\0-\x1f]/.test(line));
				if (fitting) return fitting + "=".repeat(Math.max(0, Math.min(width, USUAL_WIDTH) - Buffer.byteLength(fitting)));
				const end = "... )===";
				return (bare.slice(0, Math.max(0, width - end.length)) + end).slice(0, width);
			}
		}
	}),
	3858: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { $: () => ConsoleStyle });
		var file_result = __webpack_require__(58752);
		var output = __webpack_require__(22117);
		var external_node_util_ = __webpack_require__(57975);
		;
		//! src/reporters/terminal/palette.ts
		const RESET = "\x1B[0m";
		const RESULT_COLOURS = {
			failed: "\x1B[31m",
			skipped: "\x1B[37m\x1B[44m",
			todo: "\x1B[33m"
		};
		const unchanged = (text) => text;
		const PLAIN = {
			failure: unchanged,
			success: unchanged,
			result: unchanged
		};
		function colourPalette(env) {
			const failure = codeFor(env.HARNESS_SUMMARY_COLOR_FAIL) ?? codeFor("red");
			const success = codeFor(env.HARNESS_SUMMARY_COLOR_SUCCESS) ?? codeFor("green");
			return {
				failure: (text) => text.endsWith("\n") ? `${failure}${text.slice(0, -1)}${RESET}\n` : failure + text + RESET,
				success: (text) => success + text + RESET,
				result: (text, result) => colourOf(result) + text + RESET
			};
		}
		function colourOf(result) {
			if (result.type !== "test") return "";
			if (!result.isOk) return RESULT_COLOURS.failed;
			if (result.hasSkip) return RESULT_COLOURS.skipped;
			return result.hasTodo ? RESULT_COLOURS.todo : "";
		}
		function codeFor(names = "") {
			const numbers = names.toLowerCase().split(/\s+/).map((name) => {
				const [, isBackground, isBright, base = ""] = /^(on_)?(bright_)?([a-z]+)$/.exec(name) ?? [];
				const nodeName = isBackground ? `bg${base.charAt(0).toUpperCase()}${base.slice(1)}` : base;
				return external_node_util_.inspect.colors[nodeName + (isBright ? "Bright" : "")]?.[0];
			}).filter((number) => number !== undefined);
			return numbers.length > 0 ? `\x1b[${numbers.join(";")}m` : undefined;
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
			#colours;
			constructor(options = {}) {
				this.stdout = options.stdout ?? process.stdout;
				this.env = options.env ?? process.env;
				this.verbosity = options.verbosity ?? 0;
				this.timer = options.timer ?? false;
				this.failures = options.failures ?? false;
				this.comments = options.comments ?? false;
				this.directives = options.directives ?? false;
				this.errors = options.errors ?? false;
				this.normalize = options.normalize ?? false;
				this.live = options.live ?? this.isTerminal;
				this.color = options.color ?? (this.live && this.isTerminal && !this.env.NO_COLOR);
				this.showCount = options.showCount ?? true;
				this.jobs = options.jobs ?? 1;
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
				return (0, output.H)(this.stdout, this.env);
			}
			get columns() {
				return (0, output.P)(this.stdout, this.env);
			}
			get palette() {
				if (this.color) this.#colours ??= colourPalette(this.env);
				return this.color && this.#colours || PLAIN;
			}
			get showsResults() {
				return !this.quiet && (this.verbose || this.failures || this.comments || this.directives);
			}
			prepare(descriptions) {
				this.nameWidth = descriptions.reduce((widest, each) => Math.max(widest, Buffer.byteLength(each)), 0);
				this.testCount = descriptions.length;
			}
			write(text) {
				this.progressLine?.clear();
				if (text !== "") this.stdout.write(text);
			}
			formatName(description) {
				const dots = ".".repeat(Math.max(0, this.nameWidth - Buffer.byteLength(description)) + 2);
				return `${this.timer ? `${(0, file_result.Qh)()} ` : ""}${description} ${dots} `;
			}
			formatResult(result) {
				const isShown = this.verbose || this.failures && !result.isOk || this.comments && result.type === "comment" || this.directives && (result.hasDirective || result.type === "plan" && result.todoList.length > 0);
				if (!isShown || this.quiet) return "";
				return `${this.palette.result(this.normalize ? result.asString() : result.raw, result)}\n`;
			}
		}
	}),
	80512: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { W: () => estimateDurations });
		//! src/select/durations.ts
		function estimateDurations(tests, durationOf) {
			const known = new Map();
			let sum = 0;
			for (const test of tests) {
				const duration = durationOf?.(test);
				if (duration === undefined) continue;
				known.set(test, Math.max(1, Math.round(duration)));
				sum += known.get(test) ?? 0;
			}
			const mean = known.size === 0 ? 1 : Math.round(sum / known.size);
			return (test) => known.get(test) ?? mean;
		}
	}),
	16709: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { X: () => reportNameOf });
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		//! src/select/names.ts
		function reportNameOf({ name, isCommand, folder, label }, { root, cwd }) {
			if (isCommand || label) return label ?? name;
			const path = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder ?? cwd, name)).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).join("/");
			return path === "" || (0, node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(name) && path.startsWith("../") ? name : path;
		}
	}),
	30905: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			NQ: () => PROVE_FLAGS,
			a$: () => YIELDING_FLAGS,
			l1: () => OWN_FLAGS
		});
		var _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97555);
		var _format_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56754);
		var _rules_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63177);
		var _shell_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79628);
		//! src/spec/flags/flags.ts
		const set = (values) => (settings) => Object.assign(settings, values);
		const store = (key, parse) => (settings, value, name) => Object.assign(settings, { [key]: parse(name, value) });
		const text = (key) => store(key, (_, value) => value || undefined);
		const add = (key) => (settings, value) => settings[key].push(value);
		const flag = (names, apply, help) => ({
			names,
			apply,
			help
		});
		const option = (names, value, apply, help) => ({
			names,
			value,
			apply,
			help
		});
		function beVerbose(settings) {
			settings.verbosity = 1;
			settings.variables.TEST_VERBOSE = "1";
		}
		function setJobs(settings, value, name) {
			settings.hasJobs ||= Number(value) !== 0;
			if (Number(value) !== 0) settings.jobs = Number(value) < 0 ? 1 : (0, _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.YF)(name, value.replace("+", ""));
		}
		function addRule(settings, value, name) {
			const branches = [settings.rules, (0, _rules_rules_js__WEBPACK_IMPORTED_MODULE_2__.Q4)(name, [value])].flatMap((rules) => rules && "par" in rules ? rules.par : rules ?? []);
			settings.rules = { par: branches };
		}
		function parseReport(name, value) {
			const [given, file] = value.split(/=(.*)/s);
			const format = _format_names_js__WEBPACK_IMPORTED_MODULE_1__.B.find((each) => each === given);
			if (format && file) return {
				format,
				file
			};
			throw (0, _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.tm)(name, value, `FORMAT=FILE, such as junit=junit.xml. The formats are ${_format_names_js__WEBPACK_IMPORTED_MODULE_1__.B.join(", ")}`);
		}
		function parseVersion(name, value) {
			if (/^1[234]$/.test(value)) return Number(value);
			throw (0, _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.tm)(name, value, "12, 13 or 14");
		}
		const setExec = store("exec", (_, value) => value.split(/\s+/).filter(Boolean));
		const addSource = ({ sources }, name) => sources.push({
			name,
			options: []
		});
		const addReport = ({ reports }, value, name) => reports.push(parseReport(name, value));
		const PROVE_FLAGS = {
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
				option("-e --exec", "PROGRAM", setExec, "Run every file with this; '' runs the file itself"),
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
		const OWN_FLAGS = [
			option("--run", "COMMAND", add("commands"), "Run a shell command that prints TAP"),
			option("--exclusive", "GLOB", add("exclusive"), "Run these tests with nothing beside them"),
			option("--timeout", "TIME", store("timeoutMs", _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.E9), "Stop a test after this long: 90, 90s, 5m"),
			option("--retries", "N", store("retries", _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.zq), "Try a failed test up to N more times"),
			flag("--fail-on-flaky", set({ failOnFlaky: true }), "Fail if a test passes only on a retry"),
			option("--preload", "MODULE", add("preload"), "Load a Perl module once, and fork each test"),
			option("--shard", "I/N", store("shard", _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.uK), "Run one of N parts of the suite"),
			option("--timings", "FILE", text("timings"), "Balance shards and jobs by this report.json"),
			option("--report", "FORMAT=FILE", addReport, _format_names_js__WEBPACK_IMPORTED_MODULE_1__.B.join(", ")),
			option("--report-directory", "DIR", text("reportDirectory"), "Write TAP, JUnit, JSON and Markdown reports there"),
			option("--merge-reports", "DIR", add("mergeReports"), "Run nothing, and report such folders as one")
		];
		const YIELDING_FLAGS = [
			option("--wrap", "SCRIPT", text("wrap"), "Run the project's own test command: 'make test'"),
			option("--shell", "NAME", store("shell", _shell_js__WEBPACK_IMPORTED_MODULE_3__.a), "The shell for --run, --wrap and --build"),
			flag("--fail-fast", set({ failFast: true }), "Likeliest failures first; stop at the first"),
			flag("--watch", set({ watch: true }), "Run again when files change"),
			flag("--find-culprit", set({ findCulprit: true }), "Find the changed lines that caused a failure"),
			option("--culprit-timeout", "TIME", store("culpritTimeoutMs", _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.E9), "For that search; 2m by default"),
			option("--base", "REVISION", text("base"), "Measure the change from this revision"),
			option("--build", "COMMAND", text("build"), "Rebuild with this after sources change")
		];
	}),
	56899: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			a: () => SPELLINGS,
			b: () => parseFlags
		});
		var _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97555);
		var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30905);
		//! src/spec/flags/parse-flags.ts
		function spellingsOf(flags) {
			return new Map(flags.flatMap((flag) => flag.names.split(" ").map((name) => [name, flag])));
		}
		const TIERS = [
			Object.values(_flags_js__WEBPACK_IMPORTED_MODULE_1__.NQ).flat(),
			_flags_js__WEBPACK_IMPORTED_MODULE_1__.l1,
			_flags_js__WEBPACK_IMPORTED_MODULE_1__.a$
		].map(spellingsOf);
		const SPELLINGS = new Map(TIERS.flatMap((tier) => [...tier]));
		function parseFlags(words) {
			const parsed = {
				uses: [],
				rest: [],
				bad: new Map()
			};
			const unread = words.toReversed();
			for (let word = unread.pop(); word !== undefined; word = unread.pop()) {
				if (word === "--") parsed.rest = parsed.rest.concat(unread.splice(0).reverse());
				else if (word === "-" || !word.startsWith("-")) parsed.rest.push(word);
				else {
					const use = word.startsWith("--") ? readLong(word, unread) : readShort(word, unread);
					if (typeof use !== "string") parsed.uses.push(use);
					else {
						parsed.rest.push(word);
						parsed.bad.set(word, use);
					}
				}
			}
			return parsed;
		}
		function readLong(word, unread) {
			const [typed = "", attached] = word.split(/=(.*)/s);
			const names = completionsOf(typed);
			const flags = new Set(names.map((each) => SPELLINGS.get(each)));
			const [name = ""] = names;
			const [flag] = flags;
			if (!flag) return "";
			if (flags.size > 1) return `${typed} is short for more than one flag: ${names.join(", ")}. Spell it out.`;
			if (!flag.value) return attached === undefined ? {
				flag,
				name,
				value: ""
			} : `${name} takes no value.`;
			if (attached === "") return `${word} has no value. For an empty one, write ${name} ''.`;
			return attached === undefined ? takeValue(flag, name, unread) : checked({
				flag,
				name,
				value: attached
			});
		}
		function completionsOf(typed) {
			const exact = [typed, typed.slice(1)].find((name) => SPELLINGS.has(name));
			if (exact) return [exact];
			const among = (spellings) => [...spellings.keys()].filter((name) => name.startsWith(typed));
			return TIERS.map(among).find((names) => names.length > 0) ?? [];
		}
		function readShort(word, unread) {
			const [name, tail] = [word.slice(0, 2), word.slice(2)];
			const flag = SPELLINGS.get(name);
			if (!flag) return "";
			if (flag.value && tail === "") return takeValue(flag, name, unread);
			const value = flag.value ? flag.pattern?.start.exec(tail)?.[0] ?? tail : "";
			if (value.length < tail.length) unread.push(`-${tail.slice(value.length)}`);
			return checked({
				flag,
				name,
				value
			});
		}
		function takeValue(flag, name, unread) {
			const value = unread.at(-1);
			if (value === undefined) return `${name} needs a value: ${name} ${flag.value}.`;
			const use = checked({
				flag,
				name,
				value
			});
			if (typeof use !== "string") unread.pop();
			return use;
		}
		function checked(use) {
			const { flag, name, value } = use;
			if (!flag.pattern || flag.pattern.start.exec(value)?.[0] === value) return use;
			return (0, _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.tm)(name, value, flag.pattern.expected).message;
		}
	}),
	56754: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => FORMAT_NAMES,
			F: () => FOLDER_FILES
		});
		//! src/spec/format-names.ts
		const FORMAT_NAMES = [
			"json",
			"junit",
			"tap",
			"tap-flat",
			"markdown",
			"ctrf",
			"html"
		];
		const FOLDER_FILES = {
			tap: "results.tap",
			junit: "junit.xml",
			json: "report.json",
			markdown: "summary.md",
			html: "report.html"
		};
	}),
	82049: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			ID: () => defaultRcFiles,
			IN: () => readRcFile,
			_8: () => takeRcFlags
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32100);
		var _text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92734);
		//! src/spec/rc-files.ts
		const RC_NAMES = process.platform === "win32" ? [".proverc", "_proverc"] : [".proverc"];
		const RC_WORD = /'([^'\n]*)'|"([^"\n]*)"|#.*|\S+/g;
		function defaultRcFiles(cwd, env) {
			const home = env.HOME ?? env.USERPROFILE;
			const folders = home ? [home, "."] : ["."];
			return folders.flatMap((folder) => RC_NAMES.map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))).filter((file) => isThere(file, cwd));
		}
		function takeRcFlags(argv, defaults, cwd) {
			let files = [...defaults];
			const words = [];
			const unread = argv.toReversed();
			for (let word = unread.pop(); word !== undefined; word = unread.pop()) {
				if (word === "--norc") files = [];
				else if (/^--rc(?:=.|$)/s.test(word)) files.push(word.slice("--rc=".length) || (unread.pop() ?? missingValue()));
				else words.push(word);
			}
			return {
				files: files.filter((file) => isThere(file, cwd)),
				words
			};
		}
		function readRcFile(name, cwd) {
			return Array.from((0, _text_file_js__WEBPACK_IMPORTED_MODULE_4__.G)(name, cwd).matchAll(RC_WORD)).map(([word, single, double]) => single ?? double ?? word).filter((word) => !word.startsWith("#"));
		}
		function isThere(name, cwd) {
			const path = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name);
			return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && !(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__.lQ)(path);
		}
		function missingValue() {
			throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.eb("--rc needs a value: --rc FILE.");
		}
	}),
	26059: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$: () => optionFlagOf,
			s: () => readSettings
		});
		var external_node_path_ = __webpack_require__(76760);
		var errors = __webpack_require__(45145);
		var parse_flags = __webpack_require__(56899);
		var rc_files = __webpack_require__(82049);
		;
		//! src/spec/settings.ts
		function defaultSettings(variables) {
			return {
				...variables,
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
		var variables = __webpack_require__(50307);
		;
		//! src/spec/read-settings.ts
		const EXCLUSIVE_FLAGS = [
			[
				"-v",
				"-q",
				"-Q"
			],
			["-T", "-t"],
			["-W", "-w"]
		];
		function readSettings(argv, { cwd, env, firstWords = [] }) {
			const divide = argv.includes("::") ? argv.indexOf("::") : argv.length;
			const isWrapping = (0, parse_flags.b)([...firstWords, ...argv.slice(0, divide)]).uses.some(isWrap);
			const defaults = isWrapping ? [] : (0, rc_files.ID)(cwd, env);
			const { files: rcFiles, words } = (0, rc_files._8)(argv.slice(0, divide), defaults, cwd);
			const wordsOfFiles = rcFiles.map((file) => ({
				file,
				words: (0, rc_files.IN)(file, cwd)
			}));
			const rcWords = [...firstWords, ...wordsOfFiles.flatMap(({ words }) => words)];
			const allWords = [...rcWords, ...words];
			const withOneDash = allWords.find((word) => word === "-help" || word === "-man");
			if (withOneDash) throw new errors.eb(`${withOneDash} needs two dashes: -${withOneDash}.`);
			const settings = defaultSettings((0, variables.IB)(isWrapping ? {} : env));
			const { uses, rest, bad } = (0, parse_flags.b)(allWords);
			for (const { flag, name, value } of uses) flag.apply(settings, value, name);
			settings.files = settings.sources.reduce(takeSourceOptions, rest);
			settings.badFlags = new Map([...bad].filter(([word]) => settings.files.includes(word)));
			settings.testArgs = argv.slice(divide + 1);
			settings.hasProverc = defaults.length > 0;
			for (const { file, words } of wordsOfFiles) {
				for (const { name, value } of (0, parse_flags.b)(words).uses) if (/^-[MP]$/.test(name)) settings.rcFileOf.set(value, file);
			}
			if (!settings.dry && !settings.show) refuseConflicts(uses, rcFiles);
			if (!settings.show) refuseSenselessPairs(settings, rcWords);
			const [stray] = settings.mergeReports.length > 0 ? settings.files.filter((file) => !rcWords.includes(file)) : [];
			if (stray !== undefined && !bad.has(stray)) {
				throw new errors.eb(`--merge-reports runs no tests, but ${stray} is named too. Repeat the flag for each folder.`);
			}
			return settings;
		}
		function isWrap({ name, value }) {
			return name === "--wrap" && value !== "";
		}
		function optionFlagOf({ name }) {
			const isPath = /[\\/]|\.[cm]?js$/.test(name);
			return `--${(isPath ? (0, external_node_path_.parse)(name).name : name.replaceAll("::", "-")).toLowerCase()}-option`;
		}
		function takeSourceOptions(words, source) {
			const flag = optionFlagOf(source);
			const others = [];
			const unread = words.toReversed();
			for (let word = unread.pop(); word !== undefined; word = unread.pop()) {
				const [name = "", attached] = word.split(/=(.*)/s);
				const option = name.toLowerCase() === flag ? attached ?? unread.pop() ?? "" : undefined;
				if (option === undefined) others.push(word);
				else if (/^[^=]+=/.test(option)) source.options.push(option);
				else throw new errors.eb(`${flag} is "${option}", but must be KEY=VALUE.`);
			}
			return others;
		}
		function refuseConflicts(uses, rcFiles) {
			for (const group of EXCLUSIVE_FLAGS) {
				const used = group.filter((name) => uses.some(({ flag }) => flag === parse_flags.a.get(name)));
				if (used.length < 2) continue;
				const hint = rcFiles.length > 0 ? ` Flags also came from ${rcFiles.join(" and ")}, which --norc skips.` : "";
				throw new errors.eb(`${used.join(" and ")} exclude each other. Give only one.${hint}`);
			}
		}
		function refuseSenselessPairs(settings, rcWords) {
			const { watch, failFast, dry, mergeReports, reports, files } = settings;
			const merges = mergeReports.length > 0;
			const pairs = {
				"--watch and --dry": watch && dry,
				"--watch and --merge-reports": watch && merges,
				"--watch and a report to standard output": watch && reports.some(({ file }) => file === "-"),
				"--watch and names on standard input": watch && files.includes("-"),
				"--fail-fast and --merge-reports": failFast && merges && !rcWords.includes("--fail-fast")
			};
			const pair = Object.entries(pairs).find(([, isGiven]) => isGiven)?.[0];
			if (pair) throw new errors.eb(`${pair} cannot go together. Leave one of them out.`);
		}
	}),
	72217: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { v: () => ruleGlob });
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32100);
		//! src/spec/rules/rule-glob.ts
		const WILDCARDS = {
			"**": ".*",
			"*": "[^/]*",
			"?": "[^/]"
		};
		function ruleGlob(glob) {
			let openBraces = 0;
			const source = (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_1__.sq)(glob).replace(/\*\*|\\?./gsu, (token) => {
				if (token === "{") {
					openBraces++;
					return "(?:";
				}
				if (openBraces > 0 && token === ",") return "|";
				if (openBraces > 0 && token === "}") {
					openBraces--;
					return ")";
				}
				return WILDCARDS[token] ?? token.replace(/^\\(?=.)/s, "").replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
			});
			if (openBraces > 0) throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`The glob "${glob}" has a { with no }. Close it, or write \\{.`);
			return new RegExp(`^(?:${source})$`, "su");
		}
	}),
	55316: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { e: () => readRulesFile });
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92734);
		var _rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63177);
		//! src/spec/rules/rules-file.ts
		const USUAL_FILES = ["testrules.yml", "t/testrules.yml"];
		function readRulesFile({ rulesfile, cwd = ".", env = process.env }) {
			const named = rulesfile ?? env.HARNESS_RULESFILE;
			const name = (named === undefined ? USUAL_FILES : [named]).find((each) => each && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, each)));
			if (name === undefined) return undefined;
			const text = (0, _text_file_js__WEBPACK_IMPORTED_MODULE_2__.G)(name, cwd);
			const isEmpty = text.split("\n").every((line) => /^(?:#|(?:---)?$)/.test(line.trim()));
			return isEmpty ? undefined : (0, _rules_js__WEBPACK_IMPORTED_MODULE_3__.gr)(name, text);
		}
	}),
	63177: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			IU: () => applyRules,
			MM: () => checkRules,
			Q4: () => parseRuleList,
			gr: () => parseRulesYaml,
			pu: () => testsIn
		});
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32100);
		var _tap_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70775);
		var _rule_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72217);
		//! src/spec/rules/rules.ts
		const UNSEEN = /[\u200b\u2060\ufeff]/g;
		const BLANKS = /\p{Zs}+/gu;
		function parseRuleList(setting, lines) {
			const par = lines.map((line) => {
				const [, kind, glob = ""] = /^(par|seq)=(.+)$/s.exec(line) ?? [];
				if (!kind) throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`${setting} has "${line}", but a rule must be seq=GLOB or par=GLOB.`);
				return kind === "seq" ? { seq: glob } : glob;
			});
			return checkRules(setting, { par });
		}
		function parseRulesYaml(setting, text) {
			const spaced = text.replace(UNSEEN, "").replace(BLANKS, withPlainBlanks);
			const quoted = spaced.replace(/^([ -]*(?:- |(?:par|seq): +))([*{][^\s'"]*(?<!:)) *$/gm, "$1'$2'");
			const reading = (0, _tap_yaml_js__WEBPACK_IMPORTED_MODULE_2__.g)(quoted, "failsafe");
			if ("error" in reading) throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`${setting} is not valid YAML: ${reading.error}.`);
			return checkRules(setting, reading.data);
		}
		function withPlainBlanks(blanks, at, text) {
			const [before = "\n", after = "\n"] = [text[at - 1], text[at + blanks.length]];
			return /[\n:,[{'"-]/.test(before) || /[\n:,\]}#]/.test(after) ? " ".repeat(blanks.length) : blanks;
		}
		function checkRules(setting, value) {
			const [entry, ...others] = typeof value === "object" && value !== null ? Object.entries(value) : [];
			if (!entry || others.length > 0 || entry[0] !== "par" && entry[0] !== "seq") {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`${setting} has ${JSON.stringify(value)}, but a rule must have one key, par or seq, that holds a glob, a rule or a list of them.`);
			}
			for (const item of [entry[1]].flat()) {
				if (typeof item === "string") (0, _rule_glob_js__WEBPACK_IMPORTED_MODULE_3__.v)(item);
				else checkRules(setting, item);
			}
			return value;
		}
		function applyRules(rules, tests) {
			let unmatched = [...tests];
			const take = (glob) => {
				const pattern = (0, _rule_glob_js__WEBPACK_IMPORTED_MODULE_3__.v)(glob);
				const taken = unmatched.filter(({ name }) => pattern.test((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_1__.sq)(name)));
				if (taken.length > 0) unmatched = unmatched.filter(({ name }) => !pattern.test((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_1__.sq)(name)));
				return taken;
			};
			const expand = (rule) => {
				const [kind, items] = "par" in rule ? ["par", rule.par] : ["seq", rule.seq];
				const members = [items].flat().flatMap((item) => typeof item === "string" ? take(item) : expand(item));
				return {
					kind,
					members
				};
			};
			const matched = expand(rules);
			return {
				matched,
				unmatched
			};
		}
		function testsIn(member) {
			return "members" in member ? member.members.flatMap(testsIn) : [member];
		}
	}),
	79628: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			A: () => shellKindOf,
			a: () => parseShell
		});
		var _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97555);
		var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59909);
		//! src/spec/shell.ts
		function shellKindOf(setting, shell) {
			if (shell.includes("{0}") && canBeSplit(shell)) return "template";
			const name = shell.replace(/^.*[\\/]|\.exe$/gi, "").toLowerCase();
			if (name === "cmd") return "cmd";
			if (name === "pwsh" || name === "powershell") return "powershell";
			if (/^(?:a|ba|da|m?k|z)?sh$/.test(name)) return "sh";
			throw (0, _base_quantities_js__WEBPACK_IMPORTED_MODULE_0__.tm)(setting, shell, "bash, sh, cmd, pwsh or powershell, or a command with {0} for the script, as in a workflow");
		}
		function parseShell(setting, shell) {
			shellKindOf(setting, shell);
			return shell;
		}
		function canBeSplit(text) {
			try {
				return (0, _base_words_js__WEBPACK_IMPORTED_MODULE_1__.y)(text).length > 1;
			} catch {
				return false;
			}
		}
	}),
	46724: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			H: () => toTests,
			e: () => toTest
		});
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		//! src/spec/test.ts
		function toTests(specs) {
			if (!Array.isArray(specs)) throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb("The tests must be given as one list, such as ['t/a.t', 't/b.t'].");
			return specs.map(toTest);
		}
		function toTest(spec) {
			if (typeof spec === "string") return {
				name: spec,
				description: spec
			};
			return "name" in spec ? spec : {
				name: spec[0],
				description: spec[1] ?? spec[0]
			};
		}
	}),
	92734: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { G: () => readTextFile });
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);
		//! src/spec/text-file.ts
		function readTextFile(name, cwd) {
			try {
				return (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_3__.g7)((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, name)));
			} catch (error) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.eb(`Cannot read ${name}: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.A3)(error)}.`);
			}
		}
	}),
	50307: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			CM: () => HARNESS_VERSION,
			IB: () => readHarnessVariables,
			Mp: () => isOn
		});
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45145);
		var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59909);
		//! src/spec/variables.ts
		const HARNESS_VERSION = "3.44";
		const DEFAULT_JOBS = 9;
		function readHarnessVariables(env) {
			const variables = {
				verbosity: verbosityOf(env.HARNESS_VERBOSE),
				timer: isOn(env.HARNESS_TIMER),
				color: isOn(env.HARNESS_COLOR) || undefined,
				ignoreExit: isOn(env.HARNESS_IGNORE_EXIT) || isOn(env.HARNESS_IGNORE_EXITCODE),
				jobs: 1,
				...readPerlSwitches(env.HARNESS_PERL_SWITCHES ?? ""),
				formatter: undefined,
				harness: env.HARNESS_SUBCLASS || undefined,
				archive: undefined,
				dumpFolder: env.PERL_TEST_HARNESS_DUMP_TAP || undefined,
				leakFolder: env.HARNESS_FILELEAK_IN_DIR || undefined
			};
			const items = (env.HARNESS_OPTIONS ?? "").split(/(?<!:):(?!:)/).filter(Boolean);
			return Object.assign(variables, ...items.map(readOption));
		}
		function isOn(value) {
			return value !== undefined && value !== "" && value !== "0";
		}
		function verbosityOf(value) {
			if (!isOn(value)) return 0;
			return /\d/.test(value) ? Number.parseInt(value, 10) || 0 : 1;
		}
		function readPerlSwitches(text) {
			let words;
			try {
				words = (0, _base_words_js__WEBPACK_IMPORTED_MODULE_1__.y)(text);
			} catch (error) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`HARNESS_PERL_SWITCHES cannot be split into words: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)}. Check its quotes.`);
			}
			const lib = [];
			const switches = [];
			for (let word = words.shift(); word !== undefined; word = words.shift()) {
				if (word.startsWith("-I")) lib.push(word.slice("-I".length) || (words.shift() ?? ""));
				else switches.push(word);
			}
			return {
				lib: lib.filter(Boolean),
				switches
			};
		}
		function readOption(item) {
			const value = item.slice(1);
			if (item === "c") return { color: true };
			if (/^j\d*$/.test(item)) return { jobs: Number(value) || DEFAULT_JOBS };
			if (/^a./.test(item)) return { archive: value };
			if (/^f./.test(item)) return { formatter: /^[A-Z][\w-]*$/.test(value) ? value.replaceAll("-", "::") : value };
			throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__.eb(`HARNESS_OPTIONS has the unknown item "${item}". It takes j4, c, aARCHIVE and fFORMATTER, with a colon between them.`);
		}
	}),
	99604: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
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
		function addCounts(sum, more) {
			sum.passed += more.passed;
			sum.failed += more.failed;
			sum.skipped += more.skipped;
			sum.todo += more.todo;
		}
		function totalOf(counts) {
			return counts.passed + counts.failed + counts.skipped + counts.todo;
		}
	}),
	97735: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Jv: () => isPointLine,
			Su: () => SUBTEST_INDENT,
			Xw: () => readLine,
			cT: () => isPlanLine
		});
		var _results_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9996);
		var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54023);
		//! src/tap/grammar.ts
		const SUBTEST_INDENT = 4;
		const PLAN = /^1\.\.(\d+)(.*)$/s;
		const VERSION = /^TAP\s+version\s+(\d+)$/i;
		const PRAGMA = /^pragma\s+([+-].*)$/s;
		const DIRECTIVE = /\s*(SKIP|TODO)\b/iy;
		const DIRECTIVE_WITH_SUFFIX = /\s*(SKIP|TODO)\S*/iy;
		const WHITE_SPACE = /\s/;
		function isPointLine(text) {
			return /^(?:not )?ok(?: |$)/.test(text);
		}
		function isPlanLine(text) {
			return /^1\.\.\d+\s*(?:#|$)/.test(text);
		}
		function readLine(raw, text, indent, version, step = SUBTEST_INDENT) {
			const depth = indent === 0 ? 0 : Math.floor(indent / step);
			const isAligned = indent === depth * step;
			if (isAligned) {
				const result = readPoint(raw, text, depth, version) ?? readStructure(raw, text, depth, version);
				if (result) return result;
			}
			if (text.startsWith("#")) return new _results_js__WEBPACK_IMPORTED_MODULE_0__.X_(raw, depth, text.slice(1).trim());
			const words = text.trimStart();
			const anyCase = version >= 14 && isAligned;
			if (words.startsWith("Bail out!") || anyCase && /^bail out!/i.test(words)) {
				return new _results_js__WEBPACK_IMPORTED_MODULE_0__.eF(raw, depth, words.slice("Bail out!".length).trim());
			}
			return new _results_js__WEBPACK_IMPORTED_MODULE_0__.WC(raw, depth);
		}
		function readPoint(raw, text, depth, version) {
			const ok = text.charCodeAt(0) === 111 && text.charCodeAt(1) === 107;
			if (!ok && !text.startsWith("not ok")) return undefined;
			let at = ok ? 2 : 6;
			if (isWordCode(text.charCodeAt(at))) return undefined;
			while (text.charCodeAt(at) === 32 || text.charCodeAt(at) === 9) at++;
			let number = -1;
			for (let code = text.charCodeAt(at); code >= 48 && code <= 57; code = text.charCodeAt(++at)) {
				number = Math.max(number, 0) * 10 + code - 48;
			}
			while (text.charCodeAt(at) === 32) at++;
			return new _results_js__WEBPACK_IMPORTED_MODULE_0__.iE(raw, depth, ok, number, readPointText((0, _text_js__WEBPACK_IMPORTED_MODULE_1__.dE)(text.slice(at)), version));
		}
		function isWordCode(code) {
			const lower = code | 32;
			return lower >= 97 && lower <= 122 || code >= 48 && code <= 57 || code === 95;
		}
		function readPointText(text, version) {
			const hash = firstActiveHash(text, version);
			if (hash >= 0) {
				const pattern = version >= 14 ? DIRECTIVE_WITH_SUFFIX : DIRECTIVE;
				pattern.lastIndex = hash + 1;
				const word = pattern.exec(text)?.[1];
				if (word) {
					return {
						description: text.slice(0, hash).trimEnd(),
						directive: word.toUpperCase() === "SKIP" ? "SKIP" : "TODO",
						explanation: text.slice(pattern.lastIndex).trim()
					};
				}
			}
			return {
				description: text,
				directive: "",
				explanation: ""
			};
		}
		function firstActiveHash(text, version) {
			for (let hash = text.indexOf("#"); hash >= 0; hash = text.indexOf("#", hash + 1)) {
				let backslashes = 0;
				while (text[hash - backslashes - 1] === "\\") backslashes++;
				if (backslashes % 2 === 1) continue;
				if (hash === 0 || backslashes > 0 || WHITE_SPACE.test(text.charAt(hash - 1))) return hash;
				if (version < 14 && WHITE_SPACE.test(text.charAt(hash + 1))) return hash;
			}
			return -1;
		}
		function readStructure(raw, text, depth, version) {
			if (text.startsWith("#")) return undefined;
			const plan = PLAN.exec(text);
			if (plan) return readPlan(raw, depth, Number(plan[1]), (plan[2] ?? "").trim(), version);
			const declared = VERSION.exec(text.trimEnd());
			if (declared) return new _results_js__WEBPACK_IMPORTED_MODULE_0__.er(raw, depth, Number(declared[1]));
			const pragmas = version >= 13 ? PRAGMA.exec(text)?.[1]?.split(",") : undefined;
			const names = pragmas?.map((pragma) => pragma.trim());
			return names?.every((name) => /^[+-][\w-]+$/.test(name)) ? new _results_js__WEBPACK_IMPORTED_MODULE_0__.Uv(raw, depth, names) : undefined;
		}
		function readPlan(raw, depth, planned, tail, version) {
			const todoList = version < 13 ? /^todo\s([\d\s]+)/.exec(tail)?.[1]?.match(/\d+/g) : undefined;
			if (todoList) return new _results_js__WEBPACK_IMPORTED_MODULE_0__.V7(raw, depth, planned, "", "", todoList.map(Number));
			const mayHaveComment = version >= 13 || depth > 0;
			const tailIsAllowed = tail === "" || mayHaveComment && tail.startsWith("#") || version < 13 && planned === 0;
			if (!tailIsAllowed) return undefined;
			const skip = /^#\s*SKIP\S*/i.exec(tail);
			if (skip) return new _results_js__WEBPACK_IMPORTED_MODULE_0__.V7(raw, depth, planned, "SKIP", tail.slice(skip[0].length).trim(), []);
			if (planned > 0) return new _results_js__WEBPACK_IMPORTED_MODULE_0__.V7(raw, depth, planned, "", "", []);
			return new _results_js__WEBPACK_IMPORTED_MODULE_0__.V7(raw, depth, 0, "SKIP", version >= 14 ? tail.slice(1).trim() : "", []);
		}
	}),
	91376: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { b: () => LIMITS });
		//! src/tap/limits.ts
		const KiB = 1024;
		const MiB = 1024 * KiB;
		const LIMITS = {
			lineBytes: 4 * MiB,
			yamlCharacters: 512 * KiB,
			yamlAliases: 100,
			yamlDepth: 200,
			subtestDepth: 100,
			errorsPerFile: 1e3,
			nameBytes: 4 * KiB,
			diagnosticBytes: 64 * KiB,
			runDiagnosticBytes: 16 * MiB,
			briefDiagnosticBytes: 200,
			sourceLines: 20,
			sourceLineBytes: 200,
			runSourceBytes: 1 * MiB,
			stderrBytes: 8 * KiB,
			reportBytes: 256 * MiB
		};
	}),
	82005: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Dx: () => linesOf,
			Yi: () => withoutByteOrderMark,
			g7: () => decodeText,
			h_: () => LineDecoder
		});
		var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
		var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
		var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91376);
		var _text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54023);
		//! src/tap/lines.ts
		const LF = 10;
		const CR = 13;
		const NO_BYTES = Buffer.alloc(0);
		const PIECE_BYTES = 64 * 1024;
		class LineDecoder {
			#onLine;
			#opening = NO_BYTES;
			#utf16;
			#held = [];
			#heldBytes = 0;
			#endedWithCr = false;
			constructor(onLine) {
				this.#onLine = onLine;
			}
			write(chunk) {
				let bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
				if (this.#opening) {
					if (this.#opening.length > 0) bytes = Buffer.concat([this.#opening, bytes]);
					this.#opening = bytes.length < 2 ? Buffer.from(bytes) : undefined;
					if (this.#opening) return;
					this.#utf16 = utf16DecoderFor(bytes);
				}
				if (this.#utf16) bytes = Buffer.from(this.#utf16.decode(bytes, { stream: true }));
				for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
					this.#split(bytes.subarray(start, start + PIECE_BYTES));
				}
			}
			end() {
				const rest = this.#utf16 ? Buffer.from(this.#utf16.decode()) : this.#opening;
				if (rest?.length) this.#split(rest);
				this.#opening = undefined;
				if (this.#heldBytes > 0) this.#releaseHeld();
			}
			#split(piece) {
				let start = this.#endedWithCr && piece[0] === LF ? 1 : 0;
				this.#endedWithCr = piece[piece.length - 1] === CR;
				const wholeLinesEnd = Math.max(piece.lastIndexOf(LF), piece.lastIndexOf(CR)) + 1;
				if (wholeLinesEnd > start) {
					if (this.#heldBytes > 0) start = this.#completeHeld(piece, start);
					this.#emitWholeLines(piece.subarray(start, wholeLinesEnd));
				}
				this.#hold(piece.subarray(wholeLinesEnd));
			}
			#completeHeld(piece, start) {
				let end = start;
				while (piece[end] !== LF && piece[end] !== CR) end++;
				this.#hold(piece.subarray(start, end));
				this.#releaseHeld();
				return piece[end] === CR && piece[end + 1] === LF ? end + 2 : end + 1;
			}
			#emitWholeLines(bytes) {
				const allUtf8 = (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
				let text = bytes.toString(allUtf8 ? "utf8" : "latin1");
				if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
				for (let start = 0; start < text.length;) {
					const end = text.indexOf("\n", start);
					const line = text.slice(start, end);
					this.#onLine(allUtf8 ? line : decodeLine(Buffer.from(line, "latin1")), false);
					start = end + 1;
				}
			}
			#hold(bytes) {
				if (bytes.length === 0 || this.#heldBytes > _limits_js__WEBPACK_IMPORTED_MODULE_2__.b.lineBytes) return;
				this.#held.push(Buffer.from(bytes));
				this.#heldBytes += bytes.length;
			}
			#releaseHeld() {
				const bytes = Buffer.concat(this.#held);
				this.#held = [];
				this.#heldBytes = 0;
				if (bytes.length <= _limits_js__WEBPACK_IMPORTED_MODULE_2__.b.lineBytes) this.#onLine(decodeLine(bytes), false);
				else this.#onLine(decodeLine(bytes.subarray(0, (0, _text_js__WEBPACK_IMPORTED_MODULE_3__.Er)(bytes, _limits_js__WEBPACK_IMPORTED_MODULE_2__.b.lineBytes))) + _text_js__WEBPACK_IMPORTED_MODULE_3__.Hj, true);
			}
		}
		function utf16DecoderFor(opening) {
			const mark = opening.readUInt16BE(0);
			if (mark === 65534) return new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder("utf-16le");
			return mark === 65279 ? new node_util__WEBPACK_IMPORTED_MODULE_1__.TextDecoder("utf-16be") : undefined;
		}
		function decodeLine(bytes) {
			return bytes.toString((0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf8" : "latin1");
		}
		function withoutByteOrderMark(line) {
			return line.charCodeAt(0) === 65279 ? line.slice(1) : line;
		}
		function* linesOf(chunks) {
			const lines = [];
			const decoder = new LineDecoder((line) => lines.push(withoutByteOrderMark(line)));
			for (const chunk of chunks) {
				decoder.write(chunk);
				yield* lines.splice(0);
			}
			decoder.end();
			yield* lines;
		}
		function decodeText(bytes) {
			return Array.from(linesOf([bytes]), (line) => `${line}\n`).join("");
		}
	}),
	73322: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Pz: () => undecorate,
			RN: () => hasWordedTime,
			iE: () => mayBeDecorated
		});
		//! src/tap/names/decorations.ts
		const PADDED_TIME = / {2}(?:\((\d+\.\d+)s\)|(\d+) ms)$/;
		const WORDED_TIME = / in (?:(\d+)sec|(\d+)ms)(?= # timeout after \d+s$|$)/;
		const LONGEST_TIME = 50;
		const FAILED_MARK = " # FAILED";
		function hasWordedTime(name) {
			const last = name.charCodeAt(name.length - 1);
			return (last === 115 || last === 99) && WORDED_TIME.test(name.slice(-LONGEST_TIME));
		}
		function undecorate(printed, number, isTimedInWords) {
			let name = printed;
			if (name.startsWith("\u2014 ") || name.startsWith("\u25CF ")) name = name.slice(2);
			else if (name.startsWith("(") && name.startsWith(`(${number}) `)) name = name.slice(name.indexOf(" ") + 1);
			if (name.endsWith(FAILED_MARK)) name = name.slice(0, -FAILED_MARK.length);
			const end = name.slice(-LONGEST_TIME);
			const time = (isTimedInWords ? WORDED_TIME : PADDED_TIME).exec(end);
			if (!time) return { name };
			const [whole, seconds, milliseconds] = time;
			const start = name.length - end.length + time.index;
			return {
				name: (name.slice(0, start).trimEnd() + name.slice(start + whole.length)).replace(/^\+ /, ""),
				durationMs: seconds === undefined ? Number(milliseconds) : Number(seconds) * 1e3
			};
		}
		function mayBeDecorated(name) {
			const first = name.charCodeAt(0);
			const last = name.charCodeAt(name.length - 1);
			return first === 40 || first > 8192 || last === 41 || last === 68 || last === 115 && name.endsWith(" ms");
		}
	}),
	66572: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { L: () => TapReader });
		var grammar = __webpack_require__(97735);
		var results = __webpack_require__(9996);
		var limits = __webpack_require__(91376);
		var tap_text = __webpack_require__(54023);
		;
		//! src/tap/faults.ts
		function fault(kind, message, proveMessage) {
			return {
				kind,
				message,
				proveMessage: proveMessage ?? message.charAt(0).toUpperCase() + message.slice(1)
			};
		}
		const quote = (text) => `"${(0, tap_text.Yo)((0, tap_text.IN)(text, limits.b.briefDiagnosticBytes))}"`;
		const subtest = (name) => name ? `subtest ${quote(name)}` : "a subtest";
		const FAULTS = {
			noPlan: () => fault("plan", "no plan (such as 1..5) in the output", "No plan found in TAP output"),
			planNotMet: (planned, ran) => fault("plan", `planned ${(0, tap_text.LS)(planned, "test")} but ran ${ran}`, `Bad plan.  You planned ${planned} tests but ran ${ran}.`),
			planInTheMiddle: (planned) => fault("parse", `the plan 1..${planned} stands between test points`, `Plan (1..${planned}) must be at the beginning or end of the TAP output`),
			secondPlan: () => fault("parse", "more than one plan in the output", "More than one plan found in TAP output"),
			outsidePlan: (number, planned) => fault("plan", `test ${number} is outside the plan 1..${planned}`),
			neverReported: (missing, repeated) => fault("plan", `test ${missing} never reported, and test ${repeated} reported more than once`),
			falseTodo: (counted, read, lines) => fault("parse", `the output counts ${(0, tap_text.LS)(counted, "failure")} but shows ${read}, so a name has an unescaped "# TODO": ${lines.map(quote).join(" or ")}`),
			outOfSequence: (found, expected) => fault("parse", `test ${found} came where test ${expected} was due`, `Tests out of sequence.  Found (${found}) but expected (${expected})`),
			lateVersion: () => fault("parse", "a version line comes after other TAP", "If TAP version is present it must be the first line of output"),
			oldVersion: (version) => fault("parse", `TAP version ${version} is declared, but version lines start at 13`, `Explicit TAP version must be at least 13. Got version ${version}`),
			newVersion: (version) => fault("parse", `TAP version ${version} is unknown; the latest is 14`, `TAP specified version ${version} but we don't know about versions later than 14`),
			notTap: (line) => fault("parse", `not TAP, under pragma +strict: ${quote(line)}`, `Unknown TAP token: ${quote(line)}`),
			brokenYaml: (cause) => fault("parse", `broken YAML, under pragma +strict: ${quote(cause)}`),
			subtestFails: (name) => fault("subtest", `${subtest(name)} has failing tests, but no failing point closes it`),
			subtestCutShort: (name) => fault("plan", `the output ends inside ${subtest(name)}`),
			inSubtest: (name, inner) => fault(inner.kind, `${subtest(name)}: ${inner.message}`),
			lineTooLong: () => fault("limit", `a line of TAP is longer than the limit of ${limits.b.lineBytes} bytes`),
			tooDeep: () => fault("limit", `subtests nest deeper than the limit of ${limits.b.subtestDepth} levels`),
			yamlPastLimit: (cause) => fault("limit", `a YAML block under pragma +strict is past a limit: ${cause}`)
		};
		;
		//! src/tap/dialects/false-directives.ts
		const NEVER_EXCUSED = /^# +(?:\((?:in test file|from function) |Failed test '.*#)/;
		const FAILURE_TEXT = /^(?:# +)?(?:\(in \w|Failed test\b|Traceback \(|\w*Error(?: \[\w+\])?:|at \S.*(?::| line )\d)/;
		const FAILURE_KEY = /^(?:operator|expected|actual|wanted|found|got|diff|stack|backtrace|error|failures) *:/;
		const TALLY = /^fail +(\d+)$/;
		const MOST_NAMED = 5;
		function askAboutDirective({ directive, raw }, version) {
			const isSkip = directive === "SKIP";
			if (!isSkip && version >= 14) return undefined;
			const trustsYaml = isSkip || !raw.includes("TODO");
			let blockIndent;
			return (text, indent) => {
				if (blockIndent !== undefined) {
					if (text.trimEnd() === "..." || indent < blockIndent && text !== "") return false;
					return (isSkip ? FAILURE_KEY.test(text) : text.startsWith("operator:")) || undefined;
				}
				if (trustsYaml && indent > 0 && text.trimEnd() === "---") {
					blockIndent = indent;
					return undefined;
				}
				const start = text.slice(0, limits.b.nameBytes);
				return NEVER_EXCUSED.test(start) || isSkip && FAILURE_TEXT.test(start);
			};
		}
		function withoutDirective({ raw, depth, number }, text) {
			const description = text.replace(/^not ok\s*\d*/, "").trim();
			return new results.iE(raw, depth, false, number, {
				description,
				directive: "",
				explanation: ""
			});
		}
		class DoubtfulTodos {
			#lines = [];
			add(line) {
				if (this.#lines.length < MOST_NAMED) this.#lines.push((0, tap_text.Yo)((0, tap_text.IN)(line, limits.b.briefDiagnosticBytes)));
			}
			faultAt(comment, failed) {
				const counted = this.#lines.length > 0 ? Number(TALLY.exec(comment)?.[1]) : 0;
				return counted > failed ? FAULTS.falseTodo(counted, failed, this.#lines) : undefined;
			}
		}
		;
		//! src/tap/dialects/narrow-subtests.ts
		const NARROW_INDENT = 2;
		const CONVINCING_POINTS = 100;
		function askAboutNarrowSubtests(first, margin) {
			if (margin % grammar.Su !== NARROW_INDENT) return undefined;
			let hasPlan = (0, grammar.cT)(first);
			let points = Number((0, grammar.Jv)(first));
			if (!hasPlan && points === 0) return undefined;
			return (text, indent) => {
				if (text.startsWith("Bail out!")) return false;
				const [isPlan, isPoint] = [(0, grammar.cT)(text), (0, grammar.Jv)(text)];
				if (!isPlan && !isPoint) return undefined;
				if (indent === 0) return false;
				if (isPlan && indent === margin) hasPlan = true;
				if (isPoint && indent >= margin) points++;
				return points >= (hasPlan ? 1 : CONVINCING_POINTS) || undefined;
			};
		}
		;
		//! src/tap/dialects/groups.ts
		const OPENING = /^# \w+: (.*) \{$/;
		class Groups {
			names = [];
			get margin() {
				return this.names.length * NARROW_INDENT;
			}
			askAbout(comment, indent) {
				if (indent !== this.margin || this.names.length >= limits.b.subtestDepth || !OPENING.test(comment)) return undefined;
				return (text, next) => {
					const isContent = (0, grammar.Jv)(text) || (0, grammar.cT)(text) || OPENING.test(text);
					if (isContent) return next === indent + NARROW_INDENT;
					return text.startsWith("#") || text.startsWith("Bail out!") ? false : undefined;
				};
			}
			open(comment) {
				this.names = [...this.names, OPENING.exec(comment)?.[1] ?? ""];
			}
			closeAt(text, indent) {
				if (indent === this.margin - NARROW_INDENT && text.trimEnd() === "}") this.names = this.names.slice(0, -1);
			}
		}
		;
		//! src/tap/dialects/log-prefix.ts
		const CLOCK = String.raw`\d\d:\d\d:\d\d`;
		const STAMPS = [
			String.raw`\[ *\d+\.\d+\](?:\[ *[TC]\d+\])?`,
			String.raw`\[\w{3} \w{3} [ \d]\d ${CLOCK} \d{4}\]`,
			String.raw`\d{4}-\d\d-\d\dT${CLOCK},\d+[+-][\d:]+`
		];
		const LEVEL = String.raw`<\d+>|kern *:\w+ *: `;
		const JOURNAL = String.raw`(?:\w{3} [ \d]\d ${CLOCK}|\d{4}-[\d-]+T[\d:.+-]+|\[ *\d+\.\d+\]) \S+ kernel:`;
		const PREFIX = new RegExp(`^(?:${JOURNAL}(?: ${STAMPS[0]})?|(?:${LEVEL})?(?:${STAMPS.join("|")})|<\\d>(?! ))(?: |$|(?<=>))`);
		const log_prefix_OPENING = /^ *(?:K?TAP version \d+|1\.\.\d+|# Subtest: .*)$/;
		function withoutLogPrefix(line) {
			return line.replace(PREFIX, "");
		}
		function opensLoggedTap(line) {
			const prefix = PREFIX.exec(line);
			return prefix !== null && log_prefix_OPENING.test(line.slice(prefix[0].length));
		}
		;
		//! src/tap/dialects/dialect.ts
		const KTAP_VERSION = /^KTAP version \d+\s*$/;
		class Dialect {
			groups = new Groups();
			step = grammar.Su;
			isLogged = false;
			isKnownWide = false;
			#tree;
			constructor(tree) {
				this.#tree = tree;
			}
			interpret(raw, text, indent) {
				const { version } = this.#tree;
				if (indent === 0 || indent !== this.groups.margin) return (0, grammar.Xw)(raw, text, indent, version, this.step);
				const result = (0, grammar.Xw)(raw, text, 0, version);
				if (result.type === "test") result.number = -1;
				return result.type === "plan" ? new results.WC(raw, 0) : result;
			}
			entersLog(text) {
				const { top, hasSubtests } = this.#tree;
				if (this.isLogged || top.plan || top.pointsRun > 0 || hasSubtests) return false;
				this.isLogged = opensLoggedTap(text);
				return this.isLogged;
			}
			questionAbout(result, text, indent) {
				const { version } = this.#tree;
				if (result.type === "test") return askAboutDirective(result, version);
				if (version >= 14) return undefined;
				if (result.type === "comment") return text.endsWith("{") ? this.groups.askAbout(text, indent) : undefined;
				const mayBeNarrow = indent > 0 && this.step === grammar.Su && !this.isKnownWide && this.groups.margin === 0;
				return mayBeNarrow ? askAboutNarrowSubtests(text, indent) : undefined;
			}
			reinterpret(result, text, indent) {
				if (result.type === "test") return withoutDirective(result, text);
				if (result.type === "comment") {
					this.groups.open(text);
					return result;
				}
				this.#tree.closeAll();
				this.step = NARROW_INDENT;
				return this.interpret(result.raw, text, indent);
			}
			hearUnknown(text, indent) {
				this.groups.closeAt(text, indent);
				if (indent === 0 && KTAP_VERSION.test(text)) this.#tree.top.startDocument();
			}
		}
		;
		//! src/tap/dialects/lookahead.ts
		const MOST_LINES = 1e4;
		const MOST_CHARACTERS = 1024 * 1024;
		class Lookahead {
			inDoubt;
			question;
			following = [];
			#characters = 0;
			constructor(inDoubt, question) {
				this.inDoubt = inDoubt;
				this.question = question;
			}
			hold(line, text, indent) {
				this.following.push(line);
				this.#characters += line[0].length;
				const isFull = this.following.length >= MOST_LINES || this.#characters >= MOST_CHARACTERS;
				return this.question(text, indent) ?? (isFull ? false : undefined);
			}
		}
		var lines = __webpack_require__(82005);
		var counts = __webpack_require__(99604);
		;
		//! src/tap/numbers-seen.ts
		const PAGE_BITS = 8192;
		const MOST_PAGES = 4096;
		class NumbersSeen {
			repeated;
			#inOrder = 0;
			#pages;
			add(number) {
				if (number === this.#inOrder + 1 && !this.#pages) this.#inOrder++;
				else if (this.#has(number)) this.repeated ??= number;
				else this.#mark(number);
			}
			get firstMissing() {
				let number = this.#inOrder + 1;
				while (this.#has(number)) number++;
				return number;
			}
			#has(number) {
				if (number >= 1 && number <= this.#inOrder) return true;
				const bit = number % PAGE_BITS;
				return ((this.#pages?.get(Math.floor(number / PAGE_BITS))?.[bit >> 3] ?? 0) & 1 << (bit & 7)) !== 0;
			}
			#mark(number) {
				const [index, bit] = [Math.floor(number / PAGE_BITS), number % PAGE_BITS];
				this.#pages ??= new Map();
				if (!this.#pages.has(index) && this.#pages.size < MOST_PAGES) this.#pages.set(index, new Uint8Array(PAGE_BITS / 8));
				const page = this.#pages.get(index);
				if (page) page[bit >> 3] = (page[bit >> 3] ?? 0) | 1 << (bit & 7);
			}
		}
		;
		//! src/tap/level.ts
		class Level {
			counts = (0, counts.Yi)();
			faults = [];
			plan;
			planned;
			pointsRun = 0;
			isStrict = false;
			planIsMisplaced = false;
			#isTop;
			#numbers = new NumbersSeen();
			#offset = 0;
			#awaitsFurtherPlan = false;
			#todoNumbers;
			#planCameAfterPoints = false;
			#lowestNumber = Number.POSITIVE_INFINITY;
			#highestNumber = 0;
			constructor(isTop) {
				this.#isTop = isTop;
			}
			addFault(fault) {
				if (this.faults.length < limits.b.errorsPerFile) this.faults.push(fault);
			}
			startDocument() {
				this.#awaitsFurtherPlan = this.planned !== undefined;
			}
			addPlan(plan) {
				if (this.planned !== undefined) {
					if (this.#awaitsFurtherPlan) {
						this.#offset = this.planned;
						this.planned += plan.testsPlanned;
						if (this.#offset === 0) this.plan = plan;
					} else if (this.#isTop) this.addFault(FAULTS.secondPlan());
					this.#awaitsFurtherPlan = false;
					return;
				}
				this.plan = plan;
				this.planned = plan.testsPlanned;
				this.#planCameAfterPoints = this.pointsRun > 0;
				if (plan.todoList.length > 0) this.#todoNumbers = new Set(plan.todoList);
			}
			addPoint(point, version) {
				const due = ++this.pointsRun;
				if (this.#todoNumbers?.delete(point.number)) point.directive = "TODO";
				point.number = point.number < 0 ? due : point.number + this.#offset;
				this.#numbers.add(point.number);
				if (this.#isTop && version < 14 && point.number !== due) this.addFault(FAULTS.outOfSequence(point.number, due));
				if (point.number < this.#lowestNumber) this.#lowestNumber = point.number;
				if (point.number > this.#highestNumber) this.#highestNumber = point.number;
				if (this.planned === undefined) return;
				point.isUnplanned = due > this.planned;
				if (this.#planCameAfterPoints && this.#isTop && !this.planIsMisplaced) {
					this.planIsMisplaced = true;
					this.addFault(FAULTS.planInTheMiddle(this.planned));
				}
			}
			planFault(version) {
				const { planned } = this;
				if (planned === undefined) return this.#isTop ? FAULTS.noPlan() : undefined;
				if (planned !== this.pointsRun) return FAULTS.planNotMet(planned, this.pointsRun);
				if (version < 14 && this.#isTop) return undefined;
				const { repeated, firstMissing } = this.#numbers;
				if (repeated !== undefined) return FAULTS.neverReported(firstMissing, repeated);
				if (version < 14 && this.#highestNumber - this.#lowestNumber < planned) return undefined;
				if (this.#lowestNumber < 1) return FAULTS.outsidePlan(this.#lowestNumber, planned);
				return this.#highestNumber > planned ? FAULTS.outsidePlan(this.#highestNumber, planned) : undefined;
			}
		}
		var decorations = __webpack_require__(73322);
		;
		//! src/tap/point.ts
		const NO_BLOCKS = [];
		const NO_GROUPS = [];
		const DURATION_KEY = /\n +duration_ms: (\d+(?:\.\d+)?)\n/;
		const endsWithBrace = (text) => text.charCodeAt(text.length - 1) === 123;
		class Point {
			result;
			blocks = NO_BLOCKS;
			outcome = undefined;
			openedBraces = false;
			groups = NO_GROUPS;
			isTimedInWords = false;
			borrowedName = "";
			constructor(result) {
				this.result = result;
			}
			get mayOpenBraces() {
				const { description, explanation } = this.result;
				return endsWithBrace(description) || explanation !== "" && endsWithBrace(explanation);
			}
			get name() {
				const description = this.#withoutBrace(this.result.description);
				return (0, results.Vb)(this.#undecorate(description)?.name ?? description) || this.borrowedName;
			}
			get reason() {
				return (0, results.Uw)(this.#withoutBrace(this.result.explanation).replace(/^: /, ""));
			}
			get durationMs() {
				const inYaml = this.blocks[0] && DURATION_KEY.exec(this.blocks[0].raw);
				if (inYaml) return Number(inYaml[1]);
				const description = this.#withoutBrace(this.result.description);
				return (0, results.$n)(description) ?? this.#undecorate(description)?.durationMs;
			}
			get ownOutcome() {
				const { directive, ok } = this.result;
				if (directive === "") return ok ? "passed" : "failed";
				return directive === "SKIP" ? "skipped" : "todo";
			}
			#undecorate(text) {
				const { isTimedInWords, result } = this;
				return isTimedInWords || (0, decorations.iE)(text) ? (0, decorations.Pz)(text, result.number, isTimedInWords) : undefined;
			}
			#withoutBrace(text) {
				return this.openedBraces && text.endsWith("{") ? text.slice(0, -1).trimEnd() : text;
			}
		}
		;
		//! src/tap/tree.ts
		const MOST_HELD_RESULTS = 100;
		class Tree {
			top = new Level(true);
			version = 12;
			lastPoint;
			hasSubtests = false;
			#listener;
			#open = [];
			#announced = [];
			#pending;
			#pendingChild;
			#heldAfterPending = [];
			constructor(listener) {
				this.#listener = listener;
			}
			levelAt(depth) {
				if (depth === 0) return this.top;
				return (this.#open[depth - 1] ?? this.#open.at(-1))?.level ?? this.top;
			}
			addPoint(result, groups) {
				const { depth } = result;
				this.descendTo(depth);
				const point = new Point(result);
				if (groups) point.groups = groups;
				this.lastPoint = point;
				this.levelAt(depth).addPoint(result, this.version);
				while (this.#open.length > depth + 1 || this.#open[depth]?.opener) this.#closeWithoutNewPoint();
				this.#pendingChild = this.#open.length > depth ? this.#close(point) : undefined;
				this.#pending = point;
				if (this.#announced.length > depth) this.#announced.length = depth;
			}
			addPlan(plan) {
				this.descendTo(plan.depth);
				this.levelAt(plan.depth).addPlan(plan);
				this.#listener?.text(plan);
			}
			addYaml(block) {
				const point = this.#pending;
				if (point?.result.depth === block.depth && point.blocks.length < MOST_HELD_RESULTS) {
					if (this.#listener) point.blocks = [...point.blocks, block];
				} else {
					this.addText(block);
				}
			}
			addText(result) {
				const announced = result.type === "comment" ? result.subtestName : undefined;
				const opener = this.#possibleOpener();
				if (opener && result.type === "comment" && result.depth > opener.result.depth) {
					this.descendTo(opener.result.depth + 1);
				} else if (opener && announced === undefined && this.#heldAfterPending.length < MOST_HELD_RESULTS) {
					this.#heldAfterPending.push(result);
					return;
				}
				this.#settle();
				if (announced !== undefined) this.#announced[result.depth] = announced;
				this.#listener?.text(result);
			}
			openBraces(depth) {
				if (this.#pending?.result.depth !== depth || this.#pendingChild) return false;
				this.#openSubtest(this.#pending);
				return true;
			}
			closeBraces(depth) {
				if (this.#possibleOpener()?.result.depth === depth) this.descendTo(depth + 1);
				const opener = this.#open[depth]?.opener;
				if (!opener) return false;
				this.#settle();
				while (this.#open.length > depth + 1) this.#closeWithoutNewPoint();
				opener.openedBraces = true;
				this.#pendingChild = this.#close(opener);
				this.#pending = opener;
				return true;
			}
			descendTo(depth) {
				const opener = depth > this.#open.length ? this.#possibleOpener() : undefined;
				if (opener) this.#openSubtest(opener);
				this.#settle();
				while (this.#open.length < depth) this.#openSubtest(undefined);
			}
			closeAll() {
				this.#settle();
				while (this.#open.length > 0) this.#closeWithoutNewPoint();
			}
			end() {
				this.#settle();
				for (let subtest = this.#open.at(-1); subtest; subtest = this.#open.at(-1)) {
					const { level, opener } = subtest;
					if (opener && (level.plan || level.pointsRun > 0)) this.top.addFault(FAULTS.subtestCutShort(opener.name));
					this.#closeWithoutNewPoint();
				}
				const planFault = this.top.planFault(this.version);
				if (planFault) this.top.faults.push(planFault);
			}
			#possibleOpener() {
				return this.#pending?.mayOpenBraces && !this.#pendingChild ? this.#pending : undefined;
			}
			#openSubtest(opener) {
				if (opener) {
					this.#pending = undefined;
					opener.openedBraces = true;
				}
				const depth = this.#open.length;
				const announcedAt = this.#announced[depth] === undefined ? depth + 1 : depth;
				const name = opener?.name ?? this.#announced[announcedAt] ?? "";
				if (!opener) this.#announced[announcedAt] = undefined;
				const subtest = {
					name,
					isExcused: false,
					level: new Level(false),
					opener
				};
				this.#open.push(subtest);
				this.hasSubtests = true;
				this.#listener?.open(subtest);
				this.#releaseHeld();
			}
			#closeWithoutNewPoint() {
				const subtest = this.#open.at(-1);
				const opener = subtest?.opener;
				if (opener && !subtest.level.plan && subtest.level.pointsRun === 0) opener.openedBraces = false;
				this.#pendingChild = this.#close(opener);
				this.#pending = opener;
				this.#settle();
			}
			#close(closing) {
				const subtest = this.#open.pop();
				if (!subtest) return undefined;
				const { level } = subtest;
				const parent = this.levelAt(this.#open.length);
				if (closing?.result.hasSkip) closing.borrowedName = subtest.name;
				subtest.name = closing?.name || subtest.name;
				subtest.isExcused = closing?.result.hasTodo ?? false;
				if (subtest.isExcused) {
					level.counts.todo += level.counts.failed;
					level.counts.failed = 0;
				} else {
					const closesAsFailed = closing?.ownOutcome === "failed";
					const planFault = closesAsFailed ? undefined : level.planFault(this.version);
					if (planFault) level.addFault(planFault);
					for (const fault of level.faults) parent.addFault(FAULTS.inSubtest(subtest.name, fault));
					if (parent === this.top && level.counts.failed > 0 && !closesAsFailed) {
						parent.addFault(FAULTS.subtestFails(subtest.name));
					}
				}
				(0, counts.c5)(parent.counts, level.counts);
				this.#listener?.close(subtest, closing);
				return level;
			}
			#settle() {
				const point = this.#pending;
				if (!point) return;
				const children = this.#pendingChild?.counts;
				const outcome = point.ownOutcome;
				if (!children || (0, counts.e6)(children) === 0 || outcome === "failed" && children.failed === 0) {
					point.outcome = outcome;
					this.levelAt(point.result.depth).counts[outcome]++;
				}
				this.#pending = undefined;
				this.#pendingChild = undefined;
				this.#listener?.point(point);
				this.#releaseHeld();
			}
			#releaseHeld() {
				if (this.#heldAfterPending.length === 0) return;
				for (const result of this.#heldAfterPending) this.#listener?.text(result);
				this.#heldAfterPending = [];
			}
		}
		var yaml = __webpack_require__(70775);
		;
		//! src/tap/yaml-block.ts
		const TAIL_LINES = 100;
		const TAIL_LINE_BYTES = 1024;
		const LOOKS_LIKE_TAP = /^(?:(?:not )?ok(?: |$)|1\.\.\d|Bail out!)/;
		class YamlBlock {
			#indent;
			#depth;
			#sharedIndent;
			#head;
			#tail;
			#isTerminated = false;
			static openedBy(raw, text, indent, point, step) {
				if (indent === 0 || !text.startsWith("---") || text.trimEnd() !== "---") return undefined;
				const inset = indent - point.indent;
				if (inset > 0 && inset <= grammar.Su) {
					return new YamlBlock(raw, indent, point.depth, inset === 2 && step > 2 ? undefined : point.indent + step);
				}
				return (indent - 2) % step === 0 ? new YamlBlock(raw, indent, (indent - 2) / step, step > 2 ? undefined : indent) : undefined;
			}
			constructor(raw, indent, depth, sharedIndent) {
				this.#sharedIndent = sharedIndent;
				this.#head = raw;
				this.#indent = indent;
				this.#depth = depth;
			}
			get isTerminated() {
				return this.#isTerminated;
			}
			take(raw, text, indent) {
				if (indent < this.#indent && text.trim() !== "") return false;
				if (indent === this.#sharedIndent && LOOKS_LIKE_TAP.test(text)) return false;
				this.#isTerminated = indent === this.#indent && text.trimEnd() === "...";
				if (!this.#tail && this.#head.length + raw.length < limits.b.yamlCharacters) this.#head += `\n${raw}`;
				else this.#keepInTail(raw);
				return true;
			}
			toResult() {
				if (!this.#tail) return new results.xv(this.#head, this.#depth, this.#isTerminated, false);
				const mark = `${" ".repeat(this.#indent)}# ${tap_text.Hj}`;
				const raw = [
					this.#head,
					mark,
					...this.#tail.slice(-TAIL_LINES)
				].join("\n");
				return new results.xv(raw, this.#depth, this.#isTerminated, true);
			}
			#keepInTail(raw) {
				this.#tail ??= [];
				this.#tail.push(raw.length > TAIL_LINE_BYTES ? (0, tap_text.Yo)((0, tap_text.IN)(raw, TAIL_LINE_BYTES)) : raw);
				if (this.#tail.length > 2 * TAIL_LINES) this.#tail = this.#tail.slice(-TAIL_LINES);
			}
		}
		;
		//! src/tap/reader.ts
		const LATEST_VERSION = 14;
		class TapReader {
			#lines = new lines.h_((line, wasCut) => this.#readLine(this.#dialect.isLogged ? withoutLogPrefix(line) : line, wasCut));
			#tree;
			#onResult;
			#pragmas = new Set();
			#limitsPassed = new Set();
			#block;
			#dialect;
			#doubtfulTodos = new DoubtfulTodos();
			#position = {
				depth: 0,
				indent: 0
			};
			#lookahead;
			#sawVersion = false;
			#followsLoneNot = false;
			#bailOutReason;
			constructor({ onResult, tree } = {}, version) {
				this.#onResult = onResult;
				this.#tree = new Tree(tree);
				this.#dialect = new Dialect(this.#tree);
				if (version) this.#tree.version = version;
			}
			get version() {
				return this.#tree.version;
			}
			setPragma(name, isOn, depth = 0) {
				if (name === "strict") this.#tree.levelAt(depth).isStrict = isOn;
				if (depth > 0) return;
				if (!isOn) this.#pragmas.delete(name);
				else if (this.#pragmas.size < limits.b.errorsPerFile) this.#pragmas.add((0, tap_text.Yo)((0, tap_text.IN)(name, limits.b.nameBytes)));
			}
			write(chunk) {
				this.#lines.write(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
			}
			end() {
				this.#lines.end();
				while (this.#lookahead) this.#release(this.#lookahead, false);
				this.#endBlock();
				this.#tree.end();
				return this.summary();
			}
			summary() {
				const { top, version, hasSubtests, lastPoint } = this.#tree;
				const keep = (text) => (0, tap_text.Yo)((0, tap_text.IN)(text, limits.b.nameBytes));
				return {
					version,
					counts: { ...top.counts },
					pointsRun: top.pointsRun,
					planned: top.planned,
					isGoodPlan: !top.planIsMisplaced && !top.planFault(version),
					skipReason: top.plan?.hasSkip ? keep(top.plan.explanation) : undefined,
					bailOutReason: this.#bailOutReason === undefined ? undefined : keep(this.#bailOutReason),
					faults: [...Array.from(this.#limitsPassed, (describe) => describe()), ...top.faults],
					pragmas: [...this.#pragmas].sort(),
					hasSubtests,
					lastPoint: lastPoint && keep((0, tap_text.Zm)(lastPoint.result.raw).trim())
				};
			}
			#readLine(raw, wasCut, answer) {
				const line = (0, tap_text.Zm)((0, lines.Yi)(raw));
				const indent = (0, tap_text._j)(line);
				const text = indent === 0 ? line : line.slice(indent);
				if (this.#lookahead) {
					const found = this.#lookahead.hold([raw, wasCut], text, indent);
					if (found !== undefined) this.#release(this.#lookahead, found);
					return;
				}
				if (this.#block) {
					const wasTaken = this.#block.take(raw, text, indent);
					if (!wasTaken || this.#block.isTerminated) this.#endBlock();
					if (wasTaken) return;
				}
				if (indent > 0) {
					this.#block = YamlBlock.openedBy((0, lines.Yi)(raw), text, indent, this.#position, this.#dialect.step);
					if (this.#block) return;
				}
				let result = this.#followsLoneNot ? this.#readAfterLoneNot(raw, text, indent) : undefined;
				if (!result) {
					result = this.#dialect.interpret(raw, text, indent);
					const isPlainPoint = result.type === "test" && (result.ok || result.directive === "");
					if (!isPlainPoint && answer === undefined && this.#defers(result, text, indent, wasCut)) return;
					if (answer) result = this.#dialect.reinterpret(result, text, indent);
				}
				if (wasCut && !isJudgedByItsStart(result, text)) this.#limitsPassed.add(FAULTS.lineTooLong);
				if (result.depth > limits.b.subtestDepth && result.type !== "bailout") {
					if (result.type === "test" || result.type === "plan") this.#limitsPassed.add(FAULTS.tooDeep);
					result = new results.WC(raw, result.depth);
				}
				this.#accept(result, text, indent);
				this.#onResult?.(result);
			}
			#defers(result, text, indent, wasCut) {
				if (result.type === "unknown" && this.#dialect.entersLog(text)) {
					this.#readLine(withoutLogPrefix(text), wasCut);
					return true;
				}
				const question = this.#dialect.questionAbout(result, text, indent);
				if (question) this.#lookahead = new Lookahead([result.raw, wasCut], question);
				return question !== undefined;
			}
			#release({ inDoubt, following }, answer) {
				this.#lookahead = undefined;
				const wasKnownWide = this.#dialect.isKnownWide;
				this.#readLine(...inDoubt, answer);
				this.#dialect.isKnownWide ||= following.length > 1;
				for (const [index, line] of following.entries()) {
					if (index === following.length - 1) this.#dialect.isKnownWide = wasKnownWide;
					this.#readLine(...line);
				}
			}
			#readAfterLoneNot(raw, text, indent) {
				this.#followsLoneNot = false;
				const joined = (0, grammar.Xw)(raw.replace("ok", "not ok"), `not ${text}`, indent, this.#tree.version, this.#dialect.step);
				return joined.type === "test" ? joined : undefined;
			}
			#accept(result, text, indent) {
				switch (result.type) {
					case "test":
						this.#position.depth = result.depth;
						this.#position.indent = indent;
						this.#tree.addPoint(result, indent > 0 && result.depth === 0 ? this.#dialect.groups.names : undefined);
						return;
					case "plan":
						this.#tree.addPlan(result);
						return;
					case "unknown":
						if (this.#acceptBrace(text, indent)) return;
						this.#dialect.hearUnknown(text, indent);
						this.#checkUnknownLine(result, text);
						this.#followsLoneNot = this.#tree.version < 14 && text.trim() === "not";
						break;
					case "comment":
						this.#checkTally(result.comment);
						break;
					case "version":
						if (result.depth === 0) this.#acceptVersion(result);
						break;
					case "pragma":
						this.#acceptPragmas(result);
						break;
					case "bailout":
						this.#bailOutReason ??= result.explanation;
						break;
				}
				this.#tree.addText(result);
			}
			#acceptBrace(text, indent) {
				if (indent % this.#dialect.step !== 0) return false;
				const depth = indent / this.#dialect.step;
				const brace = text.trimEnd();
				if (brace === "{") return this.#tree.openBraces(depth);
				if (brace !== "}" || !this.#tree.closeBraces(depth)) return false;
				Object.assign(this.#position, {
					depth,
					indent
				});
				return true;
			}
			#checkTally(comment) {
				const { top, hasSubtests } = this.#tree;
				const fault = hasSubtests ? undefined : this.#doubtfulTodos.faultAt(comment, top.counts.failed);
				if (fault) top.addFault(fault);
			}
			#checkUnknownLine(result, text) {
				const level = this.#tree.levelAt(result.depth);
				const isAllowed = text.trim() === "" && this.#tree.version >= 14;
				if (level.isStrict && !isAllowed) level.addFault(FAULTS.notTap(result.raw));
			}
			#acceptVersion({ version }) {
				const { top } = this.#tree;
				if (this.#sawVersion || top.plan || top.pointsRun > 0) {
					top.addFault(FAULTS.lateVersion());
					return;
				}
				this.#sawVersion = true;
				if (version < 13) top.addFault(FAULTS.oldVersion(version));
				if (version > LATEST_VERSION) top.addFault(FAULTS.newVersion(version));
				this.#tree.version = Math.min(Math.max(version, 12), LATEST_VERSION);
			}
			#acceptPragmas({ pragmas, depth }) {
				this.#tree.descendTo(depth);
				for (const pragma of pragmas) this.setPragma(pragma.slice(1), pragma.startsWith("+"), depth);
			}
			#endBlock() {
				const block = this.#block?.toResult();
				if (!block) return;
				this.#block = undefined;
				const level = this.#tree.levelAt(block.depth);
				const fault = level.isStrict ? strictYamlFault(block) : undefined;
				if (fault) level.addFault(fault);
				const { lastPoint, version } = this.#tree;
				if (version < 14 && lastPoint?.result.hasTodo && !lastPoint.result.ok) this.#doubtfulTodos.add(lastPoint.result.raw);
				this.#tree.addYaml(block);
				this.#onResult?.(block);
			}
		}
		function isJudgedByItsStart(result, text) {
			if (result.type === "test") return result.ok || result.hasDirective;
			return result.type !== "plan" && text.length > grammar.Su * limits.b.subtestDepth;
		}
		function strictYamlFault(block) {
			if (block.wasCut) return FAULTS.yamlPastLimit(`longer than ${limits.b.yamlCharacters} characters`);
			if (!block.isTerminated) return FAULTS.brokenYaml("the block has no closing ...");
			const reading = (0, yaml.g)(block.lines.join("\n"));
			if ("data" in reading) return undefined;
			return reading.pastLimit ? FAULTS.yamlPastLimit(reading.error) : FAULTS.brokenYaml(reading.error);
		}
	}),
	9996: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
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
		var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		var _yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70775);
		//! src/tap/results.ts
		class BaseResult {
			constructor(raw, depth) {
				this.raw = raw;
				this.depth = depth;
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
			constructor(raw, depth, version) {
				super(raw, depth);
				this.version = version;
			}
		}
		class PlanResult extends BaseResult {
			testsPlanned;
			directive;
			explanation;
			todoList;
			type = "plan";
			constructor(raw, depth, testsPlanned, directive, explanation, todoList) {
				super(raw, depth);
				this.testsPlanned = testsPlanned;
				this.directive = directive;
				this.explanation = explanation;
				this.todoList = todoList;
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
			constructor(raw, depth, pragmas) {
				super(raw, depth);
				this.pragmas = pragmas;
			}
		}
		class TestResult extends BaseResult {
			type = "test";
			isUnplanned = false;
			constructor(raw, depth, ok, number, text) {
				super(raw, depth);
				this.ok = ok;
				this.number = number;
				this.description = text.description;
				this.directive = text.directive;
				this.explanation = text.explanation;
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
				const description = this.description && ` ${this.description}`;
				const directive = this.directive && ` # ${this.directive} ${this.explanation}`;
				return `${this.ok ? "ok" : "not ok"} ${this.number}${description}${directive}`;
			}
		}
		class CommentResult extends BaseResult {
			comment;
			type = "comment";
			constructor(raw, depth, comment) {
				super(raw, depth);
				this.comment = comment;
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
			constructor(raw, depth, isTerminated, wasCut) {
				super(raw, depth);
				this.isTerminated = isTerminated;
				this.wasCut = wasCut;
			}
			get lines() {
				const [opening = "", ...lines] = (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.Zm)(this.raw).split("\n");
				if (this.isTerminated) lines.pop();
				const indent = (0, _text_js__WEBPACK_IMPORTED_MODULE_0__._j)(opening);
				return lines.map((line) => line.slice(indent));
			}
			get data() {
				const reading = (0, _yaml_js__WEBPACK_IMPORTED_MODULE_1__.g)(`${this.lines.join("\n")}\n`);
				return "data" in reading ? reading.data : undefined;
			}
		}
		class BailoutResult extends BaseResult {
			explanation;
			type = "bailout";
			constructor(raw, depth, explanation) {
				super(raw, depth);
				this.explanation = explanation;
			}
			asString() {
				return this.explanation;
			}
		}
		class UnknownResult extends BaseResult {
			nested;
			type = "unknown";
			constructor(raw, depth, nested) {
				super(raw, depth);
				this.nested = nested;
			}
		}
		function unescapeText(text) {
			return text.includes("\\") ? text.replace(/\\([\\#])/g, "$1") : text;
		}
		const TIME_NOTE = /(?:^|\s)# time=(\d+(?:\.\d+)?)(ms|s)$/;
		function mayEndWithTime(text) {
			return text.charCodeAt(text.length - 1) === 115 && text.includes("# time=");
		}
		function nameOf(description) {
			const hasDash = description.charCodeAt(0) === 45 && (description.length === 1 || description.charCodeAt(1) === 32);
			const name = hasDash ? description.slice(2) : description;
			return unescapeText((0, _text_js__WEBPACK_IMPORTED_MODULE_0__.dE)(mayEndWithTime(name) ? name.replace(TIME_NOTE, "") : name));
		}
		function timeNoteOf(description) {
			const note = mayEndWithTime(description) ? TIME_NOTE.exec(description) : null;
			return note ? Number(note[1]) * (note[2] === "s" ? 1e3 : 1) : undefined;
		}
	}),
	54023: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Er: () => characterStart,
			Hj: () => CUT_MARK,
			IN: () => cutText,
			LS: () => plural,
			Yo: () => detach,
			Zm: () => stripColour,
			_j: () => indentOf,
			dE: () => trimmed,
			ux: () => showUnprintable
		});
		//! src/tap/text.ts
		const CUT_MARK = "[\u2026 cut]";
		const CUT_MARK_BYTES = Buffer.byteLength(CUT_MARK);
		const TERMINAL_CODE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-~])/g;
		const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f\ufffe\uffff\p{Surrogate}]/gu;
		const CONTROL_PICTURES = 9216;
		function stripColour(text) {
			return text.includes("\x1B") ? text.replace(TERMINAL_CODE, "") : text;
		}
		function showUnprintable(text) {
			return text.replace(UNPRINTABLE, (character) => {
				const code = character.charCodeAt(0);
				if (code < 32) return String.fromCharCode(CONTROL_PICTURES + code);
				return code === 127 ? "\u2421" : "\uFFFD";
			});
		}
		function characterStart(bytes, offset) {
			let start = offset;
			while (start > 0 && offset - start < 3 && ((bytes[start] ?? 0) & 192) === 128) start--;
			return start;
		}
		function cutText(text, maxBytes) {
			if (text.length * 3 <= maxBytes) return text;
			const bytes = Buffer.from(text.slice(0, maxBytes + 1));
			if (bytes.length <= maxBytes) return text;
			if (maxBytes < CUT_MARK_BYTES) return "";
			return bytes.toString("utf8", 0, characterStart(bytes, maxBytes - CUT_MARK_BYTES)) + CUT_MARK;
		}
		function detach(text) {
			return Buffer.from(text, "utf16le").toString("utf16le");
		}
		function trimmed(text) {
			const first = text.charCodeAt(0);
			const last = text.charCodeAt(text.length - 1);
			return first > 32 && first < 127 && last > 32 && last < 127 ? text : text.trim();
		}
		function indentOf(line) {
			let indent = 0;
			while (line.charCodeAt(indent) === 32) indent++;
			return indent;
		}
		function plural(count, noun) {
			return `${count} ${noun}${count === 1 ? "" : "s"}`;
		}
	}),
	70775: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { g: () => readYaml });
		var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91376);
		var _yaml_library_cjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69391);
		//! src/tap/yaml.ts
		function readYaml(text, schema = "core") {
			if (text.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlCharacters) return pastLimit(`longer than ${_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlCharacters} characters`);
			if (nestsTooDeep(text)) return pastLimit(`nested deeper than ${_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlDepth} levels`);
			try {
				const document = _yaml_library_cjs__WEBPACK_IMPORTED_MODULE_1__().parseDocument(text, {
					schema,
					uniqueKeys: false,
					prettyErrors: false,
					logLevel: "error"
				});
				const [error] = document.errors;
				if (error) return {
					error: error.message,
					pastLimit: false
				};
				return { data: document.toJS({ maxAliasCount: _limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlAliases }) };
			} catch (error) {
				const message = error instanceof Error ? error.message : String(error);
				if (message.includes("alias count")) return pastLimit(`more than ${_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlAliases} aliases`);
				return {
					error: message,
					pastLimit: false
				};
			}
		}
		function pastLimit(error) {
			return {
				error,
				pastLimit: true
			};
		}
		function nestsTooDeep(text) {
			let depth = 0;
			for (const character of text) {
				if (character === "[" || character === "{") depth++;
				else if (character === "]" || character === "}") depth = Math.max(0, depth - 1);
				if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlDepth) return true;
			}
			return text.includes("- ".repeat(_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlDepth)) || text.includes("? ".repeat(_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.yamlDepth));
		}
	}),
	43775: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { V: () => toYamlish });
		var _yaml_library_cjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69391);
		//! src/tap/yamlish.ts
		const SAFE_WITHOUT_QUOTES = /^\w[\w./-]*$/;
		function toYamlish(data) {
			const { Document, Scalar, visit } = _yaml_library_cjs__WEBPACK_IMPORTED_MODULE_0__();
			const document = new Document(data, { aliasDuplicateObjects: false });
			visit(document, { Scalar(_, node) {
				if (typeof node.value === "string" && !SAFE_WITHOUT_QUOTES.test(node.value)) node.type = Scalar.QUOTE_DOUBLE;
			} });
			return document.toString({
				directives: true,
				doubleQuotedAsJSON: true,
				lineWidth: 0
			});
		}
	})
};
