// CodeMirror's extensions for one file of a draft. What they know of the language, they ask the server.
import * as cm from "./codemirror.js";
import { element } from "./requests.js";

const offsetIn = (doc, line, character) => Math.min(doc.line(line + 1).from + character, doc.line(line + 1).to);
export const rangeIn = (doc, span) => ({ from: offsetIn(doc, span[0], span[1]), to: offsetIn(doc, span[2], span[3]) });
const mark = (kind, { from, to }) => cm.Decoration.mark({ class: `token-${kind}` }).range(from, to);

const recolour = cm.StateEffect.define();
const colours = cm.StateField.define({
  create: () => cm.Decoration.none,
  update: (marks, { effects, changes }) => effects.find(effect => effect.is(recolour))?.value ?? marks.map(changes),
  provide: field => cm.EditorView.decorations.from(field),
});

// In a template, what matters is which words are read out and which are code.
function codeIn(text) {
  const marks = [];
  for (let from = text.indexOf("{{"), end; from >= 0 && (end = text.indexOf("}}", from)) >= 0; from = text.indexOf("{{", end)) {
    marks.push(mark(/^[-~ ]*#/.test(text.slice(from + 2, from + 8)) ? "comment" : "code", { from, to: end + 2 }));
  }
  return marks;
}

export function showTokens(view, tokens, isTemplate) {
  const { doc } = view.state;
  const marks = isTemplate ? codeIn(`${doc}`) : tokens.map(token => [token.class, rangeIn(doc, token.span)])
    .filter(([, range]) => range.from < range.to).map(([kind, range]) => mark(kind, range));
  view.dispatch({ effects: recolour.of(cm.Decoration.set(marks, true)) });
}

export function showProblems(view, problems) {
  const { doc, readOnly } = view.state;
  view.dispatch(cm.setDiagnostics(view.state, problems.map(problem => ({
    ...rangeIn(doc, problem.span),
    severity: problem.severity,
    source: problem.code,
    message: problem.help ? `${problem.message}\n${problem.help}` : problem.message,
    actions: readOnly ? [] : problem.fixes.map(fix => ({
      name: fix.title,
      apply: () => view.state.doc === doc && view.dispatch({ changes: { ...rangeIn(doc, fix.span), insert: fix.text } }),
    })),
  }))));
}

/** @param ask Takes a question, the text and an offset, and gives the server's answer. */
export const language = ask => [
  colours,
  cm.lineNumbers(), cm.lintGutter(), cm.highlightActiveLine(), cm.highlightActiveLineGutter(), cm.highlightSpecialChars(),
  cm.history(), cm.search({ top: true }), cm.highlightSelectionMatches(), cm.EditorView.lineWrapping,
  cm.EditorView.contentAttributes.of({ "aria-label": "Text of the file", tabindex: "0" }),
  cm.EditorState.languageData.of(() => [{ commentTokens: { line: "#" }, wordChars: "-" }]),
  cm.keymap.of([
    { key: "Tab", run: cm.acceptCompletion }, { key: "Enter", run: cm.insertNewlineKeepIndent }, { key: "Mod-s", run: () => true },
    ...cm.defaultKeymap, ...cm.historyKeymap, ...cm.searchKeymap, ...cm.lintKeymap,
  ]),
  cm.autocompletion({
    icons: false,
    override: [async context => {
      if (!context.explicit && !/[\w.-]/.test(context.state.sliceDoc(Math.max(0, context.pos - 1), context.pos))) return null;
      const answer = await ask("complete", context.state.doc, context.pos).catch(() => null);
      return answer && {
        from: rangeIn(context.state.doc, answer.span).from,
        options: answer.options.map(({ label, detail }) => ({ label, detail: detail ?? undefined })),
        validFor: /^[\w-]*$/,
      };
    }],
  }),
  cm.hoverTooltip(async ({ state: { doc } }, offset) => {
    const answer = await ask("describe", doc, offset).catch(() => null);
    if (!answer) return null;
    const { from, to } = rangeIn(doc, answer.span);
    const dom = element("div", "meaning", element("b", "", answer.title), ...answer.paragraphs.map(text => element("p", "", text)));
    return { pos: from, end: to, create: () => ({ dom }) };
  }),
];
