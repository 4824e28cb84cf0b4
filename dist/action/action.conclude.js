export const id = 641;
export const ids = [641];
export const modules = {
	6641: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { conclude: () => conclude });
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_path_ = __webpack_require__(76760);
		var paths = __webpack_require__(32100);
		var headline = __webpack_require__(67101);
		var save = __webpack_require__(5123);
		var keep_reports = __webpack_require__(94027);
		var deadline = __webpack_require__(36616);
		var refusals = __webpack_require__(5817);
		var page_name = __webpack_require__(21532);
		;
		//! src/action/publish/artifact.ts
		const UPLOAD_MS = {
			least: 2e4,
			perMegabyte: 2e3,
			most: 3e5
		};
		async function uploadReports(step, folder, files) {
			const { inputs, identity } = step;
			if (!inputs.uploadArtifact || files.length === 0) return undefined;
			const name = inputs.artifactName ?? identity.artifactName;
			return upload(step, {
				name,
				mayRename: !inputs.artifactName,
				folder,
				files
			}, "upload-artifact");
		}
		async function uploadPage(step, file) {
			const { inputs, identity } = step;
			if (!inputs.uploadHtml || file === undefined) return undefined;
			const name = (0, page_name.G)(inputs.artifactName ?? identity.artifactName);
			const content = {
				folder: (0, external_node_path_.dirname)(file),
				files: [file],
				unzippedVia: identity.folder
			};
			return upload(step, {
				name,
				mayRename: true,
				...content
			}, "upload-html");
		}
		async function upload(step, what, input) {
			const { inputs, context, storage, log } = step;
			const { name, folder, files } = what;
			const warn = (why) => void log.say("warning", `The artifact ${name} was not uploaded: ${why} The reports are in ${folder}.`);
			const request = {
				...what,
				retentionDays: inputs.retentionDays
			};
			try {
				const uploaded = await deadlineFor(files, step).race(storage.call("artifacts", "upload", request));
				if (uploaded.kind === "name-taken") {
					return warn("this workflow run already has one of that name. Give each job and step its own artifact-name, or leave that input out.");
				}
				if (uploaded.kind === "unsupported") {
					return warn(`GitHub Enterprise Server does not support the artifact client. Set ${input} to false, and upload them with actions/upload-artifact@v3.`);
				}
				return {
					...uploaded,
					url: `${context.webUrl}/actions/runs/${context.runId}/artifacts/${uploaded.id}`
				};
			} catch (error) {
				return warn(`${(0, refusals.rl)(error)}. If this lasts, check GitHub's status page, the storage quota and the runner's network, or set ${input} to false.`);
			}
		}
		function deadlineFor(files, { cancellation }) {
			const megabytes = files.reduce((sum, file) => sum + ((0, paths.LZ)(file)?.size ?? 0), 0) / 1e6;
			return new deadline.B(Math.min(UPLOAD_MS.most, UPLOAD_MS.least + megabytes * UPLOAD_MS.perMegabyte), cancellation.end);
		}
		;
		//! src/action/conclude.ts
		const REASONS_SHOWN = 10;
		const ALL_SKIPPED = "Every file skipped all its tests. If that is meant, set fail-on-empty to false.";
		async function conclude(step, run, history, outcome) {
			const { inputs, cancellation, log } = step;
			const { results, verdict, errors, relocate, summary = {} } = run;
			const { report } = results;
			const { conclusion } = verdict;
			outcome.report = report;
			const isBroken = errors.length > 0 || report.cancelled && cancellation.signal.aborted;
			const failsStep = isBroken || conclusion !== "success" && inputs.failOnError;
			const reasons = reasonsOf(run);
			if (!failsStep && reasons.length > 0) log.say("warning", reasons.join("\n"));
			const { folder, files } = reportFolderOf(run);
			const written = byFormat(folder, files);
			const uploads = {
				reports: uploadReports(step, folder, files),
				page: uploadPage(step, written.html)
			};
			const { publish } = await Promise.all([
				__webpack_require__.e(838),
				__webpack_require__.e(913),
				__webpack_require__.e(823)
			]).then(__webpack_require__.bind(__webpack_require__, 44823));
			const publication = {
				report,
				conclusion,
				summary,
				relocate,
				failsStep
			};
			const [{ checkUrl }] = await Promise.all([publish(step, publication, uploads), history?.save(report)]);
			const [artifact, page] = await Promise.all([uploads.reports, uploads.page]);
			Object.assign(outcome, {
				conclusion,
				checkUrl,
				artifact,
				pageUrl: page?.url,
				files: written
			});
			if (checkUrl) log.print(`Check run: ${checkUrl}`);
			if (artifact) log.print(`Artifact: ${artifact.url}`);
			if (page) log.print(`HTML report: ${page.url}`);
			return failsStep ? [(0, headline.Pl)(report), ...reasons].join("\n") : undefined;
		}
		function reportFolderOf({ spec, errors }) {
			const folder = (0, external_node_path_.resolve)(spec.cwd, spec.reportDirectory ?? ".");
			const isWritten = (file) => (0, external_node_fs_.existsSync)(file) && !errors.some((error) => error.includes(` ${file}: `));
			const files = (0, keep_reports.targetsOf)(spec).map(({ file }) => file);
			return {
				folder,
				files: [...new Set(files)].filter((file) => file !== "-" && (0, paths.UO)(folder, file) && isWritten(file))
			};
		}
		function byFormat(folder, files) {
			const written = (0, save.mt)(folder).filter(({ file }) => files.includes(file));
			return Object.fromEntries(written.map(({ format, file }) => [format, file]));
		}
		function reasonsOf({ results, errors, emptySearch }) {
			const { problems, cancelled, origin, files } = results.report;
			const emptiness = emptySearch ?? (origin.failedAsEmpty && files.length > 0 ? ALL_SKIPPED : undefined);
			const reasons = [
				...errors,
				...cancelled ? [] : problems,
				...emptiness ? [emptiness] : []
			];
			return [...new Set(reasons)].slice(0, REASONS_SHOWN);
		}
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
