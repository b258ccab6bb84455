package dev.manifestlint.cli.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.manifestlint.engine.input.build.GeneratedFiles;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.feature.format.Formatted;
import dev.manifestlint.feature.format.ManifestFormatter;
import dev.manifestlint.feature.ide.Completions;
import dev.manifestlint.feature.ide.DocumentSymbols;
import dev.manifestlint.feature.ide.Navigation;
import dev.manifestlint.feature.ide.Renaming;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Advertises the server's capabilities for requests about a document, and answers those requests. */
final class Requests {
    /** Answers a request about a file. */
    private interface Handler<P> {
        @Nullable
        Object answer(RequestedFile requested, P parameters);
    }

    private final Editor editor;
    private final Projects projects;
    private final Connection connection;
    private final CodeActions actions;
    private final Hovers hovers;

    Requests(Editor editor, Projects projects, Connection connection, Diagnostics diagnostics) {
        this.editor = editor;
        this.projects = projects;
        this.connection = connection;
        this.actions = new CodeActions(editor, diagnostics);
        this.hovers = new Hovers(editor);
    }

    void advertise(ServerCapabilities capabilities) {
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setHoverProvider(true);
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setDocumentSymbolProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("\"", "'", "#", ".", "/")));
        capabilities.setRenameProvider(
                editor.abilities.has("textDocument.rename.prepareSupport")
                        ? Either.forRight(new RenameOptions(true))
                        : Either.forLeft(true));
        capabilities.setCodeActionProvider(
                editor.abilities.has("textDocument.codeAction.codeActionLiteralSupport")
                        ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix, CodeActions.FIX_ALL)))
                        : Either.forLeft(true));
        if (CodeActions.mustBeCommands(editor.abilities)) {
            capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(CodeActions.APPLY)));
        }
    }

    @Nullable
    Object answer(String method, JsonElement json) {
        return switch (method) {
            case "textDocument/codeAction" -> dispatchForAnyFile(json, CodeActionParams.class, actions::at);
            case "textDocument/completion" -> dispatch(json, TextDocumentPositionParams.class, this::completions);
            case "textDocument/definition" ->
                dispatch(
                        json,
                        TextDocumentPositionParams.class,
                        (requested, at) -> locations(Navigation.definitions(
                                requested.snapshot(), requested.target(), offset(requested, at))));
            case "textDocument/references" -> dispatch(json, ReferenceParams.class, this::references);
            case "textDocument/hover" ->
                dispatchForAnyFile(
                        json,
                        TextDocumentPositionParams.class,
                        (requested, at) -> hovers.at(requested, offset(requested, at)));
            case "textDocument/prepareRename" -> dispatch(json, TextDocumentPositionParams.class, this::renamable);
            case "textDocument/rename" -> dispatch(json, RenameParams.class, this::rename);
            case "textDocument/documentSymbol" ->
                dispatch(json, DocumentSymbolParams.class, (requested, unused) -> symbols(requested));
            case "textDocument/formatting" ->
                dispatch(json, JsonObject.class, (requested, unused) -> formatting(requested));
            case "workspace/executeCommand" -> execute(connection.parse(json, ExecuteCommandParams.class));
            default -> throw Connection.error(ResponseErrorCode.MethodNotFound, "There is no method `" + method + "`.");
        };
    }

    /** For a request that only a manifest has an answer to. */
    private <P> @Nullable Object dispatch(JsonElement json, Class<P> type, Handler<P> handler) {
        return dispatchForAnyFile(
                json,
                type,
                (requested, parameters) -> requested.isManifest() ? handler.answer(requested, parameters) : null);
    }

    private <P> @Nullable Object dispatchForAnyFile(JsonElement json, Class<P> type, Handler<P> handler) {
        P parameters = connection.parse(json, type);
        RequestedFile requested = RequestedFile.of(
                connection.parse(ClientSupport.at(json, "textDocument"), TextDocumentIdentifier.class),
                editor,
                projects);
        return requested == null ? null : handler.answer(requested, parameters);
    }

    private int offset(RequestedFile requested, TextDocumentPositionParams at) {
        return editor.offsetOf(requested.document().file(), at.getPosition());
    }

    private List<Location> locations(List<Span> spans) {
        return spans.stream().map(editor::locationOf).toList();
    }

    private List<Location> references(RequestedFile requested, ReferenceParams at) {
        boolean withDeclaration = at.getContext() != null && at.getContext().isIncludeDeclaration();
        return locations(Navigation.references(
                requested.snapshot(), requested.target(), offset(requested, at), withDeclaration));
    }

    private @Nullable Range renamable(RequestedFile requested, TextDocumentPositionParams at) {
        Span name = Renaming.nameAt(requested.snapshot(), requested.target(), offset(requested, at));
        return name == null ? null : editor.rangeOf(name);
    }

    private @Nullable WorkspaceEdit rename(RequestedFile requested, RenameParams at) {
        List<Edit> edits = Renaming.edits(
                requested.snapshot(),
                requested.target(),
                offset(requested, at),
                Connection.required(at.getNewName(), "newName"));
        return editor.workspaceEditOf(edits, path -> true);
    }

    private CompletionList completions(RequestedFile requested, TextDocumentPositionParams at) {
        List<CompletionItem> items = new ArrayList<>();
        for (Completions.Proposal proposal :
                Completions.at(requested.snapshot(), requested.target(), offset(requested, at))) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(
                    switch (proposal.sort()) {
                        case KEY -> CompletionItemKind.Property;
                        case KEYWORD -> CompletionItemKind.Keyword;
                        case REFERENCE -> CompletionItemKind.Reference;
                        case CAPABILITY -> CompletionItemKind.Interface;
                        case FILE -> CompletionItemKind.File;
                    });
            if (!proposal.detail().isEmpty()) {
                item.setDetail(proposal.detail());
            }
            item.setSortText(String.valueOf(1_000_000 + items.size()));
            item.setTextEdit(Either.forLeft(editor.textEditOf(proposal.edit())));
            items.add(item);
        }
        return new CompletionList(false, items);
    }

    /**
     * A file that does not parse gets no edits and no error. This runs on every save, and the diagnostics show the
     * cause.
     */
    private List<TextEdit> formatting(RequestedFile requested) {
        Target target = requested.target();
        if (!ManifestFormatter.handles(target.format())
                || requested.snapshot().project().isExcluded(target.path())
                || GeneratedFiles.isGenerated(requested.snapshot().project(), target.path())) {
            return List.of();
        }
        Formatted result = ManifestFormatter.format(
                requested.document(),
                target.format(),
                requested.snapshot().settings().dialect());
        return result.changed()
                ? List.of(editor.textEditOf(Editor.rewriting(result.file(), result.text())))
                : List.of();
    }

    private List<Object> symbols(RequestedFile requested) {
        List<Object> symbols = new ArrayList<>();
        for (DocumentSymbols part : DocumentSymbols.of(requested.document())) {
            if (editor.abilities.has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")) {
                symbols.add(nested(part));
            } else {
                flatten(part, null, symbols);
            }
        }
        return symbols;
    }

    private DocumentSymbol nested(DocumentSymbols part) {
        return new DocumentSymbol(
                part.name(),
                kindOf(part),
                editor.rangeOf(part.span()),
                editor.rangeOf(part.head()),
                part.detail(),
                part.parts().stream().map(this::nested).toList());
    }

    @SuppressWarnings("deprecation") // Some clients accept only SymbolInformation.
    private void flatten(DocumentSymbols part, @Nullable String container, List<Object> symbols) {
        symbols.add(new SymbolInformation(part.name(), kindOf(part), editor.locationOf(part.span()), container));
        part.parts().forEach(inner -> flatten(inner, part.name(), symbols));
    }

    /** Only kinds from the protocol's first version, which every client knows. */
    private static SymbolKind kindOf(DocumentSymbols part) {
        return switch (part.detail()) {
            case "" -> SymbolKind.Property;
            case "name" -> SymbolKind.Module;
            case "item", "destination" -> SymbolKind.String;
            default -> SymbolKind.Interface;
        };
    }

    private @Nullable Object execute(ExecuteCommandParams command) {
        if (!CodeActions.APPLY.equals(command.getCommand())
                || command.getArguments() == null
                || command.getArguments().size() != 1) {
            throw Connection.error(
                    ResponseErrorCode.InvalidParams, "The only command is `" + CodeActions.APPLY + "`, with an edit.");
        }
        connection.ask(
                "workspace/applyEdit",
                new ApplyWorkspaceEditParams(
                        connection.parse(command.getArguments().get(0), WorkspaceEdit.class)));
        return null;
    }
}
