package dev.manifestlint.engine.syntax;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.fact.input.UnsupportedLiteral;
import dev.manifestlint.source.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the valid JSON5 that cmc's own parser refuses. */
public final class LiteralLimits {
    private static final Pattern ESCAPE_OR_SEPARATOR =
            Pattern.compile("(?<surrogate>\\\\u[dD][89a-fA-F])|(?s:\\\\.)|(?<separator>[\\x{2028}\\x{2029}])");

    private LiteralLimits() {}

    public static List<UnsupportedLiteral> in(Node root) {
        List<UnsupportedLiteral> found = new ArrayList<>();
        visit(root, found);
        return found;
    }

    private static void visit(Node node, List<UnsupportedLiteral> found) {
        if (node instanceof ObjectNode object) {
            for (Member member : object.members()) {
                checkText(member.keySpan(), member.key(), found);
                visit(member.value(), found);
            }
        } else if (node instanceof ArrayNode array) {
            for (Node item : array.items()) {
                visit(item, found);
            }
        } else if (node instanceof StringNode string) {
            checkText(string.span(), string.value(), found);
        } else if (node instanceof NumberNode number) {
            String problem = problemOf(number);
            if (problem != null) {
                found.add(new UnsupportedLiteral(number.span(), problem, Compilers.BOTH));
            }
        }
    }

    private static void checkText(Span span, String value, List<UnsupportedLiteral> found) {
        if (isPlain(value)) {
            return;
        }
        Matcher trouble = ESCAPE_OR_SEPARATOR.matcher(span.text());
        while (trouble.find()) {
            if (trouble.group("surrogate") != null || trouble.group("separator") != null) {
                String what = trouble.group("surrogate") != null ? "an escaped surrogate" : "a raw line separator";
                found.add(new UnsupportedLiteral(span, what + " in a string", Compilers.ONLY_2021));
                return;
            }
        }
    }

    private static boolean isPlain(String value) {
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) >= 0x2028) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable String problemOf(NumberNode number) {
        String text = number.span().text();
        BigDecimal value = number.value();
        if (text.endsWith("Infinity") || text.endsWith("NaN")) {
            return "`" + text + "`";
        } else if (number.isHex()) {
            boolean fits = text.startsWith("0")
                    && value != null
                    && value.toBigInteger().bitLength() <= 32;
            return fits ? null : "a hexadecimal number that is signed or wider than 32 bits";
        } else if (number.isInteger()) {
            // Today's uint64 config values need the 64th bit.
            boolean fits = value != null && value.toBigInteger().bitLength() <= (value.signum() < 0 ? 63 : 64);
            return fits ? null : "an integer wider than 64 bits";
        }
        return Double.isInfinite(Double.parseDouble(text)) ? "a number this large" : null;
    }
}
