package dev.manifestlint.feature.format;

import dev.manifestlint.engine.base.Tables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random CML in a random layout. Every scalar and comment is unique, so each can be found again. */
final class ScrambledManifest {
    private static final List<String> KEYS = Tables.words(
            "program args environ use offer environments runners facets include protocol config from to value name x");
    private static final List<String> SPACES = List.of("", " ", " ", "\n", "\n    ", "\n\n\t", "  \n        ");

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final int chattiness;
    private int serial;

    private ScrambledManifest(long seed) {
        random = new Random(seed);
        chattiness = 4 + random.nextInt(30);
    }

    static String of(long seed) {
        ScrambledManifest manifest = new ScrambledManifest(seed * 0x9E3779B97F4A7C15L);
        manifest.gap();
        manifest.container(0, true);
        manifest.gap();
        return manifest.text.toString().replace("\n", seed % 5 == 0 ? "\r\n" : "\n");
    }

    private void container(int depth, boolean object) {
        text.append(object ? '{' : '[');
        List<String> keys = new ArrayList<>(KEYS);
        Collections.shuffle(keys, random);
        int size = random.nextInt(4) + (depth == 0 ? 1 : 0);
        boolean scalars = depth > 4 || (!object && random.nextBoolean());
        for (int i = 0; i < size; i++) {
            gap();
            if (object) {
                String quote = pick(List.of("", "", "\"", "'"));
                text.append(quote).append(keys.get(i)).append(quote).append(':');
                gap();
            }
            if (scalars || random.nextInt(3) == 0) {
                text.append(pick(List.of("\"b%d\"", "'A%d'", "\"é//%d\"", "%d", "'a\\\n%d'"))
                        .formatted(serial++));
            } else {
                container(depth + 1, random.nextInt(4) == 0 == object);
            }
            if (random.nextInt(8) == 0) {
                gap();
            }
            text.append(i < size - 1 || random.nextBoolean() ? "," : "");
        }
        gap();
        text.append(object ? '}' : ']');
    }

    private void gap() {
        text.append(pick(SPACES));
        while (random.nextInt(chattiness) < 2) {
            text.append(pick(List.of(
                                    "// c%d\n",
                                    "//c%d  \n",
                                    "/* c%d */",
                                    "/* c%d\n         * more\n\n         */",
                                    "// manifest-lint: ignore r%d -- why\n",
                                    "/* manifest-lint: ignore r%d */"))
                            .formatted(serial++))
                    .append(pick(SPACES));
        }
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
