package dev.manifestlint.engine.input.fidl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.platform.Protocols;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypoDetectorTest {
    @ParameterizedTest
    @CsvSource({
        "fuchaia.logger.LogSink, fuchsia.logger.LogSink",
        "fuschia.logger.LogSink, fuchsia.logger.LogSink",
        "fuchsia.loger.LogSink, fuchsia.logger.LogSink",
        "fuchsia.log.LogSink, fuchsia.logger.LogSink",
        "fuchsia.logging.LogSink, fuchsia.logger.LogSink",
        "fuchsia.logger.LogSnk, fuchsia.logger.LogSink",
        "fuchsia.logger.LogSinks, fuchsia.logger.LogSink",
        "fuchsia.logger.LogSin, fuchsia.logger.LogSink",
        "fuchsia.logger.Logg, fuchsia.logger.Log",
        "fuchsia.logger.logsink, fuchsia.logger.LogSink",
        "fuchsia.logger_LogSink, fuchsia.logger.LogSink",
        "fuchsia..logger.LogSink, fuchsia.logger.LogSink",
        "fuchsia.fuchsia.logger.LogSink, fuchsia.logger.LogSink",
        "uchsia.logger.LogSink, fuchsia.logger.LogSink",
        "fuchsia.nte.http.Loader, fuchsia.net.http.Loader",
        "fuchsia.trace.provider.Registry, fuchsia.tracing.provider.Registry",
        "fuchsia.tracking.provider.Registry, fuchsia.tracing.provider.Registry",
        "a.tts.EngineEngineRegistry, a.tts.EngineRegistry"
    })
    void slips(String written, String real) {
        assertThat(TypoDetector.isTypo(written, real)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "fuchsia.logger.LogSink, fuchsia.logger.LogSink",
        "fuchsia.sysmem2.Allocator, fuchsia.sysmem.Allocator",
        "fuchsia.hardware.i3c.Service, fuchsia.hardware.i2c.Service",
        "fuchsia.hardware.spmi.Service, fuchsia.hardware.spi.Service",
        "fuchsia.kernel.GpuResource, fuchsia.kernel.CpuResource",
        "fuchsia.fuzzer.Registrar, fuchsia.fuzzer.Registry",
        "fuchsia.net.NameLookup, fuchsia.net.name.Lookup",
        "fuchsia.thermal.Control, fuchsia.thermal.Controller",
        "fuchsia.media.Profiler, fuchsia.media.Provider",
        "example.EchoB, example.EchoA",
        "example.EchoB, example.Echo"
    })
    void differentNames(String written, String real) {
        assertThat(TypoDetector.isTypo(written, real)).isFalse();
    }

    /** Each stands in for a real protocol that the table lacks. */
    @Test
    void noWellKnownNameLooksLikeASlipOfAnother() {
        for (String name : Protocols.wellKnown()) {
            assertThat(Protocols.wellKnown()).as(name).noneMatch(other -> TypoDetector.isTypo(name, other));
        }
    }
}
