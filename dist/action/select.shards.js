export const id = 80;
export const ids = [80];
export const modules = { 81080: ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
	__webpack_require__.r(__webpack_exports__);
	__webpack_require__.d(__webpack_exports__, { selectShard: () => selectShard });
	var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
	var _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63177);
	var _durations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80512);
	//! src/select/shards.ts
	const MOST_COMPARISONS = 2e7;
	function selectShard(tests, shard, rules, durationOf) {
		const { matched, unmatched } = (0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_1__.IU)(rules ?? { par: "**" }, tests);
		const estimate = (0, _durations_js__WEBPACK_IMPORTED_MODULE_2__.W)(tests, durationOf);
		const units = [...unsplittable(matched), ...unmatched.map((test) => [test])].map((members) => ({
			tests: members,
			key: members.map(({ description }) => description).sort().join("\0"),
			weight: members.reduce((sum, test) => sum + estimate(test), 0)
		})).sort((one, other) => other.weight - one.weight || (one.key < other.key ? -1 : 1));
		const bins = balance(units, shard.count);
		const keys = bins.map((bin) => bin.units.map(({ key }) => key).sort());
		const own = new Set(bins[shard.index - 1]?.units.flatMap((unit) => unit.tests));
		const split = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(keys)).digest("hex").slice(0, 16);
		return {
			tests: tests.filter((test) => own.has(test)),
			split
		};
	}
	function unsplittable(member) {
		if ("members" in member && member.kind === "par") return member.members.flatMap(unsplittable);
		return [(0, _spec_rules_rules_js__WEBPACK_IMPORTED_MODULE_1__.pu)(member)].filter((tests) => tests.length > 0);
	}
	function balance(units, count) {
		const bins = Array.from({ length: count }, () => ({
			units: [],
			load: 0
		}));
		for (const unit of units) {
			const lightest = bins.reduce((best, bin) => bin.load < best.load ? bin : best);
			move(unit, undefined, lightest);
		}
		let comparisons = 0;
		for (let improved = true; improved;) {
			improved = false;
			for (const heavy of bins) {
				for (const light of bins) {
					comparisons += 1 + (heavy.load > light.load + 1 ? heavy.units.length * (light.units.length + 1) : 0);
					if (comparisons > MOST_COMPARISONS) return bins;
					if (heavy.load > light.load + 1 && trade(heavy, light)) improved = true;
				}
			}
		}
		return bins;
	}
	function trade(heavy, light) {
		const gap = heavy.load - light.load;
		let best = { gap };
		for (const given of heavy.units) {
			for (let index = 0; index <= light.units.length; index++) {
				const taken = light.units[index];
				const gapAfter = Math.abs(gap - 2 * (given.weight - (taken?.weight ?? 0)));
				if (gapAfter < best.gap) best = {
					given,
					taken,
					gap: gapAfter
				};
			}
		}
		if (best.given) move(best.given, heavy, light);
		if (best.taken) move(best.taken, light, heavy);
		return best.given !== undefined;
	}
	function move(unit, from, to) {
		if (from) {
			from.units.splice(from.units.indexOf(unit), 1);
			from.load -= unit.weight;
		}
		to.units.push(unit);
		to.load += unit.weight;
	}
}) };
