export const id = 27;
export const ids = [27];
export const modules = {
	54834: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "4800def73e786b5e056c.mjs";
	}),
	48: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "39fee8ccfeb294661ba7.mjs";
	}),
	40729: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "0de0191265099097b6a3.mjs";
	}),
	86753: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "3ced9b3e1398fcfc95dc.mjs";
	}),
	34119: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "1ec9a6497316dd24f295.css";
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
	78283: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { C: () => redactResults });
		//! src/report/redaction/redact-report.ts
		const OWN_WORDS = new Set([
			"status",
			"kind",
			"finding",
			"startedAt",
			"commit",
			"split",
			"digest"
		]);
		function redactReport(report, redact) {
			const names = report.files.flatMap(({ name, leg }) => leg === undefined ? [name] : [name, leg]);
			const renamed = distinctNames(new Set(names), redact);
			const redactValue = (value) => {
				if (typeof value === "string") return renamed.get(value) ?? redact(value);
				if (typeof value !== "object" || value === null) return value;
				if (!Array.isArray(value)) return redactFields(value);
				const items = value.filter((item) => !isSecretRange(item)).map(redactValue);
				return items.length === value.length && items.every((item, index) => item === value[index]) ? value : items;
			};
			const redactFields = (fields) => {
				let result = fields;
				for (const [key, value] of Object.entries(fields)) {
					const redacted = OWN_WORDS.has(key) && fields !== report.origin.leg ? value : redactValue(value);
					if (redacted !== value) result = {
						...result,
						[key]: redacted,
						...key === "patch" && { isPatchAltered: true }
					};
				}
				if (result === fields || fields === report.origin.leg || !hasSecretPath(fields)) return result;
				const { source: _, ...unplaced } = result;
				return {
					...unplaced,
					file: null,
					..."line" in fields && { line: null }
				};
			};
			const hasSecretPath = (place) => "file" in place && typeof place.file === "string" && redact(place.file) !== place.file;
			const isSecretRange = (item) => typeof item === "object" && item !== null && "startLine" in item && hasSecretPath(item);
			return redactFields(report);
		}
		function redactResults(results) {
			const report = redactReport(results.report, results.redact);
			const originals = new Map(report.files.map((file, index) => [file, results.report.files[index]]));
			return {
				...results,
				report,
				outputOf: (file) => results.outputOf(originals.get(file) ?? file)
			};
		}
		function distinctNames(names, redact) {
			const renamed = new Map();
			const taken = new Set(names);
			const repeats = new Map();
			for (const name of names) {
				const redacted = redact(name);
				if (redacted === name) continue;
				let [distinct, repeat] = [redacted, repeats.get(redacted) ?? 1];
				while (taken.has(distinct)) distinct = `${redacted} (${++repeat})`;
				repeats.set(redacted, repeat);
				taken.add(distinct);
				renamed.set(name, distinct);
			}
			return renamed;
		}
	}),
	5123: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			hB: () => saveReports,
			mt: () => targetsInFolder,
			Z$: () => withWriteErrors
		});
		var external_node_path_ = __webpack_require__(76760);
		var base_errors = __webpack_require__(45145);
		var paths = __webpack_require__(32100);
		var replace_file = __webpack_require__(48771);
		var format_names = __webpack_require__(56754);
		var report_report = __webpack_require__(87177);
		var failure_text = __webpack_require__(72396);
		var tap_counts = __webpack_require__(99604);
		var limits = __webpack_require__(91376);
		var tap_text = __webpack_require__(54023);
		var walk = __webpack_require__(91675);
		var findings = __webpack_require__(44146);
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
		var tap_lines = __webpack_require__(82005);
		var writer = __webpack_require__(26127);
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
		var external_node_crypto_ = __webpack_require__(77598);
		var external_node_fs_ = __webpack_require__(73024);
		var headline = __webpack_require__(67101);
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
		var excerpt = __webpack_require__(28591);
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
		var differences = __webpack_require__(71486);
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
		var markdown_escape = __webpack_require__(57914);
		;
		//! src/report/html/sections/place.ts
		function showPlace(sourceUrl, file, line = null, end = line) {
			const label = line === null ? file : `${file}:${line}${end === line ? "" : `-${end}`}`;
			const anchor = line === null ? "" : `#L${line}${end === line ? "" : `-L${end}`}`;
			const isInside = file.split("/").every((segment) => segment !== "" && segment !== "..");
			return sourceUrl && isInside ? html`<a class="place" href="${sourceUrl}/${(0, markdown_escape.O0)(file)}${anchor}">${label}</a>` : html`<span class="place">${label}</span>`;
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
		var source_excerpt = __webpack_require__(52341);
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
		var external_node_zlib_ = __webpack_require__(38522);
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
		const STYLE = new URL(__webpack_require__(34119), __webpack_require__.b);
		const SCRIPTS = [
			new URL(__webpack_require__(54834), __webpack_require__.b),
			new URL(__webpack_require__(86753), __webpack_require__.b),
			new URL(__webpack_require__(48), __webpack_require__.b),
			new URL(__webpack_require__(40729), __webpack_require__.b)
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
		var markdown_summary = __webpack_require__(91886);
		;
		//! src/report/save.ts
		const BATCH_CHARACTERS = 32 * 1024;
		const WRITERS = {
			json: writeJson,
			junit: writeJunit,
			tap: writeTap,
			"tap-flat": writeFlatTap,
			markdown: ({ report }, write, summary) => write((0, markdown_summary.Br)(report, summary)),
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
	94027: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			keepReports: () => keepReports,
			targetsOf: () => targetsOf
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var _base_replace_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48771);
		var _report_judge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88112);
		var _report_redaction_redact_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78283);
		var _report_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87177);
		var _report_save_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5123);
		//! src/run/keep-reports.ts
		async function keepReports(draft, policy, spec, host, stage = "final") {
			const { status, conclusion } = (0, _report_judge_js__WEBPACK_IMPORTED_MODULE_2__.S4)(draft.report, policy);
			const failedAsEmpty = status === "NOTESTS" && conclusion === "failure";
			const judged = {
				...draft.report,
				origin: {
					...draft.report.origin,
					...failedAsEmpty && { failedAsEmpty }
				}
			};
			const amended = await host.amend?.(judged) ?? judged;
			const results = (0, _report_redaction_redact_report_js__WEBPACK_IMPORTED_MODULE_3__.C)((0, _report_report_js__WEBPACK_IMPORTED_MODULE_4__.BN)(draft, amended));
			const summary = await host.summarise?.(results.report);
			const targets = targetsOf(spec).filter(({ file }) => stage === "final" || file !== "-" && !(0, _base_replace_file_js__WEBPACK_IMPORTED_MODULE_1__.rL)(file));
			const errors = (0, _report_save_js__WEBPACK_IMPORTED_MODULE_5__.hB)(results, targets, {
				summary,
				stdout: host.stdout
			});
			return {
				results: (0, _report_save_js__WEBPACK_IMPORTED_MODULE_5__.Z$)(results, errors),
				summary,
				errors
			};
		}
		function targetsOf({ reports, reportDirectory, cwd }) {
			const targets = [...reportDirectory ? (0, _report_save_js__WEBPACK_IMPORTED_MODULE_5__.mt)(reportDirectory) : [], ...reports];
			return targets.map(({ format, file }) => ({
				format,
				file: file === "-" ? file : (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, file)
			}));
		}
	}),
	91675: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { $: () => walkTap });
		var decorations = __webpack_require__(73322);
		var tap_reader = __webpack_require__(66572);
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
		var tap_text = __webpack_require__(54023);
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
	}),
	26127: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			X: () => escapeText,
			b: () => TapWriter
		});
		var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54023);
		//! src/tap/writer.ts
		const NEEDS_ESCAPE = /[\\#\0-\x1f\x7f\u2028\u2029]/;
		const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;
		function escapeText(text) {
			if (!NEEDS_ESCAPE.test(text)) return text;
			return (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.ux)(text.replace(/[\\#]/g, "\\$&").replace(LINE_BREAK, "\\n"));
		}
		class TapWriter {
			#write;
			#outerCounts = [];
			#count = 0;
			#indent = "";
			constructor(write) {
				this.#write = write;
			}
			get count() {
				return this.#count;
			}
			version(version) {
				this.#write(`TAP version ${version}\n`);
			}
			point({ ok, name, directive, reason, timeMs }) {
				const description = name && ` - ${escapeText(name)}`;
				const time = timeMs === undefined ? "" : ` # time=${Number(timeMs.toFixed(3))}ms`;
				const note = directive ? ` # ${directive}${reason ? ` ${escapeText(reason)}` : ""}` : time;
				this.#write(`${this.#indent}${ok ? "ok" : "not ok"} ${++this.#count}${description}${note}\n`);
			}
			comment(text) {
				for (const line of text.split(LINE_BREAK)) this.#write(`${this.#indent}#${line && ` ${(0, _text_js__WEBPACK_IMPORTED_MODULE_0__.ux)(line)}`}\n`);
			}
			line(text) {
				this.#write(`${this.#indent}${text}\n`);
			}
			yaml(text) {
				const indent = `${this.#indent}  `;
				const lines = text.split(LINE_BREAK).map((line) => line.trimEnd() === "..." ? ` ${line}` : line);
				this.#write(`${indent}---\n${indent}${(0, _text_js__WEBPACK_IMPORTED_MODULE_0__.ux)(lines.join(`\n${indent}`))}\n${indent}...\n`);
			}
			plan(skipReason = "") {
				const skip = this.#count === 0 ? ` # SKIP${skipReason && ` ${escapeText(skipReason)}`}` : "";
				this.#write(`${this.#indent}1..${this.#count}${skip}\n`);
			}
			openSubtest(name) {
				this.#write(`${this.#indent}# Subtest${name && `: ${escapeText(name)}`}\n`);
				this.#outerCounts.push(this.#count);
				this.#count = 0;
				this.#indent += "    ";
			}
			closeSubtest(skipReason) {
				this.plan(skipReason);
				this.#count = this.#outerCounts.pop() ?? 0;
				this.#indent = this.#indent.slice(4);
			}
			bailOut(reason) {
				this.#write(`Bail out!${reason && ` ${escapeText(reason)}`}\n`);
			}
		}
	})
};
