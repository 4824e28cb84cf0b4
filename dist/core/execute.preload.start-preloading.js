"use strict";
exports.id = 431;
exports.ids = [431];
exports.modules = {
	4501: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "98ca5eaa64c5abfb0599.pl";
	}),
	954: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			r: () => LAUNCHER_SOURCE,
			b: () => Launcher
		});
		var external_node_child_process_ = __webpack_require__(1421);
		var external_node_fs_ = __webpack_require__(3024);
		var external_node_os_ = __webpack_require__(8161);
		var external_node_url_ = __webpack_require__(3136);
		var external_node_util_ = __webpack_require__(7975);
		var clock = __webpack_require__(2030);
		var limits = __webpack_require__(1376);
		var tap_lines = __webpack_require__(2005);
		var posix = __webpack_require__(1329);
		var start_failure = __webpack_require__(3381);
		var supervise = __webpack_require__(4506);
		var trees = __webpack_require__(4761);
		var wait_status = __webpack_require__(1512);
		var pipes = __webpack_require__(9495);
		;
		//! src/execute/launcher/outlet.ts
		async function openOutlet() {
			const pipe = (0, pipes.f3)();
			if (!pipe) return openSocketOutlet();
			let isTaken = false;
			return {
				path: pipe.path,
				take() {
					isTaken = true;
					return pipe.reader;
				},
				close() {
					(0, pipes.FC)(pipe);
					if (!isTaken) pipe.reader.resume();
				}
			};
		}
		async function openSocketOutlet() {
			const { path, connection, close } = await (await __webpack_require__.e(207).then(__webpack_require__.bind(__webpack_require__, 6207))).listenForChild();
			const greeted = connection.then((socket) => {
				socket.on("error", () => {}).write("\n");
				return socket;
			});
			greeted.catch(close);
			return {
				path,
				take: () => greeted,
				close
			};
		}
		;
		//! src/execute/launcher/launcher.ts
		const LAUNCHER_SOURCE = (0, external_node_url_.fileURLToPath)(new URL(__webpack_require__(4501), __webpack_require__.b));
		const LAST_WORDS_MS = 50;
		const LEAVING_MS = 2e3;
		class Launcher {
			readiness;
			output = "";
			#isServing = false;
			#isClosed = false;
			#process;
			#channel;
			#exited;
			#tree;
			#children = new Map();
			#requests = 0;
			constructor(role, [program = "", ...args], { cwd, env, stdin }) {
				const { variable, mark } = (0, trees.e0)();
				const emptyScript = (0, external_node_fs_.openSync)(external_node_os_.devNull, "r");
				try {
					const stdio = [
						stdin,
						"pipe",
						"pipe",
						"pipe",
						emptyScript,
						2
					];
					this.#process = (0, external_node_child_process_.spawn)(program, args, {
						cwd,
						env: {
							...env,
							...variable
						},
						stdio: [...stdio],
						detached: true
					});
				} finally {
					(0, external_node_fs_.closeSync)(emptyScript);
				}
				const { pid, stdout, stderr, stdio } = this.#process;
				this.#channel = stdio?.[3];
				this.#tree = pid === undefined ? undefined : {
					pid,
					mark
				};
				if (pid !== undefined) this.#process.once("exit", (0, clock.w6)(pid));
				this.#exited = new Promise((resolve) => this.#process.on("exit", () => resolve()).on("error", () => resolve()));
				for (const stream of [stdout, stderr]) {
					stream?.unref().on("data", (chunk) => {
						this.output = (this.output + chunk.toString()).slice(-limits.b.stderrBytes);
					});
				}
				this.readiness = new Promise((settle) => {
					const lines = new tap_lines.h_((line) => {
						if (line !== "ready" && line !== "unfit") return this.#hear(line);
						this.#isServing = line === "ready" && !this.#isClosed;
						this.#holdLoop();
						setImmediate(settle, line);
					});
					this.#channel?.unref().on("data", (chunk) => lines.write(chunk)).on("error", () => {});
					this.#process.on("error", (error) => settle({ failure: (0, start_failure.Y)(error, program, cwd) }));
					this.#process.on("exit", (code, signal) => {
						const isExpected = this.#isClosed && this.#children.size === 0;
						const how = signal ? `was killed by ${signal}` : `exited with status ${code}`;
						const mourn = () => {
							settle({ failure: this.output.trim() || `Perl ${how}` });
							this.#loseChildren(`the ${role} ${how} while it ran this file`);
							for (const stream of stdio) stream?.destroy();
						};
						this.#isServing = false;
						if (isExpected) mourn();
						else setTimeout(() => setImmediate(mourn), LAST_WORDS_MS);
					});
				});
				if (this.#tree) this.readiness.then((0, trees.w)(this.#tree));
			}
			get isServing() {
				return this.#isServing;
			}
			tell(verb, fields) {
				const request = Buffer.from(`size${[verb, ...fields].join("\0")}`);
				request.writeUInt32BE(request.length - "size".length);
				this.#channel?.write(request);
			}
			async start(details, { merge, onStderr }, { before, describeError } = {}) {
				const outlets = [];
				try {
					for (let count = onStderr && !merge ? 2 : 1; count > 0; count--) outlets.push(await openOutlet());
					const [stdout = "", stderr = merge ? stdout : ""] = outlets.map(({ path }) => path);
					before?.();
					const { started, ended } = this.#fork([
						stdout,
						stderr,
						...details
					]);
					const tree = await started;
					if (!tree) return undefined;
					const [tap, errors] = await Promise.all(outlets.map((outlet) => outlet.take()));
					return (0, supervise.z)({
						tree,
						exited: ended.then((end) => end instanceof Error ? (0, start_failure.B)(describeError?.(end) ?? end.message) : end),
						tap: tap ? [tap] : [],
						stderr: errors && onStderr && {
							stream: errors,
							onData: onStderr
						}
					});
				} catch {
					return undefined;
				} finally {
					for (const outlet of outlets) outlet.close();
				}
			}
			close() {
				const timer = setTimeout(() => this.#kill(), this.#isServing || this.#isClosed ? LEAVING_MS : 0);
				this.#isServing = false;
				this.#isClosed = true;
				this.#holdLoop();
				this.#channel?.destroy();
				return this.#exited.then(() => clearTimeout(timer));
			}
			#kill() {
				if (this.#tree) (0, posix.v)(-this.#tree.pid, "SIGKILL");
			}
			#fork(fields) {
				const id = String(++this.#requests);
				const child = {
					mark: (0, trees.e0)().mark,
					start() {},
					end() {}
				};
				const started = new Promise((resolve) => {
					child.start = resolve;
				});
				const ended = new Promise((resolve) => {
					child.end = resolve;
				});
				if (!this.#isServing) return {
					started: Promise.resolve(undefined),
					ended
				};
				this.#children.set(id, child);
				this.#holdLoop();
				this.tell("start", [
					id,
					child.mark,
					...fields
				]);
				return {
					started,
					ended
				};
			}
			#hear(line) {
				const [word, id = "", number] = line.split(" ");
				const child = this.#children.get(id);
				if (!child) return;
				if (word === "started") {
					child.tree = {
						pid: Number(number),
						mark: child.mark
					};
					child.start(child.tree);
				} else if (word === "failed") {
					const code = (0, external_node_util_.getSystemErrorName)(-Number(number));
					child.error = Object.assign(new Error(code), {
						code,
						errno: -Number(number)
					});
				} else {
					this.#children.delete(id);
					this.#holdLoop();
					child.start(undefined);
					child.end(child.error ?? (0, wait_status.E)(Number(number)));
				}
			}
			#holdLoop() {
				if (this.#isServing && this.#children.size === 0) this.#process.unref();
				else this.#process.ref();
			}
			#loseChildren(failure) {
				for (const { tree, start, end } of this.#children.values()) {
					start(undefined);
					Promise.resolve(tree && trees.A4.stop(tree)).then(() => end((0, start_failure.B)(failure)));
				}
				this.#children.clear();
			}
		}
	}),
	6431: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { startPreloading: () => startPreloading });
		var external_node_path_ = __webpack_require__(6760);
		var errors = __webpack_require__(5145);
		var perl = __webpack_require__(8447);
		var external_node_util_ = __webpack_require__(7975);
		var supervise = __webpack_require__(4506);
		var preload_header = __webpack_require__(4029);
		;
		//! src/execute/preload/handler.ts
		class PreloadHandler extends perl.K {
			forking;
			surroundings;
			#onTrial = new Set();
			constructor(forking, surroundings) {
				super();
				this.forking = forking;
				this.surroundings = surroundings;
			}
			open(source) {
				const { name = "", argument = "" } = source.file ?? {};
				const server = this.forking.serverFor(name);
				this.#onTrial.delete(name);
				if (!server?.isServing || !this.#canFork(source)) return super.open(source);
				const fork = {
					modules: server.modules,
					isTrial: this.forking.isTrial
				};
				const start = async () => {
					const forked = await server.start([argument, ...source.options.testArgs], source.options);
					if (!forked?.ended) return super.open(source);
					if (fork.isTrial) this.#onTrial.add(name);
					return {
						...forked,
						ended: forked.ended.then((ending) => ({
							...ending,
							fork
						}))
					};
				};
				return (0, supervise.I)(start());
			}
			isOnTrial(file) {
				return this.#onTrial.has(file);
			}
			async close() {
				await Promise.all(this.forking.servers.map((server) => server.close()));
			}
			#canFork({ file, options }) {
				const { cwd, env, stdin, switches, testArgs } = options;
				if (!file || file.isPipe || testArgs.some((text) => text.includes("\0"))) return false;
				const isAlike = (0, external_node_util_.isDeepStrictEqual)({
					cwd,
					env,
					stdin,
					switches
				}, this.surroundings);
				return isAlike && (0, preload_header.$9)(file.name, (0, preload_header.rR)(file.name, cwd));
			}
		}
		var external_node_fs_ = __webpack_require__(3024);
		var base_paths = __webpack_require__(2100);
		;
		//! src/execute/preload/prologue.ts
		const named = (names) => new Set(names.split(/\s+/));
		const WORTHWHILE = named(`Test::More Test::Simple Test::Builder Test2::V0 Test::Deep Test::Differences Test::Exception
  Test::Fatal Test::Warn Moose Moose::Role Moo DateTime Encode File::Temp JSON::PP`);
		const HARMLESS = named(`strict warnings utf8 feature integer vars constant Carp Config Cwd Data::Dumper Errno Exporter
  Fcntl File::Basename File::Copy File::Find File::Path File::Spec File::Spec::Functions FindBin IO::File IO::Handle
  List::Util POSIX Scalar::Util Storable Time::HiRes Try::Tiny`);
		const LAST = named("Test2::V0 Moo");
		const FILLER = /(?:\s+|#.*|^=[a-z][\s\S]*?^=cut\b.*|package\s+[\w:]+\s*;)/my;
		const STATEMENT = /(use|no)\s+(v?\d[\d._]*|[A-Za-z_][\w:]*)(?![\w:'])([^;]*);/y;
		const LITERAL = /'([^'\\]*)'|"([^"\\]*)"|qw\s*(?:\(([^()]*)\)|\/([^/]*)\/|\{([^{}]*)\}|\[([^[\]]*)\])/g;
		const OWN_FOLDER = /^\$(?:FindBin::)?(Real)?Bin(?=\/|$)/;
		function prologueOf(file, header, { cwd, folders, trusted }) {
			const steps = [];
			const searched = [...folders];
			const entered = new Set();
			const read = (text) => {
				for (const { isUse, name, rest } of statementsOf(text)) {
					if (/\b(?:BEGIN|use|no)\b/.test(rest.replace(LITERAL, ""))) return;
					const values = literalsOf(rest, (0, external_node_path_.resolve)(cwd, file));
					if (WORTHWHILE.has(name) || trusted.includes(name)) {
						if (!steps.includes(name)) steps.push(name);
					} else if (isUse && name === "lib") {
						steps.push(...(values ?? []).toReversed().map((folder) => `lib=${folder}`));
						searched.unshift(...values ?? []);
					} else if (!HARMLESS.has(name) && !/^v?\d/.test(name)) {
						const paths = searched.map((folder) => (0, external_node_path_.resolve)(cwd, folder, `${name.replaceAll("::", "/")}.pm`));
						const path = paths.find(base_paths.fo);
						if (path && !entered.has(path) && entered.add(path)) read((0, preload_header.rR)(path, cwd));
						return;
					}
					if (!values || LAST.has(name)) return;
				}
			};
			read(header);
			return steps.slice(0, steps.findLastIndex(isModule) + 1);
		}
		function isModule(step) {
			return !step.startsWith("lib=");
		}
		function* statementsOf(header) {
			for (let position = 0;;) {
				FILLER.lastIndex = position;
				STATEMENT.lastIndex = position;
				const [text, verb, name, rest = ""] = FILLER.exec(header) ?? STATEMENT.exec(header) ?? [];
				if (!text) return;
				position += text.length;
				if (name) yield {
					isUse: verb === "use",
					name,
					rest
				};
			}
		}
		function literalsOf(text, path) {
			const values = [];
			let isKnown = true;
			const remainder = text.replace(LITERAL, (_, single, double, ...lists) => {
				const words = lists.slice(0, 4).find((list) => typeof list === "string");
				if (words !== undefined) values.push(...words.split(/\s+/).filter(Boolean));
				else values.push(single ?? inOwnFolder(double ?? "", path));
				isKnown &&= !/[$@]/.test(double?.replace(OWN_FOLDER, "") ?? "");
				return " ";
			});
			return isKnown && /^[\s,()]*$/.test(remainder.replace(/-?\w+\s*=>|=>|\bv?\d[\d._]*/g, "")) ? values : undefined;
		}
		function inOwnFolder(text, path) {
			return text.replace(OWN_FOLDER, (_, real) => real ? (0, external_node_path_.dirname)((0, external_node_fs_.realpathSync)(path)) : (0, external_node_fs_.realpathSync)((0, external_node_path_.dirname)(path)));
		}
		;
		//! src/execute/preload/plan.ts
		const MOST_SERVERS = 8;
		const FEWEST_FILES = {
			first: 2,
			further: 5
		};
		function planServers(prologues) {
			const candidates = new Map();
			for (const [file, prologue] of prologues) {
				for (const [index, step] of prologue.entries()) {
					if (!isModule(step)) continue;
					const steps = prologue.slice(0, index + 1);
					const key = steps.join("\0");
					const candidate = candidates.get(key) ?? {
						steps,
						files: []
					};
					candidate.files.push(file);
					candidates.set(key, candidate);
				}
			}
			const taken = new Set();
			const plans = [];
			for (const { steps, files: all } of [...candidates.values()].sort((a, b) => b.steps.length - a.steps.length)) {
				const files = all.filter((file) => !taken.has(file));
				const isFirst = steps.filter(isModule).length === 1;
				const hasNoOther = candidates.get(firstOf(steps))?.files.length === files.length;
				if (files.length < (isFirst || hasNoOther ? FEWEST_FILES.first : FEWEST_FILES.further)) continue;
				for (const file of files) taken.add(file);
				plans.push({
					steps,
					files
				});
			}
			return plans.sort((a, b) => b.files.length - a.files.length).slice(0, MOST_SERVERS);
		}
		function firstOf(steps) {
			return steps.slice(0, steps.findIndex(isModule) + 1).join("\0");
		}
		var external_node_url_ = __webpack_require__(3136);
		var launcher = __webpack_require__(954);
		;
		//! src/execute/preload/server.ts
		const BOOT_SWITCH = "-Mstrict ();BEGIN{require(shift);require(shift);TapHarness::Preload::serve()}";
		const EMPTY_SCRIPT = "/dev/fd/4";
		class PreloadServer extends launcher.b {
			modules;
			constructor(steps, surroundings) {
				const { command, variables } = (0, perl.w)(surroundings);
				const sources = [launcher.r, (0, external_node_url_.fileURLToPath)(__webpack_require__.ab + "preload.pl")];
				const env = {
					...surroundings.env,
					...variables
				};
				super("preload server", [
					...command,
					BOOT_SWITCH,
					EMPTY_SCRIPT,
					...sources,
					...steps
				], {
					...surroundings,
					env
				});
				this.modules = steps.filter(isModule);
			}
			async loaded(timeoutMs, signal) {
				let isLate = false;
				const close = () => void this.close();
				const giveUp = () => {
					isLate = true;
					close();
				};
				const timer = timeoutMs ? setTimeout(giveUp, timeoutMs) : undefined;
				signal?.addEventListener("abort", close);
				const readiness = await this.readiness;
				signal?.removeEventListener("abort", close);
				clearTimeout(timer);
				return isLate ? { failure: `${this.modules.join(", ")}: loading took longer than the timeout` } : readiness;
			}
		}
		;
		//! src/execute/preload/start-preloading.ts
		const AUTO = "auto";
		const MODULE_NAME = /^[A-Za-z_]\w*(?:::\w+)*$/;
		async function startPreloading(request) {
			const { preload = [], surroundings, signal, notice } = request;
			const misnamed = preload.find((name) => !MODULE_NAME.test(name));
			if (misnamed !== undefined) {
				throw new errors.eb(`Cannot preload "${misnamed}": that is not the name of a Perl module, such as Test::More.`);
			}
			const isAuto = preload.includes(AUTO);
			const obstacle = whyNoPreload(request);
			if (obstacle && !isAuto) notice(`Nothing is preloaded, as ${obstacle}.`);
			if (obstacle || signal?.aborted) return undefined;
			const forking = await (isAuto ? loadChosen(request) : loadNamed(request));
			return forking && new PreloadHandler(forking, surroundings);
		}
		async function loadNamed(request) {
			const { preload = [], surroundings, timeoutMs, signal, notice } = request;
			const server = new PreloadServer(preload, surroundings);
			const readiness = await server.loaded(timeoutMs, signal);
			if (readiness === "ready") {
				if (server.output.trim()) notice(`The preloaded modules printed: ${server.output.trim()}`);
				return {
					servers: [server],
					serverFor: () => server,
					isTrial: false
				};
			}
			await server.close();
			if (signal?.aborted) return undefined;
			if (readiness === "unfit") {
				notice("Nothing is preloaded, as this version of Test::More cannot be forked. Any from Perl 5.28's on can.");
				return undefined;
			}
			const cause = readiness.failure.replace(/ at \(eval \d+\) line \d+\.$/, "");
			throw new errors.eb(`Cannot preload ${cause}\nInstall the module, add its folder with -l or -I, or leave it out of preload.`);
		}
		async function loadChosen(request) {
			const { preload = [], files, surroundings, timeoutMs, signal } = request;
			if (switchesOf(surroundings).some((word) => /^-?[wWX]*[Mm]/.test(word))) return undefined;
			const { cwd, env } = surroundings;
			const folders = ({
				...env,
				...(0, perl.w)(surroundings).variables
			}.PERL5LIB ?? "").split(external_node_path_.delimiter).filter(Boolean);
			const search = {
				cwd,
				folders,
				trusted: preload.filter((name) => name !== AUTO)
			};
			const prologues = files.flatMap((file) => {
				const header = (0, preload_header.rR)(file, cwd);
				return (0, preload_header.$9)(file, header) ? [[file, prologueOf(file, header, search)]] : [];
			});
			const waiting = new Map();
			const servers = await Promise.all(planServers(new Map(prologues)).map(async (plan) => {
				const server = new PreloadServer(plan.steps, surroundings);
				const isFit = await server.loaded(timeoutMs, signal) === "ready" && server.output === "";
				if (isFit) for (const file of plan.files) waiting.set(file, server);
				else await server.close();
				return server;
			}));
			const serverFor = (file) => {
				const server = waiting.get(file);
				waiting.delete(file);
				return server;
			};
			return {
				servers,
				serverFor,
				isTrial: true
			};
		}
		function whyNoPreload({ exec, surroundings }) {
			if (Array.isArray(exec)) return "exec decides how tests start";
			if (process.platform === "win32") return "Windows cannot fork";
			const switches = switchesOf(surroundings);
			if (switches.some((word) => /^-?[wWX]*[Tt][wWX]*$/.test(word))) return "it does not work with taint checks";
			if (switches.some((word) => /^-?[wWX]*(?:[Mm]Devel::|dt?(?::|$))/.test(word))) {
				return "a tool such as Devel::Cover must see each test load its modules";
			}
			return undefined;
		}
		function switchesOf(surroundings) {
			return [...(0, perl.w)(surroundings).command.slice(1), ...(surroundings.env.PERL5OPT ?? "").split(/\s+/)];
		}
	}),
	1512: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { E: () => endingOfWait });
		var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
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
	})
};
;
