export const id = 571;
export const ids = [571];
export const modules = { 74571: (function(e, t, n) {
	n.r(t);
	n.d(t, { textFor: () => textFor });
	var r = n(50307);
	var i = n(30905);
	//! src/spec/flags/help.ts
	const a = "1.0.0";
	const o = 28;
	const s = `Usage: tap-harness [FLAGS] [FILE | FOLDER | GLOB | !GLOB | -]... [:: ARGUMENTS]

Runs TAP tests as prove does: by default the .t files in t. The name - reads
further names from standard input. ARGUMENTS go to every test.
`;
	const c = {
		Extending: [["    --NAME-option KEY=VALUE", "Configure the source NAME"]],
		Other: [["    --rc FILE", "Read flags from this file too"], ["    --norc", "Skip ~/.proverc and ./.proverc"]]
	};
	const l = {
		"Values of --state (slow:3 takes only three)": [
			["save", "Remember this run"],
			["all, last", "Every saved test; those of the last saved run"],
			["failed, passed", "By their last result"],
			["hot", "Those that ever failed, the latest first"],
			["todo", "Those with TODO points"],
			["slow, fast", "All, by duration"],
			["new, old", "All, by when the file was changed"],
			["fresh", "Those changed since the last saved run"],
			["adrian", "hot,all,save"]
		],
		"Variables (flags override them)": [
			["HARNESS_OPTIONS", "Any of j4, c, aARCHIVE, fFORMATTER, joined by :"],
			["HARNESS_VERBOSE", "Show all TAP"],
			["HARNESS_TIMER", "As --timer"],
			["HARNESS_IGNORE_EXIT", "As --ignore-exit; so is HARNESS_IGNORE_EXITCODE"],
			["HARNESS_PERL", "The Perl to run tests with"],
			["HARNESS_PERL_SWITCHES", "Further switches for it"],
			["HARNESS_SUBCLASS", "As --harness"],
			["HARNESS_RULESFILE", "Read rules from this file, not testrules.yml"],
			["HARNESS_NOTTY", "Treat a terminal as a pipe"],
			["HARNESS_COLUMNS", "The width to fit output to"],
			["HARNESS_FILELEAK_IN_DIR", "Name the files that tests leave in this folder"],
			["PERL_TEST_HARNESS_DUMP_TAP", "Copy each test's TAP into this folder"],
			["NO_COLOR", "As --nocolor"]
		],
		"Exit status": [
			["0", "All tests passed, or there were none"],
			["1", "A test failed, or a report could not be written"],
			["2", "A file is missing, or a flag or setting is wrong"],
			["255", "A test bailed out (or its own status, if not 0)"],
			["128 + N", "Signal N cancelled the run"]
		]
	};
	function textFor(e) {
		if (e === "version") return `tap-harness ${a} (as prove ${r.CM}) on Node ${process.version}\n`;
		const t = Object.entries({
			...i.NQ,
			"Beyond prove": [...i.l1, ...i.a$]
		}).map(([e, t]) => section(e, [...t.map(rowOf), ...c[e] ?? []]));
		const n = e === "manual" ? Object.entries(l).map(([e, t]) => section(e, t)) : [];
		return [
			s,
			...t,
			...n
		].join("\n");
	}
	function rowOf({ names: e, value: t, help: n }) {
		const r = e.split(" ");
		const i = r.filter((e) => !e.startsWith("--"));
		const a = [...i, ...r.slice(i.length, i.length + 1)].join(", ");
		return [`${i.length > 0 ? "" : "    "}${a}${t ? ` ${t}` : ""}`, n];
	}
	function section(e, t) {
		return `${e}:\n${t.map(([e, t]) => `  ${e.padEnd(o)}${t}\n`).join("")}`;
	}
}) };
