package org.cobeam.swans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cobeam.config.spi.plugin.SourceCompiler;
import org.cobeam.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverCodeTest {
    private static final String MAIN = "public static void main(String[] args) {}";

    @TempDir
    private Path folder;

    private Path source(String text) throws IOException {
        return Files.writeString(folder.resolve("Drive.java"), text);
    }

    private DriverCode compile(String text) throws IOException {
        return DriverCode.of(source(text).toString(), List.of());
    }

    @Test
    void theDriverIsTheOnlyClassWithMainOrTheOneNamedLikeTheFile() throws IOException {
        assertThat(compile("class Other { " + MAIN + " static class App { " + MAIN + " } }")
                        .mainClass())
                .isEqualTo("Other");
        assertThat(compile("package p; class ADrive { " + MAIN + " } class Drive { " + MAIN + " }")
                        .mainClass())
                .isEqualTo("p.Drive");
        assertThatThrownBy(() -> compile("class Drive { void main(String[] args) {} }"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no top-level class has a public static void main");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { Runnable r = () -> {}; }                      | Drive.java:2: JiST cannot rewrite a lambda
            class A { Object o = java.util.stream.Stream.empty(); } | own method, java.util.stream.Stream.empty
            interface A { default void go() {} }                    | default or static method, such as A.go
            """)
    void whatJava5CannotExpressIsRefusedWithItsPlace(String code, String message) throws IOException {
        byte[] classFile =
                compile("class Drive { " + MAIN + " }\n" + code).compiled().get("A");
        assertThatThrownBy(() -> Downgrade.apply("A", classFile))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aClassForALaterJavaIsRefusedWithTheRemedy() throws IOException {
        byte[] classFile = SourceCompiler.classFiles(source("class Drive {}"), List.of(), "--release", "17")
                .get("Drive");
        assertThatThrownBy(() -> Downgrade.apply("Drive", classFile))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("compiled for Java 17", "javac --release 8");
    }
}
