"use strict";
exports.id = 352;
exports.ids = [352];
exports.modules = {
	4501: (function(e, t, n) {
		e.exports = n.p + "launcher.pl";
	}),
	954: (function(e, t, n) {
		n.d(t, {
			r: () => g,
			b: () => Launcher
		});
		var r = n(1421);
		var i = n(3024);
		var a = n(8161);
		var o = n(7975);
		var s = n(2030);
		var c = n(1376);
		var l = n(2005);
		var u = n(1329);
		var d = n(3381);
		var f = n(4506);
		var p = n(4761);
		var m = n(1512);
		var h = n(9495);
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
			const { path: e, connection: t, close: r } = await (await n.e(207).then(n.bind(n, 6207))).listenForChild();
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
		const g = (0, i.realpathSync)(new URL(n(4501), n.b));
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
	5352: (function(e, t, n) {
		n.d(t, { ProgramLauncher: () => ProgramLauncher });
		var r = n(6760);
		var i = n(3381);
		var a = n(954);
		//! src/execute/launcher/programs.ts
		const o = /^(?:PERL|LC_|LANG)/;
		class ProgramLauncher extends a.b {
			#e;
			constructor() {
				const e = Object.fromEntries(Object.entries(process.env).filter(([e]) => !o.test(e)));
				super("launcher", ["perl", a.r], {
					cwd: "/",
					env: {
						...e,
						LD_BIND_NOW: "1"
					},
					stdin: "inherit"
				});
			}
			async run(e, t) {
				const { cwd: n, env: a, stdin: o } = t;
				const [s] = e;
				const c = [];
				for (const [e, t] of Object.entries(a)) if (t !== undefined) c.push(e, String(t));
				const l = [
					(0, r.resolve)(n),
					o,
					...e
				];
				if (!s || [...l, ...c].some((e) => e.includes("\0"))) return undefined;
				return this.start(l, t, {
					before: () => this.#t(c),
					describeError: (e) => (0, i.Y)(e, s, n)
				});
			}
			#t(e) {
				const t = e.join("\0");
				if (t !== this.#e) this.tell("env", e);
				this.#e = t;
			}
		}
	}),
	1512: (function(e, t, n) {
		n.d(t, { E: () => endingOfWait });
		var r = n(8161);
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
;
