package dev.manifestlint.cli;

import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.source.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever a file holds, each reader gives findings that lie inside it, and no crash. */
class AnyBytesTest {
    private static final List<String> PIECES = Tables.words(
            "{ } [ ] , : \" ' \\ // /* */ \n \r = # - 0 1e999 null é 😀 \0 \033 “ <<<<<<< use offer children include protocol "
                    + "\"program\" \"sandbox\" \"features\" \"destination\" \"source\" \"file\" \"a\" images: &a *a ../");

    @Provide
    Arbitrary<String> readers() {
        return Arbitraries.of(AnyBytes.FILES.keySet());
    }

    @Provide
    Arbitrary<byte[]> contents() {
        Arbitrary<byte[]> soup = Arbitraries.of(PIECES)
                .list()
                .ofMaxSize(30)
                .map(pieces -> String.join("", pieces).getBytes(StandardCharsets.UTF_8));
        return Arbitraries.oneOf(soup, Arbitraries.bytes().array(byte[].class).ofMaxSize(600));
    }

    @Provide
    Arbitrary<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Cli.PROJECT_ROOT.resolve("fixtures/demo"))) {
            return Arbitraries.of(files.filter(Files::isRegularFile).sorted().toList());
        }
    }

    @Property(seed = "1", tries = 400)
    void anyContent(@ForAll("readers") String reader, @ForAll("contents") byte[] bytes) {
        AnyBytes.check(reader, bytes);
    }

    @Property(seed = "3", tries = 150)
    void aFidlFileWithOneSlip(@ForAll Random random) {
        StringBuilder text = new StringBuilder("""
                @available(added=1)
                library harbour.tides;
                /// Reads.
                @available(deprecated=2, note="Use Staff") @discoverable(name="harbour.tides.Gauge")
                open(added=2) protocol G { Read() -> (struct { a int8; }); };
                [Discoverable, Deprecated = "No"] protocol Staff {};
                """);
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size())));
        AnyBytes.check("fidl", text.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Property(seed = "2", tries = 300)
    void aManifestWithOneSlip(@ForAll("samples") Path sample, @ForAll Random random) throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(sample));
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size())));
        AnyBytes.check(Format.byName(sample).id(), text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
