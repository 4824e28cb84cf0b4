export const id = 733;
export const ids = [733];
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
	68733: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { forGitHub: () => forGitHub });
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32100);
		var _git_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27987);
		var _github_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24228);
		var _report_findings_annotations_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88760);
		var _report_redaction_redactor_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23057);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54023);
		var _terminal_line_by_line_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74773);
		//! src/reporters/github-formatter.ts
		const ERRORS_TO_COME = 1;
		function forGitHub(spec, given, redactor) {
			const log = new _github_log_js__WEBPACK_IMPORTED_MODULE_3__.t((text) => given.stdout.write(text), redactor.redact);
			const guard = (stream) => (0, _terminal_line_by_line_js__WEBPACK_IMPORTED_MODULE_7__.m)((lines) => {
				const text = lines.join("\n");
				if (!lines.some(_github_log_js__WEBPACK_IMPORTED_MODULE_3__.J)) return void stream.write(`${redactor.redact(text)}\n`);
				for (const secret of lines.flatMap(_report_redaction_redactor_js__WEBPACK_IMPORTED_MODULE_5__.X)) {
					redactor.add(secret);
					log.mask(secret);
				}
				log.print(text);
			});
			const [stdout, stderr] = [guard(given.stdout), guard(given.stderr)];
			const onEvent = (event) => {
				const report = event.type === "finished" && event.result.results?.report;
				if (!report) return;
				for (const stream of [stdout, stderr]) stream.end();
				annotate(report, spec, log);
			};
			return {
				outputs: {
					stdout,
					stderr,
					notice: (message) => stderr.write(`${message}\n`)
				},
				showStderr: (chunk) => stderr.write(chunk),
				reporters: [{
					onEvent,
					needsReport: true
				}]
			};
		}
		function annotate(report, { root, env }, log) {
			const top = (0, _git_root_js__WEBPACK_IMPORTED_MODULE_2__.repositoryAround)(root) ?? env.GITHUB_WORKSPACE;
			const folder = top && (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_1__.UO)(top, root) ? (0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(top, root).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).join("/") : "";
			const max = log.roomFor("error") - ERRORS_TO_COME;
			const { annotations, leftOut } = (0, _report_findings_annotations_js__WEBPACK_IMPORTED_MODULE_4__.I)(report, {
				max,
				fallbackPath: "."
			});
			for (const annotation of annotations) log.annotate({
				...annotation,
				path: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, annotation.path)
			});
			if (leftOut > 0) log.say("notice", `${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_6__.LS)(leftOut, "more annotation")} had to be left out, as GitHub shows ten.`);
		}
	}),
	74773: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { m: () => lineByLine });
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82005);
		//! src/reporters/terminal/line-by-line.ts
		function lineByLine(onLines) {
			const lines = [];
			const decoder = new _tap_lines_js__WEBPACK_IMPORTED_MODULE_0__.h_((line) => lines.push(line));
			const pass = () => {
				if (lines.length > 0) onLines(lines.splice(0));
			};
			return {
				write(data) {
					decoder.write(typeof data === "string" ? Buffer.from(data) : data);
					pass();
				},
				end() {
					decoder.end();
					pass();
				}
			};
		}
	})
};
