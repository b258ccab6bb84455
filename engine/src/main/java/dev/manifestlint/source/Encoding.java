package dev.manifestlint.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** How a file's text was stored, so that it can be written back the same way. */
public record Encoding(Charset charset, boolean byteOrderMark) {
    public static final Encoding PLAIN_UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    public byte[] encode(String text) {
        return (byteOrderMark ? "\uFEFF" + text : text).getBytes(charset);
    }
}
