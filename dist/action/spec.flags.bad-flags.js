export const id = 344;
export const ids = [344];
export const modules = { 74344: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.d(__webpack_exports__, { explainBadFlag: () => explainBadFlag });
	var base = __webpack_require__(63102);
	;
	class CharacterDiff extends base.A {}
	const characterDiff = new CharacterDiff();
	function diffChars(oldStr, newStr, options) {
		return characterDiff.diff(oldStr, newStr, options);
	}
	var parse_flags = __webpack_require__(56899);
	;
	//! src/spec/flags/bad-flags.ts
	const LEAST_LIKENESS = .6;
	function explainBadFlag(word, fault, argv) {
		if (fault !== "") return fault;
		const [typed = ""] = word.split("=");
		const source = /^--(.+)-option$/.exec(typed)?.[1];
		if (source) return `${typed} configures a source, but no --source is named ${source}. Add that flag too.`;
		if (/^--(?:no)?rc$/.test(typed)) return `${typed} works only on the command line, not in an rc file.`;
		const bundle = word.startsWith("--") ? undefined : argv.find((each) => /^-[^-]/.test(each) && each.endsWith(word.slice(1)));
		const whole = bundle?.split("=")[0] ?? typed;
		const unknown = word.startsWith("--") ? typed : word.slice(0, 2);
		const nearest = nearestFlag(whole);
		const advice = nearest ? `Did you mean ${nearest}?` : "See tap-harness --help for the list.";
		return `There is no flag ${unknown}${whole === unknown ? "" : ` (in ${whole})`}. ${advice}`;
	}
	function nearestFlag(typed) {
		const bare = (name) => name.replace(/^-+/, "").toLowerCase();
		let best = { likeness: LEAST_LIKENESS };
		for (const name of [
			...parse_flags.a.keys(),
			"--rc",
			"--norc"
		].filter((each) => each.startsWith("--"))) {
			const [one, other] = [bare(typed).slice(0, 100), bare(name)];
			const common = diffChars(one, other).reduce((sum, part) => sum + (part.added || part.removed ? 0 : part.count), 0);
			const likeness = 2 * common / (one.length + other.length);
			if (likeness > best.likeness) best = {
				name,
				likeness
			};
		}
		return best.name;
	}
}) };
