package dev.manifestlint.engine.input.fidl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.base.TypoIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TypoIndexTest {
    @Test
    void findsEveryNameThatTheDetectorAccepts() {
        Random random = new Random(3);
        List<String> names = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            names.add("harbour." + word(random) + ".T" + word(random) + "Gauge");
        }
        TypoIndex index = new TypoIndex(names, TypoDetector.LONGEST_CHANGE);
        int typos = 0;
        for (int i = 0; i < 2_000; i++) {
            String written = mistyped(names.get(random.nextInt(names.size())), random);
            List<String> meant = names.stream()
                    .filter(real -> TypoDetector.isTypo(written, real))
                    .toList();
            assertThat(index.near(written)).as(written).containsAll(meant);
            typos += meant.size();
        }
        assertThat(typos).isGreaterThan(1_000);
    }

    @Test
    void leavesOutNamesThatOnlyStartAndEndAlike() {
        List<String> names = IntStream.range(10_000, 20_000)
                .mapToObj(i -> "a.Protocol" + i + "Name")
                .toList();
        assertThat(new TypoIndex(names, TypoDetector.LONGEST_CHANGE).near("a.Protocol12345Nmae"))
                .contains("a.Protocol12345Name")
                .hasSizeLessThan(20);
    }

    private static String word(Random random) {
        return random.ints(3 + random.nextInt(4), 'a', 'd')
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static String mistyped(String name, Random random) {
        int at = random.nextInt(name.length() - 1);
        String head = name.substring(0, at);
        return switch (random.nextInt(5)) {
            case 0 -> head + name.substring(at + 1);
            case 1 -> head + "b" + name.substring(at);
            case 2 -> head + name.charAt(at + 1) + name.charAt(at) + name.substring(at + 2);
            case 3 -> head + name.substring(random.nextInt(at + 1));
            default -> head.toUpperCase(Locale.ROOT) + name.substring(at);
        };
    }
}
