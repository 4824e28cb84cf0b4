"use strict";
exports.id = 165;
exports.ids = [165];
exports.modules = { 4165: (function(e, t, n) {
	n.d(t, { Archive: () => Archive });
	var r = n(3024);
	var i = n(8161);
	var a = n(6760);
	var o = n(5145);
	var s = n(2100);
	var c = n(2447);
	var l = n(2353);
	//! src/report/archive.ts
	const u = "meta.yml";
	const d = 10;
	class Archive {
		place;
		isBare;
		#e;
		#t;
		#n;
		constructor(e, t, n, r = false) {
			this.isBare = r;
			this.#e = (0, a.resolve)(n, e);
			this.#t = r || (0, s.lQ)(this.#e);
			this.#n = memberNames(t);
			this.place = this.#t ? e : this.#e;
			if (!this.#t && !/\.(?:tar|tar\.gz|tgz)$/.test(e)) {
				throw new o.eb(`The archive ${e} must end in .tar, .tar.gz or .tgz, or be a folder that exists.`);
			}
			for (const [t, r] of this.#t ? this.#n : []) {
				if (!isSameFile((0, a.resolve)(n, t.name), (0, a.join)(this.#e, r))) continue;
				throw new o.eb(`The archive ${e} would put TAP in the place of ${t.name}. Choose another folder.`);
			}
		}
		async write(e) {
			try {
				if (this.#t) this.#i(this.#e, e);
				else await this.#r(e);
			} catch (e) {
				throw new o.eb(`Cannot write the archive ${this.place}: ${(0, o.A3)(e)}. Choose a place that is writable and has room.`);
			}
		}
		async #r(e) {
			const { create: t } = await n.e(831).then(n.bind(n, 1831));
			const o = (0, r.mkdtempSync)((0, a.join)((0, i.tmpdir)(), "tap-harness-archive-"));
			try {
				const n = this.#i(o, e).map((e) => e.startsWith("@") ? `./${e}` : e);
				(0, s.fc)((0, a.dirname)(this.#e));
				await t({
					file: this.#e,
					cwd: o,
					gzip: !this.#e.endsWith(".tar"),
					strict: true
				}, n);
			} catch (e) {
				if ((0, s.fo)(this.#e)) (0, r.rmSync)(this.#e);
				throw e;
			} finally {
				(0, r.rmSync)(o, {
					recursive: true,
					force: true
				});
			}
		}
		#i(e, t) {
			const n = new Map(t.files.map(({ test: e, standing: t }) => [e, t]));
			const i = [...this.#n].flatMap(([t, r]) => {
				const i = n.get(t);
				if (!i) return [];
				writeLines((0, a.join)(e, r), (0, c.LZ)(i).stdout());
				return [{
					description: r,
					end_time: i.ended.wall,
					start_time: i.started.wall
				}];
			});
			const o = i.map(({ description: e }) => e);
			if (this.isBare) return o;
			const { startTime: s } = t;
			const d = {
				start_time: Math.floor(s),
				stop_time: Math.floor(s + t.times.wall)
			};
			(0, r.writeFileSync)((0, a.join)(e, u), (0, l.V)({
				file_attributes: i,
				file_order: o,
				...d
			}));
			return [...o.map((e) => a.posix.normalize(e)), u];
		}
	}
	function memberNames(e) {
		const t = new Set([u]);
		const nameFor = ({ name: e, isCommand: n }) => {
			const r = e.split(process.platform === "win32" ? /[\\/:]/ : "/");
			const i = n ? "command.tap" : r.filter((e) => e !== "" && e !== "..").join("/");
			let o = i;
			for (let e = 2; t.has(a.posix.normalize(o)); e++) o = `${i}.${e}`;
			t.add(a.posix.normalize(o));
			return o;
		};
		return new Map(e.map((e) => [e, nameFor(e)]));
	}
	function isSameFile(e, t) {
		const [n, r] = [(0, s.LZ)(e), (0, s.LZ)(t)];
		return n !== undefined && n.ino === r?.ino && n.dev === r.dev;
	}
	function writeLines(e, t) {
		(0, s.fc)((0, a.dirname)(e));
		const n = (0, r.openSync)(e, "w");
		try {
			let e = d;
			for (const i of t) {
				(0, r.writeFileSync)(n, i);
				e = i.at(-1);
			}
			if (e !== d) (0, r.writeFileSync)(n, "\n");
		} finally {
			(0, r.closeSync)(n);
		}
	}
}) };
;
