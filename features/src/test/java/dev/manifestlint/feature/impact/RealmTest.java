package dev.manifestlint.feature.impact;

import dev.manifestlint.feature.FeatureTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A test with a small tree to route in: {@code root} has {@code server} and {@code mid}, which has {@code app}. */
abstract class RealmTest extends FeatureTest {
    static final String SERVER = """
            { capabilities: [ { protocol: 'x.Power' },
                { directory: 'disk', path: '/disk', rights: [ 'rw*' ] } ],
              expose: [ { protocol: 'x.Power', from: 'self' }, { directory: 'disk', from: 'self', rights: [ 'rw*' ] } ] }
            """;
    static final String GRANT = "{ protocol: 'x.Power', from: '#server', to: '#mid' }";
    static final String RENAME = "{ protocol: 'x.Power', from: 'parent', to: '#app', as: 'x.Plain' }";

    static String children(String... names) {
        return Stream.of(names)
                .map(name -> "{ name: '" + name + "', url: '#meta/" + name + ".cm' }")
                .collect(Collectors.joining(", ", "children: [ ", " ]"));
    }

    void root(String offers) {
        project.write("root.cml", "{ " + children("server", "mid") + ",\n  offer: [ " + offers + " ] }");
    }

    void mid(String offers) {
        project.write("mid.cml", "{ " + children("app") + ",\n  offer: [ " + offers + " ] }");
    }

    void app(String uses) {
        project.write("apps/app.cml", "{\n  use: [ " + uses + " ] }");
    }

    @BeforeEach
    void routeUnderAnotherName() {
        project.write("sys/server.cml", SERVER);
        root(GRANT);
        mid(RENAME);
        app("{ protocol: 'x.Plain' }");
    }

    /** {@code mid} puts the capability into a dictionary, which it offers to {@code app}. */
    void bundle() {
        project.write(
                "mid.cml",
                "{ " + children("app") + ", capabilities: [ { dictionary: 'kit' } ],\n  offer: [ "
                        + "{ dictionary: 'kit', from: 'self', to: '#app' },\n"
                        + "{ protocol: 'x.Power', from: 'parent', to: 'self/kit', as: 'x.Plain' } ] }");
    }

    /** {@code mid} also offers the capability to a collection. */
    void collection() {
        project.write(
                "mid.cml",
                "{ " + children("app") + ", collections: [ { name: 'guests', durability: 'transient' } ],\n  offer: [ "
                        + RENAME + ",\n{ protocol: 'x.Power', from: 'parent', to: '#guests' } ] }");
    }

    /**
     * {@code c0} uses a dictionary that holds three of the next realm's, and so on down. The last holds {@code x.P} from
     * its parent. Of all its instances, only the one below every {@code #c} is offered that, and it is {@code x.Secret}.
     */
    void nestDictionaries(int levels) {
        String bag = "capabilities: [ { dictionary: 'd' } ], expose: [ { dictionary: 'd', from: 'self' } ]";
        project.write(
                "c0.cml",
                "{ " + children("c1") + ", use: [ { dictionary: 'd', from: '#c1', path: '/d' } ],"
                        + " offer: [ { protocol: 'x.Secret', from: 'parent', to: '#c1', as: 'x.P' } ] }");
        for (int level = 1; level < levels; level++) {
            StringBuilder children = new StringBuilder();
            StringBuilder offers = new StringBuilder("{ protocol: 'x.P', from: 'parent', to: '#c' }");
            for (String name : List.of("a", "b", "c")) {
                children.append("{ name: '%s', url: '#meta/c%d.cm' }, ".formatted(name, level + 1));
                offers.append(", { dictionary: 'd', from: '#%1$s', to: 'self/d', as: '%1$s' }".formatted(name));
            }
            project.write(
                    "c" + level + ".cml", "{ " + bag + ", children: [ " + children + "], offer: [ " + offers + " ] }");
        }
        project.write(
                "c" + levels + ".cml", "{ " + bag + ", offer: [ { protocol: 'x.P', from: 'parent', to: 'self/d' } ] }");
    }
}
