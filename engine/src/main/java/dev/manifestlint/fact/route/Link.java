package dev.manifestlint.fact.route;

import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.engine.platform.TestRealm;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.finding.Report;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins a parent to a child whose manifest is in the project. There is one link for each child declaration, and one for each known member of a collection, however often the parent is instantiated.
 *
 * @param target the child as an offer's target
 * @param certain false if the manifest is a guess
 * @param rivals the paths of the first few other manifests that could be meant
 * @param moreRivals how many others there are besides those
 * @param alternative whether another assembly shard declares a child of the same name
 * @param platform for a driver or test that the platform puts into the collection, what the platform adds to the offers; otherwise null
 */
public record Link(
        Manifest parent,
        Instance declaration,
        Manifest child,
        boolean certain,
        List<String> rivals,
        int moreRivals,
        boolean alternative,
        String target,
        @Nullable PlatformRealm platform) {

    public Link(
            Manifest parent,
            Instance declaration,
            Manifest child,
            boolean certain,
            List<String> rivals,
            int moreRivals,
            boolean alternative) {
        this(parent, declaration, child, certain, rivals, moreRivals, alternative, "#" + declaration.name(), null);
    }

    /** The link to a member of a collection. */
    public static Link toMember(
            ChildCollection collection, Manifest member, boolean alternative, @Nullable PlatformRealm platform) {
        return new Link(
                collection.manifest(),
                collection,
                member,
                true,
                List.of(),
                0,
                alternative,
                "#" + collection.name(),
                platform);
    }

    /** Points a finding at the collections of some members, so that a check of the realm reports it too. */
    public static void noteCollections(Report.Draft finding, List<Link> links) {
        links.stream()
                .sorted(Comparator.comparing(link -> link.declaration.span()))
                .forEach(link -> finding.related(link.declaration.span(), "the collection `{}`", link.target));
    }

    /** Whether the child is a member of a collection, and so is made at run time. */
    public boolean member() {
        return declaration instanceof ChildCollection;
    }

    /** Null for a member of a collection. */
    public @Nullable ChildUrl url() {
        return declaration instanceof Child declared ? declared.url() : null;
    }

    /** Whether whoever creates the child may add offers to those in the manifest. */
    public boolean takesDynamicOffers() {
        return member() && declaration.entry().text("allowed_offers").equals("static_and_dynamic");
    }

    /** Whether the child is looked after by the test manager, which gives it an environment of its own. */
    public boolean launchesTest() {
        return platform != null && TestRealm.includes(platform);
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
