package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.source.Span;

/**
 * A protocol or service in a FIDL file.
 *
 * @param name what a manifest calls it
 * @param ownName its library and identifier, which is also its name unless {@code @discoverable} sets another
 * @param discoverable whether bindings give it that name. Another protocol can still be served under it by hand
 * @param span its identifier
 * @param doc its doc comment without the slashes; empty if it has none
 */
public record FidlDeclaration(
        String name, String ownName, boolean service, boolean discoverable, Span span, String doc, Lifetime lifetime) {

    FidlDeclaration within(Lifetime library) {
        return new FidlDeclaration(name, ownName, service, discoverable, span, doc, lifetime.within(library));
    }
}
