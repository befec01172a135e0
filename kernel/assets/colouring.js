// A JupyterLab extension that colours OpenQASM and rfox's magics, in cells and in .qasm files.
//
// It needs no build. JupyterLab loads a prebuilt extension as an object with init and get, and
// hands init its own modules, so those two functions stand in for a bundler's output.
(() => {
  // The installer fills this in with the front end's own words, by the style that each gets.
  const vocabulary = VOCABULARY;
  const styles = new Map(
    Object.entries(vocabulary).flatMap(([style, words]) => words.map((word) => [word, style])),
  );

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
    if (word) return styles.get(word[0]) ?? "variableName";
    return /[-+*/%<>=!&|^~@]/.test(stream.next()) ? "operator" : null;
  }

  const parser = {
    name: "openqasm",
    startState: () => ({ inComment: false, inMagic: false, depth: 0 }),
    token(stream, state) {
      if (state.inComment) return blockComment(stream, state);
      if (stream.sol()) {
        state.inMagic = Boolean(stream.match(/^\s*%%?[a-z]\S*/i));
        if (state.inMagic) return "keyword";
      }
      if (stream.eatSpace()) return null;
      if (state.inMagic) return magicWord(stream);
      state.depth = Math.max(0, state.depth + ({ "{": 1, "}": -1 }[stream.peek()] ?? 0));
      return programWord(stream, state);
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
