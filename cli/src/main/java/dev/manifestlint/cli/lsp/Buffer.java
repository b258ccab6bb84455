package dev.manifestlint.cli.lsp;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** A file that is open in the editor, with the URI that the editor uses for it and its real path. */
record Buffer(String uri, Path path, int version, String text) {
    Buffer changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        String result = text;
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = Connection.required(change, "change").getRange();
            String inserted = Connection.required(change.getText(), "text");
            if (range == null) {
                result = inserted;
            } else {
                int start = offsetIn(result, range.getStart());
                int end = offsetIn(result, range.getEnd());
                result = result.substring(0, Math.min(start, end)) + inserted + result.substring(Math.max(start, end));
            }
        }
        return new Buffer(uri, path, newVersion, result);
    }

    /** Columns count UTF-16 units. A position past the end of its line, or of the text, means that end. */
    static int offsetIn(String text, @Nullable Position position) {
        int line = Connection.required(position, "position").getLine();
        int column = Math.max(0, Connection.required(position, "position").getCharacter());
        int offset = 0;
        for (; offset < text.length() && line > 0; offset++) {
            char c = text.charAt(offset);
            line -= c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1)) ? 1 : 0;
        }
        for (;
                offset < text.length() && column > 0 && text.charAt(offset) != '\n' && text.charAt(offset) != '\r';
                column--) {
            offset++;
        }
        return offset;
    }

    /**
     * 1 if the text starts with a byte-order mark, else 0. The editor's offsets count the mark, but the engine's do
     * not.
     */
    int byteOrderMarkLength() {
        return text.startsWith("\uFEFF") ? 1 : 0;
    }
}
