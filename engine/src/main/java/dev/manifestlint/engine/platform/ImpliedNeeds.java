package dev.manifestlint.engine.platform;

import dev.manifestlint.dialect.Dialect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The protocols that a program needs because of a library that it links, or another protocol that it uses. */
public final class ImpliedNeeds {
    /**
     * One need.
     *
     * @param anyOf the protocols that can meet it, newest first
     * @param otherwise what goes wrong without it, as a clause
     */
    public record Need(List<String> anyOf, String otherwise, boolean testsExempt) {}

    private ImpliedNeeds() {}

    public static List<Need> ofProtocol(String name, Dialect dialect) {
        return needsIn(Table.IMPLIED_NEEDS.row("protocol " + name), dialect);
    }

    /** For a GN or Bazel label. An SDK's library is known by {@code pkg/NAME}, wherever the SDK is kept. */
    public static List<Need> ofLibrary(String label, Dialect dialect) {
        int colon = label.indexOf(':');
        boolean repeatsFolder = colon > 0 && label.substring(0, colon).endsWith("/" + label.substring(colon + 1));
        String name = repeatsFolder ? label.substring(0, colon) : label;
        int sdk = name.lastIndexOf("/pkg/");
        return needsIn(Table.IMPLIED_NEEDS.row("library " + (sdk < 0 ? name : name.substring(sdk + 1))), dialect);
    }

    private static List<Need> needsIn(@Nullable Row row, Dialect dialect) {
        if (row == null || !row.holdsIn(dialect)) {
            return List.of();
        }
        List<Need> needs = new ArrayList<>();
        for (String line : row.lines("needs")) {
            needs.add(new Need(
                    List.of(line.split(" or ", -1)),
                    row.text("otherwise"),
                    row.text("tests").equals("exempt")));
        }
        return needs;
    }
}
