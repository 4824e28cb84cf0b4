export const id = 713;
export const ids = [713];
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
	66003: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Nm: () => explainAttempt,
			pJ: () => endOf,
			pg: () => passingTodos
		});
		var _diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41465);
		var _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12447);
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91376);
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54023);
		var _tap_walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91675);
		var _findings_source_excerpt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52341);
		var _report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87177);
		var _advice_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67953);
		//! src/report/assemble/explain-attempt.ts
		const MOST_TODOS_NAMED = 100;
		const HIGHEST_ECHO = 254;
		function explainAttempt(attempt, subject) {
			const { path: file, command } = subject;
			const output = {
				file,
				command,
				exitCode: attempt.ending.exitCode,
				...(0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_1__.LZ)(attempt)
			};
			const failures = [];
			if (attempt.counts.failed > 0) {
				(0, _diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_0__.S)(output, subject.checkout, (found) => failures.push(subject.keep({
					test: subject.name,
					...(0, _advice_js__WEBPACK_IMPORTED_MODULE_8__.Gm)(found, attempt),
					source: sourceAt(found, subject)
				})));
			}
			const problems = (0, _advice_js__WEBPACK_IMPORTED_MODULE_8__.tN)(attempt, command).filter(({ kind }) => kind !== "exit" || !echoesFailures(attempt));
			const mayHaveDied = problems.some(({ kind }) => kind !== "cancelled" && kind !== "spawn");
			const cause = mayHaveDied ? (0, _diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_0__.b)(output, subject.checkout) : undefined;
			if (!cause && failures.length === 0 && problems[0]) problems[0] = (0, _advice_js__WEBPACK_IMPORTED_MODULE_8__.Gm)(problems[0], attempt, ". ");
			if (!cause) return {
				failures,
				problems
			};
			const advised = (0, _advice_js__WEBPACK_IMPORTED_MODULE_8__.Gm)((0, _advice_js__WEBPACK_IMPORTED_MODULE_8__.at)(cause, subject.cwd), attempt);
			return {
				failures,
				problems,
				cause: {
					...advised,
					source: sourceAt(cause, subject)
				}
			};
		}
		function sourceAt({ file, line }, { checkout }) {
			return file === null || line === null ? undefined : (0, _findings_source_excerpt_js__WEBPACK_IMPORTED_MODULE_6__.zU)(checkout.sourceOf(file).lines, line);
		}
		function echoesFailures(attempt) {
			const counts = [attempt.points.count("failed"), attempt.counts.failed];
			const echoes = [1, ...counts.flatMap((count) => [Math.min(count, HIGHEST_ECHO), count % 256])];
			return attempt.counts.failed > 0 && echoes.includes((0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_1__.CB)(attempt.ending).exit);
		}
		function endOf(output) {
			let lines = [];
			let characters = 0;
			for (const line of (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_3__.Dx)(output())) {
				lines.push(line);
				characters += line.length + 1;
				if (characters < 8 * _tap_limits_js__WEBPACK_IMPORTED_MODULE_2__.b.stderrBytes) continue;
				const keepFrom = lines.findIndex((each) => {
					if (characters - each.length - 1 < 2 * _tap_limits_js__WEBPACK_IMPORTED_MODULE_2__.b.stderrBytes) return true;
					characters -= each.length + 1;
					return false;
				});
				lines = [_tap_text_js__WEBPACK_IMPORTED_MODULE_4__.Hj, ...lines.slice(keepFrom)];
				characters += _tap_text_js__WEBPACK_IMPORTED_MODULE_4__.Hj.length + 1;
			}
			return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_4__.Zm)(lines.join("\n")).trimEnd();
		}
		function passingTodos(attempt) {
			const names = [];
			if (attempt.counts.todo === 0 && attempt.points.count("todoPassed") === 0) return names;
			(0, _tap_walk_js__WEBPACK_IMPORTED_MODULE_5__.$)((0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_1__.LZ)(attempt).stdout, { point({ result, name }, path) {
				if (result.todoPassed && names.length < MOST_TODOS_NAMED) names.push((0, _tap_text_js__WEBPACK_IMPORTED_MODULE_4__.Yo)((0, _report_js__WEBPACK_IMPORTED_MODULE_7__.Gg)(path, name || `test ${result.number}`)));
			} });
			return names;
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
	71486: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			W: () => compareChange,
			p: () => compareMessage
		});
		var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75367);
		//! src/report/findings/differences.ts
		const DIFF_START = "--- expected";
		const [EXPECTED, ACTUAL] = ["expected: ", "  actual: "];
		const LONGEST_MARKED_LINE = 2e3;
		const MOST_EDITS = 60;
		function compareMessage(message) {
			const texts = message.split("\n");
			const [first = "", second = ""] = texts;
			const lines = texts.map((text) => lineOf("plain", "", text));
			if (first === DIFF_START) {
				const end = texts.includes("") ? texts.indexOf("") : texts.length;
				const body = texts.slice(2, end).map((text) => signedLine(text, "expected", "actual"));
				lines.splice(0, end, lineOf("expected", first, ""), lineOf("actual", second, ""), ...body);
			} else if (first.startsWith(EXPECTED) && second.startsWith(ACTUAL)) {
				lines[0] = lineOf("expected", EXPECTED, first.slice(EXPECTED.length));
				lines[1] = lineOf("actual", ACTUAL, second.slice(ACTUAL.length));
			}
			return withMarks(lines);
		}
		function compareChange(texts) {
			return withMarks(texts.map((text) => signedLine(text, "removed", "added")));
		}
		function lineOf(role, lead, text) {
			return {
				role,
				lead,
				pieces: [{
					text,
					isMarked: false
				}]
			};
		}
		function signedLine(text, minus, plus) {
			const [lead = ""] = text;
			if (lead === "-" || lead === "+") return lineOf(lead === "-" ? minus : plus, lead, text.slice(1));
			return lineOf(lead === " " ? "plain" : "hunk", "", text);
		}
		function withMarks(lines) {
			const signs = {
				expected: "-",
				removed: "-",
				actual: "+",
				added: "+",
				hunk: " ",
				plain: " "
			};
			const runs = lines.map(({ role }) => signs[role]).join("").matchAll(/(-+)(\+*)/g);
			for (const { 1: old = "", 2: fresh = "", index } of runs) {
				for (let at = index; old.length === fresh.length && at < index + old.length; at++) {
					const [before, after] = [lines[at], lines[at + old.length]];
					if (before && after) markWords(before, after);
				}
			}
			return lines;
		}
		function markWords(before, after) {
			const [one = "", other = ""] = [before.pieces[0]?.text, after.pieces[0]?.text];
			const isShort = one.length + other.length <= LONGEST_MARKED_LINE;
			const changes = isShort ? (0, diff__WEBPACK_IMPORTED_MODULE_0__.pR)(one, other, { maxEditLength: MOST_EDITS }) : undefined;
			if (!changes?.some(({ added, removed, value }) => !added && !removed && value.trim())) return;
			const without = (side) => changes.filter((each) => !each[side]).map(({ added, removed, value }) => ({
				text: value,
				isMarked: added || removed
			}));
			[before.pieces, after.pieces] = [without("added"), without("removed")];
		}
	}),
	67101: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Pl: () => headline,
			R_: () => heading,
			a3: () => formatDuration
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		var _findings_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44146);
		//! src/report/markdown/headline.ts
		function headline(report) {
			const groups = [testFacts(report), fileFacts(report)];
			if (report.status === "FAIL" && report.totals.failed === 0) groups.reverse();
			const facts = groups.map((group) => group.filter(Boolean).join(", ")).filter(Boolean);
			return `${report.cancelled ? "CANCELLED" : report.status}: ${facts.join("; ")} (${sizeOf(report)})`;
		}
		function sizeOf({ totals, files, durationMs }) {
			const names = new Set(files.map((file) => file.name)).size;
			const legs = new Set(files.map((file) => file.leg)).size;
			const where = legs > 1 ? `${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(names, "file")} on ${legs} legs` : (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(totals.files, "file");
			return `${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(totals.tests, "test")} in ${where}, ${formatDuration(durationMs)}`;
		}
		function testFacts({ totals: { tests, passed, failed, skipped, todo } }) {
			if (tests === 0) return ["no tests ran"];
			return [
				failed > 0 && `${failed} failed`,
				`${passed} passed`,
				skipped > 0 && `${skipped} skipped`,
				todo > 0 && `${todo} todo`
			];
		}
		function fileFacts({ files, totals, problems, cancelled, status }) {
			const count = (fits, what) => {
				const { length } = files.filter(fits);
				return length > 0 && `${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(length, "file")} ${what}`;
			};
			return [
				problems.length > 0 && !cancelled && `${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(problems.length, "problem")} with the run`,
				count((file) => file.problems.length > 0 && !(0, _findings_findings_js__WEBPACK_IMPORTED_MODULE_1__.r1)(file), "with errors"),
				totals.flaky > 0 && (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(totals.flaky, "flaky file"),
				count(_findings_findings_js__WEBPACK_IMPORTED_MODULE_1__.r1, "stopped"),
				count((file) => file.status === "not-run" && !(0, _findings_findings_js__WEBPACK_IMPORTED_MODULE_1__.r1)(file), "not run"),
				status === "NOTESTS" && count((file) => file.status === "skipped", "skipped")
			];
		}
		function heading(report) {
			const icon = report.cancelled ? "\u{1F6D1}" : {
				PASS: "\u2705",
				FAIL: "\u274C",
				NOTESTS: "\u26A0\uFE0F"
			}[report.status];
			return `## ${icon} ${headline(report)}\n\n`;
		}
		function formatDuration(ms) {
			if (ms < 999.5) return `${Math.round(ms)} ms`;
			if (ms < 59950) return `${(ms / 1e3).toFixed(1)} s`;
			const seconds = Math.round(ms / 1e3);
			const minutes = Math.floor(seconds / 60);
			return minutes < 60 ? `${minutes} min ${seconds % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
		}
	}),
	15713: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { pretty: () => pretty });
		var attempt = __webpack_require__(12447);
		var explain_attempt = __webpack_require__(66003);
		var excerpt = __webpack_require__(28591);
		var report_report = __webpack_require__(87177);
		var lines = __webpack_require__(82005);
		var line_by_line = __webpack_require__(74773);
		var culprits = __webpack_require__(9972);
		var differences = __webpack_require__(71486);
		var findings = __webpack_require__(44146);
		var failure_text = __webpack_require__(72396);
		var headline = __webpack_require__(67101);
		var tap_text = __webpack_require__(54023);
		;
		//! src/reporters/pretty/comparison.ts
		function paintComparison(lines, paint) {
			const { green, red, dim, inverse } = paint;
			const colours = {
				expected: green,
				actual: red,
				removed: red,
				added: green,
				hunk: dim,
				plain: String
			};
			const painted = lines.map(({ role, lead, pieces }) => colours[role](lead + pieces.map(({ text, isMarked }) => isMarked ? inverse(text) : text).join("")));
			return painted.join("\n");
		}
		var cli_truncate = __webpack_require__(94527);
		var picocolors = __webpack_require__(57336);
		var wrap_ansi = __webpack_require__(66121);
		;
		//! src/reporters/pretty/screen.ts
		const ERASE_DOWN = "\r\x1B[J";
		const CURSOR_UP = "\x1B[A";
		const OTHER_CONTROLS = /[\x80-\x9f\u202a-\u202e\u2066-\u2069]/g;
		function harmless(text) {
			return (0, excerpt.RK)(text).replace(OTHER_CONTROLS, "\uFFFD").replaceAll("	", "    ");
		}
		function harmlessLine(text) {
			return harmless((0, excerpt.P8)(text));
		}
		class Screen {
			style;
			paint;
			isLive;
			#footer = [];
			#rowsDrawn = 0;
			constructor(style) {
				this.style = style;
				this.isLive = style.isTerminal && style.env.TERM !== "dumb";
				this.paint = picocolors.createColors(style.color && style.env.TERM !== "dumb");
			}
			get width() {
				const { isTerminal, env, columns } = this.style;
				return isTerminal || env.HARNESS_COLUMNS ? Math.max(columns - 1, 10) : Number.POSITIVE_INFINITY;
			}
			wrap(text, indent = 0, hanging = 0) {
				const room = Math.max(this.width - indent - hanging, 5);
				return text.split("\n").flatMap((line) => {
					const rows = line.length <= room / 2 ? [line] : (0, wrap_ansi.A)(line, room, {
						hard: true,
						trim: false
					}).split("\n");
					return rows.map((row, index) => row && " ".repeat(indent + (index > 0 ? hanging : 0)) + row);
				});
			}
			cut(line) {
				return Number.isFinite(this.width) ? (0, cli_truncate.A)(line, this.width) : line;
			}
			print(lines) {
				if (lines.length > 0 && !this.style.silent) this.#draw(`${lines.join("\n")}\n`);
			}
			showFooter(lines) {
				if (!this.isLive || this.style.silent || lines.join("\n") === this.#footer.join("\n")) return;
				this.#footer = lines;
				this.#draw("");
			}
			#draw(text) {
				const erase = this.#rowsDrawn > 0 ? CURSOR_UP.repeat(this.#rowsDrawn - 1) + ERASE_DOWN : "";
				this.style.write(erase + text + this.#footer.map((line) => this.cut(line)).join("\n"));
				this.#rowsDrawn = this.#footer.length;
			}
		}
		;
		//! src/reporters/pretty/ending.ts
		const LINES_LISTED = 10;
		const DIFF_LINES = 30;
		function endingOf(report, screen) {
			const { paint } = screen;
			const list = (title, items) => {
				const rest = items.length > LINES_LISTED ? [paint.dim(`and ${items.length - LINES_LISTED} more`)] : [];
				const lines = [...items.slice(0, LINES_LISTED), ...rest].flatMap((item) => screen.wrap(item, 2, 2));
				return items.length > 0 ? [title, ...lines] : [];
			};
			const nameOf = (file) => harmlessLine((0, report_report.Wy)(file));
			const failed = report.files.filter((file) => file.status === "failed" && !(0, findings.r1)(file));
			const withFinding = (file) => {
				const reason = file.investigation?.finding === "culprit" ? undefined : file.investigation?.reason;
				return nameOf(file) + (reason ? paint.dim(`  ${harmlessLine(reason)}`) : "");
			};
			const flaky = (0, findings.WX)(report).flatMap(({ runs, flaky: [first] }) => {
				const place = first?.file ? ` (${first.file}:${first.line})` : "";
				const cause = first && (first.title ?? (0, failure_text.vz)(first.sightings[0].problems));
				return cause ? [`${nameOf(runs[0])}  ${paint.dim(harmlessLine(`at first: ${cause}${place}`))}`] : [];
			});
			const isFailedListNeeded = report.files.length > 1 || failed.some(({ investigation }) => investigation);
			const [, word = "", rest = ""] = /^(\w+): (.*)$/s.exec((0, headline.Pl)(report)) ?? [];
			const colour = {
				PASS: paint.green,
				FAIL: paint.red,
				NOTESTS: paint.yellow
			}[report.status];
			const sections = [
				list(paint.bold(paint.red("Failed")), isFailedListNeeded ? failed.map(withFinding) : []),
				...(0, culprits.E)(report).map((culprit) => showCulprit(culprit, screen)),
				list(paint.bold(paint.yellow("Flaky")), flaky),
				list(paint.bold(paint.yellow("Notes")), report.warnings.map(harmless)),
				list(paint.bold(paint.red("Problems")), report.problems.map(harmless)),
				screen.wrap(`${paint.bold(colour(`${word}:`))} ${rest}`, 0, 2)
			];
			return sections.flatMap((lines) => lines.length > 0 ? ["", ...lines] : []);
		}
		function showCulprit({ headline, places, diff, caveat }, screen) {
			const { paint } = screen;
			return [
				...screen.wrap(paint.bold(`${paint.magenta("Culprit")}  ${harmlessLine(headline)}`), 0, 2),
				`  ${paint.cyan(harmlessLine(places))}`,
				...screen.wrap(paintComparison((0, differences.W)(diff.slice(0, DIFF_LINES).map(harmlessLine)), paint), 4, 1),
				...diff.length > DIFF_LINES ? [paint.dim(`    and ${(0, tap_text.LS)(diff.length - DIFF_LINES, "more line")}`)] : [],
				...caveat ? screen.wrap(caveat, 2) : []
			];
		}
		var source_excerpt = __webpack_require__(52341);
		var tap_counts = __webpack_require__(99604);
		;
		//! src/reporters/pretty/file-view.ts
		const FINDINGS_SHOWN = 10;
		const MESSAGE = {
			lines: 40,
			bytes: 4e3
		};
		const STDERR = {
			lines: 12,
			bytes: 1500
		};
		class FileView {
			screen;
			#victims = new Map();
			constructor(screen) {
				this.screen = screen;
			}
			heading(file) {
				const { paint } = this.screen;
				const { status, counts, skipReason, problems } = file;
				const tests = (0, tap_text.LS)((0, tap_counts.e6)(counts), "test");
				const [mark, ...facts] = (0, findings.r1)(file) ? [paint.yellow("\u25A0"), "stopped"] : {
					passed: [paint.green("\u2713"), tests],
					failed: [
						paint.red("\u2717"),
						counts.failed > 0 && `${counts.failed} of ${tests} failed`,
						(0, findings.Yl)(problems)
					],
					flaky: [paint.yellow("!"), `flaky: passed on attempt ${file.attempts}`],
					skipped: [paint.dim("-"), `skipped${skipReason ? `: ${harmlessLine(skipReason)}` : ""}`],
					"not-run": [paint.dim("\u00B7"), "not run"]
				}[status];
				const name = harmlessLine((0, report_report.Wy)(file));
				const others = [counts.skipped > 0 && `${counts.skipped} skipped`, counts.todo > 0 && `${counts.todo} todo`];
				const all = [
					...facts,
					...others,
					(0, headline.a3)(file.durationMs)
				].filter(Boolean).join(" \u00B7 ");
				return this.screen.wrap(`${mark} ${status === "failed" ? paint.bold(name) : name}  ${paint.dim(all)}`, 0, 2);
			}
			failures({ file, failures }) {
				const { paint } = this.screen;
				const failing = (0, findings.WX)({
					files: [file],
					failures
				})[0]?.failing ?? [];
				if (failing.length === 0) return [];
				const unshown = failing.length - FINDINGS_SHOWN;
				return [
					...failing.slice(0, FINDINGS_SHOWN).flatMap((finding) => ["", ...this.#finding(finding, file)]),
					...unshown > 0 ? ["", ...this.screen.wrap(paint.red(`and ${(0, tap_text.LS)(unshown, "more failure")}`), 2)] : [],
					...file.rerun ? ["", `  ${paint.dim("Run it again:")} ${harmlessLine(file.rerun)}`] : [],
					""
				];
			}
			#finding(finding, { name }) {
				const { screen } = this;
				const { paint } = screen;
				const { title, file, line } = finding;
				const { message, details, problems, source } = finding.sightings[0];
				const caption = harmlessLine(title ?? (0, failure_text.vz)(problems.slice(0, 5)));
				const place = file === null ? [] : [`    ${paint.cyan(harmlessLine(`${file}:${line}`))}`];
				const head = [...screen.wrap(`${paint.red("\u25CF")} ${paint.bold(caption)}`, 2, 2), ...place];
				const error = (0, findings.w$)(finding);
				const victim = error && this.#victims.get(error);
				if (victim) return [...head, ...screen.wrap(paint.dim(`The same error as in ${harmlessLine(victim)}.`), 4)];
				if (error) this.#victims.set(error, name);
				const showsStderr = title === null && line === null && (0, findings.JJ)(message, details);
				const paragraphs = [
					this.#frame("status" in source ? source.cause : source),
					message ? screen.wrap(paintComparison((0, differences.p)(harmless((0, excerpt.Uo)(message, MESSAGE))), paint), 4, 2) : [],
					showsStderr ? screen.wrap(`${paint.dim("The end of standard error:")}\n${harmless((0, excerpt.Cj)(details, STDERR))}`, 4) : []
				];
				return [...head, ...paragraphs.flatMap((lines) => lines.length > 0 ? ["", ...lines] : [])];
			}
			#frame(place) {
				const { paint } = this.screen;
				const rows = place ? (0, source_excerpt.sv)(place) : [];
				const width = Math.max(...rows.map(({ number = "" }) => String(number).length));
				return rows.map(({ number = "", text, isMarked }) => {
					const [margin, code] = [`${String(number).padStart(width)} \u2502`, harmlessLine(text)];
					const row = isMarked ? `${paint.red(">")} ${margin} ${paint.bold(code)}` : paint.dim(`  ${margin} ${code}`);
					return this.screen.cut(`    ${row}`);
				});
			}
		}
		var clock = __webpack_require__(42030);
		var durations = __webpack_require__(80512);
		;
		//! src/reporters/pretty/progress-bar.ts
		const BAR_WIDTH = 24;
		const FILES_NAMED = 6;
		class ProgressBar {
			#waiting = new Map();
			#running = new Map();
			#startedAt = (0, clock.rj)();
			#files = {
				planned: 0,
				ended: 0,
				failed: 0
			};
			#points = 0;
			#jobs = 1;
			hear(event) {
				if (event.type === "planned") {
					const { tests, options } = event;
					const isKnown = tests.some((test) => options.durationOf?.(test) !== undefined);
					const estimate = isKnown ? (0, durations.W)(tests, options.durationOf) : undefined;
					for (const test of tests) this.#waiting.set(test, estimate?.(test));
					this.#files.planned += tests.length;
					this.#jobs = options.jobs ?? 1;
				} else if (event.type === "started") {
					const { test, progress } = event;
					const usualMs = this.#waiting.get(test) ?? this.#running.get(test)?.usualMs;
					this.#running.set(test, {
						progress,
						since: (0, clock.rj)(),
						usualMs
					});
					this.#waiting.delete(test);
				} else if (event.type === "attempt-ended" && !event.willRetry) this.#running.delete(event.test);
				else if (event.type === "file-ended") {
					this.#files.ended++;
					this.#files.failed += Number(event.file.standing.hasFailed);
					this.#points += event.file.standing.points.size;
				}
			}
			lines({ paint, width }) {
				const running = [...this.#running];
				if (running.length === 0) return [];
				const { planned, ended, failed } = this.#files;
				const barWidth = Math.min(BAR_WIDTH, Math.floor(width / 4));
				const filled = Math.floor(barWidth * ended / planned);
				const bar = (failed > 0 ? paint.red : paint.green)("\u2501".repeat(filled)) + paint.dim("\u2500".repeat(barWidth - filled));
				const leftMs = this.#timeLeft();
				const facts = [
					`${ended}/${planned} files`,
					failed > 0 && paint.red(`${failed} failed`),
					(0, tap_text.LS)(running.reduce((sum, [, { progress }]) => sum + progress.testsRun, this.#points), "test"),
					paint.dim(secondsOf((0, clock.rj)() - this.#startedAt)),
					leftMs !== undefined && leftMs > 0 && `about ${secondsOf(leftMs + 999)} left`
				];
				const files = running.slice(0, FILES_NAMED).map(([{ description }, { progress, since }]) => {
					const count = `${progress.testsRun}${progress.testsPlanned ? `/${progress.testsPlanned}` : ""}`;
					return `  ${paint.yellow("\u25B8")} ${harmlessLine(description)} ${paint.dim(`${count} \u00B7 ${secondsOf((0, clock.rj)() - since)}`)}`;
				});
				const more = running.length > FILES_NAMED ? [paint.dim(`    and ${running.length - FILES_NAMED} more`)] : [];
				return [
					"",
					`${bar} ${facts.filter(Boolean).join(paint.dim(" \u00B7 "))}`,
					...files,
					...more
				];
			}
			#timeLeft() {
				const rests = Array.from(this.#running.values(), ({ since, usualMs }) => usualMs === undefined ? undefined : Math.max(0, usualMs - ((0, clock.rj)() - since)));
				let [sum, longest] = [0, 0];
				for (const part of [...rests, ...this.#waiting.values()]) {
					if (part === undefined) return undefined;
					[sum, longest] = [sum + part, Math.max(longest, part)];
				}
				return Math.max(longest, sum / this.#jobs);
			}
		}
		function secondsOf(milliseconds) {
			return milliseconds < 6e4 ? `${Math.floor(milliseconds / 1e3)} s` : (0, headline.a3)(milliseconds);
		}
		;
		//! src/reporters/pretty/pretty-reporter.ts
		const REDRAW_MS = 100;
		const WARNINGS = {
			lines: 10,
			bytes: 1500
		};
		function pretty(style, given, redactor) {
			const screen = new Screen(style);
			const shown = (text) => harmless(redactor.redact(text));
			const passOn = () => (0, line_by_line.m)((lines) => screen.print(lines.map(shown)));
			const [stdout, stderr] = [passOn(), passOn()];
			const notice = (message) => {
				screen.showFooter([]);
				given.notice(shown(message));
			};
			const flush = { onEvent: ({ type }) => type === "finished" && [stdout.end(), stderr.end()] };
			const reporters = [flush, new PrettyReporter(style, screen, redactor)];
			return {
				reporters,
				outputs: {
					stdout,
					stderr,
					notice
				},
				showStderr() {}
			};
		}
		class PrettyReporter {
			style;
			screen;
			redactor;
			needsReport = true;
			#view;
			#bar = new ProgressBar();
			#timer;
			constructor(style, screen, redactor) {
				this.style = style;
				this.screen = screen;
				this.redactor = redactor;
				this.#view = new FileView(screen);
			}
			onEvent(event) {
				const { screen } = this;
				this.#bar.hear(event);
				if (event.type === "started" && !this.#timer && screen.isLive && this.style.showCount) {
					const redraw = () => screen.showFooter(this.#bar.lines(screen));
					this.#timer = setInterval(redraw, REDRAW_MS).unref();
					redraw();
				} else if (event.type === "file-settled") this.#showFile(event, event.run);
				else if (event.type === "searching") screen.print(screen.wrap(screen.paint.dim(harmless(event.message))));
				else if (event.type === "finished") {
					clearInterval(this.#timer);
					screen.showFooter([]);
					const { suite, results } = event.result;
					if (results && !suite) this.#showMerged(results.report);
					if (results) screen.print(endingOf(results.report, screen));
				}
			}
			#showMerged(report) {
				const failuresOf = (0, report_report.UN)(report);
				for (const file of report.files) this.#showFile({
					file,
					failures: failuresOf(file)
				}, undefined);
			}
			#showFile(diagnosed, run) {
				const { verbose, quiet, reallyQuiet } = this.style;
				const { screen } = this;
				const { redact } = this.redactor;
				const hasFailed = diagnosed.file.status === "failed";
				if (reallyQuiet || (quiet || run?.test.isWrapped) && !hasFailed) return;
				const { stdout, stderr } = (0, attempt.LZ)(run?.standing);
				const show = (text) => screen.wrap(screen.paint.dim(harmless(redact(text))), 4, 2);
				screen.print(this.#view.heading(diagnosed.file));
				if (verbose) for (const chunk of batchesOf((0, lines.Dx)(stdout()))) screen.print(chunk.flatMap(show));
				const warnings = hasFailed && !verbose ? "" : (0, explain_attempt.pJ)(stderr);
				if (warnings) screen.print(show(verbose ? warnings : (0, excerpt.Cj)(redact(warnings), WARNINGS)));
				screen.print(this.#view.failures(diagnosed));
			}
		}
		function* batchesOf(lines) {
			const batch = [];
			for (const line of lines) if (batch.push(line) === 1e3) yield batch.splice(0);
			yield batch;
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
