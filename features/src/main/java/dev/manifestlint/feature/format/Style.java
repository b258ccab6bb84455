package dev.manifestlint.feature.format;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What differs between the layouts. */
interface Style {
    Comparator<String> BY_CODE_POINTS = (one, other) ->
            Arrays.compare(one.codePoints().toArray(), other.codePoints().toArray());

    /** Strict JSON, as cmc's pretty printer writes it: keys sorted, lists as they are. */
    Style JSON = new Style() {
        @Override
        public List<Element> arrange(Element container) {
            return sorted(container.children, Comparator.comparing(Element::key, BY_CODE_POINTS));
        }

        @Override
        public boolean collapses(Element container) {
            return false;
        }

        @Override
        public boolean isJson5() {
            return false;
        }
    };

    /** The children in the order to write them in. */
    List<Element> arrange(Element container);

    /** Whether a container with just one scalar in it goes on one line. */
    boolean collapses(Element container);

    /** Whether keys are written without needless quotes, and the last child gets a trailing comma. */
    boolean isJson5();

    /** The sort is stable, so the last of a repeated key stays the last. */
    static List<Element> sorted(List<Element> elements, Comparator<Element> order) {
        return elements.stream().sorted(order).toList();
    }
}
