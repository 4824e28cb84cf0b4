export const id = 599;
export const ids = [599];
export const modules = {
	45145: (function(e, t, n) {
		n.d(t, {
			$N: () => codeOf,
			A3: () => reasonOf,
			bD: () => messageOf,
			eb: () => UsageError
		});
		var r = n(57975);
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
	35739: (function(e, t, n) {
		n.d(t, {
			ap: () => shortenRetryWaits,
			f: () => i,
			ry: () => divertClientOutput
		});
		var r = n(78474);
		//! src/github/storage/client-output.ts
		const i = new r.EventEmitter();
		function shortenRetryWaits() {
			i.on("line", (e) => {
				if (!/Retrying request in \d+ ms/.test(e) || e.includes("(429)")) return;
				const t = globalThis.setTimeout;
				const sooner = (e, n) => {
					globalThis.setTimeout = t;
					return t(e, n / 8);
				};
				Object.assign(globalThis, { setTimeout: sooner });
			});
		}
		function divertClientOutput() {
			process.stdout.write = (e) => {
				for (const t of e.toString().split(/\r?\n/)) if (t !== "") i.emit("line", t);
				return true;
			};
		}
	}),
	6599: (function(e, t, n) {
		n.r(t);
		n.d(t, { serveStorage: () => serveStorage });
		var r = n(45145);
		var i = n(35739);
		//! src/github/storage/serve.ts
		const a = {
			artifacts: () => Promise.all([
				n.e(838),
				n.e(271),
				n.e(913),
				n.e(729),
				n.e(208)
			]).then(n.bind(n, 88208)),
			cache: () => Promise.all([
				n.e(838),
				n.e(271),
				n.e(142),
				n.e(770)
			]).then(n.bind(n, 60389))
		};
		function serveStorage() {
			const reply = (e) => void process.send?.(e);
			(0, i.ry)();
			(0, i.ap)();
			i.f.on("line", (e) => reply({ line: e }));
			process.on("disconnect", () => process.exit());
			process.on("message", async ({ id: e, service: t, operation: n, args: i = [] }) => {
				try {
					const r = await a[t]();
					reply({
						id: e,
						value: n && await Reflect.get(r, n)(...i)
					});
				} catch (t) {
					reply({
						id: e,
						error: (0, r.bD)(t)
					});
				}
			});
		}
	})
};
