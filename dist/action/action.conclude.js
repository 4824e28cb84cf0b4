export const id = 641;
export const ids = [641];
export const modules = {
	6641: (function(e, t, n) {
		n.r(t);
		n.d(t, { conclude: () => conclude });
		var r = n(73024);
		var i = n(76760);
		var a = n(32100);
		var o = n(67101);
		var s = n(5123);
		var c = n(94027);
		var l = n(36616);
		var u = n(5817);
		var d = n(21532);
		;
		//! src/action/publish/artifact.ts
		const f = {
			least: 2e4,
			perMegabyte: 2e3,
			most: 3e5
		};
		async function uploadReports(e, t, n) {
			const { inputs: r, identity: i } = e;
			if (!r.uploadArtifact || n.length === 0) return undefined;
			const a = r.artifactName ?? i.artifactName;
			return upload(e, {
				name: a,
				mayRename: !r.artifactName,
				folder: t,
				files: n
			}, "upload-artifact");
		}
		async function uploadPage(e, t) {
			const { inputs: n, identity: r } = e;
			if (!n.uploadHtml || t === undefined) return undefined;
			const a = (0, d.G)(n.artifactName ?? r.artifactName);
			const o = {
				folder: (0, i.dirname)(t),
				files: [t],
				unzippedVia: r.folder
			};
			return upload(e, {
				name: a,
				mayRename: true,
				...o
			}, "upload-html");
		}
		async function upload(e, t, n) {
			const { inputs: r, context: i, storage: a, log: o } = e;
			const { name: s, folder: c, files: l } = t;
			const warn = (e) => void o.say("warning", `The artifact ${s} was not uploaded: ${e} The reports are in ${c}.`);
			const d = {
				...t,
				retentionDays: r.retentionDays
			};
			try {
				const t = await deadlineFor(l, e).race(a.call("artifacts", "upload", d));
				if (t.kind === "name-taken") {
					return warn("this workflow run already has one of that name. Give each job and step its own artifact-name, or leave that input out.");
				}
				if (t.kind === "unsupported") {
					return warn(`GitHub Enterprise Server does not support the artifact client. Set ${n} to false, and upload them with actions/upload-artifact@v3.`);
				}
				return {
					...t,
					url: `${i.webUrl}/actions/runs/${i.runId}/artifacts/${t.id}`
				};
			} catch (e) {
				return warn(`${(0, u.rl)(e)}. If this lasts, check GitHub's status page, the storage quota and the runner's network, or set ${n} to false.`);
			}
		}
		function deadlineFor(e, { cancellation: t }) {
			const n = e.reduce((e, t) => e + ((0, a.LZ)(t)?.size ?? 0), 0) / 1e6;
			return new l.B(Math.min(f.most, f.least + n * f.perMegabyte), t.end);
		}
		;
		//! src/action/conclude.ts
		const p = 10;
		const m = "Every file skipped all its tests. If that is meant, set fail-on-empty to false.";
		async function conclude(e, t, r, i) {
			const { inputs: a, cancellation: s, log: c } = e;
			const { results: l, verdict: u, errors: d, relocate: f, summary: p = {} } = t;
			const { report: m } = l;
			const { conclusion: h } = u;
			i.report = m;
			const g = d.length > 0 || m.cancelled && s.signal.aborted;
			const _ = g || h !== "success" && a.failOnError;
			const v = reasonsOf(t);
			if (!_ && v.length > 0) c.say("warning", v.join("\n"));
			const { folder: y, files: b } = reportFolderOf(t);
			const x = byFormat(y, b);
			const S = {
				reports: uploadReports(e, y, b),
				page: uploadPage(e, x.html)
			};
			const { publish: C } = await Promise.all([
				n.e(838),
				n.e(913),
				n.e(823)
			]).then(n.bind(n, 44823));
			const w = {
				report: m,
				conclusion: h,
				summary: p,
				relocate: f,
				failsStep: _
			};
			const [{ checkUrl: T }] = await Promise.all([C(e, w, S), r?.save(m)]);
			const [E, D] = await Promise.all([S.reports, S.page]);
			Object.assign(i, {
				conclusion: h,
				checkUrl: T,
				artifact: E,
				pageUrl: D?.url,
				files: x
			});
			if (T) c.print(`Check run: ${T}`);
			if (E) c.print(`Artifact: ${E.url}`);
			if (D) c.print(`HTML report: ${D.url}`);
			return _ ? [(0, o.Pl)(m), ...v].join("\n") : undefined;
		}
		function reportFolderOf({ spec: e, errors: t }) {
			const n = (0, i.resolve)(e.cwd, e.reportDirectory ?? ".");
			const isWritten = (e) => (0, r.existsSync)(e) && !t.some((t) => t.includes(` ${e}: `));
			const o = (0, c.targetsOf)(e).map(({ file: e }) => e);
			return {
				folder: n,
				files: [...new Set(o)].filter((e) => e !== "-" && (0, a.UO)(n, e) && isWritten(e))
			};
		}
		function byFormat(e, t) {
			const n = (0, s.mt)(e).filter(({ file: e }) => t.includes(e));
			return Object.fromEntries(n.map(({ format: e, file: t }) => [e, t]));
		}
		function reasonsOf({ results: e, errors: t, emptySearch: n }) {
			const { problems: r, cancelled: i, origin: a, files: o } = e.report;
			const s = n ?? (a.failedAsEmpty && o.length > 0 ? m : undefined);
			const c = [
				...t,
				...i ? [] : r,
				...s ? [s] : []
			];
			return [...new Set(c)].slice(0, p);
		}
	}),
	21532: (function(e, t, n) {
		n.d(t, {
			G: () => pageNameFor,
			V: () => isPageName
		});
		//! src/report/html/page-name.ts
		const r = 200;
		function pageNameFor(e) {
			const t = e.replace(/^tap-(?:results-)?/, "").replace(/[^\w.-]+/g, "-");
			return `tap-html-${t.slice(0, r)}.html`;
		}
		function isPageName(e) {
			return /^tap-html-[\w.-]*\.html$/.test(e);
		}
	})
};
