package dev.manifestlint.fact.route;

import java.util.List;
import java.util.stream.Stream;

/**
 * The links that a route has crossed from parent to child. A route climbs again only after entering a dictionary, and
 * must then leave by the same links. Other routes drop the stack, so that routes through different instances share
 * nodes.
 *
 * @param forgotten whether links above these were dropped
 */
record LinkStack(List<Link> links, boolean forgotten) {
    static final LinkStack NONE = new LinkStack(List.of(), false);
    static final LinkStack FORGOTTEN = new LinkStack(List.of(), true);

    LinkStack down(Link link) {
        return new LinkStack(Stream.concat(links.stream(), Stream.of(link)).toList(), forgotten);
    }

    LinkStack up() {
        return links.isEmpty() ? this : new LinkStack(links.subList(0, links.size() - 1), forgotten);
    }

    /** Whether the last link leaves a realm that an earlier one left too, so that the realm contains itself. */
    boolean loops() {
        int last = links.size() - 1;
        for (int i = 0; i < last; i++) {
            if (links.get(i).parent() == links.get(last).parent()) {
                return true;
            }
        }
        return false;
    }

    boolean leadsUp(Link link) {
        if (links.isEmpty()) {
            return !forgotten;
        }
        Link last = links.get(links.size() - 1);
        return last.parent() == link.parent() && last.name().equals(link.name());
    }

    String key() {
        StringBuilder key = new StringBuilder(forgotten ? "?" : "");
        for (Link link : links) {
            key.append(' ').append(link.parent().path()).append(link.target());
        }
        return key.toString();
    }
}
