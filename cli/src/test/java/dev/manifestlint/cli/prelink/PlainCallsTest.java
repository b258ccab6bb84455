package dev.manifestlint.cli.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainCallsTest {
    /** Compiled here, since the project's own build leaves no concatenation to the JVM. */
    private static final String SAMPLE = """
            import java.util.*;
            public class Sample implements java.util.function.Supplier<List<Object>> {
                record All(boolean z, byte b, short s, char c, int i, long l, float f, double d, String text, int[] array) {}
                record Empty() {}
                interface Greeter { static String greet(String name) { return "to " + name; } }

                static final int[] ARRAY = {1};

                static All with(long l, double d, String text, int[] array) {
                    return new All(true, (byte) -1, (short) 300, 'c', 70000, l, 1.5f, d, text, array);
                }

                public List<Object> get() {
                    List<Object> samples = Arrays.asList(with(1, 0.0, "a", ARRAY), with(1, 0.0, new String("a"), ARRAY),
                        with(2, 0.0, "a", ARRAY), with(1, -0.0, "a", ARRAY), with(1, Double.NaN, "a", ARRAY),
                        with(1, 0.0, null, ARRAY), with(1, 0.0, "a", ARRAY.clone()), new Empty(), new Empty());
                    List<Object> seen = new ArrayList<>();
                    for (Object one : samples) {
                        seen.add(one.equals(null));
                        for (Object other : samples) {
                            seen.add(one.equals(other));
                        }
                    }
                    All all = with(1L << 40, 0.1, null, null);
                    seen.add(all.hashCode());
                    seen.add("<" + all.z + all.b + " " + all.s + all.c + all.i + all.l + all.f + all.d + all.text + all.array + all + ">");
                    seen.add(all.i + "\\1" + all.c);
                    seen.add(Greeter.greet("you"));
                    return seen;
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void aRewrittenClassBehavesAsItDidAndLeavesLessToTheJvm() throws Exception {
        Sample sample = Sample.compile(folder, SAMPLE);
        Object compiled = sample.run();
        assertThat(sample.callsLeftToTheJvm()).contains("equals", "hashCode").hasSize(9);

        for (Path file : sample.classFiles()) {
            Files.write(file, PlainCalls.rewrite(Files.readAllBytes(file)));
        }

        assertThat(sample.run()).isEqualTo(compiled);
        // The concatenation is the one whose text has the recipe's own marker in it.
        assertThat(sample.callsLeftToTheJvm())
                .containsExactlyInAnyOrder("toString", "toString", "makeConcatWithConstants");
    }
}
