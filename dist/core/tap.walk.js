"use strict";
exports.id = 465;
exports.ids = [465];
exports.modules = {
	1465: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			b: () => diagnoseDeath,
			S: () => diagnoseFailures
		});
		var tap_text = __webpack_require__(4023);
		;
		//! src/diagnose/conventions/glib.ts
		const ASSERTION = /(?:^|[\s:])ERROR:(\S.{0,500}?):(\d+):[^\s:]*: /;
		const LONGEST_PREFIX = 1e3;
		function isGlibAssertion(line) {
			return assertionIn(line) !== null;
		}
		const readGlibAssertion = (lines, scope) => {
			const matches = lines.map(assertionIn);
			const first = matches.find(Boolean);
			if (!first) return undefined;
			const frames = scope.frameAt(first[1], first[2]);
			const remarks = lines.map((line, index) => matches[index] === first && frames.length > 0 ? line.slice(first.index + first[0].length) : line);
			return {
				frames,
				remarks
			};
		};
		function assertionIn(line) {
			return ASSERTION.exec(line.slice(0, LONGEST_PREFIX));
		}
		;
		//! src/diagnose/conventions/mention.ts
		const LINE_NUMBER = /(?<=[\w'"])(?::(\d+)(?::\d+)?|\((\d+)(?:,\d+)?\)|[:,]? (?:at |on )?line:? (\d+)|: (\d+)(?=:)| \((\d+)\)(?=:))(?!\w)/g;
		const BEFORE_PATH = /[\s:(['"`=@]/;
		const LEADS_TO_PLACE = /(?:^|\b(?:at|in|file|from|location|source|after)|[(@]|---)[\s:'"]{0,4}$/i;
		const FAILURE = /error|fail|assert|expect|exception|panic|fatal|abort|died|mismatch|signal/i;
		const VALUE = /^\s*(?:got|have|want|wanted|expected|actual|found|received|output|stdout|stderr)\s*:/i;
		const NO_PLACE = /\bwarning:|: eval: /i;
		const LONGEST_LINE = 1e3;
		const MOST_WORDS = 8;
		const MOST_NUMBERS = 4;
		const MOST_LINES = 100;
		function speaksOfFailure(text) {
			return FAILURE.test(text.slice(0, 2 * LONGEST_LINE));
		}
		function mentionIn(line, scope) {
			const text = line.slice(0, LONGEST_LINE);
			let tried = 0;
			for (const number of text.matchAll(LINE_NUMBER)) {
				if (tried++ === MOST_NUMBERS || VALUE.test(text) || NO_PLACE.test(text)) break;
				const head = text.slice(0, number.index).replace(/['"]$/, "");
				for (const start of pathStartsIn(head)) {
					const [frame] = scope.frameAt(head.slice(start), number.slice(1).find(Boolean));
					if (!frame) continue;
					const lead = head.slice(0, start);
					const tail = line.slice(number.index + number[0].length);
					const isFailure = speaksOfFailure(lead + tail);
					return {
						frame,
						rest: joinAround(lead, tail),
						isFailure,
						isProminent: LEADS_TO_PLACE.test(lead.trim())
					};
				}
			}
			return undefined;
		}
		function pathStartsIn(text) {
			if (!/[./\\]/.test(text)) return [];
			const starts = [0];
			for (let index = 0; index < text.length - 1; index++) {
				const character = text.charAt(index);
				const isDrive = character === ":" && /(?:^|\W)[a-z]$/i.test(text.slice(Math.max(index - 2, 0), index));
				if (BEFORE_PATH.test(character) && !isDrive && text[index + 1] !== " ") starts.push(index + 1);
			}
			let floor = 0;
			const plausible = starts.filter((start) => {
				if (/(?::|: |\(| at | in )$/.test(text.slice(Math.max(start - 4, 0), start))) floor = start;
				return !/[/\\]/.test(text.slice(floor, start));
			});
			return plausible.slice(-MOST_WORDS);
		}
		function joinAround(lead, tail) {
			const before = lead.trim().replace(/(?:^|\s)(?:at|in|file)$|[:('"]$/i, "");
			const after = tail.replace(/^[:.,)]+/, "").trim();
			return before && after ? `${before}: ${after}` : before + after;
		}
		function readMentions(lines, scope, logsPlaces = false) {
			const mentions = lines.flatMap((line, index) => {
				const isNearAnEnd = index < MOST_LINES || index >= lines.length - MOST_LINES;
				const mention = isNearAnEnd && !line.startsWith("	") ? mentionIn(line, scope) : undefined;
				if (!mention) return [];
				const isLikely = !logsPlaces && mention.isProminent && scope.isTestCode(mention.frame.file);
				return mention.isFailure || isLikely ? [{
					...mention,
					index
				}] : [];
			});
			const rank = ({ frame, isFailure, isProminent }) => (frame.file === scope.testFile ? 4 : 0) + (isFailure ? 2 : 0) + (isProminent ? 1 : 0);
			const [best] = mentions.sort((one, other) => rank(other) - rank(one));
			return best && {
				frames: [best.frame],
				remarks: lines.with(best.index, best.rest)
			};
		}
		;
		//! src/diagnose/conventions/point-name.ts
		const CATCH2_NEWS = / for: | with \d+ messages?: |^(?=(?:un)?expected exception|fatal error condition)/;
		const IDENTIFIER = /^(?:(\S*?[:./])?(\w+)(?:::?|[.#]))?(\w+)(?:$|[[(]| +[(#]|:? (?=(.)))/;
		const FILE_NAME = /[^\s'"`:()]+\.[a-z]\w*|[^\s'"`:()]+\/[\w-]+/gi;
		const LONGEST_NAME = 500;
		const MOST_FILE_NAMES = 3;
		function identifierOf(name) {
			const [whole, , suite, test, more] = IDENTIFIER.exec(name.slice(0, LONGEST_NAME)) ?? [];
			if (whole === undefined || test === undefined) return undefined;
			const rest = more === undefined ? undefined : name.slice(whole.length);
			if (rest === undefined) return {
				test,
				suite,
				reason: undefined
			};
			const isReason = (suite !== undefined || test.includes("_")) && (whole.endsWith(": ") || speaksOfFailure(rest));
			return isReason || rest.startsWith("Could not run") ? {
				test,
				suite,
				reason: rest
			} : undefined;
		}
		function fileNamedIn(name, scope) {
			if (name.length > LONGEST_NAME || !/[./]/.test(name)) return undefined;
			const words = name.match(FILE_NAME)?.slice(0, MOST_FILE_NAMES) ?? [];
			const files = new Set(words.flatMap((word) => scope.fileOf(word) ?? []));
			return scope.fileOf(name) ?? (files.size === 1 ? [...files][0] : undefined);
		}
		function readName(name, scope) {
			const assertion = readGlibAssertion([name], scope);
			if (assertion) return assertion;
			const mention = mentionIn(name, scope);
			const frames = mention?.isProminent && scope.isTestCode(mention.frame.file) ? [mention.frame] : [];
			const news = CATCH2_NEWS.exec(name);
			const reason = news ? name.slice(news.index + news[0].length) : identifierOf(name)?.reason;
			const remark = reason ?? (frames.length > 0 ? mention?.rest : undefined);
			return {
				frames,
				remarks: remark ? [remark] : []
			};
		}
		var tap_lines = __webpack_require__(2005);
		;
		//! src/diagnose/conventions/trace.ts
		const LONGEST_PLACE = 2e3;
		function matchShort(pattern, line) {
			return line.length > LONGEST_PLACE ? null : pattern.exec(line);
		}
		;
		//! src/diagnose/conventions/call-lines.ts
		const CALLS = [
			/^\s*(?:from |- )?(?<file>[^\s#].*?):(?<line>\d+):in [`'](?<name>[^']*)'(?:: (?<message>.*))?$/,
			/^\s*(?<file>[^\s:]+):(?<line>\d+):(?<name>[\w:.-]+)\(\)$/,
			/^\s+in \w+ (?<name>\S*) at (?<file>.+?)(?: \(\S+\))? line (?<line>\d+)$/,
			/^\s*at (?<name>[\w$./<>]+)\((?<file>[\w$]+\.\w+):(?<line>\d+)\)$/,
			/^\s*#\d+ +0x\w+ in (?<name>[^\s(]+)(?:.*\))?(?: at)? (?<file>\S+?):(?<line>\d+)(?::\d+)?$/
		];
		function callIn(line) {
			for (const pattern of CALLS) {
				const call = matchShort(pattern, line);
				if (call) return call.groups;
			}
			return undefined;
		}
		const readCallLines = (lines, scope) => {
			const calls = lines.map(callIn);
			if (!calls.some(Boolean)) return undefined;
			return {
				frames: calls.flatMap((call) => scope.frameAt(call?.file, call?.line, call?.name)),
				remarks: lines.flatMap((line, index) => calls[index] ? calls[index].message ?? [] : line)
			};
		};
		var walk = __webpack_require__(1675);
		var limits = __webpack_require__(1376);
		var diagnose_lines = __webpack_require__(1046);
		;
		//! src/diagnose/evidence/bounded-lines.ts
		const HEAD_CHARACTERS = limits.b.yamlCharacters;
		const HEAD_LINES = 3e4;
		const HEAD_LINE_BYTES = 2 * limits.b.diagnosticBytes;
		const TAIL_LINES = 300;
		const TAIL_LINE_BYTES = 4096;
		const VIEWS = 50;
		const LAST_LINES = 10;
		class BoundedLines {
			#head = [];
			#tail = [];
			#characters = 0;
			#wasCut = false;
			add(line) {
				if (this.#characters < HEAD_CHARACTERS && this.#head.length < HEAD_LINES) {
					const kept = (0, tap_text.IN)((0, tap_text.Zm)(line), HEAD_LINE_BYTES);
					this.#head.push(this.#head.length < VIEWS ? kept : (0, tap_text.Yo)(kept));
					this.#characters += kept.length + 1;
					return;
				}
				this.#tail.push((0, tap_text.IN)((0, tap_text.Zm)(line), TAIL_LINE_BYTES));
				if (this.#tail.length < 2 * TAIL_LINES) return;
				this.#tail = this.#tail.slice(-TAIL_LINES);
				this.#wasCut = true;
			}
			get lines() {
				if (this.#tail.length === 0) return this.#head;
				return this.#head.concat(this.#wasCut ? [tap_text.Hj] : [], this.#tail);
			}
		}
		function keepLast(lines, line) {
			if (!(0, diagnose_lines.z3)(line) && lines.push((0, tap_text.IN)(line, TAIL_LINE_BYTES)) > LAST_LINES) lines.shift();
		}
		;
		//! src/diagnose/evidence/between-points.ts
		const NONE = [];
		function walkGaps(output, visit) {
			let previous;
			let kept;
			const close = (next, path) => {
				visit({
					previous,
					lines: kept?.lines ?? NONE,
					next,
					path
				});
				previous = next;
				kept = undefined;
			};
			(0, walk.$)(output, {
				point: close,
				text(result) {
					kept ??= new BoundedLines();
					if (result.type !== "yaml") kept.add(result.raw);
					else for (const line of result.raw.split("\n")) kept.add(line);
				}
			});
			close(undefined, NONE);
		}
		function isFailingLeaf(point) {
			return point?.result.ok === false && point.outcome !== undefined;
		}
		var grammar = __webpack_require__(7735);
		;
		//! src/diagnose/evidence/lines-of-point.ts
		const STRUCTURE = /^ *(?:1\.\.\d+(?: #|$)|# Subtest(?::|$)|Bail out!|K?TAP version \d)/;
		const SUMMARY = /^ *# (?:(?:tests|pass|fail|skip|todo) +\d+$|(?:not )?ok(?: - \S+)?$|Looks like you|failed \d+ among|still have \d|TAP results for |(?:Start|End) of \S+ tests$|random seed: |rng-seed: |Seeded srand|(?:\S+ )?[Pp]ass:? ?\d+,? fail:? ?\d)|^(?:X?PASS|X?FAIL|SKIP): \S+ \d+\b/;
		const TOTAL = /\b(\d+) (?:tests?|specs?|examples?|checks?)\b|\b(?:total|tests)[:= ]+(\d+)\b/i;
		const STARTS_WITH_PLACE = /^\s*[^\s:]+:\d+:/;
		const OPENS_REASON = /\bfail(?:ed|ure)\b|\berror:/i;
		const MOST_CLOSING_LINES = 8;
		function isStructure(line) {
			return STRUCTURE.test(line);
		}
		function isSummary(line) {
			return SUMMARY.test(line);
		}
		function withoutTotals(lines, tests) {
			const end = lines.findIndex((line, index) => {
				const total = index >= lines.length - MOST_CLOSING_LINES ? TOTAL.exec(line) : null;
				return total !== null && Number(total[1] ?? total[2]) === tests;
			});
			return end < 0 ? lines : lines.slice(0, end);
		}
		function diagnosticsAfter(after) {
			const isSaid = (line) => !(0, diagnose_lines.z3)(line) && !isSummary(line);
			const lines = after.slice(Math.max(after.findIndex(isSaid), 0), after.findLastIndex(isSaid) + 1);
			const [first = ""] = lines;
			if (startsWithComment(lines)) return lines.filter((line) => (0, diagnose_lines.Cn)(line));
			return first.startsWith(" ") ? (0, diagnose_lines.WM)(lines, (line) => !line.startsWith(" ") && !(0, diagnose_lines.z3)(line)) : lines;
		}
		function diagnosticsBefore(before, keepsPlain = false) {
			let isInReason = keepsPlain;
			const lines = before.filter((line) => {
				if (isStructure(line) || isSummary(line)) return false;
				const isMarked = (0, diagnose_lines.Cn)(line) || STARTS_WITH_PLACE.test(line);
				isInReason ||= isMarked && OPENS_REASON.test(line);
				return isMarked || isInReason;
			});
			return (0, diagnose_lines.EB)(lines);
		}
		function startsWithComment([first = ""]) {
			return (0, diagnose_lines.Cn)(first) && (0, tap_text._j)(first) % grammar.Su === 0;
		}
		function textOf(lines) {
			const isCommented = startsWithComment(lines) || lines.every(diagnose_lines.Cn);
			if (!isCommented) return (0, diagnose_lines.TW)(lines);
			const text = (0, diagnose_lines.TW)(lines).map(diagnose_lines.jY);
			return text.some((line) => line.startsWith("	")) ? text : (0, diagnose_lines.TW)(text);
		}
		;
		//! src/diagnose/death/compile-error.ts
		const ERRORS = [
			/^(\S.*?):(\d+)(?::\d+)?(?::| -) (?:fatal )?error\b/,
			/^(\S.*?)\((\d+)(?:,\d+)?\) ?: (?:fatal )?error\b/,
			/^(\S+\.go):(\d+):\d+: /,
			/^(\S.*?):(\d+): undefined reference to /,
			/^(\S+):(\d+):(?:\d+: ERROR:| \*\*\*) /,
			/^CMake Error at (.+):(\d+) \(/
		];
		const RUST_ERROR = /^error(?:\[E\d+\])?: /;
		const RUST_PLACE = /^ +--> (.+):(\d+):\d+$/;
		const EXCERPT = /^\s|^\d+ +\|/;
		const compile_error_LONGEST_LINE = 2e3;
		const compile_error_MOST_LINES = 12;
		function findCompileError(lines, scope) {
			let error;
			let previous = "";
			for (const printed of lines) {
				const line = (0, tap_text.IN)((0, tap_text.Zm)(printed), compile_error_LONGEST_LINE);
				if (error) {
					if (!EXCERPT.test(line) || error.remarks.push(line) === compile_error_MOST_LINES) break;
					continue;
				}
				const isRust = RUST_ERROR.test(previous) && RUST_PLACE.test(line);
				const place = (isRust ? [RUST_PLACE] : ERRORS).map((pattern) => pattern.exec(line)).find(Boolean);
				if (place) error = {
					frames: scope.frameAt(place[1], place[2]),
					remarks: isRust ? [previous, line] : [line]
				};
				previous = line;
			}
			return error;
		}
		;
		//! src/diagnose/conventions/lua.ts
		const DECLARATION = /^(.+) @ (\d+)$/;
		const LABEL = /^(?:Failure message: |\S*lua[\w.]*: )/;
		const RAISED_AT = /^(.{1,1000}?):(\d+): /;
		const FRAME = /^\s+(.+?):(\d+): in (?:\w+ '([^']+)')?/;
		const readLuaError = (lines, scope) => {
			const error = (0, diagnose_lines.WM)(lines, (line) => line === "stack traceback:");
			const start = error.findLastIndex((line) => LABEL.test(line));
			if (error.length === lines.length && !error[start]?.startsWith("Failure")) return undefined;
			const [first = "", ...rest] = error.slice(Math.max(start, 0));
			const message = first.replace(LABEL, "");
			const [prefix = "", file, line] = RAISED_AT.exec(message) ?? [];
			const [raised] = scope.frameAt(file, line);
			const stack = lines.slice(error.length).flatMap((text) => {
				const [, file, line, name = ""] = matchShort(FRAME, text) ?? [];
				return scope.frameAt(file, line, name);
			});
			const blamed = stack.findIndex((frame) => frame.file === raised?.file && frame.line === raised.line);
			const declared = matchShort(DECLARATION, error[start - 1] ?? "");
			return {
				frames: raised && blamed < 0 ? [raised, ...stack] : stack.slice(Math.max(blamed, 0)),
				declaration: scope.frameAt(declared?.[1], declared?.[2])[0],
				remarks: [raised ? message.slice(prefix.length) : message, ...rest]
			};
		};
		;
		//! src/diagnose/conventions/python.ts
		const TRACEBACK_FRAME = /^[\s|]*File "([^"]+)", line (\d+)(?:,? in (.+))?$/;
		const TRACEBACK_HEADING = /\(most recent call (?:last|first)\):$/;
		const CHAINED = /^(?:During handling of the above exception|The above exception was the direct cause)/;
		const PYTEST_FRAME = /^(\S.*\.py):(\d+)(?::(?: in \S+| [\w.]*)?)?$/;
		const PYTEST_ERROR = /^E(?: {3}|$)/;
		const CAPTURED = /^-+ Captured .* -+$/;
		function isPythonFrame(line) {
			return matchShort(TRACEBACK_FRAME, line) !== null;
		}
		const readTraceback = (lines, scope) => {
			const { error, captured } = splitReport(lines);
			if (!error.some(isPythonFrame)) return undefined;
			const frames = error.flatMap((line) => {
				const [, file, number, name = ""] = matchShort(TRACEBACK_FRAME, line) ?? [];
				return scope.frameAt(file, number, name);
			});
			if (!error.some((line) => line.includes("most recent call first"))) frames.reverse();
			return {
				frames,
				remarks: [...withoutFrames(error), ...captured]
			};
		};
		const readPytest = (lines, scope) => {
			const { error, captured } = splitReport(lines);
			const explanation = error.filter((line) => PYTEST_ERROR.test(line));
			if (explanation.length === 0) return undefined;
			const places = error.map((line) => PYTEST_ERROR.test(line) ? null : matchShort(PYTEST_FRAME, line));
			if (!places.some(Boolean)) return undefined;
			const frames = places.flatMap((place) => scope.frameAt(place?.[1], place?.[2])).reverse();
			const margin = (0, diagnose_lines.OB)(explanation[0]?.slice(1) ?? "") + 1;
			return {
				frames,
				remarks: [...explanation.map((line) => line.slice(margin)), ...captured]
			};
		};
		function splitReport(lines) {
			const isHeading = (line) => matchShort(CAPTURED, line) !== null;
			const chain = (0, diagnose_lines.WM)(lines, isHeading);
			const sections = lines.slice(chain.length).filter((line) => !(0, diagnose_lines.z3)(line));
			return {
				error: chain.slice(chain.findLastIndex((line) => CHAINED.test(line)) + 1),
				captured: sections.filter((line, index) => !isHeading(line) || !isHeading(sections[index + 1] ?? line))
			};
		}
		function withoutFrames(lines) {
			let frameMargin = Infinity;
			return lines.filter((line) => {
				if (isPythonFrame(line)) frameMargin = (0, diagnose_lines.OB)(line);
				else if ((0, diagnose_lines.OB)(line) <= frameMargin) frameMargin = Infinity;
				return frameMargin === Infinity && !TRACEBACK_HEADING.test(line);
			});
		}
		var external_node_path_ = __webpack_require__(6760);
		;
		//! src/diagnose/values/values.ts
		const SHORTENED = /\.\.\. \d+ more (?:character|item)s?$/m;
		const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|(.))/gi;
		const ESCAPED = {
			n: "\n",
			r: "\r",
			t: "	",
			b: "\b",
			f: "\f",
			v: "\v"
		};
		function areWhole({ expected, actual, isPartial }) {
			if (isPartial || SHORTENED.test(expected.text) || SHORTENED.test(actual.text)) return false;
			return expected.printed !== actual.printed || !expected.text.includes("\n");
		}
		function bare(text) {
			return {
				text,
				printed: text
			};
		}
		function quoted(printed) {
			const quote = printed.charAt(0);
			if (printed.length < 2 || !"'\"`".includes(quote)) return bare(printed);
			if (printed.endsWith(tap_text.Hj)) return {
				text: printed.slice(1),
				printed
			};
			return printed.endsWith(quote) ? {
				text: printed.slice(1, -1),
				printed
			} : bare(printed);
		}
		function inspected(printed) {
			const { text } = quoted(printed.replace(/\\n['"`] \+\n *['"`]/g, "\\n").replaceAll("\u240A\n", "\n"));
			if (text === printed) return bare(printed);
			const unescaped = text.replace(ESCAPE, (_, byte, unit, character = "") => {
				const code = byte ?? unit;
				return code ? String.fromCharCode(Number.parseInt(code, 16)) : ESCAPED[character] ?? character;
			});
			return {
				text: unescaped,
				printed
			};
		}
		;
		//! src/diagnose/values/diffs.ts
		const LEGEND = /^\s*(?:Difference \()?([+-]) (actual|expected|received),? ([+-]) (?:actual|expected|received)(?:\):?)?(?: \.\.\. Lines skipped)?$/i;
		const NOISE = /^\s*\^\s*$|^\.\.\. Skipped lines$|^[+-]? +at (?:[^()]{1,200} \()?node:/;
		const NAMED_SIDES = /^--- (?:\S*(?:expect|want).*\n\+\+\+ |(?:actual|found|got).*\n\+\+\+ (?:expect|want)).*\n@@ /i;
		const FIRST_HUNK = /^@@ -[01]\b/;
		const CONTEXT_LINES = 3;
		const LEFT_OUT = "...";
		function readUnifiedDiff(text) {
			const lines = text.replace(/\n$/, "").split("\n");
			const hasHeader = lines[0]?.startsWith("--- ") && lines[1]?.startsWith("+++ ");
			const isReversed = hasHeader && /^--- (?:actual|found|got)/i.test(lines[0] ?? "");
			const body = lines.slice(hasHeader ? 2 : 0).filter((line, index) => !line.startsWith("\\") && (index > 0 || !line.startsWith("@@"))).map((line) => line.startsWith("@@") ? ` ${LEFT_OUT}` : line);
			if (!body.some(isChange)) return undefined;
			const side = (sign) => sideOf(body, sign, 1).join("\n");
			const isPartial = lines.some((line) => line.startsWith("@@") && !FIRST_HUNK.test(line));
			return {
				expected: bare(side(isReversed ? "+" : "-")),
				actual: bare(side(isReversed ? "-" : "+")),
				isPartial
			};
		}
		function readNamedDiff(lines) {
			const start = lines.findLastIndex((line, index) => line.startsWith("--- ") && NAMED_SIDES.test(`${line}\n${lines[index + 1]}\n${lines[index + 2]}`));
			if (start < 0) return undefined;
			const diff = (0, diagnose_lines.WM)(lines.slice(start), (line) => !/^(?:[-+ \\]|@@)/.test(line));
			const values = readUnifiedDiff(diff.join("\n"));
			const mayGoOn = diff.length - 1 - diff.findLastIndex(isChange) >= CONTEXT_LINES;
			const remarks = lines.toSpliced(start, diff.length);
			return values && {
				values: {
					...values,
					isPartial: values.isPartial || mayGoOn
				},
				remarks
			};
		}
		function isLegend(line) {
			return LEGEND.test(line);
		}
		function readLegendDiff(lines) {
			const start = lines.findIndex(isLegend);
			const [legend = "", firstSign, firstSide, secondSign] = LEGEND.exec(lines[start] ?? "") ?? [];
			if (!firstSign || !secondSign) return undefined;
			const below = lines.slice(start + 1).map((line) => line.slice(Math.min((0, diagnose_lines.OB)(legend), (0, diagnose_lines.OB)(line))));
			const diff = (0, diagnose_lines.WM)(below, (line) => !/^(?:[+-] |[+-]$| |\.\.\.|$)/.test(line));
			const body = (0, diagnose_lines.EB)(diff.filter((line) => !NOISE.test(line))).map((line) => line.replace(/^\.\.\./, "  ..."));
			if (!body.some(isChange)) return undefined;
			const side = (sign) => inspected((0, diagnose_lines.TW)(sideOf(body, sign, 2)).join("\n"));
			const above = lines.slice(0, start).map((line, index) => index === start - 1 ? line.replace(/:$/, ".") : line);
			const expectedIsFirst = firstSide?.toLowerCase() === "expected";
			return {
				values: {
					expected: side(expectedIsFirst ? firstSign : secondSign),
					actual: side(expectedIsFirst ? secondSign : firstSign),
					isPartial: diff.some((line) => line.startsWith(LEFT_OUT))
				},
				remarks: [...above, ...below.slice(diff.length)].filter((line) => !(0, diagnose_lines.z3)(line))
			};
		}
		function isChange(line) {
			return line.startsWith("+") || line.startsWith("-");
		}
		function sideOf(diff, sign, gutter) {
			return diff.filter((line) => !isChange(line) || line.startsWith(sign)).map((line) => line.slice(gutter));
		}
		;
		//! src/diagnose/conventions/v8.ts
		const FRAME_LINE = /^\s*at .*(?:[^\s\d]\d*:\d+(?::\d+)?\)?|\((?:<anonymous>|native|index \d+)\))(?: \{)?$/;
		const POSITION = /:(\d+)(?::\d+)?$/;
		const MISSING_IMPORT = /Cannot find (?:package|module) '([^']+)' imported from (.+)$/;
		const LEAD_IN = /^[\s=-]*(?:(?:stack|stack ?trace)[\s:=-]*|at <\w+>)?$/i;
		const MOST_FRAMES = 200;
		function isV8Frame(line) {
			return matchShort(FRAME_LINE, line) !== null;
		}
		function readV8Frame(line, scope) {
			const text = line.trim().replace(/^(?:- )?(?:at )?(?:async )?| \{$/g, "");
			const open = text.endsWith(")") ? text.indexOf(" (") : -1;
			const location = open < 0 ? text : text.slice(open + 2, -1);
			const position = location.startsWith("node:") ? null : matchShort(POSITION, location);
			if (!position) return [];
			return scope.frameAt(location.slice(0, position.index), position[1], text.slice(0, Math.max(open, 0)));
		}
		function readV8Frames(lines, scope) {
			return lines.slice(-MOST_FRAMES).flatMap((line) => readV8Frame(line, scope));
		}
		const readV8Stack = (lines, scope) => {
			const all = lines.filter(isV8Frame);
			const margin = lines.some(isLegend) ? (0, diagnose_lines.XG)(all) : Infinity;
			const stack = all.filter((line) => (0, diagnose_lines.OB)(line) <= margin);
			const [first] = stack;
			if (first === undefined) return undefined;
			return {
				frames: readV8Frames(stack, scope),
				remarks: withoutEcho(withoutLeadIn(lines.slice(0, lines.indexOf(first))))
			};
		};
		function withoutLeadIn(lines) {
			const end = lines.findLastIndex((line) => !matchShort(LEAD_IN, line)) + 1;
			return lines.slice(0, end > 2 && lines[end - 1]?.trim() === "^" && /;$/.test(lines[end - 2] ?? "") ? end - 2 : end);
		}
		function withoutEcho(lines) {
			const first = lines[0]?.trim();
			const echo = first ? lines.findIndex((line, index) => index > 0 && line.endsWith(`: ${first}`)) : -1;
			return echo < 0 ? lines : lines.slice(echo);
		}
		function findMissingImport(error, scope) {
			const [, module, importer] = error.map((line) => matchShort(MISSING_IMPORT, line)).find(Boolean) ?? [];
			const file = importer && scope.fileOf(importer);
			if (!module || !file) return [];
			const frames = scope.sourceOf(file).lines.flatMap((code, index) => {
				const specifier = matchShort(/\b(?:from|import) ?\(?['"]([^'"]+)['"]/, code)?.[1];
				return specifier && (0, external_node_path_.basename)(specifier) === (0, external_node_path_.basename)(module) ? [{
					file,
					line: index + 1
				}] : [];
			});
			return frames.length === 1 ? frames : [];
		}
		;
		//! src/diagnose/death/crash.ts
		const NODE_TRAILER = /^Node\.js v\d|^\(Use `node --trace-/;
		const THROWN_AT = /^\s*(?:Exception during run: )?(\S.*):(\d+)$/;
		const ERROR_HEADING = /^\s?(?:\S[^:]{0,40}: )?[\w.]*(?:Error|Exception)\b/;
		const WARNING = /\bwarn(?:ing)?\b|Warning:|\b(?:NOTICE|INFO|DEBUG|note):|deprecated/i;
		const SANITIZER = /^==\d+==ERROR: \w+Sanitizer/;
		const PANIC = /^thread .{1,200} panicked at |^panic: |^(?:PHP )?Fatal error: +Uncaught /;
		const AFTER_PANIC = /^(?:stack backtrace:|note: run with|goroutine \d|Stack trace:)/;
		const SHELL_ERROR = /^[^:]+: (?:line )?\d+: /;
		const ABORT = /Assertion .{1,500} failed\.$|panicked at |^psql:|Fatal error/;
		const FATAL = /terminate called|Segmentation fault|\bpanic|\bfatal\b|out of memory|Sanitizer/i;
		const ERROR = /^[\w.]*(?:Error|Exception): |not found$|No such file or directory|Permission denied|\berror: /;
		const crash_LAST_LINES = 6;
		const LONGEST_ERROR = 2e3;
		function readCrash(lines, scope, circumstances) {
			return readFatalStack(lines, scope, circumstances.hasFailingExit) ?? readLastError(lines, scope, circumstances);
		}
		function readFatalStack(lines, scope, hasFailingExit) {
			const sanitizer = lines.findIndex((line) => SANITIZER.test(line));
			if (sanitizer >= 0) return readSanitizer(lines.slice(sanitizer), scope);
			const isCertain = lines.slice(-crash_LAST_LINES).some((line) => NODE_TRAILER.test(line) || line.startsWith("Fatal Python"));
			if (!isCertain && !hasFailingExit) return undefined;
			return readPanic(lines, scope) ?? readLastCalls(lines, scope) ?? readNodeCrash(lines, scope) ?? readPythonCrash(lines, scope) ?? readLuaError(lines, scope);
		}
		function isWarning(line) {
			return WARNING.test(line);
		}
		const readNodeCrash = (all, scope) => {
			const lines = (0, diagnose_lines.EB)(all.filter((line) => !NODE_TRAILER.test(line)));
			const hasTrailer = all.some((line) => NODE_TRAILER.test(line));
			if (!hasTrailer && !lines.slice(-crash_LAST_LINES).some(isV8Frame)) return undefined;
			const caret = lines.findLastIndex((line, index) => /^\^+$/.test(line.trim()) && matchShort(THROWN_AT, lines[index - 2] ?? ""));
			const heading = lines.findLastIndex((line) => ERROR_HEADING.test(line));
			if (caret < 0 && heading < 0 && !hasTrailer) return undefined;
			const [, file, line] = matchShort(THROWN_AT, lines[caret - 2] ?? "") ?? [];
			const error = lines.slice(caret < 0 ? Math.max(heading, 0) : caret + 1);
			const trace = readV8Stack(error, scope) ?? {
				frames: [],
				remarks: error
			};
			return {
				...trace,
				frames: [
					...scope.frameAt(file, line),
					...trace.frames,
					...findMissingImport(error, scope)
				]
			};
		};
		const readPythonCrash = (lines, scope) => {
			const last = lines.findLastIndex(isPythonFrame);
			if (last < 0 || lines.slice(last + 1).filter((line) => /^\S/.test(line)).length > crash_LAST_LINES) return undefined;
			const start = lines.findLastIndex((line, index) => index <= last && /^\S/.test(line));
			return readTraceback(lines.slice(Math.max(start, 0)), scope);
		};
		const readLastCalls = (all, scope) => {
			const lines = (0, diagnose_lines.EB)(all);
			const last = lines.findLastIndex((line) => callIn(line));
			if (last < 0 || last < lines.length - crash_LAST_LINES) return undefined;
			const above = lines.findLastIndex((line, index) => index <= last && /^\S/.test(line));
			const withMessage = lines.findLastIndex((line, index) => index <= above && callIn(line)?.message !== undefined);
			const isContinued = withMessage >= 0 && above - withMessage < crash_LAST_LINES;
			return readCallLines(lines.slice(isContinued ? withMessage : Math.max(above, 0), last + 1), scope);
		};
		const readPanic = (all, scope) => {
			const start = all.findLastIndex((line) => PANIC.test(line));
			const lines = start < 0 ? [] : all.slice(start);
			const message = (0, diagnose_lines.WM)(lines, (line) => AFTER_PANIC.test(line));
			const isLast = start >= 0 && (message.length < lines.length || lines.length <= crash_LAST_LINES);
			return isLast ? {
				frames: lines.flatMap((line) => mentionIn(line, scope)?.frame ?? []),
				remarks: message
			} : undefined;
		};
		const readSanitizer = (lines, scope) => {
			const first = lines.findIndex((line) => callIn(line));
			const report = (0, diagnose_lines.WM)(lines, diagnose_lines.z3, Math.max(first, 0)).filter((line) => callIn(line) || !/^\s*#\d/.test(line));
			return readCallLines(report, scope) ?? {
				frames: [],
				remarks: report.slice(0, crash_LAST_LINES)
			};
		};
		function readLastError(all, scope, { hasFailingExit, hasFailures, hasFinished }) {
			const lines = all.filter((line) => !(0, diagnose_lines.z3)(line) && !line.includes("transaction is aborted") && !isGlibAssertion(line)).slice(-crash_LAST_LINES);
			const errors = lines.map((line) => isWarning(line) ? "" : line.slice(0, LONGEST_ERROR));
			const isSuspect = hasFailingExit && !hasFailures;
			for (const [index, error] of [...errors.entries()].reverse()) {
				const mention = mentionIn(error, scope);
				const isShellError = hasFailingExit && !(hasFinished && hasFailures) && index === errors.length - 1 && SHELL_ERROR.test(error);
				if (!mention || !(isShellError || mention.isFailure && (isSuspect || ABORT.test(error)))) continue;
				const start = error.endsWith("'") && errors[index - 1]?.includes("syntax error") ? index - 1 : index;
				return {
					frames: [mention.frame],
					remarks: lines.slice(start)
				};
			}
			const start = errors.findLastIndex((error) => FATAL.test(error) || isSuspect && ERROR.test(error));
			return start < 0 ? undefined : {
				frames: [],
				remarks: lines.slice(start)
			};
		}
		;
		//! src/diagnose/death/perl-death.ts
		const perl_death_LINE_NUMBER = / line (\d+)(?=[.,]|$)/g;
		const ENDS_WITH_PLACE = / line \d+(?:, <[^>]{0,100}> (?:line|chunk) \d+)?\.$/;
		const ABORTED = /^(?:BEGIN (?:failed|not safe)|Compilation failed in require|Execution of .* aborted|\S+ has too many errors)/;
		const COMPILE_ERROR = /^(?:syntax error|Global symbol|Bareword ".*" not allowed|Missing right|Unmatched|Not enough|Too many|Can't modify|Type of arg|No such class|Experimental .* forbidden|Can't find string terminator)/;
		const perl_death_WARNING = /^(?:Use of uninitialized|Wide character|Subroutine \S+ redefined|Useless use|Odd number of|Argument .* isn't numeric|"(?:my|our)" variable|Name ".*" used only once|\t\(in cleanup\))|is (?:deprecated|experimental)|during global destruction\.$/;
		const EXITED = /^\s*# Looks like your test exited with/;
		const TEST_VERDICT = /^\s*# +(?:Failed test|Looks like your? |Tests were run|Did not follow plan|No tests run)/;
		const LONGEST_PATH = 1e3;
		function endsAsPerl(lines) {
			const last = lines.findLast((line) => !(0, diagnose_lines.z3)(line) && !(0, diagnose_lines.Cn)(line)) ?? "";
			if (/^[\w.]*(?:Error|Exception): /.test(last) && lines.some(isPythonFrame)) return false;
			return ENDS_WITH_PLACE.test(last) || /^Execution of |too many errors\.$|^\t.* called at /.test(last);
		}
		function hasBuilderVerdict(lines) {
			return lines.some((line) => TEST_VERDICT.test(line));
		}
		function readPerlDeath(all, scope, hasFailingExit) {
			const lines = all.filter((line) => !(0, diagnose_lines.z3)(line) && !perl_death_WARNING.test(line.slice(0, LONGEST_PATH)));
			const end = lines.findLastIndex((line) => !(0, diagnose_lines.Cn)(line)) + 1;
			const verdicts = lines.slice(end);
			if (verdicts.some((line) => line.includes("Failed test"))) return undefined;
			const isEnd = (line) => TEST_VERDICT.test(line) || (0, diagnose_lines.Cn)(line) && !lines[end - 1]?.startsWith("Execution of");
			const paragraph = lines.slice(lines.slice(0, end).findLastIndex(isEnd) + 1, end);
			const last = paragraph.findLastIndex((line) => !line.startsWith("	") && !ABORTED.test(line));
			const wasAborted = paragraph.slice(last + 1).some((line) => !line.startsWith("	"));
			const exitedOnItsOwn = hasFailingExit && !verdicts.some((line) => TEST_VERDICT.test(line));
			if (last < 0 || !(wasAborted || exitedOnItsOwn || verdicts.some((line) => EXITED.test(line)))) return undefined;
			const compileError = paragraph.findIndex((line) => COMPILE_ERROR.test(line.slice(0, LONGEST_PATH)));
			const afterWarnings = paragraph.slice(0, last).findLastIndex((line) => ENDS_WITH_PLACE.test(line) || line.startsWith("	")) + 1;
			const isCompileError = compileError >= 0 && (wasAborted || compileError === last);
			const error = readPerlError(paragraph.slice(isCompileError ? compileError : afterWarnings), scope);
			const { frames } = error;
			const code = frames[0] ? scope.sourceOf(frames[0].file).line(frames[0].line) ?? "" : "";
			if (!wasAborted && /\b(?:warn|carp|cluck)\b/.test(code) && !/\b(?:die|croak|confess)\b/.test(code)) return undefined;
			return error;
		}
		function readPerlError(lines, scope) {
			const isPlaced = (line) => framesIn(line, scope).length > 0;
			const frames = lines.flatMap((line) => framesIn(line, scope));
			const [first = ""] = lines;
			if (!COMPILE_ERROR.test(first.slice(0, LONGEST_PATH)) && !(isPlaced(first) && lines.some((line) => ABORTED.test(line)))) {
				return {
					frames,
					remarks: lines.filter((line) => !line.startsWith("	") || isPlaced(line))
				};
			}
			const startsMessage = (line) => line.search(perl_death_LINE_NUMBER) >= 0 || ABORTED.test(line);
			const message = [first, ...(0, diagnose_lines.WM)(lines.slice(1), startsMessage)];
			return {
				frames,
				remarks: isPlaced(first) ? message : [...message, ...lines.filter(isPlaced).slice(0, 1)]
			};
		}
		function framesIn(line, scope) {
			return [...line.matchAll(perl_death_LINE_NUMBER)].slice(0, 10).flatMap((number) => {
				const head = ` ${line.slice(Math.max(number.index - LONGEST_PATH, 0), number.index)}`;
				const at = head.lastIndexOf(" at ");
				return at < 0 ? [] : scope.frameAt(head.slice(at + " at ".length), number[1]);
			});
		}
		;
		//! src/diagnose/death/find-death.ts
		const BAIL_OUT = /^\s*Bail out!/;
		const BUILD_STOPPED = /^(?:g?make(?:\[\d+\])?: \*\*\* \[.*\.l?o\]|ninja: build stopped)/;
		const BUILD_REMARK = /^(?:g?make(?:\[\d+\])?: (?:\*\*\* (?:\[|Waiting)|(?:Entering|Leaving) directory|Target .* not remade)|ninja: build stopped)/;
		const find_death_LAST_LINES = 300;
		const LAST_BYTES = 256 * 1024;
		const LONGEST_END = 4e3;
		const LAST_WORDS = 10;
		function findDeath(output, scope) {
			const { bailOut, lastLines, hasPoints, ...progress } = endOfStdout(output.stdout);
			const ending = endOfStderr(output.stderr);
			const stderr = ending.filter((line) => !BUILD_REMARK.test(line));
			if (bailOut !== undefined) {
				return readBailOut(bailOut, scope) ?? readCertainError(stderr, scope) ?? readCertainError(lastLines, scope);
			}
			const circumstances = {
				...progress,
				hasFailingExit: output.exitCode !== 0 && output.exitCode !== null
			};
			const mayBeBuild = !hasPoints || !progress.hasFailures && ending.some((line) => BUILD_STOPPED.test(line));
			const lastWords = stderr.filter((line) => !(0, diagnose_lines.z3)(line) && !isWarning(line)).slice(-LAST_WORDS);
			const diedAtOnce = !hasPoints && Boolean(output.exitCode) && lastWords.length > 0;
			return (mayBeBuild && circumstances.hasFailingExit ? readBuild(output, scope) : undefined) ?? readError(stderr, scope, circumstances) ?? readError(lastLines, scope, circumstances) ?? (diedAtOnce ? readLastWords(lastWords, scope) : undefined);
		}
		function readError(lines, scope, circumstances) {
			const { hasFailingExit } = circumstances;
			if (endsAsPerl(lines)) return readPerlDeath(lines, scope, hasFailingExit);
			if (!hasBuilderVerdict(lines)) return readCrash(withoutComments(lines), scope, circumstances);
			const last = lines.slice(lines.findLastIndex((line) => line.includes("Failed test")) + 1);
			return readFatalStack(withoutComments(last), scope, hasFailingExit) ?? readPerlDeath(lines, scope, hasFailingExit);
		}
		function readCertainError(lines, scope) {
			return endsAsPerl(lines) ? readPerlDeath(lines, scope, false) : readFatalStack(withoutComments(lines), scope, false);
		}
		function readLastWords(lines, scope) {
			const mention = mentionIn(lines.at(-1) ?? "", scope);
			return {
				frames: mention?.isProminent ? [mention.frame] : [],
				remarks: lines
			};
		}
		function withoutComments(lines) {
			return lines.filter((line) => !(0, diagnose_lines.Cn)(line) || callIn(line));
		}
		function readBuild({ stdout, stderr }, scope) {
			return findCompileError((0, tap_lines.Dx)(stderr()), scope) ?? findCompileError((0, tap_lines.Dx)(stdout()), scope);
		}
		function readBailOut(reason, scope) {
			const assertion = readGlibAssertion([reason], scope);
			if (assertion) return assertion;
			const mention = mentionIn(reason, scope);
			return mention?.isFailure || mention?.isProminent ? {
				frames: [mention.frame],
				remarks: [reason]
			} : undefined;
		}
		function endOfStdout(stdout) {
			const end = {
				lastLines: [],
				hasPoints: false,
				hasFailures: false
			};
			walkGaps(stdout, ({ previous, lines, next }) => {
				const bailOut = lines.find((line) => BAIL_OUT.test(line));
				end.bailOut ??= bailOut?.replace(BAIL_OUT, "").trim();
				if (next) {
					end.hasPoints = true;
					end.hasFailures ||= !next.result.ok;
					return;
				}
				end.hasFinished = end.hasPoints && lines.some((line) => line.startsWith("1.."));
				const rest = previous?.result.ok === false ? withoutDiagnostics(lines) : lines;
				end.lastLines = rest.filter((line) => !isStructure(line)).slice(-find_death_LAST_LINES);
			});
			return end;
		}
		function withoutDiagnostics(lines) {
			const rest = lines.slice(lines.findLastIndex((line) => /^ +\.\.\.$/.test(line)) + 1);
			const start = rest.findIndex((line) => /^\S/.test(line));
			return start < 0 ? [] : rest.slice(start);
		}
		function endOfStderr(stderr) {
			const chunks = [];
			let bytes = 0;
			for (const chunk of stderr()) {
				chunks.push(Buffer.from(chunk.subarray(-LAST_BYTES)));
				bytes += Math.min(chunk.length, LAST_BYTES);
				while (bytes - (chunks[0]?.length ?? 0) >= LAST_BYTES) bytes -= chunks.shift()?.length ?? 0;
			}
			const [first = "", ...rest] = (0, tap_lines.Dx)(chunks);
			const whole = bytes < LAST_BYTES ? first : tap_text.Hj + fromWholeWord(first);
			const lines = [whole, ...rest].slice(-find_death_LAST_LINES).map(tap_text.Zm).map(withBothEnds);
			const point = lines.findIndex((line) => line.startsWith("not ok 1 "));
			return point < 0 ? lines : lines.slice(point + 1).map(diagnose_lines.jY);
		}
		function withBothEnds(line) {
			if (line.length <= 2 * LONGEST_END) return line;
			return (0, tap_text.IN)(line, LONGEST_END) + fromWholeWord(line.slice(-LONGEST_END));
		}
		function fromWholeWord(text) {
			return text.includes(" ") ? text.slice(text.indexOf(" ")) : "";
		}
		;
		//! src/diagnose/evidence/failed-test.ts
		const HEADING = /# {1,5}Failed test(?=$| '| \d+(?:$|: ")| at | in | \()/;
		const NUMBERED = /^# (?:Test \d+ got: (.*) \(|Failed test \d+ in )(\S.{0,1000}?) at line (\d+)(?: fail #\d+)?\)?(?: \(.*\))?$/;
		const NUMBERED_EXPECTED = /^ +Expected: ("(?:[^"\\]|\\.)*"|\S+)(?: \((.*)\))?$/;
		const NAMED = /^ (?:\d+: ")|^ '/;
		const BY_DYING = /' by dying:$/;
		const PLACE = /^\s*(?:at (.+) line (\d+)(?:, <.*)?\.?|in (.+) at line (\d+)\.?|\((.+?)(?::\w+\(\))? at line (\d+)\))$/;
		const VERDICT = /^# (?:Looks like |You (?:planned|failed) \d|Tests were run but|No tests run|Did not follow plan|Seeded srand|Subtest:)/;
		const SUBTEST_FAULT = /^ +# (?:Looks like you planned|No tests run)/;
		const LONGEST_KEY = 500;
		function keyOf(name) {
			return name.replace(/[\s\\#'"{]+/g, "").slice(0, LONGEST_KEY);
		}
		function isSubtestFault(line) {
			return SUBTEST_FAULT.test(line);
		}
		function* failedTestsIn(lines) {
			let open;
			let subtestFault;
			let loose = [];
			let endsWithCr = false;
			for (const printed of lines) {
				let line = (0, tap_text.Zm)(printed);
				const mayBeHeading = line.includes("Failed test") || line.startsWith("# Test ");
				if (mayBeHeading) endsWithCr = line.endsWith("\r");
				if ((endsWithCr || !open) && line.endsWith("\r")) line = line.slice(0, -1);
				const heading = mayBeHeading ? NUMBERED.exec(line) ?? headingIn(line) : null;
				const isLoose = !heading && (!(0, diagnose_lines.Cn)(line) || !open && !VERDICT.test(line.trimStart()));
				if (isLoose) keepLast(loose, (0, diagnose_lines.jY)(line));
				if (!heading && open?.take(line)) continue;
				if (open) yield open.report;
				open = heading ? new OpenReport(line, heading, subtestFault, loose) : undefined;
				if (heading) loose = [];
				if (heading || (0, diagnose_lines.Cn)(line)) subtestFault = isSubtestFault(line) ? line : undefined;
			}
			if (open) yield open.report;
		}
		function headingIn(line) {
			const heading = line.includes(" *TODO*") ? null : HEADING.exec(line);
			return heading && (!(0, diagnose_lines.Cn)(line) || heading.index === (0, tap_text._j)(line)) ? heading : null;
		}
		class OpenReport {
			report;
			#indent;
			#isInName;
			#awaitsPlace = true;
			#isNumbered;
			constructor(line, heading, subtestFault, preceding) {
				const rest = line.slice(heading.index + heading[0].length).replace(BY_DYING, "'");
				const opening = NAMED.exec(rest)?.[0];
				const key = opening ? keyOf(rest.slice(opening.length)) : "";
				this.report = {
					key,
					omitsName: rest.startsWith(" ("),
					printed: new BoundedLines(),
					remarks: new BoundedLines(),
					preceding,
					isOfSubtest: subtestFault !== undefined
				};
				this.#indent = heading.index - line.slice(0, heading.index).trimEnd().length;
				this.#isInName = opening !== undefined && !closesName(rest.slice(opening.length));
				this.report.printed.add(line.slice(heading.index - this.#indent));
				if (subtestFault) this.report.remarks.add((0, diagnose_lines.jY)(subtestFault));
				const [, got, file, number] = heading;
				this.#isNumbered = file !== undefined;
				if (this.#isNumbered) Object.assign(this.report, {
					file,
					line: number
				});
				else if (!opening) this.#takePlace(rest);
				if (got !== undefined) this.report.remarks.add(`got: ${got}`);
			}
			take(line) {
				const text = (0, diagnose_lines.jY)(line);
				if (this.#isInName) {
					this.#isInName = !closesName(text);
				} else if (!(0, diagnose_lines.Cn)(line)) {
					return true;
				} else if ((0, tap_text._j)(line) > this.#indent || VERDICT.test(line.trimStart()) || text.includes("Failed (TODO)")) {
					return false;
				} else if (this.#isNumbered) {
					if (line.includes(" *TODO*")) return false;
					const remarks = text.includes(` line ${this.report.line} is: `) ? "" : text.replace(NUMBERED_EXPECTED, "expected: $1\n$2");
					for (const remark of remarks.split("\n").filter(Boolean)) this.report.remarks.add(remark);
				} else if (this.#awaitsPlace && this.#takePlace(text)) {
					if (closesName(this.report.remarks.lines.at(-1) ?? "")) this.report.remarks = new BoundedLines();
				} else {
					if (/^\s*(?:got|have|died)\b/.test(text)) this.#awaitsPlace = false;
					this.report.remarks.add(text);
				}
				this.report.printed.add(line);
				return true;
			}
			#takePlace(text) {
				const place = matchShort(PLACE, text);
				if (!place) return false;
				[this.report.file, this.report.line] = place.slice(1).filter(Boolean);
				this.#awaitsPlace = false;
				return true;
			}
		}
		function closesName(text) {
			return text.endsWith("'") || text.endsWith("\"") || text.endsWith(tap_text.Hj);
		}
		;
		//! src/diagnose/evidence/lines-with-cr.ts
		const CR = 13;
		const MASK = "\0CR\0";
		const UTF_16_MARK = [254, 255];
		function linesWithCrOf(output) {
			if (!hasCr(output)) return () => (0, tap_lines.Dx)(output());
			return function* () {
				for (const line of (0, tap_lines.Dx)(masked(output))) yield line.replaceAll(MASK, "\r");
			};
		}
		function hasCr(output) {
			let isFirst = true;
			for (const chunk of output()) {
				if (isFirst && UTF_16_MARK.includes(chunk[0] ?? 0)) return false;
				if (chunk.includes(CR)) return true;
				isFirst = false;
			}
			return false;
		}
		function* masked(output) {
			for (const chunk of output()) yield Buffer.from(Buffer.from(chunk).toString("latin1").replaceAll("\r", MASK), "latin1");
		}
		;
		//! src/diagnose/evidence/pair-reports.ts
		const MOST_UNEVEN_KEYS = 1e5;
		const MOST_EARLY_REPORTS = 100;
		class Pairing {
			#reports;
			#early = [];
			#keys;
			constructor(output, scope) {
				const scheme = chooseScheme(output, scope);
				this.#keys = scheme && {
					ofPoint: scheme.newKeyer(),
					ofReport: scheme.newKeyer(),
					uneven: scheme.uneven
				};
				this.#reports = scheme?.reports();
			}
			reportOf(point) {
				if (!this.#keys || !this.#reports) return undefined;
				const { ofPoint, ofReport, uneven } = this.#keys;
				const wanted = ofPoint(keyOf(point.name));
				if (uneven.has(wanted)) return undefined;
				const index = this.#early.findIndex(({ key }) => key === wanted);
				if (index >= 0) return this.#early.splice(index, 1)[0]?.report;
				for (let report = this.#reports.next().value; report; report = this.#reports.next().value) {
					const key = ofReport(report.key);
					if (key === wanted) return report;
					if (!uneven.has(key) && this.#early.push({
						key,
						report
					}) > MOST_EARLY_REPORTS) break;
				}
				this.#keys = undefined;
				return undefined;
			}
			close() {
				this.#reports?.return?.();
			}
		}
		function isReported(point) {
			return point.outcome === "failed" || point.outcome === undefined && point.ownOutcome === "failed";
		}
		function chooseScheme({ stdout, stderr }, scope) {
			const lines = linesWithCrOf(stderr);
			const all = () => failedTestsIn(lines());
			const [first] = all();
			if (!first) return undefined;
			const byName = first.omitsName ? () => "" : (key) => key;
			const unevenInAll = findUnevenKeys(stdout, all, () => byName);
			if (!unevenInAll?.size) return unevenInAll && {
				reports: all,
				newKeyer: () => byName,
				uneven: unevenInAll
			};
			const reports = function* () {
				for (const report of all()) {
					const isSpare = (unevenInAll.get(byName(report.key)) ?? 0) < 0 && scope.testFile !== undefined;
					if (!isSpare || scope.fileOf(report.file ?? "") === scope.testFile) yield report;
				}
			};
			const names = findUnevenKeys(stdout, reports, () => byName);
			if (!names) return undefined;
			const newKeyer = () => {
				let stretch = 0;
				return (key) => {
					if (names.has(byName(key))) return `${stretch} ${byName(key)}`;
					stretch++;
					return key;
				};
			};
			const uneven = findUnevenKeys(stdout, reports, newKeyer);
			return uneven && {
				reports,
				newKeyer,
				uneven
			};
		}
		function findUnevenKeys(stdout, read, newKeyer) {
			const [ofPoint, ofReport] = [newKeyer(), newKeyer()];
			const balance = new Map();
			let isOverrun = false;
			const count = (key, change) => {
				const sum = (balance.get(key) ?? 0) + change;
				if (sum === 0) balance.delete(key);
				else if (balance.size < MOST_UNEVEN_KEYS) balance.set((0, tap_text.Yo)(key), sum);
				else isOverrun = true;
			};
			const reports = read();
			const countReport = () => {
				const report = reports.next().value;
				if (report) count(ofReport(report.key), -1);
				return report !== undefined;
			};
			(0, walk.$)(stdout, { point(point) {
				if (!isReported(point)) return;
				count(ofPoint(keyOf(point.name)), 1);
				countReport();
			} });
			while (!isOverrun && countReport());
			reports.return(undefined);
			return isOverrun ? undefined : balance;
		}
		;
		//! src/diagnose/evidence/gather.ts
		function gatherEvidence(output, scope, visit) {
			let ordinal = 0;
			let pairing;
			let waiting;
			try {
				walkGaps(output.stdout, ({ previous, lines, next, path }) => {
					if (waiting && previous) {
						waiting.after = linesAfter(previous, lines);
						waiting.precedesFailure = isFailingLeaf(next);
						waiting.isLast = next === undefined;
						visit(waiting);
					}
					waiting = undefined;
					if (!next || !isReported(next)) return;
					pairing ??= new Pairing(output, scope);
					const report = pairing.reportOf(next);
					if (next.outcome !== "failed") return;
					waiting = {
						ordinal: ordinal++,
						name: next.name,
						path: [...path],
						before: lines,
						after: [],
						followsFailure: isFailingLeaf(previous),
						precedesFailure: false,
						isLast: false,
						report
					};
				});
			} finally {
				pairing?.close();
			}
		}
		function linesAfter(point, gap) {
			const own = (0, diagnose_lines.WM)(gap, isStructure);
			if (point.blocks.length === 0) return own;
			const kept = new BoundedLines();
			for (const line of point.blocks.flatMap(({ raw }) => raw.split("\n")).concat(own)) kept.add(line);
			return kept.lines;
		}
		var tap_yaml = __webpack_require__(775);
		;
		//! src/diagnose/evidence/yaml-fields.ts
		const LOOSE_TEXT = "";
		const PLACED_ITEM = /^(\S{1,500}:\d+):(?: |$)/;
		const KEY = /^(?:([\w@][\w ./-]{0,80})|'([^']{1,200})'|"([^"]{1,200})"):(?: |$)/;
		const BLOCK_SCALAR = /^([|>])(\d?)([+-]?)\d?$/;
		const OWN_COMES_LAST = ["operator", "stack"];
		const MOST_BLOCKS = 20;
		const MOST_DEPTH = 2;
		const MOST_ITEMS = 50;
		const LONGEST_FLOW_MAPPING = 2e3;
		function splitBlocks(lines) {
			const leading = (0, diagnose_lines.WM)(lines, (line) => line.startsWith(" ") && line.trim() === "---");
			const opening = lines[leading.length] ?? "";
			const closing = opening.replace("---", "...").trimEnd();
			const blocks = [];
			let rest = lines.slice(leading.length);
			while (rest[0] === opening && blocks.length < MOST_BLOCKS) {
				let body = (0, diagnose_lines.WM)(rest.slice(1), (line) => line === opening || line.trimEnd() === closing);
				if (body.length === rest.length - 1) {
					if (leading.length > 0) return {
						leading: lines,
						blocks,
						trailing: []
					};
					body = (0, diagnose_lines.WM)(body, (line) => (0, tap_text._j)(line) < (0, tap_text._j)(opening) && !(0, diagnose_lines.z3)(line));
				}
				blocks.push(jsonFields(body) ?? readFields(body, 0, body[0]?.trim() === "error:"));
				rest = rest.slice(body.length + 1);
				if (rest[0]?.trimEnd() === closing) rest = rest.slice(1);
			}
			return {
				leading,
				blocks,
				trailing: rest
			};
		}
		function fieldOf(fields, keys) {
			const key = keys.find((candidate) => fields.has(candidate));
			return key === undefined ? undefined : fields.get(key);
		}
		function readFields(lines, depth, isVerbatim) {
			const margin = (0, tap_text._j)(lines.find((line) => !(0, diagnose_lines.z3)(line)) ?? "");
			const entries = [];
			const loose = [];
			for (const line of lines) {
				const text = (0, tap_text._j)(line) === margin ? line.slice(margin) : "";
				const match = KEY.exec(text);
				const key = match?.[1]?.trimEnd() ?? match?.[2] ?? match?.[3];
				const entry = entries.at(-1);
				if (match && key) entries.push({
					key,
					head: text.slice(match[0].length).trimStart(),
					body: []
				});
				else if (entry && (isVerbatim || !text.startsWith("# "))) entry.body.push(line);
				else loose.push((0, diagnose_lines.jY)(line.slice(Math.min(margin, (0, tap_text._j)(line)))));
			}
			const fields = new Map();
			for (const { key, head, body } of entries) {
				const field = readField(head, body, {
					margin,
					depth,
					isVerbatim
				});
				const first = fields.get(key);
				if (!first || fields.has("failureType") && OWN_COMES_LAST.includes(key)) fields.set(key, field);
				else if (!fields.has("failureType") && first.printed !== field.printed) addRepeat(first, field);
			}
			if (depth === 0 && !loose.every(diagnose_lines.z3)) fields.set(LOOSE_TEXT, bare(loose.join("\n")));
			return fields;
		}
		function addRepeat(first, repeat) {
			first.repeats ??= [];
			first.repeats.push(repeat);
		}
		function readItems(lines, depth) {
			const items = [];
			for (const line of lines) {
				if (line.startsWith("- ") && items.push([]) > MOST_ITEMS) break;
				items.at(-1)?.push(line.slice(2));
			}
			return items.slice(0, MOST_ITEMS).map(([first = "", ...rest]) => {
				const [prefix, place] = PLACED_ITEM.exec(first) ?? [];
				const entries = prefix ? [`at: ${place}`, `message: ${first.slice(prefix.length)}`] : [first];
				return readFields([...entries, ...rest], depth, false);
			});
		}
		function jsonFields(body) {
			if (!body[0]?.trimStart().startsWith("{")) return undefined;
			const reading = (0, tap_yaml.g)((0, diagnose_lines.TW)(body).join("\n"));
			return "data" in reading ? fieldOfData(reading.data, 0).children : undefined;
		}
		function fieldOfData(data, depth) {
			if (typeof data === "string") return {
				text: (0, tap_text.Zm)(data),
				printed: JSON.stringify(data)
			};
			const field = bare(JSON.stringify(data) ?? "");
			if (typeof data !== "object" || data === null || depth > MOST_DEPTH) return field;
			const entries = Object.entries(data).map(([key, value]) => [key, fieldOfData(value, depth + 1)]);
			if (!Array.isArray(data)) return {
				...field,
				children: new Map(entries)
			};
			const items = entries.slice(0, MOST_ITEMS).flatMap(([, { children }]) => children ?? []);
			return items.length > 0 ? {
				...field,
				items
			} : field;
		}
		function readField(head, body, at) {
			const scalar = BLOCK_SCALAR.exec(head.trimEnd());
			if (scalar) {
				const [, style, indent, chomping] = scalar;
				const inset = indent ? at.margin + Number(indent) : (0, tap_text._j)(body.find((line) => !(0, diagnose_lines.z3)(line)) ?? "");
				const lines = body.map((line) => line.slice(Math.min(inset, (0, tap_text._j)(line))));
				const folded = style === ">" ? unfold(lines) : lines.join("\n");
				const text = chomping === "-" ? folded : `${folded}\n`;
				return {
					text,
					printed: text
				};
			}
			if (head === "") {
				const text = (0, diagnose_lines.TW)(body).join("\n").trimEnd();
				if (text.startsWith("- ") && at.depth === 0) return {
					text,
					printed: text,
					items: readItems(text.split("\n"), 1)
				};
				const children = at.depth < MOST_DEPTH ? readFields(body, at.depth + 1, at.isVerbatim) : undefined;
				return {
					text,
					printed: text,
					children: children?.size ? children : undefined
				};
			}
			if (at.isVerbatim && head.startsWith("\"")) {
				const printed = [head, ...body].join("\n").trimEnd();
				return {
					text: printed.replace(/^"|"$/g, "").replaceAll("\\\"", "\""),
					printed
				};
			}
			const printed = [head, ...body.map((line) => line.slice(Math.min(at.margin, (0, tap_text._j)(line))))].join("\n").trimEnd();
			return {
				text: unquoted(printed),
				printed,
				children: flowMapping(printed)
			};
		}
		function unfold(lines) {
			if (lines.every((line) => /^\S/.test(line))) return lines.join(" ");
			return scalarOf(["text: >2-", ...lines.map((line) => `  ${line}`)].join("\n")) ?? lines.join("\n");
		}
		function scalarOf(yaml) {
			const reading = (0, tap_yaml.g)(yaml, "failsafe");
			const [value] = "data" in reading ? Object.values(reading.data ?? {}) : [];
			return typeof value === "string" ? value : undefined;
		}
		function unquoted(printed) {
			const quote = printed.charAt(0);
			if (quote !== "\"" && quote !== "'" || printed.length < 2 || !printed.endsWith(quote)) return printed;
			const inner = printed.slice(1, -1);
			if (!(quote === "\"" ? /[\\\n]/ : /''|\n/).test(inner)) return inner;
			return scalarOf(`text: ${printed}`) ?? inner;
		}
		function flowMapping(printed) {
			if (!printed.startsWith("{") || printed.length > LONGEST_FLOW_MAPPING || !printed.includes("line")) return undefined;
			const reading = (0, tap_yaml.g)(printed, "failsafe");
			if (!("data" in reading)) return undefined;
			const entries = Object.entries(reading.data ?? {});
			return new Map(entries.flatMap(([key, text]) => typeof text === "string" ? [[key, {
				text,
				printed: text
			}]] : []));
		}
		var results = __webpack_require__(9996);
		;
		//! src/diagnose/conventions/bats.ts
		const CALL = /^\s*\(?(?:from function `[^']*' )?in (?:\w+ ?)?file (.+), line (\d+)(?:-\d+)?(?:,|\)|, \w+\))$/;
		const readCallChain = (lines, scope) => {
			const start = lines.findIndex((line) => matchShort(CALL, line));
			if (start < 0) return undefined;
			const chain = (0, diagnose_lines.WM)(lines.slice(start), (line) => !matchShort(CALL, line));
			const frames = chain.flatMap((line) => {
				const [, file, number] = CALL.exec(line) ?? [];
				return scope.frameAt(file, number);
			});
			const [command = "", ...output] = lines.slice(start + chain.length);
			return {
				frames,
				remarks: [
					...lines.slice(0, start),
					command.trim(),
					...output
				]
			};
		};
		;
		//! src/diagnose/conventions/stack.ts
		const RANKED = [
			readCallChain,
			readPytest,
			readLuaError,
			readTraceback,
			readCallLines,
			readV8Stack
		];
		function readStack(lines, scope) {
			for (const read of RANKED) {
				const trace = read(lines, scope);
				if (trace) return trace;
			}
			return undefined;
		}
		;
		//! src/diagnose/conventions/yaml.ts
		const FILE = [
			"file",
			"fileName",
			"filename",
			"path"
		];
		const LINE = [
			"line",
			"lineNumber",
			"lineno"
		];
		const STACK = [
			"stack",
			"stacktrace",
			"backtrace",
			"traceback",
			"trace"
		];
		const MESSAGE = [
			"message",
			"error",
			LOOSE_TEXT
		];
		const WRAPPERS = [
			"error",
			"data",
			"diagnostics",
			"failure"
		];
		const PLACES = [
			"at",
			"location",
			...FILE,
			...STACK
		];
		const BOOKKEEPING = new Set([
			...PLACES,
			...LINE,
			...MESSAGE,
			...[
				"column",
				"source",
				"severity",
				"name",
				"type",
				"code",
				"failureType",
				"tapCaught",
				"assertion",
				"compare"
			],
			...[
				"duration_ms",
				"duration",
				"operator",
				"assertions",
				"endLine",
				"endColumn"
			]
		]);
		const NO_FINDINGS = /stack|trace|expect|want|actual|found|got|have|received/i;
		const NO_NEWS = /^(?:duration|column|severity|source|assertions)/;
		function flatten(block) {
			const wrappers = WRAPPERS.filter((key) => block.get(key)?.children);
			if (wrappers.length === 0) return block;
			const inner = wrappers.flatMap((key) => [...block.get(key)?.children ?? []]);
			const stacks = inner.filter(([key]) => STACK.includes(key));
			return new Map([
				...inner,
				...[...block].filter(([key]) => !wrappers.includes(key)),
				...stacks
			]);
		}
		function findingsIn(nested) {
			const block = flatten(nested);
			const isFinding = (item) => fieldOf(flatten(item), [...LINE, "at"]) !== undefined;
			const lists = [...block].filter(([key, { items }]) => items?.every(isFinding) && !NO_FINDINGS.test(key));
			if (lists.length === 0) return [block];
			const rest = new Map([...block].filter(([key]) => !lists.some(([list]) => list === key)));
			const [first = [], ...others] = lists.flatMap(([, { items = [] }]) => items.map(flatten));
			const findings = isFinding(rest) || hasPlace(rest) ? [
				rest,
				new Map(first),
				...others
			] : [new Map([...rest, ...first]), ...others];
			const isWarning = (finding) => Number(finding.get("severity")?.text === "warning");
			return findings.sort((one, other) => isWarning(one) - isWarning(other));
		}
		function lastResortOf(block, { frames, declaration }) {
			const stack = fieldOf(block, STACK)?.text.trimEnd().split("\n") ?? [];
			const words = stack.filter((line) => !isV8Frame(line) && !callIn(line) && !/:\d+\)?$/.test(line));
			if (words.length > 0) return words;
			const isPlaced = frames.length > 0 || declaration !== undefined;
			const isNews = (key) => !NO_NEWS.test(key) && !(isPlaced && [...PLACES, ...LINE].includes(key));
			return [...block].flatMap(([key, field]) => isNews(key) ? describe(key, field, []) : []);
		}
		function hasPlace(block) {
			return fieldOf(block, PLACES) !== undefined;
		}
		function readBlock(block, scope, { shown = [], subject } = {}) {
			const message = messageOf(block) ?? (shown.length > 0 ? [] : errorInStack(block));
			const inSubject = scope.frameIn(subject, fieldOf(block, LINE)?.text);
			const isPlaced = hasPlace(block) || inSubject.length > 0;
			const inMessage = isPlaced ? undefined : readStack(message, scope) ?? readMentions(message, scope);
			const ownStack = isPlaced && !fieldOf(block, STACK) ? readStack(message, scope) : undefined;
			const [declaration] = frameIn(block.get("location") ?? oneLine(block.get("source")), scope);
			const [at] = block.has("at") ? frameIn(block.get("at"), scope) : [...inSubject, ...frameOfMapping(block, scope)];
			const frames = inMessage?.frames ?? startingAt(at, ownStack?.frames ?? stackOf(block, message, scope), scope);
			const others = [...block].filter(([key, field]) => !BOOKKEEPING.has(key) && !shown.includes(field));
			return {
				frames: frames.length > 0 ? frames : findMissingImport(message, scope),
				declaration: declaration ?? inMessage?.declaration,
				remarks: [
					...(inMessage ?? (ownStack?.frames.length ? ownStack : undefined))?.remarks ?? message.filter((line) => !isV8Frame(line)),
					...others.flatMap(([key, field]) => describe(key, field, shown)),
					...[...block].flatMap(([key, { repeats = [] }]) => repeats.flatMap((field) => describe(key, field, [])))
				]
			};
		}
		function oneLine(field) {
			return field?.text.includes("\n") ? undefined : field;
		}
		function frameIn(field, scope) {
			if (!field) return [];
			if (field.children) return frameOfMapping(field.children, scope);
			const frames = readV8Frame(field.text, scope);
			const mention = frames.length > 0 || /:\d+:\d+\)?$/.test(field.text) ? undefined : mentionIn(field.text, scope);
			return mention ? [mention.frame] : frames;
		}
		function frameOfMapping(fields, scope) {
			return scope.frameAt(fieldOf(fields, FILE)?.text, fieldOf(fields, LINE)?.text, "");
		}
		function stackOf(block, message, scope) {
			const lines = fieldOf(block, STACK)?.text.split("\n") ?? [];
			const quoted = new Set(block.has("error") ? message.map((line) => line.trim().replace(/^at /, "")) : []);
			const own = lines.filter((line) => !quoted.has(line));
			const calls = readCallLines(own, scope);
			if (calls) return calls.frames;
			const isWhole = own.some(isV8Frame);
			const frames = readV8Frames(isWhole ? own.filter(isV8Frame) : own, scope);
			if (frames.length > 0 || isWhole) return frames;
			return (readStack(own, scope) ?? readMentions(own, scope))?.frames ?? [];
		}
		function startingAt(at, stack, scope) {
			if (!at) return stack;
			const index = stack.findIndex(({ file, line }) => file === at.file && line === at.line);
			if (index >= 0) return stack.slice(index);
			const source = scope.sourceOf(at.file);
			const isDeclaration = stack.some(({ file, line }) => file === at.file && source.statementHolds(at.line, line));
			const isThrow = !scope.isTestCode(at.file) && stack.some(({ file }) => scope.isTestCode(file));
			return isDeclaration || isThrow ? stack : [at];
		}
		function errorInStack(block) {
			const heading = (0, diagnose_lines.WM)(fieldOf(block, STACK)?.text.split("\n") ?? [], isV8Frame);
			const isEcho = block.get("operator")?.text !== "error" && block.has("operator");
			return !isEcho && /^\w*Error\b/.test(heading[0] ?? "") ? heading : [];
		}
		function messageOf(block) {
			const text = MESSAGE.flatMap((key) => block.get(key)?.text.trimEnd() || []).join("\n");
			const kind = (block.get("name") ?? block.get("type"))?.text ?? "";
			if (text === "" || text === "failed") return undefined;
			const isNews = /\wError$/.test(kind) && kind !== "AssertionError" && !text.startsWith(kind);
			return (isNews ? `${kind}: ${text}` : text).split("\n");
		}
		function describe(key, field, shown) {
			if (shown.includes(field) || field.text === "" || field.printed === "~") return [];
			if (key === "details" && field.children) {
				return [...field.children].flatMap(([label, child]) => describe(label.replace(/:$/, ""), child, shown));
			}
			const lines = (field.children?.get("message") ?? field).text.trimEnd().split("\n");
			return lines.length === 1 ? [`${key}: ${lines[0]}`] : [`${key}:`, ...lines.map((line) => `  ${line}`)];
		}
		;
		//! src/diagnose/locate/choose-frame.ts
		const TEST_BODY = /^(?:Test|TestContext|SuiteContext|Context)\./;
		const RUNNER_NAME = /^(?:f|fn|func|cb|callback|body|main|run|runTests?)$/;
		const LONGEST_CALL = 1e3;
		function chooseFrame({ frames, declaration }, scope) {
			const hasTestCode = frames.some(({ file }) => scope.isTestCode(file));
			const body = frames.findIndex(({ file, name = "" }) => TEST_BODY.test(name) && name.endsWith("<anonymous>") && (!hasTestCode || scope.isTestCode(file)));
			const stack = body < 0 ? frames : frames.slice(0, body + 1);
			const outermost = stack.at(-1);
			const endsInTest = body >= 0 || outermost?.name === undefined;
			const candidates = [
				stack.filter(({ file }) => file === scope.testFile),
				stack.filter(({ file }) => file === declaration?.file),
				stack.filter(({ file }) => scope.isTestCode(file)),
				stack.filter(({ file }) => endsInTest && file === outermost?.file)
			].find((own) => own.length > 0);
			return candidates ? outOfCheckers(candidates, scope) : stack[0] ?? declaration;
		}
		function outOfCheckers(frames, scope) {
			const hasFramework = frames.some(({ name = "" }) => TEST_BODY.test(name));
			let [chosen] = frames;
			let inner = chosen;
			for (const outer of frames.slice(1)) {
				if (!inner || TEST_BODY.test(inner.name ?? "")) break;
				const source = scope.sourceOf(outer.file);
				if (callsByName(source.line(outer.line) ?? "", inner.name, hasFramework)) {
					chosen = outer;
					inner = outer;
				} else if (outer.file === inner.file && source.statementHolds(outer.line, inner.line)) {
					inner = outer;
				}
			}
			return chosen;
		}
		function callsByName(code, qualifiedName, hasFramework) {
			if (qualifiedName === undefined) return true;
			const name = qualifiedName.replace(/\]$/, "").split(/[ .:#]/).at(-1) ?? "";
			const call = code.slice(0, LONGEST_CALL);
			const isTest = RUNNER_NAME.test(name) || name.startsWith("test") && call.includes(`${name}()`);
			return name !== "" && (hasFramework || !isTest) && call.split(/[^\p{L}\p{N}_$]+/u).includes(name);
		}
		;
		//! src/diagnose/values/block.ts
		const EXPECTED = [
			"expected",
			"wanted",
			"expect",
			"want"
		];
		const ACTUAL = [
			"actual",
			"found",
			"got",
			"have",
			"received"
		];
		const NEGATED = /^(?:not(?!ok)|doesNot|isNot|unlike|!)/i;
		const LONGEST_EXPRESSION = 1e3;
		function readBlockValues(block) {
			const operator = block.get("operator")?.text;
			const expected = fieldOf(block, EXPECTED);
			const actual = fieldOf(block, ACTUAL);
			const diff = block.get("diff");
			const synonyms = [...EXPECTED, ...ACTUAL].flatMap((key) => block.get(key) ?? []);
			const isShown = ({ printed }) => printed === expected?.printed || printed === actual?.printed;
			const shown = [...synonyms.filter(isShown), ...diff ? [diff] : []];
			if (NEGATED.test(operator ?? "")) {
				return {
					shown,
					remarks: actual?.printed ? [`did not expect: ${actual.printed}`] : []
				};
			}
			if (operator === "throws" && expected?.text === actual?.text) return { shown };
			const isStructure = !expected?.printed || !actual?.printed || expected.children || actual.children || block.get("error")?.text.includes("\\r");
			const inMessage = isStructure ? readLegendDiff(block.get("error")?.text.split("\n") ?? []) : undefined;
			if (inMessage) return {
				values: inMessage.values,
				shown
			};
			if (expected?.printed && actual?.printed) {
				const readValue = operator === undefined ? plainValue : inspectedValue;
				return {
					values: {
						expected: readValue(expected),
						actual: readValue(actual)
					},
					shown
				};
			}
			const unified = diff && readUnifiedDiff(diff.text);
			if (unified) {
				const read = (value) => block.has("compare") || value.text.includes("\n") ? value : inspected(value.text);
				return {
					values: {
						...unified,
						expected: read(unified.expected),
						actual: read(unified.actual)
					},
					shown
				};
			}
			for (const [legend, field] of block.get("details")?.children ?? []) {
				const inDetails = readLegendDiff([legend, ...field.text.split("\n")]);
				if (inDetails) return {
					values: inDetails.values,
					shown: [field]
				};
			}
			return { shown: [] };
		}
		function withoutExpressions(values, code) {
			const [expected, actual] = [values.expected, values.actual].map(({ printed }) => {
				const opening = printed.endsWith(")") && printed.length < LONGEST_EXPRESSION ? printed.matchAll(/ \(/g) : [];
				const isCode = (text) => code().replace(/\s/g, "").includes(text.replace(/\s/g, ""));
				const end = [...opening].find(({ index }) => index < printed.length - 3 && isCode(printed.slice(index + 2, -1)))?.index;
				return end === undefined || isCode(printed) ? undefined : inspected(printed.slice(0, end));
			});
			return expected && actual ? {
				expected,
				actual
			} : values;
		}
		function plainValue({ text, printed }) {
			return {
				text: printed === "~" ? "null" : text,
				printed
			};
		}
		function inspectedValue(field) {
			const isYamlQuoting = field.printed !== field.text && /^'.*''/.test(field.printed);
			return field.printed.includes("\n") || isYamlQuoting || field.printed === "~" ? plainValue(field) : inspected(field.printed);
		}
		;
		//! src/diagnose/values/labels.ts
		const labels_LABEL = /^ *(?:[`[]?(?:(got|have|actual|found|received|seen|passed in|but (?:got|was))|expected|expect|want|wanted)[`\]]?(?: value| \(\d+ lines?\))? *:|\$(?:(got)|expected)(->.*?)? =)(?: |$)/i;
		const LUA_TYPE = /^\((?:number|string|boolean|nil|table: \w+)\) ?/;
		const NEGATION = "anything else";
		const BATS_FOOTER = "--";
		const QUOTE = /(?<!\w)'|'(?!\w)/g;
		const LONGEST_ESCAPED = 1e4;
		const DEEP_INDENT = /^ {4}/;
		function readLabelled(lines) {
			const labels = lines.flatMap((line, index) => {
				const match = labels_LABEL.exec(line);
				if (!match) return [];
				const width = match[0].length;
				return [{
					index,
					isActual: Boolean(match[1] ?? match[2]),
					path: match[3],
					width,
					inline: line.slice(width)
				}];
			});
			const [first] = labels;
			const opposite = labels.filter(({ isActual }) => isActual !== first?.isActual);
			const second = opposite.find(({ width }) => width === first?.width) ?? opposite[0];
			if (!first || !second || second.inline === NEGATION) return undefined;
			const between = lines.slice(first.index + 1, second.index);
			const below = continuationOf(second.inline, lines.slice(second.index + 1), !between.every(diagnose_lines.z3));
			const isSpaced = between.length > 0 && between.every(diagnose_lines.z3) && first.inline !== "" && !first.inline.startsWith("'");
			if (isSpaced && second.inline.trim() === "" && below.length === 0) return undefined;
			const [one, other] = [readValue(first, isSpaced ? [] : between), readValue(second, below)];
			const above = lines.slice(0, first.index);
			if (first.path) above.push(`${above.pop() ?? ""} ${first.path.replace("->", "")}`);
			return {
				values: first.isActual ? {
					actual: one,
					expected: other
				} : {
					expected: one,
					actual: other
				},
				remarks: [...above, ...lines.slice(second.index + 1 + below.length).filter((line) => line !== BATS_FOOTER)]
			};
		}
		function continuationOf(inline, lines, firstHadMore) {
			if (inline.startsWith("'")) {
				const closes = (line) => line.endsWith("'");
				const isUnopened = (line) => closes(line) && (line.match(QUOTE)?.length ?? 0) % 2 === 1;
				const earliest = closes(inline.slice(1)) ? 0 : lines.findIndex(closes) + 1;
				return lines.slice(0, Math.max(earliest, lines.findLastIndex(isUnopened) + 1));
			}
			const goesOn = inline === "" || firstHadMore && !/^(?:undef|Does not exist|".*")$/.test(inline);
			return goesOn ? (0, diagnose_lines.WM)(lines, (line) => line === BATS_FOOTER || (0, diagnose_lines.z3)(line)) : [];
		}
		function readValue({ inline, path }, more) {
			const rest = path === undefined ? more : more.map((line) => line.replace(DEEP_INDENT, ""));
			const printed = (inline === "" ? (0, diagnose_lines.TW)(more) : [inline.trimStart(), ...rest]).join("\n");
			const untyped = printed === "(nil)" ? "nil" : printed.replace(inline === "" ? LUA_TYPE : "", "");
			const isEscaped = /^"(?:[^"\\\n]|\\[nrt"\\$@#])*"$/.test(untyped.slice(0, LONGEST_ESCAPED));
			return {
				text: (isEscaped ? inspected : quoted)(untyped).text,
				printed
			};
		}
		;
		//! src/diagnose/values/sentences.ts
		const SCALAR = String.raw`-?\d[\w.+-]*?|true|false|null|undefined|nil|NaN|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
		const WORD = String.raw`${SCALAR}|\S+?`;
		const EQUAL = "(?:be|equal|eql|(?:deeply|strictly) equal|equal specified value:)";
		const END = String.raw`(?:\.| //.*)?$`;
		const SENTENCES = [
			[/\bexpected:? ?\[(?<expected>.*)\],? but was:? ?\[(?<actual>.*)\]$/i, quoted],
			[/\bexpected:? ?<(?<expected>.*)>,? but was:? ?<(?<actual>.*)>\.?$/i, quoted],
			[new RegExp(String.raw`\bexpected:? (?<expected>${WORD})[,;]? (?:but )?(?:got|was|actual|received|found):? (?<actual>${WORD})${END}`, "i"), quoted],
			[new RegExp(String.raw`\b(?:got|actual):? (?<actual>${WORD})[,;]? (?:but )?(?:expected|want|wanted):? (?<expected>${WORD})${END}`, "i"), quoted],
			[new RegExp(String.raw`\bexpected (?<actual>${SCALAR}) to ${EQUAL} (?<expected>${SCALAR})${END}`, "i"), inspected]
		];
		const NODE_HEADING = /Expected values to be strictly (?:deep-)?equal:$/;
		const NODE_COMPARISON = new RegExp(`^(?<actual>${SCALAR}) !== (?<expected>${SCALAR})$`);
		const sentences_SHORTENED = /(?:\u2026|\.\.\.)['"]$/;
		const LONGEST_SENTENCE = 500;
		const sentences_MOST_LINES = 100;
		function readSentence(lines) {
			for (const [index, line] of lines.slice(0, sentences_MOST_LINES).entries()) {
				if (line.length > LONGEST_SENTENCE || line.startsWith("	")) continue;
				const followsNode = NODE_HEADING.test(lines[index - 2] ?? "");
				for (const [pattern, read] of followsNode ? [[NODE_COMPARISON, inspected]] : SENTENCES) {
					const match = pattern.exec(line.trim());
					const { expected, actual } = match?.groups ?? {};
					if (expected === undefined || actual === undefined) continue;
					const isPartial = sentences_SHORTENED.test(expected) || sentences_SHORTENED.test(actual);
					const saysNoMore = match?.index === 0 && !followsNode;
					const values = {
						expected: read(expected),
						actual: read(actual),
						isPartial
					};
					return {
						values,
						remarks: saysNoMore ? lines.toSpliced(index, 1) : lines
					};
				}
			}
			return undefined;
		}
		;
		//! src/diagnose/values/table.ts
		const SIDE_BY_SIDE = /^\| *(?:Ln|Elt)\|Got *\|Expected *\|$/;
		const CONTAINER = /^<(?:HASH|ARRAY|OBJECT|BAG|META CHECKS)>$/;
		const EQUALITY = /^(?:eq|==|IS|)$/;
		const INEQUALITY = /^(?:[<>]=?|![=~]|ne|[lg][te]|ISNT)$/;
		const table_ESCAPE = /\\(?:N\{U\+([\dA-F]{1,5})\}|([rt]))/g;
		const table_ESCAPED = {
			r: "\r",
			t: "	"
		};
		function readTable(lines) {
			return readTest2Table(lines) ?? readSideBySide(lines);
		}
		function readSideBySide(lines) {
			const top = lines.findIndex((line) => SIDE_BY_SIDE.test(line));
			if (top < 0) return undefined;
			const [heading = "", border, row = "", end] = lines.slice(top, top + 4);
			if (border !== end || row.length !== heading.length) return undefined;
			const [got, expected] = [heading.indexOf("|Got"), heading.indexOf("|Expected")];
			const cell = (start, stop) => inspected(row.slice(start + 1, stop).trimEnd());
			return {
				values: {
					actual: cell(got, expected),
					expected: cell(expected, -1)
				},
				remarks: lines.toSpliced(top - 1, 5)
			};
		}
		function readTest2Table(lines) {
			const top = lines.findIndex((line) => line.startsWith("| ") && line.includes("| GOT ") && line.includes("| CHECK "));
			const border = lines[top - 1];
			if (!border?.startsWith("+-")) return undefined;
			const body = (0, diagnose_lines.WM)(lines.slice(top + 2), (line) => !line.startsWith("|"));
			const differences = rowsOf(lines[top] ?? "", body, border).filter(({ check }) => !CONTAINER.test(check));
			const [row] = differences;
			if (!row || INEQUALITY.test(row.operator)) return undefined;
			const summary = row.path ? [`Structures differ at: ${row.path}`] : [];
			const saysMore = differences.length > 1 || !EQUALITY.test(row.operator);
			return {
				values: {
					expected: bare(row.check),
					actual: bare(row.got)
				},
				remarks: saysMore ? lines : [
					...lines.slice(0, top - 1),
					...summary,
					...lines.slice(top + 3 + body.length)
				]
			};
		}
		function rowsOf(heading, body, border) {
			const names = cellsOf(heading, border).map((name) => name.trim());
			const cell = (cells, name) => cells[names.indexOf(name)] ?? "";
			const rows = [];
			for (const cells of body.map((line) => cellsOf(line, border))) {
				if (rows.length === 0 || !(0, diagnose_lines.z3)(cell(cells, "PATH") + cell(cells, "OP"))) rows.push([]);
				rows.at(-1)?.push(cells);
			}
			return rows.map((row) => {
				const column = (name) => unwrap(row.map((cells) => cell(cells, name)));
				return {
					path: column("PATH"),
					got: column("GOT"),
					operator: column("OP"),
					check: column("CHECK")
				};
			});
		}
		function cellsOf(line, border) {
			if (line.length !== border.length) return line.slice(2, -2).split(" | ");
			let start = 0;
			return border.slice(1, -1).split("+").map(({ length }) => {
				start += length + 1;
				return line.slice(start - length + 1, start - 1);
			});
		}
		function unwrap(pieces) {
			const joined = pieces.map((piece) => {
				const text = piece.trimEnd();
				if (text.endsWith("\\n")) return `${text.slice(0, -2)}\n`;
				return text === piece || text === "" ? text : `${text} `;
			});
			return joined.join("").replace(/ $/, "").replace(table_ESCAPE, (_, code, letter = "") => code ? String.fromCodePoint(Number.parseInt(code, 16)) : table_ESCAPED[letter] ?? "");
		}
		;
		//! src/diagnose/explain/explanation.ts
		const MOST_UNCERTAIN_LINES = 20;
		function withValues(explanation) {
			const { remarks } = explanation;
			const found = readTable(remarks) ?? readLegendDiff(remarks) ?? readNamedDiff(remarks) ?? readLabelled(remarks) ?? readSentence(remarks);
			return found ? {
				...explanation,
				...found
			} : explanation;
		}
		function uncertainText(where, lines) {
			if (lines.every(diagnose_lines.z3)) return [];
			return [`Printed ${where}, and perhaps not about this test:`, ...lines.slice(-MOST_UNCERTAIN_LINES).map((line) => `  ${line}`)];
		}
		var compose = __webpack_require__(2038);
		;
		//! src/diagnose/explain/parent-errors.ts
		const CANCELLED = "cancelledByParent";
		const PARENT_ERROR = /failureType: '(?:hookFailed|testCodeFailure|testTimeoutFailure)'/;
		function isCancelled(block) {
			return block.get("failureType")?.text === CANCELLED;
		}
		function findParentErrors(stdout, scope) {
			const errors = new Map();
			const cancelled = [];
			let ordinal = 0;
			(0, walk.$)(stdout, { point(point) {
				const { depth } = point.result;
				const yaml = point.blocks[0]?.raw ?? "";
				if (point.outcome === "failed") {
					if (yaml.includes(CANCELLED)) cancelled.push({
						ordinal,
						depth
					});
					ordinal++;
				}
				if (point.outcome !== undefined || yaml.includes(CANCELLED)) return;
				const children = cancelled.splice(cancelled.findLastIndex((child) => child.depth <= depth) + 1);
				const [block] = PARENT_ERROR.test(yaml) ? splitBlocks(linesAfter(point, [])).blocks : [];
				if (!block) return;
				const { frames, remarks } = readBlock(block, scope);
				const error = (0, tap_text.Yo)([
					`"${point.name}" failed:`,
					...remarks,
					...(0, compose.m9)(frames)
				].join("\n"));
				for (const child of children) errors.set(child.ordinal, error);
			} });
			return errors;
		}
		;
		//! src/diagnose/explain/from-blocks.ts
		function explainBlocks(found, evidence, whole) {
			const { leading, blocks, trailing } = found;
			const { ordinal, name, after, before, precedesFailure } = evidence;
			const { scope } = whole;
			const printed = after.slice(0, after.length - trailing.length);
			const [first = new Map(), ...later] = blocks.flatMap(findingsIn);
			const block = first.has("tapCaught") ? new Map([["message", bare(name)], ...first]) : first;
			if (block.has("location") && block.has("exitCode")) return explainDeadFile(block, before, printed, scope);
			const subject = hasPlace(block) ? undefined : fileNamedIn(name, scope);
			const { values, shown, remarks = [] } = readBlockValues(block);
			const trace = readBlock(block, scope, {
				shown,
				subject
			});
			const isUnplaced = !hasPlace(block) && trace.frames.length === 0;
			const below = diagnosticsAfter(trailing).map(diagnose_lines.jY);
			const isOwn = isUnplaced && !(precedesFailure && below.length > 0 && whole.habits().side === "before");
			const beside = isOwn ? [...leading.map(diagnose_lines.jY), ...below] : [];
			const inText = readStack(beside, scope) ?? readMentions(beside, scope, true);
			const isWholeFile = trace.declaration?.line === 1 && scope.fileOf(name) === trace.declaration.file;
			const parentError = isCancelled(block) ? whole.parentErrors().get(ordinal) : undefined;
			const explanation = {
				declaration: isWholeFile ? undefined : trace.declaration,
				namesPlace: hasPlace(block),
				frames: inText?.frames ?? trace.frames,
				remarks: [
					...remarks,
					...(values && readLegendDiff(trace.remarks)?.remarks) ?? trace.remarks,
					...inText?.remarks ?? leading.map(diagnose_lines.jY),
					...later.flatMap((fields) => furtherFailure(fields, subject, scope)),
					...parentError ? ["", parentError] : []
				],
				printed: inText ? after : printed,
				uncertain: uncertainText("after it failed", isOwn ? below : [])
			};
			if (values) return {
				...explanation,
				values: withoutExpressions(values, () => scope.codeAround(trace.frames[0]))
			};
			const isSilent = explanation.remarks.length === 0;
			return withValues(isSilent ? {
				...explanation,
				remarks: lastResortOf(block, trace)
			} : explanation);
		}
		function furtherFailure(block, subject, scope) {
			const trace = readBlock(block, scope, { subject });
			const frame = chooseFrame(trace, scope);
			const heading = block.get("severity")?.text === "warning" ? "Warning" : "Also failed";
			return [
				"",
				frame ? `${heading} at ${frame.file}:${frame.line}:` : `${heading}:`,
				...trace.remarks
			];
		}
		function explainDeadFile(block, before, printed, scope) {
			const stderr = before.filter((line) => (0, diagnose_lines.Cn)(line) && !isStructure(line));
			const text = stderr.map(diagnose_lines.jY).map(results.Uw);
			const crash = readCrash(text, scope, {
				hasFailingExit: true,
				hasFailures: false
			});
			const signal = block.get("signal")?.text ?? "";
			const ending = signal.startsWith("SIG") ? signal : `exit status ${block.get("exitCode")?.text}`;
			const remarks = crash?.remarks ?? [...text, `The file ended with ${ending}.`];
			return {
				frames: crash?.frames.slice(0, 1) ?? [],
				remarks,
				printed: [...stderr, ...printed]
			};
		}
		;
		//! src/diagnose/explain/from-report.ts
		const CAUGHT = "Caught exception in subtest: ";
		const LOAD_ERROR = /^ {4}Error: {2}/;
		const BARE_LINE = /\b(?:at|on) line (\d+)\b/;
		const from_report_MOST_LINES = 20;
		function reportAfter({ name, before, after }) {
			if (after.length === 0) return undefined;
			const isPlain = (line) => !(0, diagnose_lines.Cn)(line) && !isStructure(line);
			const lead = before.filter((line) => isSubtestFault(line) || isPlain(line));
			const [report] = failedTestsIn([...lead, ...after].filter((line) => (0, diagnose_lines.Cn)(line) || !isSummary(line)));
			return report && (report.omitsName || report.key === keyOf(name)) ? report : undefined;
		}
		function explainReport(report, evidence, whole) {
			const explanation = withValues({
				frames: whole.scope.frameAt(report.file, report.line),
				remarks: report.remarks.lines,
				printed: report.printed.lines,
				namesPlace: report.file !== undefined
			});
			if (explanation.values) return explanation;
			const { name } = evidence;
			const error = (report.isOfSubtest ? readDeadSubtest(explanation, evidence, whole) : undefined) ?? readLoadError(explanation, whole.scope) ?? readErrorPlace(explanation, name, whole.scope);
			return {
				...explanation,
				...error,
				uncertain: explanation.remarks.length === 0 ? textNear(report, evidence, whole) : []
			};
		}
		function textNear(report, evidence, whole) {
			const warnings = /\bwarnings\b/.test(evidence.name) ? whole.plainLines() : report.preceding;
			const [before, after] = evidence.report ? [evidence.followsFailure ? [] : evidence.before, evidence.after] : [[], []];
			return [...uncertainText("before it failed", [...warnings, ...textOf(diagnosticsBefore(before, true))]), ...uncertainText("after it failed", textOf(diagnosticsAfter(after)))];
		}
		function readDeadSubtest({ frames, remarks }, { ordinal }, whole) {
			const death = whole.habits().finalFailure === ordinal ? whole.death() : undefined;
			if (!death) return undefined;
			const [[thrown], [end]] = [death.frames, frames];
			const isInside = thrown && thrown.file === end?.file && thrown.line <= end.line;
			return {
				frames: isInside ? [thrown] : frames,
				remarks: [
					...death.remarks,
					"",
					...remarks
				]
			};
		}
		function readLoadError({ frames, remarks }, scope) {
			const start = remarks.findIndex((line) => LOAD_ERROR.test(line));
			if (start < 0 || !remarks[start - 1]?.includes("Tried to ")) return undefined;
			const error = readPerlError(remarks.slice(start).with(0, remarks[start]?.replace(LOAD_ERROR, "") ?? ""), scope);
			return {
				frames: error.frames.length > 0 ? error.frames.slice(0, 1) : frames,
				remarks: error.remarks
			};
		}
		function readErrorPlace({ frames, remarks }, name, scope) {
			const said = remarks.slice(0, from_report_MOST_LINES).filter((line) => !/^\s*(?:'|doesn't match|matches)/.test(line));
			const placesIn = (lines) => lines.flatMap((line) => mentionIn(line, scope)?.frame ?? []);
			const [frame] = [
				...placesIn(name.includes(" died (") ? [name] : said.filter((line) => line.startsWith(CAUGHT))),
				...checkedPlaces(name, said, scope),
				...frames.length === 0 ? placesIn(said) : []
			];
			return frame && {
				frames: [frame],
				remarks
			};
		}
		function checkedPlaces(name, reason, scope) {
			const subject = fileNamedIn(name, scope);
			if (subject === undefined) return [];
			return [...name.includes(" on line ") ? [name] : [], ...reason].flatMap((line) => {
				const frame = mentionIn(line, scope)?.frame;
				if (frame) return frame.file === subject ? [frame] : [];
				const number = /^\s*(?:died|found|got)\b/.test(line) ? undefined : BARE_LINE.exec(line)?.[1];
				return scope.frameIn(subject, number);
			});
		}
		;
		//! src/diagnose/evidence/printing-habits.ts
		const SAMPLE = 5e3;
		const printing_habits_MOST_LINES = 20;
		const GLIB_SEED = "# random seed: R02S";
		const GOT = /^\s*#\s+got: /i;
		const FIRST_WORD = /^\s*#\s+([A-Z][A-Za-z]{1,20}) /;
		const REASON = /^\s*(?:left|right|wanted|seen|expected|got|actual|have|want|error|reason) ?:|\bexpected\b.*\b(?:got|but)\b| [!=]= |\bfailed(?::|$)/i;
		function surveyHabits(stdout, scope) {
			const votes = {
				before: new Votes(),
				after: new Votes()
			};
			const gapsRead = {
				besideFailures: 0,
				elsewhere: 0
			};
			const routineWords = new Set();
			const count = {
				leaves: 0,
				failures: 0
			};
			let finalFailure;
			let isGlib = false;
			let hasHeadings = true;
			let logsPlaces = false;
			walkGaps(stdout, ({ previous, lines, next }) => {
				if (next?.outcome) {
					count.leaves++;
					finalFailure = next.outcome === "failed" ? count.failures++ : undefined;
				}
				const comments = lines.filter(diagnose_lines.Cn).length;
				hasHeadings &&= next ? comments === 1 || comments > 1 && !previous : comments === 0;
				if (lines.length === 0) return;
				if (isFailingLeaf(previous) && isFailingLeaf(next)) {
					if (lines.slice(0, printing_habits_MOST_LINES).some((line) => GOT.test(line))) votes.after.texts++;
					return;
				}
				if (gapsRead[isFailingLeaf(previous) || isFailingLeaf(next) ? "besideFailures" : "elsewhere"]++ >= SAMPLE) return;
				if (previous && isFailingLeaf(previous)) {
					const own = (0, diagnose_lines.WM)(next ? lines : withoutTotals(lines, count.leaves), isStructure);
					votes.after.add(diagnosticsAfter(own).map(diagnose_lines.jY), previous, scope);
					return;
				}
				const text = diagnosticsBefore(lines).map(diagnose_lines.jY);
				isGlib ||= previous === undefined && lines.some((line) => line.startsWith(GLIB_SEED));
				if (next && isFailingLeaf(next)) {
					isGlib ||= text.some(isGlibAssertion);
					votes.before.add(text, next, scope);
					return;
				}
				logsPlaces ||= readMentions(text, scope) !== undefined;
				for (const line of lines.slice(0, printing_habits_MOST_LINES)) routineWords.add((0, tap_text.Yo)(FIRST_WORD.exec(line)?.[1] ?? ""));
			});
			const side = isGlib ? "before" : printing_habits_sideOf(votes);
			logsPlaces ||= isGlib || votes.before.places > 0 && votes.after.places > 0;
			hasHeadings &&= side !== "before";
			return {
				side,
				hasHeadings,
				logsPlaces,
				routineWords,
				leaves: count.leaves,
				finalFailure
			};
		}
		function isRoutine(line, { routineWords }) {
			const word = FIRST_WORD.exec(line)?.[1];
			return word !== undefined && routineWords.has(word) && !speaksOfFailure(line.replace(/\S*[._/:]\w\S*/g, ""));
		}
		class Votes {
			places = 0;
			verdicts = 0;
			reasons = 0;
			texts = 0;
			add(text, { name }, scope) {
				const lines = text.slice(-printing_habits_MOST_LINES);
				if (readMentions(text, scope)) this.places += readMentions(text, scope, true) ? 3 : 1;
				if (name && lines.some((line) => line.includes(name) && /\bFAIL/.test(line.replace(name, "")))) this.verdicts++;
				if (lines.some((line) => REASON.test(line.slice(0, 1e3)))) this.reasons++;
				if (lines.length > 0) this.texts++;
			}
		}
		function printing_habits_sideOf({ before, after }) {
			for (const sign of ["verdicts", "places"]) {
				if (before[sign] !== after[sign]) return before[sign] > after[sign] ? "before" : "after";
			}
			if (before.reasons > 0 && after.reasons === 0 && after.places === 0) return "before";
			return after.texts > 0 ? "after" : undefined;
		}
		;
		//! src/diagnose/explain/from-text.ts
		const ONLY_VERDICT = /^\W*(?:FAIL(?:ED|URE)?|ERROR|error: Failure)\W*$/;
		function explainText(evidence, whole) {
			const { name } = evidence;
			const { scope } = whole;
			const habits = whole.habits();
			const { own, uncertain } = divideLines(evidence, habits);
			const text = textOf(own);
			const stack = readStack(text, scope);
			const trace = stack ?? readPlace(text, scope, habits.logsPlaces || !own.some(diagnose_lines.Cn));
			const named = trace.frames.length > 0 ? [] : whole.stderr().linesAbout(name);
			const said = new Set(text.map((line) => line.trim()));
			const news = textOf(named).filter((line) => (0, diagnose_lines.z3)(line) || !said.has(line.trim()));
			const inStderr = readStack(news, scope) ?? readPlace(news, scope, true);
			const isPlaced = inStderr.frames.some(({ file }) => scope.isTestCode(file));
			const remarks = [...trace.remarks, ...isPlaced ? inStderr.remarks : news];
			return withValues({
				...isPlaced ? inStderr : trace,
				remarks: remarks.filter((line) => !ONLY_VERDICT.test(line.replace(name, ""))),
				printed: [...own, ...named],
				namesPlace: stack !== undefined,
				uncertain
			});
		}
		function readPlace(text, scope, isStrict) {
			const trace = readGlibAssertion(text, scope) ?? readMentions(text, scope, isStrict);
			return trace ?? {
				frames: [],
				remarks: withoutEcho(text)
			};
		}
		function divideLines(evidence, habits) {
			const { followsFailure, precedesFailure, isLast } = evidence;
			const { side, hasHeadings, leaves } = habits;
			const isNews = (line) => !isRoutine(line, habits) && !(hasHeadings && (0, diagnose_lines.Cn)(line));
			const following = isLast ? withoutTotals(evidence.after, leaves) : evidence.after;
			const after = diagnosticsAfter(following.slice(0, following.findLastIndex(isNews) + 1));
			const before = evidence.before.filter(isNews);
			if (side === "before") {
				const own = diagnosticsBefore(before);
				return {
					own: own.length > 0 || precedesFailure ? own : after,
					uncertain: []
				};
			}
			if (side === undefined && precedesFailure && after.some(diagnose_lines.Cn)) {
				return {
					own: [],
					uncertain: uncertainText("between it and the next failure", textOf(after))
				};
			}
			const isTaken = followsFailure && (side === "after" || !before.some(diagnose_lines.Cn));
			return {
				own: after,
				uncertain: isTaken ? [] : uncertainText("before it failed", textOf(diagnosticsBefore(before, true)))
			};
		}
		;
		//! src/diagnose/explain/explain.ts
		function explain(evidence, whole) {
			if (evidence.report) return explainReport(evidence.report, evidence, whole);
			const blocks = splitBlocks(evidence.after);
			if (blocks.blocks.length > 0) return explainBlocks(blocks, evidence, whole);
			const report = reportAfter(evidence);
			return report ? explainReport(report, evidence, whole) : explainText(evidence, whole);
		}
		;
		//! src/diagnose/evidence/plain-lines.ts
		function lastPlainLines({ stdout, stderr }) {
			const lines = [];
			const add = (line) => {
				if (!(0, diagnose_lines.Cn)(line)) keepLast(lines, line);
			};
			for (const line of (0, tap_lines.Dx)(stderr())) add((0, tap_text.Zm)(line));
			if (lines.length === 0) (0, walk.$)(stdout, { text: ({ type, raw }) => type === "unknown" && add((0, tap_text.Zm)(raw)) });
			return lines;
		}
		;
		//! src/diagnose/evidence/stderr-by-test.ts
		const stderr_by_test_HEADING = /^[^'"]*['"](.+)['"]:?\s*$|\b(?:run|running|starting)(?: test)?[\s:\]]+(\S.*?)[\s.:]*$/i;
		const TAG = /(?:^|[:[]\s?)([\w.]+)(?=(?:\(\))?[:\]])/g;
		const stderr_by_test_LONGEST_LINE = 1e3;
		const MOST_NAMES = 1e5;
		const stderr_by_test_MOST_LINES = 200;
		const MOST_CHARACTERS = 8 * 1024 * 1024;
		class StderrByTest {
			otherLines = [];
			#sections = new Map();
			#characters = 0;
			constructor({ stdout, stderr }) {
				const [first] = (0, tap_lines.Dx)(stderr());
				if (first === undefined) return;
				(0, walk.$)(stdout, { point: ({ name, outcome }) => outcome && this.#addTest(name, outcome === "failed") });
				let opened;
				let tagged;
				for (const printed of (0, tap_lines.Dx)(stderr())) {
					const line = (0, tap_text.IN)((0, tap_text.Zm)(printed), stderr_by_test_LONGEST_LINE);
					const text = (0, diagnose_lines.jY)(line);
					const title = stderr_by_test_HEADING.exec(text.replace(/\s+/g, " "));
					const heading = text.includes("Failed test") ? undefined : this.#sections.get(title?.[1] ?? title?.[2] ?? "");
					if (heading || title?.[1] && text.trimEnd().endsWith(":")) opened = heading;
					tagged = this.#taggedIn(text) ?? ((0, diagnose_lines.OB)(line) > 0 ? tagged : undefined);
					if (!heading) this.#addLine(line, tagged ?? opened, tagged !== undefined);
				}
			}
			linesAbout(name) {
				return [...new Set(keysOf(name))].flatMap((key) => this.#sections.get(key)?.lines ?? []);
			}
			#addTest(name, hasFailed) {
				if (this.#sections.size >= MOST_NAMES && !hasFailed) return;
				for (const key of new Set(keysOf(name))) {
					const section = this.#sections.get(key) ?? {
						failures: 0,
						passes: 0,
						lines: []
					};
					section[hasFailed ? "failures" : "passes"]++;
					if (this.#sections.size < 2 * MOST_NAMES) this.#sections.set((0, tap_text.Yo)(key), section);
				}
			}
			#taggedIn(text) {
				for (const [, tag = ""] of text.matchAll(TAG)) if (this.#sections.has(tag)) return this.#sections.get(tag);
				return undefined;
			}
			#addLine(line, section, isTagged) {
				if (section?.failures === 0) return;
				if (section?.failures === 1 && (isTagged || section.passes === 0)) {
					if (this.#characters > MOST_CHARACTERS) return;
					this.#characters += line.length;
					if (section.lines.push((0, tap_text.Yo)(line)) > stderr_by_test_MOST_LINES) section.lines.shift();
				} else if (!isSummary(line)) {
					keepLast(this.otherLines, line);
				}
			}
		}
		function keysOf(name) {
			return [name, identifierOf(name)?.test ?? ""].filter((key) => /\p{L}/u.test(key));
		}
		;
		//! src/diagnose/locate/code-lines.ts
		const LINE_COMMENT = /^\s*(?:#|\/\/|--|\/?\*)/;
		const code_lines_LONGEST_LINE = 2e3;
		const SPANS = [{
			opening: /^\s*\/\*+(?: |$)/,
			closing: /\*\//
		}, {
			opening: /^(?:INSERT INTO|UPDATE \S+ SET|DELETE FROM) /i,
			closing: /;|\$\w*\$/
		}];
		function* codeLinesOf(lines) {
			let closing;
			for (const [index, whole] of lines.entries()) {
				const text = whole.slice(0, code_lines_LONGEST_LINE).trimEnd();
				closing ??= SPANS.find(({ opening }) => opening.test(text))?.closing;
				if (closing?.test(text)) closing = undefined;
				else if (!closing && !LINE_COMMENT.test(text)) yield {
					text,
					line: index + 1
				};
			}
		}
		;
		//! src/diagnose/locate/name-index.ts
		const ESCAPED_QUOTE = /'\\''|'"'"'|\\['"`\\]|(?<=\w)''|''(?=\w)/g;
		const DECLARE = /(?:^\s*|[;{)] |await |=> )(?:(?:t|st|tap|QUnit|Deno)\.)?(?:test|it|specify|describe|context|suite|module|subtest|(?:TEMPLATE_)?TEST_CASE\w*|SCENARIO|test_that|g_test_add\w*)(?:\.\w+){0,3} ?\(/;
		const TITLE_CALL = new RegExp(String.raw`${DECLARE.source}\s?(?:\w+, )?$|(?:^\s*(?:@test|subtest|[Dd]escribe|[Cc]ontext|[Ii]t)|\btest_expect_\w+(?: ['"]?[A-Z!][A-Z\d_,!]*['"]?)?) +$`);
		const BARE_TITLE = /^(\s*test_expect_\w+ )([a-z][\w.-]*)(?= )/;
		const FIRST_ARGUMENT = /^\s*(?:await )?(?!expect|assert|echo|printf|grep)\w+ ?[( ]\s?(?:[A-Z]+ )?$/;
		const DEFINITION = /^\s*(?:(?:static |public )?void |(?:async |public |local )?(?:def|function|fn|func) |sub )(?:\w+(?:::?|\.))?(\w+)[ (](?!.*\);$)|^(\w+) ?\([^;]*$/;
		const TEST_NAME = /.test|test./i;
		const TEST_ARGUMENT = /\( ?(?:void ?\*\*|struct kunit ?\*)/;
		const TEST_MACRO = /^\s*(?:(?:[A-Z_]*TEST[A-Z_]*|Test) ?\( ?(?:(\w+), ?)?(\w+) ?(?:\)(?!;)|,.*\{$)|TEST (\w+) ?\()/;
		const TEST_CASE = /^\s*(?:(?:TEMPLATE_)?TEST_CASE|SCENARIO)/;
		const name_index_ASSERTION = /\b(?:CHECK|CHECKED|REQUIRE|FAIL)(_[A-Z_]+)? ?\(/g;
		const name_index_LONGEST_LINE = 2e3;
		const name_index_LONGEST_CALL = 80;
		const MOST_ASSERTION_LINES = 20;
		const MOST_BYTES = 16 * 1024 * 1024;
		const MOST_OF_A_NAME = 200;
		class NameIndex {
			hasTitles = false;
			#literals = new Map();
			#definitions = new Map();
			#assertions = new Map();
			constructor({ lines, size }) {
				if (size > MOST_BYTES) return;
				let testCase;
				for (const { text, line } of codeLinesOf(lines)) {
					if (TEST_CASE.test(text)) testCase = {
						line,
						margin: (0, diagnose_lines.OB)(text)
					};
					else if (text[testCase?.margin ?? 0] === "}" && (0, diagnose_lines.OB)(text) === testCase?.margin) testCase = undefined;
					this.hasTitles ||= DECLARE.test(text.trimStart());
					this.#addLiterals(text, line, lines[line - 2] ?? "");
					for (const name of testsDefinedIn(text)) append(this.#definitions, name, line);
					for (const call of text.matchAll(name_index_ASSERTION)) {
						const code = [text.slice(call.index + call[0].length), ...lines.slice(line, line + MOST_ASSERTION_LINES)];
						const expression = call[1] === "_FALSE" ? `!(${argumentsOf(code)})` : argumentsOf(code);
						append(this.#assertions, withoutBlanks(expression), {
							line,
							testCase: testCase?.line
						});
					}
				}
			}
			literals(text) {
				return this.#literals.get(withoutQuoting(text)) ?? [];
			}
			definitions(name) {
				return this.#definitions.get(name) ?? [];
			}
			assertions(expression) {
				return this.#assertions.get(withoutBlanks(expression)) ?? [];
			}
			#addLiterals(text, line, previousLine) {
				const code = text.replace(ESCAPED_QUOTE, "").replaceAll("$$", "`").replace(BARE_TITLE, "$1'$2'");
				for (const quote of [
					"'",
					"\"",
					"`"
				]) {
					let open = code.indexOf(quote);
					for (let close = code.indexOf(quote, open + 1); close > 0; close = code.indexOf(quote, close + 1)) {
						const content = code.slice(open + 1, close);
						if (/[\p{L}\p{N}]/u.test(content)) {
							const lead = code.slice(0, open);
							const role = roleOf((0, diagnose_lines.z3)(lead) ? continued(previousLine) : lead, code.slice(close + 1));
							this.hasTitles ||= role === "title";
							append(this.#literals, withoutQuoting(content), {
								line,
								role
							});
						}
						open = close;
					}
				}
			}
		}
		function testsDefinedIn(code) {
			const [, suite, inSuite, test = inSuite] = TEST_MACRO.exec(code) ?? [];
			if (test) return suite ? [`${suite}.${test}`, test] : [test];
			const defined = DEFINITION.exec(code)?.slice(1).find(Boolean);
			return defined && (TEST_NAME.test(defined) || TEST_ARGUMENT.test(code)) ? [defined] : [];
		}
		function continued(line) {
			return `${line.trim().replace(/ ?\\$| \/\/.*/, "")} `;
		}
		function roleOf(lead, trail) {
			const call = lead.trimStart().slice(-name_index_LONGEST_CALL);
			if (TITLE_CALL.test(call)) return "title";
			if (call.length < name_index_LONGEST_CALL && FIRST_ARGUMENT.test(call)) return "first";
			return /^(?:::text)?\s*(?:[);]|$)/.test(trail) ? "last" : "data";
		}
		function argumentsOf(lines) {
			let code = "";
			let depth = 1;
			for (const line of lines) {
				for (const [token] of line.slice(0, name_index_LONGEST_LINE).matchAll(/"(?:\\.|[^"\\])*"?|'\\?.'|\/\/.*|[^"'/()]+|./g)) {
					if (token === "(") depth++;
					if (token === ")" && --depth === 0 || code.length > name_index_LONGEST_LINE) return code;
					if (!token.startsWith("//")) code += token;
				}
			}
			return code;
		}
		function withoutQuoting(text) {
			return text.replace(/['"`\\#]|\$\$/g, "").trim();
		}
		function withoutBlanks(code) {
			return code.replace(/[\s\\]/g, "");
		}
		function append(lists, key, item) {
			const list = lists.get(key);
			if (!list) lists.set(key, [item]);
			else if (list.length < MOST_OF_A_NAME) list.push(item);
		}
		;
		//! src/diagnose/locate/name-search.ts
		const GLIB_PATH = /^(\/\S+) - /;
		const EXPLICIT_FAILURE = /^explicitly with .*(?:: | and )'(.*)'$/;
		const name_search_LONGEST_NAME = 2e3;
		const MOST_FILES = 200;
		const name_search_MOST_WORDS = 50;
		class NameSearch {
			#scope;
			#ownFiles;
			#indexes = new Map();
			constructor(output, scope) {
				this.#scope = scope;
				this.#ownFiles = sourceFilesOf(output, scope);
			}
			find(name, heading, namesPlace) {
				if (name.length > name_search_LONGEST_NAME || heading.length > name_search_LONGEST_NAME) return undefined;
				const named = name.includes(":") ? fileNamedIn(name.slice(0, name.indexOf(":")), this.#scope) : undefined;
				const files = named !== undefined && this.#scope.isTestCode(named) ? [named] : this.#ownFiles;
				const title = this.#titleIn(files, heading);
				const searches = [
					(index) => assertionLines(index, name, title),
					(index) => titleLines(index, name),
					(index) => namesPlace && !index.hasTitles ? [] : argumentLines(index, name),
					(index) => identifierLines(index, name),
					(index) => lastTitleLines(index, name)
				];
				for (const search of searches) {
					const places = this.#everywhere(files, search);
					if (places.length === 1) return places[0];
					if (places.length > 1) break;
				}
				const testCases = this.#everywhere(files, (index) => titleLines(index, title));
				return testCases.length === 1 ? testCases[0] : undefined;
			}
			#titleIn(files, heading) {
				if (/^\s/.test(heading)) return "";
				const titles = [
					heading,
					heading.replace(/^Scenario: /, ""),
					heading.split(" - ", 1)[0] ?? ""
				];
				return titles.find((title) => this.#everywhere(files, (index) => titleLines(index, title)).length > 0) ?? heading;
			}
			#everywhere(files, search) {
				return files.flatMap((file) => {
					const index = this.#indexes.get(file) ?? new NameIndex(this.#scope.sourceOf(file));
					this.#indexes.set(file, index);
					return [...new Set(search(index))].slice(0, 2).map((line) => ({
						file,
						line
					}));
				});
			}
		}
		function sourceFilesOf({ command = "" }, scope) {
			const words = command.match(/'[^']*'|"[^"]*"|[^\s;&|<>=]+/g) ?? [];
			const named = words.flatMap((word) => scope.fileOf(word.replace(/^['"]|['"]$/g, "")) ?? []);
			const files = (scope.testFile === undefined ? named : [scope.testFile]).flatMap((file) => {
				const { lines, compiledFrom } = scope.sourceOf(file);
				return lines.length > 0 ? [file] : compiledFrom.flatMap((path) => scope.fileOf(path) ?? []);
			});
			const sources = [...new Set(files)].filter((file) => !file.endsWith(".tap"));
			return sources.length > MOST_FILES ? [] : sources;
		}
		function titleLines(index, title) {
			return index.literals(title).flatMap(({ line, role }) => role === "title" ? [line] : []);
		}
		function argumentLines(index, name) {
			const literals = index.literals(name);
			const candidates = index.hasTitles ? literals.filter(({ role }) => role === "first") : literals;
			return candidates.some(({ role }) => role !== "data") ? candidates.map(({ line }) => line) : [];
		}
		function identifierLines(index, name) {
			const path = GLIB_PATH.exec(name)?.[1];
			if (path) return titleLines(index, path);
			const { test, suite } = identifierOf(name) ?? {};
			const inSuite = test && suite ? index.definitions(`${suite}.${test}`) : [];
			return inSuite.length === 0 && test ? index.definitions(test) : inSuite;
		}
		function assertionLines(index, name, title) {
			const [afterIssue = ""] = name.split("; expression was: ").slice(-1);
			const [expression = ""] = afterIssue.split(/ for: | with \d+ messages?: /, 1);
			const message = EXPLICIT_FAILURE.exec(name)?.[1];
			const assertions = index.assertions(message === undefined ? expression : `"${message}"`);
			const testCases = assertions.length > 0 ? titleLines(index, title) : [];
			const canHaveRun = (testCase) => testCase === undefined || title === "" || testCases.includes(testCase);
			return assertions.flatMap(({ line, testCase }) => canHaveRun(testCase) ? [line] : []);
		}
		function lastTitleLines(index, name) {
			if (!index.hasTitles) return [];
			const parts = name.split(/ [>\u203A:] /);
			if (parts.length > 1) {
				const [parent = "", last = ""] = parts.slice(-2);
				const isFile = parts.length === 2 && (name.includes("\u203A") || parent.includes("."));
				return isFile || titleLines(index, parent).length > 0 ? titleLines(index, last) : [];
			}
			const words = name.split(" ");
			if (words.length > name_search_MOST_WORDS) return [];
			const linesOf = (start, end) => titleLines(index, words.slice(start, end).join(" "));
			const followsTitle = (end) => words.slice(0, end).some((_, start) => linesOf(start, end).length > 0);
			return words.flatMap((_, start) => {
				const lines = linesOf(start);
				return lines.length > 0 && followsTitle(start) ? lines : [];
			});
		}
		;
		//! src/diagnose/explain/whole-output.ts
		class WholeOutput {
			scope;
			habits;
			stderr;
			plainLines;
			parentErrors;
			death;
			names;
			constructor(output, scope) {
				this.scope = scope;
				this.habits = once(() => surveyHabits(output.stdout, scope));
				this.stderr = once(() => new StderrByTest(output));
				this.plainLines = once(() => lastPlainLines(output));
				this.parentErrors = once(() => findParentErrors(output.stdout, scope));
				this.death = once(() => findDeath(output, scope));
				this.names = once(() => new NameSearch(output, scope));
			}
		}
		function once(make) {
			let made;
			return () => {
				made ??= [make()];
				return made[0];
			};
		}
		var printed_paths = __webpack_require__(5343);
		;
		//! src/diagnose/scope.ts
		const NEARBY_LINES = 3;
		class Scope {
			testFile;
			#checkout;
			constructor(output, checkout) {
				this.#checkout = checkout;
				this.testFile = output.file === undefined ? undefined : checkout.pathOf(output.file);
			}
			fileOf(printed) {
				return this.#checkout.fileOf(printed, this.testFile);
			}
			frameAt(printed, line, name) {
				const place = printed && line ? this.#checkout.placeOf(printed, Number(line), this.testFile) : undefined;
				return place ? [{
					...place,
					name
				}] : [];
			}
			frameIn(file, line) {
				const isThere = file !== undefined && this.sourceOf(file).line(Number(line)) !== undefined;
				return isThere ? [{
					file,
					line: Number(line),
					name: ""
				}] : [];
			}
			codeAround(place) {
				if (!place) return "";
				return this.sourceOf(place.file).lines.slice(Math.max(place.line - 1 - NEARBY_LINES, 0), place.line + NEARBY_LINES).join("");
			}
			isTestCode(file) {
				return file === this.testFile || (0, printed_paths.MQ)(file);
			}
			sourceOf(file) {
				return this.#checkout.sourceOf(file);
			}
		}
		;
		//! src/diagnose/diagnose.ts
		function diagnoseFailures(output, checkout, onFailure) {
			const scope = new Scope(output, checkout);
			const whole = new WholeOutput(output, scope);
			gatherEvidence(output, scope, (evidence) => {
				const explanation = explain(evidence, whole);
				const { values, frames, printed } = explanation;
				const frame = chooseFrame(explanation, scope);
				const place = frame ?? placeByName(evidence, explanation, whole);
				const isSilent = !values && explanation.remarks.every(diagnose_lines.z3);
				const remarks = isSilent ? remarksFromElsewhere(evidence, explanation, whole) : explanation.remarks;
				const calls = frames.slice(0, frame ? Math.max(frames.indexOf(frame), 0) : 0);
				const known = values && areWhole(values) ? values : undefined;
				onFailure({
					path: evidence.path.map(tap_text.Yo),
					name: (0, tap_text.Yo)(evidence.name),
					message: (0, tap_text.Yo)((0, compose.SB)(values, remarks.map((line) => checkout.withShortPaths(line)), calls)),
					file: place?.file ?? null,
					line: place?.line ?? null,
					expected: known ? (0, tap_text.Yo)(known.expected.text) : null,
					actual: known ? (0, tap_text.Yo)(known.actual.text) : null,
					details: (0, tap_text.Yo)((0, diagnose_lines.TW)((0, diagnose_lines.EB)(printed)).join("\n"))
				});
			});
		}
		function diagnoseDeath(output, checkout) {
			const death = findDeath(output, new Scope(output, checkout));
			const message = checkout.withShortPaths((0, compose.DZ)(death?.remarks ?? []).join("\n"));
			const place = death?.frames[0];
			return message ? {
				message: (0, tap_text.Yo)(message),
				file: place?.file ?? null,
				line: place?.line ?? null
			} : undefined;
		}
		function placeByName({ name, before }, { namesPlace = false }, whole) {
			const heading = (0, diagnose_lines.jY)(before.findLast(diagnose_lines.Cn) ?? "");
			return readName(name, whole.scope).frames[0] ?? whole.names().find(name, heading, namesPlace);
		}
		function remarksFromElsewhere({ name, report }, { uncertain = [] }, whole) {
			const inName = readName(name, whole.scope).remarks;
			if (inName.length > 0) return inName;
			return uncertain.length > 0 || report ? uncertain : uncertainText("on standard error", whole.stderr().otherLines);
		}
	}),
	5343: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			Hz: () => spellingsOf,
			MQ: () => isTestPath,
			Qh: () => isRooted,
			Yj: () => prefixPatternOf,
			j$: () => isInstalled,
			u1: () => beforeBuild,
			yg: () => isDependency
		});
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
		var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1792);
		var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
		//! src/diagnose/locate/printed-paths.ts
		const DEPENDENCY = /(?:^|\/)(?:node_modules|bower_components|\.yarn|(?:site|dist)-packages|vendor|third[_-]party|_deps|lua_modules|\.luarocks|extlib|lib\/perl5|blib|bats-(?:core|assert|support|file)|\.git)\//;
		const INSTALLED = /^\/(?:usr\/(?:local\/)?(?:lib\w*|share|include|s?bin|go|bundle)|lib\w*|s?bin|rustc|nix)\/|\/(?:gems|site_perl|vendor_perl|hostedtoolcache|\.cargo|\.rustup|\.cache|pkg\/mod|lib\/(?:python|ruby)[\d.]*)\//;
		const BUILD_COPY = /(^|\/)(?:\.build\/[^/]+\/(?!blib\/)|(?:\.build\/[^/]+\/)?blib\/(lib|script)\/)/;
		const TEST_PATH = /(?:^|\/)(?:x?t|tests?|specs?|__tests__)\/|(?:[._-](?:test|spec|kunit)|[a-z]Tests?)\.\w+$|(?:^|\/)(?:test|tst_)[^/]*$|\.(?:t|bats)$/;
		function isDependency(path) {
			return DEPENDENCY.test(path);
		}
		function isInstalled(path) {
			return INSTALLED.test(path) || isDependency(path);
		}
		function beforeBuild(path) {
			return path.replace(BUILD_COPY, (_, start, folder) => folder ? `${start}${folder}/` : start);
		}
		function isRooted(path) {
			return /^(?:[a-z]:)?\//i.test(path);
		}
		function spellingsOf(printed) {
			const path = printed.replace(/^file:\/\/(?:localhost)?(?:\/(?=[a-z]:))?/i, "");
			const slashed = path.replaceAll("\\", "/");
			const spellings = new Set([slashed, path]);
			if (/[%?#]/.test(path)) spellings.add((0, node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(slashed.split(/[?#]/, 1)[0] ?? ""));
			if (/[\xc2-\xf4][\x80-\xbf]/.test(path)) spellings.add(Buffer.from(slashed, "latin1").toString());
			if (node_path__WEBPACK_IMPORTED_MODULE_0__.sep === "\\") spellings.add(slashed.replace(/^\/([a-z])\//i, "$1:/"));
			return [...spellings];
		}
		function isTestPath(file) {
			return TEST_PATH.test(file);
		}
		function prefixPatternOf(folders) {
			const spellings = folders.flatMap((folder) => [
				folder,
				folder.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, "/"),
				(0, node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(folder).href
			]);
			const literals = [...new Set(spellings)].map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
			return new RegExp(String.raw`(?<![\w./\\~-])(?:file://)?(?:${literals.join("|")})[/\\](?=[^\s'"])`, "g");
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
