export const id = 991;
export const ids = [991];
export const modules = { 5991: (function(e, t, n) {
	n.r(t);
	n.d(t, {
		addJobSummary: () => addJobSummary,
		setOutputs: () => setOutputs
	});
	var r = n(73024);
	var i = n(20004);
	var a = n(54119);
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
