package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.fact.Text;
import java.util.List;

/**
 * What one FIDL file declares.
 *
 * @param library the name after {@code library}
 * @param lifetime what the file's attributes say of the whole library
 */
record FidlFile(Text library, Lifetime lifetime, List<FidlDeclaration> declarations) {}
