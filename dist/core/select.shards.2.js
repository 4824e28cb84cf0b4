"use strict";
exports.id = 864;
exports.ids = [864, 80];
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
	9864: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			placingOf: () => placingOf,
			runWrapped: () => runWrapped
		});
		var external_node_crypto_ = __webpack_require__(7598);
		var diagnose_checkout = __webpack_require__(2567);
		var wrap = __webpack_require__(8561);
		var shards = __webpack_require__(1080);
		;
		//! src/spec/wrap-settings.ts
		const FOR_OUR_OWN_FILES = {
			exec: ({ exec }) => exec,
			"-l": ({ usesLib }) => usesLib,
			"-b": ({ usesBlib }) => usesBlib,
			"-I": ({ includes }) => includes.length,
			"-T or -t": ({ taint }) => taint,
			"-W or -w": ({ warnings }) => warnings,
			"--merge": ({ merge }) => merge,
			"--ignore-exit": ({ ignoreExit }) => ignoreExit,
			"--ext": ({ extensions }) => extensions.length,
			"--state": ({ state }) => state.length,
			"--shuffle": ({ shuffle }) => shuffle,
			"--reverse": ({ reverse }) => reverse,
			"--source": ({ sources }) => sources.length,
			"--tapversion": ({ version }) => version,
			"--archive": ({ archive }) => archive,
			"--harness": ({ harness }) => harness,
			"-M or -P": ({ modules, plugins }) => modules.length + plugins.length,
			"::": ({ testArgs }) => testArgs.length
		};
		const FOR_HANDED_FILES = {
			jobs: ({ hasJobs }) => hasJobs,
			rules: ({ rules }) => rules,
			exclusive: ({ exclusive }) => exclusive.length,
			timeout: ({ timeoutMs }) => timeoutMs,
			retries: ({ retries }) => retries,
			preload: ({ preload }) => preload.length
		};
		function idleBesideWrap(settings) {
			return usedOf(FOR_OUR_OWN_FILES, settings).map((name) => `${name} has no effect on a wrapped command. Give it to the harness in the script instead.`);
		}
		function idleWithoutHarness(settings, hasReachedSome) {
			const names = usedOf(FOR_HANDED_FILES, settings).join(", ");
			const scope = hasReachedSome ? "some of the wrapped command's tests" : "the wrapped command";
			const cause = "Only Perl's harness, run on this machine, hands its files over: use the tool's own flags.";
			return names ? [`${names} had no effect on ${scope}. ${cause}`] : [];
		}
		function usedOf(uses, settings) {
			return Object.keys(uses).filter((name) => uses[name]?.(settings));
		}
		;
		//! src/run/wrapping.ts
		const UNSPLIT = "The wrapped command's tests cannot be split into shards: only Perl's harness, run on this machine, hands its files over. Remove shard, or split the tests with the tool's own flags.";
		async function runWrapped(spec, selection, given, listen) {
			const { wrap: script = "", shell, env, shard, rules, exclusive, retries, preload, timeoutMs } = spec;
			const idle = selection.suiteSize === 0 ? idleBesideWrap(spec) : [];
			for (const message of idle) listen({
				type: "notice",
				message
			});
			const { stdin, signal, recordTo, failFast } = given.suite;
			const jobs = spec.hasJobs ? spec.jobs : undefined;
			const suite = {
				jobs,
				rules,
				exclusive,
				retries,
				preload,
				timeoutMs,
				failFast,
				stdin,
				signal,
				recordTo
			};
			const split = new Split(spec, selection);
			const choose = (tests, rules) => split.choose(tests, rules);
			const outcome = await (0, wrap.executeWrapped)({
				...given,
				...placingOf(spec),
				script,
				shell,
				env,
				suite,
				choose
			}, listen);
			const { halt, output, hasHandedOver, hasOthers, hasFailed } = outcome;
			const isUnreached = hasOthers || !hasHandedOver && !hasFailed && !halt;
			const unused = isUnreached ? idleWithoutHarness(spec, hasHandedOver) : [];
			for (const message of unused) listen({
				type: "notice",
				message
			});
			const warnings = [
				...idle,
				...outcome.warnings,
				...unused
			];
			return {
				halt,
				output,
				warnings,
				errors: shard && isUnreached ? [UNSPLIT] : [],
				selection: split.selection
			};
		}
		function placingOf({ root, cwd }) {
			const checkout = new diagnose_checkout.R({
				root,
				workingDirectory: cwd
			});
			return {
				root,
				cwd,
				place: (printed) => checkout.fileOf(printed)
			};
		}
		class Split {
			spec;
			selection;
			#digests = [];
			constructor(spec, selection) {
				this.spec = spec;
				this.selection = selection;
			}
			choose(all, rules) {
				const { tests, suiteSize, positions, shard } = this.selection;
				for (const [index, test] of all.entries()) positions?.set(test, suiteSize + index);
				const own = this.#partOf(all, rules);
				const split = `wrap-${digestOf(this.#digests)}`;
				const grown = {
					tests: [...tests, ...own],
					suiteSize: suiteSize + all.length,
					shard: shard && {
						...shard,
						split
					}
				};
				this.selection = {
					...this.selection,
					...grown
				};
				return own;
			}
			#partOf(all, rules) {
				const { shard } = this.spec;
				if (!shard) return all;
				if (this.#digests.length === 0) this.#digests.push(this.selection.shard?.split ?? "");
				const turn = Number.parseInt(digestOf(all.map(({ description }) => description)).slice(0, 6), 16);
				const index = (shard.index + turn) % shard.count + 1;
				const { tests, split } = (0, shards.selectShard)(all, {
					...shard,
					index
				}, rules, this.selection.durationOf);
				this.#digests.push(split);
				return tests;
			}
		}
		function digestOf(texts) {
			return (0, external_node_crypto_.createHash)("sha256").update(texts.toSorted().join("\0")).digest("hex").slice(0, 16);
		}
	}),
	1080: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, { selectShard: () => selectShard });
		var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
		var _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3177);
		var _durations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(512);
		//! src/select/shards.ts
		const MOST_COMPARISONS = 2e7;
		function selectShard(tests, shard, rules, durationOf) {
			const { matched, unmatched } = (0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_1__.IU)(rules ?? { par: "**" }, tests);
			const estimate = (0, _durations_js__WEBPACK_IMPORTED_MODULE_2__.W)(tests, durationOf);
			const units = [...unsplittable(matched), ...unmatched.map((test) => [test])].map((members) => ({
				tests: members,
				key: members.map(({ description }) => description).sort().join("\0"),
				weight: members.reduce((sum, test) => sum + estimate(test), 0)
			})).sort((one, other) => other.weight - one.weight || (one.key < other.key ? -1 : 1));
			const bins = balance(units, shard.count);
			const keys = bins.map((bin) => bin.units.map(({ key }) => key).sort());
			const own = new Set(bins[shard.index - 1]?.units.flatMap((unit) => unit.tests));
			const split = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(keys)).digest("hex").slice(0, 16);
			return {
				tests: tests.filter((test) => own.has(test)),
				split
			};
		}
		function unsplittable(member) {
			if ("members" in member && member.kind === "par") return member.members.flatMap(unsplittable);
			return [(0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_1__.pu)(member)].filter((tests) => tests.length > 0);
		}
		function balance(units, count) {
			const bins = Array.from({ length: count }, () => ({
				units: [],
				load: 0
			}));
			for (const unit of units) {
				const lightest = bins.reduce((best, bin) => bin.load < best.load ? bin : best);
				move(unit, undefined, lightest);
			}
			let comparisons = 0;
			for (let improved = true; improved;) {
				improved = false;
				for (const heavy of bins) {
					for (const light of bins) {
						comparisons += 1 + (heavy.load > light.load + 1 ? heavy.units.length * (light.units.length + 1) : 0);
						if (comparisons > MOST_COMPARISONS) return bins;
						if (heavy.load > light.load + 1 && trade(heavy, light)) improved = true;
					}
				}
			}
			return bins;
		}
		function trade(heavy, light) {
			const gap = heavy.load - light.load;
			let best = { gap };
			for (const given of heavy.units) {
				for (let index = 0; index <= light.units.length; index++) {
					const taken = light.units[index];
					const gapAfter = Math.abs(gap - 2 * (given.weight - (taken?.weight ?? 0)));
					if (gapAfter < best.gap) best = {
						given,
						taken,
						gap: gapAfter
					};
				}
			}
			if (best.given) move(best.given, heavy, light);
			if (best.taken) move(best.taken, light, heavy);
			return best.given !== undefined;
		}
		function move(unit, from, to) {
			if (from) {
				from.units.splice(from.units.indexOf(unit), 1);
				from.load -= unit.weight;
			}
			to.units.push(unit);
			to.load += unit.weight;
		}
	})
};
;
