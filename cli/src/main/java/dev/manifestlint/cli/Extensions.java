package dev.manifestlint.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a report's format from the name of the file that it goes to. */
final class Extensions {
    private Extensions() {}

    /** The longest extension that fits decides, in either case. */
    static <T> T formatOf(@Nullable Path output, Map<String, T> byExtension, T otherwise) {
        String name = output == null ? "" : String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
            T format = byExtension.get(name.substring(dot + 1));
            if (format != null) {
                return format;
            }
        }
        return otherwise;
    }
}
