export const id = 208;
export const ids = [208];
export const modules = {
	59989: (function(e, t, n) {
		n.d(t, { W: () => i });
		//! src/github/storage/artifact-limits.ts
		const r = 1024 * 1024;
		const i = {
			storedBytes: 256 * r,
			bytes: 1024 * r,
			entries: 1e4,
			bytesOfAll: 4096 * r
		};
	}),
	88208: (function(e, t, n) {
		n.r(t);
		n.d(t, {
			download: () => download,
			list: () => list,
			upload: () => upload
		});
		var r = n(77598);
		var i = n(73024);
		var a = n(76760);
		var o = n(58500);
		var s = n(60683);
		var c = n(45145);
		var l = n(46466);
		var u = n(20663);
		var d = n(75173);
		;
		//! src/report/merge/merged-files.ts
		const f = [d.F.json, d.F.tap];
		var p = n(59989);
		;
		//! src/github/storage/unpack.ts
		async function unpackReports(e, t) {
			const n = await (0, u.sO)(e, {
				autoClose: false,
				decodeStrings: false
			}).catch((e) => {
				throw new Error(`it is no zip archive, or a damaged one (${(0, c.bD)(e)})`);
			});
			return takeReports(n, t).finally(() => n.close());
		}
		async function takeReports(e, t) {
			if (e.entryCount > p.W.entries) throw new Error(`it has over ${p.W.entries} files`);
			const n = new Map();
			let r = 0;
			for await (const o of e.eachEntry()) {
				const [s, c = "", ...u] = o.fileNameRaw.toString().split("/").reverse();
				const d = u.length === 0 && f.find((e) => e === s);
				if (!d) continue;
				r += o.uncompressedSize;
				if (r > p.W.bytes) throw new Error(`it unpacks to over ${p.W.bytes} bytes`);
				const m = n.get(c) ?? (0, a.join)(t, String(n.size));
				n.set(c, m);
				(0, i.mkdirSync)(m, { recursive: true });
				await (0, l.pipeline)(await e.openReadStreamPromise(o), (0, i.createWriteStream)((0, a.join)(m, d)));
			}
			return {
				folders: Array.from(n, ([e, t]) => ({
					path: t,
					subfolder: e
				})),
				bytes: r
			};
		}
		;
		//! src/github/storage/artifacts.ts
		const m = [1e3, 3e3];
		async function upload(e) {
			const { name: t, mayRename: n, folder: o, files: l, retentionDays: u, unzippedVia: d } = e;
			const f = Date.now() - 1e3;
			const send = async () => {
				try {
					if (!d) return (await s.Ay.uploadArtifact(t, l, o, { retentionDays: u })).id ?? 0;
					const e = (0, a.join)(d, t);
					(0, i.copyFileSync)(l[0] ?? "", e);
					return (await s.Ay.uploadArtifact(t, [e], d, {
						retentionDays: u,
						skipArchive: true
					})).id ?? 0;
				} catch (e) {
					const n = (0, c.bD)(e).includes("FinalizeArtifact") ? await idOfNew(t, f) : undefined;
					if (n === undefined) throw e;
					return n;
				}
			};
			try {
				return {
					kind: "uploaded",
					id: await despiteResets(send),
					name: t
				};
			} catch (i) {
				if (i instanceof s.jK) return { kind: "unsupported" };
				if (!(0, c.bD)(i).includes("(409)")) throw i;
				if (!n) return { kind: "name-taken" };
				const o = d ? (0, a.extname)(t) : "";
				return upload({
					...e,
					name: `${(0, a.basename)(t, o)}-${(0, r.randomUUID)().slice(0, 8)}${o}`,
					mayRename: false
				});
			}
		}
		async function list(e) {
			const { artifacts: t } = await despiteResets(() => s.Ay.listArtifacts({
				...e,
				latest: false
			}));
			return t.map(({ id: e, name: t, size: n, digest: r }) => ({
				id: e,
				name: t,
				size: n,
				digest: r
			}));
		}
		async function download({ id: e, digest: t }, n, r) {
			const o = (0, a.join)(n, "download");
			(0, i.mkdirSync)(o, { recursive: true });
			try {
				const c = {
					...r,
					path: o,
					skipDecompress: true,
					...t && { expectedHash: t }
				};
				const { digestMismatch: l } = await despiteResets(() => s.Ay.downloadArtifact(e, c));
				if (l) throw new Error("its download does not match its digest");
				return await unpackReports((0, a.join)(o, (0, i.readdirSync)(o)[0] ?? ""), n);
			} catch (e) {
				(0, i.rmSync)(n, {
					recursive: true,
					force: true
				});
				throw e;
			} finally {
				(0, i.rmSync)(o, {
					recursive: true,
					force: true
				});
			}
		}
		async function idOfNew(e, t) {
			const { artifacts: n } = await s.Ay.listArtifacts();
			return n.find((n) => n.name === e && Number(n.createdAt) >= t)?.id;
		}
		async function despiteResets(e) {
			for (const t of m) {
				try {
					return await e();
				} catch (e) {
					if (!s.Dr.isNetworkErrorCode(/Unable to make request: (\w+)/.exec((0, c.bD)(e))?.[1])) throw e;
					await (0, o.setTimeout)(t);
				}
			}
			return e();
		}
	}),
	75173: (function(e, t, n) {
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
	})
};
