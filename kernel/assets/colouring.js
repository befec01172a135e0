// A JupyterLab extension that colours OpenQASM and rfox's magics, in cells and in .qasm files.
//
// It needs no build. JupyterLab loads a prebuilt extension as an object with init and get, and
// hands init its own modules, so those two functions stand in for a bundler's output.
(() => {
  // The installer fills in the front end's own list.
  const keywords = new Set(KEYWORDS);
  // A name after one of these, with angles or operands behind it, is a gate or a subroutine.
  const beforeGate = new Set([";", "{", "}", ")", "@", "else", "gate", "def"]);

  function blockComment(stream, state) {
    state.inComment = !stream.match(/^.*?\*\//);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }

  function magicWord(stream) {
    if (stream.match(/^(#|\/\/).*/)) return "comment";
    if (stream.match(/^("[^"]*"?|'[^']*'?)/)) return "string";
    if (stream.match(/^--?[a-z][\w-]*=?/i)) return "propertyName";
    return /^-?[\d.][\d.,_e+-]*$/.test(stream.match(/^\S+/)[0]) ? "number" : null;
  }

  function programWord(stream, state) {
    if (stream.match(/^(\/\/|#\s).*/)) return "comment";
    if (stream.match("/*")) return blockComment(stream, state);
    if (stream.match(/^(#?pragma\b|@[\p{L}_]).*/u)) return "meta";
    if (stream.match(/^("[^"]*"?|'[^']*'?)/)) return "string";
    if (stream.match(/^\.?\d(e[+-]|[\wµ.])*/i)) return "number";
    if (stream.match(/^\$\d+/)) return "atom";
    const word = stream.match(/^[\p{L}_][\p{L}\p{N}_]*/u);
    if (!word) return /[-+*/%<>=!&|^~@]/.test(stream.next()) ? "operator" : null;
    if (keywords.has(word[0])) return "keyword";
    const applied = beforeGate.has(state.last) && stream.match(/^(\s*\(|\s+[\p{L}_$])/u, false);
    return applied ? "propertyName" : "variableName";
  }

  const parser = {
    name: "openqasm",
    startState: () => ({ inComment: false, inMagic: false, depth: 0, last: ";" }),
    token(stream, state) {
      if (state.inComment) return blockComment(stream, state);
      if (stream.sol()) {
        state.inMagic = Boolean(stream.match(/^\s*%%?[a-z]\S*/i));
        if (state.inMagic) return "keyword";
      }
      if (stream.eatSpace()) return null;
      if (state.inMagic) return magicWord(stream);
      state.depth = Math.max(0, state.depth + ({ "{": 1, "}": -1 }[stream.peek()] ?? 0));
      const style = programWord(stream, state);
      if (style !== "comment" && style !== "meta") state.last = stream.current();
      return style;
    },
    indent: (state, text, context) => (state.depth - (text.startsWith("}") ? 1 : 0)) * context.unit,
    languageData: {
      commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
      indentOnInput: /^\s*\}$/,
    },
  };

  let modules;
  const shared = async (name) => (await Object.values(modules[name])[0].get())();

  async function plugin() {
    const { IEditorLanguageRegistry } = await shared("@jupyterlab/codemirror");
    const { LanguageSupport, StreamLanguage } = await shared("@codemirror/language");
    const [name, displayName, mime, extensions] = ["openqasm", "OpenQASM", "text/x-openqasm", ["qasm", "inc"]];
    return {
      id: "rfox:colouring",
      autoStart: true,
      requires: [IEditorLanguageRegistry],
      activate(app, languages) {
        const support = new LanguageSupport(StreamLanguage.define(parser));
        languages.addLanguage({ name, displayName, mime, extensions, support });
        app.docRegistry.addFileType({ name, displayName, mimeTypes: [mime], extensions: [".qasm"] });
      },
    };
  }

  window._JUPYTERLAB ??= {};
  window._JUPYTERLAB.rfox = {
    init(scope) {
      modules = scope;
    },
    async get() {
      const extension = { __esModule: true, default: await plugin() };
      return () => extension;
    },
  };
})();
