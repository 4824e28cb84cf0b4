export const id = 154;
export const ids = [154];
export const modules = { 60154: (function(e, t, n) {
	n.r(t);
	n.d(t, {
		expandGlob: () => expandGlob,
		matcherFor: () => matcherFor
	});
	var r = n(73024);
	var i = n(76760);
	var a = n(14006);
	var o = n(79896);
	var s = n.t(o, 2);
	var c = n(16928);
	var l = n(87016);
	var u = n(73339);
	;
	var d = (0, u.createRequire)(import.meta.url);
	function cleanPath(e) {
		let t = (0, c.normalize)(e);
		if (t.length > 1 && t[t.length - 1] === c.sep) t = t.substring(0, t.length - 1);
		return t;
	}
	const f = /[\\/]/g;
	function convertSlashes(e, t) {
		return e.replace(f, t);
	}
	const p = /^[a-z]:[\\/]$/i;
	function isRootDirectory(e) {
		return e === "/" || p.test(e);
	}
	function normalizePath(e, t) {
		const { resolvePaths: n, normalizePath: r, pathSeparator: i } = t;
		const a = process.platform === "win32" && e.includes("/") || e.startsWith(".");
		if (n) e = (0, c.resolve)(e);
		if (r || a) e = cleanPath(e);
		if (e === ".") return "";
		const o = e[e.length - 1] !== i;
		return convertSlashes(o ? e + i : e, i);
	}
	function joinPathWithBasePath(e, t) {
		return t + e;
	}
	function joinPathWithRelativePath(e, t) {
		return function(n, r) {
			const i = r.startsWith(e);
			if (i) return r.slice(e.length) + n;
			else return convertSlashes((0, c.relative)(e, r), t.pathSeparator) + t.pathSeparator + n;
		};
	}
	function joinPath(e) {
		return e;
	}
	function joinDirectoryPath(e, t, n) {
		return t + e + n;
	}
	function build$7(e, t) {
		const { relativePaths: n, includeBasePath: r } = t;
		return n && e ? joinPathWithRelativePath(e, t) : r ? joinPathWithBasePath : joinPath;
	}
	function pushDirectoryWithRelativePath(e) {
		return function(t, n) {
			n.push(t.substring(e.length) || ".");
		};
	}
	function pushDirectoryFilterWithRelativePath(e) {
		return function(t, n, r) {
			const i = t.substring(e.length) || ".";
			if (r.every((e) => e(i, true))) n.push(i);
		};
	}
	const pushDirectory = (e, t) => {
		t.push(e || ".");
	};
	const pushDirectoryFilter = (e, t, n) => {
		const r = e || ".";
		if (n.every((e) => e(r, true))) t.push(r);
	};
	const empty$2 = () => {};
	function build$6(e, t) {
		const { includeDirs: n, filters: r, relativePaths: i } = t;
		if (!n) return empty$2;
		if (i) return r && r.length ? pushDirectoryFilterWithRelativePath(e) : pushDirectoryWithRelativePath(e);
		return r && r.length ? pushDirectoryFilter : pushDirectory;
	}
	const pushFileFilterAndCount = (e, t, n, r) => {
		if (r.every((t) => t(e, false))) n.files++;
	};
	const pushFileFilter = (e, t, n, r) => {
		if (r.every((t) => t(e, false))) t.push(e);
	};
	const pushFileCount = (e, t, n, r) => {
		n.files++;
	};
	const pushFile = (e, t) => {
		t.push(e);
	};
	const empty$1 = () => {};
	function build$5(e) {
		const { excludeFiles: t, filters: n, onlyCounts: r } = e;
		if (t) return empty$1;
		if (n && n.length) return r ? pushFileFilterAndCount : pushFileFilter;
		else if (r) return pushFileCount;
		else return pushFile;
	}
	const getArray = (e) => {
		return e;
	};
	const getArrayGroup = () => {
		return [""].slice(0, 0);
	};
	function build$4(e) {
		return e.group ? getArrayGroup : getArray;
	}
	const groupFiles = (e, t, n) => {
		e.push({
			directory: t,
			files: n,
			dir: t
		});
	};
	const empty = () => {};
	function build$3(e) {
		return e.group ? groupFiles : empty;
	}
	const resolveSymlinksAsync = function(e, t, n) {
		const { queue: r, fs: i, options: { suppressErrors: a } } = t;
		r.enqueue();
		i.realpath(e, (o, s) => {
			if (o) return r.dequeue(a ? null : o, t);
			i.stat(s, (i, o) => {
				if (i) return r.dequeue(a ? null : i, t);
				if (o.isDirectory() && isRecursive(e, s, t)) return r.dequeue(null, t);
				n(o, s);
				r.dequeue(null, t);
			});
		});
	};
	const resolveSymlinks = function(e, t, n) {
		const { queue: r, fs: i, options: { suppressErrors: a } } = t;
		r.enqueue();
		try {
			const r = i.realpathSync(e);
			const a = i.statSync(r);
			if (a.isDirectory() && isRecursive(e, r, t)) return;
			n(a, r);
		} catch (e) {
			if (!a) throw e;
		}
	};
	function build$2(e, t) {
		if (!e.resolveSymlinks || e.excludeSymlinks) return null;
		return t ? resolveSymlinks : resolveSymlinksAsync;
	}
	function isRecursive(e, t, n) {
		if (n.options.useRealPaths) return isRecursiveUsingRealPaths(t, n);
		let r = (0, c.dirname)(e);
		let i = 1;
		while (r !== n.root && i < 2) {
			const e = n.symlinks.get(r);
			const a = !!e && (e === t || e.startsWith(t) || t.startsWith(e));
			if (a) i++;
			else r = (0, c.dirname)(r);
		}
		n.symlinks.set(e, t);
		return i > 1;
	}
	function isRecursiveUsingRealPaths(e, t) {
		return t.visited.includes(e + t.options.pathSeparator);
	}
	const onlyCountsSync = (e) => {
		return e.counts;
	};
	const groupsSync = (e) => {
		return e.groups;
	};
	const defaultSync = (e) => {
		return e.paths;
	};
	const limitFilesSync = (e) => {
		return e.paths.slice(0, e.options.maxFiles);
	};
	const onlyCountsAsync = (e, t, n) => {
		report(t, n, e.counts, e.options.suppressErrors);
		return null;
	};
	const defaultAsync = (e, t, n) => {
		report(t, n, e.paths, e.options.suppressErrors);
		return null;
	};
	const limitFilesAsync = (e, t, n) => {
		report(t, n, e.paths.slice(0, e.options.maxFiles), e.options.suppressErrors);
		return null;
	};
	const groupsAsync = (e, t, n) => {
		report(t, n, e.groups, e.options.suppressErrors);
		return null;
	};
	function report(e, t, n, r) {
		if (e && !r) t(e, n);
		else t(null, n);
	}
	function build$1(e, t) {
		const { onlyCounts: n, group: r, maxFiles: i } = e;
		if (n) return t ? onlyCountsSync : onlyCountsAsync;
		else if (r) return t ? groupsSync : groupsAsync;
		else if (i) return t ? limitFilesSync : limitFilesAsync;
		else return t ? defaultSync : defaultAsync;
	}
	const m = { withFileTypes: true };
	const walkAsync = (e, t, n, r, i) => {
		e.queue.enqueue();
		if (r < 0) return e.queue.dequeue(null, e);
		const { fs: a } = e;
		e.visited.push(t);
		e.counts.directories++;
		a.readdir(t || ".", m, (t, a = []) => {
			i(a, n, r);
			e.queue.dequeue(e.options.suppressErrors ? null : t, e);
		});
	};
	const walkSync = (e, t, n, r, i) => {
		const { fs: a } = e;
		if (r < 0) return;
		e.visited.push(t);
		e.counts.directories++;
		let o = [];
		try {
			o = a.readdirSync(t || ".", m);
		} catch (t) {
			if (!e.options.suppressErrors) throw t;
		}
		i(o, n, r);
	};
	function build(e) {
		return e ? walkSync : walkAsync;
	}
	var Queue = class {
		count = 0;
		constructor(e) {
			this.onQueueEmpty = e;
		}
		enqueue() {
			this.count++;
			return this.count;
		}
		dequeue(e, t) {
			if (this.onQueueEmpty && (--this.count <= 0 || e)) {
				this.onQueueEmpty(e, t);
				if (e) {
					t.controller.abort();
					this.onQueueEmpty = void 0;
				}
			}
		}
	};
	var Counter = class {
		_files = 0;
		_directories = 0;
		set files(e) {
			this._files = e;
		}
		get files() {
			return this._files;
		}
		set directories(e) {
			this._directories = e;
		}
		get directories() {
			return this._directories;
		}
		get dirs() {
			return this._directories;
		}
	};
	var Aborter = class {
		aborted = false;
		abort() {
			this.aborted = true;
		}
	};
	var Walker = class {
		root;
		isSynchronous;
		state;
		joinPath;
		pushDirectory;
		pushFile;
		getArray;
		groupFiles;
		resolveSymlink;
		walkDirectory;
		callbackInvoker;
		constructor(e, t, n) {
			this.isSynchronous = !n;
			this.callbackInvoker = build$1(t, this.isSynchronous);
			this.root = normalizePath(e, t);
			this.state = {
				root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
				paths: [""].slice(0, 0),
				groups: [],
				counts: new Counter(),
				options: t,
				queue: new Queue((e, t) => this.callbackInvoker(t, e, n)),
				symlinks: new Map(),
				visited: [""].slice(0, 0),
				controller: new Aborter(),
				fs: t.fs || s
			};
			this.joinPath = build$7(this.root, t);
			this.pushDirectory = build$6(this.root, t);
			this.pushFile = build$5(t);
			this.getArray = build$4(t);
			this.groupFiles = build$3(t);
			this.resolveSymlink = build$2(t, this.isSynchronous);
			this.walkDirectory = build(this.isSynchronous);
		}
		start() {
			this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
			this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
			return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
		}
		walk = (e, t, n) => {
			const { paths: r, options: { filters: i, resolveSymlinks: a, excludeSymlinks: o, exclude: s, maxFiles: l, signal: u, useRealPaths: d, pathSeparator: f }, controller: p } = this.state;
			if (p.aborted || u && u.aborted || l && r.length > l) return;
			const m = this.getArray(this.state.paths);
			for (let l = 0; l < e.length; ++l) {
				const u = e[l];
				if (u.isFile() || u.isSymbolicLink() && !a && !o) {
					const e = this.joinPath(u.name, t);
					this.pushFile(e, m, this.state.counts, i);
				} else if (u.isDirectory()) {
					let e = joinDirectoryPath(u.name, t, this.state.options.pathSeparator);
					if (s && s(u.name, e)) continue;
					this.pushDirectory(e, r, i);
					this.walkDirectory(this.state, e, e, n - 1, this.walk);
				} else if (this.resolveSymlink && u.isSymbolicLink()) {
					let e = joinPathWithBasePath(u.name, t);
					this.resolveSymlink(e, this.state, (t, r) => {
						if (t.isDirectory()) {
							r = normalizePath(r, this.state.options);
							if (s && s(u.name, d ? r : e + f)) return;
							this.walkDirectory(this.state, r, d ? r : e + f, n - 1, this.walk);
						} else {
							r = d ? r : e;
							const t = (0, c.basename)(r);
							const n = normalizePath((0, c.dirname)(r), this.state.options);
							r = this.joinPath(t, n);
							this.pushFile(r, m, this.state.counts, i);
						}
					});
				}
			}
			this.groupFiles(this.state.groups, t, m);
		};
	};
	function promise(e, t) {
		return new Promise((n, r) => {
			callback(e, t, (e, t) => {
				if (e) return r(e);
				n(t);
			});
		});
	}
	function callback(e, t, n) {
		let r = new Walker(e, t, n);
		r.start();
	}
	function sync(e, t) {
		const n = new Walker(e, t);
		return n.start();
	}
	var APIBuilder = class {
		constructor(e, t) {
			this.root = e;
			this.options = t;
		}
		withPromise() {
			return promise(this.root, this.options);
		}
		withCallback(e) {
			callback(this.root, this.options, e);
		}
		sync() {
			return sync(this.root, this.options);
		}
	};
	let h = null;
	try {
		d.resolve("picomatch");
		h = d("picomatch");
	} catch {}
	var Builder = class {
		globCache = {};
		options = {
			maxDepth: Infinity,
			suppressErrors: true,
			pathSeparator: c.sep,
			filters: []
		};
		globFunction;
		constructor(e) {
			this.options = {
				...this.options,
				...e
			};
			this.globFunction = this.options.globFunction;
		}
		group() {
			this.options.group = true;
			return this;
		}
		withPathSeparator(e) {
			this.options.pathSeparator = e;
			return this;
		}
		withBasePath() {
			this.options.includeBasePath = true;
			return this;
		}
		withRelativePaths() {
			this.options.relativePaths = true;
			return this;
		}
		withDirs() {
			this.options.includeDirs = true;
			return this;
		}
		withMaxDepth(e) {
			this.options.maxDepth = e;
			return this;
		}
		withMaxFiles(e) {
			this.options.maxFiles = e;
			return this;
		}
		withFullPaths() {
			this.options.resolvePaths = true;
			this.options.includeBasePath = true;
			return this;
		}
		withErrors() {
			this.options.suppressErrors = false;
			return this;
		}
		withSymlinks({ resolvePaths: e = true } = {}) {
			this.options.resolveSymlinks = true;
			this.options.useRealPaths = e;
			return this.withFullPaths();
		}
		withAbortSignal(e) {
			this.options.signal = e;
			return this;
		}
		normalize() {
			this.options.normalizePath = true;
			return this;
		}
		filter(e) {
			this.options.filters.push(e);
			return this;
		}
		onlyDirs() {
			this.options.excludeFiles = true;
			this.options.includeDirs = true;
			return this;
		}
		exclude(e) {
			this.options.exclude = e;
			return this;
		}
		onlyCounts() {
			this.options.onlyCounts = true;
			return this;
		}
		crawl(e) {
			return new APIBuilder(e || ".", this.options);
		}
		withGlobFunction(e) {
			this.globFunction = e;
			return this;
		}
		crawlWithOptions(e, t) {
			this.options = {
				...this.options,
				...t
			};
			return new APIBuilder(e || ".", this.options);
		}
		glob(...e) {
			if (this.globFunction) return this.globWithOptions(e);
			return this.globWithOptions(e, ...[{ dot: true }]);
		}
		globWithOptions(e, ...t) {
			const n = this.globFunction || h;
			if (!n) throw new Error("Please specify a glob function to use glob matching.");
			var r = this.globCache[e.join("\0")];
			if (!r) {
				r = n(e, ...t);
				this.globCache[e.join("\0")] = r;
			}
			this.options.filters.push((e) => r(e));
			return this;
		}
	};
	;
	const g = Array.isArray;
	const _ = /\\/g;
	const v = /^[A-Za-z]:$/;
	const y = process.platform === "win32";
	const b = /^(\/?\.\.)+$/;
	function getPartialMatcher(e, t = {}) {
		const n = e.length;
		const r = Array(n);
		const i = Array(n);
		let o, s;
		for (o = 0; o < n; o++) {
			const n = splitPattern(e[o]);
			r[o] = n;
			const c = n.length;
			const l = Array(c);
			for (s = 0; s < c; s++) l[s] = a(n[s], t);
			i[o] = l;
		}
		return (e) => {
			const a = e.split("/");
			if (a[0] === ".." && b.test(e)) return true;
			for (o = 0; o < n; o++) {
				const e = r[o];
				const n = i[o];
				const c = a.length;
				const l = Math.min(c, e.length);
				s = 0;
				while (s < l) {
					const r = e[s];
					if (r.includes("/")) return true;
					if (!n[s](a[s])) break;
					if (!t.noglobstar && r === "**") return true;
					s++;
				}
				if (s === c) return true;
			}
			return false;
		};
	}
	const x = /^[A-Z]:\/$/i;
	const S = y ? (e) => x.test(e) : (e) => e === "/";
	function buildFormat(e, t, n) {
		if (e === t || t.startsWith(`${e}/`)) {
			if (n) {
				const t = e.length + +!S(e);
				return (e, n) => e.slice(t, n ? -1 : void 0) || ".";
			}
			const r = t.slice(e.length + 1);
			if (r) return (e, t) => {
				if (e === ".") return r;
				const n = `${r}/${e}`;
				return t ? n.slice(0, -1) : n;
			};
			return (e, t) => t && e !== "." ? e.slice(0, -1) : e;
		}
		if (n) return (t) => c.posix.relative(e, t) || ".";
		return (n) => c.posix.relative(e, `${t}/${n}`) || ".";
	}
	function buildRelative(e, t) {
		if (t.startsWith(`${e}/`)) {
			const n = t.slice(e.length + 1);
			return (e) => `${n}/${e}`;
		}
		return (n) => {
			const r = c.posix.relative(e, `${t}/${n}`);
			return n[n.length - 1] === "/" && r !== "" ? `${r}/` : r || ".";
		};
	}
	function ensureNonDriveRelativePath(e) {
		return e.replace(v, (e) => `${e}/`);
	}
	const C = { parts: true };
	function splitPattern(e) {
		var t;
		const n = a.scan(e, C);
		return ((t = n.parts) === null || t === void 0 ? void 0 : t.length) ? n.parts : [e];
	}
	const w = /\\(?![()[\]{}!+@])/g;
	function convertPosixPathToPattern(e) {
		return escapePosixPath(e);
	}
	function convertWin32PathToPattern(e) {
		return escapeWin32Path(e).replace(w, "/");
	}
	const T = null && (y ? convertWin32PathToPattern : convertPosixPathToPattern);
	const E = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
	const D = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
	const escapePosixPath = (e) => e.replace(E, "\\$&");
	const escapeWin32Path = (e) => e.replace(D, "\\$&");
	const O = y ? escapeWin32Path : escapePosixPath;
	function isDynamicPattern(e, t) {
		if ((t === null || t === void 0 ? void 0 : t.caseSensitiveMatch) === false) return true;
		const n = a.scan(e);
		return n.isGlob || n.negated;
	}
	function log(...e) {
		console.log(`[tinyglobby ${new Date().toLocaleTimeString("es")}]`, ...e);
	}
	function ensureStringArray(e) {
		return typeof e === "string" ? [e] : e !== null && e !== void 0 ? e : [];
	}
	const k = /^(\/?\.\.)+/;
	const A = /\\(?=[()[\]{}!*+?@|])/g;
	function normalizePattern(e, t, n, r) {
		var i;
		const a = t.cwd;
		let o = e;
		if (e[e.length - 1] === "/") o = e.slice(0, -1);
		if (o[o.length - 1] !== "*" && t.expandDirectories) o += "/**";
		const s = O(a);
		o = (0, c.isAbsolute)(o.replace(A, "")) ? c.posix.relative(s, o) : c.posix.normalize(o);
		const l = (i = k.exec(o)) === null || i === void 0 ? void 0 : i[0];
		const u = splitPattern(o);
		if (l) {
			const e = (l.length + 1) / 3;
			let t = 0;
			const r = s.split("/");
			while (t < e && u[t + e] === r[r.length + t - e]) {
				o = o.slice(0, (e - t - 1) * 3) + o.slice((e - t) * 3 + u[t + e].length + 1) || ".";
				t++;
			}
			const i = c.posix.join(a, l.slice(t * 3));
			if (i[0] !== "." && n.root.length > i.length) {
				n.root = ensureNonDriveRelativePath(i);
				n.depthOffset = -e + t;
			}
		}
		if (!r && n.depthOffset >= 0) {
			var d;
			(d = n.commonPath) !== null && d !== void 0 || (n.commonPath = u);
			const e = [];
			const t = Math.min(n.commonPath.length, u.length);
			for (let r = 0; r < t; r++) {
				const t = u[r];
				if (t === "**" && !u[r + 1]) {
					e.pop();
					break;
				}
				if (r === u.length - 1 || t !== n.commonPath[r] || isDynamicPattern(t)) break;
				e.push(t);
			}
			n.depthOffset = e.length;
			n.commonPath = e;
			n.root = ensureNonDriveRelativePath(e.length > 0 ? c.posix.join(a, ...e) : a);
		}
		return o;
	}
	function processPatterns(e, t, n) {
		const r = [];
		const i = [];
		for (const t of e.ignore) {
			if (!t) continue;
			if (t[0] !== "!" || t[1] === "(") i.push(normalizePattern(t, e, n, true));
		}
		for (const a of t) {
			if (!a) continue;
			if (a[0] !== "!" || a[1] === "(") r.push(normalizePattern(a, e, n, false));
			else if (a[1] !== "!" || a[2] === "(") i.push(normalizePattern(a.slice(1), e, n, true));
		}
		return {
			match: r,
			ignore: i
		};
	}
	function buildCrawler(e, t) {
		const n = e.cwd;
		const r = {
			root: n,
			depthOffset: 0
		};
		const i = processPatterns(e, t, r);
		if (e.debug) log("internal processing patterns:", i);
		const { absolute: o, caseSensitiveMatch: s, debug: c, dot: l, followSymbolicLinks: u, onlyDirectories: d } = e;
		const f = r.root.replace(_, "");
		const p = {
			dot: l,
			nobrace: e.braceExpansion === false,
			nocase: !s,
			noextglob: e.extglob === false,
			noglobstar: e.globstar === false,
			posix: true
		};
		const m = a(i.match, p);
		const h = a(i.ignore, p);
		const g = getPartialMatcher(i.match, p);
		const v = buildFormat(n, f, o);
		const y = o ? v : buildFormat(n, f, true);
		const excludePredicate = (e, t) => {
			const n = y(t, true);
			return n !== "." && !g(n) || h(n);
		};
		let b;
		if (e.deep !== void 0) b = Math.round(e.deep - r.depthOffset);
		const x = new Builder({
			filters: [c ? (e, t) => {
				const n = v(e, t);
				const r = m(n) && !h(n);
				if (r) log(`matched ${n}`);
				return r;
			} : (e, t) => {
				const n = v(e, t);
				return m(n) && !h(n);
			}],
			exclude: c ? (e, t) => {
				const n = excludePredicate(e, t);
				log(`${n ? "skipped" : "crawling"} ${t}`);
				return n;
			} : excludePredicate,
			fs: e.fs,
			pathSeparator: "/",
			relativePaths: !o,
			resolvePaths: o,
			includeBasePath: o,
			resolveSymlinks: u,
			excludeSymlinks: !u,
			excludeFiles: d,
			includeDirs: d || !e.onlyFiles,
			maxDepth: b,
			signal: e.signal
		}).crawl(f);
		if (e.debug) log("internal properties:", {
			...r,
			root: f
		});
		return [x, n !== f && !o && buildRelative(n, f)];
	}
	function formatPaths(e, t) {
		if (t) for (let n = e.length - 1; n >= 0; n--) e[n] = t(e[n]);
		return e;
	}
	const j = {
		caseSensitiveMatch: true,
		debug: !!process.env.TINYGLOBBY_DEBUG,
		expandDirectories: true,
		followSymbolicLinks: true,
		onlyFiles: true
	};
	function getOptions(e) {
		const t = Object.assign({}, e);
		for (const e in j) if (t[e] === void 0) Object.assign(t, { [e]: j[e] });
		t.cwd = (t.cwd instanceof URL ? (0, l.fileURLToPath)(t.cwd) : (0, c.resolve)(t.cwd || process.cwd())).replace(_, "/");
		t.ignore = ensureStringArray(t.ignore);
		t.fs && (t.fs = {
			readdir: t.fs.readdir || o.readdir,
			readdirSync: t.fs.readdirSync || o.readdirSync,
			realpath: t.fs.realpath || o.realpath,
			realpathSync: t.fs.realpathSync || o.realpathSync,
			stat: t.fs.stat || o.stat,
			statSync: t.fs.statSync || o.statSync
		});
		if (t.debug) log("globbing with options:", t);
		return t;
	}
	function getCrawler(e, t = {}) {
		var n;
		if (e && (t === null || t === void 0 ? void 0 : t.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
		const r = g(e) || typeof e === "string";
		const i = ensureStringArray((n = r ? e : e.patterns) !== null && n !== void 0 ? n : "**/*");
		const a = getOptions(r ? t : e);
		return i.length > 0 ? buildCrawler(a, i) : [];
	}
	async function glob(e, t) {
		const [n, r] = getCrawler(e, t);
		return n ? formatPaths(await n.withPromise(), r) : [];
	}
	function globSync(e, t) {
		const [n, r] = getCrawler(e, t);
		return n ? formatPaths(n.sync(), r) : [];
	}
	var M = n(32100);
	;
	//! src/select/globs.ts
	const N = {
		realpathSync: (e) => (0, r.existsSync)(e) ? (0, r.realpathSync)(e) : e,
		statSync: (e) => (0, r.existsSync)(e) ? (0, r.statSync)(e) : (0, r.lstatSync)(e)
	};
	function expandGlob(e, t) {
		const { start: n, rest: a } = splitAtStart(e);
		const o = globSync(a, {
			cwd: (0, i.resolve)(t, n),
			ignore: e.includes("node_modules") ? [] : ["**/node_modules/**"],
			onlyFiles: false,
			expandDirectories: false,
			fs: N
		}).map((e) => n + e.replace(/(?<=.)\/$/, ""));
		const s = o.sort((e, t) => t.length - e.length || (e < t ? 1 : -1));
		const placeOf = (e) => (0, i.join)(r.realpathSync.native((0, i.dirname)((0, i.resolve)(t, e))), (0, i.basename)(e));
		return [...new Map(s.map((e) => [placeOf(e), e])).values()];
	}
	function splitAtStart(e) {
		const t = (0, i.isAbsolute)(e) ? [...e.matchAll(/\/(?=.)/g)].map(({ index: t }) => e.slice(0, t + 1)) : [];
		const n = t.findLast((e) => (0, r.existsSync)(e)) ?? "";
		return {
			start: n && (0, M.sq)((0, i.normalize)(n)),
			rest: e.slice(n.length)
		};
	}
	function matcherFor(e, t) {
		const tidy = (e) => i.posix.normalize((0, M.sq)(e)).replace(/\/$/, "");
		const spellingsOf = (e) => (0, i.isAbsolute)(e) ? [tidy(e), (0, M.sq)((0, i.relative)(t, e)) || "**"] : [tidy(e)];
		const n = e.flatMap(spellingsOf);
		const o = n.filter((e) => !(0, r.existsSync)((0, i.resolve)(t, e)));
		const s = a([...o, ...o.map((e) => `${e}/**`)], { dot: true });
		const isAmong = (e) => s(e) || n.some((t) => e === t || e.startsWith(`${t}/`));
		return (e) => spellingsOf(e).some(isAmong);
	}
}) };
