export const id = 208;
export const ids = [208];
export const modules = {
	59989: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, { W: () => ARTIFACT_LIMITS });
		//! src/github/storage/artifact-limits.ts
		const MiB = 1024 * 1024;
		const ARTIFACT_LIMITS = {
			storedBytes: 256 * MiB,
			bytes: 1024 * MiB,
			entries: 1e4,
			bytesOfAll: 4096 * MiB
		};
	}),
	88208: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.r(__webpack_exports__);
		__webpack_require__.d(__webpack_exports__, {
			download: () => download,
			list: () => list,
			upload: () => upload
		});
		var external_node_crypto_ = __webpack_require__(77598);
		var external_node_fs_ = __webpack_require__(73024);
		var external_node_path_ = __webpack_require__(76760);
		var promises_ = __webpack_require__(58500);
		var artifact = __webpack_require__(60683);
		var errors = __webpack_require__(45145);
		var external_node_stream_promises_ = __webpack_require__(46466);
		var yauzl = __webpack_require__(20663);
		var format_names = __webpack_require__(56754);
		;
		//! src/report/merge/merged-files.ts
		const MERGED_FILES = [format_names.F.json, format_names.F.tap];
		var artifact_limits = __webpack_require__(59989);
		;
		//! src/github/storage/unpack.ts
		async function unpackReports(archive, target) {
			const zip = await (0, yauzl.sO)(archive, {
				autoClose: false,
				decodeStrings: false
			}).catch((error) => {
				throw new Error(`it is no zip archive, or a damaged one (${(0, errors.bD)(error)})`);
			});
			return takeReports(zip, target).finally(() => zip.close());
		}
		async function takeReports(zip, target) {
			if (zip.entryCount > artifact_limits.W.entries) throw new Error(`it has over ${artifact_limits.W.entries} files`);
			const paths = new Map();
			let bytes = 0;
			for await (const entry of zip.eachEntry()) {
				const [name, subfolder = "", ...deeper] = entry.fileNameRaw.toString().split("/").reverse();
				const file = deeper.length === 0 && MERGED_FILES.find((wanted) => wanted === name);
				if (!file) continue;
				bytes += entry.uncompressedSize;
				if (bytes > artifact_limits.W.bytes) throw new Error(`it unpacks to over ${artifact_limits.W.bytes} bytes`);
				const folder = paths.get(subfolder) ?? (0, external_node_path_.join)(target, String(paths.size));
				paths.set(subfolder, folder);
				(0, external_node_fs_.mkdirSync)(folder, { recursive: true });
				await (0, external_node_stream_promises_.pipeline)(await zip.openReadStreamPromise(entry), (0, external_node_fs_.createWriteStream)((0, external_node_path_.join)(folder, file)));
			}
			return {
				folders: Array.from(paths, ([subfolder, path]) => ({
					path,
					subfolder
				})),
				bytes
			};
		}
		;
		//! src/github/storage/artifacts.ts
		const RETRY_WAITS_MS = [1e3, 3e3];
		async function upload(request) {
			const { name, mayRename, folder, files, retentionDays, unzippedVia } = request;
			const since = Date.now() - 1e3;
			const send = async () => {
				try {
					if (!unzippedVia) return (await artifact.Ay.uploadArtifact(name, files, folder, { retentionDays })).id ?? 0;
					const copy = (0, external_node_path_.join)(unzippedVia, name);
					(0, external_node_fs_.copyFileSync)(files[0] ?? "", copy);
					return (await artifact.Ay.uploadArtifact(name, [copy], unzippedVia, {
						retentionDays,
						skipArchive: true
					})).id ?? 0;
				} catch (error) {
					const id = (0, errors.bD)(error).includes("FinalizeArtifact") ? await idOfNew(name, since) : undefined;
					if (id === undefined) throw error;
					return id;
				}
			};
			try {
				return {
					kind: "uploaded",
					id: await despiteResets(send),
					name
				};
			} catch (error) {
				if (error instanceof artifact.jK) return { kind: "unsupported" };
				if (!(0, errors.bD)(error).includes("(409)")) throw error;
				if (!mayRename) return { kind: "name-taken" };
				const extension = unzippedVia ? (0, external_node_path_.extname)(name) : "";
				return upload({
					...request,
					name: `${(0, external_node_path_.basename)(name, extension)}-${(0, external_node_crypto_.randomUUID)().slice(0, 8)}${extension}`,
					mayRename: false
				});
			}
		}
		async function list(run) {
			const { artifacts } = await despiteResets(() => artifact.Ay.listArtifacts({
				...run,
				latest: false
			}));
			return artifacts.map(({ id, name, size, digest }) => ({
				id,
				name,
				size,
				digest
			}));
		}
		async function download({ id, digest }, folder, run) {
			const path = (0, external_node_path_.join)(folder, "download");
			(0, external_node_fs_.mkdirSync)(path, { recursive: true });
			try {
				const request = {
					...run,
					path,
					skipDecompress: true,
					...digest && { expectedHash: digest }
				};
				const { digestMismatch } = await despiteResets(() => artifact.Ay.downloadArtifact(id, request));
				if (digestMismatch) throw new Error("its download does not match its digest");
				return await unpackReports((0, external_node_path_.join)(path, (0, external_node_fs_.readdirSync)(path)[0] ?? ""), folder);
			} catch (error) {
				(0, external_node_fs_.rmSync)(folder, {
					recursive: true,
					force: true
				});
				throw error;
			} finally {
				(0, external_node_fs_.rmSync)(path, {
					recursive: true,
					force: true
				});
			}
		}
		async function idOfNew(name, since) {
			const { artifacts } = await artifact.Ay.listArtifacts();
			return artifacts.find((artifact) => artifact.name === name && Number(artifact.createdAt) >= since)?.id;
		}
		async function despiteResets(call) {
			for (const waitMs of RETRY_WAITS_MS) {
				try {
					return await call();
				} catch (error) {
					if (!artifact.Dr.isNetworkErrorCode(/Unable to make request: (\w+)/.exec((0, errors.bD)(error))?.[1])) throw error;
					await (0, promises_.setTimeout)(waitMs);
				}
			}
			return call();
		}
	}),
	56754: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
		__webpack_require__.d(__webpack_exports__, {
			B: () => FORMAT_NAMES,
			F: () => FOLDER_FILES
		});
		//! src/spec/format-names.ts
		const FORMAT_NAMES = [
			"json",
			"junit",
			"tap",
			"tap-flat",
			"markdown",
			"ctrf",
			"html"
		];
		const FOLDER_FILES = {
			tap: "results.tap",
			junit: "junit.xml",
			json: "report.json",
			markdown: "summary.md",
			html: "report.html"
		};
	})
};
