export const id = 177;
export const ids = [177];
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
	3177: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { readTimings: () => readTimings });
		var _report_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92775);
		//! src/run/timings.ts
		function readTimings(path) {
			const durations = new Map();
			for (const { name, status, durationMs } of (0, _report_read_js__WEBPACK_IMPORTED_MODULE_0__.t)(path, `${path} (timings)`).files) {
				if (status !== "not-run") durations.set(name, Math.max(durationMs, durations.get(name) ?? 0));
			}
			return durations;
		}
	})
};
