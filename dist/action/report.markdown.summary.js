export const id = 886;
export const ids = [886];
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
	57914: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			DD: () => title,
			DV: () => codeBlock,
			G5: () => command,
			Hn: () => cell,
			O0: () => encodePath,
			Qq: () => text,
			aY: () => code,
			em: () => sentence,
			nf: () => link
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		var _findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28591);
		//! src/report/markdown/escape.ts
		const INLINE_BYTES = 2e3;
		const LONGEST_FENCE = 255;
		const UNUSUAL_CHARACTER = /[^\p{L}\p{M}\p{N} ,.;:'"()%+=?!/_\u203A\u2018\u2019\u201C\u201D\u2026\u2013\u2014-]/u;
		const MEANINGFUL = [
			/^$|^ | $| {2}/,
			/(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
			/:[^ ]/,
			/www\.|gh-\d|\b[\da-f]{7,40}\b/i
		];
		const LIST_OR_RULE = /^(?:[-+=]|\d+[.)](?: |$))/;
		function text(raw) {
			const line = inline(raw);
			return isOrdinary(line) && !LIST_OR_RULE.test(line) ? line : codeSpan(line);
		}
		function title(raw) {
			return inline(raw).split(" \u203A ").map(text).join(" \u203A ");
		}
		function code(raw) {
			return codeSpan(inline(raw));
		}
		function cell(raw) {
			const pieces = inline(raw).split(/(?<=\\)(?=\|)/);
			return pieces.map((piece) => text(piece).replaceAll("|", "\\|")).join("<!-- -->");
		}
		function sentence(raw) {
			const line = inline(raw);
			const words = line.split(" ");
			if (words.includes("") || LIST_OR_RULE.test(line)) return codeSpan(line);
			return words.map((word) => isOrdinary(word) ? word : codeSpan(word)).join(" ");
		}
		function command(raw) {
			return inline(raw) === raw ? codeSpan(raw) : `\n\n${codeBlock(raw).trimEnd()}`;
		}
		function codeBlock(raw, language = "") {
			const lines = (0, _findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__.RK)(raw);
			let length = 3;
			for (const run of backtickRunsIn(lines)) length = Math.max(length, run + 1);
			if (length > LONGEST_FENCE) {
				return `<pre><code>${lines.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}\n</code></pre>\n\n`;
			}
			const fence = "`".repeat(length);
			return `${fence}${language}\n${lines}\n${fence}\n\n`;
		}
		function link(label, url) {
			return `[${label}](${url.replace(/[\0- ()<>\\`|]/g, percentEncode)})`;
		}
		function encodePath(path) {
			return path.replace(/[^\w./-]+/g, percentEncode);
		}
		function percentEncode(raw) {
			return Buffer.from(raw).toString("hex").toUpperCase().replace(/../g, "%$&");
		}
		function inline(raw) {
			return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.IN)((0, _findings_excerpt_js__WEBPACK_IMPORTED_MODULE_1__.P8)(raw), INLINE_BYTES);
		}
		function isOrdinary(line) {
			return !UNUSUAL_CHARACTER.test(line) && !MEANINGFUL.some((pattern) => pattern.test(line));
		}
		function codeSpan(line) {
			const runs = backtickRunsIn(line);
			let length = 1;
			while (runs.has(length)) length++;
			const ticks = "`".repeat(length);
			const padding = /^[` ]|[` ]$/.test(line) && /[^ ]/.test(line) ? " " : "";
			return `${ticks}${padding}${line || " "}${padding}${ticks}`;
		}
		function backtickRunsIn(raw) {
			return new Set(raw.match(/`+/g)?.map((run) => run.length));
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
	91886: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			HC: () => JOB_SUMMARY_BYTES,
			Br: () => renderSummary
		});
		var tap_text = __webpack_require__(54023);
		var findings = __webpack_require__(44146);
		var caption = __webpack_require__(86392);
		var culprits = __webpack_require__(9972);
		var findings_entries = __webpack_require__(5778);
		var excerpt = __webpack_require__(28591);
		var findings_rows = __webpack_require__(9065);
		var source_excerpt = __webpack_require__(52341);
		var markdown_escape = __webpack_require__(57914);
		;
		//! src/report/markdown/outline.ts
		const PRIORITY = {
			lead: 0,
			overview: 1,
			failure: 2,
			flaky: 3,
			remark: 4,
			fullText: 5,
			background: 6
		};
		function isWorthFolding(count) {
			return count > 2;
		}
		function foldAfter(shown, parts, title) {
			if (!isWorthFolding(parts.length - shown)) return parts;
			const children = parts.slice(shown);
			const count = children.reduce((sum, part) => sum + (part.count ?? 1), 0);
			return [...parts.slice(0, shown), {
				fold: title(count),
				children
			}];
		}
		function fitParts(parts, maxBytes) {
			const queues = Object.values(PRIORITY).map(() => []);
			const roots = parts.map((part) => plant(part, undefined, queues));
			showWhileRoom(queues, maxBytes);
			const leftOut = new Map();
			for (const { part, isShown } of queues.flat()) {
				if (part.is && !isShown) leftOut.set(part.is, (leftOut.get(part.is) ?? 0) + (part.count ?? 1));
			}
			return {
				markdown: roots.map(write).join(""),
				leftOut
			};
		}
		function plant(part, parent, queues) {
			const node = {
				part,
				parent,
				children: [],
				isShown: false
			};
			if (part.priority !== undefined) queues[part.priority]?.push(node);
			if (part.children) node.children = part.children.map((child) => plant(child, node, queues));
			return node;
		}
		function showWhileRoom(queues, maxBytes) {
			let room = maxBytes;
			for (const queue of queues) {
				for (const node of queue.sort((a, b) => (a.part.turn ?? 0) - (b.part.turn ?? 0))) {
					const made = node.part.make?.();
					if (made) node.part = {
						...node.part,
						open: made.open
					};
					const needed = hiddenAncestry(node);
					const bytes = needed.reduce((sum, { part }) => sum + bytesOf(part), 0);
					if (bytes > room && node.part.priority === PRIORITY.fullText) continue;
					if (bytes > room) return;
					room -= bytes;
					for (const each of needed) each.isShown = true;
					if (made?.children) node.children = made.children.map((child) => plant(child, node, queues));
				}
			}
		}
		function hiddenAncestry(node) {
			return node && !node.isShown ? [node, ...hiddenAncestry(node.parent)] : [];
		}
		function bytesOf(part) {
			return Buffer.byteLength(wrap(part, "", part.children?.length || undefined));
		}
		function write({ part, children, isShown }) {
			if (!isShown) return "";
			const shown = children.filter((child) => child.isShown);
			return wrap(part, shown.map(write).join(""), shown.length < children.length ? shown.length : undefined);
		}
		function wrap({ open = "", close = "", fold }, inside, onlyShown) {
			const content = open + inside + close;
			if (fold === undefined) return content;
			if (onlyShown === 0) return `${fold} (not shown)\n\n`;
			const title = onlyShown === undefined ? fold : `${fold} (${onlyShown} shown)`;
			return `<details><summary>${title}</summary>\n\n${content}</details>\n\n`;
		}
		var counts = __webpack_require__(99604);
		var report_report = __webpack_require__(87177);
		var headline = __webpack_require__(67101);
		;
		//! src/report/markdown/table.ts
		const RESULTS = [
			"failed",
			"cancelled",
			"flaky",
			"not run",
			"skipped",
			"passed"
		];
		const ICONS = {
			failed: "\u274C",
			cancelled: "\u{1F6D1}",
			flaky: "\u26A0\uFE0F",
			"not run": "\u26AA",
			skipped: "\u23ED\uFE0F",
			passed: "\u2705"
		};
		const OPEN_ROWS = 8;
		const MAX_LEG_COLUMNS = 12;
		const REASON_BYTES = 200;
		function fileTable(files) {
			const runs = files.flatMap((file) => file.runs);
			const legs = (0, findings.$z)(runs, (run) => run.leg);
			const { head, rows } = legs.length > 1 && legs.length <= MAX_LEG_COLUMNS ? byLeg(files, legs) : byFile(runs);
			rows.sort((a, b) => RESULTS.indexOf(a.result) - RESULTS.indexOf(b.result));
			const open = rows.slice(0, countOpen(rows));
			const table = (some, priority) => ({
				open: head,
				children: some.map((row) => ({
					open: tableRow(row.cells),
					priority,
					is: "table row"
				})),
				close: "\n"
			});
			const folded = (0, findings.$z)(rows.slice(open.length), (row) => row.result).map((alike) => {
				const [first] = alike;
				const noun = open.at(-1)?.result === first.result ? "more file" : "file";
				const fold = `${ICONS[first.result]} ${(0, tap_text.LS)(alike.length, noun)} ${first.result}`;
				const rest = table(alike, needsAttention(first) ? PRIORITY.remark : PRIORITY.background);
				return {
					...rest,
					fold,
					priority: PRIORITY.overview
				};
			});
			return [table(open, PRIORITY.overview), ...folded];
		}
		function countOpen(rows) {
			if (rows.length <= OPEN_ROWS) return rows.length;
			let count = Math.min(rows.filter(needsAttention).length, OPEN_ROWS);
			for (const alike of (0, findings.$z)(rows.slice(count), (row) => row.result)) {
				if (isWorthFolding(alike.length)) break;
				count += alike.length;
			}
			return count;
		}
		function byFile(runs) {
			const head = tableRow([
				"File",
				"Result",
				"Passed",
				"Failed",
				"Skipped",
				"Todo",
				"Time"
			]);
			const rows = runs.map((run) => {
				const result = resultOf(run);
				const { passed, failed, skipped, todo } = run.counts;
				const time = result === "not run" ? "" : timeCell(run.durationMs);
				return {
					result,
					cells: [
						(0, markdown_escape.Hn)((0, report_report.Wy)(run)),
						verdictOf(run),
						...[
							passed,
							failed,
							skipped,
							todo
						].map(String),
						time
					]
				};
			});
			return {
				head: `${head}| :-- | :-- | --: | --: | --: | --: | --: |\n`,
				rows
			};
		}
		function byLeg(files, legs) {
			const titles = legs.map((runs) => `${ICONS[worstOf(runs)]} ${(0, markdown_escape.Hn)(runs[0].leg ?? "no leg")}`);
			const rows = files.map(({ name, runs }) => {
				const cells = legs.map(([{ leg }]) => legCell(runs.find((run) => run.leg === leg)));
				return {
					result: worstOf(runs),
					cells: [(0, markdown_escape.Hn)(name), ...cells]
				};
			});
			return {
				head: tableRow(["File", ...titles]) + tableRow([":--", ...titles.map(() => ":--")]),
				rows
			};
		}
		function legCell(run) {
			if (!run) return "";
			const result = resultOf(run);
			const { passed, failed } = run.counts;
			if (result === "passed") return `${ICONS.passed} ${passed} passed`;
			if (result === "failed" && failed > 0) return `${ICONS.failed} ${failed} of ${(0, counts.e6)(run.counts)} failed`;
			return verdictOf(run);
		}
		function resultOf(run) {
			if ((0, findings.r1)(run)) return "cancelled";
			return run.status === "not-run" ? "not run" : run.status;
		}
		function worstOf(runs) {
			const results = new Set(runs.map(resultOf));
			if (results.has("passed")) results.delete("skipped");
			return RESULTS.find((result) => results.has(result)) ?? "passed";
		}
		function verdictOf(run) {
			const result = resultOf(run);
			const reason = reasonOf(run);
			return `${ICONS[result]} ${result}${reason ? ` (${(0, markdown_escape.Hn)((0, tap_text.IN)(reason, REASON_BYTES))})` : ""}`;
		}
		function reasonOf({ problems, skipReason }) {
			const stop = problems.find((problem) => problem.kind === "cancelled");
			if (stop) return stop.message.replace(/^cancelled[,;]? ?/, "");
			return (0, findings.Yl)(problems) ?? skipReason;
		}
		function needsAttention({ result }) {
			return result === "failed" || result === "cancelled" || result === "flaky";
		}
		function timeCell(ms) {
			return (0, headline.a3)(ms).replaceAll(" ", "\u00A0");
		}
		function tableRow(cells) {
			return `| ${cells.join(" | ")} |\n`;
		}
		;
		//! src/report/markdown/rows.ts
		const rows_OPEN_ROWS = 5;
		const MOST_ROWS = 200;
		const MESSAGE = {
			lines: 12,
			bytes: 1e3
		};
		function showRows(rows) {
			if (rows.length === 0) return {
				open: "",
				children: []
			};
			const show = layoutFor(rows);
			if (!isWorthFolding(rows.length - rows_OPEN_ROWS)) return {
				open: show(rows),
				children: []
			};
			const unlisted = rows.length > MOST_ROWS ? `The other ${rows.length - MOST_ROWS} are in report.json.\n\n` : "";
			const rest = {
				fold: `${rows.length - rows_OPEN_ROWS} more like these`,
				open: show(rows.slice(rows_OPEN_ROWS, MOST_ROWS)) + unlisted,
				priority: PRIORITY.fullText,
				is: "long list"
			};
			return {
				open: show(rows.slice(0, rows_OPEN_ROWS)),
				children: [rest]
			};
		}
		function layoutFor(all) {
			if (all.every(({ values }) => values)) {
				return (rows) => table(["Expected", "Actual"], rows, ({ values }) => [values?.expected, values?.actual]);
			}
			if (all.every(({ message }) => message === "")) return (rows) => `${rows.map(nameOf).join(" \u00B7 ")}\n\n`;
			if (all.every(({ message }) => (0, findings_rows.tQ)(message))) return (rows) => table(["Message"], rows, ({ message }) => [message]);
			const paragraph = (row) => (0, findings_rows.tQ)(row.message) ? `${nameOf(row)}${row.message && `: ${(0, markdown_escape.em)(row.message)}`}\n\n` : `${nameOf(row)}:\n\n${(0, markdown_escape.DV)((0, excerpt.Uo)(row.message, MESSAGE))}`;
			return (rows) => rows.map(paragraph).join("");
		}
		function nameOf(row) {
			return `${(0, markdown_escape.DD)(row.title)}${row.note && ` (${(0, markdown_escape.em)(row.note)})`}`;
		}
		function table(heads, rows, cellsOf) {
			const body = rows.map((row) => {
				const name = `${(0, markdown_escape.Hn)(row.title)}${row.note && ` (${(0, markdown_escape.Hn)(row.note)})`}`;
				return tableRow([name, ...cellsOf(row).map((value) => value ? (0, markdown_escape.Hn)(value) : "")]);
			});
			return `${tableRow(["Test", ...heads])}${tableRow([":--", ...heads.map(() => ":--")])}${body.join("")}\n`;
		}
		;
		//! src/report/markdown/trends.ts
		const SLOWEST_FILES = 5;
		const BAR_WIDTH = 20;
		const NAMED_COMMITS = 3;
		function describeStanding(entry, insights) {
			const standings = (0, findings_entries.YW)(entry).map(({ source }) => insights?.standings.get(source));
			const [first] = standings;
			if (first && standings.every((each) => each?.isNew === first.isNew)) {
				return first.isNew ? "\u{1F195} **new failure**" : `already failing on ${(0, markdown_escape.Qq)(first.branch)}`;
			}
			const { length } = entry.filter(({ finding }) => finding.sightings.every(({ source }) => insights?.standings.get(source)?.isNew));
			return length > 0 ? `\u{1F195} **${length} of them new**` : "";
		}
		function describeBaseline(insights) {
			const standings = [...insights?.standings.values() ?? []];
			const [first] = standings;
			if (!first) return "";
			const commits = [...new Set(standings.flatMap(({ commit }) => commit ?? []))];
			const isNamed = commits.length > 0 && commits.length <= NAMED_COMMITS;
			return `Failures are compared with ${(0, markdown_escape.Qq)(first.branch)} ${isNamed ? `at ${commits.map(markdown_escape.Qq).join(", ")}` : "as last recorded"}.`;
		}
		function describeFlakiness({ runs }, insights, atLeast = 1) {
			const [record] = runs.flatMap((run) => insights?.records.get(run) ?? []).sort((a, b) => b.flakyRuns - a.flakyRuns);
			return record && record.flakyRuns >= atLeast ? `flaky in ${record.flakyRuns} of its last ${record.runs} runs` : "";
		}
		function slowestFiles(report, insights) {
			const slowest = report.files.filter((file) => file.durationMs > 0).sort((a, b) => b.durationMs - a.durationMs).slice(0, SLOWEST_FILES);
			const [longest, second] = slowest;
			if (!insights || !longest || !second) return [];
			const columns = slowest.some((file) => insights.records.has(file)) ? 4 : 3;
			const row = (cells) => tableRow(cells.slice(0, columns));
			const fileRow = (file) => {
				const bar = "\u2588".repeat(Math.max(1, Math.round(BAR_WIDTH * file.durationMs / longest.durationMs)));
				const record = insights.records.get(file);
				const times = [timeCell(file.durationMs), record ? timeCell(record.usualMs) : ""];
				return {
					open: row([
						(0, markdown_escape.Hn)((0, report_report.Wy)(file)),
						(0, markdown_escape.Hn)(bar),
						...times
					]),
					priority: PRIORITY.background
				};
			};
			const head = row([
				"File",
				"",
				"Time",
				"Usually"
			]) + row([
				":--",
				":--",
				"--:",
				"--:"
			]);
			const table = {
				open: head,
				children: slowest.map(fileRow),
				close: "\n"
			};
			const title = "\u23F1\uFE0F Slowest files";
			return [report.status === "PASS" ? {
				open: `### ${title}\n\n`,
				children: [table]
			} : {
				...table,
				fold: title
			}];
		}
		;
		//! src/report/markdown/entry.ts
		const SHOWN_PROBLEMS = 5;
		const entry_MESSAGE = {
			lines: 25,
			bytes: 2e3
		};
		const STDERR = {
			lines: 12,
			bytes: 1500
		};
		const DIFF_LINE = /^(?:@@ |--- expected)/m;
		function showEntry(entry, context) {
			const [{ finding, testFile }] = entry;
			const legs = (0, findings.zz)((0, findings_entries.YW)(entry), testFile);
			const rows = (0, findings_rows.RO)(entry);
			const caption = [
				describe(entry, rows),
				placeOf(finding, context.sourceUrl),
				legs && (0, markdown_escape.em)(`on ${legs}`),
				describeStanding(entry, context.insights)
			];
			const message = (0, findings_rows.bD)(finding);
			const stderr = (0, findings.P8)(finding);
			const pieces = [
				messageExcerpt((0, source_excerpt.Fk)(finding), message),
				showRows(rows),
				message && stderr ? { children: [fullText("Standard error", (0, markdown_escape.DV)(stderr))] } : stderrExcerpt(stderr)
			];
			return {
				open: `${caption.filter(Boolean).join(" \u00B7 ")}\n\n${pieces.map(({ open = "" }) => open).join("")}`,
				children: pieces.flatMap(({ children = [] }) => children)
			};
		}
		function describe(entry, rows) {
			const [{ finding }] = entry;
			if (finding.title !== null) return `**${(0, markdown_escape.DD)(finding.title)}**${entry.length > 1 ? ` \u00B7 ${(0, findings_entries.$d)(entry)}` : ""}`;
			if (entry.length === 1) return describeProblems(finding);
			return rows.every(({ message }) => message === "") ? `**The same error in ${(0, findings_entries.$d)(entry)}**` : `**${(0, findings_entries.$d)(entry)} failed here**`;
		}
		function describeProblems({ sightings }) {
			const messages = [...new Set(sightings.flatMap(({ problems }) => problems.map(({ message }) => message)))];
			const shown = messages.slice(0, SHOWN_PROBLEMS).map(markdown_escape.em);
			if (messages.length > shown.length) shown.push(`and ${(0, tap_text.LS)(messages.length - shown.length, "more problem")}`);
			return `**The file failed:** ${shown.join("; ")}`;
		}
		function placeOf({ title, file, line }, sourceUrl) {
			if (file === null || line === null) return title === null ? "" : "line unknown";
			return linkToLines(sourceUrl, file, line);
		}
		function linkToLines(sourceUrl, file, line, lastLine = line) {
			const place = `${file}:${line}${lastLine > line ? `-${lastLine}` : ""}`;
			const label = (0, markdown_escape.Qq)(file) === file ? place : (0, markdown_escape.aY)(place);
			if (file.split("/").some((segment) => segment === "" || segment === "..")) return label;
			return (0, markdown_escape.nf)(label, `${sourceUrl ? `${sourceUrl}/` : ""}${(0, markdown_escape.O0)(file)}#L${line}${lastLine > line ? `-L${lastLine}` : ""}`);
		}
		function messageExcerpt(source, message) {
			const head = (0, excerpt.Uo)(message, entry_MESSAGE);
			const language = DIFF_LINE.test(head) ? "diff" : "";
			const blocks = language ? [source, head] : [[source, head].filter(Boolean).join("\n\n")];
			return {
				open: blocks.map((block, index) => block && (0, markdown_escape.DV)(block, index > 0 ? language : "")).join(""),
				children: head === message ? [] : [fullText("The whole message", (0, markdown_escape.DV)(message, language))]
			};
		}
		function stderrExcerpt(stderr) {
			if (stderr === "") return {};
			const tail = (0, excerpt.Cj)(stderr, STDERR);
			return {
				open: `The end of standard error:\n\n${(0, markdown_escape.DV)(tail)}`,
				children: tail === stderr ? [] : [fullText("More of standard error", (0, markdown_escape.DV)(stderr))]
			};
		}
		function fullText(fold, block) {
			return {
				open: block,
				fold,
				priority: PRIORITY.fullText,
				is: "long text"
			};
		}
		;
		//! src/report/markdown/culprits.ts
		function culpritSections(report, context) {
			return (0, culprits.E)(report).map((culprit) => ({
				open: culprits_describe(culprit, context),
				priority: PRIORITY.lead,
				is: "culprit",
				children: [{
					fold: culprit.isPatchAltered ? "The patch that undoes it, cut or redacted" : "The patch that undoes it, for git apply",
					open: (0, markdown_escape.DV)(culprit.patch.replace(/\n$/, ""), "diff"),
					priority: PRIORITY.fullText,
					is: "long text"
				}]
			}));
		}
		function describeInvestigation({ runs }) {
			const found = runs.flatMap(({ investigation, leg }) => {
				if (!investigation || investigation.finding === "culprit") return [];
				return [`**No culprit${leg ? ` on ${(0, markdown_escape.Qq)(leg)}` : ""}:** ${(0, markdown_escape.em)(investigation.reason.replace(/\s+/g, " "))}`];
			});
			return found.slice(0, 3).join(" ");
		}
		function culprits_describe(culprit, { sourceUrl }) {
			const { headline, changes, places, excerpt, firstFailure, caveat } = culprit;
			const links = changes.slice(0, 10).map(({ file, startLine, endLine }) => linkToLines(sourceUrl, file, startLine, endLine));
			const first = firstFailure && `**${(0, markdown_escape.DD)((0, caption.U)(firstFailure))}** in ${(0, markdown_escape.Qq)(firstFailure.test)}`;
			return [
				`### \u{1F3AF} ${(0, markdown_escape.em)(headline)}\n\n`,
				`${links.join(", ") || (0, markdown_escape.Qq)(places)}\n\n`,
				(0, markdown_escape.DV)(excerpt, "diff"),
				caveat && `${caveat}\n\n`,
				first && `The first of them is ${first}.\n\n${culprit.firstMessage && (0, markdown_escape.DV)(culprit.firstMessage)}`
			].join("");
		}
		;
		//! src/report/markdown/overview.ts
		const FEWEST_ENTRIES = 3;
		const NAMED_FILES = 10;
		const COMMONPLACE = /^(?:-?[01]|true|false|undef(?:ined)?|null|nil|None|''|"")$/;
		function commonValues(entries) {
			const compared = entries.flatMap((entry) => entry.flatMap(({ finding }) => {
				const values = (0, findings_rows.sm)(finding);
				return values && !COMMONPLACE.test(values.expected) ? [{
					entry,
					values
				}] : [];
			}));
			const groups = (0, findings.$z)(compared, ({ values }) => `${values.expected}\0${values.actual}`);
			const [most] = groups.sort((one, other) => other.length - one.length);
			const places = new Set(most?.map(({ entry }) => entry)).size;
			if (!most || places < FEWEST_ENTRIES) return [];
			const { expected, actual } = most[0].values;
			const open = `**${most.length} failures have the same values:** expected ${(0, markdown_escape.aY)(expected)}, actual ${(0, markdown_escape.aY)(actual)}.\n\n`;
			return [{
				open,
				priority: PRIORITY.overview
			}];
		}
		function failedFileNames(files) {
			const failed = files.filter(({ failing }) => failing.length > 0);
			const names = failed.slice(0, NAMED_FILES).map(({ name, failing }) => {
				const { length } = failing.filter(({ title }) => title !== null);
				return `${(0, markdown_escape.Qq)(name)}${length > 0 ? ` (${length})` : ""}`;
			});
			const rest = failed.length > names.length ? ` and ${failed.length - names.length} more` : "";
			return {
				open: `**${(0, tap_text.LS)(failed.length, "file")} failed:** ${names.join(", ")}${rest}.\n\n`,
				priority: PRIORITY.overview
			};
		}
		;
		//! src/report/markdown/failures.ts
		const OPEN_FILES = 10;
		const OPEN_FAILURES = {
			few: 5,
			many: 2
		};
		const FEW_FILES = 3;
		function failedFiles(files, context) {
			const entries = (0, findings_entries.Mc)((0, findings_entries.wi)(files, "failing"));
			const groups = groupByFile(entries);
			const open = groups.length > FEW_FILES ? OPEN_FAILURES.many : OPEN_FAILURES.few;
			const sections = groups.map((own, index) => {
				const parts = own.map((entry, turn) => {
					const priority = turn === 0 && index < OPEN_FILES ? PRIORITY.lead : PRIORITY.failure;
					return {
						make: () => showEntry(entry, context),
						priority,
						turn,
						is: "failure",
						count: entry.length
					};
				});
				const [{ testFile }] = own[0];
				const { length } = (0, findings_entries.$D)(own[0]);
				const lead = leadOf(testFile, length > 1 ? "" : countFailures(testFile), context);
				return {
					...section(`\u274C ${nameFiles(own[0])}`, lead, parts, open),
					count: length
				};
			});
			const folded = foldAfter(OPEN_FILES, sections, (count) => `\u274C The failures of ${(0, tap_text.LS)(count, "more file")}`);
			return [
				...groups.length > FEW_FILES ? [failedFileNames(files)] : [],
				...commonValues(entries),
				...folded
			];
		}
		function flakyFiles(files, context) {
			const sections = files.filter((file) => file.flaky.length > 0).map((file) => {
				const parts = (0, findings_entries.Mc)((0, findings_entries.wi)([file], "flaky")).map((entry, turn) => {
					const make = () => showEntry(entry, context);
					return {
						make,
						priority: PRIORITY.flaky,
						turn,
						is: "flaky failure",
						count: entry.length
					};
				});
				const attempts = Math.max(...file.runs.map((run) => run.firstAttempt ? run.attempts : 0));
				const lead = leadOf(file, `Passed on attempt ${attempts}.`, context);
				return section(`\u26A0\uFE0F Flaky: ${(0, markdown_escape.Qq)(file.name)}`, lead, parts, OPEN_FAILURES.few);
			});
			return foldAfter(OPEN_FILES, sections, (count) => `\u26A0\uFE0F ${(0, tap_text.LS)(count, "more flaky file")}`);
		}
		function groupByFile(entries) {
			const groups = (0, findings.$z)(entries, (entry) => (0, findings_entries.$D)(entry).length > 1 ? entry : entry[0].testFile);
			return groups.map((group) => ({
				group,
				width: (0, findings_entries.$D)(group[0]).length
			})).sort((one, other) => other.width - one.width).map(({ group }) => group);
		}
		function nameFiles(entry) {
			const others = (0, findings_entries.$D)(entry).length - 1;
			return `${(0, markdown_escape.Qq)(entry[0].testFile.name)}${others > 0 ? ` and ${(0, tap_text.LS)(others, "more file")}` : ""}`;
		}
		function countFailures({ failing }) {
			const { length } = failing.filter(({ title }) => title !== null);
			return length > 1 ? `${length} tests failed.` : "";
		}
		function leadOf(file, fact, { insights }) {
			const flakiness = describeFlakiness(file, insights);
			const rerun = file.runs.find((run) => run.rerun)?.rerun;
			const sentences = [
				fact,
				describeInvestigation(file),
				flakiness && `This file was ${flakiness}.`,
				rerun && `Run it again: ${(0, markdown_escape.G5)(rerun)}`
			];
			return sentences.filter(Boolean).join(" ");
		}
		function section(title, lead, parts, open) {
			return {
				open: `### ${title}\n\n${lead && `${lead}\n\n`}`,
				children: foldAfter(open, parts, (count) => `${(0, tap_text.LS)(count, "more failure")} in this file`)
			};
		}
		;
		//! src/report/markdown/remarks.ts
		const OPEN_REMARKS = 5;
		const FURTHER_LINES = {
			lines: 20,
			bytes: 2e3
		};
		function runProblems({ cancelled, problems }) {
			const remarks = problems.map((problem) => paragraph("\u274C", problem));
			if (cancelled) remarks.unshift(paragraph("\u{1F6D1}", "The run was cancelled, so these results are incomplete."));
			return partsOf(remarks, "problem", PRIORITY.lead);
		}
		function notes({ warnings }, others) {
			const remarks = [...warnings.map((each) => paragraph("\u26A0\uFE0F", each)), ...others.map((each) => paragraph("\u2139\uFE0F", each))];
			return remarks_section("Notes", partsOf(remarks, "note", PRIORITY.overview));
		}
		function passingTodos(files) {
			const remarks = files.flatMap(({ name, runs }) => [...new Set(runs.flatMap((run) => run.todoPassed ?? []))].map((test) => {
				const legs = runs.filter((run) => run.todoPassed?.includes(test)).map((run) => run.leg);
				const where = legs.length < runs.length ? ` \u00B7 ${(0, markdown_escape.em)(`only on ${legs.join("; ")}`)}` : "";
				return `**${(0, markdown_escape.Qq)(test || "unnamed test")}** \u00B7 ${(0, markdown_escape.Qq)(name)}${where}\n\n`;
			}));
			return remarks_section("\u{1F389} TODO tests that now pass", partsOf(remarks, "passing TODO test", PRIORITY.remark));
		}
		function repeatFlakes(files, insights) {
			const remarks = files.flatMap((file) => {
				const flakiness = describeFlakiness(file, insights, 2);
				const hasOwnSection = file.failing.length + file.flaky.length > 0;
				return flakiness && !hasOwnSection ? `**${(0, markdown_escape.Qq)(file.name)}** was ${flakiness}.\n\n` : [];
			});
			return remarks_section("\u26A0\uFE0F Flaky in earlier runs", partsOf(remarks, "flaky file", PRIORITY.remark));
		}
		function paragraph(icon, remark) {
			const [first = "", ...further] = remark.trim().split("\n");
			const block = further.length > 0 ? (0, markdown_escape.DV)((0, excerpt.Uo)(further.join("\n"), FURTHER_LINES)) : "";
			return `${icon} ${(0, markdown_escape.em)(first)}\n\n${block}`;
		}
		function partsOf(remarks, noun, priority) {
			const parts = remarks.map((open, index) => ({
				open,
				priority: index < OPEN_REMARKS ? priority : PRIORITY.remark,
				is: noun
			}));
			return foldAfter(OPEN_REMARKS, parts, (count) => (0, tap_text.LS)(count, `more ${noun}`));
		}
		function remarks_section(title, children) {
			return [{
				open: `### ${title}\n\n`,
				children
			}];
		}
		;
		//! src/report/markdown/summary.ts
		const JOB_SUMMARY_BYTES = 1e6;
		function renderSummary(report, options = {}) {
			const { maxBytes = JOB_SUMMARY_BYTES, pageUrl } = options;
			const top = (0, headline.R_)(report) + (pageUrl ? `${(0, markdown_escape.nf)("Open the HTML report", pageUrl)}\n\n` : "");
			const parts = outlineOf(report, options);
			let foot = footer(new Map(), options);
			for (;;) {
				const reserved = Buffer.byteLength(top + foot);
				const { markdown, leftOut } = fitParts(parts, maxBytes - reserved);
				foot = footer(leftOut, options);
				if (Buffer.byteLength(top + markdown + foot) <= maxBytes) return top + markdown + foot;
				if (markdown === "") return (0, tap_text.IN)(top, maxBytes);
			}
		}
		function outlineOf(report, options) {
			const files = (0, findings.WX)(report);
			const troubles = [...failedFiles(files, options), ...flakyFiles(files, options)];
			return [
				...culpritSections(report, options),
				...runProblems(report),
				...troubles,
				{
					open: troubles.length > 0 ? "### All files\n\n" : "",
					children: fileTable(files)
				},
				...repeatFlakes(files, options.insights),
				...passingTodos(files),
				...notes(report, options.notes ?? []),
				...slowestFiles(report, options.insights)
			];
		}
		function footer(leftOut, options) {
			const { artifactName, artifactUrl, annotationsLeftOut = 0 } = options;
			const missing = [...leftOut].map(([noun, count]) => (0, tap_text.LS)(count, noun));
			const label = artifactName ? `the artifact ${(0, markdown_escape.Qq)(artifactName)}` : "the artifact";
			const artifact = artifactUrl ? (0, markdown_escape.nf)(label, artifactUrl) : artifactName && label;
			const sentences = [
				missing.length > 0 && `\u2702\uFE0F **Left out for lack of room:** ${missing.join(", ")}.`,
				annotationsLeftOut > 0 && `${(0, tap_text.LS)(annotationsLeftOut, "annotation")} had to be left out.`,
				(artifact || missing.length > 0) && `The full results are in ${artifact || "report.json and results.tap"}.`,
				describeBaseline(options.insights)
			].filter(Boolean);
			return sentences.length === 0 ? "" : `${sentences.join(" ")}\n`;
		}
	})
};
