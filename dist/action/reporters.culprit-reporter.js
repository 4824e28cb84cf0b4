export const id = 42;
export const ids = [42];
export const modules = {
	54048: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			T: () => FINDINGS,
			e: () => placesOf
		});
		//! src/investigate/findings.ts
		const FINDINGS = [
			"culprit",
			"fails-on-base",
			"unstable",
			"undecided"
		];
		function placesOf(changes) {
			return changes.map(({ file, startLine, endLine }) => `${file}:${startLine}${endLine > startLine ? `-${endLine}` : ""}`).join(", ");
		}
	}),
	9972: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			E: () => culpritsOf,
			h: () => describeCulprit
		});
		var _investigate_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54048);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		var _caption_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86392);
		var _excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28591);
		//! src/report/findings/culprits.ts
		const EXCERPT = {
			lines: 40,
			bytes: 3e3
		};
		const MESSAGE = {
			lines: 8,
			bytes: 1e3
		};
		function culpritsOf(report) {
			return (report.culprits ?? []).map((culprit) => {
				const failures = culprit.failures.flatMap((index) => report.failures[index] ?? []);
				const { changes, patch, broken, isPatchAltered = false } = culprit;
				const diff = diffOf(patch);
				return {
					headline: `Undoing this change ${effectOf(culprit, failures)}`,
					changes,
					places: (0, _investigate_findings_js__WEBPACK_IMPORTED_MODULE_3__.e)(changes) || pathsIn(patch).join(", "),
					diff,
					excerpt: (0, _excerpt_js__WEBPACK_IMPORTED_MODULE_2__.Uo)(diff.join("\n"), EXCERPT),
					firstFailure: failures[0],
					firstMessage: (0, _excerpt_js__WEBPACK_IMPORTED_MODULE_2__.Uo)(failures[0]?.message.trimEnd() ?? "", MESSAGE),
					caveat: broken ? `It also costs ${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(broken, "passing test")} there, so it may need mending and not undoing.` : "",
					patch,
					isPatchAltered
				};
			});
		}
		function describeCulprit({ excerpt, caveat, firstFailure, firstMessage }) {
			const first = firstFailure && `${(0, _caption_js__WEBPACK_IMPORTED_MODULE_1__.U)(firstFailure)} (${firstFailure.test})`;
			return [
				excerpt,
				caveat,
				first && `The first of them: ${first}\n${firstMessage}`.trimEnd()
			].filter(Boolean).join("\n\n");
		}
		function pathsIn(patch) {
			return Array.from(patch.matchAll(/^diff --git "?a\/(.*?)"? "?b\//gm), ([, path = ""]) => path);
		}
		function effectOf({ files, revived = [] }, failures) {
			const tested = new Set(failures.map(({ test }) => test));
			const others = files.filter((file) => !tested.has(file));
			const name = (names, noun) => names.length === 1 ? `${names[0]}` : (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(names.length, noun);
			const passing = [failures.length > 0 && `${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(failures.length, "failing test")} in ${name([...tested], "file")}`, others.length > 0 && name(others, failures.length > 0 ? "more file" : "failing file")].filter(Boolean);
			return passing.length > 0 ? `makes ${passing.join(" and ")} pass` : `lets ${name(revived, "file")} run to the end`;
		}
		function diffOf(patch) {
			const sections = patch.split(/^diff --git /m).slice(1);
			return sections.flatMap((section) => {
				const [head = "", ...hunks] = section.split(/^@@ .*\n/m);
				const runs = hunks.flatMap((hunk) => hunk.split(/^ .*\n/m)).map((run) => run.split(/\r?\n/));
				const signed = (run, from, to) => run.filter((line) => line.startsWith(from)).map((line) => to + line.slice(1));
				const lines = runs.flatMap((run) => [...signed(run, "+", "-"), ...signed(run, "-", "+")]);
				const [path = ""] = pathsIn(`diff --git ${head}`);
				const events = eventsIn(head);
				const label = events.length > 0 ? `${path}: ${events.join(", ")}` : path;
				return events.length > 0 || sections.length > 1 ? [`@@ ${label}`, ...lines] : lines;
			});
		}
		function eventsIn(head) {
			const [, oldPath] = /^rename to (.*)/m.exec(head) ?? [];
			const [, mode, oldMode] = /^old mode (\d+)\nnew mode (\d+)/m.exec(head) ?? [];
			return [
				/^deleted file/m.test(head) && "added",
				/^new file/m.test(head) && "deleted",
				oldPath && `renamed from ${oldPath}`,
				mode && `mode ${oldMode} became ${mode}`,
				/^GIT binary patch/m.test(head) && "not shown as text"
			].flatMap((event) => event || []);
		}
	}),
	43042: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { withCulprits: () => withCulprits });
		var _report_findings_culprits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9972);
		var _report_findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28591);
		var _report_findings_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44146);
		var _report_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87177);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54023);
		//! src/reporters/culprit-reporter.ts
		const FILES_NAMED = 5;
		function withCulprits(reporter, style) {
			return { onEvent(event) {
				if (event.type === "searching" && !style.reallyQuiet) style.write(`${(0, _report_findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__.P8)(event.message)}\n`);
				const report = event.type === "finished" && event.result.results?.report;
				if (report && !style.silent) style.write(showCulprits(report, style) + showOtherFindings(report));
				reporter.onEvent(event);
			} };
		}
		function showCulprits(report, { palette }) {
			const blocks = (0, _report_findings_culprits_js__WEBPACK_IMPORTED_MODULE_0__.E)(report).map((culprit) => {
				const title = palette.failure(`Culprit: ${(0, _report_findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__.P8)(culprit.places)}`);
				const text = (0, _report_findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__.RK)(`${culprit.headline}.\n\n${(0, _report_findings_culprits_js__WEBPACK_IMPORTED_MODULE_0__.h)(culprit)}`);
				return `\n${title}\n${text.replace(/^(?=.)/gm, "  ")}\n`;
			});
			return blocks.join("");
		}
		function showOtherFindings({ files }) {
			const others = files.filter(({ investigation }) => investigation && investigation.finding !== "culprit");
			const blocks = (0, _report_findings_findings_js__WEBPACK_IMPORTED_MODULE_2__.$z)(others, ({ investigation }) => investigation?.reason).map((alike) => `\nNo culprit for ${namesOf(alike)}\n${(0, _report_findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__.RK)(alike[0].investigation?.reason ?? "").replace(/^/gm, "  ")}\n`);
			return blocks.join("");
		}
		function namesOf(files) {
			const named = files.slice(0, FILES_NAMED).map((file) => (0, _report_findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__.P8)((0, _report_report_js__WEBPACK_IMPORTED_MODULE_3__.Wy)(file)));
			const more = files.length > named.length ? ` and ${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_4__.LS)(files.length - named.length, "more file")}` : "";
			return named.join(", ") + more;
		}
	})
};
