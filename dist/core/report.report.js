"use strict";
exports.id = 267;
exports.ids = [267];
exports.modules = {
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
