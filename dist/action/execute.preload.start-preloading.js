export const id = 431;
export const ids = [431];
export const modules = {
	64501: (function(e, t, n) {
		e.exports = n.p + "launcher.pl";
	}),
	10954: (function(e, t, n) {
		n.d(t, {
			r: () => g,
			b: () => Launcher
		});
		var r = n(31421);
		var i = n(73024);
		var a = n(48161);
		var o = n(57975);
		var s = n(42030);
		var c = n(91376);
		var l = n(82005);
		var u = n(81329);
		var d = n(63381);
		var f = n(44506);
		var p = n(1841);
		var m = n(21512);
		var h = n(59495);
		;
		//! src/execute/launcher/outlet.ts
		async function openOutlet() {
			const e = (0, h.f3)();
			if (!e) return openSocketOutlet();
			let t = false;
			return {
				path: e.path,
				take() {
					t = true;
					return e.reader;
				},
				close() {
					(0, h.FC)(e);
					if (!t) e.reader.resume();
				}
			};
		}
		async function openSocketOutlet() {
			const { path: e, connection: t, close: r } = await (await n.e(207).then(n.bind(n, 16207))).listenForChild();
			const i = t.then((e) => {
				e.on("error", () => {}).write("\n");
				return e;
			});
			i.catch(r);
			return {
				path: e,
				take: () => i,
				close: r
			};
		}
		;
		//! src/execute/launcher/launcher.ts
		const g = (0, i.realpathSync)(new URL(n(64501), n.b));
		const _ = 50;
		const v = 2e3;
		const y = 1e4;
		class Launcher {
			readiness;
			output = "";
			#e = false;
			#t = false;
			#n;
			#r;
			#i;
			#a;
			#o = new Map();
			#s = 0;
			constructor(e, [t = "", ...n], { cwd: o, env: u, stdin: f }) {
				const { variable: m, mark: h } = (0, p.e0)();
				const g = (0, i.openSync)(a.devNull, "r");
				try {
					const e = [
						f,
						"pipe",
						"pipe",
						"pipe",
						g,
						2
					];
					this.#n = (0, r.spawn)(t, n, {
						cwd: o,
						env: {
							...u,
							...m
						},
						stdio: [...e],
						detached: true
					});
				} finally {
					(0, i.closeSync)(g);
				}
				const { pid: v, stdout: y, stderr: b, stdio: x } = this.#n;
				this.#r = x?.[3];
				this.#a = v === undefined ? undefined : {
					pid: v,
					mark: h
				};
				if (v !== undefined) this.#n.once("exit", (0, s.w6)(v));
				this.#i = new Promise((e) => this.#n.on("exit", () => e()).on("error", () => e()));
				for (const e of [y, b]) {
					e?.unref().on("data", (e) => {
						this.output = (this.output + e.toString()).slice(-c.b.stderrBytes);
					});
				}
				this.readiness = new Promise((n) => {
					const r = new l.h_((e) => {
						if (e.startsWith("unfit ")) return n({ obstacle: e.slice("unfit ".length) });
						if (e !== "ready") return this.#u(e);
						this.#e = !this.#t;
						this.#d();
						setImmediate(n, e);
					});
					this.#r?.unref().on("data", (e) => r.write(e)).on("error", () => {});
					this.#n.on("error", (e) => n({ failure: (0, d.Y)(e, t, o) }));
					this.#n.on("exit", (t, r) => {
						const i = this.#t && this.#o.size === 0;
						const a = r ? `was killed by ${r}` : `exited with status ${t}`;
						const mourn = () => {
							n({ failure: this.output.trim() || `Perl ${a}` });
							this.#f(`the ${e} ${a} while it ran this file`);
							for (const e of x) e?.destroy();
						};
						this.#e = false;
						if (i) mourn();
						else setTimeout(() => setImmediate(mourn), _);
					});
				});
				if (this.#a) this.readiness.then((0, p.w)(this.#a));
			}
			get isServing() {
				return this.#e;
			}
			tell(e, t) {
				const n = Buffer.from(`size${[e, ...t].join("\0")}`);
				n.writeUInt32BE(n.length - "size".length);
				this.#r?.write(n);
			}
			async start(e, { merge: t, onStderr: n }, { before: r, describeError: i } = {}) {
				const a = [];
				try {
					for (let e = n && !t ? 2 : 1; e > 0; e--) a.push(await openOutlet());
					const [o = "", s = t ? o : ""] = a.map(({ path: e }) => e);
					r?.();
					const { started: c, ended: l } = this.#l([
						o,
						s,
						...e
					]);
					const u = await c;
					if (!u) return undefined;
					const [p, m] = await Promise.all(a.map((e) => e.take()));
					return (0, f.z)({
						tree: u,
						exited: l.then((e) => e instanceof Error ? (0, d.B)(i?.(e) ?? e.message) : e),
						tap: p ? [p] : [],
						stderr: m && n && {
							stream: m,
							onData: n
						}
					});
				} catch {
					return undefined;
				} finally {
					for (const e of a) e.close();
				}
			}
			close() {
				const e = setTimeout(() => this.#c(), this.#e || this.#t ? v : 0);
				this.#e = false;
				this.#t = true;
				this.#d();
				this.#r?.destroy();
				return this.#i.then(() => clearTimeout(e));
			}
			#c() {
				if (this.#a) (0, u.v)(-this.#a.pid, "SIGKILL");
			}
			#l(e) {
				const t = String(++this.#s);
				const n = {
					mark: (0, p.e0)().mark,
					start() {},
					end() {}
				};
				const r = new Promise((e) => {
					n.start = e;
				});
				const i = new Promise((e) => {
					n.end = e;
				});
				if (!this.#e) return {
					started: Promise.resolve(undefined),
					ended: i
				};
				this.#o.set(t, n);
				this.#d();
				this.tell("start", [
					t,
					n.mark,
					...e
				]);
				const killIfSilent = () => setImmediate(() => !n.tree && this.#o.has(t) && this.#c());
				const a = setTimeout(killIfSilent, y);
				r.then(() => clearTimeout(a));
				return {
					started: r,
					ended: i
				};
			}
			#u(e) {
				const [t, n = "", r] = e.split(" ");
				const i = this.#o.get(n);
				if (!i) return;
				if (t === "started") {
					i.tree = {
						pid: Number(r),
						mark: i.mark
					};
					i.start(i.tree);
				} else if (t === "failed") {
					const e = (0, o.getSystemErrorName)(-Number(r));
					i.error = Object.assign(new Error(e), {
						code: e,
						errno: -Number(r)
					});
				} else {
					this.#o.delete(n);
					this.#d();
					i.start(undefined);
					i.end(i.error ?? (0, m.E)(Number(r)));
				}
			}
			#d() {
				if (this.#e && this.#o.size === 0) this.#n.unref();
				else this.#n.ref();
			}
			#f(e) {
				for (const { tree: t, start: n, end: r } of this.#o.values()) {
					n(undefined);
					Promise.resolve(t && p.A4.stop(t)).then(() => r((0, d.B)(e)));
				}
				this.#o.clear();
			}
		}
	}),
	76431: (function(e, t, n) {
		n.d(t, { startPreloading: () => startPreloading });
		var r = n(76760);
		var i = n(45145);
		var a = n(28447);
		var o = n(57975);
		var s = n(44506);
		var c = n(84029);
		;
		//! src/execute/preload/handler.ts
		class PreloadHandler extends a.K {
			forking;
			surroundings;
			#e = new Set();
			constructor(e, t) {
				super();
				this.forking = e;
				this.surroundings = t;
			}
			open(e) {
				const { name: t = "", argument: n = "" } = e.file ?? {};
				const r = this.forking.serverFor(t);
				this.#e.delete(t);
				if (!r?.isServing || !this.#t(e)) return super.open(e);
				const i = {
					modules: r.modules,
					isTrial: this.forking.isTrial
				};
				const start = async () => {
					const a = await r.start([n, ...e.options.testArgs], e.options);
					if (!a?.ended) return super.open(e);
					if (i.isTrial) this.#e.add(t);
					return {
						...a,
						ended: a.ended.then((e) => ({
							...e,
							fork: i
						}))
					};
				};
				return (0, s.I)(start());
			}
			isOnTrial(e) {
				return this.#e.has(e);
			}
			async close() {
				await Promise.all(this.forking.servers.map((e) => e.close()));
			}
			#t({ file: e, options: t }) {
				const { cwd: n, env: r, stdin: i, switches: a, testArgs: s } = t;
				if (!e || e.isPipe || s.some((e) => e.includes("\0"))) return false;
				const l = (0, o.isDeepStrictEqual)({
					cwd: n,
					env: r,
					stdin: i,
					switches: a
				}, this.surroundings);
				return l && (0, c.$9)(e.name, (0, c.rR)(e.name, n));
			}
		}
		var l = n(73024);
		var u = n(32100);
		;
		//! src/execute/preload/prologue.ts
		const named = (e) => new Set(e.split(/\s+/));
		const d = named(`Test::More Test::Simple Test::Builder Test2::V0 Test::Deep Test::Differences Test::Exception
  Test::Fatal Test::Warn Moose Moose::Role Moo DateTime Encode File::Temp JSON::PP`);
		const f = named(`strict warnings utf8 feature integer vars constant Carp Config Cwd Data::Dumper Errno Exporter
  Fcntl File::Basename File::Copy File::Find File::Path File::Spec File::Spec::Functions FindBin IO::File IO::Handle
  List::Util POSIX Scalar::Util Storable Time::HiRes Try::Tiny`);
		const p = named("Test2::V0 Moo");
		const m = /(?:\s+|#.*|^=[a-z][\s\S]*?^=cut\b.*|package\s+[\w:]+\s*;)/my;
		const h = /(use|no)\s+(v?\d[\d._]*|[A-Za-z_][\w:]*)(?![\w:'])([^;]*);/y;
		const g = /'([^'\\]*)'|"([^"\\]*)"|qw\s*(?:\(([^()]*)\)|\/([^/]*)\/|\{([^{}]*)\}|\[([^[\]]*)\])/g;
		const _ = /^\$(?:FindBin::)?(Real)?Bin(?=\/|$)/;
		function prologueOf(e, t, { cwd: n, folders: i, trusted: a }) {
			const o = [];
			const s = [...i];
			const u = new Set();
			const read = (t) => {
				for (const { isUse: i, name: m, rest: h } of statementsOf(t)) {
					if (/\b(?:BEGIN|use|no)\b/.test(h.replace(g, ""))) return;
					const t = literalsOf(h, (0, r.resolve)(n, e));
					const _ = s.map((e) => (0, r.resolve)(n, e, `${m.replaceAll("::", "/")}.pm`)).find(l.existsSync);
					const isKnown = (e) => e.has(m) && !(_ && isProjectsOwn(_, n));
					if (isKnown(d) || a.includes(m)) {
						if (!o.includes(m)) o.push(m);
					} else if (i && m === "lib") {
						o.push(...(t ?? []).toReversed().map((e) => `lib=${e}`));
						s.unshift(...t ?? []);
					} else if (!isKnown(f) && !/^v?\d/.test(m)) {
						if (_ && !u.has(_) && u.add(_)) read((0, c.rR)(_, n));
						return;
					}
					if (!t || p.has(m)) return;
				}
			};
			read(t);
			return o.slice(0, o.findLastIndex(isModule) + 1);
		}
		function isModule(e) {
			return !e.startsWith("lib=");
		}
		function isProjectsOwn(e, t) {
			return (0, u.UO)(t, e) && !/(?:^|\/)perl5\//.test((0, r.relative)(t, e));
		}
		function* statementsOf(e) {
			for (let t = 0;;) {
				m.lastIndex = t;
				h.lastIndex = t;
				const [n, r, i, a = ""] = m.exec(e) ?? h.exec(e) ?? [];
				if (!n) return;
				t += n.length;
				if (i) yield {
					isUse: r === "use",
					name: i,
					rest: a
				};
			}
		}
		function literalsOf(e, t) {
			const n = [];
			let r = true;
			const i = e.replace(g, (e, i, a, ...o) => {
				const s = o.slice(0, 4).find((e) => typeof e === "string");
				if (s !== undefined) n.push(...s.split(/\s+/).filter(Boolean));
				else n.push(i ?? inOwnFolder(a ?? "", t));
				r &&= !/[$@]/.test(a?.replace(_, "") ?? "");
				return " ";
			});
			return r && /^[\s,()]*$/.test(i.replace(/-?\w+\s*=>|=>|\bv?\d[\d._]*/g, "")) ? n : undefined;
		}
		function inOwnFolder(e, t) {
			return e.replace(_, (e, n) => n ? (0, r.dirname)((0, l.realpathSync)(t)) : (0, l.realpathSync)((0, r.dirname)(t)));
		}
		;
		//! src/execute/preload/plan.ts
		const v = 8;
		const y = {
			first: 2,
			further: 5
		};
		function planServers(e) {
			const t = new Map();
			for (const [n, r] of e) {
				for (const [e, i] of r.entries()) {
					if (!isModule(i)) continue;
					const a = r.slice(0, e + 1);
					const o = a.join("\0");
					const s = t.get(o) ?? {
						steps: a,
						files: []
					};
					s.files.push(n);
					t.set(o, s);
				}
			}
			const n = new Set();
			const r = [];
			for (const { steps: e, files: i } of [...t.values()].sort((e, t) => t.steps.length - e.steps.length)) {
				const a = i.filter((e) => !n.has(e));
				const o = e.filter(isModule).length === 1;
				const s = t.get(firstOf(e))?.files.length === a.length;
				if (a.length < (o || s ? y.first : y.further)) continue;
				for (const e of a) n.add(e);
				r.push({
					steps: e,
					files: a
				});
			}
			return r.sort((e, t) => t.files.length - e.files.length).slice(0, v);
		}
		function firstOf(e) {
			return e.slice(0, e.findIndex(isModule) + 1).join("\0");
		}
		var b = n(10954);
		;
		//! src/execute/preload/server.ts
		const x = (0, l.realpathSync)(n.ab + "preload.pl");
		const S = "-Mstrict ();BEGIN{require(shift);require(shift);TapHarness::Preload::serve()}";
		const C = "/dev/fd/4";
		class PreloadServer extends b.b {
			modules;
			constructor(e, t) {
				const { command: n, variables: r } = (0, a.w)(t);
				const i = [b.r, x];
				const o = {
					...t.env,
					...r
				};
				super("preload server", [
					...n,
					S,
					C,
					...i,
					...e
				], {
					...t,
					env: o
				});
				this.modules = e.filter(isModule);
			}
			async loaded(e, t) {
				let n = false;
				const close = () => void this.close();
				const giveUp = () => {
					n = true;
					close();
				};
				const r = e ? setTimeout(giveUp, e) : undefined;
				t?.addEventListener("abort", close);
				const i = await this.readiness;
				t?.removeEventListener("abort", close);
				clearTimeout(r);
				return n ? { failure: `${this.modules.join(", ")}: loading took longer than the timeout` } : i;
			}
		}
		;
		//! src/execute/preload/start-preloading.ts
		const w = "auto";
		const T = /^[A-Za-z_]\w*(?:::\w+)*$/;
		async function startPreloading(e) {
			const { preload: t = [], surroundings: n, signal: r, notice: a } = e;
			const o = t.find((e) => !T.test(e));
			if (o !== undefined) {
				throw new i.eb(`Cannot preload "${o}": that is not the name of a Perl module, such as Test::More.`);
			}
			const s = t.includes(w);
			const c = whyNoPreload(e);
			if (c && !s) a(`Nothing is preloaded, as ${c}.`);
			if (c || r?.aborted) return undefined;
			const l = await (s ? loadChosen(e) : loadNamed(e));
			return l && new PreloadHandler(l, n);
		}
		async function loadNamed(e) {
			const { preload: t = [], surroundings: n, timeoutMs: r, signal: a, notice: o } = e;
			const s = new PreloadServer(t, n);
			const c = await s.loaded(r, a);
			if (c === "ready") {
				if (s.output.trim()) o(`The preloaded modules printed: ${s.output.trim()}`);
				return {
					servers: [s],
					serverFor: () => s,
					isTrial: false
				};
			}
			await s.close();
			if (a?.aborted) return undefined;
			if ("obstacle" in c) {
				o(`Nothing is preloaded, as ${c.obstacle}.`);
				return undefined;
			}
			const l = c.failure.replace(/ at \(eval \d+\) line \d+\.$/, "");
			throw new i.eb(`Cannot preload ${l}\nInstall the module, add its folder with -l or -I, or leave it out of preload.`);
		}
		async function loadChosen(e) {
			const { preload: t = [], files: n, surroundings: i, timeoutMs: o, signal: s } = e;
			if (switchesOf(i).some((e) => /^-?[wWX]*[Mm]/.test(e))) return undefined;
			const { cwd: l, env: u } = i;
			const d = ({
				...u,
				...(0, a.w)(i).variables
			}.PERL5LIB ?? "").split(r.delimiter).filter(Boolean);
			const f = {
				cwd: l,
				folders: d,
				trusted: t.filter((e) => e !== w)
			};
			const p = n.flatMap((e) => {
				const t = (0, c.rR)(e, l);
				return (0, c.$9)(e, t) ? [[e, prologueOf(e, t, f)]] : [];
			});
			const m = new Map();
			const h = await Promise.all(planServers(new Map(p)).map(async (e) => {
				const t = new PreloadServer(e.steps, i);
				const n = await t.loaded(o, s) === "ready" && t.output === "";
				if (n) for (const n of e.files) m.set(n, t);
				else await t.close();
				return t;
			}));
			const serverFor = (e) => {
				const t = m.get(e);
				m.delete(e);
				return t;
			};
			return {
				servers: h,
				serverFor,
				isTrial: true
			};
		}
		function whyNoPreload({ exec: e, surroundings: t }) {
			if (Array.isArray(e)) return "exec decides how tests start";
			if (process.platform === "win32") return "Windows cannot fork";
			const n = switchesOf(t);
			if (n.some((e) => /^-?[wWX]*[Tt][wWX]*$/.test(e))) return "it does not work with taint checks";
			if (n.some((e) => /^-?[wWX]*(?:[Mm]Devel::|dt?(?::|$))/.test(e))) {
				return "a tool such as Devel::Cover must see each test load its modules";
			}
			return undefined;
		}
		function switchesOf(e) {
			return [...(0, a.w)(e).command.slice(1), ...(e.env.PERL5OPT ?? "").split(/\s+/)];
		}
	}),
	21512: (function(e, t, n) {
		n.d(t, { E: () => endingOfWait });
		var r = n(48161);
		//! src/execute/process/wait-status.ts
		function endingOfWait(e) {
			const t = e & 127;
			if (t === 0) return {
				exitCode: e >> 8,
				signal: null
			};
			const n = Object.entries(r.constants.signals).find(([, e]) => e === t)?.[0];
			return {
				exitCode: null,
				signal: n ?? `signal ${t}`
			};
		}
	})
};
