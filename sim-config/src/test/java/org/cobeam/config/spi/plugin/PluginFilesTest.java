package org.cobeam.config.spi.plugin;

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
import org.cobeam.config.toy.Toy;
import org.cobeam.config.toy.Toy.Preset;
import org.cobeam.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginFilesTest {
    private static final String SOURCE = """
            package mine;
            import org.cobeam.core.config.*;
            import org.cobeam.config.toy.Toy.Preset;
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
            class Module extends org.cobeam.config.toy.Toy.Extension {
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
        Offers offers = Toy.offers().plusFile(plugin);
        return Fragments.choice(Preset.class, "{type: quiet, level: 1 W}", offers)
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
        Path jar = jar(SOURCE + MODULE, Map.of("META-INF/services/" + Toy.Extension.class.getName(), services));
        assertThat(Toy.offers().plusFile(jar).all())
                .extracting(Offer::name)
                .contains("quiet")
                .doesNotContain("hidden");
    }

    @Test
    void theFingerprintFollowsTheBytes() throws IOException {
        String first = Toy.offers().plusFile(source(SOURCE)).fingerprint();
        String again = Toy.offers().plusFile(source(SOURCE)).fingerprint();
        String edited = Toy.offers().plusFile(source(SOURCE + " ")).fingerprint();
        assertThat(first).isEqualTo(again).isNotEqualTo(edited).hasSize(64);
        assertThat(Toy.offers().fingerprint()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "this.levelDbm = levelDbm;|this.levelDbm = level;|Any.java:8: cannot find symbol",
                "@Component(|//|Any.java: offers nothing",
                "implements Preset||implements no @Kind interface",
                "double levelDbm)|float levelDbm)|cannot be a float",
                "quiet|Pico|there is already a preset named 'pico'"
            })
    void explainsAFaultyPlugin(String from, String to, String message) throws IOException {
        Path file = source(SOURCE.replace(from, to == null ? "" : to));
        assertThatThrownBy(() -> Toy.offers().plusFile(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void registersALambda() {
        Preset tiny = () -> "cells: 2";
        Offers offers =
                Toy.offers().plusCode(Contribution.of(new Offer("tiny", "Two cells.", Preset.class, () -> tiny)));
        assertThat(Fragments.choice(Preset.class, "Tiny", offers).create().defaults())
                .isEqualTo("cells: 2");
    }
}
