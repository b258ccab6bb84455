package dev.manifestlint.engine.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WildcardTest {
    @ParameterizedTest
    @CsvSource({
        "a.b,a.b,true",
        "a.b,axb,false",
        "a.*,a.b.c,true",
        "a.*,ab,false",
        "*,x,true",
        "*.B,a.B,true",
        "a*a,a,false",
        "a*b*b,ab,false",
        "a*b*c,axbxbc,true"
    })
    void aStarStandsForAnyText(String pattern, String name, boolean matches) {
        assertThat(new Wildcard(pattern).matches(name)).isEqualTo(matches);
    }
}
