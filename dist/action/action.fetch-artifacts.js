export const id = 561;
export const ids = [561];
export const modules = {
	51561: (function(e, t, n) {
		n.r(t);
		n.d(t, { fetchArtifacts: () => fetchArtifacts });
		var r = n(76760);
		var i = n(14006);
		var a = n(91497);
		var o = n(36616);
		var s = n(5817);
		var c = n(59989);
		var l = n(21532);
		//! src/action/fetch-artifacts.ts
		const u = 6e4;
		const d = 4;
		const f = 20;
		const p = /^(tap-(?:results|merged)-.*)-[\da-f]{8}$/;
		async function fetchArtifacts(e) {
			const t = new Fetcher(e);
			const n = await t.fetchAll();
			if (t.deadline.remainingMs <= 0) await e.storage.stop();
			return {
				folders: n,
				problems: t.problems
			};
		}
		class Fetcher {
			step;
			problems = [];
			deadline;
			#e;
			#t = 0;
			constructor(e) {
				this.step = e;
				const { context: t, inputs: n, cancellation: r } = e;
				const { owner: i, repo: a } = t.repository;
				const s = t.triggeringRun?.id;
				this.deadline = new o.B(u, r.start);
				this.#e = s ? { findBy: {
					token: n.token ?? "",
					workflowRunId: s,
					repositoryOwner: i,
					repositoryName: a
				} } : {};
			}
			async fetchAll() {
				const e = await this.#n();
				const t = [];
				const n = e.entries();
				const work = async () => {
					for (const [r, i] of n) {
						const n = e.some((e) => e !== i && e.name === i.name);
						t[r] = await this.#r(i, n ? `${i.name} (ID ${i.id})` : i.name);
					}
				};
				await Promise.all(Array.from({ length: d }, work));
				return t.flat();
			}
			async #n() {
				const { inputs: e, storage: t, log: n } = this.step;
				const r = this.#e.findBy ? `workflow run ${this.#e.findBy.workflowRunId}` : "this workflow run";
				let i;
				try {
					i = await this.deadline.race(t.call("artifacts", "list", this.#e));
				} catch (e) {
					this.problems.push(`The artifacts of ${r} could not be listed: ${this.#i(e)}`);
					return [];
				}
				const o = i.filter(({ name: t }) => !(0, l.V)(t) && matches(t, e.mergeArtifacts));
				o.sort((e, t) => e.name.localeCompare(t.name, "en", { numeric: true }) || e.id - t.id);
				if (o.length > 0) n.print(`Merging ${(0, a.LS)(o.length, "artifact")} of ${r}: ${listNames(o)}`);
				else {
					this.problems.push(`No artifact of ${r} matches ${e.mergeArtifacts.join(", ")} (it has ${listNames(i) || "none"}). Check the pattern, and that this job needs those that upload them.`);
				}
				return o;
			}
			async #r(e, t) {
				const { inputs: n, storage: i, identity: a } = this.step;
				const { storedBytes: s, bytesOfAll: l } = c.W;
				try {
					if (e.size > s) throw new Error(`it is larger than ${s} bytes`);
					if (this.#t > l) throw new Error(`the others have filled the limit of ${l} bytes`);
					if (this.deadline.remainingMs <= 0) throw new o.J();
					const c = (0, r.join)(a.folder, "artifacts", String(e.id));
					const { folders: u, bytes: d } = await this.deadline.race(i.call("artifacts", "download", e, c, this.#e));
					this.#t += d;
					const f = p.exec(e.name)?.[1] ?? e.name;
					const m = !this.#e.findBy && e.name === (n.artifactName ?? a.artifactName);
					if (u.length > 0) return u.map(({ path: e, subfolder: n }) => ({
						path: e,
						name: n ? `${t}/${n}` : t,
						source: n ? `${f}/${n}` : f,
						hasOwnName: m
					}));
					this.problems.push(`The artifact ${t} has no report.json. Narrow merge-artifacts to the artifacts of this action.`);
				} catch (e) {
					this.problems.push(`The artifact ${t} could not be fetched and unpacked: ${this.#i(e)}`);
				}
				return [];
			}
			#i(e) {
				if (this.step.cancellation.signal.aborted) return "the job was cancelled.";
				const t = (0, s.rl)(e);
				const n = /not accessible|not found/i.test(t) && this.#e.findBy;
				return `${t}. ${n ? "Add \"actions: read\" to the permissions of this job." : "Run its job again, or this one."}`;
			}
		}
		function matches(e, t) {
			const fits = (t) => e === t || i.isMatch(e, t, { dot: true });
			const n = t.some((e) => e.startsWith("!") && e !== "!" && fits(e.slice(1)));
			const r = t.filter((e) => !e.startsWith("!"));
			return !n && (r.length === 0 || r.some(fits));
		}
		function listNames(e) {
			const t = [...new Set(e.map(({ name: e }) => e))];
			return t.slice(0, f).join(", ") + (t.length > f ? " and more" : "");
		}
	}),
	59989: (function(e, t, n) {
		n.d(t, { W: () => i });
		//! src/github/storage/artifact-limits.ts
		const r = 1024 * 1024;
		const i = {
			storedBytes: 256 * r,
			bytes: 1024 * r,
			entries: 1e4,
			bytesOfAll: 4096 * r
		};
	}),
	21532: (function(e, t, n) {
		n.d(t, {
			G: () => pageNameFor,
			V: () => isPageName
		});
		//! src/report/html/page-name.ts
		const r = 200;
		function pageNameFor(e) {
			const t = e.replace(/^tap-(?:results-)?/, "").replace(/[^\w.-]+/g, "-");
			return `tap-html-${t.slice(0, r)}.html`;
		}
		function isPageName(e) {
			return /^tap-html-[\w.-]*\.html$/.test(e);
		}
	})
};
