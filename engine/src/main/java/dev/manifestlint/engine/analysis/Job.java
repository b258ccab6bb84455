package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.read.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A piece of reading that can run on any thread.
 *
 * @param path the file to name if reading crashes
 */
public record Job(Path path, Supplier<List<Unit>> read) {
    /** A job whose reading is already done. */
    static Job of(Unit unit) {
        return new Job(unit.file().location(), () -> List.of(unit));
    }
}
