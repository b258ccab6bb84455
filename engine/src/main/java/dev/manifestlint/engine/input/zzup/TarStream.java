package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.base.Limits;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdUtils;
import org.jspecify.annotations.Nullable;

/** A tar stream, plain or compressed as its first bytes say, that stops at a size limit. Nothing is extracted. */
final class TarStream implements Closeable {
    /** Extended headers are held in memory whole. */
    private static final int MOST_HEADER_BYTES = Limits.MEBIBYTE;

    /** How many more bytes and entries may be unpacked. The layers of one image share an allowance. */
    static final class Allowance {
        private long bytes = Limits.IMAGE_BYTES;
        private int entries = Limits.IMAGE_ENTRIES;
    }

    private final Allowance allowance;
    private final Counted counted;
    private final TarArchiveInputStream tar;
    private long headerBytesLeft = Long.MAX_VALUE;

    TarStream(InputStream stored, Allowance allowance) throws IOException {
        this.allowance = allowance;
        this.counted = new Counted(unpacked(new BufferedInputStream(stored)));
        this.tar = new TarArchiveInputStream(counted, "UTF-8");
    }

    private static InputStream unpacked(BufferedInputStream in) throws IOException {
        in.mark(4);
        byte[] start = in.readNBytes(4);
        in.reset();
        if (GzipCompressorInputStream.matches(start, start.length)) {
            return GzipCompressorInputStream.builder()
                    .setInputStream(in)
                    .setDecompressConcatenated(true)
                    .get();
        }
        return ZstdUtils.matches(start, start.length) ? new ZstdCompressorInputStream(in) : in;
    }

    /** The next entry, or null at the end. */
    @Nullable
    TarArchiveEntry next() throws IOException {
        TarArchiveEntry current = tar.getCurrentEntry();
        headerBytesLeft = MOST_HEADER_BYTES + (current == null ? 0 : current.getSize());
        TarArchiveEntry entry;
        try {
            entry = tar.getNextEntry();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
            throw new IOException("bad tar header", e);
        }
        headerBytesLeft = Long.MAX_VALUE;
        if (entry != null && !entry.isCheckSumOK()) {
            throw new IOException("bad tar checksum");
        } else if (entry != null
                && (Math.max(entry.getSize(), entry.getRealSize()) > allowance.bytes || --allowance.entries < 0)) {
            throw tooLarge();
        }
        return entry;
    }

    /** The current entry's content. Closing it closes the archive. */
    InputStream content() {
        return tar;
    }

    /** Reads what follows the last entry, so that a compressed stream's own checksum is tested. */
    void drain() throws IOException {
        counted.transferTo(OutputStream.nullOutputStream());
    }

    private static ImageException tooLarge() {
        return ImageException.overLimit("the image unpacks to more than " + Limits.IMAGE_BYTES / Limits.MEBIBYTE
                + " MiB or " + Limits.IMAGE_ENTRIES + " entries");
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            spend(1);
            return in.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            spend(Math.max(read, 0));
            return read;
        }

        /** Skips by reading, because a real skip can run past the end of a file without an error. */
        @Override
        public long skip(long count) throws IOException {
            return Math.max(read(new byte[(int) Math.min(count, 1 << 16)]), 0);
        }

        private void spend(int bytes) throws ImageException {
            allowance.bytes -= bytes;
            headerBytesLeft -= bytes;
            if (allowance.bytes < 0) {
                throw tooLarge();
            } else if (headerBytesLeft < 0) {
                throw ImageException.overLimit("a tar header is larger than 1 MiB");
            }
        }
    }
}
