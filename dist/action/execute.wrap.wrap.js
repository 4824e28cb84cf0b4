export const id = 764;
export const ids = [764];
export const modules = {
	21512: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { E: () => endingOfWait });
		var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
		//! src/execute/process/wait-status.ts
		function endingOfWait(status) {
			const number = status & 127;
			if (number === 0) return {
				exitCode: status >> 8,
				signal: null
			};
			const name = Object.entries(node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals).find(([, each]) => each === number)?.[0];
			return {
				exitCode: null,
				signal: name ?? `signal ${number}`
			};
		}
	}),
	22712: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { C: () => automakeTest });
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
		var shlex__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95637);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32100);
		var _tap_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
		var _process_wait_status_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21512);
		var _output_unmerge_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(44410);
		var _placing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72349);
		var _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49934);
		//! src/execute/wrap/logs/automake.ts
		const RESULT = /^\s*:(?:global-)?test-result:\s*(\w+)/gm;
		const GOOD_RESULTS = [
			"PASS",
			"SKIP",
			"XFAIL"
		];
		const DRIVER_LINE = /^(X?PASS|X?FAIL|SKIP|ERROR): (\S+)(?: (.*))?$/;
		const LAST_LINE = /(?:X?PASS|X?FAIL|SKIP|ERROR) (\S+) \(exit status: (\d+)\)\n$/;
		const EXIT = /^- exited with status (\d+)/;
		const POINT = /^(?:not )?ok\b/;
		const XPASS = {
			kind: "exit",
			message: "passed where it is expected to fail, which automake takes for a failure"
		};
		function automakeTest(trsPath, placing) {
			const results = Array.from((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(trsPath, "latin1").matchAll(RESULT), ([, result = ""]) => result);
			if (results.length === 0) throw new Error("it has no :test-result:");
			const stem = trsPath.slice(0, -".trs".length);
			const log = (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__.fo)(`${stem}.log`) ? (0, _tap_lines_js__WEBPACK_IMPORTED_MODULE_4__.g7)((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`${stem}.log`)) : "";
			const bad = results.find((result) => !GOOD_RESULTS.includes(result));
			const last = LAST_LINE.exec(log.slice(-5e3));
			const output = log.slice(0, log.length - (last?.[0].length ?? 0));
			const tap = last ? undefined : tapIn(log, (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(stem));
			const test = testFor(stem, last?.[1] ?? tap?.name, placing);
			const message = `automake's result for it is ${bad}${tap?.error ? `: ${tap.error}` : ""}`;
			const verdict = bad === "XPASS" || results.includes("XPASS") && !tap?.error ? XPASS : {
				kind: "exit",
				message
			};
			const ending = {
				...exitOf(Number(last?.[2] ?? tap?.status ?? 0)),
				durationMs: 0,
				...bad && { verdict }
			};
			const streamOf = (stream) => (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.hY)(() => (0, _output_unmerge_js__WEBPACK_IMPORTED_MODULE_8__.I)(tap?.lines ?? output.split("\n"), stream));
			const isTap = tap !== undefined || bad === "FAIL" && (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.vr)((0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.YG)(output));
			if (isTap) return {
				test,
				stdout: streamOf("stdout"),
				stderr: streamOf("stderr"),
				ending
			};
			const isExpected = !bad && results.includes("XFAIL");
			const isSkipped = results.every((result) => result === "SKIP");
			const point = {
				ok: !bad && !isExpected,
				name: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(test.name),
				...isSkipped && { directive: "SKIP" },
				...isExpected && {
					directive: "TODO",
					reason: "expected to fail"
				}
			};
			const printed = (bad === "XPASS" ? `${XPASS.message}\n` : "") + output;
			return {
				test,
				stdout: (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.Ph)(point, printed),
				ending,
				ignoreExit: !bad
			};
		}
		function tapIn(log, stem) {
			const lines = [];
			let found;
			for (const line of log.split("\n")) {
				const [, result, name = "", rest = ""] = DRIVER_LINE.exec(line) ?? [];
				if (!result || !(0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name).startsWith(stem)) {
					lines.push(line);
					continue;
				}
				found ??= { name };
				found.status ??= EXIT.exec(rest)?.[1];
				if (result === "ERROR") found.error ??= rest.replace(/^- /, "");
				const point = result === "XFAIL" ? lines.findLastIndex((each) => POINT.test(each)) : -1;
				if (point >= 0 && !/#\s*TODO\b/i.test(lines[point] ?? "")) lines[point] += " # TODO expected to fail";
			}
			return found && lines.some((line) => POINT.test(line) || /^1\.\.\d/.test(line)) ? {
				...found,
				lines
			} : undefined;
		}
		function exitOf(status) {
			return status > 128 && status < 160 ? (0, _process_wait_status_js__WEBPACK_IMPORTED_MODULE_5__.E)(status - 128) : {
				exitCode: status,
				signal: null
			};
		}
		function testFor(stem, name, { root }) {
			if (name === undefined) return {
				name: stem,
				description: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(stem),
				folder: (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(stem)
			};
			const depth = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name) === "." ? 0 : (0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name).split("/").length;
			const folder = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0, node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(stem), "../".repeat(depth));
			const rerun = () => (0, shlex__WEBPACK_IMPORTED_MODULE_2__.fj)([
				"make",
				"-C",
				(0, _placing_js__WEBPACK_IMPORTED_MODULE_6__.I)(root, folder),
				"check",
				`TESTS=${name}`,
				"SUBDIRS=",
				"VERBOSE=1"
			]);
			const source = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, sourceFolderOf(folder), name);
			return {
				name: (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__.fo)(source) ? source : (0, node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, name),
				description: name,
				folder,
				rerun
			};
		}
		function sourceFolderOf(folder) {
			const makefile = (0, node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "Makefile");
			return (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_3__.fo)(makefile) && /^srcdir = (.+)/m.exec((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(makefile, "utf8"))?.[1] || ".";
		}
	}),
	59399: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			H: () => readMesonLog,
			d: () => mesonTest
		});
		var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
		var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
		var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
		var shlex__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95637);
		var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32100);
		var _process_wait_status_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21512);
		var _placing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72349);
		var _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49934);
		//! src/execute/wrap/logs/meson.ts
		const EXCUSED = {
			SKIP: {
				directive: "SKIP",
				reason: ""
			},
			IGNORED: {
				directive: "SKIP",
				reason: "ignored"
			},
			EXPECTEDFAIL: {
				directive: "TODO",
				reason: "expected to fail"
			}
		};
		const PROBLEMS = {
			TIMEOUT: {
				kind: "timeout",
				message: "ran into meson's timeout"
			},
			INTERRUPT: {
				kind: "cancelled",
				message: "interrupted by meson"
			},
			UNEXPECTEDPASS: {
				kind: "exit",
				message: "passed, but meson expects it to fail (should_fail)"
			}
		};
		const MESONS_OWN_WORDS = /\n\(test program exited with status code -?\d+\)\s*$/;
		function readMesonLog(path) {
			const folder = (0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path));
			const declared = declaredTestsIn(folder);
			const lines = (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8").split("\n");
			return lines.flatMap((line, index) => {
				if (line.trim() === "") return [];
				const { name, result, starttime, duration, returncode, command, stdout, stderr } = parse(line);
				if (typeof name !== "string" || typeof result !== "string") throw new Error(`line ${index + 1} is no test's result`);
				const words = Array.isArray(command) ? command.map(String) : [];
				const output = {
					stdout: String(stdout ?? ""),
					stderr: String(stderr ?? "").replace(MESONS_OWN_WORDS, "")
				};
				const times = {
					startTime: Number(starttime) || 0,
					durationMs: (Number(duration) || 0) * 1e3
				};
				const own = {
					command: words,
					declared: declarationOf(name, words, declared)
				};
				return {
					folder,
					name,
					result,
					returnCode: Number(returncode) || 0,
					...times,
					...output,
					...own
				};
			});
		}
		function mesonTest(entry, placing) {
			const { folder, name, result, stdout, stderr, declared } = entry;
			const script = entry.command.slice(0, 2).find((word) => isScript((0, node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, word), entry, placing));
			const rerun = () => (0, shlex__WEBPACK_IMPORTED_MODULE_3__.fj)([
				"meson",
				"test",
				"-C",
				(0, _placing_js__WEBPACK_IMPORTED_MODULE_6__.I)(placing.root, folder),
				"-v",
				declared?.name ?? bare(name)
			]);
			const test = {
				name: script ?? name,
				description: name,
				label: name,
				folder,
				rerun
			};
			const excuse = EXCUSED[result];
			const hasFailed = result !== "OK" && !excuse;
			const problem = PROBLEMS[result];
			const ending = {
				...exitOf(entry.returnCode),
				durationMs: entry.durationMs,
				...hasFailed && { verdict: problem ?? {
					kind: "exit",
					message: `meson's result for it is ${result}`
				} }
			};
			const ignoreExit = !hasFailed || problem !== undefined;
			if (isTap(entry)) return {
				test,
				stdout: (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.Ap)(stdout),
				stderr: (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.Ap)(stderr),
				ending,
				ignoreExit
			};
			const printed = [
				problem?.message ?? "",
				stdout.trimEnd(),
				stderr.trimEnd()
			].filter(Boolean).join("\n");
			const point = {
				ok: !hasFailed && excuse?.directive !== "TODO",
				name: declared?.name ?? bare(name),
				...excuse
			};
			return {
				test,
				stdout: (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.Ph)(point, printed),
				ending,
				ignoreExit
			};
		}
		function isTap({ result, returnCode, stdout, declared }) {
			if (result === "EXPECTEDFAIL") return false;
			if (declared && declared.protocol !== "tap") return result === "FAIL" && (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.vr)((0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.YG)(stdout));
			const { planned, pointsRun, counts, bailOutReason } = (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_7__.YG)(stdout);
			const isBroken = declared && returnCode === 0 && (planned !== undefined || bailOutReason !== undefined);
			if (result === "SKIP") return isBroken || planned === pointsRun && counts.failed === 0;
			return declared !== undefined || planned !== undefined && (result !== "OK" || counts.failed === 0);
		}
		function isScript(path, { folder }, { place }) {
			return !(0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.UO)(folder, path) && (0, _base_paths_js__WEBPACK_IMPORTED_MODULE_4__.fo)(path) && place(path) !== undefined;
		}
		function exitOf(returnCode) {
			const isSignal = Object.values(node_os__WEBPACK_IMPORTED_MODULE_1__.constants.signals).includes(-returnCode);
			return isSignal ? (0, _process_wait_status_js__WEBPACK_IMPORTED_MODULE_5__.E)(-returnCode) : {
				exitCode: returnCode,
				signal: null
			};
		}
		function bare(name) {
			return name.includes(" / ") ? name.slice(name.indexOf(" / ") + " / ".length) : name.replace(/^.* - (?=\S+:)/, "");
		}
		function declarationOf(name, command, declared) {
			const named = declared.filter((each) => [` ${each.name}`, `:${each.name}`].some((end) => ` ${name}`.endsWith(end)));
			const same = named.filter(({ cmd }) => cmd.every((word) => command.includes(word)));
			return (same.length > 0 ? same : named).toSorted((one, other) => other.name.length - one.name.length)[0];
		}
		function declaredTestsIn(folder) {
			try {
				const tests = JSON.parse((0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0, node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "meson-info/intro-tests.json"), "utf8"));
				return tests.filter(({ name, cmd }) => typeof name === "string" && Array.isArray(cmd));
			} catch {
				return [];
			}
		}
		function parse(line) {
			try {
				return JSON.parse(line) ?? {};
			} catch {
				return {};
			}
		}
	}),
	44410: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { I: () => unmerge });
		//! src/execute/wrap/output/unmerge.ts
		const FAILED_TEST = /^\s*#\s+Failed test\b/;
		const GOES_ON = /^\s*#(?! Subtest\b)/;
		const OF_PERL = /^\s*# (?:Looks like your? |Tests were run but)|^[^#\s].* at \S+ line \d+\.$/;
		const POINT = /^(?:not )?ok\b/;
		function* unmerge(lines, stream) {
			let isInFailure = false;
			for (const line of lines) {
				isInFailure = FAILED_TEST.test(line) || isInFailure && GOES_ON.test(line);
				const isStderr = isInFailure || line.length < 4e3 && OF_PERL.test(line) && !POINT.test(line);
				if (isStderr === (stream === "stderr")) yield line;
			}
		}
	}),
	72349: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			I: () => pathFrom,
			M: () => changeTo
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var shlex__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95637);
		var _source_file_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70634);
		//! src/execute/wrap/placing.ts
		function pathFrom(from, path) {
			return (0, _source_file_facts_js__WEBPACK_IMPORTED_MODULE_2__.qx)((0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(from, path).split(node_path__WEBPACK_IMPORTED_MODULE_0__.sep).join("/") || ".");
		}
		function changeTo({ root }, folder) {
			return (0, node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, folder) === "" ? "" : `${(0, shlex__WEBPACK_IMPORTED_MODULE_1__.fj)(["cd", pathFrom(root, folder)])} && `;
		}
	}),
	49934: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Ap: () => asOutput,
			Ph: () => singleTest,
			So: () => keptLines,
			YG: () => summaryOf,
			f3: () => writtenTap,
			hY: () => linesAsOutput,
			nk: () => recordedInput,
			vr: () => explainsFailure
		});
		var _tap_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66572);
		var _tap_writer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26127);
		//! src/execute/wrap/recorded-test.ts
		const PIECE_LENGTH = 64 * 1024;
		function recordedInput({ test, stdout, stderr, ending, ignoreExit = false }) {
			const open = ({ options }) => {
				for (const chunk of stderr?.() ?? []) options.onStderr?.(chunk);
				return {
					output: stdout(),
					ended: Promise.resolve(ending)
				};
			};
			const source = [test.description];
			return {
				source,
				sources: [{
					canHandle: () => 1,
					open
				}],
				ignoreExit,
				stderr: "ignore",
				timeoutMs: undefined
			};
		}
		function keptLines(spool) {
			const { write, ...rest } = spool.newTrack();
			return {
				add: (line) => write(Buffer.from(`${line}\n`)),
				...rest
			};
		}
		function asOutput(text) {
			return () => [Buffer.from(text)];
		}
		function linesAsOutput(lines) {
			return function* () {
				let text = "";
				for (const line of lines()) {
					text += `${line}\n`;
					if (text.length < PIECE_LENGTH) continue;
					yield Buffer.from(text);
					text = "";
				}
				yield Buffer.from(text);
			};
		}
		function writtenTap(write) {
			const pieces = [];
			write(new _tap_writer_js__WEBPACK_IMPORTED_MODULE_1__.b((text) => pieces.push(text)));
			return asOutput(pieces.join(""));
		}
		function summaryOf(text) {
			const reader = new _tap_reader_js__WEBPACK_IMPORTED_MODULE_0__.L();
			reader.write(text);
			return reader.end();
		}
		function explainsFailure({ planned, counts, bailOutReason }) {
			return planned !== undefined && (counts.failed > 0 || bailOutReason !== undefined);
		}
		function singleTest(point, printed = "") {
			return writtenTap((writer) => {
				writer.point(point);
				if (!point.ok && !point.directive && printed.trim() !== "") writer.comment(printed.trimEnd());
				writer.plan();
			});
		}
	}),
	12764: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { executeWrapped: () => executeWrapped });
		var clock = __webpack_require__(42030);
		var execute_suite = __webpack_require__(92746);
		var advice = __webpack_require__(2877);
		var recorded_test = __webpack_require__(49934);
		var external_node_path_ = __webpack_require__(76760);
		var tap_lines = __webpack_require__(82005);
		var tap_text = __webpack_require__(54023);
		var writer = __webpack_require__(26127);
		var wait_status = __webpack_require__(21512);
		var unmerge = __webpack_require__(44410);
		;
		//! src/execute/wrap/output/prove-file.ts
		const FAILED_TEST = /^((?: {4})*)#\s+Failed test(?: '(.*)'$)?/;
		const PLANNED = /^Bad plan\. +You planned (\d+) tests/;
		const MOST_POINTS = 5e6;
		function isVerbose({ printed, summed }) {
			if (!printed || printed.planned !== undefined) return printed !== undefined;
			return printed.points > 0 && (summed ? summed.tests === printed.points : printed.verdict?.kind !== "passed");
		}
		function failureOf({ printed, summed, bailOut }) {
			if (summed?.parseErrors[0]) return `prove failed it: ${summed.parseErrors[0]}`;
			if (printed && !printed.verdict && bailOut === undefined) return "prove's output ends before its verdict";
			const hasFailed = printed ? printed.verdict?.kind === "failed" : Boolean(summed?.wait);
			return hasFailed || summed?.failures || bailOut !== undefined ? "prove failed it" : undefined;
		}
		function endingOf(file) {
			const { printed, summed } = file;
			const failure = failureOf(file);
			return {
				...(0, wait_status.E)(failure ? summed?.wait ?? printed?.verdict?.wait ?? 0 : 0),
				durationMs: printed?.verdict?.durationMs ?? 0,
				...failure && { verdict: {
					kind: "exit",
					message: failure
				} }
			};
		}
		function tapOf(file, stderr) {
			const body = () => (0, unmerge.I)((0, tap_lines.Dx)(file.printed?.body.replay() ?? []), "stdout");
			const tap = isVerbose(file) ? (0, recorded_test.hY)(body) : rebuild(file, stderr);
			if (file.bailOut === undefined) return tap;
			const bailOut = (0, recorded_test.Ap)(`Bail out! ${file.bailOut}\n`);
			return function* () {
				yield* tap();
				yield* bailOut();
			};
		}
		function rebuild(file, stderr) {
			const { name, printed, summed } = file;
			if (printed?.verdict?.kind === "skipped") return (0, recorded_test.f3)((writer) => writer.plan(printed.verdict?.reason));
			if (!summed) return failureOf(file) ? (0, recorded_test.Ap)("1..0\n") : (0, recorded_test.Ph)({
				ok: true,
				name
			});
			const failures = failuresIn(stderr);
			const isNamed = failures.length === summed.failures;
			const has = (ranges, number) => ranges.some(([first, last]) => first <= number && number <= last);
			return (0, recorded_test.f3)((writer) => {
				for (let number = 1; number <= Math.min(summed.tests, MOST_POINTS); number++) {
					const ok = !has(summed.failed, number);
					const failure = !ok && isNamed ? failures.shift() : undefined;
					for (const line of failure?.subtests ?? []) writer.line(line);
					writer.point({
						ok,
						name: failure?.name ?? "",
						directive: has(summed.todoPassed, number) ? "TODO" : ""
					});
				}
				const planned = summed.parseErrors.map((error) => PLANNED.exec(error)?.[1]).find(Boolean) ?? summed.tests;
				if (!summed.parseErrors.some((error) => error.startsWith("No plan"))) writer.line(`1..${planned}`);
			});
		}
		function failuresIn(stderr) {
			const subtests = [];
			return stderr.flatMap((line) => {
				const [, indent, name = ""] = FAILED_TEST.exec(line) ?? [];
				if (indent) subtests.push(`${indent}not ok - ${(0, writer.X)(name)}`);
				return indent === "" ? {
					name,
					subtests: subtests.splice(0)
				} : [];
			});
		}
		var grammar = __webpack_require__(97735);
		;
		//! src/execute/wrap/output/prove-summary.ts
		const FILE = /^(\S.{0,400}?) *\(Wstat: (\d+|\(none\))(?: \(.{0,80}\))? Tests: (\d+) Failed: (\d+)\)$/;
		const FACT = /^ {2}(Failed tests?|TODO passed|Parse errors|Non-zero \w+ status): +(.*)/;
		const MORE_OF_A_FACT = /^ {16}(\S.*)/;
		const TOTALS = /^Files=(\d+), Tests=(\d+), /;
		const RESULT = /^Result: (PASS|FAIL|NOTESTS)$/;
		class ProveSummary {
			files = new Map();
			totals;
			result;
			#file;
			#fact = "";
			static startsAt(line) {
				return line === "Test Summary Report" || line === "All tests successful." || TOTALS.test(line);
			}
			take(line) {
				if (this.result) return false;
				if (this.totals) {
					this.result = RESULT.exec(line)?.[1];
					return this.result !== undefined;
				}
				const totals = TOTALS.exec(line);
				if (totals) this.totals = {
					files: Number(totals[1]),
					tests: Number(totals[2]),
					line: (0, tap_text.Yo)(line)
				};
				return totals !== null || ProveSummary.startsAt(line) || this.#takeFile(line) || this.#takeFact(line);
			}
			#takeFile(line) {
				const [, name, wait, tests, failures] = line.includes("(Wstat: ") && FILE.exec(line) || [];
				if (name === undefined) return false;
				const counts = {
					wait: Number(wait) || 0,
					tests: Number(tests),
					failures: Number(failures)
				};
				this.#file = {
					...counts,
					failed: [],
					todoPassed: [],
					parseErrors: []
				};
				this.files.set((0, tap_text.Yo)(name), this.#file);
				return true;
			}
			#takeFact(line) {
				const [, fact = this.#fact, text = MORE_OF_A_FACT.exec(line)?.[1]] = FACT.exec(line) ?? [];
				if (!this.#file || text === undefined) return false;
				this.#fact = fact;
				if (fact === "Parse errors") this.#file.parseErrors.push((0, tap_text.Yo)(text));
				else if (fact === "TODO passed") this.#file.todoPassed.push(...rangesIn(text));
				else if (fact.startsWith("Failed")) this.#file.failed.push(...rangesIn(text));
				return true;
			}
		}
		function rangesIn(text) {
			return Array.from(text.matchAll(/(\d+)(?:-(\d+))?/g), ([, first, last = first]) => [Number(first), Number(last)]);
		}
		;
		//! src/execute/wrap/output/prove-lines.ts
		const HEADING = /^(?:\[\d\d:\d\d:\d\d\] )?((\S.{0,400}?) \.{2,})(?: +(.*))?$/;
		const PASSED = /^ok(?: +(\d+) ms.*| +<?\d+ s.*)?$/;
		const SKIPPED = /^skipped: (.*)/;
		const FAILED = /^(?:Dubious, test returned \d+ \(wstat (\d+)|(?:Failed -?\d+\/\d+ subtests|All \d+ subtests passed|No subtests run) ?$)/;
		const PROGRESS = /^(?:\d+\/[\d?]+|===\(.*\)=*) *$/;
		const BAIL_OUT = /^Bailout called\. {2}Further testing stopped: *(.*)/;
		const MOST_HELD_LINES = 2e4;
		class ProveLines {
			spool;
			onOther;
			#calls = [];
			#files = [];
			#open;
			#held = [];
			#summary;
			#bailOut;
			#hasBailedFile = false;
			constructor(spool, onOther) {
				this.spool = spool;
				this.onOther = onOther;
			}
			take(line) {
				if (this.#summary?.take(line)) return;
				if (this.#summary?.totals) this.#endCall();
				const file = this.#open?.file;
				const isInTap = file !== undefined && !file.verdict && (file.planned !== undefined || file.points > 0);
				const bailOut = BAIL_OUT.exec(line)?.[1];
				if (bailOut !== undefined) this.#takeBailOut(bailOut);
				else if (ProveSummary.startsAt(line) && !(isInTap && this.#bailOut === undefined)) this.#startSummary(line);
				else if (!this.#takeHeading(line, isInTap || file !== undefined && isOkTooEarly(file))) this.#takeText(line);
			}
			end() {
				this.#endCall();
				return this.#calls;
			}
			#takeBailOut(reason) {
				if (this.#hasBailedFile && this.#open?.file.verdict) this.#endCall();
				this.#bailOut ??= (0, tap_text.Yo)(reason);
				this.#hasBailedFile = this.#open !== undefined && !this.#open.file.verdict;
			}
			#takeHeading(line, isInTap) {
				const [, start = "", name, rest = ""] = line.includes(" ..") && HEADING.exec(line.trimEnd()) || [];
				if (name === undefined || resultOf(name).type !== "unknown") return false;
				const isKnownRest = rest === "" || PROGRESS.test(rest) || verdictOf(rest) !== undefined;
				if (!(isKnownRest || looksLikeTest(name)) || isInTap && start.length !== this.#open?.width) return false;
				if (name !== this.#open?.file.name || this.#open.file.verdict) {
					if (this.#hasBailedFile) this.#endCall();
					this.#hasBailedFile = this.#bailOut !== undefined;
					const before = this.#release();
					const body = (0, recorded_test.So)(this.spool);
					const file = {
						name: (0, tap_text.Yo)(name),
						body,
						planned: undefined,
						points: 0,
						failingNames: new Set(),
						before
					};
					this.#files.push(file);
					this.#open = {
						file,
						width: start.length
					};
				}
				if (rest !== "") this.#takeText(rest);
				if (this.#open?.file.verdict) this.#release();
				return true;
			}
			#takeText(line) {
				const file = this.#open?.file;
				if (PROGRESS.test(line)) return;
				const verdict = file && verdictOf(line);
				const result = resultOf(line);
				const isTap = result.type === "test" || result.type === "plan";
				const followsOwnVerdict = verdict?.kind === "failed" && file?.verdict?.kind === "failed";
				if (!file || followsOwnVerdict || file.verdict && !verdict && !isTap) {
					if (this.#held.push(line) > 2 * MOST_HELD_LINES) this.#pass(this.#held.splice(1, MOST_HELD_LINES));
					return;
				}
				for (const held of this.#held.splice(0)) addToBody(file, held, resultOf(held));
				file.verdict = verdict;
				if (verdict) this.#held.push(line);
				else addToBody(file, line, result);
			}
			#release() {
				const lines = this.#held.splice(0).slice(this.#open?.file.verdict ? 1 : 0);
				this.#open?.file.body.flush();
				this.#open = undefined;
				this.#pass(lines);
				return lines.filter((line) => !FAILED.test(line) && !line.startsWith("	(")).map(tap_text.Yo);
			}
			#pass(lines) {
				for (const line of lines) this.onOther(line);
			}
			#startSummary(line) {
				this.#release();
				this.#summary = new ProveSummary();
				this.#summary.take(line);
			}
			#endCall() {
				this.#release();
				const summary = this.#summary?.totals && this.#summary;
				const files = this.#files.splice(Math.max(this.#files.length - (summary?.totals?.files ?? 0), 0));
				const [earlier, others] = [this.#files.filter(isTest), this.#files.filter((file) => !isTest(file))];
				for (const { body } of others) this.#pass([...(0, tap_lines.Dx)(body.replay())]);
				if (earlier.length > 0) this.#calls.push({
					files: earlier,
					bailOut: summary ? undefined : this.#bailOut
				});
				if (summary) this.#calls.push({
					files,
					summary,
					bailOut: this.#bailOut
				});
				[this.#files, this.#summary, this.#bailOut, this.#hasBailedFile] = [
					[],
					undefined,
					undefined,
					false
				];
			}
		}
		function resultOf(line) {
			const indent = (0, tap_text._j)(line);
			return (0, grammar.Xw)(line, line.slice(indent), indent, 13);
		}
		function addToBody(file, line, result) {
			file.body.add(line);
			if (result.type === "plan" && result.depth === 0) file.planned ??= result.testsPlanned;
			if (result.type !== "test") return;
			if (result.depth === 0) file.points++;
			if (!result.isOk) file.failingNames.add((0, tap_text.Yo)(result.name));
		}
		function verdictOf(line) {
			const passed = PASSED.exec(line);
			if (passed) return {
				kind: "passed",
				durationMs: Number(passed[1] ?? 0)
			};
			const reason = SKIPPED.exec(line)?.[1];
			if (reason !== undefined) return {
				kind: "skipped",
				reason: (0, tap_text.Yo)(reason)
			};
			const failed = FAILED.exec(line);
			return failed ? {
				kind: "failed",
				wait: Number(failed[1] ?? 0)
			} : undefined;
		}
		function isOkTooEarly({ name, verdict, planned, points }) {
			return verdict?.kind === "passed" && planned !== points && (planned !== undefined || looksLikeTest(name));
		}
		function looksLikeTest(name) {
			return /^\S+\.t$/.test(name);
		}
		function isTest({ name, planned, verdict }) {
			return looksLikeTest(name) || verdict?.kind === "failed" || planned !== undefined && verdict !== undefined;
		}
		;
		//! src/execute/wrap/output/share-stderr.ts
		const share_stderr_FAILED_TEST = /^\s*#\s+Failed test(?: '(.*)')?/;
		const LAST_WORDS = /^# (?:Looks like your? |Tests were run but|No tests run|Did not follow plan)/;
		const PLACE = /(?:\bat (\S+) line \d|(?:^|[\s(])([^\s:()]+):\d+[:)])/g;
		const IS_EVIDENCE = /^\s*#|^\t| line \d+|^(?!\S*make\b).*:\d+[:)]|aborted due to/;
		const MOST_LINES_A_FILE = 5e4;
		function shareStderr(texts, claimants) {
			const failed = claimants.filter(({ hasFailed }) => hasFailed);
			const shares = new Map(failed.map((claimant) => [claimant, []]));
			if (failed.length === 0) return shares;
			const give = (claimant, { lines }) => {
				const share = claimant && shares.get(claimant);
				for (const line of lines) if (share && share.length < MOST_LINES_A_FILE) share.push((0, tap_text.Yo)(line));
			};
			const ownerOf = ownerFinder(claimants);
			const orphans = [];
			for (const { lines, near } of texts) {
				for (const passage of passagesOf(lines)) {
					for (const block of passage) block.owner = ownerOf(block);
					const blocks = passage.filter(({ owner }) => owner?.hasFailed ?? true);
					blocks.length = blocks.findLastIndex((block) => block.lines.some((line) => IS_EVIDENCE.test(line))) + 1;
					let next = blocks.findLast(({ owner }) => owner)?.owner ?? near;
					if (!next && blocks.length > 0) orphans.push(blocks);
					for (const block of blocks.toReversed()) next = block.owner ??= next;
					for (const block of blocks) give(block.owner, block);
				}
			}
			const wanting = failed.length === 1 ? orphans.map(() => failed[0]) : failed.filter((each) => !shares.get(each)?.length);
			if (wanting.length === orphans.length) {
				for (const [index, blocks] of orphans.entries()) for (const block of blocks) give(wanting[index], block);
			}
			return shares;
		}
		function* passagesOf(lines) {
			let blocks = [];
			let previous = "";
			for (const line of lines) {
				if (line.trim() === "") continue;
				if (LAST_WORDS.test(previous) && !LAST_WORDS.test(line)) yield blocks.splice(0);
				const goesOn = isComment(line) && isComment(previous) && !share_stderr_FAILED_TEST.test(line);
				const block = goesOn ? blocks.at(-1) : undefined;
				if (block) block.lines.push(line);
				else if (blocks.push({ lines: [line] }) > 2 * MOST_LINES_A_FILE) blocks = blocks.slice(MOST_LINES_A_FILE);
				previous = line;
			}
			yield blocks;
		}
		function isComment(line) {
			return line.trimStart().startsWith("#");
		}
		function ownerFinder(claimants) {
			const byPath = new Map();
			for (const claimant of claimants) {
				const path = external_node_path_.posix.normalize(claimant.name);
				if (!byPath.get(path)?.hasFailed) byPath.set(path, claimant);
			}
			const withEnding = (path) => byPath.get(path) ?? (path.includes("/") ? withEnding(path.slice(path.indexOf("/") + 1)) : undefined);
			return ({ lines }) => {
				for (const [, perlPath, path = perlPath ?? ""] of lines.slice(0, 2).join("\n").slice(0, 4e3).matchAll(PLACE)) {
					const named = withEnding(external_node_path_.posix.normalize(path));
					if (named) return named;
				}
				const name = share_stderr_FAILED_TEST.exec(lines[0] ?? "")?.[1];
				const candidates = name === undefined ? [] : claimants.filter(({ failingNames }) => failingNames.has(name));
				return candidates.length === 1 ? candidates[0] : undefined;
			};
		}
		;
		//! src/execute/wrap/output/prove-output.ts
		const PREFIX = /^(?:([\w.-]+) +\| ?|(#\d+) \d+\.\d+ )/;
		const IS_PROVE = /^(?:Files=\d+, Tests=\d+, |Bailout called\. )/;
		const STOPPED = "FAILED--Further testing stopped";
		const ADD_VERBOSE = "Add -v to prove, or TEST_VERBOSE=1 to make test, to have every test by its name";
		function findProveCalls(output, spool, onOther, ignored) {
			return [output.stdout, output.stderr].flatMap((stream) => {
				const isStdout = stream === output.stdout;
				const readers = new Map(isStdout ? [["", new ProveLines(spool, onOther)]] : []);
				for (const line of plainLines(stream)) {
					const [source, text] = withoutPrefix(line);
					if (IS_PROVE.test(text) && !readers.has(source)) readers.set(source, new ProveLines(spool, () => {}));
				}
				if (readers.size === 0) return [];
				for (const line of plainLines(stream)) {
					const [source, text] = withoutPrefix(line);
					if (ignored.has(line)) continue;
					if (readers.has(source)) readers.get(source)?.take(text);
					else readers.get("")?.take(line);
				}
				return [...readers.values()].flatMap((reader) => reader.end());
			});
		}
		function filesOf({ files, summary, bailOut }) {
			const printedNames = new Set(files.map(({ name }) => name));
			const unprinted = [...summary?.files.keys() ?? []].filter((name) => !printedNames.has(name));
			return [...files.map((printed) => ({
				name: printed.name,
				printed
			})), ...unprinted.map((name) => ({ name }))].map((file, index, all) => ({
				printed: undefined,
				...file,
				summed: summary?.files.get(file.name),
				bailOut: index === all.length - 1 ? bailOut : undefined
			}));
		}
		function readProveCalls(calls, stderr, placing) {
			const files = calls.flatMap(filesOf).map((file) => ({
				...file,
				...asClaimant(file)
			}));
			const texts = files.flatMap((file) => [{
				lines: file.printed?.before ?? [],
				near: file
			}, {
				lines: stderrInBody(file),
				near: file
			}]);
			const shares = shareStderr([...texts, { lines: plainLines(stderr) }], files);
			const tests = files.map((file) => {
				const share = shares.get(file) ?? [];
				const stderr = (0, recorded_test.hY)(() => share);
				return {
					test: testFor(file.name, placing),
					stdout: tapOf(file, share),
					stderr,
					ending: endingOf(file)
				};
			});
			const problems = calls.flatMap(crossCheck);
			const isGreen = calls.length > 0 && !files.some(({ hasFailed }) => hasFailed);
			for (const line of isGreen ? plainLines(stderr) : []) if (line.startsWith(STOPPED)) problems.push(`prove says: ${line}`);
			return {
				tests,
				problems,
				notices: briefnessOf(calls)
			};
		}
		function stderrInBody(file) {
			const lines = (0, tap_lines.Dx)(file.printed?.body.replay() ?? []);
			return isVerbose(file) ? (0, unmerge.I)(lines, "stderr") : lines;
		}
		function asClaimant(file) {
			const failingNames = file.printed?.failingNames ?? new Set();
			return {
				name: file.name,
				hasFailed: failureOf(file) !== undefined,
				failingNames
			};
		}
		function testFor(name, placing) {
			const { root, cwd, place } = placing;
			const placed = place(name);
			const lastWord = name.replace(/^.* /, "");
			if (placed === undefined && lastWord !== name && place(lastWord)) return testFor(lastWord, placing);
			if (placed === undefined) return {
				name,
				description: name,
				folder: cwd
			};
			const path = (0, external_node_path_.resolve)(root, placed);
			const ending = `/${name.replace(/^\.\//, "")}`;
			const folder = `/${placed}`.endsWith(ending) ? path.slice(0, -ending.length) : cwd;
			return {
				name: path,
				description: name,
				folder
			};
		}
		function crossCheck(call) {
			const files = filesOf(call);
			const { totals, result } = call.summary ?? {};
			const hasFailures = files.some(failureOf);
			if (!totals) return hasFailures ? [] : ["prove's output ends before its summary, so tests may be missing."];
			if (result === "FAIL" && !hasFailures) return ["prove's result is FAIL, but its output shows no file that failed."];
			if (call.files.length > 0 && files.length < totals.files) {
				return [`prove ran ${(0, tap_text.LS)(totals.files, "file")}, but its output shows ${files.length}.`];
			}
			const points = files.reduce((sum, { printed }) => sum + (printed?.points ?? 0), 0);
			const isComparable = !hasFailures && call.files.length > 0 && !files.some(isBrief);
			return isComparable && points !== totals.tests ? [`prove counted ${(0, tap_text.LS)(totals.tests, "test")}, but its output shows ${points}.`] : [];
		}
		function isBrief(file) {
			return !isVerbose(file) && file.printed?.verdict?.kind !== "skipped" && file.summed?.tests !== 0;
		}
		function briefnessOf(calls) {
			const brief = calls.filter((call) => call.files.length === 0 || filesOf(call).some(isBrief));
			const tests = brief.reduce((sum, { summary }) => sum + (summary?.totals?.tests ?? 0), 0);
			if (tests === 0) return [];
			const shown = brief.some(({ files }) => files.length > 0) ? "counts as one test" : "is missing";
			return [`Perl's harness ran out of reach, and printed no TAP. It counted ${(0, tap_text.LS)(tests, "test")}; here, a file that passed ${shown}. ${ADD_VERBOSE}.`];
		}
		function withoutPrefix(line) {
			const [prefix = "", service, step = service ?? ""] = PREFIX.exec(line) ?? [];
			return [step, line.slice(prefix.length)];
		}
		function* plainLines(output) {
			for (const line of (0, tap_lines.Dx)(output())) yield (0, tap_text.Zm)(line);
		}
		;
		//! src/execute/wrap/output/echoes.ts
		const LOOKS_LIKE_PROVE = / \.\.|\(Wstat: |^(?:Files=\d|Test Summary Report|All tests successful|Bailout called)/;
		function findUnknownCalls(output, known, spool) {
			const find = (ignored) => {
				const rest = (0, recorded_test.So)(spool);
				return {
					calls: withoutEchoes(findProveCalls(output, spool, rest.add, ignored), known),
					rest
				};
			};
			const found = find(new Set());
			const ofTests = found.calls.length > 0 ? proveLinesOfTests(known) : undefined;
			return ofTests?.size ? find(ofTests) : found;
		}
		function withoutEchoes(calls, known) {
			const unheard = new Map();
			for (const call of known) for (const name of call.names) unheard.set(name, [...unheard.get(name) ?? [], call]);
			const hear = (file) => {
				const name = unheard.has(file.name) ? file.name : file.name.replace(/^.* /, "");
				const index = unheard.get(name)?.findIndex((call) => !isSummedAsFailed(file) || (call.failed?.has(name) ?? true));
				return index !== undefined && index >= 0 && unheard.get(name)?.splice(index, 1) !== undefined;
			};
			return calls.filter((call) => {
				const files = filesOf(call);
				if (files.length === 0) return known.length === 0;
				const strangers = files.filter((file) => !hear(file));
				return strangers.length * 2 >= files.length || strangers.some(isSummedAsFailed);
			});
		}
		function isSummedAsFailed({ printed, summed, bailOut }) {
			const hasFailed = printed?.verdict?.kind !== "passed" && Boolean(summed?.failures || summed?.wait || summed?.parseErrors[0]);
			return hasFailed || bailOut !== undefined;
		}
		function proveLinesOfTests(known) {
			const lines = new Set();
			for (const output of known.flatMap(({ recordings }) => recordings.flatMap(({ stdout, stderr }) => [stdout, stderr]))) {
				for (const line of plainLines(output)) if (LOOKS_LIKE_PROVE.test(line)) lines.add(line);
			}
			return lines;
		}
		var tap_reader = __webpack_require__(66572);
		;
		//! src/execute/wrap/output/plain-streams.ts
		const SUBTEST = /^\s*# Subtest\b/;
		const plain_streams_MOST_HELD_LINES = 1e3;
		function findStreams(output, spool) {
			const streams = [];
			const held = [];
			const take = (result) => {
				let stream = streams.at(-1);
				if (!isTap(result)) {
					const leadsUp = result.type === "comment" && (!stream || SUBTEST.test(result.raw));
					if (held.length === 0 && !leadsUp) stream?.lines.add(result.raw);
					else if (held.push(result.raw) > plain_streams_MOST_HELD_LINES) held.shift();
					return;
				}
				if (!stream || startsAnother(result, stream)) {
					stream?.lines.flush();
					stream = newStream(spool);
					streams.push(stream);
				}
				for (const line of [...held.splice(0), result.raw]) stream.lines.add(line);
				note(result, stream);
			};
			const reader = new tap_reader.L({ onResult: take }, 13);
			for (const chunk of output()) reader.write(chunk);
			reader.end();
			for (const line of held) streams.at(-1)?.lines.add(line);
			return streams.filter(({ mayBeChatter }) => !mayBeChatter);
		}
		function isTap({ type }) {
			return type === "test" || type === "plan" || type === "version" || type === "bailout";
		}
		function newStream(spool) {
			const found = {
				lines: (0, recorded_test.So)(spool),
				planned: undefined,
				points: 0,
				failingNames: new Set()
			};
			return {
				...found,
				isPlanLast: false,
				isNumbered: false,
				mayBeChatter: true
			};
		}
		function startsAnother(result, stream) {
			const { planned, points, isPlanLast, isNumbered, mayBeChatter, lastPoint } = stream;
			const isComplete = planned !== undefined && (isPlanLast || points >= planned);
			if (result.type === "bailout") return false;
			if (result.depth > 0) return isComplete && !/\{\s*$/.test(lastPoint?.raw ?? "");
			if (result.type === "version") return true;
			if (result.type === "plan") return planned !== undefined || mayBeChatter && result.testsPlanned !== points;
			const number = result.type === "test" ? printedNumberOf(result) : undefined;
			if (number !== undefined) return isPlanLast || number === 1 && (points > 0 || planned === 0) || mayBeChatter;
			return isPlanLast || isComplete && (isNumbered || planned === 0);
		}
		function note(result, stream) {
			const isNumbered = result.type === "test" && printedNumberOf(result) !== undefined;
			if (result.type !== "test" || isNumbered || !result.ok || /^\s*ok - /.test(result.raw)) stream.mayBeChatter = false;
			const isFailing = result.type === "test" && !result.ok && !result.hasDirective;
			if (isFailing) stream.failingNames.add((0, tap_text.Yo)(result.name));
			if (result.type === "bailout" || isFailing && result.depth === 0) stream.firstFailure ??= (0, tap_text.Yo)(result.raw);
			if (result.depth > 0) return;
			if (result.type === "plan") [stream.planned, stream.isPlanLast] = [result.testsPlanned, stream.points > 0];
			if (result.type !== "test") return;
			stream.points++;
			stream.isNumbered ||= isNumbered;
			stream.lastPoint = result;
		}
		function printedNumberOf({ raw }) {
			const digits = /^\s*(?:not )?ok\s+(\d+)/.exec((0, tap_text.Zm)(raw))?.[1];
			return digits === undefined ? undefined : Number(digits);
		}
		var placing = __webpack_require__(72349);
		;
		//! src/execute/wrap/after-script.ts
		function readAfterScript(output, known, logs, options) {
			const spool = options.suite.recordTo;
			const { calls, rest } = findUnknownCalls(output, known, spool);
			const own = known.filter(({ isForeign }) => !isForeign);
			const mayHaveLogs = own.length === 0 || logs.wereAnnounced || /meson|ninja|check/.test(options.script);
			const logged = mayHaveLogs ? logs.read() : {
				tests: [],
				problems: []
			};
			const unlogged = calls.filter(({ summary }) => !(summary?.totals && logs.holds(summary.totals.line)));
			const printed = readProveCalls(unlogged, output.stderr, options);
			const others = [...printed.tests, ...logged.tests];
			const isRed = own.some(({ hasFailed }) => hasFailed) || others.some(({ ending }) => ending.verdict);
			const isHidden = ({ firstFailure, planned }) => !isRed && planned !== undefined && firstFailure !== undefined && !logs.holds(firstFailure);
			const streams = findStreams(rest.replay, spool);
			const plain = own.length + calls.length + others.length === 0 ? streams : streams.filter(isHidden);
			return {
				tests: [...others, ...asTests(plain, output, options)],
				problems: [...printed.problems, ...logged.problems],
				notices: printed.notices
			};
		}
		function scriptAsTest(options, suffix = "") {
			const { script, cwd } = options;
			const [first = "", ...more] = script.split("\n").filter((line) => !/^\s*(?:#|$)/.test(line));
			const label = `${first.trim()}${more.length > 0 ? " \u2026" : ""}${suffix}`;
			return {
				name: script,
				description: label,
				label,
				isCommand: true,
				rerun: () => (0, placing.M)(options, cwd) + script
			};
		}
		function asTests(streams, output, options) {
			const claimants = streams.map((stream) => {
				return {
					...stream,
					name: "",
					hasFailed: stream.firstFailure !== undefined || stream.points !== stream.planned
				};
			});
			const isAlone = streams.length === 1;
			const shares = shareStderr(isAlone ? [] : [{ lines: plainLines(output.stderr) }], claimants);
			return claimants.map((stream, index) => ({
				test: scriptAsTest(options, isAlone ? "" : ` (${index + 1} of ${streams.length})`),
				stdout: stream.lines.replay,
				stderr: isAlone ? output.stderr : (0, recorded_test.hY)(() => shares.get(stream) ?? []),
				ending: {
					exitCode: 0,
					signal: null,
					durationMs: 0
				}
			}));
		}
		var external_node_fs_ = __webpack_require__(73024);
		var errors = __webpack_require__(45145);
		var base_paths = __webpack_require__(32100);
		var automake = __webpack_require__(22712);
		var meson = __webpack_require__(59399);
		;
		//! src/execute/wrap/logs/fresh-logs.ts
		const MESON_LOG = /^Full log written to (.+)\.txt$/;
		const MESON_FAILURES = /^(?:Fail|Unexpected Pass|Timeout): +(\d+) *$/;
		const AUTOMAKE_FAILURES = /^# (?:FAIL|XPASS|ERROR): +(\d+)$/;
		const MAKE_FOLDER = /^\S*make(?:\[\d+\])?: Entering directory [`'\u2018](.+)['\u2019]$/;
		const UNSEARCHED = new Set([".git", "node_modules"]);
		const CLOCK_TICK_MS = 16;
		const CLOCK_SLACK_MS = 5e3;
		class FreshLogs {
			placing;
			wereAnnounced = false;
			#meson = new Map();
			#folders = new Set();
			#problems = new Map();
			#since = Date.now() - CLOCK_TICK_MS;
			#automakeLogs = [];
			#makeFolder;
			#claimsFailures = false;
			#followsMesonsCount = false;
			constructor(placing) {
				this.placing = placing;
			}
			watch(line) {
				this.#makeFolder = MAKE_FOLDER.exec(line)?.[1] ?? this.#makeFolder;
				if (/^Ok: +\d+ *$/.test(line)) this.#followsMesonsCount = true;
				const mesonLog = MESON_LOG.exec(line)?.[1];
				if (mesonLog) this.#readMeson((0, external_node_path_.resolve)(this.placing.cwd, `${mesonLog}.json`));
				const isAutomakes = line.startsWith("Testsuite summary for ");
				if (isAutomakes && this.#makeFolder) this.#folders.add(this.#makeFolder);
				this.wereAnnounced ||= isAutomakes || mesonLog !== undefined;
				const failures = AUTOMAKE_FAILURES.exec(line) ?? (this.#followsMesonsCount ? MESON_FAILURES.exec(line) : null);
				this.#claimsFailures ||= Number(failures?.[1]) > 0;
			}
			read() {
				const paths = [...new Set([this.placing.root, ...this.#folders].flatMap((folder) => [...logsUnder(folder)]))].sort();
				for (const path of paths) if (path.endsWith(".json")) this.#readMeson(path);
				const results = paths.filter((path) => path.endsWith(".trs") && this.#isFresh(path));
				this.#automakeLogs = results.map((path) => path.replace(/trs$/, "log")).filter(base_paths.fo);
				const tests = [...Array.from(this.#meson.values(), (entry) => (0, meson.d)(entry, this.placing)), ...results.flatMap((path) => this.#try(path, () => [(0, automake.C)(path, this.placing)]))];
				const problems = [...this.#problems.values()];
				if (this.wereAnnounced && this.#claimsFailures && !tests.some(({ ending }) => ending.verdict)) {
					problems.push("The command's own summary counts failures, but the logs that it has left show none.");
				}
				return {
					tests,
					problems,
					notices: []
				};
			}
			holds(text) {
				const isMesons = [...this.#meson.values()].some(({ stdout }) => stdout.includes(text));
				return isMesons || this.#automakeLogs.some((path) => (0, external_node_fs_.readFileSync)(path).includes(text));
			}
			#readMeson(path) {
				if (!this.#isFresh(path)) return;
				for (const entry of this.#try(path, () => (0, meson.H)(path))) {
					const isOld = entry.startTime > 0 && entry.startTime * 1e3 < this.#since;
					if (!isOld) this.#meson.set(`${entry.name}\0${entry.startTime}`, entry);
				}
			}
			#try(path, read) {
				this.#problems.delete(path);
				try {
					return read();
				} catch (error) {
					this.#problems.set(path, `Cannot read ${path}: ${(0, errors.bD)(error)}.`);
					return [];
				}
			}
			#isFresh(path) {
				const { mtimeMs = 0, ctimeMs = 0 } = (0, base_paths.LZ)(path) ?? {};
				return Math.min(mtimeMs, ctimeMs) >= this.#since && mtimeMs <= Date.now() + CLOCK_SLACK_MS;
			}
		}
		function* logsUnder(folder) {
			for (const entry of entriesOf(folder)) {
				if (entry.isDirectory() && !UNSEARCHED.has(entry.name)) yield* logsUnder((0, external_node_path_.join)(folder, entry.name));
				else if (isLog(folder, entry.name)) yield (0, external_node_path_.join)(folder, entry.name);
			}
		}
		function isLog(folder, name) {
			const hasTwin = (ending) => (0, base_paths.fo)((0, external_node_path_.join)(folder, name.replace(/\.\w+$/, ending)));
			if (name.endsWith(".trs")) return hasTwin(".log");
			const isMesons = name.endsWith(".json") && (0, external_node_path_.basename)(folder) === "meson-logs";
			return isMesons && (name.startsWith("testlog") || hasTwin(".junit.xml"));
		}
		function entriesOf(folder) {
			try {
				return (0, external_node_fs_.readdirSync)(folder, { withFileTypes: true });
			} catch {
				return [];
			}
		}
		var rules_rules = __webpack_require__(63177);
		var attempt = __webpack_require__(12447);
		;
		//! src/execute/wrap/perl/caller.ts
		const TEST_MARKS = [
			"BATS_TEST_FILENAME",
			"SHARNESS_TEST_FILE",
			"NODE_TEST_CONTEXT",
			"MESON_TEST_ITERATION"
		];
		const BUILD_COPY = /[\\/]\.build[\\/][^\\/]+/;
		const RELEASE_FOLDER = /-v?\d[\d._]*(?:-TRIAL)?$/;
		const INSTALLER_FOLDER = /[\\/](?:work[\\/]\d+\.\d+|\.cpan(?:plus)?[\\/].*build)[\\/]/;
		function isForeign(caller, scriptEnv, folders) {
			const { cwd, env } = caller;
			const isNew = (name) => env[name] !== undefined && env[name] !== scriptEnv[name];
			const isUnderAutomake = isNew("srcdir") && /\bTEST_LOGS=/.test(env.MAKEFLAGS ?? "");
			const isUnderOldMeson = isNew("MALLOC_PERTURB_") && (0, base_paths.fo)((0, external_node_path_.resolve)(cwd, "meson-info/intro-tests.json"));
			if (TEST_MARKS.some(isNew) || isUnderAutomake || isUnderOldMeson) return true;
			const isGiven = isNew("NONINTERACTIVE_TESTING") && !(0, base_paths.UO)(folders.root, cwd);
			const isInstalling = isGiven || INSTALLER_FOLDER.test(`/${(0, external_node_path_.relative)(folders.root, cwd)}`);
			return isInstalling && !isCopyOf(folders.cwd, caller) && !isCopyOf(folders.root, caller);
		}
		function homeOf(caller, { root, cwd }) {
			const original = caller.cwd.replace(BUILD_COPY, "");
			if ((0, base_paths.UO)(root, original) && BUILD_COPY.test(`/${(0, external_node_path_.relative)(root, caller.cwd)}`)) return original;
			const mayBeCopy = !(0, base_paths.UO)(root, caller.cwd) || RELEASE_FOLDER.test((0, external_node_path_.relative)(root, caller.cwd));
			return mayBeCopy && [cwd, root].find((folder) => isCopyOf(folder, caller)) || caller.cwd;
		}
		function whyOutOfReach({ surroundings: { system, user, umask, limits, mounts } }) {
			if (process.platform === "win32") return system === "MSWin32" ? undefined : `in a Perl for ${system}`;
			if (Number(user) !== process.geteuid?.()) return "as another user";
			if (process.platform !== "linux") return undefined;
			try {
				const ownMask = /^Umask:\s*(\d+)/m.exec((0, external_node_fs_.readFileSync)("/proc/self/status", "utf8"))?.[1];
				if (ownMask && Number(umask) !== Number.parseInt(ownMask, 8)) return "under a umask of its own";
				if (mounts !== (0, external_node_fs_.readlinkSync)("/proc/self/ns/mnt")) return "in a container of its own";
				return limits === (0, external_node_fs_.readFileSync)("/proc/self/limits", "utf8") ? undefined : "under limits of its own (ulimit)";
			} catch {
				return undefined;
			}
		}
		function isCopyOf(folder, { cwd, names }) {
			const copies = names.filter((name) => haveSameText((0, external_node_path_.resolve)(cwd, name), (0, external_node_path_.resolve)(folder, name)));
			return copies.length * 2 >= names.length && copies.length > 0;
		}
		function haveSameText(one, other) {
			try {
				return one !== other && (0, external_node_fs_.readFileSync)(one).equals((0, external_node_fs_.readFileSync)(other));
			} catch {
				return false;
			}
		}
		var external_node_buffer_ = __webpack_require__(4573);
		var external_node_crypto_ = __webpack_require__(77598);
		var external_node_events_ = __webpack_require__(78474);
		var external_node_net_ = __webpack_require__(77030);
		var external_node_readline_ = __webpack_require__(80481);
		;
		//! src/execute/wrap/perl/channel.ts
		class Connection {
			gone;
			#socket;
			#lines;
			#sending = Promise.resolve();
			constructor(socket) {
				const gone = new AbortController();
				const lines = (0, external_node_readline_.createInterface)({ input: socket.setEncoding("latin1").setNoDelay() }).on("error", () => {});
				socket.on("error", () => {});
				socket.on("close", () => {
					lines.close();
					gone.abort();
				});
				this.gone = gone.signal;
				this.#socket = socket;
				this.#lines = lines[Symbol.asyncIterator]();
			}
			async receive() {
				try {
					return JSON.parse((await this.#lines.next()).value, (_key, value) => fromBytes(value)) ?? undefined;
				} catch {
					return undefined;
				}
			}
			send(words, text = "") {
				this.sendEach(words, [Buffer.from(text)]);
			}
			sendEach(words, pieces) {
				this.#sending = this.#sending.then(async () => {
					for (const piece of pieces) {
						if (this.gone.aborted) return;
						const hasRoom = this.#socket.write(Buffer.concat([Buffer.from(`${words} ${piece.length}\n`), piece]));
						if (!hasRoom) await (0, external_node_events_.once)(this.#socket, "drain", { signal: this.gone });
					}
				}).catch(() => this.close());
			}
			close() {
				this.#socket.destroy();
			}
		}
		class Channel {
			token = (0, external_node_crypto_.randomBytes)(16).toString("hex");
			#server;
			#sockets = new Set();
			constructor(onConnection) {
				this.#server = (0, external_node_net_.createServer)((socket) => {
					this.#sockets.add(socket.on("close", () => this.#sockets.delete(socket)));
					onConnection(new Connection(socket));
				});
			}
			async open() {
				await (0, external_node_events_.once)(this.#server.listen(0, "127.0.0.1"), "listening");
				return `${this.#server.address().port}:${this.token}`;
			}
			close() {
				this.#server.close();
				for (const socket of this.#sockets) socket.destroy();
			}
		}
		function fromBytes(value) {
			if (typeof value !== "string" || !/[\x80-\xff]/.test(value)) return value;
			const bytes = Buffer.from(value, "latin1");
			return (0, external_node_buffer_.isUtf8)(bytes) ? bytes.toString() : value;
		}
		var external_node_util_ = __webpack_require__(57975);
		var external_node_os_ = __webpack_require__(48161);
		;
		//! src/execute/wrap/perl/shim.ts
		const FOLDER_PREFIX = "tap-harness-wrap-";
		const OWN_FOLDER = new RegExp(`${FOLDER_PREFIX}\\w{6}$`);
		class Shim {
			#folder = (0, external_node_fs_.mkdtempSync)((0, external_node_path_.join)((0, external_node_os_.tmpdir)(), FOLDER_PREFIX)).replaceAll(external_node_path_.sep, "/");
			constructor() {
				const file = (0, external_node_path_.join)(this.#folder, "TAP/Harness.pm");
				(0, external_node_fs_.mkdirSync)((0, external_node_path_.join)(this.#folder, "TAP"));
				(0, external_node_fs_.writeFileSync)(file, (0, external_node_fs_.readFileSync)(__webpack_require__.ab + "hand-over.pl"));
				for (const path of [
					this.#folder,
					(0, external_node_path_.join)(this.#folder, "TAP"),
					file
				]) (0, external_node_fs_.chmodSync)(path, 493);
				process.on("exit", this.remove);
			}
			addTo(given, address) {
				const env = withoutShim(given);
				const PERL5LIB = [this.#folder, env.PERL5LIB].filter(Boolean).join(external_node_path_.delimiter);
				const PERL5OPT = [env.PERL5OPT, !/\s/.test(this.#folder) && `-I${this.#folder}`].filter(Boolean).join(" ");
				return {
					...env,
					PERL5LIB,
					...PERL5OPT && { PERL5OPT },
					TAP_HARNESS_WRAP: address
				};
			}
			remove = () => {
				process.off("exit", this.remove);
				(0, external_node_fs_.rmSync)(this.#folder, {
					recursive: true,
					force: true
				});
			};
		}
		function isShim(word) {
			return OWN_FOLDER.test(word);
		}
		function withoutShim({ TAP_HARNESS_WRAP: _, ...env }) {
			for (const [name, separator] of Object.entries({
				PERL5LIB: external_node_path_.delimiter,
				PERL5OPT: " "
			})) {
				const parts = env[name]?.split(separator) ?? [];
				if (!parts.some(isShim)) continue;
				env[name] = parts.filter((part) => !isShim(part)).join(separator);
				if (env[name] === "") delete env[name];
			}
			return env;
		}
		;
		//! src/execute/wrap/perl/handed-tests.ts
		function startOf(handed, call) {
			if (!handed.command) return undefined;
			const variables = Object.entries({
				...call.env,
				...handed.env
			}).filter(([, value]) => value !== null);
			const env = withoutShim(Object.fromEntries(variables));
			const [first = "", ...words] = handed.command.filter((word) => !isShim(word));
			const program = first.replace(/^"(.*)"$/, "$1");
			const file = words.indexOf(handed.name);
			const isPerl = program === call.perl && file >= 0 && words.slice(0, file).every((word) => word.startsWith("-"));
			const perl = {
				program,
				switches: words.slice(0, file),
				args: words.slice(file + 1)
			};
			return {
				command: [program, ...words],
				env,
				...isPerl && { perl }
			};
		}
		function startingOptions(tests, call, isPreloading) {
			const usual = isPreloading ? call.tests.map((handed) => startOf(handed, call)).find(isForkable) : undefined;
			const inputOf = (test) => {
				const handed = tests.get(test);
				const judging = {
					ignoreExit: Boolean(handed.ignoreExit),
					version: Number(handed.version)
				};
				const start = startOf(handed, call);
				if (!start) {
					const recorded = {
						test,
						stdout: (0, recorded_test.Ap)(handed.tap ?? ""),
						ending: (0, wait_status.E)(Number(handed.wait))
					};
					return {
						...(0, recorded_test.nk)(recorded),
						...judging
					};
				}
				const merge = Boolean(handed.merge);
				const isUsual = usual && (0, external_node_util_.isDeepStrictEqual)([start.env, start.perl?.switches], [usual.env, usual.perl?.switches]);
				if (isUsual) return {
					source: test.name,
					testArgs: start.perl?.args,
					merge,
					...judging
				};
				return {
					exec: start.command,
					testArgs: [],
					env: start.env,
					merge,
					...judging
				};
			};
			if (!usual) return {
				env: withoutShim(call.env),
				inputOf
			};
			return {
				env: {
					...usual.env,
					HARNESS_PERL: usual.perl?.program
				},
				switches: usual.perl?.switches,
				inputOf
			};
		}
		function isForkable(start) {
			return start?.perl?.switches.every((word) => word !== "-T" && word !== "-t") ?? false;
		}
		var shlex = __webpack_require__(95637);
		var file_facts = __webpack_require__(70634);
		;
		//! src/execute/wrap/perl/rerun.ts
		const PLAIN_SWITCH = /^-(?:[wWtT]$|I|MDevel::Cover\b)/;
		const BUILT = ["blib/lib", "blib/arch"];
		function rerunOf(name, start, site) {
			const { cwd, home, script } = site;
			const isCopy = cwd !== home;
			if (isCopy && !(0, base_paths.fo)((0, external_node_path_.join)(home, "dist.ini"))) return undefined;
			const variables = Object.entries(start.env).filter(([key, value]) => /^\w+$/.test(key) && isAssigned(script, key, value ?? "")).map(([key, value = ""]) => `${key}=${(0, shlex.hD)(value)} `);
			const isPlain = start.perl?.switches.every((word) => PLAIN_SWITCH.test(word));
			const words = isPlain ? proveFor(name, start, site) : start.command;
			const build = isCopy || !librariesOf(start, site).includes("blib/lib") ? "" : buildIn(cwd);
			const command = (0, shlex.fj)(isCopy ? [
				"dzil",
				"run",
				(0, shlex.fj)(words)
			] : words);
			return (0, placing.M)(site.folders, home) + build + variables.join("") + command;
		}
		function isAssigned(script, name, value) {
			return [
				"",
				"\"",
				"'"
			].some((mark) => value !== "" && script.includes(`${name}=${mark}${value}${mark}`));
		}
		function proveFor(name, start, site) {
			const { switches = [], args = [] } = start.perl ?? {};
			const libraries = librariesOf(start, site);
			const usesBuilt = BUILT.every((folder) => libraries.includes(folder));
			return [
				"prove",
				...(0, base_paths.fo)((0, external_node_path_.join)(site.cwd, ".proverc")) ? [] : ["-v"],
				...usesBuilt ? ["-b"] : [],
				...libraries.filter((folder) => !(usesBuilt && BUILT.includes(folder))).map((folder) => `-I${folder}`),
				...switches.filter((word) => /^-[wW]$/.test(word)).slice(-1),
				(0, file_facts.qx)(name),
				...args.length > 0 ? ["::", ...args] : []
			];
		}
		function librariesOf({ env, perl }, { cwd, folders }) {
			const included = perl?.switches.filter((word) => word.startsWith("-I")).map((word) => word.slice(2)) ?? [];
			const all = [
				...included,
				...env.PERL5LIB?.split(external_node_path_.delimiter) ?? [],
				env.PERL_USE_UNSAFE_INC ? "." : ""
			];
			const own = all.filter(Boolean).map((folder) => (0, external_node_path_.resolve)(cwd, folder));
			return [...new Set(own.filter((folder) => (0, base_paths.UO)(folders.root, folder)).map((folder) => (0, placing.I)(cwd, folder)))];
		}
		function buildIn(folder) {
			if ((0, base_paths.fo)((0, external_node_path_.join)(folder, "Build"))) return "./Build && ";
			return (0, base_paths.fo)((0, external_node_path_.join)(folder, "Makefile")) ? "make && " : "";
		}
		;
		//! src/execute/wrap/perl/harness-calls.ts
		class HarnessCalls {
			options;
			listen;
			onEnd;
			known = [];
			problems = [];
			warnings = new Set();
			halt;
			#channel = new Channel((connection) => void this.#answer(connection));
			#running = new Set();
			#shim;
			#isOver = false;
			constructor(options, listen, onEnd) {
				this.options = options;
				this.listen = listen;
				this.onEnd = onEnd;
			}
			async open() {
				try {
					this.#shim = new Shim();
					return this.#shim.addTo(this.options.env, await this.#channel.open());
				} catch (error) {
					this.warnings.add(`Perl's harness cannot hand its tests over: ${(0, errors.bD)(error)}.`);
					return this.options.env;
				}
			}
			async close() {
				this.#isOver = true;
				await Promise.all(this.#running);
				this.#channel.close();
				this.#shim?.remove();
			}
			async #answer(connection) {
				const told = await connection.receive();
				if (told?.token !== this.#channel.token || this.#isOver) return connection.close();
				const caller = {
					...told,
					cwd: asWeNameIt(told.cwd, this.options.root)
				};
				if (!this.#takes(caller)) return connection.send("leave");
				const { jobs, exclusive = [] } = this.options.suite;
				const ahead = jobs !== undefined || exclusive.length > 0 ? [...this.#running] : [];
				const running = Promise.all(ahead).then(() => this.#take(connection, caller));
				this.#running.add(running);
				await running;
				this.#running.delete(running);
			}
			#takes(caller) {
				if (isForeign(caller, this.options.env, this.options)) {
					this.known.push({
						names: new Set(caller.names),
						isForeign: true,
						hasFailed: false,
						recordings: []
					});
					return false;
				}
				const obstacle = whyOutOfReach(caller);
				if (obstacle) this.warnings.add(`Perl's harness ran ${obstacle}, so only its output was read.`);
				return !obstacle;
			}
			async #take(connection, caller) {
				const known = {
					names: new Set(caller.names),
					isForeign: false,
					hasFailed: false,
					recordings: []
				};
				const { signal } = this.options.suite;
				const hangUp = () => connection.close();
				if (signal?.aborted) hangUp();
				signal?.addEventListener("abort", hangUp);
				try {
					connection.send("take");
					const call = await connection.receive();
					if (!call) throw new Error("the harness ended before it had handed them over");
					const halt = await this.#run(connection, caller, call, (file) => {
						known.hasFailed ||= file.standing.hasFailed;
						known.recordings.push(...file.attempts.map(attempt.LZ));
					});
					connection.send("done", halt && halt.kind !== "bail-out" ? `Stopped early: ${halt.kind}.` : "");
				} catch (error) {
					known.hasFailed = true;
					if (!signal?.aborted) this.problems.push(`Tests could not be run: ${(0, errors.bD)(error)}`);
					connection.send("done", (0, errors.bD)(error));
				}
				this.known.push(known);
				this.onEnd();
				const failed = await connection.receive();
				known.failed = failed && new Set(failed);
				signal?.removeEventListener("abort", hangUp);
			}
			async #run(connection, caller, call, onFile) {
				const { suite, choose, orderFor } = this.options;
				const tests = this.#testsOf(caller, call);
				const rules = suite.rules ?? (call.rules ? (0, rules_rules.MM)("The harness's option rules", call.rules) : undefined);
				const jobs = suite.jobs ?? Math.max(Math.trunc(Number(call.jobs)) || 1, 1);
				const options = {
					...suite,
					...await orderFor(jobs),
					...startingOptions(tests, call, Boolean(suite.preload?.length)),
					cwd: caller.cwd,
					jobs,
					rules,
					stderr: (chunk) => connection.send("stderr", chunk),
					signal: connection.gone
				};
				const indexes = new Map(Array.from(tests.keys(), (test, index) => [test, index]));
				const listen = (event) => {
					this.listen(event);
					if (event.type !== "file-ended") return;
					onFile(event.file);
					sendResult(connection, indexes.get(event.file.test) ?? 0, event.file);
				};
				const halt = await (0, execute_suite.Q)(choose([...tests.keys()], rules), options, listen, { halt: this.halt });
				if (halt?.kind === "fail-fast") this.halt = halt;
				return halt;
			}
			#testsOf(caller, call) {
				const { script, cwd } = this.options;
				const home = homeOf(caller, this.options);
				const site = {
					folders: this.options,
					script,
					cwd: caller.cwd,
					home
				};
				return new Map(call.tests.map((handed) => {
					const { name, description } = handed;
					const rerun = () => {
						const start = startOf(handed, call);
						return (start && rerunOf(name, start, site)) ?? (0, placing.M)(this.options, cwd) + script;
					};
					return [{
						name,
						description,
						folder: home,
						rerun,
						isWrapped: true,
						isRecorded: !handed.command
					}, handed];
				}));
			}
		}
		function sendResult(connection, index, { standing }) {
			const { wait } = (0, attempt.CB)(standing.ending);
			const failure = standing.hasFailed ? standing.problems[0]?.message ?? "it has failing tests" : "";
			connection.sendEach("tap", (0, attempt.LZ)(standing).stdout());
			connection.send(`end ${index} ${wait} ${((0, attempt.aw)(standing) / 1e3).toFixed(3)}`, failure);
		}
		function asWeNameIt(folder, root) {
			const realRoot = external_node_fs_.realpathSync.native(root);
			return (0, base_paths.UO)(realRoot, folder) ? (0, external_node_path_.join)(root, (0, external_node_path_.relative)(realRoot, folder)) : (0, external_node_path_.resolve)(folder);
		}
		var shell_shell = __webpack_require__(93377);
		var start = __webpack_require__(14966);
		;
		//! src/execute/wrap/script-run.ts
		class ScriptRun {
			options;
			listen;
			onLine;
			output;
			#streams;
			#latest;
			constructor(options, listen, onLine) {
				this.options = options;
				this.listen = listen;
				this.onLine = onLine;
				this.#streams = {
					stdout: this.#open("stdout"),
					stderr: this.#open("stderr")
				};
				this.output = {
					stdout: this.#streams.stdout.replay,
					stderr: this.#streams.stderr.replay
				};
				this.#latest = (0, recorded_test.So)(options.suite.recordTo);
			}
			get latest() {
				return this.#latest.replay;
			}
			forget() {
				this.#latest = (0, recorded_test.So)(this.options.suite.recordTo);
			}
			async run(env) {
				const { script, shell, cwd, suite } = this.options;
				const { stdout, stderr } = this.#streams;
				const surroundings = {
					cwd,
					env,
					stdin: suite.stdin ?? "inherit",
					merge: false,
					onStderr: stderr.write
				};
				const source = (0, start.k)((0, shell_shell.q)(script, "script", shell, {
					cwd,
					env
				}), surroundings);
				const stop = () => source.stop?.();
				if (suite.signal?.aborted) stop();
				suite.signal?.addEventListener("abort", stop);
				try {
					for await (const chunk of source.output) stdout.write(Buffer.from(chunk));
					return await source.ended ?? {
						exitCode: 0,
						signal: null
					};
				} catch (error) {
					stop();
					throw error;
				} finally {
					suite.signal?.removeEventListener("abort", stop);
					stdout.end();
					stderr.end();
				}
			}
			#open(stream) {
				const track = this.options.suite.recordTo.newTrack();
				const lines = new tap_lines.h_((line) => {
					this.#latest.add(line);
					this.onLine((0, tap_text.Zm)(line));
				});
				const write = (chunk) => {
					track.write(chunk);
					lines.write(chunk);
					this.listen({
						type: "output",
						stream,
						chunk
					});
				};
				return {
					write,
					end: () => lines.end(),
					replay: track.replay
				};
			}
		}
		;
		//! src/execute/wrap/wrap.ts
		async function executeWrapped(options, listen) {
			const { signal } = options.suite;
			const logs = new FreshLogs(options);
			const script = new ScriptRun(options, listen, (line) => logs.watch(line));
			const calls = new HarnessCalls(options, listen, () => script.forget());
			const started = (0, clock.rj)();
			const ending = await calls.open().then((env) => script.run(env)).finally(() => calls.close());
			const { tests, problems, notices } = readAfterScript(script.output, calls.known, logs, options);
			const lastCall = calls.known.findLast(({ isForeign }) => !isForeign);
			const failures = await feed(tests, options, listen);
			const hasFailed = ending.exitCode !== 0 && !signal?.aborted;
			const isExplained = failures > 0 || lastCall?.hasFailed || calls.halt?.kind === "fail-fast";
			if (hasFailed && !isExplained) {
				const test = scriptAsTest(options, tests.length > 0 || lastCall ? " (the command itself)" : "");
				const timed = {
					...ending,
					leftPipeOpen: false,
					durationMs: (0, clock.rj)() - started
				};
				await feed([{
					test,
					stdout: (0, recorded_test.Ap)("1..0\n"),
					stderr: script.latest,
					ending: timed
				}], options, listen);
			}
			const isEmpty = tests.length === 0 && !calls.known.some(({ isForeign, names }) => !isForeign && names.size > 0);
			if (isEmpty && ending.exitCode === 0 && notices.length === 0) notices.push((0, advice.u)(options.script, plainLines(script.latest)));
			const warnings = [...calls.warnings, ...notices];
			for (const message of warnings) listen({
				type: "notice",
				message
			});
			for (const message of [...calls.problems, ...signal?.aborted ? [] : problems]) listen({
				type: "problem",
				message
			});
			return {
				halt: signal?.aborted ? { kind: "cancelled" } : calls.halt,
				output: script.output,
				warnings,
				hasHandedOver: lastCall !== undefined,
				hasOthers: tests.length > 0,
				hasFailed
			};
		}
		async function feed(recorded, options, listen) {
			if (recorded.length === 0) return 0;
			const { rerun } = scriptAsTest(options);
			const byTest = new Map(recorded.map((each) => [{
				rerun,
				...each.test,
				isWrapped: true,
				isRecorded: true
			}, (0, recorded_test.nk)(each)]));
			const { recordTo } = options.suite;
			let failures = 0;
			await (0, execute_suite.Q)([...byTest.keys()], {
				cwd: options.cwd,
				recordTo,
				inputOf: (test) => byTest.get(test)
			}, (event) => {
				if (event.type === "file-ended" && event.file.standing.hasFailed) failures++;
				listen(event);
			});
			return failures;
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
