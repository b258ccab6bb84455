package dev.manifestlint.cli.lsp;

import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.finding.Edit;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The client's workspace folders and open buffers, and conversions to and from its URIs, positions and edits. */
final class Editor {
    final ClientSupport abilities;

    /** Maps the real path of each workspace folder to the path that the client used for it. */
    private final Map<Path, Path> folders = new LinkedHashMap<>();

    private final Map<Path, Buffer> buffers = new HashMap<>();

    Editor(ClientSupport abilities) {
        this.abilities = abilities;
    }

    void addFolder(@Nullable Path folder) {
        if (folder != null) {
            folders.put(DiskTree.real(folder), folder);
        }
    }

    void removeFolder(@Nullable Path folder) {
        folders.values().remove(folder);
    }

    Set<Path> folders() {
        return folders.keySet();
    }

    /** The innermost workspace folder around a file, or null. */
    @Nullable
    Path folderOf(Path file) {
        return folders.keySet().stream()
                .filter(file::startsWith)
                .max(Comparator.comparing(Path::getNameCount))
                .orElse(null);
    }

    Collection<Buffer> buffers() {
        return buffers.values();
    }

    @Nullable
    Buffer bufferAt(Path path) {
        return buffers.get(path);
    }

    void put(Buffer buffer) {
        buffers.put(buffer.path(), buffer);
    }

    void close(Path path) {
        buffers.remove(path);
    }

    /** The real path of a document; null if it is not a file. */
    @Nullable
    Path pathOf(@Nullable TextDocumentIdentifier document) {
        String uri = Connection.required(
                Connection.required(document, "textDocument").getUri(), "uri");
        for (Buffer buffer : buffers.values()) {
            if (buffer.uri().equals(uri)) {
                return buffer.path();
            }
        }
        Path written = Uris.pathOf(uri);
        return written == null ? null : DiskTree.real(written);
    }

    /** The URI of a file, spelt as the client spells it, so that the client recognises the file. */
    String uriOf(Path path) {
        Buffer buffer = buffers.get(path);
        if (buffer != null) {
            return buffer.uri();
        }
        Path folder = folderOf(path);
        return Uris.of(
                folder == null
                        ? path
                        : Objects.requireNonNull(folders.get(folder)).resolve(folder.relativize(path)));
    }

    int offsetOf(SourceFile file, @Nullable Position position) {
        Buffer buffer = buffers.get(file.location());
        int offset = buffer == null
                ? Buffer.offsetIn(file.text(), position)
                : Buffer.offsetIn(buffer.text(), position) - buffer.byteOrderMarkLength();
        return Math.max(0, Math.min(offset, file.text().length()));
    }

    Range rangeOf(Span span) {
        return new Range(positionOf(span.file(), span.start()), positionOf(span.file(), span.end()));
    }

    private Position positionOf(SourceFile file, int offset) {
        int line = file.lineOf(offset) - 1;
        Buffer buffer = line == 0 ? buffers.get(file.location()) : null;
        return new Position(line, file.columnOf(offset) - 1 + (buffer == null ? 0 : buffer.byteOrderMarkLength()));
    }

    Location locationOf(Span span) {
        return new Location(uriOf(span.file().location()), rangeOf(span));
    }

    TextEdit textEditOf(Edit edit) {
        return new TextEdit(rangeOf(edit.span()), edit.replacement());
    }

    /** One edit that replaces a file's text. Unchanged lines at the start and the end are left out of it. */
    static Edit rewriting(SourceFile file, String text) {
        String old = file.text();
        int start = 0;
        while (start < Math.min(old.length(), text.length()) && old.charAt(start) == text.charAt(start)) {
            start++;
        }
        start = file.line(file.lineOf(start)).start();
        int kept = 0;
        while (kept < Math.min(old.length(), text.length()) - start
                && old.charAt(old.length() - kept - 1) == text.charAt(text.length() - kept - 1)) {
            kept++;
        }
        while (kept > 0 && file.columnOf(old.length() - kept) > 1) {
            kept--;
        }
        return new Edit(file.span(start, old.length() - kept), text.substring(start, text.length() - kept));
    }

    /** Null if a file has to be created, and the client cannot do that. */
    @Nullable
    WorkspaceEdit workspaceEditOf(List<Edit> edits, Predicate<Path> exists) {
        Map<Path, List<TextEdit>> byFile = new LinkedHashMap<>();
        edits.forEach(edit -> byFile.computeIfAbsent(edit.span().file().location(), unused -> new ArrayList<>())
                .add(textEditOf(edit)));
        boolean creates = !byFile.keySet().stream().allMatch(exists);
        if (creates && !abilities.lists("workspace.workspaceEdit.resourceOperations", "create")) {
            return null;
        } else if (!creates && !abilities.has("workspace.workspaceEdit.documentChanges")) {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            byFile.forEach((path, ofFile) -> changes.put(uriOf(path), ofFile));
            return new WorkspaceEdit(changes);
        }
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        byFile.forEach((path, ofFile) -> {
            if (!exists.test(path)) {
                changes.add(Either.forRight(new CreateFile(uriOf(path))));
            }
            Buffer buffer = buffers.get(path);
            changes.add(Either.forLeft(new TextDocumentEdit(
                    new VersionedTextDocumentIdentifier(uriOf(path), buffer == null ? null : buffer.version()),
                    ofFile.stream()
                            .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                            .toList())));
        });
        return new WorkspaceEdit(changes);
    }
}
