package dev.manifestlint.report;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/** Escapes, in JSON passing through, what JSON allows raw but a terminal or CI log would act on. The value is unchanged. */
public final class EscapingJsonWriter extends FilterWriter {
    private int hashes;

    public EscapingJsonWriter(Writer out) {
        super(out);
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        int from = offset;
        for (int i = offset; i < offset + length; i++) {
            char c = chars[i];
            if (hashes == 0 && c != '#' && c <= '~') {
                continue;
            }
            if ((c == '[' && hashes >= 2) || (c > '~' && !Character.isSurrogate(c) && TerminalEscaping.acts(c))) {
                out.write(chars, from, i - from);
                out.write("\\u" + HexFormat.of().toHexDigits(c));
                from = i + 1;
            }
            hashes = c == '#' ? hashes + 1 : 0;
        }
        out.write(chars, from, offset + length - from);
    }

    @Override
    public void write(int c) throws IOException {
        write(new char[] {(char) c}, 0, 1);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        write(text.toCharArray(), offset, length);
    }
}
