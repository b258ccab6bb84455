package dev.manifestlint.engine.vfs;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.input.UnreadableFile;
import dev.manifestlint.fact.input.WrongEncoding;
import dev.manifestlint.source.Encoding;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The one place where bytes become text. */
public final class SourceLoader {
    private static final int SNIFFED_BYTES = 256;

    private SourceLoader() {}

    public static LoadedFile load(FileTree tree, Path location, String path, int mostBytes) {
        try {
            FileTree.Status status = tree.status(location);
            if (status.kind() != FileTree.Kind.FILE) {
                // Opening a pipe or a device could block for ever.
                return unreadable(
                        location,
                        path,
                        status.kind() == FileTree.Kind.FOLDER ? "it is a folder" : "it is a device, pipe or socket");
            }
            if (status.size() > mostBytes) {
                SourceFile empty = withoutText(location, path);
                String what = "the file is larger than " + mostBytes / Limits.MEBIBYTE + " MiB";
                return new LoadedFile(empty, false, List.of(new ExceededLimit(empty.start(), what)));
            }
            return decode(location, path, tree.read(location));
        } catch (IOException e) {
            return unreadable(location, path, Messages.causeOf(e));
        }
    }

    public static LoadedFile unreadable(Path location, String path, String cause) {
        SourceFile empty = withoutText(location, path);
        return new LoadedFile(empty, false, List.of(new UnreadableFile(empty.start(), cause)));
    }

    /** Stands for a file whose content is not text, or not to be shown. */
    public static SourceFile withoutText(Path location, String path) {
        return new SourceFile(path, location, "", Encoding.PLAIN_UTF_8);
    }

    public static LoadedFile decode(Path location, String path, byte[] bytes) {
        Encoding encoding = markedEncoding(bytes);
        int mark = encoding.encode("").length;
        String text = new String(bytes, mark, bytes.length - mark, encoding.charset());
        if (looksBinary(text)) {
            return unreadable(location, path, "it is a binary file, not text");
        }
        int firstBad = encoding.charset().equals(StandardCharsets.UTF_8) ? firstNonUtf8(bytes, mark, text) : 0;
        if (firstBad > 0 || (firstBad == 0 && encoding.charset().equals(StandardCharsets.UTF_8))) {
            return asCodePage(location, path, bytes, mark, firstBad - mark);
        }
        SourceFile file = new SourceFile(path, location, text, encoding);
        return new LoadedFile(
                file,
                true,
                firstBad < 0
                        ? List.of()
                        : List.of(new WrongEncoding(
                                file.start(), encoding.charset().name())));
    }

    /** Which code page it is cannot be told. Keys and names are ASCII in all of them, so any one will do to go on. */
    private static LoadedFile asCodePage(Path location, String path, byte[] bytes, int mark, int firstBad) {
        Charset western = Charset.forName("windows-1252");
        // In Shift JIS and GBK, the second byte of a character can be a backslash's.
        String text = new String(bytes, mark, bytes.length - mark, western).replaceAll("(?<=\\P{ASCII})\\\\", "?");
        SourceFile file = new SourceFile(path, location, text, new Encoding(western, false));
        Span culprit = file.span(firstBad, firstBad + 1);
        return new LoadedFile(
                file, true, List.of(new WrongEncoding(culprit, "a legacy code page such as Windows-1252")));
    }

    private static Encoding markedEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(StandardCharsets.UTF_8, true);
        } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new Encoding(Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"), true);
        } else if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new Encoding(bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, true);
        } else if (bytes.length >= 4
                && (bytes[0] == 0) != (bytes[1] == 0)
                && (bytes[0] == 0) == (bytes[2] == 0)
                && (bytes[1] == 0) == (bytes[3] == 0)) {
            // Two ASCII characters, each beside a zero byte.
            return new Encoding(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
        }
        return Encoding.PLAIN_UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** A stray control character is a syntax matter; a NUL among other such characters marks a binary file. */
    private static boolean looksBinary(String text) {
        if (text.indexOf('\0') < 0) {
            return false;
        }
        return text.chars()
                        .limit(SNIFFED_BYTES)
                        .filter(c -> c < '\t' || c == 0xFFFD)
                        .count()
                > 2;
    }

    /** The offset of the first byte that is not UTF-8, or -1. */
    private static int firstNonUtf8(byte[] bytes, int mark, String leniently) {
        if (leniently.indexOf(0xFFFD) < 0) {
            return -1;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
        CoderResult result = StandardCharsets.UTF_8.newDecoder().decode(in, CharBuffer.allocate(bytes.length), true);
        return result.isError() ? in.position() : -1;
    }
}
