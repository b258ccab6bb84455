package dev.manifestlint.feature.format;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.syntax.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The layouts of {@code cmc format}, which differ only in the order of keys. */
enum CmlStyle implements Style {
    V2021,
    CURRENT,
    /** The current layout, except that lists stay in the order in which they were merged. */
    MERGED;

    private static final List<String> SECTIONS =
            Tables.words("include program children collections capabilities use offer expose environments facets");
    private static final List<String> PROGRAM_KEYS = Tables.words("runner binary args");
    private static final List<String> ENTRY_KEYS = Tables.words("name url startup environment config dictionary"
            + " durability service protocol directory storage runner resolver event event_stream from as to rights"
            + " path subdir filter dependency extends runners resolvers debug");
    private static final List<String> ENTRY_KEYS_OF_2021 = ENTRY_KEYS.stream()
            .filter(key -> !key.equals("config") && !key.equals("dictionary"))
            .toList();

    /** The depths of {@code use[0]} and of {@code environments[0].runners[0]}. */
    private static final int ENTRY = 2;

    private static final int NESTED_ENTRY = 4;

    private static final Comparator<Element> ALPHABETICALLY = Comparator.comparing(
            element -> element.span().text(),
            Comparator.comparing((String text) -> text.toLowerCase(Locale.ROOT), BY_CODE_POINTS)
                    .thenComparing(BY_CODE_POINTS));

    /** The style for a dialect. Under {@code any}, a file whose keys are already in the 2021 order keeps that order. */
    static CmlStyle of(Dialect dialect, CommentedTree tree) {
        return switch (dialect) {
            case V2021 -> V2021;
            case CURRENT -> CURRENT;
            case ANY -> tree.elements().stream().allMatch(CmlStyle::isAsIn2021) ? V2021 : CURRENT;
        };
    }

    private static boolean isAsIn2021(Element element) {
        return !(element.value instanceof ObjectNode) || V2021.arrange(element).equals(element.children);
    }

    @Override
    public List<Element> arrange(Element container) {
        if (container.value instanceof ObjectNode) {
            List<String> first = leadingKeys(container);
            return Style.sorted(container.children, Comparator.comparingInt(child -> {
                int rank = first.indexOf(child.key());
                return rank < 0 ? first.size() : rank;
            }));
        }
        return this != MERGED && isSet(container) && container.children.stream().allMatch(Element::isScalar)
                ? Style.sorted(container.children, ALPHABETICALLY)
                : container.children;
    }

    private List<String> leadingKeys(Element object) {
        if (object.depth == 0) {
            return SECTIONS;
        } else if (object.keyAt(1).equals("program")) {
            return object.depth == 1 ? PROGRAM_KEYS : List.of();
        } else if (this == V2021) {
            return object.depth == ENTRY ? ENTRY_KEYS_OF_2021 : List.of();
        }
        return object.depth == ENTRY || object.depth == NESTED_ENTRY ? ENTRY_KEYS : List.of();
    }

    /**
     * Whether a list may be sorted, because its order has no meaning. cmc also sorts vectors of configuration values,
     * and lists that only a runner or the reader of a facet understands. We leave those unsorted, which never changes a
     * file that cmc has formatted.
     */
    private static boolean isSet(Element list) {
        return switch (list.keyAt(1)) {
            case "include" -> list.depth == 1;
            case "capabilities", "use", "offer", "expose", "environments" ->
                !list.keyAt(ENTRY + 1).equals("value") && !list.keyAt(ENTRY + 1).equals("default");
            case "config" -> list.key().equals("mutability");
            case "facets" ->
                (list.depth == 2 ? list.key() : list.keyAt(2) + "." + list.key())
                        .equals("fuchsia.test.deprecated-allowed-packages");
            default -> false;
        };
    }

    @Override
    public boolean collapses(Element container) {
        return container.depth != 1 || !container.key().equals("program");
    }

    @Override
    public boolean isJson5() {
        return true;
    }
}
