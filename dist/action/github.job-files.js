export const id = 899;
export const ids = [899];
export const modules = { 20899: (function(e, t, n) {
	n.r(t);
	n.d(t, {
		addJobSummary: () => addJobSummary,
		setOutputs: () => setOutputs
	});
	var r = n(73024);
	var i = n(33838);
	var a = n(91886);
	//! src/github/job-files.ts
	async function addJobSummary(e) {
		const t = (0, r.statSync)(process.env.GITHUB_STEP_SUMMARY ?? "", { throwIfNoEntry: false })?.size ?? 0;
		const n = t > 0 ? "\n\n" : "";
		await i.z.addRaw(n + e(Math.max(0, a.HC - t))).write();
	}
	function setOutputs(e) {
		for (const [t, n] of Object.entries(e)) (0, i.uH)(t, String(n));
	}
}) };
