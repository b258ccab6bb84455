package dev.manifestlint.cli.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainLambdasTest {
    private static final String SAMPLE = """
            import java.util.*;
            import java.util.function.*;
            public class Sample implements Supplier<List<Object>> {
                interface Named {
                    default Supplier<String> naming() { return () -> secret(); }
                    private String secret() { return "default"; }
                    static UnaryOperator<String> trimming() { return String::trim; }
                }
                static class Base { Supplier<String> own() { return () -> toString().substring(0, 0).concat("base"); } }
                static class Derived extends Base {
                    Supplier<String> other() { return () -> toString().substring(0, 0).concat("derived"); }
                    Supplier<Supplier<String>> inherited() { return super::own; }
                }
                private record Box(long value) { private double half() { return value / 2.0; } }
                interface Unboxes { long unbox(Long value); }
                interface Widens { long widen(int value); }
                interface Kept extends java.io.Serializable { int serializable(); }

                static Supplier<String> constant() { return () -> "constant"; }

                @SuppressWarnings({"unchecked", "rawtypes"})
                public List<Object> get() {
                    List<Object> seen = new ArrayList<>();
                    long wide = 1L << 40;
                    char letter = 'c';
                    DoubleFunction<List<Object>> capturing = real -> List.of(wide, letter, real, seen.size());
                    seen.add(capturing.apply(0.5));
                    Consumer<Object> droppingResult = seen::add;
                    droppingResult.accept("dropped");
                    LongFunction<Box> constructor = Box::new;
                    Function<Box, Object> boxingResult = Box::half;
                    seen.add(boxingResult.apply(constructor.apply(3)));
                    IntFunction<String> boxingArgument = Objects::toString;
                    seen.add(boxingArgument.apply(7));
                    ToIntFunction<List<?>> ofInterface = List::size;
                    seen.add(ofInterface.applyAsInt(seen));
                    IntFunction<int[]> array = int[]::new;
                    seen.add(array.apply(2).length);
                    seen.add(new Named() {}.naming().get());
                    seen.add(Named.trimming().apply(" a "));
                    seen.add(new Derived().inherited().get().get());
                    seen.add(new Derived().other().get());
                    seen.add(constant() == constant());
                    try {
                        Function<String, Object> narrow = Objects::hashCode;
                        seen.add(((Function) narrow).apply(1));
                    } catch (ClassCastException e) {
                        seen.add("refused");
                    }
                    Unboxes unboxes = Long::reverse;
                    Widens widens = Long::reverse;
                    Kept kept = () -> 1;
                    seen.addAll(List.of(unboxes.unbox(1L), widens.widen(1), kept.serializable()));
                    return seen;
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void rewrittenLambdasBehaveAsTheyDidAndOnlyTheRareOnesAreLeftToTheJvm() throws Exception {
        Sample sample = Sample.compile(folder, SAMPLE);
        Object compiled = sample.run();
        assertThat(sample.callsLeftToTheJvm()).contains("get", "apply", "accept", "applyAsInt");

        Map<String, byte[]> added = new HashMap<>();
        for (Path file : sample.classFiles()) {
            Files.write(file, PlainLambdas.rewrite(Files.readAllBytes(file), added));
        }
        for (Map.Entry<String, byte[]> lambda : added.entrySet()) {
            Files.write(folder.resolve(lambda.getKey() + ".class"), lambda.getValue());
        }

        assertThat(sample.run()).isEqualTo(compiled);
        assertThat(sample.callsLeftToTheJvm())
                .containsOnly("unbox", "widen", "serializable", "toString", "equals", "hashCode");
    }
}
