(function() {
	var e = {
		546: (function(e, t, n) {
			"use strict";
			const r = n(5317);
			const i = n(7877);
			const a = n(6469);
			function spawn(e, t, n) {
				const o = i(e, t, n);
				const s = r.spawn(o.command, o.args, o.options);
				a.hookChildProcess(s, o);
				return s;
			}
			function spawnSync(e, t, n) {
				const o = i(e, t, n);
				const s = r.spawnSync(o.command, o.args, o.options);
				s.error = s.error || a.verifyENOENTSync(s.status, o);
				return s;
			}
			e.exports = spawn;
			e.exports.spawn = spawn;
			e.exports.sync = spawnSync;
			e.exports._parse = i;
			e.exports._enoent = a;
		}),
		6469: (function(e) {
			"use strict";
			const t = process.platform === "win32";
			function notFoundError(e, t) {
				return Object.assign(new Error(`${t} ${e.command} ENOENT`), {
					code: "ENOENT",
					errno: "ENOENT",
					syscall: `${t} ${e.command}`,
					path: e.command,
					spawnargs: e.args
				});
			}
			function hookChildProcess(e, n) {
				if (!t) {
					return;
				}
				const r = e.emit;
				e.emit = function(t, i) {
					if (t === "exit") {
						const t = verifyENOENT(i, n);
						if (t) {
							return r.call(e, "error", t);
						}
					}
					return r.apply(e, arguments);
				};
			}
			function verifyENOENT(e, n) {
				if (t && e === 1 && !n.file) {
					return notFoundError(n.original, "spawn");
				}
				return null;
			}
			function verifyENOENTSync(e, n) {
				if (t && e === 1 && !n.file) {
					return notFoundError(n.original, "spawnSync");
				}
				return null;
			}
			e.exports = {
				hookChildProcess,
				verifyENOENT,
				verifyENOENTSync,
				notFoundError
			};
		}),
		7877: (function(e, t, n) {
			"use strict";
			const r = n(6928);
			const i = n(4866);
			const a = n(2164);
			const o = n(599);
			const s = process.platform === "win32";
			const c = /\.(?:com|exe)$/i;
			const l = /\.(?:bat|cmd)$/i;
			const u = /[.\s]+$/;
			function detectShebang(e) {
				e.file = i(e);
				const t = e.file && o(e.file);
				if (t) {
					e.args.unshift(e.file);
					e.command = t;
					return i(e);
				}
				return e.file;
			}
			function isBatchFile(e, t) {
				if (t) {
					return l.test(t.replace(u, ""));
				}
				const n = e.command.replace(u, "");
				const r = n !== e.command ? i(Object.assign({}, e, { command: n })) : null;
				return l.test(r || n);
			}
			function parseNonShell(e) {
				if (!s) {
					return e;
				}
				e.command = e.command.replace(/"/g, "");
				const t = detectShebang(e);
				const n = !c.test(t);
				if (e.options.forceShell || n) {
					e.command = r.normalize(e.command);
					if (isBatchFile(e, t)) {
						e.command = a.batchCommand(t ? r.normalize(t) : e.command);
						e.args = e.args.map((e) => a.batchArgument(e));
					} else {
						e.command = a.command(e.command);
						e.args = e.args.map((e) => a.argument(e));
					}
					const n = [e.command].concat(e.args).join(" ");
					e.args = [
						"/d",
						"/e:on",
						"/v:off",
						"/s",
						"/c",
						`"${n}"`
					];
					e.command = process.env.comspec || "cmd.exe";
					e.options.windowsVerbatimArguments = true;
				}
				return e;
			}
			function parse(e, t, n) {
				if (t && !Array.isArray(t)) {
					n = t;
					t = null;
				}
				t = t ? t.slice(0) : [];
				n = Object.assign({}, n);
				const r = {
					command: e,
					args: t,
					options: n,
					file: undefined,
					original: {
						command: e,
						args: t
					}
				};
				return n.shell ? r : parseNonShell(r);
			}
			e.exports = parse;
		}),
		2164: (function(e) {
			"use strict";
			const t = /([()\][!^"`<>&|;, *?])/g;
			const n = /[\r\n]/;
			function assertNoLineBreaks(e) {
				if (n.test(e)) {
					throw new TypeError("The command and its arguments cannot contain line breaks when executed through cmd.exe");
				}
			}
			function escapePercent(e) {
				return e.replace(/%/g, "%%cd:~,%");
			}
			function quoteArgument(e, t) {
				let n = "\"";
				let r = 0;
				for (const i of e) {
					if (i === "\\") {
						r += 1;
						continue;
					}
					if (i === "\"") {
						n += "\\".repeat(r * 2) + t;
					} else {
						n += "\\".repeat(r) + i;
					}
					r = 0;
				}
				return `${n}${"\\".repeat(r * 2)}"`;
			}
			function escapeCommand(e) {
				assertNoLineBreaks(e);
				return `"${escapePercent(e)}"`;
			}
			function escapeArgument(e) {
				e = `${e}`;
				assertNoLineBreaks(e);
				e = quoteArgument(e, "\\\"");
				e = escapePercent(e.replace(t, "^$1"));
				return e;
			}
			function escapeBatchCommand(e) {
				assertNoLineBreaks(e);
				return `"${escapePercent(e)}"`;
			}
			function escapeBatchArgument(e) {
				e = `${e}`;
				assertNoLineBreaks(e);
				return escapePercent(quoteArgument(e, "\"\""));
			}
			e.exports.command = escapeCommand;
			e.exports.argument = escapeArgument;
			e.exports.batchCommand = escapeBatchCommand;
			e.exports.batchArgument = escapeBatchArgument;
		}),
		599: (function(e, t, n) {
			"use strict";
			const r = n(9896);
			const i = n(9152);
			function readShebang(e) {
				const t = 150;
				const n = Buffer.alloc(t);
				let a;
				try {
					a = r.openSync(e, "r");
					r.readSync(a, n, 0, t, 0);
				} catch (e) {} finally {
					if (a !== undefined) {
						try {
							r.closeSync(a);
						} catch (e) {}
					}
				}
				return i(n.toString());
			}
			e.exports = readShebang;
		}),
		4866: (function(e, t, n) {
			"use strict";
			const r = n(6928);
			const i = n(6848);
			const a = n(6689);
			function getPathExt(e) {
				const t = Object.keys(e).find((e) => e.toUpperCase() === "PATHEXT");
				return t ? e[t] : undefined;
			}
			function resolveCommandAttempt(e, t) {
				const n = e.options.env || process.env;
				const o = process.cwd();
				const s = e.options.cwd != null;
				const c = s && process.chdir !== undefined && !process.chdir.disabled;
				if (c) {
					try {
						process.chdir(e.options.cwd);
					} catch (e) {}
				}
				let l;
				try {
					l = i.sync(e.command, {
						path: n[a({ env: n })],
						pathExt: t ? r.delimiter : getPathExt(n)
					});
				} catch (e) {} finally {
					if (c) {
						process.chdir(o);
					}
				}
				if (l) {
					l = r.resolve(s ? e.options.cwd : "", l);
				}
				return l;
			}
			function resolveCommand(e) {
				return resolveCommandAttempt(e) || resolveCommandAttempt(e, true);
			}
			e.exports = resolveCommand;
		}),
		2940: (function(e, t, n) {
			var r = n(9896);
			var i;
			if (process.platform === "win32" || global.TESTING_WINDOWS) {
				i = n(9225);
			} else {
				i = n(1025);
			}
			e.exports = isexe;
			isexe.sync = sync;
			function isexe(e, t, n) {
				if (typeof t === "function") {
					n = t;
					t = {};
				}
				if (!n) {
					if (typeof Promise !== "function") {
						throw new TypeError("callback not provided");
					}
					return new Promise(function(n, r) {
						isexe(e, t || {}, function(e, t) {
							if (e) {
								r(e);
							} else {
								n(t);
							}
						});
					});
				}
				i(e, t || {}, function(e, r) {
					if (e) {
						if (e.code === "EACCES" || t && t.ignoreErrors) {
							e = null;
							r = false;
						}
					}
					n(e, r);
				});
			}
			function sync(e, t) {
				try {
					return i.sync(e, t || {});
				} catch (e) {
					if (t && t.ignoreErrors || e.code === "EACCES") {
						return false;
					} else {
						throw e;
					}
				}
			}
		}),
		1025: (function(e, t, n) {
			e.exports = isexe;
			isexe.sync = sync;
			var r = n(9896);
			function isexe(e, t, n) {
				r.stat(e, function(e, r) {
					n(e, e ? false : checkStat(r, t));
				});
			}
			function sync(e, t) {
				return checkStat(r.statSync(e), t);
			}
			function checkStat(e, t) {
				return e.isFile() && checkMode(e, t);
			}
			function checkMode(e, t) {
				var n = e.mode;
				var r = e.uid;
				var i = e.gid;
				var a = t.uid !== undefined ? t.uid : process.getuid && process.getuid();
				var o = t.gid !== undefined ? t.gid : process.getgid && process.getgid();
				var s = parseInt("100", 8);
				var c = parseInt("010", 8);
				var l = parseInt("001", 8);
				var u = s | c;
				var d = n & l || n & c && i === o || n & s && r === a || n & u && a === 0;
				return d;
			}
		}),
		9225: (function(e, t, n) {
			e.exports = isexe;
			isexe.sync = sync;
			var r = n(9896);
			function checkPathExt(e, t) {
				var n = t.pathExt !== undefined ? t.pathExt : process.env.PATHEXT;
				if (!n) {
					return true;
				}
				n = n.split(";");
				if (n.indexOf("") !== -1) {
					return true;
				}
				for (var r = 0; r < n.length; r++) {
					var i = n[r].toLowerCase();
					if (i && e.substr(-i.length).toLowerCase() === i) {
						return true;
					}
				}
				return false;
			}
			function checkStat(e, t, n) {
				if (!e.isSymbolicLink() && !e.isFile()) {
					return false;
				}
				return checkPathExt(t, n);
			}
			function isexe(e, t, n) {
				r.stat(e, function(r, i) {
					n(r, r ? false : checkStat(i, e, t));
				});
			}
			function sync(e, t) {
				return checkStat(r.statSync(e), e, t);
			}
		}),
		6689: (function(e) {
			"use strict";
			const pathKey = (e = {}) => {
				const t = e.env || process.env;
				const n = e.platform || process.platform;
				if (n !== "win32") {
					return "PATH";
				}
				return Object.keys(t).reverse().find((e) => e.toUpperCase() === "PATH") || "Path";
			};
			e.exports = pathKey;
			e.exports["default"] = pathKey;
		}),
		9152: (function(e, t, n) {
			"use strict";
			const r = n(7334);
			e.exports = (e = "") => {
				const t = e.match(r);
				if (!t) {
					return null;
				}
				const [n, i] = t[0].replace(/#! ?/, "").split(" ");
				const a = n.split("/").pop();
				if (a === "env") {
					return i;
				}
				return i ? `${a} ${i}` : a;
			};
		}),
		7334: (function(e) {
			"use strict";
			e.exports = /^#!(.*)/;
		}),
		6848: (function(e, t, n) {
			const r = process.platform === "win32" || process.env.OSTYPE === "cygwin" || process.env.OSTYPE === "msys";
			const i = n(6928);
			const a = r ? ";" : ":";
			const o = n(2940);
			const getNotFoundError = (e) => Object.assign(new Error(`not found: ${e}`), { code: "ENOENT" });
			const getPathInfo = (e, t) => {
				const n = t.colon || a;
				const i = e.match(/\//) || r && e.match(/\\/) ? [""] : [...r ? [process.cwd()] : [], ...(t.path || process.env.PATH || "").split(n)];
				const o = r ? t.pathExt || process.env.PATHEXT || ".EXE;.CMD;.BAT;.COM" : "";
				const s = r ? o.split(n) : [""];
				if (r) {
					if (e.indexOf(".") !== -1 && s[0] !== "") s.unshift("");
				}
				return {
					pathEnv: i,
					pathExt: s,
					pathExtExe: o
				};
			};
			const which = (e, t, n) => {
				if (typeof t === "function") {
					n = t;
					t = {};
				}
				if (!t) t = {};
				const { pathEnv: r, pathExt: a, pathExtExe: s } = getPathInfo(e, t);
				const c = [];
				const step = (n) => new Promise((a, o) => {
					if (n === r.length) return t.all && c.length ? a(c) : o(getNotFoundError(e));
					const s = r[n];
					const l = /^".*"$/.test(s) ? s.slice(1, -1) : s;
					const u = i.join(l, e);
					const d = !l && /^\.[\\\/]/.test(e) ? e.slice(0, 2) + u : u;
					a(subStep(d, n, 0));
				});
				const subStep = (e, n, r) => new Promise((i, l) => {
					if (r === a.length) return i(step(n + 1));
					const u = a[r];
					o(e + u, { pathExt: s }, (a, o) => {
						if (!a && o) {
							if (t.all) c.push(e + u);
							else return i(e + u);
						}
						return i(subStep(e, n, r + 1));
					});
				});
				return n ? step(0).then((e) => n(null, e), n) : step(0);
			};
			const whichSync = (e, t) => {
				t = t || {};
				const { pathEnv: n, pathExt: r, pathExtExe: a } = getPathInfo(e, t);
				const s = [];
				for (let c = 0; c < n.length; c++) {
					const l = n[c];
					const u = /^".*"$/.test(l) ? l.slice(1, -1) : l;
					const d = i.join(u, e);
					const f = !u && /^\.[\\\/]/.test(e) ? e.slice(0, 2) + d : d;
					for (let e = 0; e < r.length; e++) {
						const n = f + r[e];
						try {
							const e = o.sync(n, { pathExt: a });
							if (e) {
								if (t.all) s.push(n);
								else return n;
							}
						} catch (e) {}
					}
				}
				if (t.all && s.length) return s;
				if (t.nothrow) return null;
				throw getNotFoundError(e);
			};
			e.exports = which;
			which.sync = whichSync;
		}),
		9609: (function(e) {
			"use strict";
			e.exports = require("./yaml/index.js");
		}),
		2613: (function(e) {
			"use strict";
			e.exports = require("assert");
		}),
		181: (function(e) {
			"use strict";
			e.exports = require("buffer");
		}),
		5317: (function(e) {
			"use strict";
			e.exports = require("child_process");
		}),
		4434: (function(e) {
			"use strict";
			e.exports = require("events");
		}),
		9896: (function(e) {
			"use strict";
			e.exports = require("fs");
		}),
		1943: (function(e) {
			"use strict";
			e.exports = require("fs/promises");
		}),
		3339: (function(e) {
			"use strict";
			e.exports = require("module");
		}),
		4573: (function(e) {
			"use strict";
			e.exports = require("node:buffer");
		}),
		1421: (function(e) {
			"use strict";
			e.exports = require("node:child_process");
		}),
		7598: (function(e) {
			"use strict";
			e.exports = require("node:crypto");
		}),
		8474: (function(e) {
			"use strict";
			e.exports = require("node:events");
		}),
		3024: (function(e) {
			"use strict";
			e.exports = require("node:fs");
		}),
		1455: (function(e) {
			"use strict";
			e.exports = require("node:fs/promises");
		}),
		8995: (function(e) {
			"use strict";
			e.exports = require("node:module");
		}),
		7030: (function(e) {
			"use strict";
			e.exports = require("node:net");
		}),
		8161: (function(e) {
			"use strict";
			e.exports = require("node:os");
		}),
		6760: (function(e) {
			"use strict";
			e.exports = require("node:path");
		}),
		1792: (function(e) {
			"use strict";
			e.exports = require("node:querystring");
		}),
		481: (function(e) {
			"use strict";
			e.exports = require("node:readline");
		}),
		7075: (function(e) {
			"use strict";
			e.exports = require("node:stream");
		}),
		8321: (function(e) {
			"use strict";
			e.exports = require("node:stream/consumers");
		}),
		6193: (function(e) {
			"use strict";
			e.exports = require("node:string_decoder");
		}),
		8500: (function(e) {
			"use strict";
			e.exports = require("node:timers/promises");
		}),
		3136: (function(e) {
			"use strict";
			e.exports = require("node:url");
		}),
		7975: (function(e) {
			"use strict";
			e.exports = require("node:util");
		}),
		8522: (function(e) {
			"use strict";
			e.exports = require("node:zlib");
		}),
		857: (function(e) {
			"use strict";
			e.exports = require("os");
		}),
		6928: (function(e) {
			"use strict";
			e.exports = require("path");
		}),
		7016: (function(e) {
			"use strict";
			e.exports = require("url");
		}),
		3106: (function(e) {
			"use strict";
			e.exports = require("zlib");
		}),
		900: (function(e, t, n) {
			"use strict";
			function loadCrossSpawn() {
				return n(546);
			}
			e.exports = loadCrossSpawn;
		}),
		2269: (function(e, t, n) {
			"use strict";
			function loadYaml() {
				return n(9609);
			}
			e.exports = loadYaml;
		}),
		2030: (function(e, t, n) {
			"use strict";
			n.d(t, {
				D0: () => timesNow,
				rd: () => blockFor,
				rj: () => steadyNow,
				uv: () => procStatOf,
				w6: () => countChildrenOf,
				z2: () => timesBetween
			});
			var r = n(3024);
			//! src/base/clock.ts
			const i = 100;
			const a = Date.now() - steadyNow();
			const o = new Set(["self"]);
			function steadyNow() {
				return process.uptime() * 1e3;
			}
			function blockFor(e) {
				Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, e);
			}
			function timesNow() {
				const { user: e, system: t } = process.cpuUsage();
				const n = (a + steadyNow()) / 1e3;
				return {
					wall: n,
					user: e / 1e6,
					system: t / 1e6,
					...childTimes()
				};
			}
			function timesBetween(e, t) {
				return {
					wall: t.wall - e.wall,
					user: t.user - e.user,
					system: t.system - e.system,
					childUser: t.childUser - e.childUser,
					childSystem: t.childSystem - e.childSystem
				};
			}
			function countChildrenOf(e) {
				o.add(e);
				return () => o.delete(e);
			}
			function childTimes() {
				const e = [...o].map(procStatOf);
				const secondsIn = (t) => e.reduce((e, n) => e + Number(n?.[t] ?? 0), 0) / i;
				return {
					childUser: secondsIn(13),
					childSystem: secondsIn(14)
				};
			}
			function procStatOf(e) {
				if (process.platform !== "linux") return undefined;
				try {
					const t = (0, r.readFileSync)(`/proc/${e}/stat`, "utf8");
					return t.slice(t.lastIndexOf(")") + 2).split(" ");
				} catch {
					return undefined;
				}
			}
		}),
		5145: (function(e, t, n) {
			"use strict";
			n.d(t, {
				$N: () => codeOf,
				A3: () => reasonOf,
				bD: () => messageOf,
				eb: () => UsageError
			});
			var r = n(7975);
			//! src/base/errors.ts
			class UsageError extends Error {
				name = "UsageError";
			}
			function messageOf(e) {
				return e instanceof Error ? e.message : String(e);
			}
			function codeOf(e) {
				return e instanceof Error && "code" in e && typeof e.code === "string" ? e.code : undefined;
			}
			function reasonOf(e) {
				const t = e instanceof Error && "errno" in e && typeof e.errno === "number" ? e.errno : 0;
				return t < 0 && (0, r.getSystemErrorMap)().get(t)?.[1] || messageOf(e);
			}
		}),
		2100: (function(e, t, n) {
			"use strict";
			n.d(t, {
				LZ: () => statsOf,
				UO: () => isWithin,
				fc: () => makeFolder,
				fo: () => isFile,
				lQ: () => isFolder,
				qp: () => defaultFolder,
				qx: () => asArgument,
				sq: () => withSlashes
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			//! src/base/paths.ts
			function statsOf(e, t = r.statSync) {
				try {
					return t(e);
				} catch {
					return undefined;
				}
			}
			function isFile(e) {
				return statsOf(e)?.isFile() ?? false;
			}
			function isFolder(e) {
				return statsOf(e)?.isDirectory() ?? false;
			}
			function isWithin(e, t) {
				const n = (0, i.relative)(e, t);
				return !(0, i.isAbsolute)(n) && n.split(i.sep)[0] !== "..";
			}
			function makeFolder(e) {
				if (isFolder(e)) return;
				if ((0, i.dirname)(e) !== e && !statsOf((0, i.dirname)(e))) makeFolder((0, i.dirname)(e));
				try {
					(0, r.mkdirSync)(e);
				} catch (t) {
					if (!isFolder(e)) throw t;
				}
			}
			function defaultFolder(e, t) {
				if (e) return ".";
				if (isFolder((0, i.resolve)(t, "t"))) return "t";
				throw new a.eb(`No tests were named, and there is no folder t in ${t}. Name the files or folders to run.`);
			}
			function withSlashes(e) {
				return process.platform === "win32" ? e.replaceAll("\\", "/") : e;
			}
			function asArgument(e) {
				return withSlashes(e.startsWith("-") ? `./${e}` : e);
			}
		}),
		7555: (function(e, t, n) {
			"use strict";
			n.d(t, {
				E9: () => parseDuration,
				YF: () => parseJobs,
				tm: () => badValue,
				uK: () => parseShard,
				zq: () => parseCount
			});
			var r = n(8161);
			var i = n(5145);
			//! src/base/quantities.ts
			const a = {
				ms: 1,
				s: 1e3,
				m: 6e4,
				h: 36e5
			};
			const o = 2 ** 31 - 1;
			function badValue(e, t, n) {
				return new i.eb(`${e} is ${JSON.stringify(t)}, but must be ${n}.`);
			}
			function parseCount(e, t, n = 0) {
				if (/^\d{1,9}$/.test(t) && Number(t) >= n) return Number(t);
				throw badValue(e, t, `a whole number of ${n} or more`);
			}
			function parseJobs(e, t) {
				if (t.toLowerCase() === "auto") return (0, r.availableParallelism)();
				if (/^\d{1,9}$/.test(t) && Number(t) >= 1) return Number(t);
				throw badValue(e, t, "a whole number of 1 or more, or \"auto\"");
			}
			function parseDuration(e, t) {
				const [, n, r = "s"] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(t.toLowerCase()) ?? [];
				const i = Math.round(Number(n) * (a[r] ?? 0));
				if (i > 0) return Math.min(i, o);
				throw badValue(e, t, "a time above zero, such as 90, 90s or 5m");
			}
			function parseShard(e, t) {
				const [, n, r] = (/^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(t) ?? []).map(Number);
				if (n && r && n <= r) return {
					index: n,
					count: r
				};
				throw badValue(e, t, "a shard and the number of shards, such as 2/4, counting from 1");
			}
		}),
		8771: (function(e, t, n) {
			"use strict";
			n.d(t, {
				I6: () => draftFile,
				Ri: () => withdrawFile,
				fR: () => replaceFile,
				rL: () => isStream
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(2100);
			//! src/base/replace-file.ts
			const s = 40;
			const c = /^\/(?:dev|proc\/\d+)\/fd\//;
			const l = new Set([
				"EACCES",
				"EPERM",
				"EROFS",
				"EBUSY",
				"EXDEV"
			]);
			function replaceFile(e, t) {
				draftFile(e, t).commit();
			}
			function draftFile(e, t) {
				const inPlace = () => {
					fill((0, r.openSync)(e, "w"), t);
					return {
						commit() {},
						discard() {}
					};
				};
				if (isStream(e)) return inPlace();
				const n = followLinks(e);
				const s = (0, o.LZ)(n)?.mode;
				const c = (0, i.join)((0, i.dirname)(n), `.tap-harness-${Math.random().toString(36).slice(2)}.tmp`);
				const discard = () => (0, r.rmSync)(c, { force: true });
				const needsInPlace = (e) => s !== undefined && l.has((0, a.$N)(e) ?? "");
				let u;
				try {
					u = (0, r.openSync)(c, "wx", s);
				} catch (e) {
					if (needsInPlace(e)) return inPlace();
					throw e;
				}
				try {
					fill(u, t);
					if ((0, o.LZ)(c)?.mode !== s && s !== undefined) (0, r.chmodSync)(c, s);
				} catch (e) {
					discard();
					throw e;
				}
				const commit = () => {
					try {
						(0, r.renameSync)(c, n);
					} catch (e) {
						if (!needsInPlace(e)) throw e;
						(0, r.copyFileSync)(c, n);
					} finally {
						discard();
					}
				};
				return {
					commit,
					discard
				};
			}
			function isStream(e) {
				const t = (0, o.LZ)(e);
				return t !== undefined && (!t.isFile() || c.test(followLinks(e)));
			}
			function withdrawFile(e) {
				if (!(0, o.fo)(e) || isStream(e)) return;
				for (const t of [r.rmSync, r.truncateSync]) {
					try {
						t(followLinks(e));
						return;
					} catch {}
				}
			}
			function followLinks(e) {
				let t = (0, i.resolve)(e);
				for (let e = 0; e < s; e++) {
					const e = (0, r.realpathSync)((0, i.dirname)(t));
					if (c.test(`${e}/`)) return `${e}/`;
					if (!(0, o.LZ)(t, r.lstatSync)?.isSymbolicLink()) return t;
					t = (0, i.resolve)(e, (0, r.readlinkSync)(t));
				}
				throw new Error("too many symbolic links");
			}
			function fill(e, t) {
				try {
					t((t) => (0, r.writeFileSync)(e, t));
				} finally {
					(0, r.closeSync)(e);
				}
			}
		}),
		1497: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Er: () => characterStart,
				Hj: () => r,
				IN: () => cutText,
				LS: () => plural,
				Nt: () => escapeRegExp,
				Yo: () => detach,
				Zm: () => stripColour,
				_j: () => indentOf,
				dE: () => trimmed,
				ux: () => showUnprintable
			});
			//! src/base/text.ts
			const r = "[\u2026 cut]";
			const i = Buffer.byteLength(r);
			const a = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][0-~])/g;
			const o = /[\0-\x08\x0b-\x1f\x7f\ufffe\uffff\p{Surrogate}]/gu;
			const s = 9216;
			function stripColour(e) {
				return e.includes("\x1B") ? e.replace(a, "") : e;
			}
			function showUnprintable(e) {
				return e.replace(o, (e) => {
					const t = e.charCodeAt(0);
					if (t < 32) return String.fromCharCode(s + t);
					return t === 127 ? "\u2421" : "\uFFFD";
				});
			}
			function characterStart(e, t) {
				let n = t;
				while (n > 0 && t - n < 3 && ((e[n] ?? 0) & 192) === 128) n--;
				return n;
			}
			function cutText(e, t) {
				if (e.length * 3 <= t) return e;
				const n = Buffer.from(e.slice(0, t + 1));
				if (n.length <= t) return e;
				if (t < i) return "";
				return n.toString("utf8", 0, characterStart(n, t - i)) + r;
			}
			function detach(e) {
				return Buffer.from(e, "utf16le").toString("utf16le");
			}
			function trimmed(e) {
				const t = e.charCodeAt(0);
				const n = e.charCodeAt(e.length - 1);
				return t > 32 && t < 127 && n > 32 && n < 127 ? e : e.trim();
			}
			function indentOf(e) {
				let t = 0;
				while (e.charCodeAt(t) === 32) t++;
				return t;
			}
			function plural(e, t) {
				return `${e} ${t}${e === 1 ? "" : "s"}`;
			}
			function escapeRegExp(e) {
				return e.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
			}
		}),
		9909: (function(e, t, n) {
			"use strict";
			n.d(t, { y: () => splitWords });
			var r = n(5637);
			//! src/base/words.ts
			const i = String.raw`(?<!\\)\\[^\s'"\\]`;
			const a = String.raw`(?<![^\s'"])[^\s'"]*?${i}[^\s'"]*`;
			const o = String.raw`"(?:-I|[\w-]+=)?(?:[A-Za-z]:|\\\\[\w.?$-]+)${i}[^"]*"`;
			const s = new RegExp(String.raw`(${a}|${o})|'[^']*'|"(?:\\.|[^"\\])*"|\\.`, "gs");
			function splitWords(e, t = process.platform) {
				if (t !== "win32") return (0, r.lD)(e);
				return (0, r.lD)(e.replace(s, (e, t) => t ? e.replaceAll("\\", "\\\\") : e));
			}
		}),
		9255: (function(e, t, n) {
			"use strict";
			n.d(t, { u: () => Command });
			var r = n(2447);
			var i = n(3692);
			var a = n(8112);
			var o = n(5427);
			var s = n(79);
			var c = n(4447);
			var l = n(7397);
			var u = n(2049);
			var d = n(6059);
			var f = n(7035);
			var p = n(6799);
			var m = n(329);
			var h = n(3498);
			var g = n(3241);
			;
			//! src/compat/harness/harness-executor.ts
			async function executeWithHarness(e, t, n, r, i) {
				const o = new Map(t.map((e) => [e.description, e]));
				const s = new Map();
				const c = new Map();
				const endAttempt = (e, t) => {
					const { parsers: n = [], turn: i } = s.get(e) ?? {};
					const a = n.at(-1);
					if (a) r({
						type: "attempt-ended",
						test: e,
						attempt: (0, g.t)(a, i),
						willRetry: t
					});
				};
				const announce = (e) => {
					const t = c.get(e.test.description);
					if (t?.attempts.includes(e.standing)) return;
					const n = t?.standing.hasFailed ? asRetryOf(t, e) : e;
					c.set(n.test.description, n);
					r({
						type: "file-ended",
						file: n
					});
				};
				e.callback("madeParser", (e, t) => {
					const i = o.get(t.description) ?? t;
					o.set(i.description, i);
					endAttempt(i, true);
					const a = s.get(i);
					let c = a?.turn.slot ?? 0;
					while (!a && [...s.values()].some(({ turn: e }) => e.slot === c)) c++;
					const l = {
						reason: a ? "retry" : "first",
						slot: c,
						cwd: n.cwd ?? process.cwd()
					};
					s.set(i, {
						parsers: [...a?.parsers ?? [], e],
						turn: l
					});
					e.callback("ALL", (e) => r({
						type: "results",
						test: i,
						results: [e]
					}));
					e.callback("EOF", () => (0, g.t)(e, l));
					r({
						type: "started",
						test: i,
						turn: l,
						progress: e
					});
				});
				e.callback("afterTest", (e, t) => {
					const r = o.get(e.description) ?? e;
					endAttempt(r, false);
					const i = s.get(r)?.parsers.filter((e) => e !== t && !e.ending?.fork?.isTrial) ?? [];
					s.delete(r);
					announce((0, g.$)(r, t, i, n));
				});
				r({
					type: "planned",
					tests: t,
					options: n
				});
				const l = await e.runTests(t);
				for (const e of s.keys()) endAttempt(e, false);
				const u = (0, h.Ee)(l, [...o.values()], n);
				for (const e of u.files) announce(e);
				const d = l.halt ? [] : t.filter(({ description: e }) => !c.has(e));
				if (d.length > 0) r({
					type: "dropped",
					tests: d
				});
				const f = new Set([...c.values()].map(({ test: e }) => e.name));
				for (const { name: e, description: t } of d) {
					if (!f.has(e)) r({
						type: "notice",
						message: `The harness left ${t} out.`
					});
				}
				if (l.hasErrors && (0, a.S4)((0, a.xS)(u), i).status !== "FAIL") {
					r({
						type: "problem",
						message: "The harness's aggregator counts the run as failing."
					});
				}
				for (const [e, { standing: t }] of l.hasErrors ? [] : c) {
					if (t.hasFailed) r({
						type: "notice",
						message: `${e} fails the run, whatever the aggregator says.`
					});
				}
				return l;
			}
			function asRetryOf(e, t) {
				const { standing: n } = (0, m.Gm)(t.standing, e.standing) ? t : e;
				return {
					...t,
					standing: n,
					attempts: [...e.attempts, ...t.attempts]
				};
			}
			var _ = n(3024);
			var v = n(6760);
			var y = n(5145);
			var b = n(2257);
			;
			//! src/compat/harness/leaks.ts
			function watchForLeaks(e, t, n) {
				const r = (0, v.resolve)(e.options.cwd ?? ".", t);
				const i = e.formatter instanceof b.ZA ? e.formatter : n;
				let a;
				try {
					a = new Set((0, _.readdirSync)(r));
				} catch (e) {
					throw new y.eb(`HARNESS_FILELEAK_IN_DIR is ${t}, which cannot be listed: ${(0, y.A3)(e)}.`);
				}
				e.callback("afterTest", () => {
					const e = namesIn(r);
					const t = e.filter((e) => !a.has(e)).sort();
					a = new Set(e);
					if (t.length > 0) i.write(`LEAKED FILES: ${t.join(" ")}\n`);
				});
			}
			function namesIn(e) {
				try {
					return (0, _.readdirSync)(e);
				} catch {
					return [];
				}
			}
			var x = n(7758);
			var S = n(6086);
			var C = n(4569);
			;
			//! src/compat/command/command.ts
			class Command {
				context;
				settings;
				state;
				#e = [];
				#t = [];
				#n = [];
				#r;
				constructor(e = {}) {
					this.context = (0, S.P)(e);
					this.settings = (0, d.s)(["--norc"], this.context);
				}
				addRcFile(e) {
					this.#e.push(...(0, u.IN)(e, this.context.cwd));
					return this;
				}
				processArgs(e) {
					this.#n = e;
					this.settings = (0, d.s)(e, {
						...this.context,
						firstWords: this.#e
					});
					return this;
				}
				callback(e, t) {
					this.#t.push((n) => n.callback(e, t));
					return this;
				}
				async run() {
					const e = await this.prepare(this.#n);
					const t = await (0, C.Eu)(e, this.context);
					if (t) return {
						exitStatus: a.dc.passed,
						errors: [],
						...t
					};
					const { verdict: n, suite: r, selection: i, results: o, errors: s } = await (0, c.e)(e.spec, e.host);
					const { fruitless: l = [], suiteSize: u = n.totals.files } = i ?? {};
					return {
						...{
							exitStatus: (0, a.et)(n, r),
							errors: [...s],
							fruitless: l,
							suiteSize: u
						},
						...r && this.#r && { aggregator: this.#r },
						...o && { results: o }
					};
				}
				async prepare(e) {
					this.#n = e;
					if (!this.settings.dry && !this.settings.show) await this.#i();
					const { spec: t, host: n, outputs: r } = await (0, C.n6)(this.settings, this.context, e, true);
					if (t.state.length > 0 && !t.show && !t.isMerge) {
						this.state ??= new x.U({
							store: t.statefile,
							cwd: t.cwd
						});
						this.state.applySwitch(...t.state);
					}
					const executor = async (e, n, r) => {
						this.#r = await executeWithHarness(await this.#a(n), e, n, r, t);
						return this.#r.halt;
					};
					const correctResult = (e) => {
						const t = e.type === "finished" && e.result.verdict.status === "FAIL";
						if (t && this.#r?.hasErrors === false) r.stdout.write("Result: FAIL\n");
					};
					const i = t.verbosity > -3 && !o.$P.includes(t.formatter ?? "");
					const a = [...n.reporters, ...i ? [{ onEvent: correctResult }] : []];
					const findTests = () => this.findTests();
					return {
						spec: t,
						outputs: r,
						host: {
							...n,
							reporters: a,
							state: this.state,
							findTests,
							executor
						}
					};
				}
				findTests() {
					return (0, l.g)((0, f.F)(this.settings, this.context), this.state);
				}
				async harnessOptions() {
					const { context: e } = this;
					const t = (0, f.F)(this.settings, e);
					const { isVerbose: r, ...a } = (0, i.Y)(t);
					const c = (0, o.SQ)(t, e);
					const l = t.formatter ? await (await n.e(478).then(n.bind(n, 1478))).loadFormatter(t.formatter, t.cwd) : e.formatter?.(c);
					const u = await (0, C.u0)(t);
					return {
						...{
							...a,
							...c,
							env: { ...t.env },
							signal: e.signal
						},
						...l && { formatter: l },
						...u && { sources: u },
						...t.failOnFlaky && { aggregatorClass: h._m },
						callbacks: { notice: (t) => (0, s.N)(t, e) }
					};
				}
				async makeHarness(e) {
					const t = this.settings.harness;
					if (!t) return new p.T(e);
					const r = await (await n.e(478).then(n.bind(n, 1478))).loadHarness(t, this.context.cwd);
					return new r(e);
				}
				explainBadFlags() {
					return (0, C.KL)(this.settings, this.context.cwd, this.#n);
				}
				async #i() {
					for (const [e, t] of [["-M", "modules"], ["-P", "plugins"]]) {
						for (const r of this.settings[t]) {
							await (await n.e(318).then(n.bind(n, 9318))).loadPlugin(e, r, this.context.cwd, this);
						}
					}
				}
				async #a({ durationOf: e, priorityOf: t, recordTo: n, stderr: i }) {
					const { context: a, state: s } = this;
					const c = {
						durationOf: e,
						...t && { priorityOf: t }
					};
					const l = await this.makeHarness({
						...c,
						recordTo: n,
						...await this.harnessOptions()
					});
					for (const e of this.#t) e(l);
					const u = (0, f.F)(this.settings, a);
					if (u.leakFolder) watchForLeaks(l, u.leakFolder, (0, o.SQ)(u, a).stdout);
					l.callback("parserArgs", (e) => {
						if (e.recordTo) e.stderr ??= i ?? a.showStderr;
					});
					l.callback("madeParser", (e) => {
						for (const t of Object.values(e.recording ?? {})) {
							e.callback("EOF", () => a.redactor?.learnFrom(t));
						}
					});
					l.callback("afterTest", (e, t) => {
						if (!e.isCommand && !(0, r.Ae)((0, g.t)(t))) s?.observeTest(e, t);
					});
					return l;
				}
			}
		}),
		6086: (function(e, t, n) {
			"use strict";
			n.d(t, { P: () => completeContext });
			var r = n(6760);
			//! src/compat/command/context.ts
			function completeContext(e) {
				const t = e.stderr ?? process.stderr;
				return {
					...e,
					cwd: (0, r.resolve)(e.cwd ?? "."),
					env: e.env ?? process.env,
					stdout: e.stdout ?? process.stdout,
					stderr: t,
					notice: e.notice ?? ((e) => t.write(`${e}\n`)),
					isUnattended: e.isUnattended ?? false
				};
			}
		}),
		4569: (function(e, t, n) {
			"use strict";
			n.d(t, {
				KL: () => explainBadFlags,
				n6: () => freezeRun,
				Eu: () => printInstead,
				u0: () => sourcesOf
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(5427);
			var s = n(2934);
			var c = n(7397);
			;
			//! src/spec/perl-names.ts
			function translatePerlWriters(e, t) {
				if (e.formatter === "TAP::Formatter::JUnit") {
					e.reports.push({
						format: "junit",
						file: "-"
					});
					e.formatter = undefined;
					e.verbosity = -3;
				}
				if (e.harness === "TAP::Harness::JUnit") {
					e.reports.push({
						format: "junit",
						file: t.JUNIT_OUTPUT_FILE || "junit_output.xml"
					});
					e.harness = undefined;
				}
				if (e.harness === "TAP::Harness::Archive") {
					if (!e.archive) throw new a.eb("TAP::Harness::Archive needs the name of an archive. Add -a FILE.");
					e.harness = undefined;
				}
			}
			var l = n(7035);
			;
			//! src/compat/command/freeze.ts
			async function freezeRun(e, t, n, r = false) {
				if (!e.show) translatePerlWriters(e, t.env);
				const i = (0, l.F)(e, t);
				if (i.show) return {
					spec: i,
					host: { reporters: [] },
					outputs: t
				};
				if (i.wrap && (i.dry || i.isMerge)) {
					throw new a.eb("--wrap has tests only when its script runs, and so cannot go with --dry or a merge.");
				}
				if (i.reports.filter(({ file: e }) => e === "-").length > 1) {
					throw new a.eb("Only one report can go to standard output. Give the others a file: --report FORMAT=FILE.");
				}
				const [s] = i.isUnattended || i.isMerge ? await explainBadFlags(i, t.cwd, n) : [];
				if (s) throw new a.eb(s);
				const { signal: c, stdout: u, spool: d, origin: f, problems: p, durationOf: m } = t;
				const { outputs: h, showStderr: g, redactor: _, ...v } = await (0, o.uW)(i, t, r);
				const y = [...v.reporters, ...t.reporters ?? []];
				const b = r || i.dry || i.isMerge ? undefined : await sourcesOf(i);
				const x = m && (async () => ({ durationOf: m }));
				return {
					spec: i,
					outputs: h,
					host: {
						reporters: y,
						signal: c,
						stdout: u,
						showStderr: g,
						spool: d,
						redactor: _,
						origin: f,
						problems: p,
						sources: b,
						recall: x
					}
				};
			}
			async function sourcesOf({ sources: e, cwd: t }) {
				return e.length > 0 ? (await n.e(433).then(n.bind(n, 4433))).loadSources(e, t) : undefined;
			}
			async function explainBadFlags(e, t, a) {
				const o = [...e.badFlags].filter(([e]) => !(0, r.existsSync)((0, i.resolve)(t, e)));
				if (o.length === 0) return [];
				const { explainBadFlag: s } = await n.e(344).then(n.bind(n, 4344));
				return o.map(([e, t]) => s(e, t, a));
			}
			async function printInstead({ spec: e, host: t }, { stdout: r, notice: i }) {
				if (e.show) {
					r.write((await n.e(571).then(n.bind(n, 4571))).textFor(e.show));
					return {
						fruitless: [],
						suiteSize: 0
					};
				}
				if (!e.dry || e.isMerge) return undefined;
				const { tests: a, notices: o, fruitless: l, suiteSize: u } = await (0, s.M)(e, t);
				for (const e of o) i(e);
				const d = (0, c.L)(a, e).map(({ description: e }) => `${e}\n`);
				r.write(d.join(""));
				return {
					fruitless: l,
					suiteSize: u
				};
			}
		}),
		842: (function(e, t, n) {
			"use strict";
			n.d(t, { Z: () => prepareRun });
			var r = n(5427);
			var i = n(9255);
			var a = n(4569);
			//! src/compat/command/prepare-run.ts
			function prepareRun(e, t, n) {
				const { modules: o, plugins: s, harness: c, formatter: l, leakFolder: u } = e;
				const d = c !== undefined && !/^TAP::Harness(?:::JUnit|::Archive)?$/.test(c);
				const f = l && ![...r.$P, "TAP::Formatter::JUnit"].includes(l) && !r.Tg.has(l);
				const p = o.length + s.length > 0 || d || f || u;
				const m = e.wrap && e.files.length + e.commands.length === 0;
				if (m && f) t.notice(`--formatter ${l} has no effect on a wrapped command.`);
				return p && !m ? Object.assign(new i.u(t), { settings: e }).prepare(n) : (0, a.n6)(e, t, n);
			}
		}),
		2257: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Pw: () => ClassicFormatter,
				ZA: () => Formatter,
				iA: () => ConsoleFormatter
			});
			var r = n(8554);
			var i = n(6323);
			var a = n(3858);
			var o = n(3498);
			var s = n(3241);
			//! src/compat/harness/formatters.ts
			class Formatter extends a.$ {
				openTest(e, t) {
					return {};
				}
				summary(e) {
					if (!this.silent) this.write(i.u.summary(this, (0, o.Ee)(e), e.status));
				}
			}
			class ConsoleFormatter extends Formatter {
				openTest(e, t) {
					return sessionOf(i.u.open(this, e, t), t);
				}
			}
			class ClassicFormatter extends Formatter {
				prepare(e) {
					this.nameWidth = (0, r.I$)(e);
				}
				formatName(e) {
					return (0, r.CA)(e, this.nameWidth);
				}
				openTest(e, t) {
					return sessionOf(r.we.open(this, e, t), t);
				}
				summary(e) {
					if (!this.silent) this.write(r.we.summary(this, (0, o.Ee)(e), e.status));
				}
			}
			function sessionOf(e, t) {
				return {
					...e.result && { result: (t) => e.result?.(t) },
					closeTest: ({ willRetry: n } = { willRetry: false }) => e.end((0, s.t)(t), n)
				};
			}
		}),
		6799: (function(e, t, n) {
			"use strict";
			n.d(t, { T: () => Harness });
			var r = n(5145);
			var i = n(687);
			var a = n(2746);
			var o = n(9981);
			var s = n(763);
			var c = n(5316);
			var l = n(6724);
			var u = n(3498);
			var d = n(4004);
			var f = n(2257);
			var p = n(3241);
			var m = n(4464);
			;
			//! src/compat/harness/parser-launcher.ts
			class ParserLauncher {
				makeParser;
				#e;
				#t = new Map();
				#n = false;
				constructor(e, t = m.g) {
					this.makeParser = e;
					this.#e = new t();
				}
				launch = (e, t, n) => {
					const r = this.makeParser(e);
					this.#e.add(r.parser, {
						...r,
						turn: t,
						watcher: n
					});
					if (!this.#n) this.#r().catch(n.onError);
					return r.parser;
				};
				sittingOf(e) {
					return this.#t.get(e);
				}
				async #r() {
					this.#n = true;
					for (let e = await this.#e.nextBatch(); e; e = await this.#e.nextBatch()) {
						const { parser: t, session: n, turn: r, watcher: i } = e.stash;
						if (e.results) {
							for (const t of e.results) n.result?.(t);
							i.onResults(e.results);
						} else {
							const e = (0, p.t)(t, r);
							this.#t.set(e, {
								parser: t,
								session: n
							});
							i.onEnd(e);
						}
					}
					this.#n = false;
				}
			}
			;
			//! src/compat/harness/harness.ts
			const h = {
				verbosity: true,
				timer: true,
				failures: true,
				comments: true,
				directives: true,
				errors: true,
				normalize: true,
				color: true,
				showCount: true,
				live: true,
				jobs: true,
				stdout: true,
				env: true
			};
			const g = {
				...h,
				formatter: true,
				formatterClass: true,
				trap: true,
				version: true,
				rules: true,
				rulesfile: true,
				exclusive: true,
				durationOf: true,
				retries: true,
				failFast: true,
				priorityOf: true,
				exec: true,
				shell: true,
				lib: true,
				switches: true,
				preload: true,
				testArgs: true,
				sources: true,
				merge: true,
				ignoreExit: true,
				timeoutMs: true,
				cwd: true,
				stdin: true,
				stderr: true,
				recordTo: true,
				haltAtMissingFile: true,
				signal: true,
				silenceNoticeMs: true,
				callbacks: true,
				aggregatorClass: true,
				multiplexerClass: true,
				parserClass: true,
				schedulerClass: true
			};
			const _ = {
				parserArgs: true,
				madeParser: true,
				beforeRunTests: true,
				afterRunTests: true,
				afterTest: true,
				notice: true
			};
			class Harness {
				options;
				formatter;
				#e;
				#t;
				#n;
				constructor(e = {}) {
					refuseUnknown("option", Object.keys(e), g);
					refuseUnknown("callback", Object.keys(e.callbacks ?? {}), _);
					const t = { ...e.callbacks };
					const n = e.trap ? new AbortController() : undefined;
					const i = [e.signal, n?.signal].filter((e) => e !== undefined);
					const a = i.length > 1 ? AbortSignal.any(i) : i[0];
					const o = e.rules ?? (0, c.e)(e);
					const { jobs: s = 1 } = e;
					if (!Number.isInteger(s) || s < 1) throw new r.eb(`The option jobs is ${s}, but must be 1 or more.`);
					this.options = {
						...e,
						rules: o,
						callbacks: t,
						signal: a
					};
					this.formatter = formatterFor(e);
					this.#e = t;
					this.#t = n;
				}
				get jobs() {
					return this.options.jobs ?? 1;
				}
				callback(e, t) {
					refuseUnknown("callback", [e], _);
					const n = this.#e[e];
					const r = t;
					this.#e[e] = (...e) => {
						const t = n?.(...e);
						return t instanceof Promise ? t.then(() => r(...e)) : r(...e);
					};
				}
				async runTests(e) {
					const { aggregatorClass: t = u.u, callbacks: n } = this.options;
					const cancel = () => this.#t?.abort();
					if (this.#t) process.on("SIGINT", cancel);
					try {
						const r = new t();
						await n?.beforeRunTests?.(r);
						r.start();
						await this.aggregateTests(r, e);
						r.stop();
						await this.summary(r);
						await n?.afterRunTests?.(r);
						return r;
					} finally {
						process.off("SIGINT", cancel);
					}
				}
				async aggregateTests(e, t) {
					const { options: n } = this;
					const r = (0, l.H)(t);
					const a = await this.makeScheduler(r);
					const o = new ParserLauncher((e) => this.makeParser(e), n.multiplexerClass);
					const listen = (t) => {
						if (t.type === "notice") this.notice(t.message);
						else if (t.type === "attempt-ended") {
							const { parser: e, session: n } = o.sittingOf(t.attempt);
							this.finishParser(e, n, t.willRetry);
						} else if (t.type === "file-ended") {
							const { test: r, attempts: i, standing: a } = t.file;
							const s = i.filter((e) => e !== a).map((e) => o.sittingOf(e).parser);
							const { parser: c } = o.sittingOf(a);
							n.callbacks?.afterTest?.(r, c);
							e.add(r.description, c, s);
						}
					};
					const s = this.#r();
					this.#n = s;
					try {
						await s.prepare(r, (e) => this.notice(e));
						this.formatter.prepare(a.getAll().map((e) => e.description));
						await new i.m({
							scheduler: a,
							options: n,
							listen,
							launch: o.launch,
							starter: s,
							run: e
						}).run();
					} finally {
						this.#n = undefined;
						await s.close();
					}
					return e;
				}
				async summary(e) {
					await this.formatter.summary(e);
				}
				async makeScheduler(e) {
					const { schedulerClass: t = o.H } = this.options;
					return new t(await (0, a.m)(e, this.options));
				}
				makeParser({ test: e }) {
					const { parserClass: t = d.i, callbacks: n } = this.options;
					const r = (this.#n ?? this.#r()).optionsFor(e);
					n?.parserArgs?.(r, e);
					const i = new t(r);
					try {
						n?.madeParser?.(i, e);
						return {
							parser: i,
							session: this.formatter.openTest(e.description, i) ?? {}
						};
					} catch (e) {
						i.stop();
						throw e;
					}
				}
				finishParser(e, t, n) {
					t.closeTest?.({ willRetry: n });
				}
				notice(e) {
					const { notice = (e) => process.stderr.write(`${e}\n`) } = this.options.callbacks ?? {};
					notice(e);
				}
				#r() {
					return new s.m({
						...this.options,
						isVerbose: (this.formatter.verbosity ?? 0) > 0
					});
				}
			}
			function formatterFor(e) {
				const t = e.formatter ?? e.formatterClass ?? f.iA;
				const n = Object.entries(e).filter(([e, t]) => e in h && t !== undefined);
				const r = Object.fromEntries(n);
				if (t instanceof f.ZA) return Object.assign(t, r);
				return typeof t === "function" ? new t(r) : t;
			}
			function refuseUnknown(e, t, n) {
				const i = t.find((e) => !Object.hasOwn(n, e));
				if (i === undefined) return;
				throw new r.eb(`A Harness has no ${e} "${i}". Choose from ${Object.keys(n).sort().join(", ")}.`);
			}
		}),
		3498: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Ee: () => suiteOf,
				_m: () => FlakeRefusingAggregator,
				u: () => Aggregator
			});
			var r = n(2030);
			var i = n(5145);
			var a = n(8112);
			var o = n(8752);
			var s = n(3241);
			//! src/compat/parser/aggregator.ts
			const c = {
				total: (e) => e.testsRun,
				planned: (e) => e.testsPlanned ?? 0,
				passed: (e) => e.count("passed"),
				failed: (e) => e.count("failed"),
				skipped: (e) => e.count("skipped"),
				todo: (e) => e.count("todo"),
				todoPassed: (e) => e.count("todoPassed"),
				parseErrors: (e) => e.parseErrors.length,
				exit: (e) => e.ignoreExit ? 0 : e.exit,
				wait: (e) => e.ignoreExit ? 0 : e.wait,
				problems: (e) => Number(e.hasProblems || e.endTime === undefined)
			};
			class Aggregator {
				halt;
				#e = new Map();
				#t = new Map();
				#n = new Map();
				#r = [];
				#i;
				#a;
				add(e, t, n = []) {
					if (this.#e.has(e)) {
						throw new i.eb(`There is a result for "${e}" already. Give each run of a test its own description.`);
					}
					this.#e.set(e, t);
					if (n.length > 0) this.#t.set(e, n);
					if (t.endTime === undefined) this.#r.push(t);
					else this.#o(t);
					return this;
				}
				has(e) {
					return this.#e.has(e);
				}
				parsers(...e) {
					if (e.length === 0) return [...this.#e.values()];
					return e.map((e) => {
						const t = this.#e.get(e);
						if (!t) throw new i.eb(`There is no result for "${e}".`);
						return t;
					});
				}
				earlierAttempts(e) {
					return this.#t.get(e) ?? [];
				}
				descriptions(e) {
					const t = [...this.#e].filter(([, t]) => !e || c[e](t) !== 0);
					return t.map(([e]) => e);
				}
				start() {
					this.#i = (0, r.D0)();
					this.#a = undefined;
				}
				stop() {
					this.#a = (0, r.D0)();
				}
				get startTime() {
					return this.#i?.wall;
				}
				get times() {
					const e = this.#a ?? (0, r.D0)();
					return (0, r.z2)(this.#i ?? e, e);
				}
				get elapsed() {
					return this.times.wall;
				}
				get elapsedTimestr() {
					return (0, o.UM)(this.times);
				}
				get total() {
					return this.#s("total");
				}
				get planned() {
					return this.#s("planned");
				}
				get passed() {
					return this.#s("passed");
				}
				get failed() {
					return this.#s("failed");
				}
				get skipped() {
					return this.#s("skipped");
				}
				get todo() {
					return this.#s("todo");
				}
				get todoPassed() {
					return this.#s("todoPassed");
				}
				get parseErrors() {
					return this.#s("parseErrors");
				}
				get exit() {
					return this.#s("exit");
				}
				get wait() {
					return this.#s("wait");
				}
				get hasErrors() {
					return (0, a.S4)((0, a.xS)(suiteOf(this))).status === "FAIL";
				}
				get hasProblems() {
					return this.hasErrors || this.todoPassed > 0;
				}
				get allPassed() {
					return this.status === "PASS";
				}
				get status() {
					if (this.hasErrors) return "FAIL";
					return this.total > 0 ? "PASS" : "NOTESTS";
				}
				#o(e) {
					for (const t of Object.keys(c)) {
						this.#n.set(t, (this.#n.get(t) ?? 0) + c[t](e));
					}
				}
				#s(e) {
					return this.#r.reduce((t, n) => t + c[e](n), this.#n.get(e) ?? 0);
				}
			}
			class FlakeRefusingAggregator extends Aggregator {
				get hasErrors() {
					return (0, a.S4)((0, a.xS)(suiteOf(this)), { failOnFlaky: true }).status === "FAIL";
				}
			}
			function suiteOf(e, t = [], n) {
				const r = new Map(t.map((e) => [e.description, e]));
				const i = e.descriptions().flatMap((t) => {
					const i = r.get(t) ?? {
						name: t,
						description: t
					};
					const a = e.earlierAttempts(t);
					return e.parsers(t).map((e) => (0, s.$)(i, e, a, n));
				});
				const { halt: a, startTime: o = Date.now() / 1e3, times: c } = e;
				return {
					files: i,
					halt: a,
					startTime: o,
					times: c
				};
			}
		}),
		3241: (function(e, t, n) {
			"use strict";
			n.d(t, {
				$: () => fileRunOf,
				t: () => attemptOf
			});
			//! src/compat/parser/attempts.ts
			const r = new WeakMap();
			function attemptOf(e, t = {
				reason: "first",
				slot: 0,
				cwd: process.cwd()
			}) {
				const { startTimes: n, endTimes: i, ending: a = {
					exitCode: null,
					signal: null
				} } = e;
				const o = r.get(e);
				if (o) return o;
				const { ignoreExit: s, isGoodPlan: c, version: l, skipReason: u, bailOutReason: d, parseErrors: f, problems: p, recording: m } = e;
				const h = {
					...{
						...t,
						started: n,
						ending: a,
						ignoreExit: s,
						isGoodPlan: c,
						version: l,
						skipReason: u,
						bailOutReason: d,
						parseErrors: f
					},
					ended: i ?? n,
					counts: e.leafCounts,
					points: {
						size: e.testsRun,
						count: (t) => e.count(t),
						list: (t) => e[t]
					},
					planned: e.testsPlanned,
					problems: p,
					hasFailed: e.hasProblems || !i,
					recording: m
				};
				if (i) r.set(e, h);
				return h;
			}
			function fileRunOf(e, t, n, r = {}) {
				const i = attemptOf(t);
				const a = [...n.map((e) => attemptOf(e)), i];
				return {
					test: e,
					options: r,
					standing: i,
					attempts: a.sort((e, t) => e.started.wall - t.started.wall)
				};
			}
		}),
		4464: (function(e, t, n) {
			"use strict";
			n.d(t, { g: () => Multiplexer });
			var r = n(5145);
			//! src/compat/parser/multiplexer.ts
			class Multiplexer {
				#e = [];
				#t = new Set();
				#n;
				#r;
				#i = 0;
				#a = Promise.resolve(undefined);
				get parsers() {
					return this.#t.size;
				}
				add(e, ...[t]) {
					if (this.#t.has(e)) throw new r.eb("This parser is in the multiplexer already. Add each one once.");
					this.#t.add(e);
					this.#s(e, t);
				}
				next() {
					const take = () => this.#o();
					this.#a = this.#a.then(take, take);
					return this.#a;
				}
				async nextBatch() {
					if (this.#r?.results) this.#s(this.#r.parser, this.#r.stash);
					this.#r = undefined;
					while (this.#t.size > 0 && this.#e.length === 0) {
						await new Promise((e) => {
							this.#n = e;
						});
					}
					const e = this.#e.shift()?.();
					this.#r = e;
					this.#i = e?.results?.length ?? 0;
					return e;
				}
				async *[Symbol.asyncIterator]() {
					try {
						for (let e = await this.next(); e; e = await this.next()) yield e;
					} finally {
						for (const e of this.#t) e.stop();
					}
				}
				async #o() {
					const e = this.#i < (this.#r?.results?.length ?? 0);
					const t = e ? this.#r : await this.nextBatch();
					if (!t) return undefined;
					if (!e) this.#i = 0;
					return {
						parser: t.parser,
						stash: t.stash,
						result: t.results?.[this.#i++]
					};
				}
				#s(e, t) {
					const announce = (n) => {
						this.#e.push(() => {
							const r = n();
							if (!r) this.#t.delete(e);
							return {
								parser: e,
								stash: t,
								results: r
							};
						});
						this.#n?.();
					};
					const fail = (t) => {
						e.stop();
						this.#t.delete(e);
						throw t;
					};
					e.nextBatch().then((e) => announce(() => e), (e) => announce(() => fail(e)));
				}
			}
		}),
		4004: (function(e, t, n) {
			"use strict";
			n.d(t, { i: () => Parser });
			var r = n(2030);
			var i = n(5145);
			var a = n(2447);
			var o = n(273);
			//! src/compat/parser/parser.ts
			const s = "version plan pragma test comment yaml bailout unknown ELSE ALL EOF".split(" ");
			class Parser {
				ignoreExit;
				merge;
				isProcess;
				recording;
				startTimes;
				#e;
				#t = {};
				#n;
				#r = [];
				#i = 0;
				#a;
				#o = false;
				#s;
				constructor(e) {
					checkInput(e);
					const { callbacks: t = {}, spool: n } = e;
					if (n && typeof n.write !== "function") {
						throw new i.eb("The option spool must have a write method, as fs.createWriteStream(path) has.");
					}
					for (const e of Object.keys(t)) this.#c(e, t[e]);
					this.#n = n;
					const r = new o.N(e);
					this.#e = r;
					this.ignoreExit = r.ignoreExit;
					this.merge = r.merge;
					this.isProcess = r.isProcess;
					this.recording = r.recording;
					this.startTimes = r.started;
				}
				async next() {
					while (this.#i === this.#r.length && !this.#s) await this.#u();
					const e = this.#r[this.#i];
					if (!e) return undefined;
					this.#i++;
					return this.#f(e);
				}
				async nextBatch() {
					while (this.#i === this.#r.length && !this.#s) await this.#u();
					const e = this.#r.slice(this.#i);
					this.#r = [];
					this.#i = 0;
					return e.length === 0 ? undefined : e.map((e) => this.#f(e));
				}
				async run() {
					try {
						while (await this.nextBatch());
						return this;
					} finally {
						this.#l();
					}
				}
				async *[Symbol.asyncIterator]() {
					try {
						for (let e = await this.next(); e; e = await this.next()) yield e;
					} finally {
						this.#l();
					}
				}
				callback(e, t) {
					this.#c(e, t);
				}
				deleteSpool() {
					const e = this.#n;
					this.#n = undefined;
					return e;
				}
				stop(e = {
					kind: "cancelled",
					message: "cancelled"
				}) {
					this.#e.stop(e);
				}
				get passed() {
					return this.#e.points.list("passed");
				}
				get failed() {
					return this.#e.points.list("failed");
				}
				get actualPassed() {
					return this.#e.points.list("actualPassed");
				}
				get actualFailed() {
					return this.#e.points.list("actualFailed");
				}
				get todo() {
					return this.#e.points.list("todo");
				}
				get todoPassed() {
					return this.#e.points.list("todoPassed");
				}
				get skipped() {
					return this.#e.points.list("skipped");
				}
				count(e) {
					return this.#e.points.count(e);
				}
				get leafCounts() {
					return this.#e.tap.counts;
				}
				get inTodo() {
					return this.#o;
				}
				get plan() {
					return this.testsPlanned === undefined ? "" : `1..${this.testsPlanned}`;
				}
				get testsPlanned() {
					return this.#e.testsPlanned;
				}
				get testsRun() {
					return this.#e.points.size;
				}
				get isGoodPlan() {
					return this.#e.tap.isGoodPlan;
				}
				get skipAll() {
					return this.skipReason === "" ? "(no reason given)" : this.skipReason;
				}
				get skipReason() {
					return this.#e.testsPlanned === undefined ? undefined : this.#e.tap.skipReason;
				}
				get bailOutReason() {
					return this.#e.tap.bailOutReason;
				}
				get version() {
					return this.#e.tap.version;
				}
				get pragmas() {
					return this.#e.tap.pragmas;
				}
				pragma(e, t) {
					if (t !== undefined) this.#e.setPragma(e, t);
					return this.pragmas.includes(e);
				}
				get parseErrors() {
					return this.#e.tap.faults.map((e) => e.proveMessage);
				}
				get problems() {
					return this.#e.problems;
				}
				get hasProblems() {
					return this.#e.hasFailed;
				}
				get ending() {
					return this.#e.ending;
				}
				get exit() {
					return (0, a.CB)(this.ending).exit;
				}
				get wait() {
					return (0, a.CB)(this.ending).wait;
				}
				get startTime() {
					return this.startTimes.wall;
				}
				get endTime() {
					return this.#s?.wall;
				}
				get endTimes() {
					return this.#s;
				}
				get silenceMs() {
					return this.#e.silenceMs;
				}
				#c(e, t) {
					if (!s.includes(e)) {
						throw new i.eb(`There is no callback "${e}". Choose from ${s.join(", ")}.`);
					}
					const n = this.#t[e];
					const both = (e) => {
						n?.(e);
						t?.(e);
					};
					Object.assign(this.#t, { [e]: n ? both : t });
				}
				#l() {
					if (this.isProcess) this.stop();
				}
				#u() {
					if (this.#e.ending && !this.#a) return Promise.resolve(this.#d());
					this.#a ??= this.#e.read().then((e) => {
						this.#r = e;
						this.#i = 0;
						this.#a = undefined;
					});
					return this.#a;
				}
				#d() {
					this.#s = (0, r.D0)();
					this.#r = [];
					this.#i = 0;
					this.#t.EOF?.(this);
				}
				#f(e) {
					const t = this.#e.take(e);
					if (t.type === "test") this.#o = t.directive === "TODO";
					this.#n?.write(`${t.raw}\n`);
					const n = this.#t[t.type] ?? this.#t.ELSE;
					n?.(t);
					this.#t.ALL?.(t);
					return t;
				}
			}
			function checkInput({ tap: e, source: t, exec: n, shell: r, sources: a = [] } = {}) {
				if (!Array.isArray(a) || a.some((e) => typeof e?.canHandle !== "function")) {
					throw new i.eb("The option sources must be a list of SourceHandler objects, such as [new MyHandler()].");
				}
				if ([
					e,
					t,
					n,
					r
				].filter((e) => e !== undefined).length !== 1) {
					throw new i.eb("A Parser needs exactly one of the options tap, source, exec and shell.");
				}
			}
		}),
		7758: (function(e, t, n) {
			"use strict";
			n.d(t, { U: () => State });
			var r = n(2030);
			var i = n(253);
			var a = n(6724);
			//! src/compat/state.ts
			class State extends i.p {
				observeTest(e, t) {
					const { startTime: n, endTime: i = (0, r.D0)().wall, hasProblems: o } = t;
					const s = {
						failed: t.count("failed"),
						todo: t.count("todo")
					};
					this.note((0, a.e)(e).name, {
						startTime: n,
						endTime: i,
						...s,
						hasFailed: o
					}).parser = t;
				}
			}
		}),
		2447: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Ae: () => isUndecided,
				CB: () => statusesOf,
				LZ: () => recordingOf,
				aw: () => durationMsOf,
				r1: () => wasCancelled
			});
			var r = n(8161);
			//! src/execute/attempt/attempt.ts
			const i = {
				stdout: () => [],
				stderr: () => []
			};
			function recordingOf(e) {
				return e?.recording ?? i;
			}
			function wasCancelled({ problems: e }) {
				return e.some(({ kind: e }) => e === "cancelled");
			}
			function isUndecided(e) {
				return wasCancelled(e) && e.counts.failed === 0;
			}
			function durationMsOf({ started: e, ended: t, ending: n }) {
				return n.durationMs ?? (t.wall - e.wall) * 1e3;
			}
			function statusesOf(e) {
				const t = r.constants.signals;
				const n = e?.exitCode ?? 0;
				return {
					exit: n,
					wait: n * 256 + (t[e?.signal ?? ""] ?? 0)
				};
			}
		}),
		7262: (function(e, t, n) {
			"use strict";
			n.d(t, {
				l: () => openInput,
				Z: () => wordsOf
			});
			var r = n(5145);
			var i = n(9909);
			var a = n(3377);
			var o = n(4966);
			var s = n(694);
			var c = n(7893);
			var l = n(8447);
			var u = n(6622);
			;
			//! src/execute/source/choose.ts
			const d = [
				new u.nB(),
				new l.K(),
				new c.y(),
				new s.N(),
				new u.O7(),
				new u.Jb()
			];
			function chooseHandler(e, t = []) {
				let n = { vote: 0 };
				for (const r of [...t, ...d]) {
					const t = r.canHandle(e);
					if (t > n.vote) n = {
						handler: r,
						vote: t
					};
				}
				return n.handler;
			}
			function unusableSource(e) {
				return {
					output: [],
					ended: Promise.resolve((0, o.B)(e))
				};
			}
			var f = n(9799);
			;
			//! src/execute/attempt/input.ts
			function wordsOf(e) {
				return typeof e === "string" ? (0, i.y)(e) : e;
			}
			function openInput(e, t) {
				const { tap: n, exec: i, shell: s, shellName: c, switches: u = [], testArgs: d = [], merge: p = false, stdin: m = "inherit" } = e;
				const { cwd: h = process.cwd(), env: g = process.env } = e;
				const _ = {
					cwd: h,
					env: g,
					stdin: m,
					merge: p,
					onStderr: t
				};
				if (i !== undefined) return (0, o.k)({ command: [...wordsOf(i), ...d] }, _);
				try {
					if (s !== undefined) {
						const { variables: e } = (0, l.w)({
							switches: wordsOf(u).filter((e) => e.startsWith("-I")),
							env: g
						});
						const t = (0, a.q)(s, "command", c, _);
						return (0, o.k)(t, {
							..._,
							env: {
								...g,
								...e
							}
						});
					}
					const t = e.source ?? (typeof n === "string" ? Buffer.from(n) : n ?? []);
					const r = new f.k(t, {
						..._,
						switches: wordsOf(u),
						testArgs: d
					});
					const i = chooseHandler(r, e.sources);
					return i ? asOpenSource(i.open(r)) : unusableSource(r.fileFailure ?? "no handler can open this source");
				} catch (e) {
					return unusableSource(`cannot open it: ${(0, r.bD)(e)}`);
				}
			}
			function asOpenSource(e) {
				if (typeof e === "string") return { output: [e] };
				if (Symbol.asyncIterator in e) return { output: e };
				if (e.output) return e;
				throw new Error("a handler's open must return text, a stream or source.run(\u2026); to wait, make it an async generator");
			}
		}),
		4456: (function(e, t, n) {
			"use strict";
			n.d(t, {
				G: () => problemsOf,
				m: () => i
			});
			var r = n(2127);
			//! src/execute/attempt/problems.ts
			const i = [
				"plan",
				"parse",
				"exit",
				"signal",
				"bail-out",
				"timeout",
				"spawn",
				"cancelled",
				"limit"
			];
			function problemsOf({ tap: e, ending: t, stoppedFor: n, ignoreExit: i }) {
				const a = [];
				const o = e.lastPoint === undefined ? "" : `; its last test was "${e.lastPoint}"`;
				if (t.failure !== undefined) a.push({
					kind: "spawn",
					message: t.failure
				});
				if (e.bailOutReason !== undefined) {
					a.push({
						kind: "bail-out",
						message: `bailed out${e.bailOutReason && `: ${e.bailOutReason}`}`
					});
				}
				if (n && n.kind !== "bail-out") {
					a.push({
						kind: n.kind,
						message: n.message + (o || ", before its first test")
					});
				}
				const s = !n && t.failure === undefined;
				if (s && !i) {
					const e = (0, r.r)(t.exitCode);
					if (t.signal) a.push({
						kind: "signal",
						message: `killed by ${t.signal}`
					});
					else if (e) a.push({
						kind: "exit",
						message: `crashed (${e})`
					});
					else if (t.exitCode !== 0) a.push({
						kind: "exit",
						message: `exited with status ${t.exitCode}`
					});
				}
				const c = e.planned === undefined || e.pointsRun < e.planned;
				const l = e.faults.findLast(({ kind: e }) => e === "plan");
				for (const t of e.faults) {
					const { kind: e, message: n } = t;
					if (e === "subtest" || e === "plan" && !s) continue;
					a.push({
						kind: e,
						message: t === l && c ? n + o : n
					});
				}
				const { verdict: u } = t;
				if (u && u.kind !== "exit") return [u, ...a.filter(({ kind: e }) => e !== "plan")];
				return u && a.length === 0 && e.counts.failed === 0 ? [u] : a;
			}
		}),
		273: (function(e, t, n) {
			"use strict";
			n.d(t, { N: () => RunningAttempt });
			var r = n(2030);
			var i = n(5145);
			var a = n(9996);
			var o = n(7262);
			;
			//! src/execute/attempt/number-lists.ts
			const s = 1;
			const c = 2;
			const l = 4;
			const u = 8;
			const d = 16;
			const f = 255;
			const passes = (e) => !(e & u) && (e & (s | c | l)) !== 0;
			const p = {
				passed: passes,
				failed: (e) => !passes(e),
				actualPassed: (e) => (e & s) !== 0,
				actualFailed: (e) => (e & s) === 0,
				todo: (e) => (e & c) !== 0,
				todoPassed: (e) => (e & (s | c)) === (s | c),
				skipped: (e) => (e & l) !== 0
			};
			class NumberLists {
				#e = new Uint8Array(16);
				#t = 0;
				#n = new Array(d).fill(0);
				#r;
				#i = 0;
				#a = 0;
				get size() {
					return this.#a;
				}
				add({ ok: e, directive: t, isUnplanned: n, number: r }) {
					const i = t === "" ? 0 : t === "TODO" ? c : l;
					const a = (e ? s : 0) | i | (n ? u : 0);
					if (r !== this.#i + 1) {
						this.#r ??= new Map();
						this.#r.set(this.#a, r);
					}
					this.#i = r;
					this.#a++;
					this.#n[a] = (this.#n[a] ?? 0) + 1;
					const o = this.#t > 0 && this.#e[this.#t - 2] === a ? this.#e[this.#t - 1] ?? 0 : 0;
					if (o > 0 && o < f) this.#e[this.#t - 1] = o + 1;
					else this.#o(a);
				}
				count(e) {
					return this.#n.reduce((t, n, r) => p[e](r) ? t + n : t, 0);
				}
				list(e) {
					const t = [];
					if (this.count(e) === 0) return t;
					let n = 0;
					let r = 0;
					for (let i = 0; i < this.#t; i += 2) {
						const a = p[e](this.#e[i] ?? 0);
						for (const e = n + (this.#e[i + 1] ?? 0); n < e; n++) {
							r = this.#r?.get(n) ?? r + 1;
							if (a) t.push(r);
						}
					}
					return t;
				}
				#o(e) {
					if (this.#t === this.#e.length) {
						const e = new Uint8Array(this.#t * 2);
						e.set(this.#e);
						this.#e = e;
					}
					this.#e[this.#t++] = e;
					this.#e[this.#t++] = 1;
				}
			}
			var m = n(4456);
			var h = n(8474);
			var g = n(5835);
			var _ = n(4966);
			;
			//! src/execute/attempt/reading.ts
			class Reading {
				ending;
				#e;
				#t;
				#n;
				#r;
				#i = [];
				#a = false;
				#o;
				constructor(e, t, n) {
					const { output: r } = e;
					if (r instanceof h.EventEmitter) r.on("error", () => {});
					this.#e = e;
					this.#t = Symbol.asyncIterator in r ? r[Symbol.asyncIterator]() : r[Symbol.iterator]();
					this.#n = t;
					this.#r = new g.L({ onResult: (e) => this.#i.push(e) }, n);
				}
				get tap() {
					return this.#r.summary();
				}
				get isProcess() {
					return this.#e.hasExited !== undefined;
				}
				setPragma(e, t) {
					this.#r.setPragma(e, t);
				}
				get hasExited() {
					return this.#e.hasExited?.() ?? false;
				}
				async read() {
					let e;
					const t = await this.#s().catch((t) => {
						e = `cannot read it: ${(0, i.A3)(t)}`;
						return undefined;
					});
					if (t !== undefined) {
						const e = typeof t === "string" ? Buffer.from(t) : t;
						this.#n?.write(e);
						this.#r.write(e);
					} else {
						this.#r.end();
						this.ending = e ? (0, _.B)(e) : await this.#e.ended ?? {
							exitCode: 0,
							signal: null
						};
					}
					const n = this.#i;
					this.#i = [];
					return n;
				}
				stop() {
					if (this.#e.stop) {
						this.#e.stop();
						return;
					}
					this.#a = true;
					this.#o?.();
					Promise.resolve(this.#t.return?.()).catch(() => {});
				}
				#s() {
					return new Promise((e, t) => {
						this.#o = () => e(undefined);
						if (this.#a) e(undefined);
						else Promise.resolve(this.#t.next()).then((t) => e(t.done ? undefined : t.value), t);
					});
				}
			}
			;
			//! src/execute/attempt/time-limit.ts
			const v = 100;
			function limitTime(e, t) {
				let n = e;
				let i;
				const wait = () => {
					const e = (0, r.rj)();
					const count = () => {
						n -= Math.min((0, r.rj)() - e, 2 * v);
						if (n > 0) wait();
						else setImmediate(() => i && t());
					};
					i = setTimeout(count, Math.min(n, v));
				};
				wait();
				return () => {
					clearTimeout(i);
					i = undefined;
				};
			}
			;
			//! src/execute/attempt/running-attempt.ts
			const y = [
				12,
				13,
				14
			];
			class RunningAttempt {
				ignoreExit;
				merge;
				isProcess;
				recording;
				started = (0, r.D0)();
				points = new NumberLists();
				testsPlanned;
				#e = [];
				#t;
				#n;
				#r;
				#i = (0, r.rj)();
				constructor(e) {
					const { recordTo: t, timeoutMs: n, version: r } = e;
					if (r !== undefined && !y.includes(r)) {
						throw new i.eb(`The TAP version to assume is ${r}, but must be one of ${y.join(", ")}.`);
					}
					this.ignoreExit = e.ignoreExit ?? false;
					this.merge = e.merge ?? false;
					if (t) this.#e.push(t.newTrack(), t.newTrack());
					const [a, s] = this.#e;
					this.recording = a && s && {
						stdout: Object.assign(a.replay, { version: r }),
						stderr: s.replay
					};
					this.#n = new Reading((0, o.l)(e, this.#o(e.stderr, s)), a, r);
					this.isProcess = this.#n.isProcess;
					if (n) {
						const e = {
							kind: "timeout",
							message: `timed out after ${n / 1e3} s`
						};
						this.#t = limitTime(n, () => this.stop(e));
					}
				}
				get testsRun() {
					return this.points.size;
				}
				get silenceMs() {
					return (0, r.rj)() - this.#i;
				}
				get tap() {
					return this.#n.tap;
				}
				get ending() {
					return this.#n.ending;
				}
				get problems() {
					const { tap: e, ending: t } = this.#n;
					return t ? (0, m.G)({
						tap: e,
						ending: t,
						stoppedFor: this.#r,
						ignoreExit: this.ignoreExit
					}) : [];
				}
				get hasFailed() {
					const { faults: e, counts: t } = this.tap;
					return this.points.count("failed") > 0 || t.failed > 0 || e.length > 0 || this.problems.length > 0;
				}
				async read() {
					const e = this.#n;
					if (!(e instanceof Reading)) return [];
					const t = await e.read();
					this.#i = (0, r.rj)();
					if (e.ending) {
						this.#t?.();
						this.#n = {
							tap: e.tap,
							ending: e.ending
						};
						for (const e of this.#e) e.flush();
					}
					return t;
				}
				take(e) {
					const t = asTopLevel(e);
					if (t.type === "test") this.points.add(t);
					else if (t.type === "plan") this.testsPlanned ??= this.tap.planned ?? t.testsPlanned;
					return t;
				}
				async finish(e, t) {
					for (;;) {
						const n = (await this.read()).map((e) => this.take(e));
						if (n.length > 0) t(n);
						if (this.ending) return this.#a(e, this.ending);
					}
				}
				stop(e) {
					if (!(this.#n instanceof Reading) || this.#n.ending || this.#r) return;
					if (!this.#n.hasExited) this.#r = e;
					this.#n.stop();
				}
				setPragma(e, t) {
					if (this.#n instanceof Reading) this.#n.setPragma(e, t);
				}
				#a(e, t) {
					const { started: n, ignoreExit: i, points: a, problems: o, hasFailed: s, recording: c } = this;
					const { counts: l, planned: u, isGoodPlan: d, version: f, skipReason: p, bailOutReason: m, faults: h } = this.tap;
					const g = h.map((e) => e.proveMessage);
					const _ = {
						counts: l,
						points: a,
						planned: u,
						isGoodPlan: d,
						version: f,
						skipReason: p,
						bailOutReason: m,
						parseErrors: g
					};
					return {
						...e,
						started: n,
						ended: (0, r.D0)(),
						ending: t,
						ignoreExit: i,
						..._,
						problems: o,
						hasFailed: s,
						recording: c
					};
				}
				#o(e, t) {
					const n = e === undefined || e === "inherit";
					if (n && !t) return undefined;
					return (i) => {
						this.#i = (0, r.rj)();
						t?.write(i);
						if (n) process.stderr.write(i);
						else if (e !== "ignore") e(i);
					};
				}
			}
			function asTopLevel(e) {
				if (e.type === "bailout" || e.type === "unknown") return e;
				const t = e.depth > 0 || e.type === "comment" && e.raw.startsWith(" ");
				return t ? new a.WC(e.raw, e.depth, e) : e;
			}
		}),
		1033: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Q: () => Spool,
				q: () => readRange
			});
			var r = n(3024);
			var i = n(8161);
			var a = n(6760);
			var o = n(5145);
			//! src/execute/attempt/spool.ts
			const s = 64 * 1024;
			class Spool {
				failure;
				#e;
				#t;
				#n = 0;
				constructor(e = (0, i.tmpdir)()) {
					this.#e = e;
				}
				newTrack() {
					const e = [];
					let t = [];
					let n = 0;
					const flush = () => {
						if (n === 0) return;
						const r = this.#n;
						this.#r(t.length === 1 && t[0] ? t[0] : Buffer.concat(t));
						t = [];
						n = 0;
						const i = e.at(-1);
						if (i?.end === r) i.end = this.#n;
						else e.push({
							start: r,
							end: this.#n
						});
					};
					const write = (e) => {
						t.push(e);
						n += e.length;
						if (n >= s) flush();
					};
					const replay = () => {
						flush();
						return this.#a(e);
					};
					return {
						write,
						flush,
						replay
					};
				}
				close() {
					if (this.#t !== undefined) (0, r.closeSync)(this.#t);
					this.#t = undefined;
				}
				#r(e) {
					if (this.failure) return;
					try {
						this.#t ??= this.#i();
						for (let t = 0; t < e.length;) {
							const n = (0, r.writeSync)(this.#t, e, t, e.length - t, this.#n);
							t += n;
							this.#n += n;
						}
					} catch (e) {
						this.failure = `The tests' output could not be kept in ${this.#e}: ${(0, o.A3)(e)}. Free some space there, or choose another temporary folder.`;
					}
				}
				#i() {
					const e = (0, a.join)(this.#e, `tap-harness-${process.pid}-${Math.random().toString(36).slice(2)}`);
					const t = (0, r.openSync)(e, "wx+", 384);
					(0, r.unlinkSync)(e);
					return t;
				}
				*#a(e) {
					for (const { start: t, end: n } of e) {
						if (n === t) continue;
						if (this.#t === undefined) throw new Error("The output cannot be read after its spool is closed.");
						yield* readRange(this.#t, t, n);
					}
				}
			}
			function* readRange(e, t, n) {
				for (let i = t; i < n;) {
					const t = Buffer.allocUnsafe(Math.min(s, n - i));
					const a = (0, r.readSync)(e, t, 0, t.length, i);
					if (a === 0) return;
					i += a;
					yield t.subarray(0, a);
				}
			}
		}),
		329: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Gm: () => supersedes,
				N4: () => mayRunAgain,
				_0: () => FailedPlaces
			});
			var r = n(2447);
			//! src/execute/clearing.ts
			function mayRunAgain({ retries: e, preload: t }) {
				return Boolean(e || t?.length);
			}
			class FailedPlaces {
				own = new Set();
				#e;
				#t = [];
				constructor(e) {
					this.#e = new Set(e?.own);
				}
				get hasTriedEarlier() {
					return this.#e.size === 0;
				}
				hear(e) {
					for (const t of e) {
						const e = t.type === "unknown" ? t.nested : t;
						if (e?.type !== "test") continue;
						const { depth: n, number: r, ok: i, hasDirective: a, isUnplanned: o } = e;
						this.#t.length = n + 1;
						this.#t[n] = (this.#t[n] ?? 0) + 1;
						if (a || i && this.hasTriedEarlier) continue;
						const s = [...Array.from(this.#t.slice(0, n), (e = 0) => e + 1), r].join(".");
						this.#e.delete(s);
						if (!i && !o) this.own.add(s);
					}
				}
			}
			function supersedes(e, t, n = new FailedPlaces()) {
				if ((0, r.r1)(e) || hasTimedOut(e) && !hasTimedOut(t) || !n.hasTriedEarlier) return false;
				const i = testsTried(e) - testsTried(t);
				if (i < 0 || i === 0 && e.counts.skipped > t.counts.skipped) return false;
				return e.hasFailed || testsTried(e) > 0;
			}
			function hasTimedOut({ problems: e }) {
				return e.some(({ kind: e }) => e === "timeout");
			}
			function testsTried({ counts: e, points: t, planned: n = t.size }) {
				return e.passed + e.failed - Math.max(0, t.size - n);
			}
		}),
		687: (function(e, t, n) {
			"use strict";
			n.d(t, { m: () => Dispatcher });
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(1497);
			var s = n(1376);
			var c = n(2447);
			var l = n(329);
			var u = n(7677);
			//! src/execute/dispatcher.ts
			const d = {
				others: 2e3,
				itself: 5e3
			};
			const f = 6e4;
			const p = {
				kind: "cancelled",
				message: "cancelled"
			};
			class Dispatcher {
				dispatch;
				#e = new Map();
				#t = [];
				#n = false;
				#r = false;
				#i = () => {};
				#a = (e) => {};
				constructor(e) {
					this.dispatch = e;
				}
				async run() {
					const { options: e, run: t } = this.dispatch;
					const cancel = () => {
						t.halt = { kind: "cancelled" };
						this.#f(p);
					};
					if (e.signal?.aborted) cancel();
					e.signal?.addEventListener("abort", cancel);
					try {
						await new Promise((e, t) => {
							[this.#i, this.#a] = [e, t];
							this.#o();
						});
					} finally {
						this.#n = true;
						e.signal?.removeEventListener("abort", cancel);
						this.#f(p);
						for (const e of this.#t) clearTimeout(e);
						for (const { silenceTimer: e } of this.#e.values()) clearTimeout(e);
					}
				}
				#o() {
					const { scheduler: e, options: t, run: n } = this.dispatch;
					const { jobs: o = 1, haltAtMissingFile: s, exec: c, cwd: l = "." } = t;
					for (let t = 0; !n.halt && this.#e.size < o; t++) {
						if (this.#e.has(t)) continue;
						const o = e.getJob();
						if (o?.isSpinner && this.#e.size === 0) {
							throw new a.eb("The scheduler holds tests back, though none is running that it could wait for.");
						}
						if (!o || o.isSpinner) break;
						const u = !o.test.isCommand && !o.test.isRecorded;
						if (s && !c && u && !(0, r.existsSync)((0, i.resolve)(l, o.filename))) {
							n.halt = {
								kind: "missing-file",
								description: o.description
							};
						} else {
							this.#s(o, t);
						}
					}
					if (this.#e.size === 0) this.#i();
				}
				#s(e, t, n) {
					const { options: r, listen: a, launch: o } = this.dispatch;
					const { test: s } = e;
					const c = r.isExperiment ? "experiment" : n && !isTrial(n) ? "retry" : "first";
					const u = {
						reason: c,
						slot: t,
						cwd: (0, i.resolve)(r.cwd ?? ".")
					};
					const d = new l._0(n?.places);
					const f = o(e, u, {
						onResults: (e) => {
							if (this.#n) return;
							a({
								type: "results",
								test: s,
								results: e
							});
							if ((0, l.N4)(r)) d.hear(e);
							const t = e.find((e) => e.type === "bailout");
							if (t && !s.isRecorded) this.#d(p, t.explanation);
						},
						onEnd: (e) => {
							if (!this.#n) this.#c(p, e);
						},
						onError: (e) => this.#a(e)
					});
					const p = {
						job: e,
						slot: t,
						launched: f,
						earlier: n,
						places: d
					};
					this.#e.set(t, p);
					if (!r.timeoutMs) this.#p(p);
					a({
						type: "started",
						test: s,
						turn: u,
						progress: f
					});
				}
				#c({ job: e, slot: t, silenceTimer: n, earlier: r, places: i }, a) {
					const { options: o, listen: s, run: c } = this.dispatch;
					const { test: l } = e;
					clearTimeout(n);
					this.#e.delete(t);
					const d = withAttempt(r, a, i);
					if (isTrial(d) && !c.halt) {
						s({
							type: "attempt-ended",
							test: l,
							attempt: a,
							willRetry: true
						});
						this.#s(e, t, d);
						return;
					}
					const { attempts: f, standing: p } = d;
					const m = l.isRecorded ? 0 : o.retries ?? 0;
					const h = p.hasFailed && f.length <= m && !c.halt;
					s({
						type: "attempt-ended",
						test: l,
						attempt: a,
						willRetry: h
					});
					if (a.ending.leftPipeOpen) {
						const e = "Stop that process, or redirect its output.";
						this.#m(l, `has ended, but a process that it started still holds its output open. ${e}`);
					}
					if (r && isTrial(r) && !p.hasFailed) this.#m(l, u.v);
					if (a.hasFailed && !this.#r) this.#u(l, a);
					if (h) this.#s(e, t, d);
					else this.#l(e, {
						test: l,
						options: o,
						attempts: f,
						standing: p
					});
				}
				#l(e, t) {
					const { options: n, listen: r, run: i } = this.dispatch;
					const { standing: a, test: o } = t;
					const s = i.halt?.kind === "fail-fast" && (0, c.Ae)(a);
					if (!s) r({
						type: "file-ended",
						file: t
					});
					if (n.failFast && a.hasFailed && !i.halt) {
						i.halt = {
							kind: "fail-fast",
							description: o.description
						};
						this.#f({
							kind: "cancelled",
							message: `stopped because ${o.description} failed`
						});
					}
					e.finish();
					this.#o();
				}
				#u(e, t) {
					const n = (0, u.a)(t);
					if (n) this.#m(e, `failed. ${n}`);
					this.#r = n !== undefined;
				}
				#d({ job: { description: e, test: t }, launched: n }, r) {
					const stopIt = () => n.stop({
						kind: "bail-out",
						message: "bailed out"
					});
					if (this.dispatch.starter.isOnTrial(t)) setTimeout(stopIt, d.itself).unref();
					if (this.dispatch.starter.isOnTrial(t) || this.#t.length > 0) return;
					this.dispatch.run.halt ??= {
						kind: "bail-out",
						description: e,
						reason: (0, o.IN)(r, s.b.nameBytes)
					};
					const i = {
						kind: "cancelled",
						message: `stopped because ${e} bailed out`
					};
					this.#t.push(setTimeout(() => this.#f(i, n), d.others), setTimeout(stopIt, d.itself));
				}
				#f(e, t) {
					for (const { launched: n } of this.#e.values()) if (n !== t) n.stop(e);
				}
				#p(e) {
					const { silenceNoticeMs: t = f } = this.dispatch.options;
					const check = () => {
						const { silenceMs: n } = e.launched;
						const r = n >= t * .99;
						if (r) {
							const t = `has been silent for ${Math.round(n / 1e3)} s`;
							this.#m(e.job.test, `is still running, and ${t}. A timeout would stop a test that hangs.`);
						}
						e.silenceTimer = setTimeout(check, r ? t : t - n);
					};
					e.silenceTimer = setTimeout(check, t);
				}
				#m(e, t) {
					this.dispatch.listen({
						type: "notice",
						message: `${e.description} ${t}`
					});
				}
			}
			function isTrial({ attempts: e, standing: t }) {
				return e.length === 1 && t.hasFailed && t.ending.fork?.isTrial === true;
			}
			function withAttempt(e, t, n) {
				const r = {
					attempts: [t],
					standing: t,
					places: n
				};
				if (!e) return r;
				const i = (0, l.Gm)(t, e.standing, n);
				if (isTrial(e) && (i || t.hasFailed && !(0, c.r1)(t))) return r;
				return {
					...i ? r : e,
					attempts: [...e.attempts, t]
				};
			}
		}),
		2746: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Q: () => executeSuite,
				m: () => schedulingOf
			});
			var r = n(2217);
			var i = n(273);
			var a = n(687);
			var o = n(4029);
			var s = n(9981);
			var c = n(763);
			//! src/execute/execute-suite.ts
			async function executeSuite(e, t, n, r = { halt: undefined }) {
				const o = new s.H(await schedulingOf(e, t));
				const l = new c.m(t);
				const launch = ({ test: e }, t, { onResults: n, onEnd: r, onError: a }) => {
					const o = new i.N(l.optionsFor(e));
					o.finish(t, n).then(r).catch(a);
					return o;
				};
				try {
					await l.prepare(e, (e) => n({
						type: "notice",
						message: e
					}));
					n({
						type: "planned",
						tests: e,
						options: t
					});
					await new a.m({
						scheduler: o,
						options: t,
						listen: n,
						launch,
						starter: l,
						run: r
					}).run();
				} finally {
					await l.close();
				}
				return r.halt;
			}
			async function schedulingOf(e, t) {
				const { jobs: n = 1, rules: r, exclusive: i = [], durationOf: a, priorityOf: s, cwd: c = "." } = t;
				if (n === 1) return {
					tests: e,
					rules: r,
					priorityOf: s
				};
				const l = i.length > 0 ? await exclusiveMatcher(i, c) : undefined;
				const isExclusive = (e) => l?.(e) || !e.isCommand && (0, o._m)((0, o.rR)(e.name, c));
				return {
					tests: e,
					rules: r,
					priorityOf: s,
					isExclusive,
					durationOf: a
				};
			}
			async function exclusiveMatcher(e, t) {
				const i = (await Promise.all([n.e(382), n.e(30)]).then(n.bind(n, 6030))).matcherFor(e, t);
				const a = e.map(r.v);
				return ({ name: e }) => i(e) || a.some((t) => t.test(e));
			}
		}),
		5292: (function(e, t, n) {
			"use strict";
			n.d(t, {
				_2: () => holdLauncher,
				ah: () => guard,
				ql: () => launch
			});
			var r = n(4761);
			//! src/execute/launcher/shared.ts
			const i = 10;
			const a = 50;
			let o;
			function holdLauncher(e = 1) {
				o ??= {
					holders: 0,
					isUrgent: false,
					guarded: new Set()
				};
				const t = o;
				t.holders++;
				t.isUrgent ||= e >= i && process.platform === "linux";
				const n = (0, r.WZ)();
				return async () => {
					n();
					if (--t.holders > 0) return;
					o = undefined;
					clearTimeout(t.timer);
					await t.launcher?.close();
				};
			}
			function launch(e, t) {
				if (!o?.launcher?.isServing) return undefined;
				const n = holdLauncher();
				const r = o.launcher.run(e, t);
				r.then((e) => e?.ended).then(n);
				return r;
			}
			function guard(e, t) {
				const n = holdLauncher();
				const r = o;
				if (!r) return;
				r.guarded.add(e);
				r.launcher?.tell("watch", [String(e.pid), e.mark]);
				if (process.platform !== "win32") r.timer ??= setTimeout(begin, r.isUrgent ? 0 : a, r);
				t.then(() => {
					r.guarded.delete(e);
					r.launcher?.tell("forget", [String(e.pid)]);
					return n();
				});
			}
			async function begin(e) {
				try {
					const { ProgramLauncher: t } = await n.e(352).then(n.bind(n, 5352));
					if (e !== o) return;
					e.launcher = new t();
					for (const { pid: t, mark: n } of e.guarded) e.launcher.tell("watch", [String(t), n]);
				} catch {}
			}
		}),
		3692: (function(e, t, n) {
			"use strict";
			n.d(t, { Y: () => suiteOptionsOf });
			var r = n(6760);
			//! src/execute/options-of-spec.ts
			function suiteOptionsOf(e) {
				const { jobs: t, rules: n, exclusive: r, retries: i, exec: a, preload: o, testArgs: s, merge: c, ignoreExit: l, timeoutMs: u, version: d } = e;
				return {
					...{
						jobs: t,
						rules: n,
						exclusive: r,
						retries: i,
						exec: a,
						preload: o,
						testArgs: s,
						merge: c,
						ignoreExit: l,
						timeoutMs: u,
						version: d
					},
					...e.isUnattended ? {
						stdin: "ignore",
						stderr: "ignore"
					} : { haltAtMissingFile: true },
					...e.watch && { stdin: "ignore" },
					...e.failFast && { failFast: true },
					cwd: e.cwd,
					env: e.env,
					shell: e.shell,
					isVerbose: e.verbosity > 0,
					lib: librariesOf(e),
					switches: [
						e.taint,
						e.warnings,
						...e.switches
					].filter((e) => e !== undefined)
				};
			}
			function librariesOf({ usesLib: e, usesBlib: t, includes: n, lib: r, cwd: i }) {
				const a = [
					...e ? ["lib"] : [],
					...t ? ["blib/lib", "blib/arch"] : [],
					...n
				];
				return a.length > 0 ? a.map((e) => absolute(e, i)) : r;
			}
			function absolute(e, t) {
				const n = e.split("/");
				const i = n.indexOf("..");
				if (i < 0) return (0, r.resolve)(t, e);
				return [(0, r.resolve)(t, n.slice(0, i).join("/")), ...n.slice(i).filter((e) => !/^\.?$/.test(e))].join("/");
			}
		}),
		7677: (function(e, t, n) {
			"use strict";
			n.d(t, {
				a: () => suspicionOfPreloading,
				v: () => a
			});
			var r = n(2447);
			//! src/execute/preload/failed-forks.ts
			const i = "the comment \"# HARNESS-NO-PRELOAD\"";
			const a = `failed when forked, and passed when started afresh. It is either flaky or needs ${i}.`;
			function suspicionOfPreloading(e) {
				const { fork: t } = e.ending;
				if (!t || (0, r.r1)(e)) return undefined;
				return `Preloading ${t.modules.join(", ")} may be the cause: try without preload, or give the file ${i}.`;
			}
		}),
		4029: (function(e, t, n) {
			"use strict";
			n.d(t, {
				$9: () => allowsForking,
				_m: () => wantsIsolation,
				rR: () => headerOf
			});
			var r = n(6760);
			var i = n(2100);
			var a = n(634);
			//! src/execute/preload/header.ts
			const o = 16 * 1024;
			function headerOf(e, t) {
				const n = (0, r.resolve)(t, e);
				try {
					return (0, i.fo)(n) ? (0, a.z)(n, o).toString() : "";
				} catch {
					return "";
				}
			}
			function allowsForking(e, t) {
				if (/["\r\n]/.test(e)) return false;
				const [n = ""] = /^\ufeff?#!.*/.exec(t) ?? [];
				if (n.split(/\s+/).some((e) => e.startsWith("-") && e !== "-w")) return false;
				return !/^[ \t]*#[ \t]*HARNESS-NO[- \t]+(?:PRELOAD|FORK)\b/im.test(t);
			}
			function wantsIsolation(e) {
				return /^[ \t]*#[ \t]*HARNESS-CAT(?:EGORY)?[- \t]+ISOLATION\b/im.test(e);
			}
		}),
		9495: (function(e, t, n) {
			"use strict";
			n.d(t, {
				FC: () => closeWriters,
				f3: () => openPipe,
				kt: () => hasPipes
			});
			var r = n(1421);
			var i = n(3024);
			var a = n(7030);
			var o = n(8161);
			var s = n(6760);
			//! src/execute/process/pipes.ts
			const c = 4;
			const l = 2097152;
			const u = [];
			let d = process.platform === "linux";
			function hasPipes() {
				return d;
			}
			function openPipe() {
				if (!d) return undefined;
				try {
					const e = u.pop() ?? makeFifos();
					const t = (0, i.openSync)(e, i.constants.O_RDONLY | i.constants.O_NONBLOCK);
					const n = (0, i.openSync)(e, i.constants.O_WRONLY);
					const r = new a.Socket({
						fd: t,
						readable: true,
						writable: false
					});
					r.once("end", () => u.push(e));
					return {
						reader: r,
						writer: n,
						path: e
					};
				} catch {
					d = false;
					return undefined;
				}
			}
			function makeFifos() {
				const e = (0, i.mkdtempSync)((0, s.join)((0, o.tmpdir)(), "tap-harness-"));
				const t = Array.from({ length: c }, (t, n) => (0, s.join)(e, String(n)));
				try {
					(0, r.spawnSync)("mkfifo", t, { stdio: "ignore" });
					u.push(...t.map(pinInProc));
				} finally {
					(0, i.rmdirSync)(e);
				}
				return u.pop() ?? "";
			}
			function pinInProc(e) {
				const t = (0, i.openSync)(e, l);
				(0, i.unlinkSync)(e);
				return `/proc/${process.pid}/fd/${t}`;
			}
			function closeWriters(...e) {
				for (const t of e) if (t) (0, i.closeSync)(t.writer);
			}
		}),
		1329: (function(e, t, n) {
			"use strict";
			n.d(t, {
				S: () => u,
				v: () => sendSignal
			});
			var r = n(1421);
			var i = n(3024);
			var a = n(8500);
			var o = n(2030);
			//! src/execute/process/posix.ts
			const s = 2e3;
			const c = 25;
			const l = 64 * 1024 * 1024;
			const u = {
				leadsGroup: true,
				async stop(e) {
					for (const t of endTrees([e], "SIGTERM")) await (0, a.setTimeout)(t);
				},
				interrupt(e, t) {
					for (const n of endTrees(e, t)) (0, o.rd)(n);
				}
			};
			function* endTrees(e, t) {
				const n = new Set(e.map(({ pid: e }) => e));
				const r = new Set(n);
				const signalAll = (t) => {
					const i = membersOf(e, r).filter(({ group: e }) => !n.has(e));
					for (const e of n) sendSignal(-e, t);
					for (const { pid: e } of i) sendSignal(e, t);
				};
				signalAll(t);
				if (t === "SIGKILL") return;
				const i = (0, o.rj)() + s;
				do
					yield c;
				while (membersOf(e, r).length > 0 && (0, o.rj)() < i);
				signalAll("SIGKILL");
			}
			function sendSignal(e, t) {
				try {
					process.kill(e, t);
				} catch {}
			}
			function membersOf(e, t) {
				const n = process.platform === "linux" && readProc() || readPs();
				for (const { pid: r, group: i, variables: a } of n) {
					if (e.some((e) => i === e.pid || a.includes(`${e.mark} `))) t.add(r);
				}
				for (let e = 0; e < t.size;) {
					e = t.size;
					for (const { pid: e, parent: r } of n) if (t.has(r)) t.add(e);
				}
				return n.filter(({ pid: e }) => t.has(e));
			}
			function readProc() {
				try {
					const e = (0, i.readdirSync)("/proc").filter((e) => /^\d+$/.test(e));
					return e.length > 0 ? e.flatMap((e) => entryOf(e, (0, o.uv)(Number(e)), environOf(e))) : undefined;
				} catch {
					return undefined;
				}
			}
			function environOf(e) {
				try {
					return (0, i.readFileSync)(`/proc/${e}/environ`, "latin1").replaceAll("\0", " ");
				} catch {
					return "";
				}
			}
			function readPs() {
				const e = new Map(ps("axeww", "-o", "pid=,command=").map(([e, ...t]) => [e, `${t.join(" ")} `]));
				return ps("-A", "-o", "pid=,stat=,ppid=,pgid=").flatMap(([t = "", ...n]) => entryOf(t, n, e.get(t)));
			}
			function ps(...e) {
				const { stdout: t } = (0, r.spawnSync)("ps", e, {
					encoding: "latin1",
					maxBuffer: l
				});
				return (t ?? "").split("\n").map((e) => e.trim().split(/\s+/));
			}
			function entryOf(e, [t, n, r] = [], i = "") {
				if (!t || t.startsWith("Z")) return [];
				return [{
					pid: Number(e),
					parent: Number(n),
					group: Number(r),
					variables: i
				}];
			}
		}),
		3377: (function(e, t, n) {
			"use strict";
			n.d(t, { q: () => shellCommand });
			var r = n(6760);
			var i = n(2100);
			var a = n(9909);
			var o = n(9628);
			;
			//! src/execute/process/shell/batch-script.ts
			const s = /^\s*(?:[:()]|@?(?:if|for|goto)\s)|[(^]\s*$/im;
			const c = /(^\s*|(?<![>^])&\s*|\|\|\s*)(?!(?:call|rem|exit|echo|set|cd)\b)([\w.%]|"[^"]*")|"[^"]*"/gi;
			function stoppingAtFailure(e) {
				const t = e.replace(/ \\\r?\n/g, " ").split(/\r?\n/).filter((e) => !/^\s*(?:#|$)/.test(e));
				if (s.test(e)) return e;
				if (t.length < 2) return t.join("");
				const n = t.map((e) => e.replace(c, (e, t, n) => n ? `${t}call ${n}` : e));
				return n.join("\nif %errorlevel% neq 0 exit /b %errorlevel%\n");
			}
			var l = n(3024);
			var u = n(8161);
			;
			//! src/execute/process/shell/script-file.ts
			let d;
			let f = 0;
			function scriptFile(e, t) {
				d ??= makeFolder();
				const n = (0, r.join)(d, `${++f}${t}`);
				(0, l.writeFileSync)(n, e);
				return n;
			}
			function makeFolder() {
				const e = (0, l.mkdtempSync)((0, r.join)((0, u.tmpdir)(), "tap-harness-"));
				process.once("exit", () => {
					try {
						(0, l.rmSync)(e, { recursive: true });
					} catch {}
				});
				return e;
			}
			var p = n(211);
			;
			//! src/execute/process/shell/windows-default.ts
			const m = /"[^"]*"|'[^']*'/g;
			const h = /(?<=(?:^|[&|(])\s*)[^\s&|()<>]+/gm;
			const g = /%(?:[A-Za-z_]\w+(?::[^%\s]*)?%|~\w*\d)/;
			const _ = /\\[\w.*]|\^|>\s*nul\b/i;
			const v = /(?:^|[&|(])\s*(?:@|echo[.:]|set\s+(?:\/|"|\w+=)|cd\s+\/d\b|exit\s+\/b\b|for\s+[/%]|if\s+(?:\/i|not|exist|defined|errorlevel)\s|(?:call|copy|del|dir|md|move|rd|rem|ren|setlocal|start|type)(?!\S))/im;
			const y = /(?<!\|)\|(?!\|)|[$'`;*]|\/dev\/|(?:^|&)\s*(?:\w+=|\.\.?\/|export\s)/;
			const b = /(?:^|[\s=])"\$(?:[({]|[A-Z_]+[/"])/;
			function defaultBash(e, t) {
				const n = (0, p.Kp)("bash.exe", t) ?? (0, p.IF)("bash", t);
				if (!n || isWrittenForCmd(e, (e) => needsCmd(e, t))) return undefined;
				return [(0, r.join)((0, r.dirname)(n), "..", "usr", "bin", "bash.exe")].find(i.fo) ?? n;
			}
			function isWrittenForCmd(e, t) {
				const n = e.replace(/^\s*#.*/gm, "");
				const r = n.replace(m, "\"\"");
				if (g.test(n.replace(m, (e) => e.startsWith("\"") ? e : ""))) return true;
				return _.test(r) || v.test(r) || (r.match(h) ?? []).some(t);
			}
			function hasShSyntax(e) {
				return y.test(e.replace(/"[^"]*"/g, "\"\"")) || b.test(e);
			}
			function needsCmd(e, t) {
				if (p.G9.test(e)) return true;
				const n = (0, p.Kp)(e, t) ?? "";
				return p.G9.test(n) && !(0, i.fo)(n.replace(p.G9, ""));
			}
			;
			//! src/execute/process/shell/shell.ts
			const x = "(set -o pipefail) 2>/dev/null && set -o pipefail; ";
			function shellCommand(e, t, n, r = {
				cwd: process.cwd(),
				env: process.env
			}) {
				if (n === undefined) {
					if (process.platform !== "win32") return inSh(defaultSh(r), e, t);
					const n = t === "script" || hasShSyntax(e) ? defaultBash(e, r) : undefined;
					if (n) return inSh(n, `PATH=$PATH:/usr/bin; ${e}`, t);
					return inCmd("cmd", t === "script" ? stoppingAtFailure(e) : e, t);
				}
				switch ((0, o.A)("The shell", n)) {
					case "sh": return inSh(n, e, t);
					case "cmd": return inCmd(n, e, t);
					case "powershell": return inPowerShell(n, e, t);
					case "template": {
						const t = scriptFile(`${e}\n`, "").replaceAll("\\", "/");
						return { command: (0, a.y)(n).map((e) => e.replaceAll("{0}", () => t)) };
					}
				}
			}
			function defaultSh({ cwd: e, env: t }) {
				const n = (t.PATH ?? "/usr/bin:/bin").split(r.delimiter);
				return ["bash", "sh"].find((t) => n.some((n) => (0, i.fo)((0, r.resolve)(e, n, t)))) ?? "/bin/sh";
			}
			function inSh(e, t, n) {
				const r = /bash(?:\.exe)?$/i.test(e);
				const i = [...n === "script" ? ["-e"] : [], ...r ? ["-o", "pipefail"] : []];
				const a = r ? t : x + t;
				const o = process.platform === "win32" ? [scriptFile(a, ".sh").replaceAll("\\", "/")] : ["-c", a];
				return { command: [
					e,
					...i,
					...o
				] };
			}
			function inCmd(e, t, n) {
				const r = /[\\/]/.test(e) ? e : process.env.ComSpec ?? e;
				if (n === "command") return {
					command: [
						r,
						"/d",
						"/s",
						"/c",
						`"${t}"`
					],
					isQuoted: true
				};
				const i = scriptFile(`@echo off\n${t}\n`.replace(/\r?\n/g, "\r\n"), ".cmd");
				return {
					command: [
						r,
						"/d",
						"/e:on",
						"/v:off",
						"/s",
						"/c",
						`"call "${i}""`
					],
					isQuoted: true
				};
			}
			function inPowerShell(e, t, n) {
				const r = n === "script" ? "$ErrorActionPreference = 'Stop'; " : "";
				const i = "if (Test-Path variable:LASTEXITCODE) { exit $LASTEXITCODE }";
				const a = scriptFile(`\ufeff${r}${t}\n${i}\n`, ".ps1");
				return { command: [
					e,
					"-NoProfile",
					"-NonInteractive",
					"-ExecutionPolicy",
					"Bypass",
					"-File",
					a
				] };
			}
		}),
		3381: (function(e, t, n) {
			"use strict";
			n.d(t, {
				B: () => failedEnding,
				Y: () => describeStartError
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			//! src/execute/process/start-failure.ts
			const o = "it is no program for Windows, and its first line names no interpreter that is installed";
			function failedEnding(e) {
				return {
					exitCode: null,
					signal: null,
					failure: e
				};
			}
			function describeStartError(e, t, n) {
				const s = `cannot start "${t}"`;
				if ((0, a.$N)(e) === "EACCES") return `${s}: permission denied. Make it executable (chmod +x)`;
				if ((0, a.$N)(e) === "EFTYPE" && process.platform === "win32") return `${s}: ${o}`;
				if ((0, a.$N)(e) !== "ENOENT") return `${s}: ${(0, a.A3)(e)}`;
				if (!(0, r.existsSync)(n)) return `${s}: the folder ${n} does not exist`;
				if (!/[\\/]/.test(t)) return `${s}: it is not on the PATH. Install it before the tests run`;
				if (!(0, r.existsSync)((0, i.resolve)(n, t))) return `${s}: there is no such file. Install it, or correct its path`;
				if (process.platform !== "win32") return `${s}: the interpreter that its first line names is missing`;
				return `${s}: ${o}`;
			}
		}),
		4966: (function(e, t, n) {
			"use strict";
			n.d(t, {
				B: () => o.B,
				k: () => startProcess
			});
			var r = n(1421);
			var i = n(5292);
			var a = n(9495);
			var o = n(3381);
			var s = n(4506);
			var c = n(4761);
			var l = n(211);
			//! src/execute/process/start.ts
			function startProcess(e, t) {
				void process.stderr;
				const n = (0, a.kt)() ? (0, i.ql)(e.command, t) : undefined;
				if (!n) return startOurselves(e, t);
				return (0, s.I)(n.then((n) => n ?? startOurselves(e, t)));
			}
			function startOurselves(e, t) {
				const { merge: n, onStderr: r } = t;
				const i = (0, a.f3)();
				if (n && !i) return (0, s.I)(startOnSharedSocket(e, t));
				const o = r && !n ? (0, a.f3)() : undefined;
				const c = spawnInto(e, t, i, o);
				(0, a.FC)(i, o);
				return c;
			}
			async function startOnSharedSocket(e, t) {
				const r = await n.e(207).then(n.bind(n, 6207)).then(({ openSharedSocket: e }) => e()).catch(() => undefined);
				const i = spawnInto(e, t, r);
				r?.closeWriter();
				return i;
			}
			function spawnInto(e, t, n, a) {
				const { cwd: u, merge: d, onStderr: f } = t;
				const { variable: p, mark: m } = (0, c.e0)();
				const h = n?.writer ?? "pipe";
				const g = d ? h : f ? a?.writer ?? "pipe" : "inherit";
				let _;
				const v = new Promise((n) => {
					const fail = (t) => n((0, o.B)((0, o.Y)(t, e.command[0] ?? "", u)));
					try {
						const { command: i, isQuoted: a = false } = process.platform === "win32" ? (0, l.fk)(e, t) : e;
						const [o = "", ...s] = i;
						_ = (0, r.spawn)(o, s, {
							cwd: u,
							env: {
								...t.env,
								...p
							},
							stdio: [
								t.stdin,
								h,
								g
							],
							detached: c.A4.leadsGroup,
							windowsHide: true,
							windowsVerbatimArguments: a
						});
						_.on("error", fail).on("exit", (e, t) => n({
							exitCode: e,
							signal: t
						}));
					} catch (e) {
						fail(e);
					}
				});
				const y = n?.reader ?? _?.stdout;
				const b = a?.reader ?? _?.stderr;
				const x = _?.pid === undefined ? undefined : {
					pid: _.pid,
					mark: m
				};
				if (x) (0, i.ah)(x, v);
				return (0, s.z)({
					tree: x,
					exited: v,
					tap: [y, d ? b : undefined].filter((e) => !!e),
					stderr: b && f && !d ? {
						stream: b,
						onData: f
					} : undefined
				});
			}
		}),
		4506: (function(e, t, n) {
			"use strict";
			n.d(t, {
				z: () => supervise,
				I: () => whenStarted
			});
			;
			//! src/execute/process/chunk-queue.ts
			const r = 64 * 1024;
			const i = 4 * 1024 * 1024;
			class ChunkQueue {
				#e;
				#t = [];
				#n = 0;
				#r = r;
				#i = false;
				#a;
				constructor(e) {
					this.#e = e;
					for (const t of e) t.on("data", (e) => this.#o(e, t));
				}
				drain() {
					this.#r = i;
					this.#s();
				}
				end() {
					this.#i = true;
					this.#s();
					this.#a?.();
				}
				async next() {
					while (this.#t.length === 0 && !this.#i) {
						await new Promise((e) => {
							this.#a = e;
						});
					}
					const e = this.#t.shift();
					if (!e) return {
						done: true,
						value: e
					};
					this.#n -= e.length;
					if (this.#n < this.#r) this.#s();
					return { value: e };
				}
				[Symbol.asyncIterator]() {
					return this;
				}
				#o(e, t) {
					if (this.#i) return;
					this.#t.push(e);
					this.#n += e.length;
					if (this.#n >= this.#r) t.pause();
					this.#a?.();
				}
				#s() {
					for (const e of this.#e) if (e.isPaused()) e.resume();
				}
			}
			var a = n(4761);
			;
			//! src/execute/process/supervise.ts
			const o = 2e3;
			const s = 200;
			function supervise({ tree: e, exited: t, tap: n, stderr: r }) {
				const i = r ? [...n, r.stream] : n;
				const c = Promise.all(i.map(closingOf));
				const l = new ChunkQueue(n);
				r?.stream.on("data", r.onData);
				const u = e && (0, a.w)(e);
				let d;
				let f;
				const p = new Promise((e) => {
					f = e;
				});
				const stop = () => {
					d ??= Promise.resolve(e && a.A4.stop(e)).then(async () => {
						if (!await settlesWithin(t, s)) f({
							exitCode: null,
							signal: null
						});
					});
				};
				let m = false;
				const h = Promise.race([t, p]).then(async (e) => {
					m = true;
					l.drain();
					await d;
					const t = await settlesWithin(c, d ? s : o);
					await d;
					l.end();
					if (r) r.stream.off("data", r.onData).resume();
					for (const e of i) if (!e.destroyed) e.unref();
					u?.();
					return {
						...e,
						leftPipeOpen: !t
					};
				});
				return {
					output: l,
					ended: h,
					stop,
					hasExited: () => m
				};
			}
			function whenStarted(e) {
				let t;
				async function* read() {
					yield* (await e).output;
				}
				return {
					output: read(),
					ended: e.then((e) => {
						t = e;
						return e.ended ?? {
							exitCode: 0,
							signal: null
						};
					}),
					stop: () => e.then((e) => e.stop?.()),
					hasExited: () => t?.hasExited?.() ?? false
				};
			}
			function closingOf(e) {
				return new Promise((t) => e.once("end", t).on("error", () => t()));
			}
			function settlesWithin(e, t) {
				return new Promise((n) => {
					const r = setTimeout(() => setImmediate(n, false), t);
					e.then(() => {
						clearTimeout(r);
						n(true);
					});
				});
			}
		}),
		4761: (function(e, t, n) {
			"use strict";
			n.d(t, {
				A4: () => y,
				WZ: () => listenForOurEnd,
				e0: () => newMark,
				w: () => watchOver
			});
			;
			const r = [];
			r.push("SIGHUP", "SIGINT", "SIGTERM");
			if (process.platform !== "win32") {
				r.push("SIGALRM", "SIGABRT", "SIGVTALRM", "SIGXCPU", "SIGXFSZ", "SIGUSR2", "SIGTRAP", "SIGSYS", "SIGQUIT", "SIGIOT");
			}
			if (process.platform === "linux") {
				r.push("SIGIO", "SIGPOLL", "SIGPWR", "SIGSTKFLT");
			}
			;
			const processOk = (e) => !!e && typeof e === "object" && typeof e.removeListener === "function" && typeof e.emit === "function" && typeof e.reallyExit === "function" && typeof e.listeners === "function" && typeof e.kill === "function" && typeof e.pid === "number" && typeof e.on === "function";
			const i = Symbol.for("signal-exit emitter");
			const a = globalThis;
			const o = Object.defineProperty.bind(Object);
			class Emitter {
				emitted = {
					afterExit: false,
					exit: false
				};
				listeners = {
					afterExit: [],
					exit: []
				};
				count = 0;
				id = Math.random();
				constructor() {
					if (a[i]) {
						return a[i];
					}
					o(a, i, {
						value: this,
						writable: false,
						enumerable: false,
						configurable: false
					});
				}
				on(e, t) {
					this.listeners[e].push(t);
				}
				removeListener(e, t) {
					const n = this.listeners[e];
					const r = n.indexOf(t);
					if (r === -1) {
						return;
					}
					if (r === 0 && n.length === 1) {
						n.length = 0;
					} else {
						n.splice(r, 1);
					}
				}
				emit(e, t, n) {
					if (this.emitted[e]) {
						return false;
					}
					this.emitted[e] = true;
					let r = false;
					for (const i of this.listeners[e]) {
						r = i(t, n) === true || r;
					}
					if (e === "exit") {
						r = this.emit("afterExit", t, n) || r;
					}
					return r;
				}
			}
			class SignalExitBase {}
			const signalExitWrap = (e) => {
				return {
					onExit(t, n) {
						return e.onExit(t, n);
					},
					load() {
						return e.load();
					},
					unload() {
						return e.unload();
					}
				};
			};
			class SignalExitFallback extends SignalExitBase {
				onExit() {
					return () => {};
				}
				load() {}
				unload() {}
			}
			class SignalExit extends SignalExitBase {
				#e = s.platform === "win32" ? "SIGINT" : "SIGHUP";
				#t = new Emitter();
				#n;
				#r;
				#i;
				#a = {};
				#o = false;
				constructor(e) {
					super();
					this.#n = e;
					this.#a = {};
					for (const t of r) {
						this.#a[t] = () => {
							const n = this.#n.listeners(t);
							let { count: r } = this.#t;
							const i = e;
							if (typeof i.__signal_exit_emitter__ === "object" && typeof i.__signal_exit_emitter__.count === "number") {
								r += i.__signal_exit_emitter__.count;
							}
							if (n.length === r) {
								this.unload();
								const n = this.#t.emit("exit", null, t);
								const r = t === "SIGHUP" ? this.#e : t;
								if (!n) e.kill(e.pid, r);
							}
						};
					}
					this.#i = e.reallyExit;
					this.#r = e.emit;
				}
				onExit(e, t) {
					if (!processOk(this.#n)) {
						return () => {};
					}
					if (this.#o === false) {
						this.load();
					}
					const n = t?.alwaysLast ? "afterExit" : "exit";
					this.#t.on(n, e);
					return () => {
						this.#t.removeListener(n, e);
						if (this.#t.listeners["exit"].length === 0 && this.#t.listeners["afterExit"].length === 0) {
							this.unload();
						}
					};
				}
				load() {
					if (this.#o) {
						return;
					}
					this.#o = true;
					this.#t.count += 1;
					for (const e of r) {
						try {
							const t = this.#a[e];
							if (t) this.#n.on(e, t);
						} catch (e) {}
					}
					this.#n.emit = (e, ...t) => {
						return this.#c(e, ...t);
					};
					this.#n.reallyExit = (e) => {
						return this.#s(e);
					};
				}
				unload() {
					if (!this.#o) {
						return;
					}
					this.#o = false;
					r.forEach((e) => {
						const t = this.#a[e];
						if (!t) {
							throw new Error("Listener not defined for signal: " + e);
						}
						try {
							this.#n.removeListener(e, t);
						} catch (e) {}
					});
					this.#n.emit = this.#r;
					this.#n.reallyExit = this.#i;
					this.#t.count -= 1;
				}
				#s(e) {
					if (!processOk(this.#n)) {
						return 0;
					}
					this.#n.exitCode = e || 0;
					this.#t.emit("exit", this.#n.exitCode, null);
					return this.#i.call(this.#n, this.#n.exitCode);
				}
				#c(e, ...t) {
					const n = this.#r;
					if (e === "exit" && processOk(this.#n)) {
						if (typeof t[0] === "number") {
							this.#n.exitCode = t[0];
						}
						const r = n.call(this.#n, e, ...t);
						this.#t.emit("exit", this.#n.exitCode, null);
						return r;
					} else {
						return n.call(this.#n, e, ...t);
					}
				}
			}
			const s = globalThis.process;
			const { onExit: c, load: l, unload: u } = signalExitWrap(processOk(s) ? new SignalExit(s) : new SignalExitFallback());
			var d = n(1329);
			var f = n(1421);
			var p = n(6760);
			var m = n(7975);
			var h = n(211);
			;
			//! src/execute/process/windows/control.ts
			const g = {
				windowsHide: true,
				timeout: 5e3
			};
			const _ = {
				leadsGroup: false,
				async stop(e) {
					try {
						await (0, m.promisify)(f.execFile)(findTaskkill(), flagsFor(e), g);
					} catch {
						endLeader(e);
					}
				},
				interrupt(e) {
					for (const t of e) {
						const { status: e } = (0, f.spawnSync)(findTaskkill(), flagsFor(t), {
							...g,
							stdio: "ignore"
						});
						if (e !== 0) endLeader(t);
					}
				}
			};
			function findTaskkill() {
				const e = (0, p.join)(process.env.SystemRoot ?? "C:\\Windows", "System32");
				const t = (0, h.Kp)("taskkill.exe", {
					cwd: (0, p.join)(e, ".."),
					env: process.env
				});
				return t ?? (0, p.join)(e, "taskkill.exe");
			}
			function flagsFor({ pid: e }) {
				return [
					"/pid",
					String(e),
					"/t",
					"/f"
				];
			}
			function endLeader({ pid: e }) {
				try {
					process.kill(e, "SIGKILL");
				} catch {}
			}
			;
			//! src/execute/process/trees.ts
			const v = "TAP_HARNESS_PROCESS";
			const y = process.platform === "win32" ? _ : d.S;
			const b = new Set();
			const x = `${process.pid}-${Date.now().toString(36)}`;
			let S = 0;
			let C = 0;
			let w;
			function newMark() {
				const e = `${x}-${++S}`;
				return {
					variable: { [v]: e },
					mark: `${v}=${e}`
				};
			}
			function watchOver(e) {
				const t = listenForOurEnd();
				b.add(e);
				return () => {
					if (b.delete(e)) t();
				};
			}
			function listenForOurEnd() {
				if (process.platform !== "win32" && process.listenerCount("SIGXFSZ") === 0) process.on("SIGXFSZ", () => {});
				if (C++ === 0) {
					w = c((e, t) => {
						if (b.size > 0) y.interrupt([...b], t ?? "SIGKILL");
					});
				}
				return () => {
					if (--C === 0) w?.();
				};
			}
		}),
		2127: (function(e, t, n) {
			"use strict";
			n.d(t, { r: () => crashOf });
			//! src/execute/process/windows/crashes.ts
			const r = new Map([
				[0x80000003, "breakpoint"],
				[0xc0000005, "access violation"],
				[0xc0000006, "in-page error"],
				[0xc0000017, "out of memory"],
				[0xc000001d, "illegal instruction"],
				[0xc000007b, "invalid image format"],
				[0xc000008e, "floating-point division by zero"],
				[0xc0000094, "integer division by zero"],
				[0xc0000095, "integer overflow"],
				[0xc0000096, "privileged instruction"],
				[0xc00000fd, "stack overflow"],
				[0xc0000135, "a DLL was not found"],
				[0xc0000139, "an entry point was not found in a DLL"],
				[0xc000013a, "ended by Ctrl-C"],
				[0xc0000142, "a DLL failed to initialise"],
				[0xc0000374, "heap corruption"],
				[0xc0000409, "abort or stack buffer overrun"],
				[0xe06d7363, "uncaught C++ exception"]
			]);
			function crashOf(e) {
				const t = (e ?? 0) >>> 0;
				const n = r.get(t);
				if (n === undefined && t >>> 16 !== 49152) return undefined;
				return `0x${t.toString(16).toUpperCase()}${n ? `, ${n}` : ""}`;
			}
		}),
		211: (function(e, t, n) {
			"use strict";
			n.d(t, {
				G9: () => s,
				IF: () => findGitTool,
				Kp: () => findProgram,
				MY: () => o,
				fk: () => startableOnWindows
			});
			var r = n(6760);
			var i = n(2100);
			var a = n(900);
			//! src/execute/process/windows/programs.ts
			const o = [
				".com",
				".exe",
				".bat",
				".cmd"
			];
			const s = /\.(?:bat|cmd)$/i;
			const c = /\\(?:System32|WindowsApps)\\bash\.exe$/i;
			function startableOnWindows(e, t) {
				const [n = "", ...r] = e.command;
				const i = findProgram(n, t) ?? findGitTool(n, t);
				if (i && !s.test(i)) return {
					...e,
					command: [i, ...r]
				};
				const o = a()._parse(i ?? n, r, {
					cwd: t.cwd,
					env: t.env
				});
				const c = o.options.windowsVerbatimArguments ?? false;
				const l = o.file && (!c || s.test(o.file));
				return l ? {
					command: [o.command, ...o.args],
					isQuoted: c
				} : e;
			}
			function findProgram(e, { cwd: t, env: n }) {
				const a = listIn(n, "PATHEXT").map((e) => e.toLowerCase());
				const s = new Set([...a.filter((e) => o.includes(e)), ...o]);
				const l = s.has((0, r.extname)(e).toLowerCase()) ? [e] : [...s].map((t) => e + t);
				const u = /[\\/:]/.test(e) ? ["."] : [".", ...listIn(n, "PATH")];
				return u.flatMap((e) => l.map((n) => (0, r.resolve)(t, e, n))).find((t) => (0, i.fo)(t) && (e === t || !c.test(t)));
			}
			function findGitTool(e, t) {
				const n = e === "bash" || e === "sh" ? findProgram("git", t) : undefined;
				return n && [(0, r.join)((0, r.dirname)(n), "..", "bin", `${e}.exe`)].find(i.fo);
			}
			function listIn(e, t) {
				const n = Object.keys(e).filter((e) => e.toUpperCase() === t);
				const i = e[n.sort()[0] ?? t] ?? process.env[t] ?? "";
				return i.replaceAll("\"", "").split(r.delimiter).filter(Boolean);
			}
		}),
		9981: (function(e, t, n) {
			"use strict";
			n.d(t, {
				H: () => Scheduler,
				_: () => Job
			});
			var r = n(512);
			var i = n(3177);
			var a = n(6724);
			//! src/execute/scheduler.ts
			class Job {
				test;
				isSpinner = false;
				context;
				#e = [];
				constructor(e) {
					this.test = e;
				}
				get filename() {
					return this.test.name;
				}
				get description() {
					return this.test.description;
				}
				onFinish(e) {
					this.#e.push(e);
				}
				finish() {
					for (const e of this.#e.splice(0)) e(this);
				}
			}
			class Scheduler {
				#e;
				#t = new Map();
				#n;
				#r = {
					shared: [],
					exclusive: []
				};
				#i;
				#a = 0;
				#o = false;
				constructor(e) {
					const { tests: t, rules: n = { par: "**" }, isExclusive = () => false, durationOf: o, priorityOf: s } = e;
					const c = new Set();
					const l = t.map(a.e).map((e) => c.has(e) ? { ...e } : c.add(e) && e);
					const { matched: u, unmatched: d } = (0, i.IU)((0, i.MM)("The option rules", n), l);
					if (s) d.sort((e, t) => s(t) - s(e));
					this.#e = d.length === 0 ? u : {
						kind: "seq",
						members: [u, ...d]
					};
					this.#n = isExclusive;
					this.#i = l.length;
					this.#c(this.#e);
					const f = o && (0, r.W)(l, o);
					if (f) this.#l("urgency", this.#e, 0, (e, t) => f(e) + t);
					if (s) this.#l("priority", this.#e, 0, (e, t) => Math.max(s(e), t));
					this.#u(this.#e, () => {});
				}
				getAll() {
					return (0, i.pu)(this.#e).map((e) => this.#s(e).job);
				}
				getJob() {
					if (this.#i === 0) return undefined;
					const { shared: e, exclusive: t } = this.#r;
					const [n, r] = [e.at(-1), this.#a === 0 ? t.at(-1) : undefined];
					const i = r !== undefined && (!n || comesBefore(r, n));
					const a = this.#o ? undefined : (i ? t : e).pop();
					if (!a) return { isSpinner: true };
					this.#o = i;
					this.#i--;
					this.#a++;
					return a.job;
				}
				asString() {
					const outline = (e, t) => {
						if (!("members" in e)) return `${t}'${e.name}'\n`;
						return `${t}${e.kind}:\n${e.members.map((e) => outline(e, `${t}  `)).join("")}`;
					};
					return outline(this.#e, "");
				}
				#s(e) {
					const t = this.#t.get(e) ?? {
						job: new Job(e),
						rank: this.#t.size,
						urgency: 0,
						priority: 0
					};
					this.#t.set(e, t);
					return t;
				}
				#c({ kind: e, members: t }) {
					if (e === "par") {
						for (const e of t) if (!("members" in e)) this.#s(e);
					}
					for (const e of t) {
						if ("members" in e) this.#c(e);
						else this.#s(e);
					}
				}
				#l(e, t, n, r) {
					if (!("members" in t)) {
						this.#s(t)[e] = r(t, n);
						return this.#s(t)[e];
					}
					const { kind: i, members: a } = t;
					if (i === "seq") return a.reduceRight((t, n) => this.#l(e, n, t, r), n);
					return a.reduce((t, i) => Math.max(t, this.#l(e, i, n, r)), n);
				}
				#u(e, t) {
					if (!("members" in e)) {
						this.#d(this.#s(e), t);
						return;
					}
					const n = e.members.filter((e) => (0, i.pu)(e).length > 0);
					let r = 0;
					const advance = () => {
						const i = n[++r];
						if (!i) t();
						else if (e.kind === "seq") this.#u(i, advance);
					};
					for (const t of e.kind === "seq" ? n.slice(0, 1) : n.toReversed()) this.#u(t, advance);
				}
				#d(e, t) {
					const n = this.#n(e.job.test) ? this.#r.exclusive : this.#r.shared;
					let [r, i] = [0, n.length];
					while (r < i) {
						const t = r + i >>> 1;
						if (comesBefore(e, n[t] ?? e)) r = t + 1;
						else i = t;
					}
					n.splice(r, 0, e);
					e.job.onFinish(() => {
						this.#a--;
						this.#o = false;
						t();
					});
				}
			}
			function comesBefore(e, t) {
				if (e.priority !== t.priority) return e.priority > t.priority;
				return e.urgency === t.urgency ? e.rank < t.rank : e.urgency > t.urgency;
			}
		}),
		694: (function(e, t, n) {
			"use strict";
			n.d(t, { N: () => ExecutableHandler });
			var r = n(3024);
			var i = n(6760);
			var a = n(211);
			var o = n(8447);
			var s = n(9799);
			//! src/execute/source/executable.ts
			class ExecutableHandler extends s.q {
				canHandle({ file: e }) {
					if (!e) return 0;
					if (process.platform === "win32" && a.MY.includes(e.extension)) return .85;
					if (e.isBinary && (e.isExecutable || e.extension === ".exe")) return .85;
					return e.shebang || e.isExecutable ? .3 : 0;
				}
				open(e) {
					const { argument: t = "", shebang: n } = e.file ?? {};
					if (!n) return e.run([/[\\/]/.test(t) ? t : `./${t}`]);
					return e.run([...interpreterOf(n), t], (0, o.w)(e.options).variables);
				}
			}
			function interpreterOf(e) {
				const [t = "", ...n] = e.slice("#!".length).trim().split(/\s+/);
				if ((0, i.basename)(t) === "env" && /^[\w./+][^=]*$/.test(n[0] ?? "")) return n;
				return [process.platform === "win32" && !(0, r.existsSync)(t) ? (0, i.basename)(t) : t, ...n];
			}
		}),
		634: (function(e, t, n) {
			"use strict";
			n.d(t, {
				M: () => examineFile,
				z: () => readHead
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(2100);
			var s = n(2005);
			//! src/execute/source/file-facts.ts
			const c = 512;
			function examineFile(e, t) {
				const n = (0, i.resolve)(t, e);
				let c;
				try {
					c = (0, r.statSync)(n);
					if (c.isDirectory()) return { failure: "it is a folder, not a test file" };
					const t = c.isFile() ? readHead(n) : Buffer.alloc(0);
					const [a = ""] = (0, s.Dx)([t]);
					const l = a.startsWith("#!") ? a.trimEnd() : undefined;
					const u = (c.mode & 73) !== 0;
					const d = (0, i.extname)(e).toLowerCase();
					const f = {
						isExecutable: u,
						isBinary: t.includes(0),
						isPipe: c.isFIFO()
					};
					return {
						name: e,
						argument: (0, o.qx)(e),
						path: n,
						extension: d,
						...f,
						shebang: l
					};
				} catch (e) {
					if (!c && isLink(n)) return { failure: `it is a broken link: ${(0, a.A3)(e)}` };
					return { failure: (0, a.$N)(e) === "ENOENT" ? "there is no such file" : `cannot read it: ${(0, a.A3)(e)}` };
				}
			}
			function readHead(e, t = c) {
				const n = (0, r.openSync)(e, "r");
				try {
					const e = Buffer.allocUnsafe(t);
					return e.subarray(0, (0, r.readSync)(n, e));
				} finally {
					(0, r.closeSync)(n);
				}
			}
			function isLink(e) {
				try {
					return (0, r.lstatSync)(e).isSymbolicLink();
				} catch {
					return false;
				}
			}
		}),
		7893: (function(e, t, n) {
			"use strict";
			n.d(t, { y: () => JavaScriptHandler });
			var r = n(1421);
			var i = n(9799);
			//! src/execute/source/javascript.ts
			const a = [
				".js",
				".mjs",
				".cjs"
			];
			const o = /^#!\s*\S*\/(?:env\s+)?node$/;
			const s = 23;
			class JavaScriptHandler extends i.q {
				#e = new Map();
				canHandle({ file: e }) {
					if (!e) return 0;
					if (e.shebang) return o.test(e.shebang) ? .85 : 0;
					return a.includes(e.extension) ? .85 : 0;
				}
				open(e) {
					const { env: t } = e.options;
					const { program: n, major: r } = this.#t(t);
					const i = r >= s && !t.NODE_OPTIONS?.includes("--test-reporter");
					return e.run([
						n,
						...i ? ["--test-reporter=tap"] : [],
						e.file?.argument ?? ""
					]);
				}
				#t(e) {
					let t = this.#e.get(e.PATH);
					if (!t) {
						const { stdout: n } = (0, r.spawnSync)("node", ["--version"], {
							env: e,
							encoding: "utf8",
							timeout: 1e4
						});
						const i = /^v(\d+)/.exec(n ?? "")?.[1];
						t = {
							program: i ? "node" : process.execPath,
							major: Number.parseInt(i ?? process.versions.node, 10)
						};
						this.#e.set(e.PATH, t);
					}
					return t;
				}
			}
		}),
		8447: (function(e, t, n) {
			"use strict";
			n.d(t, {
				K: () => PerlHandler,
				w: () => perlCall
			});
			var r = n(6760);
			var i = n(9909);
			var a = n(9799);
			//! src/execute/source/perl.ts
			class PerlHandler extends a.q {
				canHandle({ file: e }) {
					if (!e) return 0;
					if (e.shebang) return e.shebang.includes("perl") ? .9 : 0;
					if (e.extension === ".pl") return .9;
					if (e.extension === ".t") return .8;
					return /^t\b.*[\\/]/.test(e.name) ? .75 : .25;
				}
				open(e) {
					const { command: t, variables: n } = perlCall(e.options, e.file?.shebang);
					return e.run([...t, e.file?.argument ?? ""], n);
				}
			}
			function perlCall({ switches: e, env: t }, n = "") {
				const isLibrary = (e) => /^-I./.test(e) && !e.includes(r.delimiter);
				const a = e.filter(isLibrary).map((e) => e.slice(2));
				const o = t.PERL5LIB ? t.PERL5LIB.split(r.delimiter) : [];
				const s = [
					t.HARNESS_PERL || "perl",
					...e.filter((e) => !isLibrary(e)),
					...taintOf(n)
				];
				if (!s.includes("-T") && !s.includes("-t")) {
					return {
						command: s,
						variables: a.length > 0 ? { PERL5LIB: [...a, ...o].join(r.delimiter) } : {}
					};
				}
				const c = [...a, ...o].filter(Boolean).map((e) => `-I${e}`);
				return {
					command: [
						...s,
						...c,
						...(0, i.y)(t.PERL5OPT ?? "")
					],
					variables: {}
				};
			}
			function taintOf(e) {
				const t = e.includes("perl") ? e.split(/\s+/) : [];
				const n = t.map((e) => /^-[acfglnpsSuUwWX]*([Tt])/.exec(e)?.[1]).findLast(Boolean);
				return n ? [`-${n}`] : [];
			}
		}),
		6622: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Jb: () => StreamHandler,
				O7: () => TextHandler,
				nB: () => FileHandler
			});
			var r = n(3024);
			var i = n(7030);
			var a = n(9799);
			//! src/execute/source/recorded.ts
			class FileHandler extends a.q {
				#e;
				constructor({ extensions: e = [".tap"] } = {}) {
					super();
					this.#e = e.map((e) => e.toLowerCase());
				}
				canHandle({ file: e }) {
					return e && this.#e.includes(e.extension) ? .9 : 0;
				}
				open({ file: e }) {
					if (!e?.isPipe) return { output: (0, r.createReadStream)(e?.path ?? "") };
					const t = (0, r.openSync)(e.path, r.constants.O_RDONLY | r.constants.O_NONBLOCK);
					const n = new i.Socket({
						fd: t,
						writable: false
					});
					return {
						output: n,
						stop: () => n.push(null)
					};
				}
			}
			class TextHandler extends a.q {
				canHandle({ raw: e, file: t }) {
					if (typeof e === "string") return !t && e.includes("\n") ? .9 : 0;
					return Symbol.asyncIterator in e ? 0 : .9;
				}
				open({ raw: e }) {
					if (typeof e === "string" || e instanceof Uint8Array) return { output: [e] };
					const t = Symbol.asyncIterator in e ? [] : e;
					return { output: [Array.from(t, (e) => e.endsWith("\n") ? e : `${e}\n`).join("")] };
				}
			}
			class StreamHandler extends a.q {
				canHandle({ raw: e }) {
					return typeof e === "object" && Symbol.asyncIterator in e ? .9 : 0;
				}
				open({ raw: e }) {
					return { output: typeof e === "object" && Symbol.asyncIterator in e ? e : [] };
				}
			}
		}),
		9799: (function(e, t, n) {
			"use strict";
			n.d(t, {
				k: () => Source,
				q: () => SourceHandler
			});
			var r = n(4966);
			var i = n(634);
			//! src/execute/source/source.ts
			class Source {
				raw;
				options;
				file;
				fileFailure;
				constructor(e, t) {
					this.raw = e;
					this.options = t;
					const n = typeof e === "string" ? (0, i.M)(e, t.cwd) : undefined;
					if (n && "failure" in n) this.fileFailure = n.failure;
					else this.file = n;
				}
				run(e, t = {}) {
					const { testArgs: n, env: i } = this.options;
					const a = { command: [...e, ...n] };
					return (0, r.k)(a, {
						...this.options,
						env: {
							...i,
							...t
						}
					});
				}
			}
			class SourceHandler {}
		}),
		763: (function(e, t, n) {
			"use strict";
			n.d(t, { m: () => Starter });
			var r = n(5145);
			var i = n(2100);
			var a = n(307);
			var o = n(7262);
			var s = n(5292);
			//! src/execute/starter.ts
			class Starter {
				options;
				#e;
				#t;
				#n;
				constructor(e) {
					this.options = e;
					this.#e = testEnvironment(e.env ?? process.env, e.isVerbose ?? false);
				}
				async prepare(e, t) {
					const { preload: r = [], cwd: i = process.cwd(), stdin: a = "inherit" } = this.options;
					this.#n = (0, s._2)(e.length);
					const o = e.filter(({ isCommand: e }) => !e).map(({ name: e }) => e);
					if (r.length === 0 || e.length === 0) return;
					const { startPreloading: c } = await n.e(431).then(n.bind(n, 6431));
					const l = {
						cwd: i,
						env: this.#e,
						stdin: a,
						switches: perlSwitches(this.options)
					};
					this.#t = await c({
						...this.options,
						files: o,
						surroundings: l,
						notice: t
					});
				}
				isOnTrial({ name: e }) {
					return this.#t?.isOnTrial(e) ?? false;
				}
				optionsFor(e) {
					const { sources: t = [], merge: n, ignoreExit: r, timeoutMs: i, cwd: a, stdin: o, stderr: s, recordTo: c, version: l, inputOf: u } = this.options;
					return {
						...{
							merge: n,
							ignoreExit: r,
							timeoutMs: i,
							cwd: a,
							stdin: o,
							stderr: s,
							recordTo: c,
							version: l
						},
						sources: this.#t ? [...t, this.#t] : t,
						env: { ...this.#e },
						switches: perlSwitches(this.options),
						testArgs: argumentsFor(e, this.options),
						...u?.(e) ?? inputFor(e, this.options)
					};
				}
				async close() {
					await Promise.all([this.#t?.close(), this.#n?.()]);
				}
			}
			function testEnvironment(e, t) {
				const { NODE_TEST_CONTEXT: n, ...r } = e;
				return {
					...r,
					HARNESS_ACTIVE: "1",
					HARNESS_VERSION: a.CM,
					...t && { HARNESS_IS_VERBOSE: "1" }
				};
			}
			function perlSwitches({ lib: e = [], switches: t = [] }) {
				const n = [e].flat().map((e) => `-I${e}`);
				return [...n, ...(0, o.Z)(t)];
			}
			function inputFor(e, { exec: t, shell: n, haltAtMissingFile: r }) {
				const { name: a } = e;
				if (e.isCommand) return {
					shell: a,
					shellName: n
				};
				if (!t || e.isMissing && !r) return { source: a };
				if (typeof t !== "function") {
					return { exec: t.length > 0 ? [...(0, o.Z)(t), (0, i.qx)(a)] : [/[\\/]/.test(a) ? a : `./${a}`] };
				}
				const s = t(a) ?? a;
				return Array.isArray(s) ? { exec: s } : { source: s };
			}
			function argumentsFor({ description: e }, { testArgs: t = [] }) {
				if (Array.isArray(t)) return t;
				const n = Object.entries(t).find(([t]) => t === e)?.[1];
				if (!Array.isArray(n)) throw new r.eb(`The option testArgs has no list for "${e}".`);
				return n;
			}
		}),
		334: (function(e, t, n) {
			"use strict";
			n.d(t, {
				FH: () => printedNoTap,
				Gm: () => withSuspicion,
				NU: () => cureForNoTap,
				at: () => advisedCause,
				tN: () => advisedProblems
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(1497);
			var o = n(2447);
			var s = n(7677);
			var c = n(1376);
			var l = n(2005);
			//! src/report/assemble/advice.ts
			const u = "Have the test runner print TAP, with a flag such as --tap, --reporter=tap or --test-reporter=tap";
			const d = "Each command runs in a shell of its own and must print TAP, so join any set-up to it with &&";
			const f = "Move the command to the input wrap (or the flag --wrap), which reports each test that it runs";
			const p = `prove prints a summary, not TAP. ${f}`;
			const m = /(?:^|[\s;&(/])(?:[gnd]?make|Build|dzil|minil|cpanm|cover|meson|ninja|docker|podman)(?:\s|$)/;
			const h = "If it is UTF-16, save it with a byte order mark, or as UTF-8";
			const g = /^(\s+|(?:\[[^\]]*\] *)+ |\d[\d:.TZ+-]{7,} +|[\w.-]+ +\| +)(?:K?TAP version \d|1\.\.\d+$|(?:not )?ok \d)/;
			const _ = 1e3;
			const v = /^Can't locate ([\w/]{1,200}\.pm) in @INC/m;
			const y = {
				lib: "-l",
				"blib/lib": "-b",
				"t/lib": "-It/lib",
				"local/lib/perl5": "-Ilocal/lib/perl5",
				".": "-I."
			};
			function printedNoTap(e) {
				const t = e.problems.some(({ kind: e }) => e === "bail-out");
				return e.planned === undefined && e.points.size === 0 && e.version <= 12 && !t;
			}
			function cureForNoTap(e, t = false) {
				if (e === undefined) return u;
				if (/(?:^|[\s;&])prove(?:\s|$)/.test(e)) return p;
				if (m.test(e)) return f;
				return t ? d : u;
			}
			function advisedProblems(e, t) {
				const n = e.problems.some(({ kind: e }) => e === "plan") ? adviceOnPlan(e, t) : undefined;
				if (!n) return e.problems;
				const r = e.problems.findLast(({ kind: e }) => e === "plan");
				return e.problems.map((e) => e === r ? {
					...e,
					message: e.message + n
				} : e);
			}
			function adviceOnPlan(e, t) {
				if (e.points.size > 0) return undefined;
				const n = misplacedTapIn(e);
				if (n || !printedNoTap(e)) return n;
				let r;
				for (const t of (0, l.Dx)(e.recording?.stdout() ?? [])) {
					r = (0, a.Zm)(t).trim();
					if (r !== "") break;
				}
				if (r?.startsWith("#") || !r && (0, o.CB)(e.ending).wait !== 0) return undefined;
				const i = r ? `is not TAP: it starts "${(0, a.IN)(r, c.b.briefDiagnosticBytes)}"` : "is empty";
				return `, which ${i}. ${r?.includes("\0") ? h : cureForNoTap(t, !r)}`;
			}
			function misplacedTapIn(e) {
				let t = _;
				let n = false;
				for (const r of (0, l.Dx)(e.recording?.stdout() ?? [])) {
					const e = (0, a.IN)((0, a.Zm)(r), c.b.briefDiagnosticBytes);
					if (t-- === 0 || /^ *# Subtest/.test(e)) break;
					n ||= /^(?:TAP version |1\.\.)\d/.test(e);
					const [, i] = g.exec(e) ?? [];
					if (i === undefined) continue;
					if (i.trim()) return `. TAP must start its lines, so remove the prefix from lines such as "${e}"`;
					if (n && /^(?: {4})+$/.test(i)) break;
					return `. Lines such as "${e}" are indented, and so are no tests of the file itself: remove the indentation`;
				}
				return undefined;
			}
			function advisedCause(e, { cwd: t, isWrapped: n }) {
				const a = v.exec(e.message)?.[1];
				const o = a && Object.entries(y).find(([e]) => (0, r.existsSync)((0, i.join)(t, e, a)));
				if (!o) return e;
				const [s, c] = o;
				const l = n ? `have the wrapped command put ${s} on Perl's path, as prove ${c} does` : `add the flag ${c} (in the action, to the input args)`;
				const u = `The project has ${s}/${a}: ${l}.`;
				return {
					...e,
					message: `${e.message}\n${u}`
				};
			}
			function withSuspicion(e, t, n = "\n") {
				const r = (0, s.a)(t);
				return r ? {
					...e,
					message: [e.message, r].filter(Boolean).join(n)
				} : e;
			}
		}),
		8112: (function(e, t, n) {
			"use strict";
			n.d(t, {
				S4: () => judge,
				c2: () => statusOf,
				dc: () => a,
				et: () => exitStatusOf,
				xS: () => factsOf
			});
			var r = n(1497);
			var i = n(9604);
			//! src/report/judge.ts
			const a = {
				passed: 0,
				failed: 1,
				misused: 2,
				bailedOut: 255
			};
			function judge({ files: e, cancelled: t, halted: n, ...i }, a = {}) {
				const o = sumFiles(e);
				const s = new Set(i.problems);
				if (a.failOnFlaky && o.flaky > 0) {
					s.add(`${(0, r.LS)(o.flaky, "file")} passed only on a retry, and fail-on-flaky is set.`);
				}
				const c = o.failed > 0 || e.some(({ status: e }) => e === "failed");
				const l = t || n || e.some(({ status: e }) => e === "not-run");
				if (l && !c && s.size === 0) s.add("The run was stopped before its end.");
				const u = c || s.size > 0 ? "FAIL" : o.tests > 0 ? "PASS" : "NOTESTS";
				const d = u === "FAIL" || u === "NOTESTS" && a.failOnEmpty;
				return {
					status: u,
					conclusion: t ? "cancelled" : d ? "failure" : "success",
					totals: o,
					problems: [...s]
				};
			}
			function factsOf({ files: e, halt: t }, n = []) {
				const r = e.map((e) => ({
					status: statusOf(e),
					counts: e.standing.counts
				}));
				if (t?.kind === "missing-file") r.push({
					status: "failed",
					counts: (0, i.Yi)()
				});
				return {
					files: r,
					problems: n,
					cancelled: t?.kind === "cancelled",
					halted: t !== undefined
				};
			}
			function statusOf({ attempts: e, standing: t }) {
				if (t.hasFailed) return "failed";
				if (e.length > 1) return "flaky";
				return t.skipReason !== undefined && (0, i.e6)(t.counts) === 0 ? "skipped" : "passed";
			}
			function exitStatusOf({ conclusion: e }, t) {
				if (e === "success") return a.passed;
				const n = t?.halt;
				if (n?.kind === "missing-file") return a.misused;
				if (n?.kind !== "bail-out") return a.failed;
				const r = t?.files.find(({ test: e }) => e.description === n.description);
				return r?.attempts.at(-1)?.ending.exitCode || a.bailedOut;
			}
			function sumFiles(e) {
				const t = (0, i.Yi)();
				for (const n of e) (0, i.c5)(t, n.counts);
				const n = e.filter((e) => e.status === "flaky").length;
				return {
					files: e.length,
					tests: (0, i.e6)(t),
					...t,
					flaky: n
				};
			}
		}),
		5426: (function(e, t, n) {
			"use strict";
			n.r(t);
			n.d(t, {
				Redactor: () => Redactor,
				masksIn: () => masksIn
			});
			var r = n(1497);
			var i = n(2005);
			var a = n(9996);
			;
			//! src/report/redaction/pieces.ts
			const o = 12;
			const s = /[\w+/-]{20,}/g;
			const c = /\d|[a-z][A-Z]|[A-Z]{2}/;
			const l = 5e5;
			const u = 2 ** 15;
			class SecretPieces {
				#e = new Set();
				#t = new Uint8Array(u);
				add(e) {
					for (const [t] of e.matchAll(s)) {
						for (let e = 3; e <= t.length && this.#e.size < l; e++) {
							this.#t[tripleBefore(e, t)] = 1;
							const n = e < o ? "" : t.slice(e - o, e);
							if (c.test(n)) this.#e.add(n);
						}
					}
				}
				spansIn(e) {
					const t = [];
					if (this.#e.size === 0) return t;
					for (let n = o; n <= e.length; n++) {
						const r = n - o;
						if (!this.#t[tripleBefore(n, e)]) n += o - 3;
						else if (this.#e.has(e.slice(r, n))) t.push([r, n]);
					}
					return t;
				}
			}
			function tripleBefore(e, t) {
				return (t.charCodeAt(e - 3) << 10 ^ t.charCodeAt(e - 2) << 5 ^ t.charCodeAt(e - 1)) % u;
			}
			var d = n(1104);
			;
			//! src/report/redaction/redactor.ts
			const f = "***";
			const p = /(?:::add-mask(?: [^:]{0,200})?::|##\[add-mask\])(.*)/s;
			const m = [Buffer.from("add-mask"), Buffer.from("add-mask", "utf16le").subarray(0, -1)];
			const h = new RegExp(`${(0, r.Nt)(r.Hj)}|\\*{${f.length},}`, "g");
			const g = 4;
			const _ = 40;
			const v = 500;
			const y = 32;
			class Redactor {
				#e = new Set();
				#t = new Set();
				#n = new SecretPieces();
				#r = new WeakSet();
				#i = [];
				constructor(e = []) {
					for (const t of e) this.add(t);
				}
				add(e) {
					const t = e.trim();
					if (t === "" || this.#e.has(t)) return;
					this.#e.add(t);
					const n = t.split(/[\r\n]+/).map((e) => e.trim());
					for (const e of new Set([t, ...n.filter((e) => e.length >= g)])) {
						for (const t of new Set(formsOf(e))) {
							this.#t.add(t);
							this.#n.add(t);
						}
					}
					this.#i = undefined;
					for (const e of (0, d.secretsWithin)(t)) this.add(e);
				}
				learnFrom(e) {
					if (this.#r.has(e)) return;
					this.#r.add(e);
					if (!mentionsAddMask(e)) return;
					for (const t of (0, i.Dx)(e())) for (const e of masksIn(t)) this.add(e);
				}
				redact = (e) => {
					if (this.#t.size === 0) return e;
					const t = (0, r.Zm)(e);
					let n = t;
					for (let e = 0, t = ""; e < _ && n !== t && this.#a(n); e++) {
						t = n;
						n = mask(t, this.#o(t));
					}
					return n === t ? e : n;
				};
				#a(e) {
					if (!this.#i) {
						const e = Array.from(this.#t, (e) => (0, r.Nt)(e.slice(0, y)));
						this.#i = [];
						while (e.length > 0) this.#i.push(new RegExp(e.splice(-v).join("|")));
					}
					const t = e.includes(r.Hj) || e.includes(f);
					return t || this.#i.some((t) => t.test(e)) || this.#n.spansIn(e).length > 0;
				}
				#o(e) {
					const t = Array.from(e.matchAll(h), ({ 0: e, index: t }) => [t, t + e.length]);
					const n = this.#n.spansIn(e);
					for (const i of this.#t) {
						const a = r.Hj.includes(i) || /^\*+$/.test(i);
						for (const t of positionsOf(i, a ? withoutGaps(e) : e)) {
							n.push([t, t + i.length]);
						}
						if (i.length > g) for (const r of piecesBeside(t, i, e)) n.push(r);
					}
					return n.sort(([e], [t]) => e - t);
				}
			}
			function withoutGaps(e) {
				return e.replace(h, (e) => "\0".repeat(e.length));
			}
			function* piecesBeside(e, t, n) {
				for (const [r, [i, a]] of e.entries()) {
					const o = n[i] !== f[0];
					const s = o && n[i - 1] === "\n" ? i - 1 : i;
					const c = o && n[a] === "\n" ? a + 1 : a;
					const l = n.slice(Math.max(e[r - 1]?.[1] ?? 0, s - t.length), s);
					for (const e of positionsOf(t.slice(0, g), l)) {
						if (t.startsWith(l.slice(e))) yield [s - l.length + e, s];
					}
					const u = e[r + 1]?.[0];
					const d = n.slice(c, Math.min(u ?? n.length, c + t.length));
					for (const e of positionsOf(t.slice(-g), d)) {
						if (t.endsWith(d.slice(0, e + g))) yield [c, c + e + g];
					}
					if (c + d.length === u && d.length >= g && t.includes(d)) yield [c, u];
				}
			}
			function formsOf(e) {
				const t = Buffer.from(e);
				const n = [
					/[\\#]/g,
					/#/g,
					/[\\']/g,
					/[\\"$@]/g
				].map((t) => e.replace(t, "\\$&"));
				const r = [
					JSON.stringify(e).slice(1, -1),
					e.replaceAll("'", "''"),
					e.replaceAll("'", "'\\''")
				];
				const i = [
					0,
					1,
					2
				].map((e) => t.toString("base64", e, t.length - (t.length - e) % 3));
				const o = [t.toString("base64"), ...i].filter((e) => e.length >= 2 * g);
				const s = [(0, a.Uw)(e), t.toString("latin1")];
				return [
					e,
					...n,
					...r,
					...inUrls(t.toString()),
					...s,
					...o
				];
			}
			function inUrls(e) {
				const t = encodeURIComponent(e);
				const n = t.replace(/[!'()*]/g, (e) => `%${e.charCodeAt(0).toString(16).toUpperCase()}`);
				const r = [
					t,
					n,
					n.replaceAll("%20", "+"),
					encodeURI(e)
				];
				return r.flatMap((e) => [e, e.replace(/%\w\w/g, (e) => e.toLowerCase())]);
			}
			function* positionsOf(e, t) {
				for (let n = t.indexOf(e); n >= 0; n = t.indexOf(e, n + 1)) yield n;
			}
			function mask(e, t) {
				let n = "";
				let r = -1;
				for (const [i, a] of t) {
					if (i > r) n += e.slice(Math.max(r, 0), i) + f;
					r = Math.max(r, a);
				}
				return r < 0 ? e : n + e.slice(r);
			}
			function mentionsAddMask(e) {
				let t = Buffer.alloc(0);
				for (const n of e()) {
					const e = Buffer.from(n.buffer, n.byteOffset, n.byteLength);
					const r = Buffer.concat([t, e.subarray(0, 16)]);
					if (m.some((t) => e.includes(t) || r.includes(t))) return true;
					t = (e.length > 16 ? e : r).subarray(-16);
				}
				return false;
			}
			function masksIn(e) {
				const t = e.includes("add-mask") ? p.exec((0, r.Zm)(e))?.[1] : undefined;
				if (t === undefined) return [];
				return [...new Set([t, t.replaceAll("%0D", "\r").replaceAll("%0A", "\n").replaceAll("%25", "%")])];
			}
		}),
		1104: (function(e, t, n) {
			"use strict";
			n.r(t);
			n.d(t, {
				secretsIn: () => secretsIn,
				secretsWithin: () => secretsWithin
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(1792);
			//! src/report/redaction/secrets.ts
			const o = /TOKEN|PASSW(?:OR)?D|PASSPHRASE|SECRET|CREDENTIAL|APIKEY|_(?:KEY|PASS|PWD|PAT|AUTH)$/i;
			const s = /_(?:FILE|PATH|DIR|URL|URI|NAME|TYPE|SOURCE)$|TOKENIZER/i;
			const c = /:\/\/[^\s/:?#[]{0,256}:(?:([^\s/]+)|(?!\d+\/)([^\s@]{1,256}))@/g;
			const l = /:\/\/([\w%.~-]{20,})(?::(?:x-oauth-basic)?)?@/g;
			const u = /(?<=^|[?&;: ])(\w{1,64})=(?:'([^']*)'|"([^"]*)"|([^\s&;]*))/g;
			const d = /^(?:pwd|pass|auth)$|(?:passw(?:or)?d|secret|token|(?:api|private|access|account)_?key)$/i;
			const f = /"(\w{1,64})"\s*:\s*("(?:[^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")/g;
			const p = /^(?:Basic )?([\w+/-]{12,}={0,2})$/;
			const m = 6;
			const h = new Set("password passwd secret postgres mariadb example default changeme testing enabled disabled undefined required 123456".split(" "));
			function secretsIn(e) {
				return Object.entries(e).flatMap(([e, t = ""]) => {
					const n = o.test(e) && !s.test(e);
					return (n ? [t.trim()] : passwordsIn(t)).filter(isWorthHiding);
				});
			}
			function secretsWithin(e) {
				const t = Array.from(e.matchAll(f), ([, e = "", t = ""]) => d.test(e) ? [JSON.parse(t)] : []);
				const n = [
					(0, a.unescape)(e),
					...base64Decoded(e),
					...passwordsIn(e),
					...t.flat()
				];
				return n.filter((t) => t !== e && isWorthHiding(t));
			}
			function passwordsIn(e) {
				const t = [...e.matchAll(c), ...e.matchAll(l)];
				const n = [...e.matchAll(u)].filter(([, e = ""]) => d.test(e));
				const r = n.map((e) => e.slice(2).join(""));
				const i = r.filter((e) => e.includes("+")).map((e) => e.replaceAll("+", " "));
				return [
					...t.map((e) => e.slice(1).join("")),
					...r,
					...i
				];
			}
			function base64Decoded(e) {
				const t = Buffer.from(p.exec(e)?.[1] ?? "", "base64").toString();
				return /[\0-\x08\x0e-\x1f\ufffd]/.test(t) ? [] : [t, t.replace(/^[^\s:"]+:/, "")];
			}
			function isWorthHiding(e) {
				const t = e.trim().length < m || h.has(e.toLowerCase());
				return !t && !((0, i.isAbsolute)(e) && (0, r.existsSync)(e));
			}
		}),
		5427: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Tg: () => d,
				$P: () => f,
				SQ: () => formatterOptionsOf,
				uW: () => presentationOf
			});
			var r = n(5426);
			var i = n(1104);
			var a = n(8554);
			;
			//! src/reporters/layout-reporter.ts
			function layoutReporter(e, t) {
				const n = new Map();
				return { onEvent(r) {
					if (r.type === "planned") t.prepare(r.tests.map(({ description: e }) => e));
					else if (r.type === "started" && !r.test.isWrapped) {
						n.set(r.test, e.open(t, r.test.description, r.progress));
					} else if (r.type === "results") {
						const e = n.get(r.test);
						if (e?.result) for (const t of r.results) e.result(t);
					} else if (r.type === "attempt-ended") {
						n.get(r.test)?.end(r.attempt, r.willRetry);
						n.delete(r.test);
					} else if (r.type === "finished" && r.result.suite && !t.silent) {
						const n = r.result.suite.files.map(({ test: e }) => e);
						if (n.some(({ isWrapped: e }) => e)) {
							t.write("\nAll of the wrapped command:\n");
							t.prepare(n.map(({ description: e }) => e));
						}
						t.write(e.summary(t, r.result.suite, r.result.verdict.status));
					}
				} };
			}
			var o = n(79);
			var s = n(6193);
			;
			//! src/reporters/output-reporter.ts
			function outputReporter(e) {
				const t = {
					stdout: new s.StringDecoder(),
					stderr: new s.StringDecoder()
				};
				return { onEvent(n) {
					if (n.type === "output") e[n.stream].write(t[n.stream].write(Buffer.from(n.chunk)));
				} };
			}
			var c = n(6323);
			var l = n(2117);
			var u = n(3858);
			;
			//! src/reporters/choose.ts
			const d = new Map([
				["classic", {}],
				["TAP::Formatter::Console", { live: true }],
				["TAP::Formatter::File", {
					live: false,
					color: false
				}]
			]);
			const f = [
				"pretty",
				"github",
				"TAP::Formatter::GitHubActions"
			];
			function formatterOptionsOf(e, t) {
				const { verbosity: n, timer: r, failures: i, comments: a, directives: o, errors: s, normalize: c, showCount: u, jobs: d, env: f } = e;
				const p = e.reports.some(({ file: e }) => e === "-") ? t.stderr : t.stdout;
				const m = e.formatter || (0, l.H)(p, f) ? e.color : false;
				return {
					verbosity: n,
					timer: r,
					failures: i,
					comments: a,
					directives: o,
					errors: s,
					normalize: c,
					showCount: u,
					jobs: d,
					color: m,
					stdout: p,
					env: f
				};
			}
			async function presentationOf(e, t, a) {
				const s = formatterOptionsOf(e, t);
				const c = {
					stdout: s.stdout,
					stderr: t.stderr,
					notice: t.notice
				};
				const l = f.includes(e.formatter ?? "");
				const p = t.redactor ?? (l ? new r.Redactor((0, i.secretsIn)(e.env)) : undefined);
				let m = {
					reporters: [],
					outputs: c,
					showStderr: t.showStderr
				};
				if (p && e.formatter === "pretty") {
					m = (await Promise.all([
						n.e(725),
						n.e(367),
						n.e(82),
						n.e(720),
						n.e(752),
						n.e(713)
					]).then(n.bind(n, 5713))).pretty(new u.$(s), c, p);
				} else if (p && l && !e.isWorkflow) {
					m = (await Promise.all([
						n.e(725),
						n.e(720),
						n.e(738)
					]).then(n.bind(n, 6738))).forGitHub(e, c, p);
				}
				const h = {
					...s,
					...d.get(e.formatter ?? ""),
					stdout: m.outputs.stdout
				};
				const g = e.formatter !== "pretty" && (!a || l || e.isMerge);
				const _ = [
					...e.wrap ? [outputReporter(m.outputs)] : [],
					...g ? [await consoleFor(e, h)] : [],
					(0, o.y)(new u.$(h), m.outputs),
					...m.reporters
				];
				return {
					...m,
					reporters: _,
					redactor: p
				};
			}
			async function consoleFor(e, t) {
				const r = await layoutFor(e, t);
				if (!e.findCulprit && !e.isMerge) return r;
				return (await n.e(42).then(n.bind(n, 3042))).withCulprits(r, new u.$(t));
			}
			async function layoutFor(e, t) {
				if (e.isMerge) return (await n.e(335).then(n.bind(n, 2335))).mergeReporter(new u.$(t));
				if (e.formatter === "classic") return layoutReporter(a.we, new a.ak(t));
				return layoutReporter(c.u, new u.$(t));
			}
		}),
		8706: (function(e, t, n) {
			"use strict";
			n.d(t, {
				BC: () => describePass,
				Ic: () => describeFailure,
				KN: () => percent,
				MX: () => pointsDue,
				cH: () => isDubious,
				g5: () => failureOf
			});
			var r = n(1497);
			var i = n(2447);
			var a = n(2127);
			var o = n(3280);
			//! src/reporters/classic/file-result.ts
			const s = 5;
			function pointsDue(e) {
				return Math.max(e.planned ?? 0, e.points.size);
			}
			function isDubious(e) {
				return (0, i.CB)(e.ending).wait !== 0 && !e.ignoreExit;
			}
			function failureOf(e) {
				const [t, n] = [e.points.list("failed"), e.points.size];
				const r = pointsDue(e);
				const i = r - n;
				const a = (0, o.w)(i > 0 ? [...t.filter((e) => e <= n), n + 1] : t);
				if (i > 1) a.push(`${Number.parseInt(a.pop() ?? "", 10)}-${r}`);
				return {
					max: r,
					count: t.length + i,
					ranges: a
				};
			}
			function percent(e, t) {
				return (100 * e / t).toFixed(2);
			}
			function describePass(e, t, n) {
				if (e.points.size === 0) return ["skipped", `        all skipped: ${e.skipReason || "no reason given"}`];
				const [r, i] = [e.points.count("skipped"), e.points.count("todoPassed")];
				const [a] = t;
				const o = t.size > 1 ? "various reasons" : a || "no reason given";
				const s = [...r > 0 ? [`${r}/${e.points.size} skipped: ${o}`] : [], ...i > 0 ? [`${i}/${e.points.size} unexpectedly succeeded`] : []];
				return [`ok${n}`, ...s.length > 0 ? [`        ${s.join(", ")}`] : []];
			}
			function describeFailure(e, t) {
				const n = failureOf(e);
				const r = isDubious(e) ? describeDeath(e, n) : describePoints(e, n);
				const i = otherCauses(e);
				const a = t ? i : i.slice(0, s);
				const o = a.length < i.length ? [`and ${i.length - a.length} more, which -p shows`] : [];
				return [...r, ...[...a, ...o].map((e) => `\t${e}`)];
			}
			function describeDeath(e, t) {
				const { exit: n, wait: r } = (0, i.CB)(e.ending);
				const o = ["dubious", `\tTest returned status ${n} (wstat ${r}, 0x${r.toString(16)})`];
				const s = (0, a.r)(n);
				if (s) o.push(`\tCrashed (${s})`);
				if (t.count === 0) {
					return e.isGoodPlan && t.max > 0 ? [...o, "	after all the subtests completed successfully"] : o;
				}
				const [c, ...l] = describePoints(e, t);
				return [
					...o,
					`DIED. ${c}`,
					...l
				];
			}
			function describePoints(e, { max: t, count: n, ranges: i }) {
				if (t === 0) return ["FAILED before any test output arrived"];
				if (n === 0) {
					return [`Don't know which tests failed: got ${e.points.count("passed")} ok, expected ${e.planned ?? 0}`];
				}
				const a = e.points.count("skipped");
				const o = Math.max(t - n - a, 0);
				const s = a > 0 ? ` (less ${(0, r.LS)(a, "skipped test")}: ${o} okay, ${percent(o, t)}%)` : "";
				return [`FAILED ${n === 1 ? "test" : "tests"} ${i.join(", ")}`, `\tFailed ${n}/${t} tests, ${percent(t - n, t)}% okay${s}`];
			}
			function otherCauses(e) {
				const { problems: t, planned: n } = e;
				const r = e.points.size;
				if (t.length === 0 && e.points.count("failed") === 0) return e.parseErrors;
				const i = n === undefined ? r === 0 : n !== r;
				const isShown = ({ kind: e }) => e === "exit" || e === "signal" || e === "bail-out" || e === "plan" && i;
				return t.filter((e) => !isShown(e)).map(({ message: e }) => e);
			}
		}),
		8554: (function(e, t, n) {
			"use strict";
			n.d(t, {
				CA: () => classicName,
				I$: () => classicNameWidth,
				ak: () => ClassicStyle,
				we: () => p
			});
			var r = n(2447);
			var i = n(307);
			var a = n(2679);
			var o = n(3214);
			var s = n(3858);
			var c = n(8706);
			var l = n(2438);
			//! src/reporters/classic/layout.ts
			const u = 3;
			const d = "\r\x1B[K";
			const f = 14;
			const p = {
				open: (e, t, n) => e.reallyQuiet ? { end() {} } : new ClassicDisplay(e, e.formatName(t), n),
				summary({ columns: e, env: t, palette: n }, r, a) {
					const o = (0, l.R)(r, a, {
						columns: e,
						fills: (0, i.Mp)(t.HARNESS_COLUMNS)
					});
					const [s, c] = o[0]?.startsWith("All ") ? [0, n.success] : [o.length - 1, n.failure];
					return o.map((e, t) => `${t === s ? c(e) : e}\n`).join("");
				}
			};
			class ClassicStyle extends s.$ {
				prepare(e) {
					this.nameWidth = classicNameWidth(e);
				}
				formatName(e) {
					return classicName(e, this.nameWidth);
				}
			}
			function classicNameWidth(e) {
				return e.reduce((e, t) => Math.max(e, stemOf(t).length), 0);
			}
			function classicName(e, t) {
				const n = stemOf(e);
				return n.padEnd(Math.max(t, n.length) + u, ".");
			}
			function stemOf(e) {
				return e.replace(/\.\w+$/, ".");
			}
			class ClassicDisplay {
				style;
				name;
				progress;
				#e;
				#t;
				#n = new Set();
				#r;
				constructor(e, t, n) {
					this.style = e;
					this.name = t;
					this.progress = n;
					const { jobs: r, live: i, isTerminal: o, showCount: s, showsResults: c, columns: l } = e;
					this.#e = r > 1 ? new a.d() : undefined;
					const u = t.length + f < l;
					this.#t = r === 1 && i && o && s && !c && u;
					this.#o(t);
				}
				result(e) {
					if (this.style.showsResults) this.#o(this.style.formatResult(e));
					if (e.type !== "test") return;
					if (e.hasSkip && this.#n.size < 2) this.#n.add(e.explanation);
					if (this.#t) this.#a(e);
				}
				end(e, t) {
					if (this.#r !== undefined) this.#o(d + this.name);
					const n = [...this.#i(e), ...t ? ["	(trying again)"] : []];
					this.#o(`${n.join("\n")}\n`);
					for (const e of this.#e?.pieces() ?? []) this.style.write(e);
					this.#e?.close();
				}
				#i(e) {
					const { style: t } = this;
					if (e.bailOutReason !== undefined) return [t.palette.failure("bailed out")];
					if (e.hasFailed) return (0, c.Ic)(e, t.errors).map(t.palette.failure);
					const n = (0, r.aw)(e) / 1e3;
					return (0, c.BC)(e, this.#n, t.timer ? ` ${n.toFixed(3).padStart(8)}s` : "");
				}
				#a({ isOk: e, number: t }) {
					const n = performance.now();
					if (this.#r !== undefined && n - this.#r < o.L) return;
					this.#r = n;
					this.#o(`${d}${this.name}${e ? "ok" : "NOK"} ${t}/${this.progress.testsPlanned ?? "?"}`);
				}
				#o(e) {
					if (this.#e) this.#e.add(e);
					else this.style.write(e);
				}
			}
		}),
		2438: (function(e, t, n) {
			"use strict";
			n.d(t, {
				B: () => abortLine,
				R: () => classicSummary
			});
			var r = n(1497);
			var i = n(2447);
			var a = n(8706);
			//! src/reporters/classic/summary.ts
			const o = "Failed Test ";
			const s = " Stat Wstat Total Fail  Failed  ";
			const c = "List of Failed";
			const l = "??";
			function abortLine({ halt: e, files: t }) {
				if (!e) return t.length === 0 ? "FAILED--no tests were run for some reason." : undefined;
				const n = reasonFor(e);
				return `FAILED--Further testing stopped${n ? `: ${n}` : "."}`;
			}
			function reasonFor(e) {
				if (e.kind === "missing-file") return `${e.description} does not exist`;
				if (e.kind === "fail-fast") return `${e.description} failed`;
				return e.kind === "bail-out" ? e.reason : "cancelled";
			}
			function classicSummary(e, t, n) {
				const i = abortLine(e);
				if (i) return [i];
				const o = e.files.map(({ standing: e }) => e);
				const s = o.length;
				const c = o.reduce((e, t) => e + (0, a.MX)(t), 0);
				const l = bonusAndSkips(o);
				if (t !== "FAIL") {
					return [`All tests successful${l}.`, `Files=${s}, Tests=${c}, ${timesOf(e)}`];
				}
				if (c === 0) return [`FAILED--${(0, r.LS)(s, "test script")} could be run, alas--no output ever seen`];
				const u = e.files.filter(({ standing: e }) => e.hasFailed);
				u.sort((e, t) => e.test.description < t.test.description ? -1 : 1);
				const d = countAll(o, "passed");
				const f = `${u.length}/${s} test scripts, ${(0, a.KN)(s - u.length, s)}% okay`;
				return [
					...failureTable(u, n),
					...l ? [`${l.replace(/^, /, "")}.`] : [],
					`Failed ${f}. ${c - d}/${c} subtests failed, ${(0, a.KN)(d, c)}% okay.`
				];
			}
			function countAll(e, t) {
				return e.reduce((e, { points: n }) => e + n.count(t), 0);
			}
			function bonusAndSkips(e) {
				const [t, n] = [countAll(e, "todoPassed"), countAll(e, "skipped")];
				const i = e.filter((e) => e.skipReason !== undefined && !e.hasFailed).length;
				const a = [i > 0 && (0, r.LS)(i, "test"), n > 0 && (0, r.LS)(n, "subtest")];
				const o = t > 0 ? ` (${(0, r.LS)(t, "subtest")} UNEXPECTEDLY SUCCEEDED)` : "";
				return a.some(Boolean) ? `${o}, ${a.filter(Boolean).join(" and ")} skipped` : o;
			}
			function timesOf({ times: { wall: e, childUser: t, childSystem: n } }) {
				const [r, i, a] = [
					t,
					n,
					t + n
				].map((e) => e.toFixed(2).padStart(5));
				return `${String(Math.round(e)).padStart(2)} wallclock secs (${r} cusr + ${i} csys = ${a} CPU)`;
			}
			function failureTable(e, { columns: t, fills: n }) {
				const r = widthOf([o, ...e.map(({ test: e }) => e.description)]);
				const i = r + s.length;
				const a = Math.max(t - 1 - i, c.length);
				const l = e.flatMap(({ test: e, standing: t }) => {
					const { figures: n, ranges: o } = cellsOf(t);
					const s = e.description.padEnd(r) + n;
					return wrap(o, a).map((e, t) => (t === 0 ? s : "").padEnd(i) + e);
				});
				const u = o.padEnd(r) + s + c;
				return [
					u,
					"-".repeat(n ? i + a : widthOf([u, ...l])),
					...l
				];
			}
			function cellsOf(e) {
				const { max: t, count: n, ranges: r } = (0, a.g5)(e);
				const o = (0, a.cH)(e);
				const s = n > 0 || o && Boolean(e.planned);
				const cell = (e, t) => ` ${String(e).padStart(t)}`;
				const c = [
					cell(o ? (0, i.CB)(e.ending).exit : "", 4),
					cell(o ? (0, i.CB)(e.ending).wait : "", 5),
					cell(s || e.planned ? t : l, 5),
					cell(s ? n : l, 4),
					cell(`${s ? (0, a.KN)(n, t) : ""}%`, 7)
				];
				return {
					figures: `${c.join("")}  `,
					ranges: n > 0 ? r : [l]
				};
			}
			function widthOf(e) {
				return e.reduce((e, t) => Math.max(e, t.length), 0);
			}
			function wrap(e, t) {
				const n = [];
				for (const r of e) {
					const e = n.at(-1);
					if (e !== undefined && e.length + 1 + r.length <= t) n[n.length - 1] = `${e} ${r}`;
					else n.push(r);
				}
				return n;
			}
		}),
		79: (function(e, t, n) {
			"use strict";
			n.d(t, {
				N: () => noticeInRun,
				y: () => noticeReporter
			});
			//! src/reporters/notice-reporter.ts
			function noticeReporter(e, t) {
				let n = false;
				return { onEvent(r) {
					if (r.type === "planned") n = true;
					else if (r.type === "notice") {
						if (n) noticeInRun(r.message, t);
						else t.notice(r.message);
					} else if (r.type === "finished") {
						const { archive: t, suite: n } = r.result;
						if (t && !n?.halt && !e.reallyQuiet) e.write(`\nTAP Archive created at ${t}\n`);
					}
				} };
			}
			function noticeInRun(e, { stderr: t, notice: n }) {
				if (t.isTTY) t.write("\n");
				n(e);
			}
		}),
		8752: (function(e, t, n) {
			"use strict";
			n.d(t, {
				FB: () => fileResultOf,
				Qh: () => clockStamp,
				UM: () => describeTimes,
				ml: () => isShownAsSkipped,
				nS: () => interruptionOf,
				ps: () => bailOutLine
			});
			var r = n(2030);
			var i = n(1497);
			var a = n(2447);
			var o = n(2127);
			//! src/reporters/prove/file-result.ts
			const s = [
				"timeout",
				"spawn",
				"cancelled"
			];
			function interruptionOf(e) {
				const t = e.problems.find(({ kind: e }) => s.includes(e))?.message;
				return t && t.charAt(0).toUpperCase() + t.slice(1);
			}
			function bailOutLine(e) {
				return `Bailout called.  Further testing stopped:  ${e}\n`;
			}
			function isShownAsSkipped(e) {
				return e.skipReason !== undefined && interruptionOf(e) === undefined;
			}
			function fileResultOf(e, { palette: t, timer: n }, r = false) {
				const i = r ? "	(trying again)\n" : "";
				if (isShownAsSkipped(e)) return `skipped: ${e.skipReason || "(no reason given)"}\n${i}`;
				if (!e.hasFailed) return `ok${n ? timesOf(e) : ""}\n`;
				const a = interruptionOf(e);
				return (a ? t.failure(`${a}\n`) : failureOf(e, t)) + i;
			}
			function failureOf(e, { failure: t }) {
				const { exit: n, wait: r } = (0, a.CB)(e.ending);
				const s = e.points.size;
				const c = e.planned ?? s;
				const l = e.points.count("failed") + c - s;
				const u = e.points.count("skipped");
				const d = e.points.count("todoPassed");
				let f = n ? t(`Dubious, test returned ${n} (wstat ${r}, 0x${r.toString(16)})\n`) : "";
				const p = (0, o.r)(n);
				if (p) f += t(`Crashed (${p})\n`);
				if (l === 0) f += t(c ? `All ${c} subtests passed ` : "No subtests run ");
				else f += t(`Failed ${l}/${c} subtests `);
				if (u) f += `\n\t(less ${(0, i.LS)(u, "skipped subtest")}: ${e.points.count("passed") - u} okay)`;
				if (d) f += `\n\t(${(0, i.LS)(d, "TODO test")} unexpectedly succeeded)`;
				return `${f}\n`;
			}
			function timesOf({ started: e, ended: t }) {
				const n = (0, r.z2)(e, t);
				return ` ${String(Math.floor(n.wall * 1e3)).padStart(8)} ms ${describeProcessorTimes(n)}`;
			}
			function describeTimes(e) {
				return `${String(Math.round(e.wall)).padStart(2)} wallclock secs ${describeProcessorTimes(e)}`;
			}
			function describeProcessorTimes({ user: e, system: t, childUser: n, childSystem: r }) {
				const pad = (e) => e.toFixed(2).padStart(5);
				const i = pad(e + t + n + r);
				return `(${pad(e)} usr ${pad(t)} sys + ${pad(n)} cusr ${pad(r)} csys = ${i} CPU)`;
			}
			function clockStamp() {
				return `[${new Date().toTimeString().slice(0, "hh:mm:ss".length)}]`;
			}
		}),
		6323: (function(e, t, n) {
			"use strict";
			n.d(t, { u: () => p });
			var r = n(3214);
			var i = n(2679);
			var a = n(8752);
			;
			//! src/reporters/prove/line-formatter.ts
			const o = 4096;
			function lineFormatter(e, { isProcess: t, merge: n }) {
				let r = "";
				return (i) => {
					const a = r + e.formatResult(i);
					const s = i.raw === "" && t && !n && a.length < o;
					r = s ? a : "";
					return s ? "" : a;
				};
			}
			;
			//! src/reporters/prove/block-display.ts
			function blockDisplay(e, t, n) {
				const r = new i.d();
				const o = lineFormatter(e, n);
				let s = false;
				const result = (e) => {
					s ||= e.type === "bailout";
					if (!s) r.add(o(e));
				};
				const end = (n, i) => {
					const { bailOutReason: o } = n;
					if (o !== undefined && !e.silent) {
						e.write(e.palette.failure((0, a.ps)(o)));
					}
					if (e.reallyQuiet) return;
					const s = e.formatName(t);
					const c = (0, a.FB)(n, e, i);
					if ((0, a.ml)(n)) e.write(s + c);
					else if (r.isEmpty) e.write(`${s}${n.hasFailed && !e.live ? "\n" : ""}${c}`);
					else {
						e.write(`${s}\n`);
						for (const t of r.pieces()) e.write(t);
						e.write(c);
					}
					r.close();
				};
				return e.showsResults ? {
					result,
					end
				} : { end };
			}
			;
			//! src/reporters/prove/live-display.ts
			const s = 12;
			class LiveDisplay {
				style;
				progress;
				#e;
				#t;
				#n;
				#r = "";
				#i;
				#a = 0;
				#o = false;
				#s = false;
				#c = false;
				#l = "";
				#u;
				constructor(e, t, n) {
					this.style = e;
					this.progress = n;
					this.#e = e.formatName(t);
					this.#n = lineFormatter(e, n);
					const r = this.#e.length + s <= e.columns;
					this.#t = e.showCount && e.isTerminal && !e.verbose && r;
					e.write(this.#e);
				}
				result(e) {
					if (this.#s) return;
					this.#r ||= `/${e.type === "plan" && e.testsPlanned || "?"} `;
					if (e.type === "test") {
						this.#o ||= !e.isOk;
						this.#a = e.number;
						if (this.#t && !this.#u) this.#d();
					} else if (e.type === "bailout") {
						this.#s = true;
						this.#m(this.style.palette.failure((0, a.ps)(e.explanation)));
					}
					const t = this.#n(e);
					if (t === "") return;
					this.#m(this.#c ? t : `\n${t}`);
					this.#c = true;
				}
				end(e, t) {
					clearInterval(this.#u);
					if (this.#t) {
						this.#o ||= e.problems.some(({ kind: e }) => e === "parse");
						this.#p(" ".repeat(Buffer.byteLength(` ${this.#e}${this.#r}${this.progress.testsRun}`)));
						this.#p(this.#e);
					}
					this.#m((0, a.FB)(e, this.style, t));
					this.#h();
				}
				#d() {
					this.#f();
					this.#u = setInterval(() => {
						if (this.#i === this.#a || this.#s) return;
						this.#r = `/${this.progress.testsPlanned || "?"} `;
						this.#f();
					}, r.L).unref();
				}
				#f() {
					this.#i = this.#a;
					this.#p(`${this.#e}${this.#a}${this.#r}`);
				}
				#p(e) {
					this.#m(this.#o ? this.style.palette.failure(`\r${e}`) : `\r${e}`);
				}
				#m(e) {
					if (this.#l === "") queueMicrotask(() => this.#h());
					this.#l += e;
				}
				#h() {
					this.style.write(this.#l);
					this.#l = "";
				}
			}
			var c = n(2447);
			var l = n(3280);
			;
			//! src/reporters/prove/summary.ts
			const u = 5;
			const d = 40;
			const f = " ".repeat(16);
			function summaryOf(e, { files: t, halt: n, times: r }, i) {
				const { palette: o } = e;
				const s = t.some(needsEntry) ? t.map((t) => entryFor(t, e)).join("") : "";
				const c = t.reduce((e, { standing: t }) => e + t.points.size, 0);
				return [
					e.timer ? `${(0, a.Qh)()}\n` : "",
					n?.kind === "cancelled" ? o.failure("Test run interrupted!\n") : "",
					n?.kind === "fail-fast" ? o.failure(`Stopped early, as ${n.description} failed.\n`) : "",
					i === "PASS" ? o.success("All tests successful.\n") : "",
					s && `\nTest Summary Report\n-------------------\n${s}`,
					`Files=${t.length}, Tests=${c}, ${(0, a.UM)(r)}\n`,
					`Result: ${n?.kind === "missing-file" && c === 0 && !s ? "NOTESTS" : i}\n`
				].join("");
			}
			function needsEntry({ attempts: e, standing: t }) {
				return t.hasFailed || e.length > 1 || t.points.count("todoPassed") > 0;
			}
			function entryFor(e, t) {
				const { standing: n, test: r } = e;
				const { failure: i } = t.palette;
				const a = n.points.count("failed") === 1 ? "  Failed test:  " : "  Failed tests:  ";
				const o = numberLines(a, n.points.list("failed"), i);
				const s = troublesOf(n, t.errors);
				if (n.hasFailed && o === "" && s.length === 0) {
					const e = n.problems.find((e) => e === n.ending.verdict);
					s.push(`  ${e?.message ?? "Bailed out"}\n`);
				}
				const c = o + numberLines("  TODO passed:   ", n.points.list("todoPassed"), (e) => e) + s.map(i).join("") + attemptsLine(e);
				if (c === "") return "";
				const l = headerFor(r.description, n, t.nameWidth);
				return (n.hasFailed ? i(l) : l) + c;
			}
			function headerFor(e, t, n) {
				const r = " ".repeat(Math.max(1, n - Buffer.byteLength(e)));
				const i = t.ending.signal;
				const { exit: a, wait: o } = (0, c.CB)(t.ending);
				const s = i ? ` (Signal: ${i.replace(/^SIG/, "")})` : a ? ` (exited ${a})` : "";
				return `${e}${r}(Wstat: ${o}${s} Tests: ${t.points.size} Failed: ${t.points.count("failed")})\n`;
			}
			function numberLines(e, t, n) {
				const r = [];
				for (const e of (0, l.w)(t)) {
					const t = r.at(-1);
					if (t === undefined || t.length + ", ".length >= d) r.push(e);
					else r[r.length - 1] = `${t}, ${e}`;
				}
				return r.map((t, r) => r ? n(`${f}${t}\n`) : n(e) + n(`${t}\n`)).join("");
			}
			function troublesOf(e, t) {
				const { exit: n, wait: r } = (0, c.CB)(e.ending);
				const { parseErrors: i } = e;
				const o = (0, a.nS)(e);
				if (o) return [`  ${o}\n`];
				const s = t ? i : i.slice(0, u);
				const l = s.map((e, t) => `${t ? f : "  Parse errors: "}${e}\n`);
				if (r) l.unshift(n ? `  Non-zero exit status: ${n}\n` : `  Non-zero wait status: ${r}\n`);
				if (s.length < i.length) {
					l.push(`Displayed the first ${s.length} of ${i.length} TAP syntax errors.\n` + "Re-run tap-harness with the -p option to see them all.\n");
				}
				return l;
			}
			function attemptsLine({ attempts: e, standing: t }) {
				if (e.length === 1) return "";
				if (!t.hasFailed) return `  Flaky: passed on attempt ${e.length}\n`;
				if (t === e.at(-1)) return `  Failed all ${e.length} attempts\n`;
				return `  Failed on attempt ${e.indexOf(t) + 1}, and no retry ran the same tests to their end\n`;
			}
			;
			//! src/reporters/prove/layout.ts
			const p = {
				open: layout_open,
				summary: summaryOf
			};
			function layout_open(e, t, n) {
				const i = e.live && !e.reallyQuiet;
				if (i && (e.jobs === 1 || e.testCount === 1)) return new LiveDisplay(e, t, n);
				const a = blockDisplay(e, t, n);
				if (!i || !e.isTerminal || !e.showCount) return a;
				e.progressLine ??= new r.g(e.stdout, e.env);
				e.progressLine.add(n, t);
				return {
					...a,
					end(t, r) {
						a.end(t, r);
						e.progressLine?.remove(n);
					}
				};
			}
		}),
		3280: (function(e, t, n) {
			"use strict";
			n.d(t, { w: () => rangesOf });
			//! src/reporters/prove/ranges.ts
			function rangesOf(e) {
				const t = Float64Array.from(e).sort();
				const n = [];
				let r;
				t.forEach((e, i) => {
					r ??= e;
					if (t[i + 1] === e + 1) return;
					n.push(r === e ? String(e) : `${r}-${e}`);
					r = undefined;
				});
				return n;
			}
		}),
		2679: (function(e, t, n) {
			"use strict";
			n.d(t, { d: () => HeldText });
			var r = n(1033);
			//! src/reporters/terminal/held-text.ts
			const i = 64 * 1024;
			class HeldText {
				#e = "";
				#t;
				get isEmpty() {
					return this.#e === "" && !this.#t;
				}
				add(e) {
					this.#e += e;
					if (this.#e.length < i) return;
					if (!this.#t) {
						const e = new r.Q();
						this.#t = {
							spool: e,
							track: e.newTrack()
						};
					}
					this.#t.track.write(Buffer.from(this.#e));
					this.#e = "";
				}
				*pieces() {
					if (this.#t) {
						const e = new TextDecoder("utf-8", { ignoreBOM: true });
						for (const t of this.#t.track.replay()) yield e.decode(t, { stream: true });
						if (this.#t.spool.failure) yield `\n${this.#t.spool.failure}\n`;
					}
					yield this.#e;
				}
				close() {
					this.#t?.spool.close();
				}
			}
		}),
		2117: (function(e, t, n) {
			"use strict";
			n.d(t, {
				H: () => isTerminal,
				P: () => columnsOf
			});
			var r = n(307);
			//! src/reporters/terminal/output.ts
			const i = 80;
			function isTerminal(e, t) {
				return e.isTTY === true && !(0, r.Mp)(t.HARNESS_NOTTY);
			}
			function columnsOf(e, t) {
				const n = [
					t.HARNESS_COLUMNS,
					e.columns,
					t.COLUMNS
				].map(Number);
				return n.find((e) => Number.isInteger(e) && e > 0) ?? i;
			}
		}),
		3214: (function(e, t, n) {
			"use strict";
			n.d(t, {
				L: () => i,
				g: () => ProgressLine
			});
			var r = n(2117);
			//! src/reporters/terminal/progress-line.ts
			const i = 500;
			const a = "\r\x1B[K";
			const o = 72;
			class ProgressLine {
				output;
				env;
				#e = new Map();
				#t = performance.now();
				#n = 0;
				#r = "";
				#i;
				constructor(e, t) {
					this.output = e;
					this.env = t;
				}
				add(e, t) {
					this.#e.set(e, t);
					this.#i ??= setInterval(() => this.#a(), i).unref();
					this.#a();
				}
				remove(e) {
					this.#e.delete(e);
					this.#n += e.testsRun;
					if (this.#e.size > 0) {
						this.#a();
						return;
					}
					this.clear();
					clearInterval(this.#i);
					this.#i = undefined;
				}
				clear() {
					if (this.#r !== "") this.output.write(a);
					this.#r = "";
				}
				#a() {
					const e = this.#o((0, r.P)(this.output, this.env) - 1);
					if (e !== this.#r) this.output.write(a + e);
					this.#r = e;
				}
				#o(e) {
					const t = [...this.#e];
					const n = t.reduce((e, [t]) => e + t.testsRun, this.#n);
					const r = `===( ${n};${Math.floor((performance.now() - this.#t) / 1e3)}  `;
					const countOf = ({ testsRun: e, testsPlanned: t }) => `${e}/${t ?? "?"}`;
					const i = `${r}${t.map(([e, t]) => `${t} ${countOf(e)}`).join("  ")} )===`;
					const a = `${r}${t.map(([e]) => countOf(e)).join("  ")} )===`;
					const s = [i, a].find((t) => Buffer.byteLength(t) <= e && !/[\0-\x1f]/.test(t));
					if (s) return s + "=".repeat(Math.max(0, Math.min(e, o) - Buffer.byteLength(s)));
					const c = "... )===";
					return (a.slice(0, Math.max(0, e - c.length)) + c).slice(0, e);
				}
			}
		}),
		3858: (function(e, t, n) {
			"use strict";
			n.d(t, { $: () => ConsoleStyle });
			var r = n(8752);
			var i = n(2117);
			var a = n(7975);
			;
			//! src/reporters/terminal/palette.ts
			const o = "\x1B[0m";
			const s = {
				failed: "\x1B[31m",
				skipped: "\x1B[37m\x1B[44m",
				todo: "\x1B[33m"
			};
			const unchanged = (e) => e;
			const c = {
				failure: unchanged,
				success: unchanged,
				result: unchanged
			};
			function colourPalette(e) {
				const t = codeFor(e.HARNESS_SUMMARY_COLOR_FAIL) ?? codeFor("red");
				const n = codeFor(e.HARNESS_SUMMARY_COLOR_SUCCESS) ?? codeFor("green");
				return {
					failure: (e) => e.endsWith("\n") ? `${t}${e.slice(0, -1)}${o}\n` : t + e + o,
					success: (e) => n + e + o,
					result: (e, t) => colourOf(t) + e + o
				};
			}
			function colourOf(e) {
				if (e.type !== "test") return "";
				if (!e.isOk) return s.failed;
				if (e.hasSkip) return s.skipped;
				return e.hasTodo ? s.todo : "";
			}
			function codeFor(e = "") {
				const t = e.toLowerCase().split(/\s+/).map((e) => {
					const [, t, n, r = ""] = /^(on_)?(bright_)?([a-z]+)$/.exec(e) ?? [];
					const i = t ? `bg${r.charAt(0).toUpperCase()}${r.slice(1)}` : r;
					return a.inspect.colors[i + (n ? "Bright" : "")]?.[0];
				}).filter((e) => e !== undefined);
				return t.length > 0 ? `\x1b[${t.join(";")}m` : undefined;
			}
			;
			//! src/reporters/terminal/style.ts
			class ConsoleStyle {
				verbosity;
				timer;
				failures;
				comments;
				directives;
				errors;
				normalize;
				color;
				showCount;
				live;
				jobs;
				stdout;
				env;
				nameWidth = 0;
				testCount = 0;
				progressLine;
				#e;
				constructor(e = {}) {
					this.stdout = e.stdout ?? process.stdout;
					this.env = e.env ?? process.env;
					this.verbosity = e.verbosity ?? 0;
					this.timer = e.timer ?? false;
					this.failures = e.failures ?? false;
					this.comments = e.comments ?? false;
					this.directives = e.directives ?? false;
					this.errors = e.errors ?? false;
					this.normalize = e.normalize ?? false;
					this.live = e.live ?? this.isTerminal;
					this.color = e.color ?? (this.live && this.isTerminal && !this.env.NO_COLOR);
					this.showCount = e.showCount ?? true;
					this.jobs = e.jobs ?? 1;
				}
				get verbose() {
					return this.verbosity >= 1;
				}
				get quiet() {
					return this.verbosity <= -1;
				}
				get reallyQuiet() {
					return this.verbosity <= -2;
				}
				get silent() {
					return this.verbosity <= -3;
				}
				get isTerminal() {
					return (0, i.H)(this.stdout, this.env);
				}
				get columns() {
					return (0, i.P)(this.stdout, this.env);
				}
				get palette() {
					if (this.color) this.#e ??= colourPalette(this.env);
					return this.color && this.#e || c;
				}
				get showsResults() {
					return !this.quiet && (this.verbose || this.failures || this.comments || this.directives);
				}
				prepare(e) {
					this.nameWidth = e.reduce((e, t) => Math.max(e, Buffer.byteLength(t)), 0);
					this.testCount = e.length;
				}
				write(e) {
					this.progressLine?.clear();
					if (e !== "") this.stdout.write(e);
				}
				formatName(e) {
					const t = ".".repeat(Math.max(0, this.nameWidth - Buffer.byteLength(e)) + 2);
					return `${this.timer ? `${(0, r.Qh)()} ` : ""}${e} ${t} `;
				}
				formatResult(e) {
					const t = this.verbose || this.failures && !e.isOk || this.comments && e.type === "comment" || this.directives && (e.hasDirective || e.type === "plan" && e.todoList.length > 0);
					if (!t || this.quiet) return "";
					return `${this.palette.result(this.normalize ? e.asString() : e.raw, e)}\n`;
				}
			}
		}),
		4447: (function(e, t, n) {
			"use strict";
			n.d(t, { e: () => run });
			var r = n(1033);
			var i = n(8112);
			var a = n(7975);
			;
			//! src/run/audience.ts
			class Audience {
				errors = [];
				needsReport;
				#e;
				constructor(e) {
					this.#e = new Set(e);
					this.needsReport = e.some(({ needsReport: e }) => e);
				}
				emit(e) {
					for (const t of this.#e) {
						try {
							t.onEvent(e);
						} catch (e) {
							this.#e.delete(t);
							this.errors.push(`The run could not be shown: ${(0, a.inspect)(e)}`);
						}
					}
				}
			}
			;
			//! src/run/culprit-search.ts
			const o = {
				finding: "undecided",
				reason: "The search for the culprit was stopped before its end."
			};
			class CulpritSearch {
				spec;
				signal;
				needsReport = true;
				#e = new Map();
				constructor(e, t) {
					this.spec = e;
					this.signal = t;
				}
				onEvent(e) {
					if (e.type === "file-settled" && e.file.status === "failed") this.#e.set(e.run, e);
				}
				async addTo(e, t, r, i) {
					const a = [...this.#e.keys()];
					if (a.length === 0 || e.report.cancelled) return e;
					const { addDiscoveries: s } = await n.e(348).then(n.bind(n, 8348));
					const c = new Map(a.map((e) => [e, o]));
					await i(s(e, {
						culprits: [],
						investigations: c
					}, this.#e));
					const { investigate: l } = await Promise.all([
						n.e(725),
						n.e(752),
						n.e(957)
					]).then(n.bind(n, 4374));
					const onProgress = (t) => r.emit({
						type: "searching",
						message: e.redact(t)
					});
					const u = await l(a, t, this.spec, {
						signal: this.signal,
						onProgress
					});
					return s(e, u, this.#e);
				}
			}
			var s = n(2030);
			var c = n(5145);
			var l = n(2447);
			var u = n(2746);
			var d = n(3692);
			var f = n(7397);
			var p = n(6760);
			var m = n(253);
			;
			//! src/run/order-tests.ts
			const h = 3e3;
			async function orderOf(e, t, r, i) {
				const { durationOf: a, state: o } = r;
				if (e.shuffle || e.reverse || o?.hasSelection) return { durationOf: a };
				const s = e.failFast || e.watch;
				const [c, l] = await Promise.all([e.jobs > 1 || s ? t.recall?.() : undefined, s ? changedFiles(e, t, i) : []]);
				const u = s || e.formatter === "pretty" ? savedTests(e, o) : undefined;
				const durationOf = (e) => {
					const t = u?.get(e.name)?.elapsed;
					return a?.(e) ?? c?.durationOf?.(e) ?? (t === undefined ? undefined : t * 1e3);
				};
				const d = a || c?.durationOf || u?.size;
				if (!s) return { durationOf: d ? durationOf : undefined };
				const f = (await n.e(115).then(n.bind(n, 1115))).likelihoodOfFailure({
					cwd: e.cwd,
					changedFiles: [...c?.changedFiles ?? [], ...l],
					failedLastTime: (e) => c?.failedLastTime?.(e) ?? Boolean(u?.get(e.name)?.result)
				});
				return {
					durationOf: d ? durationOf : undefined,
					priorityOf: f
				};
			}
			async function changedFiles({ cwd: e, base: t }, { signal: r }, i) {
				const [{ repositoryAround: a }, { changedSince: o }] = await Promise.all([n.e(987).then(n.bind(n, 7987)), n.e(281).then(n.bind(n, 9281))]);
				const s = a(e);
				try {
					if (!s) throw new Error(`${e} is in no Git repository.`);
					const { files: n } = await o(s, t, {
						signal: r,
						timeoutMs: h
					});
					return n.map(({ path: e }) => (0, p.resolve)(s, e));
				} catch (e) {
					const n = !s && t === undefined;
					if (!n && !r?.aborted) i(`The changed files are unknown, so they do not decide the order. ${(0, c.bD)(e)}`);
					return [];
				}
			}
			function savedTests({ statefile: e, cwd: t }, n) {
				try {
					return new Map((n ?? new m.p({
						store: e,
						cwd: t
					})).results.tests.map((e) => [e.name, e]));
				} catch {
					return new Map();
				}
			}
			var g = n(5426);
			var _ = n(1104);
			var v = n(5637);
			var y = n(2100);
			var b = n(6059);
			;
			//! src/spec/flags/rerun.ts
			function rerunCommand(e, t) {
				const { root: n, cwd: r } = t;
				const i = (0, p.relative)(n, r).split(p.sep).join("/");
				const a = i === "" ? "" : `cd ${(0, v.hD)((0, y.qx)(i))} && `;
				const { shell: o } = t;
				if (e.isCommand) return a + (o ? (0, v.fj)([
					"tap-harness",
					"--shell",
					o,
					"-v",
					"--run",
					e.name
				]) : e.name);
				const { exec: s = [], testArgs: c } = t;
				const l = (0, y.qx)(e.name);
				if (s.some((e) => /\s|^$/.test(e))) return a + (0, v.fj)([
					...s,
					l,
					...c
				]);
				const u = c.length > 0 ? ["::", ...c] : [];
				return a + (0, v.fj)([
					"tap-harness",
					...flagsOf(t),
					...t.formatter === "pretty" ? ["--formatter", "pretty"] : ["-v"],
					l,
					...u
				]);
			}
			function flagsOf(e) {
				const when = (e, t) => e ? [t] : [];
				const each = (e, t) => t.flatMap((t) => t === undefined ? [] : [e, t]);
				return [
					...when(e.hasProverc, "--norc"),
					...when(e.usesLib, "-l"),
					...when(e.usesBlib, "-b"),
					...each("-I", e.includes),
					...[e.taint, e.warnings].filter((e) => e !== undefined),
					...when(e.merge, "-m"),
					...when(e.ignoreExit, "--ignore-exit"),
					...each("-e", [e.exec?.join(" ")]),
					...e.sources.flatMap((e) => [
						"--source",
						e.name,
						...each((0, b.$)(e), e.options)
					]),
					...each("--harness", [e.harness]),
					...each("-M", e.modules),
					...each("-P", e.plugins),
					...each("--preload", e.preload),
					...each("--tapversion", [e.version?.toString()]),
					...each("--timeout", [e.timeoutMs === undefined ? undefined : `${e.timeoutMs / 1e3}s`])
				];
			}
			;
			//! src/run/reporting.ts
			class Reporting {
				spec;
				selection;
				audience;
				#e;
				#t;
				#n = (0, s.D0)().wall;
				#r = [];
				#i;
				#a;
				constructor(e, t, n, r) {
					this.spec = e;
					this.selection = n;
					this.audience = r;
					this.#t = t.origin ?? originIn(e.env);
					this.#e = t.redactor ?? new g.Redactor((0, _.secretsIn)(e.env));
					this.#r.push((t) => t.plan(n.tests, e.cwd));
				}
				hear(e) {
					if (e.type === "planned") {
						this.#r.push((t) => t.plan(e.tests, e.options.cwd ?? this.spec.cwd));
					} else if (e.type === "dropped") this.#r.push((t) => t.drop(e.tests));
					else if (e.type === "started" && !this.#i) this.#s();
					else if (e.type === "results" && e.test.isWrapped) this.#o(e.results);
					else if (e.type === "attempt-ended") this.learnSecrets((0, l.LZ)(e.attempt));
					else if (e.type === "file-ended") {
						const { file: t } = e;
						for (const e of t.attempts) this.learnSecrets((0, l.LZ)(e));
						this.#r.push((e) => this.audience.emit({
							type: "file-settled",
							run: t,
							...e.settle(t)
						}));
						this.#s();
					}
				}
				async finish(e, t, n) {
					const r = await this.#c();
					if (this.#a) throw this.#a.error;
					const { failOnFlaky: i } = this.spec;
					const a = [...t, ...this.audience.errors];
					const { shard: o } = n?.selection ?? this.selection;
					const s = {
						...this.#t,
						...o && { shard: o }
					};
					return r.assemble(e, {
						problems: a,
						warnings: n?.warnings ?? [],
						origin: s,
						failOnFlaky: i
					});
				}
				learnSecrets({ stdout: e, stderr: t }) {
					for (const n of [e, t]) this.#e.learnFrom(n);
				}
				#o(e) {
					for (const { type: t, raw: n } of e) {
						if (t === "unknown" && n.includes("add-mask")) this.#e.learnFrom(() => [Buffer.from(n)]);
					}
				}
				#s() {
					setImmediate(() => this.#c().catch((e) => {
						this.#a ??= { error: e };
					}));
				}
				async #c() {
					const { spec: e, selection: t } = this;
					const rerun = ({ test: t }) => t.rerun?.() ?? rerunCommand(t, e);
					const r = {
						root: e.root,
						startTime: this.#n,
						redactor: this.#e,
						positions: t.positions,
						rerun
					};
					this.#i ??= Promise.all([Promise.all([
						n.e(725),
						n.e(752),
						n.e(143)
					]).then(n.bind(n, 8454)), Promise.all([
						n.e(725),
						n.e(367),
						n.e(720),
						n.e(218),
						n.e(27)
					]).then(n.bind(n, 4027))]).then(([{ Assembler: e }]) => new e(r));
					const i = await this.#i;
					for (const e of this.#r.splice(0)) e(i);
					return i;
				}
			}
			function originIn({ GITHUB_RUN_ATTEMPT: e = "", RUNNER_OS: t }) {
				return {
					...t && { leg: { os: t } },
					.../^[1-9]\d{0,8}$/.test(e) && { attempt: Number(e) }
				};
			}
			;
			//! src/run/run-tests.ts
			async function runTests(e, t, r, i, a) {
				const o = (0, f.L)(r.tests, e);
				const l = await openArchives(o, e);
				const p = Boolean(t.spool || a.needsReport || e.reportDirectory || e.reports.length > 0);
				const notice = (e) => a.emit({
					type: "notice",
					message: e
				});
				const m = e.wrap && o.length === 0 ? {} : await orderOf(e, t, r, notice);
				const h = p ? new Reporting(e, t, r, a) : undefined;
				const g = new Map();
				const _ = [...t.problems ?? []];
				const listen = (e) => {
					if (e.type === "file-ended") g.set(e.file.test, e.file);
					else if (e.type === "problem") _.push(e.message);
					h?.hear(e);
					a.emit(e);
				};
				for (const e of r.notices) notice(e);
				a.emit({
					type: "selected",
					selection: r
				});
				const v = p || l.length > 0 || e.wrap ? i : undefined;
				const y = {
					...(0, d.Y)(e),
					...m,
					...v && !e.isUnattended && { stderr: t.showStderr },
					...{
						rules: r.rules,
						sources: t.sources,
						signal: t.signal,
						recordTo: v
					},
					...r.recorded && { inputOf: (e) => r.recorded?.get(e) }
				};
				const b = (0, s.D0)();
				const orderFor = (n) => orderOf({
					...e,
					jobs: n
				}, t, r, notice);
				const x = {
					suite: {
						...y,
						recordTo: i
					},
					orderFor
				};
				const S = e.wrap ? await (await Promise.all([n.e(152), n.e(864)]).then(n.bind(n, 9864))).runWrapped(e, r, x, listen) : undefined;
				if (S) h?.learnSecrets(S.output);
				const C = !S || o.length > 0 && !S.halt;
				const w = C ? await (t.executor ?? u.Q)(o, y, listen) : S.halt;
				const T = {
					files: [...g.values()],
					halt: w,
					startTime: b.wall,
					times: (0, s.z2)(b, (0, s.D0)())
				};
				const saveState = async () => {
					if (!t.state) for (const e of T.files) noteInState(e, r.state);
					r.state?.commit();
				};
				const E = await Promise.allSettled([saveState(), ...l.map((e) => e.write(T))]);
				const D = E.flatMap((e) => e.status === "rejected" ? [(0, c.bD)(e.reason)] : []);
				if (i.failure) D.push(i.failure);
				D.push(...S?.errors ?? []);
				const O = e.archive && E[1]?.status === "fulfilled" ? l[0]?.place : undefined;
				const k = await h?.finish(T, [..._, ...D], S);
				return {
					selection: S?.selection ?? r,
					suite: T,
					problems: _,
					errors: D,
					archive: O,
					draft: k
				};
			}
			async function openArchives(e, { archive: t, dumpFolder: r, cwd: i }) {
				if (!t && !r) return [];
				const { Archive: a } = await n.e(165).then(n.bind(n, 4165));
				return [...t ? [new a(t, e, i)] : [], ...r ? [new a(r, e, i, true)] : []];
			}
			function noteInState({ test: e, standing: t }, n) {
				if (!n || e.isCommand || e.isWrapped || e.isRecorded || (0, l.Ae)(t)) return;
				const { started: r, ended: i, points: a, hasFailed: o } = t;
				const s = {
					failed: a.count("failed"),
					todo: a.count("todo")
				};
				n.note(e.name, {
					startTime: r.wall,
					endTime: i.wall,
					...s,
					hasFailed: o
				});
			}
			var x = n(2934);
			;
			//! src/run/run.ts
			async function run(e, t) {
				const i = e.findCulprit ? new CulpritSearch(e, t.signal) : undefined;
				const a = new Audience([...t.reporters, ...i ? [i] : []]);
				const o = t.spool ?? new r.Q();
				try {
					const r = e.isMerge ? await (await Promise.all([
						n.e(725),
						n.e(367),
						n.e(934),
						n.e(720),
						n.e(218),
						n.e(50),
						n.e(741)
					]).then(n.bind(n, 9741))).mergeParts(e, t) : await runTests(e, t, await (0, x.M)(e, t), o, a);
					const keep = (n) => conclude({
						...r,
						draft: n
					}, e, t, [], "interim");
					const { draft: s, suite: c } = r;
					const l = i && s && c ? await i.addTo(s, c, a, keep) : s;
					const u = await conclude({
						...r,
						draft: l
					}, e, t, a.errors);
					a.emit({
						type: "finished",
						result: u
					});
					return a.errors.length === 0 ? u : withErrors(u, a.errors);
				} finally {
					if (o !== t.spool) o.close();
				}
			}
			async function conclude({ draft: e, ...t }, r, a, o, s = "final") {
				const { selection: c, suite: l = {
					files: [],
					halt: undefined
				} } = t;
				const u = c !== undefined && c.tests.length < c.suiteSize;
				const d = {
					failOnFlaky: r.failOnFlaky,
					failOnEmpty: r.failOnEmpty && !u
				};
				const f = e && await (await Promise.all([
					n.e(725),
					n.e(367),
					n.e(720),
					n.e(218),
					n.e(27)
				]).then(n.bind(n, 4027))).keepReports(e, d, r, a, s);
				const p = [...t.errors, ...f?.errors ?? []];
				const m = f?.results.report ?? (0, i.xS)(l, [
					...t.problems,
					...p,
					...o
				]);
				return {
					...t,
					...f,
					errors: p,
					verdict: (0, i.S4)(m, d)
				};
			}
			function withErrors(e, t) {
				const { results: n, suite: r = {
					files: [],
					halt: undefined
				}, verdict: a } = e;
				const o = {
					...n?.report ?? (0, i.xS)(r),
					problems: [...a.problems, ...t]
				};
				return {
					...e,
					errors: [...e.errors, ...t],
					verdict: (0, i.S4)(o)
				};
			}
		}),
		2934: (function(e, t, n) {
			"use strict";
			n.d(t, { M: () => selectTests });
			var r = n(6760);
			var i = n(6709);
			var a = n(253);
			var o = n(7397);
			;
			//! src/spec/ignored-flags.ts
			const s = /\.(?:t|pl)$/;
			function noticesOfIgnoredFlags(e, t) {
				const { exec: n, usesLib: r, usesBlib: i, includes: a, taint: o, warnings: c } = e;
				const l = n?.some((e) => /perl/i.test(e)) || t.some(({ name: e }) => s.test(e));
				if (!n || !l) return [];
				const u = n.some((e) => /^-(?:I|Mb?lib)/.test(e));
				const d = u ? [] : [
					r && "-l",
					i && "-b",
					a.length > 0 && "-I"
				];
				const f = [
					...d,
					o,
					c
				].filter((e) => e && !n.includes(e));
				if (f.length === 0) return [];
				const p = f.length > 1 ? "are" : "is";
				return [`${f.join(", ")} ${p} ignored with exec, as in prove. Give Perl its switches there (perl -Ilib), or leave exec out and choose the Perl with HARNESS_PERL.`];
			}
			var c = n(5316);
			;
			//! src/run/select-tests.ts
			const l = /(?:\btestlog[^\\/]*\.json|\.trs)$/;
			async function selectTests(e, t) {
				const { cwd: a, shard: s, timings: l } = e;
				const u = t.state ?? openState(e);
				const { tests: d, fruitless: f } = await (t.findTests?.() ?? (0, o.g)(e, u));
				const { tests: p, recorded: m } = t.executor || e.exec ? { tests: d } : await withLogsOpened(d, e);
				const h = u?.hasSelection && u.results.numTests === 0;
				const g = h ? [`No state is saved in ${u.store}, so nothing is selected. Run with --state=save first.`] : noticesOfIgnoredFlags(e, p);
				const _ = l && (await Promise.all([n.e(934), n.e(177)]).then(n.bind(n, 5558))).readTimings((0, r.resolve)(a, l));
				const v = _ ? (t) => _.get((0, i.X)(t, e)) : undefined;
				const y = (s || !(t.executor || e.dry)) && !(e.wrap && p.length === 0);
				const b = e.rules ?? (y ? (0, c.e)(e) : undefined);
				const x = {
					tests: p,
					fruitless: f,
					suiteSize: p.length,
					notices: g,
					rules: b,
					durationOf: v,
					state: u,
					recorded: m
				};
				if (!s) return x;
				const S = (await n.e(80).then(n.bind(n, 1080))).selectShard(p, s, b, v);
				const C = new Map(p.map((e, t) => [e, t]));
				return {
					...x,
					tests: S.tests,
					shard: {
						...s,
						split: S.split
					},
					positions: C
				};
			}
			async function withLogsOpened(e, t) {
				const isLog = ({ name: e, isCommand: t, isMissing: n }) => !t && !n && l.test(e);
				if (!e.some(isLog)) return { tests: e };
				const { readNamedLog: r } = await n.e(394).then(n.bind(n, 394));
				const i = (await Promise.all([n.e(152), n.e(864)]).then(n.bind(n, 9864))).placingOf(t);
				const a = new Map(e.filter(isLog).map((e) => [e, r(e, i)]));
				const o = e.flatMap((e) => a.get(e)?.map(([e]) => e) ?? e);
				return {
					tests: o,
					recorded: new Map([...a.values()].flat())
				};
			}
			function openState({ state: e, statefile: t, cwd: n }) {
				const r = e.length > 0 ? new a.p({
					store: t,
					cwd: n
				}) : undefined;
				r?.applySwitch(...e);
				return r;
			}
		}),
		512: (function(e, t, n) {
			"use strict";
			n.d(t, { W: () => estimateDurations });
			//! src/select/durations.ts
			function estimateDurations(e, t) {
				const n = new Map();
				let r = 0;
				for (const i of e) {
					const e = t?.(i);
					if (e === undefined) continue;
					n.set(i, Math.max(1, Math.round(e)));
					r += n.get(i) ?? 0;
				}
				const i = n.size === 0 ? 1 : Math.round(r / n.size);
				return (e) => n.get(e) ?? i;
			}
		}),
		1554: (function(e, t, n) {
			"use strict";
			n.d(t, { f: () => findTests });
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(2100);
			//! src/select/find.ts
			const s = /[*?[{]|[!+@]\(/;
			async function findTests(e, t = {}) {
				const { cwd: c = process.cwd() } = t;
				const l = new Map();
				const u = [];
				const d = [];
				const expand = (e) => (0, o.LZ)((0, i.resolve)(c, e))?.isDirectory() ? listFolder(e, {
					...t,
					cwd: c
				}) : [e];
				for (const t of e) {
					const e = (0, o.sq)(t);
					if (e === "") throw new a.eb("The name of a test is empty. Name a file, a folder or a glob.");
					const f = (0, o.LZ)((0, i.resolve)(c, e), r.lstatSync) !== undefined;
					if (!f && e.startsWith("!")) {
						d.push(e.slice(1));
						continue;
					}
					const p = !f && s.test(e);
					const m = p ? (await Promise.all([n.e(382), n.e(30)]).then(n.bind(n, 6030))).expandGlob(e, c) : [e];
					const h = sortByBytes(m.flatMap(expand));
					if (h.length === 0) u.push(t);
					for (const e of h) {
						const t = process.platform === "win32" ? (0, i.resolve)(c, e).toLowerCase() : e;
						if (!l.has(t)) l.set(t, {
							name: e,
							description: e,
							...!f && !p && { isMissing: true }
						});
					}
				}
				const f = d.length > 0 ? (await Promise.all([n.e(382), n.e(30)]).then(n.bind(n, 6030))).matcherFor(d, c) : () => false;
				return {
					tests: [...l.values()].filter(({ name: e }) => !f(e)),
					fruitless: u
				};
			}
			function listFolder(e, { cwd: t, recurse: n, extensions: a = [".t"] }) {
				const s = [];
				const c = new Set();
				const l = [];
				const enter = (e) => {
					const u = r.realpathSync.native((0, i.resolve)(t, e));
					if (c.has(u)) return;
					c.add(u);
					for (const r of readFolder(u, e)) {
						const c = `${e}/${r.name}`;
						const u = r.isSymbolicLink() ? (0, o.LZ)((0, i.resolve)(t, c)) : r;
						const d = r.name.startsWith(".") && (!n || !u);
						if (!u?.isDirectory()) {
							if (!d && a.some((e) => c.endsWith(e))) s.push(c);
						} else if (n && r.name !== "node_modules") {
							if (r.isSymbolicLink()) l.push(c);
							else enter(c);
						}
					}
				};
				enter(e.replace(/(?<=.)\/+$/, ""));
				for (const e of l) enter(e);
				return n ? s : s.map((e) => e.replace(/^(?:\.\/)+/, ""));
			}
			function readFolder(e, t) {
				try {
					return (0, r.readdirSync)(e, { withFileTypes: true });
				} catch (e) {
					throw new a.eb(`Cannot look for tests in ${t}: ${(0, a.A3)(e)}.`);
				}
			}
			function sortByBytes(e) {
				const t = e.map((e) => ({
					name: e,
					bytes: Buffer.from(e)
				}));
				return t.sort((e, t) => Buffer.compare(e.bytes, t.bytes)).map(({ name: e }) => e);
			}
		}),
		6709: (function(e, t, n) {
			"use strict";
			n.d(t, { X: () => reportNameOf });
			var r = n(6760);
			//! src/select/names.ts
			function reportNameOf({ name: e, isCommand: t, folder: n, label: i }, { root: a, cwd: o }) {
				if (t || i) return i ?? e;
				const s = (0, r.relative)(a, (0, r.resolve)(n ?? o, e)).split(r.sep).join("/");
				return s === "" || (0, r.isAbsolute)(e) && s.startsWith("../") ? e : s;
			}
		}),
		3070: (function(e, t, n) {
			"use strict";
			n.d(t, {
				NH: () => StateResult,
				U2: () => TestState,
				gk: () => a,
				nd: () => i
			});
			var r = n(2100);
			//! src/select/state/state-result.ts
			const i = 1;
			class TestState {
				name;
				elapsed = 0;
				generation = 1;
				sequence = 1;
				result = 0;
				numTodo = 0;
				runTime;
				lastPassTime;
				lastFailTime;
				totalPasses = 0;
				totalFailures = 0;
				mtime;
				constructor(e) {
					this.name = e;
				}
				get raw() {
					const e = {};
					for (const [t, n] of Object.entries(a)) {
						const r = this[n];
						if (r !== undefined && (r !== 0 || !t.startsWith("total_"))) e[t] = r;
					}
					return e;
				}
			}
			const a = {
				elapsed: "elapsed",
				gen: "generation",
				last_fail_time: "lastFailTime",
				last_pass_time: "lastPassTime",
				last_result: "result",
				last_run_time: "runTime",
				last_todo: "numTodo",
				mtime: "mtime",
				seq: "sequence",
				total_failures: "totalFailures",
				total_passes: "totalPasses"
			};
			class StateResult {
				stateVersion = i;
				testClass = TestState;
				generation = 1;
				lastRunTime;
				#e = new Map();
				get tests() {
					return [...this.#e.values()].sort((e, t) => e.sequence - t.sequence);
				}
				get testNames() {
					return this.tests.map(({ name: e }) => e);
				}
				get numTests() {
					return this.#e.size;
				}
				test(e) {
					const t = (0, r.sq)(e);
					const n = this.#e.get(t) ?? new this.testClass(t);
					this.#e.set(t, n);
					return n;
				}
				remove(e) {
					this.#e.delete((0, r.sq)(e));
					return this;
				}
				get raw() {
					const e = Object.fromEntries(this.tests.map(({ name: e, raw: t }) => [e, t]));
					return {
						generation: this.generation,
						last_run_time: this.lastRunTime,
						tests: e,
						version: this.stateVersion
					};
				}
			}
		}),
		253: (function(e, t, n) {
			"use strict";
			n.d(t, { p: () => SavedState });
			var r = n(6760);
			var i = n(2030);
			var a = n(5145);
			var o = n(2100);
			var s = n(7555);
			var c = n(1554);
			;
			//! src/select/state/selectors.ts
			function sortBy(e, t) {
				return e.toSorted((e, n) => t(e) - t(n));
			}
			const failed = ({ result: e }) => e !== 0;
			const hasTodo = ({ numTodo: e }) => e !== 0;
			const everFailed = ({ lastFailTime: e }) => e !== undefined;
			const secondChanged = ({ mtime: e = 0 }) => Math.floor(e);
			const l = new Map([
				["last", (e, { generation: t }) => e.filter((e) => e.generation >= t - 1)],
				["failed", (e) => sortBy(e.filter(failed), ({ result: e }) => -e)],
				["passed", (e) => e.filter((e) => !failed(e))],
				["all", (e) => e],
				["hot", (e) => sortBy(e.filter(everFailed), ({ lastFailTime: e = 0 }) => -e)],
				["todo", (e) => sortBy(e.filter(hasTodo), ({ numTodo: e }) => -e)],
				["slow", (e) => sortBy(e, ({ elapsed: e }) => -e)],
				["fast", (e) => sortBy(e, ({ elapsed: e }) => e)],
				["new", (e) => sortBy(e, (e) => -secondChanged(e))],
				["old", (e) => sortBy(e, secondChanged)],
				["fresh", (e, { lastRunTime: t = 0 }) => e.filter(({ mtime: e = 0 }) => e >= t)]
			]);
			var u = n(8771);
			var d = n(2734);
			var f = n(2269);
			var p = n(2353);
			var m = n(3070);
			;
			//! src/select/state/state-file.ts
			const h = /^ {2}'(.*)':$/gm;
			function readStateFile(e, t, n) {
				const r = (0, d.G)(e, t);
				if (r.trim() === "") return;
				try {
					fill(n, parse(r));
				} catch (t) {
					throw new a.eb(`The state file ${e} cannot be used: ${(0, a.bD)(t)}. It was left as it is; delete it to start afresh.`);
				}
			}
			function writeStateFile(e, t, n) {
				try {
					(0, u.fR)((0, r.resolve)(t, e), (e) => e(`${(0, p.V)(n.raw)}...\n`));
				} catch (t) {
					throw new a.eb(`Cannot save the state to ${e}: ${(0, a.A3)(t)}. Choose another place with --statefile.`);
				}
			}
			function parse(e) {
				if (!e.trimEnd().endsWith("\n...")) throw new Error("it is cut short or damaged, as its last line is not \"...\"");
				const t = e.replace(h, (e, t) => `  ${JSON.stringify(t.replace("''", "'"))}:`);
				const n = f().parseDocument(t, {
					schema: "failsafe",
					uniqueKeys: false,
					prettyErrors: false
				});
				const [r] = n.errors;
				if (r) throw new Error(`it is not valid YAML (${r.message})`);
				return n.toJS();
			}
			function fill(e, t) {
				const n = mappingOf(t, "its content");
				const r = numberIn(n, "version") ?? m.nd;
				if (r > m.nd) throw new Error(`it has version ${r}, and the latest known is ${m.nd}`);
				e.generation = numberIn(n, "generation") ?? 0;
				e.lastRunTime = numberIn(n, "last_run_time");
				const i = Object.entries(mappingOf(n.tests, "\"tests\"")).map(([e, t]) => {
					const n = mappingOf(t, `the entry for ${e}`);
					return {
						name: e,
						fields: n,
						generation: numberIn(n, "gen") ?? 0
					};
				});
				for (const { name: t, fields: n } of i.sort((e, t) => e.generation - t.generation)) {
					const r = e.test(t);
					for (const [e, t] of Object.entries(m.gk)) {
						const i = numberIn(n, e);
						if (i !== undefined) r[t] = i;
					}
				}
			}
			function mappingOf(e, t) {
				if (typeof e !== "object" || e === null || Array.isArray(e)) throw new Error(`${t} is not a mapping`);
				return e;
			}
			function numberIn(e, t) {
				const n = e[t];
				if (n === undefined || n === "~") return undefined;
				if (typeof n !== "string" || !Number.isFinite(Number(n))) throw new Error(`"${t}" is not a number`);
				return Number(n);
			}
			;
			//! src/select/state/state.ts
			class SavedState {
				store;
				resultClass;
				extensions;
				results;
				#e;
				#t = [];
				#n = false;
				#r = 1;
				constructor({ store: e, extensions: t = [".t"], cwd: n = ".", resultClass: i = m.NH } = {}) {
					this.store = e;
					this.extensions = t;
					this.resultClass = i;
					this.results = new i();
					this.#e = (0, r.resolve)(n);
					if (e !== undefined && this.#a(e)) this.load(e);
				}
				get hasSelection() {
					return this.#t.length > 0;
				}
				get selection() {
					const e = this.results.tests.filter(({ name: e }) => this.#a(e));
					return [...new Set(this.#t.flatMap((t) => t(e, this.results)))].map(({ name: e }) => e);
				}
				applySwitch(...e) {
					for (const t of e.flatMap((e) => e.split(",")).filter(Boolean)) {
						const [e = "", n] = t.split(/:(.*)/s);
						if (e === "adrian") this.applySwitch("hot", "all", "save");
						else if (e === "save") this.#n = true;
						else this.#i(e, n ? (0, s.zq)(`The limit in --state=${t}`, n) : 0);
					}
				}
				async getTests(e = false, ...t) {
					const n = t.length > 0 || this.hasSelection ? t : [(0, o.qp)(e, this.#e)];
					const r = {
						cwd: this.#e,
						recurse: e,
						extensions: this.extensions
					};
					return (await (0, c.f)([...this.selection, ...n], r)).tests.map(({ name: e }) => e);
				}
				note(e, { startTime: t, endTime: n, failed: r, todo: i, hasFailed: a }) {
					const o = this.results.test(e);
					o.sequence = this.#r++;
					o.generation = this.results.generation;
					o.runTime = n;
					o.elapsed = n - t;
					o.result = r + Number(a);
					o.numTodo = i;
					if (a) {
						o.totalFailures++;
						o.lastFailTime = n;
					} else {
						o.totalPasses++;
						o.lastPassTime = n;
					}
					return o;
				}
				commit() {
					if (this.#n) this.save();
				}
				save() {
					if (this.store === undefined) return;
					this.results.lastRunTime = (0, i.D0)().wall;
					writeStateFile(this.store, this.#e, this.results);
				}
				load(e) {
					const t = new this.resultClass();
					t.generation = 0;
					readStateFile(e, this.#e, t);
					t.generation++;
					for (const e of t.tests) {
						const n = (0, o.LZ)((0, r.resolve)(this.#e, e.name));
						this.#r = Math.max(this.#r, e.sequence + 1);
						if (n) e.mtime = n.mtimeMs / 1e3;
						else t.remove(e.name);
					}
					this.results = t;
				}
				#i(e, t) {
					const n = l.get(e);
					if (!n) {
						const t = [
							...l.keys(),
							"adrian",
							"save"
						].join(", ");
						throw new a.eb(`--state has no option "${e}". Choose from ${t}.`);
					}
					this.#t.push((e, r) => n(e, r).slice(0, t || undefined));
				}
				#a(e) {
					return (0, o.fo)((0, r.resolve)(this.#e, e));
				}
			}
		}),
		7397: (function(e, t, n) {
			"use strict";
			n.d(t, {
				L: () => inRunningOrder,
				g: () => findSuite
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(2100);
			var s = n(2005);
			var c = n(1554);
			//! src/select/suite.ts
			async function findSuite(e, t) {
				const { cwd: n, isUnattended: o, isWorkflow: s, files: l, commands: u, recurse: d, extensions: f } = e;
				if (l.includes("")) throw new a.eb("One of the tests' names is empty. Name a file or folder, or leave it out.");
				const isExclusion = (e) => e.startsWith("!") && !(0, r.existsSync)((0, i.resolve)(n, e));
				const p = l.every(isExclusion) && u.length === 0 && !e.wrap && !t?.hasSelection;
				const m = [
					...t?.selection ?? [],
					...p ? defaultPatterns(e) : [],
					...l.filter((e) => e !== "-"),
					...l.includes("-") ? await namesOnStandardInput(e) : []
				];
				const h = {
					cwd: n,
					recurse: d,
					extensions: f.length > 0 ? f : undefined
				};
				const g = await (0, c.f)(m, h);
				const _ = o ? g.tests : await withFruitlessGlobs(g, m, h);
				const v = s ? withTidyNames(_, n) : _;
				const y = new Set(v.map(({ description: e }) => e));
				const b = u.find((e) => y.has(e));
				if (b) throw new a.eb(`${b} is given both as a file and as a command. Give it once.`);
				const x = [...new Set(u)].map((e) => ({
					name: e,
					description: e,
					isCommand: true
				}));
				return {
					tests: [...v, ...x],
					fruitless: g.fruitless
				};
			}
			function inRunningOrder(e, { shuffle: t, reverse: n }) {
				if (!t) return n ? e.toReversed() : [...e];
				const r = e.map((e) => ({
					test: e,
					lot: Math.random()
				}));
				return r.sort((e, t) => e.lot - t.lot).map(({ test: e }) => e);
			}
			function defaultPatterns({ isWorkflow: e, recurse: t, cwd: n }) {
				return e ? ["t"].filter((e) => (0, r.existsSync)((0, i.resolve)(n, e))) : [(0, o.qp)(t, n)];
			}
			function withTidyNames(e, t) {
				const n = e.map((e) => {
					const n = (0, i.resolve)(t, e.name);
					if (e.name.split(/[\\/]/).includes("..") || !(0, o.UO)(t, n)) return e;
					const r = (0, i.relative)(t, n).split(i.sep).join("/");
					return {
						...e,
						name: r,
						description: r
					};
				});
				return [...new Map(n.map((e) => [e.name, e])).values()];
			}
			async function namesOnStandardInput({ cwd: e, isUnattended: t }) {
				if (t) throw new a.eb("The name - asks for names on standard input, and there is none here.");
				const { buffer: o } = await Promise.resolve().then(n.t.bind(n, 8321, 19));
				const c = (0, s.g7)(await o(process.stdin)).split("\n");
				return c.flatMap((t) => {
					if (t !== "" && (0, r.existsSync)((0, i.resolve)(e, t))) return [t];
					return /^(?:#|$)/.test(t.trim()) ? [] : [t.trim()];
				});
			}
			async function withFruitlessGlobs({ tests: e, fruitless: t }, n, a) {
				const o = [...e];
				for (const s of [...new Set(t)].reverse()) {
					if ((0, r.existsSync)((0, i.resolve)(a.cwd, s))) continue;
					const t = await (0, c.f)(n.slice(0, n.indexOf(s)), a);
					const l = new Set(t.tests.map(({ name: e }) => e));
					o.splice(e.filter(({ name: e }) => l.has(e)).length, 0, {
						name: s,
						description: s,
						isMissing: true
					});
				}
				return o;
			}
		}),
		905: (function(e, t, n) {
			"use strict";
			n.d(t, {
				NQ: () => c,
				a$: () => u,
				l1: () => l
			});
			var r = n(7555);
			var i = n(5173);
			var a = n(3177);
			var o = n(9628);
			//! src/spec/flags/flags.ts
			const set = (e) => (t) => Object.assign(t, e);
			const store = (e, t) => (n, r, i) => Object.assign(n, { [e]: t(i, r) });
			const text = (e) => store(e, (e, t) => t || undefined);
			const add = (e) => (t, n) => t[e].push(n);
			const flag = (e, t, n) => ({
				names: e,
				apply: t,
				help: n
			});
			const option = (e, t, n, r) => ({
				names: e,
				value: t,
				apply: n,
				help: r
			});
			function beVerbose(e) {
				e.verbosity = 1;
				e.variables.TEST_VERBOSE = "1";
			}
			function setJobs(e, t, n) {
				e.hasJobs ||= Number(t) !== 0;
				if (Number(t) !== 0) e.jobs = Number(t) < 0 ? 1 : (0, r.YF)(n, t.replace("+", ""));
			}
			function addRule(e, t, n) {
				const r = [e.rules, (0, a.Q4)(n, [t])].flatMap((e) => e && "par" in e ? e.par : e ?? []);
				e.rules = { par: r };
			}
			function parseReport(e, t) {
				const [n, a] = t.split(/=(.*)/s);
				const o = i.B.find((e) => e === n);
				if (o && a) return {
					format: o,
					file: a
				};
				throw (0, r.tm)(e, t, `FORMAT=FILE, such as junit=junit.xml. The formats are ${i.B.join(", ")}`);
			}
			function parseVersion(e, t) {
				if (/^1[234]$/.test(t)) return Number(t);
				throw (0, r.tm)(e, t, "12, 13 or 14");
			}
			const s = store("exec", (e, t) => t.split(/\s+/).filter(Boolean));
			const addSource = ({ sources: e }, t) => e.push({
				name: t,
				options: []
			});
			const addReport = ({ reports: e }, t, n) => e.push(parseReport(n, t));
			const c = {
				"Choosing tests": [
					flag("-r --recurse", set({ recurse: true }), "Look in subfolders too"),
					option("--ext", "ENDING", add("extensions"), "Take these files from a folder, not .t"),
					option("--state", "LIST", add("state"), "Pick by earlier runs, or save: failed,save"),
					option("--statefile", "FILE", text("statefile"), "Keep the state here, not in .prove"),
					flag("-s --shuffle", set({ shuffle: true }), "Run in random order"),
					flag("--reverse", set({ reverse: true }), "Run the last test first"),
					flag("-D --dry", set({ dry: true }), "List the tests, and run none")
				],
				"Running tests": [
					{
						...option("-j --jobs", "N", setJobs, "Run N tests at once; auto is one for each core"),
						pattern: {
							start: /^(?:[-+]?\d+|auto)/,
							expected: "a whole number, or \"auto\""
						}
					},
					option("--rules", "RULE", addRule, "par=GLOB may overlap, seq=GLOB run in turn"),
					option("-e --exec", "PROGRAM", s, "Run every file with this; '' runs the file itself"),
					flag("-l --lib", set({ usesLib: true }), "Put lib on Perl's module path"),
					flag("-b --blib", set({ usesBlib: true }), "Put blib/lib and blib/arch there"),
					option("-I", "FOLDER", add("includes"), "Put this folder there"),
					flag("-T", set({ taint: "-T" }), "Run Perl with taint checks"),
					flag("-t", set({ taint: "-t" }), "Run Perl with taint warnings"),
					flag("-w", set({ warnings: "-w" }), "Run Perl with warnings"),
					flag("-W", set({ warnings: "-W" }), "Run Perl with warnings that no code can turn off"),
					flag("-m --merge", set({ merge: true }), "Read the tests' standard error as TAP too"),
					flag("--ignore-exit", set({ ignoreExit: true }), "Let no exit status fail a test"),
					option("--tapversion", "N", store("version", parseVersion), "Assume this version where a test declares none"),
					flag("--trap", set({}), "Print the summary after Ctrl-C (always on)")
				],
				Output: [
					flag("-v --verbose", beVerbose, "Show all TAP"),
					flag("-q --quiet", set({ verbosity: -1 }), "Show no TAP, whatever else asks for it"),
					flag("-Q --QUIET", set({ verbosity: -2 }), "Show only the summary"),
					flag("-f --failures", set({ failures: true }), "Show failing points"),
					flag("-o --comments", set({ comments: true }), "Show comments"),
					flag("--directives", set({ directives: true }), "Show SKIP and TODO points"),
					flag("-p --parse", set({ errors: true }), "List every parse error, not just five"),
					flag("--normalize", set({ normalize: true }), "Show TAP in its normal form"),
					flag("--timer", set({ timer: true }), "Show how long each test took"),
					flag("-c --color --colour", set({ color: true }), "Use colour on a terminal (the default)"),
					flag("--nocolor --no-color --nocolour --no-colour", set({ color: false }), "Use no colour"),
					flag("--count", set({ showCount: true }), "Count points on a terminal (the default)"),
					flag("--nocount --no-count", set({ showCount: false }), "Show no count and no progress line"),
					option("-a --archive", "FILE", text("archive"), "Keep the TAP in a .tar, .tar.gz, .tgz or folder")
				],
				Extending: [
					option("--formatter", "NAME", text("formatter"), "pretty, github, classic, or a JavaScript module"),
					option("--harness", "NAME", text("harness"), "A JavaScript module that runs the tests"),
					option("--source", "NAME", addSource, "pgTAP, File, or a JavaScript source handler"),
					option("-P", "NAME[=A,B]", add("plugins"), "Load a JavaScript plug-in"),
					option("-M", "NAME[=A,B]", add("modules"), "Load a JavaScript module, before the plug-ins")
				],
				Other: [
					flag("-h -? --help", set({ show: "help" }), "Show this list"),
					flag("-H --man", set({ show: "manual" }), "Show it with the variables and exit statuses"),
					flag("-V --version", set({ show: "version" }), "Show the version")
				]
			};
			const l = [
				option("--run", "COMMAND", add("commands"), "Run a shell command that prints TAP"),
				option("--exclusive", "GLOB", add("exclusive"), "Run these tests with nothing beside them"),
				option("--timeout", "TIME", store("timeoutMs", r.E9), "Stop a test after this long: 90, 90s, 5m"),
				option("--retries", "N", store("retries", r.zq), "Try a failed test up to N more times"),
				flag("--fail-on-flaky", set({ failOnFlaky: true }), "Fail if a test passes only on a retry"),
				option("--preload", "MODULE", add("preload"), "Load a Perl module once and fork; auto chooses"),
				option("--shard", "I/N", store("shard", r.uK), "Run one of N parts of the suite"),
				option("--timings", "FILE", text("timings"), "Balance shards and jobs by this report.json"),
				option("--report", "FORMAT=FILE", addReport, i.B.join(", ")),
				option("--report-directory", "DIR", text("reportDirectory"), "Write TAP, JUnit, JSON and Markdown reports there"),
				option("--merge-reports", "DIR", add("mergeReports"), "Run nothing, and report such folders as one")
			];
			const u = [
				option("--wrap", "SCRIPT", text("wrap"), "Run the project's own test command: 'make test'"),
				option("--shell", "NAME", store("shell", o.a), "The shell for --run, --wrap and --build"),
				flag("--fail-fast", set({ failFast: true }), "Likeliest failures first; stop at the first"),
				flag("--watch", set({ watch: true }), "Run again when files change"),
				flag("--find-culprit", set({ findCulprit: true }), "Find the changed lines that caused a failure"),
				option("--culprit-timeout", "TIME", store("culpritTimeoutMs", r.E9), "For that search; 2m by default"),
				option("--base", "REVISION", text("base"), "Measure the change from this revision"),
				option("--build", "COMMAND", text("build"), "Rebuild with this after sources change")
			];
		}),
		6899: (function(e, t, n) {
			"use strict";
			n.d(t, {
				a: () => o,
				b: () => parseFlags
			});
			var r = n(7555);
			var i = n(905);
			//! src/spec/flags/parse-flags.ts
			function spellingsOf(e) {
				return new Map(e.flatMap((e) => e.names.split(" ").map((t) => [t, e])));
			}
			const a = [
				Object.values(i.NQ).flat(),
				i.l1,
				i.a$
			].map(spellingsOf);
			const o = new Map(a.flatMap((e) => [...e]));
			function parseFlags(e) {
				const t = {
					uses: [],
					rest: [],
					bad: new Map()
				};
				const n = e.toReversed();
				for (let e = n.pop(); e !== undefined; e = n.pop()) {
					if (e === "--") t.rest = t.rest.concat(n.splice(0).reverse());
					else if (e === "-" || !e.startsWith("-")) t.rest.push(e);
					else {
						const r = e.startsWith("--") ? readLong(e, n) : readShort(e, n);
						if (typeof r !== "string") t.uses.push(r);
						else {
							t.rest.push(e);
							t.bad.set(e, r);
						}
					}
				}
				return t;
			}
			function readLong(e, t) {
				const [n = "", r] = e.split(/=(.*)/s);
				const i = completionsOf(n);
				const a = new Set(i.map((e) => o.get(e)));
				const [s = ""] = i;
				const [c] = a;
				if (!c) return "";
				if (a.size > 1) return `${n} is short for more than one flag: ${i.join(", ")}. Spell it out.`;
				if (!c.value) return r === undefined ? {
					flag: c,
					name: s,
					value: ""
				} : `${s} takes no value.`;
				if (r === "") return `${e} has no value. For an empty one, write ${s} ''.`;
				return r === undefined ? takeValue(c, s, t) : checked({
					flag: c,
					name: s,
					value: r
				});
			}
			function completionsOf(e) {
				const t = [e, e.slice(1)].find((e) => o.has(e));
				if (t) return [t];
				const among = (t) => [...t.keys()].filter((t) => t.startsWith(e));
				return a.map(among).find((e) => e.length > 0) ?? [];
			}
			function readShort(e, t) {
				const [n, r] = [e.slice(0, 2), e.slice(2)];
				const i = o.get(n);
				if (!i) return "";
				if (i.value && r === "") return takeValue(i, n, t);
				const a = i.value ? i.pattern?.start.exec(r)?.[0] ?? r : "";
				if (a.length < r.length) t.push(`-${r.slice(a.length)}`);
				return checked({
					flag: i,
					name: n,
					value: a
				});
			}
			function takeValue(e, t, n) {
				const r = n.at(-1);
				if (r === undefined) return `${t} needs a value: ${t} ${e.value}.`;
				const i = checked({
					flag: e,
					name: t,
					value: r
				});
				if (typeof i !== "string") n.pop();
				return i;
			}
			function checked(e) {
				const { flag: t, name: n, value: i } = e;
				if (!t.pattern || t.pattern.start.exec(i)?.[0] === i) return e;
				return (0, r.tm)(n, i, t.pattern.expected).message;
			}
		}),
		2049: (function(e, t, n) {
			"use strict";
			n.d(t, {
				ID: () => defaultRcFiles,
				IN: () => readRcFile,
				_8: () => takeRcFlags
			});
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(2100);
			var s = n(2734);
			//! src/spec/rc-files.ts
			const c = process.platform === "win32" ? [".proverc", "_proverc"] : [".proverc"];
			const l = /'([^'\n]*)'|"([^"\n]*)"|#.*|\S+/g;
			function defaultRcFiles(e, t) {
				const n = t.HOME ?? t.USERPROFILE;
				const r = n ? [n, "."] : ["."];
				return r.flatMap((e) => c.map((t) => (0, i.join)(e, t))).filter((t) => isThere(t, e));
			}
			function takeRcFlags(e, t, n) {
				let r = [...t];
				const i = [];
				const a = e.toReversed();
				for (let e = a.pop(); e !== undefined; e = a.pop()) {
					if (e === "--norc") r = [];
					else if (/^--rc(?:=.|$)/s.test(e)) r.push(e.slice("--rc=".length) || (a.pop() ?? missingValue()));
					else i.push(e);
				}
				return {
					files: r.filter((e) => isThere(e, n)),
					words: i
				};
			}
			function readRcFile(e, t) {
				return Array.from((0, s.G)(e, t).matchAll(l)).map(([e, t, n]) => t ?? n ?? e).filter((e) => !e.startsWith("#"));
			}
			function isThere(e, t) {
				const n = (0, i.resolve)(t, e);
				return (0, r.existsSync)(n) && !(0, o.lQ)(n);
			}
			function missingValue() {
				throw new a.eb("--rc needs a value: --rc FILE.");
			}
		}),
		6059: (function(e, t, n) {
			"use strict";
			n.d(t, {
				$: () => optionFlagOf,
				s: () => readSettings
			});
			var r = n(6760);
			var i = n(5145);
			var a = n(6899);
			var o = n(2049);
			;
			//! src/spec/settings.ts
			function defaultSettings(e) {
				return {
					...e,
					show: undefined,
					dry: false,
					files: [],
					commands: [],
					wrap: undefined,
					hasJobs: false,
					shell: undefined,
					recurse: false,
					extensions: [],
					state: [],
					statefile: process.platform === "win32" ? "_prove" : ".prove",
					shard: undefined,
					timings: undefined,
					shuffle: false,
					reverse: false,
					rules: undefined,
					exclusive: [],
					exec: undefined,
					sources: [],
					usesLib: false,
					usesBlib: false,
					includes: [],
					preload: [],
					taint: undefined,
					warnings: undefined,
					testArgs: [],
					variables: {},
					merge: false,
					version: undefined,
					timeoutMs: undefined,
					retries: 0,
					failOnFlaky: false,
					failFast: false,
					watch: false,
					findCulprit: false,
					culpritTimeoutMs: 12e4,
					base: undefined,
					build: undefined,
					failures: false,
					comments: false,
					directives: false,
					errors: false,
					normalize: false,
					showCount: true,
					reports: [],
					reportDirectory: undefined,
					mergeReports: [],
					modules: [],
					plugins: [],
					rcFileOf: new Map(),
					hasProverc: false,
					badFlags: new Map()
				};
			}
			var s = n(307);
			;
			//! src/spec/read-settings.ts
			const c = [
				[
					"-v",
					"-q",
					"-Q"
				],
				["-T", "-t"],
				["-W", "-w"]
			];
			function readSettings(e, { cwd: t, env: n, firstWords: r = [] }) {
				const c = e.includes("::") ? e.indexOf("::") : e.length;
				const l = (0, a.b)([...r, ...e.slice(0, c)]).uses.some(isWrap);
				const u = l ? [] : (0, o.ID)(t, n);
				const { files: d, words: f } = (0, o._8)(e.slice(0, c), u, t);
				const p = d.map((e) => ({
					file: e,
					words: (0, o.IN)(e, t)
				}));
				const m = [...r, ...p.flatMap(({ words: e }) => e)];
				const h = [...m, ...f];
				const g = h.find((e) => e === "-help" || e === "-man");
				if (g) throw new i.eb(`${g} needs two dashes: -${g}.`);
				const _ = defaultSettings((0, s.IB)(l ? {} : n));
				const { uses: v, rest: y, bad: b } = (0, a.b)(h);
				for (const { flag: e, name: t, value: n } of v) e.apply(_, n, t);
				_.files = _.sources.reduce(takeSourceOptions, y);
				_.badFlags = new Map([...b].filter(([e]) => _.files.includes(e)));
				_.testArgs = e.slice(c + 1);
				_.hasProverc = u.length > 0;
				for (const { file: e, words: t } of p) {
					for (const { name: n, value: r } of (0, a.b)(t).uses) if (/^-[MP]$/.test(n)) _.rcFileOf.set(r, e);
				}
				if (!_.dry && !_.show) refuseConflicts(v, d);
				if (!_.show) refuseSenselessPairs(_, m);
				const [x] = _.mergeReports.length > 0 ? _.files.filter((e) => !m.includes(e)) : [];
				if (x !== undefined && !b.has(x)) {
					throw new i.eb(`--merge-reports runs no tests, but ${x} is named too. Repeat the flag for each folder.`);
				}
				return _;
			}
			function isWrap({ name: e, value: t }) {
				return e === "--wrap" && t !== "";
			}
			function optionFlagOf({ name: e }) {
				const t = /[\\/]|\.[cm]?js$/.test(e);
				return `--${(t ? (0, r.parse)(e).name : e.replaceAll("::", "-")).toLowerCase()}-option`;
			}
			function takeSourceOptions(e, t) {
				const n = optionFlagOf(t);
				const r = [];
				const a = e.toReversed();
				for (let e = a.pop(); e !== undefined; e = a.pop()) {
					const [o = "", s] = e.split(/=(.*)/s);
					const c = o.toLowerCase() === n ? s ?? a.pop() ?? "" : undefined;
					if (c === undefined) r.push(e);
					else if (/^[^=]+=/.test(c)) t.options.push(c);
					else throw new i.eb(`${n} is "${c}", but must be KEY=VALUE.`);
				}
				return r;
			}
			function refuseConflicts(e, t) {
				for (const n of c) {
					const r = n.filter((t) => e.some(({ flag: e }) => e === a.a.get(t)));
					if (r.length < 2) continue;
					const o = t.length > 0 ? ` Flags also came from ${t.join(" and ")}, which --norc skips.` : "";
					throw new i.eb(`${r.join(" and ")} exclude each other. Give only one.${o}`);
				}
			}
			function refuseSenselessPairs(e, t) {
				const { watch: n, failFast: r, dry: a, mergeReports: o, reports: s, files: c } = e;
				const l = o.length > 0;
				const u = {
					"--watch and --dry": n && a,
					"--watch and --merge-reports": n && l,
					"--watch and a report to standard output": n && s.some(({ file: e }) => e === "-"),
					"--watch and names on standard input": n && c.includes("-"),
					"--fail-fast and --merge-reports": r && l && !t.includes("--fail-fast")
				};
				const d = Object.entries(u).find(([, e]) => e)?.[0];
				if (d) throw new i.eb(`${d} cannot go together. Leave one of them out.`);
			}
		}),
		5173: (function(e, t, n) {
			"use strict";
			n.d(t, {
				B: () => r,
				F: () => i
			});
			//! src/spec/reports.ts
			const r = [
				"json",
				"junit",
				"tap",
				"tap-flat",
				"markdown",
				"ctrf",
				"html"
			];
			const i = {
				tap: "results.tap",
				junit: "junit.xml",
				json: "report.json",
				markdown: "summary.md",
				html: "report.html"
			};
		}),
		2217: (function(e, t, n) {
			"use strict";
			n.d(t, { v: () => ruleGlob });
			var r = n(5145);
			var i = n(2100);
			var a = n(1497);
			//! src/spec/rules/rule-glob.ts
			const o = {
				"**": ".*",
				"*": "[^/]*",
				"?": "[^/]"
			};
			function ruleGlob(e) {
				let t = 0;
				const n = (0, i.sq)(e).replace(/\*\*|\\?./gsu, (e) => {
					if (e === "{") {
						t++;
						return "(?:";
					}
					if (t > 0 && e === ",") return "|";
					if (t > 0 && e === "}") {
						t--;
						return ")";
					}
					return o[e] ?? (0, a.Nt)(e.replace(/^\\(?=.)/s, ""));
				});
				if (t > 0) throw new r.eb(`The glob "${e}" has a { with no }. Close it, or write \\{.`);
				return new RegExp(`^(?:${n})$`, "su");
			}
		}),
		5316: (function(e, t, n) {
			"use strict";
			n.d(t, { e: () => readRulesFile });
			var r = n(3024);
			var i = n(6760);
			var a = n(2734);
			var o = n(3177);
			//! src/spec/rules/rules-file.ts
			const s = ["testrules.yml", "t/testrules.yml"];
			function readRulesFile({ rulesfile: e, cwd: t = ".", env: n = process.env }) {
				const c = e ?? n.HARNESS_RULESFILE;
				const l = (c === undefined ? s : [c]).find((e) => e && (0, r.existsSync)((0, i.resolve)(t, e)));
				if (l === undefined) return undefined;
				const u = (0, a.G)(l, t);
				const d = u.split("\n").every((e) => /^(?:#|(?:---)?$)/.test(e.trim()));
				return d ? undefined : (0, o.gr)(l, u);
			}
		}),
		3177: (function(e, t, n) {
			"use strict";
			n.d(t, {
				IU: () => applyRules,
				MM: () => checkRules,
				Q4: () => parseRuleList,
				gr: () => parseRulesYaml,
				pu: () => testsIn
			});
			var r = n(5145);
			var i = n(2100);
			var a = n(9385);
			var o = n(2217);
			//! src/spec/rules/rules.ts
			const s = /[\u200b\u2060\ufeff]/g;
			const c = /\p{Zs}+/gu;
			function parseRuleList(e, t) {
				const n = t.map((t) => {
					const [, n, i = ""] = /^(par|seq)=(.+)$/s.exec(t) ?? [];
					if (!n) throw new r.eb(`${e} has "${t}", but a rule must be seq=GLOB or par=GLOB.`);
					return n === "seq" ? { seq: i } : i;
				});
				return checkRules(e, { par: n });
			}
			function parseRulesYaml(e, t) {
				const n = t.replace(s, "").replace(c, withPlainBlanks);
				const i = n.replace(/^([ -]*(?:- |(?:par|seq): +))([*{][^\s'"]*(?<!:)) *$/gm, "$1'$2'");
				const o = (0, a.g)(i, "failsafe");
				if ("error" in o) throw new r.eb(`${e} is not valid YAML: ${o.error}.`);
				return checkRules(e, o.data);
			}
			function withPlainBlanks(e, t, n) {
				const [r = "\n", i = "\n"] = [n[t - 1], n[t + e.length]];
				return /[\n:,[{'"-]/.test(r) || /[\n:,\]}#]/.test(i) ? " ".repeat(e.length) : e;
			}
			function checkRules(e, t) {
				const [n, ...i] = typeof t === "object" && t !== null ? Object.entries(t) : [];
				if (!n || i.length > 0 || n[0] !== "par" && n[0] !== "seq") {
					throw new r.eb(`${e} has ${JSON.stringify(t)}, but a rule must have one key, par or seq, that holds a glob, a rule or a list of them.`);
				}
				for (const t of [n[1]].flat()) {
					if (typeof t === "string") (0, o.v)(t);
					else checkRules(e, t);
				}
				return t;
			}
			function applyRules(e, t) {
				let n = [...t];
				const take = (e) => {
					const t = (0, o.v)(e);
					const r = n.filter(({ name: e }) => t.test((0, i.sq)(e)));
					if (r.length > 0) n = n.filter(({ name: e }) => !t.test((0, i.sq)(e)));
					return r;
				};
				const expand = (e) => {
					const [t, n] = "par" in e ? ["par", e.par] : ["seq", e.seq];
					const r = [n].flat().flatMap((e) => typeof e === "string" ? take(e) : expand(e));
					return {
						kind: t,
						members: r
					};
				};
				const r = expand(e);
				return {
					matched: r,
					unmatched: n
				};
			}
			function testsIn(e) {
				return "members" in e ? e.members.flatMap(testsIn) : [e];
			}
		}),
		7035: (function(e, t, n) {
			"use strict";
			n.d(t, { F: () => freezeSpec });
			//! src/spec/run-spec.ts
			function freezeSpec(e, t) {
				const { cwd: n, root: r = n, isUnattended: i = false, isWorkflow: a = false, failOnEmpty: o = false } = t;
				const s = Object.entries(e).filter(([, e]) => Array.isArray(e));
				return Object.freeze({
					...e,
					...Object.fromEntries(s.map(([e, t]) => [e, Object.freeze([...t])])),
					...{
						cwd: n,
						root: r,
						isUnattended: i,
						isWorkflow: a,
						failOnEmpty: o
					},
					env: Object.freeze({
						...t.env,
						...e.variables
					}),
					isMerge: t.isMerge || e.mergeReports.length > 0
				});
			}
		}),
		9628: (function(e, t, n) {
			"use strict";
			n.d(t, {
				A: () => shellKindOf,
				a: () => parseShell
			});
			var r = n(7555);
			var i = n(9909);
			//! src/spec/shell.ts
			function shellKindOf(e, t) {
				if (t.includes("{0}") && canBeSplit(t)) return "template";
				const n = t.replace(/^.*[\\/]|\.exe$/gi, "").toLowerCase();
				if (n === "cmd") return "cmd";
				if (n === "pwsh" || n === "powershell") return "powershell";
				if (/^(?:a|ba|da|m?k|z)?sh$/.test(n)) return "sh";
				throw (0, r.tm)(e, t, "bash, sh, cmd, pwsh or powershell, or a command with {0} for the script, as in a workflow");
			}
			function parseShell(e, t) {
				shellKindOf(e, t);
				return t;
			}
			function canBeSplit(e) {
				try {
					return (0, i.y)(e).length > 1;
				} catch {
					return false;
				}
			}
		}),
		6724: (function(e, t, n) {
			"use strict";
			n.d(t, {
				H: () => toTests,
				e: () => toTest
			});
			var r = n(5145);
			//! src/spec/test.ts
			function toTests(e) {
				if (!Array.isArray(e)) throw new r.eb("The tests must be given as one list, such as ['t/a.t', 't/b.t'].");
				return e.map(toTest);
			}
			function toTest(e) {
				if (typeof e === "string") return {
					name: e,
					description: e
				};
				return "name" in e ? e : {
					name: e[0],
					description: e[1] ?? e[0]
				};
			}
		}),
		2734: (function(e, t, n) {
			"use strict";
			n.d(t, { G: () => readTextFile });
			var r = n(3024);
			var i = n(6760);
			var a = n(5145);
			var o = n(2005);
			//! src/spec/text-file.ts
			function readTextFile(e, t) {
				try {
					return (0, o.g7)((0, r.readFileSync)((0, i.resolve)(t, e)));
				} catch (t) {
					throw new a.eb(`Cannot read ${e}: ${(0, a.A3)(t)}.`);
				}
			}
		}),
		307: (function(e, t, n) {
			"use strict";
			n.d(t, {
				CM: () => a,
				IB: () => readHarnessVariables,
				Mp: () => isOn
			});
			var r = n(5145);
			var i = n(9909);
			//! src/spec/variables.ts
			const a = "3.44";
			const o = 9;
			function readHarnessVariables(e) {
				const t = {
					verbosity: verbosityOf(e.HARNESS_VERBOSE),
					timer: isOn(e.HARNESS_TIMER),
					color: isOn(e.HARNESS_COLOR) || undefined,
					ignoreExit: isOn(e.HARNESS_IGNORE_EXIT) || isOn(e.HARNESS_IGNORE_EXITCODE),
					jobs: 1,
					...readPerlSwitches(e.HARNESS_PERL_SWITCHES ?? ""),
					formatter: undefined,
					harness: e.HARNESS_SUBCLASS || undefined,
					archive: undefined,
					dumpFolder: e.PERL_TEST_HARNESS_DUMP_TAP || undefined,
					leakFolder: e.HARNESS_FILELEAK_IN_DIR || undefined
				};
				const n = (e.HARNESS_OPTIONS ?? "").split(/(?<!:):(?!:)/).filter(Boolean);
				return Object.assign(t, ...n.map(readOption));
			}
			function isOn(e) {
				return e !== undefined && e !== "" && e !== "0";
			}
			function verbosityOf(e) {
				if (!isOn(e)) return 0;
				return /\d/.test(e) ? Number.parseInt(e, 10) || 0 : 1;
			}
			function readPerlSwitches(e) {
				let t;
				try {
					t = (0, i.y)(e);
				} catch (e) {
					throw new r.eb(`HARNESS_PERL_SWITCHES cannot be split into words: ${(0, r.bD)(e)}. Check its quotes.`);
				}
				const n = [];
				const a = [];
				for (let e = t.shift(); e !== undefined; e = t.shift()) {
					if (e.startsWith("-I")) n.push(e.slice("-I".length) || (t.shift() ?? ""));
					else a.push(e);
				}
				return {
					lib: n.filter(Boolean),
					switches: a
				};
			}
			function readOption(e) {
				const t = e.slice(1);
				if (e === "c") return { color: true };
				if (/^j\d*$/.test(e)) return { jobs: Number(t) || o };
				if (/^a./.test(e)) return { archive: t };
				if (/^f./.test(e)) return { formatter: /^[A-Z][\w-]*$/.test(t) ? t.replaceAll("-", "::") : t };
				throw new r.eb(`HARNESS_OPTIONS has the unknown item "${e}". It takes j4, c, aARCHIVE and fFORMATTER, with a colon between them.`);
			}
		}),
		9604: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Yi: () => noCounts,
				c5: () => addCounts,
				e6: () => totalOf
			});
			//! src/tap/counts.ts
			function noCounts() {
				return {
					passed: 0,
					failed: 0,
					skipped: 0,
					todo: 0
				};
			}
			function addCounts(e, t) {
				e.passed += t.passed;
				e.failed += t.failed;
				e.skipped += t.skipped;
				e.todo += t.todo;
			}
			function totalOf(e) {
				return e.passed + e.failed + e.skipped + e.todo;
			}
		}),
		7735: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Jv: () => isPointLine,
				Su: () => a,
				Xw: () => readLine,
				cT: () => isPlanLine
			});
			var r = n(1497);
			var i = n(9996);
			//! src/tap/grammar.ts
			const a = 4;
			const o = /^1\.\.(\d+)(.*)$/s;
			const s = /^TAP\s+version\s+(\d+)$/i;
			const c = /^pragma\s+([+-].*)$/s;
			const l = /\s*(SKIP|TODO)\b/iy;
			const u = /\s*(SKIP|TODO)\S*/iy;
			const d = /\s/;
			function isPointLine(e) {
				return /^(?:not )?ok(?: |$)/.test(e);
			}
			function isPlanLine(e) {
				return /^1\.\.\d+\s*(?:#|$)/.test(e);
			}
			function readLine(e, t, n, r, o = a) {
				const s = n === 0 ? 0 : Math.floor(n / o);
				const c = n === s * o;
				if (c) {
					const n = readPoint(e, t, s, r) ?? readStructure(e, t, s, r);
					if (n) return n;
				}
				if (t.startsWith("#")) return new i.X_(e, s, t.slice(1).trim());
				const l = t.trimStart();
				const u = r >= 14 && c;
				if (l.startsWith("Bail out!") || u && /^bail out!/i.test(l)) {
					return new i.eF(e, s, l.slice("Bail out!".length).trim());
				}
				return new i.WC(e, s);
			}
			function readPoint(e, t, n, a) {
				const o = t.charCodeAt(0) === 111 && t.charCodeAt(1) === 107;
				if (!o && !t.startsWith("not ok")) return undefined;
				let s = o ? 2 : 6;
				if (isWordCode(t.charCodeAt(s))) return undefined;
				while (t.charCodeAt(s) === 32 || t.charCodeAt(s) === 9) s++;
				let c = -1;
				for (let e = t.charCodeAt(s); e >= 48 && e <= 57; e = t.charCodeAt(++s)) {
					c = Math.max(c, 0) * 10 + e - 48;
				}
				while (t.charCodeAt(s) === 32) s++;
				return new i.iE(e, n, o, c, readPointText((0, r.dE)(t.slice(s)), a));
			}
			function isWordCode(e) {
				const t = e | 32;
				return t >= 97 && t <= 122 || e >= 48 && e <= 57 || e === 95;
			}
			function readPointText(e, t) {
				const n = firstActiveHash(e, t);
				if (n >= 0) {
					const r = t >= 14 ? u : l;
					r.lastIndex = n + 1;
					const i = r.exec(e)?.[1];
					if (i) {
						return {
							description: e.slice(0, n).trimEnd(),
							directive: i.toUpperCase() === "SKIP" ? "SKIP" : "TODO",
							explanation: e.slice(r.lastIndex).trim()
						};
					}
				}
				return {
					description: e,
					directive: "",
					explanation: ""
				};
			}
			function firstActiveHash(e, t) {
				for (let n = e.indexOf("#"); n >= 0; n = e.indexOf("#", n + 1)) {
					let r = 0;
					while (e[n - r - 1] === "\\") r++;
					if (r % 2 === 1) continue;
					if (n === 0 || r > 0 || d.test(e.charAt(n - 1))) return n;
					if (t < 14 && d.test(e.charAt(n + 1))) return n;
				}
				return -1;
			}
			function readStructure(e, t, n, r) {
				if (t.startsWith("#")) return undefined;
				const a = o.exec(t);
				if (a) return readPlan(e, n, Number(a[1]), (a[2] ?? "").trim(), r);
				const l = s.exec(t.trimEnd());
				if (l) return new i.er(e, n, Number(l[1]));
				const u = r >= 13 ? c.exec(t)?.[1]?.split(",") : undefined;
				const d = u?.map((e) => e.trim());
				return d?.every((e) => /^[+-][\w-]+$/.test(e)) ? new i.Uv(e, n, d) : undefined;
			}
			function readPlan(e, t, n, r, a) {
				const o = a < 13 ? /^todo\s([\d\s]+)/.exec(r)?.[1]?.match(/\d+/g) : undefined;
				if (o) return new i.V7(e, t, n, "", "", o.map(Number));
				const s = a >= 13 || t > 0;
				const c = r === "" || s && r.startsWith("#") || a < 13 && n === 0;
				if (!c) return undefined;
				const l = /^#\s*SKIP\S*/i.exec(r);
				if (l) return new i.V7(e, t, n, "SKIP", r.slice(l[0].length).trim(), []);
				if (n > 0) return new i.V7(e, t, n, "", "", []);
				return new i.V7(e, t, 0, "SKIP", a >= 14 ? r.slice(1).trim() : "", []);
			}
		}),
		1376: (function(e, t, n) {
			"use strict";
			n.d(t, { b: () => a });
			//! src/tap/limits.ts
			const r = 1024;
			const i = 1024 * r;
			const a = {
				lineBytes: 4 * i,
				yamlCharacters: 512 * r,
				yamlAliases: 100,
				yamlDepth: 200,
				subtestDepth: 100,
				errorsPerFile: 1e3,
				nameBytes: 4 * r,
				diagnosticBytes: 64 * r,
				runDiagnosticBytes: 16 * i,
				briefDiagnosticBytes: 200,
				sourceLines: 20,
				sourceLineBytes: 200,
				runSourceBytes: 1 * i,
				stderrBytes: 8 * r,
				reportBytes: 256 * i
			};
		}),
		2005: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Dx: () => linesOf,
				Yi: () => withoutByteOrderMark,
				g7: () => decodeText,
				h_: () => LineDecoder
			});
			var r = n(4573);
			var i = n(7975);
			var a = n(1497);
			var o = n(1376);
			//! src/tap/lines.ts
			const s = 10;
			const c = 13;
			const l = Buffer.alloc(0);
			const u = 64 * 1024;
			class LineDecoder {
				#e;
				#t = l;
				#n;
				#r = [];
				#i = 0;
				#a = false;
				constructor(e) {
					this.#e = e;
				}
				write(e) {
					let t = Buffer.from(e.buffer, e.byteOffset, e.byteLength);
					if (this.#t) {
						if (this.#t.length > 0) t = Buffer.concat([this.#t, t]);
						this.#t = t.length < 2 ? Buffer.from(t) : undefined;
						if (this.#t) return;
						this.#n = utf16DecoderFor(t);
					}
					if (this.#n) t = Buffer.from(this.#n.decode(t, { stream: true }));
					for (let e = 0; e < t.length; e += u) {
						this.#o(t.subarray(e, e + u));
					}
				}
				end() {
					const e = this.#n ? Buffer.from(this.#n.decode()) : this.#t;
					if (e?.length) this.#o(e);
					this.#t = undefined;
					if (this.#i > 0) this.#u();
				}
				#o(e) {
					let t = this.#a && e[0] === s ? 1 : 0;
					this.#a = e[e.length - 1] === c;
					const n = Math.max(e.lastIndexOf(s), e.lastIndexOf(c)) + 1;
					if (n > t) {
						if (this.#i > 0) t = this.#s(e, t);
						this.#c(e.subarray(t, n));
					}
					this.#l(e.subarray(n));
				}
				#s(e, t) {
					let n = t;
					while (e[n] !== s && e[n] !== c) n++;
					this.#l(e.subarray(t, n));
					this.#u();
					return e[n] === c && e[n + 1] === s ? n + 2 : n + 1;
				}
				#c(e) {
					const t = (0, r.isUtf8)(e);
					let n = e.toString(t ? "utf8" : "latin1");
					if (n.includes("\r")) n = n.replace(/\r\n?/g, "\n");
					for (let e = 0; e < n.length;) {
						const r = n.indexOf("\n", e);
						const i = n.slice(e, r);
						this.#e(t ? i : decodeLine(Buffer.from(i, "latin1")), false);
						e = r + 1;
					}
				}
				#l(e) {
					if (e.length === 0 || this.#i > o.b.lineBytes) return;
					this.#r.push(Buffer.from(e));
					this.#i += e.length;
				}
				#u() {
					const e = Buffer.concat(this.#r);
					this.#r = [];
					this.#i = 0;
					if (e.length <= o.b.lineBytes) this.#e(decodeLine(e), false);
					else this.#e(decodeLine(e.subarray(0, (0, a.Er)(e, o.b.lineBytes))) + a.Hj, true);
				}
			}
			function utf16DecoderFor(e) {
				const t = e.readUInt16BE(0);
				if (t === 65534) return new i.TextDecoder("utf-16le");
				return t === 65279 ? new i.TextDecoder("utf-16be") : undefined;
			}
			function decodeLine(e) {
				return e.toString((0, r.isUtf8)(e) ? "utf8" : "latin1");
			}
			function withoutByteOrderMark(e) {
				return e.charCodeAt(0) === 65279 ? e.slice(1) : e;
			}
			function* linesOf(e) {
				const t = [];
				const n = new LineDecoder((e) => t.push(withoutByteOrderMark(e)));
				for (const r of e) {
					n.write(r);
					yield* t.splice(0);
				}
				n.end();
				yield* t;
			}
			function decodeText(e) {
				return Array.from(linesOf([e]), (e) => `${e}\n`).join("");
			}
		}),
		3322: (function(e, t, n) {
			"use strict";
			n.d(t, {
				Pz: () => undecorate,
				RN: () => hasWordedTime,
				iE: () => mayBeDecorated
			});
			//! src/tap/names/decorations.ts
			const r = / {2}(?:\((\d+\.\d+)s\)|(\d+) ms)$/;
			const i = /^(?:- )?\w+::\w+ \S/;
			const a = / \((\d+\.\d+)s\)$/;
			const o = / in (?:(\d+)sec|(\d+)ms)(?= # timeout after \d+s$|$)/;
			const s = 50;
			const c = / # (?:FAILED|WARNED)$/;
			function hasWordedTime(e) {
				const t = e.charCodeAt(e.length - 1);
				return (t === 115 || t === 99) && o.test(e.slice(-s));
			}
			function undecorate(e, t, n) {
				let l = e;
				if (l.startsWith("\u2014 ") || l.startsWith("\u25CF ")) l = l.slice(2);
				else if (l.startsWith("(") && l.startsWith(`(${t}) `)) l = l.slice(l.indexOf(" ") + 1);
				if (l.endsWith("ED")) l = l.replace(c, "");
				const u = l.slice(-s);
				const d = (n ? o : i.test(l) ? a : r).exec(u);
				if (!d) return { name: l };
				const [f, p, m] = d;
				const h = l.length - u.length + d.index;
				return {
					name: (l.slice(0, h).trimEnd() + l.slice(h + f.length)).replace(/^\+ /, ""),
					durationMs: p === undefined ? Number(m) : Number(p) * 1e3
				};
			}
			function mayBeDecorated(e) {
				const t = e.charCodeAt(0);
				const n = e.charCodeAt(e.length - 1);
				return t === 40 || t > 8192 || n === 41 || n === 68 || n === 115 && e.endsWith(" ms");
			}
		}),
		5835: (function(e, t, n) {
			"use strict";
			n.d(t, { L: () => TapReader });
			var r = n(1497);
			var i = n(7735);
			var a = n(9996);
			var o = n(1376);
			;
			//! src/tap/faults.ts
			function fault(e, t, n) {
				return {
					kind: e,
					message: t,
					proveMessage: n ?? t.charAt(0).toUpperCase() + t.slice(1)
				};
			}
			const quote = (e) => `"${(0, r.Yo)((0, r.IN)(e, o.b.briefDiagnosticBytes))}"`;
			const subtest = (e) => e ? `subtest ${quote(e)}` : "a subtest";
			const s = {
				noPlan: () => fault("plan", "no plan (such as 1..5) in the output", "No plan found in TAP output"),
				planNotMet: (e, t) => fault("plan", `planned ${(0, r.LS)(e, "test")} but ran ${t}`, `Bad plan.  You planned ${e} tests but ran ${t}.`),
				planInTheMiddle: (e) => fault("parse", `the plan 1..${e} stands between test points`, `Plan (1..${e}) must be at the beginning or end of the TAP output`),
				secondPlan: () => fault("parse", "more than one plan in the output", "More than one plan found in TAP output"),
				outsidePlan: (e, t) => fault("plan", `test ${e} is outside the plan 1..${t}`),
				neverReported: (e, t) => fault("plan", `test ${e} never reported, and test ${t} reported more than once`),
				falseTodo: (e, t, n) => fault("parse", `the output counts ${(0, r.LS)(e, "failure")} but shows ${t}, so a name has an unescaped "# TODO": ${n.map(quote).join(" or ")}`),
				outOfSequence: (e, t) => fault("parse", `test ${e} came where test ${t} was due`, `Tests out of sequence.  Found (${e}) but expected (${t})`),
				lateVersion: () => fault("parse", "a version line comes after other TAP", "If TAP version is present it must be the first line of output"),
				oldVersion: (e) => fault("parse", `TAP version ${e} is declared, but version lines start at 13`, `Explicit TAP version must be at least 13. Got version ${e}`),
				newVersion: (e) => fault("parse", `TAP version ${e} is unknown; the latest is 14`, `TAP specified version ${e} but we don't know about versions later than 14`),
				notTap: (e) => fault("parse", `not TAP, under pragma +strict: ${quote(e)}`, `Unknown TAP token: ${quote(e)}`),
				brokenYaml: (e) => fault("parse", `broken YAML, under pragma +strict: ${quote(e)}`),
				subtestFails: (e) => fault("subtest", `${subtest(e)} has failing tests, but no failing point closes it`),
				subtestCutShort: (e) => fault("plan", `the output ends inside ${subtest(e)}`),
				inSubtest: (e, t) => fault(t.kind, `${subtest(e)}: ${t.message}`),
				lineTooLong: () => fault("limit", `a line of TAP is longer than the limit of ${o.b.lineBytes} bytes`),
				tooDeep: () => fault("limit", `subtests nest deeper than the limit of ${o.b.subtestDepth} levels`),
				yamlPastLimit: (e) => fault("limit", `a YAML block under pragma +strict is past a limit: ${e}`)
			};
			;
			//! src/tap/dialects/false-directives.ts
			const c = /^# +(?:\((?:in test file|from function) |Failed test '.*#)/;
			const l = /^(?:# +)?(?:\(in \w|Failed test\b|Traceback \(|\w*Error(?: \[\w+\])?:|at \S.*(?::| line )\d)/;
			const u = /^(?:operator|expected|actual|wanted|found|got|diff|stack|backtrace|error|failures) *:/;
			const d = /^fail +(\d+)$/;
			const f = 5;
			function askAboutDirective({ directive: e, raw: t }, n) {
				const r = e === "SKIP";
				if (!r && n >= 14) return undefined;
				const i = r || !t.includes("TODO");
				let a;
				return (e, t) => {
					if (a !== undefined) {
						if (e.trimEnd() === "..." || t < a && e !== "") return false;
						return (r ? u.test(e) : e.startsWith("operator:")) || undefined;
					}
					if (i && t > 0 && e.trimEnd() === "---") {
						a = t;
						return undefined;
					}
					const n = e.slice(0, o.b.nameBytes);
					return c.test(n) || r && l.test(n);
				};
			}
			function withoutDirective({ raw: e, depth: t, number: n }, r) {
				const i = r.replace(/^not ok\s*\d*/, "").trim();
				return new a.iE(e, t, false, n, {
					description: i,
					directive: "",
					explanation: ""
				});
			}
			class DoubtfulTodos {
				#e = [];
				add(e) {
					if (this.#e.length < f) this.#e.push((0, r.Yo)((0, r.IN)(e, o.b.briefDiagnosticBytes)));
				}
				faultAt(e, t) {
					const n = this.#e.length > 0 ? Number(d.exec(e)?.[1]) : 0;
					return n > t ? s.falseTodo(n, t, this.#e) : undefined;
				}
			}
			;
			//! src/tap/dialects/narrow-subtests.ts
			const p = 2;
			const m = 100;
			function askAboutNarrowSubtests(e, t) {
				if (t % i.Su !== p) return undefined;
				let n = (0, i.cT)(e);
				let r = Number((0, i.Jv)(e));
				if (!n && r === 0) return undefined;
				return (e, a) => {
					if (e.startsWith("Bail out!")) return false;
					const [o, s] = [(0, i.cT)(e), (0, i.Jv)(e)];
					if (!o && !s) return undefined;
					if (a === 0) return false;
					if (o && a === t) n = true;
					if (s && a >= t) r++;
					return r >= (n ? 1 : m) || undefined;
				};
			}
			;
			//! src/tap/dialects/groups.ts
			const h = /^# \w+: (.*) \{$/;
			class Groups {
				names = [];
				get margin() {
					return this.names.length * p;
				}
				askAbout(e, t) {
					if (t !== this.margin || this.names.length >= o.b.subtestDepth || !h.test(e)) return undefined;
					return (e, n) => {
						const r = (0, i.Jv)(e) || (0, i.cT)(e) || h.test(e);
						if (r) return n === t + p;
						return e.startsWith("#") || e.startsWith("Bail out!") ? false : undefined;
					};
				}
				open(e) {
					this.names = [...this.names, h.exec(e)?.[1] ?? ""];
				}
				closeAt(e, t) {
					if (t === this.margin - p && e.trimEnd() === "}") this.names = this.names.slice(0, -1);
				}
			}
			;
			//! src/tap/dialects/log-prefix.ts
			const g = String.raw`\d\d:\d\d:\d\d`;
			const _ = [
				String.raw`\[ *\d+\.\d+\](?:\[ *[TC]\d+\])?`,
				String.raw`\[\w{3} \w{3} [ \d]\d ${g} \d{4}\]`,
				String.raw`\d{4}-\d\d-\d\dT${g},\d+[+-][\d:]+`
			];
			const v = String.raw`<\d+>|kern *:\w+ *: `;
			const y = String.raw`(?:\w{3} [ \d]\d ${g}|\d{4}-[\d-]+T[\d:.+-]+|\[ *\d+\.\d+\]) \S+ kernel:`;
			const b = new RegExp(`^(?:${y}(?: ${_[0]})?|(?:${v})?(?:${_.join("|")})|<\\d>(?! ))(?: |$|(?<=>))`);
			const x = /^ *(?:K?TAP version \d+|1\.\.\d+|# Subtest: .*)$/;
			function withoutLogPrefix(e) {
				return e.replace(b, "");
			}
			function opensLoggedTap(e) {
				const t = b.exec(e);
				return t !== null && x.test(e.slice(t[0].length));
			}
			;
			//! src/tap/dialects/dialect.ts
			const S = /^KTAP version \d+\s*$/;
			class Dialect {
				groups = new Groups();
				step = i.Su;
				isLogged = false;
				isKnownWide = false;
				#e;
				constructor(e) {
					this.#e = e;
				}
				interpret(e, t, n) {
					const { version: r } = this.#e;
					if (n === 0 || n !== this.groups.margin) return (0, i.Xw)(e, t, n, r, this.step);
					const o = (0, i.Xw)(e, t, 0, r);
					if (o.type === "test") o.number = -1;
					return o.type === "plan" ? new a.WC(e, 0) : o;
				}
				entersLog(e) {
					const { top: t, hasSubtests: n } = this.#e;
					if (this.isLogged || t.plan || t.pointsRun > 0 || n) return false;
					this.isLogged = opensLoggedTap(e);
					return this.isLogged;
				}
				questionAbout(e, t, n) {
					const { version: r } = this.#e;
					if (e.type === "test") return askAboutDirective(e, r);
					if (r >= 14) return undefined;
					if (e.type === "comment") return t.endsWith("{") ? this.groups.askAbout(t, n) : undefined;
					const a = n > 0 && this.step === i.Su && !this.isKnownWide && this.groups.margin === 0;
					return a ? askAboutNarrowSubtests(t, n) : undefined;
				}
				reinterpret(e, t, n) {
					if (e.type === "test") return withoutDirective(e, t);
					if (e.type === "comment") {
						this.groups.open(t);
						return e;
					}
					this.#e.closeAll();
					this.step = p;
					return this.interpret(e.raw, t, n);
				}
				hearUnknown(e, t) {
					this.groups.closeAt(e, t);
					if (t === 0 && S.test(e)) this.#e.top.startDocument();
				}
			}
			;
			//! src/tap/dialects/lookahead.ts
			const C = 1e4;
			const w = 1024 * 1024;
			class Lookahead {
				inDoubt;
				question;
				following = [];
				#e = 0;
				constructor(e, t) {
					this.inDoubt = e;
					this.question = t;
				}
				hold(e, t, n) {
					this.following.push(e);
					this.#e += e[0].length;
					const r = this.following.length >= C || this.#e >= w;
					return this.question(t, n) ?? (r ? false : undefined);
				}
			}
			var T = n(2005);
			var E = n(9604);
			;
			//! src/tap/numbers-seen.ts
			const D = 8192;
			const O = 4096;
			class NumbersSeen {
				repeated;
				#e = 0;
				#t;
				add(e) {
					if (e === this.#e + 1 && !this.#t) this.#e++;
					else if (this.#n(e)) this.repeated ??= e;
					else this.#r(e);
				}
				get firstMissing() {
					let e = this.#e + 1;
					while (this.#n(e)) e++;
					return e;
				}
				#n(e) {
					if (e >= 1 && e <= this.#e) return true;
					const t = e % D;
					return ((this.#t?.get(Math.floor(e / D))?.[t >> 3] ?? 0) & 1 << (t & 7)) !== 0;
				}
				#r(e) {
					const [t, n] = [Math.floor(e / D), e % D];
					this.#t ??= new Map();
					if (!this.#t.has(t) && this.#t.size < O) this.#t.set(t, new Uint8Array(D / 8));
					const r = this.#t.get(t);
					if (r) r[n >> 3] = (r[n >> 3] ?? 0) | 1 << (n & 7);
				}
			}
			;
			//! src/tap/level.ts
			class Level {
				counts = (0, E.Yi)();
				faults = [];
				plan;
				planned;
				pointsRun = 0;
				isStrict = false;
				planIsMisplaced = false;
				#e;
				#t = new NumbersSeen();
				#n = 0;
				#r = false;
				#i;
				#a = false;
				#o = Number.POSITIVE_INFINITY;
				#s = 0;
				constructor(e) {
					this.#e = e;
				}
				addFault(e) {
					if (this.faults.length < o.b.errorsPerFile) this.faults.push(e);
				}
				startDocument() {
					this.#r = this.planned !== undefined;
				}
				addPlan(e) {
					if (this.planned !== undefined) {
						if (this.#r) {
							this.#n = this.planned;
							this.planned += e.testsPlanned;
							if (this.#n === 0) this.plan = e;
						} else if (this.#e) this.addFault(s.secondPlan());
						this.#r = false;
						return;
					}
					this.plan = e;
					this.planned = e.testsPlanned;
					this.#a = this.pointsRun > 0;
					if (e.todoList.length > 0) this.#i = new Set(e.todoList);
				}
				addPoint(e, t) {
					const n = ++this.pointsRun;
					if (this.#i?.delete(e.number)) e.directive = "TODO";
					e.number = e.number < 0 ? n : e.number + this.#n;
					this.#t.add(e.number);
					if (this.#e && t < 14 && e.number !== n) this.addFault(s.outOfSequence(e.number, n));
					if (e.number < this.#o) this.#o = e.number;
					if (e.number > this.#s) this.#s = e.number;
					if (this.planned === undefined) return;
					e.isUnplanned = n > this.planned;
					if (this.#a && this.#e && !this.planIsMisplaced) {
						this.planIsMisplaced = true;
						this.addFault(s.planInTheMiddle(this.planned));
					}
				}
				planFault(e) {
					const { planned: t } = this;
					if (t === undefined) return this.#e ? s.noPlan() : undefined;
					if (t !== this.pointsRun) return s.planNotMet(t, this.pointsRun);
					if (e < 14 && this.#e) return undefined;
					const { repeated: n, firstMissing: r } = this.#t;
					if (n !== undefined) return s.neverReported(r, n);
					if (e < 14 && this.#s - this.#o < t) return undefined;
					if (this.#o < 1) return s.outsidePlan(this.#o, t);
					return this.#s > t ? s.outsidePlan(this.#s, t) : undefined;
				}
			}
			var k = n(3322);
			;
			//! src/tap/point.ts
			const A = [];
			const j = [];
			const M = /\n +duration_ms: (\d+(?:\.\d+)?)\n/;
			const endsWithBrace = (e) => e.charCodeAt(e.length - 1) === 123;
			class Point {
				result;
				blocks = A;
				outcome = undefined;
				openedBraces = false;
				groups = j;
				isTimedInWords = false;
				borrowedName = "";
				constructor(e) {
					this.result = e;
				}
				get mayOpenBraces() {
					const { description: e, explanation: t } = this.result;
					return endsWithBrace(e) || t !== "" && endsWithBrace(t);
				}
				get name() {
					const e = this.#t(this.result.description);
					return (0, a.Vb)(this.#e(e)?.name ?? e) || this.borrowedName;
				}
				get reason() {
					return (0, a.Uw)(this.#t(this.result.explanation).replace(/^: /, ""));
				}
				get durationMs() {
					const e = this.blocks[0] && M.exec(this.blocks[0].raw);
					if (e) return Number(e[1]);
					const t = this.#t(this.result.description);
					return (0, a.$n)(t) ?? this.#e(t)?.durationMs;
				}
				get ownOutcome() {
					const { directive: e, ok: t } = this.result;
					if (e === "") return t ? "passed" : "failed";
					return e === "SKIP" ? "skipped" : "todo";
				}
				#e(e) {
					const { isTimedInWords: t, result: n } = this;
					return t || (0, k.iE)(e) ? (0, k.Pz)(e, n.number, t) : undefined;
				}
				#t(e) {
					return this.openedBraces && e.endsWith("{") ? e.slice(0, -1).trimEnd() : e;
				}
			}
			;
			//! src/tap/tree.ts
			const N = 100;
			class Tree {
				top = new Level(true);
				version = 12;
				lastPoint;
				hasSubtests = false;
				#e;
				#t = [];
				#n = [];
				#r;
				#i;
				#a = [];
				constructor(e) {
					this.#e = e;
				}
				levelAt(e) {
					if (e === 0) return this.top;
					return (this.#t[e - 1] ?? this.#t.at(-1))?.level ?? this.top;
				}
				addPoint(e, t) {
					const { depth: n } = e;
					this.descendTo(n);
					const r = new Point(e);
					if (t) r.groups = t;
					this.lastPoint = r;
					this.levelAt(n).addPoint(e, this.version);
					while (this.#t.length > n + 1 || this.#t[n]?.opener) this.#c();
					this.#i = this.#t.length > n ? this.#l(r) : undefined;
					this.#r = r;
					if (this.#n.length > n) this.#n.length = n;
				}
				addPlan(e) {
					this.descendTo(e.depth);
					this.levelAt(e.depth).addPlan(e);
					this.#e?.text(e);
				}
				addYaml(e) {
					const t = this.#r;
					if (t?.result.depth === e.depth && t.blocks.length < N) {
						if (this.#e) t.blocks = [...t.blocks, e];
					} else {
						this.addText(e);
					}
				}
				addText(e) {
					const t = e.type === "comment" ? e.subtestName : undefined;
					const n = this.#o();
					if (n && e.type === "comment" && e.depth > n.result.depth) {
						this.descendTo(n.result.depth + 1);
					} else if (n && t === undefined && this.#a.length < N) {
						this.#a.push(e);
						return;
					}
					this.#u();
					if (t !== undefined) this.#n[e.depth] = t;
					this.#e?.text(e);
				}
				openBraces(e) {
					if (this.#r?.result.depth !== e || this.#i) return false;
					this.#s(this.#r);
					return true;
				}
				closeBraces(e) {
					if (this.#o()?.result.depth === e) this.descendTo(e + 1);
					const t = this.#t[e]?.opener;
					if (!t) return false;
					this.#u();
					while (this.#t.length > e + 1) this.#c();
					t.openedBraces = true;
					this.#i = this.#l(t);
					this.#r = t;
					return true;
				}
				descendTo(e) {
					const t = e > this.#t.length ? this.#o() : undefined;
					if (t) this.#s(t);
					this.#u();
					while (this.#t.length < e) this.#s(undefined);
				}
				closeAll() {
					this.#u();
					while (this.#t.length > 0) this.#c();
				}
				end() {
					this.#u();
					for (let e = this.#t.at(-1); e; e = this.#t.at(-1)) {
						const { level: t, opener: n } = e;
						if (n && (t.plan || t.pointsRun > 0)) this.top.addFault(s.subtestCutShort(n.name));
						this.#c();
					}
					const e = this.top.planFault(this.version);
					if (e) this.top.faults.push(e);
				}
				#o() {
					return this.#r?.mayOpenBraces && !this.#i ? this.#r : undefined;
				}
				#s(e) {
					if (e) {
						this.#r = undefined;
						e.openedBraces = true;
					}
					const t = this.#t.length;
					const n = this.#n[t] === undefined ? t + 1 : t;
					const r = e?.name ?? this.#n[n] ?? "";
					if (!e) this.#n[n] = undefined;
					const i = {
						name: r,
						isExcused: false,
						level: new Level(false),
						opener: e
					};
					this.#t.push(i);
					this.hasSubtests = true;
					this.#e?.open(i);
					this.#d();
				}
				#c() {
					const e = this.#t.at(-1);
					const t = e?.opener;
					if (t && !e.level.plan && e.level.pointsRun === 0) t.openedBraces = false;
					this.#i = this.#l(t);
					this.#r = t;
					this.#u();
				}
				#l(e) {
					const t = this.#t.pop();
					if (!t) return undefined;
					const { level: n } = t;
					const r = this.levelAt(this.#t.length);
					if (e?.result.hasSkip) e.borrowedName = t.name;
					t.name = e?.name || t.name;
					t.isExcused = e?.result.hasTodo ?? false;
					if (t.isExcused) {
						n.counts.todo += n.counts.failed;
						n.counts.failed = 0;
					} else {
						const i = e?.ownOutcome === "failed";
						const a = i ? undefined : n.planFault(this.version);
						if (a) n.addFault(a);
						for (const e of n.faults) r.addFault(s.inSubtest(t.name, e));
						if (r === this.top && n.counts.failed > 0 && !i) {
							r.addFault(s.subtestFails(t.name));
						}
					}
					(0, E.c5)(r.counts, n.counts);
					this.#e?.close(t, e);
					return n;
				}
				#u() {
					const e = this.#r;
					if (!e) return;
					const t = this.#i?.counts;
					const n = e.ownOutcome;
					if (!t || (0, E.e6)(t) === 0 || n === "failed" && t.failed === 0) {
						e.outcome = n;
						this.levelAt(e.result.depth).counts[n]++;
					}
					this.#r = undefined;
					this.#i = undefined;
					this.#e?.point(e);
					this.#d();
				}
				#d() {
					if (this.#a.length === 0) return;
					for (const e of this.#a) this.#e?.text(e);
					this.#a = [];
				}
			}
			;
			//! src/tap/yaml/block.ts
			const P = 100;
			const F = 1024;
			const I = /^(?:(?:not )?ok(?: |$)|1\.\.\d|Bail out!)/;
			class YamlBlock {
				#e;
				#t;
				#n;
				#r;
				#i;
				#a = false;
				static openedBy(e, t, n, r, a) {
					if (n === 0 || !t.startsWith("---") || t.trimEnd() !== "---") return undefined;
					const o = n - r.indent;
					if (o > 0 && o <= i.Su) {
						return new YamlBlock(e, n, r.depth, o === 2 && a > 2 ? undefined : r.indent + a);
					}
					return (n - 2) % a === 0 ? new YamlBlock(e, n, (n - 2) / a, a > 2 ? undefined : n) : undefined;
				}
				constructor(e, t, n, r) {
					this.#n = r;
					this.#r = e;
					this.#e = t;
					this.#t = n;
				}
				get isTerminated() {
					return this.#a;
				}
				take(e, t, n) {
					if (n < this.#e && t.trim() !== "") return false;
					if (n === this.#n && I.test(t)) return false;
					this.#a = n === this.#e && t.trimEnd() === "...";
					if (!this.#i && this.#r.length + e.length < o.b.yamlCharacters) this.#r += `\n${e}`;
					else this.#o(e);
					return true;
				}
				toResult() {
					if (!this.#i) return new a.xv(this.#r, this.#t, this.#a, false);
					const e = `${" ".repeat(this.#e)}# ${r.Hj}`;
					const t = [
						this.#r,
						e,
						...this.#i.slice(-P)
					].join("\n");
					return new a.xv(t, this.#t, this.#a, true);
				}
				#o(e) {
					this.#i ??= [];
					this.#i.push(e.length > F ? (0, r.Yo)((0, r.IN)(e, F)) : e);
					if (this.#i.length > 2 * P) this.#i = this.#i.slice(-P);
				}
			}
			var L = n(9385);
			;
			//! src/tap/reader.ts
			const R = 14;
			class TapReader {
				#e = new T.h_((e, t) => this.#p(this.#o.isLogged ? withoutLogPrefix(e) : e, t));
				#t;
				#n;
				#r = new Set();
				#i = new Set();
				#a;
				#o;
				#s = new DoubtfulTodos();
				#c = {
					depth: 0,
					indent: 0
				};
				#l;
				#u = false;
				#d = false;
				#f;
				constructor({ onResult: e, tree: t } = {}, n) {
					this.#n = e;
					this.#t = new Tree(t);
					this.#o = new Dialect(this.#t);
					if (n) this.#t.version = n;
				}
				get version() {
					return this.#t.version;
				}
				setPragma(e, t, n = 0) {
					if (e === "strict") this.#t.levelAt(n).isStrict = t;
					if (n > 0) return;
					if (!t) this.#r.delete(e);
					else if (this.#r.size < o.b.errorsPerFile) this.#r.add((0, r.Yo)((0, r.IN)(e, o.b.nameBytes)));
				}
				write(e) {
					this.#e.write(typeof e === "string" ? Buffer.from(e) : e);
				}
				end() {
					this.#e.end();
					while (this.#l) this.#h(this.#l, false);
					this.#C();
					this.#t.end();
					return this.summary();
				}
				summary() {
					const { top: e, version: t, hasSubtests: n, lastPoint: i } = this.#t;
					const keep = (e) => (0, r.Yo)((0, r.IN)(e, o.b.nameBytes));
					return {
						version: t,
						counts: { ...e.counts },
						pointsRun: e.pointsRun,
						planned: e.planned,
						isGoodPlan: !e.planIsMisplaced && !e.planFault(t),
						skipReason: e.plan?.hasSkip ? keep(e.plan.explanation) : undefined,
						bailOutReason: this.#f === undefined ? undefined : keep(this.#f),
						faults: [...Array.from(this.#i, (e) => e()), ...e.faults],
						pragmas: [...this.#r].sort(),
						hasSubtests: n,
						lastPoint: i && keep((0, r.Zm)(i.result.raw).trim())
					};
				}
				#p(e, t, n) {
					const i = (0, r.Zm)((0, T.Yi)(e));
					const c = (0, r._j)(i);
					const l = c === 0 ? i : i.slice(c);
					if (this.#l) {
						const n = this.#l.hold([e, t], l, c);
						if (n !== undefined) this.#h(this.#l, n);
						return;
					}
					if (this.#a) {
						const t = this.#a.take(e, l, c);
						if (!t || this.#a.isTerminated) this.#C();
						if (t) return;
					}
					if (c > 0) {
						this.#a = YamlBlock.openedBy((0, T.Yi)(e), l, c, this.#c, this.#o.step);
						if (this.#a) return;
					}
					let u = this.#d ? this.#g(e, l, c) : undefined;
					if (!u) {
						u = this.#o.interpret(e, l, c);
						const r = u.type === "test" && (u.ok || u.directive === "");
						if (!r && n === undefined && this.#m(u, l, c, t)) return;
						if (n) u = this.#o.reinterpret(u, l, c);
					}
					if (t && !isJudgedByItsStart(u, l)) this.#i.add(s.lineTooLong);
					if (u.depth > o.b.subtestDepth && u.type !== "bailout") {
						if (u.type === "test" || u.type === "plan") this.#i.add(s.tooDeep);
						u = new a.WC(e, u.depth);
					}
					this.#_(u, l, c);
					this.#n?.(u);
				}
				#m(e, t, n, r) {
					if (e.type === "unknown" && this.#o.entersLog(t)) {
						this.#p(withoutLogPrefix(t), r);
						return true;
					}
					const i = this.#o.questionAbout(e, t, n);
					if (i) this.#l = new Lookahead([e.raw, r], i);
					return i !== undefined;
				}
				#h({ inDoubt: e, following: t }, n) {
					this.#l = undefined;
					const r = this.#o.isKnownWide;
					this.#p(...e, n);
					this.#o.isKnownWide ||= t.length > 1;
					for (const [e, n] of t.entries()) {
						if (e === t.length - 1) this.#o.isKnownWide = r;
						this.#p(...n);
					}
				}
				#g(e, t, n) {
					this.#d = false;
					const r = (0, i.Xw)(e.replace("ok", "not ok"), `not ${t}`, n, this.#t.version, this.#o.step);
					return r.type === "test" ? r : undefined;
				}
				#_(e, t, n) {
					switch (e.type) {
						case "test":
							this.#c.depth = e.depth;
							this.#c.indent = n;
							this.#t.addPoint(e, n > 0 && e.depth === 0 ? this.#o.groups.names : undefined);
							return;
						case "plan":
							this.#t.addPlan(e);
							return;
						case "unknown":
							if (this.#v(t, n)) return;
							this.#o.hearUnknown(t, n);
							this.#b(e, t);
							this.#d = this.#t.version < 14 && t.trim() === "not";
							break;
						case "comment":
							this.#y(e.comment);
							break;
						case "version":
							if (e.depth === 0) this.#x(e);
							break;
						case "pragma":
							this.#S(e);
							break;
						case "bailout":
							this.#f ??= e.explanation;
							break;
					}
					this.#t.addText(e);
				}
				#v(e, t) {
					if (t % this.#o.step !== 0) return false;
					const n = t / this.#o.step;
					const r = e.trimEnd();
					if (r === "{") return this.#t.openBraces(n);
					if (r !== "}" || !this.#t.closeBraces(n)) return false;
					Object.assign(this.#c, {
						depth: n,
						indent: t
					});
					return true;
				}
				#y(e) {
					const { top: t, hasSubtests: n } = this.#t;
					const r = n ? undefined : this.#s.faultAt(e, t.counts.failed);
					if (r) t.addFault(r);
				}
				#b(e, t) {
					const n = this.#t.levelAt(e.depth);
					const r = t.trim() === "" && this.#t.version >= 14;
					if (n.isStrict && !r) n.addFault(s.notTap(e.raw));
				}
				#x({ version: e }) {
					const { top: t } = this.#t;
					if (this.#u || t.plan || t.pointsRun > 0) {
						t.addFault(s.lateVersion());
						return;
					}
					this.#u = true;
					if (e < 13) t.addFault(s.oldVersion(e));
					if (e > R) t.addFault(s.newVersion(e));
					this.#t.version = Math.min(Math.max(e, 12), R);
				}
				#S({ pragmas: e, depth: t }) {
					this.#t.descendTo(t);
					for (const n of e) this.setPragma(n.slice(1), n.startsWith("+"), t);
				}
				#C() {
					const e = this.#a?.toResult();
					if (!e) return;
					this.#a = undefined;
					const t = this.#t.levelAt(e.depth);
					const n = t.isStrict ? strictYamlFault(e) : undefined;
					if (n) t.addFault(n);
					const { lastPoint: r, version: i } = this.#t;
					if (i < 14 && r?.result.hasTodo && !r.result.ok) this.#s.add(r.result.raw);
					this.#t.addYaml(e);
					this.#n?.(e);
				}
			}
			function isJudgedByItsStart(e, t) {
				if (e.type === "test") return e.ok || e.hasDirective;
				return e.type !== "plan" && t.length > i.Su * o.b.subtestDepth;
			}
			function strictYamlFault(e) {
				if (e.wasCut) return s.yamlPastLimit(`longer than ${o.b.yamlCharacters} characters`);
				if (!e.isTerminated) return s.brokenYaml("the block has no closing ...");
				const t = (0, L.g)(e.lines.join("\n"));
				if ("data" in t) return undefined;
				return t.pastLimit ? s.yamlPastLimit(t.error) : s.brokenYaml(t.error);
			}
		}),
		9996: (function(e, t, n) {
			"use strict";
			n.d(t, {
				$n: () => timeNoteOf,
				$v: () => BaseResult,
				Uv: () => PragmaResult,
				Uw: () => unescapeText,
				V7: () => PlanResult,
				Vb: () => nameOf,
				WC: () => UnknownResult,
				X_: () => CommentResult,
				eF: () => BailoutResult,
				er: () => VersionResult,
				iE: () => TestResult,
				xv: () => YamlResult
			});
			var r = n(1497);
			var i = n(9385);
			//! src/tap/results.ts
			class BaseResult {
				constructor(e, t) {
					this.raw = e;
					this.depth = t;
				}
				get isOk() {
					return true;
				}
				get hasSkip() {
					return false;
				}
				get hasTodo() {
					return false;
				}
				get hasDirective() {
					return this.hasSkip || this.hasTodo;
				}
				get isVersion() {
					return this.type === "version";
				}
				get isPlan() {
					return this.type === "plan";
				}
				get isPragma() {
					return this.type === "pragma";
				}
				get isTest() {
					return this.type === "test";
				}
				get isComment() {
					return this.type === "comment";
				}
				get isYaml() {
					return this.type === "yaml";
				}
				get isBailout() {
					return this.type === "bailout";
				}
				get isUnknown() {
					return this.type === "unknown";
				}
				asString() {
					return this.raw;
				}
				toString() {
					return this.asString();
				}
			}
			class VersionResult extends BaseResult {
				version;
				type = "version";
				constructor(e, t, n) {
					super(e, t);
					this.version = n;
				}
			}
			class PlanResult extends BaseResult {
				testsPlanned;
				directive;
				explanation;
				todoList;
				type = "plan";
				constructor(e, t, n, r, i, a) {
					super(e, t);
					this.testsPlanned = n;
					this.directive = r;
					this.explanation = i;
					this.todoList = a;
				}
				get plan() {
					return `1..${this.testsPlanned}`;
				}
				get hasSkip() {
					return this.directive === "SKIP";
				}
			}
			class PragmaResult extends BaseResult {
				pragmas;
				type = "pragma";
				constructor(e, t, n) {
					super(e, t);
					this.pragmas = n;
				}
			}
			class TestResult extends BaseResult {
				type = "test";
				isUnplanned = false;
				constructor(e, t, n, r, i) {
					super(e, t);
					this.ok = n;
					this.number = r;
					this.description = i.description;
					this.directive = i.directive;
					this.explanation = i.explanation;
				}
				get name() {
					return nameOf(this.description);
				}
				get isOk() {
					return !this.isUnplanned && (this.ok || this.directive !== "");
				}
				get isActualOk() {
					return this.ok;
				}
				get hasSkip() {
					return this.directive === "SKIP";
				}
				get hasTodo() {
					return this.directive === "TODO";
				}
				get todoPassed() {
					return this.ok && this.hasTodo;
				}
				asString() {
					const e = this.description && ` ${this.description}`;
					const t = this.directive && ` # ${this.directive} ${this.explanation}`;
					return `${this.ok ? "ok" : "not ok"} ${this.number}${e}${t}`;
				}
			}
			class CommentResult extends BaseResult {
				comment;
				type = "comment";
				constructor(e, t, n) {
					super(e, t);
					this.comment = n;
				}
				get subtestName() {
					if (this.comment === "Subtest") return "";
					return this.comment.startsWith("Subtest:") ? unescapeText(this.comment.slice("Subtest:".length).trim()) : undefined;
				}
			}
			class YamlResult extends BaseResult {
				isTerminated;
				wasCut;
				type = "yaml";
				constructor(e, t, n, r) {
					super(e, t);
					this.isTerminated = n;
					this.wasCut = r;
				}
				get lines() {
					const [e = "", ...t] = (0, r.Zm)(this.raw).split("\n");
					if (this.isTerminated) t.pop();
					const n = (0, r._j)(e);
					return t.map((e) => e.slice(n));
				}
				get data() {
					const e = (0, i.g)(`${this.lines.join("\n")}\n`);
					return "data" in e ? e.data : undefined;
				}
			}
			class BailoutResult extends BaseResult {
				explanation;
				type = "bailout";
				constructor(e, t, n) {
					super(e, t);
					this.explanation = n;
				}
				asString() {
					return this.explanation;
				}
			}
			class UnknownResult extends BaseResult {
				nested;
				type = "unknown";
				constructor(e, t, n) {
					super(e, t);
					this.nested = n;
				}
			}
			function unescapeText(e) {
				return e.includes("\\") ? e.replace(/\\([\\#])/g, "$1") : e;
			}
			const a = /(?:^|\s)# time ?= ?(\d+(?:\.\d+)?)(ms|s)$/;
			function mayEndWithTime(e) {
				return e.charCodeAt(e.length - 1) === 115 && e.includes("# time");
			}
			function nameOf(e) {
				const t = e.charCodeAt(0) === 45 && (e.length === 1 || e.charCodeAt(1) === 32);
				const n = t ? e.slice(2) : e;
				return unescapeText((0, r.dE)(mayEndWithTime(n) ? n.replace(a, "") : n));
			}
			function timeNoteOf(e) {
				const t = mayEndWithTime(e) ? a.exec(e) : null;
				return t ? Number(t[1]) * (t[2] === "s" ? 1e3 : 1) : undefined;
			}
		}),
		6127: (function(e, t, n) {
			"use strict";
			n.d(t, {
				X: () => escapeText,
				b: () => TapWriter
			});
			var r = n(1497);
			//! src/tap/writer.ts
			const i = /[\\#\0-\x1f\x7f\u2028\u2029]/;
			const a = /\r\n|[\n\r\u2028\u2029]/g;
			function escapeText(e) {
				if (!i.test(e)) return e;
				return (0, r.ux)(e.replace(/[\\#]/g, "\\$&").replace(a, "\\n"));
			}
			class TapWriter {
				#e;
				#t = [];
				#n = 0;
				#r = "";
				constructor(e) {
					this.#e = e;
				}
				get count() {
					return this.#n;
				}
				version(e) {
					this.#e(`TAP version ${e}\n`);
				}
				point({ ok: e, name: t, directive: n, reason: r, timeMs: i }) {
					const a = t && ` - ${escapeText(t)}`;
					const o = i === undefined ? "" : ` # time=${Number(i.toFixed(3))}ms`;
					const s = n ? ` # ${n}${r ? ` ${escapeText(r)}` : ""}` : o;
					this.#e(`${this.#r}${e ? "ok" : "not ok"} ${++this.#n}${a}${s}\n`);
				}
				comment(e) {
					for (const t of e.split(a)) this.#e(`${this.#r}#${t && ` ${(0, r.ux)(t)}`}\n`);
				}
				line(e) {
					this.#e(`${this.#r}${e}\n`);
				}
				yaml(e) {
					const t = `${this.#r}  `;
					const n = e.split(a).map((e) => e.trimEnd() === "..." ? ` ${e}` : e);
					this.#e(`${t}---\n${t}${(0, r.ux)(n.join(`\n${t}`))}\n${t}...\n`);
				}
				plan(e = "") {
					const t = this.#n === 0 ? ` # SKIP${e && ` ${escapeText(e)}`}` : "";
					this.#e(`${this.#r}1..${this.#n}${t}\n`);
				}
				openSubtest(e) {
					this.#e(`${this.#r}# Subtest${e && `: ${escapeText(e)}`}\n`);
					this.#t.push(this.#n);
					this.#n = 0;
					this.#r += "    ";
				}
				closeSubtest(e) {
					this.plan(e);
					this.#n = this.#t.pop() ?? 0;
					this.#r = this.#r.slice(4);
				}
				bailOut(e) {
					this.#e(`Bail out!${e && ` ${escapeText(e)}`}\n`);
				}
			}
		}),
		9385: (function(e, t, n) {
			"use strict";
			n.d(t, { g: () => readYaml });
			var r = n(1376);
			var i = n(2269);
			//! src/tap/yaml/yaml.ts
			function readYaml(e, t = "core") {
				if (e.length > r.b.yamlCharacters) return pastLimit(`longer than ${r.b.yamlCharacters} characters`);
				if (nestsTooDeep(e)) return pastLimit(`nested deeper than ${r.b.yamlDepth} levels`);
				try {
					const n = i().parseDocument(e, {
						schema: t,
						uniqueKeys: false,
						prettyErrors: false,
						logLevel: "error"
					});
					const [a] = n.errors;
					if (a) return {
						error: a.message,
						pastLimit: false
					};
					return { data: n.toJS({ maxAliasCount: r.b.yamlAliases }) };
				} catch (e) {
					const t = e instanceof Error ? e.message : String(e);
					if (t.includes("alias count")) return pastLimit(`more than ${r.b.yamlAliases} aliases`);
					return {
						error: t,
						pastLimit: false
					};
				}
			}
			function pastLimit(e) {
				return {
					error: e,
					pastLimit: true
				};
			}
			function nestsTooDeep(e) {
				let t = 0;
				for (const n of e) {
					if (n === "[" || n === "{") t++;
					else if (n === "]" || n === "}") t = Math.max(0, t - 1);
					if (t > r.b.yamlDepth) return true;
				}
				return e.includes("- ".repeat(r.b.yamlDepth)) || e.includes("? ".repeat(r.b.yamlDepth));
			}
		}),
		2353: (function(e, t, n) {
			"use strict";
			n.d(t, { V: () => toYamlish });
			var r = n(2269);
			//! src/tap/yaml/yamlish.ts
			const i = /^\w[\w./-]*$/;
			function toYamlish(e) {
				const { Document: t, Scalar: n, visit: a } = r();
				const o = new t(e, { aliasDuplicateObjects: false });
				a(o, { Scalar(e, t) {
					if (typeof t.value === "string" && !i.test(t.value)) t.type = n.QUOTE_DOUBLE;
				} });
				return o.toString({
					directives: true,
					doubleQuotedAsJSON: true,
					lineWidth: 0
				});
			}
		}),
		5637: (function(e, t, n) {
			"use strict";
			n.d(t, {
				fj: () => join,
				hD: () => quote,
				lD: () => split
			});
			class Shlexer {
				constructor(e) {
					this.i = 0;
					this.string = e;
					this.whitespace = " 	\r\n";
					this.quotes = `'"`;
					this.escapes = "\\";
					this.escapedQuotes = "\"";
					this.ansiCQuotes = true;
					this.localeQuotes = true;
					this.debug = false;
				}
				readChar() {
					return this.string.charAt(this.i++);
				}
				processEscapes(e, t, n) {
					if (!n && !this.escapedQuotes.includes(t)) {
						return e;
					}
					const r = "[" + this.escapes.replace(/(.)/g, "\\$1") + "]";
					if (!n && this.escapedQuotes.includes(t)) {
						const n = new RegExp(r + "(" + r + "|\\" + t + ")", "g");
						return e.replace(n, "$1");
					}
					if (n) {
						const t = {
							"([\\\\'\"?])": (e) => e,
							"a": () => "\x07",
							"b": () => "\b",
							"e|E": () => "\x1B",
							"f": () => "\f",
							"n": () => "\n",
							"r": () => "\r",
							"t": () => "	",
							"v": () => "\v",
							"([0-7]{1,3})": (e) => String.fromCharCode(parseInt(e, 8)),
							"x([0-9a-fA-F]{1,2})": (e) => String.fromCharCode(parseInt(e, 16)),
							"u([0-9a-fA-F]{1,4})": (e) => String.fromCharCode(parseInt(e, 16)),
							"U([0-9a-fA-F]{1,8})": (e) => String.fromCharCode(parseInt(e, 16)),
							"c(.)": (e) => {
								if (e === "?") {
									return "";
								} else if (e === "@") {
									return "\0";
								} else {
									return String.fromCharCode(e.charCodeAt(0) & 31);
								}
							}
						};
						const n = new RegExp(r + "(" + Object.keys(t).join("|") + ")", "g");
						return e.replace(n, function(e, n) {
							for (const e in t) {
								const r = new RegExp("^" + e + "$").exec(n);
								if (r === null) {
									continue;
								}
								return t[e].apply(null, r.slice(1));
							}
						});
					}
					return undefined;
				}
				*[Symbol.iterator]() {
					let e = false;
					let t = false;
					let n = false;
					let r = -2;
					let i;
					if (this.debug) {
						console.log("full input:", ">" + this.string + "<");
					}
					while (true) {
						const a = this.i;
						const o = this.readChar();
						if (this.debug) {
							console.log("position:", a, "input:", ">" + o + "<", "accumulated:", i, "inQuote:", e, "inDollarQuote:", t, "lastDollar:", r, "escaped:", n);
						}
						if (o === "") {
							if (e) {
								throw new Error("Got EOF while in a quoted string");
							}
							if (n) {
								throw new Error("Got EOF while in an escape sequence");
							}
							if (i !== undefined) {
								yield i;
							}
							return;
						}
						if (n) {
							if (o === "\n") {} else if (e) {
								i = (i || "") + n + o;
							} else {
								i = (i || "") + o;
							}
							n = false;
							continue;
						}
						if (this.escapes.includes(o)) {
							if (!e || t !== false || this.escapedQuotes.includes(e)) {
								n = o;
								continue;
							} else {}
						}
						if (e !== false) {
							if (o === e) {
								i = this.processEscapes(i, e, t === "'");
								e = false;
								t = false;
								continue;
							}
							i = (i || "") + o;
							continue;
						}
						if (this.quotes.includes(o)) {
							e = o;
							if (r === a - 1) {
								if (o === "'" && !this.ansiCQuotes) {} else if (o === "\"" && !this.localeQuotes) {} else {
									t = o;
								}
							}
							i = i || "";
							if (t !== false) {
								i = i.slice(0, -1);
							}
							continue;
						}
						if (e === false && o === "$") {
							r = a;
						}
						if (this.whitespace.includes(o)) {
							if (i !== undefined) {
								yield i;
							}
							i = undefined;
							continue;
						}
						i = (i || "") + o;
					}
				}
			}
			function split(e) {
				return Array.from(new Shlexer(e));
			}
			function quote(e) {
				if (e === "") {
					return "''";
				}
				const t = /[^\w@%\-+=:,./]/;
				if (!t.test(e)) {
					return e;
				}
				return ("'" + e.replace(/('+)/g, "'\"$1\"'") + "'").replace(/^''|''$/g, "");
			}
			function join(e) {
				if (!Array.isArray(e)) {
					throw new TypeError("args should be an array");
				}
				return e.map(quote).join(" ");
			}
		})
	};
	var t = {};
	function __nccwpck_require__(n) {
		var r = t[n];
		if (r !== undefined) {
			return r.exports;
		}
		var i = t[n] = { exports: {} };
		var a = true;
		try {
			e[n](i, i.exports, __nccwpck_require__);
			a = false;
		} finally {
			if (a) delete t[n];
		}
		return i.exports;
	}
	__nccwpck_require__.m = e;
	if (typeof __nccwpck_require__ !== "undefined") __nccwpck_require__.ab = __dirname + "/";
	(() => {
		var e = Object.getPrototypeOf ? (e) => Object.getPrototypeOf(e) : (e) => e.__proto__;
		var t;
		__nccwpck_require__.t = function(n, r) {
			if (r & 1) n = this(n);
			if (r & 8) return n;
			if (typeof n === "object" && n) {
				if (r & 4 && n.__esModule) return n;
				if (r & 16 && typeof n.then === "function") return n;
			}
			var i = Object.create(null);
			__nccwpck_require__.r(i);
			var a = {};
			t = t || [
				null,
				e({}),
				e([]),
				e(e)
			];
			for (var o = r & 2 && n; typeof o == "object" && !~t.indexOf(o); o = e(o)) {
				Object.getOwnPropertyNames(o).forEach((e) => a[e] = () => n[e]);
			}
			a["default"] = () => n;
			__nccwpck_require__.d(i, a);
			return i;
		};
	})();
	(() => {
		__nccwpck_require__.d = (e, t) => {
			for (var n in t) {
				if (__nccwpck_require__.o(t, n) && !__nccwpck_require__.o(e, n)) {
					Object.defineProperty(e, n, {
						enumerable: true,
						get: t[n]
					});
				}
			}
		};
	})();
	(() => {
		__nccwpck_require__.f = {};
		__nccwpck_require__.e = (e) => {
			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((t, n) => {
				__nccwpck_require__.f[n](e, t);
				return t;
			}, []));
		};
	})();
	(() => {
		__nccwpck_require__.u = (e) => {
			return {
				"27": "report.redaction.redact-report.js",
				"30": "select.globs.js",
				"42": "report.findings.findings.2.js",
				"50": "report.merge.merge.js",
				"80": "select.shards.js",
				"82": "vendor.packages.2.js",
				"115": "select.likelihood.js",
				"143": "diagnose.checkout.js",
				"152": "execute.wrap.wrap.js",
				"165": "report.archive.js",
				"177": "report.read.js",
				"207": "execute.process.shared-socket.js",
				"218": "report.save.js",
				"267": "report.findings.findings.js",
				"281": "git.run-git.js",
				"318": "compat.extensions.user-modules.js",
				"335": "reporters.merge-reporter.js",
				"344": "spec.flags.bad-flags.js",
				"348": "report.assemble.add-discoveries.js",
				"352": "execute.launcher.launcher.js",
				"367": "vendor.diff.js",
				"382": "vendor.packages.js",
				"394": "execute.wrap.logs.automake.js",
				"431": "execute.preload.start-preloading.js",
				"433": "compat.extensions.sources.js",
				"478": "compat.extensions.user-modules.2.js",
				"518": "vendor.chokidar.js",
				"571": "spec.flags.help.js",
				"713": "reporters.pretty.pretty-reporter.js",
				"720": "report.findings.findings.3.js",
				"725": "vendor.diff.2.js",
				"738": "reporters.github-formatter.js",
				"741": "run.keep-reports.js",
				"752": "diagnose.diagnose.js",
				"821": "cli.watch.watch.js",
				"831": "vendor.tar.js",
				"864": "diagnose.checkout.2.js",
				"934": "vendor.packages.3.js",
				"957": "investigate.investigate.js",
				"987": "git.root.js"
			}[e];
		};
	})();
	(() => {
		__nccwpck_require__.o = (e, t) => Object.prototype.hasOwnProperty.call(e, t);
	})();
	(() => {
		__nccwpck_require__.r = (e) => {
			if (typeof Symbol !== "undefined" && Symbol.toStringTag) {
				Object.defineProperty(e, Symbol.toStringTag, { value: "Module" });
			}
			Object.defineProperty(e, "__esModule", { value: true });
		};
	})();
	(() => {
		__nccwpck_require__.p = "";
	})();
	(() => {
		__nccwpck_require__.b = require("url").pathToFileURL(__filename);
		var e = { 792: 1 };
		var installChunk = (t) => {
			var n = t.modules, r = t.ids, i = t.runtime;
			for (var a in n) {
				if (__nccwpck_require__.o(n, a)) {
					__nccwpck_require__.m[a] = n[a];
				}
			}
			if (i) i(__nccwpck_require__);
			for (var o = 0; o < r.length; o++) e[r[o]] = 1;
		};
		__nccwpck_require__.f.require = (t, n) => {
			if (!e[t]) {
				if (true) {
					installChunk(require("./" + __nccwpck_require__.u(t)));
				} else e[t] = 1;
			}
		};
	})();
	var n = {};
	(function() {
		"use strict";
		__nccwpck_require__.r(n);
		__nccwpck_require__.d(n, {
			Aggregator: () => o.u,
			BailoutResult: () => r.eF,
			BaseResult: () => r.$v,
			ClassicFormatter: () => v.Pw,
			Command: () => T.u,
			CommentResult: () => r.X_,
			ConsoleFormatter: () => v.iA,
			ExecutableHandler: () => u.N,
			FileHandler: () => p.nB,
			Formatter: () => v.ZA,
			Harness: () => a.T,
			JavaScriptHandler: () => d.y,
			Job: () => l._,
			Multiplexer: () => e.g,
			Parser: () => t.i,
			PerlHandler: () => f.K,
			PlanResult: () => r.V7,
			PragmaResult: () => r.Uv,
			Scheduler: () => l.H,
			Source: () => m.k,
			SourceHandler: () => m.q,
			Spool: () => c.Q,
			State: () => s.U,
			StateResult: () => g.NH,
			Steering: () => Steering,
			Straps: () => Straps,
			StreamHandler: () => p.Jb,
			TestResult: () => r.iE,
			TestState: () => g.U2,
			TestsFailedError: () => TestsFailedError,
			TextHandler: () => p.O7,
			UnknownResult: () => r.WC,
			UsageError: () => i.eb,
			VersionResult: () => r.er,
			YamlResult: () => r.xv,
			collectResults: () => collectResults,
			endPlan: () => endPlan,
			executeTests: () => executeTests,
			findTests: () => h.f,
			includeTests: () => includeTests,
			mergeReports: () => mergeReports,
			readHarnessVariables: () => _.IB,
			runCommand: () => runCommand,
			runTests: () => runTests,
			testsRun: () => testsRun,
			writeCtrf: () => writeCtrf,
			writeFlatTap: () => writeFlatTap,
			writeHtml: () => writeHtml,
			writeJson: () => writeJson,
			writeJunit: () => writeJunit,
			writeMarkdown: () => writeMarkdown,
			writeReport: () => writeReport,
			writeReportFolder: () => writeReportFolder,
			writeTap: () => writeTap
		});
		var e = __nccwpck_require__(4464);
		var t = __nccwpck_require__(4004);
		var r = __nccwpck_require__(9996);
		var i = __nccwpck_require__(5145);
		var a = __nccwpck_require__(6799);
		var o = __nccwpck_require__(3498);
		var s = __nccwpck_require__(7758);
		var c = __nccwpck_require__(1033);
		var l = __nccwpck_require__(9981);
		var u = __nccwpck_require__(694);
		var d = __nccwpck_require__(7893);
		var f = __nccwpck_require__(8447);
		var p = __nccwpck_require__(6622);
		var m = __nccwpck_require__(9799);
		var h = __nccwpck_require__(1554);
		var g = __nccwpck_require__(3070);
		var _ = __nccwpck_require__(307);
		var v = __nccwpck_require__(2257);
		var y = __nccwpck_require__(329);
		var b = __nccwpck_require__(6127);
		;
		//! src/compat/steering/renumber.ts
		class Renumberer {
			tap;
			options;
			verbosity;
			#e = [];
			constructor(e, t) {
				this.tap = e;
				this.options = t;
				this.verbosity = t.verbosity ?? 0;
			}
			prepare() {}
			openTest(e, t) {
				const n = {
					description: e,
					parser: t,
					waiting: [],
					hasBegun: false,
					hasEnded: false
				};
				this.#e.push(n);
				this.#t();
				return { result: (e) => {
					n.waiting.push(e);
					this.#t();
				} };
			}
			settle(e, t) {
				this.#e = this.#e.filter((n) => n.description !== e || n.parser === t);
				for (const e of this.#e) e.hasEnded ||= e.parser === t;
				this.#t();
			}
			summary({ halt: e }) {
				for (const e of this.#e) e.hasEnded = true;
				this.#t();
				if (e?.kind === "bail-out") this.tap.bailOut((0, r.Uw)(e.reason));
				else if (e?.kind === "cancelled") this.tap.point({
					ok: false,
					name: "the run was cancelled"
				});
				else if (e?.kind === "missing-file") this.tap.point({
					ok: false,
					name: `${e.description}: there is no such file`
				});
			}
			#t() {
				for (let e = this.#e[0]; e; e = this.#e[0]) {
					if (this.options.mayRetry && !e.hasEnded) return;
					if (this.options.announce && !e.hasBegun) this.tap.comment(`Running ${e.description}`);
					e.hasBegun = true;
					for (const t of e.waiting.splice(0)) this.#n(t, e.description);
					if (!e.hasEnded) return;
					this.#i(e);
					this.#e.shift();
				}
			}
			#n(e, t) {
				if (e.type === "test") this.#r(e, t);
				else if (e.type === "yaml") this.tap.yaml(e.lines.join("\n"));
				else if (e.type === "comment") this.tap.line(e.raw);
				else if (e.type === "unknown") {
					const t = e.raw.trim();
					if (e.nested || t === "{" || t === "}") this.tap.line(e.raw);
					else if (t !== "") this.tap.comment(e.raw);
				}
			}
			#r(e, t) {
				const { directive: n, name: i } = e;
				this.tap.point({
					ok: e.ok || n === "SKIP",
					name: this.options.addPrefix ? [t, i].filter(Boolean).join(": ") : i,
					directive: n,
					reason: (0, r.Uw)(e.explanation),
					timeMs: (0, r.$n)(e.description)
				});
			}
			#i({ description: e, parser: t }) {
				if (t.skipAll) this.tap.comment(`${e} skipped: ${t.skipAll}`);
				const n = t.problems.map(({ message: e }) => e);
				if (n.length === 0 && t.count("failed") === 0 && t.hasProblems) {
					n.push(t.parseErrors[0] ?? "a subtest fails");
				}
				for (const t of n) this.tap.point({
					ok: false,
					name: `${e}: ${t}`
				});
			}
		}
		;
		//! src/compat/steering/steering.ts
		const x = new Set();
		class Steering {
			addPrefix;
			announce;
			defaults;
			#e;
			#t;
			#n = new Set();
			#r = false;
			#i = Promise.resolve();
			#a = 0;
			#o = "new";
			constructor({ addPrefix: e = false, announce: t = false, defaults: n = {}, out: r, harness: i = a.T } = {}) {
				this.addPrefix = e;
				this.announce = t;
				this.defaults = n;
				this.#e = i;
				this.#t = new b.b((e) => (r ?? process.stdout).write(e));
			}
			async includeTests(...e) {
				if (this.#o === "ending" || this.#o === "ended") {
					throw new i.eb("The plan has been written, so no test can follow. Call endPlan last, or not at all.");
				}
				this.#s();
				this.#a++;
				const t = this.#i.then(() => this.#c(e));
				this.#i = t.catch(() => {});
				return t;
			}
			testsRun() {
				return [...this.#n];
			}
			endPlan() {
				if (this.#o === "ended") return;
				this.#s();
				this.#o = "ending";
				if (this.#a === 0) this.#f();
			}
			#s() {
				if (this.#o !== "new") return;
				this.#o = "open";
				if (x.size === 0) listenForExit("on");
				x.add(this.#d);
			}
			async #c(e) {
				try {
					return this.#r ? new o.u() : await this.#l(e);
				} catch (e) {
					this.#t.point({
						ok: false,
						name: `the tests could not be run: ${(0, i.bD)(e)}`
					});
					throw e;
				} finally {
					if (--this.#a === 0 && this.#o === "ending") this.#f();
				}
			}
			async #l(e) {
				const t = flatten(e);
				const n = Object.assign({}, this.defaults, ...t.filter((e) => !isTest(e)));
				const r = await this.#u(t.filter(isTest), n.cwd);
				const { addPrefix: i, announce: a } = this;
				const { verbosity: o } = n;
				const s = (0, y.N4)(n);
				const c = new Renumberer(this.#t, {
					addPrefix: i,
					announce: a,
					mayRetry: s,
					verbosity: o
				});
				const l = new this.#e({
					...n,
					formatter: c
				});
				l.callback("afterTest", ({ description: e }, t) => c.settle(e, t));
				const u = await l.runTests(r);
				for (const { description: e } of r) if (u.has(e)) this.#n.add(e);
				this.#r = u.halt?.kind === "bail-out";
				return u;
			}
			async #u(e, t) {
				const n = e.filter((e) => typeof e === "string").filter((e) => e.startsWith("!"));
				const r = new Map();
				for (const i of e) {
					const { tests: e, fruitless: a } = typeof i === "string" ? await (0, h.f)([i, ...n], {
						cwd: t,
						recurse: true
					}) : {
						tests: [i],
						fruitless: []
					};
					for (const e of a) this.#t.comment(`No test matches ${e}`);
					for (const t of e) r.set(t.description, t);
				}
				return [...r.values()];
			}
			#d = () => {
				if (this.#a > 0) this.#t.point({
					ok: false,
					name: "the script ended while its tests still ran"
				});
				this.#a = 0;
				this.endPlan();
			};
			#f() {
				this.#o = "ended";
				x.delete(this.#d);
				if (x.size === 0) listenForExit("off");
				if (this.#t.count === 0 && this.#n.size === 0) this.#t.point({
					ok: false,
					name: "no test was run"
				});
				this.#t.plan("every test was skipped");
			}
		}
		function listenForExit(e) {
			process[e]("beforeExit", endAll);
			process[e]("exit", endAll);
		}
		function endAll() {
			for (const e of x) e();
		}
		function flatten(e) {
			return e.flatMap((e) => Array.isArray(e) ? flatten(e) : e);
		}
		function isTest(e) {
			return typeof e === "string" || "name" in e;
		}
		let S;
		function sharedSteering() {
			S ??= new Steering();
			return S;
		}
		function includeTests(...e) {
			return sharedSteering().includeTests(...e);
		}
		function endPlan() {
			sharedSteering().endPlan();
		}
		function testsRun() {
			return sharedSteering().testsRun();
		}
		;
		//! src/compat/test-harness/straps.ts
		class Straps {
			#e;
			#t = [];
			constructor(e = {}) {
				this.#e = e;
			}
			analyze(e, t) {
				const n = typeof t === "string" ? t : Array.from(t, (e) => e.replace(/\n?$/, "\n")).join("");
				return this.#n(e, { exec: () => Buffer.from(n) });
			}
			analyzeStream(e, t) {
				return this.#n(e, { exec: () => t });
			}
			analyzeFile(e) {
				return this.#n(e, {});
			}
			totalResults() {
				const e = this.#t;
				const sum = (t) => e.reduce((e, n) => e + n[t], 0);
				return {
					files: e.length,
					passing: e.length > 0 && e.every(({ passing: e }) => e),
					max: sum("max"),
					seen: sum("seen"),
					ok: sum("ok"),
					todo: sum("todo"),
					bonus: sum("bonus"),
					skip: sum("skip"),
					exit: sum("exit"),
					wait: sum("wait"),
					skipAll: e.every(({ skipAll: e }) => e !== undefined) ? e[0]?.skipAll : undefined,
					details: e.flatMap(({ details: e }) => e),
					problems: e.flatMap(({ problems: e }) => e)
				};
			}
			async #n(e, t) {
				const { callback: n, ...r } = this.#e;
				const i = [];
				let o = false;
				const s = { result(t) {
					if (o) return;
					o = t.type === "bailout";
					const r = i.at(-1);
					if (t.type === "test") i.push(detailOf(t));
					else if (t.type === "comment" && r) r.diagnostics += diagnosticOf(t.comment);
					n?.(t, e);
				} };
				const c = {
					prepare() {},
					openTest: () => s,
					summary() {}
				};
				const l = new a.T({
					...r,
					...t,
					formatter: c,
					rules: { par: "**" }
				});
				const [u] = (await l.runTests([e])).parsers();
				if (!u) throw r.signal?.reason;
				const d = resultsOf(u, i);
				this.#t.push(d);
				return d;
			}
		}
		function detailOf({ number: e, ok: t, hasDirective: n, hasTodo: r, name: i, explanation: a }) {
			const o = r ? "todo" : n ? "skip" : "";
			return {
				number: e,
				ok: t || n,
				actualOk: t,
				name: i,
				type: o,
				reason: a,
				diagnostics: ""
			};
		}
		function diagnosticOf(e) {
			return e.startsWith("Looks like you failed") ? "" : `${e}\n`;
		}
		function resultsOf(e, t) {
			const count = (e) => t.filter(e).length;
			return {
				passing: !e.hasProblems,
				max: e.testsPlanned ?? 0,
				seen: t.length,
				ok: count(({ ok: e }) => e),
				todo: count(({ type: e }) => e === "todo"),
				bonus: count(({ type: e, actualOk: t }) => e === "todo" && t),
				skip: count(({ type: e }) => e === "skip"),
				skipAll: e.skipAll,
				exit: e.exit,
				wait: e.wait,
				details: t.sort((e, t) => e.number - t.number),
				problems: e.problems
			};
		}
		var C = __nccwpck_require__(7262);
		var w = __nccwpck_require__(6724);
		var T = __nccwpck_require__(9255);
		var E = __nccwpck_require__(2438);
		var D = __nccwpck_require__(3280);
		;
		//! src/compat/test-harness/totals.ts
		const O = "??";
		function executionOf(e, t) {
			const n = e.parsers();
			const byName = (t, n) => Object.fromEntries(t.flatMap((t) => e.parsers(t).map((e) => [t, {
				name: t,
				estat: e.exit,
				wstat: e.wait,
				...n(e)
			}])));
			const r = e.descriptions("problems");
			const i = {
				bonus: e.todoPassed,
				max: e.planned,
				ok: e.passed,
				subSkipped: e.skipped,
				todo: e.todo,
				files: n.length,
				good: n.length - r.length,
				bad: r.length,
				tests: t,
				skipped: n.filter(({ skipAll: e }) => e !== undefined).length,
				bench: e.elapsed
			};
			const a = byName(e.descriptions("todoPassed"), passingTodos);
			return {
				total: i,
				failed: byName(r, failingPoints),
				todoPassed: a,
				aggregator: e
			};
		}
		function failingPoints({ testsPlanned: e, failed: t }) {
			if (!e) return {
				max: O,
				failed: O,
				canon: O
			};
			return {
				max: e,
				failed: t.length,
				canon: (0, D.w)(t).join(" ") || O
			};
		}
		function passingTodos({ todo: e, todoPassed: t }) {
			return {
				max: e.length,
				failed: t.length,
				canon: (0, D.w)(t).join(" ")
			};
		}
		function failureLineOf(e) {
			const t = (0, E.B)((0, o.Ee)(e));
			if (t || !e.hasErrors) return t;
			const n = `${e.descriptions("problems").length}/${e.parsers().length}`;
			return `Failed ${n} test programs. ${e.failed}/${e.total} subtests failed.`;
		}
		;
		//! src/compat/test-harness/test-harness.ts
		class TestsFailedError extends Error {
			aggregator;
			name = "TestsFailedError";
			constructor(e, t) {
				super(e);
				this.aggregator = t;
			}
		}
		async function runTests(e, t = {}) {
			const n = await new TestHarnessCommand(e, t, true).aggregate();
			const r = failureLineOf(n);
			if (r) throw new TestsFailedError(r, n);
			return true;
		}
		async function executeTests({ tests: e, out: t, ...n }) {
			const r = await new TestHarnessCommand(e, {
				stdout: t,
				...n
			}, false).aggregate();
			const i = r.descriptions("problems").length === 0 && r.halt && failureLineOf(r);
			if (i) throw new TestsFailedError(i, r);
			return executionOf(r, e.length);
		}
		class TestHarnessCommand extends T.u {
			#e;
			#t;
			#n;
			constructor(e, t, n) {
				const { env: r = process.env, ...i } = t;
				super({
					cwd: i.cwd,
					stdout: i.stdout,
					env: r
				});
				this.#e = (0, w.H)(e);
				this.#t = Object.fromEntries(Object.entries(i).filter(([, e]) => e !== undefined));
				this.#n = n;
			}
			async aggregate() {
				const { aggregator: e = new o.u(), errors: t } = await this.run();
				if (t.length > 0) throw new TestsFailedError(t.join("\n"), e);
				return e;
			}
			async findTests() {
				return {
					tests: this.#e,
					fruitless: []
				};
			}
			async makeHarness(e) {
				const { switches: t = "-w", lib: n = [], callbacks: r, formatter: i, formatterClass: a } = this.#t;
				const { HARNESS_OPTIONS: o, ...s } = e.env ?? {};
				const isTaken = (e) => i instanceof v.ZA && e !== "jobs" && e in i;
				const c = await super.makeHarness({
					...Object.fromEntries(Object.entries(e).filter(([e]) => !isTaken(e))),
					...a && { formatter: undefined },
					haltAtMissingFile: false,
					...this.#t,
					env: {
						PERL_USE_UNSAFE_INC: "1",
						...s
					},
					lib: [n, e.lib ?? []].flat(),
					switches: [...(0, C.Z)(t), ...(0, C.Z)(e.switches ?? [])],
					callbacks: {
						...e.callbacks,
						...r
					}
				});
				if (!this.#n) c.summary = async () => {};
				return c;
			}
		}
		var k = __nccwpck_require__(8161);
		var A = __nccwpck_require__(7975);
		var j = __nccwpck_require__(6086);
		var M = __nccwpck_require__(4569);
		var N = __nccwpck_require__(842);
		var P = __nccwpck_require__(8112);
		var F = __nccwpck_require__(4447);
		var I = __nccwpck_require__(6059);
		var L = __nccwpck_require__(334);
		var R = __nccwpck_require__(2117);
		var z = __nccwpck_require__(6899);
		;
		//! src/cli/advice.ts
		async function adviceOn(e) {
			const { argv: t, settings: n, context: r, suite: i } = e;
			const a = i?.halt;
			const o = a?.kind === "missing-file" && !n.badFlags.has(a.description);
			return [
				...await (0, M.KL)(n, r.cwd, t),
				...o ? [`No file or folder matches ${a.description} in ${r.cwd}, so the run stopped there.`] : [],
				...firstBadStart(e),
				...foldersWithoutTests(e),
				...longFlagsWithOneDash(e)
			];
		}
		function firstBadStart({ suite: e, context: t }) {
			const n = e?.files ?? [];
			const r = n.every(({ standing: e }) => e.points.size === 0);
			for (const e of n.filter(({ standing: e }) => e.hasFailed)) {
				const n = e.standing.ending.failure ?? (r && lackOfTap(e, t));
				if (n) return [`${e.test.description}: ${n}.`];
			}
			return [];
		}
		function lackOfTap({ test: e, standing: t }, { stderr: n, env: r }) {
			const i = e.isCommand || (0, R.H)(n, r);
			const a = t.problems.every(({ kind: e }) => e === "plan");
			if (!i || !a || !(0, L.FH)(t)) return undefined;
			return `printed no TAP. ${(0, L.NU)(e.isCommand ? e.name : undefined)}`;
		}
		function foldersWithoutTests({ settings: e, context: t, search: n }) {
			if (n?.suiteSize !== 0 || !(0, R.H)(t.stderr, t.env)) return [];
			const r = e.extensions.join(" or ") || ".t";
			const i = `Choose other files with --ext${e.recurse ? "" : ", or search subfolders with -r"}.`;
			return n.fruitless.map((e) => `${e} has no ${r} files. ${i}`);
		}
		function longFlagsWithOneDash({ argv: e, settings: { exec: t = [] } }) {
			const [n] = t;
			return e.filter((e) => n && e.endsWith(`e${n}`) && z.a.has(`-${e}`)).map((e) => `${e} was read as single letters, the last being -e ${n}. Did you mean -${e}?`);
		}
		var B = __nccwpck_require__(3024);
		;
		const V = require("node:tty");
		var H = __nccwpck_require__(2030);
		;
		//! src/cli/backlog.ts
		const U = 256 * 1024;
		const W = 1024 ** 3;
		class Backlog {
			#e;
			#t = [];
			#n = [];
			#r = 0;
			#i = 0;
			constructor(e = new c.Q()) {
				this.#e = e;
			}
			add(e) {
				this.#n.push(Buffer.from(e));
				this.#r += e.length;
				if (this.#r < U) return true;
				const t = this.#e.newTrack();
				for (const e of this.#n) t.write(e);
				t.flush();
				if (this.#e.failure) return false;
				this.#t.push(t.replay()[Symbol.iterator]());
				this.#i += this.#r;
				this.#a();
				return this.#i < W;
			}
			take() {
				for (; this.#t[0]; this.#t.shift()) {
					const e = this.#t[0].next();
					if (!e.done) return e.value;
				}
				const e = this.#r > 0 ? Buffer.concat(this.#n) : undefined;
				this.#a();
				return e;
			}
			close() {
				this.#e.close();
			}
			#a() {
				this.#n = [];
				this.#r = 0;
			}
		}
		;
		//! src/cli/patient-writer.ts
		const G = 100;
		const K = {
			soonest: 1,
			latest: 50
		};
		class PatientWriter {
			errorListeners = [];
			caughtUp;
			#e;
			#t;
			#n;
			#r = {
				leftMs: 0,
				renewAt: 0
			};
			#i = false;
			constructor(e) {
				this.#e = e;
			}
			write(e) {
				if (e.length === 0 || this.#i) return;
				if (!this.#n) this.#a(e);
				else if (!this.#n.add(e)) this.#c();
			}
			abandon() {
				this.#i = true;
				this.#t = undefined;
				this.#u();
			}
			#a(e) {
				this.#t = e;
				for (this.#l(); this.#t && this.#o();) this.#l();
				if (!this.#t) return;
				this.#t = Buffer.from(this.#t);
				this.#n = new Backlog();
				this.caughtUp = this.#s(this.#n);
			}
			#o() {
				const e = (0, H.rj)();
				if (e >= this.#r.renewAt) this.#r = {
					leftMs: G,
					renewAt: e + 1e3
				};
				if (this.#r.leftMs <= 0) return false;
				(0, H.rd)(K.soonest);
				this.#r.leftMs -= (0, H.rj)() - e;
				return true;
			}
			async #s(e) {
				const writeAll = () => this.#c();
				process.on("exit", writeAll);
				for (let t = K.soonest; this.#n === e;) {
					await new Promise((e) => setTimeout(e, t));
					const e = this.#t;
					this.#l();
					t = this.#t === e ? Math.min(2 * t, K.latest) : K.soonest;
				}
				process.off("exit", writeAll);
			}
			#c() {
				for (this.#l(); this.#t; this.#l()) (0, H.rd)(K.soonest);
			}
			#l() {
				try {
					while (this.#t) {
						const e = (0, B.writeSync)(this.#e, this.#t);
						this.#t = e < this.#t.length ? this.#t.subarray(e) : this.#n?.take();
					}
					this.#u();
				} catch (e) {
					if ((0, i.$N)(e) === "EAGAIN") return;
					this.abandon();
					for (const t of this.errorListeners) t(e);
				}
			}
			#u() {
				this.#n?.close();
				this.#n = undefined;
			}
		}
		;
		//! src/cli/standard-output.ts
		const q = new Map();
		function standardOutput(e, t) {
			if ((0, V.isatty)(e)) return (e === 1 ? process.stdout : process.stderr).on("error", t);
			const n = pipeBehind(e) ?? String(e);
			const r = q.get(n) ?? new PatientWriter(withoutBlocking(e));
			q.set(n, r);
			r.errorListeners.push(t);
			return { write: (e) => r.write(typeof e === "string" ? Buffer.from(e) : e) };
		}
		async function outputTaken() {
			for (const e of q.values()) await e.caughtUp;
		}
		function abandonOutput() {
			for (const e of q.values()) e.abandon();
		}
		function pipeBehind(e) {
			if (process.platform === "win32") return undefined;
			const t = (0, B.fstatSync)(e);
			return t.isFIFO() || t.isSocket() ? `${t.dev}:${t.ino}` : undefined;
		}
		function withoutBlocking(e) {
			const t = pipeBehind(e);
			if (!t) return e;
			try {
				return (0, B.openSync)(`/proc/self/fd/${e}`, B.constants.O_WRONLY | B.constants.O_NONBLOCK);
			} catch {
				return t === pipeBehind(2) ? e : process.stdout.fd;
			}
		}
		;
		//! src/cli/run-command.ts
		const J = [
			"SIGINT",
			"SIGTERM",
			"SIGHUP"
		];
		const Y = 128;
		const X = 13;
		const Z = 3e3;
		async function runCommand(e, t) {
			const n = new AbortController();
			let r;
			const cancel = (e) => {
				r ??= e;
				n.abort();
			};
			const a = standardOutput(2, () => {});
			const o = standardOutput(1, (e) => {
				const t = (0, i.$N)(e) === "EPIPE";
				if (!t) a.write(`tap-harness: Cannot write to standard output: ${(0, i.A3)(e)}.\n`);
				cancel(t ? Y + X : P.dc.failed);
			});
			const s = cancelThenExit(cancel);
			let c;
			const onEvent = (e) => {
				if (e.type === "selected") for (const e of J) process.on(e, s);
				else if (e.type === "finished") c = e.result;
			};
			const showStderr = (e) => a.write(e);
			const l = (0, j.P)({
				stdout: o,
				stderr: a,
				showStderr,
				signal: n.signal,
				reporters: [{ onEvent }]
			});
			try {
				const { exitStatus: n, errors: i, settings: a, search: o, outputs: s = l } = t ? await performWith(new t(l), e) : await perform(e, l);
				const u = a.watch ? undefined : c?.suite;
				const d = a.wrap && u ? c?.verdict.problems ?? [] : [];
				const f = await adviceOn({
					argv: e,
					settings: a,
					context: l,
					suite: u,
					search: o
				});
				const p = [...new Set([
					...f,
					...d,
					...i
				])];
				s.stderr.write(p.map((e) => `tap-harness: ${e}\n`).join(""));
				if (!["classic", "pretty"].includes(a.formatter ?? "")) s.stderr.write(bailOutMessage(u?.halt));
				await outputTaken();
				return r ?? n;
			} catch (e) {
				const t = e instanceof Error && e.name === "UsageError";
				a.write(`tap-harness: ${t ? e.message : (0, A.inspect)(e)}\n`);
				return P.dc.misused;
			} finally {
				for (const e of J) process.off(e, s);
			}
		}
		async function perform(e, t) {
			const n = (0, I.s)(e, t);
			if (n.watch && !n.show) {
				const r = await (await Promise.all([
					__nccwpck_require__.e(725),
					__nccwpck_require__.e(367),
					__nccwpck_require__.e(518),
					__nccwpck_require__.e(720),
					__nccwpck_require__.e(218),
					__nccwpck_require__.e(821)
				]).then(__nccwpck_require__.bind(__nccwpck_require__, 2821))).watchTests(e, n, t);
				return {
					exitStatus: r,
					errors: [],
					settings: n,
					search: undefined
				};
			}
			const r = await (0, N.Z)(n, t, e);
			const i = await (0, M.Eu)(r, t);
			if (i) return {
				exitStatus: P.dc.passed,
				errors: [],
				settings: n,
				search: i
			};
			const { verdict: a, suite: o, selection: s, errors: c } = await (0, F.e)(r.spec, r.host);
			return {
				exitStatus: (0, P.et)(a, o),
				errors: c,
				settings: n,
				search: s,
				outputs: r.outputs
			};
		}
		async function performWith(e, t) {
			const { exitStatus: n, errors: r, ...i } = await e.processArgs(t).run();
			return {
				exitStatus: n,
				errors: r,
				settings: e.settings,
				search: i
			};
		}
		function cancelThenExit(e) {
			let t;
			return (n) => {
				const r = Y + k.constants.signals[n];
				t ??= performance.now();
				if (performance.now() - t > Z) {
					abandonOutput();
					process.exit(r);
				}
				e(r);
			};
		}
		function bailOutMessage(e) {
			return e?.kind === "bail-out" ? `FAILED--Further testing stopped${e.reason ? `: ${e.reason}` : "."}\n` : "";
		}
		var Q = __nccwpck_require__(6760);
		var ee = __nccwpck_require__(2447);
		var $ = __nccwpck_require__(5173);
		;
		//! src/compat/reports.ts
		async function collectResults(e, t) {
			if (!t?.spool || e.parsers().some(({ recording: e }) => !e)) {
				throw new i.eb("A report needs the tests' output. Give one new Spool() to the harness as recordTo, and here as spool.");
			}
			const { spool: n, failOnFlaky: r } = t;
			const a = (0, Q.resolve)(t.cwd ?? ".");
			const s = await redactorFor(t.mask);
			const { Assembler: c } = await Promise.all([
				__nccwpck_require__.e(725),
				__nccwpck_require__.e(752),
				__nccwpck_require__.e(143)
			]).then(__nccwpck_require__.bind(__nccwpck_require__, 8454));
			const l = withAllResults((t.tests ?? []).map(w.e), e).map(w.e);
			const u = (0, o.Ee)(e, l);
			const d = new c({
				root: (0, Q.resolve)(t.root ?? a),
				redactor: s,
				startTime: u.startTime
			});
			const f = u.files.flatMap(({ attempts: e }) => e.map(ee.LZ));
			for (const e of f.flatMap(Object.values)) s.learnFrom(e);
			d.plan(l, a);
			for (const e of u.files) d.settle(e);
			const p = n.failure ? [n.failure] : [];
			return d.assemble(u, {
				problems: p,
				warnings: [],
				origin: {},
				failOnFlaky: r
			});
		}
		async function mergeReports(e, t = {}) {
			const { redact: n } = await redactorFor(t.mask);
			return (await Promise.all([
				__nccwpck_require__.e(934),
				__nccwpck_require__.e(50),
				__nccwpck_require__.e(267)
			]).then(__nccwpck_require__.bind(__nccwpck_require__, 50))).mergeReports(e, {
				redact: n,
				failOnFlaky: t.failOnFlaky
			});
		}
		async function writeReport(e, t, n) {
			if (!$.B.includes(t)) {
				throw new i.eb(`There is no format "${t}". Choose from ${$.B.join(", ")}.`);
			}
			if (typeof n === "string") await save(e, [{
				format: t,
				file: n
			}]);
			else (await Promise.all([
				__nccwpck_require__.e(725),
				__nccwpck_require__.e(367),
				__nccwpck_require__.e(720),
				__nccwpck_require__.e(218)
			]).then(__nccwpck_require__.bind(__nccwpck_require__, 2218))).writeFormat(e, t, (e) => n.write(e));
		}
		async function writeReportFolder(e, t) {
			await save(e, (await Promise.all([
				__nccwpck_require__.e(725),
				__nccwpck_require__.e(367),
				__nccwpck_require__.e(720),
				__nccwpck_require__.e(218)
			]).then(__nccwpck_require__.bind(__nccwpck_require__, 2218))).targetsInFolder(t));
		}
		const writeJunit = (e, t) => writeReport(e, "junit", t);
		const writeTap = (e, t) => writeReport(e, "tap", t);
		const writeFlatTap = (e, t) => writeReport(e, "tap-flat", t);
		const writeJson = (e, t) => writeReport(e, "json", t);
		const writeCtrf = (e, t) => writeReport(e, "ctrf", t);
		const writeMarkdown = (e, t) => writeReport(e, "markdown", t);
		const writeHtml = (e, t) => writeReport(e, "html", t);
		function withAllResults(e, t) {
			const { halt: n } = t;
			const r = new Set(e.map(({ description: e }) => e));
			const i = [...t.descriptions(), ...n?.kind === "missing-file" ? [n.description] : []];
			return [...e, ...i.filter((e) => !r.has(e))];
		}
		async function save(e, t) {
			const n = (await Promise.all([
				__nccwpck_require__.e(725),
				__nccwpck_require__.e(367),
				__nccwpck_require__.e(720),
				__nccwpck_require__.e(218)
			]).then(__nccwpck_require__.bind(__nccwpck_require__, 2218))).saveReports(e, t);
			if (n.length > 0) throw new i.eb(n.join("\n"));
		}
		async function redactorFor(e = []) {
			const [{ Redactor: t }, { secretsIn: n }] = await Promise.all([Promise.resolve().then(__nccwpck_require__.bind(__nccwpck_require__, 5426)), Promise.resolve().then(__nccwpck_require__.bind(__nccwpck_require__, 1104))]);
			return new t([...n(process.env), ...e]);
		}
		;
		//! src/index.ts
	})();
	module.exports = n;
})();
