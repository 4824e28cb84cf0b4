"use strict";
exports.id = 207;
exports.ids = [207];
exports.modules = { 6207: (function(e, t, n) {
	n.r(t);
	n.d(t, {
		listenForChild: () => listenForChild,
		openSharedSocket: () => openSharedSocket
	});
	var r = n(7598);
	var i = n(8474);
	var a = n(3024);
	var o = n(7030);
	var s = n(8161);
	var c = n(6760);
	//! src/execute/process/shared-socket.ts
	const l = 70;
	async function openSharedSocket() {
		const { path: e, connection: t, close: n } = await listenForChild();
		try {
			const [n, r] = await Promise.all([t, openWriter(e)]);
			return {
				reader: n,
				...r
			};
		} finally {
			n();
		}
	}
	async function listenForChild() {
		const e = Buffer.byteLength((0, s.tmpdir)()) > l ? "/tmp" : (0, s.tmpdir)();
		const t = process.platform === "win32" ? undefined : (0, a.mkdtempSync)((0, c.join)((0, c.resolve)(e), "tap-harness-"));
		const n = t ? (0, c.join)(t, "output") : `\\\\.\\pipe\\tap-harness-${(0, r.randomUUID)()}`;
		const u = (0, o.createServer)().listen({
			path: n,
			exclusive: true
		});
		const close = () => {
			u.close();
			if (t) (0, a.rmSync)(t, {
				recursive: true,
				force: true
			});
		};
		try {
			await (0, i.once)(u, "listening");
		} catch (e) {
			close();
			throw e;
		}
		return {
			path: n,
			connection: (0, i.once)(u, "connection").then(([e]) => e),
			close
		};
	}
	async function openWriter(e) {
		if (process.platform === "win32") {
			const t = (0, a.openSync)(e, "r+");
			return {
				writer: t,
				closeWriter: () => (0, a.closeSync)(t)
			};
		}
		const t = (0, o.connect)(e);
		await (0, i.once)(t, "connect");
		return {
			writer: t,
			closeWriter: () => t.destroy()
		};
	}
}) };
;
