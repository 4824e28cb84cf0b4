export const id = 770;
export const ids = [770];
export const modules = {
	76335: (function(e, t, n) {
		n.d(t, { s: () => r });
		//! src/github/storage/cache-entry.ts
		const r = "history.json";
	}),
	60389: (function(e, t, n) {
		n.a(e, async (e, r) => {
			try {
				n.r(t);
				n.d(t, {
					restore: () => restore,
					save: () => save
				});
				var i = n(73024);
				var a = n(60142);
				var o = n(45145);
				var s = n(76335);
				var c = n(35739);
				var l = n(59130);
				//! src/github/storage/cache.ts
				const e = /^(?:::(?:warning|error)::)?Failed to (?:restore|save): (.*)/;
				const u = await (0, l.H)();
				if (u === "plain") (0, l.L)();
				async function restore(e) {
					if (!(0, a.w3)()) return { kind: "no-cache" };
					if (u === "missing") return { kind: "no-tar" };
					const { value: t, complaint: n } = await listening(() => (0, a.P3)([s.s], e, [e]));
					if (n && /tar\b.* failed with error/.test(n)) return {
						kind: "damaged",
						why: "it cannot be unpacked"
					};
					if (n) throw new Error(n);
					try {
						return t ? {
							kind: "found",
							text: (0, i.readFileSync)(s.s, "utf8")
						} : { kind: "missing" };
					} catch (e) {
						return {
							kind: "damaged",
							why: (0, o.A3)(e)
						};
					}
				}
				async function save(e, t) {
					(0, i.rmSync)(s.s, {
						force: true,
						recursive: true
					});
					(0, i.writeFileSync)(s.s, t);
					const { complaint: n } = await listening(() => (0, a.Io)([s.s], e));
					if (!n || n.includes("cache write denied")) return;
					throw new Error(n.startsWith("Unable to reserve") ? "the cache service took no new entry" : n);
				}
				async function listening(t) {
					let n;
					const listen = (t) => {
						n ??= e.exec(t)?.[1]?.split("%0A")[0];
					};
					c.f.on("line", listen);
					try {
						return {
							value: await t(),
							complaint: n
						};
					} finally {
						c.f.off("line", listen);
					}
				}
				r();
			} catch (e) {
				r(e);
			}
		}, 1);
	}),
	59130: (function(e, t, n) {
		n.d(t, {
			H: () => kindOfTar,
			L: () => translateForPlainTar
		});
		var r = n(31421);
		var i = n(73024);
		var a = n(76760);
		var o = n(45145);
		var s = n(76335);
		//! src/github/storage/plain-tar.ts
		const c = `#!/bin/sh
PATH=$TAP_HARNESS_PATH
case $1 in
  --posix) exec tar -czf "$3" -C "$GITHUB_WORKSPACE" ${s.s} ;;
  -xf) exec tar -xzf "$2" -C "$GITHUB_WORKSPACE" ;;
  *) exec tar -tzf "$2" ;;
esac
`;
		function kindOfTar() {
			if (process.platform !== "linux") return Promise.resolve("full");
			return new Promise((e) => {
				(0, r.execFile)("tar", ["--posix", "--version"], (t) => {
					e(t ? (0, o.$N)(t) === "ENOENT" ? "missing" : "plain" : "full");
				});
			});
		}
		function translateForPlainTar() {
			const e = (0, a.resolve)("bin");
			(0, i.mkdirSync)(e, { recursive: true });
			(0, i.writeFileSync)((0, a.join)(e, "tar"), c, { mode: 493 });
			Object.assign(process.env, {
				TAP_HARNESS_PATH: process.env.PATH,
				PATH: e
			});
		}
	})
};
