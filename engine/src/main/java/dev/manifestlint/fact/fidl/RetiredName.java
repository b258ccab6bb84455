package dev.manifestlint.fact.fidl;

import dev.manifestlint.fact.Manifest;
import org.jspecify.annotations.Nullable;

/**
 * What FIDL on disk and the platform table say about a retired capability that a manifest names.
 *
 * @param declared whether FIDL on disk declares it
 * @param markedAtHead whether that declaration is deprecated or removed at the newest API level
 * @param markedAtTarget whether it is so at the project's API level
 * @param target the project's API level
 * @param retiredAt the API level at which the table says that it went; null if the table gives none
 */
public record RetiredName(
        Manifest manifest,
        String name,
        boolean declared,
        boolean markedAtHead,
        boolean markedAtTarget,
        ApiLevel target,
        @Nullable ApiLevel retiredAt) {}
