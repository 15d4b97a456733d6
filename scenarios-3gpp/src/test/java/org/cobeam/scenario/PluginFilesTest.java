package org.cobeam.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.cobeam.config.spi.Fragments;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.config.spi.plugin.SourceCompiler;
import org.cobeam.core.InputException;
import org.cobeam.scenario.internal.presets.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginFilesTest {
    private static final String SOURCE = """
            package mine;
            import org.cobeam.core.config.*;
            import org.cobeam.scenario.internal.presets.Preset;
            @Component(name = "quiet", help = "Low power.")
            public class Quiet implements Preset {
                private final double levelDbm;
                Quiet(@Param(help = "Power.", value = "1 mW", unit = Unit.POWER) double levelDbm) {
                    this.levelDbm = levelDbm;
                }
                public String defaults() {
                    return "tx_power: " + levelDbm + " dBm";
                }
            }
            """;
    private static final String MODULE = """
            @Component(name = "hidden", help = "Not registered.")
            record Hidden(String defaults) implements Preset {}
            class Module extends org.cobeam.scenario.Plugin {
                protected void configure() { register(Quiet.class); }
            }
            """;

    @TempDir
    Path folder;

    private Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("Any.java"), text);
    }

    private Path jar(String text, Map<String, byte[]> resources) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>(resources);
        SourceCompiler.classFiles(source(text), List.of())
                .forEach((name, bytes) -> entries.put(name.replace('.', '/') + ".class", bytes));
        Path jar = folder.resolve("plugin.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return jar;
    }

    private static String quietAtOneWatt(Path plugin) {
        Catalog catalog = Catalog.standard().withPlugin(plugin);
        return Fragments.choice(Preset.class, "{type: quiet, level: 1 W}", catalog.offers())
                .create()
                .defaults();
    }

    @Test
    void compilesASourceFile() throws IOException {
        assertThat(quietAtOneWatt(source(SOURCE))).isEqualTo("tx_power: 30.0 dBm");
    }

    @Test
    void scansAJarWithoutAServiceFile() throws IOException {
        assertThat(quietAtOneWatt(jar(SOURCE, Map.of()))).isEqualTo("tx_power: 30.0 dBm");
    }

    @Test
    void takesOnlyWhatAJarsServiceRegisters() throws IOException {
        byte[] services = "mine.Module # ours\n".getBytes(StandardCharsets.UTF_8);
        Path jar = jar(SOURCE + MODULE, Map.of("META-INF/services/org.cobeam.scenario.Plugin", services));
        assertThat(Catalog.standard().withPlugin(jar).offers().all())
                .extracting(Offer::name)
                .contains("quiet")
                .doesNotContain("hidden");
    }

    @Test
    void theFingerprintFollowsTheBytes() throws IOException {
        String first = Catalog.standard().withPlugin(source(SOURCE)).offers().fingerprint();
        String again = Catalog.standard().withPlugin(source(SOURCE)).offers().fingerprint();
        String edited =
                Catalog.standard().withPlugin(source(SOURCE + " ")).offers().fingerprint();
        assertThat(first).isEqualTo(again).isNotEqualTo(edited).hasSize(64);
        assertThat(Catalog.standard().offers().fingerprint()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "this.levelDbm = levelDbm;|this.levelDbm = level;|Any.java:8: cannot find symbol",
                "@Component(|//|Any.java: offers nothing",
                "implements Preset||implements no @Kind interface",
                "double levelDbm)|float levelDbm)|cannot be a float",
                "quiet|Rayleigh|there is already a preset named 'rayleigh'"
            })
    void explainsAFaultyPlugin(String from, String to, String message) throws IOException {
        Path file = source(SOURCE.replace(from, to == null ? "" : to));
        assertThatThrownBy(() -> Catalog.standard().withPlugin(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void registersALambda() {
        Catalog catalog = Catalog.standard().with("tiny", Preset.class, () -> () -> "cells: 2");
        assertThat(Fragments.choice(Preset.class, "Tiny", catalog.offers())
                        .create()
                        .defaults())
                .isEqualTo("cells: 2");
    }
}
