export const id = 823;
export const ids = [823, 899];
export const modules = {
	44823: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { publish: () => publish });
		var deadline = __webpack_require__(36616);
		var job_files = __webpack_require__(20899);
		var refusals = __webpack_require__(5817);
		var external_node_crypto_ = __webpack_require__(77598);
		var promises_ = __webpack_require__(58500);
		var github = __webpack_require__(61351);
		var proxy = __webpack_require__(19783);
		var dist_bundle = __webpack_require__(49735);
		var light = __webpack_require__(63251);
		;
		var VERSION = "0.0.0-development";
		var noop = () => Promise.resolve();
		function wrapRequest(state, request, options) {
			return state.retryLimiter.schedule(doRequest, state, request, options);
		}
		async function doRequest(state, request, options) {
			const { pathname } = new URL(options.url, "http://github.test");
			const isAuth = isAuthRequest(options.method, pathname);
			const isWrite = !isAuth && options.method !== "GET" && options.method !== "HEAD";
			const isSearch = options.method === "GET" && pathname.startsWith("/search/");
			const isGraphQL = pathname.startsWith("/graphql");
			const retryCount = ~~request.retryCount;
			const jobOptions = retryCount > 0 ? {
				priority: 0,
				weight: 0
			} : {};
			if (state.clustering) {
				jobOptions.expiration = 1e3 * 60;
			}
			if (isWrite || isGraphQL) {
				await state.write.key(state.id).schedule(jobOptions, noop);
			}
			if (isWrite && state.triggersNotification(pathname)) {
				await state.notifications.key(state.id).schedule(jobOptions, noop);
			}
			if (isSearch) {
				await state.search.key(state.id).schedule(jobOptions, noop);
			}
			const req = (isAuth ? state.auth : state.global).key(state.id).schedule(jobOptions, request, options);
			if (isGraphQL) {
				const res = await req;
				if (res.data.errors != null && res.data.errors.some((error) => error.type === "RATE_LIMITED")) {
					const error = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
						response: res,
						data: res.data
					});
					throw error;
				}
			}
			return req;
		}
		function isAuthRequest(method, pathname) {
			return method === "PATCH" && /^\/applications\/[^/]+\/token\/scoped$/.test(pathname) || method === "POST" && (/^\/applications\/[^/]+\/token$/.test(pathname) || /^\/app\/installations\/[^/]+\/access_tokens$/.test(pathname) || pathname === "/login/oauth/access_token");
		}
		var triggers_notification_paths_default = [
			"/orgs/{org}/invitations",
			"/orgs/{org}/invitations/{invitation_id}",
			"/orgs/{org}/teams/{team_slug}/discussions",
			"/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments",
			"/repos/{owner}/{repo}/collaborators/{username}",
			"/repos/{owner}/{repo}/commits/{commit_sha}/comments",
			"/repos/{owner}/{repo}/issues",
			"/repos/{owner}/{repo}/issues/{issue_number}/comments",
			"/repos/{owner}/{repo}/issues/{issue_number}/sub_issue",
			"/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority",
			"/repos/{owner}/{repo}/pulls",
			"/repos/{owner}/{repo}/pulls/{pull_number}/comments",
			"/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies",
			"/repos/{owner}/{repo}/pulls/{pull_number}/merge",
			"/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers",
			"/repos/{owner}/{repo}/pulls/{pull_number}/reviews",
			"/repos/{owner}/{repo}/releases",
			"/teams/{team_id}/discussions",
			"/teams/{team_id}/discussions/{discussion_number}/comments"
		];
		function routeMatcher(paths) {
			const regexes = paths.map((path) => path.split("/").map((c) => c.startsWith("{") ? "(?:.+?)" : c).join("/"));
			const regex2 = `^(?:${regexes.map((r) => `(?:${r})`).join("|")})[^/]*$`;
			return new RegExp(regex2, "i");
		}
		var regex = routeMatcher(triggers_notification_paths_default);
		var triggersNotification = regex.test.bind(regex);
		var groups = {};
		var createGroups = function(Bottleneck, common) {
			groups.global = new Bottleneck.Group({
				id: "octokit-global",
				maxConcurrent: 10,
				...common
			});
			groups.auth = new Bottleneck.Group({
				id: "octokit-auth",
				maxConcurrent: 1,
				...common
			});
			groups.search = new Bottleneck.Group({
				id: "octokit-search",
				maxConcurrent: 1,
				minTime: 2e3,
				...common
			});
			groups.write = new Bottleneck.Group({
				id: "octokit-write",
				maxConcurrent: 1,
				minTime: 1e3,
				...common
			});
			groups.notifications = new Bottleneck.Group({
				id: "octokit-notifications",
				maxConcurrent: 1,
				minTime: 3e3,
				...common
			});
		};
		function throttling(octokit, octokitOptions) {
			const { enabled = true, Bottleneck = light, id = "no-id", timeout = 1e3 * 60 * 2, connection } = octokitOptions.throttle || {};
			if (!enabled) {
				return {};
			}
			const common = { timeout };
			if (typeof connection !== "undefined") {
				common.connection = connection;
			}
			const state = Object.assign({
				clustering: connection != null,
				triggersNotification,
				fallbackSecondaryRateRetryAfter: 60,
				retryAfterBaseValue: 1e3,
				id
			}, octokitOptions.throttle);
			if (typeof state.onSecondaryRateLimit !== "function" || typeof state.onRateLimit !== "function") {
				throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);
			}
			let initialized = false;
			const initializeBottleneck = () => {
				if (initialized) {
					return;
				}
				initialized = true;
				if (groups.global == null) {
					createGroups(Bottleneck, common);
				}
				state.global = state.global ?? groups.global;
				state.auth = state.auth ?? groups.auth;
				state.search = state.search ?? groups.search;
				state.write = state.write ?? groups.write;
				state.notifications = state.notifications ?? groups.notifications;
				state.retryLimiter = state.retryLimiter ?? new Bottleneck();
				const events = {};
				const emitter = new Bottleneck.Events(events);
				events.on("secondary-limit", state.onSecondaryRateLimit);
				events.on("rate-limit", state.onRateLimit);
				events.on("error", (e) => octokit.log.warn("Error in throttling-plugin limit handler", e));
				state.retryLimiter.on("failed", async function(error, info) {
					const [state2, request, options] = info.args;
					const { pathname } = new URL(options.url, "http://github.test");
					const shouldRetryGraphQL = pathname.startsWith("/graphql") && error.status !== 401;
					if (!(shouldRetryGraphQL || error.status === 403 || error.status === 429)) {
						return;
					}
					const retryCount = ~~request.retryCount;
					request.retryCount = retryCount;
					options.request.retryCount = retryCount;
					const { wantRetry, retryAfter = 0 } = await (async function() {
						if (/\bsecondary rate\b/i.test(error.message)) {
							const retryAfter2 = Number(error.response.headers["retry-after"]) || state2.fallbackSecondaryRateRetryAfter;
							const wantRetry2 = await emitter.trigger("secondary-limit", retryAfter2, options, octokit, retryCount);
							return {
								wantRetry: wantRetry2,
								retryAfter: retryAfter2
							};
						}
						if (error.response.headers != null && error.response.headers["x-ratelimit-remaining"] === "0" || (error.response.data?.errors ?? []).some((error2) => error2.type === "RATE_LIMITED")) {
							const rateLimitReset = new Date(~~error.response.headers["x-ratelimit-reset"] * 1e3).getTime();
							const retryAfter2 = Math.max(Math.ceil((rateLimitReset - Date.now()) / 1e3) + 1, 0);
							const wantRetry2 = await emitter.trigger("rate-limit", retryAfter2, options, octokit, retryCount);
							return {
								wantRetry: wantRetry2,
								retryAfter: retryAfter2
							};
						}
						return {};
					})();
					if (wantRetry) {
						request.retryCount++;
						return retryAfter * state2.retryAfterBaseValue;
					}
				});
			};
			octokit.hook.wrap("request", (request, options) => {
				initializeBottleneck();
				return wrapRequest(state, request, options);
			});
			return {};
		}
		throttling.VERSION = VERSION;
		throttling.triggersNotification = triggersNotification;
		var undici = __webpack_require__(24371);
		var github_proxy = __webpack_require__(2466);
		;
		//! src/github/rest/api.ts
		const TIMEOUTS = {
			connect: { timeout: 1e4 },
			headersTimeout: 11e3,
			bodyTimeout: 11e3
		};
		const WRITE_RETRY_WAITS_MS = [
			1e3,
			2e3,
			4e3,
			8e3
		];
		const USEFUL_MS = 1e3;
		const FREE_WAIT_MS = 6e4;
		const NO_RETRIES = { request: { retries: 0 } };
		class Api {
			octokit;
			repository;
			#deadline;
			#lastWrite = Promise.resolve();
			#hasHadFreeWait = false;
			constructor(token, { apiUrl, repository }, deadline, log) {
				const dispatcher = dispatcherFor(new URL(apiUrl));
				const isWorthWaiting = (seconds) => {
					const hasTime = this.#findTimeFor(seconds * 1e3);
					if (hasTime) log.print(`Waiting ${seconds} s for GitHub's rate limit.`);
					return hasTime;
				};
				const options = {
					baseUrl: apiUrl,
					userAgent: "tap-harness-action",
					request: { fetch: (url, init) => (0, undici.fetch)(url, {
						...init,
						dispatcher
					}) },
					retry: {
						retries: 4,
						doNotRetry: [
							400,
							401,
							403,
							404,
							410,
							422,
							429,
							451
						]
					},
					throttle: {
						onRateLimit: isWorthWaiting,
						onSecondaryRateLimit: isWorthWaiting
					}
				};
				this.octokit = (0, github.Q)(token, options, countRetriesApart, recogniseRateLimits, throttling, dist_bundle.L);
				this.repository = repository;
				this.#deadline = deadline;
			}
			write(send) {
				const sent = this.#lastWrite.then(send);
				this.#lastWrite = sent.catch(() => {});
				return sent;
			}
			async writeOnce(send, findEffect) {
				for (let attempt = 0;; attempt++) {
					try {
						return await this.write(send);
					} catch (error) {
						if (((0, refusals.c2)(error) ?? 0) < 500) throw error;
						const waitMs = WRITE_RETRY_WAITS_MS[attempt];
						const isLast = waitMs === undefined || waitMs + USEFUL_MS > this.#deadline.remainingMs;
						if (!isLast) await (0, promises_.setTimeout)(waitMs);
						const effect = await findEffect();
						if (effect !== undefined) return effect;
						if (isLast) throw error;
					}
				}
			}
			#findTimeFor(waitMs) {
				const fits = (deadline) => !deadline || waitMs + USEFUL_MS < deadline.remainingMs;
				if (fits(this.#deadline)) return true;
				if (this.#hasHadFreeWait || waitMs > FREE_WAIT_MS || !fits(this.#deadline.outer)) return false;
				this.#hasHadFreeWait = true;
				this.#deadline.postpone(waitMs);
				return fits(this.#deadline);
			}
		}
		function dispatcherFor(api) {
			const uri = (0, proxy.H)(api) ? undefined : (0, github_proxy.i)(api.protocol, process.env);
			if (uri && !URL.canParse(uri)) throw new Error(`${api.protocol.slice(0, -1)}_proxy is no URL. Correct that variable`);
			return uri ? new undici.ProxyAgent({
				...TIMEOUTS,
				uri
			}) : new undici.Agent(TIMEOUTS);
		}
		function countRetriesApart(octokit) {
			octokit.hook.before("request", (options) => {
				options.request = { ...options.request };
			});
		}
		function recogniseRateLimits(octokit) {
			octokit.hook.error("request", (error) => {
				const headers = "response" in error ? error.response?.headers : undefined;
				const waitsForReset = headers?.["x-ratelimit-remaining"] === "0" && !headers["retry-after"];
				if ((0, refusals.a5)(error) && !waitsForReset) error.message += "\nsecondary rate limit";
				throw error;
			});
		}
		;
		//! src/github/rest/pull-request.ts
		async function findPullRequest(api, context, commit) {
			if (context.pullNumber !== undefined) return context.pullNumber;
			const { octokit, repository } = api;
			const { headOwner, headBranch } = context.triggeringRun ?? {};
			const { data: pulls } = headOwner && headBranch ? await octokit.rest.pulls.list({
				...repository,
				state: "open",
				head: `${headOwner}:${headBranch}`
			}) : await octokit.rest.repos.listPullRequestsAssociatedWithCommit({
				...repository,
				commit_sha: commit
			});
			const isIntoOurs = (fullName) => fullName === `${repository.owner}/${repository.repo}`;
			return pulls.find(({ state, head, base }) => state === "open" && head.sha === commit && isIntoOurs(base.repo.full_name))?.number;
		}
		async function isLatestCommit({ octokit, repository }, pullNumber, commit) {
			const { data } = await octokit.rest.pulls.get({
				...repository,
				pull_number: pullNumber
			});
			return [data.head.sha, data.merge_commit_sha].includes(commit);
		}
		async function changedFilesOf({ octokit, repository }, pullNumber) {
			const request = {
				...repository,
				pull_number: pullNumber,
				per_page: 100
			};
			return new Set(await octokit.paginate(octokit.rest.pulls.listFiles, request, ({ data }) => data.map((file) => file.filename)));
		}
		;
		//! src/github/rest/comment.ts
		const COMMENT_BYTES = 65536;
		const JOB_TOKEN_LOGIN = "github-actions[bot]";
		const FAILED_SOURCES = /<!-- failed on (\w+): ([\w,]+) -->/;
		async function keepComment(api, comment) {
			const { checkName, pullNumber, commit, source, hasFailed, mayCreate } = comment;
			const marker = `<!-- tap-harness-action ${(0, external_node_crypto_.createHash)("sha256").update(checkName).digest("hex").slice(0, 16)} -->`;
			const findOwn = () => findOwnComment(api, comment, marker);
			const own = await findOwn();
			if (!own && !mayCreate) return undefined;
			if (!await isLatestCommit(api, pullNumber, commit)) return "outdated";
			const [oldHead = "", ...oldLines] = own?.body?.split(/\r?\n/) ?? [];
			const [, failedOn, sources = ""] = FAILED_SOURCES.exec(oldHead) ?? [];
			const others = failedOn === commit ? sources.split(",").filter((each) => each !== source) : [];
			const failed = hasFailed ? [...others, source] : others;
			const head = failed.length > 0 ? `${marker}<!-- failed on ${commit}: ${failed.join(",")} -->` : marker;
			const keepsText = !hasFailed && others.length > 0;
			if (keepsText && head === oldHead) return "shows-failure";
			const { issues } = api.octokit.rest;
			const text = keepsText ? oldLines.join("\n") : comment.render(COMMENT_BYTES - head.length - 1);
			const request = {
				...api.repository,
				body: `${head}\n${text}`
			};
			if (own) await api.write(() => issues.updateComment({
				...request,
				comment_id: own.id
			}));
			else {
				const create = {
					...request,
					...NO_RETRIES,
					issue_number: pullNumber
				};
				await api.writeOnce(async () => (await issues.createComment(create)).data, findOwn);
			}
			return keepsText ? "shows-failure" : undefined;
		}
		async function findOwnComment(api, { pullNumber, hasJobToken }, marker) {
			const { octokit, repository } = api;
			const request = {
				...repository,
				issue_number: pullNumber,
				per_page: 100
			};
			const marked = await octokit.paginate(octokit.rest.issues.listComments, request, ({ data }) => data.filter(({ body }) => body?.startsWith(marker)));
			const by = (login) => marked.find(({ user }) => user?.login === login);
			const byJob = by(JOB_TOKEN_LOGIN);
			return byJob !== undefined || hasJobToken || marked.length === 0 ? byJob : by(await loginOf(api));
		}
		async function loginOf({ octokit }) {
			return (await octokit.graphql("{ viewer { login } }")).viewer.login;
		}
		var markdown_escape = __webpack_require__(57914);
		var summary = __webpack_require__(91886);
		var errors = __webpack_require__(45145);
		var excerpt = __webpack_require__(28591);
		var tap_text = __webpack_require__(54023);
		;
		//! src/github/rest/standing-failure.ts
		const PREFIX = "tap-harness";
		function newExternalId(author) {
			return [
				PREFIX,
				digestOf(author.name),
				author.source,
				author.run,
				(0, external_node_crypto_.randomUUID)()
			].join(":");
		}
		async function hasStandingFailure({ octokit, repository }, author) {
			const request = {
				...repository,
				...NO_RETRIES,
				ref: author.commit,
				filter: "all",
				per_page: 100
			};
			const { listForRef } = octokit.rest.checks;
			if (!showsFailure(await octokit.paginate(listForRef, {
				...request,
				check_name: author.name
			}), author)) return false;
			return showsFailure(await octokit.paginate(listForRef, request), author);
		}
		function showsFailure(checks, author) {
			const start = `${PREFIX}:${digestOf(author.name)}:`;
			const ours = checks.flatMap(({ id, external_id: externalId, conclusion }) => {
				const [source, run] = externalId?.startsWith(start) ? externalId.slice(start.length).split(":") : [];
				return source ? [{
					id,
					source,
					run,
					conclusion
				}] : [];
			});
			const all = [...ours, {
				...author,
				id: Number.POSITIVE_INFINITY,
				conclusion: "success"
			}];
			const isMended = (failed) => all.some(({ id, source, run, conclusion }) => id > failed.id && source === failed.source && run !== failed.run && conclusion === "success");
			return ours.some((check) => check.conclusion === "failure" && !isMended(check));
		}
		function digestOf(name) {
			return (0, external_node_crypto_.createHash)("sha256").update(name).digest("hex").slice(0, 12);
		}
		;
		//! src/github/rest/check-run.ts
		const ANNOTATIONS_PER_REQUEST = 50;
		const NAME_CHARACTERS = 255;
		const MESSAGE_BYTES = 64e3;
		const REFUSALS_IN_A_ROW = 10;
		const ABOVE_FFFF = /[\u{10000}-\u{10ffff}]/gu;
		const CHECK_SUMMARY_BYTES = 65535;
		class CheckPosting {
			check;
			log;
			taken = new Set();
			#created;
			#name;
			#escapes = false;
			constructor(check, log) {
				this.check = check;
				this.log = log;
				this.#name = check.name;
			}
			get url() {
				return this.#created && (this.#created.html_url ?? "");
			}
			async post(api) {
				const rest = this.check.annotations.filter((each) => !this.taken.has(each));
				const queue = Array.from({ length: Math.ceil(rest.length / ANNOTATIONS_PER_REQUEST) || 1 }, (_, index) => rest.slice(index * ANNOTATIONS_PER_REQUEST, (index + 1) * ANNOTATIONS_PER_REQUEST));
				let refusal;
				let refusalsInARow = 0;
				for (let batch = queue.shift(); batch; batch = queue.shift()) {
					try {
						await (this.#created ? this.#append(api, this.#created, batch) : this.#create(api, batch));
						refusalsInARow = 0;
					} catch (error) {
						if (batch.length === 0 || !isAboutContent(error) || ++refusalsInARow >= REFUSALS_IN_A_ROW) throw error;
						if (!this.#escapes && JSON.stringify(batch).match(ABOVE_FFFF)) {
							this.#escapes = true;
							queue.unshift(batch);
							continue;
						}
						const half = Math.ceil(batch.length / 2);
						if (batch.length > 1) queue.push(batch.slice(0, half), batch.slice(half));
						else refusal = error;
						if (!this.#created) queue.unshift([]);
					}
				}
				if (refusal) throw refusal;
			}
			async #create(api, batch) {
				const { octokit, repository } = api;
				const { commit, conclusion, startedAt } = this.check;
				await this.#giveWay(api);
				const externalId = newExternalId(this.check);
				const request = {
					...repository,
					...NO_RETRIES,
					name: this.#name,
					head_sha: commit,
					external_id: externalId,
					status: "completed",
					conclusion,
					started_at: startedAt,
					output: this.#outputWith(batch)
				};
				const namesakes = {
					...repository,
					ref: commit,
					check_name: this.#name,
					filter: "all",
					per_page: 100
				};
				const find = async () => (await octokit.paginate(octokit.rest.checks.listForRef, namesakes)).find((run) => run.external_id === externalId);
				const { data } = await api.writeOnce(() => octokit.rest.checks.create(request), () => find().then((found) => found && { data: found }));
				const created = data?.id ? data : await find();
				if (!created) throw new Error("GitHub accepted it, but does not list it");
				this.#created = created;
				for (const annotation of batch) this.taken.add(annotation);
				if (await this.#giveWay(api)) {
					await api.write(() => octokit.rest.checks.update({
						...repository,
						check_run_id: created.id,
						name: this.#name
					}));
				}
			}
			async #append(api, { id }, batch) {
				if (batch.length === 0) return;
				const { checks } = api.octokit.rest;
				const run = {
					...api.repository,
					check_run_id: id
				};
				await api.writeOnce(() => checks.update({
					...run,
					...NO_RETRIES,
					output: this.#outputWith(batch)
				}), async () => (await checks.get(run)).data.output.annotations_count > this.taken.size || undefined);
				for (const annotation of batch) this.taken.add(annotation);
			}
			async #giveWay(api) {
				const { name, qualifier, conclusion } = this.check;
				if (conclusion === "failure" || this.#name !== name) return false;
				const wouldHide = await hasStandingFailure(api, this.check).catch((error) => {
					if ((0, refusals.a5)(error) && !this.#created) throw error;
					if (((0, refusals.c2)(error) ?? 500) >= 500) this.log.print(`The commit's other checks could not be listed: ${(0, refusals.rl)(error)}.`);
					return false;
				});
				if (!wouldHide) return false;
				const suffix = ` (${qualifier})`;
				this.#name = [...name].slice(0, NAME_CHARACTERS - suffix.length).join("") + suffix;
				this.log.print(`Another job's check "${name}" has failed on this commit. So as not to hide it, this one is "${this.#name}".`);
				return true;
			}
			#outputWith(batch) {
				const annotations = (this.#escapes ? batch.map(escaped) : batch).map((annotation) => ({
					path: (0, excerpt.P8)(annotation.path),
					start_line: annotation.line,
					end_line: annotation.line + (annotation.furtherLines ?? 0),
					annotation_level: annotation.level,
					title: annotation.title,
					message: annotation.message,
					...annotation.details.trim() && { raw_details: annotation.details }
				}));
				return {
					title: this.check.title,
					summary: this.check.summary,
					annotations
				};
			}
		}
		function isAboutContent(error) {
			return [413, 422].includes((0, refusals.c2)(error) ?? 0) && !/no commit found/i.test((0, errors.bD)(error));
		}
		function escaped(annotation) {
			const plain = (text, bytes) => {
				const spelled = text.replace(ABOVE_FFFF, (each) => `\\u{${each.codePointAt(0)?.toString(16).toUpperCase()}}`);
				return spelled === text ? text : (0, tap_text.IN)(spelled, bytes);
			};
			const { title, message, details } = annotation;
			return {
				...annotation,
				title: plain(title, NAME_CHARACTERS),
				message: plain(message, MESSAGE_BYTES),
				details: plain(details, MESSAGE_BYTES)
			};
		}
		var findings_annotations = __webpack_require__(88760);
		var headline = __webpack_require__(67101);
		;
		//! src/action/publish/annotator.ts
		class Annotator {
			step;
			publication;
			github;
			mayPost;
			#check;
			#chosen = {
				annotations: [],
				leftOut: 0
			};
			#logged = 0;
			constructor(step, publication, github, mayPost) {
				this.step = step;
				this.publication = publication;
				this.github = github;
				this.mayPost = mayPost;
			}
			get checkUrl() {
				return this.#check?.url;
			}
			get leftOut() {
				const { annotations, leftOut } = this.#chosen;
				return annotations.length + leftOut - (this.#check?.taken.size ?? 0) - this.#logged;
			}
			async postCheck(summarise) {
				const { inputs, identity, context, commit, log, redactor } = this.step;
				const { report, conclusion } = this.publication;
				if (inputs.annotations === "none") return;
				this.#chosen = await this.#choose(inputs.maxAnnotations);
				if (inputs.annotations === "log" || !await this.mayPost) return;
				const { annotations, leftOut } = this.#chosen;
				const check = {
					name: redactor.redact(inputs.checkName ?? identity.checkName),
					commit,
					source: identity.source,
					run: `${context.runId}.${context.attempt}`,
					qualifier: context.event,
					conclusion,
					annotations,
					startedAt: report.startedAt,
					title: (0, headline.Pl)(report),
					summary: (await summarise)({
						maxBytes: CHECK_SUMMARY_BYTES,
						annotationsLeftOut: leftOut
					})
				};
				const posting = new CheckPosting(check, log);
				this.#check = posting;
				const fallsBack = inputs.annotations === "auto";
				const loss = () => (posting.url === undefined ? "The check run was not created" : `The check run got only ${posting.taken.size} of its annotations`) + (fallsBack && annotations.length > 0 ? ", so annotations go to the log" : "");
				const destination = {
					loss,
					permission: "checks: write",
					isExpendable: fallsBack,
					mayUseJobToken: true
				};
				await this.github.attempt(destination, (api) => posting.post(api));
			}
			async logTheRest(errorsToCome) {
				const { inputs, log } = this.step;
				const rest = this.#chosen.annotations.filter((each) => !this.#check?.taken.has(each));
				if (inputs.annotations === "check" || rest.length === 0) return;
				const ofLevel = (all, level, most) => all.filter((each) => each.level === level).slice(0, most);
				const room = Math.max(0, Math.min(inputs.maxAnnotations, log.roomFor("error") - errorsToCome));
				const best = this.checkUrl !== undefined ? rest : (await this.#choose(room)).annotations;
				const shown = [...ofLevel(best, "failure", room), ...ofLevel(rest, "warning", log.roomFor("warning"))];
				for (const annotation of shown) log.annotate(annotation);
				this.#logged = shown.length;
			}
			async #choose(max) {
				const { report, relocate } = this.publication;
				const options = {
					max,
					fallbackPath: this.step.context.workflowFile ?? ".github"
				};
				const plain = (0, findings_annotations.I)(report, options);
				const changedFiles = plain.leftOut > 0 && max > 0 ? await this.github.changedFiles() : undefined;
				const { annotations, leftOut } = changedFiles ? (0, findings_annotations.I)(report, {
					...options,
					changedFiles
				}) : plain;
				return {
					annotations: annotations.map(relocate),
					leftOut
				};
			}
		}
		;
		//! src/action/publish/github-access.ts
		const PUBLISHING_MS = 55e3;
		const CHANGED_FILES_MS = 8e3;
		class GitHubAccess {
			step;
			#denied = [];
			#apis = new Map();
			#pullNumber;
			#changedFiles;
			#deadline;
			constructor(step) {
				this.step = step;
				this.#deadline = new deadline.B(PUBLISHING_MS, step.cancellation.end);
			}
			async attempt(destination, work) {
				const { inputs, log } = this.step;
				const withJobToken = (error) => {
					if (!destination.mayUseJobToken || inputs.hasJobToken || !inputs.jobToken || !(0, refusals.US)(error)) throw error;
					log.print(`GitHub refused the input token (${(0, refusals.rl)(error)}), so the job's own is tried.`);
					return work(this.#connect(inputs.jobToken));
				};
				try {
					await this.#deadline.race(work(this.#connect()).catch(withJobToken));
				} catch (error) {
					const isJobs = inputs.hasJobToken || destination.mayUseJobToken;
					if (destination.isExpendable && isJobs && (0, refusals.kQ)(error)) this.#denied.push(destination);
					else log.say("warning", `${destination.loss()}: ${(0, refusals.GC)(error, destination.permission)}`);
				}
			}
			pullNumber() {
				this.#pullNumber ??= findPullRequest(this.#connect(), this.step.context, this.step.commit);
				return this.#pullNumber;
			}
			changedFiles() {
				const list = async () => {
					const number = await this.pullNumber();
					return number === undefined ? undefined : changedFilesOf(this.#connect(), number);
				};
				this.#changedFiles ??= new deadline.B(CHANGED_FILES_MS, this.step.cancellation.start).race(this.#deadline.race(list())).catch((error) => void this.step.log.debug(`The changed files are unknown: ${(0, errors.bD)(error)}`));
				return this.#changedFiles;
			}
			noteDenials() {
				if (this.#denied.length === 0) return;
				const permissions = this.#denied.map(({ permission }) => `"${permission}"`).sort();
				const losses = this.#denied.map(({ loss }) => `${loss()}.`).sort();
				const cure = this.step.context.isFork ? "A fork's token is always read-only; a workflow_run workflow with merge-artifacts can publish for it." : "Add that to the permissions of this job.";
				this.step.log.say("notice", `The token lacks the permission ${permissions.join(" and ")}. ${losses.join(" ")} ${cure}`);
			}
			#connect(token = this.step.inputs.token) {
				if (!token) throw new Error("there is no token. Set the input token");
				const api = this.#apis.get(token) ?? new Api(token, this.step.context, this.#deadline, this.step.log);
				this.#apis.set(token, api);
				return api;
			}
		}
		var run_git = __webpack_require__(89875);
		;
		//! src/git/ancestry.ts
		class Ancestry {
			#git;
			constructor(root, options = {}) {
				this.#git = (...args) => (0, run_git.E)(root, args, {
					...options,
					env: { GIT_NO_LAZY_FETCH: "1" }
				});
			}
			async parentsOf(commit) {
				const [header = ""] = (await this.#git("cat-file", "commit", commit)).split("\n\n");
				return header.match(/(?<=^parent )\w+/gm) ?? [];
			}
			has(commit) {
				return succeeds(this.#git("cat-file", "-e", commit));
			}
			leadsTo(earlier, later) {
				return succeeds(this.#git("merge-base", "--is-ancestor", earlier, later));
			}
			async isCloneOf(fullName) {
				const url = await this.#git("config", "--default=", "remote.origin.url");
				return url.trim().replace(/\.git$/, "").replaceAll(":", "/").toLowerCase().endsWith(`/${fullName.toLowerCase()}`);
			}
		}
		async function succeeds(question) {
			try {
				await question;
				return true;
			} catch (error) {
				if (error instanceof run_git.X && error.status !== undefined) return false;
				throw error;
			}
		}
		var follow_lines = __webpack_require__(94684);
		var git_root = __webpack_require__(27987);
		;
		//! src/action/publish/tested-commit.ts
		const GIT_MS = 5e3;
		const EVENTS_ON_OWN_BRANCH = ["pull_request_target", "workflow_run"];
		async function wasCommitTested(step, { report, conclusion }) {
			const { inputs, context, root, commit, log, cancellation } = step;
			const isTarget = context.event === "pull_request_target";
			const posts = ["auto", "check"].includes(inputs.annotations) || inputs.comment !== "never";
			const isRecorded = report.origin.isMerged || report.files.every(({ name }) => name.endsWith(".tap"));
			const isVouchedFor = inputs.commit !== undefined && !(isTarget && commit === context.headSha);
			if (!posts || isRecorded || isVouchedFor || !isTarget && !(0, git_root.isRepository)(root)) return true;
			const options = {
				timeoutMs: GIT_MS,
				signal: cancellation.signal
			};
			try {
				const tested = await (0, follow_lines.Xg)(root, options);
				if (!await isOtherCode(tested, step, new Ancestry(root, options))) return true;
				const cure = isTarget ? "On pull_request_target, actions/checkout takes the base repository's branch. Test on pull_request, and report for forks from a workflow_run workflow." : "Check that commit out, or name the one that the results are for in the input commit.";
				log.say("warning", `The tests ran on the checkout of ${tested.slice(0, 7)}, not on ${commit.slice(0, 7)}, which therefore gets no check run and no comment. ${cure}`);
				return false;
			} catch (error) {
				const doubt = `Git cannot confirm that the checkout is ${commit.slice(0, 7)}, which gets the result. ${(0, errors.bD)(error)}`;
				if (isTarget && conclusion === "success") log.say("notice", doubt);
				else if (conclusion === "success") log.print(doubt);
				return true;
			}
		}
		async function isOtherCode(tested, { commit, context }, ancestry) {
			const isOnOwnBranch = EVENTS_ON_OWN_BRANCH.includes(context.event);
			if (tested === commit || tested === context.sha && !isOnOwnBranch) return false;
			if ((await ancestry.parentsOf(tested)).slice(1).includes(commit)) return false;
			if (tested === context.sha || tested === context.baseSha) return true;
			if (await ancestry.has(commit)) return ancestry.leadsTo(tested, commit);
			if (!isOnOwnBranch && await ancestry.has(context.sha)) return false;
			return ancestry.isCloneOf(`${context.repository.owner}/${context.repository.repo}`);
		}
		;
		//! src/action/publish/publish.ts
		const ARTIFACT_LINK_MS = 3e3;
		async function publish(step, publication, uploads) {
			const github = new GitHubAccess(step);
			const mayPost = wasCommitTested(step, publication);
			const annotator = new Annotator(step, publication, github, mayPost);
			const pointingTo = ([artifact, page]) => {
				const shared = {
					...publication.summary,
					artifactName: artifact?.name,
					artifactUrl: artifact?.url,
					pageUrl: page?.url
				};
				return (options) => (0, summary.Br)(publication.report, {
					...shared,
					...options
				});
			};
			const linking = new deadline.B(ARTIFACT_LINK_MS, step.cancellation.start);
			const runPage = { url: `${step.context.webUrl}/actions/runs/${step.context.runId}` };
			const both = [uploads.reports, uploads.page];
			const early = Promise.all(both.map((upload) => linking.race(upload).catch(() => runPage))).then(pointingTo);
			const comment = mayPost.then((may) => may ? postComment(step, publication, github, early) : undefined);
			await Promise.all([
				annotator.postCheck(early),
				comment,
				...both
			]);
			github.noteDenials();
			await annotator.logTheRest(Number(publication.failsStep) + Number(step.cancellation.signal.aborted));
			const summarise = pointingTo(await Promise.all(both));
			const { checkUrl, leftOut: annotationsLeftOut } = annotator;
			const foot = checkUrl ? `\n${(0, markdown_escape.nf)("Open the check run", checkUrl)}\n` : "";
			await writeJobSummary(step, (maxBytes) => summarise({
				maxBytes: maxBytes - Buffer.byteLength(foot),
				annotationsLeftOut
			}) + foot);
			return { checkUrl };
		}
		async function postComment(step, { conclusion }, github, early) {
			const { inputs, identity, commit, log, redactor } = step;
			if (inputs.comment === "never" || inputs.comment === "failure" && conclusion === "cancelled") return;
			const summarise = await early;
			const checkName = inputs.checkName ?? identity.checkName;
			const destination = {
				loss: () => "The comment was not posted",
				permission: "pull-requests: write",
				isExpendable: true
			};
			await github.attempt(destination, async (api) => {
				const pullNumber = await github.pullNumber();
				if (pullNumber === undefined) return log.print("There is no pull request to comment on.");
				const foot = `\n${(0, markdown_escape.Qq)(redactor.redact(checkName))} \u00B7 ${commit}\n`;
				const ending = await keepComment(api, {
					checkName,
					pullNumber,
					commit,
					source: identity.source,
					hasFailed: conclusion === "failure",
					mayCreate: inputs.comment === "always" || conclusion === "failure",
					hasJobToken: inputs.hasJobToken,
					render: (maxBytes) => summarise({ maxBytes: maxBytes - Buffer.byteLength(foot) }) + foot
				});
				if (ending === "shows-failure") log.print("The comment is left alone, as it shows another job's failure on this commit.");
				if (ending === "outdated") log.print(`The comment is left alone, as ${commit.slice(0, 7)} is no longer the pull request's head.`);
			});
		}
		async function writeJobSummary({ inputs, log }, render) {
			try {
				if (inputs.jobSummary) await (0, job_files.addJobSummary)(render);
			} catch (error) {
				log.say("warning", `The job summary was not written: ${(0, refusals.rl)(error)}. Set the input job-summary to false if this runner has none.`);
			}
		}
	}),
	94684: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			XL: () => BARE_DIFF,
			Xg: () => checkedOutCommit,
			Z9: () => followLines,
			jV: () => hunksIn
		});
		var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42030);
		var _run_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89875);
		//! src/git/follow-lines.ts
		const HUNK_HEAD = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm;
		const DIFF = [
			"diff",
			"--no-color",
			"--no-ext-diff",
			"--no-textconv"
		];
		const BARE_HUNKS = [
			"--text",
			"--unified=0",
			"--inter-hunk-context=0"
		];
		const BARE_DIFF = [...DIFF, ...BARE_HUNKS];
		async function checkedOutCommit(root, options) {
			return (await (0, _run_git_js__WEBPACK_IMPORTED_MODULE_1__.E)(root, [
				"rev-parse",
				"--verify",
				"HEAD"
			], options)).trim();
		}
		async function followLines(root, from, to, files, options) {
			const end = (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.rj)() + options.timeoutMs;
			const diff = (...args) => (0, _run_git_js__WEBPACK_IMPORTED_MODULE_1__.E)(root, [
				...DIFF,
				...args,
				"--"
			], {
				...options,
				timeoutMs: Math.ceil((end - (0, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__.rj)()) / 1e3) * 1e3
			});
			const changes = new Map();
			const fields = (await diff("--name-status", "--find-renames", "-z", from, to)).split("\0");
			for (let at = 0; at + 1 < fields.length;) {
				const [status = "", before = ""] = [fields[at++], fields[at++]];
				const file = status.startsWith("R") ? fields[at++] ?? "" : before;
				if (!files.has(before)) continue;
				const hunks = status === "D" ? undefined : hunksIn(await diff(...BARE_HUNKS, `${from}:${before}`, `${to}:${file}`));
				changes.set(before, hunks && {
					file,
					hunks
				});
			}
			return (place) => {
				if (!changes.has(place.file)) return place;
				const change = changes.get(place.file);
				const line = change && follow(place.line, change.hunks);
				return change && line ? {
					file: change.file,
					line
				} : undefined;
			};
		}
		function hunksIn(diff) {
			return Array.from(diff.matchAll(HUNK_HEAD), ([, start, removed = 1, added = 1]) => ({
				start: Number(start),
				removed: Number(removed),
				added: Number(added)
			}));
		}
		function follow(line, hunks) {
			let shift = 0;
			for (const { start, removed, added } of hunks) {
				if (line < start || line === start && removed === 0) break;
				if (line < start + removed) return added === removed ? line + shift : undefined;
				shift += added - removed;
			}
			return line + shift;
		}
	}),
	89875: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			E: () => runGit,
			X: () => GitError
		});
		var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45145);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32100);
		var _root_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27987);
		//! src/git/run-git.ts
		const DEFAULT_TIMEOUT_MS = 3e4;
		const MOST_OUTPUT_BYTES = 256 * 1024 * 1024;
		const OTHER_REPOSITORY = {
			GIT_WORK_TREE: undefined,
			GIT_INDEX_FILE: undefined,
			GIT_COMMON_DIR: undefined
		};
		const MANNERS = {
			GIT_DIFF_OPTS: undefined,
			LC_ALL: "C",
			GIT_TERMINAL_PROMPT: "0",
			GCM_INTERACTIVE: "never",
			GIT_OPTIONAL_LOCKS: "0"
		};
		const KNOWN_COMPLAINTS = [
			[
				/promisor remote|lazy fetching disabled/,
				"no-content",
				"This is a partial clone, and Git could not fetch the contents that it lacks. Let it reach its remote, or check out without filter and sparse-checkout."
			],
			[
				/not a git repository/i,
				"no-repository",
				"Without Git 2.18 or later, actions/checkout downloads only the files: install Git before that step."
			],
			[
				/bad object|bad revision|unknown revision|not a valid (?:object|commit) name|invalid object name|needed a single revision/i,
				"no-commit",
				"The clone lacks that commit: fetch it, as by a greater fetch-depth for actions/checkout."
			],
			[
				/dubious ownership|unsafe repository/,
				"other",
				"Trust it with git config --global --add safe.directory FOLDER."
			]
		];
		class GitError extends Error {
			trouble;
			status;
			name = "GitError";
			constructor(message, trouble, status) {
				super(message);
				this.trouble = trouble;
				this.status = status;
			}
		}
		function runGit(root, args, options = {}) {
			const { input, signal, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
			const place = {
				GIT_DIR: (0, _root_js__WEBPACK_IMPORTED_MODULE_4__.isRepository)(root) ? ".git" : undefined,
				GIT_CEILING_DIRECTORIES: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root))
			};
			const env = {
				...process.env,
				...OTHER_REPOSITORY,
				...place,
				...MANNERS,
				...options.env
			};
			const limits = {
				timeout: Math.max(1, Math.ceil(timeoutMs)),
				maxBuffer: MOST_OUTPUT_BYTES,
				signal
			};
			const settings = {
				cwd: root,
				env,
				encoding: "buffer",
				windowsHide: true,
				...limits
			};
			return new Promise((succeed, fail) => {
				const child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, settings, (error, stdout, stderr) => {
					if (error) fail(explain(error, stderr.toString(), {
						root,
						args,
						timeoutMs
					}));
					else succeed(options.as === "buffer" ? stdout : stdout.toString());
				});
				child.stdin?.on("error", () => {}).end(input);
			});
		}
		function explain(error, stderr, { root, args, timeoutMs }) {
			const command = `git ${args.find((arg, at) => !arg.startsWith("-") && !/^-[cC]$/.test(args[at - 1] ?? "")) ?? ""}`;
			const code = (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.$N)(error);
			if (code === "ABORT_ERR") return new GitError(`${command} was stopped.`, "aborted");
			if (code === "ENOENT" && !(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__.lQ)(root)) return new GitError(`There is no folder ${root}.`, "no-repository");
			if (code === "ENOENT") return new GitError("Git is not installed, or not on the PATH. Install it.", "no-git");
			if (code) return new GitError(`${command} failed in ${root}: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_2__.A3)(error)}.`, "other");
			if (error.killed) return new GitError(`${command} did not end within ${timeoutMs / 1e3} s.`, "timeout");
			const status = typeof error.code === "number" ? error.code : undefined;
			const [, trouble = "other", cure = ""] = KNOWN_COMPLAINTS.find(([pattern]) => pattern.test(stderr)) ?? [];
			const said = complaintIn(stderr) || (status ? `exit status ${status}` : `signal ${error.signal}`);
			return new GitError(`${command} failed in ${root}: ${said}. ${cure}`.trimEnd(), trouble, status);
		}
		function complaintIn(stderr) {
			const lines = stderr.split(/[\r\n]+/).filter(Boolean);
			const errors = lines.filter((line) => /^(?:fatal|error): /.test(line));
			const said = (errors.length > 0 ? errors : lines).map((line) => line.replace(/^(?:fatal|error): |[.\s]+$/g, ""));
			return [...new Set(said)].slice(0, 3).join("; ");
		}
	}),
	20899: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			addJobSummary: () => addJobSummary,
			setOutputs: () => setOutputs
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
		var _report_markdown_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91886);
		//! src/github/job-files.ts
		async function addJobSummary(render) {
			const used = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(process.env.GITHUB_STEP_SUMMARY ?? "", { throwIfNoEntry: false })?.size ?? 0;
			const gap = used > 0 ? "\n\n" : "";
			await _actions_core__WEBPACK_IMPORTED_MODULE_1__.z.addRaw(gap + render(Math.max(0, _report_markdown_summary_js__WEBPACK_IMPORTED_MODULE_2__.HC - used))).write();
		}
		function setOutputs(outputs) {
			for (const [name, value] of Object.entries(outputs)) (0, _actions_core__WEBPACK_IMPORTED_MODULE_1__.uH)(name, String(value));
		}
	}),
	88760: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { I: () => annotationsOf });
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		var _culprits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9972);
		var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5778);
		var _entry_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69644);
		var _excerpt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28591);
		var _findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44146);
		//! src/report/findings/annotations.ts
		const TITLE_CHARACTERS = 255;
		const TEXT_BYTES = 64e3;
		const LIST = {
			lines: 12,
			bytes: 2e3
		};
		const MOST_ROWS = 50;
		function annotationsOf(report, options) {
			const files = (0, _findings_js__WEBPACK_IMPORTED_MODULE_5__.WX)(report);
			const draftsOf = (occurrences, level) => (0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.Mc)(occurrences).map((entry) => {
				const [{ finding, testFile }] = entry;
				return {
					entry,
					level,
					path: finding.file ?? testFile.runs[0].file ?? options.fallbackPath
				};
			});
			const failing = (0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.wi)(files, "failing").filter((each) => !report.cancelled || !mayBeOfCancelling(each));
			const all = [...draftsOf(failing, "failure"), ...draftsOf((0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.wi)(files, "flaky"), "warning")];
			all.sort((a, b) => urgencyOf(a, options) - urgencyOf(b, options));
			const culprits = (0, _culprits_js__WEBPACK_IMPORTED_MODULE_1__.E)(report).flatMap(annotateCulprit);
			const chosen = choose(all, {
				...options,
				max: Math.max(0, options.max - culprits.length)
			});
			const annotations = [...culprits.slice(0, options.max), ...chosen.map((draft) => annotate(draft, report))];
			return {
				annotations,
				leftOut: culprits.length + all.length - annotations.length
			};
		}
		function annotateCulprit(culprit) {
			const { changes, headline, places, patch } = culprit;
			const others = changes.length > 1 ? `The change is at ${(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(places, LIST)}.` : "";
			return changes.slice(0, 1).map(({ file, startLine, endLine }) => ({
				path: file,
				line: startLine,
				...endLine > startLine && { furtherLines: endLine - startLine },
				lineIsKnown: true,
				level: "failure",
				title: cutTitle((0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.P8)(headline)),
				message: (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.IN)((0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.RK)(paragraphs([others, (0, _culprits_js__WEBPACK_IMPORTED_MODULE_1__.h)(culprit)]) || headline), TEXT_BYTES),
				details: (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.IN)((0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.RK)(patch), TEXT_BYTES)
			}));
		}
		function mayBeOfCancelling({ finding, testFile }) {
			return finding.sightings.every(({ source }) => testFile.runs.some((run) => run.leg === source.leg && (0, _findings_js__WEBPACK_IMPORTED_MODULE_5__.r1)(run)));
		}
		function urgencyOf({ level, path }, { changedFiles }) {
			return (level === "failure" ? 0 : 2) + (changedFiles?.has(path) ? 0 : 1);
		}
		function choose(all, options) {
			if (all.length <= options.max) return all;
			const byFile = (0, _findings_js__WEBPACK_IMPORTED_MODULE_5__.$z)(all, ({ level, path, entry: [{ finding, testFile }] }) => [level, finding.line === null ? testFile.name : path].join("\0"));
			const ranked = byFile.flatMap((group) => group.map((draft, turn) => ({
				draft,
				turn,
				urgency: urgencyOf(draft, options)
			}))).sort((a, b) => a.urgency - b.urgency || a.turn - b.turn);
			const chosen = new Set(ranked.slice(0, options.max).map(({ draft }) => draft));
			return all.filter((draft) => chosen.has(draft));
		}
		function annotate(draft, report) {
			const { entry, path, level } = draft;
			const [{ finding }] = entry;
			const remarks = (0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.RK)(remarksOn(draft, report));
			const text = (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.IN)((0, _entry_text_js__WEBPACK_IMPORTED_MODULE_3__.O)(entry, MOST_ROWS), TEXT_BYTES - Buffer.byteLength(`\n\n${remarks}`));
			const printed = entry.slice(0, finding.title === null ? 1 : MOST_ROWS).map((each) => each.finding.sightings[0].details);
			return {
				path,
				line: finding.line ?? 1,
				lineIsKnown: finding.line !== null,
				level,
				title: cutTitle((0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.P8)(`${(0, _entry_text_js__WEBPACK_IMPORTED_MODULE_3__.W)(entry)}${level === "warning" ? " (flaky)" : ""}`)),
				message: paragraphs([text.trim() ? text : "This test failed, and printed nothing more.", remarks]),
				details: (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.IN)((0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.RK)(paragraphs([...new Set(printed)])), TEXT_BYTES)
			};
		}
		function remarksOn({ entry, path, level }, { files }) {
			const [{ finding, testFile }] = entry;
			const legs = (0, _findings_js__WEBPACK_IMPORTED_MODULE_5__.zz)((0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.YW)(entry), testFile);
			const { file } = testFile.runs[0];
			const hasPlainOrigin = file === null ? files.length === 1 && finding.file !== null : file === path;
			const isElsewhere = finding.title !== null && !hasPlainOrigin && entry.every((each) => each.testFile === testFile);
			return [
				level === "warning" && "Flaky: this failed at first, and passed when the file ran again.",
				legs && `Failed on ${(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(legs, LIST)}.`,
				isElsewhere && `Reported by ${(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_4__.Uo)(testFile.name, LIST)}.`,
				finding.line === null && "The line is unknown: the output does not say where this failed."
			].filter(Boolean).join("\n");
		}
		function cutTitle(title) {
			if (title.length <= TITLE_CHARACTERS) return title;
			const half = (TITLE_CHARACTERS - 1) / 2;
			return `${title.slice(0, half)}\u2026${title.slice(-half)}`.replace(/\p{Surrogate}/gu, "");
		}
		function paragraphs(texts) {
			return texts.filter(Boolean).join("\n\n");
		}
	})
};
