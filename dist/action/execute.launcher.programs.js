export const id = 352;
export const ids = [352];
export const modules = {
	64501: ((module, __unused_webpack_exports, __webpack_require__) => {
		module.exports = __webpack_require__.p + "98ca5eaa64c5abfb0599.pl";
	}),
	10954: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			r: () => LAUNCHER_SOURCE,
			b: () => Launcher
		});
		var external_node_child_process_ = __webpack_require__(31421);
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_os_ = __webpack_require__(48161);
		var external_node_url_ = __webpack_require__(73136);
		var external_node_util_ = __webpack_require__(57975);
		var clock = __webpack_require__(42030);
		var limits = __webpack_require__(91376);
		var tap_lines = __webpack_require__(82005);
		var posix = __webpack_require__(81329);
		var start_failure = __webpack_require__(63381);
		var supervise = __webpack_require__(44506);
		var trees = __webpack_require__(1841);
		var wait_status = __webpack_require__(21512);
		var pipes = __webpack_require__(59495);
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
			const { path, connection, close } = await (await __webpack_require__.e(207).then(__webpack_require__.bind(__webpack_require__, 16207))).listenForChild();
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
		const LAUNCHER_SOURCE = (0, external_node_url_.fileURLToPath)(new URL(__webpack_require__(64501), __webpack_require__.b));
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
	5352: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { ProgramLauncher: () => ProgramLauncher });
		var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
		var _process_start_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63381);
		var _launcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10954);
		//! src/execute/launcher/programs.ts
		const NOT_FOR_THE_LAUNCHER = /^(?:PERL|LC_|LANG)/;
		class ProgramLauncher extends _launcher_js__WEBPACK_IMPORTED_MODULE_2__.b {
			#variables;
			constructor() {
				const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_FOR_THE_LAUNCHER.test(name)));
				super("launcher", ["perl", _launcher_js__WEBPACK_IMPORTED_MODULE_2__.r], {
					cwd: "/",
					env: {
						...env,
						LD_BIND_NOW: "1"
					},
					stdin: "inherit"
				});
			}
			async run(command, options) {
				const { cwd, env, stdin } = options;
				const [program] = command;
				const variables = [];
				for (const [name, value] of Object.entries(env)) if (value !== undefined) variables.push(name, String(value));
				const details = [
					(0, node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd),
					stdin,
					...command
				];
				if (!program || [...details, ...variables].some((text) => text.includes("\0"))) return undefined;
				return this.start(details, options, {
					before: () => this.#setVariables(variables),
					describeError: (error) => (0, _process_start_failure_js__WEBPACK_IMPORTED_MODULE_1__.Y)(error, program, cwd)
				});
			}
			#setVariables(variables) {
				const joined = variables.join("\0");
				if (joined !== this.#variables) this.tell("env", variables);
				this.#variables = joined;
			}
		}
	}),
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
	})
};
