package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.NumberNode;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.vfs.SourceLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file of an image layout, with its expected digest and size.
 *
 * @param digest such as {@code sha256:...}; empty if no digest is known
 * @param size -1 if it is not stated
 * @param inline the content in base64, if the descriptor embeds it
 */
record Blob(String name, String digest, long size, @Nullable String inline) {
    private static final Pattern DIGEST = Pattern.compile("[a-z0-9]++([+._-][a-z0-9]++)*+:[a-zA-Z0-9=_-]++");
    private static final Pattern STORED_BY_DIGEST = Pattern.compile("blobs/(sha256|sha512)/([0-9a-f]++)");

    /** Reads some or all of a blob. */
    interface Reader<T> {
        T read(InputStream in) throws IOException;
    }

    static Blob at(String path) {
        Matcher stored = STORED_BY_DIGEST.matcher(path);
        return new Blob(path, stored.matches() ? stored.group(1) + ":" + stored.group(2) : "", -1, null);
    }

    static Blob describedBy(ObjectNode descriptor) throws ImageException {
        String digest = descriptor.text("digest");
        if (digest == null || !DIGEST.matcher(digest).matches()) {
            throw new ImageException("a descriptor has no valid `digest`");
        }
        BigDecimal size = descriptor.get("size") instanceof NumberNode number ? number.value() : null;
        return new Blob(
                "blobs/" + digest.replace(':', '/'),
                digest,
                size == null ? -1 : size.longValue(),
                descriptor.text("data"));
    }

    boolean isIn(ImageStore store) {
        return inline != null || store.has(name);
    }

    /**
     * Reads the blob, then verifies its size and digest. A mismatch is reported in preference to a read error, because
     * it is the likely cause of that error.
     */
    <T> T read(ImageStore store, Reader<T> reader) throws IOException {
        MessageDigest actual = digest.startsWith("sha512:") ? Digests.sha512() : Digests.sha256();
        try (BoundedInputStream counted = BoundedInputStream.builder()
                        .setInputStream(open(store))
                        .setMaxCount(Limits.IMAGE_BYTES)
                        .get();
                InputStream in = new DigestInputStream(counted, actual)) {
            T result;
            try {
                result = reader.read(CloseShieldInputStream.wrap(in));
            } catch (ImageException e) {
                throw e;
            } catch (IOException e) {
                verify(in, counted, actual);
                throw new ImageException(shown() + " is truncated or corrupt");
            }
            verify(in, counted, actual);
            return result;
        }
    }

    ObjectNode readObject(ImageStore store) throws IOException {
        if (readJson(store) instanceof ObjectNode object) {
            return object;
        }
        throw new ImageException(shown() + " is not a JSON object");
    }

    @Nullable
    Node readJson(ImageStore store) throws IOException {
        byte[] bytes = read(store, in -> smallFile(in, shown()));
        return Document.parse(SourceLoader.decode(Path.of(""), name, bytes)).root();
    }

    static byte[] smallFile(InputStream in, String what) throws IOException {
        byte[] bytes = in.readNBytes(Limits.MANIFEST_BYTES + 1);
        if (bytes.length > Limits.MANIFEST_BYTES) {
            throw ImageException.overLimit(
                    what + " is larger than " + Limits.MANIFEST_BYTES / Limits.MEBIBYTE + " MiB");
        }
        return bytes;
    }

    private InputStream open(ImageStore store) throws IOException {
        try {
            return inline == null
                    ? store.open(name)
                    : new ByteArrayInputStream(Base64.getDecoder().decode(inline));
        } catch (IllegalArgumentException e) {
            throw new ImageException("a descriptor's `data` is not base64");
        }
    }

    private void verify(InputStream rest, BoundedInputStream counted, MessageDigest actual) throws IOException {
        rest.transferTo(OutputStream.nullOutputStream());
        if (size >= 0 && counted.getCount() != size) {
            throw new ImageException(
                    shown() + " is truncated or corrupt: it has " + counted.getCount() + " bytes, not " + size);
        }
        boolean checkable = digest.startsWith("sha256:") || digest.startsWith("sha512:");
        if (checkable && !digest.endsWith(":" + HexFormat.of().formatHex(actual.digest()))) {
            throw new ImageException(shown() + " is corrupt: it does not match its digest");
        }
    }

    private String shown() {
        return "`" + Messages.shorten(name, 30) + "`";
    }
}
