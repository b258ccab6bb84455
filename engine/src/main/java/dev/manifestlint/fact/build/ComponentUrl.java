package dev.manifestlint.fact.build;

import dev.manifestlint.engine.base.Typos;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.util.Set;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/**
 * The URL of a child or an injected service, set against the build files.
 *
 * @param packageName for a URL within the manifest's own packages, their names
 * @param declared null unless the build files declare the package
 * @param holders the packages that are known to hold a component of the URL's name
 * @param leftOutOfTest whether the package is a test's, and not even its libraries lead to any component of that name
 */
public record ComponentUrl(
        Manifest manifest,
        Span span,
        String packageName,
        String resource,
        boolean absolute,
        @Nullable DeclaredPackage declared,
        Set<String> holders,
        boolean leftOutOfTest) {
    /** The package that holds the component and is one typo away from the URL's, or null. Numbers tell versions apart. */
    public @Nullable String nearHolder() {
        for (String holder : holders) {
            if (loosely(holder).equals(loosely(packageName))
                    || (new DamerauLevenshteinDistance(1).apply(holder, packageName) == 1
                            && Typos.digitsOf(holder).equals(Typos.digitsOf(packageName)))) {
                return holder;
            }
        }
        return null;
    }

    /** The component of the package whose name differs at most in dashes, underscores and extension, or null. */
    public @Nullable String twin() {
        for (String component : declared == null ? Set.<String>of() : declared.components()) {
            if (loosely(component).equals(loosely(resource))) {
                return component;
            }
        }
        return null;
    }

    /** The twin, or else a component of the package with a near name, or null. */
    public @Nullable String nearComponent() {
        String twin = twin();
        if (twin != null || declared == null) {
            return twin;
        }
        return Spelling.nearest(resource, declared.components());
    }

    private static String loosely(String name) {
        return (name.endsWith(".cmx") ? name.substring(0, name.length() - 1) : name).replace('-', '_');
    }

    /** The near component, if this manifest can name it: a CML child is a {@code .cm}, and an injected service a {@code .cmx}. */
    public @Nullable String nearUsableComponent() {
        String ending = manifest.format() == Format.CML ? ".cm" : ".cmx";
        String near = nearComponent();
        if (near == null || near.endsWith(ending)) {
            return near;
        }
        String other = ending.equals(".cm") ? ".cmx" : ".cm";
        String sibling = near.endsWith(other) ? near.substring(0, near.length() - other.length()) + ending : near;
        return declared != null && declared.components().contains(sibling) ? sibling : null;
    }
}
