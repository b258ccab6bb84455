package dev.manifestlint.feature.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.manifestlint.engine.base.UsageException;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RenamingTest extends EditorTest {
    @Test
    void renameChangesEveryReferenceAndNothingElse() {
        String shard = "{ offer: [ { protocol: 'mid', from: '#mid/bundle', to: '#app' } ], facets: { from: '#mid' } }";
        String other = "{ include: [ 'x.shard.cml' ], children: [ { name: 'mid', url: '#meta/m.cm' } ] }";
        project.write("x.shard.cml", shard);
        project.write("other.cml", other);
        project.write("stranger.cml", REALM);
        String realm = REALM.replace("offer:", "include: [ 'x.shard.cml' ], offer:");
        type("realm.cml", realm);
        assertThat(renamable("realm.cml", "#m|id").column() - 1).isEqualTo(OFFER.indexOf("mid"));
        apply(rename("realm.cml", "#m|id", "hub"));
        assertThat(edited.stream().collect(Collectors.toMap(file -> file, this::read)))
                .containsOnly(
                        Map.entry("realm.cml", realm.replace("mid\"", "hub\"")),
                        Map.entry("x.shard.cml", shard.replace("#mid/", "#hub/")),
                        Map.entry("other.cml", other.replace("mid", "hub")));
    }

    @Test
    void renameRefusesWhatWouldBreak() {
        assertRefused("app", "taken");
        assertRefused("a b", "not a valid name");
        assertThat(renamable("realm.cml", "example.|Echo")).isNull();
        type("realm.cml", REALM + "]");
        assertRefused("hub", "does not parse");
    }

    private void assertRefused(String name, String reason) {
        assertThatThrownBy(() -> rename("realm.cml", "#m|id", name))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(reason);
    }
}
