export const id = 952;
export const ids = [952];
export const modules = {
	21532: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			G: () => pageNameFor,
			V: () => isPageName
		});
		//! src/report/html/page-name.ts
		const LONGEST_STEM = 200;
		function pageNameFor(artifactName) {
			const stem = artifactName.replace(/^tap-(?:results-)?/, "").replace(/[^\w.-]+/g, "-");
			return `tap-html-${stem.slice(0, LONGEST_STEM)}.html`;
		}
		function isPageName(name) {
			return /^tap-html-[\w.-]*\.html$/.test(name);
		}
	}),
	92775: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			q: () => damaged,
			t: () => readReport
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var valibot__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77934);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45145);
		var _execute_attempt_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94456);
		var _investigate_findings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54048);
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91376);
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54023);
		var _report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87177);
		//! src/report/read.ts
		const count = valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.aig(), valibot__WEBPACK_IMPORTED_MODULE_7__.Y2b(), valibot__WEBPACK_IMPORTED_MODULE_7__.Wwf(0));
		const ordinal = valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(count, valibot__WEBPACK_IMPORTED_MODULE_7__.Wwf(1));
		const duration = valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.aig(), valibot__WEBPACK_IMPORTED_MODULE_7__.Wwf(0), valibot__WEBPACK_IMPORTED_MODULE_7__.cGV(1e12));
		const texts = valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP());
		const isInside = (path) => !/^(?:[\\/]|[a-z]:|$)|(?:^|[\\/])\.\.(?:[\\/]|$)|\0/i.test(path);
		const path = valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_7__.Ru6(_tap_limits_js__WEBPACK_IMPORTED_MODULE_3__.b.nameBytes), valibot__WEBPACK_IMPORTED_MODULE_7__.z6Y(isInside, "leads out of the checkout"));
		const file = valibot__WEBPACK_IMPORTED_MODULE_7__.mee(path);
		const line = valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(ordinal, valibot__WEBPACK_IMPORTED_MODULE_7__.cGV(2 ** 31 - 1));
		const source = valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			startLine: line,
			lines: valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(texts, valibot__WEBPACK_IMPORTED_MODULE_7__.Ru6(_tap_limits_js__WEBPACK_IMPORTED_MODULE_3__.b.sourceLines)),
			marked: count
		}), valibot__WEBPACK_IMPORTED_MODULE_7__.z6Y(({ lines, marked }) => marked < lines.length, "marks no line of its own"));
		const place = {
			file,
			line: valibot__WEBPACK_IMPORTED_MODULE_7__.mee(line),
			source: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(source)
		};
		const counts = {
			passed: count,
			failed: count,
			skipped: count,
			todo: count
		};
		const problems = valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			kind: valibot__WEBPACK_IMPORTED_MODULE_7__.KIO(_execute_attempt_problems_js__WEBPACK_IMPORTED_MODULE_2__.m),
			message: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()
		}));
		const cause = valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			message: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			...place
		}));
		const failures = valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			test: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			leg: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			path: valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(texts, valibot__WEBPACK_IMPORTED_MODULE_7__.Ru6(_tap_limits_js__WEBPACK_IMPORTED_MODULE_3__.b.subtestDepth)),
			name: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			message: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			...place,
			expected: valibot__WEBPACK_IMPORTED_MODULE_7__.mee(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			actual: valibot__WEBPACK_IMPORTED_MODULE_7__.mee(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			details: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()
		}));
		const fileReport = valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			name: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			file,
			leg: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			position: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(count),
			part: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(count),
			status: valibot__WEBPACK_IMPORTED_MODULE_7__.KIO([
				"passed",
				"failed",
				"skipped",
				"flaky",
				"not-run"
			]),
			exitCode: valibot__WEBPACK_IMPORTED_MODULE_7__.mee(valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.aig(), valibot__WEBPACK_IMPORTED_MODULE_7__.ndf())),
			signal: valibot__WEBPACK_IMPORTED_MODULE_7__.mee(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			durationMs: duration,
			attempts: count,
			timeline: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
				startMs: duration,
				durationMs: duration,
				slot: count
			}))),
			counts: valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc(counts),
			problems,
			cause,
			stderr: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			skipReason: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			todoPassed: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(texts),
			rerun: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			firstAttempt: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
				failures,
				problems,
				cause
			})),
			investigation: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
				finding: valibot__WEBPACK_IMPORTED_MODULE_7__.KIO(_investigate_findings_js__WEBPACK_IMPORTED_MODULE_8__.T),
				reason: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
				runs: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(count)
			}))
		});
		const culprit = valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			changes: valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
				file: path,
				startLine: line,
				endLine: line
			})),
			patch: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			isPatchAltered: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.zMY()),
			failures: valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(count),
			files: texts,
			revived: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(texts),
			broken: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(count)
		});
		const shard = valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			index: ordinal,
			count: valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(ordinal, valibot__WEBPACK_IMPORTED_MODULE_7__.cGV(9999)),
			split: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()
		}), valibot__WEBPACK_IMPORTED_MODULE_7__.z6Y(({ index, count }) => index <= count, "is no shard of its split"));
		const origin = {
			leg: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.g1P(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_7__.YjP())),
			attempt: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(ordinal),
			shard: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(shard),
			commit: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_7__.yGV(/^(?:[\da-f]{40}|[\da-f]{64})$/))),
			failedAsEmpty: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.zMY()),
			isMerged: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.zMY())
		};
		const run = {
			cancelled: valibot__WEBPACK_IMPORTED_MODULE_7__.zMY(),
			startedAt: valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_7__.yhX(), valibot__WEBPACK_IMPORTED_MODULE_7__.z6Y((text) => Date.parse(text) >= 0, "is no time")),
			durationMs: duration,
			problems: texts
		};
		const part = valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			name: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			source: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			isArtifact: valibot__WEBPACK_IMPORTED_MODULE_7__.zMY(),
			merge: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
			digest: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
			...run,
			origin: valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc(origin)
		});
		const report = valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
			schemaVersion: valibot__WEBPACK_IMPORTED_MODULE_7__.euz(_report_js__WEBPACK_IMPORTED_MODULE_6__.f$),
			status: valibot__WEBPACK_IMPORTED_MODULE_7__.KIO([
				"PASS",
				"FAIL",
				"NOTESTS"
			]),
			...run,
			totals: valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
				files: count,
				tests: count,
				...counts,
				flaky: count
			}),
			warnings: texts,
			origin: valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
				...origin,
				parts: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(part))
			}),
			files: valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(fileReport),
			failures,
			culprits: valibot__WEBPACK_IMPORTED_MODULE_7__.yqP(valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(culprit))
		});
		function readReport(path, name = path) {
			const data = readJson(path, name);
			const version = valibot__WEBPACK_IMPORTED_MODULE_7__.is(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({ schemaVersion: valibot__WEBPACK_IMPORTED_MODULE_7__.aig() }), data) ? data.schemaVersion : 0;
			if (version > _report_js__WEBPACK_IMPORTED_MODULE_6__.f$) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(`${name} has format version ${version}, which is newer than this release reads (${_report_js__WEBPACK_IMPORTED_MODULE_6__.f$}). Upgrade tap-harness-action.`);
			}
			const result = valibot__WEBPACK_IMPORTED_MODULE_7__.xLC(report, data, { abortEarly: true });
			if (result.success) return result.output;
			const [issue] = result.issues;
			throw damaged(name, `${valibot__WEBPACK_IMPORTED_MODULE_7__.BuJ(issue) ?? "its top level"}: ${issue.message}`);
		}
		function damaged(name, why) {
			return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(`${name} is damaged, or is no report of tap-harness (${(0, _tap_text_js__WEBPACK_IMPORTED_MODULE_5__.IN)(why, _tap_limits_js__WEBPACK_IMPORTED_MODULE_3__.b.briefDiagnosticBytes)}).`);
		}
		function readJson(path, name) {
			let bytes;
			try {
				if ((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > _tap_limits_js__WEBPACK_IMPORTED_MODULE_3__.b.reportBytes) throw new Error(`it is larger than ${_tap_limits_js__WEBPACK_IMPORTED_MODULE_3__.b.reportBytes} bytes`);
				bytes = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
			} catch (error) {
				throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.eb(`Cannot read ${name}: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.A3)(error)}.`);
			}
			try {
				return JSON.parse(bytes[0] === 123 ? bytes.toString() : (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_4__.g7)(bytes));
			} catch (error) {
				throw damaged(name, (0, _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error));
			}
		}
	}),
	29462: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { V: () => Intake });
		var _tap_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91376);
		var _tap_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54023);
		var _findings_excerpt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28591);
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
	33952: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { mergeParts: () => mergeParts });
		var external_node_path_ = __webpack_require__(76760);
		var errors = __webpack_require__(45145);
		var redaction_intake = __webpack_require__(29462);
		var redact_report = __webpack_require__(78283);
		var report_report = __webpack_require__(87177);
		var findings = __webpack_require__(44146);
		;
		//! src/report/merge/culprits.ts
		function mergeCulprits(folders, parts, indices) {
			const found = folders.flatMap(({ name, report: { culprits = [], failures } }) => {
				const files = parts.filter((part) => (part.container ?? part.name) === name).flatMap((part) => part.files);
				const failed = new Set(files.filter(({ file }) => file.status === "failed").map(({ file }) => file.name));
				return culprits.map((culprit) => ({
					...culprit,
					failures: culprit.failures.flatMap((index) => indices.get(failures[index]) ?? []),
					files: culprit.files.filter((file) => failed.has(file)),
					revived: (culprit.revived ?? []).filter((file) => failed.has(file))
				})).filter((culprit) => culprit.failures.length + culprit.files.length + culprit.revived.length > 0);
			});
			return (0, findings.$z)(found, ({ changes, patch }) => JSON.stringify([changes, patch])).map((alike) => {
				const { revived: _, broken: __, ...first } = alike[0];
				const revived = [...new Set(alike.flatMap((each) => each.revived))];
				const broken = alike.reduce((sum, each) => sum + (each.broken ?? 0), 0);
				return {
					...first,
					failures: alike.flatMap(({ failures }) => failures).sort((one, other) => one - other),
					files: [...new Set(alike.flatMap(({ files }) => files))],
					...revived.length > 0 && { revived },
					...broken > 0 && { broken }
				};
			});
		}
		var external_node_fs_ = __webpack_require__(73024);
		var paths = __webpack_require__(32100);
		var format_names = __webpack_require__(56754);
		var page_name = __webpack_require__(21532);
		var read = __webpack_require__(92775);
		;
		//! src/report/merge/find-folders.ts
		function findFolders(given, outputs) {
			const found = {
				folders: [],
				problems: [],
				warnings: []
			};
			const written = new Set(outputs.map(realPathOf));
			const isOutput = (path) => [format_names.F.json, format_names.F.tap].some((file) => written.has(realPathOf((0, external_node_path_.join)(path, file))));
			const candidates = new Map();
			for (const outer of given) {
				try {
					const folders = reportFoldersIn(outer);
					for (const folder of folders) candidates.set(folder.path, {
						...folder,
						isAlone: folders.length === 1
					});
				} catch (error) {
					found.problems.push(`Cannot read the report folder ${outer.name}: ${(0, errors.A3)(error)}.`);
				}
			}
			const names = new Set(Array.from(candidates.values(), ({ name }) => name));
			const isMadeOfOthers = (path) => mergeIn(path)?.parts?.every(({ source, merge }) => names.has(merge ?? source)) ?? false;
			for (const { isAlone, ...folder } of candidates.values()) {
				const { path, name, hasOwnName } = folder;
				const isOverwritten = isOutput(path);
				if (isOverwritten && !holdsReport(path)) continue;
				if (isOverwritten && !(isAlone ? isMadeOfOthers(path) : mergeIn(path))) {
					throw new errors.eb(`The report in ${name} is to be merged, and the result would be written over it. Write the result to another folder.`);
				}
				if (isOverwritten || hasOwnName && mergeIn(path)) {
					found.warnings.push(`${name} was passed over: it is an earlier result of this very merge.`);
				} else found.folders.push(folder);
			}
			return found;
		}
		function reportFoldersIn(folder) {
			const path = (0, external_node_fs_.realpathSync)(folder.path);
			const inside = (0, external_node_fs_.readdirSync)(path).filter((name) => !(0, page_name.V)(name) && (0, paths.lQ)((0, external_node_path_.join)(path, name))).map((name) => ({
				path: (0, external_node_fs_.realpathSync)((0, external_node_path_.join)(path, name)),
				name: `${folder.name.replace(/\/$/, "")}/${name}`
			}));
			const reports = inside.filter((each) => holdsReport(each.path));
			const itself = {
				...folder,
				path
			};
			if (reports.length === 0) return [itself];
			if (!holdsReport(path)) return inside;
			return [itself, ...mergeIn(path) ? inside : reports];
		}
		function holdsReport(path) {
			return Object.values(format_names.F).some((name) => (0, external_node_fs_.existsSync)((0, external_node_path_.join)(path, name)));
		}
		function mergeIn(path) {
			const file = (0, external_node_path_.join)(path, format_names.F.json);
			try {
				const origin = (0, paths.fo)(file) ? (0, read.t)(file).origin : undefined;
				return origin?.isMerged ? origin : undefined;
			} catch {
				return undefined;
			}
		}
		function realPathOf(path) {
			try {
				return (0, external_node_fs_.realpathSync)(path);
			} catch {
				const parent = (0, external_node_path_.join)(path, "..");
				return parent === path ? path : (0, external_node_path_.join)(realPathOf(parent), path.slice(parent.length));
			}
		}
		var external_node_crypto_ = __webpack_require__(77598);
		var external_node_util_ = __webpack_require__(57975);
		var spool = __webpack_require__(61033);
		var tap_counts = __webpack_require__(99604);
		var grammar = __webpack_require__(97735);
		var tap_reader = __webpack_require__(66572);
		;
		//! src/report/merge/folder.ts
		const FILE_START = Buffer.from("\n# Subtest");
		const INDENT = " ".repeat(grammar.Su);
		const LF = 10;
		const DIGEST_DIGITS = 24;
		function openFolder(folder) {
			const { path, name } = folder;
			const [json, tap] = [plainFile(path, format_names.F.json, name), plainFile(path, format_names.F.tap, name)];
			const report = (0, read.t)(json.path, `${name}/${format_names.F.json}`);
			const files = report.files.filter(({ status }) => status !== "not-run");
			const starts = fileStarts(tap.path, tap.size);
			if (starts.length !== files.length) throw (0, read.q)(name, `${format_names.F.tap} has ${starts.length} of ${files.length} files`);
			const outputs = new Map(files.map((file, index) => [file, () => subtestIn(tap.path, starts[index] ?? 0, starts[index + 1] ?? tap.size)]));
			const hash = (0, external_node_crypto_.createHash)("sha256");
			for (const chunk of chunksOf(json.path, 0, json.size)) hash.update(chunk);
			const opened = {
				...folder,
				report,
				digest: hash.digest("hex").slice(0, DIGEST_DIGITS),
				outputs
			};
			checkAgreement(opened);
			return opened;
		}
		function plainFile(folder, file, name) {
			const path = (0, external_node_path_.join)(folder, file);
			const stats = (0, external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
			if (!stats?.isFile()) throw (0, read.q)(name, stats ? `its ${file} is not a plain file` : `it has no ${file}`);
			return {
				path,
				size: stats.size
			};
		}
		function checkAgreement({ name, report, outputs }) {
			const failuresOf = (0, report_report.UN)(report);
			if (new Set(report.files.map(report_report.Wy)).size < report.files.length) throw (0, read.q)(name, "it lists a file twice");
			const { parts } = report.origin;
			if (parts && report.files.some(({ part = -1 }) => !parts[part])) throw (0, read.q)(name, "a file is from none of its parts");
			let failed = 0;
			for (const file of report.files) {
				const reader = new tap_reader.L();
				for (const chunk of outputs.get(file)?.() ?? []) reader.write(chunk);
				const { counts, planned } = reader.end();
				const isWhole = planned !== undefined || file.status === "not-run";
				const wasStopped = file.status === "not-run" && file.problems.every(({ kind }) => kind === "cancelled");
				const mustFail = counts.failed > 0 || file.problems.length > 0 && !wasStopped;
				const agrees = (0, external_node_util_.isDeepStrictEqual)(counts, file.counts) && failuresOf(file).length === counts.failed;
				if (!isWhole || !agrees || mustFail !== (file.status === "failed")) {
					throw (0, read.q)(name, `${format_names.F.json} and ${format_names.F.tap} disagree on ${file.name}, with ${(0, tap_counts.e6)(counts)} tests`);
				}
				failed += counts.failed;
			}
			if (failed !== report.failures.length) throw (0, read.q)(name, "it has failures of files that it does not list");
		}
		function* chunksOf(path, start, end) {
			const descriptor = (0, external_node_fs_.openSync)(path, "r");
			try {
				yield* (0, spool.q)(descriptor, start, end);
			} finally {
				(0, external_node_fs_.closeSync)(descriptor);
			}
		}
		function fileStarts(path, size) {
			const starts = [];
			let seam = Buffer.alloc(0);
			let offset = 0;
			for (const chunk of chunksOf(path, 0, size)) {
				const bytes = Buffer.concat([seam, chunk]);
				for (let at = bytes.indexOf(FILE_START); at >= 0; at = bytes.indexOf(FILE_START, at + 1)) {
					starts.push(offset - seam.length + at + 1);
				}
				offset += chunk.length;
				seam = bytes.subarray(1 - FILE_START.length);
			}
			return starts;
		}
		function* subtestIn(path, start, end) {
			yield Buffer.from("TAP version 14");
			let held;
			for (const chunk of chunksOf(path, start, end)) {
				if (!held && !chunk.includes(LF)) continue;
				const bytes = held ? Buffer.concat([held, chunk]) : chunk.subarray(chunk.indexOf(LF));
				const lastLine = bytes.lastIndexOf(LF);
				const judged = lastLine >= 0 && bytes.length - lastLine <= grammar.Su ? lastLine : bytes.length;
				held = bytes.subarray(judged);
				const text = bytes.toString("latin1", 0, judged);
				const after = text.search(/\n(?! {4})/);
				yield Buffer.from((after < 0 ? text : text.slice(0, after)).replaceAll(`\n${INDENT}`, "\n"), "latin1");
				if (after >= 0) return;
			}
		}
		;
		//! src/report/merge/parts.ts
		function wholeOf({ name, source, digest, report, outputs }) {
			const { cancelled, startedAt, durationMs } = report;
			const { parts: _, ...origin } = report.origin;
			const failuresOf = (0, report_report.UN)(report);
			const files = report.files.map((file) => ({
				file,
				output: outputs.get(file),
				failures: failuresOf(file)
			}));
			const isExplained = report.problems.length > 0 || report.files.some(({ status }) => status === "failed");
			const problems = report.status === "FAIL" && !isExplained ? ["It failed, and does not say why."] : report.problems;
			const identity = {
				name,
				source: source ?? name,
				isArtifact: source !== undefined,
				digest,
				origin
			};
			return {
				...identity,
				cancelled,
				startedAt,
				durationMs,
				problems,
				files
			};
		}
		function recordedIn(merged, records) {
			const parts = records.map((record) => ({
				...record,
				files: []
			}));
			for (const each of merged.files) {
				const part = parts[each.file.part ?? 0];
				const { leg: _, ...unlabelled } = each.file;
				part?.files.push(part.origin.isMerged ? each : {
					...each,
					file: unlabelled
				});
			}
			return parts;
		}
		function takenOutOf({ name, origin: { commit } }, part) {
			const within = (inner) => `${inner} in ${name}`;
			return {
				...part,
				name: within(part.name),
				merge: part.merge === undefined ? name : within(part.merge),
				container: name,
				origin: {
					...part.origin,
					...commit && { commit }
				}
			};
		}
		function isRemainder({ origin, files }) {
			return origin.isMerged === true && files.length === 0;
		}
		function hasFailed({ problems, cancelled, origin, files }) {
			const isTroubled = ({ file }) => file.status === "failed" || file.status === "not-run";
			return problems.length > 0 || cancelled || origin.failedAsEmpty === true || files.some(isTroubled);
		}
		;
		//! src/report/merge/traits.ts
		const NUMBER = /\d+/g;
		const BLANK = "\0";
		const ATTEMPT_IN_NAME = /(?<![a-z])(?:attempt|re-?try|re-?run|again)(?:[-_ .]?\d+)?(?![a-z])/gi;
		const RANDOM_WORD = /^[\da-f]{6,}$|\d[a-z]|[a-z\d][A-Z].*\d/;
		function traitsOf(parts) {
			const traits = new Map(parts.map((part) => [part, {
				values: { ...part.origin.leg },
				stem: ""
			}]));
			const shards = parts.filter(({ origin }) => origin.shard);
			for (const job of (0, findings.$z)(shards, ({ origin }) => origin.leg?.job?.replace(NUMBER, ""))) {
				for (const [key, texts] of numberingTraits(job)) {
					for (const [index, part] of job.entries()) Object.assign(traits.get(part)?.values ?? {}, { [key]: texts[index] });
				}
			}
			const runOf = (part) => JSON.stringify([traits.get(part)?.values, part.origin.shard?.split]);
			for (const run of (0, findings.$z)(shards, runOf)) {
				const stems = withoutShardNumbers(run, run.map(tellingWords), (part) => part.origin.attempt);
				for (const [index, part] of run.entries()) Object.assign(traits.get(part) ?? {}, { stem: stems?.[index] ?? "" });
			}
			return traits;
		}
		function showTrait(text) {
			return text.replaceAll(BLANK, "").replace(/^\W+|[\s/_.-]+$/g, "");
		}
		function numbersShards(value) {
			return value.includes(BLANK);
		}
		function withoutAttempt(name) {
			return wordsOf(name.replace(ATTEMPT_IN_NAME, "")).join(" ");
		}
		function numberingTraits(shards) {
			const keys = new Set(shards.flatMap(({ origin }) => Object.keys(origin.leg ?? {})));
			const candidates = [...keys].flatMap((key) => {
				const values = shards.map(({ origin }) => origin.leg?.[key] ?? "");
				const isNamed = [key, ...values].some((text) => /shard/i.test(text));
				const pairs = new Set(shards.map((part, index) => `${part.origin.shard?.index} ${values[index]}`));
				const isLettered = /shard/i.test(key) && pairs.size === (0, findings.$z)(shards, (part) => part.origin.shard?.index).length;
				const rest = withoutShardNumbers(shards, values) ?? (isLettered ? values.map(() => BLANK) : undefined);
				return rest ? [{
					key,
					rest,
					isNamed
				}] : [];
			});
			const named = candidates.filter(({ isNamed }) => isNamed);
			return (named.length > 0 ? named : candidates.slice(-1)).map(({ key, rest }) => [key, rest]);
		}
		function withoutShardNumbers(shards, texts, otherNumberOf) {
			const numbers = texts.map((text) => (text.match(NUMBER) ?? []).map(Number).reverse());
			const placesOf = (numberOf) => [...numbers[0]?.keys() ?? []].filter((place) => shards.every((part, index) => numbers[index]?.[place] === (numberOf(part) ?? -1)));
			const places = [0, 1].flatMap((offset) => placesOf(({ origin }) => (origin.shard?.index ?? 0) - offset));
			if (places.length === 0) return undefined;
			const blanked = new Set([...places, ...otherNumberOf ? placesOf(otherNumberOf) : []]);
			return texts.map((text, index) => {
				let place = numbers[index]?.length ?? 0;
				return text.replace(NUMBER, (number) => blanked.has(--place) ? BLANK : number);
			});
		}
		function tellingWords({ source, origin }) {
			const known = new Set(Object.values(origin.leg ?? {}).flatMap(wordsOf));
			const words = withoutAttempt(source).split(" ");
			return words.filter((word) => !RANDOM_WORD.test(word) && (/\d/.test(word) || !known.has(word))).join(" ");
		}
		function wordsOf(text) {
			return text.split(/[\s/\\_.:-]+/).filter(Boolean);
		}
		;
		//! src/report/merge/suite-runs.ts
		function runsOf(parts) {
			const traits = traitsOf(parts);
			const legOf = (part) => JSON.stringify([traits.get(part), part.merge]);
			const valuesOf = (part) => traits.get(part)?.values ?? {};
			const groups = (0, findings.$z)(parts, (part) => {
				const { shard } = part.origin;
				return shard ? `${legOf(part)} ${shard.count} ${shard.split}` : part;
			});
			const differs = ([key, value]) => groups.some(([other]) => valuesOf(other)[key] !== value && (key in valuesOf(other) || !numbersShards(value)));
			const show = ([key, value]) => {
				const shown = numbersShards(value) ? showTrait(value) : value;
				return shown === "" ? [] : [key === "job" ? shown : `${key} ${shown}`];
			};
			const nameOf = (part) => part.origin.shard ? part.merge ?? (showTrait(traits.get(part)?.stem ?? "") || part.name) : part.name;
			const runs = groups.map((own) => ({
				parts: own,
				leg: legOf(own[0]),
				difference: Object.entries(valuesOf(own[0])).filter(differs).flatMap(show).join(", ")
			}));
			return runs.map((run) => {
				const isEnough = run.difference !== "" && runs.every((other) => other === run || other.difference !== run.difference);
				return {
					...run,
					label: isEnough ? run.difference : [run.difference, nameOf(run.parts[0])].filter(Boolean).join(", ")
				};
			});
		}
		;
		//! src/report/merge/legs.ts
		const STOPPED_SCRIPT = " A wrapped script that fails in one shard, and so skips its later tests there, also does this.";
		const ONE_RUN_ADVICE = " The jobs and folders of one leg may differ only in the shard's number.";
		const REPEAT_ADVICE = "Merge each shard once. Give each leg names of its own, and keep them in every attempt.";
		function arrangeLegs(parts) {
			const runs = runsOf(parts.filter((part) => !isRemainder(part)));
			const problems = [
				...shardProblems(runs),
				...ownProblems(parts),
				...emptyAmongOthers(parts)
			];
			const showsLegs = overlap(parts);
			const legs = runs.flatMap((run) => overlap(run.parts) ? run.parts.map((part) => ({
				label: part.name,
				parts: [part]
			})) : [{
				label: showsLegs ? run.label : run.difference,
				parts: run.parts
			}]).sort((one, other) => one.label.localeCompare(other.label, "en", { numeric: true }));
			const labels = distinct(legs.map(({ label }) => label));
			return {
				legs: legs.map((leg, index) => ({
					...leg,
					label: showsLegs && labels[index] || ""
				})),
				problems
			};
		}
		function shardProblems(runs) {
			const shardOf = ({ origin: { shard } }) => `${shard?.index}/${shard?.count}`;
			const list = (parts) => parts.map((part) => `${shardOf(part)} (${part.name})`).join(", ");
			const missingFrom = ({ parts }) => {
				const count = parts[0].origin.shard?.count ?? 0;
				const present = new Set(parts.map(shardOf));
				return Array.from({ length: count }, (_, index) => `${index + 1}/${count}`).filter((each) => !present.has(each));
			};
			const ofLeg = (label) => label && runs.length > 1 ? ` of the leg "${label}"` : "";
			const incomplete = runs.filter((run) => missingFrom(run).length > 0);
			const advice = incomplete.length > 1 ? ONE_RUN_ADVICE : "";
			const gaps = (0, findings.$z)(incomplete, ({ leg }) => leg).map(([run, ...others]) => {
				if (others.length > 0) {
					const splits = [run, ...others].map(({ parts }) => list(parts)).join(" against ");
					const stop = run.parts[0]?.origin.shard?.split.startsWith("wrap-") ? STOPPED_SCRIPT : "";
					return `The shards${ofLeg(run.difference)} come from different splits: ${splits}. Give all shards the same files, rules, timings and count.${stop}`;
				}
				const missing = missingFrom(run);
				const [shards, are] = missing.length === 1 ? ["Shard", "is"] : ["Shards", "are"];
				return `${shards} ${missing.join(", ")}${ofLeg(run.label)} ${are} missing. Check that every shard's job ran and left its report.${advice}`;
			});
			const repeats = runs.flatMap(({ parts, label }) => (0, findings.$z)(parts, shardOf).filter(({ length }) => length > 1).map((same) => `One shard${ofLeg(label)} is there more than once: ${list(same)}. ${REPEAT_ADVICE}`));
			return [...gaps, ...repeats];
		}
		function ownProblems(parts) {
			return parts.flatMap(({ name, problems }) => problems.map((problem) => `${name}: ${problem}`));
		}
		function emptyAmongOthers(parts) {
			if (parts.every(({ files }) => files.every(({ file }) => (0, tap_counts.e6)(file.counts) === 0))) return [];
			return parts.filter(({ origin }) => origin.failedAsEmpty).map(({ name }) => `${name} ran no tests. If that is meant, set fail-on-empty to false in its job.`);
		}
		function overlap(parts) {
			const names = parts.flatMap(({ files }) => files.map(({ file }) => (0, report_report.Wy)(file)));
			return new Set(names).size < names.length;
		}
		function distinct(labels) {
			const taken = new Set();
			return labels.map((wanted) => {
				let label = wanted;
				for (let repeat = 2; taken.has(label); repeat++) label = `${wanted} (${repeat})`;
				taken.add(label);
				return label;
			});
		}
		;
		//! src/report/merge/pass-over.ts
		function passOver(given) {
			const all = given.map((part) => ({ ...part }));
			const traits = traitsOf(all);
			const kept = new Set(all);
			const warnings = [];
			const replace = (part, successor) => {
				kept.delete(part);
				joinRuns(all, part, successor, traits);
			};
			const originals = (0, findings.$z)(all, ({ digest }) => digest).flatMap((copies) => {
				const original = copies.find(({ container }) => container === undefined) ?? copies[0];
				return copies.filter((part) => part !== original && part.container !== undefined).map((part) => ({
					part,
					original
				}));
			});
			for (const { part, original } of originals) replace(part, original);
			for (const group of (0, findings.$z)(originals, ({ part }) => part.container)) {
				const names = group.map(({ original }) => original.name).join(", ");
				warnings.push(`What ${group[0].part.container} had merged from ${names} was passed over there, to count it once.`);
			}
			for (const part of all.filter((each) => kept.has(each) && isUnrecordedCopy(each, all))) {
				kept.delete(part);
				warnings.push(`${part.name} was passed over: it is a merge of results that are here themselves.`);
			}
			for (const { part, successor } of laterAttempts([...kept], traits)) {
				replace(part, successor);
				if (isRemainder(part) && !hasFailed(part)) continue;
				const earlier = `attempt ${attemptOf(part)}${hasFailed(part) ? ", which failed" : ""}`;
				warnings.push(`${part.name} (${earlier}) was passed over for attempt ${attemptOf(successor)} of the same job, ${successor.name}.`);
			}
			return {
				parts: [...kept].filter((part) => !isRemainder(part) || hasFailed(part)),
				warnings
			};
		}
		function attemptOf({ origin }) {
			return origin.attempt ?? 1;
		}
		function joinRuns(all, part, successor, traits) {
			const { merge } = successor;
			if (part.merge === merge || part.origin.shard?.split !== successor.origin.shard?.split) return;
			const runOf = (each) => JSON.stringify([
				traits.get(each),
				each.merge,
				each.origin.shard?.split
			]);
			const run = runOf(part);
			for (const fellow of part.origin.shard ? all.filter((each) => runOf(each) === run) : []) {
				if (merge === undefined) delete fellow.merge;
				else fellow.merge = merge;
			}
		}
		function isUnrecordedCopy(merged, all) {
			if (!merged.origin.isMerged || isRemainder(merged) || merged.problems.length > 0 || merged.cancelled) return false;
			const jobs = all.filter(({ origin }) => !origin.isMerged);
			const resultOf = ({ file, failures }) => JSON.stringify([
				file.name,
				file.status,
				file.durationMs,
				file.counts,
				failures.map(({ name }) => name)
			]);
			const results = new Set(jobs.flatMap(({ files }) => files.map(resultOf)));
			const startsAlike = jobs.some(({ startedAt }) => startedAt === merged.startedAt);
			return startsAlike && !merged.origin.failedAsEmpty && merged.files.every((file) => results.has(resultOf(file)));
		}
		function laterAttempts(parts, traits) {
			const runOf = (part) => JSON.stringify([
				traits.get(part),
				part.origin.shard?.split,
				attemptOf(part),
				part.merge
			]);
			const suites = new Map();
			for (const run of (0, findings.$z)(parts, (part) => part.origin.shard ? runOf(part) : part)) {
				const names = new Set(run.flatMap(({ files }) => files.map(({ file }) => file.name)));
				for (const part of run) suites.set(part, names);
			}
			return (0, findings.$z)(parts, (part) => jobOf(part, traits)).flatMap((job) => job.flatMap((part) => {
				const alike = job.filter((other) => part.files.every(({ file }) => suites.get(other)?.has(file.name)));
				const attempts = (0, findings.$z)(alike, attemptOf).sort(([one], [other]) => attemptOf(other) - attemptOf(one));
				const twins = Math.max(...attempts.map(({ length }) => length));
				const [successor] = attempts.find(({ length }) => length === twins) ?? [];
				return successor && attemptOf(successor) > attemptOf(part) ? [{
					part,
					successor
				}] : [];
			}));
		}
		function jobOf(part, traits) {
			const { leg, shard, isMerged } = part.origin;
			const name = shard && !part.isArtifact ? traits.get(part)?.stem : withoutAttempt(part.source);
			return JSON.stringify([
				name,
				part.isArtifact || part.merge,
				leg,
				shard?.index,
				shard?.count,
				isMerged
			]);
		}
		;
		//! src/report/merge/merge.ts
		function mergeReports(given, options = {}) {
			const { redact = (text) => text, failOnFlaky } = options;
			const named = given.map((folder) => typeof folder === "string" ? {
				path: folder,
				name: folder
			} : folder);
			const found = findFolders(named, options.outputs ?? []);
			const problems = [...options.problems ?? [], ...found.problems];
			const folders = found.folders.flatMap((folder) => {
				try {
					return [openFolder(folder)];
				} catch (error) {
					problems.push((0, errors.bD)(error));
					return [];
				}
			});
			if (folders.length === 0 && problems.length === 0) problems.push("There are no reports to merge.");
			const { parts, warnings: passedOver } = passOver(folders.flatMap(partsIn));
			const arranged = arrangeLegs(parts);
			const digests = new Set(parts.map(({ digest }) => digest));
			const inherited = folders.flatMap(({ digest, report }) => digests.has(digest) || report.origin.parts ? report.warnings : []);
			const warnings = [
				...found.warnings,
				...passedOver,
				...inherited
			];
			const intake = new redaction_intake.V(redact);
			const { outputs, failures, indices } = gatherFiles(arranged.legs, parts, intake);
			const culprits = mergeCulprits(folders, parts, indices);
			const jobs = parts.filter((part) => !isRemainder(part));
			const [commit, ...otherCommits] = new Set(jobs.flatMap(({ origin }) => origin.commit ?? []));
			const report = (0, report_report.UF)({
				cancelled: parts.some(({ cancelled }) => cancelled),
				startedAt: new Date(Math.min(Date.now(), ...jobs.map(({ startedAt }) => Date.parse(startedAt)))).toISOString(),
				durationMs: Math.max(0, ...jobs.map(({ durationMs }) => durationMs)),
				problems: [...new Set([...problems, ...arranged.problems])].map((problem) => intake.line(problem)),
				warnings: [...new Set(warnings)].map((warning) => intake.line(warning)),
				origin: {
					...options.origin,
					...commit && otherCommits.length === 0 && { commit },
					isMerged: true,
					parts: parts.map(({ files: _, container: __, ...record }) => record)
				},
				files: [...outputs.keys()],
				failures,
				...folders.some(({ report }) => report.culprits) && { culprits },
				failOnFlaky
			});
			return (0, redact_report.C)({
				report,
				redact,
				outputOf: (file) => outputs.get(file) ?? (() => [])
			});
		}
		function partsIn(folder) {
			const whole = wholeOf(folder);
			const records = folder.report.origin.parts;
			if (!records) return [whole];
			const parts = recordedIn(whole, records);
			const explained = new Set(arrangeLegs(parts).problems);
			const remainder = {
				...whole,
				cancelled: whole.cancelled && !parts.some(({ cancelled }) => cancelled),
				problems: whole.problems.filter((problem) => !explained.has(problem)),
				files: []
			};
			return [...parts.map((part) => takenOutOf(whole, part)), remainder];
		}
		function gatherFiles(legs, parts, intake) {
			const outputs = new Map();
			const failures = [];
			const indices = new Map();
			for (const leg of legs) {
				const files = leg.parts.flatMap((part) => part.files.map((each) => [each, parts.indexOf(part)])).sort(([one], [other]) => (one.file.position ?? 0) - (other.file.position ?? 0));
				for (const [{ file, output, failures: own }, part] of files) {
					const label = [leg.label, file.leg].filter(Boolean).join(", ");
					const onLeg = label === "" ? {} : { leg: label };
					const take = ({ leg: _, ...failure }) => intake.failure({
						...failure,
						...onLeg
					});
					const { firstAttempt } = file;
					const retried = firstAttempt && { firstAttempt: {
						...firstAttempt,
						failures: firstAttempt.failures.map(take)
					} };
					outputs.set(intake.file({
						...file,
						part,
						...onLeg,
						...retried
					}), output);
					for (const failure of own) indices.set(failure, failures.push(take(failure)) - 1);
				}
			}
			return {
				outputs,
				failures,
				indices
			};
		}
		var redaction_redactor = __webpack_require__(23057);
		var secrets = __webpack_require__(11104);
		var keep_reports = __webpack_require__(94027);
		;
		//! src/run/merge-parts.ts
		function mergeParts(spec, { redactor, problems = [], signal, origin }) {
			const folders = spec.mergeReports.map((folder) => typeof folder === "string" ? {
				path: (0, external_node_path_.resolve)(spec.cwd, folder),
				name: folder
			} : folder);
			const { redact } = redactor ?? new redaction_redactor.p((0, secrets.V)(spec.env));
			const outputs = (0, keep_reports.targetsOf)(spec).flatMap(({ file }) => file === "-" ? [] : file);
			const merged = mergeReports(folders, {
				redact,
				failOnFlaky: spec.failOnFlaky,
				problems,
				outputs,
				origin
			});
			const draft = signal?.aborted ? {
				...merged,
				report: (0, report_report.UF)({
					...merged.report,
					cancelled: true
				})
			} : merged;
			return {
				draft,
				problems,
				errors: []
			};
		}
	})
};
