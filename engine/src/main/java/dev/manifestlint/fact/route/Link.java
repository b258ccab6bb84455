package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.Routed;
import java.util.List;

/**
 * Joins a parent to a child whose manifest is in the project. There is one link for each child declaration, however
 * often the parent is instantiated.
 *
 * @param target the child as an offer's target
 * @param certain false if the manifest is a guess
 * @param rivals the paths of the first few other manifests that could be meant
 * @param moreRivals how many others there are besides those
 * @param alternative whether another assembly shard declares a child of the same name
 */
public record Link(
        Manifest parent,
        Child declaration,
        Manifest child,
        boolean certain,
        List<String> rivals,
        int moreRivals,
        boolean alternative,
        String target) {

    public Link(
            Manifest parent,
            Child declaration,
            Manifest child,
            boolean certain,
            List<String> rivals,
            int moreRivals,
            boolean alternative) {
        this(parent, declaration, child, certain, rivals, moreRivals, alternative, "#" + declaration.name());
    }

    public String name() {
        return declaration.name();
    }

    /**
     * Whether every product that has this child also has an entry of the parent. If several assembly shards declare the
     * child, an entry in another shard may be meant for that shard's child.
     */
    public boolean goesWith(Routed entry) {
        return !alternative
                || entry.entry().file() == parent.file()
                || entry.entry().file() == declaration.entry().file();
    }

    String describeGuess() {
        String guess = "`" + target + "` is guessed to be `" + child + "`";
        if (rivals.isEmpty()) {
            return guess;
        }

        return guess + ", but could be `" + String.join("` or `", rivals) + "`"
                + (moreRivals > 0 ? " or " + moreRivals + " more" : "");
    }
}
