"use strict";
exports.id = 143;
exports.ids = [143];
exports.modules = {
	2567: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { R: () => Checkout });
		var external_node_fs_ = __webpack_require__(3024);
		var external_node_path_ = __webpack_require__(6760);
		var tap_text = __webpack_require__(4023);
		var printed_paths = __webpack_require__(5343);
		;
		//! src/diagnose/locate/file-index.ts
		const MOST_ENTRIES = 2e5;
		class FileIndex {
			#root;
			#byName;
			constructor(root) {
				this.#root = root;
			}
			endingWith(ending) {
				const name = external_node_path_.posix.basename(ending);
				if (!/.\.[a-z]\w*$/i.test(name)) return [];
				this.#byName ??= this.#read();
				return this.#byName.get(name)?.filter((file) => endsWithSegments(file, ending)) ?? [];
			}
			#read() {
				const byName = new Map();
				const folders = [""];
				let entries = 0;
				for (const folder of folders) {
					for (const entry of entriesOf((0, external_node_path_.join)(this.#root, folder))) {
						if (++entries > MOST_ENTRIES) return new Map();
						const path = folder + entry.name;
						if (entry.isDirectory() && entry.name !== ".build" && !(0, printed_paths.yg)(`${path}/`)) folders.push(`${path}/`);
						if (entry.isFile() && !byName.get(entry.name)?.push(path)) byName.set(entry.name, [path]);
					}
				}
				return byName;
			}
		}
		function endsWithSegments(path, ending) {
			return path === ending || path.endsWith(`/${ending}`);
		}
		function entriesOf(folder) {
			try {
				return (0, external_node_fs_.readdirSync)(folder, { withFileTypes: true });
			} catch {
				return [];
			}
		}
		var external_node_buffer_ = __webpack_require__(4573);
		var lines = __webpack_require__(1046);
		;
		//! src/diagnose/locate/source-file.ts
		const MOST_BYTES = 32 * 1024 * 1024;
		const LONGEST_STATEMENT = 500;
		const COMPILED_FROM = [
			".cpp\0",
			".cc\0",
			".cxx\0",
			".c\0"
		];
		const LONGEST_PATH = 1024;
		const MOST_COMPILED_FILES = 1e3;
		class SourceFile {
			lines = [];
			compiledFrom = [];
			size = 0;
			constructor(absolutePath) {
				const bytes = readWithinLimit(absolutePath);
				if (bytes.subarray(0, 1024).includes(0)) {
					this.compiledFrom = sourceNamesIn(bytes);
					return;
				}
				const lines = bytes.toString((0, external_node_buffer_.isUtf8)(bytes) ? "utf8" : "latin1").split("\n");
				if (lines.at(-1) === "") lines.pop();
				this.lines = lines;
				this.size = bytes.length + 32 * lines.length;
			}
			line(number) {
				return this.lines[number - 1];
			}
			hasTextOf({ lines }) {
				return lines.length === this.lines.length && lines.every((text, index) => text === this.lines[index]);
			}
			lineFromCopy(copy, line) {
				if (copy.lines.length === this.lines.length) return line;
				const text = copy.line(line) ?? "";
				const index = this.lines.indexOf(text);
				return (0, lines.z3)(text) || index < 0 || index !== this.lines.lastIndexOf(text) ? undefined : index + 1;
			}
			statementHolds(start, line) {
				if (line < start || line - start > LONGEST_STATEMENT) return false;
				const margin = (0, lines.OB)(this.line(start) ?? "");
				return this.lines.slice(start, line).every((text) => (0, lines.OB)(text) > margin || (0, lines.z3)(text));
			}
		}
		function readWithinLimit(path) {
			try {
				return (0, external_node_fs_.statSync)(path).size <= MOST_BYTES ? (0, external_node_fs_.readFileSync)(path) : Buffer.alloc(0);
			} catch {
				return Buffer.alloc(0);
			}
		}
		function sourceNamesIn(binary) {
			const names = new Set();
			for (const ending of COMPILED_FROM) {
				let at = binary.indexOf(ending);
				for (; at >= 0 && names.size < MOST_COMPILED_FILES; at = binary.indexOf(ending, at + 1)) {
					let start = at;
					while (at - start < LONGEST_PATH && (binary[start - 1] ?? 0) >= 32) start--;
					names.add(binary.toString("utf8", start, at + ending.length - 1));
				}
			}
			return [...names];
		}
		;
		//! src/diagnose/checkout.ts
		const OUTPUT_FOLDER = /[^/]\/(?:dist|out|_?build|target|gen|generated)$/;
		const checkout_LONGEST_PATH = 4096;
		const MOST_CACHED_PATHS = 2e4;
		const MOST_CACHED_BYTES = 32 * 1024 * 1024;
		class Checkout {
			#root;
			#workingDirectory;
			#rootInText;
			#index;
			#matches = new Map();
			#sources = new Map();
			#cachedBytes = 0;
			constructor({ root, workingDirectory }) {
				this.#root = realPathOf(root) ?? root;
				this.#workingDirectory = realPathOf(workingDirectory) ?? workingDirectory;
				this.#rootInText = (0, printed_paths.Yj)([root, this.#root]);
				this.#index = new FileIndex(this.#root);
			}
			pathOf(absolutePath) {
				const real = isFile(absolutePath) ? realPathOf(absolutePath) : undefined;
				return real === undefined ? undefined : this.#fromRoot(real);
			}
			fileOf(printed, testFile) {
				return this.#match(printed, testFile)?.file;
			}
			placeOf(printed, printedLine, testFile) {
				const { file, copy } = this.#match(printed, testFile) ?? {};
				if (file === undefined) return undefined;
				const source = this.sourceOf(file);
				const line = copy === undefined ? printedLine : source.lineFromCopy(this.sourceOf(copy), printedLine);
				return line !== undefined && source.line(line) !== undefined ? {
					file,
					line
				} : undefined;
			}
			withShortPaths(text) {
				return text.replace(this.#rootInText, "");
			}
			sourceOf(file) {
				let source = this.#sources.get(file);
				if (source) return source;
				source = new SourceFile((0, external_node_path_.join)(this.#root, file));
				for (const [oldest, { size }] of this.#sources) {
					if (this.#cachedBytes <= MOST_CACHED_BYTES) break;
					this.#sources.delete(oldest);
					this.#cachedBytes -= size;
				}
				this.#sources.set(file, source);
				this.#cachedBytes += source.size;
				return source;
			}
			#match(printed, testFile) {
				if (printed.length > checkout_LONGEST_PATH) return undefined;
				const key = `${testFile}\0${printed}`;
				if (this.#matches.has(key)) return this.#matches.get(key);
				const found = this.#find(printed, testFile);
				const match = found === undefined ? undefined : this.#originalOf(found);
				const own = match && (match.file === testFile || !this.#isDependency(match.file)) ? match : undefined;
				if (this.#matches.size >= MOST_CACHED_PATHS) this.#matches.clear();
				this.#matches.set((0, tap_text.Yo)(key), own);
				return own;
			}
			#find(printed, testFile) {
				const ending = /^\.\.\.(.{40,})/.exec(printed)?.[1];
				if (ending && testFile && withSlashes((0, external_node_path_.join)(this.#root, testFile)).endsWith(ending)) return testFile;
				const spellings = (0, printed_paths.Hz)(printed);
				const here = spellings.map((path) => (0, external_node_path_.resolve)(this.#workingDirectory, path)).find(isFile);
				if (here) return this.pathOf(here);
				for (const path of spellings.map((spelling) => external_node_path_.posix.normalize(spelling))) {
					const file = (0, printed_paths.Qh)(path) ? this.#fromOtherMachine(path, testFile) : this.#fromOtherFolder(path, testFile);
					if (file) return file;
				}
				return undefined;
			}
			#fromOtherMachine(printed, testFile) {
				const path = (0, printed_paths.u1)(printed);
				if ((0, printed_paths.j$)(path)) return undefined;
				const segments = path.split("/");
				for (let start = 2; start < segments.length; start++) {
					const [mount, ending] = [segments.slice(0, start).join("/"), segments.slice(start).join("/")];
					const file = this.#existing(ending, [this.#workingDirectory, this.#root])[0];
					if (!file) continue;
					const isOther = start > 2 && !ending.includes("/") && (0, external_node_fs_.existsSync)((0, external_node_path_.join)(this.#root, external_node_path_.posix.basename(mount)));
					return file === testFile || !(isOther || OUTPUT_FOLDER.test(mount)) ? file : undefined;
				}
				const ending = segments.slice(-2).join("/");
				return testFile && ending.includes("/") && endsWithSegments(testFile, ending) ? testFile : undefined;
			}
			#fromOtherFolder(printed, testFile) {
				const path = (0, printed_paths.u1)(printed);
				const ending = path.replace(/^(?:\.\.\/)+/, "");
				if (path !== printed && isFile((0, external_node_path_.resolve)(this.#workingDirectory, path))) return this.#existing(path)[0];
				if (testFile && ending.includes(".") && endsWithSegments(testFile, ending)) return testFile;
				if (!ending.includes("/")) return onlyOne(this.#index.endingWith(ending).filter(printed_paths.MQ));
				const folders = [this.#root];
				for (let folder = (0, external_node_path_.dirname)(testFile ?? "."); folder !== "."; folder = (0, external_node_path_.dirname)(folder)) folders.push((0, external_node_path_.join)(this.#root, folder));
				const near = this.#existing(path, folders);
				return onlyOne(near.length > 0 ? near : this.#index.endingWith(ending));
			}
			#existing(path, folders = [this.#workingDirectory]) {
				return [...new Set(folders.flatMap((folder) => this.pathOf((0, external_node_path_.resolve)(folder, path)) ?? []))];
			}
			#originalOf(found) {
				const likeliest = (0, printed_paths.u1)(found);
				if (likeliest === found) return { file: found };
				const isSame = (file) => this.sourceOf(file).hasTextOf(this.sourceOf(found));
				const file = this.pathOf((0, external_node_path_.join)(this.#root, likeliest)) ?? onlyOne(this.#index.endingWith(external_node_path_.posix.basename(found)).filter(isSame));
				return file === undefined ? undefined : {
					file,
					copy: found
				};
			}
			#isDependency(file) {
				return (0, printed_paths.yg)(withSlashes((0, external_node_path_.relative)(this.#workingDirectory, (0, external_node_path_.join)(this.#root, file))));
			}
			#fromRoot(absolutePath) {
				const path = withSlashes((0, external_node_path_.relative)(this.#root, absolutePath));
				return (0, external_node_path_.isAbsolute)(path) || path === ".." || path.startsWith("../") ? undefined : path;
			}
		}
		function onlyOne(files) {
			return files.length === 1 ? files[0] : undefined;
		}
		function withSlashes(path) {
			return path.replaceAll(external_node_path_.sep, "/");
		}
		function isFile(path) {
			try {
				return (0, external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile() ?? false;
			} catch {
				return false;
			}
		}
		function realPathOf(path) {
			try {
				return external_node_fs_.realpathSync.native(path);
			} catch {
				return undefined;
			}
		}
	}),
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
	8454: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { Assembler: () => Assembler });
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
		var _diagnose_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2567);
		var _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2447);
		var _select_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6709);
		var _tap_counts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9604);
		var _judge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8112);
		var _redaction_intake_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7081);
		var _report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7177);
		var _explain_attempt_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6003);
		//! src/report/assemble/assembler.ts
		class Assembler {
			options;
			#intake;
			#checkouts = new Map();
			#subjects = new Map();
			#warnings = [];
			#names = new Set();
			#settled = new Map();
			constructor(options) {
				this.options = options;
				this.#intake = new _redaction_intake_js__WEBPACK_IMPORTED_MODULE_5__.V(options.redactor.redact);
			}
			plan(tests, cwd) {
				for (const test of tests) this.#subjectOf(test, cwd);
			}
			drop(tests) {
				for (const test of tests) {
					if (this.#subjects.delete(test)) this.#warnings.push(`The harness left ${test.description} out.`);
				}
			}
			settle(run) {
				const { test, standing } = run;
				const subject = this.#subjectOf(test, standing.cwd);
				const result = describeRun(run, subject, this.options.startTime);
				const needsRerun = result.status === "failed" || result.status === "flaky";
				const rerun = needsRerun && this.options.rerun?.(run);
				const diagnosed = this.#takeIn(test, subject, {
					...result,
					...rerun && { rerun }
				});
				this.#settled.set(test, {
					...diagnosed,
					run
				});
				return diagnosed;
			}
			assemble({ halt, times }, outline) {
				const outputs = new Map();
				const failures = [];
				const warnings = [...outline.warnings, ...this.#warnings];
				for (const [test, subject] of this.#subjects) {
					const settled = this.#settled.get(test);
					const { file, failures: own } = settled ?? this.#takeIn(test, subject, describeAbsence(test, halt));
					outputs.set(file, (0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__.LZ)(settled?.run.standing).stdout);
					failures.push(own);
					if (settled) warnings.push(...remarksOnRetries(settled.run, file.name));
				}
				if (halt?.kind === "fail-fast") warnings.push(`The run stopped when ${halt.description} failed, as fail-fast is set.`);
				const report = (0, _report_js__WEBPACK_IMPORTED_MODULE_6__.UF)({
					...outline,
					cancelled: halt?.kind === "cancelled",
					startedAt: new Date(this.options.startTime * 1e3).toISOString(),
					durationMs: Math.round(times.wall * 1e3),
					problems: outline.problems.map((problem) => this.#intake.line(problem)),
					warnings: warnings.map((warning) => this.#intake.line(warning)),
					files: [...outputs.keys()],
					failures: failures.flat()
				});
				return {
					report,
					redact: this.options.redactor.redact,
					outputOf: (file) => outputs.get(file) ?? (() => [])
				};
			}
			#subjectOf(test, ranIn) {
				const cwd = test.folder ?? ranIn;
				const known = this.#subjects.get(test);
				if (known) return known;
				const { root } = this.options;
				const checkout = this.#checkouts.get(cwd) ?? new _diagnose_checkout_js__WEBPACK_IMPORTED_MODULE_1__.R({
					root,
					workingDirectory: cwd
				});
				this.#checkouts.set(cwd, checkout);
				const subject = {
					name: this.#claim((0, _select_names_js__WEBPACK_IMPORTED_MODULE_3__.X)(test, {
						root,
						cwd
					})),
					path: test.isCommand ? undefined : (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, test.name),
					command: test.isCommand ? test.name : undefined,
					cwd,
					checkout,
					keep: (failure) => this.#intake.failure(failure)
				};
				this.#subjects.set(test, subject);
				return subject;
			}
			#claim(wanted) {
				let name = wanted;
				for (let repeat = 2; this.#names.has(name); repeat++) name = `${wanted} (${repeat})`;
				this.#names.add(name);
				return name;
			}
			#takeIn(test, { name, path, checkout }, { ownFailures, ...result }) {
				const position = this.options.positions?.get(test);
				const place = {
					name,
					file: (path && checkout.pathOf(path)) ?? null,
					...position !== undefined && { position }
				};
				return {
					file: this.#intake.file({
						...place,
						...result
					}),
					failures: ownFailures
				};
			}
		}
		function describeRun(run, subject, startTime) {
			const { attempts, standing } = run;
			const { failures, problems, cause } = (0, _explain_attempt_js__WEBPACK_IMPORTED_MODULE_7__.Nm)(standing, subject);
			const { counts, skipReason, ending } = standing;
			const status = (0, _judge_js__WEBPACK_IMPORTED_MODULE_4__.c2)(run);
			const stderr = problems.length > 0 ? (0, _explain_attempt_js__WEBPACK_IMPORTED_MODULE_7__.pJ)((0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__.LZ)(standing).stderr) : "";
			const todoPassed = (0, _explain_attempt_js__WEBPACK_IMPORTED_MODULE_7__.pg)(standing);
			return {
				status,
				exitCode: ending.exitCode,
				signal: ending.signal,
				durationMs: Math.round((0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__.aw)(standing)),
				attempts: attempts.length,
				timeline: (run.test.isRecorded ? [] : attempts).map((attempt) => ({
					startMs: Math.max(0, Math.round((attempt.started.wall - startTime) * 1e3)),
					durationMs: Math.round((0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__.aw)(attempt)),
					slot: attempt.slot
				})),
				counts,
				problems: [...problems, ...problemsOfLaterAttempts(run)],
				...cause && { cause },
				...stderr && { stderr },
				...(0, _tap_counts_js__WEBPACK_IMPORTED_MODULE_8__.e6)(counts) === 0 && skipReason !== undefined && { skipReason },
				...todoPassed.length > 0 && { todoPassed },
				...status === "flaky" && attempts[0] && { firstAttempt: (0, _explain_attempt_js__WEBPACK_IMPORTED_MODULE_7__.Nm)(attempts[0], subject) },
				ownFailures: failures
			};
		}
		function problemsOfLaterAttempts({ attempts, standing }) {
			return attempts.flatMap((attempt, index) => {
				const [problem] = index > attempts.indexOf(standing) && !(0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__.r1)(attempt) ? attempt.problems : [];
				return problem ? [{
					kind: problem.kind,
					message: `on attempt ${index + 1}: ${problem.message}`
				}] : [];
			});
		}
		function remarksOnRetries({ attempts, standing }, name) {
			const last = attempts.at(-1);
			if (!last || last === standing) return [];
			const skip = last.skipReason === undefined ? "" : ` (it skipped itself${last.skipReason && `: ${last.skipReason}`})`;
			const fate = (0, _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_2__.r1)(last) ? "was stopped" : `did not run the same tests to their end${skip}`;
			return [`The last retry of ${name} ${fate}, so the failure of attempt ${attempts.indexOf(standing) + 1} stands.`];
		}
		function describeAbsence({ description }, halt) {
			const isMissing = halt?.kind === "missing-file" && halt.description === description;
			return {
				status: isMissing ? "failed" : "not-run",
				exitCode: null,
				signal: null,
				durationMs: 0,
				attempts: 0,
				counts: (0, _tap_counts_js__WEBPACK_IMPORTED_MODULE_8__.Yi)(),
				problems: isMissing ? [{
					kind: "spawn",
					message: "there is no such file"
				}] : [],
				ownFailures: []
			};
		}
	}),
	6003: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Nm: () => explainAttempt,
			pJ: () => endOf,
			pg: () => passingTodos
		});
		var _diagnose_diagnose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1465);
		var _execute_attempt_attempt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2447);
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1376);
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2005);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4023);
		var _tap_walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1675);
		var _findings_source_excerpt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2341);
		var _report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7177);
		var _advice_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(334);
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
	7081: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { V: () => Intake });
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1376);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4023);
		var _findings_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8591);
		//! src/report/redaction/intake.ts
		const STDERR_LINES = 60;
		class Intake {
			#redact;
			#names = new Map();
			#namesGiven = new Set();
			#bytesLeft = _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.runDiagnosticBytes;
			#sourceBytesLeft = _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.runSourceBytes;
			constructor(redact) {
				this.#redact = redact;
			}
			line(text) {
				return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.Yo)((0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.IN)(this.#redact(text), _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.nameBytes));
			}
			failure({ test, leg, path, name, message, file, line, expected, actual, details, source }) {
				return {
					test: this.#uniqueName(test),
					...leg !== undefined && { leg: this.#uniqueName(leg) },
					path: path.map((subtest) => this.line(subtest)),
					name: this.line(name),
					message: this.#diagnostic(message),
					...this.#place(file, line, source),
					expected: expected === null ? null : this.#diagnostic(expected),
					actual: actual === null ? null : this.#diagnostic(actual),
					details: this.#diagnostic(details)
				};
			}
			file(file) {
				const { leg, signal, cause, stderr, skipReason, todoPassed, rerun, firstAttempt } = file;
				return {
					...file,
					name: this.#uniqueName(file.name),
					file: this.#place(file.file, null).file,
					signal: signal && this.line(signal),
					problems: this.#problems(file.problems),
					...leg !== undefined && { leg: this.#uniqueName(leg) },
					...cause && { cause: this.#cause(cause) },
					...stderr && { stderr: this.#stderr(stderr) },
					...skipReason && { skipReason: this.line(skipReason) },
					...todoPassed && { todoPassed: todoPassed.map((name) => this.line(name)) },
					...rerun && { rerun: this.line(rerun) },
					...firstAttempt && { firstAttempt: {
						failures: firstAttempt.failures,
						problems: this.#problems(firstAttempt.problems),
						...firstAttempt.cause && { cause: this.#cause(firstAttempt.cause) }
					} }
				};
			}
			#uniqueName(text) {
				let name = this.#names.get(text);
				if (name !== undefined) return name;
				name = this.line(text);
				for (let repeat = 2; this.#namesGiven.has(name); repeat++) name = `${this.line(text)} (${repeat})`;
				this.#names.set(text, name);
				this.#namesGiven.add(name);
				return name;
			}
			#problems(problems) {
				return problems.map(({ kind, message }) => ({
					kind,
					message: this.line(message)
				}));
			}
			#cause({ message, file, line, source }) {
				return {
					message: this.#diagnostic(message),
					...this.#place(file, line, source)
				};
			}
			#place(file, line, source) {
				if (file === null || this.#redact(file) !== file) return {
					file: null,
					line: null
				};
				return source ? {
					file,
					line,
					source: this.#source(source)
				} : {
					file,
					line
				};
			}
			#source({ startLine, lines, marked }) {
				const [start, end] = this.#sourceBytesLeft > 0 ? [0, lines.length] : [marked, marked + 1];
				const kept = lines.slice(start, end).map((text) => (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.IN)(this.#redact(text).trimEnd(), _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.sourceLineBytes));
				for (const text of kept) this.#sourceBytesLeft -= Buffer.byteLength(text);
				return {
					startLine: startLine + start,
					lines: kept,
					marked: marked - start
				};
			}
			#diagnostic(text) {
				return this.#charge((0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.IN)(this.#redact(text), this.#allowance(_tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.diagnosticBytes)));
			}
			#stderr(text) {
				return this.#charge((0, _findings_excerpt_js__WEBPACK_IMPORTED_MODULE_2__.Cj)(this.#redact(text), {
					lines: STDERR_LINES,
					bytes: this.#allowance(_tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.stderrBytes)
				}));
			}
			#allowance(bytes) {
				return this.#bytesLeft > 0 ? bytes : _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__.b.briefDiagnosticBytes;
			}
			#charge(text) {
				this.#bytesLeft -= Buffer.byteLength(text);
				return (0, _tap_text_js__WEBPACK_IMPORTED_MODULE_1__.Yo)(text);
			}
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
