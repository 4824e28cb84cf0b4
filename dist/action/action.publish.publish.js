export const id = 823;
export const ids = [823, 899];
export const modules = {
	44823: (function(e, t, n) {
		n.d(t, { publish: () => publish });
		var r = n(36616);
		var i = n(20899);
		var a = n(5817);
		var o = n(77598);
		var s = n(58500);
		var c = n(61351);
		var l = n(19783);
		var u = n(49735);
		var d = n(63251);
		;
		var f = "0.0.0-development";
		var noop = () => Promise.resolve();
		function wrapRequest(e, t, n) {
			return e.retryLimiter.schedule(doRequest, e, t, n);
		}
		async function doRequest(e, t, n) {
			const { pathname: r } = new URL(n.url, "http://github.test");
			const i = isAuthRequest(n.method, r);
			const a = !i && n.method !== "GET" && n.method !== "HEAD";
			const o = n.method === "GET" && r.startsWith("/search/");
			const s = r.startsWith("/graphql");
			const c = ~~t.retryCount;
			const l = c > 0 ? {
				priority: 0,
				weight: 0
			} : {};
			if (e.clustering) {
				l.expiration = 1e3 * 60;
			}
			if (a || s) {
				await e.write.key(e.id).schedule(l, noop);
			}
			if (a && e.triggersNotification(r)) {
				await e.notifications.key(e.id).schedule(l, noop);
			}
			if (o) {
				await e.search.key(e.id).schedule(l, noop);
			}
			const u = (i ? e.auth : e.global).key(e.id).schedule(l, t, n);
			if (s) {
				const e = await u;
				if (e.data.errors != null && e.data.errors.some((e) => e.type === "RATE_LIMITED")) {
					const t = Object.assign(new Error("GraphQL Rate Limit Exceeded"), {
						response: e,
						data: e.data
					});
					throw t;
				}
			}
			return u;
		}
		function isAuthRequest(e, t) {
			return e === "PATCH" && /^\/applications\/[^/]+\/token\/scoped$/.test(t) || e === "POST" && (/^\/applications\/[^/]+\/token$/.test(t) || /^\/app\/installations\/[^/]+\/access_tokens$/.test(t) || t === "/login/oauth/access_token");
		}
		var p = [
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
		function routeMatcher(e) {
			const t = e.map((e) => e.split("/").map((e) => e.startsWith("{") ? "(?:.+?)" : e).join("/"));
			const n = `^(?:${t.map((e) => `(?:${e})`).join("|")})[^/]*$`;
			return new RegExp(n, "i");
		}
		var m = routeMatcher(p);
		var h = m.test.bind(m);
		var g = {};
		var createGroups = function(e, t) {
			g.global = new e.Group({
				id: "octokit-global",
				maxConcurrent: 10,
				...t
			});
			g.auth = new e.Group({
				id: "octokit-auth",
				maxConcurrent: 1,
				...t
			});
			g.search = new e.Group({
				id: "octokit-search",
				maxConcurrent: 1,
				minTime: 2e3,
				...t
			});
			g.write = new e.Group({
				id: "octokit-write",
				maxConcurrent: 1,
				minTime: 1e3,
				...t
			});
			g.notifications = new e.Group({
				id: "octokit-notifications",
				maxConcurrent: 1,
				minTime: 3e3,
				...t
			});
		};
		function throttling(e, t) {
			const { enabled: n = true, Bottleneck: r = d, id: i = "no-id", timeout: a = 1e3 * 60 * 2, connection: o } = t.throttle || {};
			if (!n) {
				return {};
			}
			const s = { timeout: a };
			if (typeof o !== "undefined") {
				s.connection = o;
			}
			const c = Object.assign({
				clustering: o != null,
				triggersNotification: h,
				fallbackSecondaryRateRetryAfter: 60,
				retryAfterBaseValue: 1e3,
				id: i
			}, t.throttle);
			if (typeof c.onSecondaryRateLimit !== "function" || typeof c.onRateLimit !== "function") {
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
			let l = false;
			const initializeBottleneck = () => {
				if (l) {
					return;
				}
				l = true;
				if (g.global == null) {
					createGroups(r, s);
				}
				c.global = c.global ?? g.global;
				c.auth = c.auth ?? g.auth;
				c.search = c.search ?? g.search;
				c.write = c.write ?? g.write;
				c.notifications = c.notifications ?? g.notifications;
				c.retryLimiter = c.retryLimiter ?? new r();
				const t = {};
				const n = new r.Events(t);
				t.on("secondary-limit", c.onSecondaryRateLimit);
				t.on("rate-limit", c.onRateLimit);
				t.on("error", (t) => e.log.warn("Error in throttling-plugin limit handler", t));
				c.retryLimiter.on("failed", async function(t, r) {
					const [i, a, o] = r.args;
					const { pathname: s } = new URL(o.url, "http://github.test");
					const c = s.startsWith("/graphql") && t.status !== 401;
					if (!(c || t.status === 403 || t.status === 429)) {
						return;
					}
					const l = ~~a.retryCount;
					a.retryCount = l;
					o.request.retryCount = l;
					const { wantRetry: u, retryAfter: d = 0 } = await (async function() {
						if (/\bsecondary rate\b/i.test(t.message)) {
							const r = Number(t.response.headers["retry-after"]) || i.fallbackSecondaryRateRetryAfter;
							const a = await n.trigger("secondary-limit", r, o, e, l);
							return {
								wantRetry: a,
								retryAfter: r
							};
						}
						if (t.response.headers != null && t.response.headers["x-ratelimit-remaining"] === "0" || (t.response.data?.errors ?? []).some((e) => e.type === "RATE_LIMITED")) {
							const r = new Date(~~t.response.headers["x-ratelimit-reset"] * 1e3).getTime();
							const i = Math.max(Math.ceil((r - Date.now()) / 1e3) + 1, 0);
							const a = await n.trigger("rate-limit", i, o, e, l);
							return {
								wantRetry: a,
								retryAfter: i
							};
						}
						return {};
					})();
					if (u) {
						a.retryCount++;
						return d * i.retryAfterBaseValue;
					}
				});
			};
			e.hook.wrap("request", (e, t) => {
				initializeBottleneck();
				return wrapRequest(c, e, t);
			});
			return {};
		}
		throttling.VERSION = f;
		throttling.triggersNotification = h;
		var _ = n(24371);
		var v = n(2466);
		;
		//! src/github/rest/api.ts
		const y = {
			connect: { timeout: 1e4 },
			headersTimeout: 11e3,
			bodyTimeout: 11e3
		};
		const b = [
			1e3,
			2e3,
			4e3,
			8e3
		];
		const x = 1e3;
		const S = 6e4;
		const C = { request: { retries: 0 } };
		class Api {
			octokit;
			repository;
			#e;
			#t = Promise.resolve();
			#n = false;
			constructor(e, { apiUrl: t, repository: n }, r, i) {
				const a = dispatcherFor(new URL(t));
				const isWorthWaiting = (e) => {
					const t = this.#r(e * 1e3);
					if (t) i.print(`Waiting ${e} s for GitHub's rate limit.`);
					return t;
				};
				const o = {
					baseUrl: t,
					userAgent: "tap-harness-action",
					request: { fetch: (e, t) => (0, _.fetch)(e, {
						...t,
						dispatcher: a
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
				this.octokit = (0, c.Q)(e, o, countRetriesApart, recogniseRateLimits, throttling, u.L);
				this.repository = n;
				this.#e = r;
			}
			write(e) {
				const t = this.#t.then(e);
				this.#t = t.catch(() => {});
				return t;
			}
			async writeOnce(e, t) {
				for (let n = 0;; n++) {
					try {
						return await this.write(e);
					} catch (e) {
						if (((0, a.c2)(e) ?? 0) < 500) throw e;
						const r = b[n];
						const i = r === undefined || r + x > this.#e.remainingMs;
						if (!i) await (0, s.setTimeout)(r);
						const o = await t();
						if (o !== undefined) return o;
						if (i) throw e;
					}
				}
			}
			#r(e) {
				const fits = (t) => !t || e + x < t.remainingMs;
				if (fits(this.#e)) return true;
				if (this.#n || e > S || !fits(this.#e.outer)) return false;
				this.#n = true;
				this.#e.postpone(e);
				return fits(this.#e);
			}
		}
		function dispatcherFor(e) {
			const t = (0, l.H)(e) ? undefined : (0, v.i)(e.protocol, process.env);
			if (t && !URL.canParse(t)) throw new Error(`${e.protocol.slice(0, -1)}_proxy is no URL. Correct that variable`);
			return t ? new _.ProxyAgent({
				...y,
				uri: t
			}) : new _.Agent(y);
		}
		function countRetriesApart(e) {
			e.hook.before("request", (e) => {
				e.request = { ...e.request };
			});
		}
		function recogniseRateLimits(e) {
			e.hook.error("request", (e) => {
				const t = "response" in e ? e.response?.headers : undefined;
				const n = t?.["x-ratelimit-remaining"] === "0" && !t["retry-after"];
				if ((0, a.a5)(e) && !n) e.message += "\nsecondary rate limit";
				throw e;
			});
		}
		;
		//! src/github/rest/pull-request.ts
		async function findPullRequest(e, t, n) {
			if (t.pullNumber !== undefined) return t.pullNumber;
			const { octokit: r, repository: i } = e;
			const { headOwner: a, headBranch: o } = t.triggeringRun ?? {};
			const { data: s } = a && o ? await r.rest.pulls.list({
				...i,
				state: "open",
				head: `${a}:${o}`
			}) : await r.rest.repos.listPullRequestsAssociatedWithCommit({
				...i,
				commit_sha: n
			});
			const isIntoOurs = (e) => e === `${i.owner}/${i.repo}`;
			return s.find(({ state: e, head: t, base: r }) => e === "open" && t.sha === n && isIntoOurs(r.repo.full_name))?.number;
		}
		async function isLatestCommit({ octokit: e, repository: t }, n, r) {
			const { data: i } = await e.rest.pulls.get({
				...t,
				pull_number: n
			});
			return [i.head.sha, i.merge_commit_sha].includes(r);
		}
		async function changedFilesOf({ octokit: e, repository: t }, n) {
			const r = {
				...t,
				pull_number: n,
				per_page: 100
			};
			return new Set(await e.paginate(e.rest.pulls.listFiles, r, ({ data: e }) => e.map((e) => e.filename)));
		}
		;
		//! src/github/rest/comment.ts
		const w = 65536;
		const T = "github-actions[bot]";
		const E = /<!-- failed on (\w+): ([\w,]+) -->/;
		async function keepComment(e, t) {
			const { checkName: n, pullNumber: r, commit: i, source: a, hasFailed: s, mayCreate: c } = t;
			const l = `<!-- tap-harness-action ${(0, o.createHash)("sha256").update(n).digest("hex").slice(0, 16)} -->`;
			const findOwn = () => findOwnComment(e, t, l);
			const u = await findOwn();
			if (!u && !c) return undefined;
			if (!await isLatestCommit(e, r, i)) return "outdated";
			const [d = "", ...f] = u?.body?.split(/\r?\n/) ?? [];
			const [, p, m = ""] = E.exec(d) ?? [];
			const h = p === i ? m.split(",").filter((e) => e !== a) : [];
			const g = s ? [...h, a] : h;
			const _ = g.length > 0 ? `${l}<!-- failed on ${i}: ${g.join(",")} -->` : l;
			const v = !s && h.length > 0;
			if (v && _ === d) return "shows-failure";
			const { issues: y } = e.octokit.rest;
			const b = v ? f.join("\n") : t.render(w - _.length - 1);
			const x = {
				...e.repository,
				body: `${_}\n${b}`
			};
			if (u) await e.write(() => y.updateComment({
				...x,
				comment_id: u.id
			}));
			else {
				const t = {
					...x,
					...C,
					issue_number: r
				};
				await e.writeOnce(async () => (await y.createComment(t)).data, findOwn);
			}
			return v ? "shows-failure" : undefined;
		}
		async function findOwnComment(e, { pullNumber: t, hasJobToken: n }, r) {
			const { octokit: i, repository: a } = e;
			const o = {
				...a,
				issue_number: t,
				per_page: 100
			};
			const s = await i.paginate(i.rest.issues.listComments, o, ({ data: e }) => e.filter(({ body: e }) => e?.startsWith(r)));
			const by = (e) => s.find(({ user: t }) => t?.login === e);
			const c = by(T);
			return c !== undefined || n || s.length === 0 ? c : by(await loginOf(e));
		}
		async function loginOf({ octokit: e }) {
			return (await e.graphql("{ viewer { login } }")).viewer.login;
		}
		var D = n(57914);
		var O = n(91886);
		var k = n(45145);
		var A = n(91497);
		var j = n(28591);
		;
		//! src/github/rest/standing-failure.ts
		const M = "tap-harness";
		function newExternalId(e) {
			return [
				M,
				digestOf(e.name),
				e.source,
				e.run,
				(0, o.randomUUID)()
			].join(":");
		}
		async function hasStandingFailure({ octokit: e, repository: t }, n) {
			const r = {
				...t,
				...C,
				ref: n.commit,
				filter: "all",
				per_page: 100
			};
			const { listForRef: i } = e.rest.checks;
			if (!showsFailure(await e.paginate(i, {
				...r,
				check_name: n.name
			}), n)) return false;
			return showsFailure(await e.paginate(i, r), n);
		}
		function showsFailure(e, t) {
			const n = `${M}:${digestOf(t.name)}:`;
			const r = e.flatMap(({ id: e, external_id: t, conclusion: r }) => {
				const [i, a] = t?.startsWith(n) ? t.slice(n.length).split(":") : [];
				return i ? [{
					id: e,
					source: i,
					run: a,
					conclusion: r
				}] : [];
			});
			const i = [...r, {
				...t,
				id: Number.POSITIVE_INFINITY,
				conclusion: "success"
			}];
			const isMended = (e) => i.some(({ id: t, source: n, run: r, conclusion: i }) => t > e.id && n === e.source && r !== e.run && i === "success");
			return r.some((e) => e.conclusion === "failure" && !isMended(e));
		}
		function digestOf(e) {
			return (0, o.createHash)("sha256").update(e).digest("hex").slice(0, 12);
		}
		;
		//! src/github/rest/check-run.ts
		const N = 50;
		const P = 255;
		const F = 64e3;
		const I = 10;
		const L = /[\u{10000}-\u{10ffff}]/gu;
		const R = 65535;
		class CheckPosting {
			check;
			log;
			taken = new Set();
			#e;
			#t;
			#n = false;
			constructor(e, t) {
				this.check = e;
				this.log = t;
				this.#t = e.name;
			}
			get url() {
				return this.#e && (this.#e.html_url ?? "");
			}
			async post(e) {
				const t = this.check.annotations.filter((e) => !this.taken.has(e));
				const n = Array.from({ length: Math.ceil(t.length / N) || 1 }, (e, n) => t.slice(n * N, (n + 1) * N));
				let r;
				let i = 0;
				for (let t = n.shift(); t; t = n.shift()) {
					try {
						await (this.#e ? this.#i(e, this.#e, t) : this.#r(e, t));
						i = 0;
					} catch (e) {
						if (t.length === 0 || !isAboutContent(e) || ++i >= I) throw e;
						if (!this.#n && JSON.stringify(t).match(L)) {
							this.#n = true;
							n.unshift(t);
							continue;
						}
						const a = Math.ceil(t.length / 2);
						if (t.length > 1) n.push(t.slice(0, a), t.slice(a));
						else r = e;
						if (!this.#e) n.unshift([]);
					}
				}
				if (r) throw r;
			}
			async #r(e, t) {
				const { octokit: n, repository: r } = e;
				const { commit: i, conclusion: a, startedAt: o } = this.check;
				await this.#a(e);
				const s = newExternalId(this.check);
				const c = {
					...r,
					...C,
					name: this.#t,
					head_sha: i,
					external_id: s,
					status: "completed",
					conclusion: a,
					started_at: o,
					output: this.#o(t)
				};
				const l = {
					...r,
					ref: i,
					check_name: this.#t,
					filter: "all",
					per_page: 100
				};
				const find = async () => (await n.paginate(n.rest.checks.listForRef, l)).find((e) => e.external_id === s);
				const { data: u } = await e.writeOnce(() => n.rest.checks.create(c), () => find().then((e) => e && { data: e }));
				const d = u?.id ? u : await find();
				if (!d) throw new Error("GitHub accepted it, but does not list it");
				this.#e = d;
				for (const e of t) this.taken.add(e);
				if (await this.#a(e)) {
					await e.write(() => n.rest.checks.update({
						...r,
						check_run_id: d.id,
						name: this.#t
					}));
				}
			}
			async #i(e, { id: t }, n) {
				if (n.length === 0) return;
				const { checks: r } = e.octokit.rest;
				const i = {
					...e.repository,
					check_run_id: t
				};
				await e.writeOnce(() => r.update({
					...i,
					...C,
					output: this.#o(n)
				}), async () => (await r.get(i)).data.output.annotations_count > this.taken.size || undefined);
				for (const e of n) this.taken.add(e);
			}
			async #a(e) {
				const { name: t, qualifier: n, conclusion: r } = this.check;
				if (r === "failure" || this.#t !== t) return false;
				const i = await hasStandingFailure(e, this.check).catch((e) => {
					if ((0, a.a5)(e) && !this.#e) throw e;
					if (((0, a.c2)(e) ?? 500) >= 500) this.log.print(`The commit's other checks could not be listed: ${(0, a.rl)(e)}.`);
					return false;
				});
				if (!i) return false;
				const o = ` (${n})`;
				this.#t = [...t].slice(0, P - o.length).join("") + o;
				this.log.print(`Another job's check "${t}" has failed on this commit. So as not to hide it, this one is "${this.#t}".`);
				return true;
			}
			#o(e) {
				const t = (this.#n ? e.map(escaped) : e).map((e) => ({
					path: (0, j.P8)(e.path),
					start_line: e.line,
					end_line: e.line + (e.furtherLines ?? 0),
					annotation_level: e.level,
					title: e.title,
					message: e.message,
					...e.details.trim() && { raw_details: e.details }
				}));
				return {
					title: this.check.title,
					summary: this.check.summary,
					annotations: t
				};
			}
		}
		function isAboutContent(e) {
			return [413, 422].includes((0, a.c2)(e) ?? 0) && !/no commit found/i.test((0, k.bD)(e));
		}
		function escaped(e) {
			const plain = (e, t) => {
				const n = e.replace(L, (e) => `\\u{${e.codePointAt(0)?.toString(16).toUpperCase()}}`);
				return n === e ? e : (0, A.IN)(n, t);
			};
			const { title: t, message: n, details: r } = e;
			return {
				...e,
				title: plain(t, P),
				message: plain(n, F),
				details: plain(r, F)
			};
		}
		var z = n(88760);
		var B = n(67101);
		;
		//! src/action/publish/annotator.ts
		class Annotator {
			step;
			publication;
			github;
			mayPost;
			#e;
			#t = {
				annotations: [],
				leftOut: 0
			};
			#n = 0;
			constructor(e, t, n, r) {
				this.step = e;
				this.publication = t;
				this.github = n;
				this.mayPost = r;
			}
			get checkUrl() {
				return this.#e?.url;
			}
			get leftOut() {
				const { annotations: e, leftOut: t } = this.#t;
				return e.length + t - (this.#e?.taken.size ?? 0) - this.#n;
			}
			async postCheck(e) {
				const { inputs: t, identity: n, context: r, commit: i, log: a, redactor: o } = this.step;
				const { report: s, conclusion: c } = this.publication;
				if (t.annotations === "none") return;
				this.#t = await this.#r(t.maxAnnotations);
				if (t.annotations === "log" || !await this.mayPost) return;
				const { annotations: l, leftOut: u } = this.#t;
				const d = {
					name: o.redact(t.checkName ?? n.checkName),
					commit: i,
					source: n.source,
					run: `${r.runId}.${r.attempt}`,
					qualifier: r.event,
					conclusion: c,
					annotations: l,
					startedAt: s.startedAt,
					title: (0, B.Pl)(s),
					summary: (await e)({
						maxBytes: R,
						annotationsLeftOut: u
					})
				};
				const f = new CheckPosting(d, a);
				this.#e = f;
				const p = t.annotations === "auto";
				const loss = () => (f.url === undefined ? "The check run was not created" : `The check run got only ${f.taken.size} of its annotations`) + (p && l.length > 0 ? ", so annotations go to the log" : "");
				const m = {
					loss,
					permission: "checks: write",
					isExpendable: p,
					mayUseJobToken: true
				};
				await this.github.attempt(m, (e) => f.post(e));
			}
			async logTheRest(e) {
				const { inputs: t, log: n } = this.step;
				const r = this.#t.annotations.filter((e) => !this.#e?.taken.has(e));
				if (t.annotations === "check" || r.length === 0) return;
				const ofLevel = (e, t, n) => e.filter((e) => e.level === t).slice(0, n);
				const i = Math.max(0, Math.min(t.maxAnnotations, n.roomFor("error") - e));
				const a = this.checkUrl !== undefined ? r : (await this.#r(i)).annotations;
				const o = [...ofLevel(a, "failure", i), ...ofLevel(r, "warning", n.roomFor("warning"))];
				for (const e of o) n.annotate(e);
				this.#n = o.length;
			}
			async #r(e) {
				const { report: t, relocate: n } = this.publication;
				const r = {
					max: e,
					fallbackPath: this.step.context.workflowFile ?? ".github"
				};
				const i = (0, z.I)(t, r);
				const a = i.leftOut > 0 && e > 0 ? await this.github.changedFiles() : undefined;
				const { annotations: o, leftOut: s } = a ? (0, z.I)(t, {
					...r,
					changedFiles: a
				}) : i;
				return {
					annotations: o.map(n),
					leftOut: s
				};
			}
		}
		;
		//! src/action/publish/github-access.ts
		const V = 55e3;
		const H = 8e3;
		class GitHubAccess {
			step;
			#e = [];
			#t = new Map();
			#n;
			#r;
			#i;
			constructor(e) {
				this.step = e;
				this.#i = new r.B(V, e.cancellation.end);
			}
			async attempt(e, t) {
				const { inputs: n, log: r } = this.step;
				const withJobToken = (i) => {
					if (!e.mayUseJobToken || n.hasJobToken || !n.jobToken || !(0, a.US)(i)) throw i;
					r.print(`GitHub refused the input token (${(0, a.rl)(i)}), so the job's own is tried.`);
					return t(this.#a(n.jobToken));
				};
				try {
					await this.#i.race(t(this.#a()).catch(withJobToken));
				} catch (t) {
					const i = n.hasJobToken || e.mayUseJobToken;
					if (e.isExpendable && i && (0, a.kQ)(t)) this.#e.push(e);
					else r.say("warning", `${e.loss()}: ${(0, a.GC)(t, e.permission)}`);
				}
			}
			pullNumber() {
				this.#n ??= findPullRequest(this.#a(), this.step.context, this.step.commit);
				return this.#n;
			}
			changedFiles() {
				const list = async () => {
					const e = await this.pullNumber();
					return e === undefined ? undefined : changedFilesOf(this.#a(), e);
				};
				this.#r ??= new r.B(H, this.step.cancellation.start).race(this.#i.race(list())).catch((e) => void this.step.log.debug(`The changed files are unknown: ${(0, k.bD)(e)}`));
				return this.#r;
			}
			noteDenials() {
				if (this.#e.length === 0) return;
				const e = this.#e.map(({ permission: e }) => `"${e}"`).sort();
				const t = this.#e.map(({ loss: e }) => `${e()}.`).sort();
				const n = this.step.context.isFork ? "A fork's token is always read-only; a workflow_run workflow with merge-artifacts can publish for it." : "Add that to the permissions of this job.";
				this.step.log.say("notice", `The token lacks the permission ${e.join(" and ")}. ${t.join(" ")} ${n}`);
			}
			#a(e = this.step.inputs.token) {
				if (!e) throw new Error("there is no token. Set the input token");
				const t = this.#t.get(e) ?? new Api(e, this.step.context, this.#i, this.step.log);
				this.#t.set(e, t);
				return t;
			}
		}
		var U = n(89875);
		;
		//! src/git/ancestry.ts
		class Ancestry {
			#e;
			constructor(e, t = {}) {
				this.#e = (...n) => (0, U.E)(e, n, {
					...t,
					env: { GIT_NO_LAZY_FETCH: "1" }
				});
			}
			async parentsOf(e) {
				const [t = ""] = (await this.#e("cat-file", "commit", e)).split("\n\n");
				return t.match(/(?<=^parent )\w+/gm) ?? [];
			}
			has(e) {
				return succeeds(this.#e("cat-file", "-e", e));
			}
			leadsTo(e, t) {
				return succeeds(this.#e("merge-base", "--is-ancestor", e, t));
			}
			async isCloneOf(e) {
				const t = await this.#e("config", "--default=", "remote.origin.url");
				return t.trim().replace(/\.git$/, "").replaceAll(":", "/").toLowerCase().endsWith(`/${e.toLowerCase()}`);
			}
		}
		async function succeeds(e) {
			try {
				await e;
				return true;
			} catch (e) {
				if (e instanceof U.X && e.status !== undefined) return false;
				throw e;
			}
		}
		var W = n(94684);
		var G = n(27987);
		;
		//! src/action/publish/tested-commit.ts
		const K = 5e3;
		const q = ["pull_request_target", "workflow_run"];
		async function wasCommitTested(e, { report: t, conclusion: n }) {
			const { inputs: r, context: i, root: a, commit: o, log: s, cancellation: c } = e;
			const l = i.event === "pull_request_target";
			const u = ["auto", "check"].includes(r.annotations) || r.comment !== "never";
			const d = t.origin.isMerged || t.files.every(({ name: e }) => e.endsWith(".tap"));
			const f = r.commit !== undefined && !(l && o === i.headSha);
			if (!u || d || f || !l && !(0, G.isRepository)(a)) return true;
			const p = {
				timeoutMs: K,
				signal: c.signal
			};
			try {
				const t = await (0, W.Xg)(a, p);
				if (!await isOtherCode(t, e, new Ancestry(a, p))) return true;
				const n = l ? "On pull_request_target, actions/checkout takes the base repository's branch. Test on pull_request, and report for forks from a workflow_run workflow." : "Check that commit out, or name the one that the results are for in the input commit.";
				s.say("warning", `The tests ran on the checkout of ${t.slice(0, 7)}, not on ${o.slice(0, 7)}, which therefore gets no check run and no comment. ${n}`);
				return false;
			} catch (e) {
				const t = `Git cannot confirm that the checkout is ${o.slice(0, 7)}, which gets the result. ${(0, k.bD)(e)}`;
				if (l && n === "success") s.say("notice", t);
				else if (n === "success") s.print(t);
				return true;
			}
		}
		async function isOtherCode(e, { commit: t, context: n }, r) {
			const i = q.includes(n.event);
			if (e === t || e === n.sha && !i) return false;
			if ((await r.parentsOf(e)).slice(1).includes(t)) return false;
			if (e === n.sha || e === n.baseSha) return true;
			if (await r.has(t)) return r.leadsTo(e, t);
			if (!i && await r.has(n.sha)) return false;
			return r.isCloneOf(`${n.repository.owner}/${n.repository.repo}`);
		}
		;
		//! src/action/publish/publish.ts
		const J = 3e3;
		async function publish(e, t, n) {
			const i = new GitHubAccess(e);
			const a = wasCommitTested(e, t);
			const o = new Annotator(e, t, i, a);
			const pointingTo = ([e, n]) => {
				const r = {
					...t.summary,
					artifactName: e?.name,
					artifactUrl: e?.url,
					pageUrl: n?.url
				};
				return (e) => (0, O.Br)(t.report, {
					...r,
					...e
				});
			};
			const s = new r.B(J, e.cancellation.start);
			const c = { url: `${e.context.webUrl}/actions/runs/${e.context.runId}` };
			const l = [n.reports, n.page];
			const u = Promise.all(l.map((e) => s.race(e).catch(() => c))).then(pointingTo);
			const d = a.then((n) => n ? postComment(e, t, i, u) : undefined);
			await Promise.all([
				o.postCheck(u),
				d,
				...l
			]);
			i.noteDenials();
			await o.logTheRest(Number(t.failsStep) + Number(e.cancellation.signal.aborted));
			const f = pointingTo(await Promise.all(l));
			const { checkUrl: p, leftOut: m } = o;
			const h = p ? `\n${(0, D.nf)("Open the check run", p)}\n` : "";
			await writeJobSummary(e, (e) => f({
				maxBytes: e - Buffer.byteLength(h),
				annotationsLeftOut: m
			}) + h);
			return { checkUrl: p };
		}
		async function postComment(e, { conclusion: t }, n, r) {
			const { inputs: i, identity: a, commit: o, log: s, redactor: c } = e;
			if (i.comment === "never" || i.comment === "failure" && t === "cancelled") return;
			const l = await r;
			const u = i.checkName ?? a.checkName;
			const d = {
				loss: () => "The comment was not posted",
				permission: "pull-requests: write",
				isExpendable: true
			};
			await n.attempt(d, async (e) => {
				const r = await n.pullNumber();
				if (r === undefined) return s.print("There is no pull request to comment on.");
				const d = `\n${(0, D.Qq)(c.redact(u))} \u00B7 ${o}\n`;
				const f = await keepComment(e, {
					checkName: u,
					pullNumber: r,
					commit: o,
					source: a.source,
					hasFailed: t === "failure",
					mayCreate: i.comment === "always" || t === "failure",
					hasJobToken: i.hasJobToken,
					render: (e) => l({ maxBytes: e - Buffer.byteLength(d) }) + d
				});
				if (f === "shows-failure") s.print("The comment is left alone, as it shows another job's failure on this commit.");
				if (f === "outdated") s.print(`The comment is left alone, as ${o.slice(0, 7)} is no longer the pull request's head.`);
			});
		}
		async function writeJobSummary({ inputs: e, log: t }, n) {
			try {
				if (e.jobSummary) await (0, i.addJobSummary)(n);
			} catch (e) {
				t.say("warning", `The job summary was not written: ${(0, a.rl)(e)}. Set the input job-summary to false if this runner has none.`);
			}
		}
	}),
	94684: (function(e, t, n) {
		n.d(t, {
			XL: () => c,
			Xg: () => checkedOutCommit,
			Z9: () => followLines,
			jV: () => hunksIn
		});
		var r = n(42030);
		var i = n(89875);
		//! src/git/follow-lines.ts
		const a = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/gm;
		const o = [
			"diff",
			"--no-color",
			"--no-ext-diff",
			"--no-textconv"
		];
		const s = [
			"--text",
			"--unified=0",
			"--inter-hunk-context=0"
		];
		const c = [...o, ...s];
		async function checkedOutCommit(e, t) {
			return (await (0, i.E)(e, [
				"rev-parse",
				"--verify",
				"HEAD"
			], t)).trim();
		}
		async function followLines(e, t, n, a, c) {
			const l = (0, r.rj)() + c.timeoutMs;
			const diff = (...t) => (0, i.E)(e, [
				...o,
				...t,
				"--"
			], {
				...c,
				timeoutMs: Math.ceil((l - (0, r.rj)()) / 1e3) * 1e3
			});
			const u = new Map();
			const d = (await diff("--name-status", "--find-renames", "-z", t, n)).split("\0");
			for (let e = 0; e + 1 < d.length;) {
				const [r = "", i = ""] = [d[e++], d[e++]];
				const o = r.startsWith("R") ? d[e++] ?? "" : i;
				if (!a.has(i)) continue;
				const c = r === "D" ? undefined : hunksIn(await diff(...s, `${t}:${i}`, `${n}:${o}`));
				u.set(i, c && {
					file: o,
					hunks: c
				});
			}
			return (e) => {
				if (!u.has(e.file)) return e;
				const t = u.get(e.file);
				const n = t && follow(e.line, t.hunks);
				return t && n ? {
					file: t.file,
					line: n
				} : undefined;
			};
		}
		function hunksIn(e) {
			return Array.from(e.matchAll(a), ([, e, t = 1, n = 1]) => ({
				start: Number(e),
				removed: Number(t),
				added: Number(n)
			}));
		}
		function follow(e, t) {
			let n = 0;
			for (const { start: r, removed: i, added: a } of t) {
				if (e < r || e === r && i === 0) break;
				if (e < r + i) return a === i ? e + n : undefined;
				n += a - i;
			}
			return e + n;
		}
	}),
	89875: (function(e, t, n) {
		n.d(t, {
			E: () => runGit,
			X: () => GitError
		});
		var r = n(31421);
		var i = n(76760);
		var a = n(45145);
		var o = n(32100);
		var s = n(27987);
		//! src/git/run-git.ts
		const c = 3e4;
		const l = 256 * 1024 * 1024;
		const u = {
			GIT_WORK_TREE: undefined,
			GIT_INDEX_FILE: undefined,
			GIT_COMMON_DIR: undefined
		};
		const d = {
			GIT_DIFF_OPTS: undefined,
			LC_ALL: "C",
			GIT_TERMINAL_PROMPT: "0",
			GCM_INTERACTIVE: "never",
			GIT_OPTIONAL_LOCKS: "0"
		};
		const f = [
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
			constructor(e, t, n) {
				super(e);
				this.trouble = t;
				this.status = n;
			}
		}
		function runGit(e, t, n = {}) {
			const { input: a, signal: o, timeoutMs: f = c } = n;
			const p = {
				GIT_DIR: (0, s.isRepository)(e) ? ".git" : undefined,
				GIT_CEILING_DIRECTORIES: (0, i.dirname)((0, i.resolve)(e))
			};
			const m = {
				...process.env,
				...u,
				...p,
				...d,
				...n.env
			};
			const h = {
				timeout: Math.max(1, Math.ceil(f)),
				maxBuffer: l,
				signal: o
			};
			const g = {
				cwd: e,
				env: m,
				encoding: "buffer",
				windowsHide: true,
				...h
			};
			return new Promise((i, o) => {
				const s = (0, r.execFile)("git", t, g, (r, a, s) => {
					if (r) o(explain(r, s.toString(), {
						root: e,
						args: t,
						timeoutMs: f
					}));
					else i(n.as === "buffer" ? a : a.toString());
				});
				s.stdin?.on("error", () => {}).end(a);
			});
		}
		function explain(e, t, { root: n, args: r, timeoutMs: i }) {
			const s = `git ${r.find((e, t) => !e.startsWith("-") && !/^-[cC]$/.test(r[t - 1] ?? "")) ?? ""}`;
			const c = (0, a.$N)(e);
			if (c === "ABORT_ERR") return new GitError(`${s} was stopped.`, "aborted");
			if (c === "ENOENT" && !(0, o.lQ)(n)) return new GitError(`There is no folder ${n}.`, "no-repository");
			if (c === "ENOENT") return new GitError("Git is not installed, or not on the PATH. Install it.", "no-git");
			if (c) return new GitError(`${s} failed in ${n}: ${(0, a.A3)(e)}.`, "other");
			if (e.killed) return new GitError(`${s} did not end within ${i / 1e3} s.`, "timeout");
			const l = typeof e.code === "number" ? e.code : undefined;
			const [, u = "other", d = ""] = f.find(([e]) => e.test(t)) ?? [];
			const p = complaintIn(t) || (l ? `exit status ${l}` : `signal ${e.signal}`);
			return new GitError(`${s} failed in ${n}: ${p}. ${d}`.trimEnd(), u, l);
		}
		function complaintIn(e) {
			const t = e.split(/[\r\n]+/).filter(Boolean);
			const n = t.filter((e) => /^(?:fatal|error): /.test(e));
			const r = (n.length > 0 ? n : t).map((e) => e.replace(/^(?:fatal|error): |[.\s]+$/g, ""));
			return [...new Set(r)].slice(0, 3).join("; ");
		}
	}),
	20899: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			addJobSummary: () => addJobSummary,
			setOutputs: () => setOutputs
		});
		var r = n(73024);
		var i = n(33838);
		var a = n(91886);
		//! src/github/job-files.ts
		async function addJobSummary(e) {
			const t = (0, r.statSync)(process.env.GITHUB_STEP_SUMMARY ?? "", { throwIfNoEntry: false })?.size ?? 0;
			const n = t > 0 ? "\n\n" : "";
			await i.z.addRaw(n + e(Math.max(0, a.HC - t))).write();
		}
		function setOutputs(e) {
			for (const [t, n] of Object.entries(e)) (0, i.uH)(t, String(n));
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
	})
};
