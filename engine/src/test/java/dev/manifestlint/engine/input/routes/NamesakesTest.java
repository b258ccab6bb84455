package dev.manifestlint.engine.input.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.base.PathProximity;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class NamesakesTest {
    @Test
    void theFewAroundAFileGiveTheSameNearestAsAll() {
        Random random = new Random(5);
        for (int round = 0; round < 2_000; round++) {
            Set<Path> all = new TreeSet<>();
            for (int i = random.nextInt(12); i >= 0; i--) {
                all.add(somewhere(random));
            }
            Path file = somewhere(random);
            List<Path> few = new Namesakes(List.copyOf(all)).around(file);
            assertThat(onlyNearest(few, file)).as("%s in %s", file, all).isEqualTo(onlyNearest(all, file));
        }
    }

    private static Optional<Path> onlyNearest(Collection<Path> candidates, Path file) {
        List<Path> nearest = PathProximity.nearest(
                candidates.stream().filter(other -> !other.equals(file)).toList(), file);
        return nearest.size() == 1 ? Optional.of(nearest.get(0)) : Optional.empty();
    }

    private static Path somewhere(Random random) {
        Path folder = Path.of("").toAbsolutePath();
        for (int depth = random.nextInt(4); depth > 0; depth--) {
            folder = folder.resolve("d" + random.nextInt(3));
        }
        return folder.resolve("default.cml");
    }
}
