export const id = 561;
export const ids = [561];
export const modules = {
	51561: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { fetchArtifacts: () => fetchArtifacts });
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14006);
		var _github_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36616);
		var _github_refusals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5817);
		var _github_storage_artifact_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59989);
		var _report_html_page_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21532);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54023);
		//! src/action/fetch-artifacts.ts
		const FETCHING_MS = 6e4;
		const DOWNLOADS_AT_ONCE = 4;
		const NAMES_LISTED = 20;
		const RENAMED = /^(tap-(?:results|merged)-.*)-[\da-f]{8}$/;
		async function fetchArtifacts(step) {
			const fetcher = new Fetcher(step);
			const folders = await fetcher.fetchAll();
			if (fetcher.deadline.remainingMs <= 0) await step.storage.stop();
			return {
				folders,
				problems: fetcher.problems
			};
		}
		class Fetcher {
			step;
			problems = [];
			deadline;
			#run;
			#bytes = 0;
			constructor(step) {
				this.step = step;
				const { context, inputs, cancellation } = step;
				const { owner: repositoryOwner, repo: repositoryName } = context.repository;
				const workflowRunId = context.triggeringRun?.id;
				this.deadline = new _github_deadline_js__WEBPACK_IMPORTED_MODULE_1__.B(FETCHING_MS, cancellation.start);
				this.#run = workflowRunId ? { findBy: {
					token: inputs.token ?? "",
					workflowRunId,
					repositoryOwner,
					repositoryName
				} } : {};
			}
			async fetchAll() {
				const artifacts = await this.#choose();
				const fetched = [];
				const queue = artifacts.entries();
				const work = async () => {
					for (const [index, artifact] of queue) {
						const hasNamesake = artifacts.some((other) => other !== artifact && other.name === artifact.name);
						fetched[index] = await this.#fetch(artifact, hasNamesake ? `${artifact.name} (ID ${artifact.id})` : artifact.name);
					}
				};
				await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
				return fetched.flat();
			}
			async #choose() {
				const { inputs, storage, log } = this.step;
				const run = this.#run.findBy ? `workflow run ${this.#run.findBy.workflowRunId}` : "this workflow run";
				let all;
				try {
					all = await this.deadline.race(storage.call("artifacts", "list", this.#run));
				} catch (error) {
					this.problems.push(`The artifacts of ${run} could not be listed: ${this.#explain(error)}`);
					return [];
				}
				const chosen = all.filter(({ name }) => !(0, _report_html_page_name_js__WEBPACK_IMPORTED_MODULE_5__.V)(name) && matches(name, inputs.mergeArtifacts));
				chosen.sort((one, other) => one.name.localeCompare(other.name, "en", { numeric: true }) || one.id - other.id);
				if (chosen.length > 0) log.print(`Merging ${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_4__.LS)(chosen.length, "artifact")} of ${run}: ${listNames(chosen)}`);
				else {
					this.problems.push(`No artifact of ${run} matches ${inputs.mergeArtifacts.join(", ")} (it has ${listNames(all) || "none"}). Check the pattern, and that this job needs those that upload them.`);
				}
				return chosen;
			}
			async #fetch(artifact, name) {
				const { inputs, storage, identity } = this.step;
				const { storedBytes, bytesOfAll } = _github_storage_artifact_limits_js__WEBPACK_IMPORTED_MODULE_3__.W;
				try {
					if (artifact.size > storedBytes) throw new Error(`it is larger than ${storedBytes} bytes`);
					if (this.#bytes > bytesOfAll) throw new Error(`the others have filled the limit of ${bytesOfAll} bytes`);
					if (this.deadline.remainingMs <= 0) throw new _github_deadline_js__WEBPACK_IMPORTED_MODULE_1__.J();
					const target = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.join)(identity.folder, "artifacts", String(artifact.id));
					const { folders, bytes } = await this.deadline.race(storage.call("artifacts", "download", artifact, target, this.#run));
					this.#bytes += bytes;
					const source = RENAMED.exec(artifact.name)?.[1] ?? artifact.name;
					const hasOwnName = !this.#run.findBy && artifact.name === (inputs.artifactName ?? identity.artifactName);
					if (folders.length > 0) return folders.map(({ path, subfolder }) => ({
						path,
						name: subfolder ? `${name}/${subfolder}` : name,
						source: subfolder ? `${source}/${subfolder}` : source,
						hasOwnName
					}));
					this.problems.push(`The artifact ${name} has no report.json. Narrow merge-artifacts to the artifacts of this action.`);
				} catch (error) {
					this.problems.push(`The artifact ${name} could not be fetched and unpacked: ${this.#explain(error)}`);
				}
				return [];
			}
			#explain(error) {
				if (this.step.cancellation.signal.aborted) return "the job was cancelled.";
				const cause = (0, _github_refusals_js__WEBPACK_IMPORTED_MODULE_2__.rl)(error);
				const needsPermission = /not accessible|not found/i.test(cause) && this.#run.findBy;
				return `${cause}. ${needsPermission ? "Add \"actions: read\" to the permissions of this job." : "Run its job again, or this one."}`;
			}
		}
		function matches(name, patterns) {
			const fits = (pattern) => name === pattern || picomatch__WEBPACK_IMPORTED_MODULE_6__.isMatch(name, pattern, { dot: true });
			const isExcluded = patterns.some((pattern) => pattern.startsWith("!") && pattern !== "!" && fits(pattern.slice(1)));
			const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
			return !isExcluded && (wanted.length === 0 || wanted.some(fits));
		}
		function listNames(artifacts) {
			const names = [...new Set(artifacts.map(({ name }) => name))];
			return names.slice(0, NAMES_LISTED).join(", ") + (names.length > NAMES_LISTED ? " and more" : "");
		}
	}),
	59989: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { W: () => ARTIFACT_LIMITS });
		//! src/github/storage/artifact-limits.ts
		const MiB = 1024 * 1024;
		const ARTIFACT_LIMITS = {
			storedBytes: 256 * MiB,
			bytes: 1024 * MiB,
			entries: 1e4,
			bytesOfAll: 4096 * MiB
		};
	}),
	21532: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			G: () => pageNameFor,
			V: () => isPageName
		});
		//! src/report/html/page-name.ts
		const LONGEST_STEM = 200;
		function pageNameFor(artifactName) {
			const stem = artifactName.replace(/^tap-(?:results-)?/, "").replace(/[^\w.-]+/g, "-");
			return `tap-html-${stem.slice(0, LONGEST_STEM)}.html`;
		}
		function isPageName(name) {
			return /^tap-html-[\w.-]*\.html$/.test(name);
		}
	})
};
