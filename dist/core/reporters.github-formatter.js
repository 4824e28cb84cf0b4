"use strict";
exports.id = 703;
exports.ids = [703, 987];
exports.modules = {
	7987: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			findRoot: () => findRoot,
			isRepository: () => isRepository,
			repositoryAround: () => repositoryAround
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);
		//! src/git/root.ts
		function findRoot(workspace, cwd, patterns) {
			if (!(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, cwd)) return repositoryAround(cwd) ?? cwd;
			const places = [cwd, ...patterns.map((pattern) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, pattern))];
			const root = places.flatMap((place) => foldersUpFrom(place).reverse()).find((folder) => (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.UO)(workspace, folder) && isRepository(folder));
			return root ?? (patterns.length === 0 && cwd === workspace ? onlyRepositoryIn(workspace) : undefined) ?? workspace;
		}
		function repositoryAround(folder) {
			const root = foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder)).find(isRepository);
			const trusted = [
				0,
				process.getuid?.(),
				(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)(folder)?.uid
			];
			return root && trusted.includes((0, _base_paths_js__WEBPACK_IMPORTED_MODULE_2__.LZ)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git"))?.uid) ? root : undefined;
		}
		function isRepository(folder) {
			return (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"));
		}
		function onlyRepositoryIn(workspace) {
			const repositories = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(workspace).map((name) => (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, name)).filter(isRepository);
			return repositories.length === 1 ? repositories[0] : undefined;
		}
		function foldersUpFrom(path) {
			return (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path ? [path] : [path, ...foldersUpFrom((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))];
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
	9703: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { forGitHub: () => forGitHub });
		var external_node_path_ = __webpack_require__(6760);
		var paths = __webpack_require__(2100);
		var git_root = __webpack_require__(7987);
		var external_node_crypto_ = __webpack_require__(7598);
		var excerpt = __webpack_require__(8591);
		var tap_text = __webpack_require__(4023);
		;
		//! src/github/problem-matchers.ts
		const PERL_MESSAGE = /^(?!\s*#).* line \d+\.$/;
		const PLACE = new RegExp([
			String.raw`^\s*[^\s#:]+\.\w+(?::\d+){0,2}:(?<=(?:\d|\.go):)(?= )`,
			String.raw`\d\)?:{0,2}(?=\s{1,20}(?:-\s|fatal\s)?(?:error|warning|info|notice)\b)(?<=[:,(]\d+\)?:{0,2})`,
			String.raw`\bline \d+,(?= (?:in|col) )`
		].join("|"), "gi");
		const ZERO_WIDTH_SPACE = "\u200B";
		function hideFromMatchers(line) {
			const end = PERL_MESSAGE.test(line.replace(/\x1b\[[\d;]*m/g, "")) ? " " : "";
			return line.replace(PLACE, `$&${ZERO_WIDTH_SPACE}`) + end;
		}
		;
		//! src/github/log.ts
		const SHOWN_PER_LEVEL = 10;
		const MESSAGE_BYTES = 4096;
		const LOOKS_LIKE_COMMAND = /^[^\p{L}\p{N}]*::|##\[/u;
		class Log {
			#write;
			#redact;
			#stopToken = (0, external_node_crypto_.randomUUID)();
			#shown = {
				error: 0,
				warning: 0,
				notice: 0
			};
			constructor(write, redact) {
				this.#write = write;
				this.#redact = redact;
			}
			print(text) {
				const lines = this.#redact(text).split(/\r\n?|\n/);
				const block = `${lines.map(hideFromMatchers).join("\n")}\n`;
				const needsStop = lines.some(looksLikeCommand);
				this.#write(needsStop ? `::stop-commands::${this.#stopToken}\n${block}::${this.#stopToken}::\n` : block);
			}
			group(title, text) {
				this.#command("group", (0, excerpt.P8)(this.#redact(title)));
				this.print(text);
				this.#command("endgroup", "");
			}
			debug(message) {
				this.#command("debug", this.#redact(message));
			}
			mask(secret) {
				if (secret.trim() !== "") this.#command("add-mask", secret);
			}
			say(level, message) {
				if (this.roomFor(level) > 0) this.#annotate(level, message, {});
				else this.print(`${level}: ${message}`);
			}
			caution(message) {
				if (this.roomFor("warning") > SHOWN_PER_LEVEL / 2) this.say("warning", message);
				else this.print(`warning: ${message}`);
			}
			annotate({ level, path, line, furtherLines, title, message }) {
				const lines = {
					line: String(line),
					...furtherLines && { endLine: String(line + furtherLines) }
				};
				this.#annotate(level === "failure" ? "error" : level, message, {
					title,
					file: path,
					...lines
				});
			}
			roomFor(level) {
				return Math.max(0, SHOWN_PER_LEVEL - this.#shown[level]);
			}
			#annotate(level, message, properties) {
				this.#shown[level]++;
				const pairs = Object.entries(properties).map(([key, value]) => `${key}=${encode(value, /[%\r\n:,]/g)}`);
				this.#command(`${level} ${pairs.join(",")}`.trimEnd(), cutKeepingEnd(this.#redact(message)));
			}
			#command(head, data) {
				this.#write(`::${head}::${encode(data, /[%\r\n]/g)}\n`);
			}
		}
		function looksLikeCommand(line) {
			return LOOKS_LIKE_COMMAND.test(line);
		}
		function encode(text, special) {
			return text.replace(special, (character) => encodeURIComponent(character));
		}
		function cutKeepingEnd(message) {
			if (Buffer.byteLength(message) <= MESSAGE_BYTES) return message;
			const last = message.slice(Math.max(0, message.lastIndexOf("\n\n")));
			const kept = Buffer.byteLength(last) <= MESSAGE_BYTES / 4 ? last : "";
			return (0, tap_text.IN)(message, MESSAGE_BYTES - Buffer.byteLength(kept)) + kept;
		}
		var findings_culprits = __webpack_require__(9972);
		var entries = __webpack_require__(5778);
		var findings = __webpack_require__(4146);
		var rows = __webpack_require__(9065);
		var source_excerpt = __webpack_require__(2341);
		;
		//! src/report/findings/entry-text.ts
		const MESSAGE = {
			lines: 2e3,
			bytes: 4e4
		};
		const PROBLEMS = {
			lines: 12,
			bytes: 2e3
		};
		const STDERR = {
			lines: 20,
			bytes: 2e3
		};
		const ROWS_BYTES = 12e3;
		function headingOf(entry) {
			const [{ finding, testFile }] = entry;
			const name = finding.title ?? `${testFile.name}: ${(0, findings.Yl)(finding.sightings[0].problems) ?? "failed"}`;
			return entry.length > 1 ? `${name} (${(0, entries.$d)(entry)})` : name;
		}
		function describeEntry(entry, mostRows, message = MESSAGE) {
			const [{ finding }] = entry;
			const problems = entry.length > 1 ? [] : finding.sightings.flatMap((each) => each.problems);
			const stderr = (0, findings.P8)(finding);
			const parts = [
				(0, excerpt.Uo)((0, excerpt.RK)((0, rows.bD)(finding)), message),
				(0, source_excerpt.Fk)(finding),
				(0, tap_text.IN)((0, rows.qs)(entry, mostRows), ROWS_BYTES),
				(0, excerpt.Uo)([...new Set(problems.map((problem) => problem.message))].join("\n"), PROBLEMS),
				stderr && `${finding.line === null ? "The end of standard error" : "Standard error"}:\n${(0, excerpt.Cj)(stderr, STDERR)}`
			];
			return (0, excerpt.RK)(parts.filter((part) => part.trim()).join("\n\n"));
		}
		;
		//! src/report/findings/annotations.ts
		const TITLE_CHARACTERS = 255;
		const TEXT_BYTES = 64e3;
		const LIST = {
			lines: 12,
			bytes: 2e3
		};
		const MOST_ROWS = 50;
		function annotationsOf(report, options) {
			const files = (0, findings.WX)(report);
			const draftsOf = (occurrences, level) => (0, entries.Mc)(occurrences).map((entry) => {
				const [{ finding, testFile }] = entry;
				return {
					entry,
					level,
					path: finding.file ?? testFile.runs[0].file ?? options.fallbackPath
				};
			});
			const failing = (0, entries.wi)(files, "failing").filter((each) => !report.cancelled || !mayBeOfCancelling(each));
			const all = [...draftsOf(failing, "failure"), ...draftsOf((0, entries.wi)(files, "flaky"), "warning")];
			all.sort((a, b) => urgencyOf(a, options) - urgencyOf(b, options));
			const culprits = (0, findings_culprits.E)(report).flatMap(annotateCulprit);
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
			const others = changes.length > 1 ? `The change is at ${(0, excerpt.Uo)(places, LIST)}.` : "";
			return changes.slice(0, 1).map(({ file, startLine, endLine }) => ({
				path: file,
				line: startLine,
				...endLine > startLine && { furtherLines: endLine - startLine },
				lineIsKnown: true,
				level: "failure",
				title: cutTitle((0, excerpt.P8)(headline)),
				message: (0, tap_text.IN)((0, excerpt.RK)(paragraphs([others, (0, findings_culprits.h)(culprit)]) || headline), TEXT_BYTES),
				details: (0, tap_text.IN)((0, excerpt.RK)(patch), TEXT_BYTES)
			}));
		}
		function mayBeOfCancelling({ finding, testFile }) {
			return finding.sightings.every(({ source }) => testFile.runs.some((run) => run.leg === source.leg && (0, findings.r1)(run)));
		}
		function urgencyOf({ level, path }, { changedFiles }) {
			return (level === "failure" ? 0 : 2) + (changedFiles?.has(path) ? 0 : 1);
		}
		function choose(all, options) {
			if (all.length <= options.max) return all;
			const byFile = (0, findings.$z)(all, ({ level, path, entry: [{ finding, testFile }] }) => [level, finding.line === null ? testFile.name : path].join("\0"));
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
			const remarks = (0, excerpt.RK)(remarksOn(draft, report));
			const text = (0, tap_text.IN)(describeEntry(entry, MOST_ROWS), TEXT_BYTES - Buffer.byteLength(`\n\n${remarks}`));
			const printed = entry.slice(0, finding.title === null ? 1 : MOST_ROWS).map((each) => each.finding.sightings[0].details);
			return {
				path,
				line: finding.line ?? 1,
				lineIsKnown: finding.line !== null,
				level,
				title: cutTitle((0, excerpt.P8)(`${headingOf(entry)}${level === "warning" ? " (flaky)" : ""}`)),
				message: paragraphs([text.trim() ? text : "This test failed, and printed nothing more.", remarks]),
				details: (0, tap_text.IN)((0, excerpt.RK)(paragraphs([...new Set(printed)])), TEXT_BYTES)
			};
		}
		function remarksOn({ entry, path, level }, { files }) {
			const [{ finding, testFile }] = entry;
			const legs = (0, findings.zz)((0, entries.YW)(entry), testFile);
			const { file } = testFile.runs[0];
			const hasPlainOrigin = file === null ? files.length === 1 && finding.file !== null : file === path;
			const isElsewhere = finding.title !== null && !hasPlainOrigin && entry.every((each) => each.testFile === testFile);
			return [
				level === "warning" && "Flaky: this failed at first, and passed when the file ran again.",
				legs && `Failed on ${(0, excerpt.Uo)(legs, LIST)}.`,
				isElsewhere && `Reported by ${(0, excerpt.Uo)(testFile.name, LIST)}.`,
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
		var redaction_redactor = __webpack_require__(3057);
		var line_by_line = __webpack_require__(4773);
		;
		//! src/reporters/github-formatter.ts
		const ERRORS_TO_COME = 1;
		function forGitHub(spec, given, redactor) {
			const log = new Log((text) => given.stdout.write(text), redactor.redact);
			const guard = (stream) => (0, line_by_line.m)((lines) => {
				const text = lines.join("\n");
				if (!lines.some(looksLikeCommand)) return void stream.write(`${redactor.redact(text)}\n`);
				for (const secret of lines.flatMap(redaction_redactor.masksIn)) {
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
				github_formatter_annotate(report, spec, log);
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
		function github_formatter_annotate(report, { root, env }, log) {
			const top = (0, git_root.repositoryAround)(root) ?? env.GITHUB_WORKSPACE;
			const folder = top && (0, paths.UO)(top, root) ? (0, external_node_path_.relative)(top, root).split(external_node_path_.sep).join("/") : "";
			const max = log.roomFor("error") - ERRORS_TO_COME;
			const { annotations, leftOut } = annotationsOf(report, {
				max,
				fallbackPath: "."
			});
			for (const annotation of annotations) log.annotate({
				...annotation,
				path: external_node_path_.posix.join(folder, annotation.path)
			});
			if (leftOut > 0) log.say("notice", `${(0, tap_text.LS)(leftOut, "more annotation")} had to be left out, as GitHub shows ten.`);
		}
	}),
	4773: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { m: () => lineByLine });
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2005);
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
;
