package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The files of one library, taken together. Copies of it, as in two SDKs, add up.
 *
 * @param span its name in its first file; null if one of its files does not parse, which makes it unknown
 */
record FidlLibrary(
        @Nullable Span span,
        List<FidlDeclaration> declarations,
        Map<String, List<FidlDeclaration>> byName,
        Map<String, FidlDeclaration> byOwnName) {
    static final FidlLibrary UNKNOWN = new FidlLibrary(null, List.of(), Map.of(), Map.of());

    static FidlLibrary of(List<FidlFile> files) {
        List<FidlFile> marked = new ArrayList<>(files);
        marked.removeIf(file -> !file.lifetime().isGiven());
        List<FidlDeclaration> declarations = new ArrayList<>();
        for (FidlFile file : files) {
            Lifetime inherited = lifetimeFor(file, marked);
            for (FidlDeclaration declaration : file.declarations()) {
                declarations.add(declaration.within(inherited));
            }
        }
        Map<String, List<FidlDeclaration>> byName = new HashMap<>();
        Map<String, FidlDeclaration> byOwnName = new HashMap<>();
        for (FidlDeclaration declaration : declarations) {
            byName.computeIfAbsent(declaration.name(), unused -> new ArrayList<>(1))
                    .add(declaration);
            byOwnName.putIfAbsent(declaration.ownName(), declaration);
        }
        return new FidlLibrary(files.get(0).library().span(), declarations, byName, byOwnName);
    }

    /** Only one file may give the library's attributes. Where several do, each speaks for the copy in its folder. */
    private static Lifetime lifetimeFor(FidlFile file, List<FidlFile> marked) {
        for (FidlFile other : file.lifetime().isGiven() ? List.<FidlFile>of() : marked) {
            if (marked.size() == 1 || Objects.equals(folderOf(other), folderOf(file))) {
                return other.lifetime();
            }
        }
        return file.lifetime();
    }

    private static @Nullable Path folderOf(FidlFile file) {
        return file.library().span().file().location().getParent();
    }

    List<FidlDeclaration> named(String name) {
        return byName.getOrDefault(name, List.of());
    }
}
