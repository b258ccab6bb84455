package dev.manifestlint.cli.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.input.InputKinds;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Carries the editor's notifications, and changes on disk, to the projects. */
final class DocumentSync {
    private final Editor editor;
    private final Projects projects;
    private final Connection connection;
    private final Diagnostics diagnostics;

    DocumentSync(Editor editor, Projects projects, Connection connection, Diagnostics diagnostics) {
        this.editor = editor;
        this.projects = projects;
        this.connection = connection;
        this.diagnostics = diagnostics;
    }

    static void advertise(ServerCapabilities can) {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(new SaveOptions(false));
        can.setTextDocumentSync(sync);
        can.setPositionEncoding(PositionEncodingKind.UTF16);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
    }

    void hear(String method, JsonElement json) {
        switch (method) {
            case "initialized" -> registerWatchers();
            case "textDocument/didOpen" ->
                open(Connection.required(
                        connection.parse(json, DidOpenTextDocumentParams.class).getTextDocument(), "textDocument"));
            case "textDocument/didChange" -> change(connection.parse(json, DidChangeTextDocumentParams.class));
            case "textDocument/didClose" ->
                close(editor.pathOf(
                        connection.parse(json, DidCloseTextDocumentParams.class).getTextDocument()));
            case "textDocument/didSave", "workspace/didChangeConfiguration" -> lookAtDisk();
            case "workspace/didChangeWatchedFiles" ->
                changedOnDisk(connection.parse(json, DidChangeWatchedFilesParams.class));
            case "workspace/didChangeWorkspaceFolders" -> changeFolders(json);
            default -> {}
        }
    }

    /** A client reports a change sooner than the next look at the disk would. */
    private void registerWatchers() {
        if (editor.abilities.has("workspace.didChangeWatchedFiles.dynamicRegistration")) {
            List<FileSystemWatcher> watchers = Stream.concat(
                            InputKinds.globs().stream(), Stream.of(Configuration.FILE_NAME))
                    .map(glob -> new FileSystemWatcher(Either.forLeft("**/" + glob)))
                    .toList();
            Registration watching = new Registration(
                    "inputs",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(watchers));
            connection.ask("client/registerCapability", new RegistrationParams(List.of(watching)));
        }
    }

    private void open(TextDocumentItem item) {
        Path path = editor.pathOf(new TextDocumentIdentifier(Connection.required(item.getUri(), "uri")));
        if (path != null) {
            lookAtDisk();
            edit(new Buffer(item.getUri(), path, item.getVersion(), Connection.required(item.getText(), "text")));
        }
    }

    private void change(DidChangeTextDocumentParams change) {
        Path path = editor.pathOf(change.getTextDocument());
        Buffer buffer = path == null ? null : editor.bufferAt(path);
        if (buffer != null) {
            int version = Objects.requireNonNullElse(change.getTextDocument().getVersion(), buffer.version());
            edit(buffer.changed(version, Connection.required(change.getContentChanges(), "contentChanges")));
        }
    }

    private void edit(Buffer buffer) {
        editor.put(buffer);
        projects.all().forEach(project -> project.edit(buffer));
        diagnostics.edited(buffer.path());
    }

    private void close(@Nullable Path path) {
        if (path != null && editor.bufferAt(path) != null) {
            editor.close(path);
            projects.dropUnused();
            projects.all().forEach(project -> project.discard(path));
            diagnostics.closed(path);
        }
    }

    private void lookAtDisk() {
        projects.all().forEach(project -> changed(project, project.watch().changes()));
    }

    private void changedOnDisk(DidChangeWatchedFilesParams events) {
        List<Path> paths = Connection.required(events.getChanges(), "changes").stream()
                .map(event -> Uris.pathOf(
                        Connection.required(Connection.required(event, "change").getUri(), "uri")))
                .filter(Objects::nonNull)
                .toList();
        projects.all().forEach(project -> changed(project, paths));
        // A client may name only some of what a branch switch changed.
        lookAtDisk();
    }

    void changed(OpenProject project, Collection<Path> paths) {
        if (!paths.isEmpty()) {
            project.changed(paths);
            diagnostics.doubtAll();
        }
    }

    private void changeFolders(JsonElement json) {
        foldersIn(ClientSupport.at(json, "event.removed")).forEach(editor::removeFolder);
        foldersIn(ClientSupport.at(json, "event.added")).forEach(editor::addFolder);
        projects.dropUnused();
        diagnostics.doubtAll();
    }

    /** The folders that an {@code initialize} request names, in the newest of its three ways that it uses. */
    static List<Path> foldersAtStart(JsonElement request) {
        List<Path> folders = foldersIn(ClientSupport.at(request, "workspaceFolders"));
        if (folders.isEmpty() && ClientSupport.at(request, "rootUri") instanceof JsonPrimitive uri) {
            return Stream.ofNullable(Uris.pathOf(uri.getAsString())).toList();
        } else if (folders.isEmpty()
                && ClientSupport.at(request, "rootPath") instanceof JsonPrimitive path
                && !path.getAsString().isEmpty()) {
            return List.of(Path.of(path.getAsString()));
        }
        return folders;
    }

    private static List<Path> foldersIn(JsonElement list) {
        List<Path> folders = new ArrayList<>();
        for (JsonElement folder : list instanceof JsonArray items ? items : new JsonArray()) {
            if (ClientSupport.at(folder, "uri") instanceof JsonPrimitive uri) {
                Stream.ofNullable(Uris.pathOf(uri.getAsString())).forEach(folders::add);
            }
        }
        return folders;
    }
}
