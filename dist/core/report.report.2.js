"use strict";
exports.id = 803;
exports.ids = [803, 267];
exports.modules = {
	1046: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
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
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4023);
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
	2038: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			SV: () => NOTHING_SAID,
			SB: () => composeMessage,
			m9: () => showFrames,
			DZ: () => tidy
		});
		var diagnose_lines = __webpack_require__(1046);
		var create = __webpack_require__(5725);
		var limits = __webpack_require__(1376);
		var tap_text = __webpack_require__(4023);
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
	4048: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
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
	6392: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { U: () => captionOf });
		var _report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7177);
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
	9972: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			E: () => culpritsOf,
			h: () => describeCulprit
		});
		var _investigate_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4048);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4023);
		var _caption_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6392);
		var _excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8591);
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
	8591: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Cj: () => tailOf,
			P8: () => visibleLine,
			RK: () => visible,
			Uo: () => headOf
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4023);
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
	4146: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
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
		var _report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7177);
		var _caption_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6392);
		var _gist_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95);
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
	95: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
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
	2341: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Fk: () => showSource,
			sv: () => sourceRowsOf,
			zU: () => excerptOf
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4023);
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
	2396: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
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
	7177: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			BN: () => withReport,
			Gg: () => titleOf,
			UF: () => completeReport,
			UN: () => indexFailures,
			Wy: () => labelOf,
			f$: () => SCHEMA_VERSION
		});
		var _judge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8112);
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
	})
};
;
