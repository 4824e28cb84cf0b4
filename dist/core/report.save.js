"use strict";
exports.id = 218;
exports.ids = [218];
exports.modules = {
	4834: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "4800def73e786b5e056c.mjs";
	}),
	48: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "39fee8ccfeb294661ba7.mjs";
	}),
	729: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "0de0191265099097b6a3.mjs";
	}),
	6753: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "3ced9b3e1398fcfc95dc.mjs";
	}),
	4119: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "1ec9a6497316dd24f295.css";
	}),
	1486: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			W: () => compareChange,
			p: () => compareMessage
		});
		var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5367);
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
	5778: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			$D: () => testFilesOf,
			$d: () => sizeOf,
			Mc: () => entriesOf,
			YW: () => sightingsOf,
			wi: () => occurrencesIn
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4023);
		var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4146);
		var _gist_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95);
		//! src/report/findings/entries.ts
		const MANY_FILES = 3;
		function occurrencesIn(files, kind) {
			return files.flatMap((testFile) => testFile[kind].map((finding) => ({
				finding,
				testFile
			})));
		}
		function entriesOf(occurrences) {
			const deaths = occurrences.filter(({ finding }) => finding.title === null && finding.sightings[0].message !== "");
			const spread = new Map();
			for (const alike of (0, _findings_js__WEBPACK_IMPORTED_MODULE_1__.$z)(deaths, ({ finding }) => (0, _gist_js__WEBPACK_IMPORTED_MODULE_2__.v)(finding.sightings[0].message))) {
				const isOneError = alike.length >= MANY_FILES || alike.every(({ finding }) => finding.line === null);
				if (isOneError) for (const each of alike) spread.set(keyOf(each), keyOf(alike[0]));
			}
			return (0, _findings_js__WEBPACK_IMPORTED_MODULE_1__.$z)(occurrences, (each) => {
				const key = keyOf(each);
				return spread.get(key) ?? key;
			});
		}
		function sizeOf(entry) {
			const files = entry.filter(({ finding }) => finding.title === null).length;
			const tests = entry.length - files;
			return [tests > 0 && (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(tests, "failure"), files > 0 && (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_0__.LS)(files, "file")].filter(Boolean).join(" and ");
		}
		function testFilesOf(entry) {
			return [...new Set(entry.map(({ testFile }) => testFile))];
		}
		function sightingsOf(entry) {
			return entry.flatMap(({ finding }) => finding.sightings);
		}
		function keyOf(occurrence) {
			const { title, file, line, sightings } = occurrence.finding;
			if (line !== null) return `${line}\0${file}`;
			const [{ source, message }] = sightings;
			return "test" in source && source.name !== "" ? `\0${occurrence.testFile.name}\0${title}\0${message}` : occurrence;
		}
	}),
	9065: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			RO: () => rowsOf,
			bD: () => messageOf,
			qs: () => listRows,
			sm: () => valuesOf,
			tQ: () => isShort
		});
		var _diagnose_message_compose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2038);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4023);
		var _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2396);
		var _entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5778);
		var _excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8591);
		var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4146);
		var _gist_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95);
		//! src/report/findings/rows.ts
		const AS_ABOVE = "as above";
		const SHORT_CHARACTERS = 80;
		const ROW_MESSAGE = {
			lines: 6,
			bytes: 500
		};
		function messageOf(finding) {
			const message = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.i5)(finding, (sighting) => sighting.message).trimEnd();
			return finding.source && message === _diagnose_message_compose_js__WEBPACK_IMPORTED_MODULE_0__.SV ? "" : message;
		}
		function rowsOf(entry) {
			if (entry.length === 1) return [];
			const [first] = entry;
			const hasOneFile = (0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.$D)(entry).length === 1;
			const allLegs = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.zz)((0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.YW)(entry), first.testFile);
			const hasOneMessage = entry.every((each) => saidBy(each) === saidBy(first));
			const groups = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.$z)(entry, (each) => [
				each.testFile.name,
				each.finding.title,
				saidBy(each)
			].join("\0"));
			if (groups.length === 1) return [];
			const said = new Set();
			return groups.map((alike) => {
				const [{ finding, testFile }] = alike;
				const legs = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.zz)((0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.YW)(alike), testFile);
				const notes = [
					!hasOneFile && finding.title !== null && testFile.name,
					(0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(finding) !== (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(first.finding) && (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(finding),
					legs !== allLegs && legs && `on ${legs}`,
					alike.length > 1 && (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.LS)(alike.length, "time")
				];
				const row = {
					title: finding.title ?? testFile.name,
					note: notes.filter(Boolean).join(", "),
					message: ""
				};
				if (hasOneMessage) return row;
				const message = messageOf(finding);
				const values = valuesOf(finding);
				const isShown = said.size === 0 || said.has(saidBy(alike[0]));
				said.add(saidBy(alike[0]));
				return {
					...row,
					message: isShown && !isShort(message) ? AS_ABOVE : message,
					values
				};
			});
		}
		function isShort(text) {
			return text.length <= SHORT_CHARACTERS && !text.includes("\n");
		}
		function listRows(entry, most) {
			const rows = rowsOf(entry);
			if (rows.length === 0) return "";
			const lines = rows.slice(0, most).map(({ title, note, message, values }) => {
				const name = `- ${title}${note && ` (${note})`}`;
				if (values) return `${name}: expected ${values.expected}, actual ${values.actual}`;
				if (isShort(message)) return message ? `${name}: ${message}` : name;
				return `${name}:\n${(0, _excerpt_js__WEBPACK_IMPORTED_MODULE_3__.Uo)(message, ROW_MESSAGE).replace(/^/gm, "    ")}`;
			});
			if (rows.length > most) lines.push(`and ${rows.length - most} more`);
			const isOneLine = entry.every(({ finding }) => finding.line && (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(finding) === (0, _formats_failure_text_js__WEBPACK_IMPORTED_MODULE_5__.$t)(entry[0].finding));
			return [`${(0, _entries_js__WEBPACK_IMPORTED_MODULE_2__.$d)(entry)} ${isOneLine ? "at this line" : "with this error"}:`, ...lines].join("\n");
		}
		function saidBy({ finding }) {
			const [{ source, message }] = finding.sightings;
			if (!("test" in source)) return (0, _gist_js__WEBPACK_IMPORTED_MODULE_6__.v)(message);
			return source.expected === null && source.file !== source.test ? (0, _gist_js__WEBPACK_IMPORTED_MODULE_6__.X)(messageOf(finding)) : messageOf(finding);
		}
		function valuesOf(finding) {
			const [, expected = "", actual = ""] = /^expected: (.+)\n +actual: (.+)$/.exec(messageOf(finding)) ?? [];
			return expected && isShort(expected) && isShort(actual) ? {
				expected,
				actual
			} : undefined;
		}
	}),
	7101: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Pl: () => headline,
			R_: () => heading,
			a3: () => formatDuration
		});
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4023);
		var _findings_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4146);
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
	2218: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			saveReports: () => saveReports,
			targetsInFolder: () => targetsInFolder,
			withWriteErrors: () => withWriteErrors,
			writeFormat: () => writeFormat
		});
		var external_node_path_ = __webpack_require__(6760);
		var base_errors = __webpack_require__(5145);
		var paths = __webpack_require__(2100);
		var replace_file = __webpack_require__(8771);
		var format_names = __webpack_require__(6754);
		var report_report = __webpack_require__(7177);
		var failure_text = __webpack_require__(2396);
		var tap_counts = __webpack_require__(9604);
		var limits = __webpack_require__(1376);
		var tap_text = __webpack_require__(4023);
		var walk = __webpack_require__(1675);
		var findings = __webpack_require__(4146);
		;
		//! src/report/formats/leaves.ts
		const NONE = [];
		function publishable({ redact }, text) {
			return text === "" ? text : (0, tap_text.IN)(redact(text), limits.b.nameBytes);
		}
		function visitLeaves(results, file, failures, visit) {
			const title = (failure) => (0, report_report.Gg)(failure.path, failure.name);
			const flaky = new Map((0, findings.$z)(file.firstAttempt?.failures ?? [], title).map((group) => [title(group[0]), group]));
			const path = [];
			let leavesLeft = (0, tap_counts.e6)(file.counts);
			let failuresSeen = 0;
			const flakyFailuresOf = (name, isLast) => {
				if (isLast) return [...flaky.values()].flat();
				const own = flaky.get((0, report_report.Gg)(path, name))?.shift();
				return own ? [own] : NONE;
			};
			(0, walk.$)(results.outputOf(file), {
				enter: (name) => path.push(publishable(results, name)),
				leave: () => path.pop(),
				point(point) {
					if (!point.outcome) return;
					const name = publishable(results, point.name);
					const isLast = --leavesLeft === 0;
					visit({
						point,
						path,
						name,
						reason: point.outcome === "passed" ? "" : publishable(results, point.reason),
						failure: point.outcome === "failed" ? failures[failuresSeen++] : undefined,
						flakyFailures: flaky.size > 0 ? flakyFailuresOf(name, isLast) : NONE,
						isLast
					});
				}
			});
		}
		function fullNameOf({ path, name, point }) {
			return (0, report_report.Gg)(path, name || `test ${point.result.number}`);
		}
		;
		//! src/report/formats/ctrf.ts
		const STATUS = {
			passed: "passed",
			failed: "failed",
			skipped: "skipped",
			todo: "pending"
		};
		function writeCtrf(results, write) {
			const { totals, files, problems, startedAt, durationMs } = results.report;
			const failuresOf = (0, report_report.UN)(results.report);
			const listed = {
				tests: 0,
				flaky: 0
			};
			const add = (test) => {
				write(`${listed.tests++ === 0 ? "" : ","}\n${JSON.stringify(test)}`);
				if (test.flaky) listed.flaky++;
			};
			write("{\"reportFormat\":\"CTRF\",\"specVersion\":\"0.0.0\",\"results\":{\"tool\":{\"name\":\"tap-harness\"},\"tests\":[");
			for (const file of files) {
				visitLeaves(results, file, failuresOf(file), (leaf) => add(describeLeaf(leaf, file)));
				if (file.problems.length > 0) add(describeProblems(file));
			}
			for (const message of problems) add({
				name: message,
				status: "failed",
				duration: 0,
				message
			});
			const { passed, skipped, todo: pending } = totals;
			const failed = listed.tests - passed - skipped - pending;
			const start = Date.parse(startedAt);
			const summary = {
				...listed,
				passed,
				failed,
				skipped,
				pending,
				other: 0,
				start,
				stop: start + Math.round(durationMs)
			};
			write(`\n],"summary":${JSON.stringify(summary)}}}\n`);
		}
		function describeLeaf(leaf, file) {
			const { point, path, reason, failure, flakyFailures, isLast } = leaf;
			const firstProblems = isLast && file.firstAttempt?.problems || [];
			const [flaky] = flakyFailures;
			const firstAttempt = flaky ? describeFailure(flaky) : firstProblems.length > 0 && { message: (0, failure_text.vz)(firstProblems) };
			return {
				name: fullNameOf(leaf),
				status: STATUS[point.outcome ?? "passed"],
				duration: Math.round(point.durationMs ?? 0),
				suite: [(0, report_report.Wy)(file), ...path],
				filePath: failure?.file ?? file.file ?? undefined,
				...failure ? describeFailure(failure) : { message: reason || undefined },
				...firstAttempt && {
					flaky: true,
					retries: file.attempts - 1,
					retryAttempts: [{
						attempt: 1,
						status: "failed",
						...firstAttempt
					}]
				}
			};
		}
		function describeFailure({ message, details, line }) {
			return {
				message,
				trace: details || undefined,
				line: line ?? undefined
			};
		}
		function describeProblems(file) {
			return {
				name: (0, report_report.Wy)(file),
				status: "failed",
				duration: Math.round(file.durationMs),
				suite: [(0, report_report.Wy)(file)],
				filePath: file.cause?.file ?? file.file ?? undefined,
				line: file.cause?.line ?? undefined,
				message: (0, failure_text.vz)(file.problems),
				trace: file.cause?.message ?? file.stderr
			};
		}
		;
		//! src/report/formats/json.ts
		function writeJson({ report }, write) {
			const { files, failures, ...rest } = report;
			write(JSON.stringify(rest, undefined, 2).slice(0, -"\n}".length));
			for (const [key, entries] of Object.entries({
				files,
				failures
			})) {
				write(`,\n  "${key}": [`);
				for (const [index, entry] of entries.entries()) write(`${index === 0 ? "" : ","}\n    ${JSON.stringify(entry)}`);
				write(entries.length === 0 ? "]" : "\n  ]");
			}
			write("\n}\n");
		}
		;
		//! src/report/formats/unique-names.ts
		const MOST_SLOTS = 2 ** 21;
		const SLOTS_PER_NAME = 1.5;
		const MOST_COUNTED = 1e5;
		class UniqueNames {
			#digests;
			#repeats = new Map();
			#room;
			#position = 0;
			constructor(count) {
				this.#digests = new Int32Array(Math.min(2 ** Math.ceil(Math.log2((count + 2) * SLOTS_PER_NAME)), MOST_SLOTS));
				this.#room = this.#digests.length / SLOTS_PER_NAME;
			}
			claim(name) {
				this.#position++;
				if (this.#room < 1) return `${name} [#${this.#position}]`;
				const slot = this.#add(name);
				if (slot < 0) return name;
				const isCounted = this.#repeats.has(slot) || this.#repeats.size < MOST_COUNTED;
				let repeat = isCounted ? (this.#repeats.get(slot) ?? 1) + 1 : this.#position;
				while (this.#add(`${name} (${repeat})`) >= 0) repeat++;
				if (isCounted) this.#repeats.set(slot, repeat);
				return `${name} (${repeat})`;
			}
			#add(name) {
				let place = 0x811c9dc5 | 0;
				let digest = name.length;
				let code = 0;
				for (let at = 0; at < name.length; at++) {
					place = Math.imul(place ^ code, 16777619);
					code = name.charCodeAt(at);
					digest = Math.imul((digest ^ digest >>> 15) + code, 0x5bd1e995);
				}
				digest ||= 1;
				const mask = this.#digests.length - 1;
				let slot = (place ^ place >>> 16) + code & mask;
				for (const stride = place >>> 11 | 1; this.#digests[slot] !== 0; slot = slot + stride & mask) {
					if (this.#digests[slot] === digest) return slot;
				}
				this.#digests[slot] = digest;
				this.#room--;
				return -1;
			}
		}
		;
		//! src/report/formats/xml.ts
		const ENTITIES = {
			"&": "&amp;",
			"<": "&lt;",
			">": "&gt;",
			"\"": "&quot;",
			"	": "&#9;",
			"\n": "&#10;"
		};
		const IS_PLAIN = /^[ !#-%'-;=?-~]*$/;
		function xmlText(text) {
			return (0, tap_text.ux)(text).replace(/[&<>]/g, (character) => ENTITIES[character] ?? "");
		}
		function xmlValue(text) {
			return IS_PLAIN.test(text) ? text : xmlText(text).replace(/["\t\n]/g, (character) => ENTITIES[character] ?? "");
		}
		function attributes(values) {
			return Object.entries(values).map(([name, value]) => value === undefined || value === null ? "" : ` ${name}="${xmlValue(String(value))}"`).join("");
		}
		function xml_element(name, values, text = "") {
			return `<${name}${attributes(values)}${text === "" ? "/>" : `>${xmlText(text)}</${name}>`}`;
		}
		;
		//! src/report/formats/junit.ts
		const RUN_SUITE = "tap-harness";
		const MESSAGE_BYTES = 1024;
		const seconds = (milliseconds) => (milliseconds / 1e3).toFixed(3);
		const errorsIn = (file) => Number(file.problems.length > 0);
		function writeJunit(results, write) {
			const { totals, files, problems, durationMs } = results.report;
			const failuresOf = (0, report_report.UN)(results.report);
			const errors = files.reduce((sum, file) => sum + errorsIn(file), problems.length);
			const sums = {
				tests: totals.tests + errors,
				failures: totals.failed,
				errors,
				time: seconds(durationMs)
			};
			write(`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(sums)}>\n`);
			for (const file of files) writeSuite(results, file, failuresOf(file), write);
			if (problems.length > 0) {
				write(`  <testsuite${attributes({
					name: RUN_SUITE,
					tests: problems.length,
					failures: 0,
					errors: problems.length
				})}>\n`);
				const names = new UniqueNames(problems.length);
				for (const message of problems) write(testCase(RUN_SUITE, names.claim(xmlValue(message)), undefined, [xml_element("error", { message })]));
				write("  </testsuite>\n");
			}
			write("</testsuites>\n");
		}
		function writeSuite(results, file, failures, write) {
			const { counts, problems, cause, stderr } = file;
			const name = (0, report_report.Wy)(file);
			const sums = {
				tests: (0, tap_counts.e6)(counts) + errorsIn(file),
				failures: counts.failed,
				errors: errorsIn(file)
			};
			const more = {
				skipped: counts.skipped + counts.todo,
				time: seconds(file.durationMs),
				file: file.file
			};
			write(`  <testsuite${attributes({
				name,
				...sums,
				...more
			})}>\n`);
			const className = xmlValue(name);
			const names = new UniqueNames(sums.tests);
			const caseName = (wanted) => names.claim(xmlValue(wanted));
			visitLeaves(results, file, failures, (leaf) => {
				write(testCase(className, caseName(fullNameOf(leaf)), leaf.point.durationMs, childrenOf(leaf, file)));
			});
			if (problems[0]) {
				const message = (0, failure_text.vz)(problems);
				const text = [message, cause && (0, failure_text.WE)(cause)].filter(Boolean).join("\n\n");
				const error = xml_element("error", {
					type: problems[0].kind,
					message: (0, tap_text.IN)(message, MESSAGE_BYTES)
				}, text);
				write(testCase(className, caseName(name), undefined, [error]));
			}
			const idle = (0, failure_text.r6)(file);
			if (idle) write(`    ${xml_element("system-out", {}, idle)}\n`);
			if (stderr) write(`    ${xml_element("system-err", {}, stderr)}\n`);
			write("  </testsuite>\n");
		}
		function childrenOf({ point, reason, failure, flakyFailures, isLast }, file) {
			const children = flakyFailures.map((flaky) => failureElement("flakyFailure", flaky));
			if (failure) children.push(failureElement("failure", failure));
			if (point.outcome === "skipped") children.push(xml_element("skipped", { message: reason || undefined }));
			if (point.outcome === "todo") children.push(xml_element("skipped", {
				type: "todo",
				message: `TODO ${reason}`.trim()
			}));
			const { problems = [], cause } = isLast && file.firstAttempt || {};
			if (problems[0]) {
				const values = {
					type: problems[0].kind,
					message: (0, tap_text.IN)((0, failure_text.vz)(problems), MESSAGE_BYTES)
				};
				children.push(xml_element("flakyFailure", values, cause && (0, failure_text.WE)(cause)));
			}
			return children;
		}
		function failureElement(name, failure) {
			const text = [(0, failure_text.WE)(failure), failure.details].filter(Boolean).join("\n\n");
			return xml_element(name, {
				type: "assertion",
				message: (0, tap_text.IN)(failure.message, MESSAGE_BYTES)
			}, text);
		}
		function testCase(className, name, durationMs, children) {
			const time = durationMs === undefined ? "" : ` time="${seconds(durationMs)}"`;
			const start = `    <testcase classname="${className}" name="${name}"${time}`;
			return children.length === 0 ? `${start}/>\n` : `${start}>\n      ${children.join("\n      ")}\n    </testcase>\n`;
		}
		var tap_lines = __webpack_require__(2005);
		var writer = __webpack_require__(6127);
		;
		//! src/report/formats/tap.ts
		function writeTap(results, write) {
			const { files, problems } = results.report;
			const failuresOf = (0, report_report.UN)(results.report);
			const tap = new writer.b(write);
			tap.version(14);
			for (const file of files) {
				const name = (0, report_report.Wy)(file);
				if (file.status === "not-run") {
					tap.comment(`not run: ${JSON.stringify(name)}`);
					continue;
				}
				tap.openSubtest(name);
				(0, walk.$)(results.outputOf(file), copyingVisitor(results, failuresOf(file), tap));
				tap.closeSubtest(file.skipReason);
				const skip = file.status === "skipped" && {
					directive: "SKIP",
					reason: file.skipReason
				};
				tap.point({
					ok: file.status !== "failed",
					name,
					...skip
				});
				if (file.problems.length > 0) tap.yaml(tap_describeProblems(file));
			}
			for (const problem of problems) tap.point({
				ok: false,
				name: problem
			});
			tap.plan("no tests");
		}
		function copyingVisitor(results, failures, tap) {
			const open = [];
			let failuresSeen = 0;
			let failedInside = false;
			const diagnostic = (text) => (0, tap_text.IN)(results.redact(text), limits.b.diagnosticBytes);
			const copyPoint = (point) => {
				const { ok, directive } = point.result;
				const failure = point.outcome === "failed" ? failures[failuresSeen++] : undefined;
				tap.point({
					ok: !failedInside && (ok || directive === "SKIP"),
					name: publishable(results, point.name),
					directive: failedInside ? "" : directive,
					reason: directive && publishable(results, point.reason),
					timeMs: point.blocks.length === 0 ? point.durationMs : undefined
				});
				failedInside = false;
				for (const [index, block] of point.blocks.entries()) {
					const text = results.redact(block.lines.join("\n"));
					if (index === 0) tap.yaml(text);
					else tap.comment(text);
				}
				if (failure && point.blocks.length === 0) tap.yaml(tap_describeFailure(failure));
			};
			return {
				enter(name) {
					open.push({
						name: publishable(results, name),
						failuresBefore: failuresSeen
					});
					tap.openSubtest(publishable(results, name));
				},
				leave(closing) {
					const { name = "", failuresBefore = 0 } = open.pop() ?? {};
					tap.closeSubtest();
					failedInside = closing !== undefined && failuresSeen > failuresBefore;
					if (!closing) tap.point({
						ok: failuresSeen === failuresBefore,
						name
					});
				},
				point: copyPoint,
				text(result) {
					const text = commentFor(result);
					if (text !== undefined) tap.comment(diagnostic(text));
				}
			};
		}
		function commentFor(result) {
			if (result.type === "yaml") return result.lines.join("\n");
			const text = (0, tap_text.Zm)((0, tap_lines.Yi)(result.raw));
			if (result.type === "comment") return result.subtestName === undefined ? text.trimStart().replace(/^# ?/, "") : undefined;
			const isJunk = result.type === "unknown" && text.trim() !== "";
			return isJunk || result.type === "bailout" ? text : undefined;
		}
		function tap_describeFailure(failure) {
			const { message, expected, actual } = failure;
			return yamlMapping({
				message,
				expected,
				actual,
				at: placeIn(failure)
			});
		}
		function tap_describeProblems({ problems, cause, stderr }) {
			return yamlMapping({
				message: (0, failure_text.vz)(problems),
				cause: cause?.message,
				at: cause && placeIn(cause),
				stderr
			});
		}
		function placeIn({ file, line }) {
			return file === null ? undefined : {
				file,
				line
			};
		}
		function yamlMapping(values) {
			const present = Object.entries(values).filter(([, value]) => value !== undefined && value !== null);
			return present.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join("\n");
		}
		;
		//! src/report/formats/tap-flat.ts
		function writeFlatTap(results, write) {
			const failuresOf = (0, report_report.UN)(results.report);
			const tap = new writer.b(write);
			tap.version(13);
			for (const file of results.report.files) {
				const label = (0, report_report.Wy)(file);
				visitLeaves(results, file, failuresOf(file), (leaf) => {
					const { point, reason, failure } = leaf;
					const directive = point.outcome === "todo" ? "TODO" : point.result.directive;
					tap.point({
						ok: point.result.ok || directive === "SKIP",
						name: (0, report_report.Gg)([label], fullNameOf(leaf)),
						directive,
						reason
					});
					if (failure) tap.comment((0, failure_text.WE)(failure));
				});
				if (file.problems.length > 0) tap.point({
					ok: false,
					name: `${label}: ${(0, failure_text.vz)(file.problems)}`
				});
				if (file.cause) tap.comment((0, failure_text.WE)(file.cause));
				const idle = (0, failure_text.r6)(file);
				if (idle) tap.comment(`${label} ${idle}`);
			}
			for (const problem of results.report.problems) tap.point({
				ok: false,
				name: problem
			});
			tap.plan("no tests");
		}
		var external_node_crypto_ = __webpack_require__(7598);
		var external_node_fs_ = __webpack_require__(3024);
		var headline = __webpack_require__(7101);
		;
		//! src/report/html/markup.ts
		class Markup {
			source;
			constructor(source) {
				this.source = source;
			}
		}
		function html(strings, ...values) {
			const own = (index) => strings[index]?.replace(/\n\s*/g, "") ?? "";
			return new Markup(values.reduce((done, value, index) => done + sourceOf(value) + own(index + 1), own(0)));
		}
		function sourceOf(value) {
			if (value === false || value === undefined) return "";
			if (value instanceof Markup) return value.source;
			if (typeof value === "object") return value.map(sourceOf).join("");
			return xmlValue((0, tap_text.Zm)(String(value)).replaceAll("\r\n", "\n"));
		}
		function fitting(items, bytes, render, overheadOf) {
			const rendered = new Map();
			let left = bytes;
			for (const item of items) {
				const markup = render(item);
				left -= Buffer.byteLength(markup.source) + (overheadOf?.(item) ?? 0);
				if (left < 0) break;
				rendered.set(item, markup);
			}
			return rendered;
		}
		function leftOut(count, noun) {
			return count > 0 && html`<p class="left-out">Left out for lack of room: ${(0, tap_text.LS)(count, noun)}. See report.json.</p>`;
		}
		function statusMark(status, label = status) {
			return html`<i class="mark ${status}" role="img" title="${label}"></i>`;
		}
		var findings_culprits = __webpack_require__(9972);
		var excerpt = __webpack_require__(8591);
		;
		//! src/report/html/subject.ts
		function subjectOf(report, sourceUrl) {
			const files = (0, findings.WX)(report);
			const culpritIds = new Map();
			for (const [index, { failures, files: mended, revived = [] }] of (report.culprits ?? []).entries()) {
				const names = new Set([...mended, ...revived]);
				const runs = report.files.filter(({ name, investigation }) => investigation && names.has(name));
				for (const each of [...failures.flatMap((at) => report.failures[at] ?? []), ...runs]) {
					culpritIds.set(each, culpritId(index));
				}
			}
			const fileIds = new Map(files.map(({ name }, index) => [name, `file-${index + 1}`]));
			return {
				report,
				files,
				sourceUrl,
				fileIds,
				culpritIds
			};
		}
		function culpritId(index) {
			return `culprit-${index + 1}`;
		}
		var differences = __webpack_require__(1486);
		;
		//! src/report/html/sections/diff.ts
		function showMessage(message) {
			return showLines((0, differences.p)(message));
		}
		function showChange(lines) {
			return showLines((0, differences.W)(lines));
		}
		function showLines(lines) {
			const shown = lines.map(({ role, lead, pieces }) => {
				const text = pieces.map((piece) => piece.isMarked ? html`<mark>${piece.text}</mark>` : piece.text);
				return role === "plain" ? html`${text}${"\n"}` : html`<span class="${role}"><span class="lead">${lead}</span>${text}${"\n"}</span>`;
			});
			return html`<pre class="diff">${shown}</pre>`;
		}
		;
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
		function escape_text(raw) {
			const line = inline(raw);
			return isOrdinary(line) && !LIST_OR_RULE.test(line) ? line : codeSpan(line);
		}
		function title(raw) {
			return inline(raw).split(" \u203A ").map(escape_text).join(" \u203A ");
		}
		function code(raw) {
			return codeSpan(inline(raw));
		}
		function cell(raw) {
			const pieces = inline(raw).split(/(?<=\\)(?=\|)/);
			return pieces.map((piece) => escape_text(piece).replaceAll("|", "\\|")).join("<!-- -->");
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
			const lines = (0, excerpt.RK)(raw);
			let length = 3;
			for (const run of backtickRunsIn(lines)) length = Math.max(length, run + 1);
			if (length > LONGEST_FENCE) {
				return `<pre><code>${lines.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}\n</code></pre>\n\n`;
			}
			const fence = "`".repeat(length);
			return `${fence}${language}\n${lines}\n${fence}\n\n`;
		}
		function escape_link(label, url) {
			return `[${label}](${url.replace(/[\0- ()<>\\`|]/g, percentEncode)})`;
		}
		function encodePath(path) {
			return path.replace(/[^\w./-]+/g, percentEncode);
		}
		function percentEncode(raw) {
			return Buffer.from(raw).toString("hex").toUpperCase().replace(/../g, "%$&");
		}
		function inline(raw) {
			return (0, tap_text.IN)((0, excerpt.P8)(raw), INLINE_BYTES);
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
		;
		//! src/report/html/sections/place.ts
		function showPlace(sourceUrl, file, line = null, end = line) {
			const label = line === null ? file : `${file}:${line}${end === line ? "" : `-${end}`}`;
			const anchor = line === null ? "" : `#L${line}${end === line ? "" : `-L${end}`}`;
			const isInside = file.split("/").every((segment) => segment !== "" && segment !== "..");
			return sourceUrl && isInside ? html`<a class="place" href="${sourceUrl}/${encodePath(file)}${anchor}">${label}</a>` : html`<span class="place">${label}</span>`;
		}
		;
		//! src/report/html/sections/culprits.ts
		const CHANGE = {
			lines: 200,
			bytes: 1e4
		};
		const MOST_PLACES = 20;
		function showCulprits({ report, sourceUrl }, bytes) {
			const culprits = (0, findings_culprits.E)(report);
			const shown = fitting(culprits.entries(), bytes, ([index, { headline, changes, diff, caveat, patch }]) => {
				const places = changes.slice(0, MOST_PLACES).map((each) => showPlace(sourceUrl, each.file, each.startLine, each.endLine));
				const applies = !report.culprits?.[index]?.isPatchAltered && (0, excerpt.Uo)(patch, CHANGE) === patch && !patch.includes("\r");
				return html`<article class="culprit" id="${culpritId(index)}">
      <h3>${headline}</h3>
      <p class="where">${places}${changes.length > MOST_PLACES && "and more"}</p>
      ${diff.length > 0 && showChange((0, excerpt.Uo)(diff.join("\n"), CHANGE).split("\n"))}
      ${caveat && html`<p>${caveat}</p>`}
      ${applies && html`<details class="fold"><summary>The patch that undoes it, for git apply</summary>
          <div class="command"><pre>${patch}</pre><button type="button" class="copy" aria-label="Copy the patch">Copy</button></div>
        </details>`}
    </article>`;
			});
			return culprits.length > 0 && html`<section id="culprits">
      <h2>${culprits.length === 1 ? "Culprit" : "Culprits"}</h2>${[...shown.values()]}${leftOut(culprits.length - shown.size, "culprit")}
    </section>`;
		}
		var source_excerpt = __webpack_require__(2341);
		;
		//! src/report/html/sections/failures.ts
		const TEXT = {
			lines: 400,
			bytes: 16e3
		};
		const OPEN_IN_A_FILE = 5;
		const OPEN_IN_ALL = 100;
		const MOST_VARIANTS = 4;
		function showFailures(subject, bytes) {
			const cardsOf = (status) => subject.files.flatMap((file) => (status === "failed" ? file.failing : file.flaky).map((finding, rank) => ({
				finding,
				file,
				status,
				rank
			})));
			const cards = [...cardsOf("failed"), ...cardsOf("flaky")];
			const cardIds = new Map();
			let count = 0;
			const rendered = fitting(cards.toSorted((one, other) => one.rank - other.rank), bytes, (card) => {
				const isOpen = card.rank < OPEN_IN_A_FILE && count < OPEN_IN_ALL;
				const own = showCard(card, `failure-${++count}`, isOpen, subject);
				return card.rank === 0 ? html`${showHead(card, subject)}${own}` : own;
			});
			for (const [index, { finding }] of [...rendered.keys()].entries()) {
				for (const { source } of finding.sightings) cardIds.set(source, `failure-${index + 1}`);
			}
			const groups = (0, findings.$z)(cards, ({ file, status }) => `${status} ${file.name}`).map((own) => {
				const shown = own.flatMap((card) => rendered.get(card) ?? []);
				const [{ file, status }] = own;
				const more = own.length > shown.length && html`<p class="left-out">and ${own.length - shown.length} more</p>`;
				return shown.length > 0 && html`<article class="trouble" data-path="${file.name}" data-has="${status}">${shown}${more}</article>`;
			});
			const title = cards.some(({ status }) => status === "failed") ? "Failures" : "Flaky files";
			const section = cards.length > 0 && html`<section id="failures"><h2>${title}</h2>${groups}${leftOut(cards.length - rendered.size, "failure")}</section>`;
			return {
				section,
				cardIds
			};
		}
		function showHead({ file, status }, { fileIds }) {
			const runs = file.runs.filter((run) => run.status === status);
			const [{ rerun, attempts } = file.runs[0]] = runs;
			const count = status === "failed" ? (0, tap_text.LS)(file.failing.length, "failure") : `flaky: passed on attempt ${attempts}`;
			const reasons = new Set(runs.flatMap(({ investigation }) => investigation?.reason ?? []));
			return html`<header>
    <h3><a href="#${fileIds.get(file.name)}">${file.name}</a></h3><span class="note">${count}</span>
    ${rerun && html`<p class="command"><code>${rerun}</code><button type="button" class="copy" aria-label="Copy the command">Copy</button></p>`}
    ${Array.from(reasons, (reason) => html`<p class="reason">${reason}</p>`)}
  </header>`;
		}
		function showCard({ finding, file, status }, id, isOpen, subject) {
			const { title, line, sightings } = finding;
			const [{ source, problems }] = sightings;
			const legs = (0, findings.zz)(sightings, file);
			const variants = (0, findings.$z)(sightings, ({ message, problems }) => `${message}\0${(0, failure_text.vz)(problems)}`);
			const cause = "test" in source ? source : status === "flaky" ? source.firstAttempt?.cause : source.cause;
			const culprit = subject.culpritIds.get(source);
			return html`<details class="failure" id="${id}"${isOpen && html` open`}>
    <summary>
      ${statusMark(status)}<span class="title">${title ?? `The file failed: ${(0, findings.Yl)(problems) ?? "stopped"}`}</span>
      ${legs && html`<span class="note">on ${legs}</span>`}
      ${finding.file !== null && line !== null ? showPlace(subject.sourceUrl, finding.file, line) : title !== null && html`<span class="place note">line unknown</span>`}
    </summary>
    ${cause && showSource((0, source_excerpt.sv)(cause))}
    <div class="columns">${variants.slice(0, MOST_VARIANTS).map((alike) => showVariant(alike, variants.length > 1))}</div>
    ${culprit && html`<a class="blame" href="#${culprit}">See the change that broke it</a>`}
    ${leftOut(variants.length - MOST_VARIANTS, "other message")}
  </details>`;
		}
		function showSource(rows) {
			const shown = rows.map(({ number, text, isMarked }) => html`<span${isMarked && html` class="marked"`} data-line="${number}">${text}${"\n"}</span>`);
			return rows.length > 0 && html`<pre class="source">${shown}</pre>`;
		}
		function showVariant(alike, namesLegs) {
			const [{ source, message, details, problems }] = alike;
			const isTest = "test" in source;
			const hasMore = isTest ? details.trim() !== "" : (0, findings.JJ)(message, details);
			return html`<div>
    ${namesLegs && html`<h4>${alike.map((each) => each.source.leg).join("; ")}</h4>`}
    ${problems.length > 0 && html`<p class="problem">${(0, excerpt.Uo)((0, failure_text.vz)(problems), TEXT)}</p>`}
    ${message && showMessage((0, excerpt.Uo)(message, TEXT))}
    ${hasMore && html`<details class="fold"${!message && html` open`}>
        <summary>${isTest ? "As printed" : "The end of standard error"}</summary><pre>${(0, excerpt.Uo)(details, TEXT)}</pre>
      </details>`}
  </div>`;
		}
		;
		//! src/report/html/sections/file-tree.ts
		const STATUSES = [
			"failed",
			"flaky",
			"not-run",
			"passed",
			"skipped"
		];
		const FEW_FILES = 60;
		const DEEPEST_FOLDER = 20;
		const FOLDER_BYTES = 260;
		function worstOf(runs) {
			return STATUSES.find((status) => runs.some((run) => run.status === status)) ?? "passed";
		}
		function statusesIn({ runs }) {
			const ofTests = ["skipped", "todo"].filter((outcome) => runs.some(({ counts }) => counts[outcome] > 0));
			return [...new Set([...runs.map(({ status }) => status), ...ofTests])];
		}
		function worstFirst(files) {
			return STATUSES.flatMap((status) => files.filter(({ runs }) => worstOf(runs) === status));
		}
		function describeRuns(runs) {
			const totals = (0, tap_counts.Yi)();
			for (const run of runs) (0, tap_counts.c5)(totals, run.counts);
			const counts = [
				"failed",
				"passed",
				"skipped",
				"todo"
			].flatMap((outcome) => totals[outcome] > 0 ? `${totals[outcome]} ${outcome}` : []);
			const isOneFile = runs.every(({ name }) => name === runs[0]?.name);
			const endings = isOneFile ? runs.map((run) => (0, findings.r1)(run) ? "stopped" : (0, findings.Yl)(run.problems) ?? (0, failure_text.r6)(run)) : [];
			return [...new Set(endings), ...counts].filter(Boolean).join(", ");
		}
		function showFileTree(subject, bytes) {
			const folders = new Set();
			const rows = fitting(worstFirst(subject.files), bytes, (file) => showFile(file, subject), (file) => {
				const steps = stepsOf(file).slice(0, -1);
				const paths = steps.map((_, index) => steps.slice(0, index + 1).join(""));
				const fresh = paths.filter((path) => !folders.has(path));
				for (const path of fresh) folders.add(path);
				return fresh.length * FOLDER_BYTES + 6 * Buffer.byteLength(steps.slice(steps.length - fresh.length).join(""));
			});
			const files = subject.files.filter((file) => rows.has(file));
			const showLevel = (within, depth) => (0, findings.$z)(within, (file) => stepsOf(file).length > depth + 1 ? stepsOf(file)[depth] : file).map((own) => {
				const steps = stepsOf(own[0]);
				if (steps.length <= depth + 1) return rows.get(own[0]);
				let end = depth + 1;
				while (own.every((file) => stepsOf(file).length > end + 1 && stepsOf(file)[end] === steps[end])) end++;
				const runs = own.flatMap((file) => file.runs);
				const status = worstOf(runs);
				const isOpen = files.length <= FEW_FILES || own.length === files.length || status === "failed" || status === "flaky";
				return html`<details class="folder"${isOpen && html` open`}>
        ${showSummary(statusMark(status), steps.slice(depth, end).join(""), runs)}<div>${showLevel(own, end)}</div>
      </details>`;
			});
			const section = html`<section id="files">
    <h2>Files</h2>${files.length > 0 ? html`<div class="tree">${showLevel(files, 0)}</div>` : html`<p>There are no test files.</p>`}
    ${leftOut(subject.files.length - files.length, "file")}
  </section>`;
			return {
				section,
				files
			};
		}
		function stepsOf({ name, runs }) {
			const steps = runs[0].file === null && /\s/.test(name) ? [name] : name.split(/(?<=\/)/);
			return steps.length > DEEPEST_FOLDER ? [name] : steps;
		}
		function showFile(file, { fileIds }) {
			const marks = file.runs.map(({ status, leg }) => statusMark(status, leg === undefined ? status : `${leg}: ${status}`));
			return html`<details class="file" id="${fileIds.get(file.name)}" data-has="${statusesIn(file).join(" ")}">
    ${showSummary(marks, stepsOf(file).at(-1) ?? "", file.runs)}
  </details>`;
		}
		function showSummary(marks, name, runs) {
			const time = runs.some(({ attempts }) => attempts > 0) && (0, headline.a3)(runs.reduce((sum, run) => sum + run.durationMs, 0));
			return html`<summary>${marks}<b>${name}</b><small>${describeRuns(runs)}</small><time>${time}</time></summary>`;
		}
		;
		//! src/report/html/sections/legs.ts
		const legs_FEW_FILES = 30;
		const MOST_LEGS = 50;
		function showLegs({ report, files, fileIds }, bytes) {
			const all = (0, findings.$z)(report.files, ({ leg }) => leg);
			if (all.length < 2) return undefined;
			const legs = all.slice(0, MOST_LEGS);
			const isTelling = (runs) => runs.length < all.length || !["passed", "skipped"].includes(worstOf(runs)) || new Set(runs.map((run) => describeRuns([run]))).size > 1;
			const chosen = worstFirst(files.length <= legs_FEW_FILES ? files : files.filter(({ runs }) => isTelling(runs)));
			const rows = fitting(chosen, bytes, (file) => {
				const cells = legs.map(([{ leg }]) => showCell(file.runs.filter((run) => run.leg === leg)));
				return html`<tr data-path="${file.name}" data-has="${statusesIn(file).join(" ")}">
      <th scope="row"><a href="#${fileIds.get(file.name)}">${file.name}</a></th>${cells}
    </tr>`;
			});
			const alike = files.length - chosen.length;
			return html`<section id="legs">
    <h2>Legs</h2>
    <div class="scroll" tabindex="0" role="region" aria-label="Files by leg"><table>
      <thead>
        <tr><td></td>${legs.map(([{ leg }]) => html`<th scope="col">${leg}</th>`)}</tr>
        <tr><th scope="row">All files</th>${legs.map(showCell)}</tr>
      </thead>
      <tbody>${[...rows.values()]}</tbody>
    </table></div>
    ${alike > 0 && html`<p class="note">Files that did the same on every leg, and did not fail: ${alike}.</p>`}
    ${leftOut(chosen.length - rows.size, "row")}${leftOut(all.length - legs.length, "leg")}
  </section>`;
		}
		function showCell(runs) {
			if (runs.length === 0) return html`<td class="note">not on this leg</td>`;
			const time = (0, headline.a3)(runs.reduce((sum, run) => sum + run.durationMs, 0));
			return html`<td>${statusMark(worstOf(runs))}${describeRuns(runs)} <time>${time}</time></td>`;
		}
		;
		//! src/report/html/sections/overview.ts
		const FILTERS = {
			failed: "Failed",
			flaky: "Flaky",
			"not-run": "Not run",
			passed: "Passed",
			skipped: "Skipped",
			todo: "Todo"
		};
		function showVerdict({ report }) {
			const [, word, facts] = /^(\w+): (.*)/s.exec((0, headline.Pl)(report)) ?? [];
			const { tests, ...totals } = report.totals;
			let start = 0;
			const shares = [
				"failed",
				"todo",
				"skipped",
				"passed"
			].map((outcome) => {
				const x = start;
				start += totals[outcome] > 0 ? Math.max(.5, 98.5 * totals[outcome] / tests) : 0;
				return totals[outcome] > 0 && html`<rect class="${outcome}" x="${x.toFixed(2)}%" width="100%" height="100%"/>`;
			});
			const { commit } = report.origin;
			return html`<header class="verdict">
    <h1><span class="badge ${report.status}">${word}</span> <span>${facts}</span></h1>
    <svg class="shares" aria-hidden="true">${shares}</svg>
    <p class="note">Started ${report.startedAt.slice(0, 19).replace("T", " ")} UTC${commit && `, on commit ${commit.slice(0, 10)}`}</p>
  </header>`;
		}
		function showToolbar({ files }, sections) {
			const statuses = files.flatMap(statusesIn);
			const filter = (value, label, count) => html`<label><input type="radio" name="status" value="${value}"${value === "" && html` checked`}>${label} <small>${count}</small></label>`;
			const filters = Object.entries(FILTERS).map(([value, label]) => {
				const { length } = statuses.filter((status) => status === value);
				return length > 0 && filter(value, label, length);
			});
			const links = Object.entries(sections).map(([name, section]) => section && html`<a href="#${name.toLowerCase()}">${name}</a>`);
			return html`<div class="toolbar">
    <nav aria-label="Sections">${links}<button type="button" id="theme" aria-label="Switch between light and dark">◐</button></nav>
    <form role="search" autocomplete="off">
      <input type="search" id="search" placeholder="Search files, tests and failures" aria-label="Search files, tests and failures">
      <fieldset><legend>Files</legend>${filter("", "All", files.length)}${filters}</fieldset>
    </form>
  </div>`;
		}
		function showSentences(kind, sentences, bytes) {
			const shown = fitting(new Set(sentences), bytes, (sentence) => html`<li>${sentence}</li>`);
			return sentences.length > 0 && html`<ul class="${kind}s">${[...shown.values()]}</ul>${leftOut(new Set(sentences).size - shown.size, kind)}`;
		}
		;
		//! src/report/html/sections/timeline.ts
		const [NARROW, WIDE] = [.003, .04];
		const LONGEST_LISTED = 5;
		const TICKS = [
			0,
			.25,
			.5,
			.75,
			1
		];
		const endOf = ({ startMs, durationMs }) => startMs + durationMs;
		const lastEndOf = (bars) => bars.reduce((last, bar) => Math.max(last, endOf(bar)), 1);
		const busyTimeOf = (bars) => bars.reduce((sum, bar) => sum + bar.durationMs, 0);
		const percent = (share, digits = 0) => `${Number((100 * share).toFixed(digits))}%`;
		function showTimeline({ report, fileIds }, bytes) {
			const bars = report.files.flatMap(barsOf);
			if (bars.length === 0) return undefined;
			const whole = lastEndOf(bars);
			const longest = bars.toSorted((one, other) => other.durationMs - one.durationMs).slice(0, LONGEST_LISTED);
			const showBar = (bar) => {
				const { file, status, count, startMs, durationMs } = bar;
				const what = count > 1 ? (0, tap_text.LS)(count, "short file") : `${file.name}, ${status}`;
				const [x, width] = [percent(startMs / whole, 2), percent(Math.max(durationMs / whole, NARROW / 2), 2)];
				const label = count === 1 && durationMs / whole > WIDE && html`<text x="5" y="50%">${file.name.split("/").at(-1)}</text>`;
				const box = html`<svg class="${status}${bar === longest[0] && " longest"}" x="${x}" width="${width}">
      <title>${what}: ${(0, headline.a3)(durationMs)}, from ${(0, headline.a3)(startMs)}</title><rect width="100%" height="100%"/>${label}
    </svg>`;
				return count > 1 ? box : html`<a href="#${fileIds.get(file.name)}" tabindex="-1">${box}</a>`;
			};
			const parts = (0, findings.$z)(bars, ({ file }) => file.part);
			const lanes = parts.flatMap((own) => {
				const slots = (0, findings.$z)(own, ({ slot }) => slot).sort(([one], [other]) => one.slot - other.slot);
				const busy = percent(Math.min(1, busyTimeOf(own) / (slots.length * lastEndOf(own))));
				const name = report.origin.parts?.[own[0].file.part ?? -1]?.name;
				const heading = html`<p class="part">
      ${name && html`<b>${name}</b>: `}${(0, tap_text.LS)(slots.length, "job")}, busy for ${busy} of ${(0, headline.a3)(lastEndOf(own))}
    </p>`;
				return slots.map((slot, index) => ({
					slot,
					heading: index === 0 && heading
				}));
			});
			const shown = fitting(lanes, bytes, ({ slot, heading }) => {
				const label = `Job ${slot[0].slot + 1}`;
				return html`${heading}<div class="lane">
      <span>${label}</span>
      <svg role="img" aria-label="${label}: ${(0, tap_text.LS)(slot.length, "attempt")} in ${(0, headline.a3)(busyTimeOf(slot))}">
        ${joinNarrow(slot, NARROW * whole).map(showBar)}
      </svg>
    </div>`;
			});
			const list = longest.map(({ file, durationMs }) => html`<li>
      <a href="#${fileIds.get(file.name)}">${(0, report_report.Wy)(file)}</a> <time>${(0, headline.a3)(durationMs)}, ${percent(durationMs / whole)} of the run</time>
    </li>`);
			return html`<section id="timeline">
    <h2>Timeline</h2>
    <div class="chart">
      ${[...shown.values()]}
      <div class="lane" aria-hidden="true"><span></span><div class="axis">${TICKS.map((share) => html`<span>${(0, headline.a3)(share * whole)}</span>`)}</div></div>
    </div>
    ${leftOut(lanes.length - shown.size, "job")}
    <p class="note">Hatched time is idle. The long pole is outlined: more jobs cannot make a run shorter than its longest file.</p>
    <h3>The longest</h3><ol>${list}</ol>
  </section>`;
		}
		function barsOf(file) {
			const { timeline = [] } = file;
			return timeline.map((span, index) => ({
				...span,
				file,
				status: index === timeline.length - 1 ? file.status : "failed",
				count: 1
			}));
		}
		function joinNarrow(lane, narrowMs) {
			const joined = [];
			const isMinor = (bar) => bar.status === "passed" && (bar.count > 1 || bar.durationMs < narrowMs);
			for (const bar of lane.toSorted((one, other) => one.startMs - other.startMs)) {
				const last = joined.at(-1);
				if (last && isMinor(last) && isMinor(bar) && bar.startMs - endOf(last) < narrowMs) {
					joined[joined.length - 1] = {
						...last,
						durationMs: endOf(bar) - last.startMs,
						count: last.count + 1
					};
				} else joined.push(bar);
			}
			return joined;
		}
		var external_node_zlib_ = __webpack_require__(8522);
		;
		//! src/report/html/test-lists.ts
		const READ_BYTES = 6e6;
		const OF_A_FILE = {
			bytes: 3e6,
			points: 1e4
		};
		const OUTPUT_BYTES = 1e5;
		const BLOCK_CHARACTERS = 1e5;
		const LF = 10;
		const POINT = Buffer.from("ok ");
		function listTests(files, context, bytes) {
			const lister = new Lister(context);
			const blocks = [];
			const queue = worstFirst(files).reverse();
			let [left, listed] = [bytes, 0];
			while (queue.length > 0 && lister.readBytesLeft > 0) {
				const entries = [];
				let [characters, tests] = [0, 0];
				while (characters < BLOCK_CHARACTERS && lister.readBytesLeft > 0) {
					const file = queue.pop();
					if (!file) break;
					const entry = [context.fileIds.get(file.name) ?? "", file.runs.map((run) => lister.list(run))];
					characters += entries[entries.push(JSON.stringify(entry)) - 1]?.length ?? 0;
					tests += entry[1].reduce((sum, run) => sum + run.listed, 0);
				}
				const data = (0, external_node_zlib_.deflateSync)(`[${entries.join(",")}]`, { level: 4 }).toString("base64");
				const block = html`<script type="application/octet-stream" class="lists">${new Markup(data)}<\/script>`;
				if (block.source.length > left) continue;
				blocks.push(block);
				left -= block.source.length;
				listed += tests;
			}
			return {
				blocks,
				listed
			};
		}
		class Lister {
			context;
			readBytesLeft = READ_BYTES;
			#failuresOf;
			constructor(context) {
				this.context = context;
				this.#failuresOf = (0, report_report.UN)(context.results.report);
			}
			list(run) {
				const { results } = this.context;
				const output = results.outputOf(run);
				const { start, length } = startOf(output, Math.min(this.readBytesLeft, OF_A_FILE.bytes));
				this.readBytesLeft -= length;
				const printed = run.status === "failed" ? startOf(output, OUTPUT_BYTES) : undefined;
				const lines = printed && [...(0, tap_lines.Dx)(printed.start()), ...printed.isCut ? [tap_text.Hj] : []];
				return {
					...this.#testsIn(start, this.#failuresOf(run)),
					total: (0, tap_counts.e6)(run.counts),
					...run.leg !== undefined && { leg: (0, excerpt.RK)(run.leg) },
					...lines && { output: (0, excerpt.RK)(results.redact(lines.join("\n"))) }
				};
			}
			#testsIn(output, failures) {
				const { results, cardIds } = this.context;
				const text = (raw) => (0, excerpt.RK)(publishable(results, raw));
				const levels = [[]];
				let [listed, failed] = [0, 0];
				(0, walk.$)(output, {
					enter(name) {
						const tests = [];
						levels.at(-1)?.push([text(name) || "unnamed subtest", tests]);
						levels.push(tests);
					},
					leave: () => levels.pop(),
					point(point) {
						if (!point.outcome) return;
						const failure = point.outcome === "failed" ? failures[failed++] : undefined;
						const outcome = point.outcome === "failed" && !failure ? "todo" : point.outcome;
						const { durationMs, result } = point;
						const remarks = [
							result.todoPassed && "passes, though TODO",
							result.directive && text(point.reason),
							durationMs !== undefined && durationMs >= 1 && (0, headline.a3)(durationMs)
						].filter(Boolean);
						const name = text(point.name) || `test ${result.number}`;
						const cardId = failure && cardIds.get(failure);
						const isPlain = outcome === "passed" && remarks.length === 0;
						levels.at(-1)?.push(isPlain ? name : [
							name,
							outcome,
							remarks.join("; "),
							cardId ?? ""
						]);
						listed++;
					}
				});
				return {
					tests: levels[0] ?? [],
					listed
				};
			}
		}
		function startOf(output, bytes) {
			const chunks = [];
			let [length, points, isCut] = [
				0,
				0,
				false
			];
			for (const chunk of output()) {
				const own = Buffer.from(chunk.subarray(0, points > OF_A_FILE.points ? 0 : bytes - length));
				for (let at = own.indexOf(POINT); at >= 0; at = own.indexOf(POINT, at + 1)) points++;
				chunks.push(own);
				length += own.length;
				isCut = own.length < chunk.length;
				if (isCut) break;
			}
			const read = Buffer.concat(chunks);
			const kept = isCut ? read.subarray(0, read.lastIndexOf(LF) + 1) : read;
			return {
				start: Object.assign(() => [kept], { version: output.version }),
				length,
				isCut
			};
		}
		;
		//! src/report/html/html.ts
		const BYTES = {
			page: 49e5,
			sentences: 4e4,
			culprits: 15e4,
			failures: 13e5,
			legs: 2e5,
			files: 18e5,
			timeline: 5e5
		};
		const STYLE = new URL(__webpack_require__(4119), __webpack_require__.b);
		const SCRIPTS = [
			new URL(__webpack_require__(4834), __webpack_require__.b),
			new URL(__webpack_require__(6753), __webpack_require__.b),
			new URL(__webpack_require__(48), __webpack_require__.b),
			new URL(__webpack_require__(729), __webpack_require__.b)
		];
		function writeHtml(results, write, options) {
			const { report } = results;
			const subject = subjectOf(report, options.sourceUrl);
			const { section: failures, cardIds } = showFailures(subject, BYTES.failures);
			const tree = showFileTree(subject, BYTES.files);
			const sections = {
				Culprits: showCulprits(subject, BYTES.culprits),
				Failures: failures,
				Legs: showLegs(subject, BYTES.legs),
				Files: tree.section,
				Timeline: showTimeline(subject, BYTES.timeline)
			};
			const style = readAsset(STYLE);
			const script = SCRIPTS.map((url) => readAsset(url).replace(/^import .*;$|^export /gm, "")).join("");
			const policy = `default-src 'none'; script-src '${hashOf(script)}'; style-src '${hashOf(style)}'; img-src data:; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'`;
			const { source: page } = html`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="referrer" content="no-referrer">
    <link rel="icon" href="data:,">
    <title>${(0, headline.Pl)(report)}</title>
    <style>${new Markup(style)}</style>
    </head><body>
    ${showVerdict(subject)}${showToolbar(subject, sections)}
    <main>
      ${showSentences("problem", report.problems, BYTES.sentences)}
      ${showSentences("remark", [...options.notes ?? [], ...report.warnings], BYTES.sentences)}
      <p id="matches" role="status"></p>
      ${Object.values(sections)}
    </main>`;
			write(page);
			const room = BYTES.page - Buffer.byteLength(page + script);
			const { blocks, listed } = listTests(tree.files, {
				results,
				cardIds,
				fileIds: subject.fileIds
			}, room);
			const unlisted = report.totals.tests - listed;
			const { source: end } = html`<footer>
    ${unlisted > 0 && html`<p class="left-out" id="unlisted">Left out of the files' lists for lack of room: ${(0, tap_text.LS)(unlisted, "test")}. All are counted here, and named in junit.xml and results.tap.</p>`}
    <p class="keys"><kbd>/</kbd> searches, <kbd>j</kbd> and <kbd>k</kbd> go to the next and the previous failure.</p>
    <noscript><p>Searching and the lists of tests need JavaScript.</p></noscript>
    </footer>${blocks}<script type="module">${new Markup(script)}<\/script></body></html>`;
			write(`${end}\n`);
		}
		function readAsset(url) {
			return (0, external_node_fs_.readFileSync)(url, "utf8").replaceAll("\r\n", "\n");
		}
		function hashOf(text) {
			return `sha256-${(0, external_node_crypto_.createHash)("sha256").update(text).digest("base64")}`;
		}
		var caption = __webpack_require__(6392);
		var findings_entries = __webpack_require__(5778);
		var findings_rows = __webpack_require__(9065);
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
						cell((0, report_report.Wy)(run)),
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
			const titles = legs.map((runs) => `${ICONS[table_worstOf(runs)]} ${cell(runs[0].leg ?? "no leg")}`);
			const rows = files.map(({ name, runs }) => {
				const cells = legs.map(([{ leg }]) => legCell(runs.find((run) => run.leg === leg)));
				return {
					result: table_worstOf(runs),
					cells: [cell(name), ...cells]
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
			if (result === "failed" && failed > 0) return `${ICONS.failed} ${failed} of ${(0, tap_counts.e6)(run.counts)} failed`;
			return verdictOf(run);
		}
		function resultOf(run) {
			if ((0, findings.r1)(run)) return "cancelled";
			return run.status === "not-run" ? "not run" : run.status;
		}
		function table_worstOf(runs) {
			const results = new Set(runs.map(resultOf));
			if (results.has("passed")) results.delete("skipped");
			return RESULTS.find((result) => results.has(result)) ?? "passed";
		}
		function verdictOf(run) {
			const result = resultOf(run);
			const reason = reasonOf(run);
			return `${ICONS[result]} ${result}${reason ? ` (${cell((0, tap_text.IN)(reason, REASON_BYTES))})` : ""}`;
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
			const paragraph = (row) => (0, findings_rows.tQ)(row.message) ? `${nameOf(row)}${row.message && `: ${sentence(row.message)}`}\n\n` : `${nameOf(row)}:\n\n${codeBlock((0, excerpt.Uo)(row.message, MESSAGE))}`;
			return (rows) => rows.map(paragraph).join("");
		}
		function nameOf(row) {
			return `${title(row.title)}${row.note && ` (${sentence(row.note)})`}`;
		}
		function table(heads, rows, cellsOf) {
			const body = rows.map((row) => {
				const name = `${cell(row.title)}${row.note && ` (${cell(row.note)})`}`;
				return tableRow([name, ...cellsOf(row).map((value) => value ? cell(value) : "")]);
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
				return first.isNew ? "\u{1F195} **new failure**" : `already failing on ${escape_text(first.branch)}`;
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
			return `Failures are compared with ${escape_text(first.branch)} ${isNamed ? `at ${commits.map(escape_text).join(", ")}` : "as last recorded"}.`;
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
						cell((0, report_report.Wy)(file)),
						cell(bar),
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
				legs && sentence(`on ${legs}`),
				describeStanding(entry, context.insights)
			];
			const message = (0, findings_rows.bD)(finding);
			const stderr = (0, findings.P8)(finding);
			const pieces = [
				messageExcerpt((0, source_excerpt.Fk)(finding), message),
				showRows(rows),
				message && stderr ? { children: [fullText("Standard error", codeBlock(stderr))] } : stderrExcerpt(stderr)
			];
			return {
				open: `${caption.filter(Boolean).join(" \u00B7 ")}\n\n${pieces.map(({ open = "" }) => open).join("")}`,
				children: pieces.flatMap(({ children = [] }) => children)
			};
		}
		function describe(entry, rows) {
			const [{ finding }] = entry;
			if (finding.title !== null) return `**${title(finding.title)}**${entry.length > 1 ? ` \u00B7 ${(0, findings_entries.$d)(entry)}` : ""}`;
			if (entry.length === 1) return entry_describeProblems(finding);
			return rows.every(({ message }) => message === "") ? `**The same error in ${(0, findings_entries.$d)(entry)}**` : `**${(0, findings_entries.$d)(entry)} failed here**`;
		}
		function entry_describeProblems({ sightings }) {
			const messages = [...new Set(sightings.flatMap(({ problems }) => problems.map(({ message }) => message)))];
			const shown = messages.slice(0, SHOWN_PROBLEMS).map(sentence);
			if (messages.length > shown.length) shown.push(`and ${(0, tap_text.LS)(messages.length - shown.length, "more problem")}`);
			return `**The file failed:** ${shown.join("; ")}`;
		}
		function placeOf({ title, file, line }, sourceUrl) {
			if (file === null || line === null) return title === null ? "" : "line unknown";
			return linkToLines(sourceUrl, file, line);
		}
		function linkToLines(sourceUrl, file, line, lastLine = line) {
			const place = `${file}:${line}${lastLine > line ? `-${lastLine}` : ""}`;
			const label = escape_text(file) === file ? place : code(place);
			if (file.split("/").some((segment) => segment === "" || segment === "..")) return label;
			return escape_link(label, `${sourceUrl ? `${sourceUrl}/` : ""}${encodePath(file)}#L${line}${lastLine > line ? `-L${lastLine}` : ""}`);
		}
		function messageExcerpt(source, message) {
			const head = (0, excerpt.Uo)(message, entry_MESSAGE);
			const language = DIFF_LINE.test(head) ? "diff" : "";
			const blocks = language ? [source, head] : [[source, head].filter(Boolean).join("\n\n")];
			return {
				open: blocks.map((block, index) => block && codeBlock(block, index > 0 ? language : "")).join(""),
				children: head === message ? [] : [fullText("The whole message", codeBlock(message, language))]
			};
		}
		function stderrExcerpt(stderr) {
			if (stderr === "") return {};
			const tail = (0, excerpt.Cj)(stderr, STDERR);
			return {
				open: `The end of standard error:\n\n${codeBlock(tail)}`,
				children: tail === stderr ? [] : [fullText("More of standard error", codeBlock(stderr))]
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
			return (0, findings_culprits.E)(report).map((culprit) => ({
				open: culprits_describe(culprit, context),
				priority: PRIORITY.lead,
				is: "culprit",
				children: [{
					fold: culprit.isPatchAltered ? "The patch that undoes it, cut or redacted" : "The patch that undoes it, for git apply",
					open: codeBlock(culprit.patch.replace(/\n$/, ""), "diff"),
					priority: PRIORITY.fullText,
					is: "long text"
				}]
			}));
		}
		function describeInvestigation({ runs }) {
			const found = runs.flatMap(({ investigation, leg }) => {
				if (!investigation || investigation.finding === "culprit") return [];
				return [`**No culprit${leg ? ` on ${escape_text(leg)}` : ""}:** ${sentence(investigation.reason.replace(/\s+/g, " "))}`];
			});
			return found.slice(0, 3).join(" ");
		}
		function culprits_describe(culprit, { sourceUrl }) {
			const { headline, changes, places, excerpt, firstFailure, caveat } = culprit;
			const links = changes.slice(0, 10).map(({ file, startLine, endLine }) => linkToLines(sourceUrl, file, startLine, endLine));
			const first = firstFailure && `**${title((0, caption.U)(firstFailure))}** in ${escape_text(firstFailure.test)}`;
			return [
				`### \u{1F3AF} ${sentence(headline)}\n\n`,
				`${links.join(", ") || escape_text(places)}\n\n`,
				codeBlock(excerpt, "diff"),
				caveat && `${caveat}\n\n`,
				first && `The first of them is ${first}.\n\n${culprit.firstMessage && codeBlock(culprit.firstMessage)}`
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
			const open = `**${most.length} failures have the same values:** expected ${code(expected)}, actual ${code(actual)}.\n\n`;
			return [{
				open,
				priority: PRIORITY.overview
			}];
		}
		function failedFileNames(files) {
			const failed = files.filter(({ failing }) => failing.length > 0);
			const names = failed.slice(0, NAMED_FILES).map(({ name, failing }) => {
				const { length } = failing.filter(({ title }) => title !== null);
				return `${escape_text(name)}${length > 0 ? ` (${length})` : ""}`;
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
		const failures_FEW_FILES = 3;
		function failedFiles(files, context) {
			const entries = (0, findings_entries.Mc)((0, findings_entries.wi)(files, "failing"));
			const groups = groupByFile(entries);
			const open = groups.length > failures_FEW_FILES ? OPEN_FAILURES.many : OPEN_FAILURES.few;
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
				...groups.length > failures_FEW_FILES ? [failedFileNames(files)] : [],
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
				return section(`\u26A0\uFE0F Flaky: ${escape_text(file.name)}`, lead, parts, OPEN_FAILURES.few);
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
			return `${escape_text(entry[0].testFile.name)}${others > 0 ? ` and ${(0, tap_text.LS)(others, "more file")}` : ""}`;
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
				rerun && `Run it again: ${command(rerun)}`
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
				const where = legs.length < runs.length ? ` \u00B7 ${sentence(`only on ${legs.join("; ")}`)}` : "";
				return `**${escape_text(test || "unnamed test")}** \u00B7 ${escape_text(name)}${where}\n\n`;
			}));
			return remarks_section("\u{1F389} TODO tests that now pass", partsOf(remarks, "passing TODO test", PRIORITY.remark));
		}
		function repeatFlakes(files, insights) {
			const remarks = files.flatMap((file) => {
				const flakiness = describeFlakiness(file, insights, 2);
				const hasOwnSection = file.failing.length + file.flaky.length > 0;
				return flakiness && !hasOwnSection ? `**${escape_text(file.name)}** was ${flakiness}.\n\n` : [];
			});
			return remarks_section("\u26A0\uFE0F Flaky in earlier runs", partsOf(remarks, "flaky file", PRIORITY.remark));
		}
		function paragraph(icon, remark) {
			const [first = "", ...further] = remark.trim().split("\n");
			const block = further.length > 0 ? codeBlock((0, excerpt.Uo)(further.join("\n"), FURTHER_LINES)) : "";
			return `${icon} ${sentence(first)}\n\n${block}`;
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
			const top = (0, headline.R_)(report) + (pageUrl ? `${escape_link("Open the HTML report", pageUrl)}\n\n` : "");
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
			const label = artifactName ? `the artifact ${escape_text(artifactName)}` : "the artifact";
			const artifact = artifactUrl ? escape_link(label, artifactUrl) : artifactName && label;
			const sentences = [
				missing.length > 0 && `\u2702\uFE0F **Left out for lack of room:** ${missing.join(", ")}.`,
				annotationsLeftOut > 0 && `${(0, tap_text.LS)(annotationsLeftOut, "annotation")} had to be left out.`,
				(artifact || missing.length > 0) && `The full results are in ${artifact || "report.json and results.tap"}.`,
				describeBaseline(options.insights)
			].filter(Boolean);
			return sentences.length === 0 ? "" : `${sentences.join(" ")}\n`;
		}
		;
		//! src/report/save.ts
		const BATCH_CHARACTERS = 32 * 1024;
		const WRITERS = {
			json: writeJson,
			junit: writeJunit,
			tap: writeTap,
			"tap-flat": writeFlatTap,
			markdown: ({ report }, write, summary) => write(renderSummary(report, summary)),
			ctrf: writeCtrf,
			html: writeHtml
		};
		function targetsInFolder(folder) {
			return Object.entries(format_names.F).map(([format, name]) => ({
				format,
				file: (0, external_node_path_.join)(folder, name)
			}));
		}
		function writeFormat(results, format, write, summary = {}) {
			let batch = "";
			const gather = (text) => {
				batch += text;
				if (batch.length < BATCH_CHARACTERS) return;
				write(batch);
				batch = "";
			};
			WRITERS[format](results, gather, summary);
			if (batch !== "") write(batch);
		}
		function withWriteErrors(results, errors) {
			if (errors.length === 0) return results;
			const problems = [...results.report.problems, ...errors.map((error) => results.redact(error))];
			return {
				...results,
				report: {
					...results.report,
					status: "FAIL",
					problems
				}
			};
		}
		function saveReports(results, targets, options = {}) {
			const { summary, stdout = process.stdout } = options;
			const errors = new Map();
			const attempt = (target, action) => {
				try {
					return [action()];
				} catch (error) {
					const { format, file } = target;
					const message = `Cannot write the ${format} report to ${file}: ${(0, base_errors.A3)(error)}. Choose a place that is writable and has room.`;
					errors.set(target, message);
					if (file !== "-") (0, replace_file.Ri)(file);
					return [];
				}
			};
			const draft = ({ format, file }) => {
				const content = (write) => writeFormat(withWriteErrors(results, [...errors.values()]), format, write, summary);
				if (file === "-") return void content((text) => stdout.write(text));
				(0, paths.fc)((0, external_node_path_.dirname)(file));
				return (0, replace_file.I6)(file, content);
			};
			const streams = targets.filter(({ file }) => file === "-" || (0, replace_file.rL)(file));
			const files = targets.filter((target) => !streams.includes(target));
			for (let known = -1; known < errors.size;) {
				known = errors.size;
				const drafts = files.filter((target) => !errors.has(target)).flatMap((target) => attempt(target, () => ({
					target,
					file: draft(target)
				})));
				for (const target of streams.splice(0)) attempt(target, () => draft(target));
				for (const { target, file } of drafts) {
					attempt(target, () => errors.size > known ? file?.discard() : file?.commit());
				}
			}
			return targets.flatMap((target) => errors.get(target) ?? []);
		}
	}),
	1675: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { $: () => walkTap });
		var decorations = __webpack_require__(3322);
		var tap_reader = __webpack_require__(6572);
		;
		//! src/tap/names/habits.ts
		const STOCK_NAME = /^should (?:not )?(?:be (?:\w+ )?(?:equal|equivalent|truthy|falsy)|throw)$/;
		const TALLY = /^tests +\d+$/;
		const known = new WeakMap();
		function headingIn(result) {
			return result.type === "comment" && result.depth === 0 && /^# \S/.test(result.raw) ? result.comment : undefined;
		}
		function habitsOf(output) {
			let habits = known.get(output);
			if (!habits) {
				habits = survey(output);
				known.set(output, habits);
			}
			return habits;
		}
		function survey(output) {
			let [mayHaveHeadings, mayBeTimed] = [true, true];
			let [points, headedPoints] = [0, 0];
			let [isLikeTape, isLikeCatch, followsHeading] = [
				false,
				false,
				false
			];
			const onResult = (result) => {
				if (result.depth > 0 && result.type === "test") [mayHaveHeadings, mayBeTimed] = [false, false];
				else if (result.type === "test") {
					points++;
					if (followsHeading) headedPoints++;
					followsHeading = false;
					if (headedPoints === 0) mayHaveHeadings = false;
					if (STOCK_NAME.test(result.name)) isLikeTape = true;
					if (result.description.includes(" for: ")) isLikeCatch = true;
					const needsTime = result.ok && !result.hasDirective;
					if (result.description.startsWith("- ") || needsTime && !(0, decorations.RN)(result.description)) mayBeTimed = false;
				} else if (result.type === "comment") {
					if (result.subtestName !== undefined) mayHaveHeadings = false;
					if (TALLY.test(result.comment)) isLikeTape = true;
					followsHeading = headingIn(result) !== undefined;
				}
			};
			const reader = new tap_reader.L({ onResult }, output.version);
			const isHeadedByVersion = () => reader.version === 13 || reader.version === 12 && headedPoints === points;
			for (const chunk of output()) {
				reader.write(chunk);
				if (!mayBeTimed && !(mayHaveHeadings && isHeadedByVersion())) break;
			}
			reader.end();
			const isHeaded = reader.version === 13 && isLikeTape || isLikeCatch && headedPoints === points;
			return {
				hasHeadings: mayHaveHeadings && isHeaded && isHeadedByVersion(),
				isTimedInWords: mayBeTimed
			};
		}
		;
		//! src/tap/names/namer.ts
		class Namer {
			#output;
			#heading;
			#hasHeadings;
			constructor(output) {
				this.#output = output;
			}
			hear(result) {
				const heading = this.#hasHeadings === false ? undefined : headingIn(result);
				if (heading !== undefined && heading !== this.#heading?.[0]) this.#heading = [heading];
			}
			complete(point) {
				const heading = this.#heading;
				this.#hasHeadings ??= heading !== undefined && point.groups.length === 0 && habitsOf(this.#output).hasHeadings;
				if (this.#hasHeadings && heading && heading[0] !== point.name) point.groups = heading;
				if ((0, decorations.RN)(point.result.description)) point.isTimedInWords = habitsOf(this.#output).isTimedInWords;
			}
		}
		var tap_text = __webpack_require__(4023);
		;
		//! src/tap/walk.ts
		function walkTap(output, visitor) {
			const path = [];
			const open = [];
			let surprises;
			let opened = 0;
			let excuses = 0;
			const namer = new Namer(output);
			let groups = [];
			const regroup = (next) => {
				const differsAt = groups.findIndex((name, index) => name !== next[index]);
				const shared = differsAt < 0 ? groups.length : differsAt;
				for (let left = groups.length; left > shared; left--) {
					path.pop();
					visitor.leave?.(undefined);
				}
				for (const name of next.slice(shared)) {
					path.push(name);
					visitor.enter?.(name);
				}
				groups = next;
			};
			readTree(output, {
				open(subtest) {
					if (groups.length > 0) regroup([]);
					surprises ??= findSurprises(output);
					const final = surprises.get(opened++) ?? {
						name: subtest.name,
						isExcused: false
					};
					open.push(final);
					if (final.isExcused) excuses++;
				},
				close(_subtest, closing) {
					if (open.pop()?.isExcused) excuses--;
					if (path.length <= open.length) return;
					path.pop();
					visitor.leave?.(closing);
				},
				point(point) {
					namer.complete(point);
					if (point.groups !== groups && open.length === 0) regroup(point.groups);
					while (path.length < open.length) {
						const name = open[path.length]?.name ?? "";
						path.push(name);
						visitor.enter?.(name);
					}
					if (excuses > 0 && point.outcome === "failed") point.outcome = "todo";
					visitor.point?.(point, path);
				},
				text(result) {
					namer.hear(result);
					visitor.text?.(result);
				}
			});
			regroup([]);
		}
		function findSurprises(output) {
			const surprises = new Map();
			const open = [];
			let opened = 0;
			readTree(output, {
				open: ({ name }) => open.push({
					ordinal: opened++,
					name
				}),
				close({ name, isExcused }) {
					const start = open.pop();
					if (start && (isExcused || name !== start.name)) surprises.set(start.ordinal, {
						name: (0, tap_text.Yo)(name),
						isExcused
					});
				},
				point() {},
				text() {}
			});
			return surprises;
		}
		function readTree(output, tree) {
			const reader = new tap_reader.L({ tree }, output.version);
			for (const chunk of output()) reader.write(chunk);
			reader.end();
		}
	})
};
;
