package dev.manifestlint.engine.input.monikers;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.engine.schema.ShapeCheck;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.moniker.MalformedMoniker;
import dev.manifestlint.fact.moniker.MonikerPattern;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The grammars of monikers, and of the policy's patterns. */
public enum MonikerShape implements Shape {
    MONIKER("a moniker such as `/core/network`"),
    /** A moniker, or {@link #COMPONENT_MANAGER}. */
    SOURCE("a moniker or `<component_manager>`"),
    PATTERN("a moniker pattern such as `/core/*`");

    /** Stands for the source of whatever the root gets from its parent. */
    public static final String COMPONENT_MANAGER = "<component_manager>";

    private static final String COLLECTION = "\\w[\\w.-]{0,254}:";
    private static final Pattern CHILD = Pattern.compile("(" + COLLECTION + ")?\\w[\\w.-]{0,1023}");
    private static final Pattern WILDCARD = Pattern.compile("(" + COLLECTION + ")?\\*\\*?");

    private final String expected;

    MonikerShape(String expected) {
        this.expected = expected;
    }

    /** The form that starts with {@code /}, of a moniker that may start with {@code /}, {@code ./} or neither. */
    public static String normalise(String moniker) {
        return moniker.equals(COMPONENT_MANAGER) ? moniker : "/" + moniker.replaceFirst("^(\\.$|\\.?/)", "");
    }

    @Override
    public String expected() {
        return expected;
    }

    @Override
    public Node check(Node value, String subject, ShapeCheck check) {
        if (!(value instanceof StringNode string)) {
            return check.wrongType(value, subject, expected);
        }
        String problem = problemWith(string.value());
        return problem == null
                ? value
                : check.unlessRefused(
                        value,
                        Compilers.BOTH,
                        new MalformedMoniker(value.span(), string.value(), this == PATTERN, problem));
    }

    private @Nullable String problemWith(String text) {
        if (text.isEmpty()) {
            return "it is empty";
        } else if (text.equals(COMPONENT_MANAGER)) {
            return this == SOURCE ? null : "only a capability's source can be the component manager";
        } else if (this == PATTERN && !text.startsWith("/")) {
            return "it must start with `/`";
        } else if (this == PATTERN
                && text.contains(MonikerPattern.ANY_DESCENDANT)
                && !text.endsWith(MonikerPattern.ANY_DESCENDANT)) {
            return "`**` can only come last";
        }
        for (String segment : MonikerPattern.segmentsOf(normalise(text))) {
            if (!CHILD.matcher(segment).matches()
                    && !(this == PATTERN && WILDCARD.matcher(segment).matches())) {
                return problemWithSegment(segment);
            }
        }
        return null;
    }

    private String problemWithSegment(String segment) {
        if (segment.isEmpty()) {
            return "it has an empty segment";
        } else if (segment.contains(MonikerPattern.ANY_CHILD)) {
            return this == PATTERN ? "a wildcard must stand for a whole name" : "it cannot have wildcards";
        }
        return "`" + segment + "` is not the name of a child";
    }
}
