export const id = 394;
export const ids = [394];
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
	10394: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { readNamedLog: () => readNamedLog });
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45145);
		var _process_start_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14966);
		var _recorded_test_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49934);
		var _automake_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22712);
		var _meson_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59399);
		//! src/execute/wrap/logs/named-logs.ts
		function readNamedLog(log, placing) {
			return testsIn(log, placing).map((recorded) => {
				const description = recorded.test.label ?? log.description;
				return [{
					...recorded.test,
					description,
					isRecorded: true
				}, (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_3__.nk)(recorded)];
			});
		}
		function testsIn(log, placing) {
			const path = (0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(placing.cwd, log.name);
			try {
				if (path.endsWith(".trs")) return [(0, _automake_js__WEBPACK_IMPORTED_MODULE_4__.C)(path, placing)];
				return (0, _meson_js__WEBPACK_IMPORTED_MODULE_5__.H)(path).map((entry) => (0, _meson_js__WEBPACK_IMPORTED_MODULE_5__.d)(entry, placing));
			} catch (error) {
				return [{
					test: log,
					stdout: (0, _recorded_test_js__WEBPACK_IMPORTED_MODULE_3__.Ap)(""),
					ending: (0, _process_start_js__WEBPACK_IMPORTED_MODULE_2__.B)(`cannot read it: ${(0, _base_errors_js__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}`)
				}];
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
