package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.base.Version;
import dev.manifestlint.feature.fix.SafeFixes;
import dev.manifestlint.feature.ide.QuickFixes;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;

/** The repairs and suppressions of the findings in a range, and the action that applies every safe fix. */
final class CodeActions {
    static final String FIX_ALL = CodeActionKind.SourceFixAll + "." + Version.NAME;

    /** A command that applies the edit in its argument, for clients that accept code actions only as commands. */
    static final String APPLY = Version.NAME + ".applyEdit";

    /** Selecting a whole file must not bring up a menu of thousands. */
    private static final int MOST_FINDINGS = 50;

    private final Editor editor;
    private final Diagnostics diagnostics;

    CodeActions(Editor editor, Diagnostics diagnostics) {
        this.editor = editor;
        this.diagnostics = diagnostics;
    }

    static boolean mustBeCommands(ClientSupport abilities) {
        return !abilities.has("textDocument.codeAction.codeActionLiteralSupport")
                && abilities.has("workspace.applyEdit");
    }

    List<Object> at(RequestedFile requested, CodeActionParams request) {
        Range range = Connection.required(request.getRange(), "range");
        List<String> only =
                request.getContext() == null ? null : request.getContext().getOnly();
        List<CodeAction> actions = new ArrayList<>();
        if (isWanted(CodeActionKind.QuickFix, only)) {
            SourceFile file = requested.document().file();
            addQuickFixes(
                    requested,
                    requested.findingsAt(
                            editor.offsetOf(file, range.getStart()), editor.offsetOf(file, range.getEnd())),
                    actions);
        }
        if (isWanted(FIX_ALL, only)) {
            addFixAll(requested, actions);
        }
        return actions.stream()
                .<Object>map(action -> mustBeCommands(editor.abilities)
                        ? new Command(action.getTitle(), APPLY, List.of(action.getEdit()))
                        : action)
                .toList();
    }

    private static boolean isWanted(String kind, @Nullable List<String> only) {
        return only == null
                || only.isEmpty()
                || only.stream().anyMatch(asked -> "".equals(asked) || (kind + ".").startsWith(asked + "."));
    }

    private void addQuickFixes(RequestedFile requested, List<Finding> findings, List<CodeAction> actions) {
        List<Finding> first = findings.subList(0, Math.min(findings.size(), MOST_FINDINGS));
        for (Finding finding : first) {
            QuickFixes.repairs(finding, requested.snapshot())
                    .forEach(fix -> addQuickFix(requested, finding, fix, actions));
        }
        for (Finding finding : first) {
            Fix suppression = QuickFixes.suppression(
                    finding, requested.snapshot(), requested.project().setup().configuration());
            if (suppression != null) {
                addQuickFix(requested, finding, suppression, actions);
            }
        }
    }

    private void addQuickFix(RequestedFile requested, Finding finding, Fix fix, List<CodeAction> actions) {
        CodeAction action = add(requested, fix.description(), CodeActionKind.QuickFix, fix.edits(), actions);
        if (action != null && finding.span().file().location().equals(requested.path())) {
            action.setDiagnostics(
                    List.of(diagnostics.of(finding, requested.review().catalog())));
        }
        if (action != null && fix.safe() && editor.abilities.tolerates("textDocument.codeAction.isPreferredSupport")) {
            action.setIsPreferred(true);
        }
    }

    private void addFixAll(RequestedFile requested, List<CodeAction> actions) {
        if (requested.review().findings().stream().map(Finding::fix).anyMatch(fix -> fix != null && fix.safe())) {
            for (SafeFixes.Change change : SafeFixes.of(
                    requested.snapshot(),
                    List.of(requested.path()),
                    requested.project().setup().reviewer())) {
                add(
                        requested,
                        "Fix all that can be fixed safely",
                        FIX_ALL,
                        List.of(Editor.rewriting(change.original(), change.text())),
                        actions);
            }
        }
    }

    /**
     * Adds an action and returns it. Returns null if the client cannot apply the edits, or another action has the same.
     */
    private @Nullable CodeAction add(
            RequestedFile requested, String title, String kind, List<Edit> edits, List<CodeAction> actions) {
        WorkspaceEdit edit = editor.workspaceEditOf(edits, requested.snapshot().project()::isFile);
        if (edit == null
                || actions.stream()
                        .anyMatch(other ->
                                other.getKind().equals(kind) && other.getEdit().equals(edit))) {
            return null;
        }
        CodeAction action = new CodeAction(title);
        action.setKind(kind);
        action.setEdit(edit);
        actions.add(action);
        return action;
    }
}
